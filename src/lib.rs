//! Decides inequalities over the reals, and proves them in Coq, Lean and HOL Light.
//!
//! [`parse`] reads goals, [`prove`] decides one, and [`export`] writes the proofs for a prover. Saved
//! certificates come back through [`read_certificates`] and [`verify`].

// Each folder imports only those above it; `tests/layers.rs` enforces that.
mod work;

mod algebra;

mod real;

mod goal;

mod syntax;

mod reduce;

mod certificate;

mod check;

mod search;

mod explain;

mod provers;

mod api;

#[doc(hidden)]
pub mod cli;

#[doc(hidden)]
pub use api::invariants;
pub use api::{
    ExportError, Options, Outcome, RootOptions, RootsError, export, prove, prove_with_cause, roots,
};
pub use certificate::json::{ReadError, read as read_certificates};
pub use certificate::{Certificate, Target};
pub use check::{Rejection, Verified, verify};
pub use explain::{Counterexample, Falsity};
pub use goal::Goal;
pub use provers::ExportOptions;
pub use real::{Algorithm, Root};
pub use search::{Cause, Method};
pub use syntax::{ParseError, parse};
