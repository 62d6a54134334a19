(* Section 4.4: Algorithm 2 as a relation that allows every free choice, and what holds of each of its states whatever
   the graph looks like. That the algorithm never gets stuck and makes b-vertices is in NeighborhoodColoring.v. *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics Colorings Hall Core Profiles Distance Realization Feasibility.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Resolve.
Variables (G : graph) (S : fenCore G) (k : nat) (zeta : profile S k) (X : extension S) (rho : assignment zeta).
Implicit Types (u v w x y : G) (c : 'I_k) (R : {set G}) (psi phi : partial G k) (e : option G).
Local Notation BRho := (BRho rho).
Local Notation SRho := (SRho rho).
Local Notation chiRho := (chiRho rho).
Local Notation restricts := (restricts rho).

(* The sets U and C of Resolve(u). *)
Definition uncoloredNeighbors psi u := N u :\: colored psi.
Definition colorsMissingAround psi u := ~: colors psi (Nc u).

(* The paper's W_v is the set of all that restricts v. And cv is an edge of H if H allows c to v. *)
Definition allows psi c v := [forall w, restricts psi v w ==> (psi w != Some c)].

(** Algorithm 2. Resolve(u) takes any maximum matching of H between the colors that u lacks and its uncolored neighbors.
    A matched neighbor gets its partner, and any other gets any color that H allows it. *)
Definition isResolve psi u psi' :=
  exists2 mu, isMaximumMatching (allows psi) (colorsMissingAround psi u) (uncoloredNeighbors psi u) mu & [/\
    forall c v, (c, v) \in mu -> psi' v = Some c,
    {in uncoloredNeighbors psi u, forall v, (forall c, (c, v) \notin mu) -> exists2 c, psi' v = Some c & allows psi c v}
    & forall v, v \notin uncoloredNeighbors psi u -> psi' v = psi v].

(** Algorithm 2. Once R is resolved, the next vertex is the exceptional vertex e if that is still to do, and else any
    unresolved vertex of B_ρ that is nearest to S⁺. *)
Record isNext e R u : Prop := IsNext {
  nextIsChosen : u \in BRho;
  nextIsUnresolved : u \notin R;
  nextIsExceptional : forall x, e = Some x -> x \notin R -> u = x;
  nextIsNearest : e != Some u -> {in BRho, forall x, x \notin R -> distance X u <= distance X x} }.

(** Algorithm 2. With the exceptional vertex e, it can reach the coloring ψ by resolving the vertices of R. It ends when
    R is B_ρ. *)
Inductive reaches e : {set G} -> partial G k -> Prop :=
| ReachesStart : reaches e set0 chiRho
| ReachesStep R psi u psi' : reaches e R psi -> isNext e R u -> isResolve psi u psi' -> reaches e (u |: R) psi'.

(* All that Lemmas 4.44 to 4.47 need to know of a state that the algorithm reaches (reachesIsState). *)
Record isState e R psi : Prop := IsState {
  stateChosen : {subset R <= BRho};
  stateFirst : forall u, e = Some u -> u \notin R -> R = set0;
  stateInOrder : forall y x, y \in R -> e != Some y -> x \in BRho -> x \notin R -> distance X y <= distance X x;
  stateExtends : extends psi chiRho;
  stateColored : colored psi = SRho :|: NS R }.

Lemma uncoloredNeighborsP psi u v : reflect (adj u v /\ v \notin colored psi) (v \in uncoloredNeighbors psi u).
Proof. by rewrite -inN; apply: setDP. Qed.

Lemma barredP psi c v : reflect (exists2 w, restricts psi v w & psi w = Some c) (~~ allows psi c v).
Proof. by apply: (iffP forall_inPn) => -[w vw wc]; exists w => //; move: wc; rewrite negbK => /eqP. Qed.

Lemma eqColors psi phi A : psi =1 phi -> colors psi A = colors phi A.
Proof. by move=> E; apply/eqP; rewrite eqEsubset !colorsExtends // => v c; rewrite E. Qed.

Lemma eqColored psi phi : psi =1 phi -> colored psi = colored phi.
Proof. by move=> E; apply/setP=> v; rewrite !inE E. Qed.

Lemma eqAllows psi phi c v : psi =1 phi -> allows psi c v = allows phi c v.
Proof.
move=> E; apply: eq_forallb => w; rewrite E; congr (_ || _ ==> _); apply: eq_existsb => x.
by rewrite /isLink /isTight /redundancyPlusK (eqColored E) (eqColors _ E).
Qed.

Lemma allowsAdj psi c v w : allows psi c v -> adj v w -> psi w != Some c.
Proof. by move=> /forall_inP free vw; apply: free; rewrite /restricts vw. Qed.

Lemma redundancyOfColored psi u :
  u \in colored psi -> redundancyPlusK psi u + #|colorsMissingAround psi u| = k + #|uncoloredNeighbors psi u|.
Proof.
move=> uc; rewrite -addnA cardsC card_ord addnC setDUl; congr (_ + _).
by apply: eq_card => v; rewrite in_setU in_setD in_set1; case: (eqVneq v u) => [->|]; rewrite ?uc ?andbF.
Qed.

(* A tight vertex of B_ρ keeps the colors round it away from its uncolored neighbors. *)
Lemma tightAllowsMissing psi u c v : isRealization rho -> u \in BRho -> isTight psi u ->
  v \in uncoloredNeighbors psi u -> allows psi c v -> c \in colorsMissingAround psi u.
Proof.
move=> real uB tight /uncoloredNeighborsP[/adjSym vu vn]; rewrite in_setC; apply: contraLR => /negbNE/colorsP[w + wc].
rewrite inNc => /nearP uw; apply/barredP; exists w => //; rewrite /restricts; case: uw => [<-|/adjSym wu].
  by rewrite vu.
have wn := memColored wc; apply/orP; right; apply/exists_inP; exists u => //.
by apply/linkP; split=> //; [distinct | apply: (BRhoInKPlus real)].
Qed.

(* ---------- One call of Resolve ---------- *)

Lemma resolveExists psi u :
  {in uncoloredNeighbors psi u, forall v, exists c, allows psi c v} -> exists psi', isResolve psi u psi'.
Proof.
set U := uncoloredNeighbors psi u => free.
have [mu max] := maximumMatchingExists (allows psi) (colorsMissingAround psi u) U.
have [/matchingP[edge _ right] _] := max.
exists (fun v => if v \notin U then psi v else if [pick c | (c, v) \in mu] is Some c then Some c
  else [pick c | allows psi c v]), mu => //; split=> [c v cv|v vU none|v -> //].
  have [_ -> _] := edge _ _ cv; case: pickP => [d /(right _ _ _ cv)-> //|/(_ c)].
  by rewrite cv.
rewrite vU /=; case: pickP => [c|_]; first by rewrite (negPf (none c)).
by case: pickP => [c|no]; [exists c | have [c] := free v vU; rewrite no].
Qed.

Section OneCall.
Variables (psi psi' : partial G k) (u : G).
Hypothesis call : isResolve psi u psi'.
Local Notation U := (uncoloredNeighbors psi u).

Lemma resolveKeeps v : v \notin U -> psi' v = psi v.
Proof. by case: call => mu _ [_ _]; apply. Qed.

Lemma resolveAllows v : v \in U -> exists2 c, psi' v = Some c & allows psi c v.
Proof.
case: call => mu [/matchingP[edge _ _] _] [matched other _] vU.
case: (boolP [exists c, (c, v) \in mu]) => [/existsP[c cv]|/existsPn]; last exact: other.
by exists c; [apply: matched | case: (edge _ _ cv)].
Qed.

Lemma resolveExtends : extends psi' psi.
Proof. by move=> v c vc; rewrite resolveKeeps // in_setD (memColored vc). Qed.

Lemma resolveColored : colored psi' = colored psi :|: N u.
Proof.
apply/setP=> v; rewrite in_setU; case: (boolP (v \in U)) => vU.
  by have [c /memColored-> _] := resolveAllows vU; case/setDP: vU => ->; rewrite orbT.
by rewrite inE resolveKeeps //; move: vU; rewrite !inE; case: (psi v) => //=; case: (adj u v).
Qed.

(* The vertices that one call colors are outside S, so no two of them are adjacent. *)
Lemma resolveProper : S \subset colored psi -> isProperPartial psi -> isProperPartial psi'.
Proof.
move=> /subsetP core proper; suff new v w c : v \in U -> adj v w -> psi' v = Some c -> psi' w != Some c.
  move=> v w c vw; case: (boolP (v \in U)) => vU; first exact: new.
  case: (boolP (w \in U)) => wU; last by rewrite !resolveKeeps //; apply: proper.
  by move=> vc; apply/eqP=> /(new w v c wU (adjSym vw)); rewrite vc eqxx.
move=> vU vw; have [d -> free [<-]] := resolveAllows vU; rewrite resolveKeeps ?(allowsAdj free) //.
case/uncoloredNeighborsP: vU => uv /(contra (core v)) vS; apply/uncoloredNeighborsP=> -[uw _].
by shortCycle v [:: u; w].
Qed.

(* Another vertex of B_ρ gets one newly colored neighbor at most. It can afford that, or is tight and has barred the
   colors round it. *)
Lemma resolveKeepsOthers x : isRealization rho -> SRho \subset colored psi -> x \in BRho -> x != u ->
  isCandidate psi x -> isCandidate psi' x.
Proof.
move=> real /subsetP old xB xu; have := redundancyExtends x resolveExtends; rewrite /isCandidate.
set fresh := _ :&: _ :\: _; set new := colors _ _ :\: _.
have freshP v : v \in fresh -> [/\ v \notin S, v \in U & v \in uncoloredNeighbors psi x].
  rewrite in_setD in_setI resolveColored [v \in colored psi :|: _]in_setU inNc inN => /and3P[vn xv].
  rewrite (negPf vn) => uv; have xn := old x (BRhoInSRho xB).
  split; [by apply: contra vn => /(coreInSRho rho)/old | exact/uncoloredNeighborsP |].
  by apply/uncoloredNeighborsP; split=> //; apply: nearAdj => //; distinct.
have one : #|fresh| <= 1.
  apply/card_le1_eqP=> v w /freshP[vS /uncoloredNeighborsP[uv _] /uncoloredNeighborsP[xv _]].
  case/freshP=> _ /uncoloredNeighborsP[uw _] /uncoloredNeighborsP[xw _]; apply/eqP/contraT => wv.
  by shortCycle v [:: x; w; u].
suff : redundancyPlusK psi x == k -> 0 < #|fresh| -> 0 < #|new| by clear -one; lia.
move=> tight /card_gt0P[v /freshP[_ /resolveAllows[c vc free] vx]]; apply/card_gt0P; exists c.
rewrite in_setD -in_setC (tightAllowsMissing real xB tight vx free) (memColors _ vc) //.
by case/setDP: vx => xv _; apply: setU1r.
Qed.

(* Under Hall's condition the matching covers every color that u lacks. *)
Lemma resolveCompletes : hallCondition (allows psi) (colorsMissingAround psi u) U -> colors psi' (Nc u) = setT.
Proof.
move=> hall; apply/setP=> c; rewrite in_setT; case: (boolP (c \in colors psi (Nc u))).
  exact/subsetP/colorsExtends/resolveExtends.
case: call => mu max [matched _ _]; rewrite -in_setC => /(maximumMatchingCovers hall max)[v cv].
case: max => /matchingP[/(_ _ _ cv)[_ /setDP[uv _] _] _ _] _.
exact: memColors (setU1r _ uv) (matched _ _ cv).
Qed.
End OneCall.

(* ---------- Every state of the algorithm ---------- *)

Lemma nextExists e R : (forall x, e = Some x -> x \in BRho) -> ~~ (BRho \subset R) -> exists u, isNext e R u.
Proof.
move=> eB /subsetPn[u0 u0B u0R]; case: (boolP [exists x, (e == Some x) && (x \notin R)]).
  by case/existsP=> x /andP[/eqP E xR]; exists x; split; rewrite ?eB // E ?eqxx // => y [].
move/existsPn=> done; have u0D : u0 \in BRho :\: R by apply/setDP.
case: (arg_minnP (distance X) u0D) => u /setDP[uB uR] least; exists u; split=> // [x /eqP E xR|_ x xB xR].
  by case/andP: (done x).
exact/least/setDP.
Qed.

Lemma stateOld e R psi : isState e R psi -> SRho \subset colored psi.
Proof. by move/stateColored->; apply: subsetUl. Qed.

Lemma stateAfterResolve e R psi u psi' :
  isState e R psi -> isNext e R u -> isResolve psi u psi' -> isState e (u |: R) psi'.
Proof.
case=> chosen _ order ext dom [uB _ first nearest] call; split=> [y /setU1P[->|/chosen] //|x E|y x||].
- by rewrite in_setU1 => /norP[/eqP xu /(first _ E)/esym].
- by rewrite !in_setU1 => /predU1P[->|yR] ey xB /norP[_ xR]; [apply: nearest | apply: order].
- exact: extendsTrans (resolveExtends call) ext.
rewrite (resolveColored call) dom -setUA; congr (_ :|: _); apply/setP=> v; rewrite in_setU inN; apply/orP/NSP.
  by case=> [/NSP[y yR yv]|uv]; [exists y; rewrite ?setU1r | exists u; rewrite ?setU11].
by case=> y /setU1P[->|yR yv]; [right | left; apply: memNS yv].
Qed.

Hypothesis real : isRealization rho.

Lemma coloredAtStart : colored chiRho = SRho :|: NS set0.
Proof. by rewrite (coloredChiRho real); apply/esym/setUidPl/subsetP=> v /NSP[u /[!inE]]. Qed.

Lemma reachesIsState e R psi : reaches e R psi -> isState e R psi.
Proof.
elim=> [|R' ? u ? _]; last exact: stateAfterResolve.
by split=> // [y|y x|]; rewrite ?inE ?coloredAtStart.
Qed.

(* Until the exceptional vertex is resolved, ψ is χ_ρ. *)
Lemma stateAtStart e R psi u : isState e R psi -> e = Some u -> u \notin R -> psi =1 chiRho.
Proof.
case=> _ first _ ext + eu /(first _ eu) E v; rewrite E -coloredAtStart => dom.
by case vc: (chiRho v); [apply: ext | apply/uncoloredP; rewrite dom; apply/uncoloredP].
Qed.

Lemma reachesProper e R psi : isProperPartial chiRho -> reaches e R psi -> isProperPartial psi.
Proof.
move=> proper; elim=> // R' ? u ? /reachesIsState/stateOld old IH _ /resolveProper; apply=> //.
exact: subset_trans (subsetUl _ _) old.
Qed.
End Resolve.
Arguments uncoloredNeighborsP {G k psi u v}.
Arguments barredP {G S k zeta rho psi c v}.
