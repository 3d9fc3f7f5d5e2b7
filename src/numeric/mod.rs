//! Values of terms and conditions at points, and searches for the points where they are greatest. They guide
//! the search and the explanations, and prove nothing.
//!
//! There is one evaluator: a [`Tape`], which runs over doubles, balls or rationals.

mod ball;
mod double;
mod exact;
mod landscape;
mod peaks;
mod places;
mod tape;
#[cfg(test)]
mod tests;

pub use ball::{Missing, Probe, Reading, decimal, magnitude, read, truth, value_near};
pub use exact::{holds_at, value_at};
pub use landscape::Landscape;
pub use peaks::{Peak, peaks, refined};
pub use places::{Random, between, middle, region, roundings};
pub use tape::{Arithmetic, Literal, Tape};
