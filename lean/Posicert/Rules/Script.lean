module
public import Posicert.Rules.Rules
@[expose] public section

/-! Goals in any number of variables, and their proofs by rules. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

structure Written where
  left : Term
  relation : Relation
  right : Term

noncomputable def Formula.Says (f : Formula Written) (F : Functions K) (x : Nat → K) : Prop :=
  f.Holds fun w => w.relation.Holds (w.left.eval F x) (w.right.eval F x)

noncomputable def Formula.toCondition (f : Formula Written) : Condition :=
  f.rec (.eq (.int 0) (.int 0))
    (fun ⟨a, r, b⟩ => r.rec (.lt a b) (.le a b) (.lt b a) (.le b a) (.eq a b) (.ne a b))
    (fun _ p => p.negate) (fun _ _ => .and) (fun _ _ => .or) (fun _ _ p q => p.negate.or q)
    (fun _ _ p q => (p.negate.or q).and (q.negate.or p))

theorem Formula.holds_toCondition {F : Functions K} {x : Nat → K} (f : Formula Written) :
    f.toCondition.Holds F x ↔ f.Says F x := by
  have implication {c d : Condition} {p q : Prop} (left : c.Holds F x ↔ p) (right : d.Holds F x ↔ q) :
      (c.negate.or d).Holds F x ↔ (p → q) :=
    (or_congr (c.holds_negate.trans (not_congr left)) right).trans
      ⟨fun h yes => h.resolve_left (· yes), fun h => (Classical.em p).symm.imp_right h⟩
  induction f with
  | top => exact iff_of_true rfl trivial
  | atom w => obtain ⟨_, r, _⟩ := w; cases r <;> exact Iff.rfl
  | not _ p => exact (Condition.holds_negate _).trans (not_congr p)
  | and _ _ p q => exact and_congr p q
  | or _ _ p q => exact or_congr p q
  | implies _ _ p q => exact implication p q
  | iff _ _ p q => exact (and_congr (implication p q) (implication q p)).trans iff_iff_implies_and_implies.symm

noncomputable def Quantifier.Binds (q : Quantifier) (n : Nat) : (List K → Prop) → Prop :=
  n.rec (· []) fun _ inner P => q.rec (∀ x, inner fun l => P (x :: l)) (∃ x, inner fun l => P (x :: l))

theorem Quantifier.everywhere (n : Nat) (P : List K → Prop) :
    ((∀ l, P l) → Quantifier.all.Binds n P) ∧ ((∀ l, ¬P l) → ¬Quantifier.some.Binds n P) := by
  induction n generalizing P with
  | zero => exact ⟨(· []), (· [])⟩
  | succ n ih => exact ⟨fun h _ => (ih _).1 fun _ => h _, fun h ⟨_, holds⟩ => (ih _).2 (fun _ => h _) holds⟩

theorem Quantifier.somewhere (l : List K) (P : List K → Prop) :
    (P l → Quantifier.some.Binds l.length P) ∧ (¬P l → ¬Quantifier.all.Binds l.length P) := by
  induction l generalizing P with
  | nil => exact ⟨id, id⟩
  | cons x l ih => exact ⟨fun h => ⟨x, (ih _).1 h⟩, fun h all => (ih fun l => P (x :: l)).2 h (all x)⟩

inductive Script (T : Theory.{u})
  | everywhere (rules : List (Rule T))
  | witness (setup : List (Rule T)) (values : List Term) (rules : List (Rule T))

namespace Script
variable {T : Theory.{u}} {F : Functions K}

structure Claim where
  negated : Bool
  quantifier : Quantifier
  count : Nat
  formula : Formula Written

noncomputable def Claim.Statement (c : Claim) (F : Functions K) : Prop :=
  let stated := c.quantifier.Binds c.count fun l => c.formula.Says F fun k => l.getD k 0
  c.negated.rec stated (¬stated)

noncomputable def Claim.wanted (c : Claim) : Condition := c.negated.rec c.formula.toCondition c.formula.toCondition.negate

noncomputable def Claim.isUniversal (c : Claim) : Bool := c.quantifier.rec (!c.negated) c.negated

/-- The rules show that the facts give `c`. -/
noncomputable def shows (rules : List (Rule T)) (facts : Context) (c : Condition) : Bool :=
  match Rule.run rules [assume facts c.negate] with | some [] => true | _ => false

theorem shows_sound (theory : T.Holds F) {rules : List (Rule T)} {facts : Context} {c : Condition} {x : Nat → K}
    (h : shows rules facts c = true) (all : AllHold F x facts) : c.Holds F x := by
  refine Classical.byContradiction fun fails => ?_
  unfold shows at h
  split at h
  next closed => exact (Rule.run_sound theory closed (all.assume (c.holds_negate.2 fails)).first).elim fun _ => nofun
  next => cases h

noncomputable def check (c : Claim) : Script T → Bool
  | .everywhere rules => c.isUniversal && shows rules [] c.wanted
  | .witness setup values rules => !c.isUniversal && (Nat.beq values.length c.count &&
    match Rule.run setup [[]] with
    | some [given] => shows rules given (c.wanted.mapTerms (.substitute fun k => values.getD k (.int 0)))
    | _ => false)

theorem sound (T : Theory.{u}) (F : Functions K) (theory : T.Holds F) (c : Claim) (s : Script T)
    (h : check c s = true) : c.Statement F := by
  obtain ⟨negated, quantifier, n, f⟩ := c
  have fails {x} (h : f.toCondition.negate.Holds F x) : ¬f.Says F x :=
    mt f.holds_toCondition.2 ((Condition.holds_negate _).1 h)
  obtain rules | ⟨setup, values, rules⟩ := s
  · have holds (x) := shows_sound (x := x) theory (both h).2 .nil
    have universal := (both h).1
    cases negated <;> cases quantifier <;> cases universal
    · exact (Quantifier.everywhere n _).1 fun _ => f.holds_toCondition.1 (holds _)
    · exact (Quantifier.everywhere n _).2 fun _ => fails (holds _)
  · have existential := (both h).1
    have ⟨count, shown⟩ := both (both h).2
    split at shown
    next given set_up =>
      obtain ⟨_, member, x, all⟩ := Rule.run_sound theory set_up (AllHold.nil (x := fun _ => 0)).first
      cases List.mem_singleton.1 member
      have length : (values.map (Term.eval F x)).length = n := (List.length_map _).trans (Nat.eq_of_beq_eq_true count)
      have holds := (Condition.holds_mapTerms (Term.eval_substitute (x := fun k => (values.map (Term.eval F x)).getD k 0)
        fun k => by simp only [List.getD_eq_getElem?_getD, List.getElem?_map]; cases values[k]? <;> rfl) _).1
        (shows_sound theory shown all)
      cases length
      cases negated <;> cases quantifier <;> cases existential
      · exact (Quantifier.somewhere _ _).1 (f.holds_toCondition.1 holds)
      · exact (Quantifier.somewhere _ _).2 (fails holds)
    next => cases shown

end Script

end Posicert
