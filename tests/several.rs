//! Goals in several variables: what is proved, what is refuted, and how the proofs read.

mod common;

use common::Sandbox;
use common::random::Random;
use common::twins::mutated;
use posicert::{
    Cause, ExportOptions, Method, Options, Outcome, Rational, Target, export, parse, prove_with_cause,
    read_certificates, verify,
};

/// Hypotheses and a conclusion in x, y and z. Each takes another path through the search.
const TRUE_GOALS: [(&[&str], &str); 16] = [
    (&[], "x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2"),
    (&[], "(x^2 + y^2 + z^2)^2 >= 3*(x^3*y + y^3*z + z^3*x)"),
    (&[], "(x*y - 1)^2 + x^2 > 0"),
    (&["x >= 0", "y >= 0", "z >= 0"], "x^3 + y^3 + z^3 + 3*x*y*z >= x*y*(x + y) + y*z*(y + z) + z*x*(z + x)"),
    (&["x^2 + y^2 + z^2 = 1"], "(x + y + z)^2 <= 3"),
    (&["x > 0", "y > 0", "z > 0", "x*y*z = 1"], "x + y + z >= 3"),
    (&["x > 0", "y > 0"], "x/y + y/x >= 2"),
    (&["x >= 0", "y >= 0", "x + y = 3"], "x*y^2 <= 4"),
    (&["x^4 + 2*y^2 <= 10"], "(x - 2)^2 + (y - 3)^2 > 1/4"),
    (&["abs(x) <= 1", "abs(y) <= 2", "max(x, z) <= 1", "0 <= z"], "x^3*y - x*z + y*z^2 < 6"),
    (&["0 <= x", "x <= 1", "0 <= y", "y <= 1"], "x^2 + y^2 < 1 or (x - 1)^2 + (y - 1)^2 <= 1"),
    (&["x^3 < y^3"], "x < y"),
    (&["x*x + y*y = 0"], "x = 0 and y = 0"),
    (&["x >= 0", "y >= 0"], "sqrt(x*y) <= (x + y)/2"),
    (&[], "sin(x)*cos(y) + cos(x)*sin(y) <= 1"),
    (&["0 <= x", "x <= 1", "0 <= y", "y <= 1"], "exp(x)*y <= 2.72"),
];

fn goal(hypotheses: &[impl AsRef<str>], conclusion: &str) -> String {
    hypotheses.iter().map(|hypothesis| format!("({}) -> ", hypothesis.as_ref())).collect::<String>()
        + conclusion
}

fn outcome(text: &str, method: Method) -> (Outcome, Option<Cause>) {
    let mut options = Options::default();
    options.method = method;
    prove_with_cause(&parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))[0], &options)
}

#[track_caller]
fn proved(text: &str, method: Method) -> posicert::Verified {
    match outcome(text, method).0 {
        Outcome::Proved { proof, .. } => proof,
        other => panic!("{text}: {other:?}"),
    }
}

/// Writes these for the variables x, y and z.
fn substituted(text: &str, values: [&str; 3]) -> String {
    let characters = Vec::from_iter(text.chars());
    let word = |word: &[char]| match word {
        [letter @ 'x'..='z'] => values[*letter as usize - 'x' as usize].to_string(),
        _ => String::from_iter(word),
    };
    characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic()).map(word).collect()
}

fn shuffle<T>(items: &mut [T], random: &mut Random) {
    (1..items.len()).for_each(|last| items.swap(last, random.below(last + 1)));
}

#[test]
fn renaming_and_reordering_keep_a_goal_proved() {
    let mut random = Random(1);
    for (hypotheses, conclusion) in TRUE_GOALS {
        let (mut hypotheses, mut names) = (hypotheses.to_vec(), ["a", "b", "c"]);
        shuffle(&mut hypotheses, &mut random);
        shuffle(&mut names, &mut random);
        proved(
            &format!("forall a b c: {}", substituted(&goal(&hypotheses, conclusion), names)),
            Method::Auto,
        );
    }
}

