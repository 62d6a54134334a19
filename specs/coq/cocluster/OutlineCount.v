(* The Java's search for a signature goes through outlines, each of which stands for many signatures. They are counted
   here. SignatureCount.v counts the signatures themselves. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings Counting.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section OutlineCount.
Variables (G : graph) (S : {set G}) (k : nat).
Local Notation p := (minn #|S| k).

(* An outline is the coloring χ of S, the set B ∩ S, and the colors of [p] that are confined to S. *)
Definition outlines := [set outline : {ffun G -> option 'I_k} * {set G} * {set 'I_k} |
  let: (coloring, inB, confined) := outline in
  [&& colored coloring == S, colors coloring S \subset lowColors S k, inB \subset S & confined \subset lowColors S k]].

(** Observation 3.4. Beyond the paper, the signatures have at most p^|S| 2^(|S| + p) outlines. *)
Theorem outlinesAreFew : #|outlines| <= p ^ #|S| * 2 ^ (#|S| + p).
Proof.
apply: (@leq_trans #|setX (setX (mapsOn S (Some @: lowColors S k)) (powerset S)) (powerset (lowColors S k))|).
  apply/subset_leq_card/subsetP=> -[[coloring inB] confined] /[1!inE] /and4P[/eqP onS /subsetP low inS isLow].
  rewrite !in_setX !powersetE inS isLow !andbT -(ffunK coloring) -{1}onS; apply: coloringIn => v c vc.
  by apply/low/(memColors _ vc); rewrite -onS (memColored vc).
by rewrite !cardsX cardMapsOn !card_powerset (card_imset _ Some_inj) cardBelow -minnA minnn expnD mulnA.
Qed.
End OutlineCount.
