module
@[expose] public section

/-! Signs, and the arithmetic of sets of possible signs. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

theorem both {a b : Bool} (h : (a && b) = true) : a = true ∧ b = true := Bool.and_eq_true_iff.1 h

theorem either {a b : Bool} (h : (a || b) = true) : a = true ∨ b = true := Bool.or_eq_true_iff.1 h

theorem cast_pos {n : Int} (h : 0 < n) : (0 : K) < n := OrderedRing.pos_intCast_of_pos n h

theorem cast_nonneg {n : Int} (h : 0 ≤ n) : (0 : K) ≤ n := OrderedRing.nonneg_intCast_of_nonneg n h

theorem cast_le {m n : Int} (h : m ≤ n) : (m : K) ≤ n :=
  OrderedAdd.sub_nonneg_iff.1 (Ring.intCast_sub (α := K) n m ▸ cast_nonneg (Int.sub_nonneg_of_le h))

theorem cast_lt {m n : Int} (h : m < n) : (m : K) < n :=
  OrderedAdd.sub_pos_iff.1 (Ring.intCast_sub (α := K) n m ▸ cast_pos (Int.sub_pos_of_lt h))

theorem lt_or_eq {a b : K} (h : a ≤ b) : a < b ∨ a = b :=
  (LinearOrder.trichotomy a b).imp_right (·.resolve_right (Std.not_lt.2 h))

theorem add_pos_of_nonneg {a b : K} (ha : 0 < a) (hb : 0 ≤ b) : 0 < a + b :=
  Std.lt_of_lt_of_le ha (by have := OrderedAdd.add_le_add (Std.le_refl a) hb; rwa [Semiring.add_zero] at this)

theorem neg_le_neg {a b : K} (h : a ≤ b) : -b ≤ -a := by rwa [OrderedAdd.neg_le_iff, AddCommGroup.neg_neg]

theorem pow_pos {a : K} (h : 0 < a) (n : Nat) : 0 < a ^ n := by
  induction n with
  | zero => rw [Semiring.pow_zero]; exact OrderedRing.zero_lt_one
  | succ n ih => rw [Semiring.pow_succ]; exact OrderedRing.mul_pos ih h

inductive Sign | negative | zero | positive

structure SignSet where
  (negative zero positive : Bool)

namespace SignSet

noncomputable def any : SignSet := ⟨true, true, true⟩
noncomputable def nonPositive : SignSet := ⟨true, true, false⟩
noncomputable def nonNegative : SignSet := ⟨false, true, true⟩
noncomputable def of (s : Sign) : SignSet := s.rec ⟨true, false, false⟩ ⟨false, true, false⟩ ⟨false, false, true⟩

/-- `v` has one of the signs. -/
inductive Has : SignSet → K → Prop
  | negative {z p v} : v < 0 → Has ⟨true, z, p⟩ v
  | zero {n p} : Has ⟨n, true, p⟩ 0
  | positive {n z v} : 0 < v → Has ⟨n, z, true⟩ v

variable {s t : SignSet} {a b : K}

theorem has_negative (h : a < 0) (hs : s.negative = true) : s.Has a := by
  cases s; cases hs; exact .negative h

theorem has_zero (h : a = 0) (hs : s.zero = true) : s.Has a := by
  cases s; cases hs; cases h; exact .zero

theorem has_positive (h : 0 < a) (hs : s.positive = true) : s.Has a := by
  cases s; cases hs; exact .positive h

theorem has_iff : s.Has a ↔ s.negative = true ∧ a < 0 ∨ s.zero = true ∧ a = 0 ∨ s.positive = true ∧ 0 < a := by
  constructor
  · rintro (h | _ | h)
    · exact .inl ⟨rfl, h⟩
    · exact .inr (.inl ⟨rfl, rfl⟩)
    · exact .inr (.inr ⟨rfl, h⟩)
  · rintro (⟨hs, h⟩ | ⟨hs, h⟩ | ⟨hs, h⟩)
    · exact has_negative h hs
    · exact has_zero h hs
    · exact has_positive h hs

theorem has_all (n : s.negative = true) (z : s.zero = true) (p : s.positive = true) : s.Has a :=
  (LinearOrder.trichotomy a 0).elim (has_negative · n) (·.elim (has_zero · z) (has_positive · p))

