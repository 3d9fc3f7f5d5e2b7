//! Moves for cases with integers. They name each floor and each natural power, so that an integer is a variable with
//! the fact `x = floor(x)`, and then round, divide and cut until the facts fail among the reals too.

pub mod branches;
pub mod divisors;
pub mod forms;
pub mod powers;
pub mod quotients;

use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::Law;
use crate::search::case::{Attempt, Case, Effort, FactId, Failure, Solve, applies, calls};

/// Forgets which variables are integers, once that has rounded the bounds.
pub fn relax(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    name_floors(&mut case);
    powers::add_signs(&mut case);
    let rounded = forms::round_bounds(&mut case, solver)?;
    // The last fact still denies the conclusion, as the choice among hypotheses expects.
    rounded.into_iter().for_each(|denial| case.put_last(denial));
    forget(&mut case);
    solver.close_goal(case)
}

/// The same for a case in normal form. One that is the result of a cut has many siblings, and lags a round behind.
pub fn relax_briefly(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut case = case.clone();
    applies(
        case.system()?.degree() > 1
            || case.system()?.facts.len() + integers(&case).len() < case.context().len(),
    )?;
    forget(&mut case);
    if case.course.cuts > 0 && case.course.effort > Effort::QUICK {
        case.course.set_effort(Effort(case.course.effort.0 - 1));
    }
    case.course.is_reduced = case.course.cuts > 0;
    solver.close(case)
}

/// The same without the disjunctions.
pub fn relax_comparisons(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut plain = case.clone();
    plain.retain(|id| case[id].comparison().is_some());
    relax_briefly(&plain, solver)
}

/// Whether an equation is not linear. It often has few whole points, which are quicker to list than the cases.
pub fn has_curved_equation(case: &Case) -> bool {
    case.system().is_ok_and(|system| system.with_order(Order::Eq).any(|fact| fact.poly.degree() > 1))
}

/// Leaves the goal's case to the other moves for integers.
pub fn cut(case: &Case, solver: &mut dyn Solve) -> Attempt {
    solver.close(case.clone())
}

/// Drops the sorts, and takes each floor and each natural power for a variable.
fn forget(case: &mut Case) {
    let sorts = Vec::from_iter(integers(case).into_iter().map(|(id, _)| id));
    case.retain(|id| !sorts.contains(&id));
    case.name_parts(&[calls_of(case, Function::Floor), calls_of(case, Function::NatPow)].concat());
}

/// Each integer variable, after the fact that says so.
fn integers(case: &Case) -> Vec<(FactId, usize)> {
    case.facts().filter_map(|(id, fact)| Some((id, fact.whole_variable()?))).collect()
}

/// The calls of this function in the facts that give no sort, each after those inside it.
fn calls_of(case: &Case, function: Function) -> Vec<Term> {
    let facts = case.context().iter().filter(|fact| fact.whole_variable().is_none());
    let mut found = calls(facts.flat_map(Condition::terms).filter(|term| term.has_integers()));
    found.retain(|call| call.as_call().is_some_and(|(own, _)| own == function));
    found
}

/// Takes each floor for an integer variable between its bounds. Those facts come first.
fn name_floors(case: &mut Case) {
    let (floors, others) = (calls_of(case, Function::Floor), Vec::from_iter(case.ids()));
    let arguments = floors.iter().filter_map(Term::as_call).map(|(_, argument)| argument.clone());
    let laws = Vec::from_iter(arguments.flat_map(|argument| case.assume(Law::FloorBounds, &[argument])));
    case.keep(laws.into_iter().chain(others));
    case.name_parts(&floors);
}

/// Adds that a term which is an integer by its form equals its floor.
fn whole(case: &mut Case, term: &Term) -> Result<FactId, Failure> {
    let fact = Condition::whole(term);
    case.find(&fact).map(Ok).unwrap_or_else(|| {
        case.have(&fact, |mut other, unequal| {
            let [below, above, _] = other.assume(Law::FloorBounds, std::slice::from_ref(term))[..] else {
                unreachable!("the law has three parts")
            };
            other.by_cut(term, &term.floor(), |side, fact, is_below| match is_below {
                true => side.by_zero(unequal.pow(2) + fact * below),
                false => side.by_zero(fact + above),
            })
        })
    })
}

/// Closes a case with no integers left by a short search among the reals.
fn by_reals(mut case: Case, effort: Effort, solver: &mut dyn Solve) -> Attempt {
    forget(&mut case);
    solver.close_aside(case, effort)
}
