//! Warou's mixed and generalized Taylor formulas (Proposition 12 and Theorem 14) as local certificates.
//!
//! On [U, V] put Δ₁ = x − U, Δ₂ = V − x and Dₖ = dᵏ/(k! dxᵏ). For any signs ε₀, …, εₙ,
//!
//!   P(x) = Σₖ ε₀εₖ DₖP(Yₖ) Hₖ(Δ₁, Δ₂),   Yₖ = U if εₖ = εₖ₊₁, else V,
//!
//! where Hₖ is a form of degree k with no negative coefficient. If εₖ is the sign of DₖP all over
//! [U, V], no term is negative. So the pieces end at the roots of the derivatives.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::local::{Ends, Form, Local};
use super::pieces::{Piece, probe};
use super::witness::{System, Witness};
use crate::algebra::{IntPoly, Interval, RatPoly, simplest_between};
use crate::real::{Algebraic, Arrangement, Isolated};

/// The forms Hₖ of one formula take n⁴/24 products.
pub const MAX_DEGREE: usize = 200;

/// A rational root with a longer denominator costs more as a cut than a Bernstein leaf round it.
const MAX_CUT_BITS: u32 = 12;

/// The coefficients c₁, …, cₙ of the mixed formula for the signs σ₁ = +, …, σₙ (`true` is +):
///
///   P(x) = P(u) + Σₖ σₖ cₖ (x − u)ᵏ DₖP(yₖ),   yₖ = u if σₖ = σₖ₊₁, else x.
///
/// The case P = xᵏ, u = 0, x = 1 gives σₖcₖ = 1 − Σ σᵢcᵢ C(k, i) over the i < k with yᵢ = x.
pub fn mixed(sigma: &[bool]) -> Vec<Integer> {
    let mut signed: Vec<Integer> = Vec::new();
    for k in 1..=sigma.len() {
        let moved = (1..k).filter(|&i| sigma[i - 1] != sigma[i]);
        signed.push(1 - moved.map(|i| binomial(k, i) * &signed[i - 1]).sum::<Integer>());
    }
    signed.into_iter().zip(sigma).map(|(c, &plus)| if plus { c } else { -c }).collect()
}

/// H₀, …, Hₙ for the signs ε₀, …, εₙ, as polynomials in Δ₁/Δ₂.
///
/// Takes the mixed formula at Y₀, and replaces each DₖP(x) in it by its own generalized formula.
pub fn generalized(epsilon: &[bool]) -> Vec<IntPoly> {
    // The forms for ever longer tails of the signs.
    let mut tails: Vec<Vec<IntPoly>> = vec![vec![IntPoly::one()]];
    for n in 1..epsilon.len() {
        let signs = &epsilon[epsilon.len() - 1 - n..];
        let from_left = signs[0] == signs[1];
        let sigma: Vec<bool> = (1..=n).map(|k| (signs[0] == signs[k]) == (from_left || k % 2 == 0)).collect();
        let mut forms = vec![IntPoly::zero(); n + 1];
        forms[0] = IntPoly::one();
        for (c, k) in mixed(&sigma).iter().zip(1..) {
            let term = if from_left { IntPoly::x().pow(k as u32) } else { IntPoly::one() }.scaled(c);
            let moved = k < n && sigma[k - 1] != sigma[k];
            for (inner, m) in tails[n - k].iter().zip(k..=if moved { n } else { k }) {
                forms[m] += &(&term.scaled(&binomial(m, k)) * inner);
            }
        }
        tails.push(forms);
    }
    tails.pop().unwrap_or_default()
}

fn binomial(n: usize, k: usize) -> Integer {
    Integer::from(n).binomial(k as u32)
}

/// D₀v, …, Dₙv.
fn derivatives(v: &IntPoly) -> Vec<IntPoly> {
    let mut all = vec![v.clone()];
    for k in 1..=v.degree() {
        all.push(all[k - 1].derivative().div_exact_scalar(&k.into()));
    }
    all
}

/// The signs εₖ and the weights εₖ DₖP(Yₖ) of the formula with no negative term, if there is one.
fn weights(v: &IntPoly, lo: &Rational, hi: &Rational) -> Option<(Vec<bool>, Vec<Rational>)> {
    let mut rising = *v.leading() > 0;
    let mut found = Vec::new();
    for derivative in derivatives(v).iter().rev() {
        let (at_lo, at_hi) = (derivative.eval(lo), derivative.eval(hi));
        let (least, most) = if rising { (at_lo, at_hi) } else { (at_hi, at_lo) };
        if least < 0 && most > 0 {
            return None;
        }
        rising = least >= 0;
        found.push((rising, if rising { least } else { -most }));
    }
    rising.then(|| found.into_iter().rev().unzip())
}

