//! Words for points and sets of cells.

use std::collections::BTreeSet;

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
    let ends = |run: &&[Cell]| [run[0].index, run[run.len() - 1].index];
    let roots = &decision.arrangement.roots;
    let digits = digits_for(roots, runs.iter().map(ends));
    let run_text = |run: &&[Cell]| stretch(variable(decision), roots, ends(run), digits);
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

/// The indices of the points at which the cells from `first` to `last` begin and end; `None` is infinite.
fn limits(points: &[Algebraic], [first, last]: [usize; 2]) -> [Option<usize>; 2] {
    [first.checked_sub(1).map(|before| before / 2), Some(last / 2).filter(|&after| after < points.len())]
}

/// The digits that tell apart the ends of the runs of cells that a message lists.
pub fn digits_for(points: &[Algebraic], runs: impl Iterator<Item = [usize; 2]>) -> u32 {
    let shown: BTreeSet<usize> =
        runs.take(MAX_LISTED).flat_map(|run| limits(points, run)).flatten().collect();
    Algebraic::digits_apart(shown.into_iter().map(|index| &points[index]))
}

/// "at x = 0" or "on (1, 2]", for the cells from `first` to `last`.
pub fn stretch(variable: &str, points: &[Algebraic], [first, last]: [usize; 2], digits: u32) -> String {
    let show = |index: usize| points[index].clone().describe_with(digits);
    if first == last && first % 2 == 1 {
        let value = show(first / 2);
        return match value.strip_prefix('≈') {
            Some(digits) => format!("at {variable} ≈ {digits}"),
            None => format!("at {variable} = {value}"),
        };
    }
    let [lo, hi] = limits(points, [first, last]);
    let (lo, hi) = (lo.map_or("-inf".into(), show), hi.map_or("inf".into(), show));
    let (open, close) = (if first % 2 == 1 { '[' } else { '(' }, if last % 2 == 1 { ']' } else { ')' });
    format!("on {open}{lo}, {hi}{close}")
}
