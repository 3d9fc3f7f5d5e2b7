//! Facts in which variable 0 occurs only in sines and cosines of multiples of one angle. On each half of the
//! circle, these are quotients of polynomials in t = sin/(1 + |cos|), which runs from −1 to 1.

use rug::Rational;

use super::lemmas::{equate, for_any, lemma};
use super::normal::{by_cancelling, canonical};
use super::unfold::unfold;
use super::values::expand_angle;
use crate::algebra::Sign;
use crate::goal::{Condition, Function, Term};
use crate::search::case::{Attempt, Case, FactId, Failure, Side, Solve, applies, multiple};
use crate::search::tuning::{ANGLE_EXPANSIONS, MANY_TURNS};

/// The argument of a call of `sin`, `cos` or `tan` that varies, and has no such call inside.
fn angle(term: &Term) -> Option<&Term> {
    fn argument(term: &Term) -> Option<&Term> {
        let (function, u) = term.as_call()?;
        (matches!(function, Function::Sin | Function::Cos | Function::Tan) && u.variables() > 0).then_some(u)
    }
    argument(term).filter(|u| u.subterms().into_iter().all(|part| argument(part).is_none()))
}

fn angles(term: &Term) -> Vec<Term> {
    let mut found: Vec<Term> = Vec::new();
    for u in term.subterms().into_iter().filter_map(angle) {
        if !found.contains(u) {
            found.push(u.clone());
        }
    }
    found
}

/// Whether the term varies, but only through sines, cosines and tangents.
pub fn is_periodic(term: &Term) -> bool {
    term.variables() > 0 && term.replace(&|part| angle(part).map(|_| 0.into())).variables() == 0
}

pub fn has_periodic_facts(case: &Case) -> bool {
    is_periodic(&case.sides())
}

/// Whether the facts are periodic, and the range has many periods.
pub fn turns_often(case: &Case) -> bool {
    let turns = |u: &Term| match &case.range().at_ends(u)[..] {
        [from, to] => (to.clone() - from).abs() > MANY_TURNS,
        _ => Side::BOTH.iter().any(|&side| case.range().is_unbounded(u, side)),
    };
    has_periodic_facts(case) && angles(&case.sides()).iter().any(turns)
}

/// Goes on in t. Of the range, it keeps only the signs that the sine and the cosine have there.
pub fn half_angle(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(has_periodic_facts(case))?;
    let mut case = case.clone();
    unfold(&mut case, solver)?;
    let angle = one_angle(&mut case, solver)?;
    let [sin, cos] = [Function::Sin, Function::Cos].map(|function| function.of(&angle));
    for term in if turns_often(&case) { Vec::new() } else { vec![&sin, &cos] } {
        match case.range().weak_sign(term) {
            Some(Sign::Positive) => _ = lemma(&mut case, &Condition::le(0, term), solver)?,
            Some(Sign::Negative) => _ = lemma(&mut case, &Condition::le(term, 0), solver)?,
            Some(Sign::Zero) | None => {}
        }
    }
    case.keep(Vec::from_iter(case.others().map(|(id, _)| id)));
    case.by_cases(&Condition::le(0, &cos), |case, half, is_right| {
        on_half(case, [&sin, &cos], (half, if is_right { 1 } else { -1 }), solver)
    })
}

fn one_angle(case: &mut Case, solver: &mut dyn Solve) -> Result<Term, Failure> {
    for _ in 0..ANGLE_EXPANSIONS {
        let found = angles(&case.sides());
        if let [angle] = &found[..] {
            return Ok(angle.clone());
        }
        let forms = found.iter().map(canonical).collect::<Result<Vec<_>, _>>()?;
        match found.iter().zip(&forms).find(|(u, form)| u != form) {
            Some((u, form)) => equate(case, u, form, solver)?,
            None if expand_angle(case, &found, solver)? => {}
            None => break,
        }
    }
    Err(Failure::stuck())
}

/// The fact `half` gives the cosine this sign.
fn on_half(
    mut case: Case,
    [sin, cos]: [&Term; 2],
    (half, sign): (FactId, i32),
    solver: &mut dyn Solve,
) -> Attempt {
    let (facts, with_sign) =
        (Vec::from_iter(case.ids()), |term: Term| multiple(&Rational::from(sign), Some(term)));
    let divisor = 1 + with_sign(cos.clone());
    let t = sin / &divisor;
    let (norm, rest) = (1 + t.pow(2), 1 - t.pow(2));
    let of_divisor =
        case.have(&Condition::lt(0, &divisor), |other, denial| other.by_zero(half + denial + 1))?;
    let of_norm =
        case.have(&Condition::lt(0, &norm), |other, denial| for_any(other, &[denial], &t, solver))?;
    let mut equations = Vec::new();
    for (from, to) in [(sin, 2 * &t / &norm), (cos, with_sign(rest) / &norm)] {
        equations.push(case.have(&Condition::equal(from, to), |mut other, denial| {
            other.keep([denial, of_divisor, of_norm]);
            by_cancelling(other, solver)
        })?);
    }
    case.keep(facts.into_iter().chain(equations.iter().copied()));
    _ = case.generalize(vec![t]);
    equations.into_iter().rev().for_each(|equation| case.rewrite(equation));
    for bound in [Condition::le(-1, Term::var(0)), Condition::le(Term::var(0), 1)] {
        case.have(&bound, |mut other, denial| {
            other.keep([half, denial]);
            solver.close(other)
        })?;
    }
    case.retain(|id| id != half);
    solver.close(case)
}
