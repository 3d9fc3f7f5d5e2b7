//! Words for numbers, and for runs of the cells between algebraic points.

use std::collections::BTreeSet;

use rug::Rational;

use super::Algebraic;
use crate::algebra::about;

/// The most characters of an expression or a number that a message quotes.
pub const MAX_QUOTED: usize = 60;

/// The most intervals that a message lists.
const MAX_LISTED: usize = 8;

/// `3`, `1/3 (≈0.333333)`, or the decimal alone if the exact value is too long to read.
pub fn number(value: &Rational) -> String {
    let exact = value.to_string();
    match exact.len() {
        length if length > MAX_QUOTED => about(value),
        length if value.is_integer() || length <= 5 => exact,
        _ => format!("{exact} ({})", about(value)),
    }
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
