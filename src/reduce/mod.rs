//! What a goal means: its expressions as fractions, its cases, and the facts that hold where it fails.
//!
//! This folder is trusted. The checker and the search both use it, so they see the same polynomials.

mod cases;
mod context;
pub(crate) mod derivative;
mod facts;
pub(crate) mod fraction;
pub(crate) mod guard;
mod laws;
mod prop;
pub(crate) mod sparse;

pub use cases::{Atom, Case, Reduction, closure, constant_signs};
pub use context::Context;
pub use facts::{Fact, Facts, facts};
pub use laws::Law;
pub use prop::{Prop, settles};
use thiserror::Error;

use crate::goal::{Goal, Quantifier};

/// What a proof has to show: the goal's formula, negated or not, everywhere or somewhere on its domain.
#[derive(Clone, Copy, Debug)]
pub struct Claim<'a> {
    pub goal: &'a Goal,
    pub negated: bool,
}

impl Claim<'_> {
    pub fn is_universal(&self) -> bool {
        (self.goal.quantifier == Quantifier::Forall) != self.negated
    }
}

/// Why a claim cannot be reduced to sign conditions on polynomials.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
pub enum ReduceError {
    #[error("it needs arithmetic past the limit of {0}")]
    TooLarge(String),
    #[error("a case does not give one sign for each abs, min, max and division")]
    CaseLength,
    #[error("a bound of the domain is not constant")]
    VariableBound,
    #[error("a leaf for polynomials in one variable meets a function or a second variable")]
    NotUnivariate,
    #[error("a leaf for polynomials meets a function, a connective, abs, min, max or a variable divisor")]
    NotPolynomial,
    #[error("the derivative meets abs, min, max or a function that a law must unfold first")]
    NoDerivative,
}
