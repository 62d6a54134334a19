(* What the Java's predicates on a map between graphs mean, in the words of Lemma 2.3's proof. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Homomorphism Dictionary.

Section Meanings.
Context {G H : graph} {k : nat}.

Definition Homomorphism_isSurjective_meaning (h : aHomomorphism G H) : Prop := isSurjective h.
Definition Homomorphism_isTwoWay_meaning (h : aHomomorphism G H) : Prop := isTwoWay h.
Definition Homomorphism_mergesOnlyEqualColors_meaning (h : aHomomorphism G H) (psi : aBColoring G k) : Prop :=
  mergesOnlyEqualColors h psi.
End Meanings.
