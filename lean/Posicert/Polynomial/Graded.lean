module
public import Posicert.Analysis.Bounds
public import Posicert.Rules.Term
@[expose] public section

/-! Short polynomials on the cube [−1, 1]ⁿ, as lists of their parts of each degree. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Quick

theorem isAtMost_iff {a b : Int} : isAtMost a b = true ↔ a ≤ b := by
  cases a <;> cases b <;> simp only [isAtMost, Nat.ble_eq, Int.ofNat_eq_natCast, Bool.false_eq_true, false_iff, true_iff] <;> omega

theorem cast_sub (a b : Int) : (sub a b : K) = a - b := by rw [sub_eq, Ring.intCast_sub]

theorem cast_shiftLeft (k : Nat) (a : Int) : (shiftLeft a k : K) = two k * a := by
  rw [shiftLeft_eq, Ring.intCast_mul, ← nat_two_pow, CommSemiring.mul_comm]; rfl

theorem by_order {α : Type} {P : α → Prop} {a b : Int} {no yes : α} (less : b < a → P no) (atMost : a ≤ b → P yes) :
    P ((isAtMost a b).rec no yes) := by
  cases h : isAtMost a b
  · exact less (Int.not_le.1 (mt isAtMost_iff.2 (h ▸ nofun)))
  · exact atMost (isAtMost_iff.1 h)

theorem cast_most (a b : Int) : (a : K) ≤ b ∧ (most a b : K) = b ∨ (b : K) ≤ a ∧ (most a b : K) = a :=
  by_order (P := fun c : Int => (a : K) ≤ b ∧ (c : K) = b ∨ (b : K) ≤ a ∧ (c : K) = a)
    (fun h => .inr ⟨cast_le (Int.le_of_lt h), rfl⟩) fun h => .inl ⟨cast_le h, rfl⟩

theorem cast_least (a b : Int) : (a : K) ≤ b ∧ (least a b : K) = a ∨ (b : K) ≤ a ∧ (least a b : K) = b :=
  by_order (P := fun c : Int => (a : K) ≤ b ∧ (c : K) = a ∨ (b : K) ≤ a ∧ (c : K) = b)
    (fun h => .inr ⟨cast_le (Int.le_of_lt h), rfl⟩) fun h => .inl ⟨cast_le h, rfl⟩

noncomputable def size (a : Int) : Nat := a.rec (fun n => n) Nat.succ

/-- a / 2^k, rounded down. -/
noncomputable def floor (k : Nat) (a : Int) : Int := a.rec (fun n => .ofNat (n.shiftRight k)) fun n => .negSucc (n.shiftRight k)

theorem cast_floor (k : Nat) (a : Int) : two k * (floor k a : K) ≤ a ∧ (a : K) ≤ two k * floor k a + two k := by
  have same : floor k a = a / (2 ^ k : Nat) := by rw [← Int.shiftRight_eq_div_pow]; cases a <;> rfl
  have pos : (0 : Int) < (2 ^ k : Nat) := Int.natCast_pos.2 (Nat.two_pow_pos k)
  rw [← nat_two_pow, nat, ← Ring.intCast_mul, ← Ring.intCast_add, same]
  exact ⟨cast_le (Int.mul_ediv_self_le (Int.ne_of_gt pos)), cast_le (Int.le_of_lt (Int.lt_mul_ediv_self_add pos))⟩

/-- a / 2^k, cut towards zero. -/
noncomputable def cut (k : Nat) (a : Int) : Int := a.rec (fun n => .ofNat (n.shiftRight k)) fun n => minus (n.succ.shiftRight k)

