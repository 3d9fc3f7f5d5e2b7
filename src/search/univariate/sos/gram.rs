//! A sum of squares modulo a square-free f, for a g that is positive at its real roots: Algorithm 3.1 of
//! Krick, Mourrain and Szanto, "Univariate rational sums of squares".
//!
//! A positive definite Gram matrix Q with g = xᵀQx + qf is found in floating point, rounded, projected
//! back on that equation, and factored as LDLᵀ. The paper gets Q from a semidefinite solver. Here it is the
//! matrix of its Proposition 2.2, built from the roots of f, which is at hand in any precision.

use rug::{Float, Rational};

use super::aberth::Roots;
use super::complex::{Complex, evaluate, float_coeffs, spend_products};
use crate::algebra::{IntPoly, Interval, RatPoly};
use crate::algebra::{floor_log2, power_of_two};
use crate::linear::{self, Square, ldl};
use crate::real::{Isolated, isolate};

type Matrix<T> = Vec<Vec<T>>;

/// Pairs (ω, h) with ω > 0 and Σ ω h² ≡ g modulo f. The degrees fall from deg f − 1, and the last h is 1.
/// g must be prime to f and of lower degree.
pub fn squares_modulo(f: &IntPoly, g: &RatPoly) -> Vec<(Rational, RatPoly)> {
    if g.degree() == 0 && g.coeff(0) > 0 {
        return vec![(g.coeff(0), IntPoly::one().into())];
    }
    let mut isolated = isolate(f, &Interval::LINE);
    let mut roots = Roots::start(f, (f.degree() - isolated.len()) / 2);
    let f = RatPoly::from(f.clone());
    let (mut precision, mut digits) = (64, 2);
    loop {
        let real: Vec<Float> = isolated.iter_mut().map(|root| approximate(root, &f, precision)).collect();
        if roots.polish(&f, &real, precision)
            && let Some(gram) = interior_point(&f, g, &real, &roots, precision)
        {
            let quotient = (g - &quadratic_form(&gram)).div_rem(&f).0;
            // Roundings that failed may have failed for want of precision, so some are tried again.
            digits = 2.max(digits / 4);
            while digits <= precision as i32 / 2 {
                if let Some(squares) = squares(round_and_project(&gram, &quotient, &f, g, digits)) {
                    return squares;
                }
                digits += 1 + digits / 3;
            }
        }
        precision *= 2;
    }
}

fn approximate(root: &mut Isolated, f: &RatPoly, precision: u32) -> Float {
    root.refine_to(f.numer(), &power_of_two(-(precision as i32)));
    Float::with_val(precision, root.middle())
}

/// Σ g(ξ) uuᵀ over all roots ξ, plus 2|g(ξ)| uūᵀ over the non-real ones, where u is the Lagrange polynomial
/// of ξ. `None` if the precision cannot tell the roots apart.
fn interior_point(
    f: &RatPoly,
    g: &RatPoly,
    real: &[Float],
    roots: &Roots,
    precision: u32,
) -> Option<Matrix<Rational>> {
    let (f, g) = (float_coeffs(f, precision), float_coeffs(g, precision));
    let n = f.len() - 1;
    let mut gram = vec![vec![Float::new(precision); n]; n];
    for root in real.iter().cloned().map(Complex::real).chain(roots.upper.iter().cloned()) {
        spend_products(4 * n * n, precision);
        let u = lagrange(&f, &root);
        let value = evaluate(&g, &root).0;
        let (copies, lambda) = if root.im.is_zero() { (1, Float::new(2)) } else { (2, value.abs() * 2u32) };
        for (row, left) in gram.iter_mut().zip(&u) {
            // The entry is the real part of (g(ξ) uᵢ + λ ūᵢ) uⱼ.
            let left = &(&value * left) + &(&left.conj() * &Complex::real(lambda.clone()));
            for (entry, right) in row.iter_mut().zip(&u) {
                *entry += (left.re.clone() * &right.re - &left.im * &right.im) * copies;
            }
        }
    }
    (0..n).map(|i| (0..n).map(|j| gram[i.max(j)][i.min(j)].to_rational()).collect()).collect()
}

/// The coefficients of f / (f′(ξ)(x − ξ)).
fn lagrange(f: &[Float], root: &Complex) -> Vec<Complex> {
    let slope = evaluate(f, root).1;
    let mut carry = Complex::integer(root.precision(), 0);
    let mut coeffs = Vec::new();
    for c in f[1..].iter().rev() {
        carry = &(&carry * root) + &Complex::real(c.clone());
        coeffs.push(&carry / &slope);
    }
    coeffs.reverse();
    coeffs
}

/// xᵀQx, for x = (1, x, x², …).
fn quadratic_form(gram: &Matrix<Rational>) -> RatPoly {
    let mut coeffs = vec![Rational::new(); 2 * gram.len()];
    for (i, row) in gram.iter().enumerate() {
        coeffs[i..].iter_mut().zip(row).for_each(|(sum, entry)| *sum += entry);
    }
    RatPoly::from_coeffs(&coeffs)
}

/// Rounds Q and q to so many digits of Q's largest entry, and spreads the error in g = xᵀQx + qf evenly over
/// each antidiagonal, which is the orthogonal projection of Lemma 2.7.
fn round_and_project(
    gram: &Matrix<Rational>,
    q: &RatPoly,
    f: &RatPoly,
    g: &RatPoly,
    digits: i32,
) -> Matrix<Rational> {
    let n = gram.len();
    let entries = gram.iter().flatten().filter(|entry| !entry.is_zero());
    let unit = entries.map(|entry| floor_log2(&entry.as_abs())).max().unwrap_or(0) - digits;
    let round = |number: &Rational, unit: i32| (number.clone() >> unit).round() << unit;
    let mut rounded: Matrix<_> =
        gram.iter().map(|row| row.iter().map(|c| round(c, unit)).collect()).collect();
    let q: Vec<_> = q.coeffs().iter().map(|c| round(c, unit - f.numer().max_bits() as i32)).collect();
    let error = (&(&quadratic_form(&rounded) + &(&RatPoly::from_coeffs(&q) * f)) - g).coeffs();
    for (i, row) in rounded.iter_mut().enumerate() {
        for (entry, (k, error)) in row.iter_mut().zip(error.iter().enumerate().skip(i)) {
            *entry -= error.clone() / (n - k.abs_diff(n - 1)) as u64;
        }
    }
    rounded
}

/// xᵀQx as a sum of weighted squares, if Q is positive definite. It eliminates from the highest power of x down.
fn squares(gram: Matrix<Rational>) -> Option<Vec<(Rational, RatPoly)>> {
    let n = gram.len();
    let squares = ldl(&linear::Matrix::from_fn(n, |i, j| gram[n - 1 - i][n - 1 - j].clone()))?;
    let ascending = |(weight, mut coeffs): Square| {
        coeffs.reverse();
        (weight, RatPoly::from_coeffs(&coeffs))
    };
    (squares.len() == n).then(|| squares.into_iter().map(ascending).collect())
}
