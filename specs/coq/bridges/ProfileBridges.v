(* The contracts on profiles and partial colorings say what Definitions 4.8 and 4.10 do; and Observations 4.9 and 4.11. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles RhoPivot Dictionary Reading CoreContracts.

(* ---------- What an instance fixes ---------- *)

Lemma Instance_K_proved : Instance_K_contract.
Proof.
by move=> G S X k zeta; apply: allMembersFix => v; rewrite inK; case: (v \in S); counting.
Qed.

Lemma Instance_KStar_proved : Instance_KStar_contract.
Proof.
move=> G S X k zeta; have spec v : v \in K zeta -> v \in KStar zeta <-> ~~ (N v :&: S != set0).
  by move=> vK; rewrite in_setD vK andbT meetsNeighbors.
by split=> [|A [AK same]]; [split | apply: (sameWithin AK) => [|v vK]; rewrite ?same ?spec]; rewrite // subsetDl.
Qed.

Lemma Instance_colorable_proved : Instance_colorable_contract.
Proof. by split=> // A /eqP. Qed.

Lemma Instance_invariant_proved : Instance_invariant_contract.
Proof.
move=> G S X k zeta; split=> [[k1 [kp _]]|[k1 kp]]; first counting.
have [spec _] := Instance_K_proved G S X k zeta; have [[sub star] _] := Instance_KStar_proved G S X k zeta.
by do 2!(split; first counting).
Qed.

Lemma Instance_hasColors_proved : Instance_hasColors_contract.
Proof. by move=> *; lia. Qed.

(* ---------- Partial colorings ---------- *)

Lemma ProfiledColoring_inKPlus_proved : ProfiledColoring_inKPlus_contract.
Proof. by move=> G S X k zeta _ v _; rewrite in_setU orbC; apply: rwP orP. Qed.

Lemma ProfiledColoring_colorsAround_proved : ProfiledColoring_colorsAround_contract.
Proof.
move=> G S X k zeta psi v _; apply: sameMembers => c; split=> /colorsP[w + wc] => around; apply: memColors (wc).
  by move: around; rewrite !in_setU in_setI => /orP[->|/andP[->]]; rewrite ?orbT.
by move: around; rewrite !in_setU in_setI (memColored wc) andbT.
Qed.

Lemma ProfiledColoring_colorsMissingAround_proved : ProfiledColoring_colorsMissingAround_contract.
Proof.
move=> G S X k zeta psi v _; rewrite (@rangeE _ _ _ 0 k) //.
by apply/setP=> c; rewrite in_setD in_setC andbC inE ltn_ord.
Qed.

Lemma ProfiledColoring_isProperOn_proved : ProfiledColoring_isProperOn_contract.
Proof.
move=> G S X k zeta psi U _; split=> proper u /proper.
  by case: (psi u) => [c [_ [_ apart]]|[] //]; exists c => // v uv; rewrite eq_sym apart ?inE.
case=> c -> apart; have := ltn_ord c; rewrite /numberOrZero /number => ck; do 2!(split; first lia).
by move=> v; rewrite inE eq_sym => /apart.
Qed.

Lemma ProfiledColoring_redundancy_proved : ProfiledColoring_redundancy_contract.
Proof.
move=> G S X k zeta psi v _; rewrite /redundancyPlusK (_ : [set w in Nc v | _] = Nc v :\: colored psi); first counting.
by apply/setP=> w; rewrite in_setD inE andbC.
Qed.

Lemma ProfiledColoring_isCandidate_proved : ProfiledColoring_isCandidate_contract.
Proof. by move=> G S X k zeta psi v _; rewrite /isCandidate; lia. Qed.

Lemma ProfiledColoring_isTight_proved : ProfiledColoring_isTight_contract.
Proof. by move=> G S X k zeta psi v _; rewrite /isTight; lia. Qed.

Lemma ProfiledColoring_isLink_proved : ProfiledColoring_isLink_contract.
Proof. by move=> G S X k zeta psi u v w _; rewrite !(adjC w); split=> [[? [? [? []]]]|/linkP[]] *; first apply/linkP. Qed.

Lemma ProfiledColoring_links_proved : ProfiledColoring_links_contract.
Proof.
move=> G S X k zeta psi u v _; apply: membersFix => [|w _]; last by rewrite inE.
by apply/subsetP=> w; rewrite !inE => /linkP[].
Qed.

Lemma ProfiledColoring_isTightPivot_proved : ProfiledColoring_isTightPivot_contract.
Proof.
move=> G S X k zeta psi u D _; split=> [[pivot linked]|/andP[pivot /forall_inP linked]].
  by rewrite /isTightPivot pivot; apply/forall_inP=> w /linked[v [vD link]]; apply/exists_inP; exists v.
by split=> // w /linked/exists_inP[v]; exists v.
Qed.

Lemma ProfiledColoring_pivotedWithin_proved : ProfiledColoring_pivotedWithin_contract.
Proof.
move=> G S X k zeta psi u W _; set P := pivotedWithin _ _ _ _.
have PW : P \subset W by apply/subsetP=> v /pivotedWithinP[].
have spec v : v \in W -> v \in P <-> adj u v \/ exists w, w \in N u :&: W /\ isLink zeta psi u v w.
  move=> vW; split=> [/pivotedWithinP[_ [|[w wW link]]]|reach]; [by left | right; exists w |].
    by case/linkP: (link) => _ uw *; rewrite !inE uw.
  by apply/pivotedWithinP; split=> //; case: reach => [|[w [/setIP[]]]]; [left | right; exists w].
split; first by do 2!split=> //; apply: pivotedWithinIsPivot.
by move=> A [AW [same _]]; apply: (sameWithin AW PW) => v vW; rewrite same ?spec.
Qed.

(* ---------- Profiles ---------- *)

Lemma Profile_KPlus_proved : Profile_KPlus_contract.
Proof. by []. Qed.

Lemma Profile_isProfile_proved : Profile_isProfile_contract.
Proof.
move=> G S X k zeta psi U [_ kp]; rewrite /Profile_isPartOfProfile (@rangeE _ _ _ 0 #|S|) //.
have low : U \subset S -> #|U| <= k by move/subset_leq_card/leq_trans; apply.
split=> [[/eqP onS [_ []]]|[[phi A onS proper small AS candidates named] [phiE AE]]].
  rewrite onS => US; rewrite (@rangeE _ _ _ 0 #|U|) ?low // => -[proper [/subsetP small [/eqP named candidates]]].
  have inS v c : psi v = Some c -> v \in S by rewrite -onS; apply: memColored.
  unshelve eexists (@Profile _ S k psi U onS _ _ US candidates named) => //.
    by move=> u v c uv uc; have [d] := proper u (inS u c uc); rewrite uc => -[->]; apply.
  by move=> v c vc; have := small c (memColors (inS v c vc) vc); rewrite inE.
simpl in phiE, AE; subst phi A.
rewrite (@rangeE _ _ _ 0 #|U|) ?low // named; split; first exact/eqP.
do 2!(split; first by rewrite onS); split; first by move=> u /coloredP[c uc]; exists c => // v /proper; apply.
by split=> //; apply/subsetP=> c /colorsP[v _ /small]; rewrite inE.
Qed.

Lemma Profile_invariant_proved : Profile_invariant_contract.
Proof. by move=> G S X k zeta _; exists zeta. Qed.

Lemma Profile_isBVertex_proved : Profile_isBVertex_contract.
Proof.
move=> G S X k _ psi v _; split=> [all|/bVertexP all c]; first apply/bVertexP=> c.
  by have [w []] := all c; rewrite inNc; exists w.
by have [w] := all c; exists w; rewrite inNc.
Qed.

Lemma Profile_describes_proved : Profile_describes_contract.
Proof.
move=> G S X k zeta [f checked] _ /=; split=> [[same [onB none]]|[_ same onB none]].
  split=> // [v c vc|v vS]; first by rewrite -vc -same ?(chiCore vc).
  by rewrite inE => /andP[high _]; apply/negP=> bVertex; case: none; exists v; do 2!split=> //; counting.
have agree v : v \in S -> Some (f v) = chi zeta v by case/(coreChi zeta)=> c vc; rewrite vc; apply: same.
do 2!split=> //; case=> v [vS [high]]; apply/negP/none => //.
by rewrite inE (chiIsLow (esym (agree v vS))); counting.
Qed.

Lemma DescribedColorings_bVerticesAreCandidates_proved : DescribedColorings_bVerticesAreCandidates_contract.
Proof.
move=> G S X k zeta psi _ /bVerticesAreCandidates[each all]; split=> [c|exact]; first by have [u []] := each c; exists u.
by apply: all; rewrite cardKPlus; counting.
Qed.

Lemma DescribedColorings_linkedVerticesDiffer_proved : DescribedColorings_linkedVerticesDiffer_contract.
Proof.
move=> G S X k zeta psi _ described w wK tight bVertex v /[!inN] wv vS u /[!inN] wu uv.
by apply: (linkedVerticesDiffer described vS _ bVertex); apply/linkP; split=> //; apply: adjSym.
Qed.
