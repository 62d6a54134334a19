(* Theorem 4.1 for every k. Section 4 decides from |S| + 17 colors on, and Supplement 4 below. There k is at most
   m = 32p_G + 16, and |S| always is. So each count of Counts.v has a bound in p_G alone, and all are 2^O(p_G log p_G). *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Counting CoreExists Counts.
From BColor Require FeedbackEdgeAlgorithm FewColorsAlgorithm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section EveryK.
Variable G : graph.

(* Any fen-core and any rooted forest will do. Their sizes matter for the counts only. *)
Lemma answerIsRight (S : fenCore G) (f : forest G) k : bColorable G k <-> saysYes S f k.
Proof.
by rewrite /saysYes; case: ifP => [|_]; [apply: FeedbackEdgeAlgorithm.decide | apply: FewColorsAlgorithm.decide].
Qed.

(** Theorem 4.1. For every k, the answer is right, and what is tried for it is bounded in the feedback edge number. *)
Theorem decideWithCounts (F : {set {set G}}) : isFeedbackEdgeSet F -> let m := 32 * #|F| + 16 in
  (exists (S : fenCore G) (f : forest G), #|S| <= 32 * #|F| /\ #|feedbackEdges f| <= #|F|) /\
  forall (S : fenCore G) (f : forest G) k, #|S| <= 32 * #|F| -> #|feedbackEdges f| <= #|F| ->
    (bColorable G k <-> saysYes S f k) /\
    if #|S| + 17 <= k then hasProfilesUpTo S k (2 ^ m * m ^ m) /\ forall zeta : profile S k, hasPlansUpTo zeta (m ^ m)
    else #|guesses f k| <= m ^ (2 * #|F|) /\
      forall (guess : partial G k) q v, #|tablesAfter f guess q (Some v)| <= m * 4 ^ m.
Proof.
move=> feedback m; split=> [|S f k small few].
  have [S _ small] := fenCoreExists feedback; have [f /subset_leq_card few] := FewColorsAlgorithm.forestExists feedback.
  by exists S, f.
split; first exact: answerIsRight.
have room : #|S| + 16 <= m by rewrite leq_add2r.
have pm : #|S| + 1 <= m by apply: leq_trans room; rewrite leq_add2l.
have power a b e e' : a <= b -> 0 < b -> e <= e' -> a ^ e <= b ^ e'.
  by move=> ab pos ee; apply: leq_trans (leqPower _ ab) (leq_pexp2l pos ee).
have [Sm pos] : #|S| <= m /\ 0 < m by split; apply: leq_trans pm; rewrite ?leq_addr ?leq_addl.
case: leqP => [_|]; last rewrite addnS ltnS => /leq_trans/(_ room) km; split=> [|tried].
- by apply: atMostMore (profilesAreFew S k) _; apply: leq_mul; apply: power.
- by apply: atMostMore (plansAreFew tried) _; apply: power => //; apply: leq_trans (leq_subr _ _) Sm.
- by apply: leq_trans (guessesAreFew f k) _; apply: power => //; rewrite leq_mul.
by move=> q v; apply: leq_trans (subtreeStatesAreFew f tried q v) _; apply: leq_mul => //; apply: power.
Qed.
End EveryK.
