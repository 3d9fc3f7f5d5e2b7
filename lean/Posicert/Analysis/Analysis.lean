module
public import Posicert.Rules.Rules
@[expose] public section

/-! All that is assumed of the real functions, which core Lean lacks. Each fact is proved, under the same name, of the
real functions of Coq and of HOL Light. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `HasSlope f d x` says that `f` has the derivative `d` at `x`. -/
structure Analysis (K : Type u) [Field K] [LE K] [LT K] where
  pi : K
  (sqrt exp log sin cos tan arctan arcsin arccos sinh cosh tanh : K → K)
  rpow : K → K → K
  HasSlope : (K → K) → K → K → Prop
  deriv_const (c x) : HasSlope (fun _ => c) 0 x
  deriv_id (x) : HasSlope (fun y => y) 1 x
  deriv_add {f g d e x} : HasSlope f d x → HasSlope g e x → HasSlope (fun y => f y + g y) (d + e) x
  deriv_mul {f g d e x} : HasSlope f d x → HasSlope g e x → HasSlope (fun y => f y * g y) (d * g x + f x * e) x
  deriv_comp {f g : K → K} {d e x} : HasSlope f d (g x) → HasSlope g e x → HasSlope (fun y => f (g y)) (d * e) x
  deriv_inv {x} : x ≠ 0 → HasSlope (fun y => y⁻¹) (-(x ^ 2)⁻¹) x
  mean_value (f d : K → K) {a b} : a < b → (∀ x, a ≤ x ∧ x ≤ b → HasSlope f (d x) x) →
    ∃ c, (a < c ∧ c < b) ∧ d c = (f b - f a) / (b - a)
  intermediate_value (f d : K → K) {a b} : a ≤ b → (∀ x, a ≤ x ∧ x ≤ b → HasSlope f (d x) x) →
    f a ≤ 0 ∧ 0 ≤ f b → ∃ c, (a ≤ c ∧ c ≤ b) ∧ f c = 0
  deriv_sqrt {x} : 0 < x → HasSlope sqrt (1 / (2 * sqrt x)) x
  deriv_exp (x) : HasSlope exp (exp x) x
  deriv_log {x} : 0 < x → HasSlope log x⁻¹ x
  deriv_sin (x) : HasSlope sin (cos x) x
  deriv_cos (x) : HasSlope cos (-sin x) x
  deriv_atan (x) : HasSlope arctan (1 / (1 + x ^ 2)) x
  sqrt_nonneg {x} : 0 ≤ x → 0 ≤ sqrt x
  sq_sqrt {x} : 0 ≤ x → sqrt x ^ 2 = x
  exp_zero : exp 0 = 1
  exp_add (x y) : exp (x + y) = exp x * exp y
  exp_pos (x) : 0 < exp x
  add_one_le_exp (x) : x + 1 ≤ exp x
  exp_log {x} : 0 < x → exp (log x) = x
  log_exp (x) : log (exp x) = x
  sin_zero : sin 0 = 0
  cos_zero : cos 0 = 1
  sin_neg (x) : sin (-x) = -sin x
  cos_neg (x) : cos (-x) = cos x
  sin_add (x y) : sin (x + y) = sin x * cos y + cos x * sin y
  cos_add (x y) : cos (x + y) = cos x * cos y - sin x * sin y
  sin_sq_add_cos_sq (x) : sin x ^ 2 + cos x ^ 2 = 1
  tan_eq (x) : tan x = sin x / cos x
  two_le_pi : 2 ≤ pi
  cos_nonpos {x} : pi / 2 ≤ x → x ≤ pi + pi / 2 → cos x ≤ 0
  cos_pi_div_two : cos (pi / 2) = 0
  sin_pi_div_two : sin (pi / 2) = 1
  cos_pi_div_four : cos (pi / 4) = sqrt 2 / 2
  sin_pi_div_four : sin (pi / 4) = sqrt 2 / 2
  cos_pi_div_six : cos (pi / 6) = sqrt 3 / 2
  sin_pi_div_six : sin (pi / 6) = 1 / 2
  atan_zero : arctan 0 = 0
  atan_one : arctan 1 = pi / 4
  atan_neg (x) : arctan (-x) = -arctan x
  atan_inv {x} : 0 < x → arctan x⁻¹ = pi / 2 - arctan x
  atan_lt (x) : arctan x < pi / 2
  atan_tan {x} : -(pi / 2) < x → x < pi / 2 → arctan (tan x) = x
  asin_one : arcsin 1 = pi / 2
  asin_neg_one : arcsin (-1) = -(pi / 2)
  sin_asin {x} : -1 ≤ x → x ≤ 1 → sin (arcsin x) = x
  le_asin {x} : -1 ≤ x ∧ x ≤ 1 → -(pi / 2) ≤ arcsin x
  asin_le {x} : -1 ≤ x ∧ x ≤ 1 → arcsin x ≤ pi / 2
  acos_eq {x} : -1 ≤ x ∧ x ≤ 1 → arccos x = pi / 2 - arcsin x
  asin_eq {x} : -1 < x ∧ x < 1 → arcsin x = arctan (x / sqrt (1 - x ^ 2))
  sinh_eq (x) : sinh x = (exp x - exp (-x)) / 2
  cosh_eq (x) : cosh x = (exp x + exp (-x)) / 2
  tanh_eq (x) : tanh x = sinh x / cosh x
  real_pow_eq {x} : 0 < x → ∀ y, rpow x y = exp (log x * y)

namespace Analysis
variable (A : Analysis K)

noncomputable def functions (ops : Extrema K) : Functions K :=
  ⟨ops, A.pi, fun f => f.rec A.sqrt A.exp A.log A.sin A.cos A.tan A.arctan A.arcsin A.arccos A.sinh A.cosh A.tanh, A.rpow⟩

include A in
theorem ivt : IntermediateValues K := by
  intro p a b f le below above
  have smooth (p : List K) : ∃ d : K → K, ∀ x, A.HasSlope (fun y => p.foldr (fun c s => c + y * s) 0) (d x) x := by
    induction p with
    | nil => exact ⟨_, A.deriv_const 0⟩
    | cons c p ih => exact ih.elim fun _ h => ⟨_, fun x => A.deriv_add (A.deriv_const c x) (A.deriv_mul (A.deriv_id x) (h x))⟩
  exact (smooth p).elim fun d h => A.intermediate_value f d le (fun x _ => h x) ⟨below, above⟩

end Analysis

def Theory.analysis : Theory.{u} := ⟨fun {K} _ _ _ F => ∃ (A : Analysis K) (ops : Extrema K), F = A.functions ops⟩

theorem Analysis.holds (A : Analysis K) (ops : Extrema K) : Theory.analysis.Holds (A.functions ops) := ⟨A, ops, rfl⟩

instance Theory.analysis_hasRoots : Theory.analysis.{u}.HasRoots := ⟨fun ⟨A, _⟩ => A.ivt⟩

def Theory.zeroPowers : Theory.{u} := ⟨fun F => ∀ y, 0 < y → F.realPow 0 y = 0⟩

theorem one_div (a : K) : 1 / a = a⁻¹ := by rw [Field.div_eq_mul_inv, Semiring.one_mul]

end Posicert
