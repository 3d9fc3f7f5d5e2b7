(* Powers of two, as terms 2^m / 2^n in which m or n is 0. *)
module Scale = struct
  let naturals k = map mk_small_numeral [max k 0; max (-k) 0]

  (* |- &0 < 2^k *)
  let positive =
    let quotient = by (SIMP_TAC [REAL_LT_DIV; REAL_LT_POW2]) "m n" `&0 < two m n` in
    memo (fun k -> quotient (naturals k) [])

  (* |- 2^i * 2^j = 2^(i + j) *)
  let product =
    let pattern = `m1 + m2 + n = m + n1 + n2` and variables = [`m1`; `n1`; `m2`; `n2`; `m`; `n`] in
    let exponents = by
      (DISCH_THEN (MP_TAC o AP_TERM `(pow) (&2)`) THEN REWRITE_TAC [REAL_POW_ADD] THEN
       MAP_EVERY (fun n -> MP_TAC (SPEC n REAL_LT_POW2)) [`n1`; `n2`; `n`] THEN CONV_TAC REAL_FIELD) ""
      `m1 + m2 + n = m + n1 + n2 ==> two m1 n1 * two m2 n2 = two m n` in
    memo (fun (i, j) ->
      exponents [] [EQT_ELIM (NUM_REDUCE_CONV (vsubst (zip (flat (map naturals [i; j; i + j])) variables) pattern))])

  (* |- &2 pow k = c, for a number c. *)
  let power =
    let two = `&2` and zeroth = REAL_ARITH `&2 pow 0 = &1` in
    memo (fun k -> if k = 0 then zeroth else Number.pow two (mk_small_numeral k))

  let number k = result (power k)

  (* |- 2^i * c = 2^(i + k), for the number c = 2^k. *)
  let times =
    let evaluated = rule "" `&2 pow m = c ==> u * two m 0 = w ==> u * c = w` in
    fun i k -> evaluated [] [power k; product (i, k)]
end

(* Models: a polynomial in t with short integer coefficients, an error bound and a binary exponent. They round just
   as src/algebra/model.rs does, since a cover is for the very polynomial that comes out. *)
