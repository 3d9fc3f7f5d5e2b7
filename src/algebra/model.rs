//! Models: a polynomial in t with short integer coefficients, an error bound and a binary exponent.
//!
//! A model encloses v at t, for |t| ≤ 1, if |v − 2^exponent · poly(t)| ≤ 2^exponent · error. The provers
//! round in just this way, since a cover is for the very polynomial that comes out.

use rug::Integer;

use super::IntPoly;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    pub poly: IntPoly,
    /// Never negative.
    pub error: Integer,
    pub exponent: i64,
}

/// Σ |cᵢ|, which bounds the polynomial for |t| ≤ 1.
fn norm(coeffs: &[Integer]) -> Integer {
    coeffs.iter().fold(Integer::new(), |sum, c| sum + &*c.as_abs())
}

impl Model {
    pub fn exact(poly: IntPoly, exponent: i64) -> Model {
        Model { poly, error: Integer::new(), exponent }
    }

    pub fn one() -> Model {
        Model::exact(IntPoly::one(), 0)
    }

    /// The factors 2 go into the exponent.
    pub fn integer(value: &Integer, precision: u32) -> Model {
        let twos = value.find_one(0).unwrap_or(0);
        Model::exact(IntPoly::constant(Integer::from(value >> twos)), twos.into()).round(precision)
    }

    pub fn is_zero(&self) -> bool {
        self.poly.is_zero() && self.error.is_zero()
    }

    /// The exponent plus the bits of the longest of the coefficients and the error.
    pub fn top(&self) -> i64 {
        self.exponent + self.poly.max_bits().max(self.error.significant_bits().into()) as i64
    }

    /// With this exponent. A higher one cuts each coefficient towards zero, and the error pays 1 for each
    /// up to the last that was not zero, and 1 for its own cut.
    pub fn rescale(&self, exponent: i64) -> Model {
        let bits = u32::try_from(exponent.abs_diff(self.exponent)).unwrap_or(u32::MAX);
        let is_exact = exponent <= self.exponent;
        let shift = |c: &Integer| match is_exact {
            true => Integer::from(c << bits),
            false => Integer::from(&*c.as_abs() >> bits) * c.cmp0() as i32,
        };
        let lost = if is_exact { 0 } else { self.poly.coeffs().len() as u64 + 1 };
        Model {
            poly: IntPoly::new(self.poly.coeffs().iter().map(shift).collect()),
            error: shift(&self.error) + lost,
            exponent,
        }
    }

    pub fn round(self, precision: u32) -> Model {
        let exponent = self.top() - i64::from(precision);
        if exponent > self.exponent { self.rescale(exponent) } else { self }
    }

    pub fn neg(&self) -> Model {
        Model { poly: -&self.poly, ..self.clone() }
    }

    /// Times 2^bits.
    pub fn shift(&self, bits: i64) -> Model {
        Model { exponent: self.exponent + bits, ..self.clone() }
    }

    pub fn add(&self, other: &Model, precision: u32) -> Model {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        let exponent =
            self.exponent.min(other.exponent).max(self.top().max(other.top()) - i64::from(precision));
        let (a, b) = (self.rescale(exponent), other.rescale(exponent));
        Model { poly: &a.poly + &b.poly, error: a.error + b.error, exponent }
    }

    pub fn sub(&self, other: &Model, precision: u32) -> Model {
        self.add(&other.neg(), precision)
    }

    pub fn mul(&self, other: &Model, precision: u32) -> Model {
        let error = self.ball().error * &other.error + norm(other.poly.coeffs()) * &self.error;
        Model { poly: &self.poly * &other.poly, error, exponent: self.exponent + other.exponent }
            .round(precision)
    }

    /// Encloses every number that is no larger in size than one that this model encloses, at any t.
    pub fn ball(&self) -> Model {
        Model {
            poly: IntPoly::zero(),
            error: norm(self.poly.coeffs()) + &self.error,
            exponent: self.exponent,
        }
    }

    /// Whether every value is less than 2^bits in size.
    pub fn is_below(&self, bits: i64) -> bool {
        self.is_zero() || self.ball().top() <= bits
    }

    /// A k such that every value is at least 2^k, if the constant term outweighs the rest.
    pub fn floor(&self) -> Option<i64> {
        let (constant, rest) = self.poly.coeffs().split_first()?;
        let least = constant - norm(rest) - &self.error;
        (least > 0).then(|| self.exponent + i64::from(least.significant_bits()) - 1)
    }

    /// The constant term, the other terms, and the error, each as a model of its own.
    pub fn parts(&self) -> [Model; 3] {
        let head = IntPoly::constant(self.poly.coeff(0).clone());
        let tail = &self.poly - &head;
        let slack = Model { poly: IntPoly::zero(), ..self.clone() };
        [Model::exact(head, self.exponent), Model::exact(tail, self.exponent), slack]
    }

    /// Of the polynomial, with no error.
    pub fn derivative(&self) -> Model {
        Model::exact(self.poly.derivative(), self.exponent)
    }

    /// Encloses, at any t, what this model encloses at 1.
    pub fn at_one(&self) -> Model {
        Model { poly: IntPoly::constant(self.poly.coeffs().iter().sum()), ..self.clone() }
    }

    /// Where this is positive, so is every value.
    pub fn lower(&self) -> IntPoly {
        &self.poly - &IntPoly::constant(self.error.clone())
    }
}
