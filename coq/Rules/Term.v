(* Terms in indexed variables, and conditions on them. Functions are only names here: a theorem that has
   none then rests on no analysis. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Goal.
Import ListNotations.
Local Open Scope R_scope.

Variant function := Sqrt | Exp | Log | Sin | Cos | Tan | Atan | Asin | Acos | Sinh | Cosh | Tanh.

Inductive term :=
| Var (k : nat)
| Int (c : Z)
| Neg (a : term)
| Abs (a : term)
| Pow (a : term) (n : nat)
| Apply (op : operator) (a b : term)
| Pi
| Call (f : function) (a : term)
| RealPow (a b : term)
| Floor (a : term)
| NatPow (a b : term).

Variant order := Lt | Le | Eq | Ne.

Inductive condition :=
| Compare (o : order) (a b : term)
| And (p q : condition)
| Or (p q : condition).

Declare Scope term_scope.
Delimit Scope term_scope with term.
Definition as_numeral (t : term) : option Z := match t with Int (Zpos _ as c | Z0 as c) => Some c | _ => None end.
Definition numeral (c : Z) : term := Int c.
Number Notation term numeral as_numeral : term_scope.
Local Set Warnings "-notation-for-abbreviation".
Notation Minimum := (Apply Min).
Notation Maximum := (Apply Max).
Notation "- a" := (Neg a) : term_scope.
Infix "+" := (Apply Add) : term_scope.
Infix "-" := (Apply Sub) : term_scope.
Infix "*" := (Apply Mul) : term_scope.
Infix "/" := (Apply Div) : term_scope.
Infix "^" := Pow : term_scope.
Infix "<" := (Compare Lt) : term_scope.
Infix "<=" := (Compare Le) : term_scope.
Notation "a = b" := (Compare Eq a b) : term_scope.
Notation "a <> b" := (Compare Ne a b) : term_scope.
Infix "/\" := And : term_scope.
Infix "\/" := Or : term_scope.

Record functions := Functions { pi : R; call : function -> R -> R; real_pow : R -> R -> R }.

Definition no_functions := Functions 0 (fun _ x => x) (fun x _ => x).

Definition operate (op : operator) : R -> R -> R :=
  match op with Add => Rplus | Sub => Rminus | Mul => Rmult | Div => Rdiv | Min => Rmin | Max => Rmax end.

Definition ordered (o : order) (a b : R) : Prop :=
  match o with Lt => a < b | Le => a <= b | Eq => a = b | Ne => a <> b end.

Definition nat_pow (a b : R) : R := a ^ Z.to_nat (Int_part b).

Section Meaning.
Variables (F : functions) (x : nat -> R).

Fixpoint worth (t : term) : R :=
  match t with
  | Var k => x k
  | Int c => IZR c
  | Neg a => - worth a
  | Abs a => Rabs (worth a)
  | Pow a n => worth a ^ n
  | Apply op a b => operate op (worth a) (worth b)
  | Pi => pi F
  | Call f a => call F f (worth a)
  | RealPow a b => real_pow F (worth a) (worth b)
  | Floor a => IZR (Int_part (worth a))
  | NatPow a b => nat_pow (worth a) (worth b)
  end.

Fixpoint satisfies (c : condition) : Prop :=
  match c with
  | Compare o a b => ordered o (worth a) (worth b)
  | And p q => satisfies p /\ satisfies q
  | Or p q => satisfies p \/ satisfies q
  end.
End Meaning.

Fixpoint negate (c : condition) : condition :=
  match c with
  | Compare Lt a b => Compare Le b a
  | Compare Le a b => Compare Lt b a
  | Compare Eq a b => Compare Ne a b
  | Compare Ne a b => Compare Eq a b
  | And p q => Or (negate p) (negate q)
  | Or p q => And (negate p) (negate q)
  end.

(* Not [tauto] for a comparison: it would use [classic] in a file that loads it. *)
Lemma negate_complete F x c : satisfies F x c \/ satisfies F x (negate c).
Proof. induction c as [[] a b| |]; simpl; [lra .. | tauto | tauto]. Qed.

Lemma negate_sound F x c : satisfies F x (negate c) <-> ~ satisfies F x c.
Proof.
  split; [ | generalize (negate_complete F x c); tauto].
  induction c as [[] a b| |]; simpl; try tauto; lra.
Qed.

Fixpoint conjuncts_of (c : condition) (rest : list condition) : list condition :=
  match c with And p q => conjuncts_of p (conjuncts_of q rest) | _ => c :: rest end.

Lemma conjuncts_of_sound F x c : satisfies F x c ->
  forall rest, List.Forall (satisfies F x) rest -> List.Forall (satisfies F x) (conjuncts_of c rest).
Proof. induction c; intros H rest R; [ | destruct H; simpl; auto | ]; constructor; assumption. Qed.

Definition same_operator (a b : operator) : bool :=
  match a, b with Add, Add | Sub, Sub | Mul, Mul | Div, Div | Min, Min | Max, Max => true | _, _ => false end.

Definition same_function (f g : function) : bool :=
  match f, g with
  | Sqrt, Sqrt | Exp, Exp | Log, Log | Sin, Sin | Cos, Cos | Tan, Tan | Atan, Atan | Asin, Asin | Acos, Acos
  | Sinh, Sinh | Cosh, Cosh | Tanh, Tanh => true
  | _, _ => false
  end.

(* [if] and not [&&], since the VM evaluates all the arguments of a function. *)
Fixpoint same_term (s t : term) : bool :=
  match s, t with
  | Var j, Var k => Nat.eqb j k
  | Int c, Int d => Z.eqb c d
  | Neg a, Neg b | Abs a, Abs b | Floor a, Floor b => same_term a b
  | Pow a m, Pow b n => if Nat.eqb m n then same_term a b else false
  | Apply o a b, Apply p c d => if same_operator o p then if same_term b d then same_term a c else false else false
  | Pi, Pi => true
  | Call f a, Call g b => if same_function f g then same_term a b else false
  | RealPow a b, RealPow c d | NatPow a b, NatPow c d => if same_term b d then same_term a c else false
  | _, _ => false
  end.

Lemma same_term_sound s : forall t, same_term s t = true -> s = t.
Proof.
  assert (O : forall a b, same_operator a b = true -> a = b) by (intros [] []; easy).
  assert (G : forall f g, same_function f g = true -> f = g) by (intros [] []; easy).
  induction s; intros [] H; try discriminate H; simpl in H;
    repeat (apply andb_prop in H; destruct H as [? H]); f_equal; auto;
    first [apply Nat.eqb_eq | apply Z.eqb_eq]; assumption.
Qed.

(* Writes [change t] for each outermost subterm [t] that has one. *)
Fixpoint replace (change : term -> option term) (t : term) : term :=
  match change t with
  | Some u => u
  | None =>
      match t with
      | Var _ | Int _ | Pi => t
      | Neg a => Neg (replace change a)
      | Abs a => Abs (replace change a)
      | Pow a n => Pow (replace change a) n
      | Apply op a b => Apply op (replace change a) (replace change b)
      | Call f a => Call f (replace change a)
      | RealPow a b => RealPow (replace change a) (replace change b)
      | Floor a => Floor (replace change a)
      | NatPow a b => NatPow (replace change a) (replace change b)
      end
  end.

Lemma replace_sound F x y change :
  (forall t u, change t = Some u -> worth F y u = worth F x t) ->
  (forall k, change (Var k) = None -> y k = x k) ->
  forall t, worth F y (replace change t) = worth F x t.
Proof.
  intros Changed Kept t. induction t; cbn [replace];
    (destruct (change _) eqn:C; [exact (Changed _ _ C) | simpl; auto; congruence]).
Qed.

Fixpoint map_terms (f : term -> term) (c : condition) : condition :=
  match c with
  | Compare o a b => Compare o (f a) (f b)
  | And p q => And (map_terms f p) (map_terms f q)
  | Or p q => Or (map_terms f p) (map_terms f q)
  end.

Lemma map_terms_sound F x y f c :
  (forall t, worth F y (f t) = worth F x t) -> satisfies F y (map_terms f c) <-> satisfies F x c.
Proof. intros H. induction c; simpl; [rewrite !H | ..]; tauto. Qed.

Definition substitute (values : nat -> term) : term -> term :=
  replace (fun t => match t with Var k => Some (values k) | _ => None end).

Lemma substitute_sound F x y values :
  (forall k, worth F y (values k) = x k) -> forall t, worth F y (substitute values t) = worth F x t.
Proof. intros H. apply replace_sound; [intros [] u [= <-]; apply H | discriminate]. Qed.
