(* The counts that the running time of Theorem 4.1 rests on, with the bounds that the Java holds its runs to. Profiles,
   plans and guesses are each a partial function between two small sets, so one count serves for all. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Colorings Counting.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Profiles.
Variables (G : graph) (S : fenCore G) (k : nat).
Local Notation p := #|S|.
Let low := [set c : 'I_k | c < p].

Let cardLow : #|low| <= p.
Proof. by rewrite cardBelow geq_minl. Qed.

(** Theorem 4.1. A profile says of each vertex of S whether it is in B, and which of p colors it has. *)
Theorem profilesAreFew : hasProfilesUpTo S k (2 ^ p * p ^ p).
Proof.
pose code (zeta : profile S k) := (B zeta, finfun (chi zeta)).
apply: (@countByCodes _ _ code (setX (powerset S) (mapsOn S (Some @: low)))).
- by rewrite cardsX card_powerset cardMapsOn (card_imset _ Some_inj) leq_mul // leqPower.
- move=> zeta _; rewrite in_setX powersetE BInCore -{1}(chiColorsCore zeta); apply: coloringIn => v c /chiIsLow.
  by rewrite inE.
by move=> zeta zeta' _ _ [-> /finfunEq].
Qed.

(* What the search for profiles tests on its way: a set B, and a coloring of a part of S. *)
Definition partialProfiles := [set zeta : {set G} * {ffun G -> option 'I_k} |
  [&& zeta.1 \subset S, colored zeta.2 \subset S & colors zeta.2 S \subset [set c : 'I_k | c < p]]].

(** Theorem 4.1. In a partial profile, a vertex of S may also have no color. *)
Theorem partialProfilesAreFew : #|partialProfiles| <= 2 ^ p * (p + 1) ^ p.
Proof.
apply: (@leq_trans #|setX (powerset S) (mapsOn S (None |: Some @: low))|).
  apply/subset_leq_card/subsetP=> -[A psi] /[1!inE] /and3P[/= AS /subsetP inS /subsetP isLow].
  rewrite in_setX powersetE AS; apply/mapsOnP=> v; case: ifPn => [vS|/(contra (inS v))/uncoloredP //].
  by rewrite in_setU1; case vc: (psi v) => [c|] //; rewrite imset_f // isLow // (memColors vS vc).
by rewrite cardsX card_powerset cardMapsOn cardOrNone leq_mul // leqPower // leq_add2r.
Qed.

(** Theorem 4.1. A plan sends each of at most p - b colors to a vertex of S or to the star. *)
Theorem plansAreFew (zeta : profile S k) : hasPlansUpTo zeta ((p + 1) ^ (p - #|B zeta|)).
Proof.
pose code (pi : plan G k) := [ffun c => if c \in plannedColors zeta then pi c else None].
apply: (@countByCodes _ _ code (mapsOn (plannedColors zeta) (None |: Some @: S))).
- rewrite cardMapsOn cardOrNone leq_pexp2l ?addn1 //.
  have -> : plannedColors zeta = low :\: [set c : 'I_k | c < #|B zeta|] by apply/setP=> c; rewrite !inE -leqNgt.
  have bp := subset_leq_card (BInCore zeta).
  rewrite cardsDS ?cardBelow; last by apply/subsetP=> c /[!inE] /leq_trans; apply.
  by case: (leqP #|B zeta| k) => [_|/ltnW kb]; rewrite ?leq_sub2r ?geq_minl // (minn_idPr (leq_trans kb bp)) subnn.
- move=> pi places; apply/mapsOnP=> c; rewrite ffunE; case: ifP => planned; rewrite planned //.
  by rewrite in_setU1; case cu: (pi c) => [u|] //=; apply/imset_f/(places c).
by move=> pi pi' _ _ /ffunP same c planned; have := same c; rewrite !ffunE planned.
Qed.
End Profiles.

Section FewColors.
Variables (G : graph) (f : forest G) (k : nat).

Lemma endsAreFew : #|ends f| <= 2 * #|feedbackEdges f|.
Proof.
apply: (@leq_trans #|cover (feedbackEdges f)|).
  apply/subset_leq_card/subsetP=> v /[1!inE] /set0Pn[u uv]; apply/bigcupP; exists [set v; u]; last exact: set21.
  by apply/imset2P; exists v u.
apply: leq_trans (leq_card_cover _) _; rewrite mulnC -sum_nat_const; apply: leq_sum => _ /imset2P[v u _ _ ->].
by rewrite cards2; case: (v != u).
Qed.

Lemma cardGuesses : #|guesses f k| <= k ^ #|ends f|.
Proof.
have <- : #|mapsOn (ends f) (Some @: [set: 'I_k])| = k ^ #|ends f|.
  by rewrite cardMapsOn (card_imset _ Some_inj) cardsT card_ord.
apply/subset_leq_card/subsetP=> guess /[1!inE] /andP[/eqP<- _]; rewrite -{1}(ffunK guess).
by apply: coloringIn => v c; rewrite inE.
Qed.

(** Supplement 4. There are at most k^(2p_G) guesses, if p_G edges lie outside the forest. *)
Theorem guessesAreFew : #|guesses f k| <= k ^ (2 * #|feedbackEdges f|).
Proof.
apply: leq_trans cardGuesses _; case: (posnP k) => [->|/leq_pexp2l->]; rewrite ?endsAreFew //.
case: (set_0Vmem (feedbackEdges f)) => [->|[_ /imset2P[v u _ uv _]]].
  by rewrite cards0; case: #|_| => // n; rewrite exp0n.
by rewrite exp0n //; apply/card_gt0P; exists v; rewrite inE; apply/set0Pn; exists u.
Qed.

(** Supplement 4. At any moment, the table of a vertex has at most k 4^k states: each is a color and two sets. *)
Theorem subtreeStatesAreFew (guess : partial G k) q v : #|tablesAfter f guess q (Some v)| <= k * 4 ^ k.
Proof.
pose all := setX (setX (Some @: [set: 'I_k]) (powerset [set: 'I_k])) (powerset [set: 'I_k]).
have inAll (state : subtreeState k) : (state \in all) = (ownColor state \in Some @: [set: 'I_k]).
  by rewrite !inE !subsetT !andbT.
have <- : #|all| = k * 4 ^ k.
  by rewrite !cardsX card_powerset (card_imset _ Some_inj) cardsT card_ord -mulnA -expnMn.
apply/subset_leq_card/subsetP; elim/last_ind: q => [|q u IH].
  by move=> _ /imsetP[c _ ->]; rewrite inAll; apply: imset_f.
rewrite /tablesAfter foldl_rcons {1}/takeIn; case: ifP => // _ _ /imset2P[state child /IH + _ ->].
by rewrite !inAll.
Qed.
End FewColors.
