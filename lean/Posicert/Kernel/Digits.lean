module
public import Posicert.Analysis.Bounds
@[expose] public section

/-! A polynomial as two numbers in base 2^(w + 1): the digits of one are its positive coefficients, and those of the
other its negative ones. Masks then split and round all the coefficients at once. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Digits
open Poly (eval eval_cons norm_cons)
variable {w : Nat} {p q : Poly} {f g : Int → Nat}

/-- The number that has one digit for each coefficient. -/
noncomputable def spread (w : Nat) (digit : Int → Nat) (p : Poly) : Nat :=
  List.rec (nat_lit 0) (fun c _ rest => (digit c).add (rest.shiftLeft w.succ)) p

theorem spread_cons (c : Int) : spread w f (c :: p) = f c + 2 ^ (w + 1) * spread w f p :=
  congrArg (f c + ·) ((Nat.shiftLeft_eq ..).trans (Nat.mul_comm ..))

theorem spread_congr (h : ∀ c ∈ p, f c = g c) : spread w f p = spread w g p := by
  induction p with
  | nil => rfl
  | cons c p ih => rw [spread_cons, spread_cons, h c List.mem_cons_self, ih (List.forall_mem_cons.1 h).2]

theorem spread_add : spread w f p + spread w g p = spread w (fun c => f c + g c) p := by
  induction p with
  | nil => rfl
  | cons c p ih => simp only [spread_cons, ← ih, Nat.mul_add, Nat.add_add_add_comm (f c)]

theorem spread_mul (k : Nat) : k * spread w f p = spread w (fun c => k * f c) p := by
  induction p with
  | nil => rfl
  | cons c p ih => simp only [spread_cons, ← ih, Nat.mul_add, Nat.mul_left_comm k]

theorem spread_map (h : Int → Int) : spread w f (p.map h) = spread w (fun c => f (h c)) p := by
  induction p with
  | nil => rfl
  | cons c p ih => rw [List.map_cons, spread_cons, spread_cons, ih]

theorem spread_mod {c : Int} (h : f c < 2 ^ (w + 1)) : spread w f (c :: p) % 2 ^ (w + 1) = f c := by
  rw [spread_cons, Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt h]

theorem spread_div {c : Int} (h : f c < 2 ^ (w + 1)) : spread w f (c :: p) / 2 ^ (w + 1) = spread w f p := by
  rw [spread_cons, Nat.add_mul_div_left _ _ (Nat.two_pow_pos _), Nat.div_eq_of_lt h, Nat.zero_add]

theorem spread_and (h : ∀ c ∈ p, f c < 2 ^ (w + 1) ∧ g c < 2 ^ (w + 1)) :
    spread w f p &&& spread w g p = spread w (fun c => f c &&& g c) p := by
  induction p with
  | nil => exact Nat.zero_and _
  | cons c p ih =>
    have ⟨⟨hf, hg⟩, rest⟩ := List.forall_mem_cons.1 h
    rw [← Nat.mod_add_div (_ &&& _) (2 ^ (w + 1)), Nat.and_mod_two_pow, Nat.and_div_two_pow, spread_mod hf,
      spread_mod hg, spread_div hf, spread_div hg, ih rest, spread_cons]

/-- 2^k − 1. -/
noncomputable def mask (k : Nat) : Nat := (Nat.shiftLeft (nat_lit 1) k).sub (nat_lit 1)

theorem mask_eq (k : Nat) : mask k = 2 ^ k - 1 := congrArg (· - 1) (Nat.one_shiftLeft k)

noncomputable def ones (w count : Nat) : Nat := (mask (w.succ.mul count)).div (mask w.succ)

theorem ones_eq : ones w p.length = spread w (fun _ => 1) p := by
  show mask ((w + 1) * _) / mask (w + 1) = _
  rw [mask_eq, mask_eq, Nat.pow_mul, repunit_eq (Nat.one_lt_two_pow (Nat.succ_ne_zero w))]
  induction p with
  | nil => rfl
  | cons c p ih => rw [spread_cons, ← ih]; rfl

