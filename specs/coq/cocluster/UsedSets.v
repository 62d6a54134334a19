(* Definition 3.5 without its list of sets. Each U_i is fixed by the coloring, so that "there are sets U_1, ..., U_q"
   can be asked of one index at a time. That is how the Java's contract puts it. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Colorings Types SigmaColorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section UsedSets.
Variables (G : graph) (S : {set G}) (k : nat) (sigma : signature G k).
Hypotheses (modulator : isCoClusterModulator S) (valid : isSignature S sigma).
Implicit Types (u v : G) (c : 'I_k) (psi : partial G k) (X : {set G}) (i : 'I_(usedSetCount sigma)).
Local Notation low := (lowColors S k).

Definition liesOnItsTypes psi c X :=
  ([set u | psi u == Some c] \subset S :|: X) && (xi sigma c == vertexType S @: [set u in X | psi u == Some c]).

Definition isUsedSet psi i X := (setType S k X == tau sigma i) &&
  [forall c in low, if lambda sigma c == Some i then liesOnItsTypes psi c X else c \notin colors psi X].

Lemma usedSetHasItsColors psi i X c : isUsedSet psi i X -> lambda sigma c = Some i -> liesOnItsTypes psi c X.
Proof. by case/andP=> _ /forall_inP all ci; have := all c (lambdaIsLow valid ci); rewrite ci eqxx. Qed.

Lemma usedSetShowsItsColors psi i X c : isUsedSet psi i X -> lambda sigma c = Some i -> c \in colors psi X.
Proof.
move=> used ci; have /andP[_ /eqP types] := usedSetHasItsColors used ci.
have [/(xiAgreesWithLambda valid)|[A]] := set_0Vmem (xi sigma c); first by rewrite ci.
by rewrite types => /imsetP[u /setIdP[uX /eqP /(memColors uX)]].
Qed.

Lemma usedSetP psi U i X : hasSignatureOn S sigma U psi -> X \in sets S -> isUsedSet psi i X = (X == U i).
Proof.
move=> signed XS; apply/idP/eqP=> [used|->].
  have [c ci] := reachesEachSet valid i; have /colorsP[u uX uc] := usedSetShowsItsColors used ci.
  have [j] := colorsStayHome signed (setAvoidsS XS uX) (lambdaIsLow valid ci) uc; rewrite ci => -[<-].
  exact: (sameSet modulator XS (usedSetsAreSets signed i) uX).
rewrite /isUsedSet (usedSetsHaveTypes signed) eqxx; apply/forall_inP=> c cl; case: eqP => [ci|other].
  rewrite /liesOnItsTypes (colorsHaveTypes signed ci) eqxx andbT; apply/subsetP=> u /[!inE] /eqP uc.
  by have [//|/(colorsStayHome signed)/(_ cl uc)[j]] := boolP (u \in S); rewrite ci => -[<-].
by apply/colorsP=> -[u uU /(vertexIsRecorded modulator signed uU)/(_ cl)[]].
Qed.

Lemma hasSignatureByIndex psi : hasSignature S sigma psi <-> [/\
  {in S, forall u, psi u = chiS sigma u},
  forall i, exists2 X, X \in sets S & isUsedSet psi i X &
  {in low, forall c, lambda sigma c = None -> [set u | psi u == Some c] \subset S}].
Proof.
split=> [[U signed]|[onS /fin_all_exists2[U areSets used] confined]].
  split=> [|i|c cl none]; first exact: agreesOnS signed.
    by exists (U i); rewrite ?(usedSetP _ signed) ?(usedSetsAreSets signed).
  apply/subsetP=> u /[!inE] /eqP uc; apply: contraT => /(colorsStayHome signed)/(_ cl uc)[i].
  by rewrite none.
exists U; split=> // [i j E|i|u c uS cl uc|c i /(usedSetHasItsColors (used i))/andP[_ /eqP] //].
- have [c ci] := reachesEachSet valid i; have /andP[_ /forall_inP/(_ c (lambdaIsLow valid ci))] := used j.
  by rewrite -E (usedSetShowsItsColors (used i) ci) ci; case: eqP => [[]|].
- by have /andP[/eqP] := used i.
have inClass : u \in [set u | psi u == Some c] by rewrite inE uc.
case ci: (lambda sigma c) => [i|]; last by rewrite (subsetP (confined c cl ci)) in uS.
have /andP[/subsetP/(_ u inClass)] := usedSetHasItsColors (used i) ci.
by rewrite inE (negPf uS); exists i.
Qed.
End UsedSets.
