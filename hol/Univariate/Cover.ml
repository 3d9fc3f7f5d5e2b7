(* Covers: a polynomial is positive on an interval because its Bernstein coefficients are, piece by
   piece. Each piece has its own variable, which is a term in the variable of the piece above it. *)
module Cover = struct
  (* A point and its finite bounds: each is a rational r with |- r <= point, or |- point <= r. *)
  type interval = { point : term; lo : (num * thm Lazy.t) option; hi : (num * thm Lazy.t) option }

  let less = `(<):real->real->bool`
  let uncovered () = reject "a cover leaves out a part of its interval"
  let finite = function Some (value, th) -> value, Lazy.force th | None -> uncovered ()

  (* Proves one conclusion on each side of a rational. *)
  let cut =
    let total = rule "x r" `x <= r \/ r <= x` in
    fun interval at left right ->
      let r = Number.read at in
      cases (total [interval.point; term_of_rat r] [])
        (fun th -> left { interval with hi = Some (r, lazy th) })
        (fun th -> right { interval with lo = Some (r, lazy th) })

  (* The change of variable d x = a + b t, for numbers d > 0 and b > 0, goes through y = d x and z = b t. *)
  type change = { dilation : thm; shift : thm; stretch : thm; image : interval }

  let change =
    let shift = rule "y a" `y = a + (y - a)` and by_one = rule "z" `z = &1 * z`
    and stretch = by (SIMP_TAC [REAL_DIV_LMUL; REAL_LT_IMP_NZ]) "z" `&0 < b ==> z = b * (z / b)`
    and bound = by (REPEAT STRIP_TAC THEN MATCH_MP_TAC REAL_LE_LCANCEL_IMP THEN EXISTS_TAC `b` THEN
                    MP_TAC (SPECL [`d`; `x`; `r`] REAL_LE_LMUL) THEN MP_TAC (SPECL [`d`; `r`; `x`] REAL_LE_LMUL) THEN
                    ASM_REAL_ARITH_TAC) "" in
    let lower = bound `d * x - a = b * t ==> &0 < b /\ &0 < d /\ d * r = a + b * s ==> r <= x ==> s <= t`
    and upper = bound `d * x - a = b * t ==> &0 < b /\ &0 < d /\ d * r = a + b * s ==> x <= r ==> t <= s`
    and conditions = `&0 < b /\ &0 < d /\ d * r = a + b * s` and variables = [`a`; `b`; `d`; `r`; `s`] in
    fun interval offset width denom ->
      let a = Number.literal offset and b = Number.literal width and d = Number.literal denom in
      let y = binary Poly.times d interval.point in
      let shifted = shift [y; a] [] in
      let z = rand (result shifted) in
      let stretched = if Number.is_one b then by_one [z] [] else stretch [z] [Number.positive b] in
      let image rule = function
          None -> None
        | Some (r, th) ->
            let s = (denom */ r -/ offset) // width in
            let facts () = vsubst (zip [a; b; d; term_of_rat r; term_of_rat s] variables) conditions in
            Some (s, lazy (rule [] [stretched; Number.evaluate (facts ()); Lazy.force th])) in
      { dilation = REFL y; shift = shifted; stretch = stretched;
        image = { point = rand (result stretched); lo = image lower interval.lo; hi = image upper interval.hi } }

  (* From |- k * p = q(y) and a proof that q is positive in the new variable: |- &0 < p. *)
  let continue =
    let back = by (DISCH_THEN (SUBST1_TAC o SYM) THEN DISCH_THEN (SUBST1_TAC o SYM) THEN
                   SIMP_TAC [REAL_LT_MUL_EQ]) "" `b = c ==> k * a = b ==> &0 < k ==> &0 < c ==> &0 < a` in
    fun dilated change next ->
      let shifted = Poly.taylor_shift (result dilated) change.shift in
      let moved = if Number.is_one (lhand (result change.stretch)) then shifted
                  else TRANS shifted (Poly.stretch (result shifted) change.stretch) in
      back [] [moved; dilated; Number.positive (lhand (lhand (concl dilated))); next (result moved)]

  let affine p change = continue (Poly.dilate p change.dilation) change

  (* |- &0 < c, and the rest of q = c + t * rest. *)
  let positive_start q =
    match Poly.view q with
      Poly.Nil -> reject "the zero polynomial is not positive"
    | Poly.Cons (c, _, rest) -> Number.positive c, rest

  (* From |- t = &0: |- &0 < q(t). *)
  let positive_at_zero =
    let constant = rule "r" `t = &0 ==> &0 < c ==> &0 < c + t * r` in
    fun q zero -> let start, rest = positive_start q in constant [rest] [zero; start]

  (* From |- &0 <= t: |- &0 < q(t), by the signs of the coefficients. *)
  let positive_on_ray =
    let sum = rule_using [product_non_negative `t` `r`] "" in
    let weak = sum `&0 <= c ==> &0 <= t ==> &0 <= r ==> &0 <= c + t * r`
    and strict = sum `&0 < c ==> &0 <= t ==> &0 <= r ==> &0 < c + t * r` in
    fun q sign ->
      let rec tail q =
        match Poly.view q with
          Poly.Nil -> Number.non_negative q
        | Poly.Cons (c, _, rest) -> weak [] [Number.non_negative c; sign; tail rest] in
      let start, rest = positive_start q in strict [] [start; sign; tail rest]

  (* From |- unit t: |- &0 < q(t). For t > 0 and y = 1/t, the coefficients of y^n q(t) in y - 1 are the
     Bernstein coefficients of q, times binomials. *)
  let positive_on_unit =
    let ends = by (REPEAT STRIP_TAC THEN ASM_REAL_ARITH_TAC) "" `unit t ==> t = &0 \/ &0 < t`
    and invert = by (SIMP_TAC [REAL_LT_INV_EQ; REAL_MUL_LINV; REAL_LT_IMP_NZ]) ""
      `&0 < t ==> &0 < inv t /\ inv t * t = &1`
    and beyond = by (SIMP_TAC [REAL_SUB_LE; REAL_INV_1_LE]) "" `unit t ==> &0 < t ==> &0 <= inv t - &1`
    and shift = rule "y" `y = &1 + (y - &1)`
    and start = rule "" `&0 < y * &0 + r ==> &0 < r`
    and step = rule_using [SPECL [`y`; `y * a + c + t * r`] (CONJUNCT1 REAL_LT_MUL_EQ); times `r` `y * t = &1`] ""
      `&0 < y /\ y * t = &1 ==> &0 < y * (c + y * a) + r ==> &0 < y * a + c + t * r`
    and finish = rule_using [product_positive `y` `b`] ""
      `&0 < y /\ y * t = &1 ==> a = b ==> &0 < b ==> &0 < y * a + &0` in
    fun q unit ->
      let inside positive =
        let inverse = invert [] [positive] in
        let y = rand (lhand (concl inverse)) in
        let rec reverse reversed q =
          match Poly.view q with
            Poly.Cons (c, _, rest) -> step [] [inverse; reverse (Poly.cons c y reversed) rest]
          | Poly.Nil ->
              let shifted = Poly.taylor_shift reversed (shift [y] []) in
              finish [] [inverse; shifted; positive_on_ray (result shifted) (beyond [] [unit; positive])] in
        start [] [reverse Poly.zero q] in
      cases (ends [] [unit]) (positive_at_zero q) inside

  (* The same with one sum for each coefficient, where that is enough: c + t r >= c + min 0 l if r >= l. *)
  let positive_by_horner =
    let lower = rule_using [product_non_negative `t` `r - l`; product_non_negative `&1 - t` `--l`;
                            product_non_negative `t` `l`] in
    let falls = lower "" `unit t ==> l <= r ==> l <= &0 ==> c + l = s ==> s <= c + t * r`
    and stays = lower "c" `unit t ==> l <= r ==> &0 <= l ==> c <= c + t * r`
    and finish = rule "" `l <= r ==> &0 < l ==> &0 < r` and none = SPEC `&0` REAL_LE_REFL in
    fun q unit ->
      let rec bound q =
        match Poly.view q with
          Poly.Nil -> none
        | Poly.Cons (c, _, rest) ->
            let tail = bound rest in
            let l = lhand (concl tail) in
            if Number.is_negative l then falls [] [unit; tail; Number.at_most l Number.zero; Number.add c l]
            else stays [c] [unit; tail; Number.non_negative l] in
      let least = itlist (fun c l -> Number.value c +/ min_num num_0 l) (Poly.coeffs q) num_0 in
      if least <=/ num_0 then None else
      let th = bound q in Some (finish [] [th; Number.positive (lhand (concl th))])

  (* Divides each of the m coefficients by k = 2^bits towards zero, subtracts m from the constant term,
     and goes on with that. Each tail of q is at least k times the rounded tail, less its length. *)
  let round =
    let tail = rule_using [product_non_negative `t` `r - k * (s - a)`; product_non_negative `&1 - t` `k * a`;
                           product_non_negative `k` `a`] "" in
    let none = rule "k" `&0 <= &0 /\ k * (&0 - &0) <= &0`
    and step = tail `unit t /\ &0 < k ==> &0 <= a /\ k * (s - a) <= r ==> e + &1 = d ==> k * e = u ==> u <= c
                     ==> a + &1 = b ==> &0 <= b /\ k * ((d + t * s) - b) <= c + t * r`
    and drop = rule "" `&0 <= a /\ k * ((&0 + t * &0) - a) <= r ==> &0 <= a /\ k * (&0 - a) <= r`
    and finish = rule_using [product_positive `k` `w`] ""
      `unit t /\ &0 < k ==> &0 <= a /\ k * (s - a) <= r ==> s + (--a + t * &0) = w ==> &0 < w ==> &0 < r` in
    fun q bits unit next ->
      let divisor = pow2 bits in
      let k = Number.literal divisor and t = rand (lhand (concl unit)) in
      let context = CONJ unit (Number.positive k) in
      let count th = rand (lhand (concl th)) and rounded th = lhand (rand (lhand (rand (concl th)))) in
      let rec below q =
        match Poly.view q with
          Poly.Nil -> none [k] []
        | Poly.Cons (c, _, rest) ->
            let tail = below rest and value = Number.value c in
            let size = quo_num (abs_num value) divisor in
            let quotient = if value </ num_0 then minus_num size else size in
            let less = Number.literal (quotient -/ num_1) in
            let multiple = Number.mul k less in
            let th = step [] [context; tail; Number.add less Number.one; multiple;
                              Number.at_most (result multiple) c; Number.add (count tail) Number.one] in
            if size =/ num_0 && Poly.is_zero (rounded tail) then drop [] [th] else th in
      let bound = below q in
      let lowered = Poly.add (rounded bound) (Poly.cons (mk_comb (Number.minus, count bound)) t Poly.zero) in
      finish [] [context; bound; lowered; next (result lowered)]

  (* From |- unit t: |- &0 < q(t). The target holds the bounds that t has from the interval. *)
  let check_pieces =
    let outside = by (REPEAT STRIP_TAC THEN ASM_REAL_ARITH_TAC) "a" in
    let before = outside `unit t ==> r <= t ==> &1 < r ==> &0 < a`
    and after = outside `unit t ==> t <= r ==> r < &0 ==> &0 < a`
    and sides = by
      (REPEAT DISCH_TAC THEN
       SUBGOAL_THEN `(&0 <= u * a /\ u * a <= u * &1) \/ (&0 <= w * b /\ w * b <= w * &1)` MP_TAC THENL
        [MP_TAC (CONJ (product_non_negative `v` `t`) (product_non_negative `v` `&1 - t`)) THEN
         REPEAT (POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC;
         SIMP_TAC [REAL_LE_MUL_EQ; REAL_LE_LMUL_EQ; ASSUME `&0 < u`; ASSUME `&0 < w`]]) ""
      `unit t ==> v * t - &0 = u * a ==> v * t - u = w * b ==> u + w = v ==> &0 < u ==> &0 < w
       ==> unit a \/ unit b` in
    let rec check q target unit = function
        Bernstein -> (match positive_by_horner q unit with Some th -> th | None -> positive_on_unit q unit)
      | Round (bits, next) -> round q bits unit (fun q -> check q target unit next)
      | Outside ->
          (match target.lo with
             Some (lo, th) when lo >/ num_1 ->
               before [q] [unit; Lazy.force th; Number.evaluate (binary less Number.one (term_of_rat lo))]
           | _ -> let hi, th = finite target.hi in
                  after [q] [unit; th; Number.evaluate (binary less (term_of_rat hi) Number.zero)])
      | Divide (at, left, right) ->
          let r = Number.read at in
          let u = numerator r and v = denominator r in
          let first = change target num_0 u v and second = change target u (v -/ u) v in
          let dilated = Poly.dilate q first.dilation in
          let u = Number.literal u and w = Number.literal (v -/ u) in
          let side change pieces unit = continue dilated change (fun q -> check q change.image unit pieces) in
          cases (sides [] [unit; first.stretch; second.stretch; Number.add u w; Number.positive u; Number.positive w])
            (side first left) (side second right) in
    check

  (* |- &0 < p, at a point of the interval. *)
  let check =
    let mirror = rule "x" `x = -- &1 * --x`
    and flip_lower = rule "" `r <= x ==> --r = s ==> --x <= s`
    and flip_upper = rule "" `x <= r ==> --r = s ==> s <= --x`
    and within = rule "" `r <= t ==> t <= s ==> &0 <= r ==> s <= &1 ==> unit t`
    and at_start = rule "" `&0 <= t ==> t <= s ==> s <= &0 ==> t = &0`
    and back = rule "" `a = b ==> &0 < b ==> &0 < a` in
    let flip rule = function
        None -> None
      | Some (r, th) ->
          let negated = mk_eq (mk_comb (Number.minus, term_of_rat r), term_of_rat (minus_num r)) in
          Some (minus_num r, lazy (rule [] [Lazy.force th; Number.evaluate negated])) in
    let from_start p interval next =
      let lo, _ = finite interval.lo in
      let change = change interval (numerator lo) num_1 (denominator lo) in
      affine p change (fun q -> next q (snd (finite change.image.lo)) change.image) in
    let rec check p interval = function
        Ray -> from_start p interval (fun q sign _ -> positive_on_ray q sign)
      | Mirror cover ->
          let reflection = mirror [interval.point] [] in
          let mirrored = Poly.stretch p reflection in
          let image = { point = rand (result reflection); lo = flip flip_upper interval.hi;
                        hi = flip flip_lower interval.lo } in
          back [] [mirrored; check (result mirrored) image cover]
      | Join (at, left, right) -> cut interval at (fun part -> check p part left) (fun part -> check p part right)
      | Frame (_, "0", _, _) ->
          (* The interval is one point. *)
          from_start p interval (fun q sign image ->
            let hi, th = finite image.hi in positive_at_zero q (at_start [] [sign; th; Number.ordered hi num_0]))
      | Frame (offset, width, denom, pieces) ->
          let change = change interval (Number.read offset) (Number.read width) (Number.read denom) in
          let lo, lower = finite change.image.lo and hi, upper = finite change.image.hi in
          let unit = within [] [lower; upper; Number.ordered num_0 lo; Number.ordered hi num_1] in
          affine p change (fun q -> discharge (check_pieces q change.image (ASSUME (concl unit)) pieces) unit) in
    check
end
