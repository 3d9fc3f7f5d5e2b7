module
public import Posicert.Polynomial.Graded
public import Posicert.Kernel.Scalars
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

/-- The exponent is `up − down`. The ends and the middle have `bias` added, so that the kernel meets no sign. -/
structure Enclosure where
  (up down bias low high centre plus minus error : Nat)

namespace Enclosure
open Quick (add sub mul neg least most isAtMost larger)
open Digits (above below)

variable (precision : Nat) (B : Basis)

noncomputable def exponent (m : Enclosure) : Int := Poly.difference m.up m.down

noncomputable def lo (m : Enclosure) : Int := Poly.difference m.low m.bias

noncomputable def hi (m : Enclosure) : Int := Poly.difference m.high m.bias

noncomputable def middle (m : Enclosure) : Int := Poly.difference m.centre m.bias

noncomputable def isFlat (m : Enclosure) : Bool := Nat.beq (m.plus.add m.minus) (nat_lit 0)

noncomputable def spanning (up down bias low high : Nat) : Enclosure :=
  let centre := (low.add high).shiftRight (nat_lit 1)
  ⟨up, down, bias, low, high, centre, nat_lit 0, nat_lit 0, high.sub centre⟩

noncomputable def between (l h x : Int) : Enclosure :=
  spanning (above x) (below x) ((below l).add (below h)) ((above l).add (below h)) ((above h).add (below l))

noncomputable def exactly (c x : Int) : Enclosure := between c c x

noncomputable def whole (n : Nat) : Enclosure := spanning (nat_lit 0) (nat_lit 0) (nat_lit 0) n n

noncomputable def one : Enclosure := whole (nat_lit 1)

noncomputable def flat (m : Enclosure) : Enclosure := m.rec fun up down bias low high _ _ _ _ => spanning up down bias low high

noncomputable def negated (m : Enclosure) : Enclosure := m.rec fun up down bias low high centre plus minus =>
  mk up down (high.add centre) (centre.add bias) (((high.add centre).add bias).sub low) (high.add bias) minus plus

noncomputable def thinned (up down bias low high centre plus minus error : Nat) : Enclosure :=
  (Nat.ble high ((low.add error).add error)).rec ⟨up, down, bias, low, high, centre, plus, minus, error⟩ (spanning up down bias low high)

/-- Drops k bits. The bias stays, so it is first made 2^k times as large. -/
noncomputable def rounded (k up down bias low high centre plus minus error : Nat) : Enclosure :=
  let rest := Digits.mask k
  let pad := bias.mul rest
  thinned (up.add k) down bias ((low.add pad).shiftRight k) (((high.add pad).add rest).shiftRight k) ((centre.add pad).shiftRight k)
    (B.cut k plus) (B.cut k minus) ((error.shiftRight k).add ((B.terms plus minus).add (nat_lit 2)))

/-- One shift tells that there is nothing to round. -/
noncomputable def shortened (up down bias low high centre plus minus error : Nat) : Enclosure :=
  let excess := ((bias.sub low).lor (high.sub bias)).shiftRight precision
  (Nat.beq excess (nat_lit 0)).rec (rounded B (Quick.bits excess) up down bias low high centre plus minus error)
    (thinned up down bias low high centre plus minus error)

noncomputable def narrowed (up down bias low high centre plus minus error : Nat) : Enclosure :=
  let reach := (B.norm plus minus).add error
  shortened precision B up down bias (larger low (centre.sub reach)) (high.sub (high.sub (centre.add reach))) centre plus minus error

noncomputable def settled (m : Enclosure) : Enclosure := m.rec (narrowed precision B)

/-- For digits of any sign, whose norm is at most `bound`. A polynomial that is too large for the width goes into the error. -/
noncomputable def sorted (plus minus bound error : Nat) (next : Nat → Nat → Nat → Enclosure) : Enclosure :=
  (Nat.beq bound (nat_lit 0)).rec
    ((Quick.isShort bound B.width).rec (next (nat_lit 0) (nat_lit 0) (error.add bound)) (B.split plus minus next error))
    (next (nat_lit 0) (nat_lit 0) error)

/-- How much the first exponent is above the second. -/
noncomputable def gap (a b : Enclosure) : Nat := (a.up.add b.down).sub (b.up.add a.down)

