//! Newton steps into a cluster of roots, which double the known bits where a bisection adds one
//! (after Sagraloff and Mehlhorn's ANewDsc).
//!
//! The centre of a cluster of m roots is near a simple root of the (m − 1)-th derivative, and Newton's
//! method finds that. Pellet's test vouches for each step: if |qₘ| rᵐ > Σ_{k≠m} |qₖ| rᵏ, then Σ qₖ tᵏ
//! has exactly m roots in |t| < r. If it holds for two radii, no root lies between them.

use rug::{Integer, Rational};

use super::expansion::Expansion;
use super::subdivide::Cell;
use crate::algebra::IntPoly;
use crate::real::scale::{bits, floor_to, power_of_two};

/// Newton steps that may go by before the first one that narrows the cell.
const WARM_UP_STEPS: usize = 3;
const FIRST_GAIN: isize = 8;
const GUARD_BITS: isize = 32;

/// A much smaller cell that has inside it all the roots inside `cell`, if they form a cluster.
/// The cell shows `variations` sign changes, and the polynomial is about 2^`size` on it.
pub fn close_in(p: &IntPoly, cell: &Cell, variations: usize, mut size: isize) -> Option<Cell> {
    // Invariant: the roots lie in (lo, hi), which the disc of radius 2^−depth about `centre` covers.
    let (mut lo, mut hi) = (cell.lo.clone(), cell.hi());
    let (mut centre, mut depth) = (cell.middle(), cell.depth);
    let (mut count, mut gain) = (variations.max(2), FIRST_GAIN);
    for step in 0.. {
        let accuracy = size - count.max(3) as isize * gain - GUARD_BITS;
        let expansion = Expansion::new(p, &centre, depth, accuracy);
        if depth == cell.depth {
            count = dominant_power(&expansion.poly, count)?;
        }
        let gained = narrowest_disc(&expansion, count, gain);
        let (below, leading) = (expansion.poly.coeff(count - 1), expansion.poly.coeff(count));
        if gained < 2 && (depth > cell.depth || step == WARM_UP_STEPS) {
            break;
        }
        let newton = Rational::from((below, Integer::from(leading * count))) >> depth;
        let next_centre = floor_to(&(&centre - newton), -depth - 3 * gain);
        if gained >= 2 {
            let radius = power_of_two(-depth - gained);
            (lo, hi) = (lo.max(Rational::from(&centre - &radius)), hi.min(radius + &centre));
            size = bits(leading) + expansion.exponent - count as isize * (gained - 1);
            depth += gained - 1;
            if gain > 8 * FIRST_GAIN && gained < gain / 2 {
                // The bits no longer double: the disc is about as small as the cluster.
                break;
            }
            gain = 2 * gained + 4;
        }
        centre = next_centre.clamp(&lo, &hi);
    }
    (depth > cell.depth).then(|| cell.around(&lo, &hi))
}

/// The number of roots near the disc, if it seems to be at least two: the power that dominates on a
/// circle wide enough for `expected` roots to look like one.
fn dominant_power(q: &IntPoly, expected: usize) -> Option<usize> {
    let widening = expected.ilog2() as isize + 2;
    q.terms().max_by_key(|&(k, c)| bits(c) + k as isize * widening).map(|(k, _)| k).filter(|&k| k > 1)
}

/// The greatest j ≤ `limit` such that the discs of radius 1 and 2⁻ʲ both hold `count` roots; else 0.
fn narrowest_disc(expansion: &Expansion, count: usize, limit: isize) -> isize {
    let q = &expansion.poly;
    let pellet = |j: isize| {
        let term = |k: usize| Integer::from(&*q.coeff(k).as_abs() >> (j * k as isize));
        let others: Integer = (0..=q.degree()).filter(|&k| k != count).map(|k| term(k) + 1u32).sum();
        term(count) > others + (Integer::from(1) << expansion.error_bits)
    };
    // The radii that pass form an interval.
    let (mut passes, mut fails) = (0, if pellet(0) { limit + 1 } else { 0 });
    while fails - passes > 1 {
        let j = (passes + fails) / 2;
        if pellet(j) { passes = j } else { fails = j }
    }
    passes
}
