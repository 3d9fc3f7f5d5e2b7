module
public import Posicert.Polynomial.Sparse
@[expose] public section

/-! Ways to hold a polynomial, behind one interface: a tree, and a list for few terms of high degree. -/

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

theorem eval_pruned {p : Sparse} (h : p.prune.isNil = true) (x : Nat → K) : p.eval x = 0 := by
  rw [← eval_prune, eq_nil h, eval_nil]

/-- c times the variables to these exponents. -/
noncomputable def monomial (c : Int) (exponents : List Nat) : Sparse :=
  exponents.rec (const c) fun k _ later => k.rec (node later nil) fun _ => node nil

theorem eval_monomial (c : Int) (k : Nat) (later : List Nat) (x : Nat → K) :
    (monomial c (k :: later)).eval x = x 0 ^ k * (monomial c later).eval fun i => x (i + 1) := by
  induction k with
  | zero => exact (eval_later (monomial c later) x).trans (by rw [Semiring.pow_zero, Semiring.one_mul])
  | succ k ih =>
    exact (eval_raised (monomial c (k :: later)) x).trans (by rw [ih, Semiring.pow_succ, Semiring.mul_assoc, CommSemiring.mul_left_comm])

/-- Adds a monomial, and looks only at the nodes on its path. -/
noncomputable def addTerm (c : Int) (exponents : List Nat) : Sparse → Sparse :=
  exponents.rec (addConst c) fun k own later => k.rec
    (fun q => q.rec (node (monomial c own) nil) (fun d => node (later (const d)) nil) fun a b _ _ => node (later a) b)
    fun less lower q => q.rec (node nil (monomial c (less :: own))) (fun d => node (const d) (monomial c (less :: own))) fun a b _ _ => node a (lower b)

theorem eval_addTerm (c : Int) (exponents : List Nat) (q : Sparse) (x : Nat → K) :
    (addTerm c exponents q).eval x = (monomial c exponents).eval x + q.eval x := by
  induction exponents generalizing q x with
  | nil => exact eval_addConst c q x
  | cons k own later =>
    induction k generalizing q with
    | zero =>
      obtain _ | d | ⟨a, b⟩ := q
      · exact (Semiring.add_zero _).symm
      · exact (eval_later (addTerm c own (const d)) x).trans ((later ..).trans (congrArg (· + _) (eval_later ..).symm))
      · exact (eval_node (addTerm c own a) b x).trans (by rw [later, Semiring.add_assoc, ← eval_later]; rfl)
    | succ less lower =>
      rw [show (monomial c ((less + 1) :: own)).eval x = _ from eval_raised (monomial c (less :: own)) x]
      obtain _ | d | ⟨a, b⟩ := q
      · exact Semiring.add_comm ..
      · exact Semiring.add_comm ..
      · exact (eval_node a (addTerm c (less :: own) b) x).trans (by rw [lower, eval_node, Semiring.left_distrib, AddCommMonoid.add_left_comm])

end Sparse

/-- A single term becomes a tree only when it meets a sum. A product of trees would walk all its degree. -/
inductive Staged
  | term (c : Int) (exponents : List Nat)
  | tree (p : Sparse)

namespace Staged
open Sparse (monomial eval_monomial)

noncomputable def toTree (p : Staged) : Sparse := p.rec monomial fun p => p

noncomputable def add (p q : Staged) : Staged :=
  tree (q.rec (fun c e => p.toTree.addTerm c e) fun q => p.rec (fun c e => q.addTerm c e) fun p => p.add q)

theorem eval_add (p q : Staged) (x : Nat → K) : (p.add q).toTree.eval x = p.toTree.eval x + q.toTree.eval x := by
  cases q
  · exact (Sparse.eval_addTerm ..).trans (Semiring.add_comm ..)
  cases p; exact Sparse.eval_addTerm ..; exact Sparse.eval_add ..

noncomputable def sums (first : List Nat) : List Nat → List Nat :=
  first.rec (fun second => second) fun k own later second => second.rec (k :: own) fun l other _ => k.add l :: later other

