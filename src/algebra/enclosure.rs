//! Enclosures of a value on a box: an interval, and a polynomial of low degree with a bound on its error.
//!
//! Each prover's library computes the very same integers, so no rounding here may change.

use std::cmp::{max, min};

use rug::ops::{DivRounding, NegAssign};
use rug::{Integer, Rational};

use super::{Basis, words};
use crate::work::{recurse, spend};

/// The work of one operation on short integers.
const STEP: u64 = 24;

/// With each variable of the box scaled to [−1, 1], the value v has w = v / 2^exponent in [lo, hi], and within `error`
/// of `middle` plus the polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Enclosure {
    pub exponent: i64,
    pub lo: Integer,
    pub hi: Integer,
    pub middle: Integer,
    /// One for each monomial of the basis, or none at all.
    pub coeffs: Vec<Integer>,
    pub error: Integer,
}

/// The arithmetic of one order and one precision.
#[derive(Clone, Copy)]
pub struct Enclosing<'a> {
    pub basis: &'a Basis,
    /// The bits that the longer end of an interval keeps.
    pub precision: u32,
}

fn norm(coeffs: &[Integer]) -> Integer {
    coeffs.iter().fold(Integer::new(), |sum, c| if *c < 0 { sum - c } else { sum + c })
}

fn bits(value: &Integer) -> i64 {
    value.significant_bits().into()
}

impl Enclosure {
    /// An interval alone.
    pub fn between(lo: Integer, hi: Integer, exponent: i64) -> Enclosure {
        let middle = Integer::from(&lo + &hi) >> 1;
        Enclosure { exponent, error: Integer::from(&hi - &middle), lo, hi, middle, coeffs: Vec::new() }
    }

    fn point(value: Integer, exponent: i64) -> Enclosure {
        Enclosure::between(value.clone(), value, exponent)
    }

    pub fn flat(&self) -> Enclosure {
        Enclosure::between(self.lo.clone(), self.hi.clone(), self.exponent)
    }

    /// The lower or the upper half of its interval.
    pub fn half(&self, is_upper: bool) -> Enclosure {
        let middle = Integer::from(&self.lo + &self.hi);
        let (lo, hi) = if is_upper { (middle, self.hi.clone() << 1) } else { (self.lo.clone() << 1, middle) };
        Enclosure::between(lo, hi, self.exponent - 1)
    }

    /// From the lower end of one to the upper end of the other, unless that is empty.
    pub fn spanning(lower: Enclosure, upper: Enclosure) -> Option<Enclosure> {
        let (lower, upper) = lower.aligned(upper);
        (lower.lo <= upper.hi).then(|| Enclosure::between(lower.lo, upper.hi, lower.exponent))
    }

    /// The interval round its centre that is so many halves as wide.
    pub fn inner(&self, halves: u32) -> Enclosure {
        let (centre, reach) =
            (Integer::from(&self.lo + &self.hi) * 2, Integer::from(&self.hi - &self.lo) * halves);
        Enclosure::between(Integer::from(&centre - &reach), centre + reach, self.exponent - 2)
    }

    pub fn ends(&self) -> (Rational, Rational) {
        [&self.lo, &self.hi].map(|end| Rational::from(end) << self.exponent as i32).into()
    }

    /// The binary logarithm of its error.
    pub fn error_bits(&self) -> f64 {
        let (mantissa, exponent) = self.error.to_f64_exp();
        mantissa.log2() + f64::from(exponent) + self.exponent as f64
    }

    fn magnitude(&self) -> Integer {
        max(self.lo.clone().abs(), self.hi.clone().abs())
    }

    pub fn negated(mut self) -> Enclosure {
        std::mem::swap(&mut self.lo, &mut self.hi);
        [&mut self.lo, &mut self.hi, &mut self.middle]
            .into_iter()
            .chain(&mut self.coeffs)
            .for_each(Integer::neg_assign);
        self
    }

