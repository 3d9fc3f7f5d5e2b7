//! Shorthands for the steps of an identity, which all three searches build.

use rug::Integer;

use crate::certificate::Cone;

pub fn times(a: Cone, b: Cone) -> Cone {
    Cone::Times(a.into(), b.into())
}

pub fn scaled(factor: impl Into<Integer>, cone: Cone) -> Cone {
    match factor.into() {
        one if one == 1 => cone,
        factor => times(Cone::Constant(factor), cone),
    }
}

pub fn raised(cone: Cone, exponent: u32) -> Cone {
    if exponent == 1 { cone } else { Cone::Raise(cone.into(), exponent) }
}
