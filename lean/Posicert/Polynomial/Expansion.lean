module
public import Posicert.Kernel.Layout
public import Posicert.Univariate.Fraction
public import Posicert.Rules.Rules
@[expose] public section

/-! Terms as polynomials over one denominator, and the constant bounds of a variable. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
variable {P : Type} [Layout P] [Meaning P K]

/-- `poly / scale`. The scale 0 marks a term that is no polynomial, and passes to all that is made of it. -/
structure Expansion (P : Type) where
  poly : P
  scale : Nat

theorem factors_pos {a b : Nat} (h : 0 < a * b) : 0 < a ∧ 0 < b :=
  (Nat.mul_ne_zero_iff.1 (Nat.ne_of_gt h)).imp Nat.pos_of_ne_zero Nat.pos_of_ne_zero

namespace Expansion

def Is (f : Expansion P) (x : Nat → K) (v : K) : Prop := 0 < f.scale → Meaning.eval f.poly x = v * (f.scale : Int)

variable {f g : Expansion P} {x : Nat → K} {u v : K}

noncomputable def failed : Expansion P := ⟨Layout.zero, 0⟩

theorem is_failed : (failed : Expansion P).Is x v := fun h => (Nat.lt_irrefl 0 h).elim

noncomputable def whole (p : P) : Expansion P := ⟨p, nat_lit 1⟩

theorem is_whole {p : P} (h : Meaning.eval p x = v) : (whole p).Is x v :=
  fun _ => h.trans ((congrArg _ Ring.intCast_one).trans (Semiring.mul_one _)).symm

theorem Is.has (h : f.Is x v) (pos : 0 < f.scale) {s : SignSet} (has : s.Has v) : s.Has (Meaning.eval f.poly x) := by
  rw [h pos]; exact has.mul_pos (cast_nat_pos pos)

noncomputable def neg (f : Expansion P) : Expansion P := f.rec fun p s => ⟨Layout.scale (.negSucc (nat_lit 0)) p, s⟩

theorem Is.neg (h : f.Is x v) : f.neg.Is x (-v) := fun pos => by
  show Meaning.eval (Layout.scale (-1) f.poly) x = -v * (f.scale : Int)
  rw [Meaning.scale, h pos, Ring.intCast_neg, Ring.intCast_one, Ring.neg_mul, Semiring.one_mul, Ring.neg_mul]

noncomputable def lifted (p : P) (k : Nat) : P := (Nat.beq k (nat_lit 1)).rec (Layout.scale (.ofNat k) p) p

theorem eval_lifted (p : P) (k : Nat) (x : Nat → K) : Meaning.eval (lifted p k) x = Meaning.eval p x * (k : Int) := by
  unfold lifted
  cases h : Nat.beq k (nat_lit 1)
  · exact (Meaning.scale ..).trans (CommSemiring.mul_comm ..)
  · cases Nat.eq_of_beq_eq_true h; exact ((congrArg _ Ring.intCast_one).trans (Semiring.mul_one _)).symm

noncomputable def add (f g : Expansion P) : Expansion P :=
  f.rec fun p s => g.rec fun q t =>
    (Nat.beq s t).rec ⟨Layout.add (lifted p (lift s t)) (lifted q (lift t s)), s.mul (lift s t)⟩ ⟨Layout.add p q, t⟩

theorem Is.add (hu : f.Is x u) (hv : g.Is x v) : (f.add g).Is x (u + v) := by
  obtain ⟨⟨p, s⟩, q, t⟩ := f, g
  dsimp only [Expansion.add, Is] at hu hv ⊢
  cases same : Nat.beq s t <;> dsimp only <;> intro pos
  · have pos : 0 < s * lift s t := pos
    rw [Meaning.add, eval_lifted, eval_lifted, hu (factors_pos pos).1, hv (factors_pos (mul_lift s t ▸ pos)).1,
      Semiring.mul_assoc, Semiring.mul_assoc, ← cast_nat_mul, ← cast_nat_mul, ← mul_lift s t]
    exact (Semiring.right_distrib ..).symm
  · cases Nat.eq_of_beq_eq_true same
    rw [Meaning.add, hu pos, hv pos, Semiring.right_distrib]

noncomputable def mul (f g : Expansion P) : Expansion P := f.rec fun p s => g.rec fun q t => ⟨Layout.mul p q, s.mul t⟩

