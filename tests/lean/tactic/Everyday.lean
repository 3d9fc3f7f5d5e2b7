import Posicert.Tactic

/-! Goals as they stand in a user's proof. -/

theorem plain (x : Rat) (h : 0 ≤ x) : x ^ 3 - x ^ 2 + 1 > 0 := by posicert

theorem introduces : ∀ x : Rat, 0 ≤ x ∧ x ≤ 1 → ∀ y, y = x → x * y ≤ 1 := by posicert

theorem other_terms (f : Nat → Rat) (n : Nat) (_ : n > 2) (h : 1 < f n ∧ n ≠ 5) (_ : ∀ k, f k < 7) :
    f n + (n : Rat) ^ 2 < f n ^ 2 + n * n := by posicert

theorem spare (x y z : Rat) (_ : y ^ 5 + z * y > x * z) (h : x ≥ 2) (_ : (1 : Int) < 2) : x ^ 2 - x ≥ 2 := by posicert

theorem contradiction (x : Rat) (low : x * x < 1) (high : 3 < x ^ 4) : False := by posicert

theorem inverse (x : Rat) (h : 0 < x) : x + x⁻¹ ≥ 2 := by posicert

theorem decimals (x : Rat) (h : 0.25 ≤ x) (_ : x ≤ 1e2) : 6.25e-2 ≤ x ^ 2 ∧ x ≠ 101 := by posicert

theorem exponents (x : Rat) (h : 2 ≤ x) : x ^ (-2 : Int) ≤ 2 ^ (-2 : Int) ∧ x ^ (2 : Int) = x ^ (1 + 1) := by posicert

theorem extrema (x y : Rat) : min x y ≤ max x 1 ∧ x ≤ x.abs ∧ ((3 : Nat) : Rat) = 3 := by posicert

theorem connectives (x : Rat) : (x < 0 ↔ ¬x ≥ 0) ∧ (x = 1 → x ≠ 1 → False) ∧ (True ∨ x > 1) := by posicert

theorem definitions (x : Rat) (h : 0 < x) : let y := x + 1; y * y > 1 := by
  intro y
  posicert

theorem witness : ∃ x : Rat, 0 < x ∧ ∃ y, x * y = 6 ∧ x < y := by posicert

theorem no_witness : ¬∃ x : Rat, x ^ 2 < 0 := by posicert

theorem counterexample : ¬∀ x : Rat, x ^ 2 ≥ x := by posicert

theorem from_witness (x : Rat) (h : ∃ y : Rat, x = y * y) : 0 ≤ x := by posicert

theorem two_claims : (∀ x : Rat, x ^ 2 + 1 > x) ∧ ∀ y : Rat, y ^ 4 + 1 > y := by posicert

theorem two_goals (x : Rat) : x ^ 2 + 1 > x ∧ x ^ 4 + 1 > x := by constructor <;> posicert

section
variable {K : Type _} [Lean.Grind.Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
  [Lean.Grind.OrderedRing K]

theorem any_field (a b c : K) : a * b + b * c + c * a ≤ a ^ 2 + b ^ 2 + c ^ 2 := by posicert

theorem on_a_box (x y : K) (_ : 0 ≤ x ∧ x ≤ 1) (_ : 0 ≤ y ∧ y ≤ 1) : x ^ 3 * y - x * y ^ 2 < 1 / 3 := by posicert

theorem irrational (_ : Posicert.IntermediateValues K) : ∃ x : K, x ^ 2 = 2 := by posicert

theorem functions (A : Posicert.Analysis K) (t : K) (h : 0 ≤ t ∧ t ≤ 1) : A.exp t ≤ 3 ∧ A.sin t ≤ t ∧ 3 < A.pi := by
  posicert

end
