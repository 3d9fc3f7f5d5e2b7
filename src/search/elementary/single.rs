//! Refutes one fact on a range. Models do that wherever it fails with room to spare; the range is cut so that
//! any other place is an end.

use rug::Rational;

use super::cases::fails_throughout;
use super::cost::{lighter, reading};
use super::line::Line;
use super::numeric::{Missing, Probe, magnitude, read};
use super::range::{End, Point, Range, Side};
use super::tails::varying_calls;
use super::unfold::unfolded;
use super::{Attempt, Search, Stuck, Trail};
use crate::algebra::{Sign, log2, simplest_dyadic};
use crate::certificate::Rule;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::search::multivariate::{self, Effort};
use crate::search::rules::piecewise_law;

/// How the gap of a fact behaves at a point or at an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// It is smooth and negative.
    Clear,
    /// It is smooth and zero.
    Contact,
    /// A divisor is zero, an argument leaves its domain, or the end is infinite.
    Singular,
    /// It is smooth and positive, so the fact holds.
    Holds,
}

pub fn place(gap: &Term, point: &Term) -> Place {
    let reading = read(gap, point);
    match reading.sign().filter(|_| reading.is_regular) {
        Some(Sign::Negative) => Place::Clear,
        Some(Sign::Zero) => Place::Contact,
        Some(Sign::Positive) => Place::Holds,
        None => Place::Singular,
    }
}

pub fn place_of_end(line: &Line, gap: &Term, side: Side) -> Place {
    line.range.end(side).map_or(Place::Singular, |end| place(gap, &end.point.term))
}

/// A divisor that varies by more bits than this needs too many pieces, and is multiplied out.
const STEEP_BITS: f64 = 12.0;

/// A proof by models is worth a second look from this multiple of a negligible cost.
const HEAVY: f64 = 16.0;

/// A range is vast if an end has a longer binary exponent, or an argument of `exp` changes by more on it.
const VAST_BITS: i32 = 48;
const VAST_SWING: u32 = 100;

