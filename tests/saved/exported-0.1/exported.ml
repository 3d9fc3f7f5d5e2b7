(* Theorems made by posicert 0.1.0. HOL Light checks them when it loads this file with loadt. *)

needs "posicert_library.ml";;

let bent = prove
 (`!x:real. &0 < x /\ x <= &2 ==> abs(x - &1) + &1 / x >= min x (&1)`,
  Posicert.(replay Both (Cells ([[Positive; Positive; Positive]; [Negative; Positive; Negative]],
    [Atom 0; Atom 2; Given "1 2"], [Some ("1", [0, 1]); None; Some ("1", [1, 1]); Some ("-1", [0,
    1]); Some ("1", [1, 1]); Some ("1", [1, 2]); Some ("1", [1, 1]); Some ("-1", [0, 1]); Some
    ("1", [1, 1]); Some ("-1", [1, 1; 2, 1])], Signed (2, Positive, Ray, Split (0, Split (1, Done,
    Done, Done), Done, Done))))));;

let valley = prove
 (`!x:real. -- &1 <= x /\ x <= &1 ==> x pow 4 + &64 * x pow 2 - &16 * x + &1 > &0`,
  Posicert.(replay Both (Cells ([[]], [Atom 2], [None; None; Some ("1", [0, 1])], Signed (0,
    Positive, Join ("1/8", Join ("0", Frame ("-1", "1", "1", Bernstein), Frame ("0", "1", "8",
    Bernstein)), Frame ("1", "7", "8", Bernstein)), Done)))));;

let touching = prove
 (`!x:real. -- &1 <= x ==> (x - &1 / &3) pow 2 * (x + &2) >= &0 /\ (x pow 2 = &2 ==> x > &1)`,
  Posicert.(replay Lower (Cells ([[]], [Given "2 1"; Given "-1 3"; Atom 2; Atom 3], [None; Some
    ("1", [0, 1; 1, 2]); Some ("1", [2, 1]); Some ("1", [3, 1])], Signed (0, Positive, Ray, Cut
    ("1/2", Signed (2, Negative, Frame ("-2", "3", "2", Bernstein), Done), Cut ("5/4", Signed (2,
    Negative, Frame ("2", "3", "4", Bernstein), Done), Signed (3, Positive, Ray, Done))))))));;

let everywhere = prove
 (`!x:real. x pow 4 - &3 * x + &3 > &0`,
  Posicert.(replay Line (Cells ([[]], [Atom 0], [Some ("1", [0, 1])], Signed (0, Positive, Join
    ("0", Mirror (Ray), Join ("1", Frame ("0", "1", "1", Bernstein), Ray)), Done)))));;

let no_root_false = prove
 (`~(?x:real. &0 <= x /\ x <= &3 /\ x pow 2 - x + &1 = &0)`,
  Posicert.(replay Both (Cells ([[]], [Atom 2], [None; None; Some ("1", [0, 1])], Signed (0,
    Positive, Frame ("0", "3", "1", Divide ("1/2", Bernstein, Bernstein)), Done)))));;

let rounded = prove
 (`!x:real. &0 <= x /\ x <= &3 / &4 ==> &1000 * x pow 2 - &1000 * x + &300 > &0`,
  Posicert.(replay Both (Cells ([[]], [Atom 2], [None; None; Some ("1", [0, 1])], Signed (0,
    Positive, Frame ("0", "2", "1", Divide ("1/2", Round (3, Divide ("1/2", Bernstein, Bernstein)),
    Outside)), Done)))));;

let square_sum = prove
 (`!x:real. &1 + (x - &1) pow 2 * abs(x) > &0`,
  Posicert.(replay Line Evident));;

let square = prove
 (`!x:real. x * (&1 - x) <= &1 / &4`,
  Posicert.(replay Line (Identity [Poly ("-1 2", "2"); Pow (0, 2); Fact 0; Add (1, 2)])));;

let h'product = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> x pow 2 <= x`,
  Posicert.(replay Both (Identity [Fact 0; Fact 1; Mul (0, 1); Fact 2; Add (2, 3); Neg 4])));;

let too_low_false = prove
 (`~(!x:real. &0 <= x /\ x <= &2 ==> x pow 2 - &2 > &0)`,
  Posicert.(replay Both (Point "0")));;

let has_point = prove
 (`?x:real. &0 < x /\ x < &1 /\ &9 * x pow 2 = &1`,
  Posicert.(replay Both (Point "1/3")));;

let has_root = prove
 (`?x:real. &1 < x /\ x < &2 /\ x pow 2 = &2 /\ x pow 3 < &3`,
  Posicert.(replay Both (Root (0, "4/3", "10/7", ([[]], [Atom 2; Atom 0; Atom 1; Atom 3], [Some
    ("1", [1, 1]); Some ("1", [2, 1]); Some ("1", [0, 1]); Some ("1", [3, 1])], Signed (1,
    Negative, Ray, Signed (2, Negative, Mirror (Ray), Signed (3, Negative, Frame ("28", "2", "21",
    Bernstein), Done))))))));;

(* End of the theorems made by posicert: 12 in all. *)
