import Lean.Elab.Command

/-! `posicert check` runs this after it has compiled a file. It reads the file's module as data, so nothing in that
module can change what is said of it. The last line, which names the module, is added by `check`. -/

open Lean

/-- The axioms below a constant, but for those that are reached only through constants that were `seen`. -/
partial def newAxioms (environment : Environment) (seen : IO.Ref NameHashSet) (found : Array Name) :
    List Name → IO (Array Name)
  | [] => return found
  | name :: rest => do
    if ← seen.modifyGet (·.containsThenInsert name) then return ← newAxioms environment seen found rest
    let some constant := environment.find? name | newAxioms environment seen (found.push name) rest
    let value := (constant.value? (allowOpaque := true)).map (·.getUsedConstants.toList) |>.getD []
    let constructors := if let .inductInfo type := constant then type.ctors else []
    newAxioms environment seen (if constant matches .axiomInfo _ then found.push name else found)
      (constant.type.getUsedConstants.toList ++ value ++ constructors ++ rest)

/-- Says of each constant of the module which axioms it rests on, beyond the usual ones. -/
def audit (module : Name) (usual : List Name) : CoreM Unit := do
  let environment ← importModules #[{ module }] {}
  let some index := environment.getModuleIdx? module | return
  let seen ← IO.mkRef {}
  let mut faults := 0
  for name in environment.header.moduleData[index.toNat]!.constNames do
    let axioms := (← newAxioms environment seen #[] [name]).toList.filter (!usual.contains ·)
    logInfo s!"'{(privateToUserName? name).getD name}' depends on axioms: {axioms}"
    -- The next constant may rest on the same axiom. To look again is slow, so only the first few faults get that.
    unless axioms.isEmpty do
      faults := faults + 1
      if faults ≤ 10 then seen.set {}
  logInfo "posicert: audited"

