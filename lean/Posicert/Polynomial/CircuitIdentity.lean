module
public import Posicert.Polynomial.SparseIdentity
public import Posicert.Kernel.Circuit
@[expose] public section

/-! The same identities, by Kronecker substitution. It is far cheaper where many terms have few variables. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

noncomputable def Rule.circuitIdentity {T : Theory.{u}} (indices : List Nat) (steps : List (Cone T)) : Rule T where
  premises facts := letI := Circuit.layout indices; provided (Cone.run (P := Circuit) facts steps []).isAbsurd (some [])
  sound {K _ _ _ _ _ _ _} _ _ _ _ all h :=
    letI := Circuit.layout indices; letI := Circuit.meaning (K := K) indices
    ((Cone.holds_run (P := Circuit) all steps (earlier := []) nofun).not_absurd (of_provided h).1).elim

end Posicert
