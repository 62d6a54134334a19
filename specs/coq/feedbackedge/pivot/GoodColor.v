(* Section 4.3.2, Lemma 4.32: a free color that can be shifted without making another vertex a pivot. It takes
   k >= 3|S| + 7, as each planned color can spoil two free ones. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization RhoPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section GoodColor.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (s t v w x y z : G) (c d : 'I_k) (W : {set G}).
Variables (rho : assignment zeta) (u : G) (D : {set G}).
Local Notation free := (freeColors S k).

(* The vertex v reaches y in at most two steps, the first of which leaves D and avoids u. *)
Definition touches v y := [exists x, [&& adj v x, x \notin D, x != u & near x y]].

(* Properties (a), (b) and (c) of Lemma 4.32. By the erratum, the D* of (c) is D ∩ N[z], for z the pivot or a link. *)
Definition isNoLink v := v \notin links u D.
Definition isFarFromOtherColors v := [forall y in SRho rho :\: D, ~~ touches v y].
Definition isInBulk v := [forall z in u |: links u D, (#|D :\: Nc z| <= 2) ==> near z v].
Definition isGood c := [&& c \in free, isNoLink (rho c), isFarFromOtherColors (rho c) & isInBulk (rho c)].

(* The vertices that the proof of Lemma 4.32 avoids. W0 has one for each planned color: its gate, or if the color lies
   outside D, the vertex that touches it. *)
Definition guards w d := if rho d \in D then adj u w && near w (rho d) else (w \notin S) && touches w (rho d).
Definition W0 := [set w in D | [exists d in plannedColors zeta, guards w d]].
Definition W1 := [set w in D :\: S | [exists s in S, touches w s]].
Definition W2 := links u D :&: NS (D :&: S).
Definition W3 := [set w in D | ~~ isInBulk w].
Definition W4 := W0 :|: (W1 :|: W2) :|: W3.
Definition W5 := links u D :&: NS W4.
Definition W6 := W4 :|: W5.

(* The proof picks any free color outside W6, if possible one that is not next to u. *)
Definition isPicked c := [/\ c \in free, rho c \notin W6 &
  adj u (rho c) -> {in free, forall d, rho d \notin W6 -> adj u (rho d)}].

Hypotheses (real : isRealization rho) (pivoted : isPivoted rho u D).
Let pivot := pivotedIsPivot pivoted.
Let uS := pivotOutside pivot.
Let uD := pivotNotInD pivot.

(* ---------- How many vertices there are to avoid ---------- *)

Lemma linkIsGate w v : w \in links u D -> near w v -> isGate u D v w.
Proof. by case/linksP. Qed.

Lemma oneToucher v v' y : v \in D -> v' \in D -> v \notin S -> y \in SRho rho -> y \notin D ->
  touches v y -> touches v' y -> v = v'.
Proof.
move=> vD vD' vS /(memNeq (pivotIsUncolored pivoted)) uy yD.
move=> /existsP[x /and4P[vx xD xu xy]] /existsP[x' /and4P[vx' xD' xu' xy']]; apply/eqP/contraT => ne.
have [w [wD uw wv]] := hasGate pivot vD; have [w' [wD' uw' wv']] := hasGate pivot vD'.
have E : w = w' by shortCycle u [:: w; v; x; y; x'; v'; w'].
rewrite -E in wv'; case/nearP: wv => [Ev|wv]; last by shortCycle v [:: x; y; x'; v'; w].
have vv : adj v v' by apply: nearAdj; rewrite // -Ev.
by shortCycle v [:: x; y; x'; v'].
Qed.

(* Lemma 4.7(f), for a vertex of W1. *)
Lemma W1IsAlone v : v \in W1 -> {in W1, forall w, w = v} /\ {in D, forall w, w \notin S}.
Proof.
case/setIdP=> /setDP[vD vS] /exists_inP[s sS /existsP[x /and4P[vx xD xu xs]]].
have [alone none _] := outsideContactIsAlone pivot vD vS vx xD xu xs sS; split=> // w.
case/setIdP=> /setDP[wD _] /exists_inP[t tS /existsP[y /and4P[/adjNear wy yD _ yt]]].
by apply/eqP; apply: contraNT yD => ne; rewrite (alone w y t).
Qed.

Lemma cardW0 : #|W0| <= #|S|.
Proof.
apply: (@leq_trans #|[set d : 'I_k | d < #|S|]|); last by rewrite cardBelow geq_minl.
apply: (@cardByPartners _ _ _ _ (fun w d => (d \in chosenColors zeta) && guards w d)).
  move=> w /setIdP[_ /exists_inP[d dp wd]]; exists d; last by rewrite plannedIsChosen.
  by move: dp; rewrite !inE => /andP[].
move=> v w d /setIdP[vD _] /setIdP[wD _] _ /andP[dc +] /andP[_]; rewrite /guards.
case: ifPn => dD /andP[? vd] /andP[? wd]; first by apply: (sameGate pivot dD dD (nearxx _)).
by apply: (oneToucher vD wD _ _ dD) => //; apply/rangeInSRho/memRange.
Qed.

Lemma cardW12 : #|W1 :|: W2| <= 1.
Proof.
have core w : w \in W2 -> exists s, [/\ s \in D, s \in S & isGate u D s w].
  by case/setIP=> link /NSP[s /setIP[sD sS] /adjSym/adjNear/(linkIsGate link)]; exists s.
apply/card_le1_eqP=> v w /setUP[/W1IsAlone[alone none]|/core[s [sD sS F]]] /setUP[].
- exact: alone.
- by case/core=> s [/none/negP].
- by case/W1IsAlone=> _ /(_ s sD)/negP.
case/core=> t [tD tS F'].
exact: (influencedShareGate pivot tD sD (coreIsInfluenced pivot tS) (coreIsInfluenced pivot sS)).
Qed.

(* Only one vertex can have all but two vertices of D round it. *)
Lemma cardW3 : 6 <= k -> #|W3| <= 2.
Proof.
move=> six; have one z w : z \in u |: links u D -> w \in links u D -> #|D :\: Nc z| <= 2 -> #|D :\: Nc w| <= 2 -> z = w.
  move=> zL link fz fw; have [|v vD] := @pickOutside _ D (w |: (D :\: Nc z :|: D :\: Nc w)).
    apply: leq_trans (leq_trans six (cardPivoted pivoted)); rewrite cardsU1 ltnS.
    exact: leq_add (leq_b1 _) (leq_trans (cardsU_le _ _) (leq_add fz fw)).
  rewrite in_setU1 in_setU !in_setD vD !andbT !inNc 2!negb_or !negbK => /and3P[vw zv /(linkIsGate link) F].
  case/setU1P: zL zv => [-> uv|/linkIsGate/[apply] F']; last exact: (sameGate pivot vD vD (nearxx v)).
  case/eqP: vw; apply: (sameGate pivot vD vD (nearxx v) _ F).
  by split; [|apply: nearAdj => //; distinct | isNear].
case: (set_0Vmem W3) => [->|[v /setIdP[_ /forall_inPn[z zL]]]]; rewrite ?cards0 // negb_imply => /andP[fz _].
apply: leq_trans (fz); apply/subset_leq_card/subsetP=> x /setIdP[xD /forall_inPn[y yL]].
rewrite negb_imply in_setD inNc xD andbT => /andP[fy]; suff -> : z = y by [].
by case/setU1P: (yL) => [Ey|/(one z y zL)]; [case/setU1P: zL => [->|/(one y z yL)->] | apply].
Qed.

Lemma W4InD : W4 \subset D.
Proof. by apply/subsetP=> w /setUP[/setUP[/setIdP[]|/setUP[/setIdP[/setDP[]]|/setIP[/linksP[]]]]|/setIdP[]]. Qed.

Lemma cardW6 : 6 <= k -> #|W6| <= 2 * #|S| + 6.
Proof.
move=> six; have four : #|W4| <= #|S| + 1 + 2.
  exact: leq_trans (cardsU_le _ _) (leq_add (leq_trans (cardsU_le _ _) (leq_add cardW0 cardW12)) (cardW3 six)).
have five : #|W5| <= #|W4|.
  apply: (@cardByPartners _ _ _ _ near) => [w /setIP[_ /NSP[v ? ?]]|w w' v /setIP[link _] /setIP[link' _]].
    by exists v => //; isNear.
  by move=> /(subsetP W4InD) vD /(linkIsGate link) F /(linkIsGate link'); apply: (sameGate pivot vD vD (nearxx v)).
by apply: leq_trans (cardsU_le _ _) _; move: #|W4| #|W5| #|S| four five; clear; lia.
Qed.

Lemma freeColorOutside W : #|S| + #|W| < k -> exists2 c, c \in free & rho c \notin W.
Proof.
move=> few; have [|_ /imsetP[c cf ->]] := @pickOutside _ (rho @: free) W; last by exists c.
rewrite card_in_imset ?cardFreeColors ?ltn_subRL //.
by move=> c d /(freeIsChosen zeta) cc /(freeIsChosen zeta); apply: (realizationInjective real).
Qed.

(* ---------- The good color ---------- *)

(** Lemma 4.32. There is a color to pick. *)
Theorem goodColorExists : 3 * #|S| + 7 <= k -> exists c, isPicked c.
Proof.
move=> big; have [|c cf out] := @freeColorOutside W6.
  by have := cardW6; move: #|W6| #|S| big; clear; lia.
case: (boolP [exists d in free, (rho d \notin W6) && ~~ adj u (rho d)]).
  by case/exists_inP=> d df /andP[? ud]; exists d; split=> // /(negP ud).
by move/exists_inPn=> no; exists c; split=> // _ d /no + out'; rewrite out' negbK.
Qed.

(** Lemma 4.32. The color picked is good: (a) its vertex is no link, (b) is far from the colors outside D, and (c) is in
    the bulk of D. *)
Theorem goodColor c : isPicked c -> isGood c.
Proof.
case=> cf + behind; rewrite 4!in_setU !negb_or => /andP[/andP[/and3P[out0 out1 out2] out3] out5].
have cD := freeInPivoted pivoted cf; have cS := chosenOutside real (freeIsChosen zeta cf).
apply/and4P; split=> //; last by move: out3; rewrite inE cD negbK.
  (* Whatever lay behind ρ(c) would have put it into W2, W0 or W5, or would have been picked instead. *)
  apply/negP=> /[dup] link /linksP[_ uc [x xD xc]]; have ux : ~~ adj u x by apply/negP=> ?; shortCycle u [:: x; rho c].
  case: (boolP (x \in S)) => [xS|/(pivotedIsChosen pivoted xD)[d /chosenCases[dp|df] E]].
  - by case/setIP: out2; split=> //; apply: memNS xc; apply/setIP.
  - by case/setIdP: out0; split=> //; apply/exists_inP; exists d; rewrite // /guards -E xD uc /=; isNear.
  have /setUP[x4|/setIP[/linksP[_ /(negP ux)]] //] : x \in W6 by apply: contraNT ux; rewrite E; apply: behind.
  by case/setIP: out5; split=> //; apply: memNS xc.
apply/forall_inP=> y /setDP[/setUP[yS|/rangeP[d /chosenCases[dp|df] ->]] yD].
- by apply: contra out1 => cy; rewrite inE in_setD cS cD; apply/exists_inP; exists y.
- by apply: contra out0 => cy; rewrite inE cD; apply/exists_inP; exists d; rewrite // /guards (negPf yD) cS.
by rewrite (freeInPivoted pivoted df) in yD.
Qed.
End GoodColor.
