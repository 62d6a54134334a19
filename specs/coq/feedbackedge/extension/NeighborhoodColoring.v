(* Section 4.4: from a feasible realization, every run of Algorithm 2 ends in a partial b-coloring (Lemmas 4.45, 4.47
   and 4.48). The heart is Hall's condition for H'. The exceptional vertex has it because ρ is pivot-free and
   block-free. Any other vertex lacks so many colors that the few missing edges of Lemma 4.46 cannot break it. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Hall Core Profiles Distance Realization SoundRealizations.
From BColor Require Import Feasibility ExceptionalVertex FreeColorStart Resolve ResolveLemmas.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* A proper partial coloring in which each color has a vertex that sees all colors already. *)
Definition isPartialBColoring (G : graph) k (psi : partial G k) :=
  isProperPartial psi /\ forall c, exists2 u, psi u = Some c & colors psi (Nc u) = setT.

Section First.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (rho : assignment zeta).

(** Algorithm 2. What goes first, if anything does: the paper's exceptional vertex wherever Lemma 4.43 holds, and below
    that the one of Supplement 3. Only that it is a good start matters from here on. *)
Definition isFirst e := if 3 * #|S| + 18 <= k then isExceptional rho e else isExceptionalByFreeColors rho e.

Lemma firstExists : 5 <= k -> exists e, isFirst e.
Proof. by rewrite /isFirst; case: (_ + 18 <= k); [apply: exceptionalExists | apply: freeExceptionalExists]. Qed.

Lemma firstIsGoodStart e : isRealization rho -> #|S| + 15 <= k -> isFirst e -> isGoodStart rho e.
Proof.
rewrite /isFirst => real big.
by case: ifP => [|_]; [exact: exceptionalIsGoodStart | exact: freeExceptionalIsGoodStart].
Qed.
End First.

