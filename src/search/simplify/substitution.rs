//! Takes a term that the facts repeat for a new variable, which undoes a substitution.

use std::collections::{HashMap, HashSet};

use crate::goal::{Condition, Term};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Bound, Case, Failure, Samples, Solve, applies, written_variables};
use crate::search::tuning::SELECTION_CLIMBS;

pub fn name_repeated(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().ok_or(NotApplicable)?;
    let sides = Vec::from_iter(
        case.context().iter().filter(|fact| Bound::written(fact).is_none()).flat_map(Condition::terms),
    );
    let repeated = outermost_repeats(&sides);
    applies(!repeated.is_empty())?;
    let left_by = |parts: &[Term]| {
        let hide = |side: &&Term| side.replace(&|part| parts.contains(part).then(|| 0.into()));
        written_variables(&Vec::from_iter(sides.iter().map(hide)))
    };
    // Little is lost by a term that takes a variable with it.
    let all = left_by(&[]).len();
    let whole = Vec::from_iter(
        repeated.iter().filter(|part| left_by(std::slice::from_ref(part)).len() < all).cloned(),
    );
    let mut choices = vec![whole, repeated];
    choices.dedup();
    choices.retain(|parts| left_by(parts).len() < all || parts.iter().any(Term::has_function));
    applies(!choices.is_empty())?;
    let (samples, mut failure) = (Samples::of_hypotheses(case), NotApplicable);
    for parts in choices {
        let (mut named, left) = (case.clone(), left_by(&parts));
        let signs = parts.iter().filter_map(|part| {
            let mut sign = |is_strict| {
                let fact = if is_strict { Condition::lt(0, part) } else { Condition::le(0, part) };
                (!samples.refute(&fact)).then(|| named.positive(part, is_strict, solver).ok())?
            };
            sign(true).or_else(|| sign(false))
        });
        let signs = Vec::from_iter(signs.filter(|sign| case.ids().all(|id| id != *sign)));
        let is_kept = |fact| Bound::written(fact).is_none_or(|bound| left.contains(&bound.variable));
        named.keep(signs.into_iter().chain(case.facts().filter(|(_, fact)| is_kept(fact)).map(|(id, _)| id)));
        named.put_last(denial);
        named.name_parts(&parts);
        if !solver.is_satisfiable(&named, SELECTION_CLIMBS) {
            match solver.close_goal(named) {
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
        }
    }
    Err(failure.or(Failure::stuck()))
}

/// The outermost compound terms with a variable that occur twice.
fn outermost_repeats(sides: &[&Term]) -> Vec<Term> {
    let (mut uses, mut seen) = (HashMap::<&Term, usize>::new(), HashSet::new());
    let parts = sides.iter().flat_map(|side| side.subterms()).filter(|part| seen.insert(*part));
    parts
        .flat_map(|part| part.node().operands())
        .chain(sides.iter().copied())
        .for_each(|part| *uses.entry(part).or_default() += 1);
    let (mut found, mut pending, mut seen) = (Vec::new(), sides.to_vec(), HashSet::new());
    while let Some(part) = pending.pop() {
        if part.variables() > 0 && part.size() > 1 && seen.insert(part) {
            if uses[part] > 1 { found.push(part.clone()) } else { pending.extend(part.node().operands()) }
        }
    }
    found
}
