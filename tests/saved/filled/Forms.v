(* Filled by posicert. It must check against every later library. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import Factorial Reals.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma quantified : forall x : R, 0 <= x <= 1 -> Rabs (x ^ 2 - x) <= / 4.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 2 Cells 1 1 Negative 3 Atom 0 Atom 1 Given 2 -1 2 4 Product 1 1 1 0 1 Product 1 1 1 1 1 Product -1 1 2 0 1 1 1 Product 1 1 1 2 2 Split 0 Split 1 Done Done Done Done Done". Qed.

Lemma notations x (H : 0.5 <= x) : / x + x² + Rsqr (x - 1) > 1.5e-3 - 0x1.8p-3 + 1e2 * R0 - R1.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 1 Cells 1 1 Positive 2 Atom 1 Atom 2 3 Unused Product 1 1 1 0 1 Product 1 1 1 1 1 Signed 0 Positive Ray Signed 1 Positive Ray Done". Qed.

Lemma computed x : x ^ (2 * 2) + IZR (2 ^ 3) > INR (2 + 4) + / INR (fact 20) + powerRZ 2 (-1) * powerRZ x 2.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 0 Identity 9 Poly 3 -1 0 4 1 Pow 0 2 Poly 1 1 16 Mul 0 1 Poly 1 0x416a98813d3cbfff 0x21c3677c82b40000 Add 1 0 Fact 0 Neg 0 Add 2 0". Qed.

Lemma atoms (f : nat -> R) (n k : nat) (j : Z) x :
  0 < f n -> f n < INR k -> x ^ n * x ^ n + INR k * INR k + IZR (j + 1) ^ 2 > f n * f n.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 4 Sum 2 Raise Expand Var 3 2 Raise Expand Var 2 2 Times Times Constant 2 Use 0 Use 1 Raise Use 1 2 Use 2". Qed.

Lemma other_hypotheses (P : Prop) (n : nat) (g : R -> R) x y z :
  P -> (forall t, g t > 0) -> (n > 0)%nat /\ 1 < x -> y * y * z = z + 3 -> x <> 1 /\ x < x * x.
Proof. posicert_with "v1 0 Everywhere 2 Keep 2 0 2 Univariate 1 Cells 1 0 2 Atom 0 Given 2 0 1 3 Product 1 1 1 0 1 Product -1 1 1 0 1 Product -1 1 2 0 1 1 1 Signed 1 Positive Ray Split 0 Done Done Done". Qed.

Lemma absurd x : x * x < 1 -> x > 1 \/ x < -1 -> False.
Proof. intros. posicert_with "v1 0 Everywhere 2 Keep 2 0 1 Univariate 0 Cells 1 0 2 Atom 1 Atom 2 3 Product -1 1 2 0 1 1 1 Product 1 1 1 0 1 Product 1 1 1 1 1 Cut 0 1 Signed 0 Positive Mirror Ray Split 1 Done Done Done Signed 1 Positive Ray Split 0 Done Done Done". Qed.

Lemma connectives x : ~ (x > 1 /\ x < 0) /\ (x * x = 0 <-> x = 0) /\ True.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 0 Cells 1 0 2 Atom 0 Atom 1 7 Product 1 1 1 0 1 Product 1 1 1 1 1 Product 1 1 1 1 2 Product 1 1 1 1 1 Product 1 1 1 1 1 Product 1 1 1 1 2 Unused Cut 1 2 Signed 0 Positive Mirror Ray Split 1 Done Done Done Signed 1 Positive Ray Done". Qed.

Lemma negated (P : Prop) x : x * x < 0 -> ~ P.
Proof. posicert_with "v1 0 Everywhere 2 Keep 1 0 Univariate 0 Identity 5 Poly 2 0 1 1 Pow 0 2 Fact 0 Neg 0 Add 2 0". Qed.

Lemma dependent x (H : 0 < x) (f : 0 < x -> R) : f H * f H + x > 0.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 3 Raise Expand Var 1 2 Use 0 Use 1". Qed.

Lemma defined x : let y := x * x + 1 in y > 0.
Proof. posicert_with "v1 0 Everywhere 2 Keep 2 1 0 SparseIdentity 1 Sum 3 Sum 2 Constant 1 Raise Expand Var 1 2 Use 0 Times Expand Neg 1 Use 1". Qed.

Lemma several a b c : a * b + b * c + c * a <= a ^ 2 + b ^ 2 + c ^ 2.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 2 Sum 2 Raise Expand Add Sub Var 0 Mul 2 Var 1 Var 2 2 Times Constant 3 Raise Expand Sub Var 0 Var 2 2 Times Constant 4 Use 0". Qed.

Lemma on_a_box x y : 0 <= x <= 1 -> 0 <= y <= 1 -> x ^ 3 * y - x * y ^ 3 < 0.39.
Proof. posicert_with "v1 0 Everywhere 1 Boxes 2 Bisect 1 Refute 4 Bisect 1 Bisect 1 Refute 4 Refute 4 Refute 4". Qed.

Lemma witness : exists x, 1 < x /\ x * x = 2.
Proof. posicert_with "v1 0 Witness 1 Obtain And Lt 1 Var 0 Eq Mul Var 0 Var 0 2 Root 0 4 3 2 1 1 0 2 Atom 1 Atom 0 2 Product 1 1 1 1 1 Product 1 1 1 0 1 Signed 1 Negative Ray Done 1 Var 0 1 Univariate 1 Cells 1 0 2 Atom 0 Atom 1 4 Product 1 1 1 0 1 Product 1 1 1 1 1 Product -1 1 1 0 1 Product 1 1 1 1 1 Split 0 Split 1 Done Done Done Done Done". Qed.

Lemma no_witness y : 0 < y -> ~ exists x, x * x + y = 0.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 3 Raise Expand Var 1 2 Use 0 Times Expand 1 Use 1". Qed.

Lemma not_always : ~ forall x, x * x > 0.
Proof. posicert_with "v1 0 Witness 0 1 0 1 Univariate 0 Evident". Qed.

Lemma many_goals x : 0 < x -> x * x > 0 /\ x + / x >= 2.
Proof. intros H. split; posicert_with "v1 0 Everywhere 1 Univariate 1 Identity 6 Fact 1 Neg 0 Fact 0 Neg 0 Pow 0 2 Add 0 3;v1 0 Everywhere 1 Univariate 1 Cells 1 1 Positive 2 Atom 0 Given 2 -1 1 3 Product 1 1 1 0 1 Product -1 1 1 0 1 Product 1 1 1 1 2 Split 0 Done Done Done". Qed.

Lemma inside x : 1 < x -> 0 < x * x - 1.
Proof. intros H. assert (K : 1 < x * x) by posicert_with "v1 0 Everywhere 1 Univariate 1 Identity 8 Poly 1 2 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Fact 1 Neg 0 Add 2 0". exact (Rgt_minus _ _ K). Qed.

Section Context.
Variable t : R.
Hypothesis T : 0 <= t <= 1.
Let u := t * t.

Lemma in_a_section : u <= t.
Proof. posicert_with "v1 0 Everywhere 6 Keep 4 1 2 0 3 Cases Ne Var 0 Pow Var 1 2 SparseIdentity 1 Sum 2 Use 2 Times Constant -1 Use 4 Rewrite 4 Generalize 1 Var 1 Univariate 2 Identity 8 Fact 0 Neg 0 Fact 1 Neg 0 Mul 2 0 Fact 3 Neg 0 Add 2 0". Qed.
End Context.

Definition polynomial_theorems :=
  (quantified, notations, computed, atoms, other_hypotheses, absurd, connectives, negated, dependent, defined, several,
   on_a_box, witness, no_witness, not_always, many_goals, inside, in_a_section).

Lemma with_functions t : 0 <= t <= 1 -> exp t <= 3 /\ sin t <= t /\ sqrt (t + 1) < PI / 2.
Proof. posicert_with "v1 0 Everywhere 32 Both 2 Models Some Fit 2 1 1 -1 15 1 Exponential Var 0 ExpFit 1 Fit 5 16384 4096 512 43 3 -14 Fit 6 16384 8192 2048 341 43 4 -14 2 1 Frame -1 2 1 Bernstein Both 2 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Univariate 0 Evident Keep 3 0 2 1 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Models Some Fit 2 1 1 -1 11 1 Rotation Var 0 TurnFit 1 Fit 3 32 0 -1 -5 Fit 4 0 512 0 -5 -11 Fit 5 1024 0 -128 0 3 -10 Fit 6 0 1024 0 -43 0 1 -11 2 1 Frame -1 2 1 Bernstein Models Some Fit 2 1 1 -1 16 3 Arctangent 1 Fit 1 3217 -12 TurnFit 2 Fit 5 16384 0 -316 0 1 -14 Fit 4 0 12868 0 -83 -16 Fit 1 1 0 Fit 0 0 Circle SquareRoot Add Var 0 1 Fit 7 40132 6689 -557 93 -19 5 -1 -15 2 1 Frame -1 2 1 Bernstein". Qed.

Lemma real_power x : 1 <= x <= 2 -> ln x + Rpower x 0.5 < 2.2.
Proof. posicert_with "v1 0 Everywhere 6 Law RealPowUnfold 2 Var 0 Div 5 10 Both 3 Keep 2 0 3 SparseIdentity 1 Sum 2 Sum 2 Use 0 Use 1 Constant 1 Rewrite 3 Models Some Fit 2 3 1 -1 20 2 Logarithm Var 0 Fit 12 425161 349525 -58254 12945 -3236 863 -240 68 -20 6 -2 1 -20 ExpFit 1 Fit 6 524288 -106290 10774 -728 37 -1 -19 Fit 13 524288 -174762 58254 -19418 6472 -2157 719 -240 80 -27 9 -3 1 -19 Exponential Mul Div 5 10 Log Var 0 ExpFit 0 Fit 6 524288 106290 10774 728 37 1 -19 Fit 9 524288 87381 -7282 1213 -253 59 -15 4 -1 -19 2 1 Frame -1 2 1 Bernstein". Qed.
