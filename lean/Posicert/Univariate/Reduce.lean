module
public import Posicert.Univariate.Goal
public import Posicert.Univariate.Fraction
@[expose] public section

/-! Reduces a formula to sign conditions on polynomials, given a sign for each of its case splits. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- The condition that `numer(x) / scale` has one of the signs. -/
structure Atom where
  numer : Poly
  scale : Nat
  signs : SignSet

noncomputable def Atom.Holds (x : K) (a : Atom) : Prop := a.signs.Has (a.numer.eval x)

noncomputable def Fraction.atom (f : Fraction) (signs : SignSet) : Atom := ⟨f.numer.expand, f.scale, signs⟩

theorem Fraction.Is.atom {f : Fraction} {x v : K} (h : f.Is x v) (s : SignSet) : (f.atom s).Holds x ↔ s.Has v := by
  rw [← h.has, ← Unexpanded.eval_expand]; rfl

/-- A result, the answers that are still unused, and the conditions that the used ones assume. -/
structure Expanded (α : Type) where
  value : α
  answers : List Sign
  conditions : Formula Atom

/-- A computation that may ask for signs. -/
abbrev Asking (α : Type) := List Sign → Formula Atom → Expanded α

namespace Asking
variable {α β γ : Type} {x : K} {P : α → Prop} {Q : β → Prop} {R : γ → Prop} {m : Asking α} {n : Asking β}

noncomputable def bind (m : Asking α) (f : α → Asking β) : Asking β := fun answers conditions =>
  (m answers conditions).rec f

noncomputable def map (m : Asking α) (f : α → β) : Asking β := m.bind fun a => Expanded.mk (f a)

noncomputable def zip (m : Asking α) (n : Asking β) (f : α → β → γ) : Asking γ := m.bind fun a => n.map (f a)

/-- Conditions are only added, and where they hold the result has the property. -/
def Gives (m : Asking α) (x : K) (P : α → Prop) : Prop := ∀ answers conditions,
  (m answers conditions).conditions.Holds (Atom.Holds x) → conditions.Holds (Atom.Holds x) ∧ P (m answers conditions).value

theorem gives_mk {a : α} (h : P a) : Gives (Expanded.mk a) x P := fun _ _ holds => ⟨holds, h⟩

theorem Gives.bind {f : α → Asking β} (hm : m.Gives x P) (hf : ∀ a, (f a).Gives x fun b => P a → Q b) :
    (m.bind f).Gives x Q := fun answers conditions holds =>
  have last := hf (m answers conditions).value (m answers conditions).answers (m answers conditions).conditions holds
  (hm answers conditions last.1).imp_right last.2

theorem Gives.map {f : α → β} (hm : m.Gives x P) (hf : ∀ a, P a → Q (f a)) : (m.map f).Gives x Q :=
  hm.bind fun a => gives_mk (hf a)

theorem Gives.zip {f : α → β → γ} (hm : m.Gives x P) (hn : n.Gives x Q) (hf : ∀ a b, P a → Q b → R (f a b)) :
    (m.zip n f).Gives x R :=
  hm.bind fun a => hn.map fun b hb ha => hf a b ha hb

end Asking

/-- The sign of a constant, or else the next answer, of which `assumes` makes a condition. -/
noncomputable def split (assumes : Sign → SignSet) (f : Fraction) : Asking Sign :=
  f.numer.expand.constant?.rec
    (fun answers conditions =>
      ⟨answers.headD .zero, answers.tail, conditions.and (.atom (f.atom (assumes (answers.headD .zero))))⟩)
    fun c => Expanded.mk (.of c)

theorem split_sound {assumes : Sign → SignSet} (weak : ∀ s, (SignSet.of s).isSubset (assumes s) = true)
    (f : Fraction) (x : K) : (split assumes f).Gives x fun s => ∀ v, f.Is x v → (assumes s).Has v := by
  unfold split
  cases constant : f.numer.expand.constant? with
  | none => exact fun _ _ holds => ⟨holds.1, fun _ h => (h.atom _).1 holds.2⟩
  | some c =>
    refine Asking.gives_mk fun _ h => h.has.1 ?_
    rw [← Unexpanded.eval_expand, Poly.eval_constant constant]
    exact (Sign.has_of c).mono (weak _)

/-- `below` where `f ≤ 0` is the answer, and `above` where `0 ≤ f` is. -/
noncomputable def side (f below above : Fraction) : Asking Fraction :=
  (split (·.rec .nonPositive .nonNegative .nonNegative) f).map (·.rec below above above)

