(* What models, laws and the derivative rule derive from the facts of Analysis. *)
module Calculus = struct
  (* An instance in which the named functions are these. *)
  let with_functions functions th = BETA_RULE (INST functions th)

  (* The mean value theorem, in either direction. *)
  let travel = lemma
    `(!t. min a x <= t /\ t <= max a x ==> slope f (f' t) t)
     ==> x = a \/ ?z. min a x < z /\ z < max a x /\ f x - f a = (x - a) * f' z`
    (fun () ->
      DISCH_TAC THEN STRIP_ASSUME_TAC (SPECL [`x`; `a`] REAL_LT_TOTAL) THENL
       [ASM_REWRITE_TAC []; MP_TAC (INST [`x`, `a`; `a`, `b`] mean_value); MP_TAC (INST [`x`, `b`] mean_value)] THEN
      (ANTS_TAC THENL
        [ASM_REWRITE_TAC [] THEN REPEAT STRIP_TAC THEN FIRST_X_ASSUM MATCH_MP_TAC;
         DISCH_THEN (X_CHOOSE_TAC `z`) THEN DISJ2_TAC THEN EXISTS_TAC `z`]) THEN ASM_REAL_ARITH_TAC)

  let bounded_slope = lemma
    `(!t. ?l. min a x <= t /\ t <= max a x ==> slope f l t /\ abs l <= R) ==> abs(f x - f a) <= abs(x - a) * R`
    (fun () ->
      REWRITE_TAC [SKOLEM_THM] THEN DISCH_THEN (X_CHOOSE_TAC `f'`) THEN MP_TAC (travel ()) THEN ASM_SIMP_TAC [] THEN
      DISCH_THEN (DISJ_CASES_THEN2 SUBST1_TAC (X_CHOOSE_THEN `z` STRIP_ASSUME_TAC)) THENL
       [REAL_ARITH_TAC;
        ASM_REWRITE_TAC [REAL_ABS_MUL] THEN MATCH_MP_TAC REAL_LE_LMUL THEN ASM_SIMP_TAC [REAL_ABS_POS; REAL_LT_IMP_LE]])

  let turn_bounds = lemma `!x. abs(cos x) <= &1 /\ abs(sin x) <= &1` (fun () ->
    GEN_TAC THEN ONCE_REWRITE_TAC [GSYM REAL_ABS_NUM] THEN REWRITE_TAC [REAL_LE_SQUARE_ABS] THEN
    linear [SPEC `x` sin_sq_add_cos_sq; SPEC `sin x` REAL_LE_POW_2; SPEC `cos x` REAL_LE_POW_2])

  (* cos, sin and atan move no faster than their arguments. *)
  let gentle = lemma
    `!x a. abs(cos x - cos a) <= abs(x - a) /\ abs(sin x - sin a) <= abs(x - a) /\ abs(atn x - atn a) <= abs(x - a)`
    (fun () ->
      let by_slope th =
        let f = rand (rator (rator (concl th))) and l = rand (rator (concl th)) in
        MATCH_MP_TAC (REWRITE_RULE [REAL_MUL_RID] (INST [f, `f`; `&1`, `R`] (bounded_slope ()))) THEN X_GEN_TAC `t` THEN
        EXISTS_TAC (vsubst [`t`, `x`] l) THEN REWRITE_TAC [th; REAL_ABS_NEG; turn_bounds ()] in
      REPEAT STRIP_TAC THENL map by_slope [deriv_cos; deriv_sin; deriv_atan] THEN DISCH_THEN (K ALL_TAC) THEN
      REWRITE_TAC [real_div; REAL_MUL_LID; REAL_ABS_INV] THEN MATCH_MP_TAC REAL_INV_LE_1 THEN
      linear [SPEC `t` REAL_LE_POW_2])

  let exp_inverse = lemma `!x. exp x * exp(--x) = &1` (fun () -> REWRITE_TAC [GSYM exp_add; REAL_ADD_RINV; exp_zero])

  (* 1 + x <= exp x, at -x. *)
  let exp_below = lemma `!x. (&1 - x) * exp x <= &1` (fun () ->
    GEN_TAC THEN linear [SPEC `--x` (add_one_le_exp ()); SPEC `x` (exp_inverse ()); SPEC `x` exp_pos;
                         product_non_negative `exp x` `exp(--x) - (&1 - x)`])

  let log_mul = lemma `!x y. &0 < x /\ &0 < y ==> lg(x * y) = lg x + lg y` (fun () ->
    REPEAT STRIP_TAC THEN GEN_REWRITE_TAC RAND_CONV [GSYM log_exp] THEN ASM_SIMP_TAC [exp_add; exp_log])
end

open Calculus
