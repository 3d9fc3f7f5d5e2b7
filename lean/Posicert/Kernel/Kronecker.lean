module
public import Posicert.Kernel.Quick
@[expose] public section

/-! Expands polynomials by Kronecker substitution.

The kernel is quick only at operations on `Nat`, so nothing is multiplied term by term. A `Unexpanded` is evaluated at
one integer, above twice the sum of the sizes of its coefficients, and they are the signed digits of that value. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Poly

/-- The hot loop of `hom`: the positive and the negative terms are summed apart, in `Nat`. -/
noncomputable def homNat (u v : Nat) (p : Poly) : (plus minus power : Nat) → Int :=
  List.rec (fun plus minus _ => difference plus minus) (fun c _ next plus minus power =>
    Int.rec (fun n => next ((plus.mul v).add (n.mul power)) (minus.mul v) (power.mul u))
      (fun n => next (plus.mul v) ((minus.mul v).add (n.succ.mul power)) (power.mul u)) c) p

theorem cast_homNat (u v : Nat) (p : Poly) (plus minus power : Nat) : (homNat u v p plus minus power : K) =
    ((plus : Int) - (minus : Int)) * ((v : Int) : K) ^ size p + (power : Int) * hom p ((u : Int) : K) (v : Int) := by
  induction p generalizing plus minus power with
  | nil =>
    show ((difference plus minus : Int) : K) = _ * _ ^ 0 + _ * 0
    rw [difference_eq, Ring.intCast_sub, Semiring.pow_zero, Semiring.mul_one, Semiring.mul_zero, Semiring.add_zero]
  | cons c p ih =>
    rw [hom_cons, show size (c :: p) = size p + 1 from rfl, Semiring.pow_succ]
    cases c <;> refine (ih ..).trans ?_ <;>
      simp only [Nat.add_eq, Nat.mul_eq, Int.natCast_add, Int.natCast_mul, Ring.intCast_add, Ring.intCast_mul,
        Int.ofNat_eq_natCast, ← Int.neg_ofNat_succ, Ring.intCast_neg] <;> grind

/-- `hom` for any signs, term by term. -/
noncomputable def homSigned (p : Poly) (u v : Int) : Int :=
  List.rec (.ofNat (nat_lit 0)) (fun c q rest => Quick.add (Quick.mul c (Quick.pow v (size q))) (Quick.mul u rest)) p

theorem cast_homSigned (p : Poly) (u v : Int) : (homSigned p u v : K) = hom p (u : K) v := by
  induction p with
  | nil => exact Ring.intCast_zero
  | cons c p ih => rw [hom_cons, ← ih, ← Quick.cast_pow, ← Quick.cast_mul, ← Quick.cast_mul, ← Quick.cast_add]; rfl

noncomputable def homShort (p : Poly) (u v : Int) : Int :=
  let signed := homSigned p u v
  u.rec (fun u => v.rec (fun v => homNat u v p (nat_lit 0) (nat_lit 0) (nat_lit 1)) fun _ => signed) fun _ => signed

theorem cast_homShort (p : Poly) (u v : Int) : (homShort p u v : K) = hom p (u : K) v := by
  have signed := cast_homSigned (K := K) p u v
  cases u <;> cases v <;> try exact signed
  refine (cast_homNat ..).trans ?_
  rw [AddCommGroup.sub_self, Semiring.zero_mul, AddCommMonoid.zero_add]
  exact (congrArg (· * _) Ring.intCast_one).trans (Semiring.one_mul _)

theorem hom_append (p q : Poly) (u v : K) : hom (p ++ q) u v = hom p u v * v ^ size q + u ^ size p * hom q u v := by
  have sizes (p : Poly) : size (p ++ q) = size p + size q :=
    List.rec (Nat.zero_add _).symm (fun _ _ ih => (congrArg Nat.succ ih).trans (Nat.succ_add ..).symm) p
  induction p with
  | nil => show _ = 0 * _ + u ^ 0 * _; rw [Semiring.zero_mul, Semiring.pow_zero, Semiring.one_mul, AddCommMonoid.zero_add]; rfl
  | cons c p ih =>
    rw [List.cons_append, hom_cons, hom_cons, ih, sizes, Semiring.pow_add, show size (c :: p) = size p + 1 from rfl, Semiring.pow_succ]
    simp only [Semiring.left_distrib, Semiring.right_distrib, Semiring.mul_assoc, Semiring.add_assoc, CommSemiring.mul_left_comm u]

