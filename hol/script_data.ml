(* Proofs by rules, as plain data. Terms and conditions are text in prefix order, as in a saved certificate. *)
module Script = struct
  type law = Abs_cases | Min_cases | Max_cases | Div_cases | Div_as_product

  type rule =
      Both of int
    | Cases of string
    | Keep of int list
    | Generalize of string list
    | Rewrite of int
    | Law of law * string list
    | Obtain of string * proof
    | Univariate of int * proof

  type script =
      Everywhere of rule list
    | Witness of rule list * string list * rule list
end
