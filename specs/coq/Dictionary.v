(* How the primitives of a JML contract are read in Coq. With Definitions.v, Programs.v and Theorems.v, this file is what
   a reader has to trust. It holds sets, the graph and accessors of raw data. All else that a contract calls is translated.

   The entry Class_member reads that member, with the receiver as its first argument. The entry aClass is the type of
   that class's objects. All objects of one contract share the indices of their types, such as G, S and k. A Variant has
   a single value, which its indices fix.

   An int is a vertex or a color where a clause says so, and otherwise a number. Numbers are in Z and do not overflow.
   The color c : 'I_k is Java's c + 1, and None is Java's 0. An IntSet is a set of vertices, or a set of colors. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Realization.

(* ---------- Java itself ---------- *)

Definition number {k} (c : 'I_k) : Z := Z.of_nat c.+1.
Definition numberOrZero {k} (c : option 'I_k) : Z := if c is Some d then number d else 0%Z.

(* Two objects are == only if Coq sees that they are one term. Any other such comparison has no type. *)
Definition identical {T : Type} (a b : T) (same : a = b) := true.

(* Outside its requires, a method returns a value of which nothing can be proved: Qed hides it. *)
Definition unknown {T : Type} (x : T) : T. Proof. exact: x. Qed.
Definition when {T : Type} (requires : bool) (x : T) := if requires then x else unknown x.

Definition Math_max (a b : Z) : Z := Z.max a b.
Definition Math_min (a b : Z) : Z := Z.min a b.
Definition Math_pow (a b : Z) : Z := Z.pow a b.

Record aList (T : Type) := List { listSize : nat; listItem : Z -> T }.
Definition List_size {T} (list : aList T) : Z := Z.of_nat (listSize T list).
Definition List_get {T} (list : aList T) (i : Z) : T := listItem T list i.

(* The value of a function on 1 to n at a number, which is unknown outside that range. *)
Definition valueAt {n} {T : Type} (f : 'I_n -> T) (any : T) (i : Z) : T :=
  if [pick j | Z.eqb (number j) i] is Some j then f j else unknown any.

(* ---------- Sets ---------- *)

Section Sets.
Context {T : finType}.
Definition IntSet_size (A : {set T}) : Z := Z.of_nat #|A|.
Definition IntSet_isEmpty (A : {set T}) : bool := A == set0.
Definition IntSet_contains (A : {set T}) (x : T) : bool := x \in A.
Definition IntSet_containsOption (A : {set T}) (x : option T) : bool := if x is Some y then y \in A else false.
Definition IntSet_containsAll (A C : {set T}) : bool := C \subset A.
Definition IntSet_equals (A C : {set T}) : bool := A == C.
Definition IntSet_meets (A C : {set T}) : bool := A :&: C != set0.
Definition IntSet_intersect (A C : {set T}) : {set T} := A :&: C.
Definition IntSet_union (A C : {set T}) : {set T} := A :|: C.
Definition IntSet_minus (A C : {set T}) : {set T} := A :\: C.
Definition IntSet_with (A : {set T}) (x : T) : {set T} := x |: A.
Definition IntSet_without (A : {set T}) (x : T) : {set T} := A :\ x.
End Sets.

(* A range is a set of colors, so it has a reading only within 1 to k. *)
Definition IntSet_range {k} (low high : Z) : {set 'I_k} :=
  when (Z.leb 1 low && Z.leb high (Z.of_nat k)) [set c | Z.leb low (number c) && Z.leb (number c) high].

(* ---------- The graph ---------- *)

Definition aGraph := graph.
Definition Graph_hasVertex (G : graph) (v : G) : bool := true.
Definition Graph_hasVertices (G : graph) (U : {set G}) : bool := true.
Definition Graph_vertexCount (G : graph) : Z := Z.of_nat #|G|.
Definition Graph_adjacent (G : graph) (u v : G) : bool := adj u v.
Definition Graph_neighbors (G : graph) (v : G) : {set G} := N v.
Definition Graph_closedNeighbors (G : graph) (v : G) : {set G} := Nc v.
Definition Graph_degree (G : graph) (v : G) : Z := Z.of_nat #|N v|.

(* Only the checker makes a BColoring. *)
Record aBColoring (G : graph) (k : nat) := BColoring { colorOf :> G -> 'I_k; isChecked : isBColoring colorOf }.
Definition BColoring_colorCount {G k} (psi : aBColoring G k) : Z := Z.of_nat k.
Definition BColoring_color {G k} (psi : aBColoring G k) (v : G) : 'I_k := psi v.

(* ---------- Paths, cycles and components ---------- *)

(* A Set<IntSet> is a set of sets of vertices. *)
Definition Set_size {T : finType} (A : {set {set T}}) : Z := Z.of_nat #|A|.
Definition Set_contains {T : finType} (A : {set {set T}}) (U : {set T}) : bool := U \in A.

(* The paths and cycles of Definitions.v as finite sets, so that they can be counted: n.-bseq G is the type of the lists
   of at most n vertices. *)
Definition allCycles (G : graph) := [set q : #|G|.-bseq G | isCycle q].
Definition allPathsTo {G : graph} (U : {set G}) (v : G) :=
  [set q : #|G|.-bseq G | isPath v q && all (fun w => (w \in U) == (w == last v q)) (v :: q)].
Definition breaksAllCycles {G : graph} (F : {set {set G}}) :=
  [forall q in allCycles G, has (fun v => [set v; next q v] \in F) q].
Definition feedbackEdgeNumber (G : graph) := #|[arg min_(F < [set: {set G}] | breaksAllCycles F) #|F|]|.

Definition Traversal_feedbackEdgeNumber (G : graph) : Z := Z.of_nat (feedbackEdgeNumber G).
Definition Walks_spansFeedbackEdgeSet (G : graph) (U : {set G}) : bool := breaksAllCycles (powerset U).
Definition Walks_liesOnCycle (G : graph) (v : G) (most : Z) : bool :=
  [exists q in allCycles G, (v \in val q) && Z.leb (Z.of_nat (size q)) most].
Definition Walks_pathCount (G : graph) (v : G) (U : {set G}) : Z := Z.of_nat #|allPathsTo U v|.
Definition Walks_pathsTo (G : graph) (v : G) (U : {set G}) : {set {set G}} :=
  [set [set w in v :: val q] | q in allPathsTo U v].
Definition Walks_vertices (G : graph) : {set G} := [set: G].
Definition Walks_components (G : graph) (U : {set G}) : {set {set G}} :=
  [set [set w in U | connect (fun x y => [&& x \in U, y \in U & adj x y]) v w] | v in U].

(* ---------- Lemma 2.3 ---------- *)

(* A Homomorphism is any map. Its contracts have two graphs, and say of each coloring to which it belongs. *)
Record aHomomorphism (G Target : graph) := Map { imageOf :> G -> Target }.
Definition Homomorphism_source {G Target} (h : aHomomorphism G Target) : graph := G.
Definition Homomorphism_target {G Target} (h : aHomomorphism G Target) : graph := Target.
Definition Homomorphism_apply {G Target} (h : aHomomorphism G Target) (u : G) : Target := h u.
Definition Homomorphism_isBColoringOf (G : graph) {k} (psi : aBColoring G k) : bool := true.

(* ---------- Section 4 ---------- *)

(* A FenCore is read as a fenCore with an extension, and a Profile as a total profile. The bridges for Definitions 4.2
   and 4.8 prove that the Java's invariants say just what these records do. *)
Variant aFenCore {G : graph} {S : fenCore G} (X : extension S) := TheFenCore.
Variant aInstance {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) := TheInstance.
Variant aProfile {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) := TheProfile.
Definition aProfiledColoring {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) := partial G k.
Definition aSparseColoring {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) :=
  aProfiledColoring X zeta.
Definition aColorPlan {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) := plan G k.
Definition aRealization {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) := assignment zeta.
Record aRhoPivot {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) :=
  RhoPivot { rhoOf : aRealization X zeta; pivotOf : G }.
Record aResolveState {G : graph} {S : fenCore G} (X : extension S) {k : nat} (zeta : profile S k) :=
  ResolveState { realizationOf : aRealization X zeta; psiOf : partial G k; exceptionalOf : {set G}; resolvedOf : {set G} }.

Section Section4.
Context {G : graph} {S : fenCore G} {X : extension S} {k : nat} {zeta : profile S k}.

Definition FenCore_graph (core : aFenCore X) : graph := G.
Definition FenCore_S (core : aFenCore X) : {set G} := S.
Definition FenCore_SPlus (core : aFenCore X) : {set G} := X.

Definition Instance_g (instance : aInstance X zeta) : graph := G.
Definition Instance_core (instance : aInstance X zeta) : aFenCore X := TheFenCore X.
Definition Instance_k (instance : aInstance X zeta) : Z := Z.of_nat k.
Definition Instance_isColor (instance : aInstance X zeta) (c : 'I_k) : bool := true.
Definition Instance_isBColoring (instance : aInstance X zeta) (psi : aBColoring G k) : bool := true.

Definition Profile_chi (profile : aProfile X zeta) : aSparseColoring X zeta := chi zeta.
Definition Profile_isTotal (profile : aProfile X zeta) : bool := true.

Definition ProfiledColoring_instance (psi : aProfiledColoring X zeta) : aInstance X zeta := TheInstance X zeta.
Definition ProfiledColoring_B (psi : aProfiledColoring X zeta) : {set G} := B zeta.
Definition ProfiledColoring_color (psi : aProfiledColoring X zeta) (v : G) : option 'I_k := psi v.
Definition ProfiledColoring_isColored (psi : aProfiledColoring X zeta) (v : G) : bool := v \in colored psi.
Definition ProfiledColoring_coloredNeighbors (psi : aProfiledColoring X zeta) (v : G) : {set G} := N v :&: colored psi.
Definition ProfiledColoring_colorsOn (psi : aProfiledColoring X zeta) (U : {set G}) : {set 'I_k} := colors psi U.
Definition SparseColoring_super (psi : aSparseColoring X zeta) : aProfiledColoring X zeta := psi.
Definition SparseColoring_domain (psi : aSparseColoring X zeta) : {set G} := colored psi.
Definition SparseColoring_colorClass (psi : aSparseColoring X zeta) (c : 'I_k) : {set G} := [set v | psi v == Some c].

Definition ColorPlan_STAR (g : graph) : option g := None.
Definition ColorPlan_profile (pi : aColorPlan X zeta) : aProfile X zeta := TheProfile X zeta.
Definition ColorPlan_place (pi : aColorPlan X zeta) (c : 'I_k) : option G := pi c.
Definition ColorPlan_colorsAt (pi : aColorPlan X zeta) (place : option G) : {set 'I_k} := colorsAt zeta pi place.
Definition AllPlans_of (profile : aProfile X zeta) : aProfile X zeta := profile.
Definition AllPlans_contains (all : aProfile X zeta) (pi : aColorPlan X zeta) : bool := true.

Definition Realization_profile (rho : aRealization X zeta) : aProfile X zeta := TheProfile X zeta.
Definition Realization_vertex (rho : aRealization X zeta) (c : 'I_k) : G := vertex rho c.

Definition RhoPivot_rho (pivot : aRhoPivot X zeta) : aRealization X zeta := rhoOf X zeta pivot.
Definition RhoPivot_u (pivot : aRhoPivot X zeta) : G := pivotOf X zeta pivot.

Definition ResolveState_rho (state : aResolveState X zeta) : aRealization X zeta := realizationOf X zeta state.
Definition ResolveState_psi (state : aResolveState X zeta) : aProfiledColoring X zeta := psiOf X zeta state.
Definition ResolveState_exceptional (state : aResolveState X zeta) : {set G} := exceptionalOf X zeta state.
Definition ResolveState_resolved (state : aResolveState X zeta) : {set G} := resolvedOf X zeta state.

(* When two values stand for the same Java object: a plan and a realization have values on some colors only. *)
Definition SparseColoring_agrees (psi phi : aSparseColoring X zeta) : Prop := psi =1 phi.
Definition ColorPlan_agrees (pi pi' : aColorPlan X zeta) : Prop := {in plannedColors zeta, pi =1 pi'}.
Definition Realization_agrees (rho rho' : aRealization X zeta) : Prop :=
  forall c : 'I_k, #|B zeta| <= c -> vertex rho c = vertex rho' c.
End Section4.

(* ---------- Section 3 ---------- *)

(* The modulator is the index M. An int may also stand for a set of vertices: a set U by its number, and a vertex-type A
   by its bit mask. An IntSet of these is a set of sets. *)
Variant aCoClusterInstance {G : graph} (M : {set G}) (k : nat) := TheCoClusterInstance.
Definition aSetType (G : graph) := {ffun {set G} -> nat}.
Definition aSignature {G : graph} (M : {set G}) (k : nat) := signature G k.
Record aSigmaColoring {G : graph} (M : {set G}) (k : nat) :=
  SigmaColoring { sigmaOf : aSignature M k; coloringOf : partial G k }.
Record aCandidateSubset {G : graph} (M : {set G}) (k : nat) :=
  CandidateSubset { chiOf : aSigmaColoring M k; BOf : {set G} }.
Record aSelection {G : graph} (M : {set G}) (k : nat) :=
  Selection { subsetOf : aCandidateSubset M k; COf : {set {set G}} }.

Section Section3.
Context {G : graph} {M : {set G}} {k : nat}.

Definition CoClusterInstance_graph (instance : aCoClusterInstance M k) : graph := G.
Definition CoClusterInstance_S (instance : aCoClusterInstance M k) : {set G} := M.
Definition CoClusterInstance_k (instance : aCoClusterInstance M k) : Z := Z.of_nat k.
Definition CoClusterInstance_set (instance : aCoClusterInstance M k) (U : {set G}) : {set G} := U.
Definition CoClusterInstance_members (instance : aCoClusterInstance M k) (A : {set G}) : {set G} := A.
Definition CoClusterInstance_vertexTypes (instance : aCoClusterInstance M k) : {set {set G}} := powerset M.
Definition CoClusterInstance_isBColoring (instance : aCoClusterInstance M k) (psi : aBColoring G k) : bool := true.

Definition SetType_count (t : aSetType G) (A : {set G}) : Z := Z.of_nat (t A).
Definition SetType_support (t : aSetType G) : {set {set G}} := [set A | t A != 0].
Definition SetType_equals (t t' : aSetType G) : bool := t == t'.

(* The index i : 'I_q is Java's i + 1, like a color. *)
Definition Signature_instance (sigma : aSignature M k) : aCoClusterInstance M k := TheCoClusterInstance M k.
Definition Signature_chi (sigma : aSignature M k) (u : G) : option 'I_k := chiS sigma u.
Definition Signature_q (sigma : aSignature M k) : Z := Z.of_nat (usedSetCount sigma).
Definition Signature_indices (sigma : aSignature M k) : {set 'I_(usedSetCount sigma)} := setT.
Definition Signature_tau (sigma : aSignature M k) (i : Z) : aSetType G := valueAt (tau sigma) [ffun=> 0] i.
Definition Signature_lambda (sigma : aSignature M k) (c : 'I_k) : Z := numberOrZero (lambda sigma c).
Definition Signature_xi (sigma : aSignature M k) (c : 'I_k) : {set {set G}} := xi sigma c.

Definition SigmaColoring_sigma (psi : aSigmaColoring M k) : aSignature M k := sigmaOf M k psi.
Definition SigmaColoring_color (psi : aSigmaColoring M k) (v : G) : option 'I_k := coloringOf M k psi v.
Definition SigmaColoring_isColored (psi : aSigmaColoring M k) (v : G) : bool := v \in colored (coloringOf M k psi).
Definition SigmaColoring_domain (psi : aSigmaColoring M k) : {set G} := colored (coloringOf M k psi).
Definition SigmaColoring_colorsOn (psi : aSigmaColoring M k) (U : {set G}) : {set 'I_k} :=
  colors (coloringOf M k psi) U.
Definition SigmaColoring_colorClass (psi : aSigmaColoring M k) (c : 'I_k) : {set G} :=
  [set v | coloringOf M k psi v == Some c].

Definition CandidateSubset_chi (subset : aCandidateSubset M k) : aSigmaColoring M k := chiOf M k subset.
Definition CandidateSubset_B (subset : aCandidateSubset M k) : {set G} := BOf M k subset.
Definition Selection_subset (selection : aSelection M k) : aCandidateSubset M k := subsetOf M k selection.
Definition Selection_C (selection : aSelection M k) : {set {set G}} := COf M k selection.

Definition Signature_agrees (sigma sigma' : aSignature M k) : Prop := sigma = sigma'.
Definition SigmaColoring_agrees (psi chi : aSigmaColoring M k) : Prop := psi = chi.
End Section3.
