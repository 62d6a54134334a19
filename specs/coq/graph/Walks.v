(* How walks yield paths and cycles. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Walks.
Variable G : graph.
Implicit Types (a b u v w x : G) (U : {set G}) (q r : seq G).

Lemma connectC u v : connect adj u v = connect adj v u.
Proof. exact/sym_connect_sym/adjC. Qed.

(* The steps that do not enter v. *)
Definition avoiding v : rel G := fun a b => adj a b && (b != v).

Lemma avoidingP v a q : reflect (path adj a q /\ v \notin q) (path (avoiding v) a q).
Proof.
apply: (equivP idP); elim: q a => //= b q IH a; rewrite inE negb_or /avoiding eq_sym.
by split=> [/andP[/andP[-> ->] /IH //]|[/andP[-> P] /andP[-> vq]]]; apply/IH.
Qed.

Lemma pathToEnd U v q : isPathTo U v q -> last v q \in U.
Proof. by case=> _ /(_ _ (mem_last v q))[_]; apply. Qed.

Lemma pathToNil U v : v \in U -> isPathTo U v [::].
Proof. by split=> // w /[!inE]/eqP->. Qed.

Lemma pathToCons U v w q : isPathTo U v (w :: q) <-> [/\ v \notin U, adj v w, v \notin w :: q & isPathTo U w q].
Proof.
rewrite /isPathTo /isPath [path _ _ _]/= cons_uniq [last _ (_ :: _)]/=; split.
  case=> /andP[/andP[vw P] /andP[vq Uq]] ends; split=> //.
    by apply: contra vq => /(ends v (mem_head _ _))->; apply: mem_last.
  by rewrite P; split=> // x xq; apply: ends; rewrite in_cons xq orbT.
case=> vU -> vq [/andP[-> ->] ends]; rewrite vq; split=> // x /predU1P[->|/ends //].
by split=> [|E]; [rewrite (negPf vU) | case/negP: vq; rewrite E mem_last].
Qed.

(* A walk into U contains a path to U. *)
Lemma walkToPathTo U a q : path adj a q -> last a q \in U -> exists2 r, isPathTo U a r & {subset r <= q}.
Proof.
case/shortenP=> r P Uq sub inU.
suff [r' ? sub'] : exists2 r', isPathTo U a r' & {subset r' <= r}.
  by exists r' => // x /sub'/sub.
elim: r a P Uq inU {sub} => [|b r IH] a; first by exists [::]; first exact: pathToNil.
case: (boolP (a \in U)) => aU; first by exists [::]; first exact: pathToNil.
case/andP=> ab P /andP[ar Ur] /(IH b P Ur)[r' Pr sub].
have {}sub : {subset b :: r' <= b :: r} by move=> x /[!inE] /orP[->|/sub->]; rewrite ?orbT.
by exists (b :: r') => //; apply/pathToCons; split=> //; apply: contra ar => /sub.
Qed.

Lemma pathToThrough U v w q : v \notin U -> adj v w -> path adj w q -> v \notin q -> last w q \in U ->
  exists r, isPathTo U v (w :: r).
Proof.
move=> vU vw P vq /(walkToPathTo P)[r Pr sub]; exists r; apply/pathToCons; split=> //.
by rewrite in_cons negb_or adjNeq //; apply: contra vq => /sub.
Qed.

(* A walk between two neighbors of x that avoids x closes a cycle. *)
Lemma detourMakesCycle x a q : adj x a -> adj x (last a q) -> a != last a q -> path adj a q -> x \notin q ->
  exists r, [/\ isCycle [:: x, a & r], last a r = last a q & {subset r <= q}].
Proof.
move=> xa + + P xq; case/shortenP: P => r P U sub xb ne; exists r; split=> //; apply/and3P; split.
- by rewrite /cycle rcons_path adjC xb andbT; apply/andP.
- by rewrite cons_uniq U in_cons negb_or adjNeq // andbT; apply: contra xq => /sub.
by case: (r) ne; rewrite ?eqxx.
Qed.

(* Two different paths with the same ends hold a cycle: it starts where they part. *)
Lemma twoPathsMakeCycle u q r : isPath u q -> isPath u r -> last u q = last u r -> q != r ->
  exists2 c, isCycle c & forall v, v \in c -> (v \in u :: q) || (v \in u :: r).
Proof.
elim: q r u => [|a q IH] [|b r] u //.
- by move=> _ /and3P[_ /negP ur _] /= E; case: ur; rewrite E mem_last.
- by case/and3P=> _ /negP uq _ _ /= E; case: uq; rewrite -E mem_last.
case/and3P=> /andP[ua Pq] uq Uq /and3P[/andP[ub Pr] ur Ur] /= E; case: (eqVneq a b) => [ab|ab _].
  rewrite -{b ub ur}ab eqseq_cons eqxx in Pr Ur E * => /(IH r a _ _ E)[||c cyc sub]; try exact/andP.
  by exists c => // v /sub; rewrite !(in_cons u) => /orP[]->; rewrite !orbT.
have back : last a (q ++ rev (belast b r)) = b by rewrite last_cat E lastBack.
have [||||c [cyc _ sub]] := @detourMakesCycle u a (q ++ rev (belast b r)) ua; rewrite ?back //.
- by rewrite cat_path E pathBack // andbT.
- rewrite mem_cat mem_rev negb_or; case/norP: uq => _ -> /=.
  by apply: contra ur => /mem_belast.
exists [:: u, a & c] => // v; rewrite !(in_cons u) !(in_cons a) => /or3P[->|->|/sub]; rewrite ?orbT //.
by rewrite mem_cat mem_rev => /orP[|/mem_belast]->; rewrite !orbT.
Qed.
End Walks.
Arguments avoidingP {G v a q}.
