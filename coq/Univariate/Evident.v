(* The rule of signs on the goal as written: 1 + (x - 1)^2 * (x - 2)^2 > 0 needs no expansion. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool Rbase Rfunctions.
From Posicert Require Import Certificate Sign Goal Reduce.
Local Open Scope R_scope.

Definition union (a b : signs) : signs := tabulate (fun s => contains a s || contains b s).

Lemma has_union s t v : has s v \/ has t v -> has (union s t) v.
Proof. unfold has, union. rewrite contains_tabulate. apply orb_true_intro. Qed.

Fixpoint expr_signs (var : signs) (e : expr) : signs :=
  match e with
  | Var => var
  | Int c => only (sign_of_Z c)
  | Neg e => signs_neg (expr_signs var e)
  | Abs e => signs_pow (expr_signs var e) 2
  | Pow e n => signs_pow (expr_signs var e) n
  | Apply op a b =>
      match op with
      | Add => signs_add
      | Sub => fun s t => signs_add s (signs_neg t)
      | Mul | Div => signs_mul
      | Min | Max => union
      end (expr_signs var a) (expr_signs var b)
  end.

Lemma sign_of_inv v : sign_of (/ v) = sign_of v.
Proof.
  apply sign_of_eq. generalize (sign_of_sound v).
  destruct (sign_of v); [apply Rinv_lt_0_compat | intros ->; apply Rinv_0 | apply Rinv_0_lt_compat].
Qed.

Lemma sign_of_abs v : sign_of (Rabs v) = sign_of (v ^ 2).
Proof.
  simpl. rewrite Rmult_1_r, sign_of_mul. destruct (sign_of v) eqn:S; generalize (sign_of_sound v); rewrite S; intros V.
  - rewrite (Rabs_left _ V), sign_of_opp, S. reflexivity.
  - rewrite (Rabs_right _ (or_intror V)). exact S.
  - rewrite (Rabs_right _ (or_introl V)). exact S.
Qed.

Lemma expr_signs_sound var x e : has var x -> has (expr_signs var e) (denote x e).
Proof.
  intros X. induction e as [|c|e E|e E|e E n|[] a A b B]; cbn [expr_signs denote].
  - exact X.
  - apply has_only, sign_of_IZR.
  - apply has_neg, E.
  - unfold has. rewrite sign_of_abs. apply has_pow, E.
  - apply has_pow, E.
  - apply (has_add _ _ _ _ A), B.
  - apply (has_add _ _ _ _ A), has_neg, B.
  - apply (has_mul _ _ _ _ A), B.
  - apply (has_mul _ _ _ _ A). unfold has. rewrite sign_of_inv. exact B.
  - apply has_union, Rmin_case; auto.
  - apply has_union, Rmax_case; auto.
Qed.

(* x >= 0 if the lower bound is, and x <= 0 if the upper bound is. *)
Definition variable_signs (i : interval) : signs :=
  Signs match fst i with Some (n, _) => (n <? 0)%Z | None => true end true
        match snd i with Some (n, _) => (0 <? n)%Z | None => true end.

Lemma variable_signs_sound i x : inside i x -> has (variable_signs i) x.
Proof.
  unfold inside, has, variable_signs. intros [Lo Hi]. generalize (sign_of_sound x).
  destruct (sign_of x); simpl; intros X; [destruct (fst i) as [[n d]|] | | destruct (snd i) as [[n d]|]];
    trivial; apply Z.ltb_lt, lt_IZR; rewrite <- (Rmult_0_r (IZR (Zpos d)));
    [apply (Rle_lt_trans _ _ _ Lo) | refine (Rlt_le_trans _ _ _ _ Hi)];
    apply (Rmult_lt_compat_l _ _ _ (IZR_positive d) X).
Qed.

Definition check_evident (g : goal) (_ : unit) : bool :=
  let var := variable_signs (closure (hypothesis (domain g))) in
  is_universal g &&
  is_true_by (fun '(Compare r a b) => settles (expr_signs var (Apply Sub a b)) (relation_signs r)) (body g).

Lemma check_evident_sound g u : check_evident g u = true -> statement g.
Proof.
  intros H. apply andb_prop in H. destruct H as [U H]. apply (universal_sound g U). intros x D.
  revert H. apply is_true_by_sound. intros [r a b] t. apply settles_sound.
  apply (expr_signs_sound _ x (Apply Sub a b)), variable_signs_sound, closure_sound, hypothesis_sound, D.
Qed.

Ltac by_evident extent := run_checker check_evident check_evident_sound extent tt.
