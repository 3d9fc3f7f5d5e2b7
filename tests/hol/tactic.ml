(* The tactic on hol.ml alone: what it reads, and how it fails. *)
needs "posicert_tactic.ml";;

let cubic = prove (`!x:real. &0 <= x ==> x pow 3 - x pow 2 + &1 > &0`, POSICERT_TAC);;
let everyday = prove (`!x:real. #0.5 <= x ==> inv x <= &2 /\ abs(x) >= inv(&2)`, POSICERT_TAC);;
let motzkin = prove (`(x:real) pow 4 * y pow 2 + x pow 2 * y pow 4 - &3 * x pow 2 * y pow 2 + &1 >= &0`, POSICERT_TAC);;
let other_terms = prove (`!(f:num->real) n. f n > &1 ==> f n pow 2 + f (n + 1) pow 2 > f n`, POSICERT_TAC);;
let naturals = prove (`!n. (&0:real) < &(SUC n) pow 3 + &(2 * n)`, POSICERT_TAC);;
let assumptions = prove
 (`!s (x:real) y. FINITE (s:A->bool) /\ &1 < x /\ (!z:real. z * z >= &0) /\ (y = x * x \/ y = x) /\ (P \/ x < &0) ==> &1 < y`,
  REPEAT GEN_TAC THEN DISCH_THEN (MAP_EVERY ASSUME_TAC o CONJUNCTS) THEN POSICERT_TAC);;
let absurd = prove (`!x:real. x pow 2 < x - &1 ==> F`, POSICERT_TAC);;
let anything = prove (`!x:real. x pow 2 < x - &1 ==> FINITE (s:A->bool)`, POSICERT_TAC);;
let given_false = prove (`F ==> (x:real) > &0`, POSICERT_TAC);;
let trivial = prove (`T`, POSICERT_TAC);;
let irrational = prove (`?x:real. x pow 2 = &2 /\ x < &0`, POSICERT_TAC);;
let two_witnesses = prove (`?x:real. x > &1 /\ ?y. x * y = &1 /\ y < &1`, POSICERT_TAC);;
let refuted = prove (`~(!x:real. x pow 2 > x)`, POSICERT_TAC);;
let no_root = prove (`~(?x:real. x pow 2 + &1 = x)`, POSICERT_TAC);;
let both_kinds = prove (`(!x:real. x * x >= &0) /\ (?x:real. x * x = &4)`, POSICERT_TAC);;
let given_witness = prove (`(?x:real. y = x * x) /\ (?x:real. x = -- &1 /\ z > --x) ==> y + z > &1`, POSICERT_TAC);;
let equivalence = prove (`!x:real. x pow 3 > &8 <=> x > &2`, POSICERT_TAC);;
let branches = prove (`!x:real. let y = if x < &0 then --x else x in real_sgn x * x <= y /\ min x y <= max x (&0)`, POSICERT_TAC);;
let square_roots = prove (`sqrt(&2) < #1.41422 /\ !t. &0 <= t ==> &2 * sqrt t <= t + &1`, POSICERT_TAC);;
let own_names = prove (`!t x u:real. &0 <= t /\ t <= &1 /\ &0 <= x /\ x <= t ==> x * t <= &1 + u * u`, POSICERT_TAC);;
let on_a_box = prove (`!x y:real. abs x <= &1 /\ abs y <= &1 ==> x pow 3 * y - x * y pow 3 < &1 / &2`, POSICERT_TAC);;
let by_rule = POSICERT_RULE `!x:real. x pow 4 + &1 > x`;;
let falls_through = prove (`!n. EVEN (2 * n)`, POSICERT_TAC ORELSE REWRITE_TAC [EVEN_DOUBLE]);;
let of_naturals = prove (`!m n. m < n ==> (&m:real) + &1 <= &(n * n) /\ &(SUC n - m):real = &n + &1 - &m`, POSICERT_TAC);;
let of_integers = prove (`!a b:int. &0 < a /\ b = a pow 2 ==> &1 <= real_of_int (b + abs a - &1)`, POSICERT_TAC);;
let whole_goal = prove (`!n (x:real). &n < x /\ x < &3 ==> n < 3`, POSICERT_TAC);;
let row = prove (`!i j w. j < w ==> (i * w + j) DIV w = i /\ (i * w + j) MOD w = j`, POSICERT_TAC);;
let squares = prove (`!a:int. a <= a * a /\ a pow 2 rem &4 <= &1`, POSICERT_TAC);;
let edges = prove (`sqrt(-- &1) * sqrt(-- &1) = &1 /\ !(x:real) n. &0 < x ==> &0 < x pow n`, POSICERT_TAC);;
let with_more = prove (`!x:real. &0 <= sum {1, 2} (\k. x * x)`,
  POSICERT_WITH_TAC [prove (`sum {1, 2} (\k. (x:real) * x) = &2 * x * x`, SIMP_TAC [SUM_CONST; FINITE_RULES] THEN
    SIMP_TAC [CARD_CLAUSES; FINITE_RULES; IN_INSERT; NOT_IN_EMPTY; ARITH])]);;

