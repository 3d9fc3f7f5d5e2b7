module
public import Posicert.Kernel.Quick
@[expose] public section

/-! Many small integers as the digits of one, so that a few operations on `Nat` handle them all. -/

namespace Posicert
open Lean.Grind
set_option linter.unusedSectionVars false
set_option genInjectivity false
set_option genSizeOf false
attribute [local instance] Ring.intCast
universe u
variable {K : Type u} [Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K] [OrderedRing K]

/-- `V` is Σ cⱼ Bʲ and `y` is Σ cⱼ wⱼ, for the same integers cⱼ of size at most `n`. -/
inductive Packs (B n : Nat) : List K → Int → K → Prop
  | nil : Packs B n [] 0 0
  | cons {ws V y} (c : Int) (w : K) : c.natAbs ≤ n → Packs B n ws V y → Packs B n (w :: ws) (c + B * V) (c * w + y)

/-- No digit in base 2^(k + 1) has its top bit set. -/
noncomputable def hasLowDigits (k count : Nat) (V : Int) : Bool :=
  V.rec (fun R => Nat.beq (R.land ((2 ^ k - 1) * ((1 <<< ((k + 1) * count) - 1) / (2 ^ (k + 1) - 1)))) R) fun _ => false

namespace Packs
variable {B m n : Nat} {ws vs : List K} {V W : Int} {y z : K}

theorem of (h : Packs B m ws V y) (le : m ≤ n) (packed : V = W) (value : y = z) : Packs B n ws W z := by
  subst packed value
  induction h with
  | nil => exact nil
  | cons c w small _ ih => exact cons c w (Nat.le_trans small le) ih

theorem zero (ws : List K) : Packs B n ws 0 0 := by
  induction ws with
  | nil => exact nil
  | cons w _ ih =>
    exact (cons 0 w (Nat.zero_le n) ih).of (Nat.le_refl _) (by omega) (by rw [Ring.intCast_zero, Semiring.zero_mul, Semiring.add_zero])

theorem add (first : Packs B m ws V y) (second : Packs B n ws W z) : Packs B (m + n) ws (V + W) (y + z) := by
  induction first generalizing W z with
  | nil => cases second; exact nil.of (Nat.le_refl _) rfl (Semiring.add_zero _).symm
  | cons c w small _ ih =>
    obtain _ | ⟨d, _, also, rest⟩ := second
    refine (cons (c + d) w (by omega) (ih rest)).of (Nat.le_refl _) (by rw [Int.mul_add]; omega) ?_
    rw [Ring.intCast_add]; clear ih; grind

theorem scale (a : Int) (h : Packs B n ws V y) : Packs B (a.natAbs * n) ws (a * V) (a * y) := by
  induction h with
  | nil => exact nil.of (Nat.le_refl _) (Int.mul_zero a).symm (Semiring.mul_zero _).symm
  | cons c w small _ ih =>
    refine (cons (a * c) w (Int.natAbs_mul a c ▸ Nat.mul_le_mul_left _ small) ih).of (Nat.le_refl _) ?_ ?_
    · rw [Int.mul_add, Int.mul_left_comm]
    · rw [Ring.intCast_mul, Semiring.left_distrib, Semiring.mul_assoc]

theorem weigh (u : K) (h : Packs B n ws V y) : Packs B n (ws.map (u * ·)) V (u * y) := by
  induction h with
  | nil => exact nil.of (Nat.le_refl _) rfl (Semiring.mul_zero _).symm
  | cons c w small _ ih =>
    exact (cons c (u * w) small ih).of (Nat.le_refl _) rfl (by rw [Semiring.left_distrib, CommSemiring.mul_left_comm])

