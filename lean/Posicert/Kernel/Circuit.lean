module
public import Posicert.Kernel.Layout
@[expose] public section

/-! Kronecker substitution in several variables. A polynomial is not expanded, but evaluated at one point. Each
coordinate is above all that the coefficients in that variable can come to at the earlier ones, so only the zero
polynomial vanishes there. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- A sign and a size. An operation on `Int` copies a negative number twice more, and the kernel keeps each copy. -/
inductive Whole | plus (n : Nat) | minus (n : Nat)

namespace Whole

noncomputable def toInt (a : Whole) : Int := a.rec (fun n => n) fun n => -n

noncomputable def difference (m n : Nat) : Whole := (Nat.ble n m).rec (minus (n.sub m)) (plus (m.sub n))

theorem toInt_difference (m n : Nat) : (difference m n).toInt = m - n := by
  unfold difference
  cases h : Nat.ble n m
  · have := Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false h)
    show -((n - m : Nat) : Int) = _; omega
  · exact Int.ofNat_sub (Nat.le_of_ble_eq_true h)

noncomputable def add (a b : Whole) : Whole :=
  a.rec (fun m => b.rec (fun n => plus (m.add n)) (difference m)) fun m => b.rec (difference · m) fun n => minus (m.add n)

theorem toInt_add (a b : Whole) : (a.add b).toInt = a.toInt + b.toInt := by
  cases a <;> cases b
  · rfl
  · exact toInt_difference ..
  · exact (toInt_difference ..).trans (Int.add_comm ..)
  · exact Int.neg_add (a := (_ : Nat)) (b := (_ : Nat))

noncomputable def mul (a b : Whole) : Whole :=
  a.rec (fun m => b.rec (fun n => plus (m.mul n)) fun n => minus (m.mul n))
    fun m => b.rec (fun n => minus (m.mul n)) fun n => plus (m.mul n)

theorem toInt_mul (a b : Whole) : (a.mul b).toInt = a.toInt * b.toInt := by
  cases a <;> cases b <;> simp only [mul, toInt, Nat.mul_eq, Int.natCast_mul, Int.neg_mul, Int.mul_neg, Int.neg_neg]

noncomputable def pow (a : Whole) (k : Nat) : Whole :=
  a.rec (fun n => plus (n.pow k)) fun n => (Nat.beq (k.mod (nat_lit 2)) (nat_lit 0)).rec (minus (n.pow k)) (plus (n.pow k))

theorem toInt_pow (a : Whole) (k : Nat) : (a.pow k).toInt = a.toInt ^ k := by
  obtain n | n := a
  · exact Int.natCast_pow ..
  show toInt ((Nat.beq (k % 2) 0).rec (minus (n ^ k)) (plus (n ^ k))) = (-(n : Int)) ^ k
  rw [Int.neg_pow]
  obtain h | h := Nat.mod_two_eq_zero_or_one k <;> rw [h] <;> simp [toInt, show Nat.beq 1 0 = false from rfl]

end Whole

inductive Circuit
  | const (c : Int)
  | var (k : Nat)
  | add (a b : Circuit)
  | mul (a b : Circuit)
  | pow (a : Circuit) (n : Nat)

namespace Circuit

/-- The value in any ring, where `c` reads the constants. -/
noncomputable def fold {R : Type _} [CommSemiring R] (c : Int → R) (x : Nat → R) (t : Circuit) : R :=
  t.rec c x (fun _ _ a b => a + b) (fun _ _ a b => a * b) fun _ n a => a ^ n

noncomputable def eval (t : Circuit) (x : Nat → K) : K := t.fold (fun c => (c : K)) x

/-- The value with the size of each constant in its place. -/
noncomputable def weight (w : Nat → Nat) (t : Circuit) : Nat :=
  t.rec Quick.size w (fun _ _ => Nat.add) (fun _ _ => Nat.mul) fun _ n a => a.pow n

theorem weight_eq (w : Nat → Nat) (t : Circuit) : t.weight w = t.fold Int.natAbs w := by
  induction t with
  | const c => cases c <;> rfl
  | var => rfl
  | add _ _ a b => exact (congr (congrArg Nat.add a) b :)
  | mul _ _ a b => exact (congr (congrArg Nat.mul a) b :)
  | pow _ n a => exact congrArg (· ^ n) a

noncomputable def value (w : Nat → Nat) (t : Circuit) : Whole :=
  t.rec (fun c => c.rec .plus fun n => .minus n.succ) (fun k => .plus (w k)) (fun _ _ => .add) (fun _ _ => .mul) fun _ n a => a.pow n

noncomputable def at' (w : Nat → Nat) (t : Circuit) : Int := t.fold id fun k => (w k : Int)

