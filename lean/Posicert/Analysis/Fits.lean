module
public import Posicert.Analysis.Models
public import Posicert.Analysis.Growth
@[expose] public section

/-! From a model of u and a fit P, a model of f(u): P with an error that a residual bounds. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- For an argument whose polynomial is c + V(t), with V(0) = 0: near exp(c·t / 2^halvings), and near exp V(t). -/
structure ExpFit where expFit ::
  halvings : Nat
  (constant varying : Fit)

/-- The same for the cosine and the sine. -/
structure TurnFit where turnFit ::
  halvings : Nat
  (constantCos constantSin varyingCos varyingSin : Fit)

namespace Fit

/-- Multiplies the coefficients by k, k + 1, … -/
noncomputable def weighted (p : Poly) : Nat → Poly :=
  List.rec (fun _ => []) (fun c _ next k => Quick.mul (.ofNat k) c :: next (k.add (nat_lit 1))) p

theorem eval_weighted (c : Int) (p : Poly) (k : Nat) (x : K) :
    (weighted (c :: p) k).eval x = nat k * c + x * (weighted p (k + 1)).eval x := congrArg (· + _) (Quick.cast_mul ..)

theorem weighted_succ (p : Poly) (k : Nat) (x : K) : (weighted p (k + 1)).eval x = p.eval x + (weighted p k).eval x := by
  induction p generalizing k with
  | nil => exact (Semiring.add_zero _).symm
  | cons c p ih => rw [eval_weighted, eval_weighted, ih, Poly.eval_cons, nat_succ]; clear ih; grind

noncomputable def slope (f : Fit) : Fit := ⟨weighted f.coeffs.tail (nat_lit 1), f.exponent⟩

theorem hasSlope (A : Analysis K) (f : Fit) (x : K) : A.HasSlope f.eval (f.slope.eval x) x := by
  obtain ⟨p, e⟩ := f
  refine Analysis.deriv_scale (two e) (f := p.eval) (d := (weighted p.tail 1).eval x) ?_
  induction p with
  | nil => exact A.deriv_const 0 x
  | cons c p ih =>
    refine Analysis.deriv_eq (A.deriv_add (A.deriv_const c x) (A.deriv_mul (A.deriv_id x) ih)) ?_
    rw [List.tail_cons, weighted_succ p 0, AddCommMonoid.zero_add, Semiring.one_mul]
    cases p
    · exact congrArg _ (Semiring.mul_zero x)
    · rw [eval_weighted, nat_zero, Semiring.zero_mul, AddCommMonoid.zero_add]; rfl

noncomputable def constant (f : Fit) : Int := List.rec (.ofNat (nat_lit 0)) (fun c _ _ => c) f.coeffs

noncomputable def head (f : Fit) : Fit := ⟨[f.constant], f.exponent⟩

noncomputable def tail (f : Fit) : Fit := ⟨.ofNat (nat_lit 0) :: f.coeffs.tail, f.exponent⟩

/-- c·t / 2^halvings, for the constant term c. -/
noncomputable def path (f : Fit) (halvings : Nat) : Fit :=
  ⟨[.ofNat (nat_lit 0), f.constant], Quick.add f.exponent (Quick.minus halvings)⟩

theorem eval_shifted (p : Poly) (e : Int) (x : K) : eval ⟨0 :: p, e⟩ x = two e * (x * p.eval x) :=
  congrArg _ ((congrArg (· + _) Ring.intCast_zero).trans (AddCommMonoid.zero_add _))

theorem from_zero (p : Poly) (e : Int) : eval ⟨0 :: p, e⟩ (0 : K) = 0 := by rw [eval_shifted, Semiring.zero_mul, Semiring.mul_zero]

theorem eval_parts (f : Fit) (x : K) : f.eval x = two f.exponent * f.constant + f.tail.eval x := by
  refine Eq.trans ?_ (congrArg _ (eval_shifted f.coeffs.tail f.exponent x).symm)
  rw [← Semiring.left_distrib]
  obtain ⟨_ | _, e⟩ := f
  · exact congrArg _ (show (0 : K) = (0 : Int) + x * 0 by rw [Ring.intCast_zero, Semiring.mul_zero, Semiring.add_zero])
  · rfl

