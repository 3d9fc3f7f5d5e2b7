//! Each row of the table has a goal whose trace shows it at work.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::rows::{Action, Row};
use super::table::{CASE, GOAL, LOOKS};
use crate::api::{Options, Outcome, prove_with_account};
use crate::syntax::parse;

/// True goals, each with a move that closes one of its cases.
const MOVES: &[(&str, &str)] = &[
    ("decidable facts", "y > 0 -> x^2 < 1 -> x^3 < 1"),
    ("written squares", "(x*y - z^3 + 1)^6 + (x + y + z)^8 >= 0"),
    (
        "calls as variables",
        "0 <= a and a < b and b <= pi and (0 <= a and b <= pi and a < b -> cos(b) < cos(a)) -> cos(b) < cos(a)",
    ),
    ("some facts", "x > 0 -> y > 0 -> z*x > y^5 + z^2*y -> x^2 + y^2 >= 2*x*y"),
    ("few terms", "x^1000 - 1000*x + 999 >= 0"),
    ("models of powers", "(1 + x/400)^400 <= 3 on [0, 1]"),
    ("linear", "x < y -> y < z -> x < z"),
    ("bounds of parts", "(x^9 - y)^4*(z^9 - w)^4*(u^9 + 1) <= 3 on x, y, z, w, u in [0, 1]"),
    (
        "bases",
        "(x + y + z + w)^60 >= 1 -> (x - y + z - w)^60 >= 1 -> (x + y + z + w)^60*(x - y + z - w)^60 >= 1",
    ),
    ("definition", "y = exp(x) -> y*z^2 >= 0"),
    ("implied bound", "0 <= x -> 0 <= y -> x + y <= 1 -> sqrt(x)*y <= 1"),
    ("one variable at a time", "x > 1 and y > 0 or x > 2 and y < 0 -> log(x) < x - 1"),
    ("two-sided bound", "abs(x) <= y -> x^2 <= y^2"),
    ("cases", "abs(x + y) <= abs(x) + abs(y)"),
    ("laws", "exp(x)*y^2 + sqrt(z^2) >= 0"),
    ("slopes", "x < y -> atan(x) < atan(y)"),
    ("exponentials", "x < y -> exp(2*x - 2*y) < 1"),
    ("intervals", "sin(x)*y <= 1.5 on x, y in [0, 1]"),
    ("enclosures", "sin(x*y) + cos(x + y) <= 1.3 on x, y in [0, 1]"),
    ("power of zero", "x^(1/3) <= 1 on [0, 1]"),
    ("merged sides", "d <= 1/8 or d <= 1/4 -> 0 <= x <= 1 -> sin(x) + d < 2"),
    ("linear variable", "abs(d) <= exp(x)/8 -> abs(exp(x) + d - 1 - x) <= 1/2 on x in [0, 1/2]"),
    ("solved variable", "x > 0 -> (x + 1)*y = x -> exp(y) < 1 + x"),
    ("closed terms", "x^2 + y^2 >= sqrt(3)*x*y"),
    ("tangent lines", "0 < x -> 0 < y -> x + y = 1 -> sin(x) + sin(y) <= 2*sin(1/2)"),
    ("parts", "x^40 + y^50 + 3 > x*y"),
    ("common exponents", "a^40 + b^40 + c^40 >= a^20*b^20 + b^20*c^20 + c^20*a^20"),
    (
        "shares",
        "a + b + c = 1 -> (a^3 + b*c)/(a^2 + b*c) + (b^3 + c*a)/(b^2 + c*a) + (c^3 + a*b)/(c^2 + a*b) <= 7*(a^2 + b^2 + c^2) - 1/3 on a, b, c in (0, inf)",
    ),
    ("repeated terms", "sqrt((x^5 + y^7*z)^2 + 1) + (x^5 + y^7*z)^2 >= x^5 + y^7*z + 1/2"),
    ("means", "x^50 + y^40 + 2 > x*y"),
    (
        "roots of factors",
        "a > 0 -> b > 0 -> c > 0 -> sqrt(a*b) + sqrt(b*c) + sqrt(a*c) + 3*(a*b*c)^(1/3) <= 2*(a + b + c)",
    ),
    ("Hölder", "x/3 + 2*y/3 <= (x^3/3 + 2*y^3/3)^(1/3) on x, y in (0, inf)"),
    ("roots", "(x + y)^(1/3) = 2*x -> y = 8*x^3 - x on x, y in (0, inf)"),
    ("decisions", "x < 0 or y < 0 -> x > 1 or z < y -> y > 1 or z > x -> x + y + z < 0 or x*y < 0 or z < 0"),
    ("relaxation", "n < m -> n + 1 <= m + k^2 on n, m, k in Z"),
    ("whole numbers", "n^2 + m^2 != 3 on n, m in Z"),
    ("rounding", "2*n != 2*m + 1 on n, m in Z"),
    ("listed exponents", "n <= 10 -> 2^n <= 1024 on n in N"),
    ("binomial bounds", "n >= 4 -> 2^n >= n^2 on n in N"),
    ("powers as exponentials", "n >= 10 -> 2^n >= n^3 on n in N"),
    ("divisor", "b > 0 -> b*floor(a/b) <= a on a, b in Z"),
    ("division", "0 <= r < d -> floor((d*q + r)/d) = q on d, q, r in Z"),
    ("either side", "n != 0 -> n^2 + m^2 >= 1 on n, m in Z"),
    ("cut at a root", "25*n^2 - 75*n + 50 >= 1 - 2*n^2 on n in Z"),
    ("real facts", "n != 0 -> m != 0 -> n^2*m^2 + 1 >= n^2 + m^2 on n, m in Z"),
    ("whole exponent", "n >= 2 -> 3*3^(n - 2)*a != 3*b + 1 on n in N, a, b in Z"),
    ("residues", "mod(n^2, 4) <= 1 on n in Z"),
    ("branch", "x^2 + y^2 != 21 on x, y in Z"),
    ("quotient", "x > 0 -> y > 0 -> x/y + y/x >= 2"),
    ("joined facts", "x >= y -> x != y -> (x - y)*z^2 + x > y"),
    ("odd root", "(x - y)^7 > 0 -> x^3 > y^3"),
    (
        "independent facts",
        "x = y + u -> u = 0 -> x*z > y*z + w^2 + v^2 - 2*w*v + 0*x*w*u or a^2 + b^2 < a*b -> x > z",
    ),
    ("cancelled variables", "(x + y)^2 - 2*x*y - y^2 + 1 > x"),
    ("equation", "x + y = 1 -> x*y <= 1/4"),
    ("curved equation", "x > 0 -> x*y = 1 -> x + y >= 2"),
    ("either sign", "a^2 + b^2 = 1 -> c^2 + d^2 = 1 -> a*c + b*d = 0 -> a*b + c*d = 0"),
    ("boxes", "x^3*y - x*y^2 + 0.4 > 0 on x, y in [0, 1]"),
    ("short products", "0 < x -> x < y -> x^2 < y^2"),
    ("few squares", "x^2 + y^2 + z^2 >= x*y + y*z + z*x"),
    (
        "ordered variables",
        "a^6/(b^6 + c^6) + b^6/(c^6 + a^6) + c^6/(a^6 + b^6) >= 3/2 on a, b, c in (0, inf)",
    ),
    (
        "long products",
        "a^3 > b -> c^3 > d -> e^3 > f -> g^3 > h -> (a^3 - b)*(c^3 - d)*(e^3 - f)*(g^3 - h) > 0",
    ),
    ("squares", "x^8 + y^8 + z^8 + w^8 + 3 + (x*y - z)^2*(w + x)^2 >= x*y*z*w + x^3*y^3 + z*w^5"),
    ("confined variables", "x^2 + y^2 + z^2 <= 1 -> x^9*y^7 + y^11*z^6 - z^13*x^5 < 0.2"),
    ("confined arguments", "x^2 + y^2 <= 4 -> exp(x)*y <= 6"),
    ("false constant", "pi < 3 and x > 1 or x > 5 -> sin(x) < x - 3"),
    ("empty range", "x > pi -> x < 3 -> exp(x) > 100"),
    ("single point", "x >= 1 -> x <= 1 -> exp(x) > 2"),
    ("known value", "x = pi/3 -> cos(x) > 0.4"),
    ("amplitudes", "x + sin(x) > 0 on [1, inf)"),
    ("half angle", "sin(x) + cos(x) <= 3/2"),
    ("one of the facts", "sin(x) > 1/2 -> exp(x) > 1/2 on [0, 3]"),
    ("opposite facts", "tanh(x) > x/2 -> sinh(x)/cosh(x) >= x/2"),
    ("escaping end", "cos(x) < 1 -> sin(x) > 0 on [0, 1]"),
    ("unfold", "tanh(x) < 1 on [0, 1]"),
    ("either order", "x != 1/2 -> exp(x) != exp(1/2) on [0, 1]"),
    ("hand over", "sin(x) > 1/2 or cos(x) > 1/2 on [0, 2]"),
    ("branches", "max(sin(x), cos(x)) > 1/2 on [0, 2]"),
    ("half of an equation", "exp(x) != 0.5 on [0, 1]"),
    ("logarithmic chart", "log(x)^2 < x/2 + 3 on [1, 10^40]"),
    ("far end", "x + sin(x) > 0 on [1, 10^6]"),
    ("landmark", "exp(x) >= 1 + x on [-1, 1]"),
    ("closed end", "sqrt(x) <= 1/2 + exp(x) on [0, 1]"),
    ("multiply out", "abs((sin(x) - x)/sin(x)) <= 1/4 on (0, 1]"),
    ("rational ends", "x^2 < 10 on [0, pi]"),
    ("clear divisors", "exp(x)/x > 2 on [1/100000, 1]"),
    ("models", "exp(x) < 3 on [0, 1]"),
    ("cut where it halted", "exp(x) >= exp(3/7)*(x + 4/7) on [0, 1]"),
    ("unequal sides", "exp(x)*exp(-x) = 1 on [0, 1]"),
    ("normal form", "exp(x)*x <= exp(x)*(x + x^2) on [0, 1]"),
    ("square", "sqrt(2) + sqrt(3) <= sqrt(5 + 2*sqrt(6))"),
    ("expand", "log(6) <= log(2) + log(3)"),
    ("low contact", "sin(x) <= x on [0, 1]"),
    ("algebraic slope", "atan(x) <= x on [0, inf)"),
    ("constant gap", "atan(x) + atan(1/x) <= pi/2 on [1, 2]"),
    ("halve", "sin(x) >= x*(pi - x)/4 on [0, pi]"),
    ("isolate", "(6 + 4*x)*log(1 + x) <= 6*x + x^2 on [0, 1]"),
    ("derivative", "cos(x) <= 1 - x^2/2 + x^4/24 on [0, 1]"),
    ("periodic bounds", "x*(sin(x) + cos(x)) < 1.5*x + 1 on [1, inf)"),
    ("logarithms", "x^x >= 2*x - 2 on [1, inf)"),
    ("smooth", "sqrt(x)*log(1 + x) <= x on (0, 1]"),
    ("exponential chart", "atan(exp(-x)) < 2*exp(-x) on [0, inf)"),
    ("invert", "x*sin(1/x) < 1 on [1, inf)"),
    ("descent", "exp(x) > x^2 on [0, inf)"),
    ("leading terms", "log(1 + exp(-x)) < 1/x on [1, inf)"),
    ("root chart", "sin(x^(1/3)) > x^(1/3)/2 on (0, 1]"),
    ("tangent", "exp(x*exp(-x)) < 1 + 1/x on [1, inf)"),
    ("complete engine", "x^3 - x + 1 > 0 on [0, 2]"),
    ("useless facts", "x > 1 and y > 1 and x > 1/2 or x > 2 and y > 2 -> x*y > 1"),
    ("selections", "x < y -> w*z > 1 -> x < y + 1"),
];

