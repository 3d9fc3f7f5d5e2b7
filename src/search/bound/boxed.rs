//! The extrema of an expression in several variables on a box, which may be unbounded.
//!
//! A climb finds a point, whose exact value is rounded outward. Once that bound is proved it is the best
//! with so many digits. A counterexample starts the next climb.

use std::fmt;

use rug::Rational;

use super::digits::{Decimal, magnitude, power_of_ten};
use super::extremum::{Extremum, Finite, Side};
use super::{counterexample, whole};
use crate::algebra::{Interval, about};
use crate::goal::{Domain, Expr, Formula, Goal, Quantifier, Relation, Sort, Sorts, Term};
use crate::numeric::{Landscape, Random, region, roundings, value_at, value_near};
use crate::reduce::sparse::expand;
use crate::search::{Cause, Unsettled};
use crate::work::with_budget;

/// The climbs are in double precision.
const MAX_DIGITS: u32 = 12;

/// A value with a longer denominator is the rounded one of a function.
const EXACT_BITS: u32 = 128;

/// A climb that gets so far has found no bound.
const FAR: f64 = 1e30;

const CLIMBS: usize = 64;

/// The work for showing that a value is the exact extremum. A rounded bound does without it.
const EXACT_BOUND_WORK: u64 = 1 << 31;
/// The bounds that are tried for one side.
const ROUNDS: usize = 8;

/// A point whose coordinates have no larger denominators may be the exact place of the extremum.
const MAX_SIMPLE_DENOMINATOR: u32 = 10_000;

pub struct OnBox {
    pub variables: Vec<String>,
    pub sorts: Sorts,
    pub domains: Vec<(usize, Domain)>,
}

impl fmt::Display for OnBox {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let interval = |(index, domain): &(usize, Domain)| format!("{} in {domain}", self.variables[*index]);
        let sort = |(index, name): (usize, &String)| match self.sorts.get(index) {
            Sort::Real => {
                self.domains.iter().all(|(known, _)| *known != index).then(|| format!("{name} in R"))
            }
            sort => Some(format!("{name} in {}", if sort == Sort::Natural { "N" } else { "Z" })),
        };
        let sorts = self.variables.iter().enumerate().filter_map(sort);
        f.write_str(&Vec::from_iter(sorts.chain(self.domains.iter().map(interval))).join(", "))
    }
}

fn refusal(reason: String) -> Unsettled {
    Unsettled { cause: Cause::Method, reason }
}

impl OnBox {
    /// The lower and the upper one. `None` if the box is empty.
    pub fn extrema(&self, expr: &Expr, digits: u32) -> Result<Option<[Extremum; 2]>, Unsettled> {
        let term = Term::from(expr);
        let ranges = self.ranges();
        let is_empty = |(index, range): (usize, &Interval)| {
            let is_open = |(_, domain): &(usize, Domain)| {
                domain.lower.iter().chain(&domain.upper).any(|end| end.strict)
            };
            let has_open_end = self.sorts.get(index) == Sort::Real
                && self.domains.iter().any(|own| own.0 == index && is_open(own));
            range.ends().is_some_and(|(lo, hi)| lo > hi || lo == hi && has_open_end)
        };
        if ranges.iter().enumerate().any(is_empty) {
            return Ok(None);
        } else if let ([range], Ok(poly)) = (&ranges[..], expand(&term)) {
            return Ok(Some(
                [Side::Lower, Side::Upper]
                    .map(|side| whole::extremum(&poly, range, side, digits, &self.variables[0])),
            ));
        } else if digits > MAX_DIGITS {
            return Err(refusal(format!("in several variables there are at most {MAX_DIGITS} digits")));
        }
        let is_bounded = ranges.iter().all(|range| range.ends().is_some());
        let unknown = |side| Extremum {
            side,
            finite: None,
            attained: false,
            places: Vec::new(),
            has_more_places: false,
        };
        Ok(Some(
            match [(&term, Side::Lower), (&-&term, Side::Upper)]
                .map(|(term, side)| self.extremum(term, side, &ranges, digits))
            {
                [Ok(lower), Ok(upper)] => [lower, upper],
                [Ok(lower), Err(_)] if !is_bounded => [lower, unknown(Side::Upper)],
                [Err(_), Ok(upper)] if !is_bounded => [unknown(Side::Lower), upper],
                [Err(reason), _] | [_, Err(reason)] => return Err(reason),
            },
        ))
    }

