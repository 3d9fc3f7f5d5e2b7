(* Covers: a polynomial is positive on an interval because its Bernstein coefficients are, piece by piece. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Certificate Sign Poly Reduce.
Import ListNotations.
Local Open Scope R_scope.

(* d^n p(x/d) for the degree n, and d^(n+1). *)
Fixpoint shrink (d : positive) (p : poly) : poly * positive :=
  match p with
  | [] => ([], xH)
  | c :: p => let (q, w) := shrink d p in (times (Zpos w) c :: q, pos_times d w)
  end.

Lemma shrink_sound d p x : sign_of (eval (fst (shrink d p)) (IZR (Zpos d) * x)) = sign_of (eval p x).
Proof.
  rewrite <- (sign_of_scaled _ _ (IZR_positive d)).
  rewrite <- (sign_of_scaled _ (eval p x) (IZR_positive (snd (shrink d p)))). f_equal.
  induction p as [|c p IH]; cbn [shrink]; [simpl; rewrite !Rmult_0_r; reflexivity|].
  destruct (shrink d p) as [q w]. cbn [fst snd eval] in *. rewrite times_IZR, pos_times_IZR. ring [IH].
Qed.

(* c + (a + x) p *)
Fixpoint horner_step (a c : Z) (p : poly) : poly :=
  match p with [] => [c] | h :: p => (c + times a h)%Z :: horner_step a h p end.

(* p(a + x) *)
Definition taylor_shift (a : Z) (p : poly) : poly :=
  match a with Z0 => p | _ => fold_right (horner_step a) [] p end.

Lemma eval_taylor_shift a p x : eval (taylor_shift a p) x = eval p (IZR a + x).
Proof.
  assert (S : forall q c, eval (horner_step a c q) x = IZR c + (IZR a + x) * eval q x).
  { induction q as [|h q IH]; intros c; simpl; rewrite ?IH, ?plus_IZR, ?times_IZR; ring. }
  assert (H : eval (fold_right (horner_step a) [] p) x = eval p (IZR a + x)).
  { induction p as [|c p IH]; simpl; rewrite ?S, ?IH; reflexivity. }
  destruct a; [rewrite Rplus_0_l; reflexivity | exact H ..].
Qed.

(* w p(b x) *)
Fixpoint stretch (b w : Z) (p : poly) : poly :=
  match p with [] => [] | c :: p => push (times w c) (stretch b (times b w) p) end.

Lemma eval_stretch b p x w : eval (stretch b w p) x = IZR w * eval p (IZR b * x).
Proof. revert w. induction p as [|c p IH]; intros w; simpl; rewrite ?eval_push, ?IH, ?times_IZR; ring. Qed.

(* d^n p((a + b t)/d) *)
Definition affine (a b : Z) (d : positive) (p : poly) : poly := stretch b 1 (taylor_shift a (fst (shrink d p))).

Lemma affine_sound a b d p x t :
  IZR a + IZR b * t = IZR (Zpos d) * x -> 0 < eval (affine a b d p) t -> 0 < eval p x.
Proof.
  unfold affine. rewrite eval_stretch, Rmult_1_l, eval_taylor_shift. intros -> H.
  generalize (sign_of_sound (eval p x)). rewrite <- (shrink_sound d), (sign_of_eq Positive _ H). trivial.
Qed.

Definition is_positive_on_ray (p : poly) : bool :=
  match p with Zpos _ :: p => forallb (Z.leb 0) p | _ => false end.

Lemma is_positive_on_ray_sound p t : is_positive_on_ray p = true -> 0 <= t -> 0 < eval p t.
Proof.
  destruct p as [|[|c|c] p]; try discriminate. simpl. intros H T.
  apply Rplus_lt_le_0_compat, Rmult_le_pos; [apply IZR_positive | exact T |].
  induction p as [|a p IH]; [apply Rle_refl|]. apply andb_prop in H.
  apply Rplus_le_le_0_compat; [apply IZR_le, Z.leb_le, H | apply Rmult_le_pos, IH, H; exact T].
Qed.

(* (1 + s)^n q(1/(1 + s)) has the Bernstein coefficients of q, times binomials. The last is q(0). *)
Definition is_positive_on_unit (q : poly) : bool :=
  match q with Zpos _ :: _ => is_positive_on_ray (taylor_shift 1 (rev_append q [])) | _ => false end.

Lemma eval_reversed q t s rest : t * s = 1 ->
  t ^ length q * eval (rev_append q rest) s = t * eval q t + eval rest s.
Proof.
  intros E. revert rest. induction q as [|c q IH]; intros rest; simpl; [ring|].
  rewrite Rmult_assoc, IH. simpl. ring [E].
Qed.

Lemma is_positive_on_unit_sound q t : is_positive_on_unit q = true -> 0 <= t <= 1 -> 0 < eval q t.
Proof.
  intros H [[T|<-] U]; destruct q as [|[|c|c] q]; try discriminate.
  - apply (Rmult_lt_reg_l t _ _ T). rewrite Rmult_0_r, <- (Rplus_0_r (t * _)).
    rewrite <- (eval_reversed _ t (/ t) []) by (apply Rinv_r, Rgt_not_eq, T).
    apply Rmult_lt_0_compat; [apply pow_lt, T|].
    rewrite <- (Rplus_minus 1 (/ t)), <- eval_taylor_shift. apply is_positive_on_ray_sound; [exact H|].
    apply Rge_le, Rge_minus, Rle_ge. rewrite <- Rinv_1. apply Rinv_le_contravar; assumption.
  - simpl. rewrite Rmult_0_l, Rplus_0_r. apply IZR_positive.
Qed.

Fixpoint towards_zero (bits : nat) (c : Z) : Z :=
  match bits with O => c | S bits => towards_zero bits (Z.quot2 c) end.

Lemma towards_zero_sound bits c : 2 ^ bits * (IZR (towards_zero bits c) - 1) + 1 <= IZR c.
Proof.
  revert c. induction bits as [|bits IH]; intros c; simpl; [lra|]. specialize (IH (Z.quot2 c)).
  rewrite (Zquot2_odd_eqn c) at 2. rewrite plus_IZR, mult_IZR.
  assert (-1 <= IZR (if Z.odd c then Z.sgn c else 0)) by (apply IZR_le; destruct (Z.odd c), c; discriminate).
  lra.
Qed.

(* A polynomial below q / 2^bits on [0, 1]. Each term moves by less than 1; the constant pays for all. *)
Definition round (bits : nat) (q : poly) : poly :=
  add (fold_right (fun c => push (towards_zero bits c)) [] q) (constant (- Z.of_nat (length q))).

Lemma round_sound bits q t : 0 <= t <= 1 -> 0 < eval (round bits q) t -> 0 < eval q t.
Proof.
  intros [T U] H. assert (K : 0 < 2 ^ bits) by (apply pow_lt, Rlt_0_2).
  apply (Rlt_le_trans _ _ _ (Rmult_lt_0_compat _ _ K H)). clear H.
  unfold round. rewrite eval_add, eval_constant, opp_IZR, <- INR_IZR_INZ.
  induction q as [|c q IH]; [simpl; lra|].
  cbn [fold_right length eval]. rewrite eval_push, S_INR.
  generalize (towards_zero_sound bits c) (Rmult_le_compat_l _ _ _ T IH)
    (Rmult_le_compat_l _ _ _ (Rmult_le_pos _ _ (Rlt_le _ _ K) (pos_INR (length q))) U). lra.
Qed.

Lemma unit_parameter a b y : a <= y <= a + b -> exists t, 0 <= t <= 1 /\ a + b * t = y.
Proof.
  intros H. destruct (Rle_or_lt b 0) as [B|B]; [exists 0; lra|].
  assert (E : b * (/ b * (y - a)) = y - a) by (rewrite <- Rmult_assoc, Rinv_r; [apply Rmult_1_l | apply Rgt_not_eq, B]).
  exists (/ b * (y - a)). repeat split; try apply (Rmult_le_reg_l b _ _ B); rewrite E; lra.
Qed.

(* [walls] are positive only outside the interval. They follow q through each substitution. *)
Fixpoint check_pieces (q : poly) (walls : list poly) (p : pieces) : bool :=
  match p with
  | Bernstein => is_positive_on_unit q
  | Outside => existsb is_positive_on_unit walls
  | Round bits p => check_pieces (round (N.to_nat bits) q) walls p
  | Divide u v l r =>
      let v := Z.to_pos v in
      let left := affine 0 u v in
      let right := affine u (Zpos v - u) v in
      check_pieces (left q) (map left walls) l && check_pieces (right q) (map right walls) r
  end.

Definition covers (q : poly) (walls : list poly) (t : R) : Prop :=
  (forall w, In w walls -> ~ 0 < eval w t) -> 0 < eval q t.

Lemma covers_affine a b d q walls x :
  (forall t, 0 <= t <= 1 -> covers (affine a b d q) (map (affine a b d) walls) t) ->
  IZR a <= IZR (Zpos d) * x <= IZR a + IZR b -> covers q walls x.
Proof.
  intros H X W. destruct (unit_parameter _ _ _ X) as (t & T & E).
  apply (affine_sound _ _ _ _ _ _ E), (H t T). intros w' I P. apply in_map_iff in I.
  destruct I as (w & <- & I). exact (W w I (affine_sound _ _ _ _ _ _ E P)).
Qed.

Lemma check_pieces_sound p : forall q walls,
  check_pieces q walls p = true -> forall t, 0 <= t <= 1 -> covers q walls t.
Proof.
  induction p as [| |u v l L r R|bits p P]; cbn [check_pieces]; intros q walls H t T.
  - intros _. apply is_positive_on_unit_sound; assumption.
  - apply existsb_exists in H. destruct H as (w & I & H).
    intros W. destruct (W w I). apply is_positive_on_unit_sound; assumption.
  - apply andb_prop in H. destruct H as [Hl Hr]. set (d := Z.to_pos v) in *.
    assert (D := Rlt_le _ _ (IZR_positive d)).
    destruct (Rle_or_lt (IZR (Zpos d) * t) (IZR u)) as [C|C].
    + apply (covers_affine _ _ _ _ _ _ (L _ _ Hl)). rewrite Rplus_0_l.
      exact (conj (Rmult_le_pos _ _ D (proj1 T)) C).
    + apply (covers_affine _ _ _ _ _ _ (R _ _ Hr)). rewrite minus_IZR, Rplus_minus.
      split; [left; exact C|]. rewrite <- Rmult_1_r. apply (Rmult_le_compat_l _ _ _ D), T.
  - intros W. exact (round_sound _ _ _ T (P _ _ H t T W)).
Qed.

Definition mirror (i : interval) : interval :=
  let opp := option_map (fun '(n, d) => (Z.opp n, d)) in (opp (snd i), opp (fst i)).

Fixpoint check_cover (p : poly) (i : interval) (c : cover) : bool :=
  match c, i with
  | Ray, (Some (n, d), _) => is_positive_on_ray (affine n 1 d p)
  | Mirror c, _ => check_cover (stretch (-1) 1 p) (mirror i) c
  | Join n d l r, _ => check_cover p (below i n d) l && check_cover p (above i n d) r
  | Frame a b d pieces, (Some (l, s), Some (h, t)) =>
      let d := Z.to_pos d in
      let frame := affine a b d in
      (a * Zpos s <=? Zpos d * l)%Z && (Zpos d * h <=? (a + b) * Zpos t)%Z &&
      check_pieces (frame p) (map frame [[l; Zneg s]; [Z.opp h; Zpos t]]) pieces
  | _, _ => false
  end.

Lemma check_cover_sound c : forall p i x, check_cover p i c = true -> inside i x -> 0 < eval p x.
Proof.
  induction c as [|c C|n d l L r R|a b d pieces]; cbn [check_cover]; intros p i x H X.
  - destruct i as [[[n d]|] hi]; [|discriminate].
    apply (affine_sound n 1 d p x (IZR (Zpos d) * x - IZR n)); [rewrite Rmult_1_l; apply Rplus_minus|].
    apply (is_positive_on_ray_sound _ _ H), Rge_le, Rge_minus, Rle_ge, X.
  - apply (C _ _ (- x)) in H.
    + rewrite eval_stretch, Rmult_1_l in H. replace x with (-1 * - x) by ring. exact H.
    + destruct i as [lo hi], X as [Lo Hi].
      split; [destruct hi as [[n d]|] | destruct lo as [[n d]|]]; simpl; trivial;
        rewrite opp_IZR, <- Ropp_mult_distr_r; apply Ropp_le_contravar; assumption.
  - apply andb_prop in H. destruct H, (cut_sound i n d x X); [eapply L | eapply R]; eassumption.
  - destruct i as [[[l s]|] [[h t]|]]; try discriminate. destruct X as [Lo Hi]. simpl in Lo, Hi.
    apply andb_prop in H. destruct H as [H P]. apply andb_prop in H. destruct H as [A B].
    apply Z.leb_le, IZR_le in A, B. rewrite !mult_IZR in A, B. rewrite plus_IZR in B.
    apply (covers_affine _ _ _ _ _ _ (check_pieces_sound _ _ _ P)); clear P.
    + assert (D := Rmult_le_compat_l _ _ _ (Rlt_le _ _ (IZR_positive (Z.to_pos d))) Lo).
      assert (E := Rmult_le_compat_l _ _ _ (Rlt_le _ _ (IZR_positive (Z.to_pos d))) Hi).
      split; [apply (Rmult_le_reg_l _ _ _ (IZR_positive s)) | apply (Rmult_le_reg_l _ _ _ (IZR_positive t))]; lra.
    + clear A B. intros w [<-|[<-|[]]]; simpl; rewrite <- ?Pos2Z.opp_pos, opp_IZR; lra.
Qed.
