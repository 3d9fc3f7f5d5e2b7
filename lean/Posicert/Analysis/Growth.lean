module
public import Posicert.Analysis.Calculus
public import Posicert.Analysis.Bounds
@[expose] public section

/-! How far each function is from a fit, in terms of the fit's residual. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Growth
variable {u p d k r E : K}

theorem exp_small (near : Within d r) (half : 2 * r < 1) (pos : 0 < E) (above : d + 1 ≤ E) (below : E * (-d + 1) ≤ 1) :
    Within (E - 1) (2 * r) := by
  have := times_nonneg (Std.le_of_lt pos) (show 2 * d ≤ 1 by grind)
  have := times_nonneg (show E ≤ 2 by grind) near.nonneg
  have := times_nonneg (Std.le_of_lt pos) near.2
  constructor <;> grind

theorem log_small (near : Within (E - 1) r) (half : 2 * r < 1) (above : d + 1 ≤ E) (below : E * (-d + 1) ≤ 1) :
    Within d (2 * r) := by
  refine ⟨?_, by grind⟩
  rcases Std.le_total (a := d) (b := 0) with sign | sign
  · have := times_nonneg sign (show 1 ≤ 2 * E by grind); grind
  · grind

theorem within_one (h : u ^ 2 + p ^ 2 = 1) : Within u 1 := by
  have le := Std.le_of_eq h
  have := OrderedRing.sq_nonneg (a := p); have := OrderedRing.sq_nonneg (a := u - 1); have := OrderedRing.sq_nonneg (a := u + 1)
  clear h; constructor <;> grind

theorem within_quarter_turn {pi : K} (large : 2 ≤ pi) (small : p < 2) (h : pi / 2 ≤ p → p ≤ pi + pi / 2 → False) : p < pi / 2 := by
  have half : 2 * (pi / 2) = pi := by clear h large small; grind
  generalize pi / 2 = q at *
  exact Std.not_le.1 fun le => h le (by clear h; grind)

end Growth

namespace Analysis
variable (A : Analysis K) {f d : K → K} {a b u p k l r : K}

theorem sqrt_near {e : Int} (floor : two e ≤ p) (residual : Within (u - p * p) r) (small : r < two e * two e) :
    Within (A.sqrt u - p) (two (-e) * r) := by
  have pos := two_nonneg (K := K) e
  have nonneg : 0 ≤ u := by
    generalize (two e : K) = k at *
    have := times_nonneg floor pos; have := times_nonneg floor (Std.le_trans pos floor); grind
  have factors (s : K) : s ^ 2 - p * p = (s + p) * (s - p) := by clear nonneg pos small residual floor; grind
  rw [← A.sq_sqrt nonneg, factors] at residual
  exact (residual.shrink pos (AddCommMonoid.zero_add (two e : K) ▸ OrderedAdd.add_le_add (A.sqrt_nonneg nonneg) floor)).divide

theorem exp_below (a : K) : A.exp a * (-a + 1) ≤ 1 := by
  have := OrderedRing.mul_le_mul_of_nonneg_left (A.add_one_le_exp (-a)) (Std.le_of_lt (A.exp_pos a))
  rwa [← A.exp_add, AddCommGroup.add_neg_cancel, A.exp_zero] at this

theorem exp_small (near : Within a r) (half : 2 * r < 1) : Within (A.exp a - 1) (2 * r) :=
  Growth.exp_small near half (A.exp_pos a) (A.add_one_le_exp a) (A.exp_below a)

theorem log_near (residual : Within (u * A.exp (-p) - 1) r) (half : 2 * r < 1) : Within (A.log u - p) (2 * r) := by
  have pos : 0 < u := pos_of_mul_pos (by generalize u * A.exp (-p) = q at residual; grind) (A.exp_pos (-p))
  rw [← A.exp_log pos, ← A.exp_add, ← Ring.sub_eq_add_neg] at residual
  exact Growth.log_small residual half (A.add_one_le_exp _) (A.exp_below _)

