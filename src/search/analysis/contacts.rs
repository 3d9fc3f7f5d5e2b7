//! Moves for an end at which the gap is zero. Each derivative lowers the order of that zero.

use rug::Rational;

use super::lemmas::{cut, narrow, quotient, signed};
use super::line::Behaviour;
use super::normal::{canonical, normal_form};
use super::radicals::is_algebraic;
use crate::algebra::{Interval, Sign, log2};
use crate::certificate::Rule;
use crate::check::rules::premises;
use crate::goal::{Condition, Function, Term};
use crate::numeric::{Probe, between, magnitude, middle};
use crate::reduce::derivative::derivative;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Atoms, Attempt, Case, Failure, Side, Solve, applies, share};
use crate::search::tuning::{IDENTITY_DEPTH, PLAIN_ORDER};

/// The derivative of the gap on the way from the anchor, which must be negative.
fn slope(gap: &Term, anchor: Side) -> Result<Term, Failure> {
    let slope = derivative(gap, &mut Vec::new())?;
    Ok(if anchor == Side::Lower { slope } else { -slope })
}

/// Whether the gap seems to be zero on the whole range.
pub fn is_identity(case: &Case) -> bool {
    case.range().weak_sign(&case.gap()) == Some(Sign::Zero)
}

/// The end with a contact, if the other end is clear, and about the order of the zero there.
fn lone_contact(case: &Case) -> Result<(Side, u32), Failure> {
    let side = case
        .hard_end()
        .filter(|&side| case.behaviour_at_end(side) == Behaviour::Contact)
        .ok_or(NotApplicable)?;
    let (probe, samples) = (Probe::new(&case.gap()), case.range().samples_from(side));
    let end = &case.range().end(side).expect("a contact is finite").point.at;
    let [(near, low), (far, high)] = [0, 1].map(|i| {
        let size = probe.at(&samples[i]).value.map_or(f64::NAN, |value| magnitude(&value));
        (log2(&Rational::from(&samples[i] - end)), size)
    });
    let order = (high - low) / f64::from(far - near);
    Ok((side, if order.is_finite() { order.round() as u32 } else { u32::MAX }))
}

/// Takes derivatives at a contact of low order. The normal form makes them shorter but has to be written out, so
/// both ways are tried.
pub fn low_contact(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, order) = lone_contact(case)?;
    applies(order <= PLAIN_ORDER)?;
    let mut plain = |solver: &mut dyn Solve| by_descent(case, side, side, None, solver);
    if order == 1 || case.prices().is_dear_to_expand([&case.gap().to_expr()]) {
        return plain(solver);
    }
    match solver.step("normal form", share(), &mut |solver| normal_form(case, solver)) {
        Err(NotApplicable) => Err(NotApplicable),
        normal => case.cheaper(normal, solver.step("derivative", share(), &mut plain)),
    }
}

/// Takes the derivative on the whole range from a contact, if that leaves no function but roots.
pub fn algebraic_slope(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let gap = case.gap();
    applies(case.hard_end().is_none() && !is_algebraic(&gap))?;
    let falls = |slope: Term| is_algebraic(&slope) && case.range().weak_sign(&slope) == Some(Sign::Negative);
    let is_anchor = |side: &Side| {
        case.behaviour_at_end(*side) == Behaviour::Contact && slope(&gap, *side).is_ok_and(falls)
    };
    descend(case.clone(), Side::BOTH.into_iter().find(is_anchor).ok_or(NotApplicable)?, solver)
}

/// Shows that the gap is zero at one end, and that its derivative is zero. The laws give the most values at 0.
pub fn constant_gap(case: &Case, solver: &mut dyn Solve) -> Attempt {
    if case.range().has_inside(&Rational::new().into()) {
        return cut(case, &0.into(), solver);
    }
    let contacts = Side::BOTH.into_iter().filter(|&side| case.behaviour_at_end(side) == Behaviour::Contact);
    let anchor = contacts.min_by_key(|&side| case.range().end(side).is_none_or(|end| end.point.at != 0));
    descend(case.clone(), anchor.filter(|_| case.course.depth < IDENTITY_DEPTH).ok_or(NotApplicable)?, solver)
}

pub fn has_two_hard_ends(case: &Case) -> bool {
    Side::BOTH.iter().all(|&side| case.behaviour_at_end(side) != Behaviour::Clear)
}

