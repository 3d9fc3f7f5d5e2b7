//! Roots as a reader wants them: exact if rational, and otherwise between short numbers.

use std::collections::HashMap;

use rug::Rational;

use super::{Algebraic, Arrangement, Isolated};
use crate::algebra::{IntPoly, Interval, simplest_between};

/// A real root of a polynomial.
#[derive(Clone, Debug)]
pub struct Root {
    value: Algebraic,
    multiplicity: u32,
}

impl Root {
    /// Both ends are the root if it is rational. Otherwise it is the only root strictly between them.
    pub fn between(&self) -> [&Rational; 2] {
        [&self.value.place.lo, &self.value.place.hi]
    }

    /// Whether the root is a rational number.
    pub fn is_rational(&self) -> bool {
        self.value.place.is_exact()
    }

    /// The greatest k such that (x − root)ᵏ divides the polynomial.
    pub fn multiplicity(&self) -> u32 {
        self.multiplicity
    }

    /// The root with `digits` places after the point, rounded to nearest and ties away from zero.
    pub fn decimal(&self, digits: u32) -> String {
        self.clone().narrow(digits)
    }

    /// For ascending roots, decimals with at least `least` places that tell each from its neighbours and from zero.
    pub(crate) fn decimals_apart(roots: &[Root], least: u32) -> Vec<String> {
        let (count, mut narrowed, mut known) = (roots.len(), roots.to_vec(), HashMap::new());
        // Rounding costs more than isolation did, so each root is rounded once to each length.
        let mut decimal = |i: usize, places: u32| {
            known.entry((i, places)).or_insert_with(|| narrowed[i].narrow(places)).clone()
        };
        let mut places = vec![least; count];
        let is_zero = |decimal: String| decimal.bytes().all(|digit| b"-0.".contains(&digit));
        for i in (0..count).filter(|&i| roots[i].between() != [Rational::ZERO; 2]) {
            while is_zero(decimal(i, places[i])) {
                places[i] *= 2;
            }
        }
        for i in 1..count {
            let mut needed = least;
            while decimal(i - 1, needed) == decimal(i, needed) {
                needed *= 2;
            }
            places[i - 1..=i].iter_mut().for_each(|known| *known = needed.max(*known));
        }
        (0..count).map(|i| decimal(i, places[i])).collect()
    }

    /// The same as [`Root::decimal`], and narrows the interval to one unit in the last place.
    pub(crate) fn narrow(&mut self, digits: u32) -> String {
        self.value.place.round_to(&self.value.poly, digits)
    }
}

/// All the roots of an arrangement on `interval`, with the multiplicity given for each factor.
pub fn for_reading(
    arrangement: &Arrangement,
    interval: &Interval,
    multiplicity: impl Fn(usize) -> u32,
) -> Vec<Root> {
    let Arrangement { factors, roots, owners, .. } = arrangement;
    let read =
        |(value, &factor): (&Algebraic, _)| Root { value: value.clone(), multiplicity: multiplicity(factor) };
    let mut roots: Vec<_> = roots.iter().zip(owners).map(read).collect();
    let mut by_factor: Vec<Vec<&mut Isolated>> = factors.iter().map(|_| Vec::new()).collect();
    roots.iter_mut().zip(owners).for_each(|(root, &factor)| by_factor[factor].push(&mut root.value.place));
    factors.iter().zip(by_factor).for_each(|(factor, places)| sharpen(factor, places));

    let gaps = roots
        .windows(2)
        .map(|pair| Some(simplest_between(Some(&pair[0].value.place.hi), Some(&pair[1].value.place.lo))));
    let fences: Vec<_> = [interval.lo.clone()].into_iter().chain(gaps).chain([interval.hi.clone()]).collect();
    for (root, fences) in roots.iter_mut().zip(fences.windows(2)).filter(|(root, _)| !root.is_rational()) {
        root.value.place = widened(&root.value.place, &fences[0], &fences[1]);
    }
    roots
}

/// Makes the rational roots of `factor` exact, and the intervals of the others at most 1/8 wide.
fn sharpen(factor: &IntPoly, mut places: Vec<&mut Isolated>) {
    places.iter_mut().for_each(|place| place.refine_to(factor, &Rational::from((1, 8))));
    // Without the rational roots found so far, a small prime mostly shows that none is left.
    let mut rest = factor.clone();
    let mut found: Vec<Rational> =
        places.iter().filter(|place| place.is_exact()).map(|place| place.lo.clone()).collect();
    for (i, place) in places.into_iter().filter(|place| !place.is_exact()).enumerate() {
        let is_new = i == 0 || !found.is_empty();
        for (numer, denom) in found.drain(..).map(Rational::into_numer_denom) {
            rest = rest.div_exact(&IntPoly::new(vec![-numer, denom])).expect("a root gives a factor");
        }
        if is_new && !rest.may_have_rational_root() {
            return;
        }
        found.extend(place.to_rational(&rest));
    }
}

/// Moves each end outwards to a simpler number: by at most the width, and not past its fence.
fn widened(place: &Isolated, below: &Option<Rational>, above: &Option<Rational>) -> Isolated {
    let raise = |end: &Rational, fence: Option<Rational>| {
        let reach = place.width() + end;
        let limit = fence.filter(|fence| *fence < reach).unwrap_or(reach);
        let inner = simplest_between(Some(end), Some(&limit));
        [inner, end.clone(), limit]
            .into_iter()
            .min_by(|a, b| a.denom().cmp(b.denom()))
            .expect("there are three")
    };
    Isolated {
        lo: -raise(&place.lo.as_neg(), below.clone().map(|fence| -fence)),
        hi: raise(&place.hi, above.clone()),
    }
}
