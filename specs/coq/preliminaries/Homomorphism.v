(* Lemma 2.3: a surjective two-way homomorphism carries b-colorings in both directions. The reason is that it maps the
   colors around a vertex to the colors around its image. Merging false twins gives such a homomorphism. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Homomorphism.
Variables (G H : graph) (h : G -> H) (k : nat).

Definition isTwoWay := forall u v, adj (h u) (h v) = adj u v.
Definition isSurjective := forall x, exists u, h u = x.
Definition mergesOnlyEqualColors (psi : G -> 'I_k) := forall u v, h u = h v -> psi u = psi v.

Hypotheses (onto : isSurjective) (twoWay : isTwoWay).

Lemma sameBVertices (psi : G -> 'I_k) (chi : H -> 'I_k) u : psi =1 chi \o h -> isBVertex psi u = isBVertex chi (h u).
Proof.
move=> E; congr (_ == _); rewrite !imsetU1 E; congr (_ |: _).
apply/setP=> c; apply/imsetP/imsetP=> [[v uv ->]|[x]]; first by exists (h v); rewrite ?E // inN twoWay -inN.
by have [v <-] := onto x; rewrite inN twoWay => uv ->; exists v; rewrite ?inN ?E.
Qed.

(** Lemma 2.3. If h is a surjective two-way homomorphism and χ a k-b-coloring of H, then χ ∘ h is one of G. *)
Lemma pullBack (chi : H -> 'I_k) : isBColoring chi -> isBColoring (chi \o h).
Proof.
move=> [proper served]; split=> [u v uv|c]; first by apply: proper; rewrite twoWay.
by have [x] := served c; have [u <-] := onto x; exists u; rewrite // (@sameBVertices _ chi).
Qed.

(** Lemma 2.3. Conversely, a k-b-coloring ψ of G that is constant on the fibers of h is χ ∘ h for a k-b-coloring χ
    of H. *)
Lemma pushForward (psi : G -> 'I_k) : isBColoring psi -> mergesOnlyEqualColors psi ->
  exists2 chi : H -> 'I_k, isBColoring chi & psi =1 chi \o h.
Proof.
move=> [proper served] constant; have [back backK] := fin_all_exists onto.
have E : psi =1 (psi \o back) \o h by move=> u; apply: constant; rewrite backK.
exists (psi \o back) => //; split=> [x y xy|c]; first by apply: proper; rewrite -twoWay !backK.
by have [u <- bu] := served c; exists (h u); rewrite ?(E u) // -(sameBVertices _ E).
Qed.
End Homomorphism.

(* The quotient G/∼, where u ∼ v if they have the same label. Two classes are adjacent if an edge joins them. *)
Section Quotient.
Variables (G : graph) (Label : finType) (label : G -> Label).

Let Class := [finType of {x | x \in codom label}].
Let classOf u : Class := exist _ (label u) (codom_f label u).
Let joined : rel Class := fun x y => (x != y) && [exists u, exists v, [&& classOf u == x, classOf v == y & adj u v]].

Fact joinedC : symmetric joined.
Proof.
apply: symmetric_from_pre => x y /andP[xy /existsP[u /existsP[v /and3P[ux vy uv]]]].
by rewrite /joined eq_sym xy; apply/existsP; exists v; apply/existsP; exists u; rewrite ux vy adjC.
Qed.

Fact joinedxx : irreflexive joined.
Proof. by move=> x; rewrite /joined eqxx. Qed.

Definition quotient := Graph joinedC joinedxx.
Definition ontoQuotient : G -> quotient := classOf.

Lemma sameClass u v : ontoQuotient u = ontoQuotient v <-> label u = label v.
Proof. by split=> [/(congr1 val)|E]; last apply: val_inj. Qed.

Lemma quotientIsSurjective : isSurjective ontoQuotient.
Proof. by move=> x; have /codomP[u E] := valP x; exists u; apply: val_inj. Qed.

Lemma quotientIsTwoWay : (forall u v, label u = label v -> N u = N v) -> isTwoWay ontoQuotient.
Proof.
move=> twins; have same u v w : classOf u == classOf v -> adj u w = adj v w.
  by move=> /eqP/sameClass/twins E; rewrite -!inN E.
move=> u v; apply/andP/idP=> [[_ /existsP[a /existsP[b /and3P[au bv]]]]|uv].
  by rewrite (same _ _ _ au) adjC (same _ _ _ bv) adjC.
split; first by apply: contraL uv => /same->; rewrite adjxx.
by apply/existsP; exists u; apply/existsP; exists v; rewrite !eqxx.
Qed.
End Quotient.
