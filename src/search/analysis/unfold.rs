//! Removes what neither models nor derivatives take: derived functions, `abs`, `min` and `max`.

use super::lemmas::{equate, for_any, law_inside, lemma};
use crate::algebra::Sign;
use crate::goal::{Condition, Function, Node, Term};
use crate::numeric::read;
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Failure, Solve, applies};

/// Writes out the derived functions.
pub fn unfold_functions(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    applies(unfold(&mut case, solver)?)?;
    solver.close(case)
}

/// The same, unless an argument may leave its domain on the range. Other facts may still cut that place off.
pub fn unfold_where_defined(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    applies(unfold(&mut case, solver) == Ok(true))?;
    solver.close(case)
}

/// Writes out the derived functions in the facts other than the ends, and says whether there were any.
pub fn unfold(case: &mut Case, solver: &mut dyn Solve) -> Result<bool, Failure> {
    let unfolding = |term: &Term| {
        let Node::Call(function, arguments) = term.node() else { return None };
        Some((Law::unfolding(*function)?, arguments.clone()))
    };
    let next = |case: &Case| {
        case.others().flat_map(|(_, fact)| fact.terms()).flat_map(Term::subterms).find_map(unfolding)
    };
    let has_any = next(case).is_some();
    while let Some((law, arguments)) = next(case) {
        let u = &arguments[0];
        let is_edge = || u.variables() == 0 && read(&(u.abs() - 1), u).sign() == Some(Sign::Zero);
        let equations = if law == Law::Unfold(Function::Asin) && is_edge() {
            let edge = if read(u, u).sign() == Some(Sign::Positive) { 1 } else { -1 };
            equate(case, u, &edge.into(), solver)?;
            case.assume(Law::AsinEnds, &[])
        } else {
            law_inside(case, law, &arguments, solver)?
        };
        equations.into_iter().rev().for_each(|equation| case.rewrite(equation));
    }
    Ok(has_any)
}

/// Closes a case by way of the branches of `piecewise`, which is an `abs`, `min` or `max` in it.
pub fn by_branches(case: &Case, piecewise: &Term, solver: &mut dyn Solve) -> Attempt {
    let is_whole_side =
        case.others().count() == 1 && case.fact().inequality().is_some_and(|(_, right)| right == piecewise);
    let mut failure = NotApplicable;
    if let Node::Abs(u) = piecewise.node()
        && (!is_whole_side || u.variables() == 0)
        && let Some(sign) = case.range().weak_sign(u)
    {
        match without_abs(case.clone(), u, sign, solver) {
            Ok(plain) => return solver.close(plain),
            Err(reason) => failure = reason,
        }
    }
    let closing = case.clone().by_branches(piecewise, |mut branch| {
        // l < |e| fails just if l < e and l < −e do, whatever the sign of e.
        if is_whole_side && matches!(piecewise.node(), Node::Abs(_)) {
            branch.focus([case.subject()]);
        }
        solver.close(branch)
    });
    closing.map_err(|reason| reason.or(failure))
}

fn without_abs(mut case: Case, u: &Term, sign: Sign, solver: &mut dyn Solve) -> Result<Case, Failure> {
    let (fact, value) =
        if sign == Sign::Negative { (Condition::le(u, 0), -u) } else { (Condition::le(0, u), u.clone()) };
    let equation = case.have(&Condition::equal(u.abs(), value), |mut other, unequal| {
        let sign = lemma(&mut other, &fact, solver)?;
        for_any(other, &[sign, unequal], u, solver)
    })?;
    case.rewrite(equation);
    Ok(case)
}
