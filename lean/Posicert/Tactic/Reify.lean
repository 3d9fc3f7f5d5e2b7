module
public import Posicert.Tactic.Spelling
public meta import Posicert.Tactic.Setting
public meta import Lean.HeadIndex
public meta import Lean.Meta.Tactic.Simp.Types
public meta section

/-! Reads terms and propositions as the library's. Filled files depend on the very claim that a goal gives, so what a
version of the reading does must stay as it is. This is all of the first version, and the second builds on it. -/

namespace Posicert.Tactic
open Lean Meta Elab

structure Reading where
  /-- The first comparison fixes it. -/
  setting : Option Setting := none
  /-- The terms that the variables stand for. -/
  atoms : Array Expr := #[]
  /-- What has been read, in the prefix words of a request. -/
  words : Array String := #[]
  /-- The second version knows equations that remove a term, and keeps the calls of functions for their laws. -/
  isSecond : Bool := false
  equation? : Expr → MetaM (Option Expr) := fun _ => pure none
  calls : Array Expr := #[]

abbrev ReadM := StateRefT Reading TermElabM

structure Read where
  /-- A `Term`, or a `Formula Written`. -/
  code : Expr
  /-- What the code spells, and why that equals what was read. -/
  spelt : Simp.Result

def say (word : String) : ReadM Unit := modify fun state => { state with words := state.words.push word }

/-- `head a b …` is `constructor` of the parts, and `say` has had its word. -/
def Read.node (constructor head : Expr) (parts : List Read) : MetaM Read :=
  parts.foldlM (init := ⟨constructor, { expr := head }⟩) fun whole part =>
    return ⟨whole.code.app part.code, ← Simp.mkCongr whole.spelt part.spelt⟩

/-- Reads the right side of an equation in place of its left. -/
def rewritten (read : Expr → ReadM Read) (equation : Expr) : ReadM Read := do
  let right := (← inferType equation).appArg!
  let inner ← read right
  return { inner with spelt := ← Simp.Result.mkEqTrans { expr := right, proof? := equation } inner.spelt }

def Setting.has (setting : Setting) (type : Expr) : MetaM Bool := withReducible (isDefEq type setting.type)

def settingOf (type : Expr) : ReadM Setting := do
  let some setting ← (← get).setting.elim (Setting.of? type) (pure ∘ some)
    | throwError "`{type}` is not an ordered field"
  unless ← setting.has type do throwError "it compares in both `{setting.type}` and `{type}`"
  modify ({ · with setting })
  return setting

def atom (e : Expr) : ReadM Read := do
  let atoms := (← get).atoms
  let isSecond := (← get).isSecond
  let known ← atoms.findIdxM? fun other =>
    if isSecond && (e.isFVar || e.toHeadIndex != other.toHeadIndex) then pure (e == other)
    else withNewMCtxDepth <| withReducibleAndInstances <| isDefEq e other
  if known.isNone then modify ({ · with atoms := atoms.push e })
  let index := known.getD atoms.size
  say s!"x{index}"
  return ⟨.app (mkConst ``Term.var) (mkRawNatLit index), { expr := atoms.getD index e }⟩

/-- The field of `Extrema` that `e` looks like, and its operands. Core Lean's fields have them only as an `if`. -/
def extremum? (e : Expr) : Option (String × List Expr) :=
  match e.getAppFn.constName, e.getAppRevArgs.toList with
  | `abs, a :: _ | `Rat.abs, [a] => some ("abs", [a])
  | ``Min.min, b :: a :: _ => some ("min", [a, b])
  | ``Max.max, b :: a :: _ => some ("max", [a, b])
  | ``ite, [no, yes, _, test, _] => do
    let (_, _, a, b) ← test.app4? ``LE.le
    if (yes, no) == (a, b) then return ("min", [a, b])
    if (yes, no) == (b, a) then return ("max", [a, b])
    guard (yes == b && no.isAppOf ``Neg.neg)
    return ("abs", [b])
  | _, _ => none

/-- The word, the constructor and the operands of a call of a real function, however the context names it. -/
def call? (setting : Setting) (e : Expr) : MetaM (Option (String × Expr × List Expr)) := do
  if setting.analysis.isNone || e.isFVar then return none
  let functions ← setting.functions
  let last (count : Nat) := (e.getAppRevArgs.take count).toList.reverse
  let calls := (← functionNames).map fun name =>
    (name.getString!, Expr.app (mkConst ``Term.call) (mkConst name), `call, [mkConst name], 1)
  let others := [("pi", mkConst ``Term.pi, `pi, [], 0), ("realPow", mkConst ``Term.realPow, `realPow, [], 2)]
  (calls ++ others).findSomeM? fun (word, constructor, field, name, arity) => do
    unless arity ≤ e.getAppNumArgs && (← (last arity).allM fun a => do setting.has (← inferType a)) do return none
    let call := mkAppN (← mkProjection functions field) (name ++ last arity).toArray
    let isOurs (_ : Meta.Config) (info : ConstantInfo) := pure ((`Posicert).isPrefixOf info.name)
    let spelling ← withCanUnfoldPred isOurs (whnf call)
    let same ← withNewMCtxDepth <| withReducibleAndInstances <| isDefEq spelling e
    return if same then some (word, constructor, last arity) else none

