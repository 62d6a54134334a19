(* What Coq has proved, in the words of Definitions.v. These two files are all that a reader has to trust. Each proof
   below only names the place where the work is done, and `mvn verify -Pproofs` fails if one rests on an axiom.

   The paper's two theorems are about running times, which are not proved here. What is proved is the characterization
   that each algorithm tests, so that its yes or no is right. For small k, Theorem 4.1 relies on Proposition 2.4
   instead, which is not proved here either. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions.
From BColor Require FeedbackEdgeAlgorithm Examples CoClusterAlgorithm CoClusterExample.

(* ---------- Section 4 ---------- *)

(** Theorem 4.1. With a fen-core S and at least |S| + 17 colors, G has a k-b-coloring exactly if some S-profile is not
    failing. This bound is lower than the paper's. *)
Theorem feedbackEdgeTheorem (G : graph) (S : fenCore G) (k : nat) : #|S| + 17 <= k ->
  bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. exact: FeedbackEdgeAlgorithm.decide. Qed.

(** Theorem 4.1. In particular, this holds from 3|S| + 18 colors on, which is what the paper's own proofs use. *)
Theorem feedbackEdgeTheoremForCore (G : graph) (S : fenCore G) (k : nat) : 3 * #|S| + 18 <= k ->
  bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. exact: FeedbackEdgeAlgorithm.decideAtPrintedBound. Qed.

(** Theorem 4.1. The paper's form. Let F be a feedback edge set, for instance a smallest one, and let
    k ≥ 96|F| + 18. There is a fen-core of at most 32|F| vertices, and any such core will do. *)
Theorem feedbackEdgeTheoremAsPrinted (G : graph) (F : {set {set G}}) (k : nat) :
  isFeedbackEdgeSet F -> 96 * #|F| + 18 <= k ->
  (exists S : fenCore G, #|S| <= 32 * #|F|) /\
  forall S : fenCore G, #|S| <= 32 * #|F| -> bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. exact: FeedbackEdgeAlgorithm.decideAsPrinted. Qed.

(** Theorem 4.1. Beyond the paper: for such a core, 32|F| + 17 colors are enough. *)
Theorem feedbackEdgeTheoremForFewerColors (G : graph) (F : {set {set G}}) : isFeedbackEdgeSet F ->
  exists2 S : fenCore G, #|S| <= 32 * #|F| &
  forall k, 32 * #|F| + 17 <= k -> bColorable G k <-> exists zeta : profile S k, ~ isFailing zeta.
Proof. exact: FeedbackEdgeAlgorithm.decideByFeedbackEdges. Qed.

(** Theorem 4.1. Beyond the paper, a no needs no bound on k: a graph whose profiles all fail has no k-b-coloring. *)
Theorem noIsAlwaysRight (G : graph) (S : fenCore G) (k : nat) :
  bColorable G k -> exists zeta : profile S k, ~ isFailing zeta.
Proof. exact: FeedbackEdgeAlgorithm.colorableHasProfile. Qed.

(** Theorem 4.1. The hypotheses can be met, with a core of 3 vertices and k = 27 = 3|S| + 18. One such graph has a
    profile with enough candidates that fails for a pivot. *)
Theorem someProfileFails : exists (G : graph) (S : fenCore G) (zeta : profile S 27),
  [/\ #|S| = 3, #|KPlus zeta| = 27 & isPivotFailing zeta].
Proof. exact: Examples.failingInstance. Qed.

(** Theorem 4.1. Another has a profile that does not fail. *)
Theorem someProfileSucceeds : exists (G : graph) (S : fenCore G) (zeta : profile S 27), #|S| = 3 /\ ~ isFailing zeta.
Proof. exact: Examples.succeedingInstance. Qed.

(* ---------- Section 3 ---------- *)

(** Theorem 3.1. Let G - S be a co-cluster graph. Each signature has a minimal coloring, and if one of these passes the
    trial, then all do, so the algorithm may take any. G has a k-b-coloring exactly if some signature passes. *)
Theorem coClusterTheorem (G : graph) (S : {set G}) (k : nat) : isCoClusterModulator S ->
  (forall sigma : signature G k, isSignature S sigma -> exists chi, isMinimal S sigma chi) /\
  (forall (sigma : signature G k) chi chi', isSignature S sigma -> isMinimal S sigma chi -> isMinimal S sigma chi' ->
    passesTrial S chi -> passesTrial S chi') /\
  (bColorable G k <->
    exists (sigma : signature G k) chi, [/\ isSignature S sigma, isMinimal S sigma chi & passesTrial S chi]).
Proof. exact: CoClusterAlgorithm.trialDecides. Qed.

(** Theorem 3.1. The hypothesis can be met with a vertex in S, and one graph has signatures of both kinds. *)
Theorem trialsGoBothWays : exists (G : graph) (S : {set G}) (good bad : signature G 2), [/\
  #|S| = 1, isCoClusterModulator S, isSignature S good /\ isSignature S bad,
  (exists2 chi, isMinimal S good chi & passesTrial S chi) & forall chi, isMinimal S bad chi -> ~ passesTrial S chi].
Proof. exact: CoClusterExample.bothOutcomes. Qed.
