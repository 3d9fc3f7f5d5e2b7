//! Root isolation by bisection and Descartes' rule
//! (Mourrain, Rouillier, Roy: Bernstein's basis and real root isolation, sections 3 and 4).
//!
//! The variants share the tree of intervals and what is done at a node. They differ in the
//! coefficients that they keep, and in how they get from one node to the next.

mod interval;
mod monomial;

pub use interval::interval;
pub use monomial::monomial;
use rug::Rational;

use super::Isolated;
use super::descartes::Verdict;
use super::scale::positive_root_bound;
use super::value::sign;
use crate::algebra::{Bernstein, IntPoly, Interval, Sign};

/// Runs a variant on the part of the interval within the bounds on the roots.
pub fn isolate(p: &IntPoly, interval: &Interval, variant: fn(&mut Tree)) -> Vec<Isolated> {
    let bound = positive_root_bound(p).max(positive_root_bound(&p.mirror())).unwrap_or(Rational::from(1));
    let lo = interval.lo.iter().fold(-bound.clone(), |lo, end| lo.max(end.clone()));
    let hi = interval.hi.iter().fold(bound, |hi, end| hi.min(end.clone()));
    if lo >= hi {
        return Vec::new();
    }
    let at_ends = [&lo, &hi].into_iter().filter(|end| sign(p, end) == Sign::Zero);
    let roots = at_ends.cloned().map(Isolated::exact).collect();
    let mut tree = Tree { p, lo, hi, roots };
    variant(&mut tree);
    tree.roots.sort_by(|a, b| a.lo.cmp(&b.lo));
    tree.roots
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

/// The bisections of [lo, hi], and the roots found so far. A node is the path that leads to it.
pub struct Tree<'a> {
    p: &'a IntPoly,
    lo: Rational,
    hi: Rational,
    roots: Vec<Isolated>,
}

impl Tree<'_> {
    fn span(&self, path: &[Side]) -> Isolated {
        let index = path
            .iter()
            .fold(Rational::new(), |index, &side| (index << 1u32) + u32::from(side == Side::Right));
        let width = Rational::from(&self.hi - &self.lo) >> path.len();
        let lo = index * &width + &self.lo;
        Isolated { hi: width + &lo, lo }
    }

    fn end_signs(&self, span: &Isolated) -> [Sign; 2] {
        [&span.lo, &span.hi].map(|end| sign(self.p, end))
    }

    /// Records what a node shows, and tells whether its halves need a visit.
    fn visit(&mut self, span: Isolated, verdict: Verdict) -> bool {
        if verdict == Verdict::NoRoot {
            return false;
        }
        if verdict == Verdict::OneRoot && !self.end_signs(&span).contains(&Sign::Zero) {
            self.roots.push(span);
            return false;
        }
        if sign(self.p, &span.middle()) == Sign::Zero {
            self.roots.push(Isolated::exact(span.middle()));
        }
        true
    }

    /// Visits the subtree at `start` from left to right with a single list of coefficients
    /// (Algorithms 3.6, 3.8 and 4.2). Returns the nodes that the coefficients could not decide.
    fn walk(&mut self, start: Vec<Side>, mut coeffs: impl Coefficients) -> Vec<Vec<Side>> {
        let top = start.len();
        let mut path = start;
        let mut undecided = Vec::new();
        loop {
            let span = self.span(&path);
            let verdict = coeffs.verdict(&path, self.end_signs(&span));
            if verdict == Verdict::Blurred {
                undecided.push(path.clone());
            } else if self.visit(span, verdict) {
                coeffs.descend(Side::Left);
                path.push(Side::Left);
                continue;
            }
            // Algorithms 3.5 and 4.1: up to the ancestor shared with the next node, then down to it.
            let Some(turn) = path[top..].iter().rposition(|&side| side == Side::Left) else {
                return undecided;
            };
            path.drain(top + turn..).rev().for_each(|side| coeffs.ascend(side));
            coeffs.descend(Side::Right);
            path.push(Side::Right);
        }
    }
}

/// The polynomial as seen from one node. Any node's coefficients determine those of all others.
trait Coefficients {
    fn descend(&mut self, to: Side);
    fn ascend(&mut self, from: Side);
    /// For the current node, given its path and the signs at its ends.
    fn verdict(&mut self, path: &[Side], ends: [Sign; 2]) -> Verdict;
}

/// Algorithm 3.4: every node that waits keeps its coefficients.
pub fn bernstein(tree: &mut Tree) {
    let mut pending = vec![Bernstein::new(tree.p, &tree.lo, &tree.hi)];
    while let Some(piece) = pending.pop() {
        let span = Isolated { lo: piece.lo().clone(), hi: piece.hi().clone() };
        let middle = span.middle();
        if tree.visit(span, Verdict::of_variations(piece.variations())) {
            let (left, right) = piece.split(&middle);
            pending.extend([right.without_twos(), left.without_twos()]);
        }
    }
}

/// Algorithm 3.6.
pub fn low_memory(tree: &mut Tree) {
    tree.walk(Vec::new(), Bernstein::new(tree.p, &tree.lo, &tree.hi));
}

impl Coefficients for Bernstein {
    fn descend(&mut self, to: Side) {
        let (left, right) = self.split(&(Rational::from(self.lo() + self.hi()) >> 1u32));
        *self = if to == Side::Left { left } else { right }.without_twos();
    }

    /// De Casteljau's weights are (−1, 2) from the left half and (2, −1) from the right one.
    fn ascend(&mut self, from: Side) {
        let width = Rational::from(self.hi() - self.lo());
        let parent = match from {
            Side::Left => self.split(&(self.hi() + width)).0,
            Side::Right => self.split(&(self.lo() - width)).1,
        };
        *self = parent.without_twos();
    }

    fn verdict(&mut self, _: &[Side], _: [Sign; 2]) -> Verdict {
        Verdict::of_variations(self.variations())
    }
}
