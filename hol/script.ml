(* Runs a proof by rules, on a statement in any number of variables. *)
module Run = struct
  let step close context = function
      Script.Both index -> Rules.both close context index
    | Script.Cases condition -> Rules.cases close context (read condition)
    | Script.Keep indices -> Rules.keep close context indices
    | Script.Generalize terms -> Rules.generalize close context (map read terms)
    | Script.Rewrite index -> Rules.rewrite close context index
    | Script.Law (law, arguments) -> Rules.law close context (Laws.find law) (map read arguments)
    | Script.Obtain (condition, proof) -> Leaves.obtain close (read condition) proof
    | Script.Univariate (bounds, proof) -> Leaves.univariate context bounds proof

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
    let equations = lazy (NOT_FORALL_THM :: NOT_EXISTS_THM :: DE_MORGAN_THM :: map TAUT
      [`~ ~p <=> p`; `(p ==> q) <=> ~p \/ q`; `(p <=> q) <=> (~p \/ q) /\ (~q \/ p)`;
       `(p /\ q) /\ p' <=> p /\ q /\ p'`; `(p \/ q) \/ p' <=> p \/ q \/ p'`] @
      [REAL_NOT_LT; REAL_NOT_LE; real_gt; real_ge; REAL_ADD_ASSOC; REAL_MUL_ASSOC;
       REAL_ARITH `a + (b - c) = (a + b) - c`; REAL_ARITH `a * (b / c) = (a * b) / c`]) in
    fun term -> PURE_REWRITE_CONV (Lazy.force equations) term

  (* The fact that a condition holds, from its normal form. *)
  let assume context condition th =
    let equation = normal (denote context.Rules.point condition) in
    if aconv (result equation) (concl th) then Rules.assume context condition (EQ_MP (SYM equation) th)
    else reject "the certificate is about another statement"

  (* The condition failure says that the claim fails at a point. *)
  let check_script failure script statement =
    let failure = read failure and denial = CONV_RULE normal (ASSUME (mk_neg statement)) in
    let nowhere = { Rules.point = (fun _ -> Number.zero); Rules.facts = [] } in
    let rec choose variables th rules =
      if is_exists (concl th) then
        let bound, body = dest_exists (concl th) and fresh = genvar real in
        CHOOSE (fresh, th) (choose (variables @ [fresh]) (ASSUME (vsubst [fresh, bound] body)) rules)
      else
        let point k = if k < length variables then el k variables else Number.zero in
        closes rules (assume { nowhere with Rules.point = point } failure th) in
    CCONTR statement
      (match script with
         Script.Everywhere rules -> choose [] denial rules
       | Script.Witness (setup, values, rules) ->
           let values = map read values in
           let at_witness context =
             let th = CONV_RULE normal (SPECL (map (denote context.Rules.point) values) denial) in
             closes rules (assume context (substitute values failure) th) in
           run setup at_witness nowhere)
end

let by_rules failure script (assumptions, statement) =
  ACCEPT_TAC (Run.check_script failure script statement) (assumptions, statement)
