(* The words for functions. They are apart so that a polynomial theorem rests on no analysis. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import String List.
From Posicert Require Import Term Rules Models Analysis FunctionLaws Fits Derivative Decode.
Import ListNotations.
Local Open Scope string_scope.

Definition function_laws : choices (law real_functions) :=
  [("SqrtSquare", give SqrtSquare); ("ExpZero", give ExpZero); ("ExpAdd", give ExpAdd);
   ("ExpPositive", give ExpPositive); ("ExpAbove", give ExpAbove); ("ExpLog", give ExpLog); ("LogExp", give LogExp);
   ("LogMul", give LogMul); ("TurnZero", give TurnZero); ("TurnNeg", give TurnNeg); ("TurnAdd", give TurnAdd);
   ("Pythagoras", give Pythagoras); ("HalfPi", give HalfPi); ("QuarterPi", give QuarterPi); ("SixthPi", give SixthPi);
   ("AtanZero", give AtanZero); ("AtanOne", give AtanOne); ("AtanNeg", give AtanNeg);
   ("AtanInverse", give AtanInverse); ("AtanRange", give AtanRange); ("AsinEnds", give AsinEnds);
   ("SinAsin", give SinAsin); ("TanUnfold", give TanUnfold); ("AsinUnfold", give AsinUnfold);
   ("AcosUnfold", give AcosUnfold); ("SinhUnfold", give SinhUnfold); ("CoshUnfold", give CoshUnfold);
   ("TanhUnfold", give TanhUnfold); ("RealPowUnfold", give RealPowUnfold)].

Definition function_steps (term : reader term) : choices (model_step real_functions) :=
  let exp := one_of [("ExpFit", give ExpFit & natural & read_fit & read_fit)] in
  let turn := one_of [("TurnFit", give TurnFit & natural & read_fit & read_fit & read_fit & read_fit)] in
  [("SquareRoot", give SquareRoot & term & read_fit); ("Exponential", give Exponential & term & exp);
   ("Logarithm", give Logarithm & term & read_fit & exp); ("Rotation", give Rotation & term & turn);
   ("Arctangent", give Arctangent & term & read_fit & turn); ("Circle", give Circle)].

Definition analysis : vocabulary real_functions :=
  Vocabulary _ function_laws function_steps
    (fun term => [("Derivative", give Derivative); ("Crossing", give Crossing & term & term & term)]).
