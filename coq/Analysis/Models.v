(* The leaf of models: each subterm gets a model on one piece, and a cover shows that a fact fails there. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Certificate Sign Goal Poly Reduce Cover Term Rules Sparse Bounds Model.
Import ListNotations.
Local Open Scope R_scope.

(* 2^e times a polynomial in t. Nothing is assumed of it. *)
Variant fit := Fit (coeffs : list Z) (e : Z).

Definition of_fit (f : fit) : model := let (coeffs, e) := f in exact (fold_right push [] coeffs) e.

Definition middle (m : model) (t : R) : R := two (exponent m) * eval (center m) t.

Lemma of_fit_sound t f : encloses t (of_fit f) (middle (of_fit f) t).
Proof. destruct f. apply exact_sound. reflexivity. Qed.

(* The latest entry comes first. *)
Definition table := list (term * model).

Fixpoint entry (known : table) (u : term) : option model :=
  match known with [] => None | (s, m) :: known => if same_term s u then Some m else entry known u end.

Fixpoint model_of (precision : Z) (known : table) (u : term) : option model :=
  match entry known u, u with
  | Some m, _ => Some m
  | _, Int c => Some (of_integer precision c)
  | _, Neg a => let? a := model_of precision known a in Some (minus a)
  | _, Abs a => let? a := model_of precision known a in Some (absolute a)
  | _, Pow a n => let? a := model_of precision known a in Some (to_power precision a n)
  | _, Apply op a b =>
      let? a := model_of precision known a in
      match op, match op with Div => entry known (1 / b)%term | _ => None end with
      | Div, Some inverse => Some (multiply precision a inverse)
      | _, _ =>
          let? b := model_of precision known b in
          match op with
          | Add => Some (sum precision a b)
          | Sub => Some (difference precision a b)
          | Mul => Some (multiply precision a b)
          | Div => let? inverse := invert precision b (guess_inverse precision b) in Some (multiply precision a inverse)
          | Min | Max => None
          end
      end
  | _, _ => None
  end.

(* The values of t at which the piece is within the range that the facts start with. None may be beyond 1 in size. *)
Definition reach (piece : fit) (facts : context) : option interval :=
  match piece, ends 0 facts with
  | Fit [c; Zpos r] e, Some (lo, hi) =>
      let unit := Int (Z.shiftl 1 (Z.abs e)) in
      let place v := rational (((if (e <? 0)%Z then v * unit else v / unit) - Int c) / Int (Zpos r))%term in
      let? (a, d) := place lo in
      let? (b, k) := place hi in
      if ((Zneg d <=? a) && (b <=? Zpos k))%Z then Some (Some (a, d), Some (b, k)) else None
  | _, _ => None
  end.

Definition start (piece : option fit) (facts : context) : option (interval * table) :=
  match piece with
  | Some piece => let? i := reach piece facts in Some (i, [(Var 0, of_fit piece)])
  | None => Some ((Some (0%Z, xH), Some (0%Z, xH)), [])
  end.

Definition fails (precision : Z) (known : table) (i : interval) (fact : condition) (covers : list cover) : bool :=
  let is_positive m c := check_cover (lower m) i c in
  match fact, covers with
  | Compare Ne _ _, _ => false
  | Compare _ a b, [c] =>
      match model_of precision known a, model_of precision known b with
      | Some a, Some b => is_positive (difference precision a b) c
      | _, _ => false
      end
  | Compare _ a (Abs b), [c; d] =>
      match model_of precision known a, model_of precision known b with
      | Some a, Some b => is_positive (difference precision a b) c && is_positive (sum precision a b) d
      | _, _ => false
      end
  | _, _ => false
  end.

Section Tables.
Context {F : functions}.

Definition valid (x : nat -> R) (t : place) : table -> Prop :=
  List.Forall (fun e => encloses t (snd e) (worth F x (fst e))).

Lemma entry_sound x t known u m : valid x t known -> entry known u = Some m -> encloses t m (worth F x u).
Proof.
  induction 1 as [|[s n] known E _ IH]; simpl; [discriminate|]. destruct (same_term s u) eqn:S; [|exact IH].
  intros [= <-]. rewrite <- (same_term_sound _ _ S). exact E.
Qed.

Lemma model_of_sound x t precision known :
  valid x t known -> forall u m, model_of precision known u = Some m -> encloses t m (worth F x u).
Proof.
  intros V u. induction u as [k|c|a A|a A|a A n|op a A b B| | | | |]; intros m; cbn [model_of];
    (destruct (entry known _) eqn:E at 1; [intros [= <-]; exact (entry_sound _ _ _ _ _ V E) | clear E]); try discriminate.
  - intros [= <-]. apply of_integer_sound.
  - destruct (model_of _ _ a); intros [= <-]. apply minus_sound. auto.
  - destruct (model_of _ _ a); intros [= <-]. apply absolute_sound. auto.
  - destruct (model_of _ _ a); intros [= <-]. apply to_power_sound. auto.
  - destruct (model_of _ _ a) as [p|]; [specialize (A _ eq_refl) | discriminate].
    assert (Quotient : forall i, encloses t i (1 / worth F x b) ->
                                 encloses t (multiply precision p i) (worth F x a / worth F x b)).
    { unfold Rdiv. rewrite Rmult_1_l. intros i. apply multiply_sound, A. }
    destruct op; try (destruct (entry known _) eqn:E; [intros [= <-]; exact (Quotient _ (entry_sound _ _ _ _ _ V E))|]);
      (destruct (model_of _ _ b) as [q|]; [specialize (B _ eq_refl) | discriminate]); try discriminate.
    + intros [= <-]. apply sum_sound; assumption.
    + intros [= <-]. apply difference_sound; assumption.
    + intros [= <-]. apply multiply_sound; assumption.
    + destruct (guess_inverse_sound precision t q) as [g G], (invert _ _ _) eqn:I; intros [= <-].
      exact (Quotient _ (invert_sound _ _ _ _ _ _ _ B G I)).
Qed.

(* A step makes new entries from the model of its argument. It comes with its soundness, as a rule does. *)
Record model_step := ModelStep {
  argument : term;
  new_entries : Z -> model -> option table;
  step_sound : forall x t precision m new,
    encloses t m (worth F x argument) -> new_entries precision m = Some new -> valid x t new }.

Lemma single_sound (u v : term) (f : Z -> model -> option model) :
  (forall x t precision m n, encloses t m (worth F x u) -> f precision m = Some n -> encloses t n (worth F x v)) ->
  forall x t precision m new,
  encloses t m (worth F x u) -> (let? n := f precision m in Some [(v, n)]) = Some new -> valid x t new.
Proof. intros H x t precision m new M. destruct (f precision m) eqn:E; intros [= <-]. repeat constructor. exact (H _ _ _ _ _ M E). Qed.

(* The step that enters [v], given the model of [u]. *)
Definition single u v f sound := ModelStep u _ (single_sound u v f sound).

Lemma share_sound u x t (_ : Z) m n : encloses t m (worth F x u) -> Some m = Some n -> encloses t n (worth F x u).
Proof. congruence. Qed.

Definition Share (u : term) := single u u _ (share_sound u).

Definition Inverse (u : term) (f : fit) :=
  single u (1 / u)%term (fun precision m => invert precision m (of_fit f))
    (fun x t precision m n M => invert_sound precision t m _ n _ _ M (of_fit_sound t f)).

Fixpoint enter (precision : Z) (steps : list model_step) (known : table) : option table :=
  match steps with
  | [] => Some known
  | s :: steps =>
      let? m := model_of precision known (argument s) in
      let? new := new_entries s precision m in
      enter precision steps (new ++ known)
  end.

Lemma enter_sound x t precision steps : forall known last,
  valid x t known -> enter precision steps known = Some last -> valid x t last.
Proof.
  induction steps as [|s steps IH]; intros known last V; simpl; [congruence|].
  destruct (model_of _ _ _) eqn:M; [|discriminate]. destruct (new_entries _ _ _) eqn:N; [|discriminate].
  apply IH, Forall_app. exact (conj (step_sound _ _ _ _ _ _ (model_of_sound _ _ _ _ V _ _ M) N) V).
Qed.

Lemma reach_sound x piece facts i : all_hold F x facts -> reach piece facts = Some i ->
  exists t : place, inside i t /\ encloses t (of_fit piece) (x O).
Proof.
  intros A. destruct piece as [[|c [|[|r|r] []]] e]; try discriminate. unfold reach.
  destruct (ends 0 facts) as [[lo hi]|] eqn:E; [|discriminate]. apply (ends_sound _ _ _ _ _ _ A) in E.
  set (at_value v := (v * two (- e) - IZR c) / IZR (Zpos r)).
  assert (P : forall v n d, rational (((if (e <? 0)%Z then v * Int (Z.shiftl 1 (Z.abs e)) else v / Int (Z.shiftl 1 (Z.abs e)))
      - Int c) / Int (Zpos r))%term = Some (n, d) -> IZR n = IZR (Zpos d) * at_value (worth F x v)).
  { intros v n d H. rewrite (rational_sound F x _ _ _ H). clear H. unfold at_value. cbn [worth operate]. do 3 f_equal.
    destruct e; cbn [Z.ltb Z.compare worth operate Z.abs Z.opp]; rewrite ?two_shiftl; try reflexivity.
    rewrite two_0. simpl. lra. }
  destruct (rational _) as [[a d]|] eqn:Lo; [apply P in Lo | discriminate].
  destruct (rational _) as [[b k]|] eqn:Hi; [apply P in Hi | discriminate]. clear P.
  destruct (_ && _) eqn:U; intros [= <-]. apply andb_prop in U. destruct U as [L H].
  apply Z.leb_le, IZR_le in L, H. rewrite <- Pos2Z.opp_pos, opp_IZR in L.
  assert (M : forall n v w, v <= w -> IZR (Zpos n) * at_value v <= IZR (Zpos n) * at_value w).
  { intros n v w V. apply Rmult_le_compat_l, Rmult_le_compat_r, Rplus_le_compat_r, Rmult_le_compat_r, V; left;
      auto using Rinv_0_lt_compat, IZR_positive, two_positive. }
  assert (Ml := M d _ _ (proj1 E)). assert (Mh := M k _ _ (proj2 E)). rewrite <- Lo in Ml. rewrite <- Hi in Mh.
  assert (T : Rabs (at_value (x O)) <= 1).
  { apply within_abs. split; [apply (Rmult_le_reg_l _ _ _ (IZR_positive d)) | apply (Rmult_le_reg_l _ _ _ (IZR_positive k))]; lra. }
  exists (Place _ T). split; [exact (conj Ml Mh)|]. apply exact_sound. cbn [fold_right coordinate]. rewrite !eval_push.
  rewrite <- (Rmult_1_r (x O)), <- (two_opp e) at 1. unfold at_value. simpl. field. apply Rgt_not_eq, IZR_positive.
Qed.

Lemma start_sound x piece facts i known : all_hold F x facts -> start piece facts = Some (i, known) ->
  exists t : place, inside i t /\ valid x t known.
Proof.
  intros A. destruct piece as [piece|]; cbn [start].
  - destruct (reach piece facts) eqn:E; intros [= <- <-]. destruct (reach_sound _ _ _ _ A E) as (t & I & X).
    exists t. split; [exact I | constructor; [exact X | constructor]].
  - intros [= <- <-]. assert (T : Rabs 0 <= 1) by (apply within_abs; lra).
    exists (Place _ T). split; [split; simpl; lra | constructor].
Qed.

Lemma fails_sound x (t : place) precision known i fact covers :
  inside i t -> valid x t known -> satisfies F x fact -> fails precision known i fact covers <> true.
Proof.
  intros I V. assert (M := model_of_sound _ _ precision _ V).
  assert (P : forall m v c, encloses t m v -> check_cover (lower m) i c = true -> 0 < v).
  { intros m v c E C. exact (lower_sound _ _ _ E (check_cover_sound _ _ _ _ C I)). }
  destruct fact as [o a b| |]; try discriminate. intros S H.
  assert (K : worth F x a <= worth F x b /\ fails precision known i (Compare Le a b) covers = true).
  { destruct o; try discriminate H; (split; [simpl in S; lra | exact H]). }
  clear S H. destruct K as [S H]. unfold fails in H.
  destruct covers as [|c [|d []]]; [destruct b; discriminate | | | destruct b; discriminate].
  - assert (K : match model_of precision known a, model_of precision known b with
                | Some a, Some b => check_cover (lower (difference precision a b)) i c | _, _ => false end = true)
      by (destruct b; exact H).
    clear H. generalize (M a) (M b). destruct (model_of _ _ a), (model_of _ _ b); try discriminate. intros A B.
    apply (P _ _ _ (difference_sound _ _ _ _ _ _ (A _ eq_refl) (B _ eq_refl))) in K. lra.
  - destruct b; try discriminate. generalize (M a) (M b). destruct (model_of _ _ a), (model_of _ _ b); try discriminate.
    intros A B. apply andb_prop in H. destruct H as [C D].
    apply (P _ _ _ (difference_sound _ _ _ _ _ _ (A _ eq_refl) (B _ eq_refl))) in C.
    apply (P _ _ _ (sum_sound _ _ _ _ _ _ (A _ eq_refl) (B _ eq_refl))) in D.
    simpl in S. unfold Rabs in S. destruct (Rcase_abs _); lra.
Qed.

Definition models piece precision steps fact covers (facts : context) : bool :=
  match start piece facts, nth_error facts fact with
  | Some (i, known), Some fact =>
      match enter precision steps known with Some known => fails precision known i fact covers | None => false end
  | _, _ => false
  end.

Lemma models_sound piece precision steps fact covers x facts :
  all_hold F x facts -> models piece precision steps fact covers facts <> true.
Proof.
  intros A. unfold models. destruct (start piece facts) as [[i known]|] eqn:S; [|discriminate].
  destruct (nth_error facts fact) eqn:N; [|discriminate]. destruct (enter _ _ _) as [last|] eqn:E; [|discriminate].
  destruct (start_sound _ _ _ _ _ A S) as (t & I & V).
  exact (fails_sound _ _ _ _ _ _ _ I (enter_sound _ _ _ _ _ _ V E) (fact_sound _ _ _ _ A N)).
Qed.

Definition Models piece precision steps fact covers : rule F := leaf _ (models_sound piece precision steps fact covers).
End Tables.

Arguments model_step : clear implicits.

(* Proofs use these too, so an import of this part must bring them back if a theorem has hidden them. *)
Local Set Warnings "-notation-for-abbreviation".
Notation Some := Datatypes.Some (only parsing).
Notation None := Datatypes.None (only parsing).
