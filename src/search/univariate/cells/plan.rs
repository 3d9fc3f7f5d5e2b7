//! The shape of a cells certificate: where to cut, which signs to prove, and which to split on.
//!
//! With one root in an interval, every other factor has a sign there and all three signs of that
//! root's factor occur, so the formula is settled. An interval with more roots is cut only if the
//! same attempt fails on it.

use std::collections::BTreeMap;
use std::ops::Range;

use rug::Rational;

use crate::algebra::{Sign, SignSet};
use crate::certificate::Product;
use crate::check::cells::product_signs;
use crate::real::middle_of_gap;
use crate::reduce::{Atom, Prop, constant_signs, settles};
use crate::search::univariate::decide::Decision;

/// Splits are nested at most this deep; each one triples the leaves.
const MAX_SPLITS: usize = 2;

/// With more factors than this that vanish on an interval, it is cut without trying splits.
const MAX_VANISHING: usize = 6;

/// A [`CellTree`](crate::certificate::CellTree) without its covers, over the arrangement's factors.
pub struct Plan {
    /// The factors whose sign is proved on this node's whole interval.
    pub signed: BTreeMap<usize, Sign>,
    pub then: Then,
}

pub enum Then {
    Splits(Splits),
    Cut(Rational, Box<[Plan; 2]>),
}

pub enum Splits {
    Done,
    On(usize, Box<[Splits; 3]>),
}

/// A reduced claim, with its atoms as products of the arrangement's factors.
pub struct Planner<'a> {
    pub decision: &'a Decision<'a>,
    pub atoms: &'a [Atom],
    pub prop: Prop,
    pub products: Vec<Option<Product>>,
}

impl Planner<'_> {
    /// A plan for the closed interval that holds just these roots.
    pub fn plan(&self, roots: Range<usize>) -> Plan {
        self.without_cut(roots.clone(), None).unwrap_or_else(|| {
            assert!(roots.len() > 1, "a true claim is settled around each single root");
            let middle = roots.start + roots.len() / 2;
            let at = middle_of_gap(self.decision.root(middle - 1), self.decision.root(middle));
            let (mut left, mut right) = (self.plan(roots.start..middle), self.plan(middle..roots.end));
            // One cover serves both sides.
            let mut signed = left.signed.clone();
            signed.retain(|factor, _| right.signed.remove(factor).is_some());
            left.signed.retain(|factor, _| !signed.contains_key(factor));
            Plan { signed, then: Then::Cut(at, [left, right].into()) }
        })
    }

    /// A plan with no cut and no needless cover. The factor `zero` is known to vanish at the point.
    pub fn without_cut(&self, roots: Range<usize>, zero: Option<usize>) -> Option<Plan> {
        let arrangement = &self.decision.arrangement;
        let mut vanishing: Vec<usize> = arrangement.owners[roots.clone()].to_vec();
        vanishing.sort_unstable();
        vanishing.dedup();
        let cell = 2 * roots.start + usize::from(!roots.is_empty());
        let mut signed: BTreeMap<usize, Sign> = (0..arrangement.factors.len())
            .filter(|factor| vanishing.binary_search(factor).is_err())
            .map(|factor| (factor, arrangement.factor_sign(factor, cell)))
            .collect();
        let mut known = self.known(zero);
        signed.iter().for_each(|(&factor, &sign)| known[factor] = sign.into());
        if zero.is_some() || vanishing.len() > MAX_VANISHING {
            vanishing.clear();
        }
        let splits = (0..=MAX_SPLITS).find_map(|depth| self.splits(&mut known, &vanishing, depth))?;

        let mut costliest_first: Vec<usize> = signed.keys().copied().collect();
        costliest_first.sort_by_key(|&factor| std::cmp::Reverse(arrangement.factors[factor].words()));
        for factor in costliest_first {
            let sign = std::mem::replace(&mut known[factor], SignSet::ANY);
            if self.splits_hold(&splits, &mut known) {
                signed.remove(&factor);
            } else {
                known[factor] = sign;
            }
        }
        Some(Plan { signed, then: Then::Splits(splits) })
    }

    /// Forgets the product of each atom that the plan does not need.
    pub fn forget_unused_atoms(&mut self, plan: &Plan, zero: Option<usize>) {
        /// Each try evaluates every leaf, so large claims keep all their products.
        const MAX_ATOMS: usize = 100;
        for atom in (0..self.products.len()).rev().filter(|_| self.atoms.len() <= MAX_ATOMS) {
            let product = self.products[atom].take();
            if product.is_some() && !self.plan_holds(plan, &mut self.known(zero)) {
                self.products[atom] = product;
            }
        }
    }

    fn known(&self, zero: Option<usize>) -> Vec<SignSet> {
        let factors = 0..self.decision.arrangement.factors.len();
        factors.map(|factor| if zero == Some(factor) { SignSet::ZERO } else { SignSet::ANY }).collect()
    }

    /// At most `depth` nested splits on `candidates` that make the claim true.
    fn splits(&self, known: &mut [SignSet], candidates: &[usize], depth: usize) -> Option<Splits> {
        match self.truth(known) {
            Some(true) => return Some(Splits::Done),
            None if depth > 0 => {}
            _ => return None,
        }
        candidates.iter().find_map(|&factor| {
            if known[factor] != SignSet::ANY {
                return None;
            }
            let mut branch =
                |sign: Sign| assuming(known, factor, sign, |known| self.splits(known, candidates, depth - 1));
            Some(Splits::On(
                factor,
                [branch(Sign::Negative)?, branch(Sign::Zero)?, branch(Sign::Positive)?].into(),
            ))
        })
    }

    fn splits_hold(&self, splits: &Splits, known: &mut [SignSet]) -> bool {
        match splits {
            Splits::Done => self.truth(known) == Some(true),
            Splits::On(factor, branches) => (Sign::ALL.into_iter().zip(branches.iter()))
                .all(|(sign, then)| assuming(known, *factor, sign, |known| self.splits_hold(then, known))),
        }
    }

    fn plan_holds(&self, plan: &Plan, known: &mut [SignSet]) -> bool {
        plan.signed.iter().for_each(|(&factor, &sign)| known[factor] = sign.into());
        let holds = match &plan.then {
            Then::Splits(splits) => self.splits_hold(splits, known),
            Then::Cut(_, sides) => sides.iter().all(|side| self.plan_holds(side, known)),
        };
        plan.signed.keys().for_each(|&factor| known[factor] = SignSet::ANY);
        holds
    }

    fn truth(&self, known: &[SignSet]) -> Option<bool> {
        self.prop.truth(&|index| {
            let (atom, product) = (&self.atoms[index], self.products[index].as_ref());
            settles(product.map_or(constant_signs(&atom.numer), |p| product_signs(p, known)), atom.signs)
        })
    }
}

fn assuming<T>(
    known: &mut [SignSet],
    factor: usize,
    sign: Sign,
    then: impl FnOnce(&mut [SignSet]) -> T,
) -> T {
    known[factor] = sign.into();
    let result = then(known);
    known[factor] = SignSet::ANY;
    result
}
