use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Integer;
use rug::ops::Pow;

use super::taylor::{generalized, mixed};
use crate::algebra::IntPoly;
use crate::explain::identity::degree;
use crate::{Method, Options, Outcome, parse, prove};

const GLUED: [Method; 2] = [Method::Psatz, Method::Taylor];

fn outcome(text: &str, method: Method) -> Outcome {
    prove(&parse(text).unwrap()[0], &Options { method, ..Options::default() })
}

/// The degree of the checked identity.
#[track_caller]
fn proved(text: &str, method: Method) -> usize {
    match outcome(text, method) {
        Outcome::Proved { proof, .. } => degree(&proof).expect("the proof is an identity"),
        other => panic!("{method:?} on {text}: {other:?}"),
    }
}

#[track_caller]
fn refuses(text: &str, method: Method, because: &str) {
    match outcome(text, method) {
        Outcome::Unknown { reason } => assert!(reason.contains(because), "{text}: {reason}"),
        other => panic!("{method:?} on {text}: {other:?}"),
    }
}

#[test]
fn glues_every_kind_of_piece() {
    let goals = [
        ("one piece", "x^2 < 4 on [0, 1]"),
        ("BCR's Example 19", "x^4 + 64*x^2 - 16*x + 1 > 0 on [-1, 1]"),
        ("a minimum near 2^-160", "x^20 + (2^8*x - 1)^2 > 0 on [-1, 1]"),
        ("long coefficients, which are rounded", "(x^2 - 1/3)^2*(x + 2) + 1/100 + x/3^200 > 0 on [-1, 1]"),
        ("two rays", "x^4 - x^3 + 1 >= 0"),
        ("a far minimum", "(x + 10^12)^2 + 1 > 0"),
        ("odd degree on inner pieces", "(x^3 - x)^2*(x + 3) + 1/100 > 0 on [-2, 2]"),
        ("Warou's example", "not (-7*x^3 + 5*x^2 + 2*x + 3 = 0 and -21*x^2 + 10*x + 2 >= 0)"),
        ("irrational double roots", "(x^2 - 2)^2*(x^2 - x + 1) >= 0"),
        ("a zero at a closed end", "x*(1 - x) >= 0 on [0, 1]"),
        ("a zero at an open end", "x*(1 - x) > 0 on (0, 1)"),
        ("facts that take turns at an irrational", "x^3 > 2 or x^3 <= 2"),
        ("a guard from another fact", "x^2 != 2 -> (x^2 - 2)^4*(x^2 + 1) > 0"),
        ("an equation with a double root", "x^2 = 0 -> x >= 0"),
        ("equations alone", "x^3 + x - 2 = 0 -> x = 1"),
        ("a domain of one point", "x^2 >= 1 on [1, 1]"),
        ("an empty domain", "x^2 < 0 on (1, 1]"),
        ("no variable", "1/3 < 1/2"),
        ("the zero polynomial", "(x + 1)^2 = x^2 + 2*x + 1"),
        ("a conjunct that is not needed", "(x > 1 or x < -1) -> x^2 + 1 > 0"),
    ];
    for (label, goal) in goals {
        for method in GLUED {
            assert!(matches!(outcome(goal, method), Outcome::Proved { .. }), "{method:?}: {label}");
        }
    }
}

#[test]
fn degrees_stay_low() {
    assert_eq!(proved("5*x^2 - 4*x + 1 > 0 on [-1, 1]", Method::Psatz), 2);
    assert_eq!(proved("x^4 + 64*x^2 - 16*x + 1 > 0 on [-1, 1]", Method::Psatz), 12);
    assert_eq!(proved("x^120 - 2/3*x^60 + 1/9 >= 0", Method::Psatz), 120);
}

#[test]
fn says_why_it_does_not_apply() {
    for method in GLUED {
        refuses("1/(x^2 + 1) > 0", method, "occurs in a divisor");
        refuses("x^3000 + 1 > 0", method, "stops at degree");
        refuses("x^200 + 1 > 0 on [1/2^300, 1]", method, "once expanded");
    }
    refuses("x^2 + 1 > 0", Method::Polya, "an interval or a half-line");
    refuses("(x - 1/3)^2 >= 0 on [0, 1]", Method::Polya, "needs a strict sign");
    refuses("x^2 > 1/4 or x^2 < 1/3 on [0, 1]", Method::Polya, "one polynomial inequality");
    refuses("(2^64 - 1)*x^2 + 1 > 0 on [-1, 1]", Method::Polya, "stops at degree 1000");
}

