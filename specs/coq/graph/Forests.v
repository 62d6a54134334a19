(* Forests, given as a symmetric relation e without cycles. A longest path cannot be continued at either end, so a
   forest has a leaf, and therefore fewer edges than vertices. *)
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Degrees.
Variables (T : finType) (e : rel T).
Implicit Types (A C : {set T}) (x y : T).

Definition degreeIn A x := #|[set y in A | e x y]|.

(* The edges from A to C. One with both ends in both sets counts twice. *)
Definition arcs A C := \sum_(x in A) degreeIn C x.

Lemma degreeSum A x : degreeIn A x = \sum_(y in A) e x y.
Proof. by rewrite /degreeIn -sum1dep_card big_mkcondr; apply: eq_bigr => y _; case: (e x y). Qed.

Lemma arcsC A C : symmetric e -> arcs A C = arcs C A.
Proof.
move=> eC; rewrite /arcs (eq_bigr _ (fun x _ => degreeSum C x)) exchange_big.
by apply: eq_bigr => y _; rewrite degreeSum; apply: eq_bigr => x _; rewrite eC.
Qed.

Lemma arcsSplitLeft A A' C : A' \subset A -> arcs A C = arcs A' C + arcs (A :\: A') C.
Proof. by move/setIidPr=> E; rewrite /arcs (big_setID A') E. Qed.

Lemma arcsSplitRight A C C' : C' \subset C -> arcs A C = arcs A C' + arcs A (C :\: C').
Proof.
by move/setIidPr=> E; rewrite /arcs -big_split; apply: eq_bigr => x _; rewrite !degreeSum (big_setID C') E.
Qed.

Lemma twoNeighbors A x a b : a \in A -> b \in A -> e x a -> e x b -> a != b -> 1 < degreeIn A x.
Proof. by move=> aA bA xa xb ab; apply/card_gt1P; exists a, b; rewrite !inE aA bA. Qed.

Lemma noThirdNeighbor A x a b y : degreeIn A x <= 2 -> a \in A -> b \in A -> y \in A -> e x a -> e x b -> e x y ->
  a != b -> y = a \/ y = b.
Proof.
move=> two aA bA yA xa xb xy ab; apply/pred2P; apply: contraLR two => /norP[ya yb]; rewrite -ltnNge.
by apply/card_gt2P; exists a, b, y; rewrite !inE aA bA yA; split; split; rewrite // eq_sym.
Qed.
End Degrees.

Section Forest.
Variables (T : finType) (e : rel T).
Hypotheses (eC : symmetric e) (exx : irreflexive e) (acyclic : forall q, cycle e q -> uniq q -> size q < 3).
Implicit Types (A : {set T}) (v w : T) (q s : seq T).

Definition isPathIn A s := [&& sorted e s, uniq s & all [pred v | v \in A] s].
Definition isLongestIn A s := isPathIn A s /\ forall s', isPathIn A s' -> size s' <= size s.

Lemma longestExists A v : v \in A -> exists w q, isLongestIn A (w :: q).
Proof.
move=> vA; pose P n := [exists t : n.-tuple T, isPathIn A t].
have one : P 1 by apply/existsP; exists [tuple v]; rewrite /isPathIn /= vA.
have bounded n : P n -> n <= #|T|.
  by case/existsP=> t /and3P[_ /card_uniqP + _]; rewrite size_tuple => <-; apply: max_card.
case: (ex_maxnP (ex_intro P 1 one) bounded) => n /existsP[[[|w q] /= /eqP <- Ps]] most; first by have := most 1 one.
by exists w, q; split=> // s' Ps'; apply: most; apply/existsP; exists (in_tuple s').
Qed.

Lemma longestRev A s : isLongestIn A s -> isLongestIn A (rev s).
Proof.
case=> /and3P[P U inA] most; rewrite /isLongestIn size_rev; split=> //.
by rewrite /isPathIn rev_uniq all_rev U inA rev_sorted (sub_sorted _ P) // => x y; rewrite eC.
Qed.

(* Any other neighbor of the first vertex would make the path longer, or close a cycle. *)
Lemma longestEnd A v q w : isLongestIn A (v :: q) -> w \in A -> e v w -> exists r, q = w :: r.
Proof.
case=> /and3P[P U inA] most wA vw; have : w \in v :: q.
  apply: contraT => wq; rewrite -(ltnn (size (v :: q))); apply: (most [:: w, v & q]).
  by rewrite /isPathIn cons_uniq wq U /= eC vw wA; apply/and3P.
case/predU1P=> [E|wq]; first by rewrite E exx in vw.
case/splitPr: wq P U => -[|a q1] q2; first by exists q2.
rewrite -cat_rcons [sorted _ _]cat_path -cat_cons cat_uniq => /andP[P _] /andP[U _].
have /acyclic/(_ U) : cycle e (v :: rcons (a :: q1) w) by rewrite /cycle rcons_path P last_rcons eC.
by rewrite /= size_rcons.
Qed.

Lemma leafExists A v : v \in A -> exists2 w, w \in A & degreeIn e A w <= 1.
Proof.
case/longestExists=> w [q long]; exists w; first by case: long => /and3P[_ _ /andP[]].
apply/card_le1_eqP=> a b /setIdP[aA /(longestEnd long aA)[r E]] /setIdP[bA /(longestEnd long bA)[r']].
by rewrite E => -[].
Qed.

Theorem forestArcs A : arcs e A A <= 2 * #|A|.-1.
Proof.
have [n] := ubnP #|A|; elim: n A => // n IH A lt; case: (set_0Vmem A) => [->|[v /leafExists[w wA leaf]]].
  by rewrite /arcs big_set0.
have wsub : [set w] \subset A by rewrite sub1set.
have sizeA : #|A| = #|A :\ w|.+1 by rewrite (cardsD1 w) wA.
have /IH rest : #|A :\ w| < n by rewrite -sizeA.
rewrite (arcsSplitLeft _ _ wsub) (arcsSplitRight _ (A :\ w) wsub) (arcsC (A :\ w) [set w] eC) sizeA.
rewrite {1 2}/arcs !big_set1; have -> : degreeIn e A w = degreeIn e (A :\ w) w.
  by rewrite !degreeSum (big_setD1 w) //= exx.
have : degreeIn e (A :\ w) w <= minn 1 #|A :\ w|.
  by rewrite leq_min (leq_trans _ leaf) ?andTb; apply/subset_leq_card/subsetP=> y /setIdP[/setD1P[yw yA] wy];
    rewrite !inE ?yA ?yw.
by move: rest; clear; move: (arcs _ _ _) (degreeIn _ _ _) #|_| => a d m; lia.
Qed.
End Forest.
