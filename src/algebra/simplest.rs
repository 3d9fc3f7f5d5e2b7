//! The simplest rational in an interval, by continued fractions.

use rug::{Integer, Rational};

use super::log2;
use crate::work;

/// The rational with the least denominator, and then nearest to zero, in the open interval.
/// `None` is an infinite end. The interval must not be empty.
pub fn simplest_between(lo: Option<&Rational>, hi: Option<&Rational>) -> Rational {
    debug_assert!(lo.zip(hi).is_none_or(|(lo, hi)| lo < hi));
    match (lo, hi) {
        (Some(lo), _) if *lo >= 0 => simplest_positive(lo, hi),
        (_, Some(hi)) if *hi <= 0 => {
            -simplest_positive(&hi.as_neg(), lo.map(|lo| Rational::from(-lo)).as_ref())
        }
        _ => Rational::new(),
    }
}

fn simplest_positive(lo: &Rational, hi: Option<&Rational>) -> Rational {
    // Fractions as (numerator, denominator); 1/0 is infinity.
    let pair = |value: &Rational| value.clone().into_numer_denom();
    let infinity = || (Integer::from(1), Integer::new());
    let (mut lo, mut hi) = (pair(lo), hi.map_or_else(infinity, pair));
    let (mut last, mut before) = (infinity(), (Integer::new(), Integer::from(1)));
    loop {
        work::spend(8 + u64::from(lo.0.significant_bits() + last.0.significant_bits()) / 16);
        let (mut term, lo_rest) = lo.0.div_rem(lo.1.clone());
        let hi_rest = hi.0 - &term * &hi.1;
        let holds_an_integer = hi_rest > hi.1;
        term += u32::from(holds_an_integer);
        let next = (before.0 + &term * &last.0, before.1 + &term * &last.1);
        if holds_an_integer {
            return Rational::from(next);
        }
        (before, last) = (last, next);
        (lo, hi) = ((hi.1, hi_rest), (lo.1, lo_rest));
    }
}

/// Orders rationals by denominator, then by size, with the positive one first.
pub fn simplicity(value: &Rational) -> (Integer, Integer, bool) {
    (value.denom().clone(), value.numer().clone().abs(), *value < 0)
}

/// The multiple of the largest power of two in [lo, hi], for lo < hi.
pub fn simplest_dyadic(lo: &Rational, hi: &Rational) -> Rational {
    let mut exponent = log2(&Rational::from(hi - lo)) - 1;
    let multiple = |exponent: i32| (lo.clone() >> exponent).ceil() << exponent;
    while multiple(exponent + 1) <= *hi && multiple(exponent) != 0 {
        exponent += 1;
    }
    multiple(exponent)
}
