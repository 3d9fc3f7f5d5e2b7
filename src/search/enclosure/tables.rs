//! Tables of functions, made as the parts of a box ask for them. Each piece of a table is a lemma in one variable.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use rug::float::Constant;
use rug::{Float, Integer, Rational};

use crate::algebra::{Enclosure, log2, power_of_two};
use crate::certificate::{Estimate, Rule};
use crate::goal::{Condition, Defined, Growth, Node, Term};
use crate::numeric::Probe;
use crate::search::tuning::{PIECE_DEGREE, PIECE_NODES, PIECE_RESERVE};
use crate::work::spend;

type Span = (Rational, Rational);

/// On its span, the function of variable 0 is within `error` of `value`.
pub struct Piece {
    span: Span,
    value: Term,
    error: Rational,
    degree: usize,
    /// The proof of its lemma, or `None` if there is none, once that was tried.
    pub proof: OnceCell<Option<Vec<Rule>>>,
}

/// Which pieces a part may take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    Proved,
    /// Also a new one, if no proved one is accurate enough.
    Any,
}

/// A function on one span, in Chebyshev's basis.
struct Series {
    coeffs: Vec<Float>,
    least: Float,
    most: Float,
}

pub struct Table {
    shape: Term,
    probe: Probe,
    precision: u32,
    /// The ends of a span, and of a range, are rounded to about this part of its width.
    steps: u32,
    /// All arguments so far.
    hull: Option<Span>,
    series: HashMap<Span, Option<Rc<Series>>>,
    pieces: Vec<Rc<Piece>>,
    cosines: Vec<Float>,
}

impl Piece {
    pub fn estimate(&self, argument: &Term) -> Estimate {
        let unless = Condition::lt(argument, &self.span.0).or(Condition::lt(&self.span.1, argument));
        Estimate {
            unless,
            value: self.value.substitute(std::slice::from_ref(argument)),
            error: Term::from(&self.error),
        }
    }

    /// The case that its lemma closes.
    pub fn denial(&self, shape: &Term) -> Condition {
        let Estimate { unless, value, error } = self.estimate(&Term::var(0));
        unless.negate().and(Condition::lt(error, (shape - value).abs()))
    }

    fn is_proved(&self) -> bool {
        matches!(self.proof.get(), Some(Some(_)))
    }
}

impl Series {
    /// About the error of the best polynomial of this degree.
    fn tail(&self, degree: usize) -> Float {
        let last = self.coeffs.last().expect("there are nodes").clone().abs();
        self.coeffs.iter().skip(degree + 1).fold(last * 8, |sum, c| sum + &*c.as_abs())
    }

    fn variation(&self) -> Float {
        self.most.clone() - &self.least
    }
}

fn contains((lo, hi): &Span, inner: &Span) -> bool {
    *lo <= inner.0 && inner.1 <= *hi
}

fn width((lo, hi): &Span) -> Rational {
    Rational::from(hi - lo)
}

/// The greatest power of two that is at most a positive number.
fn unit_below(value: &Rational) -> Rational {
    power_of_two(crate::algebra::floor_log2(value))
}

/// A lower end with few digits. It stays on its side of 0, where many functions end.
fn rounded_down(end: &Rational, unit: &Rational) -> Rational {
    let unit = if *end > 0 && *end < unit.clone() * 4 { unit_below(end) / 4u32 } else { unit.clone() };
    (end.clone() / &unit).floor() * unit
}

impl Table {
    pub fn new(shape: &Term, precision: u32, steps: u32) -> Table {
        let bits = precision + 32;
        let step = Float::with_val(bits, Constant::Pi) / (2 * PIECE_NODES as u32);
        let cosines = (0..4 * PIECE_NODES as u32).map(|k| (step.clone() * k).cos()).collect();
        spend(4 * PIECE_NODES as u64 * 2000);
        let (series, pieces) = Default::default();
        Table {
            shape: shape.clone(),
            probe: Probe::with_accuracy(shape, bits),
            precision,
            steps,
            hull: None,
            series,
            pieces,
            cosines,
        }
    }

    pub fn shape(&self) -> &Term {
        &self.shape
    }

    fn at(&self, x: &Rational) -> Option<Float> {
        self.probe.at(x).value.ok().map(|value| Float::with_val(self.precision + 32, value))
    }

    /// The values at the ends of a very short interval, with no proof.
    pub fn ideal(&self, argument: &Enclosure, precision: u32) -> Option<Enclosure> {
        let (probe, (lo, hi)) = (Probe::with_accuracy(&self.shape, precision + 8), argument.ends());
        let mut values = [probe.at(&lo).value.ok()?, probe.at(&hi).value.ok()?];
        values.sort_by(Float::total_cmp);
        let exponent = values.iter().filter_map(Float::get_exp).max().unwrap_or(0) - precision as i32;
        let [lo, hi] = values.map(|value| (value >> exponent).to_integer());
        Some(Enclosure::between(lo? - 1, hi? + 1, exponent.into()))
    }

