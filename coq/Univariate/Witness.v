(* A rational witness for an existential claim. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase.
From Posicert Require Import Certificate Sign Goal Poly Fraction Reduce.
Local Open Scope R_scope.

Definition place (w : point) : R := let (n, d) := w in / IZR (Zpos (Z.to_pos d)) * IZR n.

Lemma place_sound n d : IZR (Zpos (Z.to_pos d)) * place (Point n d) = IZR n.
Proof. simpl. rewrite <- Rmult_assoc, Rinv_r; [apply Rmult_1_l | apply Rgt_not_eq, IZR_positive]. Qed.

Definition check_point (g : goal) (w : point) : bool :=
  let (n, d) := w in
  is_existential g &&
  is_true_by (fun a => settles (constant_signs (atom_numer a)) (atom_signs a))
    (case (polynomial (constant n) (Z.to_pos d)) (And (domain g) (body g)) nil).

Lemma check_point_sound g w : check_point g w = true -> statement g.
Proof.
  destruct w as [n d]. intros H. apply andb_prop in H. destruct H as [E H].
  apply (existential_sound g (place (Point n d)) E). apply (is_true_by_sound _ (test 0)) in H.
  - revert H. apply case_sound, polynomial_sound. rewrite place_sound. apply eval_constant.
  - intros a b. apply settles_sound, constant_signs_sound.
Qed.

Ltac by_point extent w := run_checker check_point check_point_sound extent w.
