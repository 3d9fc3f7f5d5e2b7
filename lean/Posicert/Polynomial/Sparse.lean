module
public import Posicert.Kernel.Quick
@[expose] public section

/-! Integer polynomials in several variables, as trees in Horner's form. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `node a b` is a + x₀·b, where `a` is in the later variables, numbered from 0 again. -/
inductive Sparse
  | nil
  | const (c : Int)
  | node (a b : Sparse)

namespace Sparse

noncomputable def eval (p : Sparse) : (Nat → K) → K :=
  p.rec (fun _ => 0) (fun c _ => (c : K)) fun _ _ a b x => a (fun k => x (k + 1)) + x 0 * b x

theorem eval_nil (x : Nat → K) : nil.eval x = 0 := (rfl)

theorem eval_const (c : Int) (x : Nat → K) : (const c).eval x = c := (rfl)

theorem eval_node (a b : Sparse) (x : Nat → K) : (node a b).eval x = a.eval (fun k => x (k + 1)) + x 0 * b.eval x := (rfl)

theorem eval_later (a : Sparse) (x : Nat → K) : (node a nil).eval x = a.eval fun k => x (k + 1) := by
  rw [eval_node, eval_nil, Semiring.mul_zero, Semiring.add_zero]

theorem eval_raised (b : Sparse) (x : Nat → K) : (node nil b).eval x = x 0 * b.eval x := AddCommMonoid.zero_add _

noncomputable def isNil (p : Sparse) : Bool := p.rec true (fun _ => false) fun _ _ _ _ => false

theorem eq_nil {p : Sparse} (h : p.isNil = true) : p = nil := by cases p <;> first | rfl | cases h

noncomputable def one : Sparse := const (.ofNat (nat_lit 1))

theorem eval_one (x : Nat → K) : one.eval x = 1 := Ring.intCast_one

noncomputable def addConst (c : Int) (q : Sparse) : Sparse :=
  q.rec (const c) (fun d => const (Quick.add c d)) fun _ b a _ => node a b

theorem eval_addConst (c : Int) (q : Sparse) (x : Nat → K) : (addConst c q).eval x = c + q.eval x := by
  induction q generalizing x with
  | nil => exact (Semiring.add_zero _).symm
  | const d => exact Quick.cast_add c d
  | node a b ih _ => exact (eval_node (addConst c a) b x).trans (by rw [ih, eval_node, Semiring.add_assoc])

noncomputable def add (p : Sparse) : Sparse → Sparse :=
  p.rec (fun q => q) addConst fun a b addA addB q =>
    q.rec (node a b) (fun c => node (addConst c a) b) fun c d _ _ => node (addA c) (addB d)

theorem eval_add (p q : Sparse) (x : Nat → K) : (p.add q).eval x = p.eval x + q.eval x := by
  induction p generalizing q x with
  | nil => exact (AddCommMonoid.zero_add _).symm
  | const c => exact eval_addConst c q x
  | node a b addA addB =>
    cases q with
    | nil => exact (Semiring.add_zero _).symm
    | const c => exact (eval_addConst c (node a b) x).trans (Semiring.add_comm ..)
    | node c d =>
      refine (eval_node (a.add c) (b.add d) x).trans ?_
      rw [addA, addB, eval_node, eval_node]; clear addA addB; grind

noncomputable def scaleEach (c : Int) (p : Sparse) : Sparse := p.rec nil (fun d => const (Quick.mul c d)) fun _ _ => node

theorem eval_scaleEach (c : Int) (p : Sparse) (x : Nat → K) : (scaleEach c p).eval x = c * p.eval x := by
  induction p generalizing x with
  | nil => exact (Semiring.mul_zero _).symm
  | const d => exact Quick.cast_mul c d
  | node a b ofA ofB =>
    refine (eval_node (scaleEach c a) (scaleEach c b) x).trans ?_
    rw [ofA, ofB, eval_node, Semiring.left_distrib, CommSemiring.mul_left_comm]

/-- Most factors are 1, which needs no copy. -/
noncomputable def scale (c : Int) (p : Sparse) : Sparse := (c.rec (Nat.beq (nat_lit 1)) fun _ => false : Bool).rec (scaleEach c p) p

theorem eval_scale (c : Int) (p : Sparse) (x : Nat → K) : (scale c p).eval x = c * p.eval x := by
  obtain (_ | _ | _) | _ := c
  case ofNat.succ.zero => exact ((congrArg (· * _) Ring.intCast_one).trans (Semiring.one_mul _)).symm
  all_goals exact eval_scaleEach ..

/-- Applies `f` to the coefficient of each power of x₀. -/
noncomputable def each (f : Sparse → Sparse) (q : Sparse) : Sparse :=
  q.rec nil (fun c => node (f (const c)) nil) fun c _ _ rest => node (f c) rest

theorem eval_each {f : Sparse → Sparse} {x : Nat → K} {v : K}
    (h : ∀ c, (f c).eval (fun k => x (k + 1)) = v * c.eval fun k => x (k + 1)) (q : Sparse) :
    (each f q).eval x = v * q.eval x := by
  induction q with
  | nil => exact (Semiring.mul_zero _).symm
  | const c => exact (eval_later (f (const c)) x).trans (h _)
  | node c d _ rest =>
    refine (eval_node (f c) (each f d) x).trans ?_
    rw [h, rest, eval_node, Semiring.left_distrib, CommSemiring.mul_left_comm]

