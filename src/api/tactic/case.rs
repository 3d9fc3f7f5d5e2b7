//! Closes a case with as few of its facts as suffice, or finds a point where they all hold.
//!
//! The selections take turns, each with a budget that grows from round to round, so one that is hopeless holds
//! up the others only by a constant factor. Budgets count work, so the proof is the same on every machine.

use std::ops::Range;

use super::selection::{Role, Selection, selections, views};
use super::view::View;
use super::{Failure, Searcher, point};
use crate::api::prove::{certify, search};
use crate::certificate::{Proof, Rule};
use crate::reduce::Context;
use crate::search::{Cause, Method, Unsettled};
use crate::syntax::admit;
use crate::work::with_budget;

/// The work for a selection in the first round, and its growth.
const FIRST_BUDGET: u64 = 1 << 25;
const GROWTH: u64 = 4;

/// How much more a serious selection in one variable gets, as it is the most likely to succeed.
const HEAD_START: u64 = 32;

enum Attempt {
    Closed(Vec<Rule>),
    /// The checker has confirmed a point where the facts hold.
    Satisfied(Vec<point::Place>),
}

/// What the rounds have found so far.
#[derive(Default)]
struct Findings {
    /// Each group that holds somewhere, with the place of each of its variables.
    points: Vec<(Selection, Vec<point::Place>)>,
    /// Why a group, or a fact, is not settled.
    stuck: Option<Unsettled>,
}

impl Searcher<'_> {
    pub(super) fn close(&self, context: &Context, conclusion: Range<usize>) -> Result<Vec<Rule>, Failure> {
        let mut findings = Findings::default();
        let (views, mut pending) = self.guarded(|| {
            let usable = usable(context, &mut findings.stuck);
            let views = views(context, context.variables());
            let selections = selections(&views, &usable, &conclusion);
            Ok((views, selections))
        })?;
        let groups = pending.iter().filter(|selection| selection.role == Role::Group).count();
        let mut budget = FIRST_BUDGET;
        while !pending.is_empty() {
            let mut waiting = Vec::new();
            pending.reverse();
            while let Some(selection) = pending.pop() {
                let is_last = pending.is_empty() && waiting.is_empty();
                let share = if is_last { u64::MAX } else { share(&selection, budget) };
                match self.attempt(&views[selection.view], &selection, share) {
                    Ok(Some(Attempt::Closed(rules))) => return Ok(rules),
                    Ok(Some(Attempt::Satisfied(places))) => {
                        for others in [&mut pending, &mut waiting] {
                            others
                                .retain(|other| other.role == Role::Group || !other.follows_from(&selection));
                        }
                        if selection.role == Role::Group {
                            findings.points.push((selection, places));
                        }
                        if findings.points.len() == groups && findings.stuck.is_none() {
                            return Err(Failure::False(point::describe(findings.places(|_| true))));
                        }
                    }
                    Ok(None) if selection.role == Role::Guess => {}
                    Ok(None) => waiting.push(selection),
                    Err(stuck) if stuck.cause == Cause::Timeout => return Err(findings.failure(stuck)),
                    Err(stuck) if selection.role == Role::Group => {
                        if selection.has_conclusion || findings.stuck.is_none() {
                            findings.stuck = Some(stuck);
                        }
                    }
                    Err(_) => {}
                }
            }
            (pending, budget) = (waiting, budget.saturating_mul(GROWTH));
        }
        let stuck = findings.stuck.take().expect("a group was neither closed nor satisfied");
        Err(findings.failure(stuck))
    }

    /// `None` if the budget ran out.
    fn attempt(&self, view: &View, selection: &Selection, budget: u64) -> Result<Option<Attempt>, Unsettled> {
        self.guarded(|| {
            let problem = view.problem(&selection.facts, &self.names);
            let searched = with_budget(budget, || search(&problem.goal, Method::Auto, &self.prices));
            let Some((answer, decision)) = searched.transpose()? else { return Ok(None) };
            if !answer.is_true {
                let refutation = certify(&problem.goal, answer)?;
                let is_shown = selection.role == Role::Group;
                let places =
                    is_shown.then(|| point::places(&refutation, decision, &problem.atoms, self.written));
                return Ok(Some(Attempt::Satisfied(places.unwrap_or_default())));
            }
            let closing = match answer.found.proof {
                Proof::Univariate(leaf) => vec![Rule::Univariate(problem.bounds, leaf)],
                Proof::Script(script) => script.rules,
            };
            Ok(Some(Attempt::Closed([&problem.setup[..], &closing].concat())))
        })
    }
}

fn share(selection: &Selection, budget: u64) -> u64 {
    match selection {
        Selection { has_conclusion: true, .. } if selection.is_decidable() => u64::MAX,
        Selection { has_conclusion: true, variables: 0 | 1, role: Role::Serious | Role::Group, .. } => {
            budget.saturating_mul(HEAD_START)
        }
        _ => budget,
    }
}

/// The facts that are within the limits of a goal file.
fn usable(context: &Context, stuck: &mut Option<Unsettled>) -> Vec<usize> {
    let mut is_usable = |index: &usize| {
        let verdict =
            context[*index].comparisons().try_for_each(|(_, a, b)| admit(&a.to_expr(), &b.to_expr()));
        verdict.map_err(|reason| *stuck = Some(Unsettled { cause: Cause::Limit, reason })).is_ok()
    };
    (0..context.len()).filter(&mut is_usable).collect()
}

impl Findings {
    fn places(&self, wanted: impl Fn(&Selection) -> bool) -> Vec<&point::Place> {
        self.points.iter().filter(|(group, _)| wanted(group)).flat_map(|(_, places)| places).collect()
    }

    fn failure(&self, mut stuck: Unsettled) -> Failure {
        let places = self.places(|group| group.has_conclusion);
        if !places.is_empty() {
            let verdict = point::describe(places);
            stuck.reason =
                format!("it is {verdict} if the other hypotheses can hold; for them, {}", stuck.reason);
        }
        stuck.into()
    }
}