theorem eval_head (f : Fit) (x : K) : f.head.eval x = f.eval 0 := by
  rw [f.eval_parts, show f.tail.eval (0 : K) = 0 from from_zero .., Semiring.add_zero]
  exact congrArg (two f.exponent * ·) ((congrArg ((f.constant : K) + ·) (Semiring.mul_zero x)).trans (Semiring.add_zero _))

theorem eval_path (f : Fit) (h : Nat) : two h * (f.path h).eval (1 : K) = two f.exponent * f.constant := by
  refine (congrArg _ (eval_shifted [f.constant] _ (1 : K))).trans ?_
  rw [Poly.eval_cons, Poly.eval_nil, Semiring.mul_zero, Semiring.add_zero, Semiring.one_mul, ← Semiring.mul_assoc, ← two_add,
    Quick.add_eq, Quick.minus_eq, show (h + (f.exponent + -h) : Int) = f.exponent by omega]

end Fit

noncomputable def Place.one : Place K := ⟨1, Within.self (Std.le_of_lt OrderedRing.zero_lt_one)⟩

namespace Model
variable (P : Precision)

noncomputable def center (m : Model) : Fit := ⟨m.coeffs P, m.exponent⟩

noncomputable def slack (m : Model) : Model := around m.error m.exponent

/-- Encloses, at any t, what this model encloses at 1. -/
noncomputable def atOne (m : Model) : Model :=
  ofPoly P [(m.coeffs P).homInt (.ofNat (nat_lit 1)) (.ofNat (nat_lit 1))] m.error m.exponent

/-- If P ≥ 2^k and r = u − P² is below 4^k, then u > 0 and |√u − P| ≤ |r|/2^k. -/
noncomputable def squareRoot (u : Model) (f : Fit) : Option Model :=
  let fit := exact P f
  let residual := sub P u (mul P fit fit)
  (fit.floor P).bind fun k => provided (residual.isBelow P (Quick.add k k)) (some (widen P fit residual (Quick.neg k)))

/-- How far the fit is from 1 at 0. -/
noncomputable def offOne (f : Fit) : Model := sub P (exact P f.head) (one P)

/-- exp V, for V(0) = 0. -/
noncomputable def expFromZero (v f : Fit) : Option Model :=
  let ceiling := (((exact P v).ball P).rescale P (.ofNat (nat_lit 0))).radius P
  let residual := sub P (exact P f.slope) (mul P (exact P v.slope) (exact P f))
  provided ((exact P v).isBelow P (.ofNat (nat_lit 10)))
    (some (widen P (exact P f) (add P (residual.ball P) ((offOne P f).ball P)) (.ofNat (Nat.mul (nat_lit 4) ceiling))))

noncomputable def repeated {α : Type} (step : α → α) (n : Nat) (a : α) : α := n.rec a fun _ => step

/-- exp(c + V + δ) = exp(c/2^h)^(2^h) · exp δ · exp V. -/
noncomputable def exponential (u : Model) (fits : ExpFit) : Option Model :=
  (expFromZero P ((u.center P).path fits.halvings) fits.constant).bind fun root =>
    (expFromZero P (u.center P).tail fits.varying).bind fun rest => provided (u.slack.isBelowHalf P) <| some <|
      mul P (mul P (repeated (fun m => mul P m m) fits.halvings (root.atOne P)) (widen P (one P) u.slack (.ofNat (nat_lit 1)))) rest

/-- If r = u·exp(−P) − 1 is below 1/2, then u > 0 and |log u − P| ≤ 2·|r|. -/
noncomputable def logarithm (u : Model) (f : Fit) (fits : ExpFit) : Option Model :=
  (exponential P (exact P f).neg fits).bind fun inverse =>
    let residual := sub P (mul P u inverse) (one P)
    provided (residual.isBelowHalf P) (some (widen P (exact P f) residual (.ofNat (nat_lit 1))))

/-- Models of the cosine and the sine. -/
structure Angle where
  (cos sin : Model)

/-- The angle V, for V(0) = 0. -/
noncomputable def turnFromZero (v c s : Fit) : Angle :=
  let ofCos := add P (exact P c.slope) (mul P (exact P v.slope) (exact P s))
  let ofSin := sub P (exact P s.slope) (mul P (exact P v.slope) (exact P c))
  let drift := add P (add P (ofCos.ball P) (ofSin.ball P)) (add P ((offOne P c).ball P) ((exact P s.head).ball P))
  ⟨widen P (exact P c) drift (.ofNat (nat_lit 1)), widen P (exact P s) drift (.ofNat (nat_lit 1))⟩

