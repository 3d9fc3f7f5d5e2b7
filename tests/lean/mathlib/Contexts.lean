import Mathlib
import Posicert.Tactic
import Posicert.Real
open Real

/-! Forms that only the real Mathlib has. -/

theorem casts (n : ℕ) (q : ℚ) (h : 1 / 3 < q) : (0 : ℝ) < q * (n + 1) - 0.25 := by posicert

theorem not_negative (u v : NNReal) : (u - v) * v ≤ u ^ 2 / 4 := by posicert

theorem norms {E : Type} [NormedAddCommGroup E] (v : E) (t : ℝ) : ‖t‖ * ‖v‖ + dist t 1 ≥ 1 - t := by posicert

theorem parts (t : ℝ) : (3 : ℕ) • t⁺ ≥ if t < 0 then t⁻ + t else t := by posicert

theorem logarithms (t : ℝ) (h : 8 ≤ t) : 2.9 < logb 2 t := by posicert

theorem edges (t : ℝ) (h : t ≤ 0) : √t + log 0 = 0 := by posicert

theorem rounding (t : ℝ) (h : 0 ≤ t) : (⌊t⌋ : ℝ) ≤ ⌈t⌉ ∧ (⌊t⌋₊ : ℝ) < t + 1 := by posicert

theorem rising (x y : ℝ) (h : x < y) : Real.exp x < Real.exp y := by posicert

theorem row (i j w : ℕ) (h : j < w) : (i * w + j) / w = i := by posicert

noncomputable def energy (u v : ℝ) := u ^ 2 + v ^ 2

theorem energy_bound (u : ℕ → ℝ) (v : ℝ) (h : ∀ n, energy (u n) v ≤ 1) : u 0 ^ 3 * v ≤ 0.33 := by
  fail_if_success posicert
  posicert [h 0]

/-! Comparisons of integers that need the reals. -/

example (x : ℝ) (n : ℤ) : ⌊x + n⌋ = ⌊x⌋ + n := by posicert
example (q : ℚ) : ⌊q⌋ ≤ ⌈q⌉ := by posicert
example : ⌈Real.exp 3⌉ = 21 := by posicert
example (k : ℕ) (h : 5 ≤ k) : (k + 1) ^ k < k ^ (k + 1) := by posicert
