//! Cells certificates: plans the tree, then names the factors that it uses and finds their covers.

mod plan;

use std::collections::BTreeMap;

use rug::ops::Pow;
use rug::{Integer, Rational};

use self::plan::{Plan, Planner, Splits, Then};
use super::cover;
use super::decide::{Cell, Decision};
use crate::algebra::{IntPoly, Interval, Sign};
use crate::certificate::{CellTree, Cells, Factor, Product, Univariate};
use crate::price::{Cost, Prices};
use crate::reduce::{Atom, Reduction};

/// A proof that `reduction` holds on the whole domain, and its cost.
pub fn everywhere(decision: &Decision, reduction: &Reduction, prices: &Prices) -> (Cells, Cost) {
    let mut planner = planner(decision, reduction);
    let plan = planner.plan(0..decision.arrangement.roots.len());
    planner.forget_unused_atoms(&plan, None);
    let mut builder = Builder::new(&planner, prices);
    let cells = builder.cells(reduction, &plan, &decision.domain);
    (cells, builder.cost)
}

/// A proof that `reduction` holds at the irrational root `cell`.
pub fn at_root(decision: &Decision, reduction: &Reduction, cell: Cell, prices: &Prices) -> Univariate {
    let root = cell.index / 2;
    let zero = decision.arrangement.owners[root];
    let mut planner = planner(decision, reduction);
    let plan = planner.without_cut(root..root + 1, Some(zero)).expect("every sign is known at a root");
    planner.forget_unused_atoms(&plan, Some(zero));
    let mut builder = Builder::new(&planner, prices);
    let factor = builder.factor(zero).index;
    let [lo, hi] = decision.bracket(cell);
    let cells = builder.cells(reduction, &plan, &Interval::between(lo.clone(), hi.clone()));
    Univariate::Root { factor, lo, hi, cells }
}

fn planner<'a>(decision: &'a Decision, reduction: &'a Reduction) -> Planner<'a> {
    let product = |atom: &Atom| {
        let factored = Some(decision.factored(atom)).filter(|_| !atom.numer.is_constant())?;
        Some(Product { scale: Rational::from(&factored.unit), powers: factored.powers.clone() })
    };
    let products = reduction.atoms.iter().map(product).collect();
    Planner { decision, atoms: &reduction.atoms, prop: reduction.prop(), products }
}

/// A factor of the arrangement as the certificate has it: `unit` times it is factor `index`.
#[derive(Clone)]
struct Named {
    index: usize,
    unit: Integer,
}

struct Builder<'a> {
    planner: &'a Planner<'a>,
    prices: &'a Prices,
    named: BTreeMap<usize, Named>,
    factors: Vec<Factor>,
    cost: Cost,
}

impl<'a> Builder<'a> {
    fn new(planner: &'a Planner<'a>, prices: &'a Prices) -> Builder<'a> {
        Builder { planner, prices, named: BTreeMap::new(), factors: Vec::new(), cost: 0.0 }
    }

    fn cells(&mut self, reduction: &Reduction, plan: &Plan, interval: &Interval) -> Cells {
        let products = self.planner.products.iter().zip(self.planner.atoms);
        let products = products.map(|(product, atom)| Some(self.product(product.as_ref()?, atom))).collect();
        let tree = self.tree(plan, interval);
        let cases = reduction.cases.iter().map(|case| case.signs.clone()).collect();
        Cells { cases, factors: std::mem::take(&mut self.factors), products, tree }
    }

    fn poly(&self, factor: usize) -> &'a IntPoly {
        &self.planner.decision.arrangement.factors[factor]
    }

    /// Adds the factor to the certificate if it is new: as an atom, where one is a multiple of it.
    fn factor(&mut self, factor: usize) -> Named {
        if let Some(named) = self.named.get(&factor) {
            return named.clone();
        }
        let multiple = self.planner.products.iter().enumerate().find_map(|(atom, product)| {
            let product = product.as_ref().filter(|product| product.powers == [(factor, 1)])?;
            Some((Factor::Atom(atom), product.scale.numer().clone()))
        });
        let (entry, unit) = multiple.unwrap_or_else(|| {
            self.cost += self.prices.literal(self.poly(factor));
            (Factor::Given(self.poly(factor).clone()), Integer::from(1))
        });
        let named = Named { index: self.factors.len(), unit };
        self.factors.push(entry);
        self.named.insert(factor, named.clone());
        named
    }

    fn product(&mut self, product: &Product, atom: &Atom) -> Product {
        let mut scale = product.scale.clone();
        let mut powers = Vec::new();
        for &(factor, exponent) in &product.powers {
            let Named { index, unit } = self.factor(factor);
            scale /= unit.pow(exponent);
            powers.push((index, exponent));
            self.cost += 2.0 * self.prices.node;
            if self.poly(factor).degree() < atom.numer.degree() {
                self.cost += self.prices.product(self.poly(factor), &atom.numer) / 2.0;
            }
        }
        Product { scale, powers }
    }

    fn tree(&mut self, plan: &Plan, interval: &Interval) -> CellTree {
        let inner = match &plan.then {
            Then::Splits(splits) => self.splits(splits),
            Then::Cut(at, sides) => {
                let (below, above) = interval.cut(at);
                self.cost += 2.0 * self.prices.node;
                let (left, right) = (self.tree(&sides[0], &below), self.tree(&sides[1], &above));
                CellTree::Cut { at: at.clone(), left: left.into(), right: right.into() }
            }
        };
        plan.signed.iter().rev().fold(inner, |then, (&factor, &sign)| {
            let Named { index, unit } = self.factor(factor);
            let positive = sign * Sign::from(unit.cmp0()) == Sign::Positive;
            let poly = self.poly(factor).scaled(&if positive { unit } else { -unit });
            let priced = cover::cheapest(&poly, interval, self.prices);
            self.cost += 2.0 * self.prices.node + priced.cost;
            CellTree::Signed { factor: index, positive, cover: priced.cover, then: then.into() }
        })
    }

    fn splits(&mut self, splits: &Splits) -> CellTree {
        self.cost += self.prices.node;
        let Splits::On(factor, branches) = splits else { return CellTree::Done };
        let Named { index, unit } = self.factor(*factor);
        let mut branches = branches.each_ref().map(|branch| self.splits(branch));
        if unit < 0 {
            branches.reverse();
        }
        CellTree::Split { factor: index, branches: branches.into() }
    }
}
