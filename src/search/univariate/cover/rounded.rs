//! Covers that are cheap to check: a frame with small numbers, early rounding, halving, and a cut
//! right at a minimum where that saves many halvings.

use std::cell::LazyCell;

use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::profile::{PRECISION, Profile};
use super::{Priced, framed};
use crate::algebra::Frame;
use crate::algebra::log2;
use crate::algebra::{IntPoly, simplest_between};
use crate::certificate::Pieces;
use crate::check::cover::{is_positive_on_unit, round};
use crate::price::{Cost, Prices};
use crate::work::recurse;

/// One rounding may use up this share of the room left between the polynomial and zero.
const ROUNDING_SHARE: f64 = 1.0 / 16.0;

/// Finding a shortcut takes time quadratic in the halvings that it saves. So in a long chain of halvings,
/// only so many of the first and of the last look for one.
const SHORTCUT_LEVELS: [u32; 2] = [12, 128];

/// The cheapest of a few frames for [lo, hi].
pub fn cover(p: &IntPoly, lo: &Rational, hi: &Rational, prices: &Prices) -> Priced {
    let profile = LazyCell::new(|| Profile::new(p, lo, hi));
    let whole = || best_frame(&Search { p, lo, hi, prices, profile: &|| &profile });
    if *lo >= 0 || *hi <= 0 {
        return whole();
    }
    // A frame that starts at 0 needs no Taylor shift of the unrounded polynomial.
    let halves = || {
        let (zero, mirrored) = (Rational::new(), LazyCell::new(|| profile.mirror()));
        let left = Search { p: &p.mirror(), lo: &zero, hi: &-lo.clone(), prices, profile: &|| &mirrored };
        let right = Search { p, lo: &zero, hi, prices, profile: &|| &profile };
        Priced::join(Rational::new(), best_frame(&left).mirror(), best_frame(&right), prices)
    };
    let least_shift = prices.affine(p, Integer::ONE, Integer::ONE, Integer::ONE);
    if least_shift < prices.negligible() {
        let whole = whole();
        if whole.cost < prices.negligible() { whole } else { whole.or_cheaper(halves()) }
    } else {
        let halves = halves();
        if halves.cost < least_shift { halves } else { halves.or_cheaper(whole()) }
    }
}

fn best_frame(search: &Search) -> Priced {
    let Search { p, lo, hi, prices, .. } = *search;
    let mut frames = vec![(lo.clone(), hi.clone())];
    if lo < hi {
        frames.extend([3, 0].map(|fineness| {
            let grid = log2(&Rational::from(hi - lo)) - fineness;
            ((lo.clone() >> grid).floor() << grid, (hi.clone() >> grid).ceil() << grid)
        }));
    }
    frames.dedup();
    let entry = |(start, end): &(Rational, Rational)| prices.frame(p, &Frame::new(start, end));
    if entry(&frames[0]) > prices.negligible() {
        frames.sort_by(|a, b| entry(a).total_cmp(&entry(b)));
    }
    let mut best = search.framed(&frames[0].0, &frames[0].1);
    for frame in &frames[1..] {
        if best.cost > prices.negligible().max(entry(frame)) {
            best = best.or_cheaper(search.framed(&frame.0, &frame.1));
        }
    }
    best
}

struct Search<'a> {
    p: &'a IntPoly,
    lo: &'a Rational,
    hi: &'a Rational,
    prices: &'a Prices,
    /// Of an interval that holds [lo, hi]. Found only if one Bernstein expansion does not do.
    profile: &'a dyn Fn() -> &'a Profile,
}

/// For x = start + (end − start) t and t in [0, 1]: p(x) − loss ≤ q(t)/scale ≤ p(x).
#[derive(Clone)]
struct Piece {
    q: IntPoly,
    start: Rational,
    end: Rational,
    scale: Float,
    loss: Float,
}

impl Piece {
    fn width(&self) -> Rational {
        Rational::from(&self.end - &self.start)
    }

    fn surrounds(&self, x: &Rational) -> bool {
        self.start < *x && *x < self.end
    }

    /// q(0) and q(1).
    fn at_ends(&self) -> [Integer; 2] {
        [self.q.coeff(0).clone(), self.q.coeffs().iter().sum()]
    }

