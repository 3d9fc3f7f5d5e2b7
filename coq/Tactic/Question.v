(* A goal in the forms that people write, the claim that it amounts to, and that claim in words. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Factorial Bool String Ascii DecimalString List Rbase Rfunctions.
From Coq Require HexString.
From Posicert Require Import Goal Term Script Words.
From Posicert Require Text.
Import ListNotations.
Local Open Scope R_scope.

Inductive real :=
| Unknown (k : nat)
| Integer (c : Z)
| Natural (n : nat)
| Factorial (n : nat)
| Opposite (a : real)
| Inverse (a : real)
| Square (a : real)
| Absolute (a : real)
| Power (a : real) (n : nat)
| IntegerPower (a : real) (n : Z)
| Binary (op : operator) (a b : real)
| HalfTurn
| Function (f : function) (a : real)
| RealPower (a b : real)
| Rounded (a : real)
| NaturalPower (a b : real).

Inductive assertion :=
| Constant (is_true : bool)
| Related (r : relation) (a b : real)
| Denied (p : assertion)
| Both (p q : assertion)
| Either (p q : assertion)
| Entails (p q : assertion)
| Equivalent (p q : assertion).

Variant question := Question (negated : bool) (q : quantifier) (variables : nat) (a : assertion).

Fixpoint atom (atoms : list R) (k : nat) : R :=
  match atoms, k with [], _ => 0 | x :: _, O => x | _ :: atoms, S k => atom atoms k end.

Section Meaning.
Variables (F : functions) (atoms : list R).

Fixpoint amount (e : real) : R :=
  match e with
  | Unknown k => atom atoms k
  | Integer c => IZR c
  | Natural n => INR n
  | Factorial n => INR (fact n)
  | Opposite a => - amount a
  | Inverse a => / amount a
  | Square a => Rsqr (amount a)
  | Absolute a => Rabs (amount a)
  | Power a n => amount a ^ n
  | IntegerPower a n => powerRZ (amount a) n
  | Binary op a b => operate op (amount a) (amount b)
  | HalfTurn => pi F
  | Function f a => call F f (amount a)
  | RealPower a b => real_pow F (amount a) (amount b)
  | Rounded a => IZR (Int_part (amount a))
  | NaturalPower a b => nat_pow (amount a) (amount b)
  end.

Fixpoint asserts (a : assertion) : Prop :=
  match a with
  | Constant is_true => if is_true then True else False
  | Related r a b => relate r (amount a) (amount b)
  | Denied p => ~ asserts p
  | Both p q => asserts p /\ asserts q
  | Either p q => asserts p \/ asserts q
  | Entails p q => asserts p -> asserts q
  | Equivalent p q => asserts p <-> asserts q
  end.
End Meaning.

Definition asked (F : functions) (g : question) : Prop :=
  let (negated, q, n, a) := g in
  let at_point l := asserts F l a in
  let stated := match q with Goal.Exists => for_some n at_point | _ => for_all n at_point end in
  if negated then ~ stated else stated.

(* The kernel compares these with the user's goal, and should unfold nothing of that. *)
Strategy expand [atom amount asserts asked operate relate pi call real_pow for_all for_some].

Fixpoint factorial (n : nat) : Z := match n with O => 1 | S k => Z.of_nat n * factorial k end%Z.

Fixpoint to_term (e : real) : term :=
  match e with
  | Unknown k => Var k
  | Integer (Zneg p) => Neg (Int (Zpos p))
  | Integer c => Int c
  | Natural n => Int (Z.of_nat n)
  | Factorial n => Int (factorial n)
  | Opposite a => Neg (to_term a)
  | Inverse a => Apply Div (Int 1) (to_term a)
  | Square a => Pow (to_term a) 2
  | Absolute a => Abs (to_term a)
  | Power a n => Pow (to_term a) n
  | IntegerPower a (Zneg p) => Apply Div (Int 1) (Pow (to_term a) (Pos.to_nat p))
  | IntegerPower a n => Pow (to_term a) (Z.to_nat n)
  | Binary op a b => Apply op (to_term a) (to_term b)
  | HalfTurn => Pi
  | Function f a => Call f (to_term a)
  | RealPower a b => RealPow (to_term a) (to_term b)
  | Rounded a => Floor (to_term a)
  | NaturalPower a b => NatPow (to_term a) (to_term b)
  end.

Lemma to_term_sound F l e : worth F (fun k => nth k l 0) (to_term e) = amount F l e.
Proof.
  induction e as [k|[]| |n| | | | | |a A []| | | | | |]; cbn [to_term worth amount operate]; rewrite ?A, ?IHe, ?IHe1, ?IHe2;
    try reflexivity; try apply Rmult_1_l.
  - revert k. induction l; intros []; simpl; trivial.
  - symmetry. apply INR_IZR_INZ.
  - induction n as [|n IH]; [reflexivity|]. cbn [factorial]. rewrite fact_simpl, mult_IZR, mult_INR, IH, <- INR_IZR_INZ. reflexivity.
  - symmetry. apply Rsqr_pow2.
Qed.

Fixpoint to_prop (a : assertion) : prop written :=
  match a with
  | Constant is_true => if is_true then Truth else Not Truth
  | Related r a b => Goal.Atom (Written r (to_term a) (to_term b))
  | Denied p => Not (to_prop p)
  | Both p q => Goal.And (to_prop p) (to_prop q)
  | Either p q => Goal.Or (to_prop p) (to_prop q)
  | Entails p q => Implies (to_prop p) (to_prop q)
  | Equivalent p q => Iff (to_prop p) (to_prop q)
  end.

Lemma to_prop_sound F l a : says F (fun k => nth k l 0) (to_prop a) <-> asserts F l a.
Proof. induction a as [[]| | | | | |]; cbn [to_prop says asserts]; rewrite ?to_term_sound; tauto. Qed.

Definition to_claim (g : question) : claim := let (negated, q, n, a) := g in Claim negated q n (to_prop a).

Lemma quantified_alike n : forall P Q : list R -> Prop,
  (forall l, P l -> Q l) -> (for_all n P -> for_all n Q) /\ (for_some n P -> for_some n Q).
Proof.
  induction n as [|n IH]; simpl; intros P Q H; [auto|]. assert (K := fun x => IH _ _ (fun l => H (x :: l))).
  split; [intros A x | intros [x A]; exists x]; apply K, A.
Qed.

Lemma to_claim_sound F g : claimed F (to_claim g) -> asked F g.
Proof.
  destruct g as [negated q n a].
  destruct (quantified_alike n _ _ (fun l => proj1 (to_prop_sound F l a))),
           (quantified_alike n _ _ (fun l => proj2 (to_prop_sound F l a))).
  destruct negated, q; simpl; auto.
Qed.

Lemma at_atoms F a atoms n : length atoms = n -> asked F (Question false Goal.Forall n a) -> asserts F atoms a.
Proof.
  intros <-. change (for_all (length atoms) (fun l => asserts F l a) -> (fun l => asserts F l a) atoms).
  generalize (fun l => asserts F l a). induction atoms as [|x atoms IH]; intros P H; [exact H | exact (IH _ (H x))].
Qed.

Fixpoint is_algebraic (e : real) : bool :=
  match e with
  | Unknown _ | Integer _ | Natural _ | Factorial _ => true
  | Opposite a | Inverse a | Square a | Absolute a | Power a _ | IntegerPower a _ | Rounded a => is_algebraic a
  | Binary _ a b | NaturalPower a b => is_algebraic a && is_algebraic b
  | HalfTurn | Function _ _ | RealPower _ _ => false
  end.

Fixpoint has_no_function (a : assertion) : bool :=
  match a with
  | Constant _ => true
  | Related _ a b => is_algebraic a && is_algebraic b
  | Denied p => has_no_function p
  | Both p q | Either p q | Entails p q | Equivalent p q => has_no_function p && has_no_function q
  end.

Local Open Scope string_scope.

(* Each of these puts its words, and a space after each, before [rest]. *)
Definition say (word rest : string) : string := word ++ String " " rest.

Definition decimal (n : nat) : string := NilZero.string_of_uint (N.to_uint (N.of_nat n)).

Definition operator_word (op : operator) : string :=
  match op with Add => "+" | Sub => "-" | Mul => "*" | Div => "/" | Min => "min" | Max => "max" end.

Definition relation_word (r : relation) : string :=
  match r with Goal.Lt => "<" | Goal.Le => "<=" | Gt => ">" | Ge => ">=" | Goal.Eq => "=" end.

Fixpoint say_term (t : term) (rest : string) : string :=
  match t with
  | Var k => say ("x" ++ decimal k) rest
  | Int c => say (HexString.of_Z c) rest
  | Neg a => say "neg" (say_term a rest)
  | Abs a => say "abs" (say_term a rest)
  | Pow a n => say ("^" ++ decimal n) (say_term a rest)
  | Apply op a b => say (operator_word op) (say_term a (say_term b rest))
  | Pi => say "pi" rest
  | Call f a => say (function_word f) (say_term a rest)
  | RealPow a b => say "realPow" (say_term a (say_term b rest))
  | Floor a => say "floor" (say_term a rest)
  | NatPow a b => say "natPow" (say_term a (say_term b rest))
  end.

Fixpoint say_prop (f : prop written) (rest : string) : string :=
  match f with
  | Truth => say "true" rest
  | Goal.Atom (Written r a b) => say (relation_word r) (say_term a (say_term b rest))
  | Not p => say "not" (say_prop p rest)
  | Goal.And p q => say "and" (say_prop p (say_prop q rest))
  | Goal.Or p q => say "or" (say_prop p (say_prop q rest))
  | Implies p q => say "implies" (say_prop p (say_prop q rest))
  | Iff p q => say "iff" (say_prop p (say_prop q rest))
  end.

(* A negated claim has the same proofs as its dual. *)
Definition say_question (g : question) (rest : string) : string :=
  let (negated, q, n, f) := to_claim g in
  let is_universal := match q with Goal.Exists => negated | _ => negb negated end in
  say (if is_universal then "forall" else "exists") (say (decimal n) (say_prop (if negated then Not f else f) rest)).

(* The first two lines for [posicert answer]. The number is the library's version. *)
Definition request (g : question) : string :=
  let line_end := String "010" in "posicert-tactic 1" ++ line_end (say_question g (line_end "")).

(* What [posicert fill] looks for in Coq's output. *)
Definition notice (use : nat) (g : question) : string := say "posicert-ask" (say (decimal use) (say_question g "posicert-end")).

(* The second version names each fact apart, with its origin. *)
Variant origin := Given | Law | Edge | Equal | Unfolding.
Variant premise := Premise (o : origin) (a : assertion).
Variant aim := Stated (a : assertion) | NotRead | OfMathComp.

Definition origin_word (o : origin) : string :=
  match o with Given => "given" | Law => "law" | Edge => "edge" | Equal => "equal" | Unfolding => "definition" end.

(* [kinds] tells of each unknown whether it is a variable of the user's, or a call of one. *)
Definition say_inquiry (is_brief : bool) (kinds : list bool) (premises : list premise) (g : aim) : string :=
  let letters := fold_right (fun is_free : bool => String (if is_free then "v" else "t")) "." kinds in
  let goal := match g with Stated a => say "goal" (say_prop (to_prop a) "") | NotRead => "other" | OfMathComp => "mathcomp" end in
  say (if is_brief then "brief" else "full")
    (say letters (fold_right (fun '(Premise o a) rest => say (origin_word o) (say_prop (to_prop a) rest)) goal premises)).

Definition request_of (inquiry : string) : Text.text :=
  let line_end := String "010" in Text.of_string ("posicert-tactic 2" ++ line_end (inquiry ++ line_end "")).

Definition notice_of (use : nat) (inquiry : string) : Text.text := Text.of_string (say "posicert-ask" (say (decimal use) inquiry)).
