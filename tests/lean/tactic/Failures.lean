import Posicert.Tactic

/-! Each failure says why, and is one that `first` recovers from. -/

/-- error: posicert: false at f n = 1/2 -/
#guard_msgs in
example (f : Nat → Rat) (n : Nat) (_ : 0 ≤ f n) : 4 * f n * (1 - f n) < 1 := by posicert

/-- Taken for unknowns: `↑n.log2`. Try `posicert [h₁, h₂]` -/
#guard_msgs (substring := true) in
example (n : Nat) : (n.log2 : Rat) < 1 := by posicert

/-- Not read: `h : p x`. -/
#guard_msgs (substring := true) in
example (p : Rat → Prop) (x : Rat) (h : p x) : x < 1 := by posicert

/-- error: posicert: unknown: the goal is not read -/
#guard_msgs (substring := true) in
example (p : Prop) (x : Rat) : x > 0 ∨ p := by posicert

/-- error: posicert: neither the goal nor a hypothesis is a comparison in an ordered field -/
#guard_msgs in
example : False := by posicert

/-- error: posicert: a goal with `∃` may have no other variable, but it has `y` -/
#guard_msgs in
example (y : Rat) : ∃ x, x > y := by posicert

/--
error: posicert: the certificate was refused:
  its witness is irrational: for Mathlib's reals, import `Posicert.Real`; in another field, assume `Posicert.IntermediateValues`
-/
#guard_msgs in
example : ∃ x : Rat, x ^ 2 = 2 := by posicert

/--
info: Try this:
  [apply] posicert_with "v2 : 0 Everywhere 1 Univariate 0 Evident"
-/
#guard_msgs in
example (x : Rat) : x ^ 2 ≥ 0 := by posicert?

theorem recovers (n : Nat) (x : Rat) (h : x = n) : x = n ∨ x ^ 2 < 0 := by
  fail_if_success posicert_with ""
  fail_if_success have : x ^ 2 > 0 := by posicert
  first | (right; posicert) | exact .inl h
