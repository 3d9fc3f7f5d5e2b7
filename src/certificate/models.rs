//! The leaf for functions of variable 0: polynomial models on one piece, where t runs from −1 to 1.

use rug::Integer;
use serde::{Deserialize, Serialize};

use super::Cover;
use super::json::stored;
use crate::goal::Term;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a leaf of models")]
pub struct Models {
    /// Variable 0 as c + r·t with r > 0. This must reach all of the range that the first two facts give it.
    /// `None` if no term has a variable: t is then 0.
    pub piece: Option<Fit>,
    /// The bits that the longest coefficient of a model keeps.
    pub precision: u32,
    pub steps: Vec<ModelStep>,
    /// The fact that fails: `left < right`, `left <= right` or `left = right`.
    pub fact: usize,
    /// On the values of t that the range gives: one for the model of `left − right`, less its error. Or, if
    /// `right` is `abs(e)`, one for `left − e` and one for `left + e`.
    #[serde(with = "stored")]
    pub covers: Vec<Cover>,
}

/// 2^exponent · Σ cᵢ tⁱ. Nothing is assumed of it: the checker bounds its error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a fit")]
pub struct Fit {
    #[serde(with = "stored")]
    pub coeffs: Vec<Integer>,
    pub exponent: i32,
}

/// For an argument whose polynomial is c + V(t), with V(0) = 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "fits for exp")]
pub struct ExpFit {
    pub halvings: u32,
    /// Near exp(c·t / 2^halvings).
    pub constant: Fit,
    /// Near exp(V(t)).
    pub varying: Fit,
}

/// As [`ExpFit`], for the cosine and then the sine.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "fits for cos and sin")]
pub struct TurnFit {
    pub halvings: u32,
    pub constant: [Fit; 2],
    pub varying: [Fit; 2],
}

/// Enters a term in the table of models. The term given is u.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum ModelStep {
    /// u itself, so that it is computed once.
    Share(#[serde(with = "stored")] Term),
    /// `1/u`, which every division by u then uses.
    Inverse(#[serde(with = "stored")] Term, Fit),
    SquareRoot(#[serde(with = "stored")] Term, Fit),
    Exponential(#[serde(with = "stored")] Term, ExpFit),
    /// With fits for exp of minus the first fit.
    Logarithm(#[serde(with = "stored")] Term, Fit, ExpFit),
    /// `cos(u)` and `sin(u)`.
    Rotation(#[serde(with = "stored")] Term, TurnFit),
    /// With fits for the cosine and the sine of the first fit.
    Arctangent(#[serde(with = "stored")] Term, Fit, TurnFit),
    /// `pi`, as 4 times the model of `atan(1)`.
    Circle,
}

impl ModelStep {
    pub fn argument(&self) -> Option<&Term> {
        use ModelStep::*;
        match self {
            Share(u) | Inverse(u, _) | SquareRoot(u, _) | Exponential(u, _) | Rotation(u, _) => Some(u),
            Logarithm(u, ..) | Arctangent(u, ..) => Some(u),
            Circle => None,
        }
    }

    pub fn argument_mut(&mut self) -> Option<&mut Term> {
        use ModelStep::*;
        match self {
            Share(u) | Inverse(u, _) | SquareRoot(u, _) | Exponential(u, _) | Rotation(u, _) => Some(u),
            Logarithm(u, ..) | Arctangent(u, ..) => Some(u),
            Circle => None,
        }
    }

    pub fn fits(&self) -> Vec<&Fit> {
        use ModelStep::*;
        match self {
            Share(_) | Circle => Vec::new(),
            Inverse(_, fit) | SquareRoot(_, fit) => vec![fit],
            Exponential(_, exp) => vec![&exp.constant, &exp.varying],
            Logarithm(_, fit, exp) => vec![fit, &exp.constant, &exp.varying],
            Rotation(_, turn) => turn.constant.iter().chain(&turn.varying).collect(),
            Arctangent(_, fit, turn) => {
                [fit].into_iter().chain(&turn.constant).chain(&turn.varying).collect()
            }
        }
    }
}