    fn numbers(&mut self) -> impl Iterator<Item = &mut Integer> {
        [&mut self.lo, &mut self.hi, &mut self.middle, &mut self.error].into_iter().chain(&mut self.coeffs)
    }

    /// The two with the lesser of their exponents.
    fn aligned(mut self, mut other: Enclosure) -> (Enclosure, Enclosure) {
        let exponent = min(self.exponent, other.exponent);
        for one in [&mut self, &mut other] {
            let shift = (std::mem::replace(&mut one.exponent, exponent) - exponent) as usize;
            spend((STEP + shift as u64 / 64) * (4 + one.coeffs.len() as u64));
            one.numbers().for_each(|number| *number <<= shift);
        }
        (self, other)
    }

    fn not_negative(self) -> Enclosure {
        Enclosure { lo: max(self.lo, Integer::ZERO), ..self }
    }
}

impl Enclosing<'_> {
    /// A variable that runs through the interval of `range`.
    fn variable(self, index: usize, range: &Enclosure) -> Enclosure {
        let Enclosure { lo, hi, .. } = range;
        let mut coeffs = vec![Integer::new(); self.basis.exponents().len()];
        let Some(slope) = coeffs.get_mut(index) else { return range.flat() };
        *slope = Integer::from(hi - lo);
        let (middle, error) = (Integer::from(lo + hi), Integer::new());
        Enclosure {
            exponent: range.exponent - 1,
            lo: lo.clone() << 1,
            hi: hi.clone() << 1,
            middle,
            coeffs,
            error,
        }
    }

    pub fn variables(self, ranges: &[Enclosure]) -> Vec<Enclosure> {
        spend(8 * (ranges.len() * (32 + self.basis.exponents().len())) as u64);
        ranges.iter().enumerate().map(|(index, range)| self.variable(index, range)).collect()
    }

    /// Narrows the interval by the polynomial, rounds, and drops a polynomial that says less than the interval.
    fn settled(self, mut m: Enclosure) -> Enclosure {
        spend(3 * (STEP + words(&m.hi)) * (4 + m.coeffs.len() as u64));
        let reach = norm(&m.coeffs) + &m.error;
        m.lo = max(m.lo, Integer::from(&m.middle - &reach));
        m.hi = min(m.hi, reach + &m.middle);
        if let Ok(shift @ 1..) = u32::try_from(max(bits(&m.lo), bits(&m.hi)) - i64::from(self.precision)) {
            m.exponent += i64::from(shift);
            (m.lo, m.hi, m.middle) = (m.lo >> shift, -(-m.hi >> shift), m.middle >> shift);
            m.error = (m.error >> shift) + 2 + m.coeffs.iter().filter(|c| !c.is_zero()).count();
            // A coefficient is rounded towards zero, so that a small one vanishes.
            for c in &mut m.coeffs {
                let own = std::mem::take(c);
                *c = if own < 0 { -(-own >> shift) } else { own >> shift };
            }
        }
        if Integer::from(&m.hi - &m.lo) <= m.error.clone() << 1 { m.flat() } else { m }
    }

    pub fn integer(self, value: &Integer) -> Enclosure {
        self.settled(Enclosure::point(value.clone(), 0))
    }

    pub fn sum(self, a: Enclosure, b: Enclosure) -> Enclosure {
        let (mut a, mut b) = a.aligned(b);
        if a.coeffs.is_empty() {
            std::mem::swap(&mut a, &mut b);
        }
        a.numbers().zip(b.numbers()).for_each(|(own, other)| *own += &*other);
        self.settled(a)
    }

    pub fn difference(self, a: Enclosure, b: Enclosure) -> Enclosure {
        self.sum(a, b.negated())
    }

    fn unsettled_product(self, a: &Enclosure, b: &Enclosure) -> Enclosure {
        let step = STEP + words(&a.magnitude()) * words(&b.magnitude());
        let mut coeffs = vec![Integer::new(); max(a.coeffs.len(), b.coeffs.len())];
        spend(step * (12 + 3 * coeffs.len() as u64));
        for (one, other) in [(a, b), (b, a)] {
            coeffs.iter_mut().zip(&one.coeffs).for_each(|(sum, c)| *sum += c * &other.middle);
        }
        let mut error = b.magnitude() * &a.error + (a.magnitude() + &a.error) * &b.error;
        if !a.coeffs.is_empty() && !b.coeffs.is_empty() {
            for (monomial, c) in a.coeffs.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                spend(step * self.basis.products(monomial).len() as u64);
                self.basis
                    .products(monomial)
                    .iter()
                    .zip(&b.coeffs)
                    .for_each(|(&place, d)| coeffs[place] += c * d);
            }
            // The terms of degree i in a are left out with those of a degree above order − i in b.
            let degrees = Vec::from_iter(self.basis.degrees());
            let mut beyond = Integer::new();
            for (own, other) in degrees.iter().zip(degrees.iter().rev()) {
                beyond += norm(&b.coeffs[other.clone()]);
                error += norm(&a.coeffs[own.clone()]) * &beyond;
            }
        }
        let mut corners = [(&a.lo, &b.lo), (&a.lo, &b.hi), (&a.hi, &b.lo), (&a.hi, &b.hi)]
            .map(|(x, y)| Integer::from(x * y));
        corners.sort_unstable();
        let [lo, .., hi] = corners;
        Enclosure {
            exponent: a.exponent + b.exponent,
            lo,
            hi,
            middle: Integer::from(&a.middle * &b.middle),
            coeffs,
            error,
        }
    }

    pub fn product(self, a: &Enclosure, b: &Enclosure) -> Enclosure {
        self.settled(self.unsettled_product(a, b))
    }

    pub fn square(self, a: &Enclosure) -> Enclosure {
        self.settled(self.unsettled_product(a, a).not_negative())
    }

    pub fn power(self, a: &Enclosure, exponent: u32) -> Enclosure {
        match exponent {
            0 => Enclosure::point(1.into(), 0),
            1 => a.clone(),
            _ if exponent.is_multiple_of(2) => self.square(&self.power(a, exponent / 2)),
            _ => self.product(a, &self.square(&self.power(a, exponent / 2))),
        }
    }

    pub fn maximum(self, a: Enclosure, b: Enclosure) -> Enclosure {
        let (a, b) = a.aligned(b);
        self.settled(match () {
            () if b.hi <= a.lo => a,
            () if a.hi <= b.lo => b,
            () => Enclosure::between(max(a.lo, b.lo), max(a.hi, b.hi), a.exponent),
        })
    }

    pub fn minimum(self, a: Enclosure, b: Enclosure) -> Enclosure {
        self.maximum(a.negated(), b.negated()).negated()
    }

    pub fn absolute(self, a: Enclosure) -> Enclosure {
        self.settled(self.maximum(a.clone(), a.negated()).not_negative())
    }

    /// For a value that is within `distance` of the one that `a` encloses.
    pub fn widened(self, a: Enclosure, distance: &Enclosure) -> Enclosure {
        self.sum(a, Enclosure::between(-distance.magnitude(), distance.magnitude(), distance.exponent))
    }

    /// Improves the interval `rough` by an equation y = step(y). Each step gains one order.
    fn refined(self, rough: Enclosure, step: impl Fn(&Enclosure) -> Enclosure) -> Enclosure {
        (0..self.basis.order()).fold(rough.clone(), |y, _| {
            let (y, rough) = step(&y).aligned(rough.clone());
            self.settled(Enclosure { lo: max(y.lo, rough.lo), hi: min(y.hi, rough.hi), ..y })
        })
    }

    /// The interval of 1/u, for a positive u.
    fn rough_inverse(self, u: &Enclosure) -> Enclosure {
        let shift = self.precision + u.hi.significant_bits();
        let unit = Integer::from(1) << shift;
        self.settled(Enclosure::between(
            unit.clone() / &u.hi,
            unit.div_ceil(&u.lo),
            -u.exponent - i64::from(shift),
        ))
    }

    /// `None` if u may be zero. For any number a, y = 1/u has y = a + (1 − a·u)·y.
    pub fn inverse(self, u: &Enclosure) -> Option<Enclosure> {
        if u.hi < 0 {
            return self.inverse(&u.clone().negated()).map(Enclosure::negated);
        }
        let rough = (u.lo > 0).then(|| self.rough_inverse(u))?;
        if u.coeffs.is_empty() {
            return Some(rough);
        }
        let near = self.rough_inverse(&Enclosure::point(Integer::from(&u.lo + &u.hi), u.exponent - 1));
        let a = Enclosure::point(near.lo, near.exponent);
        let residual = self.difference(Enclosure::point(1.into(), 0), self.product(&a, u));
        Some(self.refined(rough, |y| self.sum(a.clone(), self.product(&residual, y))))
    }

    /// `None` if u may be negative. For any s > 0, y = √u has y = (u + s² − (y − s)²) / 2s.
    pub fn root(self, u: &Enclosure) -> Option<Enclosure> {
        let least = max(0, 2 * i64::from(self.precision) - bits(&u.hi));
        let shift = least + (u.exponent - least).rem_euclid(2);
        let lo = (u.lo >= 0 && u.hi >= 0).then(|| (u.lo.clone() << shift as usize).sqrt())?;
        let (hi, rest) = (u.hi.clone() << shift as usize).sqrt_rem(Integer::new());
        let rough = Enclosure::between(lo, hi + u32::from(!rest.is_zero()), (u.exponent - shift) / 2);
        if u.coeffs.is_empty() || rough.middle <= 0 {
            return Some(rough);
        }
        let s = Enclosure::point(rough.middle.clone(), rough.exponent);
        let factor = self.rough_inverse(&Enclosure::point(s.middle.clone(), s.exponent + 1));
        let start = self.sum(u.clone(), self.square(&s));
        let step = |y: &Enclosure| {
            self.product(
                &factor,
                &self.difference(start.clone(), self.square(&self.difference(y.clone(), s.clone()))),
            )
        };
        Some(self.refined(rough, step))
    }

    /// Whether the value is sure to be positive or, unless `is_strict`, not to be negative.
    pub fn is_positive(self, m: &Enclosure, is_strict: bool) -> bool {
        let least = i32::from(is_strict);
        m.lo >= least || self.is_not_negative(Integer::from(&m.middle - &m.error) - least, &m.coeffs)
    }

    /// Whether a polynomial is sure not to be negative on the cube. The point (x, x²) lies in the triangle with the corners
    /// (1, 1), (−1, 1) and (0, −1), so it is enough that it is not at each of them.
    fn is_not_negative(self, constant: Integer, coeffs: &[Integer]) -> bool {
        spend(STEP * (2 + 3 * coeffs.len() as u64));
        let terms = || coeffs.iter().zip(self.basis.lowered()).enumerate().filter(|(_, (c, _))| !c.is_zero());
        let Some(first) = terms().map(|(_, (_, monomial))| monomial.variable).min() else {
            return constant >= 0;
        };
        let at = |&(x, square): &(i32, i32)| {
            let (mut constant, mut rest) = (constant.clone(), vec![Integer::new(); coeffs.len()]);
            for (place, (c, monomial)) in terms() {
                let (place, factor) = match monomial.variable == first {
                    true => (monomial.rest, if monomial.is_square { square } else { x }),
                    false => (Some(place), 1),
                };
                *place.map_or(&mut constant, |place| &mut rest[place]) += c * factor;
            }
            recurse(|| self.is_not_negative(constant, &rest))
        };
        let is_curved = terms().any(|(_, (_, monomial))| monomial.variable == first && monomial.is_square);
        let corners = &[(-1, 1), (1, 1), (0, -1)][..2 + usize::from(is_curved)];
        constant >= norm(coeffs) || constant >= 0 && corners.iter().all(at)
    }
}