/-- The same for Mathlib's functions, by their names alone, which is much quicker. -/
def namedCall? (setting : Setting) (e : Expr) : MetaM (Option (String × Expr × List Expr)) := do
  unless setting.analysis.any (·.isConst) do return ← call? setting e
  match e.getAppFn.constName, e.getAppArgs.toList with
  | `Real.pi, [] => return some ("pi", mkConst ``Term.pi, [])
  | `Real.rpow, [a, b] => return some ("realPow", mkConst ``Term.realPow, [a, b])
  | ``HPow.hPow, [_, exponents, _, _, a, b] =>
    return if exponents.isConstOf `Real then some ("realPow", mkConst ``Term.realPow, [a, b]) else none
  | .str `Real name, [a] =>
    let word := name.replace "arc" "a"
    let name := Name.str ``Fn word
    return if (← functionNames).contains name then some (word, .app (mkConst ``Term.call) (mkConst name), [a]) else none
  | _, _ => return none

partial def term (setting : Setting) (e : Expr) : ReadM Read := do
  let e ← whnfCore e
  let byEquation (otherwise : ReadM Read) : ReadM Read := do
    (← (← get).equation? e).elim otherwise (rewritten (term setting))
  let atom (e : Expr) := byEquation (atom e)
  let node (word : String) (constructor head : Expr) (operands : List Expr) : ReadM Read := do
    say word
    Read.node constructor head (← operands.mapM (term setting))
  let operator (name : String) := Expr.app (mkConst ``Term.apply) (mkConst (.str ``Operator name))
  let arithmetic (word name : String) (α β a b : Expr) : ReadM Read := do
    if ← setting.has α <&&> setting.has β then node word (operator name) e.appFn!.appFn! [a, b] else atom e
  let byLemma (name : Name) (arguments : Array Expr) : ReadM Read := do
    (← liftM (m := MetaM) (observing? (setting.lemma' name arguments))).elim (atom e) (rewritten (term setting))
  let other : ReadM Read := byEquation do
    if let some (word, operands) := extremum? e then
      let head ← mkProjection setting.extrema (.mkSimple word)
      if ← operands.allM (fun a => do setting.has (← inferType a)) <&&> isDefEq (mkAppN head operands.toArray) e then
        return ← node word (if word == "abs" then mkConst ``Term.abs else operator word) head operands
    let some (word, constructor, operands) ← (if (← get).isSecond then namedCall? else call?) setting e | Tactic.atom e
    modify fun state => { state with calls := if state.calls.contains e then state.calls else state.calls.push e }
    node word constructor (e.getBoundedAppFn operands.length) operands
  match_expr e with
  | HAdd.hAdd α β _ _ a b => arithmetic "+" "add" α β a b
  | HSub.hSub α β _ _ a b => arithmetic "-" "sub" α β a b
  | HMul.hMul α β _ _ a b => arithmetic "*" "mul" α β a b
  | HDiv.hDiv α β _ _ a b => arithmetic "/" "div" α β a b
  | Neg.neg _ _ a => node "neg" (mkConst ``Term.neg) e.appFn! [a]
  | floorOf _ _ _ _ a => node "floor" (mkConst ``Term.floor) e.appFn! [a]
  | natPowOf _ _ _ _ a b => node "natPow" (mkConst ``Term.natPow) e.appFn!.appFn! [a, b]
  | Inv.inv _ _ a => byLemma ``Tactic.inv #[a]
  | OfNat.ofNat _ n _ =>
    let some n ← (evalNat n).run | atom e
    node (toString n) (.app (mkConst ``Term.int) (mkRawNatLit n)) e []
  | Nat.cast _ _ n =>
    let some n ← getNatValue? n | atom e
    byLemma ``Tactic.natCast #[mkRawNatLit n]
  | OfScientific.ofScientific _ _ digits isFraction exponent =>
    byLemma (if isFraction.isConstOf ``Bool.true then ``Tactic.decimal else ``Tactic.scaled) #[digits, exponent]
  | HPow.hPow α β _ _ a n =>
    unless ← setting.has α do return ← atom e
    if β.isConstOf ``Int then
      let some k ← getIntValue? n | return ← atom e
      return ← byLemma (if k < 0 then ``Tactic.zpow_neg else ``Tactic.zpow) #[a, mkRawNatLit k.natAbs]
    let some k ← (if β.isConstOf ``Nat then (evalNat n).run else pure none) | other
    say s!"^{k}"
    let power ← Read.node (mkConst ``Term.pow) e.appFn!.appFn! [← term setting a]
    return ⟨power.code.app (mkRawNatLit k), ← Simp.mkCongrFun power.spelt n⟩
  | _ => other

def connective (name : Name) : Expr := .app (mkConst name) (mkConst ``Written)

def Read.implies (premise conclusion : Read) : MetaM Read := do
  let arrow ← mkArrow premise.spelt.expr conclusion.spelt.expr
  let spelt ← Simp.mkImpCongr arrow premise.spelt conclusion.spelt
  return ⟨mkApp2 (connective ``Formula.implies) premise.code conclusion.code, spelt⟩

/-- Fails unless `e` is made of comparisons in one ordered field. `x ∈ s` is unfolded until it is. -/
partial def formula (e : Expr) (isMembership := false) : ReadM Read := do
  let e ← whnfCore e
  let inner (p : Expr) := formula p isMembership
  let node (word : String) (name : Name) (parts : List Expr) : ReadM Read := do
    say word
    Read.node (connective name) (e.getBoundedAppFn parts.length) (← parts.mapM inner)
  let compare (word : String) (relation : Name) (type a b : Expr) : ReadM Read := do
    let setting ← settingOf type
    say word
    let (a, b) := (← term setting a, ← term setting b)
    let written := mkApp3 (mkConst ``Written.mk) a.code (mkConst relation) b.code
    return ⟨.app (connective ``Formula.atom) written, (← Read.node written e.appFn!.appFn! [a, b]).spelt⟩
  if let some (p, q) := e.arrow? then
    say "implies"
    return ← (← inner p).implies (← inner q)
  match_expr e with
  | True => node "true" ``Formula.top []
  | False => rewritten inner (mkConst ``Tactic.false_eq)
  | Not p => node "not" ``Formula.not [p]
  | And p q => node "and" ``Formula.and [p, q]
  | Or p q => node "or" ``Formula.or [p, q]
  | Iff p q => node "iff" ``Formula.iff [p, q]
  | LT.lt type _ a b => compare "<" ``Relation.lt type a b
  | LE.le type _ a b => compare "<=" ``Relation.le type a b
  | GT.gt type _ a b => compare ">" ``Relation.gt type a b
  | GE.ge type _ a b => compare ">=" ``Relation.ge type a b
  | Eq type a b => compare "=" ``Relation.eq type a b
  | _ =>
    let isMembership := isMembership || e.isAppOf ``Membership.mem
    let some unfolded ← withTransparency (if isMembership then .default else .reducible) (unfoldDefinition? e)
      | throwError "this is not a comparison:{indentExpr e}"
    formula unfolded isMembership

/-- An equation that brings a quantifier of `e` to the front, as `∃`. -/
def prenex? (e : Expr) : MetaM (Option Expr) := do
  let predicate? (p : Expr) : MetaM (Option Expr) := do
    let .forallE name type body kind ← whnfCore p | return none
    return if ← isProp type then none else some (.lam name type body kind)
  match_expr e with
  | Not p =>
    if let some predicate ← predicate? p then return ← mkAppM ``Tactic.not_all #[predicate]
    let some (q, p) := (← whnfCore p).arrow? | return none
    (← predicate? p).mapM fun predicate => mkAppM ``Tactic.not_implies_all #[q, predicate]
  | And q p => (p.app2? ``Exists).mapM fun (_, predicate) => mkAppM ``Tactic.and_exists #[q, predicate]
  | _ => return none

/-- Reads a formula below any number of `∃`, whose variables come first. Also gives that number. -/
partial def quantified (e : Expr) : ReadM (Read × Nat) := do
  let count ← IO.mkRef 0
  let rec go (e : Expr) : ReadM Read := do
    let e ← whnfCore e
    if let some equation ← prenex? e then return ← rewritten go equation
    let some (type, predicate) := e.app2? ``Exists | formula e
    discard (settingOf type)
    withLocalDeclD (if predicate.isLambda then predicate.bindingName! else `x) type fun x => do
      modify fun state => { state with atoms := state.atoms.push x }
      count.modify (· + 1)
      let body ← go (predicate.beta #[x])
      if let some other := (← get).atoms[← count.get]? then
        throwError "a goal with `∃` may have no other variable, but it has `{other}`"
      return { body with spelt := ← Simp.mkCongr { expr := e.appFn! } (← body.spelt.addLambdas #[x]) }
  return (← go e, ← count.get)

end Posicert.Tactic
