module
public import Posicert.Univariate.Reduce
@[expose] public section

/-! Cone identities. If the claim failed at a point, the last step of the program would have there a sign other
than zero; but it is the zero polynomial. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- An operand that is used once stands in place; `earlier i` is the step `i + 1` lines above. -/
inductive Step
  | poly (numer : Poly) (denom : Nat)
  | fact (index : Nat)
  | earlier (distance : Nat)
  | neg (a : Step)
  | add (a b : Step)
  | mul (a b : Step)
  | pow (a : Step) (n : Nat)

/-- `numer(x) / scale`, and the signs that it may have at a point where the claim fails. -/
structure Fact where
  numer : Unexpanded
  scale : Nat
  signs : SignSet

namespace Fact

noncomputable def Holds (x : K) (f : Fact) : Prop := f.signs.Has (f.numer.eval x)

noncomputable def lookup (facts : List Fact) : Nat → Fact :=
  facts.rec (fun _ => ⟨.one, 1, .any⟩) fun first _ next index => index.rec first fun index _ => next index

theorem lookup_holds {x : K} {facts : List Fact} (all : ∀ f ∈ facts, f.Holds x) (i : Nat) : (lookup facts i).Holds x := by
  induction facts generalizing i with
  | nil => exact SignSet.has_any _
  | cons _ _ ih => cases i; exact (List.forall_mem_cons.1 all).1; exact ih (List.forall_mem_cons.1 all).2 _

/-- The numerator over the least common multiple of the scales. Signs do not depend on that being right. -/
noncomputable def lifted (f g : Fact) : Unexpanded := f.numer.scaled ((lift f.scale g.scale).sub 1).succ

theorem Holds.lifted {x : K} {f : Fact} (h : f.Holds x) (g : Fact) : f.signs.Has ((f.lifted g).eval x) := by
  rw [Fact.lifted, Unexpanded.eval_scaled]; exact SignSet.Has.mul_pos h (cast_nat_pos (Nat.succ_pos _))

end Fact

noncomputable def Step.run (facts earlier : List Fact) (step : Step) : Fact :=
  step.rec (fun p denom => ⟨p.constant?.rec (.poly p) .const, denom, p.constantSigns⟩) (Fact.lookup facts)
    (Fact.lookup earlier) (fun _ a => ⟨a.numer.neg, a.scale, a.signs.neg⟩)
    (fun _ _ a b => ⟨(a.lifted b).add (b.lifted a), a.scale.mul (lift a.scale b.scale), a.signs.add b.signs⟩)
    (fun _ _ a b => ⟨a.numer.mul b.numer, a.scale.mul b.scale, a.signs.mul b.signs⟩)
    fun _ n a => ⟨a.numer.pow n, a.scale.pow n, a.signs.pow n⟩

theorem Step.run_holds {x : K} {facts earlier : List Fact} (hf : ∀ f ∈ facts, f.Holds x)
    (he : ∀ f ∈ earlier, f.Holds x) (step : Step) : (step.run facts earlier).Holds x := by
  induction step with
  | poly p _ =>
    have signs := p.has_constantSigns x
    show p.constantSigns.Has (Unexpanded.eval (p.constant?.rec (.poly p) .const) x)
    cases constant : p.constant?
    · rwa [← Unexpanded.eval_poly] at signs
    · rwa [Poly.eval_constant constant] at signs
  | fact i => exact Fact.lookup_holds hf i
  | earlier i => exact Fact.lookup_holds he i
  | neg _ a => exact SignSet.Has.neg a
  | add _ _ a b => exact (a.lifted _).add (b.lifted _)
  | mul _ _ a b => exact SignSet.Has.mul a b
  | pow _ n a => exact SignSet.Has.pow a n

namespace Identity

/-- The values of the steps, the last one first. -/
noncomputable def run (facts : List Fact) (steps : List Step) : List Fact :=
  steps.foldl (fun earlier step => step.run facts earlier :: earlier) []

noncomputable def check (c : Claim) (steps : List Step) : Bool :=
  let facts := (c.domain.and c.body.not).facts.map fun a => ⟨.poly a.numer, a.scale, a.signs⟩
  let last := Fact.lookup (run facts steps) 0
  c.isUniversal && (last.signs.settles (.of .zero) false && last.numer.isZero)

theorem run_holds {x : K} {facts : List Fact} (all : ∀ f ∈ facts, f.Holds x) (steps : List Step) :
    ∀ f ∈ run facts steps, f.Holds x :=
  List.foldlRecOn (motive := fun values => ∀ f ∈ values, Fact.Holds x f) steps _ nofun fun _ earlier step _ =>
    List.forall_mem_cons.2 ⟨step.run_holds all earlier, earlier⟩

theorem sound (ops : Extrema K) (c : Claim) (steps : List Step) (h : check c steps = true) : c.Statement ops := by
  refine Claim.of_everywhere (both h).1 fun x inside => Classical.byContradiction fun fails => ?_
  have ⟨signs, zero⟩ := both (both h).2
  refine (SignSet.Has.settles (Fact.lookup_holds (x := x) (run_holds ?_ steps) 0) _).2 signs
    (SignSet.has_zero (Unexpanded.eval_of_isZero zero x) rfl)
  refine List.forall_mem_map.2 fun a member => ?_
  show a.signs.Has ((Unexpanded.poly a.numer).eval x)
  rw [Unexpanded.eval_poly]
  exact Formula.facts_sound (ops := ops) (f := c.domain.and c.body.not) ⟨inside, fails⟩ a member

end Identity

end Posicert
