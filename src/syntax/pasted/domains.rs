//! Turns the first hypotheses of a theorem back into the intervals of its variables.

use crate::goal::{Bound, Domain, Expr, Formula, Goal, Quantifier, Relation};
use crate::syntax::error::{Problem, Span};
use crate::syntax::tree::Budget;
use crate::syntax::{estimate, measure};

pub fn with_domains(mut goal: Goal, budget: &mut Budget, span: &Span) -> Result<Goal, Problem> {
    while let Some((index, domain, rest)) = leading_interval(&goal) {
        if is_reversed(&domain, budget, span)? {
            break;
        }
        goal.domains.push((index, domain));
        goal.formula = rest;
    }
    Ok(goal)
}

/// The first hypothesis, if it is an interval as theorems state one, for a variable that has none yet.
fn leading_interval(goal: &Goal) -> Option<(usize, Domain, Formula)> {
    let (first, rest) = match (&goal.formula, goal.quantifier) {
        (Formula::Implies(first, rest), Quantifier::Forall) => (&**first, std::slice::from_ref(&**rest)),
        (Formula::And(parts), Quantifier::Exists) => parts.split_first()?,
        _ => return None,
    };
    let (index, domain) = match first {
        Formula::And(parts) if parts.len() == 2 => match (half_line(&parts[0])?, half_line(&parts[1])?) {
            ((i, Domain { lower, upper: None }), (j, Domain { lower: None, upper })) if i == j => {
                (i, Domain { lower, upper })
            }
            _ => return None,
        },
        single => half_line(single)?,
    };
    let rest = || if let [only] = rest { only.clone() } else { Formula::And(rest.to_vec()) };
    goal.domains.iter().all(|(known, _)| *known != index).then(|| (index, domain, rest()))
}

fn half_line(formula: &Formula) -> Option<(usize, Domain)> {
    let Formula::Compare(left, relation @ (Relation::Lt | Relation::Le), right) = formula else {
        return None;
    };
    let bound = |value: &Expr| {
        (!value.has_variable()).then(|| Bound { value: value.clone(), strict: *relation == Relation::Lt })
    };
    match (left, right) {
        (end, Expr::Var(index)) => Some((*index, Domain { lower: Some(bound(end)?), upper: None })),
        (Expr::Var(index), end) => Some((*index, Domain { lower: None, upper: Some(bound(end)?) })),
        _ => None,
    }
}

fn is_reversed(domain: &Domain, budget: &mut Budget, span: &Span) -> Result<bool, Problem> {
    let (Some(lo), Some(hi)) = (&domain.lower, &domain.upper) else { return Ok(false) };
    Ok(match measure::constant(&lo.value, budget, span)?.zip(measure::constant(&hi.value, budget, span)?) {
        Some((lo, hi)) => lo > hi,
        None => estimate::is_greater(&lo.value, &hi.value),
    })
}
