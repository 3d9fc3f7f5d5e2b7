//! The change of variable from an interval to [0, 1], and from there to the Bernstein basis.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::IntPoly;

/// The map x = (offset + width·t)/denom, with a positive `denom`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub offset: Integer,
    pub width: Integer,
    pub denom: Integer,
}

impl Frame {
    /// The map that takes 0 to `start` and 1 to `end`.
    pub fn new(start: &Rational, end: &Rational) -> Frame {
        let denom = Integer::from(start.denom().lcm_ref(end.denom()));
        let lift = |point: &Rational| Integer::from(denom.div_exact_ref(point.denom())) * point.numer();
        Frame { offset: lift(start), width: lift(end) - lift(start), denom }
    }

    /// denomⁿ p(x) as a polynomial in t, where n is the degree.
    pub fn apply(&self, p: &IntPoly) -> IntPoly {
        p.affine(&self.offset, &self.width, &self.denom)
    }

    /// The cᵢ with denomⁿ p(x) = Σ cᵢ tⁱ (1 − t)ⁿ⁻ⁱ, for a degree n that is at least that of `p`.
    pub fn bernstein(&self, p: &IntPoly, degree: usize) -> Vec<Integer> {
        let mut q = self.apply(p);
        if degree > p.degree() {
            q = q.scaled(&self.denom.clone().pow((degree - p.degree()) as u32));
        }
        q.scaled_bernstein_in(degree + 1)
    }
}
