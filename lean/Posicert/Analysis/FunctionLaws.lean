module
public import Posicert.Analysis.Analysis
public import Posicert.Rules.Laws
@[expose] public section

/-! Laws of the functions. One with a domain is `outside ∨ conclusion`. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Law

abbrev sqrt := Term.call .sqrt
abbrev exp := Term.call .exp
abbrev log := Term.call .log
abbrev sin := Term.call .sin
abbrev cos := Term.call .cos
abbrev atan := Term.call .atan
abbrev asin := Term.call .asin
abbrev half (t : Term) : Term := t.div (.int 2)
abbrev piOver (n : Nat) : Term := .div .pi (.int n)
abbrev turn (angle c s : Term) : Condition := .and (.eq (cos angle) c) (.eq (sin angle) s)
abbrev beyondOne : Condition := .or (.lt a (.neg (.int 1))) (.lt (.int 1) a)

variable {T : Theory.{u}} [analytic : T.Gives .analysis]

noncomputable def ofAnalysis (statement : Condition)
    (holds : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
      (A : Analysis K) (ops : Extrema K) (x : Nat → K), statement.Holds (A.functions ops) x) : Law T :=
  ⟨statement, fun theory => have ⟨A, ops, same⟩ := analytic.holds theory; same ▸ holds A ops⟩

theorem onDomain {outside inside conclusion : Prop} (domain : ¬outside → inside) (h : inside → conclusion) :
    outside ∨ conclusion := (Classical.em outside).imp_right fun no => h (domain no)

theorem neither {a b c d : K} (h : ¬(a ≤ b ∨ c ≤ d)) : b < a ∧ d < c := (_root_.not_or.1 h).imp Std.not_le.1 Std.not_le.1

theorem between {a b c d : K} (h : ¬(a < b ∨ c < d)) : b ≤ a ∧ d ≤ c := (_root_.not_or.1 h).imp Std.not_lt.1 Std.not_lt.1

noncomputable def sqrtSquare : Law T :=
  ofAnalysis (.or (.lt a (.int 0)) (.and (.le (.int 0) (sqrt a)) (.eq ((sqrt a).pow 2) a)))
    fun A _ _ => onDomain Std.not_lt.1 fun h => ⟨A.sqrt_nonneg h, A.sq_sqrt h⟩

noncomputable def expZero : Law T :=
  ofAnalysis (.eq (exp (.int 0)) (.int 1)) fun A _ _ => A.exp_zero

noncomputable def expAdd : Law T :=
  ofAnalysis (.eq (exp (a.add b)) ((exp a).mul (exp b))) fun A _ _ => A.exp_add _ _

noncomputable def expPositive : Law T :=
  ofAnalysis (.lt (.int 0) (exp a)) fun A _ _ => A.exp_pos _

noncomputable def expAbove : Law T :=
  ofAnalysis (.le (.add (.int 1) a) (exp a))
    fun A _ x => Std.le_trans (Std.le_of_eq (Semiring.add_comm 1 (x 0))) (A.add_one_le_exp _)

noncomputable def expLog : Law T :=
  ofAnalysis (.or (.le a (.int 0)) (.eq (exp (log a)) a)) fun A _ _ => onDomain Std.not_le.1 A.exp_log

noncomputable def logExp : Law T :=
  ofAnalysis (.eq (log (exp a)) a) fun A _ _ => A.log_exp _

noncomputable def logMul : Law T :=
  ofAnalysis (.or (.or (.le a (.int 0)) (.le b (.int 0))) (.eq (log (a.mul b)) ((log a).add (log b))))
    fun A _ x => onDomain neither fun (h : 0 < x 0 ∧ 0 < x 1) => show A.log (x 0 * x 1) = A.log (x 0) + A.log (x 1) by
      rw [← A.log_exp (_ + _), A.exp_add, A.exp_log h.1, A.exp_log h.2]

noncomputable def turnZero : Law T :=
  ofAnalysis (turn (.int 0) (.int 1) (.int 0)) fun A _ _ => ⟨A.cos_zero, A.sin_zero⟩

noncomputable def turnNeg : Law T :=
  ofAnalysis (turn a.neg (cos a) (sin a).neg) fun A _ _ => ⟨A.cos_neg _, A.sin_neg _⟩

noncomputable def turnAdd : Law T :=
  ofAnalysis (turn (a.add b) (.sub ((cos a).mul (cos b)) ((sin a).mul (sin b)))
      (.add ((sin a).mul (cos b)) ((cos a).mul (sin b))))
    fun A _ _ => ⟨A.cos_add _ _, A.sin_add _ _⟩

noncomputable def pythagoras : Law T :=
  ofAnalysis (.eq (.add ((sin a).pow 2) ((cos a).pow 2)) (.int 1)) fun A _ _ => A.sin_sq_add_cos_sq _

noncomputable def halfPi : Law T :=
  ofAnalysis (turn (piOver 2) (.int 0) (.int 1)) fun A _ _ => ⟨A.cos_pi_div_two, A.sin_pi_div_two⟩

