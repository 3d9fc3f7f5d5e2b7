module
public import Posicert.Kernel.Digits
public import Posicert.Rules.Rules
@[expose] public section

/-! Models: a polynomial in t with short integer coefficients, an error bound and a binary exponent. Covers are for the
polynomial that comes out, so this rounds just as the Rust checker does. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

open Digits (Holds)

/-- A coefficient keeps `bits` bits, and is packed in a digit of `width + 1`. Any width is sound: a polynomial that is
too large for it goes into the error. -/
structure Precision where
  (bits width : Nat)

/-- `plus` and `minus` hold the polynomial as digits. `longest` has the length of the longest; no proof depends on it. -/
structure Model where
  (plus minus longest error : Nat)
  exponent : Int

/-- 2^exponent times a polynomial in t. Nothing is assumed of it. -/
structure Fit where fit ::
  coeffs : Poly
  exponent : Int

noncomputable def Fit.eval (f : Fit) (t : K) : K := two f.exponent * f.coeffs.eval t

theorem shiftLeft_cast (n k : Nat) : (nat (n.shiftLeft k) : K) = two k * nat n := by
  rw [← nat_two_pow, ← nat_mul, Nat.mul_comm]; exact congrArg nat (Nat.shiftLeft_eq n k)

namespace Model

inductive Encloses (P : Precision) (t : Place K) (m : Model) (v : K) : Prop
  | mk (f : K → K) (y : K) (holds : Holds P.width m.plus m.minus f) (near : Within (y - f t.value) (nat m.error))
    (value : v = two m.exponent * y)

variable (P : Precision)

noncomputable def norm (m : Model) : Nat := Digits.norm P.width m.plus m.minus

noncomputable def radius (m : Model) : Nat := (m.norm P).add m.error

/-- A bound for all that the model encloses, at any place. -/
noncomputable def size (m : Model) : K := two m.exponent * nat (m.radius P)

noncomputable def around (radius : Nat) (e : Int) : Model := ⟨nat_lit 0, nat_lit 0, nat_lit 0, radius, e⟩

noncomputable def ball (m : Model) : Model := around (m.radius P) m.exponent

/-- For the polynomial whose value at the base is `plus − minus`, and whose norm is at most `bound`. -/
noncomputable def make (plus minus bound error : Nat) (e : Int) : Model :=
  let up := Digits.positive P.width plus minus
  let down := (up.add minus).sub plus
  (Quick.isShort bound P.width).rec (around (bound.add error) e) ⟨up, down, Digits.merged P.width (up.add down), error, e⟩

noncomputable def ofPoly (p : Poly) (error : Nat) (e : Int) : Model := (Digits.Spread.of P.width p).rec fun plus minus norm longest =>
  (Quick.isShort norm P.width).rec (around (norm.add error) e) ⟨plus, minus, longest, error, e⟩

noncomputable def exact (f : Fit) : Model := ofPoly P f.coeffs (nat_lit 0) f.exponent

noncomputable def one : Model := exact P ⟨[.ofNat (nat_lit 1)], .ofNat (nat_lit 0)⟩

/-- The factors 2 go into the exponent, and so do the bits beyond the precision. -/
noncomputable def integer (n : Nat) : Model :=
  let twos := (Quick.bits (n.xor (n.sub (nat_lit 1)))).sub (nat_lit 1)
  let k := (((Quick.bits n).sub P.bits).sub twos).add twos
  let c := n.shiftRight k
  make P c (nat_lit 0) c ((Nat.beq (c.shiftLeft k) n).rec (nat_lit 2) (nat_lit 0)) (.ofNat k)

noncomputable def count (m : Model) : Nat := Digits.count P.width (m.plus.add m.minus)

noncomputable def coeffs (m : Model) : Poly := Digits.unpack P.width (m.count P) m.plus m.minus

noncomputable def neg (m : Model) : Model := m.rec fun plus minus => Model.mk minus plus

/-- Times 2^k. -/
noncomputable def shift (m : Model) (k : Int) : Model :=
  m.rec fun plus minus longest error e => ⟨plus, minus, longest, error, Quick.add e k⟩

