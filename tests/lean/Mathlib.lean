/- Not Mathlib. It imitates what the `--mathlib` layer meets there, with axioms, so it can show only that our text
elaborates: all of `Lean` is imported, the usual root names are taken, and `ℝ` is opaque. -/
module
public import Lean
@[expose] public section

-- Mathlib has more keywords, and its `rw` closes a goal `n ≤ n`.
syntax ("variables" <|> "lemma" <|> "to" <|> "alias" <|> "recall") ident : command
attribute [refl] Nat.le_refl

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
axiom two_pos : True
axiom one_div : True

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

axiom ne_of_gt : b < a → a ≠ b

def Set (α : Type) := α → Prop
instance {α : Type} : Membership α (Set α) := ⟨fun s a => s a⟩
instance {α : Type} : HasSubset (Set α) := ⟨fun s t => ∀ ⦃a⦄, a ∈ s → a ∈ t⟩
def Set.Icc (a b : ℝ) : Set ℝ := fun x => a ≤ x ∧ x ≤ b
def Set.Ioo (a b : ℝ) : Set ℝ := fun x => a < x ∧ x < b
def Set.image (f : ℝ → ℝ) (s : Set ℝ) : Set ℝ := fun y => ∃ x, x ∈ s ∧ f x = y
axiom Set.Ioo_subset_Icc_self : Set.Ioo a b ⊆ Set.Icc a b

instance : Add (ℝ → ℝ) := ⟨fun f g x => f x + g x⟩
instance : Mul (ℝ → ℝ) := ⟨fun f g x => f x * g x⟩

axiom Continuous : (ℝ → ℝ) → Prop
axiom ContinuousOn : (ℝ → ℝ) → Set ℝ → Prop
axiom continuous_const : Continuous fun _ => a
axiom continuous_id : Continuous id
axiom Continuous.add : Continuous f → Continuous g → Continuous (f + g)
axiom Continuous.mul : Continuous f → Continuous g → Continuous (f * g)
axiom Continuous.continuousOn {s : Set ℝ} : Continuous f → ContinuousOn f s
axiom intermediate_value_Icc : a ≤ b → ContinuousOn f (Set.Icc a b) → Set.Icc (f a) (f b) ⊆ (Set.Icc a b).image f

variable {x : ℝ}

