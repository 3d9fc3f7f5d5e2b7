(* Reduces a formula to a Boolean combination of polynomial sign conditions. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Lra.
From Posicert Require Import Certificate Sign Goal Poly Fraction.
Import ListNotations.
Local Open Scope R_scope.

Definition kleene_and (a b : option bool) : option bool :=
  match a, b with Some false, _ | _, Some false => Some false | Some true, _ => b | None, _ => None end.

(* The truth value in Kleene's logic, where [None] is unknown. *)
Fixpoint truth {A} (atom : A -> option bool) (p : prop A) : option bool :=
  let not := option_map negb in
  match p with
  | Truth => Some true
  | Atom a => atom a
  | Not p => not (truth atom p)
  | And p q => kleene_and (truth atom p) (truth atom q)
  | Or p q => not (kleene_and (not (truth atom p)) (not (truth atom q)))
  | Implies p q => not (kleene_and (truth atom p) (not (truth atom q)))
  | Iff p q => match truth atom p with Some a => option_map (eqb a) (truth atom q) | None => None end
  end.

Definition is_true_by {A} (atom : A -> option bool) (p : prop A) : bool :=
  match truth atom p with Some b => b | None => false end.

Lemma is_true_by_sound {A} (atom : A -> option bool) (exact : A -> bool) p :
  (forall a b, atom a = Some b -> exact a = b) -> is_true_by atom p = true -> value exact p = true.
Proof.
  intros H. pose (agrees (t : option bool) b := match t with Some c => b = c | None => True end).
  assert (N : forall t b, agrees t b -> agrees (option_map negb t) (negb b)) by (intros [c|] b; simpl; congruence).
  assert (C : forall s a t b, agrees s a -> agrees t b -> agrees (kleene_and s t) (a && b)).
  { intros [[]|] a [[]|] b; simpl; intros; subst; trivial using andb_false_r. }
  assert (T : agrees (truth atom p) (value exact p)).
  { induction p as [|a|p P|p P q Q|p P q Q|p P q Q|p P q Q]; simpl; auto.
    - specialize (H a). destruct (atom a); simpl; auto.
    - generalize (N _ _ (C _ _ _ _ (N _ _ P) (N _ _ Q))). destruct (value exact p), (value exact q); trivial.
    - generalize (N _ _ (C _ _ _ _ P (N _ _ Q))). destruct (value exact p), (value exact q); trivial.
    - destruct (truth atom p), (truth atom q); simpl in *; subst; trivial. }
  unfold is_true_by. destruct (truth atom p); [intros <-; exact T | discriminate].
Qed.

(* The same connectives, with [f] called on each atom from left to right. *)
Fixpoint traverse {S A B} (f : A -> S -> B * S) (p : prop A) : S -> prop B * S :=
  let both op p q := bind (traverse f p) (fun p => bind (traverse f q) (fun q => pair (op p q))) in
  match p with
  | Truth => pair Truth
  | Atom a => bind (f a) (fun b => pair (Atom b))
  | Not p => bind (traverse f p) (fun p => pair (Not p))
  | And p q => both And p q
  | Or p q => both Or p q
  | Implies p q => both Implies p q
  | Iff p q => both Iff p q
  end.

Lemma traverse_sound {S A B} valid (f : A -> S -> B * S) before after p :
  (forall a, yields valid (f a) (fun b => after b = before a)) ->
  yields valid (traverse f p) (fun q => value after q = value before p).
Proof.
  intros F. induction p as [|a|p P|p P q Q|p P q Q|p P q Q|p P q Q]; simpl;
    [ | apply (yields_bind (F a)) | apply (yields_bind P) .. ]; intros;
    try (apply (yields_bind Q); intros); apply yields_pair; simpl; repeat intros ->; trivial.
Qed.

Definition comparisons (var : fraction) : formula -> splits -> prop atom * splits :=
  traverse (fun '(Compare r a b) =>
    bind (expand var (Apply Sub a b)) (fun f => pair (Condition (numer f) (scale f) (relation_signs r)))).

Lemma comparisons_sound x var y f : represents x var y ->
  yields (assumed x) (comparisons var f) (fun p => value (test x) p = value (compare y) f).
Proof.
  intros Y. apply traverse_sound. intros [r a b]. apply (yields_bind (expand_sound _ _ _ _ Y)).
  intros g. apply yields_pair. intros G. exact (f_equal _ (represents_sign _ _ _ G)).
Qed.

(* The conditions of one case, and the formula as it is under them. *)
Definition case (var : fraction) (f : formula) (answers : list sign) : prop atom :=
  let '(p, (_, conditions)) := comparisons var f (answers, []) in
  fold_left (fun p c => And (Atom c) p) conditions p.

Lemma case_sound x var y f answers :
  represents x var y -> value (test x) (case var f answers) = true -> value (compare y) f = true.
Proof.
  intros Y. generalize (comparisons_sound x var y f Y (answers, [])). unfold case, assumed.
  destruct (comparisons _ _ _) as (p & rest & conditions). simpl. intros H V.
  assert (K : forallb (test x) conditions = true /\ value (test x) p = true).
  { clear H. revert p V. induction conditions as [|c l IH]; simpl; intros p V; [auto|].
    destruct (IH _ V) as [-> K]. apply andb_prop in K. destruct K as [-> K]. auto. }
  destruct K as [K <-]. symmetry. apply H, K.
Qed.

(* What follows from a formula that needs no case split. *)
Definition hypothesis (f : formula) : prop atom :=
  match comparisons variable f ([], []) with (p, (_, [])) => p | _ => Truth end.

Lemma hypothesis_sound x f : value (compare x) f = true -> value (test x) (hypothesis f) = true.
Proof.
  generalize (comparisons_sound x _ x f (variable_sound x) ([], [])). unfold hypothesis.
  destruct (comparisons _ _ _) as (p & rest & []); [intros H <-; apply H|]; reflexivity.
Qed.

(* The conjuncts of "[p] has the truth value [b]", in front of [rest]. *)
Fixpoint gather (p : prop atom) (b : bool) (rest : list atom) : list atom :=
  match p, b with
  | Atom a, true => a :: rest
  | Atom (Condition n s set), false => Condition n s (complement set) :: rest
  | Not p, _ => gather p (negb b) rest
  | And p q, true | Or p q, false => gather p b (gather q b rest)
  | Implies p q, false => gather p true (gather q false rest)
  | _, _ => rest
  end.

Lemma gather_sound x p rest :
  forallb (test x) rest = true -> forallb (test x) (gather p (value (test x) p) rest) = true.
Proof.
  revert rest. induction p as [|a|p P|p P q Q|p P q Q|p P q Q|p P q Q]; simpl; intros rest H;
    [trivial | | rewrite negb_involutive; auto | destruct (value _ p), (value _ q); simpl; auto ..].
  destruct (test x a) eqn:T; [destruct a; simpl; rewrite T; exact H|].
  destruct a as [n s set]. apply andb_true_intro. split; [|exact H].
  etransitivity; [apply contains_tabulate | exact (f_equal negb T)].
Qed.

Lemma conjuncts_sound x p : value (test x) p = true -> forallb (test x) (gather p true []) = true.
Proof. intros H. rewrite <- H at 1. apply gather_sound. reflexivity. Qed.

(* A closed interval. An end (n, d) is n/d, and [None] is infinite. *)
Definition interval := (option (Z * positive) * option (Z * positive))%type.

Definition inside (i : interval) (x : R) : Prop :=
  match fst i with Some (n, d) => IZR n <= IZR (Zpos d) * x | None => True end /\
  match snd i with Some (n, d) => IZR (Zpos d) * x <= IZR n | None => True end.

Definition below (i : interval) (n d : Z) : interval := (fst i, Some (n, Z.to_pos d)).
Definition above (i : interval) (n d : Z) : interval := (Some (n, Z.to_pos d), snd i).

Lemma cut_sound i n d x : inside i x -> inside (below i n d) x \/ inside (above i n d) x.
Proof.
  intros [L H]. destruct (Rle_or_lt (IZR (Zpos (Z.to_pos d)) * x) (IZR n)) as [C|C];
    [left | right; apply Rlt_le in C]; split; assumption.
Qed.

Definition narrow (a : atom) (i : interval) : interval :=
  match a with
  | Condition [n; Zneg d] _ (Signs _ _ false) => (Some (n, d), snd i)
  | Condition [n; Zpos d] _ (Signs _ _ false) => (fst i, Some (Z.opp n, d))
  | _ => i
  end.

(* The domain with its finite ends included. *)
Definition closure (bounds : prop atom) : interval := fold_right narrow (None, None) (gather bounds true []).

Lemma closure_sound bounds x : value (test x) bounds = true -> inside (closure bounds) x.
Proof.
  intros H. apply conjuncts_sound in H. unfold closure.
  induction (gather bounds true []) as [|a l IH]; [repeat split|].
  apply andb_prop in H. destruct H as [A L]. specialize (IH L). simpl.
  destruct a as [[|n [|[|d|d] []]] s [negative zero []]]; try exact IH; split; try apply IH;
    unfold test in A; cbn [atom_numer atom_signs] in A; set (v := eval _ _) in A;
    (assert (V : v <= 0) by (apply has_non_positive; unfold has; destruct (sign_of v); trivial));
    unfold v in V; simpl in *; [rewrite opp_IZR | rewrite <- Pos2Z.opp_pos, opp_IZR in V]; lra.
Qed.
