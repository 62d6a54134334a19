(* Partial colorings and their redundancy (Definition 4.8). The main fact is redundancyWaste: a vertex that repeats a color in
   N[v] costs v one unit of redundancy, and nothing else does (redundancyExtends). *)
From mathcomp Require Import all_ssreflect zify.
From BColor Require Import Definitions Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Colorings.
Variables (G : graph) (k : nat).
Implicit Types (u v w x : G) (A U : {set G}) (c : 'I_k) (phi psi : partial G k).

Lemma colorsP psi U c : reflect (exists2 v, v \in U & psi v = Some c) (c \in colors psi U).
Proof. by rewrite inE; apply: (iffP exists_inP) => -[v vU /eqP]; exists v. Qed.

Lemma memColors psi U v c : v \in U -> psi v = Some c -> c \in colors psi U.
Proof. by move=> vU vc; apply/colorsP; exists v. Qed.

Lemma coloredP psi v : reflect (exists c, psi v = Some c) (v \in colored psi).
Proof. by rewrite inE; case: (psi v) => [c|]; constructor; [exists c | case]. Qed.

Lemma uncoloredP psi v : reflect (psi v = None) (v \notin colored psi).
Proof. by rewrite inE negbK; apply: eqP. Qed.

Lemma memColored psi v c : psi v = Some c -> v \in colored psi.
Proof. by rewrite inE => ->. Qed.

Lemma colorsSub psi A U : A \subset U -> colors psi A \subset colors psi U.
Proof. by move/subsetP=> AU; apply/subsetP=> c /colorsP[v /AU]; apply: memColors. Qed.

Lemma colorsU psi A U : colors psi (A :|: U) = colors psi A :|: colors psi U.
Proof.
apply/eqP; rewrite eqEsubset subUset !(colorsSub _ (subsetUl _ _), colorsSub _ (subsetUr _ _)) !andbT.
by apply/subsetP=> c /colorsP[v /setUP[] vU vc]; rewrite in_setU (memColors vU vc) ?orbT.
Qed.

Lemma cardColors psi U : #|colors psi U| <= #|U :&: colored psi|.
Proof.
apply: (@cardByPartners _ _ _ _ (fun c v => psi v == Some c)) => [c /colorsP[v vU vc]|c d v _ _ _ /eqP-> /eqP[] //].
by exists v; rewrite ?vc // in_setI vU (memColored vc).
Qed.

Lemma cardColorsLe psi U : #|colors psi U| <= #|U|.
Proof. by rewrite (leq_trans (cardColors _ _)) // subset_leq_card // subsetIl. Qed.

Lemma redundancyLeDegree psi v : redundancyPlusK psi v <= #|N v|.+1.
Proof. by rewrite -cardNc -(cardsID (colored psi) (Nc v)) [X in _ <= X]addnC leq_add2l cardColors. Qed.

(* With no color twice in N[v], all of N[v] counts. *)
Lemma redundancyRainbow psi v :
  (forall u w c, near v u -> near v w -> psi u = Some c -> psi w = Some c -> u = w) -> redundancyPlusK psi v = #|N v|.+1.
Proof.
move=> inj; apply/eqP; rewrite eqn_leq redundancyLeDegree -cardNc.
rewrite -(cardsID (colored psi) (Nc v)) [X in X <= _]addnC leq_add2l.
apply: (@cardByPartners _ _ _ _ (fun u c => psi u == Some c)) => [u /setIP[vu /coloredP[c uc]]|u w c].
  by exists c; rewrite ?uc // (memColors vu).
by case/setIP=> + _ /setIP[+ _] _ /eqP uc /eqP wc; rewrite !inNc => vu vw; apply: (inj _ _ c).
Qed.

Definition extends psi phi := forall v c, phi v = Some c -> psi v = Some c.

Lemma extendsTrans psi phi (theta : partial G k) : extends psi phi -> extends phi theta -> extends psi theta.
Proof. by move=> e1 e2 v c /e2/e1. Qed.

Lemma coloredExtends psi phi : extends psi phi -> colored phi \subset colored psi.
Proof. by move=> ext; apply/subsetP=> v /coloredP[c /ext/memColored]. Qed.

Lemma colorsExtends psi phi U : extends psi phi -> colors phi U \subset colors psi U.
Proof. by move=> ext; apply/subsetP=> c /colorsP[v vU /ext]; apply: memColors. Qed.

(* The redundancy drops by the number of newly colored vertices of N[v], and grows by the number of new colors there. *)
Lemma redundancyExtends psi phi v : extends psi phi ->
  redundancyPlusK psi v + #|Nc v :&: colored psi :\: colored phi| = redundancyPlusK phi v + #|colors psi (Nc v) :\: colors phi (Nc v)|.
Proof.
move=> ext; rewrite /redundancyPlusK -(cardsID (colors phi (Nc v)) (colors psi (Nc v))) (setIidPr (colorsExtends _ ext)).
rewrite -(cardsID (colored psi) (Nc v :\: colored phi)) setDDl (setUidPr (coloredExtends ext)) setIDAC.
by move: #|_ :\: _| #|_ :\: _| #|_ :\: _| #|colors phi _| => a b c d; lia.
Qed.

Lemma redundancyWaste psi phi v A : extends psi phi -> A \subset Nc v :\: colored phi ->
  {in A, forall a, exists x c, [/\ x \in Nc v :\: A, psi a = Some c & psi x = Some c]} ->
  redundancyPlusK psi v + #|A| <= redundancyPlusK phi v.
Proof.
move=> ext /subsetP sA rep; have := redundancyExtends v ext; set fresh := _ :&: _ :\: _; set new := colors _ _ :\: _.
suff: #|A| + #|new| <= #|fresh| by move: #|A| #|new| #|fresh| => a b c; lia.
have /setIidPr E : A \subset fresh.
  apply/subsetP=> a aA; have /setDP[av aphi] := sA a aA; have [_ [c [_ /memColored apsi _]]] := rep a aA.
  by rewrite in_setD in_setI av aphi.
rewrite -(cardsID A fresh) E leq_add2l; apply: leq_trans (cardColorsLe psi _).
apply/subset_leq_card/subsetP=> c /setDP[/colorsP[a av ac] cnew].
have [x /setDP[xv xA] xc] : exists2 x, x \in Nc v :\: A & psi x = Some c.
  case aA: (a \in A); last by exists a; rewrite // in_setD aA.
  by have [x [d [xA]]] := rep a aA; rewrite ac => <-; exists x.
apply: (memColors _ xc); rewrite 2!in_setD in_setI xA xv (memColored xc) /= andbT.
by apply: contra cnew => /coloredP[d xd]; apply: (memColors xv); rewrite xd -xc (ext _ _ xd).
Qed.

Lemma redundancyMonotone psi phi v : extends psi phi -> redundancyPlusK psi v <= redundancyPlusK phi v.
Proof. by move=> ext; have := redundancyWaste ext (sub0set (Nc v :\: _)); rewrite cards0 addn0; apply=> a /[!inE]. Qed.

(* A total coloring, seen as a partial one. *)
Definition total (f : G -> 'I_k) : partial G k := fun v => Some (f v).

Lemma colorsTotal f U : colors (total f) U = f @: U.
Proof. by apply/setP=> c; apply/colorsP/imsetP => [[v vU [<-]]|[v vU ->]]; exists v. Qed.

Lemma bVertexP (f : G -> 'I_k) v : reflect (forall c, exists2 w, near v w & f w = c) (isBVertex f v).
Proof.
rewrite /isBVertex -subTset; apply: (iffP subsetP) => H c.
  by have /imsetP[w vw ->] := H c (in_setT c); exists w; rewrite // -inNc.
by have [w vw <-] := H c; rewrite imset_f // inNc.
Qed.

Lemma bVertexIsCandidate f phi v : extends (total f) phi -> isBVertex f v -> isCandidate phi v.
Proof.
move=> ext /eqP all; apply: leq_trans (redundancyMonotone v ext).
by rewrite /redundancyPlusK colorsTotal all cardsT card_ord leq_addl.
Qed.
End Colorings.
Arguments colorsP {G k psi U c}.
Arguments coloredP {G k psi v}.
Arguments uncoloredP {G k psi v}.
Arguments bVertexP {G k f v}.
