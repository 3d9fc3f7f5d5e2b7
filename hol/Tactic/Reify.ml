(* From the theorems at hand to conditions on indexed variables. *)
module Reify = struct
  let is_interval term = is_const term && mem (name_of term) ["closed_real_interval"; "open_real_interval"]

  let is_real term = type_of term = real

  (* Everyday forms become the operations that conditions have, and negations go inwards. Existential quantifiers
     go outwards, and so do universal ones across a disjunction. *)
  let standard =
    let forms = later (fun () -> PURE_REWRITE_CONV
      ([DECIMAL; real_gt; real_ge; real_sgn; REAL_ARITH `inv x = &1 / x`; int_of_num_th; int_neg_th; int_add_th; int_sub_th;
        int_mul_th; int_pow_th; int_abs_th; int_min_th; int_max_th] @
       map GSYM [REAL_OF_NUM_SUC; REAL_OF_NUM_ADD; REAL_OF_NUM_MUL; REAL_OF_NUM_POW; REAL_OF_NUM_MIN; REAL_OF_NUM_MAX]))
    (* Each theorem is assumed, so a strict order of whole numbers leaves a gap of 1. *)
    and whole_numbers = later (fun () -> PROP_ATOM_CONV (GEN_REWRITE_CONV REPEATC
      ([INT_LT_DISCRETE; int_le; int_eq] @ map GSYM [LE_SUC_LT; REAL_OF_NUM_LE; REAL_OF_NUM_EQ])))
    and negated_orders = later (fun () -> PURE_REWRITE_CONV [GT; GE; INT_GT; INT_GE; NOT_LT; NOT_LE; INT_NOT_LT; INT_NOT_LE])
    and connectives = later (fun () -> PURE_REWRITE_CONV
      [REAL_NOT_LT; REAL_NOT_LE; NOT_CLAUSES; AND_CLAUSES; OR_CLAUSES; FORALL_SIMP; EXISTS_SIMP; OR_EXISTS_THM;
       LEFT_AND_EXISTS_THM; RIGHT_AND_EXISTS_THM; LEFT_OR_EXISTS_THM; RIGHT_OR_EXISTS_THM;
       LEFT_OR_FORALL_THM; RIGHT_OR_FORALL_THM]) in
    let if_it_has is_wanted conv term = if can (find_term is_wanted) term then conv term else REFL term in
    let intervals term = PURE_REWRITE_CONV [theorem "IN_REAL_INTERVAL"] term in
    let is_floor term = is_const term && name_of term = "floor" in
    let floors term = (try PURE_REWRITE_CONV (Sorted.floors (theorem "FLOOR")) with Failure _ -> REFL) term in
    fun th -> CONV_RULE
      (if_it_has is_let (TOP_DEPTH_CONV let_CONV) THENC if_it_has is_interval intervals THENC forms () THENC
       if_it_has is_cond CONDS_ELIM_CONV THENC NNF_CONV THENC negated_orders () THENC whole_numbers () THENC forms () THENC
       if_it_has is_floor floors THENC connectives ()) th

  (* The order and the sides of a comparison of reals. *)
  let comparison = function
      Comb (Comb (Const ("real_lt", _), a), b) -> Some ("<", [a; b])
    | Comb (Comb (Const ("real_le", _), a), b) -> Some ("<=", [a; b])
    | Comb (Comb (Const ("=", _), a), b) when is_real a -> Some ("=", [a; b])
    | Comb (Const ("~", _), Comb (Comb (Const ("=", _), a), b)) when is_real a -> Some ("!=", [a; b])
    | _ -> None

  (* Of reals, integers or naturals. *)
  let is_comparison = function
      Comb (Comb (Const (name, _), a), _) ->
        let orders = ["<"; "<="; ">"; ">="] @ allpairs (^) ["real_"; "int_"] ["lt"; "le"; "gt"; "ge"] in
        mem name orders || name = "=" && mem (type_of a) [real; mk_type ("int", []); mk_type ("num", [])]
    | _ -> false

  (* What a standard theorem says about reals alone, if anything. *)
  let rec about_reals th =
    let formula = concl th in
    if is_conj formula then
      match about_reals (CONJUNCT1 th), about_reals (CONJUNCT2 th) with
        Some left, Some right -> Some (CONJ left right)
      | None, only | only, None -> only
    else if is_disj formula then
      match about_reals (ASSUME (lhand formula)), about_reals (ASSUME (rand formula)) with
        Some left, Some right -> Some (DISJ_CASES th (DISJ1 left (concl right)) (DISJ2 (concl left) right))
      | _ -> None
    else Option.map (fun _ -> th) (comparison formula)

  (* The word for each constant that is an operation. Without a library of analysis, a constant exp is the user's own. *)
  let operations () =
    let has_analysis = forall (can get_const_type) ["atn"; "acs"] in
    map (fun (word, meaning) -> meaning, word) discrete @
    map (fun word -> operation word, word)
      (["+"; "-"; "*"; "/"; "neg"; "abs"; "min"; "max"] @ (if has_analysis then functions else ["sqrt"]))

  let rec is_wholly_read formula =
    if is_conj formula || is_disj formula then is_wholly_read (lhand formula) && is_wholly_read (rand formula)
    else formula = Sign.yes || comparison formula <> None

  (* The conditions for these formulas, and a term for each variable: those given, then each other real term. *)
  let conditions given formulas =
    let variables = ref (rev given) and operations = operations () in
    let variable term =
      if not (exists (aconv term) !variables) then variables := term :: !variables;
      Variable (length !variables - 1 - index true (map (aconv term) !variables)) in
    let in_order read parts = rev (List.rev_map read parts) in
    let rec tree term =
      match strip_comb term with
        Const ("real_of_num", _), [n] when is_numeral n -> Whole (string_of_num (Natural.value n))
      | Const ("real_pow", _), [a; n] when is_numeral n -> Node ("^" ^ string_of_num (Natural.value n), [tree a])
      | head, operands when List.mem_assoc head operations -> Node (assoc head operations, in_order tree operands)
      | _ -> variable term in
    let rec condition formula =
      match comparison formula with
        Some (order, sides) -> Node (order, in_order tree sides)
      | None -> Node ((if is_conj formula then "and" else "or"), in_order condition [lhand formula; rand formula]) in
    let conditions = in_order condition formulas in
    conditions, rev !variables
end
