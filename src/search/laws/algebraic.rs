//! Turns each call of a function into a variable, and keeps what the laws say of it.

use std::collections::BTreeSet;

use crate::goal::{Condition, Function, Nature, Node, Operator, Primitive, Term};
use crate::reduce::Law;
use crate::search::case::{Attempt, Case, Effort, Failure, Solve, applies, calls, written_variables};
use crate::search::tuning::LEMMA_CLIMBS;

/// Tries the facts about each one variable, and the constant ones, on their own.
pub fn one_variable_at_a_time(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let about = |fact: &Condition| written_variables(fact.terms());
    let with_function = case.context().iter().filter(|fact| fact.terms().any(Term::has_function));
    let parts = BTreeSet::from_iter(with_function.map(about).filter(|variables| variables.len() <= 1));
    applies(!parts.is_empty())?;
    let attempt = |variables: Vec<usize>| {
        let mut part = case.clone();
        part.retain(|id| about(&case[id]).iter().all(|variable| variables.contains(variable)));
        (!solver.is_satisfiable(&part, LEMMA_CLIMBS)).then(|| solver.close(part).ok())?
    };
    parts.into_iter().find_map(attempt).ok_or_else(Failure::stuck)
}

/// Keeps the algebraic laws alone, and Archimedes' bounds of π.
pub fn by_laws(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (mut case, pi) = (with_laws(case.clone()), Term::pi());
    if calls(case.terms()).contains(&pi) {
        for bound in [Condition::lt(Term::from(223) / 71, &pi), Condition::lt(&pi, Term::from(22) / 7)] {
            case.have_from(&bound, &[], |other, _| solver.close_aside(other, Effort::QUICK))?;
        }
    }
    _ = case.generalize(calls(case.terms()));
    solver.close(case)
}

/// Adds the algebraic laws, and takes each call for a variable.
pub fn without_calls(case: Case) -> Case {
    let mut case = with_laws(case);
    _ = case.generalize(calls(case.terms()));
    case
}

pub fn with_laws(mut case: Case) -> Case {
    let (written, mut applied) = (calls(case.terms()), Vec::new());
    // The laws of a derived function bring in the functions that define it.
    loop {
        let (present, known) = (calls(case.terms()), applied.len());
        for law in present.iter().flat_map(|call| laws(call, &written)) {
            if !applied.contains(&law) {
                case.assume(law.0, &law.1);
                applied.push(law);
            }
        }
        if applied.len() == known {
            return case;
        }
    }
}

/// The laws for one call, with their arguments. A law that relates several calls is used only where the goal has
/// written them.
fn laws(call: &Term, written: &[Term]) -> Vec<(Law, Vec<Term>)> {
    use Function::{Asin, Atan, Cos, Exp, Log, Sin};
    let (Node::Call(function, arguments), Some((_, u))) = (call.node(), call.as_call()) else {
        return Vec::new();
    };
    let has = |functions: &[Function], part: &Term| functions.iter().any(|f| written.contains(&f.of(part)));
    let (is_zero, mut laws) = (*u == Term::from(0), Vec::new());
    let mut add = |law: Law, is_useful: bool, parts: &[&Term]| {
        laws.extend(is_useful.then(|| (law, parts.iter().copied().cloned().collect())));
    };
    match function.row().nature {
        Nature::Derived(_) if *function == Asin => add(Law::SinAsin, true, &[u]),
        Nature::Derived(_) => {
            add(
                Law::unfolding(*function).expect("a derived function has a law"),
                true,
                &Vec::from_iter(arguments),
            );
        }
        Nature::Constant | Nature::Discrete | Nature::Notation(_) => {}
        Nature::Primitive(Primitive::Sqrt) => add(Law::SqrtSquare, true, &[u]),
        Nature::Primitive(Primitive::Exp) => {
            add(Law::ExpPositive, true, &[u]);
            add(Law::ExpZero, is_zero, &[]);
            if let Node::Apply(Operator::Add, a, b) = u.node() {
                add(Law::ExpAdd, has(&[Exp], a) || has(&[Exp], b), &[a, b]);
            }
        }
        Nature::Primitive(Primitive::Log) => {
            add(Law::ExpLog, has(&[Exp], call), &[u]);
            if let Node::Apply(Operator::Mul, a, b) = u.node() {
                add(Law::LogMul, has(&[Log], a) || has(&[Log], b), &[a, b]);
            } else if let Some((Exp, inner)) = u.as_call() {
                add(Law::LogExp, true, &[inner]);
            }
        }
        Nature::Primitive(Primitive::Sin | Primitive::Cos) => {
            add(Law::Pythagoras, true, &[u]);
            add(Law::TurnZero, is_zero, &[]);
            if let Node::Apply(Operator::Add, a, b) = u.node() {
                add(Law::TurnAdd, has(&[Sin, Cos], a) || has(&[Sin, Cos], b), &[a, b]);
            } else if let Node::Neg(a) = u.node() {
                add(Law::TurnNeg, has(&[Sin, Cos], a), &[a]);
            }
        }
        Nature::Primitive(Primitive::Atan) => {
            add(Law::AtanRange, true, &[u]);
            if let Node::Neg(a) = u.node() {
                add(Law::AtanNeg, has(&[Atan], a), &[a]);
            }
        }
    }
    laws
}
