(* Lemma 3.6: every signature has a minimal σ-coloring. The construction takes a set for each τ(i), and then a vertex
   for each color c and type in ξ(c), each time any that is not taken yet. Properties 2 and 3 say that one is left. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings GreedyChoice Types SigmaColorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section MinimalColoring.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k).
Hypotheses (modulator : isCoClusterModulator S) (valid : isSignature S sigma).
Implicit Types (u v : G) (c : 'I_k) (chi : partial G k) (i : 'I_(usedSetCount sigma)) (x : 'I_k * {set G}).

Definition setOptions i := [set X in sets S | setType S k X == tau sigma i].

Lemma enoughSetOptions : {in setT, forall i, hasEnoughOptions setOptions setT i}.
Proof.
move=> i _; exists [set j | tau sigma j == tau sigma i]; split; rewrite ?inE ?(hasEnoughSets valid) //.
by move=> j X _ /setIdP[_ /eqP<-] /setIdP[_ /eqP->]; rewrite inE.
Qed.

(** Lemma 3.6. Whichever sets have been taken so far, one of type τ(i) is left. *)
Lemma aSetIsLeft Done U i : serves setOptions Done U -> i \notin Done ->
  exists2 X, X \in setOptions i & X \notin U @: Done.
Proof. exact/optionIsLeft/subsetT/enoughSetOptions/in_setT. Qed.

Section ChosenSets.
Variable U : 'I_(usedSetCount sigma) -> {set G}.
Hypothesis setsChosen : serves setOptions setT U.

Let areSets i : U i \in sets S. Proof. by have /setIdP[] := setsChosen.1 i (in_setT i). Qed.
Let haveTypes i : setType S k (U i) = tau sigma i. Proof. by have /setIdP[_ /eqP] := setsChosen.1 i (in_setT i). Qed.
Let differ : injective U. Proof. by move=> i j; apply: setsChosen.2; apply: in_setT. Qed.
Let sameIndex i j u : u \in U i -> u \in U j -> i = j.
Proof. by move=> ui uj; apply/differ/(sameSet modulator _ _ ui uj). Qed.

(* A demand is a color c with a type in ξ(c). It is met by Some vertex of that type in the set of c. *)
Definition demands := [set x | x.2 \in xi sigma x.1].
Definition vertexOptions x := if lambda sigma x.1 is Some i then Some @: verticesOfType S (U i) x.2 else set0.

Lemma vertexOptionsP x y : y \in vertexOptions x ->
  exists i u, [/\ y = Some u, lambda sigma x.1 = Some i, u \in U i & vertexType S u = x.2].
Proof.
by rewrite /vertexOptions; case: (lambda sigma x.1) => [i /imsetP[u /ofTypeP[]]|]; [exists i, u | rewrite inE].
Qed.

Lemma enoughVertexOptions : {in demands, forall x, hasEnoughOptions vertexOptions demands x}.
Proof.
move=> [c A]; rewrite inE /= => Ac; case ci: (lambda sigma c) => [i|]; last first.
  by move/(xiAgreesWithLambda valid): ci Ac => ->; rewrite inE.
exists (setX [set d | (lambda sigma d == Some i) && (A \in xi sigma d)] [set A]); split.
- by rewrite !inE /= ci Ac !eqxx.
- move=> [d A'] y + /vertexOptionsP[j [u [-> /= cj uj <-]]] /vertexOptionsP[l [_ [[<-] /= dl ul E]]].
  by rewrite !inE /= -ci cj dl (sameIndex uj ul) E !eqxx => ->.
rewrite cardsX cards1 muln1 /vertexOptions /= ci card_imset; last exact: Some_inj.
by rewrite (leq_trans (hasEnoughVertices valid i A)) // -haveTypes setTypeE geq_minr.
Qed.

(** Lemma 3.6. Whichever vertices have been colored so far, one is left for the next color and type. *)
Lemma aVertexIsLeft (Done : {set 'I_k * {set G}}) vertexFor x :
  x \in demands -> Done \subset demands -> serves vertexOptions Done vertexFor -> x \notin Done ->
  exists2 y, y \in vertexOptions x & y \notin vertexFor @: Done.
Proof. by move/enoughVertexOptions; apply: optionIsLeft. Qed.

Variable vertexFor : 'I_k * {set G} -> option G.
Hypothesis verticesChosen : serves vertexOptions demands vertexFor.

(* The outcome of the construction. *)
Definition builtColoring : partial G k :=
  fun u => if u \in S then chiS sigma u else omap fst [pick x in demands | vertexFor x == Some u].

Lemma builtColoringP u c : u \notin S -> builtColoring u = Some c -> exists i, [/\
  lambda sigma c = Some i, u \in U i, vertexType S u \in xi sigma c & vertexFor (c, vertexType S u) = Some u].
Proof.
rewrite /builtColoring => /negPf->; case: pickP => // -[d A] /andP[dem /eqP E] [<-].
have /vertexOptionsP[i [v []]] := verticesChosen.1 _ dem; rewrite E => -[<-] /= di ui ->.
by exists i; rewrite inE in dem.
Qed.

Lemma demandIsMet x u : x \in demands -> vertexFor x = Some u -> u \notin S -> builtColoring u = Some x.1.
Proof.
rewrite /builtColoring => dem E /negPf->; case: pickP => [z /andP[dem' /eqP]|/(_ x)]; last by rewrite dem E eqxx.
by rewrite -E => /verticesChosen.2->.
Qed.

(** Lemma 3.6. Every outcome of the construction is a minimal σ-coloring. *)
Lemma builtColoringIsMinimal : isMinimal S sigma builtColoring.
Proof.
split=> [|u c|u v c uS vS].
- exists U; split=> // [u|u c uS _ /(builtColoringP uS)[i []]|c i ci]; [by rewrite /builtColoring => -> | by exists i|].
  apply/setP=> A; apply/idP/imsetP=> [Ac|[u /setIdP[ui /eqP] + ->]]; last first.
    by case/builtColoringP=> [|j []] //; apply: setAvoidsS ui.
  have dem : (c, A) \in demands by rewrite inE.
  have /vertexOptionsP[j [u [E /= + uj type]]] := verticesChosen.1 _ dem; rewrite ci => -[->].
  by exists u; rewrite // inE uj (demandIsMet dem E (setAvoidsS _ uj)) /=.
- have [uS|uS] := boolP (u \in S); first by rewrite /builtColoring uS; apply: chiSIsLow.
  by case/builtColoringP=> // i [/(lambdaIsLow valid)].
by move=> /(builtColoringP uS)[_ [_ _ _ +]] /(builtColoringP vS)[_ [_ _ _ +]] E; rewrite E => -> [].
Qed.
End ChosenSets.

(** Lemma 3.6. A minimal σ-coloring colors at most |S| + p · 2^|S| vertices. *)
Lemma minimalColoringIsSmall chi : isMinimal S sigma chi -> #|colored chi| <= #|S| + minn #|S| k * 2 ^ #|S|.
Proof.
move=> [_ isLow once]; rewrite -(cardsID S) leq_add ?(subset_leq_card (subsetIr _ _)) //.
rewrite -cardLowColors -card_powerset -cardsX.
apply: (@cardByPartners _ _ _ _ (fun u x => (chi u == Some x.1) && (vertexType S u == x.2))) => [u|u v x].
  rewrite !inE; case uc: (chi u) => [c|]; rewrite ?andbF // => _.
  by exists (c, vertexType S u); rewrite ?eqxx // in_setX (isLow u) // inE subsetIr.
by move=> /setDP[_ uS] /setDP[_ vS] _ /andP[/eqP uc /eqP<-] /andP[/eqP vc /eqP/esym]; apply: once uc vc.
Qed.

(** Lemma 3.6. Every signature has a minimal σ-coloring, and that colors at most |S| + p · 2^|S| vertices. *)
Lemma minimalColoring : exists2 chi, isMinimal S sigma chi & #|colored chi| <= #|S| + minn #|S| k * 2 ^ #|S|.
Proof.
have [U setsChosen] := serveAll set0 enoughSetOptions.
have [vertexFor /(builtColoringIsMinimal setsChosen) minimal] := serveAll None (enoughVertexOptions setsChosen).
by exists (builtColoring vertexFor); last exact: minimalColoringIsSmall.
Qed.
End MinimalColoring.