/-- Drops k bits. The error pays 1 for each coefficient, and 1 for its own cut. -/
noncomputable def cut (m : Model) (k : Nat) (e : Int) : Model :=
  let quotient := Digits.quotient P.width (Digits.ones P.width (m.count P)) k
  (Nat.beq k (nat_lit 0)).rec
    ⟨quotient m.plus, quotient m.minus, m.longest.shiftRight k, ((m.error.shiftRight k).add (m.count P)).succ, e⟩ m

noncomputable def lengthen (m : Model) (k : Nat) : Int → Model :=
  make P (m.plus.shiftLeft k) (m.minus.shiftLeft k) ((m.norm P).shiftLeft k) (m.error.shiftLeft k)

noncomputable def rescale (m : Model) (e : Int) : Model :=
  (Quick.sub e m.exponent).rec (fun k => m.cut P k e) fun k => m.lengthen P k.succ e

noncomputable def bits (m : Model) : Nat := Quick.bits (m.longest.lor m.error)

noncomputable def top (m : Model) : Int := Quick.add m.exponent (.ofNat m.bits)

noncomputable def round (m : Model) : Model :=
  let k := m.bits.sub P.bits
  m.cut P k (Quick.add m.exponent (.ofNat k))

noncomputable def isZero (m : Model) : Bool := Nat.beq ((m.plus.add m.minus).add m.error) (nat_lit 0)

/-- The sum of two models with the exponent `e`. -/
noncomputable def join (a b : Model) (e : Int) : Model :=
  make P (a.plus.add b.plus) (a.minus.add b.minus) ((a.norm P).add (b.norm P)) (a.error.add b.error) e

noncomputable def add (a b : Model) : Model :=
  let e := Quick.most (Quick.least a.exponent b.exponent) (Quick.add (Quick.most a.top b.top) (Quick.minus P.bits))
  a.isZero.rec (b.isZero.rec (join P (a.rescale P e) (b.rescale P e) e) a) b

noncomputable def sub (a b : Model) : Model := add P a b.neg

noncomputable def mul (a b : Model) : Model :=
  round P (make P ((a.plus.mul b.plus).add (a.minus.mul b.minus)) ((a.plus.mul b.minus).add (a.minus.mul b.plus))
    ((a.norm P).mul (b.norm P)) (((a.radius P).mul b.error).add (a.error.mul (b.norm P))) (Quick.add a.exponent b.exponent))

noncomputable def power (a : Model) (fuel : Nat) : Nat → Model :=
  fuel.rec (fun _ => one P) fun _ next n => (Nat.ble n (nat_lit 1)).rec
    (let square := mul P (next (n.div (nat_lit 2))) (next (n.div (nat_lit 2)))
     (Nat.beq (n.mod (nat_lit 2)) (nat_lit 0)).rec (mul P a square) square)
    ((Nat.beq n (nat_lit 0)).rec a (one P))

/-- Every value is less than 2^k in size. -/
noncomputable def isBelow (m : Model) (k : Int) : Bool :=
  (Quick.sub k m.exponent).rec (Quick.isShort (m.radius P)) fun _ => Nat.beq (m.radius P) (nat_lit 0)

/-- A k such that every value is at least 2^k, if the constant term outweighs the rest. -/
noncomputable def floor (m : Model) : Option Int :=
  let twice := Nat.mul (nat_lit 2) (m.plus.land (Digits.mask P.width.succ))
  let k := (Quick.bits (twice.sub (m.radius P))).sub (nat_lit 1)
  provided (Nat.ble ((Nat.shiftLeft (nat_lit 1) k).add (m.radius P)) twice) (some (Quick.add m.exponent (.ofNat k)))

noncomputable def abs (m : Model) : Model := (m.floor P).rec ((m.neg.floor P).rec (m.ball P) fun _ => m.neg) fun _ => m

/-- Where this is positive, so is every value. -/
noncomputable def lower (m : Model) : Poly :=
  List.rec [] (fun c rest _ => Quick.add c (Quick.minus m.error) :: rest) (m.coeffs P)

/-- The fit, with 2^k times the size of the residual as its error. -/
noncomputable def widen (fit residual : Model) (k : Int) : Model := add P fit ((residual.ball P).shift k)

noncomputable def isBelowHalf (m : Model) : Bool := m.isBelow P (.negSucc (nat_lit 0))

