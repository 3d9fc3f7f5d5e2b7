(* Reads the binary's answer, whose grammar is in src/provers/words.rs. Each word is compared with a fixed
   name or read as a number, so the answer is only ever data. *)
module Decode = struct
  type input = { mutable words : string list; mutable shared : string array }

  let unreadable () = reject "the answer is not a certificate"

  let word input = match input.words with [] -> unreadable () | first :: rest -> input.words <- rest; first

  let value_of text =
    if String.contains text '/' then unreadable () else try Number.read text with Failure _ -> unreadable ()

  let integer input = string_of_num (value_of (word input))
  let natural input = match int_of_string_opt (word input) with Some n when n >= 0 -> n | _ -> unreadable ()

  (* OCaml would evaluate the parts of a tuple from the right. *)
  let pair first second input = let a = first input in a, second input
  let triple first second third input = let a, b = pair first second input in a, b, third input

  let list item input =
    let rec items count found = if count = 0 then rev found else items (count - 1) (item input :: found) in
    items (natural input) []

  let integers input = String.concat " " (list integer input)
  let rational input = let numer, denom = pair integer integer input in numer ^ "/" ^ denom

  (* Shared terms that refer to each other could double in length with each one. *)
  let longest_term = 0x4000000
  let spaced parts =
    let text = String.concat " " parts in if String.length text > longest_term then unreadable () else text

  let operations =
    ["Add", "+"; "Sub", "-"; "Mul", "*"; "Div", "/"] @
    map (fun name -> String.capitalize_ascii name, name) (["neg"; "abs"; "min"; "max"] @ map fst spelt_out @ map fst discrete @ functions)

  let rec term input =
    match word input with
      "Var" -> "x" ^ string_of_int (natural input)
    | "Ref" -> lookup "shared term" input.shared (natural input)
    | "Pow" -> let base, exponent = pair term natural input in spaced ["^" ^ string_of_int exponent; base]
    | name when List.mem_assoc name operations ->
        let operation = assoc name operations in
        spaced (rev (funpow (arity operation) (fun parts -> term input :: parts) [operation]))
    | digits -> string_of_num (value_of digits)

  let rec condition input =
    let node name part = let a, b = pair part part input in spaced [name; a; b] in
    match word input with
      "Lt" -> node "<" term
    | "Le" -> node "<=" term
    | "Eq" -> node "=" term
    | "Ne" -> node "!=" term
    | "And" -> node "and" condition
    | "Or" -> node "or" condition
    | _ -> unreadable ()

  let rec pieces input =
    match word input with
      "Bernstein" -> Bernstein
    | "Outside" -> Outside
    | "Halve" -> let left, right = pair pieces pieces input in Divide ("1/2", left, right)
    | "Divide" -> let at, left, right = triple rational pieces pieces input in Divide (at, left, right)
    | "Round" -> let bits, next = pair natural pieces input in Round (bits, next)
    | _ -> unreadable ()

  let rec cover input =
    match word input with
      "Ray" -> Ray
    | "Mirror" -> Mirror (cover input)
    | "Join" -> let at, left, right = triple rational cover cover input in Join (at, left, right)
    | "Frame" ->
        let offset, width, denom = triple integer integer integer input in Frame (offset, width, denom, pieces input)
    | _ -> unreadable ()

  let sign input =
    match word input with "Negative" -> Negative | "Zero" -> Zero | "Positive" -> Positive | _ -> unreadable ()

  let rec cell_tree input =
    match word input with
      "Done" -> Done
    | "Cut" -> let at, left, right = triple rational cell_tree cell_tree input in Cut (at, left, right)
    | "Signed" -> let factor, sign, cover = triple natural sign cover input in Signed (factor, sign, cover, cell_tree input)
    | "Split" ->
        let factor, (negative, zero, positive) = pair natural (triple cell_tree cell_tree cell_tree) input in
        Split (factor, negative, zero, positive)
    | _ -> unreadable ()

  let cells input =
    let factor input =
      match word input with "Given" -> Given (integers input) | "Atom" -> Atom (natural input) | _ -> unreadable ()
    and product input =
      match word input with
        "Unused" -> None
      | "Product" -> Some (pair rational (list (pair natural natural)) input)
      | _ -> unreadable () in
    let cases, factors, products = triple (list (list sign)) (list factor) (list product) input in
    cases, factors, products, cell_tree input

  (* An operand counts back from the step before. *)
  let steps input =
    let before = ref (-2) in
    let operand input = !before - natural input in
    let step input =
      incr before;
      match word input with
        "Poly" -> let numer, denom = pair integers integer input in Poly (numer, denom)
      | "Fact" -> Fact (natural input)
      | "Neg" -> Neg (operand input)
      | "Add" -> let a, b = pair operand operand input in Add (a, b)
      | "Mul" -> let a, b = pair operand operand input in Mul (a, b)
      | "Pow" -> let a, exponent = pair operand natural input in Pow (a, exponent)
      | _ -> unreadable () in
    list step input

  let leaf input =
    match word input with
      "Evident" -> Evident
    | "Identity" -> Identity (steps input)
    | "Cells" -> Cells (cells input)
    | "Point" -> Point (rational input)
    | "Root" -> let factor, lo, hi = triple natural rational rational input in Root (factor, lo, hi, cells input)
    | _ -> unreadable ()

  let rec cone input =
    match word input with
      "Constant" -> Script.Constant (integer input)
    | "Expand" -> Script.Expand (term input)
    | "Use" -> Script.Use (natural input)
    | "Linear" -> let first, weights = pair natural integers input in Script.Linear (first, weights)
    | "Sum" -> Script.Sum (list cone input)
    | "Times" -> let a, b = pair cone cone input in Script.Times (a, b)
    | "Raise" -> let a, exponent = pair cone natural input in Script.Raise (a, exponent)
    | _ -> unreadable ()

  let rec boxes input =
    match word input with
      "Bisect" -> let index, left, right = triple natural boxes boxes input in Script.Bisect (index, left, right)
    | "Refute" -> Script.Refute (natural input)
    | _ -> unreadable ()

  let named name fields input = if word input = name then fields input else unreadable ()

  let fit input = let coeffs, exponent = named "Fit" (pair integers integer) input in Script.Fit (coeffs, exponent)

  let exp_fit input =
    let halvings, constant, varying = named "ExpFit" (triple natural fit fit) input in
    Script.Exp_fit (halvings, constant, varying)

  let turn_fit input =
    let halvings, (cos0, sin0), (cos, sin) = named "TurnFit" (triple natural (pair fit fit) (pair fit fit)) input in
    Script.Turn_fit (halvings, cos0, sin0, cos, sin)

  let model_step input =
    match word input with
      "Share" -> Script.Share (term input)
    | "Inverse" -> let u, fit = pair term fit input in Script.Inverse (u, fit)
    | "SquareRoot" -> let u, fit = pair term fit input in Script.Square_root (u, fit)
    | "Exponential" -> let u, fits = pair term exp_fit input in Script.Exponential (u, fits)
    | "Logarithm" -> let u, fit, fits = triple term fit exp_fit input in Script.Logarithm (u, fit, fits)
    | "Rotation" -> let u, fits = pair term turn_fit input in Script.Rotation (u, fits)
    | "Arctangent" -> let u, fit, fits = triple term fit turn_fit input in Script.Arctangent (u, fit, fits)
    | "Circle" -> Script.Circle
    | _ -> unreadable ()

  let piece input = match word input with "None" -> None | "Some" -> Some (fit input) | _ -> unreadable ()

  let entry input =
    let estimate input = let unless, value, error = named "Estimate" (triple condition term term) input in Script.Estimate (unless, value, error) in
    match word input with
      "Computed" -> Script.Computed (term input)
    | "Radical" -> let root, radicand = pair term term input in Script.Radical (root, radicand)
    | "Estimated" -> let call, estimates = pair term (list estimate) input in Script.Estimated (call, estimates)
    | _ -> unreadable ()

  let test input = let entries, fact = named "Test" (pair (list entry) condition) input in Script.Test (entries, fact)

  let rec part input =
    match word input with
      "Halves" -> let index, lower, upper = triple natural part part input in Script.Halves (index, lower, upper)
    | "Fails" -> let test, order, choices = triple natural natural (list natural) input in Script.Fails (test, order, choices)
    | _ -> unreadable ()

  let rule input =
    match word input with
      "Both" -> Script.Both (natural input)
    | "Cases" -> Script.Cases (condition input)
    | "Keep" -> Script.Keep (list natural input)
    | "Generalize" -> Script.Generalize (list term input)
    | "Rewrite" -> Script.Rewrite (natural input)
    | "Law" -> let law, arguments = pair word (list term) input in Script.Law (law, arguments)
    | "Obtain" -> let condition, leaf = pair condition leaf input in Script.Obtain (condition, leaf)
    | "Univariate" -> let bounds, leaf = pair natural leaf input in Script.Univariate (bounds, leaf)
    | "SparseIdentity" -> Script.Sparse_identity (list cone input)
    | "Boxes" -> let variables, boxes = pair natural boxes input in Script.Boxes (variables, boxes)
    | "Models" ->
        let piece, precision, steps = triple piece integer (list model_step) input in
        let fact, covers = pair natural (list cover) input in
        Script.Models (piece, precision, steps, fact, covers)
    | "Reuse" -> let condition, instances = pair condition (list (list term)) input in Script.Reuse (condition, instances)
    | "Enclosures" ->
        let (precision, variables), constants, (tests, parts) = triple (pair integer natural) (list entry) (pair (list test) part) input in
        Script.Enclosures (precision, variables, constants, tests, parts)
    | "IntegerCut" -> let t, k = pair term term input in Script.Integer_cut (t, k)
    | "Derivative" -> Script.Derivative
    | "Crossing" -> let term, lo, hi = triple term term term input in Script.Crossing (term, lo, hi)
    | _ -> unreadable ()

  let script input =
    match word input with
      "Everywhere" -> Script.Everywhere (list rule input)
    | "Witness" ->
        let setup, values, rules = triple (list rule) (list term) (list rule) input in Script.Witness (setup, values, rules)
    | _ -> unreadable ()

  (* The second version starts with the numbers of the facts that its proof uses. *)
  let rec numbers input =
    match input.words with ":" :: rest -> input.words <- rest; [] | _ -> let first, later = pair natural numbers input in first :: later

  let answer version head text =
    let input = { words = String.split_on_char ' ' (String.trim text); shared = [||] } in
    let share input = input.shared <- Array.append input.shared [|term input|] in
    let facts, _, script = named version (triple head (list share) script) input in
    if input.words = [] then facts, script else unreadable ()
end
