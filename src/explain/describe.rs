//! Words for points and sets of cells.

use crate::real::places::{MAX_QUOTED, digits_for, list, stretch};
use crate::search::univariate::decide::{Cell, Decision};

pub fn variable<'a>(decision: &Decision<'a>) -> &'a str {
    decision.goal().variable().unwrap_or("x")
}

pub fn shorten(text: String) -> String {
    match text.char_indices().nth(MAX_QUOTED) {
        Some((end, _)) => format!("{} ...", text[..end].trim_end()),
        None => text,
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
