(* Theorems made by posicert 0.3.0. Check with: coqc -Q LIBRARY Posicert FILE *)
Set Warnings "-unknown-warning,-deprecated-from-Coq,-abstract-large-number".
From Coq Require Import BinNatDef List Rbase Rfunctions Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Analysis Cells Derivative Enclosures Evident Exponents Fits FunctionLaws Identity Integers Laws Leaves Models NaturalPowers Reuse Rules Script Sorted SparseIdentity Term Certificate.
Import ListNotations.
Local Open Scope R_scope.

Theorem by_lemma : forall x y : R, x < y -> 2 * atan x < atan y + atan y.
Proof.
  by_analysis
    (Everywhere real_functions
        [Reuse (Var 1 < Var 0 /\ Call Atan (Var 0) <= Call Atan (Var 1)) [[Var 1; Var 0]];
         Derivative; Generalize [Call Atan (Var 1)]; SparseIdentity [Use 0]; Keep [1]%nat;
         Univariate 0 check_evident_sound tt; Keep [0; 2; 1]%nat;
         Generalize [Call Atan (Var 1); Call Atan (Var 0)]; Both 1;
         SparseIdentity [Sum [Use 0; Use 2]];
         SparseIdentity [Sum [Use 1; Times (Constant 2) (Use 2)]]])%term.
Qed.

