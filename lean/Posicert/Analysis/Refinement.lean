module
public import Posicert.Analysis.Enclosure
@[expose] public section

/-! Enclosures of inverses and square roots. Each starts as an interval, and an equation refines it. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Enclosure
open Quick (add sub mul neg least most isAtMost)

variable (precision : Nat) (B : Basis)

/-- Improves an interval by an equation y = step y. -/
noncomputable def refined (rough : Enclosure) (step : Enclosure → Enclosure) : Enclosure :=
  B.order.rec rough fun _ y => aligned (step y) rough fun _ l h l' h' => (step y).bounded precision B (gap (step y) rough) (most l l') (least h h')

noncomputable def roughInverse (u : Enclosure) : Enclosure :=
  let k := precision.add (Quick.bits (Quick.size u.hi))
  let unit : Int := Quick.shiftLeft (.ofNat (nat_lit 1)) k
  settled precision B (between (Quick.quotient unit u.hi) (neg (Quick.quotient (neg unit) u.lo)) (sub (neg u.exponent) (.ofNat k)))

noncomputable def positiveInverse (u : Enclosure) : Enclosure :=
  let near := roughInverse precision B (exactly (add u.lo u.hi) (sub u.exponent (.ofNat (nat_lit 1))))
  let a := exactly near.lo near.exponent
  let residual := difference precision B one (product precision B a u)
  u.isFlat.rec (refined precision B (roughInverse precision B u) fun y => sum precision B a (product precision B residual y))
    (roughInverse precision B u)

noncomputable def inverse (u : Enclosure) : Option Enclosure :=
  (isAtMost (.ofNat (nat_lit 1)) u.lo).rec
    (provided (isAtMost (.ofNat (nat_lit 1)) u.negated.lo) (some (positiveInverse precision B u.negated).negated))
    (some (positiveInverse precision B u))

/-- The square root, rounded down, by Newton's method. No proof depends on it. -/
noncomputable def wholeRoot (n : Nat) : Nat :=
  Nat.rec (motive := fun _ => Nat → Nat) (fun x => x)
    (fun _ next x => let y := (x.add (n.div x)).div (nat_lit 2); (Nat.ble x y).rec (next y) x)
    (nat_lit 64) (Nat.shiftLeft (nat_lit 1) ((Quick.bits n).succ.div (nat_lit 2)))

/-- The interval of the root, from the ends times 2^k. -/
noncomputable def roughRoot (u : Enclosure) : Option Enclosure :=
  let x := u.exponent; let l := u.lo; let h := u.hi
  let half := Quick.floor (nat_lit 1) (sub x (.ofNat ((precision.add precision).sub (Quick.bits (Quick.size h)))))
  let k := Quick.size (sub x (add half half))
  let low : Int := .ofNat (wholeRoot (Quick.size (Quick.shiftLeft l k)))
  let top := Quick.size (Quick.shiftLeft h k)
  let high : Int := .ofNat ((Nat.beq top (nat_lit 0)).rec (wholeRoot (top.sub (nat_lit 1))).succ top)
  provided (Quick.isZero (sub x (add (.ofNat k) (add half half))) &&
    (isAtMost (mul low low) (Quick.shiftLeft l k) && isAtMost (Quick.shiftLeft h k) (mul high high))) (some (between low high half))

noncomputable def improvedRoot (u rough : Enclosure) : Enclosure :=
  let s := exactly rough.middle rough.exponent
  let factor := roughInverse precision B (exactly rough.middle (add rough.exponent (.ofNat (nat_lit 1))))
  let start := sum precision B u (square precision B s)
  u.isFlat.rec ((isAtMost (.ofNat (nat_lit 1)) rough.middle).rec rough <| refined precision B rough fun y =>
    product precision B factor (difference precision B start (square precision B (difference precision B y s)))) rough

variable {precision B} {e : Cube K B} {m a : Enclosure} {v : K}

