(* Karatsuba's product of polynomials. Glued identities spend nearly all their time on long products. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith Bool List Rbase Rfunctions.
From Posicert Require Import Poly Fraction.
Import ListNotations.
Local Open Scope R_scope.

(* p(x) = even(x^2) + x odd(x^2) *)
Fixpoint halves (p : poly) : poly * poly :=
  match p with [] => ([], []) | c :: p => let (even, odd) := halves p in (push c odd, even) end.

Lemma eval_halves p x : eval p x = eval (fst (halves p)) (x * x) + x * eval (snd (halves p)) (x * x).
Proof.
  induction p as [|c p IH]; simpl; [ring|]. destruct (halves p). simpl in *. rewrite eval_push, IH. ring.
Qed.

(* p(x^2) *)
Definition spread : poly -> poly := fold_right (fun c p => push c (push 0 p)) [].

Lemma eval_spread p x : eval (spread p) x = eval p (x * x).
Proof. induction p as [|c p IH]; simpl; [reflexivity|]. rewrite !eval_push, IH. ring. Qed.

Fixpoint karatsuba (depth : nat) (p q : poly) : poly :=
  match depth, p, q with
  | S depth, _ :: _ :: _, _ :: _ :: _ =>
      let (a, b) := halves p in
      let (c, d) := halves q in
      let low := karatsuba depth a c in
      let high := karatsuba depth b d in
      let middle := add (karatsuba depth (add a b) (add c d)) (neg (add low high)) in
      add (spread (add low (push 0 high))) (push 0 (spread middle))
  | _, _, _ => mul p q
  end.

Lemma eval_karatsuba depth : forall p q x, eval (karatsuba depth p q) x = eval p x * eval q x.
Proof.
  induction depth as [|depth IH]; intros p q x; [apply eval_mul|]. cbn [karatsuba].
  generalize (eval_mul p q x). rewrite (eval_halves p x), (eval_halves q x).
  destruct (halves p) as [a b], (halves q) as [c d]. generalize (mul p q). intros plain Plain.
  destruct p as [|? []]; try exact Plain. destruct q as [|? []]; try exact Plain.
  rewrite eval_add, eval_push, !eval_spread, !eval_add, eval_push, eval_neg, eval_add, !IH, !eval_add.
  simpl. ring.
Qed.

(* Its extra sums pay only if a product of coefficients costs many of them. *)
Definition is_long (f : fraction) : bool := existsb (fun c => 64 <? Z.log2 (Z.abs c))%Z (numer f).

Definition long_mul (a b : fraction) : fraction :=
  let depth := if is_long a && is_long b then 16%nat else O in
  Fraction (karatsuba depth (numer a) (numer b)) (pos_times (scale a) (scale b)) (mul (denom a) (denom b)).

Lemma long_mul_sound x a b u v : represents x a u -> represents x b v -> represents x (long_mul a b) (u * v).
Proof.
  intros A B. generalize (mul_sound x a b u v A B). unfold represents, long_mul, fraction_mul.
  cbn [numer scale denom]. rewrite eval_karatsuba, (eval_mul (numer a)). trivial.
Qed.

Fixpoint long_pow (f : fraction) (n : nat) : fraction :=
  match n with O => integer 1 | S n => long_mul f (long_pow f n) end.

Lemma long_pow_sound x f v n : represents x f v -> represents x (long_pow f n) (v ^ n).
Proof. intros F. induction n as [|n IH]; [apply integer_sound | apply long_mul_sound; assumption]. Qed.
