module
public import Posicert.Analysis.Calculus
@[expose] public section

/-! The derivative of a term in variable 0, node for node as the Rust checker writes it. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

noncomputable def Term.isFixed (t : Term) : Bool :=
  t.rec (Nat.ble (nat_lit 1)) (fun _ => true) (fun _ a => a) (fun _ a => a) (fun _ _ a => a) (fun _ _ _ a b => a && b) true
    (fun _ _ a => a) (fun _ _ a b => a && b) (fun _ _ => false) fun _ _ _ _ => false

/-- The point with `y` for variable 0. -/
noncomputable def moved (x : Nat → K) (y : K) (k : Nat) : K := k.casesOn y fun j => x (j + 1)

theorem moved_self (x : Nat → K) : moved x (x 0) = x := funext fun k => by cases k <;> rfl

noncomputable abbrev Term.graph (F : Functions K) (x : Nat → K) (t : Term) (y : K) : K := t.eval F (moved x y)

variable {F : Functions K} {x : Nat → K}

theorem Term.graph_fixed {t : Term} (h : t.isFixed = true) (y : K) : t.graph F x y = t.eval F x := by
  induction t with
  | var k => cases k; cases h; rfl
  | int | pi => rfl
  | neg _ a => exact congrArg (fun v => -v) (a h)
  | abs _ a => exact congrArg F.ops.abs (a h)
  | pow _ n a => exact congrArg (· ^ n) (a h)
  | apply op _ _ a b => exact congrArg_both (op.eval F.ops) (a (both h).1) (b (both h).2)
  | call f _ a => exact congrArg (F.call f) (a h)
  | realPow _ _ a b => exact congrArg_both F.realPow (a (both h).1) (b (both h).2)
  | floor | natPow => cases h

/-- A derivative, and the conditions under which it may not exist. -/
structure Slope where
  term : Term
  rough : List Condition

/-- A product that leaves out the factor 1. -/
noncomputable def Term.chain (outer inner : Term) : Term := ((Term.int (nat_lit 1)).same inner).rec (outer.mul inner) outer

theorem Term.eval_chain (outer inner : Term) : (outer.chain inner).eval F x = outer.eval F x * inner.eval F x := by
  unfold chain
  cases one : (Term.int (nat_lit 1)).same inner
  · rfl
  · cases eq_of_same one; exact (Semiring.mul_one _).symm

/-- The derivative of a function at `u`. -/
noncomputable def Fn.slope (f : Fn) (u : Term) : Option Slope :=
  f.rec (some ⟨.div (.int 1) (.mul (.int 2) (.call .sqrt u)), [.le u (.int 0)]⟩) (some ⟨.call .exp u, []⟩)
    (some ⟨.div (.int 1) u, [.le u (.int 0)]⟩) (some ⟨.call .cos u, []⟩) (some ⟨.neg (.call .sin u), []⟩) none
    (some ⟨.div (.int 1) (.add (.int 1) (u.pow 2)), []⟩) none none none none none

namespace Operator

/-- Only the left operand varies. -/
noncomputable def leftSlope (op : Operator) (b : Term) (d : Slope) : Option Slope :=
  op.rec (some d) (some d) (some ⟨b.chain d.term, d.rough⟩) (some ⟨d.term.div b, d.rough⟩) none none

noncomputable def rightSlope (op : Operator) (a b : Term) (e : Slope) : Option Slope :=
  op.rec (some e) (some ⟨e.term.neg, e.rough⟩) (some ⟨a.chain e.term, e.rough⟩)
    (some ⟨((a.div b).chain e.term).neg.div b, e.rough ++ [.eq b (.int 0)]⟩) none none

noncomputable def slope (op : Operator) (a b : Term) (d e : Slope) : Option Slope :=
  let rough := d.rough ++ e.rough
  op.rec (some ⟨d.term.add e.term, rough⟩) (some ⟨d.term.sub e.term, rough⟩) (some ⟨(b.chain d.term).add (a.chain e.term), rough⟩)
    (some ⟨(d.term.sub ((a.div b).chain e.term)).div b, rough ++ [.eq b (.int 0)]⟩) none none

end Operator

