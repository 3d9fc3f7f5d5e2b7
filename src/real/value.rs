//! The value of a polynomial at a rational, to a given relative accuracy and so with the right sign:
//! in floating point at rising precision, and exactly once that costs no more.

use rug::ops::Pow;
use rug::{Float, Rational};

use super::scale::bits;
use crate::algebra::{IntPoly, Sign, words};
use crate::work;

/// Exact values up to this many bits above the working precision are cheaper than rounded ones.
const EXACT_CUTOFF: isize = 4096;

pub fn sign(p: &IntPoly, point: &Rational) -> Sign {
    rounded(p, point, 1).map_or_else(|| p.sign_at(point), |value| sign_of(&value))
}

/// p(point) with a relative error below 2^−`accuracy`. It is zero only at a root.
pub fn value(p: &IntPoly, point: &Rational, accuracy: isize) -> Float {
    rounded(p, point, accuracy).unwrap_or_else(|| {
        let precision = (accuracy + 64) as u32;
        let scale = Float::with_val(precision, point.denom()).pow(p.degree() as u32);
        Float::with_val(precision, p.eval_scaled(point)) / scale
    })
}

pub fn sign_of(value: &Float) -> Sign {
    value.cmp0().map_or(Sign::Zero, Sign::from)
}

fn rounded(p: &IntPoly, point: &Rational, accuracy: isize) -> Option<Float> {
    let point_bits = bits(point.numer()).max(bits(point.denom()));
    let exact_bits = p.degree() as isize * point_bits;
    let mut precision = p.max_bits() as isize + 2 * point_bits + accuracy + 64;
    // The root u/v makes v divide the leading coefficient and u the constant one.
    let may_be_root = || p.leading().is_divisible(point.denom()) && p.coeff(0).is_divisible(point.numer());
    while exact_bits > 2 * precision + EXACT_CUTOFF && !point.is_zero() {
        let value = horner(p, point, precision as u32);
        let error = error_exponent(p, point) - precision;
        if value.get_exp().is_some_and(|exponent| exponent as isize - 2 - accuracy > error) {
            return Some(value);
        }
        if may_be_root() {
            break;
        }
        precision *= 2;
    }
    None
}

/// Horner's rule, which steps over a run of zero coefficients with one power.
fn horner(p: &IntPoly, point: &Rational, precision: u32) -> Float {
    // A product with a short rational takes linear time, and a dyadic point is exact with few bits.
    let (numer, denom) = (point.numer(), point.denom());
    let dyadic = denom.is_power_of_two();
    let is_short = !dyadic && 8 * denom.significant_bits().max(numer.significant_bits()) < precision;
    let x = Float::with_val(if dyadic { numer.significant_bits() } else { precision }, point);
    let step_cost = u64::from(precision / 64 + 1) * (words(numer) + words(denom)).min(200);
    let mut value = Float::new(precision);
    let mut above = p.degree();
    for (power, c) in p.terms().rev().chain(p.coeff(0).is_zero().then(|| (0, p.coeff(0)))) {
        work::spend(step_cost);
        match above - power {
            0 => {}
            1 if is_short => value = value * numer / denom,
            1 => value *= &x,
            gap => value *= Float::with_val(precision, (&x).pow(gap as u32)),
        }
        value += c;
        above = power;
    }
    value
}

/// An e such that [`horner`] errs by less than 2^(e − precision): each of the n + 1 terms aᵢ xⁱ
/// meets at most 4 (n + 1) roundings.
fn error_exponent(p: &IntPoly, point: &Rational) -> isize {
    let (mantissa, exponent) = Float::with_val(53, point).to_f64_exp();
    let log_point = mantissa.abs().log2() + f64::from(exponent);
    let largest = p.terms().map(|(i, c)| bits(c) + (i as f64 * log_point).ceil() as isize).max();
    largest.unwrap_or(0) + 2 * (p.degree() + 1).ilog2() as isize + 6
}
