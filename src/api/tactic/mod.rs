//! Answers the provers' tactics: a proof by rules of the very claim that a tactic has read.
//!
//! The first version of a tactic sends one `Request`, which holds the whole context of a proof. The second sends a
//! `Question` for a goal that has no `exists`, and the answer names the facts that its proof uses.

mod finding;
mod point;
mod question;
mod request;
mod searcher;
mod selection;
#[cfg(test)]
mod tests;

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

pub use self::finding::Finding;
pub use self::question::Question;
pub use self::request::{Inquiry, Request};
use self::searcher::Searcher;
use super::Options;
use super::prove::{certify, out_of_time};
use crate::certificate::{Proof, Script};
use crate::check::Verified;
use crate::goal::Goal;
use crate::price::Prices;
use crate::search::{Answer, Cause, Found, Unsettled};
use crate::work;

/// Why a claim is not proved. It is displayed as the tactic's message.
#[derive(Clone, Debug)]
pub enum Failure {
    /// The checker has confirmed a point at which every hypothesis holds and the conclusion fails.
    False(String),
    Unknown(String),
}

impl From<Unsettled> for Failure {
    fn from(stuck: Unsettled) -> Failure {
        Failure::Unknown(stuck.reason)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Failure::False(verdict) => f.write_str(verdict),
            Failure::Unknown(reason) => write!(f, "unknown: {reason}"),
        }
    }
}

/// A checked proof of the claim, which is always a [`Script`].
pub fn answer(request: &Request, options: &Options) -> Result<Verified, Failure> {
    let task = |searcher: &mut Searcher| Ok(checked(&request.goal, searcher.script(request)?)?);
    search(&request.goal.variables, options, task, |searcher, stuck| searcher.failure(Some(stuck)))
}

/// The indices of the facts that are needed, and a checked proof that they imply the conclusion.
pub fn answer_question(question: &Question, options: &Options) -> Result<(Vec<usize>, Verified), Finding> {
    let task = |searcher: &mut Searcher| {
        let (facts, rules) = selection::select(question, searcher)?;
        let proof = checked(&question.claim(&facts), Script { witness: None, rules });
        Ok((facts, proof.map_err(|stuck| Finding::unknown(stuck.reason))?))
    };
    search(&question.names(), options, task, |searcher, stuck| searcher.finding(Some(stuck)))
}

fn checked(goal: &Goal, script: Script) -> Result<Verified, Unsettled> {
    certify(goal, Answer { found: Found { method: "tactic", proof: Proof::Script(script) }, is_true: true })
}

/// Runs the task until its time ends, or until it meets a fault.
fn search<T, E>(
    names: &[String],
    options: &Options,
    task: impl FnOnce(&mut Searcher) -> Result<T, E>,
    stopped: impl FnOnce(&Searcher, Unsettled) -> E,
) -> Result<T, E> {
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let mut searcher = Searcher::new(Prices::of(options.target), deadline.is_some(), names);
    let reason =
        match catch_unwind(AssertUnwindSafe(|| work::with_deadline(deadline, || task(&mut searcher)))) {
            Ok(Some(result)) => return result,
            Ok(None) => out_of_time(options, String::new),
            Err(_) => Unsettled {
                cause: Cause::Open,
                reason: "a bug in posicert stopped the search; please report it".into(),
            },
        };
    Err(stopped(&searcher, reason))
}
