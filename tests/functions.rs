//! Goals with functions: the kinds that the search settles, and that it and the checker prove nothing false.

mod common;

use std::collections::BTreeSet;

use common::Sandbox;
use common::random::Random;
use posicert::{
    Cause, ExportOptions, Options, Outcome, Target, export, parse, prove, prove_with_cause,
    read_certificates, verify,
};
use serde_json::Value;

/// One for each way of the search.
const TRUE: &str = "\
constant:   abs(exp(pi) - pi - 20) < 1e-3
values:     atan(sqrt(3)) + acos(1/2) = 2*pi/3 and 8^(1/3) = 2 and log2(1024) = 10
surds:      2^(11/2) = 32*sqrt(2) and 2^(7/3) = 4*2^(1/3) and (2^(11/2))^2 = 2048
room:       x^x >= 0.69 on [1/8, 2]
quotient:   abs((log(1 + x) - (x - x^2/2))/log(1 + x)) < 2^-13 on [2^-40, 2^-6]
relative:   abs(sin(x) - (x - x^3/6)) <= 2^-22*abs(x) on [-1/16, 1/16]
both_ends:  2/pi*x <= sin(x) on [0, pi/2]
inner:      log(x) <= x/exp(1) on (0, inf)
guessed:    x^x >= exp(-1/exp(1)) on (0, inf)
pole:       x < tan(x) on (0, pi/2)
root_end:   3*x/(2 + sqrt(1 - x^2)) <= asin(x) on [0, 1]
algebraic:  sqrt(x) + sqrt(1 - x) <= sqrt(2) on [0, 1]
cube_root:  (x + 1)^(1/3) - x^(1/3) < 1/(3*x^(2/3)) on (0, inf)
inversion:  atan(x) > pi/2 - 1/x on (0, inf)
logarithms: (1 + 1/x)^x < exp(1) on (0, inf)
nested:     log(1 + exp(-x)) <= exp(-x)
tangent:    log(x + log(x)) <= log(x) + log(x)/x on [1, inf)
leading:    log(x)*log(1 - x) <= log(2)^2 on (0, 1)
vast:       log(x)^3 <= 1e-400*x on [exp(1000), exp(20000)]
damped:     exp(-x)*sin(x) <= 0.33 on [0, inf)
swing:      sin(x) + cos(x) + 1/x <= 1.5 on [20, inf)
periodic:   cos(x) + cos(2*x) >= -9/8 and sin(cos(x)) < cos(sin(x))
hypotheses: 0 < x -> 2*x < pi -> abs(x) >= 1/8 -> x < tan(x)
guarded:    cos(x) != 0 -> 1 + tan(x)^2 = 1/cos(x)^2
both_ways:  exp(x) > 2 <-> x > log(2)
equation:   x*exp(x) = 1 -> 0.567 < x < 0.568
crossing:   exists x: abs(x) = cos(x)
touching:   exists x: exp(x) = x + 1
";

const FALSE: &str = "\
at_end:   sin(x) < x on [0, 1]
at_touch: x*exp(-x) < exp(-1)
spike:    exp(-1000000*(x - 0.3)^2) < 0.5 on [0, 1]
sliver:   exp(x) >= 1.0000000001*x + 1
far:      log(x) > -1000 on (0, 1]
crossed:  sin(x) != 1/3 on [0, 1]
nowhere:  exists x: exp(x) = x
";

const POWERS: &str = "\
daily:  (1 + x/365)^365 <= 1.06 on [0, 0.05]
within: 0 <= x -> x <= 1 -> 0.9 <= (1 + x/1000)^1000 <= 3
peak:   x*(1 - x)^2000 <= 1/2000 on [0, 1]
";

fn outcome(goal: &str) -> (Outcome, Option<Cause>) {
    prove_with_cause(&parse(goal).unwrap()[0], &Options::default())
}

#[test]
fn coq_accepts_each_kind_of_goal() {
    let sandbox = Sandbox::new();
    sandbox.write("all.goals", [TRUE, FALSE].concat());
    let run = sandbox.posicert(&["prove", "all.goals", "--refute", "-o", "All.v", "--check"]).exits(0);
    run.says(&format!("{} proved, {} refuted", TRUE.lines().count(), FALSE.lines().count()));
}

