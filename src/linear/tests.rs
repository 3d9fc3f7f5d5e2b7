//! Seeded property tests against plain references.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use rug::{Integer, Rational};

use super::{Echelon, Matrix, Tableau, Weight, ldl, reduced_basis, vanishing_sum};
use crate::algebra::{Monomial, SignSet, SparsePoly};

/// The linear form with these coefficients.
fn form(coeffs: &[i32]) -> SparsePoly {
    coeffs.iter().enumerate().map(|(index, c)| (Monomial::var(index), Rational::from(*c))).collect()
}

fn combined<'a>(
    polys: &[SparsePoly],
    weights: impl IntoIterator<Item = (&'a usize, &'a Rational)>,
) -> SparsePoly {
    weights
        .into_iter()
        .fold(SparsePoly::default(), |sum, (index, weight)| &sum + &polys[*index].scaled(weight))
}

/// Laplace's expansion along the first row.
fn determinant(rows: &[Vec<Integer>]) -> Integer {
    let Some((first, rest)) = rows.split_first() else { return 1.into() };
    let minor = |j: usize| Vec::from_iter(rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()));
    first
        .iter()
        .enumerate()
        .map(|(j, entry)| determinant(&minor(j)) * entry * if j % 2 == 0 { 1 } else { -1 })
        .sum()
}

fn dot(a: &[i32], b: &[i32]) -> i32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn gram(rows: &[Vec<i32>]) -> Vec<Vec<Integer>> {
    rows.iter().map(|a| rows.iter().map(|b| dot(a, b).into()).collect()).collect()
}

