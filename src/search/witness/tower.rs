//! Writes coordinates that are roots of different polynomials as polynomials in one number.
//!
//! Equations that each bring one new variable define a tower of extensions. For most small integers c, the number
//! t = Σ cⁱ·xᵢ is a primitive element: its powers span the tower, so each xᵢ is a polynomial in t.

use rug::Rational;

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Order, Term};
use crate::linear::Echelon;
use crate::search::case::{gap, pseudo_divide, to_term};
use crate::search::tuning::{PRIMITIVE_TRIALS, TOWER_DEGREE};

/// A variable, and its monic polynomial over those before it.
type Step = (usize, SparsePoly);

/// The coordinates in terms of variable 0, and one of those that are roots. The variables that no equation determines
/// keep their values in `near`. `None` unless there are two roots or more.
pub fn through_primitive_element(condition: &Condition, near: &[Rational]) -> Option<(Vec<Term>, usize)> {
    let mut terms = Vec::from_iter((0..near.len()).map(Term::var));
    let tower = tower(condition, near, &mut terms).filter(|tower| tower.len() > 1)?;
    let degree =
        tower.iter().try_fold(1u32, |degree, (variable, poly)| degree.checked_mul(poly.degree_in(*variable)));
    let degree = degree.filter(|&degree| degree <= TOWER_DEGREE)?;
    let values = (1..=PRIMITIVE_TRIALS).find_map(|base| polynomials(&tower, degree, base))?;
    let mut all = Vec::from_iter(near.iter().map(Term::from));
    tower.iter().zip(values).for_each(|((variable, _), value)| all[*variable] = value);
    Some((all, tower[0].0))
}

fn tower(condition: &Condition, near: &[Rational], terms: &mut [Term]) -> Option<Vec<Step>> {
    let mut equations = condition.conjuncts();
    equations.retain(|fact| matches!(fact, Condition::Compare(Order::Eq, ..)));
    let mut tower = Vec::<Step>::new();
    loop {
        let is_new = |variable: &usize| tower.iter().all(|(known, _)| known != variable);
        let polys = equations.iter().filter_map(|fact| gap(&fact.substitute(terms)).ok());
        let open = polys.map(|poly| (Vec::from_iter(poly.support().into_iter().filter(is_new)), poly));
        let Some((new, poly)) = open.filter(|(new, _)| !new.is_empty()).min_by_key(|(new, _)| new.len())
        else {
            return Some(tower);
        };
        match new[..] {
            [variable] => {
                let lead = poly.coefficient(variable, poly.degree_in(variable)).as_constant()?.clone();
                tower.push((variable, poly.scaled(&lead.recip())));
            }
            _ => terms[new[0]] = Term::from(&near[new[0]]),
        }
    }
}

/// Each variable of the tower as a polynomial in Σ baseⁱ·xᵢ, if that is primitive.
fn polynomials(tower: &[Step], degree: u32, base: u32) -> Option<Vec<Term>> {
    let one = SparsePoly::constant(1);
    let reduced = |poly: SparsePoly| {
        tower.iter().rev().try_fold(poly, |poly, (variable, divisor)| {
            let lead = Monomial::power(*variable, divisor.degree_in(*variable));
            pseudo_divide(&poly, divisor, &lead, &one).ok().map(|(.., rest)| rest)
        })
    };
    let element = tower.iter().fold(SparsePoly::default(), |sum, (variable, _)| {
        &sum.scaled(&base.into()) + &SparsePoly::var(*variable)
    });
    let (mut span, mut power) = (Echelon::default(), one.clone());
    for exponent in 0..degree {
        span.insert(exponent as usize, &power, Monomial::degree);
        power = reduced(&power * &element)?;
    }
    let in_powers = |(variable, _): &Step| {
        let weights = span.express(reduced(SparsePoly::var(*variable))?)?.into_iter();
        Some(to_term(
            &weights.map(|(exponent, weight)| (Monomial::new(vec![exponent as u32]), weight)).collect(),
        ))
    };
    tower.iter().map(in_powers).collect()
}