/// Cuts the range in two, so that each part has one hard end.
pub fn halve(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let step = |end: &Rational| end.clone().abs().max(Rational::from(1)) * 2u32;
    let point = match case.range().interval() {
        Interval { lo: Some(lo), hi: Some(hi) } => middle(&lo, &hi),
        Interval { lo: Some(lo), hi: None } => between(&lo, &(step(&lo) + &lo)),
        Interval { lo: None, hi: Some(hi) } => between(&hi, &(&hi - step(&hi))),
        Interval { lo: None, hi: None } => Rational::new(),
    };
    cut(case, &Term::from(&point), solver)
}

/// At a contact of high order, divides A + B·f by B, so that one derivative removes the logarithm or arctangent f.
pub fn isolate(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, order) = lone_contact(case)?;
    let end = &case.range().end(side).expect("a contact is finite").point;
    let isolates =
        |divisor: &Term| case.range().read(divisor, end).sign().is_some_and(|sign| sign != Sign::Zero);
    let divisor = lone_coefficient(&case.gap()).filter(|divisor| order > PLAIN_ORDER && isolates(divisor));
    by_descent(case, side, side, Some(&divisor.ok_or(NotApplicable)?), solver)
}

/// Takes the derivative next to the contact.
pub fn from_contact(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, _) = lone_contact(case)?;
    by_descent(case, side, side, None, solver)
}

/// Near the end on this `side`, shows that the gap over the divisor falls on the way from the `anchor`.
pub fn by_descent(
    whole: &Case,
    side: Side,
    anchor: Side,
    divisor: Option<&Term>,
    solver: &mut dyn Solve,
) -> Attempt {
    let (fact, gap, mut case) = (whole.subject(), whole.gap(), whole.clone());
    let positive = |divisor: &Term| match whole.range().sign_near(divisor, side) {
        Some(Sign::Negative) => canonical(&-divisor),
        _ => Ok(divisor.clone()),
    };
    let divisor = divisor.map(positive).transpose()?;
    let ratio = divisor.as_ref().map_or_else(|| gap.clone(), |divisor| &gap / divisor);
    let slope = slope(&ratio, anchor)?;
    let signs =
        [(slope.clone(), Sign::Negative)].into_iter().chain(divisor.clone().map(|d| (d, Sign::Positive)));
    narrow(&mut case, side, &Vec::from_iter(signs), solver)?;
    if let Some(divisor) = &divisor {
        let (sign, _) = signed(&mut case, divisor, solver)?;
        let divided =
            case.have(&Condition::Compare(whole.order(), 0.into(), ratio), |mut other, denial| {
                let equation = quotient(&mut other, &gap, divisor, sign)?;
                other.by_zero(fact + sign * denial - equation)
            })?;
        case.focus([divided]);
    }
    let narrowed = case.range().clone();
    descend(case, anchor, solver).or_else(|failure| {
        // The samples may have missed a place where the gap rises.
        let rises = |x: &Rational| {
            narrowed.has_inside(&x.clone().into()) && Probe::new(&slope).sign(x) == Some(Sign::Positive)
        };
        let missed = failure.hint().near.filter(|near| side == anchor && rises(near));
        let (near, end) = missed.zip(whole.range().end(side)).ok_or(failure)?;
        cut(whole, &Term::from(&between(&end.point.at, &near)), solver)
    })
}

/// Applies the mean value theorem from this end.
fn descend(mut case: Case, anchor: Side, solver: &mut dyn Solve) -> Attempt {
    let [near, far] = [anchor, anchor.other()].map(|side| case.range().end(side).map(|end| end.fact));
    case.keep(near.into_iter().chain([case.subject()]).chain(far));
    let mut rules = vec![Rule::Derivative];
    for premise in premises(&Rule::Derivative, case.context()).map_err(|_| Failure::stuck())? {
        rules.extend(solver.close(case.with_facts(premise))?);
    }
    Ok(case.then(rules))
}

/// Gives B, if the gap is A + B·f for one `log` or `atan` f, and the rest is algebraic.
fn lone_coefficient(gap: &Term) -> Option<Term> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(gap).ok()?;
    let mut others = atoms.of(&poly).into_iter().filter(|(_, atom)| !is_algebraic(atom));
    let (index, atom) = others.next().filter(|_| others.next().is_none())?;
    let is_lone = matches!(atom.as_call(), Some((Function::Log | Function::Atan, u)) if is_algebraic(u));
    let factor = atoms.term(&poly.coefficient(index, 1));
    (is_lone && poly.degree_in(index) == 1 && factor.variables() > 0).then_some(factor)
}