/-- The sum, where the first exponent is k above the second. -/
noncomputable def joined (k : Nat) (a b : Enclosure) : Enclosure :=
  a.rec fun _ _ bias low high centre plus minus error => b.rec fun up down bias' low' high' centre' plus' minus' error' =>
    sorted B ((plus.shiftLeft k).add plus') ((minus.shiftLeft k).add minus') (((B.norm plus minus).shiftLeft k).add (B.norm plus' minus'))
      ((error.shiftLeft k).add error') <|
      narrowed precision B up down ((bias.shiftLeft k).add bias') ((low.shiftLeft k).add low') ((high.shiftLeft k).add high') ((centre.shiftLeft k).add centre')

noncomputable def sum (a b : Enclosure) : Enclosure := a.rec fun up down _ _ _ _ _ _ _ => b.rec fun up' down' _ _ _ _ _ _ _ =>
  let first := up.add down'; let second := up'.add down
  (Nat.ble second first).rec (joined precision B (second.sub first) b a) (joined precision B (first.sub second) a b)

noncomputable def difference (a b : Enclosure) : Enclosure := sum precision B a b.negated

/-- A small letter is the positive part of an end or of the middle, and a capital its negative part. -/
noncomputable def multiplied (isSquare : Bool) (a b : Enclosure) : Enclosure :=
  a.rec fun up down bias low high centre plus minus error => b.rec fun up' down' bias' low' high' centre' plus' minus' error' =>
    let l := low.sub bias; let L := bias.sub low; let h := high.sub bias; let H := bias.sub high; let c := centre.sub bias; let C := bias.sub centre
    let l' := low'.sub bias'; let L' := bias'.sub low'; let h' := high'.sub bias'; let H' := bias'.sub high'
    let c' := centre'.sub bias'; let C' := bias'.sub centre'
    let norm := B.norm plus minus; let norm' := B.norm plus' minus'
    let deepest := larger (h.mul L') (L.mul h'); let sunk := dot c C C' c'; let origin := deepest.add sunk
    let least := (dot l H l' H').add sunk
    (B.product plus' minus' ((Nat.beq (norm.mul norm') (nat_lit 0)).rec (B.order.sub (nat_lit 1)) (nat_lit 0)) (nat_lit 1) plus minus).rec fun p m dropped =>
      sorted B (((dot plus minus c' C').add (dot plus' minus' c C)).add p) (((dot plus minus C' c').add (dot plus' minus' C c)).add m)
        ((dot norm norm' (c'.add C') (c.add C)).add (norm.mul norm')) ((dot error error' (larger h' L') ((larger h L).add error)).add dropped) <|
        narrowed precision B (up.add up') (down.add down') origin (isSquare.rec least (larger least origin))
          (((larger (h.mul h') (L.mul L')).add origin).sub (dot l H H' l')) ((dot c C c' C').add deepest)

noncomputable def product : Enclosure → Enclosure → Enclosure := multiplied precision B false

noncomputable def square (a : Enclosure) : Enclosure := multiplied precision B true a a

/-- The fuel is at least the exponent. -/
noncomputable def power (a : Enclosure) (fuel : Nat) : Nat → Enclosure :=
  fuel.rec (fun _ => one) fun _ next n => (Nat.ble n (nat_lit 1)).rec
    (let even := square precision B (next (n.div (nat_lit 2)))
     (Nat.beq (n.mod (nat_lit 2)) (nat_lit 0)).rec (product precision B a even) even)
    ((Nat.beq n (nat_lit 0)).rec a one)

/-- With k more bits, and then with the interval from `l` to `h`. -/
noncomputable def bounded (m : Enclosure) (k : Nat) (l h : Int) : Enclosure := m.rec fun up down bias _ _ centre plus minus error =>
  let own := bias.shiftLeft k; let more := (below l).add (below h)
  sorted B (plus.shiftLeft k) (minus.shiftLeft k) ((B.norm plus minus).shiftLeft k) (error.shiftLeft k) <|
    narrowed precision B up (down.add k) (own.add more) (own.add ((above l).add (below h))) (own.add ((above h).add (below l))) ((centre.shiftLeft k).add more)

/-- Goes on with the lesser exponent, and the ends of both intervals in its units. -/
noncomputable def aligned (a b : Enclosure) (next : (x l h l' h' : Int) → Enclosure) : Enclosure :=
  next (sub a.exponent (.ofNat (gap a b))) (Quick.shiftLeft a.lo (gap a b)) (Quick.shiftLeft a.hi (gap a b))
    (Quick.shiftLeft b.lo (gap b a)) (Quick.shiftLeft b.hi (gap b a))

noncomputable def maximum (a b : Enclosure) : Enclosure := aligned a b fun x l h l' h' =>
  (isAtMost h' l).rec ((isAtMost h l').rec (settled precision B (between (most l l') (most h h') x)) (b.bounded precision B (gap b a) l' h'))
    (a.bounded precision B (gap a b) l h)

noncomputable def minimum (a b : Enclosure) : Enclosure := (maximum precision B a.negated b.negated).negated

noncomputable def notNegative (m : Enclosure) : Enclosure := m.rec fun up down bias low => narrowed precision B up down bias (larger low bias)

noncomputable def absolute (a : Enclosure) : Enclosure := (maximum precision B a a.negated).notNegative precision B

noncomputable def widened (a d : Enclosure) : Enclosure := d.rec fun up down bias low high _ _ _ _ =>
  let size := larger (high.sub bias) (bias.sub low)
  sum precision B a (spanning up down size (nat_lit 0) (size.add size))

/-- Whether the value is at least `c`, in its units. Below order 2 the corners show no more than the norm does. -/
noncomputable def isAtLeast (c : Nat) (m : Enclosure) : Bool := m.rec fun _ _ bias low _ centre plus minus error =>
  let level := (bias.add c).add error
  (Nat.ble (bias.add c) low).rec ((Nat.ble level centre && Quick.isShort ((B.norm plus minus).add (centre.sub level)) B.width).rec false <|
    B.split (plus.add (centre.sub level)) minus (B.isNotNegative ((Nat.ble (nat_lit 2) B.order).rec [] B.places))) true

variable {precision B} {e : Cube K B} {m a b : Enclosure} {u v w y : K} {up down bias low high centre plus minus error : Nat}

/-- `w` is the value without its power of two, and `y` that of the polynomial. -/
abbrev Near (bias low high centre error : Nat) (y w : K) : Prop :=
  (nat low ≤ w + nat bias ∧ w + nat bias ≤ nat high) ∧ Within (w + nat bias - (nat centre + y)) (nat error)

def Has (e : Cube K B) (m : Enclosure) (v : K) : Prop :=
  ∃ w y, v = two (m.up - m.down) * w ∧ e.Holds m.plus m.minus y ∧ Near m.bias m.low m.high m.centre m.error y w

theorem cast_whole (n : Nat) : ((Int.ofNat n : Int) : K) = nat n := (rfl)

theorem scaled_le {r a b : K} (pos : 0 < r) : r * a ≤ r * b ↔ a ≤ b :=
  ⟨fun h => Std.not_lt.1 fun less => Std.not_lt.2 h (OrderedRing.mul_lt_mul_of_pos_left less pos),
    fun h => OrderedRing.mul_le_mul_of_nonneg_left h (Std.le_of_lt pos)⟩

theorem unscaled (x : Int) (v : K) : ∃ w, v = two x * w :=
  ⟨two (-x) * v, by rw [← Semiring.mul_assoc, CommSemiring.mul_comm (two x), two_cancel, Semiring.one_mul]⟩

theorem Has.of (h : m.Has e u) (same : u = v) : m.Has e v := same ▸ h

theorem Has.pick {test : Bool} (no : a.Has e v) (yes : b.Has e v) : Has e (test.rec a b) v := by cases test <;> assumption

theorem cast_difference (m n : Nat) : (Poly.difference m n : K) = nat m - nat n := by rw [Poly.difference_eq, Ring.intCast_sub]; rfl

theorem cast_parts (c : Int) : (c : K) = nat (above c) - nat (below c) := by
  rw [nat, nat, ← Ring.intCast_sub, Digits.above_eq, Digits.below_eq, Int.toNat_sub_toNat_neg]

theorem Has.inside (h : m.Has e v) : ∃ w, v = two m.exponent * w ∧ (m.lo : K) ≤ w ∧ w ≤ m.hi := by
  obtain ⟨w, _, value, -, inside, -⟩ := h
  exact ⟨w, by rwa [exponent, Poly.difference_eq], by rw [lo, hi, cast_difference, cast_difference]; clear value; grind only⟩

theorem has_spanning (inside : nat low ≤ w + nat bias ∧ w + nat bias ≤ nat high) : (spanning up down bias low high).Has e (two (up - down) * w) := by
  refine ⟨w, 0, rfl, .zero, inside, ?_⟩
  have := (nat_shiftRight (K := K) (low.add high) (nat_lit 1)).1
  rw [show (two (nat_lit 1 : Nat) : K) = 2 from two_one] at this
  have := nat_sub (K := K) high ((low.add high).shiftRight (nat_lit 1))
  simp only [spanning, Nat.add_eq, nat_add] at *; grind only

theorem has_between {l h : Int} (x : Int) (inside : (l : K) ≤ w ∧ w ≤ h) : (between l h x).Has e (two x * w) := by
  rw [cast_parts l, cast_parts h] at inside
  refine (has_spanning (w := w) (by simp only [Nat.add_eq, nat_add]; grind only)).of ?_
  rw [Digits.above_eq, Digits.below_eq, Int.toNat_sub_toNat_neg]

theorem has_exactly (c x : Int) : (exactly c x).Has e (two x * c) := has_between x ⟨Std.le_refl _, Std.le_refl _⟩

theorem has_whole (n : Nat) : (whole n).Has e (OfNat.ofNat n) :=
  (has_spanning (w := nat n) (by rw [show (nat (nat_lit 0) : K) = 0 from nat_zero]; grind only)).of
    ((congrArg_both (· * ·) two_zero (Ring.intCast_ofNat n)).trans (Semiring.one_mul _))

theorem Has.flat (h : m.Has e v) : m.flat.Has e v := h.elim fun _ ⟨_, value, _, near⟩ => value ▸ has_spanning near.1

theorem Has.negated (h : m.Has e v) : m.negated.Has e (-v) := by
  obtain ⟨up, down, bias, low, high, centre, plus, minus, error⟩ := m
  obtain ⟨w, y, rfl, holds, near⟩ := h
  refine ⟨-w, -y, (Ring.mul_neg ..).symm, holds.neg, ?_⟩
  have := nat_sub (K := K) ((high.add centre).add bias) low
  simp only [Enclosure.negated, Near, Nat.add_eq, nat_add] at near this ⊢; clear holds; grind only

theorem has_thinned (holds : e.Holds plus minus y) (near : Near bias low high centre error y w) :
    (thinned up down bias low high centre plus minus error).Has e (two (up - down) * w) :=
  Has.pick ⟨w, y, rfl, holds, near⟩ (has_spanning near.1)

theorem has_rounded (holds : e.Holds plus minus y) (near : Near bias low high centre error y w) (k : Nat) :
    (rounded B k up down bias low high centre plus minus error).Has e (two (up - down) * w) := by
  obtain ⟨w, rfl⟩ := unscaled k w
  obtain ⟨z, cut, loss⟩ := holds.cut k
  refine (has_thinned (w := w) cut ?_).of (by rw [← Semiring.mul_assoc, ← two_add]; congr 2; show ((up + k : Nat) : Int) - _ = _; omega)
  have first := (nat_shiftRight (K := K) (low.add (bias.mul (Digits.mask k))) k).1
  have second := (nat_shiftRight (K := K) ((high.add (bias.mul (Digits.mask k))).add (Digits.mask k)) k).2
  have third := nat_shiftRight (K := K) (centre.add (bias.mul (Digits.mask k))) k
  have fourth := (nat_shiftRight (K := K) error k).2
  have mask : (nat (Digits.mask k) : K) = two k - 1 := by
    rw [← nat_two_pow, Digits.mask_eq, ← Nat.sub_add_cancel (Nat.two_pow_pos k), nat_succ, Nat.add_sub_cancel]; grind only
  have count : (nat (nat_lit 2) : K) = 1 + 1 := by rw [← nat_one, ← nat_add]
  simp only [Near, Nat.add_eq, Nat.mul_eq, nat_add, nat_mul, mask, count] at first second third ⊢
  clear holds cut mask count
  refine ⟨⟨?_, ?_⟩, ?_, ?_⟩ <;> apply (scaled_le (two_pos k)).1 <;> grind only

theorem has_narrowed (holds : e.Holds plus minus y) (near : Near bias low high centre error y w) :
    (narrowed precision B up down bias low high centre plus minus error).Has e (two (up - down) * w) := by
  suffices near : Near bias (larger low (centre.sub ((B.norm plus minus).add error))) (high.sub (high.sub (centre.add ((B.norm plus minus).add error))))
    centre error y w from (has_rounded holds near _).pick (has_thinned holds near)
  have size := holds.within
  have reach := nat_add (K := K) (B.norm plus minus) error
  generalize B.norm plus minus = norm at size reach
  rw [← Nat.add_eq] at reach
  generalize norm.add error = r at reach
  refine ⟨⟨?_, ?_⟩, near.2⟩ <;> clear holds
  · have := nat_larger (K := K) low (centre.sub r); have := nat_sub (K := K) centre r; have := nat_nonneg (K := K) low; grind only
  · obtain same | same : high.sub (high.sub (centre.add r)) = high ∨ high.sub (high.sub (centre.add r)) = centre + r := by
      simp only [Nat.sub_eq, Nat.add_eq]; omega
    all_goals rw [same]
    · exact near.1.2
    · rw [nat_add]; grind only

theorem Has.settled (h : m.Has e v) : (m.settled precision B).Has e v := h.elim fun _ ⟨_, value, holds, near⟩ => value ▸ has_narrowed holds near

theorem has_sorted {bound : Nat} {next : Nat → Nat → Nat → Enclosure} (packs : e.Packs (plus - minus) bound y) (near : Near bias low high centre error y w)
    (h : ∀ {plus minus error y}, e.Holds plus minus y → Near bias low high centre error y w → (next plus minus error).Has e v) :
    (sorted B plus minus bound error next).Has e v := by
  have without : (next 0 0 (error + bound)).Has e v :=
    h .zero (by have := packs.within e.within; rw [Near, nat_add]; clear packs h; grind only)
  unfold sorted
  cases empty : Nat.beq bound (nat_lit 0)
  case true => cases Nat.eq_of_beq_eq_true empty; exact without
  cases short : Quick.isShort bound B.width
  · exact without
  obtain ⟨_, _, holds, same⟩ := packs.split (Quick.lt_of_isShort short)
  exact (same next).symm ▸ h holds near

theorem Has.lengthened (h : Has e ⟨up, down, bias, low, high, centre, plus, minus, error⟩ v) (k : Nat) : ∃ w y, v = two (up - down - k) * w ∧
    e.Packs (plus.shiftLeft k - minus.shiftLeft k) ((B.norm plus minus).shiftLeft k) y ∧
    Near (bias.shiftLeft k) (low.shiftLeft k) (high.shiftLeft k) (centre.shiftLeft k) (error.shiftLeft k) y w := by
  obtain ⟨w, y, rfl, holds, ⟨first, second⟩, near⟩ := h
  have times (n : Nat) : n.shiftLeft k = 2 ^ k * n := (Nat.shiftLeft_eq n k).trans (Nat.mul_comm ..)
  refine ⟨two k * w, two k * y, by rw [← Semiring.mul_assoc, ← two_add, Int.sub_add_cancel], ?_, ?_⟩ <;> simp only [times]
  · exact (holds.packs.scale (2 ^ k : Nat) fun _ => id).of (Nat.le_refl _) (Int.mul_sub ..) (congrArg (· * y) (nat_two_pow k))
  simp only [Near, nat_mul, nat_two_pow, ← Semiring.left_distrib, scaled_le (two_pos _)]
  exact ⟨⟨first, second⟩, (near.scale (two_nonneg k)).of (by clear near first second holds times; grind only) rfl⟩

theorem Has.joined (first : a.Has e u) (second : b.Has e v) (le : b.up + a.down ≤ a.up + b.down) : (joined precision B (gap a b) a b).Has e (u + v) := by
  obtain ⟨s, y, rfl, packs, near⟩ := first.lengthened (gap a b)
  obtain ⟨t, z, rfl, holds, near'⟩ := second
  refine has_sorted (w := s + t) ((packs.add holds.packs).of (Nat.le_refl _) (by simp only [Nat.add_eq]; omega) rfl) ?_ fun holds near =>
    (has_narrowed holds near).of (by rw [Semiring.left_distrib]; congr 3; simp only [gap, Nat.add_eq, Nat.sub_eq]; omega)
  simp only [Near, Nat.add_eq, nat_add]; clear packs holds first le; grind only

theorem Has.sum (first : a.Has e u) (second : b.Has e v) : (sum precision B a b).Has e (u + v) := by
  show Has e ((Nat.ble (b.up + a.down) (a.up + b.down)).rec (Enclosure.joined precision B (gap b a) b a) (Enclosure.joined precision B (gap a b) a b)) _
  cases order : Nat.ble _ _
  · exact (second.joined first (Nat.le_of_not_le (Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false order)))).of (Semiring.add_comm ..)
  · exact first.joined second (Nat.le_of_ble_eq_true order)

theorem Has.difference (first : a.Has e u) (second : b.Has e v) : (difference precision B a b).Has e (u - v) :=
  (first.sum second.negated).of (Ring.sub_eq_add_neg ..).symm

theorem within_larger (inside : nat low ≤ w + nat bias ∧ w + nat bias ≤ nat high) : Within w (nat (larger (high.sub bias) (bias.sub low))) := by
  have := nat_larger (K := K) (high.sub bias) (bias.sub low); have := nat_sub (K := K) high bias; have := nat_sub (K := K) bias low; grind only

/-- The positive and the negative part of a number in an interval. -/
theorem parts (inside : nat low ≤ w + nat bias ∧ w + nat bias ≤ nat high) : ∃ p n : K, w = p - n ∧ (p = 0 ∨ n = 0) ∧
    (nat (low.sub bias) ≤ p ∧ p ≤ nat (high.sub bias)) ∧ nat (bias.sub high) ≤ n ∧ n ≤ nat (bias.sub low) := by
  have := nat_sub (K := K) low bias; have := nat_sub (K := K) high bias; have := nat_sub (K := K) bias high; have := nat_sub (K := K) bias low
  obtain sign | sign := Std.le_total (a := 0) (b := w)
  · exact ⟨w, 0, by grind only⟩
  · exact ⟨0, -w, by grind only⟩

/-- Bounds for p·q + r·s, where one of the two products vanishes. -/
theorem dot_between {p q r s : K} {a b c d a' b' c' d' : Nat} (one : p = 0 ∨ r = 0) (hp : nat a ≤ p ∧ p ≤ nat a') (hr : nat b ≤ r ∧ r ≤ nat b')
    (hq : nat c ≤ q ∧ q ≤ nat c') (hs : nat d ≤ s ∧ s ≤ nat d') :
    nat (dot a b c d) ≤ p * q + r * s ∧ p * q + r * s ≤ nat (larger (a'.mul c') (b'.mul d')) := by
  have each {p q : K} {a c a' c' : Nat} (hp : nat a ≤ p ∧ p ≤ nat a') (hq : nat c ≤ q ∧ q ≤ nat c') : nat (a.mul c) ≤ p * q ∧ p * q ≤ nat (a'.mul c') := by
    have := times_nonneg hp.1 (nat_nonneg c); have := times_nonneg (Std.le_trans (nat_nonneg a) hp.1) hq.1
    have := times_nonneg hp.2 (nat_nonneg c'); have := times_nonneg (Std.le_trans (nat_nonneg a) hp.1) hq.2
    simp only [Nat.mul_eq, nat_mul]; grind only
  have first := each hp hq; have second := each hr hs; have := nat_larger (K := K) (a'.mul c') (b'.mul d')
  rw [dot, Nat.add_eq, nat_add]; clear each hp hq hr hs
  obtain rfl | rfl := one <;> grind only

theorem Has.multiplied {isSquare : Bool} (first : a.Has e u) (second : b.Has e v) (sign : isSquare = true → 0 ≤ u * v) :
    (multiplied precision B isSquare a b).Has e (u * v) := by
  obtain ⟨up, down, bias, low, high, centre, plus, minus, error⟩ := a
  obtain ⟨up', down', bias', low', high', centre', plus', minus', error'⟩ := b
  obtain ⟨s, y, rfl, holds, inside, near⟩ := first
  obtain ⟨t, z, rfl, holds', inside', near'⟩ := second
  dsimp only [Enclosure.multiplied] at *
  have value : two (up - down) * s * (two (up' - down') * t) = two ((up.add up' : Nat) - (down.add down' : Nat)) * (s * t) := by
    rw [show ((up.add up' : Nat) - (down.add down' : Nat) : Int) = up - down + (up' - down') by simp only [Nat.add_eq]; omega, two_add]
    simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm s]
  rw [value] at sign ⊢
  obtain ⟨x, kept, dropped⟩ := holds.product holds' (degree := nat_lit 1)
    (room := (Nat.beq ((B.norm plus minus).mul (B.norm plus' minus')) (nat_lit 0)).rec (B.order.sub (nat_lit 1)) (nat_lit 0))
    (by cases Nat.beq _ _; show B.order - 1 = 0 ∨ 1 + (B.order - 1) ≤ _; omega; exact .inl rfl)
  revert kept dropped; obtain ⟨p, m, _⟩ := B.product ..; intro kept dropped
  have middle (centre bias : Nat) : nat centre - nat bias = (nat (centre.sub bias) - nat (bias.sub centre) : K) := by
    simp only [nat, ← Ring.intCast_sub, Nat.sub_eq]; congr 1; omega
  have own := middle centre bias; have other := middle centre' bias'
  generalize centre.sub bias = c, bias.sub centre = C, centre'.sub bias' = c', bias'.sub centre' = C' at own other ⊢
  have scaled {plus minus y} (h : e.Holds plus minus y) (c C : Nat) :
      e.Packs (dot plus minus c C - dot plus minus C c) ((B.norm plus minus).mul (c.add C)) ((nat c - nat C) * y) :=
    (h.packs.scale (c - C) fun _ => id).of (Nat.mul_comm .. ▸ Nat.mul_le_mul_left _ (by show _ ≤ c + C; omega)) (by rw [Int.mul_comm, dot_sub])
      (by rw [Ring.intCast_sub]; rfl)
  refine has_sorted (w := s * t) ((((scaled holds c' C').add (scaled holds' c C)).add kept).of (Nat.le_refl _) (by simp only [Nat.add_eq]; omega) rfl)
    ⟨?_, ?_⟩ has_narrowed <;> clear scaled middle kept value holds holds'
  · replace sign (h) : 0 ≤ s * t := (scaled_le (two_pos _)).1 (by rw [Semiring.mul_zero]; exact sign h)
    obtain ⟨p, n, rfl, one, positive, negative⟩ := parts inside
    obtain ⟨q, r, rfl, -, positive', negative'⟩ := parts inside'
    have like := dot_between one positive negative positive' negative'
    have unlike := dot_between one positive negative negative' positive'
    clear one positive negative positive' negative' inside inside' near near' dropped own other
    generalize dot c C C' c' = sunk, dot (low.sub bias) _ (low'.sub bias') _ = least, dot (low.sub bias) _ (bias'.sub high') _ = shallowest,
      larger ((high.sub bias).mul (high'.sub bias')) _ = most, larger ((high.sub bias).mul (bias'.sub low')) _ = deepest at *
    have top := nat_sub (K := K) (most.add (deepest.add sunk)) shallowest
    have bottom := nat_larger (K := K) (least.add sunk) (deepest.add sunk)
    simp only [Nat.add_eq, nat_add] at top bottom ⊢
    cases isSquare
    · simp only [nat_add]; clear sign bottom; grind only
    · have := sign rfl; dsimp only; clear sign; grind only
  · refine (((near.mul (within_larger inside')).add (near'.mul ((within_larger inside).add near.neg))).add dropped).of ?_ ?_ <;>
      simp only [dot, Nat.add_eq, Nat.mul_eq, nat_add, nat_mul]
    clear inside inside' near near' dropped sign; grind only

theorem Has.product (first : a.Has e u) (second : b.Has e v) : (product precision B a b).Has e (u * v) := first.multiplied second nofun

theorem Has.square (h : a.Has e u) : (square precision B a).Has e (u * u) := h.multiplied h fun _ => Semiring.pow_two u ▸ OrderedRing.sq_nonneg

theorem Has.power (h : a.Has e u) {fuel n : Nat} (enough : n ≤ fuel) : (power precision B a fuel n).Has e (u ^ n) := by
  have zeroth : one.Has e (u ^ 0) := (has_whole 1).of (Semiring.pow_zero u).symm
  induction fuel generalizing n with
  | zero => cases enough; exact zeroth
  | succ fuel ih =>
    obtain _ | _ | n := n
    · exact zeroth
    · exact h.of (Semiring.pow_one u).symm
    have even := (ih (n := (n + 2) / 2) (by omega)).square (precision := precision) (B := B)
    rw [← Semiring.pow_add] at even
    show Has e ((Nat.beq ((n + 2) % 2) 0).rec _ _) _
    cases parity : Nat.beq ((n + 2) % 2) 0
    · have := Nat.ne_of_beq_eq_false parity
      exact (h.product even).of (by rw [CommSemiring.mul_comm, ← Semiring.pow_succ]; congr 1; omega)
    · have := Nat.eq_of_beq_eq_true parity
      exact even.of (by congr 1; omega)

theorem cancel {x : Int} (h : two x * u = two x * v) : u = v :=
  Std.le_antisymm ((scaled_le (two_pos x)).1 (Std.le_of_eq h)) ((scaled_le (two_pos x)).1 (Std.le_of_eq h.symm))

theorem Has.bounded {k : Nat} (h : m.Has e (two (m.exponent - k) * w)) {l top : Int} (inside : (l : K) ≤ w ∧ w ≤ top) :
    (m.bounded precision B k l top).Has e (two (m.exponent - k) * w) := by
  obtain ⟨_, y, value, packs, -, near⟩ := h.lengthened k
  rw [exponent, Poly.difference_eq] at value ⊢
  cases cancel value
  refine has_sorted (w := w) packs ?_ fun holds near => (has_narrowed holds near).of (by congr 2; simp only [Nat.add_eq]; omega)
  rw [cast_parts l, cast_parts top] at inside
  simp only [Near, Nat.add_eq, nat_add]; clear h value packs; grind only

theorem Has.aligned {P : Enclosure → Prop} {next : (x l h l' h' : Int) → Enclosure} (first : a.Has e u) (second : b.Has e v)
    (h : ∀ (x l h l' h' : Int) (s t : K), x = a.exponent - gap a b → x = b.exponent - gap b a → u = two x * s → v = two x * t →
      (l : K) ≤ s ∧ s ≤ h → (l' : K) ≤ t ∧ t ≤ h' → P (next x l h l' h')) : P (aligned a b next) := by
  have same : a.exponent - gap a b = b.exponent - gap b a := by simp only [exponent, gap, Poly.difference_eq, Nat.add_eq, Nat.sub_eq]; omega
  have longer {m : Enclosure} {v : K} (h : m.Has e v) (k : Nat) :
      ∃ w, v = two (m.exponent - k) * w ∧ (Quick.shiftLeft m.lo k : K) ≤ w ∧ w ≤ Quick.shiftLeft m.hi k := by
    obtain ⟨w, rfl, inside⟩ := h.inside
    exact ⟨two k * w, by rw [← Semiring.mul_assoc, ← two_add, Int.sub_add_cancel], by simpa only [Quick.cast_shiftLeft, scaled_le (two_pos _)] using inside⟩
  obtain ⟨s, left, inside⟩ := longer first (gap a b)
  obtain ⟨t, right, inside'⟩ := longer second (gap b a)
  rw [Enclosure.aligned, Quick.sub_eq]
  exact h _ _ _ _ _ s t rfl same left (right.trans (congrArg (two · * t) same.symm)) inside inside'

theorem Has.maximum (first : a.Has e u) (second : b.Has e v) (is : u ≤ v ∧ w = v ∨ v ≤ u ∧ w = u) : (maximum precision B a b).Has e w :=
  first.aligned (P := (Has e · w)) second fun x l h l' h' s t own other left right inside inside' => by
    obtain ⟨r, rfl⟩ := unscaled x w
    subst left right
    rw [scaled_le (two_pos x), scaled_le (two_pos x)] at is
    replace is := is.imp (And.imp_right cancel) (And.imp_right cancel)
    refine Quick.by_order (P := (Has e · _)) (fun _ => Quick.by_order (P := (Has e · _)) (fun _ => ?_) fun apart => ?_) fun apart => ?_
    · have := Quick.cast_most (K := K) l l'; have := Quick.cast_most (K := K) h h'
      exact (has_between _ (by clear own other; grind only)).settled
    · have := cast_le (K := K) apart
      rw [show r = t by clear own other; grind only]; subst other; exact second.bounded inside'
    · have := cast_le (K := K) apart
      rw [show r = s by clear own other; grind only]; subst own; exact first.bounded inside

theorem Has.notNegative (h : m.Has e v) (sign : 0 ≤ v) : (m.notNegative precision B).Has e v := by
  obtain ⟨w, y, rfl, holds, inside, near⟩ := h
  have sign : 0 ≤ w := (scaled_le (two_pos _)).1 (by rw [Semiring.mul_zero]; exact sign)
  have := nat_larger (K := K) m.low m.bias
  exact has_narrowed holds ⟨⟨by clear near holds; grind only, inside.2⟩, near⟩

theorem Has.widened {d : Enclosure} {r : K} (h : a.Has e u) (radius : d.Has e r) (near : Within (v - u) r) :
    (widened precision B a d).Has e v := by
  obtain ⟨w, -, rfl, -, inside, -⟩ := radius
  obtain ⟨s, gap⟩ := unscaled (d.up - d.down) (v - u)
  have small : Within s w := by rwa [gap, Within, ← Ring.mul_neg, scaled_le (two_pos _), scaled_le (two_pos _)] at near
  have small := small.mono (within_larger inside).2
  refine (h.sum (has_spanning (w := s) ?_)).of (by rw [← gap]; grind only)
  rw [Nat.add_eq, nat_add, show (nat (nat_lit 0) : K) = 0 from nat_zero]; clear near gap inside; grind only

theorem Has.le_of_isAtLeast {c : Nat} (h : m.Has e v) (test : m.isAtLeast B c = true) : ∃ x, two x * nat c ≤ v := by
  obtain ⟨up, down, bias, low, high, centre, plus, minus, error⟩ := m
  obtain ⟨w, y, rfl, holds, inside, near⟩ := h
  refine ⟨_, (scaled_le (two_pos _)).2 ?_⟩
  dsimp only [isAtLeast] at *
  revert test
  cases above : Nat.ble (bias.add c) low
  case true => have := nat_le (K := K) (Nat.le_of_ble_eq_true above); rw [Nat.add_eq, nat_add] at this; intro _; grind only
  cases checks : _ && _
  · nofun
  obtain ⟨rest, rfl⟩ := Nat.le.dest (Nat.le_of_ble_eq_true (both checks).1)
  rw [Nat.sub_eq, Nat.add_sub_cancel_left] at checks ⊢
  obtain ⟨_, _, sum, same⟩ := Cube.Packs.split (plus := plus.add rest) (minus := minus)
    ((holds.packs.add (Cube.packs_constant rest)).of (Nat.le_refl _) (by simp only [Nat.add_eq]; omega) rfl) (Quick.lt_of_isShort (both checks).2)
  rw [same]; intro test
  have : 0 ≤ y + nat rest := sum.nonneg (by
    cases curved : Nat.ble (nat_lit 2) B.order; nofun; exact fun g member => ⟨Nat.le_of_ble_eq_true curved, e.linear g member⟩) test
  simp only [Nat.add_eq, nat_add] at near; clear test same sum checks above holds inside; grind only

end Enclosure

end Posicert
