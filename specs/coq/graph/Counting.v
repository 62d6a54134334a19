(* Counting by codes. Most codes are partial functions from one small set to another. *)
From mathcomp Require Import all_ssreflect.
From BColor Require Import Definitions Programs Colorings.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma leqPower m n e : m <= n -> m ^ e <= n ^ e.
Proof. by case: e => // e; rewrite leq_exp2r. Qed.

(* The number of a thing is the place of its code among all codes. *)
Lemma countByCodes T (U : finType) (code : T -> U) (codes : {set U}) n (P : T -> Prop) (same : T -> T -> Prop) :
  #|codes| <= n -> (forall x, P x -> code x \in codes) -> (forall x y, P x -> P y -> code x = code y -> same x y) ->
  atMost n P same.
Proof.
move=> few coded apart; exists (fun x => index (code x) (enum codes)) => [x Px|x y Px Py].
  by apply: leq_trans few; rewrite cardE index_mem mem_enum coded.
by move/(congr1 (nth (code x) (enum codes))); rewrite !nth_index ?mem_enum ?coded //; apply: apart.
Qed.

Lemma atMostMore T m n (P : T -> Prop) same : atMost m P same -> m <= n -> atMost n P same.
Proof. by case=> number small apart mn; exists number => // x /small/leq_trans; apply. Qed.

Section Maps.
Variables (T U : finType).
Implicit Types (A : {set T}) (values : {set option U}).

Definition mapsOn A values := [set g | g \in pffun_on None A values].

Lemma mapsOnP A values (g : {ffun T -> option U}) :
  reflect (forall x, if x \in A then is_true (g x \in values) else g x = None) (g \in mapsOn A values).
Proof.
rewrite inE; apply: (iffP familyP) => all x; have := all x; rewrite /=; case: ifP => // _; first by move/eqP.
by move->.
Qed.

Lemma cardMapsOn A values : #|mapsOn A values| = #|values| ^ #|A|.
Proof. by rewrite cardsE card_pffun_on. Qed.

Lemma cardOrNone A : #|None |: Some @: A| = #|A| + 1.
Proof. by rewrite cardsU1 (card_imset _ Some_inj) addnC; case: imsetP => // -[]. Qed.

Lemma finfunEq (g h : T -> U) : finfun g = finfun h -> g =1 h.
Proof. by move/ffunP=> same x; have := same x; rewrite !ffunE. Qed.
End Maps.

Lemma coloringIn (G : graph) k (psi : partial G k) (C : {set 'I_k}) : (forall v c, psi v = Some c -> c \in C) ->
  finfun psi \in mapsOn (colored psi) (Some @: C).
Proof.
move=> inC; apply/mapsOnP=> v; rewrite ffunE inE; case vc: (psi v) => [c|] //=.
by rewrite imset_f // (inC v).
Qed.
