(* The names of the colors do not matter to a b-coloring. So they can be named in the order in which they occur. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Renaming.
Variables (G : graph) (k : nat).
Implicit Types (psi : G -> 'I_k) (name : 'I_k -> 'I_k).

Lemma bVertexRenamed name psi v : injective name -> isBVertex (name \o psi) v = isBVertex psi v.
Proof.
move=> inj; rewrite /isBVertex !eqEcard !subsetT imset_comp.
by rewrite (card_imset _ inj).
Qed.

Lemma bColoringRenamed name psi : injective name -> isBColoring psi -> isBColoring (name \o psi).
Proof.
move=> inj [proper full]; split=> [u v /proper|c]; first by rewrite /= (inj_eq inj).
by have [v vc bv] := full (invF inj c); exists v; rewrite ?bVertexRenamed //= vc f_invF.
Qed.

Lemma bVertexDegree psi v : isBVertex psi v -> k <= #|N v| + 1.
Proof. by move/eqP=> full; rewrite addn1 -cardNc -[X in X <= _]card_ord -cardsT -full leq_imset_card. Qed.

(* Things with different keys can be numbered in the order of their keys: count those with a smaller one. *)
Lemma nameByKey (key : 'I_k -> nat) : injective key ->
  exists2 name : 'I_k -> 'I_k, injective name & forall c d, name c < name d -> key c < key d.
Proof.
move=> inj; pose before c := [set d | key d < key c].
have small c : #|before c| < k.
  by rewrite -[X in _ < X]card_ord -cardsT proper_card // properT; apply/eqP=> /setP/(_ c); rewrite !inE ltnn.
have grows c d : key c < key d -> #|before c| < #|before d|.
  move=> cd; apply/proper_card/properP; split; last by exists c; rewrite !inE ?ltnn.
  by apply/subsetP=> e /[!inE] /ltn_trans; apply.
exists (fun c => Ordinal (small c)) => [c d /(congr1 val) /= E|c d /= lt].
  by case: (ltngtP (key c) (key d)) => [/grows|/grows|/inj //]; rewrite E ltnn.
by case: (ltngtP (key c) (key d)) => [//|/grows/(ltn_trans lt)|/inj E]; [rewrite ltnn | rewrite E ltnn in lt].
Qed.

Lemma indexOfNth (T : eqType) (x : T) q i : i < size q -> index (nth x q i) q <= i.
Proof. by move=> lt; rewrite leqNgt; apply/negP=> /(before_find x); rewrite /= eqxx. Qed.

Lemma nameByOccurrence psi (q : seq G) : exists2 name : 'I_k -> 'I_k, injective name &
  forall v (d : 'I_k), v \in q -> d < name (psi v) -> exists2 u, name (psi u) = d & index u q < index v q.
Proof.
pose list := map psi q ++ enum 'I_k; have listed c : c \in list by rewrite mem_cat mem_enum orbT.
have [|name inj ordered] := @nameByKey (index^~ list).
  by move=> c d /(congr1 (nth c list)); rewrite !nth_index.
exists name => // v d vq; rewrite -(f_invF inj d); move: (invF inj d) => c /ordered earlier.
have at_ i : i < size q -> nth c list i = psi (nth v q i) by move=> lt; rewrite nth_cat size_map lt (nth_map v).
have inq : index v q < size q by rewrite index_mem.
have {}earlier : index c list < index v q.
  apply: leq_trans earlier _; rewrite -{1}(nth_index v vq) -at_ // indexOfNth //.
  by rewrite size_cat size_map ltn_addr.
have cq := ltn_trans earlier inq; exists (nth v q (index c list)); first by rewrite -at_ // nth_index.
exact: leq_ltn_trans (indexOfNth _ cq) earlier.
Qed.
End Renaming.
