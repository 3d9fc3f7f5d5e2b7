//! Decimals with a given number of significant digits.

use std::fmt;
use std::ops::Neg;

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::algebra::decimal;
use crate::algebra::log2;

/// With more zeros than this beside its digits, a number is written with an exponent.
const MAX_ZEROS: i32 = 5;

/// figures · 10^exponent, where the figures do not end in a zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    figures: Integer,
    exponent: i32,
}

pub fn power_of_ten(exponent: i32) -> Rational {
    Rational::from(10).pow(exponent)
}

/// ⌊log₁₀ |value|⌋, for a value other than zero.
pub fn magnitude(value: &Rational) -> i32 {
    let size = value.clone().abs();
    let below = (f64::from(log2(value) - 1) * std::f64::consts::LOG10_2) as i32 - 2;
    (below..).find(|&exponent| power_of_ten(exponent + 1) > size).unwrap_or(below)
}

impl Decimal {
    /// The greatest number of so many significant digits that is not above `value`.
    pub fn floor(value: &Rational, digits: u32) -> Decimal {
        if *value == 0 {
            return Decimal { figures: Integer::new(), exponent: 0 };
        }
        let exponent = magnitude(value) + 1 - digits as i32;
        let figures = (value / power_of_ten(exponent)).floor().into_numer_denom().0;
        let (figures, zeros) = figures.remove_factor(&10.into());
        Decimal { figures, exponent: exponent + zeros as i32 }
    }

    pub fn value(&self) -> Rational {
        power_of_ten(self.exponent) * &self.figures
    }
}

impl Neg for Decimal {
    type Output = Decimal;
    fn neg(self) -> Decimal {
        Decimal { figures: -self.figures, ..self }
    }
}

/// In the goal language: `-0.384901`, `1200`, `2.5e-30`.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let places = self.figures.clone().abs().to_string().len() as i32 - 1;
        if self.exponent <= MAX_ZEROS && self.exponent + places >= -MAX_ZEROS {
            f.write_str(&decimal(&self.value(), (-self.exponent).max(0) as u32))
        } else {
            let mantissa = decimal(&(power_of_ten(-places) * &self.figures), places as u32);
            write!(f, "{mantissa}e{}", self.exponent + places)
        }
    }
}
