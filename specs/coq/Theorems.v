(* What Coq has proved, in the words of Definitions.v and Programs.v. These three files are all that a reader has to
   trust. Each proof below only names the place where the work is done, and `mvn verify -Pproofs` fails if one rests on
   an axiom.

   The paper's theorems are about running times, which are not proved here. What is proved is that each algorithm's yes
   or no is right, and for Theorem 4.1 and Proposition 2.4 how many things it tries. No cited result is used. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs.
From BColor Require FeedbackEdgeAlgorithm FewColorsAlgorithm EveryK Counts Examples CoClusterAlgorithm CoClusterExample.
From BColor Require TreeWidthAlgorithm VertexIntegrityAlgorithm CarvingWidthAlgorithm.

(* ---------- Theorem 4.1 for every graph and every k ---------- *)

(** Theorem 4.1. Let F be a feedback edge set, for instance a smallest one. There are a core and a forest of these
    sizes. With any such, Algorithm 3 is right for every k, and has only 2^O(|F| log |F|) profiles and plans to try, or
    guesses and states. Beyond the paper, Supplement 4 stands in for Proposition 2.4. *)
Theorem feedbackEdgeTheoremForEveryK (G : graph) (F : {set {set G}}) : isFeedbackEdgeSet F ->
  let m := 32 * #|F| + 16 in
  (exists (S : fenCore G) (f : forest G), #|S| <= 32 * #|F| /\ #|feedbackEdges f| <= #|F|) /\
  forall (S : fenCore G) (f : forest G) k, #|S| <= 32 * #|F| -> #|feedbackEdges f| <= #|F| ->
    (bColorable G k <-> saysYes S f k) /\
    if #|S| + 17 <= k then hasProfilesUpTo S k (2 ^ m * m ^ m) /\ forall zeta : profile S k, hasPlansUpTo zeta (m ^ m)
    else #|guesses f k| <= m ^ (2 * #|F|) /\
      forall (guess : partial G k) q v, #|tablesAfter f guess q (Some v)| <= m * 4 ^ m.
Proof. exact: EveryK.decideWithCounts. Qed.

(** Supplement 4. The algorithm for few colors is right on any rooted forest, for any k. *)
Theorem fewColorsTheorem (G : graph) (f : forest G) (k : nat) : bColorable G k <-> fewColorsSaysYes f k.
Proof. exact: FewColorsAlgorithm.decide. Qed.

(** Supplement 4. On any forest, it tries at most k^(2p_G) guesses, and no vertex ever has more than k 4^k states. *)
Theorem fewColorsCounts (G : graph) (f : forest G) (k : nat) : #|guesses f k| <= k ^ (2 * #|feedbackEdges f|) /\
  forall (guess : partial G k) q v, #|tablesAfter f guess q (Some v)| <= k * 4 ^ k.
Proof. exact: (conj (Counts.guessesAreFew f k) (@Counts.subtreeStatesAreFew G f k)). Qed.

(** Theorem 4.1. Any core of p vertices has at most 2^p p^p profiles, and each of them at most (p + 1)^(p - b) plans. *)
Theorem profileCounts (G : graph) (S : fenCore G) (k : nat) : let p := #|S| in
  hasProfilesUpTo S k (2 ^ p * p ^ p) /\ forall zeta : profile S k, hasPlansUpTo zeta ((p + 1) ^ (p - #|B zeta|)).
Proof. exact: (conj (Counts.profilesAreFew S k) (@Counts.plansAreFew G S k)). Qed.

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

(* ---------- Section 2 ---------- *)

(** Proposition 2.4. The dynamic program decides on any nice tree decomposition. *)
Theorem treeWidthTheorem (G : graph) (k : nat) (t : node G) : isNiceDecomposition t -> decidesOn k t.
Proof. exact: TreeWidthAlgorithm.decide. Qed.

(** Proposition 2.4. At width w, a node has at most 2^((2w + 3)k) states. *)
Theorem treeWidthCounts (G : graph) (k : nat) (t : node G) (table : {set state G k}) (w : nat) :
  isTable t table -> #|bag t| <= w + 1 -> #|table| <= 2 ^ ((2 * w + 3) * k).
Proof. exact: TreeWidthAlgorithm.statesAreFew. Qed.

(** Proposition 2.5. With vertex integrity at most p, more than p colors are impossible, and the dynamic program decides
    on a decomposition of width less than p. *)
Theorem vertexIntegrityTheorem (G : graph) (S : {set G}) (p : nat) : certifiesIntegrity S p ->
  (forall k, bColorable G k -> k <= p) /\
  exists t : node G, [/\ isNiceDecomposition t, hasBagsUpTo p t & forall k, decidesOn k t].
Proof. exact: VertexIntegrityAlgorithm.decide. Qed.

(** Proposition 2.6. With a carving of width at most w, more than w + 1 colors are impossible, and the dynamic program
    decides on a decomposition of width at most 2w. The paper has 3w. *)
Theorem carvingWidthTheorem (G : graph) (C : carving G) (w : nat) : isCarving C w ->
  (forall k, bColorable G k -> k <= w + 1) /\
  exists t : node G, [/\ isNiceDecomposition t, hasBagsUpTo (2 * w + 1) t & forall k, decidesOn k t].
Proof. exact: CarvingWidthAlgorithm.decide. Qed.

(** Proposition 2.5. The hypothesis can be met in every graph, and so can that of Proposition 2.4. *)
Theorem everyGraphHasIntegrity (G : graph) : certifiesIntegrity [set: G] #|G|.
Proof. exact: VertexIntegrityAlgorithm.allIsCertificate. Qed.

(** Proposition 2.6. The hypothesis can be met in every graph that has a vertex. *)
Theorem everyGraphHasCarving (G : graph) (v : G) : exists (C : carving G) (w : nat), isCarving C w.
Proof. exact: CarvingWidthAlgorithm.carvingExists. Qed.
