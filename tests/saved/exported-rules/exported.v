(* Theorems made by posicert 0.1.0. Check with: coqc -Q LIBRARY Posicert FILE *)
Set Warnings "-unknown-warning,-deprecated-from-Coq,-abstract-large-number".
From Coq Require Import BinNatDef List Rbase Rfunctions Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Analysis Boxes Cells Derivative Evident Fits FunctionLaws Identity Laws Leaves Models RootWitness Rules Script SparseIdentity Term Certificate.
Import ListNotations.
Local Open Scope R_scope.

Theorem fn_exp : forall x : R, 0 <= x <= 1 -> exp x <= 68 / 25.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [1; 1]%Z (-1))) 24
           [Exponential (Var 0)
              (ExpFit 2
                (Fit (hexadecimal [0x800000; 0x100000; 0x10000; 0xaab; 0x55; 0x2]%hex) (-23))
                (Fit
                  (hexadecimal
                    [0x800000; 0x400000; 0x100000; 0x2aaab; 0x5555; 0x889; 0xb6; 0xd; 0x1]%hex)
                  (-23)))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem fn_log : forall x : R, 0 <= x <= 1 / 2 -> Rabs (ln (1 + x) - x / (1 + x / 2)) <= 1 / 150.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [1; 1]%Z (-2))) 24
           [Logarithm (1 + Var 0)
              (Fit
                (hexadecimal
                  [0x391ff0; 0x333333; -0x51eb8; 0xaec3; -0x1a37; 0x432; -0xb3; 0x1f; -0x5; 0x1]%hex)
                (-24))
              (ExpFit 0
                (Fit (hexadecimal [0x800000; -0x1c8ff8; 0x32fcf; -0x3cae; 0x363; -0x27; 0x1]%hex)
                  (-23))
                (Fit
                  (hexadecimal
                    [0x800000; -0x19999a; 0x51eb8; -0x10625; 0x346e; -0xa7c; 0x219; -0x6c; 0x15;
                     -0x4; 0x1]%hex)
                  (-23)));
            Inverse (1 + Var 0 / 2)
              (Fit
                (hexadecimal [0xe38e39; -0x1948b1; 0x2cf30; -0x4fe9; 0x8e1; -0xfd; 0x1c; -0x3]%hex)
                (-24))]
           2 [Frame (-1) 2 1 Bernstein; Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem fn_sqrt : forall x : R, -1 <= x <= 1 -> x ^ 2 + 1 / 3 < sqrt (1 + x ^ 2) + x ^ 2 / 2.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Var 0 <= 0); Keep [0; 3; 2]%nat;
         Models (Some (Fit [-1; 1]%Z (-1))) 24
           [SquareRoot (1 + Var 0 ^ 2)
              (Fit
                (hexadecimal
                  [0x8f1bbd; -0x1c9f26; 0xb72dc; 0x24a2c; 0x0; -0x2ee5; -0xe11; 0xf0; 0x210; 0x90;
                   -0x19; -0x1e; -0x7; 0x2; 0x2]%hex)
                (-23))]
           2 [Frame (-1) 2 1 Bernstein];
         Keep [3; 1; 2]%nat;
         Models (Some (Fit [1; 1]%Z (-1))) 24
           [SquareRoot (1 + Var 0 ^ 2)
              (Fit
                (hexadecimal
                  [0x8f1bbd; 0x1c9f26; 0xb72dc; -0x24a2c; 0x0; 0x2ee5; -0xe11; -0xf0; 0x210; -0x90;
                   -0x19; 0x1e; -0x7; -0x2; 0x2]%hex)
                (-23))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem fn_tan : forall x : R, 0 <= x <= PI / 4 -> tan x < 101 / 100.
Proof.
  by_analysis
    (Everywhere real_functions
        [Law TanUnfold [Var 0]; Both 3; Keep [0; 1; 3]%nat; Cases (0 < Call Cos (Var 0));
         Keep [2; 3]%nat; Generalize [Var 0; Call Cos (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]]; Keep [0; 1; 3]%nat; Cases (101 / 128 < Var 0);
         Keep [3; 1]%nat; Cases (Pi / 4 <= 101 / 128); Generalize [Var 0; Pi];
         SparseIdentity [Sum [Use 0; Use 1; Use 2]]; Keep [2]%nat;
         Models None 24
           [Arctangent 1 (Fit (hexadecimal [0xc90fdb]%hex) (-24))
              (TurnFit 2
                (Fit (hexadecimal [0x800000; 0x0; -0x277a8; 0x0; 0x208; 0x0; -0x1]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x3243f7; 0x0; -0x52af; 0x0; 0x29]%hex) (-24))
                (Fit [1]%Z 0) (Fit []%Z 0));
            Circle]
           0 [Ray];
         Keep [0; 3; 2]%nat;
         Models (Some (Fit [101; 101]%Z (-8))) 24
           [Rotation (Var 0)
              (TurnFit 1
                (Fit (hexadecimal [0x800000; 0x0; -0x27d90; 0x0; 0x211; 0x0; -0x1]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x328000; 0x0; -0x53d9; 0x0; 0x2a]%hex) (-24))
                (Fit (hexadecimal [0x200000; 0x0; -0x27d90; 0x0; 0x845; 0x0; -0xb]%hex) (-21))
                (Fit (hexadecimal [0x0; 0x650000; 0x0; -0x29ec5; 0x0; 0x538; 0x0; -0x5]%hex) (-24)))]
           2 [Frame (-1) 2 1 Bernstein];
         Rewrite 3; Cases (1609 / 2048 < Var 0); Keep [3; 1]%nat; Cases (Pi / 4 <= 1609 / 2048);
         Generalize [Var 0; Pi]; SparseIdentity [Sum [Use 0; Use 1; Use 2]]; Keep [2]%nat;
         Models None 24
           [Arctangent 1 (Fit (hexadecimal [0xc90fdb]%hex) (-24))
              (TurnFit 2
                (Fit (hexadecimal [0x800000; 0x0; -0x277a8; 0x0; 0x208; 0x0; -0x1]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x3243f7; 0x0; -0x52af; 0x0; 0x29]%hex) (-24))
                (Fit [1]%Z 0) (Fit []%Z 0));
            Circle]
           0 [Ray];
         Keep [0; 3; 2]%nat;
         Models (Some (Fit [101; 101]%Z (-8))) 24
           [Rotation (Var 0)
              (TurnFit 1
                (Fit (hexadecimal [0x800000; 0x0; -0x27d90; 0x0; 0x211; 0x0; -0x1]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x328000; 0x0; -0x53d9; 0x0; 0x2a]%hex) (-24))
                (Fit (hexadecimal [0x200000; 0x0; -0x27d90; 0x0; 0x845; 0x0; -0xb]%hex) (-21))
                (Fit (hexadecimal [0x0; 0x650000; 0x0; -0x29ec5; 0x0; 0x538; 0x0; -0x5]%hex) (-24)));
            Inverse (Call Cos (Var 0))
              (Fit
                (hexadecimal
                  [0x8aa6d4; 0x16c6a7; 0xe8842; 0x391a5; 0x17af2; 0x70cb; 0x28c0; 0xd16; 0x482;
                   0x17d; 0x81; 0x2b; 0xe; 0x5; 0x2; 0x1]%hex)
                (-23))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem fn_atan : forall x : R, -1 / 2 <= x <= 1 / 2 -> Rabs (atan x - x) < 1 / 25.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Var 0 <= 0); Keep [0; 3; 2]%nat;
         Models (Some (Fit [-1; 1]%Z (-2))) 24
           [Arctangent (Var 0)
              (Fit
                (hexadecimal
                  [-0x3eb6ec; 0x3c3c3c; 0x38b13; -0xe737; -0x2f14; 0x3bb; 0x236; 0x11; -0x17; -0x3;
                   0x1]%hex)
                (-24))
              (TurnFit 0
                (Fit (hexadecimal [0x800000; 0x0; -0x3d747; 0x0; 0x4eb; 0x0; -0x3]%hex) (-23))
                (Fit (hexadecimal [0x0; -0x3eb6ec; 0x0; 0xa097; 0x0; -0x7b]%hex) (-24))
                (Fit
                  (hexadecimal
                    [0x800000; 0x0; -0x38b13; -0x6ab7; 0x1c3f; 0x820; -0x7d; -0x77; -0x7; 0x5; 0x1]%hex)
                  (-23))
                (Fit
                  (hexadecimal
                    [0x0; 0x3c3c3c; 0x38b13; -0x17580; -0x4830; 0x90c; 0x45b; 0x7; -0x37; -0x6; 0x2]%hex)
                  (-24)))]
           2 [Frame (-1) 2 1 Bernstein; Frame (-1) 2 1 Bernstein];
         Keep [3; 1; 2]%nat;
         Models (Some (Fit [1; 1]%Z (-2))) 24
           [Arctangent (Var 0)
              (Fit
                (hexadecimal
                  [0x3eb6ec; 0x3c3c3c; -0x38b13; -0xe737; 0x2f14; 0x3bb; -0x236; 0x11; 0x17; -0x3;
                   -0x1]%hex)
                (-24))
              (TurnFit 0
                (Fit (hexadecimal [0x800000; 0x0; -0x3d747; 0x0; 0x4eb; 0x0; -0x3]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x3eb6ec; 0x0; -0xa097; 0x0; 0x7b]%hex) (-24))
                (Fit
                  (hexadecimal
                    [0x800000; 0x0; -0x38b13; 0x6ab7; 0x1c3f; -0x820; -0x7d; 0x77; -0x7; -0x5; 0x1]%hex)
                  (-23))
                (Fit
                  (hexadecimal
                    [0x0; 0x3c3c3c; -0x38b13; -0x17580; 0x4830; 0x90c; -0x45b; 0x7; 0x37; -0x6; -0x2]%hex)
                  (-24)))]
           2 [Frame (-1) 2 1 Bernstein; Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem fn_constant : 22026 < exp 10 + sin 100 / 2.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models None 32
           [Exponential 10
              (ExpFit 6
                (Fit
                  (hexadecimal
                    [0x80000000; 0x14000000; 0x1900000; 0x14d555; 0xd055; 0x683; 0x2b; 0x1]%hex)
                  (-31))
                (Fit [1]%Z 0));
            Rotation 100
              (TurnFit 9
                (Fit (hexadecimal [0x40000000; 0x0; -0x1388000; 0x0; 0xfe50; 0x0; -0x53]%hex)
                  (-30))
                (Fit (hexadecimal [0x0; 0x32000000; 0x0; -0x516155; 0x0; 0x27bd; 0x0; -0x9]%hex)
                  (-32))
                (Fit [1]%Z 0) (Fit []%Z 0))]
           0 [Ray]])%term.
