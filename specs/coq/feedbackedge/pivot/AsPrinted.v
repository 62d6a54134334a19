(* The printed Lemmas 4.38, 4.40 and 4.41 do not assume that ρ is damage-free, though their proofs need it (see the
   errata). Their conclusion does not mention ρ, so it can be had without ρ: Section 4.3 assumes a profile that is not
   failing, and the first half of Lemma 4.42 starts afresh from Algorithm 1. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Construction Distance Realization SoundRealizations Changes.
From BColor Require Import DamageFreeRealization InitialLemmas Swaps PivotElimination.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(** Lemma 4.42. Its first half: a profile that is not failing has a sound, pivot-free and almost 11-safe realization.
    That is the conclusion of Lemmas 4.40 and 4.41, and of Lemma 4.38 from ℓ = 7 on, so these hold as printed. *)
Theorem ridOfPivotsAsPrinted (G : graph) (S : fenCore G) k (zeta : profile S k) (X : extension S) ell :
  #|S| + 6 <= k -> ~ isFailing zeta -> 11 <= ell -> exists rho : assignment zeta, isRidOfPivots X ell rho.
Proof.
move=> big fine loose; have two : 2 <= k by apply: leq_trans big; rewrite addnS addnS.
suff [rho /(ridMonotone loose)] : exists rho : assignment zeta, isRidOfPivots X 11 rho by exists rho.
have [|pi valid] := @validPlanExists _ _ _ zeta; first by move=> fails; apply: fine; constructor 3.
have enough : k <= #|KPlus zeta| by rewrite leqNgt; apply/negP=> few; apply: fine; constructor 1.
have [rho /(damageFreeRealization valid)[sound _ almost safe]] := outputExists X valid (ltnW two) enough.
case: (boolP (isPivotFree rho)) => [none|/forallPn[u /negPn pivot]].
  by exists rho; split=> //; apply: almostSafeMonotone almost.
apply: (@alwaysExists _ _ (eliminating rho u)); apply: eliminate => //.
  by move=> fails; apply: fine; constructor 2.
by apply: safe => c; apply: planIsNotCritical two sound pivot.
Qed.
