(* The laws of powers whose exponent is a natural number. *)
module Natural_powers = struct
  let unnatural x = "or != " ^ x ^ " floor " ^ x ^ " < " ^ x ^ " 0"

  (* Takes the variable for a natural, in a goal that starts with the case where it is none. *)
  let natural =
    let cases = later (fun () ->
      prove (`!b p. (!x. ?jj. f x = real_of_int jj) ==> (!n. b = &n ==> p) ==> (~(b = f b) \/ b < &0) \/ p`,
        REPEAT GEN_TAC THEN DISCH_THEN (X_CHOOSE_THEN `ii:int` SUBST1_TAC o SPEC `b:real`) THEN
        X_CHOOSE_THEN `m:num` (DISJ_CASES_THEN SUBST1_TAC) (SPEC `ii:int` dest_int_rep) THEN
        MESON_TAC [REAL_ARITH `-- &m < &0 \/ -- &m = &m`])) in
    fun parts -> MATCH_MP_TAC (MP (SPEC_ALL (cases ())) (el 0 parts)) THEN GEN_TAC THEN DISCH_THEN SUBST1_TAC

  let binomial_bounds () =
    prove (`!a n. a < &0 \/ &1 + &n * (a - &1) <= a pow n /\
                  (a < &1 \/ (&2 + (&2 * &n) * (a - &1)) + (&n * (&n - &1)) * (a - &1) pow 2 <= &2 * a pow n)`,
      GEN_TAC THEN INDUCT_TAC THEN REWRITE_TAC [real_pow; GSYM REAL_OF_NUM_SUC] THENL [REAL_ARITH_TAC; POP_ASSUM MP_TAC] THEN
      MP_TAC (SPECL [`&n`; `(a - &1) * (a - &1)`] REAL_LE_MUL) THEN REWRITE_TAC [REAL_POS; REAL_LE_SQUARE] THEN
      MAP_EVERY (fun factor -> MP_TAC (SPECL [factor; `a pow n - (&1 + &n * (a - &1))`] REAL_LE_MUL)) [`a:real`; `a - &1`] THEN
      REAL_ARITH_TAC)

  let find = memo (fun name ->
    let law text tactic = Some (Integers.law text tactic) in
    let at_some_exponent parts = X_CHOOSE_THEN `n:num` (fun th -> REWRITE_TAC [th]) (SPEC `b:real` (el 4 parts)) in
    match name with
      "FloorBounds" -> Some (Integers.floor_bounds ())
    | "NatPowZero" -> law "and = natPow x0 0 1 = natPow x0 1 x0" (fun parts -> REWRITE_TAC [el 3 parts; real_pow; REAL_POW_1])
    | "NatPowAdd" ->
        law ("or " ^ unnatural "x1" ^ " or " ^ unnatural "x2" ^ " = natPow x0 + x1 x2 * natPow x0 x1 natPow x0 x2") (fun parts ->
          natural parts THEN natural parts THEN REWRITE_TAC [REAL_OF_NUM_ADD; el 3 parts; REAL_POW_ADD])
    | "NatPowMul" ->
        law "and = natPow * x0 x2 x1 * natPow x0 x1 natPow x2 x1 = natPow 1 x1 1" (fun parts ->
          at_some_exponent parts THEN REWRITE_TAC [REAL_POW_MUL; REAL_POW_ONE])
    | "NatPowSign" ->
        law "and or < x0 0 <= 0 natPow x0 x1 or <= x0 0 < 0 natPow x0 x1" (fun parts ->
          at_some_exponent parts THEN MESON_TAC [REAL_POW_LT; REAL_POW_LE; REAL_NOT_LT])
    | "NatPowAbove" ->
        law ("or " ^ unnatural "x1" ^ " or < x0 0 and <= + 1 * x1 - x0 1 natPow x0 x1 " ^
             "or < x0 1 <= + + 2 * * 2 x1 - x0 1 * * x1 - x1 1 ^2 - x0 1 * 2 natPow x0 x1") (fun parts ->
          natural parts THEN REWRITE_TAC [el 3 parts; binomial_bounds ()])
    | _ -> None)
end
