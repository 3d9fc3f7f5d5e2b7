(* Laws of the functions. One with a domain is [outside \/ conclusion]. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Term Rules Analysis.
Local Open Scope R_scope.

Local Set Warnings "-notation-for-abbreviation".
Section Powers.
Context {power : powers}.
Local Notation real_functions := (analytic power).
Local Notation a := (Var 0).
Local Notation b := (Var 1).
Local Notation turn angle c s := (Call Cos angle = c /\ Call Sin angle = s)%term.
Local Notation beyond_one := (a < - (1) \/ 1 < a)%term.
Local Notation always c := (forall x, satisfies real_functions x c%term).

(* States the law of the reals [u] and [v]. *)
Local Tactic Notation "of_reals" ident(u) ident(v) :=
  let x := fresh in
  intros x; cbn [satisfies ordered worth operate analytic real_function pi call real_pow];
  generalize (x 0%nat) (x 1%nat); clear x; intros u v.

Lemma sqrt_square_law : always (a < 0 \/ 0 <= Call Sqrt a /\ Call Sqrt a ^ 2 = a).
Proof. of_reals u v. destruct (Rlt_or_le u 0); auto using sqrt_nonneg, sq_sqrt. Qed.
Definition SqrtSquare := Lawful _ sqrt_square_law.

Lemma exp_zero_law : always (Call Exp 0 = 1).
Proof. of_reals u v. exact exp_zero. Qed.
Definition ExpZero := Lawful _ exp_zero_law.

Lemma exp_add_law : always (Call Exp (a + b) = Call Exp a * Call Exp b).
Proof. of_reals u v. apply exp_add. Qed.
Definition ExpAdd := Lawful _ exp_add_law.

Lemma exp_positive_law : always (0 < Call Exp a).
Proof. of_reals u v. apply exp_pos. Qed.
Definition ExpPositive := Lawful _ exp_positive_law.

Lemma exp_above_law : always (1 + a <= Call Exp a).
Proof. of_reals u v. apply add_one_le_exp. Qed.
Definition ExpAbove := Lawful _ exp_above_law.

Lemma exp_log_law : always (a <= 0 \/ Call Exp (Call Log a) = a).
Proof. of_reals u v. destruct (Rle_or_lt u 0); auto using exp_log. Qed.
Definition ExpLog := Lawful _ exp_log_law.

Lemma log_exp_law : always (Call Log (Call Exp a) = a).
Proof. of_reals u v. apply log_exp. Qed.
Definition LogExp := Lawful _ log_exp_law.

Lemma log_mul_law : always ((a <= 0 \/ b <= 0) \/ Call Log (a * b) = Call Log a + Call Log b).
Proof.
  of_reals u v. destruct (Rle_or_lt u 0), (Rle_or_lt v 0); auto. right. rewrite <- log_exp, exp_add, !exp_log; trivial.
Qed.
Definition LogMul := Lawful _ log_mul_law.

Lemma turn_zero_law : always (turn 0 1 0).
Proof. of_reals u v. exact (conj cos_zero sin_zero). Qed.
Definition TurnZero := Lawful _ turn_zero_law.

Lemma turn_neg_law : always (turn (- a) (Call Cos a) (- Call Sin a)).
Proof. of_reals u v. exact (conj (cos_neg u) (sin_neg u)). Qed.
Definition TurnNeg := Lawful _ turn_neg_law.

Lemma turn_add_law : always (turn (a + b) (Call Cos a * Call Cos b - Call Sin a * Call Sin b)
                                  (Call Sin a * Call Cos b + Call Cos a * Call Sin b)).
Proof. of_reals u v. exact (conj (cos_add u v) (sin_add u v)). Qed.
Definition TurnAdd := Lawful _ turn_add_law.

Lemma pythagoras_law : always (Call Sin a ^ 2 + Call Cos a ^ 2 = 1).
Proof. of_reals u v. generalize (sin_sq_add_cos_sq u). lra. Qed.
Definition Pythagoras := Lawful _ pythagoras_law.

Lemma half_pi_law : always (turn (Pi / 2) 0 1).
Proof. of_reals u v. exact (conj cos_pi_div_two sin_pi_div_two). Qed.
Definition HalfPi := Lawful _ half_pi_law.

Lemma quarter_pi_law : always (turn (Pi / 4) (Call Sqrt 2 / 2) (Call Sqrt 2 / 2)).
Proof.
  of_reals u v. rewrite cos_pi_div_four, sin_pi_div_four. assert (S := sq_sqrt 2 ltac:(lra)).
  split; (field [S]; intros Z; rewrite Z in S; lra).
Qed.
Definition QuarterPi := Lawful _ quarter_pi_law.

Lemma sixth_pi_law : always (turn (Pi / 6) (Call Sqrt 3 / 2) (1 / 2)).
Proof. of_reals u v. exact (conj cos_pi_div_six sin_pi_div_six). Qed.
Definition SixthPi := Lawful _ sixth_pi_law.

Lemma atan_zero_law : always (Call Atan 0 = 0).
Proof. of_reals u v. exact atan_zero. Qed.
Definition AtanZero := Lawful _ atan_zero_law.

Lemma atan_one_law : always (Call Atan 1 = Pi / 4).
Proof. of_reals u v. exact atan_one. Qed.
Definition AtanOne := Lawful _ atan_one_law.

Lemma atan_neg_law : always (Call Atan (- a) = - Call Atan a).
Proof. of_reals u v. apply atan_neg. Qed.
Definition AtanNeg := Lawful _ atan_neg_law.

Lemma atan_inverse_law : always (a <= 0 \/ Call Atan a = Pi / 2 - Call Atan (1 / a)).
Proof.
  of_reals u v. destruct (Rle_or_lt u 0) as [|U]; auto. replace (1 / u) with (/ u) by lra. rewrite (atan_inv u U). lra.
Qed.
Definition AtanInverse := Lawful _ atan_inverse_law.

Lemma atan_range_law : always (- (Pi / 2) < Call Atan a /\ Call Atan a < Pi / 2).
Proof. of_reals u v. generalize (atan_lt u) (atan_lt (- u)). rewrite atan_neg. lra. Qed.
Definition AtanRange := Lawful _ atan_range_law.

Lemma asin_ends_law : always (Call Asin 1 = Pi / 2 /\ Call Asin (- (1)) = - (Pi / 2)).
Proof. of_reals u v. exact (conj asin_one asin_neg_one). Qed.
Definition AsinEnds := Lawful _ asin_ends_law.

Lemma sin_asin_law :
  always (beyond_one \/ (- (Pi / 2) <= Call Asin a /\ Call Asin a <= Pi / 2) /\ Call Sin (Call Asin a) = a).
Proof. of_reals u v. generalize (le_asin u) (asin_le u) (sin_asin u). lra. Qed.
Definition SinAsin := Lawful _ sin_asin_law.

Lemma tan_unfold_law : always (Call Cos a = 0 \/ Call Tan a = Call Sin a / Call Cos a).
Proof. of_reals u v. right. apply tan_eq. Qed.
Definition TanUnfold := Lawful _ tan_unfold_law.

Lemma asin_unfold_law : always ((a <= - (1) \/ 1 <= a) \/ Call Asin a = Call Atan (a / Call Sqrt (1 - a ^ 2))).
Proof. of_reals u v. replace (u ^ 2) with (u * u) by ring. generalize (asin_eq u). lra. Qed.
Definition AsinUnfold := Lawful _ asin_unfold_law.

Lemma acos_unfold_law : always (beyond_one \/ Call Acos a = Pi / 2 - Call Asin a).
Proof. of_reals u v. generalize (acos_eq u). lra. Qed.
Definition AcosUnfold := Lawful _ acos_unfold_law.

Lemma sinh_unfold_law : always (Call Sinh a = (Call Exp a - Call Exp (- a)) / 2).
Proof. of_reals u v. apply sinh_eq. Qed.
Definition SinhUnfold := Lawful _ sinh_unfold_law.

Lemma cosh_unfold_law : always (Call Cosh a = (Call Exp a + Call Exp (- a)) / 2).
Proof. of_reals u v. apply cosh_eq. Qed.
Definition CoshUnfold := Lawful _ cosh_unfold_law.

Lemma tanh_unfold_law : always (Call Tanh a = Call Sinh a / Call Cosh a).
Proof. of_reals u v. apply tanh_eq. Qed.
Definition TanhUnfold := Lawful _ tanh_unfold_law.

Lemma real_pow_unfold_law : always (a <= 0 \/ RealPow a b = Call Exp (b * Call Log a)).
Proof. of_reals u v. destruct (Rle_or_lt u 0); [left | right; rewrite raised_eq]; auto using real_pow_eq. Qed.
Definition RealPowUnfold := Lawful _ real_pow_unfold_law.
End Powers.

Lemma power_of_zero_law x : satisfies with_zero_powers x ((Var 0 <> 0 \/ Var 1 <= 0) \/ RealPow (Var 0) (Var 1) = 0)%term.
Proof. simpl. destruct (Req_EM_T _ _); auto. Qed.
Definition PowerOfZero := Lawful _ power_of_zero_law.
