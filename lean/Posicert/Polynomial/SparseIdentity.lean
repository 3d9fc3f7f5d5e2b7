module
public import Posicert.Polynomial.Expansion
@[expose] public section

/-! Identities in several variables. Where the facts hold, the last step has a sign other than zero; but it is
the zero polynomial. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
variable {P : Type} [Layout P] [Meaning P K]

namespace Signed
variable {a b : Signed P} {x : Nat → K}

noncomputable def constant (c : Int) : Signed P := ⟨.whole ((Quick.isZero c).rec (Layout.const c) Layout.zero), .of (.of c)⟩

theorem holds_constant (c : Int) : (constant c : Signed P).Holds x := by
  refine ⟨c, Expansion.is_whole ?_, Sign.has_of c⟩
  cases zero : Quick.isZero c
  · exact Meaning.const c x
  · rw [Quick.eq_zero zero]; exact (Meaning.zero x).trans Ring.intCast_zero.symm

noncomputable def add (a b : Signed P) : Signed P := a.rec fun f s => b.rec fun g t => ⟨f.add g, s.add t⟩

theorem Holds.add (ha : a.Holds x) (hb : b.Holds x) : (a.add b).Holds x :=
  ha.elim fun _ u => hb.elim fun _ v => ⟨_, u.1.add v.1, u.2.add v.2⟩

noncomputable def mul (a b : Signed P) : Signed P := a.rec fun f s => b.rec fun g t => ⟨f.mul g, s.mul t⟩

theorem Holds.mul (ha : a.Holds x) (hb : b.Holds x) : (a.mul b).Holds x :=
  ha.elim fun _ u => hb.elim fun _ v => ⟨_, u.1.mul v.1, u.2.mul v.2⟩

/-- The sums of neighbours. -/
noncomputable def pairs (parts : List (Signed P)) : Option (Signed P) → List (Signed P) :=
  parts.rec (fun waiting => waiting.rec [] fun a => [a]) fun b _ rest waiting =>
    waiting.rec (rest (some b)) fun a => a.add b :: rest none

theorem holds_pairs {parts : List (Signed P)} (all : ∀ s ∈ parts, s.Holds x) :
    (∀ s ∈ pairs parts none, s.Holds x) ∧ ∀ a : Signed P, a.Holds x → ∀ s ∈ pairs parts (some a), s.Holds x := by
  induction parts with
  | nil => exact ⟨all, fun _ h => List.forall_mem_cons.2 ⟨h, all⟩⟩
  | cons b _ ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.1 all
    exact ⟨(ih others).2 b first, fun _ h => List.forall_mem_cons.2 ⟨h.add first, (ih others).1⟩⟩

/-- Adds in a balanced tree, which keeps the kernel's stack short. -/
noncomputable def sum (parts : List (Signed P)) : Signed P :=
  Nat.rec (motive := fun _ => List (Signed P) → Signed P) (fun _ => constant 0)
    (fun _ next parts => parts.rec (constant 0) fun a rest _ => rest.rec a fun _ _ _ => next (pairs parts none)) 64 parts

theorem holds_sum {parts : List (Signed P)} (all : ∀ s ∈ parts, s.Holds x) : (sum parts).Holds x := by
  unfold sum
  generalize 64 = levels
  induction levels generalizing parts with
  | zero => exact holds_constant 0
  | succ _ ih =>
    obtain _ | ⟨a, _ | _⟩ := parts
    · exact holds_constant 0
    · exact all a List.mem_cons_self
    · exact ih (holds_pairs all).1

noncomputable def weighted (weights : List Int) : List (Signed P) → List (Signed P) :=
  weights.rec (fun _ => []) fun c _ next steps =>
    steps.rec [] fun step later _ => (Quick.isZero c).rec ((constant c).mul step :: next later) (next later)

theorem holds_weighted (weights : List Int) {steps : List (Signed P)} (all : ∀ s ∈ steps, s.Holds x) :
    ∀ s ∈ weighted weights steps, s.Holds x := by
  induction weights generalizing steps with
  | nil => exact nofun
  | cons c _ ih =>
    cases steps
    · exact all
    have ⟨first, others⟩ := List.forall_mem_cons.1 all
    dsimp only [weighted]
    cases Quick.isZero c
    · exact List.forall_mem_cons.2 ⟨(holds_constant c).mul first, ih others⟩
    · exact ih others

/-- Whether none of the first steps, one for each weight, has a denominator or a known sign. -/
noncomputable def arePlain (count : Nat) : List (Signed P) → Bool :=
  count.rec (fun _ => true) fun _ next steps => steps.rec true fun step later _ =>
    (Nat.beq step.value.scale (nat_lit 1) && (step.signs.negative && (step.signs.zero && step.signs.positive))).rec false (next later)

/-- The weighted sum of such steps. -/
noncomputable def combination (weights : List Int) : List (Signed P) → P :=
  weights.rec (fun _ => Layout.zero) fun c _ next steps => steps.rec Layout.zero fun step later _ =>
    (Quick.isZero c).rec (Layout.add (Layout.scale c step.value.poly) (next later)) (next later)

/-- A row of a sum of squares has no sign, and its steps have no denominators. To track neither saves most of the time. -/
noncomputable def linear (weights : List Int) (steps : List (Signed P)) : Signed P :=
  (weights.rec false (fun c _ _ => !Quick.isZero c) && arePlain (Poly.size weights) steps).rec (sum (weighted weights steps))
    ⟨.whole (combination weights steps), .any⟩

