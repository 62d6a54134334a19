(* Lemma 3.9: if one b-coloring ψ has signature σ, then every minimal σ-coloring χ extends to a b-coloring with that
   signature. We permute the sets so that those of χ go to those of ψ, and let each vertex copy the color of a
   counterpart: a vertex of its type in the image of its set. Up to twins of equal color, every vertex is somebody's
   counterpart. So on the quotient H that merges such twins, Lemma 2.3 applies. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings GreedyChoice Homomorphism.
From BColor Require Import Types SigmaColorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Transfer.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k).
Hypotheses (modulator : isCoClusterModulator S) (valid : isSignature S sigma).
Implicit Types (u v w : G) (c : 'I_k) (A X Y : {set G}) (g : {set G} -> {set G}).
Local Notation low := (lowColors S k).

Section TwoColorings.
Variables (psi : G -> 'I_k) (chi : partial G k) (U V : 'I_(usedSetCount sigma) -> {set G}).
Hypotheses (bcol : isBColoring psi) (psiSigned : hasSignatureOn S sigma V (total psi)).
Hypotheses (minimal : isMinimal S sigma chi) (chiSigned : hasSignatureOn S sigma U chi).

Let USets := usedSetsAreSets chiSigned.
Let VSets := usedSetsAreSets psiSigned.
Let sameTypes i : setType S k (U i) = setType S k (V i).
Proof. by rewrite (usedSetsHaveTypes chiSigned) (usedSetsHaveTypes psiSigned). Qed.
Let chiIsLow u c : chi u = Some c -> c \in low. Proof. by case: minimal => _ + _; apply. Qed.
Let oneHighColor X u v := @oneHighColorPerSet _ _ _ _ modulator valid psi X u v bcol (ex_intro _ V psiSigned).

(* The sets of χ and of ψ, and their vertices. Nothing else moves. *)
Definition movedSets := U @: setT :|: V @: setT.
Definition isMoved u := (u \notin S) && (setOf S u \in movedSets).

Lemma movedSetsP X : reflect (exists i, X = U i \/ X = V i) (X \in movedSets).
Proof.
apply: (iffP setUP) => [[] /imsetP[i _ ->]|[i [] ->]]; [exists i; left | exists i; right | left | right] => //.
all: by rewrite imset_f.
Qed.

Let UMoved i : U i \in movedSets. Proof. by apply/movedSetsP; exists i; left. Qed.
Let VMoved i : V i \in movedSets. Proof. by apply/movedSetsP; exists i; right. Qed.
Let movedAreSets X : X \in movedSets -> X \in sets S. Proof. by case/movedSetsP=> i [] ->. Qed.

Lemma memberIsMoved X u : X \in movedSets -> u \in X -> isMoved u.
Proof.
by move=> XM uX; have XS := movedAreSets XM; rewrite /isMoved (setAvoidsS XS uX) (setOfMember modulator XS uX).
Qed.

(* ---------- The quotient H ---------- *)

Definition twinClass u := (N u, psi u, if isMoved u then None else Some u).
Definition eta := ontoQuotient twinClass.

(** Lemma 3.9. The natural map η onto H, which merges twins of equal color within the sets of χ and of ψ, is a
    surjective two-way homomorphism. *)
Lemma etaIsTwoWay : [/\ isSurjective eta, isTwoWay eta & mergesOnlyEqualColors eta psi].
Proof. by split=> [||u v /sameClass[]] //; [apply: quotientIsSurjective | apply: quotientIsTwoWay => u v []]. Qed.

Lemma etaMerges X A u v : X \in movedSets -> u \in verticesOfType S X A -> v \in verticesOfType S X A ->
  psi u = psi v -> eta u = eta v.
Proof.
move=> XM /ofTypeP[uX uA] /ofTypeP[vX vA] E; apply/sameClass; rewrite /twinClass !(memberIsMoved XM) // E.
by rewrite (sameNeighbors modulator (movedAreSets XM) uX vX) ?uA.
Qed.

(* ---------- The permutation g of the sets ---------- *)

Definition imageOptions X := [set Y in movedSets | setType S k Y == setType S k X].

(** Lemma 3.9. The map g takes each U i to V i, permutes the sets of χ and ψ within their types, and moves no other. *)
Definition isSetPermutation g :=
  [/\ forall i, g (U i) = V i, serves imageOptions movedSets g & forall X, X \notin movedSets -> g X = X].

Lemma enoughImageOptions : {in movedSets, forall X, hasEnoughOptions imageOptions movedSets X}.
Proof.
move=> X XM; exists (imageOptions X); split=> //; first by apply/setIdP.
by move=> Z Y ZM /setIdP[_ /eqP E] /setIdP[_]; rewrite E eq_sym => E'; apply/setIdP.
Qed.

(** Lemma 3.9. However g has been chosen on some of these sets, an image of the right type is left for the next. *)
Lemma anImageIsLeft (Done : {set {set G}}) g X :
  X \in movedSets -> Done \subset movedSets -> serves imageOptions Done g -> X \notin Done ->
  exists2 Y, Y \in imageOptions X & Y \notin g @: Done.
Proof. by move/enoughImageOptions; apply: optionIsLeft. Qed.

Lemma setPermutationExists : exists g, isSetPermutation g.
Proof.
pose start X := if [pick i | U i == X] is Some i then V i else X.
have startE i : start (U i) = V i.
  by rewrite /start; case: pickP => [j /eqP/(usedSetsDiffer chiSigned)->|/(_ i)/eqP].
have [|g [fits inj] same] := @serveRest _ _ _ _ (U @: setT) start enoughImageOptions (subsetUl _ _).
  split=> [_ /imsetP[i _ ->]|_ _ /imsetP[i _ ->] /imsetP[j _ ->]]; rewrite !startE.
    by apply/setIdP; rewrite sameTypes.
  by move/(usedSetsDiffer psiSigned)->.
exists (fun X => if X \in movedSets then g X else X); split=> [i||X /negPf-> //]; first by rewrite UMoved same ?imset_f.
by split=> [X XM|X Y XM YM]; rewrite XM ?YM; [apply: fits | apply: inj].
Qed.

Section Permuted.
Variable g : {set G} -> {set G}.
Hypothesis permutes : isSetPermutation g.

Let gU i : g (U i) = V i. Proof. by case: permutes. Qed.
Let gFixes X : X \notin movedSets -> g X = X. Proof. by case: permutes => _ _; apply. Qed.
Let gMoved X : X \in movedSets -> g X \in movedSets. Proof. by case: permutes => _ [+ _] _ => /[apply] /setIdP[]. Qed.
Let gType X : X \in movedSets -> setType S k (g X) = setType S k X.
Proof. by case: permutes => _ [+ _] _ => /[apply] /setIdP[_ /eqP]. Qed.

Lemma imageIsSet X : X \in sets S -> g X \in sets S.
Proof. by have [/gMoved/movedAreSets|/gFixes->] := boolP (X \in movedSets). Qed.

Lemma setPermutationIsInjective : injective g.
Proof.
move=> X Y; have [XM|XM] := boolP (X \in movedSets); have [YM|YM] := boolP (Y \in movedSets).
- by case: permutes => _ [_ +] _; apply.
- by rewrite (gFixes YM) => E; rewrite -E gMoved in YM.
- by rewrite (gFixes XM) => E; rewrite E gMoved in XM.
by rewrite !gFixes.
Qed.

Lemma movedSetIsImage Y : Y \in movedSets -> exists2 X, X \in movedSets & Y = g X.
Proof.
have inj := setPermutationIsInjective; move=> YM; exists (invF inj Y); last by rewrite f_invF.
by apply: contraLR YM => /[dup] /gFixes <-; rewrite f_invF.
Qed.

(* ---------- The second map h onto H ---------- *)

(** Lemma 3.9. The vertices v for which the proof allows h(u) = [v]. A vertex that χ colors goes to one of its color.
    Any other in the sets of χ goes to a color above p if it can, since nothing else would cover that color. *)
Definition counterparts u :=
  let sameType := verticesOfType S (g (setOf S u)) (vertexType S u) in
  let high := [set v in sameType | psi v \notin low] in
  if ~~ isMoved u then [set u]
  else if chi u is Some c then [set v in sameType | psi v == c]
  else if (setOf S u \in U @: setT) && (high != set0) then high
  else sameType.

(** Lemma 3.9. Every vertex has a counterpart. *)
Lemma counterpartExists u : exists v, v \in counterparts u.
Proof.
rewrite /counterparts; have [/andP[uS uM]|_] /= := boolP (isMoved u); last by exists u; rewrite inE.
case uc: (chi u) => [c|].
  have [i _ ui] := colorsStayHome chiSigned uS (chiIsLow uc) uc.
  have [v vV [vc]] := sameColorAndType modulator chiSigned psiSigned ui uc (chiIsLow uc).
  by exists v; rewrite inE (setOfMember modulator _ ui) // gU vV vc /=.
case: ifP => [/andP[_ /set0Pn] //|_].
exact: counterpartOfType (esym (gType uM)) (inOwnSet uS).
Qed.

Variable counterpart : G -> G.
Hypothesis chosen : forall u, counterpart u \in counterparts u.

Lemma counterpartStays u : ~~ isMoved u -> counterpart u = u.
Proof. by have := chosen u; rewrite /counterparts => /[swap] -> /set1P. Qed.

Lemma counterpartOnS u : u \in S -> counterpart u = u.
Proof. by move=> uS; rewrite counterpartStays // /isMoved uS. Qed.

Lemma counterpartFollows X A u :
  X \in sets S -> u \in verticesOfType S X A -> counterpart u \in verticesOfType S (g X) A.
Proof.
move=> XS /[dup] uXA /ofTypeP[uX uA]; have [moved|still] := boolP (isMoved u).
  have := chosen u; rewrite /counterparts moved /= (setOfMember modulator XS uX) uA.
  by case: (chi u) => [c /setIdP[]|] //; case: ifP => // _ /setIdP[].
by rewrite counterpartStays // gFixes //; apply: contra still => /memberIsMoved; apply.
Qed.

Lemma counterpartOutside u : u \notin S ->
  counterpart u \in g (setOf S u) /\ vertexType S (counterpart u) = vertexType S u.
Proof. by move=> uS; apply/ofTypeP/counterpartFollows; [apply: setOfIsSet | apply/ofTypeP; rewrite inOwnSet]. Qed.

Lemma counterpartHasColor u c : chi u = Some c -> psi (counterpart u) = c.
Proof.
move=> uc; have [uS|uS] := boolP (u \in S).
  by move: uc; rewrite counterpartOnS // (agreesOnS chiSigned) // -(agreesOnS psiSigned) // => -[].
have [i _ ui] := colorsStayHome chiSigned uS (chiIsLow uc) uc.
by have := chosen u; rewrite /counterparts (memberIsMoved (UMoved i) ui) uc => /setIdP[_ /eqP].
Qed.

(* Adjacency to S goes by types, which are kept. Elsewhere it goes by sets, which are permuted. *)
Lemma counterpartIsTwoWay : isTwoWay counterpart.
Proof.
have toS u s : s \in S -> adj (counterpart u) (counterpart s) = adj u s.
  move=> sS; rewrite (counterpartOnS sS); have [/counterpartOnS-> //|] := boolP (u \in S).
  by case/counterpartOutside=> _ /adjByType; apply.
move=> u v; have [/toS //|vS] := boolP (v \in S); have [uS|uS] := boolP (u \in S); first by rewrite adjC toS // adjC.
rewrite (adjOfSets modulator _ _ (counterpartOutside uS).1 (counterpartOutside vS).1) ?imageIsSet ?setOfIsSet //.
by rewrite (inj_eq setPermutationIsInjective) -adjOutside.
Qed.

(* This is why set-types count up to p + 1. If V i has a vertex of type A with a color above p, then it has more
   vertices of that type than χ colors in U i, and those are at most p. So U i has an uncolored one. *)
Lemma uncoloredVertexIsLeft i A v : v \in verticesOfType S (V i) A -> psi v \notin low ->
  exists2 u, u \in verticesOfType S (U i) A & chi u = None.
Proof.
move=> vV vh; pose taken := verticesOfType S (U i) A :&: colored chi.
have few : #|taken| <= #|low :&: psi @: verticesOfType S (V i) A|.
  apply: (@cardByPartners _ _ _ _ (fun u c => chi u == Some c)) => [u|u w c].
    case/setIP=> /ofTypeP[ui <-] /coloredP[c uc]; exists c; last exact/eqP.
    have [w wV [wc]] := sameColorAndType modulator chiSigned psiSigned ui uc (chiIsLow uc).
    by rewrite in_setI (chiIsLow uc) -wc imset_f.
  move=> /setIP[/ofTypeP[ui uA] _] /setIP[/ofTypeP[wi wA] _] _ /eqP uc /eqP wc; have [_ _ once] := minimal.
  by apply: once uc wc _; rewrite ?uA //; apply: (setAvoidsS (USets i)).
have [|u uU] := @pickOutside _ (verticesOfType S (U i) A) taken; last first.
  by rewrite in_setI uU => /uncoloredP; exists u.
apply: (sameSetType (esym (sameTypes i))); first by rewrite -cardLowColors (leq_trans few) ?subset_leq_card ?subsetIl.
apply/(leq_ltn_trans few)/(leq_trans _ (leq_imset_card psi _))/proper_card/properP; split; first exact: subsetIr.
by exists (psi v); rewrite ?imset_f // in_setI (negPf vh).
Qed.

(* In the sets of χ and ψ, each combination of set, type and color in ψ is that of some counterpart. *)
Lemma colorIsCopied X A v : X \in movedSets -> v \in verticesOfType S (g X) A ->
  exists2 u, u \in verticesOfType S X A & psi (counterpart u) = psi v.
Proof.
move=> XM /[dup] vXA /ofTypeP[vX vA]; have XS := movedAreSets XM; have gXS := imageIsSet XS.
have isHigh u : u \in verticesOfType S X A -> psi (counterpart u) \notin low -> psi v \notin low ->
    psi (counterpart u) = psi v.
  by move=> /(counterpartFollows XS)/ofTypeP[uX _]; apply: oneHighColor gXS uX vX.
have [/imsetP[i _ E]|notU] := boolP (X \in U @: setT).
  rewrite E gU in vXA vX isHigh *; have [vl|vh] := boolP (psi v \in low).
    (* A color of [p] is on the same type in χ. *)
    have [u] := sameColorAndType modulator psiSigned chiSigned vX erefl vl.
    by rewrite vA => uU /counterpartHasColor; exists u.
  (* For a color above p an uncolored vertex is left, and the set has just one such color. *)
  have [u /[dup] uUA /ofTypeP[ui uA] none] := uncoloredVertexIsLeft vXA vh; exists u => //; apply: isHigh => //.
  have := chosen u; rewrite /counterparts (memberIsMoved (UMoved i) ui) none (setOfMember modulator _ ui) //=.
  by rewrite imset_f // gU uA ifT => [/setIdP[] //|]; apply/set0Pn; exists v; apply/setIdP.
(* Otherwise g X is no set of ψ, so all of it has one color above p. *)
have allHigh w : w \in g X -> psi w \notin low.
  move=> wX; apply: contra notU => wl; have [i _ wi] := colorsStayHome psiSigned (setAvoidsS gXS wX) wl erefl.
  by have := sameSet modulator gXS (VSets i) wX wi; rewrite -gU => /setPermutationIsInjective->; rewrite imset_f.
have [u] := counterpartOfType (gType XM) vX; rewrite vA => uXA; exists u => //.
by apply: isHigh; rewrite ?allHigh //; case/ofTypeP: (counterpartFollows XS uXA).
Qed.

(** Lemma 3.9. For every choice of counterparts, h(u) = [counterpart of u] is a surjective two-way homomorphism. *)
Lemma hIsTwoWay : isSurjective (eta \o counterpart) /\ isTwoWay (eta \o counterpart).
Proof.
have [onto twoWay _] := etaIsTwoWay; split=> [x|u v]; last by rewrite /comp twoWay counterpartIsTwoWay.
have [v <-] := onto x; have [/andP[vS vM]|/counterpartStays E] := boolP (isMoved v); last by exists v; rewrite /= E.
have [X XM E] := movedSetIsImage vM.
have vX : v \in verticesOfType S (g X) (vertexType S v) by apply/ofTypeP; rewrite -E inOwnSet.
have [u uX same] := colorIsCopied XM vX; exists u.
exact: etaMerges (gMoved XM) (counterpartFollows (movedAreSets XM) uX) vX same.
Qed.

(** Lemma 3.9. For every choice of g and of the counterparts, copying their colors gives a k-b-coloring that extends χ
    and has signature σ. *)
Lemma copiedColoringFits (chi' := psi \o counterpart) :
  [/\ isBColoring chi', extends (total chi') chi & hasSignatureOn S sigma U (total chi')].
Proof.
have ext : extends (total chi') chi by move=> u c /counterpartHasColor<-.
split=> //.
  (* Push ψ to H along η, and pull it back along h. *)
  have [onto twoWay constant] := etaIsTwoWay; have [psiH bcolH E] := pushForward onto twoWay bcol constant.
  have [proper served] := pullBack hIsTwoWay.1 hIsTwoWay.2 bcolH.
  split=> [u v /proper|c]; first by rewrite /chi' /comp !E.
  have [u uc bu] := served c; exists u; first by rewrite /chi' /comp E.
  by rewrite /isBVertex (eq_imset _ (fun v => E (counterpart v))).
apply: (spreadingKeepsSignature modulator valid chiSigned ext) => u c uS cl uc.
have [uX type] := counterpartOutside uS; have XS := imageIsSet (setOfIsSet uS).
have [i _ ui] := colorsStayHome psiSigned (setAvoidsS XS uX) cl uc.
have := sameSet modulator XS (VSets i) uX ui; rewrite -gU -type => /setPermutationIsInjective->.
exact: (sameColorAndType modulator psiSigned chiSigned ui uc cl).
Qed.
End Permuted.
End TwoColorings.

(** Lemma 3.9. If some k-b-coloring has signature σ, then every minimal σ-coloring extends to a k-b-coloring. By the
    erratum, that has signature σ too. *)
Lemma onto (psi : G -> 'I_k) chi : isBColoring psi -> hasSignature S sigma (total psi) -> isMinimal S sigma chi ->
  exists chi', [/\ isBColoring chi', extends (total chi') chi & hasSignature S sigma (total chi')].
Proof.
move=> bcol [V psiSigned] minimal; have [[U chiSigned] _ _] := minimal.
have [g permutes] := setPermutationExists psiSigned chiSigned.
have [counterpart chosen] := fin_all_exists (counterpartExists psiSigned minimal chiSigned permutes).
have [] := copiedColoringFits bcol psiSigned minimal chiSigned permutes chosen.
by exists (psi \o counterpart); split=> //; exists U.
Qed.
End Transfer.