theorem Has.refined {step : Enclosure → Enclosure} (rough : m.Has e v) (h : ∀ y, y.Has e v → (step y).Has e v) :
    (refined precision B m step).Has e v := by
  refine Nat.rec (motive := fun n => Has e (n.rec m _) v) rough (fun _ ih => ?_) B.order
  refine (h _ ih).aligned (P := (Has e · v)) rough fun x l top l' top' s t own _ left right inside inside' => ?_
  cases cancel (left.symm.trans right)
  have := Quick.cast_most (K := K) l l'; have := Quick.cast_least (K := K) top top'
  subst own
  exact (((h _ ih).of left).bounded (by clear h ih rough left right; grind only)).of left.symm

theorem Has.le_of_lo {c : Int} (h : m.Has e v) (low : isAtMost c m.lo = true) : two m.exponent * c ≤ v :=
  h.inside.elim fun _ h => h.1 ▸ (scaled_le (two_pos _)).2 (Std.le_trans (cast_le (Quick.isAtMost_iff.1 low)) h.2.1)

theorem pos_of_unit {x : Int} (h : two x * ((.ofNat (nat_lit 1) : Int) : K) ≤ v) : 0 < v :=
  Std.lt_of_lt_of_le (OrderedRing.mul_pos (two_pos x) (cast_pos (by decide))) h

theorem Has.roughInverse (h : m.Has e v) (low : isAtMost (.ofNat (nat_lit 1)) m.lo = true) : (roughInverse precision B m).Has e v⁻¹ := by
  have pos := pos_of_unit (h.le_of_lo low)
  obtain ⟨w, value, above, below⟩ := h.inside
  dsimp only [Enclosure.roughInverse]
  rw [Quick.quotient_eq, Quick.quotient_eq]
  generalize precision.add _ = k
  clear h; revert low value above below
  generalize m.exponent = x, m.lo = l, m.hi = top
  intro low value above below
  have low : 0 < l := Quick.isAtMost_iff.1 low
  have high : 0 < top := Int.not_le.1 fun h => Std.not_lt.2 (Std.le_trans above (Std.le_trans below (cast_le h))) (cast_lt low)
  have quotient (a : Int) {b : Int} (pos : 0 < b) : (b : K) * (a / b : Int) ≤ a :=
    Ring.intCast_mul (α := K) .. ▸ cast_le (Int.mul_ediv_self_le (Int.ne_of_gt pos))
  obtain ⟨q, inverse⟩ := unscaled (sub (neg x) (.ofNat k)) v⁻¹
  have product : w * q = two k := by
    have unit : (two k : K) * (two x * two (sub (neg x) (.ofNat k))) = 1 := by
      rw [← two_add, ← two_add, Quick.sub_eq, Quick.neg_eq, ← two_zero, Int.ofNat_eq_natCast]; congr 1; omega
    have cancel := Field.mul_inv_cancel (Std.ne_of_lt pos).symm
    rw [inverse, value] at cancel; clear inverse value quotient pos above below; grind only
  have sign : 0 ≤ q := (scaled_le (two_pos _)).1 (by rw [← inverse, Semiring.mul_zero]; exact Field.IsOrdered.inv_nonneg_iff.2 (Std.le_of_lt pos))
  have first := quotient (Quick.shiftLeft (.ofNat (nat_lit 1)) k) high
  have second := quotient (neg (Quick.shiftLeft (.ofNat (nat_lit 1)) k)) low
  simp only [Quick.cast_neg, Quick.cast_shiftLeft, cast_whole, nat_one, ← product] at first second
  have := times_nonneg above sign; have := times_nonneg below sign
  refine inverse ▸ (has_between _ ⟨(scaled_le (cast_pos high)).1 ?_, (scaled_le (cast_pos low)).1 ?_⟩).settled <;>
    clear inverse value quotient pos product
  · grind only
  · rw [Quick.cast_neg]; grind only

theorem Has.positiveInverse (h : m.Has e v) (low : isAtMost (.ofNat (nat_lit 1)) m.lo = true) :
    (positiveInverse precision B m).Has e v⁻¹ :=
  ((h.roughInverse low).refined fun _ y =>
    ((has_exactly ..).sum (((has_whole 1).difference ((has_exactly ..).product h)).product y)).of <| by
      have := Field.mul_inv_cancel (Std.ne_of_lt (pos_of_unit (h.le_of_lo low))).symm
      clear y; grind only).pick (h.roughInverse low)

