//! Statements of Coq and Lean mean what they do there, or are refused.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::round_trip::goal_with;
use super::{assert_table, read};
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
    let mut wrong = Vec::new();
    for (text, reason) in [
        ("theorem a (n : ℚ) : n ≥ 0", "`n` has the type `ℚ`"),
        ("theorem a (x : ℝ≥0∞) : x ≥ 0", "`x` has the type `ℝ≥0∞`"),
        ("theorem a (x : ℝ) : x ^ (1/2) ≥ 0", "1:25: Lean does not read the exponent `(1/2)` as a real"),
        ("theorem a : 1/2 > 0", "Lean does not read these numbers as reals"),
        ("theorem a : ∀ x ∈ Set.Icc 0 1, x ≤ 1", "Lean may take `x` for a natural number"),
        ("theorem a (x : ℝ) : 0 < x < 1", "Lean has no chains"),
        ("theorem a (x : ℝ) (h : ∀ y : ℝ, y > x) : x > 0", "cannot mix"),
        ("theorem a : (∀ x : ℝ, x > 0) ∧ x > 0", "`x` is not known"),
        ("theorem a (x : ℝ) : f x > 0", "`f` is not known"),
        ("theorem a (x : ℝ) : x % 2 > 0", "a remainder is read only among integers"),
        ("Goal forall x, x ^ (3 - 5) = 1.", "Coq's `^` takes a natural number"),
        ("Goal INR (3 - 5) = 0.", "it computes `(3 - 5)` in `nat`"),
        ("private noncomputable def c := 2\ntheorem a : c > 0", "Lean may not take `c` for a real"),
        ("Goal forall x, Rpower x 2 > 0.", "`Rpower` with a whole exponent"),
        ("Open Scope Z_scope.\nLemma a : forall x, x / 2 * 2 = x.", "Coq may take `x` for a member of `Z`"),
        ("Open Scope nat_scope.\nGoal 1 - 2 + 1 = 0.", "it computes `1 - 2 + 1` in `nat`"),
        ("Open Scope Q_scope.\nGoal 1/2 = 2/4.", "Coq compares these numbers in `Q`"),
        ("Require Import Reals. Open Scope R_scope. Require Import QArith. Goal 0.5 = 0.50.", "in `Q`"),
        ("Require Import Lia.\nGoal forall n, n - 1 + 1 = n.", "Coq may take `n` for a natural number"),
        ("Section S. Open Scope R_scope. End S. Require Import Reals. Goal 0 < 1/2.", "in `nat`"),
        ("Require Import Reals. Open Scope R_scope. Close Scope R_scope. Goal 0 < 1/2.", "in `nat`"),
        ("Goal True. Proof. Open Scope Z_scope. easy. Qed.\nGoal 0 < 1/2.", "in `Z`"),
        ("Require Import Mine.\nGoal 0 < 1/2.", "nothing makes the numbers in `0 < 1/2` real"),
        ("Goal forall n, (n - 1)%nat = n.", "Coq may take `n`"),
        (
            "forall x : R, 0 < x -> x < 1 <-> x ^ 2 < 1.",
            "write `0 < x -> (x < 1 <-> x ^ 2 < 1)` or `(0 < x -> x < 1) <-> x ^ 2 < 1`",
        ),
        (
            "forall x : R, x < 1 <-> x < 2 -> x < 3",
            "write `(x < 1 <-> x < 2) -> x < 3` or `x < 1 <-> (x < 2 -> x < 3)`",
        ),
        ("∀ x : ℝ, 0 < x → x^(1/2) * x^(1/2) = x", "Lean does not read the exponent `(1/2)` as a real"),
        ("∀ x : ℝ, 0 < 1/2 ∨ x < x", "it computes `1/2` in `ℕ`"),
        ("∀ x : ℝ, x < x--1", "Lean takes it for a comment"),
        ("example : ∃ n, (0:ℤ) < n ∧ n < (1:ℝ)", "Lean may take `n` for a member of `ℤ`"),
        ("example : ∀ x, x < (1:ℝ) + min x (2:ℕ)", "Lean may take `x`"),
        ("example (x : ℝ) : x + min ((2:ℕ) - 3) 5 < x", "it computes `((2:ℕ) - 3)` in `ℕ`"),
        ("theorem a (x : ℝ) : 0 ≤ x^2/-2 := by nlinarith", "1:28: this comment is not closed"),
        ("Lemma a : 1 < 2 (* \"*) + 1.", "this comment is not closed"),
        ("Section S. Variable PI : bool.\nLemma a : PI > 3.", "`PI` has the type `bool`"),
        ("#[local] Notation PI := 2.\nLemma a : PI > 3.", "1:10: `Notation` is not read"),
        ("Parameter a PI : R. Goal PI > 3.", "`PI` comes from `Parameter`"),
        ("Section S. Variable x : R. Definition c := x. End S. Goal c > 0.", "outside the section"),
        ("open Real in instance : Add ℝ := ⟨min⟩\ntheorem a : 1 < 2", "`instance` is not read"),
        (
            "theorem a : 1 < 2 := by simp\n  local notation \"π\" => 2\ntheorem b : π > 3",
            "`notation` is not read",
        ),
        ("open Nat Real\ntheorem a : sqrt 2 > 1", "Lean may take `sqrt` for `Nat.sqrt`"),
        ("namespace A\ndef Real.pi : ℝ := 2\ntheorem a : pi > 3", "this text also has a `Real.pi`"),
        ("variable (x : ℝ)\ndef c : ℝ := x\ntheorem a : c > 0", "is a section's variable"),
        ("theorem a (x : ℝ) : x < x + 1\n% 2 := sorry", "a remainder is read only"),
        ("Goal forall x, x = x\nmod 2.", "a remainder is read only"),
        ("theorem a (z : ℝ × ℝ) : z.1 = z.1", "a projection"),
        ("`!x. x pow 2 >= &0`", "looks like HOL Light"),
        ("lemma a: \"(x::real)^2 ≥ 0\"", "looks like Isabelle"),
        ("(assert (< (* x x) 0))", "looks like SMT-LIB"),
        ("\\frac{1}{2} < x", "looks like LaTeX"),
    ] {
        let found = crate::parse(text).map(|goals| goals[0].to_string()).map_err(|error| error.to_string());
        wrong.extend((!found.as_ref().is_err_and(|error| error.contains(reason))).then_some((text, found)));
    }
    assert_eq!(wrong, []);
}

