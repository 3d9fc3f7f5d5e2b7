//! A nested sum of squares from quadratic under-approximations: univsos1, in section 3 of Magron,
//! Safey El Din and Schweighofer, "Algorithms for weighted sums of squares decomposition of
//! non-negative univariate polynomials".
//!
//! Near the least point of a positive f there is a rational t for which the non-negative quadratic
//! q = f(t) + f′(t)(x − t) + c(x − t)² lies below f. Then f − q has a double zero, so f = q + h²g with g of
//! lower degree, and g is treated alike.
//!
//! The paper allows any c ≥ f′(t)²/4f(t) and takes the least; a long one is rounded up here, so that it
//! does not lengthen every later number. On a half-line or an interval q need lie below f only there,
//! and a least point at an end a gives f = f(a) + (x − a)g, so the degree is never doubled.

use std::collections::BTreeSet;

use rug::Rational;

use super::absorb::{Absorbed, Start};
use super::cone::{Cone, round_up, size};
use super::split::Split;
use crate::algebra::power_of_two;
use crate::algebra::{IntPoly, RatPoly, Sign, simplest_between, square_free};
use crate::real::{Isolated, isolate};
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::{Range, x_minus};
use crate::work;

/// A curvature c of at most this size is not rounded.
const EXACT_BITS: u64 = 16;

/// Integers up to this are tried as least points before any root is isolated (Remark 3.10).
const SMALL_INTEGERS: i32 = 16;

/// Writes p, which is non-negative on the range, in the cone. `None` if it outgrows the cone's room.
pub fn decompose(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    if let Some(whole) = at_origin(cone, p) {
        return Some(whole);
    }
    let range = cone.range;
    let mut split = Split::new(p, range);
    // p = m₀(q₀ + m₁(q₁ + …)) for the levels (m, q).
    let mut levels = Vec::new();
    loop {
        let multiplier = split.multiplier(cone);
        if let Some(last) = at_origin(cone, &split.rest) {
            levels.push((multiplier, last));
            break;
        }
        let (parabola, next) = parabola_below(&split.rest, range);
        levels.push((multiplier, parabola.build(cone)));
        if !cone.has_room(0) {
            return None;
        }
        split = next;
    }
    let zero = cone.program.constant(0);
    Some(levels.into_iter().rev().fold(zero, |inner, (multiplier, quadratic)| {
        let sum = cone.program.add(quadratic, inner);
        cone.program.mul(multiplier, sum)
    }))
}

/// Takes t = 0 at every step. Reaching the end shows that each step was valid, so none is tested.
fn at_origin(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    // From its leading term a quadratic gives its vertex form, as in Lemma 3.1.
    let start = if p.degree() == 2 { Start::Leading } else { Start::Constant };
    Absorbed::new(p, start).filter(Absorbed::is_quadratic).map(|sum| sum.build(cone))
}

/// weight · base² + floor, which touches f at one point.
struct Parabola {
    weight: Rational,
    base: RatPoly,
    floor: Rational,
}

impl Parabola {
    fn level(floor: Rational) -> Parabola {
        Parabola { weight: Rational::new(), base: IntPoly::zero().into(), floor }
    }

    fn tangent(f: &RatPoly, t: &Rational) -> Parabola {
        let (value, slope) = (f.eval(t), f.derivative().eval(t));
        if slope.is_zero() {
            return Parabola::level(value);
        }
        let least = slope.clone().square() / &value / 4u32;
        let weight = if size(&least) <= EXACT_BITS { least } else { round_up(&least, 1) };
        let offset = slope / &weight / 2u32;
        let floor = value - offset.clone().square() * &weight;
        Parabola { weight, base: x_minus(&(t - offset)), floor }
    }

    fn eval(&self, point: &Rational) -> Rational {
        work::spend(size(&self.floor));
        self.base.eval(point).square() * &self.weight + &self.floor
    }

