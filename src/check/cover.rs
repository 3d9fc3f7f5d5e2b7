//! Covers: a polynomial is positive on an interval because its Bernstein coefficients are, piece by piece.

use rug::{Integer, Rational};

use super::Fault;
use crate::algebra::{IntPoly, Interval};
use crate::certificate::{Cover, Pieces};
use crate::reduce::guard::{self, Held};
use crate::work::recurse;

/// Checks that `p` is positive on `interval`.
pub fn check(p: &IntPoly, interval: &Interval, cover: &Cover) -> Result<(), Fault> {
    check_cover(p, interval, cover, Held::default())
}

fn check_cover(p: &IntPoly, interval: &Interval, cover: &Cover, held: Held) -> Result<(), Fault> {
    let held = held.and_poly(p)?.and_points(interval.lo.iter().chain(&interval.hi))?;
    let uncovered = || Fault::Uncovered(interval.to_string());
    recurse(|| match cover {
        Cover::Ray => {
            let lo = interval.lo.as_ref().ok_or_else(uncovered)?;
            let shifted = guard::affine(p, lo.numer(), Integer::ONE, lo.denom())?;
            if is_positive_on_ray(shifted.coeffs()) {
                Ok(())
            } else {
                Err(Fault::Coefficient(interval.to_string()))
            }
        }
        Cover::Mirror(cover) => check_cover(&p.mirror(), &interval.mirror(), cover, held),
        Cover::Join { at, left, right } => {
            let (below, above) = interval.cut(at);
            check_cover(p, &below, left, held)?;
            check_cover(p, &above, right, held)
        }
        Cover::Frame { offset, width, denom, pieces } => {
            let (lo, hi) = interval.ends().filter(|_| *denom > 0 && *width >= 0).ok_or_else(uncovered)?;
            let start = Rational::from((offset, denom));
            let end = Rational::from((width, denom)) + &start;
            if start > *lo || end < *hi {
                return Err(uncovered());
            }
            check_pieces(&guard::affine(p, offset, width, denom)?, (&start, &end), (lo, hi), pieces, held)
        }
    })
}

type Ends<'a> = (&'a Rational, &'a Rational);

/// Checks q(t) > 0 for each t in [0, 1] such that start + (end − start) t lies in `target`.
fn check_pieces(q: &IntPoly, piece: Ends, target: Ends, pieces: &Pieces, held: Held) -> Result<(), Fault> {
    let (start, end) = piece;
    let held = held.and_poly(q)?.and_points([start, end])?;
    let place = || Interval::between(start.clone(), end.clone()).to_string();
    recurse(|| match pieces {
        Pieces::Bernstein if is_positive_on_unit(q) => Ok(()),
        Pieces::Bernstein => Err(Fault::Coefficient(place())),
        Pieces::Outside if end < target.0 || start > target.1 => Ok(()),
        Pieces::Outside => Err(Fault::Uncovered(place())),
        Pieces::Round { bits, then } => check_pieces(&round(q, *bits), piece, target, then, held),
        Pieces::Divide { at, .. } if *at <= 0 || *at >= 1 => Err(Fault::CutOutside(at.clone())),
        Pieces::Divide { at, left, right } => {
            let (u, v) = (at.numer(), at.denom());
            let middle = Rational::from(end - start) * at + start;
            check_pieces(&guard::affine(q, &Integer::ZERO, u, v)?, (start, &middle), target, left, held)?;
            check_pieces(&guard::affine(q, u, &Integer::from(v - u), v)?, (&middle, end), target, right, held)
        }
    })
}

/// Σ cᵢ tⁱ > 0 for all t ≥ 0, by the signs of the cᵢ.
pub fn is_positive_on_ray(coeffs: &[Integer]) -> bool {
    coeffs.first().is_some_and(|c| *c > 0) && coeffs.iter().all(|c| *c >= 0)
}

/// q > 0 on [0, 1], by the signs of its Bernstein coefficients: BCR's property Cert.
pub fn is_positive_on_unit(q: &IntPoly) -> bool {
    let coeffs = q.scaled_bernstein();
    is_positive_on_ray(&coeffs) && coeffs.last().is_some_and(|c| *c > 0)
}

/// A polynomial below q / 2^bits on [0, 1]. Rounding towards zero moves each of the terms by less
/// than 1, and drops the high-order ones that are small; the constant term pays for them all.
pub fn round(q: &IntPoly, bits: u32) -> IntPoly {
    let towards_zero = |c: &Integer| Integer::from(&*c.as_abs() >> bits) * c.cmp0() as i32;
    let rounded = IntPoly::new(q.coeffs().iter().map(towards_zero).collect());
    &rounded - &IntPoly::constant(q.coeffs().len().into())
}
