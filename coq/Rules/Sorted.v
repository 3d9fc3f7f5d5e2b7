(* Theorems about naturals and integers. A statement is read in their own types as far as it can be, and follows from a
   claim about reals that equal their floors. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Goal Term Rules Script Integers.
Import ListNotations.
Local Open Scope R_scope.

Module Stated.
Variant sort := Natural | Integer | Real.

(* [Quotient] is the floor of a quotient, and [QuotientUp] its ceiling. *)
Inductive term :=
| Var (k : nat) | Int (c : N) | Neg (a : term) | Abs (a : term) | Pow (a : term) (n : nat)
| Apply (op : operator) (a b : term) | Pi | Call (f : function) (a : term) | RealPow (a b : term)
| Floor (a : term) | Ceil (a : term) | Mod (a b : term) | NatPow (a b : term)
| Quotient (a b : term) | QuotientUp (a b : term).

Variant comparison := Compare (r : relation) (a b : term).
End Stated.

Variant sorted_value := OfNat (n : nat) | OfZ (n : Z) | OfR (x : R).

Definition as_real (v : sorted_value) : R := match v with OfNat n => INR n | OfZ n => IZR n | OfR x => x end.

Fixpoint value_at (values : list sorted_value) (k : nat) : sorted_value :=
  match values, k with [], _ => OfR 0 | v :: _, O => v | _ :: values, S k => value_at values k end.

Definition of_both {A B} (f : A -> B -> A) (a : option A) (b : option B) : option A :=
  match a, b with Some a, Some b => Some (f a b) | _, _ => None end.

Fixpoint kernel_term (t : Stated.term) : term :=
  let k := kernel_term in
  match t with
  | Stated.Var i => Var i
  | Stated.Int c => Int (Z.of_N c)
  | Stated.Neg a => Neg (k a)
  | Stated.Abs a => Abs (k a)
  | Stated.Pow a n => Pow (k a) n
  | Stated.Apply op a b => Apply op (k a) (k b)
  | Stated.Pi => Pi
  | Stated.Call f a => Call f (k a)
  | Stated.RealPow a b => RealPow (k a) (k b)
  | Stated.Floor a => Floor (k a)
  | Stated.Ceil a => - Floor (- k a)
  | Stated.Mod a b => let (a, b) := (k a, k b) in a - b * Floor (a / b)
  | Stated.NatPow a b => NatPow (k a) (k b)
  | Stated.Quotient a b => Floor (k a / k b)
  | Stated.QuotientUp a b => - Floor (- (k a / k b))
  end%term.

Fixpoint kernel_prop (f : prop Stated.comparison) : prop written :=
  match f with
  | Truth => Truth
  | Goal.Atom (Stated.Compare r a b) => Goal.Atom (Written r (kernel_term a) (kernel_term b))
  | Not p => Not (kernel_prop p)
  | Goal.And p q => Goal.And (kernel_prop p) (kernel_prop q)
  | Goal.Or p q => Goal.Or (kernel_prop p) (kernel_prop q)
  | Implies p q => Implies (kernel_prop p) (kernel_prop q)
  | Iff p q => Iff (kernel_prop p) (kernel_prop q)
  end.

Definition relate_integers (r : relation) : Z -> Z -> Prop :=
  match r with Goal.Lt => Z.lt | Goal.Le => Z.le | Gt => Z.gt | Ge => Z.ge | Goal.Eq => eq end.

Lemma relate_integers_sound r a b : relate_integers r a b <-> relate r (IZR a) (IZR b).
Proof.
  generalize (IZR_lt a b) (IZR_lt b a). destruct (Z.lt_total a b) as [L|[->|L]]; intros A B;
    try specialize (A L); try specialize (B L); destruct r; simpl; split; intros; first [lia | lra | exfalso; lra].
Qed.

Section Reading.
Variables (F : functions) (values : list sorted_value).

Fixpoint in_naturals (t : Stated.term) : option nat :=
  match t with
  | Stated.Var k => match value_at values k with OfNat n => Some n | _ => None end
  | Stated.Int c => Some (N.to_nat c)
  | Stated.Pow a n => of_both Nat.pow (in_naturals a) (Some n)
  | Stated.NatPow a b => of_both Nat.pow (in_naturals a) (in_naturals b)
  | Stated.Apply Add a b => of_both Nat.add (in_naturals a) (in_naturals b)
  | Stated.Apply Mul a b => of_both Nat.mul (in_naturals a) (in_naturals b)
  | _ => None
  end.

Fixpoint in_reals (t : Stated.term) : R :=
  let r := in_reals in
  match t with
  | Stated.Var k => as_real (value_at values k)
  | Stated.Int c => IZR (Z.of_N c)
  | Stated.Neg a => - r a
  | Stated.Abs a => Rabs (r a)
  | Stated.Pow a n => r a ^ n
  | Stated.Apply op a b => operate op (r a) (r b)
  | Stated.Pi => pi F
  | Stated.Call f a => call F f (r a)
  | Stated.RealPow a b => real_pow F (r a) (r b)
  | Stated.Floor a => IZR (Int_part (r a))
  | Stated.Ceil a => IZR (- Int_part (- r a))
  | Stated.Mod a b => r a - r b * IZR (Int_part (r a / r b))
  | Stated.NatPow a b => match in_naturals b with Some n => r a ^ n | None => nat_pow (r a) (r b) end
  | Stated.Quotient a b => IZR (Int_part (r a / r b))
  | Stated.QuotientUp a b => IZR (- Int_part (- (r a / r b)))
  end.

Definition integer_power (a : Z) (n : nat) : Z := (a ^ Z.of_nat n)%Z.

Fixpoint in_integers (t : Stated.term) : option Z :=
  let z := in_integers in
  match t with
  | Stated.Var k => match value_at values k with OfNat n => Some (Z.of_nat n) | OfZ n => Some n | OfR _ => None end
  | Stated.Int c => Some (Z.of_N c)
  | Stated.Neg a => option_map Z.opp (z a)
  | Stated.Abs a => option_map Z.abs (z a)
  | Stated.Pow a n => of_both integer_power (z a) (Some n)
  | Stated.Apply Div _ _ | Stated.Pi | Stated.Call _ _ | Stated.RealPow _ _ => None
  | Stated.Apply op a b => of_both match op with Add => Z.add | Sub => Z.sub | Mul => Z.mul | Min => Z.min | _ => Z.max end (z a) (z b)
  | Stated.Floor a => Some (Int_part (in_reals a))
  | Stated.Ceil a => Some (- Int_part (- in_reals a))%Z
  | Stated.Mod a b => of_both Z.modulo (z a) (z b)
  | Stated.NatPow a b => of_both integer_power (z a) (in_naturals b)
  | Stated.Quotient a b => of_both Z.div (z a) (z b)
  | Stated.QuotientUp a b => of_both (fun a b => - (- a / b))%Z (z a) (z b)
  end.

Fixpoint states (f : prop Stated.comparison) : Prop :=
  match f with
  | Truth => True
  | Goal.Atom (Stated.Compare r a b) =>
      match in_integers a, in_integers b with
      | Some m, Some n => relate_integers r m n
      | _, _ => relate r (in_reals a) (in_reals b)
      end
  | Not p => ~ states p
  | Goal.And p q => states p /\ states q
  | Goal.Or p q => states p \/ states q
  | Implies p q => states p -> states q
  | Iff p q => states p <-> states q
  end.

Let point k := nth k (map as_real values) 0.

Lemma in_naturals_sound t : forall n, in_naturals t = Some n -> in_reals t = INR n.
Proof.
  induction t as [k|c| | |a A e|[] a A b B| | | | | | |a A b B| |]; cbn [in_naturals in_reals operate]; try discriminate;
    try destruct (in_naturals a) as [i|]; try destruct (in_naturals b) as [j|]; try destruct (value_at values k);
    intros m [= <-]; rewrite ?(A _ eq_refl), ?(B _ eq_refl), ?pow_INR, ?plus_INR, ?mult_INR; try reflexivity.
  rewrite INR_IZR_INZ, N_nat_Z. reflexivity.
Qed.

Lemma in_integers_sound t : forall n, in_integers t = Some n -> in_reals t = IZR n.
Proof.
  induction t as [k|c|a A|a A|a A e|[] a A b B| | | |u _|u _|a A b B|a A e _|a A b B|a A b B];
    cbn [in_integers in_reals operate]; unfold integer_power; try discriminate;
    try destruct (in_integers a) as [i|]; try destruct (in_integers b) as [j|]; try destruct (in_naturals e);
    try destruct (value_at values k); intros m [= <-]; rewrite ?(A _ eq_refl), ?(B _ eq_refl), ?floor_quotient;
    try solve [reflexivity | apply INR_IZR_INZ | apply pow_IZR
      | symmetry; first [apply opp_IZR | apply abs_IZR | apply plus_IZR | apply minus_IZR | apply mult_IZR | apply IZR_min | apply IZR_max | apply IZR_mod]].
  rewrite <- floor_quotient, (opp_IZR i). unfold Rdiv. rewrite Ropp_mult_distr_l. reflexivity.
Qed.

Lemma kernel_term_sound t : worth F point (kernel_term t) = in_reals t.
Proof.
  induction t; cbn [kernel_term worth in_reals operate]; rewrite ?IHt, ?IHt1, ?IHt2, ?opp_IZR; try reflexivity.
  - unfold point. clear. revert k. induction values; intros []; simpl; trivial.
  - destruct (in_naturals t2) eqn:E; [rewrite (in_naturals_sound _ _ E); apply nat_pow_INR | reflexivity].
Qed.

Lemma kernel_prop_sound f : says F point (kernel_prop f) <-> states f.
Proof.
  induction f as [|[r a b]| | | | |]; cbn [kernel_prop says states]; try tauto. rewrite !kernel_term_sound.
  destruct (in_integers a) eqn:A, (in_integers b) eqn:B; try reflexivity.
  rewrite (in_integers_sound _ _ A), (in_integers_sound _ _ B). symmetry. apply relate_integers_sound.
Qed.
End Reading.

Definition bind_one {A} (is_all : bool) (P : A -> Prop) : Prop := if is_all then forall x, P x else exists x, P x.

Fixpoint bind_sorts (is_all : bool) (sorts : list Stated.sort) (P : list sorted_value -> Prop) : Prop :=
  match sorts with
  | [] => P []
  | Stated.Natural :: sorts => bind_one is_all (fun n => bind_sorts is_all sorts (fun l => P (OfNat n :: l)))
  | Stated.Integer :: sorts => bind_one is_all (fun n => bind_sorts is_all sorts (fun l => P (OfZ n :: l)))
  | Stated.Real :: sorts => bind_one is_all (fun x => bind_sorts is_all sorts (fun l => P (OfR x :: l)))
  end.

(* The formula under the hypotheses, or after the conjuncts, that give the variables their sorts. *)
Fixpoint guarded (is_all : bool) (sorts : list Stated.sort) (place : nat -> nat) (f : prop written) : prop written :=
  match sorts with
  | [] => f
  | sort :: sorts =>
      let (x, rest) := (Var (place O), guarded is_all sorts (fun k => place (S k)) f) in
      let whole := Goal.Atom (Written Goal.Eq x (Floor x)) in
      let join guard := if is_all then Implies guard rest else Goal.And guard rest in
      match sort with
      | Stated.Natural => join (Goal.And whole (Goal.Atom (Written Goal.Le (Int 0) x)))
      | Stated.Integer => join whole
      | Stated.Real => rest
      end
  end.

Definition has_sort (sort : Stated.sort) (x : R) : Prop :=
  match sort with Stated.Natural => exists n, x = INR n | Stated.Integer => exists n, x = IZR n | Stated.Real => True end.

Fixpoint with_sorts (is_all : bool) (sorts : list Stated.sort) (x : nat -> R) (P : Prop) : Prop :=
  match sorts with
  | [] => P
  | sort :: sorts =>
      let rest := with_sorts is_all sorts (fun k => x (S k)) P in
      if is_all then has_sort sort (x O) -> rest else has_sort sort (x O) /\ rest
  end.

Lemma guarded_sound F x is_all sorts f : forall place,
  says F x (guarded is_all sorts place f) <-> with_sorts is_all sorts (fun k => x (place k)) (says F x f).
Proof.
  assert (W : forall y, y = IZR (Int_part y) <-> exists n, y = IZR n) by (split; [eauto | intros [n ->]; rewrite floor_IZR; trivial]).
  assert (N : forall y, y = IZR (Int_part y) /\ 0 <= y <-> exists n, y = INR n).
  { intros y. rewrite W. split.
    - intros [[n ->] P]. exists (Z.to_nat n). rewrite INR_IZR_INZ, Z2Nat.id; [reflexivity | exact (le_IZR _ _ P)].
    - intros [n ->]. eauto using INR_IZR_INZ, pos_INR. }
  induction sorts as [|sort sorts IH]; intros place; [reflexivity|].
  generalize (IH (fun k => place (S k))) (W (x (place O))) (N (x (place O))). clear. destruct sort, is_all; simpl; tauto.
Qed.

Definition bind_reals (is_all : bool) := if is_all then for_all else for_some.

Lemma bind_sorts_sound is_all sorts : forall (P : list R -> Prop) (Q : list sorted_value -> Prop),
  (forall l, P (map as_real l) <-> Q l) ->
  bind_reals is_all (length sorts) (fun l => with_sorts is_all sorts (fun k => nth k l 0) (P l)) <-> bind_sorts is_all sorts Q.
Proof.
  assert (A : forall n (G : Prop) (P : list R -> Prop), for_all n (fun l => G -> P l) <-> (G -> for_all n P)).
  { induction n as [|n IH]; simpl; intros G P; [reflexivity|]. split; [intros H g x | intros H x]; apply (IH G (fun l => P (x :: l))); auto. }
  assert (E : forall n (G : Prop) (P : list R -> Prop), for_some n (fun l => G /\ P l) <-> G /\ for_some n P).
  { induction n as [|n IH]; simpl; intros G P; [reflexivity|]. split.
    - intros [x H]. apply (IH G (fun l => P (x :: l))) in H. destruct H. eauto.
    - intros [g [x H]]. exists x. apply (IH G (fun l => P (x :: l))). auto. }
  induction sorts as [|sort sorts IH]; intros P Q Same; [destruct is_all; exact (Same [])|].
  assert (Next := fun v => IH (fun l => P (as_real v :: l)) (fun l => Q (v :: l)) (fun l => Same (v :: l))). clear IH Same.
  destruct is_all; simpl in *; split.
  - intros H. destruct sort; intros v; apply Next; apply (proj1 (A _ _ _) (H _)); simpl; eauto.
  - intros H x. apply A. destruct sort; [intros [n ->]; apply (Next (OfNat n)) | intros [n ->]; apply (Next (OfZ n)) | intros _; apply (Next (OfR x))]; apply H.
  - intros [x H]. apply E in H. destruct H as [G H].
    destruct sort; [destruct G as [n ->]; exists n | destruct G as [n ->]; exists n | exists x]; apply Next, H.
  - destruct sort; intros [v H]; apply Next in H; eexists; apply E; (split; [|exact H]); simpl; eauto.
Qed.

Variant sorted_claim := SortedClaim (negated is_all : bool) (sorts : list Stated.sort) (f : prop Stated.comparison).

Definition sorted_statement (F : functions) (c : sorted_claim) : Prop :=
  let (negated, is_all, sorts, f) := c in
  let stated := bind_sorts is_all sorts (fun values => states F values f) in
  if negated then ~ stated else stated.

Definition real_claim (c : sorted_claim) : claim :=
  let (negated, is_all, sorts, f) := c in
  Claim negated (if is_all then Goal.Forall else Goal.Exists) (length sorts) (guarded is_all sorts (fun k => k) (kernel_prop f)).

Lemma sorted_sound F c (s : script F) : check_script (real_claim c) s = true -> sorted_statement F c.
Proof.
  intros H. apply check_script_sound in H. destruct c as [negated is_all sorts f].
  assert (Alike : forall n (P Q : list R -> Prop), (forall l, P l <-> Q l) -> bind_reals is_all n P <-> bind_reals is_all n Q).
  { clear. induction n as [|n IH]; intros P Q Same; [destruct is_all; apply Same|].
    assert (K := fun x => IH _ _ (fun l => Same (x :: l))).
    destruct is_all; simpl in *; split; first [intros [x X]; exists x | intros X x]; apply K, X. }
  generalize (Alike (length sorts) _ _ (fun l => guarded_sound F (fun k => nth k l 0) is_all sorts (kernel_prop f) (fun k => k))).
  generalize (bind_sorts_sound is_all sorts (fun l => says F (fun k => nth k l 0) (kernel_prop f)) _ (fun l => kernel_prop_sound F l f)).
  revert H. clear. destruct negated, is_all; simpl; tauto.
Qed.

(* The kernel compares these with the theorem, and should unfold nothing of that. *)
Strategy expand [sorted_statement bind_sorts bind_one states in_integers in_reals in_naturals value_at as_real of_both
  option_map integer_power relate_integers].

Ltac by_sorts stated certificate :=
  lazymatch type of certificate with script ?F =>
    let g := fresh "g" in let c := fresh "c" in
    pose (g := stated); pose (c := certificate);
    change_no_check (sorted_statement F g); refine (sorted_sound F g c _); vm_cast_no_check (eq_refl true)
  end.