Section NeighborhoodColoring.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (rho : assignment zeta).
Hypothesis feasible : isFeasible X rho.
Implicit Types (u v w x y : G) (c d : 'I_k) (R : {set G}) (psi : partial G k).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).
Local Notation chiRho := (chiRho rho).
Let real : isRealization rho := feasible.

(* An uncolored vertex to which χ_ρ allowed no color would be a pivot. *)
Lemma startAllowsAColor v : v \notin SRho -> exists c, allows rho chiRho c v.
Proof.
move=> vS; apply/existsP; apply: contraNT (forallP (feasiblePivotFree feasible) v) => /existsPn none.
by apply/(rhoPivotP real); split=> // c; have /barredP[w vw wc] := none c; exists w.
Qed.

Variable e : option G.
Hypotheses (big : #|S| + 15 <= k) (first : isFirst rho e).
Let good : isGoodStart rho e := firstIsGoodStart real big first.
Let fits : #|S| <= k := leq_trans (leq_addr _ _) big.

Section OneTurn.
Variables (R : {set G}) (psi : partial G k) (u : G).
Hypotheses (state : isState X rho e R psi) (turn : isNext X rho e R u).
Local Notation U := (uncoloredNeighbors psi u).
Local Notation C := (colorsMissingAround psi u).
Local Notation nearby := (nearby rho psi u).
Local Notation isCause := (isCause rho psi u).
Local Notation E1 := (E1 rho psi u).
Local Notation E2 := (E2 rho psi u).

Lemma colorOfOld w : w \in SRho -> chiRho w = psi w.
Proof. by rewrite -(coloredChiRho real) => /coloredP[c wc]; rewrite wc (stateExtends state wc). Qed.

(** Lemma 4.45. H allows each uncolored neighbor of u some color. So Resolve(u) can be carried out and colors them all,
    by resolveExists and resolveColored. *)
Theorem everyNeighborHasAColor : {in U, forall v, exists c, allows rho psi c v}.
Proof.
move=> v vU; have [_ _ vS _ vR] := inU state vU; case: (eqVneq e (Some u)) => [eu|eu].
  by have [c] := startAllowsAColor vS; rewrite -(eqAllows _ _ _ (exceptionalSeesStart real state turn eu)); exists c.
(* Later on, all but three of the colors barred from v come from L_v. So the first call would have colored v. *)
apply/existsP; apply: contraT => /existsPn none; have [|x E xv] := @startIsNextToEnclosed _ _ _ _ _ _ good v.
  rewrite /isEnclosed vS /=; apply: leq_trans (leq_trans (cardColorsLe psi _) (fewColoredNearby real state turn)).
  apply/subset_leq_card/subsetP=> c; rewrite in_setC => far; have /barredP[w vw wc] := none c.
  apply: (memColors _ wc); apply/setIdP; split; last by apply/orP; right; apply/exists_inP; exists v.
  rewrite in_setD (memColored wc) andbT; apply: contra far => wS; apply: (@memColors _ _ _ _ w); last first.
    by rewrite colorOfOld.
  rewrite inE wS; case/orP: vw => [-> //|/exists_inP[x xB /linkP[_ /adjSym xw vx _ _]]].
  by apply/orP; right; apply/exists_inP; exists x; rewrite ?vx.
by case/eqP: eu; rewrite E (nextIsExceptional turn E) //; apply: contra vR => xR; apply: memNS xv.
Qed.

Hypothesis candidate : isCandidate psi u.

Lemma enoughNeighbors : #|C| <= #|U|.
Proof. by rewrite -(leq_add2l k) -(redundancyOfColored (nextIsColored state turn)) leq_add2r. Qed.

(* If u has no neighbor to spare, it is tight and bars the colors round it. So each neighbor may take a color of C. *)
Lemma noneMissesAll v : #|U| <= #|C| -> v \in U -> exists2 c, c \in C & allows rho psi c v.
Proof.
move=> few vU; have [c free] := everyNeighborHasAColor vU; exists c => //.
apply: tightAllowsMissing (nextIsChosen turn) _ vU free => //; rewrite /isTight eqn_leq [k <= _]candidate andbT.
by rewrite -(leq_add2r #|C|) (redundancyOfColored (nextIsColored state turn)) leq_add2l.
Qed.

Section Obstacle.
(* The colors of A have too few partners, and M is the rest of U. So H' has no edge between A and M. *)
Variable A : {set 'I_k}.
Hypotheses (AC : A \subset C) (few : #|partners (allows rho psi) U A| < #|A|).
Let M := U :\: partners (allows rho psi) U A.

Lemma obstacleIsLarge : #|U| < #|A| + #|M|.
Proof. by rewrite (leq_ltn_trans (cardsD_ge _ (partners (allows rho psi) U A))) // addnC ltn_add2r. Qed.

Lemma obstacleHasNoEdge c v : c \in A -> v \in M -> [&& c \in C, v \in U & ~~ allows rho psi c v].
Proof. by move=> cA /setDP[vU]; rewrite (subsetP AC) // inE vU => /exists_inPn->. Qed.

Lemma obstacleIsMissing c v : c \in A -> v \in M -> (c, v) \in E1 :|: E2.
Proof. by have [-> _ _ _ _] := almostComplete real state turn fits; apply: obstacleHasNoEdge. Qed.

(* Case 2a of the paper: a single vertex in M would miss all of C. *)
Lemma obstacleHasTwoVertices : 1 < #|M|.
Proof.
rewrite ltnNge; apply/negP=> one; have := subset_leq_card AC; have := enoughNeighbors; have := obstacleIsLarge.
move=> large enough sub; have [/card_gt0P[v vM] CA UC] : [/\ 0 < #|M|, #|C| <= #|A| & #|U| <= #|C|].
  by clear -one large enough sub; split; lia.
have /eqP E : A == C by rewrite eqEcard AC.
have [c] := noneMissesAll UC (subsetP (subsetDl _ _) v vM); rewrite -E => /obstacleHasNoEdge/(_ vM)/and3P[_ _].
by move/negP.
Qed.

(* Case 2b, in turn: A and M span more edges than E1 and E2 can take away. *)
Lemma noObstacleInTurn : e = Some u.
Proof.
apply/eqP/contraT => eu; have E2small := cardE2 real state turn eu.
have spanned : #|A| * #|M| <= #|A| + #|E2|.
  rewrite -cardsX -(cardsID E1 (setX A M)) leq_add //.
    apply: (@cardByPartners _ _ _ _ (fun f c => f.1 == c)) => [[c v] /setIP[/setXP[cA _] _]|]; first by exists c.
    case=> c v [c' v'] d /setIP[_ one] /setIP[_ +] _ /= /eqP<- /eqP E; rewrite E => two.
    by have [_ _ /(_ _ _ _ one two)-> _ _] := almostComplete real state turn fits.
  by apply/subset_leq_card/subsetP=> -[c v] /setDP[/setXP[cA /(obstacleIsMissing cA)/setUP[->|]]].
have lacks : 5 < #|C| + #|nearby :&: N u|.
  have : 5 < #|~: colors chiRho (Nc u)|.
    by rewrite ltnNge; apply: contra eu => /(othersLackColors good (nextIsChosen turn))->.
  move/leq_trans; apply; apply: leq_trans (leq_add (leqnn _) (cardColorsLe psi _)); apply: leq_trans (cardsU_le _ _).
  apply/subset_leq_card/subsetP=> c; rewrite in_setU !in_setC -implybE => new; apply/implyP=> /colorsP[w uw wc].
  have wS : w \notin SRho by apply: contra new => /colorOfOld; rewrite wc; apply: memColors.
  have {}uw : w \in N u by case/setU1P: uw wS => // ->; rewrite BRhoInSRho // (nextIsChosen turn).
  by apply: (memColors _ wc); rewrite in_setI uw inE in_setD wS (memColored wc) -inN uw.
have := obstacleIsLarge; have := obstacleHasTwoVertices; have := enoughNeighbors; have := leq_ltn_trans (leq0n _) few.
by move: #|A| #|M| #|U| #|C| #|E2| #|nearby :&: N u| E2small spanned lacks; clear; nia.
Qed.

(* From here on u is exceptional, and ψ is χ_ρ. A single color in A would block u. *)
Lemma obstacleHasTwoColors : 1 < #|A|.
Proof.
rewrite ltnNge; apply/negP=> one; have /card_gt0P[c cA] := leq_ltn_trans (leq0n _) few.
have /eqP none : partners (allows rho psi) U A == set0 by rewrite -cards_eq0 -leqn0 -ltnS (leq_trans few).
have E := exceptionalSeesStart real state turn noObstacleInTurn.
case/blockedP: (forallP (forallP (feasibleBlockFree feasible) u) c); rewrite -(coloredChiRho real) -(eqColored E).
split=> [||v vU]; [exact: nextIsChosen turn | by rewrite -(eqColors _ E) -in_setC (subsetP AC) |].
have /(obstacleHasNoEdge cA)/and3P[_ _] : v \in M by rewrite /M none setD0.
by rewrite (eqAllows _ _ _ E) => /barredP[w]; exists w.
Qed.

(* Of two vertices that a color misses, it misses one because of S. *)
Lemma missesByCore c v v' : c \in A -> v \in M -> v' \in M -> v != v' ->
  exists x w, [/\ x = v \/ x = v', isCause c x w & w \in S].
Proof.
move=> cA vM v'M /eqP vv'; have byCore := exceptionalCauseOfE2 real state turn noObstacleInTurn.
case/setUP: (obstacleIsMissing cA vM) => [one|/byCore[w]]; last by exists v, w; split; auto.
case/setUP: (obstacleIsMissing cA v'M) => [two|/byCore[w]]; last by exists v', w; split; auto.
by have [_ _ /(_ _ _ _ one two)] := almostComplete real state turn fits.
Qed.

(* Case 2b, for the exceptional vertex. S restricts one vertex v only, so M is v and one more vertex v'. *)
Lemma noObstacle : False.
Proof.
have /card_gt1P[c [c' [cA c'A cc']]] := obstacleHasTwoColors.
have [v [w [vM cause wS]]] : exists v w, [/\ v \in M, isCause c v w & w \in S].
  have /card_gt1P[a [b [aM bM /(missesByCore cA aM bM)[v [w [E]]]]]] := obstacleHasTwoVertices.
  by exists v, w; split=> //; case: E => ->.
have onlyV d x y : isCause d x y -> y \in S -> x = v.
  by move=> other yS; apply: (sameCause state turn other cause); right.
have [v' v'M] := @pickAvoiding _ _ [:: v] obstacleHasTwoVertices; rewrite inE => v'v.
have twoOnly : #|M| <= 2.
  rewrite leqNgt; apply/negP=> /(@pickAvoiding _ _ [:: v; v'])[a aM]; rewrite !inE => /norP[av av'].
  have [x [y [E /onlyV/[apply] xv]]] := missesByCore cA aM v'M av'.
  by case: E av v'v => <-; rewrite xv eqxx.
(* Both colors miss v because of S, so v has a neighbor x in B. *)
have [z [w' [_ cause' w'S]]] := missesByCore c'A v'M vM v'v; have zv := onlyV _ _ _ cause' w'S.
rewrite {z}zv in cause'.
have [|x [xB vx xu]] := twoCoreCauses real state cause cause' wS w'S.
  by apply: contraNneq cc' => E; case/and4P: cause cause' => _ _ _ + /and4P[_ _ _]; rewrite E => /eqP->.
(* The color d of x occurs in S only. So u lacks it, and it misses v alone. *)
have xS := BCore xB; have [d xd] := coreChi zeta xS; have psiX := stateExtends state (chiRhoExtends rho xd).
have inCore y : psi y = Some d -> y \in S.
  rewrite (exceptionalSeesStart real state turn noObstacleInTurn) => /chiRhoCases[[] //|[_]].
  by rewrite inE leqNgt (BColorIsLow xB xd).
have vU : v \in U by case/setDP: vM.
have dC : d \in C.
  rewrite in_setC; apply/colorsP=> -[y /[1!inNc] uy /inCore yS]; have [uv _ _ vS _] := inU state vU.
  by shortOuter v [:: x] [:: u; y].
have dA : d \notin A.
  apply/negP=> /obstacleHasNoEdge/(_ v'M)/and3P[_ v'U /(hasCause dC v'U)[y other]].
  by case/eqP: v'v; apply: (onlyV _ _ _ other); case/and4P: other => _ _ _ /eqP/inCore.
(* So C is A with d, and is as large as U. But v misses all of it. *)
have sub : d |: A \subset C by rewrite subUset sub1set dC.
have UA : #|U| <= #|d |: A| by rewrite cardsU1 dA -ltnS (leq_trans obstacleIsLarge) // addnC (leq_add twoOnly).
have /eqP E : d |: A == C by rewrite eqEcard sub (leq_trans enoughNeighbors).
have [|a] := noneMissesAll _ vU; rewrite -E // => /setU1P[-> /allowsAdj/(_ vx)|]; first by rewrite psiX eqxx.
by case/obstacleHasNoEdge/(_ vM)/and3P=> _ _ /negP.
Qed.
End Obstacle.

(** Lemma 4.47. If u is a candidate, then H' meets Hall's condition, so every maximum matching covers C. *)
Theorem resolveHasHall : hallCondition (allows rho psi) C U.
Proof. by move=> A AC; rewrite leqNgt; apply/negP/noObstacle. Qed.
End OneTurn.

(** Lemma 4.47. If every vertex of B_ρ is a candidate before a call of Resolve, then each still is one after it. *)
Theorem resolve R psi u psi' : isState X rho e R psi -> isNext X rho e R u -> isResolve rho psi u psi' ->
  {in BRho, forall x, isCandidate psi x} -> {in BRho, forall x, isCandidate psi' x}.
Proof.
move=> state turn call before x xB.
case: (eqVneq x u) => [E|xu]; last exact: (resolveKeepsOthers call real (stateOld state) xB xu (before x xB)).
rewrite E in xB *; rewrite /isCandidate /redundancyPlusK.
by rewrite (resolveCompletes call (resolveHasHall state turn (before u xB))) cardsT card_ord leq_addl.
Qed.

(** Lemma 4.47. As printed: so they are candidates after each call of every run. *)
Corollary reachesCandidates R psi : reaches X rho e R psi -> {in BRho, forall x, isCandidate psi x}.
Proof.
elim=> [|R' ? u ? /(reachesIsState real) state IH turn call]; first exact: chosenAreCandidates feasible.
exact: resolve state turn call IH.
Qed.

(** Lemma 4.48. Algorithm 2 is never stuck: whatever it has chosen so far, it can go on to the end. *)
Lemma algorithmEnds R psi : reaches X rho e R psi -> exists2 psi', reaches X rho e BRho psi' & extends psi' psi.
Proof.
have [n] := ubnP #|BRho :\: R|; elim: n R psi => // n IH R psi /ltnSE left run; have state := reachesIsState real run.
case: (boolP (BRho \subset R)) => [all|/(nextExists X (startIsChosen good))[u turn]].
  by exists psi => //; suff /eqP<- : R == BRho by []; rewrite eqEsubset all andbT; apply/subsetP/(stateChosen state).
have [psi' call] := resolveExists (everyNeighborHasAColor state turn).
have [|last end_ ext] := IH _ _ _ (ReachesStep run turn call).
  apply: leq_trans left; rewrite setUC -setDDl proper_card // properD1 //.
  by rewrite in_setD (nextIsChosen turn) (nextIsUnresolved turn).
by exists last => //; apply: extendsTrans ext (resolveExtends call).
Qed.

(** Lemma 4.48. Every result of Algorithm 2 is a partial b-coloring of S_ρ and the neighbors of B_ρ. It extends χ_ρ, and
    all of B_ρ are b-vertices. *)
Theorem neighborhoodColoring psi : reaches X rho e BRho psi ->
  [/\ isPartialBColoring psi, colored psi = SRho :|: NS BRho, extends psi chiRho &
      {in BRho, forall u, colors psi (Nc u) = setT}].
Proof.
move=> run; have [_ _ _ ext dom] := reachesIsState real run.
have full : {in BRho, forall u, colors psi (Nc u) = setT}.
  move=> u uB; apply/eqP; rewrite eqEcard subsetT cardsT card_ord (leq_trans (reachesCandidates run uB)) //.
  rewrite /redundancyPlusK; suff /eqP-> : Nc u :\: colored psi == set0 by rewrite cards0.
  rewrite setD_eq0 dom; apply/subsetP=> v /setU1P[->|/[1!inN] /(memNS uB)]; rewrite in_setU ?(BRhoInSRho uB) //.
  by move->; rewrite orbT.
split=> //; split=> [|c]; first exact: (reachesProper real (chiRhoIsProper feasible) run).
case: (ltnP c #|B zeta|) => [/lowColorIsInB[u uB uc]|high].
  by exists u; [apply/ext/chiRhoExtends | rewrite full // in_setU uB].
have cc : c \in chosenColors zeta by rewrite inE.
by exists (rho c); [apply/ext/chiRhoChosen | apply/full/rangeInBRho/memRange].
Qed.
End NeighborhoodColoring.
