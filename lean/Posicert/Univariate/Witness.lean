module
public import Posicert.Univariate.Reduce
@[expose] public section

/-! A rational witness for an existential claim. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Point

noncomputable def check (c : Claim) (numer : Int) (denom : Nat) : Bool :=
  !c.isUniversal && (Nat.ble 1 denom && ((c.domain.and c.body).case ⟨.const numer, denom, .one⟩ []).settles
    (fun a => a.numer.constantSigns.settles a.signs) true)

theorem sound (ops : Extrema K) (c : Claim) (numer : Int) (denom : Nat) (h : check c numer denom = true) :
    c.Statement ops := by
  have pos := Nat.le_of_ble_eq_true (both (both h).2).1
  refine Claim.of_somewhere (both h).1 ((numer : K) * ((denom : Int) : K)⁻¹) (Formula.case_sound ops
    (f := c.domain.and c.body) (Fraction.is_polynomial pos ?_)
    ((Formula.settles_sound (fun a => (a.numer.has_constantSigns _).settles _) _).1 (both (both h).2).2))
  rw [Semiring.mul_assoc, Field.inv_mul_cancel (Preorder.ne_of_gt (cast_nat_pos pos)), Semiring.mul_one]; rfl

end Point

end Posicert