Qed.

Theorem fn_root : exists x : R, 0 <= x <= 1 /\ cos x = x.
Proof.
  by_analysis
    (Witness real_functions
        [Crossing (Var 0 - Call Cos (Var 0)) (95909 / 131072) (95 / 128); Both 0;
         Univariate 0 check_identity_sound [Poly [1371]%Z 131072; Fact 0; Neg 0; Add 2 0]; Both 0;
         Models None 24
           [Rotation (95909 / 131072)
              (TurnFit 2 (Fit (hexadecimal [0x800000; 0x0; -0x22447; 0x0; 0x187]%hex) (-23))
                (Fit (hexadecimal [0x0; 0x2ed4a0; 0x0; -0x42dd; 0x0; 0x1d]%hex) (-24))
                (Fit [1]%Z 0) (Fit []%Z 0))]
           0 [Ray];
         Models None 24
           [Rotation (95 / 128)
              (TurnFit 2 (Fit (hexadecimal [0x400000; 0x0; -0x11a08; 0x0; 0xcf]%hex) (-22))
                (Fit (hexadecimal [0x0; 0x2f8000; 0x0; -0x45c6; 0x0; 0x1f]%hex) (-24))
                (Fit [1]%Z 0) (Fit []%Z 0))]
           0 [Ray]]
        [Var 0]
        [Keep [0; 2; 1; 3]%nat; Both 3; Both 3; Keep [0; 3; 2]%nat; Keep [0; 1]%nat;
         SparseIdentity
           [Sum [Times (Constant 131072) (Sum [Use 0; Use 1]); Constant 95909]];
         Keep [3; 1; 2]%nat; Keep [0; 1]%nat;
         SparseIdentity [Sum [Times (Constant 128) (Sum [Use 0; Use 1]); Constant 33]];
         Keep [3; 2]%nat; Generalize [Var 0; Call Cos (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]]])%term.
