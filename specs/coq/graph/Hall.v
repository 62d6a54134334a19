(* Hall's marriage theorem, for a relation r between two finite types. By induction on the side X that is to be matched:
   a proper subset with no neighbor to spare is matched on its own, and if there is none, any edge may be used. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Hall.
Variables (L R : finType) (r : L -> R -> bool).
Implicit Types (X A C : {set L}) (Y Z : {set R}) (M : {set L * R}).

Definition partners Y A := [set y in Y | [exists x in A, r x y]].
Definition hallCondition X Y := forall A, A \subset X -> #|A| <= #|partners Y A|.
Definition matchesInto X Y := exists2 f : L -> R, {in X &, injective f} & {in X, forall x, r x (f x) && (f x \in Y)}.

Lemma glueMatchings X A Y Z : Z \subset Y -> matchesInto A Z -> matchesInto (X :\: A) (Y :\: Z) -> matchesInto X Y.
Proof.
move=> /subsetP ZY [f fi fr] [g gi gr]; exists (fun x => if x \in A then f x else g x) => [x z xX zX|x xX].
  have cross a c : a \in A -> c \in X -> c \in A = false -> f a <> g c.
    by move=> /fr/andP[_ aZ] cX cA E; have := gr c; rewrite !inE cA cX -E aZ andbF => /(_ isT).
  case: ifP => xA; case: ifP => zA; [exact: fi | by move/cross; case | by move/esym/cross; case |].
  by apply: gi; rewrite inE ?xA ?zA.
case: ifP => xA; first by case/andP: (fr x xA) => -> /ZY.
by have := gr x; rewrite !inE xA xX => /(_ isT)/and3P[-> _].
Qed.

(* The value y0 is only what the matching returns outside X. *)
Theorem hall (y0 : R) X Y : hallCondition X Y -> matchesInto X Y.
Proof.
have [n] := ubnP #|X|; elim: n X Y => // n IH X Y /ltnSE sz H.
case: (boolP [exists A : {set L}, [&& A \proper X, A != set0 & #|partners Y A| <= #|A|]]).
  (* Some A has no partner to spare. Match it into its partners, and the rest outside them. *)
  case/existsP=> A /and3P[pA A0 tightA]; have sA := proper_sub pA.
  apply: (@glueMatchings X A Y (partners Y A)); first by apply/subsetP=> y /setIdP[].
    apply: IH => [|C CA]; first exact: leq_trans (proper_card pA) sz.
    apply: leq_trans (H C (subset_trans CA sA)) _; apply/subset_leq_card/subsetP=> y.
    rewrite !inE => /andP[-> E]; rewrite E andbT; case/exists_inP: E => x /(subsetP CA) xA xy.
    by apply/exists_inP; exists x.
  apply: IH => [|C /subsetDP[CX CA]].
    by apply: leq_trans sz; rewrite -(cardsID A X) (setIidPr sA) -add1n leq_add2r card_gt0.
  rewrite -(leq_add2r #|A|); apply: leq_trans (leq_add (leqnn _) tightA).
  rewrite -cardsUI (disjoint_setI0 CA) cards0 addn0; apply: leq_trans (H _ _) _; first by rewrite subUset CX.
  apply: leq_trans (leq_card_setU _ _); apply/subset_leq_card/subsetP=> y /setIdP[yY /exists_inP[x xCA xy]].
  rewrite !inE yY /= andbT; case: (boolP [exists x in A, r x y]) => [_|/exists_inPn no]; rewrite ?orbT // orbF.
  by apply/exists_inP; exists x => //; case/setUP: xCA => // /no; rewrite xy.
(* Every proper subset can spare a partner, so any edge xy can be used. *)
move/existsPn=> slack; case: (set_0Vmem X) => [->|[x xX]].
  by exists (fun=> y0) => x; rewrite ?inE // => ?; rewrite inE.
have := H [set x]; rewrite sub1set cards1 => /(_ xX)/card_gt0P[y /setIdP[yY /exists_inP[_ /set1P-> xy]]].
apply: (@glueMatchings X [set x] Y [set y]); first by rewrite sub1set.
  by exists (fun=> y) => [a c /set1P-> /set1P->|a /set1P->]; rewrite ?xy ?set11.
apply: IH => [|C CX]; first by apply: leq_trans sz; apply/proper_card/properD1.
case: (eqVneq C set0) => [->|C0]; first by rewrite cards0.
have := slack C; rewrite C0 (sub_proper_trans CX (properD1 xX)) /= -ltnNge (cardsD1 y (partners Y C)).
have -> : partners Y C :\ y = partners (Y :\ y) C by apply/setP=> z; rewrite !inE andbA.
by case: (y \in _) => // /ltnW.
Qed.

(* A matching of X into Y, as a set of edges no two of which share an end; and one with the most edges. *)
Definition isMatching X Y M :=
  [forall e in M, [&& e.1 \in X, e.2 \in Y, r e.1 e.2 & [forall f in M, (e.1 == f.1) || (e.2 == f.2) ==> (e == f)]]].
Definition isMaximumMatching X Y M := isMatching X Y M /\ forall M', isMatching X Y M' -> #|M'| <= #|M|.

Lemma matchingP X Y M : reflect
  [/\ forall x y, (x, y) \in M -> [/\ x \in X, y \in Y & r x y],
      forall x y y', (x, y) \in M -> (x, y') \in M -> y = y' &
      forall x x' y, (x, y) \in M -> (x', y) \in M -> x = x'] (isMatching X Y M).
Proof.
apply: (iffP forall_inP) => [H|[edge left right] [x y] xy].
  split=> [x y /H/and4P[] //|x y y' /H/and4P[_ _ _ /forall_inP E] /E|x x' y /H/and4P[_ _ _ /forall_inP E] /E].
    by rewrite /= eqxx => /eqP[].
  by rewrite /= eqxx orbT => /eqP[].
have [/= -> -> ->] := edge x y xy; apply/forall_inP=> -[x' y'] /= xy'; apply/implyP=> /orP[]/eqP E; rewrite -E in xy' *.
  by rewrite (left _ _ _ xy xy').
by rewrite (right _ _ _ xy xy').
Qed.

Lemma maximumMatchingExists X Y : exists M, isMaximumMatching X Y M.
Proof.
have none : isMatching X Y set0 by apply/forall_inP=> e; rewrite inE.
by case: (arg_maxnP (fun M : {set L * R} => #|M|) none) => M; exists M.
Qed.

(* Under Hall's condition, every maximum matching covers X. *)
Corollary maximumMatchingCovers X Y M :
  hallCondition X Y -> isMaximumMatching X Y M -> {in X, forall x, exists y, (x, y) \in M}.
Proof.
move=> H [/matchingP[edge left _] max] x xX.
have := H [set x]; rewrite sub1set cards1 => /(_ xX)/card_gt0P[y0 _]; have [f inj fr] := hall y0 H.
have /max : isMatching X Y [set (a, f a) | a in X].
  apply/matchingP; split=> [_ _ /imsetP[a aX [-> ->]]|a y y' /imsetP[? _ [<- ->]] /imsetP[? _ [<- ->]] //|].
    by case/andP: (fr a aX).
  by move=> _ _ _ /imsetP[a aX [-> ->]] /imsetP[c cX [-> /inj]]; apply.
rewrite card_imset => [le|a c [] //].
have /eqP E : [set e.1 | e in M] == X.
  rewrite eqEcard card_in_imset ?le ?andbT; first by apply/subsetP=> _ /imsetP[[a y] /edge[aX _ _] ->].
  by move=> [a y] [c z] ay cz /= E; rewrite -E in cz *; rewrite (left _ _ _ ay cz).
by move: xX; rewrite -E => /imsetP[[a y] ay ->]; exists y.
Qed.
End Hall.
