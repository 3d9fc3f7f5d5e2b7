//! Claims as tactics send them. `answer` has the checker confirm each proof.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::{Failure, Inquiry, Request, answer, answer_question};
use crate::api::{Options, Outcome, prove};
use crate::certificate::json::prefix::write_term;
use crate::certificate::{Proof, Rule};
use crate::goal::{Formula, Goal, Quantifier, Relation, Term};
use crate::syntax::parse;

fn words(formula: &Formula) -> String {
    let nested = |word: &str, parts: &[Formula]| {
        parts.iter().map(words).rev().reduce(|rest, part| format!("{word} {part} {rest}")).unwrap()
    };
    match formula {
        Formula::Compare(a, Relation::Ne, b) => {
            format!("not {}", words(&Formula::Compare(a.clone(), Relation::Eq, b.clone())))
        }
        Formula::Compare(a, relation, b) => {
            format!("{relation} {} {}", write_term(&Term::from(a)), write_term(&Term::from(b)))
        }
        Formula::Not(inner) => format!("not {}", words(inner)),
        Formula::And(parts) => nested("and", parts),
        Formula::Or(parts) => nested("or", parts),
        Formula::Implies(a, b) => format!("implies {} {}", words(a), words(b)),
        Formula::Iff(a, b) => format!("iff {} {}", words(a), words(b)),
    }
}

fn request(goal: &Goal) -> Request {
    let quantifier = if goal.quantifier == Quantifier::Forall { "forall" } else { "exists" };
    let claim = format!("{quantifier} {} {}", goal.variables.len(), words(&goal.matrix()));
    Request::of_claim(&claim, goal.variables.iter().map(String::as_str)).unwrap()
}

fn rules(request: &Request) -> Result<Vec<Rule>, Failure> {
    match &answer(request, &Options::default())?.certificate().proof {
        Proof::Script(script) => Ok(script.rules.clone()),
        Proof::Univariate(_) => panic!("a tactic takes only a script"),
    }
}

fn ask(text: &str) -> Result<Vec<Rule>, Failure> {
    rules(&request(&parse(text).unwrap()[0]))
}

fn reply(text: &str) -> String {
    match Inquiry::read(text.as_bytes()) {
        Err(error) => error,
        Ok(Inquiry::Claim(request)) => {
            rules(&request).map_or_else(|failure| failure.to_string(), |_| "proved".into())
        }
        Ok(Inquiry::Question(question, labels)) => match answer_question(&question, &Options::default()) {
            Ok((facts, _)) => format!("proved from {facts:?}"),
            Err(finding) => finding.told(&question, &labels, "posicert [H]").to_string(),
        },
        Ok(Inquiry::Finding(question, labels, finding)) => {
            finding.told(&question, &labels, "posicert [H]").to_string()
        }
    }
}

#[test]
fn an_answer_names_only_the_facts_that_its_proof_needs() {
    for (question, facts) in [
        ("vv. given < 0 x0 given < 0 x1 given < x0 x1 given < x0 7 goal < 0 + x0 1", "[0]"),
        ("v. given < 0 x0 given < x0 7 goal < 1 exp x0", "[0]"),
        ("v. given < 0 x0 goal <= 0 ^2 x0", "[]"),
        ("vt. given <= 0 x0 definition = x1 + x0 1 law < x0 x1 goal < 0 x1", "[0, 2]"),
        ("vt. given <= 0 x0 definition = x1 + x0 1 goal < 0 x1", "[1, 0]"),
        ("tv. equal = x0 * 2 x1 given < 0 x1 goal < x1 x0", "[0, 1]"),
        ("v. edge <= 0 sqrt x0 goal <= 0 sqrt x0", "[0]"),
        ("vv. given < 0 x1 given < 0 x0 given < x0 0 other", "[1, 2]"),
    ] {
        assert_eq!(
            reply(&format!("posicert-tactic 2\nfull {question}")),
            format!("proved from {facts}"),
            "{question}"
        );
    }
}

