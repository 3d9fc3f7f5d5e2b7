//! Orders of magnitude, as exponents of two: of numbers, and of the roots of a polynomial.

use rug::{Integer, Rational};

use crate::algebra::IntPoly;

/// The least e with |value| < 2ᵉ; 0 for zero.
pub fn bits(value: &Integer) -> isize {
    value.significant_bits() as isize
}

pub fn power_of_two(exponent: isize) -> Rational {
    Rational::from(1) << exponent
}

/// The least e with value ≤ 2ᵉ, for a positive value.
pub fn ceil_log2(value: &Rational) -> isize {
    let exponent = bits(value.numer()) - bits(value.denom());
    exponent + isize::from(*value > power_of_two(exponent))
}

/// The greatest multiple of 2^`exponent` that is at most `value`.
pub fn floor_to(value: &Rational, exponent: isize) -> Rational {
    Rational::from(value >> exponent).floor() << exponent
}

/// A power of two above every positive root, or `None` if all coefficients have one sign.
///
/// Kioustelidis's bound: 2 max |aₙ₋ₖ / aₙ|^(1/k) over the coefficients of the sign opposite to aₙ.
pub fn positive_root_bound(p: &IntPoly) -> Option<Rational> {
    let opposed = p.terms().filter(|(_, c)| c.cmp0() != p.leading().cmp0());
    let exponents =
        opposed.map(|(i, c)| (bits(c) - bits(p.leading())).div_euclid((p.degree() - i) as isize) + 2);
    exponents.max().map(power_of_two)
}
