(* Section 4.3.2, Lemmas 4.30 and 4.31: two pivots of nearly equal realizations, and why a swap makes no new one.
   Nearly all free colors lie in both pivoted sets. Outside S there is no short cycle, so both pivots reach them through
   one link w. The colors that w lacks must then be there twice, once for each pivot, and so once in S. But S has room
   for one such vertex only, since a second would make a short outer path. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import RhoPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section DifferentPivot.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y : G) (c d : 'I_k) (rho : assignment zeta).
Hypothesis big : #|S| + 5 <= k.

(* The hypothesis of Lemma 4.30. That the pivots differ is an erratum. *)
Record areSiblings rho u rho' u' : Prop := Siblings {
  firstIsRealization : isRealization rho;
  secondIsRealization : isRealization rho';
  firstIsPivoted : isPivoted rho u (largestSet rho u);
  secondIsPivoted : isPivoted rho' u' (largestSet rho' u');
  fewColorsMove : #|moved rho rho'| <= 2;
  pivotsDiffer : u != u';
  firstIsNoLink : u \notin links u' (largestSet rho' u');
  secondIsNoLink : u' \notin links u (largestSet rho u) }.

Lemma siblingsC rho u rho' u' : areSiblings rho u rho' u' -> areSiblings rho' u' rho u.
Proof. by case=> *; split; rewrite // 1?movedC // eq_sym. Qed.

(* No pivot reaches a vertex through its sibling. *)
Lemma gateIsNotSibling rho u rho' u' v w : areSiblings rho u rho' u' ->
  v \in largestSet rho u -> v != u' -> isGate u (largestSet rho u) v w -> w != u'.
Proof.
move=> /secondIsNoLink no vD vu [wD uw wv]; apply: contraNneq no => E.
by rewrite -E; apply: (memLinks wD vD uw); apply: nearAdj; rewrite // E eq_sym.
Qed.

(* Two vertices that both pivots reach have the same gate, or there is a cycle through both pivots. *)
Lemma commonShareGate rho u rho' u' v1 v2 w1 w2 : areSiblings rho u rho' u' ->
  v1 \in largestSet rho u :&: largestSet rho' u' -> v2 \in largestSet rho u :&: largestSet rho' u' ->
  isGate u (largestSet rho u) v1 w1 -> isGate u (largestSet rho u) v2 w2 -> w1 = w2.
Proof.
move=> sib /setIP[D1 D1'] /setIP[D2 D2'] [_ uw1 wv1] [wD uw2 wv2].
have [_ _ /pivotedIsPivot pivot /pivotedIsPivot pivot' _ ne _ _] := sib.
have uS := pivotOutside pivot; have uD := pivotNotInD pivot.
have [x1 F1] := hasGate pivot' D1'; have [x2 F2] := hasGate pivot' D2'.
have x1u : x1 != u by apply: gateIsNotSibling (siblingsC sib) D1' _ F1; distinct.
have x2u : x2 != u by apply: gateIsNotSibling (siblingsC sib) D2' _ F2; distinct.
by case: F1 F2 => _ ? ? [_ ? ?]; shortCycle u [:: w1; v1; x1; u'; x2; v2; w2].
Qed.

Definition isSharedLink rho u rho' u' w := [/\
  w \in links u (largestSet rho u), w \in links u' (largestSet rho' u') &
  largestSet rho u :&: largestSet rho' u' \subset Nc w].

(** Lemma 4.30(a). Siblings share a link, and all that they both pivot is equal or adjacent to it. *)
Theorem shareLink rho u rho' u' : areSiblings rho u rho' u' -> exists w, isSharedLink rho u rho' u' w.
Proof.
move=> sib; have [real _ pivoted pivoted' few _ _ _] := sib; pose C := largestSet rho u :&: largestSet rho' u'.
(* Three free colors have not moved. The paper takes two, which could be the two gates themselves. *)
have three : 2 < #|C :\: S|.
  have : 2 < #|freeColors S k :\: moved rho rho'|.
    have := cardsD_ge (freeColors S k) (moved rho rho'); rewrite cardFreeColors.
    by move: #|_ :\: _| #|moved _ _| #|S| few big; clear; lia.
  move/leq_trans; apply; rewrite -(@card_in_imset _ _ rho); last first.
    by move=> c d /setDP[/(freeIsChosen zeta) cc _] /setDP[/(freeIsChosen zeta) dc _]; apply: realizationInjective.
  apply/subset_leq_card/subsetP=> _ /imsetP[c /setDP[cf + ->]]; have cc := freeIsChosen zeta cf.
  rewrite inE cc negbK in_setD in_setI chosenOutside // (freeInPivoted pivoted) // => /eqP->.
  exact: freeInPivoted pivoted' _ cf.
have /card_gt0P[x /setDP[/[dup] xC /setIP[xD xD'] _]] := ltnW (ltnW three).
have [w F] := hasGate (pivotedIsPivot pivoted) xD; have [w' F'] := hasGate (pivotedIsPivot pivoted') xD'.
have all v : v \in C -> near w v /\ near w' v.
  move=> /[dup] vC /setIP[/(hasGate (pivotedIsPivot pivoted))[y Fv] /(hasGate (pivotedIsPivot pivoted'))[y' Fv']].
  rewrite (commonShareGate sib xC vC F Fv) (commonShareGate (siblingsC sib) _ _ F' Fv') 1?setIC //.
  by case: Fv Fv' => _ _ ? [].
(* One of the three is neither gate. If the gates differed, it would lie on a cycle of length at most 4. *)
have [v /setDP[vC vS]] := @pickAvoiding _ _ [:: w; w'] three; rewrite !inE => /norP[vw vw'].
have [y /setDP[/all[wy wy'] _]] := @pickAvoiding _ _ [:: v] (ltnW three); rewrite inE => yv.
have [/nearAdj wv /nearAdj wv'] := all v vC; rewrite eq_sym in wv; rewrite eq_sym in wv'.
move: (wv vw) (wv' vw') => {}wv {}wv'; have E : w = w' by shortCycle v [:: w; y; w'].
case/setIP: vC F F' => vD vD' [wD uw _] [wD' uw' _]; exists w; split.
- exact: memLinks wD vD uw wv.
- by rewrite E; apply: memLinks wD' vD' uw' wv'.
by apply/subsetP=> z /all[]; rewrite inNc.
Qed.

Lemma coreVertexIsAlone rho u rho' u' v : areSiblings rho u rho' u' ->
  v \in S -> v \in largestSet rho u -> v \notin largestSet rho' u' ->
  S :&: (largestSet rho u :|: largestSet rho' u') = [set v].
Proof.
move=> sib vS vD vD'; have [_ _ pivoted pivoted' _ ne _ _] := sib; have [w [link link' _]] := shareLink sib.
have pivot := pivotedIsPivot pivoted; have uS := pivotOutside pivot.
(* The vertex v is not behind w. So a vertex of S in D' would give u a second way to S. *)
have none t : t \in largestSet rho' u' -> t \notin S.
  move=> tD; apply/negP=> tS; have [x [_ ux xv]] := hasGate pivot vD.
  have [y F] := hasGate (pivotedIsPivot pivoted') tD.
  have yu : y != u by apply: gateIsNotSibling (siblingsC sib) tD _ F; distinct.
  have /linksP[_ uw _] := link; have /linksP[_ uw' _] := link'; case: F => _ uy yt.
  have E : x = w by shortOuter u [:: x; v] [:: w; u'; y; t].
  by case/negP: vD'; apply: (behindLinkInLargest _ link' (coreInSRho _ vS)); rewrite ?rhoPivotE -?E.
(* Two vertices of S in D would have a link in B, whose color D' could then not have. *)
apply/setP=> t; rewrite in_set1 in_setI; apply/andP/eqP => [[tS /setUP[tD|/none/negP //]]|->]; last first.
  by rewrite in_setU vD.
apply/eqP/contraT => /(coreVerticesShareLink pivot tD vD tS vS)[x [/(linkInKPlus pivoted) xK xS _ _]].
by have [s /none/negP] := pivotedMeetsCore pivoted' (KPlusCore xK xS).
Qed.

(** Lemma 4.30(b). A vertex of S that only one sibling pivots is the only vertex of S that either does. *)
Theorem shareCoreVertex rho u rho' u' v : areSiblings rho u rho' u' ->
  v \in S -> (v \in largestSet rho u) != (v \in largestSet rho' u') ->
  S :&: (largestSet rho u :|: largestSet rho' u') = [set v].
Proof.
move=> sib vS; case vD: (v \in _); case vD': (v \in _) => // _.
  by apply: coreVertexIsAlone; rewrite ?vD'.
by rewrite setUC; apply: coreVertexIsAlone (siblingsC sib) _ _ _; rewrite ?vD.
Qed.

(* If ρ colors neither pivot, then the shared link lacks two colors. *)
Lemma sharedLinkLacksTwo rho u rho' u' w : areSiblings rho u rho' u' -> isSharedLink rho u rho' u' w ->
  u' \notin SRho rho -> exists c d, [/\ c \in missing rho w, d \in missing rho w & c != d].
Proof.
case=> real _ pivoted _ _ ne _ _ [/[dup] link /linksP[_ uw _] /linksP[_ uw' _] _] out; apply/card_gt1P.
rewrite cardMissing ?(linkIsTight pivoted) //; apply/card_gt1P; exists u, u'.
by rewrite !in_setD !inNc out (pivotIsUncolored pivoted); split=> //=; isNear.
Qed.

Lemma missingIsNotShared rho u rho' u' w c x : isSharedLink rho u rho' u' w -> c \in missing rho w ->
  chiRho rho x = Some c -> x \in largestSet rho u -> x \notin largestSet rho' u'.
Proof.
case=> _ _ /subsetP sub lack /(missingIsFar lack) far xD.
by apply: contra far => xD'; rewrite -inNc; apply: sub; apply/setIP.
Qed.

(* After a swap, the sibling needs a vertex of S: of two vertices that it cannot reach, one is chosen. *)
Lemma siblingMeetsCore rho u rho' u' : areSiblings rho u rho' u' -> range rho = range rho' ->
  exists2 t, t \in largestSet rho' u' & t \in S.
Proof.
move=> sib same; have [_ _ pivoted pivoted' _ _ _ _] := sib; have [w shared] := shareLink sib.
have [|c [d [lc ld ne]]] := sharedLinkLacksTwo sib shared; first by rewrite /SRho same (pivotIsUncolored pivoted').
have [x xD xc] := pivotedHasColor pivoted c; have [y yD yd] := pivotedHasColor pivoted d.
have xD' := missingIsNotShared shared lc xc xD; have yD' := missingIsNotShared shared ld yd yD.
have [z [zD zD' zS]] : exists z, [/\ z \in largestSet rho u, z \notin largestSet rho' u' & z \notin S].
  case: (boolP (x \in S)) => xS; [exists y; split=> // | by exists x].
  apply: contra ne => yS; have /setP/(_ y) := coreVertexIsAlone sib xS xD xD'.
  by rewrite in_setI in_setU yS yD => /esym/set1P E; move: yd; rewrite E xc => -[->].
case/(pivotedIsColored pivoted)/setUP: zD zS zD' => [->//|]; rewrite same => /rangeP[e _ ->] _.
by case/(suppliedByCore pivoted')=> t tD /chiCore; exists t.
Qed.

Lemma swapKeepsCore rho u rho' u' s : areSiblings rho u rho' u' -> range rho = range rho' ->
  s \in S -> s \in largestSet rho u -> s \in largestSet rho' u'.
Proof.
move=> sib same sS sD; apply: contraT => sD'; have [t tD tS] := siblingMeetsCore sib same.
have /setP/(_ t) := coreVertexIsAlone sib sS sD sD'.
by rewrite in_setI in_setU tS tD orbT => /esym/set1P E; rewrite -E tD in sD'.
Qed.

(** Lemma 4.31. If ρ has a pivot, a swap creates no other. *)
Theorem noneAfterSwap rho rho' u u' : isRealization rho -> isRealization rho' ->
  range rho = range rho' -> #|moved rho rho'| <= 2 -> isRhoPivot rho u -> isRhoPivot rho' u' -> u' = u.
Proof.
rewrite !rhoPivotE => real real' same few pivoted pivoted'; apply/eqP; rewrite eq_sym; apply: contraT => ne.
have out : u \notin SRho rho' by rewrite /SRho -same (pivotIsUncolored pivoted).
have out' : u' \notin SRho rho by rewrite /SRho same (pivotIsUncolored pivoted').
have sib : areSiblings rho u rho' u'.
  split=> //; first by apply: contra out => /linksP[/(pivotedIsColored pivoted')].
  by apply: contra out' => /linksP[/(pivotedIsColored pivoted)].
have [w shared] := shareLink sib.
(* Both pivots reach the same vertices of S. So a color c that w lacks has been traded for a color e that w has. *)
have traded c : c \in missing rho w -> c \in moved rho rho' /\ exists2 e, e \in moved rho rho' & e \notin missing rho w.
  move=> lack; have [x xD xc] := pivotedHasColor pivoted c; have xD' := missingIsNotShared shared lack xc xD.
  case/chiRhoCases: xc => [[xS _]|[_ cc E]]; first by rewrite (swapKeepsCore sib same xS xD) in xD'.
  have /rangeP[e ec E'] : x \in range rho' by rewrite -same E memRange.
  have [|t tD' te] := @suppliedByCore _ _ _ _ _ _ _ pivoted' e; first by rewrite -E'.
  have tD := swapKeepsCore (siblingsC sib) (esym same) (chiCore te) tD'.
  have has : e \notin missing rho w.
    by apply: contraL tD' => /(missingIsNotShared shared); apply=> //; apply: chiRhoExtends.
  have ec' : e != c by distinct.
  split; last exists e => //; apply/setIdP; split=> //; apply: contra_neq ec'.
    by rewrite -E E' => /(realizationInjective real' ec cc).
  by rewrite -E' E => /(realizationInjective real ec cc).
(* That makes three colors that have moved. *)
have [c [d [lc ld cd]]] := sharedLinkLacksTwo sib shared out'; have [cm [e em has]] := traded c lc.
suff: 2 < #|moved rho rho'| by rewrite ltnNge few.
by apply/card_gt2P; exists c, d, e; rewrite (traded d ld).1; split; split=> //; distinct.
Qed.
End DifferentPivot.
