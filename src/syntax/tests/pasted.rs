//! Statements of Coq and Lean mean what they do there, or are refused.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::round_trip::goal_with;
use super::{assert_table, read, refusal};
use crate::certificate::{Certificate, Univariate};
use crate::goal::Goal;
use crate::provers::{coq, lean};
use crate::reduce::Claim;
use crate::syntax::{Reader, parse};

#[test]
fn lean_statements() {
    assert_table(
        read,
        &[
            (
                "theorem foo (x : ℝ) (h : 0 ≤ x) : x^3 - x^2 + 1 > 0 := by nlinarith",
                "x^3 - x^2 + 1 > 0 on [0, inf)",
            ),
            ("∀ t ∈ Set.Icc (0 : ℝ) 1, Real.exp t ≤ 3", "exp(t) <= 3 on [0, 1]"),
            (
                "example {a b : ℝ} (h₀ : a > 0) : a⁻¹ * -b ^ 2 ≤ |(|a| - b)| := sorry",
                "a > 0 -> 1/a*(-b^2) <= abs(abs(a) - b)",
            ),
            ("lemma a : ∀ x > 0, Real.log x < x", "x > 0 -> log(x) < x"),
            (
                "lemma a (x : ℝ) : x ∈ Set.Iio π → √x ^ 2 ≠ max x 0.5",
                "sqrt(x)^2 != max(x, 1/2) on (-inf, pi)",
            ),
            ("lemma a (x : ℝ) : x ^ (1/2 : ℝ) = x ^ (-1 : ℤ) + x ^ 2 ^ 3", "x^(1/2) = 1/x^1 + x^8"),
            ("lemma a (x : ℝ) : x = 1 → x = 2 ↔ x = 3", "x = 1 -> x = 2 <-> x = 3"),
            ("lemma a : ∃ x ∈ Set.Ioo (1 : ℝ) 2, x * x = 2", "exists x on (1, 2): x*x = 2"),
            ("lemma a (x : ℝ) : ‖x - 1‖ ≥ 0", "abs(x - 1) >= 0"),
            ("lemma a : ¬ ∃ x : ℝ, x < x", "not (x < x)"),
            ("lemma a (x : ℝ) (h : 1 ≤ x ∧ x ≤ 0) : False", "1 <= x <= 0 -> 0 < 0"),
            ("example : (1 : ℝ) / 2 < 1 := by norm_num", "1/2 < 1"),
        ],
    );
}

#[test]
fn coq_statements() {
    assert_table(
        read,
        &[
            (
                "Lemma foo : forall x : R, 0 <= x <= 1 -> Rabs (x^2 - x) <= / 4.",
                "abs(x^2 - x) <= 1/4 on [0, 1]",
            ),
            ("Goal PI > 3.", "pi > 3"),
            ("Goal IZR (-3) ^ 2 < INR 10.", "(-3)^2 < 10"),
            (
                "Theorem a x (H : x <> 0) : forall y, (x² * / y ^ 2 < ln 2)%R.",
                "x != 0 -> x^2*(1/y^2) < log(2)",
            ),
            ("Goal forall x, x = 1 <-> x = 2 -> x = 3.", "(x = 1 <-> x = 2) -> x = 3"),
            ("forall x, Rpower x 0.5 <= Rmax x 1", "x^(1/2) <= max(x, 1)"),
        ],
    );
}

