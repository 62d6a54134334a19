(* The contracts of the lemmas of Section 4.2, each from the lemma of the same name. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles Distance Realization SoundRealizations Changes Failing.
From BColor Require Import Feasibility DamageFreeRealization Unblocking LeastSafe Dictionary Reading PlanContracts.

Lemma SoundRealizations_planIsRealizable_proved : SoundRealizations_planIsRealizable_contract.
Proof.
move=> G S X k zeta rho _ real free; have [star room anchor] := planIsRealizable real (realizesPlanOf real) free.
split; first by rewrite /ColorPlan_fitsIntoKStar; counting.
split; first by move=> u /room; counting.
move=> _ /set0Pn[c]; rewrite inE => /anchor[spare [u isOne]].
by split; [counting | apply/set0Pn; exists u; rewrite inE].
Qed.

Lemma SoundRealizations_chiRhoIsProper_proved : SoundRealizations_chiRhoIsProper_contract.
Proof.
move=> G S X k zeta rho _ real free valid u; rewrite -(coloredChiRho real) => /coloredP[c uc].
by exists c => // v uv; apply: (chiRhoIsProper (IsSound real valid free) uv).
Qed.

Lemma SoundRealizations_chosenAreCandidates_proved : SoundRealizations_chosenAreCandidates_contract.
Proof. by move=> G S X k zeta rho _ real free valid; apply: chosenAreCandidates. Qed.

Lemma Failing_describingIsNotFailing_proved : Failing_describingIsNotFailing_contract.
Proof. by move=> G S X k zeta psi _; apply: describingIsNotFailing. Qed.

Lemma DamageFreeRealization_of_proved : DamageFreeRealization_of_contract.
Proof.
move=> G S X k zeta pi [k0 _] _ enough valid; have [|rho output] := outputExists X valid k0; first counting.
have [[real _ free] follows almost safe] := damageFreeRealization valid output.
by exists rho; do 4!split=> //; move=> /eqP/setP none; apply: safe => c; have := none c; rewrite !inE => ->.
Qed.

Lemma Changes_samePlaces_proved : Changes_samePlaces_contract.
Proof.
move=> G S X k zeta rho rho' _ real real' same; apply: (samePlaces real real' (realizesPlanOf real)) => c u cp uS.
by apply/idP/idP=> /(same c cp u uS).
Qed.

Lemma Changes_colorMovedIntoKStar_proved : Changes_colorMovedIntoKStar_contract.
Proof. by move=> G S X k zeta rho rho' c _ _ real' -> valid; apply: colorMovedIntoKStar. Qed.

Lemma Changes_colorMovedNextToCore_proved : Changes_colorMovedNextToCore_contract.
Proof. by move=> G S X k zeta rho rho' c u _ _ real' -> -> valid unseen; apply: colorMovedNextToCore. Qed.

Lemma Changes_damageWithSamePlannedVertices_proved : Changes_damageWithSamePlannedVertices_contract.
Proof. by move=> G S X k zeta rho rho' _ _ _ free same c _ u _; apply: damageWithSamePlannedVertices. Qed.

Lemma Changes_damageWithSameRange_proved : Changes_damageWithSameRange_contract.
Proof. by move=> G S X k zeta rho rho' _ _ _ free /eqP same c _ u; apply: damageWithSameRange. Qed.

Lemma Changes_damageAfterShift_proved : Changes_damageAfterShift_contract.
Proof.
move=> G S X k zeta rho rho' d _ _ _ _ free rest c /plannedIsChosen cc u /rangeP[e ec ->] damage.
have same f : f \in chosenColors zeta -> shift rho d (rho' d) f = rho' f by move=> fc /=; case: eqP => [->|/eqP/rest->].
have [||<-|] := @damageAfterShift _ _ _ _ rho d (rho' d) c (rho' e) free; [| | by left | by right].
  by rewrite -same // memRange.
exact: damagesEq (same c cc) damage.
Qed.

Lemma Realization_swap_proved : Realization_swap_contract.
Proof.
move=> G S X k zeta rho c d _ real cc dc; split; last by move=> other _ [same _] e ec; rewrite same ?inE.
split; first exact: swapIsRealization.
rewrite (@whenNat _ _ (leastSafe X rho + 2)) ?(@whenNat _ _ (leastAlmostSafe X rho + 2)); try lia.
by do 2!split=> //; apply swapKeepsSafety => //; [apply: leastIsSafe | apply: leastIsAlmostSafe].
Qed.

Lemma Unblocking_shapeOfBlock_proved : Unblocking_shapeOfBlock_contract.
Proof.
move=> G S X k zeta rho u c _ _ sound free /(shapeOfBlock sound free)[many planned [v1 [v2 [w1 [-> two w1c r1 r2]]]]].
split; first counting.
split; first by rewrite cards2 two.
split=> //; exists v1; split; first exact: set21.
by exists v2; rewrite set22 eq_sym; do 3!split=> //; exists w1; rewrite inE w1c.
Qed.

Lemma Unblocking_unblock_proved : Unblocking_unblock_contract.
Proof.
move=> G S X k zeta rho _ _ colors sound free safe; have big : #|S| + 5 <= k by counting.
have [rho' /(unblock big sound free safe) feasible] := unblockExists big sound free.
by exists rho'; split=> //; apply: soundRealization feasible.
Qed.
