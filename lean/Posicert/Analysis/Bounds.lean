module
public import Posicert.Univariate.Fraction
public import Posicert.Kernel.Quick
@[expose] public section

/-! Bounds on absolute values, and powers of two. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- A natural number in the field. To `grind` it is an atom. -/
noncomputable def nat (n : Nat) : K := (n : Int)

theorem nat_zero : (nat 0 : K) = 0 := Ring.intCast_zero

theorem nat_one : (nat 1 : K) = 1 := Ring.intCast_one

theorem nat_add (m n : Nat) : (nat (m + n) : K) = nat m + nat n := Ring.intCast_add (m : Int) (n : Int)

theorem nat_mul (m n : Nat) : (nat (m * n) : K) = nat m * nat n := cast_nat_mul m n

theorem nat_succ (n : Nat) : (nat (n + 1) : K) = nat n + 1 := by rw [nat_add, nat_one]

theorem nat_le {m n : Nat} (h : m ≤ n) : (nat m : K) ≤ nat n := cast_le (Int.ofNat_le.2 h)

theorem nat_nonneg (n : Nat) : (0 : K) ≤ nat n := cast_nonneg (Int.natCast_nonneg n)

noncomputable def two (e : Int) : K := 2 ^ e

theorem two_zero : (two 0 : K) = 1 := Field.zpow_zero _

theorem two_one : (two 1 : K) = 2 := Field.zpow_one _

theorem two_add (a b : Int) : (two (a + b) : K) = two a * two b := Field.zpow_add (by grind) a b

theorem two_cancel (e : Int) : (two (-e) : K) * two e = 1 := by rw [← two_add, Int.add_left_neg, two_zero]

theorem nat_two_pow (k : Nat) : (nat (2 ^ k) : K) = two k := by
  rw [two, Field.zpow_natCast, nat, Int.natCast_pow, Ring.intCast_pow]; exact congrArg (· ^ k) (Ring.intCast_ofNat 2)

theorem two_pos (e : Int) : (0 : K) < two e := by
  have whole (k : Nat) : (0 : K) < two k := nat_two_pow (K := K) k ▸ cast_nat_pos (Nat.two_pow_pos k)
  obtain ⟨k, rfl | rfl⟩ := e.eq_nat_or_neg
  · exact whole k
  · exact pos_of_mul_pos ((two_cancel (K := K) k).symm ▸ OrderedRing.zero_lt_one) (whole k)

theorem two_nonneg (e : Int) : (0 : K) ≤ two e := Std.le_of_lt (two_pos e)

theorem times_nonneg {a b c d : K} (first : a ≤ b) (second : c ≤ d) : 0 ≤ (b - a) * (d - c) :=
  OrderedRing.mul_nonneg (OrderedAdd.sub_nonneg_iff.2 first) (OrderedAdd.sub_nonneg_iff.2 second)

/-- |v| ≤ k. -/
abbrev Within (v k : K) : Prop := -k ≤ v ∧ v ≤ k

namespace Within
variable {a b c k l : K}

theorem nonneg (h : Within a k) : 0 ≤ k := by grind

theorem self (h : 0 ≤ k) : Within k k := by grind

theorem zero (h : 0 ≤ k) : Within 0 k := by grind

theorem mono (h : Within a k) (le : k ≤ l) : Within a l := ⟨Std.le_trans (neg_le_neg le) h.1, Std.le_trans h.2 le⟩

theorem of (h : Within a k) (value : a = b) (bound : k = l) : Within b l := value ▸ bound ▸ h

theorem neg (h : Within a k) : Within (-a) k := by grind

theorem add (ha : Within a k) (hb : Within b l) : Within (a + b) (k + l) := by grind

theorem mul (ha : Within a k) (hb : Within b l) : Within (a * b) (k * l) := by
  have := times_nonneg ha.1 hb.1; have := times_nonneg ha.1 hb.2
  have := times_nonneg ha.2 hb.1; have := times_nonneg ha.2 hb.2
  constructor <;> grind

theorem scale (h : Within a k) (pos : 0 ≤ c) : Within (c * a) (c * k) := (self pos).mul h

theorem shrink (h : Within (b * a) k) (pos : 0 ≤ c) (le : c ≤ b) : Within (c * a) k := by
  rcases Std.le_total (a := a) (b := 0) with sign | sign <;>
    have := times_nonneg sign pos <;> have := times_nonneg sign le <;> constructor <;> grind

theorem divide {e : Int} (h : Within (two e * a) k) : Within a (two (-e) * k) :=
  (h.scale (two_nonneg _)).of (by rw [← Semiring.mul_assoc, two_cancel, Semiring.one_mul]) rfl

theorem cast {n : Int} {m : Nat} (h : n.natAbs ≤ m) : Within (n : K) (nat m) :=
  ⟨Ring.intCast_neg (α := K) m ▸ cast_le (by omega), cast_le (by omega)⟩

end Within

/-- A value of t, the variable of models. -/
structure Place (K : Type u) [Field K] [LE K] where
  value : K
  within : -1 ≤ value ∧ value ≤ 1

theorem Place.times (t : Place K) {a k : K} (h : Within a k) : Within (t.value * a) k :=
  (Within.mul t.within h).of rfl (Semiring.one_mul k)

theorem Poly.within (p : Poly) (t : Place K) : Within (p.eval t.value) (nat p.norm) := by
  induction p with
  | nil => exact .zero (nat_nonneg _)
  | cons c p ih => rw [norm_cons, nat_add]; exact (Within.cast (Nat.le_refl _)).add (t.times ih)

theorem Small.within {f : K → K} {n : Nat} (h : Small f n) (t : Place K) : Within (f t.value) (nat n) :=
  h.elim fun p h => h.2 _ ▸ (p.within t).mono (nat_le h.1)

end Posicert
