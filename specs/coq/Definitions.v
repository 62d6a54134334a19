(* The definitions that the theorems of Theorems.v mention; Programs.v continues them. These three files are all that a
   reader has to trust: Coq checks the rest. They hold no proofs, and are meant to be read beside the paper.

   Sets    #|A| size    A :|: B union    A :&: B intersection    A :\: B difference    ~: A complement    set0 empty
           x |: A is {x} ∪ A    \subset is ⊆    [set x; y] a pair    [set: T] all of T    [set x in A | P] a subset
           f @: A and [set f x | x in A] are the image of A
   Logic   ~ and ~~ not    /\ and && and    \/ and || or    -> and ==> implies    == equal    != unequal
           [/\ P, Q & R] and [&& P, Q & R] all three    [\/ P, Q | R] one of them    exists2 x, P & Q some x has both
           {in A, forall x, P} and [forall x in A, P] for all x in A    {in A &, forall x y, P} for all x and y in A
   Other   v :: q is the list q with v in front, [::] the empty list, and uniq says that a list has no repeats.
           minn is the minimum, and [ffun x => ...] a function on a finite set.
   A Record is a tuple together with its conditions. The Variables of a Section become arguments of what uses them, as
   in isPivot S u D. The k colors are 'I_k = {0, ..., k - 1}, so the paper's color c is c - 1 here, and its [b] is the
   set of c < b. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- Section 2: graphs and b-colorings ---------- *)

(* A finite simple graph. We write v : G for a vertex. *)
Record graph := Graph { vertices :> finType; adj : rel vertices; adjC : symmetric adj; adjxx : irreflexive adj }.
Arguments adj {g}.

Section Graphs.
Variable G : graph.
Implicit Types (u v w : G) (S U : {set G}) (q : seq G).

Definition N v := [set w | adj v w].
Definition Nc v := v |: N v.                              (* N[v] *)
Definition NS U := [set v | [exists u in U, adj u v]].    (* N(U) *)

(* The list v :: q is a path from v to last v q. Its length is size q. *)
Definition isPath v q := path adj v q && uniq (v :: q).
(* The list q is a cycle. On it, next q v follows v. *)
Definition isCycle q := [&& cycle adj q, uniq q & 3 <= size q].
(* The list v :: q is a v-U path: of its vertices, the last and only the last is in U. *)
Definition isPathTo U v q := isPath v q /\ {in v :: q, forall w, w \in U <-> w = last v q}.

(* An edge is the set of its two ends. The feedback edge number is the least size of a feedback edge set. *)
Definition isFeedbackEdgeSet (F : {set {set G}}) :=
  forall q, isCycle q -> exists2 v, v \in q & [set v; next q v] \in F.

Variable k : nat.
Implicit Type psi : G -> 'I_k.

