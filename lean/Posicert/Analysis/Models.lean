module
public import Posicert.Analysis.Model
public import Posicert.Polynomial.Expansion
public import Posicert.Univariate.Cover
@[expose] public section

/-! The leaf of models: each subterm gets a model on one piece, and a cover shows that a fact fails there. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- Terms with their models. The latest entry comes first. -/
abbrev Table := List (Term × Model)

namespace Table

noncomputable def entry (table : Table) (u : Term) : Option Model :=
  List.rec none (fun first _ later => first.rec fun s m => (s.same u).rec later (some m)) table

noncomputable def orElse (found other : Option Model) : Option Model := found.rec other some

/-- The entry for the term if there is one, else a model from those of its operands. -/
noncomputable def model (P : Precision) (table : Table) (u : Term) : Option Model :=
  let known (u : Term) := orElse (table.entry u)
  let unary (a : Option Model) (f : Model → Model) : Option Model := a.rec none fun a => some (f a)
  let binary (a b : Option Model) (f : Model → Model → Model) : Option Model := a.rec none fun a => unary b (f a)
  u.rec (fun k => table.entry (.var k)) (fun n => known (.int n) (some (.integer P n)))
    (fun u a => known u.neg (unary a .neg)) (fun u a => known u.abs (unary a (.abs P)))
    (fun u n a => known (u.pow n) (unary a fun a => a.power P n n))
    (fun op u v a b => known (.apply op u v) (op.rec (binary a b (.add P)) (binary a b (.sub P)) (binary a b (.mul P))
      (binary a (known (.div (.int (nat_lit 1)) v) (b.bind fun b => b.inverse P (b.guessInverse P))) (.mul P)) none none))
    (table.entry .pi) (fun f u _ => table.entry (.call f u)) (fun u v _ _ => table.entry (.realPow u v))
    (fun u _ => table.entry u.floor) fun u v _ _ => table.entry (u.natPow v)

def Valid (P : Precision) (F : Functions K) (x : Nat → K) (t : Place K) (table : Table) : Prop :=
  ∀ e ∈ table, e.2.Encloses P t (e.1.eval F x)

variable {P : Precision} {F : Functions K} {x : Nat → K} {t : Place K} {table : Table}

theorem Valid.nil : Valid P F x t [] := List.forall_mem_nil _

theorem Valid.cons (valid : Valid P F x t table) {u : Term} {m : Model} (h : m.Encloses P t (u.eval F x)) :
    Valid P F x t ((u, m) :: table) := List.forall_mem_cons.2 ⟨h, valid⟩

theorem Valid.entry (valid : Valid P F x t table) (u : Term) (m : Model) (h : table.entry u = some m) :
    m.Encloses P t (u.eval F x) := by
  induction table with
  | nil => cases h
  | cons e rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.1 valid
    have h : (e.1.same u).rec (Table.entry rest u) (some e.2) = some m := h
    cases same : e.1.same u <;> rw [same] at h
    · exact ih others h
    · cases h; exact Term.eq_of_same same ▸ first

theorem Valid.model (valid : Valid P F x t table) (u : Term) : ∀ m, table.model P u = some m → m.Encloses P t (u.eval F x) := by
  let Gives (a : Option Model) (v : K) := ∀ m, a = some m → m.Encloses P t v
  have known {other : Option Model} (u : Term) (h : Gives other (u.eval F x)) : Gives (orElse (table.entry u) other) (u.eval F x) := by
    cases found : table.entry u
    · exact h
    · exact fun m same => valid.entry u m (found.trans same)
  have unary {a : Option Model} {f : Model → Model} {v w : K} (ha : Gives a v)
      (h : ∀ m : Model, m.Encloses P t v → (f m).Encloses P t w) : Gives (a.rec none fun a => some (f a)) w := by
    cases a <;> intro _ same <;> cases same; exact h _ (ha _ rfl)
  have binary {a b : Option Model} {f : Model → Model → Model} {u v w : K} (ha : Gives a u) (hb : Gives b v)
      (h : ∀ m n : Model, m.Encloses P t u → n.Encloses P t v → (f m n).Encloses P t w) :
      Gives (a.rec none fun a => b.rec none fun b => some (f a b)) w := by
    cases a; exact nofun; exact unary hb fun n => h _ n (ha _ rfl)
  induction u with
  | var | pi | call | realPow | floor | natPow => exact valid.entry _
  | int n => exact known (.int n) fun _ same => by cases same; exact (Model.encloses_integer n).of (Ring.intCast_ofNat n)
  | neg u a => exact known u.neg (unary a fun _ => .neg)
  | abs u a => exact known u.abs (unary a fun _ h => h.abs F.ops)
  | pow u n a => exact known (u.pow n) (unary a fun _ h => h.power n (Nat.le_refl n))
  | apply op u v a b =>
    refine known (.apply op u v) ?_
    cases op with
    | add => exact binary a b fun _ _ => .add
    | sub => exact binary a b fun _ _ => .sub
    | mul => exact binary a b fun _ _ => .mul
    | div =>
      refine binary a (known (.div (.int 1) v) fun _ found => (bound found).elim fun _ h => (b _ h.1).inverse h.2)
        fun _ _ ha hb => (ha.mul hb).of ?_
      show u.eval F x * (1 / v.eval F x) = u.eval F x / v.eval F x
      rw [Field.div_eq_mul_inv, Field.div_eq_mul_inv, Semiring.one_mul]
    | min | max => exact nofun

