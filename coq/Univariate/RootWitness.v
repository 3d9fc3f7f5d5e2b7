(* A witness that the intermediate value theorem gives: a factor changes sign, and the formula
   holds where it is zero. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Ranalysis1 Rsqrt_def.
From Posicert Require Import Certificate Sign Goal Poly Fraction Reduce Cover Cells Witness.
Local Open Scope R_scope.

Lemma eval_continuous p : continuity (eval p).
Proof.
  assert (Const : forall c, continuity (fun _ => c)) by (intros c; apply continuity_const; intros u v; reflexivity).
  induction p as [|c p IH]; [apply Const|].
  exact (continuity_plus _ _ (Const _) (continuity_mult _ _ (derivable_continuous _ derivable_id) IH)).
Qed.

Definition sign_at (p : poly) (w : point) : sign :=
  let (n, d) := w in sign_of_Z (fold_right (fun c v => c + times n v)%Z 0%Z (fst (shrink (Z.to_pos d) p))).

Lemma sign_at_sound p w : sign_of (eval p (place w)) = sign_at p w.
Proof.
  destruct w as [n d]. rewrite <- (shrink_sound (Z.to_pos d)), place_sound. unfold sign_at.
  rewrite <- sign_of_IZR. f_equal.
  induction (fst _) as [|c q IH]; simpl; rewrite ?plus_IZR, ?times_IZR, ?IH; reflexivity.
Qed.

Definition check_root (g : goal) (r : root) : bool :=
  let '(Root k (Point l s as lo) (Point h t as hi) (Certificate.Cells cases factors products tree)) := r in
  let p := And (case variable (domain g) nil) (some_case (body g) cases) in
  let factors := factor_table p factors in
  let (s, t) := (Z.to_pos s, Z.to_pos t) in
  match sign_mul (sign_at (factors k) lo) (sign_at (factors k) hi) with
  | Negative =>
      is_existential g && (Zpos t * l <=? Zpos s * h)%Z &&
      check_tree factors (table factors p products) tree (Some (l, s), Some (h, t)) (assume k Zero (fun _ => any_sign))
  | _ => false
  end.

Lemma check_root_sound g r : check_root g r = true -> statement g.
Proof.
  destruct r as [k [l s] [h t] [cases factors products tree]]. unfold check_root.
  set (polys := factor_table _ _). rewrite <- !sign_at_sound, <- sign_of_mul.
  generalize (place_sound l s) (place_sound h t). generalize (place (Point l s)) (place (Point h t)).
  intros lo hi Lo Hi. generalize (sign_of_sound (eval (polys k) lo * eval (polys k) hi)).
  destruct (sign_of _); try discriminate. intros Change H.
  apply andb_prop in H. destruct H as [H Tree]. apply andb_prop in H. destruct H as [E Order].
  assert (S := IZR_positive (Z.to_pos s)). assert (T := IZR_positive (Z.to_pos t)).
  destruct (IVT_cor _ lo hi (eval_continuous (polys k))) as (x & X & Z); [ | left; exact Change | ].
  - apply Z.leb_le, IZR_le in Order. rewrite !mult_IZR, <- Lo, <- Hi, <- !Rmult_assoc in Order.
    apply (Rmult_le_reg_l _ _ _ (Rmult_lt_0_compat _ _ S T)). rewrite (Rmult_comm (IZR _) (IZR _)) at 1. exact Order.
  - apply (existential_sound g x E). apply (check_tree_sound _ _ x) in Tree.
    + rewrite table_sound in Tree. apply andb_prop in Tree. destruct Tree as [D B].
      apply andb_true_intro. exact (conj (case_sound _ _ _ _ _ (variable_sound x) D) (some_case_sound _ _ _ B)).
    + split; simpl; [rewrite <- Lo | rewrite <- Hi]; apply Rmult_le_compat_l; try apply X; left; assumption.
    + apply assume_sound; [intros j; apply has_any | apply (sign_of_eq Zero), Z].
Qed.

Ltac by_root extent r := run_checker check_root check_root_sound extent r.
