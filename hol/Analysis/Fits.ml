(* From a model of u and a fit, a model of a function of u, step for step as in src/check/models/functions.rs. *)
module Fits = struct
  open Model

  (* The constant term, a model of the other terms, and a model of what both leave of the value. *)
  let parts =
    let rest = rule "" `near v u P e ==> C = c ==> C + V = P ==> near (v - u * c - u * V) u (&0) e` in
    fun u ->
      let head = Poly.constant t (constant_term u) in
      let tail = match Poly.view (poly u) with Poly.Cons (_, _, r) -> result (Poly.shifted t r) | Poly.Nil -> Poly.zero in
      constant_term u, exact tail u.exponent, make u.exponent (rest [] [u.th; Poly.constant_value head; Poly.add head tail])

  (* For an exact model: |- its value at 0 = 2^exponent * c. *)
  let at_zero =
    let drop = rule "u c r" `u * (c + &0 * r) = u * c` in
    fun a ->
      match Poly.view (vsubst [Number.zero, t] (poly a)) with
        Poly.Nil -> REFL (value a)
      | Poly.Cons (c, _, rest) -> drop [lhand (value a); c; rest] []

  let start fit = restate (SYM (at_zero fit)) (constant (constant_term fit) fit.exponent)

  (* From a model of f (2^e * (c t)) that assumes only the range of t: a model of f (2^e * c). *)
  let at_one =
    let step = rule "" `r = s ==> c + s = d ==> c + &1 * r = d` and edge = REAL_ARITH `abs(&1) <= &1`
    and summed = rule "" `near v u P e ==> P = c ==> Q = c ==> near v u Q e` in
    let rec sum p =
      match Poly.view p with
        Poly.Nil -> REFL p
      | Poly.Cons (c, _, rest) -> let tail = sum rest in step [] [tail; Number.add c (result tail)] in
    fun a ->
      let th = PROVE_HYP edge (INST [Number.one, t] a.th) in
      let total = sum (poly_of th) in
      let a = make a.exponent (summed [] [th; total; Poly.constant_value (Poly.constant t (result total))]) in
      restate (RAND_CONV (RAND_CONV sum) (value a)) a

  let twice = rule "c" `u * &2 = w ==> u * c + u * c = w * c`

  (* The model for the angle or the exponent 2^exponent * c: that for c t / 2^halvings at 1, doubled so often. *)
  let rec of_constant at_end join c exponent halvings =
    if halvings <= 0 then at_end (exact (result (Poly.shifted t (Poly.constant t c))) exponent) else
    let half = of_constant at_end join c (exponent - 1) (halvings - 1) in
    join half half (twice [c] [Scale.times (exponent - 1) 1])

  (* |- !t. abs t <= &1 ==> facts *)
  let everywhere facts = GEN t (DISCH (concl inside) (end_itlist CONJ facts))

  let exp_from_zero =
    let quadruple = `( * ) 4` in
    fun precision v fit ->
      let speed, of_v = Slope.of_model v and slope, of_fit = Slope.of_model fit in
      let residual = sub precision slope (mul precision speed fit) and start = sub precision (start fit) (one ()) in
      ignore (below v 10);
      let reach = size (rescale (sized v) 0) in
      let n = rand (rand (result reach)) and bound = size residual in
      widen precision fit (add precision (ball residual) (ball start)) (4 * dest_small_numeral n)
        (Residuals.exponential (Derivative.functions of_v @ Derivative.functions of_fit @ [n; result bound])
           [everywhere [of_v; of_fit; reach; bound]; at_zero v; size start; NUM_MULT_CONV (mk_comb (quadruple, n)); inside])

  let exponential =
    let sum = by (DISCH_THEN (SUBST1_TAC o SYM) THEN REWRITE_TAC [exp_add]) "" `a + b = c ==> exp a * exp b = exp c`
    and whole = rule "v a b" `(a + (v - a - b)) + b = v` in
    fun precision u (Script.Exp_fit (halvings, constant, varying)) ->
      let c, tail, slack = parts u and join a b equation = restate (sum [] [equation]) (mul precision a b) in
      let head = of_constant (fun path -> at_one (exp_from_zero precision path (of_fit constant))) join c u.exponent halvings in
      let error = widen precision (one ()) (ball slack) 1 (Residuals.exp_near_zero [] [below slack (-1); size slack]) in
      let a = rand (value head) in
      join (join head error (REFL (binary Poly.plus a (value slack)))) (exp_from_zero precision tail (of_fit varying))
        (whole [value u; a; value tail] [])

  let logarithm precision u fit fits =
    let residual = sub precision (mul precision u (exponential precision (neg fit) fits)) (one ()) in
    widen precision fit (ball residual) 1 (Residuals.logarithm [] [below residual (-1); size residual])

  let both f (cos, sin) = f cos, f sin

  let widen_both precision (cos, sin) drift count bounds =
    widen precision cos drift count (CONJUNCT1 bounds), widen precision sin drift count (CONJUNCT2 bounds)

  let turn_from_zero precision v (cos, sin) =
    let speed, of_v = Slope.of_model v and (dc, of_cos), (ds, of_sin) = both Slope.of_model (cos, sin) in
    let first = add precision dc (mul precision speed sin) and second = sub precision ds (mul precision speed cos)
    and cos_start = sub precision (start cos) (one ()) and sin_start = start sin in
    let balls a b = add precision (ball a) (ball b) and bounds = map size [first; second] in
    widen_both precision (cos, sin) (add precision (balls first second) (balls cos_start sin_start)) 1
      (Residuals.turn (flat (map Derivative.functions [of_v; of_cos; of_sin]) @ map result bounds)
         [everywhere ([of_v; of_cos; of_sin] @ bounds); at_zero v; size cos_start; size sin_start; inside])

  let rotation =
    let sum = by (DISCH_THEN (SUBST1_TAC o SYM) THEN REWRITE_TAC [cos_add; sin_add]) ""
      `a + b = c ==> cos a * cos b - sin a * sin b = cos c /\ sin a * cos b + cos a * sin b = sin c` in
    fun precision u (Script.Turn_fit (halvings, cos0, sin0, cos, sin)) ->
      let turn (c, s) (d, z) equation =
        let of_cos, of_sin = CONJ_PAIR (sum [] [equation]) and mul = mul precision in
        restate of_cos (sub precision (mul c d) (mul s z)), restate of_sin (add precision (mul s d) (mul c z)) in
      let c, tail, slack = parts u in
      let at_end path = both at_one (turn_from_zero precision path (both of_fit (cos0, sin0))) in
      let head = of_constant at_end turn c u.exponent halvings in
      let turned = turn head (turn_from_zero precision tail (both of_fit (cos, sin)))
                     (REFL (binary Poly.plus (rand (value (fst head))) (value tail))) in
      widen_both precision turned (ball slack) 0 (Residuals.rotation [] [size slack])

  let arctangent precision u fit fits =
    let cos, sin = rotation precision fit fits in
    match floor cos with
      None -> reject "a fit for atan has no positive cosine"
    | Some (k, above) ->
        let residual = sub precision (mul precision u cos) sin in
        widen precision fit (ball residual) (-k)
          (Residuals.arctangent [] [below fit 1; Scale.positive k; above; Scale.product (-k, k); size residual])

  let entries : Models.fitter =
    let circle = rule_using [atan_one] "" `two 2 0 * atn(&1) = pi` in
    fun precision model step ->
      let call word u = Node (word, [read u]) and argument u = model (read u) in
      match step with
        Script.Exponential (u, fits) -> [call "exp" u, exponential precision (argument u) fits]
      | Script.Logarithm (u, fit, fits) -> [call "log" u, logarithm precision (argument u) (of_fit fit) fits]
      | Script.Rotation (u, fits) -> let cos, sin = rotation precision (argument u) fits in [call "cos" u, cos; call "sin" u, sin]
      | Script.Arctangent (u, fit, fits) -> [call "atan" u, arctangent precision (argument u) (of_fit fit) fits]
      | Script.Circle -> [Node ("pi", []), restate (circle [] []) (shift 2 (model (call "atan" "1")))]
      | Script.Share _ | Script.Inverse _ | Script.Square_root _ -> reject "the step needs no analysis"
end
