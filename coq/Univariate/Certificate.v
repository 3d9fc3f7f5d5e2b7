(* Certificates as plain data. A generated proof uses no other name of this library. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List.

Variant sign := Negative | Zero | Positive.

(* Whether the statement starts with a domain, such as [0 <= x <= 1 ->]. *)
Variant extent := OnDomain | OnLine.

Delimit Scope hex_uint_scope with digits.

(* A large number, by its digits in base 2^256. Coq reads these much faster than one literal. *)
Definition big (digits : list Number.uint) : Z :=
  let base := Z.shiftl 1 256 in
  fold_left (fun high digit => base * high + Z.of_num_uint digit)%Z digits 0%Z.

(* The fuel has a bit for each number at least. The last bit of [n] marks its end. *)
Fixpoint unpack (fuel : positive) (width n : Z) : list Z :=
  match fuel, (1 <? n)%Z with
  | xO fuel, true | xI fuel, true =>
    let size := Z.land (Z.div2 n) (Z.ones width) in
    let rest := Z.shiftr (Z.div2 n) width in
    let value := Z.land rest (Z.ones size) in
    (if Z.odd n then Z.opp value else value) :: unpack fuel width (Z.shiftr rest size)
  | _, _ => nil
  end.

(* Many integers as one number, since Coq is slow to read each literal. From the low end, five bits give a width, and
   then each integer has a sign bit, its number of bits in that width, and those bits. *)
Definition packed (digits : list Number.uint) : list Z :=
  let n := big digits in unpack (Z.to_pos n) (Z.land n 31) (Z.shiftr n 5).

(* Each denominator is used through [Z.to_pos], so that it is positive. *)
Inductive pieces :=
| Bernstein
| Outside
| Divide (numer denom : Z) (left right : pieces)
| Round (bits : N) (next : pieces).

Definition Halve := Divide 1 2.

Inductive cover :=
| Ray
| Mirror (next : cover)
| Join (numer denom : Z) (left right : cover)
| Frame (offset width denom : Z) (next : pieces).

Inductive cell_tree :=
| Done
| Cut (numer denom : Z) (left right : cell_tree)
| Signed (factor : N) (s : sign) (c : cover) (next : cell_tree)
| Split (factor : N) (negative zero positive : cell_tree).

Variant factor := Given (coeffs : list Z) | Atom (index : N).

(* Files exported by version 0.1 use this name. *)
Definition OfAtom := Atom.

Variant power := Power (factor exponent : N).

Variant product := Unused | Product (numer denom : Z) (powers : list power).

Variant cells :=
  Cells (cases : list (list sign)) (factors : list factor) (products : list product) (tree : cell_tree).

Variant point := Point (numer denom : Z).

Variant root := Root (factor : N) (lo hi : point) (c : cells).

(* An operand counts back from its step: 0 is the step before. *)
Variant step :=
| Poly (coeffs : list Z) (denom : Z)
| Fact (index : N)
| Neg (a : N)
| Add (a b : N)
| Mul (a b : N)
| Pow (a exponent : N).
