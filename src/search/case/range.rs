//! The interval that the facts give variable 0, and the points of it at which the search looks.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use rug::Rational;

use super::atoms::common_factor;
use super::bounds::{Bound, Side};
use super::builder::FactId;
use super::terms::multiple;
use crate::algebra::{Interval, Sign, log2, simplest_between};
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::numeric::{Probe, Reading, magnitude, read};
use crate::real::roots_with_factors;
use crate::reduce::sparse;
use crate::search::tuning::{
    EVEN_SAMPLES, FAR_SAMPLES, LANDMARK_DEGREE, LANDMARK_SIZE, LANDMARK_WORK, NEAR_SAMPLES,
};
use crate::work::with_budget;

/// A constant term with its value, which is rounded unless it `is_rational`.
#[derive(Clone, Debug)]
pub struct Point {
    pub term: Term,
    pub at: Rational,
    pub is_rational: bool,
}

impl Point {
    pub fn new(term: &Term) -> Option<Point> {
        let exact = sparse::constant(term).ok();
        let is_rational = exact.is_some();
        let rounded =
            || read(term, term).value.ok().filter(|value| value.get_exp().unwrap_or(0).abs() < 1 << 18);
        Some(Point { term: term.clone(), at: exact.or_else(|| rounded()?.to_rational())?, is_rational })
    }

    /// The sign of `self − other`.
    pub fn compare(&self, other: &Point) -> Sign {
        let difference = Rational::from(&self.at - &other.at);
        let is_clear = self.is_rational && other.is_rational
            || difference.clone().abs() << 32u32 > self.at.clone().abs();
        let closely = || read(&(&self.term - &other.term), &self.term).sign().unwrap_or(Sign::Zero);
        if is_clear { difference.cmp0().into() } else { closely() }
    }

    fn times_pi(factor: &Rational) -> Point {
        Point::new(&multiple(factor, Some(Term::pi()))).expect("a multiple of pi has a value")
    }

    /// Within `radius` of `place`, the simplest of each kind: a rational, and of one a multiple of π, a square
    /// root, an exponential and a logarithm.
    pub fn guesses(place: &Rational, radius: &Rational) -> Vec<Point> {
        use Function::*;
        let ends = [Rational::from(place - radius), Rational::from(place + radius)];
        let simplest = |term: Term| {
            let probe = Probe::new(&term);
            let value = |x: &Rational| {
                probe.at(x).value.ok().filter(|value| magnitude(value).abs() < 256.0)?.to_rational()
            };
            let (a, b) = (value(&ends[0])?, value(&ends[1])?);
            (a != b).then(|| simplest_between(Some((&a).min(&b)), Some((&a).max(&b))))
        };
        let (x, signed) = (Term::var(0), |size: Term| if *place < 0 { -size } else { size });
        let others = [
            simplest(&x / Term::pi()).map(|q| multiple(&q, Some(Term::pi()))),
            simplest(x.pow(2)).map(|q| signed(Sqrt.of(&q))),
            simplest(Log.of(x.abs())).map(|q| signed(Exp.of(&q))),
            simplest(Exp.of(&x)).map(|q| Log.of(&q)),
        ];
        let rational = simplest_between(Some(&ends[0]), Some(&ends[1])).into();
        [rational].into_iter().chain(others.iter().flatten().filter_map(Point::new)).collect()
    }
}

impl From<Rational> for Point {
    fn from(at: Rational) -> Point {
        Point { term: Term::from(&at), at, is_rational: true }
    }
}

#[derive(Clone, Debug)]
pub struct End {
    pub point: Point,
    pub is_open: bool,
    /// The fact that says so.
    pub fact: FactId,
}

#[derive(Clone, Debug, Default)]
pub struct Range {
    ends: [Option<End>; 2],
    seen: Rc<Seen>,
}

/// What was computed on a range. Each move looks at the same gap, and only the first pays for that.
#[derive(Debug, Default)]
struct Seen {
    samples: OnceCell<Vec<Rational>>,
    at_samples: RefCell<HashMap<Term, Rc<[Reading]>>>,
    at_points: RefCell<HashMap<(Term, Term), Reading>>,
}

