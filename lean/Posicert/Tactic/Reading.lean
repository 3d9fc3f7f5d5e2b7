module
public import Posicert.Tactic.Facts
public meta import Posicert.Tactic.Reify
public meta import Posicert.Tactic.Unknowns
public meta section

/-! The second version of the reading. It knows more forms than the first, and the laws of its unknowns are further
facts. A filled file names facts and unknowns by their numbers, so the order in which they are found never changes. -/

namespace Posicert.Tactic
open Lean Meta Elab

structure Fact where
  origin : String
  proof : Expr
  type : Expr
  read : Read
  words : Array String

structure Facts where
  all : Array Fact := #[]
  /-- The hypotheses that were passed over, wholly or in part. -/
  unread : Array Expr := #[]
  /-- How many unknowns and calls have had their laws, and how many unknowns their definitions. -/
  lawful : Nat := 0
  edged : Nat := 0
  unfolded : Nat := 0

abbrev FactsM := StateRefT Facts ReadM

/-- How often a predicate is unfolded, and the most definitions of one question. -/
def predicateDepth : Nat := 12
def mostDefinitions : Nat := 256

/-- The relation, the type and the sides of a comparison, with the lesser side first. -/
def comparison? (e : Expr) : Option (Name × Expr × Expr × Expr) :=
  match_expr e with
  | LT.lt type _ a b => some (``Relation.lt, type, a, b)
  | LE.le type _ a b => some (``Relation.le, type, a, b)
  | GT.gt type _ a b => some (``Relation.lt, type, b, a)
  | GE.ge type _ a b => some (``Relation.le, type, b, a)
  | Eq type a b => some (``Relation.eq, type, a, b)
  | _ => none

/-- A proof that a comparison in another type is equivalent to one that is nearer to the field. -/
def Setting.cast? (setting : Setting) (isAssumed : Bool) (relation : Name) (type a b : Expr) : MetaM (Option Expr) := do
  let pick (lt le eq : Name) := if relation == ``Relation.lt then lt else if relation == ``Relation.le then le else eq
  let reversed (name : Name) : MetaM (Option Expr) := observing? (mkAppM ``Iff.symm #[mkApp2 (mkConst name) a b])
  let toReals (name : Name) := if setting.type.isConstOf `Real then reversed name else pure none
  match (← instantiateMVars type).constName with
  | ``Nat => reversed (pick ``Int.ofNat_lt ``Int.ofNat_le ``Int.ofNat_inj)
  | ``Int =>
    let name := if isAssumed then pick ``int_lt_strong ``int_le_strong ``int_eq else pick ``int_lt_weak ``int_le_weak ``int_eq
    return mkAppN (.const name [setting.level]) (setting.field ++ #[a, b])
  | ``Rat => toReals (pick `Posicert.Real.rat_lt `Posicert.Real.rat_le `Posicert.Real.rat_eq)
  | `NNReal => toReals (pick `NNReal.coe_lt_coe `NNReal.coe_le_coe `NNReal.coe_inj)
  | _ => return none

/-- Fails unless `e` is made of comparisons that can be read in the field. -/
partial def assertion (setting : Setting) (isAssumed : Bool) (e : Expr) (depth := predicateDepth) : ReadM Read := do
  let e ← whnfCore e
  let part (p : Expr) := assertion setting isAssumed p depth
  let node (word : String) (name : Name) (parts : List Expr) (read := part) : ReadM Read := do
    say word
    Read.node (connective name) (e.getBoundedAppFn parts.length) (← parts.mapM read)
  if let some (p, q) := e.arrow? then
    say "implies"
    return ← (← assertion setting (!isAssumed) p depth).implies (← part q)
  if let some (relation, type, a, b) := comparison? e then
    if type == setting.type || (← setting.has type) then return ← formula e
    let some same ← setting.cast? isAssumed relation type a b | failure
    return ← rewritten part (← mkPropExt same)
  match_expr e with
  | True => formula e
  | False => formula e
  | Not p => node "not" ``Formula.not [p] (assertion setting (!isAssumed) · depth)
  | And p q => node "and" ``Formula.and [p, q]
  | Or p q => node "or" ``Formula.or [p, q]
  | Iff p q => node "iff" ``Formula.iff [p, q]
  | Dvd.dvd type _ a b =>
    let some name := [(``Nat, ``Nat.dvd_iff_mod_eq_zero), (``Int, ``Int.dvd_iff_emod_eq_zero)].lookup type.constName | failure
    rewritten part (← mkPropExt (mkApp2 (mkConst name) a b))
  | _ =>
    let some unfolded ← (if depth == 0 then pure none else withDefault (unfoldDefinition? e)) | failure
    assertion setting isAssumed unfolded (depth - 1)

