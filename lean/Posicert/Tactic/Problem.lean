module
public import Posicert.Tactic.Spelling
public meta import Posicert.Tactic.Reify
public meta import Lean.Meta.Closure
public meta section

/-! From a goal and its context to claims, and from a certificate for each back to a proof. -/

namespace Posicert.Tactic
open Lean Meta Elab

/-- One claim: the facts imply a conclusion. -/
structure Problem where
  setting : Setting
  isUniversal : Bool
  atoms : Array Expr
  words : Array String
  read : Read
  /-- The proofs of the facts. -/
  facts : Array Expr
  conclusion : Expr

/-- As a request has it. -/
def Problem.line (problem : Problem) : String :=
  s!"{if problem.isUniversal then "forall" else "exists"} {problem.atoms.size} {" ".intercalate problem.words.toList}"

def splitWords (text : String) : List String :=
  ((text.map fun c => if c.isWhitespace then ' ' else c).splitOn " ").filter (!·.isEmpty)

def oneLine (e : Expr) : MetaM String := return " ".intercalate (splitWords (toString (← ppExpr e)))

/-- The hypotheses that cannot be read are left out. The last is read first, and so picks the field for `False`. -/
def Problem.of (hypotheses : Array Expr) (conclusion : Expr) : TermElabM Problem :=
  StateRefT'.run' (s := ({} : Reading)) do
    let mut (read, bound) ← quantified conclusion
    let mut facts := #[]
    for hypothesis in (if bound == 0 then hypotheses.reverse else #[]) do
      let before ← get
      set { before with words := #["implies"] }
      try
        let premise ← formula (← instantiateMVars (← inferType hypothesis))
        modify fun state => { state with words := state.words ++ before.words }
        (read, facts) := (← premise.implies read, #[hypothesis] ++ facts)
      catch _ => set before
    let { setting := some setting, atoms, words, .. } ← get
      | throwError "neither the goal nor a hypothesis is a comparison in an ordered field"
    return { setting, isUniversal := bound == 0, atoms, words, read, facts, conclusion }

/-- Has the kernel check a lemma now, so that a wrong one is an ordinary failure. -/
def checked (statement proof : Expr) (failure : MessageData) : MetaM Expr := do
  let before ← saveState
  try withOptions (Elab.async.set · false) <| mkAuxTheorem statement proof (zetaDelta := true)
  catch error =>
    -- A mismatch quotes the certificate. The kernel's other errors name the limit that it met.
    let text ← error.toMessageData.toString
    before.restore
    throwError (if (text.splitOn "mismatch").length > 1 then failure else m!"{text}")

/-- A proof that the checker accepts. `given` has the theory, the claim and the script. Each batch is a lemma. -/
def accepted (level : Level) (given : Array Expr) (batches : List Nat) : MetaM Expr := do
  let call (name : Name) (more : Array Expr) := mkAppN (.const name [level]) (given ++ more)
  let yes := mkConst ``Bool.true
  let succeeds (run : Expr) : MetaM Expr := do
    checked (mkApp3 (.const ``Eq [1]) (mkConst ``Bool) run yes) (← mkEqRefl yes) "it does not prove the goal"
  let rec onward (start : Nat) : List Nat → MetaM Expr
    | [] => return call ``Script.From.last #[mkRawNatLit start, ← succeeds (call ``Script.rest #[mkRawNatLit start])]
    | count :: later => do
      let place := #[mkRawNatLit start, mkRawNatLit count]
      return call ``Script.From.batch (place ++ #[← succeeds (call ``Script.batch place), ← onward (start + count) later])
  if batches.isEmpty then succeeds (call ``Script.check #[]) else return call ``Script.From.checks #[← onward 0 batches]

/-- A proof of the statement that was read, if the words prove its claim. -/
def proveClaim (setting : Setting) (isUniversal : Bool) (atoms : Array Expr) (read : Read) (words : List String)
    (statement : Expr) : MetaM Expr := do
  let plain ← setting.theory (words.contains "Root")
  let (theory, holds) ← if words.contains "FloorBounds" then setting.withFloor plain else pure plain
  let (script, batches) ← decodeScript (.app (.const ``Script [setting.level]) theory) words
  let quantifier := mkConst (if isUniversal then ``Quantifier.all else ``Quantifier.some)
  let claim := #[quantifier, mkRawNatLit atoms.size, read.code]
  let accepted ← accepted setting.level #[theory, mkAppN (mkConst ``Script.Claim.mk) (#[mkConst ``Bool.false] ++ claim), script] batches
  let values := if isUniversal then atoms else #[]
  let proof := mkAppN (.const ``Tactic.sound [setting.level])
    (setting.field ++ #[theory, ← setting.functions, holds] ++ claim ++ #[script, accepted] ++ values)
  let proof ← read.spelt.mkEqMPR (← mkExpectedTypeHint proof read.spelt.expr)
  checked statement proof m!"the goal's operations are not those of the field `{setting.type}`"

/-- A proof of the conclusion, if the certificate is right. -/
def Problem.check (problem : Problem) (certificate : String) : MetaM Expr := do
  let { setting, isUniversal, atoms, read, facts, .. } := problem
  let "v1" :: words := splitWords certificate
    | throwError "it does not start with `v1`: if a newer posicert wrote it, run `posicert lib` again"
  let statement ← mkArrowN (← facts.mapM fun fact => do instantiateMVars (← inferType fact)) problem.conclusion
  return mkAppN (← proveClaim setting isUniversal atoms read words statement) facts

/-- Takes `∧` and `∃` apart, and gives the pieces to `next`. -/
partial def withPieces (pending : List Expr) (pieces : Array Expr) (next : Array Expr → TermElabM Expr) :
    TermElabM Expr := do
  let h :: rest := pending | next pieces
  let type ← whnfCore (← instantiateMVars (← inferType h))
  match_expr type with
  | And p q => withPieces (mkApp3 (mkConst ``And.left) p q h :: mkApp3 (mkConst ``And.right) p q h :: rest) pieces next
  | Exists type predicate =>
    withLocalDeclD (if predicate.isLambda then predicate.bindingName! else `x) type fun x => do
      withLocalDeclD (← mkFreshUserName `h) (predicate.beta #[x]) fun holds => do
        let proof ← instantiateMVars (← withPieces (holds :: rest) pieces next)
        unless proof.hasAnyFVar (fun id => id == x.fvarId! || id == holds.fvarId!) do return proof
        mkAppM ``Exists.elim #[h, ← mkLambdaFVars #[x, holds] proof]
  | _ => withPieces rest (pieces.push h) next

/-- The first version. It introduces what it can. A goal that is not one claim may be several. -/
partial def prove (solve : Problem → TermElabM Expr) (hypotheses : Array Expr) (goal : Expr) : TermElabM Expr := do
  let goal ← whnfCore goal
  if let .forallE name type body kind := goal then
    return ← withLocalDecl name kind type fun x => do
      let assumed := if ← isProp type then [x] else []
      mkLambdaFVars #[x] (← withPieces assumed hypotheses (prove solve · (body.instantiate1 x)))
  match ← tryCatch (Except.ok <$> Problem.of hypotheses goal) (pure ∘ .error) with
  | .ok problem => solve problem
  | .error unreadable =>
    let part (p : Expr) := prove solve hypotheses p
    match_expr goal with
    | And p q => return mkApp4 (mkConst ``And.intro) p q (← part p) (← part q)
    | Iff p q => return mkApp4 (mkConst ``Iff.intro) p q (← part (← mkArrow p q)) (← part (← mkArrow q p))
    | Not p => mkExpectedTypeHint (← part (← mkArrow p (mkConst ``False))) goal
    | _ => throw unreadable

end Posicert.Tactic
