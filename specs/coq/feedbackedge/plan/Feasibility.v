(* Section 4.2, on pivots and blocks (Definition 4.22), in terms of the colors that are barred from a vertex. A ρ-pivot
   is an uncolored vertex from which all colors are barred. A color blocks u if u lacks it, and it is barred from every
   uncolored neighbor of u. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Feasibility.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (rho : assignment zeta).
Implicit Types (u v w x y : G) (c : 'I_k) (psi : partial G k).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).
Local Notation chiRho := (chiRho rho).

(* The vertex v must not take the color of w: the two are adjacent, or linked via a vertex of B_ρ. *)
Definition restricts psi v w := adj v w || [exists x in BRho, isLink zeta psi w v x].
Definition isBarred c v := exists2 w, chiRho w = Some c & restricts chiRho v w.

Lemma restrictsByStep psi v w : w \in SRho -> restricts psi v w -> exists y, [/\ y \in SRho, adj v y & near y w].
Proof.
move=> wS /orP[vw|/exists_inP[x /BRhoInSRho xS /linkP[_ wx vx _ _]]]; first by exists w; rewrite nearxx.
by exists x; split=> //; isNear.
Qed.

Lemma blockedP u c : reflect
  [/\ u \in BRho, c \notin colors chiRho (Nc u) & {in N u :\: SRho, forall v, isBarred c v}] (isBlocked rho u c).
Proof.
apply: (iffP and3P) => -[uB lacks all]; split=> //.
  by move=> v /(forall_inP all)/existsP[w /andP[/eqP]]; exists w.
by apply/forall_inP=> v /all[w wc vw]; apply/existsP; exists w; rewrite wc eqxx.
Qed.

Hypothesis real : isRealization rho.

Lemma coloredInSRho w c : chiRho w = Some c -> w \in SRho.
Proof. by rewrite -(coloredChiRho real) => /memColored. Qed.

Lemma rhoPivotP v : reflect (v \notin SRho /\ forall c, isBarred c v) (isRhoPivot rho v).
Proof.
apply: (iffP existsP) => [[D /and4P[vS /subsetP DS /eqP all /andP[pivot /forall_inP tight]]]|[vS all]].
  split=> // c; have /colorsP[w wD wc] : c \in colors chiRho D by rewrite all inE.
  exists w; rewrite // /restricts; have [x [xD vx /nearP[<-|xw]]] := hasGate pivot wD; first by rewrite vx.
  have /tight/exists_inP[_ _ /linkP[_ _ _ xK xt]] : x \in links v D by apply/linksP; split=> //; exists w => //;
    adjacent.
  apply/orP; right; apply/exists_inP; exists x.
    by case/setUP: (DS x xD) => [/(KPlusCore xK) xB|/rangeInBRho //]; rewrite in_setU xB.
  by rewrite linkC; apply/linkP; split=> //; [exact: memNeq vS (DS w wD) | adjacent].
(* Conversely, v is the pivot of all that restricts it. *)
have vOut : v \notin S by apply: contra vS; apply: coreInSRho.
exists [set w in SRho | restricts chiRho v w]; set D := [set w in _ | _].
have inD x : x \in BRho -> adj v x -> x \in D by move=> xB vx; rewrite inE BRhoInSRho // /restricts vx.
apply/and4P; split=> //; first by apply/subsetP=> w /setIdP[].
  rewrite -subTset; apply/subsetP=> c _; have [w wc vw] := all c.
  by apply: (memColors _ wc); rewrite inE vw (coloredInSRho wc).
apply/andP; split.
  rewrite /isPivot vOut inE (negPf vS); apply/forall_inP=> w /setIdP[_ /orP[-> //|]].
  by case/exists_inP=> x xB /linkP[_ wx vx _ _]; apply/orP; right; apply/exists_inP; exists x; rewrite ?inD ?vx.
apply/forall_inP=> w /setIP[/setIP[/[1!inN] vw /NSP[y yD yw]] _]; apply/exists_inP; exists y => //.
case/setIdP: yD => yS /orP[vy|/exists_inP[x /BRhoInSRho xS link]]; first by shortCycle v [:: y; w].
by have /linkP[_ yx vx _ _] := link; rewrite linkC; have -> : w = x by shortCycle v [:: w; y; x].
Qed.

Lemma redundancyOfChosen u : u \in BRho -> redundancyPlusK chiRho u = #|N u :\: SRho| + #|colors chiRho (Nc u)|.
Proof.
move/BRhoInSRho=> uS; rewrite /redundancyPlusK (coloredChiRho real) setDUl.
by have /eqP-> : [set u] :\: SRho == set0; rewrite ?set0U // setD_eq0 sub1set.
Qed.

(* Let the candidate u lack as many colors as it has uncolored neighbors. Then it is tight, and bars all the other
   colors from them. So a neighbor from which the lacking colors are barred too is a pivot. *)
Lemma starvedNeighborIsPivot u v (C : {set 'I_k}) : u \in BRho -> isCandidate chiRho u -> v \in N u :\: SRho ->
  #|N u :\: SRho| <= #|C| -> {in C, forall c, c \notin colors chiRho (Nc u) /\ isBarred c v} -> isRhoPivot rho v.
Proof.
move=> uB + /setDP[/[1!inN] uv vS] few lacks; rewrite /isCandidate redundancyOfChosen // => candidate.
have sub : C \subset ~: colors chiRho (Nc u) by apply/subsetP=> c /lacks[]; rewrite in_setC.
have [tight /eqP all] : isTight chiRho u /\ C == ~: colors chiRho (Nc u).
  rewrite /isTight redundancyOfChosen // eqEcard sub /=; move: candidate few (subset_leq_card sub).
  have := cardsC (colors chiRho (Nc u)); rewrite card_ord.
  by move: #|_ :\: _| #|~: _| #|colors _ _| #|C|; clear=> a b c d; lia.
apply/rhoPivotP; split=> // c; case: (boolP (c \in C)) => [/lacks[] //|].
rewrite all in_setC negbK => /colorsP[w /[1!inNc] /nearP uw wc]; exists w => //; apply/orP.
case: uw => [<-|uw]; [left; adjacent | right; apply/exists_inP; exists u => //].
by rewrite linkC; apply/linkP; split=> //;
  [exact: memNeq vS (coloredInSRho wc)|adjacent|adjacent|exact: BRhoInKPlus uB].
Qed.
End Feasibility.
Arguments blockedP {G S k zeta rho u c}.