theorem has_any (a : K) : any.Has a := has_all rfl rfl rfl

theorem Has.pos (h : (of .positive).Has a) : 0 < a := by cases h; assumption

theorem Has.nonneg (h : nonNegative.Has a) : 0 ≤ a := by
  cases h with
  | zero => exact Std.le_refl _
  | positive h => exact Std.le_of_lt h

theorem Has.nonpos (h : nonPositive.Has a) : a ≤ 0 := by
  cases h with
  | zero => exact Std.le_refl _
  | negative h => exact Std.le_of_lt h

noncomputable def neg (s : SignSet) : SignSet := ⟨s.positive, s.zero, s.negative⟩

theorem Has.neg (h : s.Has a) : s.neg.Has (-a) := by
  cases h with
  | negative h => exact .positive (OrderedAdd.neg_pos_iff.2 h)
  | zero => exact has_zero AddCommGroup.neg_zero rfl
  | positive h => exact .negative (OrderedAdd.neg_pos_iff.1 ((AddCommGroup.neg_neg a).symm ▸ h))

noncomputable def add (s t : SignSet) : SignSet :=
  ⟨s.negative || t.negative, s.zero && t.zero || s.negative && t.positive || s.positive && t.negative,
    s.positive || t.positive⟩

theorem Has.add (ha : s.Has a) (hb : t.Has b) : (s.add t).Has (a + b) := by
  have grows {a b : K} (h : 0 < b) : a < a + b := by have := OrderedAdd.add_lt_right a h; rwa [Semiring.add_zero] at this
  have falls {a b : K} (h : b < 0) : a + b < a := by have := OrderedAdd.add_lt_right a h; rwa [Semiring.add_zero] at this
  rcases ha with ha | _ | ha <;> rcases hb with hb | _ | hb <;> try simp only [Semiring.add_zero, AddCommMonoid.zero_add]
  · exact .negative (Std.lt_trans (falls hb) ha)
  · exact .negative ha
  · exact has_all rfl (by simp only [SignSet.add, Bool.and_self, Bool.or_true, Bool.true_or]) (Bool.or_true _)
  · exact has_negative hb (Bool.or_true _)
  · exact .zero
  · exact has_positive hb (Bool.or_true _)
  · exact has_all (Bool.or_true _) (Bool.or_true _) rfl
  · exact .positive ha
  · exact .positive (Std.lt_trans ha (grows hb))

noncomputable def mul (s t : SignSet) : SignSet :=
  ⟨s.negative && t.positive || s.positive && t.negative, s.zero || t.zero,
    s.negative && t.negative || s.positive && t.positive⟩

theorem Has.mul (ha : s.Has a) (hb : t.Has b) : (s.mul t).Has (a * b) := by
  rcases ha with ha | _ | ha
  case zero => exact has_zero (Semiring.zero_mul b) rfl
  all_goals rcases hb with hb | _ | hb
  · exact .positive (OrderedRing.mul_pos_of_neg_of_neg ha hb)
  · exact has_zero (Semiring.mul_zero a) (Bool.or_true _)
  · exact .negative (OrderedRing.mul_neg_of_neg_of_pos ha hb)
  · exact has_negative (OrderedRing.mul_neg_of_pos_of_neg ha hb) (Bool.or_true _)
  · exact has_zero (Semiring.mul_zero a) (Bool.or_true _)
  · exact has_positive (OrderedRing.mul_pos ha hb) (Bool.or_true _)

theorem Has.inv (h : s.Has a) : s.Has a⁻¹ := by
  cases h with
  | negative h => exact .negative (Field.IsOrdered.inv_neg_iff.2 h)
  | zero => exact has_zero Field.inv_zero rfl
  | positive h => exact .positive (Field.IsOrdered.inv_pos_iff.2 h)

noncomputable def abs (s : SignSet) : SignSet := ⟨false, s.zero, s.negative || s.positive⟩

noncomputable def pow (s : SignSet) (n : Nat) : SignSet :=
  n.rec (of .positive) fun m _ => (Nat.beq (m % 2) 0).rec s.abs s

