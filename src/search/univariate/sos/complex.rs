//! Complex floating-point numbers of any precision. MPFR rounds correctly, so results are the same everywhere.

use std::ops::{Add, Div, Mul, Sub};

use rug::{Assign, Float};

use crate::algebra::RatPoly;
use crate::work;

/// An operation gives the precision of its left operand.
#[derive(Clone, Debug)]
pub struct Complex {
    pub re: Float,
    pub im: Float,
}

impl Complex {
    pub fn real(re: Float) -> Complex {
        Complex { im: Float::new(re.prec()), re }
    }

    pub fn integer(precision: u32, value: i32) -> Complex {
        Complex::real(Float::with_val(precision, value))
    }

    pub fn precision(&self) -> u32 {
        self.re.prec()
    }

    pub fn with_precision(&self, precision: u32) -> Complex {
        Complex { re: Float::with_val(precision, &self.re), im: Float::with_val(precision, &self.im) }
    }

    pub fn conj(&self) -> Complex {
        Complex { re: self.re.clone(), im: -self.im.clone() }
    }

    /// The modulus, to a few digits.
    pub fn abs(&self) -> Float {
        let rough = self.with_precision(53);
        rough.re.hypot(&rough.im)
    }

    /// Multiplies in place; `scratch` has the same precision.
    pub fn mul_by(&mut self, other: &Complex, scratch: &mut Float) {
        spend_products(4, self.precision());
        scratch.assign(&self.im * &other.im);
        self.im *= &other.re;
        self.im += &self.re * &other.im;
        self.re *= &other.re;
        self.re -= &*scratch;
    }
}

/// Records the work of so many multiplications, each with its addition.
pub fn spend_products(count: usize, precision: u32) {
    let words = u64::from(precision) / 64;
    work::spend(count as u64 * (40 + words * words.min(48)));
}

pub fn float_coeffs(p: &RatPoly, precision: u32) -> Vec<Float> {
    p.numer().coeffs().iter().map(|c| Float::with_val(precision, c) / p.denom()).collect()
}

/// The value and the derivative at z of the polynomial with these coefficients.
pub fn evaluate(coeffs: &[Float], z: &Complex) -> (Complex, Complex) {
    let mut value = Complex::integer(z.precision(), 0);
    let (mut slope, mut scratch) = (value.clone(), value.re.clone());
    for c in coeffs.iter().rev() {
        slope.mul_by(z, &mut scratch);
        slope.re += &value.re;
        slope.im += &value.im;
        value.mul_by(z, &mut scratch);
        value.re += c;
    }
    (value, slope)
}

impl Add for &Complex {
    type Output = Complex;
    fn add(self, other: &Complex) -> Complex {
        Complex { re: self.re.clone() + &other.re, im: self.im.clone() + &other.im }
    }
}

impl Sub for &Complex {
    type Output = Complex;
    fn sub(self, other: &Complex) -> Complex {
        Complex { re: self.re.clone() - &other.re, im: self.im.clone() - &other.im }
    }
}

impl Mul for &Complex {
    type Output = Complex;
    fn mul(self, other: &Complex) -> Complex {
        let mut product = self.clone();
        product.mul_by(other, &mut Float::new(self.precision()));
        product
    }
}

impl Div for &Complex {
    type Output = Complex;
    fn div(self, other: &Complex) -> Complex {
        let norm = other.re.clone().square() + other.im.clone().square();
        let Complex { re, im } = self * &other.conj();
        Complex { re: re / &norm, im: im / &norm }
    }
}
