(* The rules above the leaves. Each proves F from its case, given a function that does so from a premise. *)
module Rules = struct
  (* Each fact is a condition, with a proof of what it denotes at the point. *)
  type context = { point : int -> term; facts : (tree * thm) list }

  let rec conjuncts_of (condition, th) =
    match condition with
      Node ("and", [p; q]) -> conjuncts_of (p, CONJUNCT1 th) @ conjuncts_of (q, CONJUNCT2 th)
    | _ -> [condition, th]

  let assume context condition th = { context with facts = context.facts @ conjuncts_of (condition, th) }

  let fact context index = lookup "fact" (Array.of_list context.facts) index

  let without context index =
    let before, rest = chop_list index context.facts in { context with facts = before @ tl rest }

  (* The left premise comes first in the script, so it is closed first. *)
  let either close context p q disjunction =
    let left, right = dest_disj (concl disjunction) in
    let first = close (assume context p (ASSUME left)) in
    DISJ_CASES disjunction first (close (assume context q (ASSUME right)))

  let both close context index =
    match fact context index with
      Node ("or", [p; q]), th -> either close (without context index) p q th
    | _ -> reject "the fact is not a disjunction"

  let cases =
    let middle = logic "" `(~p <=> q) ==> p \/ q` in
    fun close context condition ->
      let negation, th = negate context.point condition in either close context condition negation (middle [] [th])

  let keep close context indices = close { context with facts = map (fact context) indices }

  (* Only the point moves: each fact still denotes its theorem. *)
  let generalize close context terms =
    let count = length terms and values = Array.of_list (map (denote context.point) terms) in
    let variable tree =
      match tree with
        _ when List.mem tree terms -> Some (Variable (index tree terms))
      | Variable k -> Some (Variable (count + k))
      | _ -> None in
    close { point = (fun k -> if k < count then Array.get values k else context.point (k - count));
            facts = map (fun (condition, th) -> replace variable condition, th) context.facts }

  let rewrite close context index =
    match fact context index with
      Node ("=", [a; b]), equation ->
        let hole = genvar real and rest = without context index in
        let point k = if k < 0 then hole else context.point k in
        let change (condition, th) =
          let by other = replace (fun tree -> if tree = a then Some other else None) condition in
          let pattern = by (Variable (-1)) in
          if pattern = condition then condition, th else
          let step = AP_TERM (mk_abs (hole, denote point pattern)) equation in
          by b, EQ_MP (CONV_RULE (BINOP_CONV BETA_CONV) step) th in
        close { rest with facts = map change rest.facts }
    | _ -> reject "the fact is not an equation"

  (* A law is a condition on the variables 0 to 2, and its proof for these terms. *)
  let law_variables = [`a`; `b`; `c`]

  let law close context (statement, th) arguments =
    let value k = if k < length arguments then denote context.point (el k arguments) else context.point k in
    close (assume context (substitute arguments statement) (INST (List.mapi (fun k v -> value k, v) law_variables) th))

  let proved_law text tactic =
    let statement = read text in
    statement, quietly (fun () -> prove (denote (fun k -> el k law_variables) statement, tactic))
end
