//! Decides goals and looks for certificates. Nothing here is trusted: the checker has the last word.

pub(crate) mod cost;
mod method;
pub(crate) mod rules;
pub(crate) mod univariate;

pub use method::Method;

use crate::certificate::Proof;
use crate::reduce::ReduceError;

/// Why a named method cannot prove a true goal, in the user's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NotApplicable(pub String);

impl From<ReduceError> for NotApplicable {
    fn from(error: ReduceError) -> NotApplicable {
        NotApplicable(error.to_string())
    }
}

/// A proof, and the name that reports give to the way it was found.
pub struct Found {
    pub method: &'static str,
    pub proof: Proof,
}
