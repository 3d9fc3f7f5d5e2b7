/- Not Mathlib. Its `ℝ` and `ℝ≥0` have Mathlib's operators and casts but are rationals, so Lean can compute with them. -/
import Lean

structure Real where val : Rat deriving DecidableEq
structure NNReal where val : Rat deriving DecidableEq
notation "ℝ" => Real
notation "ℝ≥0" => NNReal

open Lean in
macro "numbers " type:ident " by " clamp:term : command => `(
  instance {n} : OfNat $type n := ⟨⟨n⟩⟩
  instance : OfScientific $type := ⟨fun m s e => ⟨OfScientific.ofScientific m s e⟩⟩
  instance : NatCast $type := ⟨fun n => ⟨n⟩⟩
  instance : Add $type := ⟨fun a b => ⟨a.1 + b.1⟩⟩
  instance : Sub $type := ⟨fun a b => ⟨$clamp (a.1 - b.1)⟩⟩
  instance : Mul $type := ⟨fun a b => ⟨a.1 * b.1⟩⟩
  instance : Div $type := ⟨fun a b => ⟨a.1 / b.1⟩⟩
  instance : Inv $type := ⟨fun a => ⟨a.1⁻¹⟩⟩
  instance : NatPow $type := ⟨fun a n => ⟨a.1 ^ n⟩⟩
  instance : Pow $type Int := ⟨fun a n => ⟨a.1 ^ n⟩⟩
  instance : Pow $type Real := ⟨fun a b => ⟨a.1 ^ b.1.floor⟩⟩
  instance : Max $type := ⟨fun a b => ⟨max a.1 b.1⟩⟩
  instance : Min $type := ⟨fun a b => ⟨min a.1 b.1⟩⟩
  instance : LE $type := ⟨fun a b => a.1 ≤ b.1⟩
  instance : LT $type := ⟨fun a b => a.1 < b.1⟩
  instance : DecidableLE $type := fun a b => inferInstanceAs (Decidable (a.1 ≤ b.1))
  instance : DecidableLT $type := fun a b => inferInstanceAs (Decidable (a.1 < b.1)))

numbers Real by id
numbers NNReal by max 0

instance : Neg ℝ := ⟨fun a => ⟨-a.1⟩⟩
instance : IntCast ℝ := ⟨fun n => ⟨n⟩⟩
instance : CoeTail Rat ℝ := ⟨.mk⟩
instance : Coe ℝ≥0 ℝ := ⟨fun a => ⟨a.1⟩⟩
notation "ℕ" => Nat
notation "ℤ" => Int
notation "ℚ" => Rat

def abs {α : Type} [Max α] [Neg α] (a : α) : α := max a (-a)
macro:max atomic("|" noWs) a:term noWs "|" : term => `(abs $a)

macro "compute" : tactic => `(tactic| (subst_vars; decide +kernel))