new_definition `cap:real = &5 / &4`;;
new_definition `parabola (t:real) = t * (cap - t)`;;
new_definition `is_small (t:real) <=> abs t <= cap`;;
let defined = prove (`!t. is_small t ==> parabola t <= &2 / &5`, POSICERT_TAC);;

(* The theorem rests only on the assumptions that its proof uses. *)
let spare = TAC_PROOF ((["", ASSUME `&0 < (a:real)`; "", ASSUME `(a:real) < b`], `&0 < (a:real) + &1`), POSICERT_TAC);;
assert (hyp spare = [`&0 < (a:real)`]);;

let fails_with expected statement =
  let rec has_part text = String.length text >= String.length expected &&
    (String.sub text 0 (String.length expected) = expected || has_part (String.sub text 1 (String.length text - 1))) in
  match (try ignore (POSICERT_RULE statement); None with Failure message -> Some message) with
    Some message when has_part message -> ()
  | Some message -> failwith ("expected " ^ expected ^ ", but got " ^ message)
  | None -> failwith ("proved, where we expected " ^ expected);;

fails_with "POSICERT_TAC: false at f n = 1/2" `(&2 * (f:num->real) n - &1) pow 2 > &0`;;
fails_with "the goal is not read" `!x:real. x > &0 ==> FINITE (s:A->bool)`;;
fails_with "no point satisfies" `?x:real. x * x < &0`;;
fails_with "this one has y" `?x:real. x > y`;;
fails_with "alternate" `?x:real. !y. y * y >= x`;;
fails_with "Taken for unknowns: `sum s f`" `&0 <= sum (s:num->bool) f`;;
fails_with "Not read: `!z. &0 < f z`" `(!z:real. (&0:real) < f z) ==> &0 < f x`;;

new_definition `exp (x:real) = --(x * x)`;;
fails_with "false at x = " `&0 < exp x`;;

(* Each stub is a shell script that stands for the binary, in a folder that holds nothing else. *)
let folder = Filename.temp_file "stubs" "";;
Sys.remove folder; Unix.mkdir folder 0o700; Sys.chdir folder;;
let false_goal = `!x:real. x pow 2 + &1 > &3 * x` and true_goal = `!x:real. x pow 2 + &1 > x`;;
let with_stub script =
  file_of_string "stub" ("#!/bin/sh\n" ^ script ^ "\n");
  Unix.chmod "stub" 0o755;
  Unix.putenv "POSICERT" "./stub";;
let definitions_before = length (definitions ());;
let other_claim = "printf 'posicert-tactic 2\\nfull v. goal not <= + ^2 x0 1 x0\\n' | posicert answer --to hol";;

with_stub other_claim;;
let from_the_stub = prove (`!x:real. x pow 2 + &1 > x`, POSICERT_TAC);;
fails_with "answer is rejected" false_goal;;

List.iter (fun (script, expected) -> with_stub script; fails_with expected true_goal)
 ["true", "not a certificate";
  "head -c 200000 /dev/zero | tee /dev/stderr", "not a certificate";
  "echo v2 : 0 Everywhere 99999999999999", "not a certificate";
  "echo v2 4 : 0 Everywhere 0", "there is no fact 4";
  "echo v2 : 0 Everywhere 0", "a case stays open";
  "echo v2 : 0 Everywhere 1 Boxes 7 Refute 9", "answer is rejected";
  "echo v2 : 0 Everywhere 1 Law ExpZero 0", "the goal has no function";
  "echo v2 : 0 Everywhere 1 Cases Lt Pi 0", "unknown operation pi";
  "echo 'v2 : CHEAT_TAC;; Sys.command \"touch ran\";;'", "not a certificate";
  "echo 'v2 : 0 Everywhere 1 Law $(touch${IFS}ran) 0'", "answer is rejected";
  other_claim ^ " | sed 's/^v2/v3/'", "not a certificate";
  other_claim ^ " | sed 's/$/ Done/'", "not a certificate";
  other_claim ^ "; exit 7", "exit code 7";
  "sed 's/tactic 2/tactic 0/' | posicert \"$@\"", "has version 0";
  "kill -9 $$", "was killed"];;

(* A request that fills the pipe, for a binary that reads none of it. *)
with_stub "exit 2";;
fails_with "exit code 2" (mk_eq (mk_var (String.make 200000 'x', `:real`), `&0:real`));;

Sys.remove "stub";;
Unix.putenv "POSICERT" "touch ran; posicert";;
fails_with "cannot run touch ran; posicert" true_goal;;

assert (length (definitions ()) = definitions_before);;
assert (Sys.readdir folder = [||]);;
Sys.chdir Filename.parent_dir_name; Unix.rmdir folder;;