theorem exp_at_most (n : Nat) : ∀ v, 2 * v ≤ nat n → Within (A.exp v) (two n) := by
  have bounded {E k : K} (_ : 0 < E) (_ : E ≤ k) : Within E k := by grind
  have half : 2 * (2 : K)⁻¹ = 1 := by clear bounded; grind
  have doubles {E v : K} (pos : 0 < E) (below : E * (-v + 1) ≤ 1) (le : 2 * v ≤ 1) : E ≤ 2 := by
    have := times_nonneg (Std.le_of_lt pos) le; clear half bounded; grind
  have stays {E v : K} (pos : 0 < E) (below : E * (-v + 1) ≤ 1) (le : 2 * v ≤ 0) : E ≤ 1 := by
    have := times_nonneg (Std.le_of_lt pos) le; clear doubles half bounded; grind
  have lower {v h n : K} (_ : 1 ≤ 2 * h) (_ : 2 * v ≤ n + 1) : 2 * (v - h) ≤ n := by clear stays doubles half bounded; grind
  induction n with intro v le
  | zero => exact (bounded (A.exp_pos v) (stays (A.exp_pos v) (A.exp_below v) (nat_zero (K := K) ▸ le))).of rfl two_zero.symm
  | succ n ih =>
    refine ((ih _ (lower (Std.le_of_eq half.symm) (nat_succ (K := K) n ▸ le))).mul
      (bounded (A.exp_pos 2⁻¹) (doubles (A.exp_pos _) (A.exp_below _) (Std.le_of_eq half)))).of ?_ ?_
    · rw [← A.exp_add, AddCommGroup.sub_add_cancel]
    · rw [Int.natCast_succ, two_add, two_one]

theorem slope_bound (smooth : ∀ s, A.HasSlope f (d s) s) (slope : ∀ s, a ≤ s ∧ s ≤ b ∨ b ≤ s ∧ s ≤ a → Within (d s) k)
    (step : Within (b - a) l) : Within (f b - f a) (k * l) := by
  rcases LinearOrder.trichotomy a b with lt | rfl | lt
  · obtain ⟨c, inside, rise⟩ := A.rise f d lt fun s _ => smooth s
    exact rise ▸ (slope c (.inl (inside.imp Std.le_of_lt Std.le_of_lt))).mul step
  · exact ((slope a (.inl ⟨Std.le_refl _, Std.le_refl _⟩)).mul step).of
      (by rw [AddCommGroup.sub_self, AddCommGroup.sub_self, Semiring.mul_zero]) rfl
  · obtain ⟨c, inside, rise⟩ := A.rise f d lt fun s _ => smooth s
    exact ((slope c (.inr (inside.imp Std.le_of_lt Std.le_of_lt))).mul step).of
      (by rw [← AddCommGroup.neg_sub (f a), rise, ← Ring.mul_neg, AddCommGroup.neg_sub]) rfl

theorem gentle (smooth : ∀ s, A.HasSlope f (d s) s) (slope : ∀ s, Within (d s) 1) (step : Within (b - a) l) :
    Within (f b - f a) l := (A.slope_bound smooth (fun s _ => slope s) step).of rfl (Semiring.one_mul l)

theorem drift (smooth : ∀ s, A.HasSlope f (d s) s) (slope : ∀ s : Place K, Within (d s.value) k) (t : Place K) :
    Within (f t.value - f 0) k := by
  have inside {s t : K} (_ : Within t 1) (_ : 0 ≤ s ∧ s ≤ t ∨ t ≤ s ∧ s ≤ 0) : Within s 1 := by clear slope smooth; grind
  exact (A.slope_bound smooth (fun s between => slope ⟨s, inside t.within between⟩)
    (Within.of t.within (by rw [Ring.sub_eq_add_neg, AddCommGroup.neg_zero, Semiring.add_zero]) rfl)).of rfl (Semiring.mul_one k)

variable {P P' V V' C C' S S' : K → K}

