//! Moves that prepare one fact on a range. Models refute it wherever it fails with room to spare, so the range is
//! cut until any other place is an end.

use rug::Rational;

use super::lemmas::{cut, exclude, lemma, signed, without_end};
use super::line::{Behaviour, fails_throughout, has_room, is_undefined};
use super::unfold::by_branches;
use crate::algebra::{Sign, log2, simplest_dyadic};
use crate::goal::{Condition, Function, Growth, Node, Operator, Order, Term};
use crate::numeric::Probe;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, Effort, End, Failure, Hint, Point, Progress, Side, Solve, applies, piecewise_law,
    unfolded, varying_calls,
};
use crate::search::tuning::{GUESS_BITS, HARMLESS_SPREAD, VAST_BITS, WIDE_SWING, WIDENING_STEPS};

/// Of the two inequalities in an equation, goes on with the one that fails.
pub fn half_of_equation(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let Condition::Compare(Order::Eq, a, b) = case.fact() else { return Err(NotApplicable) };
    let is_positive = case.range().weak_sign(&case.gap()) == Some(Sign::Positive);
    let (half, weight) = if is_positive { (Condition::le(b, a), -1) } else { (Condition::le(a, b), 1) };
    let (equation, mut case) = (case.subject(), case.clone());
    let half = case.have(&half, |other, denial| other.by_zero(weight * equation + denial))?;
    exclude(case, half, solver)
}

/// Whether an end is so large or so small that the range is better taken in log x.
pub fn is_vast(case: &Case) -> bool {
    let is_vast = |end: &End| end.point.at != 0 && log2(&end.point.at.clone().abs()).abs() > VAST_BITS;
    case.course.progress == Progress::Start && case.range().ends().any(is_vast)
}

/// Whether an exponential grows, or an angle turns, too much on the range for a few models.
pub fn swings_widely(case: &Case) -> bool {
    let swings = |(function, u): (Function, &Term)| {
        let is_fast = matches!(function.growth(), Growth::Exponential | Growth::Periodic);
        is_fast && !matches!(&case.range().at_ends(u)[..], [a, b] if (a.clone() - b).abs() < WIDE_SWING)
    };
    case.range().ends().count() == 2 && varying_calls(&unfolded(&case.gap())).into_iter().any(swings)
}

/// Forgets the end that is further from 0, if the fact seems to fail beyond it too.
pub fn drop_far_end(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(
        matches!(case.course.progress, Progress::Start | Progress::Prepared)
            && case.range().ends().count() == 2,
    )?;
    let near = case.range().ends().min_by_key(|end| end.point.at.clone().abs()).expect("there are ends");
    let mut ray = case.clone();
    ray.keep([near.fact, case.subject()]);
    applies(fails_throughout(case.fact(), ray.range()))?;
    ray.course.progress = Progress::Extended;
    solver.close(ray).map_err(|failure| failure.in_parent(|_| Hint::default()))
}

/// Ends the search if the fact holds, or has no value, at a sample.
pub fn holds_at_sample(case: &Case, _: &mut dyn Solve) -> Attempt {
    let readings = case.range().readings(&case.gap());
    let found =
        readings.iter().position(|reading| reading.sign() == Some(Sign::Positive) || is_undefined(reading));
    Err(found.map_or(NotApplicable, |index| Failure::near(case.range().samples()[index].clone())))
}

/// Cuts the range at a simple point where the gap has a contact, a pole or a kink.
pub fn cut_at_landmark(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (gap, range) = (case.gap(), case.range());
    let is_identity = range.readings(&gap).iter().all(|reading| reading.sign() != Some(Sign::Negative));
    // A leaf of models takes an `abs` round the right side.
    let has_inner_branches =
        || gap.subterms().into_iter().any(|part| piecewise_law(part).is_some() && !is_right_side(case, part));
    let is_edge = |point: &Point| {
        let reading = range.read(&gap, point);
        !reading.is_regular
            || !is_identity && reading.sign() != Some(Sign::Negative)
            || reading.has_kink && has_inner_branches()
    };
    cut(case, &range.landmarks(&gap).into_iter().find(is_edge).ok_or(NotApplicable)?.term, solver)
}

/// Takes off a closed end at which the gap is singular, and ends the search if the fact holds at an end.
pub fn open_ends(case: &Case, solver: &mut dyn Solve) -> Attempt {
    for (side, end) in Side::BOTH.into_iter().filter_map(|side| Some((side, case.range().end(side)?))) {
        match case.behaviour_at(&end.point) {
            Behaviour::Holds => return Err(Failure::near(end.point.at.clone())),
            Behaviour::Contact if case.order() == Order::Le && !end.is_open => {
                return Err(Failure::near(end.point.at.clone()));
            }
            Behaviour::Singular if !end.is_open => return without_end(case, side, solver),
            Behaviour::Clear | Behaviour::Contact | Behaviour::Singular => {}
        }
    }
    Err(NotApplicable)
}

