(* The dictionary's finite sets of paths, cycles and components, against the lists of Definitions.v. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Dictionary.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section ReadingWalks.
Variable G : graph.
Implicit Types (u v w : G) (U : {set G}) (F : {set {set G}}).

Lemma asBounded (q : seq G) : uniq q -> exists b : #|G|.-bseq G, q = b.
Proof. by move/card_uniqP=> E; have fits : size q <= #|G| by [rewrite -E max_card]; exists (Bseq fits). Qed.

Lemma cycleIsListed (q : seq G) : isCycle q -> exists2 b, b \in allCycles G & q = b.
Proof. by move=> cyc; have /and3P[_ /asBounded[b E] _] := cyc; exists b; rewrite // inE -E. Qed.

Lemma breaksP F : reflect (isFeedbackEdgeSet F) (breaksAllCycles F).
Proof.
apply: (iffP forall_inP) => [breaks q /cycleIsListed[b /breaks/hasP + ->] //|breaks b].
by rewrite inE => /breaks/hasP.
Qed.

Lemma leastFeedbackEdgeSet : exists2 F : {set {set G}}, isFeedbackEdgeSet F & #|F| = feedbackEdgeNumber G.
Proof.
rewrite /feedbackEdgeNumber; case: arg_minnP => [|F /breaksP]; last by exists F.
by apply/breaksP=> -[/and3P[] //|v q _]; exists v; rewrite ?mem_head ?inE.
Qed.

Lemma spansP U :
  reflect (forall q, isCycle q -> exists2 v, v \in q & (v \in U) && (next q v \in U)) (breaksAllCycles (powerset U)).
Proof.
apply: (iffP (breaksP _)) => breaks q /breaks[v vq inside]; exists v => //.
  by rewrite inE subUset !sub1set in inside.
by rewrite inE subUset !sub1set.
Qed.

Lemma pathToP U v b : reflect (isPathTo U v (val b)) (b \in allPathsTo U v).
Proof.
rewrite inE; apply: (iffP andP) => -[P ends]; split=> //.
  by move=> w /(allP ends)/eqP->; split=> /eqP.
by apply/allP=> w /ends E; apply/eqP; apply/idP/eqP=> /E.
Qed.

Lemma pathToIsListed U v q : isPathTo U v q -> exists2 b, b \in allPathsTo U v & q = b.
Proof. by move=> P; have [/and3P[_ _ /asBounded[b E]] _] := P; exists b => //; apply/pathToP; rewrite /= -E. Qed.

Lemma twoPathsP U v : #|allPathsTo U v| <= 2 <->
  forall q1 q2 q3, isPathTo U v q1 -> isPathTo U v q2 -> isPathTo U v q3 -> [\/ q1 = q2, q1 = q3 | q2 = q3].
Proof.
split=> [few _ _ _ /pathToIsListed[a aP ->] /pathToIsListed[b bP ->] /pathToIsListed[c cP ->]|two].
  case: (eqVneq a b) => [->|ab]; first by constructor 1.
  case: (eqVneq c a) => [->|ca]; first by constructor 2.
  case: (eqVneq b c) => [->|bc]; first by constructor 3.
  by move: few; rewrite leqNgt => /card_gt2P[]; exists a, b, c.
rewrite leqNgt; apply/card_gt2P=> -[a [b [c [[/pathToP aP /pathToP bP /pathToP cP] []]]]].
by case: (two _ _ _ aP bP cP) => /val_inj->; rewrite eqxx.
Qed.

Lemma cardPath v q : isPath v q -> #|[set w in v :: q]| = (size q).+1.
Proof. by case/andP=> _ /card_uniqP; rewrite cardsE. Qed.

(* A path to U is a path outside U, and an edge into U. *)
Lemma pathToRcons U v q t : isPathTo U v (rcons q t) <->
  [/\ isPath v q, {in v :: q, forall w, w \notin U}, adj (last v q) t & t \in U].
Proof.
rewrite /isPathTo /isPath rcons_path last_rcons -rcons_cons rcons_uniq; split.
  case=> /and3P[/andP[-> ->] tq ->] ends; split=> //; last by apply/ends; rewrite ?mem_rcons ?mem_head.
  move=> w wq; apply: contra tq => /ends<- //.
  by rewrite mem_rcons in_cons wq orbT.
case=> /andP[-> ->] out -> tU; split; first by rewrite /= andbT; apply/negP=> /out; rewrite tU.
move=> w; rewrite mem_rcons => /predU1P[-> //|/out wU].
by split=> [|->//]; rewrite (negPf wU).
Qed.
End ReadingWalks.
Arguments pathToP {G U v b}.
Arguments spansP {G U}.
