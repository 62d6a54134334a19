(* Proposition 2.5, given the set S and without its running time. Keep S in the bag, and introduce and forget the
   components of G - S one by one. A b-vertex outside S sees all colors within S and its own component. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Renaming NiceDecomposition TreeWidthAlgorithm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section VertexIntegrity.
Variables (G : graph) (S : {set G}) (p : nat).
Hypothesis certified : certifiesIntegrity S p.
Implicit Types (u v w : G) (X : {set G}).

Let outside := [rel a b : G | [&& a \notin S, b \notin S & adj a b]].
Let component v := [set u | connect outside v u].

Let outsideC : connect_sym outside.
Proof. by apply: sym_connect_sym => a b; rewrite /= adjC andbCA. Qed.

Let componentIsOutside v u : v \notin S -> u \in component v -> u \notin S.
Proof.
move=> vS; rewrite inE => /(closed_connect (a := mem S))<- //.
by move=> a b /and3P[/negPf aS /negPf bS _]; rewrite aS bS.
Qed.

Let componentIsClosed v u : v \notin S -> u \in component v -> Nc u \subset S :|: component v.
Proof.
move=> vS uv; have uS := componentIsOutside vS uv; apply/subsetP=> w; rewrite inNc in_setU => /nearP[<-|uw].
  by rewrite uv orbT.
case: (boolP (w \in S)) => //= wS; move: uv; rewrite !inE => /connect_trans; apply.
by apply: connect1; rewrite /= uS wS.
Qed.

Lemma componentsCanBeForgotten X : {in X, forall v, v \notin S /\ component v \subset X} -> canBuild p X S.
Proof.
have [n] := ubnP #|X|; elim: n X => // n IH X small closed; case: (set_0Vmem X) => [->|[v vX]].
  by apply: buildWider (buildLeaf G p) (sub0set S) _ certified.1 => v; rewrite inE.
have [vS sub] := closed v vX; set C := component v in sub; have vC : v \in C by rewrite inE.
have others : canBuild p (X :\: C) S.
  apply: IH => [|u /setDP[/closed[uS /subsetP inX] uC]].
    rewrite -ltnS (leq_trans _ small) // ltnS; apply/proper_card/properP.
    by split; [apply: subsetDl | exists v; rewrite // inE vC].
  split=> //; apply/subsetP=> w uw; rewrite inE inX // andbT; apply: contra uC; move: uw; rewrite !inE outsideC.
  by move=> wu /connect_trans; apply.
have wider : canBuild p (X :\: C) (S :|: C).
  apply: buildWider others (subsetUl _ _) _ (certified.2 v vS) => u /setUP[uS|uC]; rewrite in_setD ?uC //.
  by apply: contraL uS => /andP[_ /closed[]].
have <- : (S :|: C) :\: C = S.
  rewrite setDUl setDv setU0; apply/setDidPl; rewrite disjoint_sym disjoints_subset.
  by apply/subsetP=> u /componentIsOutside /[!inE]; apply.
rewrite -(setID X C) (setIidPr sub); apply: buildForgetAll wider (subsetUr _ _) _ => u /(componentIsClosed vS) near.
by apply: subset_trans (subsetUr _ _); apply: subset_trans near; apply: subsetUr.
Qed.

Lemma decompositionExists : exists2 t : node G, isNiceDecomposition t & hasBagsUpTo p t.
Proof.
apply: buildRoot; rewrite -(setUCr S) -(setDv S); apply: buildForgetAll => // [|v _]; last by rewrite setUC setUCr subsetT.
apply: componentsCanBeForgotten => v /[!inE] vS; split=> //.
by apply/subsetP=> u /(componentIsOutside vS); rewrite inE.
Qed.

Lemma colorsAreFew k : bColorable G k -> k <= p.
Proof.
case=> psi [_ full]; case: (boolP ([set: 'I_k] \subset psi @: S)) => [/subset_leq_card|/subsetPn[c _]].
  by rewrite cardsT card_ord => /leq_trans; apply; apply: leq_trans (leq_imset_card _ _) certified.1.
have [v <- /bVertexDegree large] := full c => /(contra (@imset_f _ _ psi _ v)) vS.
apply: leq_trans large (leq_trans _ (certified.2 v vS)); rewrite addn1 -cardNc.
by apply/subset_leq_card/componentIsClosed; rewrite // inE.
Qed.

(** Proposition 2.5. There are at most p colors, and Proposition 2.4 decides on a decomposition of width less than p. *)
Theorem decide : (forall k, bColorable G k -> k <= p) /\
  exists t : node G, [/\ isNiceDecomposition t, hasBagsUpTo p t & forall k, decidesOn k t].
Proof.
split; first exact: colorsAreFew.
by have [t nice small] := decompositionExists; exists t; split=> // k; apply: TreeWidthAlgorithm.decide.
Qed.
End VertexIntegrity.

Lemma allIsCertificate (G : graph) : certifiesIntegrity [set: G] #|G|.
Proof. by split=> [|v _]; apply: max_card. Qed.
