(* The setting of Section 4.3: a realization ρ with a ρ-pivot u, the maximal set D that u pivots (largestSet), and the
   maximal set Q in S ∪ K of which u is a pivot under χ alone. This file shows that the two maximal sets exist, and
   collects what follows at once from the definitions. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization SoundRealizations.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section RhoPivot.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w x : G) (c d : 'I_k) (D W : {set G}) (psi : partial G k) (rho : assignment zeta).

(* The vertices of W that are adjacent to u, or ψ-linked to u via a vertex of W. *)
Definition pivotedWithin psi u W := [set v in W | adj u v || [exists w in W, isLink zeta psi u v w]].
Definition largestSet rho u := pivotedWithin (chiRho rho) u (SRho rho).
Definition Q u := pivotedWithin (chi zeta) u (K zeta :|: S).

(* The links of u are tight before ρ colors anything. *)
Definition isChiPivot rho u := isTightPivot zeta (chi zeta) u (largestSet rho u).

(* The colors on which two realizations differ, and the colors that N[v] lacks. *)
Definition moved rho rho' := [set c in chosenColors zeta | rho c != rho' c].
Definition missing rho v := ~: colors (chiRho rho) (Nc v).

(* ---------- Links ---------- *)

Lemma memLinks u D w v : w \in D -> v \in D -> adj u w -> adj w v -> w \in links u D.
Proof. by move=> wD vD uw wv; apply/linksP; split=> //; exists v; rewrite // adjC. Qed.

Lemma behindLink u D v : isPivot S u D -> v \in D -> ~~ adj u v -> exists2 w, w \in links u D & adj w v.
Proof.
move=> pivot vD uv; have [w [wD uw wv]] := hasGate pivot vD.
have {}wv : adj w v by apply: nearAdj => //; distinct.
by exists w => //; apply: (memLinks wD vD).
Qed.

Lemma tightPivotP psi u D :
  reflect (isPivot S u D /\ {in links u D, forall w, w \in KPlus zeta /\ isTight psi w}) (isTightPivot zeta psi u D).
Proof.
apply: (iffP andP) => -[pivot tight]; split=> //.
  by move=> w /(forall_inP tight)/exists_inP[v _ /linkP[]].
apply/forall_inP=> w /[dup] /tight[wK wt] /linksP[_ uw [v vD vw]].
by apply/exists_inP; exists v => //; apply/linkP; rewrite (memNeq (pivotNotInD pivot) vD).
Qed.

Lemma tightIsPivot psi u D : isTightPivot zeta psi u D -> isPivot S u D.
Proof. by case/andP. Qed.

(* ---------- The maximal sets ---------- *)

Lemma pivotedWithinP psi u W v :
  reflect (v \in W /\ (adj u v \/ exists2 w, w \in W & isLink zeta psi u v w)) (v \in pivotedWithin psi u W).
Proof.
apply: (iffP setIdP) => -[vW H]; split=> //; first by case/orP: H => [|/exists_inP]; [left | right].
by case: H => [->|/exists_inP->]; rewrite ?orbT.
Qed.

Lemma pivotedWithinIsPivot psi u W : u \notin S -> isTightPivot zeta psi u (pivotedWithin psi u W).
Proof.
move=> uS; apply/tightPivotP; split.
  apply/pivotP; split=> // [|v /[dup] vD /pivotedWithinP[_ [uv|[w wW /linkP[_ uw vw _ _]]]]].
  - by apply/pivotedWithinP=> -[_ [|[w _ /linkP[]]]]; rewrite ?adjxx ?eqxx.
  - by exists v; split=> //; isNear.
  by exists w; split=> //; [apply/pivotedWithinP; split=> //; left | isNear].
(* A vertex next to a link w is there because of w: any other reason would close a short cycle. *)
move=> w /linksP[_ uw [v /pivotedWithinP[_ [uv|[x _ /linkP[uv ux vx xK xt]]]] vw]].
  by shortCycle u [:: v; w].
by have -> : w = x by shortCycle u [:: w; v; x].
Qed.

Lemma pivotedWithinIsLargest psi u W D : D \subset W -> isTightPivot zeta psi u D -> D \subset pivotedWithin psi u W.
Proof.
move=> /subsetP DW /tightPivotP[pivot tight]; apply/subsetP=> v vD; apply/pivotedWithinP; split; first exact: DW.
case: (boolP (adj u v)) => uv; [by left | right].
have [w /[dup] /tight[wK wt] /linksP[/DW wW uw _] /adjSym vw] := behindLink pivot vD uv.
by exists w => //; apply/linkP; rewrite (memNeq (pivotNotInD pivot) vD).
Qed.

