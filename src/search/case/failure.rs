//! Why a move leaves a case open.

use rug::Rational;

use crate::algebra::{Interval, brief};
use crate::reduce::ReduceError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The case is not of the kind that the move takes.
    NotApplicable,
    /// The facts seem to hold somewhere, so no other move can close this case.
    Satisfiable(Box<Hint>),
    /// Its budget of work ended first.
    OutOfWork,
    /// It ran to its end.
    Stuck(Box<Hint>),
}

/// What a failure tells the next move, and the user.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Hint {
    /// A value of variable 0 at which the facts hold, or very nearly do.
    pub near: Option<Rational>,
    /// The range of variable 0 in the innermost case that stayed open.
    pub on: Option<Interval>,
    /// The limit of size that was in the way.
    pub limit: Option<String>,
}

/// Ends a move that does not apply.
pub fn applies(is_so: bool) -> Result<(), Failure> {
    if is_so { Ok(()) } else { Err(Failure::NotApplicable) }
}

impl Failure {
    pub fn stuck() -> Failure {
        Failure::Stuck(Box::default())
    }

    pub fn near(place: Rational) -> Failure {
        Failure::Stuck(Hint { near: Some(place), ..Hint::default() }.into())
    }

    pub fn satisfied(near: Option<Rational>) -> Failure {
        Failure::Satisfiable(Hint { near, ..Hint::default() }.into())
    }

    pub fn limit(limit: &str) -> Failure {
        Failure::Stuck(Hint { limit: Some(limit.into()), ..Hint::default() }.into())
    }

    pub fn hint(&self) -> Hint {
        match self {
            Failure::Satisfiable(hint) | Failure::Stuck(hint) => (**hint).clone(),
            Failure::NotApplicable | Failure::OutOfWork => Hint::default(),
        }
    }

    /// The failure of a case, as one of the move that left it. That move may have weakened the facts, so their
    /// being satisfiable says nothing of its own case.
    pub fn in_parent(self, change: impl FnOnce(Hint) -> Hint) -> Failure {
        if self == Failure::OutOfWork { self } else { Failure::Stuck(change(self.hint()).into()) }
    }

    /// What two failures on one case tell together. Where they differ, this one counts.
    pub fn or(self, other: Failure) -> Failure {
        let (first, second) = (self.hint(), other.hint());
        let hint = Hint {
            near: first.near.or(second.near),
            on: first.on.or(second.on),
            limit: first.limit.or(second.limit),
        };
        match (self, other) {
            (Failure::NotApplicable, only) | (only, Failure::NotApplicable) => only,
            (Failure::Satisfiable(_), _) => Failure::Satisfiable(hint.into()),
            (Failure::OutOfWork, _) | (_, Failure::OutOfWork) if hint == Hint::default() => {
                Failure::OutOfWork
            }
            _ => Failure::Stuck(hint.into()),
        }
    }
}

impl From<ReduceError> for Failure {
    fn from(error: ReduceError) -> Failure {
        if let ReduceError::TooLarge(limit) = error { Failure::limit(&limit) } else { Failure::stuck() }
    }
}

/// A range in words, such as `between 0 and ≈1.57080`, or `above 2`.
pub fn stretch(on: &Interval) -> String {
    match (on.lo.as_ref().map(brief), on.hi.as_ref().map(brief)) {
        (Some(lo), Some(hi)) if lo == hi => format!("at {lo}"),
        (Some(lo), Some(hi)) => format!("between {lo} and {hi}"),
        (Some(lo), None) => format!("above {lo}"),
        (None, Some(hi)) => format!("below {hi}"),
        (None, None) => "on the whole line".into(),
    }
}
