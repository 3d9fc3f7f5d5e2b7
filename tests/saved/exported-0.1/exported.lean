/- Written by posicert 0.1.0, for Lean 4.28 or later. -/
import Posicert

set_option linter.all false
set_option Elab.async false -- In WebAssembly, each thread takes seconds to start.
set_option maxHeartbeats 0
set_option maxRecDepth 1000000

public section
variable {K : Type _} [Lean.Grind.Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
  [Lean.Grind.OrderedRing K]

theorem bent [DecidableLE K] :
    let abs (a : K) := if 0 ≤ a then a else -a
    let min (a b : K) := if a ≤ b then a else b
    ∀ x : K, 0 < x ∧ x ≤ 2 → abs (x - 1) + 1 / x ≥ min x 1 :=
  Posicert.Cells.sound (.ite K)
    ⟨false, .all, (.and (.atom ⟨(.int 0), .lt, .var⟩) (.atom ⟨.var, .le, (.int 2)⟩)), (.atom ⟨(.add (.abs (.sub
      .var (.int 1))) (.div (.int 1) .var)), .ge, (.min .var (.int 1))⟩)⟩
    (.mk [[.positive, .positive, .positive], [.negative, .positive, .negative]] [.atom 0, .atom 2, .poly [1, 2]]
      [.some ⟨1, 1, [(0, 1)]⟩, .none, .some ⟨1, 1, [(1, 1)]⟩, .some ⟨-1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(1, 1)]⟩,
      .some ⟨1, 1, [(1, 2)]⟩, .some ⟨1, 1, [(1, 1)]⟩, .some ⟨-1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(1, 1)]⟩, .some ⟨-1,
      1, [(1, 1), (2, 1)]⟩] (.signed 2 true .ray (.split 0 (.split 1 .done .done .done) .done .done)))
    (by decide +kernel)

theorem valley : ∀ x : K, -1 ≤ x ∧ x ≤ 1 → x ^ 4 + 64 * x ^ 2 - 16 * x + 1 > 0 :=
  Posicert.Cells.sound (.unused K)
    ⟨false, .all, (.and (.atom ⟨(.neg (.int 1)), .le, .var⟩) (.atom ⟨.var, .le, (.int 1)⟩)), (.atom ⟨(.add (.sub
      (.add (.pow .var 4) (.mul (.int 64) (.pow .var 2))) (.mul (.int 16) .var)) (.int 1)), .gt, (.int 0)⟩)⟩
    (.mk [[]] [.atom 2] [.none, .none, .some ⟨1, 1, [(0, 1)]⟩] (.signed 0 true (.join ⟨1, 8⟩ (.join ⟨0, 1⟩
      (.frame (-1) 1 1 .bernstein) (.frame 0 1 8 .bernstein)) (.frame 1 7 8 .bernstein)) .done))
    (by decide +kernel)

theorem touching : ∀ x : K, -1 ≤ x → (x - 1 / 3) ^ 2 * (x + 2) ≥ 0 ∧ (x ^ 2 = 2 → x > 1) :=
  Posicert.Cells.sound (.unused K)
    ⟨false, .all, (.atom ⟨(.neg (.int 1)), .le, .var⟩), (.and (.atom ⟨(.mul (.pow (.sub .var (.div (.int 1) (.int
      3))) 2) (.add .var (.int 2))), .ge, (.int 0)⟩) (.implies (.atom ⟨(.pow .var 2), .eq, (.int 2)⟩) (.atom
      ⟨.var, .gt, (.int 1)⟩)))⟩
    (.mk [[]] [.poly [2, 1], .poly [-1, 3], .atom 2, .atom 3] [.none, .some ⟨1, 1, [(0, 1), (1, 2)]⟩, .some ⟨1,
      1, [(2, 1)]⟩, .some ⟨1, 1, [(3, 1)]⟩] (.signed 0 true .ray (.cut ⟨1, 2⟩ (.signed 2 false (.frame (-2) 3 2
      .bernstein) .done) (.cut ⟨5, 4⟩ (.signed 2 false (.frame 2 3 4 .bernstein) .done) (.signed 3 true .ray
      .done)))))
    (by decide +kernel)

theorem everywhere : ∀ x : K, x ^ 4 - 3 * x + 3 > 0 :=
  Posicert.Cells.sound (.unused K)
    ⟨false, .all, .top, (.atom ⟨(.add (.sub (.pow .var 4) (.mul (.int 3) .var)) (.int 3)), .gt, (.int 0)⟩)⟩
    (.mk [[]] [.atom 0] [.some ⟨1, 1, [(0, 1)]⟩] (.signed 0 true (.join ⟨0, 1⟩ (.mirror .ray) (.join ⟨1, 1⟩
      (.frame 0 1 1 .bernstein) .ray)) .done))
    (by decide +kernel)

