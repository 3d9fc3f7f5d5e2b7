module
public import Posicert.Univariate.Interval
@[expose] public section

/-! Covers: a polynomial is positive on an interval because its Bernstein coefficients are, piece by piece.
Boudaoud, Caruso and Roy, *Certificates of positivity in the Bernstein basis*. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Poly
variable {p : Poly} {x t : K}

/-- `c :: p`, unless that ends in a zero. -/
noncomputable def push (c : Int) (p : Poly) : Poly := List.rec ((Quick.isZero c).rec [c] []) (fun _ _ _ => c :: p) p

theorem eval_push (c : Int) (p : Poly) (t : K) : (push c p).eval t = c + t * p.eval t := by
  cases p with
  | cons => rfl
  | nil =>
    dsimp only [push]
    cases zero : Quick.isZero c
    · rfl
    · rw [Quick.eq_zero zero, eval_nil, Ring.intCast_zero, Semiring.mul_zero, Semiring.add_zero]

/-- The last argument times dⁿ p(b t/d). -/
noncomputable def stretched (p : Poly) (b d : Nat) : (factor : Nat) → Poly :=
  List.rec (fun _ => []) (fun c rest later factor => push (Quick.mul c (.ofNat (factor.mul (d.pow (size rest))))) (later (factor.mul b))) p

theorem eval_stretched (p : Poly) (b d factor : Nat) (t : K) :
    (p.stretched b d factor).eval t = (factor : Int) * hom p ((b : Int) * t) (d : Int) := by
  induction p generalizing factor with
  | nil => exact (Semiring.mul_zero _).symm
  | cons c p ih =>
    refine (eval_push (Quick.mul c (factor * d ^ size p : Nat)) (stretched p b d (factor * b)) t).trans ?_
    rw [ih, hom_cons, Quick.cast_mul, cast_nat_mul, cast_nat_mul, Int.natCast_pow, Ring.intCast_pow]
    generalize ((d : Int) : K) ^ size p = power; clear ih; grind

/-- dⁿ p((a + b t)/d). Without a shift, each coefficient goes by itself. -/
noncomputable def affine (p : Poly) (a b d : Int) : Poly :=
  (Quick.isZero a && (Quick.isAtMost 1 b && Quick.isAtMost 1 d)).rec
    (Unexpanded.subst p (.add (.const a) (.mul (.const b) .var)) (.const d)).expand (p.stretched b.natAbs d.natAbs (nat_lit 1))

theorem eval_affine (p : Poly) (a b d : Int) (t : K) : (p.affine a b d).eval t = hom p (a + b * t) d := by
  unfold affine
  cases h : Quick.isZero a && _
  · exact Unexpanded.eval_expand ..
  obtain ⟨zero, signs⟩ := both h
  cases b; cases d
  · refine (eval_stretched ..).trans ?_
    rw [Quick.eq_zero zero, Ring.intCast_zero, AddCommMonoid.zero_add]; exact (congrArg (· * _) Ring.intCast_one).trans (Semiring.one_mul _)
  · cases (both signs).2
  · cases (both signs).1

theorem pos_of_affine {a b d : Int} (h : 0 < (p.affine a b d).eval t) (hd : 0 < d) (e : x * d = a + b * t) :
    0 < p.eval x := by
  rw [eval_affine] at h
  exact (has_of_hom (s := .of .positive) (.positive h) (cast_pos hd) e).pos

noncomputable def isNonNegative (p : Poly) : Bool :=
  List.rec true (fun c _ rest => Int.rec (fun _ => rest) (fun _ => false) c) p

theorem isNonNegative_sound (h : p.isNonNegative = true) (ht : 0 ≤ t) : 0 ≤ p.eval t := by
  induction p with
  | nil => exact Std.le_refl _
  | cons c _ ih =>
    cases c with
    | negSucc => cases h
    | ofNat n =>
      have := OrderedAdd.add_le_add (cast_nonneg (K := K) (Int.natCast_nonneg n)) (OrderedRing.mul_nonneg ht (ih h))
      rwa [Semiring.add_zero] at this

