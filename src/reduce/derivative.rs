//! The derivative of a term in variable 0, node for node as each prover writes it.

use super::ReduceError;
use crate::goal::{Condition, Defined, Nature, Node, Operator, Term};
use crate::work::{recurse, spend};

/// The derivative, which is 0 for a term without variable 0. `singular` gets, in the order of the text and each
/// after those of its operands, the conditions under which it may not exist.
pub fn derivative(term: &Term, singular: &mut Vec<Condition>) -> Result<Term, ReduceError> {
    Ok(slope(term, singular)?.unwrap_or_else(|| 0.into()))
}

/// `None` just if variable 0 does not occur.
fn slope(term: &Term, singular: &mut Vec<Condition>) -> Result<Option<Term>, ReduceError> {
    spend(16);
    let slopes = term
        .node()
        .operands()
        .map(|operand| recurse(|| slope(operand, singular)))
        .collect::<Result<Vec<_>, _>>()?;
    let chain = |outer: Term, inner: &Term| if *inner == 1.into() { outer } else { outer * inner };
    Ok(Some(match (term.node(), &slopes[..]) {
        (Node::Var(0), _) => 1.into(),
        (Node::Call(function, _), _) if function.is_of_integers() => return Err(ReduceError::NoDerivative),
        (_, [] | [None] | [None, None]) => return Ok(None),
        (Node::Neg(_), [Some(da)]) => -da,
        (Node::Pow(a, n), [Some(da)]) => {
            chain(Term::from(rug::Integer::from(*n)) * a.pow(n.saturating_sub(1)), da)
        }
        (Node::Apply(Operator::Add | Operator::Sub, ..), [Some(da), None]) => da.clone(),
        (Node::Apply(Operator::Add, ..), [None, Some(db)]) => db.clone(),
        (Node::Apply(Operator::Sub, ..), [None, Some(db)]) => -db,
        (Node::Apply(operator @ (Operator::Add | Operator::Sub), ..), [Some(da), Some(db)]) => {
            Term::apply(*operator, da, db)
        }
        (Node::Apply(Operator::Mul, _, b), [Some(da), None]) => chain(b.clone(), da),
        (Node::Apply(Operator::Mul, a, _), [None, Some(db)]) => chain(a.clone(), db),
        (Node::Apply(Operator::Mul, a, b), [Some(da), Some(db)]) => {
            chain(b.clone(), da) + chain(a.clone(), db)
        }
        (Node::Apply(Operator::Div, _, b), [Some(da), None]) => da / b,
        (Node::Apply(Operator::Div, _, b), [da, Some(db)]) => {
            singular.push(Condition::equal(b, 0));
            let pull = chain(term.clone(), db);
            da.as_ref().map_or_else(|| -&pull, |da| da - &pull) / b
        }
        (Node::Call(function, arguments), slopes) => {
            let (row, u) = (function.row(), &arguments[0]);
            let (outer, da) = match (row.nature, slopes) {
                (Nature::Primitive(outer), [Some(da)]) => (outer, da),
                (
                    Nature::Primitive(_)
                    | Nature::Constant
                    | Nature::Derived(_)
                    | Nature::Discrete
                    | Nature::Notation(_),
                    _,
                ) => {
                    return Err(ReduceError::NoDerivative);
                }
            };
            match row.domain {
                Defined::Everywhere => {}
                Defined::NonNegative | Defined::Positive => singular.push(Condition::le(u, 0)),
                // The provers' libraries have no condition for these domains.
                Defined::WithinOne | Defined::OffPoles => return Err(ReduceError::NoDerivative),
            }
            chain(outer.derivative(u), da)
        }
        (Node::Var(_) | Node::Int(_) | Node::Neg(_) | Node::Abs(_) | Node::Pow(..) | Node::Apply(..), _) => {
            return Err(ReduceError::NoDerivative);
        }
    }))
}