    /// A slightly wider span with short ends, if the function has a value all over that.
    fn rounded(&self, span: &Span) -> Span {
        let size = span.0.clone().abs().max(span.1.clone().abs()).max(power_of_two(-(self.precision as i32)));
        let unit = unit_below(&width(span).max(size * power_of_two(6 - self.precision as i32))) / self.steps;
        let (lo, hi) = (rounded_down(&span.0, &unit), -rounded_down(&-span.1.clone(), &unit));
        let hi = if hi == lo { hi + &unit } else { hi };
        let is_arc = matches!(self.shape.node(), Node::Call(function, _) if function.row().domain == Defined::WithinOne);
        if is_arc && contains(&((-1).into(), 1.into()), span) {
            // These functions end at −1 and 1, as others do at 0.
            let from_end = |end: Rational| rounded_down(&(end + 1), &unit) - 1;
            return (from_end(span.0.clone()), -from_end(-span.1.clone()));
        }
        (lo, hi)
    }

    fn series(&mut self, span: &Span) -> Option<Rc<Series>> {
        if !self.series.contains_key(span) {
            self.series.insert(span.clone(), self.expansion(span).map(Rc::new));
        }
        self.series[span].clone()
    }

    fn expansion(&self, span: &Span) -> Option<Series> {
        let (centre, radius) = (Rational::from(&span.0 + &span.1) / 2u32, width(span) / 2u32);
        let node = |k: usize| self.at(&(self.cosines[2 * k + 1].to_rational()? * &radius + &centre));
        let mut values = (0..PIECE_NODES).map(node).collect::<Option<Vec<_>>>()?;
        spend((PIECE_NODES * PIECE_NODES) as u64 * (60 + u64::from(self.precision) / 2));
        let coeff = |degree: usize| {
            let terms = values
                .iter()
                .zip(0..)
                .map(|(value, k)| (value, &self.cosines[degree * (2 * k + 1) % self.cosines.len()]));
            let sum =
                terms.fold(Float::new(self.precision + 32), |sum, (value, cosine)| sum + value * cosine);
            sum * (1 + u32::from(degree > 0)) / PIECE_NODES as u32
        };
        let coeffs = (0..PIECE_NODES).map(coeff).collect();
        values.extend([self.at(&span.0)?, self.at(&span.1)?]);
        if let Node::Call(function, _) = self.shape.node() {
            // The nodes may miss a pole, or all peaks of many periods.
            let is_rising = || {
                values[..PIECE_NODES].is_sorted_by(|a, b| a >= b)
                    && values[PIECE_NODES] <= values[PIECE_NODES + 1]
            };
            if function.row().domain == Defined::OffPoles && (width(span) > 3 || !is_rising()) {
                return None;
            } else if function.growth() == Growth::Periodic && width(span) > 6 {
                values.extend([-1, 1].map(|peak| Float::with_val(self.precision + 32, peak)));
            } else if contains(span, &Span::default()) {
                values.extend(self.at(Rational::ZERO));
            }
        }
        values.sort_by(Float::total_cmp);
        Some(Series { coeffs, least: values.first()?.clone(), most: values.last()?.clone() })
    }

    /// A piece that holds the argument, and suits polynomials of this order.
    pub fn piece(&mut self, argument: &Enclosure, order: usize, choice: Choice) -> Option<Rc<Piece>> {
        let span = argument.ends();
        let tight = self.rounded(&span);
        let series = self.series(&tight)?;
        let hull = self.hull.take().unwrap_or_else(|| tight.clone());
        self.hull = Some((hull.0.min(tight.0.clone()), hull.1.max(tight.1.clone())));
        let size = series.least.clone().abs().max(&series.most.as_abs());
        let is_constant = order == 0 || series.tail(order) * 4 > series.variation();
        let wanted = if is_constant { series.variation() * 0.625f64 } else { series.tail(order) / 2u32 };
        let wanted = wanted
            .max(&(size >> (self.precision - 4)))
            .to_rational()?
            .max(power_of_two(-8 * self.precision as i32));
        spend(64 * self.pieces.len() as u64);
        let fitting = || {
            self.pieces
                .iter()
                .filter(|piece| contains(&piece.span, &span) && (piece.degree == 0 || !is_constant))
        };
        let proved = || fitting().filter(|piece| piece.is_proved());
        let enough = proved().filter(|piece| piece.error <= wanted).min_by_key(|piece| piece.degree);
        let closest = proved().min_by_key(|piece| &piece.error).cloned();
        if enough.is_some() || choice == Choice::Proved {
            return enough.cloned().or(closest);
        }
        let new = if is_constant {
            constant(tight, &series, unit_below(&wanted) / (2 * self.steps))
        } else {
            self.polynomial(&tight, order, &(wanted / PIECE_RESERVE))
        };
        let Some(new) = new else { return closest };
        let known = self
            .pieces
            .iter()
            .find(|piece| (&piece.span, &piece.value, &piece.error) == (&new.span, &new.value, &new.error));
        match known.cloned() {
            Some(failed) if matches!(failed.proof.get(), Some(None)) => closest,
            Some(known) => Some(known),
            None => {
                self.pieces.push(Rc::new(new));
                self.pieces.last().cloned()
            }
        }
    }

