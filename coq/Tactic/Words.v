(* The words for the functions of one argument, and for the laws of all functions. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import String Ascii List.
From Posicert Require Import Term Rules Analysis FunctionLaws Exponents.
Import ListNotations.
Local Open Scope string_scope.

Definition function_words : list (string * function) :=
  [("Sqrt", Sqrt); ("Exp", Exp); ("Log", Log); ("Sin", Sin); ("Cos", Cos); ("Tan", Tan); ("Atan", Atan);
   ("Asin", Asin); ("Acos", Acos); ("Sinh", Sinh); ("Cosh", Cosh); ("Tanh", Tanh)].

(* A question spells a function with a small first letter. *)
Definition function_word (f : function) : string :=
  match find (fun entry => same_function f (snd entry)) function_words with
  | Some (String first rest, _) => String (ascii_of_N (BinNat.N.add (N_of_ascii first) (N_of_ascii " "))) rest
  | _ => ""
  end.

Definition law_words : list (string * law real_functions) :=
  [("SqrtSquare", SqrtSquare); ("ExpZero", ExpZero); ("ExpAdd", ExpAdd);
   ("ExpPositive", ExpPositive); ("ExpAbove", ExpAbove); ("ExpLog", ExpLog); ("LogExp", LogExp);
   ("LogMul", LogMul); ("TurnZero", TurnZero); ("TurnNeg", TurnNeg); ("TurnAdd", TurnAdd);
   ("Pythagoras", Pythagoras); ("HalfPi", HalfPi); ("QuarterPi", QuarterPi); ("SixthPi", SixthPi);
   ("AtanZero", AtanZero); ("AtanOne", AtanOne); ("AtanNeg", AtanNeg);
   ("AtanInverse", AtanInverse); ("AtanRange", AtanRange); ("AsinEnds", AsinEnds);
   ("SinAsin", SinAsin); ("TanUnfold", TanUnfold); ("AsinUnfold", AsinUnfold);
   ("AcosUnfold", AcosUnfold); ("SinhUnfold", SinhUnfold); ("CoshUnfold", CoshUnfold);
   ("TanhUnfold", TanhUnfold); ("RealPowUnfold", RealPowUnfold); ("NatPowExp", NatPowExp)].
