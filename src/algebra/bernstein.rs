//! Bernstein coefficients in integers, and de Casteljau's subdivision
//! (Mourrain, Rouillier, Roy: Bernstein's basis and real root isolation, sections 2 and 3).

use rug::{Integer, Rational};

use super::{Frame, IntPoly, Sign, words};
use crate::work;

/// The Bernstein coefficients on [lo, hi] of a positive multiple of a polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bernstein {
    coeffs: Vec<Integer>,
    lo: Rational,
    hi: Rational,
}

impl Bernstein {
    /// The coefficients in the degree of `p`, for `lo < hi`.
    pub fn new(p: &IntPoly, lo: &Rational, hi: &Rational) -> Bernstein {
        let mut coeffs = Frame::new(lo, hi).bernstein(p, p.degree());
        // The weights are lcm / C(n, i), where lcm(C(n, 0), …, C(n, n)) = lcm(1, …, n + 1) / (n + 1).
        let n = p.degree() as u32;
        let mut weight = (1..=n + 1).fold(Integer::from(1), |lcm, k| lcm.lcm_u(k)).div_exact_u(n + 1);
        for (i, c) in (0..=n).zip(&mut coeffs) {
            work::spend(words(c) * words(&weight));
            *c *= &weight;
            weight = (weight * (i + 1)).div_exact_u((n - i).max(1));
        }
        Bernstein { coeffs, lo: lo.clone(), hi: hi.clone() }
    }

    pub fn coeffs(&self) -> &[Integer] {
        &self.coeffs
    }

    pub fn lo(&self) -> &Rational {
        &self.lo
    }

    pub fn hi(&self) -> &Rational {
        &self.hi
    }

    /// The coefficients on [lo, at] and on [at, hi]. The point may lie outside the interval.
    pub fn split(&self, at: &Rational) -> (Bernstein, Bernstein) {
        // at = (u lo + v hi) / w, with u + v = w.
        let (v, w) = (Rational::from(at - &self.lo) / Rational::from(&self.hi - &self.lo)).into_numer_denom();
        let u = Integer::from(&w - &v);
        let weight_words = words(&u).max(words(&v));
        let halves = u == 1 && v == 1;
        let mut right = self.coeffs.clone();
        let mut left = vec![right[0].clone()];
        for len in (1..right.len()).rev() {
            work::spend(len as u64 * weight_words * words(&right[len / 2]));
            for i in 0..len {
                let (this, next) = right[i..].split_at_mut(1);
                if halves {
                    this[0] += &next[0];
                } else {
                    this[0] *= &u;
                    this[0] += &next[0] * &v;
                }
            }
            left.push(right[0].clone());
        }
        // Row k of the triangle carries the factor wᵏ.
        let mut power = Integer::from(1);
        for (l, r) in left.iter_mut().rev().zip(&mut right) {
            *l *= &power;
            *r *= &power;
            power *= &w;
        }
        (
            Bernstein { coeffs: left, lo: self.lo.clone(), hi: at.clone() },
            Bernstein { coeffs: right, lo: at.clone(), hi: self.hi.clone() },
        )
    }

    /// Divides by the greatest power of two that leaves the coefficients integers.
    pub fn without_twos(mut self) -> Bernstein {
        let twos = self.coeffs.iter().filter_map(|c| c.find_one(0)).min().unwrap_or(0);
        self.coeffs.iter_mut().for_each(|c| *c >>= twos);
        self
    }

    /// The sign changes: the number of roots in the open interval, plus an even number.
    pub fn variations(&self) -> usize {
        variations(self.coeffs.iter().map(|c| c.cmp0().into()))
    }
}

/// The sign changes in a sequence, zeros left out.
pub fn variations(signs: impl IntoIterator<Item = Sign>) -> usize {
    let mut signs = signs.into_iter().filter(|&sign| sign != Sign::Zero);
    let Some(mut last) = signs.next() else { return 0 };
    signs.filter(|&sign| std::mem::replace(&mut last, sign) != sign).count()
}
