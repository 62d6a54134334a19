(* Section 4.4: the vertex that Algorithm 2 resolves out of turn (Lemma 4.43).

   The later lemmas need only that the algorithm has a good start: each vertex of B_ρ but the first lacks many colors,
   and each uncolored vertex that is close to nearly all colors is a neighbor of the first. Two sets that both hold
   nearly all of range(ρ) share three vertices outside S, and as no short cycle leaves S, that pins down where the sets
   lie. So the paper's two tests give a good start if 3p + 18 <= k. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance Realization.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma cardShared (T : finType) (A C R : {set T}) : #|A :&: R| + #|C :&: R| <= #|A :&: C :&: R| + #|R|.
Proof. by rewrite -cardsUI addnC -setIIl leq_add2l subset_leq_card // subUset !subsetIr. Qed.

Section ExceptionalVertex.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (rho : assignment zeta).
Implicit Types (a b u v w x y : G) (A C : {set G}) (e : option G).
Local Notation B := (B zeta).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).
Local Notation chiRho := (chiRho rho).

(* L_v: the vertices of S_ρ that are next to v, or next to a neighbor of v in B_ρ. *)
Definition L v := [set a in SRho | adj v a || [exists x in BRho, adj v x && adj x a]].

Definition isCrowded u := (u \in BRho) && (k <= #|N u :&: BRho| + #|S| + 8).
Definition isSurrounded v := (v \notin SRho) && (k <= #|L v| + 3).

(** Algorithm 2. The exceptional vertex is any crowded vertex. If there is none, it is any neighbor in B_ρ of any
    surrounded vertex; by the erratum, the neighbor in B if there is one. *)
Inductive isExceptional : option G -> Prop :=
| ExceptionalCrowded u : isCrowded u -> isExceptional (Some u)
| ExceptionalSurrounded v u : (forall x, ~~ isCrowded x) -> isSurrounded v -> u \in BRho -> adj v u ->
    (v \in NS B -> u \in B) -> isExceptional (Some u)
| NoExceptional : (forall x, ~~ isCrowded x) -> (forall v, ~~ isSurrounded v) -> isExceptional None.

Definition isEnclosed v := (v \notin SRho) && (#|~: colors chiRho (L v)| <= 3).

(* What Lemmas 4.45 and 4.47 need of the vertex e that goes first, if any does. *)
Record isGoodStart e : Prop := GoodStart {
  startIsChosen : forall u, e = Some u -> u \in BRho;
  othersLackColors : {in BRho, forall u, #|~: colors chiRho (Nc u)| <= 5 -> e = Some u};
  startIsNextToEnclosed : forall v, isEnclosed v -> exists2 u, e = Some u & adj u v }.

(* ---------- Where two sets with much in common lie ---------- *)

Lemma notInSRhoOutside v : v \notin SRho -> v \notin S.
Proof. exact/contra/coreInSRho. Qed.

Lemma outsideInBRho v : v \in SRho -> v \notin S -> v \in BRho.
Proof. by case/setUP=> [->|/rangeInBRho]. Qed.

Lemma LInSRho v a : a \in L v -> a \in SRho.
Proof. by case/setIdP. Qed.

(* The first step x from v toward a vertex of L_v. *)
Lemma stepToward v a : a \in L v -> exists x, [/\ x \in SRho, adj v x, near x a & x = a \/ x \in BRho].
Proof.
case/setIdP=> aS /orP[va|/exists_inP[x xB /andP[vx /adjNear xa]]]; first by exists a; rewrite nearxx; split; auto.
by exists x; rewrite BRhoInSRho //; split; auto.
Qed.

Lemma hasChosenNeighbor v : v \notin SRho -> 1 < #|L v| -> exists2 u, u \in BRho & adj v u.
Proof.
move=> /notInSRhoOutside vS /card_gt1P[a [b [aL bL /eqP ab]]].
case: (boolP [exists u in BRho, adj v u]) => [/exists_inP //|/exists_inPn none].
have core y : y \in L v -> y \in S /\ adj y v.
  case/stepToward=> x [xS vx _ [<-|/none]]; last by rewrite vx.
  by rewrite adjC; split=> //; apply: contraLR vx => /(outsideInBRho xS)/none.
by case: ab; case: (core a aL) (core b bL) => aS av [bS bv]; apply: (oneCoreNeighbor vS).
Qed.

Lemma sharedByTwoNeighborhoods u u' : 1 < #|N u :&: N u' :\: S| -> u = u'.
Proof.
case/card_gt1P=> a [b []]; rewrite !in_setD !in_setI !inN => /and3P[aS ua u'a] /and3P[_ ub u'b] ab.
by shortCycle a [:: u; b; u'].
Qed.

Lemma sharedWithNeighborhood u v : u \in SRho -> v \notin SRho -> 1 < #|N u :&: L v :\: S| -> adj u v.
Proof.
move=> uS vS /card_gt1P[a [b []]]; rewrite !in_setD !in_setI !inN => /and3P[aS ua aL] /and3P[_ ub bL] ab.
have [[aR bR] vOut] := (LInSRho aL, LInSRho bL, notInSRhoOutside vS).
have [[x [xS vx xa _]] [y [yS vy yb _]]] := (stepToward aL, stepToward bL).
have E : x = y by shortCycle v [:: x; a; u; b; y].
rewrite -{y yS vy}E in yb; case/nearP: xa => [E|xa].
  by rewrite E in yb; have ab' := nearAdj yb ab; shortCycle a [:: u; b].
by have -> : u = x; [shortCycle a [:: u; b; x] | adjacent].
Qed.

(* Two shared vertices would not do here: they could be the inner vertices of a path from v to w. *)
Lemma sharedByTwoReaches v w : v \notin SRho -> w \notin SRho -> v != w -> 2 < #|L v :&: L w :\: S| ->
  exists u, [/\ u \in BRho, adj v u, adj w u & L v :&: L w \subset Nc u].
Proof.
move=> vS wS vw many; have [vOut wOut] := (notInSRhoOutside vS, notInSRhoOutside wS).
have /card_gt0P[a0 /setDP[/setIP[a0v a0w] a0S]] := ltnW (ltnW many); have a0R := LInSRho a0v.
have [[x [xS vx xa xB]] [y [yS wy ya _]]] := (stepToward a0v, stepToward a0w).
(* All shared vertices are reached through the same x from v, and through the same y from w. *)
have both b : b \in L v :&: L w -> near x b /\ near y b.
  case/setIP=> bv bw; have bR := LInSRho bv.
  have [[x' [x'S vx' xb _]] [y' [y'S wy' yb _]]] := (stepToward bv, stepToward bw).
  have -> : x = x' by shortCycle v [:: x; a0; y; w; y'; b; x'].
  by have -> : y = y' by shortCycle w [:: y; a0; x; v; x'; b; y'].
have [a /setDP[/both[nxa nya] aS]] := @pickAvoiding _ _ [:: x; y] many; rewrite !inE => /norP[ax ay].
have [b /setDP[/both[xb yb] _]] := @pickAvoiding _ _ [:: a] (ltnW many); rewrite !inE => ba.
have E : x = y by shortCycle a [:: x; b; y]; apply: nearAdj; rewrite // nearC.
exists x; split=> //; [by case: xB => // ->; apply: outsideInBRho | by rewrite E |].
by apply/subsetP=> z /both[]; rewrite inNc.
Qed.

(* ---------- Lemma 4.43 ---------- *)

Hypothesis real : isRealization rho.

Lemma cardBRhoLe : #|S| <= k -> #|BRho| <= k.
Proof. by move/(leq_trans (cardBLeCore zeta))/subnKC=> {2}<-; rewrite -(cardRange real) cardsU_le. Qed.

Lemma cardInRange A : #|A :&: range rho| <= #|A :\: S|.
Proof. by apply/subset_leq_card/subsetP=> a /setIP[aA /(rangeOutside real) aS]; apply/setDP. Qed.

Lemma cardL v : #|L v| <= #|L v :&: S| + #|L v :&: range rho|.
Proof.
apply: leq_trans (cardsU_le _ _); rewrite -setIUr subset_leq_card // subsetIidl.
by apply/subsetP=> a /LInSRho.
Qed.

Lemma cardInCore A : #|A :&: S| <= #|S|.
Proof. exact/subset_leq_card/subsetIr. Qed.

(** Lemma 4.43(a). At most one vertex of B_ρ has k - p - 8 neighbors in B_ρ. *)
Theorem atMostOneCrowded u u' : 3 * #|S| + 18 <= k -> isCrowded u -> isCrowded u' -> u = u'.
Proof.
move=> big /andP[_ many] /andP[_ many']; apply: sharedByTwoNeighborhoods.
have := cardShared (N u) (N u') BRho; have := cardBRhoLe; have := cardsD_ge (N u :&: N u') S.
have := subset_leq_card (subsetIl (N u :&: N u') BRho); lia.
Qed.

(** Lemma 4.43(b). Every vertex v outside S_ρ with k - 3 vertices in L_v is a neighbor of that vertex. *)
Theorem surroundedAreNextToCrowded u v : 2 * #|S| + 13 <= k -> isCrowded u -> isSurrounded v -> adj u v.
Proof.
move=> big /andP[/BRhoInSRho uS many] /andP[vS reach]; apply: sharedWithNeighborhood => //.
have : #|N u :&: BRho| <= #|B| + #|N u :&: range rho|.
  by rewrite setIUr (leq_trans (cardsU_le _ _)) // leq_add2r subset_leq_card // subsetIr.
have := cardShared (N u) (L v) (range rho); have := cardInRange (N u :&: L v); rewrite (cardRange real).
have := cardL v; have := cardInCore (L v); have := cardBLeCore zeta; clear uS vS; lia.
Qed.

(* If v and w hang on one vertex u outside S and both reach S, then they reach it through u. *)
Lemma reachCoreOnce u v w : u \in SRho -> u \notin S -> v \notin SRho -> v != w -> adj v u -> adj w u ->
  0 < #|L w :&: S| -> #|L v :&: S| <= 1.
Proof.
move=> uR uS vS vw vu wu /card_gt0P[t /setIP[/stepToward[y [yS wy yt _]] tS]]; have vOut := notInSRhoOutside vS.
have next s : s \in L v :&: S -> s \in S /\ adj s u.
  case/setIP=> /stepToward[x [xS vx xs _]] sS; split=> //; apply/adjSym/nearAdj; last by distinct.
  by have <- : x = u by shortOuter v [:: x; s] [:: u; w; y; t].
by apply/card_le1_eqP=> s s' /next[sS su] /next[s'S s'u]; apply: (oneCoreNeighbor uS).
Qed.

(** Lemma 4.43(c). Without such a vertex, any two such v have a common neighbor in B. By the erratum, this replaces the
    claim that there are no two. *)
Theorem surroundedShareANeighborInB v w : 2 * #|S| + 9 <= k -> (forall x, ~~ isCrowded x) ->
  isSurrounded v -> isSurrounded w -> v != w -> exists2 u, u \in B & adj v u && adj w u.
Proof.
move=> big none /andP[vS reachV] /andP[wS reachW] vw.
have shared : k <= #|L v :&: L w :&: range rho| + #|L v :&: S| + #|L w :&: S| + 6.
  have := cardShared (L v) (L w) (range rho); have := cardL v; have := cardL w; rewrite (cardRange real).
  clear -reachV reachW; lia.
have [coreV coreW] := (cardInCore (L v), cardInCore (L w)).
have [|u [uB vu wu round]] := sharedByTwoReaches vS wS vw.
  by have := cardInRange (L v :&: L w); clear -big shared coreV coreW; lia.
exists u; last by rewrite vu.
(* If u is not in B, the two sets waste little on S, and u is crowded. *)
case/setUP: (uB) => // /(rangeOutside real) uS; case/negP: (none u); rewrite /isCrowded uB /=.
have wv : w != v by rewrite eq_sym.
have := reachCoreOnce (BRhoInSRho uB) uS vS vw vu wu; have := reachCoreOnce (BRhoInSRho uB) uS wS wv wu vu.
suff : #|L v :&: L w :&: range rho| <= 1 + #|N u :&: BRho| by clear -shared coreV coreW; lia.
rewrite -(cards1 u); apply: leq_trans (cardsU_le _ _); apply/subset_leq_card/subsetP=> a.
by case/setIP=> /(subsetP round) + /rangeInBRho aB; rewrite !in_setU1 in_setI aB andbT.
Qed.

(* ---------- The paper's choice is possible, and is a good start ---------- *)

Lemma exceptionalExists : 5 <= k -> exists e, isExceptional e.
Proof.
move=> big; case: (boolP [exists u, isCrowded u]) => [/existsP[u cr]|/existsPn none].
  by exists (Some u); apply: ExceptionalCrowded.
case: (boolP [exists v, isSurrounded v]) => [/existsP[v sv]|/existsPn free]; last by exists None; apply: NoExceptional.
case: (boolP (v \in NS B)) => [/NSP[u uB /adjSym vu]|/negPf far].
  by exists (Some u); apply: (ExceptionalSurrounded none sv); rewrite // in_setU uB.
have /andP[vS reach] := sv; have [|u uB vu] := hasChosenNeighbor vS; first by clear -big reach; lia.
by exists (Some u); apply: (ExceptionalSurrounded none sv); rewrite ?far.
Qed.

Lemma cardLacking A : #|colors chiRho A| + #|~: colors chiRho A| = k.
Proof. by rewrite cardsC card_ord. Qed.

Lemma fewLackingIsCrowded u : u \in BRho -> #|~: colors chiRho (Nc u)| <= 7 -> isCrowded u.
Proof.
move=> uB few; rewrite /isCrowded uB /=.
suff : #|colors chiRho (Nc u)| <= 1 + (#|S| + #|N u :&: BRho|) by have := cardLacking (Nc u); clear -few; lia.
apply: leq_trans (cardColors _ _) _; rewrite (coloredChiRho real) -(cards1 u).
apply: leq_trans (leq_add (leqnn _) (cardsU_le _ _)); apply: leq_trans (cardsU_le _ _).
apply/subset_leq_card/subsetP=> a /setIP[/setU1P[->|ua] aR]; first exact: setU11.
by rewrite 2!in_setU in_setI ua; case: (boolP (a \in S)) => [|/(outsideInBRho aR)->]; rewrite !orbT.
Qed.

Lemma enclosedIsSurrounded v : isEnclosed v -> isSurrounded v.
Proof. by case/andP=> vS few; rewrite /isSurrounded vS -{1}(cardLacking (L v)) leq_add ?cardColorsLe. Qed.

(* By Lemma 4.43, any exceptional vertex that the tests allow makes a good start. *)
Lemma exceptionalIsGoodStart e : 3 * #|S| + 18 <= k -> isExceptional e -> isGoodStart e.
Proof.
move=> big; have crowded u : u \in BRho -> #|~: colors chiRho (Nc u)| <= 5 -> isCrowded u.
  by move=> uB few; apply: fewLackingIsCrowded uB (leq_trans few _).
case=> [u cr|v u none sv uB vu inB|none free]; split=> //.
- by move=> _ [<-]; case/andP: cr.
- by move=> x /crowded/[apply] /(atMostOneCrowded big cr)->.
- move=> v /enclosedIsSurrounded sv; exists u => //.
  by apply: surroundedAreNextToCrowded; rewrite // (leq_trans _ big) // leq_add ?leq_mul.
- by move=> _ [<-].
- by move=> x /crowded/[apply]; rewrite (negPf (none x)).
- move=> w /enclosedIsSurrounded sw; exists u => //; rewrite adjC; case: (eqVneq v w) => [<- //|vw].
  (* The common neighbor of v and w in B is the only neighbor of v in S, so it is u. *)
  have [|x xB /andP[/adjSym xv wx]] := surroundedShareANeighborInB _ none sv sw vw.
    by rewrite (leq_trans _ big) // leq_add ?leq_mul.
  case/andP: sv => /notInSRhoOutside vS _.
  by rewrite (oneCoreNeighbor vS (BCore (inB (memNS xB xv))) (BCore xB) (adjSym vu) xv).
- by move=> x /crowded/[apply]; rewrite (negPf (none x)).
by move=> v /enclosedIsSurrounded; rewrite (negPf (free v)).
Qed.
End ExceptionalVertex.
