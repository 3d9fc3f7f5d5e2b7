module
public import Posicert.Univariate.Cover
@[expose] public section

/-! Cells: cut the domain, learn the signs of factors on each part, and evaluate the formula on them. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
variable {K : Type _} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

inductive Factor
  | given (p : Poly)
  /-- The numerator of the atom with this index. -/
  | atom (index : Nat)

/-- Files exported by version 0.1 use this name. -/
noncomputable abbrev Factor.poly := Factor.given

/-- An atom's numerator as `numer / denom * Π factorᵉ`, by pairs of a factor's index and its exponent. -/
structure Product where
  numer : Int
  denom : Nat
  powers : List (Nat × Nat)

inductive CellTree
  | done
  | cut (point : Ratio) (left right : CellTree)
  | signed (factor : Nat) (positive : Bool) (cover : Cover) (next : CellTree)
  | split (factor : Nat) (negative zero positive : CellTree)

structure Cells where
  cases : List (List Sign)
  factors : List Factor
  /-- One for each atom. -/
  products : List (Option Product)
  tree : CellTree

namespace Formula
variable {α : Type}

/-- The atoms from left to right. -/
noncomputable def atoms (f : Formula α) : List α :=
  f.rec [] (fun a => [a]) (fun _ p => p) (fun _ _ => .append) (fun _ _ => .append) (fun _ _ => .append)
    fun _ _ => .append

/-- Pairs each atom with its index, counted from the given one. -/
noncomputable def numbered (f : Formula α) : Nat → Formula (Nat × α) :=
  f.rec (fun _ => top) (fun a i => atom (i, a)) (fun _ p i => not (p i))
    (fun f _ p q i => and (p i) (q (i.add f.atoms.length))) (fun f _ p q i => or (p i) (q (i.add f.atoms.length)))
    (fun f _ p q i => implies (p i) (q (i.add f.atoms.length))) fun f _ p q i => iff (p i) (q (i.add f.atoms.length))

theorem holds_numbered (holds : α → Prop) (f : Formula α) : ∀ i, (f.numbered i).Holds (holds ·.2) ↔ f.Holds holds := by
  induction f with intro i
  | top | atom => exact Iff.rfl
  | not _ p => exact not_congr (p _)
  | and _ _ p q => exact and_congr (p _) (q _)
  | or _ _ p q => exact or_congr (p _) (q _)
  | implies _ _ p q => exact imp_congr (p _) (q _)
  | iff _ _ p q => exact iff_congr (p _) (q _)

end Formula

/-- The factors have the `known` signs at `x`. -/
def Known (factors : Nat → Poly) (known : Nat → SignSet) (x : K) : Prop := ∀ i, (known i).Has ((factors i).eval x)

noncomputable def assuming (known : Nat → SignSet) (factor : Nat) (sign : Sign) (i : Nat) : SignSet :=
  (Nat.beq i factor).rec (known i) (.of sign)

variable {factors : Nat → Poly} {known : Nat → SignSet} {x : K}

theorem Known.assume (h : Known factors known x) {factor : Nat} {sign : Sign}
    (has : (SignSet.of sign).Has ((factors factor).eval x)) : Known factors (assuming known factor sign) x := by
  intro i
  unfold assuming
  cases same : Nat.beq i factor
  · exact h i
  · cases Nat.eq_of_beq_eq_true same; exact has

namespace Product

noncomputable def term (p : Product) (factors : Nat → Poly) : Unexpanded :=
  p.powers.rec (.const p.numer) fun power _ rest => rest.mul ((Unexpanded.poly (factors power.1)).pow power.2)

noncomputable def signs (p : Product) (known : Nat → SignSet) : SignSet :=
  p.powers.rec (.of (.of p.numer)) fun power _ rest => rest.mul ((known power.1).pow power.2)

theorem has_signs (h : Known factors known x) (p : Product) : (p.signs known).Has ((p.term factors).eval x) := by
  obtain ⟨numer, _, powers⟩ := p
  induction powers with
  | nil => exact Sign.has_of numer
  | cons power _ ih => exact ih.mul (((Unexpanded.eval_poly (factors power.1) x).symm ▸ h power.1).pow power.2)

/-- The kernel remembers the result, so a product is expanded once however many cells use it. -/
noncomputable def equals (p : Product) (factors : Nat → Poly) (numer : Poly) : Bool :=
  Nat.ble 1 p.denom && (p.term factors).equals ((Unexpanded.poly numer).scaled p.denom)

end Product

noncomputable def atomSigns (factors : Nat → Poly) (known : Nat → SignSet) (numer : Poly) (product : Option Product) :
    SignSet :=
  product.rec numer.constantSigns fun p => (p.equals factors numer).rec .any (p.signs known)

theorem has_atomSigns (h : Known factors known x) (numer : Poly) (product : Option Product) :
    (atomSigns factors known numer product).Has (numer.eval x) := by
  cases product with
  | none => exact numer.has_constantSigns x
  | some p =>
    dsimp only [atomSigns]
    cases equal : p.equals factors numer
    · exact SignSet.has_any _
    · have := p.has_signs h
      rwa [Unexpanded.eval_of_equals (both equal).2, Unexpanded.eval_scaled, Unexpanded.eval_poly,
        SignSet.has_mul_pos (cast_nat_pos (Nat.le_of_ble_eq_true (both equal).1))] at this