/// The Taylor formula that contradicts the witness on the interval, if there is one.
fn taylor_piece<'a>(system: &System, witness: &'a Witness, interval: &Interval) -> Option<Piece<'a>> {
    let Some((lo, hi)) = interval.ends() else {
        return system.certifies(witness, interval).then(|| system.bernstein_piece(witness, interval));
    };
    let (epsilon, weights) = weights(&witness.v, lo, hi)?;
    if weights[0] == 0 && !witness.strict {
        return None;
    }
    let ends = Ends::new(interval);
    let one = RatPoly::new(ends.unit(), ends.width());
    let mut sums = vec![RatPoly::from(IntPoly::zero()); epsilon.len() + 1];
    for (k, (form, weight)) in generalized(&epsilon).iter().zip(weights).enumerate() {
        // Δ₁ = L/d₁ and Δ₂ = R/d₂.
        let divisor = |j: usize| lo.denom().clone().pow(j as u32) * hi.denom().clone().pow((k - j) as u32);
        let coeffs: Vec<Rational> = (0..=k).map(|j| weight.clone() * form.coeff(j) / divisor(j)).collect();
        let term = RatPoly::from_coeffs(&coeffs);
        let (k, term) =
            if k % 2 == 1 && system.is_inner(interval) { (k + 1, &term * &one) } else { (k, term) };
        sums[k] = &sums[k] + &term;
    }
    let scale = Rational::from(sums.iter().fold(Integer::from(1), |lcm, sum| lcm.lcm(sum.denom())));
    let forms = sums.iter().enumerate().filter(|(_, sum)| !sum.is_zero());
    let forms =
        forms.map(|(degree, sum)| Form { degree, coeffs: sum.scaled(&scale).numer().clone() }).collect();
    Some(Piece { interval: interval.clone(), witness, local: Local { scale, forms }.primitive() })
}

/// Replaces Bernstein pieces by Taylor formulas, but for a leaf round each run of awkward roots of
/// the derivatives. On a half-line the two are the same.
pub fn refine<'a>(system: &System, cover: Vec<Piece<'a>>) -> Vec<Piece<'a>> {
    let mut pieces: Vec<Piece> = Vec::new();
    for Piece { interval, witness, .. } in cover {
        let (mut lo, cuts) = (interval.lo.clone(), cuts(&witness.v, &interval));
        for hi in cuts.into_iter().map(Some).chain([interval.hi]) {
            let part = Interval { lo: std::mem::replace(&mut lo, hi.clone()), hi };
            let joined = pieces.last().and_then(|last| {
                taylor_piece(system, witness, &Interval { lo: last.interval.lo.clone(), hi: part.hi.clone() })
            });
            pieces.truncate(pieces.len() - usize::from(joined.is_some()));
            let formula = joined.or_else(|| taylor_piece(system, witness, &part));
            pieces.push(formula.unwrap_or_else(|| system.bernstein_piece(witness, &part)));
        }
    }
    pieces
}

/// The simple rational roots of the derivatives inside the interval, and a point on each side of
/// each run of other roots.
fn cuts(v: &IntPoly, interval: &Interval) -> Vec<Rational> {
    let Some((lo, hi)) = interval.ends() else { return Vec::new() };
    let Arrangement { roots, .. } = Arrangement::new(&derivatives(v), interval);
    let mut places = vec![(Isolated::exact(lo.clone()), true)];
    for Algebraic { poly, mut place } in roots {
        place.refine_to(&poly, &(Rational::from(1) >> (2 * MAX_CUT_BITS)));
        if !place.is_exact() {
            place.cut(&poly, &simplest_between(Some(&place.lo), Some(&place.hi)));
        }
        let is_cut = place.is_exact() && place.lo.denom().significant_bits() <= MAX_CUT_BITS;
        if place.lo != *lo && place.hi != *hi {
            places.push((place, is_cut));
        }
    }
    places.push((Isolated::exact(hi.clone()), true));
    let longest = 2 * MAX_CUT_BITS + lo.denom().max(hi.denom()).significant_bits();
    let mut cuts = Vec::new();
    for ((before, was_cut), (place, is_cut)) in places.iter().zip(&places[1..]) {
        if was_cut != is_cut {
            // A root may lie so close to an end that only a long number separates them. The leaf
            // then runs on to that end.
            let point = probe(Some(&before.hi), Some(&place.lo));
            cuts.extend((point.denom().significant_bits() <= longest).then_some(point));
        }
        if *is_cut && place.lo != *hi {
            cuts.push(place.lo.clone());
        }
    }
    cuts
}
