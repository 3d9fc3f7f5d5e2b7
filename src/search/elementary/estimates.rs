//! Replaces parts of a gap by bounds: a sine or a cosine by ±1, a periodic term by its peak, a tame factor by its
//! leading term, and an exponential or a logarithm by its tangent.

use rug::{Float, Rational};

use super::atoms::{Atoms, as_call, classes, coefficient, raise, single};
use super::eliminate::Derived;
use super::line::Line;
use super::numeric::{Probe, magnitude};
use super::peaks::peaks;
use super::periods::is_periodic;
use super::range::{Side, multiple};
use super::roots::is_algebraic;
use super::{Attempt, Search, Stuck};
use crate::algebra::{Monomial, Sign, SparsePoly, log2, simplest_between};
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::Law;
use crate::search::cones::{raised, scaled, times};

/// A bound exceeds its value by about 2 to minus these powers of it. The first that leaves room is taken.
const SLACKS: [i32; 3] = [2, 7, 20];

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

impl Line {
    /// K and k, if the term seems to be K·dᵏ near this end: d is the distance from it, or |x| if it is infinite.
    fn leading_term(&self, term: &Term, side: Side) -> Option<(Float, i32)> {
        let (probe, samples) = (Probe::new(term), self.range.samples_from(side));
        let origin = self.range.end(side).map(|end| end.point.at.clone()).unwrap_or_default();
        let read = |x: &Rational| {
            Some((
                probe.at(x).value.ok().filter(|value| !value.is_zero())?,
                Rational::from(x - &origin).abs(),
            ))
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
}

impl Search<'_> {
    /// Bounds each product of the sines and cosines that turn for ever towards this end. `None` if there are
    /// none, or if that needs a shorter range but it may not cut.
    pub(super) fn by_amplitudes(&mut self, line: &Line, side: Side, may_cut: bool) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let turns = |atom: &Term| matches!(as_call(atom), Some((Function::Sin | Function::Cos, u)) if line.is_unbounded(u, side));
        let turning: Vec<bool> = atoms.terms().iter().map(turns).collect();
        let mut classes = classes(&poly, |i| turning[i]);
        classes.remove(&Monomial::default());
        let estimate = |(value, factor): (Monomial, SparsePoly)| {
            let sign = line.sign_near(&atoms.term(&factor), side)?;
            let is_square = value.exponents().iter().all(|exponent| exponent % 2 == 0);
            let bound = if sign == Sign::Positive { 1 } else { i32::from(is_square) - 1 };
            Some(Estimate { factor, sign, value: single(value), bound: SparsePoly::constant(bound) })
        };
        let estimates: Vec<_> = classes.into_iter().map(estimate).collect::<Option<_>>()?;
        let prove =
            |_: &mut Self, other: Line, estimate: &Estimate| by_pythagoras(other, atoms.clone(), estimate);
        self.by_estimates(line, (side, may_cut), (&atoms, &poly), &estimates, &prove)
    }

    /// Bounds the periodic coefficient of each product of the other atoms by its peak.
    pub(super) fn by_swings(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let is_steady = |atom: &Term| atom.variables() > 0 && !is_periodic(atom);
        let mut parts = Vec::new();
        for (class, value) in classes(&poly, |i| is_steady(&atoms.terms()[i])) {
            let (factor, swing) = (single(class), atoms.term(&value));
            let sign = line.sign_near(&atoms.term(&factor), side)?;
            if swing.variables() > 0 && value != poly {
                let upright = if sign == Sign::Negative { -swing } else { swing };
                let (_, top) = peaks(&Probe::new(&upright), &line.range.samples()).into_iter().next()?;
                parts.push((factor, sign, value, if sign == Sign::Negative { -top } else { top }, None));
            }
        }
        self.by_multiples(line, side, (atoms, &poly), &parts)
    }

