//! Removes divisions, and variables that an equation of degree 1 in them determines.
//!
//! A quotient a/b becomes a variable t with t·b = a, so one elimination serves for both.

use rug::Rational;

use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, Course, Effort, Fact, FactId, Failure, Solve, condition, definition, pseudo_divide,
    to_term, weighted_sum,
};
use crate::search::tuning::SIGN_WORK;

/// Writes its value for a variable, while the calls of functions can still be seen.
pub fn unfold_definition(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (id, (variable, value)) =
        case.facts().find_map(|(id, fact)| Some((id, definition(fact)?))).ok_or(NotApplicable)?;
    let (mut case, solved) = (case.clone(), Condition::equal(Term::var(variable), value));
    let equation =
        if case[id] == solved { id } else { case.have(&solved, |other, denial| other.by_zero(id + denial))? };
    case.rewrite(equation);
    case.retain(|other| other != id);
    solver.close(case)
}

/// Removes an innermost division by a term with a variable.
pub fn name_quotient(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let divides = |term: &&Term| matches!(term.node(), Node::Apply(Operator::Div, _, b) if b.variables() > 0);
    let quotient = case.terms().flat_map(Term::subterms).find(divides).ok_or(NotApplicable)?;
    let mut case = case.clone();
    let law = case.law(Law::DivCases, &Vec::from_iter(quotient.node().operands().cloned()));
    case.second_of(law, |mut zero, facts| {
        let [divisor, value] = facts[..] else { unreachable!("a branch has a condition and a value") };
        by_facts_about(zero.clone(), divisor, solver).or_else(|_| {
            zero.rewrite(value);
            solver.close(zero)
        })
    })?;
    _ = case.generalize(vec![quotient.clone()]);
    solver.close(case)
}

/// A quick proof from this fact and the polynomial facts that have no other variables.
fn by_facts_about(mut case: Case, id: FactId, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    let fact = system.facts.iter().find(|fact| fact.id == id).ok_or_else(Failure::stuck)?;
    let variables = fact.poly.support();
    let is_near = |other: &&Fact| {
        let is_simple = other.order != Order::Eq && other.poly.degree() <= fact.poly.degree().max(2);
        other.id == id || is_simple && other.poly.support().is_subset(&variables)
    };
    case.keep(system.facts.iter().filter(is_near).map(|fact| fact.id));
    solver.step("sign", SIGN_WORK, &mut |solver| solver.close_aside(case.clone(), Effort::QUICK))
}

pub fn has_linear_equation(case: &Case) -> bool {
    case.system().is_ok_and(|system| system.with_order(Order::Eq).any(|fact| fact.poly.degree() == 1))
}

/// Eliminates a variable that an equation is known to determine.
pub fn solve_equation(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (system, mut choices) = (case.system()?, Vec::new());
    for fact in system.with_order(Order::Eq) {
        for variable in fact.poly.support().into_iter().filter(|&v| fact.poly.degree_in(v) == 1) {
            let (slope, range) = (fact.poly.coefficient(variable, 1), system.range(variable));
            // A variable with bounds is worth keeping, for a box or for its sign.
            let bounds = range.lo.iter().chain(&range.hi).count();
            let degree = system.facts.iter().map(|other| other.poly.degree_in(variable)).max();
            choices.push(((fact.poly.degree() > 1, bounds, slope.degree(), degree), fact, variable, slope));
        }
    }
    choices.sort_by_key(|choice| choice.0);
    for (_, equation, variable, slope) in choices {
        let mut case = case.clone();
        if let Some(slope) = slope.as_constant() {
            let value = &SparsePoly::var(variable) - &equation.poly.scaled(&slope.clone().recip());
            let solved = Condition::equal(Term::var(variable), to_term(&value));
            let id = if case[equation.id] == solved {
                equation.id
            } else {
                case.have(&solved, |other, _| other.by_clash())?
            };
            case.rewrite(id);
            return solver.close(case);
        }
        let signs = [&slope, &-&slope].map(|slope| condition(Order::Lt, slope));
        for sign in &signs {
            if let Ok(positive) = case.have(sign, |other, denial| by_facts_about(other, denial, solver)) {
                return solver.close(eliminate(case, equation, variable, positive)?);
            }
        }
        if system.with_order(Order::Ne).all(|fact| fact.poly.exact_quotient(&slope).is_none()) {
            continue;
        } else if case.course.effort < Effort::MODERATE {
            solver.withhold();
            continue;
        }
        return case.by_cases(&signs[0], |mut case, fact, is_positive| {
            let positive = if is_positive {
                fact
            } else {
                case.have(&signs[1], |other, denial| by_facts_about(other, denial, solver))?
            };
            solver.close(eliminate(case, equation, variable, positive)?)
        });
    }
    Err(NotApplicable)
}

/// Replaces each fact by its pseudo-remainder. The fact `slope` says that the variable's coefficient in the
/// equation, or its negation, is positive.
fn eliminate(mut case: Case, equation: &Fact, variable: usize, slope: FactId) -> Result<Case, Failure> {
    let system = case.system()?;
    let is_free = |fact: &&Fact| fact.poly.degree_in(variable) == 0;
    let positive =
        Vec::from_iter(system.with_order(Order::Lt).filter(is_free).filter(|f| f.poly.degree() > 0));
    let mut kept = vec![slope];
    for fact in system.facts.iter().filter(|fact| fact.id != equation.id && fact.id != slope) {
        if is_free(&fact) {
            kept.push(fact.id);
            continue;
        }
        let (power, quotient, mut rest) =
            pseudo_divide(&fact.poly, &equation.poly, &Monomial::var(variable), &system.fact(slope).poly)?;
        let mut factors = Vec::new();
        for factor in &positive {
            for smaller in Vec::from_iter(rest.quotients(&factor.poly)) {
                rest = smaller;
                factors.push(factor.id);
            }
        }
        let lemma = case.have(&condition(fact.order, &rest.primitive()), |other, denial| {
            let negation = factors.iter().fold(Cone::from(denial), |product, factor| *factor * product);
            other.by_zero(weighted_sum(vec![
                (Rational::from(1), slope.pow(power) * fact.id),
                (-quotient.content(), Cone::Expand(to_term(&quotient.primitive())) * equation.id),
                (if fact.is_inequality() { rest.content() } else { -rest.content() }, negation),
            ]))
        });
        kept.push(lemma?);
    }
    case.keep(kept);
    Ok(case)
}

/// Enters the moves that keep an equation which can be solved. They seldom win, so they lag one round behind.
pub fn lag(case: &Case, _: &mut dyn Solve) -> Result<Course, Failure> {
    Ok(Course { effort: Effort(case.course.effort.0 - 1).max(Effort::QUICK), ..case.course.clone() })
}
