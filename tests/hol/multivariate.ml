(* A stand-in for Multivariate/realanalysis.ml, which takes too long to load. Its constants are opaque. Each theorem
   that hol/Analysis names becomes an axiom, with the statement that HOL Light's own sources give it. *)
new_type ("net", 1);;
List.iter parse_as_infix ["has_real_derivative", (12, "right"); "real_continuous", (12, "right");
                          "real_continuous_on", (12, "right"); "within", (14, "right")];;
List.iter (fun name -> new_constant (name, `:real->real`)) ["exp"; "log"; "sin"; "cos"; "tan"; "atn"; "asn"; "acs"];;
List.iter new_constant
 ["pi", `:real`; "ball", `:real^N#real->real^N->bool`; "atreal", `:real->real net`; "within", `:A net->(A->bool)->A net`;
  "has_real_derivative", `:(real->real)->real->real net->bool`; "real_continuous", `:(A->real)->A net->bool`;
  "real_continuous_on", `:(real->real)->(real->bool)->bool`;
  "open_real_interval", `:real#real->real->bool`; "closed_real_interval", `:(real#real)list->real->bool`];;
make_overloadable "real_interval" `:A`;;
overload_interface ("real_interval", `open_real_interval`);;
overload_interface ("real_interval", `closed_real_interval`);;
prioritize_real ();;

let () =
  (* string_of_file takes quadratic time. *)
  let pieces separator path = String.split_on_char separator.[0] (String.concat "\n" (strings_of_file path)) in
  let rec alternate = function outside :: inside :: rest -> (outside, inside) :: alternate rest | _ -> [] in
  let wanted = map snd (alternate (pieces "\"" "analysis.txt")) in
  let binding (before, statement) =
    let spaced = String.map (fun c -> if c = "(".[0] then " ".[0] else max c " ".[0]) before in
    match rev (filter ((<>) "") (String.split_on_char " ".[0] spaced)) with
      "prove" :: "=" :: name :: "let" :: _ when mem name wanted ->
        Some (Printf.sprintf "let %s = new_axiom (parse_term %S);;\n" name statement)
    | _ -> None in
  let bindings file = List.filter_map binding (alternate (pieces "`" (!hol_dir ^ "/Multivariate/" ^ file))) in
  let file = Filename.temp_file "axioms" ".ml" in
  file_of_string file (String.concat "" (flat (map bindings ["misc.ml"; "transcendentals.ml"; "realanalysis.ml"])));
  loadt file;
  Sys.remove file;;

needs "posicert_tactic.ml";;
let in_own_words = prove (`!x. x IN real_interval[&1,&2] ==> log x < x`, POSICERT_TAC);;
assert (not (can get_const_type "ln") && not (List.mem_assoc "ln" !the_interface));;
