(* The laws of powers whose exponent is a natural number. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Term Rules Integers.
Local Open Scope R_scope.

Definition unnatural (t : term) : condition := (t <> Floor t \/ t < 0)%term.

Lemma natural_cases b : (b <> IZR (Int_part b) \/ b < 0) \/ exists n, b = INR n.
Proof.
  destruct (Req_dec b (IZR (Int_part b))) as [E|]; [|auto]. destruct (Rlt_le_dec b 0) as [|P]; [auto|].
  right. exists (Z.to_nat (Int_part b)). rewrite INR_IZR_INZ, Z2Nat.id; [exact E | apply le_IZR; lra].
Qed.

Lemma binomial_bounds a n : 0 <= a ->
  1 + INR n * (a - 1) <= a ^ n /\ (a < 1 \/ 2 + 2 * INR n * (a - 1) + INR n * (INR n - 1) * (a - 1) ^ 2 <= 2 * a ^ n).
Proof.
  intros A. induction n as [|n [First Second]]; [simpl; lra|]. rewrite S_INR. change (a ^ S n) with (a * a ^ n).
  assert (0 <= INR n * (a - 1) ^ 2) by (apply Rmult_le_pos; [apply pos_INR | rewrite <- Rsqr_pow2; apply Rle_0_sqr]). split; [nra|].
  destruct (Rlt_le_dec a 1) as [|G]; [auto|]. destruct Second as [|Second]; [auto|]. right.
  assert (0 <= (a - 1) * (a ^ n - (1 + INR n * (a - 1)))) by (apply Rmult_le_pos; lra). lra.
Qed.

Section Laws.
Context {F : functions}.
Let a := Var 0.
Let b := Var 1.
Let c := Var 2.

Lemma nat_pow_zero x : satisfies F x (NatPow a 0 = 1 /\ NatPow a 1 = a)%term.
Proof. split; [exact (nat_pow_INR _ 0) | exact (eq_trans (nat_pow_INR _ 1) (pow_1 _))]. Qed.

Lemma nat_pow_add x : satisfies F x (unnatural b \/ unnatural c \/ NatPow a (b + c) = NatPow a b * NatPow a c)%term.
Proof.
  simpl. destruct (natural_cases (x 1%nat)) as [|[m ->]]; [auto|]. destruct (natural_cases (x 2%nat)) as [|[n ->]]; [auto|].
  rewrite <- plus_INR, !nat_pow_INR, pow_add. auto.
Qed.

Lemma nat_pow_mul x : satisfies F x (NatPow (a * c) b = NatPow a b * NatPow c b /\ NatPow 1 b = 1)%term.
Proof. split; [apply Rpow_mult_distr | apply pow1]. Qed.

Lemma nat_pow_sign x : satisfies F x ((a < 0 \/ 0 <= NatPow a b) /\ (a <= 0 \/ 0 < NatPow a b))%term.
Proof.
  simpl. unfold nat_pow. split; [destruct (Rlt_le_dec (x 0%nat) 0) | destruct (Rle_lt_dec (x 0%nat) 0)]; auto using pow_le, pow_lt.
Qed.

Lemma nat_pow_above x : satisfies F x (unnatural b \/ a < 0 \/
  1 + b * (a - 1) <= NatPow a b /\ (a < 1 \/ 2 + 2 * b * (a - 1) + b * (b - 1) * (a - 1) ^ 2 <= 2 * NatPow a b))%term.
Proof.
  simpl. destruct (natural_cases (x 1%nat)) as [|[n ->]]; [auto|]. destruct (Rlt_le_dec (x 0%nat) 0) as [|A]; [auto|].
  right. right. rewrite nat_pow_INR. exact (binomial_bounds _ n A).
Qed.

Definition NatPowZero := Lawful _ nat_pow_zero.
Definition NatPowAdd := Lawful _ nat_pow_add.
Definition NatPowMul := Lawful _ nat_pow_mul.
Definition NatPowSign := Lawful _ nat_pow_sign.
Definition NatPowAbove := Lawful _ nat_pow_above.
End Laws.
