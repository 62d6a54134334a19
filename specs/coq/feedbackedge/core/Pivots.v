(* Section 4.1, on pivots: the shape of a set D round a D-pivot u, and how it can touch S (Lemma 4.7). Each vertex of D
   has a gate: the neighbor of u in D that it equals or hangs on. Two different gates would close a short cycle through
   u if they were joined in D, and make a short outer path through u if both led to S. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Core.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Pivots.
Variables (G : graph) (S : fenCore G).
Implicit Types (s t u v w x y z : G) (D : {set G}).

(** Definition 4.6. The vertex v is S-influenced if N[v] and N[S] share a vertex other than the pivot u. *)
Definition isInfluenced u v := [exists y, [&& y != u, near v y & [exists s in S, near y s]]].

Lemma influencedP u v : reflect (exists y s, [/\ y != u, near v y, near y s & s \in S]) (isInfluenced u v).
Proof.
apply: (iffP existsP) => [[y /and3P[yu vy /exists_inP[s sS ys]]]|[y [s [yu vy ys sS]]]]; first by exists y, s.
by exists y; rewrite yu vy; apply/exists_inP; exists s.
Qed.

Lemma linksP u D w : reflect [/\ w \in D, adj u w & exists2 v, v \in D & adj v w] (w \in links u D).
Proof. by rewrite !in_setI inN -andbA; apply: (iffP and3P) => [[uw /NSP ? wD]|[wD uw /NSP ?]]. Qed.

Definition isGate u D v w := [/\ w \in D, adj u w & near w v].

Lemma pivotP u D : reflect [/\ u \notin S, u \notin D & {in D, forall v, exists w, isGate u D v w}] (isPivot S u D).
Proof.
apply: (iffP and3P) => -[uS uD H]; split=> //.
  move=> v vD; case/forall_inP/(_ v vD)/orP: H => [uv|/exists_inP[w wD /andP[uw vw]]].
    by exists v; split=> //; isNear.
  by exists w; split=> //; isNear.
apply/forall_inP=> v /H[w [wD uw /nearP[<-|wv]]]; rewrite ?uw //.
by apply/orP; right; apply/exists_inP; exists w; rewrite // uw adjC.
Qed.

(* The component of G[D] that holds v. *)
Definition component D v := [set w | connect [rel x y | [&& x \in D, y \in D & adj x y]] v w].

Variables (u : G) (D : {set G}).
Hypothesis pivot : isPivot S u D.

Lemma pivotOutside : u \notin S. Proof. by case/pivotP: pivot. Qed.
Lemma pivotNotInD : u \notin D. Proof. by case/pivotP: pivot. Qed.
Lemma hasGate v : v \in D -> exists w, isGate u D v w. Proof. by case/pivotP: pivot => _ _; apply. Qed.

Let uS := pivotOutside.
Let uD := pivotNotInD.

Lemma sameGate v v' w w' : v \in D -> v' \in D -> near v v' -> isGate u D v w -> isGate u D v' w' -> w = w'.
Proof. by move=> vD vD' vv [_ uw wv] [wD' uw' wv']; shortCycle u [:: w; v; v'; w']. Qed.

Lemma influencedShareGate v v' w w' : v \in D -> v' \in D -> isInfluenced u v -> isInfluenced u v' ->
  isGate u D v w -> isGate u D v' w' -> w = w'.
