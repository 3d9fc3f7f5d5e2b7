module
public import Posicert.Univariate.Poly
@[expose] public section

/-! Operations on `Int` and on lists for hot loops. The kernel takes far fewer steps for these than for Lean's own. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Quick
open Poly (difference difference_eq)

/-- n < 2^k. -/
noncomputable def isShort (n k : Nat) : Bool := Nat.beq (n.shiftRight k) (nat_lit 0)

theorem lt_of_isShort {n k : Nat} (h : isShort n k = true) : n < 2 ^ k :=
  Nat.lt_of_div_eq_zero (Nat.two_pow_pos k) (Nat.shiftRight_eq_div_pow n k ▸ Nat.eq_of_beq_eq_true h)

noncomputable def isZero (a : Int) : Bool := a.rec (Nat.beq (nat_lit 0)) fun _ => false

theorem eq_zero {a : Int} (h : isZero a = true) : a = 0 := by
  cases a
  · cases Nat.eq_of_beq_eq_true h; rfl
  · cases h

noncomputable def size (a : Int) : Nat := a.rec (fun n => n) Nat.succ

noncomputable def minus (n : Nat) : Int := (Nat.beq n (nat_lit 0)).rec (.negSucc (n.sub (nat_lit 1))) (.ofNat (nat_lit 0))

theorem minus_eq (n : Nat) : minus n = -(n : Int) := by cases n <;> rfl

noncomputable def neg (a : Int) : Int := a.rec minus fun n => .ofNat n.succ

theorem neg_eq (a : Int) : neg a = -a := by cases a; exact minus_eq _; rfl

noncomputable def add (a b : Int) : Int :=
  a.rec (fun m => b.rec (fun n => .ofNat (m.add n)) fun n => difference m n.succ)
    fun m => b.rec (fun n => difference n m.succ) fun n => .negSucc (m.add n).succ

theorem add_eq (a b : Int) : add a b = a + b := by
  cases a <;> cases b <;> first | rfl | exact (difference_eq ..).trans Int.subNatNat_eq_coe.symm

noncomputable def sub (a b : Int) : Int := add a (neg b)

theorem sub_eq (a b : Int) : sub a b = a - b := by rw [sub, add_eq, neg_eq, Int.sub_eq_add_neg]

/-- No proof depends on this comparison. -/
noncomputable def isAtMost (a b : Int) : Bool :=
  a.rec (fun m => b.rec (Nat.ble m) fun _ => false) fun m => b.rec (fun _ => true) fun n => Nat.ble n m

noncomputable def least (a b : Int) : Int := (isAtMost a b).rec b a

noncomputable def most (a b : Int) : Int := (isAtMost a b).rec a b

noncomputable def mul (a b : Int) : Int :=
  a.rec (fun m => b.rec (fun n => .ofNat (m.mul n)) fun n => minus (m.mul n.succ))
    fun m => b.rec (fun n => minus (m.succ.mul n)) fun n => .ofNat (m.succ.mul n.succ)

theorem mul_eq (a b : Int) : mul a b = a * b := by
  cases a <;> cases b <;> first | rfl | exact (minus_eq _).trans Int.negOfNat_eq.symm

noncomputable def pow (a : Int) (k : Nat) : Int := a.rec (fun n => .ofNat (n.pow k)) fun _ => a ^ k

theorem pow_eq (a : Int) (k : Nat) : pow a k = a ^ k := by cases a; exact Int.natCast_pow ..; rfl

noncomputable def shiftLeft (a : Int) (k : Nat) : Int :=
  a.rec (fun n => .ofNat (n.shiftLeft k)) fun n => minus (n.succ.shiftLeft k)

theorem shiftLeft_eq (a : Int) (k : Nat) : shiftLeft a k = a * (2 ^ k : Nat) := by
  rw [← mul_eq]
  cases a
  · exact congrArg Int.ofNat (Nat.shiftLeft_eq ..)
  · exact congrArg minus (Nat.shiftLeft_eq ..)

/-- Σ bʲ for j below 64. -/
noncomputable def geometric (b : Nat) : Nat := ((b.pow (nat_lit 64)).sub (nat_lit 1)).div (b.sub (nat_lit 1))

noncomputable def units : Nat := geometric (2 ^ 65)

noncomputable def thresholds : Nat := (units.shiftLeft 64).sub (geometric (2 ^ 66))

