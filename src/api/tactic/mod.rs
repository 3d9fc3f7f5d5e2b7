//! Answers the provers' tactics: a proof by rules of the very claim that a tactic has read.
//!
//! A claim holds the whole context of a proof. The search chooses among its facts, and a counterexample is put
//! together from one for each group of facts that shares no variable with the others.

mod point;
mod request;
#[cfg(test)]
mod tests;

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use self::point::Point;
pub use self::request::Request;
use super::Options;
use super::prove::{certify, out_of_time};
use crate::certificate::{Proof, Rule, Script, Univariate, Witness};
use crate::check::Verified;
use crate::goal::{Condition, Goal, Quantifier, Term};
use crate::price::Prices;
use crate::reduce::Context;
use crate::search::case::Case;
use crate::search::{Answer, Cause, Found, Method, Search, Unsettled, conclusion_facts};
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
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let (prices, written) = (Prices::of(options.target), &request.goal.variables);
    let mut searcher = Searcher {
        search: Search::with(&prices, deadline.is_some(), false),
        prices,
        written,
        names: written.iter().map(|name| as_operand(name)).collect(),
        points: Vec::new(),
    };
    let task = || {
        let found = Found { method: "tactic", proof: Proof::Script(searcher.script(request)?) };
        Ok(certify(&request.goal, Answer { found, is_true: true })?)
    };
    match catch_unwind(AssertUnwindSafe(|| work::with_deadline(deadline, task))) {
        Ok(result) => result.unwrap_or_else(|| Err(searcher.failure(out_of_time(options, String::new)))),
        Err(_) => Err(Failure::Unknown("a bug in posicert stopped the search; please report it".into())),
    }
}

/// A name such as `f n` needs brackets inside an expression.
fn as_operand(name: &str) -> String {
    if name.contains(' ') { format!("({name})") } else { name.into() }
}

/// Refuses a comparison that is past the limits of a goal file.
fn admitted(condition: &Condition) -> Result<(), Unsettled> {
    let verdict = condition.comparisons().try_for_each(|(_, a, b)| admit(&a.to_expr(), &b.to_expr()));
    verdict.map_err(|reason| Unsettled { cause: Cause::Limit, reason })
}

struct Searcher<'a> {
    search: Search,
    prices: Prices,
    /// The variables as the user writes them, alone and inside an expression.
    written: &'a [String],
    names: Vec<String>,
    /// A point for each group that holds somewhere, and whether the group has the conclusion.
    points: Vec<(Point, bool)>,
}

impl Searcher<'_> {
    fn script(&mut self, request: &Request) -> Result<Script, Failure> {
        if request.goal.quantifier == Quantifier::Exists {
            return self.somewhere(request);
        }
        let facts = Context::default().assume(&request.condition.negate());
        Ok(Script { witness: None, rules: self.close(facts, conclusion_facts(&request.goal.formula))? })
    }

    /// Closes a case of which so many last facts deny the conclusion.
    fn close(&mut self, facts: Context, conclusion: usize) -> Result<Vec<Rule>, Failure> {
        let mut case = Case::new(facts, &self.prices);
        let refused = Vec::from_iter(case.facts().filter_map(|(id, fact)| Some((id, admitted(fact).err()?))));
        let is_usable = |id| refused.iter().all(|(other, _)| *other != id);
        case.course.conclusion = case.ids().rev().take(conclusion).filter(|&id| is_usable(id)).count();
        case.retain(is_usable);
        let closing = self.search.close(case, &self.names, |group, (answer, decision)| {
            let point = certify(&group.goal, answer)
                .map(|refutation| Point::new(&refutation, decision, &group.variables, self.written));
            point.map(|point| self.points.push((point, group.has_conclusion))).is_ok()
        });
        closing.map_err(|open| {
            let group = open.iter().find(|group| group.has_conclusion).or(open.first());
            match group
                .map(|group| self.search.reason(group))
                .or(refused.into_iter().next_back().map(|(_, reason)| reason))
            {
                Some(stuck) => self.failure(stuck),
                None => Failure::False(self.verdict(|_| true)),
            }
        })
    }

    /// The groups share no variable, so their points together are one.
    fn verdict(&self, is_wanted: impl Fn(bool) -> bool) -> String {
        let points = self.points.iter().filter(|(_, has_conclusion)| is_wanted(*has_conclusion));
        points.map(|(point, _)| point.clone()).fold(Point::default(), Point::and).verdict()
    }

    fn failure(&self, mut stuck: Unsettled) -> Failure {
        let verdict = self.verdict(|has_conclusion| has_conclusion);
        if verdict != Point::default().verdict() {
            stuck.reason =
                format!("it is {verdict} if the other hypotheses can hold; for them, {}", stuck.reason);
        }
        stuck.into()
    }

    /// A claim about some point has no hypotheses to choose from.
    fn somewhere(&mut self, request: &Request) -> Result<Script, Failure> {
        let condition = &request.condition;
        admitted(condition)?;
        let goal =
            Goal { variables: self.names.clone(), formula: condition.to_formula(), ..request.goal.clone() };
        let (answer, _) = self.search.settle(&goal, Method::Auto)?;
        if !answer.is_true {
            certify(&goal, answer)?;
            return Err(Failure::False("false: no point satisfies it".into()));
        }
        let (setup, given, value) = match answer.found.proof {
            Proof::Script(script) => return Ok(script),
            Proof::Univariate(Univariate::Point(point)) => (None, None, Term::from(&point)),
            Proof::Univariate(root) => {
                (Some(Rule::Obtain(condition.clone(), root)), Some(condition.clone()), Term::var(0))
            }
        };
        let values = vec![value; goal.variables.len()];
        let facts = Context::from_iter(given).assume(&condition.negate().substitute(&values));
        let rules = self.close(facts.clone(), facts.len())?;
        Ok(Script { witness: Some(Witness { setup: Vec::from_iter(setup), values }), rules })
    }
}
