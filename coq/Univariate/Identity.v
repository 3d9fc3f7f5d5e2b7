(* Cone identities. If the claim failed at a point, the last step of the program would have there
   a sign other than zero; but it is the zero polynomial. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions.
From Posicert Require Import Certificate Sign Goal Poly Fraction Reduce Karatsuba.
Import ListNotations.
Local Open Scope R_scope.

Definition fact := (fraction * signs)%type.

Definition is_right (x : R) (f : fact) : Prop := exists v, represents x (fst f) v /\ has (snd f) v.

Definition fact_of (a : atom) : fact := (polynomial (atom_numer a) (atom_scale a), atom_signs a).

Lemma fact_of_sound x a : test x a = true -> is_right x (fact_of a).
Proof.
  intros T. exists (/ IZR (Zpos (atom_scale a)) * eval (atom_numer a) x). split.
  - apply polynomial_sound. rewrite <- Rmult_assoc, Rinv_r, Rmult_1_l; [reflexivity | apply Rgt_not_eq, IZR_positive].
  - unfold has. rewrite sign_of_scaled; [exact T | apply Rinv_0_lt_compat, IZR_positive].
Qed.

Definition lookup (l : list fact) (k : N) : fact := nth (N.to_nat k) l (variable, any_sign).

Lemma lookup_sound x l k : List.Forall (is_right x) l -> is_right x (lookup l k).
Proof.
  intros L. unfold lookup. generalize (N.to_nat k).
  induction L; intros [|n]; simpl; trivial; exists x; exact (conj (variable_sound x) (has_any x)).
Qed.

(* The value of one step, after the [earlier] ones, latest first. *)
Definition run (facts earlier : list fact) (s : step) : fact :=
  let operand := lookup earlier in
  match s with
  | Poly p d => fact_of (Condition p (Z.to_pos d) (constant_signs p))
  | Fact k => lookup facts k
  | Certificate.Neg a => let (f, s) := operand a in (fraction_neg f, signs_neg s)
  | Certificate.Add a b => let (f, s) := operand a in let (g, t) := operand b in (fraction_add f g, signs_add s t)
  | Certificate.Mul a b => let (f, s) := operand a in let (g, t) := operand b in (long_mul f g, signs_mul s t)
  | Certificate.Pow a n => let (f, s) := operand a in (long_pow f (N.to_nat n), signs_pow s (N.to_nat n))
  end.

Lemma run_sound x facts earlier s :
  List.Forall (is_right x) facts -> List.Forall (is_right x) earlier -> is_right x (run facts earlier s).
Proof.
  intros Facts Earlier. destruct s as [p d|k|a|a b|a b|a n]; cbn [run];
    [apply fact_of_sound, constant_signs_sound | apply lookup_sound, Facts | ..];
    destruct (lookup_sound x _ a Earlier) as (u & F & S), (lookup earlier a) as [f s];
    try destruct (lookup_sound x _ b Earlier) as (v & G & T), (lookup earlier b) as [g t]; eexists.
  - exact (conj (neg_sound _ _ _ F) (has_neg _ _ S)).
  - exact (conj (add_sound _ _ _ _ _ F G) (has_add _ _ _ _ S T)).
  - exact (conj (long_mul_sound _ _ _ _ _ F G) (has_mul _ _ _ _ S T)).
  - exact (conj (long_pow_sound _ _ _ _ F) (has_pow _ _ _ S)).
Qed.

Definition check_identity (g : goal) (steps : list step) : bool :=
  let facts := map fact_of (gather (hypothesis (And (domain g) (Not (body g)))) true []) in
  match lookup (fold_left (fun earlier s => run facts earlier s :: earlier) steps []) 0 with
  | (Fraction [] _ _, Signs _ false _) => is_universal g
  | _ => false
  end.

Lemma check_identity_sound g steps : check_identity g steps = true -> statement g.
Proof.
  unfold check_identity. set (facts := map _ _). set (values := fold_left _ _ _).
  destruct (lookup values 0) as [[[] s d] [negative [] positive]] eqn:Last; try discriminate.
  intros U. apply (universal_sound g U). intros x D. destruct (value _ (body g)) eqn:B; [reflexivity|].
  assert (Facts : List.Forall (is_right x) facts).
  { apply Forall_map, Forall_forall. intros a A. apply fact_of_sound. revert a A.
    apply forallb_forall, conjuncts_sound, hypothesis_sound. cbn [value]. rewrite D, B. reflexivity. }
  assert (Values : List.Forall (is_right x) values).
  { unfold values. generalize (Forall_nil (is_right x)). generalize (@nil fact). clear - Facts.
    induction steps as [|s l IH]; intros earlier E; [exact E|].
    apply IH, Forall_cons, E. apply run_sound; assumption. }
  destruct (lookup_sound x _ 0%N Values) as (v & F & S). rewrite Last in F, S.
  unfold has in S. rewrite <- (represents_sign _ _ _ F) in S. simpl in S. rewrite sign_of_IZR in S. exact S.
Qed.

Ltac by_identity extent steps := run_checker check_identity check_identity_sound extent steps.
