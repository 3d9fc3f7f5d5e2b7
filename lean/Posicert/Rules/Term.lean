module
public import Posicert.Univariate.Goal
@[expose] public section

/-! Terms in indexed variables, and conditions on them. Functions are only names here. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

theorem congrArg_both {α : Sort _} (f : K → K → α) {a b c d : K} (left : a = c) (right : b = d) : f a b = f c d :=
  left ▸ right ▸ rfl

inductive Fn | sqrt | exp | log | sin | cos | tan | atan | asin | acos | sinh | cosh | tanh

inductive Operator | add | sub | mul | div | min | max

inductive Term
  | var (k : Nat)
  | int (n : Nat)
  | neg (a : Term)
  | abs (a : Term)
  | pow (a : Term) (n : Nat)
  | apply (op : Operator) (a b : Term)
  | pi
  | call (f : Fn) (a : Term)
  | realPow (a b : Term)
  | floor (a : Term)
  | natPow (a b : Term)

/-- The spelling of each function in a statement. -/
structure Functions (K : Type u) [Field K] [LE K] where
  ops : Extrema K
  pi : K
  call : Fn → K → K
  realPow : K → K → K

/-- For a statement that has no function but `abs`, `min` and `max`. -/
noncomputable def Extrema.alone (ops : Extrema K) : Functions K := ⟨ops, 0, fun _ x => x, fun x _ => x⟩

noncomputable def Operator.eval (ops : Extrema K) (op : Operator) (a b : K) : K :=
  op.rec (a + b) (a - b) (a * b) (a / b) (ops.min a b) (ops.max a b)

noncomputable def Operator.number (op : Operator) : Nat := op.rec 0 1 2 3 4 5

noncomputable def Fn.number (f : Fn) : Nat := f.rec 0 1 2 3 4 5 6 7 8 9 10 11

theorem Operator.eq_of_beq {a b : Operator} (h : Nat.beq a.number b.number = true) : a = b := by
  cases a <;> cases b <;> first | rfl | exact Bool.noConfusion h

theorem Fn.eq_of_beq {f g : Fn} (h : Nat.beq f.number g.number = true) : f = g := by
  have inverse (f : Fn) : [sqrt, exp, log, sin, cos, tan, atan, asin, acos, sinh, cosh].getD f.number tanh = f := by
    cases f <;> rfl
  rw [← inverse f, Nat.eq_of_beq_eq_true h, inverse]

open Classical in
/-- 0 where there is no floor, as in a field with infinite elements. -/
noncomputable def floorInt (a : K) : Int := if h : ∃ n : Int, n ≤ a ∧ a < n + 1 then h.choose else 0

noncomputable def floorOf (a : K) : K := floorInt a

noncomputable def natPowOf (a b : K) : K := a ^ (floorInt b).toNat

namespace Term

@[match_pattern] abbrev add := apply .add
@[match_pattern] abbrev sub := apply .sub
@[match_pattern] abbrev mul := apply .mul
@[match_pattern] abbrev div := apply .div
@[match_pattern] abbrev min := apply .min
@[match_pattern] abbrev max := apply .max

noncomputable def eval (F : Functions K) (x : Nat → K) (t : Term) : K :=
  t.rec x (fun n => OfNat.ofNat n) (fun _ a => -a) (fun _ a => F.ops.abs a) (fun _ n a => a ^ n)
    (fun op _ _ a b => op.eval F.ops a b) F.pi (fun f _ a => F.call f a) (fun _ _ a b => F.realPow a b)
    (fun _ => floorOf) fun _ _ => natPowOf

noncomputable def alike (s : Term) : Term → Bool :=
  s.rec
    (fun j t => match t with | var k => Nat.beq j k | _ => false)
    (fun m t => match t with | int n => Nat.beq m n | _ => false)
    (fun _ a t => match t with | neg c => a c | _ => false)
    (fun _ a t => match t with | abs c => a c | _ => false)
    (fun _ m a t => match t with | pow c n => Nat.beq m n && a c | _ => false)
    (fun o _ _ a b t => match t with | apply p c d => Nat.beq o.number p.number && (b d && a c) | _ => false)
    (fun t => match t with | pi => true | _ => false)
    (fun f _ a t => match t with | call g c => Nat.beq f.number g.number && a c | _ => false)
    (fun _ _ a b t => match t with | realPow c d => b d && a c | _ => false)
    (fun _ a t => match t with | floor c => a c | _ => false)
    (fun _ _ a b t => match t with | natPow c d => b d && a c | _ => false)

