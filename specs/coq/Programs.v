(* The two dynamic programs that Theorems.v mentions, and what it counts. This file continues Definitions.v and has to be
   trusted like it. It holds no proofs. The paper spells out neither program, so read them beside the Java.

   More notation    [set e | x in A, y in B & P] all values of e    \bigcup_(c | P) A a union
                    [disjoint A & B] no common member    setX A B is A × B    t.1.2 part 2 of part 1 of t
                    f =1 g equal everywhere    connect r v u some walk along r leads from v to u    q ++ r both lists
                    enum A lists A in the order of the vertices, and index v q is the place of v in q. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- Supplement 4, and Theorem 4.1 for every k: the Java's feedbackedge/fewcolors ---------- *)

Fixpoint isLeavesFirst (G : graph) (parent : G -> option G) (q : seq G) :=
  if q is v :: later then [/\ v \notin later, forall u, parent v = Some u -> u \in later & isLeavesFirst parent later]
  else True.

(* A rooted forest in G, with a list of all vertices that has each before its parent. A root has the parent None. *)
Record forest (G : graph) := Forest {
  parent : G -> option G;
  leavesFirst : seq G;
  parentIsNeighbor : forall v u, parent v = Some u -> adj v u;
  allAreListed : forall v, v \in leavesFirst;
  parentsComeLater : isLeavesFirst parent leavesFirst }.

Section FewColors.
Variables (G : graph) (f : forest G) (k : nat).
Implicit Types (u v : G) (x : option G) (c d : 'I_k) (guess : partial G k).

(* The edges outside the forest. *)
Definition across v := [set u in N v | (parent f u != Some v) && (parent f v != Some u)].
Definition feedbackEdges := [set [set v; u] | v in G, u in across v].
Definition ends := [set v | across v != set0].

(** Supplement 4. A guess colors the ends of the feedback edges, and gives each of these edges two colors. Of the guesses
    that differ in the names of the colors, only the one is tried in which the colors first occur in ascending order. *)
Definition guesses := [set guess : {ffun G -> option 'I_k} | [&&
  colored guess == ends,
  [forall v, forall u in across v, guess u != guess v] &
  [forall v, forall c : 'I_k, forall d : 'I_k, (guess v == Some c) && (d < c) ==>
    [exists u, (guess u == Some d) && (index u (enum ends) < index v (enum ends))]]]].

(* A state of a vertex: its color, the colors that it has seen, and those that have a b-vertex below it. The roots hang
   below one more vertex, None, which has no color. *)
Definition subtreeState := (option 'I_k * {set 'I_k} * {set 'I_k})%type.
Implicit Types (state child : subtreeState) (tables : option G -> {set subtreeState}).
Definition ownColor state := state.1.1.
Definition seenColors state := state.1.2.
Definition doneColors state := state.2.
Definition only (color : option 'I_k) := [set c | color == Some c].

(* What a vertex of too small a degree sees is not recorded. *)
Definition canSeeAll x := if x is Some v then k <= #|N v| + 1 else false.

Definition firstState guess v c : subtreeState :=
  (Some c, if canSeeAll (Some v) then c |: colors guess (across v) else set0, set0).
Definition firstTable guess x : {set subtreeState} :=
  if x is Some v then [set firstState guess v c | c in 'I_k & (guess v == None) || (guess v == Some c)]
  else [set (None, set0, set0)].

(** Supplement 4. The vertex x takes in a child, which is a b-vertex if the color of x is the last one that it lacks. *)
Definition withChild x state child : subtreeState :=
  (ownColor state,
   if canSeeAll x then seenColors state :|: only (ownColor child) else seenColors state,
   doneColors state :|: doneColors child :|:
     if seenColors child :|: only (ownColor state) == [set: 'I_k] then only (ownColor child) else set0).

Definition takeIn tables v := fun x =>
  if x != parent f v then tables x
  else [set withChild x state child | state in tables x, child in tables (Some v) & ownColor child != ownColor state].

(* The tables once the vertices of q have been taken in by their parents, from left to right. *)
Definition tablesAfter guess q := foldl takeIn (firstTable guess) q.

(** Supplement 4. The program says yes if, for some guess, every color is done in some state above the roots. *)
Definition fewColorsSaysYes := exists2 guess, guess \in guesses &
  exists2 state, state \in tablesAfter guess (leavesFirst f) None & doneColors state = [set: 'I_k].
End FewColors.

(* When Algorithm 3 says yes, with Supplement 4 in the place of Proposition 2.4. *)
Definition saysYes (G : graph) (S : fenCore G) (f : forest G) k :=
  if #|S| + 17 <= k then exists zeta : profile S k, ~ isFailing zeta else fewColorsSaysYes f k.

(* ---------- Propositions 2.4 to 2.6: the Java's preliminaries/treewidth ---------- *)

Section TreeWidth.
Variable G : graph.
Implicit Types (u v : G) (S U : {set G}).

(* A node, with all that is below it. *)
Inductive node := Leaf | Introduce (v : G) (t : node) | Forget (v : G) (t : node) | Join (l r : node).

Fixpoint bag t : {set G} :=
  match t with Leaf => set0 | Introduce v t => v |: bag t | Forget v t => bag t :\ v | Join l r => bag l :|: bag r end.
Fixpoint bags t : seq {set G} :=
  bag t :: match t with Leaf => [::] | Introduce _ t | Forget _ t => bags t | Join l r => bags l ++ bags r end.
Fixpoint forgotten t : seq G :=
  match t with Leaf => [::] | Introduce _ t => forgotten t | Forget v t => v :: forgotten t
  | Join l r => forgotten l ++ forgotten r end.
Fixpoint isNice t :=
  match t with Leaf => true | Introduce v t => (v \notin bag t) && isNice t | Forget v t => (v \in bag t) && isNice t
  | Join l r => [&& bag l == bag r, isNice l & isNice r] end.

(** Proposition 2.4. A nice tree decomposition. As the root's bag is empty, the nodes that hold a vertex form one subtree
    exactly if it is forgotten once. *)
Definition isNiceDecomposition t := [/\
  isNice t, bag t = set0, uniq (forgotten t), forall v, v \in forgotten t &
  forall u v, adj u v -> exists2 U, U \in bags t & (u \in U) && (v \in U)].

(* The width is less than n. *)
Definition hasBagsUpTo n t := {in bags t, forall U, #|U| <= n}.

(** Proposition 2.5. S certifies vertex integrity at most p. The first condition follows from the second if S is not all
    of G, as the paper asks. *)
Definition certifiesIntegrity S p := #|S| <= p /\
  forall v, v \notin S -> #|S :|: [set u | connect [rel a b | [&& a \notin S, b \notin S & adj a b]] v u]| <= p.

(* A binary tree with vertices at its tips. The paper's subcubic tree becomes one when it is hung up by an edge. *)
Inductive carving := Tip (v : G) | Fork (l r : carving).
Fixpoint tips C := match C with Tip v => [:: v] | Fork l r => tips l ++ tips r end.
Definition edgesLeaving (q : seq G) := [set e : G * G | [&& e.1 \in q, e.2 \notin q & adj e.1 e.2]].
Fixpoint hasCutsUpTo w C :=
  (#|edgesLeaving (tips C)| <= w) && if C is Fork l r then hasCutsUpTo w l && hasCutsUpTo w r else true.

(** Proposition 2.6. A carving of G of width at most w. *)
Definition isCarving C w := [/\ uniq (tips C), forall v, v \in tips C & hasCutsUpTo w C].

Variable k : nat.
Implicit Types c d : 'I_k.

(* The kind of a color: who in the bag holds it, who there sees it, and whether it has a b-vertex. *)
Definition kind := ({set G} * {set G} * bool)%type.
Definition holders (a : kind) := a.1.1.
Definition seers (a : kind) := a.1.2.
Definition isDone (a : kind) := a.2.
Definition state := {ffun 'I_k -> kind}.
Implicit Types (s : state) (table : {set state}).

(* The transitions. A new vertex v takes the color c, and it and its neighbors in the bag U see each other. *)
Definition blank : state := [ffun=> (set0, set0, false)].
Definition introduce U v s c : state := [ffun d =>
  if d == c then (v |: holders (s d), v |: (N v :&: U) :|: seers (s d), isDone (s d))
  else (holders (s d), if [disjoint holders (s d) & N v] then seers (s d) else v |: seers (s d), isDone (s d))].
Definition forget v s : state := [ffun c => (holders (s c) :\ v, seers (s c) :\ v, isDone (s c))].

(* A join pairs each color c of the left side with a color of the right side that has the same holders. *)
Definition isPairing s s' (pairing : {ffun 'I_k -> 'I_k}) :=
  injectiveb pairing && [forall c, holders (s' (pairing c)) == holders (s c)].
Definition join s s' (pairing : {ffun 'I_k -> 'I_k}) : state :=
  [ffun c => (holders (s c), seers (s c) :|: seers (s' (pairing c)), isDone (s c) || isDone (s' (pairing c)))].

(* After each transition comes the Java's Transition.keep. A color is done once a holder sees every color. A vertex then
   counts as seeing every color if its own is done, and none if too few of its neighbors are ahead. The state is given up
   if too few candidates are ahead. *)
Definition ahead t := [set v | (v \notin bag t) && (v \notin forgotten t)].
Definition hopeful t s := [set v in bag t | k <= #|[set c | v \in seers (s c)]| + #|N v :&: ahead t|].
Definition isDoneNow s c := isDone (s c) || [exists v in holders (s c), forall d, v \in seers (s d)].
Definition tidy t s : state := [ffun c =>
  (holders (s c), seers (s c) :&: hopeful t s :|: \bigcup_(d | isDoneNow s d) holders (s d), isDoneNow s c)].
Definition isPromising t s := k <=
  #|[set c | isDoneNow s c || ~~ [disjoint holders (s c) & hopeful t s]]| + #|[set v in ahead t | k <= #|N v| + 1]|.

(* Under other names, each color of s has in s' all that it has in s. *)
Definition dominates s' s := exists2 name, injective name & forall c, [/\
  holders (s' (name c)) = holders (s c), seers (s c) \subset seers (s' (name c)) & isDone (s c) -> isDone (s' (name c))].

(* A table may leave out any state that one of its own dominates. Of those that differ in names only, one is enough. *)
Definition keeps t (outcomes : {set state}) table :=
  let all := [set tidy t s | s in outcomes & isPromising t s] in
  table \subset all /\ {in all, forall s, exists2 s', s' \in table & dominates s' s}.

(** Proposition 2.4. The tables that the dynamic program may compute at a node. *)
Fixpoint isTable t table : Prop :=
  match t with
  | Leaf => keeps t [set blank] table
  | Introduce v t' => exists2 below, isTable t' below &
      keeps t [set introduce (bag t') v s c | s in below, c in 'I_k & [disjoint holders (s c) & N v]] table
  | Forget v t' => exists2 below, isTable t' below & keeps t [set forget v s | s in below] table
  | Join l r => exists left right, [/\ isTable l left, isTable r right &
      keeps t [set join s.1 s.2 pairing | s in setX left right, pairing in isPairing s.1 s.2] table]
  end.

(* The program can be run on t, and however it is run, it finds a state at the root exactly if the answer is yes. *)
Definition decidesOn t := (exists table, isTable t table) /\
  forall table, isTable t table -> bColorable G k <-> table != set0.
End TreeWidth.

(* ---------- Counting ---------- *)

(* At most n things have the property P, if those that are the same count once: they can be numbered below n. *)
Definition atMost (T : Type) n (P : T -> Prop) (same : T -> T -> Prop) := exists2 number : T -> nat,
  forall x, P x -> number x < n & forall x y, P x -> P y -> number x = number y -> same x y.

Definition hasProfilesUpTo (G : graph) (S : fenCore G) k n := atMost n (fun _ : profile S k => True)
  (fun zeta zeta' => chi zeta =1 chi zeta' /\ B zeta = B zeta').

(* All plans count, valid or not, that send the planned colors to S or to the star. *)
Definition hasPlansUpTo (G : graph) (S : fenCore G) k (zeta : profile S k) n := atMost n
  (fun pi : plan G k => {in plannedColors zeta, forall c u, pi c = Some u -> u \in S})
  (fun pi pi' => {in plannedColors zeta, pi =1 pi'}).