Qed.

Theorem fn_wrong_false : ~ (forall x : R, 0 <= x <= 1 -> Rpower 2 x <= 19 / 10).
Proof.
  by_analysis
    (Witness real_functions [] [1]
        [Both 0; Both 0; Univariate 0 check_evident_sound tt;
         Univariate 0 check_identity_sound [Fact 0; Neg 0]; Law RealPowUnfold [2; 1]; Both 1;
         Keep [1]%nat; Univariate 0 check_evident_sound tt; Rewrite 1;
         Models None 24
           [Logarithm 2 (Fit (hexadecimal [0x162e43]%hex) (-21))
              (ExpFit 2
                (Fit (hexadecimal [0x800000; -0x162e43; 0x1ebfc; -0x1c6b; 0x13b; -0xb]%hex) (-23))
                (Fit [1]%Z 0));
            Exponential (1 * Call Log 2)
              (ExpFit 2
                (Fit (hexadecimal [0x800000; 0x162e43; 0x1ebfc; 0x1c6b; 0x13b; 0xb]%hex) (-23))
                (Fit [1]%Z 0))]
           0 [Ray]])%term.
Qed.

Theorem law_abs_cases : forall x y : R, x - y = x - y.
Proof.
  by_rules
    (Everywhere no_functions
        [Cases ((Var 0 < 0 \/ Abs (Var 0) <> Var 0) /\ (0 < Var 0 \/ Abs (Var 0) <> - Var 0));
         Law AbsCases []; Both 1; Both 1; Both 1; Generalize [Var 0; 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1; Generalize [Var 0; 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Abs (Var 0); - Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; Both 1; Both 1;
         Generalize [Abs (Var 0); Var 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]]; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1; Generalize [Abs (Var 0); Var 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]];
         Generalize [Abs (Var 0); - Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_min_cases : forall x y : R, x - y = x - y.
Proof.
  by_rules
    (Everywhere no_functions
        [Cases
           ((Var 1 < Var 0 \/ Minimum (Var 0) (Var 1) <> Var 0) /\ (Var 0 < Var 1 \/ Minimum (Var 0)
             (Var 1) <> Var 1));
         Law MinCases []; Both 1; Both 1; Both 1; Generalize [Var 1; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Var 0; Var 1];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1; Generalize [Var 1; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Minimum (Var 0) (Var 1); Var 1];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; Both 1; Both 1;
         Generalize [Minimum (Var 0) (Var 1); Var 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]]; Generalize [Var 0; Var 1];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1;
         Generalize [Minimum (Var 0) (Var 1); Var 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]];
         Generalize [Minimum (Var 0) (Var 1); Var 1];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_max_cases : forall x y : R, x - y = x - y.
Proof.
  by_rules
    (Everywhere no_functions
        [Cases
           ((Var 1 < Var 0 \/ Maximum (Var 0) (Var 1) <> Var 1) /\ (Var 0 < Var 1 \/ Maximum (Var 0)
             (Var 1) <> Var 0));
         Law MaxCases []; Both 1; Both 1; Both 1; Generalize [Var 1; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Var 0; Var 1];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1; Generalize [Var 1; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Maximum (Var 0) (Var 1); Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; Both 1; Both 1;
         Generalize [Maximum (Var 0) (Var 1); Var 1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]]; Generalize [Var 0; Var 1];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 1;
         Generalize [Maximum (Var 0) (Var 1); Var 1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]];
         Generalize [Maximum (Var 0) (Var 1); Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_div_cases : forall x y : R, x - y = x - y.
Proof.
  by_rules
    (Everywhere no_functions
        [Cases
           ((Var 1 <> 0 \/ Var 0 / Var 1 <> 0) /\ (Var 1 = 0 \/ Var 0 / Var 1 * Var 1 <> Var 0));
         Law DivCases []; Both 1; Both 1; Generalize [Var 1; 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; Both 1;
         Generalize [Var 1; 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Var 0 / Var 1 * Var 1; Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; Both 1; Both 1;
         Generalize [Var 0 / Var 1; 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]]; Generalize [Var 1; 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; Both 1;
         Generalize [Var 0 / Var 1; 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 4)]];
         Generalize [Var 0 / Var 1 * Var 1; Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_div_as_product : forall x y : R, x - y = x - y.
Proof.
  by_rules
    (Everywhere no_functions
        [Cases (Var 0 / Var 1 <> Var 0 * (1 / Var 1)); Law DivAsProduct [];
         Generalize [Var 0 / Var 1; Var 0 * (1 / Var 1)];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_sqrt_square : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (0 <= Var 0 /\ (Call Sqrt (Var 0) < 0 \/ Call Sqrt (Var 0) ^ 2 <> Var 0));
         Law SqrtSquare []; Both 2; Both 2; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Call Sqrt (Var 0); 0];
         SparseIdentity [Sum [Use 2; Use 3]]; Both 2; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Call Sqrt (Var 0) ^ 2; Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_exp_zero : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Exp 0 <> 1); Law ExpZero []; Generalize [Call Exp 0; 1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_exp_add : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Exp (Var 0 + Var 1) <> Call Exp (Var 0) * Call Exp (Var 1)); Law ExpAdd [];
         Generalize [Call Exp (Var 0 + Var 1); Call Exp (Var 0) * Call Exp (Var 1)];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_exp_positive : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Exp (Var 0) <= 0); Law ExpPositive []; Generalize [Call Exp (Var 0); 0];
         SparseIdentity [Sum [Use 1; Use 2]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_exp_above : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Exp (Var 0) < 1 + Var 0); Law ExpAbove [];
         Generalize [Call Exp (Var 0); 1 + Var 0]; SparseIdentity [Sum [Use 1; Use 2]];
         SparseIdentity [Use 0]])%term.
Qed.

Theorem law_exp_log : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (0 < Var 0 /\ Call Exp (Call Log (Var 0)) <> Var 0); Law ExpLog []; Both 3;
         Generalize [0; Var 0]; SparseIdentity [Sum [Use 1; Use 3]];
         Generalize [Call Exp (Call Log (Var 0)); Var 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_log_exp : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Log (Call Exp (Var 0)) <> Var 0); Law LogExp [];
         Generalize [Call Log (Call Exp (Var 0)); Var 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_log_mul : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases
           ((0 < Var 0 /\ 0 < Var 1) /\ Call Log (Var 0 * Var 1) <> Call Log (Var 0) + Call Log (Var
             1));
         Law LogMul []; Both 4; Both 4; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 1; Use 4]]; Generalize [0; Var 1];
         SparseIdentity [Sum [Use 2; Use 4]];
         Generalize [Call Log (Var 0 * Var 1); Call Log (Var 0) + Call Log (Var 1)];
         SparseIdentity [Sum [Use 3; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_turn_zero : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos 0 <> 1 \/ Call Sin 0 <> 0); Law TurnZero []; Both 1;
         Generalize [Call Cos 0; 1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]]; Generalize [Call Sin 0; 0];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_turn_neg : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos (- Var 0) <> Call Cos (Var 0) \/ Call Sin (- Var 0) <> - Call Sin (Var 0));
         Law TurnNeg []; Both 1; Generalize [Call Cos (- Var 0); Call Cos (Var 0)];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Sin (- Var 0); - Call Sin (Var 0)];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_turn_add : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (let t1 := Call Cos (Var 0) * Call Cos (Var 1) - Call Sin (Var 0) * Call Sin (Var 1) in
      let t2 := Call Sin (Var 0) * Call Cos (Var 1) + Call Cos (Var 0) * Call Sin (Var 1) in
      Everywhere real_functions
        [Cases (Call Cos (Var 0 + Var 1) <> t1 \/ Call Sin (Var 0 + Var 1) <> t2); Law TurnAdd [];
         Both 1; Generalize [Call Cos (Var 0 + Var 1); t1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Sin (Var 0 + Var 1); t2];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_pythagoras : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Sin (Var 0) ^ 2 + Call Cos (Var 0) ^ 2 <> 1); Law Pythagoras [];
         Generalize [Call Sin (Var 0) ^ 2 + Call Cos (Var 0) ^ 2; 1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_half_pi : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos (Pi / 2) <> 0 \/ Call Sin (Pi / 2) <> 1); Law HalfPi []; Both 1;
         Generalize [Call Cos (Pi / 2); 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Sin (Pi / 2); 1];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_quarter_pi : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos (Pi / 4) <> Call Sqrt 2 / 2 \/ Call Sin (Pi / 4) <> Call Sqrt 2 / 2);
         Law QuarterPi []; Both 1; Generalize [Call Cos (Pi / 4); Call Sqrt 2 / 2];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Sin (Pi / 4); Call Sqrt 2 / 2];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_sixth_pi : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos (Pi / 6) <> Call Sqrt 3 / 2 \/ Call Sin (Pi / 6) <> 1 / 2); Law SixthPi [];
         Both 1; Generalize [Call Cos (Pi / 6); Call Sqrt 3 / 2];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Sin (Pi / 6); 1 / 2];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_atan_zero : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Atan 0 <> 0); Law AtanZero []; Generalize [Call Atan 0; 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_atan_one : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Atan 1 <> Pi / 4); Law AtanOne []; Generalize [Call Atan 1; Pi / 4];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_atan_neg : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Atan (- Var 0) <> - Call Atan (Var 0)); Law AtanNeg [];
         Generalize [Call Atan (- Var 0); - Call Atan (Var 0)];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_atan_inverse : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (let t1 := Pi / 2 - Call Atan (1 / Var 0) in
      Everywhere real_functions
        [Cases (0 < Var 0 /\ Call Atan (Var 0) <> t1); Law AtanInverse []; Both 3;
         Generalize [0; Var 0]; SparseIdentity [Sum [Use 1; Use 3]];
         Generalize [Call Atan (Var 0); t1];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_atan_range : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Atan (Var 0) <= - (Pi / 2) \/ Pi / 2 <= Call Atan (Var 0)); Law AtanRange [];
         Both 1; Generalize [- (Pi / 2); Call Atan (Var 0)];
         SparseIdentity [Sum [Use 1; Use 3]]; Generalize [Call Atan (Var 0); Pi / 2];
         SparseIdentity [Sum [Use 2; Use 3]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_asin_ends : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Asin 1 <> Pi / 2 \/ Call Asin (- (1)) <> - (Pi / 2)); Law AsinEnds []; Both 1;
         Generalize [Call Asin 1; Pi / 2];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Asin (- (1)); - (Pi / 2)];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_sin_asin : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases
           ((- (1) <= Var 0 /\ Var 0 <= 1) /\ ((Call Asin (Var 0) < - (Pi / 2) \/ Pi / 2 < Call Asin
             (Var 0)) \/ Call Sin (Call Asin (Var 0)) <> Var 0));
         Law SinAsin []; Both 3; Both 3; Both 3; Both 3; Generalize [- (1); Var 0];
         SparseIdentity [Sum [Use 1; Use 4]]; Generalize [Var 0; 1];
         SparseIdentity [Sum [Use 2; Use 4]]; Both 3; Generalize [- (1); Var 0];
         SparseIdentity [Sum [Use 1; Use 4]]; Generalize [Var 0; 1];
         SparseIdentity [Sum [Use 2; Use 4]]; Both 3;
         Generalize [- (Pi / 2); Call Asin (Var 0)]; SparseIdentity [Sum [Use 3; Use 6]];
         Generalize [Call Asin (Var 0); Pi / 2]; SparseIdentity [Sum [Use 4; Use 6]]; Both 3;
         Both 4; Generalize [- (1); Var 0]; SparseIdentity [Sum [Use 1; Use 4]];
         Generalize [Var 0; 1]; SparseIdentity [Sum [Use 2; Use 4]];
         Generalize [Call Sin (Call Asin (Var 0)); Var 0];
         SparseIdentity [Sum [Use 3; Times (Constant (-1)) (Use 6)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_tan_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Cos (Var 0) <> 0 /\ Call Tan (Var 0) <> Call Sin (Var 0) / Call Cos (Var 0));
         Law TanUnfold []; Both 3; Generalize [Call Cos (Var 0); 0];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 3)]];
         Generalize [Call Tan (Var 0); Call Sin (Var 0) / Call Cos (Var 0)];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_asin_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (let t1 := Call Atan (Var 0 / Call Sqrt (1 - Var 0 ^ 2)) in
      Everywhere real_functions
        [Cases ((- (1) < Var 0 /\ Var 0 < 1) /\ Call Asin (Var 0) <> t1); Law AsinUnfold []; Both 4;
         Both 4; Generalize [- (1); Var 0]; SparseIdentity [Sum [Use 1; Use 4]];
         Generalize [Var 0; 1]; SparseIdentity [Sum [Use 2; Use 4]];
         Generalize [Call Asin (Var 0); t1];
         SparseIdentity [Sum [Use 3; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_acos_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases ((- (1) <= Var 0 /\ Var 0 <= 1) /\ Call Acos (Var 0) <> Pi / 2 - Call Asin (Var 0));
         Law AcosUnfold []; Both 4; Both 4; Generalize [- (1); Var 0];
         SparseIdentity [Sum [Use 1; Use 4]]; Generalize [Var 0; 1];
         SparseIdentity [Sum [Use 2; Use 4]];
         Generalize [Call Acos (Var 0); Pi / 2 - Call Asin (Var 0)];
         SparseIdentity [Sum [Use 3; Times (Constant (-1)) (Use 4)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_sinh_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (let t1 := (Call Exp (Var 0) - Call Exp (- Var 0)) / 2 in
      Everywhere real_functions
        [Cases (Call Sinh (Var 0) <> t1); Law SinhUnfold []; Generalize [Call Sinh (Var 0); t1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_cosh_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (let t1 := (Call Exp (Var 0) + Call Exp (- Var 0)) / 2 in
      Everywhere real_functions
        [Cases (Call Cosh (Var 0) <> t1); Law CoshUnfold []; Generalize [Call Cosh (Var 0); t1];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_tanh_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (Call Tanh (Var 0) <> Call Sinh (Var 0) / Call Cosh (Var 0)); Law TanhUnfold [];
         Generalize [Call Tanh (Var 0); Call Sinh (Var 0) / Call Cosh (Var 0)];
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 2)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem law_real_pow_unfold : forall x y : R, x - y = x - y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Cases (0 < Var 0 /\ RealPow (Var 0) (Var 1) <> Call Exp (Var 1 * Call Log (Var 0)));
         Law RealPowUnfold []; Both 3; Generalize [0; Var 0];
         SparseIdentity [Sum [Use 1; Use 3]];
         Generalize [RealPow (Var 0) (Var 1); Call Exp (Var 1 * Call Log (Var 0))];
         SparseIdentity [Sum [Use 2; Times (Constant (-1)) (Use 3)]]; SparseIdentity [Use 0]])%term.
Qed.

Theorem by_square : forall x y : R, (x ^ 2 + y ^ 2) / 3 >= 2 / 3 * x * y.
Proof.
  by_rules
    (Everywhere no_functions
        [SparseIdentity
           [Expand (Var 0); Expand (Var 1);
            Sum [Times (Constant 3) (Use 0); Raise (Linear 0 [1; -1]%Z) 2]]])%term.
Qed.

Theorem by_product : forall x y : R, x > 1 /\ y > 1 -> x * y > x + y - 1.
Proof.
  by_rules
    (Everywhere no_functions [SparseIdentity [Sum [Times (Use 0) (Use 1); Use 2]]])%term.
Qed.

Theorem by_boxes : forall x y : R, 0 <= x <= 1 -> -1 <= y < 1 / 2 -> x + (y + 1 / 4) ^ 2 >= 0.
Proof.
  by_rules (Everywhere no_functions [Boxes 2 (Bisect 1 (Refute 4) (Refute 4))])%term.
Qed.

Theorem under_hypothesis : forall x y : R, 0 <= x <= 2 -> 0 <= y <= 2 -> x * y >= 5 / 4 -> x + y > 3 / 2.
Proof.
  by_rules
    (Everywhere no_functions
        [Boxes 2
           (Bisect 0
             (Bisect 1 (Refute 4)
               (Bisect 0 (Refute 4) (Bisect 1 (Bisect 0 (Refute 4) (Refute 5)) (Refute 5))))
             (Bisect 1
               (Bisect 1 (Refute 4) (Bisect 0 (Bisect 1 (Refute 4) (Refute 5)) (Refute 5)))
               (Refute 5)))])%term.
Qed.

Theorem two_witnesses : exists x y : R, x * y = 6 /\ x < y.
Proof.
  by_rules
    (Witness no_functions [] [2; 3]
        [Both 0; SparseIdentity [Use 0]; SparseIdentity [Sum [Use 0; Constant 1]]])%term.
Qed.

Theorem high_power : forall x : R, 0 <= x <= 1 / 32 -> (1 + x / 365) ^ 365 <= 53 / 50.
Proof.
  by_rules
    (Everywhere no_functions
        [Models (Some (Fit [1; 1]%Z (-6))) 24 [] 2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_exp : forall x : R, 0 <= x <= 1 -> exp x <= 3.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [1; 1]%Z (-1))) 24
           [Exponential (Var 0)
              (ExpFit 2 (Fit (hexadecimal [0x100000; 0x20000; 0x2000; 0x155; 0xb]%hex) (-20))
                (Fit (hexadecimal [0x100000; 0x80000; 0x20000; 0x5555; 0xaab; 0x111; 0x17]%hex)
                  (-20)))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_log : forall x : R, 1 <= x <= 2 -> ln x < 1.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [3; 1]%Z (-1))) 24
           [Logarithm (Var 0)
              (Fit (hexadecimal [0x67cc9; 0x55555; -0xe38e; 0x3291; -0xca4; 0x35f; -0xf0]%hex)
                (-20))
              (ExpFit 2 (Fit (hexadecimal [0x100000; -0x19f32; 0x150b; -0xb6; 0x5]%hex) (-20))
                (Fit
                  (hexadecimal [0x100000; -0x55555; 0x1c71c; -0x97b4; 0x3291; -0x10db; 0x59e]%hex)
                  (-20)))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_sin : forall x : R, -1 / 4 <= x <= 1 / 4 -> Rabs (sin x - x) <= 1 / 100.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [0; 1]%Z (-2))) 24
           [Rotation (Var 0)
              (TurnFit 0 (Fit (hexadecimal [0x100000]%hex) (-20)) (Fit []%Z (-20))
                (Fit (hexadecimal [0x100000; 0x0; -0x8000; 0x0; 0xab]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x40000; 0x0; -0xaab; 0x0; 0x9]%hex) (-20)))]
           2 [Frame (-1) 2 1 Bernstein; Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_cos : forall x : R, 1 <= x <= 3 / 2 -> cos x > 1 / 16.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [5; 1]%Z (-2))) 24
           [Rotation (Var 0)
              (TurnFit 2
                (Fit (hexadecimal [0x100000; 0x0; -0xc800; 0x0; 0x1a1; 0x0; -0x1]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x50000; 0x0; -0x14d5; 0x0; 0x1a]%hex) (-20))
                (Fit (hexadecimal [0x100000; 0x0; -0x8000; 0x0; 0xab]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x40000; 0x0; -0xaab; 0x0; 0x9]%hex) (-20)))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_root : forall x : R, 0 <= x <= 1 -> sqrt (x + 1) / (x + 1) < Rabs (x + 1) + 1 / 8.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [1; 1]%Z (-1))) 24
           [Share (Var 0 + 1);
            SquareRoot (Var 0 + 1)
              (Fit (hexadecimal [0x13988e; 0x34418; -0x45ad; 0xb9d; -0x26b; 0x91; -0x24]%hex)
                (-20));
            Inverse (Var 0 + 1)
              (Fit (hexadecimal [0xaaaab; -0x38e39; 0x12f68; -0x6523; 0x21b6; -0xb3d; 0x3bf]%hex)
                (-20))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_atan : forall x : R, 1 / 2 <= x <= 1 -> atan x < 4 / 5.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models (Some (Fit [3; 1]%Z (-2))) 24
           [Arctangent (Var 0)
              (Fit (hexadecimal [0xa4bc8; 0x28f5c; -0x4ea5; 0x3d8; 0xe1; -0x43; 0x7]%hex) (-20))
              (TurnFit 2 (Fit (hexadecimal [0x100000; 0x0; -0x3501; 0x0; 0x1d]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x292f2; 0x0; -0x2d8; 0x0; 0x1]%hex) (-20))
                (Fit (hexadecimal [0x100000; 0x0; -0x346e; 0xc95; -0x142; -0x1f; 0x12]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x28f5c; -0x4ea5; 0x10c; 0x1e3; -0x6e; 0x8]%hex) (-20)))]
           2 [Frame (-1) 2 1 Bernstein]])%term.
