//! The interval that the facts give variable 0, and the points of it at which the search looks.

use rug::Rational;

use super::atoms::common_factor;
use super::numeric::{Probe, magnitude, read};
use super::pieces::roots;
use crate::algebra::{Interval, Sign, log2, simplest_between, simplest_dyadic};
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::sparse;
use crate::work::with_budget;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Lower, Side::Upper];

    pub fn other(self) -> Side {
        Side::BOTH[1 - self as usize]
    }

    /// The direction from this end into the range.
    pub fn inward(self) -> i32 {
        if self == Side::Lower { 1 } else { -1 }
    }

    /// That `inner` is on the inner side of `end`.
    pub fn bound(self, order: Order, end: &Term, inner: &Term) -> Condition {
        let (left, right) = if self == Side::Lower { (end, inner) } else { (inner, end) };
        Condition::Compare(order, left.clone(), right.clone())
    }
}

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

/// `n*term/d`, with no factor or divisor 1. `None` stands for 1.
pub fn multiple(factor: &Rational, term: Option<Term>) -> Term {
    let Some(term) = term.filter(|_| !factor.is_zero()) else { return factor.into() };
    let numer = match factor.numer().to_i8() {
        Some(1) => term,
        Some(-1) => -term,
        _ => Term::from(factor.numer().clone()) * term,
    };
    if factor.is_integer() { numer } else { numer / factor.denom().clone() }
}

#[derive(Clone, Debug)]
pub struct End {
    pub point: Point,
    pub is_open: bool,
    /// The index of the fact that says so.
    pub fact: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Range([Option<End>; 2]);

/// The side and the constant of a fact that bounds variable 0.
pub fn as_bound(fact: &Condition) -> Option<(Side, Point)> {
    let (left, right) = fact.inequality()?;
    let ways = [(Side::Lower, left, right), (Side::Upper, right, left)];
    let (side, end, _) = ways.into_iter().find(|(_, end, x)| x.is_variable(0) && end.variables() == 0)?;
    Some((side, Point::new(end)?))
}

/// The samples are this far from an end, as powers of 1/2 of the width.
const NEAR: [u32; 10] = [44, 30, 22, 17, 14, 12, 10, 9, 8, 7];

/// And this far out towards infinity, as powers of 2.
const FAR: [u32; 18] = [3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20, 24, 32, 44, 64, 128, 256];

const SMALL_SIZE: u64 = 40;
const SMALL_DEGREE: u32 = 6;
const SMALL_WORK: u64 = 1 << 16;

/// Evenly spread samples.
const GRID: u32 = 32;

impl Range {
    /// From the tightest bounds among the facts.
    pub fn of(facts: &[Condition]) -> Range {
        let mut range = Range::default();
        for (fact, condition) in facts.iter().enumerate() {
            let Some((side, point)) = as_bound(condition) else { continue };
            let is_open = matches!(condition, Condition::Compare(Order::Lt, ..));
            let is_tighter = range.end(side).is_none_or(|known| match point.compare(&known.point) {
                Sign::Zero => is_open && !known.is_open,
                sign => (sign == Sign::Positive) == (side == Side::Lower),
            });
            if is_tighter {
                range.0[side as usize] = Some(End { point, is_open, fact });
            }
        }
        range
    }

    pub fn end(&self, side: Side) -> Option<&End> {
        self.0[side as usize].as_ref()
    }

    pub fn ends(&self) -> impl Iterator<Item = &End> {
        self.0.iter().flatten()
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
    pub fn samples(&self) -> Vec<Rational> {
        let skew = || Rational::from((1_701, 2_048));
        let near = || NEAR.iter().map(|&bits| skew() >> bits);
        let grid = || (0..GRID).map(|i| (skew() / 2u32 + i) / GRID);
        let ray = |start: &Rational, direction: i32| -> Vec<Rational> {
            let scale = start.clone().abs().max(Rational::from(1));
            let far = FAR.iter().map(|&bits| (skew() << (bits + 1)) * &scale);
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
        let mut samples = self.samples();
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

    /// The one sign other than zero that the term has at the samples; zero if it has none.
    pub fn weak_sign(&self, term: &Term) -> Option<Sign> {
        let probe = Probe::new(term);
        if term.variables() == 0 {
            return probe.sign(Rational::ZERO);
        }
        let samples = self.samples();
        let mut signs = samples.iter().filter_map(|x| probe.sign(x)).filter(|sign| *sign != Sign::Zero);
        let first = signs.next().unwrap_or(Sign::Zero);
        signs.all(|sign| sign == first).then_some(first)
    }

    /// The sign of a term that seems to be nowhere zero.
    pub fn strict_sign(&self, term: &Term) -> Option<Sign> {
        let sign = self.weak_sign(term).filter(|sign| *sign != Sign::Zero)?;
        let closed = self.ends().filter(|end| !end.is_open).map(|end| end.point.clone());
        closed
            .chain(self.landmarks(term))
            .all(|point| read(term, &point.term).sign() == Some(sign))
            .then_some(sign)
    }
}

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

/// Those of a small polynomial.
fn rational_zeros(term: &Term) -> Vec<Rational> {
    let is_small = term.variables() == 1 && !term.has_function() && term.size() <= SMALL_SIZE;
    let poly = is_small.then(|| with_budget(SMALL_WORK, || sparse::expand(term).ok())).flatten().flatten();
    let Some(poly) = poly.filter(|poly| (1..=SMALL_DEGREE).contains(&poly.degree())) else {
        return Vec::new();
    };
    let zeros = roots(&common_factor(&poly), &Interval::LINE).into_iter();
    zeros.filter_map(|(factor, mut root)| root.to_rational(&factor)).collect()
}
