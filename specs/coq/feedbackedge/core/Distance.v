(* Section 4.1, on the extension S⁺ of a fen-core: it exists, and gives every vertex a finite distance. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Distance.
Variables (G : graph) (S : fenCore G).
Implicit Types (u v w : G) (U : {set G}).

Definition meetsEveryComponent U := [forall v, [exists u in U, connect adj u v]].

(** Definition 4.2. An extension S⁺ is a minimal superset of S that meets every component. *)
Record extension := Extension {
  SPlus :> {set G};
  extensionIsMinimal : minset (fun U => (S \subset U) && meetsEveryComponent U) SPlus }.

Lemma extensionExists : inhabited extension.
Proof.
have [|U min] := @ex_minset _ (fun U => (S \subset U) && meetsEveryComponent U); last exact: inhabits (Extension min).
by exists setT; rewrite subsetT; apply/forallP=> v; apply/exists_inP; exists v; rewrite ?inE ?connect0.
Qed.

Variable X : extension.

Lemma coreInExtension v : v \in S -> v \in X.
Proof. by case/minsetp/andP: (extensionIsMinimal X) => /subsetP/(_ v). Qed.

Lemma extensionReaches v : exists2 u, u \in X & connect adj u v.
Proof. by case/minsetp/andP: (extensionIsMinimal X) => _ /forallP/(_ v)/exists_inP. Qed.

Fixpoint ball n : {set G} := if n is m.+1 then ball m :|: NS (ball m) else X.

Lemma inSomeBall v : exists n, v \in ball n.
Proof.
have [u uX /connectP[q P ->]] := extensionReaches v; exists (size q).
elim/last_ind: q P => // q w IH; rewrite rcons_path last_rcons size_rcons => /andP[/IH lq lw].
by rewrite /= in_setU (memNS lq lw) orbT.
Qed.

(* dist(v, S⁺) *)
Definition distance v := ex_minn (inSomeBall v).

Lemma distanceLe v n : (distance v <= n) = (v \in ball n).
Proof.
rewrite /distance; case: ex_minnP => m vm least; apply/idP/idP => [/subnK<-|/least //].
by elim: (n - m) => //= i IH; rewrite in_setU IH.
Qed.

Lemma distanceEq0 v : (distance v == 0) = (v \in X).
Proof. by rewrite -leqn0 distanceLe. Qed.

Lemma distanceAdj u v : adj u v -> distance v <= (distance u).+1.
Proof. by move=> uv; rewrite distanceLe /= in_setU (memNS _ uv) ?orbT // -distanceLe. Qed.

Lemma distanceDown v : v \notin X -> exists2 u, adj v u & distance v = (distance u).+1.
Proof.
rewrite -distanceEq0; case E: (distance v) => [//|n] _.
have := leqnn n.+1; rewrite -{1}E distanceLe /= in_setU -distanceLe E ltnn => /NSP[u + uv].
rewrite -distanceLe => le; exists u; first exact: adjSym.
by apply/eqP; rewrite eqn_leq -{1}E distanceAdj.
Qed.
End Distance.
Global Opaque distance.
