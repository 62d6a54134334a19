(* Proposition 2.4, the other half: if there is a b-coloring, no table is empty. Each has a state that describes it, after
   renaming. Only what concerns its b-vertices has to be in that state, and more does no harm. That is why a state may be
   tidied, and may give way to one that dominates it. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Colorings Renaming NiceDecomposition.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Coverage.
Variables (G : graph) (k : nat).
Implicit Types (u v w : G) (c d : 'I_k) (t l r : node G) (s : state G k) (psi : G -> 'I_k) (table : {set state G k}).

Record describes t psi s : Prop := Describes {
  knowsHolders : forall v c, (v \in holders (s c)) = (v \in bag t) && (psi v == c);
  knowsSeers : forall v w, isBVertex psi v -> v \in bag t -> w \in below t -> near v w -> v \in seers (s (psi w));
  knowsForgotten : forall v, isBVertex psi v -> v \in forgotten t -> isDone (s (psi v)) }.

(* A tidy state also knows the b-vertices that are ready to be forgotten. *)
Definition fullyDescribes t psi s := describes t psi s /\
  forall v, isBVertex psi v -> v \in bag t -> Nc v \subset below t -> isDone (s (psi v)).

Definition covers t table := forall psi, isBColoring psi ->
  exists2 name, injective name & exists2 s, s \in table & fullyDescribes t (name \o psi) s.

Lemma blankDescribes psi : describes (Leaf G) psi (blank G k).
Proof. by split=> // [v c|v w _]; rewrite ?ffunE !inE. Qed.

Lemma ownColorIsFree t psi s v : isProper psi -> describes t psi s -> [disjoint holders (s (psi v)) & N v].
Proof.
move=> proper [held _ _]; apply/pred0P=> u /=; rewrite held inN.
by case: (boolP (adj v u)) => [/adjSym/proper/negPf->|]; rewrite !andbF.
Qed.

Lemma introduceDescribes v t psi s : isPiece (Introduce v t) -> isProper psi -> describes t psi s ->
  describes (Introduce v t) psi (introduce (bag t) v s (psi v)).
Proof.
case/belowAnIntroduce=> _ new separated proper [held seen served].
split=> [u c|u w bu|u bu ut]; rewrite ffunE; last by case: ifP => _; apply: served.
  case: (eqVneq c (psi v)) => [->|ne]; rewrite {1}/holders /= !in_setU1 held; case: (eqVneq u v) => //= ->.
    by rewrite eqxx.
  by rewrite eq_sym (negPf ne) andbF.
rewrite belowIntroduce => + /setU1P[->|wt].
  rewrite eqxx !inE; case: (eqVneq u v) => //= uv -> /nearAdj/(_ uv)/adjSym.
  by move->.
case/setU1P=> [-> /nearAdj/(_ (memNeq new wt)) vw|ut /(seen u w bu ut wt) old].
  rewrite eq_sym (negPf (proper _ _ vw)) {1}/seers /= ifN ?setU11 //.
  by apply/pred0Pn; exists w; rewrite /= held inN vw eqxx separated.
by case: ifP => _; last case: ifP => _; rewrite /seers /= -/(seers _) ?inE old ?orbT.
Qed.

Lemma forgetDescribes v t psi s : isPiece (Forget v t) -> fullyDescribes t psi s -> describes (Forget v t) psi (forget v s).
Proof.
case/belowAForget=> _ vt closed [[held seen served] ready]; split=> [u c|u w bu|u bu]; rewrite ffunE.
- by rewrite !in_setD1 held andbA.
- by rewrite belowForget // !in_setD1 => /andP[->]; apply: seen.
by case/predU1P=> [E|]; [apply: ready; rewrite // E | apply: served].
Qed.

Lemma joinDescribes l r psi name s s' : injective name -> bag r = bag l ->
  describes l psi s -> describes r (name \o psi) s' ->
  isPairing s s' (finfun name) /\ describes (Join l r) psi (join s s' (finfun name)).
Proof.
move=> inj sameBag [held seen served] [held' seen' served']; split.
  apply/andP; split; first by apply/injectiveP=> c d; rewrite !ffunE => /inj.
  by apply/forallP=> c; apply/eqP/setP=> v; rewrite ffunE held held' sameBag (inj_eq inj).
split=> [v c|v w bv|v bv]; rewrite !ffunE /= ?sameBag ?setUid //; first exact: held.
  rewrite belowJoin => vl /setUP[] wt vw; apply/setUP; [left; apply: seen | right; apply: seen'] => //.
    by rewrite bVertexRenamed.
  by rewrite sameBag.
by rewrite mem_cat => /orP[] vt; apply/orP; [left; apply: served | right; apply: served']; rewrite ?bVertexRenamed.
Qed.

Section Tidying.
Variables (t : node G) (psi : G -> 'I_k) (s : state G k).
Hypothesis described : describes t psi s.

(* Each color is one that a b-vertex has seen, or that of a neighbor ahead. *)
Lemma bVertexIsHopeful v : isBVertex psi v -> v \in bag t -> v \in hopeful t s.
Proof.
move=> bv vt; rewrite inE vt /=; apply: leq_trans (leq_add (leqnn _) (leq_imset_card psi _)).
apply: leq_trans (cardsU_le _ _); rewrite -[X in X <= _]card_ord -cardsT; apply/subset_leq_card/subsetP=> c _.
have /bVertexP/(_ c)[w vw <-] := bv; apply/setUP; case: (boolP (w \in below t)) => [wt|wt]; [left | right].
  by rewrite inE (knowsSeers described).
by rewrite imset_f // inE inN (nearAdj vw) 1?eq_sym ?(memNeq wt (bagBelow vt)) //; rewrite in_setC negbK in wt.
Qed.

Lemma tidyDescribes : fullyDescribes t psi (tidy t s).
Proof.
have [held seen served] := described; split; first split.
- by move=> v c; rewrite ffunE; apply: held.
- by move=> v w bv vt wt vw; rewrite ffunE; apply/setUP; left; rewrite inE seen ?bVertexIsHopeful.
- by move=> v bv vt; rewrite ffunE; apply/orP; left; apply: served.
move=> v bv vt /subsetP closed; rewrite ffunE; apply/orP; right; apply/exists_inP; exists v; first by rewrite held vt /=.
by apply/forallP=> c; have /bVertexP/(_ c)[w vw <-] := bv; rewrite seen // closed // inNc.
Qed.

(* The b-vertex of a color is forgotten, or in the bag, or a candidate ahead. *)
Lemma describingIsPromising : isBColoring psi -> isPromising t s.
Proof.
case=> _ full; apply: leq_trans (leq_add (leqnn _) (leq_imset_card psi _)).
apply: leq_trans (cardsU_le _ _); rewrite -[X in X <= _]card_ord -cardsT; apply/subset_leq_card/subsetP=> c _.
have [v <- bv] := full c; apply/setUP; case: (boolP (v \in below t)); last first.
  by rewrite in_setC negbK => vt; right; rewrite imset_f // inE vt (bVertexDegree bv).
rewrite inBelow => /orP[] vt; left; rewrite inE; last by rewrite /isDoneNow (knowsForgotten described).
by apply/orP; right; apply/pred0Pn; exists v; rewrite /= bVertexIsHopeful // (knowsHolders described) vt eqxx.
Qed.
End Tidying.

Lemma dominatingDescribes t psi s s' : dominates s' s -> fullyDescribes t psi s ->
  exists2 name, injective name & fullyDescribes t (name \o psi) s'.
Proof.
case=> name inj more [[held seen served] ready]; exists name => //; split; first split.
- by move=> v c; rewrite -(f_invF inj c) (inj_eq inj) -held; case: (more (invF inj c)) => ->.
- by move=> v w; rewrite bVertexRenamed //; case: (more (psi w)) => _ /subsetP sub _ *; apply/sub/seen.
- by move=> v; rewrite bVertexRenamed //; case: (more (psi v)) => _ _ sub *; apply/sub/served.
by move=> v; rewrite bVertexRenamed //; case: (more (psi v)) => _ _ sub *; apply/sub/ready.
Qed.

Lemma keptCovers t outcomes table : keeps t outcomes table ->
  (forall psi, isBColoring psi -> exists2 name, injective name & exists2 s, s \in outcomes & describes t (name \o psi) s) ->
  covers t table.
Proof.
case=> _ dominated offered psi good; have [name inj [s sIn described]] := offered psi good.
have [|s' kept better] := dominated (tidy t s).
  by rewrite imset_f // inE sIn (describingIsPromising described (bColoringRenamed inj good)).
have [name' inj' full] := dominatingDescribes better (tidyDescribes described).
by exists (name' \o name); [apply: inj_comp | exists s'].
Qed.

Theorem tableCovers t table : isPiece t -> isTable t table -> covers t table.
Proof.
elim: t table => [|v t IH|v t IH|l IHl r IHr] table piece.
- by move/keptCovers; apply=> psi _; exists id => //; exists (blank G k); [apply: set11 | apply: blankDescribes].
- case=> lower run /keptCovers; apply=> psi good; have [part _ _] := belowAnIntroduce piece.
  have [name inj [s sIn [described _]]] := IH _ part run psi good; have [proper _] := bColoringRenamed inj good.
  exists name => //; eexists; last exact: introduceDescribes piece proper described.
  by apply/imset2P; exists s (name (psi v)); rewrite // inE (ownColorIsFree v proper described).
- case=> lower run /keptCovers; apply=> psi good; have [part _ _] := belowAForget piece.
  have [name inj [s sIn full]] := IH _ part run psi good.
  by exists name => //; exists (forget v s); [apply: imset_f | apply: forgetDescribes].
case=> left [right [runL runR /keptCovers]]; apply=> psi good; have [partL partR sameBag _] := belowAJoin piece.
have [name inj [s sIn [described _]]] := IHl _ partL runL psi good.
have [name' inj' [s' sIn' [described' _]]] := IHr _ partR runR _ (bColoringRenamed inj good).
have [paired joined] := joinDescribes inj' sameBag described described'.
exists name => //; exists (join s s' (finfun name')) => //.
by apply/imset2P; exists (s, s') (finfun name'); rewrite // inE sIn.
Qed.
End Coverage.
