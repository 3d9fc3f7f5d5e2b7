module
public import Posicert.Analysis.Refinement
@[expose] public section

/-! The leaf of enclosures. It knows no function: the facts of the case say all that it uses of one. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

structure Estimate where estimate ::
  unless' : Condition
  (value error : Term)

inductive Entry
  | computed (t : Term)
  | radical (r u : Term)
  | estimated (t : Term) (estimates : List Estimate)

structure Test where test ::
  entries : List Entry
  fact : Condition

inductive Part
  | halves (k : Nat) (lower upper : Part)
  | fails (test order : Nat) (choices : List Nat)

noncomputable def Order.number (o : Order) : Nat := o.rec 0 1 2 3

namespace Condition

noncomputable def alike (c : Condition) : Condition → Bool :=
  c.rec (fun o a b d => match d with | compare p s t => Nat.beq o.number p.number && (b.alike t && a.alike s) | _ => false)
    (fun _ _ p q d => match d with | and r s => p r && q s | _ => false) fun _ _ p q d => match d with | or r s => p r && q s | _ => false

theorem eq_of_alike {c d : Condition} (h : c.alike d = true) : c = d := by
  induction c generalizing d <;> cases d <;> try exact Bool.noConfusion h
  next o _ _ p _ _ =>
    rw [Term.eq_of_alike (both (both h).2).1, Term.eq_of_alike (both (both h).2).2]
    have := (both h).1
    cases o <;> cases p <;> first | rfl | exact Bool.noConfusion this
  next p q _ _ => rw [p (both h).1, q (both h).2]
  next p q _ _ => rw [p (both h).1, q (both h).2]

/-- No proof depends on it. -/
noncomputable def hash (c : Condition) : Nat := c.rec (fun _ a b => (a.sub b).hash) (fun _ _ => Nat.add) fun _ _ => Nat.add

noncomputable def isAmong (facts : Context) (c : Condition) : Bool :=
  facts.rec false fun d _ later => (Nat.beq c.hash d.hash).rec later (c.alike d || later)

theorem mem_of_isAmong {facts : Context} {c : Condition} (h : c.isAmong facts = true) : c ∈ facts := by
  induction facts with
  | nil => cases h
  | cons d facts ih =>
    replace h : (Nat.beq c.hash d.hash).rec (c.isAmong facts) (c.alike d || c.isAmong facts) = true := h
    revert h; cases Nat.beq _ _ <;> intro h
    · exact .tail _ (ih h)
    · exact List.mem_cons.2 ((either h).imp eq_of_alike ih)

end Condition

namespace Enclosures
open Enclosure
open Quick (add sub isAtMost)

noncomputable def meant (terms : List Term) : Term → Term := .substitute fun k => terms.getD k (.var k)