    /// The split of f minus the parabola, if that is non-negative.
    fn subtract_from<'a>(&self, f: &RatPoly, range: &'a Range) -> Option<Split<'a>> {
        let poly = &self.base.pow(2).scaled(&self.weight) + &RatPoly::constant(self.floor.clone());
        Some(Split::new(&(f - &poly), range)).filter(|split| split.is_non_negative(range))
    }

    fn build(&self, cone: &mut Cone) -> Handle {
        let square = cone.square(self.weight.clone(), &self.base);
        let floor = cone.program.constant(self.floor.clone());
        cone.program.add(square, floor)
    }
}

/// The paper's `parab`, for an f that is positive on the closed range and not constant.
fn parabola_below<'a>(f: &RatPoly, range: &'a Range) -> (Parabola, Split<'a>) {
    let closure = range.closure();
    let slope = f.numer().derivative();
    let integers = (-SMALL_INTEGERS..=SMALL_INTEGERS).map(Rational::from);
    let flat = integers.filter(|t| closure.contains(t) && slope.sign_at(t) == Sign::Zero);
    if let Some(parabola) = flat.map(|t| f.eval(&t)).min().map(Parabola::level)
        && let Some(split) = parabola.subtract_from(f, range)
    {
        return (parabola, split);
    }

    let mut turns = turning_points(&slope, range);
    let ends: Vec<Rational> = range.distances().map(|(end, _)| end.at.clone()).collect();
    let mut tried = BTreeSet::new();
    let mut digits = 0;
    // By Proposition 3.3 every t close enough on the left of the first least point will do.
    loop {
        let mut exact = ends.clone();
        let mut near = Vec::new();
        for (factor, turn) in &mut turns {
            sharpen(turn, factor, 2 * digits + 8);
            if turn.is_exact() { exact.push(turn.middle()) } else { near.push(turn.middle()) }
        }
        let samples: Vec<_> = exact.iter().chain(&near).map(|point| (point, f.eval(point))).collect();
        let lowest = samples.iter().min_by_key(|(_, value)| value).map(|(_, value)| value);

        let levels = samples[..exact.len()].iter().filter(|(_, value)| Some(value) == lowest).take(1);
        let levels = levels.filter(|(point, _)| tried.insert(((*point).clone(), true)));
        let levels: Vec<_> = levels.map(|(_, value)| Parabola::level(value.clone())).collect();
        // Only a turn about as low as the lowest sample can be the least point.
        let low = samples[exact.len()..].iter().filter(|(_, value)| Some(&(value.clone() >> 1u32)) <= lowest);
        let grid = low.flat_map(|(point, _)| neighbours(point, digits));
        let grid = grid.filter(|t| closure.contains(t) && tried.insert((t.clone(), false)));

        for parabola in levels.into_iter().chain(grid.map(|t| Parabola::tangent(f, &t))) {
            if samples.iter().all(|(point, value)| parabola.eval(point) <= *value)
                && let Some(split) = parabola.subtract_from(f, range)
            {
                return (parabola, split);
            }
        }
        digits += 1 + digits / 4;
    }
}

/// The points of the range where the slope changes sign, each with a square-free factor that vanishes there.
fn turning_points(slope: &IntPoly, range: &Range) -> Vec<(IntPoly, Isolated)> {
    let mut turns = Vec::new();
    for (factor, _) in square_free(slope).into_iter().filter(|(_, order)| order % 2 == 1) {
        turns.extend(isolate(&factor, &range.closure()).into_iter().map(|root| (factor.clone(), root)));
    }
    turns
}

/// Narrows a root to 2^−digits, and makes it exact if it is the simplest rational left.
fn sharpen(root: &mut Isolated, factor: &IntPoly, digits: i32) {
    root.refine_to(factor, &power_of_two(-digits));
    if !root.is_exact() {
        let simplest = simplest_between(Some(&root.lo), Some(&root.hi));
        if factor.sign_at(&simplest) == Sign::Zero {
            *root = Isolated::exact(simplest);
        }
    }
}

/// The multiples of 2^−digits on each side of the point, the nearer one first.
fn neighbours(point: &Rational, digits: i32) -> [Rational; 2] {
    let scaled = point.clone() << digits;
    let nearest = scaled.clone().round();
    let other = nearest.clone() + if nearest < scaled { 1 } else { -1 };
    [nearest >> digits, other >> digits]
}
