module
public import Posicert.Tactic.Spelling
public meta import Posicert.Tactic.Decode
public meta import Lean.Elab.SyntheticMVars
public meta import Lean.Meta.Tactic.Assumption
public meta section

/-! The ordered field of a goal, and what the user's context knows of it. Mathlib and `Posicert.Real` are only named
here, so that the tactic needs neither. -/

namespace Posicert.Tactic
open Lean Meta Elab

structure Setting where
  level : Level
  type : Expr
  /-- The type and its six instances, with which each lemma of `Spelling` starts. -/
  field : Array Expr
  extrema : Expr
  /-- The real functions and their facts. -/
  analysis : Option Expr

/-- Mathlib's `|·|`, `min` and `max`. -/
def latticeExtrema (expected : Expr) : TermElabM Expr := Term.withoutErrToSorry do
  let name (text : String) := mkCIdent (.mkSimple text)
  let value ← Term.elabTermEnsuringType (expectedType? := expected) <| ← `(Extrema.mk
    (fun a => $(name "abs") a) (fun a b => min a b) (fun a b => max a b)
    (fun h => $(name "abs_of_nonneg") h) (fun h => $(name "abs_of_nonpos") h)
    (fun h => ⟨$(name "min_eq_left") h, $(name "max_eq_right") h⟩)
    (fun h => ⟨$(name "min_eq_right") h, $(name "max_eq_left") h⟩))
  Term.synthesizeSyntheticMVarsNoPostponing
  instantiateMVars value

/-- A variable of the context, or else one of the constants, that has this type. -/
def findOfType (type : Expr) (constants : List Name := []) : MetaM (Option Expr) := do
  if let some local' ← findLocalDeclWithType? type then return some (.fvar local')
  let known := constants.filter (← getEnv).contains
  (known.map mkConst).findM? fun constant => do isDefEq (← inferType constant) type

/-- All but `analysis`. -/
def Setting.infer? (type : Expr) : TermElabM (Option Setting) := do
  let some lemma' ← observing? (mkAppOptM ``Tactic.inv (#[some type] ++ .replicate 6 none)) | return none
  let (levels, field) := (lemma'.getAppFn.constLevels!, lemma'.getAppArgs)
  let unused := mkAppN (.const ``Extrema.unused levels) field
  let hasMathlib := (← getEnv).contains `abs_of_nonneg
  let lattice ← if hasMathlib then observing? (do latticeExtrema (← inferType unused)) else pure none
  let decidable ← observing? do
    let partly := mkAppN (.const ``Extrema.ite levels) field
    return partly.app (← synthInstance (← inferType partly).bindingDomain!)
  return some { level := levels[0]!, type, field, extrema := (lattice <|> decidable).getD unused, analysis := none }

/-- The settings that name only imported constants, which no edit of the file can change. -/
initialize importedSettings : IO.Ref (List Setting) ← IO.mkRef []

/-- `none` if the type is no ordered field. -/
def Setting.of? (type : Expr) : TermElabM (Option Setting) := do
  let known := (← importedSettings.get).find? (·.type == type)
  let some setting ← known.elim (infer? type) (pure ∘ some) | return none
  if known.isNone then
    let (parts, environment) := (mkAppN setting.extrema setting.field, ← getEnv)
    if !(parts.hasFVar || parts.hasMVar || parts.hasLevelParam) && parts.getUsedConstants.all environment.isImportedConst then
      importedSettings.modify (setting :: ·)
  let analysis ← findOfType (← mkAppOptM ``Analysis #[type, none, none, none]) [`Posicert.Real.analysis]
  return some { setting with analysis }

namespace Setting

def lemma' (setting : Setting) (name : Name) (arguments : Array Expr) : MetaM Expr :=
  mkAppM' (mkAppN (.const name [setting.level]) setting.field) arguments

def functions (setting : Setting) : MetaM Expr :=
  match setting.analysis with
  | some analysis => mkAppM ``Analysis.functions #[analysis, setting.extrema]
  | none => mkAppM ``Extrema.alone #[setting.extrema]

/-- A theory, and the proof that it holds here. -/
def theory (setting : Setting) (needsRoots : Bool) : MetaM (Expr × Expr) := do
  let theory (name : Name) := mkConst name [setting.level]
  if let some analysis := setting.analysis then
    return (theory ``Theory.analysis, ← mkAppM ``Analysis.holds #[analysis, setting.extrema])
  unless needsRoots do return (theory ``Theory.empty, mkConst ``True.intro)
  let some ivt ← findOfType (mkAppN (theory ``IntermediateValues) (setting.field.take 3))
    | throwError "its witness is irrational: for Mathlib's reals, import `Posicert.Real`; in another field, \
        assume `Posicert.IntermediateValues`"
  return (theory ``Theory.roots, ivt)

/-- The same, with the floor's law. -/
def withFloor (setting : Setting) : Expr × Expr → MetaM (Expr × Expr) := fun (theory, holds) => do
  let wanted := mkAppN (.const ``Archimedean [setting.level]) (setting.field.take 4)
  let some archimedean ← findOfType wanted [``Archimedean.rat, `Posicert.Real.archimedean]
    | throwError "it rounds in `{setting.type}`: for Mathlib's reals, import `Posicert.Real`; in another field, \
        assume `Posicert.Archimedean`"
  return (mkApp2 (.const ``Theory.and [setting.level]) theory (.const ``Theory.archimedean [setting.level]),
    ← mkAppM ``And.intro #[holds, archimedean])

end Setting

end Posicert.Tactic
