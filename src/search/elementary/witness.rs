//! Points that satisfy a condition: counterexamples, and the witnesses of `exists`.

use rug::{Float, Rational};

use super::numeric::{Missing, Probe, truth};
use super::peaks::{peaks, refined};
use super::range::{Point, Range, Side, between};
use super::unfold::{branch_at, unfolded};
use super::{Search, Stuck};
use crate::algebra::{Sign, simplest_between, simplicity};
use crate::certificate::{Rule, Script, Witness};
use crate::check::rules::premises;
use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::Context;

/// How many points are tried as witnesses.
const TRIES: usize = 4;

/// A thorough look cuts each step between two samples into so many parts.
const THOROUGH_PARTS: u32 = 8;

/// It also goes this near to an end and this far out, as powers of 2.
const EXTREMES: [u32; 8] = [96, 192, 512, 1024, 2048, 4096, 16_384, 65_536];

/// A condition on variable 0, for which a point is wanted.
pub struct Wanted {
    condition: Condition,
    pub range: Range,
    /// The number of the goal's variables: 0 or 1.
    variables: usize,
}

impl Wanted {
    pub fn new(condition: Condition, variables: usize) -> Wanted {
        Wanted { range: Range::of(&Context::default().assume(&condition)), condition, variables }
    }

    /// The gaps of the comparisons that are no bounds.
    pub fn gaps(&self) -> Vec<(Order, Term)> {
        let is_bound = |a: &Term, b: &Term| a.is_variable(0) && b.variables() == 0;
        let comparisons = self.condition.comparisons().filter(|(_, a, b)| !is_bound(a, b) && !is_bound(b, a));
        comparisons.map(|(order, left, right)| (order, right - left)).collect()
    }

    fn is_wide(&self) -> bool {
        let ends = self.range.end(Side::Lower).zip(self.range.end(Side::Upper));
        self.variables > 0 && ends.is_none_or(|(lo, hi)| hi.point.compare(&lo.point) == Sign::Positive)
    }

    /// The landmarks, the constants that variable 0 is compared with, and what is simple near `hint`.
    fn special_points(&self, hint: Option<&Rational>) -> Vec<Term> {
        let all = self.condition.terms().fold(Term::from(0), |sum, term| sum + term);
        let compared = self.condition.comparisons().flat_map(|(_, a, b)| [(a, b), (b, a)]);
        let constants =
            compared.filter(|(x, c)| x.is_variable(0) && c.variables() == 0).map(|(_, c)| c.clone());
        let guesses = hint.into_iter().flat_map(|near| Point::guesses(near, &(Rational::from(1) >> 24u32)));
        let landmarks = self.range.landmarks(&all).into_iter().map(|point| point.term);
        landmarks
            .chain(constants)
            .chain(guesses.map(|point| point.term))
            .chain(hint.map(Term::from))
            .collect()
    }

    fn extremes(&self) -> Vec<Term> {
        let point = |side: Side, bits: u32| {
            let (power, inward) = (Term::from(2).pow(bits), Term::from(side.inward()));
            match self.range.end(side) {
                Some(end) if end.point.at == 0 => inward / power,
                Some(end) => &end.point.term + inward / power,
                None if side == Side::Upper => power,
                None => -power,
            }
        };
        EXTREMES.iter().flat_map(|&bits| Side::BOTH.map(|side| point(side, bits))).collect()
    }

    fn holds(&self, point: &Term) -> bool {
        truth(&self.condition, point) == Ok(true)
    }

    /// A place where the condition's truth needs a function outside its domain, or a number too large.
    pub fn missing(&self, hint: Option<&Rational>) -> Option<(Option<Function>, Term)> {
        let samples = if self.is_wide() { self.range.samples() } else { Vec::new() };
        let points = self.special_points(hint).into_iter().chain(samples.iter().map(Term::from));
        let is_bounded = self.variables == 0 || self.range.ends().count() == 2;
        let mut found = points.filter_map(|point| match truth(&self.condition, &point).err()? {
            Missing::Undefined(function) => Some((Some(function), point)),
            Missing::TooLarge => is_bounded.then_some((None, point)),
        });
        found.next()
    }

