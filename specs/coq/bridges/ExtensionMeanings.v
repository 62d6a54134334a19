(* What the Java's functions in Sections 4.4 and 4.5 mean, in the words of the proofs. Nothing here is trusted: for each
   entry the build asks for a proof that it is what the function's contract says. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Realization Feasibility Dictionary.
From BColor Require Import ExceptionalVertex FreeColorStart Resolve ResolveLemmas NeighborhoodColoring.

(* The Java holds the exceptional vertex in a set of one, or has the empty set. *)
Definition asSet {T : finType} (e : option T) : {set T} := [set u | e == Some u].

Section Meanings.
Context {G : graph} {S : fenCore G} {X : extension S} {k : nat} {zeta : profile S k}.

Definition ExceptionalVertex_L_meaning (rho : aRealization X zeta) (v : G) : {set G} := L rho v.
Definition ExceptionalVertex_isCrowded_meaning (rho : aRealization X zeta) (u : G) : bool := isCrowded rho u.
Definition ExceptionalVertex_surrounded_meaning (rho : aRealization X zeta) : {set G} := [set v | isSurrounded rho v].
Definition ExceptionalVertex_isEnclosed_meaning (rho : aRealization X zeta) (v : G) : bool := isEnclosed rho v.
Definition FreeColorStart_isCentral_meaning (rho : aRealization X zeta) (u : G) : bool := isCentral rho u.

Local Notation rho := ResolveState_rho.
Local Notation psi := ResolveState_psi.

Definition ResolveState_invariant_meaning (state : aResolveState X zeta) : Prop := exists e, [/\
  ResolveState_exceptional state = asSet e,
  forall u, e = Some u -> u \in BRho (rho state) &
  isState X (rho state) e (ResolveState_resolved state) (psi state)].
Definition ResolveState_uncoloredNeighbors_meaning (state : aResolveState X zeta) (u : G) : {set G} :=
  uncoloredNeighbors (psi state) u.
Definition ResolveState_restricts_meaning (state : aResolveState X zeta) (v w : G) : bool :=
  restricts (rho state) (psi state) v w.
Definition ResolveState_W_meaning (state : aResolveState X zeta) (v : G) : {set G} :=
  [set w in colored (psi state) | restricts (rho state) (psi state) v w].
Definition ResolveState_barredColors_meaning (state : aResolveState X zeta) (v : G) : {set 'I_k} :=
  [set c | ~~ allows (rho state) (psi state) c v].
Definition ResolveState_nearby_meaning (state : aResolveState X zeta) (u : G) : {set G} :=
  nearby (rho state) (psi state) u.
Definition ResolveState_causes_meaning (state : aResolveState X zeta) (u v : G) : {set G} :=
  [set w | restricts (rho state) (psi state) v w &
    [exists c in colorsMissingAround (psi state) u, psi state w == Some c]].

Definition NeighborhoodColoring_isPartialBColoring_meaning (psi0 : aProfiledColoring X zeta) : Prop :=
  isPartialBColoring psi0.
End Meanings.
