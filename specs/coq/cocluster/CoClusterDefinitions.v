(* The definitions that Theorem 3.1 mentions. Like Definitions.v, this file is trusted and holds no proofs. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- Section 3: signatures, and the test that the algorithm puts them to ---------- *)

Section CoCluster.
Variables (G : graph) (S : {set G}) (k : nat).
Implicit Types (u v w : G) (A B U : {set G}) (c : 'I_k) (chi psi : partial G k).

(* G - S is complete multipartite: there, not being adjacent is transitive. The paper takes a smallest such S, which
   matters for the running time only. *)
Definition isCoClusterModulator :=
  forall u v w, u \notin S -> v \notin S -> w \notin S -> ~~ adj u v -> ~~ adj v w -> ~~ adj u w.

(* The maximal independent set of G - S that holds v; and all of these sets, the paper's 𝒰. *)
Definition setOf v := [set u | (u \notin S) && ~~ adj v u].
Definition sets := [set setOf v | v in ~: S].

Definition areTwins u v := (N u == N v) || (Nc u == Nc v).

Let p := minn #|S| k.
Definition lowColors := [set c : 'I_k | c < p].    (* [p] *)

(** Definition 3.2. The type of a vertex is its neighborhood in S. The type of a set is the function that counts its
    vertices of each type, up to p + 1. *)
Definition vertexType u := N u :&: S.
Definition setType U := [ffun A => minn (p + 1) #|[set u in U | vertexType u == A]|].

(** Definition 3.3. A tuple (χ, q, τ, λ, ξ). The paper's [q] is 'I_q, and its λ(c) = 0 is None. *)
Record signature := Signature {
  chiS : partial G k;
  usedSetCount : nat;    (* q *)
  tau : 'I_usedSetCount -> {ffun {set G} -> nat};
  lambda : 'I_k -> option 'I_usedSetCount;
  xi : 'I_k -> {set {set G}} }.
Arguments tau : clear implicits.

(** Definition 3.3. When such a tuple is a signature. Properties 2 and 3 imply that each τ(i) is a set-type and that
    ξ(c) holds subsets of S, and Property 1 that q ≤ p. *)
Record isSignature (sigma : signature) : Prop := IsSignature {
  chiSColorsS : colored (chiS sigma) = S;
  chiSIsLow : forall u c, chiS sigma u = Some c -> c \in lowColors;
  chiSIsProper : isProperPartial (chiS sigma);
  lambdaIsLow : forall c i, lambda sigma c = Some i -> c \in lowColors;
  reachesEachSet : forall i, exists c, lambda sigma c = Some i;                                 (* Property 1 *)
  hasEnoughSets : forall t, #|[set i | tau sigma i == t]| <= #|[set U in sets | setType U == t]|;        (* 2 *)
  hasEnoughVertices : forall i A,                                                                        (* 3 *)
    #|[set c | (lambda sigma c == Some i) && (A \in xi sigma c)]| <= tau sigma i A;
  xiAgreesWithLambda : forall c, xi sigma c = set0 <-> lambda sigma c = None }.               (* by the erratum *)

(** Definition 3.5. ψ has signature σ, on the sets U i. By the erratum, a color c of [p] occurs outside S only in the
    set that λ(c) names. That it does occur there follows from Condition 4, since ξ(c) is not empty. *)
Record hasSignatureOn sigma (U : 'I_(usedSetCount sigma) -> {set G}) psi : Prop := HasSignatureOn {
  agreesOnS : {in S, forall u, psi u = chiS sigma u};
  usedSetsAreSets : forall i, U i \in sets;
  usedSetsDiffer : injective U;
  usedSetsHaveTypes : forall i, setType (U i) = tau sigma i;                                   (* Condition 2 *)
  colorsStayHome : forall u c, u \notin S -> c \in lowColors -> psi u = Some c ->                  (* 1 and 3 *)
    exists2 i, lambda sigma c = Some i & u \in U i;
  colorsHaveTypes : forall c i, lambda sigma c = Some i ->                                               (* 4 *)
    xi sigma c = vertexType @: [set u in U i | psi u == Some c] }.
Arguments hasSignatureOn : clear implicits.
Definition hasSignature sigma psi := exists Ui, hasSignatureOn sigma Ui psi.

(** Definition 3.5. A minimal σ-coloring uses colors of [p] only, and outside S each just once on each vertex-type. *)
Definition isMinimal sigma chi := [/\
  hasSignature sigma chi,
  forall u c, chi u = Some c -> c \in lowColors &
  forall u v c, u \notin S -> v \notin S -> chi u = Some c -> chi v = Some c -> vertexType u = vertexType v -> u = v].

(** Definition 3.11. A χ-candidate subset. *)
Definition isCandidateSubset chi B :=
  [/\ #|B| = p, colors chi B = lowColors & {in B, forall u, lowColors \subset colors chi (Nc u)}].

(** Definition 3.11. A (χ, B)-candidate. *)
Definition isCandidateSet chi B U :=
  [forall u in B, exists v in U, (chi v == None) && adj u v] &&
  [exists u in U, (chi u == None) && (lowColors \subset colors chi (N u))].

(** Definition 3.11. A χ-flexible set. *)
Definition isFlexible chi U := [forall u in U, (chi u == None) ==> [exists v in U, (chi v != None) && areTwins u v]].

(* The test in the proof of Theorem 3.1, for a minimal σ-coloring χ and a χ-candidate subset B; and for χ alone. *)
Definition acceptsSubset chi B :=
  let C0 := [set U in sets | isCandidateSet chi B U && ~~ isFlexible chi U] in
  let C1 := [set U in sets | isCandidateSet chi B U && isFlexible chi U] in
  {in sets, forall U, isFlexible chi U || isCandidateSet chi B U} /\ #|C0| <= k - p <= #|C0| + #|C1|.
Definition passesTrial chi := isProperPartial chi /\ exists2 B, isCandidateSubset chi B & acceptsSubset chi B.
End CoCluster.
Arguments tau {G k} s i.
Arguments hasSignatureOn {G} S {k} sigma U psi.