theorem eq_of_alike {s t : Term} (h : s.alike t = true) : s = t := by
  induction s generalizing t <;> cases t <;> try exact Bool.noConfusion h
  · rw [Nat.eq_of_beq_eq_true h]
  · rw [Nat.eq_of_beq_eq_true h]
  next a _ => rw [a h]
  next a _ => rw [a h]
  next a _ _ => rw [Nat.eq_of_beq_eq_true (both h).1, a (both h).2]
  next a b _ _ _ => rw [Operator.eq_of_beq (both h).1, b (both (both h).2).1, a (both (both h).2).2]
  · rfl
  next a _ _ => rw [Fn.eq_of_beq (both h).1, a (both h).2]
  next a b _ _ => rw [b (both h).1, a (both h).2]
  next a _ => rw [a h]
  next a b _ _ => rw [b (both h).1, a (both h).2]

/-- The kernel keeps it for each subterm. No proof depends on it. -/
noncomputable def hash (t : Term) : Nat :=
  let mix (tag a b : Nat) := ((a.mul ((b.add tag).add a)).add tag).mod (nat_lit 2147483647)
  t.rec (Nat.add (nat_lit 1000003)) Nat.succ (fun _ a => a.add (nat_lit 11)) (fun _ a => a.add (nat_lit 13)) (fun _ n a => mix (nat_lit 17) a n)
    (fun op _ _ => mix op.number) (nat_lit 19) (fun f _ a => mix (nat_lit 23) a f.number) (fun _ _ => mix (nat_lit 29))
    (fun _ a => a.add (nat_lit 31)) fun _ _ => mix (nat_lit 37)

noncomputable def same (s t : Term) : Bool := (Nat.beq s.hash t.hash).rec false (s.alike t)

theorem eq_of_same {s t : Term} (h : s.same t = true) : s = t := by
  revert h; unfold same; cases Nat.beq _ _; nofun; exact eq_of_alike