/-- The covers show that `left − right` is positive, or `left − e` and `left + e` if `right` is `abs e`. -/
noncomputable def refutes (P : Precision) (table : Table) (i : Interval) (left right : Term) (covers : List Cover) : Bool :=
  (table.model P left).any fun a => match covers, right with
    | [c], _ => (table.model P right).any fun b => c.check ((a.sub P b).lower P) i
    | [c, d], .abs e => (table.model P e).any fun b => c.check ((a.sub P b).lower P) i && d.check ((a.add P b).lower P) i
    | _, _ => false

theorem of_any {α : Type} {found : Option α} {test : α → Bool} (h : found.any test = true) : ∃ a, found = some a ∧ test a = true := by
  cases found; cases h; exact ⟨_, rfl, h⟩

theorem Valid.refutes (valid : Valid P F x t table) {i : Interval} (inside : i.Contains t.value) {left right : Term}
    {covers : List Cover} (h : table.refutes P i left right covers = true) : right.eval F x < left.eval F x := by
  obtain ⟨a, first, h⟩ := of_any h
  have ha := valid.model _ _ first
  split at h
  next c _ =>
    obtain ⟨b, second, h⟩ := of_any h
    exact OrderedAdd.sub_pos_iff.1 ((ha.sub (valid.model _ _ second)).pos (c.sound h inside))
  next c d e _ =>
    obtain ⟨b, second, h⟩ := of_any h
    have hb := valid.model _ _ second
    show F.ops.abs (e.eval F x) < _
    rcases Std.le_total (a := 0) (b := e.eval F x) with sign | sign
    · rw [F.ops.abs_of_nonneg sign]; exact OrderedAdd.sub_pos_iff.1 ((ha.sub hb).pos (c.sound (both h).1 inside))
    · rw [F.ops.abs_of_nonpos sign, ← OrderedAdd.sub_pos_iff, Ring.sub_eq_add_neg, AddCommGroup.neg_neg]
      exact (ha.add hb).pos (d.sound (both h).2 inside)
  next => cases h

end Table

/-- A step adds entries to the table, from the model of its argument. -/
structure ModelStep (T : Theory.{u}) where
  argument : Term
  fits : List Fit
  enter : Precision → Model → Table → Option Table
  sound : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {F : Functions K}, T.Holds F → ∀ {P x t m table longer}, Table.Valid P F x t table →
    m.Encloses P t (argument.eval F x) → enter P m table = some longer → Table.Valid P F x t longer

namespace ModelStep
variable {T : Theory.{u}}

/-- The step that enters `v`, given the model of `u`. -/
noncomputable def single (u v : Term) (fits : List Fit) (f : Precision → Model → Option Model)
    (sound : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
      {F : Functions K}, T.Holds F → ∀ {P x t m n}, m.Encloses P t (u.eval F x) → f P m = some n → n.Encloses P t (v.eval F x)) :
    ModelStep T where
  argument := u
  fits := fits
  enter P m table := (f P m).bind fun n => some ((v, n) :: table)
  sound theory _ _ _ _ _ _ valid h found := by obtain ⟨_, made, ⟨⟩⟩ := bound found; exact valid.cons (sound theory h made)

noncomputable def share (u : Term) : ModelStep T :=
  single u u [] (fun _ => some) fun _ _ _ _ _ _ h found => by cases found; exact h

noncomputable def inverse (u : Term) (f : Fit) : ModelStep T :=
  single u (.div (.int 1) u) [f] (fun P m => m.inverse P f) fun _ _ _ _ _ _ h => h.inverse

