//! The exact extrema of a polynomial on the integers of an interval.

use std::collections::BTreeSet;

use rug::Rational;

use super::digits::Decimal;
use super::extremum::{Extremum, Finite, Side};
use crate::algebra::{Interval, Monomial, SparsePoly};
use crate::numeric::value_at;
use crate::search::case::{near_roots, to_term};

/// The range has whole ends, and is not empty. An extremum is at one of these, or beside a root of the derivative.
pub fn extremum(poly: &SparsePoly, range: &Interval, side: Side, digits: u32, variable: &str) -> Extremum {
    let sign = if side == Side::Lower { 1 } else { -1 };
    let (poly, degree) = (poly.scaled(&sign.into()), poly.degree());
    let falls = |toward: i32| {
        degree > 0 && poly.coeff(&Monomial::power(0, degree)).clone() * toward.pow(degree % 2) < 0
    };
    let open = [(&range.lo, -1, "-inf"), (&range.hi, 1, "inf")]
        .into_iter()
        .filter(|(end, toward, _)| end.is_none() && falls(*toward));
    let places = Vec::from_iter(open.map(|(.., limit)| format!("as {variable} -> {limit}")));
    if !places.is_empty() {
        return Extremum { side, finite: None, attained: false, places, has_more_places: false };
    }
    let slope = (1..=degree)
        .map(|k| (Monomial::power(0, k - 1), poly.coeff(&Monomial::power(0, k)).clone() * k))
        .collect();
    let beside = near_roots(&slope).into_iter().flat_map(|root| [root.clone().floor(), root.ceil()]);
    let candidates = beside
        .chain(range.lo.clone())
        .chain(range.hi.clone())
        .chain([Rational::new()])
        .filter(|x| range.contains(x));
    let term = to_term(&poly);
    let values =
        BTreeSet::from_iter(candidates.filter_map(|x| Some((value_at(&term, std::slice::from_ref(&x))?, x))));
    let (least, _) = values.first().expect("the range has an end, or has 0");
    let places = values
        .iter()
        .filter(|(value, _)| value == least)
        .map(|(_, x)| format!("at {variable} = {x}"))
        .collect();
    let (bound, exact): (_, Rational) = (Decimal::floor(least, digits), least.clone() * sign);
    let finite = Finite {
        bound: if side == Side::Lower { bound } else { -bound },
        exact: Some(exact.clone()),
        near: exact,
    };
    Extremum { side, finite: Some(finite), attained: true, places, has_more_places: degree == 0 }
}