#[test]
fn definitions_sections_and_other_sorts_are_read() {
    assert_table(
        read,
        &[
            ("Section S. Variable PI : R.\nLemma a : PI > 3.", "forall PI: PI > 3"),
            (
                "Section S. Variables (x y z : R). Hypothesis H : y < x. Let d := x - y. Lemma a : 0 < d.",
                "forall x y: y < x -> 0 < x - y",
            ),
            (
                "Definition f (t : R) := t * t. Goal forall x : posreal, let y := f x in y > Rlog 2 x.",
                "x*x > log(x)/log(2) on (0, inf)",
            ),
            (
                "Require Import Reals QArith. Goal (Q2R (1 # 3) < INR (5 - 3) + powerRZ 2 (-1))%R.",
                "1/3 < 5 - 3 + 1/2^1",
            ),
            ("Require Import Reals. Lemma a : forall x : R, 0 <= x^2.", "0 <= x^2"),
            ("Goal (* \"*)\" 0 < *) 1 < 2.", "1 < 2"),
            ("variable (u v : ℝ) (h : u < v)\ntheorem a : 0 ≤ v^2", "0 <= v^2"),
            ("variable (u v : ℝ) (h : u < v)\ninclude h in\ntheorem a : u ≤ v", "u < v -> u <= v"),
            ("variable (u v : ℝ) (h : u < v)\ninclude h in\ntheorem a : u ≤ v\ntheorem b : u ≤ v", "u <= v"),
            (
                "def s : Set ℝ := Set.Icc 0 1\ndef f (t : ℝ) : ℝ := 1 - t\ntheorem a : ∀ t ∈ s, 0 ≤ f t",
                "0 <= 1 - t on [0, 1]",
            ),
            ("theorem a (u : ℝ) :\n  let m := u / 2\n  (m + m) = u := by\nring", "u/2 + u/2 = u"),
            ("theorem a (u : ℝ≥0) : u - 1 < (u - 2 : ℝ)", "u - 1 < u - 2 on [0, inf)"),
            ("theorem a (u : NNReal) : u - 1 < 2", "max(u - 1, 0) < 2 on [0, inf)"),
            (
                "theorem a : ∀ t ∈ Set.Icc (0 : ℝ) 2, Real.logb 2 t ≤ (1 : ℚ) / 2",
                "log(t)/log(2) <= 1/2 on [0, 2]",
            ),
            ("example (x : ℝ) : 0 ≤ x^2 := by\npositivity", "0 <= x^2"),
            ("/-- `doc` -/ @[simp] theorem a (x : ℝ) : 0 ≤ x^2 -- `b`\n  := by positivity", "0 <= x^2"),
            ("open Real in theorem a : π > 3 := by\n  open Nat in simp\n  exact '\"'", "pi > 3"),
            ("forall x : R, 0 <= x -> sqrt x <= x + 1", "sqrt(x) <= x + 1 on [0, inf)"),
            ("forall x : R, x^(3 - 1) >= 0", "x^2 >= 0"),
        ],
    );
}

#[test]
fn each_refused_theorem_is_reported_and_points_to_the_tactic() {
    let text = "theorem a (n : Fin 3) : n ≥ 0 -- `n`\n  := sorry\ntheorem b : 1 < 2 := sorry\nLemma c : f 1 > 0. Proof. lra. Qed.";
    let (goals, errors) = Reader::new().read_each("f", text.as_bytes());
    assert_eq!(Vec::from_iter(goals.iter().map(|located| located.goal.name())), ["b"]);
    assert_eq!(Vec::from_iter(errors.iter().map(|error| error.line())), [1, 4]);
    assert!(
        errors
            .iter()
            .map(ToString::to_string)
            .all(|error| error.contains("the tactic") && !error.contains("HOL"))
    );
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
