//! Boxes: each part of a box fails some fact, by the signs of that fact's Bernstein coefficients there.
//!
//! The coefficients are exact, so a prover may compute them in any way, and in any higher degree.

use std::collections::BTreeMap;

use rug::Integer;

use super::Fault;
use super::rejection::lookup;
use crate::algebra::Tensor;
use crate::certificate::BoxNode;
use crate::goal::limits::{MAX_BOX_COEFFICIENTS, MAX_BOX_DEPTH, MAX_POLY_BITS};
use crate::reduce::guard::{self, Held};
use crate::reduce::{Context, ReduceError, sparse};

/// Facts 2i and 2i + 1 are the lower and the upper bound of variable i, for each i below `variables`.
pub fn check(context: &Context, variables: usize, nodes: &[BoxNode]) -> Result<(), Fault> {
    let fact = |index| lookup(context, "fact", index);
    let range = |index| Ok(sparse::range(fact(2 * index)?, fact(2 * index + 1)?, index)?);
    let ranges = (0..variables).map(range).collect::<Result<Vec<_>, Fault>>()?;
    let end_bits: u64 = ranges
        .iter()
        .flat_map(|(lo, hi)| [lo, hi])
        .map(|end| u64::from(end.numer().significant_bits() + end.denom().significant_bits()))
        .max()
        .unwrap_or(0);
    let (mut tensors, mut allowed) = (BTreeMap::new(), BTreeMap::new());
    let mut held = Held::default();
    for node in nodes {
        let BoxNode::Refute(index) = *node else { continue };
        if allowed.contains_key(&index) {
            continue;
        }
        let (poly, signs) = sparse::gap(fact(index)?)?;
        if poly.variables() > variables {
            return Err(Fault::Shape(index, "about the variables of the box"));
        }
        let degrees: u64 = (0..variables).map(|variable| u64::from(poly.degree_in(variable))).sum();
        let common =
            poly.terms().try_fold(Integer::from(1), |common, (_, c)| guard::number(common.lcm(c.denom())))?;
        let denominators = u64::from(common.significant_bits());
        let (size, bits) =
            (Tensor::size(&poly), poly.max_bits() + denominators + degrees * (2 * end_bits + 16));
        if size > MAX_BOX_COEFFICIENTS || size.saturating_mul(bits) / 4 > MAX_POLY_BITS {
            return Err(ReduceError::TooLarge(format!("{MAX_BOX_COEFFICIENTS} coefficients on a box")).into());
        }
        let tensor = Tensor::new(&poly, &ranges);
        held = held.and_bytes(bytes(&tensor))?;
        tensors.insert(index, tensor);
        allowed.insert(index, signs);
    }
    let mut open = vec![(tensors, held, 0)];
    for node in nodes {
        let (tensors, held, depth) = open.pop().ok_or(Fault::NoOpenCase)?;
        match *node {
            BoxNode::Refute(index) if tensors[&index].signs().is_subset(allowed[&index].complement()) => {}
            BoxNode::Refute(index) => {
                return Err(Fault::Shape(index, "refuted by its coefficients on a box"));
            }
            BoxNode::Bisect(_) if depth == MAX_BOX_DEPTH => {
                return Err(ReduceError::TooLarge(format!("{MAX_BOX_DEPTH} bisections of one box")).into());
            }
            BoxNode::Bisect(index) => {
                lookup(&ranges, "variable", index)?;
                let held = held.and_bytes(tensors.values().map(bytes).sum())?;
                let halves = tensors
                    .iter()
                    .map(|(&fact, tensor)| tensor.halves(index).map(|half| (fact, half)).into());
                let (lower, upper) = halves.unzip();
                open.extend([(upper, held, depth + 1), (lower, held, depth + 1)]);
            }
        }
    }
    if open.is_empty() { Ok(()) } else { Err(Fault::OpenCases(open.len())) }
}

fn bytes(tensor: &Tensor) -> u64 {
    tensor.coeffs().iter().map(guard::bytes).sum()
}
