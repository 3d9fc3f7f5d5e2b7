(* The rules above the leaves. Each comes with its soundness, so a file holds only those that it uses. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List Rbase.
From Posicert Require Import Term.
Import ListNotations.

Definition context := list condition.

Definition assume (facts : context) (c : condition) : context := facts ++ conjuncts_of c [].

Fixpoint without (i : nat) (facts : context) : context :=
  match facts, i with [], _ => [] | _ :: rest, O => rest | c :: rest, S i => c :: without i rest end.

Section Rules.
Context {F : functions}.

Definition all_hold (x : nat -> R) : context -> Prop := Forall (satisfies F x).
Definition satisfiable (facts : context) : Prop := exists x, all_hold x facts.

Lemma assume_sound x facts c : all_hold x facts -> satisfies F x c -> all_hold x (assume facts c).
Proof. intros A C. apply Forall_app, (conj A), conjuncts_of_sound; trivial. Qed.

Lemma without_sound x facts : all_hold x facts -> forall i, all_hold x (without i facts).
Proof. unfold all_hold. induction 1; intros []; simpl; auto. Qed.

Lemma fact_sound x facts i c : all_hold x facts -> nth_error facts i = Some c -> satisfies F x c.
Proof. intros A H. exact (proj1 (Forall_forall _ _) A c (nth_error_In _ _ H)). Qed.

Lemma map_sound x y f facts :
  (forall t, worth F y (f t) = worth F x t) -> all_hold x facts -> all_hold y (map (map_terms f) facts).
Proof. intros H A. apply Forall_map. revert A. apply Forall_impl. intros c. apply map_terms_sound, H. Qed.

(* [premises] gives [None] where the rule does not apply. *)
Record rule := Rule {
  premises : context -> option (list context);
  rule_sound : forall x facts cases, all_hold x facts -> premises facts = Some cases -> Exists satisfiable cases }.

Lemma leaf_sound (check : context -> bool) : (forall x facts, all_hold x facts -> check facts <> true) ->
  forall x facts cases, all_hold x facts -> (if check facts then Some [] else None) = Some cases -> Exists satisfiable cases.
Proof. intros H x facts cases A. specialize (H x facts A). destruct (check facts); easy. Qed.

(* A rule with no premise. *)
Definition leaf check sound := Rule _ (leaf_sound check sound).

(* Each rule takes the first open case. *)
Fixpoint run (rules : list rule) (open : list context) : option (list context) :=
  match rules, open with
  | [], _ => Some open
  | _, [] => None
  | r :: rules, facts :: others =>
      match premises r facts with Some cases => run rules (cases ++ others) | None => None end
  end.

Lemma run_sound rules : forall open rest, run rules open = Some rest -> Exists satisfiable open -> Exists satisfiable rest.
Proof.
  induction rules as [|r rules IH]; simpl; [congruence|]. intros [|facts others] rest; [discriminate|].
  destruct (premises r facts) eqn:P; [|discriminate]. intros H S. apply (IH _ _ H), Exists_app.
  apply Exists_cons in S. destruct S as [[x A]|S]; [left; exact (rule_sound r _ _ _ A P) | right; exact S].
Qed.

Lemma first_case x facts others : all_hold x facts -> Exists satisfiable (facts :: others).
Proof. left. exists x. assumption. Qed.

Lemma either_case x facts p q :
  all_hold x facts -> satisfies F x (Or p q) -> Exists satisfiable [assume facts p; assume facts q].
Proof. intros A [H|H]; [|right]; apply (first_case x), assume_sound; assumption. Qed.

Definition both (i : nat) (facts : context) :=
  match nth_error facts i with
  | Some (Or p q) => let others := without i facts in Some [assume others p; assume others q]
  | _ => None
  end.

Lemma both_sound i x facts cases : all_hold x facts -> both i facts = Some cases -> Exists satisfiable cases.
Proof.
  unfold both. intros A. destruct (nth_error facts i) as [[]|] eqn:E; intros [= <-].
  exact (either_case _ _ _ _ (without_sound _ _ A i) (fact_sound _ _ _ _ A E)).
Qed.

Definition Both i := Rule _ (both_sound i).

Lemma cases_sound c x facts cases :
  all_hold x facts -> Some [assume facts c; assume facts (negate c)] = Some cases -> Exists satisfiable cases.
Proof. intros A [= <-]. exact (either_case _ _ _ _ A (negate_complete _ _ c)). Qed.

Definition Cases c := Rule _ (cases_sound c).

Definition keep (indices : list nat) (facts : context) : context :=
  flat_map (fun i => match nth_error facts i with Some c => [c] | None => [] end) indices.

Lemma keep_sound indices x facts cases :
  all_hold x facts -> Some [keep indices facts] = Some cases -> Exists satisfiable cases.
Proof.
  intros A [= <-]. apply (first_case x). induction indices as [|i l IH]; simpl; [constructor|].
  destruct (nth_error facts i) eqn:E; [constructor; [exact (fact_sound _ _ _ _ A E)|]|]; exact IH.
Qed.

Definition Keep indices := Rule _ (keep_sound indices).

(* The place of [t] among the terms, which all the variables follow. *)
Fixpoint position (terms : list term) (t : term) : option nat :=
  match terms with
  | [] => match t with Var k => Some k | _ => None end
  | s :: terms => if same_term s t then Some 0 else option_map S (position terms t)
  end.

Fixpoint extend (x : nat -> R) (terms : list term) (k : nat) : R :=
  match terms, k with [], _ => x k | t :: _, O => worth F x t | _ :: terms, S k => extend x terms k end.

Definition generalize (terms : list term) := replace (fun t => option_map Var (position terms t)).

Lemma generalize_sound terms x facts cases :
  all_hold x facts -> Some [map (map_terms (generalize terms)) facts] = Some cases -> Exists satisfiable cases.
Proof.
  intros A [= <-]. apply (first_case (extend x terms)). revert A. apply map_sound, replace_sound.
  - intros t u. destruct (position terms t) as [k|] eqn:P; intros [= <-]. revert k P.
    induction terms as [|s terms IH]; simpl; intros k; [destruct t; intros [= <-]; reflexivity|].
    destruct (same_term s t) eqn:E; [intros [= <-]; f_equal; exact (same_term_sound _ _ E)|].
    destruct (position terms t); intros [= <-]. exact (IH _ eq_refl).
  - intros k H. exfalso. induction terms as [|s terms IH]; cbn [position] in H; [discriminate|].
    destruct (same_term s _); [discriminate|]. destruct (position terms _); [discriminate | auto].
Qed.

Definition Generalize terms := Rule _ (generalize_sound terms).

Definition rewrite (i : nat) (facts : context) :=
  match nth_error facts i with
  | Some (Compare Eq a b) =>
      Some [map (map_terms (replace (fun t => if same_term a t then Some b else None))) (without i facts)]
  | _ => None
  end.

Lemma rewrite_sound i x facts cases : all_hold x facts -> rewrite i facts = Some cases -> Exists satisfiable cases.
Proof.
  unfold rewrite. intros A. destruct (nth_error facts i) as [[[] a b| |]|] eqn:E; intros [= <-].
  apply (first_case x), (map_sound x), without_sound, A. apply replace_sound; trivial.
  intros t u. destruct (same_term a t) eqn:S; intros [= <-].
  rewrite <- (same_term_sound _ _ S). symmetry. exact (fact_sound _ _ _ _ A E).
Qed.

Definition Rewrite i := Rule _ (rewrite_sound i).

Record law := Lawful { law_statement : condition; law_holds : forall x, satisfies F x law_statement }.

Lemma law_sound l arguments x facts cases :
  all_hold x facts ->
  Some [assume facts (map_terms (substitute (fun k => nth k arguments (Var k))) (law_statement l))] = Some cases ->
  Exists satisfiable cases.
Proof.
  intros A [= <-]. apply (first_case x), (assume_sound _ _ _ A).
  eapply map_terms_sound; [apply substitute_sound; reflexivity | apply law_holds].
Qed.

Definition Law l arguments := Rule _ (law_sound l arguments).
End Rules.

Arguments rule : clear implicits.
Arguments law : clear implicits.
Arguments all_hold : clear implicits.
Arguments satisfiable : clear implicits.
