module
public import Posicert.Kernel.Digits
@[expose] public section

/-! Places for the monomials of low degree in several variables, such that the place of a product is the sum of the places.
A polynomial is then one number with a digit for each place, and a product of polynomials is a product of numbers. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- The digits of `M` in base 2^(w + 1) are full at the places in `S`, and zero elsewhere. -/
def Marks (w M : Nat) (S : Nat → Prop) : Prop := ∀ t, M.testBit t = true ↔ S (t / (w + 1))

namespace Marks
variable {w M N : Nat} {S T : Nat → Prop}

theorem first : Marks w (Digits.mask w.succ) (· = 0) := fun t => by
  rw [Digits.mask_eq, Nat.testBit_two_pow_sub_one, decide_eq_true_eq]
  exact (Nat.div_eq_zero_iff_lt (Nat.succ_pos w)).symm

theorem of (h : Marks w M S) (same : ∀ j, S j ↔ T j) : Marks w M T := fun t => (h t).trans (same _)

theorem or (first : Marks w M S) (second : Marks w N T) : Marks w (M.lor N) fun j => S j ∨ T j := fun t =>
  (Nat.testBit_or M N t ▸ Bool.or_eq_true_iff).trans (or_congr (first t) (second t))

theorem shift (h : Marks w M S) (g : Nat) : Marks w (M.shiftLeft (w.succ.mul g)) fun j => ∃ i, S i ∧ j = i + g := fun t => by
  show (M <<< ((w + 1) * g)).testBit t = true ↔ _
  rw [Nat.testBit_shiftLeft, Bool.and_eq_true, decide_eq_true_eq, h, Nat.sub_mul_div, ge_iff_le, Nat.mul_comm,
    ← Nat.le_div_iff_mul_le (Nat.succ_pos w), Nat.succ_eq_add_one]
  generalize t / (w + 1) = j
  exact ⟨fun h => ⟨_, h.2, by omega⟩, fun ⟨i, marked, place⟩ => place ▸ ⟨by omega, (Nat.add_sub_cancel i g).symm ▸ marked⟩⟩

theorem bit (h : Marks w M S) {j : Nat} (marked : S j) : M.testBit ((w + 1) * j) = true :=
  (h _).2 ((Nat.mul_div_cancel_left j (Nat.succ_pos w)).symm ▸ marked)

theorem apart (first : Marks w M S) (second : Marks w N T) (h : M &&& N = 0) {j : Nat} (marked : S j) : ¬T j := fun also => by
  have := congrArg (Nat.testBit · ((w + 1) * j)) h
  simp only [Nat.testBit_and, first.bit marked, second.bit also, Nat.zero_testBit] at this
  cases this

theorem lt_count (h : Marks w M S) {j : Nat} (marked : S j) : j < Digits.count w M := by
  have low := Nat.ge_two_pow_of_testBit (h.bit marked)
  have high := Digits.le_count w M
  have := Nat.two_pow_pos ((w + 1) * j)
  rw [Nat.pow_mul] at low this
  exact (Nat.pow_lt_pow_iff_right (Nat.one_lt_two_pow (Nat.succ_ne_zero w))).1 (by rw [Nat.succ_eq_add_one]; omega)

theorem rest (h : Marks w M S) : Marks w (M / 2 ^ (w + 1)) fun j => S (j + 1) := fun t => by
  rw [Nat.testBit_div_two_pow, h, Nat.add_div_right _ (Nat.succ_pos w)]

open Classical in
theorem digit (h : Marks w M S) {n : Nat} (small : n < 2 ^ (w + 1)) : n &&& M % 2 ^ (w + 1) = if S 0 then n else 0 := by
  refine Nat.eq_of_testBit_eq fun t => Bool.eq_iff_iff.2 ?_
  rw [Nat.testBit_and, Nat.testBit_mod_two_pow]
  by_cases low : t < w + 1
  · by_cases marked : S 0 <;> simp [h t, low, Nat.div_eq_of_lt low, marked]
  · have := Nat.testBit_lt_two_pow (Nat.lt_of_lt_of_le small (Nat.pow_le_pow_right Nat.two_pos (Nat.le_of_not_lt low)))
    by_cases marked : S 0 <;> simp [this, marked]

end Marks

/-- `places` has the place of each variable, and `upTo d` marks those of the monomials of degree at most d. -/
structure Basis where
  (order width : Nat)
  places : List Nat
  upTo : Nat → Nat