Definition isProper psi := forall u v, adj u v -> psi u != psi v.
Definition isBVertex psi v := psi @: Nc v == [set: 'I_k].
Definition isBColoring psi := isProper psi /\ forall c, exists2 v, psi v = c & isBVertex psi v.
Definition bColorable := exists psi, isBColoring psi.

(* A partial coloring gives a vertex Some color, or None. *)
Definition partial := G -> option 'I_k.
Implicit Type chi : partial.
Definition colors chi U := [set c | [exists v in U, chi v == Some c]].    (* χ(U) *)
Definition colored chi := [set v | chi v != None].
Definition isProperPartial chi := forall u v c, adj u v -> chi u = Some c -> chi v != Some c.

(** Definition 4.8. The redundancy of v counts the colors and the uncolored vertices in N[v], less k. We leave k
    in, so that it is a natural number. *)
Definition redundancyPlusK chi v := #|Nc v :\: colored chi| + #|colors chi (Nc v)|.
Definition isCandidate chi v := k <= redundancyPlusK chi v.
Definition isTight chi v := redundancyPlusK chi v == k.

(* ---------- Section 4: fen-cores and failing profiles ---------- *)

(** Definition 4.2. An outer path avoids S, has an edge into S at each end, and touches S nowhere else. By the
    erratum, the two edges differ, which matters if the path is a single vertex. *)
Definition isOuterPath S v q := [/\
  isPath v q,
  {in v :: q, forall w, w \notin S},
  exists s t, [/\ s \in S, t \in S, adj s v, adj t (last v q) & (q = [::] -> s != t)] &
  {in v :: q, forall w, w \in NS S -> w = v \/ w = last v q}].

(** Definition 4.2. A fen-core, which we write as its set of vertices. The paper also bounds its size by 32 times the
    feedback edge number. We do not ask for that, which makes the theorems stronger; Lemma 4.3 gives a core that meets
    the bound. *)
Record fenCore := FenCore {
  coreVertices :> {set G};
  coreHasEdgeOfCycle : forall q, isCycle q ->
    exists2 v, v \in q & (v \in coreVertices) && (next q v \in coreVertices);
  coreHasTwoPathsAtMost : forall u q1 q2 q3, u \notin coreVertices ->
    isPathTo coreVertices u q1 -> isPathTo coreVertices u q2 -> isPathTo coreVertices u q3 ->
    [\/ q1 = q2, q1 = q3 | q2 = q3];
  coreHasLongOuterPaths : forall v q, isOuterPath coreVertices v q -> 7 <= size q }.

(** Definition 4.6. A D-pivot is outside S and D, and reaches each vertex of D directly or through a vertex of D. *)
Definition isPivot S u (D : {set G}) :=
  [&& u \notin S, u \notin D & [forall v in D, adj u v || [exists w in D, adj u w && adj v w]]].

(** Definition 4.6. The (u, D)-links. *)
Definition links u (D : {set G}) := N u :&: NS D :&: D.
End Graphs.

Section Profiles.
Variables (G : graph) (S : fenCore G) (k : nat).
Implicit Types (u v w x : G) (D : {set G}) (c : 'I_k).

(** Definition 4.8. An S-profile (χ, B). The paper's p is #|S|, and its b is #|B|. The paper has k > p. For a
    smaller k, which only noIsAlwaysRight allows, the ranges of colors are cut off at k. *)
Record profile := Profile {
  chi : partial G k;
  B : {set G};
  chiColorsCore : colored chi = S;
  chiIsProper : isProperPartial chi;
  chiIsLow : forall v c, chi v = Some c -> c < #|S|;
  BInCore : B \subset S;
  BAreCandidates : {in B, forall v, isCandidate chi v};
  BHasFirstColors : colors chi B = [set c : 'I_k | c < #|B|] }.

Variable zeta : profile.
Definition plannedColors := [set c : 'I_k | #|B zeta| <= c < #|S|].    (* [b + 1, p] *)
Definition K := [set v | (v \notin S) && isCandidate (chi zeta) v].
Definition KPlus := K :|: B zeta.
Definition KStar := K :\: NS S.

(** Definition 4.10. The vertex w is a (ψ, u, v)-link; and u and v are ψ-linked. *)
Definition isLink (psi : partial G k) u v w := [&& u != v, adj u w, adj v w, w \in KPlus & isTight psi w].
Definition linked psi u v := [exists w, isLink psi u v w].

(** Definition 4.10. A (ψ, D)-pivot. *)
Definition isTightPivot psi u D := isPivot S u D && [forall w in links u D, [exists v in D, isLink psi u v w]].

(** Definition 4.12. A color plan sends each planned color to Some vertex, or to None, which is the paper's star. What
    it does with the other colors is never looked at. *)
Definition plan := 'I_k -> option G.
Implicit Type pi : plan.
Definition colorsAt pi (place : option G) := [set c in plannedColors | pi c == place].

(** Definition 4.12. A c-critical plan. *)
Definition isCritical pi c :=
  (c \in colorsAt pi None) && [forall x in KStar, [exists v, (chi zeta v == Some c) && linked (chi zeta) v x]].

(** Definition 4.12. A π-anchor. *)
Definition isAnchor pi u :=
  [&& u \in S, #|colorsAt pi (Some u)| < #|N u :&: K| & [exists x in KStar, linked (chi zeta) u x]].

(** Definition 4.12. A valid plan: it sends colors to vertices of S only, and has Properties 1 to 5. *)
Record isValid pi : Prop := Valid {
  validPlaces : {in plannedColors, forall c u, pi c = Some u -> u \in S};
  validStar : #|colorsAt pi None| <= #|KStar|;
  validRoom : {in S, forall u, #|colorsAt pi (Some u)| <= #|N u :&: K|};
  validProper : forall u c, chi zeta u = Some c -> c \in plannedColors -> pi c != Some u;
  validRedundancy : {in B zeta, forall u,
    k + #|colorsAt pi (Some u) :&: colors (chi zeta) (N u)| <= redundancyPlusK (chi zeta) u};
  validAnchor : forall c, isCritical pi c -> k < #|KPlus| /\ exists u, isAnchor pi u }.

(** Definition 4.16. Too few candidates. *)
Definition isCandidateFailing := #|KPlus| < k.

(** Definition 4.16. No valid plan. *)
Definition isPlanFailing := forall pi, ~ isValid pi.

(** Definition 4.16. A pivot that cannot be avoided. The last line is Condition (a) or (b). *)
Definition isPivotFailing := exists u D, [/\
  D \subset K :|: S,
  isTightPivot (chi zeta) u D,
  K \subset D,
  [set c : 'I_k | c < #|B zeta|] \subset colors (chi zeta) D &
  #|KPlus| <= k \/ {in D &, forall v w, isLink (chi zeta) u v w -> (v \in S) || (w \in S)}].

(** Definition 4.16. A failing profile. *)
Definition isFailing := [\/ isCandidateFailing, isPivotFailing | isPlanFailing].
End Profiles.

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

(** Definition 3.3. When such a tuple is a signature. The properties imply that q ≤ p, that each τ(i) is a set-type,
    and that ξ(c) holds subsets of S. *)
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
  usedSetsDiffer : injective U;                                               (* implicit in the paper's notation *)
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