module Model = struct
  (* The theorem is |- near v 2^exponent P error. The norm is |- abs P <= the sum of the sizes of its coefficients. *)
  type model = { th : thm; exponent : int; norm : thm Lazy.t }

  let t = `t`

  (* Each theorem may assume this. *)
  let inside = ASSUME `abs t <= &1`

  let difference th = rand (lhand (rand (concl th)))
  let poly_of th = rand (rand (difference th))
  let value a = lhand (difference a.th)
  let poly a = poly_of a.th
  let error a = rand (rand (rand (concl a.th)))

  (* |- abs (a * b) <= c * d, if both factors are so bounded. *)
  let product_within =
    let lemma = prove (`!a c b d. abs a <= c /\ abs b <= d ==> abs(a * b) <= c * d`,
                       REPEAT STRIP_TAC THEN REWRITE_TAC [REAL_ABS_MUL] THEN MATCH_MP_TAC REAL_LE_MUL2 THEN
                       ASM_REWRITE_TAC [REAL_ABS_POS]) in
    fun a c b d -> SPECL [a; c; b; d] lemma

  let norm =
    let step = rule_using [product_within `t` `&1` `r` `a`] ""
      `abs t <= &1 ==> abs c = b ==> abs r <= a ==> b + a = d ==> abs(c + t * r) <= d`
    and none = REAL_ARITH `abs(&0) <= &0` in
    let rec norm p =
      match Poly.view p with
        Poly.Nil -> none
      | Poly.Cons (c, _, rest) ->
          let size = Number.size c and tail = norm rest in
          step [] [inside; size; tail; Number.add (result size) (result tail)] in
    norm

  let make exponent th = { th = th; exponent = exponent; norm = lazy (norm (poly_of th)) }

  (* From |- v = w, a model of w. *)
  let restate = let across = rule "" `near v u P e ==> v = w ==> near w u P e` in
                fun equation a -> { a with th = across [] [a.th; equation] }

  (* Of 2^exponent * P. *)
  let exact = let itself = rule "P" `&0 < u ==> near (u * P) u P (&0)` in
              fun p exponent -> make exponent (itself [p] [Scale.positive exponent])

  (* Of 2^exponent * c, for a number c. *)
  let constant c exponent =
    let a = exact (Poly.constant t c) exponent in restate (AP_TERM (rator (value a)) (Poly.constant_value (poly a))) a

  let one = let unit = rule "" `two 0 0 * &1 = &1` in fun () -> restate (unit [] []) (constant Number.one 0)

  let bits c = Natural.length (Number.magnitude c)
  let is_zero a = Poly.is_zero (poly a) && Number.is_zero (error a)
  let top a = a.exponent + itlist (fun c -> max (bits c)) (Poly.coeffs (poly a)) (bits (error a))

  (* |- abs (c - k * d) <= k, where k is 2^count and d is c / k, cut towards zero. The bits are those of c. *)
  let cut =
    let within = rule "" `k * d = a ==> a + r = c ==> abs r = b ==> b <= k ==> abs(c - k * d) <= k` in
    let rec split count digits =
      if count = 0 || is_const digits then Natural.no_bits, digits else
      let low, high = split (count - 1) (rand digits) in Natural.push (Natural.is_odd digits) low, high in
    fun count c ->
      let signed digits =
        let size = mk_comb (Number.of_natural, Natural.of_bits digits) in
        if Number.is_negative c && not (is_const digits) then mk_comb (Number.minus, size) else size in
      let low, high = split count (rand (Number.magnitude c)) and k = Scale.number count in
      let multiple = Number.mul k (signed high) and size = Number.size (signed low) in
      within [] [multiple; Number.add (result multiple) (signed low); size; Number.at_most (result size) k]

  (* |- abs (P - k * Q) <= k * n, for the n coefficients of P. *)
  let cut_all =
    let none = rule "k" `abs(&0 - k * &0) <= k * &0`
    and step = rule_using [product_within `t` `&1` `r - k * s` `k * a`] ""
      `abs t <= &1 ==> abs(c - k * d) <= k ==> abs(r - k * s) <= k * a ==> a + &1 = b
       ==> abs((c + t * r) - k * (d + t * s)) <= k * b`
    and drop = rule "" `abs(r - k * (&0 + t * &0)) <= a ==> abs(r - k * &0) <= a` in
    let quotient th = rand (rand (rand (lhand (concl th)))) in
    let rec cut_all count p =
      match Poly.view p with
        Poly.Nil -> none [Scale.number count] []
      | Poly.Cons (c, _, rest) ->
          let head = cut count c and tail = cut_all count rest in
          let th = step [] [inside; head; tail; Number.add (rand (result tail)) Number.one] in
          if Number.is_zero (quotient head) && Poly.is_zero (quotient tail) then drop [] [th] else th in
    cut_all

  let rescale =
    let finer = Fraction.law "" `near v u P e ==> &0 < w ==> w * k = u ==> k * P = Q ==> k * e = d ==> near v w Q d`
    and coarser = rule_using [product_within `u` `u` `P - k * Q` `k * a`; product_within `u` `u` `e - k * b` `k`] ""
      `near v u P e ==> u * k = w ==> &0 < w ==> abs(P - k * Q) <= k * a ==> abs(e - k * b) <= k
       ==> a + &1 = c ==> b + c = d ==> near v w Q d` in
    fun a exponent ->
      let count = abs (exponent - a.exponent) in
      if count = 0 then a else if exponent < a.exponent then
        let k = Scale.number count in
        make exponent (finer [] [a.th; Scale.positive exponent; Scale.times exponent count; Poly.scaled k (poly a);
                                 Number.mul k (error a)])
      else
        let coeffs = cut_all count (poly a) and slack = cut count (error a) in
        let lost = Number.add (rand (result coeffs)) Number.one in
        make exponent (coarser [] [a.th; Scale.times a.exponent count; Scale.positive exponent; coeffs; slack; lost;
                                   Number.add (rand (rand (rand (lhand (concl slack))))) (result lost)])

  let round precision a = rescale a (max a.exponent (top a - precision))

  (* The factors 2 go into the exponent. *)
  let integer =
    let whole = rule "" `&2 pow m = k ==> k * c = d ==> two m 0 * c = d` in
    fun precision c ->
      let count, _ = Natural.strip max_int (rand (Number.magnitude c)) in
      let odd = Number.literal (Number.value c // pow2 count) in
      round precision (restate (whole [] [Scale.power count; Number.mul (Scale.number count) odd]) (constant odd count))

  let neg = let negate = rule "" `near v u P e ==> --P = Q ==> near (--v) u Q e` in
            fun a -> make a.exponent (negate [] [a.th; Poly.neg (poly a)])

  (* Of 2^count * v. *)
  let shift =
    let scaled = rule_using [product_within `k` `k` `v - u * P` `u * e`; product_positive `k` `u`] ""
      `near v u P e ==> &0 < k ==> k * u = w ==> near (k * v) w P e` in
    fun count a ->
      { a with th = scaled [] [a.th; Scale.positive count; Scale.product (count, a.exponent)]; exponent = a.exponent + count }

  let add =
    let left = rule "b" `near a u (&0) (&0) ==> b = a + b` and right = rule "a" `near b u (&0) (&0) ==> a = a + b`
    and sum = rule "" `near a u P e ==> near b u Q d ==> P + Q = R ==> e + d = c ==> near (a + b) u R c` in
    fun precision a b ->
      if is_zero a then restate (left [value b] [a.th]) b else if is_zero b then restate (right [value a] [b.th]) a else
      let exponent = max (min a.exponent b.exponent) (max (top a) (top b) - precision) in
      let a = rescale a exponent and b = rescale b exponent in
      make exponent (sum [] [a.th; b.th; Poly.add (poly a) (poly b); Number.add (error a) (error b)])

  let sub precision a b = restate (SYM (Fraction.as_sum [value a; value b] [])) (add precision a (neg b))

  (* |- abs v <= 2^exponent * c, for a number c. *)
  let size =
    let bounded = rule_using [product_within `u` `u` `P` `a`] "" `near v u P e ==> abs P <= a ==> a + e = c ==> abs v <= u * c` in
    fun a -> let norm = Lazy.force a.norm in bounded [] [a.th; norm; Number.add (result norm) (error a)]

  (* A model, with the polynomial 0, of the right side of that bound. *)
  let ball =
    let bound = rule "" `abs v <= u * c ==> &0 < u ==> near (u * c) u (&0) c` in
    fun a -> make a.exponent (bound [] [size a; Scale.positive a.exponent])

  (* The same numbers, as a model of v. *)
  let sized =
    let bound = rule "" `abs v <= u * c ==> &0 < u ==> near v u (&0) c` in
    fun a -> make a.exponent (bound [] [size a; Scale.positive a.exponent])

  let mul =
    let product = by
      (Fraction.substitute THEN ASM_SIMP_TAC [REAL_LT_MUL] THEN
       MP_TAC (product_within `a` `u * c` `b - w * Q` `w * d`) THEN
       MP_TAC (product_within `w * Q` `w * s` `a - u * P` `u * e`) THEN MP_TAC (product_within `w` `w` `Q` `s`) THEN
       ASM_SIMP_TAC [REAL_ARITH `&0 < w ==> abs w <= w`] THEN SIMP_TAC [] THEN DISCH_THEN (K ALL_TAC) THEN REAL_ARITH_TAC) ""
      `near a u P e ==> near b w Q d ==> abs a <= u * c ==> abs Q <= s ==> c * d = e1 ==> s * e = e2 ==> e1 + e2 = e3
       ==> P * Q = R ==> u * w = z ==> near (a * b) z R e3` in
    fun precision a b ->
      let size = size a and norm = Lazy.force b.norm in
      let first = Number.mul (rand (result size)) (error b) and second = Number.mul (result norm) (error a) in
      round precision (make (a.exponent + b.exponent)
        (product [] [a.th; b.th; size; norm; first; second; Number.add (result first) (result second);
                     (if poly a == poly b then Poly.square (poly a) else Poly.mul (poly a) (poly b));
                     Scale.product (a.exponent, b.exponent)]))

  let pow =
    let zeroth = rule "a" `&1 = a pow 0` and first = rule "a" `a = a pow 1`
    and unfold = REWRITE_TAC [NUMERAL; BIT0; BIT1; real_pow; REAL_POW_ADD] in
    let even = by unfold "a n" `a pow NUMERAL n * a pow NUMERAL n = a pow NUMERAL (BIT0 n)`
    and odd = by unfold "a n" `a * a pow NUMERAL n * a pow NUMERAL n = a pow NUMERAL (BIT1 n)` in
    fun precision a n ->
      let rec raise_to = function
          Comb (Const (bit, _), (Comb (_, _) as half)) ->
            let root = raise_to half in
            let square = mul precision root root in
            if bit = "BIT0" then restate (even [value a; half] []) square
            else restate (odd [value a; half] []) (mul precision a square)
        | Comb (_, _) -> restate (first [value a] []) a
        | _ -> restate (zeroth [value a] []) (one ()) in
      raise_to (rand n)

  (* |- abs v <= 2^count *)
  let below =
    let of_zero = rule "" `near v u (&0) (&0) ==> &0 < w ==> abs v <= w`
    and of_size = rule_using [product_non_negative `u` `k - c`] ""
      `abs v <= u * c ==> &0 < u ==> c <= k ==> u * k = w ==> abs v <= w` in
    fun a count ->
      if is_zero a then of_zero [] [a.th; Scale.positive count] else
      let size = size a and room = count - a.exponent in
      if bits (rand (result size)) > room then reject "a fit is too far from its function" else
      of_size [] [size; Scale.positive a.exponent; Number.at_most (rand (result size)) (Scale.number room);
                  Scale.times a.exponent room]

  (* A k with |- 2^k <= v, if the constant term outweighs the rest. *)
  let floor =
    let above = rule_using [product_within `t` `&1` `r` `a`; product_non_negative `u` `(c + t * r) - e - k`] ""
      `near v u (c + t * r) e ==> abs t <= &1 ==> abs r <= a ==> a + e = b ==> b + k = d ==> d <= c ==> u * k = w ==> w <= v` in
    fun a ->
      match Poly.view (poly a) with
        Poly.Cons (c, _, rest) when not (Number.is_negative c) ->
          let norm = norm rest in
          let slack = Number.add (result norm) (error a) in
          let least = Number.value c -/ Number.value (result slack) in
          if least <=/ num_0 then None else
          let count = bits (Number.literal least) - 1 in
          let needed = Number.add (result slack) (Scale.number count) in
          Some (a.exponent + count, above [] [a.th; inside; norm; slack; needed; Number.at_most (result needed) c;
                                              Scale.times a.exponent count])
      | _ -> None

  (* From |- abs (w - v) <= 2^count * r, for a model of v and a ball of r: a model of w. *)
  let widen =
    let smaller = rule "" `near r u (&0) e ==> abs y <= r ==> near y u (&0) e` and cancel = rule "v w" `v + (w - v) = w` in
    fun precision fit drift count bound ->
      let drift = shift count drift in
      let sum = add precision fit { drift with th = smaller [] [drift.th; bound] } in
      restate (cancel [value fit; lhand (rand (lhand (concl bound)))] []) sum

  let abs =
    let positive = rule "" `&0 < w ==> w <= v ==> v = abs v` and negative = rule "" `&0 < w ==> w <= --v ==> --v = abs v`
    and any = rule "" `abs v <= u * c ==> &0 < u ==> near (abs v) u (&0) c` in
    fun a ->
      let signed rule side otherwise =
        match floor side with Some (k, th) -> restate (rule [] [Scale.positive k; th]) side | None -> otherwise () in
      signed positive a (fun () ->
        signed negative (neg a) (fun () -> make a.exponent (any [] [size a; Scale.positive a.exponent])))

  let of_fit (Script.Fit (coeffs, exponent)) =
    let rec trimmed = function c :: rest when c =/ num_0 -> trimmed rest | values -> rev values in
    exact (Poly.of_values t (trimmed (List.rev_map Number.read (Number.words coeffs)))) (int_of_string exponent)

  let constant_term a = match Poly.view (poly a) with Poly.Nil -> Number.zero | Poly.Cons (c, _, _) -> c
end
