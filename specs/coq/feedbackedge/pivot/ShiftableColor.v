(* Not in the paper: what stands in for Lemmas 4.32 to 4.34 when k < 3|S| + 7. Lemmas 4.33 and 4.34 can do with less
   than a good color has. A color with enough for them is called shiftable, and one exists from k = |S| + 6 on. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import Changes RhoPivot GoodColor PivotAfterShift.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section ShiftableColor.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (D : {set G}) (rho : assignment zeta).
Local Notation chi := (chi zeta).
Local Notation free := (freeColors S k).

(* Property (a'): one of three or more links will do for (a), unless it is S-influenced. Property (b'): that of the good
   color matters only if D has at most one vertex of S. *)
Definition isNoLinkOrOneOfMany u D v := isNoLink u D v || (2 < #|links u D|) && ~~ isInfluenced S u v.
Definition isFarOrTwoInCore rho u D v := isFarFromOtherColors rho u D v || (1 < #|D :&: S|).
Definition isShiftable rho u D c :=
  [&& c \in free, isNoLinkOrOneOfMany u D (rho c), isFarOrTwoInCore rho u D (rho c) & isInBulk u D (rho c)].

Lemma goodIsShiftable rho u D c : isGood rho u D c -> isShiftable rho u D c.
Proof. by rewrite /isShiftable /isNoLinkOrOneOfMany /isFarOrTwoInCore => /and4P[-> -> -> ->]. Qed.

Lemma shiftableIsFree rho u D c : isShiftable rho u D c -> c \in free.
Proof. by case/andP. Qed.

Section Existence.
Variables (rho : assignment zeta) (u : G) (D : {set G}).
Hypotheses (real : isRealization rho) (pivoted : isPivoted rho u D).
Let pivot := pivotedIsPivot pivoted.

(* With at most one vertex of S in D, at most one planned color lies outside D. *)
Lemma oneIsNotFar : #|D :&: S| <= 1 -> #|[set v in D :\: S | ~~ isFarFromOtherColors rho u D v]| <= 1.
Proof.
move=> /card_le1_eqP single.
have cases v : v \in [set v in D :\: S | ~~ isFarFromOtherColors rho u D v] -> v \in W1 S u D \/
    exists d s, [/\ s \in D, chi s = Some d, rho d \in SRho rho :\: D & touches u D v (rho d)].
  case/setIdP=> vD /forall_inPn[y /[dup] out /setDP[/setUP[yS|/rangeP[d _ E]] yD] /negPn vy].
    by left; rewrite inE vD; apply/exists_inP; exists y.
  by rewrite E in yD out vy; right; have [s sD sd] := suppliedByCore pivoted yD; exists d, s.
apply/card_le1_eqP=> v w /[dup] /setIdP[/setDP[vD _] _] /cases + /[dup] /setIdP[/setDP[wD wS] _] /cases.
case=> [/(W1IsAlone pivoted)[alone none]|[d [s [sD sd /setDP[dS dD] vd]]]] [|[e [t [tD te _ we]]]].
- exact: alone.
- by case/negP: (none t tD); apply: chiCore te.
- by case/(W1IsAlone pivoted)=> _ /(_ s sD); rewrite (chiCore sd).
have E : t = s by apply: single; rewrite in_setI ?sD ?tD ?(chiCore sd) ?(chiCore te).
by move: te we; rewrite E sd => -[<-] wd; apply: (oneToucher pivoted wD vD wS dS dD).
Qed.

(** Supplement 1. Some free color is shiftable. At most five vertices fail: two by (a'), one by (b') and two by (c). *)
Theorem shiftableColor : #|S| + 6 <= k -> exists c, isShiftable rho u D c.
Proof.
move=> big; pose A := if 2 < #|links u D| then [set w in links u D | isInfluenced S u w] else links u D.
pose C := if 1 < #|D :&: S| then set0 else [set v in D :\: S | ~~ isFarFromOtherColors rho u D v].
have a : #|A| <= 2.
  rewrite /A; case: ltnP => // _; apply/leqW/card_le1_eqP.
  move=> v w /setIdP[/linksP[vD uv _] iv] /setIdP[/linksP[wD uw _] iw].
  by apply: (influencedShareGate pivot wD vD iw iv); split=> //; isNear.
have b : #|C| <= 1 by rewrite /C; case: ltnP => [_|/oneIsNotFar]; rewrite ?cards0.
have [|c cf] := @freeColorOutside _ _ _ _ _ real (A :|: C :|: W3 u D).
  apply: leq_trans (big); rewrite ltn_add2l ltnS; have six := leq_trans (leq_addl _ _) big.
  exact: leq_trans (cardsU_le _ _) (leq_add (leq_trans (cardsU_le _ _) (leq_add a b)) (cardW3 pivoted six)).
have cD := freeInPivoted pivoted cf; have cS := chosenOutside real (freeIsChosen zeta cf).
rewrite 2!in_setU !negb_or => /andP[/andP[outA outC] out3]; exists c; apply/and4P; split=> //.
- by move: outA; rewrite /A /isNoLinkOrOneOfMany /isNoLink; case: ifP => _; [rewrite inE negb_and | move->].
- by move: outC; rewrite /C /isFarOrTwoInCore; case: ifP => _; rewrite ?orbT // inE in_setD cS cD negbK => ->.
by move: out3; rewrite inE cD negbK.
Qed.
End Existence.

(* A link that is not S-influenced cannot become a pivot if there are two other links. Each of those hides a color
   from it, and S can make up for one at most. *)
Lemma linkIsNoPivot rho u D c v D' : isRealization rho -> isPivoted rho u D -> isShiftable rho u D c ->
  isPivoted (shift rho c v) (rho c) D' -> rho c \notin links u D.
Proof.
move=> real pivoted /and4P[cf + _ _] pivoted'; case/orP=> // /andP[three far]; apply/negP=> /linksP[aD ua _].
have pivot := pivotedIsPivot pivoted; have uS := pivotOutside pivot; have uD := pivotNotInD pivot.
have aS := chosenOutside real (freeIsChosen zeta cf).
(* Behind another link f lies a vertex of S, or the chosen vertex of a color that u has on a neighbor in S. *)
have hides f : f \in links u D -> f != rho c -> exists y, [/\ y \in D, adj f y &
    y \in S \/ exists e t, [/\ e \in chosenColors zeta, y = rho e, chi t = Some e & adj u t]].
  case/linksP=> fD uf [y yD /adjSym fy] fa; exists y; split=> //.
  case: (boolP (y \in S)) => [|/(pivotedIsChosen pivoted yD)[e ec E]]; [by left | right].
  have uy : ~~ adj u y by apply/negP=> ?; shortCycle u [:: y; f].
  have ya : y != rho c by distinct.
  have [|t tD te] := @suppliedByCore _ _ _ _ _ _ _ pivoted' e.
    rewrite shiftElsewhere -?E; last by apply: contra_neq ya => <-.
    apply: contra uy => /(hasGate (pivotedIsPivot pivoted'))[g [_ ag gy]]; apply: nearAdj; last by distinct.
    by have -> : u = g by shortCycle (rho c) [:: u; f; y; g].
  exists e, t; split=> //; have tS := chiCore te; have [g [_ /adjNear ag gt]] := hasGate (pivotedIsPivot pivoted') tD.
  apply: nearAdj; last by distinct.
  by case: (eqVneq g u) => [<- //|gu]; case/influencedP: far; exists g, t.
have [f1 L1] := @pickAvoiding _ _ [:: rho c] (ltnW three); rewrite inE => a1.
have [f2 L2] := @pickAvoiding _ _ [:: rho c; f1] three; rewrite 2!in_cons orbF => /norP[a2 ne].
(* A link with S behind it would be that neighbor of u, and so be in B and have a planned color. *)
have mixed f y e t : f \in links u D -> adj f y -> y \in S ->
    e \in chosenColors zeta -> chi t = Some e -> adj u t -> False.
  move=> /[dup] /(linkInKPlus pivoted) fK /linksP[_ uf _] fy yS + te ut; have tS := chiCore te.
  have E : f = t by shortOuter u [:: f; y] [:: t].
  by rewrite E in fK; rewrite inE leqNgt (BColorIsLow (KPlusCore fK tS) te).
have /linksP[_ u1 _] := L1; have /linksP[_ u2 _] := L2.
have [y1 [D1 fy1 [S1|[e1 [t1 [c1 E1 te1 ut1]]]]]] := hides f1 L1 a1;
  have [y2 [D2 fy2 [S2|[e2 [t2 [c2 E2 te2 ut2]]]]]] := hides f2 L2 a2.
- by shortOuter u [:: f2; y2] [:: f1; y1].
- exact: (mixed f1 y1 e2 t2).
- exact: (mixed f2 y2 e1 t1).
have Et := oneCoreNeighbor uS (chiCore te1) (chiCore te2) (adjSym ut1) (adjSym ut2).
move: te2 fy2; rewrite -Et te1 E2 => -[<-]; rewrite -E1 => fy2.
by shortCycle u [:: f2; y1; f1].
Qed.

Lemma shiftableOpensNoWay rho u D c v u' D' : isRealization rho -> isPivoted rho u D -> isShiftable rho u D c ->
  isPivoted (shift rho c v) u' D' -> ~ opensWayTo rho u D (rho c) u'.
Proof.
move=> real pivoted shiftable pivoted'; have /and4P[_ _ far bulk] := shiftable.
case=> [[E]|[few /negPf close]|/negP //]; last by rewrite /isFarOrTwoInCore close ltnNge few in far.
by rewrite E in pivoted'; apply/negP/(linkIsNoPivot real pivoted shiftable pivoted').
Qed.

(** Supplement 2(a). Lemma 4.33 holds for a shiftable color too. *)
Theorem noneAfterShiftable rho u c v u' : #|S| + 5 <= k -> isRealization rho -> isRhoPivot rho u ->
  isShiftable rho u (largestSet rho u) c -> v \in unchosen rho -> isRhoPivot (shift rho c v) u' ->
  u \notin links u' (largestSet (shift rho c v) u') -> u' = u.
Proof.
move=> big real pivot shiftable spare pivot' noLink; have cc := freeIsChosen zeta (shiftableIsFree shiftable).
case: (eqVneq u u') => // /(wayToNewPivot big real pivot cc spare pivot' noLink); rewrite !rhoPivotE in pivot pivot'.
by move/(shiftableOpensNoWay real pivot shiftable pivot').
Qed.

(** Supplement 2(b). So does Lemma 4.34. *)
Theorem afterShiftableOntoPivot rho u D c u' D' : 2 <= k -> isRealization rho -> isPivoted rho u D ->
  isShiftable rho u D c -> u \in K zeta -> isPivoted (shift rho c u) u' D' -> u \in links u' D' ->
  ~~ (range rho \subset D).
Proof.
move=> two real pivoted shiftable uK pivoted' link; apply/negP.
move/(wayToPivotBeyond two real pivoted (shiftableIsFree shiftable) uK pivoted' link).
exact: shiftableOpensNoWay real pivoted shiftable pivoted'.
Qed.
End ShiftableColor.
