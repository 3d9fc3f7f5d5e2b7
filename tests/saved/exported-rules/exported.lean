/- Theorems made by posicert 0.1.0, for Lean 4.28 or later. -/
import Posicert

set_option linter.all false
set_option maxHeartbeats 0
set_option maxRecDepth 1000000

section
variable {K : Type _} [Lean.Grind.Field K] [LE K] [LT K] [Std.LawfulOrderLT K] [Std.IsLinearOrder K]
  [Lean.Grind.OrderedRing K]

theorem fn_exp (Real : Posicert.Analysis K) :
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → Real.exp x ≤ 68 / 25 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.call .exp (.var 0)), .le, (.div (.int (nat_lit 68)) (.int (nat_lit 25)))⟩))⟩
    (.everywhere [(.models (.some (.fit [1, 1] (-1))) 24 [(.exponential (.var 0) (.expFit 2 (.fit (.packed 6 25
      0x2000005000055800555c040002200001800000) (-23)) (.fit (.packed 9 25
      0x1000001800006c0002da001113005555815555c400002800001800000) (-23))))] 2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem fn_log [DecidableLE K] (Real : Posicert.Analysis K) :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 / 2 → abs (Real.log (1 + x) - x / (1 + x / 2)) ≤ 1 / 150 := by
  have := Posicert.Script.sound .analysis (Real.functions (.ite K)) (Real.holds (.ite K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.div
      (.int (nat_lit 1)) (.int (nat_lit 2)))⟩)) (.atom ⟨(.abs (.sub (.call .log (.add (.int (nat_lit 1)) (.var
      0))) (.div (.var 0) (.add (.int (nat_lit 1)) (.div (.var 0) (.int (nat_lit 2))))))), .le, (.div (.int
      (nat_lit 1)) (.int (nat_lit 150)))⟩))⟩
    (.everywhere [(.models (.some (.fit [1, 1] (-2))) 24 [(.logarithm (.add (.int 1) (.var 0)) (.fit (.packed 10
      23 0x200000bffffb80003efffd36002193fe5c9815d86eb852399999f91ff0) (-24)) (.expFit 0 (.fit (.packed 7 25
      0x4000005ffffb30003637fe1a940cbf3dc6e011800000) (-23)) (.fit (.packed 11 25
      0x4000005fffff90000157fffca4000865ffeb0900346e7f7cedc147ae1cccccd800000) (-23)))), (.inverse (.add (.int 1)
      (.div (.var 0) (.int 2))) (.fit (.packed 8 25 0x7ffffec000071fffe070008e17fd80bc0b3cc1cd6e9fe38e39)
      (-24)))] 2 [(.frame (-1) 2 1 .bernstein), (.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem fn_sqrt (Real : Posicert.Analysis K) :
    ∀ x : K, -1 ≤ x ∧ x ≤ 1 → x ^ 2 + 1 / 3 < Real.sqrt (1 + x ^ 2) + x ^ 2 / 2 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.neg (.int (nat_lit 1))), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le,
      (.int (nat_lit 1))⟩)) (.atom ⟨(.add (.pow (.var 0) 2) (.div (.int (nat_lit 1)) (.int (nat_lit 3)))), .lt,
      (.add (.call .sqrt (.add (.int (nat_lit 1)) (.pow (.var 0) 2))) (.div (.pow (.var 0) 2) (.int (nat_lit
      2))))⟩))⟩
    (let t0 : Posicert.Term := (.add (.int 1) (.pow (.var 0) 2)); .everywhere [(.cases (.le (.var 0) (.int 0))),
      (.keep [0, 3, 2]), (.models (.some (.fit [-1, 1] (-1))) 24 [(.squareRoot t0 (.fit (.packed 15 25
      0x400000a000004fffff97ffff13ffff9e0001210002108000783ffc7bdffa23700000081251642dcb71c6c1b58f1bbd) (-23)))]
      2 [(.frame (-1) 2 1 .bernstein)]), (.keep [3, 1, 2]), (.models (.some (.fit [1, 1] (-1))) 24 [(.squareRoot
      t0 (.fit (.packed 15 25
      0x4000009fffffcfffff980000f3ffff9dfffee10002107fff883ffc7be005dcb0000007edaea42dcb72393e4d8f1bbd) (-23)))]
      2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem fn_tan (Real : Posicert.Analysis K) :
    ∀ x : K, 0 ≤ x ∧ x ≤ Real.pi / 4 → Real.tan x < 101 / 100 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.div
      (.pi) (.int (nat_lit 4)))⟩)) (.atom ⟨(.call .tan (.var 0)), .lt, (.div (.int (nat_lit 101)) (.int (nat_lit
      100)))⟩))⟩
    (let t0 : Posicert.Term := (.div (.int 101) (.int 128)); let t1 : Posicert.Term := (.div (.int 1609) (.int
      2048)); .everywhere [(.law .tanUnfold [(.var 0)]), (.both 3), (.keep [0, 1, 3]), (.cases (.lt (.int 0)
      (.call .cos (.var 0)))), (.keep [2, 3]), (.generalize [(.var 0), (.call .cos (.var 0))]), (.sparseIdentity
      [(.sum [(.use 0), (.use 1)])]), (.keep [0, 1, 3]), (.cases (.lt t0 (.var 0))), (.keep [3, 1]), (.cases (.le
      (.div (.pi) (.int 4)) t0)), (.generalize [(.var 0), (.pi)]), (.sparseIdentity [(.sum [(.use 0), (.use 1),
      (.use 2)])]), (.keep [2]), (.models .none 24 [(.arctangent (.int 1) (.fit [13176795] (-24)) (.turnFit 2
      (.fit (.packed 7 25 0x3fffffe0000010002088000003f62162000001800000) (-23)) (.fit (.packed 6 23
      0x200014c000007f5aa3000003921fbc00000) (-24)) (.fit [1] 0) (.fit [] 0))), .circle] 0 [.ray]), (.keep [0, 3,
      2]), (.models (.some (.fit [101, 101] (-8))) 24 [(.rotation (.var 0) (.turnFit 1 (.fit (.packed 7 25
      0x3fffffe0000010002118000003f609c2000001800000) (-23)) (.fit (.packed 6 23
      0x2000154000007f584f00000394000400000) (-24)) (.fit (.packed 7 23
      0xffffd600000400845800000f609c200000600000) (-21)) (.fit (.packed 8 24
      0x7ffffb8000008005388000007d613b800000e50000800000) (-24))))] 2 [(.frame (-1) 2 1 .bernstein)]), (.rewrite
      3), (.cases (.lt t1 (.var 0))), (.keep [3, 1]), (.cases (.le (.div (.pi) (.int 4)) t1)), (.generalize
      [(.var 0), (.pi)]), (.sparseIdentity [(.sum [(.use 0), (.use 1), (.use 2)])]), (.keep [2]), (.models .none
      24 [(.arctangent (.int 1) (.fit [13176795] (-24)) (.turnFit 2 (.fit (.packed 7 25
      0x3fffffe0000010002088000003f62162000001800000) (-23)) (.fit (.packed 6 23
      0x200014c000007f5aa3000003921fbc00000) (-24)) (.fit [1] 0) (.fit [] 0))), .circle] 0 [.ray]), (.keep [0, 3,
      2]), (.models (.some (.fit [101, 101] (-8))) 24 [(.rotation (.var 0) (.turnFit 1 (.fit (.packed 7 25
      0x3fffffe0000010002118000003f609c2000001800000) (-23)) (.fit (.packed 6 23
      0x2000154000007f584f00000394000400000) (-24)) (.fit (.packed 7 23
      0xffffd600000400845800000f609c200000600000) (-21)) (.fit (.packed 8 24
      0x7ffffb8000008005388000007d613b800000e50000800000) (-24)))), (.inverse (.call .cos (.var 0)) (.fit
      (.packed 16 25
      0x800000c00000a00000b00000e800015c0002060002fb00048280068b400a30200e197017af281c8d2c3a210a2d8d4f8aa6d4)
      (-23)))] 2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem fn_atan [DecidableLE K] (Real : Posicert.Analysis K) :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, -1 / 2 ≤ x ∧ x ≤ 1 / 2 → abs (Real.arctan x - x) < 1 / 25 := by
  have := Posicert.Script.sound .analysis (Real.functions (.ite K)) (Real.holds (.ite K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.div (.neg (.int (nat_lit 1))) (.int (nat_lit 2))), .le, (.var 0)⟩)
      (.atom ⟨(.var 0), .le, (.div (.int (nat_lit 1)) (.int (nat_lit 2)))⟩)) (.atom ⟨(.abs (.sub (.call .atan
      (.var 0)) (.var 0))), .lt, (.div (.int (nat_lit 1)) (.int (nat_lit 25)))⟩))⟩
    (.everywhere [(.cases (.le (.var 0) (.int 0))), (.keep [0, 3, 2]), (.models (.some (.fit [-1, 1] (-2))) 24
      [(.arctangent (.var 0) (.fit (.packed 11 23
      0x1000005ffffebfffe98000230008da001ddbfd0ec7e31930e2c4fe1e1e014914) (-24)) (.turnFit 0 (.fit (.packed 7 25
      0x3fffff60000010004eb8000003f0a2e6000001800000) (-23)) (.fit (.packed 6 23
      0x1fffc2c0000081412f0000000a48a400000) (-24)) (.fit (.packed 11 25
      0x400000600000afffff97fffc4bfffe0e001041001c3f7fcaa4bf1d3b6000001800000) (-23)) (.fit (.packed 11 23
      0x1000009ffffd3fffc980000f00116e004863fb7d07d15010e2c4fe1e1e400000) (-24))))] 2 [(.frame (-1) 2 1
      .bernstein), (.frame (-1) 2 1 .bernstein)]), (.keep [3, 1, 2]), (.models (.some (.fit [1, 1] (-2))) 24
      [(.arctangent (.var 0) (.fit (.packed 11 23
      0xfffffdffffec00017800022fff72a001ddc02f147e3192f1d3b7e1e1e7eb6ec) (-24)) (.turnFit 0 (.fit (.packed 7 25
      0x3fffff60000010004eb8000003f0a2e6000001800000) (-23)) (.fit (.packed 6 23
      0x20003dc000007ebed3000003f5b76400000) (-24)) (.fit (.packed 11 25
      0x4000005fffff6fffff980003bbfffe0dffefc1001c3f80355bbf1d3b6000001800000) (-23)) (.fit (.packed 11 23
      0xfffff9ffffd40003780000effee96004864048307d1500f1d3b7e1e1e400000) (-24))))] 2 [(.frame (-1) 2 1
      .bernstein), (.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem fn_constant (Real : Posicert.Analysis K) :
    22026 < Real.exp 10 + Real.sin 100 / 2 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 0, (.atom ⟨(.int (nat_lit 22026)), .lt, (.add (.call .exp (.int (nat_lit 10))) (.div (.call
      .sin (.int (nat_lit 100))) (.int (nat_lit 2))))⟩)⟩
    (.everywhere [(.models .none 32 [(.exponential (.int 10) (.expFit 6 (.fit (.packed 8 33
      0x80000000c000000ae00000d070000d055800a6aaac064000022800000180000000) (-31)) (.fit [1] 0))), (.rotation
      (.int 100) (.turnFit 9 (.fit (.packed 7 32 0x7fffffad800000008000fe50800000007ec7800080000000c0000000)
      (-30)) (.fit (.packed 8 31 0x7fffffef0000000200013dec00000007f5d3d5700000003900000040000000) (-32)) (.fit
      [1] 0) (.fit [] 0)))] 0 [.ray])])
    (by decide +kernel)
  assumption

theorem fn_root (Real : Posicert.Analysis K) :
    ∃ x : K, (0 ≤ x ∧ x ≤ 1) ∧ Real.cos x = x := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .some, 1, (.and (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.call .cos (.var 0)), .eq, (.var 0)⟩))⟩
    (let t0 : Posicert.Term := (.div (.int 95909) (.int 131072)); let t1 : Posicert.Term := (.div (.int 95) (.int
      128)); .witness [(.crossing (.sub (.var 0) (.call .cos (.var 0))) t0 t1), (.both 0), (.univariate 0
      (.identity [(.add (.poly [1371] 131072) (.neg (.fact 0)))])), (.both 0), (.models .none 24 [(.rotation t0
      (.turnFit 2 (.fit [8388608, 0, -140359, 0, 391] (-23)) (.fit (.packed 6 23
      0x20000ec000007f7a4700000376a50400000) (-24)) (.fit [1] 0) (.fit [] 0)))] 0 [.ray]), (.models .none 24
      [(.rotation t1 (.turnFit 2 (.fit [4194304, 0, -72200, 0, 207] (-22)) (.fit (.packed 6 23
      0x20000fc000007f74750000037c000400000) (-24)) (.fit [1] 0) (.fit [] 0)))] 0 [.ray])] [(.var 0)] [(.keep [0,
      2, 1, 3]), (.both 3), (.both 3), (.keep [0, 3, 2]), (.keep [0, 1]), (.sparseIdentity [(.sum [(.times
      (.constant 131072) (.sum [(.use 0), (.use 1)])), (.constant 95909)])]), (.keep [3, 1, 2]), (.keep [0, 1]),
      (.sparseIdentity [(.sum [(.times (.constant 128) (.sum [(.use 0), (.use 1)])), (.constant 33)])]), (.keep
      [3, 2]), (.generalize [(.var 0), (.call .cos (.var 0))]), (.sparseIdentity [(.sum [(.use 0), (.use 1)])])])
    (by decide +kernel)
  assumption

theorem fn_wrong_false (Real : Posicert.Analysis K) :
    ¬(∀ x : K, 0 ≤ x ∧ x ≤ 1 → Real.rpow 2 x ≤ 19 / 10) := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨true, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.realPow (.int (nat_lit 2)) (.var 0)), .le, (.div (.int (nat_lit 19)) (.int
      (nat_lit 10)))⟩))⟩
    (.witness [] [(.int 1)] [(.both 0), (.both 0), (.univariate 0 (.evident)), (.univariate 0 (.identity [(.neg
      (.fact 0))])), (.law .realPowUnfold [(.int 2), (.int 1)]), (.both 1), (.keep [1]), (.univariate 0
      (.evident)), (.rewrite 1), (.models .none 24 [(.logarithm (.int 2) (.fit [1453635] (-21)) (.expFit 2 (.fit
      (.packed 6 25 0x1ffffeb00013b7ff1cac07aff1d3a37b800000) (-23)) (.fit [1] 0))), (.exponential (.mul (.int 1)
      (.call .log (.int 2))) (.expFit 2 (.fit (.packed 6 25 0x200001700013b800e35c07aff22c5c87800000) (-23))
      (.fit [1] 0)))] 0 [.ray])])
    (by decide +kernel)
  assumption

theorem law_abs_cases : ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.and (.or (.lt (.var 0) (.int 0)) (.ne (.abs (.var 0)) (.var 0))) (.or (.lt (.int 0)
      (.var 0)) (.ne (.abs (.var 0)) (.neg (.var 0)))))), (.law .absCases []), (.both 1), (.both 1), (.both 1),
      (.generalize [(.var 0), (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.int
      0), (.var 0)]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.both 1), (.generalize [(.var 0), (.int
      0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.abs (.var 0)), (.neg (.var 0))]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.both 1), (.both 1),
      (.generalize [(.abs (.var 0)), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1))
      (.use 4))])]), (.generalize [(.int 0), (.var 0)]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.both
      1), (.generalize [(.abs (.var 0)), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1))
      (.use 4))])]), (.generalize [(.abs (.var 0)), (.neg (.var 0))]), (.sparseIdentity [(.sum [(.use 2), (.times
      (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_min_cases : ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.and (.or (.lt (.var 1) (.var 0)) (.ne (.min (.var 0) (.var 1)) (.var 0))) (.or (.lt
      (.var 0) (.var 1)) (.ne (.min (.var 0) (.var 1)) (.var 1))))), (.law .minCases []), (.both 1), (.both 1),
      (.both 1), (.generalize [(.var 1), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]),
      (.generalize [(.var 0), (.var 1)]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.both 1),
      (.generalize [(.var 1), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.min
      (.var 0) (.var 1)), (.var 1)]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]),
      (.both 1), (.both 1), (.generalize [(.min (.var 0) (.var 1)), (.var 0)]), (.sparseIdentity [(.sum [(.use
      1), (.times (.constant (-1)) (.use 4))])]), (.generalize [(.var 0), (.var 1)]), (.sparseIdentity [(.sum
      [(.use 2), (.use 3)])]), (.both 1), (.generalize [(.min (.var 0) (.var 1)), (.var 0)]), (.sparseIdentity
      [(.sum [(.use 1), (.times (.constant (-1)) (.use 4))])]), (.generalize [(.min (.var 0) (.var 1)), (.var
      1)]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use
      0)])])
    (by decide +kernel)
  assumption

