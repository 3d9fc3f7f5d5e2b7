(* The two rules that rest on derivatives in variable 0: the mean value theorem and the intermediate value theorem.
   Other variables are parameters. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra.
From Posicert Require Import Term Rules Analysis Calculus Slope.
Import ListNotations.
Local Open Scope R_scope.

Local Set Warnings "-notation-for-abbreviation".
Section Powers.
Context {power : powers}.
Local Notation real_functions := (analytic power).
Local Notation holds := (satisfies real_functions).
Local Notation some_case := (Exists (satisfiable real_functions)).

Fixpoint any_of (c : condition) (rest : list condition) : condition :=
  match rest with [] => c | d :: rest => Or c (any_of d rest) end.

(* The case that some term is rough. There is none if no term can be. *)
Definition rough_case (before : condition) (rough : list condition) (after : context) : list context :=
  match rough with [] => [] | c :: rest => [before :: any_of c rest :: after] end.

Lemma rough_or_smooth x before rough after : some_case (rough_case before rough after) \/
  forall y, holds (moved x y) before -> all_hold real_functions (moved x y) after -> is_smooth x y rough.
Proof.
  destruct (Classical_Prop.classic (some_case (rough_case before rough after))) as [H|H]; [left; exact H | right]. intros y B A.
  destruct rough as [|c rest]; [constructor|].
  assert (N : ~ holds (moved x y) (any_of c rest)).
  { intros S. apply H, (first_case (moved x y)). repeat constructor; assumption. }
  clear H. revert c N. induction rest as [|d rest IH]; intros c N; constructor; simpl in N; auto. apply IH. auto.
Qed.

Definition at_place (place : term) : term -> term := substitute (fun k => match k with O => place | _ => Var k end).

Lemma at_place_sound x place t : worth real_functions x (at_place place t) = graph x t (worth real_functions x place).
Proof. apply substitute_sound. intros []; reflexivity. Qed.

Definition inequality (is_weak : bool) : term -> term -> condition := Compare (if is_weak then Le else Lt).

(* From an upper anchor, each comparison of places or of slopes is the other way round. *)
Definition onward (is_lower is_weak : bool) (a b : term) : condition :=
  if is_lower then inequality is_weak a b else inequality is_weak b a.

Definition as_inequality (c : condition) : option (bool * term * term) :=
  match c with Compare Le a b => Some (true, a, b) | Compare Lt a b => Some (false, a, b) | _ => None end.

Lemma as_inequality_sound c is_weak a b : as_inequality c = Some (is_weak, a, b) -> c = inequality is_weak a b.
Proof. destruct c as [[]| |]; intros [= <- <- <-]; reflexivity. Qed.

(* Whether a bound of variable 0 is a lower one, whether it is weak, and its end. *)
Definition as_bound (c : condition) : option (bool * bool * term) :=
  match as_inequality c with
  | Some (is_weak, a, b) =>
      if same_term b (Var 0) && is_fixed a then Some (true, is_weak, a)
      else if same_term a (Var 0) && is_fixed b then Some (false, is_weak, b) else None
  | None => None
  end.

Lemma as_bound_sound c is_lower is_weak a :
  as_bound c = Some (is_lower, is_weak, a) -> c = onward is_lower is_weak a (Var 0) /\ is_fixed a = true.
Proof.
  unfold as_bound. destruct (as_inequality c) as [[[w l] r]|] eqn:E; [|discriminate]. rewrite (as_inequality_sound _ _ _ _ E).
  destruct (_ && _) eqn:H; [|clear H; destruct (_ && _) eqn:H]; intros [= <- <- <-];
    apply andb_prop in H; destruct H as [S H]; rewrite (same_term_sound _ _ S); auto.
Qed.

(* The far bound, if there is one, as a strict one. *)
Definition short_of (is_lower : bool) (far : context) : option context :=
  match far with
  | [] => Some []
  | [c] =>
      match as_bound c with
      | Some (side, _, b) => if eqb side is_lower then None else Some [onward is_lower false (Var 0) b]
      | None => None
      end
  | _ => None
  end.

(* Whether [y] comes before [z], as seen from the anchor. *)
Definition precedes (is_lower : bool) (y z : R) : Prop := if is_lower then y < z else z < y.

Lemma short_of_sound x is_lower far short y : short_of is_lower far = Some short -> all_hold real_functions x far ->
  (~ precedes is_lower (x O) y -> all_hold real_functions (moved x y) far) /\
  (precedes is_lower y (x O) -> all_hold real_functions (moved x y) short).
Proof.
  destruct far as [|c []]; try discriminate; [intros [= <-]; repeat constructor|]. cbn [short_of].
  destruct (as_bound c) as [[[side w] b]|] eqn:E; [|discriminate]. apply as_bound_sound in E. destruct E as [-> B].
  apply (is_fixed_sound x b y) in B. unfold graph in B.
  destruct side, is_lower; intros [= <-] A; apply Forall_inv in A;
    split; intros Y; (constructor; [|constructor]); destruct w; simpl in *; lra.
Qed.

(* left - right is too low at the anchor already, or has no derivative somewhere on the way, or has fallen on the way. *)
Definition mean_value_cases (facts : context) : option (list context) :=
  match facts with
  | near :: fact :: far =>
      match as_bound near, as_inequality fact with
      | Some (is_lower, has_anchor, anchor), Some (is_weak, l, r) =>
          match derivative l, derivative r, short_of is_lower far with
          | Some (dl, rough_l), Some (dr, rough_r), Some short =>
              Some ([inequality (is_weak && has_anchor) (at_place anchor l) (at_place anchor r)] ::
                    rough_case (onward is_lower true anchor (Var 0)) (rough_l ++ rough_r) far ++
                    [onward is_lower false anchor (Var 0) :: onward is_lower (is_weak && negb has_anchor) dl dr :: short])
          | _, _, _ => None
          end
      | _, _ => None
      end
  | _ => None
  end.

Lemma mean_value_onward f d is_lower a b : precedes is_lower a b ->
  (forall y, ~ precedes is_lower y a -> ~ precedes is_lower b y -> has_slope f (d y) y) ->
  exists c k, precedes is_lower a c /\ precedes is_lower c b /\ 0 < k /\ (if is_lower then d c else - d c) = k * (f b - f a).
Proof.
  destruct is_lower; simpl; intros L D; (destruct (mean_value f d _ _ L) as (c & E & C); [intros y Y; apply D; lra|]);
    [exists c, (/ (b - a)) | exists c, (/ (a - b))]; repeat split; try apply Rinv_0_lt_compat; try lra.
  - rewrite E. field. lra.
  - rewrite <- (Ropp_minus_distr (f a)), E. field. lra.
Qed.

Lemma mean_value_sound x facts cases : all_hold real_functions x facts -> mean_value_cases facts = Some cases -> some_case cases.
Proof.
  destruct 1 as [|near ? Near [|fact far Fact Far]]; try discriminate. cbn [mean_value_cases].
  destruct (as_bound near) as [[[is_lower has_anchor] anchor]|] eqn:B; [|discriminate].
  destruct (as_inequality fact) as [[[is_weak u] v]|] eqn:E; [|discriminate].
  destruct (derivative u) as [[du rough_u]|] eqn:Du; [|discriminate].
  destruct (derivative v) as [[dv rough_v]|] eqn:Dv; [|discriminate].
  destruct (short_of is_lower far) as [short|] eqn:S; intros [= <-].
  apply as_bound_sound in B. apply as_inequality_sound in E. destruct B as [-> Fixed]. subst fact.
  assert (Anchor := fun y => is_fixed_sound x anchor y Fixed). unfold graph in Anchor.
  assert (Short := fun y => short_of_sound x _ _ _ y S Far). set (start := inequality _ _ _).
  destruct (negate_complete real_functions x start) as [Start|Start]; [apply (first_case x); repeat constructor; exact Start|].
  apply Exists_cons_tl, Exists_app. edestruct (rough_or_smooth x) as [Rough|Smooth]; [left; exact Rough | right].
  set (a := worth real_functions x anchor) in *. set (f y := graph x u y - graph x v y).
  assert (Fall : precedes is_lower a (x O) /\ if is_weak && negb has_anchor then f (x O) - f a <= 0 else f (x O) - f a < 0).
  { assert (Same : a = x O -> f a = f (x O)) by congruence. revert Same. unfold f. rewrite !graph_at_point.
    generalize (at_place_sound x anchor u) (at_place_sound x anchor v) Start Near Fact. unfold start, a. clear.
    destruct is_lower, is_weak, has_anchor; cbn [andb negb onward inequality negate satisfies ordered precedes worth]; lra. }
  destruct (mean_value_onward f (fun y => graph x du y - graph x dv y) _ _ _ (proj1 Fall)) as (c & k & After & Before & K & D).
  - intros y After Before. assert (H : is_smooth x y (rough_u ++ rough_v)).
    { apply Smooth, Short, Before. generalize (Anchor y) After. clear. destruct is_lower; simpl; lra. }
    apply Forall_app in H. apply deriv_sub; eapply derivative_sound; try eassumption; apply H.
  - apply (first_case (moved x c)). constructor; [|constructor; [|apply Short, Before]].
    + generalize (Anchor c) After. clear. destruct is_lower; simpl; lra.
    + destruct Fall as [_ Fall], (is_weak && negb has_anchor);
        [apply (Rmult_le_compat_l k) in Fall; [|left; exact K] | apply (Rmult_lt_compat_l k _ _ K) in Fall];
        rewrite <- D in Fall; revert Fall; clear; unfold graph; destruct is_lower; simpl; lra.
Qed.

Definition Derivative := Rule _ mean_value_sound.

(* The ends are out of order or have the wrong signs, or the term has no derivative somewhere between them, or it has a
   zero there. *)
Definition crossing (t lo hi : term) (_ : context) : option (list context) :=
  match is_fixed lo && is_fixed hi, derivative t with
  | true, Some (_, rough) =>
      Some ([hi < lo \/ 0 < at_place lo t \/ at_place hi t < 0] ::
            rough_case (lo <= Var 0) rough [Var 0 <= hi] ++ [[lo <= Var 0; t = 0; Var 0 <= hi]])%term
  | _, _ => None
  end.

Lemma crossing_sound t lo hi x facts cases :
  all_hold real_functions x facts -> crossing t lo hi facts = Some cases -> some_case cases.
Proof.
  unfold crossing. destruct (_ && _) eqn:Fixed; [|discriminate]. destruct (derivative t) as [[d rough]|] eqn:D; intros _ [= <-].
  apply andb_prop in Fixed. set (wrong := Or _ _).
  destruct (negate_complete real_functions x wrong) as [Ends|Ends]; [apply (first_case x); constructor; [exact Ends | constructor]|].
  cbn [wrong negate satisfies ordered] in Ends. rewrite !at_place_sound in Ends. destruct Ends as [Order Signs].
  apply Exists_cons_tl, Exists_app. edestruct (rough_or_smooth x) as [Rough|Smooth]; [left; exact Rough | right].
  assert (Between : forall y, worth real_functions x lo <= y <= worth real_functions x hi ->
    holds (moved x y) (lo <= Var 0)%term /\ all_hold real_functions (moved x y) [(Var 0 <= hi)%term]).
  { intros y. rewrite <- (is_fixed_sound x lo y), <- (is_fixed_sound x hi y) by apply Fixed. intros [].
    split; [|constructor; [|constructor]]; assumption. }
  destruct (intermediate_value (graph x t) (graph x d) _ _ Order) as (c & C & Z); [|exact Signs|].
  - intros y Y. apply (derivative_sound _ _ _ _ _ D), Smooth; apply Between, Y.
  - apply (first_case (moved x c)). destruct (Between c C). constructor; [|constructor]; assumption.
Qed.

Definition Crossing (t lo hi : term) := Rule _ (crossing_sound t lo hi).
End Powers.
