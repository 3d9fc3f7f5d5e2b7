//! Replaces atoms by bounds: a sine or a cosine by ±1, an exponential by its tangent at 0.

use std::collections::BTreeMap;

use super::atoms::{Atoms, as_call, coefficient, part, single};
use super::eliminate::{Derived, raised};
use super::line::{Line, scaled, times};
use super::range::Side;
use super::{Attempt, Search, Stuck};
use crate::algebra::{Monomial, Sign, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Function, Term};
use crate::reduce::Law;

/// The gap has the part `factor·value`. The factor has this sign, and the bound is on that side of the value.
struct Estimate {
    factor: SparsePoly,
    sign: Sign,
    value: Monomial,
    bound: SparsePoly,
}

impl Search<'_> {
    /// Bounds each product of the sines and cosines that turn for ever towards this end. `None` if there are
    /// none, or if that needs a shorter range but it may not cut.
    pub(super) fn by_amplitudes(&mut self, line: &Line, side: Side, may_cut: bool) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let turns = |atom: &Term| matches!(as_call(atom), Some((Function::Sin | Function::Cos, u)) if line.is_unbounded(u, side));
        let turning: Vec<bool> = atoms.terms().iter().map(turns).collect();
        let mut classes = BTreeMap::<Monomial, SparsePoly>::new();
        for (monomial, c) in poly.terms() {
            classes
                .entry(part(monomial, |i| turning[i]))
                .or_default()
                .add_term(part(monomial, |i| !turning[i]), c.clone());
        }
        classes.remove(&Monomial::default());
        let estimate = |(value, factor): (Monomial, SparsePoly)| {
            let sign = line.sign_near(&atoms.term(&factor), side)?;
            let is_square = value.exponents().iter().all(|exponent| exponent % 2 == 0);
            let bound = if sign == Sign::Positive { 1 } else { i32::from(is_square) - 1 };
            Some(Estimate { factor, sign, value, bound: SparsePoly::constant(bound) })
        };
        let estimates: Vec<_> = classes.into_iter().map(estimate).collect::<Option<_>>()?;
        let prove =
            |_: &mut Self, other: Line, estimate: &Estimate| by_pythagoras(other, atoms.clone(), estimate);
        self.by_estimates(line, (side, may_cut), (&atoms, &poly), &estimates, &prove)
    }

    /// For an exponential whose argument u tends to 0 at this end: 1 + u ≤ exp u, and exp u ≤ 1/(1 − u).
    pub(super) fn by_tangent(&mut self, line: &Line, side: Side) -> Option<Attempt> {
        let mut atoms = Atoms::new();
        let poly = atoms.poly(&line.gap().1).ok()?;
        let (index, u) = atoms.of(&poly).into_iter().find_map(|(index, atom)| match as_call(&atom)? {
            (Function::Exp, u) if u.variables() > 0 && line.is_unbounded(&(1 / u), side) => {
                Some((index, u.clone()))
            }
            _ => None,
        })?;
        let factor = coefficient(&poly, index, 1);
        let sign = line.sign_near(&atoms.term(&factor), side)?;
        let bound = atoms.poly(&if sign == Sign::Negative { 1 + &u } else { 1 / (1 - &u) }).ok()?;
        let mut line = line.clone();
        if sign == Sign::Positive
            && let Err(stuck) = self.narrow(&mut line, side, &[(1 - &u, Sign::Positive)])
        {
            return Some(Err(stuck));
        }
        let prove = |search: &mut Self, mut other: Line, _: &Estimate| {
            // The lemma holds for any term, so variable 0 may stand for it.
            let (denial, x) = (other.last(), Term::var(0));
            if sign == Sign::Negative {
                let law = other.law(Law::ExpAbove, std::slice::from_ref(&u));
                return other.by_sum(&[(denial, 1), (law, 1)]);
            }
            let below_one = search.lemma(&mut other, &Condition::lt(&u, 1))?;
            let plain = other.have(&Condition::le(Function::Exp.of(&u), 1 / (1 - &u)), |mut general| {
                general.keep(vec![below_one, general.last()]);
                general.step(crate::certificate::Rule::Generalize(vec![u.clone()]));
                debug_assert_eq!(general.context[0], Condition::lt(&x, 1));
                search.finish(general)
            })?;
            other.by_sum(&[(denial, 1), (plain, 1)])
        };
        let estimates = [Estimate { factor, sign, value: Monomial::var(index), bound }];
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
        let slack = |estimate: &Estimate| &estimate.bound - &single(estimate.value.clone());
        let greater =
            atoms.term(&estimates.iter().fold(poly.clone(), |sum, e| &sum + &(&e.factor * &slack(e))));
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
                self.narrow(&mut line, side, &signs)?;
            }
            let mut used = Derived { facts: vec![line.bounds], steps: Vec::new(), sign: 1 };
            let mut parts = vec![Cone::Use(0)];
            for (estimate, (factor, _)) in estimates.iter().zip(&signs) {
                let toward = if estimate.sign == Sign::Positive { Side::Lower } else { Side::Upper };
                let weakly = |a: &Term, b: &Term| toward.bound(crate::goal::Order::Le, a, b);
                let signed = self.lemma(&mut line, &weakly(&0.into(), factor))?;
                let bounded =
                    weakly(&atoms.term(&single(estimate.value.clone())), &atoms.term(&estimate.bound));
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
    let mut facts = vec![line.last()];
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