Qed.

Theorem model_pi : PI < 22 / 7.
Proof.
  by_analysis
    (Everywhere real_functions
        [Models None 24
           [Arctangent 1 (Fit (hexadecimal [0xc90fe]%hex) (-20))
              (TurnFit 2 (Fit (hexadecimal [0x100000; 0x0; -0x4ef5; 0x0; 0x41]%hex) (-20))
                (Fit (hexadecimal [0x0; 0x3243f; 0x0; -0x52b; 0x0; 0x3]%hex) (-20))
                (Fit (hexadecimal [0x100000]%hex) (-20)) (Fit []%Z (-20)));
            Circle]
           0 [Ray]])%term.
Qed.

Theorem from_below : forall x : R, 0 <= x <= 1 -> 1 + x <= exp x.
Proof.
  by_analysis
    (Everywhere real_functions
        [Keep [0; 2; 1]%nat; Derivative; Law ExpZero []; Rewrite 1; SparseIdentity [Use 0];
         Law ExpAbove [Var 0]; Generalize [Call Exp (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1; Use 3]]])%term.
Qed.

Theorem from_above : forall x : R, 1 / 2 <= x <= 1 -> ln x <= x - 1.
Proof.
  by_analysis
    (Everywhere real_functions
        [Keep [1; 2; 0]%nat; Derivative; Law LogExp [0]; Law ExpZero []; Rewrite 2; Rewrite 1;
         SparseIdentity [Use 0];
         SparseIdentity
           [Sum [Times (Constant 2) (Use 1); Times (Constant 2) (Use 2); Constant 1]];
         Univariate 0
           check_cells_sound
             (Cells [[Positive]; [Negative]; [Zero]] [Atom 0; Atom 1; Atom 3]
               [Product 1 1 [Power 0 1]; Product 1 1 [Power 1 1]; Product (-1) 1 [Power 1 1];
                Product 1 1 [Power 2 1]; Product 1 1 [Power 0 1]; Unused; Unused;
                Product 1 1 [Power 2 1]; Product 1 1 [Power 0 1]; Unused; Unused;
                Product 1 1 [Power 2 1]]
               (Cut 1 4 (Signed 2 Positive (Mirror Ray) (Split 0 Done Done Done))
                 (Signed 0 Positive Ray (Split 1 Done Done Done))))])%term.
