//! Boolean combinations of numbered atoms, and their truth in three-valued logic.

use std::mem::{replace, take};

use super::ReduceError;
use crate::algebra::SignSet;
use crate::goal::{Expr, Formula, Relation};
use crate::work::{recurse, spend};

/// A Boolean combination of atoms, which it names by index.
#[derive(Debug)]
pub enum Prop {
    Atom(usize),
    Not(Box<Prop>),
    And(Vec<Prop>),
    Or(Vec<Prop>),
    Implies(Box<Prop>, Box<Prop>),
    Iff(Box<Prop>, Box<Prop>),
}

impl Prop {
    /// The truth value in Kleene's logic, where `None` is unknown.
    pub fn truth(&self, atom: &impl Fn(usize) -> Option<bool>) -> Option<bool> {
        spend(4);
        let not = |truth: Option<bool>| truth.map(|truth| !truth);
        recurse(|| match self {
            Prop::Atom(index) => atom(*index),
            Prop::Not(inner) => not(inner.truth(atom)),
            Prop::And(parts) => not(any(parts.iter().map(|part| not(part.truth(atom))))),
            Prop::Or(parts) => any(parts.iter().map(|part| part.truth(atom))),
            Prop::Implies(a, b) => any([not(a.truth(atom)), b.truth(atom)].into_iter()),
            Prop::Iff(a, b) => Some(a.truth(atom)? == b.truth(atom)?),
        })
    }

    /// The same connectives as `formula`, with `atom` called on each comparison from left to right.
    pub fn from_formula(
        formula: &Formula,
        atom: &mut impl FnMut(&Expr, Relation, &Expr) -> Result<usize, ReduceError>,
    ) -> Result<Prop, ReduceError> {
        let mut part = |part: &Formula| recurse(|| Prop::from_formula(part, atom));
        Ok(match formula {
            Formula::Not(inner) => Prop::Not(part(inner)?.into()),
            Formula::And(parts) => Prop::And(parts.iter().map(part).collect::<Result<_, _>>()?),
            Formula::Or(parts) => Prop::Or(parts.iter().map(part).collect::<Result<_, _>>()?),
            Formula::Implies(a, b) => Prop::Implies(part(a)?.into(), part(b)?.into()),
            Formula::Iff(a, b) => Prop::Iff(part(a)?.into(), part(b)?.into()),
            Formula::Compare(left, relation, right) => Prop::Atom(atom(left, *relation, right)?),
        })
    }

    pub fn negated_if(self, negated: bool) -> Prop {
        if negated { Prop::Not(self.into()) } else { self }
    }
}

fn any(truths: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(false);
    for truth in truths {
        match truth {
            Some(true) => return Some(true),
            Some(false) => {}
            None => result = None,
        }
    }
    result
}

/// Whether a number with one of the `known` signs has one of the `wanted` ones, if that is settled.
pub fn settles(known: SignSet, wanted: SignSet) -> Option<bool> {
    if known.is_subset(wanted) { Some(true) } else { known.is_subset(wanted.complement()).then_some(false) }
}

impl Prop {
    pub(super) fn nodes(&self) -> u64 {
        1 + recurse(|| match self {
            Prop::Atom(_) => 0,
            Prop::Not(a) => a.nodes(),
            Prop::And(parts) | Prop::Or(parts) => parts.iter().map(Prop::nodes).sum(),
            Prop::Implies(a, b) | Prop::Iff(a, b) => a.nodes() + b.nodes(),
        })
    }
}

// Derived, these two would overflow the stack on a deep formula.
impl Clone for Prop {
    fn clone(&self) -> Prop {
        recurse(|| match self {
            Prop::Atom(index) => Prop::Atom(*index),
            Prop::Not(a) => Prop::Not(a.clone()),
            Prop::And(parts) => Prop::And(parts.clone()),
            Prop::Or(parts) => Prop::Or(parts.clone()),
            Prop::Implies(a, b) => Prop::Implies(a.clone(), b.clone()),
            Prop::Iff(a, b) => Prop::Iff(a.clone(), b.clone()),
        })
    }
}

impl Drop for Prop {
    fn drop(&mut self) {
        let detach = |child: &mut Prop| replace(child, Prop::Atom(0));
        match self {
            Prop::Atom(_) => {}
            Prop::Not(a) => recurse(|| drop(detach(a))),
            Prop::And(parts) | Prop::Or(parts) => recurse(|| drop(take(parts))),
            Prop::Implies(a, b) | Prop::Iff(a, b) => recurse(|| drop((detach(a), detach(b)))),
        }
    }
}
