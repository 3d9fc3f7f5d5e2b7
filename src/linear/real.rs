//! Floating-point numbers of three precisions. Each operation is rounded in one way on every machine.

use std::ops::{Add, Div, Mul, Neg, Sub};

use rug::{Float, Rational};

pub trait Real:
    Clone
    + PartialOrd
    + Neg<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
{
    const BITS: u32;
    /// The units of work for four calls of `add_product`.
    const PRICE: u64;

    fn of(value: f64) -> Self;
    fn near(value: &Rational) -> Self;
    fn to_double(&self) -> f64;
    /// The exact value, or 0 for what is not a finite number.
    fn exact(&self) -> Rational;
    fn root(self) -> Self;
    fn add_product(&mut self, a: &Self, b: &Self);
}

impl Real for f64 {
    const BITS: u32 = 53;
    const PRICE: u64 = 1;

    fn of(value: f64) -> f64 {
        value
    }

    fn near(value: &Rational) -> f64 {
        value.to_f64()
    }

    fn to_double(&self) -> f64 {
        *self
    }

    fn exact(&self) -> Rational {
        Rational::from_f64(*self).unwrap_or_default()
    }

    fn root(self) -> f64 {
        self.sqrt()
    }

    #[inline(always)]
    fn add_product(&mut self, a: &f64, b: &f64) {
        *self += a * b;
    }
}

impl Real for Float {
    const BITS: u32 = 384;
    const PRICE: u64 = 160;

    fn of(value: f64) -> Float {
        Float::with_val(Self::BITS, value)
    }

    fn near(value: &Rational) -> Float {
        Float::with_val(Self::BITS, value)
    }

    fn to_double(&self) -> f64 {
        self.to_f64()
    }

    fn exact(&self) -> Rational {
        self.to_rational().unwrap_or_default()
    }

    fn root(self) -> Float {
        self.sqrt()
    }

    fn add_product(&mut self, a: &Float, b: &Float) {
        *self += a * b;
    }
}

/// A number and its rounding error (Dekker, *A floating-point technique for extending the available
/// precision*, 1971). It is ten times faster than MPFR at this precision.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Double(f64, f64);

impl Double {
    #[inline(always)]
    fn sum(a: f64, b: f64) -> Double {
        let sum = a + b;
        let share = sum - a;
        Double(sum, (a - (sum - share)) + (b - share))
    }

    /// For an error that is the smaller.
    #[inline(always)]
    fn joined(value: f64, error: f64) -> Double {
        let sum = value + error;
        Double(sum, error - (sum - value))
    }

    /// The upper 26 bits, and the rest.
    #[inline(always)]
    fn halves(value: f64) -> (f64, f64) {
        let spread = 134_217_729.0 * value;
        let high = spread - (spread - value);
        (high, value - high)
    }
}

impl Neg for Double {
    type Output = Double;
    fn neg(self) -> Double {
        Double(-self.0, -self.1)
    }
}

impl Add<&Double> for Double {
    type Output = Double;
    #[inline(always)]
    fn add(self, other: &Double) -> Double {
        let Double(sum, error) = Double::sum(self.0, other.0);
        Double::joined(sum, error + (self.1 + other.1))
    }
}

impl Sub<&Double> for Double {
    type Output = Double;
    fn sub(self, other: &Double) -> Double {
        self.add(&-*other)
    }
}

impl Mul<&Double> for Double {
    type Output = Double;
    #[inline(always)]
    fn mul(self, other: &Double) -> Double {
        let (product, (a, b), (c, d)) = (self.0 * other.0, Double::halves(self.0), Double::halves(other.0));
        let error = ((a * c - product) + a * d + b * c) + b * d;
        Double::joined(product, error + (self.0 * other.1 + self.1 * other.0))
    }
}

impl Div<&Double> for Double {
    type Output = Double;
    fn div(self, other: &Double) -> Double {
        let first = self.0 / other.0;
        Double::joined(first, self.sub(&Double::of(first).mul(other)).0 / other.0)
    }
}

impl Real for Double {
    const BITS: u32 = 104;
    const PRICE: u64 = 8;

    fn of(value: f64) -> Double {
        Double(value, 0.0)
    }

    fn near(value: &Rational) -> Double {
        let first = value.to_f64();
        Double::joined(first, (value - first.exact()).to_f64())
    }

    fn to_double(&self) -> f64 {
        self.0
    }

    fn exact(&self) -> Rational {
        self.0.exact() + self.1.exact()
    }

    fn root(self) -> Double {
        let first = Double::of(self.0.sqrt());
        Double::joined(first.0, self.sub(&first.mul(&first)).0 / (2.0 * first.0))
    }

    #[inline(always)]
    fn add_product(&mut self, a: &Double, b: &Double) {
        *self = self.add(&a.mul(b));
    }
}
