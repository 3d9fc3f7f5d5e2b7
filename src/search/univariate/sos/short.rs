//! Quick attempts at identities that are cheap to check, for the automatic method.

use rug::Rational;

use super::absorb::{Absorbed, Start};
use super::chart::Chart;
use super::cone::{Cone, size};
use super::split::Split;
use super::target::Target;
use crate::algebra::{RatPoly, SignSet};
use crate::certificate::Identity;
use crate::reduce::Facts;
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::{Range, is_bound};
use crate::work;

/// Each attempt may spend this much work, and so much more for each machine word of its polynomial.
const BASE_WORK: u64 = 50_000;
const WORK_PER_WORD: u64 = 2_000;

type Attempt = fn(&mut Cone, &RatPoly) -> Option<Handle>;

const ATTEMPTS: [Attempt; 4] = [
    |cone, p| absorbed(cone, p, Start::Leading),
    |cone, p| absorbed(cone, p, Start::Constant),
    completed_square,
    square_times_plain,
];

/// An identity found in time linear in the size of the facts, if there is an easy one. The claim may be false.
pub fn short(facts: &Facts) -> Option<Identity> {
    let range = Range::new(facts);
    let mut cone = Cone::new(facts, &range);
    if let Some(last) = range.refute(&mut cone.program) {
        return Some(cone.program.finish(last));
    }
    if range.only_point().is_some() {
        return None;
    }
    // For q ≠ 0 the target would be −q², which is no sum of squares.
    let usable = |&fact: &usize| !is_bound(&facts.list[fact]) && facts.list[fact].signs != SignSet::NON_ZERO;
    let mut targets = (0..facts.list.len()).filter(usable).flat_map(|fact| Target::all(facts, fact));
    targets.find_map(|target| {
        let budget = BASE_WORK + WORK_PER_WORD * target.poly.numer().words();
        ATTEMPTS.iter().find_map(|attempt| {
            let proof = work::with_budget(budget, || attempt(&mut cone, &target.poly))??;
            let last = target.refute(&mut cone.program, proof);
            (!cone.program.signs(last).zero).then(|| cone.program.finish(last))
        })
    })
}

fn absorbed(cone: &mut Cone, p: &RatPoly, start: Start) -> Option<Handle> {
    Absorbed::new(p, start).map(|sum| sum.build(cone))
}

/// p by absorbing, or as a sum of positive multiples of products of the distances from the ends.
fn plain(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    absorbed(cone, p, Start::Leading).or_else(|| {
        let range = cone.range;
        let chart =
            Chart::new(p, range).filter(|chart| chart.image.numer().coeffs().iter().all(|c| *c >= 0))?;
        Some(chart.positive_terms(cone, &chart.image.coeffs()))
    })
}

/// p = a·h² + r, where h is monic and r has less than half the degree of p.
fn completed_square(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    let (degree, lead) = (p.degree(), p.coeff(p.degree()));
    if degree < 4 || degree % 2 == 1 || lead < 0 {
        return None;
    }
    // The coefficients of h from the top down: those of the power series √(p reversed / a).
    let mut h = vec![Rational::from(1)];
    for k in 1..=degree / 2 {
        let mut twice = p.coeff(degree - k) / &lead;
        for (a, b) in h[1..].iter().zip(h[1..].iter().rev()) {
            twice -= a.clone() * b;
            work::spend(32 + size(&twice) / 16);
        }
        // Numbers longer than those of p would make the identity dearer than a subdivision.
        if size(&twice) > 2 * p.numer().max_bits() + 2 * k as u64 {
            return None;
        }
        h.push(twice / 2u32);
    }
    h.reverse();
    let h = RatPoly::from_coeffs(&h);
    let rest = plain(cone, &(p - &h.pow(2).scaled(&lead)))?;
    let square = cone.square(lead, &h);
    Some(cone.program.add(square, rest))
}

/// p as its square factors and its zeros at the ends, times a plain rest.
fn square_times_plain(cone: &mut Cone, p: &RatPoly) -> Option<Handle> {
    let split = Some(Split::new(p, cone.range)).filter(Split::is_proper)?;
    let rest = plain(cone, &split.rest)?;
    let multiplier = split.multiplier(cone);
    Some(cone.program.mul(multiplier, rest))
}
