/- Not Mathlib. It imitates what the `--mathlib` layer meets there, with axioms, so it can show only that our text
elaborates: all of `Lean` is imported, the usual root names are taken, and `ℝ` is opaque. -/
module
public import Lean
@[expose] public section

-- Root names of Mathlib that `Lean.Grind` or the library has too.
class Semiring (α : Type) : Prop
class CommSemiring (α : Type) : Prop
class Ring (α : Type) : Prop
class Field (α : Type) : Prop
class AddCommMonoid (α : Type) : Prop
class AddCommGroup (α : Type) : Prop
class Preorder (α : Type) : Prop
class LinearOrder (α : Type) : Prop
structure Interval : Type
axiom Semiring.mul_zero : True
axiom Semiring.left_distrib : True
axiom Ring.intCast_zero : True
axiom Field.inv_zero : True
axiom pow_pos : True
axiom neg_le_neg : True

axiom Real : Type
notation "ℝ" => Real

noncomputable section
namespace Real

axiom zero : ℝ
axiom one : ℝ
axiom ofNat : Nat → ℝ
axiom ofInt : Int → ℝ
axiom neg : ℝ → ℝ
axiom inv : ℝ → ℝ
axiom add : ℝ → ℝ → ℝ
axiom mul : ℝ → ℝ → ℝ
axiom sup : ℝ → ℝ → ℝ
axiom inf : ℝ → ℝ → ℝ
axiom npow : Nat → ℝ → ℝ
axiom zpow : Int → ℝ → ℝ
axiom le : ℝ → ℝ → Prop
axiom lt : ℝ → ℝ → Prop

instance : Zero ℝ := ⟨zero⟩
instance : One ℝ := ⟨one⟩
instance : NatCast ℝ := ⟨ofNat⟩
instance : IntCast ℝ := ⟨ofInt⟩
instance : Neg ℝ := ⟨neg⟩
instance : Inv ℝ := ⟨inv⟩
instance : Add ℝ := ⟨add⟩
instance : Mul ℝ := ⟨mul⟩
instance : Sub ℝ := ⟨fun a b => a + -b⟩
instance : Div ℝ := ⟨fun a b => a * b⁻¹⟩
instance : Max ℝ := ⟨sup⟩
instance : Min ℝ := ⟨inf⟩
instance : Pow ℝ Int := ⟨fun a n => zpow n a⟩
instance : Pow ℝ Nat := ⟨fun a n => npow n a⟩
instance : LE ℝ := ⟨le⟩
instance : LT ℝ := ⟨lt⟩

end Real

-- The numerals 0 and 1 come from `Zero` and `One`, and the others are casts.
class Nat.AtLeastTwo (n : Nat) : Prop
instance (n : Nat) [NeZero n] : (n + 1).AtLeastTwo := ⟨⟩
instance (priority := 100) {n : Nat} [n.AtLeastTwo] : OfNat ℝ n := ⟨(n : ℝ)⟩

axiom assumed {p : Prop} : p

instance (priority := 100) Real.toGrindField : Lean.Grind.Field ℝ := by
  refine' {
    ofNat := fun | 0 => Zero.toOfNat0 | 1 => One.toOfNat1 | n + 2 => ⟨((n + 2 : Nat) : ℝ)⟩
    natCast := inferInstance, intCast := inferInstance
    nsmul := ⟨fun n a => n * a⟩, zsmul := ⟨fun n a => n * a⟩
    npow := ⟨fun a n => a ^ n⟩, zpow := ⟨fun a n => a ^ n⟩
    add := Add.add, mul := Mul.mul, neg := Neg.neg, sub := Sub.sub, inv := Inv.inv, div := Div.div
    one_mul := assumed, right_distrib := assumed, mul_zero := assumed
    ofNat_succ := assumed, ofNat_eq_natCast := assumed, nsmul_eq_natCast_mul := assumed
    zsmul_natCast_eq_nsmul := assumed, intCast_ofNat := assumed, intCast_neg := assumed, .. } <;> exact assumed

instance : Std.IsLinearOrder ℝ := assumed
instance : Std.LawfulOrderLT ℝ := assumed
instance : Lean.Grind.OrderedRing ℝ := assumed

def abs (a : ℝ) : ℝ := max a (-a)
macro:max atomic("|" noWs) a:term noWs "|" : term => `(abs $a)

variable {a b : ℝ} {f g : ℝ → ℝ}

axiom abs_of_nonneg : 0 ≤ a → abs a = a
axiom abs_of_nonpos : a ≤ 0 → abs a = -a
axiom min_eq_left : a ≤ b → min a b = a
axiom min_eq_right : b ≤ a → min a b = b
axiom max_eq_left : b ≤ a → max a b = a
axiom max_eq_right : a ≤ b → max a b = b

axiom Continuous : (ℝ → ℝ) → Prop
axiom ContinuousOn : (ℝ → ℝ) → (ℝ → Prop) → Prop
axiom continuous_const : Continuous fun _ => a
axiom continuous_id : Continuous id
axiom Continuous.add : Continuous f → Continuous g → Continuous fun x => f x + g x
axiom Continuous.mul : Continuous f → Continuous g → Continuous fun x => f x * g x
axiom Continuous.continuousOn {s : ℝ → Prop} : Continuous f → ContinuousOn f s
axiom intermediate_value_Icc : a ≤ b → ContinuousOn f (fun x => a ≤ x ∧ x ≤ b) →
  ∀ ⦃y⦄, f a ≤ y ∧ y ≤ f b → ∃ x, (a ≤ x ∧ x ≤ b) ∧ f x = y