noncomputable def Poly.neg (p : Poly) : Poly := (Unexpanded.poly p).neg.expand

theorem Poly.eval_neg (p : Poly) (x : K) : p.neg.eval x = -p.eval x :=
  (Unexpanded.eval_expand ..).trans (congrArg _ (Unexpanded.eval_poly p x))

noncomputable def CellTree.check (factors : Nat → Poly) (holds : (Nat → SignSet) → Bool) (tree : CellTree) :
    Interval → (Nat → SignSet) → Bool :=
  tree.rec (fun _ => holds)
    (fun point _ _ left right i known => left (i.upTo point) known && right (i.onFrom point) known)
    (fun factor positive cover _ next i known => positive.rec
      (cover.check (factors factor).neg i && next i (assuming known factor .negative))
      (cover.check (factors factor) i && next i (assuming known factor .positive)))
    fun factor _ _ _ negative zero positive i known => negative i (assuming known factor .negative) &&
      (zero i (assuming known factor .zero) && positive i (assuming known factor .positive))

theorem CellTree.sound {holds : (Nat → SignSet) → Bool} (tree : CellTree) {i : Interval}
    (h : tree.check factors holds i known = true) (inside : i.Contains x) (signs : Known factors known x) :
    ∃ known, Known factors known x ∧ holds known = true := by
  induction tree generalizing i known with
  | done => exact ⟨known, signs, h⟩
  | cut point _ _ left right => exact (inside.cut point).elim (left (both h).1 · signs) (right (both h).2 · signs)
  | signed factor positive cover _ next =>
    cases positive <;> have pos := cover.sound (both h).1 inside
    · rw [Poly.eval_neg] at pos
      exact next (both h).2 inside (signs.assume (.negative (OrderedAdd.neg_pos_iff.1 pos)))
    · exact next (both h).2 inside (signs.assume (.positive pos))
  | split factor _ _ _ negative zero positive =>
    rcases LinearOrder.trichotomy ((factors factor).eval x) 0 with sign | sign | sign
    · exact negative (both h).1 inside (signs.assume (.negative sign))
    · exact zero (both (both h).2).1 inside (signs.assume (SignSet.has_zero sign rfl))
    · exact positive (both (both h).2).2 inside (signs.assume (.positive sign))

/-- For some case, its conditions and the formula hold. -/
noncomputable def Formula.cases (f : Formula Comparison) (cases : List (List Sign)) : Formula Atom :=
  cases.rec (.not .top) fun answers _ rest => (f.case (.whole .var) answers).or rest

theorem Formula.cases_sound (ops : Extrema K) {f : Formula Comparison} {cases : List (List Sign)}
    (h : (f.cases cases).Holds (Atom.Holds x)) : f.At ops x := by
  induction cases with
  | nil => exact (h trivial).elim
  | cons _ _ ih => exact Or.elim h (case_sound ops (Fraction.is_whole .var x)) ih

namespace Cells

noncomputable def factor (cells : Cells) (prop : Formula Atom) (i : Nat) : Poly :=
  (cells.factors.getD i (.poly [])).rec (fun p => p) fun index => (prop.atoms.getD index ⟨[], 1, .any⟩).numer

/-- Checks `prop` at each point of the interval where the factors have the `known` signs. -/
noncomputable def checkTree (cells : Cells) (prop : Formula Atom) : Interval → (Nat → SignSet) → Bool :=
  cells.tree.check (cells.factor prop) fun known => (prop.numbered 0).settles
    (fun a => (atomSigns (cells.factor prop) known a.2.numer (cells.products.getD a.1 none)).settles a.2.signs) true

theorem checkTree_sound {cells : Cells} {prop : Formula Atom} {i : Interval} (h : cells.checkTree prop i known = true)
    (inside : i.Contains x) (signs : Known (cells.factor prop) known x) : prop.Holds (Atom.Holds x) :=
  (cells.tree.sound h inside signs).elim fun _ h =>
    (prop.holds_numbered _ 0).1 ((Formula.settles_sound (fun _ => (has_atomSigns h.1 ..).settles _) _).1 h.2)

noncomputable def check (c : Claim) (cells : Cells) : Bool :=
  c.isUniversal && cells.checkTree ((c.domain.not.cases [[]]).or (c.body.cases cells.cases)) c.closure fun _ => .any

theorem sound (ops : Extrema K) (c : Claim) (cells : Cells) (h : check c cells = true) : c.Statement ops :=
  Claim.of_everywhere (both h).1 fun _ inside =>
    Or.elim (checkTree_sound (both h).2 (Claim.closure_contains inside) fun _ => SignSet.has_any _)
      (fun outside => (Formula.cases_sound ops (f := c.domain.not) (cases := [[]]) outside inside).elim)
      (Formula.cases_sound ops (f := c.body) (cases := cells.cases))

end Cells

end Posicert
