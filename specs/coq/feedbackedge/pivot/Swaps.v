(* Section 4.3: what swaps alone achieve against a pivot (Lemmas 4.35 to 4.38). One idea serves three times. All
   S-influenced vertices of D lie round one neighbor v of the pivot, so a color that v lacks is chosen far from S. It
   can be moved next to v, where it is new, and any color can take its old place. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Construction Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import SoundRealizations Changes RhoPivot InitialLemmas DifferentPivot SoundMoves.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Swaps.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (D : {set G}) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation free := (freeColors S k).

(* What Lemmas 4.35, 4.38, 4.40 and 4.41 deliver. *)
Definition isRidOfPivots X ell rho := [/\ isSound rho, isPivotFree rho & isAlmostSafe X rho ell].

Lemma ridMonotone X l m rho : l <= m -> isRidOfPivots X l rho -> isRidOfPivots X m rho.
Proof. by move=> lm [sound none /(almostSafeMonotone lm)]. Qed.

Lemma pivotedIsRhoPivot rho u D : isPivoted rho u D -> isRhoPivot rho u.
Proof. by move=> piv; apply/existsP; exists D. Qed.

Lemma pickFreeColor rho (avoid : seq G) : isRealization rho -> #|S| + size avoid < k ->
  exists2 c, c \in free & rho c \notin avoid.
Proof.
move=> real big; have [|_ /imsetP[c cf ->]] := @pickAvoiding _ [set rho c | c in free] avoid; last by exists c.
rewrite card_in_imset ?cardFreeColors ?ltn_subRL // => c d /(freeIsChosen zeta) cc /(freeIsChosen zeta).
exact: realizationInjective.
Qed.

Lemma influencedVia u v y s : y != u -> near v y -> near y s -> s \in S -> isInfluenced S u v.
Proof. by move=> *; apply/influencedP; exists y, s. Qed.

Lemma uninfluencedIsNew (U : {set G}) u v c : u \notin U -> ~~ isInfluenced S u v -> isNewAround zeta U v c.
Proof. by move=> uU /negP far y s yU /adjNear vy ys sS; case: far; apply: influencedVia vy ys sS; distinct. Qed.

(* In a sound realization, a color is repeated at v by two neighbors of v: its chosen vertex, and one in S. *)
Lemma repeatedByNeighbors rho v c : isSound rho -> c \in repeated rho v ->
  exists s, [/\ c \in chosen, adj v (rho c), adj v s, s \in S & chi s = Some c].
Proof.
move=> sound /setIdP[cc /andP[vc /colorsP[s vs sc]]]; rewrite !inNc in vc vs; have sS := chiCore sc.
have cS := chosenOutside sound cc; have apart : ~~ near (rho c) s.
  apply/negP=> cs; have {}cs : adj (rho c) s by apply: nearAdj => //; distinct.
  by case/eqP: (chiRhoIsProper sound cs (chiRhoChosen sound cc)); apply: chiRhoExtends.
exists s; split=> //; apply: nearAdj => //; apply: contraNneq apart => <- //.
by rewrite nearC.
Qed.

Lemma looseHasRepeat rho v : isRealization rho -> isTight (chiRho rho) v -> ~~ isTight chi v ->
  exists c, c \in repeated rho v.
Proof.
move=> real tight loose; apply/set0Pn; apply: contraNneq loose => none.
by rewrite /isTight -(redundancyRepeated v real) none cards0 addn0.
Qed.

(* The pivot is a (χ, D)-pivot unless some link is next to both S and a chosen vertex. *)
Lemma chiPivotByLinks rho u D : isSound rho -> isPivoted rho u D ->
  (forall v c s, v \in links u D -> c \in chosen -> adj v (rho c) -> adj v s -> s \in S -> isTight chi v) ->
  isTightPivot zeta chi u D.
Proof.
move=> sound piv H; apply/tightPivotP; split=> [|v vL]; first exact: pivotedIsPivot piv.
split; first exact: (linkInKPlus piv).
apply: contraT => loose; have [c /(repeatedByNeighbors sound)[s [cc vc vs sS _]]] :=
  looseHasRepeat sound (linkIsTight piv vL) loose.
by rewrite (H v c s) in loose.
Qed.

(* If a neighbor v of the pivot is next to S and to ρ(c), then c can reach the pivot only through v. *)
Lemma onlyWayIsLink rho u D c v s : isSound rho -> isPivoted rho u D -> c \in chosen -> adj u v -> adj v (rho c) ->
  adj v s -> s \in S -> v \in links u D.
Proof.
move=> sound piv cc uv vc vs sS; have pivD := pivotedIsPivot piv; have uS := pivotOutside pivD.
have [y yD yc] := pivotedHasColor piv c; have [f [fD uf fy]] := hasGate pivD yD; have uD := pivotNotInD pivD.
have E : f = v.
  case/chiRhoCases: (yc) => [[yS _]|[_ _ E]]; first by shortOuter u [:: f; y] [:: v; s].
  by rewrite -E in vc; shortCycle u [:: f; y; v].
rewrite {f uf}E in fD fy; apply: (memLinks fD yD uv (nearAdj fy _)).
by apply: contraTneq (chiRhoIsProper sound (adjSym vc) (chiRhoChosen sound cc)) => ->; rewrite yc eqxx.
Qed.

(* So a link that is not χ-tight is a link of every pivoted set: u is a (χ, D)-pivot for all of them or for none. *)
Lemma chiPivotOfAnySet rho u D : isSound rho -> isPivoted rho u D -> isTightPivot zeta chi u D -> isChiPivot rho u.
Proof.
move=> sound piv /tightPivotP[_ tight]; have := pivotedIsRhoPivot piv.
rewrite rhoPivotE => /(chiPivotByLinks sound); apply=> v c s /linksP[_ uv _] cc vc vs sS.
by case/tight: (onlyWayIsLink sound piv cc uv vc vs sS).
Qed.

Lemma influencedAreNear u D v x : isPivot S u D -> v \in D -> adj u v -> isInfluenced S u v ->
  x \in D -> isInfluenced S u x -> near v x.
Proof.
move=> piv vD uv iv xD ix; have [f F] := hasGate piv xD.
by rewrite (influencedShareGate piv vD xD iv ix (And3 vD uv (nearxx v)) F); case: F.
Qed.

Lemma missingColorIsFar rho u D v d : isPivoted rho u D -> v \in D -> adj u v -> isInfluenced S u v ->
  d \in missing rho v -> [/\ d \in chosen, rho d \in D, ~~ near v (rho d) & ~~ isInfluenced S u (rho d)].
Proof.
move=> piv vD uv iv /[!in_setC] miss; have [x xD xd] := pivotedHasColor piv d.
have vx : ~~ near v x by apply: contra miss => vx; apply: memColors xd; rewrite inNc.
have far := contra (influencedAreNear (pivotedIsPivot piv) vD uv iv xD) vx.
by case/chiRhoCases: xd => [[/(coreIsInfluenced (pivotedIsPivot piv)) ix]|[_ dc <-]] //; case/negP: far.
Qed.

(* ---------- A link that only ρ makes tight ---------- *)

Definition loosening rho u :=
  any v such that v \in links u (largestSet rho u) /\ ~~ isTight chi v;
  any c such that c \in repeated rho v;
  any d such that d \in missing rho v;
  Return (swap rho c d).

(** Lemma 4.35. If a link is tight under χ_ρ but not under χ, then one swap removes the pivot. *)
Theorem loosenLink X ell rho u : #|S| + 5 <= k -> isSound rho -> isRhoPivot rho u -> ~~ isChiPivot rho u ->
  isAlmostSafe X rho ell -> always (isRidOfPivots X (ell + 2)) (loosening rho u).
Proof.
move=> big sound pivot notChi safe; have piv := pivot; rewrite rhoPivotE in piv.
have uS := pivotOutside (pivotedIsPivot piv); have uR := pivotIsUncolored piv.
split=> [|v [vL loose]].
  have /exists_inP[v] : [exists v in links u (largestSet rho u), ~~ isTight chi v]; last by exists v.
  by apply: contraNT notChi => /exists_inPn all; apply: (chiPivotByLinks sound piv) => v c s /all/negPn.
have tight := linkIsTight piv vL; split=> [|c rep]; first exact: looseHasRepeat sound tight loose.
split=> [|d miss]; first exact: linkLacksColor sound piv vL.
have [s [cc vc vs sS sc]] := repeatedByNeighbors sound rep; have /linksP[vD uv _] := vL.
have iv : isInfluenced S u v by apply: (@influencedVia u v v s); rewrite ?nearxx ?adjNear //; distinct.
have [dc _ vd far] := missingColorIsFar piv vD uv iv miss; rewrite in_setC in miss.
have cS := chosenOutside sound cc; have cR := rangeInSRho (memRange rho cc).
have sound' : isSound (swap rho c d).
  (* The color c leaves for a vertex far from S. The only way from its old vertex to S is through v, which lacks d. *)
  apply: soundAfterSwap => //; first exact: uninfluencedIsNew uR far.
  move=> y t _ cy yt tS; apply: (missingIsNotInCore miss).
  by have -> : v = y by shortOuter (rho c) [:: v; s] [:: y; t].
split=> //; last exact: (swapKeepsSafety X rho ell cc dc).2.
apply/forallP=> u'; apply/negP=> pivot'.
have E := noneAfterSwap big sound sound' (esym (rangeSwap rho cc dc)) (movedBySwap rho c d) pivot pivot'.
move: pivot'; rewrite {u'}E => /existsP[D' piv'].
(* The pivot can get d only through v. *)
have vL' : v \in links u D' by apply: (onlyWayIsLink sound' piv' dc uv _ vs sS); rewrite swapRight.
(* But v repeats one color less than before, so it is not tight. *)
have /proper_card : repeated (swap rho c d) v \proper repeated rho v.
  apply/properP; split; last by exists c; rewrite // inE swapLeft inNc (negPf vd) andbF.
  apply/subsetP=> e; rewrite 2![e \in repeated _ _]inE /=; case: eqP => [_|_]; first by rewrite inNc (negPf vd) andbF.
  by case: eqP => // -> /and3P[_ _ /(subsetP (colorsExtends _ (chiRhoExtends rho)))]; rewrite (negPf miss).
