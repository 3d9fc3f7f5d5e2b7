//! Certificates as plain data. `docs/certificates.md` says what each part means.

mod deep;
mod enclosures;
pub(crate) mod json;
mod models;
mod multivariate;
mod repeats;
mod rules;
mod size;
mod target;
mod univariate;

pub use enclosures::{Enclosures, Entry, Estimate, Part, Test};
pub use models::{ExpFit, Fit, ModelStep, Models, TurnFit};
pub use multivariate::{BoxNode, Cone};
pub use repeats::{named_terms, repeated_terms, terms_to_name};
pub use rules::{Rule, Script, Witness};
pub use target::Target;
pub use univariate::{CellTree, Cells, Cover, Factor, Identity, Pieces, Product, Step, Univariate};

use crate::goal::Goal;
use crate::reduce::Claim;

/// A goal with an unchecked proof of it, or of its negation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    pub(crate) goal: Goal,
    /// The proof is of the goal's negation.
    pub(crate) refutes: bool,
    /// The search that found the proof. For people only: the checker ignores it.
    pub(crate) method: String,
    pub(crate) proof: Proof,
}

impl Certificate {
    /// The goal that the certificate is about.
    pub fn goal(&self) -> &Goal {
        &self.goal
    }

    /// Whether it proves the negation of its goal.
    pub fn refutes(&self) -> bool {
        self.refutes
    }

    /// The goal's name, with `_false` after it for a refutation. Provers may still escape it.
    pub fn theorem_name(&self) -> String {
        let suffix = if self.refutes { "_false" } else { "" };
        format!("{}{suffix}", self.goal.name)
    }

    pub(crate) fn claim(&self) -> Claim<'_> {
        Claim { goal: &self.goal, negated: self.refutes }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Proof {
    /// One leaf, for a polynomial goal in at most one variable.
    Univariate(Univariate),
    Script(Script),
}

impl From<Univariate> for Proof {
    fn from(leaf: Univariate) -> Proof {
        Proof::Univariate(leaf)
    }
}
