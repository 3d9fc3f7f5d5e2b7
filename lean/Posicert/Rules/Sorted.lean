module
public import Posicert.Rules.Integers
public import Posicert.Rules.Script
@[expose] public section

/-! Theorems about naturals and integers. A statement is read in their own types as far as it can be, and follows from a
claim about members of the field that equal their floors. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Semiring.natCast Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- How a statement spells the floor and the ceiling. -/
structure Rounding (K : Type u) [Field K] [LE K] [LT K] where
  (floor ceil : K → Int)
  bounds (a : K) : floor a ≤ a ∧ a < floor a + 1
  ceil_eq (a : K) : ceil a = -floor (-a)

abbrev Rounding.of (floor : K → Int) (bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) : Rounding K :=
  ⟨floor, fun a => -floor (-a), bounds, fun _ => rfl⟩

theorem Rounding.floor_eq (R : Rounding K) (a : K) : floorInt a = R.floor a := floorInt_eq (R.bounds a).1 (R.bounds a).2

/-- `quotient` is the floor of a quotient, and `quotientUp` its ceiling. -/
inductive Stated
  | var (k : Nat) | int (n : Nat) | neg (a : Stated) | abs (a : Stated) | pow (a : Stated) (n : Nat)
  | apply (op : Operator) (a b : Stated) | pi | call (f : Fn) (a : Stated) | realPow (a b : Stated)
  | floor (a : Stated) | ceil (a : Stated) | mod (a b : Stated) | natPow (a b : Stated)
  | quotient (a b : Stated) | quotientUp (a b : Stated)

namespace Stated

structure Comparison where
  compare ::
  relation : Relation
  (left right : Stated)

inductive Kind | natural | integer | real

inductive Value (K : Type u) | natural (n : Nat) | integer (n : Int) | real (x : K)

noncomputable abbrev Value.cast (v : Value K) : K := v.rec (fun n => n) (fun n => n) fun x => x

noncomputable abbrev lookUp (values : List (Value K)) : Nat → Value K :=
  values.rec (fun _ => .real 0) fun first _ later k => k.rec first fun k _ => later k

noncomputable abbrev ofBoth {α β : Type} (f : α → β → α) (a : Option α) (b : Option β) : Option α :=
  a.rec none fun a => b.rec none fun b => some (f a b)

theorem ofBoth_some {α β : Type} {f : α → β → α} {a : Option α} {b : Option β} {c : α} (h : ofBoth f a b = some c) :
    ∃ i j, a = some i ∧ b = some j ∧ f i j = c := by
  cases a <;> cases b <;> cases h; exact ⟨_, _, rfl, rfl, rfl⟩

noncomputable def term (t : Stated) : Term :=
  t.rec .var .int (fun _ => .neg) (fun _ => .abs) (fun _ n a => a.pow n) (fun op _ _ => .apply op) .pi (fun f _ => .call f)
    (fun _ _ => .realPow) (fun _ => .floor) (fun _ a => a.neg.floor.neg) (fun _ _ a b => a.sub (b.mul (a.div b).floor))
    (fun _ _ => .natPow) (fun _ _ a b => (a.div b).floor) fun _ _ a b => (a.div b).neg.floor.neg

variable (F : Functions K) (R : Rounding K) (values : List (Value K))

noncomputable abbrev inNaturals (t : Stated) : Option Nat :=
  t.rec (fun k => (lookUp values k).rec some (fun _ => none) fun _ => none) (fun n => some (OfNat.ofNat n)) (fun _ _ => none)
    (fun _ _ => none) (fun _ n a => ofBoth (· ^ ·) a (some n))
    (fun op _ _ a b => op.rec (ofBoth (· + ·) a b) none (ofBoth (· * ·) a b) none none none) none (fun _ _ _ => none)
    (fun _ _ _ _ => none) (fun _ _ => none) (fun _ _ => none) (fun _ _ _ _ => none) (fun _ _ => ofBoth (· ^ ·))
    (fun _ _ _ _ => none) fun _ _ _ _ => none

