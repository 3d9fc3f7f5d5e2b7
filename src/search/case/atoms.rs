//! Terms as polynomials in their atoms: variable 0, and the outermost subterms that are not polynomial.

use std::collections::BTreeMap;

use rug::Rational;

use super::terms::{raise, total};
use crate::algebra::{IntPoly, Monomial, RatPoly, SparsePoly, gcd};
use crate::goal::{Node, Operator, Term};
use crate::reduce::{ReduceError, sparse};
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

    /// The term with a variable for each atom.
    pub(super) fn generalize(&mut self, term: &Term) -> Term {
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
}

/// In ascending powers of the first atom, with coefficients that are written likewise in the others.
fn nested(poly: &SparsePoly, atoms: &[(usize, Term)]) -> Term {
    total(summands(poly, atoms).into_iter().map(|(factor, term)| (factor, term.unwrap_or_else(|| 1.into()))))
}

fn summands(poly: &SparsePoly, atoms: &[(usize, Term)]) -> Vec<(Rational, Option<Term>)> {
    let Some(((index, atom), others)) = atoms.split_first() else {
        return poly.terms().map(|(_, c)| (c.clone(), None)).collect();
    };
    let mut parts = recurse(|| summands(&poly.coefficient(*index, 0), others));
    for exponent in 1..=poly.degree_in(*index) {
        let (factor, power) = (poly.coefficient(*index, exponent), raise(atom, exponent));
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

/// The greatest polynomial in variable 0 alone that divides this one, which is not zero.
pub fn common_factor(poly: &SparsePoly) -> IntPoly {
    let mut classes = BTreeMap::<Monomial, Vec<Rational>>::new();
    for (monomial, c) in poly.terms() {
        let (coeffs, degree) =
            (classes.entry(monomial.part(|i| i > 0)).or_default(), monomial.exponent(0) as usize);
        coeffs.resize(coeffs.len().max(degree + 1), Rational::new());
        coeffs[degree] = c.clone();
    }
    let polys = classes.values().map(|coeffs| RatPoly::from_coeffs(coeffs).numer().primitive());
    polys.reduce(|a, b| gcd(&a, &b)).unwrap_or_else(IntPoly::one)
}

pub fn in_first_variable(poly: &IntPoly) -> SparsePoly {
    poly.terms().map(|(degree, c)| (Monomial::power(0, degree as u32), Rational::from(c))).collect()
}
