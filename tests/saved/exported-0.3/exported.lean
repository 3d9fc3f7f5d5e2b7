/- Theorems made by posicert 0.3.0, for Lean 4.28 or later. -/
import Posicert

set_option linter.all false
set_option maxHeartbeats 0
set_option maxRecDepth 1000000

section
variable {K : Type _} [Lean.Grind.Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
  [Lean.Grind.OrderedRing K]
attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast

theorem by_lemma (Real : Posicert.Analysis K) :
    ∀ x y : K, x < y → 2 * Real.arctan x < Real.arctan y + Real.arctan y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.implies (.atom ⟨(.var 0), .lt, (.var 1)⟩) (.atom ⟨(.mul (.int (nat_lit 2)) (.call .atan
      (.var 0))), .lt, (.add (.call .atan (.var 1)) (.call .atan (.var 1)))⟩))⟩
    (.everywhere [(.reuse (.and (.lt (.var 1) (.var 0)) (.le (.call .atan (.var 0)) (.call .atan (.var 1))))
      [[(.var 1), (.var 0)]]), .derivative, (.generalize [(.call .atan (.var 1))]), (.sparseIdentity [(.use 0)]),
      (.keep [1]), (.univariate 0 (.evident)), (.keep [0, 2, 1]), (.generalize [(.call .atan (.var 1)), (.call
      .atan (.var 0))]), (.both 1), (.sparseIdentity [(.sum [(.use 0), (.use 2)])]), (.sparseIdentity [(.sum
      [(.use 1), (.times (.constant 2) (.use 2))])])])
    (by decide +kernel)
  assumption