/-- For `count` terms from number `start` on, which are halved so many times. -/
noncomputable def homHalves (p : Poly) (u v : Int) (depth : Nat) : (start count : Nat) → Int :=
  depth.rec (fun start count => homShort (Quick.take count (Quick.drop p start)) u v) fun _ half start count =>
    let low := count.div (nat_lit 2)
    Quick.add (Quick.mul (half start low) (Quick.pow v (count.sub low))) (Quick.mul (Quick.pow u low) (half (start.add low) (count.sub low)))

theorem size_eq (p : Poly) : size p = p.length := List.rec rfl (fun _ _ => congrArg Nat.succ) p

theorem cast_homHalves (p : Poly) (u v : Int) (depth start count : Nat) (enough : start + count ≤ p.length) :
    (homHalves p u v depth start count : K) = hom ((p.drop start).take count) (u : K) v := by
  induction depth generalizing start count with
  | zero => rw [← Quick.take_eq, ← Quick.drop_eq]; exact cast_homShort ..
  | succ depth ih =>
    show (Quick.add (Quick.mul (homHalves p u v depth start (count / 2)) (Quick.pow v (count - count / 2)))
      (Quick.mul (Quick.pow u (count / 2)) (homHalves p u v depth (start + count / 2) (count - count / 2))) : K) = _
    conv => rhs; rw [show count = count / 2 + (count - count / 2) by omega, List.take_add, List.drop_drop]
    rw [Quick.cast_add, Quick.cast_mul, Quick.cast_mul, Quick.cast_pow, Quick.cast_pow, ih _ _ (by omega), ih _ _ (by omega), hom_append,
      size_eq, size_eq, List.length_take_of_le (by rw [List.length_drop]; omega), List.length_take_of_le (by rw [List.length_drop]; omega)]

/-- The kernel keeps each step of Horner's rule, so a long polynomial is halved first. -/
noncomputable def homInt (p : Poly) (u v : Int) : Int :=
  (Nat.ble (size p) (nat_lit 64)).rec (homHalves p u v (Quick.bits ((size p).div (nat_lit 12))) (nat_lit 0) (size p)) (homShort p u v)

theorem cast_homInt (p : Poly) (u v : Int) : (homInt p u v : K) = hom p (u : K) v := by
  unfold homInt
  cases Nat.ble _ _
  · exact (cast_homHalves p u v _ 0 _ (by rw [size_eq]; omega)).trans (by rw [size_eq, List.drop_zero, List.take_length])
  · exact cast_homShort ..

end Poly

open Poly

/-- `f` is an integer polynomial whose norm is at most `n`. -/
def Small (f : K → K) (n : Nat) : Prop := ∃ p : Poly, norm p ≤ n ∧ ∀ x, eval p x = f x

namespace Small
variable {f g : K → K} {m n : Nat}

theorem mono (h : Small f m) (le : m ≤ n) (same : ∀ x, f x = g x) : Small g n :=
  h.elim fun p h => ⟨p, Nat.le_trans h.1 le, fun x => (h.2 x).trans (same x)⟩

theorem zero : Small (fun _ : K => 0) n := ⟨[], Nat.zero_le n, fun _ => rfl⟩

theorem cons (c : Int) (h : Small f n) : Small (fun x => c + x * f x) (c.natAbs + n) :=
  h.elim fun p h => ⟨c :: p, norm_cons c p ▸ Nat.add_le_add_left h.1 _, fun x => by rw [eval_cons, h.2]⟩

theorem const (c : Int) : Small (fun _ : K => (c : K)) c.natAbs :=
  (cons c (zero (n := 0))).mono (Nat.le_refl _) fun _ => by rw [Semiring.mul_zero, Semiring.add_zero]

theorem one : Small (fun _ : K => 1) 1 := (const 1).mono (Nat.le_refl _) fun _ => Ring.intCast_one

theorem shift (h : Small f n) : Small (fun x => x * f x) n :=
  (cons 0 h).mono (Nat.le_of_eq (Nat.zero_add n)) fun _ => by rw [Ring.intCast_zero, AddCommMonoid.zero_add]