/-- The bits of a number below 2^64. Digit j in base 2^65 is n + 2^64 − 2^j, and those that reach 2^64 are counted. -/
noncomputable def fewBits (n : Nat) : Nat :=
  ((((n.mul units).add thresholds).shiftRight (nat_lit 64)).land units).mod (nat_lit 0x1ffffffffffffffff)

/-- The number of bits, by bisection. No proof depends on it. -/
noncomputable def bits (n : Nat) : Nat :=
  (isShort n (nat_lit 64)).rec
    (Nat.rec (motive := fun _ => Nat → Nat) fewBits
      (fun level next n => let step := Nat.shiftLeft (nat_lit 64) level; (isShort n step).rec (step.add (next (n.shiftRight step))) (next n))
      ((isShort n (nat_lit 256)).rec (nat_lit 20) (nat_lit 2)) n)
    (fewBits n)

theorem cast_add (a b : Int) : (add a b : K) = a + b := by rw [add_eq, Ring.intCast_add]

theorem cast_mul (a b : Int) : (mul a b : K) = a * b := by rw [mul_eq, Ring.intCast_mul]

theorem cast_pow (a : Int) (k : Nat) : (pow a k : K) = (a : K) ^ k := by rw [pow_eq, Ring.intCast_pow]

theorem cast_neg (a : Int) : (neg a : K) = -(a : K) := by rw [neg_eq, Ring.intCast_neg]

noncomputable def contains (items : List Nat) (k : Nat) : Bool := items.rec false fun j _ later => (Nat.beq k j).rec later true

theorem contains_iff {items : List Nat} {k : Nat} : contains items k = true ↔ k ∈ items := by
  induction items with
  | nil => exact ⟨nofun, nofun⟩
  | cons j items ih =>
    show (Nat.beq k j).rec (contains items k) true = true ↔ _
    rw [List.mem_cons, ← ih, ← Nat.beq_eq]; cases Nat.beq k j <;> simp

variable {α : Type _}

noncomputable def append (first second : List α) : List α := first.rec second fun a _ later => a :: later

theorem append_eq (first second : List α) : append first second = first ++ second := first.rec rfl fun a _ => congrArg (a :: ·)

/-- The kernel finds the answer for one less in its cache. -/
noncomputable def drop (items : List α) (count : Nat) : List α := count.rec items fun _ rest => rest.rec [] fun _ later _ => later

theorem drop_eq (items : List α) (count : Nat) : drop items count = items.drop count := by
  induction count with
  | zero => rfl
  | succ count ih => rw [← List.tail_drop, ← ih]; dsimp only [drop]; generalize (Nat.rec _ _ count : List α) = rest; cases rest <;> rfl

noncomputable def take (count : Nat) : List α → List α := count.rec (fun _ => []) fun _ next items => items.rec [] fun a later _ => a :: next later

theorem take_eq (count : Nat) (items : List α) : take count items = items.take count := by
  induction count generalizing items with
  | zero => rfl
  | succ _ ih => cases items; rfl; exact congrArg _ (ih _)

noncomputable def item (items : List α) (index : Nat) : Option α := (drop items index).rec none fun a _ _ => some a

theorem item_eq (items : List α) (index : Nat) : item items index = items[index]? := by
  rw [← List.head?_drop, item, drop_eq]; cases items.drop index <;> rfl

theorem mem_of_item {items : List α} {index : Nat} {a : α} (h : item items index = some a) : a ∈ items := List.mem_of_getElem? (item_eq .. ▸ h)

noncomputable def without (items : List α) (index : Nat) : List α := append (take index items) (drop items index.succ)

theorem without_eq (items : List α) (index : Nat) : without items index = items.eraseIdx index := by
  rw [without, append_eq, take_eq, drop_eq, List.eraseIdx_eq_take_drop_succ]

end Quick

/-- Σ Bʲ for j below `count`. -/
noncomputable def repunit (B count : Nat) : Nat := count.rec 0 fun _ r => 1 + B * r

theorem repunit_eq {B : Nat} (h : 1 < B) (count : Nat) : (B ^ count - 1) / (B - 1) = repunit B count := by
  obtain _ | M := B
  · cases h
  have product : (M + 1) ^ count = M * repunit (M + 1) count + 1 := by
    induction count with
    | zero => rfl
    | succ count ih => show _ = M * (1 + (M + 1) * repunit (M + 1) count) + 1; rw [Nat.pow_succ, ih]; clear ih h; grind
  rw [product]; exact Nat.mul_div_cancel_left _ (Nat.lt_of_succ_lt_succ h)

end Posicert
