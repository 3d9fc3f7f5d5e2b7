(* All that the other parts take from HOL Light's analysis: from Library/transc.ml, or from
   Multivariate/realanalysis.ml. The facts are those of coq/Analysis/Analysis.v, under the same names. Of these, sqrt_nonneg and
   sq_sqrt come with hol.ml, and sinh_eq, cosh_eq, tanh_eq and real_pow_eq are how a statement writes those functions. *)
module Analysis = struct
  (* Two more abbreviations: that f has the derivative l at x, and the logarithm. *)
  let parse_term =
    let slope = if Library.is_multivariate then "\\f l x. (f has_real_derivative l) (atreal x)"
                else "\\f l x. (f diffl l) x" in
    let named (body, name) = body, mk_var (name, type_of body) in
    parse_unfolding (map named [parse_with [] slope, "slope"; operation "log", "lg"] @ abbreviations)

  let pick transc multivariate = if Library.is_multivariate then multivariate else transc

  (* A theorem of the library, but for how it writes a quotient or a composition, and for the order of factors. *)
  let fact statement transc multivariate =
    let tidy = [o_DEF; real_div; REAL_MUL_LID; REAL_POW_INV; ETA_AX; REAL_ADD_AC; REAL_MUL_AC] in
    let th = Library.theorem (pick transc multivariate) in
    (* The order of factors depends on the variables' names, so match first where that is possible. *)
    let matched = DISCH_THEN (fun given -> MP_TAC (MATCH_MP th given)) THEN REWRITE_TAC tidy THEN NO_TAC in
    prove (statement, FIRST [MATCH_ACCEPT_TAC th; matched; REWRITE_TAC tidy THEN MESON_TAC [REWRITE_RULE tidy th]])
  let common statement name = fact statement name name

  (* The same up to logic and the other theorems: Multivariate has derivatives within an interval. *)
  let on_interval statement terms transc multivariate =
    let theorems = map Library.theorem (pick transc multivariate)
    and unfold = map Library.theorem (pick [] ["REAL_CONTINUOUS_ON_EQ_CONTINUOUS_WITHIN"; "IN_REAL_INTERVAL"]) in
    prove (statement, MP_TAC (SPECL terms (hd theorems)) THEN REWRITE_TAC (REAL_MUL_AC :: unfold) THEN
                      MESON_TAC (tl theorems))

  (* A fact that transc.ml lacks. It follows from theorems that both libraries have. *)
  let derived statement names tactic =
    let theorems = map Library.theorem names in lemma statement (fun () -> tactic theorems)

  let deriv_const = fact `slope (\x. c) (&0) x` "DIFF_CONST" "HAS_REAL_DERIVATIVE_CONST"
  let deriv_id = fact `slope (\x. x) (&1) x` "DIFF_X" "HAS_REAL_DERIVATIVE_ID"
  let deriv_add = fact `slope f l x /\ slope f1 k x ==> slope (\x. f x + f1 x) (l + k) x`
    "DIFF_ADD" "HAS_REAL_DERIVATIVE_ADD"
  let deriv_mul = fact `slope f l x /\ slope f1 k x ==> slope (\x. f x * f1 x) (l * f1 x + f x * k) x`
    "DIFF_MUL" "HAS_REAL_DERIVATIVE_MUL_ATREAL"
  let deriv_comp = fact `slope f l (f1 x) /\ slope f1 k x ==> slope (\x. f (f1 x)) (l * k) x`
    "DIFF_CHAIN" "REAL_DIFF_CHAIN_ATREAL"
  let deriv_inv = fact `~(x = &0) ==> slope inv (--inv(x pow 2)) x` "DIFF_XM1" "HAS_REAL_DERIVATIVE_INV_BASIC"

  let mean_value = on_interval
    `a < b /\ (!x. a <= x /\ x <= b ==> slope f (f' x) x) ==> ?z. a < z /\ z < b /\ f b - f a = (b - a) * f' z`
    [`f`; `f'`; `a`; `b`] ["MVT_ALT"] ["REAL_MVT_SIMPLE"; "HAS_REAL_DERIVATIVE_ATREAL_WITHIN"]
  let intermediate_value = on_interval
    `a <= b /\ f a <= &0 /\ &0 <= f b /\ (!x. a <= x /\ x <= b ==> slope f (f' x) x)
     ==> ?z. a <= z /\ z <= b /\ f z = &0`
    [`f`; `a`; `b`; `&0`] ["IVT"; "DIFF_CONT"]
    ["REAL_IVT_INCREASING"; "HAS_REAL_DERIVATIVE_ATREAL_WITHIN"; "HAS_REAL_DERIVATIVE_IMP_CONTINUOUS_WITHINREAL"]

  let deriv_sqrt = fact `&0 < x ==> slope sqrt (&1 / (&2 * sqrt x)) x` "DIFF_SQRT" "HAS_REAL_DERIVATIVE_SQRT"
  let deriv_exp = fact `slope exp (exp x) x` "DIFF_EXP" "HAS_REAL_DERIVATIVE_EXP"
  let deriv_log = fact `&0 < x ==> slope lg (&1 / x) x` "DIFF_LN" "HAS_REAL_DERIVATIVE_LOG"
  let deriv_sin = fact `slope sin (cos x) x` "DIFF_SIN" "HAS_REAL_DERIVATIVE_SIN"
  let deriv_cos = fact `slope cos (--sin x) x` "DIFF_COS" "HAS_REAL_DERIVATIVE_COS"
  let deriv_atan = fact `slope atn (&1 / (&1 + x pow 2)) x` "DIFF_ATN" "HAS_REAL_DERIVATIVE_ATN"

  let exp_zero = common `exp(&0) = &1` "REAL_EXP_0"
  let exp_add = common `!x y. exp(x + y) = exp x * exp y` "REAL_EXP_ADD"
  let exp_pos = common `!x. &0 < exp x` "REAL_EXP_POS_LT"
  let add_one_le_exp = derived `!x. &1 + x <= exp x` ["REAL_EXP_LE_X"; "REAL_EXP_MONO_LE"] (fun given ->
    GEN_TAC THEN ASM_CASES_TAC `&0 <= x` THEN ASM_SIMP_TAC given THEN
    MP_TAC (INST [`exp`, `f`; `exp`, `f'`; `x`, `a`; `&0`, `b`] mean_value) THEN
    ASM_REWRITE_TAC [deriv_exp; REAL_ARITH `x < &0 <=> ~(&0 <= x)`] THEN DISCH_THEN (X_CHOOSE_TAC `z`) THEN
    linear [exp_zero; SPECL [`z`; `&0`] (last given); product_non_negative `--x` `&1 - exp z`])
  let exp_log = fact `!x. &0 < x ==> exp(lg x) = x` "EXP_LN" "EXP_LOG"
  let log_exp = fact `!x. lg(exp x) = x` "LN_EXP" "LOG_EXP"

  let sin_zero = common `sin(&0) = &0` "SIN_0"
  let cos_zero = common `cos(&0) = &1` "COS_0"
  let sin_neg = common `!x. sin(--x) = --sin x` "SIN_NEG"
  let cos_neg = common `!x. cos(--x) = cos x` "COS_NEG"
  let sin_add = common `!x y. sin(x + y) = sin x * cos y + cos x * sin y` "SIN_ADD"
  let cos_add = common `!x y. cos(x + y) = cos x * cos y - sin x * sin y` "COS_ADD"
  let sin_sq_add_cos_sq = common `!x. sin x pow 2 + cos x pow 2 = &1` "SIN_CIRCLE"
  let tan_eq = common `!x. tan x = sin x / cos x` "tan"

  let cos_pi_div_two = common `cos(pi / &2) = &0` "COS_PI2"
  let sin_pi_div_two = common `sin(pi / &2) = &1` "SIN_PI2"
  let two_le_pi = derived `&2 <= pi` ["PI_POS"; "COS_BOUNDS"] (fun given ->
    MP_TAC (INST [`sin`, `f`; `cos`, `f'`; `&0`, `a`; `pi / &2`, `b`] mean_value) THEN
    REWRITE_TAC (deriv_sin :: REAL_ARITH `&0 < x / &2 <=> &0 < x` :: given) THEN DISCH_THEN (X_CHOOSE_TAC `z`) THEN
    linear [sin_zero; sin_pi_div_two; SPEC `z` (last given); product_non_negative `pi` `&1 - cos z`])
  let cos_nonpos = derived `!x. pi / &2 <= x /\ x <= &3 * pi / &2 ==> cos x <= &0` ["COS_PERIODIC_PI"; "COS_POS_PI"]
    (fun given ->
      REPEAT STRIP_TAC THEN SUBST1_TAC (REAL_ARITH `x = (x - pi) + pi`) THEN REWRITE_TAC [hd given] THEN
      SUBGOAL_THEN `&0 <= cos(x - pi)` (fun th -> linear [th]) THEN
      SUBGOAL_THEN `--(pi / &2) <= x - pi /\ x - pi <= pi / &2` MP_TAC THENL
       [ASM_REAL_ARITH_TAC; REWRITE_TAC [REAL_LE_LT] THEN MESON_TAC [last given; cos_neg; cos_pi_div_two]])

  (* The cosine or the sine of an angle x, from those of the multiple that is pi/2. *)
  let divided_turn x multiple values statement = derived statement ["PI_POS"; "COS_POS_PI"] (fun given ->
    let instance = vsubst [x, `x`] and cos_pos = SPEC x (last given) in
    let positive = MP cos_pos (prove (lhand (concl cos_pos), linear [hd given])) in
    let equation = REAL_ARITH (mk_eq (`pi / &2`, instance multiple)) in
    let known = SPEC x sin_sq_add_cos_sq :: MATCH_MP REAL_LT_IMP_NZ positive ::
                map (PURE_REWRITE_RULE [equation; cos_add; sin_add]) [cos_pi_div_two; sin_pi_div_two] in
    let square, sine = CONJ_PAIR (prove (instance values, MAP_EVERY MP_TAC known THEN CONV_TAC REAL_RING)) in
    linear [positive; square; sine; SPECL [result square; instance `&2 * cos x`] SQRT_UNIQUE])
  let quarter = divided_turn `pi / &4` `x + x` `(&2 * cos x) pow 2 = &2 /\ sin x = cos x`
  let sixth = divided_turn `pi / &6` `x + x + x` `(&2 * cos x) pow 2 = &3 /\ &2 * sin x = &1`
  let cos_pi_div_four = quarter `cos(pi / &4) = sqrt(&2) / &2`
  let sin_pi_div_four = quarter `sin(pi / &4) = sqrt(&2) / &2`
  let cos_pi_div_six = sixth `cos(pi / &6) = sqrt(&3) / &2`
  let sin_pi_div_six = sixth `sin(pi / &6) = &1 / &2`

  let complement = lemma `!x. cos(pi / &2 - x) = sin x /\ sin(pi / &2 - x) = cos x` (fun () ->
    REWRITE_TAC [real_sub; cos_add; sin_add; cos_neg; sin_neg; cos_pi_div_two; sin_pi_div_two] THEN REAL_ARITH_TAC)

  let atan_zero = common `atn(&0) = &0` "ATN_0"
  let atan_one = common `atn(&1) = pi / &4` "ATN_1"
  let atan_neg = common `!x. atn(--x) = --atn x` "ATN_NEG"
  let atan_lt = common `!x. atn x < pi / &2` "ATN_BOUNDS"
  let atan_tan = common `!x. --(pi / &2) < x /\ x < pi / &2 ==> atn(tan x) = x` "TAN_ATN"
  let atan_inv = derived `!x. &0 < x ==> atn(&1 / x) = pi / &2 - atn x` ["ATN_TAN"; "ATN_MONO_LT"] (fun given ->
    REPEAT STRIP_TAC THEN SUBGOAL_THEN `&1 / x = tan(pi / &2 - atn x)` SUBST1_TAC THENL
     [REWRITE_TAC [tan_eq; complement ()] THEN ONCE_REWRITE_TAC [GSYM REAL_INV_DIV] THEN
      REWRITE_TAC [GSYM tan_eq; hd given; REAL_DIV_1];
      MATCH_MP_TAC atan_tan THEN linear [SPEC `x` atan_lt; SPECL [`&0`; `x`] (last given); atan_zero]])

  let within_one conclusion = mk_forall (`x`, mk_imp (`-- &1 <= x /\ x <= &1`, conclusion))
  let sin_asin = fact (within_one `sin(asn x) = x`) "ASN_SIN" "SIN_ASN"
  let le_asin = common (within_one `--(pi / &2) <= asn x`) "ASN_BOUNDS"
  let asin_le = common (within_one `asn x <= pi / &2`) "ASN_BOUNDS"
  let asin_at_end statement = derived statement [pick "SIN_ASN" "ASN_SIN"; "PI_POS"] (fun given ->
    REWRITE_TAC [GSYM sin_pi_div_two; GSYM sin_neg] THEN MATCH_MP_TAC (hd given) THEN linear [last given])
  let asin_one = asin_at_end `asn(&1) = pi / &2`
  let asin_neg_one = asin_at_end `asn(-- &1) = --(pi / &2)`
  let acos_eq = derived (within_one `acs x = pi / &2 - asn x`) [pick "COS_ACS" "ACS_COS"] (fun given ->
    REPEAT STRIP_TAC THEN MP_TAC (SPEC `pi / &2 - asn x` (hd given)) THEN ASM_SIMP_TAC [complement (); sin_asin] THEN
    linear (map (SPEC `x`) [le_asin; asin_le]))
  let asin_eq = derived `!x. -- &1 < x /\ x < &1 ==> asn x = atn(x / sqrt(&1 - x pow 2))` ["COS_POS_PI"] (fun given ->
    REPEAT STRIP_TAC THEN MAP_EVERY (MP_TAC o SPEC `x`) [sin_asin; le_asin; asin_le] THEN
    ASM_SIMP_TAC [REAL_LT_IMP_LE] THEN SPEC_TAC (`asn x`, `y`) THEN GEN_TAC THEN DISCH_TAC THEN DISCH_TAC THEN
    DISCH_THEN (SUBST_ALL_TAC o SYM) THEN SUBGOAL_THEN `--(pi / &2) < y /\ y < pi / &2` ASSUME_TAC THENL
     [ASM_REWRITE_TAC [REAL_LT_LE] THEN ASM_MESON_TAC [sin_neg; sin_pi_div_two; REAL_LT_REFL]; ALL_TAC] THEN
    SUBGOAL_THEN `sqrt(&1 - sin y pow 2) = cos y` SUBST1_TAC THENL
     [MATCH_MP_TAC SQRT_UNIQUE THEN linear (map (SPEC `y`) (sin_sq_add_cos_sq :: given));
      ASM_SIMP_TAC [GSYM tan_eq; atan_tan]])
end

open Analysis
