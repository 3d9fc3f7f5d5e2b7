use std::time::Duration;

use crate::certificate::{CellTree, Cover, Proof, Univariate};
use crate::*;

fn outcome(text: &str, method: Method) -> Outcome {
    prove(&parse(text).unwrap()[0], &Options { method, refute: true, ..Options::default() })
}

fn proved(text: &str, method: Method) -> (Certificate, Vec<String>) {
    match outcome(text, method) {
        Outcome::Proved { proof, notes } => (proof.certificate().clone(), notes),
        other => panic!("{text}: {other:?}"),
    }
}

fn refuted(text: &str) -> Falsity {
    match outcome(text, Method::Auto) {
        Outcome::False(falsity) if falsity.refutation.is_some() => falsity,
        other => panic!("{text}: {other:?}"),
    }
}

#[test]
fn true_goals_of_every_shape_are_proved() {
    for text in [
        "x^2 - 6*x + 9 >= 0",
        "2*x^2 - 6*x + 9 >= 0",
        "0 <= x^3 - x^2 + 1 on [0, inf)",
        "x^2 < 9 -> not (x <= -3 or x >= 3)",
        "(x^2 - 2)^2 >= 0",
        "x^4 - 4*x^2 + 4 >= 0",
        "x^2 = 2 -> x^4 = 4",
        "x^2 < 1 <-> x^4 < 1",
        "exists x on (1, 2): x^2 = 2",
        "exists x: abs(x^2 - 3) = 1 and x < 0 and 1/x < -1/2",
        "exists x on [1/3, 1/3]: 3*x = 1",
        "x/x = 1 on (0, 1]",
        "x^(-2) > 1 on (0, 1)",
        "min(x, 1 - x) <= 1/2",
        "max(x, -x) = abs(x)",
        "x*(1 - x) > 0 on (0, 1)",
        "x < 0 on (1, 1]",
        "x^2 = 4 on [2, 2]",
        "(x + 1)^2 - x^2 - 2*x = 1",
        "2^10 > 10^3",
        "1/0 = 0",
    ] {
        proved(text, Method::Auto);
    }
}

#[test]
fn the_counterexample_is_the_simplest_rational() {
    for (text, expected) in [
        ("x^2 - 2 > 0 on [0, 2]", "0"),
        ("x^2 >= x on [0, inf)", "1/2"),
        ("(3*x - 1)^2 > 0", "1/3"),
        ("(x^2 - 2)^2*(7*x - 5)^2 > 0", "5/7"),
        ("x^2 < 2 or x^2 > 2.01", "17/12"),
        ("x^2 < 10^40", "100000000000000000000"),
        ("x/x = 1 on [0, 1]", "0"),
    ] {
        assert_eq!(
            refuted(text).counterexample,
            Some(Counterexample::Rational(expected.parse().unwrap())),
            "{text}"
        );
    }
}

#[test]
fn an_irrational_counterexample_is_a_root() {
    let between = [1.into(), (3, 2).into()];
    let expected = Counterexample::Algebraic { root_of: "x^2 - 2".into(), between };
    assert_eq!(refuted("(x^2 - 2)^2 > 0 on [0, 2]").counterexample, Some(expected));
    assert_eq!(refuted("exists x: x^2 + x + 1 = 0").counterexample, None);
}

#[test]
fn a_false_goal_says_where_and_why() {
    for (text, expected) in [
        ("x^2 - 2 > 0 on [0, 2]", "the left side is -2 and the right side is 0"),
        ("x^2 - 2 > 0 on [0, 2]", "it fails exactly on [0, ≈1.41421]"),
        ("x^3 >= x", "on (-inf, -1) and on (0, 1)"),
        ("x*(1 - x) > 0 on [0, 1)", "only at an end point of the domain: at x = 0"),
        ("(t - 1)^2 > 0", "only by equality"),
        ("x^2 = 2 -> x < 0", "`x < 0` is false: the left side is ≈1.41421"),
        ("x/x = 1 on [0, 1]", "only because of a division by zero"),
        ("x/x = 1 on [0, 1]", "the divisor `x` is zero at x = 0"),
        ("exists x on (1, 1): x = 1", "the domain is empty"),
    ] {
        let lines = refuted(text).explanation.join("\n");
        assert!(lines.contains(expected), "{text}:\n{lines}");
    }
    let lines = refuted("x^2 = 2 -> x < 0").explanation.join("\n");
    assert!(!lines.contains("only by equality"), "{lines}");
}

#[test]
fn a_true_goal_notes_a_zero_divisor_only_if_it_matters() {
    for (text, noted) in [
        ("1/x^2 >= 0", true),
        ("x*(1/x) <= 1", true),
        ("1/(x - x) = 0", true),
        ("exists x: 1/x = 0", true),
        ("x != 0 -> x/x = 1", false),
        ("exists x: 1/x >= 0", false),
        ("1/x > 0 on (0, 1)", false),
    ] {
        assert_eq!(!proved(text, Method::Auto).1.is_empty(), noted, "{text}");
    }
}

