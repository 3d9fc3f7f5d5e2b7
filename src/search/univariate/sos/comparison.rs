//! Turns a way to write non-negative polynomials in the cone into a proof of one comparison on an interval.

use rug::Rational;

use super::cone::Cone;
use super::split::{Split, holds, inner_point, is_positive};
use super::target::Target;
use crate::algebra::{IntPoly, RatPoly, Sign, SignSet};
use crate::algebra::{floor_log2, power_of_two};
use crate::certificate::Identity;
use crate::reduce::Facts;
use crate::search::NotApplicable;
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::{End, Range, is_bound, x_minus};

/// Writes a polynomial that is non-negative on the cone's range in the cone, or runs out of room.
pub type Decompose = fn(&mut Cone, &RatPoly) -> Option<Handle>;

/// A claim that comes down to the sign of one polynomial on a range.
pub struct Comparison<'a> {
    facts: &'a Facts,
    range: Range,
    /// `None` if the range is empty.
    target: Option<Target>,
}

impl<'a> Comparison<'a> {
    /// Finds the polynomial, for a claim that is true.
    pub fn new(facts: &'a Facts) -> Result<Comparison<'a>, NotApplicable> {
        let range = Range::new(facts);
        if range.is_empty() {
            return Ok(Comparison { facts, range, target: None });
        }
        let others: Vec<usize> = (0..facts.list.len()).filter(|&fact| !is_bound(&facts.list[fact])).collect();
        let mut targets: Vec<Target> = others.iter().flat_map(|&fact| Target::all(facts, fact)).collect();
        targets.sort_by_key(|target| target.poly.degree());
        // With nothing else that could fail, the truth of the claim leaves only a sign to be read.
        let is_alone = facts.complete && others.len() == 1;
        let closure = range.closure();
        let target = targets.into_iter().find(|Target { poly, strict, .. }| match range.only_point() {
            Some((a, _)) => poly.numer().sign_at(&a.at) >= if *strict { Sign::Positive } else { Sign::Zero },
            None if is_alone => poly.numer().sign_at(&inner_point(&closure)) != Sign::Negative,
            None => holds(poly, *strict, &range),
        });
        match target {
            Some(target) => Ok(Comparison { facts, range, target: Some(target) }),
            None => Err(obstacle(facts)),
        }
    }

    /// `None` only if the identity outgrows `max_bits`.
    pub fn prove(&self, decompose: Decompose, max_bits: u64) -> Option<Identity> {
        let mut cone = Cone { max_bits, ..Cone::new(self.facts, &self.range) };
        let last = match &self.target {
            None => self.range.refute(&mut cone.program)?,
            Some(target) => {
                let proof = match self.range.only_point() {
                    Some(ends) => at_point(&mut cone, &target.poly, ends),
                    None if target.strict => positive(&mut cone, &target.poly, decompose)?,
                    None => decompose(&mut cone, &target.poly)?,
                };
                target.refute(&mut cone.program, proof)
            }
        };
        Some(cone.program.finish(last))
    }
}

fn obstacle(facts: &Facts) -> NotApplicable {
    let has_equation = facts.list.iter().any(|fact| fact.signs == SignSet::ZERO && fact.poly.degree() > 1);
    let reason = if !facts.complete {
        "this goal joins several comparisons; state each as its own goal, or use --method auto"
    } else if has_equation {
        "this goal rests on an equation; use --method sos-mod or --method psatz"
    } else {
        "this goal rests on a hypothesis that is not a bound on the variable; use --method psatz"
    };
    NotApplicable(format!("a sum of squares proves one comparison on an interval, and {reason}"))
}

/// p = p(a) + (x − a)r, and 4(x − a)r = (x − a)(r + 1)² + (a − x)(r − 1)².
fn at_point(cone: &mut Cone, p: &RatPoly, (lower, upper): (&End, &End)) -> Handle {
    let (r, value) = p.div_rem(&x_minus(&lower.at));
    let mut terms = vec![cone.program.poly(value)];
    for (end, shift) in [(lower, 1), (upper, -1)] {
        let base = &r + &IntPoly::from_small(&[shift]).into();
        let square = cone.square(Rational::from((1, 4)), &base);
        let distance = end.distance(&mut cone.program);
        terms.push(cone.program.mul(distance, square));
    }
    cone.program.sum(terms)
}

/// Writes p, which is positive on the range, so that the rule of signs sees it.
fn positive(cone: &mut Cone, p: &RatPoly, decompose: Decompose) -> Option<Handle> {
    // p can vanish only at open ends, whose distances are positive.
    let split = Split::at_ends(p, cone.range);
    let multiplier = split.multiplier(cone);
    let mut attempt = cone.clone();
    let mut rest = decompose(&mut attempt, &split.rest)?;
    if attempt.program.signs(rest) == SignSet::POSITIVE {
        *cone = attempt;
    } else {
        let closure = cone.range.closure();
        let above = |floor: &Rational| &split.rest - &RatPoly::constant(floor.clone());
        let value = split.rest.eval(&inner_point(&closure));
        let floor = margin(floor_log2(&value), |floor| is_positive(above(floor).numer(), &closure));
        let terms = [decompose(cone, &above(&floor))?, cone.program.constant(floor)];
        rest = cone.program.sum(terms);
    }
    Some(cone.program.mul(multiplier, rest))
}

/// A power of two below 2^start, at most half of one that `fits`. All small enough numbers must fit.
pub fn margin(start: i32, fits: impl Fn(&Rational) -> bool) -> Rational {
    let mut drop = 0;
    while !fits(&power_of_two(start - drop)) {
        drop += 1 + drop / 2;
    }
    power_of_two(start - drop - 1)
}