/-- If r = P·u − 1 is below 1/2, then |1/u − P| ≤ 2·|P|·|r|. -/
noncomputable def inverse (u : Model) (f : Fit) : Option Model :=
  let fit := exact P f
  let residual := sub P (mul P fit u) (one P)
  provided (residual.isBelowHalf P) (some (widen P fit (mul P (fit.ball P) (residual.ball P)) (.ofNat (nat_lit 1))))

/-- The fit for a divisor that has no step: the inverse of its constant term, cut towards zero. -/
noncomputable def guessInverse (u : Model) : Fit :=
  let up := u.plus.land (Digits.mask P.width.succ)
  let down := u.minus.land (Digits.mask P.width.succ)
  let k := (Nat.ble (up.add down) (nat_lit 1)).rec (P.bits.add (Quick.bits (up.add down))) (nat_lit 0)
  let unit := Nat.shiftLeft (nat_lit 1) k
  ⟨[Poly.difference (unit.div up) (unit.div down)], Quick.sub (Quick.minus k) u.exponent⟩

variable {P} {t : Place K} {m a b : Model} {u v : K}

theorem encloses_around {r : Nat} {e : Int} (h : Within v (two e * nat r)) : (around r e).Encloses P t v := by
  refine ⟨_, two (-e) * v, Holds.zero _, (h.scale (two_nonneg (-e))).of ?_ ?_, ?_⟩
  · rw [Ring.sub_eq_add_neg, AddCommGroup.neg_zero, Semiring.add_zero]
  · rw [← Semiring.mul_assoc, two_cancel, Semiring.one_mul]; rfl
  · show v = two e * _
    rw [← Semiring.mul_assoc, CommSemiring.mul_comm (two e), two_cancel, Semiring.one_mul]

theorem within_of_near {f : K → K} {y : K} {n error : Nat} (h : Small f n) (near : Within (y - f t.value) (nat error)) :
    Within y (nat (n + error)) :=
  (near.add (h.within t)).of AddCommGroup.sub_add_cancel (by rw [nat_add, Semiring.add_comm])

theorem Encloses.within (h : m.Encloses P t v) : Within v (m.size P) := by
  obtain ⟨f, y, holds, near, rfl⟩ := h
  exact (within_of_near holds.small near).scale (two_nonneg _)

theorem encloses_ball (h : Within v (m.size P)) : (m.ball P).Encloses P t v := encloses_around h

theorem size_in_ball (m : Model) : (m.ball P).Encloses P t (m.size P) :=
  encloses_ball (.self (OrderedRing.mul_nonneg (two_nonneg _) (nat_nonneg _)))

theorem exponent_make {plus minus bound error : Nat} {e : Int} : (make P plus minus bound error e).exponent = e := by
  unfold make; cases Quick.isShort bound P.width <;> rfl

theorem encloses_make {plus minus bound error : Nat} {e : Int} {f : K → K} {y : K} (small : Small f bound)
    (packed : f (nat (2 ^ (P.width + 1))) = nat plus - nat minus) (near : Within (y - f t.value) (nat error))
    (value : v = two e * y) : (make P plus minus bound error e).Encloses P t v := by
  unfold make
  cases short : Quick.isShort bound P.width
  · exact encloses_around (value ▸ (within_of_near small near).scale (two_nonneg _))
  · exact ⟨f, y, Digits.holds_positive small (Quick.lt_of_isShort short) packed, near, value⟩

theorem encloses_ofPoly {p : Poly} {error : Nat} {e : Int} {y : K} (near : Within (y - p.eval t.value) (nat error)) :
    (ofPoly P p error e).Encloses P t (two e * y) := by
  obtain ⟨_, spread⟩ := Digits.Spread.of_eq P.width p
  rw [ofPoly, spread]; dsimp only
  cases short : Quick.isShort p.norm P.width
  · exact encloses_around ((within_of_near ⟨p, Nat.le_refl _, fun _ => rfl⟩ near).scale (two_nonneg _))
  · exact ⟨p.eval, y, ⟨p, Quick.lt_of_isShort short, rfl, rfl, fun _ => rfl⟩, near, rfl⟩