Lemma QIsPivot u : u \notin S -> isTightPivot zeta (chi zeta) u (Q u).
Proof. exact: pivotedWithinIsPivot. Qed.

Lemma neighborInQ u v : v \in K zeta :|: S -> adj u v -> v \in Q u.
Proof. by move=> vK uv; apply/pivotedWithinP; split=> //; left. Qed.

Lemma linkedInQ u v w : v \in K zeta :|: S -> isLink zeta (chi zeta) u v w -> v \in Q u.
Proof.
move=> vK link; apply/pivotedWithinP; split=> //; right; exists w => //.
by case/linkP: link => _ _ _ + _; apply/subsetP/setUS/BInCore.
Qed.

Lemma neighborInLargest rho u v : v \in SRho rho -> adj u v -> v \in largestSet rho u.
Proof. by move=> vS uv; apply/pivotedWithinP; split=> //; left. Qed.

Lemma linkedInLargest rho u v w :
  v \in SRho rho -> w \in SRho rho -> isLink zeta (chiRho rho) u v w -> v \in largestSet rho u.
Proof. by move=> vS wS link; apply/pivotedWithinP; split=> //; right; exists w. Qed.

(* ---------- Tight vertices ---------- *)

(* The redundancy of v drops by exactly one for each color of S that ρ repeats in N[v]. *)
Lemma redundancyRepeated rho v : isRealization rho -> redundancyPlusK (chiRho rho) v + #|repeated rho v| = redundancyPlusK (chi zeta) v.
Proof.
move=> real; apply/eqP; rewrite eqn_leq redundancyAfterRealization // andbT.
rewrite -(@card_in_imset _ _ rho); last by move=> c d /setIdP[cc _] /setIdP[dc _]; apply: (realizationInjective real).
apply: redundancyWaste; first exact: chiRhoExtends.
  by apply/subsetP=> _ /imsetP[c /setIdP[cc /andP[vc _]] ->]; rewrite in_setD chiColorsCore chosenOutside.
move=> _ /imsetP[c /setIdP[cc /andP[_ /colorsP[s vs sc]]] ->]; exists s, c.
rewrite chiRhoChosen // (chiRhoExtends _ sc) in_setD vs andbT; split=> //.
by apply: contraL (chiCore sc) => /imsetP[d /setIdP[dc _] ->]; apply: chosenOutside.
Qed.

