//! For each rule, the cases that it leaves, and the misuses that it rejects.

use serde_json::{Value, json};

use super::rules::premises;
use super::*;
use crate::certificate::Rule;
use crate::certificate::json::prefix::{read_condition, write_condition};
use crate::parse;
use crate::reduce::Context;

const FOREIGN: &str = "a leaf for polynomials in one variable meets a function or a second variable";
const NOT_WHOLE: &str = "it cuts at a term that is not known to be an integer";

/// Facts in prefix order, with `, ` between them.
pub fn context(facts: &str) -> Context {
    facts.split(", ").map(|fact| read_condition(fact).unwrap()).collect()
}

/// The premises with ` | ` between them, or the fault.
pub fn outcome(facts: &str, rule: Value) -> String {
    let rule: Rule = serde_json::from_value(rule).unwrap();
    let text = |case: &Context| case.iter().map(write_condition).collect::<Vec<_>>().join(", ");
    premises(&rule, &context(facts)).map_or_else(
        |fault| fault.to_string(),
        |cases| cases.iter().map(text).collect::<Vec<_>>().join(" | "),
    )
}

#[test]
fn each_rule_gives_its_premises_or_its_fault() {
    let table = [
        (
            "or < x0 0 and < 1 x0 < x0 2, = x1 0",
            json!({"both": 0}),
            "= x1 0, < x0 0 | = x1 0, < 1 x0, < x0 2",
        ),
        ("< x0 0", json!({"both": 0}), "fact 0 is not a disjunction"),
        ("< x0 0", json!({"both": 1}), "there is no fact 1"),
        (
            "< x0 0",
            json!({"cases": "or = x1 0 < x1 0"}),
            "< x0 0, or = x1 0 < x1 0 | < x0 0, != x1 0, <= 0 x1",
        ),
        ("< x0 0, < x1 0", json!({"keep": [1, 1]}), "< x1 0, < x1 0"),
        ("< x0 0", json!({"keep": [1]}), "there is no fact 1"),
        ("< + abs x0 x0 abs x1", json!({"generalize": ["x0", "abs x0"]}), "< + x1 x0 abs x3"),
        ("< ^2 x0 x0, = x0 + x0 1", json!({"rewrite": 1}), "< ^2 + x0 1 + x0 1"),
        ("< x0 0, <= x0 1", json!({"rewrite": 1}), "fact 1 is not an equation"),
        ("< x0 0", json!({"law": ["div_as_product", ["x1", "2"]]}), "< x0 0, = / x1 2 * x1 / 1 2"),
        (
            "= x0 floor x0",
            json!({"cut": ["* 2 x0", "3"]}),
            "= x0 floor x0, <= * 2 x0 3 | = x0 floor x0, <= + 3 1 * 2 x0",
        ),
        ("= x0 floor x0", json!({"cut": ["x1", "3"]}), NOT_WHOLE),
        ("= x0 floor x0", json!({"cut": ["x0", "/ 1 2"]}), NOT_WHOLE),
        ("= x0 floor x0", json!({"cut": ["/ x0 2", "0"]}), NOT_WHOLE),
        (
            "< x0 0",
            json!({"lemma": ["< ^2 x0 0", [["sin x1"], ["3"]]]}),
            "< ^2 x0 0 | < x0 0, <= 0 ^2 sin x1, <= 0 ^2 3",
        ),
        ("< x0 0", json!({"obtain": ["< 0 x0", {"point": "1"}]}), "< 0 x0"),
        ("< x0 0", json!({"obtain": ["< 0 x0", {"point": "0"}]}), "the formula does not hold at 0"),
        ("<= 0 x0, < ^3 x0 0", json!({"univariate": [1, "evident"]}), ""),
        (
            "<= x0 0, < ^3 x0 0",
            json!({"univariate": [1, "evident"]}),
            "the rule of signs does not settle the goal as written",
        ),
        ("<= 0 x0, < ^3 x1 0", json!({"univariate": [1, "evident"]}), FOREIGN),
        ("<= 0 x0, < sin x0 0", json!({"univariate": [1, "evident"]}), FOREIGN),
        (
            "<= x0 x0, < ^3 x0 0",
            json!({"univariate": [1, "evident"]}),
            "a bound of the domain is not constant",
        ),
    ];
    for (facts, rule, expected) in table {
        let found = outcome(facts, rule);
        assert_eq!(found, expected, "{facts}");
    }
}