theorem cast_cut (k : Nat) (a : Int) : Within ((a : K) - two k * cut k a) (two k) := by
  have pos := two_pos (K := K) k
  obtain n | n := a
  · have := cast_floor (K := K) k (.ofNat n)
    show Within (_ - _ * (floor k (.ofNat n) : K)) _; grind
  · have := cast_floor (K := K) k (.ofNat n.succ)
    have opposite : cut k (.negSucc n) = -floor k (.ofNat n.succ) := minus_eq _
    rw [opposite, show Int.negSucc n = -.ofNat n.succ from rfl, Ring.intCast_neg, Ring.intCast_neg]
    generalize Int.ofNat n.succ = m at this; grind

/-- 1, or 0 for 0. -/
noncomputable def presence (a : Int) : Nat := a.rec (fun n => Nat.sub (nat_lit 1) (Nat.sub (nat_lit 1) n)) fun _ => nat_lit 1

theorem cut_loss (k : Nat) (a : Int) : Within ((a : K) - two k * cut k a) (two k * nat (presence a)) := by
  obtain (_ | n) | n := a
  · rw [show cut k (.ofNat 0) = 0 from congrArg Int.ofNat (Nat.zero_shiftRight k)]
    show Within (((0 : Int) : K) - _) (_ * nat 0); rw [nat_zero, Ring.intCast_zero]; grind
  · rw [show presence (.ofNat (n + 1)) = 1 from show 1 - (1 - (n + 1)) = 1 by omega, nat_one, Semiring.mul_one]; exact cast_cut ..
  · rw [show presence (.negSucc n) = 1 from rfl, nat_one, Semiring.mul_one]; exact cast_cut ..

end Quick

/-- `node a b` is x·a + b, where `b` has only the variables after x. -/
inductive Form | nil | leaf (c : Int) | node (a b : Form)

abbrev Graded := List Form

structure Cube (K : Type u) [Field K] [LE K] where
  coordinate : Nat → K
  within : ∀ k, -1 ≤ coordinate k ∧ coordinate k ≤ 1

namespace Form

noncomputable def constant (c : Int) : Form := (Quick.isZero c).rec (leaf c) nil

noncomputable def isNil (p : Form) : Bool := p.rec true (fun _ => false) fun _ _ _ _ => false

noncomputable def link (a b : Form) : Form := a.isNil.rec (node a b) (b.rec nil leaf fun _ _ _ _ => node nil b)

noncomputable def offset (c : Int) (p : Form) : Form :=
  p.rec (leaf c) (fun d => leaf (Quick.add c d)) fun a _ _ b => node a b

noncomputable def plus (p : Form) : Form → Form :=
  p.rec (fun q => q) offset fun a b a' b' q => q.rec (node a b) (fun d => offset d (node a b)) fun c d _ _ => node (a' c) (b' d)

noncomputable def each (f : Int → Int) (p : Form) : Form := p.rec nil (fun c => leaf (f c)) fun _ _ => node

/-- The same, without the terms that vanish. To look for them doubles the time, so only a rounding does. -/
noncomputable def pruned (f : Int → Int) (p : Form) : Form := p.rec nil (fun c => constant (f c)) fun _ _ => link

noncomputable def tally (f : Int → Nat) (p : Form) : Nat := p.rec (nat_lit 0) f fun _ _ a b => Nat.add a b

noncomputable def norm : Form → Nat := tally Quick.size

noncomputable def monomial (c : Int) (k : Nat) : Form := k.rec (node (constant c) nil) fun _ later => node nil later

/-- Times a variable. -/
noncomputable def raise (p : Form) : Nat → Form :=
  p.rec (fun _ => nil) monomial fun a b a' b' k => k.rec (node (node a b) nil) fun j _ => node (a' k) (b' j)

/-- The last argument is the number of the first variable of `p`. -/
noncomputable def times (p q : Form) : Nat → Form :=
  p.rec (fun _ => nil) (fun c _ => each (Quick.mul c) q) fun _ _ a b k => plus ((a k).raise k) (b k.succ)

noncomputable def lowest (p : Form) : Int := p.rec (.ofNat (nat_lit 0)) (fun c => c) fun a _ _ b => Quick.add b (Quick.minus a.norm)

