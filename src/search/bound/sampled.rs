//! The extrema of an expression with functions, or of one relative to another.
//!
//! MPFR gives the values at the ends, at simple points and at the peaks between samples, and the limits at
//! poles and open ends. The most extreme is rounded outward, so once that bound is proved it is the best with so
//! many digits. A counterexample joins the samples.

use rug::{Float, Rational};

use super::digits::{Decimal, magnitude, power_of_ten};
use super::extremum::{Extremum, Finite, Side};
use super::{End, Function, Rounding, counterexample};
use crate::algebra::{Sign, about, brief};
use crate::goal::{Condition, Term};
use crate::numeric::{self, Missing, Peak, Probe, read, refined};
use crate::search::case::{Point, Range};
use crate::search::reason::without_value;
use crate::search::{Cause, Unsettled};

const MAX_DIGITS: u32 = 100;

/// The bits of a value beyond those of the digits.
const GUARD_BITS: u32 = 56;

/// Each step between two samples is cut into so many parts.
const PARTS: u32 = 12;

/// The peaks that get a quick climb, and those of them that get a full one.
const QUICK_PEAKS: usize = 48;
const FINE_PEAKS: usize = 3;

/// A peak that was climbed only quickly is as high as another if they agree in so many bits.
const TIE_BITS: u32 = 36;

/// The bounds that are tried for one side.
const ROUNDS: usize = 6;

/// A value with a longer binary exponent is not written as a decimal.
const MAX_EXPONENT: f64 = 100_000.0;

/// A value that the expression reaches or approaches. It is infinite if the expression is unbounded there.
struct Candidate {
    value: Float,
    place: String,
    /// The place as a number, if it is attained.
    at: f64,
    attained: bool,
}

/// The greatest value of `upright`, which for the lower side is the negated expression.
struct Climb<'a> {
    function: &'a Function,
    range: &'a Range,
    upright: Term,
    bits: u32,
}

/// The lower and the upper end. `None` if the domain is empty.
pub fn ends(function: &Function, rounding: Rounding) -> Result<Option<[End; 2]>, Unsettled> {
    if rounding.digits > MAX_DIGITS {
        let reason = format!("with a function or --relative there are at most {MAX_DIGITS} digits");
        return Err(Unsettled { cause: Cause::Limit, reason });
    }
    let range = Range::of_facts(&Vec::from_iter(function.domain.comparisons().iter().map(Condition::from)));
    if range.is_empty() {
        return Ok(None);
    }
    let term = Term::from(&function.expr);
    let term = function.unit.iter().fold(term, |term, unit| term / unit);
    let bits = rounding.digits * 10 / 3 + GUARD_BITS;
    let end = |side, upright| Climb { function, range: &range, upright, bits }.end(side, rounding.digits);
    Ok(Some([end(Side::Lower, -&term)?, end(Side::Upper, term)?]))
}

