(* What the Java's functions on plans and realizations mean, in the words of the proofs. Nothing here is trusted: for
   each entry the build asks for a proof that it is what the function's contract says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Realization SoundRealizations Changes Feasibility DamageFreeRealization.
From BColor Require Import RhoPivot LeastSafe FailureKinds Dictionary.

Section Meanings.
Context {G : graph} {S : fenCore G} {X : extension S} {k : nat} {zeta : profile S k}.

Definition ColorPlan_invariant_meaning (pi : aColorPlan X zeta) : Prop :=
  {in plannedColors zeta, forall c u, pi c = Some u -> u \in S}.
Definition ColorPlan_colors_meaning (pi : aColorPlan X zeta) : {set 'I_k} := plannedColors zeta.
Definition ColorPlan_with_meaning (pi : aColorPlan X zeta) (c : 'I_k) (place : option G) : aColorPlan X zeta :=
  sendTo pi c place.
Definition ColorPlan_isCritical_meaning (pi : aColorPlan X zeta) (c : 'I_k) : bool := isCritical zeta pi c.
Definition ColorPlan_criticalColors_meaning (pi : aColorPlan X zeta) : {set 'I_k} := [set c | isCritical zeta pi c].
Definition ColorPlan_anchors_meaning (pi : aColorPlan X zeta) : {set G} := [set u | isAnchor zeta pi u].
Definition ColorPlan_isValid_meaning (pi : aColorPlan X zeta) : Prop := isValid zeta pi.

Definition Realization_invariant_meaning (rho : aRealization X zeta) : Prop := isRealization rho.
Definition Realization_colors_meaning (rho : aRealization X zeta) : {set 'I_k} := chosenColors zeta.
Definition Realization_plannedColors_meaning (rho : aRealization X zeta) : {set 'I_k} := plannedColors zeta.
Definition Realization_freeColors_meaning (rho : aRealization X zeta) : {set 'I_k} := freeColors S k.
Definition Realization_range_meaning (rho : aRealization X zeta) : {set G} := range rho.
Definition Realization_unchosen_meaning (rho : aRealization X zeta) : {set G} := unchosen rho.
Definition Realization_BRho_meaning (rho : aRealization X zeta) : {set G} := BRho rho.
Definition Realization_SRho_meaning (rho : aRealization X zeta) : {set G} := SRho rho.
Definition Realization_chiRho_meaning (rho : aRealization X zeta) : aSparseColoring X zeta := chiRho rho.
Definition Realization_realizes_meaning (rho : aRealization X zeta) (pi : aColorPlan X zeta) : Prop := realizes rho pi.
Definition Realization_plan_meaning (rho : aRealization X zeta) : aColorPlan X zeta := planOf rho.
Definition Realization_damages_meaning (rho : aRealization X zeta) (c : 'I_k) (u : G) : Prop := damages rho c u.
Definition Realization_isDamageFree_meaning (rho : aRealization X zeta) : bool := isDamageFree rho.
Definition Realization_isSound_meaning (rho : aRealization X zeta) : Prop := isSound rho.
Definition Realization_differences_meaning (rho rho' : aRealization X zeta) : Z := Z.of_nat #|moved rho rho'|.
Definition Realization_swap_meaning (rho : aRealization X zeta) (c d : 'I_k) : aRealization X zeta := swap rho c d.
Definition Realization_shift_meaning (rho : aRealization X zeta) (c : 'I_k) (v : G) : aRealization X zeta := shift rho c v.

Definition Safety_isSafe_meaning (rho : aRealization X zeta) (ell : Z) : Prop := isSafe X rho (Z.to_nat ell).
Definition Safety_isAlmostSafe_meaning (rho : aRealization X zeta) (ell : Z) : Prop := isAlmostSafe X rho (Z.to_nat ell).
Definition Safety_leastSafe_meaning (rho : aRealization X zeta) : Z := Z.of_nat (leastSafe X rho).
Definition Safety_leastAlmostSafe_meaning (rho : aRealization X zeta) : Z := Z.of_nat (leastAlmostSafe X rho).

Definition Failing_unavoidablePivots_meaning (profile : aProfile X zeta) : {set G} := unavoidablePivots zeta.
Definition Failing_isPlanFailing_meaning (profile : aProfile X zeta) : Prop := isPlanFailing zeta.
Definition Failing_isFailing_meaning (profile : aProfile X zeta) : Prop := isFailing zeta.
Definition Failing_of_meaning (profile : aProfile X zeta) : Z := failureKind zeta.

Definition Feasibility_isPivoted_meaning (rho : aRealization X zeta) (u : G) (D : {set G}) : bool := isPivoted rho u D.
Definition Feasibility_largestSet_meaning (rho : aRealization X zeta) (u : G) : {set G} := largestSet rho u.
Definition Feasibility_isRhoPivot_meaning (rho : aRealization X zeta) (u : G) : bool := isRhoPivot rho u.
Definition Feasibility_pivots_meaning (rho : aRealization X zeta) : {set G} := [set u | isRhoPivot rho u].
Definition Feasibility_isPivotFree_meaning (rho : aRealization X zeta) : bool := isPivotFree rho.
Definition Feasibility_restricts_meaning (rho : aRealization X zeta) (w v : G) : bool := restricts rho (chiRho rho) v w.
Definition Feasibility_isBlocked_meaning (rho : aRealization X zeta) (u : G) (c : 'I_k) : bool := isBlocked rho u c.
Definition Feasibility_blockingColors_meaning (rho : aRealization X zeta) (u : G) : {set 'I_k} :=
  [set c | isBlocked rho u c].
Definition Feasibility_isBlockFree_meaning (rho : aRealization X zeta) : bool := isBlockFree rho.
Definition Feasibility_isFeasible_meaning (rho : aRealization X zeta) : Prop := isFeasible X rho.
End Meanings.