theorem law_max_cases : ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.and (.or (.lt (.var 1) (.var 0)) (.ne (.max (.var 0) (.var 1)) (.var 1))) (.or (.lt
      (.var 0) (.var 1)) (.ne (.max (.var 0) (.var 1)) (.var 0))))), (.law .maxCases []), (.both 1), (.both 1),
      (.both 1), (.generalize [(.var 1), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]),
      (.generalize [(.var 0), (.var 1)]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.both 1),
      (.generalize [(.var 1), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.max
      (.var 0) (.var 1)), (.var 0)]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]),
      (.both 1), (.both 1), (.generalize [(.max (.var 0) (.var 1)), (.var 1)]), (.sparseIdentity [(.sum [(.use
      1), (.times (.constant (-1)) (.use 4))])]), (.generalize [(.var 0), (.var 1)]), (.sparseIdentity [(.sum
      [(.use 2), (.use 3)])]), (.both 1), (.generalize [(.max (.var 0) (.var 1)), (.var 1)]), (.sparseIdentity
      [(.sum [(.use 1), (.times (.constant (-1)) (.use 4))])]), (.generalize [(.max (.var 0) (.var 1)), (.var
      0)]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use
      0)])])
    (by decide +kernel)
  assumption

theorem law_div_cases : ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.mul (.div (.var 0) (.var 1)) (.var 1)); .everywhere [(.cases (.and (.or (.ne
      (.var 1) (.int 0)) (.ne (.div (.var 0) (.var 1)) (.int 0))) (.or (.eq (.var 1) (.int 0)) (.ne t0 (.var
      0))))), (.law .divCases []), (.both 1), (.both 1), (.generalize [(.var 1), (.int 0)]), (.sparseIdentity
      [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.both 1), (.generalize [(.var 1), (.int 0)]),
      (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 3))])]), (.generalize [t0, (.var 0)]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.both 1), (.both 1),
      (.generalize [(.div (.var 0) (.var 1)), (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant
      (-1)) (.use 4))])]), (.generalize [(.var 1), (.int 0)]), (.sparseIdentity [(.sum [(.use 2), (.times
      (.constant (-1)) (.use 3))])]), (.both 1), (.generalize [(.div (.var 0) (.var 1)), (.int 0)]),
      (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 4))])]), (.generalize [t0, (.var 0)]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_div_as_product : ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.mul (.var 0) (.div (.int 1) (.var 1))); .everywhere [(.cases (.ne (.div (.var 0)
      (.var 1)) t0)), (.law .divAsProduct []), (.generalize [(.div (.var 0) (.var 1)), t0]), (.sparseIdentity
      [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_sqrt_square (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.and (.le (.int 0) (.var 0)) (.or (.lt (.call .sqrt (.var 0)) (.int 0)) (.ne (.pow
      (.call .sqrt (.var 0)) 2) (.var 0))))), (.law .sqrtSquare []), (.both 2), (.both 2), (.generalize [(.int
      0), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.call .sqrt (.var 0)),
      (.int 0)]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.both 2), (.generalize [(.int 0), (.var 0)]),
      (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.pow (.call .sqrt (.var 0)) 2), (.var 0)]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_exp_zero (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.ne (.call .exp (.int 0)) (.int 1))), (.law .expZero []), (.generalize [(.call .exp
      (.int 0)), (.int 1)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_exp_add (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .exp (.add (.var 0) (.var 1))); let t1 : Posicert.Term := (.mul (.call .exp
      (.var 0)) (.call .exp (.var 1))); .everywhere [(.cases (.ne t0 t1)), (.law .expAdd []), (.generalize [t0,
      t1]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]), (.sparseIdentity [(.use
      0)])])
    (by decide +kernel)
  assumption

