(* A natural power of a positive base, as an exponential. *)
module Exponents = struct
  let law () =
    let of_logarithm = Library.theorem (if Library.is_multivariate then "EXP_LOG" else "EXP_LN") in
    Integers.law ("or " ^ Natural_powers.unnatural "x1" ^ " or <= x0 0 = natPow x0 x1 exp * x1 log x0") (fun parts ->
      Natural_powers.natural parts THEN REWRITE_TAC [el 3 parts; Library.theorem "REAL_EXP_N"] THEN
      MESON_TAC [of_logarithm; REAL_NOT_LT])
end
