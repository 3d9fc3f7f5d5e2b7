module
public import Posicert.Rules.Rules
@[expose] public section

/-! Laws of `abs`, `min`, `max` and division. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Law
variable {T : Theory.{u}}

abbrev a : Term := .var 0
abbrev b : Term := .var 1

noncomputable def absCases : Law T where
  statement := .or (.and (.le (.int 0) a) (.eq a.abs a)) (.and (.le a (.int 0)) (.eq a.abs a.neg))
  holds {_ _ _ _ _ _ _ F} _ x := (Std.le_total (a := 0) (b := x 0)).imp
    (fun h => ⟨h, F.ops.abs_of_nonneg h⟩) fun h => ⟨h, F.ops.abs_of_nonpos h⟩

noncomputable def minCases : Law T where
  statement := .or (.and (.le a b) (.eq (a.min b) a)) (.and (.le b a) (.eq (a.min b) b))
  holds {_ _ _ _ _ _ _ F} _ x := (Std.le_total (a := x 0) (b := x 1)).imp
    (fun h => ⟨h, (F.ops.of_le h).1⟩) fun h => ⟨h, (F.ops.of_ge h).1⟩

noncomputable def maxCases : Law T where
  statement := .or (.and (.le a b) (.eq (a.max b) b)) (.and (.le b a) (.eq (a.max b) a))
  holds {_ _ _ _ _ _ _ F} _ x := (Std.le_total (a := x 0) (b := x 1)).imp
    (fun h => ⟨h, (F.ops.of_le h).2⟩) fun h => ⟨h, (F.ops.of_ge h).2⟩

noncomputable def divCases : Law T where
  statement := .or (.and (.eq b (.int 0)) (.eq (a.div b) (.int 0))) (.and (.ne b (.int 0)) (.eq ((a.div b).mul b) a))
  holds _ x := by
    refine (Classical.em (x 1 = 0)).imp (fun h : x 1 = 0 => ⟨h, ?_⟩) fun h : x 1 ≠ 0 => ⟨h, ?_⟩
    · show x 0 / x 1 = 0
      rw [h, Field.div_eq_mul_inv, Field.inv_zero, Semiring.mul_zero]
    · show x 0 / x 1 * x 1 = x 0
      rw [Field.div_eq_mul_inv, Semiring.mul_assoc, Field.inv_mul_cancel h, Semiring.mul_one]

noncomputable def divAsProduct : Law T where
  statement := .eq (a.div b) (a.mul ((Term.int 1).div b))
  holds _ x := by
    show x 0 / x 1 = x 0 * (1 / x 1)
    rw [Field.div_eq_mul_inv, Field.div_eq_mul_inv, Semiring.one_mul]

end Law

end Posicert
