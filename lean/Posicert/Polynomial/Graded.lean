module
public import Posicert.Kernel.Terms
@[expose] public section

/-! Short polynomials on the cube [−1, 1]ⁿ. Each is a pair of numbers with a digit for each place of a monomial, as in
`Digits`, so an operation takes the kernel the same few steps however many terms there are. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

open Digits (spread above below pack)

/-- a·c + b·d. With the positive and the negative parts of two numbers, it gives one part of their product. -/
noncomputable def dot (a b c d : Nat) : Nat := (a.mul c).add (b.mul d)

theorem dot_sub (a b c d : Nat) : ((a : Int) - b) * (c - d) = (dot a b c d : Int) - dot a b d c := by
  simp only [dot, Nat.add_eq, Nat.mul_eq, Int.natCast_add, Int.natCast_mul, Int.sub_mul, Int.mul_sub]; omega

namespace Basis
variable (b : Basis)

noncomputable def length : Nat := Digits.count b.width (b.upTo b.order)

noncomputable def ones : Nat := Digits.ones b.width b.length

noncomputable def digit : Nat := Digits.mask b.width.succ

noncomputable def norm (plus minus : Nat) : Nat := (plus.add minus).mod b.digit

/-- Goes on with the positive and the negative coefficients of `plus − minus`. -/
noncomputable def split {α : Type} (plus minus : Nat) (next : Nat → Nat → α) : α :=
  let up := Digits.positiveOf b.width b.ones plus minus
  next up ((up.add minus).sub plus)

noncomputable def cut (k n : Nat) : Nat := Digits.quotient b.width b.ones k n

/-- The number of terms. -/
noncomputable def terms (plus minus : Nat) : Nat := (b.cut b.width ((plus.add minus).add ((Digits.mask b.width).mul b.ones))).mod b.digit

structure Product where
  (plus minus dropped : Nat)

/-- The terms of a product up to the order, and a bound for the others. Those of the first factor up to `degree` go with those of the
second up to `room`. -/
noncomputable def product (plus' minus' room : Nat) : (degree plus minus : Nat) → Product :=
  room.rec (fun _ plus minus => ⟨nat_lit 0, nat_lit 0, (b.norm plus minus).mul (b.norm plus' minus')⟩) fun less next degree plus minus =>
    let p := plus.land (b.upTo degree); let m := minus.land (b.upTo degree)
    let p' := plus'.land (b.upTo less.succ); let m' := minus'.land (b.upTo less.succ)
    (next degree.succ (plus.sub p) (minus.sub m)).rec fun up down dropped =>
      ⟨(dot p m p' m').add up, (dot p m m' p').add down, ((b.norm p m).mul ((b.norm plus' minus').sub (b.norm p' m'))).add dropped⟩

/-- The constant term outweighs the others. -/
noncomputable def isDominant (plus minus : Nat) : Bool := Nat.ble (b.norm plus minus) (Nat.mul (nat_lit 2) (plus.land b.digit))

/-- Marks the multiples of xᵏ, for the variable x at the place `g`. -/
noncomputable def multiples (g k : Nat) : Nat := (b.upTo (b.order.sub k)).shiftLeft (b.width.succ.mul (k.mul g))

/-- Takes the multiples of xᵏ out of a polynomial, and goes on with their quotient and the rest. -/
noncomputable def divided (g k plus minus : Nat) (next : Nat → Nat → Nat → Nat → Bool) : Bool :=
  let p := plus.land (b.multiples g k); let m := minus.land (b.multiples g k)
  next (p.shiftRight (b.width.succ.mul (k.mul g))) (m.shiftRight (b.width.succ.mul (k.mul g))) (plus.sub p) (minus.sub m)

