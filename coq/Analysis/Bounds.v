(* Bounds on absolute values, and powers of two. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra.
Local Open Scope R_scope.

Definition two (e : Z) : R := powerRZ 2 e.
Arguments two : simpl never.

Lemma two_positive e : 0 < two e.
Proof. apply powerRZ_lt, Rlt_0_2. Qed.

Lemma two_add a b : two (a + b) = two a * two b.
Proof. apply powerRZ_add, Rgt_not_eq, Rlt_0_2. Qed.

Lemma two_0 : two 0 = 1.
Proof. reflexivity. Qed.

Lemma two_1 : two 1 = 2.
Proof. apply Rmult_1_r. Qed.

Lemma two_opp e : two (- e) * two e = 1.
Proof. rewrite <- two_add, Z.add_opp_diag_l. reflexivity. Qed.

Lemma two_shiftl k : IZR (Z.shiftl 1 (Zpos k)) = two (Zpos k).
Proof. rewrite Z.shiftl_1_l. apply Zpower_pos_powerRZ. Qed.

Lemma two_monotone a b : (a <= b)%Z -> two a <= two b.
Proof.
  intros H. rewrite <- (Zplus_minus a b), two_add, <- (Rmult_1_r (two a)) at 1.
  apply Rmult_le_compat_l; [left; apply two_positive|]. apply Zle_minus_le_0 in H.
  destruct (b - a)%Z; [apply Rle_refl | apply pow_R1_Rle; lra | easy].
Qed.

Lemma within_abs v k : Rabs v <= k <-> - k <= v <= k.
Proof. unfold Rabs. destruct (Rcase_abs v); lra. Qed.

Lemma abs_mul_le a b k l : Rabs a <= k -> Rabs b <= l -> Rabs (a * b) <= k * l.
Proof. intros A B. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Lemma abs_add_le a b k l : Rabs a <= k -> Rabs b <= l -> Rabs (a + b) <= k + l.
Proof. rewrite !within_abs. lra. Qed.

Lemma abs_scaled k v : 0 < k -> Rabs (k * v) = k * Rabs v.
Proof. intros K. rewrite Rabs_mult, (Rabs_right k); lra. Qed.

Definition bits (c : Z) : Z := match c with Z0 => Z0 | Zpos p | Zneg p => Zpos (Pos.size p) end.

Lemma bits_sound p : two (bits (Zpos p)) <= 2 * IZR (Zpos p) /\ IZR (Zpos p) + 1 <= two (bits (Zpos p)).
Proof.
  induction p as [p IH|p IH|]; cbn [bits Pos.size] in *; rewrite ?Pos2Z.inj_succ; unfold Z.succ;
    rewrite ?two_add, two_1; [rewrite (Pos2Z.inj_xI p), plus_IZR, mult_IZR | rewrite (Pos2Z.inj_xO p), mult_IZR | ]; lra.
Qed.

(* c / 2^k, cut towards zero. It stops at zero, so a huge [k] costs nothing. *)
Fixpoint cut (k : positive) (c : Z) : Z :=
  match c, k with
  | Z0, _ => Z0
  | _, xH => Z.quot2 c
  | _, xO k => cut k (cut k c)
  | _, xI k => Z.quot2 (cut k (cut k c))
  end.

Lemma cut_sound k : forall c, Rabs (IZR c - two (Zpos k) * IZR (cut k c)) <= two (Zpos k) - 1.
Proof.
  set (near e c d := Rabs (IZR c - two e * IZR d) <= two e - 1).
  assert (Half : forall c, near 1%Z c (Z.quot2 c)).
  { intros c. unfold near. rewrite two_1, (Zquot2_odd_eqn c) at 1. rewrite plus_IZR, mult_IZR, two_1, within_abs.
    destruct (Z.odd c), c; cbn [Z.sgn]; lra. }
  assert (Join : forall e f a b c, near e a b -> near f b c -> near (e + f)%Z a c).
  { unfold near. intros e f a b c A B. apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ (two_positive e))) in B.
    rewrite <- abs_scaled in B by apply two_positive. rewrite two_add, within_abs in *. lra. }
  assert (Zero : forall k, near (Zpos k) 0%Z 0%Z).
  { intros j. apply within_abs. generalize (two_monotone 0 (Zpos j) (Pos2Z.is_nonneg j)). rewrite two_0. lra. }
  change (forall c, near (Zpos k) c (cut k c)). clearbody near.
  induction k as [k IH|k IH|]; intros [|c|c]; try apply Zero; try apply Half; cbn [cut];
    rewrite ?(Pos2Z.inj_xI k), ?(Pos2Z.inj_xO k), <- Z.add_diag; eauto.
Qed.
