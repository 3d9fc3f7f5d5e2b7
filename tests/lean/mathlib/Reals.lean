import Mathlib
import Posicert.Tactic
import Posicert.Real

/-! Mathlib's forms, against the stand-in. -/

noncomputable instance : OfScientific ℝ := ⟨fun m s e => if s then (m : ℝ) / 10 ^ e else (m : ℝ) * 10 ^ e⟩
instance : Lean.Grind.LawfulOfScientific ℝ := ⟨rfl⟩

theorem cubic (x : ℝ) (h : 0 ≤ x) : x ^ 3 - x ^ 2 + 1 > 0 := by posicert

theorem bars (x : ℝ) (h : x ∈ Set.Icc (0 : ℝ) 1) : |x ^ 2 - x| ≤ 4⁻¹ ∧ min x 0.5 ≤ max x 2 := by posicert

theorem bounded : ∀ t ∈ Set.Icc (0 : ℝ) 1, Real.exp t ≤ 3 := by posicert

theorem functions (x : ℝ) (h : 1 ≤ x ∧ x ≤ 2) : x ^ (0.5 : ℝ) < Real.pi ∧ Real.arctan x < Real.sqrt 3 := by posicert

theorem irrational : ∃ x ∈ Set.Icc (1 : ℝ) 2, x ^ 2 = 2 := by posicert