theorem side_sound {f below above : Fraction} {x v w : K} {given : Prop} (hf : given → f.Is x v)
    (hb : given → v ≤ 0 → below.Is x w) (ha : given → 0 ≤ v → above.Is x w) :
    (side f below above).Gives x fun g => given → g.Is x w := by
  refine (split_sound (fun s => by cases s <;> rfl) f x).map fun s has h => ?_
  cases s
  · exact hb h (has v (hf h)).nonpos
  all_goals exact ha h (has v (hf h)).nonneg

/-- Expands operands from left to right, then splits on the operation's own sign. -/
noncomputable def Expr.expand (point : Fraction) (e : Expr) : Asking Fraction :=
  e.rec (Expanded.mk point) (fun n => Expanded.mk (.whole (.const (.ofNat n)))) (fun _ a => a.map .neg)
    (fun _ _ a b => a.zip b .add) (fun _ _ a b => a.zip b .sub) (fun _ _ a b => a.zip b .mul)
    (fun _ _ a b => a.zip (b.bind fun g => (split .of g).map g.inverse) .mul) (fun _ n a => a.map (·.pow n))
    (fun _ a => a.bind fun f => side f f.neg f)
    (fun _ _ a b => (a.zip b Prod.mk).bind fun p => side (p.1.sub p.2) p.1 p.2)
    (fun _ _ a b => (a.zip b Prod.mk).bind fun p => side (p.1.sub p.2) p.2 p.1)

variable {point : Fraction} {x : K}

attribute [local irreducible] Fraction.neg Fraction.add Fraction.sub Fraction.mul Fraction.pow Fraction.inverse in
theorem Expr.expand_sound (ops : Extrema K) (hx : point.Is x x) (e : Expr) :
    (e.expand point).Gives x (·.Is x (e.eval ops x)) := by
  have le {a b : K} (h : a - b ≤ 0) : a ≤ b := by grind
  induction e with
  | var => exact Asking.gives_mk hx
  | int n =>
    refine Asking.gives_mk ?_
    show Fraction.Is _ x (OfNat.ofNat n)
    rw [← Ring.intCast_ofNat]; exact Fraction.is_whole (.const _) x
  | neg _ a => exact a.map fun _ => .neg
  | add _ _ a b => exact a.zip b fun _ _ => .add
  | sub _ _ a b => exact a.zip b fun _ _ => .sub
  | mul _ _ a b => exact a.zip b fun _ _ => .mul
  | div l r a b =>
    refine a.zip (Q := (·.Is x (r.eval ops x)⁻¹)) (b.bind fun g => ?_) fun _ _ hf hg => ?_
    · exact (split_sound (fun s => by cases s <;> rfl) g x).map fun _ has h => h.inverse (has _ h)
    · show Fraction.Is _ x (l.eval ops x / r.eval ops x)
      rw [Field.div_eq_mul_inv]; exact hf.mul hg
  | pow _ n a => exact a.map fun _ h => h.pow n
  | abs e a =>
    refine a.bind fun f => side_sound (w := ops.abs (e.eval ops x)) id (fun h sign => ?_) fun h sign => ?_
    · rw [ops.abs_of_nonpos sign]; exact h.neg
    · rw [ops.abs_of_nonneg sign]; exact h
  | min l r a b =>
    refine (a.zip b (f := Prod.mk) (R := fun p => p.1.Is x (l.eval ops x) ∧ p.2.Is x (r.eval ops x))
      fun _ _ => And.intro).bind fun p =>
      side_sound (w := ops.min (l.eval ops x) (r.eval ops x)) (fun h => h.1.sub h.2) (fun h sign => ?_) fun h sign => ?_
    · rw [(ops.of_le (le sign)).1]; exact h.1
    · rw [(ops.of_ge (OrderedAdd.sub_nonneg_iff.1 sign)).1]; exact h.2
  | max l r a b =>
    refine (a.zip b (f := Prod.mk) (R := fun p => p.1.Is x (l.eval ops x) ∧ p.2.Is x (r.eval ops x))
      fun _ _ => And.intro).bind fun p =>
      side_sound (w := ops.max (l.eval ops x) (r.eval ops x)) (fun h => h.1.sub h.2) (fun h sign => ?_) fun h sign => ?_
    · rw [(ops.of_le (le sign)).2]; exact h.2
    · rw [(ops.of_ge (OrderedAdd.sub_nonneg_iff.1 sign)).2]; exact h.1

