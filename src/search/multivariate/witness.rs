//! Looks for a point where a condition holds: a counterexample, or the witness of an `exists`.
//!
//! Floating point only suggests points. Each is rounded to simple rationals and tried exactly. Where an
//! equation or a thin margin defeats rounding, the complete engine finds the last coordinate.

use rug::Rational;

use super::landscape::{Landscape, Random};
use super::relations::polynomial_through;
use super::solved::solve_equations;
use super::{Effort, Search};
use crate::algebra::{Interval, SparsePoly, power_of_two, simplest_between, simplicity};
use crate::certificate::{Proof, Rule, Script, Univariate, Witness};
use crate::goal::{Condition, Domain, Goal, Node, Operator, Order, Quantifier, Term};
use crate::reduce::{Context, sparse};
use crate::search::rules::Closing;
use crate::search::{Method, univariate};
use crate::work::{recurse, with_budget};

/// The work for one call of the complete engine.
const LINE_BUDGET: u64 = 1 << 22;

/// The sizes of the starting points, in turn.
const SIZES: [f64; 8] = [2.0, 1.0, 4.0, 16.0, 0.125, 1e3, 1e-3, 1e7];

/// The exact value of a term with no function.
pub fn value_at(term: &Term, point: &[Rational]) -> Option<Rational> {
    let of = |operand: &Term| recurse(|| value_at(operand, point));
    Some(match term.node() {
        Node::Var(index) => point.get(*index)?.clone(),
        Node::Int(value) => value.into(),
        Node::Neg(a) => -of(a)?,
        Node::Abs(a) => of(a)?.abs(),
        Node::Pow(a, exponent) => {
            sparse::pow(&SparsePoly::constant(of(a)?), *exponent).ok()?.as_constant()?.clone()
        }
        Node::Apply(operator, a, b) => {
            let (a, b) = (of(a)?, of(b)?);
            crate::work::spend(128 + u64::from(a.numer().significant_bits() + b.denom().significant_bits()));
            match operator {
                Operator::Add => a + b,
                Operator::Sub => a - b,
                Operator::Mul => a * b,
                Operator::Div if b.is_zero() => b,
                Operator::Div => a / b,
                Operator::Min => a.min(b),
                Operator::Max => a.max(b),
            }
        }
        Node::Call(..) => return None,
    })
}

/// `None` if that depends on a function.
fn holds_at(condition: &Condition, point: &[Rational]) -> Option<bool> {
    let (pair, decisive) = match condition {
        Condition::Compare(order, a, b) => {
            return Some(order.gap_signs().contains(value_at(b, point)?.cmp(&value_at(a, point)?).into()));
        }
        Condition::And(pair) => (pair, false),
        Condition::Or(pair) => (pair, true),
    };
    let of = |side: usize| recurse(|| holds_at(&pair.parts()[side], point));
    match of(0) {
        Some(first) if first == decisive => Some(decisive),
        first => of(1).filter(|second| *second == decisive || first.is_some()),
    }
}

/// Rationals near the point, from the simplest to the nearest. None leaves its range.
pub fn roundings(point: &[f64], ranges: &[Interval]) -> Vec<Vec<Rational>> {
    let round = |x: f64, range: &Interval, bits: i32| {
        let x = Rational::from_f64(x).unwrap_or_default();
        let size =
            if bits <= 16 { x.clone().abs().max(1.into()) } else { x.clone().abs() + power_of_two(-80) };
        let radius = size * power_of_two(-bits);
        let simplest = simplest_between(Some(&(x.clone() - &radius)), Some(&(x + radius)));
        let above = range.lo.iter().fold(simplest, |value, lo| value.max(lo.clone()));
        range.hi.iter().fold(above, |value, hi| value.min(hi.clone()))
    };
    let at = |bits| point.iter().zip(ranges).map(|(x, range)| round(*x, range, bits)).collect();
    let mut found: Vec<Vec<Rational>> = [1, 2, 4, 6, 9, 12, 16, 17, 24, 32, 48].into_iter().map(at).collect();
    found.dedup();
    found
}

