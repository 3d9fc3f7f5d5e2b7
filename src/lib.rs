//! Decides inequalities over the reals, and proves them in Coq, Lean and HOL Light.
//!
//! [`parse`] reads goals, [`prove`] decides one, and [`export`] writes the proofs for a prover. Saved
//! certificates come back through [`read_certificates`] and [`verify`].
//!
//! The default feature `cli` builds the command line. A library user can turn it off.

// The provers' runners and the longer explanations serve only the command line.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(panic = "abort")]
compile_error!(
    "posicert needs `panic = \"unwind\"`: it ends a search that is out of time or work by unwinding, \
     which would abort the whole program"
);

// Each folder imports only those above it; `tests/layers.rs` enforces that.
mod platform;

mod work;

mod algebra;

mod linear;

mod real;

mod goal;

mod numeric;

mod syntax;

mod reduce;

mod certificate;

mod check;

mod price;

mod search;

mod explain;

mod provers;

mod api;

#[cfg(feature = "cli")]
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
pub use rug::{self, Integer, Rational};
pub use search::{Cause, Method};
pub use syntax::{ParseError, parse};
