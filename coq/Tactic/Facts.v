(* What the standard library knows of the terms that the tactic takes for unknowns, and of comparisons of integers. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Lia Lra Rbase Rfunctions R_sqrt Rtrigo_def Rtrigo1 Rpower Ratan.
Local Open Scope R_scope.

Definition is_small_exponent (n : Z) : bool := (n <=? 4400)%Z.

Lemma INR_minus a b : INR (a - b) = Rmax (INR a - INR b) 0.
Proof.
  destruct (Nat.le_ge_cases b a) as [L|L]; pose proof (le_INR _ _ L).
  - rewrite minus_INR, Rmax_left by (assumption || lra). reflexivity.
  - replace (a - b)%nat with O by lia. rewrite Rmax_right by lra. reflexivity.
Qed.

Lemma IZR_of_nat n : IZR (Z.of_nat n) = INR n.
Proof. symmetry. apply INR_IZR_INZ. Qed.

Lemma IZR_power a p : IZR (a ^ Zpos p) = IZR a ^ Pos.to_nat p.
Proof. rewrite pow_IZR, positive_nat_Z. reflexivity. Qed.

Lemma IZR_min a b : IZR (Z.min a b) = Rmin (IZR a) (IZR b).
Proof. destruct (Z.le_ge_cases a b) as [L|L]; [rewrite Z.min_l, Rmin_left | rewrite Z.min_r, Rmin_right]; auto using IZR_le. Qed.

Lemma IZR_max a b : IZR (Z.max a b) = Rmax (IZR a) (IZR b).
Proof. destruct (Z.le_ge_cases a b) as [L|L]; [rewrite Z.max_r, Rmax_right | rewrite Z.max_l, Rmax_left]; auto using IZR_le. Qed.

Lemma IZR_positive p : 1 <= IZR (Zpos p).
Proof. apply IZR_le. lia. Qed.

Lemma IZR_of_N n : 0 <= IZR (Z.of_N n).
Proof. apply IZR_le. lia. Qed.

Lemma INR_fact n : 1 <= INR (Factorial.fact n).
Proof. apply (le_INR 1), Factorial.lt_O_fact. Qed.

Lemma power_sign x n : (0 < x -> 0 < x ^ n) /\ (0 <= x -> 0 <= x ^ n).
Proof. auto using pow_lt, pow_le. Qed.

Lemma powerRZ_sign x n : 0 < x -> 0 < powerRZ x n.
Proof. apply powerRZ_lt. Qed.

Lemma choice_cases P Q (c : {P} + {Q}) (a b : R) : P /\ (if c then a else b) = a \/ Q /\ (if c then a else b) = b.
Proof. destruct c; auto. Qed.

Lemma either_case (c : bool) (a b : R) : (if c then a else b) = a \/ (if c then a else b) = b.
Proof. destruct c; auto. Qed.

Lemma either_branch P Q (c : {P} + {Q}) (a b : R) : (if c then a else b) = a \/ (if c then a else b) = b.
Proof. destruct c; auto. Qed.

(* Coq's values outside the domains. *)
Lemma sqrt_edge x : 0 <= sqrt x /\ (0 <= x \/ x < 0 /\ sqrt x = 0).
Proof.
  split; [apply sqrt_pos|]. unfold sqrt. destruct (Rcase_abs x); [right; auto | left; lra].
Qed.

Lemma ln_edge x : 0 < x \/ x <= 0 /\ ln x = 0.
Proof. unfold ln. destruct (Rlt_dec 0 x); [left; assumption | right; split; lra]. Qed.

Lemma Rpower_edge x y : 0 < Rpower x y /\ (0 < x \/ x <= 0 /\ Rpower x y = 1).
Proof.
  split; [apply Exp_prop.exp_pos|]. destruct (ln_edge x) as [|[? E]]; [auto|].
  right. unfold Rpower. rewrite E, Rmult_0_r, exp_0. auto.
Qed.

Lemma asin_edge x : - (PI / 2) <= asin x <= PI / 2 /\ (-1 <= x <= 1 \/ x < -1 /\ asin x = - (PI / 2) \/ 1 < x /\ asin x = PI / 2).
Proof. split; [apply asin_bound|]. unfold asin. destruct (Rle_dec x (-1)), (Rle_dec 1 x); lra. Qed.

Lemma acos_edge x : 0 <= acos x <= PI /\ (-1 <= x <= 1 \/ x < -1 /\ acos x = PI \/ 1 < x /\ acos x = 0).
Proof. split; [apply acos_bound|]. unfold acos. destruct (Rle_dec x (-1)), (Rle_dec 1 x); lra. Qed.

Lemma tan_edge x : tan x = sin x / cos x.
Proof. reflexivity. Qed.

(* An order of integers has two equivalents among the reals: a strong one to assume, and a weak one to prove. *)
Lemma Z_le_strong a b : (a <= b)%Z <-> IZR a <= IZR b.
Proof. split; [apply IZR_le | apply le_IZR]. Qed.

Lemma Z_lt_weak a b : (a < b)%Z <-> IZR a < IZR b.
Proof. split; [apply IZR_lt | apply lt_IZR]. Qed.

Lemma Z_lt_strong a b : (a < b)%Z <-> IZR a + 1 <= IZR b.
Proof. rewrite <- plus_IZR, <- Z_le_strong. lia. Qed.

Lemma Z_le_weak a b : (a <= b)%Z <-> IZR a < IZR b + 1.
Proof. rewrite <- plus_IZR, <- Z_lt_weak. lia. Qed.

Lemma Z_eq a b : a = b <-> IZR a = IZR b.
Proof. split; [intros ->; reflexivity | apply eq_IZR]. Qed.

Lemma nat_eq a b : a = b <-> Z.of_nat a = Z.of_nat b.
Proof. lia. Qed.

Lemma Z_ge a b : (a >= b)%Z <-> (b <= a)%Z.
Proof. lia. Qed.

Lemma Z_gt a b : (a > b)%Z <-> (b < a)%Z.
Proof. lia. Qed.

Lemma same_if (P Q S T : Prop) : (P <-> S) -> (Q <-> T) -> ((P -> Q) <-> (S -> T)).
Proof. intros [] []. split; auto. Qed.

Lemma same_and (P Q S T : Prop) : (P <-> S) -> (Q <-> T) -> (P /\ Q <-> S /\ T).
Proof. intros [] []. split; intros []; auto. Qed.

Lemma same_or (P Q S T : Prop) : (P <-> S) -> (Q <-> T) -> (P \/ Q <-> S \/ T).
Proof. intros [] []. split; intros []; auto. Qed.

Lemma same_iff (P Q S T : Prop) : (P <-> S) -> (Q <-> T) -> ((P <-> Q) <-> (S <-> T)).
Proof. intros [] []. split; intros []; split; auto. Qed.

Lemma same_not (P S : Prop) : (P <-> S) -> (~ P <-> ~ S).
Proof. intros []. unfold not. split; auto. Qed.

Lemma forward (P S : Prop) : (P <-> S) -> P -> S.
Proof. intros []. assumption. Qed.

Lemma backward (P S : Prop) : (P <-> S) -> S -> P.
Proof. intros []. assumption. Qed.

Definition absurd_goal (T : Type) (H : False) : T := match H with end.
