module
public import Posicert.Tactic.Spelling
public meta import Posicert.Tactic.Problem
public meta import Lean.Elab.Tactic.Basic
public meta import Lean.Meta.Tactic.TryThis
public meta section

/-! The tactic `posicert`. Nothing that the program says is trusted: the kernel runs the checker on it. -/

namespace Posicert.Tactic
open Lean Meta Elab Tactic

/-- The first line of a request. The program refuses a version that it does not speak. -/
def version : String := "posicert-tactic 1"

/-- The exit status and the two outputs. This is the only place that starts a program. -/
def start (program input : String) : IO IO.Process.Output := do
  let child ← IO.Process.spawn
    { cmd := program, args := #["answer", "--to", "lean"], stdin := .piped, stdout := .piped, stderr := .piped }
  let (stdin, child) ← child.takeStdin
  let stdout ← IO.asTask child.stdout.readToEnd .dedicated
  let stderr ← IO.asTask child.stderr.readToEnd .dedicated
  -- A program that has stopped reading is judged by its status.
  discard (stdin.putStr input *> stdin.flush).toBaseIO
  return { exitCode := ← child.wait, stdout := ← IO.ofExcept stdout.get, stderr := ← IO.ofExcept stderr.get }

/-- A certificate from the program, and the proof that it gives. -/
def search (problem : Problem) : MetaM (String × Expr) := do
  let program := ((← IO.getEnv "POSICERT").filter (!·.isEmpty)).getD "posicert"
  let request := String.join ((version :: problem.line :: problem.names.toList).map (· ++ "\n"))
  let missing {α : Type} (cause : String) : MetaM α := throwError
    "cannot run `{program}`: {cause}\nInstall it (`cargo install --path .` in its source), or set POSICERT to its path"
  let answer ← match ← (start program request).toBaseIO with
    | .ok answer => pure answer
    | .error error => missing (toString error)
  let said := "\n".intercalate ((answer.stderr.splitOn "\n").filter (!·.isEmpty))
  let isFunction (atom : Expr) := atom.getAppFn.constName.getPrefix == `Real
  let hint := if problem.setting.analysis.isNone && problem.atoms.any isFunction then
    "\nEach real function was taken for a variable: import `Posicert.Real` to read them" else ""
  match answer.exitCode with
  | 0 => return (answer.stdout, ← prependError m!"the certificate was refused:" (problem.check answer.stdout))
  | 1 | 2 | 3 => throwError "{said}{hint}"
  | 255 => missing said
  | status => throwError "`{program}` ended with status {status}\n{said}"

/-- By the first of the certificates that checks. -/
def replay (certificates : String) (problem : Problem) : MetaM Expr := do
  let mut failure := m!"there is no certificate"
  for certificate in (certificates.splitOn ";").filter (!·.all Char.isWhitespace) do
    try return ← problem.check certificate
    catch error => failure := m!"the certificate was refused: {error.toMessageData}"
  throwError "{failure}\nIf the goal or a hypothesis has changed, write `posicert` here again"

/-- A certificate's size is bounded by the search, so its check is charged to none of Lean's limits. -/
def unlimited (action : TacticM Unit) : TacticM Unit := do
  let (spent, depth) := (← IO.getNumHeartbeats, 1000000)
  try
    withOptions (fun options => maxHeartbeats.set (maxRecDepth.set options depth) 0) <|
      withTheReader Core.Context ({ · with maxHeartbeats := 0, maxRecDepth := depth }) action
  finally
    IO.setNumHeartbeats spent

def closeGoal (solve : Problem → MetaM Expr) : TacticM Unit := withMainContext <| unlimited do
  let goal ← getMainGoal
  let locals := (← getLCtx).foldr (init := []) fun one later => if one.isImplementationDetail then later else one.toExpr :: later
  let hypotheses ← locals.filterM fun h => isProof h
  let target ← instantiateMVars (← goal.getType)
  try goal.assign (← withPieces hypotheses #[] (prove (solve ·) · target))
  catch error => throwError "posicert: {error.toMessageData}"
  replaceMainGoal []

/-- Lines of about a hundred columns. -/
def wrapped (text : String) : String :=
  let add (done : String × Nat) (word : String) :=
    if done.2 + word.length < 100 then (done.1 ++ " " ++ word, done.2 + word.length + 1) else (done.1 ++ "\n    " ++ word, word.length)
  match splitWords text with
  | [] => ""
  | first :: rest => (rest.foldl add (first, 20)).1

/-- Proves a statement about an ordered field from the hypotheses in context, by the program `posicert`. -/
elab "posicert" : tactic => closeGoal fun problem => Prod.snd <$> search problem

/-- As `posicert`, and suggests the form that needs no program. -/
elab token:"posicert?" : tactic => do
  let found ← IO.mkRef #[]
  closeGoal fun problem => do
    let (certificate, proof) ← search problem
    found.modify (·.push (" ".intercalate (splitWords certificate)))
    return proof
  TryThis.addSuggestion token s!"posicert_with \"{wrapped ("; ".intercalate (← found.get).toList)}\""

/-- As `posicert`, by the first of the certificates that checks. They are separated by `;`. -/
elab "posicert_with " certificates:str : tactic => closeGoal (replay certificates.getString)

/-- For `posicert fill`: prints a claim that no certificate proves, and then gives it up or, after a `!`, fails. -/
elab "posicert_ask " key:num certificates:str : tactic => closeGoal fun problem => do
  let text := certificates.getString
  try replay (text.replace "!" "") problem
  catch error =>
    -- Unlike a message, this outlasts a `try` or a `first` that goes back.
    IO.println s!"posicert-ask {key.getNat} {problem.line} posicert-end"
    if text.startsWith "!" then throw error
    mkSorry problem.conclusion (synthetic := false)

end Posicert.Tactic
