(* Theorems made by posicert 0.1.0. HOL Light checks them when it loads this file with loadt. *)

needs "posicert_library.ml";;
module Posicert = Posicert_library;;
Posicert.load_analysis ();;

let fn_exp = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> exp(x) <= &68 / &25`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 < / 68 25 exp x0" Script.(Everywhere ([Models (Some
    (Fit ("1 1", "-1")), "24", [Exponential ("x0", Exp_fit (2, Fit ("8388608 1048576 65536 2731 85
    2", "-23"), Fit ("8388608 4194304 1048576 174763 21845 2185 182 13 1", "-23")))], 2, [Frame
    ("-1", "2", "1", Bernstein)])]))));;

let fn_log = prove
 (`!x:real. &0 <= x /\ x <= &1 / &2 ==> abs(ln(&1 + x) - x / (&1 + x / &2)) <= &1 / &150`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 / 1 2 < / 1 150 abs - log + 1 x0 / x0 + 1 / x0 2"
    Script.(Everywhere ([Models (Some (Fit ("1 1", "-2")), "24", [Logarithm ("+ 1 x0", Fit ("3743728
    3355443 -335544 44739 -6711 1074 -179 31 -5 1", "-24"), Exp_fit (0, Fit ("8388608 -1871864
    208847 -15534 867 -39 1", "-23"), Fit ("8388608 -1677722 335544 -67109 13422 -2684 537 -108 21
    -4 1", "-23"))); Inverse ("+ 1 / x0 2", Fit ("14913081 -1657009 184112 -20457 2273 -253 28 -3",
    "-24"))], 2, [Frame ("-1", "2", "1", Bernstein); Frame ("-1", "2", "1", Bernstein)])]))));;

let fn_sqrt = prove
 (`!x:real. -- &1 <= x /\ x <= &1 ==> x pow 2 + &1 / &3 < sqrt(&1 + x pow 2) + x pow 2 / &2`,
  Posicert.(by_rules "and and <= neg 1 x0 <= x0 1 <= + sqrt + 1 ^2 x0 / ^2 x0 2 + ^2 x0 / 1 3"
    Script.(Everywhere ([Cases ("<= x0 0"); Keep ([0; 3; 2]); Models (Some (Fit ("-1 1", "-1")),
    "24", [Square_root ("+ 1 ^2 x0", Fit ("9378749 -1875750 750300 150060 0 -12005 -3601 240 528 144
    -25 -30 -7 2 2", "-23"))], 2, [Frame ("-1", "2", "1", Bernstein)]); Keep ([3; 1; 2]); Models
    (Some (Fit ("1 1", "-1")), "24", [Square_root ("+ 1 ^2 x0", Fit ("9378749 1875750 750300 -150060
    0 12005 -3601 -240 528 -144 -25 30 -7 -2 2", "-23"))], 2, [Frame ("-1", "2", "1",
    Bernstein)])]))));;

let fn_tan = prove
 (`!x:real. &0 <= x /\ x <= pi / &4 ==> tan(x) < &101 / &100`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 / pi 4 <= / 101 100 tan x0" Script.(Everywhere ([Law
    ("TanUnfold", ["x0"]); Both (3); Keep ([0; 1; 3]); Cases ("< 0 cos x0"); Keep ([2; 3]);
    Generalize (["x0"; "cos x0"]); Sparse_identity ([Sum ([Use (0); Use (1)])]); Keep ([0; 1; 3]);
    Cases ("< / 101 128 x0"); Keep ([3; 1]); Cases ("<= / pi 4 / 101 128"); Generalize (["x0";
    "pi"]); Sparse_identity ([Sum ([Use (0); Use (1); Use (2)])]); Keep ([2]); Models (None, "24",
    [Arctangent ("1", Fit ("13176795", "-24"), Turn_fit (2, Fit ("8388608 0 -161704 0 520 0 -1",
    "-23"), Fit ("0 3294199 0 -21167 0 41", "-24"), Fit ("1", "0"), Fit ("", "0"))); Circle], 0,
    [Ray]); Keep ([0; 3; 2]); Models (Some (Fit ("101 101", "-8")), "24", [Rotation ("x0", Turn_fit
    (1, Fit ("8388608 0 -163216 0 529 0 -1", "-23"), Fit ("0 3309568 0 -21465 0 42", "-24"), Fit
    ("2097152 0 -163216 0 2117 0 -11", "-21"), Fit ("0 6619136 0 -171717 0 1336 0 -5", "-24")))], 2,
    [Frame ("-1", "2", "1", Bernstein)]); Rewrite (3); Cases ("< / 1609 2048 x0"); Keep ([3; 1]);
    Cases ("<= / pi 4 / 1609 2048"); Generalize (["x0"; "pi"]); Sparse_identity ([Sum ([Use (0); Use
    (1); Use (2)])]); Keep ([2]); Models (None, "24", [Arctangent ("1", Fit ("13176795", "-24"),
    Turn_fit (2, Fit ("8388608 0 -161704 0 520 0 -1", "-23"), Fit ("0 3294199 0 -21167 0 41",
    "-24"), Fit ("1", "0"), Fit ("", "0"))); Circle], 0, [Ray]); Keep ([0; 3; 2]); Models (Some (Fit
    ("101 101", "-8")), "24", [Rotation ("x0", Turn_fit (1, Fit ("8388608 0 -163216 0 529 0 -1",
    "-23"), Fit ("0 3309568 0 -21465 0 42", "-24"), Fit ("2097152 0 -163216 0 2117 0 -11", "-21"),
    Fit ("0 6619136 0 -171717 0 1336 0 -5", "-24"))); Inverse ("cos x0", Fit ("9086676 1492647
    952386 233893 97010 28875 10432 3350 1154 381 129 43 14 5 2 1", "-23"))], 2, [Frame ("-1", "2",
    "1", Bernstein)])]))));;

let fn_atan = prove
 (`!x:real. -- &1 / &2 <= x /\ x <= &1 / &2 ==> abs(atn(x) - x) < &1 / &25`,
  Posicert.(by_rules "and and <= / neg 1 2 x0 <= x0 / 1 2 <= / 1 25 abs - atan x0 x0"
    Script.(Everywhere ([Cases ("<= x0 0"); Keep ([0; 3; 2]); Models (Some (Fit ("-1 1", "-2")),
    "24", [Arctangent ("x0", Fit ("-4110060 3947580 232211 -59191 -12052 955 566 17 -23 -3 1",
    "-24"), Turn_fit (0, Fit ("8388608 0 -251719 0 1259 0 -3", "-23"), Fit ("0 -4110060 0 41111 0
    -123", "-24"), Fit ("8388608 0 -232211 -27319 7231 2080 -125 -119 -7 5 1", "-23"), Fit ("0
    3947580 232211 -95616 -18480 2316 1115 7 -55 -6 2", "-24")))], 2, [Frame ("-1", "2", "1",
    Bernstein); Frame ("-1", "2", "1", Bernstein)]); Keep ([3; 1; 2]); Models (Some (Fit ("1 1",
    "-2")), "24", [Arctangent ("x0", Fit ("4110060 3947580 -232211 -59191 12052 955 -566 17 23 -3
    -1", "-24"), Turn_fit (0, Fit ("8388608 0 -251719 0 1259 0 -3", "-23"), Fit ("0 4110060 0 -41111
    0 123", "-24"), Fit ("8388608 0 -232211 27319 7231 -2080 -125 119 -7 -5 1", "-23"), Fit ("0
    3947580 -232211 -95616 18480 2316 -1115 7 55 -6 -2", "-24")))], 2, [Frame ("-1", "2", "1",
    Bernstein); Frame ("-1", "2", "1", Bernstein)])]))));;

let fn_constant = prove
 (`(&22026:real) < exp(&10) + sin(&100) / &2`,
  Posicert.(by_rules "<= + exp 10 / sin 100 2 22026" Script.(Everywhere ([Models (None, "32",
    [Exponential ("10", Exp_fit (6, Fit ("2147483648 335544320 26214400 1365333 53333 1667 43 1",
    "-31"), Fit ("1", "0"))); Rotation ("100", Turn_fit (9, Fit ("1073741824 0 -20480000 0 65104 0
    -83", "-30"), Fit ("0 838860800 0 -5333333 0 10173 0 -9", "-32"), Fit ("1", "0"), Fit ("",
    "0")))], 0, [Ray])]))));;

let fn_root = prove
 (`?x:real. &0 <= x /\ x <= &1 /\ cos(x) = x`,
  Posicert.(by_rules "or or < x0 0 < 1 x0 != cos x0 x0" Script.(Witness ([Crossing ("- x0 cos x0",
    "/ 95909 131072", "/ 95 128"); Both (0); Univariate (0, (Identity [Poly ("1371", "131072"); Fact
    0; Neg 1; Add (0, 2)])); Both (0); Models (None, "24", [Rotation ("/ 95909 131072", Turn_fit (2,
    Fit ("8388608 0 -140359 0 391", "-23"), Fit ("0 3069088 0 -17117 0 29", "-24"), Fit ("1", "0"),
    Fit ("", "0")))], 0, [Ray]); Models (None, "24", [Rotation ("/ 95 128", Turn_fit (2, Fit
    ("4194304 0 -72200 0 207", "-22"), Fit ("0 3112960 0 -17862 0 31", "-24"), Fit ("1", "0"), Fit
    ("", "0")))], 0, [Ray])], ["x0"], [Keep ([0; 2; 1; 3]); Both (3); Both (3); Keep ([0; 3; 2]);
    Keep ([0; 1]); Sparse_identity ([Sum ([Times (Constant ("131072"), Sum ([Use (0); Use (1)]));
    Constant ("95909")])]); Keep ([3; 1; 2]); Keep ([0; 1]); Sparse_identity ([Sum ([Times (Constant
    ("128"), Sum ([Use (0); Use (1)])); Constant ("33")])]); Keep ([3; 2]); Generalize (["x0"; "cos
    x0"]); Sparse_identity ([Sum ([Use (0); Use (1)])])]))));;

let fn_wrong_false = prove
 (`~(!x:real. &0 <= x /\ x <= &1 ==> exp(x * ln(&2)) <= &19 / &10)`,
  Posicert.(by_rules "or or < x0 0 < 1 x0 <= realPow 2 x0 / 19 10" Script.(Witness ([], ["1"],
    [Both (0); Both (0); Univariate (0, Evident); Univariate (0, (Identity [Fact 0; Neg 0])); Law
    ("RealPowUnfold", ["2"; "1"]); Both (1); Keep ([1]); Univariate (0, Evident); Rewrite (1);
    Models (None, "24", [Logarithm ("2", Fit ("1453635", "-21"), Exp_fit (2, Fit ("8388608 -1453635
    125948 -7275 315 -11", "-23"), Fit ("1", "0"))); Exponential ("* 1 log 2", Exp_fit (2, Fit
    ("8388608 1453635 125948 7275 315 11", "-23"), Fit ("1", "0")))], 0, [Ray])]))));;

let law_abs_cases = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and or < x0 0 != abs x0 x0
    or < 0 x0 != abs x0 neg x0"); Law ("AbsCases", []); Both (1); Both (1); Both (1); Generalize
    (["x0"; "0"]); Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["0"; "x0"]);
    Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["x0"; "0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["abs x0"; "neg x0"]); Sparse_identity
    ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]); Both (1); Both (1); Generalize (["abs
    x0"; "x0"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize
    (["0"; "x0"]); Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["abs x0";
    "x0"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize (["abs
    x0"; "neg x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]);
    Sparse_identity ([Use (0)])]))));;

let law_min_cases = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and or < x1 x0 != min x0 x1
    x0 or < x0 x1 != min x0 x1 x1"); Law ("MinCases", []); Both (1); Both (1); Both (1); Generalize
    (["x1"; "x0"]); Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["x0"; "x1"]);
    Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["x1"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["min x0 x1"; "x1"]); Sparse_identity
    ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]); Both (1); Both (1); Generalize (["min x0
    x1"; "x0"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize
    (["x0"; "x1"]); Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["min x0
    x1"; "x0"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize
    (["min x0 x1"; "x1"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]);
    Sparse_identity ([Use (0)])]))));;

let law_max_cases = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and or < x1 x0 != max x0 x1
    x1 or < x0 x1 != max x0 x1 x0"); Law ("MaxCases", []); Both (1); Both (1); Both (1); Generalize
    (["x1"; "x0"]); Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["x0"; "x1"]);
    Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["x1"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["max x0 x1"; "x0"]); Sparse_identity
    ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]); Both (1); Both (1); Generalize (["max x0
    x1"; "x1"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize
    (["x0"; "x1"]); Sparse_identity ([Sum ([Use (2); Use (3)])]); Both (1); Generalize (["max x0
    x1"; "x1"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize
    (["max x0 x1"; "x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]);
    Sparse_identity ([Use (0)])]))));;

let law_div_cases = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and or != x1 0 != / x0 x1 0
    or = x1 0 != * / x0 x1 x1 x0"); Law ("DivCases", []); Both (1); Both (1); Generalize (["x1";
    "0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]); Both (1);
    Generalize (["x1"; "0"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]);
    Generalize (["* / x0 x1 x1"; "x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"),
    Use (4))])]); Both (1); Both (1); Generalize (["/ x0 x1"; "0"]); Sparse_identity ([Sum ([Use
    (1); Times (Constant ("-1"), Use (4))])]); Generalize (["x1"; "0"]); Sparse_identity ([Sum ([Use
    (2); Times (Constant ("-1"), Use (3))])]); Both (1); Generalize (["/ x0 x1"; "0"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (4))])]); Generalize (["* / x0 x1
    x1"; "x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (4))])]);
    Sparse_identity ([Use (0)])]))));;

let law_div_as_product = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= / x0 x1 * x0 / 1 x1");
    Law ("DivAsProduct", []); Generalize (["/ x0 x1"; "* x0 / 1 x1"]); Sparse_identity ([Sum ([Use
    (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_sqrt_square = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and <= 0 x0 or < sqrt x0 0
    != ^2 sqrt x0 x0"); Law ("SqrtSquare", []); Both (2); Both (2); Generalize (["0"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["sqrt x0"; "0"]); Sparse_identity
    ([Sum ([Use (2); Use (3)])]); Both (2); Generalize (["0"; "x0"]); Sparse_identity ([Sum ([Use
    (1); Use (3)])]); Generalize (["^2 sqrt x0"; "x0"]); Sparse_identity ([Sum ([Use (2); Times
    (Constant ("-1"), Use (4))])]); Sparse_identity ([Use (0)])]))));;

let law_exp_zero = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= exp 0 1"); Law
    ("ExpZero", []); Generalize (["exp 0"; "1"]); Sparse_identity ([Sum ([Use (1); Times (Constant
    ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_exp_add = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= exp + x0 x1 * exp x0 exp
    x1"); Law ("ExpAdd", []); Generalize (["exp + x0 x1"; "* exp x0 exp x1"]); Sparse_identity ([Sum
    ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_exp_positive = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("<= exp x0 0"); Law
    ("ExpPositive", []); Generalize (["exp x0"; "0"]); Sparse_identity ([Sum ([Use (1); Use (2)])]);
    Sparse_identity ([Use (0)])]))));;

let law_exp_above = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("< exp x0 + 1 x0"); Law
    ("ExpAbove", []); Generalize (["exp x0"; "+ 1 x0"]); Sparse_identity ([Sum ([Use (1); Use
    (2)])]); Sparse_identity ([Use (0)])]))));;

let law_exp_log = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and < 0 x0 != exp log x0
    x0"); Law ("ExpLog", []); Both (3); Generalize (["0"; "x0"]); Sparse_identity ([Sum ([Use (1);
    Use (3)])]); Generalize (["exp log x0"; "x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant
    ("-1"), Use (3))])]); Sparse_identity ([Use (0)])]))));;

let law_log_exp = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= log exp x0 x0"); Law
    ("LogExp", []); Generalize (["log exp x0"; "x0"]); Sparse_identity ([Sum ([Use (1); Times
    (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_log_mul = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and and < 0 x0 < 0 x1 !=
    log * x0 x1 + log x0 log x1"); Law ("LogMul", []); Both (4); Both (4); Generalize (["0"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (4)])]); Generalize (["0"; "x1"]); Sparse_identity ([Sum
    ([Use (2); Use (4)])]); Generalize (["log * x0 x1"; "+ log x0 log x1"]); Sparse_identity ([Sum
    ([Use (3); Times (Constant ("-1"), Use (4))])]); Sparse_identity ([Use (0)])]))));;

let law_turn_zero = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos 0 1 != sin 0 0");
    Law ("TurnZero", []); Both (1); Generalize (["cos 0"; "1"]); Sparse_identity ([Sum ([Use (1);
    Times (Constant ("-1"), Use (3))])]); Generalize (["sin 0"; "0"]); Sparse_identity ([Sum ([Use
    (2); Times (Constant ("-1"), Use (3))])]); Sparse_identity ([Use (0)])]))));;

let law_turn_neg = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos neg x0 cos x0 !=
    sin neg x0 neg sin x0"); Law ("TurnNeg", []); Both (1); Generalize (["cos neg x0"; "cos x0"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["sin neg
    x0"; "neg sin x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]);
    Sparse_identity ([Use (0)])]))));;

let law_turn_add = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos + x0 x1 - * cos
    x0 cos x1 * sin x0 sin x1 != sin + x0 x1 + * sin x0 cos x1 * cos x0 sin x1"); Law ("TurnAdd",
    []); Both (1); Generalize (["cos + x0 x1"; "- * cos x0 cos x1 * sin x0 sin x1"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["sin + x0
    x1"; "+ * sin x0 cos x1 * cos x0 sin x1"]); Sparse_identity ([Sum ([Use (2); Times (Constant
    ("-1"), Use (3))])]); Sparse_identity ([Use (0)])]))));;

let law_pythagoras = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= + ^2 sin x0 ^2 cos x0
    1"); Law ("Pythagoras", []); Generalize (["+ ^2 sin x0 ^2 cos x0"; "1"]); Sparse_identity ([Sum
    ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_half_pi = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos / pi 2 0 != sin /
    pi 2 1"); Law ("HalfPi", []); Both (1); Generalize (["cos / pi 2"; "0"]); Sparse_identity ([Sum
    ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["sin / pi 2"; "1"]);
    Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]); Sparse_identity ([Use
    (0)])]))));;

let law_quarter_pi = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos / pi 4 / sqrt 2 2
    != sin / pi 4 / sqrt 2 2"); Law ("QuarterPi", []); Both (1); Generalize (["cos / pi 4"; "/ sqrt
    2 2"]); Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["sin
    / pi 4"; "/ sqrt 2 2"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]);
    Sparse_identity ([Use (0)])]))));;

let law_sixth_pi = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != cos / pi 6 / sqrt 3 2
    != sin / pi 6 / 1 2"); Law ("SixthPi", []); Both (1); Generalize (["cos / pi 6"; "/ sqrt 3 2"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["sin / pi
    6"; "/ 1 2"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]);
    Sparse_identity ([Use (0)])]))));;

let law_atan_zero = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= atan 0 0"); Law
    ("AtanZero", []); Generalize (["atan 0"; "0"]); Sparse_identity ([Sum ([Use (1); Times (Constant
    ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_atan_one = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= atan 1 / pi 4"); Law
    ("AtanOne", []); Generalize (["atan 1"; "/ pi 4"]); Sparse_identity ([Sum ([Use (1); Times
    (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_atan_neg = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= atan neg x0 neg atan
    x0"); Law ("AtanNeg", []); Generalize (["atan neg x0"; "neg atan x0"]); Sparse_identity ([Sum
    ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_atan_inverse = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and < 0 x0 != atan x0 - /
    pi 2 atan / 1 x0"); Law ("AtanInverse", []); Both (3); Generalize (["0"; "x0"]); Sparse_identity
    ([Sum ([Use (1); Use (3)])]); Generalize (["atan x0"; "- / pi 2 atan / 1 x0"]); Sparse_identity
    ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]); Sparse_identity ([Use (0)])]))));;

let law_atan_range = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or <= atan x0 neg / pi 2 <=
    / pi 2 atan x0"); Law ("AtanRange", []); Both (1); Generalize (["neg / pi 2"; "atan x0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["atan x0"; "/ pi 2"]);
    Sparse_identity ([Sum ([Use (2); Use (3)])]); Sparse_identity ([Use (0)])]))));;

let law_asin_ends = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("or != asin 1 / pi 2 != asin
    neg 1 neg / pi 2"); Law ("AsinEnds", []); Both (1); Generalize (["asin 1"; "/ pi 2"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["asin neg
    1"; "neg / pi 2"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]);
    Sparse_identity ([Use (0)])]))));;

let law_sin_asin = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and and <= neg 1 x0 <= x0 1
    or or < asin x0 neg / pi 2 < / pi 2 asin x0 != sin asin x0 x0"); Law ("SinAsin", []); Both (3);
    Both (3); Both (3); Both (3); Generalize (["neg 1"; "x0"]); Sparse_identity ([Sum ([Use (1); Use
    (4)])]); Generalize (["x0"; "1"]); Sparse_identity ([Sum ([Use (2); Use (4)])]); Both (3);
    Generalize (["neg 1"; "x0"]); Sparse_identity ([Sum ([Use (1); Use (4)])]); Generalize (["x0";
    "1"]); Sparse_identity ([Sum ([Use (2); Use (4)])]); Both (3); Generalize (["neg / pi 2"; "asin
    x0"]); Sparse_identity ([Sum ([Use (3); Use (6)])]); Generalize (["asin x0"; "/ pi 2"]);
    Sparse_identity ([Sum ([Use (4); Use (6)])]); Both (3); Both (4); Generalize (["neg 1"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (4)])]); Generalize (["x0"; "1"]); Sparse_identity ([Sum
    ([Use (2); Use (4)])]); Generalize (["sin asin x0"; "x0"]); Sparse_identity ([Sum ([Use (3);
    Times (Constant ("-1"), Use (6))])]); Sparse_identity ([Use (0)])]))));;

let law_tan_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and != cos x0 0 != tan x0 /
    sin x0 cos x0"); Law ("TanUnfold", []); Both (3); Generalize (["cos x0"; "0"]); Sparse_identity
    ([Sum ([Use (1); Times (Constant ("-1"), Use (3))])]); Generalize (["tan x0"; "/ sin x0 cos
    x0"]); Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]); Sparse_identity
    ([Use (0)])]))));;

let law_asin_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and and < neg 1 x0 < x0 1
    != asin x0 atan / x0 sqrt - 1 ^2 x0"); Law ("AsinUnfold", []); Both (4); Both (4); Generalize
    (["neg 1"; "x0"]); Sparse_identity ([Sum ([Use (1); Use (4)])]); Generalize (["x0"; "1"]);
    Sparse_identity ([Sum ([Use (2); Use (4)])]); Generalize (["asin x0"; "atan / x0 sqrt - 1 ^2
    x0"]); Sparse_identity ([Sum ([Use (3); Times (Constant ("-1"), Use (4))])]); Sparse_identity
    ([Use (0)])]))));;

let law_acos_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and and <= neg 1 x0 <= x0 1
    != acos x0 - / pi 2 asin x0"); Law ("AcosUnfold", []); Both (4); Both (4); Generalize (["neg 1";
    "x0"]); Sparse_identity ([Sum ([Use (1); Use (4)])]); Generalize (["x0"; "1"]); Sparse_identity
    ([Sum ([Use (2); Use (4)])]); Generalize (["acos x0"; "- / pi 2 asin x0"]); Sparse_identity
    ([Sum ([Use (3); Times (Constant ("-1"), Use (4))])]); Sparse_identity ([Use (0)])]))));;

let law_sinh_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= sinh x0 / - exp x0 exp
    neg x0 2"); Law ("SinhUnfold", []); Generalize (["sinh x0"; "/ - exp x0 exp neg x0 2"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use
    (0)])]))));;

let law_cosh_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= cosh x0 / + exp x0 exp
    neg x0 2"); Law ("CoshUnfold", []); Generalize (["cosh x0"; "/ + exp x0 exp neg x0 2"]);
    Sparse_identity ([Sum ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use
    (0)])]))));;

let law_tanh_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("!= tanh x0 / sinh x0 cosh
    x0"); Law ("TanhUnfold", []); Generalize (["tanh x0"; "/ sinh x0 cosh x0"]); Sparse_identity
    ([Sum ([Use (1); Times (Constant ("-1"), Use (2))])]); Sparse_identity ([Use (0)])]))));;

let law_real_pow_unfold = prove
 (`!(x:real) (y:real). x - y = x - y`,
  Posicert.(by_rules "!= - x0 x1 - x0 x1" Script.(Everywhere ([Cases ("and < 0 x0 != realPow x0 x1
    exp * x1 log x0"); Law ("RealPowUnfold", []); Both (3); Generalize (["0"; "x0"]);
    Sparse_identity ([Sum ([Use (1); Use (3)])]); Generalize (["realPow x0 x1"; "exp * x1 log x0"]);
    Sparse_identity ([Sum ([Use (2); Times (Constant ("-1"), Use (3))])]); Sparse_identity ([Use
    (0)])]))));;

let by_square = prove
 (`!(x:real) (y:real). (x pow 2 + y pow 2) / &3 >= &2 / &3 * x * y`,
  Posicert.(by_rules "< / + ^2 x0 ^2 x1 3 * * / 2 3 x0 x1" Script.(Everywhere ([Sparse_identity
    ([Expand ("x0"); Expand ("x1"); Sum ([Times (Constant ("3"), Use (0)); Raise (Linear (0, "1
    -1"), 2)])])]))));;

let by_product = prove
 (`!(x:real) (y:real). x > &1 /\ y > &1 ==> x * y > x + y - &1`,
  Posicert.(by_rules "and and < 1 x0 < 1 x1 <= * x0 x1 - + x0 x1 1" Script.(Everywhere
    ([Sparse_identity ([Sum ([Times (Use (0), Use (1)); Use (2)])])]))));;

let by_boxes = prove
 (`!(x:real) (y:real). &0 <= x /\ x <= &1 ==> -- &1 <= y /\ y < &1 / &2 ==> x + (y + &1 / &4) pow 2
    >= &0`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 and and <= neg 1 x1 < x1 / 1 2 < + x0 ^2 + x1 / 1 4
    0" Script.(Everywhere ([Boxes (2, Bisect (1, Refute (4), Refute (4)))]))));;

let under_hypothesis = prove
 (`!(x:real) (y:real). &0 <= x /\ x <= &2 ==> &0 <= y /\ y <= &2 ==> x * y >= &5 / &4 ==> x + y >
    &3 / &2`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 2 and and <= 0 x1 <= x1 2 and <= / 5 4 * x0 x1 <= + x0
    x1 / 3 2" Script.(Everywhere ([Boxes (2, Bisect (0, Bisect (1, Refute (4), Bisect (0, Refute
    (4), Bisect (1, Bisect (0, Refute (4), Refute (5)), Refute (5)))), Bisect (1, Bisect (1, Refute
    (4), Bisect (0, Bisect (1, Refute (4), Refute (5)), Refute (5))), Refute (5))))]))));;

let two_witnesses = prove
 (`?(x:real) (y:real). x * y = &6 /\ x < y`,
  Posicert.(by_rules "or != * x0 x1 6 <= x1 x0" Script.(Witness ([], ["2"; "3"], [Both (0);
    Sparse_identity ([Use (0)]); Sparse_identity ([Sum ([Use (0); Constant ("1")])])]))));;

let high_power = prove
 (`!x:real. &0 <= x /\ x <= &1 / &32 ==> (&1 + x / &365) pow 365 <= &53 / &50`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 / 1 32 < / 53 50 ^365 + 1 / x0 365" Script.(Everywhere
    ([Models (Some (Fit ("1 1", "-6")), "24", [], 2, [Frame ("-1", "2", "1", Bernstein)])]))));;

let model_exp = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> exp(x) <= &3`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 < 3 exp x0" Script.(Everywhere ([Models (Some (Fit
    ("1 1", "-1")), "24", [Exponential ("x0", Exp_fit (2, Fit ("1048576 131072 8192 341 11", "-20"),
    Fit ("1048576 524288 131072 21845 2731 273 23", "-20")))], 2, [Frame ("-1", "2", "1",
    Bernstein)])]))));;

