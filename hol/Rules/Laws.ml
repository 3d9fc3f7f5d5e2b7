(* Laws of abs, min, max, division and sqrt, which need no analysis. Each is proved when it is first used. *)
module Laws = struct
  let find =
    let law text tactic = Some (Rules.proved_law text tactic) in
    memo (function
      "AbsCases" -> law "or and <= 0 x0 = abs x0 x0 and <= x0 0 = abs x0 neg x0" REAL_ARITH_TAC
    | "MinCases" -> law "or and <= x0 x1 = min x0 x1 x0 and <= x1 x0 = min x0 x1 x1" REAL_ARITH_TAC
    | "MaxCases" -> law "or and <= x0 x1 = max x0 x1 x1 and <= x1 x0 = max x0 x1 x0" REAL_ARITH_TAC
    | "DivCases" ->
        law "or and = x1 0 = / x0 x1 0 and != x1 0 = * / x0 x1 x1 x0"
          (ASM_CASES_TAC `b = &0` THEN ASM_SIMP_TAC [REAL_DIV_RMUL] THEN REWRITE_TAC [real_div; REAL_INV_0; REAL_MUL_RZERO])
    | "DivAsProduct" -> law "= / x0 x1 * x0 / 1 x1" (REWRITE_TAC [real_div; REAL_MUL_LID])
    | "SqrtSquare" ->
        law "or < x0 0 and <= 0 sqrt x0 = ^2 sqrt x0 x0" (MESON_TAC [REAL_NOT_LT; SQRT_POS_LE; SQRT_POW_2])
    | _ -> None)
end