Theorem tangent_lines : forall x y z : R, x + y + z = 3 -> exp x + exp y + exp z >= 8.
Proof.
  by_analysis
    (let t1 := 11 / 64 + - (5) / 2 * - Var 0 in
      let t2 := 11 + 160 * Var 0 - 64 * Call Exp (Var 0) in
      let t3 := 160 - 64 * Call Exp (Var 0) - t2 / Call Exp (Var 0) * Call Exp (Var 0) in
      let t4 := - (149) + 160 * Var 0 in let t5 := t2 / (11 + 160 * Var 0) in
      let t6 := 160 - 64 * Call Exp (Var 0) - t5 * 160 in let t7 := t6 / (11 + 160 * Var 0) in
      Everywhere real_functions
        [Reuse (Call Exp (Var 0) < t1) [[Var 0]]; Cases (t2 <= 0); Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Times (Constant 64) (Linear 0 [1]%Z); Use 1]]; Keep [1]%nat;
         Cases (Var 0 <= 0); Keep [1; 0]%nat; Law ExpPositive [Var 0];
         Cases (t2 / Call Exp (Var 0) <= 0); Law DivCases [t2; Call Exp (Var 0)]; Both 4;
         Keep [2; 4]%nat; Rewrite 1; SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat;
         Generalize [Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 19 [Exponential 0 (ExpFit 0 (Fit [1]%Z 0) (Fit [1]%Z 0))] 0 [Ray];
         Cases (0 < Call Exp (Var 0)); Keep [1; 2]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]]; Keep [2]%nat; Law ExpPositive [Var 0];
         Cases (- (1) < 0); Keep [0; 2; 1]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Linear 0 [1]%Z; Times (Use 1) (Use 2)]]; Keep [2]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]]; Law ExpPositive [Var 0];
         Law DivCases [t3; Call Exp (Var 0)]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; Call Exp (Var 0)]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Cases (t4 <= 0); Keep [1; 2; 4; 6; 7]%nat;
         Generalize [t3 / Call Exp (Var 0); Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand (- (1))) (Use 2)];
            Sum [Linear 1 [1]%Z; Times (Expand 1) (Use 3)]; Sum [Linear 2 [1]%Z; Use 4]];
         Keep [0; 7]%nat;
         SparseIdentity [Sum [Constant 149; Times (Constant 160) (Use 0); Use 1]];
         Keep [1; 0]%nat; Cases (Var 0 < 5 / 4); Keep [0; 2; 1]%nat;
         Models (Some (Fit [5; 5]%Z (-3))) 19
           [Exponential (Var 0)
              (ExpFit 2 (Fit (packed [0x3c6a7432018a0008200004c5]%digits) (-18))
                (Fit (packed [0x612c56821a0d6a6adcc8008280009200004c5]%digits) (-18)))]
           2 [Frame (-1) 2 1 (Halve Bernstein Bernstein)];
         Keep [2; 1]%nat; Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]]; Cases (t5 <= 0);
         Law DivCases [t2; 11 + 160 * Var 0]; Both 4; Keep [2; 4]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat; Generalize [Call Exp (Var 0); t5];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 17
           [Exponential (5 / 4)
              (ExpFit 3 (Fit (packed [0xc2a95904a800d4000405]%digits) (-15)) (Fit [1]%Z 0))]
           0 [Ray];
         SparseIdentity
           [Sum [Constant 211; Times (Constant 160) (Use 0); Times (Expand 1) (Use 1)]];
         Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]];
         Law DivCases [t6; 11 + 160 * Var 0]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; 11 + 160 * Var 0]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Law ExpPositive [Var 0]; Cases (t4 <= 0);
         Keep [0; 8]%nat;
         SparseIdentity [Sum [Constant 51; Times (Constant 160) (Use 0); Use 1]];
         Cases (- (1) <= 0); Keep [1; 2; 4; 6; 9; 7; 8]%nat;
         Generalize [t7; Call Exp (Var 0); t5];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand 1) (Use 2)];
            Sum [Times (Use 1) (Linear 1 [1]%Z); Times (Expand (- (160))) (Use 3)];
            Sum
              [Linear 2 [1]%Z; Times (Constant 64) (Times (Times (Use 4) (Use 5)) (Use 6))]];
         Keep [9]%nat; SparseIdentity [Sum [Use 0; Constant 1]];
         Reuse (Call Exp (Var 0) < t1) [[Var 1]]; Cases (t2 <= 0); Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Times (Constant 64) (Linear 0 [1]%Z); Use 1]]; Keep [1]%nat;
         Cases (Var 0 <= 0); Keep [1; 0]%nat; Law ExpPositive [Var 0];
         Cases (t2 / Call Exp (Var 0) <= 0); Law DivCases [t2; Call Exp (Var 0)]; Both 4;
         Keep [2; 4]%nat; Rewrite 1; SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat;
         Generalize [Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 19 [Exponential 0 (ExpFit 0 (Fit [1]%Z 0) (Fit [1]%Z 0))] 0 [Ray];
         Cases (0 < Call Exp (Var 0)); Keep [1; 2]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]]; Keep [2]%nat; Law ExpPositive [Var 0];
         Cases (- (1) < 0); Keep [0; 2; 1]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Linear 0 [1]%Z; Times (Use 1) (Use 2)]]; Keep [2]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]]; Law ExpPositive [Var 0];
         Law DivCases [t3; Call Exp (Var 0)]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; Call Exp (Var 0)]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Cases (t4 <= 0); Keep [1; 2; 4; 6; 7]%nat;
         Generalize [t3 / Call Exp (Var 0); Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand (- (1))) (Use 2)];
            Sum [Linear 1 [1]%Z; Times (Expand 1) (Use 3)]; Sum [Linear 2 [1]%Z; Use 4]];
         Keep [0; 7]%nat;
         SparseIdentity [Sum [Constant 149; Times (Constant 160) (Use 0); Use 1]];
         Keep [1; 0]%nat; Cases (Var 0 < 5 / 4); Keep [0; 2; 1]%nat;
         Models (Some (Fit [5; 5]%Z (-3))) 19
           [Exponential (Var 0)
              (ExpFit 2 (Fit (packed [0x3c6a7432018a0008200004c5]%digits) (-18))
                (Fit (packed [0x612c56821a0d6a6adcc8008280009200004c5]%digits) (-18)))]
           2 [Frame (-1) 2 1 (Halve Bernstein Bernstein)];
         Keep [2; 1]%nat; Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]]; Cases (t5 <= 0);
         Law DivCases [t2; 11 + 160 * Var 0]; Both 4; Keep [2; 4]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat; Generalize [Call Exp (Var 0); t5];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 17
           [Exponential (5 / 4)
              (ExpFit 3 (Fit (packed [0xc2a95904a800d4000405]%digits) (-15)) (Fit [1]%Z 0))]
           0 [Ray];
         SparseIdentity
           [Sum [Constant 211; Times (Constant 160) (Use 0); Times (Expand 1) (Use 1)]];
         Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]];
         Law DivCases [t6; 11 + 160 * Var 0]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; 11 + 160 * Var 0]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Law ExpPositive [Var 0]; Cases (t4 <= 0);
         Keep [0; 8]%nat;
         SparseIdentity [Sum [Constant 51; Times (Constant 160) (Use 0); Use 1]];
         Cases (- (1) <= 0); Keep [1; 2; 4; 6; 9; 7; 8]%nat;
         Generalize [t7; Call Exp (Var 0); t5];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand 1) (Use 2)];
            Sum [Times (Use 1) (Linear 1 [1]%Z); Times (Expand (- (160))) (Use 3)];
            Sum
              [Linear 2 [1]%Z; Times (Constant 64) (Times (Times (Use 4) (Use 5)) (Use 6))]];
         Keep [9]%nat; SparseIdentity [Sum [Use 0; Constant 1]];
         Reuse (Call Exp (Var 0) < t1) [[Var 2]]; Cases (t2 <= 0); Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Times (Constant 64) (Linear 0 [1]%Z); Use 1]]; Keep [1]%nat;
         Cases (Var 0 <= 0); Keep [1; 0]%nat; Law ExpPositive [Var 0];
         Cases (t2 / Call Exp (Var 0) <= 0); Law DivCases [t2; Call Exp (Var 0)]; Both 4;
         Keep [2; 4]%nat; Rewrite 1; SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat;
         Generalize [Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 19 [Exponential 0 (ExpFit 0 (Fit [1]%Z 0) (Fit [1]%Z 0))] 0 [Ray];
         Cases (0 < Call Exp (Var 0)); Keep [1; 2]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]]; Keep [2]%nat; Law ExpPositive [Var 0];
         Cases (- (1) < 0); Keep [0; 2; 1]%nat; Generalize [Call Exp (Var 0)];
         SparseIdentity [Use 0; Sum [Linear 0 [1]%Z; Times (Use 1) (Use 2)]]; Keep [2]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]]; Law ExpPositive [Var 0];
         Law DivCases [t3; Call Exp (Var 0)]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; Call Exp (Var 0)]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Cases (t4 <= 0); Keep [1; 2; 4; 6; 7]%nat;
         Generalize [t3 / Call Exp (Var 0); Call Exp (Var 0); t2 / Call Exp (Var 0)];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand (- (1))) (Use 2)];
            Sum [Linear 1 [1]%Z; Times (Expand 1) (Use 3)]; Sum [Linear 2 [1]%Z; Use 4]];
         Keep [0; 7]%nat;
         SparseIdentity [Sum [Constant 149; Times (Constant 160) (Use 0); Use 1]];
         Keep [1; 0]%nat; Cases (Var 0 < 5 / 4); Keep [0; 2; 1]%nat;
         Models (Some (Fit [5; 5]%Z (-3))) 19
           [Exponential (Var 0)
              (ExpFit 2 (Fit (packed [0x3c6a7432018a0008200004c5]%digits) (-18))
                (Fit (packed [0x612c56821a0d6a6adcc8008280009200004c5]%digits) (-18)))]
           2 [Frame (-1) 2 1 (Halve Bernstein Bernstein)];
         Keep [2; 1]%nat; Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]]; Cases (t5 <= 0);
         Law DivCases [t2; 11 + 160 * Var 0]; Both 4; Keep [2; 4]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat; Generalize [Call Exp (Var 0); t5];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 17
           [Exponential (5 / 4)
              (ExpFit 3 (Fit (packed [0xc2a95904a800d4000405]%digits) (-15)) (Fit [1]%Z 0))]
           0 [Ray];
         SparseIdentity
           [Sum [Constant 211; Times (Constant 160) (Use 0); Times (Expand 1) (Use 1)]];
         Cases (11 + 160 * Var 0 <= 0); Keep [0; 2]%nat;
         SparseIdentity [Sum [Constant 211; Times (Constant 160) (Use 0); Use 1]];
         Law DivCases [t6; 11 + 160 * Var 0]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t2; 11 + 160 * Var 0]; Both 5; Keep [2; 5]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Law ExpPositive [Var 0]; Cases (t4 <= 0);
         Keep [0; 8]%nat;
         SparseIdentity [Sum [Constant 51; Times (Constant 160) (Use 0); Use 1]];
         Cases (- (1) <= 0); Keep [1; 2; 4; 6; 9; 7; 8]%nat;
         Generalize [t7; Call Exp (Var 0); t5];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand 1) (Use 2)];
            Sum [Times (Use 1) (Linear 1 [1]%Z); Times (Expand (- (160))) (Use 3)];
            Sum
              [Linear 2 [1]%Z; Times (Constant 64) (Times (Times (Use 4) (Use 5)) (Use 6))]];
         Keep [9]%nat; SparseIdentity [Sum [Use 0; Constant 1]];
         Cases (- (8) - - (5) / 2 * 3 + 11 / 64 + 11 / 64 + 11 / 64 < 0); Keep [5]%nat;
         SparseIdentity [Sum [Times (Constant 64) (Use 0); Constant 1]];
         Keep [1; 2; 3; 4; 0; 5]%nat;
         Generalize [Call Exp (Var 0); Call Exp (Var 1); Call Exp (Var 2)];
         SparseIdentity
           [Sum [Use 0; Use 1; Use 2; Use 3; Times (Expand (- (5) / 2)) (Use 4); Use 5]]])%term.
Qed.

Theorem enclosed_root : forall x y : R, 0 <= x <= 1 -> 0 <= y <= 1 -> sqrt (x + y ^ 2) / (1 + x * y) + Rabs (x - y) <=
  42 / 20.
Proof.
  by_analysis
    (Everywhere real_functions
        [Law SqrtSquare [Var 0 + Var 1 ^ 2];
         Enclosures 18 2 [Computed (42 / 20)]
           [Test
              [Computed (Var 1 + Var 2 ^ 2); Radical (Call Sqrt (Var 0 + Var 1 ^ 2)) (Var 3);
               Computed (Var 4 / (1 + Var 1 * Var 2) + Abs (Var 1 - Var 2))]
              (Var 0 < Var 5)]
           (Halves 0 (Halves 1 (Fails 0 0 []) (Fails 0 2 []))
             (Halves 1 (Fails 0 1 []) (Fails 0 0 [])))])%term.
Qed.