noncomputable abbrev inField (t : Stated) : K :=
  t.rec (fun k => (lookUp values k).cast) (fun n => OfNat.ofNat n) (fun _ a => -a) (fun _ a => F.ops.abs a) (fun _ n a => a ^ n)
    (fun op _ _ a b => op.rec (a + b) (a - b) (a * b) (a / b) (F.ops.min a b) (F.ops.max a b)) F.pi (fun f _ a => F.call f a)
    (fun _ _ a b => F.realPow a b) (fun _ a => R.floor a) (fun _ a => R.ceil a) (fun _ _ a b => a - b * R.floor (a / b))
    (fun _ e a b => (e.inNaturals values).rec (natPowOf a b) fun n => a ^ n) (fun _ _ a b => R.floor (a / b))
    fun _ _ a b => R.ceil (a / b)

noncomputable abbrev inIntegers (t : Stated) : Option Int :=
  t.rec (fun k => (lookUp values k).rec (fun n => some (n : Int)) some fun _ => none) (fun n => some (OfNat.ofNat n))
    (fun _ a => a.rec none fun a => some (-a)) (fun _ a => a.rec none fun a => some (a.natAbs : Int))
    (fun _ n a => ofBoth (· ^ ·) a (some n)) (fun op _ _ a b => op.onIntegers.rec none fun f => ofBoth f a b) none
    (fun _ _ _ => none) (fun _ _ _ _ => none) (fun a _ => some (R.floor (a.inField F R values)))
    (fun a _ => some (R.ceil (a.inField F R values))) (fun _ _ => ofBoth Int.fmod)
    (fun _ e a _ => ofBoth (· ^ ·) a (e.inNaturals values)) (fun _ _ => ofBoth Int.fdiv) fun _ _ => ofBoth fun a b => -(-a).fdiv b

noncomputable abbrev related {α : Type _} [LE α] [LT α] (r : Relation) (a b : α) : Prop :=
  r.rec (a < b) (a ≤ b) (a > b) (a ≥ b) (a = b) (a ≠ b)

noncomputable abbrev States (f : Formula Comparison) : Prop :=
  f.rec True
    (fun c => c.rec fun r a b =>
      let inField := related r (a.inField F R values) (b.inField F R values)
      (a.inIntegers F R values).rec inField fun m => (b.inIntegers F R values).rec inField fun n => related r m n)
    (fun _ p => ¬p) (fun _ _ p q => p ∧ q) (fun _ _ p q => p ∨ q) (fun _ _ p q => p → q) fun _ _ p q => p ↔ q

noncomputable def written (f : Formula Comparison) : Formula Written :=
  f.rec .top (fun c => .atom ⟨c.left.term, c.relation, c.right.term⟩) (fun _ => .not) (fun _ _ => .and) (fun _ _ => .or)
    (fun _ _ => .implies) fun _ _ => .iff

variable {F R values}

theorem inNaturals_sound {t : Stated} {n : Nat} (h : t.inNaturals values = some n) : t.inField F R values = n := by
  induction t generalizing n with
  | var k =>
    change (lookUp values k).rec some (fun _ => none) (fun _ => none) = some n at h
    show (lookUp values k).cast = n
    revert h; cases lookUp values k <;> intro h <;> cases h; rfl
  | int m => cases h; exact Semiring.ofNat_eq_natCast _
  | pow _ e a =>
    obtain ⟨i, _, left, ⟨⟩, rfl⟩ := ofBoth_some (b := some e) h
    exact (congrArg (· ^ e) (a left)).trans (Semiring.natCast_pow i e).symm
  | apply op _ _ a b =>
    cases op <;> (try cases h) <;> obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    · exact (congrArg_both (· + ·) (a left) (b right)).trans (Semiring.natCast_add i j).symm
    · exact (congrArg_both (· * ·) (a left) (b right)).trans (Semiring.natCast_mul i j).symm
  | natPow s e a =>
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    show (e.inNaturals values).rec (natPowOf _ _) (fun n => s.inField F R values ^ n) = ((i ^ j : Nat) : K)
    rw [show e.inNaturals values = some j from right, a left, Semiring.natCast_pow]
  | _ => cases h