noncomputable def isPositive (n : Int) : Bool := n.rec (Nat.ble 1) fun _ => false

theorem isPositive_sound {n : Int} (h : isPositive n = true) : 0 < n := by
  cases n; exact Int.natCast_pos.2 (Nat.le_of_ble_eq_true h); cases h

/-- Σ cᵢ tⁱ > 0 for all t ≥ 0, by the signs of the cᵢ. -/
noncomputable def isPositiveOnRay (p : Poly) : Bool :=
  List.rec false (fun c rest _ => isPositive c && isNonNegative rest) p

theorem isPositiveOnRay_sound (h : p.isPositiveOnRay = true) (ht : 0 ≤ t) : 0 < p.eval t := by
  cases p with
  | nil => cases h
  | cons c p =>
    exact add_pos_of_nonneg (cast_pos (isPositive_sound (both h).1))
      (OrderedRing.mul_nonneg ht (isNonNegative_sound (both h).2 ht))

/-- p > 0 on [0, 1]. The coefficients of (1 + s)ⁿ p(s/(1 + s)) are the Bernstein coefficients times binomials. -/
noncomputable def isPositiveOnUnit (p : Poly) : Bool :=
  isPositive (homInt p 1 1) && (Unexpanded.subst p .var (.add .one .var)).expand.isPositiveOnRay

theorem isPositiveOnUnit_sound (h : p.isPositiveOnUnit = true) (lo : 0 ≤ t) (hi : t ≤ 1) : 0 < p.eval t := by
  rcases lt_or_eq hi with hi | rfl
  · have gap := OrderedAdd.sub_pos_iff.2 hi
    have hs := OrderedRing.mul_nonneg lo (Std.le_of_lt (Field.IsOrdered.inv_pos_iff.2 gap))
    have cancel := Field.mul_inv_cancel (Preorder.ne_of_gt gap)
    have pos := isPositiveOnRay_sound (both h).2 hs
    rw [Unexpanded.eval_expand] at pos
    generalize (1 - t)⁻¹ = r at *
    have total : 1 + t * r = r := by
      rw [← cancel, ← Semiring.right_distrib, AddCommGroup.sub_add_cancel, Semiring.one_mul]
    exact (has_of_hom (s := .of .positive) (u := t * r) (v := 1 + t * r) (.positive pos)
      (add_pos_of_nonneg OrderedRing.zero_lt_one hs) (congrArg (t * ·) total)).pos
  · have pos := cast_pos (K := K) (isPositive_sound (both h).1)
    rw [cast_homInt, Ring.intCast_one] at pos
    exact Unexpanded.eval_poly p (1 : K) ▸ pos

noncomputable def towardsZero (c : Int) (unit : Nat) : Int :=
  c.rec (fun n => .ofNat (n.div unit)) fun n => difference (nat_lit 0) (n.succ.div unit)

/-- Divides each coefficient, towards zero, and drops the high-order terms that vanish. -/
noncomputable def shrink (p : Poly) (unit : Nat) : Poly :=
  List.rec [] (fun c _ rest => push (towardsZero c unit) rest) p

theorem shrink_cons (c : Int) (p : Poly) {unit : Nat} (pos : 0 < unit) (t : K) :
    ∃ d : Int, unit * (d - 1) ≤ c ∧ (shrink (c :: p) unit).eval t = d + t * (shrink p unit).eval t := by
  refine ⟨towardsZero c unit, ?_, eval_push (towardsZero c unit) (shrink p unit) t⟩
  cases c with
  | ofNat n =>
    have := Int.ofNat_le.2 (Nat.mul_div_le n unit)
    show (unit : Int) * ((n / unit : Nat) - 1) ≤ n
    rw [Int.natCast_mul] at this; rw [Int.mul_sub]; omega
  | negSucc n =>
    have := Int.ofNat_lt.2 (Nat.lt_mul_div_succ (n + 1) pos)
    show (unit : Int) * (difference 0 ((n + 1) / unit) - 1) ≤ _
    rw [Nat.mul_succ, Int.natCast_add (unit * _), Int.natCast_mul] at this
    rw [difference_eq, Int.mul_sub, Int.mul_sub]; omega