theorem eval_scaled (c d : Int) (e : List Nat) (x : Nat → K) : (monomial (Quick.mul c d) e).eval x = c * (monomial d e).eval x := by
  induction e generalizing x with
  | nil => exact Quick.cast_mul c d
  | cons k e ih => rw [eval_monomial, eval_monomial, ih, CommSemiring.mul_left_comm]

theorem eval_sums (c d : Int) (e f : List Nat) (x : Nat → K) :
    (monomial (Quick.mul c d) (sums e f)).eval x = (monomial c e).eval x * (monomial d f).eval x := by
  induction e generalizing f x with
  | nil => exact eval_scaled c d f x
  | cons k e ih =>
    obtain _ | ⟨l, f⟩ := f
    · rw [Quick.mul_eq, Int.mul_comm, ← Quick.mul_eq]; exact (eval_scaled d c (k :: e) x).trans (CommSemiring.mul_comm ..)
    · refine (eval_monomial _ (k + l) (sums e f) x).trans ?_
      rw [ih, eval_monomial, eval_monomial, Semiring.pow_add]; simp only [Semiring.mul_assoc, CommSemiring.mul_left_comm]

noncomputable def mul (p q : Staged) : Staged :=
  p.rec (fun c e => q.rec (fun d f => term (Quick.mul c d) (sums e f)) fun q => tree ((monomial c e).mul q)) fun p => tree (p.mul q.toTree)

theorem eval_mul (p q : Staged) (x : Nat → K) : (p.mul q).toTree.eval x = p.toTree.eval x * q.toTree.eval x := by
  cases p; cases q; exact eval_sums ..; all_goals exact Sparse.eval_mul ..

noncomputable def multiples (e : List Nat) (n : Nat) : List Nat := e.rec [] fun k _ later => k.mul n :: later

noncomputable def pow (p : Staged) (n : Nat) : Staged :=
  p.rec (fun c e => term (Quick.pow c n) (multiples e n)) fun p => tree (p.pow n)

theorem pow_mul (a : K) (k n : Nat) : a ^ (k * n) = (a ^ k) ^ n := by
  induction n with
  | zero => exact (Semiring.pow_zero _).trans (Semiring.pow_zero _).symm
  | succ n ih => rw [Nat.mul_succ, Semiring.pow_add, ih, Semiring.pow_succ]

theorem eval_pow (p : Staged) (n : Nat) (x : Nat → K) : (p.pow n).toTree.eval x = p.toTree.eval x ^ n := by
  obtain ⟨c, e⟩ | p := p
  · induction e generalizing x with
    | nil => exact Quick.cast_pow c n
    | cons k e ih =>
      refine (eval_monomial _ (k * n) _ x).trans ((congrArg (_ * ·) (ih _)).trans ?_)
      rw [pow_mul, ← CommSemiring.mul_pow]; exact congrArg (· ^ n) (eval_monomial c k e x).symm
  · exact Sparse.eval_pow ..

/-- The exponents of one variable. -/
noncomputable def alone (k : Nat) : List Nat := k.rec [nat_lit 1] fun _ later => nat_lit 0 :: later

noncomputable def var (k : Nat) : Staged := term (.ofNat (nat_lit 1)) (alone k)

theorem eval_var (k : Nat) (x : Nat → K) : (var k).toTree.eval x = x k := by
  induction k generalizing x with
  | zero => exact (eval_monomial 1 1 [] x).trans ((congrArg _ Ring.intCast_one).trans ((Semiring.mul_one _).trans (Semiring.pow_one _)))
  | succ k ih => exact (Sparse.eval_later (var k).toTree x).trans (ih _)

noncomputable instance layout : Layout Staged :=
  ⟨tree .nil, (term · []), var, add, mul, fun c => mul (term c []), pow, (·.toTree.constant?),
    (·.toTree.prune.isNil)⟩

noncomputable instance meaning : Meaning Staged K :=
  ⟨(·.toTree.eval), Sparse.eval_nil, Sparse.eval_const, eval_var, eval_add, eval_mul, fun c => eval_mul (term c []),
    eval_pow, Sparse.eval_constant, Sparse.eval_pruned⟩