    /// Bounds the coefficient of each product of wild atoms by a power of the distance. Wild are those that
    /// have no such leading term.
    pub(super) fn by_leading_terms(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let distance = match line.range.end(side) {
            Some(end) => (Term::var(0) - &end.point.term) * side.inward(),
            None => Term::var(0) * -side.inward(),
        };
        let is_wild = |i: usize| i > 0 && line.leading_term(&atoms.terms()[i], side).is_none();
        let mut groups = Vec::from_iter(classes(&poly, is_wild));
        // With no wild atom, each product of calls has its own bound.
        if groups.len() == 1 {
            let products = classes(&poly, |i| !is_algebraic(&atoms.terms()[i]));
            let is_sum = products.keys().filter(|product| product.degree() > 0).count() > 1;
            let alone = |(product, factor)| (Monomial::default(), &single(product) * &factor);
            groups = products.into_iter().filter(|_| is_sum).map(alone).collect();
        }
        let mut parts = Vec::new();
        for (class, value) in groups {
            let is_plain = atoms.of(&value).iter().all(|(index, atom)| *index == 0 || atom.variables() == 0);
            if !is_plain && value != poly {
                let factor = single(class);
                let (size, order) = line.leading_term(&atoms.term(&value), side)?;
                let power = (order != 0).then(|| raise(&distance, order.unsigned_abs()));
                let sign = line.sign_near(&atoms.term(&factor), side)?;
                parts.push((
                    factor,
                    sign,
                    value,
                    size,
                    power.map(|power| if order < 0 { 1 / power } else { power }),
                ));
            }
        }
        self.by_multiples(line, side, (atoms, &poly), &parts)
    }

    /// Each part is a factor, its sign, a value, and a number times a term that is nearly a bound of the value.
    fn by_multiples(
        &mut self,
        line: &Line,
        side: Side,
        (mut atoms, poly): (Atoms, &SparsePoly),
        parts: &[(SparsePoly, Sign, SparsePoly, Float, Option<Term>)],
    ) -> Option<Attempt> {
        for slack in SLACKS {
            let mut estimates = Vec::new();
            for (factor, sign, value, size, term) in parts.iter().cloned() {
                let bound = atoms.poly(&multiple(&beyond(&size, sign, slack)?, term)).ok()?;
                estimates.push(Estimate { factor, sign, value, bound });
            }
            if line.reach(side, &[(atoms.term(&greater(poly, &estimates)), Sign::Negative)]).is_ok() {
                let prove = |search: &mut Self, other: Line, _: &Estimate| search.exclude(other);
                return self.by_estimates(line, (side, true), (&atoms, poly), &estimates, &prove);
            }
        }
        None
    }

    /// For an argument that tends to 0, 1 + u ≤ exp u ≤ 1/(1 − u). For one that tends to 1, 1 − 1/u ≤ log u ≤ u − 1.
    pub(super) fn by_tangent(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let vanishes = |term: Term| term.variables() > 0 && line.is_unbounded(&(1 / term), side);
        let (index, u, room, [lower, upper]) =
            atoms.of(&poly).into_iter().find_map(|(index, atom)| match as_call(&atom)? {
                (Function::Exp, u) if vanishes(u.clone()) => {
                    Some((index, u.clone(), 1 - u, [1 + u, 1 / (1 - u)]))
                }
                (Function::Log, u) if vanishes(u - 1) => {
                    Some((index, u.clone(), u.clone(), [1 - 1 / u, u - 1]))
                }
                _ => None,
            })?;
        let (atom, factor) = (atoms.terms()[index].clone(), coefficient(&poly, index, 1));
        let sign = line.sign_near(&atoms.term(&factor), side).filter(|_| poly.degree_in(index) == 1)?;
        let (bound, lemma) = match sign {
            Sign::Negative => (atoms.poly(&lower).ok()?, Condition::le(lower, atom)),
            _ => (atoms.poly(&upper).ok()?, Condition::le(atom, upper)),
        };
        let mut line = line.clone();
        if let Err(stuck) = self.narrow(&mut line, side, &[(room.clone(), Sign::Positive)]) {
            return Some(Err(stuck));
        }
        let prove = |search: &mut Self, mut other: Line, _: &Estimate| {
            let denial = other.last();
            let inside = search.lemma(&mut other, &Condition::lt(0, &room))?;
            let plain = other.have(&lemma, |general| search.for_any(general, &[inside], &u))?;
            other.by_sum(&[(denial, 1), (plain, 1)])
        };
        let estimates = [Estimate { factor, sign, value: SparsePoly::var(index), bound }];
        self.by_estimates(&line, (side, true), (&atoms, &poly), &estimates, &prove)
    }

