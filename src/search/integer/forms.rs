//! The normal form: no floor, a whole bound for each integer polynomial, and no equation that gives a variable.

use std::collections::BTreeMap;

use rug::{Integer, Rational};

use super::{by_reals, integers, name_floors};
use crate::algebra::{Monomial, Sign, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Order, Term};
use crate::numeric::read;
use crate::reduce::sparse::expand;
use crate::search::case::{
    Atoms, Attempt, Case, Effort, Fact, FactId, Failure, Solve, applies, gap, to_term, weighted_sum,
};

/// A fact as `form order end`, for a polynomial in integer variables with coprime coefficients and no constant term.
pub struct Form {
    pub id: FactId,
    pub order: Order,
    pub poly: SparsePoly,
    /// The fact's gap is a positive multiple of `poly − end`.
    pub end: Rational,
}

impl Form {
    fn of(fact: &Fact, is_integer: impl Fn(usize) -> bool) -> Option<Form> {
        let constant = fact.poly.coeff(&Monomial::default());
        let varying = &fact.poly - &SparsePoly::constant(constant.clone());
        let is_whole = !varying.is_zero() && varying.support().into_iter().all(is_integer);
        is_whole.then(|| Form {
            id: fact.id,
            order: fact.order,
            poly: varying.primitive(),
            end: -(constant / varying.content()),
        })
    }

    pub fn all(case: &Case) -> Result<Vec<Form>, Failure> {
        let is_integer = |variable| case.context().wholeness(variable).is_some();
        Ok(case.system()?.facts.iter().filter_map(|fact| Form::of(fact, is_integer)).collect())
    }

    /// The least value that an inequality allows.
    pub fn least(&self) -> Option<Integer> {
        match self.order {
            Order::Lt => Some(self.end.clone().floor().into_numer_denom().0 + 1),
            Order::Le => Some(self.end.clone().ceil().into_numer_denom().0),
            Order::Eq | Order::Ne => None,
        }
    }
}

/// `least <= poly`, with a positive leading coefficient on its side.
pub fn at_least(poly: &SparsePoly, least: &Integer) -> Condition {
    match *poly.leading() > 0 {
        true => Condition::le(least.clone(), to_term(poly)),
        false => Condition::le(to_term(&-poly), -least.clone()),
    }
}

/// Closes a case in which an inequality and another fact leave one polynomial no value.
fn by_clash(case: Case, [bound, other]: [FactId; 2]) -> Attempt {
    let (a, b) = (gap(&case[bound])?, gap(&case[other])?);
    let (monomial, lead) = a.terms().find(|(monomial, _)| monomial.degree() > 0).expect("it varies");
    let weight = -Rational::from(lead / b.coeff(monomial));
    let excess = -(&a + &b.scaled(&weight)).coeff(&Monomial::default()).clone();
    let parts = [(1.into(), bound.into()), (weight, other.into()), (excess, Cone::from(1))];
    case.by_zero(weighted_sum(
        parts.into_iter().filter(|(weight, _): &(Rational, _)| !weight.is_zero()).collect(),
    ))
}

/// Adds `least <= poly`, given a way to refute the fact that the polynomial is lower by at least 1.
fn rounded(
    case: &mut Case,
    (poly, least): (&SparsePoly, &Integer),
    mut refute: impl FnMut(Case, FactId) -> Attempt,
) -> Result<FactId, Failure> {
    case.have(&at_least(poly, least), |other, denial| {
        other.by_cut(&to_term(poly), &(least.clone() - 1u8).into(), |side, fact, is_below| match is_below {
            true => refute(side, fact),
            false => by_clash(side, [fact, denial]),
        })
    })
}

/// Rounds each bound of an integer polynomial. The result is what stands for the last fact.
pub fn round_bounds(case: &mut Case, solver: &mut dyn Solve) -> Result<Option<FactId>, Failure> {
    for form in Form::all(case)? {
        let Some(least) = form.least().filter(|least| form.end != *least) else { continue };
        let fact = rounded(case, (&form.poly, &least), |other, lower| by_clash(other, [lower, form.id]))?;
        case.replace(form.id, &[fact]);
    }
    let irrational =
        Vec::from_iter(case.facts().filter_map(|(id, fact)| Some((id, with_constant(case, fact)?))));
    for (id, (poly, least)) in irrational {
        let refute = |mut other: Case, lower| {
            other.keep([lower, id]);
            by_reals(other, Effort::MODERATE, solver)
        };
        if let Ok(fact) = rounded(case, (&poly, &least), refute) {
            case.replace(id, &[fact]);
        }
    }
    Ok(case.ids().next_back())
}

