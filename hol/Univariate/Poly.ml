(* Polynomials with integer coefficients, as terms c0 + x * (c1 + x * (... + x * &0)). The last
   coefficient is never zero. Any term can serve as x. Each operation proves an equation. *)
module Poly = struct
  type view = Nil | Cons of term * term * term (* c + x * rest *)

  let view = function
      Comb (Comb (_, c), Comb (Comb (_, x), rest)) -> Cons (c, x, rest)
    | _ -> Nil

  let zero = Number.zero
  let plus = `(+):real->real->real` and times = `( * ):real->real->real`
  let cons c x rest = binary plus c (binary times x rest)
  let constant x c = if Number.is_zero c then zero else cons c x zero
  let one x = constant x Number.one

  let of_values x values =
    let prepend value rest =
      let c = Number.literal value in if rest == zero then constant x c else cons c x rest in
    itlist prepend values zero

  let read x text = of_values x (map Number.read (Number.words text))

  let rec coeffs p = match view p with Nil -> [] | Cons (c, _, rest) -> c :: coeffs rest
  let is_zero p = Number.is_zero p
  let is_constant p = match view p with Nil -> true | Cons (_, _, rest) -> is_zero rest

  (* |- p = c, for a constant polynomial. *)
  let constant_value =
    let single = rule "c x" `c + x * &0 = c` in
    fun p -> match view p with Nil -> REFL p | Cons (c, x, _) -> single [c; x] []

  (* Drops a leading zero from the right side. *)
  let trim th =
    match view (result th) with
      Cons (c, _, rest) when Number.is_zero c && is_zero rest -> TRANS th (constant_value (result th))
    | _ -> th

  (* These steps also serve polynomials in several variables. *)
  let neg_step = rule "x" `--c = d ==> --r = s ==> --(c + x * r) = d + x * s`
  let add_step = rule "x" `a + b = c ==> r + s = t ==> (a + x * r) + (b + x * s) = c + x * t`
  let scale_step = rule "x" `k * c = d ==> k * r = s ==> k * (c + x * r) = d + x * s`
  let square_step = rule "" `c * c = a ==> c + c = d ==> d * r = b ==> r * r = s ==> x * s = t ==> b + t = e
                             ==> (c + x * r) * (c + x * r) = a + x * e`

  (* |- --p = q *)
  let rec neg p =
    match view p with Nil -> Number.neg p | Cons (c, x, rest) -> neg_step [x] [Number.neg c; neg rest]

  (* |- p + q = r *)
  let rec add p q =
    match view p, view q with
      Cons (a, x, r), Cons (b, _, s) -> trim (add_step [x] [Number.add a b; add r s])
    | _ -> Number.add p q

  (* |- k * p = q, for a number k. *)
  let scaled k p =
    let rec scaled p =
      match view p with
        Nil -> Number.mul k p
      | Cons (c, x, rest) -> scale_step [x] [Number.mul k c; scaled rest] in
    if Number.is_zero k || Number.is_one k then Number.mul k p else scaled p

  (* |- x * p = q *)
  let shifted =
    let of_zero = rule "x" `x * &0 = &0` and other = rule "x r" `x * r = &0 + x * r` in
    fun x p -> if is_zero p then of_zero [x] [] else other [x; p] []

  (* |- p * q = r, with a row for each coefficient of the factor that has fewer terms. *)
  let mul =
    let step = rule "" `c * h = a ==> r * h = b ==> x * b = d ==> a + d = e ==> (c + x * r) * h = e`
    and last = rule "x" `c * h = a ==> (c + x * &0) * h = a`
    and swap = rule "" `a * b = c ==> b * a = c` in
    let rec rows p q =
      match view p with
        Nil -> Number.mul p q
      | Cons (c, x, rest) when is_zero rest -> last [x] [scaled c q]
      | Cons (c, x, rest) ->
          let row = scaled c q and others = rows rest q in
          let others' = shifted x (result others) in
          step [] [row; others; others'; add (result row) (result others')] in
    let rec is_sparser p q =
      match view p, view q with
        Nil, _ -> true
      | Cons (c, _, rest), _ when Number.is_zero c -> is_sparser rest q
      | _, Nil -> false
      | _, Cons (c, _, rest) when Number.is_zero c -> is_sparser p rest
      | Cons (_, _, p'), Cons (_, _, q') -> is_sparser p' q' in
    let is_one p = is_constant p && not (is_zero p) && Number.is_one (lhand p) in
    fun p q -> if is_sparser p q && not (is_one q) then rows p q else swap [] [rows q p]

  (* |- p * p = q, with half the products: (c + x r)^2 = c^2 + x (2 c r + x r^2). *)
  let rec square p =
    match view p with
      Nil -> Number.mul p p
    | Cons (c, x, rest) ->
        let double = Number.add c c and high = square rest in
        let cross = scaled (result double) rest and high' = shifted x (result high) in
        square_step [] [Number.mul c c; double; cross; high; high'; add (result cross) (result high')]

  (* |- p pow n = q, for a numeral n. *)
  let pow =
    let zeroth = rule "a x" `a pow 0 = &1 + x * &0` in
    fun x p n -> if is_const (rand n) then zeroth [p; x] [] else Number.power square mul p n

  (* From |- d * x = y: |- k * p(x) = q(y), where k is d to the degree of p. *)
  let dilate =
    let last = rule "c x y" `&1 * (c + x * &0) = c + y * &0`
    and step = by (REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN REAL_ARITH_TAC) ""
      `k1 * c = b ==> d * k = k1 ==> d * x = y ==> k * r = s ==> k1 * (c + x * r) = b + y * s` in
    fun p change ->
      let d = lhand (lhand (concl change)) in
      let rec dilate p =
        match view p with
          Nil -> Number.mul Number.one p
        | Cons (c, x, rest) when is_zero rest -> last [c; x; result change] []
        | Cons (c, _, rest) ->
            let tail = dilate rest in
            let k = Number.mul d (lhand (lhand (concl tail))) in
            step [] [Number.mul (result k) c; k; change; tail] in
      dilate p

  (* From |- y = b * t: |- p(y) = q(t). *)
  let stretch =
    let step = rule "" `y = b * t ==> k * c = d ==> k * b = k1 ==> k1 * r = s ==> k * (c + y * r) = d + t * s`
    and last = rule "y t" `k * c = d ==> k * (c + y * &0) = d + t * &0`
    and finish = rule "" `&1 * a = b ==> a = b` in
    fun p change ->
      let b = lhand (result change) and t = rand (result change) in
      let rec stretch k p =
        match view p with
          Nil -> Number.mul k p
        | Cons (c, y, rest) when is_zero rest -> last [y; t] [Number.mul k c]
        | Cons (c, _, rest) ->
            let next = Number.mul k b in step [] [change; Number.mul k c; next; stretch (result next) rest] in
      finish [] [stretch Number.one p]

  (* From |- y = a + z: |- p(y) = q(z). This is the inner loop of every cover. *)
  let taylor_shift =
    let last = rule "c a z" `c + (a + z) * &0 = c + z * &0`
    and by_one = rule "" `c + r = s ==> r + (&1 + z) * t = w ==> c + (&1 + z) * (r + z * t) = s + z * w`
    and by_any = rule "" `c + b = s ==> a * r = b ==> r + (a + z) * t = w
                          ==> c + (a + z) * (r + z * t) = s + z * w`
    and outer = rule "" `y = v ==> r = s ==> c + v * s = w ==> c + y * r = w`
    and rename = rule "c" `y = &0 + z ==> r = s ==> c + y * r = c + z * s` in
    fun p change ->
      let a = lhand (result change) and z = rand (result change) in
      (* |- c + (a + z) * q = q' *)
      let rec horner c q =
        match view q with
          Nil -> last [c; a; z] []
        | Cons (r, _, rest) when Number.is_one a -> by_one [] [Number.add c r; horner r rest]
        | Cons (r, _, rest) ->
            let b = Number.mul a r in by_any [] [Number.add c (result b); b; horner r rest] in
      let rec shift p =
        match view p with
          Nil -> REFL p
        | Cons (c, _, rest) when Number.is_zero a -> rename [c] [change; shift rest]
        | Cons (c, _, rest) -> let tail = shift rest in outer [] [change; tail; horner c (result tail)] in
      shift p
end
