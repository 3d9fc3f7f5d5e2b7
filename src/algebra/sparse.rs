//! Polynomials in several variables, with rational coefficients.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use rug::Rational;

use super::words;
use crate::work::spend;

/// The exponent of each variable, with no zero at the end. The order is lexicographic.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Monomial(Vec<u32>);

impl Monomial {
    pub fn new(mut exponents: Vec<u32>) -> Monomial {
        exponents.truncate(exponents.iter().rposition(|&exponent| exponent > 0).map_or(0, |last| last + 1));
        Monomial(exponents)
    }

    pub fn var(index: usize) -> Monomial {
        Monomial((0..=index).map(|each| u32::from(each == index)).collect())
    }

    pub fn exponents(&self) -> &[u32] {
        &self.0
    }

    pub fn exponent(&self, index: usize) -> u32 {
        self.0.get(index).copied().unwrap_or(0)
    }

    pub fn degree(&self) -> u32 {
        self.0.iter().sum()
    }
}

impl Mul for &Monomial {
    type Output = Monomial;
    fn mul(self, other: &Monomial) -> Monomial {
        Monomial((0..self.0.len().max(other.0.len())).map(|i| self.exponent(i) + other.exponent(i)).collect())
    }
}

/// No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct SparsePoly(BTreeMap<Monomial, Rational>);

impl SparsePoly {
    pub fn constant(value: impl Into<Rational>) -> SparsePoly {
        [(Monomial::default(), value.into())].into_iter().collect()
    }

    pub fn var(index: usize) -> SparsePoly {
        [(Monomial::var(index), Rational::from(1))].into_iter().collect()
    }

    /// In the order of the monomials.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &Rational)> + ExactSizeIterator {
        self.0.iter()
    }

    pub fn coeff(&self, monomial: &Monomial) -> &Rational {
        self.0.get(monomial).unwrap_or(Rational::ZERO)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_constant(&self) -> Option<&Rational> {
        (self.variables() == 0).then(|| self.coeff(&Monomial::default()))
    }

    /// One more than the highest index of a variable in it.
    pub fn variables(&self) -> usize {
        self.0.keys().map(|monomial| monomial.0.len()).max().unwrap_or(0)
    }

    pub fn degree(&self) -> u32 {
        self.0.keys().map(Monomial::degree).max().unwrap_or(0)
    }

    pub fn degree_in(&self, index: usize) -> u32 {
        self.0.keys().map(|monomial| monomial.exponent(index)).max().unwrap_or(0)
    }

    /// The most bits of a numerator and its denominator together.
    pub fn max_bits(&self) -> u64 {
        let bits =
            |c: &Rational| u64::from(c.numer().significant_bits()) + u64::from(c.denom().significant_bits());
        self.0.values().map(bits).max().unwrap_or(0)
    }

    pub fn scaled(&self, factor: &Rational) -> SparsePoly {
        self.terms().map(|(monomial, c)| (monomial.clone(), Rational::from(c * factor))).collect()
    }

    pub fn add_term(&mut self, monomial: Monomial, value: Rational) {
        spend(64 + monomial.0.len() as u64 + 8 * words(value.numer()) * words(value.denom()).max(1));
        match self.0.entry(monomial) {
            Entry::Vacant(_) if value.is_zero() => {}
            Entry::Vacant(place) => drop(place.insert(value)),
            Entry::Occupied(mut place) => {
                *place.get_mut() += value;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }
}

impl FromIterator<(Monomial, Rational)> for SparsePoly {
    fn from_iter<I: IntoIterator<Item = (Monomial, Rational)>>(terms: I) -> SparsePoly {
        let mut sum = SparsePoly::default();
        terms.into_iter().for_each(|(monomial, value)| sum.add_term(monomial, value));
        sum
    }
}

impl AddAssign<&SparsePoly> for SparsePoly {
    fn add_assign(&mut self, other: &SparsePoly) {
        other.terms().for_each(|(monomial, value)| self.add_term(monomial.clone(), value.clone()));
    }
}

impl Add for &SparsePoly {
    type Output = SparsePoly;
    fn add(self, other: &SparsePoly) -> SparsePoly {
        let mut sum = self.clone();
        sum += other;
        sum
    }
}

impl Neg for &SparsePoly {
    type Output = SparsePoly;
    fn neg(self) -> SparsePoly {
        self.scaled(&Rational::from(-1))
    }
}

impl Sub for &SparsePoly {
    type Output = SparsePoly;
    fn sub(self, other: &SparsePoly) -> SparsePoly {
        self + &-other
    }
}

impl Mul for &SparsePoly {
    type Output = SparsePoly;
    fn mul(self, other: &SparsePoly) -> SparsePoly {
        self.terms()
            .flat_map(|(m, a)| other.terms().map(move |(n, b)| (m * n, Rational::from(a * b))))
            .collect()
    }
}
