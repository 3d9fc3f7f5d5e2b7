//! The price of a tree of boxes.

use std::collections::BTreeSet;

use rug::Rational;

use super::{Price, Prices};
use crate::algebra::{SparsePoly, Tensor};
use crate::certificate::BoxNode;
use crate::check::Fault;
use crate::reduce::{Context, sparse};

/// Most of Horner's steps are for inner variables, on shorter numbers, and the parts of a box share many.
const INNER_SHARE: f64 = 0.2;

impl Prices {
    pub(super) fn boxes(&self, variables: usize, nodes: &[BoxNode], facts: &Context) -> Result<Price, Fault> {
        let range = |index: usize| sparse::range(&facts[2 * index], &facts[2 * index + 1], index);
        let ranges = (0..variables).map(range).collect::<Result<Vec<_>, _>>()?;
        let refuted = nodes.iter().filter_map(|node| match node {
            BoxNode::Refute(index) => Some(*index),
            BoxNode::Bisect(_) => None,
        });
        let (mut polys, mut expansion) = (Vec::new(), 0.0);
        for index in BTreeSet::from_iter(refuted) {
            let (poly, _) = sparse::gap(&facts[index])?;
            if self.packs {
                // The tree is walked for the degree in each variable, and a few times more.
                expansion += self.expanding_fact(&facts[index])? + self.walk(&poly) * (variables + 8) as f64;
            }
            polys.push((Tensor::new(&poly, &ranges), poly));
        }
        Ok(self.steps(expansion)
            + self.tree_of_boxes(polys.iter().map(|(tensor, poly)| (poly, tensor)), &ranges, nodes))
    }

    /// The price of a tree that refutes these polynomials. Each comes with its coefficients on the whole box.
    pub fn tree_of_boxes<'a>(
        &self,
        polys: impl Iterator<Item = (&'a SparsePoly, &'a Tensor)>,
        ranges: &[(Rational, Rational)],
        nodes: &[BoxNode],
    ) -> Price {
        let (bisections, variables) = ((nodes.len() / 2) as f64, ranges.len().max(1) as f64);
        let end_bits =
            ranges.iter().map(|(lo, hi)| lo.numer().significant_bits() + hi.numer().significant_bits());
        let (end_bits, depth) = (f64::from(end_bits.sum::<u32>()) / variables, mean_depth(nodes));
        let time = |(poly, tensor): (&SparsePoly, &Tensor)| {
            let (size, bits) = (tensor.coeffs().len() as f64, f64::from(tensor.max_bits()));
            let degrees: f64 = (0..poly.variables()).map(|index| f64::from(poly.degree_in(index))).sum();
            let (degree, change_of_basis) = (degrees / variables, self.multiply(bits / 2.0, end_bits / 2.0));
            // Each bisection on the way to a part adds a bit for each degree.
            let grown = bits + degree * depth;
            if self.packs {
                // Horner's rule runs once over the terms, on numbers that hold all the coefficients.
                let steps = poly.terms().len() as f64 * (degrees + 1.0);
                (bisections + 1.0) * steps * self.add(size * grown) * INNER_SHARE
            } else {
                size * (degrees * change_of_basis + bisections * (degree + 2.0) / 2.0 * self.add(grown))
            }
        };
        self.steps(polys.map(time).sum()) + self.data(nodes.len() as f64)
    }
}

/// The mean number of bisections above a bisection.
fn mean_depth(nodes: &[BoxNode]) -> f64 {
    let (mut open, mut total) = (vec![0], 0);
    for node in nodes {
        if let (Some(depth), BoxNode::Bisect(_)) = (open.pop(), node) {
            total += depth;
            open.extend([depth + 1; 2]);
        }
    }
    total as f64 / (nodes.len() / 2).max(1) as f64
}
