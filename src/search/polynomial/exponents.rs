//! Lowers the degree of a polynomial with few terms and high powers.

use rug::Integer;

use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Order, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Solve, applies, condition, raise, to_term, weighted_sum};

/// Takes x^g for a variable, where g divides each exponent of x in the facts that are no bounds.
pub fn common_exponents(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, mut case) = (case.system()?, case.clone());
    let facts = Vec::from_iter(system.facts.iter().filter(|fact| fact.bound().is_none()));
    let common = |variable: usize| {
        let exponents =
            facts.iter().flat_map(|fact| fact.poly.terms()).map(|(monomial, _)| monomial.exponent(variable));
        exponents.fold(Integer::new(), Integer::gcd_u).to_u32().filter(|gcd| *gcd > 0).unwrap_or(1)
    };
    let steps = Vec::from_iter((0..case.context().variables()).map(common));
    applies(steps.iter().any(|step| *step > 1))?;
    let powers =
        Vec::from_iter(steps.iter().zip(0..).map(|(step, variable)| raise(&Term::var(variable), *step)));
    let mut kept = Vec::from_iter(
        system
            .facts
            .iter()
            .filter(|fact| fact.bound().is_some_and(|bound| steps[bound.variable] == 1))
            .map(|fact| fact.id),
    );
    for power in powers.iter().filter(|power| power.size() > 1) {
        kept.extend(case.positive(power, true, solver).or_else(|_| case.positive(power, false, solver)));
    }
    for fact in facts {
        let lowered = |monomial: &Monomial| {
            Monomial::new(
                monomial.exponents().iter().zip(&steps).map(|(exponent, step)| exponent / step).collect(),
            )
        };
        let poly: SparsePoly =
            fact.poly.terms().map(|(monomial, c)| (lowered(monomial), c.clone())).collect();
        kept.push(case.have_from(
            &condition(fact.order, &poly).substitute(&powers),
            &[fact.id],
            |other, _| other.by_clash(),
        )?);
    }
    case.keep(Vec::from_iter(case.ids().filter(|id| kept.contains(id))));
    case.name_parts(&powers);
    solver.close(case)
}

/// Bounds each term in two variables by the mean of two squares, so that each variable can be taken alone.
pub fn separate_by_means(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, denial) = (case.system()?, case.denial().ok_or(NotApplicable)?);
    let fact =
        system.facts.iter().find(|fact| fact.id == denial && fact.order != Order::Eq).ok_or(NotApplicable)?;
    let (mut poly, mut parts) = (fact.poly.clone(), vec![(1.into(), Cone::from(denial))]);
    for (monomial, c) in fact.poly.terms().filter(|(monomial, _)| monomial.powers().count() > 1) {
        let [first, second] = Vec::from_iter(monomial.powers())[..] else { return Err(NotApplicable) };
        let [a, b] = [first, second]
            .map(|(variable, exponent)| SparsePoly::from(&Monomial::power(variable, exponent)));
        let (base, weight) = (if *c > 0 { &a - &b } else { &a + &b }, c.clone().abs() / 2);
        poly.add_multiple(&weight, &(&base * &base));
        parts.push((weight, Cone::Expand(to_term(&base)).pow(2)));
    }
    applies(parts.len() > 1 && poly.degree() == fact.poly.degree())?;
    let mut case = case.clone();
    let weaker = case.have(&condition(fact.order, &poly), |other, opposite| {
        parts.push((1.into(), opposite.into()));
        other.by_zero(weighted_sum(parts))
    })?;
    case.replace(denial, &[weaker]);
    solver.close(case)
}
