module
public import Posicert.Rules.Laws
@[expose] public section

/-! The rule that cuts at an integer, and the law of the floor. A variable is an integer where it equals its floor. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Semiring.natCast Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

theorem int_le_strong (a b : Int) : a ≤ b ↔ (a : K) ≤ b :=
  ⟨fun h => Std.not_lt.1 fun less => Int.not_lt.2 h (OrderedRing.lt_of_intCast_lt_intCast b a less),
    OrderedRing.le_of_intCast_le_intCast a b⟩

theorem int_lt_weak (a b : Int) : a < b ↔ (a : K) < b := by
  rw [← Int.not_le, int_le_strong (K := K), Std.not_le]

theorem int_lt_strong (a b : Int) : a < b ↔ (a : K) + 1 ≤ b := by
  rw [← Int.add_one_le_iff, int_le_strong (K := K), Ring.intCast_add, Ring.intCast_one]

theorem int_le_weak (a b : Int) : a ≤ b ↔ (a : K) < b + 1 := by
  rw [← Int.lt_add_one_iff, int_lt_weak (K := K), Ring.intCast_add, Ring.intCast_one]

theorem int_eq (a b : Int) : a = b ↔ (a : K) = b :=
  ⟨congrArg _, fun h => Int.le_antisymm ((int_le_strong (K := K) a b).2 (h ▸ Std.le_refl _))
    ((int_le_strong (K := K) b a).2 (h ▸ Std.le_refl _))⟩

