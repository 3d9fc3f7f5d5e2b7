//! Places to look at: short numbers between others, roundings of a point, and random points.

use rug::Rational;

use crate::algebra::{Interval, log2, power_of_two, simplest_between, simplest_dyadic};

/// The lower and the upper end for each variable. They may be infinite.
pub type Region = [(f64, f64)];

/// A short dyadic number in the middle half between two different numbers, in either order.
pub fn between(a: &Rational, b: &Rational) -> Rational {
    let (lo, hi) = (a.min(b), a.max(b));
    let quarter = Rational::from(hi - lo) >> 2u32;
    simplest_dyadic(&Rational::from(lo + &quarter), &(hi - quarter))
}

/// Where to halve an interval: by the exponents, if the ends have one sign and are far apart.
pub fn middle(lo: &Rational, hi: &Rational) -> Rational {
    match (lo.cmp0() as i32) * (hi.cmp0() as i32) {
        1 if log2(&lo.clone().abs()).abs_diff(log2(&hi.clone().abs())) > 2 => {
            Rational::from(lo.cmp0() as i32)
                << (log2(&lo.clone().abs()) + log2(&hi.clone().abs())).div_euclid(2)
        }
        _ => {
            let (center, slack) = (Rational::from(lo + hi) >> 1u32, Rational::from(hi - lo) >> 3u32);
            between(&Rational::from(&center - &slack), &(center + slack))
        }
    }
}

/// Rationals near the point, from the simplest to the nearest. None leaves its range.
pub fn roundings(point: &[f64], ranges: &[Interval]) -> Vec<Vec<Rational>> {
    let round = |x: f64, range: &Interval, bits: i32| {
        let x = Rational::from_f64(x).unwrap_or_default();
        let size =
            if bits <= 16 { x.clone().abs().max(1.into()) } else { x.clone().abs() + power_of_two(-80) };
        let radius = size * power_of_two(-bits);
        let simplest = simplest_between(Some(&(x.clone() - &radius)), Some(&(x + radius)));
        let above = range.lo.iter().fold(simplest, |value, lo| value.max(lo.clone()));
        range.hi.iter().fold(above, |value, hi| value.min(hi.clone()))
    };
    let at = |bits| point.iter().zip(ranges).map(|(x, range)| round(*x, range, bits)).collect();
    let mut found: Vec<Vec<Rational>> = [1, 2, 4, 6, 9, 12, 16, 17, 24, 32, 48].into_iter().map(at).collect();
    found.dedup();
    found
}

pub fn region(ranges: &[Interval]) -> Vec<(f64, f64)> {
    let end = |end: &Option<Rational>, far| end.as_ref().map_or(far, Rational::to_f64);
    ranges.iter().map(|range| (end(&range.lo, f64::NEG_INFINITY), end(&range.hi, f64::INFINITY))).collect()
}

/// A fixed sequence of numbers that look random: Knuth's linear congruential generator.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// The next number, which is in [0, 1).
    pub fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A point of the region, often on its boundary; where it is unbounded, of about this size.
    pub fn point(&mut self, region: &Region, size: f64) -> Vec<f64> {
        let coordinate = |&(lo, hi): &(f64, f64)| match (lo.is_finite(), hi.is_finite()) {
            (true, true) => lo + (hi - lo) * (1.5 * self.unit() - 0.25).clamp(0.0, 1.0),
            (true, false) => lo + size * self.unit(),
            (false, true) => hi - size * self.unit(),
            (false, false) => size * (2.0 * self.unit() - 1.0),
        };
        region.iter().map(coordinate).collect()
    }
}