noncomputable def run (P : Precision) (steps : List (ModelStep T)) : Table → Option Table :=
  steps.rec some fun step _ rest table => (table.model P step.argument).bind fun m => (step.enter P m table).bind rest

theorem run_sound {F : Functions K} (theory : T.Holds F) {P : Precision} {x : Nat → K} {t : Place K} {steps : List (ModelStep T)}
    {table last : Table} (valid : table.Valid P F x t) (h : run P steps table = some last) : last.Valid P F x t := by
  induction steps generalizing table with
  | nil => cases h; exact valid
  | cons step _ ih =>
    obtain ⟨_, argument, h⟩ := bound h
    obtain ⟨_, entered, h⟩ := bound h
    exact ih (step.sound theory valid (valid.model _ _ argument) entered) h

end ModelStep

/-- A width in which the norm of any product fits: a derivative and a sum of coefficients may each add 12 bits to a factor.
It is rounded up, so that leaves share what the kernel remembers. -/
noncomputable def Precision.widthFor (bits : Nat) (fits : List Fit) : Nat :=
  let longest := Quick.bits (fits.rec (nat_lit 0) fun f _ rest => f.coeffs.norm.lor rest)
  (Nat.mul (nat_lit 2) ((longest.sub bits).add bits) |>.add (nat_lit 56)).lor (nat_lit 31)

/-- The values of t at which x = 2^e (c + r t) is within the range. None may be beyond ±1. -/
noncomputable def Range.reach (range : Range) (c r e : Int) : Option Interval :=
  let up : Int := (2 ^ (-e).toNat : Nat)
  let down : Int := (2 ^ e.toNat : Nat) * (range.denom : Int)
  let lo := range.lo * up - down * c
  let hi := range.hi * up - down * c
  provided (decide (0 < r ∧ -(down * r) ≤ lo ∧ hi ≤ down * r)) (some ⟨⟨lo, down * r⟩, ⟨-hi, down * r⟩⟩)

theorem Range.Contains.reach {range : Range} {v : K} (inside : range.Contains v) {c r e : Int} {i : Interval}
    (h : range.reach c r e = some i) : ∃ t : Place K, i.Contains t.value ∧ Fit.eval ⟨[c, r], e⟩ t.value = v := by
  have ring (s c r t d : K) : t * (s * d * r) = s * (c + t * (r + t * 0)) * d - s * d * c := by grind
  have shifted {a b : K} (c : K) (h : a ≤ b) : a - c ≤ b - c := by grind
  obtain ⟨tests, ⟨⟩⟩ := of_provided h
  have ⟨pos, above, below⟩ := decide_eq_true_iff.1 tests
  obtain ⟨t, value⟩ : ∃ t : K, Fit.eval ⟨[c, r], e⟩ t = v := ⟨(two (-e) * v - c) * (r : K)⁻¹, by
    show two e * (c + _ * (r + _ * 0)) = v
    rw [Semiring.mul_zero, Semiring.add_zero, Semiring.mul_assoc, Field.inv_mul_cancel (Preorder.ne_of_gt (cast_pos pos)),
      Semiring.mul_one, Semiring.add_comm, AddCommGroup.sub_add_cancel, Model.unscaled]⟩
  have powers : (nat (2 ^ e.toNat) : K) = nat (2 ^ (-e).toNat) * two e := by
    rw [nat_two_pow, nat_two_pow, ← two_add]; exact congrArg two (by omega)
  have unit := cast_pos (K := K) (Int.mul_pos (Int.mul_pos (Int.natCast_pos.2 (Nat.two_pow_pos e.toNat))
    (Int.natCast_pos.2 inside.denom)) pos)
  generalize 2 ^ e.toNat = down, 2 ^ (-e).toNat = up at *
  have place : t * ((down * range.denom * r : Int) : K) = v * (range.denom : Int) * nat up - (down * range.denom * c : Int) := by
    simp only [Ring.intCast_mul]
    rw [ring _ c, ← value]; congr 1
    rw [← nat, powers, Semiring.mul_assoc (nat up), Semiring.mul_assoc (nat up), CommSemiring.mul_comm (nat up)]; rfl
  have lower : ((range.lo * up - down * range.denom * c : Int) : K) ≤ t * (down * range.denom * r : Int) := by
    rw [place, Ring.intCast_sub, Ring.intCast_mul]
    exact shifted _ (OrderedRing.mul_le_mul_of_nonneg_right inside.lo (nat_nonneg up))
  have upper : t * (down * range.denom * r : Int) ≤ ((range.hi * up - down * range.denom * c : Int) : K) := by
    rw [place, Ring.intCast_sub, Ring.intCast_mul range.hi]
    exact shifted _ (OrderedRing.mul_le_mul_of_nonneg_right inside.hi (nat_nonneg up))
  refine ⟨⟨t, ?_, ?_⟩, ⟨lower, ?_⟩, value⟩
  · rw [← Field.IsOrdered.mul_le_mul_iff_of_pos_right unit, Ring.neg_mul, Semiring.one_mul, ← Ring.intCast_neg]
    exact Std.le_trans (cast_le above) lower
  · rw [← Field.IsOrdered.mul_le_mul_iff_of_pos_right unit, Semiring.one_mul]
    exact Std.le_trans upper (cast_le below)
  · dsimp only [Ratio.Below]; rw [Ring.intCast_neg, Ring.neg_mul]; exact neg_le_neg upper