    /// Points that seem to satisfy the condition, the best first. Only a `thorough` look climbs every peak.
    fn points(&self, hint: Option<&Rational>, is_thorough: bool) -> Vec<Term> {
        let mut special = self.special_points(hint);
        special.retain(|point| self.holds(point));
        if !self.is_wide() {
            return special;
        }
        let mut samples = self.range.samples();
        if is_thorough {
            samples = refined(&samples, THOROUGH_PARTS);
            special.extend(self.extremes().into_iter().find(|point| self.holds(point)));
        }
        let hits: Vec<Rational> = samples.iter().filter(|x| self.holds(&Term::from(*x))).cloned().collect();
        if !is_thorough && special.is_empty() && hits.is_empty() {
            return Vec::new();
        }
        samples.extend(hint.filter(|hint| self.range.has_inside(&(*hint).clone().into())).cloned());
        let inequalities =
            self.gaps().into_iter().filter(|(order, _)| matches!(order, Order::Lt | Order::Le));
        let peaks = inequalities.flat_map(|(_, gap)| peaks(&Probe::new(&gap), &samples));
        let mut points: Vec<Term> = peaks.filter_map(|(x, _)| self.simplify(&x)).take(TRIES / 2).collect();
        // Far out, a small number says more than a large violation.
        if self.range.ends().count() < 2 {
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

impl Search<'_> {
    /// A proof that some point satisfies the condition.
    pub(super) fn witness(
        &mut self,
        wanted: &Wanted,
        hint: Option<&Rational>,
        is_thorough: bool,
    ) -> Option<Script> {
        let failure = wanted.condition.negate();
        let at_point = wanted.points(hint, is_thorough).into_iter().take(TRIES).find_map(|point| {
            let values = vec![point; wanted.variables];
            let context = Context::default().assume(&failure.substitute(&values));
            let rules = self.sharing(|search| search.close(&context)).ok()?;
            Some(Script { witness: Some(Witness { setup: Vec::new(), values }), rules })
        });
        at_point.or_else(|| self.by_crossing(wanted))
    }

    /// The witness is a zero at which the gap of an equation changes its sign.
    fn by_crossing(&mut self, wanted: &Wanted) -> Option<Script> {
        let samples = wanted.is_wide().then(|| wanted.range.samples())?;
        for (_, gap) in wanted.gaps().into_iter().filter(|(order, _)| *order == Order::Eq) {
            let (probe, mut places) = (Probe::new(&gap), samples.clone());
            let extremes = [&probe, &Probe::new(&-&gap)].map(|probe| peaks(probe, &samples));
            places.extend(extremes.into_iter().flatten().map(|(x, _)| x));
            places.sort();
            let signed =
                places.into_iter().filter_map(|x| Some((probe.sign(&x).filter(|s| *s != Sign::Zero)?, x)));
            let signed: Vec<_> = signed.collect();
            for pair in signed.windows(2).filter(|pair| pair[0].0 != pair[1].0).take(4 * TRIES) {
                let rising = if pair[0].0 == Sign::Negative { gap.clone() } else { -&gap };
                let (mut lo, mut hi) = (pair[0].1.clone(), pair[1].1.clone());
                // A narrower bracket leaves the other comparisons less room to fail.
                for halvings in [2, 30] {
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
                    if let Ok(script) = self.sharing(|search| search.after_crossing(rule, wanted)) {
                        return Some(script);
                    }
                }
            }
        }
        None
    }

    fn after_crossing(&mut self, rule: Rule, wanted: &Wanted) -> Result<Script, Stuck> {
        let mut cases = premises(&rule, &Context::default()).map_err(|_| Stuck::default())?;
        let zero = cases.pop().expect("the last premise has the zero");
        let rules = self.close(&zero.assume(&wanted.condition.negate()))?;
        let mut setup = vec![rule];
        for case in &cases {
            setup.extend(self.close(case)?);
        }
        Ok(Script { witness: Some(Witness { setup, values: vec![Term::var(0)] }), rules })
    }
}
