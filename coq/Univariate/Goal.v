(* Goals as data, the statement that each stands for, and the tactic that reads one off a theorem. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool Rbase Rfunctions Lra.
From Posicert Require Import Certificate Sign.
Local Open Scope R_scope.

Variant operator := Add | Sub | Mul | Div | Min | Max.

Inductive expr :=
| Var
| Int (c : Z)
| Neg (e : expr)
| Abs (e : expr)
| Pow (e : expr) (n : nat)
| Apply (op : operator) (a b : expr).

Fixpoint denote (x : R) (e : expr) : R :=
  match e with
  | Var => x
  | Int c => IZR c
  | Neg e => - denote x e
  | Abs e => Rabs (denote x e)
  | Pow e n => denote x e ^ n
  | Apply op a b =>
      match op with
      | Add => Rplus | Sub => Rminus | Mul => Rmult | Div => Rdiv | Min => Rmin | Max => Rmax
      end (denote x a) (denote x b)
  end.

Inductive prop (A : Type) :=
| Truth
| Atom (a : A)
| Not (p : prop A)
| And (p q : prop A)
| Or (p q : prop A)
| Implies (p q : prop A)
| Iff (p q : prop A).
Arguments Truth {A}. Arguments Atom {A}. Arguments Not {A}. Arguments And {A}.
Arguments Or {A}. Arguments Implies {A}. Arguments Iff {A}.

Fixpoint value {A} (atom : A -> bool) (p : prop A) : bool :=
  match p with
  | Truth => true
  | Atom a => atom a
  | Not p => negb (value atom p)
  | And p q => value atom p && value atom q
  | Or p q => value atom p || value atom q
  | Implies p q => implb (value atom p) (value atom q)
  | Iff p q => eqb (value atom p) (value atom q)
  end.

Variant relation := Lt | Le | Gt | Ge | Eq.
Variant comparison := Compare (r : relation) (a b : expr).
Definition formula := prop comparison.

Definition relate (r : relation) : R -> R -> Prop :=
  match r with Lt => Rlt | Le => Rle | Gt => Rgt | Ge => Rge | Eq => eq end.

Fixpoint holds (x : R) (f : formula) : Prop :=
  match f with
  | Truth => True
  | Atom (Compare r a b) => relate r (denote x a) (denote x b)
  | Not p => ~ holds x p
  | And p q => holds x p /\ holds x q
  | Or p q => holds x p \/ holds x q
  | Implies p q => holds x p -> holds x q
  | Iff p q => holds x p <-> holds x q
  end.

Definition relation_signs (r : relation) : signs :=
  match r with
  | Lt => only Negative | Le => non_positive | Gt => only Positive
  | Ge => non_negative | Eq => only Zero
  end.

Definition compare (x : R) (c : comparison) : bool :=
  let (r, a, b) := c in contains (relation_signs r) (sign_of (denote x a - denote x b)).

Lemma relation_signs_sound r a b : reflect (relate r a b) (contains (relation_signs r) (sign_of (a - b))).
Proof.
  generalize (sign_of_sound (a - b)).
  destruct (sign_of (a - b)), r; simpl; intros H; constructor; lra.
Qed.

Lemma value_sound x f : reflect (holds x f) (value (compare x) f).
Proof.
  induction f as [|[r a b]|p P|p P q Q|p P q Q|p P q Q|p P q Q]; simpl;
    [ | apply relation_signs_sound | destruct P | destruct P, Q ..]; constructor; tauto.
Qed.

Variant quantifier := Forall | Exists | Closed.

Record goal := Goal {
  refutes : bool;
  quantified : quantifier;
  bounds : option formula;
  matrix : formula }.

Definition statement (g : goal) : Prop :=
  let (refutes, quantified, bounds, f) := g in
  let stated :=
    match quantified, bounds with
    | Forall, None => forall x, holds x f
    | Forall, Some d => forall x, holds x d -> holds x f
    | Exists, None => exists x, holds x f
    | Exists, Some d => exists x, holds x d /\ holds x f
    | Closed, None => holds 0 f
    | Closed, Some d => holds 0 d -> holds 0 f
    end in
  if refutes then ~ stated else stated.

(* The claim: [body] holds everywhere on [domain] if the goal [is_universal], else somewhere on it. *)
Definition domain (g : goal) : formula := match bounds g with Some d => d | None => Truth end.
Definition body (g : goal) : formula := if refutes g then Not (matrix g) else matrix g.

Definition is_universal (g : goal) : bool :=
  match quantified g with Exists => refutes g | _ => negb (refutes g) end.

Definition is_existential (g : goal) : bool :=
  match quantified g with Closed => false | _ => negb (is_universal g) end.

Lemma universal_sound g :
  is_universal g = true ->
  (forall x, value (compare x) (domain g) = true -> value (compare x) (body g) = true) ->
  statement g.
Proof.
  intros U H. assert (K : forall x, holds x (domain g) -> holds x (body g)).
  { intros x D. apply (reflect_iff _ _ (value_sound x _)), H, (reflect_iff _ _ (value_sound x _)), D. }
  clear H. destruct g as [[] [] [d|] f]; try discriminate U; cbv [domain body] in K; simpl in *; auto.
  - intros (x & D & F). exact (K x D F).
  - intros (x & F). exact (K x I F).
Qed.

Lemma existential_sound g x :
  is_existential g = true -> value (compare x) (And (domain g) (body g)) = true -> statement g.
Proof.
  intros E H. apply (reflect_iff _ _ (value_sound x _)) in H. destruct H as [D F].
  destruct g as [[] [] [d|] f]; try discriminate E; cbv [domain body] in *; simpl in *; eauto.
Qed.

(* Reading a goal is not trusted: the kernel compares [statement g] with the theorem. Terms are built
   untyped, so that each is checked once, and the literals of the theorem are shared, not read again. *)
Ltac read_expr e :=
  let binary op a b := let a := read_expr a in let b := read_expr b in uconstr:(Apply op a b) in
  lazymatch e with
  | IZR ?c => uconstr:(Int c)
  | R0 => uconstr:(Var)
  | Rmult ?a ?b => binary Mul a b
  | Rplus ?a ?b => binary Add a b
  | pow ?a ?n => let a := read_expr a in uconstr:(Pow a n)
  | Rdiv ?a ?b => binary Div a b
  | Rminus ?a ?b => binary Sub a b
  | Ropp ?a => let a := read_expr a in uconstr:(Neg a)
  | Rabs ?a => let a := read_expr a in uconstr:(Abs a)
  | Rmin ?a ?b => binary Min a b
  | Rmax ?a ?b => binary Max a b
  end.

Ltac read_formula f :=
  let atom r a b := let a := read_expr a in let b := read_expr b in uconstr:(@Atom comparison (Compare r a b)) in
  let binary op p q := let p := read_formula p in let q := read_formula q in uconstr:(op p q) in
  lazymatch f with
  | Rle ?a ?b => atom Le a b
  | Rlt ?a ?b => atom Lt a b
  | Rge ?a ?b => atom Ge a b
  | Rgt ?a ?b => atom Gt a b
  | ?a = ?b => atom Eq a b
  | ~ ?p => let p := read_formula p in uconstr:(@Not comparison p)
  | ?p /\ ?q => binary (@And comparison) p q
  | ?p \/ ?q => binary (@Or comparison) p q
  | ?p <-> ?q => binary (@Iff comparison) p q
  | ?p -> ?q => binary (@Implies comparison) p q
  end.

(* [R0] takes the place of the variable; the numeral 0 is [IZR Z0]. *)
Ltac read_goal extent s :=
  let bounded refutes q d f :=
    let d := read_formula d in let f := read_formula f in uconstr:(Goal refutes q (@Some formula d) f) in
  let unbounded refutes q f := let f := read_formula f in uconstr:(Goal refutes q (@None formula) f) in
  let opened refutes q p :=
    let f := eval cbv beta in (p R0) in
    lazymatch extent with
    | OnLine => unbounded refutes q f
    | OnDomain => lazymatch f with ?d /\ ?f => bounded refutes q d f | ?d -> ?f => bounded refutes q d f end
    end in
  lazymatch s with
  | forall x : R, @?p x => opened false Forall p
  | ex ?p => opened false Exists p
  | ~ (forall x : R, @?p x) => opened true Forall p
  | ~ ex ?p => opened true Exists p
  | _ => unbounded false Closed s
  end.

(* All checks are left to [Qed], so that each is made once. The checker runs in the kernel's VM. *)
Ltac run_checker check sound extent certificate :=
  lazymatch goal with |- ?s =>
    let read := read_goal extent s in
    let g := fresh "g" in let c := fresh "c" in
    pose (g := read); pose (c := certificate);
    change_no_check (statement g); refine (sound g c _); vm_cast_no_check (eq_refl true)
  end.
