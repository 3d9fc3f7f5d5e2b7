(* Products by windows, differences and conversions, on seeded numbers of many lengths. The kernel checks each step,
   so what could go wrong is that a rule fails. *)
needs "posicert_library.ml";;
module Posicert = Posicert_library;;
Random.init 1;;

let number bits = funpow bits (fun value -> num_2 */ value +/ Num.num_of_int (Random.int 2)) num_1;;
let sparse bits = pow2 bits +/ pow2 (Random.int bits) +/ num_1 and ones bits = pow2 bits -/ num_1;;

(* c - a * b0 - a * b1 - ... = 0, so that one factor serves a row. *)
let distributes a row =
  let text = string_of_num and term = term_of_rat in
  let failure = itlist (fun b rest -> "- " ^ rest ^ " * " ^ text a ^ " " ^ text b) row (text (a */ end_itlist (+/) row))
  and left = itlist (fun b rest -> mk_binop `real_sub` rest (mk_binop `real_mul` (term a) (term b))) row
               (term (a */ end_itlist (+/) row)) in
  prove (mk_eq (left, `&0:real`),
         Posicert.(by_rules ("!= " ^ failure ^ " 0") Script.(Everywhere [Boxes (0, Refute 0)])));;

List.iter (fun bits ->
    List.iter (fun kind -> ignore (distributes (kind bits) (map (fun i -> number (bits + 7 * i)) (0--11) @ [ones bits; sparse bits])))
      [number; sparse; ones])
  [1; 23; 24; 25; 36; 37; 64; 150];;

(* The polynomial is 2^-60 at a corner, which its short lower bound misses. *)
let exact_box = prove
 (`!x:real y:real. &0 <= x /\ x <= &1 ==> &0 <= y /\ y <= &1 ==> x * y < &1 + &1 / &2 pow 60`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 and and <= 0 x1 <= x1 1 <= + 1 / 1 ^60 2 * x0 x1"
    Script.(Everywhere [Boxes (2, Bisect (1, Refute 4, Refute 4))])));;

(* An equation fails on each side of its range, and a range may be one point. *)
let equations = prove
 (`!x:real y:real. &0 <= x /\ x <= &1 ==> &1 / &3 <= y /\ y <= &1 / &3
     ==> ~(x * y = &1) /\ ~(x + y = &0) /\ &3 * x * y = x`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 and and <= / 1 3 x1 <= x1 / 1 3 or = * x0 x1 1 or = + x0 x1 0 != * * 3 x0 x1 x0"
    Script.(Everywhere [Both 4; Boxes (2, Refute 4); Both 4; Boxes (2, Refute 4); Boxes (2, Refute 4)])));;