theorem Is.mul (hu : f.Is x u) (hv : g.Is x v) : (f.mul g).Is x (u * v) := fun pos => by
  show Meaning.eval (Layout.mul f.poly g.poly) x = _ * (((f.scale * g.scale : Nat) : Int) : K)
  rw [Meaning.mul, hu (factors_pos pos).1, hv (factors_pos pos).2, cast_nat_mul]
  simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm]

noncomputable def pow (f : Expansion P) (n : Nat) : Expansion P := f.rec fun p s => ⟨Layout.pow p n, s.pow n⟩

theorem Is.pow (h : f.Is x v) (n : Nat) : (f.pow n).Is x (v ^ n) := fun pos => by
  show Meaning.eval (Layout.pow f.poly n) x = _ * (((f.scale ^ n : Nat) : Int) : K)
  rw [Meaning.pow, Int.natCast_pow, Ring.intCast_pow, ← CommSemiring.mul_pow]
  cases n with
  | zero => rw [Semiring.pow_zero, Semiring.pow_zero]
  | succ n => rw [h (factors_pos (a := f.scale ^ n) pos).2]

/-- The numerator of a constant. -/
noncomputable def constant? (f : Expansion P) : Option Int := (Nat.ble (nat_lit 1) f.scale).rec none (Layout.constant? f.poly)

theorem Is.constant (h : f.Is x v) {c : Int} (found : f.constant? = some c) : 0 < f.scale ∧ c = v * (f.scale : Int) := by
  revert found; unfold constant?
  cases pos : Nat.ble (nat_lit 1) f.scale <;> intro found
  · cases found
  · exact ⟨Nat.le_of_ble_eq_true pos, (Meaning.constant found x).symm.trans (h (Nat.le_of_ble_eq_true pos))⟩

noncomputable def inverse (f : Expansion P) : Expansion P :=
  f.constant?.rec failed fun c =>
    c.rec (fun n => n.rec (whole Layout.zero) fun n _ => ⟨Layout.const (.ofNat f.scale), n.succ⟩)
      fun n => ⟨Layout.const (-.ofNat f.scale), n.succ⟩

theorem Is.inverse (h : f.Is x v) : f.inverse.Is x v⁻¹ := by
  unfold Expansion.inverse
  cases found : f.constant? with
  | none => exact is_failed
  | some c =>
    have ⟨pos, value⟩ := h.constant found
    have flipped (nonzero : c ≠ 0) : ((f.scale : Int) : K) = v⁻¹ * c := by
      rw [value, ← Semiring.mul_assoc, Field.inv_mul_cancel, Semiring.one_mul]
      exact fun zero => nonzero (cast_injective (K := K) (by rw [value, zero, Semiring.zero_mul, Ring.intCast_zero]))
    obtain (_ | n) | n := c
    · have zero : v = 0 := (Field.of_mul_eq_zero (value.symm.trans Ring.intCast_zero)).resolve_right
        (Preorder.ne_of_gt (cast_nat_pos pos))
      rw [zero, Field.inv_zero]; exact is_whole (Meaning.zero x)
    · exact fun _ => (Meaning.const _ x).trans (flipped nofun)
    · refine fun _ => (Meaning.const _ x).trans ((Ring.intCast_neg (f.scale : Int)).trans ?_)
      rw [flipped nofun, ← Ring.mul_neg, ← Ring.intCast_neg]; rfl

end Expansion

noncomputable def Term.expand (t : Term) : Expansion P :=
  t.rec (fun k => .whole (Layout.var k)) (fun n => .whole (Layout.const (.ofNat n))) (fun _ a => a.neg) (fun _ _ => .failed)
    (fun _ n a => a.pow n) (fun op _ _ a b => op.rec (a.add b) (a.add b.neg) (a.mul b) (b.inverse.mul a) .failed .failed)
    .failed (fun _ _ _ => .failed) (fun _ _ _ _ => .failed) (fun _ _ => .failed) fun _ _ _ _ => .failed

variable {F : Functions K} {x : Nat → K}

theorem Term.is_expand (F : Functions K) (x : Nat → K) (t : Term) : (t.expand : Expansion P).Is x (t.eval F x) := by
  induction t with
  | var k => exact Expansion.is_whole (Meaning.var k x)
  | int n => exact Expansion.is_whole ((Meaning.const _ x).trans (Ring.intCast_ofNat n))
  | neg _ a => exact a.neg
  | pow _ n a => exact a.pow n
  | apply op l r a b =>
    cases op with
    | add => exact a.add b
    | sub => have := a.add b.neg; rwa [← Ring.sub_eq_add_neg] at this
    | mul => exact a.mul b
    | div => have := b.inverse.mul a; rwa [CommSemiring.mul_comm, ← Field.div_eq_mul_inv] at this
    | min | max => exact Expansion.is_failed
  | abs | pi | call | realPow | floor | natPow => exact Expansion.is_failed

