//! Goals over the integers, against enumeration.

mod common;

use common::Sandbox;
use common::random::Random;
use posicert::{Options, Outcome, Rational, parse, prove};

type Value = Box<dyn Fn(&[i32; 2]) -> Rational>;

fn quotient(a: Rational, b: &Rational) -> Rational {
    if b.is_zero() { Rational::new() } else { a / b }
}

fn term(depth: u32, random: &mut Random) -> (String, Value) {
    if depth == 0 || random.below(5) == 0 {
        let choice = random.below(9);
        return match ["n", "m"].get(choice / 2) {
            Some(name) => (name.to_string(), Box::new(move |at| at[choice / 2].into())),
            None => ((choice - 4).to_string(), Box::new(move |_| (choice - 4).into())),
        };
    }
    type Operation = fn(Rational, Rational) -> Rational;
    let operations: [(&str, Operation); 8] = [
        ("(A + B)", |a, b| a + b),
        ("(A - B)", |a, b| a - b),
        ("(A*B)", |a, b| a * b),
        ("(A^2 - B)", |a, b| a.square() - b),
        ("floor(A/B)", |a, b| quotient(a, &b).floor()),
        ("ceil(A/3 + B)", |a, b| (a / 3u32 + b).ceil()),
        ("mod(A, B)", |a, b| a.clone() - quotient(a, &b).floor() * b),
        ("max(A, B)", Rational::max),
    ];
    let (pattern, operation) = operations[random.below(operations.len())];
    let ((first, a), (second, b)) = (term(depth - 1, random), term(depth - 1, random));
    (pattern.replace('A', &first).replace('B', &second), Box::new(move |at| operation(a(at), b(at))))
}

fn outcome(goal: &str) -> Outcome {
    prove(&parse(goal).unwrap_or_else(|error| panic!("{error}"))[0], &Options::default())
}

/// Each bound is the best one, or is off by one.
#[test]
fn verdicts_on_small_ranges_agree_with_enumeration() {
    let mut random = Random(25);
    let points = Vec::from_iter((-3..=3).flat_map(|n| (0..=3).map(move |m| [n, m])));
    for _ in 0..100 {
        let (text, value) = term(2, &mut random);
        let most = points.iter().map(&value).max().unwrap();
        let goal = |relation| {
            format!("forall n m: -3 <= n <= 3 and m <= 3 -> {text} {relation} {most} on n in Z, m in N")
        };
        assert!(matches!(outcome(&goal("<=")), Outcome::Proved { .. }), "{}", goal("<="));
        let Outcome::False(falsity) = outcome(&goal("<")) else { panic!("{}", goal("<")) };
        let point = [0, 1].map(|index| falsity.point[index].1.parse().unwrap());
        assert!(points.contains(&point) && value(&point) == most, "{} at {point:?}", goal("<"));
    }
}

#[test]
fn a_polynomial_goal_in_one_integer_is_decided() {
    let mut random = Random(26);
    for _ in 0..60 {
        let roots =
            Vec::<Rational>::from_iter((0..2 + 2 * random.below(3)).map(|_| random.rational() + 1000));
        let product = Vec::from_iter(roots.iter().map(|root| format!("(n - {root})"))).join("*");
        let holds = (990..1010)
            .all(|n| roots.iter().map(|root: &Rational| n - root.clone()).product::<Rational>() >= 0);
        let found = outcome(&format!("{product} >= 0 on n in Z"));
        assert!(
            if holds { matches!(found, Outcome::Proved { .. }) } else { matches!(found, Outcome::False(_)) },
            "{product}"
        );
    }
}

#[test]
fn witnesses_and_extrema_are_whole() {
    let run = |arguments: &[&str]| Sandbox::new().posicert(arguments);
    run(&["prove", "-e", "exists n on N: n^2 = 12*n + 13"]).exits(0).prints("n = 13");
    run(&["prove", "-e", "exists n on Z: 2*n = 1"]).exits(1);
    run(&["bound", "n^2 - 7*n on n in Z"]).exits(0).prints("-12 <= n^2 - 7*n");
}

#[test]
fn the_whole_points_of_curved_equations_are_listed() {
    let point = |signs: u32| {
        ["x", "y", "z"]
            .iter()
            .zip(0..)
            .map(move |(name, k)| format!("{name} = {}", 1 - 2 * (signs >> k & 1) as i32))
    };
    let points = Vec::from_iter((0..8).map(|signs| Vec::from_iter(point(signs)).join(" and ")));
    let goal =
        |count: usize| format!("x^2 + y^2 + z^2 = 3 -> {} on x, y, z in Z", points[..count].join(" or "));
    assert!(matches!(outcome(&goal(8)), Outcome::Proved { .. }));
    assert!(matches!(outcome(&goal(7)), Outcome::False(_)));
}

#[test]
fn a_real_power_of_integers_is_whole_where_its_exponent_is_not_negative() {
    let goal = |least: u32| format!("n >= {least} -> 3*3^(n - 2)*a != 3*b + 1 on n in N, a, b in Z");
    assert!(matches!(outcome(&goal(2)), Outcome::Proved { .. }));
    assert!(matches!(outcome(&goal(1)), Outcome::False(_)));
}