Qed.

Theorem crossing : exists x : R, exp x = 2.
Proof.
  by_analysis
    (Witness real_functions
        [Crossing (Call Exp (Var 0) - 2) 0 1; Both 0;
         SparseIdentity [Sum [Use 0; Constant 1]]; Both 0;
         Models None 24
           [Exponential 0
              (ExpFit 0 (Fit (hexadecimal [0x100000]%hex) (-20))
                (Fit (hexadecimal [0x100000]%hex) (-20)))]
           0 [Ray];
         Models None 24
           [Exponential 1
              (ExpFit 2
                (Fit (hexadecimal [0x100000; 0x40000; 0x8000; 0xaab; 0xab; 0x9]%hex) (-20))
                (Fit (hexadecimal [0x100000]%hex) (-20)))]
           0 [Ray]]
        [Var 0]
        [Generalize [Call Exp (Var 0)];
         SparseIdentity [Sum [Use 3; Times (Constant (-1)) (Use 1)]]])%term.
Qed.

Theorem two_parts : forall x : R, x ^ 2 + 1 > x /\ x ^ 4 + 1 > x.
Proof.
  by_rules
    (Everywhere no_functions
        [Both 0;
         Univariate 0
           check_identity_sound
             [Poly [3]%Z 4; Poly [-1; 2]%Z 2; Pow 0 2; Add 2 0; Fact 0; Neg 0; Add 2 0];
         Univariate 0
           check_identity_sound
             [Poly [-7; 4]%Z 4; Pow 0 2; Poly [1]%Z 5; Mul 0 1; Poly [-1; 2]%Z 1; Pow 0 2;
              Poly [1; 2]%Z 1; Pow 0 2; Poly [1]%Z 16; Mul 0 1; Poly [3]%Z 40; Add 1 0; Mul 6 0;
              Add 9 0; Poly [1]%Z 4; Add 1 0; Fact 0; Neg 0; Add 2 0]])%term.
