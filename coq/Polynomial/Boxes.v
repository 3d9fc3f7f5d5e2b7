(* Boxes: each part of a box fails some fact, by the signs of that fact's Bernstein coefficients there. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Certificate Sign Poly Term Rules Sparse Tensor.
Import ListNotations.
Local Open Scope R_scope.

Inductive box_tree := Bisect (variable : nat) (lower_half upper_half : box_tree) | Refute (fact : nat).

Fixpoint uses (tree : box_tree) (i : nat) : bool :=
  match tree with Bisect _ l r => if uses l i then true else uses r i | Refute j => Nat.eqb i j end.

(* A fact on one part of the box: the coefficients of its gap, and the signs that the gap may have. *)
Record tracked := Tracked { number : nat; allowed : signs; shape : list nat; coefficients : tensor shape }.

Definition holds_at (t : nat -> R) (f : tracked) : Prop := has (allowed f) (tensor_value (shape f) t (coefficients f)).

Definition is_refuted (f : tracked) : bool :=
  let within (set : signs) :=
    if some set (contains (allowed f)) then false
    else all_coefficients (fun c => contains set (sign_of_Z c)) (shape f) (coefficients f) in
  if within non_positive then true else existsb (fun s => within (only s)) [Negative; Zero; Positive].

Lemma convex_signs set t a b : In set [non_positive; only Negative; only Zero; only Positive] ->
  0 <= t <= 1 -> has set a -> has set b -> has set ((1 - t) * a + t * b).
Proof.
  intros S [[T|<-] [U|E]] A B; try lra.
  - assert (Scaled : forall k v, 0 < k -> has set v -> has set (k * v)).
    { intros k v K. unfold has. rewrite (sign_of_scaled _ _ K). trivial. }
    generalize (has_add _ _ _ _ (Scaled (1 - t) a ltac:(lra) A) (Scaled t b T B)).
    destruct S as [<-|[<-|[<-|[<-|[]]]]]; trivial.
  - replace (_ + _) with b by (rewrite E; ring). exact B.
  - replace (_ + _) with a by ring. exact A.
Qed.

Lemma is_refuted_sound t f : in_cube t -> holds_at t f -> is_refuted f <> true.
Proof.
  intros T H. cbv beta delta [is_refuted]. set (within := fun set : signs => if some set _ then _ else _). cbv zeta.
  assert (W : forall set, In set [non_positive; only Negative; only Zero; only Positive] -> within set = false).
  { intros set S. unfold within. destruct (all_coefficients _ _ _) eqn:C; [|destruct (some _ _); reflexivity].
    apply (all_coefficients_sound (has set)) with (t := t) in C; [rewrite (some_sound _ _ _ C H); reflexivity | | | exact T].
    - intros s a b. apply convex_signs, S.
    - intros c. unfold has. rewrite sign_of_IZR. trivial. }
  cbn [existsb]. rewrite !W by (simpl; auto). discriminate.
Qed.

Definition bisect (k : nat) (f : tracked) : tracked * tracked :=
  let (i, set, ds, c) := f in let (l, r) := tensor_halves ds k c in (Tracked i set ds l, Tracked i set ds r).

(* Only the facts that a subtree uses are halved. *)
Fixpoint refutes_all (tree : box_tree) (facts : list tracked) : bool :=
  let used := filter (fun f => uses tree (number f)) facts in
  match tree with
  | Refute _ => existsb is_refuted used
  | Bisect k l r =>
      let halves := map (bisect k) used in if refutes_all l (map fst halves) then refutes_all r (map snd halves) else false
  end.

Lemma change_in_cube f k : forall t, in_cube t -> 0 <= f (t k) <= 1 -> in_cube (change_at k f t).
Proof.
  induction k as [|k IH]; intros t T H [|i]; try apply T; [exact H|]. apply (IH (later t) (fun i => T (S i)) H).
Qed.

Lemma refutes_all_sound tree : forall t facts,
  in_cube t -> (forall f, In f facts -> holds_at t f) -> refutes_all tree facts <> true.
Proof.
  induction tree as [k l L r R|i]; intros t facts T A H.
  - apply andb_prop in H. rewrite !map_map in H. destruct H as [Hl Hr].
    assert (B : forall f, In f facts -> holds_at (change_at k (fun s => 2 * s) t) (fst (bisect k f)) /\
                                        holds_at (change_at k (fun s => 2 * s - 1) t) (snd (bisect k f))).
    { intros [i set ds c] I. apply A in I. generalize (tensor_halves_sound ds k t c). unfold bisect, holds_at, has in *.
      destruct (tensor_halves ds k c). simpl in *. intros [-> ->]. rewrite sign_of_scaled by apply pow_lt, Rlt_0_2. auto. }
    assert (K := T k). destruct (Rle_or_lt (2 * t k) 1);
      [revert Hl; apply (L (change_at k (fun s => 2 * s) t)) | revert Hr; apply (R (change_at k (fun s => 2 * s - 1) t))];
      try (apply change_in_cube; [exact T | lra]);
      intros g G; apply in_map_iff in G; destruct G as (f & <- & I); apply filter_In in I; apply B, I.
  - apply existsb_exists in H. destruct H as (f & I & H). apply filter_In in I. exact (is_refuted_sound t f T (A f (proj1 I)) H).
Qed.

(* The facts start with the bounds of the [n] variables from [k] on. *)
Fixpoint box_of (n k : nat) (facts : context) : option (list range) :=
  match n with
  | O => Some []
  | S n =>
      let? (lo, hi) := ends k facts in
      let? (a, d) := rational lo in
      let? (b, e) := rational hi in
      let? box := box_of n (S k) (tl (tl facts)) in
      let '(_, (d', e')) := Pos.ggcd d e in Some (Range (a * Zpos e') (b * Zpos d') (d * e') :: box)
  end.

