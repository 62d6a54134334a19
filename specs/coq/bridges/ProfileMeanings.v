(* What the Java's functions on profiles and partial colorings mean, in the words of the proofs. Nothing here is trusted:
   for each entry the build asks for a proof that it is what the function's contract says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Profiles RhoPivot Dictionary.

Section Meanings.
Context {G : graph} {S : fenCore G} {X : extension S} {k : nat} {zeta : profile S k}.

Definition Instance_invariant_meaning (instance : aInstance X zeta) : Prop := 0 < k /\ #|S| <= k.
Definition Instance_hasColors_meaning (instance : aInstance X zeta) (least : Z) : bool := Z.leb least (Z.of_nat k).
Definition Instance_K_meaning (instance : aInstance X zeta) : {set G} := K zeta.
Definition Instance_KStar_meaning (instance : aInstance X zeta) : {set G} := KStar zeta.
Definition Instance_colorable_meaning (instance : aInstance X zeta) : {set G} := K zeta :|: S.

Definition ProfiledColoring_inKPlus_meaning (psi : aProfiledColoring X zeta) (v : G) : bool := v \in KPlus zeta.
Definition ProfiledColoring_colorsAround_meaning (psi : aProfiledColoring X zeta) (v : G) : {set 'I_k} := colors psi (Nc v).
Definition ProfiledColoring_colorsMissingAround_meaning (psi : aProfiledColoring X zeta) (v : G) : {set 'I_k} :=
  ~: colors psi (Nc v).
Definition ProfiledColoring_isProperOn_meaning (psi : aProfiledColoring X zeta) (U : {set G}) : Prop :=
  {in U, forall u, exists2 c, psi u = Some c & forall v, adj u v -> psi v != Some c}.
Definition ProfiledColoring_redundancy_meaning (psi : aProfiledColoring X zeta) (v : G) : Z :=
  Z.sub (Z.of_nat (redundancyPlusK psi v)) (Z.of_nat k).
Definition ProfiledColoring_isCandidate_meaning (psi : aProfiledColoring X zeta) (v : G) : bool := isCandidate psi v.
Definition ProfiledColoring_isTight_meaning (psi : aProfiledColoring X zeta) (v : G) : bool := isTight psi v.
Definition ProfiledColoring_isLink_meaning (psi : aProfiledColoring X zeta) (u v w : G) : bool := isLink zeta psi u v w.
Definition ProfiledColoring_links_meaning (psi : aProfiledColoring X zeta) (u v : G) : {set G} :=
  [set w | isLink zeta psi u v w].
Definition ProfiledColoring_isTightPivot_meaning (psi : aProfiledColoring X zeta) (u : G) (D : {set G}) : bool :=
  isTightPivot zeta psi u D.
Definition ProfiledColoring_pivotedWithin_meaning (psi : aProfiledColoring X zeta) (u : G) (W : {set G}) : {set G} :=
  pivotedWithin zeta psi u W.

Definition Profile_isProfile_meaning (psi : aSparseColoring X zeta) (U : {set G}) : Prop :=
  exists other : profile S k, chi other = psi /\ B other = U.
Definition Profile_KPlus_meaning (profile : aProfile X zeta) : {set G} := KPlus zeta.
Definition Profile_isBVertex_meaning (profile : aProfile X zeta) (psi : aBColoring G k) (v : G) : bool := isBVertex psi v.
Definition Profile_describes_meaning (profile : aProfile X zeta) (psi : aBColoring G k) : Prop := describes zeta psi.
End Meanings.
