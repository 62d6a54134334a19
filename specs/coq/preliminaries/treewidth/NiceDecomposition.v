(* Nice tree decompositions. A subtree of one is a piece: it accounts for the vertices that it forgets, and for all their
   edges. Going down from the root, this shows that each bag separates what is below it from the rest, which is all that
   Proposition 2.4 needs. Going up, pieces are put together into the decompositions of Propositions 2.5 and 2.6. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Basics.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section NiceDecomposition.
Variable G : graph.
Implicit Types (u v w : G) (t l r : node G) (U V X Y : {set G}).

(* The vertices at and below a node. *)
Definition below t := ~: ahead t.

Lemma inBelow t v : (v \in below t) = (v \in bag t) || (v \in forgotten t).
Proof. by rewrite !inE negb_and !negbK. Qed.

Lemma bagBelow t v : v \in bag t -> v \in below t.
Proof. by rewrite inBelow => ->. Qed.

Lemma belowLeaf : below (Leaf G) = set0.
Proof. by apply/setP=> u; rewrite inBelow !inE. Qed.

Lemma belowIntroduce v t : below (Introduce v t) = v |: below t.
Proof. by apply/setP=> u; rewrite in_setU1 !inBelow /= in_setU1 orbA. Qed.

Lemma belowForget v t : v \in bag t -> below (Forget v t) = below t.
Proof. by move=> vt; apply/setP=> u; rewrite !inBelow !inE; case: eqP => // ->; rewrite vt. Qed.

Lemma belowJoin l r : below (Join l r) = below l :|: below r.
Proof. by apply/setP=> u; rewrite in_setU !inBelow /= in_setU mem_cat orbACA. Qed.

Definition shareBag t u v := has (fun U => (u \in U) && (v \in U)) (bags t).

Lemma shareBagC t u v : shareBag t u v = shareBag t v u.
Proof. by apply: eq_has => U; rewrite andbC. Qed.

Lemma shareBagE t u v : shareBag t u v = (u \in bag t) && (v \in bag t) ||
  match t with Leaf => false | Introduce _ t | Forget _ t => shareBag t u v
  | Join l r => shareBag l u v || shareBag r u v end.
Proof. by case: t => // l r; rewrite /shareBag -has_cat. Qed.

Lemma shareBagBelow t u v : shareBag t u v -> v \in below t.
Proof.
elim: t => [|w t IH|w t IH|l IHl r IHr]; rewrite shareBagE => /orP[/andP[_ /bagBelow] //|] //.
- by move/IH; rewrite belowIntroduce => /setU1r.
- by move/IH; rewrite !inBelow !inE; case: eqP.
by rewrite belowJoin in_setU => /orP[/IHl|/IHr]->; rewrite ?orbT.
Qed.

Definition isPiece t := [/\ isNice t, uniq (forgotten t), {in forgotten t, forall u, u \notin bag t} &
  {in forgotten t, forall u v, adj u v -> shareBag t u v}].

Lemma rootIsPiece t : isNiceDecomposition t -> isPiece t.
Proof. by case=> nice empty once _ edges; split=> // [u _|u _ v /edges/hasP //]; rewrite empty inE. Qed.

Lemma pieceIsClosed t u v : isPiece t -> u \in forgotten t -> near u v -> v \in below t.
Proof. by case=> _ _ _ edges ut /nearP[<-|/(edges u ut)/shareBagBelow //]; rewrite inBelow ut orbT. Qed.

(* ---------- From the root down ---------- *)

Lemma belowAnIntroduce v t : isPiece (Introduce v t) ->
  [/\ isPiece t, v \notin below t & {in below t, forall u, adj v u -> u \in bag t}].
Proof.
case=> /andP[vt nice] once gone edges; have piece : isPiece t.
  split=> // u ut; first exact: contra (@setU1r _ u v _) (gone u ut).
  by move=> w /(edges u ut); rewrite shareBagE (negPf (gone u ut)).
have new : v \notin below t by rewrite inBelow (negPf vt); apply: contraL (setU11 v (bag t)); apply: gone.
split=> // u; rewrite inBelow => /orP[//|ut /adjSym/adjNear/(pieceIsClosed piece ut)].
by rewrite (negPf new).
Qed.

Lemma belowAForget v t : isPiece (Forget v t) -> [/\ isPiece t, v \in bag t & Nc v \subset below t].
Proof.
move=> piece; have [/andP[vt nice] /andP[fresh once] gone edges] := piece; split=> //; last first.
  by apply/subsetP=> u; rewrite inNc -(belowForget vt); apply: pieceIsClosed piece (mem_head _ _).
split=> // u ut; have uv : u \in v :: forgotten t by rewrite inE ut orbT.
  by have := gone u uv; rewrite !inE eq_sym (memNeq fresh ut).
by move=> w /(edges u uv); rewrite shareBagE (negPf (gone u uv)).
Qed.

Lemma joinC l r : isPiece (Join l r) -> isPiece (Join r l).
Proof.
have same : forgotten (Join r l) =i forgotten (Join l r) by move=> u; rewrite !mem_cat orbC.
case=> /and3P[E nl nr] once gone edges; split=> [||u|u]; rewrite ?same.
- by apply/and3P; rewrite eq_sym.
- by rewrite /= uniq_catC.
- by rewrite /= setUC; apply: gone.
by move=> ut v /(edges u ut); rewrite !(shareBagE (Join _ _)) /= setUC (orbC (shareBag l u v)).
Qed.

Lemma leftOfAJoin l r : isPiece (Join l r) -> isPiece l /\ {in forgotten l, forall u, u \notin below r}.
Proof.
case=> /and3P[/eqP E nl _]; rewrite /= cat_uniq has_sym -E setUid => /and3P[once /hasPn apart _] gone edges.
have left u : u \in forgotten l -> u \in forgotten l ++ forgotten r by rewrite mem_cat => ->.
have notRight u : u \in forgotten l -> u \notin below r.
  by move=> ul; rewrite inBelow -E negb_or gone ?left //=; apply: apart.
split=> //; split=> // u ul; first exact/gone/left.
move=> v /(edges u (left u ul)); rewrite shareBagE /= -E setUid (negPf (gone u (left u ul))) /= => /orP[//|].
by rewrite shareBagC => /shareBagBelow; rewrite (negPf (notRight u ul)).
Qed.

Lemma belowAJoin l r : isPiece (Join l r) -> [/\ isPiece l, isPiece r, bag r = bag l &
  {in below l & below r, forall u v, near u v -> (u \in bag l) || (v \in bag l)}].
Proof.
move=> piece; have [left notRight] := leftOfAJoin piece; have [right notLeft] := leftOfAJoin (joinC piece).
have [/andP[/eqP E _] _ _ _] := piece; split=> // u v; rewrite !inBelow -E => /orP[-> //|ul] /orP[->|vr]; rewrite ?orbT //.
by move/(pieceIsClosed left ul); rewrite (negPf (notLeft v vr)).
Qed.

(* ---------- From the leaves up ---------- *)

Section Building.
Variable n : nat.

(* Some piece with bags of at most n vertices forgets X and has the bag U. *)
Definition canBuild X U := exists t, [/\ isPiece t, all (fun V => #|V| <= n) (bags t), forgotten t =i X & bag t = U].

Lemma buildLeaf : canBuild set0 set0.
Proof. by exists (Leaf G); split=> //= [|v]; rewrite ?cards0 ?inE. Qed.

Lemma builtBagIsSmall X U : canBuild X U -> #|U| <= n.
Proof. by case=> t [_ + _ <-]; case: t => [|v t|v t|l r] /andP[]. Qed.

Lemma buildIntroduce X U v : canBuild X U -> v \notin X -> #|v |: U| <= n -> canBuild X (v |: U).
Proof.
case: (boolP (v \in U)) => vU; first by have /setUidPr-> : [set v] \subset U by rewrite sub1set.
case=> t [[nice once gone edges] small listed E] vX room; exists (Introduce v t); split; rewrite //= ?E ?room //.
split=> //= [|u ut|u ut w uw]; first by rewrite E vU.
  by rewrite in_setU1 negb_or gone // eq_sym (memNeq vX) -?listed.
by rewrite shareBagE edges ?orbT.
Qed.

Lemma buildWider X U V : canBuild X U -> U \subset V -> {in V, forall v, v \notin X} -> #|V| <= n -> canBuild X V.
Proof.
move=> built; have [m] := ubnP #|V|; elim: m V => // m IH V lt sub new room.
case: (boolP (V \subset U)) => [back|/subsetPn[v vV vU]]; first by have /eqP-> : V == U by rewrite eqEsubset back.
rewrite -(setD1K vV); apply: buildIntroduce; rewrite ?setD1K ?new //; rewrite (cardsD1 v) vV in lt room.
by apply: IH => [//||u /setD1P[_ /new] //|]; [rewrite subsetD1 sub | apply: ltnW].
Qed.

Lemma buildForget X U v : canBuild X U -> v \in U -> N v \subset X :|: U -> canBuild (v |: X) (U :\ v).
Proof.
move=> built vU /subsetP closed; have room := builtBagIsSmall built.
case: built => t [[nice once gone edges] small listed E].
exists (Forget v t); split=> /= [||u|]; rewrite ?E ?inE ?listed //; last first.
  by rewrite small (leq_trans _ room) // subset_leq_card // subD1set.
split=> /= [||u|u /predU1P[->|ut] w uw]; first by rewrite E vU.
- by rewrite once andbT; apply: contraL vU; rewrite -E; apply: gone.
- by rewrite !inE negb_and negbK => /orP[->|/gone->]; rewrite ?orbT.
- rewrite shareBagE; apply/orP; right; have /closed/setUP[] : w \in N v by rewrite inN.
    by rewrite -listed shareBagC => /edges; apply; rewrite adjC.
  by rewrite shareBagE E vU => ->.
by rewrite shareBagE edges ?orbT.
Qed.

(* All of Y can be forgotten, once its neighbors are at or below the node. *)
Lemma buildForgetAll X U Y : canBuild X U -> Y \subset U -> {in Y, forall v, N v \subset X :|: U} ->
  canBuild (Y :|: X) (U :\: Y).
Proof.
move=> built; have [m] := ubnP #|Y|; elim: m Y => // m IH Y lt sub closed.
case: (set_0Vmem Y) => [->|[v vY]]; first by rewrite set0U setD0.
rewrite -(setD1K vY) -setUA [X in U :\: X]setUC -setDDl; apply: buildForget.
- apply: IH => [||u /setD1P[_ /closed] //]; first by rewrite (cardsD1 v) vY in lt.
  exact: subset_trans (subD1set _ _) sub.
- by rewrite in_setD setD11 (subsetP sub).
apply: subset_trans (closed v vY) _; apply/subsetP=> u; rewrite !in_setU (in_setD U).
by case: (u \in Y :\ v).
Qed.

Lemma buildJoin X Y U : canBuild X U -> canBuild Y U -> {in Y, forall v, v \notin X} -> canBuild (X :|: Y) U.
Proof.
move=> built; have room := builtBagIsSmall built.
case: built => l [[nl ol gl el] sl ll El] [r [[nr or gr er] sr lr Er]] apart.
exists (Join l r); split=> /= [||u|]; rewrite ?El ?Er ?setUid ?all_cat ?room ?sl ?mem_cat ?inE ?ll ?lr //.
split=> /= [||u|u]; rewrite ?El ?Er ?setUid ?eqxx ?nl ?mem_cat //.
- by rewrite cat_uniq ol or andbT; apply/hasPn=> u; rewrite lr /= ll; apply: apart.
- by case/orP=> [/gl|/gr]; rewrite ?El ?Er.
by move=> + v uv; rewrite shareBagE => /orP[/el|/er]->; rewrite ?orbT.
Qed.

Lemma buildRoot : canBuild setT set0 -> exists2 t : node G, isNiceDecomposition t & hasBagsUpTo n t.
Proof.
case=> t [[nice once _ edges] /allP small listed empty]; have all v : v \in forgotten t by rewrite listed inE.
by exists t => //; split=> // u v /(edges u (all u))/hasP.
Qed.
End Building.
End NiceDecomposition.