    fn cut(&self, at: &Rational) -> [Piece; 2] {
        let (u, v) = (at.numer(), at.denom());
        let middle = self.width() * at + &self.start;
        let scale = Float::with_val(PRECISION, v).pow(self.q.degree() as u32) * &self.scale;
        let side = |q, start, end| Piece { q, start, end, scale: scale.clone(), loss: self.loss.clone() };
        [
            side(self.q.affine(&Integer::ZERO, u, v), self.start.clone(), middle.clone()),
            side(self.q.affine(u, &Integer::from(v - u), v), middle, self.end.clone()),
        ]
    }

    /// The most that one rounding lowers q, in units of the rounded polynomial.
    fn rounding_error(&self) -> u32 {
        2 * self.q.coeffs().len() as u32
    }

    /// Rounds as far as lowers q by at most `room`, if that is at least one bit.
    fn round(&self, room: Float) -> Option<(u32, Piece)> {
        let units = Some(room / self.rounding_error()).filter(|units| *units >= 2)?;
        let bits = units.get_exp()? as u32 - 1;
        let scale = self.scale.clone() >> bits;
        let loss = scale.clone().recip() * self.rounding_error() + &self.loss;
        let (start, end) = (self.start.clone(), self.end.clone());
        Some((bits, Piece { q: round(&self.q, bits), start, end, scale, loss }))
    }
}

struct Plan {
    pieces: Pieces,
    cost: Cost,
}

