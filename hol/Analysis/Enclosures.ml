(* The leaf of enclosures. It knows no function: the facts of the case say all that it uses of one. *)
module Enclosures = struct
  open Enclosure

  let rec enclose precision order values tree =
    let enclose = enclose precision order values in
    match tree with
      Variable index -> let a = lookup "value" values index in if order = 0 then flat a else a
    | Whole digits -> settled precision (whole (num_of_string digits))
    | Node ("neg", [a]) -> negated (enclose a)
    | Node ("abs", [a]) -> absolute precision (enclose a)
    | Node (word, [a]) when String.get word 0 = '^' -> power precision order (enclose a) (int_of_string (suffix word))
    | Node ("+", [a; b]) -> sum precision (enclose a) (enclose b)
    | Node ("-", [a; b]) -> difference precision (enclose a) (enclose b)
    | Node ("*", [a; b]) -> product precision order (enclose a) (enclose b)
    | Node ("/", [a; b]) ->
        let a = enclose a and b = enclose b in
        restate (SYM (Fraction.as_product [value a; value b] [])) (product precision order a (inverse precision order b))
    | Node ("min", [a; b]) -> minimum precision (enclose a) (enclose b)
    | Node ("max", [a; b]) -> maximum precision (enclose a) (enclose b)
    | _ -> reject "a function has no entry"

  (* F, from the theorem of a condition that fails on the whole part. *)
  let refute =
    let lt = rule "" `a < b ==> &0 <= a - b ==> F` and le = rule "" `a <= b ==> &0 < a - b ==> F`
    and eq = rule "" `a = b ==> &0 < a - b ==> F` in
    fun precision order values ->
      let above rule is_strict a b th = rule [] [th; sign is_strict (enclose precision order values (Node ("-", [a; b])))] in
      let rec refute condition th =
        match condition with
          Node ("<", [a; b]) -> above lt false a b th
        | Node ("<=", [a; b]) -> above le true a b th
        | Node ("=", [a; b]) -> (try above eq true a b th with Failure _ -> above eq true b a (SYM th))
        | Node ("and", [p; q]) -> (try refute p (CONJUNCT1 th) with Failure _ -> refute q (CONJUNCT2 th))
        | Node ("or", [p; q]) -> cases th (refute p) (refute q)
        | _ -> reject "a fact may hold on a part of the box" in
      refute

  let known context condition =
    try List.assoc condition context.Rules.facts with Not_found -> reject "a program needs a fact that the case lacks"

  (* The second side of a disjunction whose first side this refutes. *)
  let second absurd th = cases th (fun first -> CONTR (rand (concl th)) (absurd first)) (fun second -> second)

  (* The term that an entry stands for, and its enclosure from the precision, the order, the values and a choice. *)
  let compile context terms entry =
    let meant = substitute terms and zero = Whole "0" in
    match entry with
      Script.Computed text -> let term = read text in meant term, (fun precision order values _ -> enclose precision order values term)
    | Script.Radical (r, u) ->
        let r = read r and u = read u in
        let outside = Node ("<", [u; zero]) in
        let fact = known context (Node ("or", [meant outside; Node ("and", [Node ("<=", [zero; r]); Node ("=", [Node ("^2", [r]); meant u])])])) in
        r, (fun precision order values _ ->
          let radicand = enclose precision order values u in
          root precision order (second (refute precision 0 [|radicand|] (Node ("<", [Variable 0; zero]))) fact) radicand)
    | Script.Estimated (t, estimates) ->
        let t = read t in
        let piece (Script.Estimate (unless, v, e)) =
          let unless = read unless and v = read v and e = read e in
          unless, v, e, known context (Node ("or", [meant unless; Node ("<=", [Node ("abs", [Node ("-", [t; meant v])]); meant e])])) in
        let pieces = Array.of_list (map piece estimates) in
        t, (fun precision order values choice ->
          let unless, v, e, fact = lookup "estimate" pieces (choice ()) in
          widened precision (second (refute precision 0 values unless) fact) (enclose precision order values v) (enclose precision 0 values e))

  (* The terms after these entries, and the function that gives the values after them. *)
  let program context terms entries =
    let add (terms, steps) entry = let term, step = compile context terms entry in terms @ [term], steps @ [step] in
    let terms, steps = List.fold_left add (terms, []) entries in
    terms, fun precision order values choices ->
      let pending = ref choices in
      let choice () = match !pending with [] -> 0 | first :: rest -> pending := rest; first in
      List.fold_left (fun values step -> Array.append values [|step precision order values choice|]) values steps

  let range =
    let span = rule_using [product_non_negative `z` `x - a`; product_non_negative `z` `b - x`] ""
      `spans a z l h1 ==> spans b z l2 h ==> a <= x ==> x <= b ==> spans x z l h` in
    fun precision context index ->
      let side offset =
        match Rules.fact context (2 * index + offset) with
          Node (("<" | "<=") as order, sides), th when el (1 - offset) sides = Variable index ->
            enclose precision 0 [||] (el offset sides), (if order = "<" then MATCH_MP REAL_LT_IMP_LE th else th)
        | _ -> reject "a fact is not a bound of its variable" in
      let (a, lower), (b, upper) = side 0, side 1 in
      let a, b = aligned a b in between a.exponent (span [] [CONJUNCT1 a.th; CONJUNCT1 b.th; lower; upper])

  (* The same interval with one more bit. *)
  let doubled a = lowered (a.exponent - 1) a

  (* Proves F with each variable of the box as a polynomial. *)
  let with_variables =
    let place = Graded.checked
      (REPEAT STRIP_TAC THEN ASM_CASES_TAC `s = &0` THENL [EXISTS_TAC `&0` THEN ASM_REAL_ARITH_TAC; EXISTS_TAC `(z * v - c) / s`] THEN
       SUBGOAL_THEN `&0 < s` ASSUME_TAC THENL [ASM_REAL_ARITH_TAC; ALL_TAC] THEN
       ASM_SIMP_TAC [REAL_DIV_RMUL; REAL_ABS_DIV; REAL_LE_LDIV_EQ; REAL_ARITH `&0 < s ==> abs s = s`] THEN ASM_REAL_ARITH_TAC) "c s"
      `spans v z l h ==> (?x. abs x <= &1 /\ z * v = c + x * s) \/ ~(c <= l + s /\ h <= c + s)`
    and affine = rule "" `spans v z l h ==> d = &1 ==> z * v = c + x * s ==> encloses v z l h (c + d * (&0 + x * s)) (&0)`
    and fixed = rule "" `spans v z l h ==> z * v = c + x * &0 ==> encloses v z l h c (&0)` in
    fun box finish ->
      let rec introduce index found = function
          [] -> finish (rev found)
        | a :: rest ->
            let long = doubled a and x = Graded.variable index in
            let span = CONJUNCT1 long.th in
            let exists = place [lo a +/ hi a; hi a -/ lo a] [span] in
            let bound, body = dest_exists (concl exists) in
            let small, equation = CONJ_PAIR (ASSUME (vsubst [x, bound] body)) in
            let th = if lo a =/ hi a then fixed [] [span; equation] else affine [] [span; Graded.is_one; equation] in
            CHOOSE (x, exists) (PROVE_HYP small (introduce (index + 1) ({ long with th = th; is_flat = false } :: found) rest)) in
      introduce 0 [] box

  let halves =
    let split = rule "c" `spans v z l h ==> spans v z l c \/ spans v z c h` in
    fun a lower upper ->
      let long = doubled a in
      let part next th = next (between long.exponent th) in
      let disjunction = split [Number.literal (lo a +/ hi a)] [CONJUNCT1 long.th] in
      cases disjunction (part lower) (part upper)

  let check precision count constants tests tree context =
    let terms, compute = program context [] constants in
    let constants = compute precision 0 [||] [] and terms = terms @ map (fun index -> Variable index) (0 -- (count - 1)) in
    let test (Script.Test (entries, fact)) =
      let terms, compute = program context terms entries and fact = read fact in compute, fact, known context (substitute terms fact) in
    let tests = Array.of_list (map test tests) in
    let rec cover tree box =
      match tree with
        Script.Halves (index, lower, upper) ->
          let within tree half = cover tree (List.mapi (fun k a -> if k = index then half else a) box) in
          halves (lookup "variable" (Array.of_list box) index) (within lower) (within upper)
      | Script.Fails (index, order, choices) ->
          let compute, fact, th = lookup "test" tests index in
          let finish variables = refute precision order (compute precision order (Array.append constants (Array.of_list variables)) choices) fact th in
          if order = 0 then finish box else with_variables box finish in
    let th = INST [Number.one, Graded.degree] (cover tree (map (range precision context) (0 -- (count - 1)))) in
    PROVE_HYP (REFL Number.one) (PROVE_HYP (Number.evaluate `abs(&1) <= &1`) th)
end
