(* The contracts of Lemmas 2.2 and 2.3. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Forests DanglingPaths Homomorphism.
From BColor Require Import Dictionary Reading ReadingWalks PreliminariesContracts.

Lemma degreeInE (G : graph) (U : {set G}) v : degreeIn adj U v = #|N v :&: U|.
Proof. by apply: eq_card => w; rewrite !inE andbC. Qed.

Lemma DanglingPaths_junctions_proved : DanglingPaths_junctions_contract.
Proof.
move=> G _ dense; have [F feedback <-] := leastFeedbackEdgeSet G.
have [|few fewPaths dangling] := @danglingPaths G setT F feedback.
  by move=> v _; rewrite degreeInE setIT; move: (dense v); clear; counting.
exists (junctions setT F); split; first by move: few; clear; counting.
split; first by move: fewPaths; clear; rewrite /components /componentOf /adjIn; counting.
move=> P /dangling[_ two [x xP leaf]]; split=> [v /two|]; first by rewrite degreeInE setIT => ->.
by exists x; split=> //; move: leaf; rewrite degreeInE; clear; counting.
Qed.

Lemma Homomorphism_isSurjective_proved : Homomorphism_isSurjective_contract.
Proof. by []. Qed.

Lemma Homomorphism_isTwoWay_proved : Homomorphism_isTwoWay_contract.
Proof. by move=> G H h; split=> same u v; [apply/idP/idP=> /same | rewrite same]. Qed.

Lemma Homomorphism_mergesOnlyEqualColors_proved : Homomorphism_mergesOnlyEqualColors_contract.
Proof. by []. Qed.

Lemma Homomorphism_pullBack_proved : Homomorphism_pullBack_contract.
Proof. by move=> G H k h [chi checked] onto twoWay; exists (BColoring _ _ _ (pullBack onto twoWay checked)). Qed.

Lemma Homomorphism_pushForward_proved : Homomorphism_pushForward_contract.
Proof.
move=> G H k h [psi checked] onto twoWay /(pushForward onto twoWay checked)[chi pushed same].
by exists (BColoring _ _ _ pushed).
Qed.
