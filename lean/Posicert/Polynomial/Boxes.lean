module
public import Posicert.Polynomial.Expansion
public import Posicert.Kernel.Packing
@[expose] public section

/-! Boxes: each part of a box fails some fact, by the signs of that fact's Bernstein coefficients there.

No coefficient is handled alone. For each part, Horner's rule gives one integer whose digits are the coefficients
times binomials, and one mask reads all their signs. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Sparse

/-- Σ |c|. -/
noncomputable def norm (p : Sparse) : Nat := p.rec (nat_lit 0) Int.natAbs fun _ _ => Nat.add

/-- Exact for a pruned polynomial. No proof depends on it. -/
noncomputable def degreeIn (p : Sparse) : Nat → Nat :=
  p.rec (fun _ => nat_lit 0) (fun _ _ => nat_lit 0) fun _ b inA inB i =>
    i.rec (b.isNil.rec (inB i).succ (nat_lit 0)) fun j _ => ((inA j).sub (inB i)).add (inB i)

/-- The degree in x₀ is at most the given one, and each coefficient passes the test. -/
noncomputable def fitsLine (test : Sparse → Bool) (p : Sparse) : Nat → Bool :=
  p.rec (fun _ => true) (fun _ _ => true) fun a b _ later d => (test a).rec false (d.rec b.isNil fun d _ => later d)

end Sparse

namespace Range

/-- The most that one more degree multiplies a packed coefficient by. -/
noncomputable def growth (r : Range) : Nat := max (r.lo.natAbs + r.hi.natAbs) (r.denom + r.denom)

/-- The same polynomial, in a degree higher by `d`. -/
noncomputable def elevate (r : Range) (k d : Nat) (V : Int) : Int :=
  (Quick.isZero V).rec (d.rec V fun _ => blend (.ofNat r.denom) (.ofNat r.denom) k) V

/-- Horner's rule in x₀ in the given degree, where `inner` packs a coefficient into `k` bits. -/
noncomputable def packLine (r : Range) (k : Nat) (inner : Sparse → Int) (p : Sparse) : Nat → Int :=
  p.rec (fun _ => .ofNat (nat_lit 0)) (fun c d => Quick.mul c (r.elevate k d (inner .one))) fun a b _ later d =>
    b.isNil.rec (Quick.add (r.elevate k d (inner a)) (blend r.lo r.hi k (later d.pred))) (r.elevate k d (inner a))

variable {r : Range} {bits n : Nat} {ws : List K} {u v y D : K} {V : Int} {x : Nat → K}

