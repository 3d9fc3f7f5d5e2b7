(* Lemmas as inference rules. A rule instantiates only its own small statement and never looks inside
   the terms that it is given, so a step costs the same whatever their size. *)
module Lemma = struct
  (* Parses in the same way whatever the user has prioritised or defined. A letter, with digits or
     primes after it, is a variable: m and n are naturals, p and q are Booleans, f is a function and
     the others are reals. *)
  let parse_with types text =
    let real = mk_type ("real", []) in
    let variable = function
        Ident name when not (mem name ["T"; "F"; "_0"]) ->
          (match explode name with
             first :: rest when isalpha first && forall (fun c -> isnum c || c = "'") rest ->
               [name, (match first with
                         "m" | "n" -> mk_type ("num", [])
                       | "p" | "q" -> bool_ty
                       | "f" -> mk_fun_ty real real
                       | _ -> real)]
           | _ -> [])
      | _ -> [] in
    let tokens = lex (explode text) in
    let types = map (fun (name, ty) -> name, pretype_of_type ty) (types @ flat (map variable tokens)) in
    let interface = !the_interface in
    the_interface := filter (fun (_, (name, _)) ->
        mem name ["="; "+"; "-"; "*"; "<"; "<="] || String.length name > 5 && String.sub name 0 5 = "real_")
      interface;
    try let term = term_of_preterm (retypecheck types (fst (parse_preterm tokens))) in
        the_interface := interface; term
    with error -> the_interface := interface; raise error

  (* Lemmas are stated with these abbreviations, which are unfolded at once: we define no constant. *)
  let abbreviations = map (fun (name, text) ->
      let body = parse_with [] text in body, mk_var (name, type_of body))
    ["signs", "\\p1 p2 p3 e. if e < &0 then (p1:bool) else if e = &0 then p2 else p3";
     "fraction", "\\e s D N. &0 < s /\\ &0 < D /\\ s * D * e = N";
     "over", "\\e s N. &0 < s /\\ s * e = N";
     "under", "\\e s N. &0 < s /\\ N <= s * e";
     "near", "\\v u P e. &0 < u /\\ abs(v - u * P) <= u * e";
     "spans", "\\v z l h. &0 < z /\\ l <= z * v /\\ z * v <= h";
     "encloses", "\\v z l h P e. (&0 < z /\\ l <= z * v /\\ z * v <= h) /\\ abs(z * v - P) <= e";
     "two", "\\m n. &2 pow m / &2 pow n";
     "unit", "\\t. &0 <= t /\\ t <= &1";
     "lipschitz", "\\r f. ?k. &0 < k /\\ !x y. abs x <= r /\\ abs y <= r
                   ==> abs(f x) <= k /\\ abs(f x - f y) <= k * abs(x - y)"]

  let parse_unfolding abbreviations text =
    let term = parse_with (map (fun (_, name) -> dest_var name) abbreviations) text in
    let unfolded = vsubst abbreviations term in
    if unfolded == term then term else rand (concl (TOP_DEPTH_CONV BETA_CONV unfolded))

  (* Quotations in the library call this parser. *)
  let parse_term = parse_unfolding abbreviations

  let reject reason = failwith ("posicert: " ^ reason)

  let lookup kind items index =
    if 0 <= index && index < Array.length items then Array.get items index
    else reject ("there is no " ^ kind ^ " " ^ string_of_int index)

  let memo compute =
    let table = Hashtbl.create 16 in
    fun key -> try Hashtbl.find table key with Not_found ->
      let value = compute key in Hashtbl.add table key value; value

  let binary op a b = mk_comb (mk_comb (op, a), b)

  (* The right side of an equation. *)
  let result th = rand (concl th)

  (* Removes the hypothesis that a premise proves. *)
  let discharge th premise = EQ_MP (DEDUCT_ANTISYM_RULE premise th) premise

  (* Takes the subterm that stands where the pattern has the variable. *)
  let rec path variable pattern =
    match pattern with
      Comb (Comb (_, left), _) when vfree_in variable left ->
        let next = path variable left in (fun term -> next (rand (rator term)))
    | Comb (_, right) when vfree_in variable right ->
        let next = path variable right in (fun term -> next (rand term))
    | Comb (left, _) -> let next = path variable left in (fun term -> next (rator term))
    | _ -> (fun term -> term)

  let rec premises_of statement = if is_imp statement then lhand statement :: premises_of (rand statement) else []

  (* The instance of a statement P1 ==> ... ==> Pn ==> C. It takes terms for the named variables, and
     theorems for the premises, from which it reads the other variables. *)
  let instance names statement =
    let variables = frees statement in
    let given = map (fun name -> find (fun v -> fst (dest_var v) = name) variables)
                    (filter ((<>) "") (String.split_on_char ' ' names)) in
    let rec readers known = function
        [] -> []
      | premise :: rest ->
          let fresh = subtract (frees premise) known in
          map (fun v -> path v premise, v) fresh :: readers (fresh @ known) rest in
    let readers = readers given (premises_of statement) in
    let rec read term theta = function
        [] -> theta
      | (take, v) :: rest -> read term ((take term, v) :: theta) rest in
    let read_premise theta th reader = read (concl th) theta reader in
    fun terms theorems -> List.fold_left2 read_premise (List.combine terms given) theorems readers

  (* The rule that proves the conclusion of that instance. *)
  let of_lemma names lemma =
    let instance = instance names (concl lemma) and conclusion = UNDISCH_ALL lemma in
    fun terms theorems -> List.fold_left discharge (INST (instance terms theorems) conclusion) theorems

  (* MESON and REAL_RING would print their progress. *)
  let quietly action =
    Format.print_flush ();
    let output, flush = Format.get_formatter_output_functions () in
    Format.set_formatter_output_functions (fun _ _ _ -> ()) ignore;
    let restore () = Format.print_flush (); Format.set_formatter_output_functions output flush in
    try let value = action () in restore (); value with error -> restore (); raise error

  let postponed = Queue.create ()

  (* A lemma is proved when it is first used, or by prove_lemmas. Unlike a lazy value, it survives an interrupt. *)
  let later compute =
    let known = ref None in
    let force () =
      match !known with Some value -> value | None -> let value = quietly compute in known := Some value; value in
    Queue.add (fun () -> ignore (force ())) postponed;
    force

  let prove_lemmas () = while not (Queue.is_empty postponed) do Queue.pop postponed () done

  let by tactic names statement =
    let rule = later (fun () -> of_lemma names (prove (statement, tactic))) in
    fun terms theorems -> rule () terms theorems

  let lemma statement tactic = later (fun () -> prove (statement, tactic ()))

  (* Linear arithmetic, with these theorems and the assumptions. *)
  let linear facts = MAP_EVERY MP_TAC facts THEN ASM_REAL_ARITH_TAC

  (* Substitutes the premises that define a variable, then uses these facts and linear arithmetic. *)
  let arithmetic facts =
    REPEAT DISCH_TAC THEN MAP_EVERY (MP_TAC o SPEC_ALL) facts THEN
    REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN REPEAT (POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC

  let rule = by (arithmetic [])

  (* For a lemma that needs the product of two signs, or of an equation and a term. *)
  let rule_using facts = by (arithmetic facts)

  let product_positive a b = SPECL [a; b] REAL_LT_MUL

  let product_non_negative a b = SPECL [a; b] REAL_LE_MUL

  let times factor equation = DISCH equation (AP_TERM (mk_comb (`( * ):real->real->real`, factor)) (ASSUME equation))

  let logic = by (CONV_TAC TAUT)

  (* Proves a conclusion under each side of a disjunction. *)
  let cases disjunction left right =
    let p, q = dest_disj (concl disjunction) in DISJ_CASES disjunction (left (ASSUME p)) (right (ASSUME q))
end

open Lemma
