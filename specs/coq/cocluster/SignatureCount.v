(* Observation 3.4: there are few set-types and signatures. Each is told apart from the others by a code, a tuple of
   functions between small sets, and we count the codes. By the erratum, the exponents have |S| for p. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings Types SigmaColorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The members of a set can be numbered by their places in it. *)
Lemma numberByPlace (T : finType) (C : {set T}) : exists2 place : T -> nat,
  {in C, forall x, place x < #|C|} & {in C &, injective place}.
Proof.
exists (index^~ (enum C)) => [x xC|x y xC yC /(congr1 (nth x (enum C)))]; last by rewrite !nth_index ?mem_enum.
by rewrite cardE index_mem mem_enum.
Qed.

Section SignatureCount.
Variables (G : graph) (S : {set G}) (k : nat).
Implicit Types (t : {ffun {set G} -> nat}) (sigma : signature G k) (A X : {set G}).
Local Notation p := (minn #|S| k).
Local Notation low := (lowColors S k).

(** Definition 3.2. A set-type is a function from the subsets of S to [0, p + 1]. Elsewhere we let it be 0. *)
Definition isSetType t := forall A, t A <= if A \subset S then p.+1 else 0.

Lemma setTypeIsSetType X : isSetType (setType S k X).
Proof.
move=> A; rewrite setTypeE; case: ifPn => [_|notS]; first exact: geq_minl.
by rewrite geq_min /= leqNgt; apply: contra notS => /card_gt0P[u /ofTypeP[_ <-]]; apply: subsetIr.
Qed.

Definition setTypeCount := (p + 2) ^ 2 ^ #|S|.
Let typeCodes := [set f | f \in pffun_on (ord0 : 'I_p.+2) (powerset S) predT].
Let typeCode t : {ffun {set G} -> 'I_p.+2} := [ffun A => inord (t A)].

Let typeCodeK t A : isSetType t -> typeCode t A = t A :> nat.
Proof. by move/(_ A)=> small; rewrite ffunE inordK // ltnS (leq_trans small) //; case: ifP. Qed.

Let typeCodeIn t : isSetType t -> typeCode t \in typeCodes.
Proof.
move=> type; rewrite inE; apply/pffun_onP; split=> //; apply/supportP=> A; rewrite inE => /negPf notS.
by apply/val_inj/eqP; rewrite /= typeCodeK // -leqn0; have := type A; rewrite notS.
Qed.

Let typeCodeInj t t' : isSetType t -> isSetType t' -> typeCode t = typeCode t' -> t = t'.
Proof. by move=> type type' E; apply/ffunP=> A; rewrite -typeCodeK // E typeCodeK. Qed.

Let cardTypeCodes : #|typeCodes| = setTypeCount.
Proof. by rewrite cardsE card_pffun_on card_powerset card_ord -addn2. Qed.

(** Observation 3.4. The set-types can be given different numbers below (p + 2)^(2^|S|). *)
Lemma setTypeNumber : exists2 number : {ffun {set G} -> nat} -> nat,
  forall t, isSetType t -> number t < setTypeCount &
  forall t t', isSetType t -> isSetType t' -> number t = number t' -> t = t'.
Proof.
have [place below inj] := numberByPlace typeCodes; rewrite -cardTypeCodes.
exists (place \o typeCode) => [t /typeCodeIn/below //|t t' type type' E].
by apply/typeCodeInj/inj; rewrite ?typeCodeIn.
Qed.

(* Two tuples have the same components. As their q need not be the same term, indices are compared as numbers. *)
Definition sameSignature sigma sigma' := [/\
  chiS sigma =1 chiS sigma',
  usedSetCount sigma = usedSetCount sigma',
  forall i j, val i = val j -> tau sigma i = tau sigma' j,
  forall c, omap val (lambda sigma c) = omap val (lambda sigma' c) &
  xi sigma =1 xi sigma'].

(* The numbers of choices for χ, q, τ, λ and ξ, multiplied. *)
Definition signatureBound := p ^ #|S| * (p + 1) * setTypeCount ^ p * (p + 1) ^ p * (2 ^ 2 ^ #|S|) ^ p.

Let codes := setX (setX (setX (setX
  [set f | f \in pffun_on None S (Some @: low)]
  [set: 'I_p.+1])
  [set f : {ffun 'I_p -> _} | f \in ffun_on typeCodes])
  [set f | f \in pffun_on (ord0 : 'I_p.+1) low predT])
  [set f | f \in pffun_on set0 low (powerset (powerset S))].

Let cardCodes : #|codes| = signatureBound.
Proof.
rewrite !cardsX cardsT !cardsE !card_pffun_on card_ffun_on cardTypeCodes !card_powerset !card_ord.
by rewrite (card_imset _ Some_inj) cardLowColors -addn1.
Qed.

Let tauAt sigma (j : 'I_p) := oapp (tau sigma) [ffun=> 0] (insub (val j)).
Let lambdaAt sigma c := if lambda sigma c is Some i then i.+1 else 0.
Let code sigma := (finfun (chiS sigma), inord (usedSetCount sigma) : 'I_p.+1, [ffun j => typeCode (tauAt sigma j)],
  [ffun c => inord (lambdaAt sigma c) : 'I_p.+1], finfun (xi sigma)).

Section OneSignature.
Variable sigma : signature G k.
Hypothesis valid : isSignature S sigma.

Lemma tauIsSetType i : isSetType (tau sigma i).
Proof.
have /card_gt0P[X /setIdP[_ /eqP<-]] : 0 < #|[set X in sets S | setType S k X == tau sigma i]|.
  by apply: leq_trans (hasEnoughSets valid _); apply/card_gt0P; exists i; rewrite inE.
exact: setTypeIsSetType.
Qed.

Lemma xiHoldsVertexTypes c A : A \in xi sigma c -> A \subset S.
Proof.
case ci: (lambda sigma c) => [i|]; last by move/(xiAgreesWithLambda valid): ci => ->; rewrite inE.
move=> Ac; have := leq_trans (hasEnoughVertices valid i A) (tauIsSetType i A); case: ifP => // _.
by rewrite leqn0 cards_eq0 => /eqP/setP/(_ c); rewrite !inE ci Ac eqxx.
Qed.

Lemma lambdaAtIsSmall c : lambdaAt sigma c < p.+1.
Proof. by rewrite /lambdaAt; case: (lambda sigma c) => // i; apply: leq_trans (ltn_ord i) (usedSetsAreFew valid). Qed.

Lemma codeIsCounted : code sigma \in codes.
Proof.
have none c : c \notin low -> lambda sigma c = None.
  by case ci: (lambda sigma c) => [i|] //; rewrite (lambdaIsLow valid ci).
rewrite !in_setX in_setT andbT -!andbA; apply/and4P; split; rewrite inE.
- apply/pffun_onP; rewrite -{1 2}(chiSColorsS valid); split=> [|_ /imageP[u /coloredP[c uc] ->]].
    by apply/supportP=> u /uncoloredP; rewrite ffunE.
  by rewrite ffunE uc imset_f // (chiSIsLow valid uc).
- apply/ffun_onP=> j; rewrite ffunE; apply: typeCodeIn; rewrite /tauAt.
  by case: insub => [i|A] /=; [apply: tauIsSetType | rewrite ffunE].
- apply/pffun_onP; split=> //; apply/supportP=> c /none ch.
  by apply: val_inj; rewrite ffunE /lambdaAt ch /= inordK.
apply/pffun_onP; split=> [|_ /imageP[c _ ->]].
  by apply/supportP=> c /none/(xiAgreesWithLambda valid); rewrite ffunE.
by rewrite ffunE inE; apply/subsetP=> A /xiHoldsVertexTypes; rewrite inE.
Qed.
End OneSignature.

Lemma codeTellsApart sigma sigma' :
  isSignature S sigma -> isSignature S sigma' -> code sigma = code sigma' -> sameSignature sigma sigma'.
Proof.
move=> valid valid' [/ffunP chiE qE /ffunP tauE /ffunP lambdaE /ffunP xiE]; split=> [u||i j ij|c|c].
- by have := chiE u; rewrite !ffunE.
- by have := congr1 val qE; rewrite /= !inordK // ltnS usedSetsAreFew.
- have := tauE (widen_ord (usedSetsAreFew valid) i); rewrite !ffunE /tauAt [val _]/= {2}[nat_of_ord i]ij !valK.
  by apply: typeCodeInj; apply: tauIsSetType.
- have := congr1 val (lambdaE c); rewrite !ffunE /= !inordK ?lambdaAtIsSmall // /lambdaAt.
  by case: (lambda sigma c) (lambda sigma' c) => [i|] [j|] //= [->].
by have := xiE c; rewrite !ffunE.
Qed.

(** Observation 3.4. The signatures can be given different numbers below a bound that is doubly exponential in |S|. *)
Lemma signatureNumber : exists2 number : signature G k -> nat,
  forall sigma, isSignature S sigma -> number sigma < signatureBound &
  forall sigma sigma', isSignature S sigma -> isSignature S sigma' ->
    number sigma = number sigma' -> sameSignature sigma sigma'.
Proof.
have [place below inj] := numberByPlace codes; rewrite -cardCodes.
exists (place \o code) => [sigma /codeIsCounted/below //|sigma sigma' valid valid' E].
by apply/codeTellsApart/inj; rewrite ?codeIsCounted.
Qed.
End SignatureCount.