impl Range {
    /// The end that a fact gives variable 0, if that has a value.
    pub fn end_in(fact: &Condition) -> Option<(Side, Point)> {
        let bound = Bound::written(fact).filter(|bound| bound.variable == 0)?;
        Some((bound.side, Point::new(bound.end)?))
    }

    /// The range between the tightest bounds among the facts.
    pub fn of<'a>(facts: impl IntoIterator<Item = (FactId, &'a Condition)>) -> Range {
        let mut range = Range::default();
        for (fact, condition) in facts {
            let Some((side, point)) = Range::end_in(condition) else { continue };
            let is_open = matches!(condition, Condition::Compare(Order::Lt, ..));
            let is_tighter = range.end(side).is_none_or(|known| match point.compare(&known.point) {
                Sign::Zero => is_open && !known.is_open,
                sign => (sign == Sign::Positive) == (side == Side::Lower),
            });
            if is_tighter {
                range.ends[side as usize] = Some(End { point, is_open, fact });
            }
        }
        range
    }

    /// The same for facts that belong to no case.
    pub fn of_facts(facts: &[Condition]) -> Range {
        Range::of(FactId::all().zip(facts))
    }

    /// The range that is left if only these facts are kept.
    pub(super) fn among(&self, facts: &[FactId]) -> Range {
        let ends = self.ends.clone().map(|end| end.filter(|end| facts.contains(&end.fact)));
        let is_same = ends.iter().flatten().count() == self.ends().count();
        Range { ends, seen: if is_same { self.seen.clone() } else { Rc::default() } }
    }

    /// The sign of the upper end less the lower one.
    pub fn width(&self) -> Sign {
        let ends = self.end(Side::Lower).zip(self.end(Side::Upper));
        ends.map_or(Sign::Positive, |(lo, hi)| hi.point.compare(&lo.point))
    }

    pub fn is_empty(&self) -> bool {
        self.width() == Sign::Negative || self.width() == Sign::Zero && self.ends().any(|end| end.is_open)
    }

    /// The readings of a term at the samples.
    pub fn readings(&self, term: &Term) -> Rc<[Reading]> {
        let at_samples = || {
            let probe = Probe::new(term);
            self.samples().iter().map(|x| probe.at(x)).collect()
        };
        self.seen.at_samples.borrow_mut().entry(term.clone()).or_insert_with(at_samples).clone()
    }

    /// The reading of a term at a point.
    pub fn read(&self, term: &Term, point: &Point) -> Reading {
        let mut known = self.seen.at_points.borrow_mut();
        known.entry((term.clone(), point.term.clone())).or_insert_with(|| read(term, &point.term)).clone()
    }

    pub fn end(&self, side: Side) -> Option<&End> {
        self.ends[side as usize].as_ref()
    }

    pub fn ends(&self) -> impl Iterator<Item = &End> {
        self.ends.iter().flatten()
    }

    pub fn interval(&self) -> Interval {
        let [lo, hi] = Side::BOTH.map(|side| self.end(side).map(|end| end.point.at.clone()));
        Interval { lo, hi }
    }

    pub fn has_inside(&self, point: &Point) -> bool {
        self.end(Side::Lower).is_none_or(|end| point.compare(&end.point) == Sign::Positive)
            && self.end(Side::Upper).is_none_or(|end| point.compare(&end.point) == Sign::Negative)
    }

    /// Inner points in ascending order, which crowd towards the ends. None is a simple number.
    pub fn samples(&self) -> &[Rational] {
        self.seen.samples.get_or_init(|| self.spread())
    }

    fn spread(&self) -> Vec<Rational> {
        let skew = || Rational::from((1_701, 2_048));
        let near = || NEAR_SAMPLES.iter().map(|&bits| skew() >> bits);
        let grid = || (0..EVEN_SAMPLES).map(|i| (skew() / 2u32 + i) / EVEN_SAMPLES);
        let ray = |start: &Rational, direction: i32| -> Vec<Rational> {
            let scale = start.clone().abs().max(Rational::from(1));
            let far = FAR_SAMPLES.iter().map(|&bits| (skew() << (bits + 1)) * &scale);
            let close = near().chain(grid().map(|t| t * 8u32)).map(|step| step << (log2(&scale) - 5).max(0));
            close.chain(far).map(|step| step * direction + start).collect()
        };
        let mut samples = match self.interval() {
            Interval { lo: Some(lo), hi: Some(hi) } => {
                let (width, parts) = (hi - &lo, near().chain(grid()).chain(near().map(|t| 1 - t)));
                parts.map(|t| t * &width + &lo).collect()
            }
            Interval { lo: Some(lo), hi: None } => ray(&lo, 1),
            Interval { lo: None, hi: Some(hi) } => ray(&hi, -1),
            Interval { lo: None, hi: None } => [ray(Rational::ZERO, 1), ray(Rational::ZERO, -1)].concat(),
        };
        samples.sort();
        samples
    }

    /// The samples, from this end to the other.
    pub fn samples_from(&self, side: Side) -> Vec<Rational> {
        let mut samples = self.samples().to_vec();
        if side == Side::Upper {
            samples.reverse();
        }
        samples
    }

    /// The inner points at which the term may have a contact, a kink or a pole, the simplest first.
    pub fn landmarks(&self, term: &Term) -> Vec<Point> {
        use Function::*;
        let parts = term.subterms();
        let is_angular = |part: &&Term| matches!(part.node(), Node::Call(Pi | Sin | Cos | Tan, _));
        let halves = [2, -2, 1, -1, 4, -4].map(|n| Rational::from((n, 2)));
        let angles = parts.iter().any(is_angular).then(|| halves.iter().map(Point::times_pi));
        let zeros = parts.iter().flat_map(|part| match part.node() {
            Node::Abs(u) | Node::Apply(Operator::Div, _, u) => rational_zeros(u),
            Node::Apply(Operator::Min | Operator::Max, a, b) => rational_zeros(&(a - b)),
            Node::Call(_, arguments) => arguments.first().map(rational_zeros).unwrap_or_default(),
            _ => Vec::new(),
        });
        let rationals = [Rational::new()].into_iter().chain(halves.clone()).chain(zeros).map(Point::from);
        let constants = parts
            .iter()
            .filter(|part| part.variables() == 0 && matches!(part.node(), Node::Call(Exp | Sqrt, _)));
        let points = rationals
            .chain(angles.into_iter().flatten())
            .chain(constants.filter_map(|part| Point::new(part)));
        points.filter(|point| self.has_inside(point)).collect()
    }

    /// The one sign other than zero that the term has at the samples, or zero if it has none.
    pub fn weak_sign(&self, term: &Term) -> Option<Sign> {
        if term.variables() == 0 {
            return Probe::new(term).sign(Rational::ZERO);
        }
        let readings = self.readings(term);
        let mut signs = readings.iter().filter_map(Reading::sign).filter(|sign| *sign != Sign::Zero);
        let first = signs.next().unwrap_or(Sign::Zero);
        signs.all(|sign| sign == first).then_some(first)
    }

    /// The sign of a term that seems to be nowhere zero.
    pub fn strict_sign(&self, term: &Term) -> Option<Sign> {
        let sign = self.weak_sign(term).filter(|sign| *sign != Sign::Zero)?;
        let closed = self.ends().filter(|end| !end.is_open).map(|end| end.point.clone());
        closed
            .chain(self.landmarks(term))
            .all(|point| self.read(term, &point).sign() == Some(sign))
            .then_some(sign)
    }
}

/// The rational zeros of a term that is a small polynomial.
fn rational_zeros(term: &Term) -> Vec<Rational> {
    let is_small = term.variables() == 1 && !term.has_function() && term.size() <= LANDMARK_SIZE;
    let poly = is_small.then(|| with_budget(LANDMARK_WORK, || sparse::expand(term).ok())).flatten().flatten();
    let Some(poly) = poly.filter(|poly| (1..=LANDMARK_DEGREE).contains(&poly.degree())) else {
        return Vec::new();
    };
    let zeros = roots_with_factors(&common_factor(&poly), &Interval::LINE).into_iter();
    zeros.filter_map(|(factor, mut root)| root.to_rational(&factor)).collect()
}