/// Every vector of this length with entries from `-size` to `size`.
fn grid(length: usize, size: i32) -> Vec<Vec<i32>> {
    (0..length).fold(vec![Vec::new()], |all, _| {
        all.iter().flat_map(|start| (-size..=size).map(|x| [&start[..], &[x]].concat())).collect()
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// By Motzkin's theorem, either a sum vanishes or a point satisfies all forms. With such small coefficients
    /// in the plane, some point of the grid does.
    #[test]
    fn the_simplex_finds_a_sum_just_if_no_point_satisfies_the_forms(
        columns in vec((vec(-2..3, 2), select(&[Weight::Free, Weight::NonNegative, Weight::Wanted, Weight::Wanted][..])), 1..6),
    ) {
        let polys = Vec::from_iter(columns.iter().map(|(coeffs, _)| form(coeffs)));
        let satisfies = |point: &Vec<i32>| columns.iter().all(|(coeffs, weight)| match weight {
            Weight::Free => dot(coeffs, point) == 0,
            Weight::NonNegative => dot(coeffs, point) >= 0,
            Weight::Wanted => dot(coeffs, point) > 0,
        });
        let found = vanishing_sum(&Vec::from_iter(polys.iter().zip(columns.iter().map(|column| column.1))));
        prop_assert_eq!(found.is_none(), grid(2, 4).iter().any(satisfies));
        if let Some(weights) = found {
            prop_assert!(combined(&polys, &weights).is_zero());
            prop_assert!(weights.iter().all(|(&i, weight)| columns[i].1 == Weight::Free || *weight >= 0));
            prop_assert!(weights.iter().any(|(&i, weight)| columns[i].1 == Weight::Wanted && *weight > 0));
        }
    }

    /// The forms have no constant, so the grid has a point if any is.
    #[test]
    fn a_tableau_has_a_model_just_if_a_point_satisfies_its_constraints(
        rows in vec((vec(-2..3, 2), select(&[SignSet::ZERO, SignSet::NON_NEGATIVE, SignSet::POSITIVE, SignSet::NEGATIVE][..])), 1..6),
        centre in vec(-3..4, 2),
    ) {
        let moved = |coeffs: &[i32]| &form(coeffs) - &SparsePoly::from_iter([(Monomial::default(), dot(coeffs, &centre).into())]);
        let mut tableau = Tableau::default();
        let has_model = rows.iter().all(|(coeffs, signs)| tableau.assume(&moved(coeffs), *signs));
        let satisfies = |point: &Vec<i32>| rows.iter().all(|(coeffs, signs)| signs.contains(dot(coeffs, point).cmp(&0).into()));
        prop_assert_eq!(has_model, grid(2, 4).iter().any(satisfies));
        for (coeffs, signs) in rows.iter().filter(|_| has_model) {
            let model = tableau.model();
            let value: Rational = moved(coeffs).terms().map(|(monomial, c)| c.clone() * model.get(monomial).unwrap_or(Rational::ONE)).sum();
            prop_assert!(signs.contains(value.cmp0().into()));
        }
    }

    #[test]
    fn an_echelon_form_spans_what_its_rows_do(rows in vec(vec(-2..3, 4), 1..5), other in vec(-2..3, 4)) {
        let (polys, mut echelon, mut basis) = (Vec::from_iter(rows.iter().map(|row| form(row))), Echelon::default(), Vec::new());
        let is_new = |basis: &[Vec<i32>], row: &Vec<i32>| determinant(&gram(&[basis, std::slice::from_ref(row)].concat())) != 0;
        for (label, row) in rows.iter().enumerate() {
            echelon.insert(label, &polys[label], Monomial::degree);
            basis.extend(is_new(&basis, row).then(|| row.clone()));
            prop_assert_eq!(echelon.rank(), basis.len());
        }
        prop_assert_eq!(echelon.remainder(form(&other)).is_zero(), !is_new(&basis, &other));
        let sum = polys.iter().fold(form(&other), |sum, poly| &sum + poly);
        let again = echelon.express(sum.clone()).map(|weights| combined(&polys, weights.iter().map(|(i, w)| (i, w))));
        prop_assert_eq!(again, (!is_new(&basis, &other)).then_some(sum));
    }

    #[test]
    fn a_reduced_basis_spans_the_lattice_and_starts_short(rows in vec(vec(-9..10, 3), 3)) {
        let exact = gram(&rows);
        prop_assume!(determinant(&exact) != 0);
        let form = Matrix::from_fn(3, |i, j| exact[i][j].to_f64());
        let basis = reduced_basis(form.clone()).unwrap();
        prop_assert_eq!(determinant(&basis).abs(), 1);
        let length = |vector: &Vec<i32>| form.form(&Vec::from_iter(vector.iter().map(|x| f64::from(*x))));
        let shortest = grid(3, 3).iter().map(length).filter(|length| *length > 0.0).fold(f64::INFINITY, f64::min);
        // The bound of Lenstra, Lenstra and Lovász on the square is 2^(n − 1).
        prop_assert!(length(&basis[0].iter().map(|x| x.to_i32().unwrap()).collect()) <= 4.0 * shortest);
    }

    #[test]
    fn squares_are_found_just_if_no_principal_minor_is_negative(rows in vec(vec(-2..3, 2), 3), shift in -1..2) {
        let mut entries = gram(&rows);
        entries[1][1] += shift;
        let minor = |set: u32| {
            let places = Vec::from_iter((0..3).filter(|i| set >> i & 1 == 1));
            determinant(&Vec::from_iter(places.iter().map(|&i| Vec::from_iter(places.iter().map(|&j| entries[i][j].clone())))))
        };
        let sixths = Matrix::from_fn(3, |i, j| Rational::from((&entries[i][j], 6)));
        let squares = ldl(&sixths);
        prop_assert_eq!(squares.is_some(), (1..8).all(|set| minor(set) >= 0));
        for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))).filter(|_| squares.is_some()) {
            let entry: Rational = squares.iter().flatten().map(|(weight, v)| weight.clone() * &v[i] * &v[j]).sum();
            prop_assert_eq!(&entry, &sixths[i][j]);
        }
    }
}
