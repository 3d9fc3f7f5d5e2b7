//! `exp` rises, so a comparison of two products is one of their logarithms.

use super::lemmas::{equate, equation_inside, exclude, narrow};
use crate::algebra::{Monomial, Sign, SparsePoly};
use crate::goal::{Condition, Function, Term};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Atoms, Attempt, Case, FactId, Failure, Solve};

/// Adds `lowered`, an inequality between a and b, given the same one between exp a and exp b.
pub fn lower_exponentials(
    case: &mut Case,
    raised: FactId,
    lowered: &Condition,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let (a, b) = lowered.inequality().expect("it is an inequality");
    case.have(lowered, |mut other, denial| {
        let step = a - b;
        let positive = other.law(Law::ExpPositive, std::slice::from_ref(b));
        let above = other.law(Law::ExpAbove, std::slice::from_ref(&step));
        let product = other.law(Law::ExpAdd, &[b.clone(), step.clone()]);
        equate(&mut other, &(b + step), a, solver)?;
        // It says that exp a = exp b·exp(a − b) ≥ exp b·(1 + a − b).
        other.by_zero(raised + positive * (denial + above) - product)
    })
}

/// Goes on from a normal gap P·exp u − N·exp v with u + log P − v − log N. One exponential may be missing.
pub fn compare_logarithms(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, mut atoms) = (case.hard_end().ok_or(NotApplicable)?, Atoms::new());
    let poly = atoms.poly(&case.gap())?;
    let is_exp = |atom: &Term| atom.variables() > 0 && matches!(atom.as_call(), Some((Function::Exp, _)));
    let part = |(class, factor): (Monomial, SparsePoly)| {
        let exponent =
            class.powers().next().and_then(|(index, _)| atoms.terms()[index].as_call()).map(|(_, u)| u);
        let sign = case.range().sign_near(&atoms.term(&factor), side).filter(|_| class.degree() <= 1)?;
        Some((sign, atoms.term(&if sign == Sign::Negative { -&factor } else { factor }), exponent))
    };
    let parts: Option<Vec<_>> = poly.collected(|i| is_exp(&atoms.terms()[i])).into_iter().map(part).collect();
    let mut parts = parts.ok_or(NotApplicable)?;
    parts.sort_by_key(|(sign, ..)| *sign == Sign::Positive);
    let [(Sign::Negative, n, v), (Sign::Positive, p, u)] = &parts[..] else { return Err(NotApplicable) };
    let (fact, order, mut case) = (case.subject(), case.order(), case.clone());
    narrow(&mut case, side, &[n, p].map(|factor| (factor.clone(), Sign::Positive)), solver)?;
    let (a, of_a) = as_exponential(&mut case, n, *v, solver)?;
    let (b, of_b) = as_exponential(&mut case, p, *u, solver)?;
    let raised = Condition::Compare(order, Function::Exp.of(&a), Function::Exp.of(&b));
    let raised = case.have(&raised, |other, denial| other.by_zero(fact + denial + of_a - of_b))?;
    let lowered = lower_exponentials(&mut case, raised, &Condition::Compare(order, a, b), solver)?;
    exclude(case, lowered, solver)
}

/// Adds `exp(w) = exp(exponent)*factor`, and gives w with that fact.
fn as_exponential(
    case: &mut Case,
    factor: &Term,
    exponent: Option<&Term>,
    solver: &mut dyn Solve,
) -> Result<(Term, FactId), Failure> {
    let (log, plain) = (Function::Log.of(factor), equation_inside(case, Law::ExpLog, factor, solver)?);
    let Some(exponent) = exponent else { return Ok((log, plain)) };
    let (w, product) = (exponent + &log, Function::Exp.of(exponent) * factor);
    let equation = case.have(&Condition::equal(Function::Exp.of(&w), product), |mut other, denial| {
        let sum = other.law(Law::ExpAdd, &[exponent.clone(), log]);
        let positive = other.law(Law::ExpPositive, std::slice::from_ref(exponent));
        other.by_zero(denial - sum - plain * positive)
    })?;
    Ok((w, equation))
}
