//! The functions of the library. Each joins the folders above this one.

mod describe;
mod export;
#[doc(hidden)]
pub mod invariants;
mod outcome;
mod prove;
#[cfg(test)]
mod random_tests;
mod roots;
pub(crate) mod tactic;
#[cfg(test)]
mod tests;

pub use export::{ExportError, export};
pub use outcome::{Options, Outcome};
pub(crate) use prove::{Account, prove_with_account};
pub use prove::{prove, prove_with_cause};
pub use roots::{RootOptions, RootsError, roots};
