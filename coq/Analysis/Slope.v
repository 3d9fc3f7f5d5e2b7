(* The derivative of a term in variable 0, node for node as posicert writes it. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Rtrigo_def R_sqrt Rpower Ratan.
From Posicert Require Import Goal Term Analysis Calculus.
Import ListNotations.
Local Open Scope R_scope.

Fixpoint is_fixed (t : term) : bool :=
  match t with
  | Var O | Floor _ | NatPow _ _ => false
  | Var _ | Int _ | Pi => true
  | Neg a | Abs a | Pow a _ | Call _ a => is_fixed a
  | Apply _ a b | RealPow a b => if is_fixed a then is_fixed b else false
  end.

Definition chain (outer inner : term) : term := match inner with Int (Zpos xH) => outer | _ => (outer * inner)%term end.

(* The derivative of a function at [u], and the conditions under which it may not exist. *)
Definition outer_slope (f : function) (u : term) : option (term * list condition) :=
  match f with
  | Sqrt => Some (1 / (2 * Call Sqrt u), [u <= 0])
  | Exp => Some (Call Exp u, [])
  | Log => Some (1 / u, [u <= 0])
  | Sin => Some (Call Cos u, [])
  | Cos => Some (- Call Sin u, [])
  | Atan => Some (1 / (1 + u ^ 2), [])
  | _ => None
  end%term.

Variant slope := Fixed | Varies (d : term) (rough : list condition) | Unknown.

Definition binary_slope (op : operator) (a b : term) (da db : slope) : slope :=
  let pull db := chain (Apply op a b) db in
  match op, da, db with
  | _, Fixed, Fixed => Fixed
  | (Add | Sub), Varies da r, Fixed => Varies da r
  | Add, Fixed, Varies db s => Varies db s
  | Sub, Fixed, Varies db s => Varies (- db) s
  | (Add | Sub), Varies da r, Varies db s => Varies (Apply op da db) (r ++ s)
  | Mul, Varies da r, Fixed => Varies (chain b da) r
  | Mul, Fixed, Varies db s => Varies (chain a db) s
  | Mul, Varies da r, Varies db s => Varies (chain b da + chain a db) (r ++ s)
  | Div, Varies da r, Fixed => Varies (da / b) r
  | Div, Fixed, Varies db s => Varies (- pull db / b) (s ++ [b = 0])
  | Div, Varies da r, Varies db s => Varies ((da - pull db) / b) (r ++ s ++ [b = 0])
  | _, _, _ => Unknown
  end%term.

Fixpoint slope_of_term (t : term) : slope :=
  match t with
  | Var O => Varies 1%term []
  | Neg a => match slope_of_term a with Varies d r => Varies (- d)%term r | other => other end
  | Pow a n => match slope_of_term a with Varies d r => Varies (chain (Int (Z.of_nat n) * a ^ pred n)%term d) r | other => other end
  | Apply op a b => binary_slope op a b (slope_of_term a) (slope_of_term b)
  | Call f a =>
      match slope_of_term a, outer_slope f a with
      | Varies d r, Some (outer, s) => Varies (chain outer d) (r ++ s)
      | Fixed, _ => Fixed
      | _, _ => Unknown
      end
  | _ => if is_fixed t then Fixed else Unknown
  end.

Definition derivative (t : term) : option (term * list condition) :=
  match slope_of_term t with Fixed => Some (0%term, []) | Varies d rough => Some (d, rough) | Unknown => None end.

Section Powers.
Context {power : powers}.
Local Notation real_functions := (analytic power).
Section Point.
Variable x : nat -> R.

(* The point with [y] for variable 0. *)
Definition moved (y : R) (k : nat) : R := match k with O => y | _ => x k end.

Definition graph (t : term) (y : R) : R := worth real_functions (moved y) t.

Definition is_smooth (y : R) : list condition -> Prop := List.Forall (fun c => ~ satisfies real_functions (moved y) c).

Lemma graph_at_point t : graph t (x O) = worth real_functions x t.
Proof. unfold graph. induction t as [[]| | | | | | | | | |]; cbn [worth moved]; congruence. Qed.

Lemma is_fixed_sound t y : is_fixed t = true -> graph t y = worth real_functions x t.
Proof.
  unfold graph. induction t as [[]| |a A|a A|a A n|op a A b B| |f a A|a A b B| |]; cbn [is_fixed worth]; intros H;
    try easy; try (rewrite (A H); reflexivity); apply andb_prop in H; rewrite A, B by apply H; reflexivity.
Qed.

Definition describes (s : slope) (f : R -> R) : Prop :=
  match s with
  | Fixed => exists c, forall y, f y = c
  | Varies d rough => forall y, is_smooth y rough -> has_slope f (graph d y) y
  | Unknown => True
  end.

Lemma chain_sound outer inner y : graph (chain outer inner) y = graph outer y * graph inner y.
Proof. destruct inner as [|[|[]|]| | | | | | | | |]; try reflexivity. symmetry. apply Rmult_1_r. Qed.

Lemma graph_apply op a b y : graph (Apply op a b) y = operate op (graph a y) (graph b y).
Proof. reflexivity. Qed.

Lemma graph_neg a y : graph (Neg a) y = - graph a y.
Proof. reflexivity. Qed.

Lemma fixed_slope f y : describes Fixed f -> has_slope f 0 y.
Proof. intros [c C]. apply (deriv_ext _ _ _ _ _ (deriv_const c y)); auto. Qed.

Lemma binary_slope_sound op a b da db :
  describes da (graph a) -> describes db (graph b) -> describes (binary_slope op a b da db) (graph (Apply op a b)).
Proof.
  intros A B.
  assert (Rule : forall y d e, has_slope (graph a) d y -> has_slope (graph b) e y ->
    match op with
    | Add => has_slope (graph (Apply op a b)) (d + e) y
    | Sub => has_slope (graph (Apply op a b)) (d - e) y
    | Mul => has_slope (graph (Apply op a b)) (d * graph b y + graph a y * e) y
    | Div => is_smooth y [(b = 0)%term] -> has_slope (graph (Apply op a b)) ((d - graph a y / graph b y * e) / graph b y) y
    | _ => True
    end).
  { intros y d e D E. destruct op; trivial; [apply deriv_add | apply deriv_sub | apply (deriv_mul (graph a) (graph b)) | ]; trivial.
    intros S. exact (deriv_div _ _ _ _ _ (Forall_inv S) D E). }
  destruct da as [|d r|], db as [|e s|]; try (destruct op; exact I).
  - destruct A as [u A], B as [v B]. assert (C : describes Fixed (graph (Apply op a b))); [|destruct op; exact C].
    exists (operate op u v). intros y. rewrite graph_apply, A, B. reflexivity.
  - destruct op; try exact I; intros y S; try (apply Forall_app in S; destruct S as [S Z]);
      specialize (Rule y _ _ (fixed_slope _ y A) (B y S)); try specialize (Rule Z); apply (deriv_eq _ _ _ _ Rule);
      rewrite ?graph_apply, ?graph_neg, ?chain_sound, ?graph_apply; cbn [operate]; unfold Rdiv; ring.
  - destruct op; try exact I; intros y S; specialize (Rule y _ _ (A y S) (fixed_slope _ y B));
      try (apply (deriv_eq _ _ _ _ Rule); rewrite ?chain_sound; ring).
    destruct B as [v B]. apply (deriv_ext _ _ _ _ _ (deriv_mul _ _ _ _ _ (A y S) (deriv_const (/ v) y)));
      intros; rewrite graph_apply, B; cbn [operate]; unfold Rdiv; ring.
  - destruct op; try exact I; intros y S; apply Forall_app in S; destruct S as [R S];
      try (apply Forall_app in S; destruct S as [S Z]);
      specialize (Rule y _ _ (A y R) (B y S)); try specialize (Rule Z); apply (deriv_eq _ _ _ _ Rule);
      rewrite !graph_apply, ?chain_sound, ?graph_apply; cbn [operate]; unfold Rdiv; ring.
Qed.

Lemma outer_slope_sound f u d rough y :
  outer_slope f u = Some (d, rough) -> is_smooth y rough -> has_slope (real_function f) (graph d y) (graph u y).
Proof.
  destruct f; intros [= <- <-] S; try apply Forall_inv, Rnot_le_lt in S;
    (eapply deriv_eq; [first [apply deriv_sqrt, S | apply deriv_log, S | apply deriv_exp | apply deriv_sin | apply deriv_cos
                             | apply deriv_atan] | first [reflexivity | symmetry; apply Rmult_1_l]]).
Qed.

Lemma slope_sound t : describes (slope_of_term t) (graph t).
Proof.
  assert (Other : forall u, describes (if is_fixed u then Fixed else Unknown) (graph u)).
  { intros u. destruct (is_fixed u) eqn:U; [eexists; intros y; apply is_fixed_sound, U | exact I]. }
  assert (Outer : forall (g : R -> R) f, describes Fixed f -> describes Fixed (fun y => g (f y))).
  { intros g f [c C]. exists (g c). intros y. f_equal. apply C. }
  induction t as [[|k]|c|a A|a _|a A n|op a A b B| |f a A|a _ b _|a _|a _ b _]; cbn [slope_of_term]; try apply Other.
  - intros y _. apply deriv_id.
  - destruct (slope_of_term a); [exact (Outer Ropp _ A) | intros y S; exact (deriv_neg _ _ _ (A y S)) | exact I].
  - destruct (slope_of_term a); [exact (Outer (fun v => v ^ n) _ A) | intros y S | exact I].
    apply (deriv_eq _ _ _ _ (deriv_pow _ _ n _ (A y S))). rewrite chain_sound, INR_IZR_INZ. reflexivity.
  - apply binary_slope_sound; assumption.
  - destruct (slope_of_term a); [exact (Outer (real_function f) _ A) | | exact I].
    destruct (outer_slope f a) as [[outer s]|] eqn:E; [|exact I]. intros y S. apply Forall_app in S. rewrite chain_sound.
    exact (deriv_comp _ (graph a) _ _ _ (outer_slope_sound _ _ _ _ _ E (proj2 S)) (A y (proj1 S))).
Qed.

Lemma derivative_sound t d rough y : derivative t = Some (d, rough) -> is_smooth y rough -> has_slope (graph t) (graph d y) y.
Proof.
  unfold derivative. generalize (slope_sound t). destruct (slope_of_term t); intros H [= <- <-] S; [apply fixed_slope|]; auto.
Qed.
End Point.
End Powers.
