(* The contracts of Lemma 3.6 to Lemma 3.12 follow from the lemmas of the same names, and those of Definition 3.11 say
   what Definitions.v does. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Dictionary Basics Colorings Types SigmaColorings UsedSets.
From BColor Require Import MinimalColoring SignatureOf Transfer Selection.
From BColor Require Import CoClusterMeanings CoclusterContracts SignatureBridges.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- A SigmaColoring as a coloring ---------- *)

Lemma SigmaColoring_isProper_proved : SigmaColoring_isProper_contract.
Proof.
move=> G S k [sigma psi] /= _ _ _; split=> [proper u v c uv uc|proper u /coloredP[c uc] v].
  by rewrite -uc eq_sym proper ?inN ?(memColored uc).
by rewrite inN uc eq_sym => /proper; apply.
Qed.

Lemma SigmaColoring_isExtensionOf_proved : SigmaColoring_isExtensionOf_contract.
Proof.
move=> G S k [sigma psi] [sigma' chi] /= _ _ _ _ _; split=> [same u c uc|ext u /coloredP[c uc]].
  by rewrite same ?(memColored uc).
by rewrite uc (ext u c).
Qed.

Section Total.
Variables (G : graph) (S : {set G}) (k : nat) (psi : partial G k) (f : G -> 'I_k).
Hypothesis same : psi =1 total f.

Lemma colorsOfTotal U : colors psi U = f @: U.
Proof. by rewrite -colorsTotal; apply/setP=> c; rewrite !inE; apply: eq_existsb => v; rewrite same. Qed.

Lemma seesAllColors u : Z.of_nat #|colors psi (Nc u)| = Z.of_nat k <-> isBVertex f u.
Proof.
rewrite colorsOfTotal /isBVertex; split=> [/Nat2Z.inj all|/eqP->]; last by rewrite cardsT card_ord.
by rewrite eqEcard subsetT cardsT card_ord all /=.
Qed.

Lemma totalHasSignature sigma : hasSignature S sigma psi -> hasSignature S sigma (total f).
Proof.
case=> U [onS sets differ types home xi]; exists U; split=> // [u /onS<-|u c|c i /xi->] //.
  by rewrite -same; apply: home.
by apply: (congr1 (fun X : {set G} => vertexType S @: X)); apply/setP=> u; rewrite !inE same.
Qed.
End Total.

Lemma SigmaColoring_isBColoring_proved : SigmaColoring_isBColoring_contract.
Proof.
move=> G S k [sigma psi] /= _ _ _; split=> [[all [proper served]]|[f [proper served] same]].
  have /fin_all_exists[f same] u : exists c, psi u = Some c by apply/coloredP.
  exists f => //; split=> [u v /proper/(_ (same u))|c]; first by rewrite same eq_sym.
  by have [u [/[1!inE] + /(seesAllColors same)]] := served c; rewrite same => /eqP[]; exists u.
split=> [u|]; first exact: memColored (same u).
split=> [u v c|c]; first by rewrite !same; apply: totalIsProper.
by have [u <- /(seesAllColors same)] := served c; exists u; rewrite inE same.
Qed.

(* ---------- Lemma 3.6 to Lemma 3.10 ---------- *)

Lemma Signatures_minimalColoring_proved : Signatures_minimalColoring_contract.
Proof.
move=> G S k sigma modulator tuple valid; have [chi minimal small] := minimalColoring modulator valid.
exists (SigmaColoring G S k sigma chi); do 4 split=> //.
by rewrite card_powerset -Nat2Z.inj_mul -Nat2Z.inj_add; apply/Nat2Z.inj_le/leP.
Qed.

Lemma Signatures_signatureOf_proved : Signatures_signatureOf_contract.
Proof.
move=> G S k [psi checked] modulator; have [rename [sigma [inj bcol valid signed]]] := signatureOf modulator checked.
exists (SigmaColoring G S k sigma (total (rename \o psi))); split; first exact: signatureIsTuple.
do 2 split=> //; split=> [|c]; first by exists (rename \o psi).
by have [u <- _] := checked.2 c; exists u; split=> // v; rewrite /= /total /=; split=> [->|[/inj]].
Qed.

Lemma Signatures_highColorsHaveOwnSets_proved : Signatures_highColorsHaveOwnSets_contract.
Proof.
move=> G S k [sigma psi] /= modulator _ valid signed [f bcol same] c high.
have [U US [within only]] := highColorsHaveOwnSets modulator valid bcol (totalHasSignature same signed) high.
exists U; split=> //; split; last by apply/subsetP=> u; rewrite inE same => /eqP[/within].
rewrite (colorsOfTotal same); apply/eqP/setP=> d; apply/setDP/set1P=> [[/imsetP[u uU ->]]|->]; first exact: only.
by have [u uc _] := bcol.2 c; rewrite -{1}uc imset_f ?within.
Qed.

Lemma Transfer_onto_proved : Transfer_onto_contract.
Proof.
move=> G S k [sigma psi] [sigma' chi] /= modulator tuple valid _ _ -> signed [f bcol same] minimal.
have [g [bcol' ext signed']] := onto modulator valid bcol (totalHasSignature same signed) minimal.
by exists (SigmaColoring G S k sigma (total g)); do 5 split=> //; exists g.
Qed.

Lemma Signatures_extensionsOnlyAddTwins_proved : Signatures_extensionsOnlyAddTwins_contract.
Proof.
move=> G S k [sigma' chi] [sigma psi] /= modulator _ _ _ valid -> [U chiSigned] [V psiSigned] proper ext.
have [same twins] := extensionsOnlyAddTwins modulator valid chiSigned psiSigned proper ext; split.
  apply/forallIndices=> i X XS.
  apply: iff_trans (isUsedSetP _ valid _ XS) (iff_trans _ (iff_sym (isUsedSetP _ valid _ XS))).
  by rewrite (usedSetP modulator valid _ psiSigned) // (usedSetP modulator valid _ chiSigned) // same.
move=> c low u /[1!inE] /eqP/twins/(_ low)[v [twin vc near]]; exists v; rewrite (memColored vc) twin.
by do 3 split=> //; move=> X XS uX; rewrite -(setOfMember modulator XS uX) near ?(setAvoidsS XS).
Qed.

(* ---------- Definition 3.11 and Lemma 3.12 ---------- *)

Lemma CandidateSubset_isValid_proved : CandidateSubset_isValid_contract.
Proof.
move=> G S k [[sigma chi] B] /= _ _ _ [_ low _]; rewrite /CandidateSubset_hasAllColors /=.
split=> [[/Nat2Z.inj size [all see]]|[-> -> see]] //; split=> //.
by apply/eqP; rewrite eqEsubset all andbT; apply/subsetP=> c /colorsP[u _ /low].
Qed.

Lemma CandidateSubset_isCandidate_proved : CandidateSubset_isCandidate_contract.
Proof.
move=> G S k [[sigma chi] B] U /= _ _ _ _ _; apply: iff_trans (rwP (candidateSetP _ _ _ _)).
split=> [[all [u [uU [/uncoloredP ? /subsetP ?]]]]|[all [u [uU /uncoloredP ? /subsetP ?]]]].
  by split=> [w /all[v [vU [/uncoloredP]]]|]; [exists v | exists u].
by split=> [w /all[v [vU /uncoloredP]]|]; [exists v | exists u].
Qed.

Lemma SigmaColoring_isFlexible_proved : SigmaColoring_isFlexible_contract.
Proof.
move=> G S k [sigma chi] U /= _ _ _ _; split=> [all|/forall_inP all u /all/implyP twin /uncoloredP/eqP/twin].
  apply/forall_inP=> u uU; apply/implyP=> /eqP/uncoloredP/(all u uU)[v [/[1!inE] some [vU /orP twin]]].
  by apply/exists_inP; exists v; rewrite ?some.
by case/exists_inP=> v vU /andP[some /orP]; exists v; rewrite inE.
Qed.

Lemma Selection_isValid_proved : Selection_isValid_contract.
Proof.
move=> G S k [[[sigma chi] B] C] /= _ _ _ _ CS.
have size : Z.of_nat #|C| = (Z.of_nat k - Z.of_nat (minn #|S| k))%Z <-> #|C| = k - minn #|S| k by move: #|C| #|S|; lia.
split=> [[proper [subset [/size ? [candidates flexible]]]]|[proper subset _ /size ? candidates flexible]].
  split=> // [U UC|U /setDP[US UC]]; first by have := candidates U UC; rewrite (subsetP CS).
  by have := flexible U US UC; rewrite US.
do 3 split=> //; split=> [U UC|U US UC]; first by rewrite (subsetP CS) //; apply: candidates.
by rewrite US; apply/flexible/setDP.
Qed.

Lemma Extension_extend_proved : Extension_extend_contract.
Proof.
move=> G S k [[[sigma chi] B] C] /= modulator tuple valid minimal _ selection.
have [|psi [bcol ext signed]] := (extendsIffSelection modulator valid minimal).2; first by exists B, C.
by exists (SigmaColoring G S k sigma (total psi)); do 5 split=> //; exists psi.
Qed.

Lemma Extension_selectionOf_proved : Extension_selectionOf_contract.
Proof.
move=> G S k [sigma chi] [sigma' psi] /= modulator tuple valid _ _ -> minimal signed [f bcol same] ext.
have [|B [C selection]] := (extendsIffSelection modulator valid minimal).1.
  by exists f; split=> [|u c /ext|]; [| rewrite same | apply: totalHasSignature signed].
exists (Selection G S k (CandidateSubset G S k (SigmaColoring G S k sigma chi) B) C).
by have := selectsSets selection; do 5 split=> //.
Qed.
