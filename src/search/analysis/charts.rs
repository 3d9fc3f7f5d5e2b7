//! Makes an end smooth: x = 1/t or x = −log t brings infinity to 0, x = a ± tⁿ opens a root, and laws take the
//! singular factor out of an argument. x = exp t makes a vast range short.

use rug::{Integer, Rational};

use super::growth::lower_exponentials;
use super::lemmas::{cut_off, equation_inside, lemma, narrow, signed};
use super::normal::canonical;
use super::unfold::unfold;
use super::values::{apply_law, put_root, put_value, split_logarithm};
use crate::algebra::{Monomial, Sign, content, floor_log2, power_of_two};
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::numeric::{Probe, between, magnitude};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, Failure, Hint, Point, Side, Solve, applies, multiple, raise, unfolded,
    varying_calls,
};
use crate::search::tuning::CHART_POWER;

fn value(term: &Term, x: &Rational) -> Option<Rational> {
    Probe::new(term).at(x).value.ok().filter(|value| magnitude(value) < 65_536.0)?.to_rational()
}

/// How often `factor`, a polynomial, divides a canonical term. The number is negative if it divides the divisor.
fn multiplicity(term: &Term, factor: &Term) -> i32 {
    let count = |term: &Term| {
        let mut atoms = Atoms::new();
        let (Ok(poly), Ok(factor)) = (atoms.poly(term), atoms.poly(factor)) else { return 0 };
        poly.quotients(&factor).count() as i32
    };
    match term.node() {
        Node::Apply(Operator::Div, a, b) => count(a) - count(b),
        _ => count(term),
    }
}

/// Goes on in 1/x, for an infinite end.
pub fn invert(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, mut case) = (infinite_end(case)?, case.clone());
    let (outward, inner) = (Rational::from(-side.inward()), inner_end(&case, side).clone());
    let mut start = Rational::from(&inner.at * &outward);
    if !inner.is_rational || start <= 0 {
        let least = start.max(Rational::new());
        start = between(&least, &(Rational::from(&least * 2) + 2));
        cut_off(&mut case, side, &Rational::from(&start * &outward), solver)?;
    }
    let inverse = Term::from(&outward) / Term::var(0);
    substitute(case, &inverse, &inverse, &start.recip(), solver)
}

fn infinite_end(case: &Case) -> Result<Side, Failure> {
    case.hard_end().filter(|&side| case.range().end(side).is_none()).ok_or(NotApplicable)
}

/// The clear end, which is opposite to the hard one.
fn inner_end(case: &Case, side: Side) -> &Point {
    &case.range().end(side.other()).expect("a clear end is finite").point
}

/// The hard end if it is rational, with its value and the distance from it.
fn rational_end(case: &Case) -> Option<(Side, Rational, Term)> {
    let side = case.hard_end()?;
    let end = &case.range().end(side).filter(|end| end.point.is_rational)?.point;
    Some((side, end.at.clone(), canonical(&((Term::var(0) - &end.term) * side.inward())).ok()?))
}

/// Goes on in exp(−c·x) for an infinite end, if the innermost exponentials are powers of that, times constants.
pub fn exponential_chart(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, gap, x) = (infinite_end(case)?, case.gap(), Term::var(0));
    let exponents = varying_calls(&gap)
        .into_iter()
        .filter(|(function, u)| *function == Function::Exp && varying_calls(u).is_empty());
    let slope = |(_, u): (_, &Term)| {
        let poly = Atoms::new().poly(u).ok()?;
        let is_linear =
            poly.terms().all(|(monomial, _)| monomial.exponent(0) == 0 || *monomial == Monomial::var(0));
        Some(poly.coeff(&Monomial::var(0)).clone()).filter(|slope| is_linear && *slope != 0)
    };
    let slopes: Vec<Rational> = exponents.map(slope).collect::<Option<_>>().ok_or(NotApplicable)?;
    let unit = content(&slopes);
    applies(
        !slopes.is_empty() && slopes.iter().all(|slope| Rational::from(slope / &unit).abs() <= CHART_POWER),
    )?;
    let rate = unit * side.inward();
    let new = Function::Exp.of(multiple(&rate, Some(x.clone())));
    let old = multiple(&rate.recip(), Some(Function::Log.of(x)));
    let start = value(&new, &inner_end(case, side).at).filter(|start| *start > 0).ok_or(NotApplicable)?;
    let reach = power_of_two(floor_log2(&start).min(-1));
    let (near, far) = value(&old, &reach).zip(value(&old, &(reach.clone() / 2u32))).ok_or(NotApplicable)?;
    let mut case = case.clone();
    cut_off(&mut case, side, &between(&near, &far), solver)?;
    substitute(case, &new, &old, &reach, solver)
}

