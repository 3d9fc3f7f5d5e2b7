(* Dense integer polynomials, from the constant term up. Operations leave no zero at the end. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List Rbase Rfunctions.
From Posicert Require Import Certificate Sign.
Import ListNotations.
Local Open Scope R_scope.

Section Integers.
Local Open Scope positive_scope.

(* [Pos.mul a b] adds b once for each 1 in a. With eight multiples of b, it is once in five bits. *)
Definition long_times (b : positive) : positive -> positive :=
  let b3 := 3 * b in let b5 := 5 * b in let b7 := 7 * b in let b9 := 9 * b in
  let b11 := 11 * b in let b13 := 13 * b in let b15 := 15 * b in
  fix times a :=
    match a with
    | a~0 => (times a)~0
    | a~0~0~0~1 => b + (times a)~0~0~0~0
    | a~0~0~1~1 => b3 + (times a)~0~0~0~0
    | a~0~1~0~1 => b5 + (times a)~0~0~0~0
    | a~0~1~1~1 => b7 + (times a)~0~0~0~0
    | a~1~0~0~1 => b9 + (times a)~0~0~0~0
    | a~1~0~1~1 => b11 + (times a)~0~0~0~0
    | a~1~1~0~1 => b13 + (times a)~0~0~0~0
    | a~1~1~1~1 => b15 + (times a)~0~0~0~0
    | _ => a * b
    end.

Lemma long_times_eq b : forall a, long_times b a = a * b.
Proof.
  assert (W : forall k a, long_times b a = a * b -> k * b + (long_times b a)~0~0~0~0 = (k + a~0~0~0~0) * b).
  { intros k a ->. symmetry. apply Pos.mul_add_distr_r. }
  fix IH 1. intros [[[[a|a|]|[a|a|]|]|[[a|a|]|[a|a|]|]|]|a|];
    [ exact (W 15 a (IH a)) | exact (W 7 a (IH a)) | | exact (W 11 a (IH a)) | exact (W 3 a (IH a)) | |
    | exact (W 13 a (IH a)) | exact (W 5 a (IH a)) | | exact (W 9 a (IH a)) | exact (W 1 a (IH a)) | | |
    | exact (f_equal xO (IH a)) | ]; reflexivity.
Qed.

(* Zeros at the low end of either factor are only a shift. *)
Fixpoint odd_times (a b : positive) : positive :=
  match b with
  | xO b => xO (odd_times a b)
  | xH => a
  | _ => if 48 <? Pos.size a then long_times b a else a * b
  end.

Fixpoint pos_times (a b : positive) : positive :=
  match a with xO a => xO (pos_times a b) | xH => b | _ => odd_times a b end.

Lemma pos_times_eq a b : pos_times a b = Pos.mul a b.
Proof.
  induction a as [a _|a IH|]; [ | simpl; rewrite IH | ]; try reflexivity.
  change (odd_times a~1 b = Pos.mul a~1 b). generalize (xI a). intros c.
  induction b as [b _|b IH|]; cbn [odd_times].
  - destruct (_ <? _); [apply long_times_eq | reflexivity].
  - rewrite Pos.mul_xO_r, IH. reflexivity.
  - symmetry. apply Pos.mul_1_r.
Qed.
End Integers.

Definition times (a b : Z) : Z :=
  match a, b with
  | Z0, _ | _, Z0 => Z0
  | Zpos a, Zpos b | Zneg a, Zneg b => Zpos (pos_times a b)
  | Zpos a, Zneg b | Zneg a, Zpos b => Zneg (pos_times a b)
  end.

Lemma times_IZR a b : IZR (times a b) = IZR a * IZR b.
Proof. rewrite <- mult_IZR. f_equal. destruct a, b; simpl; rewrite ?pos_times_eq; reflexivity. Qed.

Lemma pos_times_IZR a b : IZR (Zpos (pos_times a b)) = IZR (Zpos a) * IZR (Zpos b).
Proof. exact (times_IZR (Zpos a) (Zpos b)). Qed.

Definition poly := list Z.

Fixpoint eval (p : poly) (x : R) : R :=
  match p with [] => 0 | c :: p => IZR c + x * eval p x end.

(* c + x p *)
Definition push (c : Z) (p : poly) : poly := match p, c with [], Z0 => [] | _, _ => c :: p end.

Lemma eval_push c p x : eval (push c p) x = IZR c + x * eval p x.
Proof. destruct p, c; try reflexivity. simpl. ring. Qed.

Definition constant (c : Z) : poly := push c [].

Lemma eval_constant c x : eval (constant c) x = IZR c.
Proof. unfold constant. rewrite eval_push. simpl. ring. Qed.

Fixpoint add (p q : poly) : poly :=
  match p, q with [], r | r, [] => r | a :: p, b :: q => push (a + b) (add p q) end.

Lemma eval_add p q x : eval (add p q) x = eval p x + eval q x.
Proof.
  revert q. induction p as [|a p IH]; intros q; [symmetry; apply Rplus_0_l|].
  destruct q as [|b q]; [symmetry; apply Rplus_0_r|].
  simpl. rewrite eval_push, plus_IZR, IH. ring.
Qed.

Definition scaled (k : Z) (p : poly) : poly :=
  match k with Z0 => [] | Zpos xH => p | _ => map (times k) p end.

Lemma eval_scaled k p x : eval (scaled k p) x = IZR k * eval p x.
Proof.
  assert (H : eval (map (times k) p) x = IZR k * eval p x).
  { induction p as [|c p IH]; simpl; rewrite ?times_IZR, ?IH; ring. }
  destruct k as [|[]|]; try exact H; symmetry; [apply Rmult_0_l | apply Rmult_1_l].
Qed.

Definition neg := scaled (-1).

Lemma eval_neg p x : eval (neg p) x = - eval p x.
Proof. unfold neg. rewrite eval_scaled. ring. Qed.

Fixpoint mul (p q : poly) : poly :=
  match p with [] => [] | c :: p => add (scaled c q) (push 0 (mul p q)) end.

Lemma eval_mul p q x : eval (mul p q) x = eval p x * eval q x.
Proof. induction p as [|c p IH]; simpl; rewrite ?eval_add, ?eval_scaled, ?eval_push, ?IH; ring. Qed.

(* Products of integers are quadratic, so repeated squaring would cost more than this. *)
Fixpoint raise (p : poly) (n : nat) : poly :=
  match n with O => constant 1 | S n => mul p (raise p n) end.

Lemma eval_raise p n x : eval (raise p n) x = eval p x ^ n.
Proof. induction n as [|n IH]; [apply eval_constant | simpl; rewrite eval_mul, IH; reflexivity]. Qed.

Fixpoint same (p q : poly) : bool :=
  match p, q with
  | [], [] => true
  | a :: p, b :: q => if Z.eqb a b then same p q else false
  | _, _ => false
  end.

Lemma same_sound p q : same p q = true -> p = q.
Proof.
  revert q. induction p as [|a p IH]; intros [|b q]; try discriminate; [reflexivity|].
  simpl. destruct (Z.eqb_spec a b); [intros H; f_equal; auto | discriminate].
Qed.

Definition constant_sign (p : poly) : option sign :=
  match p with [] => Some Zero | [c] => Some (sign_of_Z c) | _ => None end.

Lemma constant_sign_sound p s x : constant_sign p = Some s -> sign_of (eval p x) = s.
Proof.
  destruct p as [|c []]; intros [= <-]; simpl; rewrite ?Rmult_0_r, ?Rplus_0_r; apply sign_of_IZR.
Qed.

Definition constant_signs (p : poly) : signs :=
  match constant_sign p with Some s => only s | None => any_sign end.

Lemma constant_signs_sound p x : has (constant_signs p) (eval p x).
Proof.
  unfold constant_signs. destruct (constant_sign p) eqn:E; [apply has_only, constant_sign_sound, E | apply has_any].
Qed.