theorem no_root_false : ¬(∃ x : K, (0 ≤ x ∧ x ≤ 3) ∧ x ^ 2 - x + 1 = 0) :=
  Posicert.Cells.sound (.unused K)
    ⟨true, .some, (.and (.atom ⟨(.int 0), .le, .var⟩) (.atom ⟨.var, .le, (.int 3)⟩)), (.atom ⟨(.add (.sub (.pow
      .var 2) .var) (.int 1)), .eq, (.int 0)⟩)⟩
    (.mk [[]] [.atom 2] [.none, .none, .some ⟨1, 1, [(0, 1)]⟩] (.signed 0 true (.frame 0 3 1 (.cut 1 2 .bernstein
      .bernstein)) .done))
    (by decide +kernel)

theorem rounded : ∀ x : K, 0 ≤ x ∧ x ≤ 3 / 4 → 1000 * x ^ 2 - 1000 * x + 300 > 0 :=
  Posicert.Cells.sound (.unused K)
    ⟨false, .all, (.and (.atom ⟨(.int 0), .le, .var⟩) (.atom ⟨.var, .le, (.div (.int 3) (.int 4))⟩)), (.atom
      ⟨(.add (.sub (.mul (.int 1000) (.pow .var 2)) (.mul (.int 1000) .var)) (.int 300)), .gt, (.int 0)⟩)⟩
    (.mk [[]] [.atom 2] [.none, .none, .some ⟨1, 1, [(0, 1)]⟩] (.signed 0 true (.frame 0 2 1 (.cut 1 2 (.round 3
      (.cut 1 2 .bernstein .bernstein)) .outside)) .done))
    (by decide +kernel)

theorem square_sum [DecidableLE K] :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, 1 + (x - 1) ^ 2 * abs x > 0 :=
  Posicert.Evident.sound (.ite K)
    ⟨false, .all, .top, (.atom ⟨(.add (.int 1) (.mul (.pow (.sub .var (.int 1)) 2) (.abs .var))), .gt, (.int
      0)⟩)⟩
    (by decide +kernel)

theorem square : ∀ x : K, x * (1 - x) ≤ 1 / 4 :=
  Posicert.Identity.sound (.unused K)
    ⟨false, .all, .top, (.atom ⟨(.mul .var (.sub (.int 1) .var)), .le, (.div (.int 1) (.int 4))⟩)⟩
    [(.add (.pow (.poly [-1, 2] 2) 2) (.fact 0))]
    (by decide +kernel)

theorem product : ∀ x : K, 0 ≤ x ∧ x ≤ 1 → x ^ 2 ≤ x :=
  Posicert.Identity.sound (.unused K)
    ⟨false, .all, (.and (.atom ⟨(.int 0), .le, .var⟩) (.atom ⟨.var, .le, (.int 1)⟩)), (.atom ⟨(.pow .var 2), .le,
      .var⟩)⟩
    [(.neg (.add (.mul (.fact 0) (.fact 1)) (.fact 2)))]
    (by decide +kernel)

theorem too_low_false : ¬(∀ x : K, 0 ≤ x ∧ x ≤ 2 → x ^ 2 - 2 > 0) :=
  Posicert.Point.sound (.unused K)
    ⟨true, .all, (.and (.atom ⟨(.int 0), .le, .var⟩) (.atom ⟨.var, .le, (.int 2)⟩)), (.atom ⟨(.sub (.pow .var 2)
      (.int 2)), .gt, (.int 0)⟩)⟩
    0 1
    (by decide +kernel)

theorem has_point : ∃ x : K, (0 < x ∧ x < 1) ∧ 9 * x ^ 2 = 1 :=
  Posicert.Point.sound (.unused K)
    ⟨false, .some, (.and (.atom ⟨(.int 0), .lt, .var⟩) (.atom ⟨.var, .lt, (.int 1)⟩)), (.atom ⟨(.mul (.int 9)
      (.pow .var 2)), .eq, (.int 1)⟩)⟩
    1 3
    (by decide +kernel)

theorem has_root
    (ivt : ∀ (p : List K) (a b : K), let f (x : K) := p.foldr (fun c s => c + x * s) 0
      a ≤ b → f a ≤ 0 → 0 ≤ f b → ∃ x, (a ≤ x ∧ x ≤ b) ∧ f x = 0) :
    ∃ x : K, (1 < x ∧ x < 2) ∧ x ^ 2 = 2 ∧ x ^ 3 < 3 :=
  Posicert.Root.sound ivt (.unused K)
    ⟨false, .some, (.and (.atom ⟨(.int 1), .lt, .var⟩) (.atom ⟨.var, .lt, (.int 2)⟩)), (.and (.atom ⟨(.pow .var
      2), .eq, (.int 2)⟩) (.atom ⟨(.pow .var 3), .lt, (.int 3)⟩))⟩
    0 ⟨4, 3⟩ ⟨10, 7⟩ (.mk [[]] [.atom 2, .atom 0, .atom 1, .atom 3] [.some ⟨1, 1, [(1, 1)]⟩, .some ⟨1, 1, [(2,
      1)]⟩, .some ⟨1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(3, 1)]⟩] (.signed 1 false .ray (.signed 2 false (.mirror .ray)
      (.signed 3 false (.frame 28 2 21 .bernstein) .done))))
    (by decide +kernel)

end
