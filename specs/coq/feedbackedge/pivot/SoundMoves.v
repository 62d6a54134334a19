(* Section 4.3: when a swap or a shift keeps a realization sound. A color that moves next to a vertex y is wasted there
   if χ shows it to y already. Both damage and an invalid plan come from such waste at a vertex of S_ρ, so it is enough
   to cause no new waste (Lemmas 4.19 and 4.20). The file ends with what safeness says of the distance to S. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks Colorings Core Profiles Distance Paths Realization.
From BColor Require Import SoundRealizations Changes RhoPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SoundMoves.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t u v w x y z : G) (c d e : 'I_k) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation planned := (plannedColors zeta).
Local Notation free := (freeColors S k).

(* The color c can go to v without being wasted at a vertex of U. *)
Definition isNewAround (U : {set G}) v c := forall y s, y \in U -> adj v y -> near y s -> s \in S -> chi s != Some c.

Lemma freeIsNotInCore c s : c \in free -> chi s != Some c.
Proof. by rewrite inE leqNgt; apply: contra => /eqP/chiIsLow. Qed.

Lemma freeIsNew U v c : c \in free -> isNewAround U v c.
Proof. by move=> cf y s _ _ _ _; apply: freeIsNotInCore. Qed.

Lemma missingIsNotInCore rho y s c : c \notin colors (chiRho rho) (Nc y) -> near y s -> chi s != Some c.
Proof. by move=> miss ys; apply: contra miss => /eqP/(chiRhoExtends rho); apply: memColors; rewrite inNc. Qed.

Lemma newKeepsPlan rho v c y : isNewAround (SRho rho) v c -> y \in S -> adj y v -> c \notin colors chi (Nc y).
Proof.
move=> new yS /adjSym vy; apply/colorsP=> -[s /[!inNc] ys sc].
by case/eqP: (new y s (coreInSRho _ yS) vy ys (chiCore sc)).
Qed.

Lemma newDoesNoDamage rho (rho' : assignment zeta) c y :
  isNewAround (SRho rho) (rho' c) c -> y \in range rho -> ~ damages rho' c y.
Proof.
move=> new /rangeInSRho yS [s [_ _ sc /linkP[_ sy cy _ _]]].
by case/eqP: (new y s yS cy (adjNear (adjSym sy)) (chiCore sc)).
Qed.

Lemma swapLeft rho c d : swap rho c d c = rho d.
Proof. by rewrite /= eqxx. Qed.

Lemma swapRight rho c d : swap rho c d d = rho c.
Proof. by rewrite /= eqxx; case: eqP => // ->. Qed.

Lemma swapElsewhere rho c d e : e != c -> e != d -> swap rho c d e = rho e.
Proof. by move=> /= /negPf-> /negPf->. Qed.

Lemma soundAfterSwap rho c d : isSound rho -> c \in chosen -> d \in chosen ->
  isNewAround (SRho rho) (rho d) c -> isNewAround (SRho rho) (rho c) d -> isSound (swap rho c d).
Proof.
move=> sound cc dc newC newD; have same := rangeSwap rho cc dc.
have moved e : rho e = swap rho c d e \/ isNewAround (SRho rho) (swap rho c d e) e.
  by rewrite /=; case: eqP => [->|_]; [right | case: eqP => [->|_]; [right | left]].
apply: (soundAfterChange sound (swapIsRealization sound cc dc)) => [|e y _ yS].
  apply/damageFreeP=> e y yr dam; case: (moved e) => [|new].
    exact/eqP/(damageWithSameRange (soundDamageFree sound) (esym same) yr dam).
  by apply: newDoesNoDamage new _ dam; rewrite -same.
by case: (moved e) => [->|new ye]; [left | right; apply: newKeepsPlan new yS ye].
Qed.

(* After a shift, the new vertex v must not waste a color of its chosen neighbors either. *)
Lemma soundAfterShift rho c v : isSound rho -> v \in unchosen rho -> isNewAround (SRho (shift rho c v)) v c ->
  (forall e s, e \in planned -> e != c -> adj v (rho e) -> adj v s -> s \in S -> chi s != Some e) ->
  isSound (shift rho c v).
Proof.
move=> sound vU new calm; apply: (soundAfterChange sound (shiftIsRealization c sound vU)) => [|e y _ yS /=]; last first.
  by case: eqP => [-> yv|]; [right; apply: newKeepsPlan new yS yv | left].
apply/damageFreeP=> e y yr dam; case: (eqVneq e c) => [E|ec].
  by apply: (newDoesNoDamage _ yr dam); rewrite E shiftHere.
case: (damageAfterShift (soundDamageFree sound) yr dam) => [E|]; last exact/eqP.
case: dam => s [ep _ se /linkP[_]]; rewrite shiftElsewhere // -E => /adjSym vs /adjSym ve _ _.
by case/eqP: (calm e s ep ec ve vs (chiCore se)).
Qed.

Lemma inRangeShift rho c v y : isRealization rho -> c \in chosen ->
  (y \in range (shift rho c v)) = (y == v) || (y != rho c) && (y \in range rho).
Proof. by move=> real cc; rewrite rangeShift // in_setU1 in_setD1. Qed.

(* ---------- Safeness and the distance to S ---------- *)

Lemma someFreeColorIsAsNear X rho ell w : #|S| + ell < k -> isSafeVertex X rho ell w ->
  exists2 c, c \in free & distance X (rho c) <= distance X w.
Proof.
move=> big safe; have [|c cf] := pickOutside (leq_ltn_trans safe (_ : ell < #|free|)).
  by rewrite cardFreeColors ltn_subRL.
by rewrite inE cf -leqNgt; exists c.
Qed.

Lemma nearIsConnected x y : near x y -> connect adj x y.
Proof. by case/nearP=> [->|/connect1]. Qed.

Lemma walkIsConnected x q : path near x q -> connect adj x (last x q).
Proof. by elim: q x => //= y q IH x /andP[/nearIsConnected xy /IH]; apply: connect_trans. Qed.

Lemma stepTowardsExtension X y n : distance X y <= n.+1 -> exists2 z, near y z & distance X z <= n.
Proof.
case: (boolP (y \in X)) => [|/distanceDown[z /adjNear yz ->]]; last by exists z.
by rewrite -distanceEq0 => /eqP E _; exists y; rewrite ?E ?nearxx.
Qed.

(* In a component that meets S, the distance to S⁺ is the distance to S. So if w is within two steps of S, or within
   one, then so is a vertex y of its component that is as near to S⁺. *)
Lemma asNearToCore X w x s y : adj w x -> near x s -> s \in S -> connect adj y w -> distance X y <= distance X w ->
  exists z t, [/\ near y z, near z t, t \in S & x \in S -> z \in S].
Proof.
move=> wx xs sS yw le.
have zero t : t \in S -> distance X t = 0 by move/(coreInExtension X); rewrite -distanceEq0 => /eqP.
have inCore t : connect adj y t -> distance X t <= 0 -> t \in S.
  rewrite leqn0 distanceEq0 connectC => ty tX; apply: contraT => tS.
  have ts := connect_trans (connect_trans (connect_trans ty yw) (connect1 wx)) (nearIsConnected xs).
  by case/negP: (tS); rewrite -(addedVertexIsAlone tX tS (coreInExtension X sS) ts).
have {}le := leq_trans le (distanceAdj X (adjSym wx)); have [z yz zx] := stepTowardsExtension le.
have x1 : distance X x <= 1 by case/nearP: xs => [->|/adjSym/(distanceAdj X)]; rewrite (zero s).
have [t zt t0] := stepTowardsExtension (leq_trans zx x1); have yz' := nearIsConnected yz.
exists z, t; split=> // [|/zero E]; apply: inCore; rewrite // -?E //.
exact: connect_trans yz' (nearIsConnected zt).
Qed.
End SoundMoves.