theorem tangent_lines (Real : Posicert.Analysis K) :
    ∀ x y z : K, x + y + z = 3 → Real.exp x + Real.exp y + Real.exp z ≥ 8 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 3, (.implies (.atom ⟨(.add (.add (.var 0) (.var 1)) (.var 2)), .eq, (.int (nat_lit 3))⟩) (.atom
      ⟨(.add (.add (.call .exp (.var 0)) (.call .exp (.var 1))) (.call .exp (.var 2))), .ge, (.int (nat_lit
      8))⟩))⟩
    (let t0 : Posicert.Term := (.div (.neg (.int 5)) (.int 2)); let t1 : Posicert.Term := (.add (.div (.int 11)
      (.int 64)) (.mul t0 (.neg (.var 0)))); let t2 : Posicert.Term := (.mul (.int 160) (.var 0)); let
      t3 : Posicert.Term := (.mul (.int 64) (.call .exp (.var 0))); let t4 : Posicert.Term := (.sub (.add (.int
      11) t2) t3); let t5 : Posicert.Term := (.div t4 (.call .exp (.var 0))); let t6 : Posicert.Term := (.sub
      (.int 160) t3); let t7 : Posicert.Term := (.sub t6 (.mul t5 (.call .exp (.var 0)))); let t8 : Posicert.Term
      := (.add (.neg (.int 149)) t2); let t9 : Posicert.Term := (.div t7 (.call .exp (.var 0))); let
      t10 : Posicert.Term := (.div t4 (.add (.int 11) t2)); let t11 : Posicert.Term := (.sub t6 (.mul t10 (.int
      160))); let t12 : Posicert.Term := (.div t11 (.add (.int 11) t2)); .everywhere (.flatten [[(.reuse (.lt
      (.call .exp (.var 0)) t1) [[(.var 0)]]), (.cases (.le t4 (.int 0))), (.generalize [(.call .exp (.var 0))]),
      (.sparseIdentity [(.use 0), (.sum [(.times (.constant 64) (.linear 0 [1])), (.use 1)])]), (.keep [1]),
      (.cases (.le (.var 0) (.int 0))), (.keep [1, 0]), (.law .expPositive [(.var 0)]), (.cases (.le t5 (.int
      0))), (.law .divCases [t4, (.call .exp (.var 0))]), (.both 4), (.keep [2, 4]), (.rewrite 1),
      (.sparseIdentity [(.use 0)]), (.keep [1, 2, 3, 5]), (.generalize [(.call .exp (.var 0)), t5]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.use 1) (.use 2)), (.times (.constant (-1)) (.use 3))])]),
      (.keep [0, 3]), .derivative, (.models .none 19 [(.exponential (.int 0) (.expFit 0 (.fit [1] 0) (.fit [1]
      0)))] 0 [.ray]), (.cases (.lt (.int 0) (.call .exp (.var 0)))), (.keep [1, 2]), (.generalize [(.call .exp
      (.var 0))]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.keep [2]), (.law .expPositive [(.var 0)]),
      (.cases (.lt (.neg (.int 1)) (.int 0))), (.keep [0, 2, 1]), (.generalize [(.call .exp (.var 0))]),
      (.sparseIdentity [(.use 0), (.sum [(.linear 0 [1]), (.times (.use 1) (.use 2))])]), (.keep [2]),
      (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.law .expPositive [(.var 0)]), (.law .divCases [t7,
      (.call .exp (.var 0))]), (.both 3), (.keep [2, 3]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law
      .divCases [t4, (.call .exp (.var 0))]), (.both 5), (.keep [2, 5]), (.rewrite 1), (.sparseIdentity [(.use
      0)]), (.cases (.le t8 (.int 0))), (.keep [1, 2, 4, 6, 7]), (.generalize [t9, (.call .exp (.var 0)), t5]),
      (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear 0 [1])), (.times (.expand (.neg (.int 1)))
      (.use 2))]), (.sum [(.linear 1 [1]), (.times (.expand (.int 1)) (.use 3))]), (.sum [(.linear 2 [1]), (.use
      4)])]), (.keep [0, 7])], [(.sparseIdentity [(.sum [(.constant 149), (.times (.constant 160) (.use 0)),
      (.use 1)])]), (.keep [1, 0]), (.cases (.lt (.var 0) (.div (.int 5) (.int 4)))), (.keep [0, 2, 1]), (.models
      (.some (.fit [5, 5] (-3))) 19 [(.exponential (.var 0) (.expFit 2 (.fit [262144, 40960, 3200, 167, 7] (-18))
      (.fit (.packed 8 20 0x8000280016800d080683829ab8c800a8000c0000) (-18))))] 2 [(.frame (-1) 2 1 (.divide 1 2
      .bernstein .bernstein))]), (.keep [2, 1]), (.cases (.le (.add (.int 11) t2) (.int 0))), (.keep [0, 2]),
      (.sparseIdentity [(.sum [(.constant 211), (.times (.constant 160) (.use 0)), (.use 1)])]), (.cases (.le t10
      (.int 0))), (.law .divCases [t4, (.add (.int 11) t2)]), (.both 4), (.keep [2, 4]), (.rewrite 1),
      (.sparseIdentity [(.use 0)]), (.keep [1, 2, 3, 5]), (.generalize [(.call .exp (.var 0)), t10]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.use 1) (.use 2)), (.times (.constant (-1)) (.use 3))])]),
      (.keep [0, 3]), .derivative, (.models .none 17 [(.exponential (.div (.int 5) (.int 4)) (.expFit 3 (.fit
      [32768, 5120, 400, 21, 1] (-15)) (.fit [1] 0)))] 0 [.ray]), (.sparseIdentity [(.sum [(.constant 211),
      (.times (.constant 160) (.use 0)), (.times (.expand (.int 1)) (.use 1))])]), (.cases (.le (.add (.int 11)
      t2) (.int 0))), (.keep [0, 2]), (.sparseIdentity [(.sum [(.constant 211), (.times (.constant 160) (.use
      0)), (.use 1)])]), (.law .divCases [t11, (.add (.int 11) t2)]), (.both 3), (.keep [2, 3]), (.rewrite 1),
      (.sparseIdentity [(.use 0)]), (.law .divCases [t4, (.add (.int 11) t2)]), (.both 5), (.keep [2, 5]),
      (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .expPositive [(.var 0)]), (.cases (.le t8 (.int 0))),
      (.keep [0, 8]), (.sparseIdentity [(.sum [(.constant 51), (.times (.constant 160) (.use 0)), (.use 1)])]),
      (.cases (.le (.neg (.int 1)) (.int 0))), (.keep [1, 2, 4, 6, 9, 7, 8]), (.generalize [t12, (.call .exp
      (.var 0)), t10]), (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear 0 [1])), (.times (.expand
      (.int 1)) (.use 2))]), (.sum [(.times (.use 1) (.linear 1 [1])), (.times (.expand (.neg (.int 160))) (.use
      3))]), (.sum [(.linear 2 [1]), (.times (.constant 64) (.times (.times (.use 4) (.use 5)) (.use 6)))])]),
      (.keep [9]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.reuse (.lt (.call .exp (.var 0)) t1)
      [[(.var 1)]]), (.cases (.le t4 (.int 0))), (.generalize [(.call .exp (.var 0))])], [(.sparseIdentity [(.use
      0), (.sum [(.times (.constant 64) (.linear 0 [1])), (.use 1)])]), (.keep [1]), (.cases (.le (.var 0) (.int
      0))), (.keep [1, 0]), (.law .expPositive [(.var 0)]), (.cases (.le t5 (.int 0))), (.law .divCases [t4,
      (.call .exp (.var 0))]), (.both 4), (.keep [2, 4]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.keep [1,
      2, 3, 5]), (.generalize [(.call .exp (.var 0)), t5]), (.sparseIdentity [(.sum [(.use 0), (.times (.use 1)
      (.use 2)), (.times (.constant (-1)) (.use 3))])]), (.keep [0, 3]), .derivative, (.models .none 19
      [(.exponential (.int 0) (.expFit 0 (.fit [1] 0) (.fit [1] 0)))] 0 [.ray]), (.cases (.lt (.int 0) (.call
      .exp (.var 0)))), (.keep [1, 2]), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.sum [(.use 0),
      (.use 1)])]), (.keep [2]), (.law .expPositive [(.var 0)]), (.cases (.lt (.neg (.int 1)) (.int 0))), (.keep
      [0, 2, 1]), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.use 0), (.sum [(.linear 0 [1]),
      (.times (.use 1) (.use 2))])]), (.keep [2]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.law
      .expPositive [(.var 0)]), (.law .divCases [t7, (.call .exp (.var 0))]), (.both 3), (.keep [2, 3]),
      (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .divCases [t4, (.call .exp (.var 0))]), (.both 5), (.keep
      [2, 5]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.cases (.le t8 (.int 0))), (.keep [1, 2, 4, 6, 7]),
      (.generalize [t9, (.call .exp (.var 0)), t5]), (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear
      0 [1])), (.times (.expand (.neg (.int 1))) (.use 2))]), (.sum [(.linear 1 [1]), (.times (.expand (.int 1))
      (.use 3))]), (.sum [(.linear 2 [1]), (.use 4)])]), (.keep [0, 7]), (.sparseIdentity [(.sum [(.constant
      149), (.times (.constant 160) (.use 0)), (.use 1)])]), (.keep [1, 0]), (.cases (.lt (.var 0) (.div (.int 5)
      (.int 4))))], [(.keep [0, 2, 1]), (.models (.some (.fit [5, 5] (-3))) 19 [(.exponential (.var 0) (.expFit 2
      (.fit [262144, 40960, 3200, 167, 7] (-18)) (.fit (.packed 8 20 0x8000280016800d080683829ab8c800a8000c0000)
      (-18))))] 2 [(.frame (-1) 2 1 (.divide 1 2 .bernstein .bernstein))]), (.keep [2, 1]), (.cases (.le (.add
      (.int 11) t2) (.int 0))), (.keep [0, 2]), (.sparseIdentity [(.sum [(.constant 211), (.times (.constant 160)
      (.use 0)), (.use 1)])]), (.cases (.le t10 (.int 0))), (.law .divCases [t4, (.add (.int 11) t2)]), (.both
      4), (.keep [2, 4]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.keep [1, 2, 3, 5]), (.generalize [(.call
      .exp (.var 0)), t10]), (.sparseIdentity [(.sum [(.use 0), (.times (.use 1) (.use 2)), (.times (.constant
      (-1)) (.use 3))])]), (.keep [0, 3]), .derivative, (.models .none 17 [(.exponential (.div (.int 5) (.int 4))
      (.expFit 3 (.fit [32768, 5120, 400, 21, 1] (-15)) (.fit [1] 0)))] 0 [.ray]), (.sparseIdentity [(.sum
      [(.constant 211), (.times (.constant 160) (.use 0)), (.times (.expand (.int 1)) (.use 1))])]), (.cases (.le
      (.add (.int 11) t2) (.int 0))), (.keep [0, 2]), (.sparseIdentity [(.sum [(.constant 211), (.times
      (.constant 160) (.use 0)), (.use 1)])]), (.law .divCases [t11, (.add (.int 11) t2)]), (.both 3), (.keep [2,
      3]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .divCases [t4, (.add (.int 11) t2)]), (.both 5),
      (.keep [2, 5]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .expPositive [(.var 0)]), (.cases (.le t8
      (.int 0))), (.keep [0, 8]), (.sparseIdentity [(.sum [(.constant 51), (.times (.constant 160) (.use 0)),
      (.use 1)])]), (.cases (.le (.neg (.int 1)) (.int 0))), (.keep [1, 2, 4, 6, 9, 7, 8]), (.generalize [t12,
      (.call .exp (.var 0)), t10]), (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear 0 [1])), (.times
      (.expand (.int 1)) (.use 2))]), (.sum [(.times (.use 1) (.linear 1 [1])), (.times (.expand (.neg (.int
      160))) (.use 3))]), (.sum [(.linear 2 [1]), (.times (.constant 64) (.times (.times (.use 4) (.use 5)) (.use
      6)))])]), (.keep [9]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.reuse (.lt (.call .exp (.var
      0)) t1) [[(.var 2)]]), (.cases (.le t4 (.int 0))), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity
      [(.use 0), (.sum [(.times (.constant 64) (.linear 0 [1])), (.use 1)])]), (.keep [1]), (.cases (.le (.var 0)
      (.int 0)))], [(.keep [1, 0]), (.law .expPositive [(.var 0)]), (.cases (.le t5 (.int 0))), (.law .divCases
      [t4, (.call .exp (.var 0))]), (.both 4), (.keep [2, 4]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.keep
      [1, 2, 3, 5]), (.generalize [(.call .exp (.var 0)), t5]), (.sparseIdentity [(.sum [(.use 0), (.times (.use
      1) (.use 2)), (.times (.constant (-1)) (.use 3))])]), (.keep [0, 3]), .derivative, (.models .none 19
      [(.exponential (.int 0) (.expFit 0 (.fit [1] 0) (.fit [1] 0)))] 0 [.ray]), (.cases (.lt (.int 0) (.call
      .exp (.var 0)))), (.keep [1, 2]), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.sum [(.use 0),
      (.use 1)])]), (.keep [2]), (.law .expPositive [(.var 0)]), (.cases (.lt (.neg (.int 1)) (.int 0))), (.keep
      [0, 2, 1]), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.use 0), (.sum [(.linear 0 [1]),
      (.times (.use 1) (.use 2))])]), (.keep [2]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.law
      .expPositive [(.var 0)]), (.law .divCases [t7, (.call .exp (.var 0))]), (.both 3), (.keep [2, 3]),
      (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .divCases [t4, (.call .exp (.var 0))]), (.both 5), (.keep
      [2, 5]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.cases (.le t8 (.int 0))), (.keep [1, 2, 4, 6, 7]),
      (.generalize [t9, (.call .exp (.var 0)), t5]), (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear
      0 [1])), (.times (.expand (.neg (.int 1))) (.use 2))]), (.sum [(.linear 1 [1]), (.times (.expand (.int 1))
      (.use 3))]), (.sum [(.linear 2 [1]), (.use 4)])]), (.keep [0, 7]), (.sparseIdentity [(.sum [(.constant
      149), (.times (.constant 160) (.use 0)), (.use 1)])]), (.keep [1, 0]), (.cases (.lt (.var 0) (.div (.int 5)
      (.int 4)))), (.keep [0, 2, 1]), (.models (.some (.fit [5, 5] (-3))) 19 [(.exponential (.var 0) (.expFit 2
      (.fit [262144, 40960, 3200, 167, 7] (-18)) (.fit (.packed 8 20 0x8000280016800d080683829ab8c800a8000c0000)
      (-18))))] 2 [(.frame (-1) 2 1 (.divide 1 2 .bernstein .bernstein))]), (.keep [2, 1])], [(.cases (.le (.add
      (.int 11) t2) (.int 0))), (.keep [0, 2]), (.sparseIdentity [(.sum [(.constant 211), (.times (.constant 160)
      (.use 0)), (.use 1)])]), (.cases (.le t10 (.int 0))), (.law .divCases [t4, (.add (.int 11) t2)]), (.both
      4), (.keep [2, 4]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.keep [1, 2, 3, 5]), (.generalize [(.call
      .exp (.var 0)), t10]), (.sparseIdentity [(.sum [(.use 0), (.times (.use 1) (.use 2)), (.times (.constant
      (-1)) (.use 3))])]), (.keep [0, 3]), .derivative, (.models .none 17 [(.exponential (.div (.int 5) (.int 4))
      (.expFit 3 (.fit [32768, 5120, 400, 21, 1] (-15)) (.fit [1] 0)))] 0 [.ray]), (.sparseIdentity [(.sum
      [(.constant 211), (.times (.constant 160) (.use 0)), (.times (.expand (.int 1)) (.use 1))])]), (.cases (.le
      (.add (.int 11) t2) (.int 0))), (.keep [0, 2]), (.sparseIdentity [(.sum [(.constant 211), (.times
      (.constant 160) (.use 0)), (.use 1)])]), (.law .divCases [t11, (.add (.int 11) t2)]), (.both 3), (.keep [2,
      3]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .divCases [t4, (.add (.int 11) t2)]), (.both 5),
      (.keep [2, 5]), (.rewrite 1), (.sparseIdentity [(.use 0)]), (.law .expPositive [(.var 0)]), (.cases (.le t8
      (.int 0))), (.keep [0, 8]), (.sparseIdentity [(.sum [(.constant 51), (.times (.constant 160) (.use 0)),
      (.use 1)])]), (.cases (.le (.neg (.int 1)) (.int 0))), (.keep [1, 2, 4, 6, 9, 7, 8]), (.generalize [t12,
      (.call .exp (.var 0)), t10]), (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear 0 [1])), (.times
      (.expand (.int 1)) (.use 2))]), (.sum [(.times (.use 1) (.linear 1 [1])), (.times (.expand (.neg (.int
      160))) (.use 3))]), (.sum [(.linear 2 [1]), (.times (.constant 64) (.times (.times (.use 4) (.use 5)) (.use
      6)))])]), (.keep [9]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.cases (.lt (.add (.add (.add
      (.sub (.neg (.int 8)) (.mul t0 (.int 3))) (.div (.int 11) (.int 64))) (.div (.int 11) (.int 64))) (.div
      (.int 11) (.int 64))) (.int 0))), (.keep [5]), (.sparseIdentity [(.sum [(.times (.constant 64) (.use 0)),
      (.constant 1)])]), (.keep [1, 2, 3, 4, 0, 5]), (.generalize [(.call .exp (.var 0)), (.call .exp (.var 1)),
      (.call .exp (.var 2))]), (.sparseIdentity [(.sum [(.use 0), (.use 1), (.use 2), (.use 3), (.times (.expand
      t0) (.use 4)), (.use 5)])])]]))
    (by decide +kernel)
  assumption

