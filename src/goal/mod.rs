//! A goal as its author wrote it, with `let` names unfolded.

mod comparisons;
mod condition;
mod deep;
mod function;
pub(crate) mod limits;
mod print;
mod sort;
mod term;
pub(crate) mod words;
pub(crate) mod written;

pub use condition::{Condition, Order};
pub use function::{Defined, Function, Growth, Nature, Primitive};
use rug::Integer;
pub use sort::{Sort, Sorts};
pub use term::{Node, Operator, Term};

use crate::algebra::SignSet;

/// A statement about real or integer variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub(crate) name: String,
    /// In the order in which the theorem binds them, which gives their indices.
    pub(crate) variables: Vec<String>,
    pub(crate) sorts: Sorts,
    pub(crate) quantifier: Quantifier,
    /// A variable's index and its interval, in the order of the hypotheses. None is the whole line.
    pub(crate) domains: Vec<(usize, Domain)>,
    pub(crate) formula: Formula,
    pub(crate) powers: Powers,
    pub(crate) written: written::Written,
}

/// Whether 0 to a positive power is 0. In a statement that Coq has written it is not, and no proof may then use it.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(crate) enum Powers {
    #[default]
    OfZeroToo,
    OfPositiveBases,
}

/// It only restricts the search, so two goals that differ in it are the same.
impl PartialEq for Powers {
    fn eq(&self, _: &Powers) -> bool {
        true
    }
}

impl Goal {
    /// The name that the goal was given, or `goal_<n>`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A goal in at most one variable.
    pub(crate) fn univariate(
        name: &str,
        variable: Option<&str>,
        quantifier: Quantifier,
        domain: Domain,
        formula: Formula,
    ) -> Goal {
        let variables = variable.map(String::from).into_iter().collect();
        let domains = (domain != Domain::LINE).then_some((0, domain)).into_iter().collect();
        Goal {
            name: name.into(),
            variables,
            sorts: Sorts::default(),
            quantifier,
            domains,
            formula,
            powers: Default::default(),
            written: Default::default(),
        }
    }

    /// The first variable.
    pub(crate) fn variable(&self) -> Option<&str> {
        self.variables.first().map(String::as_str)
    }

    /// The interval of the first variable.
    pub(crate) fn domain(&self) -> &Domain {
        static LINE: Domain = Domain::LINE;
        self.domains.iter().find(|(index, _)| *index == 0).map_or(&LINE, |(_, domain)| domain)
    }

    /// The goal without its quantifier, for real variables: each sort implies, or for `exists` joins, what follows it.
    pub(crate) fn matrix(&self) -> Formula {
        self.sorts.guards().rev().fold(self.body(), |rest, guard| self.quantifier.join(guard, rest))
    }

    /// The same for variables that have their sorts: only the intervals stand before the formula.
    pub(crate) fn body(&self) -> Formula {
        self.domains.iter().rev().fold(self.formula.clone(), |rest, (index, domain)| {
            let mut bounds = domain.comparisons_of(*index);
            let interval = if bounds.len() == 1 { bounds.remove(0) } else { Formula::And(bounds) };
            self.quantifier.join(interval, rest)
        })
    }

    /// The ends of the intervals, then both sides of each comparison.
    pub(crate) fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let ends = self.domains.iter().flat_map(|(_, domain)| domain.lower.iter().chain(&domain.upper));
        let sides = self.formula.comparisons().into_iter().flat_map(|(left, _, right)| [left, right]);
        ends.map(|end| &end.value).chain(sides)
    }

    /// Whether the goal has at most one variable and no function. Such a goal is always decided.
    pub(crate) fn is_univariate_polynomial(&self) -> bool {
        self.variables.len() <= 1 && self.sorts.are_real() && !self.expressions().any(Expr::has_function)
    }

    /// Whether it has a variable that is not real, or rounds.
    pub(crate) fn has_integers(&self) -> bool {
        let rounds = |part: &Expr| matches!(part, Expr::Call(function, _) if function.is_of_integers());
        !self.sorts.are_real() || self.expressions().flat_map(Expr::parts).any(rounds)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
}

impl Quantifier {
    fn join(self, restriction: Formula, rest: Formula) -> Formula {
        match self {
            Quantifier::Forall => Formula::Implies(restriction.into(), rest.into()),
            Quantifier::Exists => Formula::And(vec![restriction, rest]),
        }
    }
}

/// An interval. A missing bound is infinite; the lower bound never exceeds the upper one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Domain {
    pub lower: Option<Bound>,
    pub upper: Option<Bound>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    /// Holds no variable.
    pub value: Expr,
    pub strict: bool,
}

impl Domain {
    pub const LINE: Domain = Domain { lower: None, upper: None };

    /// `a <= x` and `x <= b`, or their strict forms, for the bounds that are finite.
    pub fn comparisons(&self) -> Vec<Formula> {
        self.comparisons_of(0)
    }

    /// The same for the variable with this index.
    pub fn comparisons_of(&self, index: usize) -> Vec<Formula> {
        let relation = |bound: &Bound| if bound.strict { Relation::Lt } else { Relation::Le };
        let lower =
            self.lower.iter().map(|a| Formula::Compare(a.value.clone(), relation(a), Expr::Var(index)));
        let upper =
            self.upper.iter().map(|b| Formula::Compare(Expr::Var(index), relation(b), b.value.clone()));
        lower.chain(upper).collect()
    }
}

#[derive(Eq)]
pub enum Formula {
    Compare(Expr, Relation, Expr),
    Not(Box<Formula>),
    /// Two or more parts, nested to the right in the provers. A chain `a <= e < b` is one too.
    And(Vec<Formula>),
    /// Two or more parts, nested to the right in the provers.
    Or(Vec<Formula>),
    Implies(Box<Formula>, Box<Formula>),
    Iff(Box<Formula>, Box<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Lt,
    Le,
    Gt,
    Ge,
    Eq,
    Ne,
}

impl Relation {
    /// The signs of `left − right` for which the relation holds.
    pub fn signs(self) -> SignSet {
        match self {
            Relation::Lt => SignSet::NEGATIVE,
            Relation::Le => SignSet::NON_POSITIVE,
            Relation::Gt => SignSet::POSITIVE,
            Relation::Ge => SignSet::NON_NEGATIVE,
            Relation::Eq => SignSet::ZERO,
            Relation::Ne => SignSet::NON_ZERO,
        }
    }
}

/// The reader writes a number that is not whole as a quotient in lowest terms, and `e^-n` as `1/e^n`.
#[derive(Eq)]
pub enum Expr {
    Var(usize),
    /// Never negative.
    Int(Integer),
    Neg(Box<Expr>),
    /// `((first op₁ e₁) op₂ e₂) …`, flat so that a long sum is not a deep tree. There is at least one
    /// operator, and they are all `+ -` or all `* /`.
    Chain(Box<Expr>, Vec<(Op, Expr)>),
    /// `0^0` is 1.
    Pow(Box<Expr>, u32),
    Abs(Box<Expr>),
    Min(Box<Expr>, Box<Expr>),
    Max(Box<Expr>, Box<Expr>),
    /// With as many arguments as the function's arity.
    Call(Function, Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Add,
    Sub,
    Mul,
    /// `e/0` is 0.
    Div,
}

impl Op {
    pub fn is_additive(self) -> bool {
        matches!(self, Op::Add | Op::Sub)
    }
}
