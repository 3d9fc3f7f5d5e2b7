//! The Bernstein coefficients of a polynomial in several variables on a box. Its values lie between them.

use rug::{Integer, Rational};

use super::{Sign, SignSet, SparsePoly, words};
use crate::work::spend;

/// The coefficients times one positive number. The index of variable 0 changes fastest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tensor {
    /// One more than the degree, for each variable.
    lengths: Vec<usize>,
    coeffs: Vec<Integer>,
}

impl Tensor {
    /// The number of coefficients that the polynomial has.
    pub fn size(poly: &SparsePoly) -> u64 {
        (0..poly.variables()).map(|index| u64::from(poly.degree_in(index)) + 1).fold(1, u64::saturating_mul)
    }

    /// `ranges` has the two ends for each variable of the polynomial.
    pub fn new(poly: &SparsePoly, ranges: &[(Rational, Rational)]) -> Tensor {
        let lengths: Vec<usize> = (0..ranges.len()).map(|index| poly.degree_in(index) as usize + 1).collect();
        let denom = poly.terms().fold(Integer::from(1), |common, (_, c)| common.lcm(c.denom()));
        let mut tensor = Tensor { coeffs: vec![Integer::new(); lengths.iter().product()], lengths };
        for (monomial, c) in poly.terms() {
            let place =
                (0..ranges.len()).map(|i| monomial.exponent(i) as usize * tensor.stride(i)).sum::<usize>();
            tensor.coeffs[place] = Integer::from(&denom / c.denom()) * c.numer();
        }
        for (index, (lo, hi)) in ranges.iter().enumerate() {
            let denom = lo.denom().clone().lcm(hi.denom());
            let [lo, hi] = [lo, hi].map(|end| Integer::from(&denom / end.denom()) * end.numer());
            tensor.along(index, |line| to_bernstein(line, &lo, &hi, &denom));
        }
        tensor
    }

    pub fn coeffs(&self) -> &[Integer] {
        &self.coeffs
    }

    /// The bits of the longest coefficient.
    pub fn max_bits(&self) -> u32 {
        self.coeffs.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    /// The signs that the polynomial may have on the box.
    pub fn signs(&self) -> SignSet {
        spend(self.coeffs.len() as u64);
        let found = self.coeffs.iter().map(|c| SignSet::from(Sign::from(c.cmp0()))).reduce(SignSet::union);
        found.filter(|signs| !(signs.negative && signs.positive)).unwrap_or(SignSet::ANY)
    }

    /// On the lower and on the upper half of the variable's range, by de Casteljau's triangle.
    pub fn halves(&self, index: usize) -> [Tensor; 2] {
        [false, true].map(|is_upper| {
            let mut half = self.clone();
            half.along(index, |line| {
                let degree = line.len() - 1;
                if is_upper {
                    line.reverse();
                }
                for i in (1..=degree).flat_map(|row| (row..=degree).rev()) {
                    let (before, rest) = line.split_at_mut(i);
                    rest[0] += &before[i - 1];
                }
                line.iter_mut().enumerate().for_each(|(i, c)| *c <<= degree - i);
                if is_upper {
                    line.reverse();
                }
            });
            half
        })
    }

    fn stride(&self, index: usize) -> usize {
        self.lengths[..index].iter().product()
    }

    /// Changes each line of coefficients in the direction of the variable.
    fn along(&mut self, index: usize, change: impl Fn(&mut Vec<Integer>)) {
        let (stride, length) = (self.stride(index), self.lengths[index]);
        let mut line = Vec::with_capacity(length);
        for block in self.coeffs.chunks_mut(stride * length).filter(|_| length > 1) {
            for start in 0..stride {
                line.extend(block[start..].iter_mut().step_by(stride).map(std::mem::take));
                spend(length as u64 * line.iter().map(|c| 8 + words(c)).sum::<u64>());
                change(&mut line);
                block[start..]
                    .iter_mut()
                    .step_by(stride)
                    .zip(line.drain(..))
                    .for_each(|(place, c)| *place = c);
            }
        }
    }
}

/// Horner's rule in the Bernstein basis, where x has the coefficients lo/denom and hi/denom. Raising the
/// degree to k multiplies by k·denom, so that nothing is divided.
fn to_bernstein(line: &mut Vec<Integer>, lo: &Integer, hi: &Integer, denom: &Integer) {
    let (mut result, mut scale) = (Vec::from_iter(line.pop()), Integer::from(1));
    while let Some(c) = line.pop() {
        let k = result.len();
        scale *= Integer::from(denom * k as u64);
        spend(k as u64 * words(&scale) * (1 + words(lo) + words(hi)));
        let (constant, zero) = (c * &scale, Integer::ZERO);
        let at = |i: Option<usize>| i.and_then(|i| result.get(i)).unwrap_or(&zero);
        let coefficient = |i: usize| {
            Integer::from(at(Some(i)) * lo) * (k - i) as u64
                + Integer::from(at(i.checked_sub(1)) * hi) * i as u64
                + &constant
        };
        result = (0..=k).map(coefficient).collect();
    }
    *line = result;
}
