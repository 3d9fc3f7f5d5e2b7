(* The tactic: it denies the goal, asks the binary why that cannot be, and replays the answer. *)
module Tactic = struct
  let rec words tree rest =
    match tree with
      Variable index -> ("x" ^ string_of_int index) :: rest
    | Whole digits -> digits :: rest
    | Node ("!=", sides) -> "not" :: words (Node ("=", sides)) rest
    | Node (word, operands) -> word :: itlist words operands rest

  let rec has_function = function
      Node (word, operands) -> mem word functions || exists has_function operands
    | _ -> false

  (* Proves that the conditions do not all hold: at every point, or at some point. The last is the denied goal. *)
  let refute is_universal conditions terms =
    let hypotheses, denial = chop_list (length conditions - 1) conditions in
    let formula = itlist (fun condition rest -> "implies" :: words condition rest) hypotheses ("not" :: words (hd denial) []) in
    let claim = (if is_universal then "forall" else "exists") :: string_of_int (length terms) :: formula in
    let lines = "posicert-tactic 1" :: String.concat " " claim ::
                map (fun term -> String.concat " " (Number.words (string_of_term term))) terms in
    let answer = Binary.answer (String.concat "\n" lines ^ "\n") in
    let failure = end_itlist (fun p q -> Node ("and", [p; q])) conditions and variables = map (fun _ -> genvar real) terms in
    let matrix = mk_neg (denote (lookup "variable" (Array.of_list variables)) failure) in
    let statement = (if is_universal then list_mk_forall else list_mk_exists) (variables, matrix) in
    (* No answer may load a library for a goal that has no function. *)
    Tree.load_analysis := (if has_function failure then load_functions else ignore);
    try Run.check_script failure (Decode.answer answer) statement with
      Sys.Break -> raise Sys.Break
    | Failure reason -> failwith ("the binary's answer is rejected (" ^ reason ^ ")")
    | error -> failwith ("the binary's answer is rejected (" ^ Printexc.to_string error ^ ")")

  (* F, from standard theorems with no existential quantifier in front. *)
  let everywhere assumptions denial =
    let facts = flat (map CONJUNCTS (List.filter_map Reify.about_reals assumptions)) in
    let last, note =
      match Reify.about_reals denial with
        Some th -> th, ""
      | None when concl denial = Sign.yes -> REFL Number.zero, ""
      | None -> REFL Number.zero, " (the goal is no formula about reals, so only its assumptions were used)" in
    let _, terms = Reify.conditions [] (map concl (facts @ [last])) in
    let is_natural term = is_comb term && rator term = Number.of_natural in
    let facts = map Number.non_negative (filter is_natural terms) @ facts @ [last] in
    let conditions, terms = Reify.conditions terms (map concl facts) in
    let th = try refute true conditions terms with Failure reason -> failwith (reason ^ note) in
    MP (NOT_ELIM (SPECL terms th)) (end_itlist CONJ facts)

  (* F, from the standard denial of an existential goal. *)
  let somewhere denial =
    let bound = variants (freesl (concl denial :: hyp denial)) (fst (strip_forall (concl denial))) in
    match Reify.about_reals (SPECL bound denial) with
      Some th when forall Reify.is_real bound ->
        let conditions, terms = Reify.conditions bound [concl th] in
        (match subtract terms bound with
           [] -> let found = refute false conditions bound in
                 MP (NOT_ELIM (CONV_RULE (PURE_REWRITE_CONV [EXISTS_NOT_THM]) found)) (GENL bound th)
         | other :: _ ->
             failwith ("an existential goal may have no variable but its own, and this one has " ^ string_of_term other))
    | _ -> failwith "the goal has quantifiers that alternate, or an existential one that is not over reals"

  (* Gives the function a witness for each existential quantifier in front of a theorem. *)
  let rec opened taken theorems finish =
    match theorems with
      [] -> finish []
    | th :: rest when is_exists (concl th) ->
        let bound, body = dest_exists (concl th) in
        let witness = variant taken bound in
        CHOOSE (witness, th) (opened (witness :: taken) (ASSUME (vsubst [witness, bound] body) :: rest) finish)
    | th :: rest -> opened taken rest (fun others -> finish (th :: others))

  let prove_goal assumptions goal =
    let may_help th = concl th = Sign.no || not (is_forall (concl th)) && can (find_term Reify.is_real) (concl th) in
    let theorems = map Reify.standard (ASSUME (mk_neg goal) :: filter may_help assumptions) in
    let taken = freesl (goal :: flat (map (fun th -> concl th :: hyp th) assumptions)) in
    CCONTR goal (opened taken theorems (fun theorems ->
      match List.find_opt (fun th -> concl th = Sign.no) theorems with
        Some absurd -> absurd
      | None when is_forall (concl (hd theorems)) -> somewhere (hd theorems)
      | None -> everywhere (tl theorems) (hd theorems)))

  let rec tactic (assumptions, goal as state) =
    let is_quantified term = is_forall term || is_exists term in
    if is_forall goal then (GEN_TAC THEN tactic) state
    else if is_imp goal then (DISCH_TAC THEN tactic) state
    else if is_conj goal && can (find_term is_quantified) goal then (CONJ_TAC THEN tactic) state
    else try ACCEPT_TAC (prove_goal (List.rev_map snd assumptions) goal) state
         with Failure reason -> failwith ("POSICERT_TAC: " ^ reason)
end

let tactic = Tactic.tactic