theorem regroup (d t r m u : K) :
    (d + t * r - (m + 1)) * u = u * (d - 1) + t * ((r - m) * u) + (m * u * t - m * u * 1) := by grind

theorem add_sub_le {a b c d : K} (h : a ≤ b) (slack : c ≤ d) : a + (c - d) ≤ b := by grind

theorem shrink_le (p : Poly) {unit : Nat} (pos : 0 < unit) (lo : 0 ≤ t) (hi : t ≤ 1) :
    ((shrink p unit).eval t - (size p : Int)) * (unit : Int) ≤ p.eval t := by
  induction p with
  | nil =>
    show (0 - ((0 : Int) : K)) * ((unit : Int) : K) ≤ 0
    rw [Ring.intCast_zero, AddCommGroup.sub_self, Semiring.zero_mul]; exact Std.le_refl _
  | cons c p ih =>
    obtain ⟨d, head, e⟩ := shrink_cons c p pos t
    have head := cast_le (K := K) head
    have tail := OrderedRing.mul_le_mul_of_nonneg_left ih lo
    have slack := OrderedRing.mul_le_mul_of_nonneg_left hi (cast_nonneg (K := K) (Int.natCast_nonneg (size p * unit)))
    rw [Ring.intCast_mul, Ring.intCast_sub, Ring.intCast_one] at head
    rw [cast_nat_mul] at slack
    rw [e, eval_cons, show (size (c :: p) : Int) = size p + 1 from rfl, Ring.intCast_add, Ring.intCast_one]
    rw [regroup]
    exact add_sub_le (OrderedAdd.add_le_add head tail) slack

/-- A polynomial below p / 2^bits on [0, 1]: the constant term pays for the rounding of all the terms. -/
noncomputable def round (p : Poly) (bits : Nat) : Poly :=
  List.rec [] (fun c rest _ => Int.sub c (.ofNat p.size) :: rest) (p.shrink (Nat.pow 2 bits))

theorem pos_of_round {bits : Nat} (h : 0 < (p.round bits).eval t) (lo : 0 ≤ t) (hi : t ≤ 1) : 0 < p.eval t := by
  have unit := Nat.two_pow_pos bits
  refine Std.lt_of_lt_of_le (OrderedRing.mul_pos ?_ (cast_nat_pos unit)) (shrink_le p unit lo hi)
  rw [round, show Nat.pow 2 bits = 2 ^ bits from rfl] at h
  generalize p.shrink (2 ^ bits) = q at h
  cases q with
  | nil => exact (Preorder.ne_of_gt h rfl).elim
  | cons c q =>
    have h : 0 < ((c - (p.size : Int) : Int) : K) + t * eval q t := h
    have regroup {c m s : K} (h : 0 < c - m + s) : 0 < c + s - m := by
      rwa [Ring.sub_eq_add_neg, Semiring.add_assoc, Semiring.add_comm s, ← Semiring.add_assoc, ← Ring.sub_eq_add_neg]
    rw [Ring.intCast_sub] at h; exact regroup h

end Poly

/-- `r` is at least `n/d`. -/
noncomputable def Ratio.reaches (r : Ratio) (n d : Int) : Bool := decide (0 < r.denom ∧ n * r.denom ≤ r.numer * d)

/-- `r` is more than `n/d`. -/
noncomputable def Ratio.exceeds (r : Ratio) (n d : Int) : Bool := decide (0 < r.denom ∧ n * r.denom < r.numer * d)

theorem Ratio.Below.scaled {r : Ratio} {x : K} (h : r.Below x) {d : Int} (hd : 0 < d) :
    ((r.numer * d : Int) : K) ≤ x * d * r.denom := by
  rw [Ring.intCast_mul, Semiring.mul_assoc, CommSemiring.mul_comm (d : K), ← Semiring.mul_assoc]
  exact OrderedRing.mul_le_mul_of_nonneg_right h (Std.le_of_lt (cast_pos hd))

