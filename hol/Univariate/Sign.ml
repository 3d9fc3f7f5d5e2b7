(* Sets of signs. That e has a sign in a set is the theorem |- signs p1 p2 p3 e, whose flags are T or F
   for negative, zero and positive. *)
module Sign = struct
  let any = true, true, true
  let only = function
      Negative -> true, false, false
    | Zero -> false, true, false
    | Positive -> false, false, true

  let yes = `T` and no = `F`
  let flags (n, z, p) = map (fun flag -> if flag then yes else no) [n; z; p]

  (* The set and the term of a condition. *)
  let set condition =
    let others = rand condition in lhand condition = yes, lhand others = yes, rand others = yes
  let subject condition = lhand (lhand (rator condition))
  let known th = set (concl th)

  let complement (n, z, p) = not n, not z, not p
  let is_subset (n, z, p) (n', z', p') = (not n || n') && (not z || z') && (not p || p')

  (* A lemma about any sets, as a rule. Its instance for given sets is made once. *)
  let schema tactic names statement =
    let lemma = later (fun () -> prove (statement, tactic)) in
    let simplify = PURE_REWRITE_RULE [AND_CLAUSES; OR_CLAUSES; CONJUNCT2 NOT_CLAUSES]
    and variables = [[`p1`; `p2`; `p3`]; [`q1`; `q2`; `q3`]] in
    memo (fun sets ->
      let theta = flat (List.mapi (fun i set -> zip (flags set) (el i variables)) sets) in
      of_lemma names (simplify (INST theta (lemma ()))))

  (* Tries each sign of a and of b. Arithmetic then leaves one branch of each conditional. *)
  let by_signs facts =
    let decide (assumptions, goal as state) =
      let test = lhand (rator (find_term is_cond goal)) in
      let holds fact = REAL_ARITH (mk_imp (list_mk_conj (map (concl o snd) assumptions), fact)) in
      let fact = try holds test with Failure _ -> holds (mk_neg test) in
      REWRITE_TAC [MP fact (end_itlist CONJ (map snd assumptions))] state in
    let each e = STRIP_ASSUME_TAC (SPECL [e; `&0`] REAL_LT_TOTAL) in
    EVERY (map each facts) THEN REPEAT decide

  let unary statement =
    let instance = schema (by_signs [`a`] THEN CONV_TAC TAUT) "" statement in
    fun a -> instance [known a] [] [a]

  let binary tactic statement =
    let instance = schema tactic "" statement in
    fun a b -> instance [known a; known b] [] [a; b]

  let neg = unary `signs p1 p2 p3 a ==> signs p3 p2 p1 (--a)`
  let abs = unary `signs p1 p2 p3 a ==> signs F p2 (p1 \/ p3) (abs a)`

  let linear = REPEAT (COND_CASES_TAC THEN ASM_REWRITE_TAC []) THEN
               REPEAT (POP_ASSUM MP_TAC) THEN (CONV_TAC TAUT ORELSE REAL_ARITH_TAC)

  let add = binary linear
    `signs p1 p2 p3 a ==> signs q1 q2 q3 b
     ==> signs (p1 \/ q1) (p2 /\ q2 \/ p1 /\ q3 \/ p3 /\ q1) (p3 \/ q3) (a + b)`

  let mul = binary
    (REWRITE_TAC [REAL_ENTIRE; REAL_ARITH `a * b < &0 <=> &0 < a * --b`; REAL_MUL_POS_LT] THEN
     by_signs [`a`; `b`] THEN CONV_TAC TAUT)
    `signs p1 p2 p3 a ==> signs q1 q2 q3 b
     ==> signs (p1 /\ q3 \/ p3 /\ q1) (p2 \/ q2) (p1 /\ q1 \/ p3 /\ q3) (a * b)`

  let either definition = binary
    (REWRITE_TAC [definition] THEN ASM_CASES_TAC `a <= b` THEN ASM_REWRITE_TAC [] THEN
     REPEAT (COND_CASES_TAC THEN ASM_SIMP_TAC []))
  let min = either real_min
    `signs p1 p2 p3 a ==> signs q1 q2 q3 b ==> signs (p1 \/ q1) (p2 \/ q2) (p3 \/ q3) (min a b)`
  let max = either real_max
    `signs p1 p2 p3 a ==> signs q1 q2 q3 b ==> signs (p1 \/ q1) (p2 \/ q2) (p3 \/ q3) (max a b)`

  let inverse =
    let instance = schema (REWRITE_TAC [REAL_INV_EQ_0; GSYM REAL_NOT_LE; REAL_LE_INV_EQ]) ""
                     `signs p1 p2 p3 a ==> signs p1 p2 p3 (inv a)` in
    fun a -> instance [known a] [] [a]

  (* Carries a sign across |- a = b, from b to a. *)
  let rewrite =
    let across = by (SIMP_TAC []) "" `a = b ==> signs p1 p2 p3 b ==> signs p1 p2 p3 a` in
    fun equation th -> across [] [equation; th]

  let unknown = let trivial = by (REWRITE_TAC [COND_ID]) "a" `signs T T T a` in fun a -> trivial [a] []

  let pow =
    let zeroth = rule "a" `signs F F T (a pow 0)`
    and even = schema
      (DISCH_TAC THEN
       SUBGOAL_THEN `&0 <= a pow NUMERAL (BIT0 n)` (fun th -> REWRITE_TAC [REWRITE_RULE [GSYM REAL_NOT_LT] th])
       THENL [REWRITE_TAC [NUMERAL; BIT0; REAL_POW_ADD] THEN
              REWRITE_TAC [REWRITE_RULE [NUMERAL] REAL_LE_SQUARE]; ALL_TAC] THEN
       ASM_REWRITE_TAC [REAL_POW_EQ_0] THEN by_signs [`a`] THEN CONV_TAC TAUT) ""
      `~(NUMERAL (BIT0 n) = 0) ==> signs p1 p2 p3 a ==> signs F p2 (p1 \/ p3) (a pow NUMERAL (BIT0 n))`
    and odd = schema
      (SUBGOAL_THEN `ODD (NUMERAL (BIT1 n)) /\ ~(NUMERAL (BIT1 n) = 0)` STRIP_ASSUME_TAC
       THENL [REWRITE_TAC [ARITH_ODD; ARITH_EQ]; ALL_TAC] THEN
       FIRST_ASSUM (fun th -> MP_TAC (SPECL [`a`; `&0`] (MATCH_MP
         (REWRITE_RULE [RIGHT_FORALL_IMP_THM] REAL_POW_LT2_ODD_EQ) th))) THEN
       ASM_SIMP_TAC [REAL_POW_EQ_0; REAL_POW_ZERO]) "n"
      `signs p1 p2 p3 a ==> signs p1 p2 p3 (a pow NUMERAL (BIT1 n))` in
    fun a n ->
      match rand n with
        Comb (Const ("BIT1", _), half) -> odd [known a] [half] [a]
      | Comb (_, _) -> even [known a] [] [EQF_ELIM (NUM_EQ_CONV (mk_eq (n, mk_small_numeral 0))); a]
      | _ -> zeroth [subject (concl a)] []

  let of_positive = rule "" `&0 < a ==> signs F F T a`
  let of_zero = rule "" `a = &0 ==> signs F T F a`

  let of_number a =
    if Number.is_zero a then of_zero [] [REFL a]
    else if Number.is_negative a then neg (of_positive [] [Number.positive (rand a)])
    else of_positive [] [Number.positive a]

  (* The sign of a constant; any sign for other polynomials. *)
  let constant_signs p =
    if not (Poly.is_constant p) then unknown p else
    let value = Poly.constant_value p in rewrite value (of_number (result value))

  let condition =
    let pattern = `signs p1 p2 p3 a` and variables = [`a`; `p1`; `p2`; `p3`] in
    fun set a -> vsubst (zip (a :: flags set) variables) pattern

  (* |- signs T F F a \/ signs F T F a \/ signs F F T a *)
  let trichotomy = rule "a" `signs T F F a \/ signs F T F a \/ signs F F T a`

  (* From a known sign: the truth of the condition that the same term has a wanted sign, if that is
     settled, and a proof of the condition or of its negation. *)
  let settles =
    let instance conclusion = schema (REPEAT (COND_CASES_TAC THEN ASM_SIMP_TAC []) THEN CONV_TAC TAUT) ""
                                     conclusion in
    let holds = instance `(~p1 \/ q1) /\ (~p2 \/ q2) /\ (~p3 \/ q3) ==> signs p1 p2 p3 a ==> signs q1 q2 q3 a`
    and fails = instance `~(p1 /\ q1 \/ p2 /\ q2 \/ p3 /\ q3) ==> signs p1 p2 p3 a ==> ~signs q1 q2 q3 a` in
    fun th wanted ->
      let by lemma = lazy (lemma [known th; wanted] [] [TRUTH; th]) in
      if is_subset (known th) wanted then Some (true, by holds)
      else if is_subset (known th) (complement wanted) then Some (false, by fails)
      else None

  (* From the negation of a condition, the condition with the other signs. *)
  let otherwise =
    let instance = schema (REPEAT (COND_CASES_TAC THEN ASM_REWRITE_TAC [])) ""
                     `~signs p1 p2 p3 a ==> signs (~p1) (~p2) (~p3) a` in
    fun th -> instance [set (rand (concl th))] [] [th]
end