theorem floorInt_eq {a : K} {n : Int} (below : n ≤ a) (above : a < n + 1) : floorInt a = n := by
  have exists' : ∃ n : Int, n ≤ a ∧ a < n + 1 := ⟨n, below, above⟩
  simp only [floorInt, exists', ↓reduceDIte]
  exact Int.le_antisymm ((int_le_weak _ _).2 (Std.lt_of_le_of_lt exists'.choose_spec.1 above))
    ((int_le_weak _ _).2 (Std.lt_of_le_of_lt below exists'.choose_spec.2))

theorem floorInt_intCast (n : Int) : floorInt (n : K) = n := floorInt_eq (Std.le_refl _) ((int_le_weak n n).1 (Int.le_refl n))

theorem floorOf_intCast (n : Int) : floorOf (n : K) = n := congrArg _ (floorInt_intCast n)

theorem natPowOf_natCast (a : K) (n : Nat) : natPowOf a n = a ^ n := by
  rw [natPowOf, ← Ring.intCast_natCast, floorInt_intCast, Int.toNat_natCast]

theorem floorInt_quotient (a b : Int) : floorInt ((a : K) / b) = a.fdiv b := by
  have positive (a b : Int) (h : 0 < b) : floorInt ((a : K) / b) = a.fdiv b := by
    have sign : (0 : K) < b := Ring.intCast_zero (α := K) ▸ (int_lt_weak 0 b).1 h
    have low := (int_le_strong (K := K) _ _).1 (Int.fmod_nonneg_of_pos a h)
    have high := (int_lt_weak (K := K) _ _).1 (Int.fmod_lt_of_pos a h)
    rw [Int.fmod_def, Ring.intCast_sub, Ring.intCast_mul] at low high
    rw [Ring.intCast_zero] at low
    rw [Field.div_eq_mul_inv]
    exact floorInt_eq ((Field.IsOrdered.le_mul_inv_iff_mul_le _ _ sign).2 (by grind))
      ((Field.IsOrdered.mul_inv_lt_iff_lt_mul _ _ sign).2 (by grind))
  obtain h | rfl | h := Int.lt_trichotomy b 0
  · rw [← Int.neg_fdiv_neg, ← positive _ _ (Int.neg_pos_of_neg h), Ring.intCast_neg, Ring.intCast_neg]
    congr 1; grind
  · rw [Int.fdiv_zero, Ring.intCast_zero, Field.div_eq_mul_inv, Field.inv_zero, Semiring.mul_zero,
      ← Ring.intCast_zero, floorInt_intCast]
  · exact positive a b h

theorem Extrema.abs_intCast (ops : Extrema K) (n : Int) : ops.abs n = ((n.natAbs : Int) : K) := by
  obtain h | h := Int.le_total 0 n
  · rw [Int.natAbs_of_nonneg h, ops.abs_of_nonneg (Ring.intCast_zero (α := K) ▸ (int_le_strong 0 n).1 h)]
  · rw [Int.ofNat_natAbs_of_nonpos h, Ring.intCast_neg, ops.abs_of_nonpos (Ring.intCast_zero (α := K) ▸ (int_le_strong n 0).1 h)]

/-- The operation on integers, unless it is the division. -/
noncomputable abbrev Operator.onIntegers (op : Operator) : Option (Int → Int → Int) :=
  op.rec (some (· + ·)) (some (· - ·)) (some (· * ·)) none (some Min.min) (some Max.max)

theorem Operator.eval_intCast (ops : Extrema K) {op : Operator} {f : Int → Int → Int} (h : op.onIntegers = some f) (a b : Int) :
    op.eval ops a b = (f a b : Int) := by
  have extrema : ops.min a b = (Min.min a b : Int) ∧ ops.max a b = (Max.max a b : Int) := by
    obtain h | h := Int.le_total a b
    · rw [Int.min_eq_left h, Int.max_eq_right h]; exact ops.of_le ((int_le_strong a b).1 h)
    · rw [Int.min_eq_right h, Int.max_eq_left h]; exact ops.of_ge ((int_le_strong b a).1 h)
  cases op <;> cases h
  · exact (Ring.intCast_add a b).symm
  · exact (Ring.intCast_sub a b).symm
  · exact (Ring.intCast_mul a b).symm
  · exact extrema.1
  · exact extrema.2

noncomputable def Condition.saysWhole (k : Nat) : Condition → Bool
  | .compare .eq (.var j) (.floor _) => Nat.beq j k
  | _ => false

noncomputable def Term.isWhole (facts : Context) (t : Term) : Bool :=
  t.rec (fun k => facts.any (·.saysWhole k)) (fun _ => true) (fun _ a => a) (fun _ a => a) (fun _ _ a => a)
    (fun op _ _ a b => op.onIntegers.isSome && (a && b)) false (fun _ _ _ => false) (fun _ _ _ _ => false) (fun _ _ => true)
    fun _ _ a _ => a

theorem Term.eval_whole {F : Functions K} {x : Nat → K} {facts : Context} (all : AllHold F x facts) {t : Term}
    (h : t.isWhole facts = true) : ∃ n : Int, t.eval F x = n := by
  induction t with
  | var k =>
    obtain ⟨c, member, stated⟩ := List.any_eq_true.1 h
    unfold Condition.saysWhole at stated
    split at stated
    · cases Nat.eq_of_beq_eq_true stated; exact ⟨_, all _ member⟩
    · cases stated
  | int n => exact ⟨OfNat.ofNat n, (Ring.intCast_ofNat n).symm⟩
  | neg _ a => exact (a h).elim fun n is => ⟨_, (congrArg (fun v => -v) is).trans (Ring.intCast_neg n).symm⟩
  | abs _ a => exact (a h).elim fun n is => ⟨_, (congrArg F.ops.abs is).trans (F.ops.abs_intCast n)⟩
  | pow _ e a => exact (a h).elim fun n is => ⟨_, (congrArg (· ^ e) is).trans (Ring.intCast_pow n e).symm⟩
  | apply op _ _ a b =>
    obtain ⟨f, found⟩ := Option.isSome_iff_exists.1 (both h).1
    obtain ⟨⟨m, left⟩, n, right⟩ := And.intro (a (both (both h).2).1) (b (both (both h).2).2)
    exact ⟨_, (congrArg_both (op.eval F.ops) left right).trans (op.eval_intCast _ found m n)⟩
  | pi | call | realPow => cases h
  | floor => exact ⟨_, rfl⟩
  | natPow _ e a => exact (a h).elim fun n is => ⟨_, (congrArg (natPowOf · (e.eval F x)) is).trans (Ring.intCast_pow n _).symm⟩

noncomputable def Rule.integerCut {T : Theory.{u}} (t k : Term) : Rule T where
  premises facts := provided (t.isWhole facts && k.isWhole facts) (some [assume facts (.le t k), assume facts (.le (k.add (.int 1)) t)])
  sound {K _ _ _ _ _ _ F} _ x _ _ all h := by
    obtain ⟨whole, found⟩ := of_provided h
    cases found
    obtain ⟨⟨m, left⟩, n, right⟩ := And.intro (Term.eval_whole all (Bool.and_eq_true_iff.1 whole).1)
      (Term.eval_whole all (Bool.and_eq_true_iff.1 whole).2)
    refine all.either (p := .le t k) (q := .le (k.add (.int 1)) t) (?_ : t.eval F x ≤ k.eval F x ∨ k.eval F x + 1 ≤ t.eval F x)
    rw [left, right, ← int_le_strong, ← int_lt_strong]
    omega

def Archimedean (K : Type u) [Field K] [LE K] [LT K] : Prop := ∀ a : K, ∃ n : Int, n ≤ a ∧ a < n + 1

def Theory.archimedean : Theory.{u} := ⟨fun {K} _ _ _ _ => Archimedean K⟩

theorem Archimedean.rat : Archimedean Rat := fun a => ⟨a.floor, a.floor_le, by have := a.lt_floor_add_one; rwa [Rat.intCast_add] at this⟩

noncomputable def Law.floorBounds {T : Theory.{u}} [gives : T.Gives .archimedean] : Law T where
  statement := .and (.le a.floor a) (.and (.lt a (a.floor.add (.int 1))) (.eq a.floor a.floor.floor))
  holds {K _ _ _ _ _ _ _} theory x := by
    obtain ⟨n, below, above⟩ := gives.holds theory (x 0)
    show floorOf (x 0) ≤ x 0 ∧ x 0 < floorOf (x 0) + 1 ∧ floorOf (x 0) = floorOf (floorOf (x 0))
    rw [show floorOf (x 0) = n from congrArg _ (floorInt_eq below above), floorOf_intCast]
    exact ⟨below, above, rfl⟩

theorem natural_iff (b : K) : b = floorOf b ∧ 0 ≤ b ↔ ∃ n : Nat, b = n := by
  refine ⟨fun ⟨whole, sign⟩ => ⟨(floorInt b).toNat, ?_⟩, fun ⟨n, is⟩ => ?_⟩
  · rw [← Ring.intCast_natCast, Int.toNat_of_nonneg ((int_le_strong (K := K) _ _).2 ?_)]
    · exact whole
    · rw [Ring.intCast_zero]; exact Std.le_trans sign (Std.le_of_eq whole)
  · exact is ▸ ⟨by rw [← Ring.intCast_natCast, floorOf_intCast], OrderedRing.natCast_nonneg⟩

end Posicert
