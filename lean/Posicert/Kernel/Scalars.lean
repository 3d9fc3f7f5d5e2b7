module
public import Posicert.Analysis.Bounds
@[expose] public section

/-! What the quick operations on single numbers mean in the field. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Quick

theorem isAtMost_iff {a b : Int} : isAtMost a b = true ↔ a ≤ b := by
  cases a <;> cases b <;> simp only [isAtMost, Nat.ble_eq, Int.ofNat_eq_natCast, Bool.false_eq_true, false_iff, true_iff] <;> omega

theorem cast_sub (a b : Int) : (sub a b : K) = a - b := by rw [sub_eq, Ring.intCast_sub]

theorem cast_shiftLeft (k : Nat) (a : Int) : (shiftLeft a k : K) = two k * a := by
  rw [shiftLeft_eq, Ring.intCast_mul, ← nat_two_pow, CommSemiring.mul_comm]; rfl

theorem by_order {α : Type} {P : α → Prop} {a b : Int} {no yes : α} (less : b < a → P no) (atMost : a ≤ b → P yes) :
    P ((isAtMost a b).rec no yes) := by
  cases h : isAtMost a b
  · exact less (Int.not_le.1 (mt isAtMost_iff.2 (h ▸ nofun)))
  · exact atMost (isAtMost_iff.1 h)

theorem cast_most (a b : Int) : (a : K) ≤ b ∧ (most a b : K) = b ∨ (b : K) ≤ a ∧ (most a b : K) = a :=
  by_order (P := fun c : Int => (a : K) ≤ b ∧ (c : K) = b ∨ (b : K) ≤ a ∧ (c : K) = a)
    (fun h => .inr ⟨cast_le (Int.le_of_lt h), rfl⟩) fun h => .inl ⟨cast_le h, rfl⟩

theorem cast_least (a b : Int) : (a : K) ≤ b ∧ (least a b : K) = a ∨ (b : K) ≤ a ∧ (least a b : K) = b :=
  by_order (P := fun c : Int => (a : K) ≤ b ∧ (c : K) = a ∨ (b : K) ≤ a ∧ (c : K) = b)
    (fun h => .inr ⟨cast_le (Int.le_of_lt h), rfl⟩) fun h => .inl ⟨cast_le h, rfl⟩

/-- a / 2^k, rounded down. -/
noncomputable def floor (k : Nat) (a : Int) : Int := a.rec (fun n => .ofNat (n.shiftRight k)) fun n => .negSucc (n.shiftRight k)

noncomputable def quotient (a b : Int) : Int :=
  b.rec (fun d => a.rec (fun n => .ofNat (n.div d)) fun n => (Nat.beq d (nat_lit 0)).rec (.negSucc (n.div d)) (.ofNat (nat_lit 0))) fun _ => a / b

theorem quotient_eq (a b : Int) : quotient a b = a / b := by cases a <;> obtain (_ | _) | _ := b <;> rfl

noncomputable def larger (a b : Nat) : Nat := a.add (b.sub a)

end Quick

theorem nat_sub (a b : Nat) : (nat b : K) ≤ nat a ∧ (nat (a.sub b) : K) = nat a - nat b ∨ (nat a : K) ≤ nat b ∧ (nat (a.sub b) : K) = 0 :=
  (Nat.le_total b a).imp (fun h => ⟨nat_le h, (congrArg _ (Int.natCast_sub h)).trans (Ring.intCast_sub ..)⟩)
    fun h => ⟨nat_le h, (congrArg nat (Nat.sub_eq_zero_of_le h)).trans nat_zero⟩

theorem nat_larger (a b : Nat) :
    (nat b : K) ≤ nat a ∧ (nat (Quick.larger a b) : K) = nat a ∨ (nat a : K) ≤ nat b ∧ (nat (Quick.larger a b) : K) = nat b :=
  (Nat.le_total b a).imp (fun h => ⟨nat_le h, congrArg nat (show a + (b - a) = a by omega)⟩) fun h => ⟨nat_le h, congrArg nat (Nat.add_sub_cancel' h)⟩

theorem nat_shiftRight (n k : Nat) : (two k : K) * nat (n.shiftRight k) ≤ nat n ∧ (nat n : K) + 1 ≤ two k * nat (n.shiftRight k) + two k := by
  rw [← nat_two_pow, ← nat_mul, ← nat_add, ← nat_succ, show n.shiftRight k = n / 2 ^ k from Nat.shiftRight_eq_div_pow n k]
  exact ⟨nat_le (Nat.mul_div_le ..), nat_le (Nat.lt_mul_div_succ n (Nat.two_pow_pos k))⟩

end Posicert
