(* Section 4.3.2, Lemmas 4.33 and 4.34: shifting a good color makes no new pivot, unless it goes to u itself and a
   chosen vertex lies outside D. The new pivot could be the vertex ρ(c) that loses its color, which (a) and (b) prevent.
   Or it could be a vertex that saw every color but c, which (c) prevents. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization.
From BColor Require Import Changes RhoPivot InitialLemmas DifferentPivot GoodColor.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section PivotAfterShift.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (D : {set G}) (rho : assignment zeta).
Local Notation chi := (chi zeta).

Lemma uncoloredByShift rho c v x : x \in SRho rho -> x \notin SRho (shift rho c v) -> x = rho c.
Proof.
case/setUP=> [/(coreInSRho (shift rho c v))->//|/rangeP[d dc ->]]; case: (eqVneq d c) => [->//|ne].
by rewrite -(shiftElsewhere rho v ne) rangeInSRho // memRange.
Qed.

Lemma coloredByShift rho c v x : x \in SRho (shift rho c v) -> x != v -> x \in SRho rho.
Proof.
case/setUP=> [/(coreInSRho rho) //|/rangeP[d dc ->]] /=.
by case: ifP; rewrite ?eqxx // => _ _; apply/rangeInSRho/memRange.
Qed.

(* The three ways in which shifting the color on v can make u' a pivot, one against each property of a good color. *)
Definition opensWayTo rho u D v u' := [\/
  u' = v /\ v \in links u D,
  #|D :&: S| <= 1 /\ ~~ isFarFromOtherColors rho u D v |
  ~~ isInBulk u D v].

Lemma goodOpensNoWay rho u D c u' : isGood rho u D c -> ~ opensWayTo rho u D (rho c) u'.
Proof. by case/and4P=> _ /negP a b c' [[]|[_ /negP]|/negP]. Qed.

Section Siblings.
Variables (rho : assignment zeta) (u : G) (c : 'I_k) (v u' w : G).
Local Notation rho' := (shift rho c v).
Local Notation D := (largestSet rho u).
Local Notation D' := (largestSet rho' u').
Hypotheses (big : #|S| + 5 <= k) (sib : areSiblings rho u rho' u') (shared : isSharedLink rho u rho' u' w).

(* A color other than c that the shared link lacks is there twice. One of the two is the only vertex of S in sight. *)
Lemma missingIsTwice e : e \in missing rho w -> e != c -> exists x x' s, [/\
  x \in D :\: D', x' \in D' :\: D, chiRho rho x = Some e /\ chiRho rho x' = Some e,
  s = x \/ s = x' & S :&: (D :|: D') = [set s]].
Proof.
move=> lack ec; have [real _ pivoted pivoted' _ _ _ _] := sib.
have [x xD xe] := pivotedHasColor pivoted e; have [x' xD' xe'] := pivotedHasColor pivoted' e.
have {}xe' : chiRho rho x' = Some e.
  by case/chiRhoCases: xe' => [[_ /(chiRhoExtends rho)]|[_ ? ->]] //; rewrite shiftElsewhere // chiRhoChosen.
have out := missingIsNotShared shared lack xe xD; have out' := contraL (missingIsNotShared shared lack xe') xD'.
have [s [E sS ne]] : exists s, [/\ s = x \/ s = x', s \in S & (s \in D) != (s \in D')].
  case/chiRhoCases: xe => [[xS _]|[_ _ E]]; first by exists x; rewrite xD (negPf out); split=> //; left.
  case/chiRhoCases: xe' => [[xS _]|[_ _ E']]; first by exists x'; rewrite xD' (negPf out'); split=> //; right.
  by rewrite E -E' xD' in out.
by exists x, x', s; split; try exact/setDP; last exact: shareCoreVertex.
Qed.

(* If the new pivot is ρ(c), then it touches the second vertex of such a color. *)
Lemma leftBehindIsNotFar : c \in chosenColors zeta -> u' = rho c ->
  #|D :&: S| <= 1 /\ ~~ isFarFromOtherColors rho u D (rho c).
Proof.
move=> cc E; have [real _ pivoted pivoted' _ _ _ _] := sib; have [link /linksP[_ aw _] /subsetP sub] := shared.
have pivot' := pivotedIsPivot pivoted'; have aS := pivotOutside pivot'; have aD := pivotNotInD pivot'.
have [e lack] := linkLacksColor real pivoted link.
have [|x [x' [s [_ /setDP[xD' xD] [_ xe] _ single]]]] := missingIsTwice lack.
  by apply: contraTneq lack => ->; rewrite in_setC negbK (memColors _ (chiRhoChosen real cc)) // inNc -E; isNear.
