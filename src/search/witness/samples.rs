//! Points in one variable: landmarks, samples, peaks and zeros.

use rug::{Float, Rational};

use super::Query;
use crate::algebra::{Sign, simplest_between, simplicity};
use crate::certificate::{Rule, Script};
use crate::check::rules::premises;
use crate::goal::{Function, Order, Term};
use crate::numeric::{Missing, Probe, between, peaks, refined, truth};
use crate::reduce::Context;
use crate::search::case::{Failure, Point, Side, Solve, applies, branch_at, unfolded};
use crate::search::tuning::{BRACKET_HALVINGS, EXTREME_BITS, THOROUGH_PARTS, TRIED_CROSSINGS, TRIED_POINTS};

/// Tries the simple points, and those next to samples at which the condition holds.
pub fn among_samples(query: &Query, solver: &mut dyn Solve) -> Result<Script, Failure> {
    applies(query.variables <= 1)?;
    query.at_any(query.points(None, false), solver)
}

/// Also climbs every peak, and looks where the search for a proof came to a halt.
pub fn among_peaks(query: &Query, solver: &mut dyn Solve) -> Result<Script, Failure> {
    applies(query.variables <= 1 && !query.climbed.borrow().contains(&query.near))?;
    query.climbed.borrow_mut().push(query.near.clone());
    query.at_any(query.points(query.near.as_ref(), true), solver)
}

impl Query {
    fn at_any(&self, points: Vec<Term>, solver: &mut dyn Solve) -> Result<Script, Failure> {
        let at_point = points
            .into_iter()
            .take(TRIED_POINTS)
            .find_map(|point| self.confirm(Default::default(), vec![point; self.variables], solver));
        at_point.or_else(|| self.at_crossing(solver)).ok_or_else(Failure::stuck)
    }

    /// Takes a zero at which the gap of an equation changes its sign.
    fn at_crossing(&self, solver: &mut dyn Solve) -> Option<Script> {
        let samples = (self.is_wide() && self.needs_proof).then(|| self.range().samples())?;
        for (_, gap) in self.gaps().into_iter().filter(|(order, _)| *order == Order::Eq) {
            let (probe, mut places) = (Probe::new(&gap), samples.to_vec());
            let extremes = [&probe, &Probe::new(&-&gap)].map(|probe| peaks(probe, samples));
            places.extend(extremes.into_iter().flatten().map(|(x, _)| x));
            places.sort();
            let signed = Vec::from_iter(
                places.into_iter().filter_map(|x| Some((probe.sign(&x).filter(|s| *s != Sign::Zero)?, x))),
            );
            for pair in signed.windows(2).filter(|pair| pair[0].0 != pair[1].0).take(TRIED_CROSSINGS) {
                let rising = if pair[0].0 == Sign::Negative { gap.clone() } else { -&gap };
                let (mut lo, mut hi) = (pair[0].1.clone(), pair[1].1.clone());
                for halvings in BRACKET_HALVINGS {
                    for _ in 0..halvings {
                        let x = between(&lo, &hi);
                        match probe.sign(&x) {
                            Some(sign) if sign == pair[0].0 => lo = x,
                            Some(sign) if sign == pair[1].0 => hi = x,
                            _ => break,
                        }
                    }
                    let rule =
                        Rule::Crossing(unfolded(&branch_at(&rising, &lo)), Term::from(&lo), Term::from(&hi));
                    if let Some(script) = self.after_crossing(rule, solver) {
                        return Some(script);
                    }
                }
            }
        }
        None
    }

    fn after_crossing(&self, rule: Rule, solver: &mut dyn Solve) -> Option<Script> {
        let mut cases = premises(&rule, &Context::default()).ok()?;
        let (zero, mut setup) = (cases.pop().expect("the last premise has the zero"), vec![rule]);
        for facts in cases {
            setup.extend(self.refute(facts, solver).ok()?);
        }
        self.confirm((setup, zero), vec![Term::var(0)], solver)
    }

    /// The gaps of the comparisons that are no bounds.
    pub fn gaps(&self) -> Vec<(Order, Term)> {
        let is_bound = |a: &Term, b: &Term| a.is_variable(0) && b.variables() == 0;
        let comparisons = self.condition.comparisons().filter(|(_, a, b)| !is_bound(a, b) && !is_bound(b, a));
        comparisons.map(|(order, left, right)| (order, right - left)).collect()
    }

    fn is_wide(&self) -> bool {
        self.variables > 0 && self.range().width() == Sign::Positive
    }

