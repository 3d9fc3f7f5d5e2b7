(* Goals in the middle of a development: with casts, definitions, sections and facts that the user adds. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Reals.
From Posicert Require Import Tactic.
Local Open Scope R_scope.

Lemma naturals n m : (m < n)%nat -> 0 <= INR m < INR (n * n + 0) /\ INR (S n - m) = INR n + 1 - INR m.
Proof. posicert. Qed.

Lemma integers a b : (0 < a \/ a < -3)%Z -> (b = a ^ 2)%Z -> 1 <= IZR b + IZR (Z.abs a) - 1.
Proof. posicert. Qed.

Lemma whole_goal (n : nat) x : INR n < x -> x < 3 -> (n < 3)%nat.
Proof. posicert. Qed.

Lemma row (i j w : nat) : (j < w -> (i * w + j) / w = i /\ (i * w + j) mod w = j)%nat.
Proof. posicert. Qed.

Lemma binary (a b : N) : (a <= 255 -> b <= 255 -> a * b - a < 65536)%N.
Proof. posicert. Qed.

Lemma squares (a : Z) : (a <= a * a /\ a ^ 2 mod 4 <= 1)%Z.
Proof. posicert. Qed.

Lemma rounding x : x - 1 < IZR (Int_part x) <= x /\ x < IZR (up x).
Proof. posicert. Qed.

Definition limit := 5 / 4.
Definition parabola t := t * (limit - t).
Definition is_small t := Rabs t <= limit.
Definition all_small (f : nat -> R) := forall k, is_small (f k).

Lemma defined t : is_small t -> parabola t <= 2 / 5.
Proof. posicert. Qed.

Definition unit := / 2 ^ 53.

Lemma named_errors (f : R -> R) t :
  let d := (f t - t) / t in let e := (f (f t) - f t) / f t in
  1 - unit < 1 + d < 1 + unit -> Rabs e <= unit -> Rabs ((1 + d) ^ 3 * (1 + e) - 1) <= Rpower 2 (-50.9).
Proof. posicert. Qed.

Lemma defined_goal : all_small (fun _ => parabola 1).
Proof. posicert. Qed.

Lemma local t : let square := fun u => u * u in 0 <= square (t + 1).
Proof. posicert. Qed.

Lemma not_computed t : let digits := 3000000%Z in (1000 < 10 ^ digits)%Z -> IZR (2 ^ 70) < t -> 10 ^ 21 < t.
Proof. posicert. Qed.

Definition secret := 2.
Opaque secret.

Lemma stays_opaque : 1 < secret -> 1 < secret ^ 2.
Proof. Fail assert (secret = 2) by posicert. posicert. Qed.

Lemma choices t (p : posreal) : 0 < (if Rle_dec t 0 then p - t else t) /\ Rlog 2 8 > 2 /\ R_dist t t = 0.
Proof. posicert. Qed.

Lemma edges t u : 0 <= sqrt t /\ 0 < Rpower t u /\ (t <= 0 -> ln t = 0) /\ asin t <= PI / 2.
Proof. intros. repeat split; posicert. Qed.

Lemma powers t n : 0 < t -> 0 < t ^ S n.
Proof. posicert. Qed.

Definition any_type t : 0 < t -> t * t < 0 -> nat.
Proof. posicert. Defined.

Lemma no_witness_needed t : t < t -> exists u, u > t.
Proof. posicert. Qed.

Lemma with_terms (f : R -> R) t : (forall u, 1 <= f u) -> t < 0 -> 2 <= f t + f 0.
Proof. intros H T. Fail posicert. Fail posicert only [H t; T]. posicert only [H t; H 0]. Qed.

Lemma with_more (f : R -> R) t : (forall u, u <= f u) -> 0 < t -> 0 < f t.
Proof. intros H T. Fail posicert only [H t]. posicert [H t]. Qed.

Section Sparing.
Variables a b c : R.
Hypotheses (A : 0 < a) (B : 0 < b) (C : a < b) (D : a < 7).
Let unused := c + 1.
Let twice := 2 * a.

Lemma linear : 0 < a + 1. Proof using A. posicert. Qed.
Lemma curved : 0 < exp a - 1. Proof. posicert. Qed.
Lemma unfolded : twice < 2 * b. Proof. posicert. Qed.
End Sparing.

Check linear : forall a, 0 < a -> 0 < a + 1.
Check curved : forall a, 0 < a -> 0 < exp a - 1.
Check unfolded : forall a b, a < b -> 2 * a < 2 * b.

(* The goal has no function, but its proof goes by [exp]. *)
Lemma power_by_exp (k : nat) : (5 <= Z.of_nat k -> (Z.of_nat k + 1) ^ Z.of_nat k < Z.of_nat k ^ Z.of_nat (k + 1))%Z.
Proof. posicert. Qed.
