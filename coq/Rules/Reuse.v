(* The rule for a lemma: a case is closed once, and then denied at any terms. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import List Rbase.
From Posicert Require Import Term Rules.
Import ListNotations.

Section Reuse.
Context {F : functions}.

Definition at_terms (c : condition) (arguments : list term) : condition :=
  map_terms (substitute (fun k => nth k arguments (Var k))) c.

Lemma reuse_sound c instances x facts cases :
  all_hold F x facts -> Some [assume [] c; fold_left assume (map (at_terms (negate c)) instances) facts] = Some cases ->
  Exists (satisfiable F) cases.
Proof.
  intros A [= <-]. revert facts A. induction instances as [|arguments instances IH]; simpl; intros facts A.
  - right. exact (first_case x _ _ A).
  - set (y := fun k => worth F x (nth k arguments (Var k))). destruct (negate_complete F y c) as [H|H].
    + apply (first_case y), assume_sound, H. constructor.
    + apply IH, (assume_sound _ _ _ A). revert H. apply map_terms_sound, substitute_sound. reflexivity.
Qed.

Definition Reuse c instances := Rule _ (reuse_sound c instances).
End Reuse.
