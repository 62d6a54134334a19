(* The contracts on the start of Algorithm 2: Lemma 4.43, the exceptional vertex, and Supplement 3. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles Distance Realization ExceptionalVertex FreeColorStart.
From BColor Require Import NeighborhoodColoring Dictionary Reading ExtensionMeanings ExtensionContracts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* ---------- A set of at most one vertex ---------- *)

Section AsSet.
Variable T : finType.
Implicit Types (e : option T) (A : {set T}).

Lemma asSetP e u : reflect (e = Some u) (u \in asSet e).
Proof. by rewrite inE; apply: eqP. Qed.

Lemma asSetEq0 e : (asSet e == set0) = (e == None).
Proof. by case: e => [u|]; [apply/set0Pn; exists u; apply/asSetP | apply/eqP/setP=> u; rewrite !inE]. Qed.

Lemma asSetSub e A : reflect (forall u, e = Some u -> u \in A) (asSet e \subset A).
Proof. by apply: (iffP subsetP) => sub u /asSetP/sub. Qed.

Lemma atMostOneP A : (Z.of_nat #|A| <= 1)%Z <-> exists e, A = asSet e.
Proof.
split=> [small|[e ->]]; last first.
  suff : #|asSet e| <= 1 by counting.
  by apply/card_le1_eqP=> u v /asSetP-> /asSetP[].
have /card_le1_eqP one : #|A| <= 1 by counting.
exists [pick u in A]; apply/setP=> v; rewrite inE; case: pickP => [u uA|/(_ v) //].
by apply/idP/eqP=> [/(one _ _ uA)->|[<-]].
Qed.
End AsSet.
Arguments asSetP {T e u}.
Arguments asSetSub {T e A}.

(* ---------- The meanings ---------- *)

Lemma fixedByMembers (T : finType) (A : {set T}) (P : T -> Prop) : (forall x, x \in A <-> P x) ->
  (forall x, x \in A <-> P x) /\ forall C : {set T}, (forall x, x \in C <-> P x) -> C = A.
Proof. by move=> inA; split=> // C inC; apply: sameMembers => x; apply: iff_trans (inC x) (iff_sym (inA x)). Qed.

Lemma ExceptionalVertex_L_proved : ExceptionalVertex_L_contract.
Proof.
move=> G S X k zeta rho v _ _; have sub : L rho v \subset SRho rho by apply/subsetP/LInSRho.
have inL w : w \in SRho rho -> w \in L rho v <-> adj v w \/ N v :&: BRho rho :&: N w != set0.
  move=> wS; rewrite inE wS; split=> [/orP[|/exists_inP[x xB /andP[vx xw]]]|[-> //|/meetsP[x /setIP[vx xB] wx]]].
  - by left.
  - by right; apply/meetsP; exists x; rewrite ?in_setI inN ?vx // adjC.
  by apply/orP; right; apply/exists_inP; exists x; rewrite // -inN vx adjC -inN.
split=> // A [AS same]; apply: sameWithin AS sub _ => w wS; exact: iff_trans (same w wS) (iff_sym (inL w wS)).
Qed.

Lemma ExceptionalVertex_isCrowded_proved : ExceptionalVertex_isCrowded_contract.
Proof. by move=> G S X k zeta rho u _ _; rewrite /isCrowded; case: (u \in _); counting. Qed.

Lemma ExceptionalVertex_surrounded_proved : ExceptionalVertex_surrounded_contract.
Proof.
move=> G S X k zeta rho _ _; apply: fixedByMembers => v.
by rewrite inE /isSurrounded; case: (v \in _); counting.
Qed.

Lemma ExceptionalVertex_isEnclosed_proved : ExceptionalVertex_isEnclosed_contract.
Proof.
move=> G S X k zeta rho v _ _; have := cardLacking rho (L rho v).
by rewrite /isEnclosed; case: (v \in _); counting.
Qed.

Lemma FreeColorStart_isCentral_proved : FreeColorStart_isCentral_contract.
Proof.
move=> G S X k zeta rho u _ real; suff -> : freeColors S k :\: colors (chiRho rho) (Nc u) = freeLacking rho (Nc u).
  by rewrite /isCentral; case: (u \in _); counting.
apply/setP=> c; rewrite in_setD [RHS]inE andbC; apply: andb_id2l => free; congr (~~ _).
apply/colorsP/idP=> [[w uw /(chiRhoFree free)<-] //|near]; exists (rho c) => //.
exact/(chiRhoChosen real)/freeIsChosen.
Qed.

(* ---------- The tests that pick the exceptional vertex, and a good start ---------- *)

Section Tests.
Variables (G : graph) (S : fenCore G) (X : extension S) (k : nat) (zeta : profile S k) (rho : aRealization X zeta).
Variable e : option G.
Hypothesis chosen : forall u, e = Some u -> u \in BRho rho.

Lemma noneChosenP (test : pred G) :
  reflect (forall u, ~~ ((u \in BRho rho) && test u)) (~~ [exists u in BRho rho, (u \in BRho rho) && test u]).
Proof. by apply: (iffP existsPn) => none u; move: (none u); case: (u \in _). Qed.

Lemma isExceptionalE : ExceptionalVertex_isExceptional rho (asSet e) <-> isExceptional rho e.
Proof.
rewrite /ExceptionalVertex_isExceptional asSetEq0; case: ifPn => [/exists_inP[x _ crowded]|/noneChosenP none].
  split=> [[u [/asSetP->]]|]; first exact: ExceptionalCrowded.
  by case=> [u|? ? /(_ x)/negP[] //|/(_ x)/negP[] //]; exists u; split=> //; apply/asSetP.
split.
  case E: e => [u|] /=; last by move/eqP/setP=> free; apply: NoExceptional => // v; have := free v; rewrite !inE => ->.
  case=> _ [/asSetP[<-] [v [/[1!inE] sv [vu inB]]]]; apply: (ExceptionalSurrounded none sv (chosen E) vu).
  by case/NSP=> x xB /adjSym vx; apply/inB/meetsP; exists x; rewrite ?inN.
case=> [u /(negP (none u)) //|v u _ sv _ vu inB|_ free] /=; last first.
  by apply/eqP/setP=> v; rewrite !inE (negPf (free v)).
exists u; split; first exact/asSetP.
by exists v; rewrite inE; do 2!split=> //; case/meetsP=> x /[1!inN] /adjSym xv /memNS/(_ xv).
Qed.

Lemma isExceptionalByFreeColorsE :
  FreeColorStart_isExceptionalByFreeColors rho (asSet e) <-> isExceptionalByFreeColors rho e.
Proof.
rewrite /FreeColorStart_isExceptionalByFreeColors asSetEq0.
case: ifPn => [/exists_inP[x _ central]|/noneChosenP none].
  split=> [[u [/asSetP->]]|]; first exact: ExceptionalCentral.
  by case=> [u|? ? /(_ x)/negP[] //|/(_ x)/negP[] //]; exists u; split=> //; apply/asSetP.
split.
  case E: e => [u|] /=.
    by case=> _ [/asSetP[<-] [v [/[1!inN] /adjSym vu ev]]]; apply: (ExceptionalEnclosed none ev (chosen E)).
  move=> free; apply: NoneByFreeColors => // v; apply/negP=> ev.
  by apply: free; exists v; rewrite inE enclosedIsSurrounded.
case=> [u /(negP (none u)) //|v u _ ev _ vu|_ free [v [_ /(negP (free v))]] //] /=.
by exists u; split; [apply/asSetP | exists v; rewrite inN adjC].
Qed.

Lemma isFirstE : NeighborhoodColoring_isFirst rho (asSet e) <-> isFirst rho e.
Proof.
rewrite /NeighborhoodColoring_isFirst /isFirst.
have -> : Z.geb (Z.of_nat k) (3 * Z.of_nat #|S| + 18) = (3 * #|S| + 18 <= k) by counting.
by case: ifP => _; [apply: isExceptionalE | apply: isExceptionalByFreeColorsE].
Qed.

Lemma isGoodStartE : ExceptionalVertex_isGoodStart rho (asSet e) <-> isGoodStart rho e.
Proof.
split=> [[lack next]|[_ lack next]]; split=> //.
- move=> u uB few; apply/asSetP/contraT => other; have := lack u; rewrite in_setD other uB => /(_ isT).
  by move: few; clear; counting.
- by move=> v /next/meetsP[u /[1!inN] /adjSym uv /asSetP]; exists u.
- move=> u /setDP[uB other]; suff : ~~ (#|~: colors (chiRho rho) (Nc u)| <= 5) by clear; counting.
  by apply: contra other => /(lack u uB)/asSetP.
by move=> v /next[u /asSetP ue uv]; apply/meetsP; exists u; rewrite // inN adjC.
Qed.
End Tests.

(* ---------- The statements ---------- *)

Lemma ExceptionalVertex_atMostOneCrowded_proved : ExceptionalVertex_atMostOneCrowded_contract.
Proof.
move=> G S X k zeta rho u _ real _ big crowded u' _; apply: contra_neqN => crowded'.
by apply: (atMostOneCrowded real) => //; counting.
Qed.

Lemma ExceptionalVertex_surroundedAreNextToCrowded_proved : ExceptionalVertex_surroundedAreNextToCrowded_contract.
Proof.
move=> G S X k zeta rho u _ real _ big crowded v; rewrite inE.
by apply: (surroundedAreNextToCrowded real) => //; counting.
Qed.

Lemma ExceptionalVertex_surroundedShareANeighborInB_proved : ExceptionalVertex_surroundedShareANeighborInB_contract.
Proof.
move=> G S X k zeta rho _ real big none v /[1!inE] sv w /[1!inE] sw wv.
have [|x|u uB shared] := surroundedShareANeighborInB real _ _ sw sv wv; first by counting.
  by apply/negP=> crowded; apply: none; exists x; case/andP: (crowded).
by apply/meetsP; exists u; rewrite // !inE andbC.
Qed.

Lemma ExceptionalVertex_of_proved : ExceptionalVertex_of_contract.
Proof.
move=> G S X k zeta rho _ real big; have [|e first] := exceptionalExists rho; first by counting.
have good : isGoodStart rho e by apply: exceptionalIsGoodStart => //; counting.
have chosen := startIsChosen good; exists (asSet e); split; first exact/asSetSub.
by split; [apply/atMostOneP; exists e | split; [apply/isExceptionalE | apply/isGoodStartE]].
Qed.

Lemma FreeColorStart_atMostOneCentral_proved : FreeColorStart_atMostOneCentral_contract.
Proof.
move=> G S X k zeta rho u _ real _ big central u' _; apply: contra_neqN => central'.
by apply: (atMostOneCentral real) => //; counting.
Qed.

Lemma FreeColorStart_of_proved : FreeColorStart_of_contract.
Proof.
move=> G S X k zeta rho _ real big; have [|e first] := freeExceptionalExists rho; first by counting.
have good : isGoodStart rho e by apply: freeExceptionalIsGoodStart => //; counting.
have chosen := startIsChosen good; exists (asSet e); split; first exact/asSetSub.
by split; [apply/atMostOneP; exists e | split; [apply/isExceptionalByFreeColorsE | apply/isGoodStartE]].
Qed.