pub fn region(ranges: &[Interval]) -> Vec<(f64, f64)> {
    let end = |end: &Option<Rational>, far| end.as_ref().map_or(far, Rational::to_f64);
    ranges.iter().map(|range| (end(&range.lo, f64::NEG_INFINITY), end(&range.hi, f64::INFINITY))).collect()
}

/// A condition with its linear equations solved.
struct Hunt<'a> {
    wanted: &'a Condition,
    /// The goal's variables in terms of those that remain.
    values: Vec<Term>,
    reduced: Condition,
    ranges: Vec<Interval>,
}

impl Search<'_> {
    /// A proof that the condition holds somewhere, from the climbs with these numbers. `divides` is for
    /// [`solve_equations`].
    pub(super) fn witness(
        &mut self,
        wanted: &Condition,
        variables: usize,
        climbs: std::ops::Range<usize>,
        divides: bool,
    ) -> Option<Script> {
        let values = solve_equations(wanted, variables, divides);
        let reduced = wanted.substitute(&values);
        let facts = Context::default().assume(&reduced);
        let system = self.system(&facts).unwrap_or_default();
        let ranges: Vec<Interval> = (0..variables).map(|variable| system.range(variable)).collect();
        let is_kept = |index: usize| {
            !system.facts.iter().any(|fact| {
                fact.index == index && (fact.poly.is_zero() || fact.bound().is_some() && !fact.is_strict())
            })
        };
        let mut inner = Vec::from_iter((0..facts.len()).filter(|&i| is_kept(i)).map(|i| facts[i].clone()));
        inner.extend(inner.is_empty().then(|| reduced.clone()));
        let has_equation =
            inner.iter().flat_map(Condition::comparisons).any(|(order, ..)| order == Order::Eq);
        // To keep to the equations is precise, but fails where they are singular. So the two take turns.
        let landscapes = [Landscape::of_facts(&inner), Landscape::on_equations(&inner)];
        let region = region(&ranges);
        let (hunt, mut random) = (Hunt { wanted, values, reduced, ranges }, Random::default());
        (0..climbs.start).for_each(|_| _ = random.unit());
        for number in climbs {
            let (size, landscape) =
                (SIZES[number % SIZES.len()], &landscapes[(number + number / SIZES.len()) % 2]);
            let samples = (0..16).map(|_| landscape.landing(random.point(&region, size), &region));
            let (mut height, mut point) = samples.max_by(|a, b| a.0.total_cmp(&b.0))?;
            // Short climbs first, since a long one may run off to huge numbers.
            for rounds in [0, 4, 16, 100] {
                if height <= 0.0 {
                    (height, point) = landscape.climb(point, &region, rounds, &mut random);
                }
            }
            let is_near = height > -1e-6 || has_equation && landscape.is_free();
            let candidates = if is_near { roundings(&point, &hunt.ranges) } else { Vec::new() };
            let is_plausible = |candidate: &&Vec<Rational>| {
                let near: Vec<f64> = candidate.iter().map(Rational::to_f64).collect();
                holds_at(&hunt.reduced, candidate).unwrap_or_else(|| landscape.height(&near) >= 0.0)
            };
            for candidate in candidates.iter().filter(is_plausible).take(2) {
                if let Some(script) = self.at_point(&hunt, simplify(&hunt.reduced, candidate.clone())) {
                    return Some(script);
                }
            }
            let is_due = has_equation && number % 4 == 0 || number % 8 == 7;
            let is_sure = has_equation && height > 1e-12;
            let lines = candidates.iter().step_by(if is_sure { 1 } else { 3 }).filter(|_| is_sure || is_due);
            for (candidate, free) in
                lines.flat_map(|candidate| (0..variables).map(move |free| (candidate, free)))
            {
                let mut terms: Vec<Term> = candidate.iter().map(Term::from).collect();
                terms[free] = Term::var(0);
                if let Some(script) = self.on_curve(&hunt, &terms, free) {
                    return Some(script);
                }
            }
            if number % 4 == 1
                && height.abs() < 1e-9
                && let Some(script) = self.at_contact(&hunt, &point)
            {
                return Some(script);
            }
        }
        None
    }

    fn at_point(&mut self, hunt: &Hunt, point: Vec<Rational>) -> Option<Script> {
        let terms: Vec<Term> = point.iter().map(Term::from).collect();
        let value = |term: &Term| {
            value_at(term, &point).map_or_else(|| term.substitute(&terms), |value| Term::from(&value))
        };
        let values: Vec<Term> = hunt.values.iter().map(value).collect();
        let rules = self.confirm(Context::default(), hunt.wanted, &values).ok()?;
        Some(Script { witness: Some(Witness { setup: Vec::new(), values }), rules })
    }

    /// Where the condition only just holds, one irrational coordinate may determine others.
    fn at_contact(&mut self, hunt: &Hunt, point: &[f64]) -> Option<Script> {
        let near = roundings(point, &hunt.ranges);
        let near = &near[near.len() / 2];
        (0..point.len()).find_map(|free| {
            let term = |i: usize| match i == free {
                true => Term::var(0),
                false => polynomial_through(point[free], point[i]).unwrap_or_else(|| Term::from(&near[i])),
            };
            let terms = Vec::from_iter((0..point.len()).map(term));
            let moves = terms.iter().filter(|term| term.variables() > 0).count();
            (moves > 1).then(|| self.on_curve(hunt, &terms, free))?
        })
    }

    /// The coordinates are polynomials in variable 0, which is the `free` one.
    fn on_curve(&mut self, hunt: &Hunt, terms: &[Term], free: usize) -> Option<Script> {
        if hunt.reduced.terms().any(Term::has_function) || !hunt.values[free].is_variable(free) {
            return None;
        }
        let condition = hunt.reduced.substitute(terms);
        let goal = Goal::univariate("", Some("x"), Quantifier::Exists, Domain::LINE, condition.to_formula());
        let is_true =
            with_budget(LINE_BUDGET, || univariate::decide::decide(&goal).is_ok_and(|d| d.is_true()))?;
        let settled = is_true.then(|| univariate::settle(&goal, Method::Auto, self.prices))?.ok()?;
        match settled.found.proof {
            Proof::Univariate(Univariate::Point(value)) => {
                let point = terms.iter().map(|term| value_at(term, std::slice::from_ref(&value)));
                self.at_point(hunt, point.collect::<Option<_>>()?)
            }
            Proof::Univariate(leaf) => {
                let values: Vec<Term> = hunt.values.iter().map(|value| value.substitute(terms)).collect();
                let rules = self.confirm(Context::default().assume(&condition), hunt.wanted, &values).ok()?;
                Some(Script {
                    witness: Some(Witness { setup: vec![Rule::Obtain(condition, leaf)], values }),
                    rules,
                })
            }
            Proof::Script(_) => None,
        }
    }

    fn confirm(&mut self, given: Context, wanted: &Condition, values: &[Term]) -> Closing {
        self.close(&given.assume(&wanted.negate().substitute(values)), Effort::Moderate)
    }
}

/// Makes one coordinate after another as simple as it can be.
fn simplify(condition: &Condition, mut point: Vec<Rational>) -> Vec<Rational> {
    for index in (0..point.len()).chain(0..point.len()) {
        let value = point[index].clone();
        let near = roundings(&[value.to_f64()], &[Interval::LINE]).into_iter().flatten();
        let small = [0, 1, -1, 2, -2].map(Rational::from).into_iter();
        for simpler in small.chain(near).filter(|other| simplicity(other) < simplicity(&value)) {
            point[index] = simpler;
            if holds_at(condition, &point) == Some(true) {
                break;
            }
            point[index] = value.clone();
        }
    }
    point
}
