module
public import Posicert.Polynomial.Sparse
@[expose] public section

/-! Two ways to hold a polynomial, behind one interface: a tree, and a list for few terms of high degree. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

class Layout (P : Type) where
  zero : P
  const : Int → P
  var : Nat → P
  (add mul : P → P → P)
  scale : Int → P → P
  pow : P → Nat → P
  constant? : P → Option Int
  vanishes : P → Bool

class Meaning (P : Type) [Layout P] (K : Type u) [Field K] where
  eval : P → (Nat → K) → K
  zero x : eval Layout.zero x = 0
  const c x : eval (Layout.const c) x = (c : K)
  var k x : eval (Layout.var k) x = x k
  add p q x : eval (Layout.add p q) x = eval p x + eval q x
  mul p q x : eval (Layout.mul p q) x = eval p x * eval q x
  scale c p x : eval (Layout.scale c p) x = (c : K) * eval p x
  pow p n x : eval (Layout.pow p n) x = eval p x ^ n
  constant {p c} : Layout.constant? p = some c → ∀ x, eval p x = (c : K)
  vanishes {p} : Layout.vanishes p = true → ∀ x, eval p x = 0

namespace Sparse

noncomputable instance layout : Layout Sparse := ⟨nil, const, var, add, mul, scale, pow, constant?, fun p => p.prune.isNil⟩

theorem eval_pruned {p : Sparse} (h : p.prune.isNil = true) (x : Nat → K) : p.eval x = 0 := by
  rw [← eval_prune, eq_nil h, eval_nil]

noncomputable instance meaning : Meaning Sparse K :=
  ⟨eval, eval_nil, eval_const, eval_var, eval_add, eval_mul, eval_scale, eval_pow, eval_constant, eval_pruned⟩

end Sparse

/-- `term k c rest` is x₀ᵏ·c + rest, where `c` is in the later variables. A tree would take k nodes for it. -/
inductive Few
  | nil
  | term (k : Nat) (c : Sparse) (rest : Few)

namespace Few

noncomputable def eval (p : Few) (x : Nat → K) : K := p.rec 0 fun k c _ rest => x 0 ^ k * c.eval (fun i => x (i + 1)) + rest

theorem eval_nil (x : Nat → K) : nil.eval x = 0 := (rfl)

theorem eval_term (k : Nat) (c : Sparse) (p : Few) (x : Nat → K) :
    (term k c p).eval x = x 0 ^ k * c.eval (fun i => x (i + 1)) + p.eval x := (rfl)

theorem eval_later (c : Sparse) (x : Nat → K) : (term 0 c nil).eval x = c.eval fun i => x (i + 1) := by
  rw [eval_term, eval_nil, Semiring.add_zero, Semiring.pow_zero, Semiring.one_mul]

noncomputable def var (k : Nat) : Few := k.rec (term 1 .one nil) fun i _ => term 0 (.var i) nil

theorem eval_var : ∀ (k : Nat) (x : Nat → K), (var k).eval x = x k
  | 0, x => (eval_term 1 .one nil x).trans (by rw [eval_nil, Sparse.eval_one, Semiring.add_zero, Semiring.mul_one, Semiring.pow_one])
  | i + 1, x => (eval_later (.var i) x).trans (Sparse.eval_var ..)

/-- `term`, unless `c` is 0. So a telescoping sum stays short, and a single term is seen as one. -/
noncomputable def cons (k : Nat) (c : Sparse) (p : Few) : Few := c.prune.isNil.rec (term k c p) p

theorem eval_cons (k : Nat) (c : Sparse) (p : Few) (x : Nat → K) : (cons k c p).eval x = (term k c p).eval x := by
  unfold cons
  cases gone : c.prune.isNil
  · rfl
  · rw [eval_term, Sparse.eval_pruned gone, Semiring.mul_zero, AddCommMonoid.zero_add]

noncomputable def insert (k : Nat) (c : Sparse) (p : Few) : Few :=
  p.rec (cons k c nil) fun l d rest inserted => (Nat.beq k l).rec (term l d inserted) (cons l (c.add d) rest)

theorem eval_insert (k : Nat) (c : Sparse) (p : Few) (x : Nat → K) : (insert k c p).eval x = (term k c p).eval x := by
  induction p with
  | nil => exact eval_cons k c nil x
  | term l d rest ih =>
    show eval ((Nat.beq k l).rec (term l d (insert k c rest)) (cons l (c.add d) rest)) x = _
    cases same : Nat.beq k l <;> dsimp only
    · rw [eval_term, ih, eval_term, eval_term, eval_term, AddCommMonoid.add_left_comm]
    · cases Nat.eq_of_beq_eq_true same
      rw [eval_cons, eval_term, eval_term, eval_term, Sparse.eval_add, Semiring.left_distrib, Semiring.add_assoc]

