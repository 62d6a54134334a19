(* The contracts of Definition 4.6 and Lemma 4.7. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Basics Pivots DanglingPaths Dictionary Reading CoreContracts FenCoreBridges.

Lemma PivotDefinition_isPivot_proved : PivotDefinition_isPivot_contract.
Proof.
move=> G S _ u D; split=> [[uS [uD reach]]|/and3P[uS uD /forall_inP reach]].
  rewrite /isPivot uS uD; apply/forall_inP=> v /reach[-> //|[w [wD /andP via]]].
  by apply/orP; right; apply/exists_inP; exists w.
by do 2!split=> //; move=> v /reach/orP[|/exists_inP[w wD /andP via]]; [left | right; exists w].
Qed.

Lemma PivotDefinition_links_proved : PivotDefinition_links_contract.
Proof.
move=> G u D; have inD : links u D \subset D by apply: subsetIr.
have member w : w \in D -> w \in links u D <-> adj u w /\ exists v, v \in D /\ adj v w.
  move=> wD; split=> [/linksP[_ uw [v vD vw]]|[uw [v [vD vw]]]]; first by split=> //; exists v.
  by apply/linksP; split=> //; exists v.
by split=> // L [LD same]; apply: (sameWithin LD inD) => w wD; rewrite same // member.
Qed.

Lemma PivotDefinition_isInfluenced_proved : PivotDefinition_isInfluenced_contract.
Proof.
move=> G S _ u v; split=> [[y [vy [yu /meetsP[s ys sS]]]]|/influencedP[y [s [yu vy ys sS]]]].
  by apply/influencedP; exists y, s; rewrite -!inNc.
by exists y; rewrite inNc; do 2!split=> //; apply/meetsP; exists s; rewrite ?inNc.
Qed.

Lemma PivotDefinition_nearCore_proved : PivotDefinition_nearCore_contract.
Proof.
move=> G S _ v; split=> [|C [sub same]]; first by split=> [|w vw]; rewrite ?subsetIl // in_setI vw.
by apply: (sameWithin sub (subsetIl _ _)) => w vw; rewrite in_setI vw; apply: same.
Qed.

Section Components.
Context {G : graph} {D : {set G}}.

Lemma componentOfE v : v \in D -> componentOf D v = component D v.
Proof.
move=> vD; apply/setP=> w; rewrite !inE; apply/andb_idl=> /connectP[q + ->].
by case/lastP: q => // q x; rewrite rcons_path last_rcons => /and4P[].
Qed.

Lemma componentsP {C} : C \in components D -> exists2 v, v \in D & C = component D v.
Proof. by case/imsetP=> v vD ->; exists v; last exact: componentOfE. Qed.
End Components.

Lemma PivotStructure_componentsAreStars_proved : PivotStructure_componentsAreStars_contract.
Proof.
move=> G S _ u D pivot _ /componentsP[v /(componentsAreStars pivot)[w [gate star]] ->]; exists w.
by have := set11 w; rewrite -{1}gate => /setIP[_ wC]; rewrite gate.
Qed.

Lemma PivotStructure_edgesTouchNeighborsOfPivot_proved : PivotStructure_edgesTouchNeighborsOfPivot_contract.
Proof. by move=> G S _ u D pivot v vD uv w /setIP[/[1!inN] vw wD]; apply: (edgesTouchNeighborsOfPivot pivot). Qed.

Lemma PivotStructure_oneComponentIsInfluenced_proved : PivotStructure_oneComponentIsInfluenced_contract.
Proof.
move=> G S _ u D pivot _ /imsetP[x _ ->] [v [/setIdP[vD xv] iv]] w wD iw.
have := oneComponentIsInfluenced pivot vD wD iv iw.
by rewrite !inE wD; apply: connect_trans.
Qed.

Lemma PivotStructure_coreVerticesShareLink_proved : PivotStructure_coreVerticesShareLink_contract.
Proof.
move=> G S _ u D pivot v1 /setIP[D1 S1] v2 /setIP[D2 S2] /(coreVerticesShareLink pivot D2 D1 S2 S1)[w [? ? ? ?]].
by exists w; rewrite !inNc.
Qed.

Lemma PivotStructure_commonNeighborIsPivot_proved : PivotStructure_commonNeighborIsPivot_contract.
Proof.
move=> G S _ u D pivot v1 D1 w /[1!inN] w1 placed v2 /setIP[/[1!inN] /adjSym w2 D2] ne out.
apply: (commonNeighborIsPivot pivot D1 D2) => //; first by rewrite eq_sym.
by apply/and3P=> -[S1 S2 wS]; apply: out.
Qed.

Lemma nearCoreP {G : graph} {U : {set G}} {y} : reflect (exists2 s, near y s & s \in U) (y \in U :|: NS U).
Proof. by rewrite -nearCoreE; apply: (iffP meetsP) => -[s]; rewrite ?inNc; exists s; rewrite ?inNc. Qed.

Lemma PivotStructure_outsideContactIsAlone_proved : PivotStructure_outsideContactIsAlone_contract.
Proof.
move=> G S _ u D pivot v1 /setDP[D1 S1] /set0Pn[y /setD1P[yu /setDP[/setIP[/[1!inNc] vy /nearCoreP[s ys sS]] yD]]].
have {}vy : adj v1 y by apply: nearAdj => //; distinct.
have [alone misses influence] := outsideContactIsAlone pivot D1 S1 vy yD yu ys sS.
split=> [|v2 D2 ne]; first by apply/meetsP=> -[v /misses/negP].
split=> [|/(influence v2 D2 ne)[v12 contact]]; last by rewrite in_setU contact orbT.
by apply/subsetP=> z /setIP[/[1!inNc] vz /nearCoreP[t zt tS]]; apply/set1P/(alone v2 z t).
Qed.