theorem packs_elevate (sum : u + v = 1) (h : Packs (2 ^ bits) n ws V y) (d : Nat) :
    Packs (2 ^ bits) (r.growth ^ d * n) (basis ws u v d) (r.elevate (bits * ws.length) d V) (((r.denom : Int) : K) ^ d * y) := by
  have plain : Packs (2 ^ bits) (r.growth ^ d * n) (basis ws u v d)
      (d.rec V fun _ => blend (.ofNat r.denom) (.ofNat r.denom) (bits * ws.length)) (((r.denom : Int) : K) ^ d * y) := by
    induction d with
    | zero => exact h.of (Nat.le_of_eq (Nat.one_mul n).symm) rfl (by rw [Semiring.pow_zero, Semiring.one_mul])
    | succ d ih =>
      refine (ih.blended (a := r.denom) (b := r.denom) (N := r.growth) (Nat.le_max_right ..)).of ?_ rfl ?_
      · rw [Nat.pow_succ', Nat.mul_assoc] <;> exact Nat.le_refl _
      · rw [← Semiring.left_distrib, Semiring.add_comm, sum, Semiring.mul_one, Semiring.pow_succ, Semiring.mul_assoc,
          CommSemiring.mul_left_comm]
  unfold elevate
  cases zero : Quick.isZero V
  · exact plain
  · refine plain.of (Nat.le_refl _) ?_ rfl
    cases Quick.eq_zero zero; clear plain
    induction d with
    | zero => rfl
    | succ d ih =>
      refine (congrArg (blend _ _ _) ih).trans ?_
      simp only [blend, Quick.add_eq, Quick.mul_eq, Quick.shiftLeft_eq, Int.mul_zero, Int.zero_mul, Int.add_zero]

theorem packs_line {inner : Sparse → Int} {test : Sparse → Bool} (sum : u + v = 1)
    (place : x 0 * (r.denom : Int) = r.lo * v + r.hi * u) (unit : test .one = true)
    (each : ∀ a, test a = true → Packs (2 ^ bits) (a.norm * n) ws (inner a) (D * a.eval fun k => x (k + 1)))
    (p : Sparse) (d : Nat) (fits : p.fitsLine test d = true) :
    Packs (2 ^ bits) (p.norm * (r.growth ^ d * n)) (basis ws u v d) (r.packLine (bits * ws.length) inner p d)
      (((r.denom : Int) : K) ^ d * D * p.eval x) := by
  induction p generalizing d with
  | nil => exact (Packs.zero _).of (Nat.le_refl _) rfl (Semiring.mul_zero _).symm
  | const c =>
    refine ((packs_elevate (r := r) sum (each .one unit) d).scale c).of ?_ (Quick.mul_eq ..).symm ?_
    · rw [show Sparse.one.norm = 1 from rfl, Nat.one_mul] <;> exact Nat.le_refl _
    · rw [Sparse.eval_one, Semiring.mul_one]; exact CommSemiring.mul_comm ..
  | node a b _ later =>
    have ⟨passes, fits⟩ : test a = true ∧ (d.rec b.isNil fun d _ => b.fitsLine test d : Bool) = true := by
      revert fits; dsimp only [Sparse.fitsLine]; cases test a; exact nofun; exact fun h => ⟨rfl, h⟩
    have head := packs_elevate (r := r) sum (each a passes) d
    rw [Nat.mul_left_comm, ← Semiring.mul_assoc (_ ^ d : K)] at head
    show Packs _ ((a.norm + b.norm) * _) _ (b.isNil.rec (Quick.add _ (blend _ _ _ (r.packLine _ inner b d.pred))) _) _
    cases empty : b.isNil
    · obtain _ | d := d
      · cases empty.symm.trans fits
      refine (head.add ((later d fits).blended (a := r.lo) (b := r.hi) (N := r.growth) (Nat.le_max_left ..))).of ?_
        (Quick.add_eq ..).symm ?_
      · rw [Nat.add_mul, Nat.mul_left_comm r.growth, Nat.pow_succ', Nat.mul_assoc r.growth] <;> exact Nat.le_refl _
      · rw [← place, Sparse.eval_node, Semiring.pow_succ]
        generalize ((r.denom : Int) : K) ^ d = power
        clear head later each fits place sum; grind
    · cases Sparse.eq_nil empty
      exact head.of (Nat.le_refl _) rfl (by rw [Sparse.eval_later])

theorem Contains.weights (h : r.Contains y) : ∃ u v : K, 0 ≤ u ∧ 0 ≤ v ∧ u + v = 1 ∧ y * (r.denom : Int) = r.lo * v + r.hi * u := by
  obtain ⟨t, lo, hi, place⟩ := stretch (w := (r.hi : K) - r.lo) h.lo (by rw [Semiring.add_comm, AddCommGroup.sub_add_cancel]; exact h.hi)
  refine ⟨t, 1 - t, lo, OrderedAdd.sub_nonneg_iff.2 hi, by rw [Semiring.add_comm, AddCommGroup.sub_add_cancel], place.trans ?_⟩
  clear place lo hi h; grind

noncomputable def lower (r : Range) : Range := r.rec fun lo hi d => ⟨Quick.add lo lo, Quick.add lo hi, d.add d⟩

noncomputable def upper (r : Range) : Range := r.rec fun lo hi d => ⟨Quick.add lo hi, Quick.add hi hi, d.add d⟩

theorem Contains.halves (h : r.Contains y) : r.lower.Contains y ∨ r.upper.Contains y := by
  have double : y * ((r.denom + r.denom : Nat) : Int) = y * (r.denom : Int) + y * (r.denom : Int) := by
    rw [Int.natCast_add, Ring.intCast_add, Semiring.left_distrib]
  have pos := Nat.add_pos_left h.denom r.denom
  have ⟨lo, hi⟩ := And.intro (OrderedAdd.add_le_add h.lo h.lo) (OrderedAdd.add_le_add h.hi h.hi)
  rw [← double, ← Quick.cast_add] at lo hi
  exact (Std.le_total (a := y * ((r.denom + r.denom : Nat) : Int)) (b := Quick.add r.lo r.hi)).imp (⟨pos, lo, ·⟩) (⟨pos, ·, hi⟩)

end Range

/-- The range of each variable. -/
abbrev Box := List Range

namespace Box

noncomputable def Contains (box : Box) : (Nat → K) → Prop :=
  List.rec (fun _ => True) (fun r _ later x => r.Contains (x 0) ∧ later fun k => x (k + 1)) box

/-- The ranges of `count` variables from the given one on. -/
noncomputable def of (facts : Context) (count : Nat) : Nat → Option Box :=
  count.rec (fun _ => some []) fun _ later i => (Range.of facts i).bind fun r => (later i.succ).bind fun rest => some (r :: rest)

theorem contains_of {F : Functions K} {x : Nat → K} {facts : Context} (all : AllHold F x facts) {count i : Nat} {box : Box}
    (h : of facts count i = some box) : box.Contains fun k => x (i + k) := by
  induction count generalizing i box with
  | zero => cases h; trivial
  | succ _ ih =>
    obtain ⟨_, first, h⟩ := bound h
    obtain ⟨_, rest, ⟨⟩⟩ := bound h
    exact ⟨all.range first, by have := ih rest; simp only [Nat.succ_add] at this; exact this⟩

noncomputable def change (f : Range → Range) (box : Box) : Nat → Box :=
  List.rec (fun _ => []) (fun r rest later i => i.rec (f r :: rest) fun j _ => r :: later j) box

theorem Contains.halves {box : Box} {x : Nat → K} (h : box.Contains x) (i : Nat) :
    (box.change .lower i).Contains x ∨ (box.change .upper i).Contains x := by
  induction box generalizing x i with
  | nil => exact .inl h
  | cons _ _ ih =>
    cases i with
    | zero => exact h.1.halves.imp (⟨·, h.2⟩) (⟨·, h.2⟩)
    | succ j => exact (ih h.2 j).imp (⟨h.1, ·⟩) (⟨h.1, ·⟩)

/- In what follows, `degree` gives the degree of each variable, and the box starts at variable `i`. -/
variable (degree : Nat → Nat)

/-- The number of coefficients. -/
noncomputable def count (box : Box) : Nat → Nat :=
  List.rec (fun _ => nat_lit 1) (fun _ _ later i => (degree i).succ.mul (later i.succ)) box

noncomputable def growth (box : Box) : Nat → Nat :=
  List.rec (fun _ => nat_lit 1) (fun r _ later i => (r.growth.pow (degree i)).mul (later i.succ)) box

noncomputable def fits (box : Box) : Nat → Sparse → Bool :=
  List.rec (fun _ p => p.rec true (fun _ => true) fun _ _ _ _ => false) (fun _ _ later i p => p.fitsLine (later i.succ) (degree i)) box

noncomputable def pack (bits : Nat) (box : Box) : Nat → Sparse → Int :=
  List.rec (fun _ p => p.rec (.ofNat (nat_lit 0)) (fun c => c) fun _ _ _ _ => 0)
    (fun r rest later i p => r.packLine (bits.mul (count degree rest i.succ)) (later i.succ) p (degree i)) box

theorem fits_one (box : Box) (i : Nat) : box.fits degree i .one = true := by cases box <;> rfl

theorem Contains.packs {box : Box} {x : Nat → K} (h : box.Contains x) (bits i : Nat) :
    ∃ (ws : List K) (D : K), ws.length = box.count degree i ∧ (∀ w ∈ ws, 0 ≤ w) ∧ 0 < D ∧ ∀ p, box.fits degree i p = true →
      Packs (2 ^ bits) (p.norm * box.growth degree i) ws (box.pack degree bits i p) (D * p.eval x) := by
  induction box generalizing x i with
  | nil =>
    refine ⟨[1], 1, rfl, List.forall_mem_singleton.2 (Std.le_of_lt OrderedRing.zero_lt_one), OrderedRing.zero_lt_one, fun p fits => ?_⟩
    obtain _ | c | _ := p
    · exact (Packs.zero _).of (Nat.le_refl _) rfl (Semiring.mul_zero _).symm
    · refine (Packs.cons c 1 (Nat.le_refl _) .nil).of (Nat.le_of_eq (Nat.mul_one _).symm) ?_ ?_
      · rw [Int.mul_zero, Int.add_zero]; rfl
      · rw [Semiring.add_zero]; exact CommSemiring.mul_comm ..
    · cases fits
  | cons r rest ih =>
    obtain ⟨ws, D, length, weights, pos, each⟩ := ih h.2 i.succ
    obtain ⟨u, v, hu, hv, sum, place⟩ := h.1.weights
    refine ⟨basis ws u v (degree i), _, by rw [basis_length, length]; rfl, basis_nonneg weights hu hv _,
      OrderedRing.mul_pos (pow_pos (cast_nat_pos h.1.denom) (degree i)) pos, fun p fits => ?_⟩
    have := Range.packs_line sum place (fits_one degree rest _) each p _ fits
    rwa [length] at this

/-- No coefficient of a·p − b is negative. -/
noncomputable def reaches (box : Box) (p : Sparse) (a b : Int) : Bool :=
  let n := a.natAbs * (p.norm * box.growth p.degreeIn 0) + (-b).natAbs * (1 * box.growth p.degreeIn 0)
  let k := Quick.bits n
  let packed := box.pack p.degreeIn k.succ 0
  Nat.ble n.succ (2 ^ k) && (box.fits p.degreeIn 0 p && hasLowDigits k (box.count p.degreeIn 0) (a * packed p + -b * packed .one))

theorem Contains.reaches {box : Box} {x : Nat → K} (h : box.Contains x) {p : Sparse} {a b : Int}
    (c : box.reaches p a b = true) : b ≤ a * p.eval x := by
  have ⟨small, c⟩ := both c
  revert small c; generalize Quick.bits _ = k; intro small c
  obtain ⟨ws, D, length, weights, pos, each⟩ := h.packs p.degreeIn (k + 1) 0
  have sign := (((each p (both c).1).scale a).add ((each .one (fits_one ..)).scale (-b))).nonneg
    (Nat.le_of_ble_eq_true small) weights (length ▸ (both c).2)
  rw [Sparse.eval_one, Ring.intCast_neg] at sign
  refine (Field.IsOrdered.mul_le_mul_iff_of_pos_right pos).1 ?_
  generalize p.eval x = y at sign
  clear each small c weights length pos h; grind

/-- The coefficients leave p none of the signs `allowed`. They are integers, so one that is positive
outweighs its binomial once it is multiplied by `growth`. -/
noncomputable def excludes (box : Box) (p : Sparse) (allowed : SignSet) : Bool :=
  let a : Int := (box.growth p.degreeIn 0).succ
  let has (s : SignSet) := s.settles allowed false
  allowed.zero.rec
    (has .nonPositive && box.reaches p (-1) 0 || has .nonNegative && box.reaches p 1 0 ||
      has (.of .zero) && (box.reaches p (-1) 0 && box.reaches p 1 0))
    (has (.of .negative) && box.reaches p (-a) 1 || has (.of .positive) && box.reaches p a 1)

theorem Contains.excludes {box : Box} {x : Nat → K} (h : box.Contains x) {p : Sparse} {allowed : SignSet}
    (c : box.excludes p allowed = true) : ¬allowed.Has (p.eval x) := by
  have above (c : box.reaches p 1 0 = true) : 0 ≤ p.eval x := by
    have := h.reaches c; rwa [Ring.intCast_zero, Ring.intCast_one, Semiring.one_mul] at this
  have below (c : box.reaches p (-1) 0 = true) : p.eval x ≤ 0 := by
    have := h.reaches c
    rwa [Ring.intCast_zero, Ring.intCast_neg, Ring.intCast_one, Ring.neg_mul, Semiring.one_mul, OrderedAdd.neg_nonneg_iff] at this
  have strictly {a : Int} (c : box.reaches p a 1 = true) : 0 < p.eval x * a :=
    CommSemiring.mul_comm (a : K) _ ▸ Std.lt_of_lt_of_le (cast_pos Int.one_pos) (h.reaches c)
  have pos := cast_nat_pos (K := K) (Nat.succ_pos (box.growth p.degreeIn 0))
  revert c; unfold Box.excludes
  cases allowed.zero <;> intro c <;> rcases either c with c | c
  · rcases either c with c | c <;> refine (SignSet.Has.settles ?_ _).2 (both c).1
    · exact (lt_or_eq (below (both c).2)).elim .negative (SignSet.has_zero · rfl)
    · exact (lt_or_eq (above (both c).2)).elim .positive fun zero => SignSet.has_zero zero.symm rfl
  · exact ((SignSet.has_zero (Std.le_antisymm (below (both (both c).2).1) (above (both (both c).2).2)) rfl).settles _).2 (both c).1
  · have sign := strictly (both c).2
    rw [Ring.intCast_neg, Ring.mul_neg, ← Ring.neg_mul] at sign
    exact ((SignSet.has_negative (OrderedAdd.neg_pos_iff.1 (pos_of_mul_pos sign pos)) rfl).settles _).2 (both c).1
  · exact ((SignSet.has_positive (pos_of_mul_pos (strictly (both c).2) pos) rfl).settles _).2 (both c).1

end Box

inductive BoxTree
  | bisect (index : Nat) (lower upper : BoxTree)
  | refute (fact : Nat)

/-- The test of each part, before those that are given. -/
noncomputable def BoxTree.checks (facts : Context) (tree : BoxTree) : Box → List Bool → List Bool :=
  tree.rec (fun i _ _ lower upper box rest => lower (box.change .lower i) (upper (box.change .upper i) rest)) fun i box rest =>
    let s : Signed Staged := gap facts i
    (Nat.ble 1 s.value.scale && box.excludes s.value.poly.toTree.prune s.signs) :: rest

theorem BoxTree.sound {F : Functions K} {x : Nat → K} {facts : Context} (all : AllHold F x facts) (tree : BoxTree) {box : Box}
    {rest : List Bool} (h : (tree.checks facts box rest).all id = true) : rest.all id = true ∧ ¬box.Contains x := by
  induction tree generalizing box rest with
  | bisect i _ _ lower upper =>
    exact ⟨(upper (lower h).1).1, fun inside => (inside.halves i).elim (lower h).2 (upper (lower h).1).2⟩
  | refute i =>
    obtain ⟨_, value, signs⟩ := all.holds_gap (P := Staged) i
    have ⟨scale, excludes⟩ := both (both h).1
    exact ⟨(both h).2, (·.excludes excludes (by rw [Sparse.eval_prune]; exact value.has (Nat.le_of_ble_eq_true scale) signs))⟩

noncomputable def BoxTree.pieces (count : Nat) (tree : BoxTree) (facts : Context) : List Bool :=
  (Box.of facts count 0).casesOn [false] (tree.checks facts · [])

noncomputable def Rule.boxes {T : Theory.{u}} (count : Nat) (tree : BoxTree) : Rule T where
  premises facts := provided ((tree.pieces count facts).all id) (some [])
  sound _ _ facts _ all h := by
    have h := (of_provided h).1
    dsimp only [BoxTree.pieces] at h
    cases found : Box.of facts count 0 <;> rw [found] at h
    · cases h
    have inside := Box.contains_of all found
    simp only [Nat.zero_add] at inside
    exact ((tree.sound all h).2 inside).elim
  pieces := some ⟨tree.pieces count, fun _ h => by rw [h]; rfl⟩

end Posicert