noncomputable def Angle.add (a b : Angle) : Angle :=
  a.rec fun c s => b.rec fun d t => ⟨sub P (mul P c d) (mul P s t), Model.add P (mul P s d) (mul P c t)⟩

/-- c/2^h is doubled h times and turned by V, and the error of the argument moves each by at most itself. -/
noncomputable def rotation (u : Model) (fits : TurnFit) : Angle :=
  let root := turnFromZero P ((u.center P).path fits.halvings) fits.constantCos fits.constantSin
  let turned := (repeated (fun a : Angle => a.add P a) fits.halvings ⟨root.cos.atOne P, root.sin.atOne P⟩).add P
    (turnFromZero P (u.center P).tail fits.varyingCos fits.varyingSin)
  ⟨add P turned.cos u.slack, add P turned.sin u.slack⟩

/-- If P is below 2 and cos P ≥ 2^k, then |atan u − P| ≤ |u·cos P − sin P|/2^k. -/
noncomputable def arctangent (u : Model) (f : Fit) (fits : TurnFit) : Option Model :=
  let angle := rotation P (exact P f) fits
  (angle.cos.floor P).bind fun k => provided ((exact P f).isBelow P (.ofNat (nat_lit 1)))
    (some (widen P (exact P f) (sub P (mul P u angle.cos) angle.sin) (Quick.neg k)))

variable {P} (A : Analysis K) {t : Place K} {m n : Model} {v : K}

theorem Encloses.parts (h : m.Encloses P t v) (halvings : Nat) :
    Within (v - (two halvings * ((m.center P).path halvings).eval 1 + (m.center P).tail.eval t.value)) (two m.exponent * nat m.error) := by
  obtain ⟨y, near, rfl⟩ := h.unpacked
  rw [Fit.eval_path, ← Fit.eval_parts]
  exact (near.scale (two_nonneg _)).of (by rw [Ring.sub_eq_add_neg, Semiring.left_distrib, Ring.mul_neg, ← Ring.sub_eq_add_neg]; rfl) rfl

theorem Encloses.atOne (h : m.Encloses P .one v) : (m.atOne P).Encloses P t v := by
  obtain ⟨y, near, rfl⟩ := h.unpacked
  refine encloses_ofPoly (near.of (congrArg _ ?_) rfl)
  rw [Poly.eval_cons, Poly.eval_nil, Semiring.mul_zero, Semiring.add_zero, Poly.cast_homInt]
  exact (Unexpanded.eval_poly _ (1 : K)).symm.trans (congrArg (fun one : K => Poly.hom _ one one) Ring.intCast_one.symm)

theorem repeated_doubles {α : Type} {Is : α → K → Prop} {step : α → α} (doubles : ∀ {a v}, Is a v → Is (step a) (v + v))
    {a : α} (h : Is a v) (n : Nat) : Is (repeated step n a) (two n * v) := by
  induction n with
  | zero => exact (congrArg (Is a) ((congrArg (· * v) two_zero).trans (Semiring.one_mul v))).mpr h
  | succ n ih =>
    have twice (s : K) : s * 2 * v = s * v + s * v := by clear ih h doubles; grind
    rw [Int.natCast_succ, two_add, two_one, twice]; exact doubles ih

theorem Encloses.squareRoot (h : m.Encloses P t v) {f : Fit} (found : squareRoot P m f = some n) : n.Encloses P t (A.sqrt v) := by
  obtain ⟨k, floor, found⟩ := bound found
  obtain ⟨small, ⟨⟩⟩ := of_provided found
  have fit := encloses_exact (P := P) (t := t) f
  have small := size_lt (K := K) small
  rw [Quick.add_eq, two_add] at small
  exact fit.widen (Quick.neg_eq k ▸ A.sqrt_near (fit.floor floor) (h.sub (fit.mul fit)).within small)

theorem within_offOne (f : Fit) : Within (f.eval (0 : K) - 1) ((offOne P f).size P) :=
  (((encloses_exact (t := .one) f.head).of (f.eval_head _)).sub encloses_one).within

