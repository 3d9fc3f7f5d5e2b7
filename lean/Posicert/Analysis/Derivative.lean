module
public import Posicert.Analysis.Slope
@[expose] public section

/-! The two rules that rest on derivatives in variable 0: the mean value theorem and the intermediate value theorem.
Other variables are parameters. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

namespace Derivative
variable {F : Functions K} {x : Nat → K}

noncomputable def anyOf (rest : List Condition) : Condition → Condition := rest.rec (fun c => c) fun d _ later c => c.or (later d)

/-- Puts the case that some term is rough before the others. There is none if no term can be. -/
noncomputable def roughCase (before : Condition) (rough : List Condition) (after : Context) (others : List Context) : List Context :=
  rough.casesOn others fun c rest => (before :: anyOf rest c :: after) :: others

theorem rough_or_smooth {before : Condition} {rough : List Condition} {after : Context} {others : List Context}
    (h : (∀ z, before.Holds F z → AllHold F z after → IsSmooth F z rough) → Satisfiable F others) :
    Satisfiable F (roughCase before rough after others) := by
  obtain _ | ⟨c, rest⟩ := rough
  · exact h fun _ _ _ => nofun
  refine Classical.byContradiction fun none => none (h fun z first later d member holds => none ?_).later
  refine AllHold.first (x := z) (List.forall_mem_cons.2 ⟨first, List.forall_mem_cons.2 ⟨?_, later⟩⟩)
  clear h none
  induction rest generalizing c with
  | nil => exact List.mem_singleton.1 member ▸ holds
  | cons e _ ih => exact (List.mem_cons.1 member).imp (fun same : d = c => same ▸ holds) (ih e)

noncomputable def atPlace (place : Term) : Term → Term := .substitute fun k => k.casesOn place fun _ => .var k

theorem eval_atPlace (place t : Term) : (atPlace place t).eval F x = t.graph F x (place.eval F x) :=
  Term.eval_substitute (fun k => by cases k <;> rfl) t

/-- A comparison of places or of slopes. From an upper anchor it is the other way round. -/
noncomputable def onward (isLower isWeak : Bool) (a b : Term) : Condition :=
  let order : Order := isWeak.rec .lt .le
  isLower.rec (.compare order b a) (.compare order a b)

noncomputable def Onward (isLower isWeak : Bool) (a b : K) : Prop :=
  isLower.rec (isWeak.rec (b < a) (b ≤ a)) (isWeak.rec (a < b) (a ≤ b))

theorem holds_onward {isLower isWeak : Bool} {a b : Term} :
    (onward isLower isWeak a b).Holds F x ↔ Onward isLower isWeak (a.eval F x) (b.eval F x) := by
  cases isLower <;> cases isWeak <;> exact Iff.rfl

noncomputable def isWeak (c : Condition) : Bool := match c with | .le _ _ => true | _ => false

theorem eq_onward {c : Condition} {sides : Term × Term} (h : c.inequality? = some sides) :
    c = onward true (isWeak c) sides.1 sides.2 := by
  obtain ⟨_ | _ | _ | _, a, b⟩ | _ | _ := c <;> cases h <;> rfl

/-- The end, if this is a lower bound of variable 0, or an upper one. -/
noncomputable def endOf (isLower : Bool) (c : Condition) : Option Term :=
  c.inequality?.bind fun sides => isLower.rec (provided ((Term.var 0).same sides.1 && sides.2.isFixed) (some sides.2))
    (provided ((Term.var 0).same sides.2 && sides.1.isFixed) (some sides.1))

theorem holds_bound {isLower : Bool} {c : Condition} {a : Term} (h : endOf isLower c = some a) :
    a.isFixed = true ∧ ∀ y, c.Holds F (moved x y) ↔ Onward isLower (isWeak c) (a.eval F x) y := by
  obtain ⟨⟨l, r⟩, sides, h⟩ := bound h
  have same := eq_onward sides
  generalize isWeak c = weak at same
  cases isLower <;> obtain ⟨test, ⟨⟩⟩ := of_provided h <;> refine ⟨(both test).2, fun y => ?_⟩ <;>
    rw [same, holds_onward, ← Term.eq_of_same (both test).1, ← Term.graph_fixed (x := x) (both test).2 y] <;> exact Iff.rfl

/-- The far bound, if there is one, as a strict one. -/
noncomputable def shortOf (isLower : Bool) : Context → Option Context
  | [] => some []
  | [c] => (endOf (!isLower) c).bind fun b => some [onward isLower false (.var 0) b]
  | _ => none