/// Goes on in log x, if the gap has that term and the range is positive.
pub fn logarithmic_chart(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (x, range, fact) = (Term::var(0), case.range(), case.subject());
    let (log, lower) = (Function::Log.of(&x), range.end(Side::Lower).ok_or(NotApplicable)?);
    applies(
        unfolded(&case.gap()).contains(&log) && (lower.point.at > 0 || lower.point.at == 0 && lower.is_open),
    )?;
    let ends = Side::BOTH
        .into_iter()
        .filter_map(|side| Some((side, range.end(side).filter(|end| end.point.at > 0)?)));
    let (mut case, mut kept) = (case.clone(), Vec::new());
    unfold(&mut case, solver)?;
    let inverse = equation_inside(&mut case, Law::ExpLog, &x, solver)?;
    for (side, end) in ends.clone() {
        let (order, edge) =
            (if end.is_open { Order::Lt } else { Order::Le }, Function::Log.of(&end.point.term));
        let of_end = equation_inside(&mut case, Law::ExpLog, &end.point.term, solver)?;
        let raised = side.bound(order, &Function::Exp.of(&edge), &Function::Exp.of(&log));
        let raised = case.have(&raised, |other, denial| {
            other.by_zero(end.fact + denial + side.inward() * (of_end - inverse))
        })?;
        kept.push(lower_exponentials(&mut case, raised, &side.bound(order, &edge, &log), solver)?);
    }
    let flipped = case.have(&Condition::equal(&x, Function::Exp.of(&log)), |other, denial| {
        other.by_zero(inverse + denial)
    })?;
    case.keep(kept.into_iter().chain([fact, flipped]));
    _ = case.generalize(vec![log]);
    case.rewrite(flipped);
    for (_, end) in ends {
        put_value(&mut case, Function::Log, &end.point.term, solver)?;
    }
    close_in_chart(case, |t| value(&Function::Exp.of(&x), &t), solver)
}

/// Goes on in a root of the distance from a rational end, if the gap has powers of that distance with small
/// denominators.
pub fn root_chart(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (side, end, distance) = rational_end(case).ok_or(NotApplicable)?;
    let (gap, mut atoms, mut order) = (case.gap(), Atoms::new(), Integer::from(1));
    let log = Monomial::var(atoms.index(&Function::Log.of(&distance)));
    for (_, u) in varying_calls(&gap).into_iter().filter(|call| call.0 == Function::Exp) {
        order.lcm_mut(atoms.poly(u)?.coeff(&log).denom());
    }
    let order = order.to_u32().filter(|order| (2..=CHART_POWER).contains(order)).ok_or(NotApplicable)?;
    let root = Function::Exp.of(Function::Log.of(&distance) / Integer::from(order));
    by_root(case.clone(), (side, &end), (&root, order), solver)
}

/// Rewrites one root, logarithm or arctangent that is singular at a rational end.
pub fn smooth(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let ((side, end, distance), gap, mut case) =
        (rational_end(case).ok_or(NotApplicable)?, case.gap(), case.clone());
    for (function, u) in varying_calls(&gap) {
        let order = multiplicity(u, &distance);
        if function == Function::Sqrt && order % 2 != 0 {
            return by_root(case, (side, &end), (&Function::Sqrt.of(distance), 2), solver);
        } else if function == Function::Sqrt && order != 0 {
            let power = raise(&distance, order.unsigned_abs() / 2);
            let root =
                Function::Sqrt.of(canonical(&if order > 0 { u / power.pow(2) } else { u * power.pow(2) })?);
            put_root(&mut case, u, &if order > 0 { root * power } else { root / power }, solver)?;
        } else if function == Function::Log && order != 0 && *u != distance {
            split_logarithm(&mut case, u, &distance, order < 0, solver)?;
        } else if function == Function::Atan && case.range().is_unbounded(u, side) {
            invert_arctangent(&mut case, u, side, solver)?;
        } else {
            continue;
        }
        return solver.close(case);
    }
    Err(NotApplicable)
}

fn invert_arctangent(case: &mut Case, u: &Term, side: Side, solver: &mut dyn Solve) -> Result<(), Failure> {
    let sign = case.range().sign_near(u, side).ok_or_else(Failure::stuck)?;
    narrow(case, side, &[(u.clone(), sign)], solver)?;
    let size = if sign == Sign::Negative { canonical(&-u)? } else { u.clone() };
    if sign == Sign::Negative {
        apply_law(case, Law::AtanNeg, std::slice::from_ref(&size), u, solver)?;
    }
    let equation = equation_inside(case, Law::AtanInverse, &size, solver)?;
    case.rewrite(equation);
    Ok(())
}

/// Goes on in the variable `root`, whose power of this order is the distance from the end.
fn by_root(
    mut case: Case,
    (side, end): (Side, &Rational),
    (root, order): (&Term, u32),
    solver: &mut dyn Solve,
) -> Attempt {
    let inner = inner_end(&case, side).at.clone();
    let reach = power_of_two(floor_log2(&Rational::from(&inner - end).abs()).div_euclid(order as i32));
    let edge = rug::ops::Pow::pow(reach.clone(), order) * side.inward() + end;
    if edge != inner {
        cut_off(&mut case, side, &edge, solver)?;
    }
    let old = canonical(&(Term::var(0).pow(order) * side.inward() + end))?;
    substitute(case, root, &old, &reach, solver)
}

/// Goes on in the variable t = `new`(x), which is in (0, `reach`], where x = `old`(t).
fn substitute(mut case: Case, new: &Term, old: &Term, reach: &Rational, solver: &mut dyn Solve) -> Attempt {
    let (lower, _) = signed(&mut case, new, solver)?;
    let upper = lemma(&mut case, &Condition::le(new, reach), solver)?;
    let equation =
        lemma(&mut case, &Condition::equal(Term::var(0), old.substitute(std::slice::from_ref(new))), solver)?;
    case.keep([lower, upper, case.subject(), equation]);
    _ = case.generalize(vec![new.clone()]);
    case.rewrite(equation);
    close_in_chart(case, |t| value(old, &t).filter(|_| t > 0), solver)
}

/// Closes a case in a new variable, from which `place` leads back to the old one.
fn close_in_chart(
    case: Case,
    place: impl Fn(Rational) -> Option<Rational>,
    solver: &mut dyn Solve,
) -> Attempt {
    let closing = solver.close(case.with_facts(case.context().clone()));
    let back = |hint: Hint| Hint { near: hint.near.and_then(place), on: None, ..hint };
    Ok(case.then(closing.map_err(|failure| failure.in_parent(back))?))
}
