//! Bisection of [0, 1] on `f64` models. A model that rounding has blurred is made afresh from the
//! exact polynomial, in fixed point at the precision that the values at the node's ends call for.
//! The signs at the ends are always exact.

use rug::Rational;

use super::cluster;
use super::expansion::{Expansion, is_sparse};
use super::model::Model;
use crate::algebra::{IntPoly, Sign};
use crate::real::Isolated;
use crate::real::descartes::Verdict;
use crate::real::isolated::clip;
use crate::real::scale::{ceil_log2, floor_to, positive_root_bound, power_of_two};
use crate::real::value::{sign_of, value};
use crate::work;

/// A fresh model is this many bits more accurate than the smaller value at its ends…
const FRESH_BITS: isize = 56;
/// …unless the larger one is further above it than `f64` can span.
const MODEL_RANGE: isize = 1800;
/// Bisections that leave the sign changes together before a cluster is suspected.
const CLUSTER_STREAK: usize = 8;
/// The least degree at which the halves of a node are worth a thread each.
const PARALLEL_CUTOFF: usize = 100;
/// Beside 1 no power of x is negligible. There a sparse polynomial gets a model only once the
/// degree times the width is below 2 to this power, so that the model is short.
const SPARSE_REACH: isize = 6;

/// The roots from `lo` to `hi`, for 0 < lo and hi ≤ 1. There are none if `lo` is not below `hi`.
pub fn isolate(p: &IntPoly, lo: &Rational, hi: &Rational) -> Vec<Isolated> {
    if lo >= hi || positive_root_bound(p).is_none() {
        return Vec::new();
    }
    let search = Search { p, lo, hi };
    let cell = Cell { lo: Rational::new(), depth: 0 }.around(lo, hi);
    let ends = search.ends(&cell);
    let exact = |end: End, at: Rational| (end.sign == Sign::Zero).then(|| Isolated::exact(at));
    let (first, last) = (exact(ends[0], cell.lo.clone()), exact(ends[1], cell.hi()));
    let inner = search.roots(Node { cell, ends, model: None, streak: Streak::default() });
    clip(first.into_iter().chain(inner).chain(last).collect(), p, lo, hi)
}

/// The interval of width 2^−depth that starts at the dyadic `lo`.
#[derive(Clone, Debug)]
pub struct Cell {
    pub lo: Rational,
    pub depth: isize,
}

impl Cell {
    pub fn hi(&self) -> Rational {
        power_of_two(-self.depth) + &self.lo
    }

    pub fn middle(&self) -> Rational {
        power_of_two(-self.depth - 1) + &self.lo
    }

    /// A small cell inside this one that holds its part [lo, hi], and starts at a short number.
    pub fn around(&self, lo: &Rational, hi: &Rational) -> Cell {
        let deepest = -ceil_log2(&Rational::from(hi - lo));
        let cells = (self.depth + 1..=deepest).rev().map(|depth| {
            let start = floor_to(lo, -depth - 1).clamp(&self.lo, &(self.hi() - power_of_two(-depth)));
            Cell { lo: start, depth }
        });
        cells.into_iter().find(|cell| cell.hi() >= *hi).unwrap_or_else(|| self.clone())
    }
}

/// The value at an end of a node: its exact sign and, unless that is zero, about log₂ of its size.
#[derive(Clone, Copy)]
struct End {
    sign: Sign,
    size: isize,
}

/// For how many levels the nodes above have had this many sign changes.
#[derive(Clone, Copy, Default)]
struct Streak {
    variations: usize,
    levels: usize,
}

struct Node {
    cell: Cell,
    ends: [End; 2],
    model: Option<Model>,
    streak: Streak,
}

impl Node {
    fn verdict(&self) -> Verdict {
        self.model.as_ref().map_or(Verdict::Blurred, |model| model.verdict(self.ends.map(|end| end.sign)))
    }

