(* Runs a proof by rules, on a statement in any number of variables. *)
module Run = struct
  (* What needs the real functions. *)
  type analysis = {
    law : string -> tree * thm;
    fit : Models.fitter;
    mean_value : (Rules.context -> thm) -> Rules.context -> thm;
    crossing : (Rules.context -> thm) -> Rules.context -> tree -> tree -> tree -> thm }

  let loaded = ref None
  let analysis () =
    !load_analysis ();
    match !loaded with Some rules -> rules | None -> reject "the proof needs analysis, and the goal has no function"

  let step close context = function
      Script.Both index -> Rules.both close context index
    | Script.Cases condition -> Rules.cases close context (read condition)
    | Script.Keep indices -> Rules.keep close context indices
    | Script.Generalize terms -> Rules.generalize close context (map read terms)
    | Script.Rewrite index -> Rules.rewrite close context index
    | Script.Law (law, arguments) ->
        let statement =
          match List.find_map (fun find -> find law) [Laws.find; Natural_powers.find] with
            Some found -> found
          | None -> (analysis ()).law law in
        Rules.law close context statement (map read arguments)
    | Script.Obtain (condition, proof) -> Leaves.obtain close (read condition) proof
    | Script.Univariate (bounds, proof) -> Leaves.univariate context bounds proof
    | Script.Sparse_identity steps -> Leaves.in_variables (Sparse_identity.check steps) context
    | Script.Boxes (variables, boxes) -> Leaves.in_variables (Boxes.check variables boxes) context
    | Script.Models (piece, precision, steps, fact, covers) ->
        let fit precision = (analysis ()).fit precision in
        Leaves.in_variables (Models.check fit piece (int_of_string precision) steps fact covers) context
    | Script.Reuse (condition, instances) -> Reuse.lemma close context (read condition) (map (map read) instances)
    | Script.Enclosures (precision, variables, constants, tests, parts) ->
        Leaves.in_variables (Enclosures.check (int_of_string precision) variables constants tests parts) context
    | Script.Integer_cut (t, k) -> Integers.cut close context (read t) (read k)
    | Script.Derivative -> (analysis ()).mean_value close context
    | Script.Crossing (term, lo, hi) -> (analysis ()).crossing close context (read term) (read lo) (read hi)

  (* A case that is open when the rules end goes to the function finish. *)
  let run rules finish context =
    let pending = ref rules in
    let rec close context =
      match !pending with
        [] -> finish context
      | rule :: rest -> pending := rest; step close context rule in
    close context

  let closes rules = run rules (fun _ -> reject "a case stays open")

  (* A statement and its condition differ in their connectives, and in grouping, as HOL Light reads
     a + b + c from the right. Both have this one normal form. *)
  let normal =
    let rewrite = later (fun () -> PURE_REWRITE_CONV (NOT_FORALL_THM :: NOT_EXISTS_THM :: DE_MORGAN_THM :: map TAUT
      [`~ ~p <=> p`; `(p ==> q) <=> ~p \/ q`; `(p <=> q) <=> (~p \/ q) /\ (~q \/ p)`;
       `(p /\ q) /\ p' <=> p /\ q /\ p'`; `(p \/ q) \/ p' <=> p \/ q \/ p'`] @
      [REAL_NOT_LT; REAL_NOT_LE; real_gt; real_ge; REAL_ADD_ASSOC; REAL_MUL_ASSOC;
       REAL_ARITH `a + (b - c) = (a + b) - c`; REAL_ARITH `a * (b / c) = (a * b) / c`; REAL_ARITH `--(a / b) = --a / b`])) in
    fun term -> rewrite () term

  (* The fact that a condition holds, from its normal form. *)
  let assume context condition th =
    let equation = normal (denote context.Rules.point condition) in
    if aconv (result equation) (concl th) then Rules.assume context condition (EQ_MP (SYM equation) th)
    else reject "the certificate is about another statement"

  (* The condition failure says that the claim fails at a point. The conversion states comparisons in the reals. *)
  let check_script to_reals failure script statement =
    let is_zero_law = function Script.Law ("PowerOfZero", _) -> true | _ -> false in
    has_zero_powers := exists is_zero_law (match script with Script.Everywhere rules -> rules | Script.Witness (a, _, b) -> a @ b);
    let denial = CONV_RULE normal (ASSUME (mk_neg statement)) in
    let nowhere = { Rules.point = (fun _ -> Number.zero); Rules.facts = [] } in
    let at_terms context terms failure th =
      assume context failure (CONV_RULE normal (Sorted.guarded context.Rules.point terms failure (CONV_RULE to_reals th))) in
    let rec choose variables th rules =
      if is_exists (concl th) then
        let bound, body = dest_exists (concl th) in
        let fresh = genvar (type_of bound) in
        CHOOSE (fresh, th) (choose (variables @ [fresh]) (ASSUME (vsubst [fresh, bound] body)) rules)
      else
        let point k = if k < length variables then Sorted.cast (el k variables) else Number.zero in
        closes rules (at_terms { nowhere with Rules.point = point } variables failure th) in
    CCONTR statement
      (match script with
         Script.Everywhere rules -> choose [] denial rules
       | Script.Witness (setup, values, rules) ->
           let values = map read values and types = map type_of (fst (strip_forall (concl denial))) in
           let at_witness context =
             let terms = map2 Sorted.uncast types (map (denote context.Rules.point) values) in
             closes rules (at_terms context terms (substitute values failure) (SPECL terms denial)) in
           run setup at_witness nowhere)
end

let by_rules failure script (assumptions, statement) =
  ACCEPT_TAC (Run.check_script REFL (read failure) script statement) (assumptions, statement)

(* For a statement with integers. If it has the library's floor, the theorems are [FLOOR]. *)
let by_sorts theorems failure script (assumptions, statement) =
  ACCEPT_TAC (Run.check_script (Sorted.to_reals theorems) (read failure) script statement) (assumptions, statement)
