(* Signs of real numbers, and the arithmetic of sets of possible signs. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool Rbase Rfunctions Lra.
From Posicert Require Import Certificate.
Local Open Scope R_scope.

Definition is_sign (s : sign) (v : R) : Prop :=
  match s with Negative => v < 0 | Zero => v = 0 | Positive => 0 < v end.

Definition sign_of (v : R) : sign :=
  match total_order_T v 0 with
  | inleft (left _) => Negative
  | inleft (right _) => Zero
  | inright _ => Positive
  end.

Lemma sign_of_sound v : is_sign (sign_of v) v.
Proof. unfold sign_of. destruct (total_order_T v 0) as [[H|H]|H]; exact H. Qed.

Lemma sign_of_eq s v : is_sign s v -> sign_of v = s.
Proof.
  generalize (sign_of_sound v).
  destruct (sign_of v), s; simpl; intros H K; try reflexivity; subst;
    exfalso; eapply Rlt_asym; eassumption.
Qed.

Definition sign_of_Z (c : Z) : sign :=
  match c with Z0 => Zero | Zpos _ => Positive | Zneg _ => Negative end.

Lemma sign_of_IZR c : sign_of (IZR c) = sign_of_Z c.
Proof. apply sign_of_eq. destruct c; [ | apply IZR_lt ..]; reflexivity. Qed.

Lemma IZR_positive p : 0 < IZR (Zpos p).
Proof. apply IZR_lt. reflexivity. Qed.

Definition sign_mul (a b : sign) : sign :=
  match a, b with
  | Zero, _ | _, Zero => Zero
  | Negative, Negative | Positive, Positive => Positive
  | _, _ => Negative
  end.

Lemma sign_of_mul a b : sign_of (a * b) = sign_mul (sign_of a) (sign_of b).
Proof.
  apply sign_of_eq. generalize (sign_of_sound a) (sign_of_sound b).
  destruct (sign_of a); simpl; intros A.
  - destruct (sign_of b); simpl; intros B; rewrite <- (Rmult_0_r a);
      [apply Rmult_lt_gt_compat_neg_l | f_equal | apply Rmult_lt_gt_compat_neg_l]; assumption.
  - intros _. rewrite A. apply Rmult_0_l.
  - destruct (sign_of b); simpl; intros B; rewrite <- (Rmult_0_r a);
      [apply Rmult_lt_compat_l | f_equal | apply Rmult_lt_compat_l]; assumption.
Qed.

Lemma sign_of_scaled k v : 0 < k -> sign_of (k * v) = sign_of v.
Proof. intros K. rewrite sign_of_mul, (sign_of_eq Positive k K). destruct (sign_of v); reflexivity. Qed.

Lemma sign_of_opp v : sign_of (- v) = sign_mul Negative (sign_of v).
Proof. replace (- v) with (-1 * v) by ring. rewrite sign_of_mul, sign_of_IZR. reflexivity. Qed.

Variant signs := Signs (negative zero positive : bool).

Definition contains (set : signs) (s : sign) : bool :=
  let (n, z, p) := set in match s with Negative => n | Zero => z | Positive => p end.

Definition has (set : signs) (v : R) : Prop := contains set (sign_of v) = true.

Definition tabulate (f : sign -> bool) : signs := Signs (f Negative) (f Zero) (f Positive).

Lemma contains_tabulate f s : contains (tabulate f) s = f s.
Proof. destruct s; reflexivity. Qed.

Definition any_sign := Signs true true true.
Definition non_positive := Signs true true false.
Definition non_negative := Signs false true true.
Definition complement (set : signs) := tabulate (fun s => negb (contains set s)).

Definition only (s : sign) : signs :=
  match s with
  | Negative => Signs true false false
  | Zero => Signs false true false
  | Positive => Signs false false true
  end.

Lemma has_any v : has any_sign v.
Proof. unfold has. destruct (sign_of v); reflexivity. Qed.

Lemma has_only s v : sign_of v = s -> has (only s) v.
Proof. unfold has. intros ->. destruct s; reflexivity. Qed.

Lemma has_non_positive v : has non_positive v -> v <= 0.
Proof.
  unfold has. generalize (sign_of_sound v).
  destruct (sign_of v); [left | right | discriminate]; assumption.
Qed.

Definition some (set : signs) (f : sign -> bool) : bool :=
  let (n, z, p) := set in n && f Negative || z && f Zero || p && f Positive.

Lemma some_sound set f s : contains set s = true -> f s = true -> some set f = true.
Proof. destruct set, s; simpl; intros -> ->; simpl; rewrite ?orb_true_r; reflexivity. Qed.

(* The union of [f s] over the signs [s] of the set. *)
Definition image (f : sign -> signs) (set : signs) : signs :=
  tabulate (fun t => some set (fun s => contains (f s) t)).

Lemma has_image f set a v : has set a -> has (f (sign_of a)) v -> has (image f set) v.
Proof. unfold has, image. rewrite contains_tabulate. intros A V. exact (some_sound _ _ _ A V). Qed.

Definition signs_mul (a b : signs) := image (fun s => image (fun t => only (sign_mul s t)) b) a.

Lemma has_mul s t a b : has s a -> has t b -> has (signs_mul s t) (a * b).
Proof. intros A B. apply (has_image _ _ _ _ A), (has_image _ _ _ _ B), has_only, sign_of_mul. Qed.

Definition signs_neg := image (fun s => only (sign_mul Negative s)).

Lemma has_neg s a : has s a -> has (signs_neg s) (- a).
Proof. intros A. apply (has_image _ _ _ _ A), has_only, sign_of_opp. Qed.

Definition signs_pow (a : signs) (n : nat) := image (fun s => only (Nat.iter n (sign_mul s) Positive)) a.

Lemma has_pow s a n : has s a -> has (signs_pow s n) (a ^ n).
Proof.
  intros A. apply (has_image _ _ _ _ A), has_only.
  induction n as [|n IH]; simpl; [apply (sign_of_IZR 1) | rewrite sign_of_mul, IH; reflexivity].
Qed.

Definition sign_add (a b : sign) : signs :=
  match a, b with
  | Zero, s | s, Zero => only s
  | Negative, Negative | Positive, Positive => only a
  | _, _ => any_sign
  end.

Definition signs_add (a b : signs) := image (fun s => image (sign_add s) b) a.

Lemma has_add s t a b : has s a -> has t b -> has (signs_add s t) (a + b).
Proof.
  intros A B. apply (has_image _ _ _ _ A), (has_image _ _ _ _ B). clear.
  generalize (sign_of_sound a) (sign_of_sound b).
  destruct (sign_of a), (sign_of b); intros A B; try apply has_any; apply has_only, sign_of_eq;
    simpl in *; subst; rewrite ?Rplus_0_l, ?Rplus_0_r; trivial;
    rewrite <- (Rplus_0_l 0); apply Rplus_lt_compat; assumption.
Qed.

(* Whether a number with one of the [known] signs has one of the [wanted] ones, if that is settled. *)
Definition settles (known wanted : signs) : option bool :=
  if some known (contains (complement wanted))
  then if some known (contains wanted) then None else Some false
  else Some true.

Lemma settles_sound known wanted v b :
  has known v -> settles known wanted = Some b -> contains wanted (sign_of v) = b.
Proof.
  intros K. unfold settles. destruct (contains wanted (sign_of v)) eqn:W.
  - rewrite (some_sound _ _ _ K W). destruct (some _ _); congruence.
  - rewrite (some_sound _ _ _ K); [destruct (some _ _); congruence|].
    unfold complement. rewrite contains_tabulate, W. reflexivity.
Qed.
