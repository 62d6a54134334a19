(* Section 4.1, on S-profiles: the basic facts about K, K* and links, and what every b-coloring that a profile
   describes must look like (Observations 4.9 and 4.11). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Core.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Profiles.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w x : G) (c : 'I_k) (psi : partial G k) (f : G -> 'I_k).
Local Notation chi := (chi zeta).
Local Notation B := (B zeta).
Local Notation K := (K zeta).
Local Notation KPlus := (KPlus zeta).
Local Notation KStar := (KStar zeta).

Lemma chiCore v c : chi v = Some c -> v \in S.
Proof. by move/memColored; rewrite chiColorsCore. Qed.

Lemma coreChi v : v \in S -> exists c, chi v = Some c.
Proof. by rewrite -{1}(chiColorsCore zeta) => /coloredP. Qed.

Lemma chiOutside v : v \notin S -> chi v = None.
Proof. by rewrite -{1}(chiColorsCore zeta) => /uncoloredP. Qed.

Lemma BCore v : v \in B -> v \in S.
Proof. exact/subsetP/BInCore. Qed.

Lemma cardBLeCore : #|B| <= #|S|.
Proof. exact/subset_leq_card/BInCore. Qed.

Lemma cardColorsB : #|colors chi B| = minn #|B| k.
Proof. by rewrite BHasFirstColors cardBelow. Qed.

Lemma BColorIsLow v c : v \in B -> chi v = Some c -> c < #|B|.
Proof. by move=> vB /(memColors vB); rewrite BHasFirstColors inE. Qed.

Lemma lowColorIsInB c : c < #|B| -> exists2 v, v \in B & chi v = Some c.
Proof. by move=> cb; apply/colorsP; rewrite BHasFirstColors inE. Qed.

(* The b vertices of B have b colors, so no two share one. *)
Lemma BIsRainbow u v c : #|B| <= k -> u \in B -> v \in B -> chi u = Some c -> chi v = Some c -> u = v.
Proof.
move=> /minn_idPl bk uB vB uc vc; apply/eqP/contraT => uv; suff: #|B| <= #|B :\ v| by rewrite (cardsD1 v B) vB ltnn.
rewrite -{1}bk -cardColorsB; apply: leq_trans (cardColorsLe chi _); apply/subset_leq_card/subsetP=> d /colorsP[w wB].
case: (eqVneq w v) => [->|wv]; last by apply: memColors; rewrite in_setD1 wv.
by rewrite vc -uc; apply: memColors; rewrite in_setD1 uv.
Qed.

Lemma KOutside v : v \in K -> v \notin S.
Proof. by case/setIdP. Qed.

Lemma KStarP v : reflect (v \in K /\ v \notin NS S) (v \in KStar).
Proof. exact: setDP. Qed.

Lemma KInKPlus v : v \in K -> v \in KPlus.
Proof. by move=> vK; rewrite in_setU vK. Qed.

Lemma BInKPlus v : v \in B -> v \in KPlus.
Proof. by move=> vB; rewrite in_setU vB orbT. Qed.

Lemma KPlusCore v : v \in KPlus -> v \in S -> v \in B.
Proof. by case/setUP=> // /KOutside/negPf->. Qed.

Lemma KPlusOutside v : v \in KPlus -> v \notin S -> v \in K.
Proof. by case/setUP=> // /BCore->. Qed.

