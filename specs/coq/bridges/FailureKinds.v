(* Definition 4.16 as the Java computes it: the set of unavoidable pivots, and the first reason for which a profile fails. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Profiles DamageFreeRealization RhoPivot.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section FailureKinds.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).
Implicit Types (u v w : G) (D : {set G}).

Definition isUnavoidable u D := [&& K zeta \subset D, isTightPivot zeta (chi zeta) u D,
  [set c : 'I_k | c < #|B zeta|] \subset colors (chi zeta) D &
  (#|KPlus zeta| <= k) || [forall v in D, forall w in D, isLink zeta (chi zeta) u v w ==> (v \in S) || (w \in S)]].

Definition unavoidablePivots := [set u | isUnavoidable u (Q zeta u)].

(* If any set D will do, the largest does: what it has beyond D is in S. *)
Lemma pivotFailingP : reflect (isPivotFailing zeta) (unavoidablePivots != set0).
Proof.
have inKS u v : v \in Q zeta u -> v \in K zeta :|: S by case/pivotedWithinP.
apply: (iffP (set0Pn _)) => [[u]|[u [D [DKS pivot KD low ab]]]].
  rewrite inE => /and4P[KD pivot low ab]; exists u, (Q zeta u); split=> //; first exact/subsetP/inKS.
  by case/orP: ab => [|/forall_inP b]; [left | right=> v w /b/forall_inP + wD => /(_ w wD)/implyP].
have DQ := pivotedWithinIsLargest DKS pivot.
exists u; rewrite inE; apply/and4P; split; first exact: subset_trans DQ.
- by apply: QIsPivot; case/tightIsPivot/andP: pivot.
- exact: subset_trans low (colorsSub _ DQ).
case: ab => [-> //|b]; apply/orP; right; apply/forall_inP=> v /inKS vKS; apply/forall_inP=> w /inKS wKS.
case/setUP: vKS => [/(subsetP KD) vD|->]; last exact/implyP.
by case/setUP: wKS => [/(subsetP KD) wD|->]; apply/implyP; [apply: b | rewrite orbT].
Qed.

(* The places of CANDIDATE, PIVOT, PLAN and NONE in the Java's enum. *)
Definition failureKind : Z :=
  if #|KPlus zeta| < k then 0%Z else if unavoidablePivots != set0 then 1%Z else if ~~ hasValidPlan zeta then 2%Z else 3%Z.

Lemma failureKindP : failureKind <> 3%Z <-> isFailing zeta.
Proof.
rewrite /failureKind; case: ifP => [few|many]; first by split=> // _; constructor 1.
case: pivotFailingP => pivot; first by split=> // _; constructor 2.
case: planFailingP => plan; first by split=> // _; constructor 3.
by split=> // [[]] //; rewrite /isCandidateFailing many.
Qed.

Lemma notFailingP : failureKind = 3%Z <-> ~ isFailing zeta.
Proof. by have := failureKindP; case: (Z.eq_dec failureKind 3); tauto. Qed.
End FailureKinds.