namespace Formula

/-- The same connectives, with the atom `left - right` for each comparison. -/
noncomputable def expand (point : Fraction) (f : Formula Comparison) : Asking (Formula Atom) :=
  f.rec (Expanded.mk top)
    (fun c => (c.left.expand point).zip (c.right.expand point) fun a b => atom ((a.sub b).atom c.relation.signs))
    (fun _ p => p.map not) (fun _ _ p q => p.zip q and) (fun _ _ p q => p.zip q or) (fun _ _ p q => p.zip q implies)
    fun _ _ p q => p.zip q iff

theorem expand_sound (ops : Extrema K) (hx : point.Is x x) (f : Formula Comparison) :
    (f.expand point).Gives x fun g => g.Holds (Atom.Holds x) ↔ f.At ops x := by
  induction f with
  | top => exact Asking.gives_mk Iff.rfl
  | atom c =>
    exact (c.left.expand_sound ops hx).zip (c.right.expand_sound ops hx) fun _ _ a b =>
      ((a.sub b).atom _).trans (c.relation.has_signs ..)
  | not _ p => exact p.map fun _ => not_congr
  | and _ _ p q => exact p.zip q fun _ _ => and_congr
  | or _ _ p q => exact p.zip q fun _ _ => or_congr
  | implies _ _ p q => exact p.zip q fun _ _ => imp_congr
  | iff _ _ p q => exact p.zip q fun _ _ => iff_congr

/-- The conditions of one case, and the formula in that case. -/
noncomputable def case (f : Formula Comparison) (point : Fraction) (answers : List Sign) : Formula Atom :=
  (f.expand point answers top).rec fun body _ conditions => conditions.and body

theorem case_sound (ops : Extrema K) (hx : point.Is x x) {f : Formula Comparison} {answers : List Sign}
    (h : (f.case point answers).Holds (Atom.Holds x)) : f.At ops x :=
  (f.expand_sound ops hx answers top h.1).2.1 h.2

/-- Puts the conjuncts of "the formula has this truth value" before a list. -/
noncomputable def gather (f : Formula Atom) : Bool → List Atom → List Atom :=
  f.rec (fun _ rest => rest) (fun a truth rest => ⟨a.numer, a.scale, a.signs.given truth⟩ :: rest)
    (fun _ p truth => truth.rec (p true) (p false))
    (fun _ _ p q truth rest => truth.rec rest (p true (q true rest)))
    (fun _ _ p q truth rest => truth.rec (p false (q false rest)) rest)
    (fun _ _ p q truth rest => truth.rec (p true (q false rest)) rest) fun _ _ _ _ _ rest => rest

theorem gather_sound (f : Formula Atom) : ∀ (truth : Bool) (rest : List Atom),
    (truth.rec (¬f.Holds (Atom.Holds x)) (f.Holds (Atom.Holds x)) : Prop) → (∀ a ∈ rest, a.Holds x) →
    ∀ a ∈ f.gather truth rest, a.Holds x := by
  induction f with intro truth rest h all
  | top | iff => exact all
  | atom a =>
    refine List.forall_mem_cons.2 ⟨?_, all⟩
    cases truth
    · exact SignSet.has_given_false.2 h
    · exact h
  | not _ p => cases truth; exact p true _ (Classical.not_not.1 h) all; exact p false _ h all
  | and _ _ p q => cases truth; exact all; exact p true _ h.1 (q true _ h.2 all)
  | or _ _ p q => cases truth; exact p false _ (h <| .inl ·) (q false _ (h <| .inr ·) all); exact all
  | implies _ _ p q =>
    cases truth; exact p true _ (Classical.not_imp.1 h).1 (q false _ (Classical.not_imp.1 h).2 all); exact all

/-- The sign conditions that hold wherever the formula does. There are none if it needs a case split. -/
noncomputable def facts (f : Formula Comparison) : List Atom :=
  let expanded := f.expand (.whole .var) [] top
  expanded.conditions.isTop.rec [] (expanded.value.gather true [])

theorem facts_sound {ops : Extrema K} {f : Formula Comparison} (h : f.At ops x) : ∀ a ∈ f.facts, a.Holds x := by
  dsimp only [facts]
  cases top : (f.expand (.whole .var) [] top).conditions.isTop
  · exact nofun
  · exact gather_sound _ true _ ((f.expand_sound ops (Fraction.is_whole .var x) _ _ (holds_of_isTop top _)).2.2 h) nofun

end Formula

end Posicert