Qed.

Theorem two_branches : forall x : R, 0 <= x <= 1 -> Rabs (x ^ 2 - x) <= 1 / 4.
Proof.
  by_rules
    (Everywhere no_functions
        [Law AbsCases [Var 0 ^ 2 - Var 0]; Both 3; Rewrite 4;
         Univariate 2
           check_identity_sound
             [Poly [1]%Z 4; Fact 0; Neg 0; Fact 1; Neg 0; Mul 2 0; Add 5 0; Fact 2; Neg 0; Add 2 0];
         Rewrite 4;
         Univariate 2
           check_identity_sound
             [Poly [-1; 2]%Z 1; Pow 0 2; Poly [1]%Z 4; Mul 0 1; Fact 2; Neg 0; Add 2 0]])%term.
Qed.

Theorem extrema : forall x : R, Rmin x 1 <= Rmax x 2 + x ^ 2 - x ^ 2.
Proof.
  by_rules
    (Everywhere no_functions
        [Law MaxCases [Var 0; 2]; Both 1; Rewrite 2; Law MinCases [Var 0; 1]; Both 2; Rewrite 3;
         Univariate 0
           check_identity_sound
             [Fact 0; Neg 0; Poly [1]%Z 1; Fact 2; Neg 0; Add 3 0; Add 0 3];
         Rewrite 3;
         Univariate 0 check_identity_sound [Poly [1]%Z 1; Fact 0; Neg 0; Add 2 0]; Rewrite 2;
         Law MinCases [Var 0; 1]; Both 2; Rewrite 3;
         Univariate 0
           check_identity_sound
             [Fact 1; Neg 0; Poly [1]%Z 1; Fact 2; Neg 0; Add 3 0; Add 0 3];
         Rewrite 3;
         Univariate 0
           check_identity_sound
             [Fact 1; Neg 0; Poly [1]%Z 1; Fact 0; Neg 0; Add 3 0; Add 0 3]])%term.
