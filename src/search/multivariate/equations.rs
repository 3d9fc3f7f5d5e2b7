//! Removes divisions, and variables that an equation of degree 1 in them determines.
//!
//! A quotient a/b becomes a variable t with t·b = a, so one elimination serves for both.

use rug::Rational;

use super::poly::{self, exact_quotient, to_term, top_over};
use super::system::{Fact, System, condition, times, weighted_sum};
use super::{Effort, Search, open};
use crate::algebra::SparsePoly;
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::{Context, Law, sparse};
use crate::search::Unsettled;
use crate::search::cones::raised;
use crate::search::rules::{Closing, Derivation, both, cases};

/// A division by a term with a variable, with no other inside it.
pub fn innermost_quotient(context: &Context) -> Option<&Term> {
    let divides = |term: &&Term| matches!(term.node(), Node::Apply(Operator::Div, _, b) if b.variables() > 0);
    context.terms().flat_map(Term::subterms).find(divides)
}

impl Search<'_> {
    pub(super) fn by_quotient(&mut self, context: &Context, quotient: &Term, effort: Effort) -> Closing {
        let mut derivation = Derivation::new(context);
        derivation.apply(Rule::Law(Law::DivCases, quotient.node().operands().cloned().collect()));
        derivation.finish(|with_law| {
            both(with_law, context.len(), &mut |case| {
                let mut derivation = Derivation::new(case);
                if !matches!(case[context.len()], Condition::Compare(Order::Eq, ..)) {
                    derivation.apply(Rule::Generalize(vec![quotient.clone()]));
                    return derivation.finish(|case| self.close(case, effort));
                }
                if let Ok(rules) = self.by_facts_about(case, context.len()) {
                    return Ok(rules);
                }
                derivation.apply(Rule::Rewrite(context.len() + 1));
                derivation.finish(|case| self.close(case, effort))
            })
        })
    }

    /// A quick proof from this fact and the polynomial facts that have no other variables.
    fn by_facts_about(&mut self, context: &Context, index: usize) -> Closing {
        let system = self.system(context)?;
        let fact = system.facts.iter().find(|fact| fact.index == index).ok_or_else(open)?;
        let variables = poly::variables(&fact.poly);
        let is_near = |other: &&Fact| {
            let is_simple = other.order != Order::Eq && other.poly.degree() <= fact.poly.degree().max(2);
            other.index == index || is_simple && poly::variables(&other.poly).is_subset(&variables)
        };
        let mut derivation = Derivation::new(context);
        derivation.keep(system.facts.iter().filter(is_near).map(|fact| fact.index).collect());
        derivation.finish(|case| {
            self.bounded(Effort::Quick.budget() / 4, |search| search.close(case, Effort::Quick))
        })
    }

    /// Eliminates a variable by an equation. `None` if no equation is known to determine one.
    pub(super) fn by_equation(
        &mut self,
        context: &Context,
        system: &System,
        effort: Effort,
    ) -> Option<Closing> {
        let mut choices = Vec::new();
        for fact in system.with_order(Order::Eq) {
            for variable in poly::variables(&fact.poly).into_iter().filter(|&v| fact.poly.degree_in(v) == 1) {
                let (slope, range) = (top_over(&fact.poly, variable), system.range(variable));
                // A variable with bounds is worth keeping, for a box or for its sign.
                let bounds = range.lo.iter().chain(&range.hi).count();
                let degree = system.facts.iter().map(|other| other.poly.degree_in(variable)).max();
                choices.push((
                    (fact.poly.degree() > 1, bounds, slope.degree(), degree),
                    fact,
                    variable,
                    slope,
                ));
            }
        }
        choices.sort_by_key(|choice| choice.0);
        for (_, equation, variable, slope) in choices {
            if let Some(slope) = slope.as_constant() {
                let value = &SparsePoly::var(variable) - &equation.poly.scaled(&slope.clone().recip());
                return Some(self.substitute(context, equation, variable, &value, effort));
            }
            for slope in [slope.clone(), -&slope] {
                let mut derivation = Derivation::new(context);
                let refute = |case: &Context| self.by_facts_about(case, context.len());
                if derivation.have(&condition(Order::Lt, &slope), refute).is_ok() {
                    return Some(self.eliminate(derivation, equation, variable, effort));
                }
            }
            let is_slope = |fact: &&Fact| exact_quotient(&fact.poly, &slope).is_some();
            if effort > Effort::Quick && system.with_order(Order::Ne).any(|fact| is_slope(&fact)) {
                return Some(cases(context, condition(Order::Lt, &slope), &mut |case| {
                    let mut derivation = Derivation::new(case);
                    if matches!(case[context.len()], Condition::Compare(Order::Le, ..)) {
                        derivation.have(&condition(Order::Lt, &-&slope), |case| {
                            self.by_facts_about(case, context.len() + 1)
                        })?;
                    }
                    self.eliminate(derivation, equation, variable, effort)
                }));
            }
        }
        None
    }

    fn substitute(
        &mut self,
        context: &Context,
        equation: &Fact,
        variable: usize,
        value: &SparsePoly,
        effort: Effort,
    ) -> Closing {
        let mut derivation = Derivation::new(context);
        let solved = Condition::equal(Term::var(variable), to_term(value));
        let index = match context[equation.index] == solved {
            true => equation.index,
            false => derivation.have(&solved, |case| self.system(case)?.clash().ok_or_else(open))?,
        };
        derivation.apply(Rule::Rewrite(index));
        derivation.finish(|case| self.close(case, effort))
    }

    /// Replaces each fact by its pseudo-remainder. The last fact says that the variable's coefficient in
    /// the equation, or its negation, is positive.
    fn eliminate(
        &mut self,
        mut derivation: Derivation,
        equation: &Fact,
        variable: usize,
        effort: Effort,
    ) -> Closing {
        let system = self.system(&derivation.context)?;
        let slope = system.facts.last().expect("the slope has a sign");
        let is_free = |fact: &&Fact| fact.poly.degree_in(variable) == 0;
        let positive: Vec<&Fact> =
            system.with_order(Order::Lt).filter(is_free).filter(|f| f.poly.degree() > 0).collect();
        let mut kept = Vec::new();
        for fact in system.facts.iter().filter(|fact| fact.index != equation.index) {
            if is_free(&fact) {
                kept.push(fact.index);
                continue;
            }
            let (power, quotient, mut rest) =
                pseudo_divide(&fact.poly, &equation.poly, variable, &slope.poly)?;
            let mut negation = Cone::Use(derivation.context.len());
            for factor in &positive {
                while let Some(smaller) = exact_quotient(&rest, &factor.poly).filter(|_| !rest.is_zero()) {
                    (rest, negation) = (smaller, times(Cone::Use(factor.index), negation));
                }
            }
            let (content, rest) = poly::primitive(&rest);
            let (scale, quotient) = poly::primitive(&quotient);
            let identity = weighted_sum(vec![
                (Rational::from(1), times(raised(Cone::Use(slope.index), power), Cone::Use(fact.index))),
                (-scale, times(Cone::Expand(to_term(&quotient)), Cone::Use(equation.index))),
                (if fact.is_inequality() { content } else { -content }, negation),
            ]);
            kept.push(
                derivation.have(&condition(fact.order, &rest), |_| {
                    Ok(vec![Rule::SparseIdentity(vec![identity])])
                })?,
            );
        }
        kept.rotate_right(1);
        derivation.keep(kept);
        derivation.finish(|case| self.close(case, effort))
    }
}

/// k, q and r with slopeᵏ·poly = q·equation + r, where r lacks the variable.
fn pseudo_divide(
    poly: &SparsePoly,
    equation: &SparsePoly,
    variable: usize,
    slope: &SparsePoly,
) -> Result<(u32, SparsePoly, SparsePoly), Unsettled> {
    let (mut power, mut quotient, mut rest) = (0, SparsePoly::default(), poly.clone());
    let coefficient = top_over(equation, variable);
    while rest.degree_in(variable) > 0 {
        match exact_quotient(&top_over(&rest, variable), &coefficient) {
            Some(step) => {
                rest = &rest - &sparse::mul(&step, equation)?;
                quotient += &step;
            }
            None => {
                (power, quotient, rest) =
                    (power + 1, sparse::mul(&quotient, slope)?, sparse::mul(&rest, slope)?)
            }
        }
    }
    Ok((power, quotient, rest))
}