/-- For x²·q + x·c + b. The point (x, x²) lies in the triangle with the corners (1, 1), (−1, 1) and (0, −1). -/
noncomputable def corners (holds : Form → Bool) (q c b : Form) : Bool :=
  holds (plus q (link nil (plus b c))) && (holds (plus q (link nil (plus b (each Quick.neg c)))) &&
    (q.isNil || holds (plus (each Quick.neg q) (link nil b))))

noncomputable def isNotNegative (fuel : Nat) : Form → Bool :=
  fuel.rec (fun _ => false) fun _ holds p => Quick.isAtMost (.ofNat (nat_lit 0)) p.lowest ||
    (pruned id p).casesOn false (fun _ => false) fun a b =>
      a.casesOn (holds b) (fun c => corners holds nil (leaf c) b) fun q c => corners holds q c b

noncomputable def height (e : Cube K) (p : Form) : Nat → K :=
  p.rec (fun _ => 0) (fun c _ => c) fun _ _ a b k => e.coordinate k * a k + b (k + 1)

variable (e : Cube K)

theorem height_nil (k : Nat) : nil.height e k = 0 := (rfl)

theorem height_leaf (c : Int) (k : Nat) : (leaf c).height e k = c := (rfl)

theorem height_node (a b : Form) (k : Nat) : (node a b).height e k = e.coordinate k * a.height e k + b.height e (k + 1) := (rfl)

theorem height_constant (c : Int) (k : Nat) : (constant c).height e k = c := by
  unfold constant; cases h : Quick.isZero c
  · rfl
  · rw [Quick.eq_zero h]; exact Ring.intCast_zero.symm

theorem height_link (a b : Form) (k : Nat) : (link a b).height e k = e.coordinate k * a.height e k + b.height e (k + 1) := by
  cases a <;> cases b <;> first | rfl | (rw [height_nil e k, Semiring.mul_zero, AddCommMonoid.zero_add]; rfl)

theorem height_offset (c : Int) (p : Form) (k : Nat) : (offset c p).height e k = c + p.height e k := by
  induction p generalizing k with
  | nil => exact (Semiring.add_zero _).symm
  | leaf d => exact Quick.cast_add ..
  | node a b _ ih => show (node a (offset c b)).height e k = _; rw [height_node, height_node, ih, AddCommMonoid.add_left_comm]

theorem height_plus (p q : Form) (k : Nat) : (plus p q).height e k = p.height e k + q.height e k := by
  induction p generalizing q k with
  | nil => exact (AddCommMonoid.zero_add _).symm
  | leaf c => exact height_offset ..
  | node a b first second =>
    obtain _ | d | ⟨c, d⟩ := q
    · exact (Semiring.add_zero _).symm
    · exact (height_offset e d (node a b) k).trans (Semiring.add_comm ..)
    · show (node (plus a c) (plus b d)).height e k = _
      simp only [height_node, first, second]; clear first second; grind

theorem height_each {f : Int → Int} {r : K} (h : ∀ c, (f c : K) = r * c) (p : Form) (k : Nat) :
    (each f p).height e k = r * p.height e k := by
  induction p generalizing k with
  | nil => exact (Semiring.mul_zero _).symm
  | leaf c => exact h c
  | node a b first second =>
    show (node (each f a) (each f b)).height e k = _
    rw [height_node, height_node, first, second]; clear first second h; grind

theorem cast_opposite (c : Int) : (Quick.neg c : K) = -1 * c := by rw [Quick.cast_neg, Ring.neg_mul, Semiring.one_mul]

theorem on_cube (k : Nat) {v b : K} (h : Within v b) : Within (e.coordinate k * v) b := Place.times ⟨_, e.within k⟩ h

