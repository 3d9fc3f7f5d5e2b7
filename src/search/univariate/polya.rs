//! Degree elevation (Boudaoud, Caruso and Roy, section 1): the Bernstein expansion of least degree
//! that has no negative coefficient, with no cut.
//!
//! On a half-line that starts at a, it is Pólya's theorem: with L a multiple of x − a, some
//! (1 + L)ⁿ p has no negative coefficient in L.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::program::{Handle, Program};
use super::psatz::glue::{Basis, oriented};
use super::psatz::local::{Ends, Form, Local};
use super::psatz::witness::Oriented;
use super::range::Range;
use crate::algebra::{IntPoly, Interval, RatPoly, Sign, simplest_between, square_free};
use crate::certificate::Identity;
use crate::real::isolate;
use crate::reduce::Facts;
use crate::search::NotApplicable;

/// The degree that is needed grows like 1/min p, and the size like its square.
const MAX_DEGREE: usize = 1000;

/// The most bits that the steps may expand to, all together.
const MAX_EXPANDED_BITS: u64 = 1 << 32;

pub fn polya(facts: &Facts) -> Result<Identity, NotApplicable> {
    let attempts = Oriented::all(facts).into_iter().map(|one| certify(facts, one));
    let best = attempts.min_by_key(|attempt| attempt.as_ref().map(|(degree, _)| *degree).map_err(|why| *why));
    let reason = match best.unwrap_or(Err(Obstacle::ChangesSign)) {
        Ok((_, identity)) => return Ok(identity),
        Err(Obstacle::TooLarge(degree)) => format!(
            "polya stops at degree {degree}, and no Bernstein expansion up to there shows the sign; \
             try --method bernstein"
        ),
        Err(Obstacle::Vanishes) => {
            "polya needs a strict sign, but the two sides are equal at a point; try --method sos or psatz"
                .into()
        }
        Err(Obstacle::ChangesSign) => {
            "polya needs one polynomial inequality that holds on the whole domain; try --method psatz".into()
        }
        Err(Obstacle::WholeLine) => {
            "polya needs an interval or a half-line; try --method sos or psatz".into()
        }
    };
    Err(NotApplicable(reason))
}

/// Why a fact is not refuted; the nearest miss first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Obstacle {
    TooLarge(usize),
    Vanishes,
    ChangesSign,
    WholeLine,
}

/// The degree and the identity that refute the fact −v ≥ 0 within the bounds that the others give.
fn certify(facts: &Facts, one: Oriented) -> Result<(usize, Identity), Obstacle> {
    let range = Range::proper(facts, Some(one.fact));
    let (interval, fact) = (&range.closure(), one.poly(facts));
    if *interval == Interval::LINE {
        return Err(Obstacle::WholeLine);
    }
    let (v, ends) = (-fact.numer(), Ends::new(interval));
    if v.degree() > MAX_DEGREE {
        return Err(Obstacle::TooLarge(MAX_DEGREE));
    }
    positive_inside(&v, interval)?;
    let local = elevate(&v, interval)?;
    let degree = local.degree();

    let mut program = Program::new(facts);
    let basis = Basis::new(&mut program, &range, interval);
    let mut weight = program.constant(local.scale.clone() * fact.denom());
    if interval.ends().is_none() {
        let sum = basis.sum(&mut program, &[Form { degree: 1, coeffs: both() }], false);
        let power = program.pow(sum, (degree - v.degree()) as u32);
        weight = program.mul(weight, power);
    }
    let refuted = oriented(&mut program, one);
    let refuted = program.mul(weight, refuted);
    let mut sum = basis.sum(&mut program, &local.forms, false);
    if program.signs(sum).zero && program.signs(refuted).zero {
        sum = strict_sum(&mut program, &basis, &ends, &local.forms[0]).ok_or(Obstacle::Vanishes)?;
    }
    let last = program.add(sum, refuted);
    Ok((degree, program.finish(last)))
}