theorem append (first : Packs B n ws V y) (second : Packs B n vs W z) :
    Packs B n (ws ++ vs) (V + W * (B ^ ws.length : Nat)) (y + z) := by
  induction first with
  | nil => exact second.of (Nat.le_refl _) ((Int.zero_add _).trans (Int.mul_one W)).symm (AddCommMonoid.zero_add _).symm
  | cons c w small _ ih =>
    refine (cons c w small ih).of (Nat.le_refl _) ?_ (Semiring.add_assoc ..).symm
    rw [List.length_cons, Nat.pow_succ', Int.natCast_mul, Int.mul_add, Int.mul_left_comm, Int.add_assoc]

theorem nonneg_of_mask {k : Nat} (h : Packs (2 ^ (k + 1)) n ws V y) (small : n < 2 ^ k) (weights : ∀ w ∈ ws, 0 ≤ w)
    (R : Nat) (packed : V = R) (low : R &&& ((2 ^ k - 1) * repunit (2 ^ (k + 1)) ws.length) = R) : 0 ≤ y := by
  induction h generalizing R with
  | nil => exact Std.le_refl _
  | @cons ws V y c w size _ ih =>
    have double : 2 ^ (k + 1) = 2 * 2 ^ k := Nat.pow_succ'
    have top : 2 ^ k - 1 < 2 ^ (k + 1) := by omega
    rw [show repunit _ (w :: ws).length = 1 + 2 ^ (k + 1) * repunit _ ws.length from rfl, Nat.mul_add, Nat.mul_one,
      Nat.mul_left_comm] at low
    have digit : _ % 2 ^ (k + 1) = R % 2 ^ (k + 1) := congrArg (· % 2 ^ (k + 1)) low
    have rest : _ / 2 ^ (k + 1) = R / 2 ^ (k + 1) := congrArg (· / 2 ^ (k + 1)) low
    rw [Nat.and_mod_two_pow, Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt top] at digit
    rw [Nat.and_div_two_pow, Nat.add_mul_div_left _ _ (Nat.two_pow_pos _), Nat.div_eq_of_lt top, Nat.zero_add] at rest
    have digit : R % 2 ^ (k + 1) ≤ 2 ^ k - 1 := digit ▸ Nat.and_le_right
    replace ih := fun packed => ih (List.forall_mem_cons.1 weights).2 _ packed rest
    have parts := Int.ofNat_inj.2 (Nat.div_add_mod R (2 ^ (k + 1)))
    rw [Int.natCast_add, Int.natCast_mul] at parts
    clear low rest
    generalize R / 2 ^ (k + 1) = q, R % 2 ^ (k + 1) = r at *
    generalize 2 ^ (k + 1) = B, 2 ^ k = H at *
    have signed := (Int.ediv_emod_unique (a := R + n) (b := B) (q := V) (r := c + n) (by omega)).2 (by omega)
    have plain := (Int.ediv_emod_unique (a := R + n) (b := B) (q := q) (r := r + n) (by omega)).2 (by omega)
    have sign : 0 ≤ c := by have := signed.2.symm.trans plain.2; clear signed plain; omega
    have := OrderedAdd.add_le_add (OrderedRing.mul_nonneg (cast_nonneg sign) (weights w List.mem_cons_self))
      (ih (signed.1.symm.trans plain.1))
    rwa [Semiring.add_zero] at this

theorem nonneg {k : Nat} (h : Packs (2 ^ (k + 1)) n ws V y) (small : n < 2 ^ k) (weights : ∀ w ∈ ws, 0 ≤ w)
    (low : hasLowDigits k ws.length V = true) : 0 ≤ y := by
  cases V with
  | negSucc => cases low
  | ofNat R =>
    refine h.nonneg_of_mask small weights R rfl ?_
    rw [← repunit_eq (Nat.one_lt_two_pow (Nat.succ_ne_zero k)), ← Nat.pow_mul, ← Nat.one_shiftLeft ((k + 1) * _)]
    exact Nat.eq_of_beq_eq_true low

end Packs

/-- The weights times uⁱ vᵈ⁻ⁱ, for each i up to `d`. -/
noncomputable def basis (ws : List K) (u v : K) (d : Nat) : List K :=
  d.rec ws fun d lower => ws.map (v ^ (d + 1) * ·) ++ lower.map (u * ·)

theorem basis_succ (ws : List K) (u v : K) (d : Nat) :
    basis ws u v (d + 1) = ws.map (v ^ (d + 1) * ·) ++ (basis ws u v d).map (u * ·) := (rfl)

theorem basis_length (ws : List K) (u v : K) (d : Nat) : (basis ws u v d).length = (d + 1) * ws.length := by
  induction d with
  | zero => exact (Nat.one_mul _).symm
  | succ d ih => rw [basis_succ, List.length_append, List.length_map, List.length_map, ih, Nat.succ_mul (d + 1), Nat.add_comm]

theorem basis_nonneg {ws : List K} {u v : K} (all : ∀ w ∈ ws, 0 ≤ w) (hu : 0 ≤ u) (hv : 0 ≤ v) (d : Nat) :
    ∀ w ∈ basis ws u v d, 0 ≤ w := by
  have power (n : Nat) : 0 ≤ v ^ n :=
    n.rec (by rw [Semiring.pow_zero]; exact Std.le_of_lt OrderedRing.zero_lt_one) fun _ ih => by
      rw [Semiring.pow_succ]; exact OrderedRing.mul_nonneg ih hv
  induction d with
  | zero => exact all
  | succ d ih =>
    exact List.forall_mem_append.2 ⟨List.forall_mem_map.2 fun w member => OrderedRing.mul_nonneg (power _) (all w member),
      List.forall_mem_map.2 fun w member => OrderedRing.mul_nonneg hu (ih w member)⟩

theorem basis_starts (ws : List K) (u v : K) (d : Nat) : ∃ rest, basis ws u v (d + 1) = (basis ws u v d).map (v * ·) ++ rest := by
  induction d with
  | zero => exact ⟨_, by rw [basis_succ, Nat.zero_add, Semiring.pow_one]; rfl⟩
  | succ d ih =>
    obtain ⟨rest, ih⟩ := ih
    refine ⟨rest.map (u * ·), ?_⟩
    rw [basis_succ]; conv => lhs; rw [ih]
    rw [basis_succ, Semiring.pow_succ v (d + 1), CommSemiring.mul_comm _ v]
    simp only [List.map_append, List.map_map, List.append_assoc, Function.comp_def, Semiring.mul_assoc,
      CommSemiring.mul_left_comm u v]

/-- The product with a + b·2^k. -/
noncomputable def blend (a b : Int) (k : Nat) (V : Int) : Int := Quick.add (Quick.mul a V) (Quick.shiftLeft (Quick.mul b V) k)

theorem Packs.blended {bits n N d : Nat} {ws : List K} {u v y : K} {V a b : Int} (h : Packs (2 ^ bits) n (basis ws u v d) V y)
    (small : a.natAbs + b.natAbs ≤ N) :
    Packs (2 ^ bits) (N * n) (basis ws u v (d + 1)) (blend a b (bits * ws.length) V) ((a * v + b * u) * y) := by
  obtain ⟨rest, starts⟩ := basis_starts ws u v d
  have low := ((h.scale a).weigh v).append (zero rest)
  have high := (zero (ws.map (v ^ (d + 1) * ·))).append ((h.scale b).weigh u)
  rw [← starts] at low
  refine (low.add high).of (Nat.add_mul .. ▸ Nat.mul_le_mul_right n small) ?_ (by clear low high h starts small; grind)
  rw [blend, Quick.add_eq, Quick.shiftLeft_eq, Quick.mul_eq, Quick.mul_eq, Int.zero_mul, Int.add_zero, Int.zero_add,
    List.length_map, Nat.pow_mul]

end Posicert
