(* Proposition 2.6, given the carving and without its running time. The paper cites two facts, and both are proved here. A
   tip's cut is its degree. And the tree-width is at most 2w, where the paper has 3w: at a node of the carving keep just
   the vertices with an edge that leaves it, at most w, so that a fork needs a bag of at most 2w. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Renaming NiceDecomposition TreeWidthAlgorithm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section CarvingWidth.
Variables (G : graph) (w : nat).
Implicit Types (u v : G) (q : seq G) (C : carving G) (X U : {set G}).

Definition inner q := [set v in q | N v \subset q].
Definition border q := [set v in q | ~~ (N v \subset q)].

Lemma innerOrBorder q v : (v \in inner q) || (v \in border q) = (v \in q).
Proof. by rewrite !inE -andb_orr orbN andbT. Qed.

Lemma borderIsSmall C : hasCutsUpTo w C -> #|border (tips C)| <= w.
Proof.
move=> cuts; have small : #|edgesLeaving (tips C)| <= w by case: C cuts => [v|l r] /andP[].
apply: leq_trans small; apply: leq_trans (leq_imset_card fst _).
apply/subset_leq_card/subsetP=> v /setIdP[vC /subsetPn[u /[!inN] vu uC]].
by apply/imsetP; exists (v, u); rewrite // inE vC uC.
Qed.

(* Once all of q is at or below a node, forget what has no edge that leaves q. *)
Lemma forgetInner n q X U : canBuild n X U -> X :|: U =i q -> X \subset inner q -> {in U, forall v, v \notin X} ->
  canBuild n (inner q) (border q).
Proof.
move=> built all /subsetP sub apart; have inq v : (v \in q) = (v \in X) || (v \in U) by rewrite -all inE.
have <- : (U :&: inner q) :|: X = inner q.
  apply/setP=> v; rewrite in_setU in_setI; case: (boolP (v \in X)) => [/sub->|vX]; rewrite ?orbT // orbF.
  by apply/andb_idl; rewrite inE inq (negPf vX) => /andP[].
have <- : U :\: (U :&: inner q) = border q.
  apply/setP=> v; rewrite !inE inq; case: (boolP (v \in U)) => _; rewrite ?orbT ?andbT //= orbF.
  by case: (boolP (v \in X)) => // /sub/setIdP[_ ->].
by apply: buildForgetAll built (subsetIl _ _) _ => v /setIP[_ /setIdP[_]]; rewrite (eq_subset_r all).
Qed.

Lemma carvingCanBeBuilt C : uniq (tips C) -> hasCutsUpTo w C -> canBuild (2 * w + 1) (inner (tips C)) (border (tips C)).
Proof.
elim: C => [v _ _|l IHl r IHr].
  apply: (@forgetInner _ _ set0 (v |: set0)) => [|u||u]; rewrite ?sub0set ?inE ?orbF //.
  by apply: buildIntroduce (buildLeaf _ _) _ _; rewrite ?inE // setU0 cards1 leq_addl.
rewrite [tips _]/= cat_uniq => /and3P[onceL /hasPn apart onceR] /and3P[_ cutsL cutsR].
set U := border (tips l) :|: border (tips r).
have room : #|U| <= 2 * w + 1.
  by apply: leq_trans (cardsU_le _ _) (leq_trans _ (leq_addr _ _)); rewrite mul2n -addnn leq_add ?borderIsSmall.
have oneSide v : ~~ ((v \in tips l) && (v \in tips r)) by apply/andP=> -[vl /apart/negP].
have new v : v \in U -> (v \notin inner (tips l)) && (v \notin inner (tips r)).
  by have := oneSide v; rewrite !inE; case: (v \in tips l) (v \in tips r) => -[] //=; rewrite ?orbF ?andbT.
apply: (@forgetInner _ _ (inner (tips l) :|: inner (tips r)) U) => [|v||v /new]; last by rewrite in_setU negb_or.
- apply: buildJoin => [||v /setIdP[/apart vl _]]; last by apply: contra vl => /setIdP[].
    by apply: buildWider (IHl onceL cutsL) (subsetUl _ _) _ room => v /new/andP[].
  by apply: buildWider (IHr onceR cutsR) (subsetUr _ _) _ room => v /new/andP[].
- by rewrite !in_setU orbACA !innerOrBorder mem_cat.
apply/subsetP=> v /setUP[] /setIdP[vq /subsetP sub]; rewrite inE mem_cat vq ?orbT;
  by apply/subsetP=> u /sub uq; rewrite mem_cat uq ?orbT.
Qed.

Lemma degreeIsSmall C v : hasCutsUpTo w C -> v \in tips C -> #|N v| <= w.
Proof.
elim: C => [u /andP[small _] /[!inE] /eqP->|l IHl r IHr /and3P[_ /IHl L /IHr R]]; last by rewrite mem_cat => /orP[].
apply: leq_trans small; apply: leq_trans (leq_imset_card snd _); apply/subset_leq_card/subsetP=> x /[!inN] ux.
by apply/imsetP; exists (u, x); rewrite // !inE eqxx ux eq_sym adjNeq.
Qed.

(** Proposition 2.6. There are at most w + 1 colors, and Proposition 2.4 decides on a decomposition of width at most 2w. *)
Theorem decide C : isCarving C w -> (forall k, bColorable G k -> k <= w + 1) /\
  exists t : node G, [/\ isNiceDecomposition t, hasBagsUpTo (2 * w + 1) t & forall k, decidesOn k t].
Proof.
case=> once all cuts; split=> [[//|k] [psi [_ /(_ ord0)[v _ /bVertexDegree large]]]|].
  by apply: leq_trans large _; rewrite leq_add2r (degreeIsSmall cuts).
have closed v : N v \subset tips C by apply/subsetP=> u _; apply: all.
have := carvingCanBeBuilt once cuts.
have -> : inner (tips C) = setT by apply/setP=> v; rewrite !inE all closed.
have -> : border (tips C) = set0 by apply/setP=> v; rewrite !inE closed andbF.
by case/buildRoot=> t nice small; exists t; split=> // k; apply: TreeWidthAlgorithm.decide.
Qed.
End CarvingWidth.

(* Hang the vertices on one after another. No cut has more edges than there are pairs. *)
Lemma carvingExists (G : graph) (v : G) : exists (C : carving G) w, isCarving C w.
Proof.
pose hang := foldr (fun u => Fork (Tip u)) (Tip v); pose q := enum (predC1 v).
have tipsE : tips (hang q) = rcons q v by elim: (q) => //= u r ->.
exists (hang q), #|{: G * G}|; split=> [|u|]; rewrite ?tipsE.
- by rewrite rcons_uniq enum_uniq mem_enum inE eqxx.
- by rewrite mem_rcons inE mem_enum inE orbN.
by elim: (hang q) => /= [u|l -> r ->]; rewrite max_card.
Qed.
