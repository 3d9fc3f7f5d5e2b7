//! The forms that a proof can be written in.

/// A prover, or a form for people or programs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Target {
    /// A Coq or Rocq file
    Coq,
    /// A Lean 4 file
    Lean,
    /// A HOL Light script
    Hol,
    /// Certificates that `verify` and `export` read
    Json,
    /// A verdict for people
    #[default]
    Text,
}
