(* Solves a goal of type [text] with what the binary answers. *)
From Posicert Require Text.

Declare ML Module "coq-posicert.plugin".

Ltac answer request atoms := posicert_answer Text.Chunk Text.Join Byte.x00 request atoms.
