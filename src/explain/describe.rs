//! Words for points and sets of cells.

use rug::Rational;

use crate::algebra::about;
use crate::real::Algebraic;
use crate::search::univariate::decide::{Cell, Decision};

/// The most characters of an expression or a number that a message quotes.
const MAX_QUOTED: usize = 60;

/// The most intervals that a message lists.
const MAX_LISTED: usize = 8;

pub fn variable<'a>(decision: &Decision<'a>) -> &'a str {
    decision.goal().variable().unwrap_or("x")
}

pub fn shorten(text: String) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{} ...", text[..end].trim_end()),
        None => text,
    }
}

/// `3`, `1/3 (≈0.333333)`, or the decimal alone if the exact value is too long to read.
pub fn number(value: &Rational) -> String {
    let exact = value.to_string();
    match exact.len() {
        length if length > MAX_QUOTED => about(value),
        length if value.is_integer() || length <= 5 => exact,
        _ => format!("{exact} ({})", about(value)),
    }
}

/// " at x = 0 and on (1, ≈1.41421]", or nothing if the goal has no variable.
pub fn where_it_is(decision: &Decision, cells: &[Cell]) -> String {
    if decision.goal().variable().is_none() {
        return String::new();
    }
    let runs: Vec<&[Cell]> = cells.chunk_by(|a, b| a.index + 1 == b.index).collect();
    let run_text = |run: &&[Cell]| {
        let (first, last) = (run[0].index, run[run.len() - 1].index);
        stretch(variable(decision), [first, last], decision.ends(first).0, decision.ends(last).1)
    };
    if runs.is_empty() { " nowhere".into() } else { format!(" {}", list(runs.iter().map(run_text))) }
}

/// The first few places, as "a, b and c".
pub fn list(places: impl IntoIterator<Item = String, IntoIter: ExactSizeIterator>) -> String {
    let mut places = places.into_iter();
    let mut parts: Vec<String> = places.by_ref().take(MAX_LISTED).collect();
    if places.len() > 0 {
        parts.push(format!("in {} more places", places.len()));
    }
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} and {last}", parts.join(", ")) }
}

/// "at x = 0" or "on (1, 2]", for the cells from `first` to `last`, which reach from `lo` to `hi`.
pub fn stretch(
    variable: &str,
    [first, last]: [usize; 2],
    mut lo: Option<Algebraic>,
    mut hi: Option<Algebraic>,
) -> String {
    if let (true, Some(root)) = (first == last && first % 2 == 1, &mut lo) {
        let value = root.describe();
        return match value.strip_prefix('≈') {
            Some(digits) => format!("at {variable} ≈ {digits}"),
            None => format!("at {variable} = {value}"),
        };
    }
    let (lo, hi) = Algebraic::describe_apart(lo.as_mut(), hi.as_mut());
    let (open, close) = (if first % 2 == 1 { '[' } else { '(' }, if last % 2 == 1 { ']' } else { ')' });
    format!("on {open}{lo}, {hi}{close}")
}