theorem law_exp_positive (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.le (.call .exp (.var 0)) (.int 0))), (.law .expPositive []), (.generalize [(.call
      .exp (.var 0)), (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 2)])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_exp_above (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.lt (.call .exp (.var 0)) (.add (.int 1) (.var 0)))), (.law .expAbove []),
      (.generalize [(.call .exp (.var 0)), (.add (.int 1) (.var 0))]), (.sparseIdentity [(.sum [(.use 1), (.use
      2)])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_exp_log (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.and (.lt (.int 0) (.var 0)) (.ne (.call .exp (.call .log (.var 0))) (.var 0)))),
      (.law .expLog []), (.both 3), (.generalize [(.int 0), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use
      3)])]), (.generalize [(.call .exp (.call .log (.var 0))), (.var 0)]), (.sparseIdentity [(.sum [(.use 2),
      (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_log_exp (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.ne (.call .log (.call .exp (.var 0))) (.var 0))), (.law .logExp []), (.generalize
      [(.call .log (.call .exp (.var 0))), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant
      (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_log_mul (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .log (.mul (.var 0) (.var 1))); let t1 : Posicert.Term := (.add (.call .log
      (.var 0)) (.call .log (.var 1))); .everywhere [(.cases (.and (.and (.lt (.int 0) (.var 0)) (.lt (.int 0)
      (.var 1))) (.ne t0 t1))), (.law .logMul []), (.both 4), (.both 4), (.generalize [(.int 0), (.var 0)]),
      (.sparseIdentity [(.sum [(.use 1), (.use 4)])]), (.generalize [(.int 0), (.var 1)]), (.sparseIdentity
      [(.sum [(.use 2), (.use 4)])]), (.generalize [t0, t1]), (.sparseIdentity [(.sum [(.use 3), (.times
      (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_turn_zero (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.or (.ne (.call .cos (.int 0)) (.int 1)) (.ne (.call .sin (.int 0)) (.int 0)))), (.law
      .turnZero []), (.both 1), (.generalize [(.call .cos (.int 0)), (.int 1)]), (.sparseIdentity [(.sum [(.use
      1), (.times (.constant (-1)) (.use 3))])]), (.generalize [(.call .sin (.int 0)), (.int 0)]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_turn_neg (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.or (.ne (.call .cos (.neg (.var 0))) (.call .cos (.var 0))) (.ne (.call .sin (.neg
      (.var 0))) (.neg (.call .sin (.var 0)))))), (.law .turnNeg []), (.both 1), (.generalize [(.call .cos (.neg
      (.var 0))), (.call .cos (.var 0))]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use
      3))])]), (.generalize [(.call .sin (.neg (.var 0))), (.neg (.call .sin (.var 0)))]), (.sparseIdentity
      [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_turn_add (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .cos (.add (.var 0) (.var 1))); let t1 : Posicert.Term := (.sub (.mul
      (.call .cos (.var 0)) (.call .cos (.var 1))) (.mul (.call .sin (.var 0)) (.call .sin (.var 1)))); let
      t2 : Posicert.Term := (.call .sin (.add (.var 0) (.var 1))); let t3 : Posicert.Term := (.add (.mul (.call
      .sin (.var 0)) (.call .cos (.var 1))) (.mul (.call .cos (.var 0)) (.call .sin (.var 1)))); .everywhere
      [(.cases (.or (.ne t0 t1) (.ne t2 t3))), (.law .turnAdd []), (.both 1), (.generalize [t0, t1]),
      (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 3))])]), (.generalize [t2, t3]),
      (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_pythagoras (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.add (.pow (.call .sin (.var 0)) 2) (.pow (.call .cos (.var 0)) 2)); .everywhere
      [(.cases (.ne t0 (.int 1))), (.law .pythagoras []), (.generalize [t0, (.int 1)]), (.sparseIdentity [(.sum
      [(.use 1), (.times (.constant (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_half_pi (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .cos (.div (.pi) (.int 2))); let t1 : Posicert.Term := (.call .sin (.div
      (.pi) (.int 2))); .everywhere [(.cases (.or (.ne t0 (.int 0)) (.ne t1 (.int 1)))), (.law .halfPi []),
      (.both 1), (.generalize [t0, (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use
      3))])]), (.generalize [t1, (.int 1)]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use
      3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_quarter_pi (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .cos (.div (.pi) (.int 4))); let t1 : Posicert.Term := (.div (.call .sqrt
      (.int 2)) (.int 2)); let t2 : Posicert.Term := (.call .sin (.div (.pi) (.int 4))); .everywhere [(.cases
      (.or (.ne t0 t1) (.ne t2 t1))), (.law .quarterPi []), (.both 1), (.generalize [t0, t1]), (.sparseIdentity
      [(.sum [(.use 1), (.times (.constant (-1)) (.use 3))])]), (.generalize [t2, t1]), (.sparseIdentity [(.sum
      [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_sixth_pi (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .cos (.div (.pi) (.int 6))); let t1 : Posicert.Term := (.div (.call .sqrt
      (.int 3)) (.int 2)); let t2 : Posicert.Term := (.call .sin (.div (.pi) (.int 6))); .everywhere [(.cases
      (.or (.ne t0 t1) (.ne t2 (.div (.int 1) (.int 2))))), (.law .sixthPi []), (.both 1), (.generalize [t0,
      t1]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 3))])]), (.generalize [t2, (.div
      (.int 1) (.int 2))]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_atan_zero (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.ne (.call .atan (.int 0)) (.int 0))), (.law .atanZero []), (.generalize [(.call .atan
      (.int 0)), (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_atan_one (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.ne (.call .atan (.int 1)) (.div (.pi) (.int 4)))), (.law .atanOne []), (.generalize
      [(.call .atan (.int 1)), (.div (.pi) (.int 4))]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant
      (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_atan_neg (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (.everywhere [(.cases (.ne (.call .atan (.neg (.var 0))) (.neg (.call .atan (.var 0))))), (.law .atanNeg []),
      (.generalize [(.call .atan (.neg (.var 0))), (.neg (.call .atan (.var 0)))]), (.sparseIdentity [(.sum
      [(.use 1), (.times (.constant (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_atan_inverse (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.sub (.div (.pi) (.int 2)) (.call .atan (.div (.int 1) (.var 0)))); .everywhere
      [(.cases (.and (.lt (.int 0) (.var 0)) (.ne (.call .atan (.var 0)) t0))), (.law .atanInverse []), (.both
      3), (.generalize [(.int 0), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize
      [(.call .atan (.var 0)), t0]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use 3))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_atan_range (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.neg (.div (.pi) (.int 2))); .everywhere [(.cases (.or (.le (.call .atan (.var
      0)) t0) (.le (.div (.pi) (.int 2)) (.call .atan (.var 0))))), (.law .atanRange []), (.both 1), (.generalize
      [t0, (.call .atan (.var 0))]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize [(.call .atan
      (.var 0)), (.div (.pi) (.int 2))]), (.sparseIdentity [(.sum [(.use 2), (.use 3)])]), (.sparseIdentity
      [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_asin_ends (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.neg (.div (.pi) (.int 2))); .everywhere [(.cases (.or (.ne (.call .asin (.int
      1)) (.div (.pi) (.int 2))) (.ne (.call .asin (.neg (.int 1))) t0))), (.law .asinEnds []), (.both 1),
      (.generalize [(.call .asin (.int 1)), (.div (.pi) (.int 2))]), (.sparseIdentity [(.sum [(.use 1), (.times
      (.constant (-1)) (.use 3))])]), (.generalize [(.call .asin (.neg (.int 1))), t0]), (.sparseIdentity [(.sum
      [(.use 2), (.times (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_sin_asin (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.neg (.div (.pi) (.int 2))); .everywhere [(.cases (.and (.and (.le (.neg (.int
      1)) (.var 0)) (.le (.var 0) (.int 1))) (.or (.or (.lt (.call .asin (.var 0)) t0) (.lt (.div (.pi) (.int 2))
      (.call .asin (.var 0)))) (.ne (.call .sin (.call .asin (.var 0))) (.var 0))))), (.law .sinAsin []), (.both
      3), (.both 3), (.both 3), (.both 3), (.generalize [(.neg (.int 1)), (.var 0)]), (.sparseIdentity [(.sum
      [(.use 1), (.use 4)])]), (.generalize [(.var 0), (.int 1)]), (.sparseIdentity [(.sum [(.use 2), (.use
      4)])]), (.both 3), (.generalize [(.neg (.int 1)), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use
      4)])]), (.generalize [(.var 0), (.int 1)]), (.sparseIdentity [(.sum [(.use 2), (.use 4)])]), (.both 3),
      (.generalize [t0, (.call .asin (.var 0))]), (.sparseIdentity [(.sum [(.use 3), (.use 6)])]), (.generalize
      [(.call .asin (.var 0)), (.div (.pi) (.int 2))]), (.sparseIdentity [(.sum [(.use 4), (.use 6)])]), (.both
      3), (.both 4), (.generalize [(.neg (.int 1)), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 4)])]),
      (.generalize [(.var 0), (.int 1)]), (.sparseIdentity [(.sum [(.use 2), (.use 4)])]), (.generalize [(.call
      .sin (.call .asin (.var 0))), (.var 0)]), (.sparseIdentity [(.sum [(.use 3), (.times (.constant (-1)) (.use
      6))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_tan_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.div (.call .sin (.var 0)) (.call .cos (.var 0))); .everywhere [(.cases (.and
      (.ne (.call .cos (.var 0)) (.int 0)) (.ne (.call .tan (.var 0)) t0))), (.law .tanUnfold []), (.both 3),
      (.generalize [(.call .cos (.var 0)), (.int 0)]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant
      (-1)) (.use 3))])]), (.generalize [(.call .tan (.var 0)), t0]), (.sparseIdentity [(.sum [(.use 2), (.times
      (.constant (-1)) (.use 3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_asin_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .atan (.div (.var 0) (.call .sqrt (.sub (.int 1) (.pow (.var 0) 2)))));
      .everywhere [(.cases (.and (.and (.lt (.neg (.int 1)) (.var 0)) (.lt (.var 0) (.int 1))) (.ne (.call .asin
      (.var 0)) t0))), (.law .asinUnfold []), (.both 4), (.both 4), (.generalize [(.neg (.int 1)), (.var 0)]),
      (.sparseIdentity [(.sum [(.use 1), (.use 4)])]), (.generalize [(.var 0), (.int 1)]), (.sparseIdentity
      [(.sum [(.use 2), (.use 4)])]), (.generalize [(.call .asin (.var 0)), t0]), (.sparseIdentity [(.sum [(.use
      3), (.times (.constant (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_acos_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.sub (.div (.pi) (.int 2)) (.call .asin (.var 0))); .everywhere [(.cases (.and
      (.and (.le (.neg (.int 1)) (.var 0)) (.le (.var 0) (.int 1))) (.ne (.call .acos (.var 0)) t0))), (.law
      .acosUnfold []), (.both 4), (.both 4), (.generalize [(.neg (.int 1)), (.var 0)]), (.sparseIdentity [(.sum
      [(.use 1), (.use 4)])]), (.generalize [(.var 0), (.int 1)]), (.sparseIdentity [(.sum [(.use 2), (.use
      4)])]), (.generalize [(.call .acos (.var 0)), t0]), (.sparseIdentity [(.sum [(.use 3), (.times (.constant
      (-1)) (.use 4))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_sinh_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.div (.sub (.call .exp (.var 0)) (.call .exp (.neg (.var 0)))) (.int 2));
      .everywhere [(.cases (.ne (.call .sinh (.var 0)) t0)), (.law .sinhUnfold []), (.generalize [(.call .sinh
      (.var 0)), t0]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_cosh_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.div (.add (.call .exp (.var 0)) (.call .exp (.neg (.var 0)))) (.int 2));
      .everywhere [(.cases (.ne (.call .cosh (.var 0)) t0)), (.law .coshUnfold []), (.generalize [(.call .cosh
      (.var 0)), t0]), (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]),
      (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_tanh_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.div (.call .sinh (.var 0)) (.call .cosh (.var 0))); .everywhere [(.cases (.ne
      (.call .tanh (.var 0)) t0)), (.law .tanhUnfold []), (.generalize [(.call .tanh (.var 0)), t0]),
      (.sparseIdentity [(.sum [(.use 1), (.times (.constant (-1)) (.use 2))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem law_real_pow_unfold (Real : Posicert.Analysis K) :
    ∀ x y : K, x - y = x - y := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 2, (.atom ⟨(.sub (.var 0) (.var 1)), .eq, (.sub (.var 0) (.var 1))⟩)⟩
    (let t0 : Posicert.Term := (.call .exp (.mul (.var 1) (.call .log (.var 0)))); .everywhere [(.cases (.and
      (.lt (.int 0) (.var 0)) (.ne (.realPow (.var 0) (.var 1)) t0))), (.law .realPowUnfold []), (.both 3),
      (.generalize [(.int 0), (.var 0)]), (.sparseIdentity [(.sum [(.use 1), (.use 3)])]), (.generalize
      [(.realPow (.var 0) (.var 1)), t0]), (.sparseIdentity [(.sum [(.use 2), (.times (.constant (-1)) (.use
      3))])]), (.sparseIdentity [(.use 0)])])
    (by decide +kernel)
  assumption

theorem by_square : ∀ x y : K, (x ^ 2 + y ^ 2) / 3 ≥ 2 / 3 * x * y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.atom ⟨(.div (.add (.pow (.var 0) 2) (.pow (.var 1) 2)) (.int (nat_lit 3))), .ge, (.mul
      (.mul (.div (.int (nat_lit 2)) (.int (nat_lit 3))) (.var 0)) (.var 1))⟩)⟩
    (.everywhere [(.sparseIdentity [(.expand (.var 0)), (.expand (.var 1)), (.sum [(.times (.constant 3) (.use
      0)), (.raise (.linear 0 [1, -1]) 2)])])])
    (by decide +kernel)
  assumption

theorem by_product : ∀ x y : K, x > 1 ∧ y > 1 → x * y > x + y - 1 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.var 0), .gt, (.int (nat_lit 1))⟩) (.atom ⟨(.var 1), .gt, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.mul (.var 0) (.var 1)), .gt, (.sub (.add (.var 0) (.var 1)) (.int (nat_lit
      1)))⟩))⟩
    (.everywhere [(.sparseIdentity [(.sum [(.times (.use 0) (.use 1)), (.use 2)])])])
    (by decide +kernel)
  assumption

theorem by_boxes : ∀ x y : K, 0 ≤ x ∧ x ≤ 1 → -1 ≤ y ∧ y < 1 / 2 → x + (y + 1 / 4) ^ 2 ≥ 0 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.implies (.and (.atom ⟨(.neg (.int (nat_lit 1))), .le, (.var 1)⟩) (.atom ⟨(.var 1), .lt,
      (.div (.int (nat_lit 1)) (.int (nat_lit 2)))⟩)) (.atom ⟨(.add (.var 0) (.pow (.add (.var 1) (.div (.int
      (nat_lit 1)) (.int (nat_lit 4)))) 2)), .ge, (.int (nat_lit 0))⟩)))⟩
    (.everywhere [(.boxes 2 (.bisect 1 (.refute 4) (.refute 4)))])
    (by decide +kernel)
  assumption

theorem under_hypothesis : ∀ x y : K, 0 ≤ x ∧ x ≤ 2 → 0 ≤ y ∧ y ≤ 2 → x * y ≥ 5 / 4 → x + y > 3 / 2 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 2, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 2))⟩)) (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 1)⟩) (.atom ⟨(.var 1), .le, (.int
      (nat_lit 2))⟩)) (.implies (.atom ⟨(.mul (.var 0) (.var 1)), .ge, (.div (.int (nat_lit 5)) (.int (nat_lit
      4)))⟩) (.atom ⟨(.add (.var 0) (.var 1)), .gt, (.div (.int (nat_lit 3)) (.int (nat_lit 2)))⟩))))⟩
    (.everywhere [(.boxes 2 (.bisect 0 (.bisect 1 (.refute 4) (.bisect 0 (.refute 4) (.bisect 1 (.bisect 0
      (.refute 4) (.refute 5)) (.refute 5)))) (.bisect 1 (.bisect 1 (.refute 4) (.bisect 0 (.bisect 1 (.refute 4)
      (.refute 5)) (.refute 5))) (.refute 5))))])
    (by decide +kernel)
  assumption

theorem two_witnesses : ∃ x y : K, x * y = 6 ∧ x < y := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .some, 2, (.and (.atom ⟨(.mul (.var 0) (.var 1)), .eq, (.int (nat_lit 6))⟩) (.atom ⟨(.var 0), .lt,
      (.var 1)⟩))⟩
    (.witness [] [(.int 2), (.int 3)] [(.both 0), (.sparseIdentity [(.use 0)]), (.sparseIdentity [(.sum [(.use
      0), (.constant 1)])])])
    (by decide +kernel)
  assumption

theorem high_power : ∀ x : K, 0 ≤ x ∧ x ≤ 1 / 32 → (1 + x / 365) ^ 365 ≤ 53 / 50 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.div
      (.int (nat_lit 1)) (.int (nat_lit 32)))⟩)) (.atom ⟨(.pow (.add (.int (nat_lit 1)) (.div (.var 0) (.int
      (nat_lit 365)))) 365), .le, (.div (.int (nat_lit 53)) (.int (nat_lit 50)))⟩))⟩
    (.everywhere [(.models (.some (.fit [1, 1] (-6))) 24 [] 2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_exp (Real : Posicert.Analysis K) :
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → Real.exp x ≤ 3 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.call .exp (.var 0)), .le, (.int (nat_lit 3))⟩))⟩
    (.everywhere [(.models (.some (.fit [1, 1] (-1))) 24 [(.exponential (.var 0) (.expFit 2 (.fit [1048576,
      131072, 8192, 341, 11] (-20)) (.fit (.packed 7 22 0x20001780044600aab81555620000a0000300000) (-20))))] 2
      [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_log (Real : Posicert.Analysis K) :
    ∀ x : K, 1 ≤ x ∧ x ≤ 2 → Real.log x < 1 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 1)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 2))⟩)) (.atom ⟨(.call .log (.var 0)), .lt, (.int (nat_lit 1))⟩))⟩
    (.everywhere [(.models (.some (.fit [3, 1] (-1))) 24 [(.logarithm (.var 0) (.fit (.packed 7 20
      0x7ff108035f7f35c8329171c72d5555e7cc9) (-20)) (.expFit 2 (.fit [1048576, -106290, 5387, -182, 5] (-20))
      (.fit (.packed 7 22 0x20059e7fbc96032917da1321c71c6aaaaf00000) (-20))))] 2 [(.frame (-1) 2 1
      .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_sin [DecidableLE K] (Real : Posicert.Analysis K) :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, -1 / 4 ≤ x ∧ x ≤ 1 / 4 → abs (Real.sin x - x) ≤ 1 / 100 := by
  have := Posicert.Script.sound .analysis (Real.functions (.ite K)) (Real.holds (.ite K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.div (.neg (.int (nat_lit 1))) (.int (nat_lit 4))), .le, (.var 0)⟩)
      (.atom ⟨(.var 0), .le, (.div (.int (nat_lit 1)) (.int (nat_lit 4)))⟩)) (.atom ⟨(.abs (.sub (.call .sin
      (.var 0)) (.var 0))), .le, (.div (.int (nat_lit 1)) (.int (nat_lit 100)))⟩))⟩
    (.everywhere [(.models (.some (.fit [0, 1] (-2))) 24 [(.rotation (.var 0) (.turnFit 0 (.fit [1048576] (-20))
      (.fit [] (-20)) (.fit [1048576, 0, -32768, 0, 171] (-20)) (.fit (.packed 6 20
      0x80009800007f55580000c000080000) (-20))))] 2 [(.frame (-1) 2 1 .bernstein), (.frame (-1) 2 1
      .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_cos (Real : Posicert.Analysis K) :
    ∀ x : K, 1 ≤ x ∧ x ≤ 3 / 2 → Real.cos x > 1 / 16 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 1)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.div
      (.int (nat_lit 3)) (.int (nat_lit 2)))⟩)) (.atom ⟨(.call .cos (.var 0)), .gt, (.div (.int (nat_lit 1))
      (.int (nat_lit 16)))⟩))⟩
    (.everywhere [(.models (.some (.fit [5, 1] (-2))) 24 [(.rotation (.var 0) (.turnFit 2 (.fit (.packed 7 22
      0x1fffff800002001a1800001f380080000300000) (-20)) (.fit (.packed 6 20 0x8001a800007eb2b80000d000080000)
      (-20)) (.fit [1048576, 0, -32768, 0, 171] (-20)) (.fit (.packed 6 20 0x80009800007f55580000c000080000)
      (-20))))] 2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_root [DecidableLE K] (Real : Posicert.Analysis K) :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → Real.sqrt (x + 1) / (x + 1) < abs (x + 1) + 1 / 8 := by
  have := Posicert.Script.sound .analysis (Real.functions (.ite K)) (Real.holds (.ite K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.div (.call .sqrt (.add (.var 0) (.int (nat_lit 1)))) (.add (.var 0) (.int
      (nat_lit 1)))), .lt, (.add (.abs (.add (.var 0) (.int (nat_lit 1)))) (.div (.int (nat_lit 1)) (.int
      (nat_lit 8))))⟩))⟩
    (.everywhere [(.models (.some (.fit [1, 1] (-1))) 24 [(.share (.add (.var 0) (.int 1))), (.squareRoot (.add
      (.var 0) (.int 1)) (.fit (.packed 7 22 0x1fffdc800245ffd95802e75fba538d10633988e) (-20))), (.inverse (.add
      (.var 0) (.int 1)) (.fit (.packed 7 21 0x400efdfe987021b67cd6ec4bda18e38faaaab) (-20)))] 2 [(.frame (-1) 2
      1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_atan (Real : Posicert.Analysis K) :
    ∀ x : K, 1 / 2 ≤ x ∧ x ≤ 1 → Real.arctan x < 4 / 5 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.div (.int (nat_lit 1)) (.int (nat_lit 2))), .le, (.var 0)⟩) (.atom
      ⟨(.var 0), .le, (.int (nat_lit 1))⟩)) (.atom ⟨(.call .atan (.var 0)), .lt, (.div (.int (nat_lit 4)) (.int
      (nat_lit 5)))⟩))⟩
    (.everywhere [(.models (.some (.fit [3, 1] (-2))) 24 [(.arctangent (.var 0) (.fit (.packed 7 21
      0x40001dfff7b000e1801ec3ec56e51eb9a4bc8) (-20)) (.turnFit 2 (.fit [1048576, 0, -13569, 0, 29] (-20)) (.fit
      (.packed 6 19 0x20000c00007fa5100003497940000) (-20)) (.fit (.packed 7 22
      0x2000127fff85ffebe803255fcb9280000300000) (-20)) (.fit (.packed 7 19 0x100021ffc9401e380218ec56f47ae40000)
      (-20))))] 2 [(.frame (-1) 2 1 .bernstein)])])
    (by decide +kernel)
  assumption

theorem model_pi (Real : Posicert.Analysis K) :
    Real.pi < 22 / 7 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 0, (.atom ⟨(.pi), .lt, (.div (.int (nat_lit 22)) (.int (nat_lit 7)))⟩)⟩
    (.everywhere [(.models .none 24 [(.arctangent (.int 1) (.fit [823550] (-20)) (.turnFit 2 (.fit [1048576, 0,
      -20213, 0, 65] (-20)) (.fit (.packed 6 19 0x20001c00007f5ab00003921fc0000) (-20)) (.fit [1048576] (-20))
      (.fit [] (-20)))), .circle] 0 [.ray])])
    (by decide +kernel)
  assumption

theorem from_below (Real : Posicert.Analysis K) :
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → 1 + x ≤ Real.exp x := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.add (.int (nat_lit 1)) (.var 0)), .le, (.call .exp (.var 0))⟩))⟩
    (.everywhere [(.keep [0, 2, 1]), .derivative, (.law .expZero []), (.rewrite 1), (.sparseIdentity [(.use 0)]),
      (.law .expAbove [(.var 0)]), (.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.sum [(.use 0),
      (.use 1), (.use 3)])])])
    (by decide +kernel)
  assumption

theorem from_above (Real : Posicert.Analysis K) :
    ∀ x : K, 1 / 2 ≤ x ∧ x ≤ 1 → Real.log x ≤ x - 1 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.div (.int (nat_lit 1)) (.int (nat_lit 2))), .le, (.var 0)⟩) (.atom
      ⟨(.var 0), .le, (.int (nat_lit 1))⟩)) (.atom ⟨(.call .log (.var 0)), .le, (.sub (.var 0) (.int (nat_lit
      1)))⟩))⟩
    (.everywhere [(.keep [1, 2, 0]), .derivative, (.law .logExp [(.int 0)]), (.law .expZero []), (.rewrite 2),
      (.rewrite 1), (.sparseIdentity [(.use 0)]), (.sparseIdentity [(.sum [(.times (.constant 2) (.use 1)),
      (.times (.constant 2) (.use 2)), (.constant 1)])]), (.univariate 0 (.cells (.mk [[.positive], [.negative],
      [.zero]] [.atom 0, .atom 1, .atom 3] [.some ⟨1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(1, 1)]⟩, .some ⟨-1, 1, [(1,
      1)]⟩, .some ⟨1, 1, [(2, 1)]⟩, .some ⟨1, 1, [(0, 1)]⟩, .none, .none, .some ⟨1, 1, [(2, 1)]⟩, .some ⟨1, 1,
      [(0, 1)]⟩, .none, .none, .some ⟨1, 1, [(2, 1)]⟩] (.cut ⟨1, 4⟩ (.signed 2 true (.mirror .ray) (.split 0
      .done .done .done)) (.signed 0 true .ray (.split 1 .done .done .done))))))])
    (by decide +kernel)
  assumption

theorem crossing (Real : Posicert.Analysis K) :
    ∃ x : K, Real.exp x = 2 := by
  have := Posicert.Script.sound .analysis (Real.functions (.unused K)) (Real.holds (.unused K))
    ⟨false, .some, 1, (.atom ⟨(.call .exp (.var 0)), .eq, (.int (nat_lit 2))⟩)⟩
    (.witness [(.crossing (.sub (.call .exp (.var 0)) (.int 2)) (.int 0) (.int 1)), (.both 0), (.sparseIdentity
      [(.sum [(.use 0), (.constant 1)])]), (.both 0), (.models .none 24 [(.exponential (.int 0) (.expFit 0 (.fit
      [1048576] (-20)) (.fit [1048576] (-20))))] 0 [.ray]), (.models .none 24 [(.exponential (.int 1) (.expFit 2
      (.fit (.packed 6 22 0x800026000ab802aae0800090000300000) (-20)) (.fit [1048576] (-20))))] 0 [.ray])] [(.var
      0)] [(.generalize [(.call .exp (.var 0))]), (.sparseIdentity [(.sum [(.use 3), (.times (.constant (-1))
      (.use 1))])])])
    (by decide +kernel)
  assumption

theorem two_parts : ∀ x : K, x ^ 2 + 1 > x ∧ x ^ 4 + 1 > x := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.and (.atom ⟨(.add (.pow (.var 0) 2) (.int (nat_lit 1))), .gt, (.var 0)⟩) (.atom ⟨(.add
      (.pow (.var 0) 4) (.int (nat_lit 1))), .gt, (.var 0)⟩))⟩
    (.everywhere [(.both 0), (.univariate 0 (.identity [(.add (.add (.poly [3] 4) (.pow (.poly [-1, 2] 2) 2))
      (.neg (.fact 0)))])), (.univariate 0 (.identity [(.add (.add (.add (.mul (.poly [1] 5) (.pow (.poly [-7, 4]
      4) 2)) (.mul (.pow (.poly [-1, 2] 1) 2) (.add (.mul (.poly [1] 16) (.pow (.poly [1, 2] 1) 2)) (.poly [3]
      40)))) (.poly [1] 4)) (.neg (.fact 0)))]))])
    (by decide +kernel)
  assumption

theorem two_branches [DecidableLE K] :
    let abs (a : K) := if 0 ≤ a then a else -a
    ∀ x : K, 0 ≤ x ∧ x ≤ 1 → abs (x ^ 2 - x) ≤ 1 / 4 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.ite K)) True.intro
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .le, (.int
      (nat_lit 1))⟩)) (.atom ⟨(.abs (.sub (.pow (.var 0) 2) (.var 0))), .le, (.div (.int (nat_lit 1)) (.int
      (nat_lit 4)))⟩))⟩
    (.everywhere [(.law .absCases [(.sub (.pow (.var 0) 2) (.var 0))]), (.both 3), (.rewrite 4), (.univariate 2
      (.identity [(.add (.add (.poly [1] 4) (.mul (.neg (.fact 0)) (.neg (.fact 1)))) (.neg (.fact 2)))])),
      (.rewrite 4), (.univariate 2 (.identity [(.add (.mul (.poly [1] 4) (.pow (.poly [-1, 2] 1) 2)) (.neg (.fact
      2)))]))])
    (by decide +kernel)
  assumption

theorem extrema [DecidableLE K] :
    let min (a b : K) := if a ≤ b then a else b
    let max (a b : K) := if a ≤ b then b else a
    ∀ x : K, min x 1 ≤ max x 2 + x ^ 2 - x ^ 2 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.ite K)) True.intro
    ⟨false, .all, 1, (.atom ⟨(.min (.var 0) (.int (nat_lit 1))), .le, (.sub (.add (.max (.var 0) (.int (nat_lit
      2))) (.pow (.var 0) 2)) (.pow (.var 0) 2))⟩)⟩
    (.everywhere [(.law .maxCases [(.var 0), (.int 2)]), (.both 1), (.rewrite 2), (.law .minCases [(.var 0),
      (.int 1)]), (.both 2), (.rewrite 3), (.univariate 0 (.identity [(.add (.add (.neg (.fact 0)) (.neg (.fact
      2))) (.poly [1] 1))])), (.rewrite 3), (.univariate 0 (.identity [(.add (.poly [1] 1) (.neg (.fact 0)))])),
      (.rewrite 2), (.law .minCases [(.var 0), (.int 1)]), (.both 2), (.rewrite 3), (.univariate 0 (.identity
      [(.add (.add (.neg (.fact 1)) (.neg (.fact 2))) (.poly [1] 1))])), (.rewrite 3), (.univariate 0 (.identity
      [(.add (.add (.neg (.fact 1)) (.neg (.fact 0))) (.poly [1] 1))]))])
    (by decide +kernel)
  assumption

theorem generalized : ∀ x : K, (x ^ 3 + x - 7 + 2 * x / 3 * x) ^ 2 + 77 > 0 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.atom ⟨(.add (.pow (.add (.sub (.add (.pow (.var 0) 3) (.var 0)) (.int (nat_lit 7))) (.mul
      (.div (.mul (.int (nat_lit 2)) (.var 0)) (.int (nat_lit 3))) (.var 0))) 2) (.int (nat_lit 77))), .gt, (.int
      (nat_lit 0))⟩)⟩
    (.everywhere [(.generalize [(.add (.sub (.add (.pow (.var 0) 3) (.var 0)) (.int 7)) (.mul (.div (.mul (.int
      2) (.var 0)) (.int 3)) (.var 0)))]), (.univariate 0 (.evident))])
    (by decide +kernel)
  assumption

theorem by_cases : ∀ x : K, x ^ 3 * x ≥ -0 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.atom ⟨(.mul (.pow (.var 0) 3) (.var 0)), .ge, (.neg (.int (nat_lit 0)))⟩)⟩
    (.everywhere [(.cases (.le (.int 0) (.var 0))), (.keep [1, 0]), (.univariate 1 (.evident)), (.keep [1, 0]),
      (.univariate 1 (.evident))])
    (by decide +kernel)
  assumption

theorem quotient : ∀ x : K, x / x ≤ 1 := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.atom ⟨(.div (.var 0) (.var 0)), .le, (.int (nat_lit 1))⟩)⟩
    (.everywhere [(.law .divCases [(.var 0), (.var 0)]), (.both 1), (.rewrite 2), (.keep [0]), (.univariate 0
      (.evident)), (.univariate 0 (.cells (.mk [[.positive, .positive], [.negative, .negative], [.zero, .zero]]
      [.atom 0] [.some ⟨1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(0, 1)]⟩, .none, .none, .none, .some ⟨1, 1, [(0, 1)]⟩,
      .some ⟨1, 1, [(0, 1)]⟩, .none, .none, .none, .some ⟨1, 1, [(0, 1)]⟩, .some ⟨1, 1, [(0, 1)]⟩, .none, .none,
      .none] (.split 0 .done .done .done))))])
    (by decide +kernel)
  assumption

theorem as_product : ∀ x : K, x / 2 = x * (1 / 2) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.atom ⟨(.div (.var 0) (.int (nat_lit 2))), .eq, (.mul (.var 0) (.div (.int (nat_lit 1))
      (.int (nat_lit 2))))⟩)⟩
    (.everywhere [(.law .divAsProduct [(.var 0), (.int 2)]), (.rewrite 1), (.univariate 0 (.cells (.mk [[]] []
      [.none] .done)))])
    (by decide +kernel)
  assumption

theorem same_sides : ∀ x : K, -1 < x ∧ x ≤ 2 → (x ^ 2 ≥ 0 ↔ x ^ 4 + 1 > 0) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 1, (.implies (.and (.atom ⟨(.neg (.int (nat_lit 1))), .lt, (.var 0)⟩) (.atom ⟨(.var 0), .le,
      (.int (nat_lit 2))⟩)) (.iff (.atom ⟨(.pow (.var 0) 2), .ge, (.int (nat_lit 0))⟩) (.atom ⟨(.add (.pow (.var
      0) 4) (.int (nat_lit 1))), .gt, (.int (nat_lit 0))⟩)))⟩
    (.everywhere [(.keep [2]), (.both 0), (.univariate 0 (.evident)), (.univariate 0 (.evident))])
    (by decide +kernel)
  assumption

theorem obtained
    (ivt : ∀ (p : List K) (a b : K), let f (x : K) := p.foldr (fun c s => c + x * s) 0
      a ≤ b → f a ≤ 0 → 0 ≤ f b → ∃ x, (a ≤ x ∧ x ≤ b) ∧ f x = 0) :
    ∃ x : K, (-2 ≤ x ∧ x < 0) ∧ x ^ 2 = 2 := by
  have := Posicert.Script.sound .roots (Posicert.Extrema.alone (.unused K)) ivt
    ⟨false, .some, 1, (.and (.and (.atom ⟨(.neg (.int (nat_lit 2))), .le, (.var 0)⟩) (.atom ⟨(.var 0), .lt, (.int
      (nat_lit 0))⟩)) (.atom ⟨(.pow (.var 0) 2), .eq, (.int (nat_lit 2))⟩))⟩
    (.witness [(.obtain (.and (.eq (.pow (.var 0) 2) (.int 2)) (.and (.lt (.int 1) (.var 0)) (.lt (.var 0) (.int
      2)))) (.root 0 ⟨4, 3⟩ ⟨3, 2⟩ (.mk [[]] [.atom 0, .atom 1, .atom 2] [.some ⟨1, 1, [(0, 1)]⟩, .some ⟨1, 1,
      [(1, 1)]⟩, .some ⟨1, 1, [(2, 1)]⟩] (.signed 1 false .ray (.signed 2 false (.mirror .ray) .done)))))] [(.neg
      (.var 0))] [(.univariate 0 (.cells (.mk [[]] [.atom 0, .atom 1, .atom 2, .atom 4] [.some ⟨1, 1, [(0, 1)]⟩,
      .some ⟨1, 1, [(1, 1)]⟩, .some ⟨1, 1, [(2, 1)]⟩, .some ⟨-1, 1, [(2, 1)]⟩, .some ⟨1, 1, [(3, 1)]⟩, .some ⟨1,
      1, [(0, 1)]⟩] (.cut ⟨1, 2⟩ (.signed 1 true (.mirror .ray) .done) (.signed 3 true .ray (.split 0 .done
      (.split 2 .done .done .done) .done))))))])
    (by decide +kernel)
  assumption

theorem not_everywhere_false : ¬(∀ x : K, x > 0) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨true, .all, 1, (.atom ⟨(.var 0), .gt, (.int (nat_lit 0))⟩)⟩
    (.witness [] [(.int 0)] [(.univariate 0 (.evident))])
    (by decide +kernel)
  assumption

theorem nowhere_false : ¬(∃ x : K, 0 ≤ x ∧ x < -1) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨true, .some, 1, (.and (.atom ⟨(.int (nat_lit 0)), .le, (.var 0)⟩) (.atom ⟨(.var 0), .lt, (.neg (.int
      (nat_lit 1)))⟩))⟩
    (.everywhere [(.univariate 1 (.evident))])
    (by decide +kernel)
  assumption

theorem closed_true : ¬(-(1 : K) > 0) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨false, .all, 0, (.not (.atom ⟨(.neg (.int (nat_lit 1))), .gt, (.int (nat_lit 0))⟩))⟩
    (.everywhere [(.univariate 0 (.evident))])
    (by decide +kernel)
  assumption

theorem closed_wrong_false : ¬((0 : K) > 1) := by
  have := Posicert.Script.sound .empty (Posicert.Extrema.alone (.unused K)) True.intro
    ⟨true, .all, 0, (.atom ⟨(.int (nat_lit 0)), .gt, (.int (nat_lit 1))⟩)⟩
    (.witness [] [] [(.univariate 0 (.evident))])
    (by decide +kernel)
  assumption

end
/- End of the theorems made by posicert: 71 in all. -/
