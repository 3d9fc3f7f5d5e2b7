(* The Bernstein coefficients of a polynomial in several variables on a box. Its values lie between them. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Sign Poly Sparse.
Import ListNotations.
Local Open Scope R_scope.
Local Unset Lia Cache.

(* The polynomial of degree [d] with the Bernstein coefficients [f], at [t]. *)
Fixpoint blend (t : R) (d : nat) (f : nat -> R) : R :=
  match d with O => f O | S d => (1 - t) * blend t d f + t * blend t d (later f) end.

Lemma blend_step t d f : blend t (S d) f = (1 - t) * blend t d f + t * blend t d (later f).
Proof. reflexivity. Qed.

Lemma blend_linear t a b d : forall f g h,
  (forall i, (i <= d)%nat -> h i = a * f i + b * g i) -> blend t d h = a * blend t d f + b * blend t d g.
Proof.
  induction d as [|d IH]; intros f g h H; simpl; [auto|].
  rewrite (IH f g h), (IH (later f) (later g) (later h)); [ring | ..]; intros i I; apply H; lia.
Qed.

Lemma blend_scaled t a d f h : (forall i, (i <= d)%nat -> h i = a * f i) -> blend t d h = a * blend t d f.
Proof. intros H. rewrite (blend_linear t a 0 d f f); [|intros i I; rewrite (H i I)]; ring. Qed.

Lemma blend_constant t c d : blend t d (fun _ => c) = c.
Proof. induction d as [|d IH]; simpl; unfold later; rewrite ?IH; ring. Qed.

Lemma blend_raised t lo hi d : forall f,
  blend t (S d) (fun i => (INR (S d) - INR i) * lo * f i + INR i * hi * f (pred i))
  = INR (S d) * ((1 - t) * lo + t * hi) * blend t d f.
Proof.
  induction d as [|d IH]; intros f; [simpl; unfold later; simpl; ring|]. rewrite blend_step.
  erewrite (blend_linear t 1 lo (S d) _ f), (IH f), (blend_linear t 1 hi (S d) _ f (later _)), (IH (later f)).
  - rewrite (S_INR (S d)), blend_step. ring.
  - intros [|i] _; unfold later; rewrite !S_INR; simpl; ring.
  - intros i _. cbv beta. rewrite !S_INR. ring.
Qed.

(* Row [j] of de Casteljau's triangle, times 2^j. *)
Fixpoint summed (j : nat) (f : nat -> R) (i : nat) : R :=
  match j with O => f i | S j => summed j f i + summed j f (S i) end.

Lemma summed_later j f : forall i, summed j (later f) i = summed j f (S i).
Proof. induction j as [|j IH]; intros i; simpl; rewrite ?IH; reflexivity. Qed.

Lemma blend_lower t d : forall f, blend (2 * t) d (fun j => 2 ^ (d - j) * summed j f O) = 2 ^ d * blend t d f.
Proof.
  induction d as [|d IH]; intros f; [reflexivity|]. rewrite !blend_step.
  erewrite (blend_scaled _ 2), (IH f), (blend_linear _ 1 1 d _ _ (later (fun j => _ * _))), (IH f), (IH (later f)).
  - simpl. ring.
  - intros i _. cbv beta. rewrite summed_later. unfold later. simpl. ring.
  - intros i I. cbv beta. rewrite (Nat.sub_succ_l _ _ I). simpl. ring.
Qed.

Lemma blend_upper t d : forall f, blend (2 * t - 1) d (fun j => 2 ^ j * summed (d - j) f j) = 2 ^ d * blend t d f.
Proof.
  induction d as [|d IH]; intros f; [reflexivity|]. rewrite !blend_step.
  erewrite (blend_linear _ 1 1), (IH f), (IH (later f)), (blend_scaled _ 2 d _ (later (fun j => _ * _))), (IH (later f)).
  - simpl. ring.
  - intros i _. cbv beta. rewrite summed_later. unfold later. simpl. ring.
  - intros i I. cbv beta. rewrite (Nat.sub_succ_l _ _ I), summed_later. simpl. ring.
Qed.

(* The range from [lower / divisor] to [upper / divisor]. *)
Record range := Range { lower : Z; upper : Z; divisor : positive }.

(* Raising the degree to d multiplies by d times the divisor, so that nothing is divided. *)
Fixpoint weight (r : range) (d : nat) : positive :=
  match d with O => xH | S e => pos_times (Pos.of_succ_nat e * divisor r) (weight r e) end.

Definition low (p : sparse) : sparse := match p with Scalar _ => p | Horner a _ => a end.
Definition high (p : sparse) : sparse := match p with Scalar _ => Scalar 0 | Horner _ b => b end.

Lemma low_high p x : value_at p x = value_at (low p) (later x) + x O * value_at (high p) x.
Proof. destruct p; simpl; ring. Qed.

Fixpoint line_fits (inner : sparse -> bool) (d : nat) (p : sparse) : bool :=
  inner (low p) && match d with O => vanishes (high p) | S d => line_fits inner d (high p) end.

Definition power_of_two (n : nat) : Z := Zpos (Nat.iter n xO xH).

Lemma power_of_two_IZR n : IZR (power_of_two n) = 2 ^ n.
Proof. induction n as [|n IH]; [reflexivity|]. simpl. rewrite <- IH. exact (mult_IZR 2 (power_of_two n)). Qed.

(* Lines in the direction of one variable. An entry holds the coefficients for the later ones, and is zero if missing. *)
Section Lines.
Context {A : Type} (zero : A) (sum : A -> A -> A) (stretch : Z -> A -> A).

Fixpoint line_add (l m : list A) : list A :=
  match l, m with [], r | r, [] => r | a :: l, b :: m => sum a b :: line_add l m end.

Definition line_of (d : nat) (f : nat -> A) : list A := map f (seq 0 (S d)).

Fixpoint neighbours (l : list A) : list A :=
  match l with [] => [] | a :: l => match l with [] => a | b :: _ => sum a b end :: neighbours l end.

(* Row j has d + 1 - j entries. *)
Fixpoint triangle (d : nat) (l : list A) : list (list A) :=
  l :: match d with O => [] | S e => triangle e (firstn d (neighbours l)) end.

Definition line_halves (d : nat) (l : list A) : list A * list A :=
  let rows := triangle d l in
  let entry j i := nth i (nth j rows []) zero in
  (line_of d (fun j => stretch (power_of_two (d - j)) (entry j O)),
   line_of d (fun j => stretch (power_of_two j) (entry (d - j)%nat j))).

(* Horner's rule in the Bernstein basis. *)
Fixpoint to_line (inner : sparse -> A) (r : range) (d : nat) (p : sparse) : list A :=
  if vanishes p then [] else
  let head := stretch (Zpos (weight r d)) (inner (low p)) in
  match d with
  | O => [head]
  | S e =>
      let l := to_line inner r e (high p) in
      line_of d (fun i => sum head (sum (stretch ((Z.of_nat d - Z.of_nat i) * lower r) (nth i l zero))
                                        (stretch (Z.of_nat i * upper r) (nth (pred i) l zero))))
  end.

Definition is_linear (v : A -> R) : Prop :=
  v zero = 0 /\ (forall a b, v (sum a b) = v a + v b) /\ forall k a, v (stretch k a) = IZR k * v a.

Variable v : A -> R.
Hypothesis Linear : is_linear v.

Definition entries (l : list A) (i : nat) : R := v (nth i l zero).

Lemma entries_nil i : entries [] i = 0.
Proof. destruct i; apply Linear. Qed.

Lemma blend_nil t d : blend t d (entries []) = 0.
Proof. rewrite (blend_scaled t 0 d (fun _ => 0)); [|intros; rewrite entries_nil]; ring. Qed.

Lemma entries_add l : forall m i, entries (line_add l m) i = entries l i + entries m i.
Proof.
  induction l as [|a l IH]; intros [|b m] i; cbn [line_add]; rewrite ?entries_nil; try ring.
  destruct i; [apply Linear | exact (IH m i)].
Qed.

Lemma entries_of d f i : (i <= d)%nat -> entries (line_of d f) i = v (f i).
Proof.
  intros I. unfold entries, line_of. f_equal. change (f i) with (f (0 + i)%nat). generalize O. revert d I.
  induction i as [|i IH]; intros d I s; [rewrite Nat.add_0_r; reflexivity|].
  destruct d; [lia|]. rewrite <- Nat.add_succ_comm. apply (IH d). lia.
Qed.

Lemma entries_neighbours n : forall l i, (i < n)%nat -> entries (firstn n (neighbours l)) i = entries l i + entries l (S i).
Proof.
  induction n as [|n IH]; intros [|a l] i I; try lia; cbn [neighbours firstn]; [rewrite !entries_nil; ring|].
  destruct i; [|apply (IH l i); lia]. destruct l; [|apply Linear]. unfold entries. simpl. rewrite (proj1 Linear). ring.
Qed.

Lemma entries_triangle j : forall d l i, (i + j <= d)%nat -> entries (nth j (triangle d l) []) i = summed j (entries l) i.
Proof.
  induction j as [|j IH]; intros [|d] l i I; try reflexivity; [lia|]. cbn [triangle nth]. rewrite IH by lia.
  clear IH. revert i I. induction j as [|j IH]; intros i I; [apply entries_neighbours; lia|].
  change (summed (S (S j)) ?f i) with (summed (S j) f i + summed (S j) f (S i)). rewrite <- !IH by lia. reflexivity.
Qed.

Lemma line_halves_sound t d l :
  blend (2 * t) d (entries (fst (line_halves d l))) = 2 ^ d * blend t d (entries l) /\
  blend (2 * t - 1) d (entries (snd (line_halves d l))) = 2 ^ d * blend t d (entries l).
Proof.
  split; [rewrite <- blend_lower | rewrite <- blend_upper]; rewrite <- Rmult_1_l; apply blend_scaled; intros i I;
    cbn [line_halves fst snd]; rewrite (entries_of _ _ _ I), (proj2 (proj2 Linear)), power_of_two_IZR, Rmult_1_l;
    f_equal; apply entries_triangle; lia.
Qed.

Lemma to_line_sound inner fits r x t k :
  (forall a, fits a = true -> v (inner a) = k * value_at a (later x)) ->
  IZR (Zpos (divisor r)) * x O = (1 - t) * IZR (lower r) + t * IZR (upper r) ->
  forall d p, line_fits fits d p = true ->
  blend t d (entries (to_line inner r d p)) = IZR (Zpos (weight r d)) * k * value_at p x.
Proof.
  intros Inner X. destruct Linear as (_ & Sum & Stretch).
  induction d as [|d IH]; intros p H; apply andb_prop in H; destruct H as [L H]; cbn [to_line];
    (destruct (vanishes p) eqn:V; [rewrite (vanishes_sound _ V), blend_nil; cbn [value_at]; ring|]); rewrite low_high.
  - unfold entries. cbn [blend nth]. rewrite Stretch, (Inner _ L), (vanishes_sound _ H). cbn [value_at]. ring.
  - erewrite (blend_linear t 1 1), (blend_raised t (IZR (lower r)) (IZR (upper r))), (IH _ H), <- X,
      (blend_constant t (IZR (Zpos (weight r (S d))) * v (inner (low p)))).
    + cbn [weight]. rewrite (Inner _ L), pos_times_IZR, Pos2Z.inj_mul, mult_IZR, INR_IZR_INZ. cbn [Z.of_nat]. ring.
    + intros i I. rewrite (entries_of _ _ _ I), !Sum, !Stretch, !mult_IZR, minus_IZR, <- !INR_IZR_INZ. unfold entries. ring.
Qed.
End Lines.

(* For variables of these degrees. *)
Fixpoint tensor (degrees : list nat) : Type := match degrees with [] => Z | _ :: ds => list (tensor ds) end.

Definition null (ds : list nat) : tensor ds := match ds with [] => Z0 | _ :: _ => [] end.

Fixpoint tensor_add (ds : list nat) : tensor ds -> tensor ds -> tensor ds :=
  match ds with [] => Z.add | _ :: ds => line_add (tensor_add ds) end.

Fixpoint tensor_map (f : Z -> Z) (ds : list nat) : tensor ds -> tensor ds :=
  match ds with [] => f | _ :: ds => map (tensor_map f ds) end.

Definition tensor_times (ds : list nat) (k : Z) (c : tensor ds) : tensor ds :=
  match k with Z0 => null ds | Zpos xH => c | _ => tensor_map (times k) ds c end.

Fixpoint tensor_value (ds : list nat) (t : nat -> R) : tensor ds -> R :=
  match ds with [] => IZR | d :: ds => fun l => blend (t O) d (entries (null ds) (tensor_value ds (later t)) l) end.

Lemma entries_map {A} (zero : A) f (v w : A -> R) k t d l : v zero = 0 -> w zero = 0 -> (forall a, w (f a) = k * v a) ->
  blend t d (entries zero w (map f l)) = k * blend t d (entries zero v l).
Proof.
  intros V W H. apply blend_scaled. intros i _. unfold entries. revert i.
  induction l as [|a l IH]; intros [|i]; simpl; auto; rewrite V, W; ring.
Qed.

Lemma tensor_linear ds : forall t, is_linear (null ds) (tensor_add ds) (tensor_times ds) (tensor_value ds t).
Proof.
  induction ds as [|d ds IH]; intros t.
  - repeat split; [apply plus_IZR|]. intros [|[]|] c; try apply times_IZR; simpl; ring.
  - assert (N := blend_nil _ _ _ _ (IH (later t)) (t O) d). repeat split; [exact N | |].
    + intros a b. rewrite <- (Rmult_1_l (_ a)), <- (Rmult_1_l (tensor_value _ t b)). apply blend_linear. intros i _.
      rewrite !Rmult_1_l. apply (entries_add _ _ _ _ (IH _)).
    + intros k c. destruct (IH (later t)) as (Z & _ & M). specialize (M k).
      destruct k as [|[]|]; try exact (entries_map _ _ _ _ _ _ _ _ Z Z M); [rewrite Rmult_0_l; exact N | symmetry; apply Rmult_1_l].
Qed.

Fixpoint tensor_halves (ds : list nat) (k : nat) : tensor ds -> tensor ds * tensor ds :=
  match ds, k with
  | [], _ => fun c => (c, c)
  | d :: ds, O => line_halves (null ds) (tensor_add ds) (tensor_times ds) d
  | _ :: ds, S k => let halves := tensor_halves ds k in fun l => let both := map halves l in (map fst both, map snd both)
  end.

Definition prepend (a : R) (t : nat -> R) (i : nat) : R := match i with O => a | S i => t i end.

Fixpoint change_at (k : nat) (f : R -> R) (t : nat -> R) : nat -> R :=
  match k with O => prepend (f (t O)) (later t) | S k => prepend (t O) (change_at k f (later t)) end.

Lemma tensor_halves_sound ds : forall k t c,
  tensor_value ds (change_at k (fun s => 2 * s) t) (fst (tensor_halves ds k c)) = 2 ^ nth k ds O * tensor_value ds t c /\
  tensor_value ds (change_at k (fun s => 2 * s - 1) t) (snd (tensor_halves ds k c)) = 2 ^ nth k ds O * tensor_value ds t c.
Proof.
  induction ds as [|d ds IH]; intros [|k] t c; try (simpl; split; ring).
  - exact (line_halves_sound _ _ _ _ (tensor_linear ds (later t)) (t O) d c).
  - cbn [tensor_halves fst snd]. rewrite !map_map.
    split; apply entries_map; try apply tensor_linear; intros a; apply (IH k (later t) a).
Qed.

Fixpoint highest (ds es : list nat) : list nat :=
  match ds, es with [], r | r, [] => r | d :: ds, e :: es => Nat.max d e :: highest ds es end.

Fixpoint degrees (p : sparse) : list nat :=
  match p with
  | Scalar _ => []
  | Horner a b => let ds := degrees b in (if vanishes b then O else S (hd O ds)) :: highest (degrees a) (tl ds)
  end.

(* Whether [p] has at most these degrees, and each of its variables has a range. *)
Fixpoint fits (ds : list nat) (box : list range) (p : sparse) : bool :=
  match ds, box, p with
  | d :: ds, _ :: box, _ => line_fits (fits ds box) d p
  | [], _, Scalar _ => true
  | _, _, _ => false
  end.

Fixpoint to_tensor (ds : list nat) (box : list range) (p : sparse) : tensor ds :=
  match ds, box with
  | [], _ => match p with Scalar c => c | _ => Z0 end
  | d :: ds, r :: box => to_line (null ds) (tensor_add ds) (tensor_times ds) (to_tensor ds box) r d p
  | _ :: _, [] => []
  end.

(* [t] is the place of [x] in the box. *)
Fixpoint placed (box : list range) (x t : nat -> R) : Prop :=
  match box with
  | [] => True
  | r :: box =>
      IZR (Zpos (divisor r)) * x O = (1 - t O) * IZR (lower r) + t O * IZR (upper r) /\ placed box (later x) (later t)
  end.

Lemma to_tensor_sound ds : forall box x t, placed box x t ->
  exists k, 0 < k /\ forall p, fits ds box p = true -> tensor_value ds t (to_tensor ds box p) = k * value_at p x.
Proof.
  induction ds as [|d ds IH]; intros box x t P.
  - exists 1. split; [lra|]. intros [c|] H; [simpl; ring | discriminate].
  - destruct box as [|r box]; [exists 1; split; [lra | discriminate]|]. destruct P as [X P].
    destruct (IH _ _ _ P) as (k & K & H). exists (IZR (Zpos (weight r d)) * k).
    split; [apply Rmult_lt_0_compat, K; apply IZR_positive|].
    exact (to_line_sound _ _ _ _ (tensor_linear ds _) _ _ _ _ _ _ H X d).
Qed.

Fixpoint all_entries {A} (zero : A) (test : A -> bool) (d : nat) (l : list A) : bool :=
  if test (hd zero l) then match d with O => true | S d => all_entries zero test d (tl l) end else false.

Fixpoint all_coefficients (test : Z -> bool) (ds : list nat) : tensor ds -> bool :=
  match ds with [] => test | d :: ds => all_entries (null ds) (all_coefficients test ds) d end.

Definition in_cube (t : nat -> R) : Prop := forall i, 0 <= t i <= 1.

Lemma all_coefficients_sound (P : R -> Prop) test :
  (forall t a b, 0 <= t <= 1 -> P a -> P b -> P ((1 - t) * a + t * b)) -> (forall c, test c = true -> P (IZR c)) ->
  forall ds t c, in_cube t -> all_coefficients test ds c = true -> P (tensor_value ds t c).
Proof.
  intros Convex Test. induction ds as [|d ds IH]; intros t l T; [apply Test|]. cbn [all_coefficients tensor_value].
  specialize (fun c => IH (later t) c (fun i => T (S i))). set (f := entries (null ds) (tensor_value ds (later t)) l). intros H.
  assert (E : forall i, (i <= d)%nat -> P (f i)).
  { unfold f, entries. clear f. change (list (tensor ds)) in l. revert l H.
    induction d as [|d D]; intros l H i I; apply andb_prop in H; destruct H as [Head H];
      (destruct i as [|i]; [destruct l; apply IH, Head|]); [lia|].
    specialize (D _ H i (le_S_n _ _ I)). destruct l; [destruct i|]; exact D. }
  clearbody f. clear l H. revert f E. induction d as [|d D]; intros f E; simpl; [auto|].
  apply Convex; [apply T | apply D; intros i I; apply E; lia ..].
Qed.
