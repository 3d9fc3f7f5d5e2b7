//! Replaces parts of a gap by bounds: a sine or a cosine by ±1, a periodic term by its peak, a tame factor by its
//! leading term, and an exponential or a logarithm by its tangent.

use rug::{Float, Rational};

use super::lemmas::{exclude, for_any, lemma, narrow};
use super::periods::is_periodic;
use super::radicals::is_algebraic;
use crate::algebra::{Monomial, Sign, SparsePoly, log2, simplest_between};
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Order, Term};
use crate::numeric::{Probe, magnitude, peaks};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, FactId, Failure, Range, Side, Solve, applies, multiple, raise,
};
use crate::search::tuning::ESTIMATE_SLACKS;

/// The gap has the part `factor·value`. The factor has this sign, and the bound is on that side of the value.
struct Estimate {
    factor: SparsePoly,
    sign: Sign,
    value: SparsePoly,
    bound: SparsePoly,
}

/// The gap with the bounds for the values.
fn greater(poly: &SparsePoly, estimates: &[Estimate]) -> SparsePoly {
    estimates.iter().fold(poly.clone(), |sum, e| &sum + &(&e.factor * &(&e.bound - &e.value)))
}

/// A short number a little beyond the value, on the side of the sign.
fn beyond(value: &Float, sign: Sign, slack: i32) -> Option<Rational> {
    let value = Some(value).filter(|value| magnitude(value) < 4096.0)?.to_rational()?;
    let step = if value == 0 { Rational::from(1) } else { value.clone().abs() } >> slack;
    let step = if sign == Sign::Negative { -step } else { step };
    let (near, far) = (step.clone() / 2u32 + &value, step + &value);
    Some(simplest_between(Some((&near).min(&far)), Some((&near).max(&far))))
}

/// Gives K and k, if the term seems to be K·dᵏ near this end: d is the distance from it, or |x| if it is infinite.
fn leading_term(range: &Range, term: &Term, side: Side) -> Option<(Float, i32)> {
    let (probe, samples) = (Probe::new(term), range.samples_from(side));
    let origin = range.end(side).map(|end| end.point.at.clone()).unwrap_or_default();
    let read = |x: &Rational| {
        Some((probe.at(x).value.ok().filter(|value| !value.is_zero())?, Rational::from(x - &origin).abs()))
    };
    let readings: Vec<_> = samples.iter().filter_map(read).take(2).collect();
    let [(near, d), (far, e)] = &readings[..] else { return None };
    let order = ((magnitude(near) - magnitude(far)) / f64::from(log2(d) - log2(e))).round();
    let order = Some(order).filter(|order| order.abs() < 64.0)? as i32;
    let scale =
        |value: &Float, distance: &Rational| value.clone() / rug::ops::Pow::pow(distance.clone(), order);
    let (near, far) = (scale(near, d), scale(far, e));
    ((far / &near - 1u32).abs() < 0.01).then_some((near, order))
}

/// The gap of a case as a polynomial in its atoms, and the end towards which it is estimated.
struct Tail<'a> {
    case: &'a Case,
    side: Side,
    atoms: Atoms,
    poly: SparsePoly,
}

/// A factor, its sign, a value, and a number times a term that is nearly a bound of the value.
type Part = (SparsePoly, Sign, SparsePoly, Float, Option<Term>);

/// Closes the denial of an estimate's bound.
type Proving<'a> = &'a dyn Fn(Case, FactId, &Estimate, &mut dyn Solve) -> Attempt;

/// Bounds each product of the sines and cosines that turn for ever towards the hard end.
pub fn amplitudes(case: &Case, solver: &mut dyn Solve) -> Attempt {
    Tail::new(case, case.hard_end())?.by_amplitudes(true, solver)
}

/// The same towards either end, if those bounds do on the whole range.
pub fn amplitudes_throughout(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.others().count() == 1 && case.fact().inequality().is_some())?;
    Tail::new(case, Some(Side::Lower))?.by_amplitudes(false, solver).or_else(|failure| {
        Tail::new(case, Some(Side::Upper))?.by_amplitudes(false, solver).map_err(|other| failure.or(other))
    })
}

/// Bounds the periodic coefficient of each product of the other atoms by its peak.
pub fn periodic_bounds(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (tail, mut parts) = (Tail::new(case, case.hard_end())?, Vec::new());
    let is_steady = |atom: &Term| atom.variables() > 0 && !is_periodic(atom);
    for (class, value) in tail.poly.collected(|i| is_steady(&tail.atoms.terms()[i])) {
        let (factor, swing) = (SparsePoly::from(&class), tail.atoms.term(&value));
        let sign = tail.sign(&factor)?;
        if swing.variables() > 0 && value != tail.poly {
            let upright = if sign == Sign::Negative { -swing } else { swing };
            let (_, top) = peaks(&Probe::new(&upright), case.range().samples())
                .into_iter()
                .next()
                .ok_or(NotApplicable)?;
            parts.push((factor, sign, value, if sign == Sign::Negative { -top } else { top }, None));
        }
    }
    tail.by_multiples(&parts, solver)
}

