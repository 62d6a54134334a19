(* The contracts on the states of Algorithm 2, and those of Lemmas 4.44 to 4.49. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Hall Distance Realization Feasibility Resolve ResolveLemmas.
From BColor Require Import NeighborhoodColoring Finish Dictionary Reading ExtensionMeanings ExtensionContracts.
From BColor Require Import StartBridges.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- The model methods ---------- *)

Lemma noneMissing (T : finType) (A : {set T}) : reflect (A = setT) (~: A == set0).
Proof. by rewrite -setCT (inj_eq (@setC_inj _)); apply: eqP. Qed.
Arguments noneMissing {T A}.

Section Models.
Variables (G : graph) (S : fenCore G) (X : extension S) (k : nat) (zeta : profile S k).
Implicit Types (rho : aRealization X zeta) (psi : aProfiledColoring X zeta) (state : aResolveState X zeta).

Lemma extendsChiRhoE rho psi : isRealization rho -> ResolveState_extendsChiRho rho psi <-> extends psi (chiRho rho).
Proof.
move=> real; split=> [same v c vc|ext v]; first by rewrite same // (coloredInSRho real vc).
by rewrite -(coloredChiRho real) => /coloredP[c vc]; rewrite vc; apply: ext.
Qed.

Lemma isDefinedAroundE rho psi R : ResolveState_isDefinedAround rho psi R <-> colored psi = SRho rho :|: NS R.
Proof.
have next v : (N v :&: R != set0) = (v \in NS R).
  by apply/meetsP/NSP=> -[u]; [rewrite inN adjC | rewrite adjC -inN]; exists u.
split=> [dom|dom v]; last by rewrite dom next; split=> /setUP.
by apply/setP=> v; apply/idP/setUP; rewrite -next => /dom.
Qed.

Lemma isNextE state e u : exceptionalOf X zeta state = asSet e ->
  u \in BRho (realizationOf X zeta state) :\: resolvedOf X zeta state -> ResolveState_isNext state u ->
  isNext X (realizationOf X zeta state) e (resolvedOf X zeta state) u.
Proof.
rewrite /ResolveState_isNext => -> /setDP[uB uR]; case: asSetSub => [done nearest|_ /asSetP->].
  by split=> // [x /done-> //|_ x xB xR]; have := nearest x; rewrite in_setD xR xB => /(_ isT); clear; lia.
by split; rewrite ?eqxx // => x [].
Qed.
End Models.

(* ---------- The meanings ---------- *)

