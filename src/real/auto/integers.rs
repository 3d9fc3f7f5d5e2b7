//! Small integer roots. Each lowers the degree for one pass over the coefficients, whereas a root
//! on a point of bisection is the one case that rounded arithmetic cannot settle.

use rug::{Integer, Rational};

use crate::algebra::{IntPoly, LARGEST_PRIME, ModPoly, words};
use crate::work;

/// Integers are tried up to this multiple of the degree, and up to `MAX_CANDIDATE`.
const CANDIDATES_PER_DEGREE: usize = 4;
const MAX_CANDIDATE: usize = 1 << 13;

/// The small integer roots from the positive `lo` to `hi`, ascending, and `p` without them.
pub fn divide_out(p: &IntPoly, lo: &Rational, hi: &Rational) -> (Vec<Rational>, IntPoly) {
    let image = ModPoly::new(p, LARGEST_PRIME);
    let last = (CANDIDATES_PER_DEGREE * p.degree()).min(MAX_CANDIDATE) as u32;
    let mut coeffs = p.coeffs().to_vec();
    let mut roots = Vec::new();
    for k in (1..=last).skip_while(|k| lo > k).take_while(|k| hi >= k) {
        work::spend(words(&coeffs[0]));
        if coeffs[0].is_divisible_u(k)
            && image.as_ref().is_none_or(|image| image.vanishes_at(k))
            && divide(&mut coeffs, k)
        {
            roots.push(Rational::from(k));
        }
    }
    (roots, IntPoly::new(coeffs))
}

/// Divides by x − `root` if that leaves no remainder.
fn divide(coeffs: &mut Vec<Integer>, root: u32) -> bool {
    let carry = |coeffs: &mut [Integer], i: usize, factor: i64| {
        let (low, high) = coeffs.split_at_mut(i);
        work::spend(words(&high[0]));
        low[i - 1] += &high[0] * factor;
    };
    (1..coeffs.len()).rev().for_each(|i| carry(coeffs, i, root.into()));
    let divides = coeffs[0].is_zero();
    if divides {
        coeffs.remove(0);
    } else {
        (1..coeffs.len()).for_each(|i| carry(coeffs, i, -i64::from(root)));
    }
    divides
}
