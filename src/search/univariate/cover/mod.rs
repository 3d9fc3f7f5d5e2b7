//! Covers for a polynomial that is known to be positive on a closed interval.

mod compressed;
mod profile;
mod rounded;

pub use compressed::bcr;

use rug::{Integer, Rational};

use crate::algebra::{Frame, IntPoly, Interval};
use crate::certificate::{Cover, Pieces};
use crate::check::cover::is_positive_on_ray;
use crate::price::{Cost, Prices};

/// The highest degree at which a ray is tried on a bounded interval. It cannot round, but it has no data.
const SMALL_DEGREE: usize = 4;

/// A cover and the estimated time to check it.
pub struct Priced {
    pub cover: Cover,
    pub cost: Cost,
}

impl Priced {
    fn or_cheaper(self, other: Priced) -> Priced {
        if other.cost < self.cost { other } else { self }
    }

    fn mirror(self) -> Priced {
        Priced { cover: Cover::Mirror(self.cover.into()), cost: self.cost }
    }

    fn join(at: Rational, left: Priced, right: Priced, prices: &Prices) -> Priced {
        let cost = left.cost + right.cost + 2.0 * prices.node;
        Priced { cover: Cover::Join { at, left: left.cover.into(), right: right.cover.into() }, cost }
    }
}

/// The cover that is cheapest to check, of those that we try.
pub fn cheapest(p: &IntPoly, interval: &Interval, prices: &Prices) -> Priced {
    with_rays(p, interval, &mut Cheapest(prices))
}

/// BCR's compressed certificate, in exact arithmetic.
pub fn compressed(p: &IntPoly, interval: &Interval) -> Cover {
    with_rays(p, interval, &mut Compressed)
}

/// A way to cover a bounded interval, and to keep track of what else a cover needs.
trait Builder {
    type Built;
    fn bounded(&mut self, p: &IntPoly, lo: &Rational, hi: &Rational) -> Self::Built;
    /// For a start from which a ray works.
    fn ray(&mut self, p: &IntPoly, start: &Rational) -> Self::Built;
    fn mirror(&mut self, inner: Self::Built) -> Self::Built;
    fn join(&mut self, at: Rational, left: Self::Built, right: Self::Built) -> Self::Built;
}

struct Compressed;

impl Builder for Compressed {
    type Built = Cover;

    fn bounded(&mut self, p: &IntPoly, lo: &Rational, hi: &Rational) -> Cover {
        join_pieces(&bcr(p, lo, hi))
    }

    fn ray(&mut self, _: &IntPoly, _: &Rational) -> Cover {
        Cover::Ray
    }

    fn mirror(&mut self, inner: Cover) -> Cover {
        Cover::Mirror(inner.into())
    }

    fn join(&mut self, at: Rational, left: Cover, right: Cover) -> Cover {
        Cover::Join { at, left: left.into(), right: right.into() }
    }
}

fn join_pieces(points: &[Rational]) -> Cover {
    if let [lo, hi] = points {
        return framed(Frame::new(lo, hi), Pieces::Bernstein);
    }
    let middle = points.len() / 2;
    Compressed.join(points[middle].clone(), join_pieces(&points[..=middle]), join_pieces(&points[middle..]))
}

struct Cheapest<'a>(&'a Prices);

impl Builder for Cheapest<'_> {
    type Built = Priced;

    fn bounded(&mut self, p: &IntPoly, lo: &Rational, hi: &Rational) -> Priced {
        if p.degree() <= SMALL_DEGREE && p.max_bits() < 64 {
            if is_ray(p, lo) {
                return self.ray(p, lo);
            }
            let (mirrored, start) = (p.mirror(), -hi.clone());
            if is_ray(&mirrored, &start) {
                let ray = self.ray(&mirrored, &start);
                return self.mirror(ray);
            }
        }
        rounded::cover(p, lo, hi, self.0)
    }

    fn ray(&mut self, p: &IntPoly, start: &Rational) -> Priced {
        let cost = self.0.node + self.0.affine(p, start.numer(), Integer::ONE, start.denom());
        Priced { cover: Cover::Ray, cost }
    }

    fn mirror(&mut self, inner: Priced) -> Priced {
        inner.mirror()
    }

    fn join(&mut self, at: Rational, left: Priced, right: Priced) -> Priced {
        Priced::join(at, left, right, self.0)
    }
}

/// Closes each infinite end by a ray, and leaves the rest to the builder.
fn with_rays<B: Builder>(p: &IntPoly, interval: &Interval, builder: &mut B) -> B::Built {
    match (&interval.lo, &interval.hi) {
        (Some(lo), Some(hi)) => builder.bounded(p, lo, hi),
        (None, Some(_)) => {
            let inner = with_rays(&p.mirror(), &interval.mirror(), builder);
            builder.mirror(inner)
        }
        (None, None) => {
            let (left, right) = interval.cut(&Rational::new());
            let (left, right) = (with_rays(p, &left, builder), with_rays(p, &right, builder));
            builder.join(Rational::new(), left, right)
        }
        (Some(lo), None) if is_ray(p, lo) => builder.ray(p, lo),
        (Some(lo), None) => {
            let start = first_ray(p, lo);
            let (left, right) = (builder.bounded(p, lo, &start), builder.ray(p, &start));
            builder.join(start, left, right)
        }
    }
}

fn is_ray(p: &IntPoly, start: &Rational) -> bool {
    is_positive_on_ray(p.affine(start.numer(), Integer::ONE, start.denom()).coeffs())
}

/// The first ⌊lo⌋ + 2ᵏ from which a ray works. It does once it is past the real part of every root.
fn first_ray(p: &IntPoly, lo: &Rational) -> Rational {
    let start = |k: u32| lo.clone().floor() + (Integer::from(1) << k);
    let (mut least, mut k) = (0, 0);
    while !is_ray(p, &start(k)) {
        (least, k) = (k + 1, 2 * k + 1);
    }
    while least < k {
        let middle = (least + k) / 2;
        if is_ray(p, &start(middle)) { k = middle } else { least = middle + 1 }
    }
    start(k)
}

fn framed(Frame { offset, width, denom }: Frame, pieces: Pieces) -> Cover {
    Cover::Frame { offset, width, denom, pieces }
}
