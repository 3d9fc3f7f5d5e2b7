import Posicert.Tactic
open Lean

/-! Asks the program as the tactic does, and cancels that once the program has started. -/

#eval show CoreM Unit from do
  let token ← IO.CancelToken.new
  discard <| IO.asTask (prio := .dedicated) do
    while ((← (IO.FS.readFile "process").toBaseIO).toOption.getD "").isEmpty do IO.sleep 10
    token.set
  let result ← ((Posicert.Tactic.answer #[]).run' { ← read with cancelTk? := token } (← get)).toBaseIO
  if let .error stop := result then
    if stop.isInterrupt then IO.println "interrupted"
