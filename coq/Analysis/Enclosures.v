(* The leaf of enclosures. It knows no function: the facts of the case say all that it uses of one. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions Lra Lia.
From Posicert Require Import Goal Term Rules Bounds Graded Enclosure.
Import ListNotations.
Local Open Scope R_scope.

Variant estimate := Estimate (unless : condition) (value error : term).
Variant entry := Computed (t : term) | Radical (r u : term) | Estimated (t : term) (estimates : list estimate).
Variant test := Test (entries : list entry) (fact : condition).
Inductive part := Halves (k : nat) (lower upper : part) | Fails (test order : nat) (choices : list nat).

Local Notation "'let?' x := first 'in' next" := (match first with Some x => next | None => None end)
  (at level 200, x pattern, first at level 100, next at level 200).

(* The right sides come first, since the facts of one table differ there. *)
Fixpoint same_condition (c d : condition) : bool :=
  match c, d with
  | Compare o a b, Compare p s t =>
      match o, p with Lt, Lt | Le, Le | Eq, Eq | Ne, Ne => if same_term b t then same_term a s else false | _, _ => false end
  | And p q, And r s | Or p q, Or r s => if same_condition p r then same_condition q s else false
  | _, _ => false
  end.

Lemma same_condition_sound c : forall d, same_condition c d = true -> c = d.
Proof.
  induction c as [[] a b| |]; intros [[] s t| |] H; try discriminate H; apply andb_prop in H; destruct H; f_equal;
    auto using same_term_sound.
Qed.

Definition is_known (facts : context) (c : condition) : bool := if find (same_condition c) facts then true else false.

Definition meant (terms : list term) : term -> term := substitute (fun k => nth k terms (Var k)).

Definition needs (terms : list term) (en : entry) : list condition :=
  match en with
  | Computed _ => []
  | Radical r u => let u := meant terms u in [u < 0 \/ 0 <= r /\ r ^ 2 = u]%term
  | Estimated t estimates =>
      map (fun '(Estimate unless value error) =>
             map_terms (meant terms) unless \/ Abs (t - meant terms value) <= meant terms error)%term estimates
  end.

Definition meaning (terms : list term) (en : entry) : term :=
  match en with Computed t => meant terms t | Radical t _ | Estimated t _ => t end.

(* The terms that the values stand for, if the case has each fact that the entries need. *)
Fixpoint meanings (facts : context) (terms : list term) (entries : list entry) : option (list term) :=
  match entries with
  | [] => Some terms
  | en :: entries =>
      if forallb (is_known facts) (needs terms en) then meanings facts (terms ++ [meaning terms en]) entries else None
  end.

Definition half (is_upper : bool) (m : enclosure) : enclosure :=
  (if is_upper then between (lo m + hi m) (2 * hi m) else between (2 * lo m) (lo m + hi m))%Z (exponent m - 1)%Z.

Fixpoint halved (is_upper : bool) (k : nat) (box : list enclosure) : list enclosure :=
  match box, k with [], _ => [] | m :: box, O => half is_upper m :: box | m :: box, S k => m :: halved is_upper k box end.

Fixpoint variables (order k : nat) (box : list enclosure) : list enclosure :=
  match box with
  | [] => []
  | m :: box =>
      match order with
      | O => flat m
      | _ => Enclosure (exponent m - 1) (2 * lo m) (2 * hi m) (lo m + hi m) [monomial k (hi m - lo m)] 0
      end :: variables order (S k) box
  end.

Section Check.
Variable precision : Z.

Fixpoint enclose (order : nat) (values : list enclosure) (t : term) : option enclosure :=
  match t with
  | Var k => match order with O => option_map flat (nth_error values k) | _ => nth_error values k end
  | Int c => Some (settled precision (exactly c 0))
  | Neg a => option_map negated (enclose order values a)
  | Abs a => option_map (absolute precision) (enclose order values a)
  | Pow a n => let? a := enclose order values a in
               Some match n with O => exactly 1 0 | S n => power precision order a (Pos.of_succ_nat n) end
  | Apply op a b =>
      let? a := enclose order values a in let? b := enclose order values b in
      match op with
      | Add => Some (sum precision a b)
      | Sub => Some (difference precision a b)
      | Mul => Some (product precision order a b)
      | Div => option_map (product precision order a) (inverse precision order b)
      | Min => Some (minimum precision a b)
      | Max => Some (maximum precision a b)
      end
  | Pi | Call _ _ | RealPow _ _ | Floor _ | NatPow _ _ => None
  end.

Definition is_above order values (least : Z) (a b : term) : bool :=
  match enclose order values (a - b)%term with Some gap => is_at_least least gap | None => false end.

Fixpoint refutes order values (c : condition) : bool :=
  match c with
  | Compare Lt a b => is_above order values 0 a b
  | Compare Le a b => is_above order values 1 a b
  | Compare Eq a b => if is_above order values 1 a b then true else is_above order values 1 b a
  | Compare Ne _ _ => false
  | And p q => if refutes order values p then true else refutes order values q
  | Or p q => if refutes order values p then refutes order values q else false
  end.

Definition compute order values (en : entry) (choice : nat) : option enclosure :=
  match en with
  | Computed t => enclose order values t
  | Radical _ u => let? u := enclose order values u in if (0 <=? lo u)%Z then Some (root precision order u) else None
  | Estimated _ estimates =>
      let? Estimate unless value error := nth_error estimates choice in
      let? value := enclose order values value in let? error := enclose 0 values error in
      if refutes 0 values unless then Some (widened precision value error) else None
  end.

Fixpoint compute_all order values (entries : list entry) (choices : list nat) : option (list enclosure) :=
  match entries with
  | [] => Some values
  | en :: entries =>
      let? m := compute order values en (hd O choices) in
      compute_all order (values ++ [m]) entries match en with Estimated _ _ => tl choices | _ => choices end
  end.

Fixpoint ranges (indices : list nat) (facts : context) : option (list enclosure) :=
  match indices, facts with
  | [], _ => Some []
  | k :: indices, Compare (Lt | Le) a s :: Compare (Lt | Le) t b :: facts =>
      let? a := enclose 0 [] a in let? b := enclose 0 [] b in let? box := ranges indices facts in
      if same_term s (Var k) && same_term t (Var k)
      then Some (aligned a b (fun a b => between (lo a) (hi b) (exponent a)) :: box) else None
  | _, _ => None
  end.

Fixpoint covers (constants : list enclosure) (tests : list test) (tree : part) (box : list enclosure) : bool :=
  match tree with
  | Halves k lower upper =>
      if covers constants tests lower (halved false k box) then covers constants tests upper (halved true k box) else false
  | Fails index order choices =>
      match nth_error tests index with
      | Some (Test entries fact) =>
          match compute_all order (constants ++ variables order 0 box) entries choices with
          | Some values => refutes order values fact
          | None => false
          end
      | None => false
      end
  end.

Definition is_fact facts terms (t : test) : bool :=
  let (entries, fact) := t in
  match meanings facts terms entries with Some terms => is_known facts (map_terms (meant terms) fact) | None => false end.

Definition check_enclosures (count : nat) (constants : list entry) tests tree (facts : context) : bool :=
  match ranges (seq 0 count) facts, meanings facts [] constants, compute_all 0 [] constants [] with
  | Some box, Some terms, Some values =>
      if forallb (is_fact facts (terms ++ map Var (seq 0 count))) tests then covers values tests tree box else false
  | _, _, _ => false
  end.

Section Soundness.
Variables (F : functions) (x : nat -> R).

Definition stand_for (e : point) := Forall2 (fun m t => encloses e m (worth F x t)).

Ltac given H := match type of H with
  | match ?first with _ => _ end = _ => destruct first eqn:?; try discriminate H
  | option_map _ ?first = _ => destruct first eqn:?; try discriminate H; cbn [option_map] in H
  end.

Lemma enclose_sound e order values terms : stand_for e values terms ->
  forall t m, enclose order values t = Some m -> encloses e m (worth F x (meant terms t)).
Proof.
  intros All. induction t as [k| | | |a A n|op a A b B| | | | |]; intros m H; try discriminate H; cbn [enclose] in H.
  - assert (K : forall d m, nth_error values k = Some m -> encloses e m (worth F x (nth k terms d))).
    { clear H. revert k. induction All; intros [|j] d found N; try discriminate N; [injection N as <-|]; simpl; auto. }
    destruct order; [given H; injection H as <-; apply (flat_sound e)|]; apply K; trivial.
  - injection H as <-. apply settled_sound, whole_sound.
  - given H. injection H as <-. apply negated_sound. auto.
  - given H. injection H as <-. apply absolute_sound. auto.
  - given H. injection H as <-. destruct n; [apply whole_sound|].
    change (encloses e (power precision order e0 (Pos.of_succ_nat n)) (worth F x (meant terms a) ^ S n)).
    rewrite <- SuccNat2Pos.id_succ. apply power_sound. auto.
  - repeat given H; injection H as <-; specialize (A _ eq_refl); specialize (B _ eq_refl);
      [apply sum_sound | apply difference_sound | apply product_sound | apply product_sound | apply minimum_sound | apply maximum_sound];
      trivial. eapply inverse_sound; eassumption.
Qed.

Lemma refutes_sound e order values terms : stand_for e values terms ->
  forall c, refutes order values c = true -> ~ satisfies F x (map_terms (meant terms) c).
Proof.
  intros All. assert (Above : forall c a b, is_above order values c a b = true ->
    exists k, 0 < k /\ k * IZR c <= worth F x (meant terms a) - worth F x (meant terms b)).
  { unfold is_above. intros c a b H. given H. eexists. split; [apply two_positive|].
    eapply is_at_least_sound, H. eapply (enclose_sound _ _ _ _ All (a - b)%term). eassumption. }
  induction c as [[] a b| |]; simpl; intros H; [ | | apply orb_prop in H; destruct H as [H|H] | discriminate
    | apply orb_prop in H; tauto | apply andb_prop in H; tauto]; apply Above in H; destruct H; lra.
Qed.

Variable facts : context.
Hypothesis Facts : all_hold F x facts.

Lemma is_known_sound c : is_known facts c = true -> satisfies F x c.
Proof.
  unfold is_known. destruct (find _ _) as [d|] eqn:H; [intros _ | discriminate]. apply find_some in H. destruct H as [I S].
  rewrite (same_condition_sound _ _ S). exact (proj1 (Forall_forall _ _) Facts d I).
Qed.

Lemma compute_sound e order values terms en choice m : stand_for e values terms ->
  forallb (is_known facts) (needs terms en) = true -> compute order values en choice = Some m ->
  encloses e m (worth F x (meaning terms en)).
Proof.
  intros All N H. assert (Known := fun c I => is_known_sound c (proj1 (forallb_forall _ _) N c I)).
  assert (Enclose := fun order => enclose_sound e order _ _ All). destruct en as [t|r u|t estimates]; simpl in H.
  - exact (Enclose _ _ _ H).
  - destruct (enclose order values u) as [a|] eqn:U; [apply Enclose in U | discriminate].
    destruct (Z.leb_spec 0 (lo a)) as [L|]; [injection H as <- | discriminate].
    destruct (Known _ (or_introl eq_refl)) as [Negative|[R E]].
    + generalize (lo_sound 0 _ _ U L). simpl in Negative. lra.
    + apply root_sound; trivial. exact (restate _ _ _ U (eq_sym E)).
  - destruct (nth_error estimates choice) as [[unless value error]|] eqn:E; [|discriminate]. repeat given H. injection H as <-.
    destruct (Known _ (in_map _ _ _ (nth_error_In _ _ E))) as [Unless|Near].
    + exfalso. eapply refutes_sound; eassumption.
    + eapply widened_sound, Near; eapply Enclose; eassumption.
Qed.

Lemma compute_all_sound e order entries : forall values terms choices values' terms', stand_for e values terms ->
  meanings facts terms entries = Some terms' -> compute_all order values entries choices = Some values' -> stand_for e values' terms'.
Proof.
  induction entries as [|en entries IH]; simpl; intros values terms choices values' terms' All M H; [congruence|].
  given M. given H. eapply IH, H; [|exact M]. apply (Forall2_app All). repeat constructor. eapply compute_sound; eassumption.
Qed.

Lemma zero_in_cube (k : nat) : Rabs 0 <= 1.
Proof. rewrite Rabs_R0. lra. Qed.

Definition centre := Point _ zero_in_cube.

Lemma ranges_sound indices : forall given box,
  all_hold F x given -> ranges indices given = Some box -> stand_for centre box (map Var indices).
Proof.
  assert (Plain : forall t m, enclose 0 [] t = Some m -> encloses centre m (worth F x t)).
  { intros t m H. apply (restate _ _ _ (enclose_sound centre 0 [] [] (Forall2_nil _) t m H)), substitute_sound. intros []; reflexivity. }
  induction indices as [|k indices IH]; intros given box A H; [injection H as <-; constructor|].
  destruct A as [|[o a s| |] ? Lower [|[p t b| |] given Upper A]]; try (discriminate H || (destruct o; discriminate H)).
  assert (Ends : worth F x a <= worth F x s /\ worth F x t <= worth F x b) by (destruct o, p; try discriminate H; simpl in *; lra).
  assert (G : ranges (k :: indices) (Compare Le a s :: Compare Le t b :: given) = Some box) by (destruct o, p; try discriminate H; exact H).
  clear H Lower Upper. cbn [ranges] in G.
  destruct (enclose 0 [] a) eqn:L, (enclose 0 [] b) eqn:U, (ranges indices given) eqn:Rest;
    try discriminate G.
  destruct (_ && _) eqn:Same; [injection G as <- | discriminate G].
  apply andb_prop in Same. destruct Same as [S T]. apply same_term_sound in S, T. subst s t.
  constructor; [|exact (IH _ _ A Rest)].
  apply (aligned_sound (fun m => encloses centre m _) _ _ _ _ _ (Plain _ _ L) (Plain _ _ U)).
  intros m n (v & V & [] & _) (w & W & [] & _) E. rewrite V, W, E in Ends. assert (K := two_positive (exponent m)).
  replace (worth F x (Var k)) with (two (exponent m) * (x k / two (exponent m))) in * by (simpl; field; lra).
  destruct Ends as [P Q]. apply (Rmult_le_reg_l _ _ _ K) in P, Q. apply between_sound. lra.
Qed.

Lemma two_less k w : two k * w = two (k - 1) * (2 * w).
Proof. rewrite <- (Z.sub_add 1 k), two_add, two_1 at 1. ring. Qed.

Lemma halved_sound box terms : stand_for centre box terms ->
  forall k, stand_for centre (halved false k box) terms \/ stand_for centre (halved true k box) terms.
Proof.
  induction 1 as [|m t box terms H All IH]; [left; destruct k; constructor|]. intros [|k].
  - destruct H as (w & E & W & _). destruct (Rle_dec (2 * w) (IZR (lo m + hi m))); [left|right];
      (constructor; [rewrite E, two_less; apply between_sound; rewrite mult_IZR; lra | exact All]).
  - destruct (IH k); [left|right]; constructor; assumption.
Qed.

Lemma variables_sound order box terms : stand_for centre box terms ->
  forall k, exists e : point, forall e' : point, (forall j, (k <= j)%nat -> e' j = e j) -> stand_for e' (variables order k box) terms.
