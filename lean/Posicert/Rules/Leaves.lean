module
public import Posicert.Rules.Rules
public import Posicert.Univariate.Evident
public import Posicert.Univariate.Identity
public import Posicert.Univariate.Witness
public import Posicert.Univariate.RootWitness
@[expose] public section

/-! The checkers for one variable, as rules. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

structure Leaf (T : Theory.{u}) where
  accepts : Claim → Bool
  sound : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {F : Functions K}, T.Holds F → ∀ {c}, accepts c = true → c.Statement F.ops

variable {T : Theory.{u}}

noncomputable def Leaf.evident : Leaf T := ⟨Evident.check, fun _ _ => Evident.sound _ _⟩

noncomputable def Leaf.identity (steps : List Step) : Leaf T :=
  ⟨(Identity.check · steps), fun _ _ => Identity.sound _ _ _⟩

noncomputable def Leaf.cells (cells : Cells) : Leaf T := ⟨(Cells.check · cells), fun _ _ => Cells.sound _ _ _⟩

noncomputable def Leaf.point (numer : Int) (denom : Nat) : Leaf T :=
  ⟨(Point.check · numer denom), fun _ _ => Point.sound _ _ _ _⟩

noncomputable def Leaf.root [T.HasRoots] (factor : Nat) (lo hi : Ratio) (cells : Cells) : Leaf T :=
  ⟨(Root.check · factor lo hi cells), fun theory _ => Root.sound (Theory.HasRoots.ivt theory) _ _ _ _ _ _⟩

noncomputable def Term.isPlain (t : Term) : Bool :=
  t.rec (Nat.beq 0) (fun _ => true) (fun _ a => a) (fun _ a => a) (fun _ _ a => a) (fun _ _ _ a b => a && b) false
    (fun _ _ _ => false) (fun _ _ _ _ => false) (fun _ _ => false) fun _ _ _ _ => false

noncomputable def Term.toExpr (t : Term) : Expr :=
  t.rec (fun _ => .var) .int (fun _ => .neg) (fun _ => .abs) (fun _ n a => .pow a n)
    (fun op _ _ a b => op.rec (.add a b) (.sub a b) (.mul a b) (.div a b) (.min a b) (.max a b)) .var
    (fun _ _ _ => .var) (fun _ _ _ _ => .var) (fun _ _ => .var) fun _ _ _ _ => .var

variable {F : Functions K} {x : Nat → K}

theorem Term.eval_toExpr {t : Term} (h : t.isPlain = true) : t.toExpr.eval F.ops (x 0) = t.eval F x := by
  induction t with
  | var k => exact congrArg x (Nat.eq_of_beq_eq_true h)
  | int => rfl
  | neg _ a => exact congrArg (fun v => -v) (a h)
  | abs _ a => exact congrArg F.ops.abs (a h)
  | pow _ n a => exact congrArg (· ^ n) (a h)
  | apply op _ _ a b =>
    have same := congrArg_both (op.eval F.ops) (a (both h).1) (b (both h).2)
    cases op <;> exact same
  | pi | call | realPow | floor | natPow => exact Bool.noConfusion h

noncomputable def Condition.isPlain (c : Condition) : Bool :=
  c.rec (fun _ a b => a.isPlain && b.isPlain) (fun _ _ p q => p && q) (fun _ _ p q => p && q)

noncomputable def Condition.toFormula (c : Condition) : Formula Comparison :=
  c.rec (fun o a b => .atom ⟨a.toExpr, o.relation, b.toExpr⟩) (fun _ _ => .and) (fun _ _ => .or)

theorem Condition.at_toFormula {c : Condition} (h : c.isPlain = true) : c.toFormula.At F.ops (x 0) ↔ c.Holds F x := by
  induction c with
  | compare o a b =>
    exact Iff.of_eq (congrArg_both o.relation.Holds (Term.eval_toExpr (both h).1) (Term.eval_toExpr (both h).2))
  | and _ _ p q => exact and_congr (p (both h).1) (q (both h).2)
  | or _ _ p q => exact or_congr (p (both h).1) (q (both h).2)

noncomputable def conjunction (facts : Context) : Formula Comparison :=
  facts.rec .top fun c rest others => rest.casesOn c.toFormula fun _ _ => c.toFormula.and others

theorem at_conjunction {facts : Context} (all : ∀ c ∈ facts, c.toFormula.At F.ops (x 0)) :
    (conjunction facts).At F.ops (x 0) := by
  induction facts with
  | nil => trivial
  | cons c rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.1 all
    cases rest
    · exact first
    · exact ⟨first, ih others⟩

noncomputable def Rule.univariate (bounds : Nat) (leaf : Leaf T) : Rule T where
  premises facts := provided (facts.all Condition.isPlain &&
    leaf.accepts ⟨false, .all, conjunction (facts.take bounds), (conjunction (facts.drop bounds)).not⟩) (some [])
  sound {_ _ _ _ _ _ _ F} theory x facts _ all h := by
    have ⟨plain, accepted⟩ := Bool.and_eq_true_iff.1 (of_provided h).1
    have each (c : Condition) (member : c ∈ facts) : c.toFormula.At F.ops (x 0) :=
      (Condition.at_toFormula (List.all_eq_true.1 plain c member)).2 (all c member)
    have ends := at_conjunction (facts := facts.take bounds) fun c member => each c (List.mem_of_mem_take member)
    have rest := at_conjunction (facts := facts.drop bounds) fun c member => each c (List.mem_of_mem_drop member)
    have proved := leaf.sound theory accepted
    dsimp only [Claim.Statement, Claim.Goal] at proved
    revert proved; cases (conjunction (facts.take bounds)).isTop <;> intro proved
    · exact (proved _ ends rest).elim
    · exact (proved _ rest).elim

noncomputable def Rule.obtain (c : Condition) (leaf : Leaf T) : Rule T where
  premises _ := provided (c.isPlain && leaf.accepts ⟨false, .some, .top, c.toFormula⟩) (some [assume [] c])
  sound theory _ _ _ _ h := by
    obtain ⟨test, ⟨⟩⟩ := of_provided h
    have ⟨plain, accepted⟩ := Bool.and_eq_true_iff.1 test
    obtain ⟨y, holds⟩ := leaf.sound theory accepted
    exact (AllHold.nil.assume ((Condition.at_toFormula (x := fun _ => y) plain).1 holds)).first

end Posicert
