//! Random goals, against an evaluator that shares nothing with the search or the checker.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Rational;
use rug::ops::Pow;

use crate::certificate::{Proof, Univariate};
use crate::goal::{Expr, Formula, Op, Quantifier, Relation};
use crate::*;

fn value(expr: &Expr, x: &Rational) -> Rational {
    match expr {
        Expr::Var(_) => x.clone(),
        Expr::Call(..) => unreachable!("these goals are polynomial"),
        Expr::Int(n) => n.into(),
        Expr::Neg(a) => -value(a, x),
        Expr::Pow(a, n) => value(a, x).pow(*n),
        Expr::Abs(a) => value(a, x).abs(),
        Expr::Min(a, b) => value(a, x).min(value(b, x)),
        Expr::Max(a, b) => value(a, x).max(value(b, x)),
        Expr::Chain(first, rest) => rest.iter().fold(value(first, x), |a, (op, b)| match (op, value(b, x)) {
            (Op::Add, b) => a + b,
            (Op::Sub, b) => a - b,
            (Op::Mul, b) => a * b,
            (Op::Div, b) if b == 0 => b,
            (Op::Div, b) => a / b,
        }),
    }
}

fn holds(formula: &Formula, x: &Rational) -> bool {
    match formula {
        Formula::Not(a) => !holds(a, x),
        Formula::And(parts) => parts.iter().all(|part| holds(part, x)),
        Formula::Or(parts) => parts.iter().any(|part| holds(part, x)),
        Formula::Implies(a, b) => !holds(a, x) || holds(b, x),
        Formula::Iff(a, b) => holds(a, x) == holds(b, x),
        Formula::Compare(a, relation, b) => {
            let (a, b) = (value(a, x), value(b, x));
            match relation {
                Relation::Lt => a < b,
                Relation::Le => a <= b,
                Relation::Gt => a > b,
                Relation::Ge => a >= b,
                Relation::Eq => a == b,
                Relation::Ne => a != b,
            }
        }
    }
}

fn in_domain(goal: &Goal, x: &Rational) -> bool {
    goal.domain().comparisons().iter().all(|bound| holds(bound, x))
}

fn expr() -> impl Strategy<Value = String> {
    let leaf = prop::sample::select(&["x", "x", "x", "0", "1", "2", "(1/3)", "(x^2 - 2)", "(x - 1)"][..]);
    leaf.prop_map(String::from).prop_recursive(3, 12, 2, |inner| {
        (inner.clone(), inner, 0..10).prop_map(|(a, b, shape)| match shape {
            0 => format!("({a} + {b})"),
            1 | 2 => format!("({a} - {b})"),
            3 | 4 => format!("({a} * {b})"),
            5 => format!("({a} / {b})"),
            6 => format!("({a}^2)"),
            7 => format!("abs({a})"),
            8 => format!("min({a}, {b})"),
            _ => format!("max({a}, (-{b}))"),
        })
    })
}

fn goal() -> impl Strategy<Value = String> {
    let relation = prop::sample::select(&["<", "<=", ">", ">=", "=", "!="][..]);
    let comparison = (expr(), relation, expr()).prop_map(|(a, relation, b)| format!("{a} {relation} {b}"));
    let formula = comparison.prop_recursive(2, 4, 2, |inner| {
        let connective = prop::sample::select(&["and", "or", "->", "<->", "or not"][..]);
        (inner.clone(), connective, inner).prop_map(|(a, connective, b)| format!("({a}) {connective} ({b})"))
    });
    let domains = &["R", "[0, 1]", "(0, 1)", "(-2, 3/2]", "[1, inf)", "(-inf, 1/3)", "[1, 1]", "(0, 0]"][..];
    (formula, prop::sample::select(domains), any::<bool>()).prop_map(|(formula, domain, exists)| {
        if exists { format!("exists x on {domain}: {formula}") } else { format!("{formula} on {domain}") }
    })
}

fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn verdicts_agree_with_plain_evaluation(text in goal()) {
        let goal = &parse(&text).unwrap()[0];
        let universal = goal.quantifier == Quantifier::Forall;
        // The grid's points that decide the goal: counterexamples, or witnesses of an `exists`.
        let grid = (1..=6).flat_map(|denom| (-18..=18).map(move |numer| Rational::from((numer, denom))));
        let deciding: Vec<Rational> =
            grid.filter(|x| in_domain(goal, x) && holds(&goal.formula, x) != universal).collect();
        match prove(goal, &Options { refute: true, ..Options::default() }) {
            Outcome::Unknown { reason } => prop_assert!(false, "{reason}"),
            Outcome::Proved { proof, .. } => {
                prop_assert!(!universal || deciding.is_empty());
                if let Proof::Univariate(Univariate::Point(x)) = &proof.certificate().proof {
                    prop_assert!(in_domain(goal, x) && holds(&goal.formula, x));
                }
            }
            Outcome::False(falsity) => {
                prop_assert!(falsity.refutation.is_some());
                prop_assert_eq!(falsity.counterexample.is_some(), universal);
                if let Some(Counterexample::Rational(x)) = &falsity.counterexample {
                    prop_assert!(in_domain(goal, x) && !holds(&goal.formula, x));
                    prop_assert!(deciding.iter().all(|other| crate::algebra::simplicity(x) <= crate::algebra::simplicity(other)));
                } else {
                    prop_assert!(deciding.is_empty());
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn planted_minima_are_covered(
        roots in prop::collection::vec((-40..40, 1..20), 1..5),
        margin in 0..150,
        (lo, width, denom) in (-3000..1000, 0..4000, 1..1500),
        method in prop::sample::select(&[Method::Auto, Method::Bernstein][..]),
    ) {
        let squares: Vec<String> = roots.iter().map(|(n, d)| format!("(x - {n}/{d})^2")).collect();
        let text = format!("{} + 2/2^{margin} > 1/2^{margin} on [{lo}/{denom}, {}/{denom}]", squares.join("*"), lo + width);
        let outcome = prove(&parse(&text).unwrap()[0], &Options { method, ..Options::default() });
        prop_assert!(matches!(outcome, Outcome::Proved { .. }), "{outcome:?}");
    }
}
