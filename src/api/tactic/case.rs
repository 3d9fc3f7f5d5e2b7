//! Closes a case with as few of its facts as suffice, or finds a point where they all hold.
//!
//! The selections take turns, each with a budget that grows from round to round, so one that is hopeless holds
//! up the others only by a constant factor. Budgets count work, so the proof is the same on every machine.

use std::ops::Range;

use super::point::Point;
use super::selection::{Role, Selection, selections, views};
use super::view::View;
use super::{Failure, Searcher};
use crate::api::prove::{certify, search};
use crate::certificate::{Proof, Rule};
use crate::goal::Condition;
use crate::reduce::Context;
use crate::search::{Cause, Method, Unsettled};
use crate::syntax::admit;
use crate::work::with_budget;

/// The work for a selection in the first round, and its growth.
const FIRST_BUDGET: u64 = 1 << 25;
const GROWTH: u64 = 4;

/// How much more a selection gets that is likely to be the right one.
const HEAD_START: u64 = 32;

enum Attempt {
    Closed(Vec<Rule>),
    /// The checker has confirmed that the facts hold there.
    Satisfied(Point),
    OutOfBudget,
}

/// What the rounds have found so far.
#[derive(Default)]
struct Findings {
    /// A point for each group that holds somewhere, and whether the group has the conclusion.
    points: Vec<(Point, bool)>,
    /// The last point where the conclusion fails under some of the hypotheses.
    lead: Option<Point>,
    /// Why a group, or a fact, is not settled.
    stuck: Option<Unsettled>,
}

impl Searcher<'_> {
    /// `conclusion` has the facts that come from the claim's conclusion.
    pub(super) fn close(&self, context: &Context, conclusion: Range<usize>) -> Result<Vec<Rule>, Failure> {
        let mut findings = Findings::default();
        let (views, mut pending) = self.guarded(|| {
            let (usable, views) = (usable(context, &mut findings.stuck), views(context));
            let selections = selections(&views, &usable, &conclusion);
            Ok((views, selections))
        })?;
        let groups = pending.iter().filter(|selection| selection.role == Role::Group).count();
        let mut budget = FIRST_BUDGET;
        while !pending.is_empty() {
            let mut waiting = Vec::new();
            pending.reverse();
            while let Some(selection) = pending.pop() {
                let is_group = selection.role == Role::Group;
                let is_last = pending.is_empty() && waiting.is_empty();
                let share = if is_last { u64::MAX } else { share(&selection, &waiting, budget) };
                let lead = findings.lead.take_if(|_| is_group && selection.has_conclusion);
                let attempt = match lead.and_then(|lead| self.extend(lead, context, &selection)) {
                    Some(point) => Ok(Attempt::Satisfied(point)),
                    None => self.attempt(&views[selection.view], &selection, share),
                };
                match attempt {
                    Ok(Attempt::Closed(rules)) => return Ok(rules),
                    Ok(Attempt::Satisfied(point)) => {
                        for others in [&mut pending, &mut waiting] {
                            others
                                .retain(|other| other.role == Role::Group || !other.follows_from(&selection));
                        }
                        findings.record(point, &selection);
                        if findings.points.len() == groups && findings.stuck.is_none() {
                            return Err(Failure::False(findings.verdict(|_| true)));
                        }
                    }
                    Ok(Attempt::OutOfBudget) if selection.role == Role::Guess => {}
                    Ok(Attempt::OutOfBudget) => waiting.push(selection),
                    Err(stuck) if stuck.cause == Cause::Timeout => return Err(findings.failure(stuck)),
                    Err(stuck) if is_group && (selection.has_conclusion || findings.stuck.is_none()) => {
                        findings.stuck = Some(stuck);
                    }
                    Err(_) => {}
                }
            }
            (pending, budget) = (waiting, budget.saturating_mul(GROWTH));
        }
        let stuck = findings.stuck.take().expect("a group was neither closed nor satisfied");
        Err(findings.failure(stuck))
    }

    fn attempt(&self, view: &View, selection: &Selection, budget: u64) -> Result<Attempt, Unsettled> {
        self.guarded(|| {
            let problem = view.problem(&selection.facts, &self.names);
            let searched = with_budget(budget, || search(&problem.goal, Method::Auto, &self.prices));
            let Some((answer, decision)) = searched.transpose()? else { return Ok(Attempt::OutOfBudget) };
            if !answer.is_true {
                let (refutation, shown) = (certify(&problem.goal, answer)?, selection.role == Role::Group);
                let decision = decision.filter(|_| shown);
                return Ok(Attempt::Satisfied(Point::new(
                    &refutation,
                    decision,
                    &problem.atoms,
                    self.written,
                )));
            }
            let closing = match answer.found.proof {
                Proof::Univariate(leaf) => vec![Rule::Univariate(problem.bounds, leaf)],
                Proof::Script(script) => script.rules,
            };
            Ok(Attempt::Closed([&problem.setup[..], &closing].concat()))
        })
    }

    /// Looks for values of a group's other variables with which all its facts hold at the point. That is much
    /// easier than to find a narrow failure again among more variables.
    fn extend(&self, lead: Point, context: &Context, group: &Selection) -> Option<Point> {
        let rest = || {
            let facts: Vec<Condition> =
                group.facts.iter().map(|&fact| lead.put_into(&context[fact])).collect();
            let views = [View::new(&facts, |_| false)];
            let parts = selections(&views, &Vec::from_iter(0..facts.len()), &(0..0));
            Ok((views, parts))
        };
        let ([view], parts) = lead.is_part_of(context, group).then(|| self.guarded(rest))?.ok()?;
        parts.iter().filter(|part| part.role == Role::Group).try_fold(lead, |point, part| {
            match self.attempt(&view, part, FIRST_BUDGET * GROWTH) {
                Ok(Attempt::Satisfied(more)) => Some(point.and(more)),
                _ => None,
            }
        })
    }
}

/// The complete engine always ends. Of the others, one with few variables is the most likely to succeed.
fn share(selection: &Selection, waiting: &[Selection], budget: u64) -> u64 {
    let is_favoured = selection.variables <= 1 || !waiting.iter().any(|earlier| earlier.has_conclusion);
    match selection.has_conclusion {
        true if selection.is_decidable() => u64::MAX,
        true if is_favoured && selection.role != Role::Guess => budget.saturating_mul(HEAD_START),
        _ => budget,
    }
}

/// The facts that are within the limits of a goal file.
fn usable(context: &Context, stuck: &mut Option<Unsettled>) -> Vec<usize> {
    let is_usable = |index: &usize| {
        let verdict =
            context[*index].comparisons().try_for_each(|(_, a, b)| admit(&a.to_expr(), &b.to_expr()));
        verdict.map_err(|reason| *stuck = Some(Unsettled { cause: Cause::Limit, reason })).is_ok()
    };
    (0..context.len()).filter(is_usable).collect()
}

impl Findings {
    fn record(&mut self, point: Point, selection: &Selection) {
        if selection.role == Role::Group {
            self.points.push((point, selection.has_conclusion));
        } else if selection.has_conclusion && selection.view == 0 {
            self.lead = Some(point);
        }
    }

    /// The groups share no variable, so their points together are one.
    fn verdict(&self, wanted: impl Fn(bool) -> bool) -> String {
        let points = self.points.iter().filter(|(_, has_conclusion)| wanted(*has_conclusion));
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
}
