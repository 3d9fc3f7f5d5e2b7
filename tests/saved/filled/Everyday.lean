import Posicert.Tactic

/-! Goals as they stand in a user's proof. -/

theorem plain (x : Rat) (h : 0 ≤ x) : x ^ 3 - x ^ 2 + 1 > 0 := by posicert_with "v1 0 Everywhere 1 Univariate 1 Cells 1 0 1 Atom 1 2 Unused Product 1 1 1 0 1 Signed 0 Positive Join 1 1 Frame 0 1 1 Bernstein Ray Done"

theorem introduces : ∀ x : Rat, 0 ≤ x ∧ x ≤ 1 → ∀ y, y = x → x * y ≤ 1 := by posicert_with "v1 0 Everywhere 2 Rewrite 2 Univariate 2 Identity 11 Poly 1 2 1 Fact 0 Neg 0 Fact 1 Neg 0 Mul 2 4 Add 1 0 Mul 2 0 Fact 2 Neg 0 Add 2 0"

theorem other_terms (f : Nat → Rat) (n : Nat) (_ : n > 2) (h : 1 < f n ∧ n ≠ 5) (_ : ∀ k, f k < 7) :
    f n + (n : Rat) ^ 2 < f n ^ 2 + n * n := by posicert_with "v1 0 Everywhere 6 Cases Le Sub Var 0 1 0 SparseIdentity 1 Sum 2 Use 0 Use 2 Cases Lt Add Neg Pow Var 0 2 Var 0 0 SparseIdentity 1 Sum 2 Use 1 Use 3 Keep 2 2 3 Univariate 0 Identity 8 Poly 1 1 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Fact 1 Neg 0 Add 2 0"

theorem spare (x y z : Rat) (_ : y ^ 5 + z * y > x * z) (h : x ≥ 2) (_ : (1 : Int) < 2) : x ^ 2 - x ≥ 2 := by posicert_with "v1 0 Everywhere 2 Keep 2 1 2 Univariate 1 Identity 8 Poly 1 3 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Fact 1 Neg 0 Add 2 0"

theorem contradiction (x : Rat) (low : x * x < 1) (high : 3 < x ^ 4) : False := by posicert_with "v1 0 Everywhere 2 Keep 2 0 1 Univariate 0 Cells 1 0 2 Atom 0 Atom 1 2 Product 1 1 1 0 1 Product 1 1 1 1 1 Cut 0 1 Cut -9 8 Signed 0 Positive Mirror Ray Done Signed 1 Positive Frame -9 9 8 Bernstein Done Cut 9 8 Signed 1 Positive Frame 0 9 8 Bernstein Done Signed 0 Positive Ray Done"

theorem inverse (x : Rat) (h : 0 < x) : x + x⁻¹ ≥ 2 := by posicert_with "v1 0 Everywhere 1 Univariate 1 Cells 1 1 Positive 2 Atom 0 Given 2 -1 1 3 Product 1 1 1 0 1 Product -1 1 1 0 1 Product 1 1 1 1 2 Split 0 Done Done Done"

theorem decimals (x : Rat) (h : 0.25 ≤ x) (_ : x ≤ 1e2) : 6.25e-2 ≤ x ^ 2 ∧ x ≠ 101 := by posicert_with "v1 0 Everywhere 1 Univariate 2 Cells 1 0 3 Atom 0 Given 2 1 4 Atom 3 4 Product 1 1 1 0 1 Unused Product -25 1 2 0 1 1 1 Product 1 1 1 2 1 Signed 1 Positive Ray Signed 2 Negative Mirror Ray Split 0 Done Done Done"

theorem exponents (x : Rat) (h : 2 ≤ x) : x ^ (-2 : Int) ≤ 2 ^ (-2 : Int) ∧ x ^ (2 : Int) = x ^ (1 + 1) := by posicert_with "v1 0 Everywhere 1 Univariate 1 Cells 1 1 Positive 3 Atom 0 Given 2 0 1 Given 2 2 1 4 Product 1 1 1 0 1 Product 1 1 1 1 2 Product -1 1 2 0 1 2 1 Unused Signed 1 Positive Ray Signed 2 Positive Ray Split 0 Done Done Done"