/// L + R.
fn both() -> IntPoly {
    IntPoly::from_small(&[1, 1])
}

/// Elevation ends exactly if v is positive between the ends.
fn positive_inside(v: &IntPoly, interval: &Interval) -> Result<(), Obstacle> {
    if v.is_zero() {
        return Err(Obstacle::Vanishes);
    }
    let is_end =
        |point: &Rational| [&interval.lo, &interval.hi].into_iter().flatten().any(|end| end == point);
    let mut parts = square_free(v);
    parts.retain(|(part, _)| {
        isolate(part, interval).iter().any(|root| !(root.is_exact() && is_end(&root.lo)))
    });
    let inside = simplest_between(interval.lo.as_ref(), interval.hi.as_ref());
    if parts.iter().any(|(_, power)| power % 2 == 1) || v.sign_at(&inside) == Sign::Negative {
        Err(Obstacle::ChangesSign)
    } else if parts.is_empty() {
        Ok(())
    } else {
        Err(Obstacle::Vanishes)
    }
}

/// The least expansion with no negative coefficient; on a half-line, that of (1 + L)ⁿ v.
fn elevate(v: &IntPoly, interval: &Interval) -> Result<Local, Obstacle> {
    let ends = Ends::new(interval);
    let (factor, value) =
        if interval.ends().is_some() { (ends.unit(), ends.width()) } else { (both(), 1.into()) };
    let Local { mut scale, mut forms } = ends.bernstein(v, v.degree());
    let form = &mut forms[0];
    while !form.is_non_negative() {
        if form.degree >= MAX_DEGREE
            || (form.degree as u64).pow(2) * form.coeffs.max_bits() > MAX_EXPANDED_BITS
        {
            return Err(Obstacle::TooLarge(form.degree));
        }
        *form = Form { degree: form.degree + 1, coeffs: &form.coeffs * &factor };
        scale *= &value;
    }
    Ok(Local { scale, forms }.primitive())
}

/// The form as a sum that is positive by the rule of signs, if its first and last coefficients are.
///
/// With w = d₂L + d₁R, a constant, and u = d₂L − d₁R, the ends give up a multiple of
/// 2ⁿ⁻¹((d₂L)ⁿ + (d₁R)ⁿ) = Σ C(n, k) wⁿ⁻ᵏ uᵏ over the even k, which starts with the constant wⁿ.
fn strict_sum(program: &mut Program, basis: &Basis, ends: &Ends, form: &Form) -> Option<Handle> {
    let (n, unit) = (form.degree as u32, ends.unit());
    let (first, last) = (unit.coeff(0).clone().pow(n), unit.coeff(1).clone().pow(n));
    let share = |c: &Integer, of: &Integer| (*c > 0 && *of > 0).then(|| Rational::from((c, of)));
    let taken = share(form.coeffs.coeff(0), &first)?.min(share(form.coeffs.coeff(form.degree), &last)?);
    let mut rest = form.coeffs.clone().into_coeffs();
    let mut parts = Vec::new();
    for (j, power) in [(0, first), (form.degree, last)] {
        let left_over = std::mem::take(&mut rest[j]) - taken.clone() * power;
        let left_over = program.constant(left_over);
        parts.push(basis.times_powers(program, left_over, j, form.degree - j));
    }
    parts.insert(1, basis.sum(program, &[Form { degree: form.degree, coeffs: IntPoly::new(rest) }], false));

    let u = &ends.left().scaled(unit.coeff(1)) - &ends.right().scaled(unit.coeff(0));
    let u = program.poly(RatPoly::new(u, ends.width()));
    let square = program.pow(u, 2);
    let mut even = program.constant(0);
    for k in (0..=n / 2).rev() {
        let (shifted, term) = (program.mul(even, square), program.constant(Integer::from(n).binomial(2 * k)));
        even = program.add(term, shifted);
    }
    parts.push(program.scale((taken * ends.width().pow(n)) >> (n - 1), even));
    Some(program.sum(parts))
}
