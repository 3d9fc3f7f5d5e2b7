//! Where a search stopped, and how that is told.

use rug::Rational;

use super::LOOK_BUDGET;
use super::numeric::{Probe, decimal};
use super::peaks::peaks;
use super::pieces::floor_by_models;
use super::range::Range;
use super::unfold::unfolded;
use super::witness::Wanted;
use crate::algebra::{Interval, about};
use crate::goal::{Condition, Function, Goal, Order, Term};
use crate::reduce::ReduceError;
use crate::search::{Cause, Unsettled};
use crate::work::with_budget;

/// A fraction with longer parts is shown as a decimal.
const SHORT_BITS: u32 = 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stuck {
    /// A place at which the facts hold, or very nearly do.
    pub near: Option<Rational>,
    pub on: Option<Interval>,
    /// The limit that stopped it, if one did.
    pub limit: Option<Box<str>>,
}

impl From<ReduceError> for Stuck {
    fn from(error: ReduceError) -> Stuck {
        if let ReduceError::TooLarge(limit) = error { Stuck::limit(&limit) } else { Stuck::default() }
    }
}

impl Stuck {
    pub fn near(place: Rational) -> Stuck {
        Stuck { near: Some(place), ..Stuck::default() }
    }

    pub fn limit(limit: &str) -> Stuck {
        Stuck { limit: Some(limit.into()), ..Stuck::default() }
    }

    pub fn unsettled(&self, goal: &Goal, wanted: &Wanted) -> Unsettled {
        let x = goal.variable();
        if let Some((function, point)) =
            with_budget(LOOK_BUDGET, || wanted.missing(self.near.as_ref())).flatten()
        {
            let place = x.map(|x| format!(" at {x} = {}", point.to_expr().display(&goal.variables)));
            return without_value(function, &place.unwrap_or_default());
        }
        let on = self.on.clone().unwrap_or_else(|| wanted.range.interval());
        let mut reason = match x {
            Some(x) => format!("found no counterexample, and no proof for {x} {}", stretch(&on)),
            None => "found no proof of it or of its negation".into(),
        };
        reason.extend(self.limit.iter().map(|limit| format!(", within the limit of {limit}")));
        let mut gaps = wanted.gaps();
        gaps.retain(|(order, _)| matches!(order, Order::Lt | Order::Le));
        if let Some((_, gap)) = gaps.last().filter(|_| goal.formula.comparisons().len() == 1) {
            reason.extend(with_budget(LOOK_BUDGET, || self.margins(gap, x, &on)).flatten());
        }
        Unsettled { cause: if self.limit.is_some() { Cause::Limit } else { Cause::Open }, reason }
    }

    /// How close the two sides come, by their values and by models. The gap should be negative.
    fn margins(&self, gap: &Term, x: Option<&str>, on: &Interval) -> Option<String> {
        let probe = Probe::new(gap);
        let Some(x) = x else {
            return Some(format!(
                "; its sides differ by {}",
                decimal(&probe.at(Rational::ZERO).value.ok()?.abs(), 3)?
            ));
        };
        let variable = Term::var(0);
        let lower = on.lo.iter().map(|lo| Condition::le(lo, &variable));
        let bounds: Vec<_> = lower.chain(on.hi.iter().map(|hi| Condition::le(&variable, hi))).collect();
        let mut samples = Range::of(&bounds).samples();
        samples.extend(self.near.clone().filter(|near| on.contains(near)));
        let (place, top) = peaks(&probe, &samples).into_iter().next()?;
        let shown = on
            .ends()
            .filter(|(lo, hi)| lo < hi)
            .and_then(|(lo, hi)| floor_by_models(&unfolded(&-gap), lo, hi));
        let shown = match shown.and_then(|floor| decimal(&floor, 3)) {
            Some(floor) => format!("the best bound shown there is margin >= {floor}"),
            None => "no bound was shown there".into(),
        };
        Some(format!(
            "; the least margin seen is {}, at {x} = {}; {shown}",
            decimal(&-top, 3)?,
            number(&place)
        ))
    }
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

pub fn number(value: &Rational) -> String {
    let bits = value.numer().significant_bits().max(value.denom().significant_bits());
    if bits <= SHORT_BITS { value.to_string() } else { about(value) }
}

/// Such as `between 0 and ≈1.57080`, or `above 2`.
pub fn stretch(on: &Interval) -> String {
    match (on.lo.as_ref().map(number), on.hi.as_ref().map(number)) {
        (Some(lo), Some(hi)) if lo == hi => format!("at {lo}"),
        (Some(lo), Some(hi)) => format!("between {lo} and {hi}"),
        (Some(lo), None) => format!("above {lo}"),
        (None, Some(hi)) => format!("below {hi}"),
        (None, None) => "on the whole line".into(),
    }
}