impl Search<'_> {
    /// Closes a case of bounds and one other fact.
    pub(super) fn refute(&mut self, mut line: Line) -> Attempt {
        if matches!(line.fact(), Condition::Or(_)) {
            line.fork(Rule::Both(line.bounds), |first| self.finish(first))?;
            return self.finish(line);
        }
        let (order, gap) = line.gap();
        if !gap.has_function() && line.range.ends().all(|end| end.point.is_rational) {
            return self.by_polynomials(line);
        }
        if order == Order::Eq {
            return self.by_half_of_equation(line, &gap);
        }
        if gap.variables() == 0 {
            return self.refute_constant(line);
        }
        if let Some(closing) = self.by_shorter_range(&line) {
            return Ok(closing);
        }
        let (probe, samples) = (Probe::new(&gap), line.range.samples());
        let signs: Vec<_> = samples.iter().map(|x| probe.at(x)).collect();
        let is_undefined = |value: &Result<_, _>| matches!(value, Err(Missing::Undefined(_)));
        if let Some(index) =
            signs.iter().position(|r| r.sign() == Some(Sign::Positive) || is_undefined(&r.value))
        {
            return Err(Stuck::near(samples[index].clone()));
        }
        let is_identity = signs.iter().all(|reading| reading.sign() != Some(Sign::Negative));
        let is_edge = |point: &Point| {
            let reading = read(&gap, &point.term);
            !reading.is_regular
                || !is_identity && reading.sign() != Some(Sign::Negative)
                || reading.has_kink && !is_only_piecewise(&line, &gap)
        };
        if let Some(point) = line.range.landmarks(&gap).into_iter().find(is_edge) {
            return self.cut(line, &point.term);
        }
        let places = Side::BOTH.map(|side| place_of_end(&line, &gap, side));
        for side in Side::BOTH {
            let Some(end) = line.range.end(side).cloned() else { continue };
            match places[side as usize] {
                Place::Holds => return Err(Stuck::near(end.point.at)),
                Place::Contact if order == Order::Le && !end.is_open => {
                    return Err(Stuck::near(end.point.at));
                }
                Place::Singular if !end.is_open => return self.without_end(line, side),
                _ => {}
            }
        }
        if self.unfold(&mut line)? {
            return self.finish(line);
        }
        let is_clear = places == [Place::Clear; 2];
        if !is_clear && let Some(Ok(closing)) = self.sharing(|search| search.by_multiplying(&line)) {
            return Ok(closing);
        }
        if let Some(piecewise) = obstacle(&line, &gap, is_clear) {
            return self.by_branches(line, &piecewise);
        }
        if !gap.has_function() && Side::BOTH.iter().all(|&side| self.widen(&mut line, &gap, side).is_ok()) {
            return self.by_polynomials(line);
        }
        let closing =
            if is_clear { self.with_room(line.clone(), &gap) } else { self.at_ends(line.clone(), places) };
        closing.or_else(|stuck| self.recover(line, &gap, stuck))
    }

    /// On a vast range, goes over to log x, or forgets the far end.
    fn by_shorter_range(&mut self, line: &Line) -> Option<Vec<Rule>> {
        let is_vast = |end: &End| end.point.at != 0 && log2(&end.point.at.clone().abs()).abs() > VAST_BITS;
        if line.range.ends().any(is_vast) {
            let mut unfolded = line.clone();
            self.unfold(&mut unfolded).ok()?;
            let trail = Trail { intricacy: Some(usize::MAX), ..self.trail };
            let chart = |search: &mut Self| search.sharing(|search| search.by_logarithmic_chart(&unfolded));
            if self.trail.intricacy.is_none()
                && let Some(Ok(closing)) = self.on_trail(trail, chart)
            {
                return Some(closing);
            }
        }
        let (gap, ends) = (unfolded(&line.gap().1), line.range.interval());
        let (lo, hi) =
            ends.ends().filter(|_| self.trail.intricacy.is_none_or(|before| before == usize::MAX))?;
        let swings = |(function, u): (Function, &Term)| {
            let values = [lo, hi].map(|end| Probe::new(u).at(end).value);
            function == Function::Exp
                && !matches!(values, [Ok(a), Ok(b)] if (a.clone() - &b).abs() < VAST_SWING)
        };
        if !varying_calls(&gap).into_iter().any(swings) {
            return None;
        }
        let near = if *lo.as_abs() < *hi.as_abs() { Side::Lower } else { Side::Upper };
        let mut ray = line.clone();
        ray.keep(vec![line.range.end(near)?.fact, line.bounds]);
        let fails = fails_throughout(line.fact(), &Range::of(&ray.context[..1]));
        let trail = Trail { intricacy: Some(usize::MAX - 1), ..self.trail };
        fails.then(|| self.on_trail(trail, |search| search.sharing(|search| search.finish(ray))))?.ok()
    }

    fn with_room(&mut self, line: Line, gap: &Term) -> Attempt {
        let divisors = gap.subterms().into_iter().filter_map(|part| match part.node() {
            Node::Apply(Operator::Div, _, b) if b.variables() > 0 => Some(spread(&line, b)),
            _ => None,
        });
        let steepest = divisors.reduce(f64::max);
        let cleared = |search: &mut Self| match (search.by_multiplying(&line), obstacle(&line, gap, false)) {
            (Some(closing), _) => closing,
            (None, Some(piecewise)) => search.by_branches(line.clone(), &piecewise),
            (None, None) => search.by_normal_form(line.clone()).unwrap_or_else(|| Err(line.stuck())),
        };
        if steepest.is_some_and(|bits| bits > STEEP_BITS)
            && let Ok(closing) = self.sharing(cleared)
        {
            return Ok(closing);
        }
        let mut direct = line.clone();
        Side::BOTH.iter().try_for_each(|&side| self.widen(&mut direct, gap, side))?;
        let closing = direct.then_with(|line| self.by_models(line))?;
        // The series of an inverse converges slowly, so a product may need fewer pieces.
        if steepest.is_some() && reading(&closing, self.prices) > HEAVY * self.prices.negligible() {
            return lighter(Ok(closing), self.sharing(cleared), self.prices);
        }
        Ok(closing)
    }

    /// Goes on from `c < abs(a/d)` with c·|d| < |a|. `None` for any other fact, or if d changes its sign.
    fn by_multiplying(&mut self, line: &Line) -> Option<Attempt> {
        let (order, c, right) = line.fact().comparison().filter(|(order, ..)| *order != Order::Ne)?;
        let Node::Abs(quotient) = right.node() else { return None };
        let Node::Apply(Operator::Div, a, d) = quotient.node() else { return None };
        let sign = line.range.strict_sign(d).filter(|_| d.variables() > 0 && a != d && c.variables() == 0)?;
        let size = if sign == Sign::Negative { -d } else { d.clone() };
        let mut line = line.clone();
        let mut multiply = || -> Result<(), Stuck> {
            let (signed, _) = self.signed(&mut line, d)?;
            let index = line.have(&Condition::Compare(order, c * &size, a.abs()), |mut other| {
                other.keep(vec![signed, other.bounds, other.last()]);
                other.step(Rule::Generalize(vec![a.clone(), d.clone(), c.clone()]));
                other.then_with(|other| {
                    multivariate::close(&other.context, Effort::Quick, self.prices)
                        .map_err(|_| Stuck::default())
                })
            })?;
            line.focus(&[index]);
            Ok(())
        };
        Some(multiply().and_then(|()| self.finish(line)))
    }

    /// After a failure: cuts at a contact or a pole that is near it, or else tries algebra.
    fn recover(&mut self, line: Line, gap: &Term, stuck: Stuck) -> Attempt {
        if let Some(near) = &stuck.near {
            if Probe::new(gap).sign(near) == Some(Sign::Positive) {
                return Err(stuck);
            }
            let radii = [8u32, 16, 32].map(|bits| near.clone().abs().max(Rational::from(1)) >> bits);
            let mut guesses = radii.iter().flat_map(|radius| Point::guesses(near, radius));
            let is_edge =
                |point: &Point| line.range.has_inside(point) && place(gap, &point.term) != Place::Clear;
            if let Some(point) = guesses.find(is_edge) {
                return self.cut(line, &point.term);
            }
        }
        let is_inner = stuck.near.clone().is_some_and(|near| line.range.has_inside(&near.into()));
        let closing = self
            .by_algebra(line.clone())
            .or_else(|other| if is_inner { self.by_laws(line) } else { Err(other) });
        closing.map_err(|_| stuck)
    }

    fn refute_constant(&mut self, mut line: Line) -> Attempt {
        self.unfold(&mut line)?;
        let (order, gap) = line.gap();
        let is_clear = order != Order::Ne && place(&gap, &0.into()) == Place::Clear;
        if let Some(piecewise) = obstacle(&line, &gap, is_clear) {
            return self.by_branches(line, &piecewise);
        }
        if !is_clear {
            return self.by_algebra(line);
        }
        line.then_with(|line| self.by_models(line))
    }

    /// Of the two inequalities in an equation, goes on with the one that fails.
    fn by_half_of_equation(&mut self, mut line: Line, gap: &Term) -> Attempt {
        let Condition::Compare(_, a, b) = line.fact().clone() else { return Err(line.stuck()) };
        let (half, weight) = match line.range.weak_sign(gap) {
            Some(Sign::Positive) => (Condition::le(b, a), -1),
            _ => (Condition::le(a, b), 1),
        };
        let equation = line.bounds;
        let index = line.have(&half, |other| other.by_sum(&[(equation, weight), (equation + 1, 1)]))?;
        line.focus(&[index]);
        self.finish(line)
    }

    /// Moves an irrational end outwards to a short rational, at which the gap is nearly the same.
    fn widen(&mut self, line: &mut Line, gap: &Term, side: Side) -> Result<(), Stuck> {
        let Some(end) = line.range.end(side).filter(|end| !end.point.is_rational) else { return Ok(()) };
        let (at, probe) = (&end.point.at, Probe::new(gap));
        let there =
            read(gap, &end.point.term).value.ok().filter(|value| *value < 0).ok_or_else(|| line.stuck())?;
        let width =
            line.range.interval().ends().map_or(Rational::from(1), |(lo, hi)| Rational::from(hi - lo));
        let outside = (1..40).map(|step| {
            let reach = Rational::from(-side.inward()) << (log2(&width) - 2 - 4 * step);
            let (near, far) = (Rational::from(&reach >> 2u32) + at, reach + at);
            simplest_dyadic((&near).min(&far), (&near).max(&far))
        });
        let is_like = |x: &Rational| probe.at(x).value.is_ok_and(|value| (value / &there - 1u32).abs() < 0.5);
        let wider = outside.into_iter().find(is_like).ok_or_else(|| line.stuck())?;
        self.lemma(line, &side.bound(Order::Le, &Term::from(&wider), &Term::var(0)))?;
        line.rebound(side);
        Ok(())
    }
}

