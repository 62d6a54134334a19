(* The contracts of Definition 4.2, Lemma 4.3 and Observations 4.4 and 4.5. The dictionary reads a FenCore as a fenCore
   with an extension. Here that is justified: the Java's invariants hold of exactly the sets that make these records,
   and they fix the distances. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Walks DanglingPaths Core CoreExists Distance Paths.
From BColor Require Import Dictionary Reading ReadingWalks CoreContracts.

Section OuterPaths.
Context {G : graph}.

(* The third clause of the contract: a path to U from a neighbor u of s is the edge us, or is long. *)
Definition hasLongReturns (U : {set G}) := forall s u q, s \in U -> adj s u -> u \notin U -> isPathTo U u q ->
  [set w in u :: q] != [set u; s] -> 7 < size q.

Lemma coreHasLongReturns (S : fenCore G) : hasLongReturns S.
Proof.
move=> s u q sS su uS; case/lastP: q => [/pathToEnd/(negP uS) //|q t /pathToRcons[/andP[P U] out lt tS] other].
rewrite size_rcons ltnS; apply: (earIsLong sS tS su (adjSym lt)) => // E.
by apply: contraNneq other => ->; rewrite E; apply/eqP/setP=> w; rewrite !inE.
Qed.

Lemma outerPathsAreLong U : hasLongReturns U -> forall v q, isOuterPath U v q -> 7 <= size q.
Proof.
move=> long v q [P out [s [t [sU tU sv /adjSym lt st]]] _]; have vU := out v (mem_head _ _).
have toU : isPathTo U v (rcons q t) by apply/pathToRcons.
rewrite -ltnS -(size_rcons q t); apply: (long s v) => //; apply/eqP=> E.
have /size0nil/st : size q = 0 by have := cardPath toU.1; rewrite E cards2 size_rcons adjNeq 1?adjC // => -[].
have : t \in [set v; s] by rewrite -E inE -rcons_cons mem_rcons mem_head.
by case/set2P=> ts; [rewrite -ts tU in vU | rewrite ts eqxx].
Qed.

Lemma meetsEveryComponentE (U : {set G}) : OuterPaths_meetsEveryComponent G U <-> meetsEveryComponent U.
Proof.
have inC (v w : G) : (w \in componentOf setT v) = connect adj w v.
  by rewrite !inE connectC; apply: eq_connect => x y; rewrite /adjIn !inE.
split=> [meets|/forallP meets _ /imsetP[v _ ->]].
  apply/forallP=> v; have /meetsP[u] := meets _ (imset_f (componentOf setT) (in_setT v)).
  by rewrite inC => uv uU; apply/exists_inP; exists u.
by have /exists_inP[u uU uv] := meets v; apply/meetsP; exists u; rewrite ?inC.
Qed.

Lemma meetsMore (U V : {set G}) : U \subset V -> meetsEveryComponent U -> meetsEveryComponent V.
Proof.
move=> /subsetP UV /forallP meets; apply/forallP=> v.
by have /exists_inP[u /UV uV uv] := meets v; apply/exists_inP; exists u.
Qed.
End OuterPaths.

Lemma OuterPaths_isFenCore_proved : OuterPaths_isFenCore_contract.
Proof.
move=> G U; split=> [[/spansP cycles [few long]]|[S ->]].
  have two u q1 q2 q3 : u \notin U -> _ := fun uU => (twoPathsP U u).1 ltac:(move: (few u uU); clear; counting) q1 q2 q3.
  suff /outerPathsAreLong outer : hasLongReturns U by exists (FenCore cycles two outer).
  move=> s u q sU su uU P; have [b bP E] := pathToIsListed P; rewrite -inN in su.
  by move/(long s sU u su uU); rewrite (cardPath P.1) E => /(_ (imset_f _ bP)); clear; lia.
split; first exact/spansP/coreHasEdgeOfCycle.
split=> [u uS|s sS u /[1!inN] su uS _ /imsetP[b /pathToP P ->] other].
  by have := (twoPathsP S u).2 (fun q1 q2 q3 => coreHasTwoPathsAtMost uS); clear; counting.
by have := coreHasLongReturns S s u _ sS su uS P other; rewrite (cardPath P.1); clear; lia.
Qed.

Lemma OuterPaths_isSmall_proved : OuterPaths_isSmall_contract.
Proof. by move=> G U; counting. Qed.

(* Meeting every component passes to supersets, so a set is minimal if no single vertex can be dropped. *)
Lemma OuterPaths_isExtension_proved : OuterPaths_isExtension_contract.
Proof.
move=> G U V; split=> [[UV [/meetsEveryComponentE meets needed]]|/minsetP[/andP[UV meets] least]].
  apply/minsetP; split=> [|W /andP[UW meetsW] WV]; first by rewrite UV.
  apply/eqP; rewrite eqEsubset WV; apply/subsetP=> v vV; apply/contraT => vW.
  case: (needed v); first by rewrite inE vV (contra (subsetP UW v)).
  by apply/meetsEveryComponentE/(meetsMore W); rewrite // subsetD1 WV.
split=> //; split=> [|v /setDP[vV vU] /meetsEveryComponentE meetsD]; first exact/meetsEveryComponentE.
have /least/(_ (subsetDl _ _))/setP/(_ v) : (U \subset V :\ v) && meetsEveryComponent (V :\ v).
  by rewrite subsetD1 UV vU.
by rewrite setD11 vV.
Qed.

Lemma FenCore_distance_proved : FenCore_distance_contract.
Proof.
move=> G S X v0; split=> [v|d]; rewrite -?(distanceEq0 X).
  split; first by clear; lia.
  split=> [w /[1!inN] /adjSym/(distanceAdj X)|far]; first by clear; lia.
  have [|w vw ->] := @distanceDown _ _ X v; first by rewrite -distanceEq0; move: far; clear; lia.
  by exists w; rewrite inN; split=> //; clear; lia.
move=> fits; apply: Z.le_antisymm.
  have [n] := ubnP (distance X v0); elim: n v0 => // n IH v; have [zero [step _]] := fits v.
  case: (boolP (v \in X)) => [/zero->|/distanceDown[w vw ->] /IH]; first by clear; lia.
  by have := step w; rewrite inN => /(_ vw); clear; lia.
(* A walk along which d falls must end, and it can end only in S⁺. *)
have [n] := ubnP #|[set w | Z.ltb (d w) (d v0)]|; elim: n v0 => // n IH v lower; have [zero [_ down]] := fits v.
case: (Z.eq_dec (d v) 0) => [E|/down[w [/[1!inN] /adjSym/(distanceAdj X) vw E]]].
  by have := zero.1 E; rewrite -distanceEq0 E; clear; lia.
suff /IH : #|[set x | Z.ltb (d x) (d w)]| < n by move: vw E; clear; lia.
rewrite ltnS in lower; apply: leq_trans lower; apply/proper_card/properP.
by split; [apply/subsetP=> x | exists w]; rewrite !inE; move: E; clear; lia.
Qed.

Lemma nearCoreE (G : graph) (U : {set G}) v : (Nc v :&: U != set0) = (v \in U :|: NS U).
Proof.
apply/meetsP/setUP=> [[s /[1!inNc] /nearP[->|/adjSym sv] sU]|[vU|/NSP[s sU sv]]]; first by left.
- by right; apply: memNS sv.
- by exists v; rewrite // inNc nearxx.
by exists s; rewrite // inNc; isNear.
Qed.

Lemma FenCore_isNear_proved : FenCore_isNear_contract.
Proof.
move=> G S X v; split=> [w|isNear /(_ v)]; rewrite nearCoreE //.
by move=> same; apply/idP/idP=> /same.
Qed.

Lemma FenCore_invariant_proved : FenCore_invariant_contract.
Proof.
move=> G S X; split; first by exists S.
split; first exact: extensionIsMinimal.
by split=> v; [apply: (FenCore_distance_proved G S X v).1 | rewrite nearCoreE].
Qed.

Lemma FenCore_of_proved : FenCore_of_contract.
Proof.
move=> G; have [F /fenCoreExists[S _ small] <-] := leastFeedbackEdgeSet G.
by have [X] := extensionExists S; exists S, X.
Qed.

Lemma OuterPaths_shortCyclesAreInCore_proved : OuterPaths_shortCyclesAreInCore_contract.
Proof.
move=> G S _ u; apply: contra => /exists_inP[q /[1!inE] cyc /andP[uq short]].
by apply: (shortCyclesAreInCore S cyc) uq; move: short; clear; lia.
Qed.

Lemma OuterPaths_atMostTwoPaths_proved : OuterPaths_atMostTwoPaths_contract.
Proof.
move=> G S X u uS.
by have := (twoPathsP X u).2 (fun q1 q2 q3 => atMostTwoPaths uS); clear; counting.
Qed.
