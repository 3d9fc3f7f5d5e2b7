//! One isolated root, and its refinement.

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::scale::{ceil_log2, floor_to, power_of_two};
use super::value::{sign, sign_of, value};
use crate::algebra::{IntPoly, Sign, decimal, words};

/// Intervals of a width between 2 to this power and its inverse are narrowed by halving.
const HALVING_CUTOFF: isize = 32;

/// A root of a square-free polynomial. If `lo == hi` it is that number. Otherwise it is the only
/// root in the open interval, and the polynomial is not zero at either end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Isolated {
    pub lo: Rational,
    pub hi: Rational,
}

impl Isolated {
    pub fn exact(root: Rational) -> Isolated {
        Isolated { lo: root.clone(), hi: root }
    }

    pub fn is_exact(&self) -> bool {
        self.lo == self.hi
    }

    pub fn width(&self) -> Rational {
        Rational::from(&self.hi - &self.lo)
    }

    pub fn middle(&self) -> Rational {
        Rational::from(&self.lo + &self.hi) >> 1u32
    }

    /// The root of p(−x).
    pub fn mirror(self) -> Isolated {
        Isolated { lo: -self.hi, hi: -self.lo }
    }

    /// Halves the interval.
    pub fn refine(&mut self, p: &IntPoly) {
        self.cut(p, &self.middle());
    }

    /// Keeps the side of `point` that holds the root, if `point` is inside the interval.
    pub fn cut(&mut self, p: &IntPoly, point: &Rational) {
        if self.surrounds(point) {
            match sign(p, point) {
                Sign::Zero => *self = Isolated::exact(point.clone()),
                found if found == sign(p, &self.lo) => self.lo = point.clone(),
                _ => self.hi = point.clone(),
            }
        }
    }

    /// Narrows the interval until it does not hold `point`, even as an end, unless that is the root.
    pub fn avoid(&mut self, p: &IntPoly, point: &Rational) {
        self.cut(p, point);
        while !self.is_exact() && (self.lo == *point || self.hi == *point) {
            self.narrow(p);
        }
    }

    /// One step for a loop that ends when the interval is narrow enough. It halves an interval of
    /// everyday width, which keeps the ends short, and adds a quarter to the bits of any other.
    pub fn narrow(&mut self, p: &IntPoly) {
        match ceil_log2(&self.width()).abs() {
            ..HALVING_CUTOFF => self.refine(p),
            bits => self.refine_to(p, &(self.width() >> (bits / 4))),
        }
    }

    /// Narrows the interval to at most the positive `width`.
    ///
    /// Abbott's quadratic interval refinement: the secant picks one of about 2^gain cells. If the
    /// root is there the gain doubles, and if not it halves and the interval is bisected.
    pub fn refine_to(&mut self, p: &IntPoly, width: &Rational) {
        if self.width() <= *width {
            return;
        }
        let finest = -ceil_log2(&width.clone().recip());
        let mut gain = 2;
        let mut values = [&self.lo, &self.hi].map(|end| value(p, end, 2 * gain));
        while self.width() > *width {
            let cell = (ceil_log2(&self.width()) - gain).max(finest);
            let share = Float::with_val((gain + 64) as u32, &values[0] / (values[0].clone() - &values[1]));
            let guess = share.to_rational().unwrap_or_default() * self.width() + &self.lo;
            let nearest = floor_to(&(guess + power_of_two(cell - 1)), cell);
            for point in [nearest.clone(), nearest.clone() - power_of_two(cell), nearest + power_of_two(cell)]
            {
                self.probe(p, point, &mut values, 2 * gain);
            }
            if self.width() <= power_of_two(cell) {
                gain *= 2;
            } else {
                gain = (gain / 2).max(2);
                self.probe(p, self.bisector(), &mut values, 2 * gain);
            }
        }
    }

    /// The root if it is rational; the interval is then exact.
    #[expect(clippy::wrong_self_convention, reason = "the conversion keeps what it learns")]
    pub fn to_rational(&mut self, p: &IntPoly) -> Option<Rational> {
        // A rational root is a multiple of 1/leading. If that is tiny, a modular test comes first.
        if !self.is_exact() && (words(p.leading()) == 1 || p.may_have_rational_root()) {
            let step = Rational::from(p.leading()).abs().recip();
            let mut narrow = self.clone();
            narrow.refine_to(p, &step);
            narrow.cut(p, &((Rational::from(&narrow.lo / &step).floor() + 1u32) * step));
            if narrow.is_exact() {
                *self = narrow;
            }
        }
        self.is_exact().then(|| self.lo.clone())
    }

    /// The root with `digits` places after the point, rounded as [`decimal`] rounds it.
    pub fn round_to(&mut self, p: &IntPoly, digits: u32) -> String {
        let unit = Rational::from(Integer::from(10).pow(digits)).recip();
        self.refine_to(p, &unit);
        self.cut(p, Rational::ZERO);
        // The interval now holds at most one point where the rounding changes.
        let half = Rational::from((1, 2));
        self.cut(p, &(((Rational::from(&self.lo / &unit) + &half).floor() + half) * unit));
        decimal(&self.middle(), digits)
    }

    fn surrounds(&self, point: &Rational) -> bool {
        self.lo < *point && *point < self.hi
    }

    /// [`Isolated::cut`], given and keeping the values at both ends.
    fn probe(&mut self, p: &IntPoly, point: Rational, values: &mut [Float; 2], accuracy: isize) {
        if self.surrounds(&point) {
            let found = value(p, &point, accuracy);
            match sign_of(&found) {
                Sign::Zero => *self = Isolated::exact(point),
                side if side == sign_of(&values[0]) => (self.lo, values[0]) = (point, found),
                _ => (self.hi, values[1]) = (point, found),
            }
        }
    }

    /// The middle, or the middle order of magnitude if the ends are many apart.
    fn bisector(&self) -> Rational {
        if self.lo.cmp0() == self.hi.cmp0() && !self.lo.is_zero() {
            let [lo, hi] = [&self.lo, &self.hi].map(|end| ceil_log2(&end.as_abs()));
            if lo.abs_diff(hi) > 4 {
                return power_of_two((lo + hi) / 2) * self.lo.clone().signum();
            }
        }
        self.middle()
    }
}

/// Those of the roots of `p` that lie from `lo` to `hi`, in intervals that do too.
pub(super) fn clip(mut roots: Vec<Isolated>, p: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Isolated> {
    roots.retain_mut(|root| {
        root.cut(p, lo);
        root.cut(p, hi);
        *lo <= root.lo && root.hi <= *hi
    });
    roots
}
