module
public import Posicert.Analysis.Analysis
@[expose] public section

/-! What models and the derivative rule derive from the facts of `Analysis`. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Analysis
variable {A : Analysis K} {f g : K → K} {d e x : K}

theorem deriv_of (h : A.HasSlope f d x) (same : ∀ y, f y = g y) (slope : d = e) : A.HasSlope g e x := funext same ▸ slope ▸ h

theorem deriv_eq (h : A.HasSlope f d x) (slope : d = e) : A.HasSlope f e x := slope ▸ h

theorem deriv_scale (c : K) (h : A.HasSlope f d x) : A.HasSlope (fun y => c * f y) (c * d) x :=
  deriv_eq (A.deriv_mul (A.deriv_const c x) h) (by rw [Semiring.zero_mul, AddCommMonoid.zero_add])

theorem deriv_neg (h : A.HasSlope f d x) : A.HasSlope (fun y => -f y) (-d) x := by
  simpa only [Ring.neg_mul, Semiring.one_mul] using deriv_scale (-1) h

theorem deriv_sub (hf : A.HasSlope f d x) (hg : A.HasSlope g e x) : A.HasSlope (fun y => f y - g y) (d - e) x := by
  simpa only [Ring.sub_eq_add_neg] using A.deriv_add hf (deriv_neg hg)

theorem deriv_div (hf : A.HasSlope f d x) (hg : A.HasSlope g e x) (nonzero : g x ≠ 0) :
    A.HasSlope (fun y => f y / g y) ((d - f x / g x * e) / g x) x := by
  have ring (d a i e : K) : d * i + a * (-(i * i) * e) = (d - a * i * e) * i := by clear hf hg nonzero; grind
  simp only [Field.div_eq_mul_inv]
  exact deriv_eq (A.deriv_mul hf (A.deriv_comp (A.deriv_inv nonzero) hg)) (by rw [Semiring.pow_two, Field.inv_mul, ring])

theorem deriv_pow (h : A.HasSlope f d x) (n : Nat) : A.HasSlope (fun y => f y ^ n) (OfNat.ofNat n * f x ^ (n - 1) * d) x := by
  have ring (n p d a : K) : n * p * d * a + p * a * d = (n + 1) * (p * a) * d := by clear h; grind
  induction n with
  | zero => exact deriv_of (A.deriv_const 1 x) (fun _ => (Semiring.pow_zero _).symm) (by rw [Semiring.zero_mul, Semiring.zero_mul])
  | succ n ih =>
    refine deriv_of (A.deriv_mul ih h) (fun _ => (Semiring.pow_succ ..).symm) ?_
    rw [Semiring.ofNat_succ n]
    cases n with
    | zero => simp only [Semiring.zero_mul, AddCommMonoid.zero_add, Semiring.one_mul]
    | succ n => simp only [Nat.add_sub_cancel, Semiring.pow_succ (f x) n]; exact ring ..

/-- The mean value theorem, with no quotient. -/
theorem rise (A : Analysis K) (f d : K → K) {a b : K} (lt : a < b) (smooth : ∀ x, a ≤ x ∧ x ≤ b → A.HasSlope f (d x) x) :
    ∃ c, (a < c ∧ c < b) ∧ f b - f a = d c * (b - a) :=
  (A.mean_value f d lt smooth).imp fun _ => And.imp_right fun slope => by
    rw [slope, Field.div_eq_mul_inv, Semiring.mul_assoc,
      Field.inv_mul_cancel (Preorder.ne_of_gt (OrderedAdd.sub_pos_iff.2 lt)), Semiring.mul_one]

end Analysis

end Posicert