Theorem enclosed_waves : forall x y : R, 0 <= x <= 1 -> 0 <= y <= 1 -> sin (x * y) + cos (x + y) <= 13 / 10.
Proof.
  by_analysis
    (Everywhere real_functions
        [Reuse
           ((0 <= Var 0 /\ Var 0 <= 1) /\ 11 / 524288 < Abs (Call Sin (Var 0) - (2010855 + (Var 0 -
             1 / 2) * (3680254 + (Var 0 - 1 / 2) * (- (1005331) + (Var 0 - 1 / 2) * (- (603949) +
             (Var 0 - 1 / 2) * 82744)))) / 4194304))
           [[Var 0 * Var 1]];
         Models (Some (Fit [1; 1]%Z (-1))) 27
           [Rotation (Var 0)
              (TurnFit 2 (Fit (packed [0x1aad402000029020000006c5]%digits) (-26))
                (Fit (packed [0x188c02aaae1020000019005]%digits) (-27))
                (Fit (packed [0x78c05b05c0aaaae4020000031020000006c5]%digits) (-26))
                (Fit (packed [0xc203411022226002aaaabb408000001b005]%digits) (-27)));
            Share (Var 0 - 1 / 2)]
           2
           [Frame (-1) 2 1 (Halve (Halve Bernstein Bernstein) (Halve Bernstein Bernstein));
            Frame (-1) 2 1 (Halve (Halve Bernstein Bernstein) (Halve Bernstein Bernstein))];
         Reuse
           ((0 <= Var 0 /\ Var 0 <= 2) /\ 11 / 16384 < Abs (Call Cos (Var 0) - (70816 + (Var 0 - 1)
             * (- (110015) + (Var 0 - 1) * (- (35355) + (Var 0 - 1) * (17262 + (Var 0 - 1) *
             2806)))) / 131072))
           [[Var 0 + Var 1]];
         Models (Some (Fit [1; 1]%Z 0)) 24
           [Rotation (Var 0)
              (TurnFit 3 (Fit (packed [0xd53808000460400000605]%digits) (-23))
                (Fit (packed [0xc180aaab604000016005]%digits) (-24))
                (Fit (packed [0x30a0682005b06e8155556602000005e0400000605]%digits) (-23))
                (Fit (packed [0xdca03402e044446202aaaab5810000018005]%digits) (-23)));
            Share (Var 0 - 1)]
           2
           [Frame (-1) 2 1 (Halve Bernstein (Round 12 (Halve Bernstein Bernstein)));
            Frame (-1) 2 1 (Halve (Round 13 (Halve Bernstein Bernstein)) Bernstein)];
         Enclosures 18 2 [Computed (13 / 10)]
           [Test
              [Computed (Var 1 * Var 2);
               Estimated (Call Sin (Var 0 * Var 1))
                 [Estimate (Var 3 < 0 \/ 1 < Var 3)
                    ((2010855 + (Var 3 - 1 / 2) * (3680254 + (Var 3 - 1 / 2) * (- (1005331) + (Var 3
                      - 1 / 2) * (- (603949) + (Var 3 - 1 / 2) * 82744)))) / 4194304)
                    (11 / 524288)];
               Computed (Var 1 + Var 2);
               Estimated (Call Cos (Var 0 + Var 1))
                 [Estimate (Var 5 < 0 \/ 2 < Var 5)
                    ((70816 + (Var 5 - 1) * (- (110015) + (Var 5 - 1) * (- (35355) + (Var 5 - 1) *
                      (17262 + (Var 5 - 1) * 2806)))) / 131072)
                    (11 / 16384)];
               Computed (Var 4 + Var 6)]
              (Var 0 < Var 7)]
           (Halves 0 (Fails 0 2 [0; 0]%nat) (Fails 0 2 [0; 0]%nat))])%term.
Qed.

Theorem enclosed_constant : forall x y : R, 0 <= x <= 1 -> 0 <= y <= 1 -> x * PI - y * x ^ 2 * sqrt 2 / (1 + y ^ 2) <=
  32 / 10.
Proof.
  by_analysis
    (Everywhere real_functions
        [Reuse (0 <= 1 /\ 1 / 131072 < Abs (Pi - 411775 / 131072)) [[]]; Keep [1]%nat;
         Models None 31
           [Arctangent 1 (Fit [1686629713]%Z (-31))
              (TurnFit 2 (Fit (packed [0xd53c081e14404ef4f3730200000007c5]%digits) (-30))
                (Fit (packed [0x1a381467680a55dead03243f6a9d005]%digits) (-31)) (Fit [1]%Z 0)
                (Fit []%Z 0));
            Circle]
           0 [Ray; Ray];
         Reuse (0 <= 1 /\ 1 / 262144 < Abs (Call Sqrt 2 - 46341 / 32768)) [[]]; Keep [1]%nat;
         Models None 24 [SquareRoot 2 (Fit [11863283]%Z (-23))] 0 [Ray; Ray];
         Enclosures 18 2
           [Estimated Pi [Estimate (1 < 0) (411775 / 131072) (1 / 131072)];
            Estimated (Call Sqrt 2) [Estimate (1 < 0) (46341 / 32768) (1 / 262144)];
            Computed (32 / 10)]
           [Test [Computed (Var 3 * Var 0 - Var 4 * Var 3 ^ 2 * Var 1 / (1 + Var 4 ^ 2))]
              (Var 2 < Var 5)]
           (Fails 0 0 [])])%term.
Qed.

Theorem whole_square : forall (n : Z), (n <= n ^ 2)%Z.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Integer)] (Goal.Atom (Stated.Compare Goal.Le (Stated.Var 0)
      (Stated.Pow (Stated.Var 0) 2))))
    (Everywhere no_functions
        [Cases (- (1) < Var 0 ^ 2 - Var 0); IntegerCut (- Var 0 ^ 2 + Var 0) 0;
         SparseIdentity [Sum [Use 3; Use 1]]; SparseIdentity [Sum [Use 3; Use 2]]; Keep [2]%nat;
         Univariate 0
           check_identity_sound
             [Poly [-1; 2]%Z 1; Pow 0 2; Poly [1]%Z 4; Mul 0 1; Poly [3]%Z 4; Add 1 0; Fact 0;
              Neg 0; Add 2 0]])%term.
Qed.

