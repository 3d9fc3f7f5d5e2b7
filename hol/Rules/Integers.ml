(* The rule that cuts at an integer, and the law of the floor. A variable is an integer where it equals its floor. *)
module Integers = struct
  (* Theorems about the floor and the natural power are proved of f and pw, from this alone. Integers are ii and jj. *)
  let meanings = zip (map snd discrete) [`f:real->real`; `pw:real->real->real`]
  let description =
    `(!x. ?jj. f x = real_of_int jj) /\ (!x. f x <= x /\ x < f x + &1) /\
     (!x jj. real_of_int jj <= x /\ x < real_of_int jj + &1 ==> f x = real_of_int jj) /\
     (!a n. pw a (&n) = a pow n) /\ (!b. ?n. !a. pw a b = a pow n)`

  let discreteness = later (fun () ->
    prove (`!ii jj. real_of_int ii <= real_of_int jj \/ real_of_int jj + &1 <= real_of_int ii`,
      REWRITE_TAC [GSYM int_of_num_th; GSYM int_add_th; GSYM int_le] THEN INT_ARITH_TAC))

  let described = later (fun () ->
    let below = prove (`!m x. &0 <= x /\ x < &m ==> ?n. &n <= x /\ x < &n + &1`,
      INDUCT_TAC THEN REWRITE_TAC [GSYM REAL_OF_NUM_SUC] THEN ASM_MESON_TAC [REAL_NOT_LT]) in
    let existence = prove (`!x. ?jj. real_of_int jj <= x /\ x < real_of_int jj + &1`,
      GEN_TAC THEN X_CHOOSE_TAC `m:num` (SPEC `abs x` REAL_ARCH_SIMPLE) THEN
      MP_TAC (SPECL [`2 * m + 1`; `x + &m`] below) THEN REWRITE_TAC [GSYM REAL_OF_NUM_ADD; GSYM REAL_OF_NUM_MUL] THEN
      ANTS_TAC THENL [ASM_REAL_ARITH_TAC; DISCH_THEN (X_CHOOSE_TAC `n:num`)] THEN
      EXISTS_TAC `int_sub (int_of_num n) (int_of_num m)` THEN REWRITE_TAC [int_sub_th; int_of_num_th] THEN ASM_REAL_ARITH_TAC) in
    let bounds = GEN `x:real` (SELECT_RULE (SPEC `x:real` existence)) in
    let unique = prove (`!x ii jj. real_of_int ii <= x /\ x < real_of_int ii + &1 ==> real_of_int jj <= x /\ x < real_of_int jj + &1
                                 ==> real_of_int ii = real_of_int jj`,
      REPEAT GEN_TAC THEN MAP_EVERY (fun pair -> MP_TAC (SPECL pair (discreteness ()))) [[`ii:int`; `jj:int`]; [`jj:int`; `ii:int`]] THEN
      REAL_ARITH_TAC) in
    prove (subst meanings description,
      BETA_TAC THEN REWRITE_TAC [bounds; REAL_OF_NUM_EQ; SELECT_REFL] THEN REPEAT CONJ_TAC THENL
      [GEN_TAC THEN MATCH_ACCEPT_TAC (MESON [] `?jj. real_of_int ii = real_of_int jj`);
       REPEAT GEN_TAC THEN MATCH_MP_TAC unique THEN REWRITE_TAC [bounds];
       GEN_TAC THEN MATCH_ACCEPT_TAC (MESON [] `?n. !a. a pow m = a pow n`)]))

  (* The tactic gets the parts of the description. *)
  let abstractly statement tactic =
    let th = prove (mk_imp (description, statement), DISCH_THEN (tactic o CONJUNCTS)) in
    MP (INST meanings th) (described ())

  let on_integers parts =
    MATCH_MP (MESON [REAL_LE_REFL; REAL_ARITH `x < x + &1`]
      `(!x jj. real_of_int jj <= x /\ x < real_of_int jj + &1 ==> f x = real_of_int jj) ==> !jj. f (real_of_int jj) = real_of_int jj`) (el 2 parts)

  let law text tactic =
    let statement = read text in
    let stated = subst (map (fun (meaning, name) -> name, meaning) meanings) (denote (fun k -> el k Rules.law_variables) statement) in
    statement, quietly (fun () -> abstractly stated tactic)

  let floor_bounds () =
    law "and <= floor x0 x0 and < x0 + floor x0 1 = floor x0 floor floor x0" (fun parts ->
      REWRITE_TAC [el 1 parts] THEN MESON_TAC [el 0 parts; on_integers parts])

  (* |- t = real_of_int n for some term n. *)
  let rec as_integer context tree =
    let whole = denote context.Rules.point tree in
    let pulled th = CONV_RULE (RAND_CONV (GEN_REWRITE_CONV I
      (map GSYM [int_of_num_th; int_neg_th; int_abs_th; int_add_th; int_sub_th; int_mul_th; int_min_th; int_max_th; int_pow_th]))) th in
    let power base th = pulled (TRANS th (LAND_CONV (K (as_integer context base)) (result th))) in
    match tree with
      Variable _ ->
        (match List.find_opt (function Node ("=", [x; Node ("floor", _)]), _ -> x = tree | _ -> false) context.Rules.facts with
           Some (_, th) -> CONV_RULE (RAND_CONV BETA_CONV) th
         | None -> reject "a cut meets a variable that is no integer")
    | Whole _ -> pulled (REFL whole)
    | Node ("floor", _) -> BETA_CONV whole
    | Node ("natPow", [base; _]) -> power base ((RATOR_CONV BETA_CONV THENC BETA_CONV) whole)
    | Node (word, [base]) when String.get word 0 = '^' -> power base (REFL whole)
    | Node (("neg" | "abs" | "+" | "-" | "*" | "min" | "max") as word, operands) ->
        pulled (List.fold_left (fun th operand -> MK_COMB (th, as_integer context operand)) (REFL (operation word)) operands)
    | Node _ -> reject "a cut meets a term that is no integer"

  let cut =
    let either = later (fun () ->
      prove (`a = real_of_int ii /\ b = real_of_int jj ==> a <= b \/ b + &1 <= a`, SIMP_TAC [discreteness ()])) in
    fun close context t k ->
      Rules.either close context (Node ("<=", [t; k])) (Node ("<=", [Node ("+", [k; Whole "1"]); t]))
        (MATCH_MP (either ()) (CONJ (as_integer context t) (as_integer context k)))
end
