(* Enclosures of a value on a box: an interval, and a polynomial of low degree with a bound on its error.
   Each operation rounds just as posicert does, since the parts of a box are chosen for the numbers that come out. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Bounds Graded.
Import ListNotations.
Local Open Scope R_scope.

Record enclosure := Enclosure { exponent : Z; lo : Z; hi : Z; middle : Z; parts : graded; error : Z }.

Definition is_near (e : point) (m : enclosure) (w : R) : Prop :=
  IZR (lo m) <= w <= IZR (hi m) /\ - IZR (error m) <= w - (IZR (middle m) + total e (parts m)) <= IZR (error m).

Definition encloses (e : point) (m : enclosure) (v : R) : Prop := exists w, v = two (exponent m) * w /\ is_near e m w.

Section Operations.
Local Open Scope Z_scope.

Definition between (l h x : Z) := let c := Z.div2 (l + h) in Enclosure x l h c [] (h - c).
Definition exactly (c x : Z) := Enclosure x c c c [] 0.
Definition flat (m : enclosure) := between (lo m) (hi m) (exponent m).
Definition within (l h : Z) (m : enclosure) := Enclosure (exponent m) l h (middle m) (parts m) (error m).
Definition magnitude (m : enclosure) := Z.max (Z.abs (lo m)) (Z.abs (hi m)).
Definition not_negative (m : enclosure) := within (Z.max (lo m) 0) (hi m) m.

Definition negated (m : enclosure) :=
  Enclosure (exponent m) (- hi m) (- lo m) (- middle m) (map (each Z.opp) (parts m)) (error m).

Definition lengthened (k : positive) (m : enclosure) :=
  let up c := Z.shiftl c (Zpos k) in
  Enclosure (exponent m - Zpos k) (up (lo m)) (up (hi m)) (up (middle m)) (map (each up) (parts m)) (up (error m)).

Definition rounded (k : positive) (m : enclosure) :=
  let down c := Z.shiftr c (Zpos k) in
  Enclosure (exponent m + Zpos k) (down (lo m)) (- down (- hi m)) (down (middle m)) (map (each (cut k)) (parts m))
    (down (error m) + (2 + tally_all (fun _ => 1) (parts m))).

Definition aligned {A} (a b : enclosure) (next : enclosure -> enclosure -> A) : A :=
  match exponent a - exponent b with Z0 => next a b | Zpos k => next (lengthened k a) b | Zneg k => next a (lengthened k b) end.

Definition narrowed (m : enclosure) :=
  let reach := norm_all (parts m) + error m in within (Z.max (lo m) (middle m - reach)) (Z.min (hi m) (middle m + reach)) m.

Variables (precision : Z) (order : nat).

Definition settled (m : enclosure) :=
  let m := narrowed m in
  let m := match Z.max (bits (lo m)) (bits (hi m)) - precision with Zpos k => rounded k m | _ => m end in
  if hi m - lo m <=? 2 * error m then flat m else m.

Definition sum (a b : enclosure) := aligned a b (fun a b => settled
  (Enclosure (exponent a) (lo a + lo b) (hi a + hi b) (middle a + middle b) (plus_all (parts a) (parts b)) (error a + error b))).

Definition difference (a b : enclosure) := sum a (negated b).

(* The signs of the ends tell which of their products are the extreme ones. *)
Definition least_product (c l h : Z) := if 0 <=? c then c * l else c * h.

Definition lowest_product (a b : enclosure) :=
  let from c := least_product c (lo b) (hi b) in
  if 0 <=? lo b then from (lo a) else if hi b <=? 0 then from (hi a) else Z.min (from (lo a)) (from (hi a)).

Definition multiplied (a b : enclosure) :=
  let scaled c := map (each (Z.mul c)) in
  Enclosure (exponent a + exponent b) (lowest_product a b) (- lowest_product (within (- hi a) (- lo a) a) b) (middle a * middle b)
    (plus_all (plus_all (scaled (middle b) (parts a)) (scaled (middle a) (parts b)))
       (match parts b with [] => [] | _ => one_up (kept (pred order) (parts a) (parts b)) end))
    (error a * magnitude b + error b * (magnitude a + error a) +
       match parts b with [] => 0 | _ => dropped (pred order) (parts a) (parts b) end).

Definition product (a b : enclosure) := settled (multiplied a b).
Definition square (a : enclosure) := settled (not_negative (multiplied a a)).

Fixpoint power (a : enclosure) (n : positive) : enclosure :=
  match n with xH => a | xO n => square (power a n) | xI n => product a (square (power a n)) end.

Definition maximum (a b : enclosure) := aligned a b (fun a b => settled
  (if hi b <=? lo a then a else if hi a <=? lo b then b else between (Z.max (lo a) (lo b)) (Z.max (hi a) (hi b)) (exponent a))).

Definition minimum (a b : enclosure) := negated (maximum (negated a) (negated b)).
Definition absolute (a : enclosure) := settled (not_negative (maximum a (negated a))).
Definition widened (a d : enclosure) := sum a (between (- magnitude d) (magnitude d) (exponent d)).

(* Improves an interval by an equation y = step y. *)
Definition refined (rough : enclosure) (step : enclosure -> enclosure) :=
  Nat.iter order (fun y => aligned (step y) rough (fun y r => settled (within (Z.max (lo y) (lo r)) (Z.min (hi y) (hi r)) y))) rough.

Definition rough_inverse (u : enclosure) :=
  let k := Zpos (Z.to_pos (precision + bits (hi u))) in let unit := Z.shiftl 1 k in
  settled (between (unit / hi u) (- (- unit / lo u)) (- exponent u - k)).

Definition positive_inverse (u : enclosure) :=
  match parts u with
  | [] => rough_inverse u
  | _ =>
      let near := rough_inverse (exactly (lo u + hi u) (exponent u - 1)) in let a := exactly (lo near) (exponent near) in
      let residual := difference (exactly 1 0) (product a u) in refined (rough_inverse u) (fun y => sum a (product residual y))
  end.

Definition inverse (u : enclosure) : option enclosure :=
  if hi u <? 0 then Some (negated (positive_inverse (negated u))) else if 0 <? lo u then Some (positive_inverse u) else None.

Definition rough_root (u : enclosure) :=
  let half := Z.div2 (exponent u - Z.max 0 (2 * precision - bits (hi u))) in let up c := Z.shiftl c (exponent u - 2 * half) in
  between (Z.sqrt (up (lo u))) (Z.sqrt_up (up (hi u))) half.

(* For a value that is not negative. *)
Definition root (u : enclosure) :=
  let rough := rough_root u in
  if match parts u with [] => true | _ => middle rough <=? 0 end then rough else
  let s := exactly (middle rough) (exponent rough) in let factor := rough_inverse (exactly (middle rough) (exponent rough + 1)) in
  let start := sum u (square s) in refined rough (fun y => product factor (difference start (square (difference y s)))).
End Operations.

Definition deepest : nat := 2 ^ 14.

Definition is_at_least (least : Z) (m : enclosure) : bool :=
  if (least <=? lo m)%Z then true else is_not_negative deepest (offset (middle m - error m - least) (fold_right plus Nil (parts m))).

Lemma max_cast a b : IZR (Z.max a b) = Rmax (IZR a) (IZR b).
Proof. apply Z.max_case_strong; intros H; apply IZR_le in H; [rewrite Rmax_left | rewrite Rmax_right]; trivial. Qed.

Lemma min_cast a b : IZR (Z.min a b) = Rmin (IZR a) (IZR b).
Proof. apply Z.min_case_strong; intros H; apply IZR_le in H; [rewrite Rmin_left | rewrite Rmin_right]; trivial. Qed.

Lemma power_cast k : (0 <= k)%Z -> IZR (2 ^ k) = two k.
Proof. destruct k; [reflexivity | intros _; apply Zpower_pos_powerRZ | easy]. Qed.

Lemma shiftl_cast k : (0 <= k)%Z -> forall c, IZR (Z.shiftl c k) = two k * IZR c.
Proof. intros K c. rewrite Z.shiftl_mul_pow2, mult_IZR, power_cast by exact K. ring. Qed.

Lemma quotient_cast a b : (0 < b)%Z -> IZR b * IZR (a / b) <= IZR a <= IZR b * IZR (a / b) + IZR b.
Proof.
  intros B. rewrite <- mult_IZR, <- plus_IZR. generalize (Z.div_mod a b) (Z.mod_pos_bound a b B). split; apply IZR_le; lia.
Qed.

Lemma shiftr_cast c k : let d := two (Zpos k) * IZR (Z.shiftr c (Zpos k)) in d <= IZR c <= d + two (Zpos k).
Proof. rewrite Z.shiftr_div_pow2, <- power_cast by easy. apply quotient_cast, Z.pow_pos_nonneg; easy. Qed.

Ltac casts := repeat rewrite ?plus_IZR, ?minus_IZR, ?opp_IZR, ?mult_IZR, ?max_cast, ?min_cast in *.
Ltac fields := unfold is_near in *; cbn [exponent lo hi middle parts error total fold_right within] in *.
Ltac extrema := unfold Rmax, Rmin in *; repeat destruct (Rle_dec _ _).

Section Soundness.
Variables (precision : Z) (order : nat).

Lemma between_sound e l h x w : IZR l <= w <= IZR h -> encloses e (between l h x) (two x * w).
Proof.
  intros H. exists w. split; [reflexivity|]. unfold between. fields.
  generalize (quotient_cast (l + h) 2 eq_refl). rewrite <- Z.div2_div. casts. lra.
Qed.

Lemma flat_sound e e' m v : encloses e m v -> encloses e' (flat m) v.
Proof. intros (w & -> & H & _). apply between_sound, H. Qed.

Context {e : point}.
Notation holds := (encloses e).

Lemma restate m v w : holds m v -> v = w -> holds m w.
Proof. intros H <-. exact H. Qed.

Lemma exactly_sound c x : holds (exactly c x) (two x * IZR c).
Proof. exists (IZR c). split; [reflexivity|]. unfold exactly. fields. lra. Qed.

Lemma whole_sound c : holds (exactly c 0) (IZR c).
Proof. apply (restate _ _ _ (exactly_sound c 0)), Rmult_1_l. Qed.

Lemma negated_sound m v : holds m v -> holds (negated m) (- v).
Proof.
  intros (w & -> & H). exists (- w). split; [simpl; ring|]. unfold negated. fields.
  rewrite (each_all_sound _ _ (-1)) by (intros c; casts; ring). casts. lra.
Qed.

Lemma not_negative_sound m v : holds m v -> 0 <= v -> holds (not_negative m) v.
Proof.
  intros (w & -> & H) V. exists w. split; [reflexivity|]. unfold not_negative. fields. casts.
  assert (0 <= w) by (apply (Rmult_le_reg_l _ _ _ (two_positive (exponent m))); lra). extrema; lra.
Qed.

Lemma lengthened_sound k m v : holds m v -> holds (lengthened k m) v.
Proof.
  intros (w & -> & H). exists (two (Zpos k) * w). unfold lengthened. fields.
  assert (S := shiftl_cast (Zpos k) (Pos2Z.is_nonneg k)). assert (K := Rlt_le _ _ (two_positive (Zpos k))). split.
  - rewrite <- Rmult_assoc, <- two_add, Z.sub_add. reflexivity.
  - rewrite (each_all_sound _ _ _ _ S), !S. destruct H as [[A B] [C D]].
    apply (Rmult_le_compat_l _ _ _ K) in A, B, C, D. lra.
Qed.

Lemma rounded_sound k m v : holds m v -> holds (rounded k m) v.
Proof.
  intros (w & -> & H). set (r := two (Zpos k)). assert (K : 0 < r) by apply two_positive.
  exists (w / r). unfold rounded. fields. split; [rewrite two_add; fold r; field; lra|].
  assert (W : w = r * (w / r)) by (field; lra).
  assert (T := tally_all_sound e (cut k) (fun _ => 1%Z) r r (parts m)). rewrite within_abs in T.
  specialize (T (fun c => Rle_trans _ _ _ (cut_sound k c) (ltac:(lra) : r - 1 <= r * 1))).
  generalize (shiftr_cast (lo m) k) (shiftr_cast (- hi m) k) (shiftr_cast (middle m) k) (shiftr_cast (error m) k).
  fold r. cbv zeta. casts. generalize dependent (w / r). intros. repeat split; apply (Rmult_le_reg_l _ _ _ K); lra.
Qed.

Lemma aligned_sound {A} (P : A -> Prop) a b u v next : holds a u -> holds b v ->
  (forall a b, holds a u -> holds b v -> exponent b = exponent a -> P (next a b)) -> P (aligned a b next).
Proof.
  intros U V H. unfold aligned. destruct (_ - _)%Z eqn:E; apply H; auto using lengthened_sound; cbn [lengthened exponent]; lia.
Qed.

Lemma settled_sound m v : holds m v -> holds (settled precision m) v.
Proof.
  intros H. assert (N : holds (narrowed m) v).
  { destruct H as (w & -> & H). exists w. split; [reflexivity|]. unfold narrowed. fields. casts.
    generalize (norm_all_sound e (parts m)). rewrite within_abs. extrema; lra. }
  unfold settled. destruct (_ - precision)%Z; destruct (_ <=? _)%Z; eauto using flat_sound, rounded_sound.
Qed.

Lemma sum_sound a b u v : holds a u -> holds b v -> holds (sum precision a b) (u + v).
Proof.
  intros U V. apply (aligned_sound (fun m => holds m _) _ _ _ _ _ U V). clear. intros a b (s & -> & S) (t & -> & T) ->.
  apply settled_sound. exists (s + t). fields. rewrite plus_all_sound. casts. lra.
Qed.

Lemma difference_sound a b u v : holds a u -> holds b v -> holds (difference precision a b) (u - v).
Proof. intros U V. apply sum_sound, negated_sound; assumption. Qed.

Lemma magnitude_sound m w : IZR (lo m) <= w <= IZR (hi m) -> Rabs w <= IZR (magnitude m).
Proof. intros []. unfold magnitude. rewrite max_cast, !abs_IZR. apply RmaxAbs; assumption. Qed.

Lemma lowest_product_sound a b s t :
  IZR (lo a) <= s <= IZR (hi a) -> IZR (lo b) <= t <= IZR (hi b) -> IZR (lowest_product a b) <= s * t.
Proof.
  intros S T. assert (From : forall c, IZR (least_product c (lo b) (hi b)) <= IZR c * t).
  { intros c. unfold least_product. destruct (Z.leb_spec 0 c) as [C|C]; [apply IZR_le in C | apply IZR_lt in C]; casts;
      [apply Rmult_le_compat_l | apply Rmult_le_compat_neg_l]; lra. }
  generalize (From (lo a)) (From (hi a)) (Rmult_le_pos (s - IZR (lo a)) t) (Rmult_le_pos (IZR (hi a) - s) (- t)).
  unfold lowest_product. destruct (Z.leb_spec 0 (lo b)) as [L|_]; [apply IZR_le in L; lra|].
  destruct (Z.leb_spec (hi b) 0) as [H|_]; [apply IZR_le in H; lra|]. casts. extrema; lra.
Qed.

Lemma multiplied_sound a b u v : holds a u -> holds b v -> holds (multiplied order a b) (u * v).
Proof.
  intros (s & -> & S & A) (t & -> & T & B). exists (s * t). unfold multiplied. fields. split; [rewrite two_add; ring|]. split.
  - generalize (lowest_product_sound a b s t S T) (lowest_product_sound (within (- hi a) (- lo a) a) b (- s) t). fields. casts. lra.
  - assert (Own : Rabs (IZR (middle a) + total e (parts a)) <= IZR (magnitude a) + IZR (error a)).
    { generalize (magnitude_sound a s S). rewrite !within_abs. lra. }
    apply within_abs in A, B. generalize (abs_mul_le _ _ _ _ A (magnitude_sound b t T)) (abs_mul_le _ _ _ _ B Own).
    generalize (kept_sound e (parts b) (parts a) (pred order)).
    rewrite !plus_all_sound, !(each_all_sound _ _ _ _ (mult_IZR _)), !within_abs.
    destruct (parts b); rewrite ?one_up_sound; casts; cbn [total fold_right]; lra.
Qed.

Lemma product_sound a b u v : holds a u -> holds b v -> holds (product precision order a b) (u * v).
Proof. intros U V. apply settled_sound, multiplied_sound; assumption. Qed.

Lemma square_sound a u : holds a u -> holds (square precision order a) (u * u).
Proof. intros U. apply settled_sound, not_negative_sound, Rle_0_sqr. apply multiplied_sound; assumption. Qed.

Lemma power_sound a u n : holds a u -> holds (power precision order a n) (u ^ Pos.to_nat n).
Proof.
  intros U. induction n as [n IH|n IH|]; [rewrite Pos2Nat.inj_xI | rewrite Pos2Nat.inj_xO | rewrite pow_1; exact U];
    cbn [power pow Nat.mul]; rewrite Nat.add_0_r, pow_add; auto using product_sound, square_sound.
Qed.

Lemma maximum_sound a b u v : holds a u -> holds b v -> holds (maximum precision a b) (Rmax u v).
Proof.
  intros U V. apply (aligned_sound (fun m => holds m _) _ _ _ _ _ U V). clear. intros a b (s & -> & S) (t & -> & T) E.
  apply settled_sound. rewrite E, RmaxRmult by (left; apply two_positive).
  destruct (Z.leb_spec (hi b) (lo a)) as [L|_]; [|destruct (Z.leb_spec (hi a) (lo b)) as [L|_]].
  - apply IZR_le in L. exists s. rewrite Rmax_left; [auto | fields; lra].
  - apply IZR_le in L. exists t. rewrite Rmax_right, E; [auto | fields; lra].
  - apply between_sound. fields. casts. extrema; lra.
Qed.

Lemma minimum_sound a b u v : holds a u -> holds b v -> holds (minimum precision a b) (Rmin u v).
Proof. intros U V. apply (restate _ (- Rmax (- u) (- v))); [unfold minimum; auto using negated_sound, maximum_sound | extrema; lra]. Qed.

Lemma absolute_sound a u : holds a u -> holds (absolute precision a) (Rabs u).
Proof.
  intros U. apply settled_sound, not_negative_sound, Rabs_pos.
  apply (restate _ (Rmax u (- u))); [auto using negated_sound, maximum_sound|]. unfold Rabs. destruct (Rcase_abs u); extrema; lra.
Qed.

Lemma widened_sound a d u r v : holds a u -> holds d r -> Rabs (v - u) <= r -> holds (widened precision a d) v.
Proof.
  intros U (w & -> & W & _) H. assert (K := two_positive (exponent d)). set (k := two (exponent d)) in *.
  apply (restate _ (u + k * ((v - u) / k))); [|field; lra]. apply (sum_sound _ _ _ _ U), between_sound.
  rewrite opp_IZR. apply within_abs, (Rle_trans _ w), (Rle_trans _ _ _ (Rle_abs w)), magnitude_sound, W.
  apply (Rmult_le_reg_l _ _ _ K). rewrite <- abs_scaled by exact K. replace (k * _) with (v - u) by (field; lra). exact H.
Qed.

Lemma refined_sound rough step v :
  holds rough v -> (forall y, holds y v -> holds (step y) v) -> holds (refined precision order rough step) v.
Proof.
  intros R H. unfold refined. induction order as [|n IH]; [exact R|].
  apply (aligned_sound (fun m => holds m _) _ _ _ _ _ (H _ IH) R). clear. intros a b (s & -> & S) (t & E & T) X.
  rewrite X in E. apply Rmult_eq_reg_l in E; [subst t | apply Rgt_not_eq, two_positive].
  apply settled_sound. exists s. split; [reflexivity|]. fields. casts. extrema; lra.
Qed.

Lemma lo_sound c m v : holds m v -> (c <= lo m)%Z -> two (exponent m) * IZR c <= v.
Proof. intros (w & -> & H & _) L. apply IZR_le in L. apply Rmult_le_compat_l; [left; apply two_positive | lra]. Qed.

Lemma positive_sound m v : holds m v -> (0 < lo m)%Z -> 0 < v.
Proof. intros H L. generalize (lo_sound 1 m v H ltac:(lia)) (two_positive (exponent m)). lra. Qed.

Lemma rough_inverse_sound u v : holds u v -> (0 < lo u)%Z -> holds (rough_inverse precision u) (/ v).
Proof.
  intros (w & -> & W & _) L. assert (L' := IZR_lt _ _ L). assert (H : (0 < hi u)%Z) by (apply lt_IZR; lra).
  apply settled_sound. set (k := Z.to_pos _). assert (K := two_positive (Zpos k)). assert (X := two_positive (exponent u)).
  apply (restate _ (two (- exponent u - Zpos k) * (two (Zpos k) / w))).
  - apply between_sound. generalize (quotient_cast (Z.shiftl 1 (Zpos k)) _ H) (quotient_cast (- Z.shiftl 1 (Zpos k)) _ L).
    casts. rewrite two_shiftl. assert (Q : 0 < two (Zpos k) / w) by (apply Rdiv_lt_0_compat; lra).
    assert (E : two (Zpos k) = w * (two (Zpos k) / w)) by (field; lra).
    generalize dependent (two (Zpos k) / w). intros q Q E A B.
    generalize (Rmult_le_pos (IZR (hi u) - w) q) (Rmult_le_pos (w - IZR (lo u)) q).
    split; [apply (Rmult_le_reg_l (IZR (hi u))) | apply (Rmult_le_reg_l (IZR (lo u)))]; lra.
  - unfold Rdiv. rewrite <- Rmult_assoc, <- two_add, Z.sub_add, Rinv_mult. f_equal.
    apply (Rmult_eq_reg_r (two (exponent u))); [rewrite two_opp; field|]; lra.
Qed.

Lemma positive_inverse_sound u v : holds u v -> (0 < lo u)%Z -> holds (positive_inverse precision order u) (/ v).
Proof.
  intros U L. assert (R := rough_inverse_sound u v U L). unfold positive_inverse. destruct (parts u); [exact R|].
  apply (refined_sound _ _ _ R). intros y Y. eapply restate.
  - apply sum_sound, product_sound, Y; [apply exactly_sound|]. apply difference_sound, product_sound, U; [apply whole_sound | apply exactly_sound].
  - field. apply Rgt_not_eq, (positive_sound u v U L).
Qed.

Lemma inverse_sound u v m : holds u v -> inverse precision order u = Some m -> holds m (/ v).
Proof.
  intros U. unfold inverse. destruct (Z.ltb_spec (hi u) 0); [|destruct (Z.ltb_spec 0 (lo u))]; intros [= <-].
  - apply (restate _ (- / - v)); [|rewrite Rinv_opp; ring].
    apply negated_sound, positive_inverse_sound; [apply negated_sound, U | simpl; lia].
  - apply positive_inverse_sound; assumption.
Qed.

Lemma rough_root_sound u r : holds u (r ^ 2) -> 0 <= r -> (0 <= lo u)%Z -> holds (rough_root precision u) r.
Proof.
  intros (w & E & W & _) R L. unfold rough_root. set (half := Z.div2 _). set (k := (exponent u - 2 * half)%Z).
  assert (K : (0 <= k)%Z) by (unfold k, half; rewrite Z.div2_div; Z.div_mod_to_equations; lia).
  assert (X := two_positive half). assert (H : (0 <= hi u)%Z) by (apply IZR_le in L; apply le_IZR; lra).
  apply (restate _ (two half * (r / two half))); [apply between_sound | field; lra].
  assert (S : (r / two half)² = two k * w).
  { replace (exponent u) with (k + half + half)%Z in E by (unfold k; ring). rewrite !two_add in E.
    transitivity (r ^ 2 / (two half * two half)); [unfold Rsqr | rewrite E]; field; lra. }
  assert (P := Rlt_le _ _ (two_positive k)). apply (Z.shiftl_nonneg _ k) in L, H. split; apply Rsqr_incr_0_var.
  - rewrite S. apply (Rle_trans _ (two k * IZR (lo u))); [|apply Rmult_le_compat_l; lra].
    unfold Rsqr. rewrite <- mult_IZR, <- shiftl_cast by exact K. apply IZR_le, Z.sqrt_spec, L.
  - apply Rmult_le_pos; [exact R | left; apply Rinv_0_lt_compat, X].
  - rewrite S. apply (Rle_trans _ (two k * IZR (hi u))); [apply Rmult_le_compat_l; lra|].
    unfold Rsqr. rewrite <- mult_IZR, <- shiftl_cast by exact K. apply IZR_le, Z.sqrt_sqrt_up_spec, H.
  - apply IZR_le, Z.sqrt_up_nonneg.
Qed.

Lemma root_sound u r : holds u (r ^ 2) -> 0 <= r -> (0 <= lo u)%Z -> holds (root precision order u) r.
Proof.
  intros U R L. assert (Rough := rough_root_sound u r U R L). unfold root. generalize dependent (rough_root precision u).
  intros rough Rough. destruct (parts u); [exact Rough|]. destruct (Z.leb_spec (middle rough) 0) as [|M]; [exact Rough|].
  apply (refined_sound _ _ _ Rough). intros y Y. assert (S := exactly_sound (middle rough) (exponent rough)). eapply restate.
  - apply product_sound; [apply rough_inverse_sound; [apply exactly_sound | exact M]|].
    apply difference_sound; [exact (sum_sound _ _ _ _ U (square_sound _ _ S)) | exact (square_sound _ _ (difference_sound _ _ _ _ Y S))].
  - rewrite two_add, two_1. apply IZR_lt in M. generalize (two_positive (exponent rough)). intros. field. lra.
Qed.

Lemma is_at_least_sound c m v : holds m v -> is_at_least c m = true -> two (exponent m) * IZR c <= v.
Proof.
  intros H. unfold is_at_least. destruct (Z.leb_spec c (lo m)) as [L|_]; intros N; [exact (lo_sound c m v H L)|].
  destruct H as (w & -> & _ & H). apply (is_not_negative_sound e _ _ 0%nat) in N. rewrite offset_sound, joined_sound in N.
  apply Rmult_le_compat_l; [left; apply two_positive | casts; lra].
Qed.
End Soundness.
