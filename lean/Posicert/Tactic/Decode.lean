module
public import Posicert
public meta import Lean.Meta.AppBuilder
public meta section

/-! Reads a certificate, whose grammar is in `src/provers/words.rs`, as data. A word can only be a number or pick a
constructor from the table below. The constructor's type says what follows it. -/

namespace Posicert.Tactic
open Lean Meta
export Lean (Expr)

/-- The word `AbsCases` at the type `Law` is `Law.absCases`. -/
def table : List (Name × String) := [
  (`Script, "Everywhere Witness"),
  (`Rule, "Both Cases Keep Generalize Rewrite Law Obtain Univariate SparseIdentity Boxes Models Derivative Crossing \
    Reuse Enclosures IntegerCut CircuitIdentity Apart"),
  (`Law, "AbsCases MinCases MaxCases DivCases DivAsProduct SqrtSquare ExpZero ExpAdd ExpPositive ExpAbove ExpLog \
    LogExp LogMul TurnZero TurnNeg TurnAdd Pythagoras HalfPi QuarterPi SixthPi AtanZero AtanOne AtanNeg AtanInverse \
    AtanRange AsinEnds SinAsin FloorBounds NatPowZero NatPowAdd NatPowMul NatPowSign NatPowAbove NatPowExp"),
  (`Term, "Var Neg Abs Pow Pi RealPow Floor NatPow"),
  (`Operator, "Add Sub Mul Div Min Max"),
  (`Condition, "And Or"),
  (`Order, "Lt Le Eq Ne"),
  (`Leaf, "Evident Identity Cells Point Root"),
  (`Step, "Poly Fact Neg Add Mul Pow"),
  (`Sign, "Negative Zero Positive"),
  (`Factor, "Given Atom"),
  (`CellTree, "Done Cut Signed Split"),
  (`Cover, "Ray Mirror Join Frame"),
  (`Pieces, "Bernstein Outside Divide Round"),
  (`Cone, "Constant Expand Use Linear Sum Times Raise"),
  (`BoxTree, "Bisect Refute"),
  (`ModelStep, "Share Inverse SquareRoot Exponential Logarithm Rotation Arctangent Circle"),
  (`Entry, "Computed Radical Estimated"),
  (`Estimate, "Estimate"),
  (`Test, "Test"),
  (`Part, "Halves Fails"),
  (`Fit, "Fit"),
  (`ExpFit, "ExpFit"),
  (`TurnFit, "TurnFit")]