Qed.

Theorem generalized : forall x : R, (x ^ 3 + x - 7 + 2 * x / 3 * x) ^ 2 + 77 > 0.
Proof.
  by_rules
    (Everywhere no_functions
        [Generalize [Var 0 ^ 3 + Var 0 - 7 + 2 * Var 0 / 3 * Var 0];
         Univariate 0 check_evident_sound tt])%term.
Qed.

Theorem by_cases : forall x : R, x ^ 3 * x >= - (0).
Proof.
  by_rules
    (Everywhere no_functions
        [Cases (0 <= Var 0); Keep [1; 0]%nat; Univariate 1 check_evident_sound tt;
         Keep [1; 0]%nat; Univariate 1 check_evident_sound tt])%term.
Qed.

Theorem quotient : forall x : R, x / x <= 1.
Proof.
  by_rules
    (Everywhere no_functions
        [Law DivCases [Var 0; Var 0]; Both 1; Rewrite 2; Keep [0]%nat;
         Univariate 0 check_evident_sound tt;
         Univariate 0
           check_cells_sound
             (Cells [[Positive; Positive]; [Negative; Negative]; [Zero; Zero]] [Atom 0]
               [Product 1 1 [Power 0 1]; Product 1 1 [Power 0 1]; Unused; Unused; Unused;
                Product 1 1 [Power 0 1]; Product 1 1 [Power 0 1]; Unused; Unused; Unused;
                Product 1 1 [Power 0 1]; Product 1 1 [Power 0 1]; Unused; Unused; Unused]
               (Split 0 Done Done Done))])%term.
