module
public import Mathlib.Analysis.Calculus.Deriv.MeanValue
public import Mathlib.Analysis.SpecialFunctions.Log.Base
public import Mathlib.Analysis.SpecialFunctions.Log.Deriv
public import Mathlib.Analysis.SpecialFunctions.Sqrt
public import Mathlib.Analysis.SpecialFunctions.Trigonometric.ArctanDeriv
public import Posicert
@[expose] public section

/-! Mathlib's reals, as the library needs them. `--mathlib` copies the paragraphs that a file uses. -/

noncomputable def Posicert.Real.extrema : Posicert.Extrema ℝ where
  abs a := |a|; min a b := min a b; max a b := max a b
  abs_of_nonneg h := abs_of_nonneg h; abs_of_nonpos h := abs_of_nonpos h
  of_le h := ⟨min_eq_left h, max_eq_right h⟩; of_ge h := ⟨min_eq_right h, max_eq_left h⟩

theorem Posicert.Real.ivt : Posicert.IntermediateValues ℝ := by
  have horner (p : List ℝ) : Continuous fun x : ℝ => p.foldr (fun c s => c + x * s) 0 := by
    induction p with
    | nil => exact continuous_const
    | cons c p ih =>
      have head : Continuous fun _ : ℝ => c := continuous_const
      have sum := Continuous.add head (Continuous.mul continuous_id ih)
      exact sum
  intro p a b f le below above
  exact intermediate_value_Icc le (Continuous.continuousOn (horner p)) ⟨below, above⟩