#[test]
fn only_a_point_that_refutes_the_goal_as_it_stands_is_called_false() {
    for (question, message) in [
        ("vv. given = x1 5 goal not = * 2 x0 1\nf n\ny", "false at f n = 1/2"),
        ("v. goal not = x0 1\nx\nH : P y", "false at x = 1"),
        ("vt. definition = x1 3 goal not = x0 x1\nx\ncap", "false at x = 3"),
        (
            "t. goal not = x0 1\nINR n",
            "does not follow from what was read, which is false at INR n = 1. Taken for unknowns: `INR n`. Try `posicert [H]`",
        ),
        (
            "v. goal not = x0 1\nx\nH : P x",
            "does not follow from what was read, which is false at x = 1. Not read: `H : P x`.",
        ),
        ("vv. goal = x0 x1\nf (a + b)\nf (b + a)", "does not follow"),
        ("v. given < 0 x0 other\nx", "unknown: the goal is not read, as posicert proves"),
        (". mathcomp", "unknown: the goal is not read, as it is MathComp's"),
        ("v. goal < x1 0", "cannot read the tactic's question: it uses more than its 1 unknowns"),
        ("v. given < x0 0", "cannot read the tactic's question: it has no goal"),
        ("w. other", "cannot read the tactic's question: expected `v` or `t`"),
        ("v. lemma true other", "cannot read the tactic's question: `lemma` starts neither"),
    ] {
        let reply = reply(&format!("posicert-tactic 2\nfull {question}"));
        assert!(reply.starts_with(message), "{question}: {reply}");
    }
}

#[test]
fn a_goal_in_one_variable_reaches_the_complete_engine_whatever_is_around_it() {
    let goal = "x^4 - 4*x^2 + 4 >= 0";
    for (text, kept, bounds) in [
        (format!("y > 0 -> x <= 2 -> x >= -1 -> {goal}"), vec![2, 1, 3], 2),
        (format!("-5 < x -> -1 <= x -> x < 7 -> x <= pi -> {goal}"), vec![1, 2, 4], 2),
        (format!("x*y*z > 1 -> y^2 + z^2 < x -> log(y) < sin(x) -> {goal}"), vec![3], 0),
        (format!("x^300 > 2*x -> 1 < 2 -> {goal}"), vec![2], 0),
        ("y = x^3 -> x^2 <= 1 -> x^3 <= 1".into(), vec![1, 2], 0),
        ("y > 1 -> x > 1 -> x < 0 -> log(y*z) > 3".into(), vec![1, 2], 1),
        ("x > y -> z^2 < 0 -> exp(x) < y".into(), vec![1], 0),
        ("x > y -> 1 < 0 -> x < y".into(), vec![1], 0),
        ("z > 0 -> 0 <= log(y) <= 1 -> log(y)^2 <= log(y)".into(), vec![1, 2, 3], 2),
    ] {
        let rules = ask(&text).unwrap_or_else(|failure| panic!("{text}: {failure}"));
        assert_eq!(rules[0], Rule::Keep(kept), "{text}");
        assert!(
            matches!(rules[1..], [Rule::Generalize(_), Rule::Univariate(b, _)] | [Rule::Univariate(b, _)] if b == bounds),
            "{text}: {rules:?}"
        );
    }
}

#[test]
fn needed_hypotheses_are_kept() {
    for text in [
        "x <= y -> y <= z -> z <= 1 -> w*x > 3 -> x <= 1",
        "x < y -> y < x -> z > 0",
        "y > 0 -> 0 <= x <= 1 -> x < y -> exp(x) <= 3",
        "0 <= x <= pi/4 -> x < 1",
        "0 <= x <= 1 -> 0 <= y <= 1 -> z >= x + y -> log(w) > w -> x*y <= 1",
        "x > 1 -> x > 0",
        "x > 1 -> y > 1 -> x < 0 or y > 0",
        "x >= 0 -> (x > 0 <-> x != 0)",
        "exists x: x^2 = 2 and x > 0",
        "exists x: 3*x = 1",
        "exists x: exp(x) > 2",
        "exists x y: x < y and x*y > 3",
        "3 < pi",
    ] {
        ask(text).unwrap_or_else(|failure| panic!("{text}: {failure}"));
    }
}

