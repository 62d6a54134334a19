(* Section 4.2, on changing a realization: when its plan stays valid (Lemma 4.19), where new damage can be
   (Lemma 4.20), and what a swap costs in safeness (Observation 4.21). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance Realization SoundRealizations.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Changes.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w x : G) (c d : 'I_k) (pi : plan G k) (rho : assignment zeta) (X : extension S).
Local Notation chi := (chi zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation planned := (plannedColors zeta).

(* ---------- Swaps and shifts are realizations ---------- *)

Definition exchange c d (e : 'I_k) := if e == c then d else if e == d then c else e.

Lemma swapE rho c d e : swap rho c d e = rho (exchange c d e).
Proof. by rewrite /exchange /= !(fun_if rho). Qed.

Lemma exchangeK c d : involutive (exchange c d).
Proof.
move=> e; rewrite /exchange; case: (eqVneq e c) => [->|ec]; first by rewrite eqxx; case: eqP.
by case: (eqVneq e d) => [->|ed]; rewrite ?eqxx // (negPf ec) (negPf ed).
Qed.

Lemma exchangeIsChosen c d e : c \in chosen -> d \in chosen -> e \in chosen -> exchange c d e \in chosen.
Proof. by rewrite /exchange; do 2 case: ifP => //. Qed.

Lemma swapIsRealization rho c d : isRealization rho -> c \in chosen -> d \in chosen -> isRealization (swap rho c d).
Proof.
move=> [inj inK] cc dc; split=> [e f ec fc|e ec]; rewrite !swapE; last exact/inK/exchangeIsChosen.
by move/inj=> E; apply: (inv_inj (exchangeK c d)); apply: E; apply: exchangeIsChosen.
Qed.

Lemma rangeSwap rho c d : c \in chosen -> d \in chosen -> range (swap rho c d) = range rho.
Proof.
move=> cc dc; apply/setP=> v; apply/rangeP/rangeP=> -[e ec ->].
  by exists (exchange c d e); [apply: exchangeIsChosen | rewrite swapE].
by exists (exchange c d e); [apply: exchangeIsChosen | rewrite swapE exchangeK].
Qed.

Lemma chiRhoSwap rho c d v : isRealization rho -> c \in chosen -> d \in chosen ->
  chiRho (swap rho c d) v = if v == rho c then Some d else if v == rho d then Some c else chiRho rho v.
Proof.
move=> real cc dc; have real' := swapIsRealization real cc dc.
case: (boolP (v \in range rho)) => [/rangeP[e ec ->]|unchosen].
  rewrite !(inj_in_eq (realizationInjective real)) // (chiRhoChosen real ec).
  rewrite -{1}(exchangeK c d e) -swapE (chiRhoChosen real') ?exchangeIsChosen //.
  by rewrite /exchange !(fun_if Some).
rewrite !ifN ?(memNeq unchosen) ?memRange //; case: (boolP (v \in S)) => vS; first by rewrite !chiRhoCore.
have none rho' : isRealization rho' -> range rho' = range rho -> chiRho rho' v = None.
  by move=> r E; apply/uncoloredP; rewrite coloredChiRho // in_setU E negb_or vS.
by rewrite !none // rangeSwap.
Qed.

Lemma shiftIsRealization rho c v : isRealization rho -> v \in unchosen rho -> isRealization (shift rho c v).
Proof.
move=> [inj inK] /setDP[vK vr]; split=> [e f ec fc|e ec] /=; last by case: ifP => // _; apply: inK.
case: eqP => [->|_]; case: eqP => [->|_] //; last exact: inj.
  by move=> E; rewrite E memRange in vr.
by move=> E; rewrite -E memRange in vr.
Qed.

Lemma rangeShift rho c v : isRealization rho -> c \in chosen -> range (shift rho c v) = v |: (range rho :\ rho c).
Proof.
move=> [inj _] cc; apply/setP=> x; apply/rangeP/setU1P=> [[e ec ->]|[->|/setD1P[+ /rangeP[e ec E]]]] /=.
- by case: ifPn => ne; [left | right; rewrite in_setD1 memRange // (inj_in_eq inj) // ne].
- by exists c; rewrite ?eqxx.
by rewrite E (inj_in_eq inj) // => ne; exists e; rewrite // ifN.
Qed.

(* ---------- The plan ---------- *)

(* π[c ↦ place] *)
Definition sendTo pi c (place : option G) : plan G k := fun d => if d == c then place else pi d.

(* Lemma 4.14 gives three properties. The other two forbid a color only next to a vertex of S that sees it. *)
Lemma validAfterChange pi pi' rho' : isValid zeta pi -> isRealization rho' -> realizes rho' pi' -> isDamageFree rho' ->
  (forall c u, c \in planned -> pi' c = Some u -> c \in colors chi (Nc u) -> pi c = Some u) -> isValid zeta pi'.
Proof.
move=> valid real follows free asBefore; have [star room anchor] := planIsRealizable real follows free.
split=> // [c cp u /(follows c cp).2[] //|u c uc cp|u uB].
  apply: contra (validProper valid uc cp) => /eqP/(asBefore _ _ cp)-> //.
  by apply: (memColors _ uc); rewrite inNc nearxx.
apply: leq_trans (validRedundancy valid uB); rewrite leq_add2l; apply/subset_leq_card/subsetP=> c.
case/setIP=> /colorsAtP[cp cu] seen; rewrite in_setI seen andbT; apply/colorsAtP; split=> //.
by apply: asBefore => //; apply: subsetP seen; apply/colorsSub/subsetUr.
Qed.

(** Lemma 4.19(a). If each planned color keeps its neighbor in S, or its lack of one, the plan stays the same. *)
Theorem samePlaces rho rho' pi : isRealization rho -> isRealization rho' -> realizes rho pi ->
  (forall c u, c \in planned -> u \in S -> adj u (rho c) = adj u (rho' c)) -> realizes rho' pi.
Proof.
move=> real real' follows same c cp; have [star next] := follows c cp; have cc := plannedIsChosen cp.
split=> [|u]; last by rewrite next; split=> -[uS uc]; split=> //; move: uc; rewrite same.
rewrite star !in_setD !realizationInK // !andbT; suff -> : (rho c \in NS S) = (rho' c \in NS S) by [].
by apply/NSP/NSP=> -[u uS uc]; exists u => //; move: uc; rewrite same.
Qed.

(** Lemma 4.19(b). A color may be sent into K*, if the new plan has a damage-free realization. *)
Theorem colorMovedIntoKStar pi c rho' : isValid zeta pi ->
  isRealization rho' -> realizes rho' (sendTo pi c None) -> isDamageFree rho' -> isValid zeta (sendTo pi c None).
Proof.
by move=> valid real follows free; apply: validAfterChange valid real follows free _ => d u _; rewrite /sendTo;
  case: ifP.
Qed.

(** Lemma 4.19(c). On the same condition, it may be sent next to a vertex of S that does not see it. *)
Theorem colorMovedNextToCore pi c u rho' : isValid zeta pi -> c \notin colors chi (Nc u) ->
  isRealization rho' -> realizes rho' (sendTo pi c (Some u)) -> isDamageFree rho' ->
  isValid zeta (sendTo pi c (Some u)).
Proof.
move=> valid unseen real follows free; apply: validAfterChange valid real follows free _ => d v _.
by rewrite /sendTo; case: eqP => // -> [<-]; rewrite (negPf unseen).
Qed.

(** Lemma 4.19. The three parts at once, for any number of colors. *)
Theorem soundAfterChange rho rho' : isSound rho -> isRealization rho' -> isDamageFree rho' ->
  (forall c u, c \in planned -> u \in S -> adj u (rho' c) -> adj u (rho c) \/ c \notin colors chi (Nc u)) ->
  isSound rho'.
Proof.
move=> [real valid _] real' free moved; split=> //.
apply: (validAfterChange valid real' (realizesPlanOf real') free) => c u cp; have cc := plannedIsChosen cp.
by case/(planOfP _ real' cc)=> uS /(moved c u cp uS)[uc _|/negP //]; apply/planOfP.
Qed.

(* ---------- Damage ---------- *)

Lemma damagesEq rho rho' c u : rho c = rho' c -> damages rho' c u -> damages rho c u.
Proof. by rewrite /damages => ->. Qed.

(** Lemma 4.20(a). If no planned color has moved, a vertex that is now damaged was not chosen before. *)
Theorem damageWithSamePlannedVertices rho rho' c u : isDamageFree rho -> {in planned, rho =1 rho'} ->
  damages rho' c u -> u \notin range rho.
Proof.
move=> /damageFreeP free same damage; apply/negP=> /(free c); apply; have [_ [cp _ _ _]] := damage.
exact: damagesEq (same c cp) damage.
Qed.

(** Lemma 4.20(b). If the same vertices are chosen, the color that damages one of them has moved. *)
Theorem damageWithSameRange rho rho' c u : isDamageFree rho -> range rho = range rho' ->
  u \in range rho' -> damages rho' c u -> rho c != rho' c.
Proof. by move=> /damageFreeP free <- ur damage; apply/eqP=> /damagesEq/(_ damage); apply: free. Qed.

(** Lemma 4.20(c). After a shift to w, damage is done to w or by the color on w. *)
Theorem damageAfterShift rho d w c u : isDamageFree rho ->
  u \in range (shift rho d w) -> damages (shift rho d w) c u -> w = u \/ c = d.
Proof.
move=> /damageFreeP free /rangeP[e ec /=]; case: ifP => _ E damage; first by left.
case: (eqVneq c d) => cd; [by right | case: (free c u); first by rewrite E memRange].
by apply: damagesEq damage; rewrite /= ifN.
Qed.

(* ---------- Safeness ---------- *)

Lemma safeMonotone X rho l m : l <= m -> isSafe X rho l -> isSafe X rho m.
Proof. by move=> lm safe u /safe/leq_trans; apply. Qed.

Lemma almostSafeTransfer X rho rho' l m : range rho' = range rho ->
  (forall u, isSafeVertex X rho l u -> isSafeVertex X rho' m u) -> isAlmostSafe X rho l -> isAlmostSafe X rho' m.
Proof.
rewrite /isAlmostSafe /isHarmless /unchosen /BRho => -> stays safe v vK /(contra (stays v))/(safe v vK)[harmless rest].
by split=> // u uK /(rest u uK)/stays.
Qed.

Lemma almostSafeMonotone X rho l m : l <= m -> isAlmostSafe X rho l -> isAlmostSafe X rho m.
Proof. by move=> lm; apply: almostSafeTransfer => // u /leq_trans; apply. Qed.

Lemma safeIsAlmostSafe X rho l : isSafe X rho l -> isAlmostSafe X rho l.
Proof. by move=> safe v /safe->. Qed.

(** Observation 4.21. A swap costs at most 2 in safeness, and in almost-safeness. *)
Theorem swapKeepsSafety X rho c d l : c \in chosen -> d \in chosen ->
  (isSafe X rho l -> isSafe X (swap rho c d) (l + 2)) /\
  (isAlmostSafe X rho l -> isAlmostSafe X (swap rho c d) (l + 2)).
Proof.
move=> cc dc; suff stays u : isSafeVertex X rho l u -> isSafeVertex X (swap rho c d) (l + 2) u.
  split; last by apply: almostSafeTransfer stays; apply: rangeSwap.
  by move=> safe u; rewrite /unchosen rangeSwap // => /safe/stays.
(* Only c and d can have come to lie beyond u. *)
have two : #|[set c; d]| <= 2 by rewrite cards2; case: (c != d).
move/leq_add/(_ two); apply: leq_trans; apply: leq_trans (cardsU_le _ _); apply/subset_leq_card/subsetP=> e.
by rewrite !inE /=; case: (e == c); case: (e == d); rewrite /= ?orbT ?orbF.
Qed.
End Changes.