theorem encloses_exact (f : Fit) : (exact P f).Encloses P t (f.eval t.value) :=
  encloses_ofPoly ((Within.zero (nat_nonneg _)).of (AddCommGroup.sub_self _).symm rfl)

theorem Encloses.of (h : m.Encloses P t u) (same : u = v) : m.Encloses P t v := same ▸ h

theorem encloses_one : (one P).Encloses P t 1 := (encloses_exact _).of <| by
  show two 0 * (((1 : Int) : K) + _ * 0) = 1
  rw [two_zero, Semiring.mul_zero, Semiring.add_zero, Semiring.one_mul, Ring.intCast_one]

theorem unscaled (e : Int) (v : K) : two e * (two (-e) * v) = v := by
  rw [← Semiring.mul_assoc, CommSemiring.mul_comm (two e), two_cancel, Semiring.one_mul]

theorem encloses_integer (n : Nat) : (integer P n).Encloses P t (nat n) := by
  suffices ∀ k c : Nat, c = n / 2 ^ k → (make P c 0 c ((Nat.beq (c.shiftLeft k) n).rec 2 0) k).Encloses P t (nat n) from
    this _ _ (Nat.shiftRight_eq_div_pow ..)
  intro k c quotient
  refine encloses_make (Small.const (c : Int)) (Ring.intCast_sub (c : Int) (0 : Nat)) ?_ (unscaled k _).symm
  have close : Within (((n : Int) - (2 ^ k * c : Nat) : Int) : K) (nat (2 ^ k * (Nat.beq (c.shiftLeft k) n).rec 2 0)) := by
    have ⟨_, _⟩ := And.intro (Nat.div_add_mod n (2 ^ k)) (Nat.mod_lt n (Nat.two_pow_pos k))
    subst quotient
    cases whole : Nat.beq _ n <;> refine .cast ?_ <;> dsimp only
    · omega
    · have := (Nat.mul_comm ..).trans ((Nat.shiftLeft_eq ..).symm.trans (Nat.eq_of_beq_eq_true whole)); omega
  rw [Ring.intCast_sub, ← nat, ← nat, nat_mul, nat_mul, nat_two_pow] at close
  refine (close.scale (two_nonneg (-k))).of ?_ (by rw [← Semiring.mul_assoc, two_cancel, Semiring.one_mul])
  rw [Ring.sub_eq_add_neg, Semiring.left_distrib, Ring.mul_neg, ← Semiring.mul_assoc, two_cancel, Semiring.one_mul,
    ← Ring.sub_eq_add_neg]; rfl

theorem Encloses.neg (h : m.Encloses P t v) : m.neg.Encloses P t (-v) := by
  have flip (a b : K) : -(a - b) = -a - -b := by grind
  obtain ⟨f, y, holds, near, rfl⟩ := h
  exact ⟨_, -y, holds.neg, near.neg.of (flip ..) rfl, (Ring.mul_neg ..).symm⟩

theorem Encloses.shift (h : m.Encloses P t v) (k : Int) : (m.shift k).Encloses P t (two k * v) := by
  obtain ⟨f, y, holds, near, rfl⟩ := h
  refine ⟨f, y, holds, near, ?_⟩
  show _ = two (Quick.add m.exponent k) * y
  rw [Quick.add_eq, two_add, Semiring.mul_assoc, CommSemiring.mul_left_comm]

