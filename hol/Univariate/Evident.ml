(* The rule of signs on the goal as written: nothing is expanded. *)
module Evident = struct
  (* x >= 0 if the lower bound is; else x <= 0 if the upper bound is. *)
  let variable_signs =
    let above = rule "" `r <= x ==> &0 <= r ==> signs F T T x`
    and below = rule "" `x <= r ==> r <= &0 ==> signs T T F x` in
    fun claim ->
      let domain = Reduce.closure claim in
      match domain.Cover.lo, domain.Cover.hi with
        Some (lo, th), _ when lo >=/ num_0 -> above [] [Lazy.force th; Number.ordered num_0 lo]
      | _, Some (hi, th) when hi <=/ num_0 -> below [] [Lazy.force th; Number.ordered hi num_0]
      | _ -> Sign.unknown claim.Reduce.x

  let rec signs variable term =
    match term with
      Comb (Const ("real_of_num", _), _) -> Sign.of_number term
    | Comb (Const ("real_neg", _), a) -> Sign.neg (signs variable a)
    | Comb (Const ("real_abs", _), a) -> Sign.abs (signs variable a)
    | Comb (Comb (Const ("real_pow", _), a), n) -> Sign.pow (signs variable a) n
    | Comb (Comb (Const (op, _), a), b) ->
        let left = signs variable a and right = signs variable b in
        (match op with
           "real_add" -> Sign.add left right
         | "real_sub" -> Sign.rewrite (Fraction.as_sum [a; b] []) (Sign.add left (Sign.neg right))
         | "real_mul" -> Sign.mul left right
         | "real_div" -> Sign.rewrite (Fraction.as_product [a; b] []) (Sign.mul left (Sign.inverse right))
         | "real_min" -> Sign.min left right
         | "real_max" -> Sign.max left right
         | _ -> reject ("unknown operation " ^ op))
    | _ -> variable

  let check claim =
    let variable = variable_signs claim and prop, comparisons = Reduce.connectives claim.Reduce.matrix in
    let comparisons = Array.of_list comparisons in
    let truth index =
      let comparison = Array.get comparisons index in
      if index < length claim.Reduce.bounds then Some (true, lazy (ASSUME comparison)) else
      let equation = Reduce.difference comparison in
      Reduce.settles equation (signs variable (Sign.subject (result equation))) in
    match Reduce.settle claim prop truth with
      Some th -> Reduce.generalize claim th
    | None -> reject "the rule of signs does not settle the formula"
end
