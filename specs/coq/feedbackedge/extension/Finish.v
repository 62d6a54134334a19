(* Section 4.5: a partial b-coloring of S_ρ and the neighbors of B_ρ is completed greedily (Lemma 4.49), so a feasible
   realization gives a b-coloring. Going outward from S⁺, a vertex of large degree meets few colors: two toward S⁺, one
   from the special vertex, and one for each chosen vertex beyond it, of which safeness allows p + 13.

   The paper's greedy step can make a b-vertex of a vertex in S \ B. By the erratum, ours keeps one missing color away
   from each vertex of S that could become one. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks Colorings Core Profiles Distance Paths Realization.
From BColor Require Import ExceptionalVertex Resolve ResolveLemmas NeighborhoodColoring.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Finish.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (rho : assignment zeta).
Hypothesis feasible : isFeasible X rho.
Implicit Types (s u v w x y : G) (c : 'I_k) (psi : partial G k) (f : G -> 'I_k).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).

Definition isSpecial v := (v \in unchosen rho) && ~~ isSafeVertex X rho 13 v.

Lemma oneSpecial v w : isSpecial v -> isSpecial w -> v = w.
Proof.
case/andP=> vK /(feasibleSafe feasible vK)[_ others] /andP[wK]; apply: contraNeq => vw.
by apply: others; rewrite // eq_sym.
Qed.

(* The neighbors of v that are, or are next to, another vertex no farther from S⁺ than v. *)
Definition inward v := [set y in N v | [exists w, [&& near y w, w != v & distance X w <= distance X v]]].

Lemma cardInward v : v \notin S -> #|inward v| + (v \in NS S) <= 2.
Proof.
move=> vS; case: (boolP (v \in NS S)) => [/NSP[s sS sv]|_]; last first.
  rewrite addn0 (leq_trans _ (cardExits X vS)) //; apply/subset_leq_card/subsetP=> y.
  case/setIdP=> vy /existsP[w /and3P[/nearP yw wv /nearerEscapes out]]; apply/setIdP; split=> //.
  by case: yw => [->|/escapesStep] //; apply.
(* Next to S, any other way inward would be a short outer path. *)
rewrite addn1 ltnS -(cards1 s); apply/subset_leq_card/subsetP=> y /setIdP[/[1!inN] vy /existsP[w /and3P[yw wv le]]].
have [|z zX wz] := @nearExtension _ _ X w.
  by rewrite (leq_trans le) // (leq_trans (distanceAdj X sv)) // ltnS leqn0 distanceEq0 coreInExtension.
have zS : z \in S.
  apply: (extensionNearCore sS zX); rewrite connectC.
  exact: connect_trans (connect1 sv) (connect_trans (connect1 vy) (connect_trans (connectNear yw) (connectNear wz))).
by apply/set1P; shortOuter v [:: y; w; z] [:: s].
Qed.

(* The neighbors of v that are next to a chosen vertex beyond v. Each has a chosen vertex of its own. *)
Definition outward v :=
  [set y in N v | [exists c in chosenColors zeta, adj y (rho c) && (distance X v < distance X (rho c))]].

