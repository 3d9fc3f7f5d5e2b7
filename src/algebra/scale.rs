//! Orders of magnitude of rationals, as exponents of two.

use rug::Rational;

/// log₂ |value|, to within 1.
pub fn log2(value: &Rational) -> i32 {
    value.numer().significant_bits() as i32 - value.denom().significant_bits() as i32
}

/// The e with 2ᵉ ≤ number < 2ᵉ⁺¹, for a positive number.
pub fn floor_log2(number: &Rational) -> i32 {
    let guess = log2(number);
    if *number < power_of_two(guess) { guess - 1 } else { guess }
}

pub fn power_of_two(exponent: i32) -> Rational {
    Rational::from(1) << exponent
}