/// Goes on from `c < abs(a/d)` with c·|d| < |a|, if d keeps its sign.
pub fn multiply_out(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (order, c, right) =
        case.fact().comparison().filter(|(order, ..)| *order != Order::Ne).ok_or(NotApplicable)?;
    let Node::Abs(quotient) = right.node() else { return Err(NotApplicable) };
    let Node::Apply(Operator::Div, a, d) = quotient.node() else { return Err(NotApplicable) };
    applies(d.variables() > 0 && a != d && c.variables() == 0)?;
    let size =
        if case.range().strict_sign(d).ok_or(NotApplicable)? == Sign::Negative { -d } else { d.clone() };
    let (fact, mut case) = (case.subject(), case.clone());
    let (sign, _) = signed(&mut case, d, solver)?;
    let product = case.have(&Condition::Compare(order, c * &size, a.abs()), |mut other, denial| {
        other.keep([sign, fact, denial]);
        _ = other.generalize(vec![a.clone(), d.clone(), c.clone()]);
        solver.close_aside(other, Effort::QUICK)
    })?;
    exclude(case, product, solver)
}

/// Removes an innermost `abs`, `min` or `max` that is in the way.
pub fn remove_branches(case: &Case, solver: &mut dyn Solve) -> Attempt {
    by_branches(case, &obstacle(case, has_room(case)).ok_or(NotApplicable)?, solver)
}

/// An innermost `abs`, `min` or `max` that must go. Models take an `abs` round the right side, or round a term
/// that keeps well away from zero.
pub fn obstacle(case: &Case, is_for_models: bool) -> Option<Term> {
    let (gap, range) = (case.gap(), case.range());
    let is_harmless = |part: &Term| match part.node() {
        Node::Abs(u) => {
            is_right_side(case, part)
                || range.spread_of(u) <= HARMLESS_SPREAD && range.strict_sign(u).is_some()
        }
        _ => false,
    };
    let parts = gap.subterms().into_iter().filter(|part| piecewise_law(part).is_some());
    parts
        .filter(|part| !(is_for_models && is_harmless(part)))
        .min_by_key(|part| is_right_side(case, part))
        .cloned()
}

fn is_right_side(case: &Case, part: &Term) -> bool {
    case.fact().inequality().is_some_and(|(_, right)| right == part)
}

/// Hands a polynomial fact between irrational ends to the complete engine, on a slightly wider range.
pub fn rational_ends(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(!case.gap().has_function())?;
    let wider = widened(case, solver).map_err(|_| NotApplicable)?;
    solver.close(wider)
}

/// Moves each irrational end outwards to a short rational, at which the gap is nearly the same.
pub fn widened(case: &Case, solver: &mut dyn Solve) -> Result<Case, Failure> {
    let (gap, mut case) = (case.gap(), case.clone());
    for side in Side::BOTH {
        let Some(end) = case.range().end(side).filter(|end| !end.point.is_rational) else { continue };
        let (at, probe) = (&end.point.at, Probe::new(&gap));
        let there = case
            .range()
            .read(&gap, &end.point)
            .value
            .ok()
            .filter(|value| *value < 0)
            .ok_or_else(Failure::stuck)?;
        let width =
            case.range().interval().ends().map_or(Rational::from(1), |(lo, hi)| Rational::from(hi - lo));
        let mut outside = (1..WIDENING_STEPS).map(|step| {
            let reach = Rational::from(-side.inward()) << (log2(&width) - 2 - 4 * step);
            let (near, far) = (Rational::from(&reach >> 2u32) + at, reach + at);
            simplest_dyadic((&near).min(&far), (&near).max(&far))
        });
        let is_like = |x: &Rational| probe.at(x).value.is_ok_and(|value| (value / &there - 1u32).abs() < 0.5);
        let wider = outside.find(is_like).ok_or_else(Failure::stuck)?;
        let bound = lemma(&mut case, &side.bound(Order::Le, &Term::from(&wider), &Term::var(0)), solver)?;
        case.rebound(bound);
    }
    Ok(case)
}

/// Cuts the range at a contact or a pole next to the place where an earlier move came to a halt.
pub fn cut_near_halt(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let near = case.course.near.as_ref().ok_or(NotApplicable)?;
    if Probe::new(&case.gap()).sign(near) == Some(Sign::Positive) {
        return Err(Failure::near(near.clone()));
    }
    let radii = GUESS_BITS.map(|bits| near.clone().abs().max(Rational::from(1)) >> bits);
    let mut guesses = radii.iter().flat_map(|radius| Point::guesses(near, radius));
    let edge =
        guesses.find(|point| case.range().has_inside(point) && case.behaviour_at(point) != Behaviour::Clear);
    cut(case, &edge.ok_or(NotApplicable)?.term, solver)
}
