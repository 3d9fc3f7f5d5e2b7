(* Laws of the functions. Each is proved when it is first used. *)
module Function_laws = struct
  let find =
    let law text facts = Rules.proved_law text (REWRITE_TAC facts THEN MESON_TAC (REAL_NOT_LT :: facts)) in
    let find = memo (fun (_, name) -> match name with
      "ExpZero" -> law "= exp 0 1" [exp_zero]
    | "ExpAdd" -> law "= exp + x0 x1 * exp x0 exp x1" [exp_add]
    | "ExpPositive" -> law "< 0 exp x0" [exp_pos]
    | "ExpAbove" -> law "<= + 1 x0 exp x0" [add_one_le_exp ()]
    | "ExpLog" -> law "or <= x0 0 = exp log x0 x0" [exp_log]
    | "LogExp" -> law "= log exp x0 x0" [log_exp]
    | "LogMul" -> law "or or <= x0 0 <= x1 0 = log * x0 x1 + log x0 log x1" [log_mul ()]
    | "TurnZero" -> law "and = cos 0 1 = sin 0 0" [cos_zero; sin_zero]
    | "TurnNeg" -> law "and = cos neg x0 cos x0 = sin neg x0 neg sin x0" [cos_neg; sin_neg]
    | "TurnAdd" ->
        law "and = cos + x0 x1 - * cos x0 cos x1 * sin x0 sin x1 = sin + x0 x1 + * sin x0 cos x1 * cos x0 sin x1"
          [cos_add; sin_add]
    | "Pythagoras" -> law "= + ^2 sin x0 ^2 cos x0 1" [sin_sq_add_cos_sq]
    | "HalfPi" -> law "and = cos / pi 2 0 = sin / pi 2 1" [cos_pi_div_two; sin_pi_div_two]
    | "QuarterPi" -> law "and = cos / pi 4 / sqrt 2 2 = sin / pi 4 / sqrt 2 2"
        [cos_pi_div_four (); sin_pi_div_four ()]
    | "SixthPi" -> law "and = cos / pi 6 / sqrt 3 2 = sin / pi 6 / 1 2" [cos_pi_div_six (); sin_pi_div_six ()]
    | "AtanZero" -> law "= atan 0 0" [atan_zero]
    | "AtanOne" -> law "= atan 1 / pi 4" [atan_one]
    | "AtanNeg" -> law "= atan neg x0 neg atan x0" [atan_neg]
    | "AtanInverse" ->
        Rules.proved_law "or <= x0 0 = atan x0 - / pi 2 atan / 1 x0" (linear [SPEC `a` (atan_inv ())])
    | "AtanRange" ->
        Rules.proved_law "and < neg / pi 2 atan x0 < atan x0 / pi 2"
          (linear [SPEC `a` atan_lt; SPEC `--a` atan_lt; SPEC `a` atan_neg])
    | "AsinEnds" -> law "and = asin 1 / pi 2 = asin neg 1 neg / pi 2" [asin_one (); asin_neg_one ()]
    | "SinAsin" ->
        law "or or < x0 neg 1 < 1 x0 and and <= neg / pi 2 asin x0 <= asin x0 / pi 2 = sin asin x0 x0"
          [le_asin; asin_le; sin_asin]
    | "TanUnfold" -> law "or = cos x0 0 = tan x0 / sin x0 cos x0" [tan_eq]
    | "AsinUnfold" -> law "or or <= x0 neg 1 <= 1 x0 = asin x0 atan / x0 sqrt - 1 ^2 x0" [asin_eq ()]
    | "AcosUnfold" -> law "or or < x0 neg 1 < 1 x0 = acos x0 - / pi 2 asin x0" [acos_eq ()]
    | "RealPowUnfold" -> law "or <= x0 0 = realPow x0 x1 exp * x1 log x0" [REAL_LE_REFL]
    | "NatPowExp" -> Exponents.law ()
    | "PowerOfZero" -> law "or or != x0 0 <= x1 0 = realPow x0 x1 0" []
    | name ->
        match filter (fun (word, _) -> String.capitalize_ascii word ^ "Unfold" = name) spelt_out with
          [word, text] -> law ("= " ^ word ^ " x0 " ^ text) []
        | _ -> reject "there is no such law") in
    fun name -> find (!has_zero_powers, name)
end