theorem value_eq (w : Nat → Nat) (t : Circuit) : (t.value w).toInt = t.at' w := by
  induction t with
  | const c => cases c <;> rfl
  | var => rfl
  | add l r a b => exact (Whole.toInt_add (l.value w) (r.value w)).trans (by rw [a, b]; rfl)
  | mul l r a b => exact (Whole.toInt_mul (l.value w) (r.value w)).trans (by rw [a, b]; rfl)
  | pow l n a => exact (Whole.toInt_pow (l.value w) n).trans (congrArg (· ^ n) a)

theorem size_le (w : Nat → Nat) (t : Circuit) : (t.at' w).natAbs ≤ t.weight w := by
  induction t with
  | const c => cases c <;> exact Nat.le_refl _
  | var => exact Nat.le_refl _
  | add _ _ a b => exact Nat.le_trans (Int.natAbs_add_le ..) (Nat.add_le_add a b)
  | mul _ _ a b => exact Nat.le_trans (Nat.le_of_eq (Int.natAbs_mul ..)) (Nat.mul_le_mul a b)
  | pow _ n a => exact Nat.le_trans (Nat.le_of_eq (Int.natAbs_pow ..)) (Nat.pow_le_pow_left a n)

theorem eval_of_weight {w : Nat → Nat} (pos : ∀ k, 0 < w k) (x : Nat → K) {t : Circuit} (h : t.weight w = 0) : t.eval x = 0 := by
  induction t with
  | const c => obtain (_ | _) | _ := c; exact Ring.intCast_zero; cases h; cases h
  | var k => exact (Nat.ne_of_gt (pos k) h).elim
  | add l r a b =>
    show l.eval x + r.eval x = 0
    rw [a (Nat.eq_zero_of_add_eq_zero_right h), b (Nat.eq_zero_of_add_eq_zero_left h), Semiring.add_zero]
  | mul l r a b =>
    show l.eval x * r.eval x = 0
    obtain h | h := Nat.mul_eq_zero.1 h
    · rw [a h, Semiring.zero_mul]
    · rw [b h, Semiring.mul_zero]
  | pow l n a =>
    obtain _ | n := n
    · cases h
    show l.eval x ^ (n + 1) = 0
    rw [Semiring.pow_succ, a (Nat.pow_eq_zero.1 h).1, Semiring.mul_zero]

noncomputable def hasOnly (indices : List Nat) (t : Circuit) : Bool :=
  t.rec (fun _ => true) (Quick.contains indices) (fun _ _ a b => a.rec false b) (fun _ _ a b => a.rec false b) fun _ _ a => a

theorem hasOnly_both {a b : Bool} : (a.rec false b : Bool) = true ↔ a = true ∧ b = true := by cases a <;> simp

theorem eval_of_closed (w : Nat → Nat) (x : Nat → K) {t : Circuit} (h : t.hasOnly [] = true) : t.eval x = t.at' w := by
  induction t with
  | const => rfl
  | var => cases h
  | add _ _ a b => exact (congr (congrArg _ (a (hasOnly_both.1 h).1)) (b (hasOnly_both.1 h).2)).trans (Ring.intCast_add ..).symm
  | mul _ _ a b => exact (congr (congrArg _ (a (hasOnly_both.1 h).1)) (b (hasOnly_both.1 h).2)).trans (Ring.intCast_mul ..).symm
  | pow _ n a => exact (congrArg (· ^ n) (a h)).trans (Ring.intCast_pow ..).symm

/-- The part without variable `k`. -/
noncomputable def low (k : Nat) (t : Circuit) : Circuit :=
  t.rec const (fun j => if j = k then const 0 else var j) (fun _ _ => add) (fun _ _ => mul) fun _ n a => a.pow n

/-- The rest, divided by that variable. -/
noncomputable def high (k : Nat) (t : Circuit) : Circuit :=
  t.rec (fun _ => const 0) (fun j => const (if j = k then 1 else 0)) (fun _ _ => add)
    (fun a b a' b' => (a'.mul b).add ((a.low k).mul b'))
    fun a n a' => n.rec (const 0) fun m lower => (a'.mul (a.pow m)).add ((a.low k).mul lower)