theorem enclosed_root [DecidableLE K] (Real : Posicert.Analysis K) :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x y : K, 0 ≤ x ∧ x ≤ 1 → 0 ≤ y ∧ y ≤ 1 → Real.sqrt (x + y ^ 2) / (1 + x * y) + abs (x - y) ≤ 42 / 20 := by
  have := Posicert.Script.sound .analysis (Real.functions (.ite K)) (Real.holds (.ite K))
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 1)⟩) (.atom ⟨(.var 1), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.add (.div (.call .sqrt (.add (.var 0) (.pow (.var 1) 2))) (.add (.int (nat_lit
      1)) (.mul (.var 0) (.var 1)))) (.abs (.sub (.var 0) (.var 1)))), .le, (.div (.int (nat_lit 42)) (.int
      (nat_lit 20)))⟩)))⟩
    (let t0 : Posicert.Term := (.add (.var 0) (.pow (.var 1) 2)); .everywhere [(.law .sqrtSquare [t0]),
      (.enclosures 18 2 [(.computed (.div (.int 42) (.int 20)))] [(.test [(.computed (.add (.var 1) (.pow (.var
      2) 2))), (.radical (.call .sqrt t0) (.var 3)), (.computed (.add (.div (.var 4) (.add (.int 1) (.mul (.var
      1) (.var 2)))) (.abs (.sub (.var 1) (.var 2)))))] (.lt (.var 0) (.var 5)))] (.halves 0 (.halves 1 (.fails 0
      0 []) (.fails 0 2 [])) (.halves 1 (.fails 0 1 []) (.fails 0 0 []))))])
    (by decide +kernel)
  assumption

theorem enclosed_waves (Real : Posicert.Analysis K) :
    ∀ x y : K, 0 ≤ x ∧ x ≤ 1 → 0 ≤ y ∧ y ≤ 1 → Real.sin (x * y) + Real.cos (x + y) ≤ 13 / 10 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 1)⟩) (.atom ⟨(.var 1), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.add (.call .sin (.mul (.var 0) (.var 1))) (.call .cos (.add (.var 0) (.var 1)))),
      .le, (.div (.int (nat_lit 13)) (.int (nat_lit 10)))⟩)))⟩
    (let t0 : Posicert.Term := (.div (.int 11) (.int 524288)); let t1 : Posicert.Term := (.sub (.var 0) (.div
      (.int 1) (.int 2))); let t2 : Posicert.Term := (.neg (.int 1005331)); let t3 : Posicert.Term := (.neg (.int
      603949)); let t4 : Posicert.Term := (.div (.int 11) (.int 16384)); let t5 : Posicert.Term := (.neg (.int
      110015)); let t6 : Posicert.Term := (.neg (.int 35355)); let t7 : Posicert.Term := (.sub (.var 3) (.div
      (.int 1) (.int 2))); .everywhere [(.reuse (.and (.and (.le (.int 0) (.var 0)) (.le (.var 0) (.int 1))) (.lt
      t0 (.abs (.sub (.call .sin (.var 0)) (.div (.add (.int 2010855) (.mul t1 (.add (.int 3680254) (.mul t1
      (.add t2 (.mul t1 (.add t3 (.mul t1 (.int 82744))))))))) (.int 4194304)))))) [[(.mul (.var 0) (.var 1))]]),
      (.models (.some (.fit [1, 1] (-1))) 27 [(.rotation (.var 0) (.turnFit 2 (.fit [67108864, 0, -524288, 0,
      683] (-26)) (.fit (.packed 6 26 0x800008a0000007fd5556000000c000002000000) (-27)) (.fit (.packed 9 28
      0x800000780000007fffa508000000802aaab800000078000008000000c000000) (-26)) (.fit (.packed 10 28
      0x800000180000007ffff308000000800888980000007d555558000000c0000008000000) (-27)))), (.share t1)] 2 [(.frame
      (-1) 2 1 (.divide 1 2 (.divide 1 2 .bernstein .bernstein) (.divide 1 2 .bernstein .bernstein))), (.frame
      (-1) 2 1 (.divide 1 2 (.divide 1 2 .bernstein .bernstein) (.divide 1 2 .bernstein .bernstein)))]), (.reuse
      (.and (.and (.le (.int 0) (.var 0)) (.le (.var 0) (.int 2))) (.lt t4 (.abs (.sub (.call .cos (.var 0))
      (.div (.add (.int 70816) (.mul (.sub (.var 0) (.int 1)) (.add t5 (.mul (.sub (.var 0) (.int 1)) (.add t6
      (.mul (.sub (.var 0) (.int 1)) (.add (.int 17262) (.mul (.sub (.var 0) (.int 1)) (.int 2806))))))))) (.int
      131072)))))) [[(.add (.var 0) (.var 1))]]), (.models (.some (.fit [1, 1] 0)) 24 [(.rotation (.var 0)
      (.turnFit 3 (.fit [8388608, 0, -65536, 0, 85] (-23)) (.fit (.packed 6 23
      0x2000024000007fd55700000300000400000) (-24)) (.fit (.packed 11 25
      0x3fffffa0000010000d08000003ff49f60000010555558000003000002000001800000) (-23)) (.fit (.packed 10 25
      0x200002f0000007ffcc04000002022223000000755555c000003000001000000) (-23)))), (.share (.sub (.var 0) (.int
      1)))] 2 [(.frame (-1) 2 1 (.divide 1 2 .bernstein (.round 12 (.divide 1 2 .bernstein .bernstein)))),
      (.frame (-1) 2 1 (.divide 1 2 (.round 13 (.divide 1 2 .bernstein .bernstein)) .bernstein))]), (.enclosures
      18 2 [(.computed (.div (.int 13) (.int 10)))] [(.test [(.computed (.mul (.var 1) (.var 2))), (.estimated
      (.call .sin (.mul (.var 0) (.var 1))) [(.estimate (.or (.lt (.var 3) (.int 0)) (.lt (.int 1) (.var 3)))
      (.div (.add (.int 2010855) (.mul t7 (.add (.int 3680254) (.mul t7 (.add t2 (.mul t7 (.add t3 (.mul t7 (.int
      82744))))))))) (.int 4194304)) t0)]), (.computed (.add (.var 1) (.var 2))), (.estimated (.call .cos (.add
      (.var 0) (.var 1))) [(.estimate (.or (.lt (.var 5) (.int 0)) (.lt (.int 2) (.var 5))) (.div (.add (.int
      70816) (.mul (.sub (.var 5) (.int 1)) (.add t5 (.mul (.sub (.var 5) (.int 1)) (.add t6 (.mul (.sub (.var 5)
      (.int 1)) (.add (.int 17262) (.mul (.sub (.var 5) (.int 1)) (.int 2806))))))))) (.int 131072)) t4)]),
      (.computed (.add (.var 4) (.var 6)))] (.lt (.var 0) (.var 7)))] (.halves 0 (.fails 0 2 [0, 0]) (.fails 0 2
      [0, 0])))])
    (by decide +kernel)
  assumption