#[test]
fn polya_finds_the_least_degree() {
    // The first three are in BCR, sections 1 and 5.2.
    for (goal, least) in [
        ("5*x^2 - 4*x + 1 > 0 on [-1, 1]", 21),
        ("x^4 + (2*x - 1)^2 > 0 on [-1, 1]", 82),
        ("(2^5 - 1)*x^2 + 1 > 0 on [-1, 1]", 31),
        ("x^2 - x + 1 > 0 on [0, inf)", 3),
        ("x^2 + x + 1 > 0 on (-inf, 0)", 3),
        ("x^2 > 0 on (0, 1/3]", 2),
        ("x*(1 - x) >= 0 on [0, 1]", 2),
        ("x < 3 on [1/2, 7/3]", 1),
        ("2 > 1 on [0, 1]", 0),
    ] {
        assert_eq!(proved(goal, Method::Polya), least, "{goal}");
    }
}

#[test]
fn taylor_coefficients_match_the_paper() {
    // Section 2.3, the last formula of degree 3: its forms are Δ₁, Δ₁² + 2Δ₁Δ₂, 2Δ₁³ + 6Δ₁²Δ₂ + 3Δ₁Δ₂².
    let forms = [&[1][..], &[0, 1], &[0, 2, 1], &[0, 3, 6, 2]].map(IntPoly::from_small);
    assert_eq!(generalized(&[true, true, false, false]), forms);
    // Proposition 11: the largest cₙ are the zigzag numbers.
    let largest = |n: usize| patterns(n).map(|sigma| mixed(&sigma).pop().unwrap()).max().unwrap();
    assert_eq!((1..=8).map(largest).collect::<Vec<_>>(), [1, 1, 2, 5, 16, 61, 272, 1385]);
}

/// All lists of signs that start with +.
fn patterns(length: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1 << (length - 1)).map(move |bits| (0..length).map(|k| (2 * bits + 1) >> k & 1 == 1).collect())
}

#[test]
fn every_generalized_formula_is_an_identity_with_no_negative_coefficient() {
    let (u, v, x) = (2, 10, 5);
    let power = |base: i32, exponent: usize| Integer::from(base).pow(exponent as u32);
    for epsilon in (1..=8).flat_map(patterns) {
        // P = xⁿ; the formulas for shorter patterns cover the lower powers.
        let n = epsilon.len() - 1;
        let mut sum = Integer::new();
        for (k, form) in generalized(&epsilon).iter().enumerate() {
            assert!(!form.is_zero() && form.coeffs().iter().all(|c| *c >= 0), "{epsilon:?}");
            let y = if epsilon.get(k + 1) == Some(&epsilon[k]) { u } else { v };
            let h: Integer = (0..=k).map(|j| power(x - u, j) * power(v - x, k - j) * form.coeff(j)).sum();
            sum +=
                h * Integer::from(n).binomial(k as u32) * power(y, n - k) * if epsilon[k] { 1 } else { -1 };
        }
        assert_eq!(sum, power(x, n), "{epsilon:?}");
    }
}

fn domain() -> impl Strategy<Value = &'static str> {
    prop::sample::select(&["R", "[0, 1]", "(0, 1)", "(-2, 3/2]", "[1, inf)", "(-inf, 1/3)", "[1, 1]"][..])
}

/// Products of a few factors, so that the conditions share roots of every multiplicity.
fn condition() -> impl Strategy<Value = String> {
    let factors = ["x", "(x - 1)", "(1 - 3*x)", "(x^2 - 2)", "(x^3 - x - 1)", "(x^2 - x + 1/3)", "(-2/3)"];
    let power = (prop::sample::select(factors.to_vec()), 1..4).prop_map(|(base, n)| format!("{base}^{n}"));
    let relation = prop::sample::select(&["<", "<=", ">", ">=", "=", "!="][..]);
    (prop::collection::vec(power, 1..3), relation)
        .prop_map(|(powers, relation)| format!("{} {relation} 0", powers.join("*")))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn every_impossible_conjunction_is_refuted(
        conditions in prop::collection::vec(condition(), 2..6),
        domain in domain(),
    ) {
        let goal = format!("not ({}) on {domain}", conditions.join(" and "));
        if matches!(outcome(&goal, Method::Auto), Outcome::Proved { .. }) {
            GLUED.into_iter().for_each(|method| _ = proved(&goal, method));
        }
    }

    #[test]
    fn planted_minima_are_glued(
        coeffs in prop::collection::vec(-9..9i64, 4),
        margin in 0..12,
        domain in domain(),
    ) {
        let base = IntPoly::from_small(&coeffs).display("x");
        let goal = format!("({base})^2 + 1/2^{margin} > 0 on {domain}");
        GLUED.into_iter().for_each(|method| _ = proved(&goal, method));
    }

    #[test]
    fn polya_proves_what_has_a_wide_margin(
        root in -8..8,
        (lo, width) in (-9..9, 1..9),
        relation in prop::sample::select(&[">", ">="][..]),
        half_line in any::<bool>(),
    ) {
        let hi = if half_line { "inf)".into() } else { format!("{}/3]", lo + width) };
        let goal = format!("(x - {root}/5)^2*(x + 4) + 3 {relation} 0 on [{lo}/3, {hi}");
        prop_assert!(proved(&goal, Method::Polya) >= 3);
    }
}
