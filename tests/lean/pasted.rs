//! Lean reads pasted statements as we do.

use crate::common::Sandbox;
use crate::common::pasted::Notation;

const LEAN: Notation = Notation {
    header: "import Exact\nset_option linter.unusedVariables false\n\
             def half : ℚ := 1/2\nabbrev bump (t : ℝ) := t * (1 - t)\ndef gap : ℝ≥0 → ℝ≥0 := fun t => t - 2\n",
    leaves: &[
        "x",
        "x",
        "u",
        "↑u",
        "1",
        "2",
        "3",
        "5",
        "0.5",
        "1e1",
        "0x10",
        "(3 : ℕ)",
        "(2 : ℤ)",
        "(5 : ℚ)",
        "(2 : ℝ)",
        "(1 : ℝ≥0)",
        "half",
        "(gap u)",
    ],
    terms: &[
        "@ + @",
        "@ - @",
        "@ - @",
        "@ * @",
        "@ / @",
        "@ / @",
        "- @",
        "(@)",
        "(@)⁻¹",
        "(@) ^ 2",
        "x ^ 2 ^ 1",
        "(@ : ℝ)",
        "(@ : ℚ)",
        "(@ : ℤ)",
        "(@ : ℕ)",
        "(@ : ℝ≥0)",
        "|(@ : ℝ)|",
        "|x - (@)|",
        "min (@) (@)",
        "max (@) (@)",
        "bump (@)",
        "x ^ (3 - 2)",
        "x ^ (1 - 2)",
        "x ^ (4 / 2)",
        "x ^ (1 / 2)",
        "x ^ (-1 : ℤ)",
        "u ^ (2 : ℝ)",
        "@ /- 1 + /- - -/ 2 -/ + @",
        "@ -- * 7\n    - @",
    ],
    comparisons: &["@ < @", "@ ≤ @", "@ > @", "@ >= @", "@ = @", "@ ≠ @", "let m := @; @ < m + @"],
    connectives: &["? ∧ ?", "? ∨ ?", "? → ?", "(? → ? ↔ ?)", "(? ↔ ? → ?)", "¬ ?", "(?)"],
    frames: &[
        "theorem t$ (x : ℝ) (u : ℝ≥0) (hx : x = -3/2) (hu : u = 3/4) : ? := by compute\n",
        "/-- theorem a : False -/ @[simp] private theorem t$ {u : NNReal} {x : ℝ} (hx : x = 5) (hu : u = 4) :\n  ? := by\n compute\n",
        "section\nvariable (x : ℝ) (u : ℝ≥0) (hx : x = 1/3) (spare : x = 0)\ninclude hx\n\
         open Nat in example (hu : u = 0) (same : x = 1/3) : ? := by\n  have := \"theorem \\\" -/\"\n  clear spare; compute\nend\n",
        "namespace N$\ndef half : ℝ := 7\nset_option maxRecDepth 999 in theorem t (x : ℝ) (u : ℝ≥0) (hx : x = 0) (hu : u = 1)\n: ?\n:= by compute\nend N$\n",
    ],
    differs: "∀ y : ℝ, @ ≠ y",
    equals: "@ = (# : ℝ)",
    fails: "¬ (?)",
};

#[test]
fn lean_confirms_our_reading_of_each_statement_that_we_accept() {
    let (sandbox, (file, refused)) = (Sandbox::new(), LEAN.file(300));
    assert!((30..900).contains(&refused), "{refused}");
    sandbox.write("Exact.lean", include_str!("Exact.lean"));
    sandbox.write("Pasted.lean", file);
    let lean = r#"LEAN_PATH=$PWD ${POSICERT_LEAN:-lean} -R "$PWD""#;
    sandbox.shell(&format!(r#"{lean} -o "$PWD/Exact.olean" "$PWD/Exact.lean" && {lean} "$PWD/Pasted.lean" || {{ cat -n Pasted.lean; exit 1; }}"#)).exits(0);
}
