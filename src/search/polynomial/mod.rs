//! Moves that close a case of polynomial facts in several variables. `docs/several.md` describes them.

pub mod boxes;
mod combination;
pub mod differences;
pub mod exponents;
pub mod forms;
mod orders;
pub mod products;
pub mod sos;
mod subdivision;
