(* What the tactic can say of a term that it does not compute with: laws, and its definition. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Rbase Rfunctions R_sqrt Rtrigo_def Rtrigo1 Rpower Ratan.
From Ltac2 Require Import Ltac2.
From Posicert Require Integers Question Reify Facts.
Import Constr.Unsafe.

(* Terms are built with no type check, which is far quicker. The kernel checks the result. *)
Ltac2 applied (f : constr) (arguments : constr list) : constr :=
  match arguments with [] => f | _ => make (App f (Array.of_list arguments)) end.

Ltac2 call (f : Std.reference) (arguments : constr list) : constr := applied (Env.instantiate f) arguments.

Ltac2 is (f : Std.reference) (c : constr) : bool := Constr.equal (Env.instantiate f) c.

Ltac2 spine (c : constr) : constr * constr list :=
  match kind c with App f arguments => (f, Array.to_list arguments) | _ => (c, []) end.

Ltac2 head (c : constr) : constr := match kind c with App f _ => f | _ => c end.

(* The library's [List.fold_left] takes its arguments in another order from Coq 8.19 on. *)
Ltac2 rec reduce (f : 'a -> 'b -> 'a) (items : 'b list) (start : 'a) : 'a :=
  match items with [] => start | one :: others => reduce f others (f start one) end.

Ltac2 is_empty (items : 'a list) : bool := match items with [] => true | _ => false end.

Ltac2 attempt (task : unit -> 'a) : 'a option :=
  match Control.case task with Val result => let (value, _) := result in Some value | Err _ => None end.

Ltac2 flags (delta : bool) : Std.red_flags :=
  { Std.rBeta := true; Std.rMatch := delta; Std.rFix := delta; Std.rCofix := false; Std.rZeta := true;
    Std.rDelta := delta; Std.rConst := [] }.

Ltac2 computed (c : constr) : constr := Std.eval_lazy (flags true) c.

(* One step of unfolding the head. There is none for a variable, or for what the user has made opaque. Ltac2 cannot
   catch the failure of its own [eval_red]. *)
Ltac2 unfolded (c : constr) : constr option :=
  attempt (fun () => ltac1:(c |- let _ := eval red in c in idtac) (Ltac1.of_constr c); Std.eval_red c).

Ltac2 is_variable (c : constr) : bool :=
  match kind c with Var _ => match unfolded c with Some _ => false | None => true end | _ => false end.

Ltac2 is_standard (name : constant) : bool := List.mem Ident.equal (List.hd (Env.path (Std.ConstRef name))) [@Coq; @Stdlib; @Corelib].

Ltac2 passes (test : constr) (c : constr) : bool := is reference:(true) (computed (applied test [c])).

(* Whether a term is sure to compute quickly. It must be closed, and so many steps must unfold the user's names to the
   standard library's. An exponent must be no larger than those of floating-point numbers. *)
Ltac2 rec is_computable (steps : int) (c : constr) : bool :=
  let (f, arguments) := spine c in
  let has_parts () := List.for_all (is_computable steps) arguments in
  let unfolds () :=
    match if Int.equal steps 0 then None else unfolded c with Some value => is_computable (Int.sub steps 1) value | None => false end in
  match kind f with
  | Constructor _ _ => has_parts ()
  | Ind _ _ => true
  | Cast inner _ _ => is_computable steps (applied inner arguments)
  | Var _ => unfolds ()
  (* A field of a named record, such as Flocq's [radix2]. *)
  | Case _ _ _ record _ =>
      let has_name := match kind record with Constant _ _ => true | Var _ => true | _ => false end in
      if Bool.and has_name (Int.gt steps 0) then is_computable (Int.sub steps 1) (Std.eval_hnf c) else false
  | Constant name _ =>
      if Bool.neg (is_standard name) then unfolds ()
      else if Bool.neg (has_parts ()) then false
      else
        lazy_match! c with
        | Z.pow _ ?n => passes 'Facts.is_small_exponent n
        | Z.shiftl _ ?n => passes 'Facts.is_small_exponent n
        | Z.pow_pos _ ?n => passes 'Facts.is_small_exponent (call reference:(Zpos) [n])
        | Pos.pow _ ?n => passes 'Facts.is_small_exponent (call reference:(Zpos) [n])
        | _ => true
        end
  | _ => false
  end.

(* The value of such a term, if it passes the test. *)
Ltac2 constant (test : constr) (c : constr) : constr option :=
  if is_computable 8 c then if passes test c then Some (computed c) else None else None.

Ltac2 integer (c : constr) : constr option := constant (call reference:(Reify.is_integer) []) c.

Ltac2 natural (c : constr) : constr option := constant (call reference:(Reify.is_natural) []) c.

(* Flocq's names, so that the library needs no Flocq. *)
Ltac2 of_flocq (name : ident) : constr option :=
  match Env.get [@Flocq; @Core; @Raux; name] with Some found => Some (Env.instantiate found) | None => None end.

(* Each proof has the word for its origin. *)
Ltac2 Type law := (Std.reference * constr).

Ltac2 equal (f : Std.reference) (arguments : constr list) : law list := [(reference:(Question.Equal), call f arguments)].
Ltac2 known (f : Std.reference) (arguments : constr list) : law list := [(reference:(Question.Law), call f arguments)].
Ltac2 edge (f : Std.reference) (arguments : constr list) : law list := [(reference:(Question.Edge), call f arguments)].

Ltac2 flocq_laws (table : (ident * ident list) list) (c : constr) : law list :=
  let (f, arguments) := spine c in
  let of_row (name, lemmas) :=
    let law lemma := match of_flocq lemma with Some proof => [(reference:(Question.Law), applied proof arguments)] | None => [] end in
    match of_flocq name with Some g => if Constr.equal f g then List.flat_map law lemmas else [] | None => [] end in
  List.flat_map of_row table.

(* An equation of integers, as one that removes the cast of its left side. *)
Ltac2 through (cast : Std.reference) (n : constr) (f : Std.reference) (arguments : constr list) : law list :=
  let proof := call f arguments in
  let (_, sides) := spine (Constr.type proof) in
  equal cast [n; List.last sides; proof].

Ltac2 natural_laws (n : constr) : law list :=
  let by_integers := through reference:(Facts.INR_through) n in
  let whole laws := List.append laws (known reference:(Facts.INR_whole) [n]) in
  lazy_match! n with
  | (?a + ?b)%nat => equal reference:(plus_INR) [a; b]
  | (?a * ?b)%nat => equal reference:(mult_INR) [a; b]
  | (?a - ?b)%nat => equal reference:(Facts.INR_minus) [a; b]
  | Nat.pow ?a ?b => equal reference:(pow_INR) [a; b]
  | S ?a => equal reference:(S_INR) [a]
  | Nat.div ?a ?b => by_integers reference:(Nat2Z.inj_div) [a; b]
  | Nat.modulo ?a ?b => by_integers reference:(Nat2Z.inj_mod) [a; b]
  | Nat.min ?a ?b => by_integers reference:(Nat2Z.inj_min) [a; b]
  | Nat.max ?a ?b => by_integers reference:(Nat2Z.inj_max) [a; b]
  | Nat.pred ?a => by_integers reference:(Nat2Z.inj_pred_max) [a]
  | Z.to_nat ?a => by_integers reference:(Facts.of_nat_to_nat) [a]
  | Z.abs_nat ?a => by_integers reference:(Zabs2Nat.id_abs) [a]
  | N.to_nat ?a => by_integers reference:(N_nat_Z) [a]
  | Factorial.fact ?a => whole (known reference:(Facts.INR_fact) [a])
  | _ => whole (known reference:(pos_INR) [n])
  end.

(* [cast] is [Z.of_N n]. *)
Ltac2 binary_natural_laws (cast : constr) (n : constr) : law list :=
  let by_integers := through reference:(Facts.IZR_through) cast in
  lazy_match! n with
  | (?a + ?b)%N => by_integers reference:(N2Z.inj_add) [a; b]
  | (?a * ?b)%N => by_integers reference:(N2Z.inj_mul) [a; b]
  | (?a - ?b)%N => by_integers reference:(N2Z.inj_sub_max) [a; b]
  | N.pow ?a ?b => by_integers reference:(N2Z.inj_pow) [a; b]
  | N.div ?a ?b => by_integers reference:(N2Z.inj_div) [a; b]
  | N.modulo ?a ?b => by_integers reference:(N2Z.inj_mod) [a; b]
  | N.min ?a ?b => by_integers reference:(N2Z.inj_min) [a; b]
  | N.max ?a ?b => by_integers reference:(N2Z.inj_max) [a; b]
  | N.succ ?a => by_integers reference:(N2Z.inj_succ) [a]
  | N.pred ?a => by_integers reference:(N2Z.inj_pred_max) [a]
  | N.of_nat ?a => by_integers reference:(nat_N_Z) [a]
  | Z.to_N ?a => by_integers reference:(Facts.of_N_to_N) [a]
  | _ => List.append (known reference:(Facts.IZR_of_N) [n]) (known reference:(Facts.IZR_whole) [cast])
  end.

Ltac2 integer_laws (n : constr) : law list :=
  let whole laws := List.append laws (known reference:(Facts.IZR_whole) [n]) in
  lazy_match! n with
  | (?a + ?b)%Z => equal reference:(plus_IZR) [a; b]
  | (?a * ?b)%Z => equal reference:(mult_IZR) [a; b]
  | (?a - ?b)%Z => equal reference:(minus_IZR) [a; b]
  | (- ?a)%Z => equal reference:(opp_IZR) [a]
  | (?a ^ Z.of_nat ?b)%Z => equal reference:(Facts.IZR_pow_natural) [a; b]
  | (?a ^ ?b)%Z =>
      lazy_match! Option.default b (integer b) with
      | Zpos ?p => equal reference:(Facts.IZR_power) [a; p]
      | _ => whole (known reference:(Facts.pow_cases) [a; b])
      end
  | (?a / ?b)%Z => equal reference:(Facts.IZR_div) [a; b]
  | Z.modulo ?a ?b => equal reference:(Integers.IZR_mod) [a; b]
  | Z.quot ?a ?b => whole (known reference:(Facts.quot_cases) [a; b])
  | Z.rem ?a ?b => equal reference:(Facts.IZR_rem) [a; b]
  | Z.succ ?a => equal reference:(succ_IZR) [a]
  | Z.pred ?a => equal reference:(plus_IZR) [a; '(-1)%Z]
  | Z.abs ?a => equal reference:(abs_IZR) [a]
  | Z.min ?a ?b => equal reference:(Integers.IZR_min) [a; b]
  | Z.max ?a ?b => equal reference:(Integers.IZR_max) [a; b]
  | Z.of_nat ?a => equal reference:(Facts.IZR_of_nat) [a]
  | Z.of_N ?a => binary_natural_laws n a
  | Zpos ?p => whole (known reference:(Facts.IZR_positive) [p])
  | up ?x => whole (known reference:(archimed) [x])
  | _ => whole (flocq_laws [(@Zfloor, [@Zfloor_lb; @Zfloor_ub]); (@Zceil, [@Zceil_ub; @Zceil_lb])] n)
  end.

Ltac2 rational_laws (q : constr) : law list :=
  lazy_match! q with
  | QArith_base.Qplus ?a ?b => equal reference:(Qreals.Q2R_plus) [a; b]
  | QArith_base.Qminus ?a ?b => equal reference:(Qreals.Q2R_minus) [a; b]
  | QArith_base.Qmult ?a ?b => equal reference:(Qreals.Q2R_mult) [a; b]
  | QArith_base.Qdiv ?a ?b => equal reference:(Facts.Q2R_div) [a; b]
  | QArith_base.Qopp ?a => equal reference:(Qreals.Q2R_opp) [a]
  | QArith_base.Qinv ?a => equal reference:(Facts.Q2R_inv) [a]
  | QArith_base.Qmake ?n ?d => equal reference:(Facts.Q2R_make) [n; d]
  | QArith_base.inject_Z ?n => equal reference:(Facts.Q2R_make) [n; '1%positive]
  | QArith_base.Qpower ?a (Zpos ?p) => equal reference:(Facts.Q2R_power) [a; p]
  | _ => []
  end.

Ltac2 choice_laws (c : constr) (a : constr) (b : constr) : law list :=
  lazy_match! Std.eval_hnf (Constr.type c) with
  | sumbool ?p ?q => List.append (known reference:(Facts.choice_cases) [p; q; c; a; b]) (known reference:(Facts.either_branch) [p; q; c; a; b])
  | bool => known reference:(Facts.either_case) [c; a; b]
  | _ => []
  end.

Ltac2 laws (c : constr) : law list :=
  lazy_match! c with
  | INR ?n => natural_laws n
  | IZR ?n => integer_laws n
  | Q2R ?q => rational_laws q
  | pos ?p => known reference:(cond_pos) [p]
  | nonneg ?p => known reference:(cond_nonneg) [p]
  | neg ?p => known reference:(cond_neg) [p]
  | nonpos ?p => known reference:(cond_nonpos) [p]
  | nonzero ?p => known reference:(cond_nonzero) [p]
  | pow ?x ?n => equal reference:(Facts.pow_natural) [x; n]
  | powerRZ ?x ?n => known reference:(Facts.powerRZ_sign) [x; n]
  | if ?test then ?a else ?b => choice_laws test a b
  | _ => flocq_laws [(@bpow, [@bpow_gt_0])] c
  end.

(* The values of a function outside its domain. *)
Ltac2 edges (f : constr) (arguments : constr list) : law list :=
  let table :=
    [(reference:(sqrt), reference:(Facts.sqrt_edge)); (reference:(ln), reference:(Facts.ln_edge));
     (reference:(Rpower), reference:(Facts.Rpower_edge)); (reference:(asin), reference:(Facts.asin_edge));
     (reference:(acos), reference:(Facts.acos_edge)); (reference:(tan), reference:(Facts.tan_edge))] in
  List.flat_map (fun (g, lemma) => if is g f then edge lemma arguments else []) table.

(* The variable of which the term is a cast to the reals, if it is one. *)
Ltac2 rec under_casts (c : constr) : constr option :=
  let (f, arguments) := spine c in
  let casts := [reference:(IZR); reference:(INR); reference:(Z.of_N)] in
  if List.exist (fun g => is g f) casts then under_casts (List.hd arguments) else if is_variable c then Some c else None.

(* A variable, a call of one, or a variable of the integers or of one of the subtypes of the reals. *)
Ltac2 is_free (c : constr) : bool :=
  let (f, arguments) := spine c in
  let projections := [reference:(pos); reference:(nonneg); reference:(neg); reference:(nonpos); reference:(nonzero)] in
  match under_casts c with
  | Some _ => true
  | None => if List.exist (fun g => is g f) projections then List.for_all is_variable arguments else is_variable f
  end.

(* A definition may branch on an argument, such as the exponent of [bpow], so those that are constant are computed. *)
Ltac2 with_numerals (c : constr) : constr :=
  let (f, arguments) := spine c in
  let value argument :=
    let is_of sort := if is_computable 8 argument then is sort (Constr.type argument) else false in
    Option.default argument (if is_of reference:(Z) then integer argument else if is_of reference:(nat) then natural argument else None) in
  applied f (List.map value arguments).

(* What a term unfolds to, once that is a name with its arguments, a binder or an [if]. *)
Ltac2 rec definition_within (steps : int) (c : constr) : constr option :=
  match if Int.equal steps 0 then None else unfolded (with_numerals c) with
  | None => None
  | Some value =>
      let value := Std.eval_cbv (flags false) value in
      match kind (head value) with
      | Constant _ _ => Some value
      | Var _ => Some value
      | Ind _ _ => Some value
      | Prod _ _ => Some value
      | _ =>
          let is_choice := lazy_match! value with if ?test then ?a else ?b => Bool.neg (is_empty (choice_laws test a b)) | _ => false end in
          if is_choice then Some value else definition_within (Int.sub steps 1) value
      end
  end.

(* A cast stays, but the name of a number under it is unfolded. So does a power, whose definition is a recursion. *)
Ltac2 definition (c : constr) : constr option :=
  let (f, arguments) := spine c in
  if Bool.or (is reference:(IZR) f) (is reference:(INR) f) then
    let n := List.hd arguments in
    match kind (head n) with
    | Var _ => Option.map (fun value => applied f [value]) (definition_within 1 n)
    | _ => None
    end
  else if is reference:(pow) f then None else definition_within 8 c.
