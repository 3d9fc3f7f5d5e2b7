module
public import Posicert.Rules.Rules
@[expose] public section

/-! The rule for a lemma: a case is closed once, and then denied at any terms. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

noncomputable def Rule.reuse {T : Theory.{u}} (c : Condition) (instances : List (List Term)) : Rule T where
  premises facts := some [assume [] c, facts ++ instances.flatMap fun arguments =>
    (c.negate.mapTerms (.substitute fun k => arguments.getD k (.var k))).conjuncts []]
  sound {_ _ _ _ _ _ _ F} _ x _ _ all h := by
    cases h
    by_cases some_point : ∃ y, c.Holds F y
    · exact some_point.elim fun y holds => ((AllHold.nil (x := y)).assume holds).first
    · refine (AllHold.first (x := x) (List.forall_mem_append.2 ⟨all, List.forall_mem_flatMap.2 fun _ _ => ?_⟩)).later
      exact Condition.holds_conjuncts
        ((Condition.holds_mapTerms (Term.eval_substitute fun _ => rfl) _).2 (c.holds_negate.2 fun h => some_point ⟨_, h⟩)) nofun

end Posicert