    /// The least and the greatest size at the ends that are not roots.
    fn sizes(&self) -> Option<(isize, isize)> {
        let sizes = self.ends.iter().filter(|end| end.sign != Sign::Zero).map(|end| end.size);
        sizes.clone().min().zip(sizes.max())
    }
}

struct Search<'a> {
    p: &'a IntPoly,
    lo: &'a Rational,
    hi: &'a Rational,
}

impl Search<'_> {
    /// The roots strictly inside the node, of which those outside [lo, hi] may be missing.
    fn roots(&self, mut node: Node) -> Vec<Isolated> {
        if node.cell.lo >= *self.hi || node.cell.hi() <= *self.lo {
            return Vec::new();
        }
        let mut verdict = node.verdict();
        if verdict == Verdict::Blurred {
            node.model = self.model(&node);
            verdict = node.verdict();
        }
        let variations = match verdict {
            Verdict::NoRoot => return Vec::new(),
            Verdict::OneRoot if node.ends.iter().all(|end| end.sign != Sign::Zero) => {
                return vec![Isolated { hi: node.cell.hi(), lo: node.cell.lo }];
            }
            Verdict::OneRoot => 1,
            Verdict::Split(variations) => variations,
            Verdict::Blurred => node.streak.variations,
        };
        let levels = if variations == node.streak.variations { node.streak.levels + 1 } else { 0 };
        node.streak = Streak { variations, levels };
        work::recurse(|| match self.jump(&node) {
            Some(narrow) => self.roots(narrow),
            None => self.bisect(node),
        })
    }

    fn bisect(&self, node: Node) -> Vec<Isolated> {
        let Node { cell, ends, model, streak } = node;
        let [left_model, right_model] = model.map_or([None, None], |model| model.split().map(Some));
        let (middle, depth) = (cell.middle(), cell.depth + 1);
        let shown = right_model.as_ref().and_then(Model::at_start);
        let between = shown.map_or_else(|| self.end(&middle), |(sign, size)| End { sign, size });
        let exact = (between.sign == Sign::Zero).then(|| Isolated::exact(middle.clone()));
        let half =
            |lo, ends, model| move || self.roots(Node { cell: Cell { lo, depth }, ends, model, streak });
        let left = half(cell.lo, [ends[0], between], left_model);
        let right = half(middle, [between, ends[1]], right_model);
        let worth_threads = self.p.degree() >= PARALLEL_CUTOFF && streak.levels == 0;
        let (mut roots, more) = if worth_threads { work::join(left, right) } else { (left(), right()) };
        roots.extend(exact.into_iter().chain(more));
        roots
    }

    /// A much smaller node with all the roots of this one. Each failure doubles the wait for a new try.
    fn jump(&self, node: &Node) -> Option<Node> {
        let Streak { variations, levels } = node.streak;
        if levels < CLUSTER_STREAK || !levels.is_power_of_two() || node.model.is_none() {
            return None;
        }
        let cell = cluster::close_in(self.p, &node.cell, variations, node.sizes()?.1)?;
        Some(Node { ends: self.ends(&cell), cell, model: None, streak: Streak::default() })
    }

    fn model(&self, node: &Node) -> Option<Model> {
        let Cell { lo, depth } = &node.cell;
        if self.p.degree().ilog2() as isize - depth > SPARSE_REACH && node.cell.hi() == 1 && is_sparse(self.p)
        {
            return None;
        }
        let (least, greatest) = node.sizes()?;
        let accuracy = least.max(greatest - MODEL_RANGE) - FRESH_BITS;
        Some(Model::new(&Expansion::new(self.p, lo, *depth, accuracy), self.p.degree()))
    }

    fn ends(&self, cell: &Cell) -> [End; 2] {
        [self.end(&cell.lo), self.end(&cell.hi())]
    }

    fn end(&self, point: &Rational) -> End {
        let value = value(self.p, point, 1);
        End { sign: sign_of(&value), size: value.get_exp().unwrap_or(0) as isize }
    }
}