/-- Divides each digit by 2^k. -/
noncomputable def quotient (w ones k n : Nat) : Nat :=
  (Nat.ble k w).rec (nat_lit 0) ((n.sub (n.land ((mask k).mul ones))).shiftRight k)

theorem quotient_eq {k : Nat} (small : ∀ c ∈ p, f c < 2 ^ (w + 1)) :
    quotient w (ones w p.length) k (spread w f p) = spread w (fun c => f c / 2 ^ k) p := by
  unfold quotient
  cases short : Nat.ble k w
  · have far : 2 ^ (w + 1) ≤ 2 ^ k :=
      Nat.pow_le_pow_right Nat.two_pos (Nat.lt_of_not_le (Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false short)))
    exact (Nat.zero_mul (spread w f p)).symm.trans ((spread_mul 0).trans (spread_congr fun c member =>
      (Nat.zero_mul _).trans (Nat.div_eq_of_lt (Nat.lt_of_lt_of_le (small c member) far)).symm))
  have near : 2 ^ k < 2 ^ (w + 1) := Nat.pow_lt_pow_right Nat.one_lt_two (Nat.lt_succ_of_le (Nat.le_of_ble_eq_true short))
  have parts : spread w f p = 2 ^ k * spread w (fun c => f c / 2 ^ k) p + (spread w f p &&& mask k * ones w p.length) := by
    rw [ones_eq, mask_eq, spread_mul, spread_mul, spread_and fun c member => ⟨small c member, Nat.lt_of_le_of_lt (Nat.le_trans (Nat.le_of_eq (Nat.mul_one _)) (Nat.sub_le ..)) near⟩, spread_add]
    exact spread_congr fun c _ => by rw [Nat.mul_one, Nat.and_two_pow_sub_one_eq_mod, Nat.div_add_mod]
  show (spread w f p - (spread w f p &&& mask k * ones w p.length)) >>> k = _
  rw [Nat.sub_eq_of_eq_add parts, Nat.shiftRight_eq_div_pow, Nat.mul_div_cancel_left _ (Nat.two_pow_pos k)]

/-- The number of digits in base 2^unit, from that in the square of this base. -/
noncomputable def length (n fuel : Nat) : Nat → Nat :=
  fuel.rec (fun _ => n) fun _ coarser unit => (Quick.isShort n unit).rec
    (let most := Nat.mul (nat_lit 2) (coarser (unit.mul (nat_lit 2)))
     (Quick.isShort n (unit.mul (most.sub (nat_lit 1)))).rec most (most.sub (nat_lit 1)))
    (nat_lit 1)

theorem lt_length (n fuel : Nat) {unit : Nat} (pos : 0 < unit) : n < 2 ^ (unit * length n fuel unit) := by
  induction fuel generalizing unit with
  | zero => exact Nat.lt_of_le_of_lt (Nat.le_mul_of_pos_left n pos) Nat.lt_two_pow_self
  | succ fuel ih =>
    show n < 2 ^ (unit * (Quick.isShort n unit).rec ((Quick.isShort n (unit * (2 * length n fuel (unit * 2) - 1))).rec
      (2 * length n fuel (unit * 2)) (2 * length n fuel (unit * 2) - 1)) 1)
    cases short : Quick.isShort n unit
    · cases shorter : Quick.isShort n (unit * _)
      · exact Nat.mul_assoc .. ▸ ih (Nat.mul_pos pos Nat.two_pos)
      · exact Quick.lt_of_isShort shorter
    · exact (Nat.mul_one unit).symm ▸ Quick.lt_of_isShort short

/-- The number of digits, if none has its top bit set. -/
noncomputable def count (w n : Nat) : Nat :=
  (Nat.beq n (nat_lit 0)).rec (length (Nat.mul (nat_lit 2) n) (nat_lit 32) w.succ) (nat_lit 0)

