//! Contacts, poles and infinite ends, where no model has room.
//!
//! At a contact, each derivative lowers the order of the zero. Towards a pole or infinity, the gap is divided by
//! one of its parts, so that the derivative has a part less (McCallum and Weispfenning, *Deciding
//! polynomial-transcendental problems*, 2012).

use rug::Rational;

use super::atoms::{Atoms, as_call, part};
use super::line::{Line, scaled, times};
use super::numeric::{Missing, Probe, magnitude, read};
use super::range::{Side, between, middle};
use super::roots::is_algebraic;
use super::single::Place;
use super::{Attempt, Search, Stuck};
use crate::algebra::{Interval, Monomial, Sign, SparsePoly, log2};
use crate::certificate::{Cone, Rule};
use crate::check::rules::premises;
use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::derivative::derivative;

/// Up to this order, a contact is cheaper by plain derivatives than by isolating a function.
const PLAIN_ORDER: u32 = 3;

/// The derivative of the gap on the way from the anchor, which must be negative.
fn slope(gap: &Term, anchor: Side) -> Result<Term, Stuck> {
    let slope = derivative(gap, &mut Vec::new())?;
    Ok(if anchor == Side::Lower { slope } else { -slope })
}

/// About the order of the gap's zero at this end.
fn order_of_contact(line: &Line, gap: &Term, side: Side) -> u32 {
    let (probe, samples) = (Probe::new(gap), line.range.samples_from(side));
    let end = &line.range.end(side).expect("a contact is finite").point.at;
    let [(near, low), (far, high)] = [0, 1].map(|i| {
        let size = probe.at(&samples[i]).value.map_or(f64::NAN, |value| magnitude(&value));
        (log2(&Rational::from(&samples[i] - end)), size)
    });
    let order = (high - low) / f64::from(far - near);
    if order.is_finite() { order.round() as u32 } else { u32::MAX }
}