theorem extrema (x y : Rat) : min x y ≤ max x 1 ∧ x ≤ x.abs ∧ ((3 : Nat) : Rat) = 3 := by posicert_with "v1 0 Everywhere 40 Both 0 Cases Le Min Var 0 Var 1 Var 0 Generalize 3 Var 0 1 Min Var 0 Var 1 Law MaxCases 2 Var 0 Var 1 Both 2 Rewrite 3 SparseIdentity 1 Sum 3 Use 0 Use 1 Use 2 Rewrite 3 SparseIdentity 1 Sum 2 Use 0 Use 1 Cases Le Min Var 0 Var 1 1 Keep 2 0 2 Generalize 3 Var 0 1 Min Var 0 Var 1 Law MaxCases 2 Var 0 Var 1 Both 2 Rewrite 3 SparseIdentity 1 Sum 2 Use 0 Use 1 Rewrite 3 SparseIdentity 1 Sum 3 Use 0 Use 1 Use 2 Keep 2 1 2 Cases Le Var 0 Var 0 Keep 2 0 2 Generalize 3 Var 0 Var 1 Var 0 Law MinCases 2 Var 0 Var 1 Both 2 Rewrite 3 SparseIdentity 1 Use 0 Rewrite 3 SparseIdentity 1 Sum 2 Use 0 Use 2 Cases Le Var 1 Var 0 Keep 2 0 3 Generalize 3 Var 0 Var 1 Var 0 Law MinCases 2 Var 0 Var 1 Both 2 Rewrite 3 SparseIdentity 1 Use 0 Rewrite 3 SparseIdentity 1 Sum 2 Use 0 Use 1 Keep 3 2 3 1 SparseIdentity 1 Use 0 Univariate 0 Cells 2 1 Positive 1 Negative 1 Atom 0 6 Product 1 1 1 0 1 Unused Unused Product 1 1 1 0 1 Product -2 1 1 0 1 Unused Split 0 Done Done Done"

theorem connectives (x : Rat) : (x < 0 ↔ ¬x ≥ 0) ∧ (x = 1 → x ≠ 1 → False) ∧ (True ∨ x > 1) := by posicert_with "v1 0 Everywhere 1 Univariate 0 Cells 1 0 2 Atom 0 Atom 4 9 Product 1 1 1 0 1 Product -1 1 1 0 1 Product 1 1 1 0 1 Product -1 1 1 0 1 Product 1 1 1 1 1 Product 1 1 1 1 1 Unused Unused Unused Split 0 Split 1 Done Done Done Split 1 Done Done Done Split 1 Done Done Done"

theorem definitions (x : Rat) (h : 0 < x) : let y := x + 1; y * y > 1 := by
  intro y
  posicert_with "v1 0 Everywhere 1 Univariate 1 Identity 8 Poly 1 2 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Fact 1 Neg 0 Add 2 0"

theorem witness : ∃ x : Rat, 0 < x ∧ ∃ y, x * y = 6 ∧ x < y := by posicert_with "v1 0 Witness 0 2 Div 12 5 Div 5 2 1 Univariate 0 Cells 1 0 0 3 Unused Unused Unused Done"

theorem no_witness : ¬∃ x : Rat, x ^ 2 < 0 := by posicert_with "v1 0 Everywhere 2 Keep 1 0 Univariate 0 Evident"

theorem counterexample : ¬∀ x : Rat, x ^ 2 ≥ x := by posicert_with "v1 0 Witness 0 1 Div 1 2 1 Univariate 0 Identity 4 Poly 1 1 4 Fact 0 Neg 0 Add 2 0"

theorem from_witness (x : Rat) (h : ∃ y : Rat, x = y * y) : 0 ≤ x := by posicert_with "v1 0 Everywhere 2 Keep 2 1 0 SparseIdentity 1 Sum 3 Raise Expand Var 1 2 Use 0 Times Expand Neg 1 Use 1"