impl Search<'_> {
    fn framed(&self, start: &Rational, end: &Rational) -> Priced {
        let frame = Frame::new(start, end);
        let (plan, _) = self.plan(
            0,
            Piece {
                q: frame.apply(self.p),
                start: start.clone(),
                end: end.clone(),
                scale: Float::with_val(PRECISION, &frame.denom).pow(self.p.degree() as u32),
                loss: Float::new(PRECISION),
            },
        );
        Priced { cost: self.prices.frame(self.p, &frame) + plan.cost, cover: framed(frame, plan.pieces) }
    }

    /// The plan for a piece that `depth` halvings led to, and how many more levels of them were tried.
    fn plan(&self, depth: u32, piece: Piece) -> (Plan, u32) {
        if let Some(leaf) = self.leaf(&piece) {
            return (leaf, 0);
        }
        let half = Rational::from((1, 2));
        let saves = |rounded: &Piece| {
            let next =
                |piece: &Piece| self.prices.cut(&piece.q, &half) + 2.0 * self.prices.bernstein(&piece.q);
            2.0 * (next(&piece) - next(rounded)) > self.prices.round(&piece.q)
        };
        let rounded = piece.round(self.room(&piece) * ROUNDING_SHARE).filter(|(_, rounded)| saves(rounded));
        let inner = rounded.as_ref().map_or(&piece, |(_, rounded)| rounded);
        let [(left, a), (right, b)] = inner.cut(&half).map(|side| recurse(|| self.plan(depth + 1, side)));
        let height = a.max(b) + 1;
        let halved = self.join(inner, half.clone(), left, right);
        let looks = depth < SHORTCUT_LEVELS[0] || height < SHORTCUT_LEVELS[1];
        let best = looks.then(|| self.shortcut(inner, halved.cost)).flatten().unwrap_or(halved);
        match rounded {
            Some((bits, _)) => (self.after_rounding(&piece, bits, best), height),
            None => (best, height),
        }
    }

    /// The plan with no cut, if there is one.
    fn leaf(&self, piece: &Piece) -> Option<Plan> {
        if piece.end < *self.lo || piece.start > *self.hi {
            return Some(Plan { pieces: Pieces::Outside, cost: 0.0 });
        }
        let test = |q: &IntPoly| {
            is_positive_on_unit(q).then(|| Plan { pieces: Pieces::Bernstein, cost: self.prices.bernstein(q) })
        };
        let plain_cost = self.prices.bernstein(&piece.q);
        if plain_cost <= self.prices.round(&piece.q) {
            return test(&piece.q);
        }
        let at_ends = Float::with_val(PRECISION, piece.at_ends().into_iter().min()?);
        let rounded = |guard: u32| {
            let (bits, rounded) = piece.round(at_ends.clone() >> guard)?;
            Some(self.after_rounding(piece, bits, test(&rounded.q)?)).filter(|plan| plan.cost < plain_cost)
        };
        // A lower degree has looser Bernstein coefficients, so the test may fail however fine the rounding.
        rounded(1).or_else(|| {
            let plain = test(&piece.q)?;
            rounded(8).or_else(|| rounded(32)).or(Some(plain))
        })
    }

    /// One cut that leaves nothing to do, if it costs less than `limit`.
    fn shortcut(&self, piece: &Piece, limit: Cost) -> Option<Plan> {
        let at = self.cut_at_minimum(piece).or_else(|| self.cut_at_end(piece))?;
        if self.prices.cut(&piece.q, &at) >= limit {
            return None;
        }
        let [left, right] = piece.cut(&at);
        Some(self.join(piece, at, self.leaf(&left)?, self.leaf(&right)?)).filter(|plan| plan.cost < limit)
    }

    /// The simplest t at which the tangent stays positive over the piece, if it holds one minimum.
    fn cut_at_minimum(&self, piece: &Piece) -> Option<Rational> {
        let mut inside = (self.profile)().minima.iter().filter(|min| piece.surrounds(&min.at));
        let minimum = inside.next().filter(|_| inside.next().is_none())?;
        let t = Rational::from(&minimum.at - &piece.start) / piece.width();
        let radius = (minimum.value.clone() / &minimum.curvature / piece.width().square()).to_rational()?;
        Some(simplest_in_unit(Rational::from(&t - &radius), t + radius))
    }

    /// The simplest t that cuts off what sticks out of the interval, before p has halved there.
    fn cut_at_end(&self, piece: &Piece) -> Option<Rational> {
        let Profile { lo, hi, .. } = (self.profile)();
        let end = match (piece.surrounds(&lo.at), piece.surrounds(&hi.at)) {
            (true, false) => lo,
            (false, true) => hi,
            _ => return None,
        };
        let radius = (end.value.clone() / &end.steepness / piece.width() / 2u32).to_rational()?;
        let t = Rational::from(&end.at - &piece.start) / piece.width();
        Some(if end.at == lo.at {
            simplest_in_unit(&t - radius, t)
        } else {
            simplest_in_unit(t.clone(), t + radius)
        })
    }

    /// A little less than the least value of q where it matters.
    fn room(&self, piece: &Piece) -> Float {
        let Profile { lo, hi, minima } = (self.profile)();
        let dips = [lo, hi].map(|end| (&end.at, &end.value)).into_iter();
        let dips = dips.chain(minima.iter().map(|min| (&min.at, &min.value)));
        let dips = dips.filter(|(at, _)| piece.surrounds(at));
        let dips = dips.map(|(_, value)| (value.clone() * 0.75 - &piece.loss) * &piece.scale);
        let ends = [&piece.start, &piece.end].into_iter().zip(piece.at_ends());
        let ends = ends.filter(|(at, _)| lo.at <= **at && **at <= hi.at);
        let ends = ends.map(|(_, value)| Float::with_val(PRECISION, value));
        dips.chain(ends).reduce(|a, b| a.min(&b)).unwrap_or(Float::new(PRECISION))
    }

    fn join(&self, piece: &Piece, at: Rational, left: Plan, right: Plan) -> Plan {
        let cost = self.prices.cut(&piece.q, &at) + left.cost + right.cost;
        Plan { pieces: Pieces::Divide { at, left: left.pieces.into(), right: right.pieces.into() }, cost }
    }

    fn after_rounding(&self, piece: &Piece, bits: u32, then: Plan) -> Plan {
        let cost = self.prices.round(&piece.q) + then.cost;
        Plan { pieces: Pieces::Round { bits, then: then.pieces.into() }, cost }
    }
}

/// The simplest rational of (lo, hi) ∩ (0, 1), which is not empty.
fn simplest_in_unit(lo: Rational, hi: Rational) -> Rational {
    simplest_between(Some(&lo.max(Rational::new())), Some(&hi.min(Rational::from(1))))
}
