//! Functions of several variables on a box, against their values on a grid.

mod common;

use common::Sandbox;
use common::random::Random;
use posicert::{Options, Outcome, parse, prove};
use rayon::prelude::*;

type Value = Box<dyn Fn(&[f64]) -> f64>;

const NAMES: [&str; 3] = ["x", "y", "z"];

/// Each operation is defined everywhere.
fn term(depth: u32, variables: usize, random: &mut Random) -> (String, Value) {
    if depth == 0 {
        let (index, factor) = (random.below(variables), 1 + random.below(3) as u32);
        return (
            format!("({factor}*{}/2)", NAMES[index]),
            Box::new(move |at| f64::from(factor) * at[index] / 2.0),
        );
    }
    type Operation = fn(f64, f64) -> f64;
    let operations: [(&str, Operation); 12] = [
        ("(A + B)", |a, b| a + b),
        ("(A - B)", |a, b| a - b),
        ("(A*B)", |a, b| a * b),
        ("(A/(1 + B^2))", |a, b| a / (1.0 + b * b)),
        ("sin(A + B)", |a, b| (a + b).sin()),
        ("(A*cos(B))", |a, b| a * b.cos()),
        ("exp((A - B)/4)", |a, b| ((a - b) / 4.0).exp()),
        ("atan(A*B)", |a, b| (a * b).atan()),
        ("(log(2 + A^2) - B)", |a, b| (2.0 + a * a).ln() - b),
        ("sqrt(1 + A^2 + B^2)", |a, b| (1.0 + a * a + b * b).sqrt()),
        ("(tanh(A) + abs(B))", |a, b| a.tanh() + b.abs()),
        ("(2 + sin(A))^(B/4)", |a, b| (2.0 + a.sin()).powf(b / 4.0)),
    ];
    let (pattern, operation) = operations[random.below(operations.len())];
    let [(first, a), (second, b)] =
        [depth - 1, random.below(depth as usize) as u32].map(|depth| term(depth, variables, random));
    (
        format!("({})", pattern.replace('A', &first).replace('B', &second)),
        Box::new(move |at| operation(a(at), b(at))),
    )
}

/// Goals that bound a term by its greatest value on a grid, plus this share of its spread there.
fn goals(count: usize, share: f64, seed: u64) -> Vec<String> {
    let mut random = Random(seed);
    let goal = || {
        let variables = 2 + random.below(2);
        let (text, value) = term(2 + random.below(2) as u32, variables, &mut random);
        let ends = Vec::from_iter(
            (0..variables)
                .map(|_| random.below(3) as i32 - 2)
                .collect::<Vec<_>>()
                .into_iter()
                .map(|lo| (lo, lo + 2)),
        );
        let point = |cell: i32| {
            Vec::from_iter(
                ends.iter()
                    .zip(0..)
                    .map(|((lo, _), k)| f64::from(*lo) + f64::from(cell / 21_i32.pow(k) % 21) / 10.0),
            )
        };
        let values = (0..21_i32.pow(variables as u32)).map(|cell| value(&point(cell)));
        let (least, most) =
            values.fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)));
        let ranges =
            Vec::from_iter(ends.iter().zip(NAMES).map(|((lo, hi), name)| format!("{name} in [{lo}, {hi}]")));
        let (bound, names) = (most + share * (most - least), NAMES[..variables].join(" "));
        (most - least > 0.1).then(|| format!("forall {names}: {text} <= {bound:.9} on {}", ranges.join(", ")))
    };
    std::iter::repeat_with(goal).flatten().take(count).collect()
}

fn is_proved(goal: &str, options: &Options) -> bool {
    matches!(
        prove(&parse(goal).unwrap_or_else(|error| panic!("{error}"))[0], options),
        Outcome::Proved { .. }
    )
}

#[test]
fn goals_with_a_margin_of_a_quarter_are_all_proved() {
    let open = goals(500, 0.25, 24).into_par_iter().filter(|goal| !is_proved(goal, &Options::default()));
    assert_eq!(Vec::from_par_iter(open), Vec::<String>::new());
}

#[test]
fn a_bound_just_past_the_extremum_is_never_proved() {
    let mut options = Options::default();
    options.timeout = Some(std::time::Duration::from_secs(2));
    let proved = goals(60, -1e-6, 25).into_par_iter().filter(|goal| is_proved(goal, &options));
    assert_eq!(Vec::from_par_iter(proved), Vec::<String>::new());
}

#[test]
fn bound_takes_functions_files_and_a_plot() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "two.txt",
        "let f(t) = exp(-t)\nfirst: x*f(y) on x, y in [0, 1]\nsecond: sin(x)*cos(y) on x, y in [0, 1]\n",
    );
    let run =
        sandbox.posicert(&["bound", "two.txt", "-e", "atan(x + y)", "--digits", "3", "-j", "2"]).exits(0);
    run.prints("0 <= x*exp(-y) <= 1 on").prints("sin(x)*cos(y) <= 0.842 on").prints("atan(x + y) <= 1.58");
    sandbox.posicert(&["bound", "x*exp(-y) on x, y in [0, 1]", "--plot", "lines.svg"]).exits(0);
    assert!(sandbox.read("lines.svg").contains("x*exp(-y)"));
}

#[test]
fn a_verdict_keeps_the_authors_names_and_numerals() {
    let goals = ["let p(r) = 1 + r*0x1.8p-1", "p(x) <= exp(x) on [0, 1]"];
    Sandbox::new()
        .posicert(&["prove", "-e", goals[0], "-e", goals[1], "-e", "x < 0x1.8p1 on [0, 1]"])
        .exits(0)
        .prints(goals[1])
        .prints("0x1.8p1");
}
