//! Divides by a positive polynomial d. A sum of facts that is d·t, with the sign of t, can then be rounded. That gives
//! the uniqueness of quotient and remainder: 0 ≤ a − d·q < d and 0 ≤ a − d·r < d add up to d·(q − r + 1) > 0.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use rug::Rational;

use super::by_reals;
use crate::algebra::{Monomial, SignSet, SparsePoly};
use crate::certificate::Cone;
use crate::goal::Order;
use crate::search::case::{
    Attempt, Case, Effort, Fact, FactId, Failure, Solve, System, applies, condition, pseudo_divide,
    weighted_sum,
};
use crate::search::tuning::{DIVIDED_FACTS, DIVIDED_SUMS, DIVISIONS};

/// A sum of multiples of facts and of 1, whose gap is d·`quotient` + `rest`.
#[derive(Clone)]
struct Sum {
    weights: BTreeMap<Option<FactId>, Rational>,
    is_strict: bool,
    quotient: SparsePoly,
    rest: SparsePoly,
}

impl Sum {
    /// The sum of positive multiples of the two in which the rest lacks the monomial.
    fn without(&self, other: &Sum, monomial: &Monomial) -> Sum {
        let (factor, mut sum) =
            (-Rational::from(self.rest.coeff(monomial) / other.rest.coeff(monomial)), self.clone());
        other
            .weights
            .iter()
            .for_each(|(id, weight)| *sum.weights.entry(*id).or_default() += factor.clone() * weight);
        sum.quotient.add_multiple(&factor, &other.quotient);
        sum.rest.add_multiple(&factor, &other.rest);
        Sum { is_strict: self.is_strict || other.is_strict, ..sum }
    }

    /// The quotient, less what rounding gains, and its signs.
    fn rounded(&self, case: &Case) -> (SparsePoly, SignSet) {
        let constant = self.quotient.coeff(&Monomial::default());
        let varying = &self.quotient - &SparsePoly::constant(constant.clone());
        if varying.is_zero() || varying.support().into_iter().any(|x| case.context().wholeness(x).is_none()) {
            return (self.quotient.clone(), self.order().gap_signs());
        }
        let end = -(constant / varying.content());
        let least = if self.is_strict { end.floor() + 1 } else { end.ceil() };
        (&varying.primitive() - &SparsePoly::constant(least), SignSet::NON_NEGATIVE)
    }

    fn order(&self) -> Order {
        if self.is_strict { Order::Lt } else { Order::Le }
    }
}

/// Adds the signs of such quotients t, as far as the facts do not give them linearly.
pub fn divide(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.course.divisions < DIVISIONS)?;
    let mut next = case.clone();
    next.course.divisions += 1;
    add_signs(&mut next, solver)?;
    let system = next.system()?;
    let (mut tableau, mut room) = (system.tableau().ok_or(Failure::NotApplicable)?, DIVIDED_FACTS);
    let mut found = Vec::new();
    for fact in system.facts.iter().filter(|fact| fact.is_inequality() && fact.poly.degree() == 1) {
        // For x ≥ 2 the divisor is x, and for x ≥ 0 it is x + 1.
        let constant = fact.poly.coeff(&Monomial::default());
        let offset = if *constant < 0 { -constant.clone() } else { fact.poly.content() };
        let divisor = &fact.poly + &SparsePoly::constant(offset.clone());
        found.extend(multiples(&system, &divisor)?.into_iter().map(|sum| (fact.id, offset.clone(), sum)));
    }
    found.sort_by_key(|(.., sum)| (sum.quotient.degree(), sum.quotient.terms().len(), sum.weights.len()));
    for (bound, offset, sum) in found {
        let (rounded, signs) = sum.rounded(&next);
        if room == 0 || !tableau.allows(&rounded, signs.complement()) {
            continue;
        }
        room = if tableau.assume(&rounded, signs) { room - 1 } else { 0 };
        next.have(&condition(sum.order(), &sum.quotient), |other, denial| {
            let parts = sum.weights.iter().filter(|(_, weight)| !weight.is_zero());
            let parts = parts.map(|(id, weight)| (weight.clone(), id.map_or(Cone::from(1), Cone::from)));
            other.by_zero(weighted_sum(
                [(1.into(), denial * bound), (offset, denial.into())].into_iter().chain(parts).collect(),
            ))
        })?;
    }
    applies(room < DIVIDED_FACTS)?;
    solver.close(next)
}

