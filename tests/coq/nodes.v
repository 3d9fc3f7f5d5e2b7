(* Each node of a certificate, in a proof that Coq accepts and in one that it must reject.
   [Fail Qed] passes only if the tactic ran and the kernel refused its proof. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith List Rbase Rfunctions.
From Posicert Require Import Certificate Cells Evident Identity Witness RootWitness.
Import ListNotations.
Local Open Scope R_scope.

(* The atom after [bounds] bounds is positive by the cover. *)
Definition covered (bounds : N) (c : cover) :=
  Cells [[]] [OfAtom bounds] (repeat Unused (N.to_nat bounds) ++ [Product 1 1 [Power 0 1]])
    (Signed 0 Positive c Done).

Goal forall x, 1 <= x -> x ^ 2 - x + 1 > 0. by_cells OnDomain (covered 1 Ray). Qed.
Goal forall x, 1 <= x -> x ^ 2 - x > 0. by_cells OnDomain (covered 1 Ray). Fail Qed. Abort.
Goal forall x, x <= 1 -> x + 1 > 0. by_cells OnDomain (covered 1 Ray). Fail Qed. Abort.

Goal forall x, x <= -2 -> - x - 1 > 0. by_cells OnDomain (covered 1 (Mirror Ray)). Qed.
Goal forall x, x <= 2 -> - x - 1 > 0. by_cells OnDomain (covered 1 (Mirror Ray)). Fail Qed. Abort.

Goal forall x, x ^ 2 + 1 > 0. by_cells OnLine (covered 0 (Join 0 1 (Mirror Ray) Ray)). Qed.
Goal forall x, x ^ 3 + 1 > 0. by_cells OnLine (covered 0 (Join 0 1 (Mirror Ray) Ray)). Fail Qed. Abort.

Goal forall x, 0 <= x <= 1 -> 2 - x > 0. by_cells OnDomain (covered 2 (Frame 0 1 1 Bernstein)). Qed.
Goal forall x, 0 <= x <= 1 -> 1 - x > 0. by_cells OnDomain (covered 2 (Frame 0 1 1 Bernstein)). Fail Qed. Abort.
Goal forall x, 0 <= x <= 1 -> x > 0. by_cells OnDomain (covered 2 (Frame 0 1 1 Bernstein)). Fail Qed. Abort.
Goal forall x, 0 <= x <= 3 -> 2 - x > 0. by_cells OnDomain (covered 2 (Frame 0 1 1 Bernstein)). Fail Qed. Abort.
Goal forall x, -3 <= x <= 1 -> 2 + x > 0. by_cells OnDomain (covered 2 (Frame 0 1 1 Bernstein)). Fail Qed. Abort.
Goal forall x, 1 <= x <= 1 -> x > 0. by_cells OnDomain (covered 2 (Frame 1 0 1 Bernstein)). Qed.

Definition halved := covered 2 (Frame 0 4 1 (Halve Bernstein Outside)).
Goal forall x, 0 <= x <= 1 -> 3 - x > 0. by_cells OnDomain halved. Qed.
Goal forall x, 0 <= x <= 3 -> 3 - x > 0. by_cells OnDomain halved. Fail Qed. Abort.

Definition in_thirds := covered 2 (Frame 0 1 1 (Divide 1 3 Bernstein Bernstein)).
Goal forall x, 0 <= x <= 1 -> 90 * x ^ 2 - 60 * x + 11 > 0. by_cells OnDomain in_thirds. Qed.
Goal forall x, 0 <= x <= 1 -> 90 * x ^ 2 - 60 * x + 10 > 0. by_cells OnDomain in_thirds. Fail Qed. Abort.

(* 16 - 7 x becomes 2 - x, and 15 - 7 x becomes 1 - x. *)
Definition rounded := covered 2 (Frame 0 1 1 (Round 2 Bernstein)).
Goal forall x, 0 <= x <= 1 -> 16 - 7 * x > 0. by_cells OnDomain rounded. Qed.
Goal forall x, 0 <= x <= 1 -> 15 - 7 * x > 0. by_cells OnDomain rounded. Fail Qed. Abort.

Definition square := Cells [[]] [Given [-1; 1]%Z] [Product 1 1 [Power 0 2]] Done.
Goal forall x, x ^ 2 - 2 * x + 1 >= 0. by_cells OnLine square. Qed.
Goal forall x, x ^ 2 - 2 * x + 1 > 0. by_cells OnLine square. Fail Qed. Abort.
Goal forall x, x ^ 2 - 3 * x + 1 >= 0. by_cells OnLine square. Fail Qed. Abort.

Definition by_sign cases :=
  let x := Product 1 1 [Power 0 1] in
  Cells cases [Given [0; 1]%Z] [x; Unused; x; Unused; x; Unused] (Split 0 Done Done Done).
Goal forall x, 0 / x = 0. by_cells OnLine (by_sign [[Negative]; [Zero]; [Positive]]). Qed.
Goal forall x, x / x = 1. by_cells OnLine (by_sign [[Negative]; [Zero]; [Positive]]). Fail Qed. Abort.
Goal forall x, x / x = 1. by_cells OnLine (by_sign [[Negative]; [Positive]]). Fail Qed. Abort.
Goal forall x, Rabs x = x. by_cells OnLine (by_sign [[Positive]]). Fail Qed. Abort.

Definition shifted_square := [Poly [-1; 1]%Z 1; Pow 0 2; Fact 0; Neg 0; Add 2 0].
Goal forall x, x ^ 2 - 2 * x + 1 >= 0. by_identity OnLine shifted_square. Qed.
Goal forall x, x ^ 2 - 2 * x + 1 > 0. by_identity OnLine shifted_square. Fail Qed. Abort.
Goal forall x, x ^ 2 - 2 * x >= 0. by_identity OnLine shifted_square. Fail Qed. Abort.
Goal forall x, x > 0. by_identity OnLine (@nil step). Fail Qed. Abort.

Goal forall x, 0 <= x -> x ^ 3 + Rabs x >= 0. by_evident OnDomain. Qed.
Goal forall x, -1 <= x -> x ^ 3 >= 0. by_evident OnDomain. Fail Qed. Abort.
Goal forall x, 1 / x ^ 2 > 0. by_evident OnLine. Fail Qed. Abort.

(* A proof for the wrong quantifier. *)
Goal exists x, x > 0. by_point OnLine (Point 1 2). Qed.
Goal forall x, x > 0. by_point OnLine (Point 1 2). Fail Qed. Abort.
Goal ~ (exists x, x <= 0). by_point OnLine (Point 1 2). Fail Qed. Abort.
Goal exists x, 1 < x < 1 /\ x ^ 2 >= 0. by_evident OnDomain. Fail Qed. Abort.

Definition root_between lo hi := Root 0 (Point lo 1) (Point hi 1) (Cells [[]] [OfAtom 0] [Product 1 1 [Power 0 1]] Done).
Goal exists x, x ^ 2 = 2. by_root OnLine (root_between 1 2). Qed.
Goal exists x, x ^ 2 = 2. by_root OnLine (root_between 2 1). Fail Qed. Abort.
Goal exists x, x ^ 2 = -2. by_root OnLine (root_between 1 2). Fail Qed. Abort.

(* The fast products beside the plain ones. *)
From Posicert Require Poly Karatsuba.
Definition sample (seed : Z) (n : nat) := map (fun k => (seed ^ Z.of_nat (9 * k) - 7 ^ 40)%Z) (seq 0 n).
Goal Poly.times (3 ^ 200) (- 10 ^ 90) = (3 ^ 200 * - 10 ^ 90)%Z. vm_compute. reflexivity. Qed.
Goal Karatsuba.karatsuba 9 (sample 6 7) (sample (-5) 12) = Poly.mul (sample 6 7) (sample (-5) 12).
Proof. vm_compute. reflexivity. Qed.

Goal packed [0x30000000000000000023a58260103a0c7]%digits = [5; -1; 0; -300; 2 ^ 70]%Z. reflexivity. Qed.
Goal big [0x1; 0xff]%digits = (2 ^ 256 + 255)%Z. reflexivity. Qed.
