//! Takes a case apart until its facts are polynomial, few, and free of equations that can be solved.

use super::equations::innermost_quotient;
use super::poly::written_variables;
use super::solved::definition;
use super::system::{System, common_signs, condition};
use super::{Effort, Search, functions, open};
use crate::algebra::SignSet;
use crate::certificate::{Cone, Proof, Rule};
use crate::goal::limits::MAX_SEARCH_VARIABLES;
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::Context;
use crate::search::cones::raised;
use crate::search::rules::{Closing, Derivation, leading_bounds, split};
use crate::search::{Method, Unsettled, elementary, univariate};

impl Search<'_> {
    pub(super) fn take_apart(&mut self, context: &Context, effort: Effort) -> Closing {
        let variables = written_variables(context.terms());
        let has_function = context.terms().any(Term::has_function);
        match self.by_linear(context) {
            Ok(Some(rules)) => return Ok(rules),
            _ if variables.len() <= 1 && !has_function => return self.in_one_variable(context, &variables),
            Ok(None) => {}
            Err(too_large) => {
                let closing = self.by_parts(context).or_else(|_| {
                    without_bases(context).ok_or_else(open)?.finish(|case| self.close(case, effort))
                });
                return closing.map_err(|_| too_large);
            }
        }
        if has_function
            && variables.len() > 1
            && let Some(derivation) = self.unfold_definition(context).or_else(|| self.implied_bound(context))
        {
            return derivation.finish(|case| self.close(case, effort));
        }
        if has_function && let Some(rules) = self.by_analysis(context, effort) {
            return Ok(rules);
        }
        if let Some(derivation) = (0..context.len()).find_map(|index| self.unfold_bound(context, index)) {
            return derivation.finish(|case| self.close(case, effort));
        }
        if let Some(closing) = split(context, &mut |case| self.close(case, effort)) {
            return closing;
        }
        if has_function {
            return self.by_laws(context, effort);
        }
        match innermost_quotient(context) {
            Some(quotient) => self.by_quotient(context, quotient, effort),
            None => self.polynomial(context, effort),
        }
    }

    /// With a variable for each call: first with the algebraic laws alone, then with tangents, and then with
    /// numerical bounds too.
    fn by_laws(&mut self, context: &Context, effort: Effort) -> Closing {
        let with = |search: &mut Self, context: &Context, tangents| {
            functions::generalize(context, tangents).finish(|case| search.close(case, effort))
        };
        let mut closing = with(self, context, false);
        if closing.is_err() && functions::has_tangents(context) {
            closing = with(self, context, true);
        }
        if closing.is_ok() || !self.uses_analysis || effort == Effort::Quick {
            return closing;
        }
        let system = self.system(context)?;
        let arguments = written_variables(&functions::calls(context));
        let polynomial = Vec::from_iter(system.facts.iter().map(|fact| fact.index));
        let confined = self.confine(context, &system, &arguments, &polynomial);
        let derivation = self.enclose_calls(confined.unwrap_or_else(|_| Derivation::new(context)));
        match derivation.context.len() > context.len() {
            true => derivation.finish(|case| with(self, case, false)),
            false => closing,
        }
    }

    /// Writes its value for a variable, while the calls of functions can still be seen.
    fn unfold_definition(&mut self, context: &Context) -> Option<Derivation> {
        let (index, (variable, value)) =
            context.iter().enumerate().find_map(|(i, fact)| Some((i, definition(fact)?)))?;
        let (mut derivation, solved) =
            (Derivation::new(context), Condition::equal(Term::var(variable), value));
        let turn = |case: &Context| {
            let mut derivation = Derivation::new(case);
            derivation.keep(vec![index, context.len()]);
            derivation.apply(Rule::Generalize(vec![value.clone()]));
            derivation.finish(|case| self.by_clash(case))
        };
        let used = if context[index] == solved { index } else { derivation.have(&solved, turn).ok()? };
        derivation.apply(Rule::Rewrite(used));
        derivation
            .keep((0..derivation.context.len()).filter(|&each| used == index || each != index).collect());
        Some(derivation)
    }

    /// Replaces an upper bound of an `abs` or a `max`, or a lower bound of a `min`, by two facts. That needs
    /// no cases.
    fn unfold_bound(&mut self, context: &Context, index: usize) -> Option<Derivation> {
        let ((order, ..), (left, right)) = (context[index].comparison()?, context[index].inequality()?);
        let (piecewise, bound, sides) = match (left.node(), right.node()) {
            (Node::Abs(a), _) => (left, right, [(-right, a.clone()), (a.clone(), right.clone())]),
            (Node::Apply(Operator::Max, a, b), _) => {
                (left, right, [a, b].map(|x| (x.clone(), right.clone())))
            }
            (_, Node::Apply(Operator::Min, a, b)) => (right, left, [a, b].map(|x| (left.clone(), x.clone()))),
            _ => return None,
        };
        let parts = Vec::from_iter(piecewise.node().operands().chain([bound]).cloned());
        let mut derivation = Derivation::new(context);
        for (lesser, greater) in sides {
            let refute = |case: &Context| {
                let mut derivation = Derivation::new(case);
                derivation.keep(vec![index, case.len() - 1]);
                derivation.apply(Rule::Generalize(parts.clone()));
                derivation.finish(|case| {
                    split(case, &mut |branch| self.by_linear(branch)?.ok_or_else(open)).ok_or_else(open)?
                })
            };
            derivation.have(&Condition::Compare(order, lesser, greater), refute).ok()?;
        }
        let end = context.len();
        derivation.keep((0..index).chain([end, end + 1]).chain(index + 1..end).collect());
        Some(derivation)
    }

    fn polynomial(&mut self, context: &Context, effort: Effort) -> Closing {
        let system = self.system(context)?;
        if let Some(derivation) = self.tidy(context, &system)? {
            return derivation.finish(|case| self.close(case, effort));
        }
        let components = system.components();
        if components.len() > 1 {
            let efforts = [Effort::Quick].into_iter().filter(|&first| first < effort).chain([effort]);
            let mut attempts = efforts.flat_map(|effort| components.iter().map(move |facts| (effort, facts)));
            let attempt = |(effort, facts): (Effort, &Vec<usize>)| {
                let mut derivation = Derivation::new(context);
                derivation.keep(facts.clone());
                derivation.finish(|case| self.close(case, effort)).ok()
            };
            return attempts.find_map(attempt).ok_or_else(open);
        }
        if let [variable] = system.variables()[..] {
            // The others cancel, so the facts are restated without them.
            let mut derivation = Derivation::new(context);
            let mut kept = Vec::new();
            for fact in &system.facts {
                kept.push(derivation.have(&condition(fact.order, &fact.poly), |case| self.by_clash(case))?);
            }
            derivation.keep(kept);
            return derivation.finish(|case| self.in_one_variable(case, &[variable]));
        }
        match self.by_equation(context, &system, effort) {
            Some(Ok(rules)) => Ok(rules),
            Some(Err(stuck)) if system.with_order(Order::Eq).any(|fact| fact.poly.degree() == 1) => {
                Err(stuck)
            }
            // Solving a curved equation raises the degree, so an identity may be easier with it kept.
            Some(Err(_)) => self.by_leaves(context, &system, effort.min(Effort::Moderate)),
            None => self.by_leaves(context, &system, effort),
        }
    }

    pub(super) fn by_clash(&mut self, context: &Context) -> Closing {
        self.system(context)?.clash().ok_or_else(open)
    }

    /// Drops facts that cannot help, joins facts about one polynomial, or takes an odd root. `None` if there
    /// is nothing to do.
    fn tidy(&mut self, context: &Context, system: &System) -> Result<Option<Derivation>, Unsettled> {
        let mut derivation = Derivation::new(context);
        let redundant = system.redundant();
        let useless = if redundant.is_empty() { system.idle() } else { redundant };
        if !useless.is_empty() {
            derivation.keep((0..context.len()).filter(|index| !useless.contains(index)).collect());
            return Ok(Some(derivation));
        }
        if let Some(group) = system.proportional().first() {
            let monic = group[0].poly.scaled(&super::poly::leading(&group[0].poly).clone().recip());
            let lemma = match common_signs(group) {
                SignSet::ZERO => condition(Order::Eq, &monic),
                SignSet::POSITIVE => condition(Order::Lt, &monic),
                _ => condition(Order::Lt, &-&monic),
            };
            derivation.have(&lemma, |case| self.by_clash(case))?;
            return Ok(Some(derivation));
        }
        let Some((index, (lemma, exponent))) =
            context.iter().enumerate().find_map(|(i, f)| Some((i, odd_root(f)?)))
        else {
            return Ok(None);
        };
        let identity = Cone::Sum(vec![Cone::Use(index), raised(Cone::Use(context.len()), exponent)]);
        let root = derivation.have(&lemma, |_| Ok(vec![Rule::SparseIdentity(vec![identity])]))?;
        derivation.keep((0..context.len()).map(|each| if each == index { root } else { each }).collect());
        Ok(Some(derivation))
    }

    /// By the complete engine.
    fn in_one_variable(&mut self, context: &Context, variables: &[usize]) -> Closing {
        if context.is_empty() {
            return Err(open());
        }
        let mut derivation = Derivation::new(context);
        derivation.renumber(variables);
        derivation.finish(|case| {
            let bounds = leading_bounds(case);
            let goal = case.as_goal(bounds)?;
            let settled = univariate::settle(&goal, Method::Auto, self.prices)?;
            match settled.found.proof {
                Proof::Univariate(leaf) if settled.is_true => Ok(vec![Rule::Univariate(bounds, leaf)]),
                _ => Err(open()),
            }
        })
    }

    /// By the search for functions, on the facts about one variable or none.
    pub(super) fn by_analysis(&mut self, context: &Context, effort: Effort) -> Option<Vec<Rule>> {
        let about: Vec<Vec<usize>> = context.iter().map(|fact| written_variables(fact.terms())).collect();
        let has_function = |index: &usize| context[*index].terms().any(Term::has_function);
        let mut parts: Vec<&Vec<usize>> =
            (0..context.len()).filter(has_function).map(|index| &about[index]).collect();
        parts.retain(|variables| self.uses_analysis && effort > Effort::Quick && variables.len() <= 1);
        parts.sort();
        parts.dedup();
        parts.into_iter().find_map(|variables| {
            let mut derivation = Derivation::new(context);
            derivation.keep(
                (0..context.len()).filter(|&i| about[i].is_empty() || about[i] == *variables).collect(),
            );
            derivation.renumber(variables);
            let close = |case: &Context| {
                let mut goal = case.as_goal(leading_bounds(case))?;
                goal.variables.truncate(variables.len());
                let answer = elementary::settle(&goal, Method::Auto, self.prices)?;
                match answer.found.proof {
                    Proof::Script(script) if answer.is_true => Ok(script.rules),
                    _ => Err(open()),
                }
            };
            derivation.finish(close).ok()
        })
    }
}

