(* Theorem 4.1, without its running time: the answer of Algorithm 3 is right. A b-coloring has a profile, which is not
   failing (Lemma 4.17). A profile that is not failing has a feasible realization (Lemma 4.42), and that grows into a
   b-coloring (Lemmas 4.48 and 4.49). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Distance CoreExists Realization Completeness Failing PivotElimination Finish.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section FeedbackEdgeAlgorithm.
Variable G : graph.

(** Algorithm 3. It says no only if all profiles fail, and then there is no b-coloring. This holds for every k. *)
Theorem colorableHasProfile (S : fenCore G) k : bColorable G k -> exists zeta : profile S k, ~ isFailing zeta.
Proof. by case=> f /(profileOf S)[name [zeta [_ /describingIsNotFailing]]]; exists zeta. Qed.

(** Algorithm 3. From a profile that is not failing, it constructs a b-coloring. *)
Theorem construct (S : fenCore G) k (zeta : profile S k) : #|S| + 17 <= k -> ~ isFailing zeta -> bColorable G k.
Proof.
move=> big sound; have [X] := extensionExists S.
have [rho feasible] : exists rho : assignment zeta, isFeasible X rho.
  by apply: feasibleRealizationExists sound; apply: leq_trans big; rewrite leq_add2l.
exact: feasibleIsColorable feasible big.
Qed.

(** Theorem 4.1. From |S| + 17 colors on, there is a b-coloring exactly if some profile is not failing. *)
Theorem decide (S : fenCore G) k : #|S| + 17 <= k -> bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. by move=> big; split=> [/colorableHasProfile //|[zeta]]; apply: construct. Qed.

Corollary decideAtPrintedBound (S : fenCore G) k : 3 * #|S| + 18 <= k ->
  bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. by move=> big; apply: decide; lia. Qed.

Corollary decideByFeedbackEdges (F : {set {set G}}) : isFeedbackEdgeSet F -> exists2 S : fenCore G, #|S| <= 32 * #|F| &
  forall k, 32 * #|F| + 17 <= k -> bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof.
by case/fenCoreExists=> S _ small; exists S => // k big; apply: decide; apply: leq_trans big; rewrite leq_add2r.
Qed.

Corollary decideAsPrinted (F : {set {set G}}) k : isFeedbackEdgeSet F -> 96 * #|F| + 18 <= k ->
  (exists S : fenCore G, #|S| <= 32 * #|F|) /\
  forall S : fenCore G, #|S| <= 32 * #|F| -> bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof.
case/fenCoreExists=> S _ small big; split=> [|S']; first by exists S.
by move=> small'; apply: decide; move: #|S'| #|F| small' big; clear=> *; lia.
Qed.
End FeedbackEdgeAlgorithm.
