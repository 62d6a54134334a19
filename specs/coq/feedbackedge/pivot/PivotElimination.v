(* Section 4.3 comes together (Lemma 4.42): a profile that is not failing has a feasible realization. Algorithm 1 gives
   a sound one. If it has a pivot, the place of the candidates relative to Q decides which lemma removes it. Only when
   all of them are in Q do we need that the profile is not pivot-failing. Lemma 4.24 then unblocks the result. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Construction Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import SoundRealizations Changes DamageFreeRealization Unblocking RhoPivot InitialLemmas.
From BColor Require Import Swaps SparedLink Shifts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section PivotElimination.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w : G) (D : {set G}) (pi : plan G k) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation Q := (Q zeta).

(* With K ⊆ Q, the set Q would make the profile pivot-failing, unless both (a) and (b) of Definition 4.16 are false. *)
Lemma hasLinkToSpare rho u : ~ isPivotFailing zeta -> isRealization rho -> isRhoPivot rho u -> isChiPivot rho u ->
  K \subset Q u -> k < #|KPlus zeta| /\
  exists vMinus, [/\ vMinus \in Q u :\: S, adj u vMinus & exists2 vPlus, vPlus \in K & adj vMinus vPlus].
Proof.
rewrite rhoPivotE => fine real piv chiPiv all; have uS := pivotOutside (pivotedIsPivot piv).
have sub : Q u \subset K :|: S by apply/subsetP=> v /pivotedWithinP[].
have low : [set c : 'I_k | c < #|B zeta|] \subset colors chi (Q u).
  apply/subsetP=> c /[1!inE] cb; have [s sD /chiRhoCases[[_]|[_]]] := pivotedHasColor piv c.
    exact/memColors/(subsetP (pivotedInQ piv real chiPiv)).
  by rewrite inE leqNgt cb.
have fails := QIsPivot zeta uS; split.
  by rewrite ltnNge; apply/negP=> few; apply: fine; exists u, (Q u); split; auto.
have /exists_inP[w wQ /andP[uw /exists_inP[v vK wv]]] : [exists w in Q u :\: S, adj u w && [exists v in K, adj w v]].
  apply: contra_notT fine => /exists_inPn none; exists u, (Q u); split=> //; right=> v w vQ wQ /linkP[_ uw vw _ _].
  case/setUP: (subsetP sub v vQ) => [vK|-> //]; apply/orP; right; apply: contraT => wS.
  by case/negP: (none w (introT setDP (conj wQ wS))); rewrite uw; apply/exists_inP; exists v; rewrite // adjC.
by exists w; split=> //; exists v.
Qed.

Definition eliminating rho u :=
  if ~~ isChiPivot rho u then loosening rho u else
  if ~~ (range rho \subset Q u) then swappingOutOfQ rho u else
  if ~~ (K \subset Q u) then shiftingOutOfQ rho u else
  any vMinus such that [/\ vMinus \in Q u :\: S, adj u vMinus & exists2 v, v \in K & adj vMinus v];
  any vPlus such that vPlus \in K /\ adj vMinus vPlus;
  any w such that w \in unchosen rho;
  sparingLink rho u vMinus vPlus w.

Lemma eliminate X rho u : #|S| + 6 <= k -> ~ isPivotFailing zeta -> isSound rho -> isSafe X rho 0 -> isRhoPivot rho u ->
  always (isRidOfPivots X 11) (eliminating rho u).
Proof.
move=> big fine sound safe pivot; have almost := safeIsAlmostSafe safe.
have five : #|S| + 5 <= k by apply: leq_trans big; rewrite leq_add2l.
rewrite /eliminating; case: ifPn => [loose|/negPn chiPiv].
  by apply: alwaysWeaken (loosenLink five sound pivot loose almost) _ => rho'; apply: ridMonotone.
case: ifPn => [out|/negPn inQ].
  by apply: alwaysWeaken (swapOutOfQ five sound pivot chiPiv out almost) _ => rho'; apply: ridMonotone.
case: ifPn => [out|/negPn all]; first exact: shiftOutOfQ.
have [many some] := hasLinkToSpare fine sound pivot chiPiv all.
split=> // vMinus [mQ um [v0 v0K mv0]]; split=> [|vPlus [pK mp]]; first by exists v0.
split=> [|w wU].
  have [|w wK wr] := @pickOutside _ K (range rho); last by exists w; apply/setDP.
  move: many (cardBLeCore zeta) big; rewrite cardKPlus (cardRange sound).
  by move: #|K| #|B zeta| #|S| => a b p; clear; lia.
have /existsP[D /pivotedIsPivot/pivotOutside/(QIsPivot zeta)/tightIsPivot/pivotNotInD uQ] := pivot.
apply: spareLink => //; first exact: subset_trans all (subsetUr _ _).
  by rewrite in_setD (KOutside pK) (subsetP all).
by case/setDP: wU => /(subsetP all) wQ _; distinct.
Qed.

Definition realizingFeasibly X pi :=
  any rho such that isOutput X pi rho;
  run rho1 := (if isPivotFree rho then Return rho else any u such that isRhoPivot rho u; eliminating rho u);
  any rho2 such that unblocks rho1 rho2;
  Return rho2.

(** Lemma 4.42. A valid plan of a profile that is not failing leads to a feasible realization, whatever is chosen on the
    way. *)
Theorem feasibleRealization X pi : #|S| + 6 <= k -> ~ isFailing zeta -> isValid zeta pi ->
  always (isFeasible X) (realizingFeasibly X pi).
Proof.
move=> big fine valid; have bigger n : n <= 6 -> #|S| + n <= k by move=> n6; apply: leq_trans big; rewrite leq_add2l.
have two := leq_trans (leq_addl _ _) (bigger 2 isT).
split=> [|rho /(damageFreeRealization valid)[sound _ almost safe]].
  apply: outputExists valid (ltnW two) _.
  by rewrite leqNgt; apply/negP=> few; apply: fine; constructor 1.
apply: (@alwaysThen _ _ (isRidOfPivots X 11)) => [|rho1 [sound1 none safe1]]; last first.
  by split=> [|rho2]; [apply: unblockExists | apply: unblock]; rewrite ?bigger.
case: ifPn => [none|/forallPn[u0 /negPn pivot0]]; first by split=> //; apply: almostSafeMonotone almost.
split=> [|u pivot]; first by exists u0.
apply: eliminate => //; first by move=> fails; apply: fine; constructor 2.
by apply: safe => c; apply: planIsNotCritical two sound pivot.
Qed.

Corollary feasibleRealizationExists X : #|S| + 6 <= k -> ~ isFailing zeta -> exists rho, isFeasible X rho.
Proof.
move=> big fine; have [|pi valid] := @validPlanExists _ _ _ zeta; first by move=> fails; apply: fine; constructor 3.
exact: alwaysExists (feasibleRealization X big fine valid).
Qed.
End PivotElimination.