theorem encloses_expFromZero {p : Poly} {e : Int} {f : Fit} (found : expFromZero P ⟨0 :: p, e⟩ f = some m) :
    m.Encloses P t (A.exp (Fit.eval ⟨0 :: p, e⟩ t.value)) := by
  obtain ⟨_, ⟨⟩⟩ := of_provided found
  refine (encloses_exact f).widen ((A.exp_near (f.hasSlope A) (Fit.hasSlope A _) (Fit.from_zero p e) (fun s => ?_)
    (fun s => ((encloses_exact (P := P) (t := s) _).sub ((encloses_exact _).mul (encloses_exact _))).within) (within_offOne (P := P) f) t).mono
    (OrderedRing.mul_le_mul_of_nonneg_left ((size_in_ball (t := t) _).add (size_in_ball _)).within.2 (two_nonneg _)))
  have ⟨whole, exponent⟩ := (encloses_ball (t := s) (encloses_exact (P := P) (t := s) ⟨0 :: p, e⟩).within).rescale 0
  exact whole.within.of rfl (by rw [size, exponent, two_zero, Semiring.one_mul]; rfl)

theorem Encloses.exponential (h : m.Encloses P t v) {fits : ExpFit} (found : exponential P m fits = some n) :
    n.Encloses P t (A.exp v) := by
  have regroup (c w v : K) : c + (v - (c + w)) + w = v := by clear h found; grind
  obtain ⟨root, first, found⟩ := bound found
  obtain ⟨rest, second, found⟩ := bound found
  obtain ⟨half, ⟨⟩⟩ := of_provided found
  have constant := repeated_doubles (Is := fun (m : Model) c => m.Encloses P t (A.exp c)) (step := fun m => Model.mul P m m)
    (fun h => (h.mul h).of (A.exp_add ..).symm) (encloses_expFromZero A first).atOne fits.halvings
  have slack := A.exp_small (encloses_around (P := P) (t := t) (h.parts fits.halvings)).within (size_lt_half half)
  refine ((constant.mul (encloses_one.widen (k := 1) (slack.of rfl (congrArg (· * _) two_one.symm)))).mul
    (encloses_expFromZero A second)).of ?_
  rw [← A.exp_add, ← A.exp_add]; exact congrArg A.exp (regroup ..)

theorem Encloses.logarithm (h : m.Encloses P t v) {f : Fit} {fits : ExpFit} (found : logarithm P m f fits = some n) :
    n.Encloses P t (A.log v) := by
  obtain ⟨_, inverse, found⟩ := bound found
  obtain ⟨half, ⟨⟩⟩ := of_provided found
  have fit := encloses_exact (P := P) (t := t) f
  exact fit.widen ((A.log_near ((h.mul (fit.neg.exponential A inverse)).sub encloses_one).within (size_lt_half half)).of rfl
    (congrArg (· * _) two_one.symm))

def Angle.Is (P : Precision) (t : Place K) (a : Angle) (v : K) : Prop := a.cos.Encloses P t (A.cos v) ∧ a.sin.Encloses P t (A.sin v)

theorem is_turnFromZero (p : Poly) (e : Int) (c s : Fit) : (turnFromZero P ⟨0 :: p, e⟩ c s).Is A P t (Fit.eval ⟨0 :: p, e⟩ t.value) := by
  have doubled {v k l : K} (h : Within v k) (le : k ≤ l) : Within v (two 1 * l) := by rw [two_one]; grind
  have exact (r : Place K) := encloses_exact (P := P) (t := r)
  refine (A.turn_near (c.hasSlope A) (s.hasSlope A) (Fit.hasSlope A _) (Fit.from_zero p e)
    (fun r => ((exact r _).add ((exact r _).mul (exact r _))).within) (fun r => ((exact r _).sub ((exact r _).mul (exact r _))).within)
    (within_offOne (P := P) c) ((exact t s.head).of (s.eval_head _)).within t).imp ?_ ?_ <;>
  exact fun near => (exact t _).widen (doubled near
    (((size_in_ball (t := t) _).add (size_in_ball _)).add ((size_in_ball _).add (size_in_ball _))).within.2)

