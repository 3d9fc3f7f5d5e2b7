//! The local minima of a positive polynomial. They say how much a cover may round, and where to cut.

use rug::{Float, Rational};

use crate::algebra::log2;
use crate::algebra::{IntPoly, Interval, square_free};
use crate::real::{Isolated, isolate};

/// The precision of estimates. They are `Float`s for the range of their exponents.
pub const PRECISION: u32 = 53;

#[derive(Clone)]
pub struct Minimum {
    /// So near the true minimum that p differs there by a small fraction.
    pub at: Rational,
    pub value: Float,
    /// p″ there.
    pub curvature: Float,
}

/// The value and the steepness of p at an end of the interval.
#[derive(Clone)]
pub struct End {
    pub at: Rational,
    pub value: Float,
    pub steepness: Float,
}

/// Where p is least on an interval.
#[derive(Clone)]
pub struct Profile {
    pub lo: End,
    pub hi: End,
    /// In no order. A flat maximum may be among them.
    pub minima: Vec<Minimum>,
}

impl Profile {
    pub fn new(p: &IntPoly, lo: &Rational, hi: &Rational) -> Profile {
        let slope = p.derivative();
        let bend = slope.derivative();
        let (interval, span) = (Interval::between(lo.clone(), hi.clone()), Rational::from(hi - lo));
        let mut minima = Vec::new();
        for (factor, _) in square_free(&slope).into_iter().filter(|(_, multiplicity)| multiplicity % 2 == 1) {
            for place in isolate(&factor, &interval) {
                let (at, value) = settle(p, &slope, &factor, place, &span);
                let curvature = estimate(&bend, &at);
                if curvature >= 0 {
                    minima.push(Minimum { at, value, curvature });
                }
            }
        }
        let end = |at: &Rational| End {
            at: at.clone(),
            value: estimate(p, at),
            steepness: estimate(&slope, at).abs(),
        };
        Profile { lo: end(lo), hi: end(hi), minima }
    }

    /// The profile of p(−x).
    pub fn mirror(&self) -> Profile {
        let end = |end: &End| End { at: -end.at.clone(), ..end.clone() };
        let minimum = |min: &Minimum| Minimum { at: -min.at.clone(), ..min.clone() };
        Profile { lo: end(&self.hi), hi: end(&self.lo), minima: self.minima.iter().map(minimum).collect() }
    }
}

fn estimate(p: &IntPoly, at: &Rational) -> Float {
    Float::with_val(PRECISION, p.eval(at))
}

/// Narrows a critical point, a root of `factor`, until the tangents at both ends of its place stay
/// near p over all of `span`. Gives the point and the value of p.
fn settle(
    p: &IntPoly,
    slope: &IntPoly,
    factor: &IntPoly,
    mut place: Isolated,
    span: &Rational,
) -> (Rational, Float) {
    loop {
        let value = estimate(p, &place.middle());
        let steepness = estimate(slope, &place.lo).abs().max(&estimate(slope, &place.hi).abs());
        let excess = steepness * span * 8u32 / &value;
        match excess.get_exp() {
            Some(bits) if bits > 0 => {
                let width = Rational::from(1) << (log2(&place.width()) - bits - 2);
                place.refine_to(factor, &width);
            }
            _ => return (place.middle(), value),
        }
    }
}