theorem add (hf : Small f m) (hg : Small g n) : Small (fun x => f x + g x) (m + n) := by
  obtain ⟨⟨p, np, ep⟩, q, nq, eq⟩ := And.intro hf hg
  refine mono (f := fun x => eval p x + eval q x) ?_ (Nat.add_le_add np nq) fun x => by simp only [ep, eq]
  clear np ep nq eq
  induction p generalizing q with
  | nil => exact ⟨q, Nat.le_add_left .., fun _ => (AddCommMonoid.zero_add _).symm⟩
  | cons c p ih =>
    cases q with
    | nil => exact ⟨c :: p, Nat.le_refl _, fun _ => (Semiring.add_zero _).symm⟩
    | cons d q =>
      refine (cons (c + d) (ih q)).mono ?_ fun x => ?_
      · rw [norm_cons, norm_cons, Nat.add_add_add_comm]; exact Nat.add_le_add_right (Int.natAbs_add_le c d) _
      · rw [eval_cons, eval_cons, Ring.intCast_add]; grind

theorem scale (c : Int) (h : Small f n) : Small (fun x => c * f x) (c.natAbs * n) := by
  obtain ⟨p, np, ep⟩ := h
  refine mono (f := fun x : K => c * eval p x) ?_ (Nat.mul_le_mul_left _ np) fun x => by simp only [ep]
  clear np ep
  induction p with
  | nil => exact zero.mono (Nat.le_refl _) fun _ => (Semiring.mul_zero _).symm
  | cons d p ih =>
    refine (cons (c * d) ih).mono (Nat.le_of_eq ?_) fun x => ?_
    · rw [norm_cons, Int.natAbs_mul, Nat.mul_add]
    · rw [eval_cons, Ring.intCast_mul, Semiring.left_distrib, CommSemiring.mul_left_comm]

theorem neg (h : Small f n) : Small (fun x => -f x) n :=
  (h.scale (-1)).mono (Nat.le_of_eq (by exact Nat.one_mul n)) fun _ => by
    rw [Ring.intCast_neg, Ring.intCast_one, Ring.neg_mul, Semiring.one_mul]

theorem mul (hf : Small f m) (hg : Small g n) : Small (fun x => f x * g x) (m * n) := by
  obtain ⟨p, np, ep⟩ := hf
  refine mono (f := fun x => eval p x * g x) ?_ (Nat.mul_le_mul_right _ np) fun x => by simp only [ep]
  clear np ep
  induction p with
  | nil => exact zero.mono (Nat.le_refl _) fun _ => (Semiring.zero_mul _).symm
  | cons c p ih =>
    refine ((hg.scale c).add ih.shift).mono (Nat.le_of_eq ?_) fun x => ?_
    · rw [norm_cons, Nat.add_mul]
    · rw [eval_cons, Semiring.right_distrib, Semiring.mul_assoc]

theorem pow (h : Small f n) (k : Nat) : Small (fun x => f x ^ k) (n ^ k) := by
  induction k with
  | zero => exact one.mono (Nat.le_refl _) fun _ => (Semiring.pow_zero _).symm
  | succ k ih => exact (ih.mul h).mono (Nat.le_refl _) fun _ => (Semiring.pow_succ ..).symm

theorem hom (hf : Small f n) (hg : Small g n) (p : Poly) :
    Small (fun x => hom p (f x) (g x)) (norm p * n ^ (size p - 1)) := by
  induction p with
  | nil => exact zero
  | cons c p ih =>
    refine (((hg.pow (size p)).scale c).add (hf.mul ih)).mono ?_ fun _ => rfl
    rw [norm_cons, Nat.add_mul, Nat.mul_left_comm]
    refine Nat.add_le_add_left ?_ _
    cases p with
    | nil => exact Nat.le_of_eq ((Nat.zero_mul _).trans (Nat.zero_mul _).symm)
    | cons _ _ => exact Nat.mul_le_mul_left _ (Nat.le_of_eq (Nat.mul_comm ..))

end Small

/-- The digits of a number in base `2 * half + 1`, each raised by `half` and then read by `digit`. -/
noncomputable def digits (half base : Nat) (digit : Nat → Int) (fuel : Nat) : Nat → Poly :=
  fuel.rec (fun _ => []) fun _ next v =>
    (Nat.beq v (nat_lit 0)).rec (digit ((v.add half).mod base) :: next ((v.add half).div base)) []