noncomputable def needs (terms : List Term) (entry : Entry) : List Condition :=
  entry.casesOn (fun _ => []) (fun r u => [.or (.lt (meant terms u) (.int 0)) (.and (.le (.int 0) r) (.eq (.pow r 2) (meant terms u)))])
    fun t estimates => estimates.map fun one =>
      .or (one.unless'.mapTerms (meant terms)) (.le (.abs (.sub t (meant terms one.value))) (meant terms one.error))

noncomputable def meaning (terms : List Term) (entry : Entry) : Term := entry.casesOn (meant terms) (fun r _ => r) fun t _ => t

/-- The terms that the values stand for, if the case has each fact that the entries need. -/
noncomputable def meanings (facts : Context) (entries : List Entry) : List Term → Option (List Term) :=
  entries.rec some fun entry _ rest terms =>
    provided ((needs terms entry).all (Condition.isAmong facts)) (rest (terms ++ [meaning terms entry]))

noncomputable def half (isUpper : Bool) (m : Enclosure) : Enclosure := m.rec fun up down bias low high _ _ _ _ =>
  spanning up down.succ (bias.add bias) (low.add (isUpper.rec low high)) (high.add (isUpper.rec low high))

noncomputable def halved (isUpper : Bool) (box : List Enclosure) : Nat → List Enclosure :=
  box.rec (fun _ => []) fun m box rest k => k.casesOn (half isUpper m :: box) fun k => m :: rest k

/-- The variable at this place, as it runs through the interval. -/
noncomputable def running (B : Basis) (place : Nat) (m : Enclosure) : Enclosure := m.rec fun up down bias low high _ _ _ _ =>
  sorted B ((high.sub low).shiftLeft (B.width.succ.mul place)) (nat_lit 0) (high.sub low) (nat_lit 0) <|
    mk up down.succ (bias.add bias) (low.add low) (high.add high) (low.add high)

noncomputable def onBox (B : Basis) (box : List Enclosure) : List Nat → List Enclosure :=
  box.rec (fun _ => []) fun m _ rest places => (Nat.beq B.order (nat_lit 0)).rec (running B (places.headD (nat_lit 0)) m) m.flat :: rest places.tail

/-- The values so far, by their numbers. To find one takes a comparison for each later one, and no walk along a list. -/
abbrev Values := Nat → Option Enclosure

noncomputable def Values.push (values : Values) (count : Nat) (m : Enclosure) : Values := fun k => (Nat.beq k count).rec (values k) (some m)

variable (precision : Nat) (B : Basis)

/-- With `isFlat` it takes only the intervals of the values. -/
noncomputable def enclose (isFlat : Bool) (values : Values) (t : Term) : Option Enclosure :=
  t.rec (fun k => isFlat.rec (values k) ((values k).rec none fun m => some m.flat)) (fun n => some (settled precision B (whole n)))
    (fun _ a => a.rec none fun a => some a.negated) (fun _ a => a.rec none fun a => some (absolute precision B a))
    (fun _ n a => a.rec none fun a => some (power precision B a n n))
    (fun op _ _ a b => a.rec none fun a => b.rec none fun b =>
      op.rec (some (sum precision B a b)) (some (difference precision B a b)) (some (product precision B a b))
        ((inverse precision B b).map (product precision B a)) (some (minimum precision B a b)) (some (maximum precision B a b)))
    none (fun _ _ _ => none) (fun _ _ _ _ => none) (fun _ _ => none) fun _ _ _ _ => none

noncomputable def isAbove (isFlat : Bool) (values : Values) (least : Nat) (a b : Term) : Bool :=
  (enclose precision B isFlat values (.sub a b)).any (isAtLeast B least)

noncomputable def refutes (isFlat : Bool) (values : Values) (c : Condition) : Bool :=
  let above := isAbove precision B isFlat values
  c.rec (fun o a b => o.rec (above (nat_lit 0) a b) (above (nat_lit 1) a b) (above (nat_lit 1) a b || above (nat_lit 1) b a) false)
    (fun _ _ p q => p || q) fun _ _ p q => p && q

noncomputable def compute (isFlat : Bool) (values : Values) (choice : Nat) (entry : Entry) : Option Enclosure :=
  entry.casesOn (enclose precision B isFlat values)
    (fun _ u => (enclose precision B isFlat values u).bind fun u =>
      provided (isAtMost (.ofNat (nat_lit 0)) u.lo) ((roughRoot precision u).map (improvedRoot precision B u)))
    fun _ estimates => (Quick.item estimates choice).bind fun one => provided (refutes precision B true values one.unless') <|
      (enclose precision B isFlat values one.value).bind fun value => (enclose precision B true values one.error).map (widened precision B value)

noncomputable def computeAll (isFlat : Bool) (entries : List Entry) : Values → Nat → List Nat → Option Values :=
  entries.rec (fun values _ _ => some values) fun entry _ rest values count choices =>
    (compute precision B isFlat values (choices.headD (nat_lit 0)) entry).bind fun m =>
      rest (values.push count m) count.succ (entry.casesOn (fun _ => choices) (fun _ _ => choices) fun _ _ => choices.tail)

noncomputable def pushAll (more : List Enclosure) : Values → Nat → Values :=
  more.rec (fun values _ => values) fun m _ rest values count => rest (values.push count m) count.succ

noncomputable def range (k : Nat) (lower upper : Condition) : Option Enclosure :=
  lower.inequality?.bind fun lower => upper.inequality?.bind fun upper => provided (lower.2.same (.var k) && upper.1.same (.var k)) <|
    (enclose precision B true (fun _ => none) lower.1).bind fun a => (enclose precision B true (fun _ => none) upper.2).map fun b =>
      aligned a b fun x l _ _ h => between l h x

noncomputable def ranges (facts : Context) (indices : List Nat) : Option (List Enclosure) :=
  indices.rec (some []) fun k _ rest => (Quick.item facts (2 * k)).bind fun lower => (Quick.item facts (2 * k + 1)).bind fun upper =>
    (range precision B k lower upper).bind fun m => rest.map (m :: ·)

/-- Whether the test fails on the whole box. -/
noncomputable def fails (constants : List Entry) (test : Test) (choices : List Nat) (box : List Enclosure) (count : Nat) : Bool :=
  let isFlat := Nat.beq B.order (nat_lit 0)
  (computeAll precision B true constants (fun _ => none) (nat_lit 0) []).any fun values =>
    (computeAll precision B isFlat test.entries (pushAll (onBox B box B.places) values constants.length) (constants.length + count) choices).any
      (refutes precision B isFlat · test.fact)

/-- The first holds a product, and most sums. The others are for the sum of a polynomial and a far smaller number. -/
noncomputable def widths : List Nat := [3 * precision + 55, 4 * precision + 255, 4 * precision + 2303]

/-- Puts one check for each part before the others. -/
noncomputable def checks (fails : Nat → Nat → List Nat → List Enclosure → Bool) (tree : Part) : List Enclosure → List Bool → List Bool :=
  tree.rec (fun k _ _ lower upper box rest => lower (halved false box k) (upper (halved true box k) rest))
    fun test order choices box rest => fails test order choices box :: rest

noncomputable def pieces (count : Nat) (constants : List Entry) (tests : List Test) (tree : Part) (facts : Context) : List Bool :=
  let onPart index order choices box := (Quick.item tests index).any fun test =>
    (widths precision).any fun width => (Basis.of order width count).any (fails precision · constants test choices box count)
  let areFacts := (meanings facts constants []).any fun terms => tests.all fun test =>
    (meanings facts test.entries (terms ++ (List.range count).map .var)).any fun terms => (test.fact.mapTerms (meant terms)).isAmong facts
  ((Basis.of 0 0 0).bind (ranges precision · facts (List.range count))).casesOn [false] fun box => areFacts :: checks onPart tree box []

variable {precision B} {F : Functions K} {x : Nat → K} {e : Cube K B} {isFlat : Bool} {values : Values} {terms : List Term} {facts : Context}
  {m : Enclosure}

def StandFor (F : Functions K) (x : Nat → K) (e : Cube K B) (values : Values) (terms : List Term) : Prop :=
  ∀ k m, values k = some m → ∃ t, terms[k]? = some t ∧ m.Has e (t.eval F x)

theorem StandFor.nil : StandFor F x e (fun _ => none) [] := nofun

theorem StandFor.push (all : StandFor F x e values terms) {t : Term} (h : m.Has e (t.eval F x)) :
    StandFor F x e (values.push terms.length m) (terms ++ [t]) := fun k n found => by
  unfold Values.push at found
  cases last : Nat.beq k terms.length <;> rw [last] at found
  · exact (all k n found).imp fun _ => And.imp_left fun h => (List.getElem?_append_left (List.getElem?_eq_some_iff.1 h).1).trans h
  · cases found; cases Nat.eq_of_beq_eq_true last; exact ⟨t, List.getElem?_concat_length, h⟩

theorem mapped {α β : Type} {first : Option α} {f : α → β} {b : β} (h : first.map f = some b) : ∃ a, first = some a ∧ f a = b :=
  Option.map_eq_some_iff.1 h

theorem of_rec {α β : Type} {first : Option α} {next : α → Option β} {b : β} (h : first.rec none next = some b) :
    ∃ a, first = some a ∧ next a = some b := by
  cases first; cases h; exact ⟨_, rfl, h⟩

theorem any_some {α : Type} {first : Option α} {f : α → Bool} (h : first.any f = true) : ∃ a, first = some a ∧ f a = true := by
  cases first; cases h; exact ⟨_, rfl, h⟩

theorem enclose_sound (all : StandFor F x e values terms) {t : Term} (h : enclose precision B isFlat values t = some m) :
    m.Has e ((meant terms t).eval F x) := by
  induction t generalizing m with
  | var k =>
    have known {m} (h : values k = some m) : m.Has e ((terms.getD k (.var k)).eval F x) := by
      obtain ⟨t, found, has⟩ := all k m h
      rwa [List.getD_eq_getElem?_getD, found]
    cases isFlat
    · exact known h
    · obtain ⟨_, inner, ⟨⟩⟩ := of_rec h; exact (known inner).flat
  | int n => cases h; exact (has_whole n).settled
  | neg _ ih => obtain ⟨_, inner, ⟨⟩⟩ := of_rec h; exact (ih inner).negated
  | abs a ih =>
    obtain ⟨_, inner, ⟨⟩⟩ := of_rec h
    show Has e _ (F.ops.abs ((meant terms a).eval F x))
    have has := ih inner
    generalize (meant terms a).eval F x = v at has
    have := @F.ops.abs_of_nonneg v; have := @F.ops.abs_of_nonpos v
    exact (has.maximum has.negated (by grind only)).notNegative (by grind only)
  | pow _ n ih => obtain ⟨_, inner, ⟨⟩⟩ := of_rec h; exact (ih inner).power (Nat.le_refl n)
  | apply op a b left right =>
    obtain ⟨_, first, h⟩ := of_rec h
    obtain ⟨_, second, h⟩ := of_rec h
    show Has e _ (op.eval F.ops ((meant terms a).eval F x) ((meant terms b).eval F x))
    have first := left first; have second := right second
    clear left right
    generalize (meant terms a).eval F x = u, (meant terms b).eval F x = v at first second
    have order := (Std.le_total (a := u) (b := v)).imp (fun h => And.intro h (F.ops.of_le h)) fun h => And.intro h (F.ops.of_ge h)
    cases op
    · cases h; exact first.sum second
    · cases h; exact first.difference second
    · cases h; exact first.product second
    · obtain ⟨_, inner, rfl⟩ := mapped h; exact (first.product (second.inverse inner)).of (Field.div_eq_mul_inv ..).symm
    · cases h; exact (first.negated.maximum (w := -F.ops.min u v) second.negated (by grind only)).negated.of (AddCommGroup.neg_neg _)
    · cases h; exact first.maximum second (order.imp (And.imp_right (·.2)) (And.imp_right (·.2)))
  | pi | call | realPow | floor | natPow => cases h

theorem nonneg_of_zero {k : Int} {v : K} (h : two k * ((.ofNat (nat_lit 0) : Int) : K) ≤ v) : 0 ≤ v := by
  rwa [cast_whole, nat_zero, Semiring.mul_zero] at h

theorem refutes_sound (all : StandFor F x e values terms) {c : Condition} (h : refutes precision B isFlat values c = true) :
    ¬(c.mapTerms (meant terms)).Holds F x := by
  have above {least a b} (h : isAbove precision B isFlat values least a b = true) :
      ∃ k, two k * ((.ofNat least : Int) : K) ≤ (meant terms a).eval F x - (meant terms b).eval F x :=
    (any_some h).elim fun _ h => (enclose_sound all h.1).le_of_isAtLeast h.2
  have strictly {a b} (h : isAbove precision B isFlat values (nat_lit 1) a b = true) : (meant terms b).eval F x < (meant terms a).eval F x :=
    (above h).elim fun _ h => OrderedAdd.sub_pos_iff.1 (pos_of_unit h)
  induction c with
  | compare o a b =>
    cases o
    · exact (above h).elim fun _ h => Std.not_lt.2 (OrderedAdd.sub_nonneg_iff.1 (nonneg_of_zero h))
    · exact Std.not_le.2 (strictly h)
    · exact (either h).elim (fun h => (Std.ne_of_lt (strictly h)).symm) fun h => Std.ne_of_lt (strictly h)
    · cases h
  | and _ _ p q => exact fun holds => (either h).elim (p · holds.1) (q · holds.2)
  | or _ _ p q => exact fun holds => holds.elim (p (both h).1) (q (both h).2)

theorem known (given : AllHold F x facts) {c : Condition} (h : c.isAmong facts = true) : c.Holds F x := given _ (Condition.mem_of_isAmong h)

theorem compute_sound (all : StandFor F x e values terms) {entry : Entry} {choice : Nat} (needed : AllHold F x (needs terms entry))
    (h : compute precision B isFlat values choice entry = some m) : m.Has e ((meaning terms entry).eval F x) := by
  obtain t | ⟨r, u⟩ | ⟨t, estimates⟩ := entry
  · exact enclose_sound all h
  · obtain ⟨_, radicand, h⟩ := bound h
    obtain ⟨low, h⟩ := of_provided h
    obtain ⟨_, rough, rfl⟩ := mapped h
    have has := enclose_sound all radicand
    obtain negative | ⟨sign, square⟩ := needed _ List.mem_cons_self
    · exact (Std.not_lt.2 (nonneg_of_zero (has.le_of_lo low)) negative).elim
    have has := has.of ((Eq.symm square).trans (Semiring.pow_two _))
    exact has.improvedRoot (has.roughRoot sign rough)
  · obtain ⟨one, chosen, h⟩ := bound h
    obtain ⟨applies, h⟩ := of_provided h
    obtain ⟨_, value, h⟩ := bound h
    obtain ⟨_, error, rfl⟩ := mapped h
    have near : F.ops.abs (t.eval F x - (meant terms one.value).eval F x) ≤ (meant terms one.error).eval F x :=
      Or.resolve_left (needed _ (List.mem_map_of_mem (Quick.mem_of_item chosen))) (refutes_sound all applies)
    refine (enclose_sound all value).widened (v := t.eval F x) (enclose_sound all error) ?_
    generalize t.eval F x - _ = v at near
    have := @F.ops.abs_of_nonneg v; have := @F.ops.abs_of_nonpos v; grind only

theorem computeAll_sound (given : AllHold F x facts) {entries : List Entry} {choices : List Nat} {values' : Values} {terms' : List Term}
    (all : StandFor F x e values terms) (meant : meanings facts entries terms = some terms')
    (h : computeAll precision B isFlat entries values terms.length choices = some values') :
    StandFor F x e values' terms' ∧ terms'.length = terms.length + entries.length := by
  induction entries generalizing values terms choices with
  | nil => cases h; cases meant; exact ⟨all, rfl⟩
  | cons entry _ ih =>
    obtain ⟨needed, meant⟩ := of_provided meant
    obtain ⟨_, first, h⟩ := bound h
    have all := all.push (compute_sound all (fun c member => known given (List.all_eq_true.1 needed c member)) first)
    exact (ih all meant (by rw [List.length_append]; exact h)).imp_right fun h => by simp only [h, List.length_append, List.length_cons, List.length_nil]; omega

/-- Each variable of the list lies in its interval. -/
inductive Inside (x : Nat → K) : List Enclosure → List Nat → Prop
  | nil : Inside x [] []
  | cons {m k box indices} (w : K) (value : x k = two (m.up - m.down) * w) (inside : nat m.low ≤ w + nat m.bias ∧ w + nat m.bias ≤ nat m.high)
    (rest : Inside x box indices) :
    Inside x (m :: box) (k :: indices)

theorem ranges_sound (e : Cube K B) (given : AllHold F x facts) {indices : List Nat} {box : List Enclosure}
    (h : ranges precision B facts indices = some box) : Inside x box indices := by
  have plain {t m} (h : enclose precision B true (fun _ => none) t = some m) : m.Has e (t.eval F x) :=
    (enclose_sound .nil h).of (Term.eval_substitute (fun _ => rfl) t)
  induction indices generalizing box with
  | nil => cases h; exact .nil
  | cons k _ ih =>
    obtain ⟨_, lower, h⟩ := bound h
    obtain ⟨_, upper, h⟩ := bound h
    obtain ⟨m, found, h⟩ := bound h
    obtain ⟨_, rest, rfl⟩ := mapped h
    obtain ⟨_, first, found⟩ := bound found
    obtain ⟨_, second, found⟩ := bound found
    obtain ⟨same, found⟩ := of_provided found
    obtain ⟨_, low, found⟩ := bound found
    obtain ⟨_, high, found⟩ := mapped found
    have above := Condition.le_of_inequality first (given.item lower)
    have below := Condition.le_of_inequality second (given.item upper)
    rw [Term.eq_of_same (both same).1] at above; rw [Term.eq_of_same (both same).2] at below
    have ⟨w, _, value, _, inside, _⟩ : m.Has e (x k) :=
      found ▸ (plain low).aligned (P := (Has e · (x k))) (plain high) fun y _ _ _ _ s t _ _ left right inside inside' => by
        obtain ⟨w, value⟩ := unscaled y (x k)
        rw [show (Term.var k).eval F x = _ from value] at above below
        rw [left, scaled_le (two_pos _)] at above; rw [right, scaled_le (two_pos _)] at below
        exact value ▸ has_between _ ⟨Std.le_trans inside.1 above, Std.le_trans below inside'.2⟩
    exact .cons w value inside (ih rest)

theorem two_less (up down : Nat) (w : K) : two (up - down) * w = two (up - down.succ) * (w + w) := by
  rw [show (up - down : Int) = up - down.succ + 1 by omega, two_add, two_one]; grind only

theorem Inside.halved {box : List Enclosure} {indices : List Nat} (h : Inside x box indices) (k : Nat) :
    Inside x (halved false box k) indices ∨ Inside x (halved true box k) indices := by
  induction h generalizing k with
  | nil => exact .inl .nil
  | @cons m _ _ _ w value inside rest ih =>
    obtain _ | k := k
    · refine (Std.le_total (a := w + w + nat m.bias + nat m.bias) (b := nat m.low + nat m.high)).imp (fun h => ?_) fun h => ?_ <;>
        refine .cons (w + w) (value.trans (two_less ..)) ?_ rest <;> simp only [half, spanning, Nat.add_eq, nat_add] <;> clear ih value <;> grind only
    · exact (ih k).imp (.cons w value inside) (.cons w value inside)

/-- The place of `v` in an interval, on a scale from −1 to 1. -/
theorem coordinate {l h v : K} (inside : l ≤ v ∧ v ≤ h) : ∃ s : K, Within s 1 ∧ v + v = l + h + (h - l) * s := by
  obtain less | same := lt_or_eq (Std.le_trans inside.1 inside.2)
  · have pos := OrderedAdd.sub_pos_iff.2 less
    obtain ⟨s, scaled⟩ : ∃ s, v + v - l - h = (h - l) * s :=
      ⟨(h - l)⁻¹ * _, by rw [← Semiring.mul_assoc, Field.mul_inv_cancel (Std.ne_of_lt pos).symm, Semiring.one_mul]⟩
    exact ⟨s, ⟨(scaled_le pos).1 (by rw [← scaled]; clear scaled; grind only), (scaled_le pos).1 (by rw [← scaled]; clear scaled; grind only)⟩, by grind only⟩
  · exact ⟨0, .zero (Std.le_of_lt OrderedRing.zero_lt_one), by grind only⟩

theorem Inside.onBox {box : List Enclosure} {indices : List Nat} (h : Inside x box indices) :
    ∃ point : List K, point.length = indices.length ∧ (∀ s ∈ point, Within s 1) ∧ ∀ (B : Basis) (e : Cube K B) (places : List Nat),
      (∀ g ∈ places, e.UpTo 1 g) → (1 ≤ B.order → places.map e.value = point) → ∀ values terms, StandFor F x e values terms →
        StandFor F x e (pushAll (onBox B box places) values terms.length) (terms ++ indices.map .var) := by
  induction h with
  | nil => exact ⟨[], rfl, nofun, fun _ _ _ _ _ _ _ all => (List.append_nil _).symm ▸ all⟩
  | @cons m i _ _ w value inside _ ih =>
    obtain ⟨point, length, within, later⟩ := ih
    obtain ⟨s, small, place⟩ := coordinate inside
    refine ⟨s :: point, congrArg _ length, List.forall_mem_cons.2 ⟨small, within⟩, fun B e places linear placed values terms all => ?_⟩
    have rest := later B e places.tail (fun _ h => linear _ (List.mem_of_mem_tail h)) fun le => List.map_tail.trans (congrArg List.tail (placed le))
    have step {m} (h : Has e m (x i)) := rest _ _ (all.push (t := .var i) h)
    rw [List.length_append, List.append_assoc] at step
    refine step ?_
    cases flat : Nat.beq B.order (nat_lit 0)
    case true => exact value ▸ has_spanning inside
    have le := Nat.pos_of_ne_zero (Nat.ne_of_beq_eq_false flat)
    obtain ⟨g, _, rfl, rfl, -⟩ := List.map_eq_cons_iff.1 (placed le)
    refine has_sorted (w := w + w) ((Cube.packs_term (m.high.sub m.low) (linear g List.mem_cons_self) le).of (Nat.le_refl _) (Int.sub_zero _).symm rfl) ?_
      fun holds near => ⟨_, _, value.trans (two_less ..), holds, near⟩
    have width : nat (m.high.sub m.low) = (nat m.high - nat m.low : K) := by have := nat_sub (K := K) m.high m.low; clear place value; grind only
    simp only [Near, Nat.add_eq, nat_add, width, show (nat (nat_lit 0) : K) = 0 from nat_zero]
    clear later value step rest placed linear width within; grind only

theorem some_part {fails : Nat → Nat → List Nat → List Enclosure → Bool} {tree : Part} {box : List Enclosure} {rest : List Bool}
    {indices : List Nat} (h : (checks fails tree box rest).all id = true) :
    rest.all id = true ∧ (Inside x box indices → ∃ test order choices box, Inside x box indices ∧ fails test order choices box = true) := by
  induction tree generalizing box rest with
  | halves k _ _ lower upper => exact ⟨(upper (lower h).1).1, fun inside => (inside.halved k).elim (lower h).2 (upper (lower h).1).2⟩
  | fails => exact ⟨(both h).2, fun inside => ⟨_, _, _, _, inside, (both h).1⟩⟩

theorem sound (given : AllHold F x facts) {count : Nat} {constants : List Entry} {tests : List Test} {tree : Part}
    (h : (pieces precision count constants tests tree facts).all id = true) : False := by
  dsimp only [pieces] at h
  cases whole : (Basis.of 0 0 0).bind (ranges precision · facts (List.range count)) <;> rw [whole] at h
  · cases h
  obtain ⟨_, constant, whole⟩ := bound whole
  obtain ⟨-, centre, -⟩ := Cube.through (K := K) (point := []) nofun constant
  obtain ⟨terms, named, areFacts⟩ := any_some (both h).1
  obtain ⟨index, order, choices, box, inside, fails⟩ := (some_part (both h).2).2 (ranges_sound centre given whole)
  obtain ⟨test, chosen, fails⟩ := any_some fails
  obtain ⟨_, -, fails⟩ := List.any_eq_true.1 fails
  obtain ⟨B, basis, fails⟩ := any_some fails
  obtain ⟨_, first, fails⟩ := any_some fails
  obtain ⟨_, computed, fails⟩ := any_some fails
  obtain ⟨_, meant, isFact⟩ := any_some (List.all_eq_true.1 areFacts test (Quick.mem_of_item chosen))
  obtain ⟨point, size, small, placed⟩ := inside.onBox (F := F)
  obtain ⟨same, e, through⟩ := Cube.through small ((size.trans List.length_range).symm ▸ basis)
  have ⟨all, length⟩ := computeAll_sound (e := e) given .nil named first
  rw [List.length_nil, Nat.zero_add] at length
  refine refutes_sound (computeAll_sound (precision := precision) (isFlat := Nat.beq B.order 0) (choices := choices) given
    (placed B e _ e.linear (same ▸ through) _ _ all) meant ?_).1 fails (known given isFact)
  rw [List.length_append, List.length_map, List.length_range, length]; exact computed

end Enclosures

noncomputable def Rule.enclosures {T : Theory.{u}} (precision count : Nat) (constants : List Entry) (tests : List Test) (tree : Part) : Rule T where
  premises facts := provided ((Enclosures.pieces precision count constants tests tree facts).all id) (some [])
  sound _ _ _ _ all h := (Enclosures.sound all (of_provided h).1).elim
  pieces := some ⟨Enclosures.pieces precision count constants tests tree, fun _ h => by rw [h]; rfl⟩

end Posicert
