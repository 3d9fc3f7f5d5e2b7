//! How the one fact of a case behaves along the range of variable 0, by its values.

use rug::{Float, Rational};

use crate::algebra::Sign;
use crate::goal::{Condition, Order, Term};
use crate::numeric::{Missing, Probe, Reading, between, magnitude, truth};
use crate::search::case::{Case, End, FactId, Failure, Point, Range, Side};
use crate::search::tuning::NEAR_SAMPLES;

/// How a gap behaves at a point or at an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Behaviour {
    /// It is smooth and negative.
    Clear,
    /// It is smooth and zero.
    Contact,
    /// A divisor is zero, an argument leaves its domain, or the end is infinite.
    Singular,
    /// It is smooth and positive, so the fact holds.
    Holds,
}

impl Case {
    /// The first fact that is no end of the range.
    pub(super) fn subject(&self) -> FactId {
        self.others().next().expect("the case has a fact besides its bounds").0
    }

    pub(super) fn fact(&self) -> &Condition {
        &self[self.subject()]
    }

    pub(super) fn order(&self) -> Order {
        self.fact().comparison().expect("the fact is a comparison").0
    }

    /// The right side of the fact less its left one.
    pub(super) fn gap(&self) -> Term {
        let (_, left, right) = self.fact().comparison().expect("the fact is a comparison");
        if *left == 0.into() { right.clone() } else { right - left }
    }

    /// The sum of the sides of the facts other than the ends, as a term that holds them all.
    pub(super) fn sides(&self) -> Term {
        self.others().flat_map(|(_, fact)| fact.terms()).fold(0.into(), |sum: Term, side| sum + side)
    }

    pub(super) fn behaviour_at(&self, point: &Point) -> Behaviour {
        let reading = self.range().read(&self.gap(), point);
        match reading.sign().filter(|_| reading.is_regular) {
            Some(Sign::Negative) => Behaviour::Clear,
            Some(Sign::Zero) => Behaviour::Contact,
            Some(Sign::Positive) => Behaviour::Holds,
            None => Behaviour::Singular,
        }
    }

    pub(super) fn behaviour_at_end(&self, side: Side) -> Behaviour {
        self.range().end(side).map_or(Behaviour::Singular, |end| self.behaviour_at(&end.point))
    }

    /// The end that is not clear, if the other one is.
    pub(super) fn hard_end(&self) -> Option<Side> {
        let is_clear = |side| self.behaviour_at_end(side) == Behaviour::Clear;
        Side::BOTH.into_iter().find(|&side| !is_clear(side) && is_clear(side.other()))
    }
}

/// Whether the gap is smooth and negative at both ends, or for a constant gap, at all.
pub fn has_room(case: &Case) -> bool {
    if is_constant(case) {
        return case.order() != Order::Ne && case.behaviour_at(&Rational::new().into()) == Behaviour::Clear;
    }
    Side::BOTH.iter().all(|&side| case.behaviour_at_end(side) == Behaviour::Clear)
}

pub fn is_constant(case: &Case) -> bool {
    case.gap().variables() == 0
}

/// Whether there is one fact besides the bounds, which is an inequality or seems to fail on the whole range.
pub fn has_one_fact(case: &Case) -> bool {
    let fails = |fact: &Condition| {
        fact.comparison().is_some() && fact.terms().all(|term| term.variables() == 0)
            || fails_throughout(fact, case.range())
    };
    case.others().count() == 1 && (case.fact().inequality().is_some() || fails(case.fact()))
}

pub fn fails_inside(fact: &Condition, range: &Range) -> bool {
    let Some((order, left, right)) = fact.comparison() else { return false };
    let gap = if *left == 0.into() { right.clone() } else { right - left };
    range.weak_sign(&gap).is_some_and(|sign| !order.gap_signs().contains(sign))
        && !range.readings(&gap).iter().any(is_undefined)
        && range.landmarks(&gap).iter().all(|point| truth(fact, &point.term) == Ok(false))
}

/// A closed end at which the fact holds, or is undefined.
pub fn end_that_escapes(fact: &Condition, range: &Range) -> Option<Side> {
    let escapes = |end: &End| {
        !end.is_open && matches!(truth(fact, &end.point.term), Ok(true) | Err(Missing::Undefined(_)))
    };
    Side::BOTH.into_iter().find(|&side| range.end(side).is_some_and(escapes))
}

pub fn fails_throughout(fact: &Condition, range: &Range) -> bool {
    fails_inside(fact, range) && end_that_escapes(fact, range).is_none()
}

pub fn is_undefined(reading: &Reading) -> bool {
    matches!(reading.value, Err(Missing::Undefined(_)))
}

impl Range {
    /// How far from this end the terms keep these signs. It is `None` if they do so on the whole range.
    pub(super) fn reach(&self, side: Side, signs: &[(Term, Sign)]) -> Result<Option<Rational>, Failure> {
        let samples = self.samples_from(side);
        let mut good = samples.len() + 1;
        for (term, sign) in signs {
            let probe = Probe::new(term);
            let is_wrong = |x: &Rational| {
                let reading = probe.at(x);
                is_undefined(&reading) || reading.sign() == Some(-*sign)
            };
            let fails_at =
                |end: &End| term.variables() > 0 && self.read(term, &end.point).sign() != Some(*sign);
            if let Some(wrong) = samples.iter().take(good).position(is_wrong) {
                if !samples[..wrong].iter().any(|x| probe.sign(x) == Some(*sign)) || wrong < 2 {
                    return Err(Failure::stuck());
                }
                good = wrong;
            } else if self.end(side.other()).is_some_and(fails_at) {
                good = good.min(samples.len() - NEAR_SAMPLES.len());
            }
        }
        Ok((good <= samples.len()).then(|| between(&samples[good - 2], &samples[good - 1])))
    }

    /// The sign at the sample nearest to this end at which there is one.
    pub(super) fn sign_near(&self, term: &Term, side: Side) -> Option<Sign> {
        let probe = Probe::new(term);
        self.samples_from(side).iter().filter_map(|x| probe.sign(x)).find(|sign| *sign != Sign::Zero)
    }

    /// Whether the term still grows by a quarter between the last samples towards this end.
    pub(super) fn is_unbounded(&self, term: &Term, side: Side) -> bool {
        let (probe, samples) = (Probe::new(term), self.samples_from(side));
        let values = match [0, 2].map(|i| probe.at(&samples[i]).value) {
            [Ok(near), Ok(far)] => vec![near, far],
            _ => samples.iter().filter_map(|x| probe.at(x).value.ok()).take(2).collect(),
        };
        matches!(&values[..], [near, far] if *near.as_abs() > far.clone().abs() * 1.25 + 0.125)
    }

    /// The bits between the sizes of a term at the two ends. They are infinite if its signs differ there.
    pub(super) fn spread_of(&self, term: &Term) -> f64 {
        match &self.at_ends(term)[..] {
            [a, b] if a.cmp0() == b.cmp0() && !a.is_zero() => (magnitude(a) - magnitude(b)).abs(),
            _ if term.variables() == 0 => 0.0,
            _ => f64::INFINITY,
        }
    }

    /// The values of a term at those ends where it has one.
    pub(super) fn at_ends(&self, term: &Term) -> Vec<Float> {
        self.ends().filter_map(|end| self.read(term, &end.point).value.ok()).collect()
    }
}
