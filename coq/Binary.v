(* Stands in for plugin/Binary.v where the plugin cannot be built. *)

Ltac answer request atoms :=
  fail 0 "this Posicert library was built without its plugin, so it cannot start the posicert program."
    "Run `posicert fill` on this file, or see what `make` says in the library's folder".
