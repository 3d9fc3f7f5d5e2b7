//! Moves for functions of several variables. Each adds true facts about the calls, and then takes them for variables.

pub mod algebraic;
pub mod bounded;
pub mod constants;
pub mod exponentials;
pub mod holder;
mod logarithms;
mod products;
pub mod roots;
pub mod separable;
pub mod slopes;
