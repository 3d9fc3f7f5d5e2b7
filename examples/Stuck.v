From Coq Require Import Reals.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma energy_bound (u : nat -> R) n v :
  u n ^ 2 + v ^ 2 <= 1 -> u n ^ 3 * v <= 33 / 100.
Proof. intro inside. posicert. Qed.
