//! Encloses the closed terms of a polynomial case, and goes on with a variable for each.

use rug::Rational;

use crate::algebra::{log2, power_of_two};
use crate::goal::{Condition, Node, Operator, Term};
use crate::numeric::Probe;
use crate::reduce::Law;
use crate::search::Method;
use crate::search::case::{Attempt, Case, Effort, Failure, Solve, calls};
use crate::search::tuning::{CONSTANT_BITS, SELECTION_CLIMBS};

pub fn has_only_closed_calls(case: &Case) -> bool {
    case.has_function() && calls(case.terms()).iter().all(|call| call.variables() == 0)
}

fn is_closed(term: &Term) -> bool {
    term.variables() == 0 && term.has_function()
}

pub fn enclose_constants(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (mut case, denial) = (case.clone(), case.denial());
    let divides = |part: &&Term| matches!(part.node(), Node::Apply(Operator::Div, a, b) if a.variables() > 0 && is_closed(b));
    loop {
        let Some(quotient) = case.terms().flat_map(Term::subterms).find(divides).cloned() else { break };
        let equation = case.law(Law::DivAsProduct, &Vec::from_iter(quotient.node().operands().cloned()));
        case.rewrite(equation);
    }
    let mut constants: Vec<Term> = Vec::new();
    let varying = case.terms().flat_map(Term::subterms).filter(|part| part.variables() > 0);
    for part in
        varying.flat_map(|part| part.node().operands()).chain(case.terms()).filter(|part| is_closed(part))
    {
        constants.extend((!constants.contains(part)).then(|| part.clone()));
    }
    let mut failure = Failure::stuck();
    for bits in CONSTANT_BITS {
        let mut enclosed = case.clone();
        for constant in &constants {
            let value = Probe::with_accuracy(constant, bits + 8)
                .at(Rational::ZERO)
                .value
                .ok()
                .and_then(|value| value.to_rational());
            let value = value.ok_or_else(Failure::stuck)?;
            let unit = power_of_two(if value.is_zero() { 0 } else { log2(&value) } - bits as i32);
            let [lo, hi] =
                [-1, 1].map(|step| Term::from(&(((value.clone() / &unit).round() + step) * &unit)));
            for bound in [Condition::lt(lo, constant), Condition::lt(constant, hi)] {
                enclosed.have_from(&bound, &[], |other, _| solver.close_aside(other, Effort::MODERATE))?;
            }
        }
        denial.into_iter().for_each(|denial| enclosed.put_last(denial));
        enclosed.name_parts(&constants);
        // A constant's range is no side of a box that bisection could use, so products come first.
        for method in [Method::Sos, case.course.method] {
            enclosed.course.method = method;
            if solver.is_satisfiable(&enclosed, SELECTION_CLIMBS) {
                break;
            }
            match solver.close(enclosed.clone()) {
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
        }
    }
    Err(failure)
}