#[test]
fn scaling_by_a_million_keeps_a_goal_proved() {
    let mut random = Random(2);
    let scaled = |comparison: &str| {
        let relation = [" <= ", " >= ", " < ", " > ", " = "].into_iter().find(|r| comparison.contains(r));
        match comparison.split_once(relation.unwrap()) {
            Some(_) if comparison.contains(" or ") || comparison.contains(" and ") => comparison.into(),
            sides => sides.map(|(a, b)| format!("10^6*({a}){}10^6*({b})", relation.unwrap())).unwrap(),
        }
    };
    for (hypotheses, conclusion) in TRUE_GOALS {
        proved(
            &goal(&Vec::from_iter(hypotheses.iter().map(|h| scaled(h))), &scaled(conclusion)),
            Method::Auto,
        );
        let unit = ["/10^6", "*10^6"][random.below(2)];
        let [x, y, z] = ["x", "y", "z"].map(|name| format!("({name}{unit})"));
        proved(&substituted(&goal(hypotheses, conclusion), [&x, &y, &z]), Method::Auto);
    }
}

#[test]
fn useless_hypotheses_keep_a_goal_proved() {
    const USELESS: [&str; 8] = [
        "x + y < 1000",
        "w > x*y",
        "x != 17",
        "w^2 + x^2 <= 100",
        "x < w or y < v",
        "w = x/y",
        "x^5*y < 99",
        "sin(x) < w",
    ];
    let mut random = Random(3);
    for (hypotheses, conclusion) in TRUE_GOALS {
        let mut hypotheses = hypotheses.to_vec();
        hypotheses.extend([(); 2].map(|()| USELESS[random.below(USELESS.len())]));
        shuffle(&mut hypotheses, &mut random);
        proved(&goal(&hypotheses, conclusion), Method::Auto);
    }
}

/// Each is an inequality of positive numbers whose sides are positive, and touch.
#[test]
fn a_contest_inequality_stays_proved_when_it_is_disguised() {
    const SIDES: [(&str, &str); 6] = [
        ("x*y + y*z + z*x", "x^2 + y^2 + z^2"),
        ("3/2", "x/(y + z) + y/(z + x) + z/(x + y)"),
        ("8*x*y*z", "(x + y)*(y + z)*(z + x)"),
        ("x + y + z", "x^2/y + y^2/z + z^2/x"),
        ("sqrt(x*y) + sqrt(y*z) + sqrt(z*x)", "x + y + z"),
        ("3*(x*y*z)^(1/3)", "x + y + z"),
    ];
    let mut random = Random(26);
    for (less, more) in SIDES {
        let (mut names, factor) = (["x", "y", "z"], 2 + random.below(1000));
        shuffle(&mut names, &mut random);
        let [other_less, other_more] = [less, more].map(|side| substituted(side, ["a", "b", "c"]));
        let plain = format!("{less} <= {more}");
        for claim in [
            substituted(&plain, names),
            substituted(&plain, ["(x^2)", "(y^2)", "(z^2)"]),
            format!("{factor}/7*({less}) <= {factor}/7*({more})"),
            format!("{less} + ({other_less}) <= {more} + ({other_more})"),
            format!("({less})*({other_less}) <= ({more})*({other_more})"),
        ] {
            proved(&format!("{claim} on x, y, z, a, b, c in (0, inf)"), Method::Auto);
        }
    }
}

/// A polynomial of degree 2 with small coefficients. With a point, it vanishes there.
fn quadratic(random: &mut Random, zero: Option<&[Rational; 3]>) -> String {
    let monomials = ["x", "y", "z", "x*y", "y*z", "x*z", "x^2", "y^2", "z^2"];
    let terms = monomials.map(|monomial| format!("({})*{monomial}", random.below(7) as i32 - 3)).join(" + ");
    match zero.map(|point| point.each_ref().map(|value| format!("({value})"))) {
        Some([x, y, z]) => format!("({terms} - ({}))", substituted(&terms, [&x, &y, &z])),
        None => format!("({terms} + ({}))", random.rational()),
    }
}

