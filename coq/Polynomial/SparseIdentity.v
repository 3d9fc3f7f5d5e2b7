(* Identities in several variables. Where the facts hold, the last step is not zero; but it is the zero polynomial. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions.
From Posicert Require Import Certificate Sign Term Rules Sparse.
Import ListNotations.

Local Set Warnings "-register-all".
Inductive cone :=
| Constant (c : Z)
| Expand (t : term)
| Use (fact : nat)
| Linear (first : nat) (weights : list Z)
| Sum (parts : list cone)
| Times (a b : cone)
| Raise (a : cone) (n : nat).

Definition signed := (ratio * signs)%type.

Definition signed_whole (c : Z) : signed := (whole c, only (sign_of_Z c)).
Definition signed_add (a b : signed) : signed := (ratio_add (fst a) (fst b), signs_add (snd a) (snd b)).
Definition signed_mul (a b : signed) : signed := (ratio_mul (fst a) (fst b), signs_mul (snd a) (snd b)).
Definition signed_pow (a : signed) (n : nat) : signed := (ratio_pow (fst a) n, signs_pow (snd a) n).

Fixpoint linear (weights : list Z) (steps : list signed) : option signed :=
  match weights, steps with
  | [], _ => Some (signed_whole 0)
  | _, [] => None
  | Z0 :: weights, _ :: steps => linear weights steps
  | c :: weights, s :: steps =>
      let? rest := linear weights steps in Some (signed_add (signed_mul (signed_whole c) s) rest)
  end.

Section Steps.
Variable facts : context.

Fixpoint cone_value (earlier : list signed) (c : cone) : option signed :=
  match c with
  | Constant c => Some (signed_whole c)
  | Expand t => let? r := expansion t in Some (r, any_sign)
  | Use i => let? fact := nth_error facts i in gap fact
  | Linear first weights => linear weights (skipn first earlier)
  | Sum parts =>
      fold_right (fun a rest => let? rest := rest in let? a := cone_value earlier a in Some (signed_add a rest))
        (Some (signed_whole 0)) parts
  | Times a b => let? a := cone_value earlier a in let? b := cone_value earlier b in Some (signed_mul a b)
  | Raise a n => let? a := cone_value earlier a in Some (signed_pow a n)
  end.

Fixpoint contradicts (earlier : list signed) (steps : list cone) : bool :=
  match steps with
  | [] => false
  | c :: steps =>
      match cone_value earlier c, steps with
      | None, _ => false
      | Some s, [] => vanishes (fst (fst s)) && negb (contains (snd s) Zero)
      | Some s, _ => contradicts (earlier ++ [s]) steps
      end
  end.

Variables (F : functions) (x : nat -> R).
Hypothesis Facts : all_hold F x facts.

Lemma signed_whole_sound c : has_signs x (signed_whole c).
Proof. exists (IZR c). split; [apply whole_sound | apply has_only, sign_of_IZR]. Qed.

Lemma signed_add_sound a b : has_signs x a -> has_signs x b -> has_signs x (signed_add a b).
Proof. intros (u & A & U) (v & B & V). exists (u + v)%R. split; [apply ratio_add_sound | apply has_add]; assumption. Qed.

Lemma signed_mul_sound a b : has_signs x a -> has_signs x b -> has_signs x (signed_mul a b).
Proof. intros (u & A & U) (v & B & V). exists (u * v)%R. split; [apply ratio_mul_sound | apply has_mul]; assumption. Qed.

Lemma linear_sound steps : Forall (has_signs x) steps -> forall weights s, linear weights steps = Some s -> has_signs x s.
Proof.
  induction 1 as [|a steps A _ IH]; intros [|c weights] s; try (intros [= <-]; apply signed_whole_sound).
  - destruct c; discriminate.
  - specialize (IH weights). cbn [linear]. destruct c, (linear weights steps); intros [= <-];
      auto using signed_add_sound, signed_mul_sound, signed_whole_sound.
Qed.

Lemma cone_value_sound earlier : Forall (has_signs x) earlier -> forall c s, cone_value earlier c = Some s -> has_signs x s.
Proof.
  intros E. fix IH 1. intros [c|t|i|first weights|parts|a b|a n]; cbn [cone_value].
  - intros s [= <-]. apply signed_whole_sound.
  - destruct (expansion t) eqn:T; intros s [= <-]. exact (ex_intro _ _ (conj (expansion_sound F x _ _ T) (has_any _))).
  - destruct (nth_error facts i) eqn:N; [|discriminate]. intros s. exact (gap_sound _ _ _ _ (fact_sound _ _ _ _ Facts N)).
  - apply linear_sound. rewrite <- (firstn_skipn first earlier) in E. apply Forall_app in E. apply E.
  - induction parts as [|a parts P]; cbn [fold_right]; [intros s [= <-]; apply signed_whole_sound|].
    generalize (IH a). clear IH. destruct (fold_right _ _ _), (cone_value earlier a); intros A r [= <-].
    apply signed_add_sound; auto.
  - generalize (IH a) (IH b). clear IH. destruct (cone_value earlier a), (cone_value earlier b); intros A B r [= <-].
    apply signed_mul_sound; auto.
  - generalize (IH a). clear IH. destruct (cone_value earlier a); intros A r [= <-]. destruct (A _ eq_refl) as (u & R & U).
    exists (u ^ n)%R. split; [apply ratio_pow_sound | apply has_pow]; assumption.
Qed.

Lemma contradicts_sound steps : forall earlier, Forall (has_signs x) earlier -> contradicts earlier steps <> true.
Proof.
  induction steps as [|c steps IH]; intros earlier E; [discriminate|]. cbn [contradicts].
  destruct (cone_value earlier c) as [s|] eqn:C; [|discriminate]. apply (cone_value_sound _ E) in C.
  destruct steps; [|apply IH, Forall_app; auto]. intros H. apply andb_prop in H. destruct H as [V H].
  apply numerator_signs in C. unfold has in C. rewrite (vanishes_sound _ V) in C. cbn [value_at] in C.
  rewrite sign_of_IZR in C. cbn [sign_of_Z] in C. rewrite C in H. discriminate.
Qed.
End Steps.

Definition SparseIdentity {F} (steps : list cone) : rule F :=
  leaf (fun facts => contradicts facts [] steps) (fun x facts A => contradicts_sound facts F x A steps [] (Forall_nil _)).
