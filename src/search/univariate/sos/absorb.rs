//! Absorbs the odd and the negative terms of a polynomial into even ones, in one pass over its terms.
//!
//! The outermost term a·x²ⁱ and the next one, d·xⁱ⁺ʲ, are covered by c·(xʲ + d/2c·xⁱ)² for any c ≥ d²/4a,
//! and c·x²ʲ is taken from what follows. From the constant term up, with j = i + 1, these are the steps
//! of univsos1 at t = 0.

use std::collections::BTreeMap;

use rug::Rational;

use super::cone::{Cone, round_up, size};
use crate::algebra::RatPoly;
use crate::search::univariate::program::Handle;
use crate::work;

/// The binary digits of c/|d| in each attempt; `None` is exact. Few digits keep denominators small.
const DIGITS: [Option<i32>; 3] = [Some(1), Some(4), None];

/// The end of the polynomial at which the pass starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Constant,
    Leading,
}

/// weight · (xʲ + slope · xⁱ)²; a monomial has i = j and slope 0.
struct Square {
    weight: Rational,
    slope: Rational,
    i: usize,
    j: usize,
}

/// A polynomial as a sum of squares of binomials.
pub struct Absorbed(Vec<Square>);

impl Absorbed {
    pub fn new(p: &RatPoly, start: Start) -> Option<Absorbed> {
        let degree = p.degree();
        if degree % 2 == 1 || *p.numer().leading() < 0 || *p.numer().coeff(0) < 0 {
            return None;
        }
        let place = |exponent: usize| if start == Start::Constant { exponent } else { degree - exponent };
        let exponents = (0..=degree).filter(|&exponent| !p.numer().coeff(exponent).is_zero());
        let terms: BTreeMap<_, _> = exponents.map(|exponent| (place(exponent), p.coeff(exponent))).collect();
        let mut squares = DIGITS.iter().find_map(|&digits| upwards(terms.clone(), degree, digits))?;
        for square in &mut squares {
            (square.i, square.j) = (place(2 * square.i) / 2, place(2 * square.j) / 2);
        }
        squares.sort_by_key(|square| square.i.min(square.j));
        Some(Absorbed(squares))
    }

    /// Whether each square is a power of x² times a quadratic.
    pub fn is_quadratic(&self) -> bool {
        self.0.iter().all(|square| square.i.abs_diff(square.j) <= 1)
    }

    pub fn build(&self, cone: &mut Cone) -> Handle {
        let mut terms = Vec::new();
        for Square { weight, slope, i, j } in &self.0 {
            let low = *i.min(j);
            let mut base = vec![Rational::new(); i.abs_diff(*j) + 1];
            base[i - low] += slope;
            base[j - low] += 1;
            terms.push((2 * low as u32, cone.square(weight.clone(), &RatPoly::from_coeffs(&base))));
        }
        let x = cone.x();
        cone.power_sum(&terms, x, None)
    }
}

/// One pass from the lowest of the non-zero `terms`.
fn upwards(mut terms: BTreeMap<usize, Rational>, degree: usize, digits: Option<i32>) -> Option<Vec<Square>> {
    let mut squares = Vec::new();
    while let Some((exponent, mut a)) = terms.pop_first() {
        work::spend(64 + size(&a));
        if exponent % 2 == 1 || a < 0 {
            return None;
        }
        let i = exponent / 2;
        if let Some(next) = terms.first_entry().filter(|next| next.key() % 2 == 1 || *next.get() < 0) {
            let (middle, d) = next.remove_entry();
            let j = middle - i;
            let available = terms.remove(&(2 * j)).unwrap_or_default();
            let least = d.clone().square() / &a / 4u32;
            let c = match digits {
                Some(digits) if least != available && 2 * j != degree => {
                    round_up(&(least / &*d.as_abs()), digits) * &*d.as_abs()
                }
                _ => least,
            };
            if c > available {
                return None;
            } else if c < available {
                terms.insert(2 * j, available - &c);
            }
            let slope = d / &c / 2u32;
            a -= slope.clone().square() * &c;
            squares.push(Square { weight: c, slope, i, j });
        }
        if a > 0 {
            squares.push(Square { weight: a, slope: Rational::new(), i, j: i });
        }
    }
    Some(squares)
}
