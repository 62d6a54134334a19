(* What the Java's functions of Section 4.3 mean, in the words of the proofs. Nothing here is trusted: for each entry
   the build asks for a proof that it is what the function's contract says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Realization RhoPivot GoodColor ShiftableColor Swaps Dictionary.

Section Meanings.
Context {G : graph} {S : fenCore G} {X : extension S} {k : nat} {zeta : profile S k}.

Definition RhoPivot_invariant_meaning (pivot : aRhoPivot X zeta) : Prop :=
  isRhoPivot (RhoPivot_rho pivot) (RhoPivot_u pivot).
Definition RhoPivot_D_meaning (pivot : aRhoPivot X zeta) : {set G} :=
  largestSet (RhoPivot_rho pivot) (RhoPivot_u pivot).
Definition RhoPivot_Q_meaning (pivot : aRhoPivot X zeta) : {set G} := Q zeta (RhoPivot_u pivot).

Definition GoodColor_touches_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v y : G) : bool :=
  touches u D v y.
Definition GoodColor_isNoLink_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v : G) : bool :=
  isNoLink u D v.
Definition GoodColor_isFarFromOtherColors_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v : G) : bool :=
  isFarFromOtherColors rho u D v.
Definition GoodColor_isInBulk_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v : G) : bool :=
  isInBulk u D v.

Definition ShiftableColor_isNoLinkOrOneOfMany_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v : G)
  : bool := isNoLinkOrOneOfMany S u D v.
Definition ShiftableColor_isFarOrTwoInCore_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) (v : G) : bool :=
  isFarOrTwoInCore rho u D v.

Definition Swaps_mayReceive_meaning (rho : aRealization X zeta) (v : G) (c : 'I_k) : Prop := mayReceive rho v c.
End Meanings.
