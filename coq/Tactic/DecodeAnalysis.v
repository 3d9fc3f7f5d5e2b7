(* The words for functions. They are apart so that a polynomial theorem rests on no analysis. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import String List.
From Posicert Require Import Term Rules Models Analysis Fits Derivative Words Decode.
Import ListNotations.
Local Open Scope string_scope.

Definition function_laws : choices (law real_functions) :=
  map (fun entry => (fst entry, give (snd entry))) law_words.

Definition function_steps (term : reader term) : choices (model_step real_functions) :=
  let exp := one_of [("ExpFit", give ExpFit & natural & read_fit & read_fit)] in
  let turn := one_of [("TurnFit", give TurnFit & natural & read_fit & read_fit & read_fit & read_fit)] in
  [("SquareRoot", give SquareRoot & term & read_fit); ("Exponential", give Exponential & term & exp);
   ("Logarithm", give Logarithm & term & read_fit & exp); ("Rotation", give Rotation & term & turn);
   ("Arctangent", give Arctangent & term & read_fit & turn); ("Circle", give Circle)].

Definition analysis : vocabulary real_functions :=
  Vocabulary _ function_laws function_steps
    (fun term => [("Derivative", give Derivative); ("Crossing", give Crossing & term & term & term)]).
