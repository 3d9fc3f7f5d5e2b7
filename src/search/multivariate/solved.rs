//! Solves equations for some variables, so that a search for a point need only choose the others.

use super::poly::{self, to_term, top_over};
use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Node, Order, Term};
use crate::reduce::sparse;

/// The variables, with each that an equation gives as a polynomial in the others replaced by that. With
/// `divides` it may be a quotient, and two equations are combined to find one of degree 1. That may lose points.
pub fn solve_equations(wanted: &Condition, variables: usize, divides: bool) -> Vec<Term> {
    let identity: Vec<Term> = (0..variables).map(Term::var).collect();
    let mut values = identity.clone();
    let facts =
        wanted.conjuncts().into_iter().filter(|fact| matches!(fact, Condition::Compare(Order::Eq, ..)));
    let facts = Vec::from_iter(facts);
    for fact in facts.iter().filter(|fact| fact.terms().any(Term::has_function)) {
        if let Some((variable, value)) = definition(&fact.substitute(&values)) {
            let mut change = identity.clone();
            change[variable] = value.clone();
            values = values.iter().map(|value| value.substitute(&change)).collect();
        }
    }
    let mut equations =
        Vec::from_iter(facts.iter().filter_map(|fact| super::gap(&fact.substitute(&values)).ok()));
    loop {
        // By the variable's degree, and then by that of its coefficient.
        let mut choices = Vec::new();
        for (place, equation) in equations.iter().enumerate() {
            for variable in poly::variables(equation).into_iter().rev() {
                let rank = (equation.degree_in(variable), top_over(equation, variable).degree());
                let is_shared = equations.iter().filter(|other| other.degree_in(variable) > 0).count() > 1;
                if rank == (1, 0) || divides && (rank.0 == 1 || is_shared) {
                    choices.push((rank, place, variable));
                }
            }
        }
        let Some(((degree, _), place, variable)) = choices.into_iter().min_by_key(|choice| choice.0) else {
            return values;
        };
        let equation = equations.remove(place);
        let Some(rests) = equations.iter().map(|other| remainder(other, &equation, variable)).collect()
        else {
            return values;
        };
        equations = rests;
        if degree > 1 {
            equations.push(equation);
            continue;
        }
        let slope = top_over(&equation, variable);
        let rest = &(&slope * &SparsePoly::var(variable)) - &equation;
        let mut change = identity.clone();
        change[variable] = match slope.as_constant() {
            Some(slope) => to_term(&rest.scaled(&slope.clone().recip())),
            None if *poly::leading(&slope) < 0 => to_term(&-&rest) / to_term(&-&slope),
            None => to_term(&rest) / to_term(&slope),
        };
        values = values.iter().map(|value| value.substitute(&change)).collect();
    }
}

/// For an equation with a variable alone on one side and not on the other: that variable, and its value.
pub fn definition(fact: &Condition) -> Option<(usize, &Term)> {
    let (_, left, right) = fact.comparison().filter(|(order, ..)| *order == Order::Eq)?;
    [(left, right), (right, left)].into_iter().find_map(|(name, value)| match name.node() {
        Node::Var(index) if !value.contains(name) => Some((*index, value)),
        _ => None,
    })
}

/// A polynomial of lower degree in the variable than the divisor, which vanishes where both do.
fn remainder(dividend: &SparsePoly, divisor: &SparsePoly, variable: usize) -> Option<SparsePoly> {
    let (mut rest, degree) = (dividend.clone(), divisor.degree_in(variable));
    // The terms of the highest degree in the variable, with that lowered by the divisor's.
    let head = |poly: &SparsePoly| -> SparsePoly {
        let power = Monomial::new((0..=variable).map(|i| if i == variable { degree } else { 0 }).collect());
        let highest = poly.degree_in(variable);
        let top = poly.terms().filter(|(monomial, _)| monomial.exponent(variable) == highest);
        top.filter_map(|(m, c)| Some((poly::monomial_quotient(m, &power)?, c.clone()))).collect()
    };
    while rest.degree_in(variable) >= degree {
        let difference =
            &sparse::mul(&rest, &head(divisor)).ok()? - &sparse::mul(divisor, &head(&rest)).ok()?;
        rest = poly::primitive(&difference).1;
    }
    Some(rest)
}
