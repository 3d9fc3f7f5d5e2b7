(* The checkers for one variable, as rules, and what the other leaves share. *)
module Leaves = struct
  let x = `x`

  let only_x index = if index = 0 then x else reject "a leaf in one variable meets another"

  let univariate context bounds proof =
    let ends, rest = chop_list bounds context.Rules.facts in
    let stated facts = list_mk_conj (map (fun (condition, _) -> denote only_x condition) facts)
    and proved facts = end_itlist CONJ (map snd facts) in
    let domain =
      match ends with
        [] -> Line
      | [Node (_, [_; Variable 0]), _] -> Lower
      | [_] -> Upper
      | _ -> Both in
    let matrix = if ends = [] then mk_neg (stated rest) else mk_imp (stated ends, mk_neg (stated rest)) in
    let th = SPEC (context.Rules.point 0) (check domain proof (mk_forall (x, matrix))) in
    MP (NOT_ELIM (if ends = [] then th else MP th (proved ends))) (proved rest)

  let obtain close condition proof =
    let exists = check Line proof (mk_exists (x, denote only_x condition)) and witness = genvar real in
    let context = { Rules.point = (fun _ -> witness); Rules.facts = [] } in
    CHOOSE (witness, exists) (close (Rules.assume context condition (ASSUME (denote context.Rules.point condition))))

  (* The names are in the order of the indices. *)
  let variable index = mk_var (Printf.sprintf "x%09d" index, real)

  (* Runs a leaf on the facts as hypotheses about plain variables, whatever terms the point has. *)
  let in_variables leaf context =
    let values = ref [] in
    let point = memo (fun index -> let x = variable index in values := (context.Rules.point index, x) :: !values; x) in
    let assumed (condition, _) = condition, ASSUME (denote point condition) in
    let th = leaf { Rules.point = point; Rules.facts = map assumed context.Rules.facts } in
    itlist (fun (_, fact) -> PROVE_HYP fact) context.Rules.facts (INST !values th)

  (* The interval that the facts 2i and 2i + 1 give to variable i, within in_variables. *)
  let range context index =
    let bound offset = concl (snd (Rules.fact context (2 * index + offset))) in
    let bounds = mk_conj (bound 0, bound 1) in
    Reduce.closure (Reduce.claim Both (mk_forall (context.Rules.point index, mk_imp (bounds, Sign.no))))
end
