//! The rows of the table of moves.

use crate::certificate::Script;
use crate::search::Method;
use crate::search::case::{Attempt, Case, Course, Effort, Failure, Solve, share};
use crate::search::witness::Query;

pub type Move = fn(&Case, &mut dyn Solve) -> Attempt;

pub enum Action {
    Move(Move),
    /// Rows that are tried in order, until one closes the case or commits.
    Group(&'static [Row]),
}

/// The work that a row may spend. It never gets more than the move that left its case still has.
#[derive(Clone, Copy)]
pub enum Budget {
    Rest,
    /// Most of the rest, so that later rows keep some.
    Share,
    /// So much in every round.
    Fixed(u64),
    /// So much in the row's first round, and more in each later one.
    Grows(u64),
}

pub struct Row {
    pub name: &'static str,
    pub action: Action,
    /// A cheap test of the case. The move itself may still find that it does not apply.
    pub applies: fn(&Case) -> bool,
    /// A named method that leaves this row out.
    pub except: Option<Method>,
    /// The first round in which it runs.
    pub from: Effort,
    pub budget: Budget,
    /// Whether it loses nothing, so that the later rows of its group are not tried where it applies.
    pub commits: bool,
    /// Whether it runs only once an earlier row of its group has applied and failed.
    pub is_fallback: bool,
    /// Sets what the cases that it leaves inherit.
    pub enter: Option<Enter>,
}

pub type Enter = fn(&Case, &mut dyn Solve) -> Result<Course, Failure>;

/// A move after whose failure the next row is tried.
pub const fn attempt(name: &'static str, action: Move) -> Row {
    Row { action: Action::Move(action), ..group(name, &[]) }
}

/// A move that is the last of its group to run, where it applies.
pub const fn commit(name: &'static str, action: Move) -> Row {
    attempt(name, action).last()
}

pub const fn group(name: &'static str, rows: &'static [Row]) -> Row {
    let (action, from) = (Action::Group(rows), Effort::GLANCE);
    Row {
        name,
        action,
        applies: |_| true,
        except: None,
        from,
        budget: Budget::Rest,
        commits: false,
        is_fallback: false,
        enter: None,
    }
}

impl Row {
    pub const fn last(self) -> Row {
        Row { commits: true, ..self }
    }

    pub const fn fallback(self) -> Row {
        Row { is_fallback: true, ..self }
    }

    pub const fn when(self, applies: fn(&Case) -> bool) -> Row {
        Row { applies, ..self }
    }

    pub const fn except(self, method: Method) -> Row {
        Row { except: Some(method), ..self }
    }

    pub const fn from(self, from: Effort) -> Row {
        Row { from, ..self }
    }

    pub const fn with(self, budget: Budget) -> Row {
        Row { budget, ..self }
    }

    pub const fn entering(self, enter: Enter) -> Row {
        Row { enter: Some(enter), ..self }
    }

    pub fn work(&self, effort: Effort) -> u64 {
        match self.budget {
            Budget::Rest => u64::MAX,
            Budget::Share => share(),
            Budget::Fixed(work) => work,
            Budget::Grows(first) => effort.grown(first, self.from),
        }
    }
}

/// A way to look for a point where all facts hold.
pub struct Look {
    pub name: &'static str,
    /// The round after which it runs.
    pub after: Effort,
    pub work: u64,
    pub find: fn(&Query, &mut dyn Solve) -> Result<Script, Failure>,
}