#[test]
fn a_high_power_gets_models_and_no_analysis() {
    let sandbox = Sandbox::new();
    sandbox.write("powers.goals", POWERS);
    sandbox.posicert(&["prove", "powers.goals", "-o", "Powers.v", "--report", "report"]).exits(0);
    assert_eq!(sandbox.read("report").matches(r#""method":"models""#).count(), 3);
    sandbox
        .write("Powers.v", sandbox.read("Powers.v") + "Print Assumptions daily.\nPrint Assumptions peak.\n");
    let assumptions = sandbox.shell("coqc Powers.v").exits(0).prints("sig_forall_dec").stdout;
    assert!(!assumptions.contains("classic"), "{assumptions}");
    // The complete engine still has the goals that touch or are false.
    assert!(matches!(outcome("(1 + x/90)^90 >= 1 + x on [0, 1]").0, Outcome::Proved { .. }));
    assert!(matches!(outcome("(1 + x/90)^90 <= 2.7 on [0, 1]").0, Outcome::False(_)));
}

#[test]
fn an_irrational_power_of_two_is_not_taken_apart_for_nothing() {
    let goal = "abs(exp(x) - 1 - x) <= 2^(-9.5)*abs(x) on [-2^-10, 2^-10]";
    let proof = Sandbox::new().posicert(&["prove", "-e", goal, "--to", "json"]).exits(0).stdout;
    assert!(proof.contains("derivative") && !proof.contains("exp_add"), "{proof}");
}

#[test]
fn a_false_goal_says_where_and_by_how_much() {
    let run = Sandbox::new().posicert(&["prove", "-e", "exp(x) <= 2.7 on [0, 1]"]).exits(1);
    run.prints("it fails at x = 1")
        .prints("too high by ≈0.0183, or ≈0.677%")
        .prints("from ≈0.993252 to ≈1.00000");
}

#[test]
fn an_unknown_goal_has_its_cause_and_place() {
    for (goal, cause, words) in [
        ("log(x) <= x", Cause::Undefined, "log outside its domain at x = 0"),
        ("tan(x) != 0 on [1, 2]", Cause::Undefined, "tan outside its domain at x = pi/2"),
        ("log((x^2 - 2)^2) < 5 on [0, 2]", Cause::Undefined, "at x = sqrt(2)"),
        ("x^(1/3) <= 1 on [-1, 1]", Cause::Undefined, "a real power"),
        ("exp(exp(exp(x))) > x^2 - sin(x) on [10, 100]", Cause::Limit, "too large at x = 10"),
        (
            "x*exp(x) - log(x) - x - 1 + (x*exp(x) - 1)^2*sin(x) >= 0 on [1/2, 1]",
            Cause::Open,
            "≈0.567143; the best bound shown",
        ),
    ] {
        let (Outcome::Unknown { reason }, found) = outcome(goal) else { panic!("{goal} is settled") };
        assert!(found == Some(cause) && reason.contains(words), "{goal}: {found:?}, {reason}");
    }
}

type Graph = Box<dyn Fn(f64) -> f64>;

/// A term that is smooth on the whole line, with its values by the platform's libm.
fn smooth(random: &mut Random, depth: u32) -> (String, Graph) {
    if depth == 0 {
        let [slope, offset] = [1 + random.below(3), random.below(4)].map(|n| n as f64 / 2.0);
        return (format!("({slope}*x - {offset})"), Box::new(move |x| slope * x - offset));
    }
    let ((a, f), (b, g)) = (smooth(random, depth - 1), smooth(random, depth - 1));
    match random.below(10) {
        0 => (format!("sin({a})"), Box::new(move |x| f(x).sin())),
        1 => (format!("cos({a})"), Box::new(move |x| f(x).cos())),
        2 => (format!("atan({a})"), Box::new(move |x| f(x).atan())),
        3 => (format!("exp(-{a}^2)"), Box::new(move |x| (-f(x).powi(2)).exp())),
        4 => (format!("log(2 + {a}^2)"), Box::new(move |x| (2.0 + f(x).powi(2)).ln())),
        5 => (format!("sqrt(1 + {a}^2)"), Box::new(move |x| f(x).hypot(1.0))),
        6 => (format!("tanh({a})"), Box::new(move |x| f(x).tanh())),
        7 => (format!("({a}/(1 + {b}^2))"), Box::new(move |x| f(x) / (1.0 + g(x).powi(2)))),
        8 => (format!("({a}*{b})"), Box::new(move |x| f(x) * g(x))),
        _ => (format!("({a} - {b})"), Box::new(move |x| f(x) - g(x))),
    }
}

/// On [0, 2]: by a grid, and then by finer ones round its best point.
fn maximum(graph: &Graph) -> f64 {
    let best = [1.0, 1e-3, 1e-6].iter().fold(1.0, |center, radius| {
        let grid = (-1000..=1000).map(|step| (center + radius * f64::from(step) / 1000.0).clamp(0.0, 2.0));
        grid.max_by(|a, b| graph(*a).total_cmp(&graph(*b))).unwrap()
    });
    graph(best)
}

#[test]
fn a_bound_just_past_the_extremum_is_refuted_and_one_just_short_of_it_is_proved() {
    let mut random = Random(13);
    for _ in 0..24 {
        let (term, graph) = smooth(&mut random, 2);
        let [low, high] =
            [-1e-10, 1e-10].map(|step| format!("{term} <= {:.14} on [0, 2]", maximum(&graph) + step));
        assert!(matches!(outcome(&low).0, Outcome::False(_)), "{low}");
        assert!(matches!(outcome(&high).0, Outcome::Proved { .. }), "{high}");
    }
}

fn saved(goal: &str) -> Value {
    let Outcome::Proved { proof, .. } = prove(&parse(goal).unwrap()[0], &Options::default()) else {
        panic!("{goal}")
    };
    serde_json::from_str(&export(&[proof], Target::Json, &ExportOptions::default()).unwrap()).unwrap()
}

fn is_accepted(file: &Value) -> bool {
    read_certificates(file.to_string().as_bytes())
        .is_ok_and(|mut certificates| verify(certificates.remove(0)).is_ok())
}

/// The JSON pointer of each value in the tree, with the value.
fn nodes<'a>(value: &'a Value, pointer: String, found: &mut Vec<(String, &'a Value)>) {
    match value {
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(i, item)| nodes(item, format!("{pointer}/{i}"), found))
        }
        Value::Object(fields) => {
            fields.iter().for_each(|(key, item)| nodes(item, format!("{pointer}/{key}"), found))
        }
        _ => {}
    }
    found.push((pointer, value));
}

