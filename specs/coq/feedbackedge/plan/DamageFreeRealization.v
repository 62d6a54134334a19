(* Section 4.2: Algorithm 1, and Lemma 4.18 about it. The algorithm is stated for every choice that it may make. It is
   never stuck (neverStuck), and whatever it returns is a damage-free, almost 0-safe realization of the plan.

   Two errata apply: the matching is a maximum one, and it leaves out the critical color and its vertex. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Hall Core Profiles Distance Realization SoundRealizations.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section DamageFreeRealization.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (pi : plan G k).
Implicit Types (s u v w x : G) (c d : 'I_k) (rho : assignment zeta).
Local Notation chi := (chi zeta).
Local Notation K := (K zeta).
Local Notation KStar := (KStar zeta).
Local Notation chosen := (chosenColors zeta).
Local Notation planned := (plannedColors zeta).
Local Notation colorsAt := (colorsAt zeta pi).
Local Notation isCritical := (isCritical zeta pi).

(* The edges of H. *)
Definition isUnlinked c x := ~~ [exists v, (chi v == Some c) && linked zeta chi v x].
Definition matchedColors := [set c in colorsAt None | ~~ isCritical c].

(** Algorithm 1. Before the loops. For a critical plan, it reserves any vertex of K* that is linked to an anchor, and
    spares the link. Then it takes any maximum matching of H. *)
Record isStart (reserved spared : {set G}) (mu : {set 'I_k * G}) : Prop := Start {
  startChoice : if [exists c, isCritical c]
    then exists u v w,
      [/\ isAnchor zeta pi u, v \in KStar, isLink zeta chi u v w, reserved = [set v] & spared = [set w]]
    else reserved = set0 /\ spared = set0;
  startMatching : isMaximumMatching isUnlinked matchedColors (KStar :\: reserved) mu }.

Definition before c := [set d in chosen | d < c].
Definition remaining (spared : {set G}) rho c := K :\: spared :\: rho @: before c.

(** Algorithm 1. The loops: what ρ(c) may be, once the smaller colors have their vertices. *)
Definition mayChoose (reserved spared : {set G}) (mu : {set 'I_k * G}) rho c v :=
  let U := remaining spared rho c in
  if c \notin planned then (v \in U) && [forall x in U, distance X v <= distance X x]
  else if pi c is Some u then (v \in U) && adj u v
  else if isCritical c then v \in reserved
  else (c, v) \in mu.

(** Algorithm 1. Its possible results. *)
Definition isOutput rho := exists reserved spared mu,
  isStart reserved spared mu /\ {in chosen, forall c, mayChoose reserved spared mu rho c (rho c)}.

Lemma linkOfKStar s x w : x \in KStar -> isLink zeta chi s x w -> w \notin S.
Proof. by move=> xK /linkP[_ _ /adjSym wx _ _]; apply: contraL wx; apply: KStarIsApart xK. Qed.

(* A vertex of K* has one link to S at most, or it would lie on a short outer path. *)
Lemma oneLink x s t w w' : x \in KStar -> s \in S -> t \in S -> isLink zeta chi s x w -> isLink zeta chi t x w' ->
  w = w' /\ s = t.
Proof.
move=> xK sS tS /[dup] /(linkOfKStar xK) wS /linkP[_ sw xw _ _] /linkP[_ tw xw' _ _].
have /KStarP[/KOutside xS _] := xK; have E : w = w' by shortOuter x [:: w; s] [:: w'; t].
by split=> //; apply: oneCoreNeighbor wS sS tS sw _; rewrite E.
Qed.

Lemma oneLinkedColor x c d : x \in KStar -> ~~ isUnlinked c x -> ~~ isUnlinked d x -> c = d.
Proof.
move=> xK /negPn/existsP[s /andP[/eqP sc /linkedP[w l]]] /negPn/existsP[t /andP[/eqP td /linkedP[w' l']]].
by have [_ E] := oneLink xK (chiCore sc) (chiCore td) l l'; move: sc; rewrite E td => -[].
Qed.

Lemma criticalIsLinked c x : isCritical c -> x \in KStar -> ~~ isUnlinked c x.
Proof. by case/andP=> _ /forall_inP all /all; rewrite negbK. Qed.

Hypothesis valid : isValid zeta pi.

Lemma startExists : exists reserved spared mu, isStart reserved spared mu.
Proof.
case E: [exists c, isCritical c].
  have /existsP[c /(validAnchor valid)[_ [u anchor]]] := E.
  have /and3P[_ _ /exists_inP[v vK /linkedP[w link]]] := anchor.
  have [mu max] := maximumMatchingExists isUnlinked matchedColors (KStar :\: [set v]).
  by exists [set v], [set w], mu; split; rewrite // E; exists u, v, w.
have [mu max] := maximumMatchingExists isUnlinked matchedColors (KStar :\: set0).
by exists set0, set0, mu; split; rewrite // E.
Qed.

Section Run.
Variables (reserved spared : {set G}) (mu : {set 'I_k * G}).
Hypothesis start : isStart reserved spared mu.
Local Notation mayChoose := (mayChoose reserved spared mu).

Variant startCases : Prop :=
| NotCritical of (forall c, ~~ isCritical c) & reserved = set0 & spared = set0
| Critical c u v w of isCritical c & isAnchor zeta pi u & v \in KStar & isLink zeta chi u v w &
    reserved = [set v] & spared = [set w].

Lemma startP : startCases.
Proof.
have := startChoice start; case: ifPn => [/existsP[c critical] [u [v [w []]]]|/existsPn none []].
  exact: Critical critical.
exact: NotCritical.
Qed.

Lemma KStarIsNotSpared x : x \in KStar -> x \in K :\: spared.
Proof.
move=> xK; rewrite in_setD (KStarP xK).1 andbT.
case: startP => [_ _ ->|c u v w _ /and3P[uS _ _] _ /linkP[_ uw _ _ _] _ ->]; rewrite inE //.
by apply: contraNneq (KStarIsApart xK uS) => ->.
Qed.

(* Hall's condition for H. A vertex misses one color at most. So two colors together have all vertices as partners, and
   so does a single color if another one is critical. And a color that is not critical has some partner. *)
Lemma matchingCovers : {in matchedColors, forall c, exists v, (c, v) \in mu}.
Proof.
apply: maximumMatchingCovers (startMatching start) => A /subsetP AC; have room := validStar valid.
have AStar : A \subset colorsAt None by apply/subsetP=> c /AC/setIdP[].
case: (set_0Vmem A) => [->|[c cA]]; first by rewrite cards0.
have /setIdP[cStar uncritical] := AC c cA.
have allBut d : d != c -> (forall x, x \in KStar -> ~~ isUnlinked c x -> d \in A \/ ~~ isUnlinked d x) ->
    #|KStar :\: reserved| <= #|partners isUnlinked (KStar :\: reserved) A|.
  move=> dc other; apply/subset_leq_card/subsetP=> x /[dup] xY /setDP[xK _]; rewrite inE xY; apply/exists_inP.
  case: (boolP (isUnlinked c x)) => cx; first by exists c.
  have dx : isUnlinked d x by apply: contraNT dc => dx; rewrite (oneLinkedColor xK dx cx).
  by case: (other x xK cx) => [dA|/negP //]; exists d.
case: startP => [_ E _|d _ v _ critical _ vK _ E _].
  case: (set_0Vmem (A :\ c)) => [single|[d /setD1P[dc dA]]].
    move: uncritical; rewrite /isCritical cStar => /forall_inPn[x xK cx].
    rewrite (cardsD1 c A) cA single cards0; apply/card_gt0P; exists x.
    by rewrite inE E setD0 xK; apply/exists_inP; exists c.
  apply: leq_trans (allBut d dc _); last by left.
  by rewrite E setD0 (leq_trans (subset_leq_card AStar)).
apply: leq_trans (allBut d _ _); [|by apply: contraNneq uncritical => <- | by right; apply: criticalIsLinked].
rewrite E -ltnS; apply: (@leq_trans #|colorsAt None|); last by rewrite (cardsD1 v KStar) vK in room.
apply/proper_card/properP; split=> //; exists d; first by case/andP: critical.
by apply: contraL critical => /AC/setIdP[].
Qed.

Lemma starChoice rho c v : c \in planned -> pi c = None -> mayChoose rho c v ->
  v \in KStar /\ if isCritical c then reserved = [set v] else [/\ v \notin reserved, isUnlinked c v & (c, v) \in mu].
Proof.
rewrite /mayChoose => -> -> /=; case: (isCritical c).
  by case: startP => [_ -> _|d u x w _ _ xK _ -> _]; rewrite inE // => /eqP->.
by move=> cv; have /matchingP[/(_ c v cv)[_ /setDP[]]] := (startMatching start).1.
Qed.

Lemma otherChoice rho c v : mayChoose rho c v -> c \in colorsAt None \/ v \in remaining spared rho c.
Proof.
rewrite /mayChoose; case: ifPn => [_ /andP[]|/negPn cp]; first by right.
by case E: (pi c) => [u|]; [case/andP; right | left; apply/colorsAtP].
Qed.

Lemma choiceIsPlaced rho c v : c \in planned -> mayChoose rho c v ->
  (pi c = None <-> v \in KStar) /\ forall u, pi c = Some u <-> u \in S /\ adj u v.
Proof.
move=> cp; case E: (pi c) => [s|]; last first.
  by case/(starChoice cp E)=> vK _; split=> // u; split=> // -[/(KStarIsApart vK)/negP].
rewrite /mayChoose cp E /= => /andP[/setDP[/setDP[/KOutside vS _] _] sv]; have sS := validPlaces valid cp E.
split=> [|u]; first by split=> // /KStarIsApart/(_ sS)/negP.
by split=> [[<-] //|[uS uv]]; rewrite (oneCoreNeighbor vS sS uS sv uv).
Qed.

(** Lemma 4.18. Algorithm 1 is never stuck: whatever it has chosen so far, there is a vertex for the next color. *)
Theorem neverStuck rho c : k <= #|KPlus zeta| -> c \in chosen ->
  {in before c, forall d, mayChoose rho d (rho d)} -> exists v, mayChoose rho c v.
Proof.
move=> enough cc soFar; rewrite /mayChoose; case cp: (c \in planned) => /=; last first.
  (* A free color: if a link is spared, Property 5 gives a candidate more. *)
  have [|v vK fresh] := @pickOutside _ (K :\: spared) (rho @: before c).
    apply: leq_ltn_trans (leq_imset_card _ _) (@leq_trans #|chosen| _ _ _ _).
      by apply/proper_card/properP; split; [apply/subsetP=> d /setIdP[] | exists c; rewrite // inE ltnn andbF].
    have : k + #|spared| <= #|KPlus zeta|.
      by case: startP => [_ _ ->|d ? ? ? /(validAnchor valid)[+ _] _ _ _ _ ->]; rewrite ?cards0 ?cards1 ?addn0 ?addn1.
    by rewrite cardFrom cardKPlus; move: (cardsD_ge K spared); move: #|K| #|_ :\: _| #|spared| #|B _|; clear=> *; lia.
  have vU : v \in remaining spared rho c by apply/setDP.
  by case: (arg_minnP (distance X) vU) => x xU nearest; exists x; apply/andP; split=> //; apply/forall_inP.
case E: (pi c) => [u|]; last first.
  case: (boolP (isCritical c)) => [critical|uncritical]; last by apply: matchingCovers; rewrite inE uncritical andbT;
    apply/colorsAtP.
  by case: startP => [/(_ c)/negP //|d u v w _ _ _ _ -> _]; exists v; apply: set11.
(* A color next to u: by Property 2 there is room, and an anchor has room without its link. *)
have uS := validPlaces valid cp E; have cu : c \in colorsAt (Some u) by apply/colorsAtP.
have [|v /setDP[/setIP[/[1!inN] uv vK] vSpared] fresh] :=
  @pickOutside _ (N u :&: K :\: spared) (rho @: (colorsAt (Some u) :\ c)).
  apply: leq_ltn_trans (leq_imset_card _ _) (leq_trans (proper_card (properD1 cu)) _).
  case: startP => [_ _ ->|d s x w _ /and3P[sS spare _] xK link _ ->]; first by rewrite setD0 (validRoom valid).
  have := cardsD1 w (N u :&: K); case: (boolP (w \in _)) => [/setIP[/[1!inN] uw _]|_] count.
    have /linkP[_ sw _ _ _] := link; rewrite (oneCoreNeighbor (linkOfKStar xK link) sS uS sw uw) in spare.
    by rewrite count in spare.
  by have := validRoom valid uS; rewrite count.
exists v; rewrite uv andbT; apply/setDP; split; first exact/setDP.
apply: contra fresh => /imsetP[d /[dup] /soFar choice /setIdP[dc earlier] Ev]; rewrite Ev in uv *.
have dp : d \in planned by move: dc cp; rewrite !inE => -> /andP[_]; apply: ltn_trans.
apply/imset_f/setD1P; split; first by apply: contraTneq earlier => ->; rewrite ltnn.
by apply/colorsAtP; split=> //; apply/(choiceIsPlaced dp choice).2.
Qed.

Lemma runExists : 0 < k -> k <= #|KPlus zeta| -> exists rho, {in chosen, forall c, mayChoose rho c (rho c)}.
Proof.
move=> positive enough; have /card_gt0P[v0 _] := leq_trans positive enough.
suff /(_ k)[rho all] n : exists rho, forall c, c \in chosen -> c < n -> mayChoose rho c (rho c).
  by exists rho => c /all; apply.
elim: n => [|n [rho soFar]]; first by exists (Assignment zeta (fun=> v0)).
case: (pickP [pred c in chosen | c == n :> nat]) => [c /andP[cc /eqP cn]|none]; last first.
  by exists rho => c cc; have := none c; rewrite ltnS leq_eqVlt /= cc /= => ->; apply: soFar.
have [|v choice] := @neverStuck rho c enough cc; first by move=> d /setIdP[dc]; rewrite cn; apply: soFar.
exists (shift rho c v) => d dc; rewrite ltnS -cn => dle.
have same : remaining spared (shift rho c v) d = remaining spared rho d.
  congr (_ :\: _); apply: eq_in_imset => e /setIdP[_ ed] /=; rewrite ifN //.
  by apply: contraTneq dle => <-; rewrite -ltnNge.
rewrite /mayChoose same [shift _ _ _ d]/=; case: (eqVneq d c) => [->|ne]; first exact: choice.
by apply: soFar; rewrite // -cn ltn_neqAle dle andbT.
Qed.

Variable rho : assignment zeta.
Hypothesis run : {in chosen, forall c, mayChoose rho c (rho c)}.

Lemma runAvoidsSpared c : c \in chosen -> rho c \in K :\: spared.
Proof.
move/run=> choice; case: (otherChoice choice) => [/colorsAtP[cp star]|/setDP[] //].
by apply: KStarIsNotSpared; case: (starChoice cp star choice).
Qed.

Lemma runRealizes : realizes rho pi.
Proof. by move=> c cp; apply: choiceIsPlaced cp (run (plannedIsChosen cp)). Qed.

Lemma runIsRealization : isRealization rho.
Proof.
split=> [c d cc dc E|c /runAvoidsSpared/setDP[] //].
wlog earlier : c d cc dc E / d < c.
  by move=> main; case: (ltngtP d c) => [|cd|/val_inj //]; [apply: main | symmetry; apply: main].
case: (otherChoice (run cc)) => [/colorsAtP[cp cStar]|/setDP[_ /imsetP[]]]; last by exists d => //; apply/setIdP.
(* Both colors are sent into K*. The reserved vertex is not matched, and one color at most is critical. *)
have dp : d \in planned by move: dc cp; rewrite !inE => -> /andP[_]; apply: ltn_trans.
have [cK] := starChoice cp cStar (run cc); have dStar : pi d = None by apply/(runRealizes dp).1; rewrite -E.
have [_] := starChoice dp dStar (run dc); rewrite -E; case: ifP => dCritical; case: ifP => cCritical.
- by move=> _ _; apply: (oneLinkedColor cK); apply: criticalIsLinked.
- by move=> -> [/set1P].
- by move=> [+ _ _] R; rewrite R set11.
by move=> [_ _ dm] [_ _ cm]; have /matchingP[_ _] := (startMatching start).1; apply; [exact: cm | exact: dm].
Qed.

(* A matched color is not linked to its vertex, and the link of the critical color is the spared one. *)
Lemma runIsDamageFree : isDamageFree rho.
Proof.
apply/damageFreeP=> c _ /rangeP[d /runAvoidsSpared/setDP[_ kept] ->] [s [cp cK sc link]].
have [_] := starChoice cp ((runRealizes cp).1.2 cK) (run (plannedIsChosen cp)); case: ifP => [critical|_ [_ + _]].
  case: startP kept => [/(_ c)/negP //|e u v w _ /and3P[uS _ _] _ spare -> ->] /set1P kept /set1_inj E.
  by rewrite E in spare; have [] := oneLink cK (chiCore sc) uS link spare.
by case/existsP; exists s; rewrite sc eqxx; apply/linkedP; exists (rho d).
Qed.

(* A candidate that was there to be taken by each free color is no nearer to S⁺ than any of them. *)
Lemma runIsSafe u : u \in unchosen rho -> u \notin spared -> isSafeVertex X rho 0 u.
Proof.
case/setDP=> uK unchosen kept; rewrite /isSafeVertex leqn0 cards_eq0 -subset0; apply/subsetP=> c /setIdP[cf].
have := run (freeIsChosen zeta cf); rewrite /mayChoose ifT; last by move: cf; rewrite !inE ltnNge => ->; rewrite andbF.
case/andP=> _ /forall_inP nearest; rewrite ltnNge nearest //; apply/setDP; split; first exact/setDP.
by apply: contra unchosen => /imsetP[d /setIdP[dc _] ->]; apply: memRange.
Qed.

Lemma runIsAlmostSafe : isAlmostSafe X rho 0.
Proof.
move=> x xK /(contraR (runIsSafe xK)); have := runIsSafe.
case: startP => [_ _ ->|c u v w critical _ _ /linkP[_ _ vw _ _] R ->] safe; rewrite inE // => /eqP->.
split=> [|y yK yw]; last by apply: safe; rewrite // inE.
have /andP[/colorsAtP[cp star] _] := critical; have cc := plannedIsChosen cp.
have [_] := starChoice cp star (run cc); rewrite critical R => /set1_inj E.
by rewrite /isHarmless (memNS _ vw) // E rangeInBRho // memRange.
Qed.
End Run.

(** Lemma 4.18. Algorithm 1 has a result for each valid plan of a profile that is not candidate-failing. *)
Theorem outputExists : 0 < k -> k <= #|KPlus zeta| -> exists rho, isOutput rho.
Proof.
move=> positive enough; have [reserved [spared [mu start]]] := startExists.
by have [rho run] := runExists start positive enough; exists rho, reserved, spared, mu.
Qed.

(** Lemma 4.18. Every result is a damage-free, almost 0-safe realization of the plan, and is 0-safe unless the plan is
    critical. *)
Theorem damageFreeRealization rho : isOutput rho ->
  [/\ isSound rho, realizes rho pi, isAlmostSafe X rho 0 & (forall c, ~~ isCritical c) -> isSafe X rho 0].
Proof.
case=> reserved [spared [mu [start run]]]; have follows := runRealizes start run.
split=> [|//||none u uK];
  first exact: soundOfPlan (runIsRealization start run) follows valid (runIsDamageFree start run).
  exact: runIsAlmostSafe start _ run.
by apply: (runIsSafe run uK); case: (startP start) => [_ _ ->|c ? ? ?]; rewrite ?inE // (negPf (none c)).
Qed.
End DamageFreeRealization.

(* There are finitely many plans, and validity can be decided. So if not all plans are invalid, one is valid. *)
Section Decidable.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k).

Definition validityTest (pi : plan G k) := [&&
  [forall c in plannedColors zeta, forall u, (pi c == Some u) ==> (u \in S)],
  #|colorsAt zeta pi None| <= #|KStar zeta|,
  [forall u in S, #|colorsAt zeta pi (Some u)| <= #|N u :&: K zeta|],
  [forall u, forall c in plannedColors zeta, (chi zeta u == Some c) ==> (pi c != Some u)] &
  [forall u in B zeta, k + #|colorsAt zeta pi (Some u) :&: colors (chi zeta) (N u)| <= redundancyPlusK (chi zeta) u] &&
  [forall c, isCritical zeta pi c ==> (k < #|KPlus zeta|) && [exists u, isAnchor zeta pi u]]].

Lemma validP pi : reflect (isValid zeta pi) (validityTest pi).
Proof.
apply: (iffP and5P) => [[/forall_inP p0 p1 /forall_inP p2 /forallP p3 /andP[/forall_inP p4 /forallP p5]]|].
  split=> // [c /p0/forallP + u /eqP|u c /eqP + /(forall_inP (p3 u))|c /(implyP (p5 c))/andP[+ /existsP]] //.
    by move/(_ u)/implyP.
  by move=> ->.
case=> p0 p1 p2 p3 p4 p5; split=> //; [| exact/forall_inP | | apply/andP; split; first exact/forall_inP].
- by apply/forall_inP=> c cp; apply/forallP=> u; apply/implyP=> /eqP; apply: p0.
- by apply/forallP=> u; apply/forall_inP=> c cp; apply/implyP=> /eqP/p3; apply.
by apply/forallP=> c; apply/implyP=> /p5[-> /existsP].
Qed.

Definition hasValidPlan := [exists pi : {ffun 'I_k -> option G}, validityTest pi].

Lemma planFailingP : reflect (isPlanFailing zeta) (~~ hasValidPlan).
Proof.
apply: (iffP existsPn) => [none pi valid|none pi]; last exact/validP/none.
by have /validP[] := none (finfun pi); apply: validEq valid => c _; rewrite ffunE.
Qed.

Lemma validPlanExists : ~ isPlanFailing zeta -> exists pi, isValid zeta pi.
Proof. by move=> some; case: (boolP hasValidPlan) => [/existsP[pi /validP]|/planFailingP //]; exists pi. Qed.
End Decidable.
