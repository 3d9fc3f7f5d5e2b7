//! The interval to which the linear facts of a claim confine the variable.

use rug::Rational;

use super::program::{Handle, Program};
use crate::algebra::{Interval, RatPoly, SignSet};
use crate::reduce::{Fact, Facts};

/// An end of the interval, and the linear fact that gives it.
#[derive(Clone, Debug)]
pub struct End {
    pub at: Rational,
    pub open: bool,
    fact: usize,
    /// The fact times this is the distance from the end.
    factor: Rational,
}

impl End {
    /// x − a for a lower end, b − x for an upper one.
    pub fn distance(&self, program: &mut Program) -> Handle {
        self.distance_times(Rational::ONE, program)
    }

    pub fn distance_times(&self, multiple: &Rational, program: &mut Program) -> Handle {
        let fact = program.fact(self.fact);
        let oriented = if self.factor < 0 { program.neg(fact) } else { fact };
        program.scale(self.factor.clone().abs() * multiple, oriented)
    }
}

/// Where all the linear facts hold: the domain, cut down by linear hypotheses.
#[derive(Clone, Debug, Default)]
pub struct Range {
    pub lower: Option<End>,
    pub upper: Option<End>,
}

impl Range {
    pub fn new(facts: &Facts) -> Range {
        Range::of(facts.list.iter().enumerate())
    }

    /// From the inequalities other than fact `except`. An interval that is empty or one point has no
    /// Bernstein basis: the line stands in for it.
    pub fn proper(facts: &Facts, except: Option<usize>) -> Range {
        let usable = |&(index, fact): &(usize, &Fact)| fact.signs != SignSet::ZERO && Some(index) != except;
        let range = Range::of(facts.list.iter().enumerate().filter(usable));
        if range.ends().is_some_and(|(a, b)| a.at >= b.at) { Range::default() } else { range }
    }

    fn of<'a>(facts: impl Iterator<Item = (usize, &'a Fact)>) -> Range {
        let mut range = Range::default();
        for (index, fact) in facts.filter(|(_, fact)| is_bound(fact)) {
            let slope = fact.poly.coeff(1);
            let at = -fact.poly.coeff(0) / &slope;
            for (side, direction) in [(SignSet::NON_NEGATIVE, 1), (SignSet::NON_POSITIVE, -1)] {
                if fact.signs.is_subset(side) {
                    let factor = direction / slope.clone().abs();
                    let end = End { at: at.clone(), open: !fact.signs.zero, fact: index, factor };
                    range.tighten(end, (slope > 0) == (direction > 0));
                }
            }
        }
        range
    }

    fn tighten(&mut self, end: End, is_lower: bool) {
        let known = if is_lower { &mut self.lower } else { &mut self.upper };
        let is_tighter = |old: &End| if end.at == old.at { end.open } else { (end.at > old.at) == is_lower };
        if known.as_ref().is_none_or(is_tighter) {
            *known = Some(end);
        }
    }

    pub fn closure(&self) -> Interval {
        let at = |end: &Option<End>| end.as_ref().map(|end| end.at.clone());
        Interval { lo: at(&self.lower), hi: at(&self.upper) }
    }

    fn ends(&self) -> Option<(&End, &End)> {
        self.lower.as_ref().zip(self.upper.as_ref())
    }

    pub fn is_empty(&self) -> bool {
        self.ends().is_some_and(|(a, b)| a.at > b.at || (a.at == b.at && (a.open || b.open)))
    }

    /// Both ends, if they coincide.
    pub fn only_point(&self) -> Option<(&End, &End)> {
        self.ends().filter(|(a, b)| a.at == b.at)
    }

    /// Each finite end with its distance as a polynomial.
    pub fn distances(&self) -> impl Iterator<Item = (&End, RatPoly)> {
        let lower = self.lower.iter().map(|end| (end, x_minus(&end.at)));
        lower.chain(self.upper.iter().map(|end| (end, -&x_minus(&end.at))))
    }

    /// (x − a) + (b − x) + (a − b), which refutes the facts if the range is empty.
    pub fn refute(&self, program: &mut Program) -> Option<Handle> {
        let (a, b) = self.ends().filter(|_| self.is_empty())?;
        let terms = [a.distance(program), b.distance(program), program.constant(a.at.clone() - &b.at)];
        Some(program.sum(terms))
    }
}

pub fn x_minus(point: &Rational) -> RatPoly {
    RatPoly::from_coeffs(&[-point.clone(), Rational::from(1)])
}

/// Whether the fact confines x to a half-line or a point.
pub fn is_bound(fact: &Fact) -> bool {
    fact.poly.degree() == 1 && !(fact.signs.negative && fact.signs.positive)
}
