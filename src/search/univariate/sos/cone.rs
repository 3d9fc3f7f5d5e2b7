//! Builds expressions that are non-negative on a range by their form.

use rug::{Integer, Rational};

use crate::algebra::floor_log2;
use crate::algebra::{IntPoly, RatPoly};
use crate::certificate::Step;
use crate::reduce::Facts;
use crate::search::univariate::program::{Handle, Program};
use crate::search::univariate::range::Range;

/// Up to this many terms a power sum is nested as in Horner's rule. A longer one is halved, which keeps
/// the total size of the steps near n log n and lets equal halves be shared.
const NESTED_TERMS: usize = 8;

#[derive(Clone)]
pub struct Cone<'a> {
    pub program: Program<'a>,
    pub range: &'a Range,
    /// The size past which the search should give up.
    pub max_bits: u64,
}

impl<'a> Cone<'a> {
    pub fn new(facts: &'a Facts, range: &'a Range) -> Cone<'a> {
        Cone { program: Program::new(facts), range, max_bits: u64::MAX }
    }

    /// Whether there is room for this many more bits.
    pub fn has_room(&self, bits: u64) -> bool {
        self.program.bits().saturating_add(bits) <= self.max_bits
    }

    pub fn x(&mut self) -> Handle {
        self.program.poly(IntPoly::x())
    }

    /// weight · base², with the content of the base moved into the weight unless that takes more bits.
    pub fn square(&mut self, weight: Rational, base: &RatPoly) -> Handle {
        if base.degree() == 0 {
            return self.program.constant(weight * base.coeff(0).square());
        }
        let whole = (content(base).square() * &weight, RatPoly::from(base.numer().normalized()));
        let bits = |(weight, base): &(Rational, RatPoly)| size(weight) + Step::Poly(base.clone()).bits();
        let (weight, base) = std::cmp::min_by_key(whole, (weight, base.clone()), bits);
        let base = self.program.poly(base);
        let square = self.program.pow(base, 2);
        self.program.scale(weight, square)
    }

    /// Σ uᵉ vⁿ⁻ᵉ t over the terms (e, t), which ascend in e. Without `other` = (v, n), Σ uᵉ t.
    pub fn power_sum(&mut self, terms: &[(u32, Handle)], u: Handle, other: Option<(Handle, u32)>) -> Handle {
        let (Some(&(low, first)), Some(&(high, _))) = (terms.first(), terms.last()) else {
            return self.program.constant(0);
        };
        let inner = if terms.len() == 1 {
            first
        } else {
            let terms: Vec<_> = terms.iter().map(|&(exponent, term)| (exponent - low, term)).collect();
            let cut = if terms.len() <= NESTED_TERMS { 1 } else { terms.len().next_power_of_two() / 2 };
            let other = other.map(|(v, _)| (v, high - low));
            let halves = [&terms[..cut], &terms[cut..]].map(|half| self.power_sum(half, u, other));
            self.program.sum(halves)
        };
        let mut factors = vec![self.program.pow(u, low)];
        factors.extend(other.map(|(v, degree)| self.program.pow(v, degree - high)));
        factors.push(inner);
        self.program.product(factors)
    }
}

/// The positive c for which p / c is a primitive integer polynomial.
pub fn content(p: &RatPoly) -> Rational {
    Rational::from((p.numer().content(), p.denom()))
}

/// The bits of the numerator and the denominator.
pub fn size(number: &Rational) -> u64 {
    u64::from(number.numer().significant_bits()) + u64::from(number.denom().significant_bits())
}

/// The least number with so many significant binary digits that is not below the positive `number`.
pub fn round_up(number: &Rational, digits: i32) -> Rational {
    let unit = floor_log2(number) + 1 - digits;
    Rational::from(Integer::from((number.clone() >> unit).ceil_ref())) << unit
}