/-- Writes `change t` for each outermost subterm `t` that has one. -/
noncomputable def replace (change : Term → Option Term) (t : Term) : Term :=
  let try' (old new : Term) : Term := (change old).rec new fun u => u
  t.rec (fun k => try' (var k) (var k)) (fun n => try' (int n) (int n)) (fun a a' => try' (neg a) (neg a'))
    (fun a a' => try' (abs a) (abs a')) (fun a n a' => try' (pow a n) (pow a' n))
    (fun op a b a' b' => try' (apply op a b) (apply op a' b')) (try' pi pi)
    (fun f a a' => try' (call f a) (call f a')) (fun a b a' b' => try' (realPow a b) (realPow a' b'))
    (fun a a' => try' (floor a) (floor a')) (fun a b a' b' => try' (natPow a b) (natPow a' b'))

variable {F : Functions K} {x y : Nat → K}

theorem eval_replace {change : Term → Option Term} (changed : ∀ t u, change t = some u → u.eval F y = t.eval F x)
    (kept : ∀ k, change (var k) = none → y k = x k) (t : Term) : (t.replace change).eval F y = t.eval F x := by
  have step {old new : Term} (h : change old = none → new.eval F y = old.eval F x) :
      eval F y ((change old).rec new fun u => u) = old.eval F x := by
    cases found : change old
    · exact h found
    · exact changed _ _ found
  induction t with
  | var k => exact step (kept k)
  | int n => exact step fun _ => rfl
  | neg _ a => exact step fun _ => congrArg (fun v => -v) a
  | abs _ a => exact step fun _ => congrArg F.ops.abs a
  | pow _ n a => exact step fun _ => congrArg (· ^ n) a
  | apply op _ _ a b => exact step fun _ => congrArg_both (op.eval F.ops) a b
  | pi => exact step fun _ => rfl
  | call f _ a => exact step fun _ => congrArg (F.call f) a
  | realPow _ _ a b => exact step fun _ => congrArg_both F.realPow a b
  | floor _ a => exact step fun _ => congrArg floorOf a
  | natPow _ _ a b => exact step fun _ => congrArg_both natPowOf a b

noncomputable def substitute (values : Nat → Term) (t : Term) : Term :=
  t.rec values int (fun _ => neg) (fun _ => abs) (fun _ n a => pow a n) (fun op _ _ => apply op) pi (fun f _ => call f) (fun _ _ => realPow)
    (fun _ => floor) fun _ _ => natPow

theorem eval_substitute {values : Nat → Term} (h : ∀ k, (values k).eval F y = x k) (t : Term) :
    (t.substitute values).eval F y = t.eval F x := by
  induction t with
  | var k => exact h k
  | int | pi => rfl
  | neg _ a => exact congrArg (fun v => -v) a
  | abs _ a => exact congrArg F.ops.abs a
  | pow _ n a => exact congrArg (· ^ n) a
  | apply op _ _ a b => exact congrArg_both (op.eval F.ops) a b
  | call f _ a => exact congrArg (F.call f) a
  | realPow _ _ a b => exact congrArg_both F.realPow a b
  | floor _ a => exact congrArg floorOf a
  | natPow _ _ a b => exact congrArg_both natPowOf a b

end Term

inductive Order | lt | le | eq | ne

noncomputable def Order.relation (o : Order) : Relation := o.rec .lt .le .eq .ne

inductive Condition
  | compare (o : Order) (a b : Term)
  | and (p q : Condition)
  | or (p q : Condition)

namespace Condition

@[match_pattern] abbrev lt := compare .lt
@[match_pattern] abbrev le := compare .le
@[match_pattern] abbrev eq := compare .eq
@[match_pattern] abbrev ne := compare .ne

noncomputable def Holds (F : Functions K) (x : Nat → K) (c : Condition) : Prop :=
  c.rec (fun o a b => o.relation.Holds (a.eval F x) (b.eval F x)) (fun _ _ p q => p ∧ q) (fun _ _ p q => p ∨ q)

noncomputable def negate (c : Condition) : Condition :=
  c.rec (fun o a b => o.rec (le b a) (lt b a) (ne a b) (eq a b)) (fun _ _ p q => or p q) (fun _ _ p q => and p q)

variable {F : Functions K} {x y : Nat → K}

theorem holds_negate (c : Condition) : c.negate.Holds F x ↔ ¬c.Holds F x := by
  induction c with
  | compare o a b =>
    cases o
    · exact Std.not_lt.symm
    · exact Std.not_le.symm
    · exact Iff.rfl
    · exact Classical.not_not.symm
  | and _ _ p q => exact (or_congr p q).trans Classical.not_and_iff_not_or_not.symm
  | or _ _ p q => exact (and_congr p q).trans _root_.not_or.symm

noncomputable def conjuncts (c : Condition) : List Condition → List Condition :=
  c.rec (fun o a b rest => compare o a b :: rest) (fun _ _ p q rest => p (q rest)) (fun p q _ _ rest => or p q :: rest)

theorem holds_conjuncts {c : Condition} (h : c.Holds F x) {rest : List Condition} (all : ∀ d ∈ rest, d.Holds F x) :
    ∀ d ∈ c.conjuncts rest, d.Holds F x := by
  induction c generalizing rest with
  | and _ _ p q => exact p h.1 (q h.2 all)
  | compare | or => exact List.forall_mem_cons.2 ⟨h, all⟩

noncomputable def mapTerms (f : Term → Term) (c : Condition) : Condition :=
  c.rec (fun o a b => compare o (f a) (f b)) (fun _ _ p q => and p q) (fun _ _ p q => or p q)

theorem holds_mapTerms {f : Term → Term} (h : ∀ t, (f t).eval F y = t.eval F x) (c : Condition) :
    (c.mapTerms f).Holds F y ↔ c.Holds F x := by
  induction c with
  | compare o a b => exact Iff.of_eq (congrArg_both o.relation.Holds (h a) (h b))
  | and _ _ p q => exact and_congr p q
  | or _ _ p q => exact or_congr p q

end Condition

end Posicert
