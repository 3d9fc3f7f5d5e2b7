(* Short polynomials on the cube [-1, 1]^n. Each variable comes with a factor that is 1 and is the first variable of all, so a
   polynomial is written by its degrees. Each theorem may assume that its variables are in the cube. *)
module Graded = struct
  let degree = `d`
  let variable index = mk_var (Printf.sprintf "e%09d" index, real)
  let in_cube = let pattern = `abs x <= &1` in memo (fun x -> ASSUME (vsubst [x, `x`] pattern))
  let is_one = ASSUME `d = &1`

  (* |- e = c, for an expression in integers. *)
  let rec compute term =
    match term with
      _ when is_realintconst term -> REFL term
    | Comb (Comb (operator, a), b) ->
        let a = compute a and b = compute b in
        TRANS (MK_COMB (AP_TERM operator a, b)) ((if name_of operator = "real_add" then Number.add else Number.mul) (result a) (result b))
    | _ -> let a = compute (rand term) in TRANS (AP_TERM Number.minus a) (Number.neg (result a))

  (* Proves comparisons of such expressions, joined by and and or. *)
  let rec evaluate =
    let across = rule "" `a = c ==> b = d ==> c <= d ==> a <= b` in
    fun fact ->
      if is_conj fact then CONJ (evaluate (lhand fact)) (evaluate (rand fact))
      else if is_disj fact then
        try DISJ1 (evaluate (lhand fact)) (rand fact) with Failure _ -> DISJ2 (lhand fact) (evaluate (rand fact))
      else
        let a = compute (lhand fact) and b = compute (rand fact) in
        if Number.value (result a) >/ Number.value (result b) then reject "a number is too large"
        else across [] [a; b; Number.at_most (result a) (result b)]

  (* A rule whose conclusion is p \/ ~q. It takes numbers for the named variables, proves q, and gives p. *)
  let checked =
    let resolve = logic "" `p \/ ~q ==> q ==> p` in
    fun tactic names statement ->
      let apply = by (REWRITE_TAC [TAUT `p \/ ~q <=> q ==> p`] THEN tactic) names statement in
      fun numbers theorems ->
        let th = apply (map Number.literal numbers) theorems in resolve [] [th; evaluate (rand (rand (concl th)))]

  let abs_product = lemma `!a c b d. abs a <= c /\ abs b <= d ==> abs(a * b) <= c * d` (fun () ->
    REPEAT STRIP_TAC THEN REWRITE_TAC [REAL_ABS_MUL] THEN MATCH_MP_TAC REAL_LE_MUL2 THEN ASM_REWRITE_TAC [REAL_ABS_POS])

  (* Linear arithmetic with bounds on these products, each given as a, c, b, d for |a b| <= c d. *)
  let with_products products goal = arithmetic (map (fun terms -> SPECL terms (abs_product ())) products) goal

  let bound th = rand (concl th)

  (* |- abs p <= the sum of the sizes of its coefficients. *)
  let norm =
    let number = rule "" `abs c = b ==> abs c <= b`
    and step = by (with_products [[`x`; `&1`; `r`; `b`]]) ""
      `abs x <= &1 ==> abs c <= a ==> abs r <= b ==> a + b = s ==> abs(c + x * r) <= s` in
    let rec norm p =
      match Poly.view p with
        Poly.Nil -> number [] [Number.size p]
      | Poly.Cons (c, x, r) -> let a = norm c and b = norm r in step [] [in_cube x; a; b; Number.add (bound a) (bound b)] in
    norm

  let rec constant_term p = match Poly.view p with Poly.Nil -> Number.value p | Poly.Cons (c, _, _) -> constant_term c

  let rec coefficients p = match Poly.view p with Poly.Nil -> [Number.value p] | Poly.Cons (c, _, r) -> coefficients c @ coefficients r

  (* |- abs (p - c) <= the norm of the rest, for the constant term c. *)
  let spread =
    let number = rule "c" `abs(c - c) <= &0`
    and step = by (with_products [[`x`; `&1`; `r`; `b`]]) ""
      `abs x <= &1 ==> abs(P - c) <= a ==> abs r <= b ==> a + b = s ==> abs((P + x * r) - c) <= s` in
    let rec spread p =
      match Poly.view p with
        Poly.Nil -> number [p] []
      | Poly.Cons (c, x, r) -> let a = spread c and b = norm r in step [] [in_cube x; a; b; Number.add (bound a) (bound b)] in
    spread

  let floor_quotient a b = floor_num (a // b)

  (* |- abs (p - k * q) <= k * n. The constant term is rounded down and the others towards zero; n of them are not zero. *)
  let cut =
    let zero = rule "k" `abs(&0 - k * &0) <= &0`
    and number = checked REAL_ARITH_TAC "c k d" `abs(c - k * d) <= k \/ ~(k * d <= c + k /\ c <= k * d + k)`
    and step = by (with_products [[`x`; `&1`; `r - k * s`; `b`]]) ""
      `abs x <= &1 ==> abs(c - k * d) <= a ==> abs(r - k * s) <= b ==> a + b = e ==> abs((c + x * r) - k * (d + x * s)) <= e`
    and drop = rule "" `abs(P - k * (d + x * &0)) <= e ==> abs(P - k * d) <= e` in
    fun k ->
      let rec cut is_constant p =
        match Poly.view p with
          Poly.Nil when Number.is_zero p -> zero [Number.literal k] []
        | Poly.Nil -> let c = Number.value p in
            number [c; k; (if is_constant || c >/ num_0 then floor_quotient c k else minus_num (floor_quotient (minus_num c) k))] []
        | Poly.Cons (c, x, r) ->
            let a = cut is_constant c and b = cut false r in
            let th = step [] [in_cube x; a; b; Number.add (bound a) (bound b)] in
            if Number.is_zero (rand (rand (rand (lhand (concl b))))) then drop [] [th] else th in
      cut true

  (* The second term of the difference in |- abs (a - b) <= e. *)
  let approximation th = rand (rand (lhand (concl th)))

  let by_degree p = match Poly.view p with Poly.Cons (c, x, r) when x = degree -> Some (c, r) | _ -> None

  let itself = rule "P" `abs(P - P) <= &0`

  (* |- abs (p - q) <= e, where q has the degrees of p up to this one. *)
  let truncate =
    let last = by (with_products [[`x`; `&1`; `r`; `b`]]) "c" `abs x <= &1 ==> abs r <= b ==> abs((c + x * r) - c) <= b`
    and step = by (with_products [[`x`; `&1`; `r - s`; `b`]]) ""
      `abs x <= &1 ==> abs(r - s) <= b ==> c + x * s = P ==> abs((c + x * r) - P) <= b` in
    let rec truncate room p =
      match by_degree p with
        None -> itself [p] []
      | Some (c, r) when room = 0 -> last [c] [in_cube degree; norm r]
      | Some (c, r) ->
          let rest = truncate (room - 1) r in step [] [in_cube degree; rest; Sparse.trim (REFL (Poly.cons c degree (approximation rest)))] in
    truncate

  (* |- abs (p * q - r) <= e, where r has the degrees of the product up to this one. *)
  let truncated_product =
    let part = by (with_products [[`c`; `a`; `Q - R`; `b`]]) ""
      `abs c <= a ==> abs(Q - R) <= b ==> c * R = S ==> a * b = e ==> abs(c * Q - S) <= e`
    and exact = rule "" `c * Q = S ==> abs(c * Q - S) <= &0`
    and step = by (with_products [[`x`; `&1`; `r * Q - S`; `b`]]) ""
      `abs x <= &1 ==> abs(c * Q - R) <= a ==> abs(r * Q - S) <= b ==> &0 + x * S = U ==> R + U = P ==> a + b = e
       ==> abs((c + x * r) * Q - P) <= e` in
    let by_part room c q =
      let short = truncate room q in
      if Number.is_zero (bound short) then exact [] [Sparse.mul c q] else
      let size = norm c in part [] [size; short; Sparse.mul c (approximation short); Number.mul (bound size) (bound short)] in
    let rec times room p q =
      match by_degree p with
        None -> by_part room p q
      | Some (c, r) ->
          let low = by_part room c q and high = times (room - 1) r q in
          let raised = Sparse.trim (REFL (Poly.cons Number.zero degree (approximation high))) in
          step [] [in_cube degree; low; high; raised; Sparse.add (approximation low) (result raised); Number.add (bound low) (bound high)] in
    times

  (* |- p = q, where q lacks the factor for the degrees. *)
  let joined =
    let step = rule "" `x = &1 ==> r = s ==> c + s = P ==> c + x * r = P` in
    let rec joined p =
      match by_degree p with None -> REFL p | Some (c, r) -> let rest = joined r in step [] [is_one; rest; Sparse.add c (result rest)] in
    joined

  (* |- k <= p. The point (x, x^2) lies in the triangle with the corners (1, 1), (-1, 1) and (0, -1). *)
  let at_least =
    let plain = checked REAL_ARITH_TAC "k" `abs(P - c) <= a ==> k <= P \/ ~(k + a <= c)`
    and linear = rule_using [product_non_negative `&1 + x` `(b + c) - k`; product_non_negative `&1 - x` `(b - c) - k`] ""
      `abs x <= &1 ==> b + c = u ==> --c = d ==> b + d = v ==> k <= u ==> k <= v ==> k <= b + x * c`
    and curved = by
      (REPEAT DISCH_TAC THEN REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN
       SUBGOAL_THEN `&0 <= (&1 + x) * (&1 + x) * ((b + Q) + c - k) /\ &0 <= (&1 - x) * (&1 - x) * ((b + Q) - c - k) /\
                     &0 <= (&1 + x) * (&1 - x) * (b - Q - k)` MP_TAC THENL
         [REPEAT CONJ_TAC THEN REPEAT (MATCH_MP_TAC REAL_LE_MUL THEN CONJ_TAC) THEN ASM_REAL_ARITH_TAC; REAL_ARITH_TAC]) ""
      `abs x <= &1 ==> b + Q = s ==> s + c = u ==> --c = d ==> s + d = v ==> --Q = g ==> b + g = w ==> k <= u ==> k <= v ==> k <= w
       ==> k <= b + x * (c + x * Q)` in
    fun k ->
      let rec at_least p =
        let c = constant_term p in
        let reach = itlist (fun d sum -> sum +/ abs_num d) (coefficients p) num_0 -/ abs_num c in
        match Poly.view p with
          _ when k +/ reach <=/ c -> plain [k] [spread p]
        | Poly.Cons (b, x, r) when k <=/ c ->
            let sides s c = let up = Sparse.add s c and d = Sparse.neg c in [up; d; Sparse.add s (result d)] in
            let ends equations = map (fun index -> at_least (result (el index equations))) [0; 2] in
            (match Poly.view r with
               Poly.Cons (c, y, q) when Sparse.order x y = 0 ->
                 let s = Sparse.add b q and g = Sparse.neg q in
                 let outer = sides (result s) c and w = Sparse.add b (result g) in
                 curved [] (in_cube x :: s :: outer @ [g; w] @ ends outer @ [at_least (result w)])
             | _ -> let outer = sides b r in linear [] (in_cube x :: outer @ ends outer))
        | _ -> reject "a fact may hold on a part of the box" in
      at_least
end