theorem Has.inverse (h : a.Has e v) (found : inverse precision B a = some m) : m.Has e v⁻¹ := by
  unfold Enclosure.inverse at found
  cases low : isAtMost (.ofNat (nat_lit 1)) a.lo <;> rw [low] at found
  · obtain ⟨high, ⟨⟩⟩ := of_provided found
    exact (h.negated.positiveInverse high).negated.of (by rw [Field.inv_neg, AddCommGroup.neg_neg])
  · cases found; exact h.positiveInverse low

theorem le_of_squares {a b : K} (sign : 0 ≤ b) (h : a * a ≤ b * b) : a ≤ b := Std.not_lt.1 fun less => by
  have := OrderedRing.mul_pos (a := a - b) (b := a + b) (by grind only) (by grind only); grind only

theorem Has.roughRoot {r : K} (h : a.Has e (r * r)) (sign : 0 ≤ r) (found : roughRoot precision a = some m) : m.Has e r := by
  obtain ⟨w, value, inside⟩ := h.inside
  clear h
  have general {half : Int} {k low high : Nat} (h : (Quick.isZero (sub a.exponent (add (.ofNat k) (add half half))) &&
      (isAtMost (mul (.ofNat low) (.ofNat low)) (Quick.shiftLeft a.lo k) && isAtMost (Quick.shiftLeft a.hi k) (mul (.ofNat high) (.ofNat high)))) = true) :
      (between (.ofNat low) (.ofNat high) half).Has e r := by
    obtain ⟨s, rfl⟩ := unscaled half r
    have sign : 0 ≤ s := (scaled_le (two_pos half)).1 (by rwa [Semiring.mul_zero])
    have split := Quick.eq_zero (both h).1
    simp only [Quick.sub_eq, Quick.add_eq, Int.sub_eq_zero, Int.ofNat_eq_natCast] at split
    have square : s * s = two k * w := by
      rw [split, two_add, two_add] at value
      have := two_cancel (K := K) half; clear h found split inside; grind only
    have first := cast_le (K := K) (Quick.isAtMost_iff.1 (both (both h).2).1)
    have second := cast_le (K := K) (Quick.isAtMost_iff.1 (both (both h).2).2)
    rw [Quick.cast_mul, Quick.cast_shiftLeft] at first second
    exact has_between _ ⟨le_of_squares sign (square ▸ Std.le_trans first ((scaled_le (two_pos k)).2 inside.1)),
      le_of_squares (nat_nonneg high) (square ▸ Std.le_trans ((scaled_le (two_pos k)).2 inside.2) second)⟩
  obtain ⟨checked, ⟨⟩⟩ := of_provided found
  exact general checked

theorem Has.improvedRoot {r : K} (h : a.Has e (r * r)) (rough : m.Has e r) : (improvedRoot precision B a m).Has e r := by
  refine Has.pick ?_ rough
  cases low : isAtMost (.ofNat (nat_lit 1)) m.middle
  · exact rough
  have s := has_exactly (e := e) m.middle m.exponent
  have twice := has_exactly (e := e) m.middle (add m.exponent (.ofNat (nat_lit 1)))
  replace low : isAtMost (.ofNat (nat_lit 1)) (exactly m.middle (add m.exponent (.ofNat (nat_lit 1)))).lo = true := by
    refine Quick.isAtMost_iff.2 (Int.le_trans (Quick.isAtMost_iff.1 low) ?_)
    simp only [exactly, between, spanning, lo, Poly.difference_eq, Digits.above_eq, Digits.below_eq, Nat.add_eq]; omega
  refine rough.refined fun _ y => ((twice.roughInverse low).product ((h.sum s.square).difference (y.difference s).square)).of ?_
  have := Field.mul_inv_cancel (Std.ne_of_lt (pos_of_unit (twice.le_of_lo low))).symm
  generalize (two (add m.exponent (.ofNat (nat_lit 1))) * (m.middle : K))⁻¹ = y at this ⊢
  rw [Quick.add_eq, two_add, show (two (.ofNat (nat_lit 1)) : K) = 2 from two_one] at this; grind only

end Enclosure

end Posicert