/-- The values of the monomials at a point of the cube [−1, 1]ⁿ, by their places. -/
structure Cube (K : Type u) [Field K] [LE K] (b : Basis) where
  value : Nat → K
  UpTo : Nat → Nat → Prop
  marks : ∀ d, Marks b.width (b.upTo d) (UpTo d)
  within : ∀ j, -1 ≤ value j ∧ value j ≤ 1
  one : value 0 = 1 ∧ ∀ d, UpTo d 0
  linear : ∀ g ∈ b.places, UpTo 1 g
  product : ∀ {c d i j}, UpTo c i → UpTo d j → UpTo (c + d) (i + j) ∧ (c + d ≤ b.order → value (i + j) = value i * value j)

namespace Basis

/-- With one more variable, at the place `g`. -/
noncomputable def extended (b : Basis) (g : Nat) : Basis := b.rec fun order w places upTo =>
  ⟨order, w, g :: places, fun d => d.rec (upTo (nat_lit 0)) fun less lower => (upTo less.succ).lor (lower.shiftLeft (w.succ.mul g))⟩

/-- Whether no multiple of such a variable would take the place of another monomial. -/
noncomputable def isFree (b : Basis) (g : Nat) : Bool :=
  Nat.beq ((b.upTo b.order).land (((b.extended g).upTo (b.order.sub (nat_lit 1))).shiftLeft (b.width.succ.mul g))) (nat_lit 0)

noncomputable def firstFree (b : Basis) (fuel : Nat) : Nat → Option Basis :=
  fuel.rec (fun _ => none) fun _ next g => (b.isFree g).rec (next g.succ) (some (b.extended g))

/-- Each variable takes the first free place. With 6 variables and order 3 the last place is 372, where the powers of 4 would reach 3,072. -/
noncomputable def of (order width count : Nat) : Option Basis :=
  count.rec (some ⟨order, width, [], fun _ => Digits.mask width.succ⟩) fun _ fewer =>
    fewer.rec none fun b => b.firstFree (nat_lit 1000000) (b.places.headD (nat_lit 0)).succ

inductive Raised (S : Nat → Nat → Prop) (g : Nat) : Nat → Nat → Prop
  | old {d j} : S d j → Raised S g d j
  | times {d j} : Raised S g d j → Raised S g (d + 1) (j + g)

open Classical in
noncomputable def raised (S : Nat → Prop) (value : Nat → K) (g : Nat) (x : K) (j : Nat) : K :=
  if S j ∨ j = 0 ∨ g = 0 then value j else x * raised S value g x (j - g)
decreasing_by omega

end Basis

namespace Cube
open Basis
variable {b : Basis}

theorem mono (e : Cube K b) {c d j : Nat} (h : e.UpTo c j) (le : c ≤ d) : e.UpTo d j :=
  Nat.add_sub_cancel' le ▸ (e.product h (e.one.2 (d - c))).1

