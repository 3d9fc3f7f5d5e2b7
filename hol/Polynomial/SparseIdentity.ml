(* Identities in several variables. Where the facts hold, the last step has a sign other than zero; but it is
   the zero polynomial. *)
module Sparse_identity = struct
  (* The expansion of an expression, and its signs. *)
  type value = { expansion : thm; signs : thm }

  let constant c = { expansion = Expansion.number c; signs = Sign.of_number c }
  let add a b = { expansion = Expansion.add a.expansion b.expansion; signs = Sign.add a.signs b.signs }
  let mul a b = { expansion = Expansion.mul a.expansion b.expansion; signs = Sign.mul a.signs b.signs }
  let sum = function [] -> constant Number.zero | first :: rest -> List.fold_left add first rest
  let of_signs th = { expansion = Expansion.expand (Sign.subject (concl th)); signs = th }

  (* The signs of right - left. *)
  let gap =
    let rules = ["<", rule "" `a < b ==> signs F F T (b - a)`; "<=", rule "" `a <= b ==> signs F T T (b - a)`;
                 "=", rule "" `a = b ==> signs F T F (b - a)`; "!=", rule "" `~(a = b) ==> signs T F T (b - a)`] in
    function
      Node (order, _), th when List.mem_assoc order rules -> assoc order rules [] [th]
    | _ -> reject "the fact is not a comparison"

  let check steps context =
    let values = Array.make (length steps) None and fact = memo (fun index -> of_signs (gap (Rules.fact context index))) in
    let earlier index =
      match lookup "step" values index with Some value -> value | None -> reject "a step uses a later one" in
    let rec value = function
        Script.Constant c -> constant (Number.literal (Number.read c))
      | Script.Expand term -> of_signs (Sign.unknown (denote context.Rules.point (read term)))
      | Script.Use index -> fact index
      | Script.Linear (first, weights) ->
          let weighted offset c = if c = "0" then [] else [mul (value (Script.Constant c)) (earlier (first + offset))] in
          sum (flat (List.mapi weighted (Number.words weights)))
      | Script.Sum parts -> sum (map value parts)
      | Script.Times (a, b) -> mul (value a) (value b)
      | Script.Raise (a, exponent) ->
          let a = value a and n = mk_small_numeral exponent in
          { expansion = Expansion.pow a.expansion n; signs = Sign.pow a.signs n } in
    List.iteri (fun index step -> Array.set values index (Some (value step))) steps;
    let final = earlier (length steps - 1) in
    let _, may_vanish, _ = Sign.known final.signs in
    if may_vanish then reject "the signs of the last step allow zero"
    else Identity.impossible [] [Expansion.is_zero final.expansion; final.signs]
end