/-- With `r` for zero this bounds a polynomial, and with a rounding for `f` it bounds what is lost. -/
theorem within_tally {f : Int → Int} {g : Int → Nat} {r s : K} (h : ∀ c : Int, Within ((c : K) - r * f c) (s * nat (g c)))
    (p : Form) (k : Nat) : Within (p.height e k - r * (pruned f p).height e k) (s * nat (tally g p)) := by
  induction p generalizing k with
  | nil => show Within (0 - r * 0) (s * nat 0); rw [nat_zero]; clear h; grind
  | leaf c => exact (h c).of (congrArg (_ - r * ·) (height_constant ..).symm) rfl
  | node a b first second =>
    refine ((on_cube e k (first k)).add (second (k + 1))).of ?_ ((Semiring.left_distrib ..).symm.trans (congrArg _ (nat_add ..).symm))
    show _ = _ - r * (link (pruned f a) (pruned f b)).height e k
    rw [height_link, height_node]; clear first second h; grind

theorem size_as_loss (c : Int) : Within ((c : K) - 0 * c) (1 * nat (Quick.size c)) :=
  (Within.cast (n := c) (m := Quick.size c) (by cases c <;> exact Nat.le_refl _)).of (by grind) (Semiring.one_mul _).symm

theorem within_norm (p : Form) (k : Nat) : Within (p.height e k) (nat p.norm) :=
  (within_tally e (f := id) size_as_loss p k).of (by grind) (Semiring.one_mul _)

theorem height_pruned (p : Form) (k : Nat) : (pruned id p).height e k = p.height e k := by
  induction p generalizing k with
  | nil => rfl
  | leaf c => exact height_constant ..
  | node a b first second => exact (height_link e (pruned id a) (pruned id b) k).trans (by rw [first, second, height_node])

theorem height_monomial (c : Int) (j k : Nat) : (monomial c j).height e k = e.coordinate (j + k) * c := by
  induction j generalizing k with
  | zero => show (node (constant c) nil).height e k = _; rw [height_node, height_constant, height_nil, Semiring.add_zero, Nat.zero_add]
  | succ j ih =>
    show (node nil (monomial c j)).height e k = _
    rw [height_node, ih, height_nil, Semiring.mul_zero, AddCommMonoid.zero_add, Nat.add_right_comm]; rfl

theorem height_raise (p : Form) (j k : Nat) : (p.raise j).height e k = e.coordinate (j + k) * p.height e k := by
  induction p generalizing j k with
  | nil => exact (Semiring.mul_zero _).symm
  | leaf c => exact height_monomial ..
  | node a b first second =>
    obtain _ | j := j
    · rw [Nat.zero_add]; exact Semiring.add_zero _
    · show (node (a.raise (j + 1)) (b.raise j)).height e k = _
      rw [height_node, height_node, first, second, show j + (k + 1) = j + 1 + k by omega]; clear first second; grind

theorem height_times (p q : Form) (k : Nat) : (times p q k).height e 0 = p.height e k * q.height e 0 := by
  induction p generalizing k with
  | nil => exact (Semiring.zero_mul _).symm
  | leaf c => exact height_each e (Quick.cast_mul c) ..
  | node a b first second =>
    show (plus ((times a q k).raise k) (times b q (k + 1))).height e 0 = _
    rw [height_plus, height_raise, first, second, height_node, Nat.add_zero]; clear first second; grind

theorem lowest_le (p : Form) (k : Nat) : (p.lowest : K) ≤ p.height e k := by
  induction p generalizing k with
  | nil => exact Std.le_of_eq Ring.intCast_zero
  | leaf c => exact Std.le_refl _
  | node a b _ ih =>
    have := ih (k + 1); have := on_cube e k (within_norm e a k)
    show (Quick.add b.lowest (Quick.minus a.norm) : K) ≤ _
    rw [Quick.cast_add, Quick.minus_eq, Ring.intCast_neg, height_node, ← nat]; clear ih; grind