impl Search<'_> {
    /// Refutes a smooth fact, of which at least one end is not clear.
    pub(super) fn at_ends(&mut self, line: Line, places: [Place; 2]) -> Attempt {
        let (order, gap) = line.gap();
        if order == Order::Ne {
            return self.by_algebra(line);
        }
        let is_identity = line.range.weak_sign(&gap) == Some(Sign::Zero);
        let is_clear = |side: Side| places[side as usize] == Place::Clear;
        for side in
            Side::BOTH.into_iter().filter(|&side| places[side as usize] == Place::Contact && !is_identity)
        {
            let slope = slope(&gap, side)?;
            if is_clear(side.other()) && order_of_contact(&line, &gap, side) == 1 {
                return self.by_descent(line, side, side, None);
            }
            if is_algebraic(&slope)
                && !is_algebraic(&gap)
                && !is_clear(side.other())
                && line.range.weak_sign(&slope) == Some(Sign::Negative)
                && let Ok(closing) = self.sharing(|search| search.descend(line.clone(), side))
            {
                return Ok(closing);
            }
        }
        if let Some(closing) = self.by_normal_form(line.clone()) {
            return closing;
        }
        if let Some(Ok(closing)) = self.sharing(|search| search.by_squaring(&line)) {
            return Ok(closing);
        }
        let contact = Side::BOTH.into_iter().find(|&side| places[side as usize] == Place::Contact);
        if is_identity {
            let mut expanded = line.clone();
            if self.expand_atom(&mut expanded)? {
                return self.finish(expanded);
            }
            if let Some(side) = contact {
                return self.descend(line, side);
            }
        }
        let Some(side) = Side::BOTH.into_iter().find(|side| is_clear(side.other())) else {
            if let Some(side) = Side::BOTH.into_iter().find(|&side| line.range.end(side).is_none())
                && let Some(Ok(closing)) = self.sharing(|search| search.by_amplitudes(&line, side, false))
            {
                return Ok(closing);
            }
            let point = inner_point(&line.range.interval());
            return self.cut(line, &Term::from(&point));
        };
        match contact {
            Some(side) => self.at_contact(line, &gap, side),
            None => self.towards(line, side),
        }
    }

    /// Tries the exact ways that need no derivative.
    pub(super) fn by_algebra(&mut self, mut line: Line) -> Attempt {
        if line.gap().0 == Order::Ne {
            self.tidy_atoms(&mut line)?;
            return self
                .by_cancelling(line.clone())
                .or_else(|_| self.by_either_order(line.clone(), line.bounds));
        }
        if let Some(closing) = self.by_normal_form(line.clone()).or_else(|| self.by_squaring(&line)) {
            return closing;
        }
        if line.gap().1.variables() == 0 && self.expand_atom(&mut line)? {
            return self.finish(line);
        }
        Err(line.stuck())
    }

    /// Takes the atoms as variables, of which only their laws are known.
    pub(super) fn by_laws(&mut self, line: Line) -> Attempt {
        self.burn(self.fuel / 4 + 50)?;
        Err(line.stuck())
    }

    fn at_contact(&mut self, line: Line, gap: &Term, side: Side) -> Attempt {
        let end = &line.range.end(side).expect("a contact is finite").point.term;
        let isolates = |divisor: &Term| read(divisor, end).sign().is_some_and(|sign| sign != Sign::Zero);
        if order_of_contact(&line, gap, side) > PLAIN_ORDER
            && let Some(divisor) = lone_coefficient(gap).filter(isolates)
            && let Ok(closing) =
                self.sharing(|search| search.by_descent(line.clone(), side, side, Some(&divisor)))
        {
            return Ok(closing);
        }
        self.by_descent(line, side, side, None)
    }

    /// Refutes a normal fact whose end on this side is a pole or infinite, and whose other end is clear.
    fn towards(&mut self, line: Line, side: Side) -> Attempt {
        let mut stuck = Stuck::default();
        let mut note = |attempt: Option<Attempt>| match attempt? {
            Ok(closing) => Some(closing),
            Err(reason) => {
                stuck.near = stuck.near.take().or(reason.near);
                None
            }
        };
        let gap = line.gap().1;
        let is_infinite = line.range.end(side).is_none();
        let calls = gap.subterms().into_iter().filter(|part| part.variables() > 0);
        let calls: Vec<_> = calls.filter_map(|call| Some((call, as_call(call)?))).collect();
        let is_wild = |&(call, (function, u)): &(&Term, (Function, &Term))| match function {
            Function::Exp | Function::Sin | Function::Cos => line.is_unbounded(u, side),
            Function::Log => line.is_unbounded(call, side),
            _ => false,
        };
        let inverts_first = is_infinite && !calls.is_empty() && !calls.iter().any(is_wild);
        if let Some(closing) = note(self.sharing(|search| search.by_amplitudes(&line, side, true)))
            .or_else(|| note(self.sharing(|search| search.by_smoothing(&line, side))))
            .or_else(|| {
                note(inverts_first.then(|| self.sharing(|search| search.by_inversion(line.clone(), side))))
            })
        {
            return Ok(closing);
        }
        let oscillates =
            calls.iter().any(|call| matches!(call.1.0, Function::Sin | Function::Cos) && is_wild(call));
        for divisor in if oscillates { vec![None] } else { divisors(&line, &gap, side) } {
            let descent =
                self.sharing(|search| search.by_descent(line.clone(), side, side.other(), divisor.as_ref()));
            if let Some(closing) = note(Some(descent)) {
                return Ok(closing);
            }
        }
        let inverts = is_infinite && !inverts_first && !oscillates;
        let mut expanded = line.clone();
        note(inverts.then(|| self.sharing(|search| search.by_inversion(line.clone(), side))))
            .or_else(|| note(self.sharing(|search| search.by_tangent(&line, side))))
            .or_else(|| {
                let has_parts = oscillates && self.expand_atom(&mut expanded) == Ok(true);
                note(Some(if has_parts { self.finish(expanded) } else { self.by_laws(line.clone()) }))
            })
            .ok_or(Stuck { on: line.stuck().on, ..stuck })
    }

    /// Near the end on this `side`, shows that the gap over the divisor falls on the way from the `anchor`.
    fn by_descent(&mut self, mut line: Line, side: Side, anchor: Side, divisor: Option<&Term>) -> Attempt {
        let (order, gap) = line.gap();
        let positive = |divisor: &Term| match line.sign_near(divisor, side) {
            Some(Sign::Negative) => super::normal::canonical(&-divisor),
            _ => Ok(divisor.clone()),
        };
        let divisor = divisor.map(positive).transpose()?;
        let ratio = divisor.as_ref().map_or_else(|| gap.clone(), |divisor| &gap / divisor);
        let slope = slope(&ratio, anchor)?;
        let signs =
            [(slope.clone(), Sign::Negative)].into_iter().chain(divisor.clone().map(|d| (d, Sign::Positive)));
        let whole = line.clone();
        self.narrow(&mut line, side, &signs.collect::<Vec<_>>())?;
        if let Some(divisor) = &divisor {
            let (signed, _) = self.signed(&mut line, divisor)?;
            let index = line.have(&Condition::Compare(order, 0.into(), ratio), |mut other| {
                let denial = other.last();
                let equation = other.quotient(&gap, divisor, signed)?;
                let sum = Cone::Sum(vec![
                    Cone::Use(0),
                    times(Cone::Use(1), Cone::Use(2)),
                    scaled(-1, Cone::Use(3)),
                ]);
                let fact = other.bounds;
                other.by_identity(&[fact, signed, denial, equation], Atoms::new(), vec![sum])
            })?;
            line.focus(&[index]);
        }
        let narrowed = line.range.clone();
        self.descend(line, anchor).or_else(|stuck| match (&stuck.near, whole.range.end(side)) {
            // The samples missed a place where it rises.
            (Some(near), Some(end))
                if side == anchor
                    && narrowed.has_inside(&near.clone().into())
                    && Probe::new(&slope).sign(near) == Some(Sign::Positive) =>
            {
                self.cut(whole.clone(), &Term::from(&between(&end.point.at, near)))
            }
            _ => Err(stuck),
        })
    }

    fn descend(&mut self, mut line: Line, anchor: Side) -> Attempt {
        let [near, far] = [anchor, anchor.other()].map(|side| line.range.end(side).map(|end| end.fact));
        line.keep(near.into_iter().chain([line.bounds]).chain(far).collect());
        let cases = premises(&Rule::Derivative, &line.context).map_err(|_| line.stuck())?;
        let closings = cases.iter().map(|case| self.close(case)).collect::<Result<Vec<_>, _>>()?;
        Ok(line.then([vec![Rule::Derivative], closings.concat()].concat()))
    }

    /// Goes on with a part of the range at this end on which the terms have these signs, and closes the rest.
    pub(super) fn narrow(
        &mut self,
        line: &mut Line,
        side: Side,
        signs: &[(Term, Sign)],
    ) -> Result<(), Stuck> {
        let Some(cut) = line.reach(side, signs)? else { return Ok(()) };
        self.cut_off(line, side, &cut)
    }

    /// Goes on with the range from this end to an inner point, and closes the rest.
    pub(super) fn cut_off(&mut self, line: &mut Line, side: Side, cut: &Rational) -> Result<(), Stuck> {
        line.fork(Rule::Cases(side.bound(Order::Lt, &cut.into(), &Term::var(0))), |rest| self.finish(rest))?;
        line.rebound(side.other());
        Ok(())
    }
}

