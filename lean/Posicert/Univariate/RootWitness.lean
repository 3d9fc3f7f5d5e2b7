module
public import Posicert.Univariate.Cells
@[expose] public section

/-! An irrational witness: a factor changes sign, and the claim holds where it is zero. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Root

noncomputable def isPositiveAt (p : Poly) (r : Ratio) : Bool :=
  Poly.isPositive r.denom && Poly.isPositive (p.homInt r.numer r.denom)

theorem isPositiveAt_sound {p : Poly} {r : Ratio} (h : isPositiveAt p r = true) :
    ∃ x : K, x * r.denom = r.numer ∧ 0 < p.eval x := by
  have denom := cast_pos (K := K) (Poly.isPositive_sound (both h).1)
  have value := cast_pos (K := K) (Poly.isPositive_sound (both h).2)
  have e : r.numer * (r.denom : K)⁻¹ * r.denom = r.numer := by
    rw [Semiring.mul_assoc, Field.inv_mul_cancel (Preorder.ne_of_gt denom), Semiring.mul_one]
  rw [Poly.cast_homInt] at value
  exact ⟨_, e, (Poly.has_of_hom (s := .of .positive) (.positive value) denom e).pos⟩

/-- p(lo) < 0 < p(hi), and lo ≤ hi. -/
noncomputable def rises (p : Poly) (lo hi : Ratio) : Bool :=
  isPositiveAt p.neg lo && isPositiveAt p hi && hi.reaches lo.numer lo.denom

theorem rises_sound (ivt : IntermediateValues K) {p : Poly} {lo hi : Ratio} (h : rises p lo hi = true) :
    ∃ x : K, ((Interval.line.upTo hi).onFrom lo).Contains x ∧ p.eval x = 0 := by
  have ⟨left, right⟩ := both (both h).1
  obtain ⟨a, ea, below⟩ := isPositiveAt_sound (K := K) left
  obtain ⟨b, eb, above⟩ := isPositiveAt_sound (K := K) right
  have ha := Poly.isPositive_sound (both left).1
  have hb := Poly.isPositive_sound (both right).1
  have le : a ≤ b := (Field.IsOrdered.mul_le_mul_iff_of_pos_right (cast_pos ha)).1
    (ea.symm ▸ Ratio.Below.reaches (r := hi) (by rw [Ratio.Below, eb]; exact Std.le_refl _) ha (both h).2)
  have horner (q : Poly) (x : K) : (q.map fun c : Int => (c : K)).foldr (fun c s => c + x * s) 0 = q.eval x := by
    induction q with
    | nil => rfl
    | cons c _ ih => exact congrArg ((c : K) + x * ·) ih
  have root := ivt (p.map fun c : Int => (c : K)) a b
  simp only [horner] at root
  rw [Poly.eval_neg, OrderedAdd.neg_pos_iff] at below
  obtain ⟨x, ⟨lower, upper⟩, zero⟩ := root le (Std.le_of_lt below) (Std.le_of_lt above)
  refine ⟨x, ⟨?_, ?_⟩, zero⟩ <;> dsimp only [Ratio.Below, Interval.onFrom, Interval.upTo]
  · rw [← ea]; exact OrderedRing.mul_le_mul_of_nonneg_right lower (Std.le_of_lt (cast_pos ha))
  · rw [Ring.intCast_neg, Ring.neg_mul, OrderedAdd.neg_le_iff, AddCommGroup.neg_neg, ← eb]
    exact OrderedRing.mul_le_mul_of_nonneg_right upper (Std.le_of_lt (cast_pos hb))

noncomputable def prop (c : Claim) (cells : Cells) : Formula Atom :=
  (c.domain.cases [[]]).and (c.body.cases cells.cases)

noncomputable def check (c : Claim) (factor : Nat) (lo hi : Ratio) (cells : Cells) : Bool :=
  let p := cells.factor (prop c cells) factor
  !c.isUniversal && ((rises p lo hi || rises p.neg lo hi) &&
    cells.checkTree (prop c cells) ((Interval.line.upTo hi).onFrom lo) (assuming (fun _ => .any) factor .zero))

theorem sound (ivt : IntermediateValues K) (ops : Extrema K) (c : Claim) (factor : Nat) (lo hi : Ratio)
    (cells : Cells) (h : check c factor lo hi cells = true) : c.Statement ops := by
  have ⟨changes, tree⟩ := both (both h).2
  obtain ⟨x, inside, zero⟩ : ∃ x : K, _ ∧ (cells.factor (prop c cells) factor).eval x = 0 :=
    (either changes).elim (rises_sound ivt) fun falls => (rises_sound ivt falls).imp fun x =>
      And.imp_right fun zero => (AddCommGroup.neg_eq_zero _).1 ((Poly.eval_neg _ x).symm.trans zero)
  have holds := Cells.checkTree_sound tree inside
    (Known.assume (fun _ => SignSet.has_any _) (SignSet.has_zero zero rfl))
  exact Claim.of_somewhere (both h).1 x
    ⟨Formula.cases_sound ops (cases := [[]]) holds.1, Formula.cases_sound ops (cases := cells.cases) holds.2⟩

end Root

end Posicert