rewrite -(ltn_add2l k) -{1}(eqP (linkIsTight piv' vL')) -[X in _ < X + _](eqP tight).
by rewrite (redundancyRepeated v sound) (redundancyRepeated v sound') ltnn.
Qed.

(* ---------- Swaps that keep the pivot ---------- *)

Definition uninfluencedColors rho u := [set c in free | ~~ isInfluenced S u (rho c)].

Lemma swapInsideKeepsPivoted rho u D c d : isRealization rho -> isPivoted rho u D -> isTightPivot zeta chi u D ->
  isSound (swap rho c d) -> rho c \in D -> rho d \in D -> isPivoted (swap rho c d) u D.
Proof.
move=> real piv chiPiv sound cD dD; apply: staysPivoted real piv chiPiv sound _ => e _ /=.
by case: eqP => [->|_]; [|case: eqP => [->|]]; rewrite ?cD ?dD.
Qed.

Definition freeing rho u :=
  if uninfluencedColors rho u != set0 then Return rho else
  any e such that e \in free;
  any vC such that isGate u (largestSet rho u) (rho e) vC;
  any c such that c \in missing rho vC;
  any d such that d \in free /\ rho d != vC;
  Return (swap rho c d).

(* The result ρ' of Lemma 4.36. Beyond the paper, it keeps the range, and its own maximal D has only χ-tight links. *)
Record hasFreedColor X rho u rho' : Prop := HasFreedColor {
  freedSound : isSound rho';
  freedPivoted : isPivoted rho' u (largestSet rho u);
  freedChiPivot : isChiPivot rho' u;
  freedRange : range rho' = range rho;
  freedColor : exists c, c \in uninfluencedColors rho' u;
  freedSafe : forall ell, (isSafe X rho ell -> isSafe X rho' (ell + 2)) /\
    (isAlmostSafe X rho ell -> isAlmostSafe X rho' (ell + 2)) }.

(** Lemma 4.36. At most one swap puts a free color on a vertex that is not S-influenced, and keeps D pivoted. *)
Theorem freeOneColor X rho u : #|S| + 3 <= k -> isSound rho -> isRhoPivot rho u -> isChiPivot rho u ->
  always (hasFreedColor X rho u) (freeing rho u).
Proof.
rewrite rhoPivotE /freeing => big sound piv chiPiv; case: set0Pn => [some|none].
  by split=> // ell; split; [apply: safeMonotone | apply: almostSafeMonotone]; apply: leq_addr.
set D := largestSet rho u in piv *; have pivD := pivotedIsPivot piv.
have uS := pivotOutside pivD; have uD := pivotNotInD pivD.
have infl e : e \in free -> isInfluenced S u (rho e) by move=> ef; apply: contra_notT none => ?; exists e; apply/setIdP.
have pick (avoid : seq G) : size avoid <= 2 -> exists2 c, c \in free & rho c \notin avoid.
  by move=> sz; apply: pickFreeColor sound (leq_trans _ big); rewrite ltn_add2l.
split=> [|e0 f0]; first by have [//|e] := pick [::]; exists e.
split=> [|vC F]; first exact/(hasGate pivD)/(freeInPivoted piv).
have round x : x \in D -> isInfluenced S u x -> near vC x.
  move=> xD ix; have [f Fx] := hasGate pivD xD.
  by rewrite (influencedShareGate pivD (freeInPivoted piv f0) xD (infl _ f0) ix F Fx); case: Fx.
have roundFree e : e \in free -> near vC (rho e) by move=> ef; rewrite round ?infl ?(freeInPivoted piv).
case: F => vD uv _; have [//|d0 df0] := pick [:: vC]; rewrite inE => d0v.
have vL : vC \in links u D by apply: memLinks (freeInPivoted piv df0) uv (nearAdj (roundFree _ df0) _) => //; distinct.
split=> [|c miss]; first exact: linkLacksColor sound piv vL.
split=> [|d [df dv]]; first by exists d0.
have dc := freeIsChosen zeta df; have dS := chosenOutside sound dc; rewrite in_setC in miss.
have [cc cD far] : [/\ c \in chosen, rho c \in D & ~~ isInfluenced S u (rho c)].
  have [x xD xc] := pivotedHasColor piv c.
  have far : ~~ isInfluenced S u x by apply: contra miss => ix; apply: memColors xc; rewrite inNc round.
  by case/chiRhoCases: xc => [[/(coreIsInfluenced pivD) ix]|[_ cc <-]] //; case/negP: far.
have sound' : isSound (swap rho c d).
  apply: soundAfterSwap => //; last exact: freeIsNew.
  (* A third free color leads from vC to S. So ρ(d) has no other way there than through vC, which lacks c. *)
  move=> y s _ dy ys sS; apply: (missingIsNotInCore miss); suff -> : vC = y by [].
  have [//|e ef] := pick [:: vC; rho d]; rewrite !inE => /norP[ev ed].
  have /influencedP[z [t [_ ez zt tS]]] := infl e ef; have ve := roundFree e ef.
  have vd : adj vC (rho d) by apply: nearAdj (roundFree d df) _; distinct.
  have dz : rho d != z.
    by apply/eqP=> E; rewrite -E in ez; have {}ez := nearAdj ez ed; shortCycle (rho d) [:: vC; rho e].
  by shortOuter (rho d) [:: vC; rho e; z; t] [:: y; s].
have piv' := swapInsideKeepsPivoted sound piv chiPiv sound' cD (freeInPivoted piv df).
apply: (HasFreedColor sound' piv' (chiPivotOfAnySet sound' piv' chiPiv) (rangeSwap rho cc dc)) => [|ell].
  by exists d; rewrite inE df swapRight.
exact: swapKeepsSafety.
Qed.

(* The vertex v may take the color c: it is free, or v has no colored neighbor in N[S]. *)
Definition mayReceive rho v c := forall y s, y \in SRho rho -> adj v y -> near y s -> s \in S -> c \in free.

Lemma uninfluencedMayReceive rho u v c : u \notin SRho rho -> ~~ isInfluenced S u v -> mayReceive rho v c.
Proof. by move=> uU /negP far y s yU /adjNear vy ys sS; case: far; apply: influencedVia vy ys sS; distinct. Qed.

(** Lemma 4.37. A swap is sound if only free colors arrive next to the colored part of N[S]. *)
Theorem swapSoundly rho c1 c2 : isSound rho -> c1 \in chosen -> c2 \in chosen ->
  mayReceive rho (rho c1) c2 -> mayReceive rho (rho c2) c1 -> isSound (swap rho c1 c2).
Proof.
move=> sound cc1 cc2 may1 may2.
have new v c : mayReceive rho v c -> isNewAround zeta (SRho rho) v c.
  by move=> may y s yR vy ys sS; apply/freeIsNotInCore/(may y s).
exact: soundAfterSwap sound cc1 cc2 (new _ _ may2) (new _ _ may1).
Qed.

(** Lemma 4.37. If it stays inside a pivoted set D with χ-tight links, maximal or not, then D stays pivoted. *)
Theorem swapKeepsPivoted rho c1 c2 u D : isSound rho -> c1 \in chosen -> c2 \in chosen ->
  mayReceive rho (rho c1) c2 -> mayReceive rho (rho c2) c1 ->
  isPivoted rho u D -> isTightPivot zeta chi u D -> rho c1 \in D -> rho c2 \in D -> isPivoted (swap rho c1 c2) u D.
Proof.
move=> sound cc1 cc2 may1 may2 piv chiPiv.
exact: swapInsideKeepsPivoted sound piv chiPiv (swapSoundly sound cc1 cc2 may1 may2).
Qed.

(* What Lemma 4.36 is for: its color may trade places with any other. *)
Lemma swapFreedColor rho u c d : isSound rho -> u \notin SRho rho -> c \in uninfluencedColors rho u -> d \in chosen ->
  isSound (swap rho c d).
Proof.
move=> sound uR /setIdP[cf far] dc.
by apply: (swapSoundly sound (freeIsChosen zeta cf) dc (uninfluencedMayReceive d uR far)).
Qed.

(* ---------- A chosen vertex outside Q ---------- *)

Definition swappingOutOfQ rho u :=
  any v such that v \in range rho :\: Q zeta u;
  run star := freeing rho u;
  any c such that c \in chosen /\ star c = v;
  any d such that d \in uninfluencedColors star u;
  Return (swap star d c).

(** Lemma 4.38. If the links are χ-tight and some chosen vertex is outside Q, then two swaps remove the pivot. *)
Theorem swapOutOfQ X ell rho u : #|S| + 5 <= k -> isSound rho -> isRhoPivot rho u -> isChiPivot rho u ->
  ~~ (range rho \subset Q zeta u) -> isAlmostSafe X rho ell ->
  always (isRidOfPivots X (ell + 4)) (swappingOutOfQ rho u).
Proof.
move=> big sound pivot chiPiv out safe; split=> [|v /setDP[vr vQ]]; first by apply/set0Pn; rewrite setD_eq0.
apply: alwaysThen (freeOneColor X (leq_trans _ big) sound pivot chiPiv) _; first by rewrite leq_add2l.
move=> star [soundS pivS chiPivS same some /(_ ell)[_ /(_ safe) safeS]]; rewrite -same in vr.
split=> [|c [cc cv]]; first by case/rangeP: vr => c; exists c.
split=> // d dU; have /setIdP[df _] := dU; have dc := freeIsChosen zeta df.
have sound' := swapFreedColor soundS (pivotIsUncolored pivS) dU cc.
split=> //; last by rewrite (addnA ell 2 2); apply: (swapKeepsSafety X star _ dc cc).2.
(* No other pivot appears, and u can take the color d, which is now outside Q. *)
apply/forallP=> u'; apply/negP=> pivot'; have pivotS := pivotedIsRhoPivot pivS.
move: (pivot'); rewrite (noneAfterSwap big soundS sound' (esym (rangeSwap _ dc cc)) (movedBySwap _ _ _) pivotS pivot').
apply/negP/(@pivotIsFreed _ _ _ _ star u d v) => //; last by right; exists c.
by rewrite in_setD vQ (rangeInK soundS).
Qed.
End Swaps.
