(* Theorem 3.1, without its running time: the algorithm's answer is right. Its trial of a minimal σ-coloring succeeds
   exactly if that has a selection, and so, by Lemmas 3.9 and 3.12, exactly if some k-b-coloring has signature σ. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings Types.
From BColor Require Import SigmaColorings MinimalColoring SignatureOf Transfer Selection.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section CoClusterAlgorithm.
Variables (G : graph) (S : {set G}) (k : nat).
Hypothesis modulator : isCoClusterModulator S.
Implicit Types (sigma : signature G k) (chi : partial G k) (psi : G -> 'I_k) (B X : {set G}).

(** Theorem 3.1. Under a proper minimal σ-coloring no candidate is flexible, so the proof's 𝒞₁ is empty: a candidate
    has an uncolored vertex that sees all of [p], and a colored twin of that would see its own color. *)
Lemma noCandidateIsFlexible sigma chi B X : isMinimal S sigma chi -> isProperPartial chi -> X \in sets S ->
  isCandidateSet S chi B X -> ~~ isFlexible chi X.
Proof.
move=> [_ isLow _] proper XS /candidateSetP[_ [u [uX none sees]]].
apply/(flexibleP _ modulator XS) => /(_ u uX none)[v [c [/ofTypeP[vX type] vc]]].
have /colorsP[w] := sees c (isLow _ _ vc).
by rewrite -(sameNeighbors modulator XS vX uX type) inN => /proper/(_ vc)/eqP.
Qed.

(** Theorem 3.1. For a candidate subset B, counting tells whether the C of Lemma 3.12 exists. *)
Lemma chooseSets sigma chi B : isMinimal S sigma chi -> isProperPartial chi -> isCandidateSubset S chi B ->
  acceptsSubset S chi B <-> exists C, isSelection S chi B C.
Proof.
move=> minimal proper subset; have rigid := noCandidateIsFlexible (B := B) minimal proper.
rewrite /acceptsSubset; set C0 := [set _ in _ | _ && ~~ _]; set C1 := [set _ in _ | _ && isFlexible _ _].
have -> : C1 = set0 by apply/setP=> X; rewrite !inE; apply/and3P=> -[/rigid/[apply]/negP].
rewrite cards0 addn0 -eqn_leq; split=> [[either /eqP count]|[C [_ _ /subsetP CS count candidates flexible]]].
  exists C0; split=> // [|X /setIdP[_ /andP[]] //|X /setDP[XS]]; first by apply/subsetP=> X /setIdP[].
  by rewrite inE XS; case/orP: (either X XS) => -> //= /negbNE.
split=> [X XS|].
  by have [/candidates->|XC] := boolP (X \in C); rewrite ?orbT // flexible // inE XC.
rewrite -count; apply/eqP/eq_card=> X; rewrite inE; have [XC|XC] := boolP (X \in C).
  by rewrite CS // rigid ?CS ?candidates.
by apply/and3P=> -[XS _]; rewrite flexible // inE XC.
Qed.

(** Theorem 3.1. A minimal σ-coloring passes its trial exactly if some k-b-coloring has signature σ. So the result
    does not depend on which minimal σ-coloring is taken. *)
Lemma select sigma chi : isSignature S sigma -> isMinimal S sigma chi ->
  passesTrial S chi <-> exists2 psi, isBColoring psi & hasSignature S sigma (total psi).
Proof.
move=> valid minimal; have [toSelection toColoring] := extendsIffSelection modulator valid minimal.
split=> [[proper [B subset /(chooseSets minimal proper subset) selection]]|[psi bcol signed]].
  by have [|psi []] := toColoring; [exists B | exists psi].
have [B [C selection]] := toSelection (onto modulator valid bcol signed minimal).
have [proper subset _ _ _ _] := selection; split=> //; exists B => //.
by apply/(chooseSets minimal) => //; exists C.
Qed.

(** Theorem 3.1. If G has a k-b-coloring, then some signature passes its trial, whichever minimal coloring is taken. *)
Lemma acceptsSignatureOf psi : isBColoring psi ->
  exists2 sigma : signature G k, isSignature S sigma & forall chi, isMinimal S sigma chi -> passesTrial S chi.
Proof.
case/(signatureOf modulator)=> rename [sigma [_ bcol valid signed]]; exists sigma => // chi minimal.
by apply/(select valid minimal); exists (rename \o psi).
Qed.

(** Theorem 3.1. Two answers that need no signature: a k-b-coloring has a color for each set, and a set for each color
    above p. *)
Lemma setCountBoundsColors : bColorable G k -> k - minn #|S| k <= #|sets S| <= k.
Proof.
move=> [psi /(signatureOf modulator)[rename [sigma [_ bcol valid signed]]]]; apply/andP; split.
  have [chi minimal _] := minimalColoring modulator valid.
  have [B [C selection]] := (extendsIffSelection modulator valid minimal).1 (onto modulator valid bcol signed minimal).
  by rewrite -(selectsEnough selection) subset_leq_card ?(selectsSets selection).
rewrite -[k]card_ord -[#|'I_k|]cardsT.
apply: (@cardByPartners _ _ _ _ (fun X c => c \in (rename \o psi) @: X)) => [X /setIsInhabited[u uX]|X Y c XS YS _].
  by exists ((rename \o psi) u); rewrite ?imset_f.
move=> /imsetP[u uX ->] /imsetP[v vY E].
exact: (oneSetPerColor modulator (totalIsProper bcol.1) XS YS uX vY (congr1 Some E) erefl).
Qed.

(** Theorem 3.1. G has a k-b-coloring exactly if some signature passes its trial. It makes no difference whether one
    of its minimal colorings has to pass or all, so the algorithm may take any. *)
Theorem decide :
  (bColorable G k <-> exists2 sigma : signature G k, isSignature S sigma &
    exists2 chi, isMinimal S sigma chi & passesTrial S chi) /\
  (bColorable G k <-> exists2 sigma : signature G k, isSignature S sigma &
    forall chi, isMinimal S sigma chi -> passesTrial S chi).
Proof.
have yes sigma chi : isSignature S sigma -> isMinimal S sigma chi -> passesTrial S chi -> bColorable G k.
  by move=> valid minimal /(select valid minimal)[psi]; exists psi.
split; split=> [[psi /acceptsSignatureOf[sigma valid passes]]|[sigma valid]].
- by exists sigma => //; have [chi /[dup] /passes] := minimalColoring modulator valid; exists chi.
- by case=> chi; apply: yes.
- by exists sigma.
by have [chi minimal _ /(_ chi minimal)] := minimalColoring modulator valid; apply: yes minimal.
Qed.

Corollary trialDecides :
  (forall sigma, isSignature S sigma -> exists chi, isMinimal S sigma chi) /\
  (forall sigma chi chi', isSignature S sigma -> isMinimal S sigma chi -> isMinimal S sigma chi' ->
    passesTrial S chi -> passesTrial S chi') /\
  (bColorable G k <-> exists sigma chi, [/\ isSignature S sigma, isMinimal S sigma chi & passesTrial S chi]).
Proof.
split; first by move=> sigma /(minimalColoring modulator)[chi]; exists chi.
split; first by move=> sigma chi chi' sign min min' /(select sign min)/(select sign min').
by rewrite decide.1; split=> [[sigma ? [chi]]|[sigma [chi []]]]; [exists sigma, chi | exists sigma => //; exists chi].
Qed.
End CoClusterAlgorithm.
