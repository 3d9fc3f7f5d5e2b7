module
public import Posicert
@[expose] public section

/-! The lemmas by which the tactic gets from a checked claim to the user's goal. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-! The kernel unfolds an `abbrev` before any definition. So it meets the user's terms operation by operation, and
never looks into an addition of `Rat` or into a term that stands for a variable. -/

noncomputable abbrev valueAt (values : List K) : Nat → K :=
  values.rec (fun _ => 0) fun first _ later k => k.rec first fun k _ => later k

noncomputable abbrev Term.spell (F : Functions K) (values : List K) (t : Term) : K :=
  t.rec (valueAt values) (fun n => OfNat.ofNat n) (fun _ a => -a) (fun _ a => F.ops.abs a) (fun _ n a => a ^ n)
    (fun op _ _ a b => op.rec (a + b) (a - b) (a * b) (a / b) (F.ops.min a b) (F.ops.max a b)) F.pi
    (fun f _ a => F.call f a) (fun _ _ a b => F.realPow a b) (fun _ a => floorOf a) fun _ _ a b => natPowOf a b

noncomputable abbrev Formula.Spelt (F : Functions K) (f : Formula Written) (values : List K) : Prop :=
  f.rec True
    (fun w => w.rec fun s r t =>
      let a := s.spell F values
      let b := t.spell F values
      r.rec (a < b) (a ≤ b) (a > b) (a ≥ b) (a = b) (a ≠ b))
    (fun _ p => ¬p) (fun _ _ p q => p ∧ q) (fun _ _ p q => p ∨ q) (fun _ _ p q => p → q) fun _ _ p q => p ↔ q

namespace Tactic

theorem valueAt_eq (values : List K) : (fun k => values.getD k 0) = valueAt values := by
  induction values with
  | nil => rfl
  | cons _ _ later => exact funext fun k => k.casesOn rfl (congrFun later)

theorem sound (T : Theory.{u}) (F : Functions K) (theory : T.Holds F) (q : Quantifier) (n : Nat)
    (f : Formula Written) (s : Script T) (h : Script.check ⟨false, q, n, f⟩ s = true) : q.Binds n (f.Spelt F) := by
  have same : (fun values : List K => f.Says F fun k => values.getD k 0) = f.Spelt F :=
    funext fun values => by rw [valueAt_eq]; rfl
  exact same ▸ Script.sound T F theory _ s h

/-! Everyday forms, in the words of a claim. -/

theorem inv (a : K) : a⁻¹ = 1 / a := by rw [Field.div_eq_mul_inv, Semiring.one_mul]

theorem zpow (a : K) (n : Nat) : a ^ Int.ofNat n = a ^ n := Field.zpow_natCast a n

theorem zpow_neg (a : K) (n : Nat) : a ^ (-Int.ofNat n) = 1 / a ^ n := by rw [Field.zpow_neg, zpow, inv]

attribute [local instance] Semiring.natCast

theorem natCast (n : Nat) : (n : K) = OfNat.ofNat n := (Semiring.ofNat_eq_natCast n).symm

theorem decimal [OfScientific K] [LawfulOfScientific K] (m e : Nat) :
    (OfScientific.ofScientific m true e : K) = OfNat.ofNat m / 10 ^ e :=
  natCast (K := K) m ▸ LawfulOfScientific.ofScientific_def

theorem scaled [OfScientific K] [LawfulOfScientific K] (m e : Nat) :
    (OfScientific.ofScientific m false e : K) = OfNat.ofNat m * 10 ^ e :=
  natCast (K := K) m ▸ LawfulOfScientific.ofScientific_def

theorem false_eq : False = ¬True := not_true_eq_false.symm

theorem not_all {α : Sort u} (p : α → Prop) : (¬∀ x, p x) = ∃ x, ¬p x := propext Classical.not_forall

theorem not_implies_all {α : Sort u} (q : Prop) (p : α → Prop) : (¬(q → ∀ x, p x)) = ∃ x, ¬(q → p x) :=
  (congrArg Not (propext ⟨fun h x yes => h yes x, fun h yes x => h x yes⟩)).trans (not_all _)

theorem and_exists {α : Sort u} (q : Prop) (p : α → Prop) : (q ∧ ∃ x, p x) = ∃ x, q ∧ p x :=
  propext exists_and_left.symm

end Tactic

end Posicert
