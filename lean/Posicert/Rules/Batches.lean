module
public import Posicert.Rules.Script
@[expose] public section

/-! A large check in batches. The kernel keeps all that it has computed until it is done with a theorem, so each batch
is a theorem of its own. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

variable {T : Theory.{u}}

/-- The same leaf, as one piece. -/
noncomputable def Rule.apart (rule : Rule T) : Rule T :=
  { rule with pieces := some ⟨fun facts => [match rule.premises facts with | some [] => true | _ => false], fun facts h => by
      have h := (Bool.and_eq_true_iff.1 h).1; dsimp only [id] at h; split at h; assumption; cases h⟩ }

/-- The pieces of all leaves. To pass over one computes nothing of it. -/
noncomputable def Rule.pending (rules : List (Rule T)) : List Context → List Bool :=
  rules.rec (fun cases => [cases.isEmpty]) fun rule _ rest cases => cases.casesOn [false] fun facts others =>
    rule.pieces.casesOn ((rule.premises facts).casesOn [false] fun cases => rest (Quick.append cases others))
      fun checks => Quick.append (checks.1 facts) (rest others)

theorem Rule.run_of_pending {rules : List (Rule T)} {cases : List Context} (h : (pending rules cases).all id = true) :
    run rules cases = some [] := by
  induction rules generalizing cases with
  | nil => cases cases; rfl; cases h
  | cons rule _ ih =>
    obtain _ | ⟨facts, others⟩ := cases
    · cases h
    dsimp only [run, pending] at h ⊢
    revert h; obtain _ | checks := rule.pieces <;> intro h
    · revert h; cases rule.premises facts <;> intro h; cases h; exact ih (Quick.append_eq _ others ▸ h)
    · have h := Bool.and_eq_true_iff.1 (List.all_append.symm.trans ((congrArg (List.all · id) (Quick.append_eq ..)).symm.trans h))
      rw [checks.2 _ h.1]; exact ih h.2

namespace Script

noncomputable def pending (c : Claim) : Script T → List Bool
  | .everywhere rules => c.isUniversal :: Rule.pending rules [assume [] c.wanted.negate]
  | s => [check c s]

/-- Whether `count` pieces from number `start` on succeed. -/
noncomputable def batch (c : Claim) (s : Script T) (start count : Nat) : Bool := (((pending c s).drop start).take count).all id

noncomputable def rest (c : Claim) (s : Script T) (start : Nat) : Bool := ((pending c s).drop start).all id

def From (c : Claim) (s : Script T) (start : Nat) : Prop := rest c s start = true

variable {c : Claim} {s : Script T}

theorem From.batch {start : Nat} (count : Nat) (h : batch c s start count = true) (later : From c s (start + count)) :
    From c s start := by
  rw [From, rest, ← List.take_append_drop count (List.drop ..), List.all_append, List.drop_drop]
  exact Bool.and_eq_true_iff.2 ⟨h, later⟩

theorem From.last {start : Nat} (h : rest c s start = true) : From c s start := h

theorem From.checks (h : From c s 0) : check c s = true := by
  cases s
  · have ⟨universal, closed⟩ := both h
    dsimp only [check, shows]
    rw [Rule.run_of_pending closed]; exact Bool.and_eq_true_iff.2 ⟨universal, rfl⟩
  · exact (both h).1

end Script

end Posicert
