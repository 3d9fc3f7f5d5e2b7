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
    /// The time after which a goal is unknown. No limit by default.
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
    /// Time ran out, or the named method does not apply.
    Unknown {
        /// Which of them, and why.
        reason: String,
    },
}