#[test]
fn a_failure_is_told_in_the_users_terms() {
    for (claim, message) in [
        ("forall 2 implies = 0 x1 not = * 2 x0 1\nf n\ny", "false at f n = 1/2, y = 0"),
        ("forall 1 not = ^2 x0 0x2\nf n", "false at the root of (f n)^2 - 2 with 0 < f n < 2"),
        ("forall 1 not = / 1 x0 0", "false at x0 = 0, where a division by zero gives 0"),
        ("forall 1 not = exp x0 2", "false at some x0 with ..."),
        ("forall 3 not true", "false"),
        ("forall 1 implies < x0 x0 not true", "proved"),
        ("exists 0 true", "proved"),
        ("exists 1 < x0 x0", "false: no point satisfies it"),
        ("forall 2 implies < 0 ^4000000000 x1 <= 0 ^2 x0", "proved"),
        (
            "forall 2 implies < 0 ^4000000000 x1 < 0 ^2 x0\na\nb",
            "unknown: the goal fails at a = 0 if the other hypotheses can hold; \
             for them, the degree is past the limit of 200000",
        ),
        ("forall 1 < x1 0", "the tactic's claim uses more variables than the 1 that it binds"),
        ("forall 1 < x0", "cannot read the tactic's claim: a term ends too early"),
        ("forall 1 true true", "cannot read the tactic's claim: `true` follows a complete formula"),
        (
            "forall 1 < 0x-1 0",
            "cannot read the tactic's claim: expected a whole number in decimal, found `0x-1`",
        ),
    ] {
        let reply = reply(&format!("posicert-tactic 1\n{claim}\n"));
        assert!(
            message.strip_suffix("...").map_or(reply == message, |start| reply.starts_with(start)),
            "{reply}"
        );
    }
    assert!(reply("posicert-tactic 3\nforall 0 true").contains("library has version 3"));
    assert!(reply("x > 0").starts_with("expected a tactic's request"));
    assert!(reply("posicert-tactic 1\nforall 1 < 0 + 2 log neg ^2 x0").starts_with("unknown: "));
    let nested = format!("posicert-tactic 1\nforall 0 {}true", "iff true ".repeat(60));
    assert!(reply(&nested).contains("too large"));
}

#[test]
fn a_narrow_failure_is_found_among_spare_variables() {
    let text = "x <= y -> x*z < 3 + z^2 -> 0 <= x <= 1 -> exp(x) - x*exp(1/3) > 2/3*exp(1/3) + 1e-12";
    let Err(Failure::False(verdict)) = ask(text) else { panic!("it is false") };
    assert!(verdict.starts_with("false at x = 1/3, y = "), "{verdict}");
}

#[test]
fn a_group_of_too_many_variables_is_refused_but_harms_no_other() {
    let chain = String::from_iter((0..70).map(|i| format!("x{i}^2 < x{}^2 -> ", i + 1)));
    ask(&format!("{chain}y*z <= y^2 + z^2")).unwrap();
    let failure = ask(&format!("{chain}x0^4 < x70^4")).unwrap_err().to_string();
    assert!(failure.contains("within the limit of 64 variables"), "{failure}");
}

const SEEDS: [&str; 5] = [
    include_str!("../../../fuzz/seeds/requests/question"),
    include_str!("../../../fuzz/seeds/requests/finding"),
    include_str!("../../../fuzz/seeds/requests/algebra"),
    include_str!("../../../fuzz/seeds/requests/functions"),
    include_str!("../../../fuzz/seeds/requests/exists"),
];

fn comparison() -> impl Strategy<Value = String> {
    let side = prop_oneof![Just("x".to_owned()), (-3..4i32).prop_map(|c| c.to_string()), {
        (-3..4, 1..4, -2..3).prop_map(|(a, n, b)| format!("{a}*x^{n} + ({b})"))
    }];
    let relation = select(&["<", "<=", ">", ">=", "=", "!="][..]);
    (side.clone(), relation, side).prop_map(|(a, relation, b)| format!("{a} {relation} {b}"))
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_request_meets_no_fault(seed in select(&SEEDS[..]), edits in vec(any::<[Index; 2]>(), 1..3)) {
        let (mut words, all) = (Vec::from_iter(seed.split(' ')), SEEDS.join(" "));
        let all = Vec::from_iter(all.split_whitespace());
        for [place, word] in edits {
            *place.get_mut(&mut words) = all[word.index(all.len())];
        }
        crate::api::invariants::tactic_request(words.join(" ").as_bytes());
    }

    #[test]
    fn spare_hypotheses_do_not_change_the_verdict(parts in vec(comparison(), 1..5)) {
        let text = parts.join(" -> ");
        let is_true = matches!(prove(&parse(&text).unwrap()[0], &Options::default()), Outcome::Proved { .. });
        match ask(&format!("y >= 2 -> w^2 = 2 -> {text}")) {
            Ok(_) => prop_assert!(is_true),
            Err(failure) => prop_assert!(!is_true && matches!(failure, Failure::False(_)), "{}", failure),
        }
    }
}
