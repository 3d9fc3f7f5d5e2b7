(* Laws of [abs], [min], [max] and division. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra.
From Posicert Require Import Term Rules.
Local Open Scope R_scope.

Section Laws.
Context {F : functions}.
Let a := Var 0.
Let b := Var 1.

Lemma abs_cases x : satisfies F x (0 <= a /\ Abs a = a \/ a <= 0 /\ Abs a = - a)%term.
Proof. simpl. unfold Rabs. destruct (Rcase_abs _); lra. Qed.

Lemma min_cases x : satisfies F x (a <= b /\ Minimum a b = a \/ b <= a /\ Minimum a b = b)%term.
Proof. simpl. unfold Rmin. destruct (Rle_dec _ _); lra. Qed.

Lemma max_cases x : satisfies F x (a <= b /\ Maximum a b = b \/ b <= a /\ Maximum a b = a)%term.
Proof. simpl. unfold Rmax. destruct (Rle_dec _ _); lra. Qed.

Lemma div_cases x : satisfies F x (b = 0 /\ a / b = 0 \/ b <> 0 /\ a / b * b = a)%term.
Proof.
  simpl. unfold Rdiv. destruct (Req_dec (x 1%nat) 0) as [Z|N]; [left | right]; split; trivial.
  - rewrite Z, Rinv_0. apply Rmult_0_r.
  - rewrite Rmult_assoc, (Rinv_l _ N). apply Rmult_1_r.
Qed.

Lemma div_as_product x : satisfies F x (a / b = a * (1 / b))%term.
Proof. simpl. unfold Rdiv. rewrite Rmult_1_l. reflexivity. Qed.

Definition AbsCases := Lawful _ abs_cases.
Definition MinCases := Lawful _ min_cases.
Definition MaxCases := Lawful _ max_cases.
Definition DivCases := Lawful _ div_cases.
Definition DivAsProduct := Lawful _ div_as_product.
End Laws.
