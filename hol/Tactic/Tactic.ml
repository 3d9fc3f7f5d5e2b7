(* The tactic: it denies the goal, asks the binary why that cannot be, and replays the answer. *)
module Tactic = struct
  let rec words tree rest =
    match tree with
      Variable index -> ("x" ^ string_of_int index) :: rest
    | Whole digits -> digits :: rest
    | Node ("!=", sides) -> "not" :: words (Node ("=", sides)) rest
    | Node (word, operands) -> word :: itlist words operands rest

  let rec has_function = function
      Node (word, operands) -> mem word ("natPow" :: functions) || exists has_function operands
    | _ -> false

  let ask version claim labels =
    let label term = String.concat " " (Number.words (string_of_term term)) in
    Binary.answer (String.concat "\n" (("posicert-tactic " ^ version) :: String.concat " " claim :: map label labels) ^ "\n")

  let replaying task =
    try task () with
      Sys.Break -> raise Sys.Break
    | Failure reason -> failwith ("the binary's answer is rejected (" ^ reason ^ ")")
    | error -> failwith ("the binary's answer is rejected (" ^ Printexc.to_string error ^ ")")

  (* Proves that the conditions do not all hold: at every point, or at some point. *)
  let refute quantify conditions terms script =
    let failure = end_itlist (fun p q -> Node ("and", [p; q])) conditions and variables = map (fun _ -> genvar real) terms in
    let matrix = mk_neg (denote (lookup "variable" (Array.of_list variables)) failure) in
    (* No answer may load a library for a goal that has no function. A natural power may need exp. *)
    Tree.load_analysis := (if has_function failure then load_functions else ignore);
    Run.check_script REFL failure script (quantify (variables, matrix))

  let most_definitions = 256

  (* The facts, and after them the laws and the definitions of their unknowns. The calls that laws bring get none. *)
  let with_laws facts denial =
    let read (origin, th) = Option.map (fun th -> origin, th) (Reify.about_reals (Reify.standard th)) in
    let is_root term = is_comb term && is_const (rator term) && name_of (rator term) = "sqrt" in
    let rec grow facts known room =
      let formulas = concl denial :: map (concl o snd) facts in
      let _, terms = Reify.conditions known formulas in
      let fresh = snd (chop_list (length known) terms) in
      let defined = List.filteri (fun index _ -> index < room) (List.filter_map (Unknowns.definition 4) fresh) in
      let more = flat (map Unknowns.laws fresh) @ map (fun th -> "definition", th) defined in
      if more = [] then facts else grow (facts @ List.filter_map read more) terms (room - length defined) in
    let facts = grow facts [] most_definitions in
    let roots = setify (flat (map (find_terms is_root o concl) (denial :: map snd facts))) in
    facts @ List.filter_map read (flat (map Unknowns.laws roots))

  (* F, from standard theorems with no existential quantifier in front. The other assumptions are only named. *)
  let everywhere assumptions others denial =
    let given = map (fun th -> "given", th) (flat (map CONJUNCTS (List.filter_map Reify.about_reals assumptions))) in
    let unread = filter (not o Reify.is_wholly_read) (map concl (denial :: assumptions)) @ others in
    let is_read = Reify.about_reals denial <> None || concl denial = Sign.yes in
    let last = Option.value (Reify.about_reals denial) ~default:(REFL Number.zero) in
    let facts = with_laws given last in
    let conditions, terms = Reify.conditions [] (map concl (last :: map snd facts)) in
    let is_cast term = is_comb term && is_var (rand term) && Sorted.cast (rand term) = term in
    let is_free term = is_var (fst (strip_comb term)) || is_cast term in
    let kinds = String.concat "" (map (fun term -> if is_free term then "v" else "t") terms) in
    let goal = if is_read then "goal" :: "not" :: words (hd conditions) [] else ["other"] in
    let question = itlist2 (fun (origin, _) condition rest -> origin :: words condition rest) facts (tl conditions) goal in
    let answer = ask "2" ("full" :: (kinds ^ ".") :: question) (terms @ unread) in
    replaying (fun () ->
      let numbers, script = Decode.answer "v2" Decode.numbers answer in
      let all = Array.of_list (zip (map snd facts) (tl conditions)) in
      let theorems, conditions = unzip (map (lookup "fact" all) numbers @ [last, hd conditions]) in
      MP (NOT_ELIM (SPECL terms (refute list_mk_forall conditions terms script))) (end_itlist CONJ theorems))

  (* F, from the standard denial of an existential goal. *)
  let somewhere denial =
    let bound = variants (freesl (concl denial :: hyp denial)) (fst (strip_forall (concl denial))) in
    match Reify.about_reals (SPECL bound denial) with
      Some th when forall Reify.is_real bound ->
        let conditions, terms = Reify.conditions bound [concl th] in
        (match subtract terms bound with
           [] -> let answer = ask "1" ("exists" :: string_of_int (length bound) :: "not" :: words (hd conditions) []) bound in
                 let found = replaying (fun () -> refute list_mk_exists conditions bound (snd (Decode.answer "v1" ignore answer))) in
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
    let unfold = CONV_RULE (Unknowns.predicates 4) in
    let compares term = Reify.is_comparison term || Reify.is_interval term in
    let may_help th = concl th = Sign.no || not (is_forall (concl th)) && can (find_term compares) (concl th) in
    let useful, others = partition may_help (map unfold assumptions) in
    let theorems = map Reify.standard (unfold (ASSUME (mk_neg goal)) :: useful) in
    let taken = freesl (goal :: flat (map (fun th -> concl th :: hyp th) assumptions)) in
    CCONTR goal (opened taken theorems (fun theorems ->
      match List.find_opt (fun th -> concl th = Sign.no) theorems with
        Some absurd -> absurd
      | None when is_forall (concl (hd theorems)) -> somewhere (hd theorems)
      | None -> everywhere (tl theorems) (map concl others) (hd theorems)))

  let rec with_facts facts (assumptions, goal as state) =
    let tactic = with_facts facts and is_quantified term = is_forall term || is_exists term in
    if is_forall goal then (GEN_TAC THEN tactic) state
    else if is_imp goal then (DISCH_TAC THEN tactic) state
    else if is_conj goal && can (find_term is_quantified) goal then (CONJ_TAC THEN tactic) state
    else try ACCEPT_TAC (prove_goal (List.rev_map snd assumptions @ facts) goal) state
         with Failure reason -> failwith ("POSICERT_TAC: " ^ reason)
end

let with_facts = Tactic.with_facts

let tactic = with_facts []