Proof.
  induction 1 as [|m t box terms H _ IH]; intros k; [exists centre; constructor|]. destruct (IH (S k)) as [e E].
  assert (Flat := fun e' => flat_sound _ e' _ _ H). destruct H as (w & V & W & _).
  assert (T : exists s, Rabs s <= 1 /\ 2 * w = IZR (lo m) + IZR (hi m) + s * (IZR (hi m) - IZR (lo m))).
  { destruct (Req_dec (IZR (lo m)) (IZR (hi m))); [exists 0; rewrite Rabs_R0; lra|].
    set (d := IZR (hi m) - IZR (lo m)). assert (D : 0 < d) by (unfold d; lra). exists ((2 * w - IZR (lo m) - IZR (hi m)) / d).
    split; [|field; lra]. apply (Rmult_le_reg_l _ _ _ D). rewrite <- abs_scaled by exact D.
    replace (d * _) with (2 * w - IZR (lo m) - IZR (hi m)) by (field; lra). apply within_abs. unfold d. lra. }
  destruct T as (s & Small & T).
  unshelve eexists (Point (fun j => if Nat.eqb j k then s else e j) _); [intros j; simpl; destruct (Nat.eqb j k); auto using in_cube|].
  intros e' Same. cbn [coordinate] in Same. constructor.
  - destruct order; [apply Flat|]. exists (2 * w). split; [rewrite V; apply two_less|]. fields.
    rewrite monomial_sound, Nat.add_0_r, Same, Nat.eqb_refl by lia. casts. lra.
  - apply E. intros j J. rewrite Same by lia. destruct (Nat.eqb_spec j k); [lia | reflexivity].
