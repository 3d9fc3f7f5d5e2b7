import Mathlib
import Posicert.Tactic
import Posicert.Real

/-! Filled by release 6c9ad2a, which took the casts, the decimals and the definition for variables. -/

noncomputable def energy (u v : ℝ) := u ^ 2 + v ^ 2

theorem of_cast (n : ℕ) (x : ℝ) (_ : n < 5) (h : (n : ℝ) < x) : 0 < (x - n) ^ 3 := by posicert_with "v1 0 Everywhere 4 Cases Lt 0 Sub Var 0 Var 1 SparseIdentity 1 Sum 2 Use 1 Raise Use 2 3 Keep 2 0 2 SparseIdentity 1 Sum 2 Use 0 Use 1"

theorem decimal (x y : ℝ) (_ : y < 7) (h : 0.5 < x) : 0.5 < 2 * x - 0.5 := by posicert_with "v1 0 Everywhere 2 Keep 2 1 2 SparseIdentity 1 Sum 2 Times Constant 2 Use 0 Use 1"

theorem defined (u v : ℝ) (h : 2 ≤ energy u v) : 4 ≤ energy u v ^ 2 := by posicert_with "v1 0 Everywhere 1 Univariate 1 Identity 8 Poly 1 4 1 Fact 0 Neg 0 Add 2 0 Mul 1 0 Fact 1 Neg 0 Add 2 0"

theorem functions (x : ℝ) (h : x ∈ Set.Icc (0 : ℝ) 1) : |Real.exp x - 1| ≤ 2 * x := by posicert_with "v1 0 Everywhere 29 Law AbsCases 1 Sub Exp Var 0 1 Both 3 Rewrite 4 Keep 3 0 1 2 Cases Lt Div 21 32 Var 0 Keep 3 3 1 2 Models Some Fit 2 53 11 -6 15 1 Exponential Var 0 ExpFit 1 Fit 6 8192 3392 702 97 10 1 -13 Fit 5 16384 2816 242 14 1 -14 2 1 Frame -1 2 1 Bernstein Keep 3 0 3 2 Keep 3 0 2 1 Derivative Law ExpZero 0 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Models Some Fit 2 21 21 -6 16 1 Exponential Var 0 ExpFit 1 Fit 5 32768 5376 441 24 1 -15 Fit 6 32768 10752 1764 193 16 1 -15 2 1 Frame -1 2 1 Bernstein Rewrite 4 Keep 3 0 2 1 Derivative Law ExpZero 0 Rewrite 1 Cases Le 0 0 SparseIdentity 2 Use 0 Sum 2 Linear 0 1 1 Use 1 Keep 1 1 Univariate 0 Evident Keep 3 0 2 1 Models Some Fit 2 1 1 -1 11 1 Exponential Var 0 ExpFit 1 Fit 4 1024 256 32 3 -10 Fit 5 1024 512 128 21 3 -10 2 1 Ray"
