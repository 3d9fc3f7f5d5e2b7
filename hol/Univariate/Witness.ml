(* Witnesses for existential claims: a rational point, or a root that the intermediate value theorem gives. *)
module Witness = struct
  (* The truth of a formula without the variable. *)
  let evaluate x formula =
    let prop, comparisons = Reduce.connectives formula in
    let comparisons = Array.of_list comparisons and share = Fraction.sharing x in
    let truth index =
      let meaning = Reduce.atom x share Reduce.no_split (Array.get comparisons index) in
      Reduce.settles meaning (Sign.constant_signs (Sign.subject (result meaning))) in
    Reduce.truth truth prop

  let check_point claim point =
    let x = claim.Reduce.x and witness = term_of_rat (Number.read point) in
    match evaluate x (vsubst [witness, x] (Reduce.target claim)) with
      Some (true, th) -> Reduce.exhibit claim witness (Lazy.force th)
    | _ -> reject ("the formula fails at " ^ point)

  (* The intermediate value theorem for functions with slopes of at most 1. The root is the supremum s
     of the points where f <= 0: otherwise s - f s would be a greater such point, or a lesser bound. *)
  let gentle_root = lazy (prove
   (`!f a b. a <= b /\ f a <= &0 /\ &0 <= f b /\
             (!x y. a <= x /\ x <= b /\ a <= y /\ y <= b ==> abs(f x - f y) <= abs(x - y))
             ==> ?x. a <= x /\ x <= b /\ f x = &0`,
    REPEAT STRIP_TAC THEN MP_TAC (SPEC `\x. a <= x /\ x <= b /\ f x <= &0` REAL_COMPLETE) THEN
    REWRITE_TAC [] THEN ANTS_TAC THENL
     [CONJ_TAC THENL [EXISTS_TAC `a`; EXISTS_TAC `b`] THEN ASM_SIMP_TAC [REAL_LE_REFL]; ALL_TAC] THEN
    DISCH_THEN (X_CHOOSE_THEN `s` (CONJUNCTS_THEN2 (LABEL_TAC "bound") (LABEL_TAC "least"))) THEN
    SUBGOAL_THEN `a <= s /\ s <= b` STRIP_ASSUME_TAC THENL
     [CONJ_TAC THENL [USE_THEN "bound" MATCH_MP_TAC; USE_THEN "least" MATCH_MP_TAC] THEN
      REPEAT STRIP_TAC THEN ASM_REWRITE_TAC [REAL_LE_REFL]; ALL_TAC] THEN
    EXISTS_TAC `s` THEN ASM_REWRITE_TAC [GSYM REAL_LE_ANTISYM] THEN CONJ_TAC THENL
     [REMOVE_THEN "least" (MP_TAC o SPEC `s - f s`) THEN ANTS_TAC THENL [ALL_TAC; REAL_ARITH_TAC] THEN
      X_GEN_TAC `x` THEN REMOVE_THEN "bound" (MP_TAC o SPEC `x`) THEN
      FIRST_X_ASSUM (MP_TAC o SPECL [`x`; `s`]) THEN ASM_REAL_ARITH_TAC;
      REMOVE_THEN "bound" (MP_TAC o SPEC `s - f s`) THEN REMOVE_THEN "least" (K ALL_TAC) THEN
      FIRST_X_ASSUM (fun th -> MP_TAC (SPECL [`s - f s`; `s`] th) THEN MP_TAC (SPECL [`b`; `s`] th)) THEN
      ASM_REAL_ARITH_TAC]))

  let lipschitz_root = lazy (prove
   (`lipschitz (abs a + abs b) f ==> a <= b /\ f a * f b < &0 ==> ?x. a <= x /\ x <= b /\ f x = &0`,
    REWRITE_TAC [REAL_ARITH `u * v < &0 <=> &0 < u * --v`; REAL_MUL_POS_LT] THEN
    DISCH_THEN (X_CHOOSE_THEN `k` STRIP_ASSUME_TAC) THEN STRIP_TAC THENL
     [MP_TAC (SPECL [`\x. --(f x) / k`; `a`; `b`] (Lazy.force gentle_root));
      MP_TAC (SPECL [`\x. f x / k`; `a`; `b`] (Lazy.force gentle_root))] THEN
    ASM_SIMP_TAC [REAL_ARITH `u / k - v / k = (u - v) / k`; REAL_ABS_DIV; REAL_ARITH `&0 < k ==> abs k = k`;
                  REAL_LE_LDIV_EQ; REAL_LE_RDIV_EQ; REAL_EQ_LDIV_EQ; REAL_MUL_LZERO; REAL_NEG_EQ_0] THEN
    DISCH_THEN MATCH_MP_TAC THEN REPEAT CONJ_TAC THEN
    TRY (MAP_EVERY X_GEN_TAC [`x`; `y`] THEN STRIP_TAC THEN FIRST_X_ASSUM (MP_TAC o SPECL [`x`; `y`])) THEN
    ASM_REAL_ARITH_TAC))

  let lipschitz_step = lazy (prove
   (`lipschitz r (\x. &0) /\ (lipschitz r f ==> lipschitz r (\x. c + x * f x))`,
    CONJ_TAC THENL [EXISTS_TAC `&1` THEN REAL_ARITH_TAC; ALL_TAC] THEN
    DISCH_THEN (X_CHOOSE_THEN `k` STRIP_ASSUME_TAC) THEN EXISTS_TAC `abs c + abs r * k + k` THEN
    MP_TAC (product_non_negative `abs r` `k`) THEN ASM_SIMP_TAC [REAL_ABS_POS; REAL_LT_IMP_LE] THEN DISCH_TAC THEN
    CONJ_TAC THENL [ASM_REAL_ARITH_TAC; MAP_EVERY X_GEN_TAC [`x`; `y`] THEN STRIP_TAC] THEN
    FIRST_X_ASSUM (MP_TAC o SPECL [`x`; `y`]) THEN ASM_REWRITE_TAC [] THEN STRIP_TAC THEN
    SUBGOAL_THEN `abs(x * f x) <= abs r * k /\ abs(y * (f x - f y)) <= abs r * (k * abs(x - y)) /\
                  abs(f x * (x - y)) <= k * abs(x - y)` MP_TAC THENL
     [REWRITE_TAC [REAL_ABS_MUL] THEN REPEAT CONJ_TAC THEN MATCH_MP_TAC REAL_LE_MUL2 THEN
      ASM_REWRITE_TAC [REAL_ABS_POS; REAL_LE_REFL] THEN ASM_REAL_ARITH_TAC;
      MP_TAC (product_non_negative `abs c` `abs(x - y)`) THEN REWRITE_TAC [REAL_ABS_POS] THEN
      SPEC_TAC (`abs(x - y)`, `d`) THEN SPEC_TAC (`abs r`, `s`) THEN UNDISCH_TAC `&0 < k` THEN REAL_ARITH_TAC]))

  (* |- ?x. lo <= x /\ x <= hi /\ p(x) = &0, if p changes sign from lo to hi. *)
  let root =
    let a = `a` and b = `b` and c = `c` and r = `r` and f = `f` and radius = `abs a + abs b` in
    fun x p lo hi ->
      let ends = [term_of_rat lo, a; term_of_rat hi, b] and beta = CONV_RULE (DEPTH_CONV BETA_CONV) in
      let base, step = CONJ_PAIR (INST [vsubst ends radius, r] (Lazy.force lipschitz_step)) in
      let rec lipschitz p =
        match Poly.view p with
          Poly.Nil -> base
        | Poly.Cons (c0, _, rest) -> MP (beta (INST [c0, c; mk_abs (x, rest), f] step)) (lipschitz rest) in
      let th = MP (beta (INST ((mk_abs (x, p), f) :: ends) (Lazy.force lipschitz_root))) (lipschitz p) in
      match evaluate x (lhand (concl th)) with
        Some (true, change) -> MP th (Lazy.force change)
      | _ -> reject "the factor does not change sign"

  let check_root claim factor lo hi ((_, _, _, tree) as cells) =
    let x = claim.Reduce.x and table = Cells.table claim cells and lo = Number.read lo and hi = Number.read hi in
    let exists = root x (lookup "factor" table.Cells.factors factor) lo hi in
    let bound, body = dest_exists (concl exists) in
    let lower, others = CONJ_PAIR (ASSUME (vsubst [x, bound] body)) in
    let upper, zero = CONJ_PAIR others in
    let interval = { Cover.point = x; Cover.lo = Some (lo, lazy lower); Cover.hi = Some (hi, lazy upper) } in
    CHOOSE (x, exists) (Reduce.exhibit claim x (Cells.check_tree table interval [factor, Sign.of_zero [] [zero]] tree))
end
