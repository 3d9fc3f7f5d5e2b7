//! The price of a leaf of enclosures.

use std::collections::{BTreeSet, HashMap};

use super::{Price, Prices};
use crate::algebra::Basis;
use crate::certificate::{Enclosures, Entry, Part, Test};
use crate::goal::{Node, Operator, Term};
use crate::work::recurse;

/// The operations on the ends, the middle and the error in one sum or product of enclosures.
const SCALAR_STEPS: f64 = 24.0;

/// Lean's operations in a sum of enclosures, and those that a product adds for each order. It packs the polynomials.
const PACKED_STEPS: f64 = 8.0;
const ORDER_STEPS: f64 = 3.0;

/// The packed numbers that one of those leaves behind.
const PACKED_NUMBERS: f64 = 6.0;

fn monomials(variables: usize, order: u32) -> f64 {
    Basis::size(variables, order).map_or(f64::INFINITY, |size| size as f64)
}

/// Adds up the operations of one test on one part.
struct Tally<'a> {
    prices: &'a Prices,
    bits: f64,
    order: u32,
    /// About the length of a polynomial in Lean, where a third of the places are taken.
    packed_bits: f64,
    /// The variables of the box that each value depends on.
    supports: Vec<BTreeSet<usize>>,
    price: Price,
}

impl Tally<'_> {
    /// So many sums and products of polynomials in these variables.
    fn charge(&mut self, support: &BTreeSet<usize>, sums: u32, products: u32) {
        if self.prices.packs {
            let (sums, products) = (f64::from(sums), f64::from(products));
            let steps = (sums + products) * PACKED_STEPS + products * f64::from(self.order + 1) * ORDER_STEPS;
            let length = if support.is_empty() { 0.0 } else { self.packed_bits };
            let numbers = Price { time: 0.0, memory: steps * PACKED_NUMBERS * length / 8.0 };
            self.price = self.price + self.prices.steps(steps * self.prices.add(length)) + numbers;
            return;
        }
        let size = |variables: usize| monomials(variables, self.order);
        let sum = (SCALAR_STEPS + 4.0 * size(support.len())) * self.prices.add(self.bits);
        let product = (8.0 + size(2 * support.len())) * self.prices.multiply(self.bits, self.bits / 2.0);
        self.price =
            self.price + self.prices.steps(f64::from(sums + products) * sum + f64::from(products) * product);
    }

    fn term(&mut self, term: &Term) -> BTreeSet<usize> {
        if let Node::Var(index) = term.node() {
            return self.supports.get(*index).cloned().unwrap_or_default();
        }
        let operands = Vec::from_iter(term.node().operands().map(|operand| recurse(|| self.term(operand))));
        let (support, is_scalar) =
            (operands.iter().flatten().copied().collect(), operands.iter().any(BTreeSet::is_empty));
        match term.node() {
            Node::Pow(_, exponent) => {
                self.charge(&support, 0, (*exponent).max(1).ilog2() + exponent.count_ones().max(1) - 1)
            }
            Node::Apply(Operator::Mul, ..) if !is_scalar => self.charge(&support, 0, 1),
            Node::Apply(Operator::Div, ..) if !operands[1].is_empty() => {
                self.charge(&support, 2 * self.order + 2, self.order + 1)
            }
            _ => self.charge(&support, 1, 0),
        }
        support
    }

    fn test(&mut self, test: &Test, mut choices: &[usize]) {
        for entry in &test.entries {
            let support = match entry {
                Entry::Computed(term) => self.term(term),
                Entry::Radical(_, radicand) => {
                    let support = self.term(radicand);
                    self.charge(&support, 4 * self.order + 2, self.order);
                    support
                }
                Entry::Estimated(_, estimates) => {
                    let chosen = estimates.get(choices.split_off_first().copied().unwrap_or(0));
                    chosen.map(|estimate| self.term(&estimate.value)).unwrap_or_default()
                }
            };
            self.supports.push(support);
        }
        test.fact.terms().for_each(|side| _ = self.term(side));
    }
}

impl Prices {
    /// The price of the test on each part that is not bisected.
    pub(super) fn parts(&self, leaf: &Enclosures) -> Vec<Price> {
        let constants = leaf.constants.iter().map(|_| BTreeSet::new());
        let supports = Vec::from_iter(constants.chain((0..leaf.variables).map(|index| [index].into())));
        let mut known = HashMap::new();
        let price = |part| {
            let &Part::Fails(test, order, ref choices) = part else { return None };
            let price = known.entry((test, order, choices)).or_insert_with(|| {
                let mut tally = Tally {
                    prices: self,
                    bits: leaf.precision.into(),
                    order,
                    packed_bits: 3.0 * monomials(leaf.variables, order) * f64::from(3 * leaf.precision + 56),
                    supports: supports.clone(),
                    price: Price::default(),
                };
                leaf.tests.get(test).into_iter().for_each(|test| tally.test(test, choices));
                tally.price
            });
            Some(*price)
        };
        leaf.parts.iter().filter_map(price).collect()
    }
}
