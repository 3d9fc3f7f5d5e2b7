//! Identities with sums of squares, by semidefinite programs (Parrilo, *Semidefinite programming relaxations
//! for semialgebraic problems*, 2003).
//!
//! No fact is special: the negated goal gets a sum of squares as its multiplier, like any hypothesis. So a
//! higher degree also finds the denominators that Motzkin's polynomial and its kin need.

mod face;
mod ladder;
mod program;
mod rounding;
mod scaling;

use std::cell::RefCell;
use std::rc::Rc;

use self::ladder::Ladder;
use crate::search::case::{Attempt, Case, Failure, Solve};
use crate::search::polynomial::combination::Combination;
use crate::search::tuning::{PROGRAM_HEADROOM, PROGRAMS_PER_CLIMB, SMALL_PROGRAM_WORK};
use crate::work::{remaining, spent};

/// How far the search for one case has come. It goes on from there when it gets more work.
struct Climb {
    ladder: RefCell<Ladder>,
    /// The identities so far. More effort may close the cases that one leaves.
    found: RefCell<Vec<Combination>>,
}

/// Tries the programs that are expected to take a small part of the work that is left.
pub fn by_squares(case: &Case, solver: &mut dyn Solve) -> Attempt {
    climb(case, solver, remaining() / PROGRAM_HEADROOM)
}

/// Tries only the programs that are cheaper than case distinctions and long linear programs.
pub fn by_few_squares(case: &Case, solver: &mut dyn Solve) -> Attempt {
    climb(case, solver, SMALL_PROGRAM_WORK)
}

fn climb(case: &Case, solver: &mut dyn Solve, work: u64) -> Attempt {
    let system = case.system()?;
    let start = || Rc::new(Climb { ladder: Ladder::new(system).into(), found: RefCell::default() }) as _;
    let notes = solver.notes(case).get_or_insert_with(start).clone();
    let Climb { ladder, found } = notes.downcast_ref().expect("a polynomial case has no other notes");
    let end = spent().saturating_add(work.saturating_mul(PROGRAMS_PER_CLIMB));
    let next = || {
        let combination = ladder.borrow_mut().next_up_to(work, end)?;
        found.borrow_mut().push(combination.clone());
        Some(combination)
    };
    let earlier = found.borrow().clone();
    let closing = earlier
        .into_iter()
        .chain(std::iter::from_fn(next))
        .find_map(|identity| identity.refute(case, solver).ok());
    if !ladder.borrow().is_done() {
        solver.withhold();
    }
    closing.ok_or_else(Failure::stuck)
}