theorem digits_zero (half base : Nat) (digit : Nat → Int) (fuel : Nat) : digits half base digit fuel 0 = [] := by
  cases fuel <;> rfl

theorem cast_injective {m n : Int} (h : (m : K) = n) : m = n :=
  Int.le_antisymm (Int.not_lt.1 fun lt => Preorder.ne_of_gt (cast_lt lt) h)
    (Int.not_lt.1 fun lt => Preorder.ne_of_gt (cast_lt lt) h.symm)

theorem eval_digits {half base : Nat} {digit : Nat → Int} {sign x : K} (hb : base = 2 * half + 1)
    (hd : ∀ r : Nat, (digit r : K) = sign * ((r - half : Int) : K)) (p : Poly) (small : norm p < half) (fuel v : Nat)
    (enough : v ≤ fuel) (value : eval p ((base : Int) : K) = (v : Int)) :
    eval (digits half base digit fuel v) x = sign * eval p x := by
  induction p generalizing fuel v with
  | nil =>
    cases Int.ofNat_inj.1 (cast_injective (m := (0 : Nat)) (Ring.intCast_zero.trans value))
    rw [digits_zero]; exact (Semiring.mul_zero _).symm
  | cons c p ih =>
    obtain ⟨w, hw⟩ : ∃ w : Int, eval p ((base : Int) : K) = w := by
      clear ih small value
      induction p with
      | nil => exact ⟨0, Ring.intCast_zero.symm⟩
      | cons d p ih => exact ih.elim fun w h => ⟨d + base * w, by rw [eval_cons, h, Ring.intCast_add, Ring.intCast_mul]⟩
    rw [eval_cons, hw, ← Ring.intCast_mul, ← Ring.intCast_add] at value
    rw [norm_cons] at small
    have value := cast_injective value
    have ⟨quotient, remainder⟩ :=
      (Int.ediv_emod_unique (a := (v + half : Nat)) (b := base) (q := w) (r := c + half) (by omega)).2 (by omega)
    rw [← Int.natCast_ediv] at quotient
    rw [← Int.natCast_emod] at remainder
    have ih := fun fuel enough => ih (by omega) fuel ((v + half) / base) enough (by rw [quotient, hw])
    have head : (digit ((v + half) % base) : K) = sign * c := by rw [hd, remainder, Int.add_sub_cancel]
    rw [eval_cons, Semiring.left_distrib, CommSemiring.mul_left_comm]
    cases v with
    | zero =>
      have lt : 0 + half < base := by omega
      rw [Nat.mod_eq_of_lt lt] at remainder
      rw [← ih 0 (Nat.le_of_eq (Nat.div_eq_of_lt lt)), digits_zero, show c = 0 by omega, Ring.intCast_zero]
      show (0 : K) = _ + x * 0
      rw [Semiring.mul_zero, Semiring.mul_zero, Semiring.add_zero]
    | succ v =>
      obtain _ | fuel := fuel
      · cases enough
      have : (v + 1 + half) / base < v + 1 := Nat.div_lt_of_lt_mul <| by
        have := Nat.le_mul_of_pos_left v (show 0 < base by omega)
        rw [Nat.mul_succ]; omega
      rw [← head, ← ih fuel (Nat.le_of_lt_succ (Nat.lt_of_lt_of_le this enough))]; rfl

noncomputable def signedDigits (half : Nat) (value : Int) : Poly :=
  let base := (Nat.mul (nat_lit 2) half).succ
  value.rec (fun v => digits half base (difference · half) v v) fun v => digits half base (difference half) v.succ v.succ

/-- The same, by blocks of 32 digits. No proof depends on it. -/
noncomputable def manyDigits (half : Nat) (value : Int) : Poly :=
  List.rec [] (fun block later rest => later.casesOn (signedDigits half block) fun _ _ =>
    Quick.append (Quick.take 32 (Quick.append (signedDigits half block) (.replicate 32 0))) rest)
    (signedDigits (((half.add half).succ.pow (nat_lit 32)).div (nat_lit 2)) value)

/-- A polynomial that is not expanded yet. -/
inductive Unexpanded
  | one
  | var
  | const (c : Int)
  | neg (a : Unexpanded)
  | add (a b : Unexpanded)
  | mul (a b : Unexpanded)
  | pow (a : Unexpanded) (n : Nat)
  /-- vⁿ p(u/v). -/
  | subst (p : Poly) (u v : Unexpanded)

