(* What holds of any σ-coloring: Observation 3.8 on the colors above p, and Lemma 3.10 on the colors of [p]. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings Types.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SigmaColorings.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k).
Hypotheses (modulator : isCoClusterModulator S) (valid : isSignature S sigma).
Implicit Types (u v w : G) (c d : 'I_k) (chi : partial G k) (U V : 'I_(usedSetCount sigma) -> {set G}).
Local Notation low := (lowColors S k).

Lemma usedSetsAreFew : usedSetCount sigma <= minn #|S| k.
Proof.
rewrite -cardLowColors -[X in X <= _]card_ord -cardsT.
apply: (@cardByPartners _ _ _ _ (fun i c => lambda sigma c == Some i)) => [i _|i j c _ _ _ /eqP-> /eqP[] //].
by have [c ci] := reachesEachSet valid i; exists c; rewrite ?ci ?(lambdaIsLow valid ci).
Qed.

Section OneColoring.
Variables (U : 'I_(usedSetCount sigma) -> {set G}) (chi : partial G k).
Hypothesis signed : hasSignatureOn S sigma U chi.

Lemma usedSetAvoidsS i u : u \in U i -> u \notin S.
Proof. exact/setAvoidsS/(usedSetsAreSets signed). Qed.

Lemma lowOnS u : u \in S -> exists2 c, chi u = Some c & c \in low.
Proof.
move=> uS; rewrite (agreesOnS signed) //; move: uS; rewrite -{1}(chiSColorsS valid) inE.
by case E: (chiS sigma u) => [c|] // _; exists c; last exact: chiSIsLow E.
Qed.

Lemma uncoloredAvoidsS u : chi u = None -> u \notin S.
Proof. by move=> E; apply/negP=> /lowOnS[c]; rewrite E. Qed.

Lemma highAvoidsS u c : chi u = Some c -> c \notin low -> u \notin S.
Proof. by move=> E; apply: contra => /lowOnS[d]; rewrite E => -[->]. Qed.

(* The signature records each vertex of U i that has a color of [p], and each record has such a vertex. *)
Lemma vertexIsRecorded i u c : u \in U i -> chi u = Some c -> c \in low ->
  lambda sigma c = Some i /\ vertexType S u \in xi sigma c.
Proof.
move=> uU uc cl; have [j cj uj] := colorsStayHome signed (usedSetAvoidsS uU) cl uc.
have <- : j = i by apply/(usedSetsDiffer signed)/(sameSet modulator _ _ uj uU); apply: (usedSetsAreSets signed).
by rewrite (colorsHaveTypes signed cj) imset_f // inE uj uc /=.
Qed.

Lemma recordHasVertex i c A : lambda sigma c = Some i -> A \in xi sigma c ->
  exists2 u, u \in verticesOfType S (U i) A & chi u = Some c.
Proof.
by move=> ci; rewrite (colorsHaveTypes signed ci) => /imsetP[u /setIdP[uU /eqP uc] ->]; exists u => //; apply/ofTypeP.
Qed.

(** Definition 3.5. The rest of Condition 3: a color c with λ(c) = i occurs in the i-th set. *)
Lemma colorIsAtHome i c : lambda sigma c = Some i -> exists2 u, u \in U i & chi u = Some c.
Proof.
move=> ci; have [/(xiAgreesWithLambda valid)|[A]] := set_0Vmem (xi sigma c); first by rewrite ci.
by case/(recordHasVertex ci)=> u /ofTypeP[]; exists u.
Qed.

(* The signature is kept when the colors of [p] spread only to vertices of the same set and type. *)
Lemma spreadingKeepsSignature chi' : extends chi' chi ->
  (forall u c, u \notin S -> c \in low -> chi' u = Some c ->
    exists2 v, v \in verticesOfType S (setOf S u) (vertexType S u) & chi v = Some c) ->
  hasSignatureOn S sigma U chi'.
Proof.
move=> ext spread; have [onS areSets differ types home _] := signed; split=> // [u uS|u c uS cl|c i ci].
- by have [c uc _] := lowOnS uS; rewrite -onS // uc; apply: ext.
- case/spread=> // v /ofTypeP[vu _] /(home _ _ (setAvoidsS (setOfIsSet uS) vu) cl)[i ci vi]; exists i => //.
  by rewrite -(sameSet modulator (setOfIsSet uS) _ vu vi) ?inOwnSet.
apply/setP=> A; apply/idP/imsetP=> [/(recordHasVertex ci)[u /ofTypeP[uU <-] /ext uc]|[u /setIdP[uU /eqP uc] ->]].
  by exists u; rewrite // inE uU uc /=.
have cl := lambdaIsLow valid ci; have [v /ofTypeP[]] := spread u c (usedSetAvoidsS uU) cl uc.
by rewrite (setOfMember modulator _ uU) // => vU <- /(vertexIsRecorded vU)[].
Qed.
End OneColoring.

(* Two σ-colorings put the colors of [p] on the same types, in corresponding sets. *)
Lemma sameColorAndType U V chi chi' i u c : hasSignatureOn S sigma U chi -> hasSignatureOn S sigma V chi' ->
  u \in U i -> chi u = Some c -> c \in low ->
  exists2 v, v \in verticesOfType S (V i) (vertexType S u) & chi' v = Some c.
Proof. by move=> signed signed' uU uc /(vertexIsRecorded signed uU uc)[]; apply: recordHasVertex. Qed.

(** Observation 3.8. In a k-b-coloring with a signature, each color above p lies within one set, and that set holds no
    other such color. *)
Lemma highColorsHaveOwnSets (psi : G -> 'I_k) c :
  isBColoring psi -> hasSignature S sigma (total psi) -> c \notin low ->
  exists2 X, X \in sets S & (forall u, psi u = c -> u \in X) /\ {in X, forall u, psi u \notin low -> psi u = c}.
Proof.
move=> [proper served] [U signed] ch.
have outside u : psi u \notin low -> u \notin S by apply: (highAvoidsS signed).
have within u v : psi u \notin low -> psi v = psi u -> v \in setOf S u.
  by move=> uh E; rewrite inE outside ?E //=; apply/negP=> /proper; rewrite E eqxx.
have [b bc /bVertexP sees] := served c; rewrite -bc in ch *; have bS := setOfIsSet (outside b ch).
exists (setOf S b) => //; split=> [u|u ub uh]; first exact: within.
(* The b-vertex b sees the color of u, which lies in the independent set of b only. *)
have [v /nearP[<- //|bv] /(within _ _ uh)] := sees (psi u).
by rewrite (setOfMember modulator bS ub) inE bv andbF.
Qed.

Lemma oneHighColorPerSet (psi : G -> 'I_k) X u v : isBColoring psi -> hasSignature S sigma (total psi) ->
  X \in sets S -> u \in X -> v \in X -> psi u \notin low -> psi v \notin low -> psi u = psi v.
Proof.
move=> bcol signed XS uX vX uh /(highColorsHaveOwnSets bcol signed)[Y YS [/(_ v erefl) vY]].
by apply=> //; rewrite (sameSet modulator YS XS vY).
Qed.

(** Lemma 3.10. Proper σ-colorings χ ⊆ ψ use the same sets, and a vertex that ψ colors from [p] has a twin, perhaps
    itself, to which χ gives that color. It is a false twin, and lies in the same set, which Lemma 3.12 needs. That χ
    is proper follows from the rest. *)
Lemma extensionsOnlyAddTwins U V chi (psi : partial G k) :
  hasSignatureOn S sigma U chi -> hasSignatureOn S sigma V psi -> isProperPartial psi -> extends psi chi ->
  U =1 V /\ forall u c, psi u = Some c -> c \in low ->
    exists v, [/\ N v = N u, chi v = Some c & u \notin S -> v \in setOf S u].
Proof.
move=> signed signed' proper ext; have same : U =1 V.
  move=> i; have [c ci] := reachesEachSet valid i.
  have [u uU /ext uc] := colorIsAtHome signed ci; have [v vV vc] := colorIsAtHome signed' ci.
  exact: (oneSetPerColor modulator proper (usedSetsAreSets signed i) (usedSetsAreSets signed' i) uU vV uc vc).
split=> // u c uc cl; have [uS|uS] := boolP (u \in S).
  by exists u; split; rewrite // (agreesOnS signed) -?(agreesOnS signed').
have [i _ uV] := colorsStayHome signed' uS cl uc.
have [v /ofTypeP[vU type]] := sameColorAndType signed' signed uV uc cl.
rewrite -same in uV; have US := usedSetsAreSets signed i.
by exists v; rewrite (setOfMember modulator US uV) (sameNeighbors modulator US vU uV type).
Qed.
End SigmaColorings.