Theorem residue : forall (n : Z), ((n ^ 2) mod 4 <= 1)%Z.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Integer)] (Goal.Atom (Stated.Compare Goal.Le (Stated.Mod
      (Stated.Pow (Stated.Var 0) 2) (Stated.Int 4)) (Stated.Int 1))))
    (let t1 := Var 1 - 4 * Floor (Var 1 / 4) in let t2 := 4 * Var 0 ^ 2 + 2 * Var 0 - Var 1 in
      let t3 := 4 * Var 0 ^ 2 + 4 * Var 0 - Var 1 in let t4 := 4 * Var 0 ^ 2 + 6 * Var 0 - Var 1 in
      Everywhere no_functions
        [Law FloorBounds [Var 0 ^ 2 / 4]; Keep [3; 4; 0; 1]%nat;
         Generalize [Floor (Var 0 ^ 2 / 4)]; Cases (- Var 1 ^ 2 + 4 * Var 0 < - (3));
         IntegerCut (- Var 1 ^ 2 + 4 * Var 0) (- (4));
         SparseIdentity [Sum [Use 5; Times (Constant 4) (Use 0)]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [4; 1; 2; 3]%nat;
         Cases (- (2) < - Var 1 ^ 2 + 4 * Var 0); IntegerCut (Var 1 ^ 2 - 4 * Var 0) 1;
         SparseIdentity [Sum [Use 5; Use 3]]; SparseIdentity [Sum [Use 5; Use 4]];
         Keep [0; 1; 2; 4]%nat; IntegerCut t1 1; IntegerCut t1 0; Law FloorBounds [Var 1 / 4];
         Keep [6; 8; 0; 1; 3; 5]%nat; Generalize [Floor (Var 1 / 4)];
         Cases (4 * Var 0 - Var 2 <> 0); Keep [5; 0; 6]%nat;
         SparseIdentity
           [Sum [Raise (Use 2) 2; Times (Constant 4) (Times (Use 0) (Use 1))]];
         Keep [1; 2; 3; 4; 6]%nat; Cases (Var 2 <> 4 * Var 0); Keep [4; 5]%nat;
         SparseIdentity [Sum [Use 1; Use 0]]; Keep [0; 1; 2; 3; 5]%nat; Rewrite 4;
         Cases (0 < 4 * Var 0 ^ 2 - Var 1); IntegerCut (- (4) * Var 0 ^ 2 + Var 1) (- (1));
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 1; Constant 1]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [0; 4; 2; 3]%nat;
         Cases (4 * Var 0 ^ 2 - Var 1 < 1); IntegerCut (4 * Var 0 ^ 2 - Var 1) 0;
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 3; Constant 2]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [1; 4]%nat;
         SparseIdentity [Sum [Constant 1; Use 0; Use 1]]; Law FloorBounds [Var 1 / 4];
         Keep [8; 0; 1; 3; 4; 5]%nat; Generalize [Floor (Var 1 / 4)];
         Cases (4 * Var 0 - Var 2 <> - (1)); Keep [4; 5; 6]%nat;
         SparseIdentity [Sum [Raise (Use 2) 2; Times (Use 0) (Use 1)]]; Keep [0; 1; 2; 3; 6]%nat;
         Cases (Var 2 <> 4 * Var 0 + 1); Keep [4; 5]%nat;
         SparseIdentity [Sum [Use 1; Use 0]]; Keep [0; 1; 2; 3; 5]%nat; Rewrite 4; Cases (0 < t2);
         IntegerCut (- (4) * Var 0 ^ 2 - 2 * Var 0 + Var 1) (- (1));
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 1; Constant 2]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [0; 4; 2; 3]%nat; Cases (t2 < 1);
         IntegerCut t2 0;
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 3; Constant 1]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [1; 4]%nat;
         SparseIdentity [Sum [Constant 1; Use 0; Use 1]]; IntegerCut t1 2;
         Law FloorBounds [Var 1 / 4]; Keep [8; 0; 1; 3; 4; 5]%nat;
         Generalize [Floor (Var 1 / 4)]; Cases (4 * Var 0 - Var 2 <> - (2)); Keep [5; 4; 6]%nat;
         SparseIdentity [Sum [Raise (Use 2) 2; Times (Use 0) (Use 1)]]; Keep [0; 1; 2; 3; 6]%nat;
         Cases (Var 2 <> 4 * Var 0 + 2); Keep [4; 5]%nat;
         SparseIdentity [Sum [Use 1; Use 0]]; Keep [0; 1; 2; 3; 5]%nat; Rewrite 4;
         Cases (- (1) < t3); IntegerCut (- (4) * Var 0 ^ 2 - 4 * Var 0 + Var 1) 0;
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 1; Constant 1]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [0; 4; 2; 3]%nat; Cases (t3 < 0);
         IntegerCut t3 (- (1));
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 3; Constant 2]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [1; 4]%nat;
         SparseIdentity [Sum [Constant 1; Use 0; Use 1]]; Law FloorBounds [Var 1 / 4];
         Keep [7; 8; 0; 1; 2; 3; 5]%nat; Generalize [Floor (Var 1 / 4)];
         Cases (4 * Var 0 - Var 2 < - (3)); IntegerCut (4 * Var 0 - Var 2) (- (4));
         SparseIdentity [Sum [Use 8; Times (Constant 4) (Use 0)]];
         SparseIdentity [Sum [Use 8; Use 7]]; Keep [7; 1; 2; 3; 5; 6]%nat;
         Cases (4 * Var 0 - Var 2 <> - (3)); Keep [0; 5; 6]%nat;
         SparseIdentity [Sum [Raise (Use 2) 2; Times (Use 0) (Use 1)]]; Keep [1; 2; 3; 4; 6]%nat;
         Cases (Var 2 <> 4 * Var 0 + 3); Keep [4; 5]%nat;
         SparseIdentity [Sum [Use 1; Use 0]]; Keep [0; 1; 2; 3; 5]%nat; Rewrite 4;
         Cases (- (2) < t4); IntegerCut (- (4) * Var 0 ^ 2 - 6 * Var 0 + Var 1) 1;
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 1; Constant 2]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [0; 4; 2; 3]%nat; Cases (t4 < - (1));
         IntegerCut t4 (- (2));
         SparseIdentity [Sum [Times (Constant 4) (Use 5); Use 3; Constant 1]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [1; 4]%nat;
         SparseIdentity [Sum [Constant 1; Use 0; Use 1]]])%term.
Qed.

Theorem rounding : forall (x : R), x - 1 < IZR (Int_part x) /\ (Int_part x <= - Int_part (- x))%Z /\ IZR (- Int_part (-
  x)) < x + 1.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Real)] (Goal.And (Goal.Atom (Stated.Compare Goal.Lt
      (Stated.Apply Goal.Sub (Stated.Var 0) (Stated.Int 1)) (Stated.Floor (Stated.Var 0))))
      (Goal.And (Goal.Atom (Stated.Compare Goal.Le (Stated.Floor (Stated.Var 0)) (Stated.Ceil
      (Stated.Var 0)))) (Goal.Atom (Stated.Compare Goal.Lt (Stated.Ceil (Stated.Var 0))
      (Stated.Apply Goal.Add (Stated.Var 0) (Stated.Int 1)))))))
    (Everywhere no_functions
        [Law FloorBounds [Var 0]; Law FloorBounds [- Var 0]; Keep [1; 2; 4; 5; 0]%nat;
         Generalize [Floor (Var 0); Floor (- Var 0)]; Both 4;
         SparseIdentity [Sum [Use 1; Use 4]]; Both 4;
         SparseIdentity [Sum [Use 0; Use 2; Use 4]]; SparseIdentity [Sum [Use 3; Use 4]]])%term.
Qed.

