//! Approximates the non-real roots of a real polynomial by Aberth's simultaneous iteration, with the
//! starting points and the stopping rule of Bini, "Numerical computation of polynomial zeros by means of
//! Aberth's method". One root of each conjugate pair is kept.

use rug::float::Constant;
use rug::{Assign, Float};

use super::complex::{Complex, evaluate, float_coeffs, spend_products};
use crate::algebra::{IntPoly, RatPoly};

/// The precision of the terms that only steer the iteration.
const ROUGH: u32 = 62;

/// A root is resolved when its error is this many binary digits below its distance from the real line.
const CLEARANCE: u32 = 12;

#[derive(Clone)]
pub struct Roots {
    /// Approximations of the roots above the real line.
    pub upper: Vec<Complex>,
}

impl Roots {
    /// Starting points for so many conjugate pairs.
    pub fn start(p: &IntPoly, pairs: usize) -> Roots {
        let radii = log_radii(p);
        let point = |j: usize| {
            let radius = Float::with_val(ROUGH, radii[(2 * j + 1) * radii.len() / (2 * pairs)]).exp2();
            // Multiples of the golden ratio spread the angles evenly on every circle.
            let turn = (0.618_033_988_749_895 * j as f64 + 0.37).fract();
            let (sin, cos) = (Float::with_val(ROUGH, Constant::Pi) * turn).sin_cos(Float::new(ROUGH));
            Complex { re: cos * &radius, im: sin * &radius }
        };
        Roots { upper: (0..pairs).map(point).collect() }
    }

    /// Iterates until p is lost in rounding errors at each point, given p's `real` roots.
    /// Tells whether every root is then resolved; if not, it takes more precision.
    pub fn polish(&mut self, p: &RatPoly, real: &[Float], precision: u32) -> bool {
        let coeffs = float_coeffs(p, precision);
        let sizes: Vec<Float> = float_coeffs(p, ROUGH).into_iter().map(Float::abs).collect();
        self.upper.iter_mut().for_each(|z| *z = z.with_precision(precision));
        let mut active: Vec<usize> = (0..self.upper.len()).collect();
        let mut resolved = true;
        // The points close in on a cluster of roots by a fixed factor in each sweep.
        for _ in 0..precision as usize + 4 * p.degree() {
            active.retain(|&index| {
                let z = &self.upper[index];
                let (value, slope) = evaluate(&coeffs, z);
                let modulus = z.abs();
                let bound = sizes.iter().rev().fold(Float::new(ROUGH), |sum, size| sum * &modulus + size);
                let noise = (bound * 4 * coeffs.len() as u64) >> precision;
                if value.abs() <= noise {
                    resolved &= noise << CLEARANCE < slope.abs() * &z.im;
                    return false;
                }
                let repulsion = self.repulsion(index, real);
                self.step(index, &(&value / &(&slope - &(&value * &repulsion))));
                true
            });
        }
        resolved && active.is_empty()
    }

    fn step(&mut self, index: usize, correction: &Complex) {
        let z = &mut self.upper[index];
        let next = &*z - correction;
        if next.re.is_finite() && next.im.is_normal() {
            *z = Complex { re: next.re, im: next.im.abs() };
        } else {
            // The step met the real line or another point.
            z.im *= 0.75;
        }
    }

    /// Σ 1/(z − w) over the other roots w, for the z at `index`.
    fn repulsion(&self, index: usize, real: &[Float]) -> Complex {
        spend_products(8 * self.upper.len() + 4 * real.len(), ROUGH);
        let z = &self.upper[index];
        let mut sum = Complex::integer(ROUGH, 0);
        let [mut dx, mut dy, mut norm] = [(); 3].map(|()| Float::new(ROUGH));
        let mut add_inverse = |dx: &Float, dy: &Float| {
            norm.assign(dx.mul_add_mul_ref(dx, dy, dy));
            norm.recip_mut();
            sum.re += dx * &norm;
            sum.im -= dy * &norm;
        };
        for (other, w) in self.upper.iter().enumerate() {
            dx.assign(&z.re - &w.re);
            dy.assign(&z.im + &w.im);
            add_inverse(&dx, &dy);
            if other != index {
                dy.assign(&z.im - &w.im);
                add_inverse(&dx, &dy);
            }
        }
        dy.assign(&z.im);
        for w in real {
            dx.assign(&z.re - w);
            add_inverse(&dx, &dy);
        }
        sum
    }
}

/// Estimates of log₂ of the moduli of the non-zero roots: the slopes of the Newton polygon.
fn log_radii(p: &IntPoly) -> Vec<f64> {
    let points = p.coeffs().iter().enumerate().filter(|(_, c)| !c.is_zero());
    let descent = |a: (usize, f64), b: (usize, f64)| (a.1 - b.1) / (b.0 - a.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for point in points.map(|(i, c)| (i, f64::from(c.significant_bits()))) {
        while matches!(hull[..], [.., a, b] if descent(a, b) >= descent(b, point)) {
            hull.pop();
        }
        hull.push(point);
    }
    hull.windows(2).flat_map(|edge| vec![descent(edge[0], edge[1]); edge[1].0 - edge[0].0]).collect()
}
