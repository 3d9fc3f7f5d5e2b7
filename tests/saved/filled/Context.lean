import Posicert.Tactic

/-! Filled by release 6c9ad2a. It took casts, definitions and the terms of spare hypotheses for variables. -/

def cap : Rat := 3 / 2
def square (x : Rat) := x * x
def InRange (x : Rat) := 0 ≤ x ∧ x ≤ 1

theorem casts (n m : Nat) (k : Int) (_ : n ≤ m) (_ : 1 < ((n + m : Nat) : Rat)) (_ : ((k * 2 : Int) : Rat) ≤ 0) :
    ((k * 2 : Int) : Rat) < ((n + m : Nat) : Rat) ^ 2 := by posicert_with "v1 0 Everywhere 2 Keep 3 1 0 2 SparseIdentity 1 Sum 5 Constant 1 Use 0 Times Constant 2 Use 1 Raise Use 1 2 Use 2"

theorem decimals (x : Rat) (_ : 1e-3 ≤ x ∧ x ≤ 0.25) : x * x < 0.1 := by posicert_with "v1 0 Everywhere 1 Univariate 2 Cells 1 0 1 Atom 2 3 Unused Unused Product 1 1 1 0 1 Signed 0 Positive Frame 1 249 1000 Bernstein Done"

theorem definitions (x : Rat) (_ : InRange x) (_ : 0 < cap) (_ : cap ≤ square x) : 0 < square x * cap := by posicert_with "v1 0 Everywhere 1 SparseIdentity 1 Sum 3 Raise Use 0 2 Times Use 0 Use 1 Use 2"

theorem choices (x : Rat) (n : Nat) (_ : 0 < n • x) (_ : n • x ≤ if x < 0 then 1 else 2) :
    0 < (if x < 0 then 1 else 2 : Rat) := by posicert_with "v1 0 Everywhere 2 Keep 3 2 0 1 SparseIdentity 1 Sum 3 Use 0 Use 1 Use 2"

theorem spare (a b c y : Rat) (_ : 0 < a) (_ : 0 < b ∧ b < c) (_ : y ^ 3 < b) (_ : ∃ z, y = z * z) : 0 < (a + c) * a := by
  posicert_with "v1 0 Everywhere 3 Keep 4 0 1 2 5 Generalize 3 Var 0 Var 1 Var 4 SparseIdentity 1 Sum 4 Raise Use 0 2 Times Use 0 Use 1 Times Use 0 Use 2 Use 3"
