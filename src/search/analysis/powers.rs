//! High powers in a polynomial goal. A model of one keeps a few short coefficients, where the expansion has many
//! long ones. Such a proof uses no function and no derivative, so it holds in every ordered field.

use super::line::{fails_throughout, has_room};
use super::pieces::priced_models;
use crate::check::evident;
use crate::goal::{Condition, Expr, Term};
use crate::price::Cost;
use crate::reduce::Claim;
use crate::search::case::{Attempt, Case, Failure, Solve, applies};
use crate::search::tuning::POWERS_GAIN;
use crate::search::univariate::{as_goal, decide_case};
use crate::work::recurse;

/// Whether a fact has a power that is dear to expand.
pub fn has_dear_power(case: &Case) -> bool {
    case.prices().is_dear_to_expand(&expressions(case))
}

fn expressions(case: &Case) -> Vec<Expr> {
    case.terms().map(Term::to_expr).collect()
}

/// Closes a polynomial case by models, if that is much cheaper to check than the expansion of its powers.
pub fn model_powers(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (goal, _) = as_goal(case.context())?;
    applies(evident::check(Claim { goal: &goal, negated: false }).is_err())?;
    let mut cost = 0.0;
    let rules = unexpanded(case.clone(), &mut cost, solver)?;
    if cost * POWERS_GAIN < case.prices().expansion(&expressions(case)) {
        Ok(rules)
    } else {
        Err(Failure::stuck())
    }
}

/// Adds what its models cost to `total`.
fn unexpanded(mut case: Case, total: &mut Cost, solver: &mut dyn Solve) -> Attempt {
    case.frame();
    if !has_dear_power(&case) {
        return decide_case(&case, solver);
    }
    let disjunction = case.others().find(|(_, fact)| matches!(fact, Condition::Or(_))).map(|(id, _)| id);
    if let Some(disjunction) = disjunction {
        return case.by_both(disjunction, |side, _| recurse(|| unexpanded(side, total, solver)));
    }
    let is_wide = case.range().interval().ends().is_some_and(|(lo, hi)| lo < hi);
    let failing =
        case.others().find(|(_, fact)| is_wide && fails_throughout(fact, case.range())).map(|(id, _)| id);
    case.focus([failing.ok_or_else(Failure::stuck)?]);
    if !has_room(&case) {
        return Err(Failure::stuck());
    }
    let (rules, cost) = priced_models(case)?;
    *total += cost;
    Ok(rules)
}
