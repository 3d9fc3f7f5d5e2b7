//! A verdict's way: the search finds a proof, the checker checks it, and only then is it described.

use std::time::Instant;

use super::{Options, Outcome};
use crate::certificate::Certificate;
use crate::check::{Fault, Verified, verify};
use crate::explain::{Falsity, divisors, falsity};
use crate::goal::Goal;
use crate::reduce::{Claim, ReduceError};
use crate::search::cost::Prices;
use crate::search::univariate::decide::decide;
use crate::search::univariate::{Settled, settle};
use crate::search::{Answer, Found, NotApplicable, elementary, multivariate};
use crate::work;

/// The work spent on looking for zero divisors in a goal that was proved without expanding it.
const NOTES_BUDGET: u64 = 1 << 28;

/// Decides a goal. A certificate in the outcome has passed the checker.
///
/// ```
/// use posicert::{Counterexample, Options, Outcome, parse, prove};
///
/// let goals = parse("(3*x - 1)^2 >= 0\n(3*x - 1)^2 > 0")?;
/// assert!(matches!(prove(&goals[0], &Options::default()), Outcome::Proved { .. }));
///
/// let Outcome::False(falsity) = prove(&goals[1], &Options::default()) else { panic!("it is false") };
/// assert_eq!(falsity.counterexample, Some(Counterexample::Rational("1/3".parse()?)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove(goal: &Goal, options: &Options) -> Outcome {
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    match work::with_deadline(deadline, || attempt(goal, options)) {
        Some(Ok(outcome)) => outcome,
        Some(Err(NotApplicable(reason))) => Outcome::Unknown { reason },
        None => {
            let seconds = options.timeout.unwrap_or_default().as_secs_f64();
            Outcome::Unknown { reason: format!("time ran out after {seconds} s") }
        }
    }
}

fn attempt(goal: &Goal, options: &Options) -> Result<Outcome, NotApplicable> {
    if goal.is_univariate_polynomial() {
        return decide_and_describe(goal, options);
    }
    let is_elementary = goal.variables.len() <= 1;
    let search = if is_elementary { elementary::settle } else { multivariate::settle };
    let answer = search(goal, options.method, &Prices::of(options.target));
    let Answer { found, is_true } = answer.map_err(|stuck| NotApplicable(stuck.reason))?;
    let proof = certify(Claim { goal, negated: !is_true }, found)?;
    if is_true {
        return Ok(Outcome::Proved { proof, notes: Vec::new() });
    }
    let refutation = options.refute.then_some(proof);
    Ok(Outcome::False(Falsity { counterexample: None, explanation: Vec::new(), refutation }))
}

fn decide_and_describe(goal: &Goal, options: &Options) -> Result<Outcome, NotApplicable> {
    let Settled { found, is_true, decision } = settle(goal, options.method, &Prices::of(options.target))?;
    let proof = certify(Claim { goal, negated: !is_true }, found)?;
    let Some(decision) = decision else {
        let look = || work::with_budget(NOTES_BUDGET, || divisors::notes(&decide(goal)?))?.ok();
        let notes = divisors::may_divide_by_zero(goal).then(look).flatten().unwrap_or_default();
        return Ok(Outcome::Proved { proof, notes });
    };
    if is_true {
        return Ok(Outcome::Proved { proof, notes: divisors::notes(&decision)? });
    }
    let mut falsity = falsity::explain(&decision)?;
    falsity.refutation = options.refute.then_some(proof);
    Ok(Outcome::False(falsity))
}

fn certify(claim: Claim, found: Found) -> Result<Verified, NotApplicable> {
    let (goal, method) = (claim.goal.clone(), found.method.into());
    let certificate = Certificate { goal, refutes: claim.negated, method, proof: found.proof };
    verify(certificate).map_err(|rejection| match rejection.fault {
        Fault::Reduce(error @ ReduceError::TooLarge(_)) => error.into(),
        _ => NotApplicable(format!("a bug in posicert, please report it: {rejection}")),
    })
}