/// False goals, each with the look that refutes it.
const POINTS: &[(&str, &str)] = &[
    ("choices", "x^2 + y^2 != 65 on x, y in N"),
    ("samples", "sin(x) < x/2 on [1, 3]"),
    ("peaks", "exp(x) - x*exp(1/3) > 2/3*exp(1/3) + 1e-12 on [0, 1]"),
    ("climbs", "x > 0 -> y > 0 -> x^2 + y^2 >= 3*x*y"),
    ("one variable first", "x < y -> x*z < 3 + z^2 -> x^9 < x^8*10^60 + 1"),
    (
        "solved equations",
        "x*y = 10^9 -> y*z = 7 -> z*w = 10^12 -> (x + w)*u = 1 -> u^2 > 10^-30*y + x*10^-40",
    ),
];

/// Goals with a case that this row ends, and the word for that.
const HALTS: &[(&str, &str, &str)] = &[
    ("sample", "stuck", "log(x) < x on [-1, 1]"),
    ("nothing to refute", "stuck", "log(-1) < 0"),
    ("satisfiable", "satisfiable", "x < y -> exp(x) - exp(y) < (x - y)*exp(x)"),
];

fn traced(goal: &str) -> (Outcome, String) {
    let account = prove_with_account(&parse(goal).unwrap()[0], &Options::default(), true);
    (account.outcome, account.trace)
}

