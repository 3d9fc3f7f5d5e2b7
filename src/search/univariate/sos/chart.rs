//! Carries a half-line or an interval to z ≥ 0 (Magron, Safey El Din and Schweighofer, section 5).
//!
//! With u = x − a and v = b − x, a polynomial p of degree n is vⁿ Q(u/v). On a half-line u is the
//! distance from its end and v is 1. So p ≥ 0 on the range just when Q(y²) ≥ 0 on the whole line.

use rug::Rational;
use rug::ops::Pow;

use super::cone::Cone;
use crate::algebra::{Frame, IntPoly, RatPoly};
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::{End, Range};

pub struct Chart<'a> {
    u: (&'a End, RatPoly),
    v: Option<(&'a End, RatPoly)>,
    degree: usize,
    /// Q.
    pub image: RatPoly,
}

impl<'a> Chart<'a> {
    /// `None` on the whole line.
    pub fn new(p: &RatPoly, range: &'a Range) -> Option<Chart<'a>> {
        let mut distances = range.distances();
        let (u, v) = (distances.next()?, distances.next());
        let (degree, start) = (p.degree(), &u.0.at);
        let width = v.as_ref().map_or_else(|| u.1.coeff(1), |(end, _)| end.at.clone() - start);
        let frame = Frame::new(start, &(width + start));
        let image = if v.is_some() {
            IntPoly::new(frame.bernstein(p.numer(), degree))
        } else {
            frame.apply(p.numer())
        };
        let image = RatPoly::new(image, frame.width.abs().pow(degree as u32) * p.denom());
        Some(Chart { u, v, degree, image })
    }

    /// vⁿ R(u/v), for an R with no negative coefficient.
    pub fn positive_terms(&self, cone: &mut Cone, coeffs: &[Rational]) -> Handle {
        let terms = (0..).zip(coeffs).filter(|(_, c)| !c.is_zero());
        let terms: Vec<_> = terms.map(|(exponent, c)| (exponent, cone.program.constant(c.clone()))).collect();
        let u = self.u.0.distance(&mut cone.program);
        let v = self.v.as_ref().map(|(end, _)| (end.distance(&mut cone.program), self.degree as u32));
        cone.power_sum(&terms, u, v)
    }

    /// vⁿ s(y)² at y² = u/v, for an s that is even or odd: a square, times u, v, both or neither.
    pub fn square(&self, cone: &mut Cone, weight: Rational, s: &IntPoly) -> Handle {
        let parity = s.degree() % 2;
        let one = RatPoly::from(IntPoly::one());
        let v = self.v.as_ref().map_or(&one, |(_, distance)| distance);
        let (mut base, mut v_power) = (RatPoly::from(IntPoly::zero()), one.clone());
        for i in (0..=(self.degree - parity) / 2).rev() {
            base = &(&base * &self.u.1) + &v_power.scaled(&s.coeff(2 * i + parity).into());
            v_power = &v_power * v;
        }
        let mut factors = Vec::new();
        if parity == 1 {
            factors.push(self.u.0.distance(&mut cone.program));
        }
        if let Some((end, _)) = self.v.as_ref().filter(|_| (self.degree - parity) % 2 == 1) {
            factors.push(end.distance(&mut cone.program));
        }
        factors.push(cone.square(weight, &base));
        cone.program.product(factors)
    }
}
