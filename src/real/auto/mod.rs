//! The fast isolator. This file reduces the problem to roots in (0, 1]: by x ↦ −x, x ↦ x² and
//! x ↦ 1/x, by bounds on the roots, and by dividing out small integer roots.

mod cluster;
mod expansion;
mod integers;
mod model;
mod square_roots;
mod subdivide;
#[cfg(test)]
mod tests;

use rug::Rational;

use super::Isolated;
use super::isolated::clip;
use super::scale::positive_root_bound;
use crate::algebra::{IntPoly, Interval, variations};

pub fn isolate(p: &IntPoly, interval: &Interval) -> Vec<Isolated> {
    let zero_is_root = p.coeff(0).is_zero();
    let p = IntPoly::new(p.coeffs()[usize::from(zero_is_root)..].to_vec());
    let positive = positive_roots(&p, interval);
    let negative = if is_even(&p) && interval.mirror() == *interval {
        positive.clone()
    } else {
        positive_roots(&p.mirror(), &interval.mirror())
    };
    let zero = (zero_is_root && interval.contains(Rational::ZERO)).then(|| Isolated::exact(Rational::new()));
    negative.into_iter().rev().map(Isolated::mirror).chain(zero).chain(positive).collect()
}

fn is_even(p: &IntPoly) -> bool {
    p.terms().all(|(power, _)| power % 2 == 0)
}

/// For p(0) ≠ 0. The intervals have positive ends.
fn positive_roots(p: &IntPoly, interval: &Interval) -> Vec<Isolated> {
    let Some((inverse_lo, hi)) = positive_root_bound(&p.reversed()).zip(positive_root_bound(p)) else {
        return Vec::new();
    };
    let bounds = Isolated { lo: inverse_lo.recip(), hi };
    let lo = interval.lo.iter().fold(&bounds.lo, Ord::max).clone();
    let hi = interval.hi.iter().fold(&bounds.hi, Ord::min).clone();
    if lo >= hi {
        // At most a point is left, and it is one of the bounds, which are not roots.
        Vec::new()
    } else if variations(p.coeffs().iter().map(|c| c.cmp0().into())) == 1 {
        clip(vec![bounds], p, &lo, &hi)
    } else if is_even(p) {
        let halved = IntPoly::new(p.coeffs().iter().step_by(2).cloned().collect());
        let (lo, hi) = (lo.square(), hi.square());
        let squares = positive_roots(&halved, &Interval::between(lo.clone(), hi.clone()));
        square_roots::of(&squares, &halved, &lo, &hi)
    } else {
        let (integers, rest) = integers::divide_out(p, &lo, &hi);
        let mut roots = on_both_sides_of_one(&rest, &lo, &hi);
        for root in &mut roots {
            integers.iter().for_each(|integer| root.avoid(&rest, integer));
        }
        roots.extend(integers.into_iter().map(Isolated::exact));
        roots.sort_by(|a, b| a.lo.cmp(&b.lo));
        roots
    }
}

/// For 0 < lo < hi, where 1 is not a root from `lo` to `hi`.
fn on_both_sides_of_one(p: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Isolated> {
    let up_to_one =
        |p: &IntPoly, lo: &Rational, hi: &Rational| subdivide::isolate(p, lo, hi.min(Rational::ONE));
    let mut roots = up_to_one(p, lo, hi);
    let inverses = up_to_one(&p.reversed(), &hi.as_recip(), &lo.as_recip());
    roots
        .extend(inverses.into_iter().rev().map(|root| Isolated { lo: root.hi.recip(), hi: root.lo.recip() }));
    roots
}
