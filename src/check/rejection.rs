//! Why a certificate was rejected.

use rug::Rational;
use thiserror::Error;

use crate::reduce::ReduceError;

/// A certificate that does not prove its goal, with the step that failed.
#[derive(Debug, Error)]
#[error("the certificate of `{theorem}` is rejected: {fault}")]
pub struct Rejection {
    pub(crate) theorem: String,
    pub(crate) fault: Fault,
}

#[derive(Debug, Error, PartialEq, Eq)]
pub enum Fault {
    #[error("its form does not fit the goal's quantifier")]
    WrongQuantifier,
    #[error(transparent)]
    Reduce(#[from] ReduceError),
    #[error("there is no {kind} {index}")]
    Missing { kind: &'static str, index: usize },
    #[error("the rule of signs does not settle the goal as written")]
    NotEvident,
    #[error("the identity does not expand to zero: a term of degree {0} remains")]
    NotZero(usize),
    #[error("the signs in the identity allow it to be zero")]
    NoContradiction,
    #[error("the goal has {atoms} atoms, but {products} are factored")]
    ProductCount { atoms: usize, products: usize },
    #[error("atom {0} is not the product given for it")]
    WrongProduct(usize),
    #[error("the signs known on {0} do not make the formula true")]
    Unsettled(String),
    #[error("a coefficient has the wrong sign on {0}")]
    Coefficient(String),
    #[error("a cover does not reach all of {0}")]
    Uncovered(String),
    #[error("a piece is cut at {0}, which is not between 0 and 1")]
    CutOutside(Rational),
    #[error("the formula does not hold at {0}")]
    NotAWitness(Rational),
    #[error("factor {factor} does not change sign on {place}")]
    NoSignChange { factor: usize, place: String },
    #[error("rule {0}: {1}")]
    InRule(usize, Box<Fault>),
    #[error("no case is left for it")]
    NoOpenCase,
    #[error("it cuts at a term that is not known to be an integer")]
    NotWhole,
    #[error("the rules leave {0} cases open")]
    OpenCases(usize),
    #[error("fact {0} is not {1}")]
    Shape(usize, &'static str),
    #[error("the fit for {0} is too far off")]
    PoorFit(&'static str),
    #[error("a term has no model: it is a variable, min, max, or a function that no step has entered")]
    NoModel,
    #[error("enclosures do not close the case: {0}")]
    NoEnclosure(&'static str),
}

/// `items[index]`, where `kind` names the items in a rejection.
pub fn lookup<'a, T>(items: &'a [T], kind: &'static str, index: usize) -> Result<&'a T, Fault> {
    items.get(index).ok_or(Fault::Missing { kind, index })
}
