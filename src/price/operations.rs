//! What single operations cost in each prover. `benches/prices.py` holds them to the measured times.

use rug::{Integer, Rational};

use super::Price;
use crate::algebra::{Frame, IntPoly};
use crate::certificate::Target;

/// A time in nanoseconds.
pub type Cost = f64;

/// The operations that pack one coefficient and read it again, and the coefficients that go in one block.
const PACKING_STEPS: f64 = 3.0;
const BLOCK: f64 = 32.0;

#[derive(Clone, Copy, Debug)]
pub struct Prices {
    /// Reading and visiting one node or one number of a certificate.
    pub node: Cost,
    /// A theorem, apart from the symbols of its statement.
    pub(super) theorem: Cost,
    /// A cost so low that it is not worth a look for a lower one.
    negligible: Cost,
    /// Any operation on two numbers.
    operation: Cost,
    /// Each bit of a sum or a shift.
    bit: Cost,
    /// Each pair of bits in a product.
    bit_pair: Cost,
    /// The bytes that one node of a certificate takes while it is checked.
    node_bytes: f64,
    /// The bytes that each nanosecond of computing leaves behind until the theorem is done.
    retained: f64,
    /// Whether the checker holds a whole polynomial in one integer, by Kronecker substitution, where it can.
    pub(super) packs: bool,
}

impl Prices {
    pub fn of(target: Target) -> Prices {
        match target {
            // The kernel's big numbers are fast, but each call to them is not, and it caches every result.
            Target::Lean => Prices {
                node: 4e5,
                theorem: 1.2e7,
                negligible: 1.2e7,
                operation: 5e4,
                bit: 1.0,
                bit_pair: 0.01,
                node_bytes: 4e4,
                retained: 0.1,
                packs: true,
            },
            // Each four bits of a sum are two inferences, and a product is a sum for each few bits.
            Target::Hol => Prices {
                node: 7.5e4,
                theorem: 6e6,
                negligible: 3.6e6,
                operation: 1.8e4,
                bit: 1300.0,
                bit_pair: 375.0,
                node_bytes: 250.0,
                retained: 1e-3,
                packs: false,
            },
            // `Z` is a list of bits. Saved certificates are tuned for Coq too.
            Target::Coq | Target::Json | Target::Text => Prices {
                node: 5e4,
                theorem: 2e5,
                negligible: 1.2e6,
                operation: 300.0,
                bit: 15.0,
                bit_pair: 12.0,
                node_bytes: 2.5e3,
                retained: 5e-3,
                packs: false,
            },
        }
    }

    /// The price of reading so many nodes of a certificate.
    pub(super) fn data(&self, nodes: f64) -> Price {
        Price { time: nodes * self.node, memory: nodes * self.node_bytes }
    }

    /// The price of computing for so long.
    pub(super) fn steps(&self, time: Cost) -> Price {
        Price { time, memory: time * self.retained }
    }

    pub fn negligible(&self) -> Cost {
        self.negligible
    }

    pub fn add(&self, bits: f64) -> Cost {
        self.operation + self.bit * bits
    }

    /// A product of two numbers of so many bits, added to a sum.
    pub fn multiply(&self, a_bits: f64, b_bits: f64) -> Cost {
        2.0 * self.add(a_bits + b_bits) + self.bit_pair * a_bits * b_bits
    }

    /// Multiplying a number of `bits` bits by `factor` to the power `exponent`.
    fn times(&self, bits: f64, factor: &Integer, exponent: f64) -> Cost {
        let factor_bits = length(factor) * exponent;
        match factor.as_abs().is_power_of_two() {
            _ if length(factor) == 0.0 => 0.0,
            true => self.add(factor_bits),
            false => self.add(bits) + self.bit_pair * bits * factor_bits,
        }
    }

    /// Packing so many coefficients into digits of so many bits, and reading them again.
    fn packing(&self, count: f64, bits: f64) -> Cost {
        count * (PACKING_STEPS * self.operation + count.min(BLOCK + count / BLOCK) * bits * self.bit)
    }

    /// dⁿ p((a + b t)/d).
    pub fn affine(&self, p: &IntPoly, a: &Integer, b: &Integer, d: &Integer) -> Cost {
        let n = p.coeffs().len() as f64;
        let scaled = mean_bits(p) + n / 2.0 * length(d).max(length(a));
        if self.packs {
            return self.packing(n, 2.0 * scaled);
        }
        let shift = if a.is_zero() { 0.0 } else { self.add(scaled + n / 2.0) + self.times(scaled, a, 1.0) };
        n * (self.times(mean_bits(p), d, n / 2.0) + n / 2.0 * shift + self.times(scaled, b, n / 2.0))
    }

    /// Reading a frame and carrying p into it.
    pub fn frame(&self, p: &IntPoly, frame: &Frame) -> Cost {
        3.0 * self.node + self.affine(p, &frame.offset, &frame.width, &frame.denom)
    }

    /// The test of q's Bernstein coefficients.
    pub fn bernstein(&self, q: &IntPoly) -> Cost {
        let n = q.coeffs().len() as f64;
        if self.packs {
            return self.packing(n, q.max_bits() as f64 + n);
        }
        n * n / 2.0 * self.add(q.max_bits() as f64 + n / 2.0)
    }

    /// Cutting [0, 1] at a point, and stretching q from each side over the whole.
    pub fn cut(&self, q: &IntPoly, at: &Rational) -> Cost {
        let (u, v) = (at.numer(), at.denom());
        let sides = self.affine(q, &Integer::ZERO, u, v) + self.affine(q, u, &Integer::from(v - u), v);
        sides + self.node * (1.0 + f64::from(v.significant_bits()) / 8.0)
    }

    pub fn round(&self, q: &IntPoly) -> Cost {
        self.node + q.coeffs().len() as f64 * self.add(mean_bits(q))
    }

    /// Reading a polynomial from the certificate.
    pub fn literal(&self, p: &IntPoly) -> Cost {
        self.node * literal_nodes(p)
    }

    pub fn product(&self, a: &IntPoly, b: &IntPoly) -> Cost {
        let pairs = terms(a) * terms(b);
        let (a_bits, b_bits) = (mean_bits(a), mean_bits(b));
        let walk = (a.degree() + b.degree()) as f64 * self.operation;
        if self.packs {
            return self.operation
                + walk / 4.0
                + (a.degree() + b.degree()) as f64 * (a_bits + b_bits) * self.bit;
        }
        walk + pairs * (2.0 * self.add(a_bits + b_bits) + self.bit_pair * a_bits * b_bits)
    }
}

/// The nodes that a polynomial takes in a certificate.
pub(super) fn literal_nodes(p: &IntPoly) -> f64 {
    p.coeffs().len() as f64 * (0.5 + mean_bits(p) / 16.0)
}

/// ⌈log₂ |number|⌉: the bits that a product with it gains.
fn length(number: &Integer) -> f64 {
    if number.is_zero() { 0.0 } else { (number.clone().abs() - 1u32).significant_bits().into() }
}

fn terms(p: &IntPoly) -> f64 {
    p.coeffs().iter().filter(|c| !c.is_zero()).count() as f64
}

fn mean_bits(p: &IntPoly) -> f64 {
    p.coeffs().iter().map(|c| f64::from(c.significant_bits())).sum::<f64>() / terms(p).max(1.0)
}
