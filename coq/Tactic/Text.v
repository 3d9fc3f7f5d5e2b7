(* Long texts as terms, and their words. Coq reads a [string] ten times more slowly, and on a deep stack. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith String Strings.Byte List.
Import ListNotations.

(* A zero byte is padding. *)
Inductive text := Chunk (a b c d e f g h i j k l m n o p : byte) | Join (first second : text).

Fixpoint pack (bytes : list byte) : text :=
  match bytes with
  | a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: rest =>
      Join (Chunk a b c d e f g h i j k l m n o p) (pack rest)
  | _ =>
      let b k := nth k bytes x00 in
      Chunk (b 0) (b 1) (b 2) (b 3) (b 4) (b 5) (b 6) (b 7) (b 8) (b 9) (b 10) (b 11) (b 12) (b 13) (b 14) (b 15)
  end.

Fixpoint unpack_before (t : text) (rest : list byte) : list byte :=
  match t with
  | Chunk a b c d e f g h i j k l m n o p =>
      fold_right (fun b rest => match b with x00 => rest | _ => b :: rest end) rest
        [a; b; c; d; e; f; g; h; i; j; k; l; m; n; o; p]
  | Join s t => unpack_before s (unpack_before t rest)
  end.

Definition unpack (t : text) : list byte := unpack_before t [].

Definition of_string (s : string) : text := pack (list_byte_of_string s).

(* The stretches between separators that are not empty. *)
Definition split (separates : byte -> bool) (bytes : list byte) : list (list byte) :=
  let close '(last, later) := match last with [] => later | _ => last :: later end in
  close (fold_right (fun b state => if separates b then ([], close state) else (b :: fst state, snd state)) ([], []) bytes).

(* [0] to [9], and [a] to [f]. *)
Definition digit (b : byte) : option Z :=
  match b with
  | x30 => Some 0 | x31 => Some 1 | x32 => Some 2 | x33 => Some 3 | x34 => Some 4 | x35 => Some 5 | x36 => Some 6
  | x37 => Some 7 | x38 => Some 8 | x39 => Some 9 | x61 => Some 10 | x62 => Some 11 | x63 => Some 12 | x64 => Some 13
  | x65 => Some 14 | x66 => Some 15 | _ => None
  end%Z.

Fixpoint digits (base high : Z) (bytes : list byte) : option Z :=
  match bytes with
  | [] => Some high
  | b :: bytes =>
      match digit b with Some d => if (d <? base)%Z then digits base (base * high + d) bytes else None | None => None end
  end.

Definition magnitude (bytes : list byte) : option Z :=
  match bytes with [] => None | "0" :: "x" :: (_ :: _) as bytes => digits 16 0 bytes | _ => digits 10 0 bytes end%byte.

Variant word := Number (value : Z) | Name (name : string).

Definition to_word (bytes : list byte) : word :=
  match match bytes with "-"%byte :: bytes => option_map Z.opp (magnitude bytes) | _ => magnitude bytes end with
  | Some value => Number value
  | None => Name (string_of_list_byte bytes)
  end.

(* A [!] is a mark for [posicert_ask] alone. *)
Definition words (bytes : list byte) : list word :=
  map to_word (split (fun b => match b with " " | "!" | x09 | x0a | x0d => true | _ => false end%byte) bytes).

Definition stretches (t : text) : list (list byte) := split (fun b => match b with ";" => true | _ => false end%byte) (unpack t).

(* The words of each certificate in the text. *)
Definition certificates (t : text) : list (list word) := map words (stretches t).

Definition is_marked (t : text) : bool := match unpack t with "!"%byte :: _ => true | _ => false end.

(* What the program prints for a question that it has not proved. *)
Definition is_finding (t : text) : bool := match unpack t with "f" :: "o" :: "u" :: "n" :: "d" :: _ => true | _ => false end%byte.

(* A certificate of the second version is [v2], the numbers of its facts, a colon, and the words of a proof. *)
Definition at_colon : list byte -> list (list byte) := split (fun b => match b with ":" => true | _ => false end%byte).

Definition selection (bytes : list byte) : option (list N) :=
  match at_colon bytes with
  | [header; _] =>
      match words header with
      | Name version :: numbers =>
          let add w rest := match w, rest with Number c, Some rest => if (Z.abs c <? 1000000)%Z then Some (Z.abs_N c :: rest) else None | _, _ => None end in
          if String.eqb version "v2" then fold_right add (Some []) numbers else None
      | _ => None
      end
  | _ => None
  end.

Definition selections (t : text) : list (option (list N)) := map selection (stretches t).

Definition script_at (t : text) (position : N) : list word := words (nth 1 (at_colon (nth (N.to_nat position) (stretches t) [])) []).

Definition has_second_version (t : text) : bool := existsb (fun found => if found : option _ then true else false) (selections t).
Definition has_first_version (t : text) : bool := existsb (fun one => Nat.eqb (length (at_colon one)) 1) (stretches t).
