//! Linear algebra and optimisation: dense matrices, exact elimination, lattices, and linear and semidefinite
//! programs. Nothing here is trusted.

mod echelon;
mod lattice;
mod ldl;
mod matrix;
mod real;
pub mod sdp;
mod simplex;
mod tableau;
#[cfg(test)]
mod tests;

pub use echelon::Echelon;
pub use lattice::reduced_basis;
pub use ldl::{Square, ldl};
pub use matrix::{Matrix, add_multiple, dot};
pub use real::{Double, Real};
pub use simplex::{Weight, vanishing_sum};
pub use tableau::Tableau;
