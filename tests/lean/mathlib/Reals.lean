import Mathlib
import Posicert.Tactic
import Posicert.Real

/-! Mathlib's forms, as far as the stand-in has them. -/

theorem cubic (x : ℝ) (h : 0 ≤ x) : x ^ 3 - x ^ 2 + 1 > 0 := by posicert

theorem bars (x : ℝ) (h : x ∈ Set.Icc (0 : ℝ) 1) : |x ^ 2 - x| ≤ 4⁻¹ ∧ min x 0.5 ≤ max x 2 := by posicert

theorem bounded : ∀ t ∈ Set.Icc (0 : ℝ) 1, Real.exp t ≤ 3 := by posicert

theorem functions (x : ℝ) (h : 1 ≤ x ∧ x ≤ 2) : x ^ (0.5 : ℝ) < Real.pi ∧ Real.arctan x < Real.sqrt 3 := by posicert

theorem irrational : ∃ x ∈ Set.Icc (1 : ℝ) 2, x ^ 2 = 2 := by posicert

theorem decimal : Real.pi < 3.15 := by posicert

theorem edge (x : ℝ) : 0 ≤ Real.sqrt x := by posicert
