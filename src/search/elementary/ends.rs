//! Ends at which no model has room. At a contact, each derivative lowers the order of the zero.

use rug::Rational;

use super::atoms::{Atoms, as_call, coefficient};
use super::cost::lighter;
use super::line::Line;
use super::normal::canonical;
use super::numeric::{Missing, Probe, magnitude, read};
use super::periods::is_periodic;
use super::powers::is_dear;
use super::range::{Side, between, middle};
use super::roots::is_algebraic;
use super::single::Place;
use super::{Attempt, Search, Stuck};
use crate::algebra::{Interval, Sign, log2};
use crate::certificate::{Cone, Rule};
use crate::check::rules::premises;
use crate::goal::{Condition, Function, Order, Term};
use crate::reduce::derivative::derivative;
use crate::search::cones::{scaled, times};
use crate::search::multivariate::{self, Effort};
use crate::work::with_budget;

/// The work for a case in which the atoms are variables.
const LAWS_BUDGET: u64 = 1 << 25;

/// An identity that so many cases have not settled is given up.
const IDENTITY_DEPTH: u32 = 48;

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
            let contact = if is_clear(side.other()) { order_of_contact(&line, &gap, side) } else { u32::MAX };
            if contact == 1 || contact <= PLAIN_ORDER && is_dear(&gap, self.prices) {
                return self.by_descent(line, side, side, None);
            }
            // The normal form makes the derivatives shorter, but has to be written out.
            if contact <= PLAIN_ORDER
                && let Some(normal) = self.sharing(|search| search.by_normal_form(line.clone()))
            {
                return lighter(
                    normal,
                    self.sharing(|search| search.by_descent(line, side, side, None)),
                    self.prices,
                );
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
        if is_algebraic(&gap)
            && let Some(Ok(closing)) = self.sharing(|search| search.by_squaring(&line, false))
        {
            return Ok(closing);
        }
        let contact = Side::BOTH.into_iter().find(|&side| places[side as usize] == Place::Contact);
        if is_identity {
            let mut expanded = line.clone();
            if self.expand_atom(&mut expanded)? {
                return self.finish(expanded);
            }
            // The laws give the most values at zero.
            if line.range.has_inside(&Rational::new().into()) {
                return self.cut(line, &0.into());
            }
            let is_zero = |side: &Side| line.range.end(*side).is_some_and(|end| end.point.at == 0);
            let anchor =
                Side::BOTH.into_iter().find(|side| is_zero(side) && places[*side as usize] == Place::Contact);
            if let Some(side) = anchor.or(contact).filter(|_| self.trail.depth < IDENTITY_DEPTH) {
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
        if let Some(closing) = self.by_normal_form(line.clone()) {
            return closing;
        }
        let gap = line.gap().1;
        if is_algebraic(&gap)
            && let Some(closing) = self.by_squaring(&line, false)
        {
            return closing;
        }
        if gap.variables() > 0 {
            return if is_periodic(&gap) { self.by_period(line) } else { Err(line.stuck()) };
        }
        if self.expand_atom(&mut line)? {
            return self.finish(line);
        }
        self.by_squaring(&line, true).unwrap_or_else(|| Err(line.stuck()))
    }

    /// Takes the atoms as variables, of which only their laws are known.
    pub(super) fn by_laws(&mut self, line: Line) -> Attempt {
        // While a plainer way has yet to be tried with more patience, this one is too dear.
        let is_due = self.trail.intricacy.is_none() && (!self.was_impatient || self.trail.patience > 0);
        self.handovers = self.handovers.checked_sub(1).filter(|_| is_due).ok_or_else(|| line.stuck())?;
        let closing =
            with_budget(LAWS_BUDGET, || multivariate::close(&line.context, Effort::Moderate, self.prices));
        let closing = closing.and_then(Result::ok).ok_or_else(|| line.stuck())?;
        Ok(line.then(closing))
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

    /// Near the end on this `side`, shows that the gap over the divisor falls on the way from the `anchor`.
    pub(super) fn by_descent(
        &mut self,
        mut line: Line,
        side: Side,
        anchor: Side,
        divisor: Option<&Term>,
    ) -> Attempt {
        let (order, gap) = line.gap();
        let positive = |divisor: &Term| match line.sign_near(divisor, side) {
            Some(Sign::Negative) => canonical(&-divisor),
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

/// B, if the gap is A + B·f for one `log` or `atan` f, and the rest is algebraic.
fn lone_coefficient(gap: &Term) -> Option<Term> {
    let mut atoms = Atoms::new();
    let poly = atoms.poly(gap).ok()?;
    let mut others = atoms.of(&poly).into_iter().filter(|(_, atom)| !is_algebraic(atom));
    let (index, atom) = others.next().filter(|_| others.next().is_none())?;
    let is_lone = matches!(as_call(&atom), Some((Function::Log | Function::Atan, u)) if is_algebraic(u));
    let factor = atoms.term(&coefficient(&poly, index, 1));
    (is_lone && poly.degree_in(index) == 1 && factor.variables() > 0).then_some(factor)
}