theorem Angle.Is.add {A : Analysis K} {a b : Angle} {u v : K} (ha : a.Is A P t u) (hb : b.Is A P t v) : (a.add P b).Is A P t (u + v) :=
  ⟨((ha.1.mul hb.1).sub (ha.2.mul hb.2)).of (A.cos_add u v).symm, ((ha.2.mul hb.1).add (ha.1.mul hb.2)).of (A.sin_add u v).symm⟩

theorem Encloses.rotation (h : m.Encloses P t v) (fits : TurnFit) : (rotation P m fits).Is A P t v := by
  have root := is_turnFromZero (P := P) (t := .one) A [(m.center P).constant] ((m.center P).path fits.halvings).exponent
    fits.constantCos fits.constantSin
  have turned := (repeated_doubles (Is := Angle.Is A P t) (step := fun a => a.add P a) (a := ⟨_, _⟩) (fun h => h.add h)
    ⟨root.1.atOne, root.2.atOne⟩ fits.halvings).add
    (is_turnFromZero A (m.center P).coeffs.tail m.exponent fits.varyingCos fits.varyingSin)
  have near := A.turn_small (h.parts fits.halvings)
  have back (a b : K) : a + (b - a) = b := by rw [Semiring.add_comm, AddCommGroup.sub_add_cancel]
  exact ⟨(turned.1.add (encloses_around near.1)).of (back ..), (turned.2.add (encloses_around near.2)).of (back ..)⟩

theorem Encloses.arctangent (h : m.Encloses P t v) {f : Fit} {fits : TurnFit} (found : arctangent P m f fits = some n) :
    n.Encloses P t (A.arctan v) := by
  obtain ⟨k, floor, found⟩ := bound found
  obtain ⟨small, ⟨⟩⟩ := of_provided found
  have fit := encloses_exact (P := P) (t := t) f
  have ⟨cos, sin⟩ := fit.rotation A fits
  exact fit.widen (Quick.neg_eq k ▸ A.atan_near fit.within (Std.lt_of_lt_of_le (size_lt small) (Std.le_of_eq two_one))
    (cos.floor floor) ((h.mul cos).sub sin).within)

end Model

noncomputable def ExpFit.all (fits : ExpFit) : List Fit := [fits.constant, fits.varying]

noncomputable def TurnFit.all (fits : TurnFit) : List Fit := [fits.constantCos, fits.constantSin, fits.varyingCos, fits.varyingSin]

namespace ModelStep

variable {T : Theory.{u}} [analytic : T.Gives .analysis]

noncomputable def squareRoot (u : Term) (f : Fit) : ModelStep T :=
  single u (.call .sqrt u) [f] (fun P m => m.squareRoot P f) <| by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ h; exact h.squareRoot A

noncomputable def exponential (u : Term) (fits : ExpFit) : ModelStep T :=
  single u (.call .exp u) fits.all (fun P m => m.exponential P fits) <| by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ h; exact h.exponential A

noncomputable def logarithm (u : Term) (f : Fit) (fits : ExpFit) : ModelStep T :=
  single u (.call .log u) (f :: fits.all) (fun P m => m.logarithm P f fits) <| by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ h; exact h.logarithm A

noncomputable def arctangent (u : Term) (f : Fit) (fits : TurnFit) : ModelStep T :=
  single u (.call .atan u) (f :: fits.all) (fun P m => m.arctangent P f fits) <| by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ h; exact h.arctangent A

noncomputable def rotation (u : Term) (fits : TurnFit) : ModelStep T where
  argument := u
  fits := fits.all
  enter P m table := some ((.call .sin u, (m.rotation P fits).sin) :: (.call .cos u, (m.rotation P fits).cos) :: table)
  sound := by
    intro _ _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ _ valid h ⟨⟩
    exact (valid.cons (u := .call .cos u) (h.rotation A fits).1).cons (h.rotation A fits).2

noncomputable def circle : ModelStep T :=
  single (.call .atan (.int 1)) .pi [] (fun _ m => some (m.shift 2)) <| by
    intro K _ _ _ _ _ _ _ theory; obtain ⟨A, _, rfl⟩ := analytic.holds theory
    rintro _ _ _ _ _ h ⟨⟩
    refine (h.shift (1 + 1)).of (show two (1 + 1) * A.arctan 1 = A.pi from ?_)
    rw [two_add, two_one, A.atan_one]; generalize A.pi = p; clear h; grind

end ModelStep

end Posicert