theorem two_claims : (∀ x : Rat, x ^ 2 + 1 > x) ∧ ∀ y : Rat, y ^ 4 + 1 > y := by posicert_with "v1 0 Everywhere 1 Univariate 0 Identity 9 Poly 2 -1 2 1 Pow 0 2 Poly 1 1 4 Mul 0 1 Poly 1 3 4 Add 1 0 Fact 0 Neg 0 Add 2 0;v1 0 Everywhere 1 Univariate 0 Cells 1 0 1 Atom 0 1 Product 1 1 1 0 1 Signed 0 Positive Join 0 1 Mirror Ray Join 1 1 Frame 0 1 1 Bernstein Ray Done"

theorem two_goals (x : Rat) : x ^ 2 + 1 > x ∧ x ^ 4 + 1 > x := by constructor <;> posicert_with "v1 0 Everywhere 1 Univariate 0 Identity 9 Poly 2 -1 2 1 Pow 0 2 Poly 1 1 4 Mul 0 1 Poly 1 3 4 Add 1 0 Fact 0 Neg 0 Add 2 0;v1 0 Everywhere 1 Univariate 0 Cells 1 0 1 Atom 0 1 Product 1 1 1 0 1 Signed 0 Positive Join 0 1 Mirror Ray Join 1 1 Frame 0 1 1 Bernstein Ray Done"

section
variable {K : Type _} [Lean.Grind.Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
  [Lean.Grind.OrderedRing K]

theorem any_field (a b c : K) : a * b + b * c + c * a ≤ a ^ 2 + b ^ 2 + c ^ 2 := by posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 2 Sum 2 Raise Expand Add Sub Var 0 Mul 2 Var 1 Var 2 2 Times Constant 3 Raise Expand Sub Var 0 Var 2 2 Times Constant 4 Use 0"

theorem on_a_box (x y : K) (_ : 0 ≤ x ∧ x ≤ 1) (_ : 0 ≤ y ∧ y ≤ 1) : x ^ 3 * y - x * y ^ 2 < 1 / 3 := by posicert_with "v1 0 Everywhere 1 Boxes 2 Bisect 1 Refute 4 Refute 4"

theorem irrational (_ : Posicert.IntermediateValues K) : ∃ x : K, x ^ 2 = 2 := by posicert_with "v1 0 Witness 1 Obtain Eq Pow Var 0 2 2 Root 0 0 1 2 1 1 0 1 Atom 0 1 Product 1 1 1 0 1 Done 1 Var 0 1 Univariate 0 Cells 1 0 1 Atom 0 2 Product 1 1 1 0 1 Product 1 1 1 0 1 Split 0 Done Done Done"

theorem functions (A : Posicert.Analysis K) (t : K) (h : 0 ≤ t ∧ t ≤ 1) : A.exp t ≤ 3 ∧ A.sin t ≤ t ∧ 3 < A.pi := by
  posicert_with "v1 0 Everywhere 33 Both 2 Models Some Fit 2 1 1 -1 15 1 Exponential Var 0 ExpFit 1 Fit 5 16384 4096 512 43 3 -14 Fit 6 16384 8192 2048 341 43 4 -14 2 1 Frame -1 2 1 Bernstein Both 2 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Univariate 0 Evident Keep 3 0 2 1 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Keep 3 0 2 1 Derivative Law TurnZero 0 Rewrite 2 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Models Some Fit 2 1 1 -1 11 1 Rotation Var 0 TurnFit 1 Fit 3 32 0 -1 -5 Fit 4 0 512 0 -5 -11 Fit 5 1024 0 -128 0 3 -10 Fit 6 0 1024 0 -43 0 1 -11 2 1 Frame -1 2 1 Bernstein Keep 1 2 Models None 17 2 Arctangent 1 Fit 1 3217 -12 TurnFit 2 Fit 5 65536 0 -1263 0 4 -16 Fit 4 0 25736 0 -165 -17 Fit 1 1 0 Fit 0 0 Circle 0 1 Ray"

end