Lemma cardOutward v : v \notin S -> isSafeVertex X rho 13 v -> #|outward v| <= #|S| + 13.
Proof.
move=> vS safe; pose far := [set c in freeColors S k | distance X v < distance X (rho c)].
apply: (@leq_trans #|[set c : 'I_k | c < #|S|] :|: far|).
  2: by rewrite (leq_trans (cardsU_le _ _)) // leq_add // cardBelow geq_minl.
apply: (@cardByPartners _ _ _ _ (fun y c => adj y (rho c) && (distance X v < distance X (rho c)))).
  move=> y /setIdP[_ /exists_inP[c _ beyond]]; exists c => //; case/andP: beyond => _ lt.
  by rewrite !inE lt andbT; case: ltnP.
move=> y y' c /setIdP[+ _] /setIdP[+ _] _ /andP[yc lt] /andP[y'c _]; rewrite !inN => vy vy'.
have vc : v != rho c by apply: contraTneq lt => <-; rewrite ltnn.
by shortCycle v [:: y; rho c; y'].
Qed.

Section Greedy.
Variables (psi0 : partial G k) (spared : G -> option 'I_k).
Hypothesis domain : colored psi0 = SRho :|: NS BRho.

(* Each vertex of S that could yet become a b-vertex is spared one of the colors that it lacks, whichever. *)
Definition isSparing := {in S, forall s,
  if spared s is Some c then c \notin colors psi0 (Nc s) : Prop
  else isCandidate psi0 s -> colors psi0 (Nc s) = setT}.

(* The special vertex goes first, and then any uncolored vertex that is nearest to S⁺. *)
Definition isGreedyNext psi v := v \notin colored psi /\
  (~~ isSpecial v -> forall x, x \notin colored psi -> ~~ isSpecial x /\ distance X v <= distance X x).

(* It takes any color that no neighbor has, and that no neighbor in S is spared. *)
Definition mayTake psi v c := c \notin colors psi (N v) :|: colors spared (N v :&: S).

Definition assign psi v c : partial G k := fun w => if w == v then Some c else psi w.

Inductive greedy : partial G k -> Prop :=
| GreedyStart : greedy psi0
| GreedyStep psi v c : greedy psi -> isGreedyNext psi v -> mayTake psi v c -> greedy (assign psi v c).

Lemma coloredAssign psi v c : colored (assign psi v c) = v |: colored psi.
Proof. by apply/setP=> w; rewrite !inE /assign; case: (w == v). Qed.

Lemma greedyExtends psi : greedy psi -> extends psi psi0.
Proof.
elim=> // psi' v c _ IH [vn _] _ w d /IH wd; rewrite /assign; case: eqP => // E.
by rewrite -E (memColored wd) in vn.
Qed.

Lemma greedyInOrder psi y x : greedy psi -> y \in colored psi -> y \notin colored psi0 -> x \notin colored psi ->
  isSpecial y \/ ~~ isSpecial x /\ distance X y <= distance X x.
Proof.
move=> + + new; elim=> [old|psi' v c _ IH [_ first] _]; first by rewrite old in new.
rewrite coloredAssign !in_setU1 => /predU1P[->|yn] /norP[_ xn]; last exact: IH.
by case: (boolP (isSpecial v)) => [|/first/(_ x xn)]; [left | right].
Qed.

Lemma greedyProper psi : isProperPartial psi0 -> greedy psi -> isProperPartial psi.
Proof.
move=> proper; elim=> // psi' v c _ IH _; rewrite /mayTake in_setU => /norP[free _].
have new w : adj v w -> psi' w != Some c by rewrite -inN => vw; apply: contra free => /eqP; apply: memColors.
move=> x y d xy; rewrite /assign; case: (eqVneq x v) => [E [<-]|_ xd].
  by rewrite E in xy; rewrite (eq_sym y) (negPf (adjNeq xy)) new.
case: (eqVneq y v) => [E|_]; last exact: IH xd.
by rewrite eq_sym -xd new // -E adjC.
Qed.

Lemma uncoloredIsFar psi v :
  greedy psi -> v \notin colored psi -> [/\ v \notin S, v \notin range rho & v \notin NS BRho].
Proof.
by move=> /greedyExtends/coloredExtends/subsetP/(_ v)/contra/[apply]; rewrite domain 2!in_setU => /norP[/norP[]].
Qed.

Lemma greedySpares psi s c : isSparing -> greedy psi -> s \in S -> spared s = Some c -> c \notin colors psi (Nc s).
Proof.
move=> sparing + sS sc; elim=> [|psi' v d state IH [/(uncoloredIsFar state)[vS _ _] _]].
  by have := sparing s sS; rewrite sc.
rewrite /mayTake in_setU => /norP[_ free]; apply/colorsP=> -[w sw]; rewrite /assign.
case: (eqVneq w v) => [E [dc]|_ /(memColors sw)]; last exact/negP.
case/negP: free; rewrite dc (memColors _ sc) // in_setI sS andbT inN adjC; rewrite E inNc in sw.
by apply: nearAdj => //; distinct.
Qed.

Lemma cardCoreNeighbors v : v \notin S -> #|N v :&: S| <= (v \in NS S).
Proof.
move=> vS; case: (boolP (v \in NS S)) => [_|far].
  by apply/card_le1_eqP=> s t /setIP[+ sS] /setIP[+ tS]; rewrite !inN !(adjC v) => sv tv; apply: (oneCoreNeighbor vS).
by rewrite leqNgt; apply: contra far => /card_gt0P[s /setIP[/[1!inN] /adjSym sv sS]]; apply: memNS sv.
Qed.

(* A neighbor that ψ₀ colors is in S or next to B_ρ. *)
Lemma oldNeighbor v y : v \notin NS BRho -> adj v y -> y \in colored psi0 -> y \in S \/ y \in NS BRho.
Proof.
rewrite domain => far /adjSym yv /setUP[/setUP[|/rangeInBRho yB]|]; [by left | | by right].
by rewrite (memNS yB yv) in far.
Qed.

Lemma specialMeetsFew psi v : greedy psi -> v \notin colored psi -> isSpecial v -> #|N v :&: colored psi| <= #|S| + 3.
Proof.
move=> state vn special; have [vS _ far] := uncoloredIsFar state vn.
case/andP: (special) => vK /(feasibleSafe feasible vK)[]; rewrite /isHarmless (negPf far) /= => few _.
rewrite addnS -add1n (leq_trans _ (leq_add (leq_trans (cardCoreNeighbors vS) (leq_b1 _)) few)) //.
apply: leq_trans (cardsU_le _ _); rewrite -setIUr; apply/subset_leq_card/subsetP=> y /setIP[vy yn].
rewrite in_setI vy; apply/setUP/(oldNeighbor far); first by rewrite -inN.
apply: contraT => new; case: (greedyInOrder state yn new vn) => [/(oneSpecial special) E|[]]; last by rewrite special.
by rewrite E yn in vn.
Qed.

Lemma safeMeetsFew psi v : greedy psi -> v \notin colored psi -> isSafeVertex X rho 13 v ->
  #|N v :&: colored psi| + (v \in NS S) <= #|S| + 16.
Proof.
move=> state vn safe; have [vS _ far] := uncoloredIsFar state vn.
have one : #|[set y | isSpecial y]| <= 1 by apply/card_le1_eqP=> x y /[1!inE] + /[1!inE]; move/oneSpecial/[apply].
suff : #|N v :&: colored psi| <= #|[set y | isSpecial y]| + (#|inward v| + #|outward v|).
  by have := cardInward vS; have := cardOutward vS safe; clear -one; lia.
apply: leq_trans (leq_add (leqnn _) (cardsU_le _ _)); apply: leq_trans (cardsU_le _ _).
apply/subset_leq_card/subsetP=> y /setIP[vy yn]; rewrite 2!in_setU; apply/or3P; have vy' : adj v y by rewrite -inN.
have toward w : near y w -> w != v -> distance X w <= distance X v -> y \in inward v.
  by move=> yw wv le; rewrite inE vy; apply/existsP; exists w; apply/and3P.
have core s : s \in S -> distance X s <= distance X v by move/(coreInExtension X); rewrite -distanceEq0 => /eqP->.
case: (boolP (y \in colored psi0)) => [/(oldNeighbor far vy')[yS|/NSP[w wB /adjSym yw]]|new].
- by constructor 2; apply: (toward y); rewrite ?nearxx ?core //; distinct.
- case: (leqP (distance X w) (distance X v)) => [le|lt].
    constructor 2; apply: toward (adjNear yw) _ le; apply: contraNneq vn => <-.
    by rewrite (subsetP (coloredExtends (greedyExtends state))) // domain in_setU BRhoInSRho.
  case/setUP: wB => [/BCore/core|/rangeP[c cc E]]; first by rewrite leqNgt lt.
  by constructor 3; rewrite inE vy; apply/exists_inP; exists c; rewrite // -E yw.
case: (greedyInOrder state yn new vn) => [special|[_ le]]; first by constructor 1; rewrite inE.
by constructor 2; apply: toward (nearxx y) _ le; distinct.
Qed.

Hypothesis big : #|S| + 17 <= k.

(** Lemma 4.49. The greedy coloring is never stuck: at every moment, each uncolored vertex has a color to take. *)
Theorem greedyHasAColor psi v : greedy psi -> v \notin colored psi -> exists c, mayTake psi v c.
Proof.
move=> state vn; have [vS vr _] := uncoloredIsFar state vn.
suff few : #|N v :&: colored psi| + (v \in NS S) < k.
  have [|c _] := @pickOutside _ setT (colors psi (N v) :|: colors spared (N v :&: S)); last by exists c.
  rewrite cardsT card_ord (leq_ltn_trans _ few) // (leq_trans (cardsU_le _ _)) // leq_add ?cardColors //.
  exact: leq_trans (cardColorsLe _ _) (cardCoreNeighbors vS).
case: (boolP (isSafeVertex X rho 13 v)) => [/(safeMeetsFew state vn)|unsafe]; first by clear -big; lia.
have := leq_b1 (v \in NS S); case: (boolP (v \in K zeta)) => vK.
  by have := specialMeetsFew state vn; rewrite /isSpecial in_setD vr vK unsafe => /(_ isT); clear -big; lia.
by have := subset_leq_card (subsetIl (N v) (colored psi)); move: vK; rewrite inK vS /=; clear; lia.
Qed.

Lemma greedyNextExists psi v : v \notin colored psi -> exists u, isGreedyNext psi u.
Proof.
case: (boolP [exists x, (x \notin colored psi) && isSpecial x]) => [/existsP[x /andP[xn special]] _|/existsPn none vn].
  by exists x; split; rewrite ?special.
case: (@arg_minnP _ v (fun x => x \notin colored psi) (distance X) vn) => u un least.
by exists u; split=> // _ x xn; split; [move: (none x); rewrite xn | apply: least].
Qed.

Lemma greedyEnds psi : greedy psi -> exists f, exists2 psi', greedy psi' & psi' =1 total f.
Proof.
have [n] := ubnP #|~: colored psi|; elim: n psi => // n IH psi /ltnSE left state.
case: (boolP [exists v, v \notin colored psi]) => [/existsP[_ /greedyNextExists[v next]]|/existsPn all].
  have [c free] := greedyHasAColor state next.1; apply: IH (GreedyStep state next free).
  by apply: leq_trans left; rewrite coloredAssign setUC setCU -setDE proper_card // properD1 // in_setC next.1.
have c0 : 'I_k by exists 0; clear -big; lia.
by exists (fun v => odflt c0 (psi v)), psi => // v; rewrite /total; have /negbNE/coloredP[c ->] := all v.
Qed.

(** Lemma 4.49. Whichever way it goes, it completes a partial b-coloring to a b-coloring, and S gains no b-vertex. *)
Theorem finish psi f : isPartialBColoring psi0 -> isSparing -> greedy psi -> psi =1 total f ->
  [/\ isBColoring f, extends (total f) psi0 & {in S, forall s, isBVertex f s = (colors psi0 (Nc s) == setT)}].
Proof.
case=> proper full sparing state E; have ext : extends (total f) psi0 by move=> v c /(greedyExtends state); rewrite E.
have stays u : colors psi0 (Nc u) = setT -> isBVertex f u.
  by move=> all; rewrite /isBVertex -colorsTotal -subTset -all colorsExtends.
split=> // [|s sS].
  split=> [u v uv|c]; first by have := greedyProper proper state uv (E u); rewrite E eq_sym.
  by have [u /ext[uc] /stays] := full c; exists u.
apply/idP/eqP => [bs|/stays //]; have := sparing s sS; case sc: (spared s) => [c|].
  2: by apply; apply: bVertexIsCandidate bs.
have [w sw wc] := bVertexP bs c; case/negP: (greedySpares sparing state sS sc).
by apply: (@memColors _ _ _ _ w); rewrite ?inNc // E -wc.
Qed.
End Greedy.

(** Lemma 4.49. So a partial b-coloring of S_ρ and the neighbors of B_ρ has a completion. *)
Lemma completionExists psi0 : #|S| + 17 <= k -> colored psi0 = SRho :|: NS BRho -> isPartialBColoring psi0 -> exists f,
  [/\ isBColoring f, extends (total f) psi0 & {in S, forall s, isBVertex f s = (colors psi0 (Nc s) == setT)}].
Proof.
move=> big domain partial; pose spared s := [pick c | c \notin colors psi0 (Nc s)].
have [f [psi state E]] := greedyEnds domain big (GreedyStart psi0 spared); exists f; apply: finish state E => // s _.
by rewrite /spared; case: pickP => // all _; apply/eqP; rewrite -subTset; apply/subsetP=> c _; apply/negbFE/all.
Qed.

(** Lemma 4.49. As printed: if the profile describes the partial b-coloring, then it describes a completion. *)
Corollary finishIsDescribed psi0 : #|S| + 17 <= k -> colored psi0 = SRho :|: NS BRho -> isPartialBColoring psi0 ->
  extends psi0 (chi zeta) -> {in B zeta, forall s, colors psi0 (Nc s) = setT} ->
  (forall s c, chi zeta s = Some c -> c \in plannedColors zeta -> colors psi0 (Nc s) != setT) ->
  exists2 f, describes zeta f & extends (total f) psi0.
Proof.
move=> big domain /(completionExists big domain)[f [bCol ext core]] /(extendsTrans ext) extChi inB planned.
exists f => //; split=> // [s sB|s sS]; first by rewrite core ?inB // (BCore sB).
by have [c sc] := coreChi zeta sS; case: (extChi _ _ sc) => ->; rewrite core //; apply: planned.
Qed.

(* Sections 4.4 and 4.5 together: run Algorithm 2, and then color greedily. *)
Theorem feasibleIsColorable : #|S| + 17 <= k -> bColorable G k.
Proof.
move=> big; have enough : #|S| + 15 <= k by clear -big; lia.
have [|e first] := firstExists rho; first by clear -big; lia.
have [psi0 state _] := algorithmEnds feasible enough first (ReachesStart X rho e).
have [partial domain _ _] := neighborhoodColoring feasible enough first state.
by have [f [bCol _ _]] := completionExists big domain partial; exists f.
Qed.
End Finish.
