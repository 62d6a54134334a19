(* Giving each of some askers an item of its own, one asker after another and never going back. This works if every
   asker has as many options as rivals, where two askers are rivals if they share an option. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section GreedyChoice.
Variables (Asker Item : finType) (options : Asker -> {set Item}).
Implicit Types (x : Asker) (D Done : {set Asker}) (f : Asker -> Item).

(* The askers of D have been served: each has one of its options, and no two the same. *)
Definition serves D f := {in D, forall x, f x \in options x} /\ {in D &, injective f}.

(* The set R holds x and its rivals in D, and is no larger than the set of x's options. *)
Definition hasEnoughOptions D x := exists R : {set Asker}, [/\
  x \in R, forall z y, z \in D -> y \in options x -> y \in options z -> z \in R & #|R| <= #|options x|].

(* However some of the askers have been served, an option is left for the next. *)
Lemma optionIsLeft D Done f x : hasEnoughOptions D x -> Done \subset D -> serves Done f -> x \notin Done ->
  exists2 y, y \in options x & y \notin f @: Done.
Proof.
move=> [R [xR rivals few]] /subsetP sub [fits _] xD.
have [|y yx free] := @pickOutside _ (options x) (f @: (R :\ x)).
  by apply: leq_trans few; rewrite (cardsD1 x R) xR ltnS leq_imset_card.
exists y => //; apply: contra free => /imsetP[z zD E]; rewrite E imset_f // !inE eq_sym (memNeq xD) //.
by apply: (rivals z y); rewrite ?sub // E fits.
Qed.

Lemma servesNext Done f x y : serves Done f -> y \in options x -> y \notin f @: Done ->
  serves (x |: Done) (fun z => if z == x then y else f z).
Proof.
move=> [fits inj] yx free; split=> [z|z w]; rewrite !inE; first by case: eqP => [->|_ /fits].
case: eqP => [-> _|_ zD]; case: eqP => [-> _|_ wD] //; last exact: inj.
  by move=> E; rewrite E imset_f in free.
by move=> E; rewrite -E imset_f in free.
Qed.

(* So any beginning can be completed. *)
Lemma serveRest D Done f : {in D, forall x, hasEnoughOptions D x} -> Done \subset D -> serves Done f ->
  exists2 f', serves D f' & {in Done, f' =1 f}.
Proof.
move=> enough; have [n] := ubnP #|D :\: Done|; elim: n Done f => // n IH Done f less sub served.
have [all|/subsetPn[x xD xnew]] := boolP (D \subset Done).
  by exists f => //; have /eqP-> : D == Done by rewrite eqEsubset all.
have [y yx free] := optionIsLeft (enough x xD) sub served xnew.
have [||f' served' same] := IH _ _ _ _ (servesNext served yx free).
- by move: less; rewrite (cardsD1 x) setDDl setUC inE xnew xD.
- by rewrite subUset sub1set xD.
exists f' => // z zD; rewrite same; last by rewrite inE zD orbT.
by rewrite eq_sym (negPf (memNeq xnew zD)).
Qed.

Lemma serveAll D (y0 : Item) : {in D, forall x, hasEnoughOptions D x} -> exists f, serves D f.
Proof.
move=> enough; have [|f] := @serveRest D set0 (fun=> y0) enough (sub0set _); last by exists f.
by split=> x; rewrite inE.
Qed.
End GreedyChoice.

(* When all have the same options, it is enough that there are as many as askers. *)
Lemma sameOptionsAreEnough (Asker Item : finType) (D : {set Asker}) (E : {set Item}) :
  #|D| <= #|E| -> {in D, forall x, hasEnoughOptions (fun=> E) D x}.
Proof. by move=> few x xD; exists D. Qed.

(* A set can be moved into any set that is at least as large, by a permutation. *)
Lemma permuteInto (T : finType) (D E : {set T}) : #|D| <= #|E| ->
  exists2 f : T -> T, injective f & {in D, forall x, f x \in E}.
Proof.
move=> few; have [|f [fits inj] _] := @serveRest _ _ _ D set0 id (sameOptionsAreEnough few) (sub0set _).
  by split=> x; rewrite inE.
have [|f' [_ inj'] same] := @serveRest _ _ _ _ D f (sameOptionsAreEnough (leqnn #|[set: T]|)) (subsetT _).
  by split=> // x; rewrite inE.
by exists f' => [x y|x xD]; [apply: inj'; rewrite inE | rewrite same ?fits].
Qed.
