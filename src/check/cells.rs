//! Cells: cut the domain, learn the signs of factors on each part, and evaluate the formula on them.

use super::rejection::lookup;
use super::{Fault, cover};
use crate::algebra::{IntPoly, Interval, Sign, SignSet};
use crate::certificate::{CellTree, Cells, Factor, Product};
use crate::reduce::Claim;
use crate::reduce::guard::{self, Held};
use crate::reduce::{Prop, Reduction, closure, constant_signs, settles};
use crate::work::{recurse, spend};

pub fn check(claim: Claim, cells: &Cells) -> Result<(), Fault> {
    let table = Table::new(claim, cells)?;
    let mut known = vec![SignSet::ANY; cells.factors.len()];
    table.check_tree(&cells.tree, &closure(claim.goal.domain())?, &mut known, Held::default())
}

/// A reduced claim whose atoms have been checked to be the products given for them.
pub struct Table<'a> {
    reduction: Reduction<'a>,
    prop: Prop,
    pub factors: Vec<IntPoly>,
    products: &'a [Option<Product>],
}

impl<'a> Table<'a> {
    pub fn new(claim: Claim<'a>, cells: &'a Cells) -> Result<Table<'a>, Fault> {
        let reduction = Reduction::new(claim, &cells.cases)?;
        let (atoms, products) = (&reduction.atoms, &cells.products);
        let mut held = reduction.held;
        let factors = cells.factors.iter().map(|factor| {
            let poly = match factor {
                Factor::Given(poly) => poly,
                Factor::Atom(index) => &lookup(atoms, "atom", *index)?.numer,
            };
            held = held.and_poly(poly)?;
            Ok(poly.clone())
        });
        let factors: Vec<IntPoly> = factors.collect::<Result<_, Fault>>()?;
        if atoms.len() != products.len() {
            return Err(Fault::ProductCount { atoms: atoms.len(), products: products.len() });
        }
        for (index, (atom, product)) in atoms.iter().zip(products).enumerate() {
            let Some(Product { scale, powers }) = product else { continue };
            let mut expanded = IntPoly::constant(scale.numer().clone());
            for &(factor, exponent) in powers {
                let power = guard::pow(lookup(&factors, "factor", factor)?, exponent)?;
                expanded = guard::mul(&expanded, &power)?;
            }
            if expanded != guard::mul(&IntPoly::constant(scale.denom().clone()), &atom.numer)? {
                return Err(Fault::WrongProduct(index));
            }
        }
        Ok(Table { prop: reduction.prop(), reduction, factors, products })
    }

    /// Checks the reduced claim at each point of `interval` where the factors have the `known` signs.
    pub fn check_tree(
        &self,
        tree: &CellTree,
        interval: &Interval,
        known: &mut [SignSet],
        held: Held,
    ) -> Result<(), Fault> {
        let mut assuming = |factor: usize, sign: Sign, then: &CellTree| {
            let before = *lookup(known, "factor", factor)?;
            known[factor] = sign.into();
            let result = self.check_tree(then, interval, known, held);
            known[factor] = before;
            result
        };
        match tree {
            CellTree::Signed { factor, positive, cover, then } => {
                let poly = lookup(&self.factors, "factor", *factor)?;
                cover::check(&if *positive { poly.clone() } else { -poly }, interval, cover)?;
                recurse(|| assuming(*factor, if *positive { Sign::Positive } else { Sign::Negative }, then))
            }
            CellTree::Split { factor, branches } => {
                let mut branches = Sign::ALL.into_iter().zip(branches.iter());
                recurse(|| branches.try_for_each(|(sign, then)| assuming(*factor, sign, then)))
            }
            CellTree::Cut { at, left, right } => recurse(|| {
                let (below, above) = interval.cut(at);
                let held = held.and_points(interval.lo.iter().chain(&interval.hi))?;
                self.check_tree(left, &below, known, held)?;
                self.check_tree(right, &above, known, held)
            }),
            CellTree::Done if self.holds(known) => Ok(()),
            CellTree::Done => Err(Fault::Unsettled(interval.to_string())),
        }
    }

    fn holds(&self, known: &[SignSet]) -> bool {
        let atom_truth = |index: usize| {
            let atom = &self.reduction.atoms[index];
            let signs = match &self.products[index] {
                Some(product) => product_signs(product, known),
                None => constant_signs(&atom.numer),
            };
            settles(signs, atom.signs)
        };
        self.prop.truth(&atom_truth) == Some(true)
    }
}

pub fn product_signs(product: &Product, known: &[SignSet]) -> SignSet {
    spend(product.powers.len() as u64);
    let scale = SignSet::from(Sign::from(product.scale.cmp0()));
    product.powers.iter().fold(scale, |signs, &(factor, exponent)| signs * known[factor].pow(exponent))
}
