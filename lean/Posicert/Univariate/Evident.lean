module
public import Posicert.Univariate.Interval
@[expose] public section

/-! The rule of signs on the goal as written: `1 + (x - 1)^2 * (x - 2)^2 > 0` needs no expansion. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

noncomputable def SignSet.union (s t : SignSet) : SignSet :=
  ⟨s.negative || t.negative, s.zero || t.zero, s.positive || t.positive⟩

theorem SignSet.Has.union {s t : SignSet} {a b c : K} (ha : s.Has a) (hb : t.Has b) (h : c = a ∨ c = b) :
    (s.union t).Has c := by
  rcases h with rfl | rfl
  · cases ha with
    | negative h => exact .negative h
    | zero => exact .zero
    | positive h => exact .positive h
  · cases hb with
    | negative h => exact has_negative h (Bool.or_true _)
    | zero => exact has_zero rfl (Bool.or_true _)
    | positive h => exact has_positive h (Bool.or_true _)

theorem SignSet.Has.abs {s : SignSet} {a : K} (h : s.Has a) (ops : Extrema K) : s.abs.Has (ops.abs a) := by
  cases h with
  | negative h => rw [ops.abs_of_nonpos (Std.le_of_lt h)]; exact .positive (OrderedAdd.neg_pos_iff.2 h)
  | zero => exact has_zero (ops.abs_of_nonneg (Std.le_refl _)) rfl
  | positive h => rw [ops.abs_of_nonneg (Std.le_of_lt h)]; exact has_positive h (Bool.or_true _)

noncomputable def Expr.signs (var : SignSet) (e : Expr) : SignSet :=
  e.rec var (fun n => .of (.of (.ofNat n))) (fun _ a => a.neg) (fun _ _ a b => a.add b) (fun _ _ a b => a.add b.neg)
    (fun _ _ a b => a.mul b) (fun _ _ a b => a.mul b) (fun _ n a => a.pow n) (fun _ a => a.abs)
    (fun _ _ a b => a.union b) fun _ _ a b => a.union b

theorem SignSet.Has.sub {s t : SignSet} {a b : K} (ha : s.Has a) (hb : t.Has b) : (s.add t.neg).Has (a - b) :=
  Ring.sub_eq_add_neg a b ▸ ha.add hb.neg

theorem Expr.has_signs (ops : Extrema K) {var : SignSet} {x : K} (h : var.Has x) (e : Expr) :
    (e.signs var).Has (e.eval ops x) := by
  induction e with
  | var => exact h
  | int n => show SignSet.Has _ (OfNat.ofNat n); rw [← Ring.intCast_ofNat]; exact Sign.has_of _
  | neg _ a => exact a.neg
  | add _ _ a b => exact a.add b
  | sub _ _ a b => exact a.sub b
  | mul _ _ a b => exact a.mul b
  | div l r a b => show SignSet.Has _ (l.eval ops x / r.eval ops x); rw [Field.div_eq_mul_inv]; exact a.mul b.inv
  | pow _ n a => exact a.pow n
  | abs _ a => exact a.abs ops
  | min _ _ a b => exact a.union b (Std.le_total.imp (ops.of_le · |>.1) (ops.of_ge · |>.1))
  | max _ _ a b => exact a.union b (Std.le_total.imp (ops.of_ge · |>.2) (ops.of_le · |>.2))

noncomputable def Ratio.isNonNegative (r : Ratio) : Bool := decide (0 ≤ r.numer ∧ 0 < r.denom)

theorem Ratio.Below.nonNegative {r : Ratio} {x : K} (h : r.Below x) (sign : r.isNonNegative = true) :
    SignSet.nonNegative.Has x := by
  have ⟨numer, denom⟩ := decide_eq_true_iff.1 sign
  refine (SignSet.has_mul_pos (cast_pos denom)).1 ?_
  exact (lt_or_eq (Std.le_trans (cast_nonneg numer) h)).elim .positive (SignSet.has_zero ·.symm rfl)

namespace Evident

noncomputable def variableSigns (i : Interval) : SignSet :=
  i.lo.isNonNegative.rec (i.negHi.isNonNegative.rec .any .nonPositive) .nonNegative

theorem has_variableSigns {i : Interval} {x : K} (h : i.Contains x) : (variableSigns i).Has x := by
  unfold variableSigns
  cases lo : i.lo.isNonNegative
  · cases hi : i.negHi.isNonNegative
    · exact SignSet.has_any x
    · exact AddCommGroup.neg_neg x ▸ (h.2.nonNegative hi).neg
  · exact h.1.nonNegative lo

noncomputable def check (c : Claim) : Bool :=
  let var := variableSigns c.closure
  c.isUniversal && c.body.settles (fun a => ((a.left.signs var).add (a.right.signs var).neg).settles a.relation.signs) true

theorem sound (ops : Extrema K) (c : Claim) (h : check c = true) : c.Statement ops := by
  refine Claim.of_everywhere (both h).1 fun x inside => (Formula.settles_sound (fun a => ?_) _).1 (both h).2
  have var := has_variableSigns (Claim.closure_contains inside)
  rw [Comparison.Holds, ← Relation.has_signs]
  exact ((a.left.has_signs ops var).sub (a.right.has_signs ops var)).settles _

end Evident

end Posicert
