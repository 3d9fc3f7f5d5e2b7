(* From a goal to a question for the program, and from an answer to a proof that has only the facts which it names. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List Rbase.
From Ltac2 Require Import Ltac2.
From Posicert Require Import Text Term Analysis Decode DecodeAnalysis Question Unknowns Reading.
From Posicert Require Goal Reify Facts.
Import Constr.Unsafe.

Ltac2 Type inquiry := {
  state : reading;
  (* The goal as the question has it, its assertion and the numbers of its unknowns. *)
  stated : constr;
  conclusion : constr;
  mentions : int list;
  (* From a proof of the assertion to one of the goal. *)
  finish : constr -> constr }.

Ltac2 refuse (parts : message list) : 'a :=
  Control.zero (Tactic_failure (Some (reduce Message.concat parts (Message.of_string "")))).

Ltac2 list_of (type : constr) (items : constr list) : constr :=
  reduce (fun rest item => call reference:(cons) [type; item; rest]) (List.rev items) (call reference:(nil) [type]).

Ltac2 rec items_of (c : constr) : constr list :=
  let (_, arguments) := spine c in
  if Int.equal (List.length arguments) 3 then List.nth arguments 1 :: items_of (List.last arguments) else [].

Ltac2 rec int_of (c : constr) : int :=
  let (f, arguments) := spine c in
  match arguments with
  | [] => if is reference:(xH) f then 1 else 0
  | rest :: _ => if is reference:(Npos) f then int_of rest else Int.add (Int.mul 2 (int_of rest)) (if is reference:(xI) f then 1 else 0)
  end.

Ltac2 rec is_of_mathcomp (depth : int) (c : constr) : bool :=
  let (f, arguments) := spine c in
  let is_own := match kind f with Constant name _ => Ident.equal (List.hd (Env.path (Std.ConstRef name))) @mathcomp | _ => false end in
  if is_own then true else if Int.equal depth 0 then false else List.exist (is_of_mathcomp (Int.sub depth 1)) arguments.

(* Introduces what the goal quantifies, also under a definition. *)
Ltac2 rec introduce (depth : int) : unit :=
  intros;
  let target := Control.goal () in
  match try_assertion (new_reading ()) false target with
  | Some _ => ()
  | None =>
      lazy_match! target with
      | ~ @ex R ?p => apply (Reify.none_exists $p); cbv beta; introduce depth
      | ~ (forall _ : R, _) => ()
      | _ =>
          match if Int.equal depth 0 then None else definition_within 1 target with
          | Some unfolded => match kind unfolded with Prod _ _ => intro; introduce (Int.sub depth 1) | _ => () end
          | None => ()
          end
      end
  end.

(* Reads the goal, the hypotheses unless it takes [only] the terms, those terms, and the laws of all their unknowns. *)
Ltac2 inquire (only : bool) (terms : constr list) : inquiry :=
  let (state, target) := (new_reading (), Control.goal ()) in
  let read := try_assertion state false target in
  let reals := call reference:(R) [] in
  let take (name, value, type) :=
    match value with
    | None => if Constr.equal type reals then () else let _ := assume_given state (make (Var name)) type in ()
    | Some _ => ()
    end in
  (if only then () else List.iter take (Control.hyps ()));
  let add term :=
    let count := List.length (state.(facts)) in
    let _ := assume_given state term (Constr.type term) in
    if Int.lt count (List.length (state.(facts))) then ()
    else refuse [Message.of_string "posicert takes comparisons of real numbers, and cannot read "; Message.of_constr (Constr.type term)] in
  List.iter add terms;
  assume_laws state;
  match read with
  | Some result =>
      let (code, meaning, uses) := result in
      let finish proof := match meaning with Same => proof | Equivalent q same => call reference:(Facts.backward) [target; q; same; proof] end in
      { state := state; stated := call reference:(Stated) [code]; conclusion := code; mentions := uses; finish := finish }
  | None =>
      { state := state; stated := call (if is_of_mathcomp 2 target then reference:(OfMathComp) else reference:(NotRead)) [];
        conclusion := call reference:(Question.Constant) [call reference:(false) []]; mentions := [];
        finish := fun proof => call reference:(Facts.absurd_goal) [target; proof] }
  end.

Ltac2 boolean (b : bool) : constr := call (if b then reference:(true) else reference:(false)) [].

(* The words of the question, as a string that is yet to be computed. *)
Ltac2 question (inquiry : inquiry) (is_brief : bool) : constr :=
  let state := inquiry.(state) in
  let kinds := List.rev_map (fun unknown => boolean (is_free (unknown.(value)))) (state.(unknowns)) in
  let facts := List.rev_map (fun fact => call reference:(Premise) [call (fact.(origin)) []; fact.(read)]) (state.(facts)) in
  call reference:(say_inquiry) [boolean is_brief; list_of (call reference:(bool) []) kinds; list_of (call reference:(premise) []) facts; inquiry.(stated)].

(* The unknowns, then the hypotheses that were not read. *)
Ltac2 labels (inquiry : inquiry) : constr list :=
  let state := inquiry.(state) in
  let with_type proof := let type := Constr.type proof in if is_proposition type then [constr:($proof : $type)] else [] in
  let name unknown := Option.default (unknown.(value)) (under_casts (unknown.(value))) in
  List.append (List.rev_map name (state.(unknowns))) (List.flat_map with_type (List.rev (state.(unread)))).

(* Tries the first tactic, then the second. If both fail, it is with the first one's message. *)
Ltac2 or_else (one : unit -> unit) (two : unit -> unit) : unit :=
  match Control.case one with
  | Val _ => ()
  | Err failure => match attempt two with Some _ => () | None => Control.zero failure end
  end.

(* Proves the goal from the facts with these numbers, if the words after them prove that. *)
Ltac2 check (inquiry : inquiry) (numbers : int list) (words : constr) : unit :=
  let state := inquiry.(state) in
  (if List.exist (fun n => Int.ge n (List.length (state.(facts)))) numbers then assume_definitions state else ());
  let all := Array.of_list (List.rev (state.(facts))) in
  let facts := List.map (fun n => if Int.lt n (Array.length all) then Array.get all n else Control.zero Unreadable) numbers in
  let uses := List.append (inquiry.(mentions)) (List.flat_map (fun fact => fact.(uses)) facts) in
  let count := reduce (fun count n => if Int.ge n count then Int.add n 1 else count) uses 0 in
  let value unknown := if List.mem Int.equal (unknown.(number)) uses then unknown.(value) else call reference:(RbaseSymbolsImpl.R0) [] in
  let unknowns := List.filter (fun unknown => Int.lt (unknown.(number)) count) (state.(unknowns)) in
  let values := list_of (call reference:(R) []) (List.rev_map value unknowns) in
  let claim := reduce (fun rest fact => call reference:(Entails) [fact.(read); rest]) (List.rev facts) (inquiry.(conclusion)) in
  let by_checker functions vocabulary () :=
    let given := [call functions []; call vocabulary []; claim; words] in
    let accepted := call reference:(eq) [call reference:(bool) []; call reference:(Reify.proves) given; boolean true] in
    Std.cut accepted;
    Control.dispatch
      [(fun () =>
          let proof := call reference:(Reify.proves_sound) (List.append given [make (Rel 1); values]) in
          Std.exact_no_check (make (Lambda (Constr.Binder.make None accepted) (inquiry.(finish) (applied proof (List.map (fun fact => fact.(proof)) facts))))));
       (fun () => Std.keep []; Control.abstract None (fun () => Std.vm_cast_no_check (call reference:(eq_refl) [call reference:(bool) []; boolean true])))] in
  let with_functions := by_checker reference:(real_functions) reference:(analysis) in
  (* A claim with no function may still be proved with one, as a natural power is by [exp]. *)
  if is reference:(true) (computed (call reference:(has_no_function) [claim]))
  then or_else (by_checker reference:(no_functions) reference:(algebra)) with_functions
  else with_functions ().

(* By the first certificate of the second version in the text that checks. *)
Ltac2 check_any (inquiry : inquiry) (text : constr) : bool :=
  let headers := items_of (Std.eval_vm None (call reference:(selections) [text])) in
  let rec one position headers :=
    match headers with
    | [] => false
    | header :: others =>
        let (_, arguments) := spine header in
        let run () := check inquiry (List.map int_of (items_of (List.nth arguments 1))) (call reference:(script_at) [text; binary position]) in
        match if Int.equal (List.length arguments) 2 then attempt run else None with
        | Some _ => true
        | None => one (Int.add position 1) others
        end
    end in
  one 0 headers.

(* A goal about some point is read as by the first version, with no hypotheses. *)
Ltac2 is_about_a_point () : bool :=
  lazy_match! goal with [ |- @ex R _ ] => true | [ |- ~ (forall _ : R, _) ] => true | [ |- _ ] => false end.

Ltac2 holds (test : Std.reference) (text : constr) : bool := is reference:(true) (Std.eval_vm None (call test [text])).

(* [ask] gives the program a text and the terms to print after it. Unknowns are unfolded only if a brief look fails. *)
Ltac2 search (ask : constr -> constr -> constr) (only : bool) (terms : constr list) : unit :=
  let inquiry := inquire only terms in
  let terms items := list_of (call reference:(R) []) items in
  let rec turn is_brief :=
    let request := Std.eval_vm None (call reference:(request_of) [question inquiry is_brief]) in
    let answer := ask request (terms []) in
    if check_any inquiry answer then ()
    else if Bool.neg (holds reference:(is_finding) answer) then
      refuse [Message.of_string "the answer of the posicert program does not prove this goal"]
    else if is_brief then (assume_definitions (inquiry.(state)); turn false)
    else let _ := ask (call reference:(Join) [request; answer]) (terms (labels inquiry)) in Control.zero Unreadable in
  turn (Bool.neg (is_empty (inquiry.(state).(folded)))).

Ltac2 prove (ask : constr -> constr -> constr) (at_a_point : unit -> unit) (only : bool) (terms : constr list) : unit :=
  introduce 4;
  if is_about_a_point () then or_else at_a_point (fun () => search ask only terms) else search ask only terms.

(* Tells whether a certificate of the text, of either version, has closed the goal. *)
Ltac2 replay (text : constr) (only : bool) (terms : constr list) : bool :=
  let two () := introduce 4; if check_any (inquire only terms) text then () else Control.zero Unreadable in
  let one () := ltac1:(text |- Reify.check_written text) (Ltac1.of_constr text) in
  let succeeds test task := if holds test text then match attempt task with Some _ => true | None => false end else false in
  if succeeds reference:(has_second_version) two then true else succeeds reference:(has_first_version) one.

Ltac2 check_written (text : constr) (only : bool) (terms : constr list) : unit :=
  if replay text only terms then ()
  else refuse [Message.of_string "no certificate proves this goal with this library. If the goal has changed, write posicert and fill again"].

(* For [posicert fill]: prints the question if no certificate proves the goal, and then fails or gives the goal up. *)
Ltac2 check_or_tell (use : constr) (text : constr) (only : bool) (terms : constr list) : unit :=
  let tell () :=
    let inquiry := inquire only terms in
    assume_definitions (inquiry.(state));
    let start := Std.eval_vm None (call reference:(notice_of) [use; question inquiry false]) in
    let label message c := Message.concat (Message.concat message (Message.of_string " posicert-label ")) (Message.of_constr c) in
    Message.print (Message.concat (reduce label (labels inquiry) (Message.of_constr start)) (Message.of_string " posicert-end"));
    if holds reference:(is_marked) text then refuse [Message.of_string "posicert has no certificate for this goal"] else ltac1:(give_up) in
  let at_a_point () := ltac1:(use text |- Reify.check_or_tell use text) (Ltac1.of_constr use) (Ltac1.of_constr text) in
  if replay text only terms then () else (introduce 4; if is_about_a_point () then or_else at_a_point tell else tell ()).

Ltac2 term_of (term : Ltac1.t) : constr := Option.get (Ltac1.to_constr term).

(* What is no list stands for the empty one. *)
Ltac2 terms_of (terms : Ltac1.t) : constr list := List.map term_of (Option.default [] (Ltac1.to_list terms)).

Ltac2 flag_of (flag : Ltac1.t) : bool := is reference:(true) (term_of flag).

Ltac filled written only terms :=
  let text := Reify.to_text written in
  let run := ltac2:(text only terms |- Control.enter (fun () => check_written (term_of text) (flag_of only) (terms_of terms))) in
  run text only terms.

(* [count] applies [S] once for each earlier use of the tactic. *)
Ltac asked count written only terms :=
  let use := constr:(ltac:(count; exact O) : nat) in
  let text := Reify.to_text written in
  let run := ltac2:(use text only terms |- Control.enter (fun () => check_or_tell (term_of use) (term_of text) (flag_of only) (terms_of terms))) in
  run use text only terms.