Qed.

Theorem as_product : forall x : R, x / 2 = x * (1 / 2).
Proof.
  by_rules
    (Everywhere no_functions
        [Law DivAsProduct [Var 0; 2]; Rewrite 1;
         Univariate 0 check_cells_sound (Cells [[]] [] [Unused] Done)])%term.
Qed.

Theorem same_sides : forall x : R, -1 < x <= 2 -> (x ^ 2 >= 0 <-> x ^ 4 + 1 > 0).
Proof.
  by_rules
    (Everywhere no_functions
        [Keep [2]%nat; Both 0; Univariate 0 check_evident_sound tt;
         Univariate 0 check_evident_sound tt])%term.
Qed.

Theorem obtained : exists x : R, -2 <= x < 0 /\ x ^ 2 = 2.
Proof.
  by_rules
    (Witness no_functions
        [Obtain (Var 0 ^ 2 = 2 /\ (1 < Var 0 /\ Var 0 < 2))
           check_root_sound
             (Root 0 (Point 4 3) (Point 3 2)
               (Cells [[]] [Atom 0; Atom 1; Atom 2]
                 [Product 1 1 [Power 0 1]; Product 1 1 [Power 1 1]; Product 1 1 [Power 2 1]]
                 (Signed 1 Negative Ray (Signed 2 Negative (Mirror Ray) Done))))]
        [- Var 0]
        [Univariate 0
           check_cells_sound
             (Cells [[]] [Atom 0; Atom 1; Atom 2; Atom 4]
               [Product 1 1 [Power 0 1]; Product 1 1 [Power 1 1]; Product 1 1 [Power 2 1];
                Product (-1) 1 [Power 2 1]; Product 1 1 [Power 3 1]; Product 1 1 [Power 0 1]]
               (Cut 1 2 (Signed 1 Positive (Mirror Ray) Done)
                 (Signed 3 Positive Ray (Split 0 Done (Split 2 Done Done Done) Done))))])%term.
Qed.

Theorem not_everywhere_false : ~ (forall x : R, x > 0).
Proof.
  by_rules (Witness no_functions [] [0] [Univariate 0 check_evident_sound tt])%term.
Qed.

Theorem nowhere_false : ~ (exists x : R, 0 <= x /\ x < -1).
Proof.
  by_rules (Everywhere no_functions [Univariate 1 check_evident_sound tt])%term.
Qed.

Theorem closed_true : ~ (-1 > 0).
Proof.
  by_rules (Everywhere no_functions [Univariate 0 check_evident_sound tt])%term.
Qed.

Theorem closed_wrong_false : ~ (0 > 1).
Proof.
  by_rules (Witness no_functions [] [] [Univariate 0 check_evident_sound tt])%term.
Qed.

(* End of the theorems made by posicert: 71 in all. *)
