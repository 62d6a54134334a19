(* Section 4.2: from pivot-free to feasible. A blocked vertex has a rigid shape (Lemma 4.23), which puts it close to S
   through one neighbor and therefore far from S through all others. Out there, one swap does no harm and removes the
   block (Lemma 4.24). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance Realization SoundRealizations Changes.
From BColor Require Import Feasibility.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Unblocking.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s u v w x y : G) (c d e : 'I_k) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation free := (freeColors S k).

Let outside rho v : v \notin SRho rho -> v \notin S. Proof. exact/contra/coreInSRho. Qed.

(* A color that u lacks is barred from two of its neighbors by two vertices, and not both of them are in S. *)
Lemma barredFromTwo rho u c v v' w w' : isRealization rho -> u \in BRho rho -> c \notin colors (chiRho rho) (Nc u) ->
  v \in N u :\: SRho rho -> v' \in N u :\: SRho rho -> v != v' -> chiRho rho w = Some c -> chiRho rho w' = Some c ->
  restricts rho (chiRho rho) v w -> restricts rho (chiRho rho) v' w' -> (w \in S) != (w' \in S).
Proof.
move=> real /BRhoInSRho uS lacks /setDP[/[1!inN] uv vS] /setDP[/[1!inN] uv' _] vv' wc w'c; have vOut := outside vS.
have [wS w'S] := (coloredInSRho real wc, coloredInSRho real w'c).
case/(restrictsByStep wS)=> y [yS vy yw] /(restrictsByStep w'S)[y' [y'S vy' yw']].
have uy : u != y by apply: contraNneq lacks => ->; apply: (memColors _ wc); rewrite inNc.
case/chiRhoCases: wc => [[wCore _]|[wOut _ E]]; case/chiRhoCases: w'c => [[w'Core _]|[w'Out _ E']].
- by shortOuter v [:: y; w] [:: u; v'; y'; w'].
- by rewrite wCore (negPf w'Out).
- by rewrite w'Core (negPf wOut).
by rewrite E' -E in yw'; shortCycle v [:: u; v'; y'; w; y].
Qed.

(** Lemma 4.23. A blocked vertex lacks two colors at most, and has just two uncolored neighbors. The blocking color is
    barred from one by a vertex of S, and from the other by its own chosen vertex. *)
Theorem shapeOfBlock rho u c : isSound rho -> isPivotFree rho -> isBlocked rho u c ->
  [/\ k <= #|colors (chiRho rho) (Nc u)| + 2, c \in plannedColors zeta & exists v1 v2 w1, [/\
    N u :\: SRho rho = [set v1; v2], v1 != v2, chi w1 = Some c,
    restricts rho (chiRho rho) v1 w1 & restricts rho (chiRho rho) v2 (rho c)]].
Proof.
move=> sound /forallP noPivot /blockedP[uB lacks barred]; have real : isRealization rho := sound.
have candidate := chosenAreCandidates sound uB; set U := N u :\: _ in barred *.
have := candidate; rewrite /isCandidate redundancyOfChosen // -/U => enough.
(* There is an uncolored neighbor, as u is a candidate. If it were the only one, it would be a pivot. *)
have /card_gt1P[v [v' [vU v'U vv']]] : 1 < #|U|.
  case: (set_0Vmem U) => [E|[v vU]].
    by case/negP: lacks; suff /eqP-> : colors (chiRho rho) (Nc u) == setT;
      [rewrite inE | rewrite eqEcard subsetT cardsT card_ord (leq_trans enough) // E cards0].
  rewrite ltnNge; apply: contra (noPivot v) => one.
  by apply: (@starvedNeighborIsPivot _ _ _ _ _ real u v [set c]); rewrite ?cards1 // => _ /set1P->; split=> //;
    apply: barred.
have [[w wc vw] [w' w'c v'w']] := (barred v vU, barred v' v'U).
have differ := barredFromTwo real uB lacks vU v'U vv' wc w'c vw v'w'.
wlog wS : v v' w w' vU v'U vv' wc w'c vw v'w' differ / w \in S.
  move=> main; case wS: (w \in S); first exact: (main v v' w w').
  by apply: (main v' v w' w); rewrite 1?eq_sym //; move: differ; rewrite wS; case: (w' \in S).
(* A third would be barred by a vertex that is neither in S nor outside it. *)
have two : U = [set v; v'].
  apply/setP=> x; apply/idP/set2P=> [xU|[]-> //]; have [z zc xz] := barred x xU.
  case: (eqVneq x v) => xv; first by left.
  case: (eqVneq x v') => xv'; first by right.
  move: differ (barredFromTwo real uB lacks xU vU xv zc wc xz vw).
  move: (barredFromTwo real uB lacks xU v'U xv' zc w'c xz v'w').
  by case: (w \in S) (w' \in S) (z \in S) => [] [] [].
rewrite chiRhoCore // in wc; case/chiRhoCases: w'c => [[w'S _]|[_ cc E]]; first by rewrite wS w'S in differ.
split; [by rewrite two cards2 vv' addnC in enough | exact: coreColorIsPlanned wc cc | exists v, v', w].
by rewrite -E.
Qed.

(* One of the two lacking colors is planned, so a blocked vertex sees all free colors but one. *)
Lemma blockedSeesFreeColors rho u c : isSound rho -> isPivotFree rho -> isBlocked rho u c ->
  exists m, forall e, e \in free -> e != m -> near u (rho e).
Proof.
move=> sound noPivot blocked; have [most cp _] := shapeOfBlock sound noPivot blocked.
have /blockedP[_ lacks _] := blocked; set seen := colors _ _ in most lacks.
have /card_le1_eqP same : #|~: seen :\ c| <= 1.
  have := cardsC seen; rewrite (cardsD1 c (~: _)) in_setC lacks card_ord.
  by move: #|seen| #|_ :\ _| most; clear=> a b; lia.
have unseen e : e \in free -> ~~ near u (rho e) -> e \in ~: seen :\ c.
  move=> ef far; rewrite in_setD1 in_setC; apply/andP; split.
    by apply: contraTneq ef => ->; move: cp; rewrite !inE -ltnNge => /andP[].
  by apply: contra far => /colorsP[x /[1!inNc] ux /(chiRhoFree ef)<-].
case: (set_0Vmem (~: seen :\ c)) => [E|[m mm]]; [exists c | exists m] => e ef; apply: contraNT => /(unseen e ef).
  by rewrite E inE.
by move/(same _ _ mm)->.
Qed.

Section Swap.
(* The vertex u is blocked by c, in the shape of Lemma 4.23, and has the free color d on a neighbor. *)
Variables (rho : assignment zeta) (u v1 v2 w1 y1 : G) (c d : 'I_k).
Hypotheses (sound : isSound rho) (noPivot : isPivotFree rho) (blocked : isBlocked rho u c).
Hypotheses (cp : c \in plannedColors zeta) (two : N u :\: SRho rho = [set v1; v2]) (v12 : v1 != v2).
Hypotheses (w1c : chi w1 = Some c) (y1S : y1 \in SRho rho) (v1y1 : adj v1 y1) (y1w1 : near y1 w1).
Hypotheses (v2c : restricts rho (chiRho rho) v2 (rho c)) (df : d \in free) (ud : adj u (rho d)).
Local Notation rho' := (swap rho c d).

Let real : isRealization rho := sound.
Let cc := plannedIsChosen cp.
Let dc := freeIsChosen zeta df.
Let real' := swapIsRealization real cc dc.
Let sameSRho : SRho rho' = SRho rho. Proof. by rewrite /SRho rangeSwap. Qed.
Let sameBRho : BRho rho' = BRho rho. Proof. by rewrite /BRho rangeSwap. Qed.
Let uB : u \in BRho rho. Proof. by case/blockedP: blocked. Qed.
Let uS := BRhoInSRho uB.
Let v1U : adj u v1 /\ v1 \notin SRho rho. Proof. by rewrite -inN; apply/setDP; rewrite two set21. Qed.
Let v2U : adj u v2 /\ v2 \notin SRho rho. Proof. by rewrite -inN; apply/setDP; rewrite two set22. Qed.
Let v1S := v1U.2.
Let inSRho e : e \in chosenColors zeta -> rho e \in SRho rho. Proof. by move/(memRange rho)/rangeInSRho. Qed.
Let notFree e : e \in plannedColors zeta -> e \notin free. Proof. by rewrite !inE -ltnNge => /andP[]. Qed.

Let lacksC w : chiRho rho w = Some c -> ~~ near u w.
Proof. by case/blockedP: blocked => _ + _ wc; apply: contra => uw; apply: (memColors _ wc); rewrite inNc. Qed.

(* Since v1 is two steps from S at most, no walk of five steps that avoids v1 leads from u into S. *)
Lemma farFromCore q : last u q \in S -> size q <= 5 -> walkAvoids v1 u q -> False.
Proof.
move=> qS short walk; have w1S := chiCore w1c; have w1SRho := coreInSRho rho w1S.
case/negP: (lacksC (chiRhoExtends rho w1c)); suff <- : y1 = u by [].
by apply: (@byShortOuter _ S v1 y1 [:: w1] u q) (outside v1S) _ _ (adjSym v1U.1) _ _ _ _; walkPremises.
Qed.
Local Ltac tooClose q := case: (@farFromCore q); walkPremises.

Lemma blockedIsOutside : u \notin S.
Proof. by apply/negP=> inS; tooClose (@nil G). Qed.

Lemma swapIsSound : isSound rho'.
Proof.
have dS := inSRho dc; apply: (soundAfterChange sound real') => [|e s ep /[dup] sS /(coreInSRho rho) sSRho /=].
  apply/damageFreeP=> e w wr damage.
  have := damageWithSameRange (soundDamageFree sound) (esym (rangeSwap rho cc dc)) wr damage.
  case: damage => s [ep _ /chiCore sS /linkP[_ sw + _ _]]; rewrite /= [e == d](negPf (memNeq (notFree ep) df)).
  case: ifP => _ dw; rewrite ?eqxx // => _; have sSRho := coreInSRho rho sS.
  by move/rangeInSRho: wr; rewrite sameSRho => wS; tooClose [:: rho d; w; s].
rewrite [e == d](negPf (memNeq (notFree ep) df)); case: ifP => _ sd; last by left.
by tooClose [:: rho d; s].
Qed.

(* No neighbor of v2 sees S, so each sees no color twice, and is tight for both realizations or for neither. *)
Lemma restrictsV2 w : restricts rho' (chiRho rho') v2 w = restricts rho (chiRho rho) v2 w.
Proof.
rewrite /restricts sameBRho; congr (_ || _); apply: eq_existsb => x; apply/andb_id2l=> /BRhoInSRho xS.
rewrite /isLink; case v2x: (adj v2 x) => //=; have uv2 := v2U.1.
suff rainbow rho0 : redundancyPlusK (chiRho rho0) x = #|N x|.+1 by rewrite /isTight !rainbow.
have far s : near x s -> s \notin S.
  by move=> xs; apply/negP=> sS; have sSRho := coreInSRho rho sS; tooClose [:: v2; x; s].
apply: redundancyRainbow => a b e /far/negP aS /far/negP bS.
by case/chiRhoCases=> [[] //|[_ _ ->]] /chiRhoCases[[] //|[_ _ ->]].
Qed.

(* If v2 were a ρ'-pivot, it would be a ρ-pivot. *)
Lemma v2IsNoPivot : ~~ isRhoPivot rho' v2.
Proof.
apply: contra (forallP noPivot v2) => /(rhoPivotP real')[_ all]; apply/(rhoPivotP real); split=> [|e];
  first exact: v2U.2.
case: (eqVneq e c) => [->|ec]; first by exists (rho c); rewrite ?chiRhoChosen.
have [w /[dup] we] := all (exchange c d e); rewrite restrictsV2 => + v2w.
case/chiRhoCases=> [[wS _]|[_ + E]].
  have [wSRho uv2] := (coreInSRho rho wS, v2U.1); have [y [yS v2y yw]] := restrictsByStep wSRho v2w.
  by tooClose [:: v2; y; w].
move/(exchangeIsChosen cc dc); rewrite exchangeK => ech.
by exists w; rewrite // E swapE exchangeK chiRhoChosen.
Qed.

Hypothesis big : #|S| + 5 <= k.

Lemma freeColorNextToBlocked e0 : exists e, [/\ e \in free, e != d, e != e0 & adj u (rho e)].
Proof.
have [m seen] := blockedSeesFreeColors sound noPivot blocked.
have [|e ef] := @pickAvoiding _ free [:: d; e0; m; odflt m (chiRho rho u)].
  by rewrite cardFreeColors /=; clear -big; lia.
rewrite !inE !negb_or => /and4P[ed ee0 em own]; exists e; split=> //; apply: nearAdj (seen e ef em) _.
by apply: contraNneq own => ->; rewrite chiRhoChosen // freeIsChosen.
Qed.

Let unmoved e : e \in free -> e != d -> rho' e = rho e.
Proof. by move=> ef ed; rewrite /= !ifN // eq_sym (memNeq (notFree cp) ef). Qed.

Lemma swapIsPivotFree : isPivotFree rho'.
Proof.
apply/forallP=> z; apply/negP=> /[dup] pivot /(rhoPivotP real')[]; rewrite sameSRho => zS all.
have step e : e \in free -> exists y, [/\ y \in SRho rho, adj z y & near y (rho' e)].
  move=> ef; have [w /[dup] /(coloredInSRho real') wS /(chiRhoFree ef)<-] := all e.
  by move/(restrictsByStep wS); rewrite sameSRho.
(* A pivot is within two steps of two neighbors of u, so it is next to u. *)
have uz : adj u z.
  have [e1 [e1f e1d _ ue1]] := freeColorNextToBlocked d; have [e2 [e2f e2d e21 ue2]] := freeColorNextToBlocked e1.
  have [[x1 [_ zx1 +]] [x2 [_ zx2 +]]] := (step e1 e1f, step e2 e2f); rewrite !unmoved // => x1e x2e.
  case: (eqVneq u x1) => [->|ux1]; first by adjacent.
  case: (eqVneq u x2) => [->|ux2]; first by adjacent.
  have uOut := blockedIsOutside; case/eqP: e21; apply: (realizationInjective real); rewrite ?freeIsChosen //.
  by shortCycle u [:: rho e1; x1; z; x2; rho e2].
have /set2P[E|E] : z \in [set v1; v2] by rewrite -two in_setD zS inN.
  (* It is not v1, from which the new vertex of d is too far. *)
  have [x [xS]] := step d df; rewrite E /= eqxx ifN; last by rewrite eq_sym (memNeq (notFree cp) df).
  move=> v1x xc; have cS := inSRho cc; have [y [yS v2y yc]] := restrictsByStep cS v2c.
  case/negP: (lacksC (chiRhoChosen real cc)); have [[uv1 _] [uv2 _]] := (v1U, v2U); have v1Out := outside v1S.
  by have -> : u = x by shortCycle v1 [:: u; v2; y; rho c; x].
by case/negP: v2IsNoPivot; rewrite -E.
Qed.

Lemma swapIsBlockFree : isBlockFree rho'.
Proof.
apply/forallP=> u'; apply/forallP=> c'; apply/negP=> blocked'; have /blockedP[u'B lacks' barred'] := blocked'.
(* A blocked vertex u' shares a free color's vertex with u, and is close to S. So it gets there through v1, and is u. *)
have [_ c'p [v [v' [w [two' _ /chiCore wS vw _]]]]] := shapeOfBlock swapIsSound swapIsPivotFree blocked'.
have E : u' = u.
  have [m seen] := blockedSeesFreeColors swapIsSound swapIsPivotFree blocked'.
  have [e [ef ed em ue]] := freeColorNextToBlocked m; have := seen e ef em; rewrite unmoved // => u'e.
  have /setDP[/[1!inN] u'v _] : v \in N u' :\: SRho rho' by rewrite two' set21.
  have [y []] := restrictsByStep (coreInSRho rho' wS) vw; move/BRhoInSRho: u'B; rewrite sameSRho => u'S yS vy yw.
  have [[eS wSRho] [uv1 v1Out]] := (inSRho (freeIsChosen zeta ef), coreInSRho rho wS, (v1U.1, outside v1S)).
  case: (eqVneq v1 v) => [E|v1v]; last by tooClose [:: rho e; u'; v; y; w].
  by rewrite -E in u'v; shortCycle v1 [:: u; rho e; u'].
(* Then u lacks both c' and d, and both are barred from v2. That makes v2 a pivot. *)
rewrite {u' blocked' two'}E in u'B lacks' barred'; have v2In : v2 \in N u :\: SRho rho' by rewrite sameSRho two set22.
case/negP: v2IsNoPivot; apply: (@starvedNeighborIsPivot _ _ _ _ _ real' u v2 [set c'; d]) => //.
- exact: (chosenAreCandidates swapIsSound).
- by rewrite sameSRho two !cards2 v12 (memNeq (notFree c'p) df).
have moved : rho' d = rho c by rewrite /= eqxx ifN // eq_sym (memNeq (notFree cp) df).
move=> _ /set2P[]->; first by split=> //; apply: barred'.
split; last by exists (rho c); rewrite ?restrictsV2 // -moved chiRhoChosen.
by apply: contra (lacksC (chiRhoChosen real cc)) => /colorsP[x /[1!inNc] + /(chiRhoFree df) E]; rewrite E moved.
Qed.
End Swap.

(** Lemma 4.24. The construction: if a color c blocks a vertex u, swap c with any free color on a neighbor of u. *)
Variant unblocks rho : assignment zeta -> Prop :=
| NoBlock of isBlockFree rho : unblocks rho rho
| SwapBlock u c d of isBlocked rho u c & d \in free & adj u (rho d) : unblocks rho (swap rho c d).

(** Lemma 4.24. Whichever blocked vertex is taken, there is such a color. *)
Theorem blockedHasFreeNeighbor rho u c : #|S| + 3 <= k -> isSound rho -> isPivotFree rho -> isBlocked rho u c ->
  exists2 d, d \in free & adj u (rho d).
Proof.
move=> big sound noPivot blocked; have [m seen] := blockedSeesFreeColors sound noPivot blocked.
have [|d df] := @pickAvoiding _ free [:: m; odflt m (chiRho rho u)]; first by rewrite cardFreeColors /=; clear -big;
  lia.
rewrite !inE negb_or => /andP[dm own]; exists d => //; apply: nearAdj (seen d df dm) _.
by apply: contraNneq own => ->; rewrite (chiRhoChosen sound) // freeIsChosen.
Qed.

Corollary unblockExists rho : #|S| + 5 <= k -> isSound rho -> isPivotFree rho -> exists rho', unblocks rho rho'.
Proof.
move=> big sound noPivot; case: (boolP (isBlockFree rho)) => [|/forallPn[u /forallPn[c /negPn blocked]]].
  by exists rho; apply: NoBlock.
have [|d df ud] := blockedHasFreeNeighbor _ sound noPivot blocked; first by apply: leq_trans big; rewrite leq_add2l.
by exists (swap rho c d); apply: SwapBlock blocked df ud.
Qed.

(** Lemma 4.24. It makes a pivot-free, almost 11-safe realization feasible. *)
Theorem unblock X rho rho' : #|S| + 5 <= k -> isSound rho -> isPivotFree rho -> isAlmostSafe X rho 11 ->
  unblocks rho rho' -> isFeasible X rho'.
Proof.
move=> big sound noPivot safe [noBlock|u c d blocked df ud].
  by split=> //; apply: almostSafeMonotone safe.
have [_ cp [v1 [v2 [w1 [two v12 w1c v1w1 v2c]]]]] := shapeOfBlock sound noPivot blocked.
have [y1 [y1S v1y1 y1w1]] := restrictsByStep (coreInSRho rho (chiCore w1c)) v1w1; split.
- by apply: (@swapIsSound rho u v1 v2 w1 y1).
- exact: (swapKeepsSafety X rho 11 (plannedIsChosen cp) (freeIsChosen zeta df)).2.
- by apply: (@swapIsPivotFree rho u v1 v2 w1 y1).
by apply: (@swapIsBlockFree rho u v1 v2 w1 y1).
Qed.
End Unblocking.
