//! Puts a checked verdict into words. That has its own time and work, and the verdict stands if it fails.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use super::prove::settle;
use super::{Options, Outcome};
use crate::check::Verified;
use crate::explain::{Falsity, divisors, elementary, falsity};
use crate::goal::Goal;
use crate::price::Prices;
use crate::search::Method;
use crate::search::univariate::decide::{Decision, decide};
use crate::work;

/// The work spent on looking for zero divisors in a polynomial goal that was proved without expanding it.
const DECISION_BUDGET: u64 = 1 << 28;

/// The work spent on each divisor of any other goal.
const DIVISOR_BUDGET: u64 = 1 << 28;

pub fn describe(proof: Verified, decision: Option<Decision>, options: &Options) -> Outcome {
    let (goal, decision) = (proof.certificate().goal(), decision.as_ref());
    let remarks = || {
        if !divisors::may_divide_by_zero(goal) {
            return Vec::new();
        }
        aside(options, || notes(&proof, decision, options))
            .unwrap_or_else(|| vec![divisors::UNEXAMINED.into()])
    };
    if !proof.certificate().refutes() {
        return Outcome::Proved { notes: remarks(), proof };
    }
    let told = aside(options, || match decision {
        Some(decision) => falsity::explain(decision).ok(),
        None if goal.variables.len() <= 1 && !goal.has_integers() => Some(elementary::falsity(&proof)),
        None => Some(Falsity::at_witness(&proof)),
    });
    let has_notes = told.is_some() && decision.is_some();
    let mut falsity = told.unwrap_or_else(|| Falsity::at_witness(&proof));
    if !has_notes {
        falsity.explanation.extend(remarks());
    }
    falsity.complete_from(&proof);
    falsity.refutation = options.refute.then_some(proof);
    Outcome::False(falsity)
}

/// Runs `task` with as much time as the search had.
fn aside<T>(options: &Options, task: impl FnOnce() -> Option<T>) -> Option<T> {
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    catch_unwind(AssertUnwindSafe(|| work::with_deadline(deadline, task))).ok()??
}

/// What the author should know about `e/0`.
fn notes(proof: &Verified, decision: Option<&Decision>, options: &Options) -> Option<Vec<String>> {
    let goal = proof.certificate().goal();
    match decision {
        Some(decision) => divisors::notes(decision).ok(),
        None if goal.is_univariate_polynomial() => {
            work::with_budget(DECISION_BUDGET, || divisors::notes(&decide(goal)?))?.ok()
        }
        None => {
            let prices = Prices::of(options.target);
            let ask = |question: &Goal| {
                work::with_budget(DIVISOR_BUDGET, || Some(settle(question, Method::Auto, &prices).ok()?.0))?
            };
            Some(divisors::notes_by_asking(proof, ask))
        }
    }
}