namespace Unexpanded

noncomputable def eval (t : Unexpanded) (x : K) : K :=
  t.rec 1 x (fun c => (c : K)) (fun _ a => -a) (fun _ _ a b => a + b) (fun _ _ a b => a * b) (fun _ n a => a ^ n)
    fun p _ _ u v => hom p u v

noncomputable def evalInt (t : Unexpanded) (x : Int) : Int :=
  t.rec (.ofNat (nat_lit 1)) x (fun c => c) (fun _ => Quick.neg) (fun _ _ => Quick.add) (fun _ _ => Quick.mul)
    (fun _ n a => Quick.pow a n) fun p _ _ u v => homInt p u v

theorem cast_evalInt (t : Unexpanded) (x : Int) : (t.evalInt x : K) = t.eval (x : K) := by
  induction t with
  | one => exact Ring.intCast_one
  | var | const => rfl
  | neg _ a => exact (Quick.cast_neg _).trans (congrArg _ a)
  | add l r a b => exact (Quick.cast_add (l.evalInt x) (r.evalInt x)).trans (by rw [a, b]; rfl)
  | mul l r a b => exact (Quick.cast_mul (l.evalInt x) (r.evalInt x)).trans (by rw [a, b]; rfl)
  | pow _ n a => exact (Quick.cast_pow ..).trans (congrArg (· ^ n) a)
  | subst p l r a b => exact (cast_homInt p (l.evalInt x) (r.evalInt x)).trans (by rw [a, b]; rfl)

/-- A bound on the norm of the expansion. -/
noncomputable def norm (t : Unexpanded) : Nat :=
  t.rec (nat_lit 1) (nat_lit 1) (fun c => c.rec (fun n => n) Nat.succ) (fun _ a => a) (fun _ _ a b => a.add b)
    (fun _ _ a b => a.mul b) (fun _ n a => a.pow n)
    fun p _ _ u v => (Poly.norm p).mul (((v.sub u).add u).pow ((size p).sub (nat_lit 1)))

theorem small (t : Unexpanded) : Small (t.eval (K := K)) t.norm := by
  induction t with
  | one => exact .one
  | var => exact Small.one.shift.mono (Nat.le_refl _) Semiring.mul_one
  | const c => cases c <;> exact .const _
  | neg _ a => exact a.neg
  | add _ _ a b => exact a.add b
  | mul _ _ a b => exact a.mul b
  | pow _ n a => exact a.pow n
  | subst p _ _ u v =>
    exact .hom (u.mono (Nat.le_add_left ..) fun _ => rfl) (v.mono (Nat.le_add_of_sub_le (Nat.le_refl _)) fun _ => rfl) p

noncomputable def atBase (t : Unexpanded) (half : Nat) : Int := t.evalInt (.ofNat (Nat.mul (nat_lit 2) half).succ)

theorem eval_signedDigits (t : Unexpanded) {half : Nat} (large : t.norm < half) (x : K) :
    Poly.eval (signedDigits half (t.atBase half)) x = t.eval x := by
  have value := cast_evalInt (K := K) t (.ofNat (Nat.mul (nat_lit 2) half).succ)
  dsimp only [signedDigits, atBase]
  generalize t.evalInt _ = v at value
  cases v with
  | ofNat v =>
    obtain ⟨p, np, ep⟩ := t.small (K := K)
    refine (eval_digits (sign := 1) rfl (fun r => ?_) p (Nat.lt_of_le_of_lt np large) _ _ (Nat.le_refl _)
      ((ep _).trans value.symm)).trans ((Semiring.one_mul _).trans (ep x))
    rw [difference_eq, Semiring.one_mul]
  | negSucc v =>
    obtain ⟨p, np, ep⟩ := (t.small (K := K)).neg
    refine (eval_digits (sign := -1) rfl (fun r => ?_) p (Nat.lt_of_le_of_lt np large) _ _ (Nat.le_refl _)
      ((ep _).trans ((congrArg _ value.symm).trans (Ring.intCast_neg _).symm))).trans ?_
    · rw [difference_eq, Ring.neg_mul, Semiring.one_mul, ← Ring.intCast_neg, Int.neg_sub]
    · rw [ep, Ring.neg_mul, Semiring.one_mul, AddCommGroup.neg_neg]

