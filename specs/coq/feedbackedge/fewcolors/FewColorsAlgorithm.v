(* Supplement 4: the algorithm for few colors is right, on any rooted forest. A b-coloring, with its colors renamed,
   agrees with a guess, which ForestProgram.v then accepts. And a feedback edge set leaves a forest that can be rooted, by
   taking off one leaf after another. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Colorings Forests Renaming ForestProgram.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Guesses.
Variables (G : graph) (f : forest G) (k : nat).

Definition guessOf (psi : G -> 'I_k) := [ffun v => if v \in ends f then Some (psi v) else None].

Lemma guessOfAgrees psi : extends (total psi) (guessOf psi).
Proof. by move=> v c; rewrite ffunE; case: ifP. Qed.

Lemma acrossIsEnd v u : u \in across f v -> v \in ends f.
Proof. by move=> uv; rewrite inE; apply/set0Pn; exists u. Qed.

Lemma someGuessFits : bColorable G k -> exists2 psi, isBColoring psi & guessOf psi \in guesses f k.
Proof.
case=> psi good; have [name inj ascending] := nameByOccurrence psi (enum (ends f)).
have {}good := bColoringRenamed inj good; exists (name \o psi); rewrite // inE; apply/and3P; split.
- by apply/eqP/setP=> v; rewrite [LHS]inE ffunE; case: ifP.
- apply/forallP=> v; apply/forall_inP=> u uv; rewrite !ffunE (acrossIsEnd uv) (@acrossIsEnd u v) 1?acrossC //.
  by apply: good.1; case/setIdP: uv; rewrite inN adjC.
apply/forallP=> v; apply/forallP=> c; apply/forallP=> d; apply/implyP; rewrite ffunE.
case: ifP => // vEnd /andP[/eqP[<-] /ascending[|u ud earlier]]; first by rewrite mem_enum.
apply/existsP; exists u; rewrite earlier ffunE -mem_enum -index_mem (leq_trans earlier (index_size _ _)) /=.
by rewrite ud eqxx.
Qed.

Lemma guessExtends guess : guess \in guesses f k -> (exists2 psi, isBColoring psi & extends (total psi) guess) <->
  exists2 state, state \in tablesAfter f guess (leavesFirst f) None & doneColors state = setT.
Proof. by rewrite inE => /and3P[/eqP onEnds /forallP proper _]; apply: extend => // v; apply/forall_inP. Qed.

(** Supplement 4. There is a b-coloring exactly if the program on the forest accepts some guess. *)
Theorem decide : bColorable G k <-> fewColorsSaysYes f k.
Proof.
split=> [/someGuessFits[psi good fits]|[guess /guessExtends accepts /accepts[psi]]]; last by exists psi.
by exists (guessOf psi) => //; apply/(guessExtends fits); exists psi; last exact: guessOfAgrees.
Qed.
End Guesses.

Section Rooting.
Variables (G : graph) (F : {set {set G}}).
Hypothesis feedback : isFeedbackEdgeSet F.
Implicit Types (u v w : G) (A : {set G}).

Let remains u v := adj u v && ([set u; v] \notin F).

Let remainsC : symmetric remains.
Proof. by move=> u v; rewrite /remains adjC setUC. Qed.

Let remainingLeaf A v : v \in A -> exists2 w, w \in A & degreeIn remains A w <= 1.
Proof.
apply: leafExists => [//|u|q cyc U]; first by rewrite /remains adjxx.
rewrite ltnNge; apply/negP=> long; have [|u uq] := @feedback q; last by case/andP: (next_cycle cyc uq) => _ /negP.
by rewrite /isCycle U long (sub_cycle _ cyc) // => a b /andP[].
Qed.

(* The parent of a vertex is its one neighbor among those that come later. *)
Lemma rootingOf A : exists (parent : G -> option G) q, [/\
  q =i A, isLeavesFirst parent q, forall v u, parent v = Some u -> adj v u &
  {in A &, forall u v, remains u v -> parent u = Some v \/ parent v = Some u}].
Proof.
have [n] := ubnP #|A|; elim: n A => // n IH A small; case: (set_0Vmem A) => [->|[_ /remainingLeaf[w wA leaf]]].
  by exists (fun=> None), [::]; split=> // v; rewrite inE.
have [|parent [q [listed ordered neighbor spans]]] := IH (A :\ w); first by rewrite (cardsD1 w) wA in small.
have wq : w \notin q by rewrite listed setD11.
pose parent' v := if v == w then [pick u in A | remains w u] else parent v.
have toLeaf u : u \in A -> remains w u -> parent' w = Some u.
  move=> uA wu; rewrite /parent' eqxx; case: pickP => [a wa|/(_ u)]; last by rewrite uA wu.
  by congr Some; apply: (card_le1_eqP leaf); rewrite inE // uA.
have ofLeaf u : parent' w = Some u -> u \in A /\ adj w u.
  by rewrite /parent' eqxx; case: pickP => // a /and3P[aA wa _] [<-].
exists parent', (w :: q); split=> [v||v u|u v uA vA uv].
- by rewrite inE listed -in_setU1 setD1K.
- split=> // [u /ofLeaf[uA /adjNeq wu]|]; first by rewrite listed !inE eq_sym wu.
  elim: (q) wq ordered => //= v r IHr /norP[wv /IHr {}IHr] [vr later /IHr].
  by split; rewrite // /parent' eq_sym (negPf wv).
- by case: (eqVneq v w) => [-> /ofLeaf[] //|/negPf vw]; rewrite /parent' vw; apply: neighbor.
case: (eqVneq u w) => [E|uw]; first by left; rewrite E (toLeaf v) // -E.
case: (eqVneq v w) => [E|vw]; first by right; rewrite E (toLeaf u) // -E remainsC.
by rewrite /parent' (negPf uw) (negPf vw); apply: spans; rewrite // !inE ?uw ?vw.
Qed.

(** Supplement 4. Some rooted forest has all the edges outside a given feedback edge set. *)
Theorem forestExists : exists f : forest G, feedbackEdges f \subset F.
Proof.
have [parent [q [listed ordered neighbor spans]]] := rootingOf setT.
have all v : v \in q by rewrite listed inE.
exists (Forest neighbor all ordered); apply/subsetP=> _ /imset2P[v u _ /[!inE] /and3P[vu /eqP up /eqP down] ->].
by apply: contraT => outside; case: (spans v u); rewrite ?inE // /remains vu.
Qed.
End Rooting.
