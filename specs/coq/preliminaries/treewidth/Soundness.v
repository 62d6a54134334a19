(* Proposition 2.4, one half: a state at the root shows that there is a b-coloring. Every state of a table is borne out by
   a proper coloring of what is below its node. We write that as its color classes, so that a join takes unions. All that
   a state claims stays true as the classes grow. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics Colorings NiceDecomposition.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Soundness.
Variables (G : graph) (k : nat).
Implicit Types (u v w : G) (c d : 'I_k) (t l r : node G) (s : state G k) (class : 'I_k -> {set G}).

Definition sees class v c := [exists w in class c, near v w].
Definition hasBVertex class c := [exists v in class c, forall d, sees class v d].
(* A vertex whose color is done may claim to see what it does not. *)
Definition mayClaim class v c := sees class v c || [exists d, (v \in class d) && hasBVertex class d].

Record bearsOut class t s : Prop := BearsOut {
  classesCover : forall v, v \in below t <-> exists c, v \in class c;
  classesAreApart : forall v c d, v \in class c -> v \in class d -> c = d;
  classesAreIndependent : forall c, {in class c &, forall u v, ~~ adj u v};
  holdersAreRight : forall c, holders (s c) = class c :&: bag t;
  seersAreRight : forall c v, v \in seers (s c) -> mayClaim class v c;
  doneIsRight : forall c, isDone (s c) -> hasBVertex class c }.
Definition isSound t s := exists class, bearsOut class t s.

Lemma seesNeighbor class v w c : w \in class c -> near v w -> mayClaim class v c.
Proof. by move=> wc vw; apply/orP; left; apply/exists_inP; exists w. Qed.

(* The classes may also be renamed as they grow. *)
Lemma claimsLast class class' name : injective name -> (forall c, class (name c) \subset class' c) ->
  (forall c, hasBVertex class (name c) -> hasBVertex class' c) /\
  forall v c, mayClaim class v (name c) -> mayClaim class' v c.
Proof.
move=> inj /(_ _)/subsetP grow; have still v c : sees class v (name c) -> sees class' v c.
  by case/exists_inP=> w /grow wc vw; apply/exists_inP; exists w.
have full c : hasBVertex class (name c) -> hasBVertex class' c.
  by case/exists_inP=> v /grow vc /forallP all; apply/exists_inP; exists v => //; apply/forallP=> d; apply: still.
split=> // v c /orP[/still|/existsP[d]]; rewrite /mayClaim; first by move->.
by rewrite -(f_invF inj d) => /andP[/grow vd /full bd]; apply/orP; right; apply/existsP; exists (invF inj d); rewrite vd.
Qed.

Lemma blankIsSound : isSound (Leaf G) (blank G k).
Proof.
exists (fun=> set0); split=> [v|v c d|c u v|c|c v|c]; rewrite ?ffunE ?belowLeaf ?inE ?set0I //.
by split=> // -[].
Qed.

Lemma introduceIsSound v t s c : isPiece (Introduce v t) -> isSound t s -> [disjoint holders (s c) & N v] ->
  isSound (Introduce v t) (introduce (bag t) v s c).
Proof.
case/belowAnIntroduce=> _ new separated [class [cover apart independent held seen served]] free.
pose class' d := if d == c then v |: class d else class d.
have inClass d u : (u \in class' d) = (d == c) && (u == v) || (u \in class d).
  by rewrite /class'; case: (d == c); rewrite ?inE.
have old d u : u \in class d -> u \in below t by move=> ud; apply/cover; exists d.
have fresh d : (v \in class d) = false by apply: contraNF new => /old.
have [|full claims] := @claimsLast class class' id (@inj_id _).
  by move=> d; apply/subsetP=> u; rewrite inClass orbC => ->.
have vc : v \in class' c by rewrite inClass !eqxx.
have noNeighbor u : u \in class c -> ~~ adj v u.
  move=> uc; apply/negP=> vu; have := disjointFr (x := u) free.
  by rewrite held inN vu inE uc (separated u (old c u uc) vu) => /(_ isT).
exists class'; split=> [u|u d e|d u w|d|d u|d]; rewrite ?ffunE.
- rewrite belowIntroduce; split=> [/setU1P[->|/cover[d ud]]|[d]]; [by exists c | by exists d; rewrite inClass ud orbT |].
  by rewrite inClass in_setU1 => /orP[/andP[_ ->]|/old->]; rewrite ?orbT.
- rewrite !inClass; case: (eqVneq u v) => [->|_]; last by rewrite !andbF; apply: apart.
  by rewrite !fresh !andbT !orbF => /eqP-> /eqP->.
- rewrite !inClass => /orP[/andP[/eqP dc /eqP->]|ud] /orP[/andP[/eqP dc' /eqP->]|wd]; rewrite ?adjxx //.
  + by rewrite noNeighbor // -dc.
  + by rewrite adjC noNeighbor // -dc'.
  exact: independent ud wd.
- rewrite /class'; case: (d == c); rewrite {1}/holders /= held; first by rewrite setUIr.
  by apply/setP=> u; rewrite !inE; case: eqP => // ->; rewrite fresh.
- case: eqP => [->|_]; rewrite {1}/seers /=.
    by case/setUP=> [/setU1P[->|/setIP[/[!inN] vu _]]|/seen/claims //]; apply: (seesNeighbor vc); isNear.
  case: ifPn => [_ /seen/claims //|/pred0Pn[w /andP[/= + /[!inN] vw]] /setU1P[->|/seen/claims //]].
  by rewrite held => /setIP[wd _]; apply: (seesNeighbor _ (adjNear vw)); rewrite inClass wd orbT.
by case: (d == c) => /served/full.
Qed.

Lemma forgetIsSound v t s : v \in bag t -> isSound t s -> isSound (Forget v t) (forget v s).
Proof.
move=> vt [class [cover apart independent held seen served]].
exists class; split=> // [|c|c u|c]; rewrite ?belowForget ?ffunE //; last exact: served.
  by rewrite {1}/holders /= held setIDA.
by case/setD1P=> _ /seen.
Qed.

Lemma joinIsSound l r s s' pairing : isPiece (Join l r) -> isSound l s -> isSound r s' -> isPairing s s' pairing ->
  isSound (Join l r) (join s s' pairing).
Proof.
case/belowAJoin=> _ _ sameBag separated [left L] [right R] /andP[/injectiveP inj /forallP paired].
have agree c v : v \in bag l -> (v \in right (pairing c)) = (v \in left c).
  by move=> vl; move/eqP/setP/(_ v): (paired c); rewrite (holdersAreRight L) (holdersAreRight R) sameBag !inE vl !andbT.
(* Two vertices that are equal or adjacent lie on one side. *)
have oneSide u v c d : u \in left c -> v \in right (pairing d) -> near u v -> u \in right (pairing c) \/ v \in left d.
  move=> uc vd /separated/orP[||/(agree c)->|/(agree d)<-]; auto; first by apply/(classesCover L); exists c.
  by apply/(classesCover R); exists (pairing d).
pose class c := left c :|: right (pairing c).
have [fullL claimsL] := @claimsLast left class id (@inj_id _) (fun c => subsetUl _ _).
have [fullR claimsR] := @claimsLast right class pairing inj (fun c => subsetUr _ _).
exists class; split=> [v|v c d|c u v|c|c v|c]; rewrite ?ffunE.
- rewrite belowJoin; split=> [/setUP[/(classesCover L)|/(classesCover R)] [c vc]|[c /setUP vc]].
  + by exists c; rewrite inE vc.
  + by exists (invF inj c); rewrite inE f_invF vc orbT.
  by apply/setUP; case: vc => vc; [left; apply/(classesCover L) | right; apply/(classesCover R)]; eexists; apply: vc.
- have mixed a b : v \in left a -> v \in right (pairing b) -> a = b.
    move=> va vb; case: (oneSide _ _ _ _ va vb (nearxx v)); last exact: (classesAreApart L va).
    by move/(classesAreApart R vb)/inj.
  case/setUP=> vc /setUP[] vd; [exact: (classesAreApart L vc) | exact: mixed | exact/esym/mixed |].
  exact/inj/(classesAreApart R vc).
- have mixed a b : a \in left c -> b \in right (pairing c) -> ~~ adj a b.
    move=> ac bc; apply/negP=> ab; case: (oneSide _ _ _ _ ac bc (adjNear ab)) => [ar|bl]; apply/negP: ab.
      exact: (classesAreIndependent R ar).
    exact: (classesAreIndependent L ac).
  case/setUP=> uc /setUP[] vc; [exact: (classesAreIndependent L uc) | exact: mixed | by rewrite adjC mixed |].
  exact: (classesAreIndependent R uc).
- rewrite {1}/holders /= sameBag setUid (holdersAreRight L); apply/setP=> v; rewrite !inE.
  by case: (boolP (v \in bag l)) => [/agree->|]; rewrite ?orbb ?andbF.
- by case/setUP=> [/(seersAreRight L)/claimsL|/(seersAreRight R)/claimsR].
by case/orP=> [/(doneIsRight L)/fullL|/(doneIsRight R)/fullR].
Qed.

(* A holder that claims every color sees them all, or else its color has a b-vertex already. *)
Lemma doneNowIsRight class t s c : bearsOut class t s -> isDoneNow s c -> hasBVertex class c.
Proof.
case=> _ apart _ held seen served /orP[/served //|/exists_inP[v]]; rewrite held => /setIP[vc _] /forallP all.
apply: contraT => none; case/negP: (none); apply/exists_inP; exists v => //; apply/forallP=> d.
by case/orP: (seen d v (all d)) => // /existsP[e /andP[/(apart v c e vc)<-]]; rewrite (negPf none).
Qed.

Lemma tidyIsSound t s : isSound t s -> isSound t (tidy t s).
Proof.
case=> class borne; have [cover apart independent held seen _] := borne.
exists class; split=> // [c|c v|c]; rewrite ffunE; [exact: held | | exact: doneNowIsRight borne].
case/setUP=> [/setIP[/seen //]|/bigcupP[d /(doneNowIsRight borne) full]]; rewrite held => /setIP[vd _].
by apply/orP; right; apply/existsP; exists d; rewrite vd.
Qed.

Lemma keptFrom t outcomes table s : keeps t outcomes table -> s \in table ->
  exists s', [/\ s' \in outcomes, isPromising t s' & s = tidy t s'].
Proof. by case=> /subsetP sub _ /sub/imsetP[s' /setIdP[? ?] ->]; exists s'. Qed.

Lemma tableIsSound t table s : isPiece t -> isTable t table -> s \in table ->
  exists s', [/\ isSound t s', isPromising t s' & s = tidy t s'].
Proof.
pose P t s := exists s', [/\ isSound t s', isPromising t s' & s = tidy t s'].
have sound t' s' : P t' s' -> isSound t' s' by case=> ? [/tidyIsSound ? _ ->].
have step t' outcomes table' s' : keeps t' outcomes table' -> {in outcomes, forall a, isSound t' a} ->
    s' \in table' -> P t' s'.
  by move=> kept all /(keptFrom kept)[a [/all ? ? ->]]; exists a.
elim: t table s => [|v t IH|v t IH|l IHl r IHr] table s piece.
- by move/step; apply=> _ /set1P->; apply: blankIsSound.
- case=> lower run /step; apply=> _ /imset2P[a c aIn /setIdP[_ free] ->]; have [part _ _] := belowAnIntroduce piece.
  exact: introduceIsSound piece (sound _ _ (IH _ _ part run aIn)) free.
- case=> lower run /step; apply=> _ /imsetP[a aIn ->]; have [part vt _] := belowAForget piece.
  exact: forgetIsSound vt (sound _ _ (IH _ _ part run aIn)).
case=> left [right [runL runR /step]]; apply=> _ /imset2P[[a b] pairing /setXP[aIn bIn] paired ->].
have [partL partR _ _] := belowAJoin piece.
exact: joinIsSound piece (sound _ _ (IHl _ _ partL runL aIn)) (sound _ _ (IHr _ _ partR runR bIn)) paired.
Qed.

(* Nothing is ahead of the root, and nothing is in its bag. So a state is promising there only if all colors are done. *)
Theorem stateGivesColoring t table s : isNiceDecomposition t -> isTable t table -> s \in table -> bColorable G k.
Proof.
move=> nice run /(tableIsSound (rootIsPiece nice) run)[{}s [[class borne] promising _]]; have [_ empty _ all _] := nice.
have full c : hasBVertex class c.
  move: promising; rewrite /isPromising [X in _ + X]eq_card0 => [|v]; last by rewrite !inE all !andbF.
  rewrite addn0; set served := [set d | _] => many.
  have /eqP/setP/(_ c) : served == setT by rewrite eqEcard subsetT cardsT card_ord.
  by rewrite !inE (holdersAreRight borne) empty setI0 -setI_eq0 set0I eqxx orbF => /(doneNowIsRight borne).
have /fin_all_exists[psi inClass] v : exists c, v \in class c by apply/(classesCover borne); rewrite inBelow all orbT.
have colorOf v c : v \in class c -> psi v = c by apply: (classesAreApart borne).
exists psi; split=> [u v|c].
  by apply: contraTneq => E; apply: (classesAreIndependent borne (inClass u)); rewrite E.
have /exists_inP[v /colorOf vc /forallP seen] := full c; exists v => //; apply/bVertexP=> d.
by have /exists_inP[w /colorOf] := seen d; exists w.
Qed.
End Soundness.
