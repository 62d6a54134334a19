(* Supplement 3, to Section 4.4: a good start for Algorithm 2 from k = p + 15 on. Below the paper's threshold, two
   vertices of B can both be crowded. So our tests count colors, and the first only the free ones. Each of these has one
   vertex, so S does not blur the count, and the argument of ExceptionalVertex.v goes through. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Profiles Distance Realization ExceptionalVertex.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section FreeColorStart.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (rho : assignment zeta).
Implicit Types (a b u v w x : G) (A C : {set G}) (e : option G).
Local Notation BRho := (BRho rho).
Local Notation chiRho := (chiRho rho).
Local Notation L := (L rho).
Local Notation isEnclosed := (isEnclosed rho).

Definition freeLacking A := [set c in freeColors S k | rho c \notin A].
Definition isCentral u := (u \in BRho) && (#|freeLacking (Nc u)| <= 6).

(* Any central vertex goes first. If there is none, any neighbor in B_ρ of any enclosed vertex does. *)
Inductive isExceptionalByFreeColors : option G -> Prop :=
| ExceptionalCentral u : isCentral u -> isExceptionalByFreeColors (Some u)
| ExceptionalEnclosed v u : (forall x, ~~ isCentral x) -> isEnclosed v -> u \in BRho -> adj v u ->
    isExceptionalByFreeColors (Some u)
| NoneByFreeColors : (forall x, ~~ isCentral x) -> (forall v, ~~ isEnclosed v) -> isExceptionalByFreeColors None.

Lemma freeExceptionalExists : 5 <= k -> exists e, isExceptionalByFreeColors e.
Proof.
move=> big; case: (boolP [exists u, isCentral u]) => [/existsP[u central]|/existsPn none].
  by exists (Some u); apply: ExceptionalCentral.
case: (boolP [exists v, isEnclosed v]) => [/existsP[v ev]|/existsPn free]; last by exists None; apply: NoneByFreeColors.
have /andP[vS reach] := enclosedIsSurrounded ev; have [|u uB vu] := hasChosenNeighbor vS; first by clear -big reach; lia.
by exists (Some u); apply: (ExceptionalEnclosed none ev).
Qed.

Hypothesis real : isRealization rho.

Lemma cardFreeLacking A : #|freeLacking A| <= #|~: colors chiRho A|.
Proof.
apply/subset_leq_card/subsetP=> c /setIdP[free]; rewrite in_setC; apply: contra => /colorsP[a aA].
by move/(chiRhoFree free)<-.
Qed.

Lemma cardFreeLackingI A C : #|freeLacking (A :&: C)| <= #|freeLacking A| + #|freeLacking C|.
Proof.
apply: leq_trans (cardsU_le _ _); apply/subset_leq_card/subsetP=> c /setIdP[free].
by rewrite in_setI negb_and => /orP[] out; apply/setUP; [left | right]; apply/setIdP.
Qed.

Lemma cardFreeShared A C : k <= #|S| + (#|freeLacking A| + #|freeLacking C| + #|A :&: C :\: S|).
Proof.
rewrite -leq_subLR -cardFreeColors; apply: leq_trans (cardsD_ge _ (freeLacking (A :&: C))) _.
rewrite addnC leq_add ?cardFreeLackingI //.
apply: (@cardByPartners _ _ _ _ (fun c a => rho c == a)) => [c /setDP[free]|c d a /setDP[+ _] /setDP[+ _] _ /eqP<-].
  rewrite [c \in freeLacking _]inE free negbK => cA; exists (rho c) => //.
  by rewrite in_setD cA (chosenOutside real) // freeIsChosen.
by move=> /(freeIsChosen zeta) cc /(freeIsChosen zeta) dc /eqP/(realizationInjective real dc cc).
Qed.

Lemma fewLackingIsCentral u : u \in BRho -> #|~: colors chiRho (Nc u)| <= 5 -> isCentral u.
Proof. by move=> uB /(leq_trans (cardFreeLacking _))/leqW few; apply/andP. Qed.

Hypothesis big : #|S| + 15 <= k.

(** Supplement 3(a). At most one vertex of B_ρ lacks no more than six free colors. *)
Theorem atMostOneCentral u x : isCentral u -> isCentral x -> u = x.
Proof.
case/andP=> _ few /andP[_ fewX].
have many : 2 < #|Nc u :&: Nc x :\: S| by have := cardFreeShared (Nc u) (Nc x); clear -big few fewX; lia.
have [a /setDP[/setIP[]]] := @pickAvoiding _ _ [:: u; x] many; rewrite !inNc !inE => ua xa aS /norP[au ax].
have [b /setDP[/setIP[]]] := @pickAvoiding _ _ [:: a] (ltnW many); rewrite !inNc !inE => ub xb _ ba.
by shortCycle a [:: u; b; x]; apply: nearAdj; rewrite // nearC.
Qed.

Lemma enclosedAreNextToCentral u v : isCentral u -> isEnclosed v -> adj u v.
Proof.
case/andP=> uB few /andP[vS /(leq_trans (cardFreeLacking _)) fewV].
apply: sharedWithNeighborhood (BRhoInSRho uB) vS _; suff : #|Nc u :&: L v :\: S| <= 1 + #|N u :&: L v :\: S|.
  by have := cardFreeShared (Nc u) (L v); clear -big few fewV; lia.
rewrite -(cards1 u); apply: leq_trans (cardsU_le _ _); apply/subset_leq_card/subsetP=> a.
by rewrite in_setU1 !in_setD !in_setI in_setU1; case: (a == u).
Qed.

(* Two enclosed vertices would have a common neighbor, and that would be central. *)
Lemma atMostOneEnclosed v w : (forall x, ~~ isCentral x) -> isEnclosed v -> isEnclosed w -> v = w.
Proof.
move=> none /andP[vS /(leq_trans (cardFreeLacking _)) few] /andP[wS /(leq_trans (cardFreeLacking _)) fewW].
apply/eqP/contraT => vw; have [|x [xB _ _ /subsetP round]] := sharedByTwoReaches vS wS vw.
  by have := cardFreeShared (L v) (L w); clear -big few fewW; lia.
case/andP: (none x); split=> //; apply: leq_trans (leq_add few fewW); apply: leq_trans (cardFreeLackingI _ _).
by apply/subset_leq_card/subsetP=> c /setIdP[free /(contra (round _)) out]; apply/setIdP.
Qed.

(** Supplement 3(b). Any exceptional vertex that our tests allow makes a good start. *)
Theorem freeExceptionalIsGoodStart e : isExceptionalByFreeColors e -> isGoodStart rho e.
Proof.
case=> [u central|v u none ev uB /adjSym uv|none free]; split=> //.
- by move=> _ [<-]; case/andP: central.
- by move=> x /fewLackingIsCentral/[apply] /(atMostOneCentral central)->.
- by move=> v /(enclosedAreNextToCentral central); exists u.
- by move=> _ [<-].
- by move=> x /fewLackingIsCentral/[apply]; rewrite (negPf (none x)).
- by move=> w /(atMostOneEnclosed none ev)<-; exists u.
- by move=> x /fewLackingIsCentral/[apply]; rewrite (negPf (none x)).
by move=> v; rewrite (negPf (free v)).
Qed.
End FreeColorStart.
