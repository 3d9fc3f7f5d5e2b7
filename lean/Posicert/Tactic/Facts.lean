module
public import Posicert.Tactic.Spelling
@[expose] public section

/-! What any ordered field knows of casts and of `if`. Each lemma starts with the field, as those of `Spelling` do. -/

namespace Posicert.Tactic
open Lean.Grind
set_option linter.unusedSectionVars false
attribute [local instance] Semiring.natCast Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

theorem natCast_add (a b : Nat) : ((a + b : Nat) : K) = a + b := Semiring.natCast_add a b
theorem natCast_succ (a : Nat) : ((a.succ : Nat) : K) = a + 1 := Semiring.natCast_succ a
theorem natCast_mul (a b : Nat) : ((a * b : Nat) : K) = a * b := Semiring.natCast_mul a b
theorem natCast_pow (a b : Nat) : ((a ^ b : Nat) : K) = (a : K) ^ b := Semiring.natCast_pow a b
theorem natCast_nonneg (a : Nat) : (0 : K) ≤ a := OrderedRing.natCast_nonneg

theorem intCast_natCast (a : Nat) : ((a : Int) : K) = a := Ring.intCast_natCast a
theorem intCast_ofNat (a : Nat) : ((Int.ofNat a : Int) : K) = a := Ring.intCast_natCast a
theorem intCast_add (a b : Int) : ((a + b : Int) : K) = a + b := Ring.intCast_add a b
theorem intCast_sub (a b : Int) : ((a - b : Int) : K) = a - b := Ring.intCast_sub a b
theorem intCast_mul (a b : Int) : ((a * b : Int) : K) = a * b := Ring.intCast_mul a b
theorem intCast_neg (a : Int) : ((-a : Int) : K) = -a := Ring.intCast_neg a
theorem intCast_pow (a : Int) (b : Nat) : ((a ^ b : Int) : K) = (a : K) ^ b := Ring.intCast_pow a b

theorem intCast_negSucc (a : Nat) : ((Int.negSucc a : Int) : K) = -(a + 1) := by
  rw [Int.negSucc_eq, intCast_neg, intCast_add, intCast_natCast, Ring.intCast_one]

theorem nsmul (n : Nat) (a : K) : n • a = n * a := Semiring.nsmul_eq_natCast_mul n a
theorem zsmul (n : Int) (a : K) : n • a = n * a := Ring.zsmul_eq_intCast_mul

theorem intCast_whole (a : Int) : (a : K) = floorOf (a : K) := (floorOf_intCast a).symm
theorem natCast_whole (a : Nat) : (a : K) = floorOf (a : K) := intCast_natCast (K := K) a ▸ intCast_whole a
theorem pow_natural (a : K) (n : Nat) : a ^ n = natPowOf a n := (natPowOf_natCast a n).symm

theorem intCast_fdiv (a b : Int) : ((a.fdiv b : Int) : K) = floorOf ((a : K) / b) := congrArg _ (floorInt_quotient a b).symm

theorem natCast_div (a b : Nat) : ((a / b : Nat) : K) = floorOf ((a : K) / b) := by
  simp only [← intCast_natCast (K := K)]
  rw [← intCast_fdiv, Int.fdiv_eq_ediv_of_nonneg _ (Int.natCast_nonneg b), Int.natCast_ediv]

theorem intCast_fmod (a b : Int) : ((a.fmod b : Int) : K) = a - b * (a.fdiv b : Int) := by rw [Int.fmod_def, intCast_sub, intCast_mul]
theorem intCast_tmod (a b : Int) : ((a.tmod b : Int) : K) = a - b * (a.tdiv b : Int) := by rw [Int.tmod_def, intCast_sub, intCast_mul]
theorem intCast_mod (a b : Int) : ((a % b : Int) : K) = a - b * (a / b : Int) := by rw [Int.emod_def, intCast_sub, intCast_mul]