open Classical in
theorem extend (e : Cube K b) {g : Nat} (free : b.isFree g = true) {x : K} (small : Within x 1) :
    ∃ e' : Cube K (b.extended g), 1 ≤ b.order → (g :: b.places).map e'.value = x :: b.places.map e.value := by
  have marks (d : Nat) : Marks b.width ((b.extended g).upTo d) (Raised e.UpTo g d) := by
    induction d with
    | zero => exact (e.marks 0).of fun _ => ⟨.old, fun | .old h => h⟩
    | succ d ih =>
      refine ((e.marks (d + 1)).or (ih.shift g)).of fun j => ⟨fun h => h.elim .old fun ⟨_, h, place⟩ => place ▸ h.times, fun h => ?_⟩
      cases h; exact .inl ‹_›; exact .inr ⟨_, ‹_›, rfl⟩
  have mono {c j} (h : Raised e.UpTo g c j) : ∀ d, c ≤ d → Raised e.UpTo g d j := by
    induction h with
    | old h => exact fun _ le => .old (e.mono h le)
    | times _ ih => exact fun (d + 1) le => (ih d (Nat.le_of_succ_le_succ le)).times
  have apart {d j} (h : Raised e.UpTo g d j) (le : d ≤ b.order - 1) : ¬e.UpTo b.order (j + g) := fun taken =>
    (e.marks _).apart ((marks _).shift g) (Nat.eq_of_beq_eq_true free) taken ⟨j, mono h _ le, rfl⟩
  have far : g ≠ 0 := fun zero => apart (.old (e.one.2 0)) (Nat.zero_le _) (by rw [zero]; exact e.one.2 _)
  generalize named : raised (e.UpTo b.order) e.value g x = W
  have old {d j} (h : e.UpTo d j) (le : d ≤ b.order) : W j = e.value j := by
    rw [← named, raised]; exact ite_eq_left_iff.2 (absurd (.inl (e.mono h le)))
  have times {d j} (h : Raised e.UpTo g d j) (le : d + 1 ≤ b.order) : W (j + g) = x * W j := by
    rw [← named, raised, Nat.add_sub_cancel]; exact ite_eq_right_iff.2 fun taken => (taken.elim (apart h (by omega)) (by omega)).elim
  have one : W 0 = 1 := (old (e.one.2 0) (Nat.zero_le _)).trans e.one.1
  refine ⟨⟨W, Raised e.UpTo g, marks, fun j => ?_, ⟨one, fun d => .old (e.one.2 d)⟩,
    List.forall_mem_cons.2 ⟨by simpa only [Nat.zero_add] using Raised.times (g := g) (.old (e.one.2 0)), fun _ h => .old (e.linear _ h)⟩, fun {c d i j} first second => ?_⟩, fun le => ?_⟩
  · rw [← named]
    induction j using Nat.strongRecOn with
    | _ j ih => rw [raised]; split; exact e.within j; exact Place.times ⟨x, small⟩ (ih _ (by omega))
  · show _ ∧ (_ ≤ b.order → _)
    induction first with
    | times first ih =>
      rw [Nat.add_right_comm _ 1, Nat.add_right_comm _ g]
      exact ⟨ih.1.times, fun le => by rw [times ih.1 le, times first (by omega), ih.2 (by omega), Semiring.mul_assoc]⟩
    | old first =>
      induction second with
      | old second =>
        have ⟨place, value⟩ := e.product first second
        exact ⟨.old place, fun le => by rw [old place le, old first (by omega), old second (by omega), value le]⟩
      | times second ih =>
        rw [← Nat.add_assoc, ← Nat.add_assoc]
        exact ⟨ih.1.times, fun le => by rw [times ih.1 le, times second (by omega), ih.2 (by omega), CommSemiring.mul_left_comm]⟩
  · have := times (.old (e.one.2 0)) le
    rw [Nat.zero_add, one, Semiring.mul_one] at this
    exact List.cons_eq_cons.2 ⟨this, List.map_congr_left fun _ h => old (e.linear _ h) le⟩

/-- Each point of the cube has such values. -/
theorem through {order width : Nat} {point : List K} (small : ∀ x ∈ point, Within x 1) (h : Basis.of order width point.length = some b) :
    b.order = order ∧ ∃ e : Cube K b, 1 ≤ order → b.places.map e.value = point := by
  induction point generalizing b with
  | nil =>
    cases h
    exact ⟨rfl, ⟨fun _ => 1, fun _ j => j = 0, fun _ => .first, fun _ => Within.self (Std.le_of_lt OrderedRing.zero_lt_one), ⟨rfl, fun _ => rfl⟩, nofun,
      fun first second => ⟨by omega, fun _ => (Semiring.mul_one _).symm⟩⟩, fun _ => rfl⟩
  | cons x point ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.1 small
    have found {a : Basis} (fuel : Nat) : ∀ g, a.firstFree fuel g = some b → ∃ g, a.isFree g = true ∧ b = a.extended g := by
      refine fuel.rec nofun fun fuel ih g (h : (a.isFree g).rec (a.firstFree fuel g.succ) (some (a.extended g)) = some b) => ?_
      cases free : a.isFree g <;> rw [free] at h
      · exact ih _ h
      · cases h; exact ⟨g, free, rfl⟩
    replace h : (Basis.of order width point.length).rec none (fun b => b.firstFree 1000000 (b.places.headD 0).succ) = some b := h
    cases fewer : Basis.of order width point.length <;> rw [fewer] at h
    · cases h
    obtain ⟨rfl, e, placed⟩ := ih others fewer
    obtain ⟨g, free, rfl⟩ := found _ _ h
    exact ⟨rfl, (e.extend free first).imp fun _ more le => (more le).trans (congrArg _ (placed le))⟩

end Cube

end Posicert
