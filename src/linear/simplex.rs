//! The simplex method in exact arithmetic, for a cone: every right side is zero, so there is no first
//! phase, and Bland's rule prevents cycling.

use std::collections::BTreeMap;

use rug::Rational;

use super::tableau::add_multiple;
use crate::algebra::{Monomial, SparsePoly};
use crate::work::spend;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Free,
    NonNegative,
    /// Non-negative, and one of these must be positive.
    Wanted,
}

type Row = BTreeMap<usize, Rational>;

/// Weights, by column, with which the polynomials add up to zero. Early columns are preferred.
pub fn vanishing_sum(columns: &[(&SparsePoly, Weight)]) -> Option<BTreeMap<usize, Rational>> {
    let mut by_monomial: BTreeMap<&Monomial, Row> = BTreeMap::new();
    for (column, (poly, _)) in columns.iter().enumerate() {
        for (monomial, c) in poly.terms() {
            by_monomial.entry(monomial).or_default().insert(column, c.clone());
        }
    }
    let with = |weight| (0..columns.len()).filter(move |&column| columns[column].1 == weight);
    // The last row is the objective.
    let mut rows: Vec<Row> = by_monomial.into_values().collect();
    let mut basic: Vec<Option<usize>> = vec![None; rows.len()];
    rows.push(with(Weight::Wanted).map(|column| (column, Rational::from(1))).collect());
    for column in with(Weight::Free) {
        let open = (0..basic.len()).filter(|&row| basic[row].is_none() && rows[row].contains_key(&column));
        if let Some(row) = open.min_by_key(|&row| rows[row].len()) {
            basic[row] = Some(pivot(&mut rows, row, column));
        }
    }
    for row in 0..basic.len() {
        if let (None, Some(&column)) = (basic[row], rows[row].keys().next()) {
            basic[row] = Some(pivot(&mut rows, row, column));
        }
    }
    loop {
        let entering = *rows[basic.len()].iter().find(|(_, gain)| **gain > 0)?.0;
        let entries =
            basic.iter().enumerate().filter_map(|(row, b)| Some(((*b)?, row, rows[row].get(&entering)?)));
        let blocking = entries.clone().filter(|(column, _, c)| columns[*column].1 != Weight::Free && **c > 0);
        match blocking.map(|(column, row, _)| (column, row)).min() {
            Some((_, row)) => basic[row] = Some(pivot(&mut rows, row, entering)),
            None => {
                let others = entries.map(|(column, _, c)| (column, -c.clone()));
                return Some(others.chain([(entering, Rational::from(1))]).collect());
            }
        }
    }
}

/// Clears the column in the other rows, and gives it back.
fn pivot(rows: &mut [Row], row: usize, column: usize) -> usize {
    let mut chosen = std::mem::take(&mut rows[row]);
    let scale = chosen[&column].clone().recip();
    chosen.values_mut().for_each(|c| *c *= &scale);
    spend(16 * rows.len() as u64);
    for other in rows.iter_mut() {
        let Some(factor) = other.get(&column).cloned() else { continue };
        add_multiple(other, &-factor, &chosen);
    }
    rows[row] = chosen;
    column
}
