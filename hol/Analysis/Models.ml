(* The leaf of models: each subterm gets a model on one piece, and a cover shows that a fact fails there. *)
module Models = struct
  open Model

  (* Takes the precision, the model of any term, and a step that needs analysis. Gives the entries for the table. *)
  type fitter = int -> (tree -> model) -> Script.model_step -> (tree * model) list

  (* If r = P u - 1 is below 1/2, then 1/u is within 2 |P| |r| of P. *)
  let inverse =
    let close = by
      (REPEAT DISCH_TAC THEN SUBGOAL_THEN `(&1 / u - P) * (P * u) = --(P * (P * u - &1))` MP_TAC THENL
        [ASM_CASES_TAC `u = &0` THENL [POP_ASSUM SUBST_ALL_TAC THEN ASM_REAL_ARITH_TAC; POP_ASSUM MP_TAC THEN CONV_TAC REAL_FIELD];
         DISCH_THEN (MP_TAC o AP_TERM `abs`) THEN ONCE_REWRITE_TAC [REAL_ABS_MUL] THEN
         MP_TAC (product_within `P` `A` `P * u - &1` `R`) THEN ASM_REWRITE_TAC [REAL_ABS_NEG] THEN
         MP_TAC (SPECL [`abs(&1 / u - P)`; `&1 / &2`; `abs(P * u)`] REAL_LE_LMUL) THEN
         ANTS_TAC THENL [ASM_REAL_ARITH_TAC; REAL_ARITH_TAC]]) ""
      `abs(P * u - &1) <= two 0 1 ==> abs P <= A ==> abs(P * u - &1) <= R ==> abs(&1 / u - P) <= two 1 0 * (A * R)` in
    fun precision u fit ->
      let residual = sub precision (mul precision fit u) (one ()) in
      widen precision fit (mul precision (ball fit) (ball residual)) 1 (close [] [below residual (-1); size fit; size residual])

  (* The inverse of the constant term, cut towards zero. *)
  let guess_inverse precision u =
    let c = constant_term u in
    if bits c <= 1 then constant c (-u.exponent) else
    let count = precision + bits c in
    let size = quo_num (pow2 count) (abs_num (Number.value c)) in
    constant (Number.literal (if Number.is_negative c then minus_num size else size)) (-u.exponent - count)

  let divided = lemma `!w c z y R. &0 < w /\ w <= c /\ z * w = &1 /\ abs(y * c) <= R ==> abs y <= z * R` (fun () ->
    REWRITE_TAC [REAL_ABS_MUL] THEN REPEAT STRIP_TAC THEN MATCH_MP_TAC REAL_LE_LCANCEL_IMP THEN EXISTS_TAC `w` THEN
    ASM_REWRITE_TAC [REAL_ARITH `w * z * R = (z * w) * R`] THEN MP_TAC (SPECL [`abs y`; `w`; `abs c`] REAL_LE_LMUL) THEN
    ANTS_TAC THENL [ASM_REAL_ARITH_TAC; POP_ASSUM MP_TAC THEN SPEC_TAC (`abs y`, `a`) THEN REAL_ARITH_TAC])

  (* If P >= w and r = u - P^2 is below w^2, then sqrt u is within |r| / w of P. *)
  let square_root =
    let close = by
      (REWRITE_TAC [REAL_ARITH `two 0 0 = &1`] THEN REPEAT DISCH_TAC THEN SUBGOAL_THEN `&0 <= u` ASSUME_TAC THENL
        [linear [product_non_negative `P - w` `P + w`];
         (fun goal -> MATCH_MP_TAC (SPECL [`w`; `sqrt u + P`] (divided ())) goal) THEN
         ASM_SIMP_TAC [REAL_ARITH `(s - P) * (s + P) = s pow 2 - P * P`; SQRT_POW_2] THEN
         linear [SPEC `u` SQRT_POS_LE]]) ""
      `&0 < w ==> w <= P ==> w * w = s ==> abs(u - P * P) <= s ==> z * w = two 0 0 ==> abs(u - P * P) <= R
       ==> abs(sqrt u - P) <= z * R` in
    fun precision u fit ->
      let residual = sub precision u (mul precision fit fit) in
      match floor fit with
        None -> reject "a fit for sqrt is not positive"
      | Some (k, above) ->
          widen precision fit (ball residual) (-k)
            (close [] [Scale.positive k; above; Scale.product (k, k); below residual (2 * k); Scale.product (-k, k);
                       size residual])

  let reciprocal tree = Node ("/", [Whole "1"; tree])

  (* The entry for the term if there is one, else a model from those of its operands. *)
  let model =
    let quotient = by (REWRITE_TAC [real_div; REAL_MUL_LID]) "a b" `a * (&1 / b) = a / b` in
    fun precision table tree ->
      let rec model tree =
        match Hashtbl.find_opt table tree, tree with
          Some entry, _ -> entry
        | None, Whole digits -> integer precision (whole digits)
        | None, Node ("neg", [a]) -> neg (model a)
        | None, Node ("abs", [a]) -> abs (model a)
        | None, Node ("+", [a; b]) -> add precision (model a) (model b)
        | None, Node ("-", [a; b]) -> sub precision (model a) (model b)
        | None, Node ("*", [a; b]) -> mul precision (model a) (model b)
        | None, Node ("/", [a; b]) ->
            let a = model a and b =
              match Hashtbl.find_opt table (reciprocal b) with
                Some entry -> entry
              | None -> let b = model b in inverse precision b (guess_inverse precision b) in
            restate (quotient [value a; rand (value b)] []) (mul precision a b)
        | None, Node (word, [a]) when String.get word 0 = '^' ->
            pow precision (model a) (mk_numeral (num_of_string (suffix word)))
        | _ -> reject "a term has no model" in
      model tree

  (* The interval of a term for t, and the model of x = 2^exponent (c + r t). That assumes the equation given last. *)
  let enter_piece =
    let solved = by (REPLICATE_TAC 4 (DISCH_THEN (SUBST1_TAC o SYM)) THEN MP_TAC (SPEC `n` REAL_LT_POW2) THEN
                     CONV_TAC REAL_FIELD) ""
      `&2 pow m = k ==> &2 pow n = d ==> k * c = a ==> k * r = b ==> d * x - a = b * t
       ==> two m n * (c + t * (r + t * &0)) = x` in
    fun range piece ->
      let x = of_fit piece in
      let k = Scale.power (max x.exponent 0) and d = Scale.power (max (-x.exponent) 0) in
      match map (Number.mul (result k)) (Poly.coeffs (poly x)) with
        [a; b] ->
          let number th = Number.value (result th) in
          let change = Cover.change range (number a) (number b) (number d) in
          let equation = mk_eq (lhand (concl change.Cover.stretch), binary Poly.times (result b) t) in
          change.Cover.image, restate (solved [] [k; d; a; b; ASSUME equation]) x, change.Cover.stretch
      | _ -> reject "a piece is not a centre and a radius"

  (* |- &0 < v, by a cover of the polynomial less the error. *)
  let positive =
    let above = rule_using [product_positive `u` `P - e`] ""
      `near v u P e ==> --e = d ==> Q = d ==> P + Q = R ==> &0 < R ==> &0 < v` in
    fun interval margin cover ->
      let negated = Number.neg (error margin) in
      let slack = Poly.constant t (result negated) in
      let lower = Poly.add (poly margin) slack in
      above [] [margin.th; negated; Poly.constant_value slack; lower; Cover.check (result lower) interval cover]

  (* F, from a fact that the models of the table refute. *)
  let refute =
    let rules = ["<", rule "" `a < b ==> &0 < a - b ==> F`; "<=", rule "" `a <= b ==> &0 < a - b ==> F`;
                 "=", rule "" `a = b ==> &0 < a - b ==> F`]
    and both_sides = rule "" `&0 < a - b ==> &0 < a + b ==> &0 < a - abs b` in
    fun precision model interval fact covers ->
      match fact with
        Node (order, [left; right]), th when List.mem_assoc order rules ->
          let left = model left in
          let margin operation right cover = positive interval (operation precision left right) cover in
          assoc order rules [] [th;
            (match covers, right with
               [cover], _ -> margin sub (model right) cover
             | [first; second], Node ("abs", [inner]) ->
                 let inner = model inner in both_sides [] [margin sub inner first; margin add inner second]
             | _ -> reject "the fact needs another number of covers")]
      | _ -> reject "the fact is not an inequality or an equation"

  let check =
    let within = rule "" `r <= t ==> t <= s ==> -- &1 <= r ==> s <= &1 ==> abs t <= &1` and at_most = `(<=):real->real->bool` in
    fun (fit : fitter) piece precision steps fact covers context ->
      let table = Hashtbl.create 16 in
      let model = model precision table and enter (tree, entry) = Hashtbl.replace table tree entry in
      let place, equations =
        match piece with
          None ->
            let origin = Some (num_0, lazy (Number.ordered num_0 num_0)) in
            { Cover.point = Number.zero; Cover.lo = origin; Cover.hi = origin }, []
        | Some piece ->
            let place, x, equation = enter_piece (Leaves.range context 0) piece in
            enter (Variable 0, x); place, [equation] in
      let entries = function
          Script.Share u -> [read u, model (read u)]
        | Script.Inverse (u, fit) -> [reciprocal (read u), inverse precision (model (read u)) (of_fit fit)]
        | Script.Square_root (u, fit) -> [Node ("sqrt", [read u]), square_root precision (model (read u)) (of_fit fit)]
        | step -> fit precision model step in
      List.iter (fun step -> List.iter enter (entries step)) steps;
      let lo, lower = Cover.finite place.Cover.lo and hi, upper = Cover.finite place.Cover.hi in
      let interval = { Cover.point = t; Cover.lo = Some (lo, lazy (ASSUME (binary at_most (term_of_rat lo) t)));
                       Cover.hi = Some (hi, lazy (ASSUME (binary at_most t (term_of_rat hi)))) } in
      let absurd = refute precision model interval (Rules.fact context fact) covers in
      let inside = within [] [lower; upper; Number.ordered (minus_num num_1) lo; Number.ordered hi num_1] in
      itlist PROVE_HYP (inside :: lower :: upper :: equations) (INST [place.Cover.point, t] absurd)
end