theorem Has.pow (h : s.Has a) : ∀ n, (s.pow n).Has (a ^ n)
  | 0 => by rw [Semiring.pow_zero]; exact .positive OrderedRing.zero_lt_one
  | m + 1 => by
    show Has ((Nat.beq (m % 2) 0).rec s.abs s) _
    rw [Semiring.pow_succ]
    cases h with
    | zero => cases Nat.beq (m % 2) 0 <;> exact has_zero (Semiring.mul_zero _) rfl
    | positive h =>
      have := OrderedRing.mul_pos (pow_pos h m) h
      cases Nat.beq (m % 2) 0
      · exact has_positive this (Bool.or_true _)
      · exact .positive this
    | negative h =>
      have even (k : Nat) : 0 < a ^ (2 * k) := by
        induction k with
        | zero => rw [Semiring.pow_zero]; exact OrderedRing.zero_lt_one
        | succ k ih =>
          rw [Nat.mul_succ, Semiring.pow_succ, Semiring.pow_succ]
          exact OrderedRing.mul_pos_of_neg_of_neg (OrderedRing.mul_neg_of_pos_of_neg ih h) h
      have odd := OrderedRing.mul_neg_of_pos_of_neg (even (m / 2)) h
      have halves := Nat.div_add_mod m 2
      rcases Nat.mod_two_eq_zero_or_one m with e | e <;> rw [e] at halves ⊢ <;> rw [← halves]
      · exact .negative odd
      · rw [Semiring.pow_succ]; exact .positive (OrderedRing.mul_pos_of_neg_of_neg odd h)

noncomputable def isSubset (s t : SignSet) : Bool :=
  (!s.negative || t.negative) && ((!s.zero || t.zero) && (!s.positive || t.positive))

theorem Has.mono (h : s.Has a) (sub : s.isSubset t = true) : t.Has a := by
  cases h with
  | negative h => exact has_negative h (both sub).1
  | zero => exact has_zero rfl (both (both sub).2).1
  | positive h => exact has_positive h (both (both sub).2).2

/-- `s` itself if `truth`, else its complement. -/
noncomputable def given (s : SignSet) (truth : Bool) : SignSet := truth.rec ⟨!s.negative, !s.zero, !s.positive⟩ s

theorem has_given_false : (s.given false).Has a ↔ ¬s.Has a := by
  rcases LinearOrder.trichotomy a 0 with h | rfl | h
  · simp only [has_iff, given, h, Preorder.ne_of_lt h, Std.not_lt.2 (Std.le_of_lt h), and_true, and_false, or_false,
      Bool.not_eq_true', Bool.not_eq_true]
  · simp only [has_iff, given, Std.not_lt.2 (Std.le_refl (0 : K)), and_true, and_false, or_false, false_or,
      Bool.not_eq_true', Bool.not_eq_true]
  · simp only [has_iff, given, h, Preorder.ne_of_gt h, Std.not_lt.2 (Std.le_of_lt h), and_true, and_false, false_or,
      Bool.not_eq_true', Bool.not_eq_true]

theorem Has.mul_pos (h : s.Has a) (hb : 0 < b) : s.Has (a * b) := by
  cases h with
  | negative h => exact .negative (OrderedRing.mul_neg_of_neg_of_pos h hb)
  | zero => exact has_zero (Semiring.zero_mul b) rfl
  | positive h => exact .positive (OrderedRing.mul_pos h hb)

theorem has_mul_pos (hb : 0 < b) : s.Has (a * b) ↔ s.Has a :=
  ⟨fun h => Classical.byContradiction fun no => has_given_false.1 ((has_given_false.2 no).mul_pos hb) h,
    (·.mul_pos hb)⟩

end SignSet

theorem pos_of_mul_pos {a b : K} (h : 0 < a * b) (hb : 0 < b) : 0 < a :=
  ((SignSet.has_mul_pos hb).1 (.positive h)).pos

noncomputable def Sign.of (n : Int) : Sign := n.rec (fun n => n.rec .zero fun _ _ => .positive) fun _ => .negative

theorem Sign.has_of : ∀ n : Int, (SignSet.of (.of n)).Has (n : K)
  | .ofNat 0 => SignSet.has_zero Ring.intCast_zero rfl
  | .ofNat (n + 1) => .positive (cast_pos (Int.ofNat_succ_pos n))
  | .negSucc n => .negative (Ring.intCast_zero (α := K) ▸ cast_lt (Int.negSucc_lt_zero n))

end Posicert
