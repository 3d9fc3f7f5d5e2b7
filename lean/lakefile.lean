import Lake
open Lake DSL System

/-! The package as a project requires it from git. It also provides the program that the tactic runs. -/

package posicert where version := v!"0.3.0"

/-- The output of a program that succeeds. -/
def outputOf? (program : String) (args : Array String) (input := "") : BaseIO (Option String) := do
  let result ← (IO.Process.output { cmd := program, args } (some input)).toBaseIO
  return result.toOption.bind fun output => if output.exitCode == 0 then some output.stdout else none

/-- Whether the program has the version of this checkout, and answers its tactic. -/
def fits (checkout : FilePath) (program : String) : IO Bool := do
  let some said ← outputOf? program #["--version"] | return false
  let version := ((said.splitOn "\n").head!.splitOn " ").getLast!
  let isSame := (← IO.FS.lines (checkout / "Cargo.toml")).contains s!"version = \"{version}\""
  return isSame && (← outputOf? program #["answer", "--to", "lean"] "posicert-tactic 2\nfull . goal true\n").isSome

/-- Takes a program that fits, in the order in which the tactic looks for one, or else builds it. -/
target program own : Unit := Job.async do
  let (checkout, built) := (own.dir / "..", own.buildDir / "bin" / "posicert")
  let mut chosen := built.toString
  if let some named := (← IO.getEnv "POSICERT").filter (!·.isEmpty) then
    unless ← fits checkout named do error s!"POSICERT names `{named}`, which does not fit this package: unset it"
    chosen := named
  else unless ← fits checkout built.toString do
    if ← built.pathExists then IO.FS.removeFile built
    if ← fits checkout "posicert" then chosen := "the posicert on PATH"
    else
      if (← outputOf? "cargo" #["--version"]).isNone then
        error "no posicert on PATH fits this package, and cargo is missing to build one: see https://rustup.rs"
      logInfo "no posicert on PATH fits this package, so cargo builds one"
      let options := #["--quiet", "--locked", "--force", "--features", "quick-gmp", "--root", own.buildDir.toString]
      proc (quiet := true) { cmd := "cargo", args := #["install", "--path", checkout.toString] ++ options }
  -- Each choice is told once.
  let record := own.buildDir / "program"
  unless (← (IO.FS.readFile record).toBaseIO).toOption == some chosen do
    logInfo s!"the tactic runs {chosen}"
    createParentDirs record
    IO.FS.writeFile record chosen

@[default_target]
lean_lib Posicert

/-- Exported theorems need only the first library, and no program. -/
@[default_target]
lean_lib PosicertTactic where
  roots := #[`Posicert.Tactic]
  needs := #[program]
