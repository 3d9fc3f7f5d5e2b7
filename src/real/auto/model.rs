//! Bernstein coefficients as `f64` balls, and de Casteljau's subdivision of them: the interval
//! variant of Mourrain, Rouillier and Roy (Algorithm 3.8) in machine arithmetic.
//!
//! No loop here fuses or reorders operations, so every instruction set gives the same bits.

use pulp::{Arch, Simd, WithSimd};
use rug::Integer;

use super::expansion::Expansion;
use crate::algebra::{IntPoly, Sign};
use crate::real::descartes::Verdict;
use crate::real::scale::bits;
use crate::work;

/// The largest coefficient is scaled to below 2 to this power, which leaves room for sums.
const TOP_EXPONENT: isize = 900;
/// No radius is smaller. That covers every underflow, and keeps radii out of the slow subnormals.
const LEAST_RADIUS: f64 = 1e-280;
/// The change of basis runs in `f64` if it cancels at most this many bits.
const TOLERATED_CANCELLATION: isize = 24;
/// Polynomials up to this degree are never truncated.
const TRUNCATION_CUTOFF: usize = 32;

/// A midpoint and a radius. Subdivision treats the two alike.
pub(super) type Ball = [f64; 2];

/// A polynomial on an interval, in units of 2^exponent.
pub struct Model {
    pub(super) balls: Vec<Ball>,
    pub(super) exponent: isize,
    /// The basis has a lower degree than the polynomial. Each radius then includes a bound on what
    /// is left out and on its derivative, and Descartes' rule gives way to tests of range and slope.
    truncated: bool,
}

impl Model {
    /// The model on t ∈ [0, 1] of the expansion of a polynomial of the given degree.
    pub fn new(expansion: &Expansion, degree: usize) -> Model {
        let poly = &expansion.poly;
        let truncated = degree > TRUNCATION_CUTOFF && poly.degree() < degree / 2;
        let length = if truncated { poly.degree().max(1) } else { degree } + 1;
        let norm = poly.coeffs().iter().fold(Integer::new(), |sum, c| sum + &*c.as_abs());
        let scale = bits(&norm).max(expansion.error_bits) - TOP_EXPONENT;
        let at_one: Integer = poly.coeffs().iter().sum();
        let mut balls = if bits(&norm) - bits(&at_one) <= TOLERATED_CANCELLATION {
            rounded_change_of_basis(poly, length, scale)
        } else {
            exact_change_of_basis(poly, length, scale)
        };
        let error = times_power_of_two(1.0, expansion.error_bits - scale);
        balls
            .iter_mut()
            .for_each(|[_, radius]| *radius = (*radius + error + LEAST_RADIUS) * (1.0 + margin(0)));
        Model { balls, exponent: expansion.exponent + scale, truncated }
    }

    /// The models of the two halves.
    pub fn split(mut self) -> [Model; 2] {
        // The triangle errs by at most `margin` times the triangle of the absolute values.
        let margin = margin(self.balls.len());
        for [middle, radius] in &mut self.balls {
            *radius = (*radius + margin * middle.abs() + LEAST_RADIUS) * (1.0 + margin);
        }
        let left = Arch::new().dispatch(Triangle(&mut self.balls));
        [Model { balls: left, ..self }, self]
    }

    /// The sign at the left end and about log₂ of the absolute value, if the ball shows them.
    pub fn at_start(&self) -> Option<(Sign, isize)> {
        let [middle, radius] = self.balls[0];
        let size = (middle.abs().to_bits() >> 52) as isize - 1022 + self.exponent;
        sign([middle, 2.0 * radius]).map(|sign| (sign, size))
    }

    /// `ends` are the exact signs at the two ends.
    pub fn verdict(&self, ends: [Sign; 2]) -> Verdict {
        let mut signs: Vec<_> = self.balls.iter().copied().map(sign).collect();
        if !self.truncated {
            signs[0] = Some(ends[0]);
            signs[self.balls.len() - 1] = Some(ends[1]);
        }
        match Verdict::of_signs(&signs) {
            Verdict::OneRoot if !self.truncated => Verdict::OneRoot,
            Verdict::OneRoot | Verdict::Blurred if self.is_monotone() => {
                Verdict::of_variations(usize::from(ends[0] * ends[1] == Sign::Negative))
            }
            Verdict::OneRoot => Verdict::Split(1),
            verdict => verdict,
        }
    }

