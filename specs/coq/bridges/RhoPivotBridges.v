(* That each entry of RhoPivotMeanings.v is what the Java's contract says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Realization RhoPivot GoodColor ShiftableColor Swaps.
From BColor Require Import Dictionary Reading PivotContracts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma RhoPivot_D_proved : RhoPivot_D_contract.
Proof. by move=> G S X k zeta pivot _ _; split=> // D /eqP. Qed.

Lemma RhoPivot_Q_proved : RhoPivot_Q_contract.
Proof. by move=> G S X k zeta pivot _ _ _; split=> // Q /eqP. Qed.

Lemma RhoPivot_invariant_proved : RhoPivot_invariant_contract.
Proof. by move=> G S X k zeta pivot _ _; rewrite rhoPivotE !eqxx; split=> [[_ []]|]. Qed.

Lemma GoodColor_touches_proved : GoodColor_touches_contract.
Proof.
move=> G S X k zeta rho u D v y _ _; split=> [[x]|/existsP[x /and4P[]]].
  by rewrite inN inNc => -[vx [xD [xu xy]]]; apply/existsP; exists x; apply/and4P.
by exists x; rewrite inN inNc.
Qed.

Lemma GoodColor_isNoLink_proved : GoodColor_isNoLink_contract.
Proof. by []. Qed.

Lemma GoodColor_isFarFromOtherColors_proved : GoodColor_isFarFromOtherColors_contract.
Proof. by move=> G S X k zeta rho u D v _ _; split=> /forall_inP. Qed.

Lemma GoodColor_isInBulk_proved : GoodColor_isInBulk_contract.
Proof.
move=> G S X k zeta rho u D v _ _; split=> [all|/forall_inP all z /all/implyP close few].
  by apply/forall_inP=> z /all close; apply/implyP=> few; rewrite -inNc; apply: close; counting.
by rewrite inNc; apply: close; counting.
Qed.

Lemma ShiftableColor_isNoLinkOrOneOfMany_proved : ShiftableColor_isNoLinkOrOneOfMany_contract.
Proof.
move=> G S X k zeta rho u D v _ _; rewrite /isNoLinkOrOneOfMany.
by case: isNoLink; case: Pivots.isInfluenced; counting.
Qed.

Lemma ShiftableColor_isFarOrTwoInCore_proved : ShiftableColor_isFarOrTwoInCore_contract.
Proof. by move=> G S X k zeta rho u D v _ _; rewrite /isFarOrTwoInCore; case: isFarFromOtherColors; counting. Qed.

Lemma Swaps_mayReceive_proved : Swaps_mayReceive_contract.
Proof.
move=> G S X k zeta rho v c _ _; split=> [[cf //|none] y s yR vy ys sS|may].
  by case: none; exists y; rewrite in_setI inN vy; split=> //; apply/meetsP; exists s; rewrite ?inNc.
case: (boolP (c \in freeColors S k)) => [|/negP planned]; [by left | right].
by case=> y [/setIP[/[1!inN] vy yR] /meetsP[s /[1!inNc] ys sS]]; apply/planned/(may y s).
Qed.
