module
public meta import Lean.CoreM
public meta import Lean.Data.Json
public meta import Lean.Util.Path
public meta section

/-! Runs `posicert answer`. This is the only place that starts a program. -/

namespace Posicert.Tactic
open Lean

/-- The one that `POSICERT` names, else the one that Lake has built with this package, else the one on `PATH`. -/
def program : IO String := do
  if let some named := (← IO.getEnv "POSICERT").filter (!·.isEmpty) then return named
  let module ← (findOLean `Posicert.Tactic).toBaseIO
  let built := module.toOption.bind (·.parent) |>.map (· / ".." / ".." / ".." / "bin" / "posicert")
  return (← built.filterM (·.pathExists)).elim "posicert" toString

abbrev Running := IO.Process.Child { stdin := .piped, stdout := .piped, stderr := .null }

/-- Programs that wait for a request. With Mathlib in memory, to start one takes longer than most proofs. They end
with Lean, which closes their input. -/
initialize idle : IO.Ref (List Running) ← IO.mkRef []

def start (program : String) : IO Running := do
  if let some child ← idle.modifyGet fun idle => (idle.head?, idle.tail) then
    if (← child.tryWait).isNone then return child
  IO.Process.spawn
    { cmd := program, args := #["answer", "--to", "lean", "--stay"], stdin := .piped, stdout := .piped, stderr := .null }

/-- The line of the reply, or the exit status if there is none. The program is ended if the editor cancels the tactic. -/
def ask (program request : String) (cancel : Option IO.CancelToken) : IO (Except UInt32 String) := do
  let child ← start program
  let reply ← IO.asTask (prio := .dedicated) do
    child.stdin.putStr request
    child.stdin.flush
    child.stdout.getLine
  let ended := reply.map (sync := true) fun _ => ()
  while !(← IO.hasFinished ended) do
    if ← cancel.elim (pure false) (·.isSet) then
      child.kill
      return .error (← child.wait)
    discard (IO.waitAny [ended, ← BaseIO.asTask (IO.sleep 20) .dedicated])
  let some line := reply.get.toOption.filter (·.endsWith "\n") | return .error (← child.wait)
  idle.modify (child :: ·)
  return .ok line

/-- A certificate, or what the program has found and what it says of that. -/
def answer (lines : Array String) : CoreM (Except (String × String) String) := do
  let program ← program
  let missing {α : Type} (cause : String) : CoreM α :=
    throwError "cannot run `{program}`{cause}\nInstall it (`cargo install --path .` in its source), or set POSICERT to its path"
  let reply ← (ask program (String.join (lines.toList.map (· ++ "\n")) ++ "\n") (← read).cancelTk?).toBaseIO
  Core.checkInterrupted
  match reply with
  | .error error => missing s!": {error}"
  | .ok (.error 255) => missing ""
  | .ok (.error status) => throwError "`{program}` ended with status {status} and no answer. Is it as new as the tactic?"
  | .ok (.ok line) =>
    unless line.startsWith "{" do return .ok line
    let field (name : String) : CoreM String := ofExcept (Json.parse line >>= (·.getObjVal? name) >>= (·.getStr?))
    return .error (← field "finding", ← field "message")

end Posicert.Tactic
