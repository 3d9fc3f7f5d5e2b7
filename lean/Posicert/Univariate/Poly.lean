module
public import Posicert.Univariate.Sign
@[expose] public section

/-! Integer polynomials as lists of coefficients, and their values. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- Coefficients from the constant term up. -/
abbrev Poly := List Int

namespace Poly

noncomputable def eval (p : Poly) (x : K) : K := List.rec 0 (fun c _ rest => (c : Int) + x * rest) p

theorem eval_nil (x : K) : eval [] x = 0 := (rfl)

theorem eval_cons (c : Int) (p : Poly) (x : K) : eval (c :: p) x = c + x * eval p x := (rfl)

noncomputable def size (p : Poly) : Nat := List.rec (nat_lit 0) (fun _ _ n => Nat.succ n) p

/-- Σ |cᵢ|. -/
noncomputable def norm (p : Poly) : Nat :=
  List.rec (nat_lit 0) (fun c _ n => Nat.add (Int.rec (fun m => m) Nat.succ c) n) p

theorem norm_cons (c : Int) (p : Poly) : norm (c :: p) = c.natAbs + norm p := by cases c <;> rfl

/-- Σ cᵢ uⁱ vⁿ⁻ⁱ, which is vⁿ p(u/v). -/
noncomputable def hom (p : Poly) (u v : K) : K := List.rec 0 (fun c q rest => (c : Int) * v ^ size q + u * rest) p

theorem hom_cons (c : Int) (p : Poly) (u v : K) : hom (c :: p) u v = c * v ^ size p + u * hom p u v := (rfl)

theorem hom_mul (p : Poly) (x v : K) : hom p (x * v) v * v = eval p x * v ^ size p := by
  induction p with
  | nil => exact (Semiring.zero_mul _).trans (Semiring.zero_mul _).symm
  | cons c p ih =>
    rw [hom_cons, eval_cons, show size (c :: p) = size p + 1 from rfl, Semiring.pow_succ, Semiring.right_distrib,
      Semiring.right_distrib, Semiring.mul_assoc (x * v), ih]
    simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm v, CommSemiring.mul_comm v]

theorem has_of_hom {p : Poly} {s : SignSet} {x u v : K} (h : s.Has (hom p u v)) (hv : 0 < v) (hu : x * v = u) :
    s.Has (eval p x) :=
  (SignSet.has_mul_pos (pow_pos hv _)).1 (hom_mul p x v ▸ (hu ▸ h).mul_pos hv)

/-- `a - b`, in fewer kernel steps than `Int.subNatNat`. -/
noncomputable def difference (a b : Nat) : Int :=
  (Nat.ble b a).rec (.negSucc (Nat.sub b (Nat.succ a))) (.ofNat (Nat.sub a b))

theorem difference_eq (a b : Nat) : difference a b = a - b := by
  unfold difference
  cases h : Nat.ble b a
  · have := Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false h)
    show Int.negSucc (b - (a + 1)) = _; omega
  · exact Int.ofNat_sub (Nat.le_of_ble_eq_true h)

/-- `count` integers, as the digits of a number in base 2^width, each raised by half the base. Lean reads one long numeral
far faster than many short ones. -/
noncomputable def packed (count width : Nat) : Nat → Poly :=
  let base := Nat.shiftLeft (nat_lit 1) width
  count.rec (fun _ => []) fun _ next n => difference (n.mod base) (base.shiftRight (nat_lit 1)) :: next (n.shiftRight width)

/-- The value of a polynomial of degree 0. -/
noncomputable def constant? (p : Poly) : Option Int :=
  List.rec (some 0) (fun c rest _ => List.rec (some c) (fun _ _ _ => none) rest) p

theorem eval_constant {p : Poly} {c : Int} (h : constant? p = some c) (x : K) : eval p x = c := by
  rcases p with _ | ⟨_, _ | _⟩ <;> cases h
  · exact Ring.intCast_zero.symm
  · rw [eval_cons, eval_nil, Semiring.mul_zero, Semiring.add_zero]

/-- The sign of a constant; any sign for other polynomials. -/
noncomputable def constantSigns (p : Poly) : SignSet := (constant? p).rec .any fun c => .of (.of c)

theorem has_constantSigns (p : Poly) (x : K) : (constantSigns p).Has (eval p x) := by
  unfold constantSigns
  cases h : constant? p
  · exact SignSet.has_any _
  · rw [eval_constant h]; exact Sign.has_of _

end Poly

/-- A point from `a` to `a + w` is `a + w * t` for some `t` in [0, 1]. -/
theorem stretch {a w y : K} (lo : a ≤ y) (hi : y ≤ a + w) : ∃ t : K, 0 ≤ t ∧ t ≤ 1 ∧ y = a + w * t := by
  have width : y - a ≤ w := by grind
  have narrow (flat : ¬0 < w) : y = a := by grind
  by_cases pos : 0 < w
  · have inv := Std.le_of_lt (Field.IsOrdered.inv_pos_iff.2 pos)
    have cancel := Field.mul_inv_cancel (Preorder.ne_of_gt pos)
    refine ⟨(y - a) * w⁻¹, OrderedRing.mul_nonneg (OrderedAdd.sub_nonneg_iff.2 lo) inv, ?_, ?_⟩
    · rw [← cancel]; exact OrderedRing.mul_le_mul_of_nonneg_right width inv
    · rw [CommSemiring.mul_left_comm, cancel, Semiring.mul_one, Semiring.add_comm, AddCommGroup.sub_add_cancel]
  · exact ⟨0, Std.le_refl _, Std.le_of_lt OrderedRing.zero_lt_one, by
      rw [Semiring.mul_zero, Semiring.add_zero, narrow pos]⟩

end Posicert