Theorem growth : forall (n : nat), (Z.of_nat n >= 4)%Z -> (2 ^ Z.of_nat n >= (Z.of_nat n) ^ 2)%Z.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Natural)] (Goal.Implies (Goal.Atom (Stated.Compare Goal.Ge
      (Stated.Var 0) (Stated.Int 4))) (Goal.Atom (Stated.Compare Goal.Ge (Stated.NatPow (Stated.Int
      2) (Stated.Var 0)) (Stated.Pow (Stated.Var 0) 2)))))
    (Everywhere no_functions
        [Keep [2; 0; 3]%nat; Cases (NatPow 2 (Var 0) <> NatPow 2 4 * NatPow 2 (Var 0 - 4));
         Law NatPowAdd [2; 4; Var 0 - 4]; Both 4; Cases (4 <> Floor 4); Law FloorBounds [4];
         IntegerCut 4 (Floor 4); Keep [5; 9; 6]%nat; Generalize [Floor 4];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [9; 7]%nat;
         Generalize [Floor 4]; SparseIdentity [Sum [Use 0; Use 1]]; Cases (4 < 0); Keep [6]%nat;
         SparseIdentity [Sum [Use 0; Constant 4]]; Both 4; Keep [4; 6]%nat; Generalize [Floor 4];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 5; Use 6]]; Both 4; Cases (Var 0 - 4 <> Floor (Var 0 - 4));
         Law FloorBounds [Var 0 - 4]; IntegerCut (Var 0 - 4) (Floor (Var 0 - 4));
         Keep [5; 9; 6]%nat; Generalize [Floor (Var 0 - 4)];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [9; 7]%nat;
         Generalize [Floor (Var 0 - 4)]; SparseIdentity [Sum [Use 0; Use 1]];
         Cases (Var 0 - 4 < 0); Keep [0; 6]%nat; SparseIdentity [Sum [Use 0; Use 1]]; Both 4;
         Keep [4; 6]%nat; Generalize [Floor (Var 0 - 4)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 5; Use 6]];
         Cases (NatPow 2 (Var 0) <> NatPow 2 (4 + (Var 0 - 4))); Keep [5]%nat;
         Cases (Var 0 <> 4 + (Var 0 - 4)); SparseIdentity [Use 1];
         Generalize [Var 0; 4 + (Var 0 - 4)]; Rewrite 1; Generalize [NatPow 2 (Var 1)];
         SparseIdentity [Use 0]; Keep [3; 5; 4]%nat;
         Generalize
           [NatPow 2 (Var 0); NatPow 2 4; NatPow 2 (Var 0 - 4); NatPow 2 (4 + (Var 0 - 4))];
         SparseIdentity
           [Sum [Use 0; Times (Constant (-1)) (Use 1); Times (Constant (-1)) (Use 2)]];
         Cases (NatPow 2 4 <> 2 ^ 4); Keep [4]%nat; Cases (NatPow 2 4 <> NatPow 2 2 * NatPow 2 2);
         Law NatPowAdd [2; 2; 2]; Both 2; Cases (2 <> Floor 2); Law FloorBounds [2];
         IntegerCut 2 (Floor 2); Keep [3; 7; 4]%nat; Generalize [Floor 2];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [7; 5]%nat;
         Generalize [Floor 2]; SparseIdentity [Sum [Use 0; Use 1]]; Cases (2 < 0); Keep [4]%nat;
         SparseIdentity [Sum [Use 0; Constant 2]]; Both 2; Keep [2; 4]%nat; Generalize [Floor 2];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 4]]; Both 2; Cases (2 <> Floor 2); Law FloorBounds [2];
         IntegerCut 2 (Floor 2); Keep [3; 7; 4]%nat; Generalize [Floor 2];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [7; 5]%nat;
         Generalize [Floor 2]; SparseIdentity [Sum [Use 0; Use 1]]; Cases (2 < 0); Keep [4]%nat;
         SparseIdentity [Sum [Use 0; Constant 2]]; Both 2; Keep [2; 4]%nat; Generalize [Floor 2];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 4]]; Cases (NatPow 2 4 <> NatPow 2 (2 + 2));
         Keep [3]%nat; Cases (4 <> 2 + 2); SparseIdentity [Use 1]; Generalize [4; 2 + 2]; Rewrite 1;
         Generalize [NatPow 2 (Var 1)]; SparseIdentity [Use 0]; Keep [1; 3; 2]%nat;
         Generalize [NatPow 2 4; NatPow 2 2; NatPow 2 (2 + 2)];
         SparseIdentity
           [Sum [Use 0; Times (Constant (-1)) (Use 1); Times (Constant (-1)) (Use 2)]];
         Cases (NatPow 2 2 <> 2 ^ 2); Keep [2]%nat; Cases (NatPow 2 2 <> NatPow 2 1 * NatPow 2 1);
         Law NatPowAdd [2; 1; 1]; Both 2; Cases (1 <> Floor 1); Law FloorBounds [1];
         IntegerCut 1 (Floor 1); Keep [3; 7; 4]%nat; Generalize [Floor 1];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [7; 5]%nat;
         Generalize [Floor 1]; SparseIdentity [Sum [Use 0; Use 1]]; Cases (1 < 0); Keep [4]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]]; Both 2; Keep [2; 4]%nat; Generalize [Floor 1];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 4]]; Both 2; Cases (1 <> Floor 1); Law FloorBounds [1];
         IntegerCut 1 (Floor 1); Keep [3; 7; 4]%nat; Generalize [Floor 1];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [7; 5]%nat;
         Generalize [Floor 1]; SparseIdentity [Sum [Use 0; Use 1]]; Cases (1 < 0); Keep [4]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]]; Both 2; Keep [2; 4]%nat; Generalize [Floor 1];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 4]]; Cases (NatPow 2 2 <> NatPow 2 (1 + 1));
         Keep [3]%nat; Cases (2 <> 1 + 1); SparseIdentity [Use 1]; Generalize [2; 1 + 1]; Rewrite 1;
         Generalize [NatPow (Var 1) (Var 1)]; SparseIdentity [Use 0]; Keep [1; 3; 2]%nat;
         Generalize [NatPow 2 2; NatPow 2 1; NatPow 2 (1 + 1)];
         SparseIdentity
           [Sum [Use 0; Times (Constant (-1)) (Use 1); Times (Constant (-1)) (Use 2)]];
         Cases (NatPow 2 1 <> 2 ^ 1); Keep [2]%nat; Law NatPowZero [2];
         Cases (NatPow 2 1 <> NatPow 2 1); Keep [3]%nat; Generalize [NatPow 2 1];
         SparseIdentity [Use 0]; Keep [0; 3; 2]%nat; Generalize [NatPow 2 1];
         SparseIdentity
           [Sum [Use 0; Times (Constant (-1)) (Use 1); Times (Constant (-1)) (Use 2)]];
         Rewrite 2; Generalize [NatPow 2 2];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]]; Rewrite 2;
         Generalize [NatPow 2 4];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]]; Rewrite 4;
         Law NatPowSign [2; Var 0 - 4]; Both 5; Keep [5]%nat;
         SparseIdentity [Sum [Use 0; Constant 2]]; Law NatPowAbove [2; Var 0 - 4]; Both 6;
         Cases (Var 0 - 4 <> Floor (Var 0 - 4)); Law FloorBounds [Var 0 - 4];
         IntegerCut (Var 0 - 4) (Floor (Var 0 - 4)); Keep [7; 11; 8]%nat;
         Generalize [Floor (Var 0 - 4)];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [11; 9]%nat;
         Generalize [Floor (Var 0 - 4)]; SparseIdentity [Sum [Use 0; Use 1]];
         Cases (Var 0 - 4 < 0); Keep [0; 8]%nat; SparseIdentity [Sum [Use 0; Use 1]]; Both 6;
         Keep [6; 8]%nat; Generalize [Floor (Var 0 - 4)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 7; Use 8]]; Both 6; Keep [6]%nat;
         SparseIdentity [Sum [Use 0; Constant 2]]; Both 7; Keep [7]%nat;
         SparseIdentity [Sum [Use 0; Constant 1]];
         Cases (NatPow 2 (Var 0) <> Floor (NatPow 2 (Var 0)));
         Law FloorBounds [NatPow 2 (Var 0)];
         IntegerCut (NatPow 2 (Var 0)) (Floor (NatPow 2 (Var 0))); Keep [8; 12; 9]%nat;
         Generalize [NatPow 2 (Var 0); Floor (NatPow 2 (Var 0))];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [12; 10]%nat;
         Generalize [Floor (NatPow 2 (Var 0)); NatPow 2 (Var 0)];
         SparseIdentity [Sum [Use 0; Use 1]];
         Cases (NatPow 2 (Var 0 - 4) <> Floor (NatPow 2 (Var 0 - 4)));
         Law FloorBounds [NatPow 2 (Var 0 - 4)];
         IntegerCut (NatPow 2 (Var 0 - 4)) (Floor (NatPow 2 (Var 0 - 4))); Keep [9; 13; 10]%nat;
         Generalize [NatPow 2 (Var 0 - 4); Floor (NatPow 2 (Var 0 - 4))];
         SparseIdentity [Sum [Raise (Use 0) 2; Times (Use 1) (Use 2)]]; Keep [13; 11]%nat;
         Generalize [Floor (NatPow 2 (Var 0 - 4)); NatPow 2 (Var 0 - 4)];
         SparseIdentity [Sum [Use 0; Use 1]];
         Generalize [NatPow 2 (Var 0); NatPow 2 (Var 0 - 4)]; Cases (- (1) < - Var 2 ^ 2 + Var 0);
         IntegerCut (Var 2 ^ 2 - Var 0) 0; SparseIdentity [Sum [Use 11; Use 2]];
         SparseIdentity [Sum [Use 11; Use 10]]; Keep [10; 3; 5; 6; 7; 9]%nat; Cases (Var 1 < 1);
         IntegerCut (Var 1) 0; SparseIdentity [Sum [Use 7; Use 2]];
         SparseIdentity [Sum [Use 7; Use 6]]; Keep [0; 1; 6; 3; 4]%nat;
         Cases (Var 0 <> 16 * Var 1); Keep [1; 5]%nat;
         SparseIdentity [Sum [Use 1; Times (Constant (-1)) (Use 0)]]; Keep [0; 2; 3; 4; 5]%nat;
         Rewrite 4;
         SparseIdentity
           [Sum
              [Constant 1; Use 0; Times (Constant 7) (Use 1); Times (Constant 7) (Use 2); Use 3]]])%term.