Lemma between a b y : a <= y <= b -> exists t, 0 <= t <= 1 /\ y = (1 - t) * a + t * b.
Proof.
  intros H. destruct (Rle_or_lt b a) as [B|B]; [exists 0; lra|].
  assert (E : (b - a) * ((y - a) / (b - a)) = y - a) by (field; lra).
  exists ((y - a) / (b - a)). repeat split; try apply (Rmult_le_reg_l (b - a)); lra.
Qed.

Lemma box_of_sound F x n : forall k facts box y, all_hold F x facts -> (forall i, y i = x (i + k)%nat) ->
  box_of n k facts = Some box -> exists t, in_cube t /\ placed box y t.
Proof.
  induction n as [|n IH]; intros k facts box y A Y; cbn [box_of].
  { intros [= <-]. exists (fun _ => 0). split; [intros i; lra | exact I]. }
  destruct (ends k facts) as [[lo hi]|] eqn:E; [|discriminate]. apply (ends_sound _ _ _ _ _ _ A) in E.
  destruct (rational lo) as [[a d]|] eqn:Lo; [|discriminate]. apply (rational_sound F x) in Lo.
  destruct (rational hi) as [[b e]|] eqn:Hi; [|discriminate]. apply (rational_sound F x) in Hi.
  destruct (box_of _ _ _) eqn:B; [|discriminate]. apply IH with (y := later y) in B.
  - generalize (Pos.ggcd_correct_divisors d e). destruct (Pos.ggcd d e) as (g & d' & e'). intros [-> ->] [= <-].
    destruct B as (t & T & P), (between _ _ _ E) as (s & S & X). exists (prepend s t).
    split; [intros [|i]; [exact S | apply T]|]. split; [|exact P]. cbn [divisor lower upper prepend].
    rewrite Y, !mult_IZR, Lo, Hi, !Pos2Z.inj_mul, !mult_IZR. cbn [Nat.add]. rewrite X. ring.
  - destruct A as [|? ? _ []]; [constructor .. | assumption].
  - intros i. rewrite <- Nat.add_succ_comm. apply Y.
Qed.

Definition track (box : list range) (facts : context) (i : nat) : list tracked :=
  match (let? fact := nth_error facts i in gap fact) with
  | Some (p, _, set) => let ds := degrees p in if fits ds box p then [Tracked i set ds (to_tensor ds box p)] else []
  | None => []
  end.

Definition boxes (variables : nat) (tree : box_tree) (facts : context) : bool :=
  match box_of variables 0 facts with
  | Some box => refutes_all tree (flat_map (track box facts) (filter (uses tree) (seq 0 (length facts))))
  | None => false
  end.

Lemma boxes_sound F n tree x facts : all_hold F x facts -> boxes n tree facts <> true.
Proof.
  intros A. unfold boxes. destruct (box_of n 0 facts) as [box|] eqn:B; [|discriminate].
  apply (box_of_sound F x _ _ _ _ x A) in B; [|intros i; rewrite Nat.add_0_r; reflexivity]. destruct B as (t & T & P).
  apply (refutes_all_sound _ t _ T). intros f H. apply in_flat_map in H. destruct H as (i & _ & H). unfold track in H.
  destruct (nth_error facts i) as [c|] eqn:N; [|destruct H]. destruct (gap c) as [[[p d] set]|] eqn:G; [|destruct H].
  apply (gap_sound _ _ _ _ (fact_sound _ _ _ _ A N)), numerator_signs in G. cbv zeta in H.
  destruct (fits _ box p) eqn:Fits; [destruct H as [<-|[]] | destruct H].
  destruct (to_tensor_sound (degrees p) _ _ _ P) as (k & K & V). unfold holds_at, has. cbn [allowed shape coefficients].
  rewrite (V _ Fits), (sign_of_scaled _ _ K). exact G.
Qed.

Definition Boxes {F} (variables : nat) (tree : box_tree) : rule F := leaf _ (boxes_sound F variables tree).