theorem enclosed_constant (Real : Posicert.Analysis K) :
    ∀ x y : K, 0 ≤ x ∧ x ≤ 1 → 0 ≤ y ∧ y ≤ 1 → x * Real.pi - y * x ^ 2 * Real.sqrt 2 / (1 + y ^ 2) ≤ 32 / 10 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 1)⟩) (.atom ⟨(.var 1), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.sub (.mul (.var 0) (.pi)) (.div (.mul (.mul (.var 1) (.pow (.var 0) 2)) (.call
      .sqrt (.int (nat_lit 2)))) (.add (.int (nat_lit 1)) (.pow (.var 1) 2)))), .le, (.div (.int (nat_lit 32))
      (.int (nat_lit 10)))⟩)))⟩
    (let t0 : Posicert.Term := (.div (.int 1) (.int 131072)); let t1 : Posicert.Term := (.div (.int 411775) (.int
      131072)); let t2 : Posicert.Term := (.div (.int 1) (.int 262144)); let t3 : Posicert.Term := (.div (.int
      46341) (.int 32768)); .everywhere [(.reuse (.and (.le (.int 0) (.int 1)) (.lt t0 (.abs (.sub (.pi) t1))))
      [[]]), (.keep [1]), (.models .none 31 [(.arctangent (.int 1) (.fit [1686629713] (-31)) (.turnFit 2 (.fit
      (.packed 7 32 0x7fffffab80000000800103c2800000007ec42c3380000000c0000000) (-30)) (.fit (.packed 8 30
      0x7fffffee00000008000519e00000007f5aa21a0000000e487ed520000000) (-31)) (.fit [1] 0) (.fit [] 0))), .circle]
      0 [.ray, .ray]), (.reuse (.and (.le (.int 0) (.int 1)) (.lt t2 (.abs (.sub (.call .sqrt (.int 2)) t3))))
      [[]]), (.keep [1]), (.models .none 24 [(.squareRoot (.int 2) (.fit [11863283] (-23)))] 0 [.ray, .ray]),
      (.enclosures 18 2 [(.estimated (.pi) [(.estimate (.lt (.int 1) (.int 0)) t1 t0)]), (.estimated (.call .sqrt
      (.int 2)) [(.estimate (.lt (.int 1) (.int 0)) t3 t2)]), (.computed (.div (.int 32) (.int 10)))] [(.test
      [(.computed (.sub (.mul (.var 3) (.var 0)) (.div (.mul (.mul (.var 4) (.pow (.var 3) 2)) (.var 1)) (.add
      (.int 1) (.pow (.var 4) 2)))))] (.lt (.var 2) (.var 5)))] (.fails 0 0 []))])
    (by decide +kernel)
  assumption

theorem whole_square : ∀ (n : Int), (n : Int) ≤ n ^ 2 := by
  have := Posicert.Stated.ofIntegers
    ⟨false, .all, [(.integer)], (.atom (.compare .le (.var 0) (.pow (.var 0) 2)))⟩
    (.everywhere [(.cases (.lt (.neg (.int 1)) (.sub (.pow (.var 0) 2) (.var 0)))), (.integerCut (.add (.neg
      (.pow (.var 0) 2)) (.var 0)) (.int 0)), (.sparseIdentity [(.sum [(.use 3), (.use 1)])]), (.sparseIdentity
      [(.sum [(.use 3), (.use 2)])]), (.keep [2]), (.univariate 0 (.identity [(.add (.add (.mul (.poly [1] 4)
      (.pow (.poly [-1, 2] 1) 2)) (.poly [3] 4)) (.neg (.fact 0)))]))])
    (by decide +kernel)
  assumption

