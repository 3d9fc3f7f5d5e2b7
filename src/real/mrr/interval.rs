//! Isolation in interval arithmetic at rising precision (Mourrain, Rouillier, Roy, Algorithms 3.8
//! and 3.9). It ends, because with enough bits no operation rounds.

use rug::Float;
use rug::float::Round;
use rug::ops::{AddAssignRound, SubAssignRound};

use super::{Coefficients, Side, Tree};
use crate::algebra::{Bernstein, Sign};
use crate::real::descartes::Verdict;
use crate::real::value::sign_of;
use crate::work;

const FIRST_PRECISION: u32 = 64;

pub fn interval(tree: &mut Tree) {
    let exact = Bernstein::new(tree.p, &tree.lo, &tree.hi);
    let mut pending = vec![Vec::new()];
    let mut precision = FIRST_PRECISION;
    while !pending.is_empty() {
        let round = |c, direction| Float::with_val_round(precision, c, direction).0;
        let enclose = |c| Enclosure { lo: round(c, Round::Down), hi: round(c, Round::Up) };
        let top: Vec<_> = exact.coeffs().iter().map(enclose).collect();
        let walks = pending.into_iter().map(|path| tree.walk(path.clone(), Enclosures::at(&top, &path)));
        pending = walks.flatten().collect();
        precision *= 2;
    }
}

#[derive(Clone)]
struct Enclosure {
    lo: Float,
    hi: Float,
}

impl Enclosure {
    fn sign(&self) -> Option<Sign> {
        Some(sign_of(&self.lo)).filter(|&sign| sign == sign_of(&self.hi))
    }

    /// (self + other) / 2.
    fn average(&mut self, other: &Enclosure) {
        self.lo.add_assign_round(&other.lo, Round::Down);
        self.hi.add_assign_round(&other.hi, Round::Up);
        self.lo >>= 1;
        self.hi >>= 1;
    }

    /// 2 self − other.
    fn extrapolate(&mut self, other: &Enclosure) {
        self.lo <<= 1;
        self.hi <<= 1;
        self.lo.sub_assign_round(&other.hi, Round::Down);
        self.hi.sub_assign_round(&other.lo, Round::Up);
    }
}

/// The Bernstein coefficients of a node.
struct Enclosures<'a> {
    coeffs: Vec<Enclosure>,
    /// Those of the whole interval.
    top: &'a [Enclosure],
    /// Going up widens the enclosures by as much as 3ⁿ; going down does not.
    has_ascended: bool,
}

impl<'a> Enclosures<'a> {
    fn at(top: &'a [Enclosure], path: &[Side]) -> Enclosures<'a> {
        let mut node = Enclosures { coeffs: top.to_vec(), top, has_ascended: false };
        path.iter().for_each(|&side| node.descend(side));
        node
    }

    /// De Casteljau's triangle in place. The result shares the end `kept` with the old interval.
    fn triangle(&mut self, kept: Side, combine: fn(&mut Enclosure, &Enclosure)) {
        let coeffs = &mut self.coeffs;
        if kept == Side::Left {
            coeffs.reverse();
        }
        for len in (1..coeffs.len()).rev() {
            work::spend(len as u64 * u64::from(16 + coeffs[0].lo.prec() / 16));
            for i in 0..len {
                let (this, next) = coeffs[i..].split_at_mut(1);
                combine(&mut this[0], &next[0]);
            }
        }
        if kept == Side::Left {
            coeffs.reverse();
        }
    }
}

impl Coefficients for Enclosures<'_> {
    fn descend(&mut self, to: Side) {
        self.triangle(to, Enclosure::average);
    }

    fn ascend(&mut self, from: Side) {
        self.triangle(from, Enclosure::extrapolate);
        self.has_ascended = true;
    }

    fn verdict(&mut self, path: &[Side], ends: [Sign; 2]) -> Verdict {
        let inner = self.coeffs[1..self.coeffs.len() - 1].iter().map(Enclosure::sign);
        let signs: Vec<_> = [Some(ends[0])].into_iter().chain(inner).chain([Some(ends[1])]).collect();
        match Verdict::of_signs(&signs) {
            // The way down from the top may be sharp enough at this precision.
            Verdict::Blurred if self.has_ascended => {
                *self = Enclosures::at(self.top, path);
                self.verdict(path, ends)
            }
            verdict => verdict,
        }
    }
}
