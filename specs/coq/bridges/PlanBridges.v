(* The contracts on plans and on failing profiles say what Definitions 4.12 and 4.16 do. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles Changes DamageFreeRealization FailureKinds.
From BColor Require Import Dictionary Reading PlanContracts.

Lemma linksExist G S k (zeta : @profile G S k) psi u v : ([set w | isLink zeta psi u v w] != set0) = linked zeta psi u v.
Proof. by apply/set0Pn/existsP=> -[w link]; exists w; rewrite inE in link *. Qed.

(* ---------- Plans ---------- *)

Lemma ColorPlan_colors_proved : ColorPlan_colors_contract.
Proof. by move=> G S X k zeta _ [_ kp]; apply: rangeE => //; counting. Qed.

Lemma ColorPlan_invariant_proved : ColorPlan_invariant_contract.
Proof.
move=> G S X k zeta pi _; split=> placed c /placed; first by move=> + u E; rewrite E => -[].
by case: (pi c) => [u /(_ u erefl)|]; [right | left].
Qed.

Lemma ColorPlan_with_proved : ColorPlan_with_contract.
Proof.
move=> G S X k zeta pi c place _ placed _ inS; do 2!split=> //.
by move=> d /placed old u; rewrite /sendTo; case: eqP => [_ E|_ /old //]; move: inS; rewrite E => -[].
Qed.

Lemma ColorPlan_isCritical_proved : ColorPlan_isCritical_contract.
Proof.
move=> G S X k zeta pi c _ _; split=> [[star all]|/andP[star /forall_inP all]].
  rewrite /isCritical star; apply/forall_inP=> x /all[v []]; rewrite inE linksExist => vc vx.
  by apply/existsP; exists v; rewrite vc.
by split=> // x /all/existsP[v /andP[]]; exists v; rewrite inE linksExist.
Qed.

Lemma ColorPlan_criticalColors_proved : ColorPlan_criticalColors_contract.
Proof.
move=> G S X k zeta pi _ _; apply: membersFix => [|c _]; last by rewrite inE.
by apply/subsetP=> c; rewrite inE => /andP[/colorsAtP[]].
Qed.

Lemma ColorPlan_anchors_proved : ColorPlan_anchors_contract.
Proof.
move=> G S X k zeta pi _ _; apply: membersFix => [|u uS]; first by apply/subsetP=> u; rewrite inE => /andP[].
rewrite inE /isAnchor uS /=; split=> [/andP[room /exists_inP[v]]|[room [v []]]].
  by split; [counting | exists v; rewrite linksExist].
by rewrite linksExist => vK uv; apply/andP; split; [counting | apply/exists_inP; exists v].
Qed.

Lemma ColorPlan_isValid_proved : ColorPlan_isValid_contract.
Proof.
move=> G S X k zeta pi _ placed; rewrite /ColorPlan_fitsIntoKStar.
split=> [[star [room [proper [redundant anchored]]]]|[_ star room proper redundant anchored]].
  split=> [||u /room|u c uc cp|u /redundant|c critical] //; try counting.
    by have := proper u (chiCore uc); rewrite uc inE cp.
  have [|spare /set0Pn[u]] := anchored; first by apply/set0Pn; exists c; rewrite inE.
  by rewrite inE; split; [counting | exists u].
split; first counting.
split; first by move=> u /room; counting.
split; first by move=> u _; case uc: (chi zeta u) => [c|] //; apply/colorsAtP=> -[/(proper u c uc)/eqP].
split; first by move=> u /redundant; counting.
case/set0Pn=> c; rewrite inE => /anchored[spare [u anchor]].
by split; [counting | apply/set0Pn; exists u; rewrite inE].
Qed.

(* ---------- Failing profiles ---------- *)

Lemma Failing_unavoidablePivots_proved : Failing_unavoidablePivots_contract.
Proof.
move=> G S X k zeta [_ kp] _; apply: allMembersFix => u; rewrite inE /RhoPivot.Q /Failing_isUnavoidable.
rewrite (@rangeE _ _ _ 0 #|B zeta|) ?(leq_trans (cardBLeCore zeta)) //; set D := RhoPivot.pivotedWithin _ _ _ _.
have pair v w : (S :&: [set v; w] != set0) = (v \in S) || (w \in S).
  by apply/meetsP/orP=> [[x xS /set2P[]<-]|[]]; [left | right | exists v | exists w]; rewrite ?set21 ?set22.
split=> [/and4P[? ? ? ab]|[? [? [? ab]]]]; [do 3!split=> // | apply/and4P; split=> //].
  case/orP: ab => [a|/forall_inP b]; [left; counting | right=> w wD v /b/forall_inP/(_ w wD)/implyP].
  by rewrite pair.
apply/orP; case: ab => [a|b]; [left; counting | right].
by apply/forall_inP=> v vD; apply/forall_inP=> w wD; apply/implyP; rewrite -pair; apply: b.
Qed.

Lemma Failing_isPlanFailing_proved : Failing_isPlanFailing_contract.
Proof.
move=> G S X k zeta _; split=> [none pi valid|none [pi [_ [_ /none]]]] //.
by case: none; exists pi; split=> //; apply: validPlaces valid.
Qed.

Lemma Failing_isFailing_proved : Failing_isFailing_contract.
Proof.
move=> G S X k zeta _; have := cardKPlus zeta; case: (ltnP #|KPlus zeta| k) => few sum.
  by split=> _; [constructor 1 | left; left; counting].
rewrite whenE; last counting.
split=> [[[|/pivotFailingP]|]|[|/pivotFailingP|]]; rewrite /isCandidateFailing; try counting; try tauto.
  by constructor 2.
by constructor 3.
Qed.

Lemma Failing_of_proved : Failing_of_contract.
Proof.
move=> G S X k zeta _; have failing := failureKindP zeta; set pivot := is_true (when _ _ != set0).
have few : failureKind zeta = 0%Z <-> (Z.of_nat #|KPlus zeta| < Z.of_nat k)%Z.
  by rewrite /failureKind; do !case: ifP => ?; counting.
have second : failureKind zeta <> 0%Z -> failureKind zeta = 1%Z <-> pivot.
  rewrite /failureKind /pivot cardKPlus; case: ltnP => // many _; rewrite whenE; last counting.
  by do !case: ifP.
have kinds : (0 <= failureKind zeta <= 3)%Z by rewrite /failureKind; do !case: ifP.
split; first by do 3!split=> //; lia.
move=> n; rewrite -failing -few => -[three [zero [one two]]].
suff: n <> 0%Z -> n = 1%Z <-> failureKind zeta = 1%Z by clear -three zero two kinds; lia.
by move=> n0; rewrite one // second // -zero.
Qed.