fn squares(random: &mut Random, count: usize, zero: Option<&[Rational; 3]>) -> String {
    Vec::from_iter((0..count).map(|_| quadratic(random, zero) + "^2")).join(" + ")
}

#[test]
fn planted_sums_of_squares_are_proved() {
    let mut random = Random(4);
    for count in [1, 2, 3, 5, 8, 12] {
        let zero = [(); 3].map(|()| random.rational());
        for zero in [None, Some(&zero)] {
            proved(&format!("{} >= 0", squares(&mut random, count, zero)), Method::Sos);
        }
    }
}

#[test]
fn planted_counterexamples_are_never_proved() {
    let mut random = Random(5);
    for (count, margin) in [(4, "> 0"), (6, ">= 1/1000"), (9, ">= 2^-70"), (5, "> 0"), (2, ">= 1/10^6")] {
        let zero = [(); 3].map(|()| random.rational());
        let claim = format!("{} {margin}", squares(&mut random, count, Some(&zero)));
        let on_surface = format!("{} = 0 -> {claim}", quadratic(&mut random, Some(&zero)));
        for text in [format!("{claim} on x in [-6, 6], y in [-6, 7], z in [-7, 6]"), on_surface, claim] {
            assert!(matches!(outcome(&text, Method::Auto).0, Outcome::False(_)), "{text}");
        }
    }
}

#[test]
fn irrational_zeros_and_thin_margins_are_no_obstacle() {
    // Scheiderer's quartic is a sum of squares over the reals, but not over the rationals.
    proved("x^4 + x*y^3 + y^4 - 3*x^2*y*z - 4*x*y^2*z + 2*x^2*z^2 + x*z^3 + y*z^3 + z^4 >= 0", Method::Sos);
    proved("(1 + 1/2^100)*(z^6 + x^4*y^2 + x^2*y^4) >= 3*x^2*y^2*z^2", Method::Sos);
}

#[test]
fn denominators_are_cleared_however_they_nest_and_share_factors() {
    for goal in [
        "1/(x*sqrt(2*(x^2 + y^2))) + 1/(y*sqrt(2*(x^2 + y^2))) >= 2/(x^2 + y^2)",
        "(x/y)^3/2 - -(y/x)^3/2 >= (x*y)/(x/(1/y))",
        "(x + 1/y)*(y + 1/x)/(1/(x*y) + 1) >= x*y",
    ] {
        proved(&format!("{goal} on x, y in (0, inf)"), Method::Auto);
    }
}

#[test]
fn definitions_and_implied_bounds_reach_inside_functions() {
    for goal in [
        "exp(x) = y -> 0 <= x <= 1 -> y <= 3",
        "y = x^2 -> z = y + 1 -> 0 <= x <= 1 -> sin(z) > 0",
        "0 <= x -> x <= y -> y <= 1 -> exp(x) <= 2.72",
        "x^2 + y^2 <= 1 -> exp(x)*y <= 3",
        "exp(x*y) <= 2.72 on x in [0, 1], y in [0, 1]",
    ] {
        proved(goal, Method::Auto);
    }
}

#[test]
fn large_terms_are_not_expanded() {
    let names = Vec::from_iter((0..14).map(|i| format!("x{i}")));
    let intervals = Vec::from_iter(names.iter().map(|name| format!("{name} in [-1, 1]"))).join(", ");
    proved(&format!("{} + {}^2 <= 15 on {intervals}", names.join("*"), names.join("^2 + ")), Method::Auto);
    proved("(x + y + z)^1000 + 1 > 0", Method::Auto);
    assert_eq!(outcome("(x^2 + y^2 + z^2 + 1)^500 > x*y*z", Method::Auto).1, Some(Cause::Limit));
}

