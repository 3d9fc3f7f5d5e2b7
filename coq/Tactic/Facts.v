(* What the standard library knows of the terms that the tactic takes for unknowns, and of comparisons of integers. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Lia Lra Rbase Rfunctions R_sqrt Rtrigo_def Rtrigo1 Rpower Ratan.
From Coq Require QArith_base Qreals.
From Posicert Require Import Term Integers.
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

Lemma IZR_positive p : 1 <= IZR (Zpos p).
Proof. apply IZR_le. lia. Qed.

Lemma IZR_of_N n : 0 <= IZR (Z.of_N n).
Proof. apply IZR_le. lia. Qed.

Lemma INR_fact n : 1 <= INR (Factorial.fact n).
Proof. apply (le_INR 1), Factorial.lt_O_fact. Qed.

Lemma IZR_whole n : IZR n = IZR (Int_part (IZR n)).
Proof. rewrite floor_IZR. reflexivity. Qed.

Lemma INR_whole n : INR n = IZR (Int_part (INR n)).
Proof. rewrite INR_IZR_INZ. apply IZR_whole. Qed.

Lemma INR_through n z : Z.of_nat n = z -> INR n = IZR z.
Proof. intros <-. apply INR_IZR_INZ. Qed.

Lemma IZR_through (n z : Z) : n = z -> IZR n = IZR z.
Proof. apply f_equal. Qed.

Lemma of_nat_to_nat n : Z.of_nat (Z.to_nat n) = Z.max n 0.
Proof. lia. Qed.

Lemma of_N_to_N n : Z.of_N (Z.to_N n) = Z.max n 0.
Proof. lia. Qed.

Lemma IZR_div a b : IZR (a / b) = IZR (Int_part (IZR a / IZR b)).
Proof. rewrite floor_quotient. reflexivity. Qed.

Lemma IZR_rem a b : IZR (Z.rem a b) = IZR a - IZR b * IZR (Z.quot a b).
Proof. rewrite <- mult_IZR, <- minus_IZR. f_equal. generalize (Z.quot_rem' a b). lia. Qed.

Lemma quot_cases a b : let q := (Z.abs a / Z.abs b)%Z in
  ((0 <= a /\ 0 <= b \/ a < 0 /\ b < 0) /\ Z.quot a b = q \/ (0 <= a /\ b < 0 \/ a < 0 /\ 0 <= b) /\ Z.quot a b = - q)%Z.
Proof.
  destruct (Z.eq_dec b 0) as [->|B]; [destruct a; cbn; lia|]. intros q. rewrite (Z.quot_div a b B). fold q.
  destruct a, b; try contradiction; cbn [Z.sgn]; try lia; change q with 0%Z; lia.
Qed.

Lemma pow_natural x n : x ^ n = nat_pow x (INR n).
Proof. symmetry. apply nat_pow_INR. Qed.

Lemma IZR_pow_natural a n : IZR (a ^ Z.of_nat n) = IZR a ^ n.
Proof. symmetry. apply pow_IZR. Qed.

Lemma pow_cases a n : (n < 0)%Z /\ IZR (a ^ n) = 0 \/ (0 <= n)%Z /\ IZR (a ^ n) = nat_pow (IZR a) (IZR n).
Proof.
  destruct (Z.lt_ge_cases n 0) as [L|L]; [left; rewrite Z.pow_neg_r | right; unfold nat_pow; rewrite floor_IZR, pow_IZR, Z2Nat.id]; auto.
Qed.

Lemma Q2R_inv a : Q2R (QArith_base.Qinv a) = / Q2R a.
Proof.
  destruct (QArith_base.Qeq_dec a (QArith_base.inject_Z 0)) as [E|N]; [|exact (Qreals.Q2R_inv a N)].
  destruct a as [[] d]; try discriminate E. unfold Q2R. simpl. rewrite !Rmult_0_l, Rinv_0. reflexivity.
Qed.

Lemma Q2R_div a b : Q2R (QArith_base.Qdiv a b) = Q2R a / Q2R b.
Proof. unfold QArith_base.Qdiv. rewrite Qreals.Q2R_mult, Q2R_inv. reflexivity. Qed.

Lemma Q2R_power a p : Q2R (QArith_base.Qpower a (Zpos p)) = Q2R a ^ Pos.to_nat p.
Proof.
  simpl. induction p as [p IH|p IH|]; [rewrite Pos2Nat.inj_xI | rewrite Pos2Nat.inj_xO | symmetry; apply pow_1];
    unfold QArith_base.Qpower_positive in *; simpl; rewrite !Qreals.Q2R_mult, IH, Nat.add_0_r, pow_add; reflexivity.
Qed.

Lemma Q2R_make n d : Q2R (QArith_base.Qmake n d) = IZR n / IZR (Zpos d).
Proof. reflexivity. Qed.

Lemma Q_le a b : QArith_base.Qle a b <-> Q2R a <= Q2R b.
Proof. split; [apply Qreals.Qle_Rle | apply Qreals.Rle_Qle]. Qed.

Lemma Q_lt a b : QArith_base.Qlt a b <-> Q2R a < Q2R b.
Proof. split; [apply Qreals.Qlt_Rlt | apply Qreals.Rlt_Qlt]. Qed.

Lemma Q_eq a b : QArith_base.Qeq a b <-> Q2R a = Q2R b.
Proof. split; [apply Qreals.Qeq_eqR | apply Qreals.eqR_Qeq]. Qed.

Lemma N_eq a b : a = b <-> Z.of_N a = Z.of_N b.
Proof. lia. Qed.

Lemma Z_divide a b : (a | b)%Z <-> (b mod a = 0)%Z.
Proof.
  destruct (Z.eq_dec a 0) as [->|A]; [|symmetry; exact (Z.mod_divide b a A)].
  generalize (Z_div_mod_eq_full b 0). split; [intros [k K] | exists 0%Z]; lia.
Qed.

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
