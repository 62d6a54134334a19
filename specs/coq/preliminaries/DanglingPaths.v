(* Lemma 2.2: a graph without dangling trees is a few vertices joined by a few dangling paths. We prove it for any
   induced subgraph G[V] of minimum degree 2, connected or not, and for any feedback edge set F of G. The paper's case
   is V = V(G), since a vertex of degree 0 or 1 is a dangling tree. All counts come from one fact: without F, the graph
   is a forest, and so has fewer edges than vertices. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Forests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Components.
Variables (G : graph) (R : {set G}).

Definition adjIn : rel G := fun x y => [&& x \in R, y \in R & adj x y].
Definition componentOf x := [set y in R | connect adjIn x y].

(* The components of G[R]. *)
Definition components := [set componentOf x | x in R].

Lemma adjInC : symmetric adjIn.
Proof. by move=> x y; rewrite /adjIn adjC andbCA. Qed.

Lemma componentsPartition : partition components R.
Proof.
apply: equivalence_partitionP => x y z _ _ _; split=> [|xy]; first exact: connect0.
exact: (same_connect (sym_connect_sym adjInC) xy).
Qed.

Lemma inOwnComponent x : x \in R -> x \in componentOf x.
Proof. by move=> xR; rewrite inE xR connect0. Qed.

Lemma componentStep x y z : y \in componentOf x -> z \in R -> adj y z -> z \in componentOf x.
Proof. by case/setIdP=> yR xy zR yz; rewrite inE zR (connect_trans xy) //; apply/connect1/and3P. Qed.

(* A set that no edge of G[R] leaves holds every component that it meets. *)
Lemma componentInClosed (A : {pred G}) x y : y \in componentOf x -> y \in A ->
  (forall a z, a \in A -> a \in componentOf x -> z \in R -> adj a z -> z \in A) -> {subset componentOf x <= A}.
Proof.
move=> yx yA closedA z /setIdP[_ xz]; have /connectP[q + ->] : connect adjIn y z.
  by case/setIdP: yx => _ xy; apply: connect_trans xz; rewrite (sym_connect_sym adjInC).
elim: q y yx yA => // a q IH y yx yA /andP[/and3P[_ aR ya]].
by apply: IH; [apply: componentStep ya | apply: closedA ya].
Qed.
End Components.

Section DanglingPaths.
Variables (G : graph) (V : {set G}) (F : {set {set G}}).
Hypotheses (feedback : isFeedbackEdgeSet F) (noDanglingTree : {in V, forall v, 2 <= degreeIn adj V v}).
Implicit Types (x y v w : G) (C : {set G}).

Definition feedbackEdge : rel G := fun x y => adj x y && ([set x; y] \in F).
Definition treeEdge : rel G := fun x y => adj x y && ([set x; y] \notin F).

(* The set S of the lemma: the ends of the feedback edges, and the vertices of degree 3 or more. *)
Definition junctions := [set v in V | (0 < degreeIn feedbackEdge V v) || (2 < degreeIn adj V v)].
Local Notation R := (V :\: junctions).

(* The last clause says that no further edge closes the path to a cycle. *)
Definition isDanglingPath C := [/\
  exists v q, isPath v q /\ C = [set x in v :: q],
  {in C, forall x, degreeIn adj V x = 2} &
  exists2 x, x \in C & degreeIn adj C x <= 1].

Let treeC : symmetric treeEdge. Proof. by move=> x y; rewrite /treeEdge adjC setUC. Qed.
Let treexx : irreflexive treeEdge. Proof. by move=> x; rewrite /treeEdge adjxx. Qed.

Let treeIsForest q : cycle treeEdge q -> uniq q -> size q < 3.
Proof.
move=> cyc U; rewrite ltnNge; apply/negP=> three; have [|v vq inF] := feedback (q := q).
  by rewrite /isCycle U three (sub_cycle _ cyc) // => x y /andP[].
by case/andP: (next_cycle cyc vq); rewrite inF.
Qed.

Lemma junctionsInV : junctions \subset V.
Proof. by apply/subsetP=> v /setIdP[]. Qed.

Lemma degreeSplit v : degreeIn adj V v = degreeIn treeEdge V v + degreeIn feedbackEdge V v.
Proof.
rewrite !degreeSum -big_split; apply: eq_bigr => w _.
by rewrite /treeEdge /feedbackEdge; case: (adj v w); case: (_ \in F).
Qed.

Lemma feedbackArcs : arcs feedbackEdge V V <= 2 * #|F|.
Proof.
rewrite /arcs (eq_bigr (fun x => \sum_(y | (y \in V) && feedbackEdge x y) 1)) => [|x _]; last by rewrite sum1dep_card.
rewrite pair_big_dep sum1dep_card mulnC -[2]card_bool -cardsT -cardsX.
apply: (@cardByPartners _ _ _ _ (fun a c => c == ([set a.1; a.2], enum_rank a.1 < enum_rank a.2))).
  by move=> a /[1!inE] /and4P[_ _ _ inF]; eexists; last by []; rewrite !inE inF.
move=> [x y] [x' y'] _ /[1!inE] /and4P[_ _ /= /adjNeq xy _] _ _ /eqP-> /eqP[E].
have := set21 x y; have := set22 x y; rewrite E => /set2P[] Ey /set2P[] Ex; rewrite Ex Ey ?eqxx // in xy *.
by case: ltngtP => // /val_inj/enum_rank_inj->.
Qed.

(* The degrees exceed 2 by at most 2|F| in all, and the feedback edges have at most 2|F| ends. *)
Lemma cardJunctions : #|junctions| <= 4 * #|F|.
Proof.
have : #|junctions| + 2 * #|V| <= arcs treeEdge V V + 2 * arcs feedbackEdge V V.
  rewrite -sum1dep_card big_mkcondr mulnC -sum_nat_const /arcs big_distrr -!big_split /=.
  apply: leq_sum => v /noDanglingTree; rewrite degreeSplit.
  by move: (degreeIn treeEdge V v) (degreeIn feedbackEdge V v) => t f; clear; case: ifP; lia.
have := feedbackArcs; have := forestArcs treeC treexx treeIsForest V.
by clear; move: (arcs _ _ _) (arcs _ _ _) #|junctions| #|V| #|F| => a b c d f; lia.
Qed.

Lemma innerDegree v : v \in R -> degreeIn adj V v = 2 /\ degreeIn feedbackEdge V v = 0.
Proof.
case/setDP=> vV; rewrite inE vV; have := noDanglingTree vV.
by clear; move: (degreeIn adj V v) (degreeIn feedbackEdge V v) => d f; lia.
Qed.

Lemma innerEdge v w : v \in R -> w \in V -> adj v w -> treeEdge v w.
Proof.
case/innerDegree=> _ /card0_eq/(_ w) + wV vw.
by rewrite !inE wV /feedbackEdge /treeEdge vw /= => ->.
Qed.

Lemma innerArcs C : C \subset R -> arcs treeEdge C V = 2 * #|C|.
Proof.
move/subsetP=> CR; rewrite mulnC -sum_nat_const; apply: eq_bigr => v /CR/innerDegree[<- none].
by rewrite degreeSplit none addn0.
Qed.

(* Each component sends two edges to the junctions, and the forest has room for only two such edges per junction. *)
Lemma cardComponents : #|components R| <= #|junctions|.
Proof.
have two C : C \in components R -> 2 <= arcs treeEdge C junctions.
  case/imsetP=> x xR ->; set A := componentOf R x; have AR : A \subset R by apply/subsetP=> y /setIdP[].
  have inner : arcs treeEdge A R = arcs treeEdge A A.
    apply: eq_bigr => y yA; apply: eq_card => z; rewrite [RHS]inE [LHS]inE; case yz: (treeEdge y z); rewrite ?andbF //.
    by rewrite !andbT; apply/idP/idP => [zR|/(subsetP AR) //]; apply: componentStep yA zR _; case/andP: yz.
  have := innerArcs AR; rewrite (arcsSplitRight _ _ junctionsInV) inner.
  have := forestArcs treeC treexx treeIsForest A; have : 0 < #|A| by apply/card_gt0P; exists x; apply: inOwnComponent.
  by clear; move: (arcs treeEdge A A) (arcs treeEdge A junctions) #|A| => a b c; lia.
have : #|components R| * 2 <= arcs treeEdge R junctions.
  by rewrite -sum_nat_const /arcs (set_partition_big _ (componentsPartition R)); apply: leq_sum.
have := forestArcs treeC treexx treeIsForest V.
rewrite (arcsSplitLeft _ _ junctionsInV) (innerArcs (subxx R)) (arcsSplitRight _ _ junctionsInV) (arcsC _ R treeC).
rewrite -(cardsID junctions V) (setIidPr junctionsInV).
clear; move: (arcs treeEdge R junctions) (arcs treeEdge junctions junctions) #|R| #|junctions| #|components R|.
by move=> a b c d f; lia.
Qed.

(* A longest path of a component is all of it: its ends have no other neighbor there, and its other vertices have
   used up their degree. *)
Lemma componentIsPath C : C \in components R -> isDanglingPath C.
Proof.
case/imsetP=> x xR ->; set A := componentOf R x; have AR y : y \in A -> y \in R by case/setIdP.
have AV y : y \in A -> y \in V by case/AR/setDP.
split=> [|y /AR/innerDegree[] //|]; last first.
  have [y yA leaf] := leafExists treeC treexx treeIsForest (inOwnComponent xR); exists y => //.
  apply: leq_trans leaf; apply/subset_leq_card/subsetP=> z /setIdP[zA yz].
  by apply/setIdP; split=> //; apply: innerEdge (AR _ yA) (AV _ zA) yz.
have [v [q long]] := longestExists treeEdge (inOwnComponent xR).
have [/and3P[P U /allP inA] _] := long; exists v, q; split.
  by rewrite /isPath U (sub_path _ P) // => a b /andP[].
apply/setP=> y; rewrite [RHS]inE; apply/idP/idP => [|/inA //].
apply: (componentInClosed (inA v (mem_head _ _))) => [|a z aq aA zR az]; first exact: mem_head.
have zA : z \in A := componentStep aA zR az; have edge := innerEdge (AR _ aA) (AV _ zA) az.
have atEnd s : isLongestIn treeEdge A (a :: s) -> z \in a :: s.
  by move=> l; have [r ->] := longestEnd treeC treexx treeIsForest l zA edge; rewrite !inE eqxx orbT.
move: (v :: q) aq long (P : sorted treeEdge (v :: q)) U inA => s /splitPr[s1 s2] {P}.
case/lastP: s1 => [/atEnd //|s1 b]; case: s2 => [|c s2].
  by move/(longestRev treeC); rewrite -mem_rev rev_cat => /atEnd.
move=> _ + + inA; rewrite cat_rcons in inA *; rewrite cat_uniq => /cat_sorted2.
case=> _ /and3P[/andP[ba _] /andP[ac _] _] /and3P[_ _ /andP[+ _]]; rewrite !inE => /norP[_ /norP[bc _]].
have [||||||->|->] := @noThirdNeighbor _ adj V a b c z _ _ _ _ _ _ az bc; rewrite ?(innerDegree (AR _ aA)).1 ?AV //;
  try by rewrite adjC.
all: by try apply: inA; rewrite mem_cat !inE eqxx !orbT.
Qed.

(** Lemma 2.2. If G[V] has minimum degree 2 and F is a feedback edge set, then at most 4|F| vertices of V leave at most
    4|F| components behind, and each of those is a dangling path. *)
Theorem danglingPaths :
  [/\ #|junctions| <= 4 * #|F|, #|components R| <= 4 * #|F| & {in components R, forall C, isDanglingPath C}].
Proof. by split; [exact: cardJunctions | exact: leq_trans cardComponents cardJunctions | exact: componentIsPath]. Qed.
End DanglingPaths.
