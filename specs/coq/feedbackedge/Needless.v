(* Hypotheses of contracts that can be dropped. Each lemma here is a statement of the paper without a hypothesis for
   which the search of "bcolor lemma" finds no counterexample, or derives that hypothesis from the others. The table is
   in docs/lemma.md. No other proof rests on this file. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Construction Basics Walks Colorings Core Pivots Profiles Distance Paths.
From BColor Require Import Realization SoundRealizations Changes RhoPivot InitialLemmas GoodColor PivotAfterShift.
From BColor Require Import ShiftableColor SoundMoves Swaps SparedLink Homomorphism.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Needless.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s u v w : G) (c d : 'I_k) (D : {set G}) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation Q := (Q zeta).
Local Notation chosen := (chosenColors zeta).

(* Observation 4.5 holds in S too, where the only path has no edge. *)
Lemma twoPathsFromAnyVertex X u q1 q2 q3 : isPathTo X u q1 -> isPathTo X u q2 -> isPathTo X u q3 ->
  [\/ q1 = q2, q1 = q3 | q2 = q3].
Proof.
case: (boolP (u \in S)) => [/(coreInExtension X) uX|]; last exact: atMostTwoPaths.
suff empty q : isPathTo X u q -> q = [::] by move=> /empty-> /empty-> _; constructor 1.
case: q => // v q [/andP[_ /andP[fresh _]] /(_ u (mem_head _ _))[/(_ uX) /= E _]].
by case/negP: fresh; rewrite E mem_last.
Qed.

(* Lemma 4.15(a) holds of a realization with damage. *)
Lemma properDespiteDamage rho : isRealization rho -> isValid zeta (planOf rho) -> isProperPartial (chiRho rho).
Proof.
move=> real valid u v c uv uc; apply/eqP=> vc.
have apart s : chi s = Some c -> c \in chosen -> ~~ adj s (rho c).
  move=> sc cc; apply: contra (validProper valid sc (coreColorIsPlanned sc cc)) => next.
  by apply/eqP/planOfP=> //; split=> //; apply: chiCore sc.
case/chiRhoCases: uc uv => [[_ uc]|[_ cc ->]]; case/chiRhoCases: vc => [[_ vc]|[_ cc' ->]].
- by move/chiIsProper/(_ uc); rewrite vc eqxx.
- exact/negP/apart.
- by rewrite adjC; apply/negP/apart.
by rewrite adjxx.
Qed.

(* Lemma 4.26 holds for one color. A link between S and a candidate is tight, and that takes two. *)
Lemma notCriticalForAnyK rho u c : isRealization rho -> isRhoPivot rho u -> ~~ isCritical zeta (planOf rho) c.
Proof.
move=> real pivot; case: (boolP (2 <= k)) => [two|]; first exact: planIsNotCritical two real pivot.
apply: contra => /andP[/colorsAtP[planned none] /forall_inP critical].
have /critical/existsP[s /andP[/eqP sc /linkedP[w link]]] := (realizesPlanOf real planned).1.1 none.
case/linkP: link => _ sw cw _ /eqP tight; rewrite -[X in _ < X]tight /redundancyPlusK.
apply: (@leq_add 1 1); apply/card_gt0P.
  by exists (rho c); rewrite in_setD chiColorsCore (chosenOutside real (plannedIsChosen planned)) inNc; isNear.
by exists c; apply: (memColors _ sc); rewrite inNc; isNear.
Qed.

(* Lemma 4.33 holds of any chosen color with Properties (a) to (c), free or planned. *)
Lemma noneAfterAnyShift rho u c v u' : let D := largestSet rho u in
  #|S| + 5 <= k -> isRealization rho -> isRhoPivot rho u -> c \in chosen ->
  isNoLink u D (rho c) -> isFarFromOtherColors rho u D (rho c) -> isInBulk u D (rho c) -> v \in unchosen rho ->
  isRhoPivot (shift rho c v) u' -> u \notin links u' (largestSet (shift rho c v) u') -> u' = u.
Proof.
move=> D big real pivot cc /negP noLink far bulk spare pivot' out.
by case: (eqVneq u u') => // /(wayToNewPivot big real pivot cc spare pivot' out)[[]|[_ /negP]|/negP].
Qed.

(* In Lemma 4.34 and Supplement 2(b), u becomes a link. So it is a candidate, and it lacks a color besides its own. *)
Lemma newLinkIsCandidate rho u D c u' D' : isPivoted rho u D -> isPivoted (shift rho c u) u' D' ->
  u \in links u' D' -> u \in K.
Proof.
move=> /pivotedIsPivot/pivotOutside uS pivoted' /(linkInKPlus pivoted') uK; exact: KPlusOutside.
Qed.

Lemma newLinkTakesTwoColors rho u D c u' D' : isRealization rho -> isPivoted rho u D ->
  isPivoted (shift rho c u) u' D' -> u \in links u' D' -> 2 <= k.
Proof.
move=> real pivoted pivoted' link; have uK := newLinkIsCandidate pivoted pivoted' link.
have spare : u \in unchosen rho by rewrite in_setD uK (contra (@rangeInSRho _ _ _ _ rho u) (pivotIsUncolored pivoted)).
have real' := shiftIsRealization c real spare; have [d lack] := linkLacksColor real' pivoted' link.
case/linksP: link => /(pivotedIsColored pivoted'); rewrite -(coloredChiRho real') => /coloredP[e ue] _ _.
rewrite -[k]card_ord; apply/card_gt1P; exists d, e; split=> //.
by apply: contraTneq (nearxx u) => E; apply: (missingIsFar lack); rewrite E.
Qed.

(* Lemma 4.34 holds of any chosen color with Properties (a) to (c), free or planned. *)
Lemma afterAnyShiftOntoPivot rho u D c u' D' : isRealization rho -> isPivoted rho u D -> c \in chosen ->
  isNoLink u D (rho c) -> isFarFromOtherColors rho u D (rho c) -> isInBulk u D (rho c) ->
  isPivoted (shift rho c u) u' D' -> u \in links u' D' -> ~~ (range rho \subset D).
Proof.
move=> real pivoted cc /negP noLink /forall_inP far bulk pivoted' link; apply/negP=> all.
have uK := newLinkIsCandidate pivoted pivoted' link; have two := newLinkTakesTwoColors real pivoted pivoted' link.
have spare : u \in unchosen rho by rewrite in_setD uK (contra (@rangeInSRho _ _ _ _ rho u) (pivotIsUncolored pivoted)).
case: (boolP (u' \in SRho rho)) => [/uncoloredByShift/(_ (pivotIsUncolored pivoted')) E|out]; last first.
  by case/negP: (pivotBeyondBreaksBulk real pivoted cc spare pivoted' link all out).
rewrite {u'}E in pivoted' link; case/linksP: link => _ /adjSym uc _.
have [w [wD' cw wu]] := otherNeighbor u two (shiftIsRealization c real spare) pivoted'.
case: (boolP (w \in D)) => wD; first exact: noLink (memLinks (subsetP all _ (memRange rho cc)) wD uc cw).
have colored := coloredByShift (pivotedIsColored pivoted' wD') wu.
by case/existsP: (far w (introT setDP (conj colored wD))); exists w; rewrite cw wD wu nearxx.
Qed.

(* In Lemma 4.37, D stays pivoted even if ρ is not sound: the swap repeats no new color at a link. *)
Lemma anySwapKeepsPivoted rho c1 c2 u D : isRealization rho -> c1 \in chosen -> c2 \in chosen ->
  mayReceive rho (rho c1) c2 -> mayReceive rho (rho c2) c1 ->
  isPivoted rho u D -> isTightPivot zeta chi u D -> rho c1 \in D -> rho c2 \in D -> isPivoted (swap rho c1 c2) u D.
Proof.
move=> real cc1 cc2 may1 may2 pivoted /tightPivotP[pivot tight] D1 D2; have real' := swapIsRealization real cc1 cc2.
rewrite /isPivoted /SRho (rangeSwap rho cc1 cc2); apply/and4P; split.
- exact: pivotIsUncolored pivoted.
- exact/subsetP/(pivotedIsColored pivoted).
- rewrite -subTset; apply/subsetP=> c _; have [v vD /chiRhoCases[[_ vc]|[_ cc E]]] := pivotedHasColor pivoted c.
    exact: memColors vD (chiRhoExtends _ vc).
  by apply: memColors (chiRhoChosen real' cc) => /=; do 2!case: ifP => // _; rewrite -E.
apply/tightPivotP; split=> // w link; have [wK /eqP wt] := tight w link; split=> //.
have /linksP[/(pivotedIsColored pivoted) wS _ _] := link.
have := redundancyRepeated w real; rewrite (eqP (linkIsTight pivoted link)) wt -[RHS]addn0 => /addnI/card0_eq none.
suff E : #|repeated (swap rho c1 c2) w| = 0 by have := redundancyRepeated w real'; rewrite E addn0 wt => /eqP.
apply: eq_card0 => c; apply/negP=> /setIdP[cc /andP[+ old]]; have /colorsP[s /[1!inNc] ws sc] := old.
have new d : d \in chosen -> mayReceive rho (rho d) c -> rho d \in Nc w -> False.
  move=> dc may; have sS := chiCore sc; rewrite inNc => wd.
  suff /(freeIsNotInCore zeta s)/eqP : c \in freeColors S k by [].
  case/nearP: wd => [E|/adjSym dw]; last exact: may wS dw ws sS.
  apply: (may s s (coreInSRho _ sS) _ (nearxx s) sS); apply: nearAdj; first by rewrite -E.
  by apply: contraNneq (chosenOutside real dc) => ->.
rewrite /=; case: eqP => [E|_]; first by apply: new; rewrite // E.
case: eqP => [E|_ wc]; first by apply: new; rewrite // E.
by have := none c; rewrite [c \in repeated _ _]inE cc wc old.
Qed.

(* In Lemma 4.39, the set need not lie in S ∪ K: its candidates are in the maximal Q, to which the lemma applies. *)
Lemma giveUpLinkInAnySet X rho u (Q' : {set G}) c1 c2 w : #|S| + 5 <= k -> isSound rho -> isSafe X rho 4 ->
  isRhoPivot rho u -> isTightPivot zeta chi u Q' -> K \subset u |: Q' ->
  c1 \in chosen -> adj u (rho c1) -> adj (rho c1) (rho c2) -> w \in unchosen rho -> w != u ->
  always (isSpared X u (rho c1) c2 (rho c2)) (givingUpLink rho u c1 c2 w).
Proof.
move=> big sound safe pivot /tightPivotP[pivotQ tight] /subsetP all.
apply: (giveUpLink big sound safe pivot _ (QIsPivot zeta (pivotOutside pivotQ))).
  by apply/subsetP=> v /setIdP[].
apply/subsetP=> v vK; case/setU1P: (all v vK) => [->|vQ]; [exact: setU11 | apply: setU1r].
have vKS : v \in K :|: S by rewrite in_setU vK.
case: (boolP (adj u v)) => uv; first exact: neighborInQ.
have [x /[dup] /tight[xK xt] /linksP[_ ux _] /adjSym vx] := behindLink pivotQ vQ uv.
by apply: (@linkedInQ _ _ _ _ _ _ x vKS); apply/linkP; rewrite (memNeq (pivotNotInD pivotQ) vQ).
Qed.

(* In Lemma 4.41, the links are χ-tight because all chosen vertices are in Q. *)
Lemma chosenInQMakesChiPivot rho u : isSound rho -> isRhoPivot rho u -> range rho \subset Q u -> isChiPivot rho u.
Proof.
rewrite rhoPivotE => sound pivoted /subsetP inQ.
have /tightPivotP[_ tight] := QIsPivot zeta (pivotOutside (pivotedIsPivot pivoted)).
apply: (chiPivotByLinks sound pivoted) => v c s /linksP[vD uv _] cc vc _ _.
apply: (tight v _).2; apply: (memLinks _ (inQ _ (memRange rho cc)) uv vc).
case/setUP: (pivotedIsColored pivoted vD) => [vS|/inQ //].
by apply: neighborInQ uv; rewrite in_setU vS orbT.
Qed.

(* So they are in Lemma 4.40, where Q holds all candidates but u. *)
Lemma candidatesInQMakeChiPivot rho u : isSound rho -> isRhoPivot rho u -> K \subset u |: Q u -> isChiPivot rho u.
Proof.
rewrite rhoPivotE => sound pivoted all.
exact: (surroundedIsChiPivot (pivotOutside (pivotedIsPivot pivoted)) all sound pivoted).
Qed.
End Needless.

(* One hypothesis is needed after all. Map two isolated vertices onto the ends of an edge. That is a surjective
   homomorphism, and only its source has a 1-b-coloring. So Lemma 2.3 does not push forward unless h is two-way. *)
Lemma pushForwardNeedsTwoWay : exists (G H : graph) (h : G -> H) (psi : G -> 'I_1),
  [/\ forall u v, adj u v -> adj (h u) (h v), isSurjective h, isBColoring psi, mergesOnlyEqualColors h psi &
      forall chi : H -> 'I_1, ~ isBColoring chi].
Proof.
have apartC : symmetric (fun _ _ : bool => false) by [].
have apartxx : irreflexive (fun _ _ : bool => false) by [].
have edgeC : symmetric addb by case; case.
have edgexx : irreflexive addb by case.
exists (Graph apartC apartxx), (Graph edgeC edgexx), id, (fun _ => ord0); split=> //; first by move=> x; exists x.
  split=> // c; exists true; rewrite ?(ord1 c) // /isBVertex -subTset.
  by apply/subsetP=> d _; apply/imsetP; exists true; rewrite ?setU11 ?(ord1 d).
by move=> chi [/(_ true false isT) + _]; rewrite (ord1 (chi true)) (ord1 (chi false)).
Qed.
