(* Small facts about the dictionary, for all bridges. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Dictionary.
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

Lemma meetsP (T : finType) (A C : {set T}) : reflect (exists2 x, x \in A & x \in C) (A :&: C != set0).
Proof. by apply: (iffP (set0Pn _)) => [[x /setIP[]]|[x xA xC]]; exists x; rewrite // inE xA. Qed.
Arguments meetsP {T A C}.

(* Arithmetic on sizes of sets. One size may be written in ways that only Coq's conversion sees to be equal. *)
Ltac counting := repeat match goal with
  | |- context [#|?A|] => let n := fresh "n" in set n := #|A| in *; clearbody n
  | _ : context [#|?A|] |- _ => let n := fresh "n" in set n := #|A| in *; clearbody n
  end; unfold number in *; lia.