    /// From the minimum of the term, which for the upper side is the negated expression.
    fn extremum(
        &self,
        term: &Term,
        side: Side,
        ranges: &[Interval],
        digits: u32,
    ) -> Result<Extremum, Unsettled> {
        let sign: i32 = if side == Side::Lower { 1 } else { -1 };
        let (mut random, region) = (Random::default(), self.inner_region(ranges));
        let mut starts = Vec::from_iter((0..CLIMBS).map(|_| random.point(&region, 1.0)));
        let mut reason = "it seems to be unbounded".to_string();
        for _ in 0..ROUNDS {
            let Some((value, point)) = self.lowest(term, starts, ranges) else { break };
            let is_simple = |(x, range): (&Rational, &Interval)| {
                *x.denom() <= MAX_SIMPLE_DENOMINATOR || [&range.lo, &range.hi].contains(&&Some(x.clone()))
            };
            let ask = |relation| with_budget(EXACT_BOUND_WORK, || self.refute(term, relation, &value))?.ok();
            let is_exact = point.iter().zip(ranges).all(is_simple)
                && value.denom().significant_bits() < EXACT_BITS
                && ask(Relation::Le) == Some(None);
            let mut bound = Decimal::floor(&value, digits);
            if !is_exact && bound.value() == value {
                // The two sides would touch, so the bound gives way by one in its last place.
                let size = if value.is_zero() { 0 } else { magnitude(&value) };
                bound = Decimal::floor(&(value.clone() - power_of_ten(size - digits as i32)), digits);
            }
            match if is_exact { None } else { self.refute(term, Relation::Le, &bound.value())? } {
                Some(lower) => {
                    reason = format!("it may be unbounded: it has values beyond {}", about(&(value * sign)));
                    starts = vec![lower.iter().map(Rational::to_f64).collect()];
                }
                None => {
                    // A value on an open boundary may also be taken inside.
                    let inside = (is_exact && !self.contains(&point)).then(|| ask(Relation::Lt)).flatten();
                    let (attained, point) = (inside != Some(None), inside.flatten().unwrap_or(point));
                    let places = vec![self.place(&point, is_exact)];
                    let near: Rational = value * sign;
                    let bound = if side == Side::Lower { bound } else { -bound };
                    let finite = Some(Finite { bound, exact: is_exact.then(|| near.clone()), near });
                    return Ok(Extremum { side, finite, attained, places, has_more_places: false });
                }
            }
        }
        Err(Unsettled { cause: Cause::Open, reason })
    }

    /// The closure of each variable's interval. An irrational end moves a little inward, and an integer's to the next one.
    pub fn ranges(&self) -> Vec<Interval> {
        let range = |index: usize| {
            let (domain, sort) =
                (self.domains.iter().find(|(known, _)| *known == index), self.sorts.get(index));
            let [lo, hi] = [1, -1].map(|inward: i32| {
                let (_, domain) = domain?;
                let end = if inward == 1 { domain.lower.as_ref() } else { domain.upper.as_ref() }?;
                let term = Term::from(&end.value);
                let near = || Some(value_near(&term, &[])? + (Rational::from(inward) >> EXACT_BITS));
                let value = value_at(&term, &[]).or_else(near)? * inward;
                Some(
                    if sort == Sort::Real {
                        value
                    } else if end.strict {
                        value.floor() + 1
                    } else {
                        value.ceil()
                    } * inward,
                )
            });
            Interval { lo: lo.max((sort == Sort::Natural).then(Rational::new)), hi }
        };
        (0..self.variables.len()).map(range).collect()
    }

