//! Short vectors of the integer lattice, by the algorithm of Lenstra, Lenstra and Lovász in floating point
//! (Cohen, *A course in computational algebraic number theory*, Algorithm 2.6.3).

use rug::Integer;

use super::{Matrix, Real};
use crate::work::spend;

/// A basis of ℤⁿ that is reduced for the positive definite form.
pub fn reduced_basis<R: Real>(form: Matrix<R>) -> Option<Vec<Vec<Integer>>> {
    let (size, factor) = (form.size, form.cholesky()?);
    // Gram–Schmidt: the squared lengths, and each vector's coordinates along the earlier ones.
    let mut lengths = Vec::from_iter((0..size).map(|k| factor[k][k].clone() * &factor[k][k]));
    let coordinates = |k: usize| Vec::from_iter((0..size).map(|j| factor[j][k].clone() / &factor[j][j]));
    let mut mu: Vec<Vec<R>> = Vec::from_iter((0..size).map(coordinates));
    let mut basis =
        Vec::from_iter((0..size).map(|k| Vec::from_iter((0..size).map(|j| Integer::from(j == k)))));
    let mut k = 1;
    while k < size {
        spend(4 * size as u64 * R::PRICE);
        for l in (0..k).rev() {
            while mu[k][l].to_double().abs() > 0.51 {
                spend(size as u64 * (16 + R::PRICE));
                let times = -mu[k][l].to_double().round();
                let (exact, near) = (Integer::from_f64(times)?, R::of(times));
                let (earlier, rest) = basis.split_at_mut(k);
                rest[0].iter_mut().zip(&earlier[l]).for_each(|(entry, other)| *entry += other * &exact);
                let (earlier, rest) = mu.split_at_mut(k);
                (0..=l).for_each(|j| rest[0][j].add_product(&near, &earlier[l][j]));
            }
        }
        let old = mu[k][k - 1].clone();
        let swapped = old.clone() * &old * &lengths[k - 1] + &lengths[k];
        if swapped < R::of(0.98) * &lengths[k - 1] {
            let new = old.clone() * &lengths[k - 1] / &swapped;
            lengths[k] = lengths[k].clone() * &lengths[k - 1] / &swapped;
            lengths[k - 1] = swapped;
            basis.swap(k - 1, k);
            mu.swap(k - 1, k);
            (mu[k - 1][k - 1], mu[k][k - 1], mu[k][k]) = (R::of(1.0), new.clone(), R::of(1.0));
            for later in &mut mu[k + 1..] {
                let along = later[k].clone();
                later[k] = later[k - 1].clone() - &(old.clone() * &along);
                later[k - 1] = new.clone() * &later[k] + &along;
            }
            k = (k - 1).max(1);
        } else {
            k += 1;
        }
    }
    Some(basis)
}
