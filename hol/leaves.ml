(* The checkers for one variable, as rules. *)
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
end
