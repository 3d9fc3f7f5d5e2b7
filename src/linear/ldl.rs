//! The exact LDLᵀ decomposition, by Bareiss's fraction-free elimination.

use rug::{Integer, Rational};

use super::Matrix;
use crate::algebra::words;
use crate::work::spend;

/// A positive weight w and a vector v, which stand for the form w·(v·x)².
pub type Square = (Rational, Vec<Rational>);

/// Writes xᵀQx as a sum of squares, if Q is positive semidefinite. It reads the upper triangle. There is one
/// square for each unit of rank, and the first entry of a vector other than zero is 1.
pub fn ldl(form: &Matrix<Rational>) -> Option<Vec<Square>> {
    let upper = |i: usize| form[i][i..].iter();
    let denom = (0..form.size).flat_map(upper).fold(Integer::from(1), |lcm, entry| lcm.lcm(entry.denom()));
    let whole = |entry: &Rational| Integer::from(&denom / entry.denom()) * entry.numer();
    let mut rows = Vec::from_iter((0..form.size).rev().map(|i| Vec::from_iter(upper(i).map(whole))));
    let (mut previous, mut squares) = (Integer::from(1), Vec::new());
    while let Some(top) = rows.pop() {
        if top.iter().all(Integer::is_zero) {
            continue;
        }
        let pivot = Some(top[0].clone()).filter(|pivot| *pivot > 0)?;
        for (row, offset) in rows.iter_mut().rev().zip(1..) {
            spend(row.len() as u64 * (64 + 3 * words(&pivot).pow(2)));
            for (entry, other) in row.iter_mut().zip(&top[offset..]) {
                *entry *= &pivot;
                *entry -= &top[offset] * other;
                entry.div_exact_mut(&previous);
            }
        }
        let mut vector = vec![Rational::new(); form.size - top.len()];
        vector.extend(top.into_iter().map(|entry| Rational::from((entry, &pivot))));
        squares.push((Rational::from((&pivot, previous * &denom)), vector));
        previous = pivot;
    }
    Some(squares)
}
