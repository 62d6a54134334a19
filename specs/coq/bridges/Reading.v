(* Small facts about the dictionary, for all bridges. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Dictionary.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma whenE (T : Type) (requires : bool) (x : T) : requires -> when requires x = x.
Proof. by move=> ->. Qed.

(* A predicate that requires ℓ ≥ 0, at an ℓ that is a natural number. *)
Lemma whenNat (P : nat -> Prop) z n : z = Z.of_nat n -> when (Z.geb z 0) (P (Z.to_nat z)) = P n.
Proof. by move=> ->; rewrite whenE ?Nat2Z.id //; lia. Qed.

(* The colors a + 1 to b. *)
Lemma rangeE k low high a b : low = Z.of_nat a.+1 -> high = Z.of_nat b -> b <= k ->
  when (Z.leb 1 low && Z.leb high (Z.of_nat k)) [set c : 'I_k | Z.leb low (number c) && Z.leb (number c) high] =
  [set c : 'I_k | a <= c < b].
Proof. by move=> -> -> bk; rewrite whenE; [apply/setP=> c; rewrite !inE /number|]; lia. Qed.

(* The proof of each contract that fixes a set by its members ends like this. *)
Lemma sameWithin (T : finType) (A C U : {set T}) :
  A \subset U -> C \subset U -> {in U, forall x, x \in A <-> x \in C} -> A = C.
Proof.
move=> /subsetP AU /subsetP CU same; apply/setP=> x.
by apply/idP/idP=> member; [apply/(same x (AU x member)) | apply/(same x (CU x member))].
Qed.

Lemma sameMembers (T : finType) (A C : {set T}) : (forall x, x \in A <-> x \in C) -> A = C.
Proof. by move=> same; apply/setP=> x; apply/idP/idP=> /same. Qed.

(* The two forms that such a contract takes: the meaning has those members, and any set that has them is the meaning. *)
Lemma membersFix (T : finType) (C U : {set T}) (P : T -> Prop) : C \subset U -> {in U, forall x, x \in C <-> P x} ->
  (C \subset U /\ forall x, x \in U -> x \in C <-> P x) /\
  forall A : {set T}, A \subset U /\ (forall x, x \in U -> x \in A <-> P x) -> A = C.
Proof. by move=> CU spec; split=> // A [AU same]; apply: (sameWithin AU CU) => x xU; rewrite same ?spec. Qed.

Lemma allMembersFix (T : finType) (C : {set T}) (P : T -> Prop) : (forall x, x \in C <-> P x) ->
  (forall x, x \in C <-> P x) /\ forall A : {set T}, (forall x, x \in A <-> P x) -> A = C.
Proof. by move=> spec; split=> // A same; apply: sameMembers => x; rewrite same spec. Qed.

Lemma meetsP (T : finType) (A C : {set T}) : reflect (exists2 x, x \in A & x \in C) (A :&: C != set0).
Proof. by apply: (iffP (set0Pn _)) => [[x /setIP[]]|[x xA xC]]; exists x; rewrite // inE xA. Qed.
Arguments meetsP {T A C}.

Lemma meetsNeighbors (G : graph) (v : G) (U : {set G}) : (N v :&: U != set0) = (v \in NS U).
Proof. by apply/meetsP/NSP=> -[w]; [rewrite inN adjC; exists w | exists w; rewrite // inN adjC]. Qed.

(* Arithmetic on sizes of sets. One size may be written in ways that only Coq's conversion sees to be equal. *)
Ltac counting :=
  repeat match goal with fact : context [#|_|] |- _ => revert fact end;
  repeat match goal with |- context [#|?A|] => let n := fresh "n" in set n := #|A|; clearbody n end;
  unfold number in *; lia.
