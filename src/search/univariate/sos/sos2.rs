//! A sum of squares from approximate complex roots: univsos2, in section 4 of Magron, Safey El Din and
//! Schweighofer, after Chevillard, Harrison, Joldes and Lauter.
//!
//! For a positive q and a small ε, q − ε Σ x²ⁱ is still positive, so it is |s|² = s₁² + s₂², where s has one
//! root of each conjugate pair. With s rounded, the exact remainder q − s₁² − s₂² is near ε Σ x²ⁱ, and its even
//! terms absorb its odd ones.
//!
//! The paper halves ε until no real root is left. Here ε is read off the approximate roots of q, and made
//! smaller if the perturbed roots do not stay clear of the real line. Only the exact remainder decides.

use rug::{Float, Integer, Rational};

use super::aberth::Roots;
use super::chart::Chart;
use super::complex::{Complex, float_coeffs, spend_products};
use super::cone::{Cone, content};
use super::split::Split;
use crate::algebra::power_of_two;
use crate::algebra::{IntPoly, RatPoly};
use crate::search::univariate::program::Handle;

const FIRST_PRECISION: u32 = 64;

/// Writes p, which is non-negative on the range, in the cone. `None` if it outgrows the cone's room.
pub fn decompose(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    let split = Split::new(p, cone.range);
    let multiplier = split.multiplier(cone);
    let rest = if split.rest.degree() == 0 {
        cone.program.constant(split.rest.coeff(0))
    } else if let Some(chart) = Chart::new(&split.rest, cone.range) {
        on_chart(cone, &chart)?
    } else {
        on_line(cone, &split.rest)?
    };
    Some(cone.program.mul(multiplier, rest))
}

fn on_line(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    let sum = Squares::find(&p.numer().primitive(), false, cone)?;
    let mut terms = Vec::new();
    for (exponent, weight) in (0..).step_by(2).zip(even_weights(&sum.remainder)) {
        let odd = Rational::from(sum.remainder.coeff(exponent as usize + 1));
        let mut term = cone.program.constant(weight);
        if !odd.is_zero() {
            let base = RatPoly::from_coeffs(&[odd.clone().signum() / 2u32, Rational::from(1)]);
            let base = cone.program.poly(base);
            let square = cone.program.pow(base, 2);
            let square = cone.program.scale(odd.abs(), square);
            term = cone.program.add(term, square);
        }
        terms.push((exponent, term));
    }
    let x = cone.x();
    let mut parts: Vec<_> = sum.bases.iter().map(|s| cone.square(sum.weight(), &s.clone().into())).collect();
    parts.push(cone.power_sum(&terms, x, None));
    let total = cone.program.sum(parts);
    Some(cone.program.scale(content(p) * sum.unit(), total))
}

fn on_chart(cone: &mut Cone, chart: &Chart) -> Option<Handle> {
    let image = chart.image.numer().primitive();
    let in_y = IntPoly::new(image.coeffs().iter().flat_map(|c| [c.clone(), Integer::new()]).collect());
    let sum = Squares::find(&in_y, true, cone)?;
    let mut parts: Vec<_> = sum.bases.iter().map(|s| chart.square(cone, sum.weight(), s)).collect();
    parts.push(chart.positive_terms(cone, &even_weights(&sum.remainder)));
    let total = cone.program.sum(parts);
    Some(cone.program.scale(content(&chart.image) * sum.unit(), total))
}

/// What is left of each even term of r once it has given its share of the squares |r₂ᵢ₊₁| x²ⁱ (x ± ½)².
fn even_weights(r: &IntPoly) -> Vec<Rational> {
    let odd = |i: usize| Rational::from(r.coeff(i)).abs();
    let below = |i: usize| i.checked_sub(1).map(odd).unwrap_or_default();
    (0..=r.degree() + 1).step_by(2).map(|i| r.coeff(i) - odd(i + 1) / 4u32 - below(i)).collect()
}

/// q = unit · (weight · Σ base² + remainder), where the even terms of the remainder absorb the odd ones.
struct Squares {
    /// The bases are 2^digits times the real and imaginary parts of s, rounded to integers.
    digits: i32,
    bases: Vec<IntPoly>,
    remainder: IntPoly,
}

impl Squares {
    fn unit(&self) -> Rational {
        power_of_two(-2 * self.digits.max(0))
    }

    fn weight(&self) -> Rational {
        power_of_two(-2 * self.digits.min(0))
    }

    /// `None` if the bases leave a remainder that is not evidently non-negative.
    fn new(q: &IntPoly, digits: i32, bases: Vec<IntPoly>) -> Option<Squares> {
        let mut sum = Squares { digits, bases, remainder: IntPoly::zero() };
        let squares = sum.bases.iter().fold(IntPoly::zero(), |total, base| &total + &(base * base));
        sum.remainder = &q.scaled(sum.unit().denom()) - &squares.scaled(sum.weight().numer());
        even_weights(&sum.remainder).iter().all(|weight| *weight >= 0).then_some(sum)
    }

