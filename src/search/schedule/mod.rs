//! Decides which move runs when, and with how much work.

mod rows;
mod solver;
// A row reads best on one line.
#[rustfmt::skip]
mod table;
#[cfg(test)]
mod tests;
mod trace;

pub use rows::Look;
pub use solver::{Ending, Solver};