fn proof_nodes(file: &Value) -> Vec<(String, &Value)> {
    let mut found = Vec::new();
    nodes(&file["certificates"][0]["proof"], "/certificates/0/proof".into(), &mut found);
    found
}

/// True goals, and the change to the saved goal that makes each false.
const TWINS: [(&str, &str, &str); 6] = [
    ("exp(x) + log(x) + sqrt(x) + 1/x <= 10 on [1, 2]", "<= 10", "<= 9"),
    ("atan(x) + sin(x) + pi <= 5 on [0, 1]", "<= 5", "<= 4"),
    ("2/pi*x <= sin(x) on [0, pi/2]", "2/pi", "3/pi"),
    ("abs(tanh(x)) <= 1*x on [0, inf)", "1*x", "9/10*x"),
    ("cos(x) + cos(2*x) >= -9/8", "9/8", "8/8"),
    ("exists x on [0, 1]: sqrt(1 + x) = 2*cos(x)", "2*cos", "3*cos"),
];

#[test]
fn verify_rejects_a_proof_with_a_rule_or_a_fit_changed() {
    let mut kinds = BTreeSet::new();
    for (goal, ..) in TWINS {
        let file = saved(goal);
        assert!(is_accepted(&file));
        for (pointer, node) in proof_nodes(&file) {
            let (mut forged, (list, last)) = (file.clone(), pointer.rsplit_once('/').unwrap());
            let name = node.as_str().or_else(|| node.as_object()?.keys().next().map(String::as_str));
            if ["/rules", "/setup", "/steps"].iter().any(|end| list.ends_with(end))
                && let Some(name) = name
            {
                forged.pointer_mut(list).unwrap().as_array_mut().unwrap().remove(last.parse().unwrap());
                // These may be spare, since they leave as many cases as they take.
                let may_be_spare =
                    ["keep", "rewrite", "law", "generalize", "share", "inverse"].contains(&name);
                match is_accepted(&forged) {
                    true => assert!(may_be_spare, "{goal} is accepted without {pointer}"),
                    false => drop(kinds.insert(name.to_owned())),
                }
            } else if last == "exponent"
                && file.pointer(&format!("{list}/coeffs/0")).is_some_and(|first| first != "0")
            {
                *forged.pointer_mut(&pointer).unwrap() = (node.as_i64().unwrap() + 8).into();
                // At a point a value may drop out, as that of exp(x) does from (1 − x)·exp(x) at 1.
                let leaf = pointer.split_once("/steps/").map(|(leaf, _)| format!("{leaf}/piece"));
                let is_at_point = leaf.is_some_and(|piece| file.pointer(&piece) == Some(&Value::Null));
                match is_accepted(&forged) {
                    true => assert!(is_at_point, "{goal} is accepted with another {pointer}"),
                    false => drop(kinds.insert(if is_at_point { "point" } else { "piece" }.to_owned())),
                }
            }
        }
    }
    let all = "both cases keep rewrite law generalize univariate sparse_identity models derivative crossing \
               inverse square_root exponential logarithm rotation arctangent circle point piece";
    assert!(all.split(' ').all(|kind| kinds.contains(kind)), "only {kinds:?} were changed");
}

#[test]
fn no_change_to_a_proof_makes_it_one_of_a_false_goal() {
    let mut random = Random(13);
    for (goal, from, to) in TWINS {
        let mut file = saved(goal);
        let twin = file["certificates"][0]["goal"].as_str().unwrap().replace(from, to);
        assert!(matches!(outcome(&twin).0, Outcome::False(_)), "{twin}");
        file["certificates"][0]["goal"] = twin.into();
        assert!(!is_accepted(&file), "{goal}");
        let number = |node: &Value| node.as_i64().or_else(|| node.as_str()?.parse().ok());
        let numbers = Vec::from_iter(
            proof_nodes(&file).into_iter().filter_map(|(pointer, node)| Some((pointer, number(node)?))),
        );
        for _ in 0..60 {
            let (mut forged, (pointer, old)) = (file.clone(), &numbers[random.below(numbers.len())]);
            let (node, new) =
                (forged.pointer_mut(pointer).unwrap(), [0, old + 1, old - 1, -old, old / 2][random.below(5)]);
            *node = if node.is_string() { new.to_string().into() } else { new.into() };
            assert!(!is_accepted(&forged), "{goal} with {new} at {pointer}");
        }
    }
}