impl Line {
    /// How far from this end the terms keep these signs. `None` if they do so on the whole range.
    pub fn reach(&self, side: Side, signs: &[(Term, Sign)]) -> Result<Option<Rational>, Stuck> {
        let samples = self.range.samples_from(side);
        let mut good = samples.len() + 1;
        for (term, sign) in signs {
            let probe = Probe::new(term);
            let is_wrong = |x: &Rational| match probe.at(x) {
                reading if matches!(reading.value, Err(Missing::Undefined(_))) => true,
                reading => reading.sign() == Some(-*sign),
            };
            let inner = self.range.end(side.other());
            let fails_at_end = || {
                let reading = inner.map(|end| read(term, &end.point.term));
                term.variables() > 0 && reading.is_some_and(|reading| reading.sign() != Some(*sign))
            };
            if let Some(wrong) = samples.iter().take(good).position(is_wrong) {
                if !samples[..wrong].iter().any(|x| probe.sign(x) == Some(*sign)) || wrong < 2 {
                    return Err(self.stuck());
                }
                good = wrong;
            } else if fails_at_end() {
                good = good.min(samples.len() - 10);
            }
        }
        Ok((good <= samples.len()).then(|| between(&samples[good - 2], &samples[good - 1])))
    }

    /// The sign at the sample nearest to this end at which there is one.
    pub fn sign_near(&self, term: &Term, side: Side) -> Option<Sign> {
        let probe = Probe::new(term);
        self.range.samples_from(side).iter().filter_map(|x| probe.sign(x)).find(|sign| *sign != Sign::Zero)
    }