theorem holds_far {isLower : Bool} {far short : Context} (h : shortOf isLower far = some short) (all : AllHold F x far) (y : K) :
    (Onward isLower true y (x 0) → AllHold F (moved x y) far) ∧ (Onward isLower false y (x 0) → AllHold F (moved x y) short) := by
  obtain _ | ⟨c, _ | _⟩ := far
  · cases h; exact ⟨fun _ => .nil, fun _ => .nil⟩
  case cons.cons => cases h
  obtain ⟨b, found, ⟨⟩⟩ := bound h
  have ⟨fixed, means⟩ := holds_bound (F := F) (x := x) found
  have here := (means (x 0)).1 ((moved_self x).symm ▸ all c List.mem_cons_self)
  simp only [AllHold, List.forall_mem_singleton, means, holds_onward, Term.graph_fixed fixed y]
  show (_ → _) ∧ (_ → Onward _ _ y _)
  generalize b.eval F x = v, isWeak c = weak, x 0 = z at here
  clear means fixed found h all
  cases isLower <;> cases weak <;> dsimp only [Onward, Bool.not] at here ⊢ <;> grind

/-- `left − right` is too low at the anchor already, or has no derivative somewhere on the way, or has fallen on the way. -/
noncomputable def premises (isLower : Bool) (near fact : Condition) (far : Context) : Option (List Context) :=
  (endOf isLower near).bind fun anchor => fact.inequality?.bind fun sides => sides.1.slope.bind fun d =>
    sides.2.slope.bind fun e => (shortOf isLower far).bind fun short =>
      some ([onward true (isWeak fact && isWeak near) (atPlace anchor sides.1) (atPlace anchor sides.2)] ::
        roughCase (onward isLower true anchor (.var 0)) (d.rough ++ e.rough) far
          [onward isLower false anchor (.var 0) :: onward isLower (isWeak fact && !isWeak near) d.term e.term :: short])

theorem has_fallen {isLower hasAnchor weak : Bool} {l r : K → K} {a y : K} (near : Onward isLower hasAnchor a y)
    (fact : Onward true weak (l y) (r y)) (start : ¬Onward true (weak && hasAnchor) (l a) (r a)) :
    Onward isLower false a y ∧ Onward true (weak && !hasAnchor) (l y - r y) (l a - r a) := by
  cases isLower <;> cases hasAnchor <;> cases weak <;> dsimp only [Onward, Bool.not, Bool.and] at near fact start ⊢ <;> grind

theorem falls (A : Analysis K) {isLower weak : Bool} {l r d e : K → K} {a b : K} (order : Onward isLower false a b)
    (smooth : ∀ y, Onward isLower true a y → Onward isLower true y b → A.HasSlope (fun y => l y - r y) (d y - e y) y)
    (fallen : Onward true weak (l b - r b) (l a - r a)) :
    ∃ c, Onward isLower false a c ∧ Onward isLower false c b ∧ Onward isLower weak (d c) (e c) := by
  have sign {u v p q k : K} (pos : 0 < k) (h : u - v = (p - q) * k) (o : Relation) : o.Holds u v ↔ o.Holds p q := by
    rw [← o.has_signs, h, SignSet.has_mul_pos pos, o.has_signs]
  cases isLower
  · obtain ⟨c, inside, rise⟩ := A.rise _ (fun y => d y - e y) order fun y h => smooth y h.2 h.1
    refine ⟨c, inside.2, inside.1, ?_⟩
    cases weak
    · exact (sign (OrderedAdd.sub_pos_iff.2 order) rise .gt).1 fallen
    · exact (sign (OrderedAdd.sub_pos_iff.2 order) rise .ge).1 fallen
  · obtain ⟨c, inside, rise⟩ := A.rise _ (fun y => d y - e y) order fun y h => smooth y h.1 h.2
    refine ⟨c, inside.1, inside.2, ?_⟩
    cases weak
    · exact (sign (OrderedAdd.sub_pos_iff.2 order) rise .lt).1 fallen
    · exact (sign (OrderedAdd.sub_pos_iff.2 order) rise .le).1 fallen