    /// Goes on with the greater gap that has the bounds for the values. `prove` closes the denial of a bound.
    fn by_estimates(
        &mut self,
        line: &Line,
        (side, may_cut): (Side, bool),
        (atoms, poly): (&Atoms, &SparsePoly),
        estimates: &[Estimate],
        prove: &dyn Fn(&mut Self, Line, &Estimate) -> Attempt,
    ) -> Option<Attempt> {
        estimates.first()?;
        let greater = atoms.term(&greater(poly, estimates));
        let signs = estimates
            .iter()
            .map(|e| (atoms.term(&e.factor), e.sign))
            .chain([(greater.clone(), Sign::Negative)]);
        let signs: Vec<_> = signs.collect();
        if !may_cut
            && signs.iter().any(|(term, sign)| line.range.weak_sign(term).is_none_or(|found| found == -*sign))
        {
            return None;
        }
        let mut line = line.clone();
        let mut weaken = || -> Result<(), Stuck> {
            if may_cut {
                let slacks = estimates.iter().map(|e| (atoms.term(&(&e.bound - &e.value)), e.sign));
                self.narrow(&mut line, side, &signs.iter().cloned().chain(slacks).collect::<Vec<_>>())?;
            }
            let mut used = Derived { facts: vec![line.bounds], steps: Vec::new(), sign: 1 };
            let mut parts = vec![Cone::Use(0)];
            for (estimate, (factor, _)) in estimates.iter().zip(&signs) {
                let toward = if estimate.sign == Sign::Positive { Side::Lower } else { Side::Upper };
                let weakly = |a: &Term, b: &Term| toward.bound(Order::Le, a, b);
                let signed = self.lemma(&mut line, &weakly(&0.into(), factor))?;
                let bounded = weakly(&atoms.term(&estimate.value), &atoms.term(&estimate.bound));
                let bounded = line.have(&bounded, |other| prove(self, other, estimate))?;
                parts.push(times(used.using(signed), used.using(bounded)));
            }
            let index = line.have(&Condition::Compare(line.gap().0, 0.into(), greater.clone()), |other| {
                parts.push(used.using(other.last()));
                other.by_identity(&used.facts, Atoms::new(), vec![Cone::Sum(parts)])
            })?;
            line.focus(&[index]);
            Ok(())
        };
        Some(weaken().and_then(|()| self.finish(line)))
    }
}

/// Closes the denial of a bound b of a product m of sines and cosines. For b = ±1, 2·(1 − b·m) is
/// (1 − b·m)² + (1 − m²), and each factor w of m adds 1 − w², times the square of the earlier ones, to 1 − m².
fn by_pythagoras(mut line: Line, mut atoms: Atoms, Estimate { value, bound, .. }: &Estimate) -> Attempt {
    let expand = |atoms: &Atoms, poly: &SparsePoly| Cone::Expand(atoms.generalized(poly));
    let (mut facts, (value, _)) = (vec![line.last()], value.terms().next().expect("it is a monomial"));
    if bound.is_zero() {
        let root = single(Monomial::new(value.exponents().iter().map(|exponent| exponent / 2).collect()));
        let sum = Cone::Sum(vec![Cone::Use(0), raised(expand(&atoms, &root), 2)]);
        return line.by_identity(&facts, atoms, vec![sum]);
    }
    let excess = &SparsePoly::constant(1) - &(bound * &single(value.clone()));
    let mut parts = vec![scaled(2, Cone::Use(0)), raised(expand(&atoms, &excess), 2)];
    let mut earlier = SparsePoly::constant(1);
    for (index, &exponent) in value.exponents().iter().enumerate().filter(|(_, exponent)| **exponent > 0) {
        let atom = atoms.terms()[index].clone();
        let (function, angle) = as_call(&atom).expect("it is a sine or a cosine");
        let partner =
            atoms.poly(&if function == Function::Sin { Function::Cos } else { Function::Sin }.of(angle))?;
        facts.push(line.law(Law::Pythagoras, std::slice::from_ref(angle)));
        for _ in 0..exponent {
            let rest = Cone::Sum(vec![raised(expand(&atoms, &partner), 2), Cone::Use(facts.len() - 1)]);
            parts.push(times(raised(expand(&atoms, &earlier), 2), rest));
            earlier = &earlier * &SparsePoly::var(index);
        }
    }
    line.by_identity(&facts, atoms, vec![Cone::Sum(parts)])
}
