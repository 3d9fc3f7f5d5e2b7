//! What the searches need of sparse polynomials beyond their arithmetic.

use std::collections::BTreeSet;

use rug::{Integer, Rational};

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Node, Term};

pub fn monomial(monomial: &Monomial) -> SparsePoly {
    [(monomial.clone(), Rational::from(1))].into_iter().collect()
}

/// The variables with a positive exponent, and their exponents.
pub fn powers(monomial: &Monomial) -> impl Iterator<Item = (usize, u32)> + '_ {
    monomial.exponents().iter().copied().enumerate().filter(|(_, exponent)| *exponent > 0)
}

pub fn variables(poly: &SparsePoly) -> BTreeSet<usize> {
    poly.terms().flat_map(|(monomial, _)| powers(monomial)).map(|(index, _)| index).collect()
}

/// The variables that are written in the terms, even if they cancel.
pub fn written_variables<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Vec<usize> {
    let index = |term: &Term| if let Node::Var(index) = term.node() { Some(*index) } else { None };
    Vec::from_iter(terms.into_iter().flat_map(Term::subterms).filter_map(index).collect::<BTreeSet<_>>())
}

/// The monomials of this degree in the variables. `None` if there are more than `limit`.
pub fn monomials(variables: &[usize], degree: u32, limit: usize) -> Option<Vec<Monomial>> {
    let mut found = vec![(Monomial::default(), 0)];
    for _ in 0..degree {
        let longer = found.iter().flat_map(|(monomial, first)| {
            (*first..variables.len()).map(move |next| (monomial * &Monomial::var(variables[next]), next))
        });
        found = longer.take(limit + 1).collect();
    }
    (found.len() <= limit).then(|| found.into_iter().map(|(monomial, _)| monomial).collect())
}

/// A positive number and the polynomial with coprime integer coefficients whose product this is.
pub fn primitive(poly: &SparsePoly) -> (Rational, SparsePoly) {
    let content = content(poly.terms().map(|(_, c)| c));
    let part = poly.scaled(&content.clone().recip());
    (content, part)
}

/// The greatest positive number of which all are integer multiples; 1 if all are zero.
pub fn content<'a>(numbers: impl IntoIterator<Item = &'a Rational>) -> Rational {
    let start = (Integer::new(), Integer::from(1));
    let (numer, denom) = numbers.into_iter().fold(start, |(n, d), c| (n.gcd(c.numer()), d.lcm(c.denom())));
    if numer.is_zero() { Rational::from(1) } else { Rational::from((numer, denom)) }
}

/// The coefficient of the last monomial; 0 for the zero polynomial.
pub fn leading(poly: &SparsePoly) -> &Rational {
    poly.terms().next_back().map_or(Rational::ZERO, |(_, c)| c)
}

pub fn monomial_quotient(dividend: &Monomial, divisor: &Monomial) -> Option<Monomial> {
    let length = dividend.exponents().len().max(divisor.exponents().len());
    let exponents = (0..length).map(|i| dividend.exponent(i).checked_sub(divisor.exponent(i)));
    exponents.collect::<Option<_>>().map(Monomial::new)
}

/// The quotient, if the division leaves no remainder.
pub fn exact_quotient(dividend: &SparsePoly, divisor: &SparsePoly) -> Option<SparsePoly> {
    let (top, factor) = divisor.terms().next_back()?;
    let (mut rest, mut quotient) = (dividend.clone(), SparsePoly::default());
    loop {
        let Some((next, c)) = rest.terms().next_back() else { return Some(quotient) };
        let (shift, c) = (monomial_quotient(next, top)?, Rational::from(c / factor));
        divisor.terms().for_each(|(m, d)| rest.add_term(m * &shift, -Rational::from(d * &c)));
        quotient.add_term(shift, c);
    }
}

/// The terms of the highest degree in the variable, divided once by it.
pub fn top_over(poly: &SparsePoly, variable: usize) -> SparsePoly {
    let (degree, divisor) = (poly.degree_in(variable), Monomial::var(variable));
    let top = poly.terms().filter(|(monomial, _)| monomial.exponent(variable) == degree);
    top.filter_map(|(monomial, c)| Some((monomial_quotient(monomial, &divisor)?, c.clone()))).collect()
}

pub fn add_multiple(sum: &mut SparsePoly, factor: &Rational, poly: &SparsePoly) {
    if !factor.is_zero() {
        poly.terms().for_each(|(monomial, c)| sum.add_term(monomial.clone(), Rational::from(c * factor)));
    }
}

/// As a person would write it: the highest degree first.
pub fn to_term(poly: &SparsePoly) -> Term {
    let mut terms: Vec<_> = poly.terms().rev().collect();
    terms.sort_by_key(|(monomial, _)| std::cmp::Reverse(monomial.degree()));
    let product = |monomial: &Monomial, c: &Rational| {
        let factors = powers(monomial).map(|(i, e)| if e == 1 { Term::var(i) } else { Term::var(i).pow(e) });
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
