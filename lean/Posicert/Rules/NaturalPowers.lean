module
public import Posicert.Rules.Integers
@[expose] public section

/-! The laws of powers whose exponent is a natural number. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- The first terms of the binomial series bound `p`, which stands for `a ^ m`. -/
def Binomial (a m p : K) : Prop :=
  1 + m * (a - 1) ≤ p ∧ (a < 1 ∨ 2 + 2 * m * (a - 1) + m * (m - 1) * (a - 1) ^ 2 ≤ 2 * p)

theorem Binomial.zero (a : K) : Binomial a 0 1 := by unfold Binomial; grind

theorem Binomial.succ {a m p : K} (sign : 0 ≤ a) (natural : 0 ≤ m) (h : Binomial a m p) : Binomial a (m + 1) (p * a) := by
  unfold Binomial at *
  have square := OrderedRing.mul_nonneg natural (OrderedRing.sq_nonneg (a := a - 1))
  have gap : 0 ≤ p - (1 + m * (a - 1)) := by grind
  have first := OrderedRing.mul_nonneg sign gap
  have second (h : 0 ≤ a - 1) := OrderedRing.mul_nonneg h gap
  grind

-- With this instance Mathlib reads the numeral 2 in its own way, so no theorem below has one.
attribute [local instance] Semiring.natCast

theorem or_natural {b : K} {P : Prop} (h : ∀ n : Nat, b = n → P) : (b ≠ floorOf b ∨ b < 0) ∨ P :=
  Classical.or_iff_not_imp_left.2 fun inside =>
    ((natural_iff b).1 ⟨Classical.not_not.1 (inside ∘ .inl), Std.not_lt.1 (inside ∘ .inr)⟩).elim h

theorem power_sign (a : K) (n : Nat) : (0 < a → 0 < a ^ n) ∧ (0 ≤ a → 0 ≤ a ^ n) := by
  induction n with
  | zero => rw [Semiring.pow_zero]; exact ⟨fun _ => OrderedRing.zero_lt_one, fun _ => Std.le_of_lt OrderedRing.zero_lt_one⟩
  | succ n ih => rw [Semiring.pow_succ]; exact ⟨fun h => OrderedRing.mul_pos (ih.1 h) h, fun h => OrderedRing.mul_nonneg (ih.2 h) h⟩

theorem binomial_bounds {a : K} (sign : 0 ≤ a) (n : Nat) : Binomial a n (a ^ n) := by
  induction n with
  | zero => rw [Semiring.pow_zero, Semiring.natCast_zero]; exact .zero a
  | succ n ih => rw [Semiring.pow_succ a n, Semiring.natCast_succ]; exact ih.succ sign (OrderedRing.natCast_nonneg (R := K) (a := n))

namespace Law
variable {T : Theory.{u}}

abbrev c : Term := .var 2
abbrev unnatural (t : Term) : Condition := .or (.ne t t.floor) (.lt t (.int 0))

noncomputable def natPowZero : Law T where
  statement := .and (.eq (a.natPow (.int 0)) (.int 1)) (.eq (a.natPow (.int 1)) a)
  holds {K _ _ _ _ _ _ _} _ x := by
    have is (n : Nat) : natPowOf (x 0) (OfNat.ofNat n) = x 0 ^ n :=
      (congrArg _ (Semiring.ofNat_eq_natCast n)).trans (natPowOf_natCast _ n)
    exact ⟨(is 0).trans (Semiring.pow_zero _), (is 1).trans (Semiring.pow_one _)⟩

noncomputable def natPowAdd : Law T where
  statement := .or (unnatural b) (.or (unnatural c) (.eq (a.natPow (b.add c)) ((a.natPow b).mul (a.natPow c))))
  holds _ x := or_natural (b := x 1) fun m first => or_natural (b := x 2) fun n second => by
    show natPowOf (x 0) (x 1 + x 2) = natPowOf (x 0) (x 1) * natPowOf (x 0) (x 2)
    rw [first, second, ← Semiring.natCast_add, natPowOf_natCast, natPowOf_natCast, natPowOf_natCast, Semiring.pow_add]

noncomputable def natPowMul : Law T where
  statement := .and (.eq ((a.mul c).natPow b) ((a.natPow b).mul (c.natPow b))) (.eq ((Term.int 1).natPow b) (.int 1))
  holds {K _ _ _ _ _ _ _} _ x := ⟨CommSemiring.mul_pow (x 0) (x 2) _, Semiring.one_pow (α := K) _⟩

noncomputable def natPowSign : Law T where
  statement := .and (.or (.lt a (.int 0)) (.le (.int 0) (a.natPow b))) (.or (.le a (.int 0)) (.lt (.int 0) (a.natPow b)))
  holds _ x := ⟨(Classical.em (x 0 < 0)).imp_right fun h => (power_sign (x 0) _).2 (Std.not_lt.1 h),
    (Classical.em (x 0 ≤ 0)).imp_right fun h => (power_sign (x 0) _).1 (Std.not_le.1 h)⟩

noncomputable def natPowAbove : Law T where
  statement := let (one, two, rise, power) := (Term.int 1, Term.int 2, a.sub (.int 1), a.natPow b)
    .or (unnatural b) (.or (.lt a (.int 0)) (.and (.le (one.add (b.mul rise)) power)
      (.or (.lt a one) (.le ((two.add ((two.mul b).mul rise)).add ((b.mul (b.sub one)).mul (rise.pow 2))) (two.mul power)))))
  holds _ x := or_natural (b := x 1) fun n is => (Classical.em (x 0 < 0)).imp_right fun h => by
    have bounds := binomial_bounds (Std.not_lt.1 h) n
    rw [← natPowOf_natCast (x 0) n, ← is] at bounds
    exact bounds

end Law

end Posicert