Lemma ResolveState_invariant_proved : ResolveState_invariant_contract.
Proof.
move=> G S X k zeta [rho psi E R] _; rewrite /ResolveState_isNearest /= => real; split.
  case=> + [/atMostOneP[e Ee] [/subsetP chosen [first [order [/(extendsChiRhoE _ real) ext /isDefinedAroundE dom]]]]].
  rewrite {E}Ee in first order * => /asSetSub eB; exists e; split=> //; split=> // [u eu|y x yR ey xB xR].
    by case: first => [/eqP //|/asSetSub->].
  by have := order y _ x; rewrite !in_setD yR xR xB inE ey => /(_ isT isT); clear; lia.
case=> e [-> /asSetSub eB [/subsetP chosen first order ext dom]]; split=> //.
split; first by apply/atMostOneP; exists e.
split=> //; split; [|split; last by split; [apply/extendsChiRhoE | apply/isDefinedAroundE]].
  by case: (boolP (asSet e \subset R)) => [|/subsetPn[u /asSetP/first/[apply]->]]; [right | left].
by move=> y /setDP[yR /[1!inE] ey] x /setDP[xB /(order y x yR ey xB)]; clear; lia.
Qed.

Lemma ResolveState_uncoloredNeighbors_proved : ResolveState_uncoloredNeighbors_contract.
Proof. by move=> G S X k zeta state u _ _ _; rewrite setDIr setDv set0U. Qed.

Lemma ResolveState_restricts_proved : ResolveState_restricts_contract.
Proof.
move=> G S X k zeta state v w _ _ _; rewrite /restricts.
split=> [[-> //|[x [_ [xB link]]]]|/orP[|/exists_inP[x xB link]]].
- by apply/orP; right; apply/exists_inP; exists x.
- by left.
by right; exists x; rewrite inN; case/and5P: (link).
Qed.

Lemma ResolveState_W_proved : ResolveState_W_contract.
Proof. by move=> G S X k zeta state v _ _ _; apply: fixedByMembers => w; split=> /setIdP. Qed.

Lemma ResolveState_barredColors_proved : ResolveState_barredColors_contract.
Proof.
move=> G S X k zeta state v _ _ _; apply/setP=> c; rewrite [RHS]inE.
by apply/colorsP/barredP=> [[w /setIdP[_ vw] wc]|[w vw wc]]; exists w; rewrite // inE (memColored wc).
Qed.

Lemma ResolveState_nearby_proved : ResolveState_nearby_contract.
Proof.
move=> G S X k zeta state u _ _ _ _; apply: fixedByMembers => w; split.
  by case/setIdP=> /setDP[wn wS] /orP[|/exists_inP[v]]; do 2!split=> //; [left | right; exists v].
case=> wn [wS close]; apply/setIdP; split; first exact/setDP.
by case: close => [-> //|[v [vU vw]]]; apply/orP; right; apply/exists_inP; exists v.
Qed.

Lemma ResolveState_causes_proved : ResolveState_causes_contract.
Proof.
move=> G S X k zeta [rho psi E R] u v _ _ _; apply: fixedByMembers => w /=; rewrite inE [w \in colored _]inE.
split=> [/andP[vw /exists_inP[c + /eqP->]]|[-> []]]; first by rewrite in_setC.
by case: (psi w) => // c _ lacks; apply/exists_inP; exists c; rewrite ?in_setC.
Qed.

Lemma NeighborhoodColoring_isPartialBColoring_proved : NeighborhoodColoring_isPartialBColoring_contract.
Proof.
move=> G S X k zeta psi _; split=> -[proper full]; split.
- by move=> v w c vw vc; rewrite -vc eq_sym proper ?inN ?(memColored vc).
- by move=> c; have [u [uc /noneMissing all]] := full c; exists u.
- by move=> v /coloredP[c vc] w /[1!inN] vw; rewrite vc eq_sym (proper v).
by move=> c; have [u uc /noneMissing all] := full c; exists u.
Qed.

(* ---------- Lemma 4.46: the Java lists the missing edges by their ends in U ---------- *)

Section MissingEdges.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (rho : assignment zeta).
Variables (psi : partial G k) (u : G).
Local Notation U := (uncoloredNeighbors psi u).
Let causes v := [set w | restricts rho psi v w & [exists c in colorsMissingAround psi u, psi w == Some c]].
Let atE2 v := colors psi (causes v) :\: colors psi (causes v :&: BRho rho).

Lemma colorsOfCauses c v (A : {set G}) :
  v \in U -> (c \in colors psi (causes v :&: A)) = [exists w in A, isCause rho psi u c v w].
Proof.
move=> vU; apply/colorsP/exists_inP=> [[w /setIP[/setIdP[vw /exists_inP[d dC /eqP wd]] wA]]|[w wA]].
  by rewrite wd => -[<-]; exists w; rewrite // /isCause dC vU vw wd /=.
case/and4P=> cC _ vw wc; exists w; last exact/eqP.
by rewrite in_setI wA inE vw andbT; apply/exists_inP; exists c.
Qed.

Lemma inE1 c v : v \in U -> (c \in colors psi (causes v :&: BRho rho)) = ((c, v) \in E1 rho psi u).
Proof. by move=> vU; rewrite colorsOfCauses // inE. Qed.

Lemma inE2 c v : v \in U -> (c \in atE2 v) = ((c, v) \in E2 rho psi u).
Proof.
move=> vU; rewrite !in_setD inE1 //; congr (_ && _); rewrite -[causes v]setIT colorsOfCauses // inE.
by apply: eq_existsb => w; rewrite inE.
Qed.

Lemma sumE2 n : #|E2 rho psi u| <= n -> (\big[Z.add/0%Z]_(v in U) Z.of_nat #|atE2 v| <= Z.of_nat n)%Z.
Proof.
move=> few; rewrite -(big_morph Z.of_nat (id1 := 0%Z) (id2 := 0) (op2 := addn) Nat2Z.inj_add) //; apply/inj_le/leP.
under eq_bigr do rewrite -sum1_card.
rewrite pair_big_dep sum1_card; apply: leq_trans (leq_trans (leq_imset_card (fun f => (f.2, f.1)) _) few).
by apply/subset_leq_card/subsetP=> -[v c] /andP[/= vU]; rewrite inE2 // => cv; apply/imsetP; exists (c, v).
Qed.
End MissingEdges.

(* ---------- The statements ---------- *)

Lemma ResolveLemmas_fewColoredNearby_proved : ResolveLemmas_fewColoredNearby_contract.
Proof.
move=> G S X k zeta state u _ real [e [E _ inv]] open /(isNextE E open) turn.
by rewrite whenE ?(nextIsChosen turn) //; have := fewColoredNearby real inv turn; clear; counting.
Qed.

Lemma ResolveLemmas_everyNeighborHasAColor_proved : ResolveLemmas_everyNeighborHasAColor_contract.
Proof.
move=> G S X k zeta state u _ _ [e [E chosen inv]] open /(isNextE E open) turn big feasible.
rewrite E => /(isFirstE chosen) first v vU; have [|c free] := everyNeighborHasAColor feasible _ first inv turn vU.
  by counting.
set barred := [set _ | _]; suff /proper_card : barred \proper setT by rewrite cardsT card_ord; clear; counting.
by rewrite properT; apply/eqP=> /setP/(_ c); rewrite !inE free.
Qed.

Lemma ResolveLemmas_almostComplete_proved : ResolveLemmas_almostComplete_contract.
Proof.
move=> G S X k zeta state u [_ fits] real [e [E _ inv]] open /(isNextE E open) turn.
have [_ _ oneAtColor inTurn outOfTurn] := almostComplete real inv turn fits; split.
  by move=> v vU _ w wU; apply: contra_neqN => /meetsP[c]; rewrite !inE1 // => /oneAtColor/[apply].
rewrite E inE; case: (eqVneq e (Some u)) => [/outOfTurn oneEnd|/inTurn few]; last exact: (sumE2 few).
set ends := [set _ in _ | _]; suff : #|ends| <= 1 by clear; counting.
apply/card_le1_eqP=> v w /setIdP[vU /set0Pn[c +]] /setIdP[wU /set0Pn[d]].
by rewrite !inE2 // => /oneEnd/[apply].
Qed.

Lemma ResolveLemmas_resolveHasHall_proved : ResolveLemmas_resolveHasHall_contract.
Proof.
move=> G S X k zeta state u A _ _ [e [E chosen inv]] open /(isNextE E open) turn AC big feasible.
rewrite E => /(isFirstE chosen) first candidate; apply/Z.le_ge/inj_le/leP.
apply: leq_trans (resolveHasHall feasible _ first inv turn candidate AC) _; first by counting.
apply/subset_leq_card/subsetP=> v /setIdP[vU /exists_inP[c cA free]]; rewrite inE vU.
by apply/subsetPn; exists c; rewrite // inE free.
Qed.

Lemma NeighborhoodColoring_resolve_proved : NeighborhoodColoring_resolve_contract.
Proof.
move=> G S X k zeta state u _ _ [e [E chosen inv]] open /(isNextE E open) turn big feasible.
rewrite E => /(isFirstE chosen) first candidates; have {}big : #|S| + 15 <= k by counting.
have [psi' call] := resolveExists (everyNeighborHasAColor feasible big first inv turn).
exists psi'; split=> [v|]; last exact: (resolve feasible big first inv turn call candidates).
case: ifPn => [old|/norP[vn /negbNE uv]]; first by apply: (resolveKeeps call); rewrite in_setD inN negb_and negbK.
have [|c vc free] := resolveAllows call (v := v); first exact/uncoloredNeighborsP.
by rewrite (memColored vc) vc inE free.
Qed.

Lemma NeighborhoodColoring_of_proved : NeighborhoodColoring_of_contract.
Proof.
move=> G S X k zeta rho _ real big feasible; have {}big : #|S| + 15 <= k by counting.
have [|e first] := firstExists rho; first by counting.
have [psi run _] := algorithmEnds feasible big first (ReachesStart X rho e).
have [partial dom ext full] := neighborhoodColoring feasible big first run.
exists psi; split; first exact/extendsChiRhoE.
by split; [apply/isDefinedAroundE | split=> // u /full/noneMissing].
Qed.

Lemma Finish_of_proved : Finish_of_contract.
Proof.
move=> G S X k zeta rho psi0 _ _ big feasible /isDefinedAroundE dom partial.
have [|f [checked ext core]] := completionExists feasible _ dom partial; first by counting.
exists (BColoring G k f checked); split=> [v /coloredP[c vc]|s /core /= ->]; first by rewrite vc; apply: ext.
by split=> [/eqP/noneMissing|/noneMissing->].
Qed.
