//! Proofs by rules. A rule takes the first open case, a list of facts, and puts its premises in its
//! place: cases of which one is satisfiable if that one is. A leaf has no premise.
//!
//! These types are also version 2 of the file format: `tests/saved/v2` holds each.

use serde::{Deserialize, Serialize};

use super::json::stored;
use super::{BoxNode, Cone, Models, Univariate};
use crate::goal::{Condition, Term};
use crate::reduce::Law;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a proof by rules")]
pub struct Script {
    /// For a claim about some point, and for no other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<Witness>,
    /// They close the case in which the claim fails: at any point, or at the witness.
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a witness")]
pub struct Witness {
    /// From no facts to exactly one open case, which is therefore satisfiable. The proof may use its facts.
    pub setup: Vec<Rule>,
    /// One for each variable of the goal, in the variables of that case.
    #[serde(with = "stored")]
    pub values: Vec<Term>,
}

/// A new fact comes after the others, as its conjuncts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Rule {
    /// Takes out this fact, a disjunction, and assumes each side in turn. So it proves both parts of a
    /// conjunction in the claim.
    Both(usize),
    /// Assumes the condition, and then its negation. To have a lemma, close the second case.
    Cases(#[serde(with = "stored")] Condition),
    /// Goes on with these facts, in this order.
    Keep(Vec<usize>),
    /// Writes variable i for the first of these terms that is equal to a subterm, outermost first. The
    /// variables that remain move up by the number of terms.
    Generalize(#[serde(with = "stored")] Vec<Term>),
    /// Takes out this fact, an equation, and writes its right side for its left side in the others.
    Rewrite(usize),
    /// Assumes the law, with these terms for its variables.
    Law(Law, #[serde(with = "stored")] Vec<Term>),
    /// Goes on with the condition alone. The leaf shows that some value of variable 0 satisfies it.
    Obtain(#[serde(with = "stored")] Condition, #[serde(with = "stored")] Univariate),
    /// A leaf that proves [`Context::as_goal`](crate::reduce::Context::as_goal) for so many bounds.
    Univariate(usize, #[serde(with = "stored")] Univariate),
    /// A leaf: steps whose last is the zero polynomial, yet cannot be zero by its signs.
    SparseIdentity(Vec<Cone>),
    /// A leaf: so many variables are bounded by the first facts, and each part of that box fails a fact.
    Boxes(usize, Vec<BoxNode>),
    /// A leaf.
    Models(Models),
    /// The mean value theorem, from a bound of variable 0.
    Derivative,
    /// The term has a zero in variable 0 between the two ends, if it rises through zero there.
    Crossing(#[serde(with = "stored")] Term, #[serde(with = "stored")] Term, #[serde(with = "stored")] Term),
}

impl Rule {
    /// Whether it leaves no case open.
    pub fn is_leaf(&self) -> bool {
        match self {
            Rule::Univariate(..) | Rule::SparseIdentity(_) | Rule::Boxes(..) | Rule::Models(_) => true,
            Rule::Both(_)
            | Rule::Cases(_)
            | Rule::Keep(_)
            | Rule::Generalize(_)
            | Rule::Rewrite(_)
            | Rule::Law(..)
            | Rule::Obtain(..)
            | Rule::Derivative
            | Rule::Crossing(..) => false,
        }
    }
}

impl Script {
    /// The witness's rules, then the others.
    pub fn all_rules(&self) -> impl Iterator<Item = &Rule> {
        self.witness.iter().flat_map(|witness| &witness.setup).chain(&self.rules)
    }
}
