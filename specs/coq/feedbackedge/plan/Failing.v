(* Section 4.2: a failing profile describes no b-coloring (Lemma 4.17). The b-vertices of a described coloring are
   enough candidates, and a damage-free realization of a valid plan. And whatever color an unavoidable pivot has, it
   repeats that color round a link which the profile cannot spare. Nothing here needs k to be large. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core Pivots Profiles Distance Realization SoundRealizations.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Failing.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (f : G -> 'I_k).
Hypothesis described : describes zeta f.
Implicit Types (u v w x : G) (c d : 'I_k) (D : {set G}).
Local Notation chi := (chi zeta).
Local Notation B := (B zeta).
Local Notation K := (K zeta).

Lemma agrees v c : chi v = Some c -> f v = c.
Proof. by case/(describedExtends described). Qed.

Lemma bVertexInK c : c \in chosenColors zeta -> exists u, [/\ u \in K, f u = c & isBVertex f u].
Proof.
move=> cc; have [u [/setUP[uK|uB] uc bu]] := (bVerticesAreCandidates described).1 c; first by exists u.
by have [d ud] := coreChi zeta (BCore uB); move: cc; rewrite -uc (agrees ud) inE leqNgt (BColorIsLow uB ud).
Qed.

Lemma linkedViaGate psi u D v w : isTightPivot zeta psi u D -> v \in D -> ~~ adj u v -> isGate u D v w ->
  isLink zeta psi u v w.
Proof.
case/andP=> pivot /forall_inP tight vD far [wD uw wv]; have vw : adj v w by apply/adjSym/(nearAdj wv); distinct.
have /tight/exists_inP[_ _ /linkP[_ _ _ wK wt]] : w \in links u D by apply/linksP; split=> //; exists v.
by apply/linkP; split=> //; apply: memNeq (pivotNotInD pivot) vD.
Qed.

Lemma describingIsNotPivotFailing : ~ isPivotFailing zeta.
Proof.
case=> u [D [_ tight /subsetP KD low noSpare]]; have /andP[pivot _] := tight; have uS := pivotOutside pivot.
(* Some v in D has the color of u. So the two are linked, and the link w is no b-vertex. *)
have [v vD same] : exists2 v, v \in D & f v = f u.
  case: (ltnP (f u) #|B|) => [isLow|high].
    have /colorsP[v vD /agrees] : f u \in colors chi D by apply: (subsetP low); rewrite inE.
    by exists v.
  by have [|v [/KD vD vc _]] := @bVertexInK (f u); [rewrite inE | exists v].
have far : ~~ adj u v by apply/negP=> /(describedIsBColoring described).1; rewrite same eqxx.
have [w gate] := hasGate pivot vD; have link := linkedViaGate tight vD far gate; have [wD _ _] := gate.
have notB : ~~ isBVertex f w.
  by rewrite linkC in link; apply/negP=> /(linkedVerticesDiffer described uS link); rewrite same eqxx.
have /linkP[_ _ _ wK _] := link; have spare : k < #|KPlus zeta|.
  rewrite ltn_neqAle (describedHasCandidates described) andbT; apply: contra notB => /eqP/esym all.
  exact: (bVerticesAreCandidates described).2.
(* There is a spare candidate, so Condition (b) holds. As w is not in B, it says that v is in S. *)
case: noSpare => [|touchesCore]; first by rewrite leqNgt spare.
have wS : w \notin S by apply: contra notB => /(KPlusCore wK)/(describedB described).
have vS : v \in S by have := touchesCore v w vD wD link; rewrite (negPf wS) orbF.
have alone s : s \in D -> s \in S -> s = v.
  move=> sD sS; apply/eqP; apply: contraNT wS => sv.
  have [w' [/linksP[w'D uw' _] w'S _ w'v]] := coreVerticesShareLink pivot sD vD sS vS sv.
  by rewrite (sameGate pivot vD vD (nearxx v) gate (And3 w'D uw' w'v)).
(* Then b ≤ 1, and all of K is next to u. That makes u a candidate, which it is not. *)
have fewB : minn #|B| k <= 1.
  rewrite -cardBelow -(cards1 v); apply: leq_trans (subset_leq_card low) (leq_trans (cardColors _ _) _).
  by apply/subset_leq_card/subsetP=> s; rewrite chiColorsCore => /setIP[sD /(alone s sD)->]; apply: set11.
have manyNeighbors : #|K| <= #|N u|.
  apply/subset_leq_card/subsetP=> x xK; rewrite inN; apply: contraNT far => ux.
  have [y gatex] := hasGate pivot (KD x xK); have [yD uy _] := gatex.
  have := touchesCore x y (KD x xK) yD (linkedViaGate tight (KD x xK) ux gatex).
  by rewrite (negPf (KOutside xK)) => /(alone y yD)<-.
case/negP: (pivotNotInD pivot); apply: KD; rewrite inK uS /=; move: spare fewB manyNeighbors; rewrite cardKPlus.
by move: #|K| #|B| #|N u|; clear=> a b c; lia.
Qed.

Lemma describingIsNotPlanFailing : ~ isPlanFailing zeta.
Proof.
(* Realize each color by one of its b-vertices. *)
have /fin_all_exists[r picked] c : exists u, [/\ c \in chosenColors zeta -> u \in K, f u = c & isBVertex f u].
  case: (boolP (c \in _)) => [/bVertexInK[u []]|_]; first by exists u.
  by have [u] := (describedIsBColoring described).2 c; exists u.
pose rho := Assignment zeta r; have color c : f (rho c) = c by have [] := picked c.
have real : isRealization rho.
  by split=> [c d _ _ E|c]; [rewrite -(color c) E color | have [] := picked c].
have free : isDamageFree rho.
  apply/damageFreeP=> c _ /rangeP[d _ ->] [v [_ /KStarP[/KOutside cS _] vc link]]; have [_ _ bd] := picked d.
  by have := linkedVerticesDiffer described cS link bd; rewrite color (agrees vc) eqxx.
have follows := realizesPlanOf real; have [star room anchor] := planIsRealizable real follows free.
case/(_ (planOf rho)); split=> // [c cp u /(follows c cp).2[] //|u c uc cp|u uB].
  (* Property 3 holds because f is proper. *)
  by apply/eqP=> /(follows c cp).2[_ /(describedIsBColoring described).1]; rewrite color (agrees uc) eqxx.
(* Property 4 holds because u is a b-vertex, although it sees each of these colors twice. *)
set C := _ :&: _; rewrite -(card_imset C (can_inj color)).
have candidate : k <= redundancyPlusK (total f) u by apply: bVertexIsCandidate (describedB described uB).
apply: leq_trans (leq_add candidate (leqnn _)) (redundancyWaste (describedExtends described) _ _).
  apply/subsetP=> _ /imsetP[c /setIP[/colorsAtP[cp /(follows c cp).2[_ uc]] _] ->].
  by rewrite in_setD inNc adjNear // chiColorsCore (chosenOutside real (plannedIsChosen cp)).
move=> _ /imsetP[c /setIP[_ /colorsP[s /[1!inN] us sc]] ->]; exists s, c; rewrite /total color (agrees sc); split=> //.
rewrite in_setD inNc adjNear // andbT; apply: contraL (chiCore sc) => /imsetP[d /setIP[/colorsAtP[dp _] _] ->].
exact: (chosenOutside real (plannedIsChosen dp)).
Qed.

(** Lemma 4.17. A profile that describes a k-b-coloring is not failing. *)
Theorem describingIsNotFailing : ~ isFailing zeta.
Proof.
case; [|exact: describingIsNotPivotFailing | exact: describingIsNotPlanFailing].
by rewrite /isCandidateFailing ltnNge (describedHasCandidates described).
Qed.
End Failing.
