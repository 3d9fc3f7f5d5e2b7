//! Says where a goal with functions fails, and by how much. The values are MPFR's.

use rug::Rational;

use super::Falsity;
use super::describe::shorten;
use super::falsity::witness;
use crate::algebra::{significant, simplest_between};
use crate::check::Verified;
use crate::goal::{Condition, Formula, Goal, Relation, Term};
use crate::numeric::between;
use crate::numeric::{decimal, magnitude, read, truth};
use crate::reduce::{Claim, Context};
use crate::search::case::{Point, Range, Side};

/// The most comparisons whose values are shown.
const MAX_SHOWN: usize = 6;

/// The digits of a value, and the most that two close values get.
const DIGITS: u32 = 6;
const MAX_DIGITS: f64 = 40.0;

/// The halvings that find an end of the failing interval.
const BISECTIONS: u32 = 40;

pub fn falsity(refutation: &Verified) -> Falsity {
    let (mut falsity, goal) = (Falsity::at_witness(refutation), refutation.certificate().goal());
    let Some(values) = witness(refutation) else { return falsity };
    let point = values.first().cloned().unwrap_or_else(|| 0.into());
    let comparisons = goal.formula.comparisons();
    for &(left, relation, right) in comparisons.iter().take(MAX_SHOWN) {
        let Some(sides) = sides(&left.into(), relation, &right.into(), &point) else { continue };
        let text =
            Formula::Compare(left.clone(), relation, right.clone()).display(&goal.variables).to_string();
        let subject = if comparisons.len() == 1 { String::new() } else { format!("in {}, ", shorten(text)) };
        falsity.explanation.push(format!("{subject}{sides}"));
    }
    falsity.explanation.extend(extent(goal, &point));
    falsity
}

fn sides(left: &Term, relation: Relation, right: &Term, point: &Term) -> Option<String> {
    let value = |term: &Term| read(term, point).value.ok();
    let (a, b, difference) = (value(left)?, value(right)?, value(&(left - right))?);
    if difference.is_zero() {
        return Some(format!("both sides are {}", decimal(&a, DIGITS)?));
    }
    let shared =
        ((magnitude(&b) - magnitude(&difference)) * std::f64::consts::LOG10_2).clamp(0.0, MAX_DIGITS);
    let digits = DIGITS.max(shared as u32 + 3);
    let mut line =
        format!("the left side is {} and the right side is {}", decimal(&a, digits)?, decimal(&b, digits)?);
    if relation != Relation::Ne && !relation.signs().contains(difference.cmp0()?.into()) {
        let direction = if difference > 0 { "high" } else { "low" };
        line += &format!(": the left is too {direction} by {}", decimal(&difference.as_abs(), 3)?);
        if *difference.as_abs() < *b.as_abs() {
            line += &format!(", or {}%", decimal(&((difference / b).abs() * 100), 3)?);
        }
    }
    Some(line)
}

/// The interval round the point on which the goal seems to fail.
fn extent(goal: &Goal, point: &Term) -> Option<String> {
    let (variable, at) = (goal.variable()?, Point::new(point)?.at);
    let failure: Condition = Claim { goal, negated: true }.condition();
    let range = Range::of_facts(&Context::default().assume(&failure));
    let fails = |x: &Rational| truth(&failure, &x.into()) == Ok(true);
    let edge = |side: Side| {
        let end = range.end(side).map(|end| end.point.at.clone());
        let beyond = |x: &Rational| Rational::from(x - &at).cmp0() as i32 == -side.inward();
        let outward: Vec<_> = range.samples_from(side.other()).into_iter().filter(beyond).collect();
        let Some(first) = outward.iter().position(|x| !fails(x)) else { return end };
        let (mut inside, mut outside) =
            (outward[..first].last().unwrap_or(&at).clone(), outward[first].clone());
        for _ in 0..BISECTIONS {
            let x = between(&inside, &outside);
            if fails(&x) { inside = x } else { outside = x }
        }
        let simple = simplest_between(Some((&inside).min(&outside)), Some((&inside).max(&outside)));
        Some(if inside == at { inside } else { simple })
    };
    let (lo, hi) = Side::BOTH.map(edge).into();
    let (lo, hi) = lo.zip(hi).filter(|(lo, hi)| lo != hi)?;
    let texts = |digits| [&lo, &hi].map(|end| significant(end, digits));
    let [lo, hi] = (DIGITS..MAX_DIGITS as u32).map(texts).find(|[lo, hi]| lo != hi)?;
    Some(format!("round that point, it fails for {variable} from {lo} to {hi}"))
}