noncomputable def mul (p : Sparse) : Sparse → Sparse :=
  p.rec (fun _ => nil) scale fun a b mulA mulB q =>
    q.rec nil (fun c => scale c (node a b)) fun _ _ _ _ => a.isNil.rec ((node nil (mulB q)).add (each mulA q)) (node nil (mulB q))

theorem eval_mul (p q : Sparse) (x : Nat → K) : (p.mul q).eval x = p.eval x * q.eval x := by
  induction p generalizing q x with
  | nil => exact (Semiring.zero_mul _).symm
  | const c => exact eval_scale c q x
  | node a b mulA mulB =>
    cases q with
    | nil => exact (Semiring.mul_zero _).symm
    | const c => exact (eval_scale c (node a b) x).trans (CommSemiring.mul_comm ..)
    | node c d =>
      show eval (a.isNil.rec ((node nil (b.mul (node c d))).add (each a.mul (node c d))) (node nil (b.mul (node c d)))) x = _
      cases empty : a.isNil <;> dsimp only
      · rw [eval_add, eval_each (mulA · _), eval_raised, mulB, eval_node a, Semiring.right_distrib, Semiring.mul_assoc,
          Semiring.add_comm]
      · rw [eq_nil empty, eval_raised, eval_raised, mulB, Semiring.mul_assoc]

/-- Takes half the products that `mul` would. -/
noncomputable def square (p : Sparse) : Sparse :=
  p.rec nil (fun c => const (Quick.mul c c)) fun a b squareA squareB =>
    node squareA (b.isNil.rec ((node nil squareB).add (each (scale (.ofNat (nat_lit 2)) a).mul b)) nil)

theorem eval_square (p : Sparse) (x : Nat → K) : p.square.eval x = p.eval x * p.eval x := by
  induction p generalizing x with
  | nil => exact (Semiring.zero_mul _).symm
  | const c => exact Quick.cast_mul c c
  | node a b squareA squareB =>
    show eval (node a.square (b.isNil.rec ((node nil b.square).add (each (scale 2 a).mul b)) nil)) x = _
    cases empty : b.isNil <;> dsimp only
    · rw [eval_node, eval_add, eval_each (eval_mul _ · _), eval_raised, squareA, squareB, eval_scale, eval_node,
        Ring.intCast_ofNat]
      clear squareA squareB empty; grind
    · rw [eq_nil empty, eval_later, eval_later, squareA]

noncomputable def constant? (p : Sparse) : Option Int := p.rec (some 0) some fun _ _ _ _ => none

theorem eval_constant {p : Sparse} {c : Int} (h : p.constant? = some c) (x : Nat → K) : p.eval x = c := by
  cases p <;> cases h
  · exact Ring.intCast_zero.symm
  · rfl

noncomputable def power (p : Sparse) (n : Nat) : Sparse :=
  n.rec one fun m lower => m.rec p fun k _ => k.rec p.square fun _ _ => p.mul lower

theorem eval_power (p : Sparse) (x : Nat → K) : ∀ n, (p.power n).eval x = p.eval x ^ n
  | 0 => (eval_one x).trans (Semiring.pow_zero _).symm
  | 1 => (Semiring.pow_one _).symm
  | 2 => (eval_square p x).trans (Semiring.pow_two _).symm
  | n + 3 => (eval_mul p (p.power (n + 2)) x).trans (by rw [eval_power p x (n + 2), CommSemiring.mul_comm, ← Semiring.pow_succ])

noncomputable def pow (p : Sparse) (n : Nat) : Sparse := p.constant?.rec (p.power n) fun c => const (c.pow n)

theorem eval_pow (p : Sparse) (n : Nat) (x : Nat → K) : (p.pow n).eval x = p.eval x ^ n := by
  unfold pow
  cases h : p.constant?
  · exact eval_power p x n
  · rw [eval_constant h]; exact Ring.intCast_pow ..

/-- Without the terms that have cancelled. -/
noncomputable def prune (p : Sparse) : Sparse :=
  p.rec nil (fun c => (Quick.isZero c).rec (const c) nil) fun _ _ a b =>
    b.isNil.rec (node a b) (a.rec nil const fun _ _ _ _ => node a nil)

theorem eval_prune (p : Sparse) (x : Nat → K) : p.prune.eval x = p.eval x := by
  induction p generalizing x with
  | nil => rfl
  | const c =>
    dsimp only [prune]
    cases zero : Quick.isZero c
    · rfl
    · rw [Quick.eq_zero zero]; exact Ring.intCast_zero.symm
  | node a b ofA ofB =>
    show eval (b.prune.isNil.rec (node a.prune b.prune) (a.prune.rec nil const fun _ _ _ _ => node a.prune nil)) x = _
    rw [eval_node, ← ofA, ← ofB, ← eval_node]
    cases empty : b.prune.isNil
    · rfl
    · rw [eq_nil empty]; cases a.prune
      · exact (eval_later nil x).symm
      · exact (eval_later (const _) x).symm
      · rfl

end Sparse

end Posicert