/// With a variable for each base of a power that is not one already. `None` if there is none.
pub(super) fn without_bases(context: &Context) -> Option<Derivation> {
    let mut bases: Vec<Term> = Vec::new();
    for term in context.terms().flat_map(Term::subterms) {
        if let Node::Pow(base, 2..) = term.node()
            && base.variables() > 0
            && base.size() > 1
            && !bases.contains(base)
        {
            bases.push(base.clone());
        }
    }
    let mut derivation =
        (1..=MAX_SEARCH_VARIABLES).contains(&bases.len()).then(|| Derivation::new(context))?;
    derivation.apply(Rule::Generalize(bases));
    Some(derivation)
}

/// For an inequality between 0 and an odd power, the same one for its base, and the exponent.
fn odd_root(fact: &Condition) -> Option<(Condition, u32)> {
    let ((order, ..), (left, right), zero) = (fact.comparison()?, fact.inequality()?, Term::from(0));
    match (left.node(), right.node()) {
        (Node::Pow(base, n), _) if n % 2 == 1 && *right == zero => {
            Some((Condition::Compare(order, base.clone(), zero), *n))
        }
        (_, Node::Pow(base, n)) if n % 2 == 1 && *left == zero => {
            Some((Condition::Compare(order, zero, base.clone()), *n))
        }
        _ => None,
    }
}
