(* The forms of the tactic that hold their certificates, and need neither the binary nor the plugin. *)
From Posicert Require Text Reify.

(* This scope is always open and comes last, so no literal that has a meaning gets another. *)
String Notation Text.text Text.pack Text.unpack : core_scope.

Tactic Notation "posicert_with" constr(certificates) := Reify.check_written certificates.

(* For the copy that [posicert fill] compiles: if no certificate proves the goal, it prints it and gives it up. *)
Tactic Notation "posicert_ask" integer(use) constr(certificates) :=
  let number := constr:(ltac:(do use refine (S _); exact O) : nat) in Reify.check_or_tell number certificates.
