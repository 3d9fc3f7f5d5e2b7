//! Takes the zeros out of a polynomial that is non-negative on a range.

use rug::Rational;
use rug::ops::Pow;

use super::cone::Cone;
use crate::algebra::{IntPoly, Interval, RatPoly, Sign, simplest_between, square_free};
use crate::real::isolate;
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::{End, Range};

/// A polynomial as a product of even powers, powers of the distances from the ends, and a rest.
pub struct Split<'a> {
    squares: Vec<(IntPoly, u32)>,
    ends: Vec<(&'a End, u32)>,
    /// Not zero at an end, unless it is the zero polynomial.
    pub rest: RatPoly,
}

impl<'a> Split<'a> {
    /// Takes out only the zeros at the ends.
    pub fn at_ends(p: &RatPoly, range: &'a Range) -> Split<'a> {
        let mut split = Split { squares: Vec::new(), ends: Vec::new(), rest: p.clone() };
        for (end, distance) in range.distances() {
            let mut order = 0;
            while split.rest.degree() > 0 && split.rest.numer().sign_at(&end.at) == Sign::Zero {
                split.rest = split.rest.div_rem(&distance).0;
                order += 1;
            }
            split.ends.extend((order > 0).then_some((end, order)));
        }
        split
    }

    /// Leaves a square-free rest. If p ≥ 0 on the range, the rest is positive on its closure.
    pub fn new(p: &RatPoly, range: &'a Range) -> Split<'a> {
        let split = Split::at_ends(p, range);
        let p = &split.rest;
        if p.degree() == 0 {
            return split;
        }
        let factors = square_free(p.numer());
        let odd = factors.iter().filter(|(_, order)| order % 2 == 1);
        let odd = odd.fold(IntPoly::one(), |product, (factor, _)| &product * factor);
        let squares: Vec<_> = factors
            .into_iter()
            .filter(|(_, order)| *order > 1)
            .map(|(factor, order)| (factor, order - order % 2))
            .collect();
        let mut scale = p.coeff(p.degree()) / odd.leading();
        for (factor, order) in &squares {
            scale /= factor.leading().clone().pow(order);
        }
        Split { squares, ends: split.ends, rest: RatPoly::from(odd).scaled(&scale) }
    }

    /// Whether the polynomial is non-negative on the range.
    pub fn is_non_negative(&self, range: &Range) -> bool {
        let closure = range.closure();
        let rest = self.rest.numer();
        rest.sign_at(&inner_point(&closure)) != Sign::Negative
            && (rest.is_constant() || isolate(&rest.primitive(), &closure).is_empty())
    }

    /// Whether anything was taken out.
    pub fn is_proper(&self) -> bool {
        !self.squares.is_empty() || !self.ends.is_empty()
    }

    /// The product of what was taken out.
    pub fn multiplier(&self, cone: &mut Cone) -> Handle {
        let mut factors = Vec::new();
        for (factor, order) in &self.squares {
            let base = cone.program.poly(factor.clone());
            factors.push(cone.program.pow(base, *order));
        }
        for (end, order) in &self.ends {
            let distance = end.distance(&mut cone.program);
            factors.push(cone.program.pow(distance, *order));
        }
        cone.program.product(factors)
    }
}

/// Whether p ≥ 0 on a range of more than one point or, if `strict`, p > 0.
pub fn holds(p: &RatPoly, strict: bool, range: &Range) -> bool {
    if strict {
        let split = Split::at_ends(p, range);
        split.ends.iter().all(|(end, _)| end.open) && is_positive(split.rest.numer(), &range.closure())
    } else {
        Split::new(p, range).is_non_negative(range)
    }
}

pub fn is_positive(p: &IntPoly, interval: &Interval) -> bool {
    p.sign_at(&inner_point(interval)) == Sign::Positive
        && (p.is_constant() || square_free(p).iter().all(|(factor, _)| isolate(factor, interval).is_empty()))
}

/// A simple point inside an interval of more than one point.
pub fn inner_point(interval: &Interval) -> Rational {
    simplest_between(interval.lo.as_ref(), interval.hi.as_ref())
}