/// Adds that an integer factor of a product is positive, or negative, where only several facts together say so.
fn add_signs(case: &mut Case, solver: &mut dyn Solve) -> Result<(), Failure> {
    let system = case.system()?;
    let tableau = system.tableau().ok_or(Failure::NotApplicable)?;
    for variable in factors(&system) {
        let range = system.range(variable);
        for (sign, end) in [(1, range.lo), (-1, range.hi)] {
            let beyond = &SparsePoly::var(variable).scaled(&sign.into()) - &SparsePoly::constant(1);
            if end.is_none_or(|end| end * sign < 1) && !tableau.allows(&beyond, SignSet::NEGATIVE) {
                let premises = Vec::from_iter(system.facts.iter().map(|fact| fact.id));
                _ = case.have_from(&condition(Order::Le, &beyond), &premises, |other, _| {
                    by_reals(other, Effort::GLANCE, solver)
                });
            }
        }
    }
    Ok(())
}

/// The variables that occur in a product.
pub fn factors(system: &System) -> Vec<usize> {
    let is_factor = |variable: &usize| {
        let has = |fact: &Fact| {
            fact.poly.terms().any(|(monomial, _)| monomial.degree() > 1 && monomial.exponent(*variable) > 0)
        };
        system.facts.iter().any(has)
    };
    system.variables().into_iter().filter(is_factor).collect()
}

/// The sums that the divisor, which is linear, divides. Fourier and Motzkin's elimination removes their rests.
fn multiples(system: &System, divisor: &SparsePoly) -> Result<Vec<Sum>, Failure> {
    let (lead, slope) = divisor.terms().rfind(|(monomial, _)| monomial.degree() == 1).expect("it is linear");
    let sum = |id, sign: i32, is_strict, quotient: &SparsePoly, rest: &SparsePoly| Sum {
        weights: BTreeMap::from([(id, sign.into())]),
        is_strict,
        quotient: quotient.scaled(&sign.into()),
        rest: rest.scaled(&sign.into()),
    };
    let mut sums = vec![sum(None, 1, true, &SparsePoly::default(), &SparsePoly::constant(1))];
    for fact in system.facts.iter().filter(|fact| fact.order != Order::Ne) {
        let (_, quotient, rest) =
            pseudo_divide(&fact.poly, divisor, lead, &SparsePoly::constant(slope.clone()))?;
        let signs = if fact.order == Order::Eq { &[1, -1][..] } else { &[1] };
        sums.extend(signs.iter().map(|&sign| sum(Some(fact.id), sign, fact.is_strict(), &quotient, &rest)));
    }
    if sums.iter().all(|sum| sum.quotient.degree() == 0) {
        return Ok(Vec::new());
    }
    for eliminated in 1.. {
        let count = |monomial: &Monomial, sign| {
            sums.iter().filter(|sum| sum.rest.coeff(monomial).cmp0() == sign).count()
        };
        let pairs =
            |monomial: &&Monomial| count(monomial, Ordering::Less) * count(monomial, Ordering::Greater);
        let monomials =
            BTreeSet::from_iter(sums.iter().flat_map(|sum| sum.rest.terms().map(|(monomial, _)| monomial)));
        let Some(monomial) = monomials.into_iter().min_by_key(pairs).cloned() else { break };
        let (free, bound): (Vec<_>, Vec<_>) =
            sums.into_iter().partition(|sum| sum.rest.coeff(&monomial).is_zero());
        let (rising, falling): (Vec<_>, Vec<_>) =
            bound.into_iter().partition(|sum| *sum.rest.coeff(&monomial) > 0);
        sums = free;
        sums.extend(rising.iter().flat_map(|a| falling.iter().map(|b| a.without(b, &monomial))));
        // By Chernikov's rule, a sum of more facts follows from the others.
        sums.retain(|sum| {
            sum.weights.len() <= eliminated + 1 && !(sum.quotient.is_zero() && sum.rest.is_zero())
        });
        sums.sort_by_key(|sum| sum.weights.len());
        sums.truncate(DIVIDED_SUMS);
    }
    Ok(sums)
}
