//! What moves read from terms, and how they write polynomials as terms.

use std::collections::{BTreeSet, HashSet};

use rug::Rational;

use crate::algebra::{Monomial, Sign, SparsePoly};
use crate::goal::{Condition, Function, Nature, Node, Operator, Order, Term};
use crate::numeric::{Probe, value_at};

/// The variables that are written in the terms, even if they cancel.
pub fn written_variables<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Vec<usize> {
    Vec::from_iter(BTreeSet::from_iter(
        terms.into_iter().flat_map(Term::subterms).filter_map(Term::as_variable),
    ))
}

/// The distinct calls in the terms, each after those inside it.
pub fn calls<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Vec<Term> {
    let (parts, mut seen) =
        (terms.into_iter().filter(|term| term.has_function()).flat_map(Term::subterms), HashSet::new());
    parts.filter(|part| matches!(part.node(), Node::Call(..)) && seen.insert(*part)).cloned().collect()
}

/// The function and the argument of each call that has a variable.
pub fn varying_calls(term: &Term) -> Vec<(Function, &Term)> {
    term.subterms().into_iter().filter(|part| part.variables() > 0).filter_map(Term::as_call).collect()
}

/// The variable and its value, if the fact is an equation that has it alone on one side and not on the other.
pub fn definition(fact: &Condition) -> Option<(usize, &Term)> {
    let (_, left, right) = fact.comparison().filter(|(order, ..)| *order == Order::Eq)?;
    [(left, right), (right, left)]
        .into_iter()
        .find_map(|(name, value)| Some((name.as_variable().filter(|_| !value.contains(name))?, value)))
}

/// The term with each derived function replaced by its definition.
pub fn unfolded(term: &Term) -> Term {
    term.replace(&|part| {
        let Node::Call(function, arguments) = part.node() else { return None };
        let Nature::Derived(define) = function.row().nature else { return None };
        Some(unfolded(&define(arguments)))
    })
}

/// The term with each `abs`, `min` and `max` replaced by the branch that it takes at x.
pub fn branch_at(term: &Term, x: &Rational) -> Term {
    let is_negative = |term: &Term| Probe::new(term).sign(x) == Some(Sign::Negative);
    term.replace(&|part| {
        let branch = match part.node() {
            Node::Abs(u) if is_negative(u) => -u,
            Node::Abs(u) => u.clone(),
            Node::Apply(operator @ (Operator::Min | Operator::Max), a, b) => {
                if is_negative(&(a - b)) == (*operator == Operator::Min) { a.clone() } else { b.clone() }
            }
            _ => return None,
        };
        Some(branch_at(&branch, x))
    })
}

/// `n*term/d`, with no factor or divisor 1. `None` stands for 1.
pub fn multiple(factor: &Rational, term: Option<Term>) -> Term {
    let Some(term) = term.filter(|_| !factor.is_zero()) else { return factor.into() };
    let numer = match factor.numer().to_i8() {
        Some(1) => term,
        Some(-1) => -term,
        _ => Term::from(factor.numer().clone()) * term,
    };
    if factor.is_integer() { numer } else { numer / factor.denom().clone() }
}

pub fn raise(term: &Term, exponent: u32) -> Term {
    if exponent == 1 { term.clone() } else { term.pow(exponent) }
}

/// The polynomial as a person would write it, with the highest degree first.
pub fn to_term(poly: &SparsePoly) -> Term {
    let mut terms: Vec<_> = poly.terms().rev().collect();
    terms.sort_by_key(|(monomial, _)| std::cmp::Reverse(monomial.degree()));
    let product = |monomial: &Monomial, c: &Rational| {
        let factors = monomial.powers().map(|(i, e)| raise(&Term::var(i), e));
        let constant = (*c.as_abs() != 1 || monomial.degree() == 0).then(|| Term::from(c));
        let product = constant.into_iter().chain(factors).reduce(|a, b| a * b).expect("there is a factor");
        if *c == -1 && monomial.degree() > 0 { -product } else { product }
    };
    let sum = terms.into_iter().fold(None, |sum: Option<Term>, (monomial, c)| {
        Some(match sum {
            None => product(monomial, c),
            Some(sum) if *c < 0 => sum - product(monomial, &c.as_abs()),
            Some(sum) => sum + product(monomial, c),
        })
    });
    sum.unwrap_or_else(|| Term::from(0))
}

/// The fact `0 order poly`.
pub fn condition(order: Order, poly: &SparsePoly) -> Condition {
    Condition::Compare(order, 0.into(), to_term(poly))
}

/// The parts of a sum, each with its rational factor.
pub fn summands(term: &Term) -> Vec<(Rational, Term)> {
    let (mut found, mut pending) = (Vec::new(), vec![(Rational::from(1), term)]);
    while let Some((factor, part)) = pending.pop() {
        let number =
            |term: &Term| (term.variables() == 0).then(|| value_at(term, &[]))?.filter(|c| !c.is_zero());
        match part.node() {
            Node::Neg(a) => pending.push((-factor, a)),
            Node::Apply(Operator::Add, a, b) => pending.extend([(factor.clone(), b), (factor, a)]),
            Node::Apply(Operator::Sub, a, b) => pending.extend([(-factor.clone(), b), (factor, a)]),
            Node::Apply(Operator::Mul, a, b) if number(a).is_some() => {
                pending.extend(number(a).map(|c| (factor * c, b)))
            }
            Node::Apply(Operator::Mul, a, b) if number(b).is_some() => {
                pending.extend(number(b).map(|c| (factor * c, a)))
            }
            Node::Apply(Operator::Div, a, b) if number(b).is_some() => {
                pending.extend(number(b).map(|c| (factor / c, a)))
            }
            Node::Int(value) if value.is_zero() => {}
            _ => found.push((factor, part.clone())),
        }
    }
    found
}

/// The sum of such parts.
pub fn total(parts: impl IntoIterator<Item = (Rational, Term)>) -> Term {
    let sum = parts.into_iter().fold(None, |sum: Option<Term>, (factor, term)| {
        let term = (term != 1.into()).then_some(term);
        Some(match sum {
            None => multiple(&factor, term),
            Some(sum) if factor < 0 => sum - multiple(&-factor, term),
            Some(sum) => sum + multiple(&factor, term),
        })
    });
    sum.unwrap_or_else(|| 0.into())
}

pub fn opposite(term: &Term) -> Term {
    total(summands(term).into_iter().map(|(factor, part)| (-factor, part)))
}
