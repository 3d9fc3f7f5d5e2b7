//! Where a polynomial in one variable may change its sign.

use rug::Rational;

use crate::algebra::{Interval, RatPoly, SparsePoly};
use crate::real::roots_with_factors;

/// Each real root if it is rational, and else a number that has the same floor. The polynomial has one variable.
pub fn near_roots(poly: &SparsePoly) -> Vec<Rational> {
    let mut coeffs = vec![Rational::new(); poly.degree() as usize + 1];
    poly.terms().for_each(|(monomial, c)| coeffs[monomial.degree() as usize] = c.clone());
    if poly.degree() == 0 {
        return Vec::new();
    }
    let roots = roots_with_factors(RatPoly::from_coeffs(&coeffs).numer(), &Interval::LINE).into_iter();
    let near = roots.map(|(factor, mut root)| {
        root.to_rational(&factor).unwrap_or_else(|| {
            root.refine_to(&factor, &Rational::from((1, 1024)));
            root.avoid(&factor, &root.hi.clone().floor());
            root.middle()
        })
    });
    near.collect()
}
