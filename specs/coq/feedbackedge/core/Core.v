(* Section 4.1: away from a fen-core, the graph looks like a tree. This file proves Observation 4.4, and turns it and
   the length of outer paths into the two tools that nearly every later proof uses:
     shortCycle x [:: a; ...; b]                  x is outside S, so its neighbors a and b, which this walk joins,
                                                  are equal;
     shortOuter x [:: a; ...; s] [:: b; ...; t]   likewise, since these walks lead from a and from b into S.
   The walks must avoid x. They may repeat vertices or pause, and have at most 6 steps together. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Core.
Variables (G : graph) (S : fenCore G).
Implicit Types (a b s t u v w x y : G) (q r : seq G).

(* An ear is like an outer path, but may touch S on its way. It is long, since it starts with an outer path. *)
Lemma earIsLong s t x q : s \in S -> t \in S -> adj s x -> adj t (last x q) -> (q = [::] -> s != t) ->
  path adj x q -> uniq (x :: q) -> {in x :: q, forall v, v \notin S} -> 7 <= size q.
Proof.
move=> sS + sx; have [n] := ubnP (size q); elim: n q t => // n IH q t sz tS tl st P U out.
case: (boolP (has [pred v | (v \in NS S) && (v != last x q)] q)) => [/hasP[y yq]|/hasPn no].
  case/andP=> /NSP[t' tS' ty]; case/path.splitP: yq sz P U out => q1 q2.
  rewrite cat_path -cat_cons cat_uniq last_cat last_rcons size_cat => + /andP[P _] /andP[U _].
  case: q2 => [|z q2 sz out _]; first by rewrite eqxx.
  apply: leq_trans (leq_addr _ _); apply: (IH _ t'); rewrite ?last_rcons //; first by clear -sz; move: sz => /=; lia.
    by case: (q1).
  by move=> v vq; apply: out; rewrite mem_cat vq.
apply: (@coreHasLongOuterPaths _ S x); split=> //; [exact/andP | by exists s, t |].
move=> v /predU1P[|vq vN]; first by left.
by right; apply/eqP; move: (no v vq); rewrite /= vN negbK.
Qed.

Lemma oneCoreNeighbor x s t : x \notin S -> s \in S -> t \in S -> adj s x -> adj t x -> s = t.
Proof.
move=> xS sS tS sx tx; apply/eqP/contraT => st; apply: (@earIsLong s t x [::]) => //.
by move=> v /[!inE]/eqP->.
Qed.

(* A short path s, r, t between vertices of S stays in S: cut it at S until only an ear is left. *)
Lemma shortPathInCore r s t : s \in S -> t \in S -> path adj s (rcons r t) -> uniq (s :: r) -> t \notin r ->
  (size r = 1 -> s != t) -> size r <= 7 -> {subset r <= S}.
Proof.
have [n] := ubnP (size r); elim: n r s t => // n IH r s t lt sS tS P U tr st sz.
case: (boolP (has [pred y | y \in S] r)) => [/hasP[y yr /= yS]|/hasPn out]; last first.
  case: r U st sz P out {lt tr} => // z r /andP[_ U] st /= sz; rewrite rcons_path => /and3P[sz' P rt] out.
  suff: 7 <= size r by rewrite ltnNge -ltnS sz.
  by apply: (@earIsLong s t z) => //; [rewrite adjC | move=> E; rewrite st // E].
case/splitPr: yr U tr sz P lt {st} => r1 r2.
rewrite rcons_cat cat_path /= cat_uniq size_cat /= !mem_cat !inE !negb_or.
case/and5P=> /and3P[s1 sy _] U1 /andP[y1 _] y2 U2 /and3P[_ ty t2] sz /and3P[P1 ly P2] lt x.
rewrite mem_cat inE => /or3P[|/eqP->//|].
  apply: (IH r1 s y _ sS yS _ _ y1 (fun=> sy)); try by clear -lt sz; lia.
    by rewrite rcons_path P1.
  exact/andP.
by apply: (IH r2 y t _ yS tS P2 _ t2); [clear -lt; lia | exact/andP | rewrite eq_sym | clear -sz; lia].
Qed.

(** Observation 4.4. A cycle on at most eight vertices lies in S. *)
Theorem shortCyclesAreInCore q : isCycle q -> size q <= 8 -> {subset q <= S}.
Proof.
move=> cyc sz x; have [s sq /andP[sS _]] := coreHasEdgeOfCycle S cyc; case/and3P: cyc => C U three.
have [i r E] := rot_to sq; move: C U three sz; rewrite -(rot_cycle i) -(rot_uniq i) -(size_rot i) -(mem_rot i) E.
move=> C U three sz /predU1P[->//|]; apply: (shortPathInCore sS sS) => //; first by case/andP: U.
by move: three => /= + r1; rewrite r1.
Qed.

(* A short walk between two neighbors of x that avoids x would close a short cycle. *)
Lemma noDetour x a q : x \notin S -> adj x a -> adj x (last a q) ->
  path near a q -> x \notin q -> size q <= 6 -> a = last a q.
Proof.
move=> xS xa + /walkToPath[r [P U E sub sz]] xq q6; rewrite -{}E => xb.
case: r P U sub sz xb => // b r P U sub sz xb.
case/negP: xS; apply: (@shortCyclesAreInCore [:: x, a, b & r]); last exact: mem_head.
  apply/and3P; split=> //; first by rewrite /cycle rcons_path adjC xb andbT; apply/andP.
  by rewrite cons_uniq U in_cons negb_or adjNeq // andbT; apply: contra xq; apply: sub.
by rewrite /= !ltnS; apply: leq_trans sz q6.
Qed.

(* Short walks from two neighbors of x into S would make a short cycle if they meet, and else a short ear. *)
Lemma oneExit x a b q r : x \notin S -> adj x a -> adj x b -> last a q \in S -> last b r \in S ->
  path near a q -> path near b r -> x \notin q -> x \notin r -> size q + size r <= 6 -> a = b.
Proof.
move=> xS xa xb + + /walkToPath[q' [P U E sq lq]] /walkToPath[r' [P' U' E' sr lr]].
move=> + + /(contra (sq x)) xq /(contra (sr x)) xr /(leq_trans (leq_add lq lr)) sz; rewrite -{}E -{}E'.
move: q' r' P U P' U' xq xr sz {sq lq sr lr q r} => q r P U P' U' xq xr sz sS tS.
case: (boolP (has (mem (a :: q)) (b :: r))) => [/hasP[y yr yq]|dis].
  case/splitPl: yq P xq sz => q1 q2 E1; case/splitPl: yr P' xr => r1 r2 E2.
  rewrite !cat_path !mem_cat !size_cat => /andP[P2 _] /norP[x2 _] /andP[P1 _] /norP[x1 _] sz.
  have E : last a (q1 ++ rev (belast b r1)) = b by rewrite last_cat E1 -E2 lastBack.
  rewrite -E; apply: (noDetour xS); rewrite ?E //.
  - by rewrite cat_path E1 -E2 !(sub_path (@adjNear G)) ?pathBack.
  - rewrite mem_cat mem_rev negb_or x1 /=.
    by apply/negP=> /mem_belast; apply/negP; rewrite in_cons negb_or adjNeq.
  by rewrite size_cat size_rev size_belast (leq_trans _ sz) ?leq_add ?leq_addr.
have : uniq (rev (a :: q) ++ [:: x, b & r]).
  rewrite cat_uniq rev_uniq U cons_uniq U' [has _ (x :: _)]/= -/(has _ (b :: r)) mem_rev !(in_cons _ _ x) !negb_or.
  rewrite !(@adjNeq _ x) // xq xr /= andbT -negb_or; apply: contra dis => H.
  by rewrite -(eq_has (mem_rev (a :: q))).
rewrite (lastI a q) rev_rcons (lastI b r) -rcons_cons -rcons_cat rcons_uniq cat_cons in_cons negb_or.
case/andP=> /andP[ts tm] Um; case/negP: xS; apply: (shortPathInCore sS tS _ Um tm).
- by rewrite rcons_cat cat_path pathBack // lastBack rcons_cons -lastI /= adjC xa xb.
- by rewrite eq_sym.
- by rewrite size_cat size_rev /= !size_belast addnS.
by rewrite mem_cat mem_head orbT.
Qed.

(* The same two facts with one premise for each step, which is what the tactics below take apart. *)
Fixpoint walkAvoids x a q : Prop := if q is b :: r then [/\ near a b, x != b & walkAvoids x b r] else True.

Lemma walkAvoidsP x a q : walkAvoids x a q -> path near a q /\ x \notin q.
Proof. by elim: q a => //= b q IH a [-> xb /IH[-> xq]]; rewrite inE negb_or xb. Qed.

Lemma byShortCycle x a q : x \notin S -> size q <= 6 -> adj x a -> adj x (last a q) -> walkAvoids x a q -> a = last a q.
Proof. by move=> xS sz xa xb /walkAvoidsP[P xq]; apply: (noDetour xS). Qed.

Lemma byShortOuter x a q b r : x \notin S -> size q + size r <= 6 -> adj x a -> adj x b ->
  last a q \in S -> last b r \in S -> walkAvoids x a q -> walkAvoids x b r -> a = b.
Proof. by move=> xS sz xa xb sS tS /walkAvoidsP[P xq] /walkAvoidsP[Q xr]; apply: (oneExit xS xa xb sS tS). Qed.
End Core.

(* Both tactics close a goal a = b or b = a, and any goal if a != b. They leave what the hypotheses do not show: that x
   is outside S, the steps of the walks, that the walks avoid x, and a != b. *)
Ltac walkPremises :=
  cbn [last walkAvoids];
  repeat lazymatch goal with |- [/\ _, _ & _] => split | |- True => exact I end;
  try lazymatch goal with
  | |- is_true (adj _ _) => adjacent
  | |- is_true (near _ _) => isNear
  | |- is_true (_ != _) => distinct
  | |- is_true (_ <= _) => reflexivity
  | _ => assumption
  end.

Ltac showEqual a b := lazymatch goal with
  | |- a = b => idtac
  | |- b = a => symmetry
  | _ => exfalso; apply: (@elimN (a = b) (a == b) eqP)
  end.

Ltac shortCycle x q :=
  lazymatch goal with S : fenCore _ |- _ => lazymatch q with ?a :: ?r =>
    let b := eval cbn [last] in (last a r) in
    showEqual a b; [.. | apply: (@byShortCycle _ S x a r)]; walkPremises end end.

Ltac shortOuter x q q' :=
  lazymatch goal with S : fenCore _ |- _ => lazymatch q with ?a :: ?r => lazymatch q' with ?b :: ?r' =>
    showEqual a b; [.. | apply: (@byShortOuter _ S x a r b r')]; walkPremises end end end.
Tactic Notation "shortCycle" constr(x) constr(q) := shortCycle x q.
Tactic Notation "shortOuter" constr(x) constr(q) constr(r) := shortOuter x q r.
