//! Guesses how the coordinates of an irrational point depend on one of them.

use rug::Rational;

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::Term;
use crate::linear::{Double, Matrix, Real, reduced_basis};
use crate::search::case::to_term;
use crate::search::tuning::{CONTACT_ACCURACY, RELATION_DEGREE};

/// A polynomial in variable 0 with short coefficients, which is about y at x.
pub fn polynomial_through(x: f64, y: f64) -> Option<Term> {
    (0..=RELATION_DEGREE).find_map(|degree| {
        let powers = std::iter::successors(Some(1.0), |power| Some(power * x)).take(degree + 1);
        let values = Vec::from_iter(powers.chain([y]).map(|value| Double::of(value / CONTACT_ACCURACY)));
        let form =
            Matrix::from_fn(values.len(), |i, j| values[i] * &values[j] + &Double::of(f64::from(i == j)));
        let shortest = reduced_basis(form.clone())?.into_iter().next()?;
        // By chance there is a relation of n numbers whose length is the n-th root of 1/CONTACT_ACCURACY.
        let length =
            form.form(&Vec::from_iter(shortest.iter().map(|c| Double::of(c.to_f64())))).to_double().sqrt();
        let is_real = values.iter().fold(CONTACT_ACCURACY, |chance, _| chance * length) < 0.01;
        let (divisor, coefficients) = shortest.split_last().filter(|(last, _)| is_real && !last.is_zero())?;
        let term = |(c, exponent)| (Monomial::new(vec![exponent]), -Rational::from((c, divisor)));
        Some(to_term(&coefficients.iter().zip(0..).map(term).collect::<SparsePoly>()))
    })
}
