//! Sums of squares, as identities. The named methods expect the facts of a true claim.

mod aberth;
mod absorb;
mod at_roots;
mod chart;
mod comparison;
mod complex;
mod cone;
mod gram;
mod modular;
mod short;
mod sos1;
mod sos2;
mod split;
mod target;
#[cfg(test)]
mod tests;

pub use modular::prove as sos_mod;
pub use short::short;

use crate::certificate::Identity;
use crate::reduce::Facts;
use crate::search::NotApplicable;
use crate::work;
use comparison::{Comparison, Decompose};

/// The work that [`sos`] first gives to each algorithm, and the factor by which it grows.
const FIRST_BUDGET: u64 = 1 << 28;
const BUDGET_GROWTH: u64 = 4;

/// The slower algorithm may take this many times the budget within which the faster one finished.
const LAST_TURN: u64 = 16;

/// A nested sum of squares, from quadratic under-approximations.
pub fn sos1(facts: &Facts) -> Result<Identity, NotApplicable> {
    unlimited(facts, sos1::decompose)
}

/// A sum of squares, from approximate complex roots.
pub fn sos2(facts: &Facts) -> Result<Identity, NotApplicable> {
    unlimited(facts, sos2::decompose)
}

/// The smaller of [`sos1`] and [`sos2`]. They take turns with a growing budget of work. Once one has finished,
/// the other gets one long turn, which ends as soon as it outgrows that identity.
pub fn sos(facts: &Facts) -> Result<Identity, NotApplicable> {
    let comparison = Comparison::new(facts)?;
    let run =
        |decompose, budget, max_bits| work::with_budget(budget, || comparison.prove(decompose, max_bits))?;
    let (mut current, mut rival): (Decompose, Decompose) = (sos1::decompose, sos2::decompose);
    let mut budget = FIRST_BUDGET;
    loop {
        for _ in 0..2 {
            if let Some(first) = run(current, budget, u64::MAX) {
                let second = run(rival, budget.saturating_mul(LAST_TURN), first.bits());
                return Ok(second.filter(|second| second.bits() < first.bits()).unwrap_or(first));
            }
            std::mem::swap(&mut current, &mut rival);
        }
        budget = budget.saturating_mul(BUDGET_GROWTH);
    }
}

fn unlimited(facts: &Facts, decompose: Decompose) -> Result<Identity, NotApplicable> {
    Ok(Comparison::new(facts)?.prove(decompose, u64::MAX).expect("no identity outgrows an unlimited size"))
}
