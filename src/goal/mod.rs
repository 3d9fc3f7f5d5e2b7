//! A goal as its author wrote it, with `let` names unfolded.

mod comparisons;
mod deep;
pub(crate) mod limits;
mod print;

use rug::Integer;

use crate::algebra::SignSet;

/// A statement about one real variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub(crate) name: String,
    /// `None` if the goal has no variable, no domain and no quantifier: its theorem binds nothing.
    pub(crate) variable: Option<String>,
    pub(crate) quantifier: Quantifier,
    pub(crate) domain: Domain,
    pub(crate) formula: Formula,
}

impl Goal {
    /// The name that the goal was given, or `goal_<n>`.
    pub fn name(&self) -> &str {
        &self.name
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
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
    /// `a <= x` and `x <= b`, or their strict forms, for the bounds that are finite.
    pub fn comparisons(&self) -> Vec<Formula> {
        let relation = |bound: &Bound| if bound.strict { Relation::Lt } else { Relation::Le };
        let lower = self.lower.iter().map(|a| Formula::Compare(a.value.clone(), relation(a), Expr::Var));
        let upper = self.upper.iter().map(|b| Formula::Compare(Expr::Var, relation(b), b.value.clone()));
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
    Var,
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

/// Whether the name is a variable only where a quantifier binds it.
pub fn needs_quantifier(name: &str) -> bool {
    name == "π" || name.eq_ignore_ascii_case("pi")
}
