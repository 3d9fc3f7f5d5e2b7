//! Bernstein pieces and their control polygons, as in the figures of Mourrain, Rouillier and Roy.

use rug::Rational;

use crate::algebra::{Bernstein, Frame, IntPoly, Interval, square_free};
use crate::real::isolate;
use crate::search::bound::graph::Quotient;
use crate::search::univariate::cover::bcr;

/// A polygon with more corners says nothing to the eye.
const MAX_DEGREE: usize = 100;

/// A piece that is halved more often is too thin to see.
const MAX_DEPTH: u32 = 8;

/// Halving never gets rid of a pole or a multiple root, so it tries only this often.
const MAX_VAIN_DEPTH: u32 = 3;

/// The control polygon of each piece of [lo, hi], from left to right.
pub fn polygons(function: &Quotient, lo: &Rational, hi: &Rational) -> Vec<Vec<[Rational; 2]>> {
    if function.numer.degree().max(function.denom.degree()) > MAX_DEGREE || function.numer.is_zero() {
        return Vec::new();
    }
    cuts(function, lo, hi).windows(2).filter_map(|piece| polygon(function, &piece[0], &piece[1])).collect()
}

/// For a polynomial of one sign, the cuts of its Bernstein certificate. Otherwise halves, as root isolation
/// does, until each piece has at most one sign change and the denominator has none.
fn cuts(Quotient { numer, denom }: &Quotient, lo: &Rational, hi: &Rational) -> Vec<Rational> {
    let simple = square_free(numer).iter().fold(IntPoly::one(), |product, (part, _)| &product * part);
    if denom.is_constant() && isolate(&simple, &Interval::between(lo.clone(), hi.clone())).is_empty() {
        return bcr(numer, lo, hi);
    }
    let (mut cuts, mut pending) = (vec![lo.clone()], vec![(hi.clone(), 0)]);
    while let Some((end, depth)) = pending.pop() {
        let start = &cuts[cuts.len() - 1];
        let changes = |p| Bernstein::new(p, start, &end).variations();
        let is_tight = depth >= MAX_VAIN_DEPTH || (changes(numer) <= 1 && changes(denom) == 0);
        if depth == MAX_DEPTH || (is_tight && changes(&simple) <= 1) {
            cuts.push(end);
        } else {
            let middle = Rational::from(start + &end) / 2u32;
            pending.extend([(end, depth + 1), (middle, depth + 1)]);
        }
    }
    cuts
}

/// The graph of n/d is the rational Bézier curve (x·d : n : d). For a polynomial, its control points are
/// the Bernstein coefficients over evenly spaced abscissas. `None` next to a pole.
fn polygon(Quotient { numer, denom }: &Quotient, lo: &Rational, hi: &Rational) -> Option<Vec<[Rational; 2]>> {
    let degree = numer.degree().max(denom.degree() + 1);
    // The j-th coefficients of the three are the same multiple of their Bernstein coefficients.
    let frame = Frame::new(lo, hi);
    let [xs, ys, weights] = [&(&IntPoly::x() * denom), numer, denom].map(|p| frame.bernstein(p, degree));
    let corner = |j: usize| [&xs, &ys].map(|form| Rational::from((&form[j], &weights[j])));
    (0..=degree).map(|j| (weights[j] > 0).then(|| corner(j))).collect()
}
