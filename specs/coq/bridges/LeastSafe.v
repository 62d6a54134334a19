(* A contract cannot run through every ℓ, so it speaks of the least for which a realization is safe, or almost safe. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Distance Realization Changes.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section LeastSafe.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (rho : assignment zeta).

Let safe l := [forall u in unchosen rho, isSafeVertex X rho l u].
Let almostSafe l := [forall v in unchosen rho, ~~ isSafeVertex X rho l v ==>
  isHarmless rho v && [forall u in unchosen rho, (u != v) ==> isSafeVertex X rho l u]].

Let safeP l : reflect (isSafe X rho l) (safe l).
Proof. exact: forall_inP. Qed.

Let almostSafeP l : reflect (isAlmostSafe X rho l) (almostSafe l).
Proof.
apply: (iffP forall_inP) => all v /all.
  by move=> /implyP bad /bad/andP[-> /forall_inP rest]; split=> // u /rest/implyP.
by move=> bad; apply/implyP=> /bad[-> rest]; apply/forall_inP=> u /rest/implyP.
Qed.

Let safeForAll : isSafe X rho k.
Proof. by move=> u _; rewrite /isSafeVertex (leq_trans (max_card _)) ?card_ord. Qed.

Let someSafe : exists l, safe l.
Proof. by exists k; apply/safeP. Qed.

Let someAlmostSafe : exists l, almostSafe l.
Proof. by exists k; apply/almostSafeP/safeIsAlmostSafe. Qed.

Definition leastSafe := ex_minn someSafe.
Definition leastAlmostSafe := ex_minn someAlmostSafe.

Lemma leastSafeP l : reflect (isSafe X rho l) (leastSafe <= l).
Proof.
rewrite /leastSafe; case: ex_minnP => m /safeP here least.
by apply: (iffP idP) => [/safeMonotone|/safeP/least]; [apply|].
Qed.

Lemma leastAlmostSafeP l : reflect (isAlmostSafe X rho l) (leastAlmostSafe <= l).
Proof.
rewrite /leastAlmostSafe; case: ex_minnP => m /almostSafeP here least.
by apply: (iffP idP) => [/almostSafeMonotone|/almostSafeP/least]; [apply|].
Qed.

Lemma leastIsSafe : isSafe X rho leastSafe.
Proof. exact/leastSafeP. Qed.

Lemma leastIsAlmostSafe : isAlmostSafe X rho leastAlmostSafe.
Proof. exact/leastAlmostSafeP. Qed.
End LeastSafe.
Global Opaque leastSafe leastAlmostSafe.
