(* Section 4.2: color realizations (Definition 4.13) and when they are feasible (Definition 4.22), with the facts that
   follow at once from these definitions. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* A vertex for each color, meant for the profile zeta. Only the colors from b on are ever looked at. *)
Record assignment (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) := Assignment { vertex :> 'I_k -> G }.

Section Realization.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w x : G) (c d : 'I_k) (D : {set G}) (pi : plan G k) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation B := (B zeta).
Local Notation K := (K zeta).

Definition chosenColors := [set c : 'I_k | #|B| <= c].    (* [b + 1, k] *)
Definition freeColors := [set c : 'I_k | #|S| <= c].      (* [p + 1, k] *)

(** Definition 4.13. A color realization chooses a different vertex of K for each color in [b + 1, k]. *)
Record isRealization rho : Prop := IsRealization {
  realizationInjective : {in chosenColors &, injective rho};
  realizationInK : {in chosenColors, forall c, rho c \in K} }.

Definition range rho := [set rho c | c in chosenColors].
Definition unchosen rho := K :\: range rho.
Definition BRho rho := B :|: range rho.
Definition SRho rho := S :|: range rho.
Definition chiRho rho : partial G k := fun v => if v \in S then chi v else [pick c in chosenColors | rho c == v].

(** Definition 4.13. The realization realizes the plan. *)
Definition realizes rho pi := {in plannedColors zeta, forall c,
  (pi c = None <-> rho c \in KStar zeta) /\ (forall u, pi c = Some u <-> u \in S /\ adj u (rho c))}.

(* The plan that a realization realizes. *)
Definition planOf rho : plan G k := fun c => [pick u in S | adj u (rho c)].

(** Definition 4.13. The vertex u is damaged if it links a planned color in S to the vertex chosen for that color. *)
Definition isDamaged rho u := [exists c in plannedColors zeta,
  (rho c \in KStar zeta) && [exists v, (chi v == Some c) && isLink zeta chi v (rho c) u]].
Definition isDamageFree rho := [forall u in range rho, ~~ isDamaged rho u].

(** Definition 4.13. A vertex is ℓ-safe if at most ℓ free colors are chosen farther from S⁺ than it is. *)
Definition isSafeVertex X rho ell u := #|[set c in freeColors | distance X u < distance X (rho c)]| <= ell.
Definition isSafe X rho ell := {in unchosen rho, forall u, isSafeVertex X rho ell u}.

(** Definition 4.13. Almost ℓ-safe: at most one unchosen candidate is not ℓ-safe, and that one is harmless. *)
Definition isHarmless rho v := (v \in NS (BRho rho)) || (#|N v :&: NS (BRho rho)| <= #|S| + 2).
Definition isAlmostSafe X rho ell := {in unchosen rho, forall v, ~~ isSafeVertex X rho ell v ->
  isHarmless rho v /\ {in unchosen rho, forall u, u != v -> isSafeVertex X rho ell u}}.

(** Definition 4.22. The set D is ρ-pivoted by u, which makes u a ρ-pivot. *)
Definition isPivoted rho u D :=
  [&& u \notin SRho rho, D \subset SRho rho, colors (chiRho rho) D == setT & isTightPivot zeta (chiRho rho) u D].
Definition isRhoPivot rho u := [exists D, isPivoted rho u D].
Definition isPivotFree rho := [forall u, ~~ isRhoPivot rho u].

(** Definition 4.22. The vertex u of B_ρ is blocked by c if it lacks c, and each of its uncolored neighbors is next to
    c or linked to c via a vertex of B_ρ. *)
Definition isBlocked rho u c := [&& u \in BRho rho, c \notin colors (chiRho rho) (Nc u) &
  [forall v in N u :\: SRho rho, [exists w, (chiRho rho w == Some c) &&
    (adj v w || [exists x in BRho rho, isLink zeta (chiRho rho) w v x])]]].
Definition isBlockFree rho := [forall u, [forall c, ~~ isBlocked rho u c]].

(* A damage-free realization of a valid plan: what every step from Algorithm 1 on starts with, and keeps. *)
Record isSound rho : Prop := IsSound {
  soundRealization :> isRealization rho;
  soundPlan : isValid zeta (planOf rho);
  soundDamageFree : isDamageFree rho }.

(** Definition 4.22. A feasible realization. *)
Record isFeasible X rho : Prop := IsFeasible {
  feasibleSound :> isSound rho;
  feasibleSafe : isAlmostSafe X rho 13;
  feasiblePivotFree : isPivotFree rho;
  feasibleBlockFree : isBlockFree rho }.

(* ρ[c ↦ v], and ρ[c ↦ ρ(d), d ↦ ρ(c)] *)
Definition shift rho c v := Assignment zeta (fun e => if e == c then v else rho e).
Definition swap rho c d := Assignment zeta (fun e => if e == c then rho d else if e == d then rho c else rho e).

Lemma plannedIsChosen c : c \in plannedColors zeta -> c \in chosenColors.
Proof. by rewrite !inE => /andP[]. Qed.

Lemma freeIsChosen c : c \in freeColors -> c \in chosenColors.
Proof. by rewrite !inE; apply: leq_trans (cardBLeCore zeta). Qed.

Lemma chosenCases c : c \in chosenColors -> c \in plannedColors zeta \/ c \in freeColors.
Proof. by rewrite !inE => ->; case: ltnP; [left | right]. Qed.

Lemma cardFreeColors : #|freeColors| = k - #|S|.
Proof. exact: cardFrom. Qed.

Lemma rangeP rho v : reflect (exists2 c, c \in chosenColors & v = rho c) (v \in range rho).
Proof. exact: imsetP. Qed.

Lemma memRange rho c : c \in chosenColors -> rho c \in range rho.
Proof. exact: imset_f. Qed.

Lemma rangeInBRho rho v : v \in range rho -> v \in BRho rho.
Proof. by move=> vr; rewrite in_setU vr orbT. Qed.

Lemma rangeInSRho rho v : v \in range rho -> v \in SRho rho.
Proof. by move=> vr; rewrite in_setU vr orbT. Qed.

Lemma coreInSRho rho v : v \in S -> v \in SRho rho.
Proof. by move=> vS; rewrite in_setU vS. Qed.

Lemma BRhoInSRho rho v : v \in BRho rho -> v \in SRho rho.
Proof. by case/setUP=> [/BCore/coreInSRho|/rangeInSRho]. Qed.

Lemma chiRhoCore rho v : v \in S -> chiRho rho v = chi v.
Proof. by rewrite /chiRho => ->. Qed.

Lemma chiRhoExtends rho : extends (chiRho rho) chi.
Proof. by move=> v c vc; rewrite chiRhoCore // (chiCore vc). Qed.

Lemma chiRhoCases rho v c : chiRho rho v = Some c ->
  (v \in S /\ chi v = Some c) \/ [/\ v \notin S, c \in chosenColors & v = rho c].
Proof. by rewrite /chiRho; case: ifP => _; [left | case: pickP => // d /andP[dc /eqP E] [<-]; right]. Qed.

(* A free color is on one vertex only. *)
Lemma chiRhoFree rho v c : c \in freeColors -> chiRho rho v = Some c -> v = rho c.
Proof. by rewrite inE leqNgt => /negP high /chiRhoCases[[_ /chiIsLow]|[]]. Qed.

Section OfRealization.
Variables (rho : assignment zeta) (real : isRealization rho).

Lemma rangeInK v : v \in range rho -> v \in K.
Proof. by case/rangeP=> c cc ->; apply: realizationInK. Qed.

Lemma rangeOutside v : v \in range rho -> v \notin S.
Proof. by move/rangeInK/KOutside. Qed.

Lemma chosenOutside c : c \in chosenColors -> rho c \notin S.
Proof. by move/(memRange rho)/rangeOutside. Qed.

Lemma BRhoInKPlus v : v \in BRho rho -> v \in KPlus zeta.
Proof. by case/setUP=> [/BInKPlus|/rangeInK/KInKPlus]. Qed.

Lemma chiRhoChosen c : c \in chosenColors -> chiRho rho (rho c) = Some c.
Proof.
move=> cc; rewrite /chiRho (negPf (chosenOutside cc)); case: pickP => [d /andP[dc /eqP]|/(_ c)].
  by move/(realizationInjective real dc cc)->.
by rewrite cc eqxx.
Qed.

Lemma coloredChiRho : colored (chiRho rho) = SRho rho.
Proof.
apply/setP=> v; apply/coloredP/setUP => [[c /chiRhoCases[[]|[_ cc ->]]]|[vS|/rangeP[c cc ->]]].
- by left.
- by right; apply: memRange.
- by rewrite chiRhoCore //; apply: coreChi.
by exists c; apply: chiRhoChosen.
Qed.

Lemma cardRange : #|range rho| = k - #|B|.
Proof. by rewrite card_in_imset ?cardFrom //; apply: realizationInjective. Qed.
End OfRealization.
End Realization.
Arguments rangeP {G S k zeta rho v}.
