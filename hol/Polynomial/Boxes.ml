(* Boxes: each part of a box fails some fact, by the signs of that fact's Bernstein coefficients there.

   A tensor of coefficients is far larger than its polynomial. So a part keeps sparse polynomials in variables
   that run from 0 to 1, and changes to the Bernstein basis one variable at a time, only while a cheaper bound fails.
   It first tries a lower bound with short coefficients, and the exact polynomial only if that is too weak. *)
module Boxes = struct
  let variable_of unit = rand (lhand (concl unit))

  (* The constant term less the negative ones, or more than that. *)
  let rec least p =
    match Poly.view p with Poly.Nil -> Number.value p | Poly.Cons (c, _, r) -> least c +/ min_num num_0 (least r)

  (* |- least p <= p. The function unit_of gives |- unit t for each variable. *)
  let bound =
    let lower = rule_using [product_non_negative `t` `r - l`; product_non_negative `&1 - t` `--l`;
                            product_non_negative `t` `l`] in
    let falls = lower "" `unit t ==> k <= c ==> l <= r ==> l <= &0 ==> k + l = s ==> s <= c + t * r`
    and stays = lower "" `unit t ==> k <= c ==> l <= r ==> &0 <= l ==> k <= c + t * r`
    and exact = rule "c" `c <= c` and negative = rule "n" `-- &n <= &0` in
    fun unit_of p ->
      let rec bound p =
        match Poly.view p with
          Poly.Nil -> exact [p] []
        | Poly.Cons (c, t, r) ->
            let head = bound c and tail = bound r in
            let k = lhand (concl head) and l = lhand (concl tail) in
            if Number.is_negative l then falls [] [unit_of t; head; tail; negative [Number.magnitude l] []; Number.add k l]
            else stays [] [unit_of t; head; tail; Number.non_negative l] in
      bound p

  (* |- p = b0 * t^n + (1 - t) * (b1 * t^(n-1) + (1 - t) * ...). The b are the Bernstein coefficients of degree n,
     times binomials. Each term of p in turn raises the degree of the form, by the factor t + (1 - t). *)
  let to_bernstein =
    let first = rule "c t" `&0 + c * &1 = c * &1 + (&1 - t) * &0`
    and raised = rule "t" `e + c = d ==> r + e * w = s
                           ==> (e * w + (&1 - t) * r) + c * (t * w) = d * (t * w) + (&1 - t) * s`
    and next = rule "" `a + c * w = b ==> b + r * (t * w) = e ==> y = c + t * r ==> a + y * w = e`
    and constant = rule "c t" `c = c + t * &0` and finish = rule "" `&0 + a * &1 = b ==> a = b` in
    fun t degree p ->
      let rec absorb form c =
        match form with
          Comb (Comb (_, Comb (Comb (_, e), _)), Comb (_, r)) -> raised [t] [Sparse.add e c; absorb r e]
        | _ -> first [c; t] [] in
      let rec convert form p degree =
        if degree = 0 then absorb form p else
        let split = match Poly.view p with Poly.Cons (_, x, _) when Sparse.order x t = 0 -> REFL p | _ -> constant [p; t] [] in
        let step = absorb form (lhand (result split)) in
        next [] [step; convert (result step) (rand (rand (result split))) (degree - 1); split] in
      finish [] [convert Number.zero p degree]

  (* The lemmas for |- &0 < p, or for |- &0 <= p. *)
  type sign = { admits : num -> bool; of_number : term -> thm; above : thm list -> thm; equal : thm list -> thm;
                last : term list -> thm list -> thm; step : thm list -> thm; refutes : thm list -> thm }

  let strict =
    { admits = (fun value -> value >/ num_0); of_number = Number.positive;
      above = rule "" `l <= a ==> &0 < l ==> &0 < a` []; equal = rule "" `a = b ==> &0 < b ==> &0 < a` [];
      last = rule "t" `&0 < e ==> &0 < e * &1 + (&1 - t) * &0`;
      step = rule_using [product_positive `e` `w`; product_non_negative `e` `w`; product_positive `&1 - t` `r`;
                         product_non_negative `&1 - t` `r`] ""
        `unit t /\ &0 <= w /\ (t = &1 ==> w = &1) ==> &0 < e ==> &0 < r ==> &0 < e * w + (&1 - t) * r` [];
      refutes = rule_using [product_non_negative `s` `--e`] "" `under e s N ==> &0 < N ==> &0 < e` [] }

  let weak =
    { admits = (fun value -> value >=/ num_0); of_number = Number.non_negative;
      above = rule "" `l <= a ==> &0 <= l ==> &0 <= a` []; equal = rule "" `a = b ==> &0 <= b ==> &0 <= a` [];
      last = rule "t" `&0 <= e ==> &0 <= e * &1 + (&1 - t) * &0`;
      step = rule_using [product_non_negative `e` `w`; product_non_negative `&1 - t` `r`] ""
        `unit t /\ &0 <= w /\ (t = &1 ==> w = &1) ==> &0 <= e ==> &0 <= r ==> &0 <= e * w + (&1 - t) * r` [];
      refutes = rule_using [product_positive `s` `--e`] "" `under e s N ==> &0 <= N ==> &0 <= e` [] }

  (* That p has the sign, by its Bernstein coefficients in the degrees that degree_of gives. *)
  let has_sign =
    let zeroth = rule "" `unit t ==> unit t /\ &0 <= &1 /\ (t = &1 ==> &1 = &1)`
    and higher = by (SIMP_TAC [REAL_LE_MUL] THEN SIMP_TAC [IMP_CONJ; REAL_MUL_LID]) ""
      `unit t /\ &0 <= w /\ (t = &1 ==> w = &1) ==> unit t /\ &0 <= t * w /\ (t = &1 ==> t * w = &1)` in
    fun sign unit_of degree_of p ->
      let rec has_sign p =
        match Poly.view p with
          Poly.Nil -> sign.of_number p
        | _ when sign.admits (least p) -> let th = bound unit_of p in sign.above [th; sign.of_number (lhand (concl th))]
        | Poly.Cons (_, t, _) ->
            (* The sign of a form, and what is known of its first power of t. *)
            let rec of_form form =
              let e = has_sign (lhand (lhand form)) and rest = rand (rand form) in
              if Number.is_zero rest then sign.last [t] [e], zeroth [] [unit_of t] else
              let th, power = of_form rest in
              let power = higher [] [power] in sign.step [power; e; th], power in
            let equation = to_bernstein t (degree_of t) p in
            sign.equal [equation; fst (of_form (result equation))] in
      has_sign p

  (* |- unit t, and |- d * x = a + t * b, for a variable x in an interval. *)
  let to_unit =
    let change = by
      (REPEAT DISCH_TAC THEN SUBGOAL_THEN `&0 <= --a + d * x /\ --a + d * x <= b` MP_TAC THENL
        [linear [product_non_negative `d` `x - r`; product_non_negative `d` `s - x`]; POP_ASSUM_LIST (K ALL_TAC)] THEN
       ASM_CASES_TAC `b = &0` THENL
        [ASM_REWRITE_TAC [REAL_INV_0] THEN REAL_ARITH_TAC;
         linear [SPEC `b` REAL_LE_INV; SPEC `b` REAL_MUL_LINV; times `--a + d * x` `inv b * b = &1`;
                 product_non_negative `inv b` `--a + d * x`; product_non_negative `inv b` `b - (--a + d * x)`]]) ""
      `r <= x ==> x <= s ==> &0 < d /\ d * r = a /\ d * s = a + b
       ==> unit (inv b * (--a + d * x)) /\ d * x = a + (inv b * (--a + d * x)) * b`
    and conditions = `&0 < d /\ d * r = a /\ d * s = a + b` and variables = [`a`; `b`; `d`; `r`; `s`] in
    fun interval ->
      let lo, lower = Cover.finite interval.Cover.lo and hi, upper = Cover.finite interval.Cover.hi in
      let d = lcm_num (denominator lo) (denominator hi) in
      let values = map term_of_rat [d */ lo; d */ (hi -/ lo); d; lo; hi] in
      let unit, equation = CONJ_PAIR (change [] [lower; upper; Number.evaluate (vsubst (zip values variables) conditions)]) in
      unit, Sparse.trim equation

  (* A lower bound is |- under e s N: the polynomial N is at most s * e, for a positive s. *)
  let polynomial th = lhand (rand (concl th))

  (* A lower bound in the new variable of |- d * x = q. *)
  let moved =
    let rescale = rule_using [product_positive `k` `s`; product_non_negative `k` `s * e - N`] ""
      `under e s N ==> k * N = M ==> &0 < k ==> under e (k * s) M` in
    fun change th ->
      let equation = Sparse.substitute change (polynomial th) in
      rescale [] [th; equation; Number.positive (lhand (lhand (concl equation)))]

  (* Coefficients are cut to so many bits once they have half as many again. *)
  let precision = 32

  (* Rounds each coefficient down, which lowers the polynomial since no variable is negative. A variable whose
     factor has become a small number l leaves, as t * l >= min 0 l. *)
  let rounded =
    let tail = rule_using [product_non_negative `t` `r - k * s`; product_non_negative `&1 - t` `--(k * s)`;
                           product_non_negative `k` `--s`] "" in
    let number = rule "" `k * d = a ==> a <= c ==> k * d <= c`
    and stays = tail `unit t ==> k * d <= c ==> k * s <= r ==> k * (d + t * s) <= c + t * r`
    and leaves = tail `unit t ==> k * d <= c ==> k * s <= r ==> &0 < k ==> s <= &0 ==> d + s = e ==> k * e <= c + t * r`
    and finish = by (REWRITE_TAC [REAL_ARITH `(s / k) * e = (s * e) / k`] THEN
                     SIMP_TAC [REAL_LT_DIV; REAL_LE_RDIV_EQ] THEN REAL_ARITH_TAC) ""
      `under e s N ==> &0 < k ==> k * M <= N ==> under e (s / k) M` in
    let rec longest p =
      match Poly.view p with
        Poly.Nil -> Natural.length (Number.magnitude p)
      | Poly.Cons (c, _, r) -> max (longest c) (longest r) in
    let is_negligible s = Number.is_zero s || Number.is_negative s && Natural.length (Number.magnitude s) <= 4 in
    fun unit_of th ->
      let excess = longest (polynomial th) - precision in
      if 2 * excess < precision then th else
      let divisor = pow2 excess in
      let k = Number.literal divisor and quotient th = rand (lhand (concl th)) in
      let positive = Number.positive k in
      let rec lower p =
        match Poly.view p with
          Poly.Nil ->
            let multiple = Number.mul k (Number.literal (quo_num (Number.value p) divisor)) in
            number [] [multiple; Number.at_most (result multiple) p]
        | Poly.Cons (c, t, r) ->
            let head = lower c and rest = lower r in
            let s = quotient rest in
            if not (is_negligible s) then stays [] [unit_of t; head; rest] else
            leaves [] [unit_of t; head; rest; positive; Number.at_most s Number.zero; Sparse.add (quotient head) s] in
      finish [] [th; positive; lower (polynomial th)]

  (* F, from a fact. The function bound takes whether to negate left - right, and show proves a sign of a polynomial. *)
  let refute =
    let less = rule "" `a < b ==> &0 <= a - b ==> F` and at_most = rule "" `a <= b ==> &0 < a - b ==> F`
    and above = rule "" `a = b ==> &0 < a - b ==> F` and below = rule "" `a = b ==> &0 < --(a - b) ==> F`
    and unequal = rule "" `~(a = b) ==> &0 <= a - b ==> &0 <= --(a - b) ==> F` in
    let rec corner p = match Poly.view p with Poly.Nil -> p | Poly.Cons (c, _, _) -> corner c in
    fun show (condition, fact) bound ->
      let signed sign is_negated = let th = bound is_negated in sign.refutes [th; show sign (polynomial th)] in
      match condition with
        Node ("<", _) -> less [] [fact; signed weak false]
      | Node ("<=", _) -> at_most [] [fact; signed strict false]
      | Node ("=", _) when Number.is_negative (corner (polynomial (bound false))) -> below [] [fact; signed strict true]
      | Node ("=", _) -> above [] [fact; signed strict false]
      | _ -> unequal [] [fact; signed weak false; signed weak true]

  (* A part has |- unit t under the name of each variable. It finds a lower bound when a leaf below it asks: exact or
     short, for a fact and for whether that is negated. *)
  type part = { units : (string * thm) list; exact : int * bool -> thm; short : int * bool -> thm }

  let unit_named name units = try List.assoc name units with Not_found -> reject "a variable has no range"
  let unit_of units t = unit_named (Sparse.name t) units

  let check =
    let halves = rule "" `unit t ==> unit (&2 * t) \/ unit (-- &1 + &2 * t)`
    and lower = rule "t" `&2 * t = &0 + (&2 * t) * &1` and upper = rule "t" `&2 * t = &1 + (-- &1 + &2 * t) * &1`
    and weaken = rule "" `over e s N ==> under e s N` in
    fun variables boxes context ->
      let whole = memo (fun index ->
        match Rules.fact context index with
          Node (("<" | "<=" | "=" | "!="), sides), _ -> Expansion.expand (denote context.Rules.point (Node ("-", sides)))
        | _ -> reject "the fact is not a comparison") in
      let degree_of = memo (fun (index, name) -> Sparse.degree (mk_var (name, real)) (Expansion.numer (whole index))) in
      let named unit units = (Sparse.name (variable_of unit), unit) :: units in
      let rec close part = function
          Script.Refute index ->
            let show sign = has_sign sign (unit_of part.units) (fun t -> degree_of (index, Sparse.name t)) in
            let by bound = refute show (Rules.fact context index) (fun is_negated -> bound (index, is_negated)) in
            (try by part.short with Failure _ -> by part.exact)
        | Script.Bisect (index, left, right) ->
            let unit = unit_named (Sparse.name (Leaves.variable index)) part.units in
            let half change boxes inside =
              let change = change [variable_of unit] [] and units = named inside part.units in
              close { units = units; exact = memo (moved change o part.exact);
                      short = memo (rounded (unit_of units) o moved change o part.short) } boxes in
            cases (halves [] [unit]) (half lower left) (half upper right) in
      let rec enter index units exact =
        if index = variables then close { units = units; exact = exact; short = memo (rounded (unit_of units) o exact) } boxes else
        let unit, change = to_unit (Leaves.range context index) in
        discharge (enter (index + 1) (named (ASSUME (concl unit)) units) (memo (moved change o exact))) unit in
      enter 0 [] (fun (index, is_negated) -> weaken [] [if is_negated then Expansion.neg (whole index) else whole index])
end
