//! The leaves for polynomial facts in several variables.

use rug::Integer;
use serde::{Deserialize, Serialize};

use super::json::stored;
use crate::goal::Term;
use crate::work::recurse;

/// A polynomial, with the signs that it has wherever the facts hold. Sums, products and powers have the
/// signs that the rule of signs gives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Cone {
    Constant(#[serde(with = "stored")] Integer),
    /// Any sign, even for a constant.
    Expand(#[serde(with = "stored")] Term),
    /// `right − left` for this fact, a comparison.
    Use(usize),
    /// Σ cᵢ · step(first + i), over earlier steps. An empty sum is zero.
    Linear(usize, #[serde(with = "stored")] Vec<Integer>),
    Sum(Vec<Cone>),
    Times(Box<Cone>, Box<Cone>),
    Raise(Box<Cone>, u32),
}

impl Cone {
    /// The same cone with each fact and each expanded term replaced.
    pub fn map(&self, change: &mut impl FnMut(&Cone) -> Cone) -> Cone {
        recurse(|| match self {
            Cone::Use(_) | Cone::Expand(_) => change(self),
            Cone::Constant(_) | Cone::Linear(..) => self.clone(),
            Cone::Sum(parts) => Cone::Sum(parts.iter().map(|part| part.map(change)).collect()),
            Cone::Times(a, b) => Cone::Times(a.map(change).into(), b.map(change).into()),
            Cone::Raise(a, exponent) => Cone::Raise(a.map(change).into(), *exponent),
        })
    }
}

/// A node of a tree of boxes. A list holds the tree in prefix order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum BoxNode {
    /// Halves this variable's range. The lower half follows, then the upper one.
    Bisect(usize),
    /// The Bernstein coefficients of `right − left` leave it no sign that this fact allows.
    Refute(usize),
}