    pub fn is_unbounded(&self, term: &Term, side: Side) -> bool {
        let (probe, samples) = (Probe::new(term), self.range.samples_from(side));
        match [0, 2].map(|i| probe.at(&samples[i]).value) {
            [Ok(near), Ok(far)] => near.abs() > far.abs() * 1.25 + 0.125,
            [Err(_), _] | [_, Err(_)] => {
                let values: Vec<_> = samples.iter().filter_map(|x| probe.at(x).value.ok()).take(2).collect();
                matches!(&values[..], [near, far] if *near.as_abs() > far.clone().abs() * 1.25 + 0.125)
            }
        }
    }
}

fn inner_point(interval: &Interval) -> Rational {
    let step = |end: &Rational| end.clone().abs().max(Rational::from(1));
    match (&interval.lo, &interval.hi) {
        (Some(lo), Some(hi)) => middle(lo, hi),
        (Some(lo), None) => between(lo, &(step(lo) * 2 + lo)),
        (None, Some(hi)) => between(hi, &(hi - step(hi) * Rational::from(2))),
        (None, None) => Rational::new(),
    }
}

/// The function of an atom that varies and is not algebraic.
fn transcendental(atom: &Term) -> Option<Function> {
    as_call(atom).filter(|_| !is_algebraic(atom)).map(|(function, _)| function)
}

/// B, if the gap is A + B·f for one `log` or `atan` f, and the rest is algebraic.
fn lone_coefficient(gap: &Term) -> Option<Term> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(gap).ok()?;
    let mut others = atoms.of(&poly).into_iter().filter(|(_, atom)| !is_algebraic(atom));
    let (index, atom) = others.next().filter(|_| others.next().is_none())?;
    let is_lone = matches!(as_call(&atom), Some((Function::Log | Function::Atan, u)) if is_algebraic(u));
    let factor = atoms.term(&super::atoms::coefficient(&poly, index, 1));
    (is_lone && poly.degree_in(index) == 1 && factor.variables() > 0).then_some(factor)
}

/// What to divide the gap by, the least near this end first. For each exponential, that is its product with the
/// coefficient of the highest monomial in the other functions. `None` stands for a constant.
fn divisors(line: &Line, gap: &Term, side: Side) -> Vec<Option<Term>> {
    let mut atoms = Atoms::new();
    let Ok(poly) = atoms.poly(gap) else { return Vec::new() };
    let kinds: Vec<_> = atoms.terms().iter().map(transcendental).collect();
    let growth = |m: &Monomial| part(m, |i| kinds[i] == Some(Function::Exp));
    let others = |m: &Monomial| part(m, |i| kinds[i].is_some_and(|function| function != Function::Exp));
    let classes: std::collections::BTreeSet<Monomial> = poly.terms().map(|(m, _)| growth(m)).collect();
    let mut found = Vec::new();
    for class in &classes {
        let members = || poly.terms().filter(|(m, _)| growth(m) == *class);
        let top =
            members().map(|(m, _)| others(m)).max_by_key(|m| (m.degree(), m.clone())).unwrap_or_default();
        let leading = members().filter(|(m, _)| others(m) == top);
        let divisor: SparsePoly =
            leading.map(|(m, c)| (part(m, |i| top.exponent(i) == 0), c.clone())).collect();
        if divisor != poly {
            found.push(atoms.term(&divisor.scaled(&super::atoms::content(&divisor).recip())));
        }
    }
    let probes: Vec<Probe> = found.iter().map(Probe::new).collect();
    let sizes =
        |x: &Rational| probes.iter().map(|p| p.at(x).value.ok().map(|v| magnitude(&v) as i64)).collect();
    let sizes: Vec<i64> = line.range.samples_from(side).iter().find_map(sizes).unwrap_or_default();
    let mut ranked: Vec<_> = sizes.into_iter().zip(found).collect();
    ranked.sort_by_key(|(size, _)| *size);
    let mut divisors: Vec<_> = ranked.into_iter().map(|(_, d)| (d.variables() > 0).then_some(d)).collect();
    if !divisors.contains(&None) {
        divisors.push(None);
    }
    divisors
}
