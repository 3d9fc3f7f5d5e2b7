(* Arithmetic on numerals, which are NUMERAL applied to their bits from the lowest up. A sum costs a step for every
   four bits. *)
module Natural = struct
  let numeral = `NUMERAL` and bit0 = `BIT0` and bit1 = `BIT1` and no_bits = `_0`
  let plus = `(+):num->num->num` and times = `( * ):num->num->num`

  let of_bits bits = mk_comb (numeral, bits)
  let push is_one bits = if is_one then mk_comb (bit1, bits) else if is_const bits then bits else mk_comb (bit0, bits)
  let is_odd = function Comb (Const ("BIT1", _), _) -> true | _ -> false
  let higher = function Comb (_, rest) -> rest | none -> none

  let length n = let rec count sum = function Comb (_, rest) -> count (sum + 1) rest | _ -> sum in count 0 (rand n)

  (* The value of so many low bits, and the other bits. *)
  let rec split count bits =
    if count = 0 || is_const bits then 0, bits else
    let low, high = split (count - 1) (higher bits) in 2 * low + (if is_odd bits then 1 else 0), high

  (* The number of low zeros, up to a limit, and the other bits. *)
  let strip limit bits =
    let rec strip count = function
        Comb (Const ("BIT0", _), rest) when count < limit -> strip (count + 1) rest
      | rest -> count, rest in
    strip 0 bits

  (* Conversions take this many bits at a time in a machine integer. *)
  let word_bits = 24
  let word = Num.num_of_int (1 lsl word_bits)

  let value n =
    let rec value bits =
      let low, high = split word_bits bits in
      if is_const high then Num.num_of_int low else Num.num_of_int low +/ word */ value high in
    value (rand n)

  let of_value value =
    let rec prepend count low high = if count = 0 then high else push (low land 1 = 1) (prepend (count - 1) (low lsr 1) high) in
    let rec bits value =
      if value =/ num_0 then no_bits else prepend word_bits (Num.int_of_num (mod_num value word)) (bits (quo_num value word)) in
    if value </ num_0 || not (Num.is_integer_num value) then reject "a number is not whole" else of_bits (bits value)

  let compare m n =
    let rec compare so_far m n =
      match m, n with
        Comb (_, m'), Comb (_, n') -> compare (if is_odd m = is_odd n then so_far else if is_odd m then 1 else -1) m' n'
      | Comb _, _ -> 1
      | _, Comb _ -> -1
      | _ -> so_far in
    compare 0 (rand m) (rand n)

  (* The numeral for m - n, with no proof. *)
  let difference m n =
    let rec subtract borrow m n =
      if is_const n && not borrow then m
      else if is_const m then reject "a number is too small"
      else
        let a = is_odd m and b = is_odd n in
        push (a <> b <> borrow) (subtract (if a then b && borrow else b || borrow) (higher m) (higher n)) in
    of_bits (subtract false (rand m) (rand n))

  (* |- m + n = n1 *)
  let sum m n = NUM_ADD_CONV (binary plus m n)

  let m = `m` and n = `n` and n1 = `n1`

  (* An equivalence from NUMERAL m * n = NUMERAL n1, as a rule for such a theorem. *)
  let forward lemma th =
    let product = lhand (concl th) in
    EQ_MP (INST [rand (lhand product), m; rand product, n; rand (result th), n1] lemma) th

  (* The equivalence that puts so many zeros below m and n1. *)
  let shift =
    let one_zero = prove
     (`NUMERAL m * n = NUMERAL n1 <=> NUMERAL (BIT0 m) * n = NUMERAL (BIT0 n1)`,
      REWRITE_TAC [NUMERAL; BIT0; RIGHT_ADD_DISTRIB] THEN ARITH_TAC) in
    let one_more = INST [`BIT0 m`, m; `BIT0 n1`, n1] in
    let rec lemma count = if count = 1 then one_zero else TRANS one_zero (one_more (lemma (count - 1))) in
    memo lemma

  let once = by (REWRITE_TAC [MULT_CLAUSES]) "n" `1 * n = n`
  let swap = by (REWRITE_TAC [MULT_AC]) "" `m * n = n1 ==> n * m = n1`

  (* From the products of n with a digit below 2^count and with m: its product with digit + 2^count * m. *)
  let append =
    let spread = by (DISCH_THEN (SUBST1_TAC o SYM) THEN REWRITE_TAC [RIGHT_ADD_DISTRIB; EQ_ADD_LCANCEL]) "n n2"
      `m1 + m2 = m ==> (m2 * n = n2 <=> m * n = m1 * n + n2)`
    and join = later (fun () -> PURE_REWRITE_CONV [ARITH_ADD; REWRITE_RULE [NUMERAL] (CONJUNCT1 ADD)]) in
    let lemma = memo (fun (digit, count) ->
      let shifted = result (shift count) in
      let whole = join () (binary plus (mk_small_numeral digit) (lhand (lhand shifted))) in
      TRANS (shift count) (spread [n; rand shifted] [whole])) in
    fun digit count low high ->
      let th = forward (lemma (digit, count)) high in
      let parts = MK_COMB (AP_TERM plus low, REFL (rand (result th))) in
      TRANS th (TRANS parts (NUM_ADD_CONV (result parts)))

  (* The small odd multiples of a factor that are known, and the bits that it has been multiplied by. *)
  type multiples = { factor : term; known : (int, thm) Hashtbl.t; mutable uses : int; mutable bits : int }

  (* |- digit * factor = n1, for an odd digit. *)
  let rec multiple table digit =
    try Hashtbl.find table.known digit with Not_found ->
      let rec zeros count = if (digit lsr count) land 1 = 1 then count else zeros (count + 1) in
      let th = if digit = 1 then once [table.factor] []
               else append 1 (zeros 1) (multiple table 1) (multiple table (digit lsr zeros 1)) in
      Hashtbl.add table.known digit th; th

  (* |- m * factor = n1, with one sum for each window of m's bits. Wider windows pay once the factor has served often. *)
  let by_windows table m =
    let width = 3 + List.length (filter (fun bits -> bits < table.bits) [60; 160; 450; 1500]) in
    let rec product bits =
      match strip 32 bits with
        0, _ ->
          let digit, high = split width bits in
          if is_const high then multiple table digit else
          let zeros, high = strip 2 high in append digit (width + zeros) (multiple table digit) (product high)
      | count, rest -> forward (shift count) (product rest) in
    product (rand m)

  (* A product of polynomials multiplies a whole row by one factor, so we keep the multiples of the last two. *)
  let odd_product =
    let recent = ref [] in
    let multiples factor bits =
      let table = try List.find (fun table -> rand table.factor == rand factor) !recent
                  with Not_found -> { factor = factor; known = Hashtbl.create 8; uses = 0; bits = 0 } in
      table.uses <- table.uses + 1; table.bits <- table.bits + bits; table in
    fun m n ->
      let m_bits = length m and n_bits = length n in
      let shorter = min m_bits n_bits in
      if m_bits = 1 then once [n] []
      (* HOL Light's own way wins on short factors, on squares, and by Karatsuba's method on long ones. *)
      else if shorter < 36 || shorter > 1500 || rand m == rand n then NUM_MULT_CONV (binary times m n) else
      let of_m = multiples m n_bits and of_n = multiples n m_bits in
      recent := [of_m; of_n];
      if (of_m.uses, m_bits) > (of_n.uses, n_bits) then swap [] [by_windows of_m n] else by_windows of_n m

  (* |- m * n = n1, for numerals other than 0. Powers of two are common, so up to 32 low zeros go in one step. *)
  let rec product m n =
    match strip 32 (rand m) with
      0, _ -> if is_odd (rand n) || is_const (higher (rand m)) then odd_product m n else swap [] [product n m]
    | count, rest -> forward (shift count) (product (of_bits rest) n)
end