    /// The piece on the widest span round `tight` where a low degree is accurate enough. Spans of one width overlap by half.
    fn polynomial(&mut self, tight: &Span, order: usize, wanted: &Rational) -> Option<Piece> {
        let hull = self.rounded(self.hull.as_ref()?);
        let highest = (order + PIECE_DEGREE).min(PIECE_NODES - 4);
        let around = |bits: i32| {
            let unit = power_of_two(bits);
            let lo = (tight.0.clone() / &unit).floor() * &unit;
            (lo.clone().max(hull.0.clone()), (lo + unit * 2u32).min(hull.1.clone()))
        };
        let spans =
            (log2(&width(tight)) - 1..=log2(&width(&hull)).min(log2(&width(tight)) + 24)).rev().map(around);
        for span in [hull.clone()]
            .into_iter()
            .chain(spans)
            .chain([tight.clone()])
            .filter(|span| contains(span, tight))
        {
            let Some(series) = self.series(&span) else { continue };
            let degree = (1..=highest)
                .find(|&degree| series.tail(degree) <= *wanted)
                .or((span == *tight).then_some(highest));
            if let Some(degree) = degree {
                return truncated(span, &series, degree);
            }
        }
        None
    }
}

/// The piece that is just the range of the function, which keeps its sign.
fn constant(span: Span, series: &Series, unit: Rational) -> Option<Piece> {
    let (least, most) = (series.least.to_rational()?, series.most.to_rational()?);
    let lower = |end: Rational| match end {
        end if end >= 0 && end < unit.clone() >> 8 => Rational::new(),
        end if end > 0 && end < unit.clone() * 4 => rounded_down(&(end * 7u32 / 8u32), &unit),
        end => rounded_down(&(end - unit.clone() / 2), &unit),
    };
    let (lo, hi) = (lower(least), -lower(-most));
    let (value, error) = (Term::from(&(Rational::from(&lo + &hi) / 2)), (hi - lo) / 2);
    Some(Piece { span, value, error, degree: 0, proof: OnceCell::new() })
}

/// The series up to this degree, in Horner's form in x − centre, with whole coefficients over one power of two.
fn truncated(span: Span, series: &Series, degree: usize) -> Option<Piece> {
    let (centre, radius) = (Rational::from(&span.0 + &span.1) / 2u32, width(&span) / 2u32);
    let bits = series.coeffs[0].prec();
    let tail = series.tail(degree).to_rational()?.max(series.variation().to_rational()? >> (bits - 24));
    let unit = unit_below(&Some(tail.clone()).filter(|tail| *tail > 0)?) / 4u32;
    // T(k + 1) = 2t·T(k) − T(k − 1), with T(−1) = T(1).
    let (mut before, mut now) = (vec![Integer::new(), 1.into()], vec![Integer::from(1)]);
    let mut powers = vec![Rational::new(); degree + 1];
    for c in &series.coeffs[..=degree] {
        let c = c.to_rational()?;
        powers.iter_mut().zip(&now).for_each(|(sum, weight)| *sum += c.clone() * weight);
        let mut next =
            Vec::from_iter([Integer::new()].into_iter().chain(now.iter().map(|weight| weight.clone() * 2)));
        next.iter_mut().zip(&before).for_each(|(weight, earlier)| *weight -= earlier);
        before = std::mem::replace(&mut now, next);
    }
    let reach = (0..degree).fold(Rational::from(1), |product, _| product * &radius).max(1.into());
    let step = unit_below(&(unit.clone() / reach / (degree as u32 + 1))).min(1.into());
    let mut scale = step.clone().recip();
    let whole = |c: Rational| {
        let coeff = Term::from(&(c * &scale).round());
        scale /= &radius;
        coeff
    };
    let x = if centre.is_zero() { Term::var(0) } else { Term::var(0) - &centre };
    let horner =
        Vec::from_iter(powers.into_iter().map(whole)).into_iter().rev().reduce(|rest, c| c + &x * rest)?;
    let error = ((tail * 5u32 / 4u32 / &unit).ceil() + 1u32) * unit;
    Some(Piece { span, value: horner / &step.recip(), error, degree, proof: OnceCell::new() })
}
