//! Cuts the range of an integer polynomial in two.

use rug::{Integer, Rational};

use super::divisors::factors;
use super::forms::Form;
use super::integers;
use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Order, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, Failure, Solve, applies, calls, near_roots, to_term, written_variables,
};
use crate::search::tuning::{CUT_GROWTH, DIVISIONS, FIRST_CUTS, LARGEST_MODULUS, LISTED_VALUES};

fn floor(value: &Rational) -> Integer {
    value.clone().floor().into_numer_denom().0
}

/// Closes the case on both sides of a cut.
pub fn at(case: &Case, term: &Term, k: Integer, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    (case.course.cuts, case.course.divisions) = (case.course.cuts + 1, DIVISIONS - 1);
    case.by_cut(term, &k.into(), |side, _, _| solver.close(side))
}

/// Takes p ≠ k for p < k or p > k.
pub fn either_side(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let form = Form::all(case)?.into_iter().find(|form| form.order == Order::Ne).ok_or(NotApplicable)?;
    let (term, end) = (to_term(&form.poly), Term::from(&form.end));
    case.clone().by_cases(&Condition::lt(&term, &end), |mut side, fact, is_below| {
        if !is_below {
            side.have_from(&Condition::lt(&end, &term), &[fact, form.id], |other, _| other.by_clash())?;
        }
        side.retain(|id| id != form.id);
        solver.close(side)
    })
}

/// In one variable, cuts beside a root. Between two roots the reals decide.
pub fn at_root(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, sorts) = (case.system()?, integers(case));
    let (&[variable], true) =
        (&system.variables()[..], system.facts.len() + sorts.len() == case.context().len())
    else {
        return Err(NotApplicable);
    };
    applies(case.context().wholeness(variable).is_some())?;
    let range = system.range(variable);
    let roots =
        system.facts.iter().filter(|fact| fact.poly.degree() > 1).flat_map(|fact| near_roots(&fact.poly));
    let beside = roots.flat_map(|root| [floor(&root), floor(&root) - u8::from(root.is_integer())]);
    let mut inside = Vec::from_iter(
        beside.filter(|k| range.contains(&k.into()) && range.contains(&(k.clone() + 1u8).into())),
    );
    inside.sort();
    at(case, &Term::var(variable), inside.get(inside.len() / 2).ok_or(NotApplicable)?.clone(), solver)
}

/// The polynomials that have two bounds, with those.
fn confined(forms: &[Form]) -> impl Iterator<Item = (&SparsePoly, Integer, Integer)> {
    forms.iter().filter(|lower| *lower.poly.leading() > 0 || lower.order == Order::Eq).filter_map(|lower| {
        let opposite = -&lower.poly;
        let upper = forms.iter().filter(|upper| upper.poly == opposite).find_map(Form::least);
        match lower.order {
            Order::Eq => Some((&lower.poly, floor(&lower.end), floor(&lower.end))),
            _ => Some((&lower.poly, lower.least()?, -upper?)),
        }
    })
}

/// Where p − m·q is confined, takes each residue modulo m for a variable of p. The polynomial then has a content.
pub fn residues(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (forms, system) = (Form::all(case)?, case.system()?);
    let choices = confined(&forms).flat_map(|(poly, lo, hi)| {
        let moduli = poly
            .terms()
            .filter(|(monomial, _)| monomial.degree() == 1)
            .filter_map(|(_, c)| c.numer().as_abs().to_u32());
        let moduli = moduli.filter(move |m| (2..=LARGEST_MODULUS).contains(m) && hi.clone() - &lo < *m);
        moduli.filter_map(|m| {
            let rest =
                poly.terms().filter(|(_, c)| !c.numer().is_divisible_u(m)).map(|(monomial, _)| monomial);
            let highest = rest.max_by_key(|monomial| monomial.degree())?;
            Some((highest.degree() == 1, m, highest.powers().next()?.0))
        })
    });
    let (is_linear, modulus, variable) = choices.min().ok_or(NotApplicable)?;
    // Cuts alone end on a bounded range, and on most linear facts.
    let is_short =
        system.range(variable).ends().is_some_and(|(lo, hi)| is_linear || hi.clone() - lo < 4 * modulus);
    applies(!is_short && case.course.cuts < allowed(case))?;
    let (x, m, mut case) = (Term::var(variable), Integer::from(modulus), case.clone());
    case.course.cuts += 1;
    from_residue(case, &(&x - Term::from(m.clone()) * (&x / m).floor()), 0..modulus, solver)
}

