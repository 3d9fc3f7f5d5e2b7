//! The traits that walk a whole tree. Derived, they would overflow the stack on a deep one.

use std::hash::{Hash, Hasher};
use std::mem::{discriminant, replace, take};

use super::{Expr, Formula};
use crate::work::recurse;

impl Expr {
    /// Itself and all that is inside it, from left to right.
    pub fn parts(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let expr = pending.pop()?;
            match expr {
                Expr::Var(_) | Expr::Int(_) => {}
                Expr::Neg(a) | Expr::Pow(a, _) | Expr::Abs(a) => pending.push(a),
                Expr::Chain(first, rest) => {
                    pending.extend(rest.iter().rev().map(|(_, e)| e).chain([&**first]))
                }
                Expr::Min(a, b) | Expr::Max(a, b) => pending.extend([&**b, &**a]),
                Expr::Call(_, arguments) => pending.extend(arguments.iter().rev()),
            }
            Some(expr)
        })
    }

    /// The same operation on other operands.
    pub fn map_operands(&self, mut change: impl FnMut(&Expr) -> Expr) -> Expr {
        match self {
            Expr::Var(_) | Expr::Int(_) => self.clone(),
            Expr::Neg(a) => Expr::Neg(change(a).into()),
            Expr::Abs(a) => Expr::Abs(change(a).into()),
            Expr::Pow(a, exponent) => Expr::Pow(change(a).into(), *exponent),
            Expr::Chain(first, rest) => {
                Expr::Chain(change(first).into(), rest.iter().map(|(op, e)| (*op, change(e))).collect())
            }
            Expr::Min(a, b) => Expr::Min(change(a).into(), change(b).into()),
            Expr::Max(a, b) => Expr::Max(change(a).into(), change(b).into()),
            Expr::Call(function, arguments) => Expr::Call(*function, arguments.iter().map(change).collect()),
        }
    }

    pub fn has_variable(&self) -> bool {
        self.parts().any(|part| matches!(part, Expr::Var(_)))
    }

    pub fn has_function(&self) -> bool {
        self.parts().any(|part| matches!(part, Expr::Call(..)))
    }
}

impl Clone for Expr {
    fn clone(&self) -> Expr {
        recurse(|| match self {
            Expr::Var(index) => Expr::Var(*index),
            Expr::Call(function, arguments) => Expr::Call(*function, arguments.clone()),
            Expr::Int(value) => Expr::Int(value.clone()),
            Expr::Neg(a) => Expr::Neg(a.clone()),
            Expr::Chain(first, rest) => Expr::Chain(first.clone(), rest.clone()),
            Expr::Pow(a, exponent) => Expr::Pow(a.clone(), *exponent),
            Expr::Abs(a) => Expr::Abs(a.clone()),
            Expr::Min(a, b) => Expr::Min(a.clone(), b.clone()),
            Expr::Max(a, b) => Expr::Max(a.clone(), b.clone()),
        })
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Expr) -> bool {
        recurse(|| match (self, other) {
            (Expr::Var(i), Expr::Var(j)) => i == j,
            (Expr::Call(f, a), Expr::Call(g, b)) => f == g && a == b,
            (Expr::Int(a), Expr::Int(b)) => a == b,
            (Expr::Neg(a), Expr::Neg(b)) | (Expr::Abs(a), Expr::Abs(b)) => a == b,
            (Expr::Chain(a, rest_a), Expr::Chain(b, rest_b)) => a == b && rest_a == rest_b,
            (Expr::Pow(a, m), Expr::Pow(b, n)) => m == n && a == b,
            (Expr::Min(a, b), Expr::Min(c, d)) | (Expr::Max(a, b), Expr::Max(c, d)) => a == c && b == d,
            (Expr::Var(_) | Expr::Int(_) | Expr::Neg(_) | Expr::Abs(_) | Expr::Chain(..), _) => false,
            (Expr::Pow(..) | Expr::Min(..) | Expr::Max(..) | Expr::Call(..), _) => false,
        })
    }
}

impl Hash for Expr {
    fn hash<H: Hasher>(&self, state: &mut H) {
        discriminant(self).hash(state);
        recurse(|| match self {
            Expr::Var(index) => index.hash(state),
            Expr::Call(function, arguments) => (function, arguments).hash(state),
            Expr::Int(value) => value.hash(state),
            Expr::Neg(a) | Expr::Abs(a) => a.hash(state),
            Expr::Chain(first, rest) => (first, rest).hash(state),
            Expr::Pow(a, exponent) => (a, exponent).hash(state),
            Expr::Min(a, b) | Expr::Max(a, b) => (a, b).hash(state),
        });
    }
}

impl Drop for Expr {
    fn drop(&mut self) {
        let detach = |child: &mut Expr| replace(child, Expr::Var(0));
        match self {
            Expr::Var(_) | Expr::Int(_) => {}
            Expr::Call(_, arguments) => recurse(|| drop(take(arguments))),
            Expr::Neg(a) | Expr::Pow(a, _) | Expr::Abs(a) => recurse(|| drop(detach(a))),
            Expr::Chain(first, rest) => recurse(|| drop((detach(first), take(rest)))),
            Expr::Min(a, b) | Expr::Max(a, b) => recurse(|| drop((detach(a), detach(b)))),
        }
    }
}

impl Clone for Formula {
    fn clone(&self) -> Formula {
        recurse(|| match self {
            Formula::Compare(a, relation, b) => Formula::Compare(a.clone(), *relation, b.clone()),
            Formula::Not(a) => Formula::Not(a.clone()),
            Formula::And(parts) => Formula::And(parts.clone()),
            Formula::Or(parts) => Formula::Or(parts.clone()),
            Formula::Implies(a, b) => Formula::Implies(a.clone(), b.clone()),
            Formula::Iff(a, b) => Formula::Iff(a.clone(), b.clone()),
        })
    }
}

impl PartialEq for Formula {
    fn eq(&self, other: &Formula) -> bool {
        use Formula::*;
        recurse(|| match (self, other) {
            (Compare(a, r, b), Compare(c, s, d)) => r == s && a == c && b == d,
            (Not(a), Not(b)) => a == b,
            (And(a), And(b)) | (Or(a), Or(b)) => a == b,
            (Implies(a, b), Implies(c, d)) | (Iff(a, b), Iff(c, d)) => a == c && b == d,
            _ => false,
        })
    }
}

impl Drop for Formula {
    fn drop(&mut self) {
        let detach = |child: &mut Formula| replace(child, Formula::And(Vec::new()));
        match self {
            Formula::Compare(..) => {}
            Formula::Not(a) => recurse(|| drop(detach(a))),
            Formula::And(parts) | Formula::Or(parts) => recurse(|| drop(take(parts))),
            Formula::Implies(a, b) | Formula::Iff(a, b) => recurse(|| drop((detach(a), detach(b)))),
        }
    }
}
