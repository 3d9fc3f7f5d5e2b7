//! The Taylor expansion p(c + w t) in fixed point, cut off where its terms vanish at the accuracy
//! asked for (the degree truncation of Kobel, Rouillier and Sagraloff's ANewDsc).

use rug::float::Round;
use rug::ops::Pow;
use rug::{Assign, Float, Integer, Rational};

use crate::algebra::{IntPoly, words};
use crate::real::scale::{bits, ceil_log2, power_of_two};
use crate::work;

/// A polynomial is sparse if at most one coefficient in this many is not zero.
const SPARSE_CUTOFF: usize = 16;

/// p(c + w t) = 2^exponent (Σ coeffsₖ tᵏ + r(t)), where the coefficients of r, and those of its
/// derivative too, sum to less than 2^error_bits in absolute value.
pub struct Expansion {
    pub poly: IntPoly,
    pub exponent: isize,
    pub error_bits: isize,
}

pub fn is_sparse(p: &IntPoly) -> bool {
    p.terms().count() * SPARSE_CUTOFF <= p.degree()
}

impl Expansion {
    /// For a dyadic `centre` ≥ 0 and w = 2^−`depth`, with an error below 2^`accuracy`.
    pub fn new(p: &IntPoly, centre: &Rational, depth: isize, accuracy: isize) -> Expansion {
        // With n + 1 < 2ᴸ, both methods lose less than 2^(2L + 3) units; a derivative multiplies by n.
        let error_bits = 3 * length_bits(p) + 3;
        let exponent = accuracy - error_bits;
        let method = if is_sparse(p) && *centre >= power_of_two(-depth - 1) { by_terms } else { by_division };
        Expansion { poly: IntPoly::new(method(p, centre, depth, exponent)), exponent, error_bits }
    }
}

fn length_bits(p: &IntPoly) -> isize {
    (p.degree() + 1).ilog2() as isize + 1
}

/// Repeated synthetic division by y − c, in a variable y = 2ˢ x in which c + w ≤ 1.
///
/// After k passes the polynomial is Σ_{j<k} vⱼ tʲ + tᵏ Σ_{j≥k} vⱼ yʲ⁻ᵏ. The coefficients in t of a
/// power of y sum to at most 1, so changing or dropping a vⱼ adds no more than the change to the error.
fn by_division(p: &IntPoly, centre: &Rational, depth: isize, exponent: isize) -> Vec<Integer> {
    let scale = -ceil_log2(&(power_of_two(-depth) + centre));
    let (numer, denom) = Rational::from(centre << scale).into_numer_denom();
    let (centre_shift, width_shift) = (bits(&denom) as usize - 1, (depth - scale) as usize);
    let negligible = length_bits(p) + 2;
    let scaled = p.coeffs().iter().zip(0..).map(|(c, i)| Integer::from(c >> (scale * i + exponent)));
    let mut values: Vec<Integer> = scaled.inspect(|value| work::spend(words(value))).collect();
    let mut product = Integer::new();
    for done in 0.. {
        while values.pop_if(|top| bits(top) <= negligible).is_some() {}
        if done + 1 >= values.len() || numer.is_zero() {
            break;
        }
        let row = &mut values[done..];
        for i in (1..row.len()).rev() {
            work::spend(4 + words(&row[i]) * (2 + words(&numer).min(200)));
            product.assign(&row[i] * &numer);
            product >>= centre_shift;
            row[i - 1] += &product;
            row[i] >>= width_shift;
        }
    }
    values
}

/// Expands each term a (c + w t)ⁱ by the binomial theorem, in floating point.
fn by_terms(p: &IntPoly, centre: &Rational, depth: isize, exponent: isize) -> Vec<Integer> {
    let reach = Float::with_val_round(64, power_of_two(-depth) + centre, Round::Up).0;
    let centre = Float::with_val(centre.numer().significant_bits(), centre);
    let mut sums: Vec<Integer> = Vec::new();
    for (i, c) in p.terms().map(|(i, c)| (i as u32, c)) {
        // The term's coefficients sum to |a| (c + w)ⁱ, which is below 2^size units.
        let size = reach.clone().pow(i).get_exp().map_or(0, |e| e as isize + 1 + bits(c) - exponent);
        if size <= 0 {
            continue;
        }
        let precision = (size + length_bits(p) + 4) as u32;
        let ratio = Float::with_val(precision, centre.recip_ref()) >> depth;
        let mut term = (Float::with_val(precision, (&centre).pow(i)) * c) >> exponent;
        for k in 0..=i {
            work::spend(u64::from(precision / 64 + 1) * u64::from(precision / 64 + 8).min(200));
            let halves_from_here = f64::from(i - k) * ratio.to_f64() < 0.49 * f64::from(k + 1);
            if halves_from_here && term.get_exp().is_none_or(|e| e <= 0) {
                break;
            }
            sums.resize_with(sums.len().max(k as usize + 1), Integer::new);
            sums[k as usize] += term.to_integer().expect("the term is finite");
            term *= &ratio;
            term *= i - k;
            term /= k + 1;
        }
    }
    sums
}
