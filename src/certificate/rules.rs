//! Proofs by rules. A rule takes the first open case, a list of facts, and puts its premises in its
//! place: cases of which one is satisfiable if that one is. A leaf has no premise.
//!
//! These types are also the file format: `tests/saved` holds each, under the version that brought it.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use super::json::stored;
use super::{BoxNode, Cone, Enclosures, Models, Univariate};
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
    /// Closes the case that has the condition alone, and goes on with its negation at each of these lists of terms.
    Lemma(#[serde(with = "stored")] Condition, #[serde(with = "stored")] Vec<Vec<Term>>),
    /// A leaf.
    Enclosures(Enclosures),
    /// For two integer terms t and k, assumes t ≤ k, and then k + 1 ≤ t.
    Cut(#[serde(with = "stored")] Term, #[serde(with = "stored")] Term),
}

impl Rule {
    /// The first version of the format that has it.
    pub fn version(&self) -> u64 {
        let is_new_law = matches!(self, Rule::Law(law, _) if *law == Law::PowerOfZero || law.has_integers());
        if is_new_law || matches!(self, Rule::Lemma(..) | Rule::Enclosures(_) | Rule::Cut(..)) {
            3
        } else {
            2
        }
    }

    pub fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Rule {
        let all = |terms: &Vec<Term>| terms.iter().map(change).collect();
        let in_cone = |leaf: &Cone| {
            if let Cone::Expand(term) = leaf { Cone::Expand(change(term)) } else { leaf.clone() }
        };
        match self {
            Rule::Both(_)
            | Rule::Keep(_)
            | Rule::Rewrite(_)
            | Rule::Univariate(..)
            | Rule::Boxes(..)
            | Rule::Derivative => self.clone(),
            Rule::Cases(condition) => Rule::Cases(condition.map_terms(change)),
            Rule::Generalize(terms) => Rule::Generalize(all(terms)),
            Rule::Law(law, arguments) => Rule::Law(*law, all(arguments)),
            Rule::Obtain(condition, leaf) => Rule::Obtain(condition.map_terms(change), leaf.clone()),
            Rule::SparseIdentity(steps) => {
                Rule::SparseIdentity(steps.iter().map(|step| step.map(&mut &in_cone)).collect())
            }
            Rule::Models(leaf) => {
                let mut leaf = leaf.clone();
                leaf.steps.iter_mut().filter_map(super::ModelStep::argument_mut).for_each(|u| *u = change(u));
                Rule::Models(leaf)
            }
            Rule::Crossing(term, lo, hi) => Rule::Crossing(change(term), change(lo), change(hi)),
            Rule::Lemma(condition, instances) => {
                Rule::Lemma(condition.map_terms(change), instances.iter().map(all).collect())
            }
            Rule::Cut(term, at) => Rule::Cut(change(term), change(at)),
            Rule::Enclosures(leaf) => Rule::Enclosures(leaf.map_terms(change)),
        }
    }

    /// Each term that is written in it.
    pub fn terms(&self) -> Vec<Term> {
        let found = RefCell::new(Vec::new());
        self.map_terms(&|term| {
            found.borrow_mut().push(term.clone());
            term.clone()
        });
        found.into_inner()
    }

    /// Whether it leaves no case open.
    pub fn is_leaf(&self) -> bool {
        match self {
            Rule::Univariate(..)
            | Rule::SparseIdentity(_)
            | Rule::Boxes(..)
            | Rule::Models(_)
            | Rule::Enclosures(_) => true,
            Rule::Both(_)
            | Rule::Cases(_)
            | Rule::Keep(_)
            | Rule::Generalize(_)
            | Rule::Rewrite(_)
            | Rule::Law(..)
            | Rule::Obtain(..)
            | Rule::Lemma(..)
            | Rule::Cut(..)
            | Rule::Derivative
            | Rule::Crossing(..) => false,
        }
    }
}

impl Script {
    pub fn map_terms(&self, change: &impl Fn(&Term) -> Term) -> Script {
        let rules = |rules: &[Rule]| rules.iter().map(|rule| rule.map_terms(change)).collect();
        let witness = |one: &Witness| Witness {
            setup: rules(&one.setup),
            values: one.values.iter().map(change).collect(),
        };
        Script { witness: self.witness.as_ref().map(witness), rules: rules(&self.rules) }
    }

    /// Each term that is written in it, in the order of the text.
    pub fn terms(&self) -> Vec<Term> {
        let of_witness = |one: &Witness| {
            [Vec::from_iter(one.setup.iter().flat_map(Rule::terms)), one.values.clone()].concat()
        };
        self.witness.iter().flat_map(of_witness).chain(self.rules.iter().flat_map(Rule::terms)).collect()
    }

    /// The witness's rules, then the others.
    pub fn all_rules(&self) -> impl Iterator<Item = &Rule> {
        self.witness.iter().flat_map(|witness| &witness.setup).chain(&self.rules)
    }
}
