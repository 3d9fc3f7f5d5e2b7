//! The certificate of Boudaoud, Caruso and Roy, "Certificates of positivity in the Bernstein basis",
//! Algorithms 4 and 6: halve until no piece has a sign variation, then merge neighbours.
//!
//! Their answer "no" is a root of a square-free factor, which deciding the goal has already ruled out.

use std::collections::BTreeSet;

use rug::Rational;

use crate::algebra::{Bernstein, IntPoly, square_free};

/// Algorithm 6: the cut points, ends included, for a `p` with no root in [lo, hi]. A product of
/// Bernstein expansions of one sign has one sign, so the factors' cuts together serve for `p`.
pub fn bcr(p: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Rational> {
    if lo == hi {
        return vec![lo.clone(), hi.clone()];
    }
    let mut points = BTreeSet::from([lo.clone(), hi.clone()]);
    for (factor, _) in square_free(p) {
        points.extend(compress(&factor, subdivide(&factor, lo, hi)));
    }
    points.into_iter().collect()
}

/// The isolation phase of Algorithm 4.
fn subdivide(p: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Rational> {
    let mut points = vec![lo.clone()];
    // The leftmost piece that is still to do is on top.
    let mut pending = vec![Bernstein::new(p, lo, hi)];
    while let Some(piece) = pending.pop() {
        if piece.variations() == 0 {
            points.push(piece.hi().clone());
        } else {
            let (left, right) = piece.split(&(Rational::from(piece.lo() + piece.hi()) / 2));
            pending.extend([right, left]);
        }
    }
    points
}

/// The compression phase of Algorithm 4: a piece takes in the next one if it keeps one sign.
fn compress(p: &IntPoly, points: Vec<Rational>) -> Vec<Rational> {
    let mut kept: Vec<Rational> = Vec::new();
    for point in points {
        if let [.., start, _] = kept.as_slice()
            && Bernstein::new(p, start, &point).variations() == 0
        {
            kept.pop();
        }
        kept.push(point);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(points: &[Rational]) -> Vec<String> {
        points.iter().map(Rational::to_string).collect()
    }

    fn unit() -> (Rational, Rational) {
        (Rational::from(-1), Rational::from(1))
    }

    #[test]
    fn the_introduction_has_coefficients_10_minus_4_2() {
        let (p, (lo, hi)) = (IntPoly::from_small(&[1, -4, 5]), unit());
        let coeffs = IntPoly::new(Bernstein::new(&p, &lo, &hi).coeffs().to_vec());
        assert_eq!(coeffs.primitive(), IntPoly::from_small(&[10, -4, 2]).primitive());
        assert_eq!(texts(&subdivide(&p, &lo, &hi)), ["-1", "0", "1/2", "1"]);
    }

    #[test]
    fn example_19_compresses_from_five_pieces_to_three() {
        let (p, (lo, hi)) = (IntPoly::from_small(&[1, -16, 64, 0, 1]), unit());
        assert_eq!(texts(&subdivide(&p, &lo, &hi)), ["-1", "0", "1/8", "1/4", "1/2", "1"]);
        assert_eq!(texts(&bcr(&p, &lo, &hi)), ["-1", "0", "1/8", "1"]);
        assert_eq!(bcr(&-&p, &lo, &hi), bcr(&p, &lo, &hi));
    }

    #[test]
    fn repeated_factors_share_their_cuts() {
        let (a, b) = (IntPoly::from_small(&[1, -4, 5]), IntPoly::from_small(&[1, -16, 64, 0, 1]));
        let (p, (lo, hi)) = (&a.pow(2) * &b, unit());
        let points = bcr(&p, &lo, &hi);
        assert_eq!(texts(&points), ["-1", "0", "1/8", "1/2", "1"]);
        assert!(points.windows(2).all(|piece| Bernstein::new(&p, &piece[0], &piece[1]).variations() == 0));
    }
}
