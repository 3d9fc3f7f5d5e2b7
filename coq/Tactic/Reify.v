(* The first version of the reading. It takes the goal and its hypotheses as one question, and checks certificates for it.
   The kernel checks the reading. Filled files depend on the order of the hypotheses and of the variables, so that never changes. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith String List Rbase Rfunctions Rtrigo_def Rtrigo1 R_sqrt Rpower Ratan.
From Posicert Require Import Text Goal Term Script Analysis Decode DecodeAnalysis Question.

Strategy expand [real_functions analytic raised real_function].

(* These compute to [true] only on numerals. A huge natural number, such as [2 ^ 64], is never written out. *)
Fixpoint is_positive (p : positive) : bool := match p with xH => true | xO p | xI p => is_positive p end.
Definition is_integer (c : Z) : bool := match c with Z0 => true | Zpos p | Zneg p => is_positive p end.

Fixpoint is_at_most (room : N) (n : nat) : bool :=
  match n, room with O, _ => true | _, N0 => false | S n, _ => is_at_most (N.pred room) n end.

Definition is_natural := is_at_most 200000.
Definition is_exponent (c : Z) : bool := (Z.abs c <=? 200000)%Z.

(* An open term is not computed, as it may grow without bound. A long literal is not searched, as that is slow. *)
Ltac is_constant test c :=
  lazymatch c with
  | Zpos (xO _) => idtac | Zpos (xI _) => idtac | Zneg (xO _) => idtac | Zneg (xI _) => idtac | S _ => idtac
  | _ => assert_fails (idtac; match c with context [?part] => is_var part end)
  end;
  let verdict := eval lazy in (test c) in constr_eq verdict true.

(* Each reader passes on to [next] what it has read, and the atoms so far. *)
Ltac read_atom e atoms next :=
  let rec search k rest :=
    lazymatch rest with
    | nil => let atoms := eval cbv beta iota in
               ((fix snoc l := match l with nil => cons e nil | cons a l => cons a (snoc l) end) atoms) in
             next uconstr:(Unknown k) atoms
    | cons ?a ?rest => tryif constr_eq a e then next uconstr:(Unknown k) atoms else search uconstr:(S k) rest
    end in
  search uconstr:(O) atoms.

Ltac read_real e atoms next :=
  let unary make a := read_real a atoms ltac:(fun a atoms => next uconstr:(make a) atoms) in
  let binary make a b :=
    read_real a atoms ltac:(fun a atoms => read_real b atoms ltac:(fun b atoms => next uconstr:(make a b) atoms)) in
  let power make a n := read_real a atoms ltac:(fun a atoms => next uconstr:(make a n) atoms) in
  lazymatch e with
  | IZR ?c => tryif is_constant is_integer c then next uconstr:(Integer c) atoms else read_atom e atoms next
  | Rmult ?a ?b => binary uconstr:(Binary Mul) a b
  | Rplus ?a ?b => binary uconstr:(Binary Add) a b
  | Rminus ?a ?b => binary uconstr:(Binary Sub) a b
  | Rdiv ?a ?b => binary uconstr:(Binary Div) a b
  | pow ?a ?n => tryif is_constant is_natural n then power Power a n else read_atom e atoms next
  | Ropp ?a => unary Opposite a
  | Rinv ?a => unary Inverse a
  | Rsqr ?a => unary Square a
  | Rabs ?a => unary Absolute a
  | Rmin ?a ?b => binary uconstr:(Binary Min) a b
  | Rmax ?a ?b => binary uconstr:(Binary Max) a b
  | Q2R (QArith_base.Qmake ?n ?d) =>
      tryif (is_constant is_integer n; is_constant is_integer (Zpos d))
      then next uconstr:(Binary Div (Integer n) (Integer (Zpos d))) atoms else read_atom e atoms next
  | INR (Factorial.fact ?n) => tryif is_constant (is_at_most 1000) n then next uconstr:(Factorial n) atoms else read_atom e atoms next
  | INR ?n => tryif is_constant is_natural n then next uconstr:(Natural n) atoms else read_atom e atoms next
  | powerRZ ?a ?n =>
      tryif (is_constant is_integer n; is_constant is_exponent n) then power IntegerPower a n else read_atom e atoms next
  | R0 => next uconstr:(Integer 0) atoms
  | R1 => next uconstr:(Integer 1) atoms
  | PI => next HalfTurn atoms
  | Rpower ?a ?b => binary RealPower a b
  | ?g ?a => lazymatch name_function g with Some ?f => unary (Function f) a | None => read_atom e atoms next end
  | _ => read_atom e atoms next
  end.

Ltac is_assertion P :=
  lazymatch P with
  | Rle _ _ => idtac | Rlt _ _ => idtac | Rge _ _ => idtac | Rgt _ _ => idtac | True => idtac | False => idtac
  | @eq ?T _ _ => let T := eval hnf in T in constr_eq T R
  | ~ ?p => is_assertion p
  | ?p /\ ?q => is_assertion p; is_assertion q
  | ?p \/ ?q => is_assertion p; is_assertion q
  | ?p <-> ?q => is_assertion p; is_assertion q
  | ?p -> ?q => is_assertion p; is_assertion q
  end.

Ltac read_assertion P atoms next :=
  let two read make a b := read a atoms ltac:(fun a atoms => read b atoms ltac:(fun b atoms => next uconstr:(make a b) atoms)) in
  lazymatch P with
  | Rle ?a ?b => two read_real (Related Goal.Le) a b
  | Rlt ?a ?b => two read_real (Related Goal.Lt) a b
  | Rge ?a ?b => two read_real (Related Ge) a b
  | Rgt ?a ?b => two read_real (Related Gt) a b
  | ?a = ?b => two read_real (Related Goal.Eq) a b
  | True => next (Constant true) atoms
  | False => next (Constant false) atoms
  | ~ ?p => read_assertion p atoms ltac:(fun p atoms => next uconstr:(Denied p) atoms)
  | ?p /\ ?q => two read_assertion Both p q
  | ?p \/ ?q => two read_assertion Either p q
  | ?p <-> ?q => two read_assertion Equivalent p q
  | ?p -> ?q => two read_assertion Entails p q
  end.

Definition given {P G : Prop} (H : P) (K : P -> G) : G := K H.

(* Marks what has been dealt with, but cannot be cleared. *)
Definition taken (T : Type) := T.

(* Puts [P] before the goal or, of a conjunction, the parts that are about reals. Fails if there are none. *)
Ltac take H P :=
  tryif is_assertion P then lazymatch goal with |- ?G => refine (@given P G H _) end
  else lazymatch P with
       | ?p /\ ?q => first [take (@proj2 p q H) q; try take (@proj1 p q H) p | take (@proj1 p q H) p]
       end.

Ltac take_hypotheses :=
  repeat match goal with H : ?P |- _ => take H P; first [clear H | change (taken P) in H] end;
  repeat match goal with x := ?value : R |- _ => take (@eq_refl R x) (x = value); change (taken R) in (type of x) end.

Lemma none_exists (P : R -> Prop) : (forall x, ~ P x) -> ~ ex P.
Proof. intros H [x X]. exact (H x X). Qed.

Ltac introduce :=
  cbv beta; intros;
  lazymatch goal with
  | |- ~ @ex R ?P => apply (none_exists P); introduce
  | |- ~ (forall x : R, _) => idtac
  | |- ~ ?P => tryif is_assertion P then idtac else intro
  | _ => idtac
  end.

(* Calls [next] with the typed assertion, the functions that it needs, and their words. *)
Ltac choose_functions a next :=
  let a := constr:(a) in
  lazymatch eval lazy in (has_no_function a) with
  | true => next a no_functions algebra
  | false => next a real_functions analysis
  end.

Ltac refuse_goal P :=
  fail 0 "posicert proves comparisons of real numbers, joined by connectives, and cannot read" P.

Ltac ask_everywhere next :=
  take_hypotheses;
  lazymatch goal with |- ?P =>
  read_assertion P (@nil R) ltac:(fun a atoms => choose_functions a ltac:(fun a F more =>
    let n := eval lazy in (length atoms) in
    let shared := fresh "a" in
    pose (shared := a); change_no_check (asserts F atoms shared); refine (at_atoms F shared atoms n eq_refl _);
    next more (Question false Goal.Forall n shared) atoms))
  end.

(* [P] is what follows [n] binders, whose variables are the [slots]. *)
Ltac ask_somewhere negated q n slots P next :=
  let open body :=
    let P := eval cbv beta in (body (slot n)) in
    let slots := eval cbv [app] in (slots ++ cons (slot n) nil)%list in ask_somewhere negated q (S n) slots P next in
  lazymatch constr:((q, P)) with
  | (Goal.Exists, @ex R ?body) => open body
  | (Goal.Forall, forall x : R, @?body x) => open body
  | _ =>
      tryif is_assertion P then
        read_assertion P slots ltac:(fun a atoms =>
          tryif constr_eq atoms slots then
            choose_functions a ltac:(fun a F more =>
              change_no_check (asked F (Question negated q n a)); next more (Question negated q n a) (@nil R))
          else fail 0 "posicert finds a witness only if the goal has no other unknown than the bound variables")
      else lazymatch goal with |- ?G => refuse_goal G end
  end.

(* Leaves the goal [asked F g], and calls [next] with the vocabulary, the question [g] and its atoms. *)
Ltac ask next :=
  introduce;
  lazymatch goal with
  | |- @ex R ?body => ask_somewhere false Goal.Exists O (@nil R) (ex body) next
  | |- ~ (forall x : R, @?body x) => ask_somewhere true Goal.Forall O (@nil R) (forall x : R, body x) next
  | |- ?P => tryif is_assertion P then ask_everywhere next else refuse_goal P
  end.

(* [if] and not [existsb], which the VM would run to the end. *)
Fixpoint some_proves {F} (more : vocabulary F) (c : claim) (answers : list (list word)) : bool :=
  match answers with
  | nil => false
  | words :: answers =>
      if match decode more words with Some s => check_script c s | None => false end then true else some_proves more c answers
  end.

Lemma some_proves_sound {F} (more : vocabulary F) g t : some_proves more (to_claim g) (certificates t) = true -> asked F g.
Proof.
  induction (certificates t) as [|words answers IH]; cbn [some_proves]; [discriminate|].
  destruct (decode more words) as [s|]; [destruct (check_script _ s) eqn:C|]; trivial.
  intros _. exact (to_claim_sound _ _ (check_script_sound _ _ _ C)).
Qed.

(* For the second version. The number of variables does not matter to a proof that holds everywhere. *)
Definition proves {F} (more : vocabulary F) (a : assertion) (words : list word) : bool :=
  match read_script more words with
  | Some (Everywhere _ rules, nil) => check_script (Claim false Goal.Forall 0 (to_prop a)) (Everywhere F rules)
  | _ => false
  end.

Lemma proves_sound {F} (more : vocabulary F) a words : proves more a words = true -> forall atoms, asserts F atoms a.
Proof.
  unfold proves. destruct (read_script more words) as [[[rules|] []]|]; try discriminate. intros C atoms.
  apply (at_atoms F a atoms _ eq_refl), to_claim_sound, (check_script_sound _ _ (Everywhere F rules)), C.
Qed.

(* [abstract] runs the checker now, so that a wrong certificate is a failure, and not again at [Qed]. *)
Ltac check more g t :=
  clear; abstract (let shared := fresh "t" in
                   pose (shared := t); refine (some_proves_sound more g shared _); vm_cast_no_check (eq_refl true)).

(* The argument of [posicert_with]: a literal, in whichever scope is open, or a tuple of them. *)
Ltac to_text written :=
  lazymatch written with
  | (?first, ?second) => let first := to_text first in let second := to_text second in constr:(Join first second)
  | _ => lazymatch type of written with string => constr:(of_string written) | _ => written end
  end.

Ltac check_written written :=
  let t := to_text written in
  ask ltac:(fun more g _ =>
    tryif check more g t then idtac
    else fail 0 "no certificate proves this goal with this library. If the goal has changed, write posicert and fill again").

Ltac check_or_tell use written :=
  let t := to_text written in
  ask ltac:(fun more g _ =>
    tryif check more g t then idtac else
      let message := eval vm_compute in (of_string (notice use g)) in
      idtac message;
      lazymatch eval vm_compute in (is_marked t) with true => fail 0 "posicert has no certificate for this goal" | false => give_up end).
