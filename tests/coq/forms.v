(* Goals as people write them. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import Factorial Reals.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma quantified : forall x : R, 0 <= x <= 1 -> Rabs (x ^ 2 - x) <= / 4.
Proof. posicert. Qed.

Lemma notations x (H : 0.5 <= x) : / x + x² + Rsqr (x - 1) > 1.5e-3 - 0x1.8p-3 + 1e2 * R0 - R1.
Proof. posicert. Qed.

Lemma computed x : x ^ (2 * 2) + IZR (2 ^ 3) > INR (2 + 4) + / INR (fact 20) + powerRZ 2 (-1) * powerRZ x 2.
Proof. posicert. Qed.

Lemma atoms (f : nat -> R) (n k : nat) (j : Z) x :
  0 < f n -> f n < INR k -> x ^ n * x ^ n + INR k * INR k + IZR (j + 1) ^ 2 > f n * f n.
Proof. posicert. Qed.

Lemma other_hypotheses (P : Prop) (n : nat) (g : R -> R) x y z :
  P -> (forall t, g t > 0) -> (n > 0)%nat /\ 1 < x -> y * y * z = z + 3 -> x <> 1 /\ x < x * x.
Proof. posicert. Qed.

Lemma absurd x : x * x < 1 -> x > 1 \/ x < -1 -> False.
Proof. intros. posicert. Qed.

Lemma connectives x : ~ (x > 1 /\ x < 0) /\ (x * x = 0 <-> x = 0) /\ True.
Proof. posicert. Qed.

Lemma negated (P : Prop) x : x * x < 0 -> ~ P.
Proof. posicert. Qed.

Lemma dependent x (H : 0 < x) (f : 0 < x -> R) : f H * f H + x > 0.
Proof. posicert. Qed.

Lemma defined x : let y := x * x + 1 in y > 0.
Proof. posicert. Qed.

Lemma several a b c : a * b + b * c + c * a <= a ^ 2 + b ^ 2 + c ^ 2.
Proof. posicert. Qed.

Lemma on_a_box x y : 0 <= x <= 1 -> 0 <= y <= 1 -> x ^ 3 * y - x * y ^ 3 < 0.39.
Proof. posicert. Qed.

Lemma witness : exists x, 1 < x /\ x * x = 2.
Proof. posicert. Qed.

Lemma no_witness y : 0 < y -> ~ exists x, x * x + y = 0.
Proof. posicert. Qed.

Lemma not_always : ~ forall x, x * x > 0.
Proof. posicert. Qed.

Lemma many_goals x : 0 < x -> x * x > 0 /\ x + / x >= 2.
Proof. intros H. split; posicert. Qed.

Lemma inside x : 1 < x -> 0 < x * x - 1.
Proof. intros H. assert (K : 1 < x * x) by posicert. exact (Rgt_minus _ _ K). Qed.

Section Context.
Variable t : R.
Hypothesis T : 0 <= t <= 1.
Let u := t * t.

Lemma in_a_section : u <= t.
Proof. posicert. Qed.
End Context.

Definition polynomial_theorems :=
  (quantified, notations, computed, atoms, other_hypotheses, absurd, connectives, negated, dependent, defined, several,
   on_a_box, witness, no_witness, not_always, many_goals, inside, in_a_section).

Lemma with_functions t : 0 <= t <= 1 -> exp t <= 3 /\ sin t <= t /\ sqrt (t + 1) < PI / 2.
Proof. posicert. Qed.

Lemma real_power x : 1 <= x <= 2 -> ln x + Rpower x 0.5 < 2.2.
Proof. posicert. Qed.
