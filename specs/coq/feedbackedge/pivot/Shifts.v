(* Section 4.3: removing a pivot when every chosen vertex is in Q, which takes an unchosen candidate (Lemmas 4.40 and
   4.41). Lemma 4.41 comes first. It needs only the part of Lemma 4.40 that SparedLink.v proves, and it settles the
   rest: the case of a tight pivot. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Construction Colorings Core Pivots Profiles Distance Paths Realization.
From BColor Require Import SoundRealizations Changes RhoPivot InitialLemmas GoodColor PivotAfterShift.
From BColor Require Import ShiftableColor SoundMoves Swaps SparedLink.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Shifts.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (D : {set G}) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation Q := (Q zeta).
Local Notation free := (freeColors S k).

(* A free color may go to a 0-safe candidate v outside Q. Were v damaged, it would be next to S and to a chosen vertex,
   and every free color would be next to S too: that is two ways to S, close together. *)
Lemma shiftOutOfQIsSound X rho u D c v : #|S| < k -> isSound rho -> isSafe X rho 0 -> isPivoted rho u D ->
  range rho \subset Q u -> c \in free -> v \in unchosen rho -> v \notin Q u -> isSound (shift rho c v).
Proof.
move=> big sound safe piv /subsetP inQ cf vU vQ.
apply: soundAfterShift => // [|d s dp _ vd vs sS]; first exact: freeIsNew.
have pivD := pivotedIsPivot piv; have uS := pivotOutside pivD; have uD := pivotNotInD pivD.
have pivQ := tightIsPivot (QIsPivot zeta uS); have uQ := pivotNotInD pivQ.
have dc := plannedIsChosen dp; have dQ := inQ _ (memRange rho dc); have dS := chosenOutside sound dc.
have [|e ef le] := someFreeColorIsAsNear _ (safe v vU); first by rewrite addn0.
have ec := freeIsChosen zeta ef; have eD := freeInPivoted piv ef; have eS := chosenOutside sound ec.
have [f [fQ uf fd]] := hasGate pivQ dQ; have [g [gD ug ge]] := hasGate pivD eD.
have [|t [_ [et _ _ /(_ sS) tS]]] := asNearToCore vs (nearxx s) sS _ le.
  apply: (@walkIsConnected _ (rho e) [:: g; u; f; rho d; v]).
  by rewrite /= nearC ge nearC !(adjNear ug, adjNear uf) fd nearC adjNear.
apply/eqP=> sd; case: (eqVneq v u) => [E|vu].
  (* Then s is the link of that free color, so it is in B and its color is not planned. *)
  rewrite E in vs; have Eg : g = s by shortOuter u [:: g; rho e; t] [:: s].
  have sL : s \in links u D by rewrite -Eg (memLinks gD eD ug) // nearAdj // Eg; distinct.
  by move: dc; rewrite inE leqNgt (BColorIsLow (KPlusCore (linkInKPlus piv sL) sS) sd).
have de : rho d != rho e.
  by apply/eqP=> /(realizationInjective sound dc ec) E; case/eqP: (freeIsNotInCore zeta s ef); rewrite -E.
have Ef : f = g by shortOuter u [:: f; rho d; v; s] [:: g; rho e; t].
rewrite -Ef in ge; case/nearP: fd => [E|fd]; last by shortOuter (rho d) [:: v; s] [:: f; rho e; t].
have {}de : adj (rho d) (rho e) by rewrite nearAdj // -E.
by have eQ := inQ _ (memRange rho ec); shortOuter (rho d) [:: v; s] [:: rho e; t].
Qed.

(* The case of Lemma 4.34 does not arise for a 0-safe pivot. As a link, u would have all free colors but c on its
   neighbors. None of these is farther from S⁺ than u, and only two neighbors can be that near. *)
Lemma safePivotBecomesNoLink X rho u D c u' D' : #|S| + 4 <= k -> isRealization rho -> isPivoted rho u D ->
  isShiftable rho u D c -> isSafeVertex X rho 0 u -> isPivoted (shift rho c u) u' D' -> u \notin links u' D'.
Proof.
move=> big real piv good safe piv'; apply/negP=> /linksP[uD' /adjSym uu' _].
have pivD := pivotedIsPivot piv; have uS := pivotOutside pivD; have uD := pivotNotInD pivD.
have cf := shiftableIsFree good; have cc := freeIsChosen zeta cf.
have : #|free :\ c| <= #|exits X u|.
  apply: (@cardByPartners _ _ _ _ (fun e v => rho e == v)) => [e /setD1P[ec ef]|d e v]; last first.
    case/setD1P=> _ /(freeIsChosen zeta) dc /setD1P[_ /(freeIsChosen zeta) ec] _ /eqP<- /eqP/esym.
    exact: realizationInjective.
  exists (rho e) => //; apply/setIdP; split; last first.
    apply: nearerEscapes; move: safe; rewrite /isSafeVertex leqn0 leqNgt => /eqP/card0_eq/(_ e).
    by rewrite inE ef /= => ->.
  have eD := freeInPivoted piv ef; have := freeInPivoted piv' ef; rewrite shiftElsewhere // => eD'.
  have [g [gD ug ge]] := hasGate pivD eD; have [g' [_ ug' ge']] := hasGate (pivotedIsPivot piv') eD'.
  rewrite inN; case: (eqVneq u g') => [E|ne]; first by apply: nearAdj; [rewrite E | distinct].
  (* Otherwise the new pivot is the old link of ρ(e), which has lost the color c. *)
  have E : g = u' by shortCycle u [:: g; rho e; g'; u'].
  rewrite -E in piv'; have gc := uncoloredByShift (pivotedIsColored piv gD) (pivotIsUncolored piv').
  have ge2 : adj g (rho e) by apply: nearAdj ge (memNeq (pivotNotInD (pivotedIsPivot piv')) eD').
  by move: piv' (memLinks gD eD ug ge2); rewrite gc => /(linkIsNoPivot real piv good)/negPf->.
move/leq_trans/(_ (cardExits X uS)); have := cardsD1 c free; rewrite cf cardFreeColors.
by move: #|S| #|free :\ c| big => p n; clear; lia.
Qed.

(* The color to shift is the paper's good one wherever Lemma 4.32 promises one, and else a shiftable one. *)
Definition isColorToShift rho u c :=
  if 3 * #|S| + 7 <= k then isGood rho u (largestSet rho u) c else isShiftable rho u (largestSet rho u) c.

Lemma colorToShiftExists rho u : #|S| + 6 <= k -> isRealization rho -> isRhoPivot rho u ->
  exists c, isColorToShift rho u c.
Proof.
rewrite rhoPivotE /isColorToShift => big real piv; case: (boolP (3 * _ + 7 <= k)) => [many|_].
  by have [c /(goodColor real piv)] := goodColorExists real piv many; exists c.
exact: shiftableColor.
Qed.

Lemma colorToShiftIsShiftable rho u c : isColorToShift rho u c -> isShiftable rho u (largestSet rho u) c.
Proof. by rewrite /isColorToShift; case: ifP => // _ /goodIsShiftable. Qed.

(* The shift of Lemma 4.41, given that u does not become a link. *)
Lemma shiftFreeColor X rho u c v : #|S| + 5 <= k -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u ->
  isChiPivot rho u -> range rho \subset Q u -> v \in K :\: Q u -> isColorToShift rho u c ->
  (v = u -> forall u' D', isPivoted (shift rho c u) u' D' -> u \notin links u' D') -> isRidOfPivots X 1 (shift rho c v).
Proof.
move=> big sound safe pivot chiPiv inQ vOut good noLink; have piv := pivot; rewrite rhoPivotE in piv.
have /setDP[vK vQ] := vOut; have vr := contra (subsetP inQ v) vQ; have vU : v \in unchosen rho by apply/setDP.
have cf := shiftableIsFree (colorToShiftIsShiftable good); have cc := freeIsChosen zeta cf.
have uS := pivotOutside (pivotedIsPivot piv); split; last exact: (shiftSafely sound pivot cc vU safe).
  by apply: (shiftOutOfQIsSound _ sound safe piv inQ cf vU vQ); apply: leq_trans big; rewrite addnS ltnS leq_addr.
apply/forallP=> u'; apply/negP=> pivot'; have piv' := pivot'; rewrite rhoPivotE in piv'.
have uL : u \notin links u' (largestSet (shift rho c v) u').
  case: (eqVneq u v) => [E|uv]; first by rewrite -E in piv' *; exact: (noLink (esym E) _ _ piv').
  apply/linksP=> -[/(pivotedIsColored piv') + _ _].
  by rewrite in_setU (inRangeShift _ _ sound cc) (negPf uS) (negPf uv) (negPf (pivotIsNotChosen piv)) andbF.
(* By Lemma 4.33 or Supplement 2(a) the new pivot is u, which Lemma 4.28 excludes. *)
move: (pivot'); have -> : u' = u.
  move: good; rewrite /isColorToShift; case: ifP => _ good.
    exact: noneAfterShift big sound pivot good vU pivot' uL.
  exact: noneAfterShiftable big sound pivot good vU pivot' uL.
exact/negP/(pivotIsFreed sound chiPiv cf vOut (or_introl (conj vr erefl))).
Qed.

(* So the shift works for every candidate outside Q, and the cases of Lemma 4.41 could be dropped. *)
Corollary anyCandidateOutsideQWorks X rho u c v : #|S| + 5 <= k -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u ->
  isChiPivot rho u -> range rho \subset Q u -> v \in K :\: Q u -> isColorToShift rho u c ->
  isRidOfPivots X 1 (shift rho c v).
Proof.
move=> big sound safe pivot chiPiv inQ vOut good; have piv := pivot; rewrite rhoPivotE in piv.
apply: (shiftFreeColor big sound safe pivot chiPiv inQ vOut good) => E u' D'.
apply: (safePivotBecomesNoLink _ sound piv (colorToShiftIsShiftable good) (safe u _)).
  by apply: leq_trans big; rewrite leq_add2l.
by rewrite in_setD (pivotIsNotChosen piv) -E; case/setDP: vOut.
Qed.

Definition shiftingOutOfQ rho u :=
  let far := K :\: (u |: Q u) in
  if (far == set0) && ~~ (range rho \subset largestSet rho u) then
    any v such that v \in range rho :\: largestSet rho u;
    any x such that isLink zeta chi u v x;
    leavingLinkUnchosen rho u x v x
  else
    any v such that v \in (if far == set0 then [set u] else far);
    any c such that isColorToShift rho u c;
    Return (shift rho c v).

(** Lemma 4.41. Let ρ be 0-safe and the links χ-tight. If all chosen vertices are in Q but some candidate is not, the
    pivot can be removed. *)
Theorem shiftOutOfQ X rho u : #|S| + 6 <= k -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u -> isChiPivot rho u ->
  ~~ (K \subset Q u) -> range rho \subset Q u -> always (isRidOfPivots X 11) (shiftingOutOfQ rho u).
Proof.
move=> big sound safe pivot chiPiv /subsetPn[v0 v0K v0Q] inQ; have piv := pivot; rewrite rhoPivotE in piv.
have bigger n : n <= 6 -> #|S| + n <= k by move=> n6; apply: leq_trans big; rewrite leq_add2l.
have uS := pivotOutside (pivotedIsPivot piv); have uR := pivotIsUncolored piv.
have pivQ := tightIsPivot (QIsPivot zeta uS); have uQ := pivotNotInD pivQ.
rewrite /shiftingOutOfQ setD_eq0; case: ifPn => [/andP[all out]|second].
  (* A chosen vertex is in Q but not in D, so its link is unchosen. *)
  split=> [|v /setDP[vr vD]]; first by apply/set0Pn; rewrite setD_eq0.
  have vQ := subsetP inQ v vr; have vR := rangeInSRho vr; split=> [|x /linkP[uv ux vx xK _]].
    by case/pivotedWithinP: vQ => _ [/(neighborInLargest vR)|[x]]; [rewrite (negPf vD) | exists x].
  have xL : x \in links u (Q u) by apply: (linkToCandidate uS all ux (adjSym vx) (rangeInK sound vr)); distinct.
  have /norP[xS xr] : ~~ ((x \in S) || (x \in range rho)).
    by rewrite -in_setU; apply: contra vD => xR; apply: behindColoredLink sound uR xL xR vR (adjSym vx).
  have /linksP[xQ _ _] := xL; apply: leaveLinkUnchosen; rewrite ?bigger ?(negPf xr) //; try by [adjacent | distinct].
  - exact/setDP.
  - by rewrite in_setD vQ (rangeOutside sound).
  by rewrite in_setD xr KPlusOutside.
have uK : K \subset u |: Q u -> u \in K by move/subsetP/(_ v0 v0K)/setU1P=> [<-|] //; rewrite (negPf v0Q).
split=> [|v vFar]; first by apply/set0Pn; case: ifPn => [_|]; [apply/set0Pn; exists u; apply: set11 | rewrite setD_eq0].
have [vK vQ onlyIfForced] : [/\ v \in K, v \notin Q u & v = u -> K \subset u |: Q u].
  move: vFar; case: ifP => [all /set1P->|_ /setDP[vK]]; first by rewrite uK.
  by rewrite in_setU1 => /norP[/eqP].
split=> [|c good]; first exact: colorToShiftExists big sound pivot.
apply: (@ridMonotone _ _ _ _ X 1 11 _ isT).
apply: (shiftFreeColor (bigger 5 isT) sound safe pivot chiPiv inQ (introT setDP (conj vK vQ)) good) => E u' D' piv'.
(* If v is u, there was no other candidate to take. Were u a link now, Lemma 4.34 or Supplement 2(b) would put
   us in the first case. *)
apply: contra second => uL; rewrite (onlyIfForced E); rewrite E in vK.
have two := leq_trans (leq_addl _ _) (bigger 2 isT); move: good; rewrite /isColorToShift; case: ifP => _ good.
  exact: afterShiftOntoPivot two sound piv good vK piv' uL.
exact: afterShiftableOntoPivot two sound piv good vK piv' uL.
Qed.

Definition sparingLink rho u vMinus vPlus w :=
  if (vMinus \in range rho) && isTight chi u then shiftingOutOfQ rho u else leavingLinkUnchosen rho u vMinus vPlus w.

(** Lemma 4.40. Let ρ be 0-safe and the links χ-tight. If all candidates are round u, some link v⁻ and some v⁺ behind it
    are outside S, and a candidate other than u is unchosen, then the pivot can be removed. *)
Theorem spareLink X rho u vMinus vPlus w : #|S| + 6 <= k -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u ->
  isChiPivot rho u -> K \subset u |: Q u -> vMinus \in Q u :\: S -> vPlus \in Q u :\: S ->
  adj u vMinus -> adj vMinus vPlus -> w \in unchosen rho -> w != u ->
  always (isRidOfPivots X 11) (sparingLink rho u vMinus vPlus w).
Proof.
move=> big sound safe pivot chiPiv all mQ pQ um mp wU wu; rewrite /sparingLink.
case: ifPn => [/andP[_ /eqP tight]|]; last first.
  by rewrite negb_and -implybE => /implyP; apply: leaveLinkUnchosen => //; apply: leq_trans big; rewrite leq_add2l.
(* A tight pivot is itself a candidate outside Q. *)
have /existsP[D piv] := pivot; have uS := pivotOutside (pivotedIsPivot piv); apply: shiftOutOfQ => //.
  apply/subsetPn; exists u; first by rewrite inE uS /isCandidate tight /=.
  exact: pivotNotInD (tightIsPivot (QIsPivot zeta uS)).
apply/subsetP=> v vr; case/setU1P: (subsetP all v (rangeInK sound vr)) => // E.
by case/negP: (pivotIsNotChosen piv); rewrite -E.
Qed.
End Shifts.
