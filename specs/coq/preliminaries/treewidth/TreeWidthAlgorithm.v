(* Proposition 2.4, without its running time: the dynamic program decides on any nice tree decomposition, by Soundness.v
   and Coverage.v. Its tables are small, since a state speaks of the vertices of the bag only. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs NiceDecomposition Soundness Coverage.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TreeWidthAlgorithm.
Variables (G : graph) (k : nat).
Implicit Types (t : node G) (s : state G k) (table outcomes : {set state G k}) (U : {set G}).

Lemma keepAll t outcomes : exists table, keeps t outcomes table.
Proof. by eexists; split; first exact: subxx; move=> s sIn; exists s => //; exists id. Qed.

Lemma tableExists t : exists table, isTable t table.
Proof.
elim: t => [|v t [lower run]|v t [lower run]|l [left runL] r [right runR]]; first exact: keepAll.
- have [table kept] := keepAll (Introduce v t)
    [set introduce (bag t) v s c | s in lower, c in 'I_k & [disjoint holders (s c) & N v]].
  by exists table, lower.
- by have [table kept] := keepAll (Forget v t) [set forget v s | s in lower]; exists table, lower.
have [table kept] := keepAll (Join l r) [set join s.1 s.2 pairing | s in setX left right, pairing in isPairing s.1 s.2].
by exists table, left, right.
Qed.

(** Proposition 2.4. On a nice tree decomposition, the root has a state exactly if there is a b-coloring. *)
Theorem decide t : isNiceDecomposition t -> decidesOn k t.
Proof.
move=> nice; split=> [|table run]; first exact: tableExists.
split=> [[psi good]|/set0Pn[s]]; last exact: stateGivesColoring nice run.
by have [_ _ [s sIn _]] := tableCovers (rootIsPiece nice) run good; apply/set0Pn; exists s.
Qed.

Definition isWithin U s := forall c, holders (s c) \subset U /\ seers (s c) \subset U.

Lemma keptIsWithin t outcomes table : keeps t outcomes table -> {in outcomes, forall s, isWithin (bag t) s} ->
  {in table, forall s, isWithin (bag t) s}.
Proof.
move=> kept all _ /(keptFrom kept)[s [/all within _ ->]] c; rewrite ffunE; split; first exact: (within c).1.
by rewrite subUset subIset ?(within c).2 //; apply/bigcupsP=> d _; apply: (within d).1.
Qed.

Lemma tableIsWithin t table : isTable t table -> {in table, forall s, isWithin (bag t) s}.
Proof.
elim: t table => [|v t IH|v t IH|l IHl r IHr] table.
- by move/keptIsWithin; apply=> _ /set1P-> c; rewrite ffunE !sub0set.
- case=> lower /IH within /keptIsWithin; apply=> _ /imset2P[s c /within old _ ->] d; have [held seen] := old d.
  rewrite ffunE; case: ifP => _; last case: ifP => _; split; rewrite /holders /seers /=; try exact: setUS;
    try by apply: subsetU; apply/orP; right.
  by rewrite -setUA setUS // subUset subsetIr.
- case=> lower /IH within /keptIsWithin; apply=> _ /imsetP[s /within old ->] c; have [held seen] := old c.
  by rewrite ffunE; split; apply: setSD.
case=> left [right [/IHl withinL /IHr withinR /keptIsWithin]].
apply=> _ /imset2P[[s s'] pairing /setXP[/withinL L /withinR R] _ ->] c; rewrite ffunE.
by split; [apply: subsetU; rewrite (L c).1 | apply: setUSS (L c).2 (R _).2].
Qed.

(** Proposition 2.4. Of each color, a state has two bits for each of the at most w + 1 vertices of the bag, and one more. *)
Theorem statesAreFew t table w : isTable t table -> #|bag t| <= w + 1 -> #|table| <= 2 ^ ((2 * w + 3) * k).
Proof.
move=> /tableIsWithin within small; pose kinds := setX (setX (powerset (bag t)) (powerset (bag t))) [set: bool].
have /subset_leq_card/leq_trans-> // : table \subset ffun_on kinds.
  by apply/subsetP=> s /within all; apply/ffun_onP=> c; rewrite !inE andbT; apply/andP/all.
rewrite card_ffun_on !cardsX card_powerset cardsT card_bool card_ord -expnD -expnSr -expnM leq_exp2l // leq_mul //.
by rewrite addnn -mul2n addnS ltnS -[2 in X in _ + X]muln1 -mulnDr leq_mul.
Qed.
End TreeWidthAlgorithm.