    fn is_monotone(&self) -> bool {
        let step =
            |pair: &[Ball]| sign([pair[1][0] - pair[0][0], (pair[0][1] + pair[1][1]) * (1.0 + margin(0))]);
        let first = step(&self.balls);
        first.is_some() && self.balls.windows(2).all(|pair| step(pair) == first)
    }
}

fn sign([middle, radius]: Ball) -> Option<Sign> {
    (middle.abs() > radius).then_some(if middle < 0.0 { Sign::Negative } else { Sign::Positive })
}

/// Twice the relative error of so many roundings and four more.
fn margin(roundings: usize) -> f64 {
    (roundings + 4) as f64 * f64::EPSILON
}

/// What would be far below [`LEAST_RADIUS`] becomes zero.
fn times_power_of_two(mantissa: f64, exponent: isize) -> f64 {
    if exponent < -1000 { 0.0 } else { mantissa * f64::from_bits(((exponent + 1023) as u64) << 52) }
}

fn exact_change_of_basis(poly: &IntPoly, length: usize, scale: isize) -> Vec<Ball> {
    let mut binomial = Integer::from(1);
    let balls = poly.scaled_bernstein_in(length).into_iter().enumerate().map(|(i, scaled)| {
        let ((above, high), (below, low)) = (scaled.to_f64_exp(), binomial.to_f64_exp());
        binomial *= length - 1 - i;
        binomial.div_exact_u_mut(i as u32 + 1);
        let middle = times_power_of_two(above / below, high as isize - low as isize - scale);
        [middle, margin(4) * middle.abs()]
    });
    balls.collect()
}

fn rounded_change_of_basis(poly: &IntPoly, length: usize, scale: isize) -> Vec<Ball> {
    let round = |c: &Integer| {
        let (mantissa, exponent) = c.to_f64_exp();
        times_power_of_two(mantissa, exponent as isize - scale)
    };
    let coeffs: Vec<f64> = (0..length).map(|k| round(poly.coeff(k))).collect();
    let sizes: Vec<f64> = coeffs.iter().map(|c| c.abs()).collect();
    let [middles, sizes] = [coeffs, sizes].map(|coeffs| Arch::new().dispatch(Horner(&coeffs)));
    middles.into_iter().zip(sizes).rev().map(|(middle, size)| [middle, margin(4 * length) * size]).collect()
}

/// De Casteljau's triangle with weights ½. Leaves the right half in place and returns the left one.
/// The compiler vectorises the loop for each instruction set.
pub(super) struct Triangle<'a>(pub &'a mut [Ball]);

impl WithSimd for Triangle<'_> {
    type Output = Vec<Ball>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> Vec<Ball> {
        let mut left = Vec::with_capacity(self.0.len());
        for length in (1..=self.0.len()).rev() {
            work::spend(length as u64);
            left.push(self.0[0]);
            let row = self.0[..length].as_flattened_mut();
            for i in 0..row.len() - 2 {
                row[i] = (row[i] + row[i + 2]) * 0.5;
            }
        }
        left
    }
}

/// The Bernstein coefficients, last first, of the polynomial with these coefficients: by Horner's
/// rule, where a + t·Σ bᵢ Bᵢ has the coefficients a + (i/m) bᵢ₋₁ in the next degree m.
struct Horner<'a>(&'a [f64]);

impl WithSimd for Horner<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> Vec<f64> {
        let mut row: Vec<f64> = Vec::with_capacity(self.0.len());
        for &a in self.0.iter().rev() {
            work::spend(row.len() as u64);
            let degree = row.len() as i32;
            let inverse = 1.0 / f64::from(degree.max(1));
            for (j, b) in row.iter_mut().enumerate() {
                *b = a + f64::from(degree - j as i32) * inverse * *b;
            }
            row.push(a);
        }
        row
    }
}
