(* Section 4.1, on the paths from a vertex to the extension S⁺ (Observation 4.5). In a component that meets S they are
   paths to S. Any other component has one vertex of S⁺ and no cycle, so there is just one path. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks Distance.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Paths.
Variables (G : graph) (S : fenCore G) (X : extension S).
Implicit Types (u v w x y : G) (q r : seq G).

(* A vertex that the extension adds is its only one in that component, or else it could be dropped. *)
Lemma addedVertexIsAlone x y : x \in X -> x \notin S -> y \in X -> connect adj x y -> y = x.
Proof.
move=> xX xS yX xy; apply/eqP/contraT => ne; case/minsetP: (extensionIsMinimal X) => _ /(_ (X :\ x)) least.
suff /least/(_ (subsetDl _ _))/setP/(_ x) : (S \subset X :\ x) && meetsEveryComponent (X :\ x) by rewrite setD11 xX.
apply/andP; split; first by apply/subsetP=> s sS; rewrite in_setD1 coreInExtension // andbT; distinct.
apply/forallP=> v; apply/exists_inP; have [u uX uv] := extensionReaches X v.
case: (eqVneq u x) => [E|ux]; last by exists u; rewrite // in_setD1 ux.
by exists y; rewrite ?in_setD1 ?ne // (connect_trans _ uv) // E connectC.
Qed.

(** Observation 4.5. From a vertex outside S, there are at most two paths to S⁺. *)
Theorem atMostTwoPaths u q1 q2 q3 : u \notin S -> isPathTo X u q1 -> isPathTo X u q2 -> isPathTo X u q3 ->
  [\/ q1 = q2, q1 = q3 | q2 = q3].
Proof.
move=> uS P1 P2 P3; case: (boolP [exists x in X :\: S, connect adj u x]) => [/exists_inP[x]|/exists_inPn none].
  case/setDP=> xX xS ux; constructor 1.
  have alone y : y \in X -> connect adj u y -> y = x.
    by move=> yX uy; apply: addedVertexIsAlone; rewrite // (connect_trans _ uy) // connectC.
  have ends q : isPathTo X u q -> last u q = x.
    by move=> P; apply: alone (pathToEnd P) _; case: P => /andP[P _] _; apply: (path_connect P (mem_last _ _)).
  apply/eqP/contraT => ne; have [|c cyc sub] := twoPathsMakeCycle P1.1 P2.1 _ ne; first by rewrite !ends.
  have [s /sub sq /andP[sS _]] := coreHasEdgeOfCycle S cyc; case/negP: xS.
  rewrite -(alone s) ?coreInExtension //.
  by case/orP: sq; [case: P1 | case: P2] => /andP[P _] _; apply: (path_connect P).
have toS q : isPathTo X u q -> isPathTo S u q.
  case=> P ends; split=> // w wq; rewrite -(ends w wq); split=> [/coreInExtension //|wX].
  by case/andP: P => P _; apply: contraLR (path_connect P wq) => wS; rewrite none // in_setD wS.
exact: coreHasTwoPathsAtMost uS (toS _ P1) (toS _ P2) (toS _ P3).
Qed.

(* The vertex w can get to S⁺ without passing v. *)
Definition escapes v w := [exists x in X, connect (avoiding v) w x].

(* The neighbors through which v gets to S⁺. *)
Definition exits v := [set w in N v | escapes v w].

Lemma escapesStep v w y : adj w y -> y != v -> escapes v y -> escapes v w.
Proof.
move=> wy yv /exists_inP[x xX yx]; apply/exists_inP; exists x => //.
by apply: connect_trans yx; apply/connect1/andP.
Qed.

(* A shortest path to S⁺ from w cannot pass a vertex that is as far from S⁺ as w. *)
Lemma nearerEscapes v w : distance X w <= distance X v -> escapes v w.
Proof.
have [n] := ubnP (distance X w); elim: n w => // n IH w; case: (boolP (w \in X)) => [wX _ _|/distanceDown[y wy ->]].
  by apply/exists_inP; exists w.
move=> lt le; apply: (escapesStep wy); last by apply: IH; last exact: ltnW.
by apply: contraTneq le => ->; rewrite ltnn.
Qed.

Lemma cardExits v : v \notin S -> #|exits v| <= 2.
Proof.
move=> vS; rewrite leqNgt; apply/negP=> /card_gt2P[a [b [c [[aE bE cE] [/eqP ab /eqP bc /eqP ca]]]]].
case: (boolP (v \in X)) => vX.
  case/setIdP: aE; rewrite inN => va /exists_inP[x xX /connectP[q /avoidingP[P vq] E]].
  have xv : x = v by apply: addedVertexIsAlone => //; apply/connectP; exists (a :: q); rewrite /= ?va.
  by move: (mem_last a q); rewrite -E xv in_cons (negPf vq) (negPf (adjNeq va)).
have through w : w \in exits v -> exists q, isPathTo X v (w :: q).
  case/setIdP; rewrite inN => vw /exists_inP[x xX /connectP[q /avoidingP[P vq] E]].
  by apply: (pathToThrough vX vw P vq); rewrite -E.
have [[q1 P1] [q2 P2] [q3 P3]] := And3 (through a aE) (through b bE) (through c cE).
by case: (atMostTwoPaths vS P1 P2 P3) => -[] // /esym.
Qed.
End Paths.
