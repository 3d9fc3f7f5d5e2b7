//! What a search gives.

use super::case::Failure;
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

/// A proof of a goal or, unless it `is_true`, of its negation.
pub struct Answer {
    pub found: Found,
    pub is_true: bool,
}

/// Why a goal is neither proved nor refuted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Cause {
    /// Time ran out.
    Timeout,
    /// The named method does not apply.
    Method,
    /// Its truth needs a function outside its domain.
    Undefined,
    /// It is past a limit of size.
    Limit,
    /// The search ended with no proof and no counterexample.
    Open,
}

/// A search that gave up. The reason says where it stopped, in the user's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unsettled {
    pub cause: Cause,
    pub reason: String,
}

impl From<NotApplicable> for Unsettled {
    fn from(NotApplicable(reason): NotApplicable) -> Unsettled {
        Unsettled { cause: Cause::Method, reason }
    }
}

impl From<ReduceError> for Unsettled {
    fn from(error: ReduceError) -> Unsettled {
        let cause = if matches!(error, ReduceError::TooLarge(_)) { Cause::Limit } else { Cause::Open };
        Unsettled { cause, reason: error.to_string() }
    }
}

impl Unsettled {
    /// The same as the failure of a move.
    pub(super) fn into_failure(self) -> Failure {
        self.reason
            .split_once("past the limit of ")
            .map_or_else(Failure::stuck, |(_, limit)| Failure::limit(limit))
    }
}
