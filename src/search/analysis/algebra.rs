//! Exact moves for one fact, which need no derivative and no room.

use super::facts::either_order;
use super::normal::{by_cancelling, tidy_atoms};
use super::values::expand_atom;
use crate::goal::Order;
use crate::search::case::{Attempt, Case, Solve, applies};

/// Refutes `a != b` by showing that the two sides reduce to the same, or else in either order.
pub fn unequal_sides(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.order() == Order::Ne)?;
    let mut case = case.clone();
    tidy_atoms(&mut case, solver)?;
    by_cancelling(case.clone(), solver).or_else(|_| either_order(&case, solver))
}

/// Takes one sine, cosine, logarithm or root apart, so that more may cancel.
pub fn expand(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    applies(expand_atom(&mut case, solver)?)?;
    solver.close(case)
}
