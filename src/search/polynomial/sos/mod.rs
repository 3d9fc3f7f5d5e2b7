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

#[cfg(test)]
mod tests {
    use rug::Rational;

    use super::Ladder;
    use crate::algebra::{Monomial, SparsePoly};
    use crate::certificate::Target;
    use crate::goal::Order;
    use crate::numeric::Random;
    use crate::price::Prices;
    use crate::reduce::Context;
    use crate::search::case::{Case, condition};

    /// The sums are strictly inside the cone, by margins from 1 down to 2⁻²⁰, and small ones take the exact LDLᵀ.
    #[test]
    fn rounding_turns_a_numerical_sum_of_squares_into_an_identity() {
        let mut random = Random::default();
        for round in 0..21 {
            let variables = Vec::from_iter(0..2 + round % 3);
            let basis =
                Vec::from_iter((0..=2).flat_map(|degree| Monomial::all(&variables, degree, 99).unwrap()));
            let mut sum = SparsePoly::default();
            for monomial in &basis {
                sum.add_term(monomial * monomial, Rational::from(1) >> round as u32);
            }
            for _ in 0..3 {
                let base: SparsePoly = basis
                    .iter()
                    .map(|m| (m.clone(), Rational::from((random.unit() * 9.0) as i32 - 4)))
                    .collect();
                sum += &(&base * &base);
            }
            let case =
                Case::new(Context::from_iter([condition(Order::Le, &-&sum)]), &Prices::of(Target::Coq));
            let found = Ladder::new(case.system().unwrap())
                .next_up_to(u64::MAX, u64::MAX)
                .expect("it is a sum of squares");
            let system = case.system().unwrap();
            let expand = |summand: &crate::search::polynomial::combination::Summand| {
                assert!(summand.weight > 0);
                let square = (&summand.base * &summand.base).scaled(&summand.weight);
                summand.factors.iter().fold(square, |product, id| &product * &system.fact(*id).poly)
            };
            assert!(
                found
                    .summands
                    .iter()
                    .fold(SparsePoly::default(), |total, summand| &total + &expand(summand))
                    .is_zero()
            );
        }
    }
}