Qed.

Theorem power_sum : forall (x : R) (n m : nat), x ^ (n + m) = x ^ n * x ^ m.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Real); (Stated.Natural); (Stated.Natural)] (Goal.Atom
      (Stated.Compare Goal.Eq (Stated.NatPow (Stated.Var 0) (Stated.Apply Goal.Add (Stated.Var 1)
      (Stated.Var 2))) (Stated.Apply Goal.Mul (Stated.NatPow (Stated.Var 0) (Stated.Var 1))
      (Stated.NatPow (Stated.Var 0) (Stated.Var 2))))))
    (Everywhere no_functions
        [Cases (NatPow (Var 0) (Var 1 + Var 2) <> NatPow (Var 0) (Var 1) * NatPow (Var 0) (Var 2));
         Law NatPowAdd [Var 0; Var 1; Var 2]; Both 6; Both 6; Keep [0; 6]%nat;
         Generalize [Floor (Var 1)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 1; Use 6]]; Both 6; Both 6; Keep [2; 6]%nat;
         Generalize [Floor (Var 2)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 6]];
         Cases (NatPow (Var 0) (Var 1 + Var 2) <> NatPow (Var 0) (Var 1 + Var 2)); Keep [7]%nat;
         Generalize [NatPow (Var 0) (Var 1 + Var 2)]; SparseIdentity [Use 0]; Keep [5; 7; 6]%nat;
         Generalize
           [NatPow (Var 0) (Var 1 + Var 2); NatPow (Var 0) (Var 1); NatPow (Var 0) (Var 2)];
         SparseIdentity
           [Sum [Use 0; Times (Constant (-1)) (Use 1); Times (Constant (-1)) (Use 2)]];
         Generalize
           [NatPow (Var 0) (Var 1 + Var 2); NatPow (Var 0) (Var 1); NatPow (Var 0) (Var 2)];
         SparseIdentity [Sum [Use 4; Times (Constant (-1)) (Use 5)]]])%term.
Qed.

Theorem power_product : forall (x y : R) (n : nat), (x * y) ^ n = x ^ n * y ^ n.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Real); (Stated.Real); (Stated.Natural)] (Goal.Atom
      (Stated.Compare Goal.Eq (Stated.NatPow (Stated.Apply Goal.Mul (Stated.Var 0) (Stated.Var 1))
      (Stated.Var 2)) (Stated.Apply Goal.Mul (Stated.NatPow (Stated.Var 0) (Stated.Var 2))
      (Stated.NatPow (Stated.Var 1) (Stated.Var 2))))))
    (Everywhere no_functions
        [Law NatPowMul [Var 0; Var 2; Var 1]; Keep [2; 3]%nat;
         Generalize
           [NatPow (Var 0 * Var 1) (Var 2); NatPow (Var 0) (Var 2); NatPow (Var 1) (Var 2)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]]])%term.
Qed.

Theorem power_sign : forall (x : R) (n : nat), x > 0 -> x ^ n > 0.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Real); (Stated.Natural)] (Goal.Implies (Goal.Atom
      (Stated.Compare Goal.Gt (Stated.Var 0) (Stated.Int 0))) (Goal.Atom (Stated.Compare Goal.Gt
      (Stated.NatPow (Stated.Var 0) (Stated.Var 1)) (Stated.Int 0)))))
    (Everywhere no_functions
        [Law NatPowSign [Var 0; Var 1]; Keep [5; 2; 3]%nat; Generalize [NatPow (Var 0) (Var 1)];
         Both 0; Keep [0; 2]%nat; SparseIdentity [Sum [Use 0; Use 1]]; Keep [1; 2]%nat;
         SparseIdentity [Sum [Use 0; Use 1]]])%term.
Qed.

