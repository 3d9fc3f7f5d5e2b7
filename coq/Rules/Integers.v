(* The rule that cuts at an integer, and the law of the floor. A variable is an integer where it equals its floor. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Goal Term Rules.
Import ListNotations.
Local Open Scope R_scope.

Lemma floor_spec x : IZR (Int_part x) <= x < IZR (Int_part x) + 1.
Proof. generalize (base_Int_part x). lra. Qed.

Lemma floor_unique x n : IZR n <= x < IZR n + 1 -> Int_part x = n.
Proof.
  intros N. assert (S := floor_spec x).
  enough (n < Int_part x + 1 /\ Int_part x < n + 1)%Z by lia. split; apply lt_IZR; rewrite plus_IZR; lra.
Qed.

Lemma floor_IZR n : Int_part (IZR n) = n.
Proof. apply floor_unique. lra. Qed.

Lemma floor_quotient a b : Int_part (IZR a / IZR b) = (a / b)%Z.
Proof.
  destruct (Z.eq_dec b 0) as [->|B]; [unfold Rdiv; rewrite Rinv_0, Rmult_0_r, floor_IZR; destruct a; reflexivity|].
  apply floor_unique. assert (E : IZR a = IZR a / IZR b * IZR b) by (field; apply not_0_IZR, B).
  revert E. generalize (IZR a / IZR b). intros t. rewrite (Z.div_mod a b B) at 1. rewrite plus_IZR, mult_IZR.
  destruct (Z.mod_bound_or a b B) as [[L U]|[U L]]; apply IZR_le in L; apply IZR_lt in U; nra.
Qed.

Lemma IZR_mod a b : IZR (a mod b) = IZR a - IZR b * IZR (a / b).
Proof. rewrite <- mult_IZR, <- minus_IZR. f_equal. generalize (Z_div_mod_eq_full a b). lia. Qed.

Lemma IZR_min a b : IZR (Z.min a b) = Rmin (IZR a) (IZR b).
Proof. destruct (Z.le_ge_cases a b) as [L|L]; [rewrite Z.min_l, Rmin_left | rewrite Z.min_r, Rmin_right]; auto using IZR_le. Qed.

Lemma IZR_max a b : IZR (Z.max a b) = Rmax (IZR a) (IZR b).
Proof. destruct (Z.le_ge_cases a b) as [L|L]; [rewrite Z.max_r, Rmax_right | rewrite Z.max_l, Rmax_left]; auto using IZR_le. Qed.

Lemma nat_pow_INR a n : nat_pow a (INR n) = a ^ n.
Proof. unfold nat_pow. rewrite INR_IZR_INZ, floor_IZR, Nat2Z.id. reflexivity. Qed.

Definition says_whole (k : nat) (c : condition) : bool :=
  match c with Compare Eq (Var j) (Floor _) => Nat.eqb j k | _ => false end.

Fixpoint is_whole (facts : context) (t : term) : bool :=
  match t with
  | Var k => existsb (says_whole k) facts
  | Int _ | Floor _ => true
  | Neg a | Abs a | Pow a _ | NatPow a _ => is_whole facts a
  | Apply Div _ _ | Pi | Call _ _ | RealPow _ _ => false
  | Apply _ a b => is_whole facts a && is_whole facts b
  end.

Section Integers.
Context {F : functions}.

Lemma is_whole_sound x facts t : all_hold F x facts -> is_whole facts t = true -> exists n, worth F x t = IZR n.
Proof.
  intros All. induction t as [k|c|a A|a A|a A e|op a A b B| | | |a _|a A b _]; cbn [is_whole worth]; intros H;
    try discriminate H; try destruct (A H) as [n ->]; unfold nat_pow; eauto using eq_sym, opp_IZR, abs_IZR, pow_IZR.
  - apply existsb_exists in H. destruct H as [c [In H]]. apply (proj1 (List.Forall_forall _ _) All) in In.
    destruct c as [[] [] []| |]; try discriminate H. apply Nat.eqb_eq in H. subst k. eexists. exact In.
  - destruct op; try discriminate H; apply andb_prop in H; destruct (A (proj1 H)) as [m ->], (B (proj2 H)) as [n ->];
      eexists; symmetry; [apply plus_IZR | apply minus_IZR | apply mult_IZR | apply IZR_min | apply IZR_max].
Qed.

Definition integer_cut (t k : term) (facts : context) :=
  if is_whole facts t && is_whole facts k then Some [assume facts (t <= k)%term; assume facts (k + 1 <= t)%term] else None.

Lemma integer_cut_sound t k x facts cases :
  all_hold F x facts -> integer_cut t k facts = Some cases -> List.Exists (satisfiable F) cases.
Proof.
  unfold integer_cut. intros A. destruct (is_whole facts t) eqn:T, (is_whole facts k) eqn:K; intros [= <-].
  apply (either_case _ _ (t <= k)%term (k + 1 <= t)%term A). simpl.
  destruct (is_whole_sound _ _ _ A T) as [m ->], (is_whole_sound _ _ _ A K) as [n ->].
  rewrite <- plus_IZR. destruct (Z.le_gt_cases m n); [left | right]; apply IZR_le; lia.
Qed.

Definition IntegerCut t k := Rule _ (integer_cut_sound t k).

Let a := Var 0.

Lemma floor_bounds x : satisfies F x (Floor a <= a /\ a < Floor a + 1 /\ Floor a = Floor (Floor a))%term.
Proof. simpl. rewrite floor_IZR. generalize (floor_spec (x 0%nat)). lra. Qed.

Definition FloorBounds := Lawful _ floor_bounds.
End Integers.
