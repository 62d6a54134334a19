(* The hypothesis of Theorem 3.1 can be met, and the trial can go either way. The graph is the path 0 - 1 - 2 - 3, which
   is no co-cluster graph. Its modulator S = {0} leaves the sets {1, 3} and {2}. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings CoClusterAlgorithm.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Module PathOnFour.
Definition edge : rel 'I_4 := fun u v => (u.+1 == v) || (v.+1 == u).
Fact edgeC : symmetric edge. Proof. by move=> u v; rewrite /edge orbC. Qed.
Fact edgexx : irreflexive edge. Proof. by move=> u; rewrite /edge gtn_eqF. Qed.
Definition G := Graph edgeC edgexx.
Definition vertex n (small : n < 4) : G := Ordinal small.
Arguments vertex : clear implicits.
Definition S : {set G} := [set ord0].

Lemma SIsModulator : isCoClusterModulator S.
Proof. by move=> u v w; rewrite !inE; case: u v w => [[|[|[|[|u]]]] ?] // [[|[|[|[|v]]]] ?] // [[|[|[|[|w]]]] ?]. Qed.

Lemma SIsMinimum : #|S| = 1 /\ ~ isCoClusterModulator (set0 : {set G}).
Proof.
split=> [|/(_ (vertex 0 isT) (vertex 3 isT) (vertex 1 isT))]; first exact: cards1.
by rewrite !inE => /(_ isT isT isT isT isT).
Qed.

(* With two colors, some signature passes: that of the coloring by parity. *)
Lemma someSignaturePasses :
  exists2 sigma : signature G 2, isSignature S sigma & exists2 chi, isMinimal S sigma chi & passesTrial S chi.
Proof.
apply/(decide 2 SIsModulator).1; exists (fun v : G => if odd v then ord_max else ord0); split.
  by move=> u v /orP[] /eqP<- /=; case: odd.
have two (c : 'I_2) : c = ord0 \/ c = ord_max by case: c => [[|[|c]] ?] //; [left | right]; apply: val_inj.
move=> c; have [] := two c => ->; [exists (vertex 0 isT) | exists (vertex 1 isT)] => //.
all: by apply/bVertexP=> d; have [] := two d => ->; [exists (vertex 0 isT) | exists (vertex 1 isT)].
Qed.

(* The signature that keeps the first color within S. *)
Definition confined : signature G 2 := {|
  chiS v := if v \in S then Some ord0 else None;
  usedSetCount := 0; tau _ := [ffun=> 0]; lambda _ := None; xi _ := set0 |}.

Lemma isLow (c : 'I_2) : (c \in lowColors S 2) = (c == ord0).
Proof. by rewrite inE cards1; case: c => [[|c] ?]. Qed.

Lemma confinedIsSignature : isSignature S confined.
Proof.
split=> //= [|u c|u v c uv|[] //|t|[] //].
- by apply/setP=> v; rewrite inE; case: (v \in S).
- by case: ifP => // _ [<-]; rewrite isLow.
- by case: ifP => // /set1P E _; rewrite ifN // inE -E eq_sym (adjNeq uv).
by rewrite (leq_trans (max_card _)) // card_ord.
Qed.

(* It fails, since it leaves just one color for the edge 1 - 2. *)
Lemma confinedFails chi : isMinimal S confined chi -> ~ passesTrial S chi.
Proof.
move=> minimal /(select SIsModulator confinedIsSignature minimal)[psi [proper _] [U signed]].
have high v : v \notin S -> psi v != ord0.
  by move=> vS; rewrite -isLow; apply/negP=> /(colorsStayHome signed vS)/(_ erefl)[].
have := proper (vertex 1 isT) (vertex 2 isT) isT; have := high (vertex 1 isT); have := high (vertex 2 isT).
by rewrite !inE => /(_ isT) + /(_ isT); do 2!case: (psi _) => [[|[|?]] ?] //.
Qed.
End PathOnFour.

Theorem bothOutcomes : exists (G : graph) (S : {set G}) (good bad : signature G 2), [/\
  #|S| = 1, isCoClusterModulator S, isSignature S good /\ isSignature S bad,
  (exists2 chi, isMinimal S good chi & passesTrial S chi) & forall chi, isMinimal S bad chi -> ~ passesTrial S chi].
Proof.
have [good isGood passes] := PathOnFour.someSignaturePasses; exists _, PathOnFour.S, good, PathOnFour.confined.
split=> //; [exact: cards1 | exact: PathOnFour.SIsModulator | | exact: PathOnFour.confinedFails].
by split=> //; apply: PathOnFour.confinedIsSignature.
Qed.
