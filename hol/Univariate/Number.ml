(* Arithmetic on the literals &n and -- &n. *)
module Number = struct
  let zero = `&0` and one = `&1`
  let of_natural = `real_of_num` and minus = `(--)`

  let is_negative = function Comb (Const ("real_neg", _), _) -> true | _ -> false
  (* These two take any term. The constant at the head tells &0 from a pow 0. *)
  let is_zero = function Comb (Const _, Comb (_, Const ("_0", _))) -> true | _ -> false
  let is_one = function Comb (Const _, Comb (_, Comb (Const ("BIT1", _), Const ("_0", _)))) -> true | _ -> false
  let magnitude a = if is_negative a then rand (rand a) else rand a

  let read text =
    let integer digits =
      if digits <> "" && String.get digits 0 = '-'
      then minus_num (num_of_string (String.sub digits 1 (String.length digits - 1)))
      else num_of_string digits in
    match String.split_on_char '/' text with
      [numer; denom] -> integer numer // integer denom
    | _ -> integer text

  (* A long string is broken into lines. *)
  let words text = filter ((<>) "") (String.split_on_char ' ' (String.map (fun c -> max c ' ') text))

  let literal value =
    let size = mk_comb (of_natural, Natural.of_value (abs_num value)) in
    if value </ num_0 then mk_comb (minus, size) else size

  let value a = if is_negative a then minus_num (Natural.value (magnitude a)) else Natural.value (magnitude a)

  let natural_rule = by (REWRITE_TAC [GSYM REAL_OF_NUM_EQ; GSYM REAL_OF_NUM_ADD; GSYM REAL_OF_NUM_MUL] THEN
                         REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN REAL_ARITH_TAC) ""

  (* |- n1 + m = n *)
  let gap m n = Natural.sum (Natural.difference n m) m

  (* |- --a = b *)
  let neg =
    let of_zero = REAL_NEG_0 and twice = rule "a" `--(--a) = a` in
    fun a -> if is_zero a then of_zero else if is_negative a then twice [rand a] [] else REFL (mk_comb (minus, a))

  (* |- abs a = b *)
  let size =
    let positive = rule "n" `abs(&n) = &n` and negative = rule "n" `abs(-- &n) = &n` in
    fun a -> (if is_negative a then negative else positive) [magnitude a] []

  (* |- a + b = c *)
  let add =
    let zero_left = rule "a" `&0 + a = a` and zero_right = rule "a" `a + &0 = a`
    and positive = natural_rule `m + n = n1 ==> &m + &n = &n1`
    and negative = natural_rule `m + n = n1 ==> -- &m + -- &n = -- &n1`
    and left_wins = natural_rule `n1 + n = m ==> &m + -- &n = &n1`,
                    natural_rule `n1 + n = m ==> -- &m + &n = -- &n1`
    and right_wins = natural_rule `n1 + m = n ==> &m + -- &n = -- &n1`,
                     natural_rule `n1 + m = n ==> -- &m + &n = &n1`
    and cancel = rule "m" `&m + -- &m = &0`, rule "m" `-- &m + &m = &0` in
    fun a b ->
      if is_zero a then zero_left [b] [] else if is_zero b then zero_right [a] [] else
      let m = magnitude a and n = magnitude b in
      if is_negative a = is_negative b then (if is_negative a then negative else positive) [] [Natural.sum m n] else
      let pick = if is_negative a then snd else fst and order = Natural.compare m n in
      if order = 0 then pick cancel [m] []
      else if order > 0 then pick left_wins [] [gap n m]
      else pick right_wins [] [gap m n]

  (* |- a * b = c *)
  let mul =
    let zero_left = rule "a" `&0 * a = &0` and zero_right = rule "a" `a * &0 = &0`
    and one_left = rule "a" `&1 * a = a` and one_right = rule "a" `a * &1 = a`
    and positive = natural_rule `m * n = n1 ==> &m * &n = &n1`,
                   natural_rule `m * n = n1 ==> &m * -- &n = -- &n1`
    and negative = natural_rule `m * n = n1 ==> -- &m * &n = -- &n1`,
                   natural_rule `m * n = n1 ==> -- &m * -- &n = &n1` in
    fun a b ->
      if is_zero a then zero_left [b] [] else if is_zero b then zero_right [a] []
      else if is_one a then one_left [b] [] else if is_one b then one_right [a] [] else
      (if is_negative b then snd else fst) (if is_negative a then negative else positive)
        [] [Natural.product (magnitude a) (magnitude b)]

  (* |- a pow n = b for a numeral n > 0, by squaring, in any domain with these products. *)
  let power =
    let unfold =
      REWRITE_TAC [NUMERAL; BIT0; BIT1; real_pow; REAL_POW_ADD] THEN
      REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN REFL_TAC in
    let first = rule "a" `a pow 1 = a`
    and even = by unfold "" `a pow NUMERAL n = b ==> b * b = c ==> a pow NUMERAL (BIT0 n) = c`
    and odd = by unfold "" `a pow NUMERAL n = b ==> b * b = c ==> a * c = d ==> a pow NUMERAL (BIT1 n) = d` in
    fun square mul a n ->
      let rec raise_to = function
          Comb (Const (bit, _), (Comb (_, _) as half)) ->
            let root = raise_to half in
            let squared = square (result root) in
            if bit = "BIT0" then even [] [root; squared] else odd [] [root; squared; mul a (result squared)]
        | _ -> first [a] [] in
      raise_to (rand n)

  let pow = power (fun a -> mul a a) mul

  (* |- &0 < a *)
  let positive =
    let less = `(<) 0` and natural = by (REWRITE_TAC [REAL_OF_NUM_LT]) "" `(0 < n <=> T) ==> &0 < &n` in
    fun a -> if is_negative a || is_zero a then reject "a coefficient is not positive"
             else natural [] [NUM_LT_CONV (mk_comb (less, rand a))]

  (* |- &0 <= a *)
  let non_negative =
    let natural = rule "n" `&0 <= &n` in
    fun a -> if is_negative a then reject "a coefficient is negative" else natural [rand a] []

  (* |- a <= b *)
  let at_most =
    let across = rule "m n" `-- &m <= &n`
    and positive = natural_rule `n1 + m = n ==> &m <= &n`
    and negative = natural_rule `n1 + n = m ==> -- &m <= -- &n` in
    fun a b ->
      if not (is_negative a) then positive [] [gap (magnitude a) (magnitude b)]
      else if is_negative b then negative [] [gap (magnitude b) (magnitude a)]
      else across [magnitude a; magnitude b] []

  (* Proves a closed fact about rationals. *)
  let evaluate fact =
    try EQT_ELIM (REAL_RAT_REDUCE_CONV fact) with Failure _ -> reject ("false: " ^ string_of_term fact)

  (* |- r <= s, for rationals. *)
  let ordered = let relation = `(<=):real->real->bool` in
                fun r s -> evaluate (binary relation (term_of_rat r) (term_of_rat s))
end
