//! `posicert roots` and `posicert signs`, as a user runs them.

mod common;

use common::{Run, Sandbox};
use serde_json::{Value, json};

const ALGORITHMS: [&str; 5] = ["auto", "bernstein", "low-memory", "interval", "monomial"];
const WAROU: &str = "-7*x^3 + 5*x^2 + 2*x + 3";

fn run(arguments: &[&str]) -> Run {
    Sandbox::new().posicert(arguments)
}

fn json_of(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[arguments, &["--json"]].concat()).exits(0).stdout).unwrap()
}

/// One field of each element of a list, with lists of strings joined.
fn field(list: &Value, name: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    let joined =
        |value: &Value| value.as_array().map_or_else(|| text(value), |all| all.iter().map(text).collect());
    list.as_array().unwrap().iter().map(|item| joined(&item[name])).collect()
}

#[test]
fn every_algorithm_gives_the_same_roots_and_multiplicities() {
    for algorithm in ALGORITHMS {
        let p = "(3*x - 1)^2 * (x^2 - 2)^3 * (7*x + 2) * x * (x^2 + 1) / 5";
        let roots = json_of(&["roots", p, "--digits", "5", "--algorithm", algorithm]);
        assert_eq!(field(&roots, "decimal"), ["-1.41421", "-0.28571", "0.00000", "0.33333", "1.41421"]);
        assert_eq!(field(&roots, "multiplicity"), ["3", "1", "1", "2", "3"]);
        assert_eq!(roots[1]["between"], json!(["-2/7", "-2/7"]));
    }
}

#[test]
fn json_has_only_the_interval_and_the_multiplicity_unless_digits_are_asked_for() {
    assert_eq!(json_of(&["roots", "(2*t - 1)^2"]), json!([{"between": ["1/2", "1/2"], "multiplicity": 2}]));
    assert_eq!(json_of(&["roots", "x^2 + 1"]), json!([]));
    assert_eq!(json_of(&["roots", "7"]), json!([]));
}

#[test]
fn open_ends_leave_their_roots_out() {
    let table: [(&str, &[&str]); 7] = [
        ("[-1, 1]", &["-1", "0", "1"]),
        ("(-1, 1]", &["0", "1"]),
        ("[-1, 1)", &["-1", "0"]),
        ("(0, inf)", &["1"]),
        ("(-inf, -1)", &[]),
        ("[1, 1]", &["1"]),
        ("(1, 1]", &[]),
    ];
    for (domain, expected) in table {
        assert_eq!(
            field(&json_of(&["roots", "x^3 - x", "--on", domain, "--digits", "0"]), "decimal"),
            expected
        );
    }
}

#[test]
fn digits_are_correctly_rounded() {
    let table = [
        ("x^2 - 2", "40", "1.4142135623730950488016887242096980785697"),
        ("8*x - 1", "2", "0.13"),
        ("x^2 - 1/64 + 10^(-60)", "2", "0.12"),
        ("x^2 - 1/64 - 10^(-60)", "2", "0.13"),
        ("x^2 - 99.9999999", "3", "10.000"),
    ];
    for (p, digits, expected) in table {
        assert_eq!(
            field(&json_of(&["roots", p, "--on", "[0, inf)", "--digits", digits]), "decimal"),
            [expected]
        );
    }
}

#[test]
fn an_expression_may_start_with_a_minus_sign_or_come_from_standard_input() {
    run(&["roots", "-x+3", "-j2"]).exits(0).prints("= 3");
    assert_eq!(field(&json_of(&["signs", "-x", "-1", "--on", "[1, 2]"])["rows"], "signs"), ["-", "-"]);
    Sandbox::new().shell("printf '2*x\\n- 5\\n' | posicert roots -").exits(0).prints("= 5/2");
    run(&["roots", "x", "--jsno"]).exits(2).says("--json");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let table: [(&[&str], &str); 9] = [
        (&["roots", "x - x"], "every number is a root"),
        (&["signs", "1/(x - 1)"], "divides by `x - 1`"),
        (&["roots", "abs(t) - 1"], "depends on the sign of `t`"),
        (&["roots", "-x +"], ":1:"),
        (&["roots", "x", "--on", "[2, 1]"], "order"),
        (&["roots", "x", "--digits", "99999999"], "--digits"),
        (&["signs", "x", "y"], "both `x` and `y`"),
        (&["signs", "-", "-"], "once"),
        (&["signs", "--derivatives", "x^5000"], "degrees up to"),
    ];
    for (arguments, message) in table {
        assert_eq!(run(arguments).exits(2).says(message).stdout, "");
    }
}

#[test]
fn a_time_limit_stops_the_search() {
    run(&["roots", "x^900 - 2*(101*x - 1)^2", "--algorithm", "bernstein", "--timeout", "0.05"])
        .exits(3)
        .says("time");
}

#[test]
fn signs_gives_the_table_of_warous_example() {
    let tableau = json_of(&["signs", "--derivatives", WAROU]);
    assert_eq!(field(&tableau["rows"], "signs"), ["+++++++0-", "-0+++0---", "+++0-----", "---------"]);
    assert_eq!(field(&tableau["roots"], "root_of"), ["p'", "p''", "p'", "p"]);
    assert_eq!(field(&tableau["roots"], "thom_code"), ["+-", "-", "--", "---"]);
    let table = "
         x1     x2     x3     x4
p     +   +  +   +  +   +  +   0  -
p'    -   0  +   +  +   0  -   -  -
p''   +   +  +   0  -   -  -   -  -
p'''  -   -  -   -  -   -  -   -  -
";
    run(&["signs", "--derivatives", WAROU]).exits(0).prints(table).prints("= 5/21");
}

#[test]
fn a_tableau_has_only_the_columns_of_its_domain() {
    let table = [
        ("R", json!([null, 0, null, 1, null]), ["+0-0+", "-0+++", "00000"]),
        ("[0, 1)", json!([0, null]), ["0-", "0+", "00"]),
        ("(0, 1]", json!([null, 0]), ["-0", "++", "00"]),
        ("[2, 2]", json!([null]), ["+", "+", "0"]),
        ("(2, 2)", json!([]), ["", "", ""]),
    ];
    for (domain, columns, rows) in table {
        let tableau = json_of(&["signs", "x^2 - x", "x^3/2", "0", "--on", domain]);
        assert_eq!(tableau["columns"], columns, "{domain}");
        assert_eq!(field(&tableau["rows"], "signs"), rows, "{domain}");
    }
}