split; first by rewrite -(cards1 s) -single setIC subset_leq_card // setIS // subsetUl.
have xS : x' \in SRho rho by rewrite -coloredChiRho // (memColored xe).
apply/forall_inPn; exists x'; first exact/setDP.
have [g F] := hasGate pivot' xD'; rewrite negbK -E; apply/existsP; exists g.
rewrite (gateIsNotSibling (siblingsC sib) xD' _ F); last by rewrite eq_sym (memNeq (pivotIsUncolored pivoted)).
case: F => gD' ag gx; rewrite ag gx !andbT /=; apply: contra (missingIsFar lack xe) => gD.
have wg : near w g by rewrite -inNc; apply: sub; apply/setIP.
by have -> : w = g by shortCycle u' [:: w; g].
Qed.

(* Any other new pivot leaves w without two colors. One of them is c, and the rest of D is round w. *)
Lemma otherPivotBreaksBulk : c \in chosenColors zeta -> u' \notin SRho rho -> ~~ isInBulk u D (rho c).
Proof.
move=> cc out; have [real _ pivoted pivoted' _ _ _ _] := sib; have [link _ /subsetP sub] := shared.
have color e x x' s : chiRho rho x = Some e /\ chiRho rho x' = Some e -> s = x \/ s = x' -> chiRho rho s = Some e.
  by case=> ? ? [] ->.
have [lc [e lack ec]] : c \in missing rho w /\ exists2 e, e \in missing rho w & e != c.
  have [d [e [ld le ne]]] := sharedLinkLacksTwo sib shared out.
  case: (eqVneq d c) => [<-|dc]; first by split=> //; exists e; rewrite // eq_sym.
  case: (eqVneq e c) => [<-|ec]; first by split=> //; exists d.
  have [? [? [s [_ _ /color/[apply] sd E]]]] := missingIsTwice ld dc.
  have [? [? [t [_ _ /color/[apply] te]]]] := missingIsTwice le ec; rewrite E => /set1_inj st.
  by move: ne te; rewrite -st sd => /eqP ne [/ne].
apply/forall_inPn; exists w; first exact: setU1r.
rewrite negb_imply (missingIsFar lc (chiRhoChosen real cc)) andbT.
have [x [x' [s [/setDP[xD xD'] /setDP[yD' yD] xe sx single]]]] := missingIsTwice lack ec.
have se := color _ _ _ _ xe sx.
have only t : t \in S -> t \in D \/ t \in D' -> t = s by move=> tS /setUP tD; apply/set1P; rewrite -single in_setI tS.
apply: leq_trans (card_size [:: rho c; x]); apply/subset_leq_card/subsetP=> z /setDP[zD zw]; rewrite !inE.
have zD' : z \notin D' by apply: contra zw => zD'; apply: sub; apply/setIP.
case: (boolP (z \in S)) => [zS|/(pivotedIsChosen pivoted zD)[d _ E]].
  by move: (zD); rewrite (only z zS (or_introl zD)); case: sx => ->; rewrite ?eqxx ?orbT // (negPf yD).
case: (eqVneq d c) => [<-|dc]; first by rewrite E eqxx.
have [|t tD td] := @suppliedByCore _ _ _ _ _ _ _ pivoted' d; first by rewrite shiftElsewhere // -E.
have ts := only t (chiCore td) (or_intror tD); move: se; rewrite -ts (chiRhoExtends _ td) => -[de].
case/chiRhoCases: xe.1 => [[xS _]|[_ _ ->]]; last by rewrite E de eqxx orbT.
by rewrite (only x xS (or_introl xD)) -ts tD in xD'.
Qed.
End Siblings.

Lemma wayToNewPivot rho u c v u' : #|S| + 5 <= k -> isRealization rho -> isRhoPivot rho u -> c \in chosenColors zeta ->
  v \in unchosen rho -> isRhoPivot (shift rho c v) u' -> u \notin links u' (largestSet (shift rho c v) u') -> u != u' ->
  opensWayTo rho u (largestSet rho u) (rho c) u'.
Proof.
rewrite !rhoPivotE => big real pivoted cc spare pivoted' noLink ne.
have behind : u' \in SRho rho -> u' = rho c by move/uncoloredByShift; apply; apply: pivotIsUncolored pivoted'.
case: (boolP (u' \in links u (largestSet rho u))) => [link|noLink'].
  by case/linksP: (link) => /(pivotedIsColored pivoted)/behind E _ _; constructor 1; rewrite -E.
have real' := shiftIsRealization c real spare.
have sib := Siblings real real' pivoted pivoted' (leqW (movedByShift _ _ _)) ne noLink noLink'.
have [w shared] := shareLink big sib; case: (boolP (u' \in SRho rho)) => [/behind E|out].
  by constructor 2; apply: (leftBehindIsNotFar big sib shared cc E).
by constructor 3; apply: (otherPivotBreaksBulk big sib shared cc out).
Qed.

(** Lemma 4.33. Shifting a good color creates no new pivot, unless u becomes its link. *)
Theorem noneAfterShift rho u c v u' : #|S| + 5 <= k -> isRealization rho -> isRhoPivot rho u ->
  isGood rho u (largestSet rho u) c -> v \in unchosen rho -> isRhoPivot (shift rho c v) u' ->
  u \notin links u' (largestSet (shift rho c v) u') -> u' = u.
Proof.
move=> big real pivot good spare pivot' noLink; have /andP[/(freeIsChosen zeta) cc _] := good.
by case: (eqVneq u u') => // /(wayToNewPivot big real pivot cc spare pivot' noLink)/(goodOpensNoWay good).
Qed.

(* Let u get the color c and become the link of a pivot u' that ρ did not color. If D has all chosen vertices, then what
   u lacks comes from a single vertex of S behind u'. So u lacks one color, and c was not next to it. *)
Lemma pivotBeyondBreaksBulk rho u D c u' D' : isRealization rho -> isPivoted rho u D -> c \in chosenColors zeta ->
  u \in unchosen rho -> isPivoted (shift rho c u) u' D' -> u \in links u' D' -> range rho \subset D ->
  u' \notin SRho rho -> ~~ isInBulk u D (rho c).
Proof.
move=> real pivoted cc spare pivoted' /[dup] link /linksP[uD' uu _] /subsetP all out.
have real' := shiftIsRealization c real spare.
have pivot := pivotedIsPivot pivoted; have pivot' := pivotedIsPivot pivoted'.
have uS := pivotOutside pivot; have uD := pivotNotInD pivot.
have outD := contra (@pivotedIsColored _ _ _ _ _ _ _ pivoted u') out.
have gate x : x \in D' -> ~~ near u x -> exists g, [/\ adj u' g, near g x & g != u].
  by move=> /(hasGate pivot')[g [_ ug gx]] far; exists g; split=> //; apply: contraNneq far => <-.
have common x : x \in D' -> ~~ near u x -> x \notin D.
  move=> /gate/[apply]-[g [ug gx gu]]; apply/negP=> /[dup] xD /(hasGate pivot)[f [fD uf fx]].
  by shortCycle u [:: u'; g; x; f].
have core e : e \in missing (shift rho c u) u -> exists s, [/\ s \in D', chi s = Some e & ~~ near u s].
  move=> lack; have [s sD se] := pivotedHasColor pivoted' e; have far := missingIsFar lack se; exists s; split=> //.
  have su : s != u by apply: contraNneq far => ->; apply: nearxx.
  case/setUP: (coloredByShift (pivotedIsColored pivoted' sD) su) => [sS|/all]; first by rewrite chiRhoCore in se.
  by rewrite (negPf (common s sD far)).
have [e /core[s [sD se far]]] := linkLacksColor real' pivoted' link; have sS := chiCore se.
(* D misses S, or u would lie on a short outer path. So B is empty, and s is the only vertex of S in D'. *)
have none t : t \in D -> t \notin S.
  move=> /[dup] tD /(hasGate pivot)[f [fD uf ft]]; apply/negP=> tS; have [g [ug gs gu]] := gate s sD far.
  by shortOuter u [:: u'; g; s] [:: f; t].
have only t d : t \in D' -> chi t = Some d -> d = e.
  move=> tD td; suff E : t = s by move: td; rewrite E se => -[].
  apply/eqP/contraT => /(coreVerticesShareLink pivot' tD sD (chiCore td) sS)[x [/(linkInKPlus pivoted') xK xS _ _]].
  by have [y /none/negP] := pivotedMeetsCore pivoted (KPlusCore xK xS).
apply/forall_inPn; exists u; rewrite ?setU11 // negb_imply; apply/andP; split.
  apply: leq_trans (card_size [:: rho c; rho e]); apply/subset_leq_card/subsetP=> z /setDP[zD]; rewrite inNc !inE => zu.
  have [d _ E] := pivotedIsChosen pivoted zD (none z zD); case: (eqVneq d c) => [<-|dc]; first by rewrite E eqxx.
  have [|t tD /(only t d tD)<-] := @suppliedByCore _ _ _ _ _ _ _ pivoted' d; last by rewrite E eqxx orbT.
  by rewrite shiftElsewhere // -E; apply: contraL zD => /common; apply.
(* As u lacks only the color e, the pivot u' is its only uncolored neighbor. *)
have /card_le1_eqP one : #|Nc u :\: SRho (shift rho c u)| <= 1.
  rewrite -cardMissing ?(linkIsTight pivoted') //; apply/card_le1_eqP.
  by move=> d d' /core[t [/only/[apply]-> _]] /core[t' [/only/[apply]-> _]].
have cR := memRange rho cc; apply: contra out => uc; rewrite (one (rho c) u') ?rangeInSRho // in_setD inNc.
  rewrite uc andbT in_setU rangeShift // in_setU1 in_setD1 eqxx orbF negb_or chosenOutside //=.
  by rewrite eq_sym (memNeq uD) ?all.
by rewrite (pivotIsUncolored pivoted') /=; isNear.
Qed.

Lemma wayToPivotBeyond rho u D c u' D' : 2 <= k -> isRealization rho -> isPivoted rho u D -> c \in freeColors S k ->
  u \in K zeta -> isPivoted (shift rho c u) u' D' -> u \in links u' D' -> range rho \subset D ->
  opensWayTo rho u D (rho c) u'.
Proof.
move=> two real pivoted cf uK pivoted' link all; have cc := freeIsChosen zeta cf; have cD := freeInPivoted pivoted cf.
have spare : u \in unchosen rho by rewrite in_setD uK (contra (@rangeInSRho _ _ _ _ rho u) (pivotIsUncolored pivoted)).
case: (boolP (u' \in SRho rho)) => [/uncoloredByShift/(_ (pivotIsUncolored pivoted')) E|out]; last first.
  by constructor 3; apply: (pivotBeyondBreaksBulk real pivoted cc spare pivoted' link all out).
(* The new pivot is ρ(c). Its second neighbor is in D, against (a), or in S, against (b). *)
rewrite {u'}E in pivoted' link *; case/linksP: link => _ /adjSym uc _.
have [w [wD' cw wu]] := otherNeighbor u two (shiftIsRealization c real spare) pivoted'.
case: (boolP (w \in D)) => wD; [by constructor 1; split; last exact: memLinks cD wD uc cw | constructor 2].
have colored := coloredByShift (pivotedIsColored pivoted' wD') wu.
have wS : w \in S by case/setUP: colored wD => // /(subsetP all)->.
have [_ none _] := outsideContactIsAlone (pivotedIsPivot pivoted) cD (chosenOutside real cc) cw wD wu (nearxx w) wS.
split; first by apply/card_le1_eqP=> s t /setIP[/none/negP].
by apply/forall_inPn; exists w; [apply/setDP | apply/negPn/existsP; exists w; rewrite cw wD wu nearxx].
Qed.

(** Lemma 4.34. If shifting a good color onto u makes u the link of a new pivot, then ρ chose a vertex outside D.
    Neither pivoted set need be maximal. *)
Theorem afterShiftOntoPivot rho u D c u' D' : 2 <= k -> isRealization rho -> isPivoted rho u D -> isGood rho u D c ->
  u \in K zeta -> isPivoted (shift rho c u) u' D' -> u \in links u' D' -> ~~ (range rho \subset D).
Proof.
move=> two real pivoted good uK pivoted' link; have /andP[cf _] := good.
by apply/negP=> /(wayToPivotBeyond two real pivoted cf uK pivoted' link)/(goodOpensNoWay good).
Qed.
End PivotAfterShift.
