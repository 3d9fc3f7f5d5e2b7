(* Filled by posicert. It must check against every later library. *)
From Coq Require Import Reals Lra.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma quarter : forall x : R, 0 <= x <= 1 -> Rabs (x ^ 2 - x) <= / 4.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 2 Cells 1 1 Negative 3 Atom 0 Atom 1 Given 2 -1 2 4 Product 1 1 1 0 1 Product 1 1 1 1 1 Product -1 1 2 0 1 1 1 Product 1 1 1 2 2 Split 0 Split 1 Done Done Done Done Done". Qed.

Lemma two_goals (f : nat -> R) n y : 1 < f n -> y <= 0 -> f n < f n ^ 3 /\ y * f n <= 0.
Proof. intros. split; posicert_with "v1 0 Everywhere 2 Keep 2 0 2 Univariate 1 Identity 11 Poly 1 2 1 Poly 1 3 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Add 5 0 Mul 3 0 Fact 1 Neg 0 Add 2 0;v1 0 Everywhere 1 SparseIdentity 1 Sum 3 Times Use 0 Use 1 Use 1 Use 2". Qed.

Lemma tried (f : R -> R) x : (forall t, 0 < f t) -> 0 < f x /\ 0 <= x ^ 4 - 2 * x ^ 2 + 1.
Proof.
  intros H. split; try posicert_with "v1 0 Everywhere 1 Univariate 0 Identity 5 Poly 3 -1 0 1 1 Pow 0 2 Fact 0 Neg 0 Add 2 0". (* posicert fails on the first goal *)
  first [ posicert_with "" | apply H | posicert_with "" ].
Qed.

Ltac finish := intros; posicert_with "v1 0 Everywhere 2 Keep 2 0 1 Univariate 1 Evident;v1 0 Everywhere 1 SparseIdentity 1 Sum 2 Sum 2 Times Constant 2 Raise Expand Sub Mul Pow Var 0 2 Pow Var 1 2 1 2 Sum 4 Raise Expand Sub Mul Var 0 Pow Var 1 2 Var 0 2 Raise Expand Sub Mul Pow Var 0 2 Var 1 Var 1 2 Raise Expand Sub Mul Pow Var 0 3 Var 1 Mul Var 0 Var 1 2 Raise Expand Sub Mul Var 0 Pow Var 1 3 Mul Var 0 Var 1 2 Times Sum 2 Constant 2 Sum 2 Raise Expand Var 0 2 Raise Expand Var 1 2 Use 0".

Lemma absurd x : x < 0 -> x * x * x > 0 -> False.
Proof. finish. Qed.

Section Bounded.
Variables x unused : R.
Hypothesis bounds : 0 <= x <= 1.

Definition transparent : exp x <= 3.
Proof. abstract posicert_with "v1 0 Everywhere 1 Models Some Fit 2 1 1 -1 24 1 Exponential Var 0 ExpFit 2 Fit 6 8388608 1048576 65536 2731 85 2 -23 Fit 9 8388608 4194304 1048576 174763 21845 2185 182 13 1 -23 2 1 Frame -1 2 1 Bernstein". Defined.

Lemma motzkin y : 0 <= x ^ 4 * y ^ 2 + x ^ 2 * y ^ 4 - 3 * x ^ 2 * y ^ 2 + 1.
Proof. clear bounds. finish. Qed.
End Bounded.

Definition applied y := motzkin 1 y.

Lemma root : exists x, x * x = 2 /\ 0 < x.
Proof. idtac "posicert". posicert_with "v1 0 Witness 1 Obtain And Eq Mul Var 0 Var 0 2 Lt 0 Var 0 Root 0 1 1 2 1 1 0 2 Atom 0 Atom 1 2 Product 1 1 1 0 1 Product 1 1 1 1 1 Signed 1 Negative Ray Done 1 Var 0 2 Keep 3 1 0 2 Univariate 1 Cells 1 0 2 Atom 0 Atom 1 4 Product 1 1 1 0 1 Product 1 1 1 1 1 Product 1 1 1 1 1 Product -1 1 1 0 1 Split 0 Split 1 Done Done Done Done Done". Qed.

