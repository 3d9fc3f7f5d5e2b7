//! Answers the provers' tactics: a proof by rules of the very claim that a tactic has read.
//!
//! A claim holds the whole context of a proof. `selection` chooses facts among it, `view` makes of them a goal
//! such as a goal file would give, and `case` tries those goals in turn.

mod case;
mod point;
mod request;
mod selection;
#[cfg(test)]
mod tests;
mod view;

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

pub use self::request::Request;
use super::Options;
use super::prove::{certify, out_of_time, search};
use crate::certificate::{Proof, Rule, Script, Univariate, Witness};
use crate::check::Verified;
use crate::goal::{Goal, Quantifier, Term};
use crate::price::Prices;
use crate::reduce::Context;
use crate::search::{Answer, Cause, Found, Method, Unsettled};
use crate::syntax::admit;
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
    let written = &request.goal.variables;
    let searcher = Searcher {
        options,
        deadline: options.timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
        prices: Prices::of(options.target),
        written,
        names: written.iter().map(|name| as_operand(name)).collect(),
    };
    let script = match request.goal.quantifier {
        Quantifier::Forall => {
            let context = Context::default().assume(&request.condition.negate());
            let conclusion = context.len() - request.conclusion_facts()..context.len();
            Script { witness: None, rules: searcher.close(&context, conclusion)? }
        }
        Quantifier::Exists => searcher.somewhere(request)?,
    };
    let found = Found { method: "tactic", proof: Proof::Script(script) };
    Ok(searcher.guarded(|| certify(&request.goal, Answer { found, is_true: true }))?)
}

/// A name such as `f n` needs brackets inside an expression.
fn as_operand(name: &str) -> String {
    if name.contains(' ') { format!("({name})") } else { name.into() }
}

struct Searcher<'a> {
    options: &'a Options,
    deadline: Option<Instant>,
    prices: Prices,
    /// The variables as the user writes them, alone and inside an expression.
    written: &'a [String],
    names: Vec<String>,
}

impl Searcher<'_> {
    /// Runs one step until the deadline. A fault in one search must not keep the others from running.
    fn guarded<T>(&self, step: impl FnOnce() -> Result<T, Unsettled>) -> Result<T, Unsettled> {
        if self.deadline.is_some_and(|end| Instant::now() >= end) {
            return Err(out_of_time(self.options));
        }
        match catch_unwind(AssertUnwindSafe(|| work::with_deadline(self.deadline, step))) {
            Ok(result) => result.unwrap_or_else(|| Err(out_of_time(self.options))),
            Err(_) => {
                let reason = "a bug in posicert stopped the search; please report it".into();
                Err(Unsettled { cause: Cause::Open, reason })
            }
        }
    }

    /// A claim about some point has no hypotheses to choose from.
    fn somewhere(&self, request: &Request) -> Result<Script, Failure> {
        let condition = &request.condition;
        let goal =
            Goal { variables: self.names.clone(), formula: condition.to_formula(), ..request.goal.clone() };
        let proof = self.guarded(|| {
            let mut comparisons = goal.formula.comparisons().into_iter();
            let admitted = comparisons.try_for_each(|(left, _, right)| admit(left, right));
            admitted.map_err(|reason| Unsettled { cause: Cause::Limit, reason })?;
            match search(&goal, Method::Auto, &self.prices)?.0 {
                Answer { found, is_true: true } => Ok(Some(found.proof)),
                refutation => certify(&goal, refutation).map(|_| None),
            }
        })?;
        let (setup, given, value) = match proof {
            None => return Err(Failure::False("false: no point satisfies it".into())),
            Some(Proof::Script(script)) => return Ok(script),
            Some(Proof::Univariate(Univariate::Point(point))) => (None, None, Term::from(&point)),
            Some(Proof::Univariate(root)) => {
                (Some(Rule::Obtain(condition.clone(), root)), Some(condition.clone()), Term::var(0))
            }
        };
        let values = vec![value; goal.variables.len()];
        let context = Context::from_iter(given).assume(&condition.negate().substitute(&values));
        let rules = self.close(&context, 0..context.len())?;
        Ok(Script { witness: Some(Witness { setup: Vec::from_iter(setup), values }), rules })
    }
}
