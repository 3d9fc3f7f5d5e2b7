(* Proves a statement by replaying its certificate through the kernel. *)
let check domain proof statement =
  let claim = Reduce.claim domain statement in
  match proof with
    Evident -> Evident.check claim
  | Identity steps -> Identity.check claim steps
  | Cells cells -> Cells.check claim cells
  | Point point -> Witness.check_point claim point
  | Root (factor, lo, hi, cells) -> Witness.check_root claim factor lo hi cells

let replay domain proof (assumptions, statement) =
  ACCEPT_TAC (check domain proof statement) (assumptions, statement)