(* A tight vertex lacks as many colors as it has uncolored vertices round it. *)
Lemma cardMissing rho v : isRealization rho -> isTight (chiRho rho) v -> #|missing rho v| = #|Nc v :\: SRho rho|.
Proof.
move=> real /eqP; rewrite /redundancyPlusK coloredChiRho // => tight; apply/eqP.
by rewrite -(eqn_add2r #|colors (chiRho rho) (Nc v)|) tight addnC cardsC card_ord.
Qed.

Lemma missingIsFar rho v c x : c \in missing rho v -> chiRho rho x = Some c -> ~~ near v x.
Proof. by rewrite in_setC -inNc => + xc; apply: contra => /memColors; apply. Qed.

Lemma staysTight rho v : isSound rho -> v \in BRho rho -> isTight (chi zeta) v -> isTight (chiRho rho) v.
Proof.
move=> sound vB /eqP tight; rewrite /isTight eqn_leq [k <= _](chosenAreCandidates sound vB) andbT.
by rewrite -[X in _ <= X]tight; apply/redundancyMonotone/chiRhoExtends.
Qed.

(* ---------- Swaps and shifts ---------- *)

Lemma movedC rho rho' : moved rho rho' = moved rho' rho.
Proof. by apply/setP=> c; rewrite !inE eq_sym. Qed.

Lemma movedBySwap rho c d : #|moved rho (swap rho c d)| <= 2.
Proof.
apply: leq_trans (card_size [:: c; d]); apply/subset_leq_card/subsetP=> e /setIdP[_] /=.
by rewrite !inE; case: (e == c) (e == d) => [] []; rewrite ?eqxx.
Qed.

Lemma movedByShift rho c v : #|moved rho (shift rho c v)| <= 1.
Proof.
apply: leq_trans (card_size [:: c]); apply/subset_leq_card/subsetP=> e /setIdP[_] /=.
by rewrite !inE; case: (e == c); rewrite ?eqxx.
Qed.

Lemma shiftHere rho c v : shift rho c v c = v.
Proof. by rewrite /= eqxx. Qed.

Lemma shiftElsewhere rho c v d : d != c -> shift rho c v d = rho d.
Proof. by move=> /= /negPf->. Qed.

(* ---------- A pivoted set ---------- *)

Section Pivoted.
Variables (rho : assignment zeta) (u : G) (D : {set G}).
Hypothesis pivoted : isPivoted rho u D.

Lemma pivotedIsTight : isTightPivot zeta (chiRho rho) u D.
Proof. by case/and4P: pivoted. Qed.

Lemma pivotedIsPivot : isPivot S u D.
Proof. exact: tightIsPivot pivotedIsTight. Qed.

Lemma pivotIsUncolored : u \notin SRho rho.
Proof. by case/and4P: pivoted. Qed.

Lemma pivotedIsColored : {subset D <= SRho rho}.
Proof. by case/and4P: pivoted => _ /subsetP. Qed.

Lemma pivotedHasColor c : exists2 v, v \in D & chiRho rho v = Some c.
Proof. by case/and4P: pivoted => _ _ /eqP all _; apply/colorsP; rewrite all inE. Qed.

Lemma cardPivoted : k <= #|D|.
Proof. by case/and4P: pivoted => _ _ /eqP all _; have := cardColorsLe (chiRho rho) D; rewrite all cardsT card_ord. Qed.

Lemma freeInPivoted c : c \in freeColors S k -> rho c \in D.
Proof. by move=> free; have [v vD /(chiRhoFree free)<-] := pivotedHasColor c. Qed.

(* A color whose chosen vertex is not in D is there on a vertex of S. *)
Lemma suppliedByCore c : rho c \notin D -> exists2 s, s \in D & chi zeta s = Some c.
Proof. by have [v vD /chiRhoCases[[]|[_ _ <-]]] := pivotedHasColor c; [exists v | rewrite vD]. Qed.

(* The color of a vertex of B is on S alone, so D meets S. *)
Lemma pivotedMeetsCore v : v \in B zeta -> exists2 s, s \in D & s \in S.
Proof.
move=> vB; have [c /(BColorIsLow vB) low] := coreChi zeta (BCore vB).
by have [s sD /chiRhoCases[[]|[_]]] := pivotedHasColor c; [exists s | rewrite inE leqNgt low].
Qed.

Lemma pivotedIsChosen v : v \in D -> v \notin S -> exists2 c, c \in chosenColors zeta & v = rho c.
Proof. by case/pivotedIsColored/setUP=> [->|/rangeP]. Qed.

Lemma linkIsTight w : w \in links u D -> isTight (chiRho rho) w.
Proof. by case/tightPivotP: pivotedIsTight => _ H /H[]. Qed.

Lemma linkInKPlus w : w \in links u D -> w \in KPlus zeta.
Proof. by case/tightPivotP: pivotedIsTight => _ H /H[]. Qed.

Lemma linkInBRho w : w \in links u D -> w \in BRho rho.
Proof.
move=> /[dup] /linkInKPlus wK /linksP[/pivotedIsColored/setUP[wS|/rangeInBRho //] _ _].
by rewrite in_setU (KPlusCore wK).
Qed.

Lemma pivotedInLargest : D \subset largestSet rho u.
Proof. exact/pivotedWithinIsLargest/pivotedIsTight/subsetP/pivotedIsColored. Qed.

Lemma pivotedInQ : isRealization rho -> isTightPivot zeta (chi zeta) u D -> D \subset Q u.
Proof.
move=> real; apply/pivotedWithinIsLargest/subsetP=> v /pivotedIsColored.
by case/setUP=> [|/(rangeInK real)]; rewrite in_setU => ->; rewrite ?orbT.
Qed.
End Pivoted.

(* If u pivots any set, it pivots the largest. *)
Lemma rhoPivotE rho u : isRhoPivot rho u = isPivoted rho u (largestSet rho u).
Proof.
apply/existsP/idP => [[D pivoted]|]; last by exists (largestSet rho u).
have /and4P[uS _ /eqP all /tightIsPivot/pivotOutside out] := pivoted; apply/and4P; split=> //.
- by apply/subsetP=> v /setIdP[].
- by rewrite -subTset -all colorsSub // pivotedInLargest.
exact: pivotedWithinIsPivot.
Qed.

(* The largest set holds every colored neighbor of its links. *)
Lemma behindLinkInLargest rho u w v : isRhoPivot rho u -> w \in links u (largestSet rho u) ->
  v \in SRho rho -> near w v -> v \in largestSet rho u.
Proof.
rewrite rhoPivotE => pivoted /[dup] link /linksP[wD uw _] vS /nearP[<- //|/adjSym vw].
apply: (linkedInLargest vS (pivotedIsColored pivoted wD)); apply/linkP.
by rewrite (memNeq (pivotIsUncolored pivoted) vS) (linkInKPlus pivoted link) (linkIsTight pivoted link).
Qed.
End RhoPivot.
Arguments tightPivotP {G S k zeta psi u D}.
Arguments pivotedWithinP {G S k zeta psi u W v}.
