//! Rewrites atoms by the laws of their functions: special values, and arguments that are sums or products.

use rug::{Integer, Rational};

use super::lemmas::{equate, equation_inside, for_any, law_inside, lemma, quotient, root_facts, signed};
use super::normal::canonical;
use crate::algebra::{Monomial, Sign, SparsePoly, content};
use crate::goal::{Condition, Function, Nature, Node, Operator, Primitive, Term};
use crate::numeric::read;
use crate::reduce::{Law, sparse};
use crate::search::case::{Atoms, Case, Failure, Solve, calls, multiple};
use crate::search::tuning::{LARGEST_FACTOR, LARGEST_MULTIPLE};

/// Rewrites `function(u)` towards its value, and says whether the laws give one.
pub fn put_value(
    case: &mut Case,
    function: Function,
    u: &Term,
    solver: &mut dyn Solve,
) -> Result<bool, Failure> {
    let Nature::Primitive(primitive) = function.row().nature else { return Ok(false) };
    let number = sparse::constant(u).ok();
    let whole = number.as_ref().and_then(small);
    let inside =
        |wanted: Function| u.as_call().filter(|(inner, _)| *inner == wanted).map(|(_, a)| vec![a.clone()]);
    let (law, arguments) = match primitive {
        Primitive::Exp if whole == Some(0) => (Law::ExpZero, vec![]),
        Primitive::Exp => match inside(Function::Log) {
            Some(a) => (Law::ExpLog, a),
            None => return peel_logarithm(case, u, solver),
        },
        Primitive::Log if whole == Some(1) => {
            let (log, one) = (case.law(Law::LogExp, &[0.into()]), case.law(Law::ExpZero, &[]));
            case.rewrite(one);
            case.rewrite(log);
            return Ok(true);
        }
        Primitive::Log => match inside(Function::Exp) {
            Some(a) => (Law::LogExp, a),
            None => return Ok(false),
        },
        Primitive::Atan if whole == Some(0) => (Law::AtanZero, vec![]),
        Primitive::Atan if whole == Some(1) => (Law::AtanOne, vec![]),
        Primitive::Atan if whole == Some(-1) => (Law::AtanNeg, vec![1.into()]),
        Primitive::Atan => return put_arctangent(case, u, solver),
        Primitive::Sin | Primitive::Cos => return put_angle(case, u, solver),
        Primitive::Sqrt => {
            let square = number.filter(|n| n.numer().is_perfect_square() && n.denom().is_perfect_square());
            let rational = square
                .map(Rational::into_numer_denom)
                .map(|(n, d)| Term::from(&Rational::from((n.sqrt(), d.sqrt()))));
            let root = inside(Function::Exp).map(|a| Function::Exp.of(&a[0] / 2)).or(rational);
            return root.map_or(Ok(false), |root| put_root(case, u, &root, solver).map(|()| true));
        }
    };
    law_inside(case, law, &arguments, solver)?.into_iter().for_each(|equation| case.rewrite(equation));
    Ok(true)
}

/// Takes one factor or divisor a out of exp(v + r·log a), until r is from 0 to 1.
fn peel_logarithm(case: &mut Case, u: &Term, solver: &mut dyn Solve) -> Result<bool, Failure> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(u)?;
    // A constant power with a fractional exponent stays irrational, so the steps pay only if it may cancel.
    let may_cancel = |log: &Term| {
        calls([&case.gap()]).iter().filter_map(Term::as_call).any(|(function, v)| {
            function == Function::Exp && v != u && v.contains(log)
                || function == Function::Sqrt && v.variables() == 0
        })
    };
    let whole = |(index, atom): (usize, Term)| {
        let r = poly.coeff(&Monomial::var(index));
        let (count, is_log) = (r.clone().floor(), matches!(atom.as_call(), Some((Function::Log, _))));
        let pays = is_log && (r.is_integer() || u.variables() > 0 || may_cancel(&atom));
        (pays && count != 0 && *count.as_abs() <= LARGEST_MULTIPLE).then_some((atom, count < 0))
    };
    let Some((log, divides)) = atoms.of(&poly).into_iter().find_map(whole) else { return Ok(false) };
    if !divides {
        return apply_law(case, Law::ExpAdd, &[canonical(&(u - &log))?, log], u, solver).map(|()| true);
    }
    let (a, greater) = (log.as_call().expect("it is a logarithm").1, Function::Exp.of(u + &log));
    let equation = case.have(&Condition::equal(Function::Exp.of(u), &greater / a), |mut other, denial| {
        let (sign, _) = signed(&mut other, a, solver)?;
        let quotient = quotient(&mut other, &greater, a, sign)?;
        let product = other.law(Law::ExpAdd, &[u.clone(), log.clone()]);
        let inverse = equation_inside(&mut other, Law::ExpLog, a, solver)?;
        other.rewrite(inverse);
        other.by_zero(denial * sign + quotient + product)
    })?;
    case.rewrite(equation);
    Ok(true)
}