theorem corners_sound {holds : Form → Bool} (sound : ∀ p k, holds p = true → 0 ≤ p.height e k) {q c b : Form} (k : Nat)
    (h : corners holds q c b = true) : 0 ≤ (node (node q c) b).height e k := by
  have first := sound _ k (both h).1
  have second := sound _ k (both (both h).2).1
  have third : q.height e k = 0 ∨ _ := (either (both (both h).2).2).imp (fun h => by cases q <;> first | rfl | cases h) (sound _ k)
  simp only [height_plus, height_link, height_each e cast_opposite, height_nil, height_node] at first second third ⊢
  have ⟨low, high⟩ := e.within k
  generalize e.coordinate k = x, q.height e k = q, c.height e (k + 1) = c, b.height e (k + 1) = b at *
  clear h sound
  have third : q ≤ b := by grind
  have := times_nonneg (times_nonneg low low) first; have := times_nonneg (times_nonneg high high) second
  have := times_nonneg (times_nonneg low high) third
  grind

theorem isNotNegative_sound (fuel : Nat) (p : Form) (k : Nat) (h : isNotNegative fuel p = true) : 0 ≤ p.height e k := by
  induction fuel generalizing p k with
  | zero => cases h
  | succ _ ih =>
    obtain h | h := either h
    · exact Std.le_trans (cast_nonneg (Quick.isAtMost_iff.1 h)) (lowest_le e p k)
    rw [← height_pruned]
    revert h; obtain _ | _ | ⟨_ | c | _, b⟩ := pruned id p <;> intro h
    · cases h
    · cases h
    · rw [height_node, height_nil, Semiring.mul_zero, AddCommMonoid.zero_add]; exact ih _ _ h
    · have := corners_sound e ih k h
      rwa [height_node, height_node, height_nil, Semiring.mul_zero, AddCommMonoid.zero_add] at this
    · exact corners_sound e ih k h

end Form

namespace Graded

noncomputable def plus (ps : Graded) : Graded → Graded :=
  List.rec (fun qs => qs) (fun p ps rest qs => List.rec (p :: ps) (fun q qs _ => p.plus q :: rest qs) qs) ps

noncomputable def map (f : Form → Form) (ps : Graded) : Graded := List.rec [] (fun p _ rest => f p :: rest) ps

noncomputable def each (f : Int → Int) : Graded → Graded := map (Form.each f)

noncomputable def pruned (f : Int → Int) : Graded → Graded := map (Form.pruned f)

noncomputable def tally (f : Int → Nat) (ps : Graded) : Nat := List.rec (nat_lit 0) (fun p _ rest => Nat.add (p.tally f) rest) ps

noncomputable def norm : Graded → Nat := tally Quick.size

noncomputable def joined (ps : Graded) : Form := List.rec .nil (fun p _ rest => p.plus rest) ps

noncomputable def oneUp (ps : Graded) : Graded := List.rec [] (fun p ps _ => .nil :: p :: ps) ps

/-- The first degrees of a product. -/
noncomputable def kept (ps qs : Graded) : Nat → Graded :=
  List.rec (fun _ => []) (fun p _ rest room => room.rec [] fun less _ =>
    plus (map (p.times · (nat_lit 0)) (List.take room qs)) (oneUp (rest less))) ps

/-- A bound for the others. -/
noncomputable def dropped (ps qs : Graded) : Nat → Nat :=
  List.rec (fun _ => nat_lit 0) (fun p _ rest room => (p.norm.mul (norm (List.drop room qs))).add (rest (room.sub (nat_lit 1)))) ps

noncomputable def total (e : Cube K) (ps : Graded) : K := List.rec 0 (fun p _ rest => p.height e 0 + rest) ps

variable (e : Cube K)

theorem total_nil : total e [] = 0 := (rfl)

theorem total_cons (p : Form) (ps : Graded) : total e (p :: ps) = p.height e 0 + total e ps := (rfl)

