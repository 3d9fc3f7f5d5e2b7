(* The forms of the tactic that start the program. *)
From Ltac2 Require Import Ltac2.
From Posicert Require Import Inquiry.
From Posicert Require Text Question Reify Binary.

Ltac at_a_point :=
  Reify.ask ltac:(fun more g atoms =>
    let request := eval vm_compute in (Text.of_string (Question.request g)) in
    let answer := constr:(ltac:(Binary.answer request atoms) : Text.text) in
    tryif Reify.check more g answer then idtac else fail 0 "the answer of the posicert program does not prove this goal").

Ltac2 ask (request : constr) (labels : constr) : constr :=
  let run () := ltac1:(request labels |- Binary.answer request labels) (Ltac1.of_constr request) (Ltac1.of_constr labels) in
  constr:(ltac2:(run ()) : Text.text).

Ltac prove := ltac2:(only terms |- Control.enter (fun () => prove ask (fun () => ltac1:(at_a_point)) (flag_of only) (terms_of terms))).
