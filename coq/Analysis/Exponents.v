(* A natural power of a positive base, as an exponential. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Rpower.
From Posicert Require Import Term Rules Integers NaturalPowers Analysis.
Local Open Scope R_scope.

Lemma nat_pow_exp {P : powers} x : let a := Var 0 in let b := Var 1 in
  satisfies (analytic P) x (unnatural b \/ a <= 0 \/ NatPow a b = Call Exp (b * Call Log a))%term.
Proof.
  simpl. destruct (natural_cases (x 1%nat)) as [|[n ->]]; [auto|]. destruct (Rle_lt_dec (x 0%nat) 0) as [|A]; [auto|].
  rewrite nat_pow_INR, <- (Rpower_pow n _ A). auto.
Qed.

Definition NatPowExp {P : powers} := Lawful _ (@nat_pow_exp P).
