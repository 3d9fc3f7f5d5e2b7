//! Closes a case by a tree of boxes, or by an identity if one is found that is cheaper to check.

use super::products::linear;
use super::subdivision::{Contact, Plan, bounded, plan, widened};
use crate::certificate::{BoxNode, Rule};
use crate::goal::{Condition, Order, Term};
use crate::reduce::sparse;
use crate::search::Method;
use crate::search::case::{Attempt, Bound, Case, Effort, Failure, Side, Solve};
use crate::search::tuning::{
    CONTACT_CUTS, RIVAL_FROM, RIVAL_SHARE, RIVAL_WORK, WIDENING_BITS, WIDENING_FROM, WIDENING_GAIN,
};
use crate::work::with_extra_budget;

pub fn by_boxes(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let plan = match best_plan(case) {
        Ok(plan) => plan,
        Err(contact) => return by_cut(case.clone(), contact, CONTACT_CUTS),
    };
    let rules = by_plan(case.clone(), &plan)?;
    if case.course.method == Method::Bernstein || plan.cost < RIVAL_FROM * case.prices().negligible() {
        return Ok(rules);
    }
    let mut rival = case.clone();
    rival.course.method = Method::Sos;
    let effort = if case.course.is_aside { case.course.effort } else { case.course.effort.max(Effort::FULL) };
    let work = ((plan.cost * RIVAL_SHARE) as u64).min(RIVAL_WORK);
    let search =
        || solver.step("a cheaper identity", work, &mut |solver| solver.close_aside(rival.clone(), effort));
    case.cheaper(Ok(rules), with_extra_budget(u64::MAX, search).unwrap_or(Err(Failure::OutOfWork)))
}

/// Bisection never reaches a point of contact unless it is a corner. So the box is cut through it.
fn by_cut(case: Case, contact: Option<Contact>, cuts: usize) -> Attempt {
    let (variable, value) = contact.filter(|_| cuts > 0).ok_or_else(Failure::stuck)?;
    case.by_cases(&Condition::le(Term::var(variable), &value), |part, _, _| match best_plan(&part) {
        Ok(plan) => by_plan(part, &plan),
        Err(contact) => by_cut(part, contact, cuts - 1),
    })
}

/// A tree on the box itself, or on a wider one with shorter ends if that is cheaper to check.
fn best_plan(case: &Case) -> Result<Plan, Option<Contact>> {
    let (system, prices) = (case.system().map_err(|_| None)?, case.prices());
    let (variables, ranges) = bounded(&system);
    let exact = plan(&system, &variables, &ranges, prices)?;
    let wider = WIDENING_BITS
        .into_iter()
        .filter(|_| exact.cost > WIDENING_FROM * prices.negligible())
        .find_map(|bits| {
            let wider = Vec::from_iter(ranges.iter().map(|range| widened(range, bits)));
            let attempt =
                || (wider != exact.ranges).then(|| plan(&system, &variables, &wider, prices).ok())?;
            with_extra_budget((exact.cost as u64 / 4).min(RIVAL_WORK), attempt)?
                .filter(|plan| plan.cost < WIDENING_GAIN * exact.cost)
        });
    Ok(wider.unwrap_or(exact))
}

/// Puts the bounds and the facts that the plan needs in the order that the leaf wants.
fn by_plan(mut case: Case, plan: &Plan) -> Attempt {
    let mut kept = Vec::new();
    for (&variable, (lo, hi)) in plan.variables.iter().zip(&plan.ranges) {
        for (end, side) in [(lo, Side::Lower), (hi, Side::Upper)] {
            let states_it = |fact: &Condition| {
                let bound =
                    Bound::written(fact).filter(|bound| (bound.variable, bound.side) == (variable, side));
                bound.is_some_and(|bound| sparse::constant(bound.end).as_ref() == Ok(end))
            };
            let known = case.facts().find(|(_, fact)| states_it(fact)).map(|(id, _)| id);
            let lemma = side.bound(Order::Le, &end.into(), &Term::var(variable));
            kept.push(known.map_or_else(|| case.have(&lemma, |other, _| linear(&other)), Ok)?);
        }
    }
    for fact in &plan.facts {
        kept.extend((!kept.contains(fact)).then_some(*fact));
    }
    if !case.ids().take(kept.len()).eq(kept.iter().copied()) {
        case.keep(kept);
    }
    case.name(plan.variables.iter().copied().map(Term::var).collect());
    let written = |node: &BoxNode| match *node {
        BoxNode::Bisect(_) => *node,
        BoxNode::Refute(place) => BoxNode::Refute(case.position(plan.facts[place])),
    };
    let nodes = plan.nodes.iter().map(written).collect();
    Ok(case.then(vec![Rule::Boxes(plan.variables.len(), nodes)]))
}