let model_log = prove
 (`!x:real. &1 <= x /\ x <= &2 ==> ln(x) < &1`,
  Posicert.(by_rules "and and <= 1 x0 <= x0 2 <= 1 log x0" Script.(Everywhere ([Models (Some (Fit
    ("3 1", "-1")), "24", [Logarithm ("x0", Fit ("425161 349525 -58254 12945 -3236 863 -240",
    "-20"), Exp_fit (2, Fit ("1048576 -106290 5387 -182 5", "-20"), Fit ("1048576 -349525 116508
    -38836 12945 -4315 1438", "-20")))], 2, [Frame ("-1", "2", "1", Bernstein)])]))));;

let model_sin = prove
 (`!x:real. -- &1 / &4 <= x /\ x <= &1 / &4 ==> abs(sin(x) - x) <= &1 / &100`,
  Posicert.(by_rules "and and <= / neg 1 4 x0 <= x0 / 1 4 < / 1 100 abs - sin x0 x0"
    Script.(Everywhere ([Models (Some (Fit ("0 1", "-2")), "24", [Rotation ("x0", Turn_fit (0, Fit
    ("1048576", "-20"), Fit ("", "-20"), Fit ("1048576 0 -32768 0 171", "-20"), Fit ("0 262144 0
    -2731 0 9", "-20")))], 2, [Frame ("-1", "2", "1", Bernstein); Frame ("-1", "2", "1",
    Bernstein)])]))));;

let model_cos = prove
 (`!x:real. &1 <= x /\ x <= &3 / &2 ==> cos(x) > &1 / &16`,
  Posicert.(by_rules "and and <= 1 x0 <= x0 / 3 2 <= cos x0 / 1 16" Script.(Everywhere ([Models
    (Some (Fit ("5 1", "-2")), "24", [Rotation ("x0", Turn_fit (2, Fit ("1048576 0 -51200 0 417 0
    -1", "-20"), Fit ("0 327680 0 -5333 0 26", "-20"), Fit ("1048576 0 -32768 0 171", "-20"), Fit
    ("0 262144 0 -2731 0 9", "-20")))], 2, [Frame ("-1", "2", "1", Bernstein)])]))));;

let model_root = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> sqrt(x + &1) / (x + &1) < abs(x + &1) + &1 / &8`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 <= + abs + x0 1 / 1 8 / sqrt + x0 1 + x0 1"
    Script.(Everywhere ([Models (Some (Fit ("1 1", "-1")), "24", [Share ("+ x0 1"); Square_root ("+
    x0 1", Fit ("1284238 214040 -17837 2973 -619 145 -36", "-20")); Inverse ("+ x0 1", Fit ("699051
    -233017 77672 -25891 8630 -2877 959", "-20"))], 2, [Frame ("-1", "2", "1", Bernstein)])]))));;

let model_atan = prove
 (`!x:real. &1 / &2 <= x /\ x <= &1 ==> atn(x) < &4 / &5`,
  Posicert.(by_rules "and and <= / 1 2 x0 <= x0 1 <= / 4 5 atan x0" Script.(Everywhere ([Models
    (Some (Fit ("3 1", "-2")), "24", [Arctangent ("x0", Fit ("674760 167772 -20133 984 225 -67 7",
    "-20"), Turn_fit (2, Fit ("1048576 0 -13569 0 29", "-20"), Fit ("0 168690 0 -728 0 1", "-20"),
    Fit ("1048576 0 -13422 3221 -322 -31 18", "-20"), Fit ("0 167772 -20133 268 483 -110 8",
    "-20")))], 2, [Frame ("-1", "2", "1", Bernstein)])]))));;

let model_pi = prove
 (`(pi:real) < &22 / &7`,
  Posicert.(by_rules "<= / 22 7 pi" Script.(Everywhere ([Models (None, "24", [Arctangent ("1", Fit
    ("823550", "-20"), Turn_fit (2, Fit ("1048576 0 -20213 0 65", "-20"), Fit ("0 205887 0 -1323 0
    3", "-20"), Fit ("1048576", "-20"), Fit ("", "-20"))); Circle], 0, [Ray])]))));;

let from_below = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> &1 + x <= exp(x)`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 < exp x0 + 1 x0" Script.(Everywhere ([Keep ([0; 2;
    1]); Derivative; Law ("ExpZero", []); Rewrite (1); Sparse_identity ([Use (0)]); Law ("ExpAbove",
    ["x0"]); Generalize (["exp x0"]); Sparse_identity ([Sum ([Use (0); Use (1); Use (3)])])]))));;

let from_above = prove
 (`!x:real. &1 / &2 <= x /\ x <= &1 ==> ln(x) <= x - &1`,
  Posicert.(by_rules "and and <= / 1 2 x0 <= x0 1 < - x0 1 log x0" Script.(Everywhere ([Keep ([1;
    2; 0]); Derivative; Law ("LogExp", ["0"]); Law ("ExpZero", []); Rewrite (2); Rewrite (1);
    Sparse_identity ([Use (0)]); Sparse_identity ([Sum ([Times (Constant ("2"), Use (1)); Times
    (Constant ("2"), Use (2)); Constant ("1")])]); Univariate (0, (Cells ([[Positive]; [Negative];
    [Zero]], [Atom 0; Atom 1; Atom 3], [Some ("1", [0, 1]); Some ("1", [1, 1]); Some ("-1", [1, 1]);
    Some ("1", [2, 1]); Some ("1", [0, 1]); None; None; Some ("1", [2, 1]); Some ("1", [0, 1]);
    None; None; Some ("1", [2, 1])], Cut ("1/4", Signed (2, Positive, Mirror (Ray), Split (0, Done,
    Done, Done)), Signed (0, Positive, Ray, Split (1, Done, Done, Done))))))]))));;

let crossing = prove
 (`?x:real. exp(x) = &2`,
  Posicert.(by_rules "!= exp x0 2" Script.(Witness ([Crossing ("- exp x0 2", "0", "1"); Both (0);
    Sparse_identity ([Sum ([Use (0); Constant ("1")])]); Both (0); Models (None, "24", [Exponential
    ("0", Exp_fit (0, Fit ("1048576", "-20"), Fit ("1048576", "-20")))], 0, [Ray]); Models (None,
    "24", [Exponential ("1", Exp_fit (2, Fit ("1048576 262144 32768 2731 171 9", "-20"), Fit
    ("1048576", "-20")))], 0, [Ray])], ["x0"], [Generalize (["exp x0"]); Sparse_identity ([Sum ([Use
    (3); Times (Constant ("-1"), Use (1))])])]))));;

let two_parts = prove
 (`!x:real. x pow 2 + &1 > x /\ x pow 4 + &1 > x`,
  Posicert.(by_rules "or <= + ^2 x0 1 x0 <= + ^4 x0 1 x0" Script.(Everywhere ([Both (0);
    Univariate (0, (Identity [Poly ("3", "4"); Poly ("-1 2", "2"); Pow (1, 2); Add (0, 2); Fact 0;
    Neg 4; Add (3, 5)])); Univariate (0, (Identity [Poly ("-7 4", "4"); Pow (0, 2); Poly ("1", "5");
    Mul (2, 1); Poly ("-1 2", "1"); Pow (4, 2); Poly ("1 2", "1"); Pow (6, 2); Poly ("1", "16"); Mul
    (8, 7); Poly ("3", "40"); Add (9, 10); Mul (5, 11); Add (3, 12); Poly ("1", "4"); Add (13, 14);
    Fact 0; Neg 16; Add (15, 17)]))]))));;

let two_branches = prove
 (`!x:real. &0 <= x /\ x <= &1 ==> abs(x pow 2 - x) <= &1 / &4`,
  Posicert.(by_rules "and and <= 0 x0 <= x0 1 < / 1 4 abs - ^2 x0 x0" Script.(Everywhere ([Law
    ("AbsCases", ["- ^2 x0 x0"]); Both (3); Rewrite (4); Univariate (2, (Identity [Poly ("1", "4");
    Fact 0; Neg 1; Fact 1; Neg 3; Mul (2, 4); Add (0, 5); Fact 2; Neg 7; Add (6, 8)])); Rewrite (4);
    Univariate (2, (Identity [Poly ("-1 2", "1"); Pow (0, 2); Poly ("1", "4"); Mul (2, 1); Fact 2;
    Neg 4; Add (3, 5)]))]))));;

let extrema = prove
 (`!x:real. min x (&1) <= max x (&2) + x pow 2 - x pow 2`,
  Posicert.(by_rules "< - + max x0 2 ^2 x0 ^2 x0 min x0 1" Script.(Everywhere ([Law ("MaxCases",
    ["x0"; "2"]); Both (1); Rewrite (2); Law ("MinCases", ["x0"; "1"]); Both (2); Rewrite (3);
    Univariate (0, (Identity [Fact 0; Neg 0; Poly ("1", "1"); Fact 2; Neg 3; Add (1, 4); Add (5,
    2)])); Rewrite (3); Univariate (0, (Identity [Poly ("1", "1"); Fact 0; Neg 1; Add (0, 2)]));
    Rewrite (2); Law ("MinCases", ["x0"; "1"]); Both (2); Rewrite (3); Univariate (0, (Identity
    [Fact 1; Neg 0; Poly ("1", "1"); Fact 2; Neg 3; Add (1, 4); Add (5, 2)])); Rewrite (3);
    Univariate (0, (Identity [Fact 1; Neg 0; Poly ("1", "1"); Fact 0; Neg 3; Add (1, 4); Add (5,
    2)]))]))));;

let generalized = prove
 (`!x:real. (x pow 3 + x - &7 + &2 * x / &3 * x) pow 2 + &77 > &0`,
  Posicert.(by_rules "<= + ^2 + - + ^3 x0 x0 7 * / * 2 x0 3 x0 77 0" Script.(Everywhere
    ([Generalize (["+ - + ^3 x0 x0 7 * / * 2 x0 3 x0"]); Univariate (0, Evident)]))));;

let by_cases = prove
 (`!x:real. x pow 3 * x >= -- &0`,
  Posicert.(by_rules "< * ^3 x0 x0 neg 0" Script.(Everywhere ([Cases ("<= 0 x0"); Keep ([1; 0]);
    Univariate (1, Evident); Keep ([1; 0]); Univariate (1, Evident)]))));;

let quotient = prove
 (`!x:real. x / x <= &1`,
  Posicert.(by_rules "< 1 / x0 x0" Script.(Everywhere ([Law ("DivCases", ["x0"; "x0"]); Both (1);
    Rewrite (2); Keep ([0]); Univariate (0, Evident); Univariate (0, (Cells ([[Positive; Positive];
    [Negative; Negative]; [Zero; Zero]], [Atom 0], [Some ("1", [0, 1]); Some ("1", [0, 1]); None;
    None; None; Some ("1", [0, 1]); Some ("1", [0, 1]); None; None; None; Some ("1", [0, 1]); Some
    ("1", [0, 1]); None; None; None], Split (0, Done, Done, Done))))]))));;

let as_product = prove
 (`!x:real. x / &2 = x * (&1 / &2)`,
  Posicert.(by_rules "!= / x0 2 * x0 / 1 2" Script.(Everywhere ([Law ("DivAsProduct", ["x0";
    "2"]); Rewrite (1); Univariate (0, (Cells ([[]], [], [None], Done)))]))));;

let same_sides = prove
 (`!x:real. -- &1 < x /\ x <= &2 ==> (x pow 2 >= &0 <=> x pow 4 + &1 > &0)`,
  Posicert.(by_rules "and and < neg 1 x0 <= x0 2 or and <= 0 ^2 x0 <= + ^4 x0 1 0 and < 0 + ^4 x0
    1 < ^2 x0 0" Script.(Everywhere ([Keep ([2]); Both (0); Univariate (0, Evident); Univariate (0,
    Evident)]))));;

let obtained = prove
 (`?x:real. -- &2 <= x /\ x < &0 /\ x pow 2 = &2`,
  Posicert.(by_rules "or or < x0 neg 2 <= 0 x0 != ^2 x0 2" Script.(Witness ([Obtain ("and = ^2 x0
    2 and < 1 x0 < x0 2", (Root (0, "4/3", "3/2", ([[]], [Atom 0; Atom 1; Atom 2], [Some ("1", [0,
    1]); Some ("1", [1, 1]); Some ("1", [2, 1])], Signed (1, Negative, Ray, Signed (2, Negative,
    Mirror (Ray), Done))))))], ["neg x0"], [Univariate (0, (Cells ([[]], [Atom 0; Atom 1; Atom 2;
    Atom 4], [Some ("1", [0, 1]); Some ("1", [1, 1]); Some ("1", [2, 1]); Some ("-1", [2, 1]); Some
    ("1", [3, 1]); Some ("1", [0, 1])], Cut ("1/2", Signed (1, Positive, Mirror (Ray), Done), Signed
    (3, Positive, Ray, Split (0, Done, Split (2, Done, Done, Done), Done))))))]))));;

let not_everywhere_false = prove
 (`~(!x:real. x > &0)`,
  Posicert.(by_rules "< 0 x0" Script.(Witness ([], ["0"], [Univariate (0, Evident)]))));;

let nowhere_false = prove
 (`~(?x:real. &0 <= x /\ x < -- &1)`,
  Posicert.(by_rules "and <= 0 x0 < x0 neg 1" Script.(Everywhere ([Univariate (1, Evident)]))));;

let closed_true = prove
 (`~((-- &1:real) > &0)`,
  Posicert.(by_rules "< 0 neg 1" Script.(Everywhere ([Univariate (0, Evident)]))));;

let closed_wrong_false = prove
 (`~((&0:real) > &1)`,
  Posicert.(by_rules "< 1 0" Script.(Witness ([], [], [Univariate (0, Evident)]))));;

(* End of the theorems made by posicert: 71 in all. *)