Lemma jordan x : 0 <= x <= PI / 2 -> 2 / PI * x <= sin x.
Proof. posicert_with "v1 0 Everywhere 52 Cases Le Pi 0 Keep 1 3 Models None 24 2 Arctangent 1 Fit 1 13176795 -24 TurnFit 2 Fit 7 8388608 0 -161704 0 520 0 -1 -23 Fit 6 0 3294199 0 -21167 0 41 -24 Fit 1 1 0 Fit 0 0 Circle 0 1 Ray Law DivCases 2 2 Pi Both 4 Keep 2 3 4 Rewrite 1 SparseIdentity 1 Use 0 Cases Le Sub Mul 2 Var 0 Mul Pi Sin Var 0 0 Keep 4 2 3 5 6 Generalize 4 Var 0 Div 2 Pi Sin Var 0 Pi SparseIdentity 3 Use 0 Sum 2 Times Use 1 Linear 0 1 1 Times Expand Var 0 Use 2 Sum 2 Linear 1 1 1 Use 3 Keep 3 0 1 6 Cases Le Var 0 Div 3 4 Keep 3 0 3 2 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Cases Le 0 0 Generalize 2 Var 0 Pi SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Models Some Fit 2 3 3 -3 24 3 Arctangent 1 Fit 1 13176795 -24 TurnFit 2 Fit 7 8388608 0 -161704 0 520 0 -1 -23 Fit 6 0 3294199 0 -21167 0 41 -24 Fit 1 1 0 Fit 0 0 Circle Rotation Var 0 TurnFit 1 Fit 7 8388608 0 -147456 0 432 0 -1 -23 Fit 6 0 98304 0 -576 0 1 -19 Fit 7 262144 0 -18432 0 216 0 -1 -18 Fit 8 0 6291456 0 -147456 0 1037 0 -3 -24 2 1 Frame -1 2 1 Bernstein Keep 3 3 1 2 Cases Lt Var 0 Div 29 32 Keep 3 0 3 2 Models Some Fit 2 53 5 -6 24 3 Arctangent 1 Fit 1 13176795 -24 TurnFit 2 Fit 7 8388608 0 -161704 0 520 0 -1 -23 Fit 6 0 3294199 0 -21167 0 41 -24 Fit 1 1 0 Fit 0 0 Circle Rotation Var 0 TurnFit 2 Fit 7 8388608 0 -179776 0 642 0 -1 -23 Fit 6 0 3473408 0 -24813 0 53 -24 Fit 5 8388608 0 -25600 0 13 -23 Fit 4 0 1310720 0 -1333 -24 2 1 Frame -1 2 1 Bernstein Keep 3 3 1 2 Keep 3 1 2 0 Derivative Law HalfPi 0 Rewrite 2 Rewrite 1 Cases Le 0 0 Generalize 2 Var 0 Pi SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 2 0 1 Cases Lt Div 101 64 Var 0 Keep 2 3 1 Cases Le Div Pi 2 Div 101 64 Generalize 2 Var 0 Pi SparseIdentity 1 Sum 3 Use 0 Use 1 Use 2 Keep 1 2 Models None 24 2 Arctangent 1 Fit 1 13176795 -24 TurnFit 2 Fit 7 8388608 0 -161704 0 520 0 -1 -23 Fit 6 0 3294199 0 -21167 0 41 -24 Fit 1 1 0 Fit 0 0 Circle 0 1 Ray Keep 3 0 3 2 Models Some Fit 2 159 43 -7 24 3 Arctangent 1 Fit 1 13176795 -24 TurnFit 2 Fit 7 8388608 0 -161704 0 520 0 -1 -23 Fit 6 0 3294199 0 -21167 0 41 -24 Fit 1 1 0 Fit 0 0 Circle Rotation Var 0 TurnFit 3 Fit 5 8388608 0 -101124 0 203 -23 Fit 6 0 2605056 0 -10468 0 13 -24 Fit 7 8388608 0 -473344 0 4452 0 -17 -23 Fit 8 0 5636096 0 -106009 0 598 0 -2 -24 2 1 Frame -1 2 1 Bernstein". Qed.
