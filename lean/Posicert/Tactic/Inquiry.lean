module
public import Posicert.Tactic.Facts
public meta import Posicert.Tactic.Problem
public meta import Posicert.Tactic.Reading
public meta section

/-! From a goal to a question for the program, and from an answer to a proof that has only the facts which it names. -/

namespace Posicert.Tactic
open Lean Meta Elab

structure Inquiry where
  setting : Setting
  reading : Reading
  facts : Facts
  goal : Expr
  /-- `none` if the goal is not read, so that the facts must contradict each other. -/
  conclusion : Option (Read × Array String)

namespace Inquiry

def run (inquiry : Inquiry) (action : FactsM Unit) : TermElabM Inquiry := do
  let ((_, facts), reading) ← (action.run inquiry.facts).run inquiry.reading
  return { inquiry with facts, reading }

/-- Reads the goal. -/
def start (setting : Setting) (goal : Expr) : TermElabM Inquiry := do
  let state : Reading := { setting, equation? := setting.equation?, isSecond := true }
  let (conclusion, reading) ← (assertion? setting false goal).run state
  return { setting, reading, facts := {}, goal, conclusion }

/-- Reads the hypotheses, and the laws of all unknowns. -/
def given (inquiry : Inquiry) (hypotheses : Array Expr) : TermElabM Inquiry :=
  inquiry.run do hypotheses.forM (assumeGiven inquiry.setting); assumeLaws inquiry.setting

def unfold (inquiry : Inquiry) : TermElabM Inquiry := inquiry.run (assumeDefinitions inquiry.setting)

def mayUnfold (inquiry : Inquiry) : MetaM Bool := inquiry.reading.atoms.anyM fun e => Option.isSome <$> definition? e

/-- As a request has it. -/
def line (inquiry : Inquiry) (isBrief : Bool) : String :=
  let kinds := inquiry.reading.atoms.foldl (fun kinds e => kinds.push (if isFree e then 'v' else 't')) ""
  let facts := inquiry.facts.all.flatMap fun fact => #[fact.origin] ++ fact.words
  let goal := inquiry.conclusion.elim #["other"] fun (_, words) => #["goal"] ++ words
  " ".intercalate (#[if isBrief then "brief" else "full", kinds ++ "."] ++ facts ++ goal).toList

/-- The user's text for each unknown, and then for each hypothesis that was not read. -/
def labels (inquiry : Inquiry) : MetaM (Array String) := do
  let hypothesis (h : Expr) : MetaM String := do
    let type ← oneLine (← inferType h)
    if h.isFVar then return s!"{← oneLine h} : {type}" else return type
  return (← inquiry.reading.atoms.mapM oneLine) ++ (← inquiry.facts.unread.mapM hypothesis)

/-- A proof of the goal, if the certificate is right. It is `v2`, the numbers of its facts, a colon, and a proof. -/
def check (inquiry : Inquiry) (certificate : String) : TermElabM Expr := do
  let "v2" :: words := splitWords certificate
    | throwError "it does not start with `v2`: if a newer posicert wrote it, run `posicert lib` again"
  let some numbers := (words.takeWhile (· != ":")).mapM String.toNat? | throwError "it does not name its facts"
  let inquiry ← if numbers.all (· < inquiry.facts.all.size) then pure inquiry else inquiry.unfold
  let some facts := numbers.mapM (inquiry.facts.all[·]?) | throwError "it names a fact that the goal does not have"
  let (conclusion, (read, said)) ← match inquiry.conclusion with
    | some found => pure (inquiry.goal, found)
    | none => pure (mkConst ``False, (← (formula (mkConst ``False)).run' inquiry.reading, #[]))
  -- Another term takes the place of an unknown that none of these facts has, so that the proof does not mention it.
  let used := (facts.foldl (· ++ ·.words) said).filterMap fun word => (word.dropPrefix? "x").bind (·.toString.toNat?)
  let all := inquiry.reading.atoms
  let atoms := (Array.range (used.foldl (fun count k => max count (k + 1)) 0)).map fun k => all[if used.contains k then k else used[0]!]!
  let read ← facts.foldrM (fun fact rest => fact.read.implies rest) read
  let proof ← proveClaim inquiry.setting true atoms read (words.drop (numbers.length + 1)) (← mkArrowN (facts.map (·.type)).toArray conclusion)
  let proof := mkAppN proof (facts.map (·.proof)).toArray
  if inquiry.conclusion.isSome then return proof else mkFalseElim inquiry.goal proof

end Inquiry

/-- Gets a proof for a claim about some point, which is read as by the first version, or for a question. -/
structure Solver where
  problem : Problem → TermElabM Expr
  inquiry : Inquiry → TermElabM Expr

/-- Introduces what it can. A goal that is not one claim may be several, and one that is not read may have no case. -/
partial def proveBy (solver : Solver) (hypotheses : Array Expr) (goal : Expr) : TermElabM Expr := do
  let goal ← whnfCore goal
  if let .forallE name type body kind := goal then
    return ← withLocalDecl name kind type fun x => do
      let assumed := if ← isProp type then [x] else []
      mkLambdaFVars #[x] (← withPieces assumed hypotheses (proveBy solver · (body.instantiate1 x)))
  let setting? ← fieldOf (goal :: (← hypotheses.toList.reverse.mapM (inferType ·)))
  let inquiry? ← setting?.mapM (Inquiry.start · goal)
  let ask : TermElabM Expr := do
    let some inquiry := inquiry? | throwError "neither the goal nor a hypothesis is a comparison in an ordered field"
    solver.inquiry (← inquiry.given hypotheses)
  if inquiry?.any (·.conclusion.isSome) then return ← ask
  let orAsk (first : TermElabM Expr) := try first catch error => try ask catch _ => throw error
  if let some problem ← observing? (Problem.of #[] goal) then return ← orAsk (solver.problem problem)
  let part (p : Expr) := proveBy solver hypotheses p
  match_expr goal with
  | And p q => return mkApp4 (mkConst ``And.intro) p q (← part p) (← part q)
  | Iff p q => return mkApp4 (mkConst ``Iff.intro) p q (← part (← mkArrow p q)) (← part (← mkArrow q p))
  | Exists _ _ => orAsk do solver.problem (← Problem.of #[] goal)
  | _ =>
    let some unfolded ← withDefault (unfoldDefinition? goal) | ask
    if (← whnfCore unfolded).isForall then mkExpectedTypeHint (← part unfolded) goal else ask

end Posicert.Tactic
