module
public import Posicert.Tactic.Facts
public meta import Posicert.Tactic.Inquiry
public meta import Posicert.Tactic.Program
public meta import Lean.Elab.Tactic.ElabTerm
public meta import Lean.Meta.Tactic.TryThis
public meta section

/-! The tactic `posicert`. Nothing that the program says is trusted: the kernel runs the checker on it. -/

namespace Posicert.Tactic
open Lean Meta Elab Tactic

/-- The first line of a request. The program refuses a version that it does not speak. -/
def version : String := "posicert-tactic 2"

/-- Mathlib's functions and decimals are read only with the layer for its reals. -/
def hint (setting : Setting) (atoms : Array Expr) : String :=
  let isOfLayer (atom : Expr) := atom.getAppFn.constName.getPrefix == `Real || atom.isAppOf ``OfScientific.ofScientific
  if setting.analysis.isNone && atoms.any isOfLayer then
    "\nEach real function and decimal was taken for an unknown: import `Posicert.Real` to read them" else ""

/-- Asks the program, and gives each certificate to `note`. Unknowns are unfolded only if a brief look fails. -/
def search (note : String → IO Unit) : Solver where
  problem problem := do
    match ← answer #[version, problem.line] with
    | .ok certificate => note certificate; prependError m!"the certificate was refused:" (problem.check certificate)
    | .error (_, said) => throwError said
  inquiry inquiry := do
    let mayUnfold ← inquiry.mayUnfold
    let mut (inquiry, result) := (inquiry, ← answer #[version, inquiry.line mayUnfold])
    if mayUnfold && result matches .error _ then
      inquiry ← inquiry.unfold
      result ← answer #[version, inquiry.line false]
    -- To print terms is slow, so the program gets them only for a message.
    if let .error (found, _) := result then
      unless found.isEmpty do result ← answer (#[version, inquiry.line false, found] ++ (← inquiry.labels))
    match result with
    | .ok certificate => note certificate; prependError m!"the certificate was refused:" (inquiry.check certificate)
    | .error (_, said) => throwError "{said}{hint inquiry.setting inquiry.reading.atoms}"

def splitCertificates (text : String) : List String := (text.splitOn ";").filter (!·.all Char.isWhitespace)

/-- By the first of the certificates that checks. -/
def firstOf (certificates : String) (check : String → TermElabM Expr) : TermElabM Expr := do
  let mut failure := m!"there is no certificate"
  for certificate in splitCertificates certificates do
    try return ← check certificate
    catch error => failure := m!"the certificate was refused: {error.toMessageData}"
  throwError "{failure}\nIf the goal or a hypothesis has changed, write `posicert` here again"

def replay (certificates : String) : Solver :=
  ⟨fun problem => firstOf certificates (problem.check ·), fun inquiry => firstOf certificates inquiry.check⟩

/-- A certificate's size is bounded by the search, so its check is charged to none of Lean's limits. -/
def unlimited (action : TacticM Unit) : TacticM Unit := do
  let (spent, depth) := (← IO.getNumHeartbeats, 1000000)
  try
    withOptions (fun options => maxHeartbeats.set (maxRecDepth.set options depth) 0) <|
      withTheReader Core.Context ({ · with maxHeartbeats := 0, maxRecDepth := depth }) action
  finally
    IO.setNumHeartbeats spent

/-- More facts, after `only` in place of the hypotheses. -/
syntax facts := (ppSpace &"only")? ppSpace "[" term,* "]"

def closeGoal (more : Option (TSyntax ``facts)) (solve : Array Expr → Expr → TermElabM Expr) : TacticM Unit :=
  withMainContext <| unlimited do
    let (isOnly, terms) := more.elim (false, #[]) fun more => (!more.raw[0].isNone, more.raw[2].getSepArgs)
    let terms ← terms.mapM fun term => do
      let proof ← Term.withoutErrToSorry (elabTerm term none)
      unless (← isProof proof) && !proof.hasExprMVar do throwErrorAt term "posicert: expected a proof with no holes"
      return proof
    let locals := (← getLCtx).foldr (init := []) fun one later => if one.isImplementationDetail then later else one.toExpr :: later
    let hypotheses ← if isOnly then pure [] else locals.filterM fun h => isProof h
    -- A goal that is no proposition can only have no case.
    let goal ← getMainGoal
    let goal ← if ← isProp (← goal.getType) then pure goal else goal.exfalso
    let target ← instantiateMVars (← goal.getType)
    try goal.assign (← withPieces (hypotheses ++ terms.toList) #[] (solve · target))
    catch error => throwError "posicert: {error.toMessageData}"
    replaceMainGoal []

/-- Lines of about a hundred columns. -/
def wrapped (text : String) : String :=
  let add (done : String × Nat) (word : String) :=
    if done.2 + word.length < 100 then (done.1 ++ " " ++ word, done.2 + word.length + 1) else (done.1 ++ "\n    " ++ word, word.length)
  match splitWords text with
  | [] => ""
  | first :: rest => (rest.foldl add (first, 20)).1

/-- Proves a statement about an ordered field from the hypotheses in context, by the program `posicert`.
`posicert [h, f x]` also takes these facts, and `posicert only [h, f x]` takes no others. -/
elab "posicert" more:(facts)? : tactic => closeGoal more (proveBy (search fun _ => pure ()))

/-- As `posicert`, and suggests the form that needs no program. -/
elab token:"posicert?" more:(facts)? : tactic => do
  let found ← IO.mkRef #[]
  closeGoal more (proveBy (search fun certificate => found.modify (·.push (" ".intercalate (splitWords certificate)))))
  TryThis.addSuggestion token s!"posicert_with \"{wrapped ("; ".intercalate (← found.get).toList)}\""

/-- As `posicert`, by the first of the certificates that checks. They are separated by `;`. -/
elab "posicert_with " certificates:str more:(facts)? : tactic => closeGoal more fun hypotheses goal => do
  let text := certificates.getString
  let second := proveBy (replay text) hypotheses goal
  if (splitCertificates text).any fun certificate => (splitWords certificate).head? == "v2" then second
  else try prove (replay text).problem hypotheses goal catch error => try second catch _ => throw error

/-- For `posicert fill`: prints a claim that no certificate proves, and then gives it up or, after a `!`, fails. -/
elab "posicert_ask " key:num certificates:str more:(facts)? : tactic => do
  let text := certificates.getString
  let known := replay (text.replace "!" "")
  let tell (first : TermElabM Expr) (lines : TermElabM (Array String)) (goal : Expr) : TermElabM Expr :=
    try first
    catch error =>
      -- Unlike a message, this outlasts a `try` or a `first` that goes back.
      IO.println s!"posicert-ask {key.getNat} {" posicert-label ".intercalate (← lines).toList} posicert-end"
      if text.startsWith "!" then throw error
      mkSorry goal (synthetic := false)
  closeGoal more <| proveBy {
    problem := fun problem => tell (known.problem problem) (pure #[problem.line]) problem.conclusion
    inquiry := fun inquiry => tell (known.inquiry inquiry) (goal := inquiry.goal) do
      let inquiry ← inquiry.unfold
      return #[inquiry.line false] ++ (← inquiry.labels) }

end Posicert.Tactic
