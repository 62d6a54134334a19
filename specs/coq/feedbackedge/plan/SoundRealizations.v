(* Section 4.2, on what damage-freeness gives. A damage-free realization shows that there is room for its plan
   (Lemma 4.14). If the plan is valid, the realization colors properly, and its vertices can still become b-vertices
   (Lemma 4.15). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance Realization.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SoundRealizations.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w x : G) (c d : 'I_k) (pi : plan G k) (rho : assignment zeta).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation KStar := (KStar zeta).
Local Notation planned := (plannedColors zeta).
Local Notation colorsAt := (colorsAt zeta).

Lemma KStarIsApart u x : x \in KStar -> u \in S -> ~~ adj u x.
Proof. by case/KStarP=> _ far uS; apply: contra far; apply: memNS. Qed.

Lemma coreColorIsPlanned v c : chi v = Some c -> c \in chosenColors zeta -> c \in planned.
Proof. by rewrite !inE => /chiIsLow-> ->. Qed.

Lemma planOfP rho c u : isRealization rho -> c \in chosenColors zeta ->
  planOf rho c = Some u <-> u \in S /\ adj u (rho c).
Proof.
move=> real cc; rewrite /planOf; case: pickP => [s /andP[sS sc]|/(_ u)/andP none]; last by split=> // /none.
by split=> [[<-] //|[uS uc]]; rewrite (oneCoreNeighbor (chosenOutside real cc) sS uS sc uc).
Qed.

Lemma realizesPlanOf rho : isRealization rho -> realizes rho (planOf rho).
Proof.
move=> real c /plannedIsChosen cc; split=> [|u]; last exact: planOfP.
rewrite /planOf; case: pickP => [s /andP[sS sc]|none]; split=> //.
  by move/KStarIsApart/(_ sS); rewrite sc.
move=> _; apply/KStarP; split; first exact: realizationInK.
by apply/NSP=> -[s sS sc]; have := none s; rewrite sS sc.
Qed.

(* Validity looks at the planned colors only. *)
Lemma validEq pi pi' : {in planned, pi =1 pi'} -> isValid zeta pi -> isValid zeta pi'.
Proof.
move=> same [places star room proper redundancy anchor].
have E place : colorsAt pi' place = colorsAt pi place.
  by apply/setP=> c; apply/colorsAtP/colorsAtP=> -[cp <-]; rewrite same.
split=> [c cp||u|u c uc cp|u|c]; rewrite /isCritical ?E -?same //; [exact: places|exact: room|exact: proper| |].
  exact: redundancy.
by case/anchor=> spare [u au]; split=> //; exists u; rewrite /isAnchor E.
Qed.

Lemma soundOfPlan rho pi : isRealization rho -> realizes rho pi -> isValid zeta pi -> isDamageFree rho -> isSound rho.
Proof.
move=> real follows valid free; split=> //; apply: validEq valid => c cp.
have [[star next] [star' next']] := (follows c cp, realizesPlanOf real cp).
by case E: (pi c) => [u|]; symmetry; [apply/next'/next | apply/star'/star].
Qed.

(* The color c damages u: it is on a vertex of S and on ρ(c) in K*, and u links the two. *)
Definition damages rho c u :=
  exists v, [/\ c \in planned, rho c \in KStar, chi v = Some c & isLink zeta chi v (rho c) u].

Lemma damagedP rho u : reflect (exists c, damages rho c u) (isDamaged rho u).
Proof.
apply: (iffP exists_inP) => [[c cp /andP[star /existsP[v /andP[/eqP vc link]]]]|[c [v [cp star vc link]]]].
  by exists c, v.
by exists c; rewrite // star; apply/existsP; exists v; rewrite vc eqxx.
Qed.

Lemma damageFreeP rho : reflect (forall c u, u \in range rho -> ~ damages rho c u) (isDamageFree rho).
Proof.
apply: (iffP forall_inP) => [free c u /free/damagedP + dam|free u ur]; first by case; exists c.
by apply/damagedP=> -[c]; apply: free.
Qed.

Lemma cardChosenInto rho (C : {set 'I_k}) (U : {set G}) : isRealization rho ->
  {in C, forall c, c \in chosenColors zeta /\ rho c \in U} -> #|C| <= #|U|.
Proof.
move=> real into; rewrite -(card_in_imset (f := rho)).
  by apply/subset_leq_card/subsetP=> _ /imsetP[c /into[_ cU] ->].
by move=> c d /into[cc _] /into[dc _]; apply: realizationInjective.
Qed.

(** Lemma 4.14. The plan of a damage-free realization has Properties 1, 2 and 5. *)
Theorem planIsRealizable rho pi : isRealization rho -> realizes rho pi -> isDamageFree rho -> [/\
  #|colorsAt pi None| <= #|KStar|,
  {in S, forall u, #|colorsAt pi (Some u)| <= #|N u :&: K|} &
  forall c, isCritical zeta pi c -> k < #|KPlus zeta| /\ exists u, isAnchor zeta pi u].
Proof.
move=> real follows /damageFreeP free.
have atStar c : c \in colorsAt pi None -> c \in chosenColors zeta /\ rho c \in KStar.
  by case/colorsAtP=> cp /(follows c cp).1 star; split=> //; apply: plannedIsChosen.
have atCore u c : c \in colorsAt pi (Some u) -> c \in chosenColors zeta /\ rho c \in N u :&: K.
  case/colorsAtP=> cp /(follows c cp).2[_ uc]; have cc := plannedIsChosen cp.
  by rewrite in_setI inN uc realizationInK.
split=> [|u _|c /andP[star /forall_inP linkedToAll]];
  [exact: cardChosenInto atStar | exact: cardChosenInto (atCore u)|].
(* The vertex of a critical color is linked to that color in S. The link w is damaged, so it is not chosen. *)
have [_ cK] := atStar c star; case/colorsAtP: star => cp _.
have /existsP[v /andP[/eqP vc /[dup] linked /linkedP[w link]]] := linkedToAll _ cK.
have spared d : d \in chosenColors zeta -> rho d != w.
  by move=> dc; apply/eqP=> E; apply: (free c w); [rewrite -E memRange | exists v].
have /linkP[_ vw /adjSym wc wK _] := link.
have {}wK : w \in K by apply: KPlusOutside wK _; apply: contraL wc; apply: KStarIsApart.
(* So there is a candidate to spare, both in all and next to v. *)
split.
  have : #|chosenColors zeta| <= #|K :\ w|.
    by apply: (cardChosenInto real) => d dc; rewrite in_setD1 spared // realizationInK.
  by rewrite cardFrom cardKPlus (cardsD1 w K) wK add1n addSn ltnS leq_subLR addnC.
exists v; apply/and3P; split; [exact: chiCore vc | | by apply/exists_inP; exists (rho c)].
rewrite (cardsD1 w (_ :&: _)) in_setI inN vw wK ltnS.
by apply: (cardChosenInto real) => d /atCore[dc near]; rewrite in_setD1 spared.
Qed.

(** Lemma 4.15(a). A damage-free realization of a valid plan colors properly. *)
Theorem chiRhoIsProper rho : isSound rho -> isProperPartial (chiRho rho).
Proof.
move=> [real valid _] u v c uv uc; apply/eqP=> vc.
(* Property 3 keeps ρ(c) away from the vertices of S that have the color c. *)
have apart s : chi s = Some c -> c \in chosenColors zeta -> ~~ adj s (rho c).
  move=> sc cc; apply: contra (validProper valid sc (coreColorIsPlanned sc cc)) => next.
  by apply/eqP/planOfP=> //; split=> //; apply: chiCore sc.
case/chiRhoCases: uc uv => [[_ uc]|[_ cc ->]]; case/chiRhoCases: vc => [[_ vc]|[_ cc' ->]].
- by move/chiIsProper/(_ uc); rewrite vc eqxx.
- exact/negP/apart.
- by rewrite adjC; apply/negP/apart.
by rewrite adjxx.
Qed.

(* The colors that ρ puts into N[u] although χ has them there already. Only these cost u redundancy. *)
Definition repeated rho u := [set c in chosenColors zeta | (rho c \in Nc u) && (c \in colors chi (Nc u))].

Lemma redundancyAfterRealization rho u : isRealization rho -> redundancyPlusK chi u <= redundancyPlusK (chiRho rho) u + #|repeated rho u|.
Proof.
move=> real; have := redundancyExtends u (chiRhoExtends rho); set fresh := _ :&: _ :\: _; set new := colors _ _ :\: _.
suff: #|fresh| <= #|new| + #|repeated rho u| by move: #|fresh| #|new| #|repeated _ _| => a b c; lia.
apply: leq_trans (cardsU_le _ _); apply: leq_trans (leq_imset_card rho _); apply/subset_leq_card/subsetP=> v.
rewrite /fresh coloredChiRho // chiColorsCore => /setDP[/setIP[vu /setUP[->//|/rangeP[c cc E]]] _].
rewrite E in vu *; apply: imset_f; rewrite in_setU in_setD (memColors vu (chiRhoChosen real cc)) andbT.
by case: (boolP (c \in colors _ _)) => //= old; apply/setIdP; rewrite vu old.
Qed.

(** Lemma 4.15(b). Under such a realization, every vertex of B_ρ is a candidate. *)
Theorem chosenAreCandidates rho : isSound rho -> {in BRho rho, forall u, isCandidate (chiRho rho) u}.
Proof.
move=> sound u uB; have [real valid /damageFreeP free] := sound.
rewrite /isCandidate -(leq_add2r #|repeated rho u|); apply: leq_trans (redundancyAfterRealization u real).
case/setUP: (uB) => [inB|chosen].
  (* Round a vertex of B, Property 4 bounds the repeated colors. *)
  apply: leq_trans (validRedundancy valid inB); rewrite leq_add2l; apply/subset_leq_card/subsetP=> c.
  case/setIdP=> cc /andP[/[1!inNc] uc /colorsP[s /[1!inNc] us sc]]; apply/setIP; split.
    apply/colorsAtP; split; first exact: coreColorIsPlanned sc cc.
    apply/planOfP=> //; split; first exact: BCore inB.
    by apply: nearAdj uc _; rewrite eq_sym (memNeq (chosenOutside real cc) (BCore inB)).
  apply: (memColors _ sc); rewrite inN; case/nearP: us => // E; rewrite -E in sc.
  by move: cc; rewrite inE leqNgt (BColorIsLow inB sc).
(* Any other vertex has one neighbor s in S at most, so only the color c of s can be repeated. *)
have uS := rangeOutside real chosen; have candidate := KPlusIsCandidate (BRhoInKPlus real uB).
have coreNeighbor c : c \in repeated rho u -> exists s, [/\ s \in S, adj s u & chi s = Some c].
  case/setIdP=> _ /andP[_ /colorsP[s /[1!inNc] us sc]]; have sS := chiCore sc.
  by exists s; split=> //; apply/adjSym/(nearAdj us)/(memNeq uS).
case: (set_0Vmem (repeated rho u)) => [->|[c again]]; first by rewrite cards0 addn0.
have [s [sS su sc]] := coreNeighbor c again; have /setIdP[cc /andP[/[1!inNc] uc _]] := again.
have -> : repeated rho u = [set c].
  apply/setP=> d; apply/idP/set1P=> [/coreNeighbor[t [tS tu]]|-> //].
  by rewrite (oneCoreNeighbor uS tS sS tu su) sc => -[].
(* If u were tight, c would damage it. *)
rewrite cards1 addn1 ltn_neqAle [k <= _]candidate andbT; apply/eqP=> tight; apply: (free c u chosen); exists s.
have cS := chosenOutside real cc; have {}uc : adj u (rho c).
  case/nearP: uc => // E; have := chiRhoIsProper sound su (chiRhoExtends rho sc).
  by rewrite E chiRhoChosen // eqxx.
split=> //; first exact: coreColorIsPlanned sc cc.
  apply/KStarP; split; first exact: realizationInK.
  by apply/NSP=> -[t tS tc]; shortOuter u [:: s] [:: rho c; t].
by apply/linkP; split; [distinct | | adjacent | exact: BRhoInKPlus uB | apply/eqP].
Qed.
End SoundRealizations.
Arguments damagedP {G S k zeta rho u}.
Arguments damageFreeP {G S k zeta rho}.
