(* The second version of the reading. Each term that is not an operation is an unknown, and its laws are further facts.
   A filled file names facts and unknowns by their numbers, so the order in which they are found never changes. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions R_sqrt Rtrigo_def Rtrigo1 Rpower Ratan.
From Ltac2 Require Import Ltac2.
From Posicert Require Import Goal Term Analysis Question Unknowns.
From Posicert Require Reify Facts.
Import Constr.Unsafe.

Ltac2 Type exn ::= [ Unreadable ].

Ltac2 Type unknown := { value : constr; code : constr; number : int }.

(* [uses] has the numbers of its unknowns. *)
Ltac2 Type fact := { origin : Std.reference; proof : constr; read : constr; uses : int list }.

(* The lists have their last items first. *)
Ltac2 Type reading := {
  mutable unknowns : unknown list;
  mutable facts : fact list;
  (* The proofs of the hypotheses that were passed over, wholly or in part. *)
  mutable unread : constr list;
  (* Laws that are yet to be read, and unknowns that are yet to be unfolded. *)
  mutable pending : law list;
  mutable folded : constr list;
  mutable calls : constr list;
  mutable used : int list;
  mutable unfoldings : int;
  (* For the head of each operation: its constructor, and the first arguments of that. *)
  operations : (constr * (constr * constr list)) list }.

Ltac2 row (f : Std.reference) (node : Std.reference) (parameters : Std.reference list) :=
  (Env.instantiate f, (Env.instantiate node, List.map Env.instantiate parameters)).

Ltac2 new_reading () : reading :=
  let binary f op := row f reference:(Binary) [op] in
  let function f name := row f reference:(Function) [name] in
  { unknowns := []; facts := []; unread := []; pending := []; folded := []; calls := []; used := []; unfoldings := 256;
    operations :=
      [binary reference:(RbaseSymbolsImpl.Rmult) reference:(Mul); binary reference:(RbaseSymbolsImpl.Rplus) reference:(Add);
       binary reference:(Rminus) reference:(Sub); binary reference:(Rdiv) reference:(Div);
       row reference:(RbaseSymbolsImpl.Ropp) reference:(Opposite) []; row reference:(RinvImpl.Rinv) reference:(Inverse) [];
       row reference:(Rabs) reference:(Absolute) []; row reference:(Rsqr) reference:(Square) [];
       binary reference:(Rmin) reference:(Min); binary reference:(Rmax) reference:(Max);
       row reference:(PI) reference:(HalfTurn) []; row reference:(Rpower) reference:(RealPower) [];
       row reference:(nat_pow) reference:(NaturalPower) [];
       function reference:(sqrt) reference:(Sqrt); function reference:(exp) reference:(Exp);
       function reference:(ln) reference:(Log); function reference:(sin) reference:(Sin);
       function reference:(cos) reference:(Cos); function reference:(tan) reference:(Tan);
       function reference:(atan) reference:(Atan); function reference:(asin) reference:(Asin);
       function reference:(acos) reference:(Acos); function reference:(sinh) reference:(Sinh);
       function reference:(cosh) reference:(Cosh); function reference:(tanh) reference:(Tanh)] }.

Ltac2 rec positive (n : int) : constr :=
  if Int.equal n 1 then call reference:(xH) []
  else call (if Int.equal (Int.mod n 2) 0 then reference:(xO) else reference:(xI)) [positive (Int.div n 2)].

Ltac2 binary (n : int) : constr := if Int.equal n 0 then call reference:(N0) [] else call reference:(Npos) [positive n].

Ltac2 rec lookup (c : constr) (unknowns : unknown list) : unknown option :=
  match unknowns with
  | [] => None
  | one :: others => if Constr.equal c (one.(value)) then Some one else lookup c others
  end.

Ltac2 count (state : reading) : int := match state.(unknowns) with [] => 0 | last :: _ => Int.add (last.(number)) 1 end.

Ltac2 unknown (state : reading) (c : constr) : constr :=
  let found :=
    match lookup c (state.(unknowns)) with
    | Some found => found
    | None =>
        let n := count state in
        let new := { value := c; code := call reference:(Unknown) [call reference:(N.to_nat) [binary n]]; number := n } in
        state.(unknowns) := new :: state.(unknowns);
        (if is_variable (head c) then () else
           (state.(pending) := List.rev_append (laws c) (state.(pending)); state.(folded) := c :: state.(folded)));
        new
    end in
  state.(used) := found.(number) :: state.(used);
  found.(code).

Ltac2 rec real (state : reading) (c : constr) : constr :=
  let (f, arguments) := spine c in
  let or_unknown found build := match found with Some n => build n | None => unknown state c end in
  match kind f with
  | Constant _ _ =>
      if is reference:(IZR) f then
        let (g, operands) := spine (List.hd arguments) in
        if is reference:(Int_part) g then call reference:(Rounded) [real state (List.hd operands)]
        else or_unknown (integer (List.hd arguments)) (fun n => call reference:(Integer) [n])
      else
      match List.assoc_opt Constr.equal f (state.(operations)) with
      | Some entry =>
          let (node, parameters) := entry in
          let operands := List.rev (reduce (fun earlier a => real state a :: earlier) arguments []) in
          let found := edges f arguments in
          (if if is_empty found then true else List.mem Constr.equal c (state.(calls)) then () else
             (state.(calls) := c :: state.(calls); state.(pending) := List.rev_append found (state.(pending))));
          applied node (List.append parameters operands)
      | None =>
          let whole n := call reference:(Integer) [n] in
          lazy_match! c with
          | pow ?a ?n => or_unknown (natural n) (fun n => call reference:(Power) [real state a; n])
          | Q2R (QArith_base.Qmake ?n ?d) =>
              or_unknown (integer n) (fun n => or_unknown (integer (call reference:(Zpos) [d])) (fun d =>
                call reference:(Binary) [call reference:(Div) []; whole n; whole d]))
          | INR (Factorial.fact ?n) => or_unknown (constant '(Reify.is_at_most 1000) n) (fun n => call reference:(Factorial) [n])
          | INR ?n => or_unknown (natural n) (fun n => call reference:(Natural) [n])
          | powerRZ ?a ?n => or_unknown (constant 'Reify.is_exponent n) (fun n => call reference:(IntegerPower) [real state a; n])
          | R0 => whole '0%Z
          | R1 => whole '1%Z
          | _ => unknown state c
          end
      end
  | Cast inner _ _ => real state (applied inner arguments)
  | Lambda _ _ => real state (Std.eval_cbv (flags false) c)
  | LetIn _ _ _ => real state (Std.eval_cbv (flags false) c)
  | _ => unknown state c
  end.

(* A proposition has a real meaning as it stands, or by a proof that it is equivalent to another. *)
Ltac2 Type meaning := [ Same | Equivalent (constr, constr) ].

Ltac2 is_same (meaning : meaning) : bool := match meaning with Same => true | _ => false end.

Ltac2 equivalence (p : constr) (meaning : meaning) : constr * constr :=
  match meaning with Same => (p, call reference:(iff_refl) [p]) | Equivalent q proof => (q, proof) end.

Ltac2 arrow (p : constr) (q : constr) : constr := make (Prod (Constr.Binder.make None p) q).

(* Whether the body of a product has its variable. *)
Ltac2 is_dependent (body : constr) : bool := Bool.neg (Constr.equal body (substnl [call reference:(I) []] 0 body)).

(* The proof of an equivalence that a comparison of integers, naturals or rationals starts. *)
Ltac2 of_integers (is_assumed : bool) (p : constr) : constr option :=
  let by_lemma lemma a b := Some (call lemma [a; b]) in
  lazy_match! p with
  | (?a <= ?b)%Z => by_lemma (if is_assumed then reference:(Facts.Z_le_strong) else reference:(Facts.Z_le_weak)) a b
  | (?a < ?b)%Z => by_lemma (if is_assumed then reference:(Facts.Z_lt_strong) else reference:(Facts.Z_lt_weak)) a b
  | (?a >= ?b)%Z => by_lemma reference:(Facts.Z_ge) a b
  | (?a > ?b)%Z => by_lemma reference:(Facts.Z_gt) a b
  | @eq Z ?a ?b => by_lemma reference:(Facts.Z_eq) a b
  | (?a <= ?b)%nat => by_lemma reference:(Nat2Z.inj_le) a b
  | (?a < ?b)%nat => by_lemma reference:(Nat2Z.inj_lt) a b
  | @eq nat ?a ?b => by_lemma reference:(Facts.nat_eq) a b
  | (?a <= ?b)%N => by_lemma reference:(N2Z.inj_le) a b
  | (?a < ?b)%N => by_lemma reference:(N2Z.inj_lt) a b
  | (?a >= ?b)%N => by_lemma reference:(N2Z.inj_ge) a b
  | (?a > ?b)%N => by_lemma reference:(N2Z.inj_gt) a b
  | @eq N ?a ?b => by_lemma reference:(Facts.N_eq) a b
  | Z.divide ?a ?b => by_lemma reference:(Facts.Z_divide) a b
  | QArith_base.Qle ?a ?b => by_lemma reference:(Facts.Q_le) a b
  | QArith_base.Qlt ?a ?b => by_lemma reference:(Facts.Q_lt) a b
  | QArith_base.Qeq ?a ?b => by_lemma reference:(Facts.Q_eq) a b
  | _ => None
  end.

(* The assertion for a proposition. A predicate is unfolded, so many levels deep. *)
Ltac2 rec assertion (state : reading) (depth : int) (is_assumed : bool) (p : constr) : constr * meaning :=
  let related r a b := let a := real state a in let b := real state b in (call reference:(Related) [call r []; a; b], Same) in
  let joined node lemma join is_first_assumed p q :=
    let (a, former) := assertion state depth is_first_assumed p in
    let (b, latter) := assertion state depth is_assumed q in
    (call node [a; b],
     if Bool.and (is_same former) (is_same latter) then Same else
       let (s, former) := equivalence p former in
       let (t, latter) := equivalence q latter in
       Equivalent (join s t) (call lemma [p; q; s; t; former; latter])) in
  let connective node lemma f p q := joined node lemma (fun s t => applied f [s; t]) is_assumed p q in
  let other () :=
    match of_integers is_assumed p with
    | Some one =>
        let (_, sides) := spine (Constr.type one) in
        let middle := List.last sides in
        let (a, meaning) := assertion state depth is_assumed middle in
        let (q, two) := equivalence middle meaning in
        (a, Equivalent q (call reference:(iff_trans) [p; middle; q; one; two]))
    | None =>
        match if Int.equal depth 0 then None else definition_within 1 p with
        | Some q => assertion state (Int.sub depth 1) is_assumed q
        | None => Control.zero Unreadable
        end
    end in
  let (f, arguments) := spine p in
  match kind f with
  | Prod binder q =>
      if Bool.neg (is_dependent q) then joined reference:(Entails) reference:(Facts.same_if) arrow (Bool.neg is_assumed) (Constr.Binder.type binder) q
      else Control.zero Unreadable
  | Cast inner _ _ => assertion state depth is_assumed (applied inner arguments)
  | Lambda _ _ => if is_empty arguments then Control.zero Unreadable else assertion state depth is_assumed (Std.eval_cbv (flags false) p)
  | LetIn _ _ _ => assertion state depth is_assumed (Std.eval_cbv (flags false) p)
  | _ =>
      match arguments with
      | [] =>
          if is reference:(True) f then (call reference:(Question.Constant) [call reference:(true) []], Same)
          else if is reference:(False) f then (call reference:(Question.Constant) [call reference:(false) []], Same)
          else other ()
      | a :: rest =>
          match rest with
          | [] =>
              if is reference:(not) f then
                let (code, meaning) := assertion state depth (Bool.neg is_assumed) a in
                (call reference:(Denied) [code],
                 match meaning with Same => Same | Equivalent s proof => Equivalent (applied f [s]) (call reference:(Facts.same_not) [a; s; proof]) end)
              else other ()
          | b :: rest =>
              if is reference:(Rle) f then related reference:(Goal.Le) a b
              else if is reference:(RbaseSymbolsImpl.Rlt) f then related reference:(Goal.Lt) a b
              else if is reference:(Rge) f then related reference:(Goal.Ge) a b
              else if is reference:(Rgt) f then related reference:(Goal.Gt) a b
              else if is reference:(and) f then connective reference:(Both) reference:(Facts.same_and) f a b
              else if is reference:(or) f then connective reference:(Either) reference:(Facts.same_or) f a b
              else if is reference:(iff) f then connective reference:(Question.Equivalent) reference:(Facts.same_iff) f a b
              else if is reference:(eq) f then
                if is reference:(R) (Std.eval_hnf a) then related reference:(Goal.Eq) b (List.hd rest) else other ()
              else other ()
          end
      end
  end.

(* The assertion, its meaning and its unknowns. A failure leaves no unknown behind. *)
Ltac2 try_assertion (state : reading) (is_assumed : bool) (p : constr) : (constr * meaning * int list) option :=
  let (unknowns, pending, folded, calls) := (state.(unknowns), state.(pending), state.(folded), state.(calls)) in
  state.(used) := [];
  match attempt (fun () => assertion state 8 is_assumed p) with
  | Some result => let (code, meaning) := result in Some (code, meaning, state.(used))
  | None => state.(unknowns) := unknowns; state.(pending) := pending; state.(folded) := folded; state.(calls) := calls; None
  end.

(* Adds the fact or, of a conjunction, the parts that can be read. Tells whether that was all of it. *)
Ltac2 rec assume (state : reading) (depth : int) (origin : Std.reference) (proof : constr) (p : constr) : bool :=
  match try_assertion state true p with
  | Some result =>
      let (code, meaning, uses) := result in
      let proof := match meaning with Same => proof | Equivalent q same => call reference:(Facts.forward) [p; q; same; proof] end in
      state.(facts) := { origin := origin; proof := proof; read := code; uses := uses } :: state.(facts);
      true
  | None =>
      lazy_match! p with
      | ?a /\ ?b =>
          let one := assume state depth origin (call reference:(proj1) [a; b; proof]) a in
          let two := assume state depth origin (call reference:(proj2) [a; b; proof]) b in
          Bool.and one two
      | _ =>
          match if Int.equal depth 0 then None else definition_within 1 p with
          | Some q => assume state (Int.sub depth 1) origin proof q
          | None => false
          end
      end
  end.

Ltac2 is_proposition (p : constr) : bool := Constr.equal (Std.eval_hnf (Constr.type p)) 'Prop.

Ltac2 assume_given (state : reading) (proof : constr) (p : constr) : bool :=
  if assume state 4 reference:(Given) proof p then true else (state.(unread) := proof :: state.(unread); false).

Ltac2 rec assume_laws (state : reading) : unit :=
  let pending := List.rev (state.(pending)) in
  state.(pending) := [];
  List.iter (fun (origin, proof) => let _ := assume state 0 origin proof (Constr.type proof) in ()) pending;
  if is_empty pending then () else assume_laws state.

(* Unfolds the unknowns level by level, while the reading has room for that. *)
Ltac2 rec assume_definitions (state : reading) : unit :=
  let define c :=
    match if Int.gt (state.(unfoldings)) 0 then definition c else None with
    | Some value =>
        let reals := call reference:(R) [] in
        let _ := assume state 0 reference:(Unfolding) (call reference:(eq_refl) [reals; c]) (call reference:(eq) [reals; c; value]) in
        state.(unfoldings) := Int.sub (state.(unfoldings)) 1
    | None => ()
    end in
  let folded := List.rev (state.(folded)) in
  state.(folded) := [];
  List.iter define folded;
  assume_laws state;
  if is_empty folded then () else assume_definitions state.
