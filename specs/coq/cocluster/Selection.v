(* Lemma 3.12: a minimal σ-coloring χ extends to a k-b-coloring with signature σ exactly if it has a selection: future
   b-vertices B for the colors of [p], and k - p sets C for the other colors. Each direction is a construction. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings GreedyChoice Types SigmaColorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Selection.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k) (chi : partial G k).
Hypotheses (modulator : isCoClusterModulator S) (valid : isSignature S sigma) (minimal : isMinimal S sigma chi).
Implicit Types (u v w : G) (c d : 'I_k) (B X : {set G}) (C : {set {set G}}).
Local Notation low := (lowColors S k).

(** Lemma 3.12. Its condition: χ is proper, B is a χ-candidate subset, C consists of k - p (χ, B)-candidates, and all
    other sets are χ-flexible. *)
Record isSelection B C : Prop := IsSelection {
  selectionIsProper : isProperPartial chi;
  selectsCandidateSubset : isCandidateSubset S chi B;
  selectsSets : C \subset sets S;
  selectsEnough : #|C| = k - minn #|S| k;
  selectsCandidates : {in C, forall X, isCandidateSet S chi B X};
  othersAreFlexible : {in sets S :\: C, forall X, isFlexible chi X} }.

Let chiIsLow u c : chi u = Some c -> c \in low. Proof. by case: minimal => _ + _; apply. Qed.
Let uncoloredOutside u : chi u = None -> u \notin S.
Proof. by have [[U signed] _ _] := minimal; apply: uncoloredAvoidsS signed u. Qed.

Lemma candidateSetP B X : reflect
  ({in B, forall u, exists v, [/\ v \in X, chi v = None & adj u v]} /\
    exists u, [/\ u \in X, chi u = None & {subset low <= colors chi (N u)}])
  (isCandidateSet S chi B X).
Proof.
apply: (iffP andP) => [[/forall_inP all /exists_inP[u uX /andP[/eqP none /subsetP]]]|[all [u [uX none /subsetP sees]]]].
  by split=> [w /all/exists_inP[v vX /andP[/eqP]]|]; [exists v | exists u].
split; last by apply/exists_inP; exists u; rewrite ?none.
by apply/forall_inP=> w /all[v [vX vn wv]]; apply/exists_inP; exists v; rewrite ?vn.
Qed.

Lemma flexibleP X : X \in sets S -> reflect
  {in X, forall u, chi u = None -> exists v c, v \in verticesOfType S X (vertexType S u) /\ chi v = Some c}
  (isFlexible chi X).
Proof.
move=> XS; apply: (iffP forall_inP) => all u uX.
  move=> none; have := all u uX; rewrite none => /exists_inP[v vX /andP[+ /(twinsInSet modulator XS uX vX) type]].
  by case vc: (chi v) => [c|] // _; exists v, c; split=> //; apply/ofTypeP.
apply/implyP=> /eqP/(all u uX)[v [c [/ofTypeP[vX type] vc]]]; apply/exists_inP; exists v => //.
by rewrite vc /areTwins (sameNeighbors modulator XS vX uX type) eqxx.
Qed.

(* ---------- From a selection to a b-coloring ---------- *)

Section Extend.
Variables (B : {set G}) (C : {set {set G}}) (setFor : 'I_k -> {set G}).
Hypothesis selection : isSelection B C.
(* Each color above p has a set of C to itself, in any way. *)
Hypothesis labeled : serves (fun=> C) (~: low) setFor.

(** Lemma 3.12. The colors that the construction may give to u: its own; else that of its set, if this is in C; else
    that of any colored twin in its set. *)
Definition colorOptions u :=
  if chi u is Some c then [set c]
  else if setOf S u \in C then [set c in ~: low | setFor c == setOf S u]
  else colors chi (verticesOfType S (setOf S u) (vertexType S u)).

(** Lemma 3.12. Every vertex has such a color. *)
Lemma colorOptionExists u : exists c, c \in colorOptions u.
Proof.
rewrite /colorOptions; case none: (chi u) => [c|]; first by exists c; rewrite inE.
have uS := uncoloredOutside none; have XS := setOfIsSet uS; case: ifPn => [|notC].
  have /eqP<- : setFor @: (~: low) == C.
    rewrite eqEcard (card_in_imset labeled.2) cardHighColors (selectsEnough selection) leqnn andbT.
    by apply/subsetP=> _ /imsetP[c /labeled.1 + ->].
  by case/imsetP=> c ch ->; exists c; apply/setIdP.
have /(flexibleP XS)/(_ u (inOwnSet uS) none)[v [c [twin vc]]] : isFlexible chi (setOf S u).
  by apply: (othersAreFlexible selection); apply/setDP.
by exists c; apply: memColors vc.
Qed.

Variable psi : G -> 'I_k.
Hypothesis chosen : forall u, psi u \in colorOptions u.

Let ext : extends (total psi) chi.
Proof. by move=> u c uc; have := chosen u; rewrite /colorOptions uc => /set1P<-. Qed.
Let ownSet c : c \notin low -> setFor c \in C. Proof. by rewrite -in_setC; apply: labeled.1. Qed.
Let ownSetIsSet c : c \notin low -> setFor c \in sets S. Proof. by move/ownSet/(subsetP (selectsSets selection)). Qed.
Let ownSetsDiffer c d : c \notin low -> d \notin low -> setFor c = setFor d -> c = d.
Proof. by rewrite -!in_setC; apply: labeled.2. Qed.

Lemma lowColorIsCopied u : u \notin S -> psi u \in low ->
  exists2 v, v \in verticesOfType S (setOf S u) (vertexType S u) & chi v = Some (psi u).
Proof.
move=> uS ul; have := chosen u; rewrite /colorOptions; case uc: (chi u) => [c|].
  by move/set1P->; exists u => //; apply/ofTypeP; rewrite inOwnSet.
by case: ifP => [_ /setIdP[]|_ /colorsP //]; rewrite in_setC ul.
Qed.

Lemma lowColorHasTwin u : psi u \in low -> exists2 v, N v = N u & chi v = Some (psi u).
Proof.
case uc: (chi u) => [c|]; first by have [->] := ext uc; exists u.
have uS := uncoloredOutside uc; case/(lowColorIsCopied uS)=> v /ofTypeP[vu type]; exists v => //.
exact: (sameNeighbors modulator (setOfIsSet uS) vu (inOwnSet uS)).
Qed.

Lemma highColorIsInOwnSet u : psi u \notin low -> u \in setFor (psi u).
Proof.
move=> /negP uh; have := chosen u; rewrite /colorOptions; case uc: (chi u) => [c|].
  by move/set1P=> E; case: uh; rewrite E (chiIsLow uc).
by case: ifP => [_ /setIdP[_ /eqP->]|_ /colorsP[v _ /chiIsLow] //]; rewrite inOwnSet ?uncoloredOutside.
Qed.

Lemma ownSetHasHighColor c u : c \notin low -> u \in setFor c -> chi u = None -> psi u = c.
Proof.
move=> ch uc none; have := chosen u; rewrite /colorOptions none (setOfMember modulator _ uc) ?ownSetIsSet ?ownSet //.
by case/setIdP; rewrite in_setC => uh /eqP; apply: ownSetsDiffer.
Qed.

Lemma extensionIsProper : isProper psi.
Proof.
move=> u v uv; apply/eqP=> E; have [ul|uh] := boolP (psi u \in low).
  (* The edge would have a copy between twins that χ colors. *)
  have [u' uu' uc] := lowColorHasTwin ul; rewrite E in ul uc; have [v' vv' vc] := lowColorHasTwin ul.
  suff /(selectionIsProper selection)/(_ uc)/eqP : adj u' v' by [].
  by rewrite -inN uu' inN adjC -inN vv' inN adjC.
have uX := highColorIsInOwnSet uh; rewrite E in uh uX; have XS := ownSetIsSet uh.
by rewrite (adjOfSets modulator XS XS uX (highColorIsInOwnSet uh)) eqxx in uv.
Qed.

Lemma extensionServesAllColors c : exists2 u, psi u = c & isBVertex psi u.
Proof.
have [_ allLow seeLow] := selectsCandidateSubset selection.
have candidate d (dh : d \notin low) := candidateSetP _ _ (selectsCandidates selection (ownSet dh)).
have [|ch] := boolP (c \in low).
  (* A vertex of B sees [p] in χ already, and has an uncolored neighbor in each set of C. *)
  rewrite -allLow => /colorsP[u uB /ext[uc]]; exists u => //; apply/bVertexP=> d.
  have [/(subsetP (seeLow u uB))/colorsP[v + /ext[]]|dh] := boolP (d \in low); first by rewrite inNc; exists v.
  have [v [vd none uv]] := (candidate d dh).1 u uB.
  by exists v; [apply: adjNear | apply: ownSetHasHighColor].
(* The set of c has an uncolored vertex that sees [p], and it is joined to the other sets of C. *)
have [_ [u [uX none sees]]] := candidate c ch; have uc := ownSetHasHighColor ch uX none.
exists u => //; apply/bVertexP=> d; have [/sees/colorsP[v + /ext[]]|dh] := boolP (d \in low).
  by rewrite inN => /adjNear; exists v.
have [<-|cd] := eqVneq c d; first by exists u; rewrite ?nearxx.
have [_ [v [vX vn _]]] := candidate d dh; exists v; last exact: ownSetHasHighColor.
by apply: adjNear; rewrite (adjOfSets modulator _ _ uX vX) ?ownSetIsSet //; apply: contra_neq cd; apply: ownSetsDiffer.
Qed.

(** Lemma 3.12. From right to left: every outcome of the construction is a k-b-coloring that extends χ and has its
    signature. *)
Lemma extend : [/\ isBColoring psi, extends (total psi) chi & hasSignature S sigma (total psi)].
Proof.
split=> //; first by split; [apply: extensionIsProper | apply: extensionServesAllColors].
have [[U signed] _ _] := minimal; exists U; apply: (spreadingKeepsSignature modulator valid signed ext).
by move=> u c uS + [E]; rewrite -E; apply: lowColorIsCopied.
Qed.
End Extend.

(* ---------- From a b-coloring to a selection ---------- *)

Section SelectionOf.
Variable psi : G -> 'I_k.
Hypotheses (bcol : isBColoring psi) (ext : extends (total psi) chi) (signed : hasSignature S sigma (total psi)).

Let twinOf u : psi u \in low -> exists v, [/\ N v = N u, chi v = Some (psi u) & u \notin S -> v \in setOf S u].
Proof.
have [[U chiSigned] _ _] := minimal; have [V psiSigned] := signed.
exact: (extensionsOnlyAddTwins modulator valid chiSigned psiSigned (totalIsProper bcol.1) ext).2.
Qed.
Let highIsUncolored u : psi u \notin low -> chi u = None.
Proof. by case uc: (chi u) => [c|] //; have [->] := ext uc; rewrite (chiIsLow uc). Qed.

(* A b-vertex has a neighbor of each other color. *)
Lemma bVertexHasNeighbor u c : isBVertex psi u -> psi u != c -> exists2 v, adj u v & psi v = c.
Proof. by move=> /bVertexP/(_ c)[v /nearP[<- -> /eqP //|uv vc]] _; exists v. Qed.

(* If that color is in [p], then it has such a neighbor already in χ. *)
Lemma bVertexSeesLow u c : isBVertex psi u -> psi u != c -> c \in low -> c \in colors chi (N u).
Proof.
move=> /bVertexHasNeighbor/[apply] -[v uv <-] /twinOf[w [wv + _]]; apply: memColors.
by rewrite inN adjC -inN wv inN adjC.
Qed.

(** Lemma 3.12. Each color of [p] has a b-vertex that χ colors: a twin of any of its b-vertices. *)
Lemma coloredBVertexExists c : c \in low -> exists2 u, chi u = Some c & isBVertex psi u.
Proof.
have [u <- bu] := bcol.2 c; case/twinOf=> v [vu vc _]; exists v => //; have [E] := ext vc.
by rewrite /isBVertex imsetU1 vu E -imsetU1.
Qed.

(* The sets that hold a color above p. *)
Definition highSets := [set X in sets S | [exists u in X, psi u \notin low]].

Lemma cardHighSets : #|highSets| = k - minn #|S| k.
Proof.
rewrite -cardHighColors; apply/eqP; rewrite eqn_leq; apply/andP; split.
  apply: (@cardByPartners _ _ _ _ (fun X c => c \in psi @: X)) => [X|X Y c].
    by case/setIdP=> _ /exists_inP[u uX uh]; exists (psi u); rewrite ?in_setC ?imset_f.
  move=> /setIdP[XS _] /setIdP[YS _] _ /imsetP[u uX ->] /imsetP[v vY E].
  exact: (oneSetPerColor modulator (totalIsProper bcol.1) XS YS uX vY (congr1 Some E) erefl).
apply: (@cardByPartners _ _ _ _ (fun c X => c \in psi @: X)) => [c|c d X]; rewrite !in_setC.
  have [u <- _] := bcol.2 c; move=> uh; have uS := uncoloredOutside (highIsUncolored uh).
  exists (setOf S u); rewrite ?imset_f ?inOwnSet // inE setOfIsSet //.
  by apply/exists_inP; exists u; rewrite ?inOwnSet.
move=> + + /setIdP[XS _] /imsetP[u uX cu] /imsetP[v vX dv]; rewrite cu dv.
exact: (oneHighColorPerSet modulator valid bcol signed XS).
Qed.

(** Lemma 3.12. From left to right: any such b-vertices, one for each color of [p], form a selection together with the
    sets that hold the other colors. *)
Lemma selectionOf (bVertex : 'I_k -> G) : {in low, forall c, chi (bVertex c) = Some c /\ isBVertex psi (bVertex c)} ->
  isSelection (bVertex @: low) highSets.
Proof.
move=> chosen; have color c : c \in low -> psi (bVertex c) = c by case/chosen=> /ext[].
split; [exact: restrictionIsProper ext (totalIsProper bcol.1) | split | | exact: cardHighSets | |].
- by rewrite card_in_imset ?cardLowColors //; apply: can_in_inj color.
- apply/setP=> c; apply/colorsP/idP=> [[u _ /chiIsLow] //|cl].
  by exists (bVertex c); [apply: imset_f | case: (chosen c cl)].
- move=> _ /imsetP[c cl ->]; have [uc bu] := chosen c cl; apply/subsetP=> d dl.
  have [<-|cd] := eqVneq c d; first by apply: memColors uc; rewrite setU11.
  by apply/(subsetP (colorsSub chi (subsetUr _ _)))/bVertexSeesLow; rewrite ?color.
- by apply/subsetP=> X /setIdP[].
- (* By Observation 3.8, the set X holds all vertices with the color of w. *)
  move=> X /setIdP[XS /exists_inP[w wX wh]].
  have inX u : psi u = psi w -> u \in X /\ chi u = None.
    have [Y YS [within _]] := highColorsHaveOwnSets modulator valid bcol signed wh.
    by move=> E; rewrite (sameSet modulator XS YS wX) ?within ?highIsUncolored ?E.
  apply/candidateSetP; split=> [_ /imsetP[c cl ->]|].
    have [|v uv /inX[]] := @bVertexHasNeighbor _ (psi w) (chosen c cl).2; last by exists v.
    by rewrite color // eq_sym (memNeq wh).
  have [u /[dup] E /inX[uX none] bu] := bcol.2 (psi w); exists u; split=> // d dl.
  by apply: bVertexSeesLow; rewrite // E (memNeq wh).
(* Any other set is colored from [p], and so by twins. *)
move=> X /setDP[XS]; rewrite inE XS => /exists_inPn allLow; apply/(flexibleP XS) => u uX _.
have [v [vu vc /(_ (setAvoidsS XS uX))]] := twinOf (negbNE (allLow u uX)); rewrite (setOfMember modulator XS uX) => vX.
by exists v, (psi u); split=> //; apply/ofTypeP; rewrite /vertexType vu.
Qed.
End SelectionOf.

(** Lemma 3.12. A minimal σ-coloring extends to a k-b-coloring with signature σ exactly if it has a selection. *)
Lemma extendsIffSelection :
  (exists psi, [/\ isBColoring psi, extends (total psi) chi & hasSignature S sigma (total psi)]) <->
  exists B C, isSelection B C.
Proof.
split=> [[psi [bcol ext signed]]|[B [C selection]]].
  have /fin_all_exists[bVertex chosen] c : exists u, c \in low -> chi u = Some c /\ isBVertex psi u.
    have [/(coloredBVertexExists bcol ext signed)[u]|_] := boolP (c \in low); first by exists u.
    by have [u] := bcol.2 c; exists u.
  by exists (bVertex @: low), (highSets psi); apply: selectionOf.
have [|setFor labeled] := serveAll set0 (@sameOptionsAreEnough _ _ (~: low) C _).
  by rewrite cardHighColors (selectsEnough selection).
have [psi chosen] := fin_all_exists (colorOptionExists selection labeled).
by exists psi; apply: (extend selection labeled chosen).
Qed.
End Selection.
