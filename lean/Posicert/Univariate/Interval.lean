module
public import Posicert.Univariate.Reduce
@[expose] public section

/-! Closed intervals with rational or infinite ends. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `numer / denom`. As a lower end, `-1/0` is minus infinity. -/
structure Ratio where
  (numer denom : Int)

noncomputable def Ratio.Below (r : Ratio) (x : K) : Prop := r.numer ≤ x * r.denom

/-- The points `x` with `lo ≤ x` and `negHi ≤ -x`, so that one lemma serves both ends. -/
structure Interval where
  (lo negHi : Ratio)

namespace Interval

noncomputable def Contains (i : Interval) (x : K) : Prop := i.lo.Below x ∧ i.negHi.Below (-x)

noncomputable def line : Interval := ⟨⟨-1, 0⟩, ⟨-1, 0⟩⟩

theorem line_contains (x : K) : line.Contains x :=
  have below (y : K) : Ratio.Below ⟨-1, 0⟩ y := by
    have := cast_le (K := K) (show -1 ≤ 0 by decide)
    dsimp only [Ratio.Below]; rwa [Ring.intCast_zero, Semiring.mul_zero, ← Ring.intCast_zero]
  ⟨below _, below _⟩

noncomputable def upTo (i : Interval) (r : Ratio) : Interval := ⟨i.lo, ⟨-r.numer, r.denom⟩⟩

noncomputable def onFrom (i : Interval) (r : Ratio) : Interval := ⟨r, i.negHi⟩

theorem Contains.cut {i : Interval} {x : K} (h : i.Contains x) (r : Ratio) :
    (i.upTo r).Contains x ∨ (i.onFrom r).Contains x := by
  refine (Std.le_total (a := x * r.denom) (b := r.numer)).imp (fun le => ⟨h.1, ?_⟩) (⟨·, h.2⟩)
  dsimp only [Ratio.Below, upTo]; rw [Ring.intCast_neg, Ring.neg_mul]; exact neg_le_neg le

/-- Takes one end from the atom, if it says that `c + d * x ≤ 0`. -/
noncomputable def narrow (a : Atom) (i : Interval) : Interval :=
  match a.signs.isSubset .nonPositive, a.numer with
  | true, [c, d] => if d < 0 then ⟨⟨c, -d⟩, i.negHi⟩ else ⟨i.lo, ⟨c, d⟩⟩
  | _, _ => i

theorem Contains.narrow {i : Interval} {x : K} (h : i.Contains x) {a : Atom} (ha : a.Holds x) :
    (i.narrow a).Contains x := by
  unfold Interval.narrow
  split
  next c d signs numer =>
    have : c + x * (d + x * 0) ≤ (0 : K) := by have := (SignSet.Has.mono ha signs).nonpos; rwa [numer] at this
    rw [Semiring.mul_zero, Semiring.add_zero] at this
    have below {a b : K} (h : a + b ≤ 0) : a ≤ -b := by
      have := OrderedAdd.add_le_add h (Std.le_refl (-b))
      rwa [Semiring.add_assoc, AddCommGroup.add_neg_cancel, Semiring.add_zero, AddCommMonoid.zero_add] at this
    split
    · refine ⟨?_, h.2⟩; dsimp only [Ratio.Below]; rw [Ring.intCast_neg, Ring.mul_neg]; exact below this
    · refine ⟨h.1, ?_⟩; dsimp only [Ratio.Below]; rw [Ring.neg_mul]; exact below this
  next => exact h

end Interval

/-- The domain with its finite ends included. -/
noncomputable def Claim.closure (c : Claim) : Interval := c.domain.facts.foldr .narrow .line

theorem Claim.closure_contains {c : Claim} {ops : Extrema K} {x : K} (h : c.domain.At ops x) :
    c.closure.Contains x := by
  have all := Formula.facts_sound h
  unfold closure
  generalize c.domain.facts = facts at all
  induction facts with
  | nil => exact Interval.line_contains x
  | cons a _ ih => exact (ih (List.forall_mem_cons.1 all).2).narrow (List.forall_mem_cons.1 all).1

end Posicert
