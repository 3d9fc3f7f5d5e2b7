import Posicert.Tactic
open Posicert

set_option maxRecDepth 100000

/-! Kronecker substitution in several variables. -/
section
open Circuit

def less (a b : Circuit) : Circuit := a.add ((const (-1)).mul b)

def x := var 0
def y := var 2

example : vanishes [2, 0] (less ((less x y).mul (x.add y)) (less (x.pow 2) (y.pow 2))) = true := by decide +kernel
example : vanishes [0, 2] (((less x y).pow 3).add ((less y x).pow 3)) = true := by decide +kernel

/-- No choice of a root, for either variable, makes a polynomial pass. -/
example : (List.range 40).all (fun c => [x, y, x.mul y, y.pow 2].all fun t =>
    !vanishes [2, 0] (less t (const c)) && !vanishes [2, 0] (less y (x.pow c)) && !vanishes [2, 0] (less x (y.pow c))) = true := by
  decide +kernel

/-- A variable that is not listed stands for 1 in the value. -/
example : vanishes [0] (less y (const 1)) = false := by decide +kernel

end

/-! A long polynomial, which goes by halves and by blocks of digits. -/

def binomials (n : Nat) : Poly := n.rec [1] fun _ row => List.zipWith (· + ·) (0 :: row) (row ++ [0])

example : (Unexpanded.pow (.add (.const (2 ^ 40)) (.mul (.const (2 ^ 40)) (.neg .var))) 90).expand =
    (binomials 90).mapIdx fun k c => (-1) ^ k * c * 2 ^ 3600 := by decide +kernel

example : Poly.affine (List.replicate 100 0 ++ [1]) 1 1 1 = binomials 100 := by decide +kernel

example : Poly.affine [5, -3, 1, 0] 0 2 3 = [135, -54, 12] := by decide +kernel

/-! The words that only Lean has, and a row whose steps have signs. -/

example (a : Rat) (h : a = 1) : a = 1 := by
  posicert_with "v2 0 : 0 Everywhere 1 SparseIdentity 2 Use 1 Sum 2 Linear 0 1 1 Times Constant -1 Use 0"

example (a b : Rat) : 2 * a * b ≤ a ^ 2 + b ^ 2 := by
  fail_if_success posicert_with "v2 : 0 Everywhere 1 CircuitIdentity 2 1 0 1 Sum 2 Use 0 Raise Expand Add Var 0 Var 1 2"
  fail_if_success posicert_with "v2 : 0 Everywhere 1 CircuitIdentity 1 0 1 Sum 2 Use 0 Raise Expand Sub Var 0 Var 1 2"
  posicert_with "v2 : 0 Everywhere 1 CircuitIdentity 2 1 0 1 Sum 2 Use 0 Raise Expand Sub Var 0 Var 1 2"

/-- A wrong leaf fails in whichever batch it is. -/
example (a : Rat) : a ^ 2 + 1 > 0 ∧ a ^ 2 + 2 > 0 := by
  fail_if_success posicert_with "v2 : 0 Everywhere 3 Both 0 Apart SparseIdentity 1 Sum 3 Use 0 Constant 2 Raise Expand Var 0 2
    Apart SparseIdentity 1 Sum 3 Use 0 Constant 2 Raise Expand Var 0 2 2 1 1"
  fail_if_success posicert_with "v2 : 0 Everywhere 3 Both 0 Apart SparseIdentity 1 Sum 3 Use 0 Constant 1 Raise Expand Var 0 2
    Apart SparseIdentity 1 Sum 3 Use 0 Constant 1 Raise Expand Var 0 2 2 1 1"
  posicert_with "v2 : 0 Everywhere 3 Both 0 Apart SparseIdentity 1 Sum 3 Use 0 Constant 1 Raise Expand Var 0 2
    Apart SparseIdentity 1 Sum 3 Use 0 Constant 2 Raise Expand Var 0 2 2 1 1"

/-! The bits of a number, on both sides of each power of two. -/

example : ((List.range 70 ++ [127, 128, 129, 255, 256, 257, 1000, 70000]).all fun k =>
    Quick.bits (2 ^ k - 1) == k && Quick.bits (2 ^ k) == k + 1 && Quick.bits (3 * 2 ^ k) == k + 2) = true := by decide +kernel

/-- The places are the greedy sequence whose sums of three differ. -/
example : (Basis.of 3 7 6).map (·.places) = some [124, 71, 32, 13, 4, 1] := by decide +kernel
