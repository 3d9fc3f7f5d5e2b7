module
public import Posicert.Univariate.Sign
@[expose] public section

/-! A goal as its author wrote it. Its meaning unfolds to the very statement of the theorem. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- The spelling of `abs`, `min` and `max` in a statement. -/
structure Extrema (K : Type _) [Field K] [LE K] where
  abs : K → K
  (min max : K → K → K)
  abs_of_nonneg {a} : 0 ≤ a → abs a = a
  abs_of_nonpos {a} : a ≤ 0 → abs a = -a
  of_le {a b} : a ≤ b → min a b = a ∧ max a b = b
  of_ge {a b} : b ≤ a → min a b = b ∧ max a b = a

noncomputable def Extrema.ite (K : Type _) [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
    [OrderedRing K] [DecidableLE K] : Extrema K where
  abs a := if 0 ≤ a then a else -a
  min a b := if a ≤ b then a else b
  max a b := if a ≤ b then b else a
  abs_of_nonneg h := by simp only [h, ↓reduceIte]
  abs_of_nonpos h := by grind
  of_le h := by simp only [h, ↓reduceIte, and_self]
  of_ge h := by grind

/-- For a statement that has none of the three. -/
noncomputable def Extrema.unused (K : Type _) [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
    [OrderedRing K] : Extrema K :=
  letI : DecidableLE K := fun _ _ => Classical.propDecidable _
  .ite K

/-- The intermediate value property for polynomials. Theorems state it unfolded. -/
def IntermediateValues (K : Type _) [Field K] [LE K] : Prop :=
  ∀ (p : List K) (a b : K), let f (x : K) := p.foldr (fun c s => c + x * s) 0
    a ≤ b → f a ≤ 0 → 0 ≤ f b → ∃ x, (a ≤ x ∧ x ≤ b) ∧ f x = 0

inductive Expr
  | var
  | int (n : Nat)
  | neg (a : Expr)
  | add (a b : Expr)
  | sub (a b : Expr)
  | mul (a b : Expr)
  | div (a b : Expr)
  | pow (a : Expr) (n : Nat)
  | abs (a : Expr)
  | min (a b : Expr)
  | max (a b : Expr)

noncomputable def Expr.eval (ops : Extrema K) (x : K) (e : Expr) : K :=
  e.rec x (fun n => OfNat.ofNat n) (fun _ a => -a) (fun _ _ a b => a + b) (fun _ _ a b => a - b)
    (fun _ _ a b => a * b) (fun _ _ a b => a / b) (fun _ n a => a ^ n) (fun _ a => ops.abs a)
    (fun _ _ a b => ops.min a b) (fun _ _ a b => ops.max a b)

inductive Relation | lt | le | gt | ge | eq | ne

noncomputable def Relation.Holds (r : Relation) (a b : K) : Prop :=
  r.rec (a < b) (a ≤ b) (a > b) (a ≥ b) (a = b) (a ≠ b)

/-- The signs of `left - right` for which the relation holds. -/
noncomputable def Relation.signs (r : Relation) : SignSet :=
  r.rec ⟨true, false, false⟩ ⟨true, true, false⟩ ⟨false, false, true⟩ ⟨false, true, true⟩ ⟨false, true, false⟩
    ⟨true, false, true⟩

theorem Relation.has_signs (r : Relation) (a b : K) : r.signs.Has (a - b) ↔ r.Holds a b := by
  cases r <;> simp only [SignSet.has_iff, signs, Holds, Bool.false_eq_true, true_and, false_and] <;> grind

structure Comparison where
  left : Expr
  relation : Relation
  right : Expr

noncomputable def Comparison.Holds (ops : Extrema K) (x : K) (c : Comparison) : Prop :=
  c.relation.Holds (c.left.eval ops x) (c.right.eval ops x)

inductive Formula (α : Type)
  | top
  | atom (a : α)
  | not (f : Formula α)
  | and (f g : Formula α)
  | or (f g : Formula α)
  | implies (f g : Formula α)
  | iff (f g : Formula α)

namespace Formula
variable {α : Type}

noncomputable def Holds (atom : α → Prop) (f : Formula α) : Prop :=
  f.rec True atom (fun _ p => ¬p) (fun _ _ p q => p ∧ q) (fun _ _ p q => p ∨ q) (fun _ _ p q => p → q)
    (fun _ _ p q => p ↔ q)

/-- Kleene's logic: the formula surely has this truth value, given what is sure of the atoms. -/
noncomputable def settles (atom : α → Bool → Bool) (f : Formula α) : Bool → Bool :=
  f.rec (fun truth => truth) atom (fun _ p truth => truth.rec (p true) (p false))
    (fun _ _ p q truth => truth.rec (p false || q false) (p true && q true))
    (fun _ _ p q truth => truth.rec (p false && q false) (p true || q true))
    (fun _ _ p q truth => truth.rec (p true && q false) (p false || q true))
    (fun _ _ p q truth => truth.rec (p true && q false || p false && q true) (p true && q true || p false && q false))

/-- `sure` is right about `p`. -/
def Right (sure : Bool → Bool) (p : Prop) : Prop := (sure true = true → p) ∧ (sure false = true → ¬p)

theorem settles_sound {atom : α → Bool → Bool} {holds : α → Prop} (h : ∀ a, Right (atom a) (holds a))
    (f : Formula α) : Right (f.settles atom) (f.Holds holds) := by
  induction f with
  | top => exact ⟨fun _ => trivial, Bool.noConfusion⟩
  | atom a => exact h a
  | not _ p => exact ⟨p.2, fun h no => no (p.1 h)⟩
  | and _ _ p q => exact ⟨fun h => (both h).imp p.1 q.1, fun h c => (either h).elim (p.2 · c.1) (q.2 · c.2)⟩
  | or _ _ p q => exact ⟨fun h => (either h).imp p.1 q.1, fun h c => Or.elim c (p.2 (both h).1) (q.2 (both h).2)⟩
  | implies _ _ p q =>
    exact ⟨fun h c => (either h).elim (fun h => (p.2 h c).elim) q.1, fun h c => q.2 (both h).2 (c (p.1 (both h).1))⟩
  | iff _ _ p q =>
    refine ⟨fun h => (either h).elim (fun h => ?_) fun h => ?_, fun h c => (either h).elim (fun h => ?_) fun h => ?_⟩
    · exact iff_of_true (p.1 (both h).1) (q.1 (both h).2)
    · exact iff_of_false (p.2 (both h).1) (q.2 (both h).2)
    · exact q.2 (both h).2 (Iff.mp c (p.1 (both h).1))
    · exact p.2 (both h).1 (Iff.mpr c (q.1 (both h).2))

end Formula

noncomputable def SignSet.settles (known wanted : SignSet) (truth : Bool) : Bool := known.isSubset (wanted.given truth)

theorem SignSet.Has.settles {known : SignSet} {a : K} (h : known.Has a) (wanted : SignSet) :
    Formula.Right (known.settles wanted) (wanted.Has a) :=
  ⟨h.mono, fun sub => has_given_false.1 (h.mono sub)⟩

inductive Quantifier | all | some

/-- A goal or, if `negated`, its negation. The domain of the whole line is `top`. -/
structure Claim where
  negated : Bool
  quantifier : Quantifier
  (domain formula : Formula Comparison)

noncomputable def Formula.isTop {α : Type} (f : Formula α) : Bool :=
  f.casesOn true (fun _ => false) (fun _ => false) (fun _ _ => false) (fun _ _ => false) (fun _ _ => false)
    (fun _ _ => false)

theorem Formula.holds_of_isTop {α : Type} {f : Formula α} (h : f.isTop = true) (atom : α → Prop) : f.Holds atom := by
  cases f <;> first | exact trivial | exact Bool.noConfusion h

noncomputable abbrev Formula.At (f : Formula Comparison) (ops : Extrema K) (x : K) : Prop :=
  f.Holds (Comparison.Holds ops x)

namespace Claim

noncomputable def Goal (c : Claim) (ops : Extrema K) : Prop :=
  c.quantifier.rec
    (c.domain.isTop.rec (∀ x, c.domain.At ops x → c.formula.At ops x) (∀ x, c.formula.At ops x))
    (c.domain.isTop.rec (∃ x, c.domain.At ops x ∧ c.formula.At ops x) (∃ x, c.formula.At ops x))

noncomputable def Statement (c : Claim) (ops : Extrema K) : Prop := c.negated.rec (c.Goal ops) (¬c.Goal ops)

/-- What has to hold everywhere or somewhere on the domain. -/
noncomputable def body (c : Claim) : Formula Comparison := c.negated.rec c.formula c.formula.not

noncomputable def isUniversal (c : Claim) : Bool := c.quantifier.rec (!c.negated) c.negated

variable {c : Claim} {ops : Extrema K}

theorem of_everywhere (universal : c.isUniversal = true) (h : ∀ x, c.domain.At ops x → c.body.At ops x) :
    c.Statement ops := by
  obtain ⟨_ | _, _ | _, domain, formula⟩ := c <;> cases universal <;> dsimp only [Statement, Goal] <;>
    cases top : domain.isTop
  · exact h
  · exact fun x => h x (Formula.holds_of_isTop top _)
  · exact fun ⟨x, inside, holds⟩ => h x inside holds
  · exact fun ⟨x, holds⟩ => h x (Formula.holds_of_isTop top _) holds

theorem of_somewhere (existential : (!c.isUniversal) = true) (x : K) (h : c.domain.At ops x ∧ c.body.At ops x) :
    c.Statement ops := by
  obtain ⟨_ | _, _ | _, domain, formula⟩ := c <;> cases existential <;> dsimp only [Statement, Goal] <;>
    cases domain.isTop
  · exact ⟨x, h⟩
  · exact ⟨x, h.2⟩
  · exact fun all => h.2 (all x h.1)
  · exact fun all => h.2 (all x)

end Claim

end Posicert
