(* Section 4.3.1, Lemmas 4.25 to 4.29: what a ρ-pivot implies, and what a single shift or swap does to it. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization SoundRealizations.
From BColor Require Import Changes RhoPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section InitialLemmas.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y : G) (c d : 'I_k) (D : {set G}) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation Q := (Q zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation free := (freeColors S k).

(** Lemma 4.25(a). A link lacks some color. *)
Theorem linkLacksColor rho u D v : isRealization rho -> isPivoted rho u D -> v \in links u D ->
  exists c, c \in missing rho v.
Proof.
move=> real pivoted link; apply/card_gt0P; rewrite cardMissing ?(linkIsTight pivoted) //; apply/card_gt0P.
by exists u; rewrite in_setD (pivotIsUncolored pivoted) inNc; case/linksP: link => _ uv _; isNear.
Qed.

(** Lemma 4.25(b). The pivot has two neighbors in D. *)
Theorem pivotHasTwoNeighbors rho u D : 2 <= k -> isRealization rho -> isPivoted rho u D -> 2 <= #|N u :&: D|.
Proof.
move=> two real pivoted; have pivot := pivotedIsPivot pivoted; apply/card_gt1P.
have [x [xD]] : exists x, x \in D /\ adj u x.
  by have [v /(hasGate pivot)[x []]] := pivotedHasColor pivoted (Ordinal two); exists x.
move=> ux; suff [v vD far] : exists2 v, v \in D & ~~ near x v.
  have [y [yD uy yv]] := hasGate pivot vD; exists x, y; rewrite !in_setI !inN ux uy; split=> //.
  by apply: contraNneq far => ->.
(* If x has a neighbor in D, then it is a link, and the color that it lacks is farther away. *)
have [v vD] := @pickAvoiding _ D [:: x] (leq_trans two (cardPivoted pivoted)); rewrite inE eq_sym => xv.
case: (boolP (near x v)) => [/nearAdj/(_ xv)/(memLinks xD vD ux) link|]; last by exists v.
have [c lack] := linkLacksColor real pivoted link; have [y yD yc] := pivotedHasColor pivoted c.
by exists y; last exact: missingIsFar lack yc.
Qed.

Lemma otherNeighbor rho u D x : 2 <= k -> isRealization rho -> isPivoted rho u D ->
  exists y, [/\ y \in D, adj u y & y != x].
Proof.
move=> two real /(pivotHasTwoNeighbors two real)/(@pickAvoiding _ _ [:: x])[y /setIP[]].
by rewrite inN inE; exists y.
Qed.

(** Lemma 4.25(c). A vertex of D that is not next to u is next to B_ρ. *)
Theorem linkedVerticesTouchChosen rho u D v : isPivoted rho u D -> v \in D -> ~~ adj u v -> v \in NS (BRho rho).
Proof. by move=> pivoted vD /(behindLink (pivotedIsPivot pivoted) vD)[w /(linkInBRho pivoted)]; apply: memNS. Qed.

(* Two realizations that put the same colors into D, which the first one fills, choose the same vertices there. *)
Lemma sameVerticesWithin rho rho' D : isRealization rho' -> {subset D <= SRho rho} ->
  {in chosen, forall c, (rho c \in D) = (rho' c \in D)} -> {subset D <= SRho rho'}.
Proof.
move=> real' DS same; pose C := [set c in chosen | rho c \in D].
have /eqP E : rho' @: C == D :\: S.
  rewrite eqEcard; apply/andP; split.
    by apply/subsetP=> _ /imsetP[c /setIdP[cc cD] ->]; rewrite in_setD chosenOutside // -same.
  rewrite card_in_imset; last by move=> c d /setIdP[cc _] /setIdP[dc _]; apply: (realizationInjective real').
  apply: leq_trans (leq_imset_card rho _); apply/subset_leq_card/subsetP=> v /setDP[vD].
  by case/DS/setUP: (vD) => [->//|/rangeP[c cc E] _]; rewrite E imset_f // inE cc -E.
move=> v vD; case: (boolP (v \in S)) => [|vS]; first exact: coreInSRho.
have /imsetP[c /setIdP[cc _] ->] : v \in rho' @: C by rewrite E in_setD vS.
exact/rangeInSRho/memRange.
Qed.

(** Lemma 4.25(d). If the links are χ-tight, then D stays pivoted when its colors are rearranged soundly. *)
Theorem staysPivoted rho u D rho' : isRealization rho -> isPivoted rho u D -> isTightPivot zeta chi u D ->
  isSound rho' -> {in chosen, forall c, (rho c \in D) = (rho' c \in D)} -> isPivoted rho' u D.
Proof.
move=> real pivoted /tightPivotP[pivot tight] sound same; have real' : isRealization rho' := sound.
have DS := sameVerticesWithin real' (pivotedIsColored pivoted) same.
have tight' w : w \in links u D -> isTight (chiRho rho') w.
  move=> /[dup] /tight[wK wt] /linksP[/DS wS _ _]; apply: staysTight => //.
  by case/setUP: wS => [wS|/rangeInBRho //]; rewrite in_setU (KPlusCore wK).
apply/and4P; split; first last.
- by apply/tightPivotP; split=> // w /[dup] /tight' ? /tight[].
- rewrite -subTset; apply/subsetP=> c _; have [v vD /chiRhoCases[[_ vc]|[_ cc E]]] := pivotedHasColor pivoted c.
    exact: memColors vD (chiRhoExtends _ vc).
  by apply: memColors (chiRhoChosen real' cc); rewrite -same // -E.
- exact/subsetP.
(* It remains that u is uncolored. Its color c would be on a vertex s of S in D as well. *)
rewrite in_setU (negPf (pivotOutside pivot)); apply/rangeP=> -[c cc E].
have [|s sD sc] := @suppliedByCore _ _ _ _ _ _ _ pivoted c; first by rewrite same // -E (pivotNotInD pivot).
have us : ~~ adj u s.
  apply/negP=> /(chiRhoIsProper sound)-/(_ c); rewrite E chiRhoChosen // (chiRhoExtends _ sc) eqxx.
  by move/(_ erefl).
(* The link between the two would see c twice, and so would be no candidate. *)
have [w /[dup] link /linksP[_ uw _] ws] := behindLink pivot sD us.
have := redundancyRepeated w real'; rewrite (eqP (tight' w link)) (eqP (tight w link).2) -[RHS]addn0 => /addnI/card0_eq.
by move/(_ c); rewrite inE cc -E (memColors _ sc) inNc ?(adjNear (adjSym uw)) ?adjNear.
Qed.

(** Lemma 4.26. If a realization has a pivot, then no plan is critical. *)
Theorem planIsNotCritical rho u (pi : plan G k) c :
  2 <= k -> isRealization rho -> isRhoPivot rho u -> ~~ isCritical zeta pi c.
Proof.
rewrite rhoPivotE => two real pivoted; apply/andP=> -[/colorsAtP[planned _] /forall_inP critical].
have pivot := pivotedIsPivot pivoted; have uS := pivotOutside pivot; set D := largestSet rho u in pivoted pivot.
(* Every vertex of D is S-influenced, unless u itself links it to the color c. *)
have reach v : v \in D -> isInfluenced S u v \/ exists2 s, chi s = Some c & isLink zeta chi s v u.
  case/(pivotedIsColored pivoted)/setUP=> [|/(rangeInK real) vK]; first by left; apply: coreIsInfluenced pivot _ _.
  case: (boolP (v \in NS S)) => [/NSP[s sS sv]|vN].
    by left; apply/influencedP; exists s, s; split=> //; [distinct | isNear | isNear].
  have /critical/existsP[s /andP[/eqP sc /linkedP[w link]]] : v \in KStar zeta by apply/KStarP.
  case: (eqVneq w u) => [<-|wu]; [by right; exists s | left].
  by case/linkP: link => _ sw vw _ _; apply/influencedP; exists w, s; split; rewrite ?(chiCore sc) //; isNear.
(* Two neighbors of u are not both influenced. So u is tight, and next to a vertex s of color c. *)
have [s sc [v /linkP[_ su _ _ tight]]] : exists2 s, chi s = Some c & exists v, isLink zeta chi s v u.
  have [x [xD ux _]] := otherNeighbor u two real pivoted; have [y [yD uy /eqP yx]] := otherNeighbor x two real pivoted.
  case: (reach x xD) => [ix|[s ? ?]]; last by exists s => //; exists x.
  case: (reach y yD) => [iy|[s ? ?]]; last by exists s => //; exists y.
  by case: yx; apply: (influencedShareGate pivot yD xD iy ix); split=> //; isNear.
have sS := chiCore sc; have sD : s \in D by apply: neighborInLargest (coreInSRho _ sS) (adjSym su).
(* As s is not in B, it is no link. That puts all of D into N(u), which has only k - 1 vertices. *)
suff /subset_leq_card : D \subset N u.
  by move/(leq_trans (cardPivoted pivoted)); rewrite -{1}(eqP tight) redundancyOutside // ltnn.
apply/subsetP=> x xD; rewrite inN; case: (reach x xD) => [ix|[_ _ /linkP[_ _ /adjSym //]]]; last first.
apply: contraT => /(behindLink pivot xD)[w /[dup] link /linksP[wD uw _] wx].
have E : w = s.
  by apply: (influencedShareGate pivot xD sD ix (coreIsInfluenced pivot sS)); split=> //; try isNear; adjacent.
move: link; rewrite E => /(linkInKPlus pivoted)/KPlusCore/(_ sS)/BColorIsLow/(_ sc) low.
by move: planned; rewrite inE leqNgt low.
Qed.

(* The vertex that a shift leaves behind is harmless. *)
Lemma leftBehindIsHarmless rho u c v : isRealization rho -> isRhoPivot rho u -> c \in chosen ->
  rho c \notin range (shift rho c v) -> isHarmless (shift rho c v) (rho c).
Proof.
move=> real /existsP[D pivoted] cc out; set rho' := shift rho c v in out *; set a := rho c in out *.
have aS : a \notin S := chosenOutside real cc; have pivot := pivotedIsPivot pivoted.
have aB : a \notin BRho rho' by rewrite in_setU negb_or out andbT; apply: contra aS; apply: BCore.
rewrite /isHarmless; case: (boolP (a \in NS _)) => //= aN.
have far x : x \in BRho rho' -> ~~ near a x.
  by move=> xB; apply/nearP=> -[E|/adjSym/(memNS xB)]; [move: aB; rewrite E xB | apply/negP].
(* Charge a neighbor of a to a vertex of W that is next to it, or to u if it leads to a free color in D. *)
pose W := v |: (B zeta :|: rho' @: plannedColors zeta).
have small : #|u |: W| <= #|S| + 2.
  rewrite addn2 !cardsU1 -add2n addnA leq_add // ?(leq_add (leq_b1 _) (leq_b1 _)) //.
  apply: leq_trans (cardsU_le _ _) _; rewrite -leq_subRL ?cardBLeCore //; apply: leq_trans (leq_imset_card _ _) _.
  have -> : plannedColors zeta = [set d : 'I_k | d < #|S|] :\: [set d : 'I_k | d < #|B zeta|].
    by apply/setP=> d; rewrite !inE -leqNgt.
  have bp := cardBLeCore zeta; rewrite cardsDS ?cardBelow; first by clear -bp; lia.
  by apply/subsetP=> d; rewrite !inE => /leq_trans; apply.
pose charged y z := [exists x in BRho rho', adj x y && ((z == x) && (z != u) || (z == u) && (x \in u |: D))].
apply: leq_trans small; apply: (@cardByPartners _ _ _ _ charged).
  move=> y /setIP[_ /NSP[x xB xy]]; case: (boolP (x \in u |: D)) => xD.
    by exists u; rewrite ?setU11 //; apply/exists_inP; exists x; rewrite // xy xD eqxx orbT.
  move: xD; rewrite in_setU1 => /norP[xu xD]; exists x; last by apply/exists_inP; exists x; rewrite // xy eqxx xu.
  apply/setU1r; rewrite in_setU1 in_setU; case/setUP: xB xD => [->|/rangeP[d /chosenCases[dp|df] ->]].
  - by rewrite orbT.
  - by rewrite imset_f // !orbT.
  by rewrite /=; case: ifP; rewrite ?eqxx // (freeInPivoted pivoted df).
(* Two neighbors with the same charge would close a cycle of length at most 8 through a. *)
move=> y y' z /setIP[+ _] /setIP[+ _] _; rewrite !inN => ay ay'.
move=> /exists_inP[x xB /andP[xy H]] /exists_inP[x' xB' /andP[xy' H']]; move: H H'.
case: (eqVneq z u) => _; rewrite /= ?andbF ?andbT ?orbF /=; last first.
  by move=> /eqP-> /eqP E; rewrite -E in xy'; shortCycle a [:: y; x; y'].
have au : a != u by rewrite eq_sym (memNeq (pivotIsUncolored pivoted)) // rangeInSRho ?memRange.
have toPivot t : t \in BRho rho' -> t \in u |: D -> exists w, [/\ near t w, near w u & a != w].
  move=> tB /setU1P[->|/(hasGate pivot)[w [_ uw wt]]]; first by exists u; rewrite nearxx.
  by exists w; split; try isNear; apply: contraNneq (far t tB) => ->.
move=> /(toPivot x xB)[w [xw wu aw]] /(toPivot x' xB')[w' [xw' wu' aw']].
by shortCycle a [:: y; x; w; u; w'; x'; y'].
Qed.

(** Lemma 4.27. Where there is a pivot, a shift turns ℓ-safe into almost (ℓ + 1)-safe. *)
Theorem shiftSafely X rho u c v l : isRealization rho -> isRhoPivot rho u -> c \in chosen ->
  v \in unchosen rho -> isSafe X rho l -> isAlmostSafe X (shift rho c v) (l + 1).
Proof.
move=> real pivot cc _ safe.
(* All but ρ(c) were unchosen before, and only the color c can have passed them. *)
have others w : w \in unchosen (shift rho c v) -> w != rho c -> isSafeVertex X (shift rho c v) (l + 1) w.
  case/setDP=> wK out wc; have /safe old : w \in unchosen rho.
    apply/setDP; split=> //; apply: contra out => /rangeP[d dc E]; apply/rangeP; exists d => //.
    by rewrite shiftElsewhere //; apply: contraNneq wc => <-; rewrite E.
  apply: leq_trans (leq_add old (eq_leq (cards1 c))); apply: leq_trans (cardsU_le _ _).
  by apply/subset_leq_card/subsetP=> d; rewrite !inE /=; case: ifP; rewrite ?orbT ?orbF.
move=> w wU /(contraNeq (others w wU)) E; rewrite E in wU *; split=> //.
by apply: (leftBehindIsHarmless real pivot cc); case/setDP: wU.
Qed.

(** Lemma 4.28. Let the links of the pivot u be χ-tight. Once a free color has moved to a candidate v outside Q, by a
    shift or a swap, u is no pivot. *)
Theorem pivotIsFreed rho u c v rho' : isSound rho -> isChiPivot rho u -> c \in free -> v \in K :\: Q u ->
  (v \notin range rho /\ rho' = shift rho c v) \/ (exists2 d, d \in chosen & v = rho d /\ rho' = swap rho c d) ->
  ~~ isRhoPivot rho' u.
Proof.
move=> sound /tightPivotP[_ tight] cf /setDP[vK vQ] change; have real : isRealization rho := sound.
have cc := freeIsChosen zeta cf; have vKS : v \in K :|: S by rewrite in_setU vK.
have [real' here rest] : [/\ isRealization rho', rho' c = v &
    {in chosen, forall d, d != c -> rho' d = rho d \/ rho d = v /\ rho' d = rho c}].
  case: change => [[out ->]|[d dc [-> ->]]]; split; rewrite /= ?eqxx //.
  - by apply: shiftIsRealization => //; apply/setDP.
  - by move=> d _ /negPf->; left.
  - exact: swapIsRealization.
  by move=> e _ /negPf->; case: eqP => [->|]; [right | left].
apply/existsP=> -[D' pivoted]; have vD := freeInPivoted pivoted cf; rewrite here in vD.
(* The only vertex of color c is v. So it hangs on a link w, which is not χ-tight because v is outside Q. *)
have [w link wv] := behindLink (pivotedIsPivot pivoted) vD (contra (neighborInQ vKS) vQ).
have /linksP[_ uw _] := link; have wK := linkInKPlus pivoted link; have /eqP wt := linkIsTight pivoted link.
have loose : ~~ isTight chi w.
  apply: contra vQ => ?; apply: (@linkedInQ _ _ _ _ _ _ w vKS); apply/linkP; split=> //; last exact: adjSym.
  exact: memNeq (pivotNotInD (pivotedIsPivot pivoted)) vD.
have wB : w \in BRho rho.
  case/setUP: (linkInBRho pivoted link) => [wB|/rangeP[d dc E]]; first by rewrite in_setU wB.
  have ne : d != c by apply: contraTneq wv => dE; rewrite E dE here adjxx.
  by apply: rangeInBRho; rewrite E; case: (rest d dc ne) => [|[_]] ->; apply: memRange.
(* Whatever color ρ' repeats at w, ρ repeats too. So w was tight under χ_ρ, and was a link. *)
have sub : repeated rho' w \subset repeated rho w.
  apply/subsetP=> d /setIdP[dc /andP[wd old]]; rewrite inE dc old andbT.
  have ne : d != c by case/colorsP: old => s _ /chiIsLow; apply: contraTneq => ->; rewrite -leqNgt; rewrite inE in cf.
  by case: (rest d dc ne) => [<-|[-> _]] //; rewrite inNc adjNear.
have wt0 : isTight (chiRho rho) w.
  rewrite /isTight eqn_leq [k <= _](chosenAreCandidates sound wB) andbT -(leq_add2r #|repeated rho w|).
  by rewrite redundancyRepeated // -(redundancyRepeated w real') wt leq_add2l subset_leq_card.
have /card_gt0P[d /setIdP[dc /andP[wd /colorsP[s ws sd]]]] : 0 < #|repeated rho w|.
  by rewrite lt0n; apply: contra loose => /eqP E; rewrite /isTight -(redundancyRepeated w real) E addn0.
have sS := chiCore sd; have uS := pivotOutside (pivotedIsPivot pivoted); rewrite !inNc in wd ws.
have {}ws : adj w s.
  apply: nearAdj => //; apply: contraTneq wd => ->; rewrite /near negb_or eq_sym (memNeq (chosenOutside real dc)) //=.
  by apply/negP=> /(chiRhoIsProper sound)/(_ (chiRhoExtends _ sd)); rewrite chiRhoChosen // eqxx.
have wS := BRhoInSRho wB; case/negP: loose; apply: (tight w _).2.
apply: (memLinks (neighborInLargest wS uw) (linkedInLargest (coreInSRho _ sS) wS _) uw ws).
by apply/linkP; split=> //; [distinct | adjacent].
Qed.

Section SecondPivot.
Variables (rho' : assignment zeta) (u u' : G) (D' : {set G}) (vMinus : G) (c : 'I_k).
Hypotheses (big : #|S| + 2 <= k) (real : isRealization rho') (uS : u \notin S) (close : K \subset u |: Q u).
Hypotheses (pivoted : isPivoted rho' u' D') (uD : u \notin D') (spare : vMinus \in unchosen rho') (uv : adj u vMinus).
Hypotheses (cf : c \in free) (vc : adj vMinus (rho' c)).

Let pivot := pivotedIsPivot pivoted.
Let pivotQ := tightIsPivot (QIsPivot zeta uS).

Lemma candidateInQ v : v \in K -> v != u -> v \in Q u.
Proof. by move=> /(subsetP close)/setU1P[->|//]; rewrite eqxx. Qed.

Lemma freeInQ d : d \in free -> rho' d \in Q u.
Proof.
move=> df; apply: candidateInQ (realizationInK real (freeIsChosen zeta df)) _.
by rewrite eq_sym (memNeq uD) // (freeInPivoted pivoted).
Qed.

Lemma spareIsUncolored : vMinus \notin SRho rho'.
Proof. by case/setDP: spare => /KOutside vS out; rewrite in_setU negb_or vS. Qed.

(* Any other pivot would reach ρ'(c) without v⁻, and a second free color would close a cycle through v⁻. *)
Lemma secondPivotIsLink : u' = vMinus.
Proof.
have vD := contra (@pivotedIsColored _ _ _ _ _ _ _ pivoted vMinus) spareIsUncolored.
have vS := contra (@coreInSRho _ _ _ _ rho' vMinus) spareIsUncolored.
have [|d df] := @pickAvoiding _ free [:: c]; first by rewrite cardFreeColors ltn_subRL -addnS.
rewrite inE => dc; have cD := freeInPivoted pivoted cf; have dD := freeInPivoted pivoted df.
have ne : rho' c != rho' d.
  by apply: contra_neq dc => /(realizationInjective real (freeIsChosen zeta cf) (freeIsChosen zeta df))->.
have [w [wD uw wc]] := hasGate pivot cD; have [y [yD uy yd]] := hasGate pivot dD.
have [x [_ ux xd]] := hasGate pivotQ (freeInQ df); apply/eqP/contraT => other.
case: (eqVneq x vMinus) => [E|xv]; last by shortCycle vMinus [:: rho' c; w; u'; y; rho' d; x; u].
have vd : adj vMinus (rho' d) by apply: nearAdj; [rewrite -E | distinct].
by shortCycle vMinus [:: rho' c; w; u'; y; rho' d].
Qed.

(* The spare link has degree k - 1, so it lacks a color. That one comes from S, and its chosen vertex is elsewhere. *)
Lemma spareLacksChosenColor rho D : isPivoted rho u D -> exists2 d, d \in chosen & ~~ adj vMinus (rho' d).
Proof.
move=> first; have /setDP[vK _] := spare; have vS := KOutside vK; have E := secondPivotIsLink.
have /tightPivotP[_ /(_ vMinus)[|_ /eqP tight]] := QIsPivot zeta uS.
  by apply: (memLinks _ (freeInQ cf) uv vc); apply: candidateInQ => //; distinct.
have [|d _ lack] := @pickOutside _ setT (colors (chiRho rho') (N vMinus)).
  by rewrite cardsT card_ord -[X in _ < X]tight redundancyOutside // ltnS cardColorsLe.
have far x : chiRho rho' x = Some d -> ~~ adj vMinus x.
  by move=> xd; apply: contra lack; rewrite -inN => /memColors; apply.
suff dc : d \in chosen by exists d; last exact/far/chiRhoChosen.
have [s sD /[dup] /far vs /chiRhoCases[[sS _]|[] //]] := pivotedHasColor pivoted d.
have [t tD /chiRhoCases[[tS /(chiRhoExtends rho')/far vt]|[] //]] := pivotedHasColor first d.
(* Otherwise both pivots have the color on a vertex of S, and u lies on a short outer path between them. *)
have [a [aD va As]] := hasGate pivot sD; have [x [_ ux xt]] := hasGate (pivotedIsPivot first) tD; rewrite E in va.
have Ex : vMinus = x by shortOuter u [:: vMinus; a; s] [:: x; t].
by case/negP: vt; apply: nearAdj; [rewrite Ex | distinct].
Qed.
End SecondPivot.

(** Lemma 4.29. Let all candidates be round u, and let ρ' leave a neighbor v⁻ of u unchosen, next to a free color. Then
    ρ' chooses a vertex outside the Q of any pivot whose pivoted set avoids u. By the erratum, u must not be χ-tight.
    The paper's hypothesis D ⊆ Q is not needed. *)
Theorem secondPivotHasFarVertex rho rho' u u' D' vMinus c : #|S| + 2 <= k -> isRealization rho' -> isRhoPivot rho u ->
  K \subset u |: Q u -> isPivoted rho' u' D' -> u \notin D' ->
  vMinus \in unchosen rho' -> adj u vMinus -> c \in free -> adj vMinus (rho' c) ->
  ~~ isTight chi u -> ~~ (range rho' \subset Q u').
Proof.
move=> big real /existsP[D first] close pivoted uD spare uv cf vc loose; have uS := pivotOutside (pivotedIsPivot first).
rewrite (secondPivotIsLink big real uS close pivoted uD spare uv cf vc).
have [d dc far] := spareLacksChosenColor big real uS close pivoted uD spare uv cf vc first.
apply/subsetPn; exists (rho' d); first exact: memRange.
(* It is in Q, so a link between it and v⁻ would be u, or would close a short cycle through u. *)
apply/pivotedWithinP=> -[_ [|[y _ /linkP[ne vy dy _ yt]]]]; first exact/negP.
have du : rho' d != u by apply: contraNneq far => ->; adjacent.
have yu : y != u by apply: contraNneq loose => <-.
have [x [_ ux xd]] := hasGate (tightIsPivot (QIsPivot zeta uS)) (candidateInQ close (realizationInK real dc) du).
have E : vMinus = x by shortCycle u [:: vMinus; y; rho' d; x].
by case/negP: far; apply: nearAdj; rewrite // E.
Qed.
End InitialLemmas.
