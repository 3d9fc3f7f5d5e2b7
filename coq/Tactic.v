(* The tactic [posicert]: the binary finds a certificate for the goal, and the checker runs it. *)
From Posicert Require Export Filled.
From Posicert Require Search.

Ltac posicert := Search.prove false tt.

Tactic Notation "posicert" := Search.prove false tt.
Tactic Notation "posicert" "[" lconstr_list_sep(terms, ";") "]" := Search.prove false terms.
Tactic Notation "posicert" "only" "[" lconstr_list_sep(terms, ";") "]" := Search.prove true terms.
