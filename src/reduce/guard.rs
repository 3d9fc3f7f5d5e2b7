//! Polynomial operations that refuse, before they start, a result past the limits, and a count of
//! the memory that a check holds.

use rug::{Integer, Rational};

use super::ReduceError;
use crate::algebra::{IntPoly, RatPoly, Sign};
use crate::goal::limits::{MAX_CHECK_BYTES, MAX_DEGREE, MAX_NUMBER_BITS, MAX_POLY_BITS};
use crate::work::spend;

/// The memory that the values kept so far take.
#[derive(Clone, Copy, Debug, Default)]
pub struct Held(u64);

impl Held {
    pub fn and_bytes(self, bytes: u64) -> Result<Held, ReduceError> {
        spend(bytes / 8);
        if self.0 + bytes > MAX_CHECK_BYTES {
            return Err(ReduceError::TooLarge(format!("{} MiB of values at a time", MAX_CHECK_BYTES >> 20)));
        }
        Ok(Held(self.0 + bytes))
    }

    pub fn and_poly(self, p: &IntPoly) -> Result<Held, ReduceError> {
        self.and_bytes(p.coeffs().iter().map(bytes).sum())
    }

    pub fn and_points<'a>(self, points: impl IntoIterator<Item = &'a Rational>) -> Result<Held, ReduceError> {
        self.and_bytes(points.into_iter().map(|point| bytes(point.numer()) + bytes(point.denom())).sum())
    }

    pub fn less(self, freed: u64) -> Held {
        Held(self.0 - freed)
    }
}

/// A number's header, and its block on the heap unless it is zero.
pub fn bytes(number: &Integer) -> u64 {
    if number.is_zero() { 16 } else { 48 + u64::from(number.significant_bits()) / 8 }
}

pub fn mul(a: &IntPoly, b: &IntPoly) -> Result<IntPoly, ReduceError> {
    let degree = (a.degree() + b.degree()) as u64;
    admit(degree, terms(a) * terms(b), a.max_bits() + b.max_bits())?;
    Ok(a * b)
}

pub fn pow(base: &IntPoly, exponent: u32) -> Result<IntPoly, ReduceError> {
    // No coefficient of pⁿ exceeds (Σ |pᵢ|)ⁿ.
    let norm = base.coeffs().iter().fold(Integer::new(), |sum, c| sum + &*c.as_abs());
    let bits = u64::from((norm - 1u32).max(Integer::ZERO).significant_bits()) * u64::from(exponent);
    admit(base.degree() as u64 * u64::from(exponent), terms(base).saturating_pow(exponent), bits)?;
    Ok(base.pow(exponent))
}

/// dⁿ p((a + b t)/d).
pub fn affine(p: &IntPoly, a: &Integer, b: &Integer, d: &Integer) -> Result<IntPoly, ReduceError> {
    let degree = p.degree() as u64;
    let growth = a.significant_bits().max(b.significant_bits()).max(d.significant_bits());
    admit(degree, degree + 1, p.max_bits() + degree * u64::from(growth))?;
    Ok(p.affine(a, b, d))
}

pub fn sign_at(p: &IntPoly, point: &Rational) -> Result<Sign, ReduceError> {
    let growth = point.numer().significant_bits().max(point.denom().significant_bits());
    admit(0, 1, p.max_bits() + p.degree() as u64 * u64::from(growth))?;
    Ok(p.sign_at(point))
}

/// Checks the size that each side of a sum has over the common denominator.
pub fn admit_sum(a: &RatPoly, b: &RatPoly) -> Result<(), ReduceError> {
    let common = number(a.denom().lcm_ref(b.denom()).into())?.significant_bits();
    [a, b].into_iter().try_for_each(|p| {
        let lift = u64::from(common - p.denom().significant_bits());
        admit(p.degree() as u64, terms(p.numer()), p.numer().max_bits() + lift)
    })
}

pub fn number(value: Integer) -> Result<Integer, ReduceError> {
    admit(0, 1, value.significant_bits().into())?;
    Ok(value)
}

fn terms(p: &IntPoly) -> u64 {
    p.coeffs().iter().filter(|c| !c.is_zero()).count() as u64
}

fn admit(degree: u64, terms: u64, bits: u64) -> Result<(), ReduceError> {
    if degree > MAX_DEGREE {
        Err(ReduceError::TooLarge(format!("degree {MAX_DEGREE}")))
    } else if bits > MAX_NUMBER_BITS {
        Err(ReduceError::TooLarge(format!("{MAX_NUMBER_BITS} bits a number")))
    } else if terms.min(degree + 1) * bits > MAX_POLY_BITS {
        Err(ReduceError::TooLarge(format!("{MAX_POLY_BITS} bits a polynomial")))
    } else {
        Ok(())
    }
}
