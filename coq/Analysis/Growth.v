(* How far each function is from a fit, in terms of the fit's residual. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra Psatz Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Bounds Model Analysis Calculus.
Local Open Scope R_scope.
Local Unset Nra Cache.

Lemma divided k a b : two k * a <= b -> a <= two (- k) * b.
Proof.
  intros H. rewrite <- (Rmult_1_l a), <- (two_opp k), Rmult_assoc. apply Rmult_le_compat_l, H. left. apply two_positive.
Qed.

Lemma sqrt_near u p k : 0 < k <= p -> Rabs (u - p * p) < k * k -> k * Rabs (sqrt u - p) <= Rabs (u - p * p).
Proof.
  intros K R. apply Rabs_def2 in R. assert (U : 0 <= u) by nra. assert (S := sqrt_nonneg u U).
  replace (u - p * p) with ((sqrt u + p) * (sqrt u - p)) by (generalize (sq_sqrt u U); lra).
  rewrite abs_scaled by lra. apply Rmult_le_compat_r; [apply Rabs_pos | lra].
Qed.

Lemma exp_between d : 1 + d <= exp d /\ exp d * (1 - d) <= 1.
Proof.
  split; [apply add_one_le_exp|]. rewrite <- exp_zero at 2. rewrite <- (Rplus_opp_r d), exp_add.
  apply Rmult_le_compat_l; [left; apply exp_pos | apply add_one_le_exp].
Qed.

Lemma exp_small d : Rabs d < 1 / 2 -> Rabs (exp d - 1) <= 2 * Rabs d.
Proof.
  intros D. apply Rabs_def2 in D. apply within_abs. destruct (exp_between d). assert (P := exp_pos d).
  assert (exp d <= 2) by nra. unfold Rabs. destruct (Rcase_abs d); split; nra.
Qed.

Lemma log_near u p : Rabs (u * exp (- p) - 1) < 1 / 2 -> Rabs (ln u - p) <= 2 * Rabs (u * exp (- p) - 1).
Proof.
  intros R. apply Rabs_def2 in R. assert (U : 0 < u) by (generalize (exp_pos (- p)); nra).
  revert R. rewrite <- (exp_log u U), <- exp_add, log_exp. change (ln u + - p) with (ln u - p). generalize (ln u - p).
  intros d [A B]. destruct (exp_between d). unfold Rabs. destruct (Rcase_abs d), (Rcase_abs (exp d - 1)); nra.
Qed.

Lemma exp_at_most n : (0 <= n)%Z -> forall v, v <= 2 * IZR n -> exp v <= two (4 * n).
Proof.
  assert (Step : forall v k, exp (v - 1 / 2) <= k -> exp v <= 2 * k).
  { intros v k H. replace v with (1 / 2 + (v - 1 / 2)) by lra. rewrite exp_add.
    apply Rmult_le_compat; [left; apply exp_pos .. | generalize (exp_between (1 / 2)); lra | exact H]. }
  revert n. refine (natlike_ind _ _ _).
  - intros v V. generalize (exp_between v) (exp_pos v). simpl Z.mul. rewrite two_0. nra.
  - intros n _ IH v V. rewrite succ_IZR in V. rewrite Z.mul_succ_r, two_add, Rmult_comm.
    replace (two 4 * two (4 * n)) with (2 * (2 * (2 * (2 * two (4 * n))))) by (change (two 4) with (2 ^ 4); ring).
    do 4 apply Step. apply IH. lra.
Qed.

Lemma drift_bound f d k (t : place) :
  (forall s, has_slope f (d s) s) -> (forall s : place, Rabs (d s) <= k) -> Rabs (f t - f 0) <= k.
Proof.
  intros D K. assert (T := on_piece t). eapply Rle_trans; [apply (slope_bound f d k 0 t D)|].
  - intros s S. assert (U : Rabs s <= 1) by (rewrite within_abs in *; lra). exact (K (Place s U)).
  - rewrite Rminus_0_r, <- Rmult_1_r. apply Rmult_le_compat_l, T. exact (Rle_trans _ _ _ (Rabs_pos _) (K t)).
Qed.

(* The function P(s) exp(V(t) - V(s)) of s goes from P(0) exp V(t) to P(t). *)
Lemma exp_near P P' V V' : (forall s, has_slope P (P' s) s) -> (forall s, has_slope V (V' s) s) -> V 0 = 0 ->
  forall n k (t : place), (forall s : place, Rabs (V s) <= IZR n) -> (forall s : place, Rabs (P' s - V' s * P s) <= k) ->
  Rabs (exp (V t) - P t) <= two (4 * n) * Rabs (k + Rabs (P 0 - 1)).
Proof.
  intros DP DV Z n k t N K. assert (Nt := N t). apply within_abs in Nt.
  assert (E : forall v, v <= 2 * IZR n -> Rabs (exp v) <= two (4 * n)).
  { intros v H. rewrite Rabs_right by (left; apply exp_pos). apply exp_at_most, H. apply le_IZR. lra. }
  eapply Rle_trans; [|apply Rmult_le_compat_l, Rle_abs; left; apply two_positive].
  assert (G := drift_bound (fun s => P s * exp (V t - V s)) (fun s => (P' s - V' s * P s) * exp (V t - V s)) (k * two (4 * n)) t).
  cbv beta in G. rewrite Z, Rminus_0_r, (Rminus_diag_eq (V t)), exp_zero in G by reflexivity.
  assert (S := abs_mul_le _ _ _ _ (Rle_refl (Rabs (P 0 - 1))) (E (V t) ltac:(lra))).
  lapply G; [intros G'; lapply G'; [revert S; rewrite !within_abs; lra|]|]; intros s.
  - apply (abs_mul_le _ _ _ _ (K s)), E. generalize (N s). rewrite within_abs. lra.
  - apply (deriv_eq _ _ _ _ (deriv_mul _ _ _ _ _ (DP s)
      (deriv_comp exp (fun s => V t - V s) _ _ _ (deriv_exp _) (deriv_sub _ _ _ _ _ (deriv_const _ s) (DV s))))). ring.
Qed.

Lemma turn_bounded a : Rabs (cos a) <= 1 /\ Rabs (sin a) <= 1.
Proof. generalize (sin_sq_add_cos_sq a). rewrite !within_abs. repeat split; nra. Qed.

Lemma slope_within_one f d a b : (forall s, has_slope f (d s) s) -> (forall s, Rabs (d s) <= 1) -> Rabs (f b - f a) <= Rabs (b - a).
Proof. intros D K. rewrite <- Rmult_1_l. apply (slope_bound f d); auto. Qed.

Lemma turn_small a d : Rabs (cos (a + d) - cos a) <= Rabs d /\ Rabs (sin (a + d) - sin a) <= Rabs d.
Proof.
  replace (Rabs d) with (Rabs (a + d - a)) by (f_equal; ring).
  split; [apply (slope_within_one _ _ _ _ deriv_cos) | apply (slope_within_one _ _ _ _ deriv_sin)];
    intros s; rewrite ?Rabs_Ropp; apply turn_bounded.
Qed.

(* Turned by V(t) - V(s), the point (C(s), S(s)) goes from near (cos V(t), sin V(t)) to (C(t), S(t)). *)
Lemma turn_near C C' S S' V V' :
  (forall s, has_slope C (C' s) s) -> (forall s, has_slope S (S' s) s) -> (forall s, has_slope V (V' s) s) -> V 0 = 0 ->
  forall k l, (forall s : place, Rabs (C' s + V' s * S s) <= k) -> (forall s : place, Rabs (S' s - V' s * C s) <= l) ->
  forall t : place, let drift := 2 * Rabs (k + l + (Rabs (C 0 - 1) + Rabs (S 0))) in
  Rabs (cos (V t) - C t) <= drift /\ Rabs (sin (V t) - S t) <= drift.
Proof.
  intros DC DS DV Z k l K L t drift.
  assert (Wave : forall f g, (forall a, has_slope f (g a) a) -> (forall a, has_slope g (- f a) a) ->
    (forall a, Rabs (f a) <= 1 /\ Rabs (g a) <= 1) -> Rabs (f (V t) - (C t * f 0 + S t * g 0)) <= drift).
  { intros f g Df Dg B.
    assert (G : Rabs (C t * f (V t - V t) + S t * g (V t - V t) - (C 0 * f (V t - V 0) + S 0 * g (V t - V 0))) <= k * 1 + l * 1).
    { apply (drift_bound (fun s => C s * f (V t - V s) + S s * g (V t - V s))
                         (fun s => (C' s + V' s * S s) * f (V t - V s) + (S' s - V' s * C s) * g (V t - V s))); intros s.
      - assert (A := deriv_sub _ _ _ _ _ (deriv_const (V t) s) (DV s)).
        apply (deriv_eq _ _ _ _ (deriv_add _ _ _ _ _ (deriv_mul _ _ _ _ _ (DC s) (deriv_comp f _ _ _ _ (Df _) A))
                                                     (deriv_mul _ _ _ _ _ (DS s) (deriv_comp g _ _ _ _ (Dg _) A)))). ring.
      - apply abs_add_le; apply abs_mul_le; auto; apply B. }
    rewrite Z, Rminus_0_r, (Rminus_diag_eq (V t)) in G by reflexivity. unfold drift. set (total := k + l + _).
    generalize G (abs_mul_le _ _ _ _ (Rle_refl (Rabs (C 0 - 1))) (proj1 (B (V t))))
      (abs_mul_le _ _ _ _ (Rle_refl (Rabs (S 0))) (proj2 (B (V t)))).
    generalize (Rle_abs total) (Rabs_pos total). intros T P. unfold total in T at 1. rewrite !within_abs. lra. }
  split.
  - replace (C t) with (C t * cos 0 + S t * - sin 0) by (rewrite cos_zero, sin_zero; ring).
    apply (Wave cos (fun a => - sin a) deriv_cos); intros a; [apply deriv_neg, deriv_sin | rewrite Rabs_Ropp; apply turn_bounded].
  - replace (S t) with (C t * sin 0 + S t * cos 0) by (rewrite cos_zero, sin_zero; ring).
    apply (Wave sin cos deriv_sin deriv_cos). intros a. split; apply turn_bounded.
Qed.

(* Here p = atan (tan p), and [atan] has a slope of at most 1. *)
Lemma atan_near u p k : Rabs p < 2 -> 0 < k <= cos p -> k * Rabs (atan u - p) <= Rabs (u * cos p - sin p).
Proof.
  intros P K. apply Rabs_def2 in P. assert (Range : - (PI / 2) < p < PI / 2).
  { generalize two_le_pi (cos_nonpos p) (cos_nonpos (- p)). rewrite cos_neg. lra. }
  replace (u * cos p - sin p) with (cos p * (u - tan p)) by (rewrite tan_eq; field; lra). rewrite abs_scaled by lra.
  apply Rmult_le_compat; [lra | apply Rabs_pos | lra |]. rewrite <- (atan_tan p Range) at 1.
  apply (slope_within_one _ _ _ _ deriv_atan). intros s. assert (S : 1 <= 1 + s ^ 2) by nra.
  rewrite Rabs_right by (left; apply Rinv_0_lt_compat; lra). rewrite <- Rinv_1 at 2. apply Rinv_le_contravar; lra.
Qed.
