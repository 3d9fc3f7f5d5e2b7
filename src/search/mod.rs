//! Decides goals and looks for certificates. Nothing here is trusted: the checker has the last word.
//!
//! A move takes a [`case::Case`] and closes it, with the solver's help for the cases that it leaves. The folders of
//! moves import only what is declared above them, and never each other. `schedule` has their order.

mod method;
mod tuning;

pub(crate) mod case;

mod outcome;
pub(crate) mod univariate;

mod analysis;
mod enclosure;
mod integer;
mod laws;
mod polynomial;
mod simplify;
mod witness;

mod schedule;

mod reason;

pub(crate) mod bound;

pub use method::Method;
pub use outcome::{Answer, Cause, Found, NotApplicable, Unsettled};

use self::case::Case;
use self::schedule::{Ending, Look, Solver};
use self::simplify::links;
use self::univariate::Settled;
use self::univariate::decide::Decision;
use self::witness::Query;
use crate::certificate::{Proof, Rule, Script};
use crate::goal::{Condition, Formula, Goal, Powers, Quantifier, Term};
use crate::price::Prices;
use crate::reduce::{Claim, Context, Law};
use crate::work::with_budget;

/// An answer that has yet to be checked, and the cells of a goal that was decided by its roots.
pub type Searched<'a> = (Answer, Option<Decision<'a>>);

/// The search for one goal. It outlives a deadline, so that its trace and its last failure can still be told.
pub struct Search {
    solver: Solver,
    prices: Prices,
}

/// Some facts of a claim that share no variable with the others.
pub struct Group {
    /// The goal that says that these facts do not all hold.
    pub goal: Goal,
    /// The claim's variable for each variable of that goal.
    pub variables: Vec<usize>,
    pub has_conclusion: bool,
    facts: Vec<case::FactId>,
}

impl Search {
    /// A search that ends after the full effort.
    pub fn new(prices: &Prices) -> Search {
        Search::with(prices, false, false)
    }

    /// A search that is patient goes on for as long as a move is left, so it needs a deadline.
    pub fn with(prices: &Prices, is_patient: bool, traces: bool) -> Search {
        Search { solver: Solver::new(is_patient, traces), prices: *prices }
    }

    /// The moves that ran, as a tree.
    pub fn trace(&mut self) -> String {
        self.solver.trace.text()
    }