#[test]
fn names_are_kept_and_all_around_the_statements_is_skipped() {
    let text = "import Mathlib\nopen Real\n/- theorem no : 1 < 0 := by\ntheorem no : 1 < 0 -/\n\
        @[simp] theorem A.b (x : ℝ)\n    (h : x > 1) :\n    x > 0 := by\n  have : \"#\" := (\n\n  linarith\n\
        end A\nown: x^2 >= 0\n  on [0, 1] # end\n\
        Require Import Reals.\nSection S.\n  (* Lemma no : 1 < 0. *)\n  Lemma c :\n1 < 2.\n  Proof.\nlra.\n  Qed.\n\
        Goal 2 < 3. Proof. lra. Qed. Goal 3 < 4.\nEnd S.\nlemma: lemma > 0\nexample : 1/2 < 1";
    let goals = Reader::new().read("f", text.as_bytes()).unwrap_or_else(|error| panic!("{error}"));
    let found: Vec<_> = goals.iter().map(|located| format!("{} {}", located.line, located.goal)).collect();
    let expected = [
        "5 A_b: x > 1 -> x > 0",
        "12 own: x^2 >= 0 on [0, 1]",
        "17 c: 1 < 2",
        "22 goal_4: 2 < 3",
        "22 goal_5: 3 < 4",
        "24 lemma: lemma > 0",
        "25 example: 1/2 < 1",
    ];
    assert_eq!(found, expected);
}

#[test]
fn what_the_prover_would_read_otherwise_is_refused() {
    for (text, reason) in [
        ("theorem a (n : ℕ) : n ≥ 0", "`n` has the type `ℕ`, but variables must be real"),
        ("Lemma a : forall n : Z, n >= 0.", "`n` has the type `Z`"),
        ("theorem a (x : ℝ≥0) : x ≥ 0", "`x` has the type `ℝ ≥ ...`"),
        ("theorem a (x : ℝ) : x ^ (1/2) ≥ 0", "1:25: Lean does not read the exponent `(1/2)` as a real"),
        ("theorem a : 1/2 > 0", "Lean does not read these numbers as reals"),
        ("theorem a : ∀ x ∈ Set.Icc 0 1, x ≤ 1", "Lean may take `x` for a natural number"),
        ("theorem a (x : ℝ) : 0 < x < 1", "Lean has no chains"),
        ("theorem a (x : ℝ) (h : ∀ y : ℝ, y > x) : x > 0", "cannot mix"),
        ("theorem a : (∀ x : ℝ, x > 0) ∧ x > 0", "`x` is not known"),
        ("theorem a (x : ℝ) : f x > 0", "`f` is not known"),
        ("theorem a (x : ℝ) : x % 2 > 0", "expected a proposition"),
        ("Goal forall x, x ^ (3 - 5) = 1.", "Coq's `^` takes a natural number"),
        ("Goal INR (3 - 5) = 0.", "`INR` is read only of a numeral"),
        ("private noncomputable def c := 2\ntheorem a : c > 0", "`def` is not read"),
        ("Goal forall x, Rpower x 2 > 0.", "`Rpower` with a whole exponent"),
        ("Definition c := 2.\nGoal c > 0.", "1:1: `Definition` is not read"),
        ("`!x. x pow 2 >= &0`", "looks like HOL Light"),
        ("lemma a: \"(x::real)^2 ≥ 0\"", "looks like Isabelle"),
        ("(assert (< (* x x) 0))", "looks like SMT-LIB"),
        ("\\frac{1}{2} < x", "looks like LaTeX"),
    ] {
        assert!(refusal(text).contains(reason), "{text}: {}", refusal(text));
    }
}

/// Whether an interval is a domain or the first hypothesis, the theorem is the same.
fn meaning(goal: &Goal, negated: bool) -> impl PartialEq + std::fmt::Debug + use<> {
    let claim = Claim { goal, negated };
    (goal.name.clone(), goal.variables.clone(), claim.is_universal(), claim.condition())
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_printed_theorem_is_read_back(goal in goal_with(&["x", "θ", "e", "b", "été", "y₁'"]), refutes: bool) {
        let (name, proof) = (&goal.name, Univariate::Evident.into());
        let certificate = Certificate { goal: goal.clone(), refutes, method: String::new(), proof };
        for text in [
            format!("Theorem {name} : {}.", coq::statement::print(&certificate, &Default::default())),
            format!("theorem {name} : {} := by", lean::statement::statement(&goal, refutes, true).text),
        ] {
            let read = parse(&text).unwrap_or_else(|error| panic!("{error}")).remove(0);
            prop_assert_eq!(meaning(&read, false), meaning(&goal, refutes), "{}", text);
        }
    }
}
