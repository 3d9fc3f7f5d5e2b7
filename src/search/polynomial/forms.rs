//! Homogeneous inequalities in variables that are not negative.
//!
//! Once the variables are ordered, each is a share between 0 and 1 of the next, and the largest drops out. So a box is left.
//! The points where some variables are equal and the others vanish are its corners, where Bernstein's bounds are exact.

use rug::Rational;

use super::boxes::by_boxes;
use super::orders::{Orders, renamed};
use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Order, Term};
use crate::search::Method;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, Effort, Fact, FactId, Failure, Lemma, Solve, applies, condition, has_denominator, to_term,
    weighted_sum, written_variables,
};
use crate::search::tuning::{ORDERED_VARIABLES, SELECTION_CLIMBS};

/// Clears the denominators of all facts, makes the denial a form, and takes the shares of its variables.
pub fn by_shares(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (mut case, mut denial) = (case.clone(), case.denial().ok_or(NotApplicable)?);
    let is_signed = |case: &mut Case, variable: usize, solver: &mut dyn Solve| {
        case.positive(&Term::var(variable), true, solver)
            .or_else(|_| case.positive(&Term::var(variable), false, solver))
    };
    let own = written_variables(case[denial].terms());
    applies((2..=ORDERED_VARIABLES).contains(&own.len()))?;
    let signs = own
        .iter()
        .map(|&variable| is_signed(&mut case, variable, solver))
        .collect::<Result<Vec<_>, _>>()
        .map_err(|_| NotApplicable)?;
    for id in Vec::from_iter(
        case.facts()
            .filter(|(id, fact)| *id == denial || matches!(fact, Condition::Compare(Order::Eq, ..)))
            .map(|(id, _)| id),
    ) {
        if case[id].terms().any(has_denominator) {
            case.put_last(denial);
            let (cleared, _) = case.clear_denominators(id, solver).map_err(|_| NotApplicable)?;
            denial = if id == denial { cleared } else { denial };
        }
    }
    let is_wanted = |fact: &Condition| {
        fact.size() < 16 || matches!(fact, Condition::Compare(Order::Eq, ..)) || *fact == case[denial]
    };
    let system = case.system_of(is_wanted)?;
    let fact = system.facts.iter().find(|fact| fact.id == denial).ok_or(NotApplicable)?;
    let form = system
        .with_order(Order::Eq)
        .find_map(|equation| homogenised(&mut case, fact, equation))
        .unwrap_or_else(|| fact.clone());
    let (mut items, mut facts) = (Vec::from_iter(own.iter().copied().map(Term::var)), Vec::new());
    for fact in signs.iter().map(|&sign| system.fact(sign)).chain([&form]) {
        facts.push(Fact { poly: renamed(&fact.poly, &own), ..*fact });
    }
    let last = facts.last_mut().expect("the form is one");
    if last.poly.terms().any(|(monomial, _)| monomial.degree() < last.poly.degree()) {
        // The number 1 becomes one more variable.
        applies(own.len() < ORDERED_VARIABLES)?;
        let filled = |monomial: &Monomial| {
            monomial * &Monomial::power(own.len(), last.poly.degree() - monomial.degree())
        };
        last.poly = last.poly.terms().map(|(monomial, c)| (filled(monomial), c.clone())).collect();
        let id = case.positive(&1.into(), true, solver)?;
        facts.insert(0, Fact { id, order: Order::Lt, poly: SparsePoly::var(own.len()) });
        items.push(1.into());
    }
    let is_short =
        |fact: &&Fact| fact.poly.degree() == 1 && fact.poly.terms().len() <= 2 && fact.id != form.id;
    let mut kept = Vec::from_iter(system.facts.iter().filter(is_short).chain(&facts).map(|fact| fact.id));
    kept = case.ids().filter(|id| kept.contains(id)).collect();
    case.keep(kept);
    applies(!solver.is_satisfiable(&case, SELECTION_CLIMBS))?;
    Orders { sorted: items.len(), items, facts: &facts }.close(&case, solver, &mut on_shares)
}