noncomputable def quarterPi : Law T :=
  ofAnalysis (turn (piOver 4) (half (sqrt (.int 2))) (half (sqrt (.int 2))))
    fun A _ _ => ⟨A.cos_pi_div_four, A.sin_pi_div_four⟩

noncomputable def sixthPi : Law T :=
  ofAnalysis (turn (piOver 6) (half (sqrt (.int 3))) (half (.int 1)))
    fun A _ _ => ⟨A.cos_pi_div_six, A.sin_pi_div_six⟩

noncomputable def atanZero : Law T :=
  ofAnalysis (.eq (atan (.int 0)) (.int 0)) fun A _ _ => A.atan_zero

noncomputable def atanOne : Law T :=
  ofAnalysis (.eq (atan (.int 1)) (piOver 4)) fun A _ _ => A.atan_one

noncomputable def atanNeg : Law T :=
  ofAnalysis (.eq (atan a.neg) (atan a).neg) fun A _ _ => A.atan_neg _

noncomputable def atanInverse : Law T :=
  ofAnalysis (.or (.le a (.int 0)) (.eq (atan a) ((piOver 2).sub (atan (.div (.int 1) a)))))
    fun A _ x => onDomain Std.not_le.1 fun h : 0 < x 0 => show A.arctan (x 0) = A.pi / 2 - A.arctan (1 / x 0) by
      rw [one_div, A.atan_inv h, Ring.sub_eq_add_neg, AddCommGroup.neg_sub, Semiring.add_comm, AddCommGroup.sub_add_cancel]

noncomputable def atanRange : Law T :=
  ofAnalysis (.and (.lt (piOver 2).neg (atan a)) (.lt (atan a) (piOver 2)))
    fun A _ x => ⟨OrderedAdd.neg_lt_iff.1 (Std.lt_of_le_of_lt (Std.le_of_eq (A.atan_neg (x 0)).symm) (A.atan_lt _)), A.atan_lt _⟩

noncomputable def asinEnds : Law T :=
  ofAnalysis (.and (.eq (asin (.int 1)) (piOver 2)) (.eq (asin (.neg (.int 1))) (piOver 2).neg))
    fun A _ _ => ⟨A.asin_one, A.asin_neg_one⟩

noncomputable def sinAsin : Law T :=
  ofAnalysis (.or beyondOne (.and (.and (.le (piOver 2).neg (asin a)) (.le (asin a) (piOver 2))) (.eq (sin (asin a)) a)))
    fun A _ _ => onDomain between fun h => ⟨⟨A.le_asin h, A.asin_le h⟩, A.sin_asin h.1 h.2⟩

noncomputable def tanUnfold : Law T :=
  ofAnalysis (.or (.eq (cos a) (.int 0)) (.eq (.call .tan a) ((sin a).div (cos a))))
    fun A _ _ => .inr (A.tan_eq _)

noncomputable def asinUnfold : Law T :=
  ofAnalysis (.or (.or (.le a (.neg (.int 1))) (.le (.int 1) a))
      (.eq (asin a) (atan (a.div (sqrt (.sub (.int 1) (a.pow 2)))))))
    fun A _ _ => onDomain neither A.asin_eq

noncomputable def acosUnfold : Law T :=
  ofAnalysis (.or beyondOne (.eq (.call .acos a) ((piOver 2).sub (asin a))))
    fun A _ _ => onDomain between A.acos_eq

noncomputable def sinhUnfold : Law T :=
  ofAnalysis (.eq (.call .sinh a) (half ((exp a).sub (exp a.neg)))) fun A _ _ => A.sinh_eq _

noncomputable def coshUnfold : Law T :=
  ofAnalysis (.eq (.call .cosh a) (half ((exp a).add (exp a.neg)))) fun A _ _ => A.cosh_eq _

noncomputable def tanhUnfold : Law T :=
  ofAnalysis (.eq (.call .tanh a) (.div (.call .sinh a) (.call .cosh a))) fun A _ _ => A.tanh_eq _

noncomputable def realPowUnfold : Law T :=
  ofAnalysis (.or (.le a (.int 0)) (.eq (a.realPow b) (exp (b.mul (log a)))))
    fun A _ x => onDomain Std.not_le.1 fun h => (A.real_pow_eq h (x 1)).trans (congrArg A.exp (CommSemiring.mul_comm ..))

noncomputable def powerOfZero [zero : T.Gives .zeroPowers] : Law T :=
  ⟨.or (.or (.ne a (.int 0)) (.le b (.int 0))) (.eq (.realPow a b) (.int 0)), fun {_} _ _ _ _ _ _ F theory x =>
    onDomain _root_.not_or.1 fun ⟨base, exponent⟩ =>
      (congrArg (F.realPow · (x 1)) (Classical.not_not.1 base)).trans (zero.holds theory _ (Std.not_le.1 exponent))⟩

end Law

end Posicert