theorem total_plus (ps qs : Graded) : total e (plus ps qs) = total e ps + total e qs := by
  induction ps generalizing qs with
  | nil => exact (AddCommMonoid.zero_add _).symm
  | cons p ps ih =>
    obtain _ | ⟨q, qs⟩ := qs
    · exact (Semiring.add_zero _).symm
    · show total e (p.plus q :: plus ps qs) = _
      simp only [total_cons, Form.height_plus, ih]; clear ih; grind

theorem total_map {f : Form → Form} {r : K} (h : ∀ p, (f p).height e 0 = r * p.height e 0) (ps : Graded) :
    total e (map f ps) = r * total e ps := by
  induction ps with
  | nil => exact (Semiring.mul_zero _).symm
  | cons p ps ih => exact (congrArg_both (· + ·) (h p) ih).trans (Semiring.left_distrib ..).symm

theorem total_each {f : Int → Int} {r : K} (h : ∀ c, (f c : K) = r * c) (ps : Graded) : total e (each f ps) = r * total e ps :=
  total_map e (Form.height_each e h · 0) ps

theorem height_joined (ps : Graded) : (joined ps).height e 0 = total e ps := by
  induction ps with
  | nil => rfl
  | cons p ps ih => exact (Form.height_plus ..).trans (congrArg _ ih)

theorem total_oneUp (ps : Graded) : total e (oneUp ps) = total e ps := by
  cases ps; rfl; exact AddCommMonoid.zero_add _

theorem within_tally {f : Int → Int} {g : Int → Nat} {r s : K} (h : ∀ c : Int, Within ((c : K) - r * f c) (s * nat (g c)))
    (ps : Graded) : Within (total e ps - r * total e (pruned f ps)) (s * nat (tally g ps)) := by
  induction ps with
  | nil => exact Form.within_tally e h .nil 0
  | cons p ps ih =>
    refine ((Form.within_tally e h p 0).add ih).of ?_ ((Semiring.left_distrib ..).symm.trans (congrArg _ (nat_add ..).symm))
    show _ = _ - r * total e (p.pruned f :: pruned f ps)
    rw [total_cons, total_cons]; clear ih h; grind

theorem within_norm (ps : Graded) : Within (total e ps) (nat (norm ps)) :=
  (within_tally e (f := id) Form.size_as_loss ps).of (by grind) (Semiring.one_mul _)

theorem total_append (ps qs : Graded) : total e (ps ++ qs) = total e ps + total e qs := by
  induction ps with
  | nil => exact (AddCommMonoid.zero_add _).symm
  | cons p ps ih => exact (congrArg (_ + ·) ih).trans (Semiring.add_assoc ..).symm

theorem within_dropped (ps qs : Graded) (room : Nat) :
    Within (total e ps * total e qs - total e (kept ps qs room)) (nat (dropped ps qs room)) := by
  induction ps generalizing room with
  | nil => show Within (0 * _ - 0) (nat 0); rw [nat_zero]; grind
  | cons p ps ih =>
    have step : total e (kept (p :: ps) qs room) = p.height e 0 * total e (List.take room qs) + total e (kept ps qs (room - 1)) := by
      obtain _ | less := room
      · cases ps <;> (show (0 : K) = _ * 0 + 0; rw [Semiring.mul_zero, Semiring.add_zero])
      · exact (total_plus ..).trans (congrArg_both (· + ·) (total_map e (Form.height_times e p · 0) _) (total_oneUp ..))
    have split := total_append e (List.take room qs) (List.drop room qs)
    rw [List.take_append_drop] at split
    refine (((Form.within_norm e p 0).mul (within_norm e (List.drop room qs))).add (ih (room - 1))).of ?_
      (by rw [← nat_mul, ← nat_add]; rfl)
    rw [step, total_cons, split]; clear ih step split; grind

end Graded

end Posicert
