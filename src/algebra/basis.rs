//! The monomials of low degree in a few variables, in the order of their degrees, and their products.

use std::collections::HashMap;
use std::ops::Range;

use crate::work::spend;

/// All monomials whose degree is from 1 to an order.
pub struct Basis {
    /// The exponents of each. Those of degree 1 come first, in the order of their variables.
    exponents: Vec<Vec<u32>>,
    /// Where each degree starts, and where the last ends.
    starts: Vec<usize>,
    /// For each monomial, its product with each of the first ones, as far as that is in the basis.
    products: Vec<Vec<usize>>,
    lowered: Vec<Lowered>,
}

/// A monomial as x·rest or x²·rest, for its first variable x. In the first form, the rest lacks x.
#[derive(Clone, Copy)]
pub struct Lowered {
    pub variable: usize,
    pub is_square: bool,
    /// `None` stands for 1.
    pub rest: Option<usize>,
}

impl Basis {
    /// How many monomials there are, if that fits a machine word.
    pub fn size(variables: usize, order: u32) -> Option<usize> {
        let choose = |count: usize, k: usize| Some(count.checked_mul(variables.checked_add(k)?)? / k);
        Some((1..=order as usize).try_fold(1, choose)? - 1)
    }

    pub fn new(variables: usize, order: u32) -> Basis {
        let (mut exponents, mut starts, mut last) = (Vec::new(), vec![0], vec![vec![0; variables]]);
        for _ in 0..order {
            // Each monomial comes once, from the one without its last variable.
            let raised = |lower: &Vec<u32>| {
                let first = lower.iter().rposition(|&exponent| exponent > 0).unwrap_or(0);
                let times = |variable: usize| {
                    lower.iter().zip(0..).map(|(e, k)| e + u32::from(k == variable)).collect()
                };
                Vec::from_iter((first..variables).map(times))
            };
            last = last.iter().flat_map(raised).collect();
            exponents.extend_from_slice(&last);
            starts.push(exponents.len());
        }
        let places: HashMap<&Vec<u32>, usize> = exponents.iter().zip(0..).collect();
        let products_of = |a: &Vec<u32>| {
            let product = |b: &Vec<u32>| {
                spend(32 + 4 * variables as u64);
                places.get(&Vec::from_iter(a.iter().zip(b).map(|(i, j)| i + j))).copied()
            };
            exponents.iter().map_while(product).collect()
        };
        let lower = |monomial: &Vec<u32>| {
            let variable = monomial.iter().position(|&exponent| exponent > 0).expect("it is not 1");
            let mut rest = monomial.clone();
            rest[variable] = rest[variable].saturating_sub(2);
            Lowered { variable, is_square: monomial[variable] > 1, rest: places.get(&rest).copied() }
        };
        let (products, lowered) =
            (exponents.iter().map(products_of).collect(), exponents.iter().map(lower).collect());
        Basis { exponents, starts, products, lowered }
    }

    pub fn order(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn exponents(&self) -> &[Vec<u32>] {
        &self.exponents
    }

    /// The monomials of each degree.
    pub fn degrees(&self) -> impl Iterator<Item = Range<usize>> {
        self.starts.windows(2).map(|ends| ends[0]..ends[1])
    }

    pub fn lowered(&self) -> &[Lowered] {
        &self.lowered
    }

    pub fn products(&self, monomial: usize) -> &[usize] {
        &self.products[monomial]
    }
}
