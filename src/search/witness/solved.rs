//! Solves equations for some variables, so that a search for a point need only choose the others.

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Order, Term};
use crate::search::case::{definition, gap, pseudo_divide, to_term};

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
    let mut equations = Vec::from_iter(facts.iter().filter_map(|fact| gap(&fact.substitute(&values)).ok()));
    loop {
        // The choices are ranked by the variable's degree, and then by that of its coefficient.
        let mut choices = Vec::new();
        for (place, equation) in equations.iter().enumerate() {
            for variable in equation.support().into_iter().rev() {
                let rank = (
                    equation.degree_in(variable),
                    equation.coefficient(variable, equation.degree_in(variable)).degree()
                        + equation.degree_in(variable)
                        - 1,
                );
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
        let (slope, lead) = (equation.coefficient(variable, degree), Monomial::power(variable, degree));
        let remainder =
            |other| pseudo_divide(other, &equation, &lead, &slope).map(|(.., rest)| rest.primitive());
        let Ok(rests) = equations.iter().map(remainder).collect() else {
            return values;
        };
        equations = rests;
        if degree > 1 {
            equations.push(equation);
            continue;
        }

        let rest = &(&slope * &SparsePoly::var(variable)) - &equation;
        let mut change = identity.clone();
        change[variable] = match slope.as_constant() {
            Some(slope) => to_term(&rest.scaled(&slope.clone().recip())),
            None if *slope.leading() < 0 => to_term(&-&rest) / to_term(&-&slope),
            None => to_term(&rest) / to_term(&slope),
        };
        values = values.iter().map(|value| value.substitute(&change)).collect();
    }
}