/// Fills up the low terms of a fact with powers of h/c, given an equation h = c for a form h.
fn homogenised(case: &mut Case, fact: &Fact, equation: &Fact) -> Option<Fact> {
    let constant = equation.poly.coeff(&Monomial::default());
    let unit = (!constant.is_zero())
        .then(|| &SparsePoly::constant(1) - &equation.poly.scaled(&constant.clone().recip()))?;
    let (step, top) = (unit.degree(), fact.poly.degree());
    let fits = unit.terms().all(|(monomial, _)| monomial.degree() == step)
        && step > 0
        && unit.support().is_subset(&fact.poly.support())
        && fact.poly.terms().all(|(monomial, _)| (top - monomial.degree()) % step == 0)
        && fact.poly.terms().any(|(monomial, _)| monomial.degree() < top);
    let part = |degree: u32| {
        fact.poly
            .terms()
            .filter(|(monomial, _)| monomial.degree() == degree)
            .map(|(m, c)| (m.clone(), c.clone()))
            .collect()
    };
    let form = fits.then(|| {
        (top % step..=top)
            .step_by(step as usize)
            .fold(SparsePoly::default(), |lower, degree| &(&lower * &unit) + &part(degree))
    })?;
    let multiple = (&form - &fact.poly).exact_quotient(&equation.poly)?;
    let id = case.have(&condition(fact.order, &form.primitive()), |other, denial| {
        let change = Cone::Expand(to_term(&multiple.primitive())) * equation.id;
        other.by_zero(weighted_sum(vec![
            (Rational::from(1), fact.id.into()),
            (multiple.content(), change),
            (form.content(), denial.into()),
        ]))
    });
    Some(Fact { id: id.ok()?, order: fact.order, poly: form.primitive() })
}

/// Closes a case whose facts order the variables, give their signs, and end with a form.
fn on_shares(mut case: Case, solver: &mut dyn Solve) -> Attempt {
    let (count, ids, system) = (case.context().variables(), Vec::from_iter(case.ids()), case.system()?);
    let (form, signed) = (system.facts.last().ok_or(NotApplicable)?, system.signed_variables());
    let (a, b) = (Term::var(0), Term::var(1));
    let mut shares: Vec<[FactId; 3]> = Vec::new();
    for k in 1..count {
        let (sign, share) = (signed[&(k - 1)], &a / &b);
        let facts = Condition::equal(&a, &share * &b)
            .and(Condition::Compare(sign.order, 0.into(), share.clone()))
            .and(Condition::le(&share, 1));
        let premises = [Condition::Compare(sign.order, 0.into(), a.clone()), Condition::le(&a, &b)];
        let lemma = Lemma::new(&case, &premises, &facts, |other| solver.close_aside(other, Effort::QUICK))?;
        shares.extend(<[FactId; 3]>::try_from(case.apply_lemma(
            &lemma,
            &[Term::var(k - 1), Term::var(k)],
            &[sign.id, ids[k - 1]],
        )?));
    }
    let top = signed[&(count - 1)].id;
    case.keep(shares.iter().flatten().copied().chain([top, form.id]));
    _ = case.generalize((1..count).map(|k| Term::var(k - 1) / Term::var(k)).collect());
    shares.iter().for_each(|[equation, ..]| case.rewrite(*equation));
    // Share k has the degree of the variables up to k, and the least such degree is a factor of the whole.
    let sums = |monomial: &Monomial| {
        Vec::from_iter((1..count).map(|k| (0..k).map(|i| monomial.exponent(i)).sum::<u32>()))
    };
    let least = Vec::from_iter(
        (0..count - 1).map(|k| form.poly.terms().map(|(monomial, _)| sums(monomial)[k]).min().unwrap_or(0)),
    );
    let lowered = |monomial: &Monomial| {
        Monomial::new(sums(monomial).iter().zip(&least).map(|(sum, least)| sum - least).collect())
    };
    let rest: SparsePoly = form.poly.terms().map(|(monomial, c)| (lowered(monomial), c.clone())).collect();
    let powers =
        shares.iter().map(|[_, sign, _]| *sign).zip(least.iter().copied()).chain([(top, form.poly.degree())]);
    let is_strict = |(id, exponent): &(FactId, u32)| {
        *exponent == 0 || matches!(case[*id], Condition::Compare(Order::Lt, ..))
    };
    if !form.is_strict() && !powers.clone().all(|power| is_strict(&power)) {
        return Err(Failure::stuck());
    }
    let fact = case.have(&condition(form.order, &rest), |other, denial| {
        other.by_zero(
            form.id + powers.filter(|(_, n)| *n > 0).fold(Cone::from(denial), |all, (id, n)| all * id.pow(n)),
        )
    })?;
    case.keep(shares.iter().flat_map(|[_, lower, upper]| [*lower, *upper]).chain([fact]));
    if rest.support().len() <= 1 {
        return solver.close_goal(case);
    }
    case.course.method = Method::Bernstein;
    case.then_with(|case| by_boxes(&case, solver))
}
