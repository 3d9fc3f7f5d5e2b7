//! Exact arithmetic on polynomials, and enclosures by them.

mod basis;
mod bernstein;
mod display;
mod division;
mod enclosure;
mod frame;
mod gcd;
mod int_poly;
mod interval;
mod model;
mod modular;
mod multiply;
mod rat_poly;
mod scale;
mod sign;
mod simplest;
mod sparse;
mod sparse_parts;
#[cfg(test)]
mod sparse_tests;
mod substitute;
mod tensor;
#[cfg(test)]
pub mod tests;

pub use basis::Basis;
pub use bernstein::{Bernstein, variations};
pub use display::{DIGITS, about, brief, decimal, significant};
pub use enclosure::{Enclosing, Enclosure};
pub use frame::Frame;
pub use gcd::{gcd, square_free};
pub use int_poly::{IntPoly, words};
pub use interval::Interval;
pub use model::Model;
pub use modular::{LARGEST_PRIME, ModPoly};
pub use rat_poly::RatPoly;
pub use scale::{floor_log2, log2, power_of_two};
pub use sign::{Sign, SignSet};
pub use simplest::{simplest_between, simplest_dyadic, simplicity};
pub use sparse::{Monomial, SparsePoly};
pub use sparse_parts::content;
pub use tensor::Tensor;