theorem residue : ∀ (n : Int), (Int.fmod (n ^ 2) 4 : Int) ≤ 1 := by
  have := Posicert.Stated.ofIntegers
    ⟨false, .all, [(.integer)], (.atom (.compare .le (.mod (.pow (.var 0) 2) (.int 4)) (.int 1)))⟩
    (let t0 : Posicert.Term := (.div (.pow (.var 0) 2) (.int 4)); let t1 : Posicert.Term := (.add (.neg (.pow
      (.var 1) 2)) (.mul (.int 4) (.var 0))); let t2 : Posicert.Term := (.floor (.div (.var 1) (.int 4))); let
      t3 : Posicert.Term := (.sub (.var 1) (.mul (.int 4) t2)); let t4 : Posicert.Term := (.sub (.mul (.int 4)
      (.var 0)) (.var 2)); let t5 : Posicert.Term := (.mul (.int 4) (.pow (.var 0) 2)); let t6 : Posicert.Term :=
      (.mul (.neg (.int 4)) (.pow (.var 0) 2)); let t7 : Posicert.Term := (.sub (.add t5 (.mul (.int 2) (.var
      0))) (.var 1)); let t8 : Posicert.Term := (.sub (.add t5 (.mul (.int 4) (.var 0))) (.var 1)); let
      t9 : Posicert.Term := (.sub (.add t5 (.mul (.int 6) (.var 0))) (.var 1)); .everywhere (.flatten [[(.law
      .floorBounds [t0]), (.keep [3, 4, 0, 1]), (.generalize [(.floor t0)]), (.cases (.lt t1 (.neg (.int 3)))),
      (.integerCut t1 (.neg (.int 4))), (.sparseIdentity [(.sum [(.use 5), (.times (.constant 4) (.use 0))])]),
      (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [4, 1, 2, 3]), (.cases (.lt (.neg (.int 2)) t1)),
      (.integerCut (.sub (.pow (.var 1) 2) (.mul (.int 4) (.var 0))) (.int 1)), (.sparseIdentity [(.sum [(.use
      5), (.use 3)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [0, 1, 2, 4]), (.integerCut t3
      (.int 1)), (.integerCut t3 (.int 0)), (.law .floorBounds [(.div (.var 1) (.int 4))]), (.keep [6, 8, 0, 1,
      3, 5]), (.generalize [t2]), (.cases (.ne t4 (.int 0))), (.keep [5, 0, 6]), (.circuitIdentity [2, 0] [(.sum
      [(.raise (.use 2) 2), (.times (.constant 4) (.times (.use 0) (.use 1)))])]), (.keep [1, 2, 3, 4, 6]),
      (.cases (.ne (.var 2) (.mul (.int 4) (.var 0)))), (.keep [4, 5]), (.sparseIdentity [(.sum [(.use 1), (.use
      0)])]), (.keep [0, 1, 2, 3, 5]), (.rewrite 4), (.cases (.lt (.int 0) (.sub t5 (.var 1)))), (.integerCut
      (.add t6 (.var 1)) (.neg (.int 1))), (.sparseIdentity [(.sum [(.times (.constant 4) (.use 5)), (.use 1),
      (.constant 1)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [0, 4, 2, 3]), (.cases (.lt
      (.sub t5 (.var 1)) (.int 1))), (.integerCut (.sub t5 (.var 1)) (.int 0)), (.sparseIdentity [(.sum [(.times
      (.constant 4) (.use 5)), (.use 3), (.constant 2)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]),
      (.keep [1, 4]), (.sparseIdentity [(.sum [(.constant 1), (.use 0), (.use 1)])]), (.law .floorBounds [(.div
      (.var 1) (.int 4))]), (.keep [8, 0, 1, 3, 4, 5]), (.generalize [t2]), (.cases (.ne t4 (.neg (.int 1)))),
      (.keep [4, 5, 6]), (.circuitIdentity [2, 0] [(.sum [(.raise (.use 2) 2), (.times (.use 0) (.use 1))])]),
      (.keep [0, 1, 2, 3, 6]), (.cases (.ne (.var 2) (.add (.mul (.int 4) (.var 0)) (.int 1)))), (.keep [4, 5]),
      (.sparseIdentity [(.sum [(.use 1), (.use 0)])])], [(.keep [0, 1, 2, 3, 5]), (.rewrite 4), (.cases (.lt
      (.int 0) t7)), (.integerCut (.add (.sub t6 (.mul (.int 2) (.var 0))) (.var 1)) (.neg (.int 1))),
      (.sparseIdentity [(.sum [(.times (.constant 4) (.use 5)), (.use 1), (.constant 2)])]), (.sparseIdentity
      [(.sum [(.use 5), (.use 4)])]), (.keep [0, 4, 2, 3]), (.cases (.lt t7 (.int 1))), (.integerCut t7 (.int
      0)), (.sparseIdentity [(.sum [(.times (.constant 4) (.use 5)), (.use 3), (.constant 1)])]),
      (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [1, 4]), (.sparseIdentity [(.sum [(.constant 1),
      (.use 0), (.use 1)])]), (.integerCut t3 (.int 2)), (.law .floorBounds [(.div (.var 1) (.int 4))]), (.keep
      [8, 0, 1, 3, 4, 5]), (.generalize [t2]), (.cases (.ne t4 (.neg (.int 2)))), (.keep [5, 4, 6]),
      (.circuitIdentity [2, 0] [(.sum [(.raise (.use 2) 2), (.times (.use 0) (.use 1))])]), (.keep [0, 1, 2, 3,
      6]), (.cases (.ne (.var 2) (.add (.mul (.int 4) (.var 0)) (.int 2)))), (.keep [4, 5]), (.sparseIdentity
      [(.sum [(.use 1), (.use 0)])]), (.keep [0, 1, 2, 3, 5]), (.rewrite 4), (.cases (.lt (.neg (.int 1)) t8)),
      (.integerCut (.add (.sub t6 (.mul (.int 4) (.var 0))) (.var 1)) (.int 0)), (.sparseIdentity [(.sum [(.times
      (.constant 4) (.use 5)), (.use 1), (.constant 1)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]),
      (.keep [0, 4, 2, 3]), (.cases (.lt t8 (.int 0))), (.integerCut t8 (.neg (.int 1))), (.sparseIdentity [(.sum
      [(.times (.constant 4) (.use 5)), (.use 3), (.constant 2)])]), (.sparseIdentity [(.sum [(.use 5), (.use
      4)])]), (.keep [1, 4]), (.sparseIdentity [(.sum [(.constant 1), (.use 0), (.use 1)])]), (.law .floorBounds
      [(.div (.var 1) (.int 4))]), (.keep [7, 8, 0, 1, 2, 3, 5]), (.generalize [t2]), (.cases (.lt t4 (.neg (.int
      3)))), (.integerCut t4 (.neg (.int 4))), (.sparseIdentity [(.sum [(.use 8), (.times (.constant 4) (.use
      0))])]), (.sparseIdentity [(.sum [(.use 8), (.use 7)])]), (.keep [7, 1, 2, 3, 5, 6]), (.cases (.ne t4 (.neg
      (.int 3)))), (.keep [0, 5, 6]), (.circuitIdentity [2, 0] [(.sum [(.raise (.use 2) 2), (.times (.use 0)
      (.use 1))])])], [(.keep [1, 2, 3, 4, 6]), (.cases (.ne (.var 2) (.add (.mul (.int 4) (.var 0)) (.int 3)))),
      (.keep [4, 5]), (.sparseIdentity [(.sum [(.use 1), (.use 0)])]), (.keep [0, 1, 2, 3, 5]), (.rewrite 4),
      (.cases (.lt (.neg (.int 2)) t9)), (.integerCut (.add (.sub t6 (.mul (.int 6) (.var 0))) (.var 1)) (.int
      1)), (.sparseIdentity [(.sum [(.times (.constant 4) (.use 5)), (.use 1), (.constant 2)])]),
      (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [0, 4, 2, 3]), (.cases (.lt t9 (.neg (.int 1)))),
      (.integerCut t9 (.neg (.int 2))), (.sparseIdentity [(.sum [(.times (.constant 4) (.use 5)), (.use 3),
      (.constant 1)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [1, 4]), (.sparseIdentity [(.sum
      [(.constant 1), (.use 0), (.use 1)])])]]))
    (by decide +kernel)
  assumption

theorem rounding
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (x : K), x - 1 < (((floor x) : Int) : K) ∧ (floor x : Int) ≤ -floor (-x) ∧ (((-floor (-x)) : Int) : K) < x
      + 1 := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.real)], (.and (.atom (.compare .lt (.apply .sub (.var 0) (.int 1)) (.floor (.var 0)))) (.and
      (.atom (.compare .le (.floor (.var 0)) (.ceil (.var 0)))) (.atom (.compare .lt (.ceil (.var 0)) (.apply
      .add (.var 0) (.int 1))))))⟩
    (.everywhere [(.law .floorBounds [(.var 0)]), (.law .floorBounds [(.neg (.var 0))]), (.keep [1, 2, 4, 5, 0]),
      (.generalize [(.floor (.var 0)), (.floor (.neg (.var 0)))]), (.both 4), (.sparseIdentity [(.sum [(.use 1),
      (.use 4)])]), (.both 4), (.sparseIdentity [(.sum [(.use 0), (.use 2), (.use 4)])]), (.sparseIdentity [(.sum
      [(.use 3), (.use 4)])])])
    (by decide +kernel)
  assumption

theorem growth : ∀ (n : Nat), ((n : Int) : Int) ≥ 4 → (2 ^ (n : Nat) : Int) ≥ (n : Int) ^ 2 := by
  have := Posicert.Stated.ofIntegers
    ⟨false, .all, [(.natural)], (.implies (.atom (.compare .ge (.var 0) (.int 4))) (.atom (.compare .ge (.natPow
      (.int 2) (.var 0)) (.pow (.var 0) 2))))⟩
    (let t0 : Posicert.Term := (.natPow (.int 2) (.sub (.var 0) (.int 4))); let t1 : Posicert.Term := (.floor
      (.sub (.var 0) (.int 4))); let t2 : Posicert.Term := (.add (.int 4) (.sub (.var 0) (.int 4))); let
      t3 : Posicert.Term := (.natPow (.int 2) (.add (.int 2) (.int 2))); let t4 : Posicert.Term := (.natPow (.int
      2) (.add (.int 1) (.int 1))); let t5 : Posicert.Term := (.floor (.natPow (.int 2) (.var 0))); .everywhere
      (.flatten [[(.keep [2, 0, 3]), (.cases (.ne (.natPow (.int 2) (.var 0)) (.mul (.natPow (.int 2) (.int 4))
      t0))), (.law .natPowAdd [(.int 2), (.int 4), (.sub (.var 0) (.int 4))]), (.both 4), (.cases (.ne (.int 4)
      (.floor (.int 4)))), (.law .floorBounds [(.int 4)]), (.integerCut (.int 4) (.floor (.int 4))), (.keep [5,
      9, 6]), (.generalize [(.floor (.int 4))]), (.sparseIdentity [(.sum [(.raise (.use 0) 2), (.times (.use 1)
      (.use 2))])]), (.keep [9, 7]), (.generalize [(.floor (.int 4))]), (.sparseIdentity [(.sum [(.use 0), (.use
      1)])]), (.cases (.lt (.int 4) (.int 0))), (.keep [6]), (.sparseIdentity [(.sum [(.use 0), (.constant
      4)])]), (.both 4), (.keep [4, 6]), (.generalize [(.floor (.int 4))]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 5), (.use 6)])]), (.both 4), (.cases
      (.ne (.sub (.var 0) (.int 4)) t1)), (.law .floorBounds [(.sub (.var 0) (.int 4))]), (.integerCut (.sub
      (.var 0) (.int 4)) t1), (.keep [5, 9, 6]), (.generalize [t1]), (.circuitIdentity [1, 0] [(.sum [(.raise
      (.use 0) 2), (.times (.use 1) (.use 2))])]), (.keep [9, 7]), (.generalize [t1]), (.sparseIdentity [(.sum
      [(.use 0), (.use 1)])]), (.cases (.lt (.sub (.var 0) (.int 4)) (.int 0))), (.keep [0, 6]), (.sparseIdentity
      [(.sum [(.use 0), (.use 1)])]), (.both 4), (.keep [4, 6]), (.generalize [t1]), (.sparseIdentity [(.sum
      [(.use 0), (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 5), (.use 6)])]), (.cases
      (.ne (.natPow (.int 2) (.var 0)) (.natPow (.int 2) t2))), (.keep [5]), (.cases (.ne (.var 0) t2)),
      (.sparseIdentity [(.use 1)]), (.generalize [(.var 0), t2]), (.rewrite 1), (.generalize [(.natPow (.int 2)
      (.var 1))]), (.sparseIdentity [(.use 0)]), (.keep [3, 5, 4])], [(.generalize [(.natPow (.int 2) (.var 0)),
      (.natPow (.int 2) (.int 4)), t0, (.natPow (.int 2) t2)]), (.sparseIdentity [(.sum [(.use 0), (.times
      (.constant (-1)) (.use 1)), (.times (.constant (-1)) (.use 2))])]), (.cases (.ne (.natPow (.int 2) (.int
      4)) (.pow (.int 2) 4))), (.keep [4]), (.cases (.ne (.natPow (.int 2) (.int 4)) (.mul (.natPow (.int 2)
      (.int 2)) (.natPow (.int 2) (.int 2))))), (.law .natPowAdd [(.int 2), (.int 2), (.int 2)]), (.both 2),
      (.cases (.ne (.int 2) (.floor (.int 2)))), (.law .floorBounds [(.int 2)]), (.integerCut (.int 2) (.floor
      (.int 2))), (.keep [3, 7, 4]), (.generalize [(.floor (.int 2))]), (.sparseIdentity [(.sum [(.raise (.use 0)
      2), (.times (.use 1) (.use 2))])]), (.keep [7, 5]), (.generalize [(.floor (.int 2))]), (.sparseIdentity
      [(.sum [(.use 0), (.use 1)])]), (.cases (.lt (.int 2) (.int 0))), (.keep [4]), (.sparseIdentity [(.sum
      [(.use 0), (.constant 2)])]), (.both 2), (.keep [2, 4]), (.generalize [(.floor (.int 2))]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use
      3), (.use 4)])]), (.both 2), (.cases (.ne (.int 2) (.floor (.int 2)))), (.law .floorBounds [(.int 2)]),
      (.integerCut (.int 2) (.floor (.int 2))), (.keep [3, 7, 4]), (.generalize [(.floor (.int 2))]),
      (.sparseIdentity [(.sum [(.raise (.use 0) 2), (.times (.use 1) (.use 2))])]), (.keep [7, 5]), (.generalize
      [(.floor (.int 2))]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.cases (.lt (.int 2) (.int 0))),
      (.keep [4]), (.sparseIdentity [(.sum [(.use 0), (.constant 2)])]), (.both 2), (.keep [2, 4]), (.generalize
      [(.floor (.int 2))]), (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1))])]),
      (.sparseIdentity [(.sum [(.use 3), (.use 4)])]), (.cases (.ne (.natPow (.int 2) (.int 4)) t3)), (.keep
      [3]), (.cases (.ne (.int 4) (.add (.int 2) (.int 2)))), (.sparseIdentity [(.use 1)]), (.generalize [(.int
      4), (.add (.int 2) (.int 2))]), (.rewrite 1)], [(.generalize [(.natPow (.int 2) (.var 1))]),
      (.sparseIdentity [(.use 0)]), (.keep [1, 3, 2]), (.generalize [(.natPow (.int 2) (.int 4)), (.natPow (.int
      2) (.int 2)), t3]), (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1)), (.times
      (.constant (-1)) (.use 2))])]), (.cases (.ne (.natPow (.int 2) (.int 2)) (.pow (.int 2) 2))), (.keep [2]),
      (.cases (.ne (.natPow (.int 2) (.int 2)) (.mul (.natPow (.int 2) (.int 1)) (.natPow (.int 2) (.int 1))))),
      (.law .natPowAdd [(.int 2), (.int 1), (.int 1)]), (.both 2), (.cases (.ne (.int 1) (.floor (.int 1)))),
      (.law .floorBounds [(.int 1)]), (.integerCut (.int 1) (.floor (.int 1))), (.keep [3, 7, 4]), (.generalize
      [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.raise (.use 0) 2), (.times (.use 1) (.use 2))])]), (.keep
      [7, 5]), (.generalize [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.cases (.lt
      (.int 1) (.int 0))), (.keep [4]), (.sparseIdentity [(.sum [(.use 0), (.constant 1)])]), (.both 2), (.keep
      [2, 4]), (.generalize [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1))
      (.use 1))])]), (.sparseIdentity [(.sum [(.use 3), (.use 4)])]), (.both 2), (.cases (.ne (.int 1) (.floor
      (.int 1)))), (.law .floorBounds [(.int 1)]), (.integerCut (.int 1) (.floor (.int 1))), (.keep [3, 7, 4]),
      (.generalize [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.raise (.use 0) 2), (.times (.use 1) (.use
      2))])]), (.keep [7, 5]), (.generalize [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.use 0), (.use
      1)])]), (.cases (.lt (.int 1) (.int 0))), (.keep [4]), (.sparseIdentity [(.sum [(.use 0), (.constant
      1)])]), (.both 2), (.keep [2, 4]), (.generalize [(.floor (.int 1))]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 3), (.use 4)])]), (.cases (.ne
      (.natPow (.int 2) (.int 2)) t4)), (.keep [3]), (.cases (.ne (.int 2) (.add (.int 1) (.int 1))))],
      [(.sparseIdentity [(.use 1)]), (.generalize [(.int 2), (.add (.int 1) (.int 1))]), (.rewrite 1),
      (.generalize [(.natPow (.var 1) (.var 1))]), (.sparseIdentity [(.use 0)]), (.keep [1, 3, 2]), (.generalize
      [(.natPow (.int 2) (.int 2)), (.natPow (.int 2) (.int 1)), t4]), (.sparseIdentity [(.sum [(.use 0), (.times
      (.constant (-1)) (.use 1)), (.times (.constant (-1)) (.use 2))])]), (.cases (.ne (.natPow (.int 2) (.int
      1)) (.pow (.int 2) 1))), (.keep [2]), (.law .natPowZero [(.int 2)]), (.cases (.ne (.natPow (.int 2) (.int
      1)) (.natPow (.int 2) (.int 1)))), (.keep [3]), (.generalize [(.natPow (.int 2) (.int 1))]),
      (.sparseIdentity [(.use 0)]), (.keep [0, 3, 2]), (.generalize [(.natPow (.int 2) (.int 1))]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1)), (.times (.constant (-1)) (.use
      2))])]), (.rewrite 2), (.generalize [(.natPow (.int 2) (.int 2))]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.rewrite 2), (.generalize [(.natPow (.int 2) (.int 4))]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1))])]), (.rewrite 4), (.law .natPowSign
      [(.int 2), (.sub (.var 0) (.int 4))]), (.both 5), (.keep [5]), (.sparseIdentity [(.sum [(.use 0),
      (.constant 2)])]), (.law .natPowAbove [(.int 2), (.sub (.var 0) (.int 4))]), (.both 6), (.cases (.ne (.sub
      (.var 0) (.int 4)) t1)), (.law .floorBounds [(.sub (.var 0) (.int 4))]), (.integerCut (.sub (.var 0) (.int
      4)) t1), (.keep [7, 11, 8]), (.generalize [t1]), (.circuitIdentity [1, 0] [(.sum [(.raise (.use 0) 2),
      (.times (.use 1) (.use 2))])]), (.keep [11, 9]), (.generalize [t1]), (.sparseIdentity [(.sum [(.use 0),
      (.use 1)])]), (.cases (.lt (.sub (.var 0) (.int 4)) (.int 0))), (.keep [0, 8]), (.sparseIdentity [(.sum
      [(.use 0), (.use 1)])]), (.both 6), (.keep [6, 8]), (.generalize [t1]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 7), (.use 8)])])], [(.both 6),
      (.keep [6]), (.sparseIdentity [(.sum [(.use 0), (.constant 2)])]), (.both 7), (.keep [7]), (.sparseIdentity
      [(.sum [(.use 0), (.constant 1)])]), (.cases (.ne (.natPow (.int 2) (.var 0)) t5)), (.law .floorBounds
      [(.natPow (.int 2) (.var 0))]), (.integerCut (.natPow (.int 2) (.var 0)) t5), (.keep [8, 12, 9]),
      (.generalize [(.natPow (.int 2) (.var 0)), t5]), (.circuitIdentity [1, 0] [(.sum [(.raise (.use 0) 2),
      (.times (.use 1) (.use 2))])]), (.keep [12, 10]), (.generalize [t5, (.natPow (.int 2) (.var 0))]),
      (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.cases (.ne t0 (.floor t0))), (.law .floorBounds [t0]),
      (.integerCut t0 (.floor t0)), (.keep [9, 13, 10]), (.generalize [t0, (.floor t0)]), (.circuitIdentity [1,
      0] [(.sum [(.raise (.use 0) 2), (.times (.use 1) (.use 2))])]), (.keep [13, 11]), (.generalize [(.floor
      t0), t0]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.generalize [(.natPow (.int 2) (.var 0)),
      t0]), (.cases (.lt (.neg (.int 1)) (.add (.neg (.pow (.var 2) 2)) (.var 0)))), (.integerCut (.sub (.pow
      (.var 2) 2) (.var 0)) (.int 0)), (.sparseIdentity [(.sum [(.use 11), (.use 2)])]), (.sparseIdentity [(.sum
      [(.use 11), (.use 10)])]), (.keep [10, 3, 5, 6, 7, 9]), (.cases (.lt (.var 1) (.int 1))), (.integerCut
      (.var 1) (.int 0)), (.sparseIdentity [(.sum [(.use 7), (.use 2)])]), (.sparseIdentity [(.sum [(.use 7),
      (.use 6)])]), (.keep [0, 1, 6, 3, 4]), (.cases (.ne (.var 0) (.mul (.int 16) (.var 1)))), (.keep [1, 5]),
      (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 0))])]), (.keep [0, 2, 3, 4, 5]),
      (.rewrite 4), (.sparseIdentity [(.sum [(.constant 1), (.use 0), (.times (.constant 7) (.use 1)), (.times
      (.constant 7) (.use 2)), (.use 3)])])]]))
    (by decide +kernel)
  assumption

