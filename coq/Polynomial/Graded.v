(* Short polynomials on the cube [-1, 1]^n, as lists of their parts of each degree. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Bounds.
Import ListNotations.
Local Open Scope R_scope.

(* [Node a b] is x·a + b, where [b] has only the variables after x. *)
Inductive form := Nil | Leaf (c : Z) | Node (a b : form).

Definition constant (c : Z) : form := match c with Z0 => Nil | _ => Leaf c end.
Definition node (a b : form) : form := match a, b with Nil, (Nil | Leaf _) => b | _, _ => Node a b end.

Fixpoint offset (c : Z) (p : form) : form :=
  match p with Nil => constant c | Leaf d => constant (c + d) | Node a b => Node a (offset c b) end.

Fixpoint plus (p q : form) : form :=
  match p, q with
  | Nil, _ => q
  | _, Nil => p
  | Leaf c, _ => offset c q
  | _, Leaf d => offset d p
  | Node a b, Node c d => node (plus a c) (plus b d)
  end.

Fixpoint each (f : Z -> Z) (p : form) : form :=
  match p with Nil => Nil | Leaf c => constant (f c) | Node a b => node (each f a) (each f b) end.

(* Adds [f] of each coefficient to [sum]. *)
Fixpoint tally (f : Z -> Z) (p : form) (sum : Z) : Z :=
  match p with Nil => sum | Leaf c => f c + sum | Node a b => tally f a (tally f b sum) end%Z.

Definition norm (p : form) : Z := tally Z.abs p 0.

Fixpoint monomial (k : nat) (c : Z) : form :=
  match k with O => Node (constant c) Nil | S k => Node Nil (monomial k c) end.

(* Times variable [k]. *)
Fixpoint raise (k : nat) (p : form) : form :=
  match p, k with
  | Nil, _ => Nil
  | Leaf c, _ => monomial k c
  | Node _ _, O => Node p Nil
  | Node a b, S j => Node (raise k a) (raise j b)
  end.

(* The first variable of [p] is number [k]. *)
Fixpoint times (k : nat) (p q : form) : form :=
  match p with Nil => Nil | Leaf c => each (Z.mul c) q | Node a b => plus (raise k (times k a q)) (times (S k) b q) end.

Fixpoint lowest (p : form) : Z := match p with Nil => 0 | Leaf c => c | Node a b => lowest b - norm a end%Z.

(* The point (x, x²) lies in the triangle with the corners (1, 1), (-1, 1) and (0, -1). *)
Fixpoint is_not_negative (fuel : nat) (p : form) : bool :=
  if (0 <=? lowest p)%Z then true else
  match fuel, p with
  | S fuel, Node a b =>
      let (q, c) := match a with Node q c => (q, c) | _ => (Nil, a) end in
      let holds part rest := is_not_negative fuel (plus part (node Nil rest)) in
      match a with
      | Nil => is_not_negative fuel b
      | _ => if holds q (plus b c) then if holds q (plus b (each Z.opp c))
             then match q with Nil => true | _ => holds (each Z.opp q) b end else false else false
      end
  | _, _ => false
  end.

Definition graded := list form.

Fixpoint plus_all (ps qs : graded) : graded :=
  match ps, qs with [], _ => qs | _, [] => ps | p :: ps, q :: qs => plus p q :: plus_all ps qs end.

Definition tally_all (f : Z -> Z) : graded -> Z := fold_right (tally f) 0%Z.
Definition norm_all := tally_all Z.abs.
Definition one_up (ps : graded) : graded := match ps with [] => [] | _ => Nil :: ps end.

(* The first [room] degrees of a product, and a bound for the others. *)
Fixpoint kept (room : nat) (ps qs : graded) : graded :=
  match ps, room with
  | p :: ps, S less => plus_all (map (times 0 p) (firstn room qs)) (one_up (kept less ps qs))
  | _, _ => []
  end.

Fixpoint dropped (room : nat) (ps qs : graded) : Z :=
  match ps with [] => 0 | p :: ps => norm p * norm_all (skipn room qs) + dropped (pred room) ps qs end%Z.

Record point := Point { coordinate :> nat -> R; in_cube : forall k, Rabs (coordinate k) <= 1 }.

Section Meaning.
Variable e : point.

Fixpoint height (k : nat) (p : form) : R :=
  match p with Nil => 0 | Leaf c => IZR c | Node a b => e k * height k a + height (S k) b end.

Definition total : graded -> R := fold_right (fun p sum => height 0 p + sum) 0.

Lemma constant_sound k c : height k (constant c) = IZR c.
Proof. destruct c; reflexivity. Qed.

Lemma node_sound k a b : height k (node a b) = e k * height k a + height (S k) b.
Proof. destruct a, b; simpl; ring. Qed.

Lemma offset_sound c p : forall k, height k (offset c p) = IZR c + height k p.
Proof. induction p as [| |a _ b B]; intros k; simpl; rewrite ?constant_sound, ?plus_IZR, ?B; ring. Qed.

Lemma plus_sound p : forall q k, height k (plus p q) = height k p + height k q.
Proof.
  induction p as [| |a A b B]; intros [] k; cbn [plus]; rewrite ?offset_sound, ?node_sound, ?A, ?B; simpl; ring.
Qed.

Lemma each_sound f r : (forall c, IZR (f c) = r * IZR c) -> forall p k, height k (each f p) = r * height k p.
Proof. intros H. induction p as [| |a A b B]; intros k; simpl; rewrite ?constant_sound, ?node_sound, ?H, ?A, ?B; ring. Qed.

Lemma opp_sound p k : height k (each Z.opp p) = -1 * height k p.
Proof. apply each_sound. intros c. rewrite opp_IZR. ring. Qed.

Lemma on_cube k v b : Rabs v <= b -> Rabs (e k * v) <= b.
Proof. intros H. rewrite <- (Rmult_1_l b). apply abs_mul_le, H. apply in_cube. Qed.

(* With [f] for zero this bounds a polynomial, and with a rounding for [f] it bounds what is lost. *)
Lemma tally_sound f g r s : (forall c, Rabs (IZR c - r * IZR (f c)) <= s * IZR (g c)) ->
  forall p k sum, Rabs (height k p - r * height k (each f p)) <= s * (IZR (tally g p sum) - IZR sum).
Proof.
  intros H. induction p as [|c|a A b B]; intros k sum; simpl; rewrite ?constant_sound, ?node_sound, ?plus_IZR.
  - apply within_abs. lra.
  - generalize (H c). lra.
  - generalize (on_cube k _ _ (A k (tally g b sum))) (B (S k) sum). rewrite !within_abs. lra.
Qed.

Lemma abs_as_loss c : Rabs (IZR c - 0 * IZR c) <= 1 * IZR (Z.abs c).
Proof. rewrite abs_IZR, Rmult_0_l, Rminus_0_r. lra. Qed.

Lemma norm_sound p k : Rabs (height k p) <= IZR (norm p).
Proof. generalize (tally_sound _ _ _ _ abs_as_loss p k 0%Z). unfold norm. rewrite !within_abs. lra. Qed.

Lemma monomial_sound c j : forall k, height k (monomial j c) = e (j + k)%nat * IZR c.
Proof. induction j as [|j IH]; intros k; simpl; rewrite ?constant_sound, ?IH, ?Nat.add_succ_r; ring. Qed.

Lemma raise_sound p : forall j k, height k (raise j p) = e (j + k)%nat * height k p.
Proof.
  induction p as [| |a A b B]; intros j k; [simpl; ring | apply monomial_sound |].
  destruct j; simpl; rewrite ?A, ?B, ?Nat.add_succ_r; simpl; ring.
Qed.

Lemma times_sound q p : forall k, height 0 (times k p q) = height k p * height 0 q.
Proof.
  induction p as [| |a A b B]; intros k; simpl; [ring | apply each_sound, mult_IZR |].
  rewrite plus_sound, raise_sound, A, B, Nat.add_0_r. ring.
Qed.

Lemma lowest_sound p : forall k, IZR (lowest p) <= height k p.
Proof.
  induction p as [| |a _ b B]; intros k; simpl; try apply Rle_refl.
  generalize (B (S k)) (on_cube k _ _ (norm_sound a k)). rewrite minus_IZR, within_abs. lra.
Qed.

Lemma triangle x q c b : Rabs x <= 1 -> 0 <= q + (b + c) -> 0 <= q + (b - c) -> 0 <= b - q -> 0 <= x * (x * q + c) + b.
Proof.
  rewrite within_abs. intros X A B C.
  apply (Rmult_le_pos _ _ (Rle_0_sqr (1 + x))) in A. apply (Rmult_le_pos _ _ (Rle_0_sqr (1 - x))) in B. unfold Rsqr in *.
  apply (Rmult_le_pos ((1 + x) * (1 - x))) in C; [lra | apply Rmult_le_pos; lra].
Qed.

Lemma is_not_negative_sound fuel : forall p k, is_not_negative fuel p = true -> 0 <= height k p.
Proof.
  assert (L : forall p k, (0 <= lowest p)%Z -> 0 <= height k p).
  { intros p k H. exact (Rle_trans _ _ _ (IZR_le _ _ H) (lowest_sound p k)). }
  induction fuel as [|fuel IH]; intros p k; cbn [is_not_negative]; destruct (Z.leb_spec 0 (lowest p)); auto; [easy|].
  destruct p as [| |a b]; try discriminate.
  assert (T : forall q c, let holds part rest := is_not_negative fuel (plus part (node Nil rest)) in
    (if holds q (plus b c) then if holds q (plus b (each Z.opp c))
     then match q with Nil => true | _ => holds (each Z.opp q) b end else false else false) = true ->
    0 <= e k * (e k * height k q + height (S k) c) + height (S k) b).
  { intros q c holds G. apply andb_prop in G. destruct G as [A G]. apply andb_prop in G. destruct G as [B C].
    apply (IH _ k) in A, B. rewrite plus_sound, node_sound, plus_sound in A, B. rewrite opp_sound in B. cbn [height] in A, B.
    apply triangle; [apply in_cube | lra | lra |]. destruct q; [cbn [height] in *; lra | ..];
      apply (IH _ k) in C; rewrite plus_sound, node_sound, opp_sound in C; cbn [height] in *; lra. }
  destruct a as [|c|q c]; intros G; [apply (IH _ (S k)) in G | apply (T Nil (Leaf c)) in G | apply T in G]; simpl in *; lra.
Qed.

Lemma plus_all_sound ps : forall qs, total (plus_all ps qs) = total ps + total qs.
Proof. induction ps as [|p ps IH]; intros []; simpl; rewrite ?plus_sound, ?IH; ring. Qed.

Lemma map_sound f r ps : (forall p, height 0 (f p) = r * height 0 p) -> total (map f ps) = r * total ps.
Proof. intros H. induction ps as [|p ps IH]; simpl; rewrite ?H, ?IH; ring. Qed.

Lemma each_all_sound f r ps : (forall c, IZR (f c) = r * IZR c) -> total (map (each f) ps) = r * total ps.
Proof. intros H. apply map_sound. intros p. apply each_sound, H. Qed.

Lemma joined_sound ps : height 0 (fold_right plus Nil ps) = total ps.
Proof. induction ps as [|p ps IH]; simpl; rewrite ?plus_sound, ?IH; reflexivity. Qed.

Lemma tally_all_sound f g r s ps : (forall c, Rabs (IZR c - r * IZR (f c)) <= s * IZR (g c)) ->
  Rabs (total ps - r * total (map (each f) ps)) <= s * IZR (tally_all g ps).
Proof.
  intros H. induction ps as [|p ps IH]; simpl; [apply within_abs; lra|].
  generalize (tally_sound _ _ _ _ H p 0%nat (tally_all g ps)). rewrite !within_abs in *. lra.
Qed.

Lemma norm_all_sound ps : Rabs (total ps) <= IZR (norm_all ps).
Proof. generalize (tally_all_sound _ _ _ _ ps abs_as_loss). unfold norm_all. rewrite !within_abs. lra. Qed.

Lemma one_up_sound ps : total (one_up ps) = total ps.
Proof. destruct ps; simpl; ring. Qed.

Lemma kept_sound qs ps : forall room, Rabs (total ps * total qs - total (kept room ps qs)) <= IZR (dropped room ps qs).
Proof.
  assert (Split : forall n, total qs = total (firstn n qs) + total (skipn n qs)).
  { induction qs as [|q qs IH]; intros [|n]; simpl; try ring. rewrite (IH n) at 1. ring. }
  induction ps as [|p ps IH]; intros room; [destruct room; apply within_abs; simpl; lra|].
  assert (K : total (kept room (p :: ps) qs) = height 0 p * total (firstn room qs) + total (kept (pred room) ps qs)).
  { destruct room; [destruct ps; simpl; ring|]. cbn [kept pred].
    rewrite plus_all_sound, one_up_sound, (map_sound _ (height 0 p)); [reflexivity | intros q; apply times_sound]. }
  generalize (abs_mul_le _ _ _ _ (norm_sound p 0) (norm_all_sound (skipn room qs))) (IH (pred room)).
  rewrite K. cbn [dropped total fold_right]. fold (total ps). rewrite plus_IZR, mult_IZR, (Split room), !within_abs. lra.
Qed.
End Meaning.