theorem Ratio.Below.reaches {r : Ratio} {x : K} (h : r.Below x) {n d : Int} (hd : 0 < d) (c : r.reaches n d = true) :
    n ≤ x * d :=
  have c := decide_eq_true_iff.1 c
  (Field.IsOrdered.mul_le_mul_iff_of_pos_right (cast_pos c.1)).1
    (Ring.intCast_mul (α := K) n r.denom ▸ Std.le_trans (cast_le c.2) (h.scaled hd))

theorem Ratio.Below.exceeds {r : Ratio} {x : K} (h : r.Below x) {n d : Int} (hd : 0 < d) (c : r.exceeds n d = true) :
    n < x * d :=
  have c := decide_eq_true_iff.1 c
  (Field.IsOrdered.mul_lt_mul_iff_of_pos_right (cast_pos c.1)).1
    (Ring.intCast_mul (α := K) n r.denom ▸ Std.lt_of_lt_of_le (cast_lt c.2) (h.scaled hd))

/-- A proof that q(t) is positive on the part of [0, 1] that maps into an interval. -/
inductive Pieces
  | bernstein
  | outside
  /-- Cuts at t = u/v. -/
  | divide (u v : Nat) (left right : Pieces)
  | round (bits : Nat) (next : Pieces)

/-- Files exported by version 0.1 use this name. -/
noncomputable abbrev Pieces.cut := Pieces.divide

/-- The piece is x = (offset + width * t)/denom. Only `outside` makes the kernel compute those three. -/
noncomputable def Pieces.check (target : Interval) (pieces : Pieces) : Poly → (offset width denom : Int) → Bool :=
  pieces.rec (fun q _ _ _ => q.isPositiveOnUnit)
    (fun _ o w d => decide (0 < d ∧ 0 ≤ w) && (target.lo.exceeds (o + w) d || target.negHi.exceeds (-o) d))
    (fun u v _ _ left right q o w d => Poly.isPositive (.ofNat v) &&
      (left (q.affine 0 u v) (o * v) (w * u) (d * v) && right (q.affine u (v - u) v) (o * v + w * u) (w * (v - u)) (d * v)))
    fun bits _ next q => next (q.round bits)

theorem Pieces.sound {target : Interval} {x : K} (inside : target.Contains x) (pieces : Pieces) {q : Poly}
    {o w d : Int} {t : K} (h : pieces.check target q o w d = true) (lo : 0 ≤ t) (hi : t ≤ 1)
    (place : x * d = o + w * t) : 0 < q.eval t := by
  induction pieces generalizing q o w d t with
  | bernstein => exact Poly.isPositiveOnUnit_sound h lo hi
  | round bits _ next => exact Poly.pos_of_round (next h lo hi place) lo hi
  | outside =>
    have ⟨hd, hw⟩ := decide_eq_true_iff.1 (both h).1
    exfalso
    rcases either (both h).2 with c | c
    · have far := inside.1.exceeds hd c
      have near := OrderedRing.mul_le_mul_of_nonneg_left hi (cast_nonneg (K := K) hw)
      rw [Ring.intCast_add, place] at far
      rw [Semiring.mul_one] at near
      exact Std.not_le.2 far (OrderedAdd.add_le_add (Std.le_refl _) near)
    · have far := inside.2.exceeds hd c
      have near := OrderedRing.mul_nonneg (cast_nonneg (K := K) hw) lo
      have above := OrderedAdd.add_le_add (Std.le_refl (o : K)) near
      rw [Ring.intCast_neg, Ring.neg_mul, place] at far
      rw [Semiring.add_zero] at above
      exact Std.not_le.2 far (neg_le_neg above)
  | divide u v _ _ left right =>
    have hv : (0 : Int) < v := Poly.isPositive_sound (both h).1
    have hv' := Std.le_of_lt (cast_pos (K := K) hv)
    have part {a b : Int} (ha : a ≤ t * (v : Int)) (hb : t * (v : Int) ≤ (a + b : Int))
        (next : ∀ s : K, 0 ≤ s → s ≤ 1 → x * (d * v : Int) = (o * v + w * a : Int) + (w * b : Int) * s →
          0 < (q.affine a b v).eval s) : 0 < q.eval t := by
      obtain ⟨s, lo, hi, e⟩ := stretch ha (Ring.intCast_add (α := K) a b ▸ hb)
      refine Poly.pos_of_affine (next s lo hi ?_) hv e
      simp only [Ring.intCast_add, Ring.intCast_mul]
      rw [← Semiring.mul_assoc, place, Semiring.right_distrib, Semiring.mul_assoc, e, Semiring.left_distrib,
        Semiring.add_assoc, Semiring.mul_assoc]
    rcases Std.le_total (a := t * (v : Int)) (b := (u : Int)) with side | side
    · refine part (a := 0) (b := u) ?_ (by rwa [Int.zero_add]) fun s lo hi e => left (both (both h).2).1 lo hi ?_
      · rw [Ring.intCast_zero]; exact OrderedRing.mul_nonneg lo hv'
      · rwa [Int.mul_zero, Int.add_zero] at e
    · refine part (b := v - u) side ?_ fun s => right (both (both h).2).2
      have := OrderedRing.mul_le_mul_of_nonneg_right hi hv'
      rw [Int.add_comm, Int.sub_add_cancel]; rwa [Semiring.one_mul] at this