/-- What is read, and its words. A failure leaves no unknown behind. -/
def assertion? (setting : Setting) (isAssumed : Bool) (e : Expr) : ReadM (Option (Read × Array String)) := do
  let before ← modifyGet fun state => (state, { state with words := #[] })
  try return some (← assertion setting isAssumed e, (← get).words)
  catch _ => set before; return none

/-- Adds the fact or, of a conjunction, the parts that can be read. Tells whether that was all of it. -/
partial def assume (setting : Setting) (origin : String) (proof type : Expr) (depth := predicateDepth) : FactsM Bool := do
  if let some (read, words) ← assertion? setting true type then
    modify fun facts => { facts with all := facts.all.push { origin, proof, type, read, words } }
    return true
  let rec parts (type : Expr) : Nat → MetaM (Option (Expr × Expr))
    | 0 => pure none
    | depth + 1 => do
      let type ← whnfCore type
      if let some found := type.and? then return found
      (← withDefault (unfoldDefinition? type)).bindM (parts · depth)
  let some (p, q) ← parts type depth | return false
  let first ← assume setting origin (mkApp3 (mkConst ``And.left) p q proof) p (depth - 1)
  return (← assume setting origin (mkApp3 (mkConst ``And.right) p q proof) q (depth - 1)) && first

def assumeGiven (setting : Setting) (proof : Expr) : FactsM Unit := do
  unless ← assume setting "given" proof (← instantiateMVars (← inferType proof)) do
    modify fun facts => { facts with unread := facts.unread.push proof }

/-- Adds the laws of each unknown and of each call. The calls that the laws of calls bring get none. -/
partial def assumeLaws (setting : Setting) : FactsM Unit := do
  let ofTerm (e : Expr) : FactsM Unit := do
    for (origin, name) in laws e.getAppFn.constName do
      if let some proof ← setting.instance? name e then discard (assume setting origin proof (← inferType proof))
  let ({ lawful, edged, .. }, { atoms, calls, .. }) := (← get, ← getThe Reading)
  if lawful == atoms.size && edged == calls.size then return
  modify ({ · with lawful := atoms.size })
  (atoms.extract lawful).forM ofTerm
  ((← getThe Reading).calls.extract edged).forM ofTerm
  let calls := (← getThe Reading).calls
  modify ({ · with edged := calls.size })
  assumeLaws setting

/-- Unfolds the unknowns in turn, also those that this brings, while the question has room. -/
partial def assumeDefinitions (setting : Setting) : FactsM Unit := do
  let { unfolded, all, .. } ← get
  let some e := (← getThe Reading).atoms[unfolded]? | return
  modify ({ · with unfolded := unfolded + 1 })
  if let some value ← (if all.countP (·.origin == "definition") < mostDefinitions then definition? e else pure none) then
    discard (assume setting "definition" (← mkEqRefl e) (← mkEq e value))
    assumeLaws setting
  assumeDefinitions setting

/-- The types in which a proposition compares, from left to right. -/
partial def comparedIn (e : Expr) (depth := predicateDepth) : MetaM (List Expr) := do
  let e ← whnfCore e
  if let some (_, type, _) := comparison? e then return [type]
  if let some (type, _) := e.app4? ``Dvd.dvd then return [type]
  if let some (p, q) := e.arrow? <|> e.and? <|> e.app2? ``Or <|> e.iff? then
    return (← comparedIn p depth) ++ (← comparedIn q depth)
  (← if depth == 0 then pure none else withDefault (unfoldDefinition? e)).elim (pure []) (comparedIn · (depth - 1))

/-- The first ordered field in which one of the propositions compares. `ℝ≥0` stands for `ℝ`. Integers alone get the field
in which one of them is rounded, or else the reals if they are there, since a power may need `exp`, or else `Rat`. -/
def fieldOf (propositions : List Expr) : TermElabM (Option Setting) := do
  let mut (refused, hasIntegers) := (#[], false)
  for proposition in propositions do
    for type in ← comparedIn (← instantiateMVars proposition) do
      let type ← instantiateMVars type
      if type.isConstOf ``Nat || type.isConstOf ``Int then hasIntegers := true
      else unless refused.contains type do
        if let some setting ← Setting.of? (if type.isConstOf `NNReal then mkConst `Real else type) then return setting
        refused := refused.push type
  unless hasIntegers do return none
  let isRounded (e : Expr) := [`Int.floor, `Int.ceil, `Nat.floor, `Nat.ceil].any e.isAppOf && !e.hasLooseBVars
  let rounded := (← propositions.mapM instantiateMVars).filterMap fun p => (p.find? isRounded).bind (·.getAppArgs[0]?)
  let reals := if (← getEnv).contains `Posicert.Real.analysis then [mkConst `Real] else []
  (rounded ++ reals ++ [mkConst ``Rat]).findSomeM? Setting.of?

end Posicert.Tactic
