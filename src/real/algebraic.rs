//! Real algebraic numbers: exact signs at them, and simple rationals between them.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::Isolated;
use crate::algebra::{Bernstein, DIGITS, IntPoly, Sign, gcd, significant, simplest_between, simplest_dyadic};
use crate::work::spend;

/// The only root of the square-free `poly` in `place`.
#[derive(Clone, Debug)]
pub struct Algebraic {
    pub poly: Arc<IntPoly>,
    pub place: Isolated,
}

impl Algebraic {
    pub fn rational(value: Rational) -> Algebraic {
        let poly = IntPoly::new(vec![-value.numer().clone(), value.denom().clone()]);
        Algebraic { poly: poly.into(), place: Isolated::exact(value) }
    }

    /// The value, if it is already known to be rational.
    pub fn exact(&self) -> Option<&Rational> {
        self.place.is_exact().then_some(&self.place.lo)
    }

    /// The value, if it is rational.
    pub fn find_rational(&mut self) -> Option<Rational> {
        self.exact().cloned().or_else(|| self.place.to_rational(&self.poly))
    }

    pub fn width(&self) -> Rational {
        self.place.width()
    }

    pub fn middle(&self) -> Rational {
        self.place.middle()
    }

    /// Narrows the place. A loop of these steps takes time near that of its last one.
    pub fn refine(&mut self) {
        spend(100);
        if self.exact().is_none() {
            self.place.narrow(&self.poly);
        }
    }

    /// A rational that agrees with the point in its first `bits` bits.
    pub fn approximate(&mut self, bits: u32) -> Rational {
        if self.compare(&Rational::new()) != Ordering::Equal {
            while self.width() << bits > self.middle().abs() {
                self.refine();
            }
        }
        self.middle()
    }

    /// How the point compares with `value`, which then no longer lies inside `place`.
    pub fn compare(&mut self, value: &Rational) -> Ordering {
        self.place.cut(&self.poly, value);
        self.middle().cmp(value)
    }

    /// Narrows the place to at most the positive `width`.
    pub fn refine_to(&mut self, width: &Rational) {
        self.place.refine_to(&self.poly, width);
    }

    pub fn is_root_of(&self, p: &IntPoly) -> bool {
        match self.exact() {
            Some(x) => p.sign_at(x) == Sign::Zero,
            None if p.is_constant() => p.is_zero(),
            None => {
                let common = gcd(p, &self.poly);
                common.sign_at(&self.place.lo) != common.sign_at(&self.place.hi)
            }
        }
    }

    /// The sign of `p` at the point.
    pub fn sign_of(&mut self, p: &IntPoly) -> Sign {
        if p.is_constant() {
            return p.leading().cmp0().into();
        }
        if self.exact().is_none() && self.is_root_of(p) {
            return Sign::Zero;
        }
        while self.exact().is_none() && Bernstein::new(p, &self.place.lo, &self.place.hi).variations() > 0 {
            self.refine();
        }
        p.sign_at(&self.middle())
    }

    /// The sign of `p` just right of the point: that of its first derivative that is not zero there.
    pub fn sign_just_after(&mut self, p: &IntPoly) -> Sign {
        let derivatives =
            std::iter::successors(Some(p.clone()), |p| (!p.is_constant()).then(|| p.derivative()));
        derivatives.map(|p| self.sign_of(&p)).find(|&sign| sign != Sign::Zero).unwrap_or(Sign::Zero)
    }

    /// `1/3`, or `≈1.41421` for an irrational.
    pub fn describe(&mut self) -> String {
        self.describe_with(DIGITS)
    }

    pub fn describe_with(&mut self, digits: u32) -> String {
        match self.find_rational() {
            Some(value) => value.to_string(),
            None => significant(&self.approximate(4 * digits + 32), digits),
        }
    }

    /// Enough significant digits to tell each of some distinct, ascending points from the next.
    pub fn digits_apart<'a>(points: impl IntoIterator<Item = &'a Algebraic>) -> u32 {
        let mut points: Vec<Algebraic> = points.into_iter().cloned().collect();
        let mut digits = DIGITS;
        for i in 1..points.len() {
            let pair = &mut points[i - 1..=i];
            let mut shown =
                |k: usize, digits: u32| significant(&pair[k].approximate(4 * digits + 32), digits);
            let mut needed = digits;
            while shown(0, needed) == shown(1, needed) {
                needed *= 2;
            }
            if pair.iter().any(|point| point.exact().is_none()) {
                digits = needed;
            }
        }
        digits
    }
}

/// The simplest rational strictly between two points. `None` is an infinite end.
pub fn simplest_in_gap(mut below: Option<Algebraic>, mut above: Option<Algebraic>) -> Rational {
    loop {
        let (lo, hi) = (below.as_ref().map(|p| &p.place.lo), above.as_ref().map(|p| &p.place.hi));
        let candidate = simplest_between(lo, hi);
        let mut wrong =
            [(&mut below, Ordering::Less), (&mut above, Ordering::Greater)].into_iter().filter_map(
                |(end, side)| end.as_mut().and_then(|end| (end.compare(&candidate) != side).then_some(end)),
            );
        match wrong.next() {
            Some(end) => end.refine(),
            None => return candidate,
        }
    }
}

/// A rational with few bits that is well away from both points, so that covers up to it stay shallow.
pub fn middle_of_gap(mut below: Algebraic, mut above: Algebraic) -> Rational {
    loop {
        let quarter = Rational::from(&above.place.lo - &below.place.hi) / 4;
        if below.width() > quarter {
            below.refine();
        } else if above.width() > quarter {
            above.refine();
        } else {
            return simplest_dyadic(&(below.place.hi + &quarter), &(above.place.lo - quarter));
        }
    }
}
