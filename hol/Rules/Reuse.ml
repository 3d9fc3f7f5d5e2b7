(* The rule for a lemma: a case is closed once, and then denied at any terms. *)
module Reuse = struct
  let lemma close context condition instances =
    let variables = ref [] in
    let point = memo (fun index -> let x = genvar real in variables := (index, x) :: !variables; x) in
    let stated = denote point condition in
    let absurd = close (Rules.assume { Rules.point = point; Rules.facts = [] } condition (ASSUME stated)) in
    let denial, equation = negate point condition in
    let general = EQ_MP equation (NOT_INTRO (DISCH stated absurd)) in
    let add context arguments =
      let value index = denote context.Rules.point (substitute arguments (Variable index)) in
      Rules.assume context (substitute arguments denial) (INST (map (fun (index, x) -> value index, x) !variables) general) in
    close (List.fold_left add context instances)
end