theorem power_sum
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (x : K) (n m : Nat), (x : K) ^ ((n + m) : Nat) = (x : K) ^ (n : Nat) * (x : K) ^ (m : Nat) := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.real), (.natural), (.natural)], (.atom (.compare .eq (.natPow (.var 0) (.apply .add (.var 1)
      (.var 2))) (.apply .mul (.natPow (.var 0) (.var 1)) (.natPow (.var 0) (.var 2)))))⟩
    (let t0 : Posicert.Term := (.natPow (.var 0) (.add (.var 1) (.var 2))); .everywhere [(.cases (.ne t0 (.mul
      (.natPow (.var 0) (.var 1)) (.natPow (.var 0) (.var 2))))), (.law .natPowAdd [(.var 0), (.var 1), (.var
      2)]), (.both 6), (.both 6), (.keep [0, 6]), (.generalize [(.floor (.var 1))]), (.sparseIdentity [(.sum
      [(.use 0), (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 1), (.use 6)])]), (.both
      6), (.both 6), (.keep [2, 6]), (.generalize [(.floor (.var 2))]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 3), (.use 6)])]), (.cases (.ne t0
      t0)), (.keep [7]), (.generalize [t0]), (.sparseIdentity [(.use 0)]), (.keep [5, 7, 6]), (.generalize [t0,
      (.natPow (.var 0) (.var 1)), (.natPow (.var 0) (.var 2))]), (.sparseIdentity [(.sum [(.use 0), (.times
      (.constant (-1)) (.use 1)), (.times (.constant (-1)) (.use 2))])]), (.generalize [t0, (.natPow (.var 0)
      (.var 1)), (.natPow (.var 0) (.var 2))]), (.sparseIdentity [(.sum [(.use 4), (.times (.constant (-1)) (.use
      5))])])])
    (by decide +kernel)
  assumption

