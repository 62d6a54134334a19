(* What the predicates and computed values of Section 3 mean. CoClusterBridges.v and SignatureBridges.v prove each
   meaning equal to its contract. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Dictionary Colorings SignatureCount Selection.

Section Meanings.
Context {G : graph} {M : {set G}} {k : nat}.

Definition CoClusterInstance_invariant_meaning (instance : aCoClusterInstance M k) : Prop := isCoClusterModulator M.
Definition CoClusterInstance_sets_meaning (instance : aCoClusterInstance M k) : {set {set G}} := sets M.
Definition CoClusterInstance_p_meaning (instance : aCoClusterInstance M k) : Z := Z.of_nat (minn #|M| k).
Definition CoClusterInstance_lowColors_meaning (instance : aCoClusterInstance M k) : {set 'I_k} := lowColors M k.
Definition CoClusterInstance_vertexType_meaning (instance : aCoClusterInstance M k) (u : G) : {set G} := vertexType M u.
Definition CoClusterInstance_setType_meaning (instance : aCoClusterInstance M k) (U : {set G}) : aSetType G :=
  setType M k U.

(* The functions of a tuple (χ, q, τ, λ, ξ) have no values outside their domains. *)
Definition isTuple (sigma : signature G k) := [/\
  forall u, u \notin M -> chiS sigma u = None,
  forall c, c \notin lowColors M k -> lambda sigma c = None /\ xi sigma c = set0 &
  {in lowColors M k, forall c, xi sigma c \subset powerset M}].

Definition Signature_invariant_meaning (sigma : aSignature M k) : Prop := isTuple sigma.
Definition Signature_isValid_meaning (sigma : aSignature M k) : Prop := isSignature M sigma.

Definition SigmaColoring_isProper_meaning (psi : aSigmaColoring M k) : Prop := isProperPartial (coloringOf M k psi).
Definition SigmaColoring_isBColoring_meaning (psi : aSigmaColoring M k) : Prop :=
  exists2 f, isBColoring f & coloringOf M k psi =1 total f.
Definition SigmaColoring_isExtensionOf_meaning (psi chi : aSigmaColoring M k) : Prop :=
  extends (coloringOf M k psi) (coloringOf M k chi).
Definition SigmaColoring_hasSignature_meaning (psi : aSigmaColoring M k) : Prop :=
  hasSignature M (sigmaOf M k psi) (coloringOf M k psi).
Definition SigmaColoring_isMinimal_meaning (chi : aSigmaColoring M k) : Prop :=
  isMinimal M (sigmaOf M k chi) (coloringOf M k chi).
Definition SigmaColoring_isFlexible_meaning (chi : aSigmaColoring M k) (U : {set G}) : bool :=
  isFlexible (coloringOf M k chi) U.

Definition CandidateSubset_isValid_meaning (subset : aCandidateSubset M k) : Prop :=
  isCandidateSubset M (coloringOf M k (chiOf M k subset)) (BOf M k subset).
Definition CandidateSubset_isCandidate_meaning (subset : aCandidateSubset M k) (U : {set G}) : bool :=
  isCandidateSet M (coloringOf M k (chiOf M k subset)) (BOf M k subset) U.
Definition Selection_isValid_meaning (selection : aSelection M k) : Prop :=
  let subset := subsetOf M k selection in
  isSelection M (coloringOf M k (chiOf M k subset)) (BOf M k subset) (COf M k selection).

Definition SignatureCount_isSetType_meaning (instance : aCoClusterInstance M k) (t : aSetType G) : Prop :=
  isSetType M k t.
Definition SignatureCount_setTypeCount_meaning (instance : aCoClusterInstance M k) : Z := Z.of_nat (setTypeCount M k).
Definition SignatureCount_signatureBound_meaning (instance : aCoClusterInstance M k) : Z :=
  Z.of_nat (signatureBound M k).
End Meanings.