end Staged

/-- A list of terms. A tree would take a node for each degree. -/
inductive Few
  | nil
  | term (c : Int) (exponents : List Nat) (rest : Few)

namespace Few
open Sparse (monomial eval_monomial)

noncomputable def eval (p : Few) (x : Nat → K) : K := p.rec 0 fun c e _ rest => (monomial c e).eval x + rest

theorem eval_nil (x : Nat → K) : nil.eval x = 0 := (rfl)

theorem eval_term (c : Int) (e : List Nat) (p : Few) (x : Nat → K) : (term c e p).eval x = (monomial c e).eval x + p.eval x := (rfl)

theorem eval_unit (c : Int) (e : List Nat) (x : Nat → K) : (monomial c e).eval x = c * (monomial 1 e).eval x := by
  rw [← Staged.eval_scaled, Quick.mul_eq, Int.mul_one]

noncomputable def areZero (e : List Nat) : Bool := e.rec true fun k _ later => (Nat.beq k (nat_lit 0)).rec false later

theorem eval_areZero {e : List Nat} (h : areZero e = true) (c : Int) (x : Nat → K) : (monomial c e).eval x = c := by
  induction e generalizing x with
  | nil => rfl
  | cons k e ih => cases k; exact (Sparse.eval_later (monomial c e) x).trans (ih h _); cases h

noncomputable def areSame (e : List Nat) : List Nat → Bool :=
  e.rec areZero fun k own later f => f.rec (areZero (k :: own)) fun l other _ => (Nat.beq k l).rec false (later other)

theorem eval_areSame {e f : List Nat} (h : areSame e f = true) (c : Int) (x : Nat → K) : (monomial c e).eval x = (monomial c f).eval x := by
  induction e generalizing f x with
  | nil => exact (eval_areZero h c x).symm
  | cons k e ih =>
    obtain _ | ⟨l, f⟩ := f
    · exact eval_areZero (e := k :: e) h c x
    change ((Nat.beq k l).rec false (areSame e f) : Bool) = true at h
    cases same : Nat.beq k l <;> rw [same] at h
    · cases h
    · rw [eval_monomial, eval_monomial, ih h, Nat.eq_of_beq_eq_true same]

/-- `term`, unless `c` is 0. So a telescoping sum stays short, and a single term is seen as one. -/
noncomputable def cons (c : Int) (e : List Nat) (p : Few) : Few := (Quick.isZero c).rec (term c e p) p

theorem eval_cons (c : Int) (e : List Nat) (p : Few) (x : Nat → K) : (cons c e p).eval x = (term c e p).eval x := by
  unfold cons
  cases gone : Quick.isZero c
  · rfl
  · rw [eval_term, eval_unit, Quick.eq_zero gone, Ring.intCast_zero, Semiring.zero_mul, AddCommMonoid.zero_add]

noncomputable def insert (c : Int) (e : List Nat) (p : Few) : Few :=
  p.rec (cons c e nil) fun d f rest inserted => (areSame e f).rec (term d f inserted) (cons (Quick.add c d) f rest)

theorem eval_insert (c : Int) (e : List Nat) (p : Few) (x : Nat → K) : (insert c e p).eval x = (term c e p).eval x := by
  induction p with
  | nil => exact eval_cons c e nil x
  | term d f rest ih =>
    show eval ((areSame e f).rec (term d f (insert c e rest)) (cons (Quick.add c d) f rest)) x = _
    cases same : areSame e f <;> dsimp only
    · rw [eval_term, ih, eval_term, eval_term, eval_term, AddCommMonoid.add_left_comm]
    · rw [eval_cons, eval_term, eval_term, eval_term, eval_areSame same, eval_unit, eval_unit c, eval_unit d, Quick.cast_add,
        Semiring.right_distrib, Semiring.add_assoc]

/-- The term times p, plus q. -/
noncomputable def addMultiple (c : Int) (e : List Nat) (p q : Few) : Few := p.rec q fun d f _ => insert (Quick.mul c d) (Staged.sums e f)

