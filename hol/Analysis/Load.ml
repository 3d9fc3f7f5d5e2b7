(* Loads HOL Light's analysis, and reads its theorems by name: which of them exist is known only now. *)
let found = ref TRUTH

let theorem name =
  let phrase = library_name ^ ".found := " ^ name ^ ";;" in
  let run = Toploop.execute_phrase false Format.std_formatter o !Toploop.parse_toplevel_phrase o Lexing.from_string in
  let is_found = try run phrase with Sys.Break -> raise Sys.Break | _ -> false in
  if is_found then !found else reject ("HOL Light's analysis has no theorem " ^ name)

let load_functions () =
  if Option.is_none !Run.loaded then
    let is_defined = can get_const_type in
    (* The two libraries define the same names, so they exclude each other. *)
    let is_multivariate = is_defined "ball" && not (is_defined "diffl") in
    needs (if is_multivariate then "Multivariate/realanalysis.ml" else "Library/transc.ml");
    let load () =
      let module Loaded = Functions (struct let is_multivariate = is_multivariate let theorem = theorem end) in
      { Run.law = Loaded.Function_laws.find; Run.fit = Loaded.Fits.entries;
        Run.mean_value = Loaded.Derivative.mean_value; Run.crossing = Loaded.Derivative.crossing } in
    Run.loaded := Some (quietly load)

let () = Tree.load_analysis := load_functions

(* A statement writes ln, which Multivariate calls log. It is still printed as log. *)
let load_analysis () =
  load_functions ();
  if not (can get_const_type "ln") then List.iter (fun name -> override_interface (name, operation "log")) ["ln"; "log"]