    /// Proves a true goal by the method. A false one is refuted in any way.
    pub fn settle<'a>(&mut self, goal: &'a Goal, method: Method) -> Result<Searched<'a>, Unsettled> {
        if goal.is_univariate_polynomial() {
            return self.decide(goal, method);
        }
        Claim { goal, negated: false }.admit()?;
        let (variables, is_universal) = (goal.variables.len(), goal.quantifier == Quantifier::Forall);
        let refusal = |cause, reason| Err(Unsettled { cause, reason });
        if goal.has_integers() && method != Method::Auto {
            return refusal(
                Cause::Method,
                format!("{} takes reals only; for integers, use auto", method.name()),
            );
        } else if variables <= 1 && method != Method::Auto {
            return refusal(
                Cause::Method,
                format!("{} takes polynomials only, but the goal has a function", method.name()),
            );
        }
        let (mut query, mut case) = (self.query(goal), self.denial(goal));
        let method = if is_universal { method } else { Method::Auto };
        let takes_several = matches!(method, Method::Auto | Method::Bernstein | Method::Sos);
        case.course.method = method;
        case.retain(|_| takes_several);
        let ending = self.solver.run(case, |solver, look, _| {
            // More effort is wasted on a goal that has no truth value somewhere.
            let undefined = |query: &Query| {
                (look.after == case::Effort::FULL)
                    .then(|| reason::undefined(goal, query, query.near.as_ref()))?
            };
            solver.look(look, &mut query).map(Ok).or_else(|| undefined(&query).map(Err))
        });
        let (name, script) = match ending {
            Ok(Ending::Seen(script)) => ("witness", script?),
            Ok(Ending::Closed(rules)) => {
                (method_name(method, variables, &rules), Script { witness: None, rules })
            }
            Err(_) if !takes_several => {
                return refusal(
                    Cause::Method,
                    format!("{} takes one variable; for several, use auto, bernstein or sos", method.name()),
                );
            }
            Err(_) if method == Method::Bernstein => {
                let reason = if reason::unbounded(goal, &query).is_empty() {
                    "bernstein found no subdivision of the box: the two sides may touch inside it"
                } else {
                    "bernstein needs a lower and an upper bound for each variable"
                };
                return refusal(Cause::Method, reason.into());
            }
            Err(failure) => return Err(reason::reason(goal, &query, &failure)),
        };
        let is_true = script.witness.is_none() == is_universal;
        Ok((Answer { found: Found { method: name, proof: Proof::Script(script) }, is_true }, None))
    }

    /// Decides a polynomial goal in one variable.
    fn decide<'a>(&mut self, goal: &'a Goal, method: Method) -> Result<Searched<'a>, Unsettled> {
        let has_high_power =
            || univariate::fewnomial::is_high(goal) || self.prices.is_dear_to_expand(goal.expressions());
        if method == Method::Auto
            && goal.quantifier == Quantifier::Forall
            && has_high_power()
            && (Claim { goal, negated: false }).admit().is_ok()
            && let Ok(rules) = self.solver.unexpanded(&self.denial(goal))
        {
            let method =
                if rules.iter().any(|rule| matches!(rule, Rule::Models(_))) { "models" } else { "sos" };
            let found = Found { method, proof: Proof::Script(Script { witness: None, rules }) };
            return Ok((Answer { found, is_true: true }, None));
        }
        let (mark, trace) = (self.solver.trace.mark(), &mut self.solver.trace);
        trace.begin("complete engine");
        let settled = univariate::settle(goal, method, &self.prices);
        trace.end(mark, &settled.as_ref().map_err(|_| case::Failure::stuck()), "decided");
        settled.map(|Settled { found, is_true, decision }| (Answer { found, is_true }, decision))
    }

    /// The case in which the goal fails or, for an `exists`, holds.
    fn denial(&self, goal: &Goal) -> Case {
        let mut case = Case::new(Context::default().assume(&counter_condition(goal)), &self.prices);
        case.course.has_zero_powers = matches!(goal.powers, Powers::OfZeroToo);
        case.course.conclusion =
            if goal.quantifier == Quantifier::Forall { conclusion_facts(&goal.formula) } else { 1 };
        case
    }

    fn query(&self, goal: &Goal) -> Query {
        Query::new(counter_condition(goal), goal.variables.len(), &self.prices).with_powers(goal.powers)
    }

    /// Clauses on what came closest and what the user could try, for a search that was cut short.
    pub fn remarks(&self, goal: &Goal) -> String {
        if goal.is_univariate_polynomial() {
            String::new()
        } else {
            reason::remarks(goal, &self.query(goal), &self.solver.failure)
        }
    }

    /// Why a group is neither closed nor satisfied.
    pub fn reason(&self, group: &Group) -> Unsettled {
        reason::reason(&group.goal, &self.query(&group.goal), &self.solver.failure)
    }

    /// Closes the case, whose variables have these names, or finds a point for each group of its facts. `satisfied`
    /// gets each refutation of a group's goal, and says whether it stands. The result is the groups that are left, which
    /// are none if all facts hold together.
    pub fn close(
        &mut self,
        case: Case,
        names: &[String],
        mut satisfied: impl FnMut(&Group, Searched) -> bool,
    ) -> Result<Vec<Rule>, Vec<Group>> {
        let (prices, groups) = (self.prices, groups(&case, names));
        let mut open = Vec::from_iter(groups.into_iter().map(|group| (self.query(&group.goal), group)));
        let ending = self.solver.run(case, |solver, look, case| {
            open.retain_mut(|(query, group)| {
                let is_satisfied = point_of(group, query, (solver, look), &prices)
                    .is_some_and(|searched| satisfied(group, searched));
                if is_satisfied {
                    case.retain(|id| !group.facts.contains(&id));
                    case.course.conclusion *= usize::from(!group.has_conclusion);
                }
                !is_satisfied
            });
            open.is_empty().then_some(())
        });
        match ending {
            Ok(Ending::Closed(rules)) => Ok(rules),
            Ok(Ending::Seen(())) | Err(_) => Err(open.into_iter().map(|(_, group)| group).collect()),
        }
    }
}

