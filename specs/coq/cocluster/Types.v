(* Section 3.1, up to Definition 3.2: the sets of G - S, and the types of vertices and sets. Outside S, the set and the
   type of a vertex tell whom it is adjacent to. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Colorings.
Variables (G : graph) (k : nat).
Implicit Types (chi : partial G k) (psi : G -> 'I_k).

Lemma totalIsProper psi : isProper psi -> isProperPartial (total psi).
Proof. by move=> proper u v c /proper uv [<-]; rewrite eq_sym. Qed.

Lemma restrictionIsProper chi chi' : extends chi' chi -> isProperPartial chi' -> isProperPartial chi.
Proof. by move=> ext proper u v c uv /ext/(proper _ _ _ uv); apply: contra_neq => /ext. Qed.
End Colorings.

Section Types.
Variables (G : graph) (S : {set G}) (k : nat).
Hypothesis modulator : isCoClusterModulator S.
Implicit Types (u v w : G) (A U V : {set G}).
Local Notation p := (minn #|S| k).

Lemma inOwnSet u : u \notin S -> u \in setOf S u.
Proof. by move=> uS; rewrite inE uS adjxx. Qed.

Lemma setOfIsSet u : u \notin S -> setOf S u \in sets S.
Proof. by move=> uS; rewrite imset_f ?inE. Qed.

Lemma setAvoidsS U u : U \in sets S -> u \in U -> u \notin S.
Proof. by case/imsetP=> v _ -> /setIdP[]. Qed.

Lemma setIsInhabited U : U \in sets S -> exists u, u \in U.
Proof. by case/imsetP=> v; rewrite inE => vS ->; exists v; apply: inOwnSet. Qed.

Lemma setOfMember U u : U \in sets S -> u \in U -> setOf S u = U.
Proof.
case/imsetP=> v; rewrite inE => vS ->; rewrite inE => /andP[uS vu]; apply/setP=> w; rewrite !inE.
by case: (boolP (w \in S)) => //= wS; apply/idP/idP; apply: modulator; rewrite // adjC.
Qed.

Lemma sameSet U V u : U \in sets S -> V \in sets S -> u \in U -> u \in V -> U = V.
Proof. by move=> US VS /(setOfMember US) <- /(setOfMember VS). Qed.

(* A set is independent, and two sets are completely joined. *)
Lemma adjOfSets U V u v : U \in sets S -> V \in sets S -> u \in U -> v \in V -> adj u v = (U != V).
Proof.
move=> US VS uU vV; have -> : adj u v = (v \notin U) by rewrite -(setOfMember US uU) inE (setAvoidsS VS) // negbK.
by congr negb; apply/idP/eqP=> [vU|-> //]; apply: sameSet vU vV.
Qed.

Lemma adjOutside u v : u \notin S -> v \notin S -> adj u v = (setOf S u != setOf S v).
Proof. by move=> uS vS; apply: adjOfSets; rewrite ?setOfIsSet ?inOwnSet. Qed.

(* The sets are what the paper says they are: the maximal independent sets of G - S, if that has a vertex. *)
Lemma setsAreMaximalIndependent U :
  U \in sets S <-> U != set0 /\ maxset (fun V => (V \subset ~: S) && [forall u in V, forall v in V, ~~ adj u v]) U.
Proof.
set independent := fun V : {set G} => _.
have setIsIndependent V : V \in sets S -> independent V.
  move=> VS; apply/andP; split; first by apply/subsetP=> u /(setAvoidsS VS); rewrite inE.
  by apply/forall_inP=> u uV; apply/forall_inP=> v vV; rewrite (adjOfSets VS VS) ?eqxx.
have inSet V u : independent V -> u \in V -> V \subset setOf S u.
  move=> /andP[/subsetP VS /forall_inP apart] uV; apply/subsetP=> v vV.
  by rewrite inE -in_setC VS // (forall_inP (apart u uV)).
split=> [US|[/set0Pn[u uU] /maxsetP[ind max]]].
  have [u uU] := setIsInhabited US; split; first by apply/set0Pn; exists u.
  apply/maxsetP; split=> [|V ind UV]; first exact: setIsIndependent.
  by apply/eqP; rewrite eqEsubset UV -(setOfMember US uU) inSet ?(subsetP UV).
have /setOfIsSet uS : u \notin S by rewrite -in_setC (subsetP (proj1 (andP ind))).
by rewrite -(max (setOf S u)) ?setIsIndependent ?inSet.
Qed.

Lemma adjByType u v s : vertexType S u = vertexType S v -> s \in S -> adj u s = adj v s.
Proof. by move=> /setP/(_ s) + sS; rewrite !inE sS !andbT. Qed.

(* Vertices of one type in one set are false twins. *)
Lemma sameNeighbors U u v : U \in sets S -> u \in U -> v \in U -> vertexType S u = vertexType S v -> N u = N v.
Proof.
move=> US uU vU type; apply/setP=> w; rewrite !inN; have [|wS] := boolP (w \in S); first exact: adjByType.
by rewrite !(adjOfSets US (setOfIsSet wS)) ?inOwnSet.
Qed.

Lemma twinsInSet U u v : U \in sets S -> u \in U -> v \in U -> areTwins u v -> vertexType S u = vertexType S v.
Proof.
move=> US uU vU /orP[/eqP E|/eqP E]; first by rewrite /vertexType E.
have /nearP[-> //|] : near u v by rewrite -inNc E inNc nearxx.
by rewrite (adjOfSets US US) ?eqxx.
Qed.

(* A proper coloring has each color in one set at most. *)
Lemma oneSetPerColor (chi : partial G k) U V u v c : isProperPartial chi -> U \in sets S -> V \in sets S ->
  u \in U -> v \in V -> chi u = Some c -> chi v = Some c -> U = V.
Proof.
move=> proper US VS uU vV uc /eqP; apply: contraTeq; rewrite -(adjOfSets US VS uU vV) => uv.
exact: proper uc.
Qed.

Definition verticesOfType U A := [set u in U | vertexType S u == A].

Lemma ofTypeP U A u : reflect (u \in U /\ vertexType S u = A) (u \in verticesOfType U A).
Proof. by rewrite inE; apply: (iffP andP) => -[? /eqP]. Qed.

Lemma setTypeE U A : setType S k U A = minn p.+1 #|verticesOfType U A|.
Proof. by rewrite ffunE addn1. Qed.

(* Sets of one type agree on whether they have more than n vertices of a type, for each n up to p. *)
Lemma sameSetType U V A n : setType S k U = setType S k V -> n <= p ->
  n < #|verticesOfType U A| -> n < #|verticesOfType V A|.
Proof.
move=> E np more; have : n < setType S k U A by rewrite setTypeE leq_min ltnS np.
by rewrite E setTypeE leq_min => /andP[].
Qed.

Lemma counterpartOfType U V u : setType S k U = setType S k V -> u \in U ->
  exists v, v \in verticesOfType V (vertexType S u).
Proof.
move=> E uU; apply/card_gt0P/(sameSetType E) => //.
by apply/card_gt0P; exists u; apply/ofTypeP.
Qed.

Lemma cardLowColors : #|lowColors S k| = p.
Proof. by rewrite cardBelow -minnA minnn. Qed.

Lemma cardHighColors : #|~: lowColors S k| = k - p.
Proof. by rewrite cardsCs setCK cardLowColors card_ord. Qed.
End Types.
Arguments ofTypeP {G S U A u}.
