(* Constructions with free choices. Where the paper says "let v be any vertex such that ...", the Java asks its Choices,
   and a construction here says `any v such that ...;`. The claim `always P r` then reads: however the choices of r are
   made, the next one has something to choose from, and the result satisfies P. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Inductive construction (T : Type) :=
  | Return (result : T)
  | Any (I : Type) (allowed : I -> Prop) (next : I -> construction T).

Fixpoint always T (P : T -> Prop) (r : construction T) : Prop :=
  match r with
  | Return result => P result
  | Any _ allowed next => (exists i, allowed i) /\ forall i, allowed i -> always P (next i)
  end.

Fixpoint andThen T U (r : construction T) (rest : T -> construction U) :=
  match r with
  | Return result => rest result
  | Any _ allowed next => Any allowed (fun i => andThen (next i) rest)
  end.

Notation "'any' x 'such' 'that' P ; r" := (Any (fun x => P) (fun x => r))
  (at level 200, x name, P at level 99, r at level 200).
Notation "'run' x := r ; rest" := (andThen r (fun x => rest)) (at level 200, x name, r at level 99, rest at level 200).

Section Rules.
Variables (T U : Type).
Implicit Types (P Q : T -> Prop) (r : construction T).

Lemma alwaysExists P r : always P r -> exists result, P result.
Proof. by elim: r => [result|I allowed next IH [[i ai] /(_ i ai)/IH]] //; exists result. Qed.

Lemma alwaysWeaken P Q r : always P r -> (forall result, P result -> Q result) -> always Q r.
Proof. by move=> + PQ; elim: r => [result /PQ|I allowed next IH [some all]] //; split=> // i /all/IH. Qed.

Lemma alwaysThen P (R : U -> Prop) r rest :
  always P r -> (forall result, P result -> always R (rest result)) -> always R (andThen r rest).
Proof. by move=> + PR; elim: r => [result /PR|I allowed next IH [some all]] //; split=> // i /all/IH. Qed.
End Rules.
