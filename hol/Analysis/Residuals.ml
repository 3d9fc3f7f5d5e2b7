(* How far a fit can be from its function, by the size of a residual. *)
module Residuals = struct
  let within = Model.product_within
  let by tactic = by (fun goal -> tactic () goal) ""

  let exp_near_zero = by (fun () ->
    linear [SPEC `d` (add_one_le_exp ()); SPEC `d` (exp_below ()); SPEC `d` exp_pos;
            product_non_negative `&1 / &2 - d` `exp d`; product_non_negative `d` `&2 - exp d`; product_non_negative `--d` `exp d`])
    `abs d <= two 0 1 ==> abs d <= R ==> abs(exp d - &1) <= two 1 0 * R`

  let logarithm = by (fun () ->
    ASM_CASES_TAC `&0 < u` THENL
     [SUBGOAL_THEN `u * exp(--P) = exp(lg u - P)` SUBST1_TAC THENL
       [ASM_SIMP_TAC [real_sub; exp_add; exp_log]; SPEC_TAC (`lg u - P`, `y`) THEN GEN_TAC] THEN
      linear [SPEC `y` (add_one_le_exp ()); SPEC `y` (exp_below ()); product_non_negative `--y` `exp y - &1 / &2`];
      linear [SPEC `--P` exp_pos; product_non_negative `--u` `exp(--P)`]])
    `abs(u * exp(--P) - &1) <= two 0 1 ==> abs(u * exp(--P) - &1) <= R ==> abs(lg u - P) <= two 1 0 * R`

  let arctangent = by (fun () ->
    REWRITE_TAC [REAL_ARITH `two 0 0 = &1`] THEN REPEAT DISCH_TAC THEN
    SUBGOAL_THEN `atn(tan P) = P` (fun th -> GEN_REWRITE_TAC (LAND_CONV o RAND_CONV o RAND_CONV) [SYM th]) THENL
     [MATCH_MP_TAC atan_tan THEN
      linear [two_le_pi (); SPEC `P` (cos_nonpos ()); SPEC `--P` (cos_nonpos ()); SPEC `P` cos_neg];
      MATCH_MP_TAC REAL_LE_TRANS THEN EXISTS_TAC `abs(u - tan P)` THEN REWRITE_TAC [gentle ()] THEN
      MATCH_MP_TAC (SPECL [`w`; `cos P`] (Models.divided ())) THEN
      SUBGOAL_THEN `~(cos P = &0)` ASSUME_TAC THENL
       [ASM_REAL_ARITH_TAC; ASM_SIMP_TAC [tan_eq; REAL_SUB_RDISTRIB; REAL_DIV_RMUL]]])
    `abs P <= two 1 0 ==> &0 < w ==> w <= cos P ==> z * w = two 0 0 ==> abs(u * cos P - sin P) <= R
     ==> abs(atn u - P) <= z * R`

  let rotation = by (fun () -> linear [SPECL [`v`; `a + b`] (gentle ())])
    `abs(v - a - b) <= R ==> abs(cos v - cos(a + b)) <= two 0 0 * R /\ abs(sin v - sin(a + b)) <= two 0 0 * R`

  let from_zero = lemma
    `abs x <= &1 ==> (!t. abs t <= &1 ==> ?l. slope f l t /\ abs l <= R) ==> abs(f x - f(&0)) <= R`
    (fun () ->
      REPEAT DISCH_TAC THEN SUBGOAL_THEN `&0 <= R` ASSUME_TAC THENL [ASM_MESON_TAC [REAL_ABS_POS; REAL_LE_TRANS]; ALL_TAC] THEN
      MP_TAC (INST [`&0`, `a`] (bounded_slope ())) THEN ANTS_TAC THENL
       [ASM_MESON_TAC [REAL_ARITH `abs x <= &1 /\ min (&0) x <= t /\ t <= max (&0) x ==> abs t <= &1`];
        SPEC_TAC (`abs(f x - f(&0))`, `y`) THEN linear [product_non_negative `&1 - abs x` `R`]])

  (* Adds the premise that a term moves by at most the bound from 0 to x. The tactic bounds its slope, with the
     first assumption at t. The term's variables are V(x), V, V', and each fit with its derivative. *)
  let moves text bound tactic =
    let point k = el k [`f x`; `f t`; `f' t`; `f1 t`; `f1' t`; `f2 t`; `f2' t`] in
    let known k = k, (Variable (k + 1), ASSUME (vsubst [mk_abs (`t`, point k), `f`; point (k + 1), `l`] `slope f l t`)) in
    let _, th, _ = Slope.derive point (map known [1; 3; 5]) (read text) in
    MP_TAC (UNDISCH (with_functions [hd (Derivative.functions th), `f`; bound, `R`] (from_zero ()))) THEN ANTS_TAC THENL
     [X_GEN_TAC `t` THEN DISCH_THEN (fun inside -> USE_THEN "all" (fun all -> STRIP_ASSUME_TAC (MATCH_MP all inside))) THEN
      EXISTS_TAC (Slope.slope_of th) THEN CONJ_TAC THENL [ACCEPT_TAC th; tactic];
      ALL_TAC]

  let introduce = SPEC_TAC (`t`, `x`) THEN GEN_TAC THEN REWRITE_TAC [REAL_MUL_RZERO; REAL_ARITH `two 0 0 * a = a`] THEN
                  DISCH_THEN (LABEL_TAC "all") THEN REPEAT DISCH_TAC

  let exp_large = lemma `!y n. y <= &n / &2 ==> abs(exp y) <= &2 pow n` (fun () ->
    SIMP_TAC [real_abs; exp_pos; REAL_LT_IMP_LE] THEN ONCE_REWRITE_TAC [SWAP_FORALL_THM] THEN INDUCT_TAC THEN GEN_TAC THENL
     [linear [SPEC `y` (exp_below ()); SPEC `y` exp_pos; product_non_negative `--y` `exp y`];
      REWRITE_TAC [real_pow; GSYM REAL_OF_NUM_SUC] THEN DISCH_TAC THEN SUBST1_TAC (REAL_ARITH `y = &1 / &2 + (y - &1 / &2)`) THEN
      REWRITE_TAC [exp_add] THEN MATCH_MP_TAC REAL_LE_MUL2 THEN SIMP_TAC [exp_pos; REAL_LT_IMP_LE] THEN CONJ_TAC THENL
       [linear [SPEC `&1 / &2` (exp_below ())]; FIRST_X_ASSUM MATCH_MP_TAC THEN ASM_REAL_ARITH_TAC]])

  (* For the argument f and the fit f1: f1(s) exp(f(t) - f(s)) goes from f1(0) exp f(t) to f1(t). *)
  let exponential = Slope.about_functions (fun () ->
    let large y = SUBGOAL_THEN (vsubst [y, `y`] `abs(exp y) <= &2 pow m`) MP_TAC THENL
      [MATCH_MP_TAC (exp_large ()) THEN EXPAND_TAC "m" THEN REWRITE_TAC [GSYM REAL_OF_NUM_MUL] THEN ASM_REAL_ARITH_TAC; ALL_TAC] in
    let product a c y = large y THEN DISCH_THEN (fun th ->
      MP_TAC (MP (within a c (mk_comb (`exp`, y)) `&2 pow m`) (CONJ (ASSUME (vsubst [a, `a`; c, `c`] `abs a <= c`)) th))) in
    introduce THEN SUBGOAL_THEN `abs(f x) <= &n` ASSUME_TAC THENL [ASM_SIMP_TAC []; ALL_TAC] THEN
    moves "* x3 exp - x0 x1" `R * &2 pow m` (product `f1' t - f' t * f1 t` `R` `f x - f t` THEN REAL_ARITH_TAC) THEN
    ASM_REWRITE_TAC [REAL_SUB_REFL; REAL_SUB_RZERO; exp_zero] THEN product `f1(&0) - &1` `S` `f x` THEN REAL_ARITH_TAC)
    "f f' f1 f1' n R"
    `(!t. abs t <= &1 ==> slope (\t. f t) (f' t) t /\ slope (\t. f1 t) (f1' t) t /\
                          abs(f t) <= two 0 0 * &n /\ abs(f1' t - f' t * f1 t) <= R)
     ==> f(&0) = u * &0 ==> abs(f1(&0) - &1) <= S ==> 4 * n = m ==> abs t <= &1
     ==> abs(exp(f t) - f1 t) <= two m 0 * (R + S)`

  (* The same with the point (f1, f2), turned by f(t) - f(s). *)
  let turn = Slope.about_functions (fun () ->
    let products (a, c) (b, d) angle first second =
      let bounded a c f = MP (within a c (mk_comb (f, angle)) `&1`)
        (CONJ (ASSUME (vsubst [a, `a`; c, `c`] `abs a <= c`))
              ((if f = `cos` then CONJUNCT1 else CONJUNCT2) (SPEC angle (turn_bounds ())))) in
      MP_TAC (CONJ (bounded a c first) (bounded b d second)) in
    let coordinate text first second =
      moves text `R1 + R2` (products (`f1' t + f' t * f2 t`, `R1`) (`f2' t - f' t * f1 t`, `R2`) `f x - f t` first second THEN
                            REAL_ARITH_TAC) THEN
      ASM_REWRITE_TAC [REAL_SUB_REFL; REAL_SUB_RZERO; cos_zero; sin_zero] THEN
      products (`f1(&0) - &1`, `S1`) (`f2(&0)`, `S2`) `f x` first second THEN REAL_ARITH_TAC in
    introduce THEN CONJ_TAC THENL
     [coordinate "- * x3 cos - x0 x1 * x5 sin - x0 x1" `cos` `sin`; coordinate "+ * x3 sin - x0 x1 * x5 cos - x0 x1" `sin` `cos`])
    "f f' f1 f1' f2 f2' R1 R2"
    `(!t. abs t <= &1 ==> slope (\t. f t) (f' t) t /\ slope (\t. f1 t) (f1' t) t /\ slope (\t. f2 t) (f2' t) t /\
                          abs(f1' t + f' t * f2 t) <= R1 /\ abs(f2' t - f' t * f1 t) <= R2)
     ==> f(&0) = u * &0 ==> abs(f1(&0) - &1) <= S1 ==> abs(f2(&0)) <= S2 ==> abs t <= &1
     ==> abs(cos(f t) - f1 t) <= two 1 0 * ((R1 + R2) + (S1 + S2)) /\
         abs(sin(f t) - f2 t) <= two 1 0 * ((R1 + R2) + (S1 + S2))`
end