/// An integer polynomial that the fact bounds by a constant with a function, and its least value.
fn with_constant(case: &Case, fact: &Condition) -> Option<(SparsePoly, Integer)> {
    let (left, right) = fact.inequality().filter(|_| fact.terms().any(Term::has_function))?;
    let mut atoms = Atoms::new();
    let gap = atoms.poly(&(right - left)).ok()?;
    let mut parts = gap.collected(|atom| atoms.terms()[atom].variables() > 0);
    let constant = atoms.term(&parts.remove(&Monomial::default())?);
    let varying: Option<SparsePoly> =
        parts.into_iter().map(|(monomial, c)| Some((monomial, c.as_constant()?.clone()))).collect();
    let varying = expand(&atoms.term(&varying?)).ok()?;
    let is_whole = varying.support().into_iter().all(|variable| case.context().wholeness(variable).is_some());
    if varying.is_zero() || !is_whole || constant.has_integers() {
        return None;
    }
    let end = -constant / &varying.content();
    let nearest = read(&end, &0.into()).value.ok()?.to_integer()?;
    let excess = read(&(end - nearest.clone()), &0.into()).sign()?;
    let is_strict = matches!(fact, Condition::Compare(Order::Lt, ..));
    Some((
        varying.primitive(),
        nearest + u8::from(excess == Sign::Positive || excess == Sign::Zero && is_strict),
    ))
}

/// Brings the case to its normal form.
pub fn normalize(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut next = case.clone();
    name_floors(&mut next);
    loop {
        if next.system()?.clash().is_some() {
            return next.by_clash();
        }
        if let Some(form) =
            Form::all(&next)?.into_iter().find(|form| form.order == Order::Eq && !form.end.is_integer())
        {
            return next.by_cut(&to_term(&form.poly), &(&form.end.floor()).into(), |side, fact, _| {
                by_clash(side, [fact, form.id])
            });
        }
        round_bounds(&mut next, solver)?;
        join_bounds(&mut next)?;
        if !solve_equation(&mut next)? {
            applies(next.context() != case.context())?;
            return solver.close(next);
        }
    }
}

/// Drops what is true or weaker than another fact, and takes two bounds that meet for an equation.
fn join_bounds(case: &mut Case) -> Result<(), Failure> {
    let system = case.system()?;
    let is_true = |fact: &&Fact| {
        fact.poly.as_constant().is_some_and(|c| fact.order.gap_signs().contains(c.cmp0().into()))
    };
    let mut spare = Vec::from_iter(system.facts.iter().filter(is_true).map(|fact| fact.id));
    let (forms, mut best) = (Form::all(case)?, BTreeMap::<Vec<(Monomial, Rational)>, &Form>::new());
    let key =
        |poly: &SparsePoly| Vec::from_iter(poly.terms().map(|(monomial, c)| (monomial.clone(), c.clone())));
    for form in &forms {
        match (form.order, best.get(&key(&form.poly))) {
            (Order::Ne, _) if !form.end.is_integer() => spare.push(form.id),
            (Order::Le, Some(known)) if known.end >= form.end => spare.push(form.id),
            (Order::Le, _) => spare.extend(best.insert(key(&form.poly), form).map(|weaker| weaker.id)),
            _ => {}
        }
    }
    for lower in best.values().filter(|form| *form.poly.leading() > 0) {
        let Some(upper) = best.get(&key(&-&lower.poly)).filter(|upper| -upper.end.clone() == lower.end)
        else {
            continue;
        };
        case.have_from(
            &Condition::equal(to_term(&lower.poly), &lower.end),
            &[lower.id, upper.id],
            |other, _| other.by_clash(),
        )?;
        spare.extend([lower.id, upper.id]);
    }
    case.retain(|id| !spare.contains(&id));
    Ok(())
}

/// Writes its value for a variable that an equation gives. That of an integer must be an integer by its form.
fn solve_equation(case: &mut Case) -> Result<bool, Failure> {
    let (system, context) = (case.system()?, case.context().clone());
    let solutions =
        system.with_order(Order::Eq).flat_map(|fact| fact.poly.support().into_iter().map(move |x| (fact, x)));
    let solutions = solutions.filter_map(|(fact, variable)| {
        let slope = fact
            .poly
            .coefficient(variable, 1)
            .as_constant()
            .filter(|_| fact.poly.degree_in(variable) == 1)?
            .clone();
        let value = fact.poly.coefficient(variable, 0).scaled(&-slope.clone().recip());
        let keeps_sort = context.wholeness(variable).is_none() || context.is_whole(&to_term(&value));
        keeps_sort.then_some((fact.id, variable, slope, value))
    });
    // The least rise in degree is best.
    let rise = |variable: usize, value: &SparsePoly| {
        let monomials = system.facts.iter().flat_map(|fact| fact.poly.terms().map(|(monomial, _)| monomial));
        monomials
            .map(|monomial| monomial.exponent(variable) * monomial.degree() * value.degree())
            .sum::<u32>()
    };
    let Some((id, variable, slope, value)) =
        solutions.min_by_key(|(_, variable, _, value)| rise(*variable, value))
    else {
        return Ok(false);
    };
    let solved = Condition::equal(Term::var(variable), to_term(&value));
    let equation = case.have_from(&solved, &[id], |other, denial| {
        other.by_zero(weighted_sum(vec![(1.into(), denial.into()), (slope.recip(), id.into())]))
    })?;
    let sorts =
        Vec::from_iter(integers(case).into_iter().filter(|(_, own)| *own == variable).map(|(id, _)| id));
    case.retain(|other| other == equation || other != id && !sorts.contains(&other));
    case.rewrite(equation);
    Ok(true)
}
