(* Products that are expanded only on demand. An identity that is glued from pieces ends in a sum of
   two long products. Their factors cancel one by one, at a small part of the cost of expanding them. *)
module Product = struct
  type product = { term : term; fraction : thm Lazy.t; factors : (product * product) option }

  let leaf term fraction = { term = term; fraction = fraction; factors = None }
  let of_fraction th = leaf (Fraction.expression th) (lazy th)
  let expand a = Lazy.force a.fraction

  let mul a b =
    { term = binary Poly.times a.term b.term; fraction = lazy (Fraction.mul (expand a) (expand b));
      factors = Some (a, b) }

  (* The leaves, each once. *)
  let leaves a =
    let seen = ref [] in
    let rec visit a =
      if List.memq a !seen then [] else
      (seen := a :: !seen; match a.factors with Some (b, c) -> visit b @ visit c | None -> [a]) in
    visit a

  (* |- e = &0, from a fraction of e. *)
  let is_zero =
    let of_signs = rule "" `signs F T F e ==> e = &0` in
    fun th ->
      if Poly.is_zero (Fraction.numer th)
      then of_signs [] [Fraction.expression_signs th (Sign.of_number Number.zero)]
      else reject "the last step is not the zero polynomial"

  (* The rational coefficients, from the leading one down. *)
  let coeffs a =
    let scale = Number.value (Fraction.scale (expand a)) in
    List.rev_map (fun c -> Number.value c // scale) (Poly.coeffs (Fraction.numer (expand a)))

  (* The quotient of two such lists, from the constant term up, if there is no remainder. *)
  let quotient dividend divisor =
    let rec subtract q rest divisor =
      match rest, divisor with
        c :: rest, d :: divisor -> (c -/ q */ d) :: subtract q rest divisor
      | _ -> rest in
    let rec divide found rest =
      if length rest >= length divisor then
        let q = hd rest // hd divisor in divide (q :: found) (tl (subtract q rest divisor))
      else if found <> [] && forall (fun c -> c =/ num_0) rest then Some found
      else None in
    divide [] dividend

  (* Takes a factor f out of the first leaf that allows it: the product b that is left, and |- a = f * b. *)
  let extract =
    let left = rule "b" `a = k * c ==> a * b = k * (c * b)`
    and right = rule "a" `b = k * c ==> a * b = k * (a * c)` in
    fun from_leaf a ->
      let failed = ref [] in
      let rec extract a =
        if List.memq a !failed then None else
        let found =
          match a.factors with
            None -> from_leaf a
          | Some (b, c) ->
              match extract b with
                Some (b', th) -> Some (mul b' c, left [c.term] [th])
              | None ->
                  match extract c with Some (c', th) -> Some (mul b c', right [b.term] [th]) | None -> None in
        (match found with None -> failed := a :: !failed | Some _ -> ());
        found in
      extract a

  (* |- a + b = &0 *)
  let sum_is_zero =
    let itself = rule "a" `a = a * &1` and equal = rule "" `a - b = &0 ==> a = b`
    and common = by (REPEAT DISCH_TAC THEN ASM_REWRITE_TAC [GSYM REAL_ADD_LDISTRIB; REAL_MUL_RZERO]) ""
      `a = k * c ==> b = k * d ==> c + d = &0 ==> a + b = &0` in
    fun x a b ->
      let remove factor leaf =
        if leaf == factor then Some (of_fraction (Fraction.constant x Number.one), itself [leaf.term] []) else None in
      let divide factor leaf =
        match quotient (coeffs leaf) (coeffs factor) with
          None -> None
        | Some values ->
            let scale = itlist (fun c -> lcm_num (denominator c)) values num_1 in
            let q = Fraction.polynomial x (Poly.of_values x (map (fun c -> c */ scale) values)) (Number.literal scale) in
            let difference = Fraction.sub (expand leaf) (Fraction.mul (expand factor) q) in
            Some (of_fraction q, equal [] [is_zero difference]) in
      let rec cancel a b = function
          [] -> is_zero (Fraction.add (expand a) (expand b))
        | factor :: others ->
            match extract (divide factor) a, extract (remove factor) b with
              Some (a', left), Some (b', right) -> common [] [left; right; cancel a' b' others]
            | _ -> cancel a b others in
      let degree leaf = length (Poly.coeffs (Fraction.numer (expand leaf))) - 1 in
      let factors a = filter (fun leaf -> degree leaf > 0) (leaves a) in
      let by_degree = List.stable_sort (fun a b -> compare (degree b) (degree a)) in
      cancel a b (if length (factors a) > 1 && length (factors b) > 1 then by_degree (factors b) else [])
end
