//! Terms as polynomials in their atoms: variable 0, and the outermost subterms that are not polynomial.

use std::collections::BTreeMap;

use rug::Rational;

use super::range::multiple;
use crate::algebra::{IntPoly, Monomial, RatPoly, SparsePoly, gcd};
use crate::goal::{Function, Node, Operator, Term};
use crate::reduce::{ReduceError, sparse};
use crate::search::multivariate::poly;
use crate::work::recurse;

/// Atom i is variable i of the polynomials. Atom 0 is variable 0.
#[derive(Clone)]
pub struct Atoms(Vec<Term>);

impl Atoms {
    pub fn new() -> Atoms {
        Atoms(vec![Term::var(0)])
    }

    pub fn terms(&self) -> &[Term] {
        &self.0
    }

    pub fn index(&mut self, atom: &Term) -> usize {
        self.0.iter().position(|known| known == atom).unwrap_or_else(|| {
            self.0.push(atom.clone());
            self.0.len() - 1
        })
    }

    pub fn poly(&mut self, term: &Term) -> Result<SparsePoly, ReduceError> {
        sparse::expand(&self.generalize(term))
    }

    fn generalize(&mut self, term: &Term) -> Term {
        match term.node() {
            Node::Apply(Operator::Div, _, b) if sparse::constant(b).is_err() => Term::var(self.index(term)),
            Node::Var(_) | Node::Abs(_) | Node::Call(..) | Node::Apply(Operator::Min | Operator::Max, ..) => {
                Term::var(self.index(term))
            }
            _ => recurse(|| term.map_operands(|operand| self.generalize(operand))),
        }
    }

    /// The atoms that occur in the polynomial, with their indices, the largest first.
    pub fn of(&self, poly: &SparsePoly) -> Vec<(usize, Term)> {
        let mut found: Vec<_> =
            self.0.iter().cloned().enumerate().filter(|(i, _)| poly.degree_in(*i) > 0).collect();
        found.sort_by_cached_key(|(_, atom)| {
            std::cmp::Reverse((atom.variables(), atom.size(), format!("{atom:?}")))
        });
        found
    }

    /// The polynomial in the atoms. Equal polynomials give equal terms, however the atoms are numbered.
    pub fn term(&self, poly: &SparsePoly) -> Term {
        nested(poly, &self.of(poly))
    }

    /// The polynomial in the variables that stand for the atoms.
    pub fn generalized(&self, poly: &SparsePoly) -> Term {
        let variables: Vec<_> =
            self.of(poly).into_iter().map(|(index, _)| (index, Term::var(index))).collect();
        nested(poly, &variables)
    }
}

/// In ascending powers of the first atom, with coefficients that are written likewise in the others.
fn nested(poly: &SparsePoly, atoms: &[(usize, Term)]) -> Term {
    let parts = summands(poly, atoms).into_iter();
    let sum = parts.fold(None, |sum: Option<Term>, (factor, term)| {
        Some(match sum {
            None => multiple(&factor, term),
            Some(sum) if factor < 0 => sum - multiple(&-factor, term),
            Some(sum) => sum + multiple(&factor, term),
        })
    });
    sum.unwrap_or_else(|| 0.into())
}

fn summands(poly: &SparsePoly, atoms: &[(usize, Term)]) -> Vec<(Rational, Option<Term>)> {
    let Some(((index, atom), others)) = atoms.split_first() else {
        return poly.terms().map(|(_, c)| (c.clone(), None)).collect();
    };
    let mut parts = recurse(|| summands(&coefficient(poly, *index, 0), others));
    for exponent in 1..=poly.degree_in(*index) {
        let (factor, power) = (coefficient(poly, *index, exponent), raise(atom, exponent));
        match factor.terms().len() {
            0 => {}
            1 => parts.extend(
                summands(&factor, others)
                    .into_iter()
                    .map(|(c, rest)| (c, Some(rest.map_or_else(|| power.clone(), |rest| rest * &power)))),
            ),
            _ => parts.push((Rational::from(1), Some(nested(&factor, others) * power))),
        }
    }
    parts
}

pub fn raise(term: &Term, exponent: u32) -> Term {
    if exponent == 1 { term.clone() } else { term.pow(exponent) }
}

/// The function and the first argument of a call that has one.
pub fn as_call(term: &Term) -> Option<(Function, &Term)> {
    if let Node::Call(function, arguments) = term.node() {
        Some((*function, arguments.first()?))
    } else {
        None
    }
}

/// The monomial with only the variables that `is_kept`.
pub fn part(monomial: &Monomial, is_kept: impl Fn(usize) -> bool) -> Monomial {
    Monomial::new(
        monomial.exponents().iter().enumerate().map(|(i, &n)| if is_kept(i) { n } else { 0 }).collect(),
    )
}

/// The polynomial by its monomials in the variables that are `chosen`, each with its coefficient in the others.
pub fn classes(poly: &SparsePoly, chosen: impl Fn(usize) -> bool) -> BTreeMap<Monomial, SparsePoly> {
    let chosen: Vec<bool> = (0..poly.variables()).map(chosen).collect();
    let mut classes = BTreeMap::<Monomial, SparsePoly>::new();
    for (monomial, c) in poly.terms() {
        classes
            .entry(part(monomial, |i| chosen[i]))
            .or_default()
            .add_term(part(monomial, |i| !chosen[i]), c.clone());
    }
    classes
}

pub fn single(monomial: Monomial) -> SparsePoly {
    poly::monomial(&monomial)
}

pub fn power(index: usize, exponent: u32) -> Monomial {
    Monomial::new((0..=index).map(|each| if each == index { exponent } else { 0 }).collect())
}

/// Of this power of this variable.
pub fn coefficient(poly: &SparsePoly, index: usize, exponent: u32) -> SparsePoly {
    let terms = poly.terms().filter(|(monomial, _)| monomial.exponent(index) == exponent);
    terms.map(|(monomial, c)| (part(monomial, |each| each != index), c.clone())).collect()
}

/// The positive number whose removal leaves coprime integer coefficients; 1 for zero.
pub fn content(poly: &SparsePoly) -> Rational {
    poly::content(poly.terms().map(|(_, c)| c))
}

/// The greatest polynomial in variable 0 alone that divides this one, which is not zero.
pub fn common_factor(poly: &SparsePoly) -> IntPoly {
    let mut classes = BTreeMap::<Monomial, Vec<Rational>>::new();
    for (monomial, c) in poly.terms() {
        let (coeffs, degree) =
            (classes.entry(part(monomial, |i| i > 0)).or_default(), monomial.exponent(0) as usize);
        coeffs.resize(coeffs.len().max(degree + 1), Rational::new());
        coeffs[degree] = c.clone();
    }
    let polys = classes.values().map(|coeffs| RatPoly::from_coeffs(coeffs).numer().primitive());
    polys.reduce(|a, b| gcd(&a, &b)).unwrap_or_else(IntPoly::one)
}

pub fn in_first_variable(poly: &IntPoly) -> SparsePoly {
    poly.terms().map(|(degree, c)| (power(0, degree as u32), Rational::from(c))).collect()
}
