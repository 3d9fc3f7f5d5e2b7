module
public import Posicert.Rules.NaturalPowers
public import Posicert.Analysis.Analysis
@[expose] public section

/-! A natural power of a positive base, as an exponential. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Semiring.natCast Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

noncomputable def Law.natPowExp {T : Theory.{u}} [gives : T.Gives .analysis] : Law T where
  statement := .or (unnatural b) (.or (.le a (.int 0)) (.eq (a.natPow b) (.call .exp (b.mul (.call .log a)))))
  holds {K _ _ _ _ _ _ _} theory x := or_natural (b := x 1) fun n is => (Classical.em (x 0 ≤ 0)).imp_right fun h => by
    obtain ⟨A, _, rfl⟩ := gives.holds theory
    show natPowOf (x 0) (x 1) = A.exp (x 1 * A.log (x 0))
    rw [is, natPowOf_natCast]
    clear is
    induction n with
    | zero => rw [Semiring.pow_zero, Semiring.natCast_zero, Semiring.zero_mul, A.exp_zero]
    | succ n ih =>
      rw [Semiring.pow_succ, ih, Semiring.natCast_succ, Semiring.right_distrib, A.exp_add, Semiring.one_mul, A.exp_log (Std.not_le.1 h)]

end Posicert