theorem power_product
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (x y : K) (n : Nat), ((x * y) : K) ^ (n : Nat) = (x : K) ^ (n : Nat) * (y : K) ^ (n : Nat) := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.real), (.real), (.natural)], (.atom (.compare .eq (.natPow (.apply .mul (.var 0) (.var 1))
      (.var 2)) (.apply .mul (.natPow (.var 0) (.var 2)) (.natPow (.var 1) (.var 2)))))⟩
    (.everywhere [(.law .natPowMul [(.var 0), (.var 2), (.var 1)]), (.keep [2, 3]), (.generalize [(.natPow (.mul
      (.var 0) (.var 1)) (.var 2)), (.natPow (.var 0) (.var 2)), (.natPow (.var 1) (.var 2))]), (.sparseIdentity
      [(.sum [(.use 0), (.times (.constant (-1)) (.use 1))])])])
    (by decide +kernel)
  assumption

theorem power_sign
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (x : K) (n : Nat), x > 0 → (x : K) ^ (n : Nat) > 0 := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.real), (.natural)], (.implies (.atom (.compare .gt (.var 0) (.int 0))) (.atom (.compare .gt
      (.natPow (.var 0) (.var 1)) (.int 0))))⟩
    (.everywhere [(.law .natPowSign [(.var 0), (.var 1)]), (.keep [5, 2, 3]), (.generalize [(.natPow (.var 0)
      (.var 1))]), (.both 0), (.keep [0, 2]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.keep [1, 2]),
      (.sparseIdentity [(.sum [(.use 0), (.use 1)])])])
    (by decide +kernel)
  assumption

theorem power_cubes (Real : Posicert.Analysis K)
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (n : Nat), ((n : Int) : Int) ≥ 10 → (2 ^ (n : Nat) : Int) ≥ (n : Int) ^ 3 := by
  have := Posicert.Stated.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K)) (.of floor
      floor_bounds)
    ⟨false, .all, [(.natural)], (.implies (.atom (.compare .ge (.var 0) (.int 10))) (.atom (.compare .ge (.natPow
      (.int 2) (.var 0)) (.pow (.var 0) 3))))⟩
    (let t0 : Posicert.Term := (.mul (.call .log (.int 2)) (.var 0)); let t1 : Posicert.Term := (.sub (.pow (.var
      0) 3) (.call .exp t0)); let t2 : Posicert.Term := (.div t1 (.pow (.var 0) 3)); let t3 : Posicert.Term :=
      (.mul (.int 3) (.pow (.var 0) 2)); let t4 : Posicert.Term := (.sub (.sub t3 (.mul (.call .exp t0) (.call
      .log (.int 2)))) (.mul t2 t3)); .everywhere (.flatten [[(.keep [2, 0, 3]), (.law .natPowExp [(.int 2),
      (.var 0)]), (.both 3), (.cases (.lt (.var 0) (.int 0))), (.keep [0, 4]), (.sparseIdentity [(.sum
      [(.constant 10), (.use 0), (.use 1)])]), (.both 3), (.keep [1, 4]), (.generalize [(.floor (.var 0))]),
      (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use
      3), (.use 4)])]), (.both 3), (.keep [3]), (.sparseIdentity [(.sum [(.use 0), (.constant 2)])]), (.keep [0,
      2, 3]), (.rewrite 2), (.cases (.ne (.mul (.var 0) (.call .log (.int 2))) t0)), (.keep [2]), (.generalize
      [(.call .log (.int 2))]), (.sparseIdentity [(.use 0)]), (.rewrite 2), (.cases (.le t1 (.int 0))), (.keep
      [1, 2]), (.generalize [(.call .exp t0)]), (.sparseIdentity [(.use 0), (.sum [(.linear 0 [1]), (.use 1)])]),
      (.keep [0, 2]), (.cases (.le (.pow (.var 0) 3) (.int 0))), (.keep [0, 2]), (.univariate 1 (.cells (.mk [[]]
      [.given [0, 1]] [.none, .some ⟨1, 1, [(0, 3)]⟩] (.signed 0 true .ray .done)))), (.cases (.le t2 (.int 0))),
      (.law .divCases [t1, (.pow (.var 0) 3)]), (.both 4), (.keep [2, 4]), (.rewrite 1), (.sparseIdentity [(.use
      0)]), (.keep [1, 2, 3, 5]), (.generalize [(.call .exp t0), t2]), (.sparseIdentity [(.sum [(.use 0), (.times
      (.use 1) (.use 2)), (.times (.constant (-1)) (.use 3))])]), (.keep [0, 3]), .derivative, (.models .none 24
      [(.logarithm (.int 2) (.fit [1453635] (-21)) (.expFit 2 (.fit (.packed 6 25
      0x1ffffeb00013b7ff1cac07aff1d3a37b800000) (-23)) (.fit [1] 0))), (.exponential (.mul (.call .log (.int 2))
      (.int 10)) (.expFit 5 (.fit (.packed 7 25 0x4000006000043000301801bc0c0c02ea3773a9800000) (-23)) (.fit [1]
      0)))] 0 [.ray]), (.univariate 1 (.cells (.mk [[]] [.given [0, 1]] [.none, .some ⟨1, 1, [(0, 3)]⟩] (.signed
      0 true .ray .done)))), (.cases (.le (.pow (.var 0) 3) (.int 0))), (.keep [0, 2]), (.univariate 1 (.cells
      (.mk [[]] [.given [0, 1]] [.none, .some ⟨1, 1, [(0, 3)]⟩] (.signed 0 true .ray .done)))), (.law .divCases
      [t4, (.pow (.var 0) 3)]), (.both 3), (.keep [2, 3])], [(.rewrite 1), (.sparseIdentity [(.use 0)]), (.law
      .divCases [t1, (.pow (.var 0) 3)]), (.both 5), (.keep [2, 5]), (.rewrite 1), (.sparseIdentity [(.use 0)]),
      (.law .expPositive [t0]), (.cases (.le (.var 0) (.int 0))), (.keep [0, 8]), (.sparseIdentity [(.sum
      [(.constant 10), (.use 0), (.use 1)])]), (.cases (.le (.sub (.int 3) t0) (.int 0))), (.keep [1, 2, 4, 6, 9,
      7, 8]), (.generalize [(.div t4 (.pow (.var 0) 3)), (.call .exp t0), (.call .log (.int 2)), t2]),
      (.sparseIdentity [(.use 0), (.sum [(.times (.use 1) (.linear 0 [1])), (.times (.expand (.int 1)) (.use
      2))]), (.sum [(.times (.use 1) (.linear 1 [1])), (.times (.expand (.mul (.neg (.int 3)) (.pow (.var 4) 2)))
      (.use 3))]), (.sum [(.linear 2 [1]), (.times (.times (.use 4) (.use 5)) (.raise (.use 6) 2))])]), (.keep
      [0, 9]), .derivative, (.models .none 14 [(.logarithm (.int 2) (.fit [11357] (-14)) (.expFit 1 (.fit [8192,
      -2839, 492, -57, 5] (-13)) (.fit [1] 0)))] 0 [.ray]), (.keep [1]), (.models .none 13 [(.logarithm (.int 2)
      (.fit [2839] (-12)) (.expFit 1 (.fit [2048, -710, 123, -14, 1] (-11)) (.fit [1] 0)))] 0 [.ray])]]))
    (by decide +kernel)
  assumption

theorem bernoulli
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (n : Nat) (t : K), 0 ≤ t → (n : K) * t ≤ ((1 + t) : K) ^ (n : Nat) := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.natural), (.real)], (.implies (.atom (.compare .le (.int 0) (.var 1))) (.atom (.compare .le
      (.apply .mul (.var 0) (.var 1)) (.natPow (.apply .add (.int 1) (.var 1)) (.var 0)))))⟩
    (.everywhere [(.cases (.lt (.add (.int 1) (.var 1)) (.int 0))), (.keep [2, 4]), (.sparseIdentity [(.sum
      [(.constant 1), (.use 0), (.use 1)])]), (.law .natPowAbove [(.add (.int 1) (.var 1)), (.var 0)]), (.both
      5), (.both 5), (.keep [0, 5]), (.generalize [(.floor (.var 0))]), (.sparseIdentity [(.sum [(.use 0),
      (.times (.constant (-1)) (.use 1))])]), (.sparseIdentity [(.sum [(.use 1), (.use 5)])]), (.both 5), (.keep
      [4, 5]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])]), (.generalize [(.natPow (.add (.int 1) (.var 1))
      (.var 0))]), (.sparseIdentity [(.sum [(.constant 1), (.use 3), (.use 5)])])])
    (by decide +kernel)
  assumption

