module
public import Posicert.Polynomial.Graded
public import Posicert.Rules.Rules
@[expose] public section

/-! Enclosures of a value on a box: an interval, and a polynomial of low degree with a bound on its error. The parts of
a box are chosen for the numbers that come out, so this rounds just as the Rust checker does. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

structure Enclosure where
  (exponent lo hi middle : Int)
  parts : Graded
  error : Int

namespace Enclosure
open Quick (add sub mul neg least most isAtMost)

/-- `w` is the value without its power of two. -/
abbrev Near (e : Cube K) (lo hi middle : Int) (parts : Graded) (error : Int) (w : K) : Prop :=
  ((lo : K) ≤ w ∧ w ≤ hi) ∧ Within (w - (middle + parts.total e)) error

def Has (e : Cube K) (m : Enclosure) (v : K) : Prop := ∃ w, v = two m.exponent * w ∧ Near e m.lo m.hi m.middle m.parts m.error w

noncomputable def between (l h x : Int) : Enclosure :=
  let c := Quick.floor (nat_lit 1) (add l h)
  ⟨x, l, h, c, [], sub h c⟩

noncomputable def exactly (c x : Int) : Enclosure := ⟨x, c, c, c, [], .ofNat (nat_lit 0)⟩

noncomputable def one : Enclosure := exactly (.ofNat (nat_lit 1)) (.ofNat (nat_lit 0))

noncomputable def flat (m : Enclosure) : Enclosure := m.rec fun x l h _ _ _ => between l h x

noncomputable def notNegative (m : Enclosure) : Enclosure := m.rec fun x l => mk x (most l (.ofNat (nat_lit 0)))

noncomputable def negated (m : Enclosure) : Enclosure := m.rec fun x l h c ps => mk x (neg h) (neg l) (neg c) (ps.each neg)

noncomputable def lengthened (k : Nat) (y : Int) (m : Enclosure) : Enclosure := m.rec fun _ l h c ps d =>
  ⟨y, Quick.shiftLeft l k, Quick.shiftLeft h k, Quick.shiftLeft c k, ps.each (Quick.shiftLeft · k), Quick.shiftLeft d k⟩

noncomputable def rounded (k : Nat) (m : Enclosure) : Enclosure := m.rec fun x l h c ps d =>
  ⟨add x (.ofNat k), Quick.floor k l, neg (Quick.floor k (neg h)), Quick.floor k c, ps.pruned (Quick.cut k),
    add (Quick.floor k d) (.ofNat ((ps.tally Quick.presence).add (nat_lit 2)))⟩

noncomputable def aligned (a b : Enclosure) (next : Enclosure → Enclosure → Enclosure) : Enclosure :=
  (sub a.exponent b.exponent).rec (fun k => (Nat.beq k (nat_lit 0)).rec (next (a.lengthened k b.exponent) b) (next a b))
    fun k => next a (b.lengthened k.succ a.exponent)

noncomputable def narrowed (m : Enclosure) : Enclosure := m.rec fun x l h c ps d =>
  let reach := add (.ofNat ps.norm) d
  ⟨x, most l (sub c reach), least h (add c reach), c, ps, d⟩

variable (precision order : Nat)

/-- One shift tells that there is nothing to round. -/
noncomputable def shortened (m : Enclosure) : Enclosure :=
  let excess := ((Quick.size m.lo).lor (Quick.size m.hi)).shiftRight precision
  (Nat.beq excess (nat_lit 0)).rec (m.rounded (Quick.bits excess)) m

noncomputable def thinned (m : Enclosure) : Enclosure :=
  m.rec fun x l h c ps d => (isAtMost (sub h l) (add d d)).rec ⟨x, l, h, c, ps, d⟩ (between l h x)

noncomputable def settled (m : Enclosure) : Enclosure := (m.narrowed.shortened precision).thinned

noncomputable def sum (a b : Enclosure) : Enclosure := aligned a b fun a b =>
  a.rec fun x l h c ps d => b.rec fun _ l' h' c' ps' d' => settled precision ⟨x, add l l', add h h', add c c', ps.plus ps', add d d'⟩

noncomputable def difference (a b : Enclosure) : Enclosure := sum precision a b.negated

noncomputable def leastProduct (l h c : Int) : Int := mul c ((isAtMost (.ofNat (nat_lit 0)) c).rec h l)

