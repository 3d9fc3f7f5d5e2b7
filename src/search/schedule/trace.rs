//! The record of the moves that ran, for `--trace`.

use std::fmt::Write;

use crate::search::case::Failure;
use crate::work::spent;

#[derive(Default)]
pub struct Trace {
    /// In the order in which the moves began. It is `None` if no one will read it.
    lines: Option<Vec<Line>>,
    depth: usize,
}

struct Line {
    name: &'static str,
    depth: usize,
    /// The work that was spent when the move began and, once it has a result, its own.
    work: u64,
    result: Option<&'static str>,
}

/// A place in the trace.
#[derive(Clone, Copy)]
pub struct Mark {
    line: usize,
    depth: usize,
}

impl Trace {
    pub fn new(is_kept: bool) -> Trace {
        Trace { lines: is_kept.then(Vec::new), depth: 0 }
    }

    pub fn mark(&self) -> Mark {
        Mark { line: self.lines.as_ref().map_or(0, Vec::len), depth: self.depth }
    }

    /// Begins a move, whose line is at the mark that there was until now.
    pub fn begin(&mut self, name: &'static str) {
        self.lines
            .iter_mut()
            .for_each(|lines| lines.push(Line { name, depth: self.depth, work: spent(), result: None }));
        self.depth += 1;
    }

    /// Ends the move at the mark. One that did not apply, and ran no other, leaves no line.
    pub fn end<T>(&mut self, mark: Mark, result: &Result<T, Failure>, success: &'static str) {
        self.depth = mark.depth;
        let Some(lines) = &mut self.lines else { return };
        let word = match result {
            Ok(_) => success,
            Err(Failure::NotApplicable) if lines.len() == mark.line + 1 => return lines.truncate(mark.line),
            Err(Failure::NotApplicable) => "does not apply",
            Err(Failure::Satisfiable(_)) => "satisfiable",
            Err(Failure::OutOfWork) => "out of work",
            Err(Failure::Stuck(_)) => "stuck",
        };
        lines[mark.line].finish(word);
    }

    /// Ends the moves since the mark that were cut short.
    pub fn interrupt(&mut self, mark: Mark, word: &'static str) {
        self.depth = mark.depth;
        self.lines.iter_mut().flat_map(|lines| &mut lines[mark.line..]).for_each(|line| line.finish(word));
    }

    /// The tree as text, with each move under the one that left its case.
    pub fn text(&mut self) -> String {
        self.interrupt(Mark { line: 0, depth: 0 }, "out of time");
        self.lines.iter().flatten().fold(String::new(), |mut text, Line { name, depth, work, result }| {
            _ = writeln!(text, "{:1$}{name}: {2}, work {work}", "", 2 * depth, result.unwrap_or_default());
            text
        })
    }
}

impl Line {
    fn finish(&mut self, word: &'static str) {
        if self.result.is_none() {
            (self.result, self.work) = (Some(word), spent().saturating_sub(self.work));
        }
    }
}