/// The bits between the sizes of a term at the two ends; infinite if its signs differ there.
fn spread(line: &Line, term: &Term) -> f64 {
    let values: Vec<_> = line.range.ends().filter_map(|end| read(term, &end.point.term).value.ok()).collect();
    match &values[..] {
        [a, b] if a.cmp0() == b.cmp0() && !a.is_zero() => (magnitude(a) - magnitude(b)).abs(),
        _ if term.variables() == 0 => 0.0,
        _ => f64::INFINITY,
    }
}

/// Whether the only `abs`, `min` or `max` is an `abs` round the right side, which a leaf of models takes.
fn is_only_piecewise(line: &Line, gap: &Term) -> bool {
    let is_right = |part: &Term| line.fact().inequality().is_some_and(|(_, right)| right == part);
    gap.subterms().into_iter().all(|part| piecewise_law(part).is_none() || is_right(part))
}

/// An innermost `abs`, `min` or `max` that must go. Models take an `abs` round the right side, or round a
/// term that keeps well away from zero.
fn obstacle(line: &Line, gap: &Term, is_for_models: bool) -> Option<Term> {
    let is_right = |part: &Term| line.fact().inequality().is_some_and(|(_, right)| right == part);
    let is_harmless = |part: &Term| match part.node() {
        Node::Abs(u) => is_right(part) || spread(line, u) <= 2.0 && line.range.strict_sign(u).is_some(),
        _ => false,
    };
    let parts = gap.subterms().into_iter().filter(|part| piecewise_law(part).is_some());
    parts.filter(|part| !(is_for_models && is_harmless(part))).min_by_key(|part| is_right(part)).cloned()
}