noncomputable def Posicert.Real.analysis : Posicert.Analysis ℝ where
  pi := Real.pi; sqrt := Real.sqrt; exp := Real.exp; log := Real.log; sin := Real.sin; cos := Real.cos
  tan := Real.tan; arctan := Real.arctan; arcsin := Real.arcsin; arccos := Real.arccos
  sinh := Real.sinh; cosh := Real.cosh; tanh := Real.tanh; rpow a b := a ^ b
  HasSlope f d x := HasDerivAt f d x
  deriv_const c x := hasDerivAt_const x c; deriv_id x := hasDerivAt_id x
  deriv_add first second := (HasDerivAt.add first second :)
  deriv_mul first second := (HasDerivAt.mul first second :)
  deriv_comp := @fun f g _ _ x outer inner => (HasDerivAt.comp (h₂ := f) (h := g) x outer inner :)
  deriv_inv := @fun x h => (hasDerivAt_inv (x := x) h :)
  mean_value f d a b lt h := exists_hasDerivAt_eq_slope f d lt
    (HasDerivAt.continuousOn (s := Set.Icc a b) (f' := d) h) fun x inside => h x (Set.Ioo_subset_Icc_self inside)
  intermediate_value f d a b le h signs :=
    intermediate_value_Icc (f := f) le (HasDerivAt.continuousOn (s := Set.Icc a b) (f' := d) h) signs
  deriv_sqrt h := Real.hasDerivAt_sqrt (ne_of_gt h); deriv_log h := Real.hasDerivAt_log (ne_of_gt h)
  deriv_exp := @Real.hasDerivAt_exp; deriv_sin := @Real.hasDerivAt_sin; deriv_cos := @Real.hasDerivAt_cos
  deriv_atan := @Real.hasDerivAt_arctan; sqrt_nonneg _ := Real.sqrt_nonneg _; sq_sqrt := @Real.sq_sqrt
  exp_zero := Real.exp_zero; exp_add := @Real.exp_add; exp_pos := @Real.exp_pos
  add_one_le_exp := @Real.add_one_le_exp; exp_log := @Real.exp_log; log_exp := @Real.log_exp
  sin_zero := Real.sin_zero; cos_zero := Real.cos_zero; sin_neg := @Real.sin_neg; cos_neg := @Real.cos_neg
  sin_add := @Real.sin_add; cos_add := @Real.cos_add; sin_sq_add_cos_sq := @Real.sin_sq_add_cos_sq
  tan_eq := @Real.tan_eq_sin_div_cos; two_le_pi := Real.two_le_pi
  cos_nonpos := @Real.cos_nonpos_of_pi_div_two_le_of_le
  cos_pi_div_two := Real.cos_pi_div_two; sin_pi_div_two := Real.sin_pi_div_two
  cos_pi_div_four := Real.cos_pi_div_four; sin_pi_div_four := Real.sin_pi_div_four
  cos_pi_div_six := Real.cos_pi_div_six; sin_pi_div_six := Real.sin_pi_div_six
  atan_zero := Real.arctan_zero; atan_one := Real.arctan_one; atan_neg := @Real.arctan_neg
  atan_inv := @Real.arctan_inv_of_pos; atan_lt := @Real.arctan_lt_pi_div_two; atan_tan := @Real.arctan_tan
  asin_one := Real.arcsin_one; asin_neg_one := Real.arcsin_neg_one; sin_asin := @Real.sin_arcsin
  le_asin _ := Real.neg_pi_div_two_le_arcsin _; asin_le _ := Real.arcsin_le_pi_div_two _
  acos_eq _ := Real.arccos_eq_pi_div_two_sub_arcsin _; asin_eq := @Real.arcsin_eq_arctan
  sinh_eq := @Real.sinh_eq; cosh_eq := @Real.cosh_eq; tanh_eq := @Real.tanh_eq_sinh_div_cosh
  real_pow_eq := @Real.rpow_def_of_pos

theorem Posicert.Real.zero_rpow : ∀ y : ℝ, 0 < y → (0 : ℝ) ^ y = 0 := fun _ h => _root_.Real.zero_rpow (ne_of_gt h)

noncomputable def Posicert.Real.rounding : Posicert.Rounding ℝ where
  floor a := ⌊a⌋; ceil a := ⌈a⌉
  bounds a := ⟨Int.floor_le a, Int.lt_floor_add_one a⟩
  ceil_eq a := ((congrArg Neg.neg (Int.floor_neg (a := a))).trans (Int.neg_neg _)).symm

/-! What the tactic takes from here by name. None is an instance, which would change what a filled file means. -/

namespace Posicert.Real

theorem decimal {K : Type _} [DivisionRing K] [CharZero K] (m e : ℕ) :
    (OfScientific.ofScientific m true e : K) = m / 10 ^ e := by
  rw [← Rat.cast_ofScientific, Lean.Grind.LawfulOfScientific.ofScientific_def]; simp

theorem scaled {K : Type _} [DivisionRing K] [CharZero K] (m e : ℕ) :
    (OfScientific.ofScientific m false e : K) = m * 10 ^ e := by
  rw [← Rat.cast_ofScientific, Lean.Grind.LawfulOfScientific.ofScientific_def]; simp

theorem archimedean : Posicert.Archimedean ℝ := fun a => ⟨_, rounding.bounds a⟩

theorem rat_lt (a b : ℚ) : (a : ℝ) < b ↔ a < b := Rat.cast_lt
theorem rat_le (a b : ℚ) : (a : ℝ) ≤ b ↔ a ≤ b := Rat.cast_le
theorem rat_eq (a b : ℚ) : (a : ℝ) = b ↔ a = b := Rat.cast_inj

theorem zpow_sign (x : ℝ) (n : ℤ) : (0 < x → 0 < x ^ n) ∧ (0 ≤ x → 0 ≤ x ^ n) := ⟨(zpow_pos · n), (zpow_nonneg · n)⟩

theorem logb (b x : ℝ) : _root_.Real.logb b x = _root_.Real.log x / _root_.Real.log b := rfl

open _root_.Real

/-! Mathlib's values outside the domains. -/

theorem sqrt_edge (x : ℝ) : 0 ≤ sqrt x ∧ (0 ≤ x ∨ x < 0 ∧ sqrt x = 0) :=
  ⟨sqrt_nonneg x, (le_or_gt 0 x).imp_right fun h => ⟨h, sqrt_eq_zero_of_nonpos h.le⟩⟩

theorem log_edge (x : ℝ) : 0 < x ∨ x = 0 ∧ log x = 0 ∨ x < 0 ∧ log x = log (-x) :=
  match lt_trichotomy 0 x with
  | .inl h => .inl h
  | .inr (.inl h) => .inr (.inl ⟨h.symm, h ▸ log_zero⟩)
  | .inr (.inr h) => .inr (.inr ⟨h, (log_neg_eq_log x).symm⟩)

theorem rpow_edge (x y : ℝ) :
    0 < x ∧ 0 < x ^ y ∨ x = 0 ∧ (y = 0 ∧ x ^ y = 1 ∨ y ≠ 0 ∧ x ^ y = 0) ∨ x < 0 :=
  match lt_trichotomy 0 x, Classical.em (y = 0) with
  | .inl h, _ => .inl ⟨h, rpow_pos_of_pos h y⟩
  | .inr (.inl h), .inl zero => .inr (.inl ⟨h.symm, .inl ⟨zero, by rw [zero, rpow_zero]⟩⟩)
  | .inr (.inl h), .inr other => .inr (.inl ⟨h.symm, .inr ⟨other, by rw [← h, _root_.Real.zero_rpow other]⟩⟩)
  | .inr (.inr h), _ => .inr (.inr h)

theorem arcsin_edge (x : ℝ) : -(Real.pi / 2) ≤ arcsin x ∧ arcsin x ≤ Real.pi / 2 ∧
    (x < -1 → arcsin x = -(Real.pi / 2)) ∧ (1 < x → arcsin x = Real.pi / 2) :=
  ⟨neg_pi_div_two_le_arcsin x, arcsin_le_pi_div_two x, fun h => arcsin_of_le_neg_one h.le, fun h => arcsin_of_one_le h.le⟩

theorem arccos_edge (x : ℝ) : 0 ≤ arccos x ∧ arccos x ≤ Real.pi ∧ (x < -1 → arccos x = Real.pi) ∧ (1 < x → arccos x = 0) :=
  ⟨arccos_nonneg x, arccos_le_pi x, fun h => arccos_of_le_neg_one h.le, fun h => arccos_of_one_le h.le⟩

end Posicert.Real
