module
public meta import Lean.CoreM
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

/-- The exit status and the two outputs. The program is ended if the editor cancels the tactic. -/
def start (program input : String) (cancel : Option IO.CancelToken) : IO IO.Process.Output := do
  let child ← IO.Process.spawn
    { cmd := program, args := #["answer", "--to", "lean"], stdin := .piped, stdout := .piped, stderr := .piped }
  let (stdin, child) ← child.takeStdin
  let stdout ← IO.asTask child.stdout.readToEnd .dedicated
  let stderr ← IO.asTask child.stderr.readToEnd .dedicated
  -- A program that has stopped reading is judged by its status.
  discard (stdin.putStr input *> stdin.flush).toBaseIO
  let ended := stdout.map (sync := true) fun _ => ()
  while !(← IO.hasFinished ended) do
    if ← cancel.elim (pure false) (·.isSet) then
      -- After `takeStdin`, `Child.kill` may look for a process group that the program does not have.
      try child.kill catch _ => discard (IO.Process.output { cmd := "sh", args := #["-c", s!"kill -9 {child.pid}"] })
    discard (IO.waitAny [ended, ← BaseIO.asTask (IO.sleep 20) .dedicated])
  return { exitCode := ← child.wait, stdout := ← IO.ofExcept stdout.get, stderr := ← IO.ofExcept stderr.get }

/-- A certificate, or what the program has found and what it says of that. -/
def answer (lines : Array String) : CoreM (Except (String × String) String) := do
  let program ← program
  let missing {α : Type} (cause : String) : CoreM α :=
    throwError "cannot run `{program}`: {cause}\nInstall it (`cargo install --path .` in its source), or set POSICERT to its path"
  let output ← (start program (String.join (lines.toList.map (· ++ "\n"))) (← read).cancelTk?).toBaseIO
  Core.checkInterrupted
  let output ← match output with
    | .ok output => pure output
    | .error error => missing (toString error)
  let said := "\n".intercalate ((output.stderr.splitOn "\n").filter (!·.isEmpty))
  match output.exitCode with
  | 0 => return .ok output.stdout
  | 1 | 2 | 3 => return .error ((output.stdout.splitOn "\n").head!, said)
  | 255 => missing said
  | status => throwError "`{program}` ended with status {status}\n{said}"

end Posicert.Tactic
