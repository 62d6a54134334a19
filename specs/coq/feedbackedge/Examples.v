(* The hypotheses of Theorem 4.1 can be met, and both of its answers occur. Take k = 27 and a triangle, which is the
   fen-core. On one corner hangs u, and on u hangs w. There are 26 hubs with 25 leaves each, of which 25 hang on w. If
   the first hub hangs on u, then u is a pivot and the profile fails. If it hangs on a corner, the profile does not. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Forests DanglingPaths CoreExists Profiles Pivots.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Example.
Variable pivoted : bool.

Definition point := [finType of 'I_3 + (bool + 'I_26 * option 'I_25)].
Local Notation corner i := (inl i : point).
Local Notation u := (inr (inl false) : point).
Local Notation w := (inr (inl true) : point).
Local Notation hub h := (inr (inr (h, None)) : point).
Local Notation leaf h i := (inr (inr (h, Some i)) : point).

Definition above h := if h != ord0 :> 'I_26 then w else if pivoted then u else corner ord_max.

(* x hangs on y. *)
Definition hangs (x y : point) := match x with
  | inl i => if y is inl j then i != j else false
  | inr (inl false) => y == corner ord0
  | inr (inl true) => y == u
  | inr (inr (h, None)) => y == above h
  | inr (inr (h, Some _)) => y == hub h
  end.
Definition edge x y := hangs x y || hangs y x.

Lemma edgeC : symmetric edge. Proof. by move=> x y; rewrite /edge orbC. Qed.

Lemma edgexx : irreflexive edge.
Proof.
move=> x; rewrite /edge orbb; case: x => [i|[[]|[h [i|]]]] //=; rewrite ?eqxx //; apply/eqP=> //.
by rewrite /above; case: ifP => //; case: pivoted.
Qed.

Definition example := Graph edgeC edgexx.
Local Notation G := example.
Definition triangle : {set G} := [set corner i | i : 'I_3].

Lemma inTriangle (x : G) : (x \in triangle) = if x is inl _ then true else false.
Proof. by case: x => [i|x]; [apply: imset_f | apply/imsetP=> -[]]. Qed.

Lemma aboveCases h : [\/ above h = w /\ h != ord0, [/\ above h = u, h = ord0 & pivoted] |
  [/\ above h = corner ord_max, h = ord0 & ~~ pivoted]].
Proof. by rewrite /above; case: eqVneq => [->|]; [case: pivoted; constructor | constructor 1]. Qed.

(* The neighbors of each kind of vertex outside the triangle. *)
Lemma leafNeighbor h i (y : G) : adj (leaf h i : G) y -> y = hub h.
Proof.
case/orP=> [/eqP //|]; case: y => [j|[[]|[g [j|]]]] //= /eqP //.
by case: (aboveCases g) => -[->].
Qed.

Lemma hubNeighbors h : N (hub h : G) = above h |: [set leaf h i | i : 'I_25].
Proof.
apply/setP=> y; rewrite inN in_setU1; congr (_ || _); apply/idP/imsetP => [|[i _ ->]]; last exact: eqxx.
case: y => [j|[[]|[g [j|]]]] //= /eqP //; first by case=> ->; exists j.
by case: (aboveCases g) => -[->].
Qed.

Lemma wNeighbors : N (w : G) = u |: [set hub h | h in [set~ ord0]].
Proof.
apply/setP=> y; rewrite inN in_setU1; congr (_ || _); apply/idP/imsetP => [|[h /[!inE] h0 ->]].
  by case: y => [j|[[]|[g [j|]]]] //= /eqP; case: (aboveCases g) => -[->] // g0; exists g; rewrite ?inE.
by rewrite /= /above h0.
Qed.

Lemma uNeighbor (y : G) : adj (u : G) y -> [\/ y = corner ord0, y = w | y = hub ord0 /\ pivoted].
Proof.
case/orP=> [/eqP|]; first by constructor.
case: y => [j|[[]|[g [j|]]]] //= /eqP; first by constructor.
by case: (aboveCases g) => -[->] // -> p; constructor 3.
Qed.

Lemma hubDegree h : #|N (hub h : G)| = 26.
Proof.
rewrite hubNeighbors cardsU1 card_imset ?card_ord => [|i j [] //].
by case: imsetP => // -[i _]; case: (aboveCases h) => -[->].
Qed.

Lemma wDegree : #|N (w : G)| = 26.
Proof. by rewrite wNeighbors cardsU1 card_imset ?cardsC1 ?card_ord => [|g h [] //]; case: imsetP => // -[]. Qed.

(* Stripping leaves, then hubs, then w, then u leaves the triangle. *)
Lemma twoCoreIsTriangle : twoCore G = triangle.
Proof.
have strip (x y : G) : (forall z : G, adj x z -> z \in twoCore G -> z = y) -> x \in twoCore G -> False.
  by move=> one /twoCoreDegree/card_gt1P[a [b [/setIdP[aV /one-> //] /setIdP[bV /one-> //]]]]; rewrite eqxx.
have noLeaf h i := strip (leaf h i) (hub h) (fun z e _ => leafNeighbor e).
have noHub h : (hub h : G) \in twoCore G -> False.
  by apply: (strip _ (above h)) => z; rewrite -inN hubNeighbors => /setU1P[//|/imsetP[i _ -> /noLeaf]].
have noW : (w : G) \in twoCore G -> False.
  by apply: (strip _ u) => z; rewrite -inN wNeighbors => /setU1P[//|/imsetP[i _ -> /noHub]].
have noU : (u : G) \in twoCore G -> False.
  by apply: (strip _ (corner ord0)) => z /uNeighbor[//|-> /noW //|[-> _] /noHub].
apply/setP=> x; rewrite inTriangle; case: x => [i|[[]|[h [i|]]]]; try by apply/negP; eauto.
apply: (@cycleInTwoCore G [:: corner ord0; corner (@Ordinal 3 1 isT); corner ord_max]) => //.
by case: i => -[|[|[|]]].
Qed.

Lemma triangleIsCore : exists S : fenCore G, S = triangle :> {set G}.
Proof.
have [|S E _] := @fenCoreExists G setT.
  by case=> [/and3P[] //|v q _]; exists v; rewrite ?mem_head ?inE.
exists S; apply/eqP; rewrite E -twoCoreIsTriangle eqEsubset coreInTwoCore; apply/subsetP=> v vV.
apply/setUP; left; apply/setIdP; split=> //; apply/orP; left; apply/card_gt0P.
have /ltnW/card_gt0P[x /setIdP[xV vx]] := twoCoreDegree vV.
by exists x; rewrite inE xV /feedbackEdge vx inE.
Qed.

Variable S : fenCore G.
Hypothesis core : S = triangle :> {set G}.

Lemma coreSize : #|S| = 3.
Proof. by rewrite core card_imset ?card_ord // => i j []. Qed.

(* The corners get the first three colors, and B is empty. *)
Lemma profileExists : exists zeta : profile S 27, B zeta = set0.
Proof.
pose chi : partial G 27 := fun x => if x is inl i then Some (widen_ord (isT : 3 <= 27) i) else None.
have P1 : colored chi = S by apply/setP=> x; rewrite core inTriangle inE; case: x.
have P2 : isProperPartial chi.
  by move=> [i|//] [j|//] c + [<-]; rewrite /= /edge /= eq_sym orbb.
have P3 x c : chi x = Some c -> c < #|S| by rewrite coreSize; case: x => // i [<-] /=.
have P4 : {in set0, forall x, isCandidate chi x} by move=> x; rewrite inE.
have P5 : colors chi set0 = [set c : 'I_27 | c < #|@set0 G|].
  by apply/setP=> c; rewrite [RHS]inE cards0; apply/colorsP=> -[x]; rewrite inE.
by exists (Profile P1 P2 P3 (sub0set _) P4 P5).
Qed.

Variable zeta : profile S 27.
Hypothesis noB : B zeta = set0.

Lemma candidates : K zeta = w |: [set hub h | h : 'I_26].
Proof.
apply/setP=> x; rewrite inK core inTriangle.
apply/idP/idP => [|/setU1P[|/imsetP[h _]]->]; rewrite ?wDegree ?hubDegree //.
have few (y : G) (s : seq G) : (forall z, adj y z -> z \in s) -> #|N y| <= size s.
  by move=> sub; apply: leq_trans (card_size s); apply/subset_leq_card/subsetP=> z /[1!inN] /sub.
case/andP; rewrite ltnS leqNgt; case: x => [i|[[]|[h [i|]]]] out /negP many; first by case/negP: out.
- exact: setU11.
- case: many; apply: (leq_ltn_trans (few _ [:: corner ord0; w; hub ord0] _) (isT : 3 < 26)).
  by move=> z /uNeighbor[||[+ _]] => ->.
- case: many; apply: (leq_ltn_trans (few _ [:: hub h] _) (isT : 1 < 26)).
  by move=> z /leafNeighbor->; apply: mem_head.
exact/setU1r/imset_f.
Qed.

Lemma hubInK h : (hub h : G) \in K zeta. Proof. by rewrite candidates; apply/setU1r/imset_f. Qed.
Lemma wInK : (w : G) \in K zeta. Proof. by rewrite candidates setU11. Qed.

Lemma exactlyKCandidates : #|KPlus zeta| = 27.
Proof.
by rewrite /KPlus noB setU0 candidates cardsU1 card_imset ?card_ord => [|g h [] //]; case: imsetP => // -[].
Qed.

Lemma pivotedFails : pivoted -> isPivotFailing zeta.
Proof.
move=> p; have first0 : above ord0 = u by rewrite /above p.
have wHub h : h != ord0 -> adj (w : G) (hub h).
  by move=> h0; rewrite -inN wNeighbors; apply/setU1r/imset_f; rewrite !inE.
exists u, (K zeta); split; rewrite ?subsetUl ?exactlyKCandidates //; [| |by left]; last first.
  by apply/subsetP=> c; rewrite inE noB cards0.
apply/andP; split.
  apply/pivotP; split; [by rewrite core inTriangle | by rewrite candidates !inE; apply/imsetP=> -[] |].
  move=> x; rewrite {1}candidates => /setU1P[->|/imsetP[h _ ->]]; first by exists w; split; rewrite ?wInK.
  case: (eqVneq h ord0) => [->|/wHub/adjNear h0]; last by exists w; split; rewrite ?wInK.
  by exists (hub ord0); split; rewrite ?hubInK //= /edge /= first0.
(* The only link is w, which is tight. *)
apply/forall_inP=> x /linksP[xK /uNeighbor[E|->|[-> _]] [v vK /adjSym]].
- by move/KOutside: xK; rewrite E core inTriangle.
- move=> wv; apply/exists_inP; exists v => //; apply/linkP; split; rewrite ?(KInKPlus wInK) 1?[adj v _]adjC //.
    by apply: contraTneq vK => <-; rewrite candidates !inE; apply/imsetP=> -[].
  by rewrite /isTight redundancyOutside ?wDegree // (KOutside wInK).
rewrite -inN hubNeighbors first0; move: vK; rewrite candidates.
by case/setU1P=> [|/imsetP[h _]]-> /setU1P[//|/imsetP[]].
Qed.

Lemma unpivotedDoesNotFail : ~~ pivoted -> ~ isFailing zeta.
Proof.
move=> /negPf p; have first0 : above ord0 = corner ord_max by rewrite /above p.
case; first by rewrite /isCandidateFailing exactlyKCandidates.
  (* A pivot would be joined to both the first hub and the others, but all paths between them use the triangle. *)
  pose side (x : G) := if x is inr (inr (h, _)) then h == ord0 else x == corner ord_max.
  have hung (x y : G) : x \notin S -> hangs x y -> side x = side y.
    rewrite core inTriangle; case: x => [//|[[]|[h [i|]]]] _ /eqP-> //.
    by rewrite /above p /=; case: eqVneq.
  have step (x y : G) : x \notin S -> near x y -> side x = side y.
    move=> xS /nearP[-> //|/orP[|yx]]; first exact: hung.
    by apply/esym/(hung _ _ _ yx); move: xS yx; rewrite core !inTriangle; case: x; case: y.
  case=> x [D [_ /andP[/pivotP[xS _ gates] _] /subsetP KD _ _]].
  suff same h : side (hub h) = side x by have := same ord0; rewrite -(same ord_max).
  have [y [_ /adjNear xy]] := gates _ (KD _ (hubInK h)); rewrite nearC => hy.
  by rewrite (step _ _ xS xy) (step _ _ (KOutside (hubInK h)) hy).
(* All three colors of the core can go to hubs. None is critical, since w is not linked to the core. *)
have wStar : (w : G) \in KStar zeta.
  apply/KStarP; split; first exact: wInK.
  by apply/NSP=> -[[i|x]]; rewrite core inTriangle.
case/(_ (fun=> None)); have none x : colorsAt zeta (fun=> None) (Some x) = set0 by apply/setP=> c; rewrite !inE andbF.
split=> // [|x _|x|c /andP[_ /forall_inP/(_ _ wStar)/existsP[v]]].
- apply: (@leq_trans #|[set hub h | h in [set~ ord0]]|).
    rewrite card_imset ?cardsC1 ?card_ord => [|g h [] //]; apply: (@leq_trans #|[set c : 'I_27 | c < 3]|).
      by apply/subset_leq_card/subsetP=> c; rewrite !inE coreSize => /andP[/andP[]].
    by rewrite cardBelow.
  apply/subset_leq_card/subsetP=> _ /imsetP[h /[1!inE] /[1!inE] h0 ->]; apply/KStarP; split; first exact: hubInK.
  by apply/NSP=> -[[i|x]]; rewrite core inTriangle //= /edge /= /above h0.
- by rewrite none cards0.
- by rewrite noB inE.
case/andP=> /eqP/chiCore + /linkedP[x /linkP[_ vx wx xK _]].
move: wx xK vx; rewrite core inTriangle -inN wNeighbors /KPlus noB setU0 candidates.
case/setU1P=> [-> /setU1P[//|/imsetP[] //]|/imsetP[h /[!inE] h0 -> _]].
by case: v => // i; rewrite /= /edge /= /above h0.
Qed.
End Example.

Theorem failingInstance :
  exists (G : graph) (S : fenCore G) (zeta : profile S 27), [/\ #|S| = 3, #|KPlus zeta| = 27 & isPivotFailing zeta].
Proof.
have [S core] := triangleIsCore true; have [zeta noB] := profileExists core; exists _, S, zeta.
by split; [apply: coreSize | apply: exactlyKCandidates | apply: pivotedFails].
Qed.

Theorem succeedingInstance : exists (G : graph) (S : fenCore G) (zeta : profile S 27), #|S| = 3 /\ ~ isFailing zeta.
Proof.
have [S core] := triangleIsCore false; have [zeta noB] := profileExists core; exists _, S, zeta.
by split; [apply: coreSize | apply: unpivotedDoesNotFail].
Qed.
