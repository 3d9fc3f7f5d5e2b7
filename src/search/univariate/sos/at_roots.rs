//! Signs at the real roots of an equation, and a way to leave out the roots beyond the bounds.

use super::cone::Cone;
use crate::algebra::power_of_two;
use crate::algebra::{IntPoly, Interval, RatPoly, Sign, gcd};
use crate::real::Arrangement;
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::x_minus;

/// The least sign of g at a real root of f; positive if there is none.
pub fn least_sign(f: &IntPoly, g: &IntPoly) -> Sign {
    least_in(&Arrangement::new(&[f.clone(), g.clone()], &Interval::LINE))
}

/// The indices of the roots of the table's first polynomial.
fn roots_of_first(table: &Arrangement) -> impl Iterator<Item = usize> {
    (0..table.roots.len()).filter(|root| table.sign(0, 2 * root + 1) == Sign::Zero)
}

fn least_in(table: &Arrangement) -> Sign {
    roots_of_first(table).map(|root| table.sign(1, 2 * root + 1)).min().unwrap_or(Sign::Positive)
}

/// A term w·s² of the cone such that g − w·s² has at least the sign `least` at every real root of f.
/// `None` unless g has that sign at the roots in the closed range, which must not be empty.
///
/// The product w of the distances from the ends is negative outside the range, so s must be large at the
/// roots there and small at those inside: a large multiple of ∏ (x − r), for r close to each root inside.
pub fn offset_outside(cone: &mut Cone, f: &IntPoly, g: &RatPoly, least: Sign) -> Option<Handle> {
    let range = cone.range;
    let mut inside = Arrangement::new(&[f.clone(), g.numer().clone()], &range.closure());
    if least_in(&inside) < least {
        return None;
    }
    let roots: Vec<usize> = roots_of_first(&inside).collect();
    let distances: Vec<_> = range.distances().map(|(end, _)| end.distance(&mut cone.program)).collect();
    let weight = cone.program.product(distances);
    // Where g may vanish and does, s must vanish too.
    let zeros = RatPoly::from(if least == Sign::Zero { gcd(f, g.numer()) } else { IntPoly::one() });
    let mut term = cone.program.constant(0);
    let mut digits = 0;
    while least_sign(f, (g - cone.program.value(term)).numer()) < least {
        let mut s = zeros.clone();
        for &root in &roots {
            let root = &mut inside.roots[root];
            root.refine_to(&power_of_two(-digits));
            s = &s * &x_minus(&root.place.middle());
        }
        let square = cone.square(power_of_two(digits), &s);
        term = cone.program.mul(weight, square);
        digits += 1 + digits / 2;
    }
    Some(term)
}