axiom HasDerivAt : (ℝ → ℝ) → ℝ → ℝ → Prop
axiom hasDerivAt_const (x c : ℝ) : HasDerivAt (fun _ => c) 0 x
axiom hasDerivAt_id (x : ℝ) : HasDerivAt id 1 x
axiom hasDerivAt_inv : x ≠ 0 → HasDerivAt (fun y => y⁻¹) (-(x ^ 2)⁻¹) x
axiom HasDerivAt.add : HasDerivAt f a x → HasDerivAt g b x → HasDerivAt (f + g) (a + b) x
axiom HasDerivAt.mul : HasDerivAt f a x → HasDerivAt g b x → HasDerivAt (f * g) (a * g x + f x * b) x
axiom HasDerivAt.comp (x : ℝ) {h h₂ : ℝ → ℝ} : HasDerivAt h₂ a (h x) → HasDerivAt h b x → HasDerivAt (h₂ ∘ h) (a * b) x
axiom HasDerivAt.continuousOn {s : Set ℝ} {f f' : ℝ → ℝ} : (∀ x ∈ s, HasDerivAt f (f' x) x) → ContinuousOn f s
axiom exists_hasDerivAt_eq_slope (f f' : ℝ → ℝ) {a b : ℝ} : a < b → ContinuousOn f (Set.Icc a b) →
  (∀ x ∈ Set.Ioo a b, HasDerivAt f (f' x) x) → ∃ c ∈ Set.Ioo a b, f' c = (f b - f a) / (b - a)

namespace Real

axiom pi : ℝ
axiom sqrt : ℝ → ℝ
axiom exp : ℝ → ℝ
axiom log : ℝ → ℝ
axiom sin : ℝ → ℝ
axiom cos : ℝ → ℝ
axiom tan : ℝ → ℝ
axiom arctan : ℝ → ℝ
axiom arcsin : ℝ → ℝ
axiom arccos : ℝ → ℝ
axiom sinh : ℝ → ℝ
axiom cosh : ℝ → ℝ
axiom tanh : ℝ → ℝ
axiom rpow : ℝ → ℝ → ℝ
instance : Pow ℝ ℝ := ⟨rpow⟩

axiom hasDerivAt_sqrt : x ≠ 0 → HasDerivAt (sqrt ·) (1 / (2 * sqrt x)) x
axiom hasDerivAt_exp (x : ℝ) : HasDerivAt exp (exp x) x
axiom hasDerivAt_log : x ≠ 0 → HasDerivAt log x⁻¹ x
axiom hasDerivAt_sin (x : ℝ) : HasDerivAt sin (cos x) x
axiom hasDerivAt_cos (x : ℝ) : HasDerivAt cos (-sin x) x
axiom hasDerivAt_arctan (x : ℝ) : HasDerivAt arctan (1 / (1 + x ^ 2)) x
axiom sqrt_nonneg (x : ℝ) : 0 ≤ sqrt x
axiom sq_sqrt : 0 ≤ x → sqrt x ^ 2 = x
axiom exp_zero : exp 0 = 1
axiom exp_add (x y : ℝ) : exp (x + y) = exp x * exp y
axiom exp_pos (x : ℝ) : 0 < exp x
axiom add_one_le_exp (x : ℝ) : x + 1 ≤ exp x
axiom exp_log : 0 < x → exp (log x) = x
axiom log_exp (x : ℝ) : log (exp x) = x
axiom sin_zero : sin 0 = 0
axiom cos_zero : cos 0 = 1
axiom sin_neg (x : ℝ) : sin (-x) = -sin x
axiom cos_neg (x : ℝ) : cos (-x) = cos x
axiom sin_add (x y : ℝ) : sin (x + y) = sin x * cos y + cos x * sin y
axiom cos_add (x y : ℝ) : cos (x + y) = cos x * cos y - sin x * sin y
axiom sin_sq_add_cos_sq (x : ℝ) : sin x ^ 2 + cos x ^ 2 = 1
axiom tan_eq_sin_div_cos (x : ℝ) : tan x = sin x / cos x
axiom two_le_pi : 2 ≤ pi
axiom cos_nonpos_of_pi_div_two_le_of_le : pi / 2 ≤ x → x ≤ pi + pi / 2 → cos x ≤ 0
axiom cos_pi_div_two : cos (pi / 2) = 0
axiom sin_pi_div_two : sin (pi / 2) = 1
axiom cos_pi_div_four : cos (pi / 4) = sqrt 2 / 2
axiom sin_pi_div_four : sin (pi / 4) = sqrt 2 / 2
axiom cos_pi_div_six : cos (pi / 6) = sqrt 3 / 2
axiom sin_pi_div_six : sin (pi / 6) = 1 / 2
axiom arctan_zero : arctan 0 = 0
axiom arctan_one : arctan 1 = pi / 4
axiom arctan_neg (x : ℝ) : arctan (-x) = -arctan x
axiom arctan_inv_of_pos : 0 < x → arctan x⁻¹ = pi / 2 - arctan x
axiom arctan_lt_pi_div_two (x : ℝ) : arctan x < pi / 2
axiom arctan_tan : -(pi / 2) < x → x < pi / 2 → arctan (tan x) = x
axiom arcsin_one : arcsin 1 = pi / 2
axiom arcsin_neg_one : arcsin (-1) = -(pi / 2)
axiom sin_arcsin : -1 ≤ x → x ≤ 1 → sin (arcsin x) = x
axiom neg_pi_div_two_le_arcsin (x : ℝ) : -(pi / 2) ≤ arcsin x
axiom arcsin_le_pi_div_two (x : ℝ) : arcsin x ≤ pi / 2
axiom arccos_eq_pi_div_two_sub_arcsin (x : ℝ) : arccos x = pi / 2 - arcsin x
axiom arcsin_eq_arctan : x ∈ Set.Ioo (-1) 1 → arcsin x = arctan (x / sqrt (1 - x ^ 2))
axiom sinh_eq (x : ℝ) : sinh x = (exp x - exp (-x)) / 2
axiom cosh_eq (x : ℝ) : cosh x = (exp x + exp (-x)) / 2
axiom tanh_eq_sinh_div_cosh (x : ℝ) : tanh x = sinh x / cosh x
axiom rpow_def_of_pos : 0 < x → ∀ y : ℝ, x ^ y = exp (log x * y)

end Real

notation "ℕ" => Nat
notation "ℤ" => Int
notation "ℚ" => Rat

axiom Int.floor : ℝ → Int
axiom Int.ceil : ℝ → Int
notation "⌊" a "⌋" => Int.floor a
notation "⌈" a "⌉" => Int.ceil a
axiom Int.floor_le (a : ℝ) : (⌊a⌋ : ℝ) ≤ a
axiom Int.lt_floor_add_one (a : ℝ) : a < (⌊a⌋ : ℝ) + 1
axiom Int.floor_neg : ⌊-a⌋ = -⌈a⌉

-- A decimal is the cast of a rational, and there is no `LawfulOfScientific ℝ`.
class DivisionRing (K : Type _) extends Lean.Grind.Field K where ratCast : ℚ → K
class CharZero (K : Type _) : Prop
axiom Real.ofRat : ℚ → ℝ
instance (priority := 50) : DivisionRing ℝ := { ratCast := Real.ofRat }
instance : CharZero ℝ := ⟨⟩
attribute [instance 50] DivisionRing.toField

section
variable {K : Type _} [DivisionRing K] (m e : ℕ) {p q : ℚ}
@[coe] def Rat.cast (q : ℚ) : K := DivisionRing.ratCast q
instance : CoeTail ℚ K := ⟨Rat.cast⟩
instance (priority := 50) : NatCast K := Lean.Grind.Semiring.natCast
instance (priority := 50) : OfScientific K := ⟨fun m s e => Rat.cast (OfScientific.ofScientific m s e)⟩
axiom Rat.cast_ofScientific (s : Bool) : (Rat.cast (OfScientific.ofScientific m s e) : K) = OfScientific.ofScientific m s e
@[simp] axiom Rat.cast_decimal : (Rat.cast (m / 10 ^ e) : K) = m / 10 ^ e
@[simp] axiom Rat.cast_scaled : (Rat.cast (m * 10 ^ e) : K) = m * 10 ^ e
axiom Rat.cast_lt : (p : ℝ) < q ↔ p < q
axiom Rat.cast_le : (p : ℝ) ≤ q ↔ p ≤ q
axiom Rat.cast_inj : (p : ℝ) = q ↔ p = q
end

axiom zpow_pos : 0 < a → ∀ n : ℤ, 0 < a ^ n
axiom zpow_nonneg : 0 ≤ a → ∀ n : ℤ, 0 ≤ a ^ n
axiom le_or_gt (a b : ℝ) : a ≤ b ∨ b < a
axiom lt_trichotomy (a b : ℝ) : a < b ∨ a = b ∨ b < a
axiom LT.lt.le : a < b → a ≤ b

namespace Real

def logb (b x : ℝ) := log x / log b
axiom sqrt_eq_zero_of_nonpos : x ≤ 0 → sqrt x = 0
axiom log_zero : log 0 = 0
axiom log_neg_eq_log (x : ℝ) : log (-x) = log x
axiom rpow_zero (x : ℝ) : x ^ (0 : ℝ) = 1
axiom zero_rpow : x ≠ 0 → (0 : ℝ) ^ x = 0
axiom rpow_pos_of_pos : 0 < x → ∀ y : ℝ, 0 < x ^ y
axiom arcsin_of_le_neg_one : x ≤ -1 → arcsin x = -(pi / 2)
axiom arcsin_of_one_le : 1 ≤ x → arcsin x = pi / 2
axiom arccos_nonneg (x : ℝ) : 0 ≤ arccos x
axiom arccos_le_pi (x : ℝ) : arccos x ≤ pi
axiom arccos_of_le_neg_one : x ≤ -1 → arccos x = pi
axiom arccos_of_one_le : 1 ≤ x → arccos x = 0

end Real