/// Rewrites the arctangent of a constant that is the tangent of a multiple of π/6 or π/4.
fn put_arctangent(case: &mut Case, u: &Term, solver: &mut dyn Solve) -> Result<bool, Failure> {
    let angle = |twelfths: i32| multiple(&(twelfths, 12).into(), Some(Term::pi()));
    let is_value =
        |twelfths: &i32| read(&(Function::Atan.of(u) - angle(*twelfths)), u).sign() == Some(Sign::Zero);
    let mut candidates =
        [0, 3, -3, 2, -2, 4, -4].into_iter().filter(|_| u.variables() == 0 && u.has_function());
    let Some(twelfths) = candidates.find(is_value) else { return Ok(false) };
    if twelfths % 3 == 0 {
        return equate(case, u, &(twelfths / 3).into(), solver).map(|()| true);
    }
    let angle = angle(twelfths);
    let equation = case.have(&Condition::equal(Function::Atan.of(u), &angle), |mut other, denial| {
        other.focus([denial]);
        equate(&mut other, u, &(Function::Sin.of(&angle) / Function::Cos.of(&angle)), solver)?;
        // This edge is between π/3 and π/2, so the arctangent inverts the tangent up to it.
        let edge = Term::from(5) / 4;
        let lower = lemma(&mut other, &Condition::le(-&edge, &angle), solver)?;
        let upper = lemma(&mut other, &Condition::le(&angle, edge), solver)?;
        for_any(other, &[lower, upper, denial], &angle, solver)
    })?;
    case.rewrite(equation);
    Ok(true)
}

fn put_angle(case: &mut Case, u: &Term, solver: &mut dyn Solve) -> Result<bool, Failure> {
    let is_special =
        |q: &Rational| matches!(q.denom().to_u8(), Some(1..=4 | 6)) && *q.as_abs() <= LARGEST_MULTIPLE;
    let Some(q) = half_turns(u).filter(is_special) else { return Ok(false) };
    let angle = |q: Rational| multiple(&q, Some(Term::pi()));
    let (law, arguments) = match small(&Rational::from(&q * 12)) {
        _ if q < 0 => (Law::TurnNeg, vec![angle(-q)]),
        Some(0) => (Law::TurnZero, vec![]),
        Some(2) => (Law::SixthPi, vec![]),
        Some(3) => (Law::QuarterPi, vec![]),
        Some(4) => (Law::TurnAdd, vec![angle((1, 6).into()); 2]),
        Some(6) => (Law::HalfPi, vec![]),
        _ => (Law::TurnAdd, vec![angle(q - Rational::from((1, 2))), angle((1, 2).into())]),
    };
    apply_law(case, law, &arguments, u, solver).map(|()| true)
}

/// Rewrites by the equations of a law, whose left sides have an argument that is equal to u.
pub fn apply_law(
    case: &mut Case,
    law: Law,
    arguments: &[Term],
    u: &Term,
    solver: &mut dyn Solve,
) -> Result<(), Failure> {
    let equations = law_inside(case, law, arguments, solver)?;
    let left = case[equations[0]].comparison().and_then(|(_, left, _)| left.as_call());
    let argument = left.expect("the law is about a call").1.clone();
    equate(case, &argument, u, solver)?;
    equations.into_iter().rev().for_each(|equation| case.rewrite(equation));
    Ok(())
}

/// Writes w for `sqrt(u)`, where w ≥ 0 and w² = u.
pub fn put_root(case: &mut Case, u: &Term, w: &Term, solver: &mut dyn Solve) -> Result<(), Failure> {
    let equation = case.have(&Condition::equal(Function::Sqrt.of(u), w), |mut other, unequal| {
        let [root, square] = root_facts(&mut other, u, solver)?;
        let same = lemma(&mut other, &Condition::equal(u, w.pow(2)), solver)?;
        let sign = lemma(&mut other, &Condition::le(0, w), solver)?;
        // For the root s, this is (w − s)⁴ + 4·s·w·(w − s)² − (w² − s²)².
        other.by_zero(unequal.pow(4) + 4 * (root * sign * unequal.pow(2)) - (square + same).pow(2))
    })?;
    case.rewrite(equation);
    Ok(())
}