noncomputable def isZero (t : Unexpanded) : Bool := Quick.isZero (t.atBase t.norm.succ)

theorem eval_of_isZero {t : Unexpanded} (h : t.isZero = true) (x : K) : t.eval x = 0 := by
  rw [← eval_signedDigits t (Nat.lt_succ_self _), Quick.eq_zero h]; rfl

noncomputable def equals (a b : Unexpanded) : Bool := (a.add b.neg).isZero

theorem eval_of_equals {a b : Unexpanded} (h : a.equals b = true) (x : K) : a.eval x = b.eval x :=
  AddCommGroup.sub_eq_zero_iff.1 ((Ring.sub_eq_add_neg ..).trans (eval_of_isZero h x))

noncomputable def poly (p : Poly) : Unexpanded := subst p var one

theorem eval_poly (p : Poly) (x : K) : (poly p).eval x = Poly.eval p x := by
  have := hom_mul p x 1
  rwa [Semiring.one_pow, Semiring.mul_one, Semiring.mul_one, Semiring.mul_one] at this

/-- The coefficients. Those of a value above `most` are the guess, if that has the same value. -/
noncomputable def coefficients (t : Unexpanded) (most : Nat) (guess : Poly) : Poly :=
  let half := t.norm.succ
  (Nat.ble ((t.atBase half).rec (fun n => n) fun n => n) most ||
    !(Nat.ble (poly guess).norm t.norm && Quick.isZero (Quick.sub ((poly guess).atBase half) (t.atBase half)))).rec
    guess (signedDigits half (t.atBase half))

theorem eval_coefficients (t : Unexpanded) (most : Nat) (guess : Poly) (x : K) : Poly.eval (t.coefficients most guess) x = t.eval x := by
  have plain := eval_signedDigits t (Nat.lt_succ_self _) x
  dsimp only [coefficients]
  cases h : Nat.ble _ _ || !_
  · have ⟨small, same⟩ := both ((Bool.not_eq_false' ..).mp (Bool.or_eq_false_iff.1 h).2)
    rw [← Int.eq_of_sub_eq_zero ((Quick.sub_eq ..).symm.trans (Quick.eq_zero same)),
      eval_signedDigits _ (Nat.lt_succ_of_le (Nat.le_of_ble_eq_true small)), eval_poly] at plain
    exact plain
  · exact plain

/-- The last coefficient is never zero. -/
noncomputable def expand (t : Unexpanded) : Poly :=
  t.coefficients (Nat.shiftLeft (nat_lit 1) (nat_lit 262144)) (manyDigits t.norm.succ (t.atBase t.norm.succ))

theorem eval_expand (t : Unexpanded) (x : K) : Poly.eval t.expand x = t.eval x := eval_coefficients ..

noncomputable def isOne (t : Unexpanded) : Bool :=
  t.rec true false (fun _ => false) (fun _ _ => false) (fun _ _ _ _ => false) (fun _ _ _ _ => false)
    (fun _ _ _ => false) fun _ _ _ _ _ => false

theorem eq_one {t : Unexpanded} (h : t.isOne = true) : t = one := by cases t <;> first | rfl | cases h

/-- A product that leaves out `one`. -/
noncomputable def times (a b : Unexpanded) : Unexpanded := a.isOne.rec (b.isOne.rec (a.mul b) a) b

theorem eval_times (a b : Unexpanded) (x : K) : (a.times b).eval x = a.eval x * b.eval x := by
  unfold times
  cases ha : a.isOne
  · cases hb : b.isOne
    · rfl
    · cases eq_one hb; exact (Semiring.mul_one _).symm
  · cases eq_one ha; exact (Semiring.one_mul _).symm

noncomputable def scaled (t : Unexpanded) (k : Nat) : Unexpanded :=
  (Nat.beq k (nat_lit 1)).rec (t.mul (const (.ofNat k))) t

theorem eval_scaled (t : Unexpanded) (k : Nat) (x : K) : (t.scaled k).eval x = t.eval x * (k : Int) := by
  unfold scaled
  cases h : Nat.beq k (nat_lit 1)
  · rfl
  · cases Nat.eq_of_beq_eq_true h; exact ((congrArg _ Ring.intCast_one).trans (Semiring.mul_one _)).symm

end Unexpanded

end Posicert
