(* Polynomials in several variables with integer coefficients: a number, or c + x * r, where r is not zero and
   has no variable before x, and c has only later ones. Each operation proves an equation. *)
module Sparse = struct
  (* Any term can serve as x. It has the place of the variable at its right end. *)
  let rec name = function Comb (_, x) -> name x | x -> fst (dest_var x)
  let order x y = if x == y then 0 else String.compare (name x) (name y)

  let rec degree x p =
    match Poly.view p with
      Poly.Cons (_, y, r) when order y x = 0 -> 1 + degree x r
    | Poly.Cons (c, y, r) when order y x < 0 -> max (degree x c) (degree x r)
    | _ -> 0

  (* Drops a zero r from the right side. *)
  let trim th =
    match Poly.view (result th) with
      Poly.Cons (_, _, r) when Number.is_zero r -> TRANS th (Poly.constant_value (result th))
    | _ -> th

  (* Takes the operand with the first variable apart, or both, or neither if they are numbers. *)
  let by_first_variable p q numbers left right both =
    match Poly.view p, Poly.view q with
      Poly.Nil, Poly.Nil -> numbers p q
    | Poly.Cons (a, x, r), Poly.Nil -> left a x r
    | Poly.Nil, Poly.Cons (b, y, s) -> right b y s
    | Poly.Cons (a, x, r), Poly.Cons (b, y, s) ->
        let first = order x y in if first < 0 then left a x r else if first > 0 then right b y s else both x a r b s

  (* |- --p = q *)
  let rec neg p =
    match Poly.view p with Poly.Nil -> Number.neg p | Poly.Cons (c, x, r) -> Poly.neg_step [x] [neg c; neg r]

  (* |- p + q = r *)
  let add =
    let left = rule "x r" `a + b = c ==> (a + x * r) + b = c + x * r`
    and right = rule "x s" `a + b = c ==> a + (b + x * s) = c + x * s` in
    let rec add p q =
      if Number.is_zero p || Number.is_zero q then Number.add p q else
      by_first_variable p q Number.add
        (fun a x r -> left [x; r] [add a q])
        (fun b x s -> right [x; s] [add p b])
        (fun x a r b s -> trim (Poly.add_step [x] [add a b; add r s])) in
    add

  (* |- p * q = r *)
  let mul =
    let left = rule "x" `c * k = d ==> r * k = s ==> (c + x * r) * k = d + x * s`
    and rows = rule "" `c * h = a ==> r * h = b ==> a + (&0 + x * b) = e ==> (c + x * r) * h = e` in
    let is_trivial p = Number.is_zero p || Number.is_one p in
    let rec mul p q =
      if is_trivial p || is_trivial q then Number.mul p q else
      by_first_variable p q Number.mul
        (fun a x r -> left [x] [mul a q; mul r q])
        (fun b x s -> Poly.scale_step [x] [mul p b; mul p s])
        (fun x a r _ _ ->
           let low = mul a q and high = mul r q in
           rows [] [low; high; add (result low) (Poly.cons Number.zero x (result high))]) in
    mul

  (* |- p * p = q, with half the products. *)
  let rec square p =
    match Poly.view p with
      Poly.Nil -> Number.mul p p
    | Poly.Cons (c, x, r) ->
        let double = add c c and high = square r in
        let cross = mul (result double) r and high' = Poly.shifted x (result high) in
        Poly.square_step [] [square c; double; cross; high; high'; add (result cross) (result high')]

  (* From |- d * x = q, for a number d and a polynomial q in a variable that takes the place of x:
     |- k * p = p', where k is d to the degree of p in x. *)
  let substitute =
    let horner = by (REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN REAL_ARITH_TAC) ""
      `k1 * c = a ==> d * k = k1 ==> d * x = y ==> k * r = s ==> y * s = b ==> a + b = e ==> k1 * (c + x * r) = e` in
    fun change p ->
      let d = lhand (lhand (concl change)) and x = rand (lhand (concl change)) in
      let highest powers = match powers with [] -> Number.one | th :: _ -> result th in
      let rec substitute powers p =
        match Poly.view p, powers with
          Poly.Cons (c, y, r), _ when order y x < 0 ->
            trim (Poly.scale_step [y] [substitute powers c; substitute powers r])
        | Poly.Cons (c, y, r), power :: lower when order y x = 0 ->
            let low = mul (result power) c and rest = substitute lower r in
            let high = mul (result change) (result rest) in
            horner [] [low; power; change; rest; high; add (result low) (result high)]
        | _ -> mul (highest powers) p in
      substitute (funpow (degree x p) (fun powers -> Number.mul d (highest powers) :: powers) []) p
end

(* Expands a term to |- over e s N: the number s is positive, and s * e is the polynomial N. *)
module Expansion = struct
  let scale th = rand (lhand (concl th))
  let numer th = rand (rand (concl th))
  let expression th = rand (lhand (rand (concl th)))

  let law = Fraction.law
  let restate = let across = law "" `a = e ==> over e s N ==> over a s N` in fun equation th -> across [] [equation; th]
  let number = let itself = law "c" `over c (&1) c` in fun c -> itself [c] []

  let neg = let negate = law "" `over e s N ==> --N = M ==> over (--e) s M` in
            fun a -> negate [] [a; Sparse.neg (numer a)]

  let add =
    let lift = law "" `over e s N ==> &0 < k ==> k * s = t ==> k * N = M ==> over e t M`
    and sum = law "" `over a s N ==> over b s M ==> N + M = L ==> over (a + b) s L` in
    let lift a factor =
      if factor =/ num_1 then a else
      let k = Number.literal factor in lift [] [a; Number.positive k; Number.mul k (scale a); Sparse.mul k (numer a)] in
    fun a b ->
      let s = Number.value (scale a) and t = Number.value (scale b) in
      let common = gcd_num s t in
      let a = lift a (quo_num t common) and b = lift b (quo_num s common) in
      sum [] [a; b; Sparse.add (numer a) (numer b)]

  let mul =
    let product = law "" `over a s N ==> over b t M ==> s * t = u ==> N * M = L ==> over (a * b) u L` in
    fun a b -> product [] [a; b; Number.mul (scale a) (scale b); Sparse.mul (numer a) (numer b)]

  let pow =
    let zeroth = law "e" `over (e pow 0) (&1) (&1)`
    and power = law "" `over e s N ==> s pow n = t ==> N pow n = M ==> over (e pow n) t M` in
    fun a n ->
      if is_const (rand n) then zeroth [expression a] []
      else power [] [a; Number.pow (scale a) n; Number.power Sparse.square Sparse.mul (numer a) n]

  (* |- e = &0 *)
  let is_zero =
    let cancel = by (REWRITE_TAC [REAL_ENTIRE] THEN REAL_ARITH_TAC) "" `over e s (&0) ==> e = &0` in
    fun a -> if Number.is_zero (numer a) then cancel [] [a] else reject "a polynomial is not zero"

  (* For a constant. *)
  let inverse =
    let of_zero = by (REWRITE_TAC [REAL_INV_EQ_0]) "" `e = &0 ==> inv e = &0`
    and of_negative = by (REWRITE_TAC [REAL_INV_NEG; REAL_NEG_NEG]) "e" `inv e = --(inv (--e))`
    and of_positive = by (Fraction.substitute THEN REPEAT (POP_ASSUM MP_TAC) THEN CONV_TAC REAL_FIELD) ""
      `over e s c ==> &0 < c ==> over (inv e) c s` in
    let positive a = of_positive [] [a; Number.positive (numer a)] in
    fun a ->
      if not (is_realintconst (numer a)) then reject "a divisor is not constant"
      else if Number.is_zero (numer a) then restate (of_zero [] [is_zero a]) (number Number.zero)
      else if Number.is_negative (numer a) then restate (of_negative [expression a] []) (neg (positive (neg a)))
      else positive a

  let expand =
    let variable = law "x" `over x (&1) (&0 + x * &1)` in
    let rec expand = function
        Var _ as x -> variable [x] []
      | Comb (Const ("real_of_num", _), _) as c -> number c
      | Comb (Const ("real_neg", _), a) -> neg (expand a)
      | Comb (Comb (Const ("real_pow", _), a), n) -> pow (expand a) n
      | Comb (Comb (Const ("real_add", _), a), b) -> add (expand a) (expand b)
      | Comb (Comb (Const ("real_sub", _), a), b) -> restate (Fraction.as_sum [a; b] []) (add (expand a) (neg (expand b)))
      | Comb (Comb (Const ("real_mul", _), a), b) -> mul (expand a) (expand b)
      | Comb (Comb (Const ("real_div", _), a), b) ->
          restate (Fraction.as_product [a; b] []) (mul (expand a) (inverse (expand b)))
      | term -> reject ("not a polynomial: " ^ string_of_term term) in
    expand
end