theorem deriv_back (smooth : ∀ s, A.HasSlope V (V' s) s) (outer : ∀ s, A.HasSlope f (d s) s) (a s : K) :
    A.HasSlope (fun s => f (a + -V s)) (d (a + -V s) * -V' s) s :=
  A.deriv_comp (g := fun s => a + -V s) (outer _) (deriv_eq (A.deriv_add (A.deriv_const a s) (deriv_neg (smooth s))) (AddCommMonoid.zero_add _))

/-- The function P(s)·exp(V(t) − V(s)) of s goes from P(0)·exp V(t) to P(t). -/
theorem exp_near (dP : ∀ s, A.HasSlope P (P' s) s) (dV : ∀ s, A.HasSlope V (V' s) s) (zero : V 0 = 0) {n : Nat}
    (small : ∀ s : Place K, Within (V s.value) (nat n))
    (residual : ∀ s : Place K, Within (P' s.value - V' s.value * P s.value) k) (start : Within (P 0 - 1) l) (t : Place K) :
    Within (A.exp (V t.value) - P t.value) (two (4 * n : Nat) * (k + l)) := by
  have ⟨slope, total, sum⟩ : (∀ p' p v' E : K, p' * E + p * (E * -v') = (p' - v' * p) * E) ∧
      (∀ p q E : K, -(p * 1 - q * E + (q - 1) * E) = E - p) ∧ ∀ a n : K, a ≤ n + n → 2 * a ≤ n + n + (n + n) := by
    clear dP dV zero small residual start; refine ⟨?_, ?_, ?_⟩ <;> grind
  have bound (s : K) (h : Within s (nat n)) : Within (A.exp (V t.value + -s)) (two (4 * n : Nat)) := A.exp_at_most _ _ <| by
    rw [show 4 * n = n + n + (n + n) by omega, nat_add, nat_add]; exact sum _ _ ((small t).add h.neg).2
  have moved := A.drift (fun s => deriv_eq (A.deriv_mul (dP s) (A.deriv_back dV A.deriv_exp (V t.value) s)) (slope ..))
    (fun s => (residual s).mul (bound _ (small s))) t
  refine (moved.add (start.mul (bound (V 0) ((Within.zero (nat_nonneg n)).of zero.symm rfl)))).neg.of ?_ ?_
  · rw [AddCommGroup.add_neg_cancel, A.exp_zero, total, zero, AddCommGroup.neg_zero, Semiring.add_zero]
  · rw [← Semiring.right_distrib, CommSemiring.mul_comm]

theorem sin_within (a : K) : Within (A.sin a) 1 := Growth.within_one (A.sin_sq_add_cos_sq a)

theorem cos_within (a : K) : Within (A.cos a) 1 := Growth.within_one ((Semiring.add_comm ..).trans (A.sin_sq_add_cos_sq a))

theorem turn_small (step : Within (b - a) l) : Within (A.cos b - A.cos a) l ∧ Within (A.sin b - A.sin a) l :=
  ⟨A.gentle A.deriv_cos (fun s => (A.sin_within s).neg) step, A.gentle A.deriv_sin A.cos_within step⟩

/-- Turned by V(t) − V(s), the point (C(s), S(s)) goes from near (cos V(t), sin V(t)) to (C(t), S(t)). -/
theorem turn_near (dC : ∀ s, A.HasSlope C (C' s) s) (dS : ∀ s, A.HasSlope S (S' s) s) (dV : ∀ s, A.HasSlope V (V' s) s)
    (zero : V 0 = 0) (ofCos : ∀ s : Place K, Within (C' s.value + V' s.value * S s.value) k)
    (ofSin : ∀ s : Place K, Within (S' s.value - V' s.value * C s.value) l) (first : Within (C 0 - 1) a)
    (second : Within (S 0) b) (t : Place K) :
    Within (A.cos (V t.value) - C t.value) (k + l + (a + b)) ∧ Within (A.sin (V t.value) - S t.value) (k + l + (a + b)) := by
  have ⟨slope, total⟩ : (∀ c' c s' s v' f g : K, c' * f + c * (g * -v') + (s' * g + s * (-f * -v')) = (c' + v' * s) * f + (s' - v' * c) * g) ∧
      ∀ p c s f g : K, -(p - (c * f + s * g) + ((c - 1) * f + s * g)) = f - p := by
    clear dC dS dV zero ofCos ofSin first second; constructor <;> grind
  have wave {f g : K → K} (df : ∀ s, A.HasSlope f (g s) s) (dg : ∀ s, A.HasSlope g (-f s) s) (hf : ∀ s, Within (f s) 1)
      (hg : ∀ s, Within (g s) 1) : Within (f (V t.value) - (C t.value * f 0 + S t.value * g 0)) (k + l + (a + b)) := by
    have moved := A.drift (fun s => deriv_eq (A.deriv_add (A.deriv_mul (dC s) (A.deriv_back dV df (V t.value) s))
      (A.deriv_mul (dS s) (A.deriv_back dV dg (V t.value) s))) (slope ..))
      (fun s => ((ofCos s).mul (hf _)).add ((ofSin s).mul (hg _))) t
    simp only [AddCommGroup.add_neg_cancel, zero, AddCommGroup.neg_zero, Semiring.add_zero] at moved
    exact (moved.add ((first.mul (hf _)).add (second.mul (hg _)))).neg.of (total ..) (by simp only [Semiring.mul_one])
  have ofCos := wave A.deriv_cos (fun s => deriv_neg (A.deriv_sin s)) A.cos_within fun s => (A.sin_within s).neg
  have ofSin := wave A.deriv_sin A.deriv_cos A.sin_within A.cos_within
  simp only [A.cos_zero, A.sin_zero, AddCommGroup.neg_zero, Semiring.mul_zero, Semiring.mul_one, Semiring.add_zero,
    AddCommMonoid.zero_add] at ofCos ofSin
  exact ⟨ofCos, ofSin⟩

/-- Here p = arctan (tan p), and `arctan` has a slope of at most 1. -/
theorem atan_near {e : Int} (size : Within p k) (small : k < 2) (floor : two e ≤ A.cos p)
    (residual : Within (u * A.cos p - A.sin p) r) : Within (A.arctan u - p) (two (-e) * r) := by
  have pos := Std.lt_of_lt_of_le (two_pos e) floor
  have inside {p : K} (size : Within p k) (pos : 0 < A.cos p) : p < A.pi / 2 :=
    Growth.within_quarter_turn A.two_le_pi (Std.lt_of_le_of_lt size.2 small) fun lo hi => Std.not_le.2 pos (A.cos_nonpos lo hi)
  have slope (s : K) : Within (1 / (1 + s ^ 2)) 1 := by
    have large := OrderedAdd.add_le_right (1 : K) (OrderedRing.sq_nonneg (a := s))
    rw [Semiring.add_zero] at large
    have unit := Within.self (Std.le_of_lt (OrderedRing.zero_lt_one (R := K)))
    refine (Within.shrink (unit.of (Field.mul_inv_cancel ?_).symm rfl) unit.nonneg large).of (Field.div_eq_mul_inv ..).symm rfl
    exact Preorder.ne_of_gt (Std.lt_of_lt_of_le OrderedRing.zero_lt_one large)
  have factors : u * A.cos p - A.sin p = A.cos p * (u - A.tan p) := by
    rw [A.tan_eq, Field.div_eq_mul_inv, Ring.sub_eq_add_neg u, Semiring.left_distrib, Ring.mul_neg, CommSemiring.mul_left_comm,
      Field.mul_inv_cancel (Preorder.ne_of_gt pos), Semiring.mul_one, CommSemiring.mul_comm, Ring.sub_eq_add_neg]
  have near := A.gentle A.deriv_atan slope ((residual.of factors rfl).shrink (two_nonneg e) floor).divide
  rwa [A.atan_tan (OrderedAdd.neg_lt_iff.1 (inside size.neg ((A.cos_neg p).symm ▸ pos))) (inside size pos)] at near

end Analysis

end Posicert
