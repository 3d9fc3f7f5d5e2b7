//! Removes a variable that stands outside the functions, so that a goal in one variable may be left.

use rug::Rational;

use crate::algebra::SparsePoly;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, Effort, FactId, Solve, applies, calls, weighted_sum, written_variables,
};
use crate::search::tuning::ELIMINATION_GROWTH;

/// The variables that no function has.
fn outside(case: &Case) -> Vec<Term> {
    let inside = written_variables(&calls(case.terms()));
    written_variables(case.terms())
        .into_iter()
        .filter(|variable| !inside.contains(variable))
        .map(Term::var)
        .collect()
}

/// Whether a variable has only rational factors, once the `abs`, `min` and `max` are taken apart.
fn is_linear(term: &Term, variable: &Term) -> bool {
    let is_number = |factor: &Term| factor.variables() == 0 && !factor.has_function();
    term.subterms()
        .into_iter()
        .filter(|part| part.node().operands().any(|operand| operand.contains(variable)))
        .all(|part| match part.node() {
            Node::Apply(Operator::Mul, a, b) => is_number(a) || is_number(b),
            Node::Apply(Operator::Div, _, b) => is_number(b),
            node => !matches!(node, Node::Pow(..) | Node::Call(..)),
        })
}

/// Whether the functions have a variable, and another occurs only linearly.
pub fn has_linear_variable(case: &Case) -> bool {
    calls(case.terms()).iter().any(|call| call.variables() > 0)
        && outside(case).iter().any(|variable| case.terms().all(|term| is_linear(term, variable)))
}

/// Compares each lower bound of a variable with each upper one (Fourier and Motzkin), or solves an equation for it.
pub fn eliminate_linear(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (mut case, mut atoms) = (case.clone(), Atoms::new());
    let (variable, facts) = outside(&case)
        .into_iter()
        .find_map(|variable| Some((variable.clone(), linear_facts(&case, &variable, &mut atoms)?)))
        .ok_or(NotApplicable)?;
    let index = atoms.index(&variable);
    if let Some((id, _, slope, poly)) = facts.iter().find(|(_, order, ..)| *order == Order::Eq) {
        let value = atoms.term(&poly.coefficient(index, 0).scaled(&-slope.clone().recip()));
        let equation = case.derive_linearly(&Condition::equal(&variable, value), &[*id], solver)?;
        case.rewrite(equation);
        case.retain(|other| other != *id);
        return solver.close(case);
    }
    let (lower, upper): (Vec<_>, Vec<_>) = facts.iter().partition(|(_, _, slope, _)| *slope > 0);
    applies(
        facts.iter().all(|(_, order, ..)| *order != Order::Ne)
            && lower.len() * upper.len() <= facts.len() + ELIMINATION_GROWTH,
    )?;
    let mut pairs = Vec::from_iter(lower.iter().flat_map(|a| upper.iter().map(move |b| (a, b))));
    pairs.sort_by_key(|(a, b)| case.position(a.0).max(case.position(b.0)));
    for ((first, first_order, up, p), (second, second_order, down, q)) in pairs {
        let weights = [up.clone().recip(), -down.clone().recip()];
        let sum = &p.scaled(&weights[0]) + &q.scaled(&weights[1]);
        let order = if [first_order, second_order].contains(&&Order::Lt) { Order::Lt } else { Order::Le };
        if sum.as_constant().is_none_or(|value| !order.gap_signs().contains(value.cmp0().into())) {
            let [a, b] = weights;
            case.have(&Condition::Compare(order, 0.into(), atoms.term(&sum)), |other, denial| {
                other.by_zero(weighted_sum(vec![
                    (a, (*first).into()),
                    (b, (*second).into()),
                    (1.into(), denial.into()),
                ]))
            })?;
        }
    }
    case.retain(|id| facts.iter().all(|fact| fact.0 != id));
    solver.close(case)
}

/// Each fact with the variable, its rational factor there and the fact's gap, if all are so.
fn linear_facts(
    case: &Case,
    variable: &Term,
    atoms: &mut Atoms,
) -> Option<Vec<(FactId, Order, Rational, SparsePoly)>> {
    let read = |(id, fact): (FactId, &Condition)| {
        let (order, left, right) = fact.comparison()?;
        let (poly, index) = (atoms.poly(&(right - left)).ok()?, atoms.index(variable));
        let is_outside = atoms.of(&poly).iter().all(|(at, atom)| *at == index || !atom.contains(variable));
        let slope = poly.coefficient(index, 1).as_constant().filter(|slope| !slope.is_zero())?.clone();
        (is_outside && poly.degree_in(index) == 1).then_some((id, order, slope, poly))
    };
    case.facts().filter(|(_, fact)| fact.terms().any(|side| side.contains(variable))).map(read).collect()
}

/// Solves an equation a·v = b or v² = b in two variables for v.
pub fn solve_for_variable(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut variables = written_variables(case.terms());
    applies(variables.len() == 2)?;
    let (original, mut failure) = (Vec::from_iter(case.ids()), NotApplicable);
    // A variable that few other facts have is the better one to lose.
    variables
        .sort_by_key(|variable| case.terms().filter(|side| side.contains(&Term::var(*variable))).count());
    let equations = case
        .facts()
        .filter_map(|(id, fact)| Some((id, fact.comparison().filter(|(order, ..)| *order == Order::Eq)?)));
    for ((id, (_, left, right)), variable) in
        equations.flat_map(|equation| variables.iter().map(move |&v| (equation, Term::var(v))))
    {
        let (mut case, mut atoms) = (case.clone(), Atoms::new());
        let (poly, index) = (atoms.poly(&(right - left))?, atoms.index(&variable));
        if atoms.of(&poly).iter().any(|(at, atom)| *at != index && atom.contains(&variable)) {
            continue;
        }
        let [rest, slope, square] = [0, 1, 2].map(|degree| poly.coefficient(index, degree));
        let mut solved = |sign: i32| {
            let (value, parts, premises) = match (poly.degree_in(index), square.as_constant()) {
                (1, _) => {
                    let [a, b] = [slope.scaled(&sign.into()), rest.scaled(&(-sign).into())]
                        .map(|part| atoms.term(&part));
                    let restated =
                        case.derive_linearly(&Condition::equal(&variable * &a, &b), &[id], solver).ok()?;
                    (&b / &a, vec![a.clone(), b], vec![restated, case.positive(&a, true, solver).ok()?])
                }
                (2, Some(factor)) if slope.is_zero() => {
                    let b = atoms.term(&rest.scaled(&-factor.clone().recip()));
                    let (root, signed) =
                        (Function::Sqrt.of(&b), if sign > 0 { variable.clone() } else { -&variable });
                    let restated =
                        case.derive_linearly(&Condition::equal(variable.pow(2), &b), &[id], solver).ok()?;
                    let premises = vec![
                        restated,
                        case.positive(&signed, false, solver).ok()?,
                        case.law(Law::SqrtSquare, std::slice::from_ref(&b)),
                    ];
                    (if sign > 0 { root.clone() } else { -&root }, vec![root, b], premises)
                }
                _ => return None,
            };
            let close = |mut other: Case, _| {
                other.name_parts(&parts);
                solver.close_aside(other, Effort::MODERATE)
            };
            case.have_from(&Condition::equal(&variable, value), &premises, close).ok()
        };
        if let Some(equation) = solved(1).or_else(|| solved(-1)) {
            case.keep(Vec::from_iter(
                original.iter().copied().filter(|other| *other != id).chain([equation]),
            ));
            case.rewrite(equation);
            match solver.close(case) {
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
        }
    }
    Err(failure)
}
