//! Tables of texts to accept and to refuse.

mod files;
mod forms;
mod limits;
mod pasted;
mod refusals;
mod round_trip;

use super::parse;

/// The last goal of the text, printed without its name.
fn read(text: &str) -> String {
    match parse(text) {
        Ok(goals) => goals.last().expect("a goal").statement().to_string(),
        Err(error) => error.to_string(),
    }
}

/// `line:column: message`.
fn refusal(text: &str) -> String {
    match parse(text) {
        Ok(goals) => format!("accepted as {goals:?}"),
        Err(error) => format!("{}:{}: {}", error.line(), error.column(), error.message()),
    }
}

/// Reports every row whose result differs from the expected one.
fn assert_table(result: fn(&str) -> String, table: &[(&str, &str)]) {
    let rows = table.iter().map(|&(text, expected)| (text, expected, result(text)));
    let wrong = rows.filter(|(_, expected, found)| found != expected);
    let report: Vec<_> = wrong
        .map(|(text, expected, found)| format!("{text:?}\n  expected {expected}\n  found    {found}"))
        .collect();
    assert!(report.is_empty(), "{}", report.join("\n"));
}

#[test]
fn the_example_of_the_manual_is_read() {
    let text = "# A comment.\nlet eps = 2^(-10)\nlet p(x) = 5*x^2 - 4*x + 1\n\npositive: p(x) > 0 on [-1, 1]\n\
        approx: abs(1/(1 + x) - (1 - x)) <= eps\n   on [0, 1/16]\nat_root: x^3 - 2 = 0 -> x > 0\n\
        has_root: exists x on (1, 2): x^2 = 2\n0 < p(x) < 11 on [-1, inf)";
    let goals: Vec<_> = parse(text).unwrap().iter().map(ToString::to_string).collect();
    let expected = [
        "positive: 5*x^2 - 4*x + 1 > 0 on [-1, 1]",
        "approx: abs(1/(1 + x) - (1 - x)) <= 1/2^10 on [0, 1/16]",
        "at_root: x^3 - 2 = 0 -> x > 0",
        "has_root: exists x on (1, 2): x^2 = 2",
        "goal_5: 0 < 5*x^2 - 4*x + 1 < 11 on [-1, inf)",
    ];
    assert_eq!(goals, expected);
}