Theorem power_cubes : forall (n : nat), (Z.of_nat n >= 10)%Z -> (2 ^ Z.of_nat n >= (Z.of_nat n) ^ 3)%Z.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Natural)] (Goal.Implies (Goal.Atom (Stated.Compare Goal.Ge
      (Stated.Var 0) (Stated.Int 10))) (Goal.Atom (Stated.Compare Goal.Ge (Stated.NatPow (Stated.Int
      2) (Stated.Var 0)) (Stated.Pow (Stated.Var 0) 3)))))
    (let t1 := Var 0 ^ 3 - Call Exp (Call Log 2 * Var 0) in
      let t2 := 3 * Var 0 ^ 2 - Call Exp (Call Log 2 * Var 0) * Call Log 2 - t1 / Var 0 ^ 3 * (3 *
        Var 0 ^ 2) in
      Everywhere real_functions
        [Keep [2; 0; 3]%nat; Law NatPowExp [2; Var 0]; Both 3; Cases (Var 0 < 0); Keep [0; 4]%nat;
         SparseIdentity [Sum [Constant 10; Use 0; Use 1]]; Both 3; Keep [1; 4]%nat;
         Generalize [Floor (Var 0)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 3; Use 4]]; Both 3; Keep [3]%nat;
         SparseIdentity [Sum [Use 0; Constant 2]]; Keep [0; 2; 3]%nat; Rewrite 2;
         Cases (Var 0 * Call Log 2 <> Call Log 2 * Var 0); Keep [2]%nat; Generalize [Call Log 2];
         SparseIdentity [Use 0]; Rewrite 2; Cases (t1 <= 0); Keep [1; 2]%nat;
         Generalize [Call Exp (Call Log 2 * Var 0)];
         SparseIdentity [Use 0; Sum [Linear 0 [1]%Z; Use 1]]; Keep [0; 2]%nat;
         Cases (Var 0 ^ 3 <= 0); Keep [0; 2]%nat;
         Univariate 1
           check_cells_sound
             (Cells [[]] [Given [0; 1]%Z] [Unused; Product 1 1 [Power 0 3]]
               (Signed 0 Positive Ray Done));
         Cases (t1 / Var 0 ^ 3 <= 0); Law DivCases [t1; Var 0 ^ 3]; Both 4; Keep [2; 4]%nat;
         Rewrite 1; SparseIdentity [Use 0]; Keep [1; 2; 3; 5]%nat;
         Generalize [Call Exp (Call Log 2 * Var 0); t1 / Var 0 ^ 3];
         SparseIdentity
           [Sum [Use 0; Times (Use 1) (Use 2); Times (Constant (-1)) (Use 3)]];
         Keep [0; 3]%nat; Derivative;
         Models None 24
           [Logarithm 2 (Fit [1453635]%Z (-21))
              (ExpFit 2 (Fit (packed [0x364ced2e35b7ebfc8ac5c875c00000605]%digits) (-23))
                (Fit [1]%Z 0));
            Exponential (Call Log 2 * 10)
              (ExpFit 5 (Fit (packed [0x30a13301537817300ba93773a95400000605]%digits) (-23))
                (Fit [1]%Z 0))]
           0 [Ray];
         Univariate 1
           check_cells_sound
             (Cells [[]] [Given [0; 1]%Z] [Unused; Product 1 1 [Power 0 3]]
               (Signed 0 Positive Ray Done));
         Cases (Var 0 ^ 3 <= 0); Keep [0; 2]%nat;
         Univariate 1
           check_cells_sound
             (Cells [[]] [Given [0; 1]%Z] [Unused; Product 1 1 [Power 0 3]]
               (Signed 0 Positive Ray Done));
         Law DivCases [t2; Var 0 ^ 3]; Both 3; Keep [2; 3]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law DivCases [t1; Var 0 ^ 3]; Both 5; Keep [2; 5]%nat; Rewrite 1;
         SparseIdentity [Use 0]; Law ExpPositive [Call Log 2 * Var 0]; Cases (Var 0 <= 0);
         Keep [0; 8]%nat; SparseIdentity [Sum [Constant 10; Use 0; Use 1]];
         Cases (3 - Call Log 2 * Var 0 <= 0); Keep [1; 2; 4; 6; 9; 7; 8]%nat;
         Generalize
           [t2 / Var 0 ^ 3; Call Exp (Call Log 2 * Var 0); Call Log 2; t1 / Var 0 ^ 3];
         SparseIdentity
           [Use 0; Sum [Times (Use 1) (Linear 0 [1]%Z); Times (Expand 1) (Use 2)];
            Sum
              [Times (Use 1) (Linear 1 [1]%Z); Times (Expand (- (3) * Var 4 ^ 2)) (Use 3)];
            Sum [Linear 2 [1]%Z; Times (Times (Use 4) (Use 5)) (Raise (Use 6) 2)]];
         Keep [0; 9]%nat; Derivative;
         Models None 14
           [Logarithm 2 (Fit [11357]%Z (-14))
              (ExpFit 1 (Fit (packed [0x69b96fb2562f9800384]%digits) (-13)) (Fit [1]%Z 0))]
           0 [Ray];
         Keep [1]%nat;
         Models None 13
           [Logarithm 2 (Fit [2839]%Z (-12))
              (ExpFit 1 (Fit (packed [0x18b93edd635600304]%digits) (-11)) (Fit [1]%Z 0))]
           0 [Ray]])%term.
Qed.

Theorem bernoulli : forall (n : nat) (t : R), 0 <= t -> INR n * t <= (1 + t) ^ n.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Natural); (Stated.Real)] (Goal.Implies (Goal.Atom
      (Stated.Compare Goal.Le (Stated.Int 0) (Stated.Var 1))) (Goal.Atom (Stated.Compare Goal.Le
      (Stated.Apply Goal.Mul (Stated.Var 0) (Stated.Var 1)) (Stated.NatPow (Stated.Apply Goal.Add
      (Stated.Int 1) (Stated.Var 1)) (Stated.Var 0))))))
    (Everywhere no_functions
        [Cases (1 + Var 1 < 0); Keep [2; 4]%nat;
         SparseIdentity [Sum [Constant 1; Use 0; Use 1]]; Law NatPowAbove [1 + Var 1; Var 0];
         Both 5; Both 5; Keep [0; 5]%nat; Generalize [Floor (Var 0)];
         SparseIdentity [Sum [Use 0; Times (Constant (-1)) (Use 1)]];
         SparseIdentity [Sum [Use 1; Use 5]]; Both 5; Keep [4; 5]%nat;
         SparseIdentity [Sum [Use 0; Use 1]]; Generalize [NatPow (1 + Var 1) (Var 0)];
         SparseIdentity [Sum [Constant 1; Use 3; Use 5]]])%term.
Qed.

Theorem whole_wrong_false : ~ (forall (n : Z), (n ^ 2 <> 49)%Z).
Proof.
  by_sorts
    (SortedClaim true true [(Stated.Integer)] (Goal.Not (Goal.Atom (Stated.Compare Goal.Eq
      (Stated.Pow (Stated.Var 0) 2) (Stated.Int 49)))))
    (Witness no_functions [] [- (7)]
        [Law FloorBounds [- (7)]; Keep [1; 2; 3; 0]%nat; Generalize [Floor (- (7))];
         Cases (Var 0 < - (7)); IntegerCut (Var 0) (- (8));
         SparseIdentity [Sum [Use 5; Use 1]]; SparseIdentity [Sum [Use 5; Use 4]];
         Keep [0; 4; 2; 3]%nat; Cases (Var 0 <> - (7)); Keep [1; 0; 4]%nat;
         SparseIdentity [Sum [Raise (Use 2) 2; Times (Use 0) (Use 1)]]; Keep [3; 4]%nat; Rewrite 1;
         Univariate 0 check_cells_sound (Cells [[]] [] [Unused; Unused] Done)])%term.
Qed.