/-- For a term that is not fixed. -/
noncomputable def Term.varyingSlope (t : Term) : Option Slope :=
  t.rec (fun k => k.casesOn (some ⟨.int 1, []⟩) fun _ => none) (fun _ => none)
    (fun _ da => da.bind fun d => some ⟨d.term.neg, d.rough⟩) (fun _ _ => none)
    (fun a n da => da.bind fun d => some ⟨((Term.int n).mul (a.pow (n.sub (nat_lit 1)))).chain d.term, d.rough⟩)
    (fun op a b da db => b.isFixed.rec
      (a.isFixed.rec (da.bind fun d => db.bind (op.slope a b d)) (db.bind (op.rightSlope a b))) (da.bind (op.leftSlope b)))
    none (fun f a da => da.bind fun d => (f.slope a).bind fun outer => some ⟨outer.term.chain d.term, d.rough ++ outer.rough⟩)
    (fun _ _ _ _ => none) (fun _ _ => none) fun _ _ _ _ => none

noncomputable def Term.slope (t : Term) : Option Slope := t.isFixed.rec t.varyingSlope (some ⟨.int 0, []⟩)

def IsSmooth (F : Functions K) (x : Nat → K) (rough : List Condition) : Prop := ∀ c ∈ rough, ¬c.Holds F x

theorem IsSmooth.parts {r s : List Condition} (h : IsSmooth F x (r ++ s)) : IsSmooth F x r ∧ IsSmooth F x s :=
  List.forall_mem_append.1 h

theorem IsSmooth.only {c : Condition} (h : IsSmooth F x [c]) : ¬c.Holds F x := h c List.mem_cons_self

namespace Analysis
variable (A : Analysis K) (ops : Extrema K) (x : Nat → K) (y : K)

/-- `d` is the derivative of `t` at `y`, unless it is rough there. -/
def Describes (d : Slope) (t : Term) : Prop :=
  IsSmooth (A.functions ops) (moved x y) d.rough →
    A.HasSlope (t.graph (A.functions ops) x) (d.term.graph (A.functions ops) x y) y

variable {A ops x y} {a b : Term} {d e s : Slope}

theorem deriv_fixed (h : a.isFixed = true) : A.HasSlope (a.graph (A.functions ops) x) 0 y :=
  deriv_of (A.deriv_const _ y) (fun z => (Term.graph_fixed h z).symm) rfl

theorem describes_left {op : Operator} (ha : A.Describes ops x y d a) (fixed : b.isFixed = true)
    (found : op.leftSlope b d = some s) : A.Describes ops x y s (.apply op a b) := by
  have hb := deriv_fixed (A := A) (ops := ops) (x := x) (y := y) fixed
  cases op <;> cases found <;> intro smooth <;> have ha := ha smooth
  · exact deriv_eq (A.deriv_add ha hb) (Semiring.add_zero _)
  · exact deriv_eq (deriv_sub ha hb) (by rw [Ring.sub_eq_add_neg, AddCommGroup.neg_zero, Semiring.add_zero])
  · exact deriv_eq (A.deriv_mul ha hb) (Eq.trans (by rw [Semiring.mul_zero, Semiring.add_zero, CommSemiring.mul_comm]; rfl) (Term.eval_chain ..).symm)
  · have quotient (v z : K) : (b.eval (A.functions ops) x)⁻¹ * v = v / b.graph (A.functions ops) x z := by
      rw [Term.graph_fixed fixed, Field.div_eq_mul_inv, CommSemiring.mul_comm]
    exact deriv_of (deriv_scale _ ha) (fun z => quotient _ z) (quotient _ y)

theorem describes_right {op : Operator} (fixed : a.isFixed = true) (hb : A.Describes ops x y e b)
    (found : op.rightSlope a b e = some s) : A.Describes ops x y s (.apply op a b) := by
  have ha := deriv_fixed (A := A) (ops := ops) (x := x) (y := y) fixed
  have zero_sub (v : K) : 0 - v = -v := by rw [Ring.sub_eq_add_neg, AddCommMonoid.zero_add]
  cases op <;> cases found <;> intro smooth
  · exact deriv_eq (A.deriv_add ha (hb smooth)) (AddCommMonoid.zero_add _)
  · exact deriv_eq (deriv_sub ha (hb smooth)) (zero_sub _)
  · exact deriv_eq (A.deriv_mul ha (hb smooth)) (Eq.trans (by rw [Semiring.zero_mul, AddCommMonoid.zero_add]; rfl) (Term.eval_chain ..).symm)
  · refine deriv_eq (deriv_div ha (hb smooth.parts.1) smooth.parts.2.only) ?_
    rw [zero_sub]; exact congrArg (fun v => -v / _) (Term.eval_chain (a.div b) e.term).symm

