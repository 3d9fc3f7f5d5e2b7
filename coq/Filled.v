(* The forms of the tactic that hold their certificates, and need neither the binary nor the plugin. *)
From Posicert Require Text Reify Inquiry.

(* This scope is always open and comes last, so no literal that has a meaning gets another. *)
String Notation Text.text Text.pack Text.unpack : core_scope.

Tactic Notation "posicert_with" constr(certificates) := Inquiry.filled certificates false tt.
Tactic Notation "posicert_with" constr(certificates) "[" lconstr_list_sep(terms, ";") "]" :=
  Inquiry.filled certificates false terms.
Tactic Notation "posicert_with" constr(certificates) "only" "[" lconstr_list_sep(terms, ";") "]" :=
  Inquiry.filled certificates true terms.

(* For the copy that [posicert fill] compiles: if no certificate proves the goal, it prints it and gives it up. *)
Tactic Notation "posicert_ask" integer(use) constr(certificates) :=
  Inquiry.asked ltac:(do use refine (S _)) certificates false tt.
Tactic Notation "posicert_ask" integer(use) constr(certificates) "[" lconstr_list_sep(terms, ";") "]" :=
  Inquiry.asked ltac:(do use refine (S _)) certificates false terms.
Tactic Notation "posicert_ask" integer(use) constr(certificates) "only" "[" lconstr_list_sep(terms, ";") "]" :=
  Inquiry.asked ltac:(do use refine (S _)) certificates true terms.
