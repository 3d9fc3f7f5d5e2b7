(* From a model of u and a fit P, a model of f(u): P with an error that a residual bounds. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Poly Term Sparse Bounds Model Models Analysis Calculus Growth.
Import ListNotations.
Local Open Scope R_scope.

Variant exp_fit := ExpFit (halvings : nat) (constant varying : fit).
Variant turn_fit := TurnFit (halvings : nat) (constant_cos constant_sin varying_cos varying_sin : fit).

Fixpoint derive (p : poly) : poly := match p with [] => [] | _ :: p => add p (push 0 (derive p)) end.

Definition slope_of (m : model) : model := exact (derive (center m)) (exponent m).

Lemma slope_of_middle m s : has_slope (middle m) (middle (slope_of m) s) s.
Proof.
  assert (D : forall p, has_slope (eval p) (eval (derive p) s) s).
  { induction p as [|c p IH]; [exact (deriv_const 0 s)|].
    apply (deriv_eq _ _ _ _ (deriv_add _ _ _ _ _ (deriv_const (IZR c) s) (deriv_mul _ _ _ _ _ (deriv_id s) IH))).
    cbn [derive]. rewrite eval_add, eval_push. ring. }
  apply (deriv_eq _ _ _ _ (deriv_mul _ _ _ _ _ (deriv_const (two (exponent m)) s) (D _))). unfold middle. simpl. ring.
Qed.

Lemma slope_of_sound t m : encloses t (slope_of m) (middle (slope_of m) t).
Proof. apply exact_sound. reflexivity. Qed.

(* A model's polynomial is c + V(t), with V(0) = 0. *)
Definition head (m : model) : model := exact (constant (hd 0%Z (center m))) (exponent m).
Definition tail (m : model) : model := exact (push 0 (tl (center m))) (exponent m).
Definition slack (m : model) : model := Model [] (error m) (exponent m).

(* c t / 2^halvings *)
Definition path (m : model) (halvings : nat) : model := exact (push 0 (center (head m))) (exponent m - Z.of_nat halvings).

Lemma head_sound t m : encloses t (head m) (middle m 0).
Proof. apply exact_sound. unfold middle. rewrite eval_constant. destruct (center m); simpl; ring. Qed.

Definition is_from_zero (v : model) : Prop := middle v 0 = 0 /\ forall t : place, encloses t v (middle v t).

Lemma from_zero p e : is_from_zero (exact (push 0 p) e).
Proof. split; [unfold middle; cbn [exact center]; rewrite eval_push; ring | intros t; apply exact_sound; reflexivity]. Qed.

Lemma parts_sound t m u halvings : encloses t m u -> exists d,
  (forall w, Rabs w <= Rabs d -> encloses t (slack m) w) /\ u = 2 ^ halvings * middle (path m halvings) 1 + middle (tail m) t + d.
Proof.
  intros (d & D & ->). assert (E := two_positive (exponent m)). exists (two (exponent m) * d). split.
  - intros w W. apply slack_sound, (Rle_trans _ _ _ W). rewrite (abs_scaled _ _ E). apply Rmult_le_compat_l; lra.
  - unfold middle. cbn [path head tail exact center exponent].
    rewrite !eval_push, eval_constant, pow_powerRZ, <- Rmult_assoc, <- (two_add (Z.of_nat _)), Zplus_minus.
    destruct (center m); simpl; ring.
Qed.

Definition far_end : place := Place 1 (Req_le _ _ Rabs_R1).

Definition at_one (m : model) : model := Model (constant (fold_right Z.add 0%Z (center m))) (error m) (exponent m).

Lemma at_one_sound t m v : encloses far_end m v -> encloses t (at_one m) v.
Proof.
  intros (d & D & ->). exists d. split; [exact D|]. cbn [at_one center exponent]. rewrite eval_constant. do 2 f_equal.
  induction (center m) as [|c p IH]; simpl in *; rewrite ?plus_IZR, ?IH; ring.
Qed.

Definition ceiling (m : model) : Z := error (ball (rescale (ball m) 0)).

Lemma ceiling_sound t m v : encloses t m v -> Rabs v <= IZR (ceiling m).
Proof.
  intros V. generalize (size_sound _ _ _ (rescale_sound _ _ _ 0 (ball_sound _ _ _ _ V (Rle_refl _)))).
  unfold size. rewrite rescale_exponent, two_0, Rmult_1_l. trivial.
Qed.

Lemma size_in_ball t s m v : encloses s m v -> encloses t (ball m) (size m).
Proof.
  intros V. apply slack_sound. fold (size m). rewrite Rabs_right; [apply Rle_refl|].
  exact (Rle_ge _ _ (Rle_trans _ _ _ (Rabs_pos v) (size_sound _ _ _ V))).
Qed.

Lemma abs_in_ball t m v : encloses t m v -> encloses t (ball m) (Rabs v).
Proof. intros V. apply (ball_sound _ _ _ _ V). rewrite Rabs_Rabsolu. apply Rle_refl. Qed.

Section Precision.
Variable precision : Z.
Local Infix "+'" := (sum precision) (at level 50, left associativity).
Local Infix "-'" := (difference precision) (at level 50, left associativity).
Local Infix "*'" := (multiply precision) (at level 40, left associativity).

Definition square_root (u fit : model) : option model :=
  let residual := u -' fit *' fit in
  let? k := floor fit in if is_below residual (k + k) then Some (widen precision fit residual (- k)) else None.

Lemma square_root_sound t u fit m v p :
  encloses t u v -> encloses t fit p -> square_root u fit = Some m -> encloses t m (sqrt v).
Proof.
  intros V P. unfold square_root. assert (R := difference_sound precision _ _ _ _ _ V (multiply_sound precision _ _ _ _ _ P P)).
  destruct (floor fit) as [k|] eqn:K; [|discriminate]. destruct (is_below _ _) eqn:B; intros [= <-].
  apply (is_below_sound _ _ _ _ R) in B. rewrite two_add in B.
  apply (widen_sound _ _ _ _ _ _ _ _ P R), (divided _ _ _ (sqrt_near _ _ _ (conj (two_positive k) (floor_sound _ _ _ _ P K)) B)).
Qed.

Definition exp_from_zero (v : model) (f : fit) : option model :=
  let p := of_fit f in
  if is_below v 10
  then Some (widen precision p (ball (slope_of p -' slope_of v *' p) +' ball (head p -' one)) (4 * ceiling v))
  else None.

Lemma exp_from_zero_sound t v f m : is_from_zero v -> exp_from_zero v f = Some m -> encloses t m (exp (middle v t)).
Proof.
  intros [Z V]. unfold exp_from_zero. set (n := (4 * _)%Z). destruct (is_below v 10); intros [= <-].
  assert (R := fun s => difference_sound precision s _ _ _ _ (slope_of_sound s (of_fit f))
                          (multiply_sound precision s _ _ _ _ (slope_of_sound s v) (of_fit_sound s f))).
  eapply widen_sound; [apply of_fit_sound | apply sum_sound; [exact (size_in_ball t _ _ _ (R t))|] |].
  - apply abs_in_ball, difference_sound; [apply head_sound | apply one_sound].
  - apply (exp_near _ _ _ _ (slope_of_middle _) (slope_of_middle v) Z); intros s.
    + exact (ceiling_sound _ _ _ (V s)).
    + exact (size_sound _ _ _ (R s)).
Qed.

(* exp(c + V + d) = exp(c/2^h)^(2^h) exp d exp V *)
Definition exponential (u : model) (fits : exp_fit) : option model :=
  let (halvings, constant, varying) := fits in
  let? root := exp_from_zero (path u halvings) constant in
  let? rest := exp_from_zero (tail u) varying in
  if is_below (slack u) (-1)
  then Some (Nat.iter halvings (fun m => m *' m) (at_one root) *' widen precision one (slack u) 1 *' rest)
  else None.

Lemma exponential_sound t u fits m v : encloses t u v -> exponential u fits = Some m -> encloses t m (exp v).
Proof.
  destruct fits as [h constant varying]. intros V. destruct (parts_sound _ _ _ h V) as (d & D & ->). unfold exponential.
  destruct (exp_from_zero (path u h) _) eqn:A; [|discriminate]. destruct (exp_from_zero (tail u) _) eqn:B; [|discriminate].
  apply (exp_from_zero_sound far_end _ _ _ (from_zero _ _)), (at_one_sound t) in A.
  apply (exp_from_zero_sound t _ _ _ (from_zero _ _)) in B. specialize (D d (Rle_refl _)).
  destruct (is_below _ _) eqn:S; intros [= <-]. apply (below_half _ _ _ D) in S.
  rewrite Rplus_assoc, (Rplus_comm _ d), <- Rplus_assoc, !exp_add. apply multiply_sound, B. apply multiply_sound.
  - change (encloses t (at_one m0) (exp (middle (path u h) 1))) in A. revert A. generalize (middle (path u h) 1). clear.
    intros c A. induction h as [|h IH]; simpl; [rewrite Rmult_1_l; exact A|].
    replace (2 * 2 ^ h * c) with (2 ^ h * c + 2 ^ h * c) by ring. rewrite exp_add. apply multiply_sound; exact IH.
  - apply (widen_sound _ _ _ _ _ _ _ _ (one_sound t) D). rewrite two_1. apply exp_small, S.
Qed.

Definition logarithm (u fit : model) (fits : exp_fit) : option model :=
  let? inverse := exponential (minus fit) fits in
  let residual := u *' inverse -' one in
  if is_below residual (-1) then Some (widen precision fit residual 1) else None.

Lemma logarithm_sound t u fit fits m v p :
  encloses t u v -> encloses t fit p -> logarithm u fit fits = Some m -> encloses t m (ln v).
Proof.
  intros V P. unfold logarithm. destruct (exponential _ _) eqn:E; [|discriminate].
  apply (exponential_sound _ _ _ _ _ (minus_sound _ _ _ P)) in E.
  assert (R := difference_sound precision _ _ _ _ _ (multiply_sound precision _ _ _ _ _ V E) (one_sound t)).
  cbv zeta. destruct (is_below _ _) eqn:B; intros [= <-]. apply (widen_sound _ _ _ _ _ _ _ _ P R). rewrite two_1.
  apply log_near, (below_half _ _ _ R B).
Qed.

Definition is_angle (t : place) (m : model * model) (a : R) : Prop := encloses t (fst m) (cos a) /\ encloses t (snd m) (sin a).

Definition turn_from_zero (v : model) (cos_fit sin_fit : fit) : model * model :=
  let '(c, s, speed) := (of_fit cos_fit, of_fit sin_fit, slope_of v) in
  let drift := ball (slope_of c +' speed *' s) +' ball (slope_of s -' speed *' c) +' (ball (head c -' one) +' ball (head s)) in
  (widen precision c drift 1, widen precision s drift 1).

Lemma turn_from_zero_sound t v c s : is_from_zero v -> is_angle t (turn_from_zero v c s) (middle v t).
Proof.
  intros [Z _].
  assert (Turned := fun r f => multiply_sound precision r _ _ _ _ (slope_of_sound r v) (of_fit_sound r f)).
  assert (A := fun r => sum_sound precision r _ _ _ _ (slope_of_sound r (of_fit c)) (Turned r s)).
  assert (B := fun r => difference_sound precision r _ _ _ _ (slope_of_sound r (of_fit s)) (Turned r c)).
  assert (N := turn_near _ _ _ _ _ _ (slope_of_middle _) (slope_of_middle _) (slope_of_middle v) Z _ _
                 (fun r => size_sound _ _ _ (A r)) (fun r => size_sound _ _ _ (B r)) t).
  assert (Drift := sum_sound precision t _ _ _ _
    (sum_sound precision t _ _ _ _ (size_in_ball t _ _ _ (A t)) (size_in_ball t _ _ _ (B t)))
    (sum_sound precision t _ _ _ _ (abs_in_ball _ _ _ (difference_sound precision t _ _ _ _ (head_sound t (of_fit c)) (one_sound t)))
                                   (abs_in_ball _ _ _ (head_sound t (of_fit s))))).
  split; apply (widen_sound _ _ _ _ _ _ _ _ (of_fit_sound _ _) Drift); rewrite two_1; apply N.
Qed.

Definition turn (a b : model * model) : model * model :=
  (fst a *' fst b -' snd a *' snd b, snd a *' fst b +' fst a *' snd b).

Lemma turn_sound t a b u v : is_angle t a u -> is_angle t b v -> is_angle t (turn a b) (u + v).
Proof.
  intros [] []. split; [rewrite cos_add; apply difference_sound | rewrite sin_add; apply sum_sound];
    apply multiply_sound; assumption.
Qed.

(* c/2^h is doubled h times and turned by V, and the error of the argument moves each by at most itself. *)
Definition rotation (u : model) (fits : turn_fit) : model * model :=
  let (halvings, c0, s0, c1, s1) := fits in
  let root := turn_from_zero (path u halvings) c0 s0 in
  let constant := Nat.iter halvings (fun a => turn a a) (at_one (fst root), at_one (snd root)) in
  let turned := turn constant (turn_from_zero (tail u) c1 s1) in
  (fst turned +' slack u, snd turned +' slack u).

Lemma rotation_sound t u fits v : encloses t u v -> is_angle t (rotation u fits) v.
Proof.
  destruct fits as [h c0 s0 c1 s1]. intros V. destruct (parts_sound _ _ _ h V) as (d & D & ->).
  cbv beta iota delta [rotation]. set (root := turn_from_zero _ c0 s0).
  assert (Root : is_angle far_end root (middle (path u h) 1)) by apply (turn_from_zero_sound far_end), from_zero.
  clearbody root. revert Root. generalize (middle (path u h) 1). intros c Root. cbv zeta.
  set (turned := turn _ (turn_from_zero _ _ _)). set (a := _ + middle _ _).
  assert (T : is_angle t turned a).
  { apply turn_sound; [|apply turn_from_zero_sound, from_zero]. clear - Root. induction h as [|h IH].
    - rewrite Rmult_1_l. split; apply at_one_sound, Root.
    - replace (2 ^ S h * c) with (2 ^ h * c + 2 ^ h * c) by (simpl; ring). exact (turn_sound _ _ _ _ _ IH IH). }
  clearbody turned a. split; [rewrite <- (Rplus_minus (cos a) (cos _)) | rewrite <- (Rplus_minus (sin a) (sin _))];
    (apply sum_sound; [apply T | apply D, turn_small]).
Qed.

Definition arctangent (u fit : model) (fits : turn_fit) : option model :=
  let (c, s) := rotation fit fits in
  let? k := floor c in if is_below fit 1 then Some (widen precision fit (u *' c -' s) (- k)) else None.

Lemma arctangent_sound t u fit fits m v p :
  encloses t u v -> encloses t fit p -> arctangent u fit fits = Some m -> encloses t m (atan v).
Proof.
  intros V P. unfold arctangent. destruct (rotation_sound _ _ fits _ P) as [C S], (rotation fit fits) as [c s].
  destruct (floor c) as [k|] eqn:K; [|discriminate]. destruct (is_below _ _) eqn:B; intros [= <-].
  apply (is_below_sound _ _ _ _ P) in B. rewrite two_1 in B.
  apply (widen_sound _ _ _ _ _ _ _ _ P (difference_sound _ _ _ _ _ _ (multiply_sound _ _ _ _ _ _ V C) S)), divided.
  exact (atan_near _ _ _ B (conj (two_positive k) (floor_sound _ _ _ _ C K))).
Qed.
End Precision.

Local Set Warnings "-notation-for-abbreviation".
Section Powers.
Context {power : powers}.
Local Notation real_functions := (analytic power).
Local Notation function_step := (@single real_functions).

Definition SquareRoot (u : term) (f : fit) :=
  function_step u (Call Sqrt u) (fun precision m => square_root precision m (of_fit f))
    (fun x t precision m n M => square_root_sound precision t m _ n _ _ M (of_fit_sound t f)).

Definition Exponential (u : term) (fits : exp_fit) :=
  function_step u (Call Exp u) (fun precision m => exponential precision m fits)
    (fun x t precision m n => exponential_sound precision t m fits n _).

Definition Logarithm (u : term) (f : fit) (fits : exp_fit) :=
  function_step u (Call Log u) (fun precision m => logarithm precision m (of_fit f) fits)
    (fun x t precision m n M => logarithm_sound precision t m _ fits n _ _ M (of_fit_sound t f)).

Definition Arctangent (u : term) (f : fit) (fits : turn_fit) :=
  function_step u (Call Atan u) (fun precision m => arctangent precision m (of_fit f) fits)
    (fun x t precision m n M => arctangent_sound precision t m _ fits n _ _ M (of_fit_sound t f)).

Lemma rotation_step u fits x t precision m new : encloses t m (worth real_functions x u) ->
  (let (c, s) := rotation precision m fits in Some [(Call Sin u, s); (Call Cos u, c)]) = Some new -> @valid real_functions x t new.
Proof.
  intros M. destruct (rotation_sound precision _ _ fits _ M), (rotation _ _ _). intros [= <-]. repeat constructor; assumption.
Qed.

Definition Rotation (u : term) (fits : turn_fit) := ModelStep u _ (rotation_step u fits).

Lemma circle_step (x : nat -> R) t (_ : Z) m n : encloses t m (atan 1) -> Some (shift m 2) = Some n -> encloses t n PI.
Proof.
  intros M [= <-]. replace PI with (two (1 + 1) * atan 1) by (rewrite two_add, two_1, atan_one; lra). apply shift_sound, M.
Qed.

Definition Circle := function_step (Call Atan (Int 1)) Pi _ circle_step.
End Powers.
