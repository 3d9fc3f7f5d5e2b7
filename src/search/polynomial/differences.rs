//! Ordered variables give way to their differences, which are not negative (Yang, *Solving harder problems with
//! lesser mathematics*, 2005). A symmetric form often has coefficients of one sign then.

use crate::goal::{Condition, Order, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Effort, Solve, applies, condition};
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
    let variables = Vec::from_iter(signed.map(|(variable, _)| Term::var(variable)));
    applies((2..=ORDERED_VARIABLES).contains(&variables.len()))?;
    let mut case = case.clone();
    case.course.set_effort(Effort(case.course.effort.0 - 1));
    insert(case, &variables[..1], &variables[1..], 0, solver)
}

/// Sorts by insertion: the first of `rest` is known to be above `sorted[..place]`.
fn insert(case: Case, sorted: &[Term], rest: &[Term], place: usize, solver: &mut dyn Solve) -> Attempt {
    let Some((next, later)) = rest.split_first() else { return ascending(case, sorted.to_vec(), solver) };
    let longer = [&sorted[..place], std::slice::from_ref(next), &sorted[place..]].concat();
    let Some(above) = sorted.get(place) else { return insert(case, &longer, later, 0, solver) };
    case.by_cases(&Condition::le(next, above), |case, _, is_below| {
        if is_below {
            insert(case, &longer, later, 0, solver)
        } else {
            insert(case, sorted, rest, place + 1, solver)
        }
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