theorem sound (A : Analysis K) {ops : Extrema K} {isLower : Bool} {near fact : Condition} {far : Context} {cases : List Context}
    (all : AllHold (A.functions ops) x (near :: fact :: far)) (h : premises isLower near fact far = some cases) :
    Satisfiable (A.functions ops) cases := by
  obtain ⟨anchor, bounded, h⟩ := bound h
  obtain ⟨⟨l, r⟩, sides, h⟩ := bound h
  obtain ⟨d, ofLeft, h⟩ := bound h
  obtain ⟨e, ofRight, h⟩ := bound h
  obtain ⟨short, shortened, ⟨⟩⟩ := bound h
  have ⟨isNear, all⟩ := List.forall_mem_cons.1 all
  have ⟨holds, all⟩ := List.forall_mem_cons.1 all
  have ⟨fixed, means⟩ := holds_bound (F := A.functions ops) (x := x) bounded
  have beyond {weak y} (h : Onward isLower weak (anchor.eval (A.functions ops) x) y) :
      (onward isLower weak anchor (.var 0)).Holds (A.functions ops) (moved x y) :=
    holds_onward.2 ((congrArg (Onward _ _ · y) (Term.graph_fixed fixed y)).mpr h)
  refine Classical.byCases (fun start => (AllHold.nil.cons (x := x) start).first) fun start => .later (rough_or_smooth fun smooth => ?_)
  rw [holds_onward, eval_atPlace, eval_atPlace] at start
  rw [← moved_self x] at isNear holds
  rw [eq_onward sides, holds_onward] at holds
  have ⟨order, fallen⟩ := has_fallen (l := l.graph _ x) (r := r.graph _ x) ((means _).1 isNear) holds start
  obtain ⟨c, after, before, slope⟩ := falls A (d := d.term.graph (A.functions ops) x) (e := e.term.graph (A.functions ops) x) order
    (fun y after before =>
      have smooth := (smooth _ (beyond after) ((holds_far shortened all y).1 before)).parts
      Analysis.deriv_sub (Analysis.describes ofLeft smooth.1) (Analysis.describes ofRight smooth.2)) fallen
  exact ((((holds_far shortened all c).2 before).cons (holds_onward.2 slope)).cons (beyond after)).first

end Derivative

open Derivative

variable {T : Theory.{u}} [analytic : T.Gives .analysis]

/-- The facts are `a ≤ x`, `l ≤ r` and perhaps `x ≤ b`, or all three with the bounds the other way round. -/
noncomputable def Rule.derivative : Rule T where
  premises facts := match facts with
    | near :: fact :: far => Derivative.premises (endOf true near).isSome near fact far
    | _ => none
  sound := by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ (_ | ⟨_, _ | _⟩) _ all h
    · cases h
    · cases h
    · exact Derivative.sound A all h

/-- The ends are out of order or have the wrong signs, or the term has no derivative somewhere between them, or it has a
zero there. -/
noncomputable def Rule.crossing (t lo hi : Term) : Rule T where
  premises _ := t.slope.bind fun d => provided (lo.isFixed && hi.isFixed) <| some <|
    [.or (.lt hi lo) (.or (.lt (.int 0) (atPlace lo t)) (.lt (atPlace hi t) (.int 0)))] ::
      roughCase (.le lo (.var 0)) d.rough [.le (.var 0) hi] [[.le lo (.var 0), .eq t (.int 0), .le (.var 0) hi]]
  sound := by
    intro K _ _ _ _ _ _ _ theory; obtain ⟨A, ops, rfl⟩ := analytic.holds theory
    rintro x _ _ _ h
    obtain ⟨d, found, h⟩ := bound h
    obtain ⟨fixed, ⟨⟩⟩ := of_provided h
    refine Classical.byCases (fun ends => (AllHold.nil.cons (x := x) ends).first) fun ends => .later (rough_or_smooth fun smooth => ?_)
    have ⟨order, below, above⟩ := (Condition.holds_negate _).2 ends
    have inside {y : K} (h : lo.eval (A.functions ops) x ≤ y ∧ y ≤ hi.eval (A.functions ops) x) :
        (Condition.le lo (.var 0)).Holds (A.functions ops) (moved x y) ∧ AllHold (A.functions ops) (moved x y) [.le (.var 0) hi] := by
      rw [← Term.graph_fixed (Bool.and_eq_true_iff.1 fixed).1 y, ← Term.graph_fixed (Bool.and_eq_true_iff.1 fixed).2 y] at h
      exact ⟨h.1, AllHold.nil.cons h.2⟩
    obtain ⟨c, between, zero⟩ := A.intermediate_value (t.graph (A.functions ops) x) (d.term.graph (A.functions ops) x) order
      (fun y h => Analysis.describes found (smooth _ (inside h).1 (inside h).2))
      (by rw [← eval_atPlace, ← eval_atPlace]; exact ⟨below, above⟩)
    exact (((inside between).2.cons (c := .eq t (.int 0)) zero).cons (inside between).1).first

end Posicert
