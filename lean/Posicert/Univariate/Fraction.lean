module
public import Posicert.Kernel.Kronecker
@[expose] public section

/-! Quotients of polynomials. Covers round the numerators, so these are the very integers of the Rust checker. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `numer(x) / (scale * denom(x))`. -/
structure Fraction where
  numer : Unexpanded
  scale : Nat
  denom : Unexpanded

/-- What takes the scale `a` to the least common multiple of `a` and `b`. -/
noncomputable def lift (a b : Nat) : Nat := b.div (a.gcd b)

theorem lift_pos (a : Nat) {b : Nat} (h : 0 < b) : 0 < lift a b :=
  Nat.div_pos (Nat.le_of_dvd h (Nat.gcd_dvd_right a b)) (Nat.gcd_pos_of_pos_right a h)

theorem mul_lift (a b : Nat) : a * lift a b = b * lift b a := by
  show a * (b / a.gcd b) = b * (a / b.gcd a)
  rw [← Nat.mul_div_assoc _ (Nat.gcd_dvd_right a b), ← Nat.mul_div_assoc _ (Nat.gcd_dvd_right b a)]
  exact Nat.lcm_comm a b

theorem cast_nat_pos {n : Nat} (h : 0 < n) : (0 : K) < (n : Int) := cast_pos (Int.natCast_pos.2 h)

theorem cast_nat_mul (m n : Nat) : (((m * n : Nat) : Int) : K) = (m : Int) * (n : Int) :=
  Ring.intCast_mul (m : Int) (n : Int)

namespace Fraction

/-- At `x` the fraction is `v`, and what it divides by is positive. -/
structure Is (f : Fraction) (x v : K) : Prop where
  scale : 0 < f.scale
  denom : 0 < f.denom.eval x
  numer : f.numer.eval x = v * ((f.scale : Int) * f.denom.eval x)

variable {f g : Fraction} {x u v : K}

theorem Is.has (h : f.Is x v) {s : SignSet} : s.Has (f.numer.eval x) ↔ s.Has v :=
  h.numer ▸ SignSet.has_mul_pos (OrderedRing.mul_pos (cast_nat_pos h.scale) h.denom)

theorem is_polynomial {t : Unexpanded} {k : Nat} (hk : 0 < k) (h : t.eval x = v * (k : Int)) : Is ⟨t, k, .one⟩ x v :=
  ⟨hk, OrderedRing.zero_lt_one, h.trans (congrArg _ (Semiring.mul_one _).symm)⟩

noncomputable def whole (t : Unexpanded) : Fraction := ⟨t, 1, .one⟩

theorem is_whole (t : Unexpanded) (x : K) : (whole t).Is x (t.eval x) :=
  is_polynomial Nat.one_pos ((congrArg _ Ring.intCast_one).trans (Semiring.mul_one _)).symm

noncomputable def neg (f : Fraction) : Fraction := f.rec fun numer scale denom => ⟨numer.neg, scale, denom⟩

theorem Is.neg (h : f.Is x v) : f.neg.Is x (-v) :=
  ⟨h.scale, h.denom, (congrArg _ h.numer).trans (Ring.neg_mul ..).symm⟩

/-- `(a/s + b/t) / denom`. -/
noncomputable def sum (a : Unexpanded) (s : Nat) (b : Unexpanded) (t : Nat) (denom : Unexpanded) : Fraction :=
  ⟨(a.scaled (lift s t)).add (b.scaled (lift t s)), s.mul (lift s t), denom⟩

theorem is_sum {a b d e : Unexpanded} {s t : Nat} (hu : Is ⟨a, s, d⟩ x u) (hv : Is ⟨b, t, e⟩ x v)
    (same : d.eval x = e.eval x) : (sum a s b t d).Is x (u + v) := by
  refine ⟨Nat.mul_pos hu.scale (lift_pos s hv.scale), hu.denom, ?_⟩
  have lcm := congrArg (fun n : Nat => ((n : Int) : K)) (mul_lift s t)
  have ⟨hu, hv⟩ := And.intro hu.numer hv.numer
  show (a.scaled _).eval x + (b.scaled _).eval x = _ * ((((s * lift s t : Nat) : Int) : K) * d.eval x)
  simp only [Unexpanded.eval_scaled, cast_nat_mul] at lcm hu hv ⊢
  have swap (w s d l : K) : w * (s * d) * l = w * (s * l * d) := by
    simp only [Semiring.mul_assoc, CommSemiring.mul_comm d l]
  rw [hu, hv, ← same, swap, swap, ← lcm, Semiring.right_distrib]

noncomputable def add (f g : Fraction) : Fraction :=
  f.rec fun a s d => g.rec fun b t e =>
    (d.isOne && e.isOne || d.equals e).rec (sum (a.times e) s (b.times d) t (d.times e)) (sum a s b t d)

theorem Is.extend (h : f.Is x v) {e : Unexpanded} (he : 0 < e.eval x) :
    Is ⟨f.numer.times e, f.scale, f.denom.times e⟩ x v := by
  refine ⟨h.scale, ?_, ?_⟩ <;> simp only [Unexpanded.eval_times, h.numer, Semiring.mul_assoc]
  exact OrderedRing.mul_pos h.denom he