theorem Encloses.cut (h : m.Encloses P t v) (k : Nat) {e : Int} (higher : e = m.exponent + k) :
    (m.cut P k e).Encloses P t v ∧ (m.cut P k e).exponent = e := by
  have regroup (y f s g : K) : y - f + (f - s * g) = y - s * g := by grind
  unfold Model.cut
  cases zero : Nat.beq k (nat_lit 0)
  case true => cases Nat.eq_of_beq_eq_true zero; exact ⟨h, (higher.trans (Int.add_zero _)).symm⟩
  obtain ⟨f, y, holds, near, rfl⟩ := h
  obtain ⟨g, holds, close⟩ := holds.cut k t
  refine ⟨⟨g, two (-k) * y, holds, ?_, by rw [higher, two_add, Semiring.mul_assoc, unscaled]⟩, rfl⟩
  have paid : m.error + 2 ^ k * m.count P ≤ 2 ^ k * (m.error >>> k + m.count P + 1) := by
    have := Nat.lt_mul_div_succ m.error (Nat.two_pow_pos k)
    rw [Nat.shiftRight_eq_div_pow, Nat.add_right_comm, Nat.mul_add _ (_ + 1)]; omega
  replace paid := nat_le (K := K) paid
  rw [nat_add, nat_mul, nat_mul, nat_two_pow] at paid
  refine (((near.add close).mono paid).scale (two_nonneg (-k))).of ?_ ?_
  · rw [regroup, Ring.sub_eq_add_neg, Semiring.left_distrib, Ring.mul_neg, ← Semiring.mul_assoc, two_cancel,
      Semiring.one_mul, ← Ring.sub_eq_add_neg]
  · rw [← Semiring.mul_assoc, two_cancel, Semiring.one_mul]; rfl

theorem Encloses.rescale (h : m.Encloses P t v) (e : Int) : (m.rescale P e).Encloses P t v ∧ (m.rescale P e).exponent = e := by
  have spread (s a b : K) : s * (a - b) = s * a - s * b := by grind
  have gap := Quick.sub_eq e m.exponent
  unfold Model.rescale
  generalize Quick.sub e m.exponent = d at gap
  obtain k | k := d
  · exact h.cut k (by rw [Int.ofNat_eq_natCast] at gap; omega)
  obtain ⟨f, y, holds, near, rfl⟩ := h
  refine ⟨encloses_make (f := fun x => two k.succ * f x) (y := two k.succ * y) ((holds.small.scale (2 ^ k.succ : Nat)).mono
    (Nat.le_of_eq ((Nat.mul_comm ..).trans (Nat.shiftLeft_eq ..).symm)) fun x => congrArg (· * f x) (nat_two_pow _))
    ?_ ?_ ?_, exponent_make⟩
  · rw [holds.value, shiftLeft_cast, shiftLeft_cast, spread]
  · rw [shiftLeft_cast, ← spread]; exact near.scale (two_nonneg _)
  · rw [← Semiring.mul_assoc, ← two_add, show e + k.succ = m.exponent by omega]

theorem Encloses.eq_zero (h : m.Encloses P t v) (zero : m.isZero = true) : v = 0 := by
  have zero : m.plus + m.minus + m.error = 0 := Nat.eq_of_beq_eq_true zero
  have radius : m.radius P = 0 := Nat.le_zero.1 (zero ▸ Nat.add_le_add_right (Nat.mod_le (m.plus + m.minus) _) _)
  have within := h.within
  rw [size, radius, nat_zero, Semiring.mul_zero, Within, AddCommGroup.neg_zero] at within
  exact Std.le_antisymm within.2 within.1

theorem Encloses.add (ha : a.Encloses P t u) (hb : b.Encloses P t v) : (add P a b).Encloses P t (u + v) := by
  have regroup (a b c d : K) : a - b + (c - d) = a + c - (b + d) := by grind
  dsimp only [Model.add]
  cases zero : a.isZero
  case true => rwa [ha.eq_zero zero, AddCommMonoid.zero_add]
  cases zero : b.isZero
  case true => rwa [hb.eq_zero zero, Semiring.add_zero]
  generalize Quick.most _ _ = e
  obtain ⟨⟨f, y, hf, nearF, rfl⟩, first⟩ := ha.rescale e
  obtain ⟨⟨g, z, hg, nearG, rfl⟩, second⟩ := hb.rescale e
  refine encloses_make (y := y + z) (hf.small.add hg.small) ?_ ((nearF.add nearG).of (regroup ..) (nat_add ..).symm) ?_
  · simp only [hf.value, hg.value, Nat.add_eq, nat_add, regroup]
  · rw [first, second, Semiring.left_distrib]

theorem Encloses.sub (ha : a.Encloses P t u) (hb : b.Encloses P t v) : (sub P a b).Encloses P t (u - v) :=
  Ring.sub_eq_add_neg u v ▸ ha.add hb.neg