#[test]
fn a_named_method_gives_its_own_leaves() {
    let leaves =
        |text, method| export(&[proved(text, method)], Target::Json, &ExportOptions::default()).unwrap();
    let goal = "x*y - x^3 <= 0.385 on x in [0, 1], y in [0, 1]";
    assert!(
        leaves(goal, Method::Bernstein).contains("boxes") && !leaves(goal, Method::Sos).contains("boxes")
    );
    // The least value is taken at a corner, and then inside an edge at a point that bisection never meets.
    proved("x*y + x + y^2 >= 0 on x in [0, 1], y in [0, 1]", Method::Bernstein);
    proved("(3*x - 1)^2 + y*(2 - x) >= 0 on x in [0, 1], y in [0, 1]", Method::Bernstein);
    proved("x >= 0 and y >= 0 and x + y <= 1 -> x^2*y < 1/6", Method::Bernstein);
    for method in [Method::Bernstein, Method::Polya] {
        assert_eq!(outcome("x^2 + y^2 >= x*y", method).1, Some(Cause::Method));
    }
}

#[test]
fn counterexamples_and_witnesses_are_exact_and_simple() {
    let run = |goal: &str| Sandbox::new().posicert(&["prove", "-e", goal]);
    run("(3*x - 1)^2 + (7*y - 2)^2 > 0").exits(1).prints("x = 1/3, y = 2/7");
    run("x^2 + y^2 + z^2 = 1 -> x*y*z <= 0.19245").exits(1);
    run("x^2 + y^2 = 4 and x^3 - x*y^2 + y^3 = 1 -> x < 0").exits(1);
    run("x^2 + y^2 = 1 -> x*y < 1/2").exits(1);
    run("(x^2 - 2)^2 + (2*y - x - 1)^2 > 0").exits(1);
    run("y = exp(x) -> y <= 3").exits(1);
    run("exists x y: x*y = 6 and x + y = 5 and x < y").exits(0).prints("at x = 2, y = 3");
    run("exists x y: x^2 + y^2 = 3 and x*y = 1").exits(0);
    run("exists x y: x^2 + y^2 < 2*x*y").exits(1);
}

#[test]
fn goals_out_of_reach_are_unknown_with_a_cause() {
    let chain = String::from_iter((0..70).map(|i| format!("x{i}^2 < x{}^2 -> ", i + 1)));
    assert_eq!(outcome(&format!("{chain}x0^4 < x70^4"), Method::Auto).1, Some(Cause::Limit));
    let goal = "atan(x) + atan(y) = atan((x + y)/(1 - x*y)) on x, y in [0, 1/2]";
    assert_eq!(outcome(goal, Method::Auto).1, Some(Cause::Open), "no law adds two arctangents");
}

fn goal_file() -> String {
    TRUE_GOALS.iter().map(|(hypotheses, conclusion)| goal(hypotheses, conclusion) + "\n").collect()
}

#[test]
fn the_bytes_do_not_depend_on_the_run_or_on_the_threads() {
    let sandbox = Sandbox::new();
    sandbox.write("all.goals", goal_file());
    let with = |jobs| sandbox.posicert(&["prove", "all.goals", "--to", "json", "-j", jobs]).exits(0).stdout;
    assert_eq!(with("1"), with("3"));
}