theorem inIntegers_sound {t : Stated} {n : Int} (h : t.inIntegers F R values = some n) : t.inField F R values = n := by
  have floor (i j : Int) : R.floor ((i : K) / j) = i.fdiv j := (R.floor_eq _).symm.trans (floorInt_quotient i j)
  have one {f : Int → Int} {a : Option Int} {n : Int} (h : (a.rec none fun a => some (f a) : Option Int) = some n) :
      ∃ i, a = some i ∧ f i = n := by cases a <;> cases h; exact ⟨_, rfl, rfl⟩
  induction t generalizing n with
  | var k =>
    change (lookUp values k).rec (fun n => some (n : Int)) some (fun _ => none) = some n at h
    show (lookUp values k).cast = n
    revert h; cases lookUp values k <;> intro h <;> cases h
    · exact (Ring.intCast_natCast _).symm
    · rfl
  | int m => cases h; exact (Ring.intCast_ofNat m).symm
  | neg _ a => obtain ⟨i, is, rfl⟩ := one h; exact (congrArg (fun v => -v) (a is)).trans (Ring.intCast_neg i).symm
  | abs _ a => obtain ⟨i, is, rfl⟩ := one h; exact (congrArg F.ops.abs (a is)).trans (F.ops.abs_intCast i)
  | pow _ e a =>
    obtain ⟨i, _, left, ⟨⟩, rfl⟩ := ofBoth_some (b := some e) h
    exact (congrArg (· ^ e) (a left)).trans (Ring.intCast_pow i e).symm
  | apply op s t a b =>
    change op.onIntegers.rec none (fun f => ofBoth f (s.inIntegers F R values) (t.inIntegers F R values)) = some n at h
    cases found : op.onIntegers <;> rw [found] at h
    · cases h
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    exact (congrArg_both (op.eval F.ops) (a left) (b right)).trans (op.eval_intCast _ found i j)
  | pi | call | realPow => cases h
  | floor | ceil => cases h; rfl
  | mod _ _ a b =>
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    refine (congrArg_both (fun a b => a - b * R.floor (a / b)) (a left) (b right)).trans ?_
    rw [Int.fmod_def, Ring.intCast_sub, Ring.intCast_mul, ← floor]
  | natPow s e a =>
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    show (e.inNaturals values).rec (natPowOf _ _) (fun n => s.inField F R values ^ n) = ((i ^ j : Int) : K)
    rw [right, a left, Ring.intCast_pow]
  | quotient _ _ a b =>
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    exact (congrArg_both (fun a b => (R.floor (a / b) : K)) (a left) (b right)).trans (congrArg _ (floor i j))
  | quotientUp _ _ a b =>
    obtain ⟨i, j, left, right, rfl⟩ := ofBoth_some h
    refine (congrArg_both (fun a b => (R.ceil (a / b) : K)) (a left) (b right)).trans ?_
    simp only [R.ceil_eq, ← floor, Ring.intCast_neg (α := K) i, Field.div_eq_mul_inv, Ring.neg_mul]

theorem eval_term (t : Stated) : t.term.eval F (fun k => (values.map Value.cast).getD k 0) = t.inField F R values := by
  have down {a b : K} (h : a = b) : floorOf a = R.floor b := h ▸ congrArg _ (R.floor_eq a)
  have up {a b : K} (h : a = b) : -floorOf (-a) = R.ceil b := by rw [R.ceil_eq, Ring.intCast_neg, down rfl, h]
  induction t with
  | var k =>
    show (values.map Value.cast).getD k 0 = (lookUp values k).cast
    induction values generalizing k with
    | nil => rfl
    | cons _ _ later => cases k; rfl; exact later _
  | int | pi => rfl
  | neg _ a => exact congrArg (fun v => -v) a
  | abs _ a => exact congrArg F.ops.abs a
  | pow _ n a => exact congrArg (· ^ n) a
  | apply op _ _ a b => exact congrArg_both (op.eval F.ops) a b
  | call f _ a => exact congrArg (F.call f) a
  | realPow _ _ a b => exact congrArg_both F.realPow a b
  | floor _ a => exact down a
  | ceil _ a => exact up a
  | mod _ _ a b => exact congrArg_both (· - ·) a (congrArg_both (· * ·) b (down (congrArg_both (· / ·) a b)))
  | natPow s e a b =>
    refine (congrArg_both natPowOf a b).trans ?_
    show _ = ((e.inNaturals values).rec (natPowOf (s.inField F R values) (e.inField F R values)) fun n => s.inField F R values ^ n : K)
    cases found : e.inNaturals values
    · rfl
    · rw [inNaturals_sound found]; exact natPowOf_natCast _ _
  | quotient _ _ a b => exact down (congrArg_both (· / ·) a b)
  | quotientUp _ _ a b => exact up (congrArg_both (· / ·) a b)