theorem fold_split {R : Type _} [CommSemiring R] {c : Int → R} (zero : c 0 = 0) (one : c 1 = 1) (x : Nat → R) (k : Nat) (t : Circuit) :
    t.fold c x = (t.low k).fold c x + x k * (t.high k).fold c x := by
  have product {a a₀ a₁ b b₀ b₁ : R} (first : a = a₀ + x k * a₁) (second : b = b₀ + x k * b₁) :
      a * b = a₀ * b₀ + x k * (a₁ * b + a₀ * b₁) := by
    rw [first, Semiring.right_distrib, Semiring.left_distrib (x k), Semiring.mul_assoc]; conv => lhs; lhs; rw [second]
    clear zero one first second; grind
  induction t with
  | const d => show c d = c d + x k * c 0; rw [zero, Semiring.mul_zero, Semiring.add_zero]
  | var j =>
    show x j = fold c x (if j = k then _ else _) + x k * c (if j = k then 1 else 0)
    split
    next same => show _ = c 0 + _; rw [zero, one, same, Semiring.mul_one, AddCommMonoid.zero_add]
    next => show _ = x j + _; rw [zero, Semiring.mul_zero, Semiring.add_zero]
  | add l r a b =>
    refine (congr (congrArg (· + ·) a) b).trans ?_
    show _ = (l.low k).fold c x + (r.low k).fold c x + x k * ((l.high k).fold c x + (r.high k).fold c x)
    clear a b product zero one; grind
  | mul _ _ a b => exact product a b
  | pow l n a =>
    induction n with
    | zero => show _ ^ 0 = _ ^ 0 + x k * c 0; rw [zero, Semiring.pow_zero, Semiring.pow_zero, Semiring.mul_zero, Semiring.add_zero]
    | succ n ih =>
      show l.fold c x ^ (n + 1) = (l.low k).fold c x ^ (n + 1) + _
      rw [Semiring.pow_succ, Semiring.pow_succ, CommSemiring.mul_comm, CommSemiring.mul_comm (_ ^ n)]
      exact product a ih

theorem at_low {v w : Nat → Nat} {k : Nat} (same : ∀ j, j ≠ k → v j = w j) (t : Circuit) : (t.low k).at' v = (t.low k).at' w := by
  induction t with
  | const => rfl
  | var j => dsimp only [low]; split; rfl; exact congrArg Int.ofNat (same j ‹_›)
  | add _ _ a b => exact (congr (congrArg Int.add a) b :)
  | mul _ _ a b => exact (congr (congrArg Int.mul a) b :)
  | pow _ n a => exact congrArg (· ^ n) a

theorem hasOnly_low {k : Nat} {kept all : List Nat} (sub : ∀ j ∈ all, j ≠ k → j ∈ kept) {t : Circuit} (h : t.hasOnly all = true) :
    (t.low k).hasOnly kept = true := by
  induction t with
  | const => rfl
  | var j => dsimp only [low]; split; rfl; exact Quick.contains_iff.2 (sub j (Quick.contains_iff.1 h) ‹_›)
  | add _ _ a b | mul _ _ a b => exact hasOnly_both.2 ((hasOnly_both.1 h).imp a b)
  | pow _ _ a => exact a h

theorem hasOnly_high (k : Nat) {all : List Nat} {t : Circuit} (h : t.hasOnly all = true) : (t.high k).hasOnly all = true := by
  have product {a a' b b' : Circuit} (ha : a.hasOnly all = true) (ha' : a'.hasOnly all = true) (hb : b.hasOnly all = true)
      (hb' : b'.hasOnly all = true) : ((a'.mul b).add ((a.low k).mul b')).hasOnly all = true :=
    hasOnly_both.2 ⟨hasOnly_both.2 ⟨ha', hb⟩, hasOnly_both.2 ⟨hasOnly_low (fun _ member _ => member) ha, hb'⟩⟩
  induction t with
  | const | var => rfl
  | add _ _ a b => exact hasOnly_both.2 ((hasOnly_both.1 h).imp a b)
  | mul _ _ a b => have ⟨l, r⟩ := hasOnly_both.1 h; exact product l (a l) r (b r)
  | pow l n a =>
    have h : l.hasOnly all = true := h
    exact n.rec rfl fun m => product (b := l.pow m) h (a h) h

/-- The first variable gets the largest coordinate. It is odd, since the kernel hashes a number by its last bits. -/
noncomputable def point (t : Circuit) (indices : List Nat) : Nat → Nat :=
  indices.rec (fun _ => nat_lit 1) fun k _ w j => (Nat.beq j k).rec (w j) (((t.weight w).mul (nat_lit 2)).add (nat_lit 3))

theorem point_pos (t : Circuit) (indices : List Nat) (j : Nat) : 0 < t.point indices j := by
  induction indices with
  | nil => exact Nat.one_pos
  | cons k _ ih => dsimp only [point]; cases Nat.beq j k; exact ih; exact Nat.succ_pos _