fn shows(trace: &str, name: &str, results: &[&str]) -> bool {
    results.iter().any(|result| {
        trace.lines().any(|line| line.trim_start().starts_with(&format!("{name}: {result}, work ")))
    })
}

#[test]
fn each_move_closes_a_case_of_its_goal() {
    let is_shown = |(name, goal): &&(&str, &str)| matches!(traced(goal), (Outcome::Proved { .. }, trace) if shows(&trace, name, &["closed", "decided"]));
    assert_eq!(Vec::from_iter(MOVES.iter().filter(|row| !is_shown(row))), Vec::<&(&str, &str)>::new());
}

#[test]
fn each_look_finds_the_point_of_its_goal() {
    for (name, goal) in POINTS {
        let (outcome, trace) = traced(goal);
        assert!(matches!(outcome, Outcome::False(_)) && shows(&trace, name, &["found"]), "{name}:\n{trace}");
    }
}

#[test]
fn a_hopeless_case_is_ended() {
    for (name, result, goal) in HALTS {
        let (_, trace) = traced(goal);
        assert!(shows(&trace, name, &[result]), "{name}:\n{trace}");
    }
}

#[test]
fn every_row_has_its_goal() {
    fn names(row: &Row) -> Vec<&'static str> {
        match row.action {
            Action::Move(_) => vec![row.name],
            Action::Group(rows) => rows.iter().flat_map(names).collect(),
        }
    }
    let all = BTreeSet::from_iter(
        [names(&GOAL), names(&CASE), LOOKS.iter().map(|look| look.name).collect()].concat(),
    );
    let tested =
        BTreeSet::from_iter(MOVES.iter().chain(POINTS).map(|row| row.0).chain(HALTS.iter().map(|row| row.0)));
    // Only a tactic's claim gets as far as that row, so its test is with those of the tactics.
    assert_eq!(Vec::from_iter(&all - &tested), ["too many variables"]);
}