/-- The words that stand for the first argument of a constructor: `Add` is `Term.apply .add`. -/
def families : List (Name × Name) := [(``Term.apply, `Operator), (``Term.call, `Fn), (``Condition.compare, `Order)]

/-- The functions of one argument. -/
def functionNames : MetaM (List Name) := return (← getConstInfoInduct ``Fn).ctors

/-- A function, and the law that unfolds one, need no entry in the table. -/
def constantOf (sort : Name) (word : String) : MetaM (Option Name) := do
  let name := Name.str (`Posicert ++ sort) word.decapitalize
  let isListed := (table.lookup sort).any fun words => (words.splitOn " ").contains word
  let isFunction := sort == `Fn && (← functionNames).contains name
  let isUnfolding := sort == `Law && word.endsWith "Unfold" && (← getEnv).contains name
  return if isListed || word != word.decapitalize && (isFunction || isUnfolding) then some name else none

/-- A constructor with its implicit arguments, and the types of the others. -/
structure Head where
  function : Expr
  parameters : Array Expr

structure Decoding where
  words : List String
  /-- What `Ref` refers to. -/
  terms : Array Expr := #[]
  heads : Std.HashMap (Expr × String) Head := {}

abbrev DecodeM := StateRefT Decoding MetaM

def next : DecodeM String := do
  let word :: rest := (← get).words | throwError "it ends too early"
  modify ({ · with words := rest })
  return word

def unexpected {α : Type} (word : String) : MetaM α :=
  throwError "the word {(String.ofList (word.toList.take 40)).quote} is out of place"

def natural (word : String) : MetaM Nat := (Syntax.decodeNatLitVal? word).elim (unexpected word) pure

def integer (word : String) : MetaM Expr := do
  let ["", digits] := word.splitOn "-" | return .app (.const ``Int.ofNat []) (mkRawNatLit (← natural word))
  let size + 1 ← natural digits | unexpected word
  return .app (.const ``Int.negSucc []) (mkRawNatLit size)

/-- The constant, with the explicit arguments `given`, as a constructor of the type. -/
def instantiate (type : Expr) (name : Name) (given : Array Expr := #[]) : MetaM Head := do
  let constant ← mkConstWithFreshMVarLevels name
  let (arguments, kinds, result) ← forallMetaTelescope (← inferType constant)
  unless ← withReducible (isDefEq result type) do throwError "`{name}` needs the real functions"
  for (argument, kind) in arguments.zip kinds do
    unless kind.isInstImplicit do continue
    let some found ← synthInstance? (← inferType argument) | throwError "`{name}` needs the real functions"
    argument.mvarId!.assign found
  let implicit := (kinds.takeWhile (!·.isExplicit)).size
  let function ← instantiateMVars (mkAppN constant (arguments.take implicit ++ given))
  let parameters ← (arguments.drop (implicit + given.size)).mapM fun argument => do
    whnfR (← instantiateMVars (← inferType argument))
  return { function, parameters }

def lookUp (type : Expr) (word : String) : MetaM Head := do
  let name := type.getAppFn.constName
  match name, word with
  | ``Option, "None" | ``Option, "Unused" => instantiate type ``Option.none
  | ``Option, "Some" | ``Option, "Product" => instantiate type ``Option.some
  | ``Bool, "Negative" => instantiate type ``Bool.false
  | ``Bool, "Positive" => instantiate type ``Bool.true
  | ``Pieces, "Halve" => instantiate type ``Pieces.divide #[mkRawNatLit 1, mkRawNatLit 2]
  | ``Prod, _ | ``Ratio, _ | ``Cells, _ | ``Product, _ => instantiate type (name ++ `mk)
  | _, _ =>
    if let some constant ← constantOf (name.replacePrefix `Posicert .anonymous) word then
      return ← instantiate type constant
    for (constructor, sort) in families do
      if let (true, some first) := (constructor.getPrefix == name, ← constantOf sort word) then
        return ← instantiate type constructor #[.const first []]
    unexpected word

def head (type : Expr) (word : String) : DecodeM Head := do
  if let some known := (← get).heads[(type, word)]? then return known
  let found ← lookUp type word
  modify fun state => { state with heads := state.heads.insert (type, word) found }
  return found

partial def decode (type : Expr) : DecodeM Expr := do
  match type.getAppFn.constName with
  | ``Nat => return mkRawNatLit (← natural (← next))
  | ``Int => integer (← next)
  | ``List =>
    let (item, levels) := (← whnfR type.appArg!, type.getAppFn.constLevels!)
    let mut items := #[]
    for _ in [:← natural (← next)] do items := items.push (← decode item)
    return items.foldr (mkApp3 (.const ``List.cons levels) item) (.app (.const ``List.nil levels) item)
  | ``Prod | ``Ratio | ``Cells | ``Product => build ""
  | ``Term =>
    let word ← next
    if word == "Ref" then
      let index ← natural (← next)
      return ← (← get).terms[index]?.elim (unexpected (toString index)) pure
    if word.front.isDigit then return .app (.const ``Term.int []) (mkRawNatLit (← natural word))
    build word
  | _ => build (← next)
where
  build (word : String) : DecodeM Expr := do
    let { function, parameters } ← head type word
    parameters.foldlM (init := function) fun applied parameter => do
      if type.isConstOf ``Step && parameter == type then
        return .app applied (.app (.const ``Step.earlier []) (← decode (.const ``Nat [])))
      return .app applied (← decode parameter)

/-- The value of the type `Script T` that the words spell, and the number of pieces in each batch but the last. -/
def decodeScript (type : Expr) (words : List String) : MetaM (Expr × List Nat) :=
  StateRefT'.run' (s := ({ words } : Decoding)) do
    for _ in [:← natural (← next)] do
      let term ← decode (.const ``Term [])
      modify fun state => { state with terms := state.terms.push term }
    let script ← decode type
    let count :: sizes := (← get).words | return (script, [])
    unless sizes.length > 0 && count.toNat? == some sizes.length do unexpected count
    return (script, ← sizes.mapM (natural ·))

end Posicert.Tactic
