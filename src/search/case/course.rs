//! What a case inherits from the moves that led to it.

use rug::Rational;

use crate::search::Method;
use crate::search::tuning::{GROWTH, RESERVE, SETBACKS_PER_ROUND};
use crate::work::remaining;

/// How far the search goes in one round. Each round has more moves and larger budgets than the last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Effort(pub u32);

impl Effort {
    /// Linear reasoning, case distinctions and the complete engine.
    pub const GLANCE: Effort = Effort(0);
    /// Also models, derivatives, few boxes and short products.
    pub const QUICK: Effort = Effort(1);
    /// Also semidefinite programs, and detours at poles and infinite ends.
    pub const MODERATE: Effort = Effort(2);
    /// Every move. A search with no time limit ends here.
    pub const FULL: Effort = Effort(3);

    /// A budget that starts at `first` in the round `from`, and grows with each later one.
    pub fn grown(self, first: u64, from: Effort) -> u64 {
        first.saturating_mul(GROWTH.saturating_pow(self.0.saturating_sub(from.0)))
    }

    /// How many moves towards an end may fail to make a gap simpler.
    fn setbacks(self) -> u32 {
        (SETBACKS_PER_ROUND * self.0.saturating_sub(Effort::QUICK.0)).saturating_sub(1)
    }
}

/// What the last move towards a pole or an infinite end did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Progress {
    /// There was none.
    #[default]
    Start,
    /// It only prepared the gap, by a move that cannot be repeated for ever.
    Prepared,
    /// It dropped a far end of the range.
    Extended,
    /// It left a gap of this complexity, for one that should have less.
    Measured(usize),
}

#[derive(Clone, Debug, Default)]
pub struct Course {
    pub effort: Effort,
    pub method: Method,
    /// How many more moves towards an end may fail to make the gap simpler.
    pub setbacks: u32,
    pub progress: Progress,
    /// The identities whose side cases are being closed.
    pub nesting: usize,
    /// The cases that wait for this one.
    pub depth: usize,
    /// Whether it belongs to a side goal, whose effort does not grow.
    pub is_aside: bool,
    /// Whether variable 0 is no longer the goal's.
    pub is_renamed: bool,
    /// How many of the last facts deny the goal's conclusion. Only a goal's own case has any.
    pub conclusion: usize,
    /// Whether these facts were chosen for the complete engine, which then takes them as they are.
    pub is_for_engine: bool,
    /// Whether it comes from a plain reduction, after which the shortcuts have nothing new to find.
    pub is_reduced: bool,
    /// Whether laws have added disjunctions to it.
    pub has_laws: bool,
    /// How often the range of an integer was cut on the way to it.
    pub cuts: u32,
    /// How many of its divisions it has had. A cut allows one more.
    pub divisions: u32,
    /// Whether 0 to a positive power is 0. In Coq's own statements it is not.
    pub has_zero_powers: bool,
    /// Where an earlier move on this very case came to a halt.
    pub near: Option<Rational>,
}

impl Course {
    /// Starts afresh with this effort.
    pub fn set_effort(&mut self, effort: Effort) {
        (self.effort, self.setbacks, self.progress) = (effort, effort.setbacks(), Progress::Start);
    }
}

/// The work for one of several ways, which leaves some for the others.
pub fn share() -> u64 {
    remaining() - remaining() / RESERVE
}