#[test]
fn a_goal_with_no_move_left_is_unknown_long_before_its_deadline() {
    let options = Options { timeout: Some(std::time::Duration::from_secs(3600)), ..Options::default() };
    let account = prove_with_account(
        &parse("atan(x) + atan(y) = atan((x + y)/(1 - x*y)) on x, y in [0, 1/2]").unwrap()[0],
        &options,
        true,
    );
    assert_eq!(account.cause, Some(crate::Cause::Open));
    assert!(!account.trace.contains("a longer round"), "{}", account.trace);
}

#[test]
fn a_reason_tells_what_came_closest_and_what_to_try() {
    let (outcome, _) = traced("sin(x*y*z)^2 + cos(x*y)^2*cos(z) < 2");
    let Outcome::Unknown { reason } = outcome else { panic!("{outcome:?}") };
    assert!(
        reason.contains("the least margin seen is ≈0.00") && reason.ends_with("bound for x, y, z"),
        "{reason}"
    );
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// Each goal holds from 1 to infinity.
    #[test]
    fn a_proved_goal_stays_proved_when_its_domain_shrinks(
        goal in select(&[
            "x + sin(x) > 0", "exp(x) > x^2", "log(x) <= x - 1", "atan(x) < pi/2", "x^2 + x*cos(3*x) + 1 > x",
            "sqrt(x) > log(x)", "x*exp(-x) <= 1/2", "sin(x)/x < 1", "cosh(x) > x", "log(1 + x) > x/(1 + x)",
        ][..]),
        start in select(&["1", "1 + 10^-9", "3/2", "pi", "50", "10^4"][..]),
        length in select(&["0", "10^-6", "1", "40", "10^3", "10^6"][..]),
    ) {
        for domain in ["[1, inf)".to_owned(), format!("[{start}, inf)"), format!("[{start}, {start} + {length}]")] {
            let (outcome, _) = traced(&format!("{goal} on {domain}"));
            prop_assert!(matches!(outcome, Outcome::Proved { .. }), "on {}: {:?}", domain, outcome);
        }
    }
}