theorem says_written (f : Formula Comparison) :
    (written f).Says F (fun k => (values.map Value.cast).getD k 0) ↔ States F R values f := by
  induction f with
  | top => exact Iff.rfl
  | atom c =>
    obtain ⟨r, a, b⟩ := c
    refine (Iff.of_eq (congrArg_both (related r) (eval_term (R := R) a) (eval_term (R := R) b))).trans ?_
    show _ ↔ (a.inIntegers F R values).rec _ fun m => (b.inIntegers F R values).rec _ fun n => related r m n
    cases left : a.inIntegers F R values <;> cases right : b.inIntegers F R values <;> try exact Iff.rfl
    refine (Iff.of_eq (congrArg_both (related r) (inIntegers_sound left) (inIntegers_sound right))).trans (Iff.symm ?_)
    cases r
    · exact int_lt_weak _ _
    · exact int_le_strong _ _
    · exact int_lt_weak _ _
    · exact int_le_strong _ _
    · exact int_eq _ _
    · exact not_congr (int_eq _ _)
  | not _ p => exact not_congr p
  | and _ _ p q => exact and_congr p q
  | or _ _ p q => exact or_congr p q
  | implies _ _ p q => exact imp_congr p q
  | iff _ _ p q => exact iff_congr p q

noncomputable abbrev bind {α : Type _} (q : Quantifier) (P : α → Prop) : Prop := q.rec (∀ x, P x) (∃ x, P x)

noncomputable abbrev Binds (q : Quantifier) (kinds : List Kind) : (List (Value K) → Prop) → Prop :=
  kinds.rec (· []) fun kind _ inner P => kind.rec (bind q fun n : Nat => inner fun l => P (.natural n :: l))
    (bind q fun n : Int => inner fun l => P (.integer n :: l)) (bind q fun x : K => inner fun l => P (.real x :: l))

/-- The formula under the hypotheses, or after the conjuncts, that give the variables from a number on their kinds. -/
noncomputable def guarded (q : Quantifier) (f : Formula Written) (kinds : List Kind) : Nat → Formula Written :=
  kinds.rec (fun _ => f) fun kind _ later k =>
    let whole : Formula Written := .atom ⟨.var k, .eq, .floor (.var k)⟩
    let join (guard : Formula Written) : Formula Written := q.rec (guard.implies (later (k + 1))) (guard.and (later (k + 1)))
    kind.rec (join (whole.and (.atom ⟨.int 0, .le, .var k⟩))) (join whole) (later (k + 1))

