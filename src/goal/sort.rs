//! The sorts of variables and of terms. A proof has only reals: there, an integer is a real that equals its floor.

use std::collections::BTreeMap;

use super::{Condition, Expr, Formula, Function, Op, Order, Relation, Term};
use crate::work::recurse;

/// Each is a part of the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sort {
    Natural,
    Integer,
    #[default]
    Real,
}

/// The variables that are not real, by their indices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sorts(BTreeMap<usize, Sort>);

impl FromIterator<(usize, Sort)> for Sorts {
    fn from_iter<I: IntoIterator<Item = (usize, Sort)>>(sorts: I) -> Sorts {
        Sorts(sorts.into_iter().filter(|(_, sort)| *sort != Sort::Real).collect())
    }
}

impl Sorts {
    pub fn are_real(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, variable: usize) -> Sort {
        self.0.get(&variable).copied().unwrap_or_default()
    }

    /// The least sort in which all operations of the expression stay.
    pub fn of(&self, expr: &Expr) -> Sort {
        let greatest =
            |least: Sort, parts: &[&Expr]| parts.iter().map(|part| self.of(part)).fold(least, Sort::max);
        recurse(|| match expr {
            Expr::Var(index) => self.get(*index),
            Expr::Int(_) => Sort::Natural,
            Expr::Pow(base, _) => self.of(base),
            Expr::Neg(a) | Expr::Abs(a) => greatest(Sort::Integer, &[a]),
            Expr::Min(a, b) | Expr::Max(a, b) => greatest(Sort::Integer, &[a, b]),
            Expr::Chain(first, rest) => rest.iter().fold(self.of(first), |sort, (op, operand)| match op {
                Op::Add | Op::Mul => greatest(sort, &[operand]),
                Op::Sub => greatest(sort.max(Sort::Integer), &[operand]),
                Op::Div => Sort::Real,
            }),
            Expr::Call(Function::Floor | Function::Ceil, _) => Sort::Integer,
            Expr::Call(Function::Mod, arguments) => greatest(Sort::Integer, &[&arguments[0], &arguments[1]]),
            Expr::Call(Function::NatPow, arguments) => self.of(&arguments[0]),
            Expr::Call(..) => Sort::Real,
        })
    }

    /// What gives each of these variables its sort.
    pub(super) fn guards(&self) -> impl DoubleEndedIterator<Item = Formula> {
        self.0.iter().map(|(&index, sort)| {
            let whole = Condition::whole(&Term::var(index)).to_formula();
            let sign = Formula::Compare(Expr::Int(0.into()), Relation::Le, Expr::Var(index));
            if *sort == Sort::Natural { Formula::And(vec![whole, sign]) } else { whole }
        })
    }
}

impl Condition {
    pub fn whole(term: &Term) -> Condition {
        Condition::equal(term, term.floor())
    }

    /// The variable of a fact `x = floor(x)`.
    pub fn whole_variable(&self) -> Option<usize> {
        let (order, left, right) = self.comparison()?;
        left.as_variable().filter(|_| order == Order::Eq && right.as_call() == Some((Function::Floor, left)))
    }
}
