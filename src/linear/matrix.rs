//! Dense square matrices.

use std::ops::{Index, IndexMut};

use super::Real;
use crate::work::spend;

#[derive(Clone)]
pub struct Matrix<R> {
    pub size: usize,
    entries: Vec<R>,
}

/// `matrix[i]` is a row.
impl<R> Index<usize> for Matrix<R> {
    type Output = [R];
    #[inline(always)]
    fn index(&self, row: usize) -> &[R] {
        &self.entries[row * self.size..(row + 1) * self.size]
    }
}

impl<R> IndexMut<usize> for Matrix<R> {
    #[inline(always)]
    fn index_mut(&mut self, row: usize) -> &mut [R] {
        &mut self.entries[row * self.size..(row + 1) * self.size]
    }
}

/// Records so many products.
pub fn charge<R: Real>(products: usize) {
    spend(products as u64 * R::PRICE / 4 + 32);
}

#[inline]
pub fn add_multiple<R: Real>(sum: &mut [R], factor: &R, row: &[R]) {
    for (entry, value) in sum.iter_mut().zip(row) {
        entry.add_product(factor, value);
    }
}

pub fn dot<R: Real>(a: &[R], b: &[R]) -> R {
    let mut sum = R::of(0.0);
    a.iter().zip(b).for_each(|(a, b)| sum.add_product(a, b));
    sum
}

impl<R> Matrix<R> {
    pub fn from_fn(size: usize, mut entry: impl FnMut(usize, usize) -> R) -> Matrix<R> {
        spend(4 * (size * size) as u64);
        Matrix { size, entries: (0..size * size).map(|place| entry(place / size, place % size)).collect() }
    }

    pub fn map<T>(&self, change: impl FnMut(&R) -> T) -> Matrix<T> {
        Matrix { size: self.size, entries: self.entries.iter().map(change).collect() }
    }
}

impl<R: Real> Matrix<R> {
    /// The identity times the value.
    pub fn scalar(size: usize, value: &R) -> Matrix<R> {
        charge::<R>(size * size);
        let mut matrix = Matrix { size, entries: vec![R::of(0.0); size * size] };
        (0..size).for_each(|i| matrix[i][i] = value.clone());
        matrix
    }

    pub fn zero(size: usize) -> Matrix<R> {
        Matrix::scalar(size, &R::of(0.0))
    }

    /// The sum self + factor · other.
    pub fn plus(mut self, factor: f64, other: &Matrix<R>) -> Matrix<R> {
        charge::<R>(2 * self.entries.len());
        add_multiple(&mut self.entries, &R::of(factor), &other.entries);
        self
    }

    pub fn times(&self, other: &Matrix<R>) -> Matrix<R> {
        charge::<R>(self.size.pow(3));
        let mut product = Matrix::zero(self.size);
        for i in 0..self.size {
            (0..self.size).for_each(|k| add_multiple(&mut product[i], &self[i][k], &other[k]));
        }
        product
    }

    pub fn dot(&self, other: &Matrix<R>) -> R {
        dot(&self.entries, &other.entries)
    }

    /// The quadratic form vᵀ · self · v.
    pub fn form(&self, v: &[R]) -> R {
        charge::<R>(self.entries.len());
        dot(v, &Vec::from_iter((0..self.size).map(|i| dot(&self[i], v))))
    }

    pub fn symmetric_part(&self) -> Matrix<R> {
        let half = R::of(0.5);
        Matrix::from_fn(self.size, |i, j| (self[i][j].clone() + &self[j][i]) * &half)
    }

    /// The upper triangular U with UᵀU = self, if that is positive definite. Reads the upper triangle.
    pub fn cholesky(mut self) -> Option<Matrix<R>> {
        let (size, zero) = (self.size, R::of(0.0));
        for k in 0..size {
            charge::<R>((size - k) * (size - k + 8) / 2);
            let (done, later) = self.entries.split_at_mut((k + 1) * size);
            let row = &mut done[k * size..];
            let scale = R::of(1.0) / &(row[k] > zero).then(|| row[k].clone().root())?;
            row[..k].fill(zero.clone());
            row[k..].iter_mut().for_each(|entry| *entry = entry.clone() * &scale);
            for (i, other) in (k + 1..).zip(later.chunks_mut(size)).filter(|(i, _)| row[*i] != zero) {
                add_multiple(&mut other[i..], &-row[i].clone(), &row[i..]);
            }
        }
        Some(self)
    }

    /// For a Cholesky factor U, the x with UᵀU·x = right.
    pub fn solve(&self, mut right: Vec<R>) -> Vec<R> {
        charge::<R>(2 * self.entries.len());
        for k in 0..self.size {
            right[k] = right[k].clone() / &self[k][k];
            let factor = -right[k].clone();
            add_multiple(&mut right[k + 1..], &factor, &self[k][k + 1..]);
        }
        for k in (0..self.size).rev() {
            right[k] = (right[k].clone() - &dot(&self[k][k + 1..], &right[k + 1..])) / &self[k][k];
        }
        right
    }

    /// The inverse of a positive definite matrix.
    pub fn inverse(&self) -> Option<Matrix<R>> {
        let (factor, identity) = (self.clone().cholesky()?, Matrix::scalar(self.size, &R::of(1.0)));
        let entries = (0..self.size).flat_map(|i| factor.solve(identity[i].to_vec())).collect();
        Some(Matrix { size: self.size, entries }.symmetric_part())
    }
}