#[test]
fn nested_abs_lists_only_the_cases_that_occur() {
    let nested = (0..16).fold("x".to_string(), |inner, _| format!("abs({inner} - 1)"));
    let (certificate, _) = proved(&format!("{nested} <= 1 on [0, 17]"), Method::Auto);
    let Proof::Univariate(Univariate::Cells(cells)) = certificate.proof else { panic!("not cells") };
    assert_eq!(cells.cases.len(), 17);
}

#[test]
fn squares_as_written_are_not_expanded() {
    assert_eq!(proved("x^10000 + 2*(101*x - 1)^2 >= 0", Method::Auto).0.proof, Univariate::Evident.into());
}

#[test]
fn bernstein_gives_the_compressed_certificate() {
    fn pieces(cover: &Cover) -> usize {
        if let Cover::Join { left, right, .. } = cover { pieces(left) + pieces(right) } else { 1 }
    }
    let (certificate, _) = proved("x^4 + 64*x^2 - 16*x + 1 > 0 on [-1, 1]", Method::Bernstein);
    let Proof::Univariate(Univariate::Cells(cells)) = certificate.proof else { panic!("not cells") };
    let CellTree::Signed { cover, .. } = &cells.tree else { panic!("not one cover") };
    assert_eq!(pieces(cover), 3);
    for text in ["(5*x^2 - 4*x + 1)^2*(x - 2) <= 0 on [-1, 1]", "x^2 - x + 1 > 0", "x > 1 on [2, 2]"] {
        assert_eq!(proved(text, Method::Bernstein).0.method, "bernstein");
    }
}

#[test]
fn a_named_method_is_never_swapped() {
    for (text, expected) in [("x^2 >= 0 on [-1, 1]", "zero at 0"), ("exists x: x > 0", "not `exists`")] {
        let Outcome::Unknown { reason } = outcome(text, Method::Bernstein) else { panic!("{text}") };
        assert!(reason.contains(expected), "{reason}");
    }
}

#[test]
fn a_passed_deadline_makes_a_goal_unknown() {
    let goal = &parse("(x + 1)^400 - x^399 + 1 > 0").unwrap()[0];
    let options = Options { timeout: Some(Duration::ZERO), ..Options::default() };
    assert!(matches!(prove(goal, &options), Outcome::Unknown { reason } if reason.contains("time ran out")));
}

#[test]
fn tight_margins_and_awkward_ends_stay_small_for_every_target() {
    for text in [
        "(x^2 - 2)^2*(x^2 - 3)^2 > -2^(-200) + x/2^300 on [-2, 2]",
        "x^40 + 3^20*x^2 - 2*3^10*x + 1 > 0 on [-1, 1]",
        "x^7 - x^2 + 1/3^40 > (205674681606191/2^48)^7 - (205674681606191/2^48)^2 on [1/7, 205674681606191/2^48]",
        "x^4 - 2*10^30*x^2 + 10^60 + x^2/10^9 > 0",
    ] {
        for target in [Target::Coq, Target::Lean, Target::Hol] {
            let outcome = prove(&parse(text).unwrap()[0], &Options { target, ..Options::default() });
            let Outcome::Proved { proof, .. } = outcome else { panic!("{text}: {outcome:?}") };
            assert!(proof.certificate().bits() < 5000, "{text}: {} bits", proof.certificate().bits());
        }
    }
}

/// Counted work stands for time here.
#[test]
fn very_close_roots_cost_little() {
    let deep_bound = format!("x^2 - 2*x/3 + 0.{}2 > 0 on [0, 1]", "1".repeat(1000));
    let prices = crate::price::Prices::of(Target::Coq);
    for (text, is_true) in [
        ("x^2 > 1 and x^2 + 1e-300*x > 1 on [0, 2]", false),
        ("x^2 > 2 or x^2 < 2 + 1e-1000 on [0, 2]", true),
        (&deep_bound, true),
    ] {
        let goal = parse(text).unwrap().remove(0);
        let settled = work::with_budget(1 << 25, || super::prove::settle(&goal, Method::Auto, &prices));
        assert_eq!(settled.expect(text).unwrap().0.certificate().refutes(), !is_true);
    }
}

#[test]
fn a_verdict_outlives_a_description_that_has_no_time() {
    let goal = parse("1/((x^2 - 3*x + 1)^40 - 2) > 1").unwrap().remove(0);
    let (proof, decision) =
        super::prove::settle(&goal, Method::Auto, &crate::price::Prices::of(Target::Coq)).unwrap();
    let options = Options { timeout: Some(Duration::ZERO), ..Options::default() };
    let Outcome::False(falsity) = super::describe::describe(proof, decision, &options) else {
        panic!("it is false")
    };
    assert_eq!(falsity.point, [("x".into(), "0".into())]);
    assert_eq!(falsity.explanation, ["it fails at x = 0", explain::divisors::UNEXAMINED]);
}
