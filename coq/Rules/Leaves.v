(* The checkers for one variable, as rules. Each is named by its soundness lemma. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase.
From Posicert Require Import Goal Term Rules.
Import ListNotations.

Fixpoint is_plain (t : term) : bool :=
  match t with
  | Var O | Int _ => true
  | Neg a | Abs a | Pow a _ => is_plain a
  | Apply _ a b => is_plain a && is_plain b
  | Var (S _) | Pi | Call _ _ | RealPow _ _ | Floor _ | NatPow _ _ => false
  end.

Fixpoint to_expr (t : term) : expr :=
  match t with
  | Int c => Goal.Int c
  | Neg a => Goal.Neg (to_expr a)
  | Abs a => Goal.Abs (to_expr a)
  | Pow a n => Goal.Pow (to_expr a) n
  | Apply op a b => Goal.Apply op (to_expr a) (to_expr b)
  | Var _ | Pi | Call _ _ | RealPow _ _ | Floor _ | NatPow _ _ => Goal.Var
  end.

Lemma to_expr_sound F x t : is_plain t = true -> denote (x 0) (to_expr t) = worth F x t.
Proof.
  induction t as [[]| |a A|a A|a A n|op a A b B| | | | |]; simpl; intros H; try easy; try (rewrite (A H); reflexivity).
  apply andb_prop in H. rewrite A, B by apply H. reflexivity.
Qed.

Fixpoint is_univariate (c : condition) : bool :=
  match c with
  | Compare _ a b => is_plain a && is_plain b
  | And p q | Or p q => is_univariate p && is_univariate q
  end.

Fixpoint to_formula (c : condition) : formula :=
  match c with
  | Compare o a b =>
      let atom r := Goal.Atom (Goal.Compare r (to_expr a) (to_expr b)) in
      match o with Lt => atom Goal.Lt | Le => atom Goal.Le | Eq => atom Goal.Eq | Ne => Not (atom Goal.Eq) end
  | And p q => Goal.And (to_formula p) (to_formula q)
  | Or p q => Goal.Or (to_formula p) (to_formula q)
  end.

Lemma to_formula_sound F x c : is_univariate c = true -> holds (x 0) (to_formula c) <-> satisfies F x c.
Proof.
  induction c as [o a b| |]; simpl; intros H; apply andb_prop in H; [|tauto..].
  destruct o; simpl; rewrite !(to_expr_sound F) by apply H; reflexivity.
Qed.

Fixpoint conjunction (facts : context) : formula :=
  match facts with [] => Truth | [c] => to_formula c | c :: rest => Goal.And (to_formula c) (conjunction rest) end.

Lemma conjunction_sound F x facts :
  all_hold F x facts -> forallb is_univariate facts = true -> holds (x 0) (conjunction facts).
Proof.
  induction 1 as [|c rest C _ IH]; [easy|]. intros H. apply andb_prop in H. destruct H as [U H].
  apply (to_formula_sound F x c U) in C. destruct rest; [exact C | exact (conj C (IH H))].
Qed.

Section Leaves.
Context {F : functions} {C : Type} {check : goal -> C -> bool}.
Let is_sound := forall g c, check g c = true -> statement g.

Definition univariate (bounds : nat) (c : C) (facts : context) : option (list context) :=
  let (ends, rest) := (firstn bounds facts, skipn bounds facts) in
  if forallb is_univariate facts && check (Goal false Goal.Forall (Some (conjunction ends)) (Not (conjunction rest))) c
  then Some [] else None.

Lemma univariate_sound bounds (sound : is_sound) c x facts cases :
  all_hold F x facts -> univariate bounds c facts = Some cases -> List.Exists (satisfiable F) cases.
Proof.
  unfold univariate. destruct (_ && _) eqn:H; [|discriminate]. apply andb_prop in H. destruct H as [U H].
  rewrite <- (firstn_skipn bounds facts) in U |- *. rewrite forallb_app in U. apply andb_prop in U.
  intros A. apply Forall_app in A. destruct (sound _ _ H (x 0)); apply (conjunction_sound F); tauto.
Qed.

Definition Univariate bounds sound c := Rule _ (univariate_sound bounds sound c).

Definition obtain (p : condition) (c : C) (_ : context) : option (list context) :=
  if is_univariate p && check (Goal false Goal.Exists None (to_formula p)) c then Some [assume [] p] else None.

Lemma obtain_sound p (sound : is_sound) c x facts cases :
  all_hold F x facts -> obtain p c facts = Some cases -> List.Exists (satisfiable F) cases.
Proof.
  unfold obtain. destruct (_ && _) eqn:H; intros _ [= <-]. apply andb_prop in H. destruct H as [U H].
  destruct (sound _ _ H) as [y Y]. apply (first_case (fun _ => y)), assume_sound; [constructor|].
  apply (to_formula_sound _ _ _ U), Y.
Qed.

Definition Obtain p sound c := Rule _ (obtain_sound p sound c).
End Leaves.
