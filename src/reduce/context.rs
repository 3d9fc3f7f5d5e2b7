//! What is known in one case of a proof by rules. The proof shows that no point satisfies it.

use std::ops::Deref;

use super::{Claim, ReduceError};
use crate::goal::limits::MAX_COMPARISONS;
use crate::goal::{
    Bound, Condition, Domain, Formula, Function, Goal, Node, Operator, Order, Quantifier, Term,
};
use crate::work::{recurse, spend};

/// Numbered facts. None is a conjunction.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context(Vec<Condition>);

impl Deref for Context {
    type Target = [Condition];
    fn deref(&self) -> &[Condition] {
        &self.0
    }
}

impl FromIterator<Condition> for Context {
    fn from_iter<I: IntoIterator<Item = Condition>>(conditions: I) -> Context {
        conditions.into_iter().fold(Context::default(), |context, condition| context.assume(&condition))
    }
}

impl Context {
    /// Appends the conjuncts.
    pub fn assume(mut self, condition: &Condition) -> Context {
        self.0.extend(condition.conjuncts().into_iter().cloned());
        self
    }

    /// The later facts move up.
    pub fn without(&self, index: usize) -> Context {
        let others = self.iter().enumerate().filter(|(position, _)| *position != index);
        Context(others.map(|(_, fact)| fact.clone()).collect())
    }

    pub fn map_terms(&self, change: impl Fn(&Term) -> Term) -> Context {
        Context(self.iter().map(|fact| fact.map_terms(&change)).collect())
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.iter().flat_map(Condition::terms)
    }

    /// One more than the highest index of a variable in it.
    pub fn variables(&self) -> usize {
        self.terms().map(Term::variables).max().unwrap_or(0)
    }

    /// The position of the fact that makes this variable an integer: it equals some floor.
    pub fn wholeness(&self, variable: usize) -> Option<usize> {
        self.iter().position(|fact| {
            matches!(fact, Condition::Compare(Order::Eq, x, floor)
                if x.is_variable(variable) && matches!(floor.node(), Node::Call(Function::Floor, _)))
        })
    }

    /// Whether the term is an integer by its form.
    pub fn is_whole(&self, term: &Term) -> bool {
        spend(16);
        recurse(|| match term.node() {
            Node::Var(index) => self.wholeness(*index).is_some(),
            Node::Int(_) | Node::Call(Function::Floor, _) => true,
            Node::Call(Function::NatPow, arguments) => self.is_whole(&arguments[0]),
            Node::Apply(Operator::Div, ..) | Node::Call(..) => false,
            Node::Neg(_) | Node::Abs(_) | Node::Pow(..) | Node::Apply(..) => {
                term.node().operands().all(|operand| self.is_whole(operand))
            }
        })
    }

    pub fn size(&self) -> u64 {
        self.iter().map(Condition::size).fold(0, u64::saturating_add)
    }

    /// The goal in variable 0 that says that the facts do not all hold. The first `bounds` facts, a lower
    /// bound before an upper one, are its domain. At least one other must follow.
    pub fn as_goal(&self, bounds: usize) -> Result<Goal, ReduceError> {
        let (ends, rest) = self.split_at_checked(bounds).ok_or(ReduceError::VariableBound)?;
        let mut domain = Domain::LINE;
        for fact in ends {
            match (end(fact), &domain) {
                (Some((true, bound)), Domain { lower: None, upper: None }) => domain.lower = Some(bound),
                (Some((false, bound)), Domain { upper: None, .. }) => domain.upper = Some(bound),
                _ => return Err(ReduceError::VariableBound),
            }
        }
        let all = Condition::join(rest.iter().cloned(), Condition::and).ok_or(ReduceError::VariableBound)?;
        Ok(Goal::univariate("", Some("x"), Quantifier::Forall, domain, Formula::Not(all.to_formula().into())))
    }
}

/// Whether a bound of variable 0 by a constant is a lower one, and the bound.
fn end(fact: &Condition) -> Option<(bool, Bound)> {
    let (order, left, right) =
        fact.comparison().filter(|(order, ..)| matches!(order, Order::Lt | Order::Le))?;
    let (is_lower, value) =
        [(true, left, right), (false, right, left)].into_iter().find_map(|(is_lower, value, x)| {
            (x.is_variable(0) && value.variables() == 0).then_some((is_lower, value))
        })?;
    Some((is_lower, Bound { value: value.to_expr(), strict: order == Order::Lt }))
}

impl Claim<'_> {
    /// Refuses a claim whose condition would be too large to build.
    pub fn admit(&self) -> Result<(), ReduceError> {
        let limit = || {
            ReduceError::TooLarge(format!(
                "{MAX_COMPARISONS} comparisons, with each `<->` written as two implications"
            ))
        };
        (self.goal.formula.written_out() <= MAX_COMPARISONS).then_some(()).ok_or_else(limit)
    }

    /// What it says of every point, or of some point. See [`Claim::admit`].
    pub fn condition(&self) -> Condition {
        let matrix = Condition::from(&self.goal.matrix());
        if self.negated { matrix.negate() } else { matrix }
    }
}