theorem Encloses.mul (ha : a.Encloses P t u) (hb : b.Encloses P t v) : (mul P a b).Encloses P t (u * v) := by
  have signs (a b c d : K) : (a - b) * (c - d) = a * c + b * d - (a * d + b * c) := by grind
  have errors (y z f g : K) : y * (z - g) + (y - f) * g = y * z - f * g := by grind
  obtain ⟨f, y, hf, nearF, rfl⟩ := ha
  obtain ⟨g, z, hg, nearG, rfl⟩ := hb
  refine (Encloses.cut (encloses_make (y := y * z) (hf.small.mul hg.small) ?_
    ((((within_of_near hf.small nearF).mul nearG).add (nearF.mul (hg.small.within t))).of (errors ..) ?_) ?_)
    _ (Quick.add_eq ..)).1
  · simp only [hf.value, hg.value, Nat.add_eq, Nat.mul_eq, nat_add, nat_mul, signs]
  · rw [← nat_mul, ← nat_mul, ← nat_add]; rfl
  · simp only [Quick.add_eq, two_add, Semiring.mul_assoc, CommSemiring.mul_left_comm y]

theorem Encloses.power (h : a.Encloses P t v) (fuel : Nat) {n : Nat} (enough : n ≤ fuel) :
    (a.power P fuel n).Encloses P t (v ^ n) := by
  induction fuel generalizing n with
  | zero => cases enough; exact encloses_one.of (Semiring.pow_zero v).symm
  | succ fuel ih =>
    obtain _ | _ | n := n
    · exact encloses_one.of (Semiring.pow_zero v).symm
    · exact h.of (Semiring.pow_one v).symm
    have half := @ih ((n + 2) / 2) (by omega)
    have square := (half.mul half).of (Semiring.pow_add ..).symm
    show Encloses P t ((Nat.beq ((n + 2) % 2) 0).rec (Model.mul P a _) _) _
    rcases Nat.mod_two_eq_zero_or_one (n + 2) with parity | parity <;> rw [parity]
    · exact square.of (congrArg _ (by omega))
    · exact (h.mul square).of (((CommSemiring.mul_comm ..).trans (Semiring.pow_succ ..).symm).trans (congrArg _ (by omega)))

theorem size_lt {k : Int} (h : m.isBelow P k = true) : (m.size P : K) < two k := by
  have gap := Quick.sub_eq k m.exponent
  unfold isBelow at h
  generalize Quick.sub k m.exponent = d at gap h
  obtain d | _ := d
  · rw [Int.ofNat_eq_natCast] at gap
    rw [show k = m.exponent + d by omega, two_add, ← nat_two_pow]
    exact OrderedRing.mul_lt_mul_of_pos_left (cast_lt (Int.ofNat_lt.2 (Quick.lt_of_isShort h))) (two_pos _)
  · rw [size, show m.radius P = 0 from Nat.eq_of_beq_eq_true h, nat_zero, Semiring.mul_zero]; exact two_pos k

theorem size_lt_half (h : m.isBelowHalf P = true) : 2 * (m.size P : K) < 1 := by
  have := OrderedRing.mul_lt_mul_of_pos_left (size_lt (K := K) (k := .negSucc 0) h) (two_pos 1)
  rwa [show Int.negSucc 0 = -1 by decide, CommSemiring.mul_comm _ (two (-1)), two_cancel, two_one] at this

theorem Encloses.floor (h : m.Encloses P t v) {k : Int} (found : m.floor P = some k) : two k ≤ v := by
  have linear {s n e c f y : K} (_ : s + (n + e) ≤ c) (_ : c - n ≤ f) (_ : -e ≤ y - f) : s ≤ y := by grind
  obtain ⟨enough, ⟨⟩⟩ := of_provided found
  obtain ⟨f, y, holds, near, rfl⟩ := h
  revert enough; generalize (Quick.bits _).sub _ = k; intro enough
  have enough : (nat (1 <<< k + (m.norm P + m.error)) : K) ≤ _ := nat_le (Nat.le_of_ble_eq_true enough)
  rw [Nat.one_shiftLeft, nat_add, nat_add, nat_two_pow] at enough
  rw [Quick.add_eq, two_add]
  exact OrderedRing.mul_le_mul_of_nonneg_left (linear enough (holds.least t) near.1) (two_nonneg _)