namespace Models

/-- The values of t, and the first table. Without a piece, t is 0. -/
noncomputable def start (P : Precision) (facts : Context) : Option Fit → Option (Interval × Table)
  | none => some (⟨⟨0, 1⟩, ⟨0, 1⟩⟩, [])
  | some ⟨[c, r], e⟩ => (Range.of facts 0).bind fun range => (range.reach c r e).bind fun i =>
    some (i, [(.var 0, .exact P ⟨[c, r], e⟩)])
  | _ => none

theorem start_sound {P : Precision} {F : Functions K} {x : Nat → K} {facts : Context} (all : AllHold F x facts)
    {piece : Option Fit} {first : Interval × Table} (h : start P facts piece = some first) :
    ∃ t : Place K, first.1.Contains t.value ∧ first.2.Valid P F x t := by
  unfold start at h
  split at h
  · cases h
    refine ⟨⟨0, Within.zero (Std.le_of_lt OrderedRing.zero_lt_one)⟩, ?_, Table.Valid.nil⟩
    simp only [Interval.Contains, Ratio.Below, AddCommGroup.neg_zero, Semiring.zero_mul, Ring.intCast_zero, Std.le_refl, and_self]
  · obtain ⟨_, range, h⟩ := bound h
    obtain ⟨_, reach, ⟨⟩⟩ := bound h
    obtain ⟨t, inside, value⟩ := (all.range range).reach reach
    exact ⟨t, inside, Table.Valid.cons Table.Valid.nil ((Model.encloses_exact _).of value)⟩
  · cases h

/-- The sides of `a < b`, `a ≤ b` or `a = b`. -/
noncomputable def sides (c : Condition) : Option (Term × Term) :=
  match c with | .eq a b => some (a, b) | _ => c.inequality?

noncomputable def check {T : Theory.{u}} (P : Precision) (piece : Option Fit) (steps : List (ModelStep T)) (fact : Nat)
    (covers : List Cover) (facts : Context) : Bool :=
  (start P facts piece).any fun first => (ModelStep.run P steps first.2).any fun table =>
    ((Quick.item facts fact).bind sides).any fun pair => pair.rec fun left right => table.refutes P first.1 left right covers

theorem sound {T : Theory.{u}} {F : Functions K} (theory : T.Holds F) {x : Nat → K} {facts : Context} (all : AllHold F x facts)
    {P : Precision} {piece : Option Fit} {steps : List (ModelStep T)} {fact : Nat} {covers : List Cover}
    (h : check P piece steps fact covers facts = true) : False := by
  obtain ⟨_, first, h⟩ := Table.of_any h
  obtain ⟨_, last, h⟩ := Table.of_any h
  obtain ⟨pair, found, h⟩ := Table.of_any h
  obtain ⟨c, member, found⟩ := bound found
  obtain ⟨t, inside, valid⟩ := start_sound all first
  refine Std.not_le.2 ((ModelStep.run_sound theory valid last).refutes inside h) ?_
  unfold sides at found
  split at found
  · cases found; exact Std.le_of_eq (all.item member)
  · exact Condition.le_of_inequality found (all.item member)

end Models

noncomputable def Rule.models {T : Theory.{u}} (piece : Option Fit) (bits : Nat) (steps : List (ModelStep T)) (fact : Nat)
    (covers : List Cover) : Rule T where
  -- Matching on the width makes it a numeral.
  premises facts := (Precision.widthFor bits (piece.toList ++ steps.flatMap (·.fits))).add (nat_lit 1) |>.casesOn none fun width =>
    provided (Models.check ⟨bits, width⟩ piece steps fact covers facts) (some [])
  sound theory _ _ _ all h := (Models.sound theory all (of_provided h).1).elim

end Posicert
