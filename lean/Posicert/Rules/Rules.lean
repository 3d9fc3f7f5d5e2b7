module
public import Posicert.Rules.Term
public import Posicert.Kernel.Quick
@[expose] public section

/-! The rules above the leaves. Each comes with its soundness, so a file holds only those that it uses. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `result`, if the test passes. -/
noncomputable def provided {α : Type} (test : Bool) (result : Option α) : Option α := test.rec none result

theorem of_provided {α : Type} {test : Bool} {result : Option α} {a : α} (h : provided test result = some a) :
    test = true ∧ result = some a := by
  cases test; cases h; exact ⟨rfl, h⟩

theorem bound {α β : Type} {first : Option α} {next : α → Option β} {b : β} (h : first.bind next = some b) :
    ∃ a, first = some a ∧ next a = some b := by
  cases first; cases h; exact ⟨_, rfl, h⟩

/-- The sides of `a < b` or `a ≤ b`. -/
noncomputable def Condition.inequality? (c : Condition) : Option (Term × Term) :=
  c.casesOn (fun o a b => o.rec (some (a, b)) (some (a, b)) none none) (fun _ _ => none) fun _ _ => none

theorem Condition.le_of_inequality {F : Functions K} {x : Nat → K} {c : Condition} {sides : Term × Term}
    (found : c.inequality? = some sides) (h : c.Holds F x) : sides.1.eval F x ≤ sides.2.eval F x := by
  obtain ⟨_ | _ | _ | _, a, b⟩ | _ | _ := c <;> cases found
  · exact Std.le_of_lt h
  · exact h

/-- What a proof assumes of the field and its functions. A rule mentions only this, so the kernel can run it. -/
structure Theory where
  Holds : ∀ {K : Type u} [Field K] [LE K] [LT K], Functions K → Prop

def Theory.empty : Theory.{u} := ⟨fun _ => True⟩

def Theory.and (S T : Theory.{u}) : Theory.{u} := ⟨fun F => S.Holds F ∧ T.Holds F⟩

class Theory.Gives (T S : Theory.{u}) : Prop where
  holds : ∀ {K : Type u} [Field K] [LE K] [LT K] {F : Functions K}, T.Holds F → S.Holds F

instance Theory.gives_self {T : Theory.{u}} : T.Gives T := ⟨id⟩
instance Theory.gives_left {R S T : Theory.{u}} [h : R.Gives T] : (R.and S).Gives T := ⟨(h.holds ·.1)⟩
instance Theory.gives_right {S T : Theory.{u}} : (S.and T).Gives T := ⟨(·.2)⟩

/-- The theory gives irrational witnesses. -/
class Theory.HasRoots (T : Theory.{u}) : Prop where
  ivt : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {F : Functions K}, T.Holds F → IntermediateValues K

def Theory.roots : Theory.{u} := ⟨fun {K} _ _ _ _ => IntermediateValues K⟩

instance Theory.roots_hasRoots : Theory.roots.{u}.HasRoots := ⟨id⟩
instance Theory.and_hasRoots {S T : Theory.{u}} [h : S.HasRoots] : (S.and T).HasRoots := ⟨(h.ivt ·.1)⟩

abbrev Context := List Condition

noncomputable def AllHold (F : Functions K) (x : Nat → K) (facts : Context) : Prop := ∀ c ∈ facts, c.Holds F x

noncomputable def Satisfiable (F : Functions K) (cases : List Context) : Prop := ∃ facts ∈ cases, ∃ x, AllHold F x facts

noncomputable def assume (facts : Context) (c : Condition) : Context := Quick.append facts (c.conjuncts [])

namespace AllHold
variable {F : Functions K} {x y : Nat → K} {facts : Context} {c p q : Condition}

theorem nil : AllHold F x [] := nofun

theorem cons (all : AllHold F x facts) (h : c.Holds F x) : AllHold F x (c :: facts) := List.forall_mem_cons.2 ⟨h, all⟩

theorem assume (all : AllHold F x facts) (h : c.Holds F x) : AllHold F x (assume facts c) :=
  (Quick.append_eq facts _).symm.subst (motive := AllHold F x) (List.forall_mem_append.2 ⟨all, Condition.holds_conjuncts h nofun⟩)

theorem without (all : AllHold F x facts) (i : Nat) : AllHold F x (Quick.without facts i) :=
  fun c member => all c (List.mem_of_mem_eraseIdx (Quick.without_eq .. ▸ member))

theorem item (all : AllHold F x facts) {i : Nat} (h : Quick.item facts i = some c) : c.Holds F x := all c (Quick.mem_of_item h)

theorem map (all : AllHold F x facts) {f : Term → Term} (h : ∀ t, (f t).eval F y = t.eval F x) :
    AllHold F y (facts.map (Condition.mapTerms f)) :=
  List.forall_mem_map.2 fun c member => (Condition.holds_mapTerms h c).2 (all c member)

theorem first (all : AllHold F x facts) {others : List Context} : Satisfiable F (facts :: others) :=
  ⟨facts, List.mem_cons_self, x, all⟩

end AllHold

theorem Satisfiable.later {F : Functions K} {facts : Context} {others : List Context} (h : Satisfiable F others) :
    Satisfiable F (facts :: others) :=
  h.imp fun _ => And.imp_left (List.mem_cons_of_mem _)

theorem AllHold.either {F : Functions K} {x : Nat → K} {facts : Context} {p q : Condition} (all : AllHold F x facts)
    (h : p.Holds F x ∨ q.Holds F x) : Satisfiable F [Quick.append facts (p.conjuncts []), Quick.append facts (q.conjuncts [])] :=
  h.elim (fun h => (all.assume h).first) fun h => (all.assume h).first.later

