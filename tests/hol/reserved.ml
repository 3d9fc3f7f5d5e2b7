(* Fails if HOL Light has a name that the exporter would not escape: in hol.ml, or in transc.ml if that is loaded. *)
let () =
  let missing files names =
    let listed = flat (map (String.split_on_char ' ') (flat (map strings_of_file files))) in
    filter (fun name -> isalpha name && not (mem name.[0] ['_'; '\'']) && not (mem name listed)) names in
  let theorems = Env.fold_values (fun name _ _ names -> name :: names) None !Toploop.toplevel_env [] @
                 map fst (Grammar.tokens Pcaml.gram "")
  and variables = map fst (constants ()) @ map fst !the_interface @ map fst (infixes ()) @ binders () @
                  prefixes () @ reserved_words () in
  let unlisted =
    if can get_const_type "exp" then missing ["reserved_variables.txt"; "reserved_analysis.txt"] variables
    else missing ["reserved_theorems.txt"] theorems @ missing ["reserved_variables.txt"] variables in
  match unlisted with
    [] -> ()
  | names -> failwith ("not escaped: " ^ String.concat " " names);;

let all_names_are_listed = prove (`T`, ACCEPT_TAC TRUTH);;
