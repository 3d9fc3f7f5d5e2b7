(* What models and the derivative rule derive from the facts of [Analysis]. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra.
From Posicert Require Import Analysis.
Local Open Scope R_scope.

Lemma deriv_eq f d e x : has_slope f d x -> d = e -> has_slope f e x.
Proof. intros D <-. exact D. Qed.

Lemma deriv_neg f d x : has_slope f d x -> has_slope (fun y => - f y) (- d) x.
Proof. intros D. apply (deriv_ext _ _ _ _ _ (deriv_mul _ _ _ _ _ (deriv_const (-1) x) D)); intros; ring. Qed.

Lemma deriv_sub f g d e x : has_slope f d x -> has_slope g e x -> has_slope (fun y => f y - g y) (d - e) x.
Proof. intros D E. exact (deriv_add _ _ _ _ _ D (deriv_neg _ _ _ E)). Qed.

Lemma deriv_div f g d e x : g x <> 0 ->
  has_slope f d x -> has_slope g e x -> has_slope (fun y => f y / g y) ((d - f x / g x * e) / g x) x.
Proof.
  intros G D E. apply (deriv_eq _ _ _ _ (deriv_mul _ _ _ _ _ D (deriv_comp _ _ _ _ _ (deriv_inv _ G) E))). field. exact G.
Qed.

Lemma deriv_pow f d n x : has_slope f d x -> has_slope (fun y => f y ^ n) (INR n * f x ^ pred n * d) x.
Proof.
  intros D. induction n as [|n IH]; [apply (deriv_eq _ _ _ _ (deriv_const 1 x)); simpl; ring|].
  apply (deriv_eq _ _ _ _ (deriv_mul _ _ _ _ _ D IH)). rewrite S_INR. destruct n; cbn [pred pow]; [simpl|]; ring.
Qed.

Lemma slope_bound f d k a b : (forall s, has_slope f (d s) s) ->
  (forall s, a <= s <= b \/ b <= s <= a -> Rabs (d s) <= k) -> Rabs (f b - f a) <= k * Rabs (b - a).
Proof.
  intros D K. destruct (Rtotal_order a b) as [L|[<-|L]].
  - destruct (mean_value f d a b L) as (c & -> & C); [auto|]. rewrite Rabs_mult.
    apply Rmult_le_compat_r; [apply Rabs_pos | apply K; lra].
  - rewrite !Rminus_diag_eq, Rabs_R0 by reflexivity. lra.
  - rewrite Rabs_minus_sym, (Rabs_minus_sym b). destruct (mean_value f d b a L) as (c & -> & C); [auto|].
    rewrite Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos | apply K; lra].
Qed.