/// Bounds the coefficient of each product of wild atoms by a power of the distance. Wild are those that have no such
/// leading term.
pub fn leading_terms(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (tail, range) = (Tail::new(case, case.hard_end())?, case.range());
    let Tail { side, atoms, poly, .. } = &tail;
    let distance = match range.end(*side) {
        Some(end) => (Term::var(0) - &end.point.term) * side.inward(),
        None => Term::var(0) * -side.inward(),
    };
    let mut groups =
        Vec::from_iter(poly.collected(|i| i > 0 && leading_term(range, &atoms.terms()[i], *side).is_none()));
    // With no wild atom, each product of calls has its own bound.
    if groups.len() == 1 {
        let products = poly.collected(|i| !is_algebraic(&atoms.terms()[i]));
        let is_sum = products.keys().filter(|product| product.degree() > 0).count() > 1;
        let alone = |(product, factor)| (Monomial::default(), &SparsePoly::from(&product) * &factor);
        groups = products.into_iter().filter(|_| is_sum).map(alone).collect();
    }
    let mut parts = Vec::new();
    for (class, value) in groups {
        let is_plain = atoms.of(&value).iter().all(|(index, atom)| *index == 0 || atom.variables() == 0);
        if !is_plain && value != *poly {
            let (size, order) = leading_term(range, &atoms.term(&value), *side).ok_or(NotApplicable)?;
            let power = (order != 0).then(|| raise(&distance, order.unsigned_abs()));
            let (sign, power) =
                (tail.sign(&(&class).into())?, power.map(|power| if order < 0 { 1 / power } else { power }));
            parts.push(((&class).into(), sign, value, size, power));
        }
    }
    tail.by_multiples(&parts, solver)
}

/// For an argument that tends to 0, it uses 1 + u ≤ exp u ≤ 1/(1 − u). For one that tends to 1, it uses
/// 1 − 1/u ≤ log u ≤ u − 1.
pub fn tangent(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut tail = Tail::new(case, case.hard_end())?;
    let vanishes = |term: Term| term.variables() > 0 && case.range().is_unbounded(&(1 / term), tail.side);
    let found = tail.atoms.of(&tail.poly).into_iter().find_map(|(index, atom)| {
        let (function, u) = atom.as_call()?;
        let (room, bounds) = if function == Function::Exp && vanishes(u.clone()) {
            (1 - u, [1 + u, 1 / (1 - u)])
        } else {
            (function == Function::Log && vanishes(u - 1)).then(|| (u.clone(), [1 - 1 / u, u - 1]))?
        };
        Some((index, u.clone(), atom, room, bounds))
    });
    let (index, u, atom, room, [lower, upper]) =
        found.filter(|found| tail.poly.degree_in(found.0) == 1).ok_or(NotApplicable)?;
    let factor = tail.poly.coefficient(index, 1);
    let sign = tail.sign(&factor)?;
    let (bound, inequality) = match sign {
        Sign::Negative => (tail.atoms.poly(&lower)?, Condition::le(lower, atom)),
        _ => (tail.atoms.poly(&upper)?, Condition::le(atom, upper)),
    };
    let mut narrowed = case.clone();
    narrow(&mut narrowed, tail.side, &[(room.clone(), Sign::Positive)], solver)?;
    let prove = |mut other: Case, denial: FactId, _: &Estimate, solver: &mut dyn Solve| {
        let inside = lemma(&mut other, &Condition::lt(0, &room), solver)?;
        let plain =
            other.have(&inequality, |general, denial| for_any(general, &[inside, denial], &u, solver))?;
        other.by_zero(denial + plain)
    };
    let estimates = [Estimate { factor, sign, value: SparsePoly::var(index), bound }];
    Tail { case: &narrowed, ..tail }.by_estimates(&estimates, true, &prove, solver)
}