theorem describes_both {op : Operator} (ha : A.Describes ops x y d a) (hb : A.Describes ops x y e b)
    (found : op.slope a b d e = some s) : A.Describes ops x y s (.apply op a b) := by
  cases op <;> cases found <;> intro smooth
  · exact A.deriv_add (ha smooth.parts.1) (hb smooth.parts.2)
  · exact deriv_sub (ha smooth.parts.1) (hb smooth.parts.2)
  · exact deriv_eq (A.deriv_mul (ha smooth.parts.1) (hb smooth.parts.2))
      (congrArg_both (· + ·) ((CommSemiring.mul_comm ..).trans (Term.eval_chain ..).symm) (Term.eval_chain ..).symm)
  · exact deriv_eq (deriv_div (ha smooth.parts.1.parts.1) (hb smooth.parts.1.parts.2) smooth.parts.2.only)
      (congrArg (fun v => (_ - v) / _) (Term.eval_chain (a.div b) e.term).symm)

theorem deriv_call {f : Fn} (found : f.slope a = some s) (smooth : IsSmooth (A.functions ops) x s.rough) :
    A.HasSlope ((A.functions ops).call f) (s.term.eval (A.functions ops) x) (a.eval (A.functions ops) x) := by
  cases f <;> cases found
  · exact A.deriv_sqrt (Std.not_le.1 smooth.only)
  · exact A.deriv_exp _
  · exact deriv_eq (A.deriv_log (Std.not_le.1 smooth.only)) (one_div _).symm
  · exact A.deriv_sin _
  · exact A.deriv_cos _
  · exact A.deriv_atan _

theorem describes_varying {t : Term} (found : t.varyingSlope = some s) : A.Describes ops x y s t := by
  induction t generalizing s with
  | var k => cases k <;> cases found; exact fun _ => A.deriv_id y
  | int | abs | pi | realPow | floor | natPow => cases found
  | neg _ a => obtain ⟨_, inner, ⟨⟩⟩ := bound found; exact fun smooth => deriv_neg (a inner smooth)
  | pow u n a =>
    obtain ⟨d, inner, ⟨⟩⟩ := bound found
    exact fun smooth => deriv_eq (deriv_pow (a inner smooth) n) (Term.eval_chain ((Term.int n).mul (u.pow (n - 1))) d.term).symm
  | call f u a =>
    obtain ⟨_, inner, found⟩ := bound found
    obtain ⟨_, outer, ⟨⟩⟩ := bound found
    intro smooth
    have composed := A.deriv_comp (g := u.graph (A.functions ops) x) (deriv_call outer smooth.parts.2) (a inner smooth.parts.1)
    exact deriv_eq composed (Term.eval_chain ..).symm
  | apply op u v a b =>
    have found : v.isFixed.rec (u.isFixed.rec (u.varyingSlope.bind fun d => v.varyingSlope.bind (op.slope u v d))
      (v.varyingSlope.bind (op.rightSlope u v))) (u.varyingSlope.bind (op.leftSlope v)) = some s := found
    cases right : v.isFixed <;> rw [right] at found
    · cases left : u.isFixed <;> rw [left] at found <;> obtain ⟨_, first, found⟩ := bound found
      · exact (bound found).elim fun _ second => describes_both (a first) (b second.1) second.2
      · exact describes_right left (b first) found
    · exact (bound found).elim fun _ first => describes_left (a first.1) right first.2

theorem describes {t : Term} (found : t.slope = some s) : A.Describes ops x y s t := by
  unfold Term.slope at found
  cases fixed : t.isFixed <;> rw [fixed] at found
  · exact describes_varying found
  · cases found; exact fun _ => deriv_fixed fixed

end Analysis

end Posicert