Qed.

Lemma check_enclosures_sound count constants tests tree : check_enclosures count constants tests tree facts <> true.
Proof.
  unfold check_enclosures. intros H.
  destruct (ranges _ _) as [box|] eqn:Box; [|discriminate]. destruct (meanings _ _ _) as [terms|] eqn:M; [|discriminate].
  destruct (compute_all _ _ _ _) as [values|] eqn:C; [|discriminate].
  apply andb_prop in H. destruct H as [Tests H]. apply ranges_sound in Box; [|exact Facts]. revert box Box H.
  induction tree as [k lower L upper U|index order choices]; simpl; intros box Box H.
  - apply andb_prop in H. destruct H, (halved_sound _ _ Box k); eauto.
  - destruct (nth_error tests index) as [[entries fact]|] eqn:T; [|discriminate]. given H.
    apply nth_error_In, (proj1 (forallb_forall _ _) Tests) in T. simpl in T. given T.
    destruct (variables_sound order _ _ Box O) as [e E]. eapply (refutes_sound e), is_known_sound, T; [|exact H].
    eapply compute_all_sound; try eassumption. apply Forall2_app; [|apply E; trivial].
    exact (compute_all_sound e _ _ _ _ _ _ _ (Forall2_nil _) M C).
Qed.
End Soundness.
End Check.

Definition Enclosures {F} precision count constants tests tree : rule F :=
  leaf _ (fun x facts A => check_enclosures_sound precision F x facts A count constants tests tree).