theorem le_count (w n : Nat) : 2 * n ≤ (2 ^ (w + 1)) ^ count w n := by
  unfold count
  cases zero : Nat.beq n (nat_lit 0)
  · exact Nat.pow_mul .. ▸ Nat.le_of_lt (lt_length (2 * n) _ (Nat.succ_pos w))
  · cases Nat.eq_of_beq_eq_true zero; exact Nat.zero_le _

/-- As long as the longest digit. No proof depends on it. -/
noncomputable def merged (w n : Nat) : Nat :=
  Nat.rec (motive := fun _ => Nat → Nat → Nat) (fun n _ => n)
    (fun _ next n k => (Quick.isShort n k).rec (next (n.lor (n.shiftRight k)) (k.add k)) (n.land (mask w.succ)))
    (nat_lit 32) n w.succ

noncomputable def above (c : Int) : Nat := c.rec (fun n => n) fun _ => nat_lit 0

noncomputable def below (c : Int) : Nat := c.rec (fun _ => nat_lit 0) Nat.succ

theorem above_eq (c : Int) : above c = c.toNat := by cases c <;> rfl

theorem below_eq (c : Int) : below c = (-c).toNat := by obtain (_ | _) | _ := c <;> rfl

/-- The digits of both signs, the norm, and the coefficients' sizes merged, in one walk. -/
structure Spread where
  (plus minus norm merged : Nat)

noncomputable def Spread.of (w : Nat) (p : Poly) : Spread :=
  List.rec ⟨nat_lit 0, nat_lit 0, nat_lit 0, nat_lit 0⟩ (fun (c : Int) _ rest => rest.rec fun plus minus norm merged =>
    c.rec (fun n => ⟨n.add (plus.shiftLeft w.succ), minus.shiftLeft w.succ, n.add norm, n.lor merged⟩)
      fun n => ⟨plus.shiftLeft w.succ, n.succ.add (minus.shiftLeft w.succ), n.succ.add norm, n.succ.lor merged⟩) p

theorem Spread.of_eq (w : Nat) (p : Poly) : ∃ merged, Spread.of w p = ⟨spread w above p, spread w below p, p.norm, merged⟩ := by
  induction p with
  | nil => exact ⟨_, rfl⟩
  | cons c p ih =>
    obtain ⟨_, ih⟩ := ih
    dsimp only [Spread.of] at ih ⊢
    rw [ih]
    cases c <;> refine ⟨_, congr (congr (congr (congrArg mk ?_) ?_) rfl) rfl⟩ <;> first | exact (Nat.zero_add _).symm | rfl

/-- The value at the base. -/
noncomputable def pack (w : Nat) (p : Poly) : Int := (spread w above p : Int) - spread w below p

theorem pack_cons (c : Int) : pack w (c :: p) = c + (2 ^ (w + 1) : Nat) * pack w p := by
  simp only [pack, spread_cons, Int.natCast_add, Int.natCast_mul, Int.mul_sub, above_eq c, below_eq c]; omega

theorem cast_pack (w : Nat) (p : Poly) : (pack w p : K) = eval p (nat (2 ^ (w + 1))) := by
  induction p with
  | nil => exact Ring.intCast_zero
  | cons c p ih => rw [pack_cons, Ring.intCast_add, Ring.intCast_mul, ih]; rfl

theorem size_le {c : Int} (h : c ∈ p) : c.natAbs ≤ p.norm := by
  induction h <;> rw [norm_cons] <;> omega

/-- They differ in final zeros. -/
structure Same (K : Type u) [Field K] (w : Nat) (q p : Poly) : Prop where
  norm : q.norm = p.norm
  spread : ∀ f : Int → Nat, f 0 = 0 → spread w f q = spread w f p
  eval : ∀ x : K, eval q x = eval p x

theorem Same.cons (h : Same K w q p) (c : Int) : Same K w (c :: q) (c :: p) :=
  ⟨by rw [norm_cons, norm_cons, h.norm], fun f zero => by rw [spread_cons, spread_cons, h.spread f zero],
    fun x => by rw [eval_cons, eval_cons, h.eval]⟩

