//! Writes powers and hyperbolic functions by `exp`, and takes the logarithms of products apart.

use rug::Integer;

use crate::goal::Function::{Cosh, Exp, Log, RealPow, Sinh, Sqrt, Tanh};
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::Law;
use crate::search::case::{Case, FactId, Failure, Solve, calls, raise};
use crate::search::tuning::{LARGEST_EXPONENT, LARGEST_FACTOR};

/// Leaves a call as it is where its argument is not seen to be positive.
pub fn expand(case: &mut Case, denial: FactId, solver: &mut dyn Solve) {
    let mut kept = Vec::new();
    while let Some(call) = calls(case.terms()).into_iter().find(|call| !kept.contains(call)) {
        case.put_last(denial);
        let mut changed = case.clone();
        match equation(&mut changed, &call, solver) {
            Ok(equation) => {
                let is_sign =
                    |fact: &Condition| matches!(fact.inequality(), Some((zero, _)) if *zero == 0.into());
                changed.keep(Vec::from_iter(
                    changed
                        .facts()
                        .filter(|(id, fact)| {
                            *id == equation || is_sign(fact) || case.ids().any(|old| old == *id)
                        })
                        .map(|(id, _)| id),
                ));
                changed.rewrite(equation);
                *case = changed;
            }
            Err(_) => kept.push(call),
        }
    }
    case.put_last(denial);
}

/// The equation that has the call on its left.
fn equation(case: &mut Case, call: &Term, solver: &mut dyn Solve) -> Result<FactId, Failure> {
    let (function, v) = call.as_call().ok_or(Failure::NotApplicable)?;
    let arguments = Vec::from_iter(call.node().operands().cloned());
    let log = &Log.of(Term::var(0));
    match (function, v.node()) {
        (Sinh | Cosh | Tanh, _) => Ok(case.law(Law::Unfold(function), &arguments)),
        (RealPow, _) => {
            let sign = case.positive(v, true, solver)?;
            Ok(case.law_given(Law::Unfold(RealPow), &arguments, &[sign], solver)?[0])
        }
        (Log, Node::Call(Exp, inner)) => Ok(case.law(Law::LogExp, inner)),
        (Log, Node::Apply(Operator::Mul, a, b)) => of_product(case, [a, b], v, &[], solver),
        (Log, Node::Pow(a, 1)) => case.congruent(log, [v, a], &[], solver),
        (Log, Node::Pow(a, n @ 2..=LARGEST_EXPONENT)) => {
            case.positive(a, true, solver)?;
            of_product(case, [&raise(a, n / 2), &raise(a, n - n / 2)], v, &[], solver)
        }
        (Log, Node::Apply(Operator::Div, a, b)) => {
            let quotient = case.quotient(a, b, solver)?;
            let product = of_product(case, [v, b], a, &[quotient], solver)?;
            case.derive_linearly(&Condition::equal(call, Log.of(a) - Log.of(b)), &[product], solver)
        }
        (Log, Node::Call(Sqrt, inner)) => {
            let sign = case.positive(&inner[0], true, solver)?;
            let square = case.law_given(Law::SqrtSquare, inner, &[sign], solver)?;
            let product = of_product(case, [v, v], &inner[0], &square[1..], solver)?;
            case.derive_linearly(&Condition::equal(call, Log.of(&inner[0]) / 2), &[product], solver)
        }
        (Log, Node::Int(n)) if *n == 1 => {
            let product = of_product(case, [v, v], v, &[], solver)?;
            case.derive_linearly(&Condition::equal(call, 0), &[product], solver)
        }
        (Log, Node::Int(n)) => {
            let factor = (2..LARGEST_FACTOR)
                .find(|&factor| *n > factor && n.is_divisible_u(factor))
                .ok_or(Failure::NotApplicable)?;
            of_product(
                case,
                [&Integer::from(factor).into(), &Integer::from(n / factor).into()],
                v,
                &[],
                solver,
            )
        }
        _ => Err(Failure::NotApplicable),
    }
}

/// Adds `log(whole) = log(a) + log(b)`, where these facts show that `whole` is a·b.
fn of_product(
    case: &mut Case,
    [a, b]: [&Term; 2],
    whole: &Term,
    premises: &[FactId],
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let signs = [case.positive(a, true, solver)?, case.positive(b, true, solver)?];
    let law = case.law_given(Law::LogMul, &[a.clone(), b.clone()], &signs, solver)?[0];
    let same = case.congruent(&Log.of(Term::var(0)), [whole, &(a * b)], premises, solver)?;
    case.derive_linearly(&Condition::equal(Log.of(whole), Log.of(a) + Log.of(b)), &[law, same], solver)
}