/-- For x²·q + x·c + r. The point (x, x²) lies in the triangle with the corners (1, 1), (−1, 1) and (0, −1). -/
noncomputable def corners (holds : Nat → Nat → Bool) (g plus minus : Nat) : Bool :=
  b.divided g (nat_lit 2) plus minus fun q q' plus minus => b.divided g (nat_lit 1) plus minus fun c c' r r' =>
    (b.split ((r.add q).add c') ((r'.add q').add c) holds).rec false <| (b.split ((r.add q).add c) ((r'.add q').add c') holds).rec false <|
      (Nat.beq (q.add q') (nat_lit 0)).rec (b.split (r.add q') (r'.add q) holds) true

/-- Eliminates the variables at these places in turn. The order must be at least 2. -/
noncomputable def isNotNegative (places : List Nat) : Nat → Nat → Bool :=
  places.rec b.isDominant fun g _ later => b.order.rec later fun _ again plus minus =>
    (b.isDominant plus minus).rec ((Nat.beq (minus.land b.digit) (nat_lit 0)).rec false <|
      (Nat.beq ((plus.add minus).land (b.multiples g (nat_lit 1))) (nat_lit 0)).rec (b.corners again g plus minus) (later plus minus)) true

end Basis

namespace Cube
variable {b : Basis} (e : Cube K b)

/-- `V` is a polynomial at the base, whose digits may have any sign. -/
abbrev Packs (V : Int) (n : Nat) (y : K) : Prop := Terms (2 ^ (b.width + 1)) e.value (· < b.length) V n y

def Holds (plus minus : Nat) (y : K) : Prop :=
  ∃ p : Poly, p.length = b.length ∧ p.norm < 2 ^ b.width ∧ plus = spread b.width above p ∧ minus = spread b.width below p ∧ weigh p e.value = y

variable {e} {plus minus plus' minus' n : Nat} {y z : K}

theorem placed {d j : Nat} (h : e.UpTo d j) (le : d ≤ b.order) : j < b.length := (e.marks _).lt_count (e.mono h le)

theorem norm_eq {p : Poly} (small : p.norm < 2 ^ b.width) : b.norm (spread b.width above p) (spread b.width below p) = p.norm := Digits.norm_eq small

theorem Packs.split (h : e.Packs (plus - minus) n y) (small : n < 2 ^ b.width) :
    ∃ up down, e.Holds up down y ∧ ∀ {α : Type} (next : Nat → Nat → α), b.split plus minus next = next up down := by
  obtain ⟨p, length, norm, packed, value⟩ := h.to_list
  have small := Nat.lt_of_le_of_lt norm small
  refine ⟨_, _, ⟨p, length, small, rfl, rfl, value⟩, fun next => ?_⟩
  rw [Basis.split, Basis.ones, ← length, Digits.positiveOf_eq small packed]
  exact congrArg _ (by rw [pack] at packed; simp only [Nat.add_eq, Nat.sub_eq]; omega)

theorem packs_term (n : Nat) {d j : Nat} (h : e.UpTo d j) (le : d ≤ b.order) : e.Packs (n.shiftLeft (b.width.succ.mul j)) n (nat n * e.value j) :=
  (Terms.cons (n : Int) j (placed h le) (.nil 0)).of (Nat.le_refl _)
    (by rw [Int.add_zero, ← Int.natCast_mul, ← Nat.pow_mul, ← Nat.shiftLeft_eq]; rfl) (Semiring.add_zero _)

theorem packs_constant (c : Int) : e.Packs c c.natAbs c :=
  (Terms.cons c 0 (placed (e.one.2 0) (Nat.zero_le _)) (.nil 0)).of (Nat.le_refl _) (by rw [Nat.pow_zero]; omega) (by rw [e.one.1, Semiring.mul_one, Semiring.add_zero])

namespace Holds

theorem zero : e.Holds 0 0 0 := by
  obtain ⟨p, length, small, -, value⟩ := Terms.to_list (w := b.width) (N := b.length) (W := e.value) (.nil 0)
  have empty {f : Int → Nat} (zero : f 0 = 0) : 0 = spread b.width f p :=
    (Nat.zero_mul _).symm.trans ((Digits.spread_mul (f := f) 0).trans (Digits.spread_congr fun c member => by
      rw [show c = 0 by have := Digits.size_le member; omega, zero]))
  exact ⟨p, length, Nat.lt_of_le_of_lt small (Nat.two_pow_pos _), empty rfl, empty rfl, value⟩

theorem packs (h : e.Holds plus minus y) : e.Packs (plus - minus) (b.norm plus minus) y := by
  obtain ⟨p, length, small, rfl, rfl, rfl⟩ := h
  rw [norm_eq small, Packs, ← length]; exact .of_list p

theorem within (h : e.Holds plus minus y) : Within y (nat (b.norm plus minus)) := h.packs.within e.within

theorem small (h : e.Holds plus minus y) : b.norm plus minus < 2 ^ b.width := by
  obtain ⟨p, _, small, rfl, rfl, _⟩ := h; rwa [norm_eq small]

/-- Changes each coefficient into one that is no larger, and bounds the change of the value. -/
theorem each (h : e.Holds plus minus y) (f : Int → Int) (loss : Int → Nat) (r s : K) (smaller : ∀ c, (f c).natAbs ≤ c.natAbs)
    (near : ∀ c : Int, Within (c - r * f c) (s * nat (loss c))) : ∃ p : Poly, p.length = b.length ∧ p.norm < 2 ^ b.width ∧
      plus = spread b.width above p ∧ minus = spread b.width below p ∧ ∃ z, Within (y - r * z) (s * nat (Poly.norm (p.map fun c => (loss c : Int)))) ∧
      e.Holds (spread b.width (fun c => above (f c)) p) (spread b.width (fun c => below (f c)) p) z := by
  obtain ⟨p, length, small, up, down, rfl⟩ := h
  have both (W : Nat → K) (unit : ∀ j, Within (W j) 1) : Poly.norm (p.map f) ≤ p.norm ∧
      Within (weigh p W - r * weigh (p.map f) W) (s * nat (Poly.norm (p.map fun c => (loss c : Int)))) := by
    clear length small up down
    induction p generalizing W with
    | nil => exact ⟨Nat.le_refl _, by show Within (0 - r * 0) (s * nat 0); rw [nat_zero]; clear near unit; grind only⟩
    | cons c p ih =>
      have ih := ih _ fun j => unit (j + 1)
      simp only [List.map_cons, Poly.norm_cons, weigh_cons, nat_add, Int.natAbs_natCast]
      refine ⟨Nat.add_le_add (smaller c) ih.1, (((near c).mul (unit 0)).add ih.2).of ?_ ?_⟩ <;> clear ih near unit smaller <;> grind only
  exact ⟨p, length, small, up, down, _, (both _ e.within).2, p.map f, (List.length_map _).trans length,
    Nat.lt_of_le_of_lt (both _ e.within).1 small, (Digits.spread_map _).symm, (Digits.spread_map _).symm, rfl⟩

theorem neg (h : e.Holds plus minus y) : e.Holds minus plus (-y) := by
  obtain ⟨p, _, _, rfl, rfl, z, near, h⟩ := h.each (-·) (fun _ => 0) (-1) 0 (fun _ => by omega) fun _ => by rw [Ring.intCast_neg]; clear h; grind only
  have flipped (c : Int) : above (-c) = below c ∧ below (-c) = above c := by simp only [Digits.above_eq, Digits.below_eq, Int.neg_neg, and_self]
  simp only [flipped] at h
  exact (show z = -y by clear h; grind only) ▸ h

theorem cut (h : e.Holds plus minus y) (k : Nat) :
    ∃ z, e.Holds (b.cut k plus) (b.cut k minus) z ∧ Within (y - two k * z) (two k * nat (b.terms plus minus)) := by
  obtain ⟨p, length, small, rfl, rfl, z, near, h⟩ := h.each (Digits.cut k) (fun c => min c.natAbs 1) (two k) (two k) (fun c => (Digits.cut_spec k c).2.2.1) fun c => by
    have ⟨_, _, size, error⟩ := Digits.cut_spec k c
    rw [← nat_two_pow, ← nat_mul, nat, ← Ring.intCast_mul, ← Ring.intCast_sub]
    refine .cast ?_
    by_cases zero : c = 0
    · rw [show Digits.cut k c = 0 by omega]; omega
    · rwa [show min c.natAbs 1 = 1 by omega, Nat.mul_one]
  have double : 2 ^ (b.width + 1) = 2 * 2 ^ b.width := Nat.pow_succ'
  have size (c : Int) (member : c ∈ p) := Nat.lt_of_le_of_lt (Digits.size_le member) small
  simp only [(Digits.cut_spec k _).1, (Digits.cut_spec k _).2.1] at h
  refine ⟨z, ?_, near.of rfl (congrArg (_ * nat ·) ?_)⟩
  · rwa [Basis.cut, Basis.cut, Basis.ones, ← length, Digits.quotient_eq fun _ member => (Digits.digits_lt small member).1,
      Digits.quotient_eq fun _ member => (Digits.digits_lt small member).2]
  have fewer : Poly.norm (p.map fun c => (min c.natAbs 1 : Nat)) ≤ p.norm :=
    List.rec (motive := fun p : Poly => Poly.norm (p.map fun c => (min c.natAbs 1 : Nat)) ≤ Poly.norm p) (Nat.le_refl _)
      (fun _ _ _ => by simp only [List.map_cons, Poly.norm_cons]; omega) p
  rw [← norm_eq (Nat.lt_of_le_of_lt fewer small), Basis.norm, Basis.terms, Basis.cut, Basis.ones, ← length]
  refine congrArg (Nat.mod · _) ?_
  conv => rhs; arg 4; rw [Digits.ones_eq]
  simp only [Nat.add_eq, Nat.mul_eq, Digits.spread_mul, Digits.spread_add, Digits.spread_map, Digits.mask_eq, Digits.above_eq, Digits.below_eq]
  rw [Digits.quotient_eq fun c member => by have := size c member; omega]
  refine Digits.spread_congr fun c member => Eq.symm (Nat.div_eq_of_lt_le ?_ ?_) <;> have := size c member <;>
    obtain one | one : (↑(min c.natAbs 1) : Int).toNat + (-(min c.natAbs 1 : Nat) : Int).toNat = 0 ∧ c = 0 ∨
      (↑(min c.natAbs 1) : Int).toNat + (-(min c.natAbs 1 : Nat) : Int).toNat = 1 ∧ c ≠ 0 := (by omega) <;> rw [one.1] <;> omega

theorem masked {M : Nat} {S : Nat → Prop} (h : e.Holds plus minus y) (marks : Marks b.width M S) : ∃ u v, y = u + v ∧
    Terms (2 ^ (b.width + 1)) e.value S (plus.land M - minus.land M) (b.norm (plus.land M) (minus.land M)) u ∧
    e.Holds (plus.sub (plus.land M)) (minus.sub (minus.land M)) v ∧
    b.norm (plus.land M) (minus.land M) + b.norm (plus.sub (plus.land M)) (minus.sub (minus.land M)) = b.norm plus minus := by
  obtain ⟨p, length, small, rfl, rfl, rfl⟩ := h
  obtain ⟨q, r, -, same, norms, value, terms, digits⟩ := Terms.masked (W := e.value) marks p
  have up := digits above rfl fun _ member => (Digits.digits_lt small member).1
  have down := digits below rfl fun _ member => (Digits.digits_lt small member).2
  simp only [Nat.land_eq, Nat.sub_eq, up.1, down.1, Nat.sub_eq_of_eq_add' up.2, Nat.sub_eq_of_eq_add' down.2]
  rw [norm_eq small, norm_eq (p := q) (by omega), norm_eq (p := r) (by omega)]
  exact ⟨_, _, value, terms, ⟨r, same.trans length, by omega, rfl, rfl, rfl⟩, norms⟩

theorem product (first : e.Holds plus minus y) (second : e.Holds plus' minus' z) {room degree : Nat} (le : room = 0 ∨ degree + room ≤ b.order) :
    let found := b.product plus' minus' room degree plus minus
    ∃ v, e.Packs (found.plus - found.minus) (b.norm plus minus * b.norm plus' minus') v ∧ Within (y * z - v) (nat found.dropped) := by
  induction room generalizing degree plus minus y with
  | zero => exact ⟨0, .nil _, (first.within.mul second.within).of (by clear first second; grind only) (nat_mul ..).symm⟩
  | succ less ih =>
    obtain ⟨u, _, rfl, low, rest, norms⟩ := first.masked (e.marks degree)
    obtain ⟨u', _, rfl, low', rest', norms'⟩ := second.masked (e.marks less.succ)
    obtain ⟨v, packs, near⟩ := ih (degree := degree.succ) rest (by omega)
    have kept := low.mul (U := (· < b.length)) low' fun _ i _ j => (e.product i j).imp (placed · (by omega)) (· (by omega))
    refine ⟨_, (kept.add packs).of ?_ ?_ rfl, (((low.within e.within).mul rest'.within).add near).of ?_ ?_⟩
    · rw [← norms, Nat.add_mul]; exact Nat.add_le_add_right (Nat.mul_le_mul_left _ (Nat.le.intro norms')) _
    · show _ = ((dot _ _ _ _ + (b.product ..).plus : Nat) : Int) - (dot _ _ _ _ + (b.product ..).minus : Nat)
      rw [dot_sub]; omega
    · clear ih kept packs near low low' rest rest' first second norms norms'; grind only
    · rw [← nat_mul, ← nat_add, Nat.eq_sub_of_add_eq' norms']; rfl

theorem nonneg_of_dominant (h : e.Holds plus minus y) (test : b.isDominant plus minus = true) : 0 ≤ y := by
  obtain ⟨p, -, small, rfl, rfl, rfl⟩ := h
  have test : _ ≤ 2 * (_ &&& Digits.mask (b.width + 1)) := Nat.le_of_ble_eq_true test
  obtain _ | ⟨c, p⟩ := p
  · exact Std.le_refl _
  rw [norm_eq small, Digits.mask_eq, Nat.and_two_pow_sub_one_eq_mod, Digits.spread_mod (Digits.digits_lt small List.mem_cons_self).1,
    Poly.norm_cons, Digits.above_eq] at test
  have rest := (Terms.of_list (w := 0) p).within fun j => e.within (j + 1)
  have : nat (Poly.norm p) ≤ (c : K) := cast_le (by omega)
  rw [weigh_cons, e.one.1]; clear test small; grind only

theorem divided {g k : Nat} {x : K} {next : Nat → Nat → Nat → Nat → Bool} (h : e.Holds plus minus y) (test : b.divided g k plus minus next = true)
    (le : k ≤ b.order) (place : e.UpTo k (k * g)) (value : e.value (k * g) = x) : ∃ q q' r r' n u v, next q q' r r' = true ∧ y = x * u + v ∧
      e.Packs ((q : Nat) - (q' : Nat)) n u ∧ e.Holds r r' v ∧ n + b.norm r r' = b.norm plus minus := by
  obtain ⟨_, v, rfl, terms, rest, norms⟩ := h.masked ((e.marks (b.order - k)).shift (k * g))
  obtain ⟨V, u, packed, rfl, lower⟩ := terms.divide (U := (· < b.length)) (x := x) fun i low =>
    ⟨placed low (Nat.sub_le ..), by rw [(e.product low place).2 (by omega), value, CommSemiring.mul_comm]⟩
  have quotient {p m s : Nat} (h : (p : Int) - m = V * (2 ^ s : Nat)) : V = (p >>> s : Nat) - (m >>> s : Nat) := by
    rw [Nat.shiftRight_eq_div_pow, Nat.shiftRight_eq_div_pow, Int.natCast_ediv, Int.natCast_ediv, show (p : Int) = m + V * (2 ^ s : Nat) by omega,
      Int.add_mul_ediv_right _ _ (by have := Nat.two_pow_pos s; omega)]; omega
  rw [← Nat.pow_mul] at packed
  exact ⟨_, _, _, _, _, u, v, test, rfl, lower.of (Nat.le_refl _) (quotient packed) rfl, rest, norms⟩

theorem corners {holds : Nat → Nat → Bool} {g : Nat} (h : e.Holds plus minus y) (le : 2 ≤ b.order) (place : e.UpTo 1 g)
    (sound : ∀ {plus minus y}, e.Holds plus minus y → holds plus minus = true → 0 ≤ y) (test : b.corners holds g plus minus = true) : 0 ≤ y := by
  have square := Nat.two_mul g ▸ e.product place place
  obtain ⟨q, q', _, _, n, u, _, test, rfl, curve, rest, norms⟩ := h.divided (k := 2) test le square.1 (square.2 le)
  obtain ⟨c, c', r, r', n', s, v, test, rfl, slope, rest, norms'⟩ :=
    rest.divided (k := 1) (x := e.value g) test (by omega) (by rwa [Nat.one_mul]) (by rw [Nat.one_mul])
  have corner (x square : Int) {p m : Nat} (test : b.split p m holds = true) (unit : x.natAbs ≤ 1 ∧ square.natAbs ≤ 1)
      (packed : r - r' + (square * (q - q') + x * (c - c')) = (p - m : Int)) : 0 ≤ v + (square * u + x * s) := by
    have := Nat.mul_le_mul_right n unit.2; have := Nat.mul_le_mul_right n' unit.1
    obtain ⟨_, _, h, same⟩ := Packs.split ((rest.packs.add ((curve.scale square fun _ => id).add (slope.scale x fun _ => id))).of (by omega) packed rfl) h.small
    exact sound h (same holds ▸ test)
  have both {p q : Bool} (h : p.rec false q = true) : p = true ∧ q = true := by cases p; cases h; exact ⟨rfl, h⟩
  have first := corner (-1) 1 (both test).1 (by decide) (by simp only [Nat.add_eq]; omega)
  have second := corner 1 1 (both (both test).2).1 (by decide) (by simp only [Nat.add_eq]; omega)
  have third : 0 ≤ v + ((-1 : Int) * u + (0 : Int) * s) ∨ 0 ≤ v + ((-1 : Int) * u + (1 : Int) * s) ∧ 0 ≤ v + ((-1 : Int) * u + (-1 : Int) * s) := by
    have last := (both (both test).2).2
    cases empty : Nat.beq (q.add q') (nat_lit 0) <;> rw [empty] at last
    · exact .inl (corner 0 (-1) last (by decide) (by simp only [Nat.add_eq]; omega))
    have empty : q + q' = 0 := Nat.eq_of_beq_eq_true empty
    exact .inr ⟨corner 1 (-1) (both (both test).2).1 (by decide) (by simp only [Nat.add_eq]; omega),
      corner (-1) (-1) (both test).1 (by decide) (by simp only [Nat.add_eq]; omega)⟩
  simp only [Ring.intCast_neg, Ring.intCast_one, Ring.intCast_zero] at first second third
  have ⟨low, high⟩ := e.within g
  clear corner both test norms norms' curve slope square sound
  have third : u ≤ v := by grind only
  have := times_nonneg (times_nonneg low low) second; have := times_nonneg (times_nonneg high high) first
  have := times_nonneg (times_nonneg low high) third
  grind only

theorem nonneg {places : List Nat} (h : e.Holds plus minus y) (linear : ∀ g ∈ places, 2 ≤ b.order ∧ e.UpTo 1 g)
    (test : b.isNotNegative places plus minus = true) : 0 ≤ y := by
  induction places generalizing plus minus y with
  | nil => exact h.nonneg_of_dominant test
  | cons g places ih =>
    have ⟨⟨le, place⟩, others⟩ := List.forall_mem_cons.1 linear
    rw [Basis.isNotNegative] at test; dsimp only at test
    revert test
    refine Nat.rec (motive := fun fuel => ∀ {plus minus y}, e.Holds plus minus y → Nat.rec (motive := fun _ => Nat → Nat → Bool) _ _ fuel plus minus = true → 0 ≤ y)
      (ih · others) (fun _ again plus minus y h test => ?_) b.order h
    dsimp only at test
    cases dominant : b.isDominant plus minus <;> rw [dominant] at test
    case true => exact h.nonneg_of_dominant dominant
    revert test
    cases Nat.beq (minus.land _) _
    · nofun
    cases Nat.beq _ _
    · exact h.corners le place again
    · exact ih h others

end Holds

end Cube

end Posicert
