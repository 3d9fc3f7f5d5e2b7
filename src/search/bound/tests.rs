use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Rational;

use super::digits::{Decimal, magnitude, power_of_ten};
use super::*;
use crate::{Options, Outcome, parse, prove};

fn enclose(text: &str, digits: u32) -> Enclosure {
    Function::parse(text).unwrap().enclose(Rounding { digits, exact: false }).unwrap().unwrap()
}

fn is_true(goal: &Goal) -> bool {
    match prove(goal, &Options::default()) {
        Outcome::Unknown { reason } => panic!("{goal}: {reason}"),
        outcome => matches!(outcome, Outcome::Proved { .. }),
    }
}

#[test]
fn finds_extrema_and_their_places() {
    let table = [
        ("x^3 - x on [0, 1]", "minimum ≈-0.384900, at x ≈ 0.577350", "maximum 0, at x = 0 and at x = 1"),
        ("x on (0, 1/3]", "infimum 0, approached as x -> 0+ but not reached", "maximum 1/3, at x = 1/3"),
        (
            "(t^2 - 2)^2 + 1/3",
            "minimum 1/3, at t ≈ -1.41421 and at t ≈ 1.41421",
            "unbounded above, as t -> -inf and as t -> inf",
        ),
        (
            "x^2/(1 + x^2)",
            "minimum 0, at x = 0",
            "supremum 1, approached as x -> -inf and as x -> inf but not reached",
        ),
        ("1/x on [-1, 1]", "unbounded below, as x -> 0-", "unbounded above, as x -> 0+"),
        ("1/x^2 on [-1, 1]", "minimum 0, at x = 0", "unbounded above, as x -> 0"),
        (
            "(x^2 - 1)/(x - 1) on [0, 1]",
            "minimum 0, at x = 1",
            "supremum 2, approached as x -> 1- but not reached",
        ),
        ("min(abs(x), 1) on (-3, inf)", "minimum 0, at x = 0", "maximum 1, on (-3, -1] and on [1, inf)"),
        ("min(x^2, 2 - x^3) on [0, 3]", "minimum -25, at x = 3", "maximum 1, at x = 1"),
        ("-x^3 on (-inf, 2]", "minimum -8, at x = 2", "unbounded above, as x -> -inf"),
        ("x^2 on [2, 2]", "minimum 4, at x = 2", "maximum 4, at x = 2"),
        ("2/3", "minimum 2/3", "maximum 2/3"),
    ];
    for (text, lower, upper) in table {
        let enclosure = enclose(text, 6);
        assert_eq!(enclosure.ends.each_ref().map(|end| end.extremum.describe()), [lower, upper], "{text}");
        assert!(enclosure.goal("g").unwrap().is_none_or(|goal| is_true(&goal)), "{text}");
    }
}

#[test]
fn rounds_outward_and_no_further() {
    for (text, digits, statement) in [
        ("x^3 - x on [0, 1]", 6, "-0.384901 <= x^3 - x <= 0 on [0, 1]"),
        ("x^3 - x on [0, 1]", 25, "-0.3849001794597505096727659 <= x^3 - x <= 0 on [0, 1]"),
        ("x on (1/4, 1/3)", 2, "0.25 < x <= 0.34 on (1/4, 1/3)"),
        ("x on [-995, 995]", 2, "-1000 <= x <= 1000 on [-995, 995]"),
        ("(x^2 - 2)^2 + 1/8", 3, "0.125 <= (x^2 - 2)^2 + 1/8 on R"),
        ("(x^2 - 2)^2 + 1 - 1/10^200", 3, "0.999 <= (x^2 - 2)^2 + 1 - 1/10^200 on R"),
        ("x/2^100 on [1, 2^200]", 3, "7.88e-31 <= x/2^100 <= 1.27e30 on [1, 2^200]"),
    ] {
        assert_eq!(enclose(text, digits).statement(), statement);
    }
}

#[test]
fn an_empty_domain_has_no_enclosure() {
    let function = Function::parse("x on (1, 1]").unwrap();
    assert!(function.enclose(Rounding { digits: 6, exact: false }).unwrap().is_none());
}

fn expr() -> impl Strategy<Value = String> {
    let leaves = ["x", "x", "2", "(-1/3)", "(x^2 - 2)", "(x^3 - x)", "(x - 1)"];
    let shapes = ["(A + B)", "(A - B)", "(A*B)", "(A/B)", "abs(A)", "min(A, B)", "max(A, B)"];
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(3, 8, 2, move |inner| {
        let shape = prop::sample::select(shapes.to_vec());
        (shape, inner.clone(), inner).prop_map(|(shape, a, b)| shape.replace('A', &a).replace('B', &b))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default()
    })]

    /// The reference is the decision procedure: the bound holds, and the next one inward does not.
    #[test]
    fn every_bound_is_true_and_tight(
        expr in expr(),
        domain in prop::sample::select(&["R", "[0, 1]", "(-2, 3/2)", "(1, inf)", "(-inf, 0]"][..]),
        digits in 1..9u32,
    ) {
        let enclosure = enclose(&format!("{expr} on {domain}"), digits);
        prop_assert!(enclosure.goal("g").unwrap().is_none_or(|goal| is_true(&goal)));
        for (end, sign) in enclosure.ends.iter().zip([1, -1]) {
            let above = |relation: &str, bound: Rational| {
                is_true(&parse(&format!("({sign})*{expr} {relation} {bound} on {domain}")).unwrap()[0])
            };
            let Some(finite) = &end.extremum.finite else {
                prop_assert!(!above(">=", -power_of_ten(30)));
                continue;
            };
            let bound = finite.bound.value() * sign;
            let size = if bound == 0 { -30 } else { magnitude(&finite.near) };
            prop_assert!(!above(">=", bound + power_of_ten(size + 1 - digits as i32)));
            if let Some(exact) = &finite.exact {
                prop_assert_eq!(above(">", exact.clone() * sign), !end.extremum.attained);
            }
        }
    }

    #[test]
    fn decimals_read_back_as_their_value(numer in -99_999..99_999, denom in 1..999, shift in -12..12, digits in 1..9u32) {
        let value = Rational::from((numer, denom)) * power_of_ten(shift);
        let floor = Decimal::floor(&value, digits);
        prop_assert!(floor.value() <= value);
        let reads_back = parse(&format!("{floor} = {}", floor.value())).unwrap();
        prop_assert!(is_true(&reads_back[0]));
    }
}