/-- `t` is a coefficient of `whole`, or a sum of such. -/
theorem eval_of_root (whole : Circuit) (x : Nat → K) (indices : List Nat) (t : Circuit) (only : t.hasOnly indices = true)
    (small : ∀ w : Nat → Nat, (∀ k, 0 < w k) → t.weight w ≤ whole.weight w) (root : t.at' (whole.point indices) = 0) : t.eval x = 0 := by
  induction indices generalizing t with
  | nil => rw [eval_of_closed _ x only, root, Ring.intCast_zero]
  | cons k later outer =>
    have others (j : Nat) (h : j ≠ k) : whole.point (k :: later) j = whole.point later j := by
      dsimp only [point]; cases same : Nat.beq j k; rfl; exact (h (Nat.eq_of_beq_eq_true same)).elim
    have base : whole.point (k :: later) k = whole.weight (whole.point later) * 2 + 3 := by
      dsimp only [point]; rw [Nat.beq_refl]; rfl
    have pos := whole.point_pos (k :: later)
    generalize whole.point (k :: later) = v at *
    induction size : t.weight v using Nat.strongRecOn generalizing t with | _ n inner
    by_cases empty : n = 0
    · exact eval_of_weight pos x (size.trans empty)
    have weights (w : Nat → Nat) : t.weight w = (t.low k).weight w + w k * (t.high k).weight w := by
      simp only [weight_eq]; exact fold_split rfl rfl w k t
    have smaller (w : Nat → Nat) (pos : ∀ k, 0 < w k) : (t.low k).weight w ≤ whole.weight w ∧ (t.high k).weight w ≤ whole.weight w := by
      have := small w pos; have := weights w; have := Nat.le_mul_of_pos_left ((t.high k).weight w) (pos k); omega
    have parts : (t.low k).at' v + v k * (t.high k).at' v = 0 := (fold_split rfl rfl _ k t).symm.trans root
    rw [at_low others] at parts
    have bound := Nat.le_trans (size_le _ (t.low k)) (smaller _ (whole.point_pos later)).1
    have first : (t.low k).at' (whole.point later) = 0 :=
      Int.eq_zero_of_dvd_of_natAbs_lt_natAbs (d := v k) ⟨-(t.high k).at' v, by rw [Int.mul_neg]; omega⟩ (by omega)
    rw [first, Int.zero_add] at parts
    have second := (Int.mul_eq_zero.1 parts).resolve_left (by omega)
    have less : (t.high k).weight v < n := by
      have := weights v; have := Nat.mul_le_mul_right ((t.high k).weight v) (show 2 ≤ v k by omega); omega
    refine (fold_split Ring.intCast_zero Ring.intCast_one x k t).trans ?_
    show (t.low k).eval x + x k * (t.high k).eval x = 0
    rw [outer _ (hasOnly_low (fun _ member => (List.mem_cons.1 member).resolve_left) only) (smaller · · |>.1) first,
      inner _ less _ (hasOnly_high k only) (smaller · · |>.2) second rfl, Semiring.mul_zero, Semiring.add_zero]

noncomputable def vanishes (indices : List Nat) (t : Circuit) : Bool :=
  t.hasOnly indices && (t.value (t.point indices)).rec (Nat.beq (nat_lit 0)) (Nat.beq (nat_lit 0))

theorem eval_of_vanishes {indices : List Nat} {t : Circuit} (h : t.vanishes indices = true) (x : Nat → K) : t.eval x = 0 := by
  refine eval_of_root t x indices t (both h).1 (fun _ _ => Nat.le_refl _) ?_
  have zero := (both h).2
  rw [← value_eq]
  revert zero; cases t.value (t.point indices) <;> intro zero <;> cases Nat.eq_of_beq_eq_true zero <;> rfl

noncomputable def constant? (t : Circuit) : Option Int := (t.hasOnly []).rec none (some (t.value id).toInt)

theorem eval_constant {t : Circuit} {c : Int} (h : t.constant? = some c) (x : Nat → K) : t.eval x = c := by
  revert h; unfold constant?
  cases closed : t.hasOnly [] <;> intro h <;> cases h
  rw [value_eq]; exact eval_of_closed _ x closed

/-- For polynomials in these variables. -/
@[reducible] noncomputable def layout (indices : List Nat) : Layout Circuit :=
  ⟨const 0, const, var, add, mul, fun c => (const c).mul, pow, constant?, vanishes indices⟩

@[reducible] noncomputable def meaning (indices : List Nat) : @Meaning Circuit (layout indices) K _ :=
  @Meaning.mk _ (layout indices) K _ eval (fun _ => Ring.intCast_zero) (fun _ _ => rfl) (fun _ _ => rfl) (fun _ _ _ => rfl)
    (fun _ _ _ => rfl) (fun _ _ _ => rfl) (fun _ _ _ => rfl) eval_constant eval_of_vanishes

end Circuit

end Posicert
