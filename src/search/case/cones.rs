//! Identities as arithmetic on facts: in `a + 2 * b - c * d`, each fact stands for its gap.
//!
//! Until [`Case::by_identity`](super::Case::by_identity) writes it out, a cone holds the names of facts in
//! place of their positions.

use std::ops::{Add, Mul, Neg, Sub};

use rug::{Integer, Rational};

use super::builder::FactId;
use crate::algebra::content;
use crate::certificate::Cone;

impl From<i32> for Cone {
    fn from(value: i32) -> Cone {
        Cone::Constant(value.into())
    }
}

impl From<&Integer> for Cone {
    fn from(value: &Integer) -> Cone {
        Cone::Constant(value.clone())
    }
}

impl Cone {
    pub fn pow(self, exponent: u32) -> Cone {
        if exponent == 1 { self } else { Cone::Raise(self.into(), exponent) }
    }
}

impl FactId {
    pub fn pow(self, exponent: u32) -> Cone {
        Cone::from(self).pow(exponent)
    }
}

fn times(a: Cone, b: Cone) -> Cone {
    match (a, b) {
        (Cone::Constant(one), other) | (other, Cone::Constant(one)) if one == 1 => other,
        (a, b) => Cone::Times(a.into(), b.into()),
    }
}

macro_rules! operators {
    ($($operand:ty),*) => {$(
        impl<T: Into<Cone>> Add<T> for $operand {
            type Output = Cone;

            fn add(self, right: T) -> Cone {
                match Cone::from(self) {
                    Cone::Sum(parts) => Cone::Sum(parts.into_iter().chain([right.into()]).collect()),
                    left => Cone::Sum(vec![left, right.into()]),
                }
            }
        }

        impl<T: Into<Cone>> Sub<T> for $operand {
            type Output = Cone;

            fn sub(self, right: T) -> Cone {
                self.add(right.into().neg())
            }
        }

        impl<T: Into<Cone>> Mul<T> for $operand {
            type Output = Cone;

            fn mul(self, right: T) -> Cone {
                times(self.into(), right.into())
            }
        }

        impl Mul<$operand> for i32 {
            type Output = Cone;

            fn mul(self, right: $operand) -> Cone {
                times(self.into(), right.into())
            }
        }

        impl Neg for $operand {
            type Output = Cone;

            fn neg(self) -> Cone {
                times((-1).into(), self.into())
            }
        }
    )*};
}

operators!(Cone, FactId);

pub fn sum(mut parts: Vec<Cone>) -> Cone {
    if parts.len() == 1 { parts.remove(0) } else { Cone::Sum(parts) }
}

/// The sum of the cones with these weights, scaled to coprime integers.
pub fn weighted_sum(parts: Vec<(Rational, Cone)>) -> Cone {
    let unit = content(parts.iter().map(|(weight, _)| weight));
    sum(parts.into_iter().map(|(weight, cone)| Cone::from((weight / &unit).numer()) * cone).collect())
}
