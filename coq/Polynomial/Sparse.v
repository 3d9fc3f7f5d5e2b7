(* Polynomials in several variables, with integer coefficients over one denominator. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List Rbase Rfunctions Lra.
From Posicert Require Import Certificate Sign Goal Poly Term.
Local Open Scope R_scope.

Notation "'let?' a ':=' m 'in' k" := (match m with Some a => k | None => None end)
  (at level 200, a pattern, m at level 100, k at level 200, only parsing).

Definition later (x : nat -> R) (k : nat) : R := x (S k).

(* [Horner a b] is a + x b for the first variable x. The variables of a are the later ones. *)
Inductive sparse := Scalar (c : Z) | Horner (low high : sparse).

Fixpoint value_at (p : sparse) (x : nat -> R) : R :=
  match p with Scalar c => IZR c | Horner a b => value_at a (later x) + x O * value_at b x end.

Definition vanishes (p : sparse) : bool := match p with Scalar Z0 => true | _ => false end.

Lemma vanishes_sound p : vanishes p = true -> p = Scalar 0.
Proof. destruct p as [[]|]; easy. Qed.

(* A constant is always a [Scalar]. *)
Definition horner (a b : sparse) : sparse := match b, a with Scalar Z0, Scalar _ => a | _, _ => Horner a b end.

Lemma horner_value a b x : value_at (horner a b) x = value_at a (later x) + x O * value_at b x.
Proof. destruct b as [[]|], a; try reflexivity. simpl. ring. Qed.

Fixpoint plus_scalar (c : Z) (p : sparse) : sparse :=
  match p with Scalar d => Scalar (c + d) | Horner a b => Horner (plus_scalar c a) b end.

Fixpoint plus (p q : sparse) : sparse :=
  match p, q with
  | Scalar c, r | r, Scalar c => match c with Z0 => r | _ => plus_scalar c r end
  | Horner a b, Horner c d => horner (plus a c) (plus b d)
  end.

Lemma plus_value p : forall q x, value_at (plus p q) x = value_at p x + value_at q x.
Proof.
  assert (S : forall c r x, value_at (match c with Z0 => r | _ => plus_scalar c r end) x = IZR c + value_at r x).
  { intros c r x. transitivity (value_at (plus_scalar c r) x); [destruct c; try reflexivity|];
      revert x; induction r as [|a A b _]; intros x; cbn [plus_scalar value_at]; rewrite <- ?A, ?A, ?plus_IZR; ring. }
  induction p as [c|a A b B]; intros q x; [apply S|]. destruct q as [c|c d]; cbn [plus].
  - rewrite S. apply Rplus_comm.
  - rewrite horner_value, A, B. simpl. ring.
Qed.

Fixpoint each (f : Z -> Z) (p : sparse) : sparse :=
  match p with Scalar c => Scalar (f c) | Horner a b => Horner (each f a) (each f b) end.

Definition multiple (k : Z) (p : sparse) : sparse :=
  match k with Z0 => Scalar 0 | Zpos xH => p | _ => each (times k) p end.

Lemma multiple_value k p x : value_at (multiple k p) x = IZR k * value_at p x.
Proof.
  assert (H : value_at (each (times k) p) x = IZR k * value_at p x).
  { revert x. induction p as [|a A b B]; intros x; simpl; rewrite ?times_IZR, ?A, ?B; ring. }
  destruct k as [|[]|]; try exact H; symmetry; [apply Rmult_0_l | apply Rmult_1_l].
Qed.

(* Applies [f] to the coefficient of each power of the first variable. *)
Fixpoint each_power (f : sparse -> sparse) (p : sparse) : sparse :=
  match p with Scalar _ => horner (f p) (Scalar 0) | Horner a b => horner (f a) (each_power f b) end.

Lemma each_power_value f k x :
  (forall a, value_at (f a) (later x) = k * value_at a (later x)) ->
  forall p, value_at (each_power f p) x = k * value_at p x.
Proof. intros H. induction p as [|a _ b B]; cbn [each_power]; rewrite horner_value, H, ?B; simpl; ring. Qed.

Fixpoint product (p q : sparse) : sparse :=
  match p, q with
  | Scalar c, r | r, Scalar c => multiple c r
  | Horner a b, _ =>
      let high := horner (Scalar 0) (product b q) in
      if vanishes a then high else plus (each_power (product a) q) high
  end.

Lemma product_value p : forall q x, value_at (product p q) x = value_at p x * value_at q x.
Proof.
  induction p as [c|a A b B]; intros q x; [apply multiple_value|]. destruct q as [c|c d]; cbn [product].
  - rewrite multiple_value. apply Rmult_comm.
  - generalize (Horner c d). intros q. destruct (vanishes a) eqn:V.
    + rewrite (vanishes_sound _ V), horner_value, B. simpl. ring.
    + rewrite plus_value, (each_power_value _ _ _ (fun c => A c _)), horner_value, B. simpl. ring.
Qed.

(* With half the products of coefficients. *)
Fixpoint square (p : sparse) : sparse :=
  match p with
  | Scalar c => Scalar (times c c)
  | Horner a b => horner (square a) (plus (each_power (product (multiple 2 a)) b) (horner (Scalar 0) (square b)))
  end.

Lemma square_value p : forall x, value_at (square p) x = value_at p x * value_at p x.
Proof.
  induction p as [c|a A b B]; intros x; [apply times_IZR|]. cbn [square].
  rewrite horner_value, plus_value, (each_power_value _ _ _ (fun c => product_value _ c _)), horner_value.
  rewrite multiple_value, A, B. simpl. ring.
Qed.

Definition ratio := (sparse * positive)%type.

Definition stands_for (x : nat -> R) (r : ratio) (v : R) : Prop := value_at (fst r) x = IZR (Zpos (snd r)) * v.

Definition whole (c : Z) : ratio := (Scalar c, xH).

Lemma whole_sound x c : stands_for x (whole c) (IZR c).
Proof. symmetry. apply Rmult_1_l. Qed.

(* Over the least common multiple of the denominators. *)
Definition ratio_add (a b : ratio) : ratio :=
  let '(_, (s, t)) := Pos.ggcd (snd a) (snd b) in
  (plus (multiple (Zpos t) (fst a)) (multiple (Zpos s) (fst b)), pos_times t (snd a)).

Lemma ratio_add_sound x a b u v : stands_for x a u -> stands_for x b v -> stands_for x (ratio_add a b) (u + v).
Proof.
  unfold stands_for, ratio_add. generalize (Pos.ggcd_correct_divisors (snd a) (snd b)).
  destruct (Pos.ggcd _ _) as (g & s & t). intros [-> ->] A B. cbn [fst snd].
  rewrite plus_value, !multiple_value, A, B, pos_times_IZR, !Pos2Z.inj_mul, !mult_IZR. ring.
Qed.

Definition ratio_neg (a : ratio) : ratio := (multiple (-1) (fst a), snd a).

Lemma ratio_neg_sound x a u : stands_for x a u -> stands_for x (ratio_neg a) (- u).
Proof. unfold stands_for, ratio_neg. cbn [fst snd]. rewrite multiple_value. intros ->. ring. Qed.

Definition ratio_mul (a b : ratio) : ratio := (product (fst a) (fst b), pos_times (snd a) (snd b)).

Lemma ratio_mul_sound x a b u v : stands_for x a u -> stands_for x b v -> stands_for x (ratio_mul a b) (u * v).
Proof. unfold stands_for, ratio_mul. cbn [fst snd]. rewrite product_value, pos_times_IZR. intros -> ->. ring. Qed.

Fixpoint ratio_pow (a : ratio) (n : nat) : ratio :=
  match n with
  | O => whole 1
  | 2%nat => (square (fst a), pos_times (snd a) (snd a))
  | S n => ratio_mul a (ratio_pow a n)
  end.

Lemma ratio_pow_sound x a u n : stands_for x a u -> stands_for x (ratio_pow a n) (u ^ n).
Proof.
  intros A. induction n as [|n IH]; [apply whole_sound|].
  destruct n as [|[|n]]; try exact (ratio_mul_sound _ _ _ _ _ A IH).
  unfold stands_for. cbn [ratio_pow fst snd]. rewrite square_value, pos_times_IZR, A. ring.
Qed.

Definition reciprocal (a : ratio) : option ratio :=
  match a with
  | (Scalar Z0, _) => Some (whole 0)
  | (Scalar (Zpos c), d) => Some (Scalar (Zpos d), c)
  | (Scalar (Zneg c), d) => Some (Scalar (Zneg d), c)
  | _ => None
  end.

Lemma reciprocal_sound x a r u : stands_for x a u -> reciprocal a = Some r -> stands_for x r (/ u).
Proof.
  destruct a as [[[|c|c]|] d]; unfold stands_for; intros A [= <-]; cbn [whole value_at fst snd] in *;
    assert (D := IZR_positive d).
  - destruct (Rmult_integral _ _ (eq_sym A)) as [| ->]; rewrite ?Rinv_0; lra.
  - assert (C := IZR_positive c). rewrite A. field. intros ->. lra.
  - assert (C := IZR_positive c). rewrite <- Pos2Z.opp_pos, opp_IZR in *.
    rewrite <- (Ropp_involutive (IZR (Zpos c))), A. field. intros ->. lra.
Qed.

Fixpoint unknown (k : nat) : sparse :=
  match k with O => Horner (Scalar 0) (Scalar 1) | S k => Horner (unknown k) (Scalar 0) end.

Fixpoint expansion (t : term) : option ratio :=
  match t with
  | Var k => Some (unknown k, xH)
  | Int c => Some (whole c)
  | Neg a => let? a := expansion a in Some (ratio_neg a)
  | Pow a n => let? a := expansion a in Some (ratio_pow a n)
  | Apply op a b =>
      let? a := expansion a in
      let? b := expansion b in
      match op with
      | Add => Some (ratio_add a b)
      | Sub => Some (ratio_add a (ratio_neg b))
      | Mul => Some (ratio_mul a b)
      | Div => let? b := reciprocal b in Some (ratio_mul a b)
      | Min | Max => None
      end
  | _ => None
  end.

Lemma expansion_sound F x t : forall r, expansion t = Some r -> stands_for x r (worth F x t).
Proof.
  induction t as [k|c|a A| |a A n|op a A b B| | | | |]; cbn [expansion worth]; intros r; try discriminate.
  - intros [= <-]. unfold stands_for. cbn [fst snd]. revert x.
    induction k as [|k IH]; intros x; simpl; rewrite ?IH; unfold later; ring.
  - intros [= <-]. apply whole_sound.
  - destruct (expansion a); intros [= <-]. apply ratio_neg_sound. auto.
  - destruct (expansion a); intros [= <-]. apply ratio_pow_sound. auto.
  - destruct (expansion a) as [p|], (expansion b) as [q|]; try discriminate.
    specialize (A _ eq_refl). specialize (B _ eq_refl). generalize (fun r => reciprocal_sound _ _ r _ B).
    destruct op, (reciprocal q); intros I [= <-];
      first [apply ratio_add_sound | apply ratio_mul_sound]; auto using ratio_neg_sound with nocore.
    apply I, eq_refl.
Qed.

Definition rational (t : term) : option (Z * positive) :=
  match expansion t with Some (Scalar n, d) => Some (n, d) | _ => None end.

Lemma rational_sound F x t n d : rational t = Some (n, d) -> IZR n = IZR (Zpos d) * worth F x t.
Proof.
  unfold rational. generalize (expansion_sound F x t).
  destruct (expansion t) as [[[] ?]|]; intros H [= <- <-]. exact (H _ eq_refl).
Qed.

Definition gap_signs (o : order) : signs :=
  match o with Lt => only Positive | Le => non_negative | Eq => only Zero | Ne => Signs true false true end.

(* A positive multiple of right - left, and the signs that it has where the fact holds. *)
Definition gap (c : condition) : option (ratio * signs) :=
  match c with Compare o a b => let? r := expansion (b - a)%term in Some (r, gap_signs o) | _ => None end.

Definition has_signs (x : nat -> R) (p : ratio * signs) : Prop := exists v, stands_for x (fst p) v /\ has (snd p) v.

Lemma gap_sound F x c p : satisfies F x c -> gap c = Some p -> has_signs x p.
Proof.
  destruct c as [o a b| |]; try discriminate. unfold gap. destruct (expansion _) eqn:E; intros H [= <-].
  exists (worth F x b - worth F x a). split; [exact (expansion_sound F x _ _ E)|]. unfold has.
  generalize (sign_of_sound (worth F x b - worth F x a)).
  destruct o, (sign_of _); simpl in *; intros S; trivial; exfalso; lra.
Qed.

Lemma numerator_signs x p : has_signs x p -> has (snd p) (value_at (fst (fst p)) x).
Proof. intros (v & -> & H). unfold has. rewrite sign_of_scaled by apply IZR_positive. exact H. Qed.

(* The ends in the facts [lo <= x] and [x <= hi] about variable [k]. Either may be strict. *)
Definition ends (k : nat) (facts : list condition) : option (term * term) :=
  match facts with
  | (Compare (Lt | Le) lo (Var i) :: Compare (Lt | Le) (Var j) hi :: _)%list =>
      if (Nat.eqb i k && Nat.eqb j k)%bool then Some (lo, hi) else None
  | _ => None
  end.

Lemma ends_sound F x k facts lo hi :
  List.Forall (satisfies F x) facts -> ends k facts = Some (lo, hi) -> worth F x lo <= x k <= worth F x hi.
Proof.
  destruct 1 as [|[o a b| |] rest A H]; try discriminate.
  destruct b as [i| | | | | | | | | |]; try (destruct o; discriminate).
  destruct H as [|[p b c| |] ? B _]; try (destruct o; discriminate).
  destruct b as [j| | | | | | | | | |]; try (destruct o, p; discriminate).
  simpl. destruct (Nat.eqb_spec i k), (Nat.eqb_spec j k), o, p; intros [= <- <-]; subst; simpl in *; lra.
Qed.
