//! What a search is asked, and what it answers.

use std::time::Duration;

use crate::certificate::Target;
use crate::check::Verified;
use crate::explain::Falsity;
use crate::search::Method;

/// How to search. Start from `Options::default()` and set fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The method to use.
    pub method: Method,
    /// The output whose checking time [`Method::Auto`] keeps low.
    pub target: Target,
    /// Whether to certify the negation of a false goal.
    pub refute: bool,
    /// The time after which a goal is unknown. Describing a verdict has as much again. No limit by default.
    pub timeout: Option<Duration>,
}

/// The verdict on a goal.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// The goal is true.
    Proved {
        /// Its checked certificate.
        proof: Verified,
        /// Remarks for the author, such as a verdict that rests on `e/0 = 0`.
        notes: Vec<String>,
    },
    /// The goal is false.
    False(Falsity),
    /// It is neither proved nor refuted. [`prove_with_cause`](crate::prove_with_cause) also gives the cause.
    Unknown {
        /// Why, and where the search stopped.
        reason: String,
    },
}
