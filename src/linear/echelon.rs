//! The span of some polynomials, by exact elimination.

use std::collections::{BTreeSet, HashMap};

use rug::Rational;

use crate::algebra::{Monomial, SparsePoly};

/// Multiples of rows, or of the polynomials as they were given.
type Weights = Vec<(usize, Rational)>;

/// A given polynomial less multiples of earlier rows, so that it has none of their pivots.
struct Row {
    label: usize,
    poly: SparsePoly,
    pivot: Monomial,
    taken: Weights,
}

#[derive(Default)]
pub struct Echelon {
    rows: Vec<Row>,
    row_of: HashMap<Monomial, usize>,
}

impl Echelon {
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// The coefficients of the pivots determine a polynomial of the span.
    pub fn pivot_number(&self, monomial: &Monomial) -> Option<usize> {
        self.row_of.get(monomial).copied()
    }

    /// The pivot is the largest coefficient among the monomials of the highest `priority`.
    pub fn insert(&mut self, label: usize, poly: &SparsePoly, priority: fn(&Monomial) -> u32) {
        let (poly, taken) = self.divide(poly.clone());
        let best =
            poly.terms().max_by(|a, b| priority(a.0).cmp(&priority(b.0)).then_with(|| a.1.cmp_abs(b.1)));
        if let Some(pivot) = best.map(|(monomial, _)| monomial.clone()) {
            self.row_of.insert(pivot.clone(), self.rows.len());
            self.rows.push(Row { label, poly, pivot, taken });
        }
    }

    /// The one polynomial without pivots that differs from this by an element of the span.
    pub fn remainder(&self, poly: SparsePoly) -> SparsePoly {
        self.divide(poly).0
    }

    /// Labels and weights of given polynomials that add up to this one.
    pub fn express(&self, poly: SparsePoly) -> Option<Weights> {
        let (rest, taken) = self.divide(poly);
        let mut weights = vec![Rational::new(); self.rows.len()];
        taken.into_iter().for_each(|(row, weight)| weights[row] = weight);
        let mut found = Vec::new();
        for row in self.rows.iter().rev() {
            let Some(weight) = weights.pop().filter(|weight| !weight.is_zero()) else { continue };
            crate::work::spend(256 * row.taken.len() as u64);
            row.taken.iter().for_each(|(earlier, c)| weights[*earlier] -= Rational::from(c * &weight));
            found.push((row.label, weight));
        }
        rest.is_zero().then_some(found)
    }

    fn divide(&self, mut poly: SparsePoly) -> (SparsePoly, Weights) {
        let rows_in =
            |poly: &SparsePoly| Vec::from_iter(poly.terms().filter_map(|(m, _)| self.pivot_number(m)));
        let (mut pending, mut taken) = (BTreeSet::from_iter(rows_in(&poly)), Vec::new());
        while let Some(number) = pending.pop_first() {
            let row = &self.rows[number];
            let weight = Rational::from(poly.coeff(&row.pivot) / row.poly.coeff(&row.pivot));
            if !weight.is_zero() {
                poly.add_multiple(&weight.as_neg(), &row.poly);
                pending.extend(rows_in(&row.poly).into_iter().filter(|later| *later > number));
                taken.push((number, weight));
            }
        }
        (poly, taken)
    }
}
