(* The real functions, all that the other parts take from the standard library's analysis, and the tactic for a
   theorem with functions. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions Lra Rtrigo_def Rtrigo1 Rtrigo_calc R_sqrt Ranalysis1 Ranalysis3 Ranalysis4 Ranalysis5 MVT Sqrt_reg Exp_prop Rtrigo_reg Rpower Ratan.
From Posicert Require Import Term Rules Script.
Local Open Scope R_scope.

Definition real_function (f : function) : R -> R :=
  match f with
  | Sqrt => sqrt | Exp => exp | Log => ln | Sin => sin | Cos => cos | Tan => tan
  | Atan => atan | Asin => asin | Acos => acos | Sinh => sinh | Cosh => cosh | Tanh => tanh
  end.

(* The laws hold for any power that is the library's where the base is positive. *)
Class powers := Powers { raised : R -> R -> R; raised_eq : forall a b, 0 < a -> raised a b = Rpower a b }.

Definition analytic (P : powers) := Functions PI real_function raised.
Definition real_functions := analytic (Powers Rpower (fun _ _ _ => eq_refl)).

Lemma off_zero a b : 0 < a -> (if Req_EM_T a 0 then 0 else Rpower a b) = Rpower a b.
Proof. destruct (Req_EM_T a 0); lra. Qed.

Definition with_zero_powers := analytic (Powers _ off_zero).

Ltac name_function g :=
  lazymatch g with
  | sqrt => constr:(Some Sqrt) | exp => constr:(Some Exp) | ln => constr:(Some Log)
  | sin => constr:(Some Sin) | cos => constr:(Some Cos) | tan => constr:(Some Tan)
  | asin => constr:(Some Asin) | acos => constr:(Some Acos) | atan => constr:(Some Atan)
  | sinh => constr:(Some Sinh) | cosh => constr:(Some Cosh) | tanh => constr:(Some Tanh)
  | _ => constr:(@None function)
  end.

Ltac read_function read e :=
  lazymatch e with
  | PI => uconstr:(Pi)
  | if Req_EM_T _ 0 then 0 else ?power => read power
  | Rpower ?a ?b => let a := read a in let b := read b in uconstr:(RealPow a b)
  | ?g ?a =>
    lazymatch name_function g with
    | Some ?f => let a := read a in uconstr:(Call f a)
    | None => fail 0 "posicert cannot read" e
    end
  | _ => fail 0 "posicert cannot read" e
  end.

Ltac by_analysis certificate := run_script read_function certificate.

Definition has_slope (f : R -> R) (d x : R) : Prop := derivable_pt_lim f x d.

Lemma deriv_ext f g d e x : has_slope f d x -> (forall y, f y = g y) -> d = e -> has_slope g e x.
Proof. intros D E <-. exact (derivable_pt_lim_ext _ _ _ _ E D). Qed.

Lemma deriv_const c x : has_slope (fun _ => c) 0 x.
Proof. apply derivable_pt_lim_const. Qed.

Lemma deriv_id x : has_slope (fun y => y) 1 x.
Proof. apply derivable_pt_lim_id. Qed.

Lemma deriv_add f g d e x : has_slope f d x -> has_slope g e x -> has_slope (fun y => f y + g y) (d + e) x.
Proof. apply derivable_pt_lim_plus. Qed.

Lemma deriv_mul f g d e x :
  has_slope f d x -> has_slope g e x -> has_slope (fun y => f y * g y) (d * g x + f x * e) x.
Proof. apply derivable_pt_lim_mult. Qed.

Lemma deriv_comp f g d e x : has_slope f d (g x) -> has_slope g e x -> has_slope (fun y => f (g y)) (d * e) x.
Proof. intros D E. exact (derivable_pt_lim_comp _ _ _ _ _ E D). Qed.

Lemma deriv_inv x : x <> 0 -> has_slope Rinv (- / x ^ 2) x.
Proof.
  intros X. apply (deriv_ext _ _ _ _ _ (derivable_pt_lim_div _ _ _ _ _ (deriv_const 1 x) (deriv_id x) X)).
  - intros y. apply Rmult_1_l.
  - unfold Rsqr. field. exact X.
Qed.

Lemma mean_value f d a b : a < b -> (forall x, a <= x <= b -> has_slope f (d x) x) ->
  exists c, f b - f a = d c * (b - a) /\ a < c < b.
Proof. apply MVT_cor2. Qed.

Lemma intermediate_value f d a b : a <= b -> (forall x, a <= x <= b -> has_slope f (d x) x) ->
  f a <= 0 <= f b -> exists c, a <= c <= b /\ f c = 0.
Proof.
  intros L D [[A|A] [B|B]]; [|exists b; lra | exists a; lra ..]. destruct L as [L| ->]; [|lra].
  destruct (IVT_interv f a b) as [c C]; eauto. intros x X. apply derivable_continuous_pt. exists (d x). exact (D x X).
Qed.

Definition deriv_sqrt : forall x, 0 < x -> has_slope sqrt (/ (2 * sqrt x)) x := derivable_pt_lim_sqrt.
Definition deriv_exp : forall x, has_slope exp (exp x) x := derivable_pt_lim_exp.
Definition deriv_log : forall x, 0 < x -> has_slope ln (/ x) x := derivable_pt_lim_ln.
Definition deriv_sin : forall x, has_slope sin (cos x) x := derivable_pt_lim_sin.
Definition deriv_cos : forall x, has_slope cos (- sin x) x := derivable_pt_lim_cos.
Definition deriv_atan : forall x, has_slope atan (/ (1 + x ^ 2)) x := derivable_pt_lim_atan.

Definition sqrt_nonneg : forall x, 0 <= x -> 0 <= sqrt x := sqrt_positivity.
Definition sq_sqrt : forall x, 0 <= x -> sqrt x ^ 2 = x := pow2_sqrt.

Definition exp_zero : exp 0 = 1 := exp_0.
Definition exp_add : forall x y, exp (x + y) = exp x * exp y := exp_plus.
Definition exp_pos : forall x, 0 < exp x := exp_pos.
Definition add_one_le_exp : forall x, 1 + x <= exp x := exp_ineq1_le.
Definition exp_log : forall x, 0 < x -> exp (ln x) = x := exp_ln.
Definition log_exp : forall x, ln (exp x) = x := ln_exp.

Definition sin_zero : sin 0 = 0 := sin_0.
Definition cos_zero : cos 0 = 1 := cos_0.
Definition sin_neg : forall x, sin (- x) = - sin x := sin_neg.
Definition cos_neg : forall x, cos (- x) = cos x := cos_neg.
Definition sin_add : forall x y, sin (x + y) = sin x * cos y + cos x * sin y := sin_plus.
Definition cos_add : forall x y, cos (x + y) = cos x * cos y - sin x * sin y := Cos_plus.cos_plus.
Definition sin_sq_add_cos_sq : forall x, sin x * sin x + cos x * cos x = 1 := sin2_cos2.
Definition tan_eq x : tan x = sin x / cos x := eq_refl.

Lemma two_le_pi : 2 <= PI.
Proof. generalize PI2_1. lra. Qed.

Definition cos_nonpos : forall x, PI / 2 <= x -> x <= 3 * (PI / 2) -> cos x <= 0 := cos_le_0.
Definition cos_pi_div_two : cos (PI / 2) = 0 := cos_PI2.
Definition sin_pi_div_two : sin (PI / 2) = 1 := sin_PI2.
Definition cos_pi_div_four : cos (PI / 4) = 1 / sqrt 2 := cos_PI4.
Definition sin_pi_div_four : sin (PI / 4) = 1 / sqrt 2 := sin_PI4.
Definition cos_pi_div_six : cos (PI / 6) = sqrt 3 / 2 := cos_PI6.
Definition sin_pi_div_six : sin (PI / 6) = 1 / 2 := sin_PI6.

Definition atan_zero : atan 0 = 0 := atan_0.
Definition atan_one : atan 1 = PI / 4 := atan_1.
Definition atan_neg : forall x, atan (- x) = - atan x := atan_opp.
Definition atan_inv : forall x, 0 < x -> atan (/ x) = PI / 2 - atan x := atan_inv.
Definition atan_lt x : atan x < PI / 2 := proj2 (atan_bound x).
Definition atan_tan : forall x, - (PI / 2) < x < PI / 2 -> atan (tan x) = x := atan_tan.

Definition asin_one : asin 1 = PI / 2 := asin_1.
Definition asin_neg_one : asin (- (1)) = - (PI / 2) := eq_trans (asin_opp 1) (f_equal Ropp asin_1).
Definition sin_asin : forall x, -1 <= x <= 1 -> sin (asin x) = x := sin_asin.
Definition le_asin x : - (PI / 2) <= asin x := proj1 (asin_bound x).
Definition asin_le x : asin x <= PI / 2 := proj2 (asin_bound x).
Definition acos_eq : forall x, -1 <= x <= 1 -> acos x = PI / 2 - asin x := acos_asin.
Definition asin_eq : forall x, -1 < x < 1 -> asin x = atan (x / sqrt (1 - x * x)) := asin_atan.

Definition sinh_eq x : sinh x = (exp x - exp (- x)) / 2 := eq_refl.
Definition cosh_eq x : cosh x = (exp x + exp (- x)) / 2 := eq_refl.
Definition tanh_eq x : tanh x = sinh x / cosh x := eq_refl.
Definition real_pow_eq x y : Rpower x y = exp (y * ln x) := eq_refl.
