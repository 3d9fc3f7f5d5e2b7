//! Closes a case that may have spare facts. A counterexample is put together from one for each group of facts that
//! shares no variable with the others.

use super::finding::Finding;
use super::point::Point;
use super::{Failure, Request};
use crate::api::prove::certify;
use crate::certificate::{Proof, Rule, Script, Univariate, Witness};
use crate::goal::{Condition, Goal, Quantifier, Term};
use crate::price::Prices;
use crate::reduce::Context;
use crate::search::case::Case;
use crate::search::{Cause, Method, Search, Unsettled, conclusion_facts};
use crate::syntax::admit;

/// A name such as `f n` needs brackets inside an expression.
pub fn as_operand(name: &str) -> String {
    if name.contains(' ') { format!("({name})") } else { name.into() }
}

/// Refuses a comparison that is past the limits of a goal file.
fn admitted(condition: &Condition) -> Result<(), Unsettled> {
    let verdict = condition.comparisons().try_for_each(|(_, a, b)| admit(&a.to_expr(), &b.to_expr()));
    verdict.map_err(|reason| Unsettled { cause: Cause::Limit, reason })
}

pub struct Searcher<'a> {
    is_patient: bool,
    prices: Prices,
    /// The variables as the user writes them, alone and inside an expression.
    written: &'a [String],
    names: Vec<String>,
    /// A point for each group that holds somewhere, and whether the group has the conclusion.
    points: Vec<(Point, bool)>,
}

impl<'a> Searcher<'a> {
    pub fn new(prices: Prices, is_patient: bool, written: &'a [String]) -> Searcher<'a> {
        Searcher {
            is_patient,
            prices,
            written,
            names: written.iter().map(|name| as_operand(name)).collect(),
            points: Vec::new(),
        }
    }

    pub fn script(&mut self, request: &Request) -> Result<Script, Failure> {
        if request.goal.quantifier == Quantifier::Exists {
            return self.somewhere(request);
        }
        let facts = Context::default().assume(&request.condition.negate());
        Ok(Script {
            witness: None,
            rules: self
                .close(facts, conclusion_facts(&request.goal.formula))
                .map_err(|stuck| self.failure(stuck))?,
        })
    }

    /// Closes a case of which so many last facts deny the conclusion. A failure has no reason if all facts hold together.
    pub fn close(&mut self, facts: Context, conclusion: usize) -> Result<Vec<Rule>, Option<Unsettled>> {
        self.points.clear();
        let mut search = Search::with(&self.prices, self.is_patient, false);
        let mut case = Case::new(facts, &self.prices);
        let refused = Vec::from_iter(case.facts().filter_map(|(id, fact)| Some((id, admitted(fact).err()?))));
        let is_usable = |id| refused.iter().all(|(other, _)| *other != id);
        case.course.conclusion = case.ids().rev().take(conclusion).filter(|&id| is_usable(id)).count();
        case.retain(is_usable);
        let closing = search.close(case, &self.names, |group, (answer, decision)| {
            let point = certify(&group.goal, answer)
                .map(|refutation| Point::new(&refutation, decision, &group.variables, self.written));
            point.map(|point| self.points.push((point, group.has_conclusion))).is_ok()
        });
        closing.map_err(|open| {
            let group = open.iter().find(|group| group.has_conclusion).or(open.first());
            group
                .map(|group| search.reason(group))
                .or(refused.into_iter().next_back().map(|(_, reason)| reason))
        })
    }

    /// The groups share no variable, so their points together are one.
    fn point(&self, is_wanted: impl Fn(bool) -> bool) -> Point {
        let points = self.points.iter().filter(|(_, has_conclusion)| is_wanted(*has_conclusion));
        points.map(|(point, _)| point.clone()).fold(Point::default(), Point::and)
    }

    /// Why the last case was not closed.
    pub fn failure(&self, stuck: Option<Unsettled>) -> Failure {
        stuck.map_or_else(
            || Failure::False(self.point(|_| true).verdict()),
            |stuck| Failure::Unknown(self.reason(stuck)),
        )
    }

    /// The same, with only the values that are linked to the conclusion.
    pub fn finding(&self, stuck: Option<Unsettled>) -> Finding {
        let point = self.point(|has_conclusion| has_conclusion);
        let shown = if point.variables().is_empty() { self.point(|_| true) } else { point.clone() };
        let refuted = || Finding { is_false: true, unknowns: point.variables(), text: shown.verdict() };
        stuck.map_or_else(refuted, |stuck| Finding::unknown(self.reason(stuck)))
    }

    fn reason(&self, Unsettled { reason, .. }: Unsettled) -> String {
        match self.point(|has_conclusion| has_conclusion) {
            point if point.variables().is_empty() => reason,
            point => format!(
                "the goal fails{} if the other hypotheses can hold; for them, {reason}",
                point.place()
            ),
        }
    }

    /// A claim about some point has no hypotheses to choose from.
    fn somewhere(&mut self, request: &Request) -> Result<Script, Failure> {
        let condition = &request.condition;
        admitted(condition)?;
        let goal =
            Goal { variables: self.names.clone(), formula: condition.to_formula(), ..request.goal.clone() };
        let (answer, _) = Search::with(&self.prices, self.is_patient, false).settle(&goal, Method::Auto)?;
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
        let rules = self.close(facts.clone(), facts.len()).map_err(|stuck| self.failure(stuck))?;
        Ok(Script { witness: Some(Witness { setup: Vec::from_iter(setup), values }), rules })
    }
}
