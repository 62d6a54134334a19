(* The contracts on realizations say what Definitions 4.13 and 4.22 do. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles Distance Realization SoundRealizations Changes Feasibility.
From BColor Require Import RhoPivot LeastSafe Dictionary Reading PlanContracts.

(* ---------- What a realization holds ---------- *)

Lemma Realization_colors_proved : Realization_colors_contract.
Proof.
move=> G S X k zeta _ _; rewrite (@rangeE _ _ _ #|B zeta| k) //; last counting.
by apply/setP=> c; rewrite !inE ltn_ord andbT.
Qed.

Lemma Realization_plannedColors_proved : Realization_plannedColors_contract.
Proof. by move=> G S X k zeta rho [_ kp] _; apply: rangeE => //; counting. Qed.

Lemma Realization_freeColors_proved : Realization_freeColors_contract.
Proof.
move=> G S X k zeta rho _ _; rewrite (@rangeE _ _ _ #|S| k) //; last counting.
by apply/setP=> c; rewrite !inE ltn_ord andbT.
Qed.

Lemma Realization_range_proved : Realization_range_contract.
Proof.
move=> G S X k zeta rho _; split; first by split=> [|v /rangeP[c]]; [apply: memRange | exists c].
by move=> A [all only]; apply: sameMembers => v; split=> [/only[c [/(memRange rho) + <-]]|/rangeP[c /all + ->]].
Qed.

Lemma Realization_BRho_proved : Realization_BRho_contract.
Proof. by split=> // A /eqP. Qed.

Lemma Realization_SRho_proved : Realization_SRho_contract.
Proof. by split=> // A /eqP. Qed.

Lemma Realization_unchosen_proved : Realization_unchosen_contract.
Proof. by []. Qed.

Lemma realizationByCount G S k (zeta : @profile G S k) (rho : assignment zeta) :
  Z.of_nat #|range rho| = Z.of_nat #|chosenColors zeta| -> range rho \subset K zeta -> isRealization rho.
Proof. by move=> /Nat2Z.inj/eqP/imset_injP distinct /subsetP inK; split=> // c /(memRange rho)/inK. Qed.

Lemma Realization_chiRho_proved : Realization_chiRho_contract.
Proof.
move=> G S X k zeta rho _ _ _ /realizationByCount/[apply] real _ _; split.
  by rewrite coloredChiRho //; do 2!split=> //; [apply: chiRhoCore | apply: chiRhoChosen].
move=> psi [/eqP domain [onS chosen]] v.
have [/setUP[vS|/rangeP[c cc ->]]|out] := boolP (v \in SRho rho); first by rewrite onS ?chiRhoCore.
  by rewrite chosen ?chiRhoChosen.
by move: (out) (out); rewrite -{1}domain -(coloredChiRho real) => /uncoloredP-> /uncoloredP->.
Qed.

Lemma Realization_invariant_proved : Realization_invariant_contract.
Proof.
move=> G S X k zeta rho kp; split=> [[_ [_ [same [inK _]]]]|real]; first exact: realizationByCount.
have [[all only] _] := Realization_range_proved G S X k zeta rho kp; do 2!split=> //.
split; first by rewrite card_in_imset //; apply: realizationInjective.
split; first exact/subsetP/rangeInK.
by rewrite coloredChiRho //; do 4!split=> //; [apply: chiRhoCore | apply: chiRhoChosen].
Qed.

Lemma Realization_differences_proved : Realization_differences_contract.
Proof. by []. Qed.

Lemma Realization_shift_proved : Realization_shift_contract.
Proof.
move=> G S X k zeta rho c v _ real _ free; split; last by move=> other _ same e ec; rewrite same ?inE.
by split=> //; apply: shiftIsRealization.
Qed.

(* ---------- Its plan, and damage ---------- *)

Lemma Realization_realizes_proved : Realization_realizes_contract.
Proof.
move=> G S X k zeta rho pi _ _ placed; split=> follows c cp; have [star next] := follows c cp; split=> // u.
  by split=> [E|[/next ->]] //; have uS := placed c cp u E; split=> //; apply/next.
by rewrite next; tauto.
Qed.

Lemma Realization_plan_proved : Realization_plan_contract.
Proof.
move=> G S X k zeta rho _ real; have follows := realizesPlanOf real.
split; first by split=> // c /follows[_ next] u /next[].
move=> pi _ other c cp; have [[_ next] [_ next']] := conj (follows c cp) (other c cp).
by case E: (pi c) => [u|]; [move/next'/next: E | case F: (planOf rho c) => [u|] //; move/next/next': F; rewrite E].
Qed.

Lemma Realization_damages_proved : Realization_damages_contract.
Proof.
move=> G S X k zeta rho c u _ _; split=> [[low [high [star [v []]]]]|[v []]]; rewrite inE.
  by move=> /eqP vc link; exists v; split; rewrite // inE; counting.
by move=> cp star vc link; do 2!(split; first counting); split=> //; exists v; rewrite inE vc.
Qed.

Lemma Realization_isDamageFree_proved : Realization_isDamageFree_contract.
Proof.
move=> G S X k zeta rho _ _; split=> [none|/damageFreeP none [u [chosen [c [_]]]]]; last exact: none.
by apply/damageFreeP=> c u chosen damage; case: none; exists u; split=> //; exists c; case: (damage) => v [].
Qed.

Lemma Realization_isSound_proved : Realization_isSound_contract.
Proof. by move=> G S X k zeta rho _ real; split=> -[]. Qed.

(* ---------- Safeness ---------- *)

Lemma safeVertexE G S X k zeta (rho : @aRealization G S X k zeta) u ell : (ell >= 0)%Z ->
  Safety_isSafeVertex_bool rho u ell = isSafeVertex X rho (Z.to_nat ell) u.
Proof.
rewrite /Safety_isSafeVertex_bool /isSafeVertex; set A := [set c in _ | _]; set C := [set c in _ | _].
suff -> : A = C by counting.
by apply/setP=> c; rewrite !inE; congr (_ && _); lia.
Qed.

Lemma safeVertexP G S X k zeta (rho : @aRealization G S X k zeta) u ell : (ell >= 0)%Z ->
  Safety_isSafeVertex rho u ell <-> isSafeVertex X rho (Z.to_nat ell) u.
Proof. by move/safeVertexE<-; apply: iff_sym; apply: Z.leb_le. Qed.
Arguments safeVertexP {G S X k zeta rho u ell}.

Lemma harmlessP G S X k zeta (rho : @aRealization G S X k zeta) v : Safety_isHarmless rho v <-> isHarmless rho v.
Proof.
rewrite /Safety_isHarmless /isHarmless meetsNeighbors (_ : [set w in _ | _] = N v :&: NS (BRho rho)).
  by case: (v \in _); counting.
by apply/setP=> w; rewrite in_setI inE meetsNeighbors.
Qed.

Lemma Safety_isSafe_proved : Safety_isSafe_contract.
Proof. by move=> G S X k zeta rho ell _ _ ell0; split=> all u /all/safeVertexP; apply. Qed.

Lemma Safety_isAlmostSafe_proved : Safety_isAlmostSafe_contract.
Proof.
move=> G S X k zeta rho ell _ _ ell0; set A := [set u in _ | _].
have inA u : (u \in A) = (u \in unchosen rho) && ~~ isSafeVertex X rho (Z.to_nat ell) u by rewrite inE safeVertexE.
have single : (Z.of_nat #|A| <= 1)%Z <-> #|A| <= 1 by counting.
split=> [[/single/card_le1_eqP one harmless] v vU bad|almost].
  split=> [|u uU]; first by apply/harmlessP/harmless => // /(safeVertexP ell0); apply/negP.
  by apply: contraNT => worse; apply/eqP/one; rewrite inA ?uU ?vU.
split=> [|v vU bad]; last by apply/harmlessP; have [] // := almost v vU; apply/negP=> /(safeVertexP ell0).
apply/single/card_le1_eqP=> u v; rewrite !inA => /andP[uU /(almost u uU)[_ rest]] /andP[vU].
by apply: contraNeq; apply: rest.
Qed.

(* Both least values are fixed in one way. *)
Lemma leastFix (P : nat -> Prop) m : (forall l, reflect (P l) (m <= l)) ->
  let spec n := (n >= 0)%Z /\ when (n >=? 0)%Z (P (Z.to_nat n)) /\
    (n = 0%Z \/ ~ when (n - 1 >=? 0)%Z (P (Z.to_nat (n - 1)))) in
  spec (Z.of_nat m) /\ forall n, spec n -> n = Z.of_nat m.
Proof.
move=> least spec; suff same n : spec n <-> n = Z.of_nat m by split=> [|n]; rewrite same.
have holds z : (z >= 0)%Z -> when (z >=? 0)%Z (P (Z.to_nat z)) <-> m <= Z.to_nat z.
  by move=> z0; rewrite whenE; [apply: rwP | lia].
rewrite /spec; case: (Z_lt_ge_dec n 0) => n0; first by split=> [[]|]; lia.
rewrite holds //; case: (Z.eq_dec n 0) => [->|n1]; last by rewrite holds; lia.
by split=> [[_ []]|m0]; [lia | do 2!(split; first lia); left].
Qed.

Lemma Safety_leastSafe_proved : Safety_leastSafe_contract.
Proof. by move=> G S X k zeta rho _ _; apply: (leastFix (isSafe X rho)); apply: leastSafeP. Qed.

Lemma Safety_leastAlmostSafe_proved : Safety_leastAlmostSafe_contract.
Proof. by move=> G S X k zeta rho _ _; apply: (leastFix (isAlmostSafe X rho)); apply: leastAlmostSafeP. Qed.

(* ---------- Pivots and blocks ---------- *)

Lemma Feasibility_largestSet_proved : Feasibility_largestSet_contract.
Proof. by []. Qed.

Lemma Feasibility_isPivoted_proved : Feasibility_isPivoted_contract.
Proof.
move=> G S X k zeta rho u D _ _; rewrite /isPivoted eqEcard subsetT cardsT card_ord /=.
have most : #|colors (chiRho rho) D| <= k by rewrite (leq_trans (max_card _)) ?card_ord.
by split=> [[? [? [? ?]]]|/and4P[? ? ? ?]]; [apply/and4P; split | do !split]; rewrite //; counting.
Qed.

Lemma Feasibility_isRhoPivot_proved : Feasibility_isRhoPivot_contract.
Proof.
move=> G S X k zeta rho u _ _; rewrite rhoPivotE; split=> [[] //|pivoted].
by split=> //; have := cardPivoted pivoted; counting.
Qed.

Lemma Feasibility_pivots_proved : Feasibility_pivots_contract.
Proof. by move=> G S X k zeta rho _ _; apply: allMembersFix => u; rewrite inE. Qed.

Lemma Feasibility_isPivotFree_proved : Feasibility_isPivotFree_contract.
Proof. by move=> G S X k zeta rho _ _; rewrite /isPivotFree -negb_exists; apply: rwP; apply: negPP existsP. Qed.

Lemma Feasibility_restricts_proved : Feasibility_restricts_contract.
Proof.
move=> G S X k zeta rho w v _ _; rewrite /restricts; split=> [[-> //|/meetsP[x]]|/orP[|/exists_inP[x xB link]]].
- by rewrite inE linkC => link xB; apply/orP; right; apply/exists_inP; exists x.
- by left.
by right; apply/meetsP; exists x; rewrite // inE linkC.
Qed.

Lemma Feasibility_isBlocked_proved : Feasibility_isBlocked_contract.
Proof.
move=> G S X k zeta rho u c _ _; split=> [[uB [barred lacks]]|/blockedP[uB lacks barred]].
  by apply/blockedP; split=> // v /setDP[/barred/[apply]] [w []]; rewrite inE => /eqP; exists w.
do 2!split=> //; move=> v uv vS; have [|w wc] := barred v; first exact/setDP.
by exists w; rewrite inE wc.
Qed.

Lemma Feasibility_blockingColors_proved : Feasibility_blockingColors_contract.
Proof. by move=> G S X k zeta rho u _ _ _; apply: allMembersFix => c; rewrite inE. Qed.

Lemma Feasibility_isBlockFree_proved : Feasibility_isBlockFree_contract.
Proof.
move=> G S X k zeta rho _ _; split=> [none|/forallP none [u [_ [c]]]]; last exact/negP/(forallP (none u)).
apply/forallP=> u; apply/forallP=> c; apply/negP=> blocked; case: none.
by exists u; split; [case/andP: blocked | exists c].
Qed.

Lemma Feasibility_isFeasible_proved : Feasibility_isFeasible_contract.
Proof. by move=> G S X k zeta rho _ _; split=> [[? [? []]]|[]]. Qed.
