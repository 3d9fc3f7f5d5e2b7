//! The small steps of which the moves in one variable are made.

use rug::Rational;

use super::normal::by_cancelling;
use crate::algebra::Sign;
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::Law;
use crate::search::case::{Attempt, Case, FactId, Failure, Side, Solve};

/// Closes the case up to an inner point, and then beyond it.
pub fn cut(case: &Case, point: &Term, solver: &mut dyn Solve) -> Attempt {
    case.clone().by_cases(&Condition::le(Term::var(0), point), |part, _, _| solver.close(part))
}

/// Closes the case at this closed end, and then without it.
pub fn without_end(case: &Case, side: Side, solver: &mut dyn Solve) -> Attempt {
    let end = &case.range().end(side).expect("the end is closed").point.term;
    case.clone().by_cases(&side.other().bound(Order::Le, end, &Term::var(0)), |part, _, _| solver.close(part))
}

/// Goes on with the range from this end to an inner point, and closes the rest.
pub fn cut_off(case: &mut Case, side: Side, cut: &Rational, solver: &mut dyn Solve) -> Result<(), Failure> {
    let bound =
        case.rule_out(&side.bound(Order::Lt, &cut.into(), &Term::var(0)), |rest, _| solver.close(rest))?;
    case.rebound(bound);
    Ok(())
}

/// Goes on with a part of the range at this end on which the terms have these signs, and closes the rest.
pub fn narrow(
    case: &mut Case,
    side: Side,
    signs: &[(Term, Sign)],
    solver: &mut dyn Solve,
) -> Result<(), Failure> {
    case.range().reach(side, signs)?.map_or(Ok(()), |cut| cut_off(case, side, &cut, solver))
}

/// Closes the case with the ends of its range and this fact alone.
pub fn exclude(mut case: Case, fact: FactId, solver: &mut dyn Solve) -> Attempt {
    case.focus([fact]);
    solver.close(case)
}

/// Closes the case with these facts, whatever the value of the term, outside which they do not vary.
pub fn for_any(mut case: Case, facts: &[FactId], term: &Term, solver: &mut dyn Solve) -> Attempt {
    case.keep(facts.iter().copied());
    _ = case.generalize(vec![term.clone()]);
    solver.close(case)
}

/// Adds a comparison that holds on the whole range.
pub fn lemma(case: &mut Case, fact: &Condition, solver: &mut dyn Solve) -> Result<FactId, Failure> {
    case.find(fact).map_or_else(|| case.have(fact, |other, denial| exclude(other, denial, solver)), Ok)
}

/// Assumes the conclusion of a law whose domain holds the whole range, and gives its conjuncts.
pub fn law_inside(
    case: &mut Case,
    law: Law,
    arguments: &[Term],
    solver: &mut dyn Solve,
) -> Result<Vec<FactId>, Failure> {
    let facts = case.assume(law, arguments);
    if !matches!(case[facts[0]], Condition::Or(_)) {
        return Ok(facts);
    }
    case.second_of(facts[0], |outside, facts| match outside.find(&outside[facts[0]].negate()) {
        Some(guard) if outside[guard].inequality().is_some() => outside.by_zero(guard + facts[0]),
        _ => exclude(outside, facts[0], solver),
    })
}

/// The same for a law whose conclusion ends with an equation, which is the result.
pub fn equation_inside(
    case: &mut Case,
    law: Law,
    argument: &Term,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    Ok(*law_inside(case, law, std::slice::from_ref(argument), solver)?
        .last()
        .expect("a law has a conclusion"))
}

/// Adds `0 <= sqrt(u)` and `sqrt(u)^2 = u`.
pub fn root_facts(case: &mut Case, u: &Term, solver: &mut dyn Solve) -> Result<[FactId; 2], Failure> {
    Ok(law_inside(case, Law::SqrtSquare, std::slice::from_ref(u), solver)?
        .try_into()
        .expect("the law has two parts"))
}

/// Adds the fact `0 < term` or `term < 0`, whose gap is |term|. The sign comes with it, as ±1.
pub fn signed(case: &mut Case, term: &Term, solver: &mut dyn Solve) -> Result<(FactId, i32), Failure> {
    let (positive, negative) = (Condition::lt(0, term), Condition::lt(term, 0));
    for (fact, sign) in [(&positive, 1), (&negative, -1)] {
        if let Some(known) = case.find(fact).filter(|&id| id != case.subject()) {
            return Ok((known, sign));
        }
    }
    if let Some((Function::Exp, u)) = term.as_call() {
        return Ok((case.law(Law::ExpPositive, std::slice::from_ref(u)), 1));
    }
    if let Some((Function::Sqrt, u)) = term.as_call() {
        let fact = case.have(&positive, |mut other, denial| {
            let inside =
                other.have(&Condition::lt(0, u), |outside, denial| exclude(outside, denial, solver))?;
            let law = other.law(Law::SqrtSquare, std::slice::from_ref(u));
            let facts = other.second_of(law, |outside, facts| outside.by_zero(inside + facts[0]))?;
            let [root, square] = facts[..] else { unreachable!("the law has two parts") };
            // For the root s, this is u − (u − s²) + s·(−s).
            other.by_zero(inside - square + root * denial)
        });
        return Ok((fact?, 1));
    }
    let (fact, sign) = match case.range().weak_sign(term) {
        Some(Sign::Positive) => (positive, 1),
        Some(Sign::Negative) => (negative, -1),
        Some(Sign::Zero) | None => return Err(Failure::stuck()),
    };
    Ok((case.have(&fact, |other, denial| exclude(other, denial, solver))?, sign))
}

/// Adds `a/b*b = a`, given the fact that is the sign of b.
pub fn quotient(case: &mut Case, a: &Term, b: &Term, sign: FactId) -> Result<FactId, Failure> {
    let law = case.law(Law::DivCases, &[a.clone(), b.clone()]);
    let facts = case.second_of(law, |mut zero, facts| {
        zero.keep([sign, facts[0]]);
        zero.rewrite(facts[0]);
        zero.by_zero(sign)
    })?;
    Ok(*facts.last().expect("the law ends with its equation"))
}

/// Writes `to` for `from` in all facts. The two must be equal on the range.
pub fn equate(case: &mut Case, from: &Term, to: &Term, solver: &mut dyn Solve) -> Result<(), Failure> {
    if from != to {
        let equation = case.have(&Condition::equal(from, to), |mut other, denial| {
            other.focus([denial]);
            by_cancelling(other.clone(), solver).or_else(|_| solver.close(other))
        })?;
        case.rewrite(equation);
    }
    Ok(())
}

/// The identity that refutes a ≠ b, a ≤ b and b ≤ a.
pub fn antisymmetry(unequal: FactId, below: FactId, above: FactId) -> Cone {
    unequal.pow(2) + below * above
}