theorem binds_guard (q : Quantifier) (n : Nat) (G : Prop) (P : List K → Prop) :
    (q.Binds n fun l => q.rec (G → P l) (G ∧ P l)) ↔ q.rec (G → q.Binds n P) (G ∧ q.Binds n P) := by
  induction n generalizing P with
  | zero => exact Iff.rfl
  | succ n ih =>
    cases q
    · exact (forall_congr' fun x => ih fun l => P (x :: l)).trans ⟨fun h g x => h x g, fun h x g => h g x⟩
    · exact (exists_congr fun x => ih fun l => P (x :: l)).trans _root_.exists_and_left

theorem binds_guarded (q : Quantifier) (f : Formula Comparison) (kinds : List Kind) (before : List (Value K)) :
    (q.Binds kinds.length fun l => (guarded q (written f) kinds before.length).Says F fun k => (before.map Value.cast ++ l).getD k 0) ↔
      Binds q kinds fun l => States F R (before ++ l) f := by
  induction kinds generalizing before with
  | nil =>
    show (written f).Says F (fun k => (before.map Value.cast ++ []).getD k 0) ↔ States F R (before ++ []) f
    rw [List.append_nil, List.append_nil]; exact says_written f
  | cons kind kinds ih =>
    let rest (x : K) (l : List K) := (guarded q (written f) kinds (before.length + 1)).Says F fun k => (before.map Value.cast ++ x :: l).getD k 0
    have next (v : Value K) : q.Binds kinds.length (rest v.cast) ↔ Binds q kinds fun l => States F R (before ++ v :: l) f := by
      have := ih (before ++ [v])
      simp only [List.map_append, List.append_assoc, List.length_append] at this
      exact this
    have own (x : K) (l : List K) : (before.map Value.cast ++ x :: l).getD before.length 0 = x := by simp
    have under {α : Type} (make : α → Value K) (G : K → Prop) (members : ∀ x, G x ↔ ∃ a, x = (make a).cast) :
        (bind q fun x => q.Binds kinds.length fun l =>
          let g := G ((before.map Value.cast ++ x :: l).getD before.length 0); q.rec (g → rest x l) (g ∧ rest x l)) ↔
        bind q fun a => Binds q kinds fun l => States F R (before ++ make a :: l) f := by
      simp only [own, ← next, binds_guard, members]
      cases q
      · exact ⟨fun h a => h _ ⟨a, rfl⟩, fun h _ ⟨a, is⟩ => is ▸ h a⟩
      · exact ⟨fun ⟨_, ⟨a, is⟩, h⟩ => ⟨a, by subst is; exact h⟩, fun ⟨a, h⟩ => ⟨_, ⟨a, rfl⟩, h⟩⟩
    have naturals := under .natural _ natural_iff
    have integers := under .integer (fun x => x = floorOf x) fun x => ⟨fun h => ⟨_, h⟩, fun ⟨n, is⟩ => is ▸ (floorOf_intCast n).symm⟩
    cases kind <;> cases q
    any_goals first | exact naturals | exact integers
    · exact forall_congr' fun x => next (.real x)
    · exact exists_congr fun x => next (.real x)

structure Claim where
  negated : Bool
  quantifier : Quantifier
  kinds : List Kind
  formula : Formula Comparison

noncomputable def Claim.inField (c : Claim) : Script.Claim :=
  ⟨c.negated, c.quantifier, c.kinds.length, guarded c.quantifier (written c.formula) c.kinds 0⟩

noncomputable abbrev Claim.Statement (c : Claim) (F : Functions K) (R : Rounding K) : Prop :=
  c.rec fun negated q kinds f => let stated := Binds q kinds fun l => States F R l f; negated.rec stated (¬stated)

theorem sound (T : Theory.{u}) (F : Functions K) (theory : T.Holds F) (R : Rounding K) (c : Claim)
    (s : Script (T.and .archimedean)) (h : Script.check c.inField s = true) : c.Statement F R := by
  have holds := Script.sound (T.and .archimedean) F ⟨theory, fun a => ⟨_, R.bounds a⟩⟩ _ s h
  obtain ⟨_ | _, q, kinds, f⟩ := c
  · exact (binds_guarded q f kinds []).1 holds
  · exact mt (binds_guarded q f kinds []).2 holds

/-- For a statement that has only integers, the field is `Rat`. -/
theorem ofIntegers (c : Claim) (s : Script (Theory.empty.{0}.and .archimedean)) (h : Script.check c.inField s = true) :
    c.Statement (Extrema.unused Rat).alone (.of (fun a => (Archimedean.rat a).choose) fun a => (Archimedean.rat a).choose_spec) :=
  sound .empty _ True.intro _ c s h

end Stated

end Posicert
