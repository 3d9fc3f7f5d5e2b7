//! Multiplies local certificates into one identity (BCR, section 5.3; Warou, Proposition 7 (i)).
//!
//! Adding its witness to a local certificate gives A + u·B = 0, where A > 0 and B ≥ 0 by the rule
//! of signs, and u is the product of the distances to the ends of the piece that are cuts. Each cut
//! c is an end of two pieces, once as x − c and once as c − x. So ΠA + Π(x − c)² ΠB = 0.

use rug::{Integer, Rational};

use super::local::{Ends, Form};
use super::pieces::Piece;
use super::witness::{Oriented, System, Witness};
use crate::algebra::{IntPoly, Interval, SignSet};
use crate::certificate::Identity;
use crate::search::univariate::program::{Handle, Program};
use crate::search::univariate::range::{End, Range};

/// While the powers in a form have at most this many bits, it is a plain sum of terms, which reads
/// best. Beyond that Horner's rule is much cheaper to expand.
const PLAIN_BITS: u64 = 32;

pub fn glue(system: &System, pieces: &[Piece]) -> Identity {
    let mut program = Program::new(system.facts);
    let (mut positives, mut rests, mut cuts) = (Vec::new(), Vec::new(), Vec::new());
    for Piece { interval, witness, local } in pieces {
        let basis = Basis::new(&mut program, &system.range, interval);
        let (product, square) = witness_steps(&mut program, witness, &local.scale);
        let [even, odd] = [false, true].map(|odd| {
            let sum = basis.sum(&mut program, &local.forms, odd);
            program.mul(square, sum)
        });
        let positive = program.add(even, product);
        if program.signs(odd) == SignSet::ZERO {
            return program.finish(positive);
        }
        positives.push(positive);
        rests.push(odd);
        cuts.extend(basis.left.is_cut.then_some(basis.left.step));
    }
    // One factor at a time: with quadratic products that is cheaper than a balanced tree.
    let (positive, cuts) = (program.product(positives), program.product(cuts));
    let square = program.pow(cuts, 2);
    let rest = program.product(rests.into_iter().chain([square]));
    let last = program.add(positive, rest);
    program.finish(last)
}

/// Steps for W ≥ 0 and a square S with W + scale·S·v = 0. Unless W is positive, S is.
fn witness_steps(program: &mut Program, witness: &Witness, scale: &Rational) -> (Handle, Handle) {
    let mut factors = vec![program.constant(Rational::from(scale / &witness.unit))];
    factors.extend(witness.parts.iter().map(|&part| oriented(program, part)));
    factors.push(program.poly(witness.multiplier.clone()));
    let root = match &witness.guard {
        None => program.poly(witness.root.clone()),
        Some(guard) => {
            let (cofactor, fact) = (program.poly(guard.cofactor.clone()), program.fact(guard.fact));
            factors.push(program.pow(cofactor, 2));
            program.pow(fact, guard.power)
        }
    };
    (program.product(factors), program.pow(root, 2))
}

pub fn oriented(program: &mut Program, one: Oriented) -> Handle {
    let fact = program.fact(one.fact);
    if one.negated { program.neg(fact) } else { fact }
}

/// The distance to one end of a piece. Unless that is a cut, the step is known not to be negative.
struct Distance {
    step: Handle,
    is_cut: bool,
    /// The bits of its coefficients, without their factors 2.
    odd_bits: u32,
}

/// The steps for L and R on a piece.
pub struct Basis {
    left: Distance,
    right: Distance,
    bits: u64,
}

impl Basis {
    pub fn new(program: &mut Program, range: &Range, piece: &Interval) -> Basis {
        let (ends, whole) = (Ends::new(piece), range.closure());
        let bits = ends.left().max_bits().max(ends.right().max_bits());
        let mut distance = |poly: IntPoly, is_cut: bool, bound: &Option<End>| {
            let odd_bits =
                poly.coeffs().iter().map(|c| c.significant_bits() - c.find_one(0).unwrap_or(0)).sum();
            let step = match bound.as_ref().filter(|_| !is_cut) {
                Some(end) => end.distance_times(&poly.leading().clone().abs().into(), program),
                None => program.poly(poly),
            };
            Distance { step, is_cut, odd_bits }
        };
        Basis {
            left: distance(ends.left(), piece.lo != whole.lo, &range.lower),
            right: distance(ends.right(), piece.hi != whole.hi, &range.upper),
            bits,
        }
    }

    /// The terms with even powers of the distances to cuts or, if `odd`, the others over u.
    pub fn sum(&self, program: &mut Program, forms: &[Form], odd: bool) -> Handle {
        let (left, right) = (usize::from(self.left.is_cut), usize::from(self.right.is_cut));
        let mut parts = Vec::new();
        for Form { degree, coeffs } in forms {
            let terms = coeffs.coeffs().iter().enumerate().map(|(j, c)| (c, j, degree - j));
            let terms = terms.filter(|&(c, j, k)| !c.is_zero() && ((j & left) | (k & right) == 1) == odd);
            let terms: Vec<_> =
                terms.map(|(c, j, k)| if odd { (c, j - left, k - right) } else { (c, j, k) }).collect();
            if *degree as u64 * self.bits <= PLAIN_BITS {
                for (c, j, k) in terms {
                    let c = program.constant(c);
                    parts.push(self.times_powers(program, c, j, k));
                }
            } else {
                parts.extend(self.horner(program, &terms));
            }
        }
        program.sum(parts)
    }

    /// Σ c Lʲ Rᵏ over terms of one degree, given by rising j. The coefficients multiply powers of one
    /// distance, so Horner's rule runs in the other: the one whose powers are dearer to multiply by.
    fn horner(&self, program: &mut Program, terms: &[(&Integer, usize, usize)]) -> Option<Handle> {
        let swapped = self.right.odd_bits > self.left.odd_bits;
        let times = |program: &mut Program, factor, j, k| {
            let (j, k) = if swapped { (k, j) } else { (j, k) };
            self.times_powers(program, factor, j, k)
        };
        let mirrored: Vec<_> = terms.iter().rev().map(|&(c, j, k)| (c, k, j)).collect();
        let (&(top, mut last, least_k), lower) = if swapped { &mirrored } else { terms }.split_last()?;
        let (mut sum, mut power) = (program.constant(top), program.constant(1));
        for &(c, j, _) in lower.iter().rev() {
            power = times(program, power, 0, last - j);
            let (shifted, term) = (times(program, sum, last - j, 0), program.scale(c, power));
            (sum, last) = (program.add(shifted, term), j);
        }
        Some(times(program, sum, last, least_k))
    }

    pub fn times_powers(&self, program: &mut Program, factor: Handle, j: usize, k: usize) -> Handle {
        let powers = [program.pow(self.left.step, j as u32), program.pow(self.right.step, k as u32)];
        program.product([factor, powers[0], powers[1]])
    }
}