fn from_residue(
    case: Case,
    remainder: &Term,
    residues: std::ops::Range<u32>,
    solver: &mut dyn Solve,
) -> Attempt {
    if residues.len() == 1 {
        return solver.close(case);
    }
    let middle = residues.start.midpoint(residues.end);
    case.by_cut(remainder, &Integer::from(middle - 1).into(), |side, _, is_below| {
        from_residue(
            side,
            remainder,
            if is_below { residues.start..middle } else { middle..residues.end },
            solver,
        )
    })
}

/// Whether an integer under a function has so few values that to take each is quicker than analysis.
pub fn has_short_range(case: &Case) -> bool {
    let (Ok(system), calls) = (case.system(), calls(case.terms())) else { return false };
    let is_short = |variable: &usize| {
        system.range(*variable).ends().is_some_and(|(lo, hi)| hi.clone() - lo < LISTED_VALUES)
    };
    let inner = written_variables(calls.iter().filter(|call| !call.has_integers()));
    inner.iter().any(|variable| case.context().wholeness(*variable).is_some() && is_short(variable))
}

/// How many cuts may lead to a case in this round.
fn allowed(case: &Case) -> u32 {
    FIRST_CUTS + CUT_GROWTH * case.course.effort.0.pow(2)
}

/// Where all facts are linear, cuts at a value that is not whole. Otherwise it halves the shortest range, or doubles
/// the nearest bound.
pub fn branch(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, variables) =
        (case.system()?, Vec::from_iter(integers(case).into_iter().map(|(_, variable)| variable)));
    let is_other = |(id, fact): &(_, &Condition)| {
        fact.whole_variable().is_none() && system.facts.iter().all(|own| own.id != *id)
    };
    let mut curved = written_variables(case.facts().filter(is_other).flat_map(|(_, fact)| fact.terms()));
    curved.extend(factors(&system));
    curved.retain(|variable| variables.contains(variable));
    let choice = |variable: usize| {
        let range = system.range(variable);
        let (size, k) = match (range.lo.as_ref().map(floor), range.hi.as_ref().map(floor)) {
            (Some(lo), Some(hi)) => (hi.clone() - &lo, (lo + hi) >> 1),
            (Some(lo), None) if lo >= 0 => (lo.clone() * 2 + 2, lo * 2),
            (None, Some(hi)) if hi < 0 => (hi.clone() * -2, hi * 2),
            _ => (Integer::from(1), Integer::from(-1)),
        };
        (size, variable, k)
    };
    let (variable, k) = match curved.into_iter().map(choice).min() {
        Some((_, variable, k)) => (variable, k),
        None => {
            let model = system.tableau().ok_or_else(Failure::stuck)?.model();
            let value = |&variable: &usize| {
                Some((variable, model.get(&Monomial::var(variable)).filter(|value| !value.is_integer())?))
            };
            let (variable, value) = variables
                .iter()
                .filter_map(value)
                .min_by_key(|(variable, _)| {
                    system
                        .range(*variable)
                        .ends()
                        .map_or((true, Rational::new()), |(lo, hi)| (false, hi.clone() - lo))
                })
                .ok_or_else(Failure::stuck)?;
            (variable, floor(value))
        }
    };
    if case.course.cuts >= allowed(case) {
        solver.withhold();
        return Err(Failure::stuck());
    }
    at(case, &Term::var(variable), k, solver)
}
