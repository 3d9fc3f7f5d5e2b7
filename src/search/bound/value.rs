//! The value of a quotient of polynomials at an algebraic point: enclosures of it, and exact tests.

use rug::{Integer, Rational};

use super::digits::Decimal;
use crate::algebra::log2;
use crate::algebra::{IntPoly, simplest_between};
use crate::real::Algebraic;

/// numer/denom at a point where denom is positive. It lies in [lo, hi].
#[derive(Clone, Debug)]
pub struct Value {
    numer: IntPoly,
    denom: IntPoly,
    point: Algebraic,
    pub lo: Rational,
    pub hi: Rational,
}

impl Value {
    pub fn rational(value: Rational) -> Value {
        let (numer, denom) =
            (IntPoly::constant(value.numer().clone()), IntPoly::constant(value.denom().clone()));
        Value { numer, denom, point: Algebraic::rational(Rational::new()), lo: value.clone(), hi: value }
    }

    pub fn at(numer: &IntPoly, denom: &IntPoly, point: &Algebraic) -> Value {
        let zero = Value::rational(Rational::new());
        if point.is_root_of(numer) {
            return zero;
        }
        let mut value = Value { numer: numer.clone(), denom: denom.clone(), point: point.clone(), ..zero };
        value.narrow();
        value
    }

    /// Narrows the enclosure until its ends agree in their first `bits` bits.
    pub fn narrow_to(&mut self, bits: u32) {
        while Rational::from(&self.hi - &self.lo) << bits > self.lo.clone().abs() {
            self.narrow();
        }
    }

    /// Doubles the digits of the point, until that bounds the denominator away from zero.
    fn narrow(&mut self) {
        loop {
            let Algebraic { poly, place } = &mut self.point;
            if !place.is_exact() {
                let gain = (-log2(&place.width())).max(16);
                place.refine_to(poly, &(place.width() >> gain));
            }
            let ([n0, n1], [d0, d1]) = (range(&self.numer, &self.point), range(&self.denom, &self.point));
            if d0 > 0 {
                self.lo = Rational::from(&n0 / &d0).min(n0 / &d1);
                self.hi = Rational::from(&n1 / &d0).max(n1 / &d1);
                return;
            }
        }
    }

    pub fn equals(&self, number: &Rational) -> bool {
        let difference = || &self.numer.scaled(number.denom()) - &self.denom.scaled(number.numer());
        self.lo <= *number && *number <= self.hi && self.point.is_root_of(&difference())
    }

    /// The value, if it is the simplest rational in the enclosure.
    pub fn as_rational(&self) -> Option<Rational> {
        if self.lo == self.hi {
            return Some(self.lo.clone());
        }
        Some(simplest_between(Some(&self.lo), Some(&self.hi))).filter(|guess| self.equals(guess))
    }

    /// The greatest number of so many significant digits that is not above the value.
    pub fn floor(&mut self, digits: u32) -> Decimal {
        loop {
            let floor = Decimal::floor(&self.hi, digits);
            if floor.value() <= self.lo || self.equals(&floor.value()) {
                return floor;
            }
            self.narrow();
        }
    }
}

/// Bounds on p at the point, by the mean value theorem.
fn range(p: &IntPoly, point: &Algebraic) -> [Rational; 2] {
    let (middle, mut error) = (p.eval(&point.middle()), point.width());
    if error != 0 {
        let slope = IntPoly::new(p.derivative().into_coeffs().into_iter().map(Integer::abs).collect());
        error *= slope.eval(&point.place.lo.clone().abs().max(point.place.hi.clone().abs()));
    }
    [Rational::from(&middle - &error), middle + error]
}
