(* The tactic [posicert]: the binary finds a certificate for the goal, and the checker runs it. *)
From Posicert Require Export Filled.
From Posicert Require Text Question Reify Binary.

Ltac posicert :=
  Reify.ask ltac:(fun more g atoms =>
    let request := eval vm_compute in (Text.of_string (Question.request g)) in
    let answer := constr:(ltac:(Binary.answer request atoms) : Text.text) in
    tryif Reify.check more g answer then idtac else fail 0 "the answer of the posicert program does not prove this goal").
