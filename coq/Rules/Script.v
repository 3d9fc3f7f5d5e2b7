(* Goals in any number of variables, their proofs by rules, and the tactic that reads one off a theorem. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Goal Term Rules.
Import ListNotations.
Local Open Scope R_scope.

Variant written := Written (r : relation) (a b : term).

Fixpoint says (F : functions) (x : nat -> R) (f : prop written) : Prop :=
  match f with
  | Truth => True
  | Goal.Atom (Written r a b) => relate r (worth F x a) (worth F x b)
  | Not p => ~ says F x p
  | Goal.And p q => says F x p /\ says F x q
  | Goal.Or p q => says F x p \/ says F x q
  | Implies p q => says F x p -> says F x q
  | Iff p q => says F x p <-> says F x q
  end.

Fixpoint to_condition (f : prop written) : condition :=
  match f with
  | Truth => (0 = 0)%term
  | Goal.Atom (Written r a b) =>
      match r with Goal.Lt => a < b | Goal.Le => a <= b | Gt => b < a | Ge => b <= a | Goal.Eq => a = b end%term
  | Not p => negate (to_condition p)
  | Goal.And p q => And (to_condition p) (to_condition q)
  | Goal.Or p q => Or (to_condition p) (to_condition q)
  | Implies p q => Or (negate (to_condition p)) (to_condition q)
  | Iff p q => let (p, q) := (to_condition p, to_condition q) in And (Or (negate p) q) (Or (negate q) p)
  end.

Lemma to_condition_sound F x f : satisfies F x (to_condition f) <-> says F x f.
Proof.
  assert (I : forall p q, satisfies F x (negate p) \/ q <-> (satisfies F x p -> q)).
  { intros p q. generalize (negate_complete F x p) (negate_sound F x p). tauto. }
  induction f as [|[[] a b]| | | | |]; simpl; rewrite ?I, ?negate_sound; try tauto; lra.
Qed.

Fixpoint for_all (n : nat) (P : list R -> Prop) : Prop :=
  match n with O => P [] | S n => forall x : R, for_all n (fun l => P (x :: l)) end.

Fixpoint for_some (n : nat) (P : list R -> Prop) : Prop :=
  match n with O => P [] | S n => exists x : R, for_some n (fun l => P (x :: l)) end.

Lemma everywhere n : forall P : list R -> Prop,
  ((forall l, P l) -> for_all n P) /\ ((forall l, ~ P l) -> ~ for_some n P).
Proof.
  induction n as [|n IH]; simpl; intros P; [auto|]. split; intros H.
  - intros x. apply IH. auto.
  - intros [x X]. revert X. apply IH. auto.
Qed.

Lemma somewhere l : forall P : list R -> Prop, (P l -> for_some (length l) P) /\ (~ P l -> ~ for_all (length l) P).
Proof.
  induction l as [|x l IH]; simpl; intros P; [auto|]. split; intros H.
  - exists x. apply IH, H.
  - intros X. generalize (X x). apply IH, H.
Qed.

Variant claim := Claim (negated : bool) (q : quantifier) (variables : nat) (f : prop written).

Definition claimed (F : functions) (c : claim) : Prop :=
  let (negated, q, n, f) := c in
  let at_point l := says F (fun k => nth k l 0) f in
  let stated := match q with Goal.Exists => for_some n at_point | _ => for_all n at_point end in
  if negated then ~ stated else stated.

Variant script (F : functions) :=
| Everywhere (rules : list (rule F))
| Witness (setup : list (rule F)) (values : list term) (rules : list (rule F)).

Definition closes {F} (rules : list (rule F)) (facts : context) : bool :=
  match run rules [facts] with Some [] => true | _ => false end.

Lemma closes_sound F (rules : list (rule F)) x facts c :
  closes rules (assume facts (negate c)) = true -> all_hold F x facts -> satisfies F x c.
Proof.
  unfold closes. destruct (run _ _) as [[]|] eqn:H; try discriminate. intros _ A.
  destruct (negate_complete F x c) as [|N]; [assumption|].
  apply run_sound in H; [inversion H | apply (first_case x), assume_sound; assumption].
Qed.

(* Without a variable, a claim may be proved in either way. *)
Definition check_script {F} (c : claim) (s : script F) : bool :=
  let (negated, q, n, f) := c in
  let wanted := if negated then negate (to_condition f) else to_condition f in
  let universal := match q with Goal.Exists => negated | _ => negb negated end in
  match s with
  | Everywhere _ rules => universal && closes rules (assume [] (negate wanted))
  | Witness _ setup values rules =>
      let at_witness := map_terms (substitute (fun k => nth k values (Int 0))) wanted in
      (negb universal || Nat.eqb n 0) && Nat.eqb (length values) n &&
      match run setup [[]] with Some [given] => closes rules (assume given (negate at_witness)) | _ => false end
  end.

Lemma check_script_sound F c (s : script F) : check_script c s = true -> claimed F c.
Proof.
  destruct c as [negated q n f]. unfold check_script. set (wanted := if negated then negate _ else _).
  assert (W : forall x, satisfies F x wanted -> if negated then ~ says F x f else says F x f).
  { intros x. destruct negated; unfold wanted; rewrite ?negate_sound, to_condition_sound; trivial. }
  destruct s as [rules|setup values rules]; intros H; apply andb_prop in H; destruct H as [U H].
  - assert (K := fun x => W x (closes_sound _ _ x _ _ H (Forall_nil _))).
    destruct negated, q; try discriminate U; apply everywhere; intros l; apply K.
  - destruct (run setup _) as [[|given []]|] eqn:S; try discriminate H.
    apply run_sound in S; [|apply (first_case (fun _ => 0)); constructor].
    inversion_clear S as [? ? [x A]|? ? E]; [|inversion E].
    apply (closes_sound _ _ x) in H; [|exact A]. set (l := map (worth F x) values).
    apply (map_terms_sound F (fun k => nth k l 0)), W in H;
      [|apply substitute_sound; intros k; symmetry; exact (map_nth (worth F x) values (Int 0) k)].
    apply andb_prop in U. destruct U as [U N]. apply Nat.eqb_eq in N.
    assert (L : length l = n) by (rewrite <- N; clear; induction values; simpl; auto).
    clear N. subst n. destruct l as [|y l]; [destruct negated, q; exact H|].
    destruct negated, q; try discriminate U; apply (somewhere (y :: l)), H.
Qed.

(* Files exported by version 0.1 write their coefficients so. *)
Delimit Scope hex_int_scope with hex.
Definition hexadecimal : list Number.int -> list Z := map Z.of_num_int.

(* Stands for variable [k] while a statement is read. *)
Definition slot (k : nat) : R := R0.

(* [read_call] reads any other term, given the reader for its arguments. *)
Ltac read_term read_call e :=
  let read := read_term read_call in
  let binary op a b := let a := read a in let b := read b in uconstr:(Apply op a b) in
  lazymatch e with
  | IZR (Zneg ?p) => uconstr:(Neg (Int (Zpos p)))
  | IZR ?c => uconstr:(Int c)
  | slot ?k => uconstr:(Var k)
  | Rmult ?a ?b => binary Mul a b
  | Rplus ?a ?b => binary Add a b
  | pow ?a ?n => let a := read a in uconstr:(Pow a n)
  | Rdiv ?a ?b => binary Div a b
  | Rminus ?a ?b => binary Sub a b
  | Ropp ?a => let a := read a in uconstr:(Neg a)
  | Rabs ?a => let a := read a in uconstr:(Abs a)
  | Rmin ?a ?b => binary Min a b
  | Rmax ?a ?b => binary Max a b
  | _ => read_call read e
  end.

Ltac read_written read_call f :=
  let read := read_written read_call in
  let atom r a b :=
    let a := read_term read_call a in let b := read_term read_call b in uconstr:(@Goal.Atom written (Written r a b)) in
  let binary op p q := let p := read p in let q := read q in uconstr:(op p q) in
  lazymatch f with
  | Rle ?a ?b => atom Goal.Le a b
  | Rlt ?a ?b => atom Goal.Lt a b
  | Rge ?a ?b => atom Ge a b
  | Rgt ?a ?b => atom Gt a b
  | ?a = ?b => atom Goal.Eq a b
  | ~ ?p => let p := read p in uconstr:(@Not written p)
  | ?p /\ ?q => binary (@Goal.And written) p q
  | ?p \/ ?q => binary (@Goal.Or written) p q
  | ?p <-> ?q => binary (@Iff written) p q
  | ?p -> ?q => binary (@Implies written) p q
  end.

Ltac read_claim read_call s :=
  let rec binders negated q n s :=
    let opened q p := let s := eval cbv beta in (p (slot n)) in binders negated q (S n) s in
    lazymatch s with
    | forall x : R, @?p x => opened Goal.Forall p
    | ex ?p => opened Goal.Exists p
    | _ => let f := read_written read_call s in uconstr:(Claim negated q n f)
    end in
  lazymatch s with
  | ~ (forall x : R, @?p x) => binders true Closed O (forall x : R, p x)
  | ~ ex ?p => binders true Closed O (ex p)
  | _ => binders false Closed O s
  end.

(* The kernel compares these with the theorem. To unfold a nested [Rmax] of that first would take exponential time. *)
Strategy expand [worth operate relate says claimed for_all for_some].

Ltac run_script read_call certificate :=
  lazymatch type of certificate with script ?F =>
  lazymatch goal with |- ?s =>
    let read := read_claim read_call s in
    let g := fresh "g" in let c := fresh "c" in
    pose (g := read); pose (c := certificate);
    change_no_check (claimed F g); refine (check_script_sound F g c _); vm_cast_no_check (eq_refl true)
  end end.

Ltac by_rules certificate := run_script ltac:(fun _ e => fail 0 "posicert cannot read" e) certificate.
