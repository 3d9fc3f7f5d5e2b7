(* Expands an expression to a quotient of polynomials, given a sign for each of its case splits.
   Covers round these numerators, so no step may cancel a common factor. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions.
From Posicert Require Import Certificate Sign Goal Poly.
Import ListNotations.
Local Open Scope R_scope.

Record fraction := Fraction { numer : poly; scale : positive; denom : poly }.

Definition represents (x : R) (f : fraction) (v : R) : Prop :=
  0 < eval (denom f) x /\ eval (numer f) x = IZR (Zpos (scale f)) * eval (denom f) x * v.

Lemma represents_sign x f v : represents x f v -> sign_of (eval (numer f) x) = sign_of v.
Proof. intros [D ->]. apply sign_of_scaled, Rmult_lt_0_compat, D. apply IZR_positive. Qed.

Definition polynomial (p : poly) (s : positive) := Fraction p s (constant 1).

Lemma polynomial_sound x p s v : eval p x = IZR (Zpos s) * v -> represents x (polynomial p s) v.
Proof.
  intros H. unfold represents, polynomial, numer, scale, denom. rewrite eval_constant, Rmult_1_r.
  exact (conj Rlt_0_1 H).
Qed.

Definition variable := polynomial [0; 1]%Z 1.

Lemma variable_sound x : represents x variable x.
Proof. apply polynomial_sound. simpl. ring. Qed.

Definition integer (c : Z) := polynomial (constant c) 1.

Lemma integer_sound x c : represents x (integer c) (IZR c).
Proof. apply polynomial_sound. rewrite eval_constant. symmetry. apply Rmult_1_l. Qed.

Definition fraction_neg (f : fraction) := Fraction (neg (numer f)) (scale f) (denom f).

Lemma neg_sound x f v : represents x f v -> represents x (fraction_neg f) (- v).
Proof.
  intros [D N]. split; [exact D|]. cbn [fraction_neg numer scale denom].
  rewrite eval_neg, N. apply Ropp_mult_distr_r.
Qed.

(* p/(s d) + q/(t d), over the least common multiple of s and t. *)
Definition add_over (d p : poly) (s : positive) (q : poly) (t : positive) : fraction :=
  let '(_, (s', t')) := Pos.ggcd s t in
  Fraction (add (scaled (Zpos t') p) (scaled (Zpos s') q)) (pos_times t' s) d.

Lemma add_over_sound x d p s q t u v :
  represents x (Fraction p s d) u -> eval q x = IZR (Zpos t) * eval d x * v ->
  represents x (add_over d p s q t) (u + v).
Proof.
  intros [D P] Q. unfold add_over. generalize (Pos.ggcd_correct_divisors s t).
  destruct (Pos.ggcd s t) as (g & s' & t'). intros [-> ->]. split; [exact D|].
  cbn [numer scale denom] in *.
  rewrite eval_add, !eval_scaled, P, Q, pos_times_IZR, !Pos2Z.inj_mul, !mult_IZR. ring.
Qed.

Definition fraction_add (a b : fraction) : fraction :=
  let (p, s, d) := a in
  let (q, t, e) := b in
  if same d e then add_over d p s q t else add_over (mul d e) (mul p e) s (mul q d) t.

Lemma add_sound x a b u v : represents x a u -> represents x b v -> represents x (fraction_add a b) (u + v).
Proof.
  destruct a as [p s d], b as [q t e]. intros [D P] [E Q]. simpl in *. destruct (same d e) eqn:S.
  - apply same_sound in S. subst e. apply add_over_sound; [split|]; assumption.
  - apply add_over_sound; [split|]; simpl; rewrite !eval_mul, ?P, ?Q;
      [apply Rmult_lt_0_compat; assumption | ring ..].
Qed.

Definition fraction_sub (a b : fraction) := fraction_add a (fraction_neg b).

Lemma sub_sound x a b u v : represents x a u -> represents x b v -> represents x (fraction_sub a b) (u - v).
Proof. intros A B. apply add_sound, neg_sound; assumption. Qed.

Definition fraction_mul (a b : fraction) :=
  Fraction (mul (numer a) (numer b)) (pos_times (scale a) (scale b)) (mul (denom a) (denom b)).

Lemma mul_sound x a b u v : represents x a u -> represents x b v -> represents x (fraction_mul a b) (u * v).
Proof.
  intros [D P] [E Q]. split; simpl; rewrite !eval_mul; [apply Rmult_lt_0_compat; assumption|].
  rewrite P, Q, pos_times_IZR. ring.
Qed.

Fixpoint fraction_pow (f : fraction) (n : nat) : fraction :=
  match n with O => integer 1 | S n => fraction_mul f (fraction_pow f n) end.

Lemma pow_sound x f v n : represents x f v -> represents x (fraction_pow f n) (v ^ n).
Proof. intros F. induction n as [|n IH]; [apply integer_sound | apply mul_sound; assumption]. Qed.

Definition inverse_of_positive (f : fraction) : fraction :=
  let top := scaled (Zpos (scale f)) (denom f) in
  match numer f with [Zpos c] => polynomial top c | size => Fraction top 1 size end.

Lemma inverse_of_positive_sound x f v : represents x f v -> 0 < v -> represents x (inverse_of_positive f) (/ v).
Proof.
  intros F V. unfold inverse_of_positive. set (top := scaled _ _).
  assert (T : eval top x = eval (numer f) x * / v).
  { unfold top. rewrite eval_scaled, (proj2 F), Rmult_assoc, Rinv_r, Rmult_1_r; [reflexivity | apply Rgt_not_eq, V]. }
  assert (G : represents x (Fraction top 1 (numer f)) (/ v)).
  { split; simpl; [|rewrite Rmult_1_l; exact T]. generalize (sign_of_sound (eval (numer f) x)).
    rewrite (represents_sign _ _ _ F), (sign_of_eq Positive v V). trivial. }
  destruct (numer f) as [|[|c|c] []]; try exact G.
  apply polynomial_sound. rewrite T. f_equal. exact (eval_constant (Zpos c) x).
Qed.

Definition inverse (f : fraction) (s : sign) : fraction :=
  match s with
  | Negative => fraction_neg (inverse_of_positive (fraction_neg f))
  | Zero => integer 0
  | Positive => inverse_of_positive f
  end.

Lemma inverse_sound x f v s : represents x f v -> has (only s) v -> represents x (inverse f s) (/ v).
Proof.
  intros F. unfold has. generalize (sign_of_sound v).
  destruct s, (sign_of v); try discriminate; simpl; intros V _.
  - rewrite <- (Ropp_involutive v), Rinv_opp.
    apply neg_sound, inverse_of_positive_sound, Ropp_0_gt_lt_contravar, V. apply neg_sound, F.
  - rewrite V, Rinv_0. apply integer_sound.
  - apply inverse_of_positive_sound; assumption.
Qed.

(* Computations that thread a state. If the last state is [valid], so was the first, and the result is good. *)
Definition bind {S A B} (m : S -> A * S) (k : A -> S -> B * S) (s : S) : B * S := let (a, s) := m s in k a s.

Definition yields {S A} (valid : S -> Prop) (m : S -> A * S) (good : A -> Prop) : Prop :=
  forall s, valid (snd (m s)) -> valid s /\ good (fst (m s)).

Lemma yields_pair {S A} valid (a : A) (good : A -> Prop) : good a -> @yields S A valid (pair a) good.
Proof. intros G s V. exact (conj V G). Qed.

Lemma yields_bind {S A B} {valid m} {P : A -> Prop} : @yields S A valid m P ->
  forall k (Q : B -> Prop), (forall a, yields valid (k a) (fun b => P a -> Q b)) -> yields valid (bind m k) Q.
Proof.
  intros M k Q K s. unfold bind. specialize (M s). destruct (m s) as [a t]. intros V.
  destruct (K a t V) as [T G]. destruct (M T). auto.
Qed.

(* The condition that [atom_numer / atom_scale] has one of the signs. *)
Record atom := Condition { atom_numer : poly; atom_scale : positive; atom_signs : signs }.

Definition test (x : R) (a : atom) : bool := contains (atom_signs a) (sign_of (eval (atom_numer a) x)).

(* The answers that are left, and the conditions so far, latest first. *)
Definition splits := (list sign * list atom)%type.

Definition assumed (x : R) (s : splits) : Prop := forallb (test x) (snd s) = true.

(* [assumes] gives the signs that each answer stands for. *)
Definition split (assumes : sign -> signs) (f : fraction) (s : splits) : sign * splits :=
  match constant_sign (numer f) with
  | Some answer => (answer, s)
  | None =>
      let answer := hd Zero (fst s) in
      (answer, (tl (fst s), Condition (numer f) (scale f) (assumes answer) :: snd s))
  end.

Lemma split_sound x assumes f v : (forall s, contains (assumes s) s = true) ->
  yields (assumed x) (split assumes f) (fun s => represents x f v -> has (assumes s) v).
Proof.
  intros A s. unfold split, has. destruct (constant_sign (numer f)) eqn:C; intros V.
  - split; [exact V|]. intros F. rewrite <- (represents_sign _ _ _ F), (constant_sign_sound _ _ x C). apply A.
  - apply andb_prop in V. split; [apply V|]. intros F. rewrite <- (represents_sign _ _ _ F). apply V.
Qed.

Definition side (s : sign) : signs := match s with Negative => non_positive | _ => non_negative end.

(* The first of two results if [f] is at most zero, the second if it is at least zero. *)
Definition choose (f low high : fraction) :=
  bind (split side f) (fun s => pair match s with Negative => low | _ => high end).

Lemma choose_sound x f low high v (good : fraction -> Prop) (premise : Prop) :
  (premise -> represents x f v /\ (v <= 0 -> good low) /\ (v >= 0 -> good high)) ->
  yields (assumed x) (choose f low high) (fun r => premise -> good r).
Proof.
  intros H. eapply yields_bind; [apply (split_sound x side f v); intros []; reflexivity|].
  intros s. apply yields_pair. intros S P. destruct (H P) as (F & Low & High).
  generalize (S F) (sign_of_sound v). unfold has, Rle, Rge, Rgt in *. clear - Low High.
  destruct s, (sign_of v); try discriminate; auto.
Qed.

Definition apply (op : operator) (a b : fraction) : splits -> fraction * splits :=
  match op with
  | Add => pair (fraction_add a b)
  | Sub => pair (fraction_sub a b)
  | Mul => pair (fraction_mul a b)
  | Div => bind (split only b) (fun s => pair (fraction_mul a (inverse b s)))
  | Min => choose (fraction_sub a b) a b
  | Max => choose (fraction_sub a b) b a
  end.

(* Expands operands from left to right, then splits on the operation's own sign. *)
Fixpoint expand (var : fraction) (e : expr) : splits -> fraction * splits :=
  match e with
  | Var => pair var
  | Int c => pair (integer c)
  | Neg e => bind (expand var e) (fun f => pair (fraction_neg f))
  | Abs e => bind (expand var e) (fun f => choose f (fraction_neg f) f)
  | Pow e n => bind (expand var e) (fun f => pair (fraction_pow f n))
  | Apply op a b => bind (expand var a) (fun f => bind (expand var b) (apply op f))
  end.

Lemma expand_sound x var y e : represents x var y ->
  yields (assumed x) (expand var e) (fun f => represents x f (denote y e)).
Proof.
  intros Y. induction e as [|c|e E|e E|e E n|op a A b B]; simpl.
  - apply yields_pair, Y.
  - apply yields_pair, integer_sound.
  - apply (yields_bind E). intros f. apply yields_pair, neg_sound.
  - apply (yields_bind E). intros f. apply choose_sound with (v := denote y e). intros F.
    split; [exact F|]. split; intros V; [rewrite (Rabs_left1 _ V); apply neg_sound | rewrite (Rabs_right _ V)]; exact F.
  - apply (yields_bind E). intros f. apply yields_pair, pow_sound.
  - apply (yields_bind A). intros f. apply (yields_bind B). intros g.
    generalize (denote y a) (denote y b). clear. intros u v.
    destruct op; simpl; try (apply yields_pair; auto using add_sound, sub_sound, mul_sound with nocore).
    + eapply yields_bind; [apply (split_sound x only g v); intros []; reflexivity|].
      intros s. apply yields_pair. intros S G F. apply mul_sound, inverse_sound; auto.
    + intros s V. eapply (choose_sound x _ f g (u - v) (fun r => represents x r (Rmin u v))
        (represents x g v /\ represents x f u)) in V; [tauto|].
      intros [G F]. split; [apply sub_sound; assumption|].
      split; intros H; [rewrite Rmin_left | rewrite Rmin_right]; auto using Rminus_le, Rge_le, Rminus_ge with nocore.
    + intros s V. eapply (choose_sound x _ g f (u - v) (fun r => represents x r (Rmax u v))
        (represents x g v /\ represents x f u)) in V; [tauto|].
      intros [G F]. split; [apply sub_sound; assumption|].
      split; intros H; [rewrite Rmax_right | rewrite Rmax_left]; auto using Rminus_le, Rge_le, Rminus_ge with nocore.
Qed.