theorem Same.padded (h : Same K w q []) : Same K w (0 :: q) [] :=
  ⟨(norm_cons ..).trans ((Nat.zero_add _).trans h.norm), fun f zero => by rw [spread_cons, zero, h.spread f zero]; rfl,
    fun x => by rw [eval_cons, h.eval, Poly.eval_nil, Ring.intCast_zero, Semiring.mul_zero, Semiring.add_zero]⟩

theorem Same.symm (h : Same K w q p) : Same K w p q :=
  ⟨h.norm.symm, fun f zero => (h.spread f zero).symm, fun x => (h.eval x).symm⟩

theorem resize (K : Type u) [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    (small : p.norm < 2 ^ w) {n : Nat} (short : 2 * (pack w p).natAbs ≤ (2 ^ (w + 1)) ^ n) :
    ∃ q : Poly, q.length = n ∧ Same K w q p := by
  induction p generalizing n with
  | nil =>
    refine ⟨.replicate n 0, List.length_replicate, ?_⟩
    exact n.rec ⟨rfl, fun _ _ => rfl, fun _ => rfl⟩ fun _ => .padded
  | cons c p ih =>
    rw [norm_cons] at small
    rw [pack_cons] at short
    have double : 2 ^ (w + 1) = 2 * 2 ^ w := Nat.pow_succ'
    have size : (((2 ^ (w + 1) : Nat) : Int) * pack w p).natAbs = 2 ^ (w + 1) * (pack w p).natAbs := Int.natAbs_mul ..
    replace ih := @ih (Nat.lt_of_le_of_lt (Nat.le_add_left ..) small)
    replace small := Nat.lt_of_le_of_lt (Nat.le_add_right ..) small
    replace size : 2 ^ (w + 1) * (pack w p).natAbs ≤ (c + (2 ^ (w + 1) : Nat) * pack w p).natAbs + c.natAbs :=
      size ▸ Nat.le_trans (Nat.le_of_eq (by rw [Int.add_comm, Int.add_sub_cancel])) (Int.natAbs_sub_le ..)
    generalize whole : (c + (2 ^ (w + 1) : Nat) * pack w p).natAbs = total, 2 ^ w = H at *
    cases n with
    | zero =>
      rw [Nat.pow_zero] at short
      have zero : (pack w p).natAbs = 0 := Nat.lt_one_iff.1 (Nat.lt_of_mul_lt_mul_left (a := 2 ^ (w + 1)) (by
        clear whole; generalize c.natAbs = a, (pack w p).natAbs = b, 2 ^ (w + 1) = B at *; omega))
      obtain ⟨q, empty, same⟩ := @ih 0 (by rw [zero]; exact Nat.zero_le _)
      cases List.eq_nil_of_length_eq_zero empty
      rw [Int.natAbs_eq_zero.1 zero, Int.mul_zero, Int.add_zero] at whole
      cases Int.natAbs_eq_zero.1 (whole.trans (Nat.lt_one_iff.1 (Nat.lt_of_mul_lt_mul_left (a := 2) (Nat.lt_succ_of_le short))))
      exact ⟨[], rfl, same.symm.padded.symm⟩
    | succ n =>
      obtain ⟨q, length, same⟩ := @ih n (Nat.le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (a := 2 ^ (w + 1)) (by
        rw [Nat.mul_left_comm, Nat.mul_succ]; rw [Nat.pow_succ' (n := n)] at short
        clear whole; generalize c.natAbs = a, (pack w p).natAbs = b, 2 ^ (w + 1) = B at *; omega)))
      exact ⟨c :: q, congrArg Nat.succ length, same.cons c⟩

/-- `plus` and `minus` hold the coefficients of `f`. -/
def Holds (w plus minus : Nat) (f : K → K) : Prop :=
  ∃ p : Poly, p.norm < 2 ^ w ∧ plus = spread w above p ∧ minus = spread w below p ∧ ∀ x, eval p x = f x

/-- The positive coefficients of the polynomial whose value at the base is `plus − minus`. Once half the base is added to
each, its top bit is its sign. `all` has the digit 1 for each coefficient. -/
noncomputable def positiveOf (w all plus minus : Nat) : Nat :=
  let raised := (plus.add (all.shiftLeft w)).sub minus
  raised.land ((mask w).mul (quotient w all w raised))

/-- Few digits need no count. -/
noncomputable def positive (w plus minus : Nat) : Nat :=
  (Quick.isShort (plus.add minus) (w.succ.mul (nat_lit 24))).rec (positiveOf w (ones w (count w (plus.add minus))) plus minus)
    (positiveOf w (ones w (nat_lit 25)) plus minus)

theorem positiveOf_eq {plus minus : Nat} (small : q.norm < 2 ^ w) (packed : pack w q = (plus : Int) - minus) :
    positiveOf w (ones w q.length) plus minus = spread w above q := by
  rw [pack] at packed
  have double : 2 ^ (w + 1) = 2 ^ w + 2 ^ w := Nat.two_pow_succ w
  have sign (c : Int) (member : c ∈ q) : above c = 0 ∧ 0 < below c ∧ below c ≤ 2 ^ w ∨ below c = 0 ∧ above c < 2 ^ w := by
    have size := Nat.lt_of_le_of_lt (size_le member) small
    cases c; exact .inr ⟨rfl, size⟩; exact .inl ⟨rfl, Nat.succ_pos _, Nat.le_of_lt size⟩
  have raised : plus + ones w q.length <<< w - minus = spread w (fun c => above c + 2 ^ w - below c) q := by
    have : spread w above q + 2 ^ w * ones w q.length = spread w (fun c => above c + 2 ^ w - below c) q + spread w below q := by
      rw [ones_eq, spread_mul, spread_add, spread_add, Nat.mul_one]
      exact spread_congr fun c member => (Nat.sub_add_cancel <|
        (sign c member).elim (Nat.le_add_left_of_le ·.2.2) (·.1 ▸ Nat.zero_le _)).symm
    rw [Nat.shiftLeft_eq, Nat.mul_comm]; clear double small; omega
  have digit (c : Int) (member : c ∈ q) : above c + 2 ^ w - below c < 2 ^ (w + 1) ∧
      (2 ^ w - 1) * ((above c + 2 ^ w - below c) / 2 ^ w) < 2 ^ (w + 1) ∧
      above c + 2 ^ w - below c &&& (2 ^ w - 1) * ((above c + 2 ^ w - below c) / 2 ^ w) = above c := by
    have pos := Nat.two_pow_pos w
    obtain ⟨zero, negative, -⟩ | ⟨zero, size⟩ := sign c member <;> rw [zero, double]
    · rw [Nat.zero_add, Nat.div_eq_of_lt (Nat.sub_lt pos negative)]
      exact ⟨Nat.lt_add_right _ (Nat.sub_lt pos negative), Nat.add_pos_left pos _, Nat.and_zero _⟩
    · rw [Nat.sub_zero, Nat.add_div_right _ pos, Nat.div_eq_of_lt size, Nat.mul_one, Nat.and_two_pow_sub_one_eq_mod, Nat.add_mod_right]
      exact ⟨Nat.add_lt_add_right size _, Nat.lt_add_right _ (Nat.sub_lt pos Nat.one_pos), Nat.mod_eq_of_lt size⟩
  show (plus + ones w q.length <<< w - minus) &&& mask w * quotient w (ones w q.length) w (plus + ones w q.length <<< w - minus) = _
  rw [raised, quotient_eq (digit · · |>.1), mask_eq, spread_mul, spread_and fun c member => ⟨(digit c member).1, (digit c member).2.1⟩]
  exact spread_congr (digit · · |>.2.2)

theorem holds_positive {plus minus n : Nat} {f : K → K} (h : Small f n) (small : n < 2 ^ w)
    (value : f (nat (2 ^ (w + 1))) = nat plus - nat minus) :
    Holds w (positive w plus minus) (positive w plus minus + minus - plus) f := by
  obtain ⟨p, norm, evaluates⟩ := h
  have packed : pack w p = (plus : Int) - minus :=
    cast_injective (K := K) (by rw [cast_pack, evaluates, value, Ring.intCast_sub]; rfl)
  obtain ⟨n, enough, counted⟩ : ∃ n, 2 * (plus + minus) ≤ (2 ^ (w + 1)) ^ n ∧ positive w plus minus = positiveOf w (ones w n) plus minus := by
    unfold positive
    cases short : Quick.isShort _ _
    · exact ⟨_, le_count .., rfl⟩
    · exact ⟨24 + 1, Nat.pow_succ' (n := 24) ▸ Nat.mul_le_mul (Nat.one_lt_two_pow (Nat.succ_ne_zero w))
        (Nat.pow_mul .. ▸ Nat.le_of_lt (Quick.lt_of_isShort short)), rfl⟩
  obtain ⟨q, length, same⟩ := resize K (Nat.lt_of_le_of_lt norm small) (n := n) (Nat.le_trans (by omega) enough)
  have small : q.norm < 2 ^ w := same.norm ▸ Nat.lt_of_le_of_lt norm small
  rw [pack, ← same.spread above rfl, ← same.spread below rfl] at packed
  have found : positive w plus minus = spread w above q := by rw [← positiveOf_eq small packed, length, counted]
  exact ⟨q, small, found, by omega, fun x => (same.eval x).trans (evaluates x)⟩

/-- Σ |cᵢ|, by casting out nines. -/
noncomputable def norm (w plus minus : Nat) : Nat := (plus.add minus).mod (mask w.succ)

theorem norm_eq (small : p.norm < 2 ^ w) : norm w (spread w above p) (spread w below p) = p.norm := by
  have double : 2 ^ (w + 1) = 2 * 2 ^ w := Nat.pow_succ'
  obtain ⟨M, base⟩ : ∃ M, 2 ^ (w + 1) = M + 1 := ⟨_, (Nat.succ_pred_eq_of_pos (Nat.two_pow_pos _)).symm⟩
  show (_ + _) % mask (w + 1) = _
  rw [mask_eq, base, Nat.add_sub_cancel, ← Nat.mod_eq_of_lt (show p.norm < M by omega), spread_add]
  clear small double
  induction p with
  | nil => rfl
  | cons c p ih =>
    rw [spread_cons, base, Nat.succ_mul, Nat.add_left_comm, Nat.mul_add_mod, Nat.add_mod, ih, ← Nat.add_mod, norm_cons,
      above_eq, below_eq, Int.toNat_add_toNat_neg_eq_natAbs]

noncomputable def unpack (w count : Nat) : Nat → Nat → Poly :=
  count.rec (fun _ _ => []) fun _ next plus minus => Poly.difference (plus.land (mask w.succ)) (minus.land (mask w.succ)) ::
    next (plus.shiftRight w.succ) (minus.shiftRight w.succ)

theorem digits_lt (small : p.norm < 2 ^ w) {c : Int} (member : c ∈ p) : above c < 2 ^ (w + 1) ∧ below c < 2 ^ (w + 1) := by
  have := size_le member
  rw [above_eq, below_eq, Nat.pow_succ']; omega

theorem unpack_eq (small : ∀ c ∈ p, above c < 2 ^ (w + 1) ∧ below c < 2 ^ (w + 1)) :
    unpack w p.length (spread w above p) (spread w below p) = p := by
  induction p with
  | nil => rfl
  | cons c p ih =>
    have ⟨⟨up, down⟩, rest⟩ := List.forall_mem_cons.1 small
    show Poly.difference (_ &&& mask (w + 1)) (_ &&& mask (w + 1)) :: unpack w p.length (_ >>> (w + 1)) (_ >>> (w + 1)) = _
    simp only [mask_eq, Nat.and_two_pow_sub_one_eq_mod, Nat.shiftRight_eq_div_pow]
    rw [spread_mod up, spread_mod down, spread_div up, spread_div down, ih rest, Poly.difference_eq, above_eq, below_eq,
      Int.toNat_sub_toNat_neg]

/-- c / 2^k, towards zero. -/
noncomputable def cut (k : Nat) (c : Int) : Int := ((above c / 2 ^ k : Nat) : Int) - (below c / 2 ^ k : Nat)

theorem cut_spec (k : Nat) (c : Int) : above (cut k c) = above c / 2 ^ k ∧ below (cut k c) = below c / 2 ^ k ∧
    (cut k c).natAbs ≤ c.natAbs ∧ (c - (2 ^ k : Nat) * cut k c).natAbs ≤ 2 ^ k := by
  have rest (n : Nat) : ((n : Int) - (2 ^ k : Nat) * (n / 2 ^ k : Nat)).natAbs ≤ 2 ^ k := by
    rw [← Int.natCast_mul, ← Int.natCast_sub (Nat.mul_div_le ..), Int.natAbs_natCast, ← Nat.mod_def]
    exact Nat.le_of_lt (Nat.mod_lt _ (Nat.two_pow_pos k))
  have parts (n : Nat) : above n = n ∧ below n = 0 ∧ above (-n) = 0 ∧ below (-n) = n := by cases n <;> exact ⟨rfl, rfl, rfl, rfl⟩
  obtain ⟨n, rfl | rfl⟩ := c.eq_nat_or_neg <;>
    simp only [cut, parts, Nat.zero_div, Int.natCast_zero, Int.sub_zero, Int.zero_sub, Int.natAbs_neg, Int.natAbs_natCast, Nat.div_le_self, true_and]
  · exact rest n
  · rw [Int.mul_neg, Int.sub_neg, Int.add_comm, ← Int.sub_eq_add_neg, ← Int.neg_sub, Int.natAbs_neg]; exact rest n

namespace Holds
variable {plus minus : Nat} {f : K → K}

theorem zero (w : Nat) : Holds w 0 0 fun _ : K => 0 := ⟨[], Nat.two_pow_pos w, rfl, rfl, fun _ => rfl⟩

theorem small (h : Holds w plus minus f) : Small f (norm w plus minus) := by
  obtain ⟨p, small, rfl, rfl, evaluates⟩ := h
  exact ⟨p, Nat.le_of_eq (norm_eq small).symm, evaluates⟩

theorem value (h : Holds w plus minus f) : f (nat (2 ^ (w + 1))) = nat plus - nat minus := by
  obtain ⟨p, _, rfl, rfl, evaluates⟩ := h
  rw [← evaluates, ← cast_pack]; exact Ring.intCast_sub ..

theorem neg (h : Holds w plus minus f) : Holds w minus plus fun x => -f x := by
  obtain ⟨p, small, rfl, rfl, evaluates⟩ := h
  have flipped : Poly.norm (p.map (-·)) = p.norm ∧ ∀ x : K, eval (p.map (-·)) x = -eval p x := by
    clear small evaluates
    induction p with
    | nil => exact ⟨rfl, fun _ => AddCommGroup.neg_zero.symm⟩
    | cons c p ih =>
      simp only [List.map_cons, norm_cons, eval_cons, ih.1, ih.2, Int.natAbs_neg, Ring.intCast_neg, AddCommGroup.neg_add,
        Ring.mul_neg, implies_true, and_self]
  refine ⟨p.map (-·), flipped.1 ▸ small, ?_, ?_, fun x => by rw [flipped.2, evaluates]⟩ <;> rw [spread_map] <;>
    exact spread_congr fun c _ => by simp only [above_eq, below_eq, Int.neg_neg]

theorem counted (h : Holds w plus minus f) : ∃ p : Poly, p.length = count w (plus.add minus) ∧
    p.norm < 2 ^ w ∧ plus = spread w above p ∧ minus = spread w below p ∧ ∀ x, eval p x = f x := by
  obtain ⟨p, small, up, down, evaluates⟩ := h
  obtain ⟨q, length, same⟩ := resize K small (n := count w (plus + minus))
    (Nat.le_trans (by rw [pack]; omega) (le_count ..))
  exact ⟨q, length, same.norm ▸ small, up.trans (same.spread _ rfl).symm, down.trans (same.spread _ rfl).symm,
    fun x => (same.eval x).trans (evaluates x)⟩

theorem unpacked (h : Holds w plus minus f) (x : K) : eval (unpack w (count w (plus.add minus)) plus minus) x = f x := by
  obtain ⟨p, length, small, up, down, evaluates⟩ := h.counted
  rw [← length, up, down, unpack_eq fun _ => digits_lt small, evaluates]

/-- The constant term, less the sizes of the others, is below the polynomial. -/
theorem least (h : Holds w plus minus f) (t : Place K) :
    nat (2 * (plus &&& mask (w + 1))) - nat (norm w plus minus) ≤ f t.value := by
  obtain ⟨p, small, rfl, rfl, evaluates⟩ := h
  rw [norm_eq small, ← evaluates, mask_eq, Nat.and_two_pow_sub_one_eq_mod, nat, nat, ← Ring.intCast_sub]
  cases p with
  | nil => exact Std.le_trans (cast_le (n := 0) (by show ((2 * (0 % _) : Nat) : Int) - _ ≤ _; rw [Nat.zero_mod]; omega)) (Std.le_of_eq Ring.intCast_zero)
  | cons c p =>
    rw [spread_mod (digits_lt small List.mem_cons_self).1, norm_cons, above_eq]
    refine Std.le_trans ?_ (OrderedAdd.add_le_right (c : K) (t.times (Poly.within p t)).1)
    rw [nat, ← Ring.intCast_neg, ← Ring.intCast_add]; exact cast_le (by omega)

theorem cut (h : Holds w plus minus f) (k : Nat) (t : Place K) :
    let n := count w (plus.add minus)
    ∃ g, Holds w (quotient w (ones w n) k plus) (quotient w (ones w n) k minus) g ∧
      Within (f t.value - two k * g t.value) (two k * nat n) := by
  obtain ⟨p, length, small, up, down, evaluates⟩ := h.counted
  have regroup (c d x a b s : K) : c - s * d + x * (a - s * b) = c + x * a - s * (d + x * b) := by clear h evaluates; grind
  have near : Poly.norm (p.map (Digits.cut k)) ≤ p.norm ∧
      Within (eval p t.value - two k * eval (p.map (Digits.cut k)) t.value) (two k * nat p.length) := by
    clear length small up down evaluates
    induction p with
    | nil =>
      refine ⟨Nat.le_refl _, (Within.zero (OrderedRing.mul_nonneg (two_nonneg _) (nat_nonneg _))).of ?_ rfl⟩
      show (0 : K) = 0 - _ * 0
      rw [Semiring.mul_zero, AddCommGroup.sub_self]
    | cons c p ih =>
      have ⟨_, _, size, error⟩ := cut_spec k c
      refine ⟨by rw [List.map_cons, norm_cons, norm_cons]; exact Nat.add_le_add size ih.1,
        ((Within.cast error).add (t.times ih.2)).of ?_ ?_⟩
      · rw [Ring.intCast_sub, Ring.intCast_mul, ← nat, nat_two_pow]; exact regroup ..
      · rw [nat_two_pow, List.length_cons, nat_succ, Semiring.left_distrib, Semiring.mul_one, Semiring.add_comm]
  dsimp only
  rw [← length, up, down, quotient_eq fun _ member => (digits_lt small member).1,
    quotient_eq fun _ member => (digits_lt small member).2, ← evaluates]
  exact ⟨_, ⟨_, Nat.lt_of_le_of_lt near.1 small, (spread_congr fun c _ => (cut_spec k c).1.symm).trans (spread_map _).symm,
    (spread_congr fun c _ => (cut_spec k c).2.1.symm).trans (spread_map _).symm, fun _ => rfl⟩, near.2⟩

end Holds

end Digits

end Posicert