theorem eval_addMultiple (c : Int) (e : List Nat) (p q : Few) (x : Nat → K) :
    (addMultiple c e p q).eval x = (monomial c e).eval x * p.eval x + q.eval x := by
  induction p with
  | nil => rw [eval_nil, Semiring.mul_zero, AddCommMonoid.zero_add]; rfl
  | term d f rest ih =>
    refine (eval_insert _ _ (addMultiple c e rest q) x).trans ?_
    rw [eval_term, eval_term, ih, Staged.eval_sums, Semiring.left_distrib, Semiring.add_assoc]

noncomputable def mul (p q : Few) : Few := p.rec nil fun c e _ => addMultiple c e q

theorem eval_mul (p q : Few) (x : Nat → K) : (p.mul q).eval x = p.eval x * q.eval x := by
  induction p with
  | nil => exact (Semiring.zero_mul _).symm
  | term c e rest ih => exact (eval_addMultiple c e q (rest.mul q) x).trans (by rw [ih, eval_term, Semiring.right_distrib])

noncomputable def power (p : Few) (n : Nat) : Few := n.rec (term 1 [] nil) fun _ => p.mul

theorem eval_power (p : Few) (x : Nat → K) : ∀ n, (p.power n).eval x = p.eval x ^ n
  | 0 => (Semiring.add_zero _).trans (Ring.intCast_one.trans (Semiring.pow_zero _).symm)
  | n + 1 => (eval_mul p (p.power n) x).trans (by rw [eval_power p x n, CommSemiring.mul_comm, Semiring.pow_succ])

/-- One step for a single term. -/
noncomputable def pow (p : Few) (n : Nat) : Few :=
  p.rec (p.power n) fun c e rest _ => rest.rec (term (Quick.pow c n) (Staged.multiples e n) nil) fun _ _ _ _ => p.power n

theorem eval_pow (p : Few) (n : Nat) (x : Nat → K) : (p.pow n).eval x = p.eval x ^ n := by
  obtain _ | ⟨c, e, _ | _⟩ := p
  case term.nil => exact (Semiring.add_zero _).trans ((Staged.eval_pow (.term c e) n x).trans (congrArg (· ^ n) (Semiring.add_zero _).symm))
  all_goals exact eval_power _ x n

noncomputable def constant? (p : Few) : Option Int :=
  p.rec (some 0) fun c e rest _ => rest.rec ((areZero e).rec none (some c)) fun _ _ _ _ => none

theorem eval_constant {p : Few} {c : Int} (h : p.constant? = some c) (x : Nat → K) : p.eval x = c := by
  obtain _ | ⟨d, e, _ | _⟩ := p
  case term.nil =>
    dsimp only [constant?] at h
    cases zero : areZero e <;> rw [zero] at h <;> cases h
    exact (Semiring.add_zero _).trans (eval_areZero zero _ x)
  all_goals cases h
  exact Ring.intCast_zero.symm

noncomputable def isNil (p : Few) : Bool := p.rec true fun _ _ _ _ => false

theorem eval_isNil {p : Few} (h : p.isNil = true) (x : Nat → K) : p.eval x = 0 := by cases p <;> first | rfl | cases h

noncomputable instance layout : Layout Few :=
  ⟨nil, fun c => cons c [] nil, fun k => term 1 (Staged.alone k) nil, addMultiple 1 [], mul, fun c p => addMultiple c [] p nil, pow,
    constant?, isNil⟩

noncomputable instance meaning : Meaning Few K :=
  ⟨eval, eval_nil, fun c x => (eval_cons c [] nil x).trans (Semiring.add_zero _), fun k x => (Semiring.add_zero _).trans (Staged.eval_var k x),
    fun p q x => (eval_addMultiple 1 [] p q x).trans (by rw [eval_areZero rfl, Ring.intCast_one, Semiring.one_mul]), eval_mul,
    fun c p x => (eval_addMultiple c [] p nil x).trans (Semiring.add_zero _), eval_pow, eval_constant, eval_isNil⟩

end Few

end Posicert
