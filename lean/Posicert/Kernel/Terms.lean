module
public import Posicert.Kernel.Monomials
@[expose] public section

/-! A number as a sum of terms at their places, and the same sum with a value for each place. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

open Digits (spread pack)

/-- `V` is Σ c·Bʲ and `y` is Σ c·W j, for the same terms. Their places j are in `S`, and Σ |c| is at most `n`. -/
inductive Terms (B : Nat) (W : Nat → K) (S : Nat → Prop) : Int → Nat → K → Prop
  | nil (n : Nat) : Terms B W S 0 n 0
  | cons {V n y} (c : Int) (j : Nat) : S j → Terms B W S V n y → Terms B W S (c * (B ^ j : Nat) + V) (c.natAbs + n) (c * W j + y)

noncomputable def weigh (p : Poly) : (Nat → K) → K := List.rec (fun _ => 0) (fun c _ rest W => (c : Int) * W 0 + rest fun j => W (j + 1)) p

theorem weigh_cons (c : Int) (p : Poly) (W : Nat → K) : weigh (c :: p) W = c * W 0 + weigh p fun j => W (j + 1) := (rfl)

namespace Terms
variable {B m n w : Nat} {W : Nat → K} {S T U : Nat → Prop} {V V' : Int} {y z : K}

theorem of (h : Terms B W S V m y) (le : m ≤ n) (packed : V = V') (value : y = z) : Terms B W S V' n z := by
  subst packed value
  induction h generalizing n with
  | nil => exact nil n
  | cons c j marked _ ih => exact Nat.add_sub_cancel' (Nat.le_of_add_right_le le) ▸ cons c j marked (ih (by omega))

theorem add (first : Terms B W S V m y) (second : Terms B W S V' n z) : Terms B W S (V + V') (m + n) (y + z) := by
  induction first with
  | nil => exact second.of (Nat.le_add_left ..) (Int.zero_add _).symm (AddCommMonoid.zero_add _).symm
  | cons c j marked _ ih => exact (cons c j marked ih).of (by omega) (Int.add_assoc ..).symm (Semiring.add_assoc ..).symm

/-- The product with one term. -/
theorem times {W' : Nat → K} {x : K} (h : Terms B W' S V n y) (c : Int) (i : Nat) (product : ∀ j, S j → U (i + j) ∧ W (i + j) = x * W' j) :
    Terms B W U (c * (B ^ i : Nat) * V) (c.natAbs * n) (c * x * y) := by
  induction h with
  | nil => exact (nil _).of (Nat.le_refl _) (Int.mul_zero _).symm (Semiring.mul_zero _).symm
  | cons d j marked _ ih =>
    refine (cons (c * d) _ (product j marked).1 ih).of (Nat.le_of_eq (by rw [Int.natAbs_mul, Nat.mul_add])) ?_ ?_
    · rw [Nat.pow_add, Int.natCast_mul, Int.mul_add]; congr 1; ac_rfl
    · rw [(product j marked).2, Ring.intCast_mul]; clear product ih; grind only

theorem scale (h : Terms B W S V n y) (c : Int) (among : ∀ j, S j → U j) : Terms B W U (c * V) (c.natAbs * n) (c * y) :=
  (h.times (x := 1) c 0 fun j marked => by rw [Nat.zero_add, Semiring.one_mul]; exact ⟨among j marked, rfl⟩).of (Nat.le_refl _)
    (congrArg (· * V) (Int.mul_one c)) (by rw [Semiring.mul_one])

theorem mul (first : Terms B W S V m y) (second : Terms B W T V' n z) (product : ∀ i, S i → ∀ j, T j → U (i + j) ∧ W (i + j) = W i * W j) :
    Terms B W U (V * V') (m * n) (y * z) := by
  induction first with
  | nil => exact (nil _).of (Nat.le_refl _) (Int.zero_mul _).symm (Semiring.zero_mul _).symm
  | cons c i marked _ ih =>
    exact ((second.times c i (product i marked)).add ih).of (Nat.le_of_eq (Nat.add_mul ..).symm) (Int.add_mul ..).symm (Semiring.right_distrib ..).symm

theorem divide {g : Nat} {x : K} (h : Terms B W (fun j => ∃ i, S i ∧ j = i + g) V n y) (product : ∀ i, S i → U i ∧ W (i + g) = x * W i) :
    ∃ V' z, V = V' * (B ^ g : Nat) ∧ y = x * z ∧ Terms B W U V' n z := by
  induction h with
  | nil => exact ⟨0, 0, (Int.zero_mul _).symm, (Semiring.mul_zero _).symm, nil _⟩
  | cons c _ marked _ ih =>
    obtain ⟨i, marked, rfl⟩ := marked
    obtain ⟨_, _, rfl, rfl, rest⟩ := ih
    exact ⟨_, _, by rw [Int.add_mul, Nat.pow_add, Int.natCast_mul, Int.mul_assoc],
      by rw [(product i marked).2, Semiring.left_distrib, CommSemiring.mul_left_comm], cons c i (product i marked).1 rest⟩

theorem within (h : Terms B W S V n y) (small : ∀ j, Within (W j) 1) : Within y (nat n) := by
  induction h with
  | nil => exact .zero (nat_nonneg _)
  | cons c j _ _ ih => exact (((Within.cast (Nat.le_refl c.natAbs)).mul (small j)).add ih).of rfl (by rw [nat_add, Semiring.mul_one])

/-- One more coefficient, before those of a list. -/
theorem before {p : Poly} (h : Terms (2 ^ (w + 1)) (fun j => W (j + 1)) T (pack w p) p.norm (weigh p fun j => W (j + 1))) (c : Int)
    (first : c = 0 ∨ S 0) (later : ∀ j, T j → S (j + 1)) : Terms (2 ^ (w + 1)) W S (pack w (c :: p)) (Poly.norm (c :: p)) (weigh (c :: p) W) := by
  have rest := (h.times (U := S) (W := W) (x := 1) 1 1 fun j marked => by rw [Nat.add_comm, Semiring.one_mul]; exact ⟨later j marked, rfl⟩).of
    (Nat.le_of_eq (Nat.one_mul _)) (by rw [Int.one_mul, Nat.pow_one]) (by rw [Ring.intCast_one, Semiring.one_mul, Semiring.one_mul])
  rw [Digits.pack_cons, Poly.norm_cons, weigh_cons]
  obtain rfl | marked := first
  · exact rest.of (Nat.le_add_left ..) (Int.zero_add _).symm (by rw [Ring.intCast_zero, Semiring.zero_mul, AddCommMonoid.zero_add])
  · exact (cons c 0 marked rest).of (Nat.le_refl _) (congrArg (· + _) (Int.mul_one c)) rfl

theorem of_list (p : Poly) : Terms (2 ^ (w + 1)) W (· < p.length) (pack w p) p.norm (weigh p W) := by
  induction p generalizing W with
  | nil => exact nil _
  | cons c _ ih => exact ih.before c (.inr (Nat.succ_pos _)) fun _ => Nat.succ_lt_succ

theorem to_list {N : Nat} (h : Terms (2 ^ (w + 1)) W (· < N) V n y) : ∃ p : Poly, p.length = N ∧ p.norm ≤ n ∧ pack w p = V ∧ weigh p W = y := by
  induction h with
  | nil n =>
    induction N generalizing W with
    | zero => exact ⟨[], rfl, Nat.zero_le _, rfl, rfl⟩
    | succ _ ih =>
      obtain ⟨p, rfl, small, packed, value⟩ := @ih fun j => W (j + 1)
      exact ⟨0 :: p, rfl, by rw [Poly.norm_cons]; omega, by rw [Digits.pack_cons, packed]; omega,
        by rw [weigh_cons, value, Ring.intCast_zero, Semiring.zero_mul, Semiring.add_zero]⟩
  | cons c j inside earlier ih =>
    obtain ⟨p, rfl, small, rfl, rfl⟩ := ih
    suffices ∃ q : Poly, q.length = p.length ∧ q.norm ≤ c.natAbs + p.norm ∧ pack w q = c * ((2 ^ (w + 1)) ^ j : Nat) + pack w p ∧
      weigh q W = c * W j + weigh p W from this.imp fun _ => And.imp_right (And.imp_left fun _ => by omega)
    clear earlier small
    induction p generalizing j W with
    | nil => cases inside
    | cons d p ih =>
      obtain _ | j := j
      · exact ⟨(c + d) :: p, rfl, by simp only [Poly.norm_cons]; omega, by simp only [Digits.pack_cons, Nat.pow_zero]; omega,
          by rw [weigh_cons, weigh_cons, Ring.intCast_add, Semiring.right_distrib, Semiring.add_assoc]⟩
      obtain ⟨q, length, small, packed, value⟩ := @ih (fun j => W (j + 1)) j (Nat.lt_of_succ_lt_succ inside)
      refine ⟨d :: q, congrArg Nat.succ length, by simp only [Poly.norm_cons]; omega, ?_, by rw [weigh_cons, weigh_cons, value, AddCommMonoid.add_left_comm]⟩
      rw [Digits.pack_cons, Digits.pack_cons, packed, Nat.pow_succ' (n := j), Int.natCast_mul, Int.mul_add, Int.mul_left_comm, Int.add_left_comm]

/-- A mask splits a list into the coefficients at its places and the others. -/
theorem masked {M : Nat} (marks : Marks w M S) (p : Poly) : ∃ q r : Poly, q.length = p.length ∧ r.length = p.length ∧ q.norm + r.norm = p.norm ∧
    weigh p W = weigh q W + weigh r W ∧ Terms (2 ^ (w + 1)) W S (pack w q) q.norm (weigh q W) ∧
    ∀ f : Int → Nat, f 0 = 0 → (∀ c ∈ p, f c < 2 ^ (w + 1)) → spread w f p &&& M = spread w f q ∧ spread w f p = spread w f q + spread w f r := by
  induction p generalizing W M S with
  | nil => exact ⟨[], [], rfl, rfl, rfl, (Semiring.add_zero _).symm, nil _, fun _ _ _ => ⟨Nat.zero_and _, rfl⟩⟩
  | cons c p ih =>
    obtain ⟨q, r, first, second, norms, value, terms, digits⟩ := ih (W := fun j => W (j + 1)) marks.rest
    obtain ⟨a, b, split⟩ : ∃ a b, S 0 ∧ a = c ∧ b = 0 ∨ ¬S 0 ∧ a = 0 ∧ b = c :=
      (Classical.em (S 0)).elim (fun h => ⟨_, _, .inl ⟨h, rfl, rfl⟩⟩) fun h => ⟨_, _, .inr ⟨h, rfl, rfl⟩⟩
    refine ⟨a :: q, b :: r, congrArg Nat.succ first, congrArg Nat.succ second, by simp only [Poly.norm_cons]; omega, ?_,
      terms.before a (split.symm.imp (·.2.1) (·.1)) fun _ => id, fun f zero small => ?_⟩
    · simp only [weigh_cons, value, show c = a + b by omega, Ring.intCast_add]; clear ih digits terms value split; grind only
    have ⟨low, others⟩ := List.forall_mem_cons.1 small
    rw [← Nat.mod_add_div (_ &&& _) (2 ^ (w + 1)), Nat.and_mod_two_pow, Nat.and_div_two_pow, Digits.spread_mod low, Digits.spread_div low,
      marks.digit low, (digits f zero others).1]
    simp only [Digits.spread_cons, (digits f zero others).2, Nat.mul_add]
    obtain ⟨marked, rfl, rfl⟩ | ⟨marked, rfl, rfl⟩ := split <;> simp only [marked, if_true, if_false, zero, true_and] <;> omega

end Terms

end Posicert