theorem natCast_mod (a b : Nat) : ((a % b : Nat) : K) = a - b * (a / b : Nat) := by
  simp only [← intCast_natCast (K := K)]
  rw [Int.natCast_emod, intCast_mod, Int.natCast_ediv]

/-! The operations that have cases. Each law starts with its term, and its comparisons of integers are read as any. -/

theorem intCast_div (a b : Int) :
    ((a / b : Int) : K) = (a.fdiv b : Int) ∧ 0 ≤ b ∨ ((a / b : Int) : K) = (-a.fdiv (-b) : Int) ∧ b < 0 := by
  rw [← int_eq, ← int_eq]
  exact (Int.lt_or_le b 0).symm.imp (fun h => ⟨(Int.fdiv_eq_ediv_of_nonneg a h).symm, h⟩)
    fun h => ⟨by rw [Int.fdiv_eq_ediv_of_nonneg a (by omega), Int.ediv_neg, Int.neg_neg], h⟩

theorem intCast_tdiv (a b : Int) :
    ((a.tdiv b : Int) : K) = (a / b : Int) ∧ 0 ≤ a ∨ ((a.tdiv b : Int) : K) = (-(-a / b) : Int) ∧ a < 0 := by
  rw [← int_eq, ← int_eq]
  exact (Int.lt_or_le a 0).symm.imp (fun h => ⟨Int.tdiv_eq_ediv_of_nonneg h, h⟩)
    fun h => ⟨by rw [← Int.tdiv_eq_ediv_of_nonneg (by omega), Int.neg_tdiv, Int.neg_neg], h⟩

theorem intCast_min (a b : Int) : ((min a b : Int) : K) = a ∧ a ≤ b ∨ ((min a b : Int) : K) = b ∧ b < a := by
  rw [← int_eq, ← int_eq]; omega

theorem intCast_max (a b : Int) : ((max a b : Int) : K) = b ∧ a ≤ b ∨ ((max a b : Int) : K) = a ∧ b < a := by
  rw [← int_eq, ← int_eq]; omega

theorem natCast_min (a b : Nat) : ((min a b : Nat) : K) = a ∧ a ≤ b ∨ ((min a b : Nat) : K) = b ∧ b < a := by
  simp only [← intCast_natCast (K := K), ← int_eq]; omega

theorem natCast_max (a b : Nat) : ((max a b : Nat) : K) = b ∧ a ≤ b ∨ ((max a b : Nat) : K) = a ∧ b < a := by
  simp only [← intCast_natCast (K := K), ← int_eq]; omega

theorem natCast_natAbs (a : Int) : (a.natAbs : K) = a ∧ 0 ≤ a ∨ (a.natAbs : K) = (-a : Int) ∧ a < 0 := by
  simp only [← intCast_natCast (K := K), ← int_eq]; omega

theorem natCast_toNat (a : Int) : (a.toNat : K) = a ∧ 0 ≤ a ∨ (a.toNat : K) = (0 : Int) ∧ a < 0 := by
  simp only [← intCast_natCast (K := K), ← int_eq]; omega

theorem natCast_sub (a b : Nat) :
    ((a - b : Nat) : K) = a - b ∧ (b : K) ≤ a ∨ ((a - b : Nat) : K) = 0 ∧ (a : K) < b := by
  simp only [← intCast_natCast (K := K)]
  rw [← int_le_strong, ← int_lt_weak, ← intCast_sub, ← int_eq, ← Ring.intCast_zero, ← int_eq]
  omega

theorem choice_cases (c : Prop) [Decidable c] (a b : K) : c ∧ (if c then a else b) = a ∨ ¬c ∧ (if c then a else b) = b := by
  by_cases h : c <;> simp [h]

theorem either_branch (c : Prop) [Decidable c] (a b : K) : (if c then a else b) = a ∨ (if c then a else b) = b :=
  (choice_cases c a b).imp (·.2) (·.2)

end Posicert.Tactic