    /// The box, a little short of its open ends: at those a divisor may vanish.
    fn inner_region(&self, ranges: &[Interval]) -> Vec<(f64, f64)> {
        let mut region = region(ranges);
        for (index, domain) in &self.domains {
            let (lo, hi) = region[*index];
            let [below, above] = [&domain.lower, &domain.upper].map(|end| {
                if end.as_ref().is_some_and(|end| end.strict) { 1e-13 * (hi - lo).min(1.0) } else { 0.0 }
            });
            region[*index] = (lo + below, hi - above);
        }
        region
    }

    /// The least exact value near the ends of climbs from these points, at the simplest point that has it.
    fn lowest(
        &self,
        term: &Term,
        starts: Vec<Vec<f64>>,
        ranges: &[Interval],
    ) -> Option<(Rational, Vec<Rational>)> {
        let (landscape, region, mut random) =
            (Landscape::of_term(&-term), self.inner_region(ranges), Random::default());
        let ends = starts.into_iter().map(|start| landscape.climb(start, &region, 400, &mut random));
        let (height, best) = ends.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let is_limit = |value: &Rational| (value.to_f64() + height).abs() <= 1e-9 * height.abs().max(1.0);
        let whole =
            |(index, x): (usize, Rational)| if self.sorts.get(index) == Sort::Real { x } else { x.round() };
        let points = roundings(&best, ranges).into_iter().filter(|_| height.abs() < FAR);
        let points = points.map(|point| Vec::from_iter(point.into_iter().enumerate().map(whole)));
        let valued = points.filter_map(|point| Some((value_near(term, &point)?, point)));
        valued.filter(|(value, point)| self.contains(point) || is_limit(value)).min_by(|a, b| a.0.cmp(&b.0))
    }

    /// Of a point in the box's closure.
    fn contains(&self, point: &[Rational]) -> bool {
        self.domains.iter().all(|(index, domain)| {
            let mut open_ends = domain.lower.iter().chain(&domain.upper).filter(|end| end.strict);
            open_ends.all(|end| value_at(&(&end.value).into(), &[]).as_ref() != Some(&point[*index]))
        })
    }

    fn place(&self, point: &[Rational], is_exact: bool) -> String {
        let coordinate = |(name, x): (&String, &Rational)| match *x.denom() <= MAX_SIMPLE_DENOMINATOR {
            true => format!("{name} = {x}"),
            false => format!("{name} ≈ {}", about(x).trim_start_matches('≈')),
        };
        let word = if is_exact && self.contains(point) { "at" } else { "near" };
        format!("{word} {}", Vec::from_iter(self.variables.iter().zip(point).map(coordinate)).join(", "))
    }

    pub fn goal(&self, name: &str, formula: Formula) -> Goal {
        let (variables, domains) = (self.variables.clone(), self.domains.clone());
        Goal {
            name: name.into(),
            variables,
            sorts: self.sorts.clone(),
            quantifier: Quantifier::Forall,
            domains,
            formula,
            powers: Default::default(),
            written: Default::default(),
        }
    }

    /// A point where the bound does not have this relation to the term, or `None` once it is proved that there is none.
    fn refute(
        &self,
        term: &Term,
        relation: Relation,
        bound: &Rational,
    ) -> Result<Option<Vec<Rational>>, Unsettled> {
        let goal = self.goal("", Formula::Compare(Term::from(bound).to_expr(), relation, term.to_expr()));
        let Some(values) = counterexample(&goal)? else { return Ok(None) };
        let point = values
            .iter()
            .map(|value| value_near(value, &[]).filter(|_| value.variables() == 0))
            .collect::<Option<_>>();
        point.map(Some).ok_or_else(|| refusal("its extremum seems to be an isolated irrational point".into()))
    }
}
