(* Expands an expression to a quotient of polynomials, given a sign for each of its case splits.
   A fraction is the theorem |- fraction e scale denom numer: both scale and denom are positive, and
   e = numer / (scale * denom). Covers round these numerators, so no step cancels a common factor. *)
module Fraction = struct
  let scale th = rand (lhand (concl th))
  let denom th = rand (lhand (rand (concl th)))
  let numer th = rand (rand (rand (concl th)))
  let expression th = rand (rand (lhand (rand (rand (concl th)))))

  (* Splits the premises and puts each equation in the goal, from right to left. *)
  let substitute =
    REPEAT (DISCH_THEN (REPEAT_TCL CONJUNCTS_THEN ASSUME_TAC)) THEN REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC)
  let law = by (substitute THEN ASM_SIMP_TAC [REAL_LT_MUL; REAL_POW_LT; REAL_POW_MUL] THEN
                REPEAT (POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC)

  (* The same fraction for an equal expression, from |- e' = e. *)
  let restate = let across = law "" `a = e ==> fraction e s D N ==> fraction a s D N` in
                fun equation th -> across [] [equation; th]

  let variable = let identity = law "x" `fraction x (&1) (&1 + x * &0) (&0 + x * (&1 + x * &0))` in
                 fun x -> identity [x] []

  let constant =
    let of_poly = law "x" `N = c ==> fraction c (&1) (&1 + x * &0) N` in
    fun x c -> of_poly [x] [Poly.constant_value (Poly.constant x c)]

  let polynomial =
    let quotient = by (SIMP_TAC [REAL_MUL_RZERO; REAL_ADD_RID; REAL_MUL_LID; REAL_LT_01; REAL_DIV_LMUL;
                                 REAL_LT_IMP_NZ]) "x N" `&0 < s ==> fraction (N / s) s (&1 + x * &0) N` in
    fun x p s -> quotient [x; p] [Number.positive s]

  let neg = let negate = law "" `fraction e s D N ==> --N = M ==> fraction (--e) s D M` in
            fun a -> negate [] [a; Poly.neg (numer a)]

  let add =
    let widen = law "" `fraction e s D N ==> fraction b t E L ==> D * E = G ==> N * E = M ==> fraction e s G M`
    and lift = law "" `fraction e s D N ==> &0 < k ==> k * s = t ==> k * N = M ==> fraction e t D M`
    and sum = law "" `fraction a s D N ==> fraction b s D M ==> N + M = L ==> fraction (a + b) s D L` in
    let widen a b = widen [] [a; b; Poly.mul (denom a) (denom b); Poly.mul (numer a) (denom b)] in
    let lift a factor =
      if factor =/ num_1 then a else
      let k = Number.literal factor in
      lift [] [a; Number.positive k; Number.mul k (scale a); Poly.scaled k (numer a)] in
    fun a b ->
      let a, b = if aconv (denom a) (denom b) then a, b else widen a b, widen b a in
      let s = Number.value (scale a) and t = Number.value (scale b) in
      let common = gcd_num s t in
      let a = lift a (quo_num t common) and b = lift b (quo_num s common) in
      sum [] [a; b; Poly.add (numer a) (numer b)]

  let as_sum = rule "a b" `a - b = a + --b`
  let as_product = by (REWRITE_TAC [real_div]) "a b" `a / b = a * inv b`

  let sub a b = restate (as_sum [expression a; expression b] []) (add a (neg b))

  let mul =
    let product = law "" `fraction a s D N ==> fraction b t E M ==> s * t = u ==> D * E = G ==> N * M = L
                          ==> fraction (a * b) u G L` in
    fun a b -> product [] [a; b; Number.mul (scale a) (scale b); Poly.mul (denom a) (denom b);
                           Poly.mul (numer a) (numer b)]

  let pow =
    let zeroth = law "e x" `fraction (e pow 0) (&1) (&1 + x * &0) (&1 + x * &0)`
    and power = law "" `fraction e s D N ==> s pow n = t ==> D pow n = E ==> N pow n = M
                        ==> fraction (e pow n) t E M` in
    fun x a n ->
      if is_const (rand n) then zeroth [expression a; x] []
      else power [] [a; Number.pow (scale a) n; Poly.pow x (denom a) n; Poly.pow x (numer a) n]

  (* |- signs p1 p2 p3 e <=> signs p1 p2 p3 numer *)
  let same_signs =
    let transfer = by
      (substitute THEN
       ASM_SIMP_TAC [REAL_ENTIRE; REAL_LT_IMP_NZ; GSYM REAL_NOT_LE; REAL_LE_MUL_EQ] THEN
       ASM_SIMP_TAC [REAL_NOT_LE; REAL_ENTIRE; REAL_LT_IMP_NZ]) "p1 p2 p3"
      `fraction e s D N ==> (signs p1 p2 p3 e <=> signs p1 p2 p3 N)` in
    fun set a -> transfer (Sign.flags set) [a]

  (* From a sign of the numerator, the same sign of the expression. *)
  let expression_signs a th = EQ_MP (SYM (same_signs (Sign.known th) a)) th

  (* The inverse, from the sign of the expression. *)
  let inverse =
    let of_zero = by (REWRITE_TAC [REAL_INV_EQ_0] THEN REAL_ARITH_TAC) "" `signs F T F e ==> inv e = &0`
    and of_negative = by (REWRITE_TAC [REAL_INV_NEG; REAL_NEG_NEG]) "e" `inv e = --(inv (--e))`
    and of_positive = by
      (REWRITE_TAC [REAL_ARITH `signs F F T e <=> &0 < e`] THEN substitute THEN
       ASM_SIMP_TAC [REAL_LT_MUL; REAL_LT_01; REAL_MUL_LID; GSYM REAL_MUL_ASSOC; REAL_MUL_RINV; REAL_LT_IMP_NZ;
                     REAL_MUL_RID]) ""
      `signs F F T e ==> fraction e s D N ==> s * D = M ==> fraction (inv e) (&1) N M`
    and to_scale = law "" `fraction e (&1) (c + x * &0) N ==> fraction e c (&1 + x * &0) N` in
    let positive a sign =
      let th = of_positive [] [sign; a; Poly.scaled (scale a) (denom a)] in
      if Poly.is_constant (denom th) then to_scale [] [th] else th in
    fun x a sign ->
      match Sign.known sign with
        true, _, _ -> restate (of_negative [expression a] []) (neg (positive (neg a) (Sign.neg sign)))
      | _, true, _ -> restate (of_zero [] [sign]) (constant x Number.zero)
      | _ -> positive a sign

  (* An expression with its repeated parts shared. A part that needs no case split keeps its fraction. *)
  type expr = { id : int; term : term; op : string; operands : expr list; mutable kept : thm option }

  (* Makes the function that shares the parts of the terms given to it. *)
  let sharing x =
    let table = Hashtbl.create 64 in
    let node term op detail operands =
      let key = op, detail, map (fun operand -> operand.id) operands in
      try Hashtbl.find table key with Not_found ->
        let expr = { id = Hashtbl.length table; term = term; op = op; operands = operands; kept = None } in
        Hashtbl.add table key expr; expr in
    let digits n = if is_numeral n then string_of_num (Natural.value n) else reject "a numeral is missing" in
    let rec share term =
      match term with
        Comb (Const ("real_of_num", _), n) -> node term "number" (digits n) []
      | Comb (Comb (Const ("real_pow", _), a), n) -> node term "real_pow" (digits n) [share a]
      | Comb (Comb (Const (op, _), a), b) -> node term op "" [share a; share b]
      | Comb (Const (op, _), a) -> node term op "" [share a]
      | _ when term = x -> node term "variable" "" []
      | _ -> reject ("not an expression in one variable: " ^ string_of_term term) in
    share

  type question = Side | Divisor

  (* The signs that the polynomial is assumed to have after this answer. *)
  let assumes question answer =
    match question, answer with
      Divisor, _ -> Sign.only answer
    | Side, Negative -> true, true, false
    | Side, _ -> false, true, true

  (* Expands operands from left to right, then splits on the sign of the operation. The function
     answer takes a question and a numerator that is not constant, and proves a sign of the numerator. *)
  let expand =
    let abs_rules = rule "" `signs T T F a ==> abs a = --a`, rule "" `signs F T T a ==> abs a = a`
    and min_rules = rule "" `signs T T F (a - b) ==> min a b = a`, rule "" `signs F T T (a - b) ==> min a b = b`
    and max_rules = rule "" `signs T T F (a - b) ==> max a b = b`, rule "" `signs F T T (a - b) ==> max a b = a` in
    fun x answer expr ->
      let asked = ref 0 in
      let split question a =
        expression_signs a
          (if Poly.is_constant (numer a) then Sign.constant_signs (numer a)
           else (incr asked; answer question (numer a))) in
      (* Whether a is on the negative side, and the equation that the rules then give. *)
      let side (if_negative, otherwise) a =
        let sign = split Side a in
        let negative, _, _ = Sign.known sign in
        match Sign.settles sign (assumes Side (if negative then Negative else Positive)) with
          Some (true, th) -> negative, (if negative then if_negative else otherwise) [] [Lazy.force th]
        | _ -> reject "a case split is not settled" in
      let rec expand expr =
        match expr.kept with
          Some th -> th
        | None ->
            let before = !asked in
            let th = operation expr (rev (List.rev_map expand expr.operands)) in
            if !asked = before then expr.kept <- Some th;
            th
      and operation expr operands =
        match expr.op, operands with
          "variable", [] -> variable x
        | "number", [] -> constant x expr.term
        | "real_neg", [a] -> neg a
        | "real_pow", [a] -> pow x a (rand expr.term)
        | "real_add", [a; b] -> add a b
        | "real_sub", [a; b] -> sub a b
        | "real_mul", [a; b] -> mul a b
        | "real_div", [a; b] ->
            restate (as_product [expression a; expression b] []) (mul a (inverse x b (split Divisor b)))
        | "real_abs", [a] ->
            let negative, equation = side abs_rules a in restate equation (if negative then neg a else a)
        | "real_min", [a; b] ->
            let negative, equation = side min_rules (sub a b) in restate equation (if negative then a else b)
        | "real_max", [a; b] ->
            let negative, equation = side max_rules (sub a b) in restate equation (if negative then b else a)
        | op, _ -> reject ("unknown operation " ^ op) in
      expand expr

  (* The value of an expression without the variable, as a rational r and |- e = r. *)
  let value =
    let solve = by (substitute THEN MATCH_MP_TAC REAL_EQ_LCANCEL_IMP THEN EXISTS_TAC `s` THEN
                    REPEAT (POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC) ""
      `fraction e s (&1 + x * &0) N ==> N = c ==> s * r = c ==> e = r` in
    fun x term ->
      let a = expand x (fun _ _ -> reject "a bound holds the variable") (sharing x term) in
      let c = Poly.constant_value (numer a) in
      let r = Number.value (result c) // Number.value (scale a) in
      r, solve [] [a; c; Number.evaluate (mk_eq (binary Poly.times (scale a) (term_of_rat r), result c))]

  (* The same value in lowest terms, if that shortens the scale by much. *)
  let cancel =
    let common = by
      (DISCH_TAC THEN REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN
       ASM_SIMP_TAC [GSYM REAL_MUL_ASSOC; REAL_LT_MUL_EQ; REAL_EQ_MUL_LCANCEL; REAL_LT_IMP_NZ]) ""
      `&0 < k ==> k * t = s ==> k * M = N ==> fraction e s D N ==> fraction e t D M` in
    fun x a ->
      let s = Number.value (scale a) and values = map Number.value (Poly.coeffs (numer a)) in
      let g = itlist gcd_num values s in
      if g </ pow2 32 || g */ g */ g */ g </ s then a else
      let k = Number.literal g and smaller = Poly.of_values x (map (fun c -> quo_num c g) values) in
      common [] [Number.positive k; Number.mul k (Number.literal (quo_num s g)); Poly.scaled k smaller; a]
end