theorem holds_linear (weights : List Int) {steps : List (Signed P)} (all : ∀ s ∈ steps, s.Holds x) : (linear weights steps).Holds x := by
  unfold linear
  cases _ && _
  · exact holds_sum (holds_weighted weights all)
  · exact ⟨_, Expansion.is_whole rfl, SignSet.has_any _⟩

end Signed

/-- Whether it has a power that is too high for a tree. -/
noncomputable def Term.isHigh (t : Term) : Bool :=
  t.rec (fun _ => false) (fun _ => false) (fun _ a => a) (fun _ _ => false) (fun _ n a => (Nat.ble (nat_lit 32) n).rec a true)
    (fun _ _ _ a b => a.rec b true) false (fun _ _ _ => false) (fun _ _ _ _ => false) (fun _ _ => false) fun _ _ _ _ => false

/-- `value` takes the facts, and the values of the earlier steps in their order. -/
structure Cone (T : Theory.{u}) where
  value : {P : Type} → [Layout P] → Context → List (Signed P) → Signed P
  sound : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {P : Type} [Layout P] [Meaning P K] {F : Functions K} {x facts} {earlier : List (Signed P)},
    AllHold F x facts → (∀ s ∈ earlier, s.Holds x) → (value facts earlier).Holds x
  /-- Whether it takes such a power, from these facts or by itself. -/
  isHigh : Context → Bool

namespace Cone
variable {T : Theory.{u}}

noncomputable def constant (c : Int) : Cone T := ⟨fun _ _ => .constant c, fun _ _ => Signed.holds_constant c, fun _ => false⟩

noncomputable def expand (t : Term) : Cone T where
  value _ _ := ⟨t.expand, .any⟩
  sound {_ _ _ _ _ _ _ _ _ _ F x _ _} _ _ := ⟨_, t.is_expand F x, SignSet.has_any _⟩
  isHigh _ := t.isHigh

noncomputable def use (i : Nat) : Cone T where
  value facts _ := gap facts i
  sound all _ := all.holds_gap i
  isHigh facts := (Quick.item facts i).rec false fun c => c.rec (fun _ a b => (a.sub b).isHigh) (fun _ _ _ _ => false) fun _ _ _ _ => false

noncomputable def linear (first : Nat) (weights : Poly) : Cone T where
  value _ earlier := .linear weights (Quick.drop earlier first)
  sound _ earlier := Signed.holds_linear weights fun s member => earlier s (List.mem_of_mem_drop (Quick.drop_eq .. ▸ member))
  isHigh _ := false

noncomputable def sum (parts : List (Cone T)) : Cone T where
  value facts earlier := .sum (parts.map fun part => part.value facts earlier)
  sound all earlier := Signed.holds_sum (List.forall_mem_map.2 fun part _ => part.sound all earlier)
  isHigh facts := parts.rec false fun part _ later => (part.isHigh facts).rec later true

noncomputable def times (a b : Cone T) : Cone T where
  value facts earlier := (a.value facts earlier).mul (b.value facts earlier)
  sound all earlier := (a.sound all earlier).mul (b.sound all earlier)
  isHigh facts := (a.isHigh facts).rec (b.isHigh facts) true

noncomputable def raise (a : Cone T) (n : Nat) : Cone T where
  value facts earlier := (a.value facts earlier).rec fun f s => ⟨f.pow n, s.pow n⟩
  sound all earlier := (a.sound all earlier).elim fun _ v => ⟨_, v.1.pow n, v.2.pow n⟩
  isHigh facts := (Nat.ble (nat_lit 32) n).rec (a.isHigh facts) true

/-- The value of the last step. The earlier values come last one first. -/
noncomputable def run (facts : Context) (steps : List (Cone T)) : List (Signed P) → Signed P :=
  steps.rec (fun earlier => earlier.headD (.constant 0)) fun step _ next earlier =>
    next (step.value facts earlier.reverse :: earlier)

theorem holds_run {F : Functions K} {x : Nat → K} {facts : Context} (all : AllHold F x facts) (steps : List (Cone T))
    {earlier : List (Signed P)} (h : ∀ s ∈ earlier, s.Holds x) : (run facts steps earlier).Holds x := by
  induction steps generalizing earlier with
  | nil => cases earlier; exact Signed.holds_constant 0; exact h _ List.mem_cons_self
  | cons step _ ih => exact ih (List.forall_mem_cons.2 ⟨step.sound all fun s member => h s (List.mem_reverse.1 member), h⟩)

end Cone

noncomputable def Signed.isAbsurd (s : Signed P) : Bool :=
  Nat.ble 1 s.value.scale && (s.signs.settles (.of .zero) false && Layout.vanishes s.value.poly)

theorem Signed.Holds.not_absurd {s : Signed P} {x : Nat → K} (h : s.Holds x) (absurd : s.isAbsurd = true) : False := by
  obtain ⟨_, value, signs⟩ := h
  have has := value.has (Nat.le_of_ble_eq_true (both absurd).1) signs
  rw [Meaning.vanishes (both (both absurd).2).2] at has
  exact (has.settles _).2 (both (both absurd).2).1 .zero

noncomputable def Rule.sparseIdentity {T : Theory.{u}} (steps : List (Cone T)) : Rule T where
  premises facts := provided
    (((Cone.sum steps).isHigh facts).rec (Cone.run (P := Staged) facts steps []).isAbsurd (Cone.run (P := Few) facts steps []).isAbsurd)
    (some [])
  sound _ _ facts _ all h := by
    have absurd := (of_provided h).1
    revert absurd
    cases (Cone.sum steps).isHigh facts <;> exact fun absurd => ((Cone.holds_run all steps (earlier := []) nofun).not_absurd absurd).elim

end Posicert
