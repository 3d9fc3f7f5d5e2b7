import Posicert.Tactic

/-! Goals in the middle of a development: with casts, definitions and facts that the user adds. -/

set_option linter.unusedVariables false

theorem naturals (m n : Nat) (h : m < n) : (0 : Rat) ≤ m ∧ ((n + 1 - m : Nat) : Rat) = n + 1 - m := by posicert

theorem integers (a b : Int) (h : 0 < a ∨ a < -3) (e : b = a ^ 2) : (1 : Rat) ≤ ((b * 2 - 1 : Int) : Rat) := by posicert

theorem whole_goal (n : Nat) (x : Rat) (h : n < x) (k : x < 3) : n < 3 := by posicert

theorem no_field (a b : Int) : 2 * a * b ≤ a * a + b * b := by posicert

theorem row (i j w : Nat) (h : j < w) : (i * w + j) / w = i ∧ (i * w + j) % w = j := by posicert

theorem squares (a : Int) : a ≤ a * a ∧ a ^ 2 % 4 ≤ 1 := by posicert

def limit : Rat := 5 / 4
def parabola (t : Rat) := t * (limit - t)
def IsSmall (t : Rat) := -limit ≤ t ∧ t ≤ limit
def AllSmall (f : Nat → Rat) := ∀ k, IsSmall (f k)

theorem defined (t : Rat) (_ : IsSmall t) : parabola t ≤ 2 / 5 := by posicert

theorem defined_goal : AllSmall fun _ => parabola 1 := by posicert

theorem local_function (t : Rat) : True := by
  let square := fun u : Rat => u * u
  have : 0 ≤ square (t + 1) := by posicert
  trivial

@[irreducible] def secret : Rat := 2

theorem stays_opaque (h : 1 < secret) : 1 < secret ^ 2 := by
  fail_if_success have : secret = 2 := by posicert
  posicert

theorem choices (t : Rat) (p : Prop) [Decidable p] : 0 < (if t < 0 then 1 - t else t + 1) * (if p then 1 else 2) := by posicert

theorem powers (t : Rat) (n : Nat) (h : 0 < t) : 0 < t ^ n := by posicert

def any_type (t : Rat) (h : 0 < t) (k : t * t < 0) : Nat := by posicert

theorem with_terms (f : Rat → Rat) (t : Rat) (h : ∀ u, 1 ≤ f u) (k : t < 0) : 2 ≤ f t + f 0 := by
  fail_if_success posicert
  fail_if_success posicert only [h t, k]
  posicert only [h t, h 0]

theorem with_more (f : Rat → Rat) (t : Rat) (h : ∀ u, u ≤ f u) (k : 0 < t) : 0 < f t := by
  fail_if_success posicert only [h t]
  posicert [h t]

set_option linter.unusedVariables true in
/--
warning: Variable name `spare` is not explicitly referenced.
-/
#guard_msgs (substring := true) in
theorem sparing (a b : Rat) (h : 0 < a) (spare : a < b) : 0 < a + 1 := by posicert