#[test]
fn a_script_must_fit_the_quantifier_and_close_every_case() {
    let evident = json!({"univariate": [0, "evident"]});
    let at = |setup: Value, values: Value| json!({"witness": {"setup": setup, "values": values}, "rules": [evident]});
    let table = [
        ("x^2 >= 0", json!({"rules": [evident]}), Ok(())),
        ("x^2 >= 0", json!({"rules": []}), Err(Fault::OpenCases(1))),
        ("x^2 >= 0", json!({"rules": [evident, evident]}), Err(Fault::InRule(2, Fault::NoOpenCase.into()))),
        ("exists x: x^2 >= 0", json!({"rules": [evident]}), Err(Fault::WrongQuantifier)),
        ("x > 0", at(json!([]), json!(["1"])), Err(Fault::WrongQuantifier)),
        ("exists x: x > 0", at(json!([]), json!(["1"])), Ok(())),
        ("exists x: x > 0", at(json!([]), json!([])), Err(Fault::WrongQuantifier)),
        ("exists x: x > 0", at(json!([{"cases": "< 0 0"}]), json!(["1"])), Err(Fault::OpenCases(2))),
    ];
    for (goal, script, expected) in table {
        let proof = Proof::Script(serde_json::from_value(script).unwrap());
        assert_eq!(
            check(Claim { goal: &parse(goal).unwrap()[0], negated: false }, &proof),
            expected,
            "{goal}"
        );
    }
}

#[test]
fn leaves_in_several_variables_accept_and_reject() {
    let square = json!({"sparse_identity": [{"sum": [{"use": 0}, {"raise": [{"expand": "- x0 x1"}, 2]}]}]});
    let unit_box = "<= 0 x0, <= x0 1, <= neg 1 x1, < x1 / 1 2";
    let halved = json!({"boxes": [2, [{"bisect": 1}, {"refute": 4}, {"refute": 4}]]});
    let coefficient = "fact 4 is not refuted by its coefficients on a box";
    let table = [
        ("< + ^2 x0 ^2 x1 * * 2 x0 x1".to_owned(), &square, ""),
        ("<= + ^2 x0 ^2 x1 * * 2 x0 x1".to_owned(), &square, "the signs in the identity allow it to be zero"),
        (
            "< + ^2 x0 ^2 x1 * * 3 x0 x1".to_owned(),
            &square,
            "the identity does not expand to zero: a term of degree 2 remains",
        ),
        (format!("{unit_box}, < + x0 ^2 + x1 / 1 4 0"), &halved, ""),
        (format!("{unit_box}, <= + x0 ^2 + x1 / 1 4 0"), &halved, coefficient),
        (format!("{unit_box}, < + x0 ^2 x1 0"), &halved, coefficient),
        (format!("{unit_box}, < x2 0"), &halved, "fact 4 is not about the variables of the box"),
    ];
    for (facts, rule, expected) in table {
        assert_eq!(outcome(&facts, rule.clone()), expected, "{facts}");
    }
}

#[test]
fn the_rules_of_derivatives_give_their_premises() {
    let table = [
        ("< 0 x0, <= x0 sin x0", json!("derivative"), "< 0 sin 0 | < 0 x0, <= 1 cos x0"),
        (
            "<= x0 1, < x0 log x0, < 0 x0",
            json!("derivative"),
            "< 1 log 1 | <= x0 1, <= x0 0, < 0 x0 | < x0 1, < / 1 x0 1, < 0 x0",
        ),
        (
            "<= 0 x0, <= / 2 x0 0",
            json!("derivative"),
            "<= / 2 0 0 | <= 0 x0, = x0 0 | < 0 x0, < / neg / 2 x0 x0 0",
        ),
        ("< x0 x0, < x0 0", json!("derivative"), "fact 0 is not a bound of the first variable"),
        ("< 0 x0, < x0 0, < 1 x0", json!("derivative"), "fact 2 is not the other bound"),
        (
            "< 0 0",
            json!({"crossing": ["sin x0", "0", "1"]}),
            "or < 1 0 or < 0 sin 0 < sin 1 0 | <= 0 x0, = sin x0 0, <= x0 1",
        ),
    ];
    for (facts, rule, expected) in table {
        assert_eq!(outcome(facts, rule), expected, "{facts}");
    }
}
