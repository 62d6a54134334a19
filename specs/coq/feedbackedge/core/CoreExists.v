(* Lemma 4.3: every graph has a small fen-core. Strip the dangling trees, which leaves the 2-core V; take the junctions
   of Lemma 2.2; and add the dangling paths of at most 7 vertices. The three properties all follow from one remark: a
   path between two vertices of V lies in V, since V is the largest set of minimum degree 2. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks Forests DanglingPaths.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TwoCore.
Variable G : graph.
Implicit Types (a b u v w x : G) (W : {set G}) (q r s : seq G).

Definition twoCore := \bigcup_(W : {set G} | [forall v in W, 1 < degreeIn adj W v]) W.

Lemma degreeInSub W W' v : W \subset W' -> degreeIn adj W v <= degreeIn adj W' v.
Proof. by move/subsetP=> sub; apply/subset_leq_card/subsetP=> w /setIdP[/sub wW vw]; rewrite inE wW. Qed.

Lemma twoCoreDegree : {in twoCore, forall v, 2 <= degreeIn adj twoCore v}.
Proof.
move=> v /bigcupP[W dense vW]; apply: leq_trans (forall_inP dense v vW) (degreeInSub _ _).
exact: (bigcup_sup W).
Qed.

Definition hasTwoNeighborsIn s x := exists a b, [/\ a \in s, b \in s, adj x a, adj x b & a != b].

Lemma twoCoreAbsorbs s : {in s, forall x, x \in twoCore \/ hasTwoNeighborsIn s x} -> {subset s <= twoCore}.
Proof.
move=> two x xs; apply/bigcupP; exists (twoCore :|: [set y in s]); last by rewrite !inE xs orbT.
have old v : v \in twoCore -> 1 < degreeIn adj (twoCore :|: [set y in s]) v.
  by move/twoCoreDegree/leq_trans; apply; apply/degreeInSub/subsetUl.
apply/forall_inP=> v /setUP[/old //|]; rewrite inE => /two[/old //|[a [b [aS bS va vb ab]]]].
by apply: (twoNeighbors _ _ va vb ab); rewrite !inE ?aS ?bS orbT.
Qed.

(* On a path, every vertex but the ends has two neighbors. *)
Lemma innerVertex v q x : isPath v q -> x \in q -> x = last v q \/ hasTwoNeighborsIn (v :: q) x.
Proof.
case/andP=> + + xq; case/splitPr: xq => q1 [|b q2]; first by left; rewrite last_cat.
rewrite cat_path -cat_cons cat_uniq => /and4P[_ ax xb _] /and3P[_ /norP[_ /norP[bq _]] _]; right.
exists (last v q1), b; rewrite !mem_cat mem_last !inE eqxx !orbT adjC; split=> //.
by rewrite eq_sym (memNeq bq (mem_last _ _)).
Qed.

Lemma twoNeighborsSub s s' x : {subset s <= s'} -> hasTwoNeighborsIn s x -> hasTwoNeighborsIn s' x.
Proof. by move=> sub [a [b [/sub ? /sub ? ? ? ?]]]; exists a, b. Qed.

Lemma pathInTwoCore v q : isPath v q -> v \in twoCore -> last v q \in twoCore -> {subset v :: q <= twoCore}.
Proof. by move=> P vV lV; apply: twoCoreAbsorbs => x /predU1P[->|/(innerVertex P)[->|]]; auto. Qed.

Lemma forkInTwoCore u a q b r : isPath u (a :: q) -> isPath u (b :: r) -> a != b ->
  last a q \in twoCore -> last b r \in twoCore -> u \in twoCore.
Proof.
move=> P Q ab aV bV; apply: (@twoCoreAbsorbs ([:: u, a & q] ++ [:: u, b & r])); last exact: mem_head.
have fork : hasTwoNeighborsIn ([:: u, a & q] ++ [:: u, b & r]) u.
  by exists a, b; rewrite !mem_cat !inE !eqxx !orbT; case/andP: P => /andP[-> _] _; case/andP: Q => /andP[-> _].
move=> x; rewrite mem_cat => /orP[] /predU1P[->|]; try by right.
  by case/(innerVertex P)=> [->|two]; [left | right; apply: twoNeighborsSub two => y; rewrite mem_cat => ->].
by case/(innerVertex Q)=> [->|two]; [left | right; apply: twoNeighborsSub two => y; rewrite mem_cat orbC => ->].
Qed.

Lemma cycleInTwoCore q : isCycle q -> {subset q <= twoCore}.
Proof.
case/and3P=> C U three; apply: twoCoreAbsorbs => x /rot_to[i r E]; right.
apply: (@twoNeighborsSub (x :: r)) => [y|]; first by rewrite -E mem_rot.
move: C U three; rewrite -(rot_cycle i) -(rot_uniq i) -(size_rot i) {}E; case: r => [|a [|b r]] //.
rewrite /cycle rcons_path => /andP[/andP[xa _] bx] /and3P[_ ar _] _; exists a, (last b r).
by rewrite !(in_cons x) !(in_cons a) eqxx mem_last !orbT (adjSym bx) (memNeq ar (mem_last _ _)).
Qed.

(* In an outer path with its two edges into S, every vertex of the path has two neighbors. *)
Lemma earVertex (S : {set G}) v q x : isOuterPath S v q -> x \in v :: q ->
  exists a b, [/\ (a \in v :: q) || (a \in S), (b \in v :: q) || (b \in S), adj x a, adj x b & a != b].
Proof.
case=> /andP[P U] out [s [t [sS tS sv tl st]]] _ xq; have off y z : y \in v :: q -> z \in S -> y != z.
  by move/out; apply: memNeq.
have before q1 : adj (last s q1) x -> {subset q1 <= v :: q} -> (last s q1 \in v :: q) || (last s q1 \in S).
  by move=> _ sub; case/predU1P: (mem_last s q1) => [->|/sub->]; rewrite ?sS ?orbT.
have : path adj s (rcons (v :: q) t) by rewrite rcons_path /= sv P adjC.
have {st} : v :: q = [:: x] -> s != t by case=> _ /st.
move: (v :: q) xq U off before => r /splitPr[q1 q2]; rewrite rcons_cat rcons_cons cat_path cat_uniq.
case/and3P=> _ /norP[_ /hasPn dis] _ off before st /and3P[_ ax]; rewrite headI => /andP[xb _].
exists (last s q1), (head t q2); split=> //; [| | exact: adjSym |].
- by apply: before => // y; rewrite mem_cat => ->.
- by case: (q2) => [|b r']; rewrite /= ?tS ?mem_cat ?inE ?eqxx ?orbT.
case/lastP: q1 dis off st {before ax} => [|q1 a]; case: q2 {xb} => [|b q2] dis off st; rewrite ?last_rcons /=.
- exact: st.
- by rewrite eq_sym off // !inE eqxx orbT.
- by rewrite off // mem_cat mem_rcons mem_head.
by rewrite eq_sym (memNeq (dis b (mem_head _ _))) // mem_rcons mem_head.
Qed.

Lemma earInTwoCore (S : {set G}) v q : S \subset twoCore -> isOuterPath S v q -> {subset v :: q <= twoCore}.
Proof.
move=> /subsetP SV ear x xq; apply: (@twoCoreAbsorbs ((v :: q) ++ enum S)); last by rewrite mem_cat xq.
move=> y; rewrite mem_cat mem_enum => /orP[/(earVertex ear)[a [b two]]|/SV]; [right | by left].
by exists a, b; rewrite !mem_cat !mem_enum.
Qed.
End TwoCore.

Section CoreExists.
Variables (G : graph) (F : {set {set G}}).
Hypothesis feedback : isFeedbackEdgeSet F.
Local Notation V := (twoCore G).
Local Notation J := (junctions V F).
Local Notation R := (V :\: J).

Definition shortPaths := [set C in components R | #|C| <= 7].
Definition coreOf := J :|: cover shortPaths.
Local Notation S := coreOf.

Lemma inShortPath v : v \in cover shortPaths -> exists x, [/\ x \in R, v \in componentOf R x & #|componentOf R x| <= 7].
Proof. by case/bigcupP=> _ /setIdP[/imsetP[x xR ->] short] vx; exists x. Qed.

Lemma shortPathInCoreOf x v : x \in R -> #|componentOf R x| <= 7 -> v \in componentOf R x -> v \in S.
Proof.
by move=> xR short vx; apply/setUP; right; apply/bigcupP; exists (componentOf R x); rewrite // inE imset_f.
Qed.

Lemma coreInTwoCore : S \subset V.
Proof. by rewrite subUset junctionsInV; apply/subsetP=> v /inShortPath[x [_ /setIdP[/setDP[]]]]. Qed.

Lemma outsideIsInner v : v \in V -> v \notin S -> v \in R.
Proof. by move=> vV; rewrite in_setU in_setD vV => /norP[->]. Qed.

Lemma outsideDegree v : v \in V -> v \notin S -> degreeIn adj V v <= 2.
Proof. by move=> vV /(outsideIsInner vV)/(innerDegree (@twoCoreDegree G))[->]. Qed.

Lemma cardCoreOf : #|S| <= 32 * #|F|.
Proof.
have [junction paths _] := danglingPaths feedback (@twoCoreDegree G).
have : #|cover shortPaths| <= #|shortPaths| * 7.
  by rewrite (leq_trans (leq_card_cover _)) // -sum_nat_const; apply: leq_sum => C /setIdP[].
have : #|shortPaths| <= #|components R| by apply/subset_leq_card/subsetP=> C /setIdP[].
have := cardsU_le J (cover shortPaths); rewrite -/S; move: junction paths; clear.
by move: #|S| #|J| #|cover _| #|shortPaths| #|components R| #|F| => a b c d e f; lia.
Qed.

Lemma coreOfCycles q : isCycle q -> exists2 v, v \in q & (v \in S) && (next q v \in S).
Proof.
move=> cyc; have [v vq inF] := feedback cyc; exists v => //; have inV := cycleInTwoCore cyc.
have end_ a b : a \in q -> b \in q -> feedbackEdge F a b -> a \in S.
  move=> /inV aV /inV bV ab; apply/setUP; left; rewrite inE aV; apply/orP; left.
  by apply/card_gt0P; exists b; rewrite inE bV.
case/andP: cyc => /next_cycle/(_ vq) edge _.
by rewrite (end_ v (next q v)) ?(end_ (next q v) v) ?mem_next // /feedbackEdge ?edge // adjC edge setUC.
Qed.

(* An outer path is a whole dangling path, since its vertices have no neighbors in V to spare. It is long, or it would
   be in S. *)
Lemma coreOfOuterPaths v q : isOuterPath S v q -> 7 <= size q.
Proof.
move=> ear; have inV := earInTwoCore coreInTwoCore ear; have [_ out _ _] := ear.
have vR : v \in R by apply: outsideIsInner; [apply: inV | apply: out]; apply: mem_head.
have whole : {subset componentOf R v <= v :: q}.
  apply: (componentInClosed (inOwnComponent vR) (mem_head _ _)) => x z xq /setIdP[xR _] zR xz.
  have [a [b [aq bq xa xb ab]]] := earVertex ear xq.
  have near y : (y \in v :: q) || (y \in S) -> y \in V by case/orP=> [/inV|/(subsetP coreInTwoCore)].
  have /setDP[zV zJ] := zR; have /orP[//|] : (z \in v :: q) || (z \in S).
    by case: (noThirdNeighbor (outsideDegree (inV _ xq) (out _ xq)) (near _ aq) (near _ bq) zV xa xb xz ab) => ->.
  rewrite in_setU (negPf zJ) => /inShortPath[y [yR zy short]]; case/negP: (out _ xq).
  exact: shortPathInCoreOf yR short (componentStep zy xR (adjSym xz)).
have : 7 < #|componentOf R v|.
  by rewrite ltnNge; apply: contra (out v (mem_head _ _)) => /(shortPathInCoreOf vR); apply; apply: inOwnComponent.
by move=> long; apply: leq_trans long (leq_trans _ (card_size (v :: q))); apply/subset_leq_card/subsetP.
Qed.

Lemma pathToInTwoCore u q : u \in V -> isPathTo S u q -> {subset u :: q <= V}.
Proof. by move=> uV P; apply: pathInTwoCore P.1 uV (subsetP coreInTwoCore _ (pathToEnd P)). Qed.

Lemma pathToStarts u q : u \notin S -> isPathTo S u q -> exists a r, q = a :: r.
Proof. by case: q => [/negP uS /pathToEnd //|a r]; exists a, r. Qed.

(* Inside V, a path to S is settled by its first edge. *)
Lemma firstEdgeSettles u a q r : u \in V -> isPathTo S u (a :: q) -> isPathTo S u (a :: r) -> q = r.
Proof.
elim: q u a r => [|b q IH] u a [|c r] uV // P Q; have inP := pathToInTwoCore uV P; have inQ := pathToInTwoCore uV Q.
- by case/pathToCons: P => _ _ _ /pathToEnd /= aS; case/pathToCons: Q => _ _ _ /pathToCons[/negP].
- by case/pathToCons: Q => _ _ _ /pathToEnd /= aS; case/pathToCons: P => _ _ _ /pathToCons[/negP].
case/pathToCons: P => _ /adjSym au + P; case/pathToCons: Q => _ _ + Q; rewrite !inE !negb_or.
case/and3P=> _ uc _ /and3P[_ ub _]; have /pathToCons[aS ab _ _] := P; have /pathToCons[_ ac _ _] := Q.
have aV : a \in V by apply: inP; rewrite !inE eqxx orbT.
have [||E|E] := noThirdNeighbor (outsideDegree aV aS) uV _ _ au ab ac ub.
- by apply: inP; rewrite !inE eqxx !orbT.
- by apply: inQ; rewrite !inE eqxx !orbT.
- by rewrite E eqxx in uc.
by rewrite E in Q *; rewrite (IH a b r).
Qed.

(* Outside V all paths to S take the same step. Inside V there are two steps to choose from. *)
Lemma coreOfTwoPaths u q1 q2 q3 : u \notin S -> isPathTo S u q1 -> isPathTo S u q2 -> isPathTo S u q3 ->
  [\/ q1 = q2, q1 = q3 | q2 = q3].
Proof.
elim: q1 u q2 q3 => [|a q1 IH] u q2 q3 uS P1 P2 P3; first by case/negP: uS; apply: pathToEnd P1.
have [b [r2 E2]] := pathToStarts uS P2; have [c [r3 E3]] := pathToStarts uS P3; rewrite {q2}E2 {q3}E3 in P2 P3 *.
case: (boolP (u \in V)) => uV.
  have step x q : isPathTo S u (x :: q) -> x \in V /\ adj u x.
    by move=> P; split; [apply: (pathToInTwoCore uV P); rewrite !inE eqxx orbT | case/pathToCons: P].
  case: (eqVneq a b) => [E|ab]; first by constructor 1; rewrite E in P1 *; rewrite (firstEdgeSettles uV P1 P2).
  have [[aV ua] [bV ub] [cV uc]] := And3 (step _ _ P1) (step _ _ P2) (step _ _ P3).
  case: (noThirdNeighbor (outsideDegree uV uS) aV bV cV ua ub uc ab) => E; rewrite E in P3 *.
    by constructor 2; rewrite (firstEdgeSettles uV P1 P3).
  by constructor 3; rewrite (firstEdgeSettles uV P2 P3).
have same x q : isPathTo S u (x :: q) -> x = a.
  move=> P; apply/eqP; apply: contraNT uV => xa.
  by apply: (forkInTwoCore P.1 P1.1 xa); apply: (subsetP coreInTwoCore); [apply: pathToEnd P | apply: pathToEnd P1].
move: (P1) (P2) (P3); rewrite (same _ _ P2) (same _ _ P3).
move=> /pathToCons[_ _ _ Q1] /pathToCons[_ _ _ Q2] /pathToCons[_ _ _ Q3].
case: (boolP (a \in S)) => aS; last by case: (IH a r2 r3) => // ->; constructor.
have stops q : isPathTo S a q -> q = [::] by case: q => // x q /pathToCons[/negP].
by constructor 1; rewrite (stops _ Q1) (stops _ Q2).
Qed.

(** Lemma 4.3. From any feedback edge set F, the construction gives a fen-core of at most 32|F| vertices. *)
Theorem fenCoreExists : exists2 core : fenCore G, core = S :> {set G} & #|core| <= 32 * #|F|.
Proof. by exists (FenCore coreOfCycles coreOfTwoPaths coreOfOuterPaths); last exact: cardCoreOf. Qed.
End CoreExists.
