(* Filled by release 6c9ad2a. It took casts, definitions and the terms of spare hypotheses for variables. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import Reals.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Definition cap := 3 / 2.
Definition square x := x * x.
Definition in_range x := 0 <= x <= 1.

Lemma casts (n m : nat) (k : Z) : (n <= m)%nat -> 1 < INR (n + m) -> IZR (k * 2) <= 0 -> IZR (k * 2) < INR (n + m) ^ 2.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 5 Constant 1 Times Constant 2 Use 0 Raise Use 0 2 Use 1 Use 2". Qed.

Lemma decimals x : 1e-3 <= x <= 0.25 -> x * x < 0x1.8p-3.
Proof. posicert_with "v1 0 Everywhere 1 Univariate 2 Cells 1 0 1 Atom 2 3 Unused Unused Product 1 1 1 0 1 Signed 0 Positive Frame 1 249 1000 Bernstein Done". Qed.

Lemma definitions x : in_range x -> 0 < cap -> cap <= square x -> 0 < square x * cap.
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 3 Raise Use 0 2 Times Use 0 Use 1 Use 2". Qed.

Lemma choices (p : posreal) x : 0 < p -> p <= (if Rle_dec x 0 then 1 else 2) -> 0 < Rlog 2 x ^ 2 + (if Rle_dec x 0 then 1 else 2).
Proof. posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 4 Raise Expand Var 2 2 Use 0 Use 1 Use 2". Qed.

Section Spare.
Variables a b c : R.
Hypotheses (A : 0 < a) (B : 0 < b < c).
Let d := a + c.

Lemma spare y : sqrt y < b -> 0 < d * a.
Proof. posicert_with "v1 0 Everywhere 3 Keep 5 1 2 0 3 5 Rewrite 2 SparseIdentity 1 Sum 4 Raise Use 0 2 Times Use 0 Use 1 Times Use 0 Use 2 Use 3". Qed.
End Spare.

Check spare 1 2 3 : 0 < 1 -> 0 < 2 < 3 -> forall y, sqrt y < 2 -> 0 < (1 + 3) * 1.
