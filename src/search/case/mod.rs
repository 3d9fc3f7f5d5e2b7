//! What every move works on: a [`Case`], which writes the proof, and a solver for the cases that it leaves.

mod atoms;
mod bounds;
mod builder;
mod cones;
mod course;
mod failure;
mod fractions;
mod lemmas;
mod pruning;
mod range;
mod roots;
mod samples;
mod signs;
mod splits;
mod system;
mod terms;

use std::any::Any;
use std::rc::Rc;

pub use atoms::{Atoms, common_factor, in_first_variable};
pub use bounds::{Bound, Side};
pub use builder::{Case, FactId};
pub use cones::{sum, weighted_sum};
pub use course::{Course, Effort, Progress, share};
pub use failure::{Failure, Hint, applies, stretch};
pub use fractions::has_denominator;
pub use lemmas::Lemma;
pub use pruning::{pruned, used_facts};
pub use range::{End, Point, Range};
pub use roots::near_roots;
pub use samples::{Samples, closed_form, lower_bound};
pub use splits::{piecewise_law, split};
pub use system::{Fact, System, common_signs, gap, pseudo_divide};
pub use terms::{
    branch_at, calls, condition, definition, multiple, opposite, raise, summands, to_term, total, unfolded,
    varying_calls, written_variables,
};

use crate::certificate::Rule;

/// All the rules of a case that is closed, or why it stays open.
pub type Attempt = Result<Vec<Rule>, Failure>;

/// What a move may ask of the solver.
pub trait Solve {
    /// Closes the open case by any moves that its effort allows.
    fn close(&mut self, case: Case) -> Attempt;

    /// The same, as if its last fact denied a goal whose hypotheses may be spare.
    fn close_goal(&mut self, case: Case) -> Attempt;

    /// Closes a side goal with this effort, however far the search for the main goal has come.
    fn close_aside(&mut self, case: Case, effort: Effort) -> Attempt;

    /// Runs one of a move's alternatives with at most so much work, as a line of the trace.
    fn step(
        &mut self,
        name: &'static str,
        work: u64,
        task: &mut dyn FnMut(&mut dyn Solve) -> Attempt,
    ) -> Attempt;

    /// Whether so many climbs find a point where all facts hold. No search for a proof is then worth while.
    fn is_satisfiable(&mut self, case: &Case, climbs: usize) -> bool;

    /// Says that the move has left something out, which it would try with more effort.
    fn withhold(&mut self);

    /// A place where a move keeps its state for this case from one round to the next.
    fn notes(&mut self, case: &Case) -> &mut Option<Rc<dyn Any>>;
}
