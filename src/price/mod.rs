//! The price of a proof: about the time and the memory that a prover takes to check it.
//!
//! A price depends on the certificate alone, so a choice by price is the same on every machine. `operations`
//! has each prover's constants, and [`Prices::of_rule`] is the one match over the rules.

mod boxes;
mod circuit;
mod enclosures;
mod expansion;
mod identities;
mod models;
mod operations;
#[cfg(test)]
mod tests;
mod univariate;

use std::iter::Sum;
use std::ops::Add;

pub use self::operations::{Cost, Prices};
use crate::certificate::{Proof, Rule, Script};
use crate::check::rules::{premises, replay};
use crate::check::{Fault, Verified};
use crate::goal::{Domain, Expr, Goal, Quantifier, Term};
use crate::reduce::{Claim, Context};

/// The bytes that Lean is expected to take for one batch of a check that is split.
pub const BATCH_BYTES: f64 = 3e8;

/// What reading and applying any rule costs, in nodes.
const RULE_NODES: f64 = 4.0;

/// A rule walks each symbol of the facts at this share of the cost of a node.
const WALK_SHARE: f64 = 0.02;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Price {
    /// Nanoseconds.
    pub time: Cost,
    /// Bytes, beyond those of the prover and its libraries.
    pub memory: f64,
}

impl Add for Price {
    type Output = Price;
    fn add(self, other: Price) -> Price {
        Price { time: self.time + other.time, memory: self.memory + other.memory }
    }
}

impl Sum for Price {
    fn sum<I: Iterator<Item = Price>>(prices: I) -> Price {
        prices.fold(Price::default(), Add::add)
    }
}

/// The price of a rule, in the pieces that Lean can check apart.
#[derive(Default)]
pub struct Itemized {
    /// A leaf on a box has one for each part, after one for its facts if it has enclosures. Any other rule has one.
    pub pieces: Vec<Price>,
    /// The variables of an identity that is cheaper by Kronecker substitution.
    pub circuit: Option<Vec<usize>>,
}

impl Prices {
    /// The price of a whole theorem. Its memory is the most at any time.
    pub fn of_proof(&self, proof: &Verified) -> Result<Price, Fault> {
        let claim = proof.certificate().claim();
        let symbols = claim.goal.expressions().flat_map(Expr::parts).count();
        let statement = self.steps(self.theorem) + self.data(symbols as f64);
        let script = match &proof.certificate().proof {
            Proof::Univariate(leaf) => return Ok(statement + self.univariate(claim, leaf)?),
            Proof::Script(script) => script,
        };
        let pieces = Vec::from_iter(self.of_script(claim, script)?.into_iter().flat_map(|rule| rule.pieces));
        let largest = pieces.iter().map(|piece| piece.memory).fold(BATCH_BYTES, f64::max);
        let Price { time, memory } = pieces.into_iter().sum();
        let is_split = self.packs && script.witness.is_none();
        Ok(statement + Price { time, memory: if is_split { memory.min(largest) } else { memory } })
    }

    /// The price of each rule, in their order.
    pub fn of_script(&self, claim: Claim, script: &Script) -> Result<Vec<Itemized>, Fault> {
        let mut prices = Vec::new();
        replay(claim, script, &mut |rule, facts| prices.push(self.itemized(rule, facts)))?;
        prices.into_iter().collect()
    }

    /// The price of rules that close a case with these facts. It does not check the leaves.
    pub fn of_rules(&self, rules: &[Rule], facts: &Context) -> Result<Price, Fault> {
        let (mut open, mut total) = (vec![facts.clone()], Price::default());
        for rule in rules {
            let facts = open.pop().ok_or(Fault::NoOpenCase)?;
            total = total + self.of_rule(rule, &facts)?;
            if !rule.is_leaf() {
                open.extend(premises(rule, &facts)?.into_iter().rev());
            }
        }
        Ok(total)
    }

    /// The price of one rule on a case with these facts.
    pub fn of_rule(&self, rule: &Rule, facts: &Context) -> Result<Price, Fault> {
        Ok(self.itemized(rule, facts)?.pieces.into_iter().sum())
    }

    fn itemized(&self, rule: &Rule, facts: &Context) -> Result<Itemized, Fault> {
        let mut found = Itemized::default();
        let terms = |terms: &[Term]| self.data(terms.iter().map(Term::size).sum::<u64>() as f64);
        let walks = |count: usize| self.steps((count as u64 * facts.size()) as f64 * WALK_SHARE * self.node);
        let in_one_variable = |goal: &Goal, leaf| self.univariate(Claim { goal, negated: false }, leaf);
        let own = match rule {
            Rule::Both(_) | Rule::Keep(_) => Price::default(),
            Rule::Cases(condition) => self.data(condition.size() as f64),
            Rule::Generalize(named) => terms(named) + walks(named.len()),
            Rule::Rewrite(_) => walks(1),
            Rule::Law(_, arguments) => terms(arguments),
            Rule::Obtain(condition, leaf) => {
                let formula = condition.to_formula();
                let goal = Goal::univariate("", Some("x"), Quantifier::Exists, Domain::LINE, formula);
                self.data(condition.size() as f64) + in_one_variable(&goal, leaf)?
            }
            Rule::Univariate(bounds, leaf) => in_one_variable(&facts.as_goal(*bounds)?, leaf)?,
            Rule::SparseIdentity(steps) => {
                let price;
                (price, found.circuit) = self.sparse_identity(steps, facts)?;
                price
            }
            Rule::Boxes(variables, nodes) => {
                let (whole, parts) = (self.boxes(*variables, nodes, facts)?, nodes.len().div_ceil(2).max(1));
                let each = Price { time: whole.time / parts as f64, memory: whole.memory / parts as f64 };
                found.pieces = vec![each; parts - 1];
                each
            }
            Rule::Models(leaf) => self.models(leaf, facts)?,
            Rule::Lemma(..) | Rule::Cut(..) => terms(&rule.terms()),
            Rule::Enclosures(leaf) => {
                found.pieces = self.parts(leaf);
                terms(&rule.terms()) + self.data(leaf.parts.len() as f64) + walks(1)
            }
            Rule::Derivative => walks(4),
            Rule::Crossing(term, lo, hi) => terms(&[term.clone(), lo.clone(), hi.clone()]) + walks(4),
        };
        found.pieces.insert(0, own + self.data(RULE_NODES));
        Ok(found)
    }
}
