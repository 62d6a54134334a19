(* The half of the proof of Theorem 4.1 that makes a "no" right: up to the names of its colors, every b-coloring is
   described by an S-profile. The colors with a b-vertex in S are named first, then the other colors on S. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Two nested sets of colors can both be renamed to initial segments. *)
Lemma renamingExists k (C1 C2 : {set 'I_k}) : C1 \subset C2 -> exists name : 'I_k -> 'I_k,
  [/\ bijective name, forall c, (name c < #|C1|) = (c \in C1) & {in C2, forall c, name c < #|C2|}].
Proof.
move=> sub; pose front := enum C1 ++ enum (C2 :\: C1); pose s := front ++ enum (~: C2).
have inFront c : (c \in front) = (c \in C2).
  by rewrite mem_cat !mem_enum in_setD; case: (boolP (c \in C1)) => // /(subsetP sub).
have sizeFront : size front = #|C2| by rewrite size_cat -!cardE -(cardsID C1 C2) (setIidPr sub).
have listed c : c \in s by rewrite mem_cat inFront mem_enum inE orbN.
have below c : index c s < k.
  by move: (listed c); rewrite -index_mem size_cat sizeFront -cardE cardsC card_ord.
exists (fun c => Ordinal (below c)); split=> [|c|c cC] /=.
- by apply: injF_bij => c d [E]; rewrite -(nth_index c (listed c)) E nth_index.
- rewrite /s -catA index_cat mem_enum cardE; case: ifP => [cC|_]; last by rewrite ltnNge leq_addr.
  by rewrite index_mem mem_enum.
by rewrite index_cat inFront cC -sizeFront index_mem inFront.
Qed.

Section Completeness.
Variables (G : graph) (S : fenCore G) (k : nat).
Implicit Types (f g : G -> 'I_k) (v : G).

Lemma renamedBVertex f (name : 'I_k -> 'I_k) v : bijective name -> isBVertex (name \o f) v = isBVertex f v.
Proof.
case=> back nameK backK; apply/bVertexP/bVertexP => all c.
  by have [w vw /(can_inj nameK) E] := all (name c); exists w.
by have [w vw E] := all (back c); exists w; rewrite //= E.
Qed.

Lemma renamedBColoring f (name : 'I_k -> 'I_k) : bijective name -> isBColoring f -> isBColoring (name \o f).
Proof.
move=> bij [proper all]; split=> [u v /proper|c]; first by rewrite /= (bij_eq bij).
by have [back _ backK] := bij; have [v E bv] := all (back c); exists v; rewrite ?renamedBVertex //= E.
Qed.

(** Theorem 4.1. After renaming its colors, any k-b-coloring is described by some S-profile. *)
Theorem profileOf f : isBColoring f ->
  exists (name : 'I_k -> 'I_k) (zeta : profile S k), bijective name /\ describes zeta (name \o f).
Proof.
move=> bf; pose inCore := [set v in S | isBVertex f v].
(* B takes the first b-vertex in S of each color that has one. *)
pose B := [set v in inCore | [pick w in inCore | f w == f v] == Some v].
have BinCore v : v \in B -> v \in S /\ isBVertex f v by case/setIdP=> /setIdP.
have Bcolors v : v \in inCore -> f v \in f @: B.
  move=> vC; have [w [wC wv E]] : exists w, [/\ w \in inCore, f w = f v & [pick w in inCore | f w == f v] = Some w].
    by case: pickP => [w /andP[wC /eqP]|/(_ v)]; [exists w | rewrite vC eqxx].
  by rewrite -wv imset_f // inE wC wv E /=.
have cardB : #|f @: B| = #|B|.
  by apply: card_in_imset => u v /setIdP[_ /eqP + ] /setIdP[_ /eqP +] E; rewrite E => -> [].
have BS : B \subset S by apply/subsetP=> v /BinCore[].
have [name [bij first second]] := renamingExists (imsetS f BS); rewrite cardB in first.
pose g := name \o f; have bg : isBColoring g := renamedBColoring bij bf.
pose chi : partial G k := fun v => if v \in S then Some (g v) else None.
have ext : extends (total g) chi by move=> v c; rewrite /chi; case: ifP.
have Bb v : v \in B -> isBVertex g v by case/BinCore; rewrite renamedBVertex.
have P1 : colored chi = S by apply/setP=> v; rewrite inE /chi; case: (v \in S).
have P2 : isProperPartial chi.
  by move=> u v c /bg.1 ne /ext[uc]; apply: contra ne => /eqP/ext[->]; rewrite uc.
have P3 v c : chi v = Some c -> c < #|S|.
  by rewrite /chi; case: ifP => // vS [<-]; apply: leq_trans (second _ (imset_f f vS)) (leq_imset_card _ _).
have P4 : {in B, forall v, isCandidate chi v} by move=> v /Bb; apply: bVertexIsCandidate.
have P5 : colors chi B = [set c : 'I_k | c < #|B|].
  apply/setP=> c; rewrite [RHS]inE; apply/colorsP/idP => [[v vB /ext[<-]]|]; first by rewrite first imset_f.
  have [back _ backK] := bij; rewrite -[c]backK first => /imsetP[v vB ->].
  by exists v; rewrite // /chi (subsetP BS).
exists name, (Profile P1 P2 P3 BS P4 P5); split=> //; split=> // v vS.
rewrite inE renamedBVertex //= leqNgt first => /andP[+ _]; apply: contra => bv.
by apply: Bcolors; rewrite inE vS.
Qed.

(* Being b-colorable is decidable, so a proof of it may assume the opposite. *)
Lemma bColorableOrNot : bColorable G k \/ ~ bColorable G k.
Proof.
pose test f := [forall u, forall v, adj u v ==> (f u != f v)] && [forall c, exists v, (f v == c) && isBVertex f v].
case: (boolP [exists f : {ffun G -> 'I_k}, test f]) => [/existsP[f /andP[proper all]]|/existsPn none].
  left; exists f; split=> [u v|c]; first exact/implyP/(forallP (forallP proper u)).
  by have /existsP[v /andP[/eqP]] := forallP all c; exists v.
right=> -[f [proper all]]; case/andP: (none (finfun f)); split.
  by apply/forallP=> u; apply/forallP=> v; rewrite !ffunE; apply/implyP/proper.
apply/forallP=> c; have [v <- bv] := all c; apply/existsP; exists v.
by rewrite ffunE eqxx /isBVertex (eq_imset _ (ffunE f)).
Qed.
End Completeness.
