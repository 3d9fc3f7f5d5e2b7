//! A verdict's way: the search finds a proof, the checker checks it, and only then is it described.

use std::time::Instant;

use super::describe::describe;
use super::{Options, Outcome};
use crate::certificate::Certificate;
use crate::check::{Fault, Verified, verify};
use crate::goal::Goal;
use crate::price::Prices;
use crate::reduce::ReduceError;
use crate::search::univariate::decide::Decision;

use crate::search::{Answer, Cause, Method, Search, Unsettled};
use crate::work;

/// Decides a goal. Both "true" and "false" have passed the checker.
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
    prove_with_cause(goal, options).0
}

/// [`prove`], with the cause of an [`Outcome::Unknown`].
///
/// ```
/// use posicert::{Cause, Method, Options, parse, prove_with_cause};
///
/// let mut options = Options::default();
/// options.method = Method::Sos;
/// let (_, cause) = prove_with_cause(&parse("exists x: x^2 = 2")?[0], &options);
/// assert_eq!(cause, Some(Cause::Method));
/// # Ok::<(), posicert::ParseError>(())
/// ```
pub fn prove_with_cause(goal: &Goal, options: &Options) -> (Outcome, Option<Cause>) {
    let Account { outcome, cause, .. } = prove_with_account(goal, options, false);
    (outcome, cause)
}

/// A verdict, and what it took.
pub(crate) struct Account {
    pub outcome: Outcome,
    pub cause: Option<Cause>,
    /// The counted work of the search and of the check.
    pub work: u64,
    /// The moves that ran, if they were asked for.
    pub trace: String,
}

pub(crate) fn prove_with_account(goal: &Goal, options: &Options, traces: bool) -> Account {
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let mut search = Search::with(&Prices::of(options.target), deadline.is_some(), traces);
    let verdict = work::with_deadline(deadline, || settle_by(&mut search, goal, options.method));
    let (work, trace) = (work::spent(), search.trace());
    let (outcome, cause) = match verdict.unwrap_or_else(|| Err(out_of_time(options, || search.remarks(goal))))
    {
        Ok((proof, decision)) => (describe(proof, decision, options), None),
        Err(Unsettled { cause, reason }) => (Outcome::Unknown { reason }, Some(cause)),
    };
    Account { outcome, cause, work, trace }
}

/// The reason for a search that met its deadline. The remarks are clauses on what came closest.
pub(super) fn out_of_time(options: &Options, remarks: impl FnOnce() -> String) -> Unsettled {
    let seconds = options.timeout.unwrap_or_default().as_secs_f64();
    let place = work::progress().map_or(String::new(), |place| format!("; {place}"));
    Unsettled { cause: Cause::Timeout, reason: format!("time ran out after {seconds} s{place}{}", remarks()) }
}

/// A checked proof of the goal or of its negation, and the cells of a goal that was decided by its roots.
pub(super) fn settle<'a>(
    goal: &'a Goal,
    method: Method,
    prices: &Prices,
) -> Result<(Verified, Option<Decision<'a>>), Unsettled> {
    settle_by(&mut Search::new(prices), goal, method)
}

fn settle_by<'a>(
    search: &mut Search,
    goal: &'a Goal,
    method: Method,
) -> Result<(Verified, Option<Decision<'a>>), Unsettled> {
    let (answer, decision) = search.settle(goal, method)?;
    work::note_progress("a certificate was found, and was being checked".into());
    Ok((certify(goal, answer)?, decision))
}

pub(super) fn certify(goal: &Goal, Answer { found, is_true }: Answer) -> Result<Verified, Unsettled> {
    let (goal, method) = (goal.clone(), found.method.into());
    let certificate = Certificate { goal, refutes: !is_true, method, proof: found.proof };
    verify(certificate).map_err(|rejection| match rejection.fault {
        Fault::Reduce(error @ ReduceError::TooLarge(_)) => error.into(),
        _ => Unsettled {
            cause: Cause::Open,
            reason: format!("a bug in posicert, please report it: {rejection}"),
        },
    })
}