/// The condition that holds at a counterexample, or at the witness of an `exists`.
fn counter_condition(goal: &Goal) -> Condition {
    Claim { goal, negated: goal.quantifier == Quantifier::Forall }.condition()
}

/// How many of the facts that hold where the formula fails come from its conclusion. They are the last.
pub fn conclusion_facts(mut formula: &Formula) -> usize {
    while let Formula::Implies(_, rest) = formula {
        formula = rest;
    }
    Condition::from(formula).negate().conjuncts().len()
}

fn method_name(method: Method, variables: usize, rules: &[Rule]) -> &'static str {
    match method {
        Method::Auto if rules.iter().any(|rule| matches!(rule, Rule::Cut(..))) => "cuts",
        Method::Auto
            if variables <= 1 && rules.iter().any(|rule| matches!(rule, Rule::Law(Law::FloorBounds, _))) =>
        {
            "cuts"
        }
        Method::Auto if variables <= 1 => "models",
        Method::Auto if rules.iter().any(|rule| matches!(rule, Rule::Enclosures(_))) => "enclosures",
        Method::Auto if rules.iter().any(|rule| matches!(rule, Rule::Boxes(..))) => "bernstein",
        Method::Auto if rules.iter().any(|rule| matches!(rule, Rule::SparseIdentity(_))) => "sos",
        Method::Auto => "cells",
        named => named.name(),
    }
}

fn groups(case: &Case, names: &[String]) -> Vec<Group> {
    let (facts, conclusion) =
        (links::linked(case), Vec::from_iter(case.ids().rev().take(case.course.conclusion)));
    let group = |group: Vec<&links::Linked>| {
        let (variables, mut part) = (Vec::from_iter(links::variables_of(&group)), case.clone());
        let facts = Vec::from_iter(group.iter().map(|fact| fact.id));
        part.keep(facts.clone());
        part.name(variables.iter().copied().map(Term::var).collect());
        if variables.len() == 1 {
            part.frame();
        }
        let (mut goal, _) = univariate::as_goal(part.context()).expect("a group has a fact");
        (goal.name, goal.powers) = ("goal".into(), Powers::OfPositiveBases);
        goal.variables = variables.iter().map(|&index| names[index].clone()).collect();
        Group { goal, variables, has_conclusion: facts.iter().any(|id| conclusion.contains(id)), facts }
    };
    links::groups(&facts).into_iter().map(group).collect()
}

/// A refutation of the group's goal, by the complete engine if that takes it and else by the look.
fn point_of<'a>(
    group: &'a Group,
    query: &mut Query,
    (solver, look): (&mut Solver, &Look),
    prices: &Prices,
) -> Option<Searched<'a>> {
    if !group.goal.is_univariate_polynomial() {
        let found = Found { method: "witness", proof: Proof::Script(solver.look(look, query)?) };
        return Some((Answer { found, is_true: false }, None));
    }
    let work = if group.has_conclusion { u64::MAX } else { look.work };
    let Settled { found, is_true, decision } =
        with_budget(work, || univariate::settle(&group.goal, Method::Auto, prices))?.ok()?;
    (!is_true).then_some((Answer { found, is_true }, decision))
}
