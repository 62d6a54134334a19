(* The contracts of Lemmas 4.25 to 4.42 and of Supplements 1 and 2, each from the lemma of the same name. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Construction Profiles Distance Realization Changes RhoPivot InitialLemmas.
From BColor Require Import DifferentPivot GoodColor PivotAfterShift ShiftableColor Swaps SparedLink Shifts.
From BColor Require Import PivotElimination LeastSafe FailureKinds Dictionary Reading PivotContracts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma enoughColors p n k : Z.leb (Z.add (Z.of_nat p) (Z.pos n)) (Z.of_nat k) -> p + Pos.to_nat n <= k.
Proof. lia. Qed.

Lemma atMostTwo n : Z.le (Z.of_nat n) 2 -> n <= 2.
Proof. lia. Qed.

Section Steps.
Variables (G : graph) (S : fenCore G) (X : extension S) (k : nat) (zeta : profile S k).
Implicit Types (rho : aRealization X zeta) (c d : 'I_k).

Lemma whenShift rho c v : c \in chosenColors zeta -> v \in unchosen rho ->
  when ((c \in chosenColors zeta) && (v \in unchosen rho)) (shift rho c v) = shift rho c v.
Proof. by move=> -> ->. Qed.

Lemma whenSwap rho c d : c \in chosenColors zeta -> d \in chosenColors zeta ->
  when ((c \in chosenColors zeta) && (d \in chosenColors zeta)) (swap rho c d) = swap rho c d.
Proof. by move=> -> ->. Qed.

Lemma noDifferences rho : Z.of_nat #|moved rho rho| = 0%Z.
Proof. by rewrite eq_card0 // => c; rewrite !inE eqxx andbF. Qed.

Lemma pivotIsSpare rho u D : isPivoted rho u D -> u \in K zeta -> u \in unchosen rho.
Proof. by move=> pivoted uK; rewrite in_setD uK (pivotIsNotChosen pivoted). Qed.

(* The conclusion of Lemmas 4.35, 4.38, 4.40 and 4.41. *)
Lemma someIsRidOfPivots ell z (r : construction (assignment zeta)) : always (isRidOfPivots X ell) r ->
  z = Z.of_nat ell -> exists rho : aRealization X zeta, isRealization rho /\ Swaps_isRidOfPivots rho z.
Proof.
case/alwaysExists=> rho [sound none safe] E; exists rho; split; first exact: sound.
by rewrite /Swaps_isRidOfPivots (whenNat _ E).
Qed.
End Steps.

(* ---------- The first lemmas ---------- *)

Lemma InitialLemmas_linkLacksColor_proved : InitialLemmas_linkLacksColor_contract.
Proof. by move=> G S X k zeta rho u D _ real pivoted v /(linkLacksColor real pivoted)/set0Pn. Qed.

Lemma InitialLemmas_pivotHasTwoNeighbors_proved : InitialLemmas_pivotHasTwoNeighbors_contract.
Proof. by move=> G S X k zeta rho u D _ real colors /(pivotHasTwoNeighbors _ real); counting. Qed.

Lemma InitialLemmas_linkedVerticesTouchChosen_proved : InitialLemmas_linkedVerticesTouchChosen_contract.
Proof.
move=> G S X k zeta rho u D _ _ pivoted v vD /(linkedVerticesTouchChosen pivoted vD)/NSP[w wB wv].
by apply/meetsP; exists w; rewrite // inN adjC.
Qed.

Lemma InitialLemmas_staysPivoted_proved : InitialLemmas_staysPivoted_contract.
Proof.
move=> G S X k zeta rho u D rho' _ real _ pivoted tight sound same.
by apply: staysPivoted real pivoted tight sound _ => c cc; apply/idP/idP=> /(same c cc).
Qed.

Lemma InitialLemmas_planIsNotCritical_proved : InitialLemmas_planIsNotCritical_contract.
Proof.
move=> G S X k zeta [rho u] _ real pivot colors _; apply/eqP/setP=> c; rewrite in_set0 in_set.
by apply/negbTE/(planIsNotCritical _ _ _ real pivot); lia.
Qed.

Lemma InitialLemmas_shiftSafely_proved : InitialLemmas_shiftSafely_contract.
Proof.
move=> G S X k zeta [rho u] c v _ /= real pivot cc spare; exists (shift rho c v).
rewrite (@whenShift _ _ X) // (@noDifferences _ _ X) (@whenNat _ _ (leastSafe X rho + 1)); last lia.
split; first exact: shiftIsRealization.
by split=> //; apply: (shiftSafely real pivot cc spare); apply: leastIsSafe.
Qed.

Lemma InitialLemmas_pivotIsFreed_proved : InitialLemmas_pivotIsFreed_contract.
Proof.
move=> G S X k zeta [rho u] c v _ /= _ _ sound tight cf vK vQ; have cc := freeIsChosen zeta cf.
have freed := pivotIsFreed sound tight cf (introT setDP (conj vK vQ)).
split=> [spare|d dc E]; rewrite in_set.
  by rewrite (@whenShift _ _ X) ?in_setD ?spare //; apply: freed; left.
by rewrite (@whenSwap _ _ X) //; apply: freed; right; exists d.
Qed.

Lemma InitialLemmas_secondPivotHasFarVertex_proved : InitialLemmas_secondPivotHasFarVertex_contract.
Proof.
move=> G S X k zeta [rho u] [rho' u'] vMinus c _ /= _ pivot real' + /enoughColors big spare uv cf vc _ all uD.
by rewrite rhoPivotE => pivoted'; apply: secondPivotHasFarVertex big real' pivot all pivoted' uD spare uv cf vc.
Qed.

(* ---------- No new pivot appears ---------- *)

Lemma DifferentPivot_shareLink_proved : DifferentPivot_shareLink_contract.
Proof.
move=> G S X k zeta [rho u] [rho' u'] _ /=; rewrite !rhoPivotE => real pivoted real' pivoted' /enoughColors big.
move=> /atMostTwo few ne noLink noLink'.
have [w [link link' near]] := shareLink big (Siblings real real' pivoted pivoted' few ne noLink noLink').
by exists w; split; [apply/setIP | exact: near].
Qed.

Lemma DifferentPivot_shareCoreVertex_proved : DifferentPivot_shareCoreVertex_contract.
Proof.
move=> G S X k zeta [rho u] [rho' u'] _ /=; rewrite !rhoPivotE => real pivoted real' pivoted' /enoughColors big.
move=> /atMostTwo few ne noLink noLink' v vS one.
exact/eqP/(shareCoreVertex big (Siblings real real' pivoted pivoted' few ne noLink noLink') vS one).
Qed.

Lemma DifferentPivot_noneAfterSwap_proved : DifferentPivot_noneAfterSwap_contract.
Proof.
move=> G S X k zeta [rho u] rho' _ /= real pivot real' /enoughColors big /eqP same /atMostTwo few u'.
by rewrite in_set; apply: (noneAfterSwap big real real' same few pivot).
Qed.

Lemma GoodColor_goodColor_proved : GoodColor_goodColor_contract.
Proof.
move=> G S X k zeta [rho u] _ real; rewrite rhoPivotE => pivoted colors.
by have [|c /(goodColor real pivoted)/and4P[]] := goodColorExists real pivoted; [counting | exists c].
Qed.

Lemma PivotAfterShift_noneAfterShift_proved : PivotAfterShift_noneAfterShift_contract.
Proof.
move=> G S X k zeta [rho u] c v _ /= real pivot /enoughColors big cf noLink far bulk spare u'.
rewrite (@whenShift _ _ X) ?freeIsChosen // in_set.
by apply: (noneAfterShift big real pivot _ spare); apply/and4P.
Qed.

Lemma PivotAfterShift_afterShiftOntoPivot_proved : PivotAfterShift_afterShiftOntoPivot_contract.
Proof.
move=> G S X k zeta rho u D c u' D' _ real colors uK pivoted cf noLink far bulk.
rewrite whenShift ?freeIsChosen ?(pivotIsSpare pivoted) //.
by apply: (afterShiftOntoPivot _ real pivoted _ uK); [lia | apply/and4P].
Qed.

Lemma ShiftableColor_shiftableColor_proved : ShiftableColor_shiftableColor_contract.
Proof.
move=> G S X k zeta [rho u] _ real; rewrite rhoPivotE => pivoted /enoughColors big.
by have [c /and4P[]] := shiftableColor real pivoted big; exists c.
Qed.

Lemma ShiftableColor_noneAfterShiftable_proved : ShiftableColor_noneAfterShiftable_contract.
Proof.
move=> G S X k zeta [rho u] c v _ /= real pivot /enoughColors big cf noLink far bulk spare u'.
rewrite (@whenShift _ _ X) ?freeIsChosen // in_set.
by apply: (noneAfterShiftable big real pivot _ spare); apply/and4P.
Qed.

Lemma ShiftableColor_afterShiftableOntoPivot_proved : ShiftableColor_afterShiftableOntoPivot_contract.
Proof.
move=> G S X k zeta rho u D c u' D' _ real colors uK pivoted cf noLink far bulk.
rewrite whenShift ?freeIsChosen ?(pivotIsSpare pivoted) //.
by apply: (afterShiftableOntoPivot _ real pivoted _ uK); [lia | apply/and4P].
Qed.

(* ---------- Removing the pivot ---------- *)

Lemma Swaps_loosenLink_proved : Swaps_loosenLink_contract.
Proof.
move=> G S X k zeta [rho u] _ /= _ pivot /enoughColors big sound loose.
by apply: (someIsRidOfPivots (loosenLink big sound pivot loose (@leastIsAlmostSafe _ _ _ _ X rho))); lia.
Qed.

Lemma Swaps_freeOneColor_proved : Swaps_freeOneColor_contract.
Proof.
move=> G S X k zeta [rho u] _ /= _ pivot /enoughColors big sound tight.
have [rho' [sound' pivoted tight' same [c /setIdP[cf far]] safe]] :=
  alwaysExists (freeOneColor X big sound pivot tight).
exists {| rhoOf := rho'; pivotOf := u |}; rewrite /= same (pivotedIsRhoPivot pivoted).
rewrite (@whenNat _ _ (leastSafe X rho + 2)); last lia.
rewrite (@whenNat _ _ (leastAlmostSafe X rho + 2)); last lia.
split; first exact: sound'.
do 6!split=> //; split; first by exists c.
by split; apply safe; [apply: leastIsSafe | apply: leastIsAlmostSafe].
Qed.

Lemma Swaps_swapSoundly_proved : Swaps_swapSoundly_contract.
Proof.
move=> G S X k zeta rho c1 c2 _ real sound cc1 cc2 may1 may2; exists (swap rho c1 c2).
rewrite whenSwap // (@noDifferences _ _ X).
by split; [apply: swapIsRealization | split=> //; apply: swapSoundly].
Qed.

Lemma Swaps_swapKeepsPivoted_proved : Swaps_swapKeepsPivoted_contract.
Proof.
move=> G S X k zeta rho c1 c2 u D _ _ sound cc1 cc2; rewrite (whenSwap rho cc1 cc2).
exact: (swapKeepsPivoted sound cc1 cc2).
Qed.

Lemma Swaps_swapOutOfQ_proved : Swaps_swapOutOfQ_contract.
Proof.
move=> G S X k zeta [rho u] _ /= _ pivot /enoughColors big sound tight out.
by apply: (someIsRidOfPivots (swapOutOfQ big sound pivot tight out (@leastIsAlmostSafe _ _ _ _ X rho))); lia.
Qed.

Lemma SparedLink_giveUpLink_proved : SparedLink_giveUpLink_contract.
Proof.
move=> G S X k zeta [rho u] Q c1 c2 w _ _ pivot /enoughColors big sound safe sub tight all cc1 _ u1 v12 spare wu.
have [rho' [sound' *]] := alwaysExists (giveUpLink big sound safe pivot sub tight all cc1 u1 v12 spare wu).
by exists rho'; split; first exact: sound'.
Qed.

Lemma Shifts_spareLink_proved : Shifts_spareLink_contract.
Proof.
move=> G S X k zeta [rho u] vMinus vPlus w _ _ pivot /enoughColors big sound safe tight all mQ pQ um mp spare wu.
exact: (someIsRidOfPivots (spareLink big sound safe pivot tight all mQ pQ um mp spare wu)).
Qed.

Lemma Shifts_shiftOutOfQ_proved : Shifts_shiftOutOfQ_contract.
Proof.
move=> G S X k zeta [rho u] _ _ pivot /enoughColors big sound safe tight out inQ.
exact: (someIsRidOfPivots (shiftOutOfQ big sound safe pivot tight out inQ)).
Qed.

Lemma PivotElimination_feasibleRealization_proved : PivotElimination_feasibleRealization_contract.
Proof.
move=> G S X k zeta pi _ _ /enoughColors big /notFailingP fine valid.
have [rho feasible] := alwaysExists (feasibleRealization X big fine valid).
by exists rho; split=> //; apply: soundRealization feasible.
Qed.