impl<'a> Tail<'a> {
    fn new(case: &'a Case, side: Option<Side>) -> Result<Tail<'a>, Failure> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&case.gap()).map_err(|_| NotApplicable)?;
        Ok(Tail { case, side: side.ok_or(NotApplicable)?, atoms, poly })
    }

    fn sign(&self, factor: &SparsePoly) -> Result<Sign, Failure> {
        self.case.range().sign_near(&self.atoms.term(factor), self.side).ok_or(NotApplicable)
    }

    fn by_amplitudes(&self, may_cut: bool, solver: &mut dyn Solve) -> Attempt {
        let range = self.case.range();
        let turns = |atom: &Term| matches!(atom.as_call(), Some((Function::Sin | Function::Cos, u)) if range.is_unbounded(u, self.side));
        let mut classes = self.poly.collected(|i| turns(&self.atoms.terms()[i]));
        classes.remove(&Monomial::default());
        let estimate = |(value, factor): (Monomial, SparsePoly)| {
            let (sign, is_square) =
                (self.sign(&factor)?, value.powers().all(|(_, exponent)| exponent % 2 == 0));
            let bound = if sign == Sign::Positive { 1 } else { i32::from(is_square) - 1 };
            Ok(Estimate { factor, sign, value: (&value).into(), bound: SparsePoly::constant(bound) })
        };
        let estimates: Vec<_> = classes.into_iter().map(estimate).collect::<Result<_, Failure>>()?;
        self.by_estimates(
            &estimates,
            may_cut,
            &|other, denial, estimate, _| by_pythagoras(other, denial, &self.atoms, estimate),
            solver,
        )
    }

    /// Takes for each bound the shortest multiple that leaves the gap negative.
    fn by_multiples(mut self, parts: &[Part], solver: &mut dyn Solve) -> Attempt {
        for slack in ESTIMATE_SLACKS {
            let mut estimates = Vec::new();
            for (factor, sign, value, size, term) in parts.iter().cloned() {
                let bound =
                    self.atoms.poly(&multiple(&beyond(&size, sign, slack).ok_or(NotApplicable)?, term))?;
                estimates.push(Estimate { factor, sign, value, bound });
            }
            let greater = self.atoms.term(&greater(&self.poly, &estimates));
            if self.case.range().reach(self.side, &[(greater, Sign::Negative)]).is_ok() {
                return self.by_estimates(
                    &estimates,
                    true,
                    &|other, denial, _, solver| exclude(other, denial, solver),
                    solver,
                );
            }
        }
        Err(NotApplicable)
    }

    /// Goes on with the greater gap that has the bounds for the values.
    fn by_estimates(
        &self,
        estimates: &[Estimate],
        may_cut: bool,
        prove: Proving,
        solver: &mut dyn Solve,
    ) -> Attempt {
        applies(!estimates.is_empty())?;
        let (atoms, mut case) = (&self.atoms, self.case.clone());
        let greater = atoms.term(&greater(&self.poly, estimates));
        let mut signs = Vec::from_iter(estimates.iter().map(|e| (atoms.term(&e.factor), e.sign)));
        signs.push((greater.clone(), Sign::Negative));
        if may_cut {
            signs.extend(estimates.iter().map(|e| (atoms.term(&(&e.bound - &e.value)), e.sign)));
            narrow(&mut case, self.side, &signs, solver)?;
        } else {
            applies(
                signs
                    .iter()
                    .all(|(term, sign)| case.range().weak_sign(term).is_some_and(|found| found != -*sign)),
            )?;
        }
        let mut total = Cone::from(case.subject());
        for estimate in estimates {
            let toward = if estimate.sign == Sign::Positive { Side::Lower } else { Side::Upper };
            let weakly =
                |a: &SparsePoly, b: &SparsePoly| toward.bound(Order::Le, &atoms.term(a), &atoms.term(b));
            let sign = lemma(&mut case, &weakly(&SparsePoly::default(), &estimate.factor), solver)?;
            let bound = case.have(&weakly(&estimate.value, &estimate.bound), |other, denial| {
                prove(other, denial, estimate, solver)
            })?;
            total = total + sign * bound;
        }
        let weaker = case.have(&Condition::Compare(case.order(), 0.into(), greater), |other, denial| {
            other.by_zero(total + denial)
        })?;
        exclude(case, weaker, solver)
    }
}

/// Closes the denial of a bound b of a product m of sines and cosines. For b = ±1, 2·(1 − b·m) is
/// (1 − b·m)² + (1 − m²), and each factor w of m adds 1 − w², times the square of the earlier ones, to 1 − m².
fn by_pythagoras(
    mut case: Case,
    denial: FactId,
    atoms: &Atoms,
    Estimate { value, bound, .. }: &Estimate,
) -> Attempt {
    let square = |poly: &SparsePoly| Cone::Expand(atoms.term(poly)).pow(2);
    let (product, _) = value.terms().next().expect("it is a monomial");
    if bound.is_zero() {
        let root = Monomial::new(product.exponents().iter().map(|exponent| exponent / 2).collect());
        return case.by_zero(denial + square(&(&root).into()));
    }
    let mut earlier = SparsePoly::constant(1);
    let mut total = 2 * denial + square(&(&earlier - &(bound * value)));
    for (index, exponent) in product.powers() {
        let (function, angle) = atoms.terms()[index].as_call().expect("it is a sine or a cosine");
        let partner = if function == Function::Sin { Function::Cos } else { Function::Sin }.of(angle);
        let law = case.law(Law::Pythagoras, std::slice::from_ref(angle));
        for _ in 0..exponent {
            total = total + square(&earlier) * (Cone::Expand(partner.clone()).pow(2) + law);
            earlier = &earlier * &SparsePoly::var(index);
        }
    }
    case.by_zero(total)
}
