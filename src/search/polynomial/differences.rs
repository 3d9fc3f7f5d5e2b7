//! Ordered variables give way to their differences, which are not negative (Yang, *Solving harder problems with
//! lesser mathematics*, 2005). A symmetric form often has coefficients of one sign then.

use super::orders::{Orders, renamed};
use crate::goal::{Condition, Order, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Effort, Fact, Solve, applies, condition};
use crate::search::tuning::ORDERED_VARIABLES;

/// Takes the `!=` of the highest degree as `<`, and then as `>`. Otherwise an identity needs its square.
pub fn either_sign(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    let apart = system.with_order(Order::Ne).max_by_key(|fact| fact.poly.degree()).ok_or(NotApplicable)?;
    case.clone().by_cases(&condition(Order::Lt, &apart.poly), |case, _, _| solver.close(case))
}

/// Orders the variables that have the lower bound 0, and closes each order with one step less of effort.
pub fn order_variables(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    let signed = system.signed_variables().into_iter().filter(|(_, fact)| fact.monic_signs().positive);
    let mut order = Vec::from_iter(signed.map(|(variable, _)| variable));
    let sorted = order.len();
    applies((2..=ORDERED_VARIABLES).contains(&sorted))?;
    order.extend(Vec::from_iter(system.variables().into_iter().filter(|variable| !order.contains(variable))));
    let facts =
        Vec::from_iter(system.facts.iter().map(|fact| Fact { poly: renamed(&fact.poly, &order), ..*fact }));
    let orders = Orders { items: order.into_iter().map(Term::var).collect(), sorted, facts: &facts };
    orders.close(case, solver, &mut |mut ordered, solver| {
        ordered.course.set_effort(Effort(case.course.effort.0 - 1));
        ascending(ordered, (0..sorted).map(Term::var).collect(), solver)
    })
}

fn ascending(mut case: Case, mut sorted: Vec<Term>, solver: &mut dyn Solve) -> Attempt {
    while let [.., lower, upper] = &sorted[..] {
        // The exponent keeps it apart from any difference that a fact has already.
        let difference = (upper - lower).pow(1);
        let equation =
            case.have(&Condition::equal(upper, lower + &difference), |other, denial| other.by_zero(denial))?;
        let rename = case.generalize(vec![difference]);
        case.rewrite(equation);
        sorted = sorted[..sorted.len() - 1].iter().map(rename).collect();
    }
    solver.close(case)
}
