//! The derivative of a term in variable 0, node for node as each prover writes it.

use super::ReduceError;
use crate::goal::{Condition, Defined, Nature, Node, Operator, Term};
use crate::work::{recurse, spend};

/// The derivative, which is 0 for a term without variable 0. `rough` gets, in the order of the text and each
/// after those of its operands, the conditions under which it may not exist.
pub fn derivative(term: &Term, rough: &mut Vec<Condition>) -> Result<Term, ReduceError> {
    Ok(slope(term, rough)?.unwrap_or_else(|| 0.into()))
}

/// `None` just if variable 0 does not occur.
fn slope(term: &Term, rough: &mut Vec<Condition>) -> Result<Option<Term>, ReduceError> {
    spend(16);
    let slopes = term
        .node()
        .operands()
        .map(|operand| recurse(|| slope(operand, rough)))
        .collect::<Result<Vec<_>, _>>()?;
    let chain = |outer: Term, inner: &Term| if *inner == 1.into() { outer } else { outer * inner };
    Ok(Some(match (term.node(), &slopes[..]) {
        (Node::Var(0), _) => 1.into(),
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
            rough.push(Condition::equal(b, 0));
            let pull = chain(term.clone(), db);
            da.as_ref().map_or_else(|| -&pull, |da| da - &pull) / b
        }
        (Node::Call(function, arguments), [Some(da)]) => {
            let Nature::Primitive(outer) = function.row().nature else {
                return Err(ReduceError::NoDerivative);
            };
            rough.extend(
                (function.row().domain != Defined::Everywhere).then(|| Condition::le(&arguments[0], 0)),
            );
            chain(outer(&arguments[0]), da)
        }
        _ => return Err(ReduceError::NoDerivative),
    }))
}
