//! Moves for a fact that fails with room to spare.

use super::normal::normal_form;
use super::pieces::priced_models;
use super::single::{multiply_out, obstacle, widened};
use super::unfold::by_branches;
use crate::goal::{Node, Operator};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Solve, share};
use crate::search::tuning::{HEAVY_MODELS, STEEP_BITS};

/// The most bits by which a divisor that varies changes on the range.
fn steepest_divisor(case: &Case) -> Option<f64> {
    let gap = case.gap();
    let divisors = gap.subterms().into_iter().filter_map(|part| match part.node() {
        Node::Apply(Operator::Div, _, b) if b.variables() > 0 => Some(case.range().spread_of(b)),
        _ => None,
    });
    divisors.reduce(f64::max)
}

pub fn has_steep_divisor(case: &Case) -> bool {
    steepest_divisor(case).is_some_and(|bits| bits > STEEP_BITS)
}

/// Takes one step towards a fact with no divisor.
pub fn clear_divisors(case: &Case, solver: &mut dyn Solve) -> Attempt {
    match (multiply_out(case, solver), obstacle(case, false)) {
        (Err(NotApplicable), Some(piecewise)) => by_branches(case, &piecewise, solver),
        (Err(NotApplicable), None) => normal_form(case, solver),
        (attempt, _) => attempt,
    }
}

pub fn by_models(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (rules, cost) = priced_models(widened(case, solver)?)?;
    // The series of an inverse converges slowly, so a product may need fewer pieces.
    if steepest_divisor(case).is_none() || cost < HEAVY_MODELS * case.prices().negligible() {
        return Ok(rules);
    }
    case.cheaper(
        Ok(rules),
        solver.step("clear divisors", share(), &mut |solver| clear_divisors(case, solver)),
    )
}
