(* Uses of the tactic posicert, for `posicert fill`. *)
From Coq Require Import Reals Lra.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma quarter : forall x : R, 0 <= x <= 1 -> Rabs (x ^ 2 - x) <= / 4.
Proof. posicert. Qed.

Lemma two_goals (f : nat -> R) n y : 1 < f n -> y <= 0 -> f n < f n ^ 3 /\ y * f n <= 0.
Proof. intros. split; posicert. Qed.

Lemma tried (f : R -> R) x : (forall t, 0 < f t) -> 0 < f x /\ 0 <= x ^ 4 - 2 * x ^ 2 + 1.
Proof.
  intros H. split; try posicert. (* posicert fails on the first goal *)
  first [ posicert | apply H | posicert ].
Qed.

Ltac finish := intros; posicert.

Lemma absurd x : x < 0 -> x * x * x > 0 -> False.
Proof. finish. Qed.

Section Bounded.
Variables x unused : R.
Hypothesis bounds : 0 <= x <= 1.

Definition transparent : exp x <= 3.
Proof. abstract posicert. Defined.

Lemma motzkin y : 0 <= x ^ 4 * y ^ 2 + x ^ 2 * y ^ 4 - 3 * x ^ 2 * y ^ 2 + 1.
Proof. clear bounds. finish. Qed.
End Bounded.

Definition applied y := motzkin 1 y.

Lemma root : exists x, x * x = 2 /\ 0 < x.
Proof. idtac "posicert". posicert. Qed.

Lemma jordan x : 0 <= x <= PI / 2 -> 2 / PI * x <= sin x.
Proof. posicert. Qed.
