(* Cells: cut the domain, learn the signs of factors on each part, and evaluate the formula on them. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions.
From Posicert Require Import Certificate Sign Goal Poly Fraction Reduce Cover.
Import ListNotations.
Local Open Scope R_scope.

(* For some case, its conditions and the formula hold. *)
Definition some_case (f : formula) (cases : list (list sign)) : prop atom :=
  fold_right (fun answers => Or (case variable f answers)) (Not Truth) cases.

Lemma some_case_sound x f cases : value (test x) (some_case f cases) = true -> value (compare x) f = true.
Proof.
  induction cases as [|answers l IH]; [discriminate|]. intros H. apply orb_prop in H.
  destruct H as [H|H]; [exact (case_sound _ _ _ _ _ (variable_sound x) H) | exact (IH H)].
Qed.

(* Atoms are numbered from left to right. *)
Definition factor_table (p : prop atom) (factors : list factor) : N -> poly :=
  let numers := rev_append (snd (traverse (fun a l => (tt, atom_numer a :: l)) p [])) [] in
  let polys := map (fun f => match f with Given q => q | Certificate.Atom k => nth (N.to_nat k) numers [] end) factors in
  fun k => nth (N.to_nat k) polys [].

(* An atom, or the product that has been found to be a positive multiple of its numerator. *)
Variant entry := Plain (a : atom) | Factored (wanted : signs) (unit : Z) (powers : list power).

Definition assume (k : N) (s : sign) (known : N -> signs) (j : N) : signs := if N.eqb j k then only s else known j.

Section Table.
Variable factors : N -> poly.

Definition expand_product (unit : Z) : list power -> poly :=
  fold_right (fun '(Power k e) => mul (raise (factors k) (N.to_nat e))) (constant unit).

Definition product_signs (known : N -> signs) (unit : Z) : list power -> signs :=
  fold_right (fun '(Power k e) => signs_mul (signs_pow (known k) (N.to_nat e))) (only (sign_of_Z unit)).

Definition are_known (known : N -> signs) (x : R) : Prop := forall k, has (known k) (eval (factors k) x).

Lemma product_signs_sound known x unit powers :
  are_known known x -> has (product_signs known unit powers) (eval (expand_product unit powers) x).
Proof.
  intros K. induction powers as [|[k e] l IH]; cbn [product_signs expand_product fold_right].
  - rewrite eval_constant. apply has_only, sign_of_IZR.
  - rewrite eval_mul, eval_raise. apply has_mul, IH. apply has_pow, K.
Qed.

Lemma assume_sound known x k s :
  are_known known x -> sign_of (eval (factors k) x) = s -> are_known (assume k s known) x.
Proof. intros K S j. unfold assume. destruct (N.eqb_spec j k) as [->|_]; [apply has_only, S | apply K]. Qed.

Definition test_entry (x : R) (e : entry) : bool :=
  match e with
  | Plain a => test x a
  | Factored wanted unit powers => contains wanted (sign_of (eval (expand_product unit powers) x))
  end.

Definition to_entry (a : atom) (given : product) : entry :=
  match given with
  | Product n d powers =>
      if same (expand_product n powers) (scaled (Zpos (Z.to_pos d)) (atom_numer a))
      then Factored (atom_signs a) n powers else Plain a
  | Unused => Plain a
  end.

Definition table (p : prop atom) (products : list product) : prop entry :=
  fst (traverse (fun a l => (to_entry a (hd Unused l), tl l)) p products).

Lemma table_sound x p products : value (test_entry x) (table p products) = value (test x) p.
Proof.
  apply (traverse_sound (fun _ => True)); [|exact I]. intros a l _. split; [exact I|].
  cbn [fst]. destruct (hd Unused l) as [|n d powers]; [reflexivity|]. unfold to_entry.
  destruct (same _ _) eqn:S; [|reflexivity]. cbn [test_entry].
  rewrite (same_sound _ _ S), eval_scaled, sign_of_scaled; [reflexivity | apply IZR_positive].
Qed.

Definition entry_truth (known : N -> signs) (e : entry) : option bool :=
  match e with
  | Plain a => settles (constant_signs (atom_numer a)) (atom_signs a)
  | Factored wanted unit powers => settles (product_signs known unit powers) wanted
  end.

Fixpoint check_tree (p : prop entry) (tree : cell_tree) (i : interval) (known : N -> signs) : bool :=
  match tree with
  | Done => is_true_by (entry_truth known) p
  | Cut n d l r => check_tree p l (below i n d) known && check_tree p r (above i n d) known
  | Signed k s c next =>
      match s with
      | Negative => check_cover (neg (factors k)) i c
      | Zero => false
      | Positive => check_cover (factors k) i c
      end && check_tree p next i (assume k s known)
  | Split k negative zero positive =>
      check_tree p negative i (assume k Negative known) && check_tree p zero i (assume k Zero known) &&
      check_tree p positive i (assume k Positive known)
  end.

Lemma check_tree_sound p x tree : forall i known,
  check_tree p tree i known = true -> inside i x -> are_known known x -> value (test_entry x) p = true.
Proof.
  induction tree as [|n d l L r R|k s c next N|k negative N zero Z positive P];
    cbn [check_tree]; intros i known H X K; [|apply andb_prop in H; destruct H as [A B] ..].
  - revert H. apply is_true_by_sound.
    intros [a|wanted unit powers] b; apply settles_sound; [apply constant_signs_sound | apply product_signs_sound, K].
  - destruct (cut_sound i n d x X) as [C|C]; [exact (L _ _ A C K) | exact (R _ _ B C K)].
  - apply (N _ _ B X), (assume_sound _ _ _ _ K), sign_of_eq.
    destruct s; [|discriminate|]; apply (check_cover_sound _ _ _ x) in A; trivial.
    apply Ropp_lt_cancel. rewrite Ropp_0, <- eval_neg. exact A.
  - apply andb_prop in A. destruct A as [A C]. generalize (assume_sound _ _ k _ K eq_refl).
    destruct (sign_of _); [exact (N _ _ A X) | exact (Z _ _ C X) | exact (P _ _ B X)].
Qed.
End Table.

Definition check_cells (g : goal) (c : cells) : bool :=
  let (cases, factors, products, tree) := c in
  let bounds := hypothesis (domain g) in
  let p := Implies bounds (some_case (body g) cases) in
  let factors := factor_table p factors in
  is_universal g && check_tree factors (table factors p products) tree (closure bounds) (fun _ => any_sign).

Lemma check_cells_sound g c : check_cells g c = true -> statement g.
Proof.
  destruct c as [cases factors products tree]. intros H. apply andb_prop in H. destruct H as [U H].
  apply (universal_sound g U). intros x D. apply hypothesis_sound in D.
  apply (check_tree_sound _ _ x) in H; [|apply closure_sound, D | intros k; apply has_any].
  rewrite table_sound in H. cbn [value] in H. rewrite D in H. exact (some_case_sound _ _ _ H).
Qed.

Ltac by_cells extent c := run_checker check_cells check_cells_sound extent c.