theorem Is.add (hu : f.Is x u) (hv : g.Is x v) : (f.add g).Is x (u + v) := by
  obtain ⟨⟨a, s, d⟩, b, t, e⟩ := f, g
  dsimp only [Fraction.add]
  cases same : (d.isOne && e.isOne || d.equals e)
  · refine is_sum (hu.extend hv.denom) (hv.extend hu.denom) ?_
    rw [Unexpanded.eval_times, Unexpanded.eval_times, CommSemiring.mul_comm]
  · refine is_sum hu hv ((either same).elim (fun h => ?_) (Unexpanded.eval_of_equals · x))
    rw [Unexpanded.eq_one (both h).1, Unexpanded.eq_one (both h).2]

noncomputable def sub (f g : Fraction) : Fraction := f.add g.neg

theorem Is.sub (hu : f.Is x u) (hv : g.Is x v) : (f.sub g).Is x (u - v) :=
  Ring.sub_eq_add_neg u v ▸ hu.add hv.neg

noncomputable def mul (f g : Fraction) : Fraction :=
  f.rec fun a s d => g.rec fun b t e => ⟨a.times b, s.mul t, d.times e⟩

theorem Is.mul (hu : f.Is x u) (hv : g.Is x v) : (f.mul g).Is x (u * v) := by
  show Is ⟨f.numer.times g.numer, f.scale * g.scale, f.denom.times g.denom⟩ x _
  refine ⟨Nat.mul_pos hu.scale hv.scale, ?_, ?_⟩ <;> simp only [Unexpanded.eval_times, hu.numer, hv.numer, cast_nat_mul]
  · exact OrderedRing.mul_pos hu.denom hv.denom
  · simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm]

noncomputable def pow (f : Fraction) (n : Nat) : Fraction :=
  f.rec fun numer scale denom => ⟨numer.pow n, scale.pow n, denom.isOne.rec (denom.pow n) .one⟩

theorem Is.pow (h : f.Is x v) (n : Nat) : (f.pow n).Is x (v ^ n) := by
  have denom : (f.pow n).denom.eval x = f.denom.eval x ^ n := by
    show Unexpanded.eval (f.denom.isOne.rec (f.denom.pow n) .one) x = _
    cases one : f.denom.isOne
    · rfl
    · rw [Unexpanded.eq_one one]; exact (Semiring.one_pow n).symm
  refine ⟨Nat.pow_pos h.scale, denom ▸ pow_pos h.denom n, ?_⟩
  show f.numer.eval x ^ n = _ * ((((f.scale ^ n : Nat) : Int) : K) * _)
  rw [denom, h.numer, Int.natCast_pow, Ring.intCast_pow, CommSemiring.mul_pow, CommSemiring.mul_pow]

/-- The inverse, where the numerator is positive. -/
noncomputable def flip (f : Fraction) : Fraction :=
  f.numer.expand.constant?.rec ⟨f.denom.scaled f.scale, 1, f.numer⟩ fun c => ⟨f.denom.scaled f.scale, c.toNat, .one⟩

theorem Is.flip (h : f.Is x v) (pos : 0 < v) : f.flip.Is x v⁻¹ := by
  have numer : 0 < f.numer.eval x := (h.has.2 (.positive pos)).pos
  have value : (f.denom.scaled f.scale).eval x = v⁻¹ * f.numer.eval x := by
    rw [Unexpanded.eval_scaled, h.numer, ← Semiring.mul_assoc, Field.inv_mul_cancel (Preorder.ne_of_gt pos),
      Semiring.one_mul, CommSemiring.mul_comm]
  unfold Fraction.flip
  cases constant : f.numer.expand.constant? with
  | none =>
    exact ⟨Nat.one_pos, numer, value.trans (congrArg _ ((congrArg (· * _) Ring.intCast_one).trans (Semiring.one_mul _)).symm)⟩
  | some c =>
    rw [← Unexpanded.eval_expand f.numer, Poly.eval_constant constant] at numer value
    have hc : 0 < c := Int.not_le.1 fun le => Std.not_le.2 numer (Ring.intCast_zero (α := K) ▸ cast_le le)
    exact is_polynomial (Int.lt_toNat.2 hc) ((Int.toNat_of_nonneg (Int.le_of_lt hc)).symm ▸ value)

/-- The inverse, where the numerator has the given sign. -/
noncomputable def inverse (f : Fraction) (sign : Sign) : Fraction := sign.rec f.neg.flip.neg (whole (.const 0)) f.flip

theorem Is.inverse (h : f.Is x v) {sign : Sign} (has : (SignSet.of sign).Has v) : (f.inverse sign).Is x v⁻¹ := by
  cases sign
  · have := (h.neg.flip has.neg.pos).neg
    rwa [Field.inv_neg, AddCommGroup.neg_neg] at this
  · cases has; rw [Field.inv_zero, ← Ring.intCast_zero]; exact is_whole (.const 0) x
  · exact h.flip has.pos

end Fraction

end Posicert
