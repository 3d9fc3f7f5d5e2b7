(* Statements about naturals and integers, as conditions on reals that equal their floors. *)
module Sorted = struct
  let of_integer = `real_of_int` and of_natural = `real_of_num`

  let cast term =
    match dest_type (type_of term) with
      "int", _ -> mk_comb (of_integer, term)
    | "num", _ -> mk_comb (of_natural, term)
    | _ -> term

  (* The real term, which is a numeral unless the type is that of the reals, as a member of that type. *)
  let uncast ty value =
    if ty = real then value
    else if ty = type_of (rand Number.zero) then rand value
    else mk_intconst (rat_of_term value)

  let wholeness = later (fun () ->
    Integers.abstractly `(!jj. real_of_int jj = f (real_of_int jj)) /\ (!n. &n = f (real_of_num n) /\ &0 <= &n)` (fun parts ->
      REWRITE_TAC [REAL_POS] THEN REWRITE_TAC [GSYM int_of_num_th; Integers.on_integers parts]))

  (* What gives an integer or a natural its sort. *)
  let guard term = tryfind (SPEC term) (CONJUNCTS (wholeness ()))

  (* HOL Light's remainder is never negative, so its quotient is the floor only for a divisor that is not. *)
  let quotient = later (fun () ->
    Integers.abstractly `!ii jj. int_le (int_of_num 0) jj ==> real_of_int (ii div jj) = f (real_of_int ii / real_of_int jj)` (fun parts ->
      REPEAT GEN_TAC THEN REWRITE_TAC [INT_LE_LT] THEN DISCH_THEN (DISJ_CASES_THEN2 ASSUME_TAC (SUBST1_TAC o SYM)) THEN
      CONV_TAC SYM_CONV THEN MATCH_MP_TAC (el 2 parts) THENL
      [FIRST_ASSUM (ASSUME_TAC o REWRITE_RULE [int_lt; int_of_num_th]) THEN ASM_SIMP_TAC [REAL_LE_RDIV_EQ; REAL_LT_LDIV_EQ] THEN
       REWRITE_TAC (map GSYM [int_of_num_th; int_add_th; int_mul_th; int_le; int_lt]) THEN
       MP_TAC (SPECL [`ii:int`; `jj:int`] INT_DIVISION) THEN UNDISCH_TAC `int_lt (int_of_num 0) jj` THEN INT_ARITH_TAC;
       REWRITE_TAC [INT_DIV_0; int_of_num_th] THEN CONV_TAC REAL_RAT_REDUCE_CONV THEN
       REWRITE_TAC [real_div; REAL_INV_0] THEN REAL_ARITH_TAC]))

  let divisions = later (fun () ->
    let named = subst (map (fun (meaning, name) -> name, meaning) Integers.meanings) (concl (quotient ())) in
    let th = prove (mk_imp (named,
      `(!ii n. real_of_int (ii div int_of_num n) = f (real_of_int ii / &n)) /\
       (!ii n. real_of_int (ii rem int_of_num n) = real_of_int ii - &n * f (real_of_int ii / &n)) /\
       (!ii jj. real_of_int (if int_lt jj (int_of_num 0) then int_neg ii div int_neg jj else ii div jj) = f (real_of_int ii / real_of_int jj)) /\
       (!ii jj. real_of_int (if int_lt jj (int_of_num 0) then int_neg (int_neg ii rem int_neg jj) else ii rem jj) =
              real_of_int ii - real_of_int jj * f (real_of_int ii / real_of_int jj))`),
      DISCH_TAC THEN REPEAT STRIP_TAC THEN TRY COND_CASES_TAC THEN
      ASM_SIMP_TAC [INT_REM_DIV; int_neg_th; int_sub_th; int_mul_th; int_of_num_th; INT_POS;
                    INT_ARITH `int_lt jj (int_of_num 0) ==> int_le (int_of_num 0) (int_neg jj)`; INT_ARITH `~(int_lt jj (int_of_num 0)) ==> int_le (int_of_num 0) jj`] THEN
      REWRITE_TAC [real_div; REAL_INV_NEG; REAL_MUL_LNEG; REAL_MUL_RNEG; REAL_NEG_NEG] THEN REAL_ARITH_TAC) in
    CONJUNCTS (MP (INST Integers.meanings th) (quotient ())))

  let power = later (fun () -> Integers.abstractly `!a n. a pow n = pw a (real_of_num n)` (fun parts -> REWRITE_TAC [el 3 parts]))

  (* The equations that remove the library's floor, from its theorem FLOOR. *)
  let floors =
    let same = later (fun () -> Integers.abstractly
      `!f1. (!x. integer (f1 x) /\ f1 x <= x /\ x < f1 x + &1) ==> (!x. real_of_int (int_of_real (f1 x)) = f x) /\ (!x. f1 x = f x)`
      (fun parts -> MESON_TAC [el 2 parts; int_rep])) in
    fun th -> CONJUNCTS (MP (SPEC (rator (rand (lhand (concl (SPEC_ALL th))))) (same ())) th)

  (* Pushes the casts to the variables. It leaves abstractions alone. *)
  let to_reals theorems =
    let rewrite = GEN_REWRITE_CONV I (List.concat_map floors theorems @ divisions () @
      [int_le; int_lt; int_ge; int_gt; int_eq; int_of_num_th; int_neg_th; int_add_th; int_sub_th; int_mul_th; int_pow_th;
       int_abs_th; int_min_th; int_max_th] @ map GSYM [REAL_OF_NUM_ADD; REAL_OF_NUM_MUL; REAL_OF_NUM_POW]) in
    let raise_naturally term = if is_comb term && is_numeral (rand term) then NO_CONV term else REWR_CONV (power ()) term in
    let inside conv term = if is_comb term && not (is_numeral term) then COMB_CONV conv term else REFL term in
    let rec push term = (REPEATC (rewrite ORELSEC raise_naturally) THENC inside push) term in
    push

  (* A proof of the condition that starts with the sorts of these terms, from one of its rest. *)
  let rec guarded point terms condition th =
    match filter (fun term -> type_of term <> real) terms, condition with
      [], _ -> th
    | term :: terms, Node ("and", [_; rest]) -> CONJ (guard term) (guarded point terms rest th)
    | _ :: terms, Node ("or", [other; rest]) -> DISJ2 (denote point other) (guarded point terms rest th)
    | _ -> reject "the certificate is about other sorts"
end
