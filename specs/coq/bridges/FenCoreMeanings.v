(* What the Java's functions on fen-cores and pivots mean, in the words of the proofs. Nothing here is trusted: for each
   entry the build asks for a proof that it is what the function's contract says. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Distance Pivots Dictionary.

Definition OuterPaths_isFenCore_meaning (G : graph) (U : {set G}) : Prop := exists S : fenCore G, U = S.
Definition OuterPaths_isSmall_meaning (G : graph) (U : {set G}) : bool := #|U| <= 32 * feedbackEdgeNumber G.
Definition OuterPaths_isExtension_meaning (G : graph) (U V : {set G}) : bool :=
  minset (fun W => (U \subset W) && meetsEveryComponent W) V.
Definition PivotDefinition_links_meaning (G : graph) (u : G) (D : {set G}) : {set G} := links u D.

Section Meanings.
Context {G : graph} {S : fenCore G} {X : extension S}.

Definition FenCore_distance_meaning (core : aFenCore X) (v : G) : Z := Z.of_nat (distance X v).
Definition FenCore_isNear_meaning (core : aFenCore X) (v : G) : bool := v \in S :|: NS S.
Definition PivotDefinition_isPivot_meaning (core : aFenCore X) (u : G) (D : {set G}) : bool := isPivot S u D.
Definition PivotDefinition_isInfluenced_meaning (core : aFenCore X) (u v : G) : bool := isInfluenced S u v.
Definition PivotDefinition_nearCore_meaning (core : aFenCore X) (v : G) : {set G} := Nc v :&: (S :|: NS S).
End Meanings.
