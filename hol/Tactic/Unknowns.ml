(* What the tactic can say of a term that it does not compute with: laws, and its definition. *)
module Unknowns = struct
  let is_same_constant a b = is_const a && is_const b && name_of a = name_of b

  (* Each row has the word for a fact's origin, the term that it is about, and the fact. An edge is tried only late. *)
  let own_laws = later (fun () ->
    let of_naturals th = PURE_REWRITE_RULE [INT_OF_NUM_DIV; INT_OF_NUM_REM; int_of_num_th] (SPECL [`int_of_num m`; `n:num`] th) in
    ["law", `&n`, SPEC `n:num` REAL_POS;
     "law", `&(m - n)`,
     prove (`&n <= &m /\ &(m - n) = &m - &n \/ &m < &n /\ &(m - n) = &0`,
       DISJ_CASES_TAC (SPECL [`n:num`; `m:num`] LET_CASES) THEN
       ASM_SIMP_TAC [REAL_OF_NUM_LE; REAL_OF_NUM_LT; REAL_OF_NUM_SUB; REAL_OF_NUM_EQ; SUB_EQ_0; LT_IMP_LE]);
     "law", `&n`, CONJUNCT1 (Sorted.guard `n:num`);
     "law", `real_of_int ii`, Sorted.guard `ii:int`;
     "law", `x pow n`, SPECL [`x:real`; `n:num`] (Sorted.power ());
     "law", `&(m DIV n)`, of_naturals (hd (Sorted.divisions ()));
     "law", `&(m MOD n)`, of_naturals (el 1 (Sorted.divisions ()));
     "law", `real_of_int (ii div jj)`, SPECL [`ii:int`; `jj:int`] (Sorted.quotient ());
     "law", `real_of_int (ii div jj)`,
     PURE_REWRITE_RULE [INT_DIV_RNEG; int_neg_th] (SPECL [`ii:int`; `int_neg jj`] (Sorted.quotient ()));
     "law", `real_of_int (ii rem jj)`, AP_TERM Sorted.of_integer (SPECL [`ii:int`; `jj:int`] INT_REM_DIV);
     "edge", `sqrt x`,
     prove (`&0 <= x \/ x < &0 /\ sqrt x = --(sqrt (--x))`, REWRITE_TAC [SQRT_NEG; REAL_NEG_NEG] THEN REAL_ARITH_TAC)])

  (* Those of the libraries that the user may have loaded, by the name of a constant. *)
  let library_laws = ["vector_norm", "NORM_POS_LE"; "distance", "DIST_POS_LE"]

  let laws term =
    let is_call head part = is_comb part && is_same_constant head (fst (strip_comb part)) in
    let of_library head =
      let th = SPEC_ALL (theorem (assoc (fst (dest_const head)) library_laws)) in "law", find_term (is_call head) (concl th), th in
    let fitted (origin, pattern, th) = origin, INSTANTIATE (term_match [] pattern term) th in
    mapfilter fitted (own_laws () @ mapfilter of_library [fst (strip_comb term)])

  (* One step of unfolding the head. *)
  let unfolded term =
    let head, _ = strip_comb term in
    let defines th = is_same_constant head (lhand (concl th)) in
    let rec at_head conv term = if is_comb term then RATOR_CONV (at_head conv) term else conv term in
    match (if is_const head then List.find_opt defines (definitions ()) else None) with
      Some th -> Some ((at_head (REWR_CONV th) THENC TOP_DEPTH_CONV GEN_BETA_CONV THENC PURE_REWRITE_CONV [FST; SND]) term)
    | None -> None

  (* The definition of a term, if so many steps make it arithmetic. Any other would only add unknowns. *)
  let rec definition steps term =
    let is_arithmetic value =
      let head, _ = strip_comb value in
      is_var head || is_cond value || is_let value || List.mem_assoc head (Reify.operations ()) || laws value <> [] ||
      is_const head && mem (name_of head) ["DECIMAL"; "real_inv"] in
    match (if steps = 0 || laws term <> [] then None else unfolded term) with
      Some th when is_arithmetic (result th) -> Some th
    | Some th -> Option.map (TRANS th) (definition (steps - 1) (result th))
    | None -> None

  (* Unfolds each predicate that comes to comparisons within so many steps. *)
  let rec predicates steps =
    let is_read formula = Reify.is_comparison formula || formula = Sign.yes || formula = Sign.no in
    let rec atoms formula =
      if is_neg formula then atoms (rand formula)
      else if exists (fun test -> test formula) [is_conj; is_disj; is_imp; is_iff] then atoms (lhand formula) @ atoms (rand formula)
      else [formula] in
    PROP_ATOM_CONV (fun atom ->
      match (if steps = 0 || is_read atom then None else unfolded atom) with
        Some th ->
          let th = CONV_RULE (RAND_CONV (predicates (steps - 1))) th in
          if forall is_read (atoms (result th)) then th else REFL atom
      | None -> REFL atom)
end