/// Writes `log(u/a) + log(a)` for `log(u)` or, if it `divides`, `log(u*a) - log(a)`.
pub fn split_logarithm(
    case: &mut Case,
    u: &Term,
    a: &Term,
    divides: bool,
    solver: &mut dyn Solve,
) -> Result<(), Failure> {
    if !divides {
        return apply_law(case, Law::LogMul, &[canonical(&(u / a))?, a.clone()], u, solver);
    }
    let log = |term: &Term| Function::Log.of(term);
    let equation = case.have(&Condition::equal(log(u), log(&(u * a)) - log(a)), |mut other, denial| {
        let law = law_inside(&mut other, Law::LogMul, &[u.clone(), a.clone()], solver)?;
        other.by_zero(denial + law[0])
    })?;
    case.rewrite(equation);
    Ok(())
}

/// Takes one of these angles apart, and says whether one has parts.
pub fn expand_angle(case: &mut Case, angles: &[Term], solver: &mut dyn Solve) -> Result<bool, Failure> {
    let found = angles.iter().find_map(|u| Some((u, angle_parts(u, angles)?)));
    found
        .map_or(Ok(false), |(u, (law, arguments))| apply_law(case, law, &arguments, u, solver).map(|()| true))
}

/// Takes one atom apart, so that more may cancel, and says whether there was one.
pub fn expand_atom(case: &mut Case, solver: &mut dyn Solve) -> Result<bool, Failure> {
    use Function::{Cos, Exp, Log, Sin, Sqrt};
    let (calls, range) = (calls([&case.gap()]), case.range().clone());
    let arguments = |functions: &[Function]| -> Vec<Term> {
        calls
            .iter()
            .filter_map(Term::as_call)
            .filter(|call| functions.contains(&call.0))
            .map(|call| call.1.clone())
            .collect()
    };
    if expand_angle(case, &arguments(&[Sin, Cos]), solver)? {
        return Ok(true);
    }
    let is_positive = |a: &Term| range.strict_sign(a) == Some(Sign::Positive);
    for u in arguments(&[Log]) {
        if let Some((a, divides)) = log_factor(&u).filter(|(a, _)| is_positive(a)) {
            return split_logarithm(case, &u, &a, divides, solver).map(|()| true);
        }
    }
    // Beside exponentials or logarithms, a root is one too.
    let is_mixed = !arguments(&[Exp, Log]).is_empty();
    let Some(u) = arguments(&[Sqrt]).into_iter().find(|u| is_mixed && is_positive(u)) else {
        return Ok(false);
    };
    put_root(case, &u, &Exp.of(Log.of(&u) / 2), solver).map(|()| true)
}

/// Gives q, if the term is q·π.
fn half_turns(angle: &Term) -> Option<Rational> {
    let mut atoms = Atoms::new();
    let pi = Monomial::power(atoms.index(&Term::pi()), 1);
    let poly = atoms.poly(angle).ok()?;
    poly.terms().all(|(monomial, _)| *monomial == pi).then(|| poly.coeff(&pi).clone())
}

fn small(number: &Rational) -> Option<i32> {
    number.is_integer().then(|| number.numer().to_i32()).flatten()
}

/// The law that takes apart an angle that is a sum, negative, or a multiple of a unit that it shares with others.
fn angle_parts(angle: &Term, all: &[Term]) -> Option<(Law, Vec<Term>)> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(angle).ok()?;
    let (monomial, count) = poly.terms().next()?;
    let first = if poly.terms().len() > 1 {
        count.clone()
    } else if *count < 0 {
        return Some((Law::TurnNeg, vec![atoms.term(&-&poly)]));
    } else {
        let counts = all.iter().filter_map(|other| Some(atoms.poly(other).ok()?.coeff(monomial).clone()));
        let unit = content(&counts.collect::<Vec<_>>());
        let times =
            small(&(count.clone() / &unit)).filter(|times| (2..=LARGEST_MULTIPLE as i32).contains(times))?;
        unit * (times / 2)
    };
    let first = SparsePoly::from(&monomial.clone()).scaled(&first);
    Some((Law::TurnAdd, vec![atoms.term(&first), atoms.term(&(&poly - &first))]))
}

/// A factor of the argument of a logarithm, and whether it is a divisor.
fn log_factor(u: &Term) -> Option<(Term, bool)> {
    match u.node() {
        Node::Apply(Operator::Div, _, b) => Some((b.clone(), true)),
        Node::Apply(Operator::Mul, a, _) | Node::Pow(a, 2..) => Some((a.clone(), false)),
        Node::Int(n) => (2..LARGEST_FACTOR)
            .find(|&p| *n > p && n.is_divisible_u(p))
            .map(|p| (Integer::from(p).into(), false)),
        _ => None,
    }
}
