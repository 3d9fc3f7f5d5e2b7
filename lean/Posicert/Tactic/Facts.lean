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

theorem power_sign (a : K) (n : Nat) : (0 < a → 0 < a ^ n) ∧ (0 ≤ a → 0 ≤ a ^ n) := by
  induction n with
  | zero => rw [Semiring.pow_zero]; exact ⟨fun _ => OrderedRing.zero_lt_one, fun _ => Std.le_of_lt OrderedRing.zero_lt_one⟩
  | succ n ih => rw [Semiring.pow_succ]; exact ⟨fun h => OrderedRing.mul_pos (ih.1 h) h, fun h => OrderedRing.mul_nonneg (ih.2 h) h⟩

/-! An order of integers has two equivalents in the field: a strong one to assume, and a weak one to prove. -/

theorem int_le_strong (a b : Int) : a ≤ b ↔ (a : K) ≤ b :=
  ⟨fun h => Std.not_lt.1 fun less => Int.not_lt.2 h (OrderedRing.lt_of_intCast_lt_intCast b a less),
    OrderedRing.le_of_intCast_le_intCast a b⟩

theorem int_lt_weak (a b : Int) : a < b ↔ (a : K) < b := by
  rw [← Int.not_le, int_le_strong (K := K), Std.not_le]

theorem int_lt_strong (a b : Int) : a < b ↔ (a : K) + 1 ≤ b := by
  rw [← Int.add_one_le_iff, int_le_strong (K := K), intCast_add, Ring.intCast_one]

theorem int_le_weak (a b : Int) : a ≤ b ↔ (a : K) < b + 1 := by
  rw [← Int.lt_add_one_iff, int_lt_weak (K := K), intCast_add, Ring.intCast_one]

theorem int_eq (a b : Int) : a = b ↔ (a : K) = b :=
  ⟨congrArg _, fun h => Int.le_antisymm ((int_le_strong (K := K) a b).2 (h ▸ Std.le_refl _))
    ((int_le_strong (K := K) b a).2 (h ▸ Std.le_refl _))⟩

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