    /// For a square-free q that is positive on the line. With `by_parity` q is even, and each base is
    /// even or odd.
    fn find(q: &IntPoly, by_parity: bool, cone: &Cone) -> Option<Squares> {
        if let Some(sum) = Squares::new(q, 0, Vec::new()) {
            return Some(sum);
        }
        // The certificate takes about as many bits as the roots. An eighth of that allows for doubling too far.
        let fits = |precision: u32| {
            cone.has_room(q.degree() as u64 * u64::from(1 + (precision - FIRST_PRECISION) / 8))
        };
        let exact = RatPoly::from(q.clone());
        let mut roots = Roots::start(q, q.degree() / 2);
        let mut precision = FIRST_PRECISION;
        let mut caution = 2;
        loop {
            if !fits(precision) {
                return None;
            }
            if roots.polish(&exact, &[], precision) {
                let log_epsilon = log_margin(&exact, &roots, precision) - caution;
                let sum = Squares::perturbed(q, by_parity, log_epsilon, roots.clone(), precision);
                if sum.is_some() {
                    return sum;
                }
                caution *= 2;
            }
            precision *= 2;
        }
    }

    /// Moves q's roots to those of q − ε Σ x²ⁱ, at rising precision. `None` if ε seems too large.
    fn perturbed(
        q: &IntPoly,
        by_parity: bool,
        log_epsilon: i32,
        mut roots: Roots,
        start: u32,
    ) -> Option<Squares> {
        let even_powers = IntPoly::new((0..=q.degree()).map(|i| Integer::from(1 - i % 2)).collect());
        let lowered =
            &RatPoly::from(q.clone()) - &RatPoly::from(even_powers).scaled(&power_of_two(log_epsilon));
        let ample = 4 * (q.max_bits() as i64 - i64::from(log_epsilon) + q.degree() as i64) + i64::from(start);
        let mut precision = start;
        loop {
            if roots.polish(&lowered, &[], precision) {
                let s = half_product(&lowered, &roots, !by_parity, precision);
                if let Some(sum) = Squares::rounded(q, by_parity, log_epsilon, &s) {
                    return Some(sum);
                }
            } else if precision > start {
                return None;
            }
            if i64::from(precision) > ample {
                return None;
            }
            precision *= 2;
        }
    }

    /// Rounds s as coarsely as ε allows: an error δ in s changes |s|² by about δ‖s‖.
    fn rounded(q: &IntPoly, by_parity: bool, log_epsilon: i32, s: &[Complex]) -> Option<Squares> {
        let log_norm = s.iter().filter_map(|c| c.abs().get_exp()).max()?;
        let enough = log_norm - log_epsilon + s.len().ilog2() as i32 + 4;
        (log_norm - log_epsilon - 2..=enough).find_map(|digits| {
            let round = |c: &Float| (c.clone() << digits).to_integer().unwrap_or_default();
            let parts = [s.iter().map(|c| round(&c.re)).collect(), s.iter().map(|c| round(&c.im)).collect()];
            let mut bases = Vec::from(parts.map(IntPoly::new));
            if by_parity {
                bases = bases.iter().flat_map(even_and_odd_parts).collect();
            }
            bases.retain(|base| !base.is_zero());
            Squares::new(q, digits, bases)
        })
    }
}

fn even_and_odd_parts(p: &IntPoly) -> [IntPoly; 2] {
    let mirror = p.mirror();
    [p + &mirror, p - &mirror].map(|twice| twice.div_exact_scalar(&Integer::from(2)))
}

/// About log₂ of the least value of q / Σ x²ⁱ, which lies near a root, 0, ±1 or infinity.
fn log_margin(q: &RatPoly, roots: &Roots, precision: u32) -> i32 {
    let coeffs = float_coeffs(q, precision);
    let ratio = |x: Float| {
        spend_products(2 * coeffs.len(), precision);
        let value = coeffs.iter().rev().fold(Float::new(precision), |sum, c| sum * &x + c);
        let square = Float::with_val(53, x.square_ref());
        value / (0..=q.degree() / 2).fold(Float::new(53), |sum, _| sum * &square + 1)
    };
    let points = roots.upper.iter().map(|z| z.re.clone()).chain([-1, 0, 1].map(|x| Float::with_val(53, x)));
    let ratios = points.map(ratio).chain(coeffs.last().cloned());
    ratios.filter_map(|ratio| ratio.get_exp()).min().unwrap_or(0)
}

/// The coefficients of s = √(leading coefficient) ∏ (x − z), over one root z of each pair.
///
/// Roots that all lie above the line make s exponentially larger than |s|², so it pays to `alternate`
/// sides. But for an even polynomial they give an s whose parts are even and odd already.
fn half_product(p: &RatPoly, roots: &Roots, alternate: bool, precision: u32) -> Vec<Complex> {
    // The partial products may be 2ⁿ times larger than the whole.
    let precision = precision + p.degree() as u32;
    let mut by_angle: Vec<_> = roots.upper.iter().map(|z| (z.re.clone() / z.abs(), z)).collect();
    by_angle.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut s = vec![Complex::real(Float::with_val(precision, p.coeff(p.degree())).sqrt())];
    for (index, (_, z)) in by_angle.into_iter().enumerate() {
        let root = if alternate && index % 2 == 1 { z.conj() } else { z.clone() };
        s.insert(0, Complex::integer(precision, 0));
        for i in 1..s.len() {
            s[i - 1] = &s[i - 1] - &(&s[i] * &root);
        }
    }
    s
}
