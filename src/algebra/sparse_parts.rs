//! Parts and quotients of sparse polynomials, which the searches need beyond their arithmetic.

use std::collections::{BTreeMap, BTreeSet};

use rug::{Integer, Rational};

use super::{Monomial, SparsePoly};

/// The greatest positive number of which all are integer multiples; 1 if all are zero.
pub fn content<'a>(numbers: impl IntoIterator<Item = &'a Rational>) -> Rational {
    let start = (Integer::new(), Integer::from(1));
    let (numer, denom) = numbers.into_iter().fold(start, |(n, d), c| (n.gcd(c.numer()), d.lcm(c.denom())));
    if numer.is_zero() { Rational::from(1) } else { Rational::from((numer, denom)) }
}

impl Monomial {
    /// This power of the variable with this index.
    pub fn power(index: usize, exponent: u32) -> Monomial {
        Monomial::new((0..=index).map(|each| if each == index { exponent } else { 0 }).collect())
    }

    /// The monomials of this degree in the variables. `None` if there are more than `limit`.
    pub fn all(variables: &[usize], degree: u32, limit: usize) -> Option<Vec<Monomial>> {
        let mut found = vec![(Monomial::default(), 0)];
        for _ in 0..degree {
            let longer = found.iter().flat_map(|(monomial, first)| {
                (*first..variables.len()).map(move |next| (monomial * &Monomial::var(variables[next]), next))
            });
            found = longer.take(limit + 1).collect();
            crate::work::spend(64 * found.len() as u64);
            // No degree has fewer monomials than a lower one.
            if found.len() > limit {
                return None;
            }
        }
        (found.len() <= limit).then(|| found.into_iter().map(|(monomial, _)| monomial).collect())
    }

    /// The variables with a positive exponent, and their exponents.
    pub fn powers(&self) -> impl Iterator<Item = (usize, u32)> + '_ {
        self.exponents().iter().copied().enumerate().filter(|(_, exponent)| *exponent > 0)
    }

    /// The monomial with only the variables that are kept.
    pub fn part(&self, is_kept: impl Fn(usize) -> bool) -> Monomial {
        Monomial::new(
            self.exponents().iter().enumerate().map(|(i, &n)| if is_kept(i) { n } else { 0 }).collect(),
        )
    }

    pub fn quotient(&self, divisor: &Monomial) -> Option<Monomial> {
        let length = self.exponents().len().max(divisor.exponents().len());
        let exponents = (0..length).map(|i| self.exponent(i).checked_sub(divisor.exponent(i)));
        exponents.collect::<Option<_>>().map(Monomial::new)
    }
}

impl From<&Monomial> for SparsePoly {
    fn from(monomial: &Monomial) -> SparsePoly {
        [(monomial.clone(), Rational::from(1))].into_iter().collect()
    }
}

impl SparsePoly {
    /// The variables that occur in it.
    pub fn support(&self) -> BTreeSet<usize> {
        self.terms().flat_map(|(monomial, _)| monomial.powers()).map(|(index, _)| index).collect()
    }

    /// The positive number whose removal leaves coprime integer coefficients, or 1 for zero.
    pub fn content(&self) -> Rational {
        content(self.terms().map(|(_, c)| c))
    }

    /// The polynomial over its content.
    pub fn primitive(&self) -> SparsePoly {
        self.scaled(&self.content().recip())
    }

    /// The coefficient of the last monomial, or 0 for the zero polynomial.
    pub fn leading(&self) -> &Rational {
        self.terms().next_back().map_or(Rational::ZERO, |(_, c)| c)
    }

    /// The coefficient of this power of this variable, as a polynomial in the others.
    pub fn coefficient(&self, index: usize, exponent: u32) -> SparsePoly {
        let terms = self.terms().filter(|(monomial, _)| monomial.exponent(index) == exponent);
        terms.map(|(monomial, c)| (monomial.part(|each| each != index), c.clone())).collect()
    }

    /// Its monomials in the chosen variables, each with its coefficient in the others.
    pub fn collected(&self, is_chosen: impl Fn(usize) -> bool) -> BTreeMap<Monomial, SparsePoly> {
        let (chosen, mut classes) = (Vec::from_iter((0..self.variables()).map(is_chosen)), BTreeMap::new());
        for (monomial, c) in self.terms() {
            let class: &mut SparsePoly = classes.entry(monomial.part(|i| chosen[i])).or_default();
            class.add_term(monomial.part(|i| !chosen[i]), c.clone());
        }
        classes
    }

    /// The terms that the monomial divides, over that monomial.
    pub fn over(&self, divisor: &Monomial) -> SparsePoly {
        self.terms().filter_map(|(monomial, c)| Some((monomial.quotient(divisor)?, c.clone()))).collect()
    }

    /// The quotient, if the division leaves no remainder.
    pub fn exact_quotient(&self, divisor: &SparsePoly) -> Option<SparsePoly> {
        let (top, factor) = divisor.terms().next_back()?;
        let (mut rest, mut quotient) = (self.clone(), SparsePoly::default());
        loop {
            let Some((next, c)) = rest.terms().next_back() else { return Some(quotient) };
            let (shift, c) = (next.quotient(top)?, Rational::from(c / factor));
            divisor.terms().for_each(|(m, d)| rest.add_term(m * &shift, -Rational::from(d * &c)));
            quotient.add_term(shift, c);
        }
    }

    /// The quotients by the divisor, by its square and so on, for as long as they are exact. The divisor must not be
    /// constant.
    pub fn quotients<'a>(&self, divisor: &'a SparsePoly) -> impl Iterator<Item = SparsePoly> + use<'a> {
        let first = self.exact_quotient(divisor).filter(|quotient| !quotient.is_zero());
        std::iter::successors(first, |quotient| quotient.exact_quotient(divisor))
    }

    pub fn add_multiple(&mut self, factor: &Rational, poly: &SparsePoly) {
        if !factor.is_zero() {
            poly.terms()
                .for_each(|(monomial, c)| self.add_term(monomial.clone(), Rational::from(c * factor)));
        }
    }
}
