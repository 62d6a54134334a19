(* Section 4.3: removing a pivot u that has all candidates round it, K ⊆ Q ∪ {u} (Lemma 4.39, and the construction of
   Lemma 4.40). A free color goes on a vertex v⁺ whose link v⁻ stays unchosen, so u may repeat that color. This can
   make v⁻ a pivot, but no other vertex, and Lemma 4.38 removes that one. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Construction Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import SoundRealizations Changes RhoPivot InitialLemmas SoundMoves Swaps.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SparedLink.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (D : {set G}) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation Q := (Q zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation free := (freeColors S k).

Lemma unchosenIsUncolored rho v : v \in unchosen rho -> v \notin SRho rho.
Proof. by case/setDP=> /KOutside vS vr; rewrite in_setU negb_or vS. Qed.

Lemma pivotIsNotChosen rho u D : isPivoted rho u D -> u \notin range rho.
Proof. by move/pivotIsUncolored; apply/contra/rangeInSRho. Qed.

Lemma coloredCandidateInBRho rho v : v \in KPlus zeta -> v \in SRho rho -> v \in BRho rho.
Proof. by move=> vK /setUP[/(KPlusCore vK) vB|/rangeInBRho //]; rewrite in_setU vB. Qed.

Lemma linkOfQ u v : u \notin S -> v \in links u (Q u) -> v \in KPlus zeta /\ isTight chi v.
Proof. by case/(QIsPivot zeta)/tightPivotP=> _; apply. Qed.

(* A chosen vertex behind a colored link of Q is in the maximal D. *)
Lemma behindColoredLink rho u x v : isSound rho -> u \notin SRho rho -> x \in links u (Q u) -> x \in SRho rho ->
  v \in SRho rho -> adj x v -> v \in largestSet rho u.
Proof.
move=> sound uR xL xR vR xv; have [xK tight] := linkOfQ (contra (@coreInSRho _ _ _ _ rho u) uR) xL.
case/linksP: xL => _ ux _; apply: (linkedInLargest vR xR); apply/linkP; split=> //; [distinct | adjacent |].
exact: staysTight sound (coloredCandidateInBRho xK xR) tight.
Qed.

Section Surrounded.
Variable u : G.
Hypotheses (uS : u \notin S) (surrounded : K \subset u |: Q u).
Let pivQ := tightIsPivot (QIsPivot zeta uS).

Lemma candidateHasGate v : v \in K -> v != u -> v \in Q u /\ exists f, isGate u (Q u) v f.
Proof. by move=> /(subsetP surrounded)/setU1P[->/eqP //|vQ _]; split; last exact: (hasGate pivQ). Qed.

Lemma linkToCandidate x v : adj u x -> adj x v -> v \in K -> v != u -> x \in links u (Q u).
Proof.
move=> ux xv vK vu; have [vQ [f [fQ uf fv]]] := candidateHasGate vK vu.
by apply: (memLinks _ vQ ux xv); have <- : f = x by shortCycle u [:: f; v; x].
Qed.

(* No candidate is three steps from u. *)
Lemma noCandidateBeyond x v z : adj u x -> adj x v -> v != u -> adj v z -> z \in K -> z = x.
Proof.
move=> ux xv vu vz zK; have zS := KOutside zK; apply/eqP/contraT => zx.
have zu : z != u by apply/eqP=> E; rewrite E in vz; shortCycle u [:: x; v].
have [_ [f [_ uf fz]]] := candidateHasGate zK zu; have E : f = x by shortCycle u [:: f; z; v; x].
have xz : adj x z by apply: nearAdj; [rewrite -E | distinct].
by shortCycle z [:: x; v].
Qed.

(* So D ⊆ Q holds by itself: a link that repeats a color has a candidate behind it, which makes it a link of Q. *)
Lemma surroundedIsChiPivot rho D : isSound rho -> isPivoted rho u D -> isTightPivot zeta chi u D.
Proof.
move=> sound piv; apply: (chiPivotByLinks sound piv) => v c s /linksP[_ uv _] cc vc _ _.
have cu : rho c != u by rewrite eq_sym (memNeq (pivotIsNotChosen piv)) ?memRange.
by case: (linkOfQ uS (linkToCandidate uv vc (realizationInK sound cc) cu)).
Qed.

(* The neighbors through which w is S-influenced. *)
Definition contacts w := [set x in N w | (x != u) && [exists s in S, near x s]].

Lemma contactsP w x : reflect (exists s, [/\ adj w x, x != u, near x s & s \in S]) (x \in contacts w).
Proof.
apply: (iffP setIdP); rewrite inN => -[]; first by move=> wx /andP[xu /exists_inP[s]]; exists s.
by move=> s [wx -> xs sS]; split=> //; apply/exists_inP; exists s.
Qed.

Lemma contactIsUnique w x y : w \notin S -> x \in contacts w -> y \in contacts w -> x = y.
Proof. by move=> wS /contactsP[s [wx _ xs sS]] /contactsP[t [wy _ yt tS]]; shortOuter w [:: x; s] [:: y; t]. Qed.

(* A safe unchosen candidate w reaches S through a colored neighbor of u, since some free color is as near to S. *)
Lemma contactIsColoredLink X ell rho D w x : #|S| + ell < k -> isPivoted rho u D -> w \in unchosen rho -> w != u ->
  isSafeVertex X rho ell w -> x \in contacts w -> adj u x /\ x \in SRho rho.
Proof.
move=> big piv wU wu /(someFreeColorIsAsNear big)[e /(freeInPivoted piv) yD le] /contactsP[s [wx xu xs sS]].
move: (rho e) yD le => y yD le; have /setDP[wK _] := wU; have wS := KOutside wK; have wR := unchosenIsUncolored wU.
have [_ [f [_ uf fw]]] := candidateHasGate wK wu; have [g [gD ug gy]] := hasGate (pivotedIsPivot piv) yD.
have gR := pivotedIsColored piv gD; have yR := pivotedIsColored piv yD; have uR := pivotIsUncolored piv.
have [|z [t [yz zt tS closer]]] := asNearToCore wx xs sS _ le.
  by apply: (@walkIsConnected _ y [:: g; u; f; w]); rewrite /= nearC gy nearC !(adjNear ug, adjNear uf) fw.
have viaCore : adj w t -> x = t by move=> wt; shortOuter w [:: x; s] [:: t].
case: (eqVneq z u) => [E|zu].
  have ut : adj u t by apply: nearAdj; [rewrite -E | distinct].
  have Ef : f = t by shortOuter u [:: f; w; x; s] [:: t].
  by rewrite viaCore ?coreInSRho // adjC nearAdj -?Ef // Ef; distinct.
have Ef : f = g by shortOuter u [:: f; w; x; s] [:: g; y; z; t].
have gw : adj g w by apply: nearAdj; [rewrite -Ef | distinct].
have wz : w != z.
  by apply: contraNneq (wS) => E; rewrite E closer // viaCore // nearAdj //; [rewrite E | distinct].
by have -> : x = g by shortOuter w [:: x; s] [:: g; y; z; t].
Qed.
End Surrounded.

Definition givingUpLink rho u c1 c2 w :=
  if (contacts u w == set0) || (rho c1 \in contacts u w) then Return (shift rho c1 w) else
  any x such that x \in contacts u w;
  any c such that c \in missing rho x :\ c2;
  Return (shift (swap rho c c1) c w).

(* The link v⁻ and the pivot u are unchosen, and the color c is on v⁺. *)
Definition isSpared X u vMinus c vPlus rho :=
  [/\ isSound rho, isAlmostSafe X rho 7, vMinus \notin range rho, u \notin range rho & rho c = vPlus].

(** Lemma 4.39. If all candidates are round u, a chosen link can be given up for an unchosen candidate w, while the
    color behind it stays. The set Q' need not be maximal, and nothing is asked of the paper's D. *)
Theorem giveUpLink X rho u (Q' : {set G}) c1 c2 w : #|S| + 5 <= k -> isSound rho -> isSafe X rho 4 ->
  isRhoPivot rho u -> Q' \subset K :|: S -> isTightPivot zeta chi u Q' -> K \subset u |: Q' ->
  c1 \in chosen -> adj u (rho c1) -> adj (rho c1) (rho c2) -> w \in unchosen rho -> w != u ->
  always (isSpared X u (rho c1) c2 (rho c2)) (givingUpLink rho u c1 c2 w).
Proof.
move=> big sound safe pivot sub /(pivotedWithinIsLargest sub)/(setUS [set u]) QQ /subset_trans/(_ QQ) all.
move=> cc1 u1 v12 wU wu {Q' sub QQ}; have piv := pivot; rewrite rhoPivotE in piv.
have uS := pivotOutside (pivotedIsPivot piv); have uR := pivotIsUncolored piv; have /setDP[/KOutside wS wr] := wU.
have c21 : c2 != c1 by apply: contraTneq v12 => ->; rewrite adjxx.
have v1r := memRange rho cc1; have ur := pivotIsNotChosen piv.
(* Either way, w takes the color c that v1 has in a realization ρ1 with the same range. *)
have finish rho1 c : isSound rho1 -> isRhoPivot rho1 u -> isSafe X rho1 6 -> range rho1 = range rho ->
    c \in chosen -> rho1 c = rho c1 -> c2 != c -> rho1 c2 = rho c2 ->
    (forall x s, x \in contacts u w -> x != rho c1 -> near x s -> chi s != Some c) ->
    (forall x, x \in contacts u w -> x != rho c1 -> adj u x) -> isSpared X u (rho c1) c2 (rho c2) (shift rho1 c w).
  move=> sound1 pivot1 safe1 same cc at1 c2c at2 new linked; have wU1 : w \in unchosen rho1 by rewrite /unchosen same.
  have v1' : rho c1 \notin range (shift rho1 c w) by rewrite (inRangeShift _ _ sound1 cc) at1 eqxx orbF; distinct.
  have ur' : u \notin range (shift rho1 c w).
    by rewrite (inRangeShift _ _ sound1 cc) same (negPf ur) andbF orbF; distinct.
  have v1S := chosenOutside sound cc1.
  split; rewrite ?shiftElsewhere //; last exact: shiftSafely sound1 pivot1 cc wU1 safe1.
  apply: soundAfterShift => // [y s yR wy ys sS|e s /plannedIsChosen ec _ we ws sS].
    have other z : z \notin S -> z \notin range (shift rho1 c w) -> y != z.
      by move=> zS zr; apply: contraTneq yR => ->; rewrite in_setU negb_or zS.
    by apply: (new y); rewrite ?other //; apply/contactsP; exists s; rewrite other.
  (* If w is next to S, it is two steps from u, so it has no chosen neighbor. *)
  have us : adj u s by apply: linked; [apply/contactsP; exists s; rewrite nearxx; split=> // |]; distinct.
  case/negP: (chosenOutside sound1 ec).
  by rewrite (noCandidateBeyond uS all us (adjSym ws) wu we (realizationInK sound1 ec)).
rewrite /givingUpLink; case: ifPn => [simple|/norP[/set0Pn some not1]].
  (* No colored vertex will be left between w and S. *)
  have only x : x \in contacts u w -> x = rho c1.
    by case/orP: simple => [/eqP-> /[!in_set0] //|x1 xC]; apply: contactIsUnique wS xC x1.
  by apply: finish => // [|x s /only->/eqP|x /only->/eqP] //; apply: safeMonotone safe.
split=> // x xC; have /contactsP[s [wx xu xs sS]] := xC.
have [|ux xR] := contactIsColoredLink uS all (_ : #|S| + 4 < k) piv wU wu (safe w wU) xC; first by rewrite -addnS.
(* The link x is tight and has the uncolored neighbors u and w, so it lacks two colors. *)
split=> [|c /setD1P[c2c miss]].
  have [xK tight] := linkOfQ uS (linkToCandidate uS all ux (adjSym wx) (subsetP (subsetDl _ _) _ wU) wu).
  have [|c miss] := @pickAvoiding _ (missing rho x) [:: c2]; last by rewrite inE; exists c; apply/setD1P.
  rewrite (cardMissing sound (staysTight sound (coloredCandidateInBRho xK xR) tight)); apply/card_gt1P; exists w, u.
  by rewrite !in_setD !inNc uR (unchosenIsUncolored wU) !adjNear // adjC.
have xD := neighborInLargest xR ux; have ix := influencedVia xu (nearxx x) xs sS.
have [cc cD _ far] := missingColorIsFar piv xD ux ix miss; have v1D := neighborInLargest (rangeInSRho v1r) u1.
have far1 : ~~ isInfluenced S u (rho c1).
  by apply/negP=> /(influencedAreNear (pivotedIsPivot piv) xD ux ix v1D) x1; shortCycle u [:: x; rho c1].
have may := uninfluencedMayReceive c1 uR far; have may1 := uninfluencedMayReceive c uR far1.
have sound1 := swapSoundly sound cc cc1 may may1.
have chiPiv := surroundedIsChiPivot uS all sound piv.
have pivot1 := pivotedIsRhoPivot (swapKeepsPivoted sound cc cc1 may may1 piv chiPiv cD v1D).
have safe1 := (swapKeepsSafety X rho 4 cc cc1).1 safe; rewrite eq_sym in c2c.
apply: (finish _ _ sound1 pivot1 safe1 (rangeSwap rho cc cc1) cc (swapLeft _ _ _) c2c (swapElsewhere _ c2c c21)).
  by move=> y t /(contactIsUnique wS xC)<- _; apply: (@missingIsNotInCore _ _ _ _ rho); rewrite -in_setC.
by move=> y /(contactIsUnique wS xC)<-.
Qed.

(* ---------- Lemma 4.40, first step: the free color c goes on v⁺, and v⁻ is left unchosen ---------- *)

Definition coloringBehindLink rho u vMinus vPlus w c :=
  if vPlus \notin range rho then
    if vMinus \notin range rho then Return (shift rho c vPlus) else
    any d such that d \in chosen /\ rho d = vMinus;
    Return (shift (swap rho c d) c vPlus)
  else
    any d such that d \in chosen /\ rho d = vPlus;
    if vMinus \notin range rho then Return (swap rho c d) else
    any c1 such that c1 \in chosen /\ swap rho c d c1 = vMinus;
    givingUpLink (swap rho c d) u c1 c w.

Lemma colorBehindLink X rho u vMinus vPlus w c : #|S| + 5 <= k -> isSound rho -> isSafe X rho 2 -> isRhoPivot rho u ->
  K \subset u |: Q u -> vPlus \in K -> vPlus != u -> vMinus \notin S -> adj u vMinus -> adj vMinus vPlus ->
  w \in unchosen rho -> w != u -> c \in uninfluencedColors rho u ->
  always (isSpared X u vMinus c vPlus) (coloringBehindLink rho u vMinus vPlus w c).
Proof.
move=> big sound safe pivot all pK pu mS um mp wU wu cU; have piv := pivot; rewrite rhoPivotE in piv.
have uS := pivotOutside (pivotedIsPivot piv); have uR := pivotIsUncolored piv; have ur := pivotIsNotChosen piv.
have /setIdP[cf _] := cU; have cc := freeIsChosen zeta cf.
have swapped d : d \in chosen -> [/\ isSound (swap rho c d), isSafe X (swap rho c d) 4 &
    rho d \in largestSet rho u -> isPivoted (swap rho c d) u (largestSet rho u)].
  move=> dc; have sound2 := swapFreedColor sound uR cU dc.
  apply: (And3 sound2 ((swapKeepsSafety X rho 2 cc dc).1 safe)).
  exact: (swapInsideKeepsPivoted sound piv (surroundedIsChiPivot uS all sound piv) sound2 (freeInPivoted piv cf)).
have someColor rho' v : v \in range rho' -> exists d, d \in chosen /\ rho' d = v by case/rangeP=> d; exists d.
rewrite /coloringBehindLink; case: ifPn => [pr|/negPn pr].
  (* The shift to v⁺ does no damage, since its only neighbor in K is v⁻. *)
  have finish rho2 : isSound rho2 -> isRhoPivot rho2 u -> isSafe X rho2 4 -> range rho2 = range rho ->
      (vMinus \in range rho -> rho2 c = vMinus) -> isSpared X u vMinus c vPlus (shift rho2 c vPlus).
    move=> sound2 pivot2 safe2 same atC; have pU : vPlus \in unchosen rho2 by rewrite in_setD same pr.
    have mr : vMinus \notin range (shift rho2 c vPlus).
      by rewrite (inRangeShift _ _ sound2 cc) same (negPf (adjNeq mp)) /=; apply/andP=> -[+ /atC E]; rewrite E eqxx.
    split; rewrite ?shiftHere //; last by rewrite (inRangeShift _ _ sound2 cc) same (negPf ur) andbF orbF; distinct.
      apply: soundAfterShift => // [|e s /plannedIsChosen ec ne pe]; first exact: freeIsNew.
      case/negP: mr; rewrite -(noCandidateBeyond uS all um mp pu pe (realizationInK sound2 ec)).
      by rewrite -(shiftElsewhere rho2 vPlus ne) memRange.
    exact: almostSafeMonotone (shiftSafely sound2 pivot2 cc pU safe2).
  case: ifPn => [mr|/negPn mr]; first by apply: finish; rewrite ?(negPf mr) //; apply: safeMonotone safe.
  split=> [|d [dc dm]]; first exact: someColor.
  have [sound2 safe2] := swapped d dc; rewrite dm.
  move=> /(_ (neighborInLargest (rangeInSRho mr) um))/pivotedIsRhoPivot pivot2.
  by apply: (finish _ sound2 pivot2 safe2 (rangeSwap rho cc dc)); rewrite swapLeft.
split=> [|d [dc dp]]; first exact: someColor.
have [sound2 safe2 keeps] := swapped d dc; have same := rangeSwap rho cc dc; case: ifPn => [mr|/negPn mr].
  by split; rewrite ?same ?swapLeft //; apply/safeIsAlmostSafe/(safeMonotone _ safe2).
split=> [|c1 [cc1 at1]]; first by apply: someColor; rewrite same.
(* Both are chosen. Then v⁺ is in D, so the swap keeps the pivot, and Lemma 4.39 gives up v⁻. *)
have /keeps/pivotedIsRhoPivot pivot2 : rho d \in largestSet rho u.
  by rewrite dp (behindColoredLink sound uR (linkToCandidate uS all um mp pK pu)) ?rangeInSRho.
rewrite -at1 -dp -(swapLeft rho c d); apply: (giveUpLink big sound2 safe2 pivot2 _ (QIsPivot zeta uS)) => //.
- by apply/subsetP=> v /pivotedWithinP[].
- by rewrite at1.
- by rewrite at1 swapLeft dp.
by rewrite /unchosen same.
Qed.

(* ---------- Lemma 4.40, second step: v⁻ has become a pivot ---------- *)

(* The second pivot v⁻ is tight and has the uncolored neighbor u, so two colors reach it through links. Behind these
   there is no candidate. So both colors are in S, round a link a in B. The color of a reached u too, via v⁻. *)
Lemma secondPivotWasChosen rho rho' u vMinus D D' : isPivoted rho u D -> K \subset u |: Q u -> isRealization rho' ->
  u \notin SRho rho' -> vMinus \in links u (Q u) -> isPivoted rho' vMinus D' -> vMinus \in range rho.
Proof.
move=> piv all real uR mL piv'; have pivD := pivotedIsPivot piv; have pivD' := pivotedIsPivot piv'.
have uS := pivotOutside pivD; have uD := pivotNotInD pivD; have mS := pivotOutside pivD'.
have [_ /eqP tight] := linkOfQ uS mL; case/linksP: mL => _ um _.
have /card_gt1P[d1 [d2 [miss1 miss2 ne]]] : 1 < #|missing rho' vMinus|.
  have two : 1 < #|Nc vMinus :\: colored (chiRho rho')|.
    apply/card_gt1P; exists u, vMinus.
    by rewrite coloredChiRho // !in_setD !inNc uR (pivotIsUncolored piv') nearxx nearC adjNear // adjNeq.
  apply: leq_trans two _; rewrite -(leq_add2l #|colors (chiRho rho') (Nc vMinus)|) cardsC card_ord addnC.
  by rewrite -[X in _ <= X]tight; apply: redundancyMonotone (chiRhoExtends rho').
have inCore d : d \in missing rho' vMinus -> exists z, [/\ z \in D', z \in S & chi z = Some d].
  rewrite in_setC => miss; have [z zD zd] := pivotedHasColor piv' d.
  have mz : ~~ adj vMinus z by apply: contra miss => mz; apply: memColors zd; rewrite inNc adjNear.
  case/chiRhoCases: zd => [[]|[_ /(realizationInK real) + E]]; first by exists z.
  rewrite -E => zK; have [a /linksP[/(pivotedIsColored piv') aR ma _] az] := behindLink pivD' zD mz.
  by case/negP: (pivotNotInD pivD'); rewrite -(noCandidateBeyond uS all um ma _ az zK) //; distinct.
have [[z1 [D1 S1 chi1]] [z2 [D2 S2 chi2]]] := (inCore _ miss1, inCore _ miss2).
have [|a [aL aS _ _]] := coreVerticesShareLink pivD' D1 D2 S1 S2.
  by apply: contra_neq ne => E; apply: Some_inj; rewrite -chi1 E.
have [e ae] := coreChi zeta aS; have low := BColorIsLow (KPlusCore (linkInKPlus piv' aL) aS) ae.
have [s sD /chiRhoCases[[sS _]|[_]]] := pivotedHasColor piv e; last by rewrite inE leqNgt low.
have [f [fD uf fs]] := hasGate pivD sD; case/linksP: aL => _ ma _.
have E : f = vMinus by shortOuter u [:: f; s] [:: vMinus; a].
by case/setUP: (pivotedIsColored piv fD); rewrite E // (negPf mS).
Qed.

(* Its links have no chosen vertex behind them, so Lemma 4.35 is never needed for it. *)
Lemma secondPivotIsChiPivot rho' u vMinus : u \notin S -> K \subset u |: Q u -> isSound rho' -> u \notin SRho rho' ->
  adj u vMinus -> isRhoPivot rho' vMinus -> isChiPivot rho' vMinus.
Proof.
rewrite rhoPivotE => uS all sound uR um piv; apply: (chiPivotByLinks sound piv) => a c s.
case/linksP=> /(pivotedIsColored piv) aR ma _ cc ac; case/negP: (pivotIsNotChosen piv).
by rewrite -(noCandidateBeyond uS all um ma _ ac (realizationInK sound cc)) ?memRange //; distinct.
Qed.

Definition leavingLinkUnchosen rho u vMinus vPlus w :=
  run rho1 := freeing rho u;
  any c such that c \in uninfluencedColors rho1 u;
  run rho3 := coloringBehindLink rho1 u vMinus vPlus w c;
  if isPivotFree rho3 then Return rho3 else
  any u' such that isRhoPivot rho3 u';
  swappingOutOfQ rho3 u'.

(* The paper's proof of Lemma 4.40. It works unless v⁻ is chosen and u is χ-tight, where Lemma 4.29 fails. *)
Lemma leaveLinkUnchosen X rho u vMinus vPlus w : #|S| + 5 <= k -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u ->
  K \subset u |: Q u -> vMinus \in Q u :\: S -> vPlus \in Q u :\: S -> adj u vMinus -> adj vMinus vPlus ->
  w \in unchosen rho -> w != u -> (vMinus \in range rho -> ~~ isTight chi u) ->
  always (isRidOfPivots X 11) (leavingLinkUnchosen rho u vMinus vPlus w).
Proof.
move=> big sound safe pivot all /setDP[mQ mS] /setDP[pQ pS] um mp wU wu loose.
have piv := pivot; rewrite rhoPivotE in piv; have uS := pivotOutside (pivotedIsPivot piv).
have inK v : v \in Q u -> v \notin S -> v \in K by case/pivotedWithinP=> /setUP[|->].
have pu : vPlus != u by rewrite eq_sym (memNeq (pivotNotInD (tightIsPivot (QIsPivot zeta uS)))).
have bigger n : n <= 5 -> #|S| + n <= k by move=> n5; apply: leq_trans big; rewrite leq_add2l.
apply: alwaysThen (freeOneColor X (bigger 3 isT) sound pivot (surroundedIsChiPivot uS all sound piv)) _.
move=> rho1 [sound1 piv1 _ same some /(_ 0)[/(_ safe) safe1 _]]; split=> // c cU; have /setIdP[cf _] := cU.
have wU1 : w \in unchosen rho1 by rewrite /unchosen same.
apply: alwaysThen (colorBehindLink big sound1 safe1 (pivotedIsRhoPivot piv1) all (inK _ pQ pS) pu mS um mp wU1 wu cU) _.
move=> rho3 [sound3 safe3 mr ur atC]; case: ifPn => [none|/forallPn[u0 /negPn pivot0]].
  by split=> //; apply: almostSafeMonotone safe3.
split=> [|u' pivot']; first by exists u0.
have /existsP[D' piv'] := pivot'; have uR : u \notin SRho rho3 by rewrite in_setU negb_or uS.
have uD' := contra (@pivotedIsColored _ _ _ _ _ _ _ piv' u) uR.
have mU : vMinus \in unchosen rho3 by rewrite in_setD mr inK.
have mc : adj vMinus (rho3 c) by rewrite atC.
have E := secondPivotIsLink (bigger 2 isT) sound3 uS all piv' uD' mU um cf mc; rewrite {u'}E in pivot' piv' *.
apply: (swapOutOfQ big sound3 pivot' (secondPivotIsChiPivot uS all sound3 uR um pivot') _ safe3).
apply: (secondPivotHasFarVertex (bigger 2 isT) sound3 pivot all piv' uD' mU um cf mc (loose _)).
exact: secondPivotWasChosen piv all sound3 uR (memLinks mQ pQ um mp) piv'.
Qed.
End SparedLink.
