(* Lemma 3.7: up to renaming its colors, every b-coloring has a signature. Once the colors of S are in [p], the
   signature is read off; its properties hold because the coloring itself realizes it. Only properness is used. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings GreedyChoice Types.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SignatureOf.
Variables (G : graph) (S : {set G}) (k : nat).
Hypothesis modulator : isCoClusterModulator S.
Implicit Types (u v : G) (c : 'I_k) (psi : G -> 'I_k).
Local Notation low := (lowColors S k).

Lemma renamingKeepsBColoring (rename : 'I_k -> 'I_k) psi :
  injective rename -> isBColoring psi -> isBColoring (rename \o psi).
Proof.
move=> inj [proper served]; split=> [u v /proper|c]; first by rewrite /= (inj_eq inj).
have [u uc /bVertexP sees] := served (invF inj c); exists u; first by rewrite /= uc f_invF.
by apply/bVertexP=> d; have [v uv vd] := sees (invF inj d); exists v; rewrite //= vd f_invF.
Qed.

Lemma colorsOfSCanComeFirst psi :
  exists2 rename : 'I_k -> 'I_k, injective rename & {in S, forall u, rename (psi u) \in low}.
Proof.
have [|rename inj into] := @permuteInto _ (psi @: S) low; last by exists rename => // u uS; rewrite into ?imset_f.
by rewrite cardLowColors leq_min leq_imset_card -[X in _ <= X]card_ord max_card.
Qed.

(* The sets on which ψ uses a color of [p]. *)
Definition reachedSets psi := [set X in sets S | [exists u in X, psi u \in low]].

Section ReadingOff.
(* A proper coloring with the colors of S in [p], and the sets that it reaches, in any order. *)
Variables (psi : G -> 'I_k) (q : nat) (U : 'I_q -> {set G}).
Hypotheses (proper : isProper psi) (lowOnS : {in S, forall u, psi u \in low}).
Hypotheses (differ : injective U) (listed : reachedSets psi =i codom U).

Definition homeOf c := if c \in low then [pick i | c \in psi @: U i] else None.
Definition signatureReadOff := {|
  chiS u := if u \in S then Some (psi u) else None;
  tau i := setType S k (U i);
  lambda := homeOf;
  xi c := if homeOf c is Some i then vertexType S @: [set u in U i | psi u == c] else set0 |}.

Let reached i : U i \in reachedSets psi. Proof. by rewrite listed codom_f. Qed.
Let areSets i : U i \in sets S. Proof. by case/setIdP: (reached i). Qed.

Lemma homeOfMember i u : u \in U i -> psi u \in low -> homeOf (psi u) = Some i.
Proof.
rewrite /homeOf => ui ->; case: pickP => [j /imsetP[v vj E]|/(_ i)]; last by rewrite imset_f.
by congr Some; apply/differ/(oneSetPerColor modulator (totalIsProper proper) _ _ vj ui (c := psi v));
  rewrite /total ?E.
Qed.

Lemma homeOfP c i : homeOf c = Some i -> c \in low /\ c \in psi @: U i.
Proof. by rewrite /homeOf; case: ifP => // _; case: pickP => // j cj [<-]. Qed.

(* Property 3: the colors that go to one type in one set are in [p], and each has a vertex of its own. *)
Lemma readOffHasEnoughVertices i A :
  #|[set c | (homeOf c == Some i) && (A \in xi signatureReadOff c)]| <= setType S k (U i) A.
Proof.
rewrite setTypeE leq_min; apply/andP; split.
  by rewrite -cardLowColors; apply/leqW/subset_leq_card/subsetP=> c /[1!inE] /andP[/eqP/homeOfP[]].
apply: leq_trans (leq_imset_card psi _); apply/subset_leq_card/subsetP=> c /[1!inE] /andP[/eqP /= ->].
by case/imsetP=> u /setIdP[ui /eqP<-] ->; apply/imset_f/ofTypeP.
Qed.

(** Lemma 3.7. What is read off is a signature, in whatever order the sets are taken. *)
Lemma readOffIsSignature : isSignature S signatureReadOff.
Proof.
split=> /= [|u c|u v c uv|c i /homeOfP[] //|i|t||c].
- by apply/setP=> u; rewrite inE; case: (u \in S).
- by case: ifP => // /lowOnS + [<-].
- by case: ifP => // _ [<-]; case: ifP => // _; rewrite eq_sym; apply: proper.
- by have /setIdP[_ /exists_inP[u ui ul]] := reached i; exists (psi u); apply: homeOfMember.
- rewrite -(card_imset _ differ); apply/subset_leq_card/subsetP=> _ /imsetP[i + ->].
  by rewrite !inE areSets.
- exact: readOffHasEnoughVertices.
case E: (homeOf c) => [i|] //; have [_ /imsetP[u ui uc]] := homeOfP E.
by split=> // /setP/(_ (vertexType S u)); rewrite imset_f ?inE ?ui ?uc /=.
Qed.

(** Lemma 3.7. The coloring has the signature that is read off. *)
Lemma readOffFits : hasSignatureOn S signatureReadOff U (total psi).
Proof.
split=> //= [u -> //|u c uS + [E]|c i -> //]; rewrite -E => ul.
have /[1!listed] /codomP[i ui] : setOf S u \in reachedSets psi.
  by rewrite inE setOfIsSet //; apply/exists_inP; exists u; rewrite ?inOwnSet.
by exists i; [apply: homeOfMember|]; rewrite // -ui inOwnSet.
Qed.
End ReadingOff.

(** Lemma 3.7. After its colors are permuted, every k-b-coloring has a signature. *)
Lemma signatureOf psi : isBColoring psi -> exists (rename : 'I_k -> 'I_k) sigma, [/\
  injective rename, isBColoring (rename \o psi), isSignature S sigma & hasSignature S sigma (total (rename \o psi))].
Proof.
have [rename inj lowOnS] := colorsOfSCanComeFirst psi; move/(renamingKeepsBColoring inj) => bcol.
pose U := @enum_val _ (mem (reachedSets (rename \o psi))).
have differ : injective U by apply: enum_val_inj.
have listed : reachedSets (rename \o psi) =i codom U.
  move=> X; apply/idP/codomP=> [XR|[i ->]]; last exact: enum_valP.
  by exists (enum_rank_in XR X); rewrite /U enum_rankK_in.
exists rename, (signatureReadOff (rename \o psi) U); split=> //; first exact: readOffIsSignature bcol.1 _ _ _.
by exists U; apply: readOffFits bcol.1 _ _.
Qed.
End SignatureOf.
