//! The leaf for functions and quotients on a box: on each part of it, enclosures of a program's values refute a fact.
//!
//! The terms of a program have a variable for each value so far: the constants, then the variables of the box, then the
//! earlier entries of the test. So a value that a fact has several times is computed once.

use serde::{Deserialize, Serialize};

use super::json::stored;
use crate::goal::{Condition, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a leaf of enclosures")]
pub struct Enclosures {
    /// The bits that the longer end of an interval keeps.
    pub precision: u32,
    /// So many variables are bounded by the first facts, each from below and then from above.
    pub variables: usize,
    /// They are computed once, each by its first estimate.
    pub constants: Vec<Entry>,
    pub tests: Vec<Test>,
    /// A tree, in prefix order.
    pub parts: Vec<Part>,
}

/// A fact of the case, and the values that it is made of.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a test")]
pub struct Test {
    pub entries: Vec<Entry>,
    #[serde(with = "stored")]
    pub fact: Condition,
}

/// A value of a program. The first term of the last two kinds is one of the case, and the leaf knows of it only what
/// the facts say.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Entry {
    /// A term with no function.
    Computed(#[serde(with = "stored")] Term),
    /// A term r and a value u, with the fact `u < 0 or 0 <= r and r^2 = u`.
    Radical(#[serde(with = "stored")] Term, #[serde(with = "stored")] Term),
    /// A term t, with the fact `unless or abs(t - value) <= error` for each estimate.
    Estimated(#[serde(with = "stored")] Term, Vec<Estimate>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an estimate")]
pub struct Estimate {
    /// Intervals alone must refute it.
    #[serde(with = "stored")]
    pub unless: Condition,
    #[serde(with = "stored")]
    pub value: Term,
    #[serde(with = "stored")]
    pub error: Term,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Part {
    /// Halves this variable's range. The lower half follows, then the upper one.
    Halves(usize),
    /// This test fails by polynomials of this order, with this estimate for each of its entries that has some.
    Fails(usize, u32, Vec<usize>),
}

impl Entry {
    /// The term of the case that it stands for, given those of the earlier values.
    pub fn meaning(&self, earlier: &[Term]) -> Term {
        match self {
            Entry::Computed(term) => term.substitute(earlier),
            Entry::Radical(term, _) | Entry::Estimated(term, _) => term.clone(),
        }
    }

    /// The facts that it needs.
    pub fn needs(&self, earlier: &[Term]) -> Vec<Condition> {
        match self {
            Entry::Computed(_) => Vec::new(),
            Entry::Radical(r, u) => {
                let u = u.substitute(earlier);
                vec![Condition::lt(&u, 0).or(Condition::le(0, r).and(Condition::equal(r.pow(2), u)))]
            }
            Entry::Estimated(t, estimates) => {
                let fact = |Estimate { unless, value, error }: &Estimate| {
                    let is_near =
                        Condition::le((t - value.substitute(earlier)).abs(), error.substitute(earlier));
                    unless.substitute(earlier).or(is_near)
                };
                estimates.iter().map(fact).collect()
            }
        }
    }

    fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Entry {
        let estimate = |one: &Estimate| Estimate {
            unless: one.unless.map_terms(change),
            value: change(&one.value),
            error: change(&one.error),
        };
        match self {
            Entry::Computed(term) => Entry::Computed(change(term)),
            Entry::Radical(r, u) => Entry::Radical(change(r), change(u)),
            Entry::Estimated(t, estimates) => {
                Entry::Estimated(change(t), estimates.iter().map(estimate).collect())
            }
        }
    }
}

impl Enclosures {
    pub fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Enclosures {
        let entries = |entries: &[Entry]| entries.iter().map(|entry| entry.map_terms(change)).collect();
        let test = |test: &Test| Test { entries: entries(&test.entries), fact: test.fact.map_terms(change) };
        Enclosures {
            constants: entries(&self.constants),
            tests: self.tests.iter().map(test).collect(),
            parts: self.parts.clone(),
            ..*self
        }
    }
}