/-- x₀ᵏ·c·p + q. -/
noncomputable def addMultiple (k : Nat) (c : Sparse) (p q : Few) : Few := p.rec q fun l d _ => insert (k.add l) (c.mul d)

theorem eval_addMultiple (k : Nat) (c : Sparse) (p q : Few) (x : Nat → K) :
    (addMultiple k c p q).eval x = x 0 ^ k * c.eval (fun i => x (i + 1)) * p.eval x + q.eval x := by
  induction p with
  | nil => rw [eval_nil, Semiring.mul_zero, AddCommMonoid.zero_add]; rfl
  | term l d rest ih =>
    refine (eval_insert (k + l) (c.mul d) (addMultiple k c rest q) x).trans ?_
    rw [eval_term, eval_term, ih, Sparse.eval_mul, Semiring.pow_add, Semiring.left_distrib, Semiring.add_assoc]
    simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm]

theorem eval_addScaled (c : Int) (p q : Few) (x : Nat → K) : (addMultiple 0 (.const c) p q).eval x = c * p.eval x + q.eval x := by
  rw [eval_addMultiple, Semiring.pow_zero, Semiring.one_mul, Sparse.eval_const]

noncomputable def mul (p q : Few) : Few := p.rec nil fun k c _ => addMultiple k c q

theorem eval_mul (p q : Few) (x : Nat → K) : (p.mul q).eval x = p.eval x * q.eval x := by
  induction p with
  | nil => exact (Semiring.zero_mul _).symm
  | term k c rest ih => exact (eval_addMultiple k c q (rest.mul q) x).trans (by rw [ih, eval_term, Semiring.right_distrib])

noncomputable def power (p : Few) (n : Nat) : Few := n.rec (term 0 .one nil) fun _ => p.mul

theorem eval_power (p : Few) (x : Nat → K) : ∀ n, (p.power n).eval x = p.eval x ^ n
  | 0 => (eval_later .one x).trans ((Sparse.eval_one _).trans (Semiring.pow_zero _).symm)
  | n + 1 => (eval_mul p (p.power n) x).trans (by rw [eval_power p x n, CommSemiring.mul_comm, Semiring.pow_succ])

/-- One step for a single term. -/
noncomputable def pow (p : Few) (n : Nat) : Few :=
  p.rec (p.power n) fun k c rest _ => rest.rec (term (k.mul n) (c.pow n) nil) fun _ _ _ _ => p.power n

theorem eval_pow (p : Few) (n : Nat) (x : Nat → K) : (p.pow n).eval x = p.eval x ^ n := by
  obtain _ | ⟨k, c, _ | _⟩ := p
  case term.nil =>
    refine (eval_term (k * n) (c.pow n) nil x).trans ?_
    rw [eval_term, eval_nil, Semiring.add_zero, Semiring.add_zero, Sparse.eval_pow, CommSemiring.mul_pow]
    congr 1
    induction n with
    | zero => exact (Semiring.pow_zero _).trans (Semiring.pow_zero _).symm
    | succ n ih => rw [Nat.mul_succ, Semiring.pow_add, ih, Semiring.pow_succ]
  all_goals exact eval_power _ x n

noncomputable def constant? (p : Few) : Option Int :=
  p.rec (some 0) fun k c rest _ => rest.rec (k.rec c.constant? fun _ _ => none) fun _ _ _ _ => none

theorem eval_constant {p : Few} {c : Int} (h : p.constant? = some c) (x : Nat → K) : p.eval x = c := by
  obtain _ | ⟨_ | _, d, _ | _⟩ := p
  case term.zero.nil => exact (eval_later d x).trans (Sparse.eval_constant h _)
  all_goals cases h
  exact Ring.intCast_zero.symm

noncomputable def isNil (p : Few) : Bool := p.rec true fun _ _ _ _ => false

theorem eval_isNil {p : Few} (h : p.isNil = true) (x : Nat → K) : p.eval x = 0 := by cases p <;> first | rfl | cases h

noncomputable instance layout : Layout Few :=
  ⟨nil, fun c => cons 0 (.const c) nil, var, addMultiple 0 (.const 1), mul, fun c p => addMultiple 0 (.const c) p nil, pow,
    constant?, isNil⟩

noncomputable instance meaning : Meaning Few K :=
  ⟨eval, eval_nil, fun c x => (eval_cons 0 (.const c) nil x).trans (eval_later _ x), eval_var,
    fun p q x => (eval_addScaled 1 p q x).trans (by rw [Ring.intCast_one, Semiring.one_mul]), eval_mul,
    fun c p x => (eval_addScaled c p nil x).trans (Semiring.add_zero _), eval_pow, eval_constant, eval_isNil⟩

end Few

end Posicert