impl Climb<'_> {
    fn end(&self, side: Side, digits: u32) -> Result<End, Unsettled> {
        let mut seeds = Vec::new();
        for _ in 0..ROUNDS {
            let (top, Extremum { attained, places, has_more_places, .. }) = self.highest(side, &seeds)?;
            let extremum =
                |finite| Extremum { side, finite, attained, places: places.clone(), has_more_places };
            if top.is_infinite() {
                return Ok(End { extremum: extremum(None), bound: None, strict: false });
            }
            let is_short = top.is_zero() || numeric::magnitude(&top).abs() < MAX_EXPONENT;
            let least = -top.to_rational().filter(|_| is_short).ok_or_else(|| without_value(None, ""))?;
            let turned = |bound: Decimal| if side == Side::Lower { bound } else { -bound };
            let near = if side == Side::Lower { least.clone() } else { -least.clone() };
            let slack = least.clone().abs() >> (self.bits - 16);
            let [above, mut below] =
                [least.clone() + &slack, &least - slack].map(|value| Decimal::floor(&value, digits));
            // A value that has just so many digits may be the bound itself. If not, the bound gives way.
            let mut tries = Vec::new();
            if above != below || least.is_zero() {
                let may_be_strict = !attained && self.function.unit.is_none();
                tries.extend(
                    [true, false]
                        .into_iter()
                        .skip(usize::from(!may_be_strict))
                        .map(|strict| (above.clone(), true, strict)),
                );
                let size = if least.is_zero() { 0 } else { magnitude(&least) };
                below = Decimal::floor(&(above.value() - power_of_ten(size - digits as i32)), digits);
            }
            tries.push((below, false, false));
            for (bound, is_exact, strict) in tries {
                let bound = turned(bound);
                let finite = Finite {
                    exact: is_exact.then(|| bound.value()),
                    near: near.clone(),
                    bound: bound.clone(),
                };
                let end = End { extremum: extremum(Some(finite)), bound: Some(bound.to_string()), strict };
                match self.counterexample(&end) {
                    Ok(None) => return Ok(end),
                    _ if is_exact => {}
                    found => seeds.extend(found?),
                }
            }
        }
        let place =
            seeds.last().map(|seed| format!(", as at {} {}", self.function.variable_name(), equals(seed)));
        let reason =
            format!("it may be unbounded: each bound that was tried fails{}", place.unwrap_or_default());
        Err(Unsettled { cause: Cause::Open, reason })
    }

    /// A point beyond the bound, or `None` once it is proved that there is none.
    fn counterexample(&self, end: &End) -> Result<Option<Rational>, Unsettled> {
        let refusal = |reason: String| Unsettled { cause: Cause::Limit, reason };
        let goal = self
            .function
            .goal("", [end])
            .map_err(|error| refusal(error.to_string()))?
            .expect("the end has a bound");
        let values = counterexample(&goal).map_err(|stuck| match stuck.cause {
            Cause::Undefined => stuck,
            _ => Unsettled {
                reason: format!("its {}, but the search {}", end.extremum.describe(), stuck.reason),
                ..stuck
            },
        })?;
        let Some(values) = values else {
            return Ok(None);
        };
        let point = values.first().filter(|value| value.variables() == 0).and_then(Point::new);
        point
            .map(|point| Some(point.at))
            .ok_or_else(|| refusal("it has an extremum that no sample finds".into()))
    }

    /// The greatest value, and where it is. The extremum has no bound yet.
    fn highest(&self, side: Side, seeds: &[Rational]) -> Result<(Float, Extremum), Unsettled> {
        let mut found = self.at_landmarks()?;
        let plain = found.len();
        let peaks = self.peaks(seeds)?;
        let heights = Vec::from_iter(peaks.iter().map(|peak| (peak.place.to_f64(), peak.value.clone())));
        found.extend(self.at_peaks(peaks));
        let top = found.iter().map(|candidate| &candidate.value).max_by(|a, b| a.total_cmp(b));
        let top =
            top.filter(|top| !top.is_infinite() || **top > 0).ok_or_else(|| without_value(None, ""))?.clone();
        let ties = |candidate: &Candidate| {
            candidate.value == top
                || top.is_finite()
                    && (top.clone() - &candidate.value) << (self.bits - 16) <= top.clone().abs()
        };
        // A climb that ties with a landmark has most likely come to it.
        if found[..plain].iter().any(ties) {
            found.truncate(plain);
        }
        found.retain(ties);
        let attained = found.iter().any(|candidate| candidate.attained);
        found.retain(|candidate| candidate.attained == attained && self.function.variable.is_some());
        let is_listed =
            |at: f64| found.iter().any(|listed| (listed.at - at).abs() <= at.abs().max(1.0) / 1024.0);
        let is_other = |(at, value): &(f64, Float)| {
            (top.clone() - value) << TIE_BITS <= top.clone().abs() && !is_listed(*at)
        };
        let has_more_places =
            found.len() > FINE_PEAKS || attained && !found.is_empty() && heights.iter().any(is_other);
        let places = found.into_iter().take(FINE_PEAKS).map(|candidate| candidate.place).collect();
        Ok((top, Extremum { side, finite: None, attained, places, has_more_places }))
    }

    fn is_wide(&self) -> bool {
        self.function.variable.is_some() && self.range.interval().ends().is_none_or(|(lo, hi)| lo < hi)
    }

    fn missing(&self, why: Missing, point: &str) -> Unsettled {
        let place = self.function.variable.as_ref().map(|x| format!(" at {x} = {point}"));
        without_value(
            if let Missing::Undefined(function) = why { Some(function) } else { None },
            &place.unwrap_or_default(),
        )
    }

    /// The values at the ends and at simple points, and the limits where there is no smooth value.
    fn at_landmarks(&self) -> Result<Vec<Candidate>, Unsettled> {
        let x = self.function.variable_name();
        let ends = Side::BOTH.map(|side| (self.range.end(side), side.inward()));
        let mut points = Vec::from_iter(
            ends.iter()
                .filter_map(|(end, inward)| end.map(|end| (end.point.clone(), !end.is_open, vec![*inward]))),
        );
        let inner = if self.function.variable.is_some() {
            self.range.landmarks(&self.upright)
        } else {
            vec![Rational::new().into()]
        };
        points.extend(inner.into_iter().map(|point| (point, true, vec![-1, 1])));
        points.sort_by(|a, b| a.0.at.cmp(&b.0.at));
        points.dedup_by(|a, b| a.0.at == b.0.at);
        let mut found = Vec::new();
        for (point, is_member, directions) in points {
            let text = if point.is_rational {
                point.at.to_string()
            } else {
                point.term.to_expr().display(&[x]).to_string()
            };
            let reading =
                Probe::with_accuracy(&self.upright.substitute(std::slice::from_ref(&point.term)), self.bits)
                    .at(Rational::ZERO);
            let has_unit = self
                .function
                .unit
                .iter()
                .all(|unit| read(&unit.into(), &point.term).sign() != Some(Sign::Zero));
            if is_member && has_unit || reading.is_regular {
                let value = reading.value.map_err(|why| self.missing(why, &text))?;
                let place =
                    if is_member { format!("at {x} = {text}") } else { approach(x, &text, directions[0]) };
                found.push(Candidate { value, place, at: point.at.to_f64(), attained: is_member });
            }
            for direction in directions.into_iter().filter(|_| !reading.is_regular && self.is_wide()) {
                let limit = self.limit(&(&point.term + direction / Term::var(0)));
                found.extend(limit.map(|value| Candidate {
                    value,
                    place: approach(x, &text, direction),
                    at: f64::NAN,
                    attained: false,
                }));
            }
        }
        for (_, inward) in ends.into_iter().filter(|(end, _)| end.is_none() && self.is_wide()) {
            let place = format!("as {x} -> {}", if inward > 0 { "-inf" } else { "inf" });
            found.extend(self.limit(&(-inward * Term::var(0))).map(|value| Candidate {
                value,
                place,
                at: f64::NAN,
                attained: false,
            }));
        }
        Ok(found)
    }

    /// Along a path whose variable grows without end: by the values near 2ᵏ, 4ᵏ and 16ᵏ for the greatest k that
    /// has some. `None` if they swing, and do not grow.
    fn limit(&self, path: &Term) -> Option<Float> {
        let probe = Probe::with_accuracy(&self.upright.substitute(std::slice::from_ref(path)), self.bits);
        let near = |bits: u32| {
            (8..16)
                .map(|eighths| probe.at(&(Rational::from((eighths, 8)) << bits)).value.ok())
                .collect::<Option<Vec<_>>>()
        };
        let scales = [self.bits / 2, 16, 5, 2, 1]
            .into_iter()
            .find_map(|k| Some([near(4 * k)?, near(2 * k)?, near(k)?]))?;
        let is_steady = scales[0].is_sorted() || scales[0].iter().rev().is_sorted();
        let [far, middle, close] = scales.map(|mut values| match is_steady {
            true => values.swap_remove(0),
            false => values.into_iter().reduce(|a, b| a.max(&b)).expect("there are values"),
        });
        let (first, second) = (middle.clone() - close, far.clone() - &middle);
        let infinity = |sign: &Float| Float::with_val(2, f64::INFINITY).copysign(sign);
        if !is_steady {
            return (middle > 0 && far > middle * 256u32).then(|| infinity(&far));
        }
        if second.is_zero() || first.cmp0() != second.cmp0() {
            return Some(far);
        }
        if second.clone() / &first > 0.75 {
            return Some(infinity(&second));
        }
        // Aitken's extrapolation.
        let limit = second.clone().square() / (first - &second) + far;
        Some(if limit.clone().abs() * 8u32 < second.abs() { Float::new(2) } else { limit })
    }

    /// After a quick climb, the highest first.
    fn peaks(&self, seeds: &[Rational]) -> Result<Vec<Peak>, Unsettled> {
        let samples = if self.is_wide() { [self.range.samples(), seeds].concat() } else { Vec::new() };
        let quick = Probe::new(&self.upright);
        for x in &samples {
            if let Err(why @ Missing::Undefined(_)) = quick.at(x).value {
                return Err(self.missing(why, &brief(x)));
            }
        }
        let mut peaks = Peak::among(&quick, refined(&samples, PARTS));
        peaks.retain(|peak| peak.is_inner() || seeds.contains(&peak.place));
        peaks.truncate(QUICK_PEAKS);
        peaks.iter_mut().for_each(|peak| peak.climb(&quick, 64));
        peaks.sort_by(|a, b| b.value.total_cmp(&a.value));
        Ok(peaks)
    }

    fn at_peaks(&self, mut peaks: Vec<Peak>) -> Vec<Candidate> {
        let fine = Probe::with_accuracy(&self.upright, self.bits);
        peaks.truncate(FINE_PEAKS);
        peaks.sort_by(|a, b| a.place.cmp(&b.place));
        let finish = |mut peak: Peak| {
            peak.value = fine.at(&peak.place).value.ok()?;
            let start = peak.value.clone().abs();
            peak.climb(&fine, 3 * self.bits);
            let (size, place) = (
                peak.value.clone().abs(),
                format!("{} {}", self.function.variable_name(), equals(&peak.place)),
            );
            Some(match peak.value {
                value if !start.is_zero() && value > start << 8u32 && value > peak.height => Candidate {
                    value: Float::with_val(2, f64::INFINITY),
                    place: format!("near {place}"),
                    at: f64::NAN,
                    attained: false,
                },
                value => {
                    let value = if size << (self.bits - 16) < peak.height { Float::new(2) } else { value };
                    Candidate { value, place: format!("at {place}"), at: peak.place.to_f64(), attained: true }
                }
            })
        };
        peaks.into_iter().filter_map(finish).collect()
    }
}

fn approach(x: &str, point: &str, direction: i32) -> String {
    format!("as {x} -> {point}{}", if direction > 0 { "+" } else { "-" })
}

fn equals(place: &Rational) -> String {
    about(place).replace('≈', "≈ ")
}