theorem whole_wrong_false : ¬(∀ (n : Int), (n ^ 2 : Int) ≠ 49) := by
  have := Posicert.Stated.ofIntegers
    ⟨true, .all, [(.integer)], (.atom (.compare .ne (.pow (.var 0) 2) (.int 49)))⟩
    (.witness [] [(.neg (.int 7))] [(.law .floorBounds [(.neg (.int 7))]), (.keep [1, 2, 3, 0]), (.generalize
      [(.floor (.neg (.int 7)))]), (.cases (.lt (.var 0) (.neg (.int 7)))), (.integerCut (.var 0) (.neg (.int
      8))), (.sparseIdentity [(.sum [(.use 5), (.use 1)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]),
      (.keep [0, 4, 2, 3]), (.cases (.ne (.var 0) (.neg (.int 7)))), (.keep [1, 0, 4]), (.sparseIdentity [(.sum
      [(.raise (.use 2) 2), (.times (.use 0) (.use 1))])]), (.keep [3, 4]), (.rewrite 1), (.univariate 0 (.cells
      (.mk [[]] [] [.none, .none] .done)))])
    (by decide +kernel)
  assumption

theorem whole_witness : ∃ (n : Nat), ((n : Int) ^ 2 : Int) = 12 * (n : Int) + 13 := by
  have := Posicert.Stated.ofIntegers
    ⟨false, .some, [(.natural)], (.atom (.compare .eq (.pow (.var 0) 2) (.apply .add (.apply .mul (.int 12) (.var
      0)) (.int 13))))⟩
    (.witness [] [(.int 13)] [(.law .floorBounds [(.int 13)]), (.keep [1, 2, 3, 0]), (.generalize [(.floor (.int
      13))]), (.cases (.lt (.var 0) (.int 13))), (.integerCut (.var 0) (.int 12)), (.sparseIdentity [(.sum [(.use
      5), (.use 1)])]), (.sparseIdentity [(.sum [(.use 5), (.use 4)])]), (.keep [0, 4, 2, 3]), (.cases (.ne (.var
      0) (.int 13))), (.keep [1, 0, 4]), (.sparseIdentity [(.sum [(.raise (.use 2) 2), (.times (.use 0) (.use
      1))])]), (.keep [3, 4]), (.rewrite 1), (.univariate 0 (.cells (.mk [[]] [] [.none, .none, .none] .done)))])
    (by decide +kernel)
  assumption

theorem by_cut
    (floor : K → Int) (floor_bounds : ∀ a : K, floor a ≤ a ∧ a < floor a + 1) :
    ∀ (x : K), 1 * x = (((floor (1 * x)) : Int) : K) → x ≤ 0 ∨ 3 * x ≥ 3 := by
  have := Posicert.Stated.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro (.of floor floor_bounds)
    ⟨false, .all, [(.real)], (.implies (.atom (.compare .eq (.apply .mul (.int 1) (.var 0)) (.floor (.apply .mul
      (.int 1) (.var 0))))) (.or (.atom (.compare .le (.var 0) (.int 0))) (.atom (.compare .ge (.apply .mul (.int
      3) (.var 0)) (.int 3)))))⟩
    (.everywhere [(.cases (.eq (.mul (.int 1) (.var 0)) (.var 0))), (.rewrite 3), (.integerCut (.var 0) (.int
      0)), (.sparseIdentity [(.sum [(.use 3), (.use 1)])]), (.sparseIdentity [(.sum [(.times (.constant 3) (.use
      3)), (.use 2)])]), (.sparseIdentity [(.use 3)])])
    (by decide +kernel)
  assumption

theorem zero_power (Real : Posicert.Analysis K)
    (zero_rpow : ∀ y : K, 0 < y → Real.rpow 0 y = 0) :
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → Real.rpow x (1 / 3) ≤ 5 / 4 := by
  have := Posicert.Script.sound (.and .analysis .zeroPowers) (Real.functions (.unused K)) ⟨Real.holds (.unused K),
      zero_rpow⟩
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.realPow (.var 0) (.div (.int (nat_lit 1)) (.int (nat_lit 3)))), .le, (.div (.int
      (nat_lit 5)) (.int (nat_lit 4)))⟩))⟩
    (let t0 : Posicert.Term := (.div (.call .log (.var 0)) (.int 3)); let t1 : Posicert.Term := (.add t0 (.call
      .log (.int 4))); let t2 : Posicert.Term := (.sub (.call .log (.int 5)) t1); .everywhere (.flatten [[(.cases
      (.le (.var 0) (.int 0))), (.keep [0, 3, 2]), (.cases (.ne (.var 0) (.int 0))), (.sparseIdentity [(.sum
      [(.raise (.use 3) 2), (.times (.use 0) (.use 1))])]), (.keep [2, 3]), (.rewrite 1), (.cases (.le (.div
      (.int 1) (.int 3)) (.int 0))), (.keep [1]), (.sparseIdentity [(.sum [(.times (.constant 3) (.use 0)),
      (.constant 1)])]), (.cases (.ne (.int 0) (.int 0))), (.keep [2]), (.sparseIdentity [(.use 0)]), (.law
      .powerOfZero [(.int 0), (.div (.int 1) (.int 3))]), (.both 3), (.keep [1, 2, 3]), (.univariate 0
      (.evident)), (.rewrite 3), (.keep [0]), (.univariate 0 (.evident)), (.keep [3, 1, 2]), (.law .realPowUnfold
      [(.var 0), (.div (.int 1) (.int 3))]), (.both 3), (.sparseIdentity [(.sum [(.use 0), (.use 3)])]),
      (.rewrite 3), (.cases (.ne (.mul (.div (.int 1) (.int 3)) (.call .log (.var 0))) t0)), (.keep [3]),
      (.generalize [(.call .log (.var 0))]), (.sparseIdentity [(.use 0)]), (.rewrite 3), (.cases (.le (.add (.neg
      (.int 5)) (.mul (.int 4) (.call .exp t0))) (.int 0))), (.keep [2, 3]), (.generalize [(.call .exp t0)]),
      (.sparseIdentity [(.use 0), (.sum [(.times (.constant 4) (.linear 0 [1])), (.use 1)])]), (.keep [0, 1, 3]),
      (.law .expLog [(.int 5)]), (.both 3), (.keep [3]), (.sparseIdentity [(.sum [(.use 0), (.constant 5)])]),
      (.law .expLog [(.int 4)]), (.both 4), (.keep [4]), (.sparseIdentity [(.sum [(.use 0), (.constant 4)])]),
      (.cases (.ne (.call .exp t1) (.mul (.call .exp t0) (.int 4)))), (.law .expAdd [t0, (.call .log (.int 4))]),
      (.law .expPositive [t0]), (.keep [5, 6, 4, 7]), (.generalize [(.call .exp t1), (.call .exp t0), (.call .exp
      (.call .log (.int 4)))]), (.sparseIdentity [(.sum [(.use 0), (.times (.constant (-1)) (.use 1)), (.times
      (.constant (-1)) (.times (.use 2) (.use 3)))])])], [(.cases (.le (.call .exp t1) (.call .exp (.call .log
      (.int 5))))), (.keep [2, 6, 3, 5]), (.generalize [(.call .exp t0), (.call .exp t1), (.call .exp (.call .log
      (.int 5)))]), (.sparseIdentity [(.sum [(.use 0), (.use 1), (.use 2), (.times (.constant (-1)) (.use
      3))])]), (.cases (.le t1 (.call .log (.int 5)))), (.law .expPositive [t1]), (.law .expAbove [t2]), (.law
      .expAdd [t1, t2]), (.cases (.ne (.add t1 t2) (.call .log (.int 5)))), (.keep [11]), (.generalize [(.call
      .log (.var 0)), (.call .log (.int 4)), (.call .log (.int 5))]), (.sparseIdentity [(.use 0)]), (.rewrite
      11), (.keep [6, 8, 7, 9, 10]), (.generalize [(.call .exp (.call .log (.int 5))), (.call .exp t1), (.call
      .log (.var 0)), (.call .log (.int 4)), (.call .log (.int 5)), (.call .exp t2)]), (.sparseIdentity [(.sum
      [(.use 0), (.times (.use 1) (.sum [(.use 2), (.use 3)])), (.times (.constant (-1)) (.use 4))])]), (.keep
      [0, 1, 7]), (.cases (.le (.add (.sub (.mul (.int 3) (.call .log (.int 4))) (.mul (.int 3) (.call .log (.int
      5)))) (.call .log (.var 0))) (.int 0))), (.keep [2, 3]), (.generalize [(.call .log (.int 5)), (.call .log
      (.var 0)), (.call .log (.int 4))]), (.sparseIdentity [(.use 0), (.sum [(.times (.constant 3) (.linear 0
      [1])), (.use 1)])]), (.keep [1, 3, 0]), .derivative, (.models .none 17 [(.logarithm (.int 4) (.fit [22713]
      (-14)) (.expFit 3 (.fit [65536, -11356, 984, -57, 2] (-16)) (.fit [1] 0))), (.logarithm (.int 5) (.fit
      [26369] (-14)) (.expFit 3 (.fit [65536, -13184, 1326, -89, 4] (-16)) (.fit [1] 0))), (.logarithm (.int 1)
      (.fit [] 0) (.expFit 0 (.fit [1] 0) (.fit [1] 0)))] 0 [.ray]), (.keep [2, 1]), (.sparseIdentity [(.sum
      [(.use 0), (.use 1)])]), (.keep [2, 0, 1]), (.univariate 2 (.evident))]]))
    (by decide +kernel)
  assumption

end
/- End of the theorems made by posicert: 18 in all. -/
