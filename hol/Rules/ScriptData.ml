(* Proofs by rules, as plain data. Terms and conditions are text in prefix order, as in a saved certificate. *)
module Script = struct
  type cone =
      Constant of string
    | Expand of string
    | Use of int
    | Linear of int * string (* The first of the earlier steps, and their weights. *)
    | Sum of cone list
    | Times of cone * cone
    | Raise of cone * int

  type boxes = Bisect of int * boxes * boxes | Refute of int

  type fit = Fit of string * string (* A polynomial and its binary exponent. *)

  (* The halvings, the fits for the constant term, and those for the other terms. *)
  type exp_fit = Exp_fit of int * fit * fit
  type turn_fit = Turn_fit of int * fit * fit * fit * fit

  type model_step =
      Share of string
    | Inverse of string * fit
    | Square_root of string * fit
    | Exponential of string * exp_fit
    | Logarithm of string * fit * exp_fit
    | Rotation of string * turn_fit
    | Arctangent of string * fit * turn_fit
    | Circle

  type estimate = Estimate of string * string * string (* Unless the condition holds: the value and the error. *)
  type entry = Computed of string | Radical of string * string | Estimated of string * estimate list
  type test = Test of entry list * string
  type part = Halves of int * part * part | Fails of int * int * int list (* The test, the order and the estimates. *)

  type rule =
      Both of int
    | Cases of string
    | Keep of int list
    | Generalize of string list
    | Rewrite of int
    | Law of string * string list (* Its name in Rust, and its arguments. *)
    | Obtain of string * proof
    | Univariate of int * proof
    | Sparse_identity of cone list
    | Boxes of int * boxes
    | Models of fit option * string * model_step list * int * cover list (* Piece, precision, steps, fact. *)
    | Reuse of string * string list list
    | Enclosures of string * int * entry list * test list * part (* Precision, variables, constants. *)
    | Integer_cut of string * string
    | Derivative
    | Crossing of string * string * string

  type script =
      Everywhere of rule list
    | Witness of rule list * string list * rule list
end
