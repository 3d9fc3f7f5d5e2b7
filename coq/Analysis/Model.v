(* Models: a polynomial in t with short integer coefficients, an error bound and a binary exponent.
   Each operation rounds just as posicert does, since a cover is for the very polynomial that comes out. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Sign Poly Bounds.
Import ListNotations.
Local Open Scope R_scope.

Record place := Place { coordinate :> R; on_piece : Rabs coordinate <= 1 }.

Definition norm : poly -> Z := fold_right (fun c sum => Z.abs c + sum)%Z 0%Z.

Lemma norm_sound p (t : place) : Rabs (eval p t) <= IZR (norm p).
Proof.
  induction p as [|c p IH]; simpl; [rewrite Rabs_R0; apply Rle_refl|]. rewrite plus_IZR, abs_IZR.
  apply abs_add_le; [apply Rle_refl|]. rewrite <- Rmult_1_l. apply abs_mul_le, IH. apply on_piece.
Qed.

Record model := Model { center : poly; error : Z; exponent : Z }.

Definition encloses (t : place) (m : model) (v : R) : Prop :=
  exists d, Rabs d <= IZR (error m) /\ v = two (exponent m) * (eval (center m) t + d).

Definition exact (p : poly) (e : Z) := Model p 0 e.
Definition one := exact [1%Z] 0.

Lemma exact_sound (t : place) p e v : v = two e * eval p t -> encloses t (exact p e) v.
Proof. intros ->. exists 0. simpl. rewrite Rabs_R0, Rplus_0_r. split; [apply Rle_refl | reflexivity]. Qed.

Lemma one_sound t : encloses t one 1.
Proof. apply exact_sound. simpl. rewrite two_0. ring. Qed.

Definition is_zero (m : model) : bool := match m with Model [] Z0 _ => true | _ => false end.

Lemma is_zero_sound t m v : encloses t m v -> is_zero m = true -> v = 0.
Proof.
  destruct m as [[] [] e]; try discriminate. intros (d & D & ->) _. apply within_abs in D. simpl in *.
  replace d with 0 by lra. ring.
Qed.

Definition top (m : model) : Z := exponent m + fold_right (fun c => Z.max (bits c)) (bits (error m)) (center m).

Definition rescale (m : model) (e : Z) : model :=
  let (p, err, own) := m in
  match (own - e)%Z with
  | Z0 => Model p err e
  | Zpos k => let w := Z.shiftl 1 (Zpos k) in Model (scaled w p) (times w err) e
  | Zneg k => Model (fold_right (fun c => push (cut k c)) [] p) (cut k err + Z.of_nat (length p) + 1) e
  end.

Lemma rescale_exponent m e : exponent (rescale m e) = e.
Proof. destruct m. simpl. destruct (_ - _)%Z; reflexivity. Qed.

Lemma rescale_sound t m v e : encloses t m v -> encloses t (rescale m e) v.
Proof.
  destruct m as [p err own]. intros (d & D & ->). unfold rescale, encloses. cbn [center error exponent] in *.
  replace (two own) with (two e * two (own - e)) by (rewrite <- two_add, Zplus_minus; reflexivity).
  destruct (own - e)%Z as [|k|k]; cbn [center error exponent].
  - exists d. rewrite two_0, Rmult_1_r. auto.
  - exists (two (Zpos k) * d). rewrite eval_scaled, times_IZR, two_shiftl, abs_scaled by apply two_positive.
    split; [apply Rmult_le_compat_l, D; left; apply two_positive | ring].
  - set (q := fold_right _ _ p). exists (two (Zneg k) * (eval p t + d) - eval q t). split; [|ring].
    assert (K := two_positive (Zpos k)). apply (Rmult_le_reg_l _ _ _ K). rewrite <- (abs_scaled _ _ K).
    assert (Q : Rabs (eval p t - two (Zpos k) * eval q t) <= two (Zpos k) * INR (length p)).
    { unfold q. clear q. induction p as [|c p IH]; [apply within_abs; simpl; lra|]. cbn [fold_right length eval].
      rewrite eval_push, S_INR. generalize (cut_sound k c) (abs_mul_le _ _ _ _ (on_piece t) IH). rewrite !within_abs. lra. }
    rewrite Rmult_minus_distr_l, <- Rmult_assoc, (two_opp (Zneg k) : two (Zpos k) * _ = 1), !plus_IZR, <- INR_IZR_INZ.
    generalize (cut_sound k err) D Q. rewrite !within_abs. lra.
Qed.

Definition minus (m : model) := Model (neg (center m)) (error m) (exponent m).

Lemma minus_sound t m v : encloses t m v -> encloses t (minus m) (- v).
Proof. intros (d & D & ->). exists (- d). cbn [minus center error exponent]. rewrite Rabs_Ropp, eval_neg. split; [exact D | ring]. Qed.

Definition shift (m : model) (k : Z) := Model (center m) (error m) (exponent m + k).

Lemma shift_sound t m v k : encloses t m v -> encloses t (shift m k) (two k * v).
Proof. intros (d & D & ->). exists d. simpl. rewrite two_add. split; [exact D | ring]. Qed.

Definition ball (m : model) := Model [] (norm (center m) + error m) (exponent m).

(* A bound for all that the model encloses, at any place. *)
Definition size (m : model) : R := two (exponent m) * IZR (error (ball m)).

Lemma size_sound t m v : encloses t m v -> Rabs v <= size m.
Proof.
  intros (d & D & ->). rewrite abs_scaled by apply two_positive. apply Rmult_le_compat_l; [left; apply two_positive|].
  simpl. rewrite plus_IZR. apply abs_add_le, D. apply norm_sound.
Qed.

Lemma slack_sound t err e w : Rabs w <= two e * IZR err -> encloses t (Model [] err e) w.
Proof.
  intros W. assert (E := two_positive e). exists (w / two e). simpl. split; [|field; lra].
  apply (Rmult_le_reg_l _ _ _ E). rewrite <- (abs_scaled _ _ E). replace (two e * (w / two e)) with w by (field; lra). exact W.
Qed.

Lemma ball_sound t m v w : encloses t m v -> Rabs w <= Rabs v -> encloses t (ball m) w.
Proof. intros V W. exact (slack_sound _ _ _ _ (Rle_trans _ _ _ W (size_sound _ _ _ V))). Qed.

Definition is_below (m : model) (k : Z) : bool := is_zero m || (top (ball m) <=? k)%Z.

Lemma is_below_sound t m v k : encloses t m v -> is_below m k = true -> Rabs v < two k.
Proof.
  intros V H. apply orb_prop in H. destruct H as [H|H].
  - rewrite (is_zero_sound _ _ _ V H), Rabs_R0. apply two_positive.
  - apply Z.leb_le, two_monotone in H. apply (Rle_lt_trans _ _ _ (size_sound _ _ _ V)). refine (Rlt_le_trans _ _ _ _ H).
    unfold size, top. cbn [ball center exponent fold_right]. rewrite two_add. apply Rmult_lt_compat_l; [apply two_positive|].
    destruct (error _) as [|p|p]; [apply two_positive | generalize (bits_sound p); lra |].
    apply (Rlt_trans _ 0); [apply IZR_lt; reflexivity | apply two_positive].
Qed.

Lemma below_half t m v : encloses t m v -> is_below m (-1) = true -> Rabs v < 1 / 2.
Proof. intros V H. generalize (is_below_sound _ _ _ _ V H) (two_opp 1). rewrite two_1. simpl Z.opp. lra. Qed.

(* A k such that every value is at least 2^k, if the constant term outweighs the rest. *)
Definition floor (m : model) : option Z :=
  match center m with
  | [] => None
  | c :: p => match (c - norm p - error m)%Z with Zpos least => Some (exponent m + bits (Zpos least) - 1)%Z | _ => None end
  end.

Lemma floor_sound t m v k : encloses t m v -> floor m = Some k -> two k <= v.
Proof.
  unfold floor. intros (d & D & ->). destruct (center m) as [|c p]; [discriminate|].
  destruct (c - _ - _)%Z as [|least|] eqn:L; try discriminate. generalize (bits_sound least). generalize (bits (Zpos least)).
  intros b B [= <-]. unfold Z.sub. rewrite !two_add, Rmult_assoc. apply Rmult_le_compat_l; [left; apply two_positive|].
  rewrite <- L, !minus_IZR in B. generalize (two_opp 1). rewrite two_1. intros H. replace (two (Z.opp 1)) with (1 / 2) by lra.
  generalize D (abs_mul_le _ _ _ _ (on_piece t) (norm_sound p t)). rewrite !within_abs. simpl. lra.
Qed.

Definition absolute (m : model) : model :=
  match floor m, floor (minus m) with Some _, _ => m | _, Some _ => minus m | _, _ => ball m end.

Lemma absolute_sound t m v : encloses t m v -> encloses t (absolute m) (Rabs v).
Proof.
  intros V. assert (W := minus_sound _ _ _ V). unfold absolute.
  destruct (floor m) as [k|] eqn:A; [|destruct (floor (minus m)) as [k|] eqn:B].
  - rewrite Rabs_right; [exact V|]. generalize (floor_sound _ _ _ _ V A) (two_positive k). lra.
  - rewrite Rabs_left; [exact W|]. generalize (floor_sound _ _ _ _ W B) (two_positive k). lra.
  - apply (ball_sound _ _ _ _ V). rewrite Rabs_Rabsolu. apply Rle_refl.
Qed.

Definition lower (m : model) : poly := add (center m) (constant (- error m)).

Lemma lower_sound t m v : encloses t m v -> 0 < eval (lower m) t -> 0 < v.
Proof.
  intros (d & D & ->). unfold lower. rewrite eval_add, eval_constant, opp_IZR. apply within_abs in D. intros H.
  apply Rmult_lt_0_compat; [apply two_positive | lra].
Qed.

Fixpoint odd_part (p : positive) : positive * Z :=
  match p with xO p => let (q, k) := odd_part p in (q, Z.succ k) | _ => (p, 0%Z) end.

(* Times [b]. Its multiples are computed once, for all the numbers that this is applied to. *)
Fixpoint multiplier (b : positive) : positive -> positive :=
  match b with xO b => let odd := multiplier b in fun a => xO (odd a) | xH => fun a => a | _ => long_times b end.

Lemma multiplier_eq b a : multiplier b a = (b * a)%positive.
Proof. induction b; cbn [multiplier]; [rewrite long_times_eq; apply Pos.mul_comm | rewrite IHb | ]; reflexivity. Qed.

Definition row (k : Z) (q : poly) : poly :=
  let by_size b same other :=
    let f := multiplier b in map (fun c => match c with Z0 => Z0 | Zpos a => same (f a) | Zneg a => other (f a) end) q in
  match k with Z0 => [] | Zpos b => by_size b Zpos Zneg | Zneg b => by_size b Zneg Zpos end.

Lemma eval_row k q x : eval (row k q) x = IZR k * eval q x.
Proof.
  destruct k; [symmetry; apply Rmult_0_l | ..]; cbv beta iota zeta delta [row];
    (induction q as [|c q IH]; cbn [map eval]; [ring|]);
    rewrite IH, Rmult_plus_distr_l, <- mult_IZR; destruct c; rewrite ?multiplier_eq; cbn [Z.mul]; ring.
Qed.

Fixpoint rows (p q : poly) : poly := match p with [] => [] | c :: p => add (row c q) (push 0 (rows p q)) end.

(* Nearly all the time of a model goes here. Long rows share the most. *)
Definition long_product (p q : poly) : poly :=
  match p, q with [_], [_] => mul p q | _, _ => if (length p <=? length q)%nat then rows p q else rows q p end.

Lemma eval_long_product p q x : eval (long_product p q) x = eval p x * eval q x.
Proof.
  assert (R : forall p q, eval (rows p q) x = eval p x * eval q x).
  { intros r. induction r as [|c r IH]; intros s; cbn [rows eval]; rewrite ?eval_add, ?eval_row, ?eval_push, ?IH; ring. }
  unfold long_product. destruct (_ <=? _)%nat, p as [|? []], q as [|? []]; rewrite ?eval_mul, ?R; ring.
Qed.

Section Arithmetic.
Variable precision : Z.

Definition shorten (m : model) : model :=
  let e := (top m - precision)%Z in if (exponent m <? e)%Z then rescale m e else m.

Lemma shorten_sound t m v : encloses t m v -> encloses t (shorten m) v.
Proof. unfold shorten. destruct (_ <? _)%Z; auto using rescale_sound. Qed.

Definition of_integer (c : Z) : model :=
  match c with
  | Zpos p => let (q, k) := odd_part p in shorten (exact [Zpos q] k)
  | _ => shorten (exact (constant c) 0)
  end.

Lemma of_integer_sound t c : encloses t (of_integer c) (IZR c).
Proof.
  destruct c as [|p|p]; try (apply shorten_sound, exact_sound; rewrite eval_constant, two_0; ring). unfold of_integer.
  assert (H : IZR (Zpos p) = two (snd (odd_part p)) * IZR (Zpos (fst (odd_part p)))).
  { induction p as [p _|p IH|]; try (symmetry; apply Rmult_1_l). cbn [odd_part]. destruct (odd_part p).
    rewrite (Pos2Z.inj_xO p), mult_IZR, IH. unfold Z.succ. cbn [fst snd]. rewrite two_add, two_1. ring. }
  destruct (odd_part p). apply shorten_sound, exact_sound. rewrite H. simpl. ring.
Qed.

Definition sum (a b : model) : model :=
  if is_zero a then b else if is_zero b then a else
  let e := Z.max (Z.min (exponent a) (exponent b)) (Z.max (top a) (top b) - precision) in
  let (a, b) := (rescale a e, rescale b e) in
  Model (add (center a) (center b)) (error a + error b) e.

Lemma sum_sound t a b u v : encloses t a u -> encloses t b v -> encloses t (sum a b) (u + v).
Proof.
  intros A B. unfold sum. destruct (is_zero a) eqn:Za; [rewrite (is_zero_sound _ _ _ A Za), Rplus_0_l; exact B|].
  destruct (is_zero b) eqn:Zb; [rewrite (is_zero_sound _ _ _ B Zb), Rplus_0_r; exact A|]. set (e := Z.max _ _).
  destruct (rescale_sound _ _ _ e A) as (c & C & ->), (rescale_sound _ _ _ e B) as (d & D & ->). exists (c + d).
  cbn [center error exponent]. rewrite !rescale_exponent, plus_IZR, eval_add. split; [apply abs_add_le; assumption | ring].
Qed.

Definition difference (a b : model) : model := sum a (minus b).

Lemma difference_sound t a b u v : encloses t a u -> encloses t b v -> encloses t (difference a b) (u - v).
Proof. intros A B. apply sum_sound, minus_sound; assumption. Qed.

Definition multiply (a b : model) : model :=
  shorten (Model (long_product (center a) (center b))
                 (times (error b) (error (ball a)) + times (error a) (norm (center b))) (exponent a + exponent b)).

Lemma multiply_sound t a b u v : encloses t a u -> encloses t b v -> encloses t (multiply a b) (u * v).
Proof.
  intros (c & C & ->) (d & D & ->). apply shorten_sound. exists (d * (eval (center a) t + c) + c * eval (center b) t).
  cbn [ball center error exponent]. rewrite eval_long_product, two_add, plus_IZR, !times_IZR, plus_IZR. split; [|ring].
  auto using abs_add_le, abs_mul_le, norm_sound.
Qed.

Fixpoint positive_power (a : model) (n : positive) : model :=
  match n with
  | xH => a
  | xO n => let half := positive_power a n in multiply half half
  | xI n => let half := positive_power a n in multiply a (multiply half half)
  end.

Definition to_power (a : model) (n : nat) : model :=
  match n with O => one | S n => positive_power a (Pos.of_succ_nat n) end.

Lemma to_power_sound t a u n : encloses t a u -> encloses t (to_power a n) (u ^ n).
Proof.
  intros A. destruct n as [|n]; [apply one_sound|]. rewrite <- (SuccNat2Pos.id_succ n) at 2. unfold to_power.
  induction (Pos.of_succ_nat n) as [p IH|p IH|]; cbn [positive_power]; rewrite ?Pos2Nat.inj_xI, ?Pos2Nat.inj_xO; simpl pow;
    rewrite ?Nat.add_0_r, ?pow_add, ?Rmult_1_r; auto using multiply_sound.
Qed.

(* The fit, with 2^k times the size of the residual as its error. *)
Definition widen (fit residual : model) (k : Z) : model := sum fit (shift (ball residual) k).

Lemma widen_sound t fit residual k p r v :
  encloses t fit p -> encloses t residual r -> Rabs (v - p) <= two k * Rabs r -> encloses t (widen fit residual k) v.
Proof.
  intros P R H. assert (K := two_positive k). replace v with (p + two k * ((v - p) / two k)) by (field; lra).
  apply (sum_sound _ _ _ _ _ P), shift_sound, (ball_sound _ _ _ _ R), (Rmult_le_reg_l _ _ _ K).
  rewrite <- (abs_scaled _ _ K). replace (two k * _) with (v - p) by (field; lra). exact H.
Qed.

(* If r = P u - 1 is below 1/2, then |1/u - P| <= 2 |P r|. *)
Definition invert (u fit : model) : option model :=
  let residual := difference (multiply fit u) one in
  if is_below residual (-1) then Some (widen fit (multiply (ball fit) (ball residual)) 1) else None.

Lemma invert_sound t u fit m v p : encloses t u v -> encloses t fit p -> invert u fit = Some m -> encloses t m (1 / v).
Proof.
  intros V P. unfold invert. assert (R := difference_sound _ _ _ _ _ (multiply_sound _ _ _ _ _ P V) (one_sound t)).
  destruct (is_below _ _) eqn:B; intros [= <-]. apply (below_half _ _ _ R), Rabs_def2 in B.
  apply (widen_sound _ _ _ _ p (p * (p * v - 1)) _ P).
  - apply multiply_sound; eapply ball_sound; eauto using Rle_refl.
  - replace (p * (p * v - 1)) with (p * v * - (1 / v - p)) by (field; intros ->; lra).
    rewrite two_1, (abs_scaled (p * v)), Rabs_Ropp, <- Rmult_assoc, <- (Rmult_1_l (Rabs _)) at 1 by lra.
    apply Rmult_le_compat_r; [apply Rabs_pos | lra].
Qed.

(* The fit for a divisor that has no step: the inverse of its constant term, cut towards zero. *)
Definition guess_inverse (u : model) : model :=
  let c := hd 0%Z (center u) in
  if (bits c <=? 1)%Z then exact (constant c) (- exponent u)
  else let k := (precision + bits c)%Z in exact (constant (Z.quot (Z.shiftl 1 k) c)) (- exponent u - k).

Lemma guess_inverse_sound t u : exists p, encloses t (guess_inverse u) p.
Proof. unfold guess_inverse. destruct (_ <=? _)%Z; eexists; apply exact_sound; reflexivity. Qed.
End Arithmetic.