Lemma KPlusIsCandidate v : v \in KPlus -> isCandidate chi v.
Proof. by case/setUP=> [/setIdP[] //|/BAreCandidates]. Qed.

Lemma cardKPlus : #|KPlus| = #|K| + #|B|.
Proof.
rewrite -cardsUI; suff -> : K :&: B = set0 by rewrite cards0 addn0.
by apply/setP=> v; rewrite in_setI in_set0; apply/andP=> -[/KOutside/negPf + /BCore] => ->.
Qed.

(* A vertex outside S has at most one neighbor in S. So its redundancy, and with it K, depends on its degree alone. *)
Lemma redundancyOutside v : v \notin S -> redundancyPlusK chi v = #|N v|.+1.
Proof.
move=> vS; apply: redundancyRainbow => u w c vu vw /chiCore uS /chiCore wS.
by apply: (oneCoreNeighbor vS uS wS); apply/adjSym/nearAdj => //; distinct.
Qed.

Lemma inK v : (v \in K) = (v \notin S) && (k <= #|N v|.+1).
Proof. by rewrite inE /isCandidate; case: (boolP (v \in S)) => // /redundancyOutside->. Qed.

Lemma linkP psi u v w : reflect [/\ u != v, adj u w, adj v w, w \in KPlus & isTight psi w] (isLink zeta psi u v w).
Proof. exact: and5P. Qed.

Lemma linkC psi u v w : isLink zeta psi u v w = isLink zeta psi v u w.
Proof. by rewrite /isLink eq_sym; case: (adj u w); case: (adj v w). Qed.

Lemma linkedP psi u v : reflect (exists w, isLink zeta psi u v w) (linked zeta psi u v).
Proof. exact: existsP. Qed.

Lemma linkedC psi u v : linked zeta psi u v = linked zeta psi v u.
Proof. by apply: eq_existsb => w; rewrite linkC. Qed.

Lemma colorsAtP pi place c : reflect (c \in plannedColors zeta /\ pi c = place) (c \in colorsAt zeta pi place).
Proof. by rewrite [c \in colorsAt _ _ _]inE; apply: (iffP andP) => -[-> /eqP]. Qed.

(** Definition 4.8. The profile describes the b-coloring f if f agrees with χ, makes b-vertices of B, and has no
    b-vertex of a planned color in S. *)
Record describes f : Prop := Describes {
  describedIsBColoring : isBColoring f;
  describedExtends : extends (total f) chi;
  describedB : {in B, forall v, isBVertex f v};
  describedPlanned : {in S, forall v, f v \in plannedColors zeta -> ~~ isBVertex f v} }.

Lemma bVertexInKPlus f c : describes f -> exists u, [/\ u \in KPlus, f u = c & isBVertex f u].
Proof.
case=> -[_ /(_ c)[v vc bv]] ext inB planned; case: (boolP (v \in S)) => vS; last first.
  by exists v; rewrite KInKPlus // inE vS (bVertexIsCandidate ext).
(* A b-vertex in S has a color below p that is not planned, so B has a b-vertex of that color too. *)
have [d vd] := coreChi vS; have [E] := ext _ _ vd; rewrite -{d}E vc in vd.
have /lowColorIsInB[u uB /ext[uc]] : c < #|B|.
  by apply: contraLR bv => cb; rewrite planned // vc inE leqNgt cb (chiIsLow vd).
by exists u; rewrite BInKPlus ?inB.
Qed.

Lemma cardBVertices f : describes f -> k <= #|[set u in KPlus | isBVertex f u]|.
Proof.
move=> des; rewrite -{1}[k]card_ord -cardsT.
apply: (@cardByPartners _ _ _ _ (fun c u => f u == c)) => [c _|c d u _ _ _ /eqP<- /eqP //].
by have [u [uK <- bu]] := bVertexInKPlus c des; exists u; rewrite // inE uK.
Qed.

Lemma describedHasCandidates f : describes f -> k <= #|KPlus|.
Proof. by move/cardBVertices/leq_trans; apply; apply/subset_leq_card/subsetP=> u /setIdP[]. Qed.

(** Observation 4.9. In a described coloring, each color has a b-vertex in K⁺. If K⁺ has only k vertices, then all of
    them are b-vertices. *)
Theorem bVerticesAreCandidates f : describes f ->
  (forall c, exists u, [/\ u \in KPlus, f u = c & isBVertex f u]) /\
  (#|KPlus| = k -> {in KPlus, forall u, isBVertex f u}).
Proof.
move=> des; split=> [c|few u]; first exact: bVertexInKPlus.
suff /eqP{1}<- : [set u in KPlus | isBVertex f u] == KPlus by case/setIdP.
by rewrite eqEcard few cardBVertices // andbT; apply/subsetP=> v /setIdP[].
Qed.

(** Observation 4.11. In a described coloring, two vertices that are linked via a b-vertex differ in color, unless
    both are in S. *)
Theorem linkedVerticesDiffer f u v w :
  describes f -> v \notin S -> isLink zeta chi u v w -> isBVertex f w -> f u != f v.
Proof.
case=> _ ext _ _ vS /linkP[uv uw vw _ /eqP tight] bw; apply/eqP=> E.
have : redundancyPlusK (total f) w + #|[set v]| <= redundancyPlusK chi w.
  apply: redundancyWaste => // [|_ /set1P->]; first by rewrite sub1set in_setD chiColorsCore vS inNc; isNear.
  by exists u, (f v); rewrite /total E in_setD1 uv inNc; split=> //; isNear.
by rewrite cards1 addn1 tight ltnNge [_ <= _](@bVertexIsCandidate _ _ f).
Qed.
End Profiles.
Arguments KStarP {G S k zeta v}.
Arguments linkP {G S k zeta psi u v w}.
Arguments linkedP {G S k zeta psi u v}.
Arguments colorsAtP {G S k zeta pi place c}.