theorem Encloses.abs (h : m.Encloses P t v) (ops : Extrema K) : (m.abs P).Encloses P t (ops.abs v) := by
  unfold Model.abs
  cases found : m.floor P
  case some => rwa [ops.abs_of_nonneg (Std.le_trans (two_nonneg _) (h.floor found))]
  cases found : m.neg.floor P
  · rcases Std.le_total (a := 0) (b := v) with sign | sign
    · rw [ops.abs_of_nonneg sign]; exact encloses_ball h.within
    · rw [ops.abs_of_nonpos sign]; exact encloses_ball h.within.neg
  · rw [ops.abs_of_nonpos (OrderedAdd.neg_nonneg_iff.1 (Std.le_trans (two_nonneg _) (h.neg.floor found)))]; exact h.neg

theorem Encloses.unpacked (h : m.Encloses P t v) :
    ∃ y, Within (y - (m.coeffs P).eval t.value) (nat m.error) ∧ v = two m.exponent * y := by
  obtain ⟨f, y, holds, near, value⟩ := h
  exact ⟨y, near.of (congrArg _ (holds.unpacked _).symm) rfl, value⟩

theorem Encloses.pos (h : m.Encloses P t v) (pos : 0 < (m.lower P).eval t.value) : 0 < v := by
  have linear {c e r y : K} (_ : 0 < c + -e + r) (_ : -e ≤ y - (c + r)) : 0 < y := by grind
  obtain ⟨y, near, rfl⟩ := h.unpacked
  unfold lower at pos
  generalize m.coeffs P = p at pos near
  obtain _ | ⟨c, p⟩ := p
  · exact (Preorder.ne_of_gt pos rfl).elim
  have pos : 0 < (Quick.add c (Quick.minus m.error) : K) + t.value * Poly.eval p t.value := pos
  rw [Quick.cast_add, Quick.minus_eq, Ring.intCast_neg] at pos
  exact OrderedRing.mul_pos (two_pos _) (linear pos near.1)

theorem Encloses.widen (h : m.Encloses P t u) {residual : Model} {k : Int} (near : Within (v - u) (two k * residual.size P)) :
    (widen P m residual k).Encloses P t v := by
  have small := near.scale (two_nonneg (-k))
  rw [← Semiring.mul_assoc, two_cancel, Semiring.one_mul] at small
  exact (h.add ((encloses_ball small).shift k)).of (by rw [unscaled, Semiring.add_comm, AddCommGroup.sub_add_cancel])

theorem inverse_near {p u a r : K} (size : Within p a) (residual : Within (p * u - 1) r) (half : 2 * r < 1) :
    Within (u⁻¹ - p) (2 * (a * r)) := by
  have large : 1 ≤ 2 * (p * u) := by grind
  have cancel : u⁻¹ * u = 1 := Field.inv_mul_cancel fun zero => by
    rw [zero, Semiring.mul_zero, Semiring.mul_zero] at large; exact Std.not_le.2 OrderedRing.zero_lt_one large
  have ring (i : K) : 2 * (p * -(p * u - i * u)) = 2 * (p * u) * (i - p) := by clear cancel large half residual size; grind
  have twice := (size.mul residual.neg).scale (OrderedRing.ofNat_nonneg 2)
  rw [← cancel, ring] at twice
  exact (twice.shrink (Std.le_of_lt OrderedRing.zero_lt_one) large).of (Semiring.one_mul _) rfl

theorem Encloses.inverse (h : a.Encloses P t v) {f : Fit} (found : inverse P a f = some m) : m.Encloses P t (1 / v) := by
  obtain ⟨half, ⟨⟩⟩ := of_provided found
  have fit := encloses_exact (P := P) (t := t) f
  rw [Field.div_eq_mul_inv, Semiring.one_mul]
  refine fit.widen ((inverse_near fit.within ((fit.mul h).sub encloses_one).within (size_lt_half half)).mono ?_)
  exact two_one (K := K) ▸ OrderedRing.mul_le_mul_of_nonneg_left ((size_in_ball (t := t) _).mul (size_in_ball _)).within.2 (two_nonneg 1)

-- To unfold these in a comparison takes the elaborator seconds. The kernel is not affected.
attribute [irreducible] add mul ofPoly

end Model

end Posicert
