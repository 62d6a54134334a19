(* Supplement 4, for one guess: the dynamic program on the forest says yes exactly if the guess extends to a b-coloring.
   At any moment, the vertices not yet taken in pose a smaller problem: choose a state from each table, so that the rest
   of the forest is colored properly, and each color is done already or gets a b-vertex there. At the start that is to
   extend the guess, and at the end it is the program's test. Taking in a leaf does not change whether it can be solved. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Colorings Renaming.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section ForestProgram.
Variables (G : graph) (f : forest G) (k : nat).
Implicit Types (u v w : G) (x : option G) (rest : seq G) (s : option G -> subtreeState k) (psi : G -> 'I_k).
Implicit Type tables : option G -> {set subtreeState k}.
Local Notation parent := (parent f).
Local Notation colorAt s x := (ownColor (s x)).

Definition isLeft rest x := if x is Some u then u \in rest else true.

(* What u will have seen in the end, and the color that it will then be a b-vertex of, if any. *)
Definition willSee rest s u := seenColors (s (Some u)) :|: only (colorAt s (parent u)) :|:
  \bigcup_(w <- rest | canSeeAll k (Some u) && (parent w == Some u)) only (colorAt s (Some w)).
Definition willServe rest s u := if willSee rest s u == setT then only (colorAt s (Some u)) else set0.

Definition solves rest s := {in rest, forall u, colorAt s (Some u) != colorAt s (parent u)} /\
  \bigcup_(x | isLeft rest x) doneColors (s x) :|: \bigcup_(u <- rest) willServe rest s u = setT.
Definition isSolvable rest tables := exists2 s, forall x, isLeft rest x -> s x \in tables x & solves rest s.

Lemma parentIsLeft rest u : isLeavesFirst parent rest -> u \in rest -> isLeft rest (parent u).
Proof.
elim: rest => // v rest IH [_ later /IH {}IH] /predU1P[->|/IH].
  by case: (parent v) later => //= w /(_ w erefl) wr; rewrite inE wr orbT.
by case: (parent u) => //= w wr; rewrite inE wr orbT.
Qed.

Section OneLeaf.
Variables (v : G) (rest : seq G).
Hypothesis ordered : isLeavesFirst parent (v :: rest).

Let isNotLeaf x : isLeft rest x -> x != Some v.
Proof. by case: ordered => vr _ _; apply: contraTneq => ->. Qed.

Let leafParent : isLeft rest (parent v).
Proof. by case: ordered => _; case: (parent v) => // u /(_ u erefl). Qed.

Let otherParent u : u \in rest -> isLeft rest (parent u).
Proof. by case: ordered => _ _; apply: parentIsLeft. Qed.

Let leftBefore x : isLeft (v :: rest) x = (x == Some v) || isLeft rest x.
Proof. by case: x. Qed.

(* The choice s' has the parent of v in the state that it gets from s, and agrees with s on all else that is left. *)
Section Choices.
Variables s s' : option G -> subtreeState k.
Hypothesis atParent : s' (parent v) = withChild (parent v) (s (parent v)) (s (Some v)).
Hypothesis elsewhere : forall x, isLeft rest x -> x != parent v -> s' x = s x.

Lemma colorIsKept x : isLeft rest x -> colorAt s' x = colorAt s x.
Proof. by case: (eqVneq x (parent v)) => [->|ne /elsewhere-> //]; rewrite atParent. Qed.

Lemma willSeeIsKept u : u \in rest -> willSee rest s' u = willSee (v :: rest) s u.
Proof.
move=> ur; rewrite /willSee colorIsKept ?otherParent // big_cons big_seq_cond.
under eq_bigr => w /andP[wr _] do rewrite colorIsKept //.
rewrite -big_seq_cond; case: (eqVneq (Some u) (parent v)) => [E|ne]; last by rewrite andbF elsewhere.
have := atParent; rewrite -E andbT /withChild => ->; case: (canSeeAll k (Some u)) => //=.
by rewrite setUA; congr (_ :|: _); apply: setUAC.
Qed.

Lemma leafSees : willSee (v :: rest) s v = seenColors (s (Some v)) :|: only (colorAt s (parent v)).
Proof.
rewrite /willSee big1_seq ?setU0 // => w /andP[/andP[_ wv] /predU1P[E|/otherParent/isNotLeaf]]; last by rewrite wv.
by have := isNotLeaf leafParent; rewrite -{1}E wv.
Qed.

Lemma doneGrows : \bigcup_(x | isLeft rest x) doneColors (s' x) =
  \bigcup_(x | isLeft (v :: rest) x) doneColors (s x) :|: willServe (v :: rest) s v.
Proof.
rewrite [in RHS](bigD1 (Some v)) ?[isLeft _ (Some v)]mem_head // [in RHS](eq_bigl (isLeft rest)); last first.
  by move=> x; rewrite leftBefore andb_orl andbN; apply/andb_idr/isNotLeaf.
rewrite !(bigD1 (parent v) leafParent) /= atParent /willServe leafSees {1}/doneColors /=.
under eq_bigr => x /andP[xr ne] do rewrite elsewhere //.
by rewrite setUAC setUA [doneColors (s (Some v)) :|: _]setUC.
Qed.

Lemma solvesStep : solves (v :: rest) s <-> colorAt s (Some v) != colorAt s (parent v) /\ solves rest s'.
Proof.
rewrite /solves doneGrows big_cons setUA.
have -> : \bigcup_(u <- rest) willServe rest s' u = \bigcup_(u <- rest) willServe (v :: rest) s u.
  by apply: eq_big_seq => u ur; rewrite /willServe willSeeIsKept // colorIsKept.
split=> [[proper all]|[new [proper all]]].
  split; first exact/proper/mem_head.
  by split=> // u ur; rewrite !colorIsKept ?otherParent // proper // inE ur orbT.
by split=> // u /predU1P[-> //|ur]; rewrite -!colorIsKept ?otherParent ?proper.
Qed.
End Choices.

Lemma solvableStep tables : isSolvable (v :: rest) tables <-> isSolvable rest (takeIn f tables v).
Proof.
have vp := isNotLeaf leafParent; split=> -[s chosen solved].
  pose s' x := if x == parent v then withChild x (s x) (s (Some v)) else s x.
  have [||/(_ solved)[differ solved'] _] := @solvesStep s s'; rewrite /s' ?eqxx //; first by move=> x _ /negPf->.
  exists s' => // x left; have /chosen : isLeft (v :: rest) x by rewrite leftBefore left orbT.
  rewrite /takeIn /s'; case: eqP => [->|_] //= stateIn.
  by apply/imset2P; exists (s (parent v)) (s (Some v)); rewrite // inE chosen // leftBefore eqxx.
have := chosen _ leafParent; rewrite /takeIn eqxx => /imset2P[state child stateIn /setIdP[childIn differ] E].
pose s0 x := if x == parent v then state else if x == Some v then child else s x.
have [atParent atLeaf] : s0 (parent v) = state /\ s0 (Some v) = child by rewrite /s0 !eqxx eq_sym (negPf vp).
exists s0 => [x|].
  rewrite leftBefore /s0; case: (eqVneq x (parent v)) => [-> //|ne]; case: eqP => [-> //|_ /chosen].
  by rewrite /takeIn ne.
apply/(@solvesStep s0 s); rewrite ?atParent ?atLeaf //.
by move=> x /isNotLeaf/negPf xv /negPf xp; rewrite /s0 xv xp.
Qed.
End OneLeaf.

Lemma solvableToTheEnd rest tables : isLeavesFirst parent rest ->
  isSolvable rest tables <-> isSolvable [::] (foldl (takeIn f (k:=k)) tables rest).
Proof. by elim: rest tables => // v rest IH tables /[dup] /solvableStep-> [_ _ /IH]; apply. Qed.

Lemma solvesAtTheEnd s : solves [::] s <-> doneColors (s None) = setT.
Proof. by rewrite /solves big_nil setU0 (big_pred1 None); [split=> [[]|] | case]. Qed.

Section OneGuess.
Variable guess : partial G k.
Hypothesis colorsEnds : colored guess = ends f.
Hypothesis guessIsProper : forall v u, u \in across f v -> guess u != guess v.

Lemma acrossC u v : (u \in across f v) = (v \in across f u).
Proof. by rewrite !inE adjC [_ && (_ != _)]andbC. Qed.

Lemma neighborCases v u : adj v u <-> [\/ u \in across f v, parent v = Some u | parent u = Some v].
Proof.
split=> [vu|[/setIdP[/[!inE]]|/parentIsNeighbor|/parentIsNeighbor/adjSym] //].
rewrite !inE vu; case: (parent u =P Some v); first by constructor 3.
by case: (parent v =P Some u); [constructor 2 | constructor 1].
Qed.

(* The first choice of states that a coloring makes. *)
Section FirstChoice.
Variables (psi : G -> 'I_k) (s : option G -> subtreeState k).
Hypothesis agrees : extends (total psi) guess.
Hypothesis atTop : s None = (None, set0, set0).
Hypothesis atVertex : forall v, s (Some v) = firstState f guess v (psi v).

Lemma guessAcross v u : u \in across f v -> guess u = Some (psi u).
Proof.
rewrite acrossC => vu; have /coloredP[c uc] : u \in colored guess by rewrite colorsEnds inE; apply/set0Pn; exists v.
by rewrite uc -(agrees uc).
Qed.

Lemma firstColor x : colorAt s x = omap psi x.
Proof. by case: x => [v|]; rewrite ?atTop ?atVertex. Qed.

Lemma candidateSeesAll v : canSeeAll k (Some v) -> willSee (leavesFirst f) s v = psi @: Nc v.
Proof.
move=> can; rewrite /willSee atVertex /firstState can firstColor /seenColors /=.
rewrite -big_filter bigcup_seq; apply/setP=> c; apply/idP/imsetP=> [|[u + ->]].
  case/setUP=> [/setUP[/setU1P[->|/colorsP[u uv]]|]|/bigcupP[u]]; first by exists v; rewrite ?setU11.
  - by rewrite (guessAcross uv) => -[<-]; exists u; rewrite // inNc adjNear //; apply/neighborCases; constructor 1.
  - by rewrite inE; case vu: (parent v) => [u|] // /eqP[<-]; exists u; rewrite // inNc adjNear ?(parentIsNeighbor vu).
  rewrite mem_filter firstColor inE => /andP[/eqP/parentIsNeighbor uv _] /eqP[<-].
  by exists u; rewrite // inNc nearC adjNear.
rewrite inNc !in_setU in_set1 => /nearP[->|/neighborCases[uv|->|uv]]; first by rewrite eqxx.
- by rewrite (memColors uv (guessAcross uv)) orbT.
- by rewrite [_ \in only _]inE eqxx orbT.
by apply/orP; right; apply/bigcupP; exists u; rewrite ?mem_filter ?uv ?eqxx ?allAreListed // firstColor inE.
Qed.

(* Any other vertex is no b-vertex, and is not taken for one: it is credited with one color, and there are two. *)
Lemma seesAllIfBVertex v : (willSee (leavesFirst f) s v == setT) = isBVertex psi v.
Proof.
case: (boolP (canSeeAll k (Some v))) => [/candidateSeesAll-> //|cannot].
rewrite (contraNF (@bVertexDegree _ _ psi v) cannot) /willSee atVertex /firstState (negPf cannot) big_pred0 //.
rewrite setU0 set0U; apply: contraNF cannot => /eqP all; apply: leq_trans (leq_addl _ 1).
by rewrite -[X in X <= _]card_ord -cardsT -all; apply/card_le1_eqP=> c d /[!inE] /eqP-> /eqP[].
Qed.

Lemma solvesAtTheStart : solves (leavesFirst f) s <-> isBColoring psi.
Proof.
rewrite /solves big1 ?set0U ?bigcup_seq; last by case=> [v|] _; rewrite ?atTop ?atVertex.
have serves v c : (c \in willServe (leavesFirst f) s v) = isBVertex psi v && (psi v == c).
  by rewrite /willServe seesAllIfBVertex firstColor; case: ifP; rewrite inE.
split=> -[proper all]; split.
- have up u v : parent u = Some v -> psi u != psi v.
    by move=> uv; have := proper u (allAreListed f u); rewrite !firstColor uv.
  move=> v u /neighborCases[uv|/up //|/up]; last by rewrite eq_sym.
  by have := guessIsProper uv; rewrite (guessAcross uv) (@guessAcross u v) 1?acrossC // eq_sym.
- by move=> c; have /[!(esym all)] /bigcupP[v _] := in_setT c; rewrite serves => /andP[bv /eqP]; exists v.
- by move=> v _; rewrite !firstColor; case vu: (parent v) => [u|] //; apply/proper/parentIsNeighbor/vu.
apply/setP=> c; rewrite inE; have [v vc bv] := all c.
by apply/bigcupP; exists v; rewrite ?allAreListed // serves bv vc /=.
Qed.
End FirstChoice.

Lemma solvableAtTheStart :
  isSolvable (leavesFirst f) (firstTable f guess) <-> exists2 psi, isBColoring psi & extends (total psi) guess.
Proof.
split=> [[s chosen solved]|[psi good agrees]].
  have /fin_all_exists2[psi allowed atVertex] v :
      exists2 c, (guess v == None) || (guess v == Some c) & s (Some v) = firstState f guess v c.
    by have /imsetP[c /setIdP[_ ?] ->] := chosen (Some v) (allAreListed f v); exists c.
  have agrees : extends (total psi) guess by move=> v c vc; have := allowed v; rewrite vc => /eqP->.
  by exists psi => //; apply/(solvesAtTheStart agrees (set1P (chosen None isT)) atVertex).
exists (oapp (fun v => firstState f guess v (psi v)) (None, set0, set0)); last exact/(solvesAtTheStart agrees).
case=> [v|] _ /=; last exact: set11.
by apply: imset_f; rewrite !inE; case vc: (guess v) => [c|] //=; rewrite -(agrees _ _ vc).
Qed.

(** Supplement 4. The program on the forest accepts a guess exactly if some b-coloring agrees with it. *)
Theorem extend : (exists2 psi, isBColoring psi & extends (total psi) guess) <->
  exists2 state, state \in tablesAfter f guess (leavesFirst f) None & doneColors state = setT.
Proof.
rewrite -solvableAtTheStart (solvableToTheEnd _ (parentsComeLater f)).
split=> [[s chosen /solvesAtTheEnd]|[state found all]]; first by exists (s None); first exact: chosen.
by exists (fun=> state); [case | apply/solvesAtTheEnd].
Qed.
End OneGuess.
End ForestProgram.
