(* Section 4.4: why Resolve(u) finds little in its way (Lemmas 4.44 and 4.46). All of this file speaks of one moment of
   Algorithm 2: the vertices of R are resolved, the coloring is ψ, and u is next. Nothing here needs k to be large, or
   more of the earlier calls than isState says. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks Colorings Core Profiles Distance Paths Realization.
From BColor Require Import Feasibility ExceptionalVertex Resolve.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TowardExtension.
Variables (G : graph) (S : fenCore G) (X : extension S).
Implicit Types (a u v w y z : G) (q r : seq G).

Lemma connectNear u v : near u v -> connect adj u v.
Proof. by case/nearP=> [->|/connect1]. Qed.

Lemma extensionNearCore v z : v \in S -> z \in X -> connect adj z v -> z \in S.
Proof.
by move=> vS zX zv; apply: contraLR (vS) => zS; rewrite (addedVertexIsAlone zX zS (coreInExtension X vS) zv).
Qed.

Lemma nearExtension v : distance X v <= 1 -> exists2 z, z \in X & near v z.
Proof.
case: (boolP (v \in X)) => [vX _|/distanceDown[z /adjNear vz ->]]; first by exists v; rewrite ?nearxx.
by rewrite ltnS leqn0 distanceEq0; exists z.
Qed.

Lemma pathToCat u r w q : isPath u r -> adj (last u r) w -> isPathTo X w q ->
  {in u :: r, forall z, z \notin X /\ z \notin w :: q} -> isPathTo X u (r ++ w :: q).
Proof.
move=> + + Q; elim: r u => [|a r IH] u P lw out; have [uX uq] := out u (mem_head _ _); apply/pathToCons => //.
case/and3P: P => /andP[ua P] ur Ur; split=> //; first by rewrite -cat_cons mem_cat negb_or ur.
by apply: IH => // [|z zr]; [apply/andP | apply: out; rewrite in_cons zr orbT].
Qed.

(* What a shortest path from y to S⁺ may visit: y, a neighbor of y that is nearer, and vertices that are much nearer. *)
Definition isBelow y a := [|| a == y, adj y a && (distance X a < distance X y) | (distance X a).+1 < distance X y].

Lemma shortestPath y : exists2 q, isPathTo X y q & {in q, forall a, isBelow y a && (distance X a < distance X y)}.
Proof.
have [n] := ubnP (distance X y); elim: n y => // n IH y.
case: (boolP (y \in X)) => [yX _|yX]; first by exists [::]; first exact: pathToNil.
have [z yz E] := distanceDown yX; rewrite {1}E => /IH[q Q down].
have below a : a \in z :: q -> isBelow y a && (distance X a < distance X y).
  rewrite /isBelow E !ltnS => /predU1P[->|/down/andP[_ lt]]; first by rewrite yz leqnn orbT.
  by rewrite lt (ltnW lt) !orbT.
by exists (z :: q) => //; apply/pathToCons; split=> //; apply/negP=> /below; rewrite ltnn andbF.
Qed.

Lemma pathBelow y w : adj y w -> exists2 q, isPathTo X w q & {in q, forall a, isBelow y a}.
Proof.
move=> yw; case: (boolP (w \in X)) => wX; first by exists [::]; first exact: pathToNil.
case: (ltnP (distance X w) (distance X y)) => wy.
  have [q Q down] := shortestPath w; exists q => // a /down/andP[_ lt].
  by rewrite /isBelow (leq_ltn_trans lt wy) !orbT.
have [q Q down] := shortestPath y; exists (y :: q) => [|a /predU1P[->|/down/andP[] //]]; last by rewrite /isBelow eqxx.
apply/pathToCons; split=> //; first exact: adjSym.
by rewrite in_cons eq_sym (negPf (adjNeq yw)); apply/negP=> /down; rewrite ltnNge wy andbF.
Qed.
End TowardExtension.

Section ResolveLemmas.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (rho : assignment zeta).
Variables (e : option G) (R : {set G}) (psi : partial G k) (u : G).
Hypotheses (real : isRealization rho) (state : isState X rho e R psi) (turn : isNext X rho e R u).
Implicit Types (v w x y z : G) (c : 'I_k).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).
Local Notation U := (uncoloredNeighbors psi u).
Local Notation C := (colorsMissingAround psi u).

Lemma oldIsColored v : v \in SRho -> v \in colored psi.
Proof. exact/subsetP/(stateOld state). Qed.

Lemma nextIsColored : u \in colored psi.
Proof. exact/oldIsColored/BRhoInSRho/(nextIsChosen turn). Qed.

Lemma inU v : v \in U -> [/\ adj u v, v \notin colored psi, v \notin SRho, v \notin S & v \notin NS R].
Proof.
case/uncoloredNeighborsP=> uv vn; move: (vn); rewrite {1}(stateColored state) in_setU => /norP[vS vR].
by split=> //; apply: notInSRhoOutside vS.
Qed.

(* ---------- Lemma 4.44 ---------- *)

(* The vertices that earlier calls have colored, and those of them that are next to u or in some W_v. *)
Definition fresh := colored psi :\: SRho.
Definition nearby := [set w in fresh | adj u w || [exists v in U, restricts rho psi v w]].

(* The way from u to a nearby vertex passes only unresolved vertices of B_ρ, and vertices of U. *)
Definition waiting := BRho :\: R :|: U.

Lemma waitingIsUntouched z : z \in waiting -> z \notin R /\ z \notin fresh.
Proof.
rewrite [z \in fresh]in_setD => /setUP[/setDP[/BRhoInSRho-> //]|/inU[_ /negPf-> zS _ _]]; rewrite andbF; split=> //.
by apply: contra zS => /(stateChosen state)/BRhoInSRho.
Qed.

Lemma nextIsWaiting : u \in waiting.
Proof. by rewrite in_setU in_setD (nextIsChosen turn) (nextIsUnresolved turn). Qed.

Lemma wayToNearby w : w \in nearby -> exists v x, [/\ v \in waiting, x \in waiting, near u v, near v x & adj x w].
Proof.
case/setIdP=> _ /orP[uw|/exists_inP[v vU]]; first by exists u, u; rewrite nextIsWaiting nearxx.
have [/adjNear uv _ _ _ vR] := inU vU; have vW : v \in waiting by rewrite in_setU vU orbT.
case/orP=> [vw|/exists_inP[x xB /linkP[_ /adjSym xw vx _ _]]]; first by exists v, v; rewrite nearxx.
exists v, x; split=> //; last exact: adjNear.
by rewrite in_setU in_setD xB (contraNN _ vR) // => xR; apply: memNS xR (adjSym vx).
Qed.

Lemma nearbyIsFresh w : w \in nearby -> [/\ w \in fresh, w \notin SRho, w \notin S & w \in NS R].
Proof.
case/setIdP=> wF _; case/setDP: (wF); rewrite (stateColored state) in_setU => + wS; rewrite (negPf wS).
by split=> //; apply: notInSRhoOutside wS.
Qed.

(* One earlier call colors only one nearby vertex. *)
Lemma oneNearbyPerCall y w w' : y \in R -> w \in nearby -> w' \in nearby -> adj y w -> adj y w' -> w = w'.
Proof.
move=> yR wN w'N yw yw'; apply/eqP/contraT => ww'; have [wF _ wS _] := nearbyIsFresh wN.
have [v [x [/waitingIsUntouched[_ vF] /waitingIsUntouched[xR xF] uv vx xw]]] := wayToNearby wN.
have [v' [x' [/waitingIsUntouched[_ v'F] /waitingIsUntouched[_ x'F] uv' vx' xw']]] := wayToNearby w'N.
have [_ uF] := waitingIsUntouched nextIsWaiting.
by shortCycle w [:: y; w'; x'; v'; u; v; x].
Qed.

Section ColoredInTurn.
(* The nearby vertex w was colored for y, and neither u nor y is exceptional. So y is no farther from S⁺ than u. *)
Variables (y w : G).
Hypotheses (eu : e != Some u) (ey : e != Some y) (yR : y \in R) (wN : w \in nearby) (yw : adj y w).

Lemma earlierIsNearer : distance X y <= distance X u.
Proof. exact: (stateInOrder state yR ey (nextIsChosen turn) (nextIsUnresolved turn)). Qed.

Lemma earlierIsConnected : connect adj u y.
Proof.
have [v [x [_ _ /connectNear uv /connectNear vx /connect1 xw]]] := wayToNearby wN.
exact: connect_trans uv (connect_trans vx (connect_trans xw (connect1 (adjSym yw)))).
Qed.

Lemma nextIsOffExtension : u \notin X.
Proof.
apply/negP=> uX; have yX : y \in X by rewrite -distanceEq0 -leqn0 (leq_trans earlierIsNearer) // leqn0 distanceEq0.
case: (boolP (u \in S)) => uS; last first.
  by case/negP: (nextIsUnresolved turn); rewrite -(addedVertexIsAlone uX uS yX earlierIsConnected).
have yS : y \in S by apply: extensionNearCore uS yX _; rewrite connectC earlierIsConnected.
have [v [x [/waitingIsUntouched[_ vF] /waitingIsUntouched[xR xF] uv vx xw]]] := wayToNearby wN.
have [wF _ wS _] := nearbyIsFresh wN.
by shortOuter w [:: y] [:: x; v; u].
Qed.

Lemma uncoloredIsApart v : v \in U -> ~~ near y v.
Proof.
case/inU=> _ _ vS _ vR; apply/nearP=> -[E|/(memNS yR)]; last exact/negP.
by case/negP: vS; rewrite -E BRhoInSRho // (stateChosen state).
Qed.

Lemma waitingIsOffExtension z : z \in waiting -> z \notin X.
Proof.
case/setUP=> [/setDP[zB zR]|zU].
  by apply: contra nextIsOffExtension; rewrite -!distanceEq0 -!leqn0; apply/leq_trans/(nextIsNearest turn).
apply: contra (uncoloredIsApart zU) => zX; have [/adjSym zu _ _ zS _] := inU zU.
have [|a aX ya] := @nearExtension _ _ X y.
  by rewrite (leq_trans earlierIsNearer) // (leq_trans (distanceAdj X zu)) // ltnS leqn0 distanceEq0.
rewrite -(addedVertexIsAlone zX zS aX) //.
exact: connect_trans (connect1 zu) (connect_trans earlierIsConnected (connectNear ya)).
Qed.

Lemma waitingIsNotBelow z : z \in waiting -> ~~ isBelow X y z.
Proof.
have := earlierIsNearer; rewrite /isBelow => yu /setUP[/setDP[zB zR]|zU].
  by have := nextIsNearest turn eu zB zR; rewrite (negPf (memNeq zR yR)); clear -yu; lia.
case/norP: (uncoloredIsApart zU); rewrite eq_sym => /negPf-> /negPf-> /=.
by have [/adjSym/(distanceAdj X) + _ _ _ _] := inU zU; clear -yu; lia.
Qed.

(* So the way from u to w goes on, through y or below it, to a path to S⁺. On it, w is the first fresh vertex. *)
Lemma pathThroughNearby : exists2 q, isPathTo X u q & head u [seq z <- q | z \in fresh] = w.
Proof.
have [v [x [vW xW uv vx xw]]] := wayToNearby wN; have [wF _ _ _] := nearbyIsFresh wN.
have [|r [P Ur E sub _]] := @walkToPath _ u [:: v; x]; first by rewrite /= uv vx.
have way z : z \in u :: r -> z \in waiting.
  by case/predU1P=> [->|/sub]; [apply: nextIsWaiting | rewrite mem_seq2 => /pred2P[]->].
have [q Q below] := pathBelow X yw; exists (r ++ w :: q).
  apply: pathToCat => // [||z /way zW]; [exact/andP | by rewrite E | split; first exact: waitingIsOffExtension].
  have [_ zF] := waitingIsUntouched zW.
  by rewrite in_cons negb_or (memNeq zF wF) (contra (below z)) ?waitingIsNotBelow.
rewrite filter_cat (@eq_in_filter _ _ pred0 r) ?filter_pred0 /= ?wF // => z zr.
by have /way/waitingIsUntouched[_ /negPf] : z \in u :: r by rewrite in_cons zr orbT.
Qed.
End ColoredInTurn.

Lemma exceptionalSeesStart : e = Some u -> psi =1 chiRho rho.
Proof. by move=> eu; apply: (stateAtStart real state eu (nextIsUnresolved turn)). Qed.

(** Lemma 4.44. At most three vertices that earlier calls have colored are next to u or restrict a neighbor of u. *)
Theorem fewColoredNearby : #|nearby| <= 3.
Proof.
case: (eqVneq e (Some u)) => [/exceptionalSeesStart E|eu].
  suff -> : nearby = set0 by rewrite cards0.
  by apply/setP=> w; rewrite inE /fresh (eqColored E) (coloredChiRho real) setDv in_set0.
(* One may be colored for the exceptional vertex. Each other gives u a path to S⁺ of its own. *)
pose inTurn := [set w | [exists y in R, (e != Some y) && adj y w]].
rewrite -(cardsID inTurn nearby) (@leq_add _ _ 2 1) //; last first.
  have first w : w \in nearby :\: inTurn -> exists y, [/\ w \in nearby, y \in R, e = Some y & adj y w].
    case/setDP=> wN; have [_ _ _ /NSP[y yR yw]] := nearbyIsFresh wN; rewrite inE => /exists_inPn/(_ y yR).
    by rewrite yw andbT negbK => /eqP; exists y.
  apply/card_le1_eqP=> w w' /first[y [wN yR E yw]] /first[y' [w'N _]]; rewrite E => -[<-] yw'.
  exact: oneNearbyPerCall yR w'N wN yw' yw.
have through w : w \in nearby :&: inTurn ->
    u \notin S /\ exists2 q, isPathTo X u q & head u [seq z <- q | z \in fresh] = w.
  case/setIP=> wN /[1!inE] /exists_inP[y yR /andP[ey yw]]; split; last exact: pathThroughNearby yw.
  exact: contra (@coreInExtension _ _ X u) (nextIsOffExtension ey yR wN yw).
rewrite leqNgt; apply/card_gt2P=> -[a [b [c [[]]]]].
move=> /through[uS [q1 P1 <-]] /through[_ [q2 P2 <-]] /through[_ [q3 P3 <-]].
by case: (atMostTwoPaths uS P1 P2 P3) => ->; rewrite eqxx => -[].
Qed.

(* ---------- Lemma 4.46 ---------- *)

(* The vertex w is a cause for the edge cv to be missing from H'. *)
Definition isCause c v w := [&& c \in C, v \in U, restricts rho psi v w & psi w == Some c].

(* The edges that H' lacks: those with a cause in B_ρ, and the others. *)
Definition E1 := [set f | [exists w in BRho, isCause f.1 f.2 w]].
Definition E2 := [set f | [exists w, isCause f.1 f.2 w]] :\: E1.

Lemma hasCause c v : c \in C -> v \in U -> ~~ allows rho psi c v -> exists w, isCause c v w.
Proof. by move=> cC vU /barredP[w vw /eqP wc]; exists w; apply/and4P. Qed.

Lemma causeIsApart c v w : isCause c v w -> ~~ near u w.
Proof.
case/and4P; rewrite in_setC -inNc => cC _ _ /eqP wc; apply: contra cC => uw.
exact: memColors uw wc.
Qed.

(* A cause is two steps from v at most, and not by way of u. *)
Lemma wayToCause c v w : isCause c v w ->
  exists x, [/\ adj v x, near x w, x != u, x \in colored psi & x = w \/ x \in BRho].
Proof.
move=> cause; have far := causeIsApart cause; suff [x [vx xw xn xB]] :
    exists x, [/\ adj v x, near x w, x \in colored psi & x = w \/ x \in BRho].
  by exists x; split=> //; apply: contraNneq far => <-.
case/and4P: cause => _ _ /orP[vw /eqP/memColored wn|/exists_inP[x xB /linkP[_ /adjSym/adjNear xw vx _ _]] _].
  by exists w; rewrite nearxx; split; auto.
by exists x; rewrite oldIsColored ?BRhoInSRho //; split; auto.
Qed.

(* Causes at two vertices of U can neither coincide nor both be in S. *)
Lemma sameCause c c' v v' w w' : isCause c v w -> isCause c' v' w' -> w = w' \/ w \in S /\ w' \in S -> v = v'.
Proof.
move=> one two same; apply/eqP/contraT => vv'; have un := nextIsColored.
have [[x [vx xw xu _ _]] [x' [vx' xw' _ x'n _]]] := (wayToCause one, wayToCause two).
case/and4P: one => _ /inU[uv vn _ vS _] _ /eqP/memColored wn.
case/and4P: two => _ /inU[uv' _ _ _ _] _ /eqP/memColored w'n.
case: same => [E|[wS w'S]]; last by shortOuter v [:: x; w] [:: u; v'; x'; w'].
have xn : v != x by distinct.
by rewrite -E in xw'; shortCycle v [:: u; v'; x'; w; x].
Qed.

(* Two causes in S at one vertex v both come through a neighbor of v in B. *)
Lemma twoCoreCauses c c' v w w' : isCause c v w -> isCause c' v w' -> w \in S -> w' \in S -> w != w' ->
  exists x, [/\ x \in B zeta, adj v x & x != u].
Proof.
move=> one two wS w'S ww'; have [[x [vx xw xu _ xB]] [x' [vx' xw' _ _ x'B]]] := (wayToCause one, wayToCause two).
case/and4P: one => _ /inU[_ _ _ vS _] _ _; have E : x = x' by shortOuter v [:: x; w] [:: x'; w'].
rewrite -{x' vx'}E in xw' x'B; exists x; split=> //.
have /setUP[//|/(rangeOutside real) xS] : x \in BRho.
  by case: xB x'B => // E [] // E'; rewrite -E -E' eqxx in ww'.
by case/eqP: ww'; apply: (oneCoreNeighbor xS wS w'S); apply/adjSym/nearAdj => //; distinct.
Qed.

(* That cannot happen in turn: the neighbor in B is nearer to S⁺ than u, so it has had v colored. *)
Lemma oneCoreCause c c' v v' w w' :
  e != Some u -> isCause c v w -> isCause c' v' w' -> w \in S -> w' \in S -> w = w'.
Proof.
move=> eu one two wS w'S; have E := sameCause one two (or_intror (conj wS w'S)); rewrite -{v'}E in two.
apply/eqP/contraT => /(twoCoreCauses one two wS w'S)[x [xB vx /eqP[]]]; have xS := BCore xB.
case/and4P: one => _ /inU[uv _ _ vS vR] _ _; apply: (oneCoreNeighbor vS xS _ (adjSym vx) uv).
apply: (@extensionNearCore _ _ X x) (connect_trans (connect1 uv) (connect1 vx)) => //.
rewrite -distanceEq0 -leqn0; apply: leq_trans (nextIsNearest turn eu (_ : x \in _) _) _.
- by rewrite in_setU xB.
- by apply: contra vR => xR; apply: memNS xR (adjSym vx).
by rewrite leqn0 distanceEq0 coreInExtension.
Qed.

Lemma causeOfE2 c v : (c, v) \in E2 -> exists2 w, isCause c v w & (w \in S) || (w \in nearby :\: N u).
Proof.
case/setDP; rewrite 2!inE /= => /existsP[w cause] /exists_inPn/(_ w); rewrite cause => wB; exists w => //.
have /norP[_ far] := causeIsApart cause; case/and4P: cause => _ vU vw /eqP/memColored wn.
case: (boolP (w \in S)) => //= wS; rewrite in_setD inN far inE in_setD wn andbT /=; apply/andP; split.
  by apply/negP=> /outsideInBRho/(_ wS)/wB.
by apply/orP; right; apply/exists_inP; exists v.
Qed.

(* The vertices that earlier calls have colored next to u cause no missing edge, which leaves fewer that do. *)
Lemma cardE2 : e != Some u -> #|E2| + #|nearby :&: N u| <= 4.
Proof.
move=> eu; pose inCore := [set w in S | [exists c, exists v, isCause c v w]].
have one : #|inCore| <= 1.
  apply/card_le1_eqP=> w w' /setIdP[wS /existsP[c /existsP[v cause]]] /setIdP[w'S /existsP[c' /existsP[v' cause']]].
  exact: oneCoreCause eu cause' cause w'S wS.
suff : #|E2| <= #|inCore| + #|nearby :\: N u|.
  by have := cardsID (N u) nearby; have := fewColoredNearby; clear -one; lia.
apply: leq_trans (cardsU_le _ _); apply: (@cardByPartners _ _ _ _ (fun f w => isCause f.1 f.2 w)).
  case=> c v /causeOfE2[w cause /orP[wS|wN]]; exists w => //; apply/setUP; [left | by right].
  by rewrite inE wS; apply/existsP; exists c; apply/existsP; exists v.
case=> c v [c' v'] w _ _ _ /= cause cause'; rewrite (sameCause cause cause' (or_introl erefl)).
by case/and4P: cause cause' => _ _ _ /eqP wc /and4P[_ _ _]; rewrite wc => /eqP[->].
Qed.

Lemma exceptionalCauseOfE2 c v : e = Some u -> (c, v) \in E2 -> exists2 w, isCause c v w & w \in S.
Proof.
move=> /exceptionalSeesStart E /causeOfE2[w cause /orP[wS|/setDP[/setIdP[]]]]; first by exists w.
by rewrite /fresh (eqColored E) (coloredChiRho real) setDv inE.
Qed.

Hypothesis big : #|S| <= k.

Lemma chosenAreRainbow w w' c : w \in BRho -> w' \in BRho -> psi w = Some c -> psi w' = Some c -> w = w'.
Proof.
have color z : z \in BRho -> psi z = Some c -> if c < #|B zeta| then z \in B zeta /\ chi zeta z = Some c else z = rho c.
  case/setUP=> [zB|/rangeP[d dc ->]].
    have [d zd] := coreChi zeta (BCore zB); rewrite (stateExtends state (chiRhoExtends rho zd)) => -[<-].
    by rewrite (BColorIsLow zB zd).
  by rewrite (stateExtends state (chiRhoChosen real dc)) => -[<-]; rewrite inE in dc; rewrite ltnNge dc.
move=> /color one /color two /one + /two; case: ifP => [_ [wB wc] [w'B]|_ -> //].
exact: BIsRainbow (leq_trans (cardBLeCore zeta) big) wB w'B wc.
Qed.

(** Lemma 4.46. The edges that H' lacks split into E1, with at most one at each color, and E2, with at most four. For
    the exceptional vertex the edges of E2 all meet in one vertex instead; by the erratum, there can be several. *)
Theorem almostComplete : [/\
  forall c v, ((c, v) \in E1 :|: E2) = [&& c \in C, v \in U & ~~ allows rho psi c v],
  [disjoint E2 & E1],
  forall c v v', (c, v) \in E1 -> (c, v') \in E1 -> v = v',
  e != Some u -> #|E2| <= 4 &
  e = Some u -> forall c c' v v', (c, v) \in E2 -> (c', v') \in E2 -> v = v'].
Proof.
split=> [c v||c v v'|/cardE2|eu c c' v v'].
- apply/idP/and3P => [cv|[cC vU /(hasCause cC vU)[w cause]]]; last first.
    by rewrite in_setU in_setD orbC; case: (_ \in E1); rewrite ?orbT // orbF inE; apply/existsP; exists w.
  have [w /and4P[cC vU vw /eqP wc]] : exists w, isCause c v w.
    by case/setUP: cv => [/[1!inE] /exists_inP[w]|/causeOfE2[w]]; exists w.
  by split=> //; apply/barredP; exists w.
- by rewrite disjoints_subset subsetDr.
- rewrite !inE => /exists_inP[w wB one] /exists_inP[w' w'B two]; apply: (sameCause one two); left.
  by case/and4P: one two => _ _ _ /eqP wc /and4P[_ _ _ /eqP]; apply: chosenAreRainbow wc.
- exact/leq_trans/leq_addr.
move=> /(exceptionalCauseOfE2 eu)[w one wS] /(exceptionalCauseOfE2 eu)[w' two w'S].
by apply: (sameCause one two); right.
Qed.
End ResolveLemmas.
