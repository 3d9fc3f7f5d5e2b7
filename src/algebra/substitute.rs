//! Values of integer polynomials and changes of variable. Both follow Horner's rule up to a cutoff,
//! and above it split p = low + xʰ · high so that the large products are balanced.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{Frame, IntPoly, Sign, words};
use crate::work;

/// The most coefficients that are evaluated by Horner's rule.
const HORNER_VALUE_CUTOFF: usize = 48;
/// The most coefficients that are shifted by Horner's rule.
const HORNER_SHIFT_CUTOFF: usize = 768;

impl IntPoly {
    /// dⁿ p((a + b t)/d), where n is the degree.
    pub fn affine(&self, a: &Integer, b: &Integer, d: &Integer) -> IntPoly {
        let mut coeffs = self.coeffs().to_vec();
        scale_by_powers(coeffs.iter_mut().rev(), d);
        taylor_shift(&mut coeffs, a, HORNER_SHIFT_CUTOFF);
        scale_by_powers(coeffs.iter_mut(), b);
        IntPoly::new(coeffs)
    }

    /// A positive multiple of p(lo + (hi − lo) t).
    pub fn on_unit_interval(&self, lo: &Rational, hi: &Rational) -> IntPoly {
        Frame::new(lo, hi).apply(self)
    }

    /// C(n, i) bᵢ for the Bernstein coefficients bᵢ on [0, 1]: p = Σ cᵢ tⁱ (1 − t)ⁿ⁻ⁱ.
    pub fn scaled_bernstein(&self) -> Vec<Integer> {
        self.scaled_bernstein_in(self.coeffs().len())
    }

    /// The same in the basis of `length` polynomials, which is above the degree.
    pub fn scaled_bernstein_in(&self, length: usize) -> Vec<Integer> {
        let mut coeffs: Vec<Integer> = (0..length).rev().map(|i| self.coeff(i).clone()).collect();
        taylor_shift(&mut coeffs, Integer::ONE, HORNER_SHIFT_CUTOFF);
        coeffs.reverse();
        coeffs
    }

    pub fn eval(&self, point: &Rational) -> Rational {
        let numer = self.eval_scaled(point);
        Rational::from((numer, power(point.denom(), self.degree())))
    }

    pub fn sign_at(&self, point: &Rational) -> Sign {
        self.eval_scaled(point).cmp0().into()
    }

    /// vⁿ p(u/v) for the point u/v.
    pub fn eval_scaled(&self, point: &Rational) -> Integer {
        scaled_value(self.coeffs(), point, HORNER_VALUE_CUTOFF)
    }
}

fn power(base: &Integer, exponent: usize) -> Integer {
    work::spend(u64::from(base.significant_bits()) * exponent as u64 / 4);
    base.clone().pow(exponent as u32)
}

/// Σ cᵢ uⁱ vⁿ⁻ⁱ for the point u/v and n + 1 coefficients.
pub(super) fn scaled_value(coeffs: &[Integer], point: &Rational, cutoff: usize) -> Integer {
    if coeffs.iter().all(Integer::is_zero) {
        return Integer::new();
    }
    if coeffs.len() > cutoff {
        let (low, high) = coeffs.split_at(coeffs.len() / 2);
        return scaled_value(low, point, cutoff) * power(point.denom(), high.len())
            + scaled_value(high, point, cutoff) * power(point.numer(), low.len());
    }
    let (mut value, mut scale) = (coeffs[coeffs.len() - 1].clone(), Integer::from(1));
    for c in coeffs.iter().rev().skip(1) {
        work::spend(4 * words(&value));
        scale *= point.denom();
        value *= point.numer();
        value += c * &scale;
    }
    value
}

/// Multiplies the k-th coefficient met by baseᵏ.
fn scale_by_powers<'a>(coeffs: impl Iterator<Item = &'a mut Integer>, base: &Integer) {
    let twos = base.find_one(0).unwrap_or(0) as usize;
    let odd = Integer::from(base >> twos);
    let mut power = Integer::from(1);
    for (k, c) in coeffs.enumerate() {
        if odd != 1 {
            *c *= &power;
            power *= &odd;
        }
        *c <<= k * twos;
        work::spend(4 * words(&power) + words(c));
    }
}

/// Replaces the coefficients of p(x) by those of p(x + by).
pub(super) fn taylor_shift(coeffs: &mut [Integer], by: &Integer, cutoff: usize) {
    let length = coeffs.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
    let coeffs = &mut coeffs[..length];
    if by.is_zero() {
        return;
    }
    if length <= cutoff {
        return horner_shift(coeffs, by);
    }
    let (low, high) = coeffs.split_at_mut(length / 2);
    taylor_shift(low, by, cutoff);
    taylor_shift(high, by, cutoff);
    let high = IntPoly::new(high.iter_mut().map(std::mem::take).collect());
    let raised = &high * &IntPoly::new(vec![by.clone(), Integer::from(1)]).pow(low.len() as u32);
    coeffs.iter_mut().zip(raised.into_coeffs()).for_each(|(c, d)| *c += d);
}

fn horner_shift(coeffs: &mut [Integer], by: &Integer) {
    let by_one = *by == 1;
    for done in 1..coeffs.len() {
        let row = &mut coeffs[done - 1..];
        work::spend(row.len() as u64 * words(by) * words(&row[0]).max(words(&row[row.len() / 2])));
        for i in (1..row.len()).rev() {
            let (low, high) = row.split_at_mut(i);
            if by_one {
                low[i - 1] += &high[0];
            } else {
                low[i - 1] += &high[0] * by;
            }
        }
    }
}
