//! Reads long runs of goals side by side. Between two definitions, no goal depends on another.
//!
//! A run in which anything is wrong, or that comes near a limit, is left to be read one statement at a time.
//! So errors and limits are the same as without this.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::error::Span;
use super::native;
use super::tree::{Budget, Scope};
use crate::goal::Goal;

/// The goals of one task, and the tasks of one run.
const CHUNK: usize = 256;
const CHUNKS: usize = 64;

/// Each task copies the definitions, which must cost little beside its goals.
const MAX_COPIED_NODES: usize = 16 * CHUNK;

/// A goal and its warnings.
type Read = (Goal, Vec<String>);

#[derive(Default)]
pub struct Ahead {
    goals: VecDeque<Read>,
    /// The statements that were looked at, and are still to come.
    seen: usize,
}

impl Ahead {
    /// The first of the `upcoming` statements, if it was read with others. Call it once for each statement.
    pub fn next(
        &mut self,
        upcoming: impl Iterator<Item = Span>,
        scope: &mut Scope,
        budget: &mut Budget,
    ) -> Option<Goal> {
        if self.seen == 0 {
            let may_define = |span: &Span| {
                scope.text[span.clone()].get(..3).is_some_and(|s| s.eq_ignore_ascii_case("let"))
            };
            let run: Vec<Span> = upcoming.take_while(|span| !may_define(span)).take(CHUNK * CHUNKS).collect();
            self.seen = run.len().max(1);
            if run.len() > CHUNK && scope.nodes.len() <= MAX_COPIED_NODES && scope.warnings.is_empty() {
                self.goals = read(&run, scope, budget).unwrap_or_default();
            }
        }
        self.seen -= 1;
        let goal;
        (goal, scope.warnings) = self.goals.pop_front()?;
        Some(goal)
    }
}

fn read<'a>(run: &[Span], scope: &mut Scope<'a>, budget: &mut Budget) -> Option<VecDeque<Read>> {
    let share = budget.share(run.len().div_ceil(CHUNK));
    let read_chunk = |spans: &[Span]| {
        let (mut scope, mut budget) = (scope.clone(), share);
        let read_one = |span: &Span| {
            let goal = native(&mut scope, &mut budget, span.clone()).ok()??;
            Some((goal, std::mem::take(&mut scope.warnings)))
        };
        let goals = spans.iter().map(read_one).collect::<Option<Vec<Read>>>()?;
        Some((goals, scope, budget))
    };
    let chunks = run.par_chunks(CHUNK).with_max_len(1).map(read_chunk).collect::<Option<Vec<_>>>()?;
    let mut all = VecDeque::with_capacity(run.len());
    for (goals, after, spent) in chunks {
        all.extend(goals);
        budget.absorb(share, spent);
        scope.cleared.extend(after.cleared);
        for (name, place) in after.variables {
            scope.variables.entry(name).or_insert(place);
        }
    }
    Some(all)
}