Theorem whole_witness : exists (n : nat), ((Z.of_nat n) ^ 2 = 12 * Z.of_nat n + 13)%Z.
Proof.
  by_sorts
    (SortedClaim false false [(Stated.Natural)] (Goal.Atom (Stated.Compare Goal.Eq (Stated.Pow
      (Stated.Var 0) 2) (Stated.Apply Goal.Add (Stated.Apply Goal.Mul (Stated.Int 12) (Stated.Var
      0)) (Stated.Int 13)))))
    (Witness no_functions [] [13]
        [Law FloorBounds [13]; Keep [1; 2; 3; 0]%nat; Generalize [Floor 13]; Cases (Var 0 < 13);
         IntegerCut (Var 0) 12; SparseIdentity [Sum [Use 5; Use 1]];
         SparseIdentity [Sum [Use 5; Use 4]]; Keep [0; 4; 2; 3]%nat; Cases (Var 0 <> 13);
         Keep [1; 0; 4]%nat;
         SparseIdentity [Sum [Raise (Use 2) 2; Times (Use 0) (Use 1)]]; Keep [3; 4]%nat; Rewrite 1;
         Univariate 0 check_cells_sound (Cells [[]] [] [Unused; Unused; Unused] Done)])%term.
Qed.

Theorem by_cut : forall (x : R), 1 * x = IZR (Int_part (1 * x)) -> x <= 0 \/ 3 * x >= 3.
Proof.
  by_sorts
    (SortedClaim false true [(Stated.Real)] (Goal.Implies (Goal.Atom (Stated.Compare Goal.Eq
      (Stated.Apply Goal.Mul (Stated.Int 1) (Stated.Var 0)) (Stated.Floor (Stated.Apply Goal.Mul
      (Stated.Int 1) (Stated.Var 0))))) (Goal.Or (Goal.Atom (Stated.Compare Goal.Le (Stated.Var 0)
      (Stated.Int 0))) (Goal.Atom (Stated.Compare Goal.Ge (Stated.Apply Goal.Mul (Stated.Int 3)
      (Stated.Var 0)) (Stated.Int 3))))))
    (Everywhere no_functions
        [Cases (1 * Var 0 = Var 0); Rewrite 3; IntegerCut (Var 0) 0;
         SparseIdentity [Sum [Use 3; Use 1]];
         SparseIdentity [Sum [Times (Constant 3) (Use 3); Use 2]]; SparseIdentity [Use 3]])%term.
Qed.

Theorem zero_power : forall x : R, 0 <= x <= 1 -> (if Req_EM_T x 0 then 0 else Rpower x (1 / 3)) <= 5 / 4.
Proof.
  by_analysis
    (let t1 := Call Exp (Call Log (Var 0) / 3 + Call Log 4) in
      let t2 := Call Log 5 - (Call Log (Var 0) / 3 + Call Log 4) in
      Everywhere with_zero_powers
        [Cases (Var 0 <= 0); Keep [0; 3; 2]%nat; Cases (Var 0 <> 0);
         SparseIdentity [Sum [Raise (Use 3) 2; Times (Use 0) (Use 1)]]; Keep [2; 3]%nat; Rewrite 1;
         Cases (1 / 3 <= 0); Keep [1]%nat;
         SparseIdentity [Sum [Times (Constant 3) (Use 0); Constant 1]]; Cases (0 <> 0);
         Keep [2]%nat; SparseIdentity [Use 0]; Law PowerOfZero [0; 1 / 3]; Both 3;
         Keep [1; 2; 3]%nat; Univariate 0 check_evident_sound tt; Rewrite 3; Keep [0]%nat;
         Univariate 0 check_evident_sound tt; Keep [3; 1; 2]%nat;
         Law RealPowUnfold [Var 0; 1 / 3]; Both 3; SparseIdentity [Sum [Use 0; Use 3]]; Rewrite 3;
         Cases (1 / 3 * Call Log (Var 0) <> Call Log (Var 0) / 3); Keep [3]%nat;
         Generalize [Call Log (Var 0)]; SparseIdentity [Use 0]; Rewrite 3;
         Cases (- (5) + 4 * Call Exp (Call Log (Var 0) / 3) <= 0); Keep [2; 3]%nat;
         Generalize [Call Exp (Call Log (Var 0) / 3)];
         SparseIdentity [Use 0; Sum [Times (Constant 4) (Linear 0 [1]%Z); Use 1]];
         Keep [0; 1; 3]%nat; Law ExpLog [5]; Both 3; Keep [3]%nat;
         SparseIdentity [Sum [Use 0; Constant 5]]; Law ExpLog [4]; Both 4; Keep [4]%nat;
         SparseIdentity [Sum [Use 0; Constant 4]];
         Cases (t1 <> Call Exp (Call Log (Var 0) / 3) * 4);
         Law ExpAdd [Call Log (Var 0) / 3; Call Log 4]; Law ExpPositive [Call Log (Var 0) / 3];
         Keep [5; 6; 4; 7]%nat;
         Generalize [t1; Call Exp (Call Log (Var 0) / 3); Call Exp (Call Log 4)];
         SparseIdentity
           [Sum
              [Use 0; Times (Constant (-1)) (Use 1);
               Times (Constant (-1)) (Times (Use 2) (Use 3))]];
         Cases (t1 <= Call Exp (Call Log 5)); Keep [2; 6; 3; 5]%nat;
         Generalize [Call Exp (Call Log (Var 0) / 3); t1; Call Exp (Call Log 5)];
         SparseIdentity [Sum [Use 0; Use 1; Use 2; Times (Constant (-1)) (Use 3)]];
         Cases (Call Log (Var 0) / 3 + Call Log 4 <= Call Log 5);
         Law ExpPositive [Call Log (Var 0) / 3 + Call Log 4]; Law ExpAbove [t2];
         Law ExpAdd [Call Log (Var 0) / 3 + Call Log 4; t2];
         Cases (Call Log (Var 0) / 3 + Call Log 4 + t2 <> Call Log 5); Keep [11]%nat;
         Generalize [Call Log (Var 0); Call Log 4; Call Log 5]; SparseIdentity [Use 0]; Rewrite 11;
         Keep [6; 8; 7; 9; 10]%nat;
         Generalize
           [Call Exp (Call Log 5); t1; Call Log (Var 0); Call Log 4; Call Log 5; Call Exp t2];
         SparseIdentity
           [Sum
              [Use 0; Times (Use 1) (Sum [Use 2; Use 3]); Times (Constant (-1)) (Use 4)]];
         Keep [0; 1; 7]%nat; Cases (3 * Call Log 4 - 3 * Call Log 5 + Call Log (Var 0) <= 0);
         Keep [2; 3]%nat; Generalize [Call Log 5; Call Log (Var 0); Call Log 4];
         SparseIdentity [Use 0; Sum [Times (Constant 3) (Linear 0 [1]%Z); Use 1]];
         Keep [1; 3; 0]%nat; Derivative;
         Models None 17
           [Logarithm 4 (Fit [22713]%Z (-14))
              (ExpFit 3 (Fit (packed [0x184e4df614b171d8000445]%digits) (-16)) (Fit [1]%Z 0));
            Logarithm 5 (Fit [26369]%Z (-14))
              (ExpFit 3 (Fit (packed [0xc1ac9f4b96ce01d8000445]%digits) (-16)) (Fit [1]%Z 0));
            Logarithm 1 (Fit []%Z 0) (ExpFit 0 (Fit [1]%Z 0) (Fit [1]%Z 0))]
           0 [Ray];
         Keep [2; 1]%nat; SparseIdentity [Sum [Use 0; Use 1]]; Keep [2; 0; 1]%nat;
         Univariate 2 check_evident_sound tt])%term.
Qed.

(* End of the theorems made by posicert: 18 in all. *)