/-- `premises` gives `none` where the rule does not apply. A leaf may also give its check in `pieces`. -/
structure Rule (T : Theory.{u}) where
  premises : Context → Option (List Context)
  sound : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {F : Functions K}, T.Holds F → ∀ {x facts cases}, AllHold F x facts → premises facts = some cases → Satisfiable F cases
  pieces : Option { checks : Context → List Bool // ∀ facts, (checks facts).all id = true → premises facts = some [] } := none

structure Law (T : Theory.{u}) where
  statement : Condition
  holds : ∀ {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]
    {F : Functions K}, T.Holds F → ∀ x, statement.Holds F x

namespace Rule
variable {T : Theory.{u}}

/-- Each rule takes the first open case. -/
noncomputable def run (rules : List (Rule T)) : List Context → Option (List Context) :=
  rules.rec some fun rule _ rest cases =>
    cases.casesOn none fun facts others => (rule.premises facts).rec none fun cases => rest (cases ++ others)

theorem run_sound {F : Functions K} (theory : T.Holds F) {rules : List (Rule T)} {cases rest : List Context}
    (h : run rules cases = some rest) (some_case : Satisfiable F cases) : Satisfiable F rest := by
  induction rules generalizing cases with
  | nil => cases h; exact some_case
  | cons rule _ ih =>
    obtain _ | ⟨facts, others⟩ := cases
    · cases h
    dsimp only [run] at h
    cases found : rule.premises facts <;> rw [found] at h
    · cases h
    obtain ⟨_, member, x, all⟩ := some_case
    obtain rfl | member := List.mem_cons.1 member
    · exact ih h ((rule.sound theory all found).imp fun _ => And.imp_left (List.mem_append_left _))
    · exact ih h ⟨_, List.mem_append_right _ member, x, all⟩

noncomputable def both (i : Nat) : Rule T where
  premises facts := match Quick.item facts i with
    | some (.or p q) => some [assume (Quick.without facts i) p, assume (Quick.without facts i) q]
    | _ => none
  sound _ _ _ _ all h := by
    split at h <;> cases h
    next found => exact (all.without i).either (all.item found)

noncomputable def cases (c : Condition) : Rule T where
  premises facts := some [assume facts c, assume facts c.negate]
  sound _ _ _ _ all h := by cases h; exact all.either ((Classical.em _).imp_right c.holds_negate.2)

noncomputable def keep (indices : List Nat) : Rule T where
  premises facts := some [indices.filterMap (Quick.item facts)]
  sound _ x _ _ all h := by
    cases h
    exact AllHold.first (x := x) fun c member => (List.mem_filterMap.1 member).elim fun _ found => all.item found.2

/-- The place of `t` among the terms, which all the variables follow. -/
noncomputable def position (terms : List Term) (t : Term) : Option Nat :=
  terms.rec (match t with | .var k => some k | _ => none) fun s _ later => (s.same t).rec (later.rec none fun k => some k.succ) (some (nat_lit 0))

noncomputable def extend (F : Functions K) (x : Nat → K) (terms : List Term) : Nat → K :=
  terms.rec x fun t _ later k => k.casesOn (t.eval F x) later

theorem position_sound (F : Functions K) (x : Nat → K) (terms : List Term) (t : Term) :
    (position terms t).rec (∀ k, t ≠ .var k) fun k => extend F x terms k = t.eval F x := by
  induction terms with
  | nil => cases t <;> first | exact rfl | exact fun _ => nofun
  | cons s terms ih =>
    show _root_.Option.rec _ _ ((s.same t).rec ((position terms t).rec none fun k => some k.succ) (some 0))
    cases same : s.same t
    · revert ih; cases position terms t <;> exact id
    · exact congrArg (Term.eval F x) (Term.eq_of_same same)

noncomputable def generalize (terms : List Term) : Rule T where
  premises facts := some [facts.map (.mapTerms (.replace fun t => (position terms t).rec none fun k => some (.var k)))]
  sound {_ _ _ _ _ _ _ F} _ x _ _ all h := by
    cases h
    refine (all.map (y := extend F x terms) (Term.eval_replace (fun t u found => ?_) fun k found => ?_)).first
    · have sound := position_sound F x terms t
      revert sound found; cases position terms t <;> intro found sound <;> cases found; exact sound
    · have sound := position_sound F x terms (.var k)
      revert sound found; cases position terms (.var k) <;> intro found sound <;> cases found; exact (sound k rfl).elim

noncomputable def rewrite (i : Nat) : Rule T where
  premises facts := match Quick.item facts i with
    | some (.eq a b) => some [(Quick.without facts i).map (.mapTerms (.replace fun t => (a.same t).rec none (some b)))]
    | _ => none
  sound _ x _ _ all h := by
    split at h <;> cases h
    next a b found =>
      refine ((all.without i).map (y := x) (Term.eval_replace (fun t u changed => ?_) fun _ _ => rfl)).first
      revert changed; cases same : a.same t <;> intro changed <;> cases changed
      exact Term.eq_of_same same ▸ Eq.symm (all.item found)

noncomputable def law (l : Law T) (arguments : List Term) : Rule T where
  premises facts := some [assume facts (l.statement.mapTerms (.substitute fun k => arguments.getD k (.var k)))]
  sound theory _ _ _ all h := by
    cases h
    exact (all.assume ((Condition.holds_mapTerms (Term.eval_substitute fun _ => rfl) _).2 (l.holds theory _))).first

end Rule

end Posicert