/// A changed proof may still be a proof, but never one of a false goal.
#[test]
fn verify_rejects_mutated_certificates() {
    let mut random = Random(6);
    let cases = [
        ("x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2", "+ 1 >=", "+ 1 >", Method::Sos),
        ("x^2 + y^2 + z^2 = 1 -> (x + y + z)^2 <= 3", "<= 3", "<= 2", Method::Sos),
        ("x*y - x^3 <= 5/13 on x in [0, 1], y in [0, 9/10]", "9/10", "11/10", Method::Bernstein),
    ];
    for (text, from, to, method) in cases {
        let json = export(&[proved(text, method)], Target::Json, &ExportOptions::default()).unwrap();
        let (head, proof) = json.split_at(json.find("\"proof\"").unwrap());
        let is_accepted = |head: &str, proof: &str| {
            let read = read_certificates(format!("{head}{proof}").as_bytes());
            read.is_ok_and(|certificates| certificates.into_iter().all(|each| verify(each).is_ok()))
        };
        let false_head = head.replace(from, to);
        assert!(false_head != head && is_accepted(head, proof) && !is_accepted(&false_head, proof));
        let mutants = Vec::from_iter((0..60).map(|_| mutated(proof, &mut random)));
        assert!(mutants.iter().all(|mutant| !is_accepted(&false_head, mutant)), "{text}");
        let accepted = mutants.iter().filter(|mutant| is_accepted(head, mutant)).count();
        assert!(accepted <= 6, "{text}: {accepted} mutants pass");
    }
}

#[test]
fn gp_expands_each_printed_identity_to_zero() {
    let sandbox = Sandbox::new();
    let awkward = "gamma^2 + I^2 + h1^2 + t1^2 >= gamma*I + h1*t1\n";
    let long = format!("{} > 0\n", squares(&mut Random(7), 14, None));
    sandbox.write("all.goals", goal_file() + awkward + &long);
    let text = sandbox.posicert(&["prove", "all.goals"]).exits(0).stdout;
    let pasted = |text: &str| {
        let proofs = text.lines().filter(|line| line.starts_with("  ") && !line.starts_with("  proved"));
        sandbox.write("pasted.gp", proofs.map(|line| line.to_owned() + "\n").collect::<String>());
        sandbox.shell("gp -q -f -s 64M < pasted.gp 2>&1").exits(0).stdout
    };
    let zeros = "0\n".repeat(text.matches("expands to 0").count());
    assert!(zeros.len() > 2 * TRUE_GOALS.len());
    assert_eq!(pasted(&text), zeros, "{text}");
    assert_ne!(pasted(&text.replace("h1 = ", "h1 = 1 + ")), zeros);
}

#[test]
fn bound_encloses_on_a_box() {
    let run = |arguments: &[&str]| Sandbox::new().posicert(&[&["bound"], arguments].concat());
    run(&["x*y - x^3 on x in [0, 1], y in [0, 1]"])
        .exits(0)
        .prints("-1 <= x*y - x^3 <= 0.384901 on x in [0, 1], y in [0, 1]")
        .prints("minimum -1, at x = 1, y = 0");
    run(&["x/(1 + y^2)", "--on", "x in (0, 1/3], y in [-1, 2]", "--exact"])
        .exits(0)
        .prints("0 < x/(1 + y^2) <= 1/3");
    run(&["x*y on x in [0, 1]"]).exits(3).says("unbounded");
    run(&["x*y on x in [1, 0], y in [0, 1]"]).exits(2);
    run(&["y/x on x in (0, 1], y in [1, 2]"]).exits(3).says("unbounded");
}

#[test]
fn a_divisor_that_the_box_keeps_from_zero_gets_no_note() {
    let goal = "3 + 2/(r*r) - (3 - 2*v)*(w*w*r*r)/(1 - v) > -200 on v in [-4.5, -0.3], w in [0.4, 0.9], r in [3.8, 7.8]";
    let run = common::Sandbox::new().posicert(&["prove", "-e", goal]).exits(0);
    assert!(!(run.stdout + &run.stderr).contains("division by zero"));
}

#[test]
fn a_maximum_of_many_variables_takes_one_evaluation() {
    let bits = |count: usize| {
        let names = Vec::from_iter((0..count).map(|i| format!("x{i}"))).join(", ");
        let proof = proved(&format!("max({names}) <= 2 on {names} in [0, 1]"), Method::Auto);
        export(&[proof], Target::Json, &ExportOptions::default()).unwrap().len()
    };
    assert!(bits(300) < 4 * bits(100));
}
