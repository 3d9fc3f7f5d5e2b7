//! Formulas as the rules see them: comparisons of terms, joined by `and` and `or` alone.

use std::fmt;
use std::sync::Arc;

use super::{Formula, Relation, Term};
use crate::algebra::SignSet;
use crate::work::{recurse, spend};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Condition {
    Compare(Order, Term, Term),
    And(Pair),
    Or(Pair),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Order {
    Lt,
    Le,
    Eq,
    Ne,
}

impl Order {
    pub fn relation(self) -> Relation {
        match self {
            Order::Lt => Relation::Lt,
            Order::Le => Relation::Le,
            Order::Eq => Relation::Eq,
            Order::Ne => Relation::Ne,
        }
    }

    /// The signs of `right − left` for which it holds.
    pub fn gap_signs(self) -> SignSet {
        -self.relation().signs()
    }
}

/// The two parts of a connective.
#[derive(Clone, Eq)]
pub struct Pair(Option<Arc<[Condition; 2]>>);

impl Pair {
    fn new(left: Condition, right: Condition) -> Pair {
        spend(32);
        Pair(Some(Arc::new([left, right])))
    }

    pub fn parts(&self) -> &[Condition; 2] {
        self.0.as_ref().expect("only a pair that is being dropped has no parts")
    }

    fn map(&self, mut change: impl FnMut(&Condition) -> Condition) -> Pair {
        let [left, right] = self.parts();
        recurse(|| Pair::new(change(left), change(right)))
    }
}

impl Condition {
    pub fn lt(left: impl Into<Term>, right: impl Into<Term>) -> Condition {
        Condition::Compare(Order::Lt, left.into(), right.into())
    }

    pub fn le(left: impl Into<Term>, right: impl Into<Term>) -> Condition {
        Condition::Compare(Order::Le, left.into(), right.into())
    }

    pub fn equal(left: impl Into<Term>, right: impl Into<Term>) -> Condition {
        Condition::Compare(Order::Eq, left.into(), right.into())
    }

    pub fn unequal(left: impl Into<Term>, right: impl Into<Term>) -> Condition {
        Condition::Compare(Order::Ne, left.into(), right.into())
    }

    pub fn and(self, other: Condition) -> Condition {
        Condition::And(Pair::new(self, other))
    }

    pub fn or(self, other: Condition) -> Condition {
        Condition::Or(Pair::new(self, other))
    }

    pub fn implies(&self, other: Condition) -> Condition {
        self.negate().or(other)
    }

    /// Joins the parts, nested to the right. `None` if there are none.
    pub fn join(
        parts: impl IntoIterator<Item = Condition, IntoIter: DoubleEndedIterator>,
        connective: fn(Condition, Condition) -> Condition,
    ) -> Option<Condition> {
        parts.into_iter().rev().reduce(|rest, part| connective(part, rest))
    }

    pub fn negate(&self) -> Condition {
        match self {
            Condition::Compare(Order::Lt, a, b) => Condition::le(b, a),
            Condition::Compare(Order::Le, a, b) => Condition::lt(b, a),
            Condition::Compare(Order::Eq, a, b) => Condition::unequal(a, b),
            Condition::Compare(Order::Ne, a, b) => Condition::equal(a, b),
            Condition::And(pair) => Condition::Or(pair.map(Condition::negate)),
            Condition::Or(pair) => Condition::And(pair.map(Condition::negate)),
        }
    }

    pub fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Condition {
        match self {
            Condition::Compare(order, a, b) => Condition::Compare(*order, change(a), change(b)),
            Condition::And(pair) => Condition::And(pair.map(|part| part.map_terms(change))),
            Condition::Or(pair) => Condition::Or(pair.map(|part| part.map_terms(change))),
        }
    }

    /// Puts `values[i]` for variable i.
    pub fn substitute(&self, values: &[Term]) -> Condition {
        self.map_terms(&|term| term.substitute(values))
    }

    /// From left to right, the parts that `opens` does not take apart.
    fn leaves(&self, opens: impl Fn(&Condition) -> bool) -> Vec<&Condition> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(condition) = pending.pop() {
            spend(4);
            match condition {
                Condition::And(pair) | Condition::Or(pair) if opens(condition) => {
                    pending.extend(pair.parts().iter().rev());
                }
                _ => found.push(condition),
            }
        }
        found
    }

    pub fn conjuncts(&self) -> Vec<&Condition> {
        self.leaves(|condition| matches!(condition, Condition::And(_)))
    }

    pub fn disjuncts(&self) -> Vec<&Condition> {
        self.leaves(|condition| matches!(condition, Condition::Or(_)))
    }

    pub fn comparisons(&self) -> impl Iterator<Item = (Order, &Term, &Term)> {
        self.leaves(|_| true).into_iter().filter_map(Condition::comparison)
    }

    pub fn comparison(&self) -> Option<(Order, &Term, &Term)> {
        match self {
            Condition::Compare(order, left, right) => Some((*order, left, right)),
            Condition::And(_) | Condition::Or(_) => None,
        }
    }

    /// The lesser and the greater side of `<` or `<=`.
    pub fn inequality(&self) -> Option<(&Term, &Term)> {
        let (order, left, right) = self.comparison()?;
        matches!(order, Order::Lt | Order::Le).then_some((left, right))
    }

    /// Both sides of each comparison.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.comparisons().flat_map(|(_, left, right)| [left, right])
    }

    pub fn size(&self) -> u64 {
        self.terms().map(Term::size).fold(0, u64::saturating_add)
    }

    pub fn to_formula(&self) -> Formula {
        let parts = |pair: &Pair| recurse(|| pair.parts().iter().map(Condition::to_formula).collect());
        match self {
            Condition::Compare(order, a, b) => Formula::Compare(a.to_expr(), order.relation(), b.to_expr()),
            Condition::And(pair) => Formula::And(parts(pair)),
            Condition::Or(pair) => Formula::Or(parts(pair)),
        }
    }
}