noncomputable def lowestProduct (l h l' h' : Int) : Int := least (leastProduct l' h' l) (leastProduct l' h' h)

noncomputable def multiplied (a b : Enclosure) : Enclosure := a.rec fun x l h c ps d => b.rec fun x' l' h' c' ps' d' =>
  let room := order.sub (nat_lit 1)
  ⟨add x x', lowestProduct l h l' h', neg (lowestProduct (neg h) (neg l) l' h'), mul c c',
    ((ps.each (mul c')).plus (ps'.each (mul c))).plus (List.rec [] (fun _ _ _ => (ps.kept ps' room).oneUp) ps'),
    add (add (mul d (most (neg l') h')) (mul d' (add (most (neg l) h) d))) (.ofNat (List.rec (nat_lit 0) (fun _ _ _ => ps.dropped ps' room) ps'))⟩

noncomputable def product (a b : Enclosure) : Enclosure := settled precision (multiplied order a b)

noncomputable def square (a : Enclosure) : Enclosure := settled precision (multiplied order a a).notNegative

/-- The fuel is at least the exponent. -/
noncomputable def power (a : Enclosure) (fuel : Nat) : Nat → Enclosure :=
  fuel.rec (fun _ => one) fun _ next n => (Nat.ble n (nat_lit 1)).rec
    (let even := square precision order (next (n.div (nat_lit 2)))
     (Nat.beq (n.mod (nat_lit 2)) (nat_lit 0)).rec (product precision order a even) even)
    ((Nat.beq n (nat_lit 0)).rec a one)

noncomputable def maximum (a b : Enclosure) : Enclosure := aligned a b fun a b => settled precision <|
  (isAtMost b.hi a.lo).rec ((isAtMost a.hi b.lo).rec (between (most a.lo b.lo) (most a.hi b.hi) a.exponent) b) a

noncomputable def minimum (a b : Enclosure) : Enclosure := (maximum precision a.negated b.negated).negated

noncomputable def absolute (a : Enclosure) : Enclosure := settled precision (maximum precision a a.negated).notNegative

noncomputable def widened (a d : Enclosure) : Enclosure :=
  d.rec fun x l h _ _ _ => sum precision a (between (neg (most (neg l) h)) (most (neg l) h) x)

/-- Improves an interval by an equation y = step y. -/
noncomputable def refined (rough : Enclosure) (step : Enclosure → Enclosure) : Enclosure :=
  order.rec rough fun _ y => aligned (step y) rough fun y r =>
    y.rec fun x l h c ps d => settled precision ⟨x, most l r.lo, least h r.hi, c, ps, d⟩

noncomputable def roughInverse (u : Enclosure) : Enclosure := u.rec fun x l h _ _ _ =>
  let k := precision.add (Quick.bits (Quick.size h))
  let unit : Int := Quick.shiftLeft (.ofNat (nat_lit 1)) k
  settled precision (between (unit.ediv h) (neg ((neg unit).ediv l)) (sub (neg x) (.ofNat k)))

noncomputable def positiveInverse (u : Enclosure) : Enclosure :=
  let near := roughInverse precision (exactly (add u.lo u.hi) (sub u.exponent (.ofNat (nat_lit 1))))
  let a := exactly near.lo near.exponent
  let residual := difference precision one (product precision order a u)
  u.parts.isEmpty.rec (refined precision order (roughInverse precision u) fun y => sum precision a (product precision order residual y))
    (roughInverse precision u)

noncomputable def inverse (u : Enclosure) : Option Enclosure :=
  (isAtMost (.ofNat (nat_lit 1)) u.lo).rec
    (provided (isAtMost (.ofNat (nat_lit 1)) u.negated.lo) (some (positiveInverse precision order u.negated).negated))
    (some (positiveInverse precision order u))

/-- The square root, rounded down, by Newton's method. No proof depends on it. -/
noncomputable def wholeRoot (n : Nat) : Nat :=
  Nat.rec (motive := fun _ => Nat → Nat) (fun x => x)
    (fun _ next x => let y := (x.add (n.div x)).div (nat_lit 2); (Nat.ble x y).rec (next y) x)
    (nat_lit 64) (Nat.shiftLeft (nat_lit 1) ((Quick.bits n).succ.div (nat_lit 2)))

/-- The interval of the root, from the ends times 2^k. -/
noncomputable def roughRoot (u : Enclosure) : Option Enclosure := u.rec fun x l h _ _ _ =>
  let half := Quick.floor (nat_lit 1) (sub x (.ofNat ((precision.add precision).sub (Quick.bits (Quick.size h)))))
  let k := Quick.size (sub x (add half half))
  let low : Int := .ofNat (wholeRoot (Quick.size (Quick.shiftLeft l k)))
  let top := Quick.size (Quick.shiftLeft h k)
  let high : Int := .ofNat ((Nat.beq top (nat_lit 0)).rec (wholeRoot (top.sub (nat_lit 1))).succ top)
  provided (Quick.isZero (sub x (add (.ofNat k) (add half half))) &&
    (isAtMost (mul low low) (Quick.shiftLeft l k) && isAtMost (Quick.shiftLeft h k) (mul high high))) (some (between low high half))

noncomputable def improvedRoot (u rough : Enclosure) : Enclosure :=
  let s := exactly rough.middle rough.exponent
  let factor := roughInverse precision (exactly rough.middle (add rough.exponent (.ofNat (nat_lit 1))))
  let start := sum precision u (square precision order s)
  u.parts.isEmpty.rec ((isAtMost (.ofNat (nat_lit 1)) rough.middle).rec rough <| refined precision order rough fun y =>
    product precision order factor (difference precision start (square precision order (difference precision y s)))) rough

noncomputable def isAtLeast (c : Int) (m : Enclosure) : Bool :=
  isAtMost c m.lo || (m.parts.joined.offset (sub (sub m.middle m.error) c)).isNotNegative (nat_lit 16384)

variable {precision order} {e : Cube K} {m a b : Enclosure} {u v : K}

theorem cast_whole (n : Nat) : ((Int.ofNat n : Int) : K) = nat n := (rfl)

theorem scaled_le {r a b : K} (pos : 0 < r) : r * a ≤ r * b ↔ a ≤ b :=
  ⟨fun h => Std.not_lt.1 fun less => Std.not_lt.2 h (OrderedRing.mul_lt_mul_of_pos_left less pos),
    fun h => OrderedRing.mul_le_mul_of_nonneg_left h (Std.le_of_lt pos)⟩

theorem unscaled (x : Int) (v : K) : ∃ w, v = two x * w :=
  ⟨two (-x) * v, by rw [← Semiring.mul_assoc, CommSemiring.mul_comm (two x), two_cancel, Semiring.one_mul]⟩

theorem Has.of (h : m.Has e u) (same : u = v) : m.Has e v := same ▸ h

theorem has_between {l h : Int} (x : Int) {w : K} (inside : (l : K) ≤ w ∧ w ≤ h) : (between l h x).Has e (two x * w) := by
  refine ⟨w, rfl, inside, ?_⟩
  have := (Quick.cast_floor (K := K) (nat_lit 1) (add l h)).1
  rw [show (two (nat_lit 1 : Nat) : K) = 2 from two_one, Quick.cast_add] at this
  simp only [between, Quick.cast_sub, Graded.total_nil]; grind

theorem has_exactly (c x : Int) : (exactly c x).Has e (two x * c) :=
  ⟨c, rfl, ⟨Std.le_refl _, Std.le_refl _⟩, by show Within ((c : K) - (c + 0)) (nat 0); rw [nat_zero]; grind⟩

theorem has_whole (n : Nat) : (exactly (.ofNat n) (.ofNat (nat_lit 0))).Has e (OfNat.ofNat n) :=
  (has_exactly ..).of ((congrArg_both (· * ·) two_zero (Ring.intCast_ofNat n)).trans (Semiring.one_mul _))

theorem Has.flat {e' : Cube K} (h : m.Has e v) : m.flat.Has e' v := h.elim fun _ h => h.1 ▸ has_between _ h.2.1

theorem Has.negated (h : m.Has e v) : m.negated.Has e (-v) := by
  obtain ⟨x, l, h', c, ps, d⟩ := m
  obtain ⟨w, rfl, near⟩ := h
  refine ⟨-w, (Ring.mul_neg ..).symm, ?_⟩
  simp only [Enclosure.negated, Near, Quick.cast_neg, Graded.total_each e Form.cast_opposite] at near ⊢; grind

theorem Has.notNegative (h : m.Has e v) (sign : 0 ≤ v) : m.notNegative.Has e v := by
  obtain ⟨w, rfl, ⟨low, high⟩, near⟩ := h
  have sign : (nat 0 : K) ≤ w := (scaled_le (two_pos m.exponent)).1 (by rwa [nat_zero, Semiring.mul_zero])
  exact ⟨w, rfl, ⟨(Quick.cast_most (K := K) m.lo (.ofNat (nat_lit 0))).elim (fun h => Std.le_trans (Std.le_of_eq h.2) sign)
    fun h => Std.le_trans (Std.le_of_eq h.2) low, high⟩, near⟩

theorem Has.lengthened (h : m.Has e v) {k : Nat} {y : Int} (same : m.exponent = y + k) : (m.lengthened k y).Has e v := by
  obtain ⟨x, l, h', c, ps, d⟩ := m
  obtain ⟨w, rfl, ⟨low, high⟩, near⟩ := h
  refine ⟨two k * w, by rw [same, two_add, Semiring.mul_assoc]; rfl, ?_⟩
  simp only [Enclosure.lengthened, Near, Quick.cast_shiftLeft, Graded.total_each e (Quick.cast_shiftLeft k), scaled_le (two_pos _)]
  exact ⟨⟨low, high⟩, (near.scale (two_nonneg k)).of (by clear near low high same; grind) rfl⟩

theorem Has.rounded (h : m.Has e v) (k : Nat) : (m.rounded k).Has e v := by
  obtain ⟨x, l, h', c, ps, d⟩ := m
  obtain ⟨w, rfl, near⟩ := h
  obtain ⟨w, rfl⟩ := unscaled k w
  refine ⟨w, by simp only [Enclosure.rounded, Quick.add_eq, two_add, Semiring.mul_assoc, Int.ofNat_eq_natCast], ?_⟩
  have := Graded.within_tally e (Quick.cut_loss k) ps
  have := (Quick.cast_floor (K := K) k l).1; have top := (Quick.cast_floor (K := K) k (neg h')).1
  have := Quick.cast_floor (K := K) k c; have := (Quick.cast_floor (K := K) k d).2; have := two_pos (K := K) k
  have count (n : Nat) : (nat (n.add (nat_lit 2)) : K) = nat n + 1 + 1 := by rw [← nat_succ, ← nat_succ]
  simp only [Enclosure.rounded, Near, Quick.cast_neg, Quick.cast_add, cast_whole, count] at near top ⊢
  clear count
  refine ⟨⟨?_, ?_⟩, ?_, ?_⟩ <;> apply (scaled_le (two_pos k)).1 <;> grind

theorem Has.aligned {w : K} {next : Enclosure → Enclosure → Enclosure} (first : a.Has e u) (second : b.Has e v)
    (h : ∀ a b, a.Has e u → b.Has e v → b.exponent = a.exponent → (next a b).Has e w) : (aligned a b next).Has e w := by
  unfold Enclosure.aligned
  have gap := Quick.sub_eq a.exponent b.exponent
  revert gap; obtain (_ | k) | k := sub a.exponent b.exponent <;> intro gap
  · exact h _ _ first second (by simp only [Int.ofNat_eq_natCast] at gap; omega)
  · exact h _ _ (first.lengthened (by simp only [Int.ofNat_eq_natCast] at gap; omega)) second rfl
  · exact h _ _ first (second.lengthened (by omega)) rfl

theorem Has.narrowed (h : m.Has e v) : m.narrowed.Has e v := by
  obtain ⟨x, l, h', c, ps, d⟩ := m
  obtain ⟨w, value, inside, near⟩ := h
  refine ⟨w, value, ?_, near⟩
  have := ps.within_norm e
  have low := Quick.cast_most (K := K) l (sub c (add (.ofNat ps.norm) d))
  have high := Quick.cast_least (K := K) h' (add c (add (.ofNat ps.norm) d))
  simp only [Enclosure.narrowed, Quick.cast_sub, Quick.cast_add, cast_whole] at *; clear value; grind

theorem Has.pick {test : Bool} (no : a.Has e v) (yes : b.Has e v) : Has e (test.rec a b) v := by cases test <;> assumption

theorem Has.settled (h : m.Has e v) : (m.settled precision).Has e v :=
  have short : (m.narrowed.shortened precision).Has e v := (h.narrowed.rounded _).pick h.narrowed
  short.pick short.flat

theorem Has.sum (first : a.Has e u) (second : b.Has e v) : (sum precision a b).Has e (u + v) :=
  first.aligned second fun ⟨_, _, _, _, _, _⟩ ⟨_, _, _, _, _, _⟩ ⟨s, left, near⟩ ⟨t, right, near'⟩ same => by
    refine Has.settled ⟨s + t, by rw [left, right, same, Semiring.left_distrib], ?_⟩
    simp only [Near, Quick.cast_add, Graded.total_plus] at near near' ⊢; clear left right same first second; grind

theorem Has.difference (first : a.Has e u) (second : b.Has e v) : (difference precision a b).Has e (u - v) :=
  (first.sum second.negated).of (Ring.sub_eq_add_neg ..).symm

theorem within_most {l h : Int} {w : K} (inside : (l : K) ≤ w ∧ w ≤ h) : Within w (most (neg l) h) := by
  have := Quick.cast_most (K := K) (neg l) h; rw [Quick.cast_neg] at this; grind

theorem lowestProduct_le {l h l' h' : Int} {s t : K} (first : (l : K) ≤ s ∧ s ≤ h) (second : (l' : K) ≤ t ∧ t ≤ h') :
    (lowestProduct l h l' h' : K) ≤ s * t := by
  have edge (c : Int) : (leastProduct l' h' c : K) ≤ c * t := by
    rw [leastProduct, Quick.cast_mul]
    refine Quick.by_order (P := fun d : Int => (c : K) * d ≤ c * t) (fun sign => ?_) fun sign => ?_
    · exact OrderedRing.mul_le_mul_of_nonpos_left second.2 (Ring.intCast_zero (α := K) ▸ cast_le (Int.le_of_lt sign))
    · exact OrderedRing.mul_le_mul_of_nonneg_left second.1 (cast_nonneg sign)
  have := edge l; have := edge h; have := Quick.cast_least (K := K) (leastProduct l' h' l) (leastProduct l' h' h)
  clear edge; unfold lowestProduct
  obtain sign | sign := Std.le_total (a := 0) (b := t)
  · have := times_nonneg sign first.1; grind
  · have := times_nonneg sign first.2; grind

theorem Has.multiplied (first : a.Has e u) (second : b.Has e v) : (multiplied order a b).Has e (u * v) := by
  obtain ⟨x, l, h, c, ps, d⟩ := a
  obtain ⟨x', l', h', c', ps', d'⟩ := b
  obtain ⟨s, rfl, inside, near⟩ := first
  obtain ⟨t, rfl, inside', near'⟩ := second
  dsimp only [Enclosure.multiplied, Has] at *
  refine ⟨s * t, by rw [Quick.add_eq, two_add]; clear inside inside' near near'; grind, ⟨lowestProduct_le inside inside', ?_⟩, ?_⟩
  · have := lowestProduct_le (l := neg h) (h := neg l) (s := -s)
      (by simp only [Quick.cast_neg]; exact ⟨neg_le_neg inside.2, neg_le_neg inside.1⟩) inside'
    rw [Quick.cast_neg]; clear inside inside' near near'; grind
  have cross : Within (ps.total e * ps'.total e - Graded.total e (List.rec [] (fun _ _ _ => (ps.kept ps' (order.sub (nat_lit 1))).oneUp) ps'))
      (nat (List.rec (nat_lit 0) (fun _ _ _ => ps.dropped ps' (order.sub (nat_lit 1))) ps')) := by
    cases ps'
    · show Within (_ * 0 - 0) (nat 0); rw [nat_zero]; clear inside inside' near near'; grind
    · exact (Graded.within_dropped ..).of (congrArg _ (Graded.total_oneUp ..).symm) rfl
  refine (((near.mul (within_most inside')).add (near'.mul ((within_most inside).add near.neg))).add cross).of ?_ ?_ <;>
    simp only [Graded.total_plus, Graded.total_each e (Quick.cast_mul _), Quick.cast_mul, Quick.cast_add, cast_whole]
  clear inside inside' near near' cross; grind

theorem Has.product (first : a.Has e u) (second : b.Has e v) : (product precision order a b).Has e (u * v) :=
  (first.multiplied second).settled

theorem Has.square (h : a.Has e u) : (square precision order a).Has e (u * u) :=
  ((h.multiplied h).notNegative (Semiring.pow_two u ▸ OrderedRing.sq_nonneg)).settled

theorem Has.power (h : a.Has e u) {fuel n : Nat} (enough : n ≤ fuel) : (power precision order a fuel n).Has e (u ^ n) := by
  have zeroth : one.Has e (u ^ 0) := (has_whole 1).of (Semiring.pow_zero u).symm
  induction fuel generalizing n with
  | zero => cases enough; exact zeroth
  | succ fuel ih =>
    obtain _ | _ | n := n
    · exact zeroth
    · exact h.of (Semiring.pow_one u).symm
    have even := (ih (n := (n + 2) / 2) (by omega)).square (precision := precision) (order := order)
    rw [← Semiring.pow_add] at even
    show Has e ((Nat.beq ((n + 2) % 2) 0).rec _ _) _
    cases parity : Nat.beq ((n + 2) % 2) 0
    · have := Nat.ne_of_beq_eq_false parity
      exact (h.product even).of (by rw [CommSemiring.mul_comm, ← Semiring.pow_succ]; congr 1; omega)
    · have := Nat.eq_of_beq_eq_true parity
      exact even.of (by congr 1; omega)

theorem Has.maximum {w : K} (first : a.Has e u) (second : b.Has e v) (is : u ≤ v ∧ w = v ∨ v ≤ u ∧ w = u) :
    (maximum precision a b).Has e w :=
  first.aligned second fun a b first second same => by
    have ⟨s, left, inside, _⟩ := first
    have ⟨t, right, inside', _⟩ := second
    obtain ⟨r, rfl⟩ := unscaled a.exponent w
    have is : s ≤ t ∧ r = t ∨ t ≤ s ∧ r = s := by
      have pos := two_pos (K := K) a.exponent
      have cancel {p q : K} (h : two a.exponent * p = two a.exponent * q) : p = q :=
        Std.le_antisymm ((scaled_le pos).1 (Std.le_of_eq h)) ((scaled_le pos).1 (Std.le_of_eq h.symm))
      rw [left, right, same, scaled_le pos, scaled_le pos] at is
      exact is.imp (And.imp_right cancel) (And.imp_right cancel)
    refine Has.settled (Quick.by_order (P := (Has e · _)) (fun _ => Quick.by_order (P := (Has e · _)) (fun _ => ?_) fun apart => ?_) fun apart => ?_)
    · have := Quick.cast_most (K := K) a.lo b.lo; have := Quick.cast_most (K := K) a.hi b.hi
      exact has_between _ (by grind only)
    · have := cast_le (K := K) apart
      exact second.of (by rw [right, same, show r = t by grind only])
    · have := cast_le (K := K) apart
      exact first.of (by rw [left, show r = s by grind only])

theorem Has.widened {d : Enclosure} {r : K} (h : a.Has e u) (radius : d.Has e r) (near : Within (v - u) r) :
    (widened precision a d).Has e v := by
  obtain ⟨w, rfl, inside, _⟩ := radius
  obtain ⟨s, gap⟩ := unscaled d.exponent (v - u)
  have small : Within s w := by rwa [gap, Within, ← Ring.mul_neg, scaled_le (two_pos _), scaled_le (two_pos _)] at near
  refine (h.sum (has_between d.exponent (w := s) ?_)).of (by rw [← gap]; grind only)
  rw [Quick.cast_neg]; exact small.mono (within_most inside).2

theorem Has.refined {step : Enclosure → Enclosure} (rough : m.Has e v) (h : ∀ y, y.Has e v → (step y).Has e v) :
    (refined precision order m step).Has e v := by
  induction order with
  | zero => exact rough
  | succ _ ih =>
    refine (h _ ih).aligned rough fun a b ⟨s, left, inside, near⟩ ⟨t, right, inside', _⟩ same => Has.settled ⟨s, left, ?_, near⟩
    rw [left, same] at right
    have := (scaled_le (two_pos _)).1 (Std.le_of_eq right); have := (scaled_le (two_pos _)).1 (Std.le_of_eq right.symm)
    have := Quick.cast_most (K := K) a.lo b.lo; have := Quick.cast_least (K := K) a.hi b.hi
    clear h ih rough left right near same; dsimp only; grind only

theorem Has.le_of_lo {c : Int} (h : m.Has e v) (low : isAtMost c m.lo = true) : two m.exponent * c ≤ v :=
  h.elim fun _ h => h.1 ▸ (scaled_le (two_pos _)).2 (Std.le_trans (cast_le (Quick.isAtMost_iff.1 low)) h.2.1.1)

theorem pos_of_unit {x : Int} (h : two x * ((.ofNat (nat_lit 1) : Int) : K) ≤ v) : 0 < v :=
  Std.lt_of_lt_of_le (OrderedRing.mul_pos (two_pos x) (cast_pos (by decide))) h

theorem Has.roughInverse (h : m.Has e v) (low : isAtMost (.ofNat (nat_lit 1)) m.lo = true) : (roughInverse precision m).Has e v⁻¹ := by
  have pos := pos_of_unit (h.le_of_lo low)
  obtain ⟨x, l, top, _, _, _⟩ := m
  obtain ⟨w, value, ⟨above, below⟩, -⟩ := h
  dsimp only [Enclosure.roughInverse] at *
  generalize precision.add _ = k
  have low : 0 < l := Quick.isAtMost_iff.1 low
  have high : 0 < top := Int.not_le.1 fun h => Std.not_lt.2 (Std.le_trans above (Std.le_trans below (cast_le h))) (cast_lt low)
  have quotient (a : Int) {b : Int} (pos : 0 < b) : (b : K) * (a.ediv b : Int) ≤ a :=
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
    (positiveInverse precision order m).Has e v⁻¹ :=
  ((h.roughInverse low).refined fun _ y =>
    ((has_exactly ..).sum (((has_whole 1).difference ((has_exactly ..).product h)).product y)).of <| by
      have := Field.mul_inv_cancel (Std.ne_of_lt (pos_of_unit (h.le_of_lo low))).symm
      clear y; grind only).pick (h.roughInverse low)

theorem Has.inverse (h : a.Has e v) (found : inverse precision order a = some m) : m.Has e v⁻¹ := by
  unfold Enclosure.inverse at found
  cases low : isAtMost (.ofNat (nat_lit 1)) a.lo <;> rw [low] at found
  · obtain ⟨high, ⟨⟩⟩ := of_provided found
    exact (h.negated.positiveInverse high).negated.of (by rw [Field.inv_neg, AddCommGroup.neg_neg])
  · cases found; exact h.positiveInverse low

theorem le_of_squares {a b : K} (sign : 0 ≤ b) (h : a * a ≤ b * b) : a ≤ b := Std.not_lt.1 fun less => by
  have := OrderedRing.mul_pos (a := a - b) (b := a + b) (by grind only) (by grind only); grind only

theorem Has.roughRoot {r : K} (h : a.Has e (r * r)) (sign : 0 ≤ r) (found : roughRoot precision a = some m) : m.Has e r := by
  obtain ⟨w, value, inside, -⟩ := h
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

theorem Has.improvedRoot {r : K} (h : a.Has e (r * r)) (rough : m.Has e r) : (improvedRoot precision order a m).Has e r := by
  refine Has.pick ?_ rough
  cases low : isAtMost (.ofNat (nat_lit 1)) m.middle
  · exact rough
  have s := has_exactly (e := e) m.middle m.exponent
  have twice := has_exactly (e := e) m.middle (add m.exponent (.ofNat (nat_lit 1)))
  refine rough.refined fun _ y => ((twice.roughInverse low).product ((h.sum s.square).difference (y.difference s).square)).of ?_
  have := Field.mul_inv_cancel (Std.ne_of_lt (pos_of_unit (twice.le_of_lo low))).symm
  generalize (two (add m.exponent (.ofNat (nat_lit 1))) * (m.middle : K))⁻¹ = y at this ⊢
  rw [Quick.add_eq, two_add, show (two (.ofNat (nat_lit 1)) : K) = 2 from two_one] at this; grind only

theorem Has.le_of_isAtLeast {c : Int} (h : m.Has e v) (test : m.isAtLeast c = true) : two m.exponent * c ≤ v := by
  refine (either test).elim h.le_of_lo fun test => ?_
  obtain ⟨w, rfl, -, near⟩ := h
  have := Form.isNotNegative_sound e _ _ 0 test
  rw [Form.height_offset, Graded.height_joined, Quick.cast_sub, Quick.cast_sub] at this
  exact (scaled_le (two_pos _)).2 (by grind only)

end Enclosure

end Posicert
