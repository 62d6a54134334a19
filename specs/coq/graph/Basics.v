(* Small facts about finite sets, neighborhoods and walks, which know nothing of the paper. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Sets.
Variable T : finType.
Implicit Types (A C : {set T}) (x y : T).

Lemma memNeq (A : {pred T}) x y : x \notin A -> y \in A -> x != y.
Proof. by move=> xA; apply: contraTneq => <-. Qed.

Lemma cardsU_le A C : #|A :|: C| <= #|A| + #|C|.
Proof. by rewrite cardsU leq_subr. Qed.

Lemma cardsD_ge A C : #|A| <= #|A :\: C| + #|C|.
Proof. by rewrite -(cardsID C A) addnC leq_add2l subset_leq_card // subsetIr. Qed.

(* A larger set has a member outside a smaller one. *)
Lemma pickOutside A C : #|C| < #|A| -> exists2 x, x \in A & x \notin C.
Proof. by move=> lt; apply/subsetPn; apply: contraL lt => /subset_leq_card; rewrite leqNgt. Qed.

Lemma pickAvoiding A (s : seq T) : size s < #|A| -> exists2 x, x \in A & x \notin s.
Proof.
move=> lt; have [|x xA] := @pickOutside A [set x in s]; last by rewrite inE; exists x.
by rewrite cardsE (leq_ltn_trans (card_size s)).
Qed.

(* Counting by a relation that gives each member of A a partner of its own in C. *)
Lemma cardByPartners (U : finType) A (C : {set U}) (r : T -> U -> bool) :
  {in A, forall x, exists2 c, c \in C & r x c} ->
  (forall x y c, x \in A -> y \in A -> c \in C -> r x c -> r y c -> x = y) -> #|A| <= #|C|.
Proof.
move=> total inj; pose f x := [pick c in C | r x c].
have fP x : x \in A -> exists c, [/\ f x = Some c, c \in C & r x c].
  case/total=> c cC xc; rewrite /f; case: pickP => [d /andP[]|/(_ c)]; first by exists d.
  by rewrite cC xc.
rewrite -(card_imset (mem C) Some_inj) -(@card_in_imset _ _ f).
  by apply/subset_leq_card/subsetP=> _ /imsetP[x /fP[c [-> cC _]] ->]; apply: imset_f.
move=> x y xA yA; have [c [-> cC xc]] := fP x xA; have [d [-> _ yd] [E]] := fP y yA.
by apply: (inj x y c); rewrite // E.
Qed.
End Sets.

Lemma cardBelow k n : #|[set c : 'I_k | c < n]| = minn n k.
Proof.
rewrite cardsE cardE /enum_mem size_filter -enumT -(count_map val (fun c => c < n)) val_enum_ord.
by elim: k => [|k IH]; rewrite ?minn0 // -addn1 iotaD count_cat IH /=; lia.
Qed.

Lemma cardFrom k n : #|[set c : 'I_k | n <= c]| = k - n.
Proof.
have -> : [set c : 'I_k | n <= c] = ~: [set c : 'I_k | c < n] by apply/setP=> c; rewrite !inE -leqNgt.
by rewrite cardsCs setCK cardBelow card_ord; lia.
Qed.

Section Neighborhoods.
Variable G : graph.
Implicit Types (a b u v w x : G) (U : {set G}) (q : seq G).

Lemma adjSym u v : adj u v -> adj v u.
Proof. by rewrite adjC. Qed.

Lemma adjNeq u v : adj u v -> u != v.
Proof. by apply: contraTneq => ->; rewrite adjxx. Qed.

(* Equal or adjacent. A walk along this relation may pause, so coinciding vertices need no case of their own. *)
Definition near : rel G := fun a b => (a == b) || adj a b.

Lemma nearC : symmetric near.
Proof. by move=> a b; rewrite /near eq_sym adjC. Qed.

Lemma nearxx a : near a a.
Proof. by rewrite /near eqxx. Qed.

Lemma adjNear a b : adj a b -> near a b.
Proof. by rewrite /near => ->; rewrite orbT. Qed.

Lemma nearAdj a b : near a b -> a != b -> adj a b.
Proof. by case/orP=> // ->. Qed.

Lemma nearP a b : reflect (a = b \/ adj a b) (near a b).
Proof. exact: predU1P. Qed.

Lemma inN v w : (w \in N v) = adj v w.
Proof. by rewrite inE. Qed.

Lemma inNc v w : (w \in Nc v) = near v w.
Proof. by rewrite !inE eq_sym. Qed.

Lemma NSP U v : reflect (exists2 u, u \in U & adj u v) (v \in NS U).
Proof. by rewrite inE; apply: exists_inP. Qed.

Lemma memNS U u v : u \in U -> adj u v -> v \in NS U.
Proof. by move=> uU uv; apply/NSP; exists u. Qed.

Lemma cardNc v : #|Nc v| = #|N v|.+1.
Proof. by rewrite cardsU1 inN adjxx. Qed.

(* A walk contains a path with the same ends. *)
Lemma walkToPath a q : path near a q ->
  exists r, [/\ path adj a r, uniq (a :: r), last a r = last a q, {subset r <= q} & size r <= size q].
Proof.
case/shortenP=> r P U sub; exists r; split=> //; last by apply: uniq_leq_size => //; case/andP: U.
elim: r a P U {sub} => // b r IH a /andP[ab P] /andP[/norP[ne _] U].
by rewrite /= nearAdj // IH.
Qed.

Lemma pathBack a q : path adj a q -> path adj (last a q) (rev (belast a q)).
Proof. by rewrite rev_path; apply: sub_path => ? ?; rewrite adjC. Qed.

Lemma lastBack a q : last (last a q) (rev (belast a q)) = a.
Proof. by case: q => //= b q; rewrite rev_cons last_rcons. Qed.
End Neighborhoods.
Arguments near {G}.
Arguments nearP {G a b}.
Arguments NSP {G U v}.

(* Proves adj a b from a hypothesis that says so, either way round. *)
Ltac adjacent := first [assumption | apply: adjSym; assumption].

(* Proves near a b, for equal vertices or from a hypothesis. *)
Ltac isNear := first [apply: nearxx | assumption | rewrite nearC; assumption | apply: adjNear; adjacent].

(* Proves a != b from a hypothesis: they differ, are adjacent, or only one is in some set or is next to some vertex. *)
Ltac distinctOneWay := lazymatch goal with |- is_true (?a != ?b) => first [
  assumption | apply: adjNeq; assumption | apply/eqP; assumption |
  match goal with
  | H : is_true (a \notin _) |- _ => apply: (memNeq H); assumption
  | H : is_true (~~ adj ?x a) |- _ => apply: contraNneq H => ->; adjacent
  | H : is_true (~~ adj a ?x) |- _ => apply: contraNneq H => ->; adjacent
  end] end.
Ltac distinct := first [distinctOneWay | rewrite eq_sym; distinctOneWay].