/// `a <-> b` holds each side twice, so nested ones take a time that doubles with their depth.
impl From<&Formula> for Condition {
    fn from(formula: &Formula) -> Condition {
        let join = |parts: &[Formula], connective| {
            Condition::join(parts.iter().map(Condition::from), connective).expect("a connective has parts")
        };
        recurse(|| match formula {
            Formula::Compare(a, Relation::Lt, b) | Formula::Compare(b, Relation::Gt, a) => {
                Condition::lt(a, b)
            }
            Formula::Compare(a, Relation::Le, b) | Formula::Compare(b, Relation::Ge, a) => {
                Condition::le(a, b)
            }
            Formula::Compare(a, Relation::Eq, b) => Condition::equal(a, b),
            Formula::Compare(a, Relation::Ne, b) => Condition::unequal(a, b),
            Formula::Not(inner) => Condition::from(&**inner).negate(),
            Formula::And(parts) => join(parts, Condition::and),
            Formula::Or(parts) => join(parts, Condition::or),
            Formula::Implies(a, b) => Condition::from(&**a).implies(Condition::from(&**b)),
            Formula::Iff(a, b) => {
                let (a, b) = (Condition::from(&**a), Condition::from(&**b));
                a.implies(b.clone()).and(b.implies(a))
            }
        })
    }
}

// Derived, these three would overflow the stack on a long conjunction.
impl PartialEq for Pair {
    fn eq(&self, other: &Pair) -> bool {
        recurse(|| self.0 == other.0)
    }
}

impl std::hash::Hash for Pair {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        recurse(|| self.0.hash(state));
    }
}

impl Drop for Pair {
    fn drop(&mut self) {
        recurse(|| drop(self.0.take()));
    }
}

impl fmt::Debug for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.to_formula().fmt(f)
    }
}