    /// The landmarks, the constants that variable 0 is compared with, and what is simple near `hint`.
    fn special_points(&self, hint: Option<&Rational>) -> Vec<Term> {
        let all = self.condition.terms().fold(Term::from(0), |sum, term| sum + term);
        let compared = self.condition.comparisons().flat_map(|(_, a, b)| [(a, b), (b, a)]);
        let constants =
            compared.filter(|(x, c)| x.is_variable(0) && c.variables() == 0).map(|(_, c)| c.clone());
        let guesses = hint.into_iter().flat_map(|near| Point::guesses(near, &(Rational::from(1) >> 24u32)));
        let landmarks = self.range().landmarks(&all).into_iter().map(|point| point.term);
        landmarks
            .chain(constants)
            .chain(guesses.map(|point| point.term))
            .chain(hint.map(Term::from))
            .collect()
    }

    fn extremes(&self) -> Vec<Term> {
        let point = |side: Side, bits: u32| {
            let (power, inward) = (Term::from(2).pow(bits), Term::from(side.inward()));
            match self.range().end(side) {
                Some(end) if end.point.at == 0 => inward / power,
                Some(end) => &end.point.term + inward / power,
                None if side == Side::Upper => power,
                None => -power,
            }
        };
        EXTREME_BITS.iter().flat_map(|&bits| Side::BOTH.map(|side| point(side, bits))).collect()
    }

    fn holds(&self, point: &Term) -> bool {
        truth(&self.condition, point) == Ok(true)
    }

    /// A place where the condition's truth needs a function outside its domain, or a number too large.
    pub fn missing(&self, hint: Option<&Rational>) -> Option<(Option<Function>, Term)> {
        let samples = if self.is_wide() { self.range().samples().to_vec() } else { Vec::new() };
        let points = self.special_points(hint).into_iter().chain(samples.iter().map(Term::from));
        let is_bounded = self.variables == 0 || self.range().ends().count() == 2;
        let mut found = points.filter_map(|point| match truth(&self.condition, &point).err()? {
            Missing::Undefined(function) => Some((Some(function), point)),
            Missing::TooLarge => is_bounded.then_some((None, point)),
        });
        found.next()
    }

    /// Points that seem to satisfy the condition, the best first. Only a `thorough` look climbs every peak.
    pub(super) fn points(&self, hint: Option<&Rational>, is_thorough: bool) -> Vec<Term> {
        let mut special = self.special_points(hint);
        special.retain(|point| self.holds(point));
        if !self.is_wide() {
            return special;
        }
        let mut samples = self.range().samples().to_vec();
        if is_thorough {
            samples = refined(&samples, THOROUGH_PARTS);
            special.extend(self.extremes().into_iter().find(|point| self.holds(point)));
        }
        let hits: Vec<Rational> = samples.iter().filter(|x| self.holds(&Term::from(*x))).cloned().collect();
        if !is_thorough && special.is_empty() && hits.is_empty() {
            return Vec::new();
        }
        samples.extend(hint.filter(|hint| self.range().has_inside(&(*hint).clone().into())).cloned());
        let inequalities =
            self.gaps().into_iter().filter(|(order, _)| matches!(order, Order::Lt | Order::Le));
        let peaks = inequalities.flat_map(|(_, gap)| peaks(&Probe::new(&gap), &samples));
        let mut points: Vec<Term> =
            peaks.filter_map(|(x, _)| self.simplify(&x)).take(TRIED_POINTS / 2).collect();
        // Far out, a small number says more than a large violation.
        if self.range().ends().count() < 2 {
            points.splice(
                0..0,
                hits.iter().min_by_key(|x| simplicity(&(*x).clone().ceil())).and_then(|x| self.simplify(x)),
            );
            points.splice(0..0, special.iter().find(|point| !point.has_function()).cloned());
        }
        points.extend(special);
        points.extend(hits.iter().take(1).filter_map(|x| self.simplify(x)));
        points
    }

    /// A simple point near x, if the condition holds there, and no positive gap is over a thousandth less.
    fn simplify(&self, x: &Rational) -> Option<Term> {
        let probes: Vec<_> = self.gaps().iter().map(|(_, gap)| Probe::new(gap)).collect();
        let floors: Vec<_> =
            probes.iter().map(|probe| probe.at(x).value.ok().filter(|gap| *gap > 0)).collect();
        let is_as_good = |y: &Rational| {
            let keeps = |(probe, floor): (&Probe, &Option<Float>)| {
                floor
                    .as_ref()
                    .is_none_or(|floor| probe.at(y).value.is_ok_and(|gap| gap >= floor.clone() * 0.999))
            };
            probes.iter().zip(&floors).all(keeps) && self.holds(&y.into())
        };
        let nearby = (0..64).map(|step| {
            let radius = x.clone().abs().max(Rational::from(1) >> 200u32) >> (2 * step);
            simplest_between(Some(&Rational::from(x - &radius)), Some(&(radius + x)))
        });
        let found = self.holds(&x.into()).then(|| nearby.chain([x.clone()]).find(is_as_good));
        found.flatten().map(|y| Term::from(&y))
    }
}
