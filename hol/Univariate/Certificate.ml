(* Certificates as plain data. A number is an integer or a quotient, in decimal. A polynomial is its
   integer coefficients from the constant term up, with spaces between them. *)

type sign = Negative | Zero | Positive

type step =
    Poly of string * string (* A polynomial and its denominator. *)
  | Fact of int
  | Neg of int
  | Add of int * int
  | Mul of int * int
  | Pow of int * int

type pieces =
    Bernstein
  | Outside
  | Divide of string * pieces * pieces
  | Round of int * pieces

type cover =
    Ray
  | Mirror of cover
  | Join of string * cover * cover
  | Frame of string * string * string * pieces (* Offset, width and denominator. *)

type cell_tree =
    Done
  | Cut of string * cell_tree * cell_tree
  | Signed of int * sign * cover * cell_tree
  | Split of int * cell_tree * cell_tree * cell_tree

type factor = Given of string | Atom of int

type product = string * (int * int) list

type cells = sign list list * factor list * product option list * cell_tree

type proof =
    Evident
  | Identity of step list
  | Cells of cells
  | Point of string
  | Root of int * string * string * cells

(* The bounds that come before the formula in the statement. *)
type domain = Line | Lower | Upper | Both
