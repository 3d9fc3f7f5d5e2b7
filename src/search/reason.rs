//! Tells why a goal is unknown: what came closest, and what the user could try.

use rug::Rational;

use super::analysis::pieces::floor_by_models;
use super::witness::{Query, climbs};
use crate::algebra::{brief, significant};
use crate::goal::{Function, Goal, Order, Term};
use crate::numeric::{Landscape, Probe, decimal, peaks};
use crate::search::case::{Bound, Failure, Hint, Range, Side, stretch, unfolded};
use crate::search::tuning::{REASON_WORK, TOUCHING_MARGIN};
use crate::search::{Cause, Unsettled};
use crate::work::with_budget;

/// The reason for a search that has ended with this failure.
pub fn reason(goal: &Goal, query: &Query, failure: &Failure) -> Unsettled {
    let Hint { near, on, limit } = failure.hint();
    if let Some(unsettled) = undefined(goal, query, near.as_ref()) {
        return unsettled;
    }
    let mut reason = match &goal.variables[..] {
        [] => "found no proof of it or of its negation".into(),
        [x] => format!(
            "found no counterexample, and no proof for {x} {}",
            stretch(&on.unwrap_or_else(|| query.range().interval()))
        ),
        _ => "no subdivision into boxes, no sum of squares and no counterexample was found".to_owned(),
    };
    let limit = limit.or_else(|| (*failure == Failure::OutOfWork).then(|| "the work of one search".into()));
    reason.extend(limit.iter().map(|limit| format!(", within the limit of {limit}")));
    reason += &remarks(goal, query, failure);
    Unsettled { cause: if limit.is_some() { Cause::Limit } else { Cause::Open }, reason }
}

/// The reason, if the truth of a goal in one variable needs a value that there is not.
pub fn undefined(goal: &Goal, query: &Query, near: Option<&Rational>) -> Option<Unsettled> {
    let (function, point) =
        with_budget(REASON_WORK, || (goal.variables.len() <= 1).then(|| query.missing(near))?)??;
    let place = goal.variable().map(|x| format!(" at {x} = {}", point.to_expr().display(&goal.variables)));
    Some(without_value(function, &place.unwrap_or_default()))
}

pub fn without_value(function: Option<Function>, place: &str) -> Unsettled {
    let Some(function) = function else {
        return Unsettled {
            cause: Cause::Limit,
            reason: format!("an argument or a value is too large{place}"),
        };
    };
    let name = if function == Function::RealPow { "a real power" } else { function.row().name };
    Unsettled { cause: Cause::Undefined, reason: format!("it needs {name} outside its domain{place}") }
}

/// Clauses on how close the two sides come and on what may help, each after a semicolon.
pub fn remarks(goal: &Goal, query: &Query, failure: &Failure) -> String {
    let closest = || {
        if goal.variables.len() <= 1 { on_line(goal, query, failure.hint()) } else { in_space(goal, query) }
    };
    let (text, touches) = with_budget(REASON_WORK, closest).flatten().unwrap_or_default();
    let unbounded = with_budget(REASON_WORK, || unbounded(goal, query)).unwrap_or_default();
    text + &match &unbounded[..] {
        _ if touches => {
            "; the two sides seem to touch there: try to leave some slack, or to split the goal at that point"
                .into()
        }
        [] if goal.variables.is_empty() => String::new(),
        [] => "; try a smaller domain, or a lemma for a part of the goal".into(),
        names => format!("; try a lower and an upper bound for {}", names.join(", ")),
    }
}

/// The names of the variables that lack a bound.
pub fn unbounded<'a>(goal: &'a Goal, query: &Query) -> Vec<&'a str> {
    let bounds = Vec::from_iter(query.case().context().iter().filter_map(Bound::written));
    let has = |index, side| bounds.iter().any(|bound| (bound.variable, bound.side) == (index, side));
    let lacking = goal
        .variables
        .iter()
        .enumerate()
        .filter(|(index, _)| !Side::BOTH.iter().all(|&side| has(*index, side)));
    lacking.map(|(_, name)| name.as_str()).collect()
}

/// The gap of the denied conclusion, which should be negative.
fn last_gap(query: &Query) -> Option<Term> {
    query.case().context().last()?.inequality().map(|(left, right)| right - left)
}

/// How close the two sides come, by their values and by models, and whether they seem to touch.
fn on_line(goal: &Goal, query: &Query, Hint { near, on, .. }: Hint) -> Option<(String, bool)> {
    let gap = last_gap(query).filter(|_| query.gaps().len() == 1)?;
    let (probe, on) = (Probe::new(&gap), on.unwrap_or_else(|| query.range().interval()));
    let Some(x) = goal.variable() else {
        let gap = probe.at(Rational::ZERO).value.ok()?.abs();
        let remark = if gap.is_zero() {
            "its sides agree in all the digits that were computed".into()
        } else {
            format!("its sides differ by {}", decimal(&gap, 3)?)
        };
        return Some((format!("; {remark}"), false));
    };
    let ends = [(Side::Lower, &on.lo), (Side::Upper, &on.hi)].into_iter();
    let bounds =
        ends.filter_map(|(side, end)| Some(side.bound(Order::Le, &end.as_ref()?.into(), &Term::var(0))));
    let mut samples = Range::of_facts(&Vec::from_iter(bounds)).samples().to_vec();
    samples.extend(near.filter(|near| on.contains(near)));
    let (place, top) = peaks(&probe, &samples).into_iter().next()?;
    let shown =
        on.ends().filter(|(lo, hi)| lo < hi).and_then(|(lo, hi)| floor_by_models(&unfolded(&-gap), lo, hi));
    let shown = match shown.and_then(|floor| decimal(&floor, 3)) {
        Some(floor) => format!("the best bound shown there is margin >= {floor}"),
        None => "no bound was shown there".into(),
    };
    let touches = top.to_f64().abs() < TOUCHING_MARGIN;
    Some((
        format!("; the least margin seen is {}, at {x} = {}; {shown}", decimal(&-top, 3)?, brief(&place)),
        touches,
    ))
}

/// The same in several variables, by climbs among the points that satisfy the hypotheses.
fn in_space(goal: &Goal, query: &Query) -> Option<(String, bool)> {
    let (gap, point) = (last_gap(query)?, climbs::closest(query)?);
    let margin = -Landscape::of_term(&gap).height(&point);
    let show = |value: f64, digits| Some(significant(&Rational::from_f64(value)?, digits));
    let coordinate = |(name, value): (&String, &f64)| Some(format!("{name} = {}", show(*value, 4)?));
    let place: Vec<String> = goal.variables.iter().zip(&point).map(coordinate).collect::<Option<_>>()?;
    let touches = margin.abs() < TOUCHING_MARGIN;
    let doubt = if margin < 0.0 && !touches { ", so it may be false there" } else { "" };
    let margin = if touches { "about 0".into() } else { show(margin, 3)? };
    Some((format!("; the least margin seen is {margin}, near {}{doubt}", place.join(", ")), touches))
}