/-- A proof that a polynomial is positive on an interval. -/
inductive Cover
  | ray
  | mirror (next : Cover)
  | join (point : Ratio) (left right : Cover)
  | frame (offset width denom : Int) (pieces : Pieces)

noncomputable def Cover.check (cover : Cover) : Poly → Interval → Bool :=
  cover.rec (fun p i => Poly.isPositive i.lo.denom && (p.affine i.lo.numer 1 i.lo.denom).isPositiveOnRay)
    (fun _ next p i => next (p.affine 0 (-1) 1) ⟨i.negHi, i.lo⟩)
    (fun point _ _ left right p i => left p (i.upTo point) && right p (i.onFrom point))
    fun o w d pieces p i => Poly.isPositive d && (i.lo.reaches o d && i.negHi.reaches (-(o + w)) d) &&
      pieces.check i (p.affine o w d) o w d

theorem Cover.sound (cover : Cover) {p : Poly} {i : Interval} {x : K} (h : cover.check p i = true)
    (inside : i.Contains x) : 0 < p.eval x := by
  induction cover generalizing p i x with
  | ray =>
    refine Poly.pos_of_affine (Poly.isPositiveOnRay_sound (both h).2 (OrderedAdd.sub_nonneg_iff.2 inside.1))
      (Poly.isPositive_sound (both h).1) ?_
    rw [Ring.intCast_one, Semiring.one_mul, Semiring.add_comm, AddCommGroup.sub_add_cancel]
  | mirror _ next =>
    refine Poly.pos_of_affine (next (x := -x) h ⟨inside.2, (AddCommGroup.neg_neg x).symm ▸ inside.1⟩) Int.one_pos ?_
    rw [Ring.intCast_neg, Ring.intCast_one, Ring.intCast_zero, AddCommMonoid.zero_add, Ring.neg_mul, Semiring.one_mul,
      AddCommGroup.neg_neg, Semiring.mul_one]
  | join point _ _ left right => exact (inside.cut point).elim (left (both h).1) (right (both h).2)
  | frame o w d pieces =>
    have ⟨hd, ends⟩ := both (both h).1
    have hd := Poly.isPositive_sound hd
    have upper := inside.2.reaches hd (both ends).2
    rw [Ring.intCast_neg, Ring.neg_mul, OrderedAdd.neg_le_iff, AddCommGroup.neg_neg, Ring.intCast_add] at upper
    obtain ⟨t, lo, hi, place⟩ := stretch (inside.1.reaches hd (both ends).1) upper
    exact Poly.pos_of_affine (pieces.sound inside (both h).2 lo hi place) hd place

end Posicert
