(* The contracts of Definitions 3.2, 3.3 and 3.5 say what Definitions.v does, and that of Observation 3.4 follows from
   its lemmas. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Dictionary Basics Colorings Types SigmaColorings UsedSets SignatureCount.
From BColor Require Import CoClusterMeanings CoclusterContracts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- The numbers 1 to n, and 'I_n ---------- *)

Section Indices.
Variable n : nat.
Implicit Types (i j : 'I_n) (o : option 'I_n).

Lemma eqbIndex i j : Z.eqb (number i) (number j) = (i == j).
Proof. by rewrite /number -val_eqE /=; lia. Qed.

Lemma eqbSomeIndex o i : Z.eqb (numberOrZero o) (number i) = (o == Some i).
Proof. by case: o => // j; apply: eqbIndex. Qed.

Lemma isSomeIndex o i : numberOrZero o = number i <-> o = Some i.
Proof. by split=> [/Z.eqb_spec|-> //]; rewrite eqbSomeIndex => /eqP. Qed.

Lemma isNoIndex o : numberOrZero o = 0%Z <-> o = None.
Proof. by case: o. Qed.

Lemma valueAtIndex T (f : 'I_n -> T) any i : valueAt f any (number i) = f i.
Proof. by rewrite /valueAt; case: pickP => [j|/(_ i)]; rewrite eqbIndex ?eqxx // => /eqP->. Qed.

Lemma forallIndices (P : Z -> Prop) : (forall z, (1 <= z)%Z -> (z <= Z.of_nat n)%Z -> P z) <-> forall i, P (number i).
Proof.
split=> all => [i|z low high]; first by have := ltn_ord i => ?; apply: all; rewrite /number; lia.
have below : (Z.to_nat z).-1 < n by lia.
by have -> : z = number (Ordinal below) by rewrite /number [nat_of_ord _]/=; lia.
Qed.
End Indices.

(* ---------- The instance, and Definition 3.2 ---------- *)

Section Instance.
Variables (G : graph) (S : {set G}) (k : nat).

Lemma isSetOfP v U : CoClusterInstance_isSetOf (TheCoClusterInstance S k) v U <-> v \notin S /\ U = setOf S v.
Proof.
have others : setOf S v = ~: (N v :|: S) by apply/setP=> u; rewrite !inE negb_or andbC.
have := cardsC (N v :|: S); rewrite /CoClusterInstance_isSetOf !negbK !setI_eq0 !disjoints_subset -others => total.
split=> [[vU [outside [apart size]]]|[vS ->]].
  split; first by rewrite -in_setC (subsetP outside).
  apply/eqP; rewrite eqEcard {1}others setCU subsetI outside apart /=.
  by move: total size; move: #|U| #|setOf S v| #|_ :|: _| #|G|; lia.
split; first exact: inOwnSet.
rewrite {1 2}others !setCS subsetUl subsetUr; do 2 split=> //.
by move: total; move: #|setOf S v| #|_ :|: _| #|G|; lia.
Qed.

Lemma setsAreSetsOf : let isSetOf := CoClusterInstance_isSetOf (TheCoClusterInstance S k) in
  (forall U, U \in sets S -> exists v, v \in U /\ isSetOf v U) /\
  (forall v, v \notin S -> exists U, U \in sets S /\ isSetOf v U).
Proof.
split=> [_ /imsetP[v /[1!inE] vS ->]|v vS]; [exists v | exists (setOf S v)].
  by split; [apply: inOwnSet | apply/isSetOfP].
by split; [apply: setOfIsSet | apply/isSetOfP].
Qed.
End Instance.

Lemma CoClusterInstance_sets_proved : CoClusterInstance_sets_contract.
Proof.
move=> G S k; split=> [|result [only all]]; first exact: setsAreSetsOf.
apply/setP=> U; apply/idP/idP=> [/only[v [_ /isSetOfP[vS ->]]]|/imsetP[v]]; first exact: setOfIsSet.
by rewrite inE => /all[V [+ /isSetOfP[_ <-]]] => + ->.
Qed.

Lemma CoClusterInstance_invariant_proved : CoClusterInstance_invariant_contract.
Proof.
move=> G S k; have [only all] := setsAreSetsOf S k; split=> [[_ [_ same]] u v w uS vS wS uv vw|modulator].
  have /isSetOfP[_ /setP/(_ w)] : CoClusterInstance_isSetOf (TheCoClusterInstance S k) v (setOf S u).
    by apply: same; rewrite ?setOfIsSet // inE vS.
  by rewrite !inE wS vw.
do 2 split=> //; move=> U US v vU; apply/isSetOfP.
by rewrite (setAvoidsS US vU) (setOfMember modulator US vU).
Qed.

Lemma CoClusterInstance_p_proved : CoClusterInstance_p_contract.
Proof. by move=> G S k _; move: #|S|; lia. Qed.

Lemma CoClusterInstance_lowColors_proved : CoClusterInstance_lowColors_contract.
Proof.
move=> G S k _; rewrite /when /lowColors ifT; last by move: #|S|; lia.
by apply/setP=> c; rewrite !inE /number; move: #|S|; lia.
Qed.

Lemma CoClusterInstance_vertexType_proved : CoClusterInstance_vertexType_contract.
Proof. by move=> G S k u _; split=> // A /eqP. Qed.

Lemma setTypeOutside (G : graph) (S : {set G}) k t A : isSetType S k t -> A \notin powerset S -> t A = 0.
Proof. by move=> /(_ A) + /[1!inE] /negPf notS; rewrite notS leqn0 => /eqP. Qed.

Lemma CoClusterInstance_setType_proved : CoClusterInstance_setType_contract.
Proof.
move=> G S k U _ _; have outside A := setTypeOutside (A := A) (setTypeIsSetType S k U).
have counts A : Z.of_nat (setType S k U A) = Z.min (Z.of_nat (minn #|S| k) + 1) (Z.of_nat #|verticesOfType S U A|).
  by rewrite setTypeE; move: #|S| #|verticesOfType _ _ _|; lia.
split=> [|t [/subsetP support same]].
  by split=> [|A _]; [apply/subsetP=> A; rewrite inE; apply: contraR => /outside-> | apply: counts].
apply/ffunP=> A; have [/same|notS] := boolP (A \in powerset S); first by rewrite -counts => /Nat2Z.inj.
by rewrite outside //; apply: contraNeq notS => ?; rewrite support // inE.
Qed.

(* ---------- Definition 3.3 ---------- *)

Lemma Signature_invariant_proved : Signature_invariant_contract.
Proof.
move=> G S k sigma _; split=> [[onS [onLow types]]|[onS onLow types]].
  by split=> // [u /onS/isNoIndex|c /onLow[/isNoIndex + /eqP]].
by split=> [u /onS->|] //; split=> // c /onLow[-> ->].
Qed.

Section Signature.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k).
Implicit Type i : 'I_(usedSetCount sigma).
Local Notation tauAt := (valueAt (tau sigma) [ffun=> 0]).

Lemma signatureIsTuple : isSignature S sigma -> isTuple (M := S) sigma.
Proof.
move=> valid; split=> [u|c high|c _]; first by rewrite -{1}(chiSColorsS valid) => /uncoloredP.
  case ci: (lambda sigma c) => [i|]; first by rewrite (lambdaIsLow valid ci) in high.
  by move/(xiAgreesWithLambda valid): ci.
by apply/subsetP=> A /(xiHoldsVertexTypes valid); rewrite inE.
Qed.

(* The sets that the contract counts for Properties 2 and 3. *)
Lemma indicesOfType t : [set j in [set: 'I_(usedSetCount sigma)] | tauAt (number j) == t] = [set j | tau sigma j == t].
Proof. by apply/setP=> j; rewrite !inE valueAtIndex. Qed.

Lemma setsOfType t :
  [set U in sets S | when (U \in sets S) (setType S k U) == t] = [set U in sets S | setType S k U == t].
Proof. by apply/setP=> U; rewrite !inE; case: (U \in sets S). Qed.

Lemma colorsOnType i A : isTuple (M := S) sigma ->
  [set c | (c \in lowColors S k) && Z.eqb (numberOrZero (lambda sigma c)) (number i) & A \in xi sigma c] =
  [set c | (lambda sigma c == Some i) && (A \in xi sigma c)].
Proof.
case=> _ onLow _; apply/setP=> c; rewrite in_set [RHS]in_set eqbSomeIndex.
by have [|/onLow[->]] := boolP (c \in lowColors S k).
Qed.
End Signature.

Lemma Signature_isValid_proved : Signature_isValid_contract.
Proof.
move=> G S k sigma _ /[dup] tuple [onS onLow types]; split=> [|valid].
  case=> chi [_ [_ [/forallIndices reach [/forallIndices sets [/forallIndices vertices agree]]]]].
  have inS u c : chiS sigma u = Some c -> u \in S by move=> uc; apply: contraT => /onS; rewrite uc.
  have isLow c i : lambda sigma c = Some i -> c \in lowColors S k by move=> ci; apply: contraT => /onLow[]; rewrite ci.
  split=> // [|u c uc|u v c uv uc|i|t|i A|c].
  - by apply/setP=> u; apply/coloredP/idP=> [[c /inS]|/chi[[c [_ uc]] _]] //; exists c.
  - by have [[d []]] := chi u (inS u c uc); rewrite uc => + [->].
  - by have [vS|/onS->] := boolP (v \in S); rewrite // -uc eq_sym (chi u (inS u c uc)).2.
  - by have [c [_ /isSomeIndex]] := reach i; exists c.
  - have [->|[i /[1!inE] /eqP<-]] := set_0Vmem [set i | tau sigma i == t]; first by rewrite cards0.
    by apply/leP/Nat2Z.inj_le; have := sets i; rewrite indicesOfType setsOfType valueAtIndex.
  - have [/(vertices i)|notS] := boolP (A \in powerset S).
      by rewrite colorsOnType // valueAtIndex => /Nat2Z.inj_le/leP.
    rewrite eq_card0 // => c /[!inE]; apply: contraNF notS => /andP[/eqP/isLow/types/subsetP]; apply.
  have [/agree same|/onLow[]] // := boolP (c \in lowColors S k).
  by split=> [/eqP/same/isNoIndex|/isNoIndex/same/eqP].
split=> [u|].
  rewrite -{1}(chiSColorsS valid) => /coloredP[c uc]; split; first by exists c; rewrite (chiSIsLow valid uc).
  by move=> v _ uv; rewrite uc eq_sym (chiSIsProper valid uv).
split; first exact/Nat2Z.inj_le/leP/usedSetsAreFew.
split.
  by move=> c _; case: (lambda sigma c) => [[i below]|]; rewrite /numberOrZero /number ?[nat_of_ord _]/=; lia.
split.
  by apply/forallIndices=> i; have [c ci] := reachesEachSet valid i; exists c; rewrite (lambdaIsLow valid ci) ci.
split; first by apply/forallIndices=> i; rewrite indicesOfType setsOfType; apply/Nat2Z.inj_le/leP/hasEnoughSets.
split.
  by apply/forallIndices=> i A _; rewrite colorsOnType // valueAtIndex; apply/inj_le/leP/(hasEnoughVertices valid).
by move=> c _; split=> [/isNoIndex/(xiAgreesWithLambda valid)->|/eqP/(xiAgreesWithLambda valid)->].
Qed.

(* ---------- Observation 3.4 ---------- *)

(* A list whose items have different numbers below a bound is no longer than that. *)
Lemma shortList T (list : aList T) (code : T -> nat) bound :
  let item i := code (listItem T list (Z.of_nat i)) in
  (forall i, i < listSize T list -> item i < bound) ->
  (forall i j, j < i -> i < listSize T list -> item i <> item j) -> (Z.of_nat (listSize T list) <= Z.of_nat bound)%Z.
Proof.
move=> item below differ; apply/Nat2Z.inj_le/leP; rewrite -[listSize _ _]card_ord -[bound]card_ord.
apply: (@leq_card _ _ (fun i : 'I_(listSize T list) => Ordinal (below i (ltn_ord i)))) => i j [E].
by apply: val_inj; case: (ltngtP i j) => // /differ/(_ (ltn_ord _)); rewrite E.
Qed.

Lemma ofNatPower a b : Z.of_nat (a ^ b) = (Z.of_nat a ^ Z.of_nat b)%Z.
Proof. by lia. Qed.

Lemma SignatureCount_setTypeCount_proved : SignatureCount_setTypeCount_contract.
Proof. by move=> G S k _; rewrite /setTypeCount !ofNatPower Nat2Z.inj_add. Qed.

Lemma SignatureCount_signatureBound_proved : SignatureCount_signatureBound_contract.
Proof.
move=> G S k _; rewrite /signatureBound; move: (setTypeCount S k) => types.
by rewrite !Nat2Z.inj_mul !ofNatPower Nat2Z.inj_add.
Qed.

Lemma SignatureCount_isSetType_proved : SignatureCount_isSetType_contract.
Proof.
move=> G S k t _; split=> all A; have := all A; rewrite !inE; case: (A \subset S); move: (t A) #|S|; lia.
Qed.

Lemma SignatureCount_setTypesAreFew_proved : SignatureCount_setTypesAreFew_contract.
Proof.
move=> G S k types _ areTypes differ; have [code below inj] := setTypeNumber S k.
apply: (@shortList _ types code) => [i ?|i j ? ? /inj same]; first by apply/below/areTypes; lia.
by apply: (elimN eqP (differ (Z.of_nat i) _ _ (Z.of_nat j) _ _)); try apply: same; try apply: areTypes; lia.
Qed.

Lemma sameSignatureIsSame (G : graph) (S : {set G}) k (a b : aSignature S k) :
  sameSignature a b -> SignatureCount_areSame a b.
Proof.
case=> sameChi q sameTau sameLambda sameXi; split=> //; split; first by rewrite q.
split=> [|c _].
  apply/forallIndices=> i; rewrite valueAtIndex -[number i]/(number (cast_ord q i)) valueAtIndex.
  by rewrite (sameTau i (cast_ord q i)).
rewrite sameXi; split=> //.
by case: (lambda a c) (lambda b c) (sameLambda c) => [i|] [j|] //= [E]; rewrite /number E.
Qed.

Lemma SignatureCount_signaturesAreFew_proved : SignatureCount_signaturesAreFew_contract.
Proof.
move=> G S k signatures _ valid differ; have [code below inj] := signatureNumber S k.
apply: (@shortList _ signatures code) => [i ?|i j ? ? /inj same]; first by apply/below/valid; lia.
by apply: (differ (Z.of_nat i) _ _ (Z.of_nat j)); try apply/sameSignatureIsSame/same; try apply: valid; lia.
Qed.

(* ---------- Definition 3.5 ---------- *)

Section SigmaColoring.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k) (psi : partial G k).
Hypothesis valid : isSignature S sigma.
Local Notation this := (SigmaColoring G S k sigma psi).

Lemma liesOnItsTypesP c U : SigmaColoring_liesOnItsTypes this c U <-> liesOnItsTypes S sigma psi c U.
Proof.
split=> [[home /= types]|/andP[home /eqP types]]; last split=> //= A _.
  rewrite /liesOnItsTypes home; apply/eqP/setP=> A; apply/idP/imsetP=> [Ac|[u /setIdP[uU /eqP uc] ->]].
    have /types/iffLR/(_ Ac)[u [uU [uc <-]]] : A \in powerset S by rewrite inE (xiHoldsVertexTypes valid Ac).
    by exists u; rewrite // inE uU uc /=.
  by apply/types; [rewrite inE subsetIr | exists u].
rewrite types; split=> [/imsetP[u /setIdP[uU /eqP uc] ->]|[u [uU [uc <-]]]]; first by exists u.
by rewrite imset_f // inE uU uc /=.
Qed.

Lemma isUsedSetP (i : 'I_(usedSetCount sigma)) U :
  U \in sets S -> SigmaColoring_isUsedSet this (number i) U <-> isUsedSet S psi i U.
Proof.
rewrite /SigmaColoring_isUsedSet => ->; rewrite valueAtIndex.
split=> [[type all]|/andP[type /forall_inP all]]; [apply/andP; split=> //; apply/forall_inP | split=> //].
  by move=> c /all; rewrite eqbSomeIndex; case: ifP => // _ /liesOnItsTypesP.
by move=> c /all; rewrite eqbSomeIndex; case: ifP => // _ /liesOnItsTypesP.
Qed.
End SigmaColoring.

Lemma SigmaColoring_hasSignature_proved : SigmaColoring_hasSignature_contract.
Proof.
move=> G S k [sigma psi] /= modulator _ valid; apply: iff_trans (iff_sym (hasSignatureByIndex modulator valid psi)).
split=> [[onS [/forallIndices used confined]]|[onS used confined]].
  split=> // [i|c cl /isNoIndex]; last exact: confined.
  by have [U [US /(isUsedSetP _ valid _ US)]] := used i; exists U.
split=> //; split=> [|c cl /isNoIndex]; last exact: confined.
by apply/forallIndices=> i; have [U US /(isUsedSetP _ valid _ US)] := used i; exists U.
Qed.

Lemma SigmaColoring_isMinimal_proved : SigmaColoring_isMinimal_contract.
Proof.
move=> G S k [sigma chi] /= modulator _ valid.
pose class c A := [set u in [set v | chi v == Some c] :\: S | vertexType S u == A].
have classP c A u : reflect [/\ u \notin S, chi u = Some c & vertexType S u = A] (u \in class c A).
  by rewrite !inE -andbA; apply: (iffP and3P) => -[? /eqP ? /eqP].
split=> [[/[dup] + [U signed] [/subsetP low once]]|[/[dup] + [U signed] low once]] => signature.
  have isLow u c : chi u = Some c -> c \in lowColors S k by move=> uc; apply/low/(memColors (memColored uc)).
  split=> // u v c uS vS uc vc type; have [i _ ui] := colorsStayHome signed uS (isLow u c uc) uc.
  have [_ /(once c (isLow u c uc))] := vertexIsRecorded modulator signed ui uc (isLow u c uc).
  by move/(Nat2Z.inj _ 1)/eq_leq/card_le1_eqP; apply; apply/classP.
split=> //; split=> [|c _ A Ac]; first by apply/subsetP=> c /colorsP[u _ /low].
case ci: (lambda sigma c) => [i|]; last by move/(xiAgreesWithLambda valid): ci Ac => ->; rewrite inE.
have [u /ofTypeP[/(usedSetAvoidsS signed) uS uA] uc] := recordHasVertex signed ci Ac.
rewrite (@eq_card1 _ u) // => v; apply/classP/eqP=> [[vS vc vA]|->] //.
by apply: once vc uc _; rewrite ?uA.
Qed.