Proof.
move=> vD vD' /influencedP[y [s [yu vy ys sS]]] /influencedP[y' [t [yu' vy' yt tS]]] [_ uw wv] [_ uw' wv'].
by shortOuter u [:: w; v; y; s] [:: w'; v'; y'; t].
Qed.

Lemma coreIsInfluenced s : s \in S -> isInfluenced u s.
Proof. by move=> sS; apply/influencedP; exists s, s; rewrite nearxx; split=> //; distinct. Qed.

Lemma inComponent v w x : v \in D -> isGate u D v w -> reflect (x \in D /\ isGate u D x w) (x \in component D v).
Proof.
move=> vD F; rewrite inE; apply: (iffP idP) => [/connectP[q + ->]|[xD [wD _ wx]]].
  elim: q v vD F => [//|y q IH] v vD F /= /andP[/and3P[_ yD vy]]; apply: IH => //.
  by have [w' F'] := hasGate yD; rewrite (sameGate vD yD (adjNear vy) F F').
have step a b : a \in D -> b \in D -> near a b -> connect [rel x y | [&& x \in D, y \in D & adj x y]] a b.
  by move=> aD bD /nearP[->|ab]; [apply: connect0 | apply/connect1/and3P].
by case: F => _ _ wv; apply: (connect_trans (step v w _ _ _) (step w x _ _ _)); rewrite // nearC.
Qed.

(** Lemma 4.7(a). Each component of G[D] holds exactly one neighbor of u, and that one is adjacent to all the rest. *)
Theorem componentsAreStars v : v \in D ->
  exists w, N u :&: component D v = [set w] /\ component D v \subset Nc w.
Proof.
move=> vD; have [w F] := hasGate vD; exists w; split; last first.
  by apply/subsetP=> x /(inComponent _ vD F)[_ []]; rewrite inNc.
apply/setP=> x; rewrite in_setI inN in_set1; apply/andP/eqP => [[ux /(inComponent _ vD F)[xD Fx]]|->].
  by apply: (sameGate xD xD (nearxx x) _ Fx); split=> //; isNear.
by have [wD uw _] := F; split=> //; apply/(inComponent _ vD F); do 2!split=> //; isNear.
Qed.

(** Lemma 4.7(b). An edge of G[D] has an end next to u, or lies in S. *)
Theorem edgesTouchNeighborsOfPivot v w : v \in D -> ~~ adj u v -> w \in D -> adj v w ->
  adj u w \/ v \in S /\ w \in S.
Proof.
move=> vD uv wD vw; case: (boolP (adj u w)) => uw; [by left | right].
have [x Fv] := hasGate vD; have [x' Fw] := hasGate wD.
move: (Fw); rewrite -(sameGate vD wD (adjNear vw) Fv Fw); case: Fv => _ ux xv [_ _ xw].
(* Both hang on the same gate x, which makes a triangle. *)
have {}xv : adj x v by apply: nearAdj => //; distinct.
have {}xw : adj x w by apply: nearAdj => //; distinct.
by split; apply/negPn/negP=> out; [shortCycle v [:: x; w] | shortCycle w [:: x; v]].
Qed.

(** Lemma 4.7(c). The S-influenced vertices of D all lie in one component of G[D]. *)
Theorem oneComponentIsInfluenced v w : v \in D -> w \in D -> isInfluenced u v -> isInfluenced u w ->
  w \in component D v.
Proof.
move=> vD wD iv iw; have [x Fv] := hasGate vD; have [y Fw] := hasGate wD.
by apply/(inComponent _ vD Fv); rewrite (influencedShareGate vD wD iv iw Fv Fw).
Qed.

(** Lemma 4.7(d). Two vertices of D in S are both equal or adjacent to one link, which is in S too. *)
Theorem coreVerticesShareLink v1 v2 : v1 \in D -> v2 \in D -> v1 \in S -> v2 \in S -> v1 != v2 ->
  exists w, [/\ w \in links u D, w \in S, near w v1 & near w v2].
Proof.
move=> D1 D2 S1 S2 ne; have [w F1] := hasGate D1; have [w' F2] := hasGate D2.
have E := influencedShareGate D1 D2 (coreIsInfluenced S1) (coreIsInfluenced S2) F1 F2.
case: F1 F2 => wD uw w1 [_ _]; rewrite -{w'}E => w2; exists w; split=> //.
  apply/linksP; split=> //.
  by case: (eqVneq w v1) => [E|?]; [exists v2 | exists v1]; rewrite // adjC nearAdj // E.
apply: contraNT ne => wS; apply/eqP/(oneCoreNeighbor wS S1 S2); apply/adjSym/nearAdj => //; distinct.
Qed.

(** Lemma 4.7(e). Let w be a common neighbor of two vertices of D, not all three in S. If w is outside D, or if the
    first vertex is next to u, then w is u. *)
Theorem commonNeighborIsPivot v1 v2 w : v1 \in D -> v2 \in D -> v1 != v2 -> adj v1 w -> adj v2 w ->
  ~~ [&& v1 \in S, v2 \in S & w \in S] -> w \notin D \/ adj u v1 -> w = u.
Proof.
move=> D1 D2 ne w1 w2 out hyp; apply/eqP; apply: contraNT out => wu.
(* Otherwise v1 and v2 have the same gate x, which is not w. So x, v1, w, v2 closes a cycle of length 3 or 4. *)
have [x [xD ux x1]] := hasGate D1.
have x2 : near x v2 by have [z [zD uz z2]] := hasGate D2; have -> : x = z by shortCycle u [:: x; v1; w; v2; z].
have xw : x != w.
  case: hyp => [wD|u1]; first by distinct.
  by (have -> : x = v1 by shortCycle u [:: x; v1]); distinct.
have onCycle a b : a != b -> adj a w -> adj b w -> near x a -> near x b -> a \in S.
  move=> ab aw bw /nearP[E|xa] xb; apply/negPn/negP=> aS; last by shortCycle a [:: w; b; x].
  have {}xb : adj a b by apply: nearAdj; rewrite // -E.
  by shortCycle a [:: w; b].
rewrite (onCycle v1 v2) // (onCycle v2 v1) 1?eq_sym //=.
by apply/negPn/negP=> wS; shortCycle w [:: v1; x; v2].
Qed.

(** Lemma 4.7(f). Let v1 be in D and outside S, with a neighbor y in N[S] that is neither u nor in D. Then the other
    vertices of D touch N[S] in v1 alone. So D misses S, and another vertex of D is S-influenced only if it is next to
    v1 and v1 is next to S. *)
Theorem outsideContactIsAlone v1 y s : v1 \in D -> v1 \notin S -> adj v1 y -> y \notin D -> y != u -> near y s ->
  s \in S -> [/\
    forall v2 z t, v2 \in D -> v2 != v1 -> near v2 z -> near z t -> t \in S -> z = v1,
    {in D, forall v, v \notin S} &
    forall v2, v2 \in D -> v2 != v1 -> isInfluenced u v2 -> adj v1 v2 /\ v1 \in NS S].
Proof.
move=> D1 S1 vy yD yu ys sS.
have alone v2 z t : v2 \in D -> v2 != v1 -> near v2 z -> near z t -> t \in S -> z = v1.
  move=> D2 ne vz zt tS; apply/eqP/contraT => z1; have [x [xD ux x1]] := hasGate D1.
  case: (eqVneq z u) => [E|zu].
    (* The pivot itself is next to S, and has a second way there, past v1. *)
    have ut : adj u t by apply: nearAdj; [rewrite -E | distinct].
    have Ex : x = t by shortOuter u [:: x; v1; y; s] [:: t].
    rewrite Ex in x1 xD; have v1t : adj v1 t by apply/adjSym/nearAdj => //; distinct.
    by shortOuter v1 [:: y; s] [:: t].
  have [x' [_ ux' x2]] := hasGate D2.
  have Ex : x = x' by shortOuter u [:: x; v1; y; s] [:: x'; v2; z; t].
  (* With the same gate, v1 has one way to S through y and another inside D. *)
  rewrite -{x' ux'}Ex in x2; case/nearP: x1 => [E|x1]; last by shortOuter v1 [:: y; s] [:: x; v2; z; t].
  have v12 : adj v1 v2 by apply: nearAdj; [rewrite -E | distinct].
  by shortOuter v1 [:: y; s] [:: v2; z; t].
split=> // [v vD|v2 D2 ne /influencedP[z [t [_ vz zt tS]]]].
  apply/negP=> vS; have ne : v != v1 by distinct.
  by case/eqP: (ne); apply: (alone v v v) => //; isNear.
have E := alone v2 z t D2 ne vz zt tS; rewrite {z}E in vz zt; split; first exact/adjSym/nearAdj.
by apply: (memNS tS); apply/adjSym/nearAdj => //; distinct.
Qed.
End Pivots.
Arguments influencedP {G S u v}.
Arguments linksP {G u D w}.
Arguments pivotP {G S u D}.