/-- A polynomial, with the signs that it has wherever the facts hold. -/
structure Signed (P : Type) where
  value : Expansion P
  signs : SignSet

def Signed.Holds (s : Signed P) (x : Nat → K) : Prop := ∃ v, s.value.Is x v ∧ s.signs.Has v

/-- `right - left` for the fact with this index. -/
noncomputable def gap (facts : Context) (i : Nat) : Signed P :=
  match Quick.item facts i with
  | some (.compare o a b) => ⟨(b.sub a).expand, o.relation.signs.neg⟩
  | _ => ⟨.failed, .any⟩

theorem AllHold.holds_gap {facts : Context} (all : AllHold F x facts) (i : Nat) : (gap facts i : Signed P).Holds x := by
  unfold gap
  split
  next o a b found =>
    have := ((o.relation.has_signs (a.eval F x) (b.eval F x)).2 (all.item found)).neg
    rw [AddCommGroup.neg_sub] at this
    exact ⟨_, (b.sub a).is_expand F x, this⟩
  next => exact ⟨0, Expansion.is_failed, SignSet.has_any _⟩

/-- From `lo / denom` to `hi / denom`. -/
structure Range where
  (lo hi : Int)
  denom : Nat

structure Range.Contains (r : Range) (v : K) : Prop where
  denom : 0 < r.denom
  lo : r.lo ≤ v * (r.denom : Int)
  hi : v * (r.denom : Int) ≤ r.hi

noncomputable def Range.between (lo hi : Expansion Staged) : Option Range :=
  lo.constant?.bind fun a => hi.constant?.bind fun b =>
    some ⟨a * (lift lo.scale hi.scale : Nat), b * (lift hi.scale lo.scale : Nat), lo.scale * lift lo.scale hi.scale⟩

theorem Range.between_contains {f g : Expansion Staged} {a b v : K} {r : Range} (ha : f.Is x a) (hb : g.Is x b) (lo : a ≤ v)
    (hi : v ≤ b) (h : between f g = some r) : r.Contains v := by
  obtain ⟨_, first, h⟩ := bound h
  obtain ⟨_, second, ⟨⟩⟩ := bound h
  have pos := Nat.mul_pos (ha.constant first).1 (lift_pos f.scale (hb.constant second).1)
  have nonneg := Std.le_of_lt (cast_nat_pos (K := K) pos)
  refine ⟨pos, ?_, ?_⟩ <;> dsimp only <;> rw [Ring.intCast_mul]
  · rw [(ha.constant first).2, Semiring.mul_assoc, ← cast_nat_mul]
    exact OrderedRing.mul_le_mul_of_nonneg_right lo nonneg
  · rw [(hb.constant second).2, Semiring.mul_assoc, ← cast_nat_mul, ← mul_lift f.scale]
    exact OrderedRing.mul_le_mul_of_nonneg_right hi nonneg

/-- What facts 2i and 2i + 1 say of variable i. -/
noncomputable def Range.of (facts : Context) (i : Nat) : Option Range :=
  ((Quick.item facts (2 * i)).bind Condition.inequality?).bind fun lower =>
    ((Quick.item facts (2 * i + 1)).bind Condition.inequality?).bind fun upper =>
    provided ((Term.var i).same lower.2 && (Term.var i).same upper.1) (between lower.1.expand upper.2.expand)

theorem AllHold.range {facts : Context} (all : AllHold F x facts) {i : Nat} {r : Range} (h : Range.of facts i = some r) :
    r.Contains (x i) := by
  obtain ⟨lower, first, h⟩ := bound h
  obtain ⟨upper, second, h⟩ := bound h
  have ⟨same, h⟩ := of_provided h
  have lo := (bound first).elim fun _ found => Condition.le_of_inequality found.2 (all.item found.1)
  have hi := (bound second).elim fun _ found => Condition.le_of_inequality found.2 (all.item found.1)
  rw [← Term.eq_of_same (both same).1] at lo
  rw [← Term.eq_of_same (both same).2] at hi
  exact Range.between_contains (lower.1.is_expand F x) (upper.2.is_expand F x) lo hi h

end Posicert
