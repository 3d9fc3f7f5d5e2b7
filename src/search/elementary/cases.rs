//! From any facts about variable 0 to cases with one fact each, which fails on the whole of its range.

use rug::Rational;

use super::atoms::{Atoms, coefficient, content};
use super::line::Line;
use super::normal::canonical;
use super::numeric::{Missing, Probe, read, truth};
use super::periods::is_periodic;
use super::range::{End, Point, Range, Side, as_bound, between};
use super::{Attempt, Search, Stuck};
use crate::algebra::{Sign, SignSet};
use crate::certificate::{Cone, Proof, Rule, Univariate};
use crate::goal::{Condition, Node, Order, Term};
use crate::reduce::Context;
use crate::search::cones::scaled;
use crate::search::rules::piecewise_law;
use crate::search::{Method, univariate};

/// The halvings that locate the place where a fact stops failing.
const BISECTIONS: u32 = 128;

impl Search<'_> {
    pub(super) fn take_apart(&mut self, context: &Context, range: &Range) -> Attempt {
        let others: Vec<usize> = (0..context.len()).filter(|&i| as_bound(&context[i]).is_none()).collect();
        let is_false_constant = |&index: &usize| {
            context[index].terms().all(|term| term.variables() == 0)
                && truth(&context[index], &0.into()) == Ok(false)
        };
        if let Some(index) = others.iter().copied().find(is_false_constant) {
            return self.refute(Line::new(context, &Range::default(), &[index]));
        }
        let mut line = Line::new(context, range, &others);
        if let Some((lo, hi)) = range.end(Side::Lower).zip(range.end(Side::Upper)) {
            match hi.point.compare(&lo.point) {
                Sign::Positive => {}
                Sign::Zero if !lo.is_open && !hi.is_open => return self.at_point(line),
                _ => return self.by_empty_range(line),
            }
        }
        let facts = line.bounds..line.context.len();
        if line.context.variables() == 0 || facts.is_empty() {
            return Err(line.stuck());
        }
        if !line.context.terms().any(Term::has_function) && range.ends().all(|end| end.point.is_rational) {
            return self.by_polynomials(line);
        }
        if let Some(index) = facts.clone().find(|&index| as_value(&line.context[index]).is_some()) {
            let value = as_value(&line.context[index]).expect("it was just found");
            let weight = if line.context[index] == value { -1 } else { 1 };
            line.have(&value, |other| other.by_sum(&[(index, weight), (facts.end, 1)]))?;
            line.rewrite();
            return self.finish(line);
        }
        if let Some(index) = facts.clone().find(|&i| is_impossible(&line.context[i])) {
            let inner = inner_term(&line.context[index]);
            line.keep(vec![index]);
            return self.for_any(line, &[], &inner);
        }
        if line.turns_often() {
            let is_plain = facts.len() == 1 && line.fact().inequality().is_some();
            let plainly = Side::BOTH
                .into_iter()
                .filter(|_| is_plain)
                .find_map(|side| self.by_amplitudes(&line, side, false)?.ok());
            if let Some(closing) =
                plainly.or_else(|| self.sharing(|search| search.by_period(line.clone())).ok())
            {
                return Ok(closing);
            }
        }
        if facts.len() == 1 && line.fact().inequality().is_some() {
            return self.refute(line);
        }
        let mut alone: Vec<usize> =
            facts.clone().filter(|&i| fails_throughout(&line.context[i], range)).collect();
        alone.sort_by_key(|&i| (line.context[i].terms().any(Term::has_function), line.context[i].size()));
        let mut stuck = None;
        for index in alone {
            let mut single = line.clone();
            single.focus(&[index]);
            match self.refute(single) {
                Err(reason) if facts.len() > 1 => stuck = stuck.or(Some(reason)),
                closing => return closing,
            }
        }
        self.with_several_facts(line, stuck.and_then(|stuck| stuck.near))
    }

    /// `hint` is a place at which a fact holds, though it fails at all the samples.
    fn with_several_facts(&mut self, mut line: Line, hint: Option<Rational>) -> Attempt {
        if let Some(closing) = by_opposites(&line) {
            return closing;
        }
        let facts = line.bounds..line.context.len();
        if let Some(index) = facts.clone().find(|&i| matches!(line.context[i], Condition::Or(_))) {
            line.fork(Rule::Both(index), |first| self.finish(first))?;
            return self.finish(line);
        }
        let inside = facts.clone().map(|i| &line.context[i]).filter(|fact| fails_inside(fact, &line.range));
        if let Some(side) = inside.filter_map(|fact| end_that_escapes(fact, &line.range)).next() {
            return self.without_end(line, side);
        }
        let mut unfolded = line.clone();
        if self.unfold(&mut unfolded) == Ok(true) {
            return self.finish(unfolded);
        }
        if let Some(index) =
            facts.clone().find(|&i| matches!(line.context[i], Condition::Compare(Order::Ne, ..)))
        {
            return self.by_either_order(line, index);
        }
        handover(&line, hint).and_then(|point| self.cut(line.clone(), &point)).or_else(|stuck| {
            let sides = line.sides();
            let closing = match sides.subterms().into_iter().find(|part| piecewise_law(part).is_some()) {
                Some(piecewise) => self.by_branches(line, piecewise),
                None if is_periodic(&sides) && !line.turns_often() => self.by_period(line),
                None => self.by_laws(line),
            };
            closing.map_err(|_| stuck)
        })
    }

    /// Closes the case at this closed end, and then without it.
    pub(super) fn without_end(&mut self, mut line: Line, side: Side) -> Attempt {
        let end = &line.range.end(side).expect("the end is closed").point.term;
        let at_end = side.other().bound(Order::Le, end, &Term::var(0));
        line.fork(Rule::Cases(at_end), |point| self.finish(point))?;
        self.finish(line)
    }

    /// Takes `a != b` as `a < b`, and then as `b < a`.
    pub(super) fn by_either_order(&mut self, mut line: Line, index: usize) -> Attempt {
        let Condition::Compare(_, a, b) = line.context[index].clone() else { return Err(line.stuck()) };
        let next = line.context.len();
        let with = |new: usize| (0..next).filter(|&each| each != index).chain([new]).collect();
        line.fork(Rule::Cases(Condition::lt(&a, &b)), |mut first| {
            first.keep(with(next));
            self.finish(first)
        })?;
        line.have(&Condition::lt(b, a), |other| other.by_antisymmetry([index, next, next + 1]))?;
        line.keep(with(next + 1));
        self.finish(line)
    }

    /// Closes the case up to an inner point, and then beyond it.
    pub(super) fn cut(&mut self, mut line: Line, point: &Term) -> Attempt {
        line.fork(Rule::Cases(Condition::le(Term::var(0), point)), |below| self.finish(below))?;
        self.finish(line)
    }

    /// The two bounds are equal.
    fn at_point(&mut self, mut line: Line) -> Attempt {
        let [lo, hi] = Side::BOTH.map(|side| line.range.end(side).expect("it is bounded").point.clone());
        let (x, next) = (Term::var(0), line.context.len());
        line.have(&Condition::equal(&x, &lo.term), |mut other| {
            let mut upper = 1;
            if hi.term != lo.term {
                let ordered = self.lemma(&mut other, &Condition::le(&hi.term, &lo.term))?;
                upper = other.have(&Condition::le(&x, &lo.term), |beyond| {
                    beyond.by_sum(&[(1, 1), (ordered, 1), (ordered + 1, 1)])
                })?;
            }
            other.by_antisymmetry([next, 0, upper])
        })?;
        line.keep((2..=next).collect());
        line.rewrite();
        self.finish(line).map_err(|_| Stuck::near(lo.at))
    }

    fn by_empty_range(&mut self, mut line: Line) -> Attempt {
        let [lo, hi] = Side::BOTH.map(|side| line.range.end(side).expect("it is bounded").clone());
        if lo.point.term == hi.point.term {
            return line.by_sum(&[(0, 1), (1, 1)]);
        }
        if lo.point.is_rational && hi.point.is_rational {
            let (numer, denom) = (lo.point.at - hi.point.at).into_numer_denom();
            let bounds = scaled(denom, Cone::Sum(vec![Cone::Use(0), Cone::Use(1)]));
            return line.by_identity(
                &[0, 1],
                Atoms::new(),
                vec![Cone::Sum(vec![bounds, Cone::Constant(numer)])],
            );
        }
        let order = if lo.is_open || hi.is_open { Order::Lt } else { Order::Le };
        let next = line.context.len();
        let ordered = Condition::Compare(order, lo.point.term, hi.point.term);
        line.have(&ordered, |other| other.by_sum(&[(0, 1), (1, 1), (next, 1)]))?;
        line.keep(vec![next]);
        self.finish(line)
    }

    /// Hands a case with no function to the engine that decides it.
    pub(super) fn by_polynomials(&mut self, line: Line) -> Attempt {
        let goal = line.context.as_goal(line.bounds)?;
        let settled = univariate::settle(&goal, Method::Auto, self.prices).map_err(|_| line.stuck())?;
        match settled.found.proof {
            Proof::Univariate(leaf) if settled.is_true => {
                let rule = Rule::Univariate(line.bounds, leaf);
                Ok(line.then(vec![rule]))
            }
            Proof::Univariate(Univariate::Point(near) | Univariate::Root { lo: near, .. }) => {
                Err(Stuck::near(near))
            }
            _ => Err(line.stuck()),
        }
    }
}

/// The fact as `x = c`, if it says that of a constant.
fn as_value(fact: &Condition) -> Option<Condition> {
    let Condition::Compare(Order::Eq, a, b) = fact else { return None };
    let (x, value) =
        [(a, b), (b, a)].into_iter().find(|(x, value)| x.is_variable(0) && value.variables() == 0)?;
    Some(Condition::equal(x, value))
}

/// The argument of the `abs` or of the power on the left of a fact.
fn inner_term(fact: &Condition) -> Term {
    fact.terms().flat_map(|left| left.node().operands()).next().expect("the fact is impossible").clone()
}

/// Whether the fact says that an `abs` or an even power is negative.
fn is_impossible(fact: &Condition) -> bool {
    let Condition::Compare(Order::Lt, left, right) = fact else { return false };
    let is_never_negative =
        matches!(left.node(), Node::Abs(_)) || matches!(left.node(), Node::Pow(_, n) if n % 2 == 0);
    is_never_negative && left.has_function() && *right == 0.into()
}

fn fails_inside(fact: &Condition, range: &Range) -> bool {
    let Some((order, left, right)) = fact.comparison() else { return false };
    let (gap, allowed) = (right - left, order.gap_signs());
    let probe = Probe::new(&gap);
    range.weak_sign(&gap).is_some_and(|sign| !allowed.contains(sign))
        && range.samples().iter().all(|x| !matches!(probe.at(x).value, Err(Missing::Undefined(_))))
        && range.landmarks(&gap).iter().all(|point| truth(fact, &point.term) == Ok(false))
}

/// A closed end at which the fact holds, or is undefined.
fn end_that_escapes(fact: &Condition, range: &Range) -> Option<Side> {
    let escapes = |end: &End| {
        !end.is_open && matches!(truth(fact, &end.point.term), Ok(true) | Err(Missing::Undefined(_)))
    };
    Side::BOTH.into_iter().find(|&side| range.end(side).is_some_and(escapes))
}

pub fn fails_throughout(fact: &Condition, range: &Range) -> bool {
    fails_inside(fact, range) && end_that_escapes(fact, range).is_none()
}

/// Closes a case in which two facts give one polynomial in the atoms no common sign.
pub fn by_opposites(line: &Line) -> Option<Attempt> {
    let mut atoms = Atoms::new();
    let mut seen: Vec<(usize, crate::algebra::SparsePoly, Rational, SignSet)> = Vec::new();
    for (index, fact) in line.context.iter().enumerate() {
        let Some((order, left, right)) = fact.comparison() else { continue };
        let Ok(gap) = atoms.poly(&(right - left)) else { continue };
        let Some((_, lead)) = gap.terms().next_back() else { continue };
        let scale = content(&gap) * lead.cmp0() as i32;
        let (unit, signs) = (gap.scaled(&scale.clone().recip()), order.gap_signs());
        for (earlier, _, other_scale, other_signs) in seen.iter().filter(|known| known.1 == unit) {
            let (numer, denom) = (-Rational::from(&scale / other_scale)).into_numer_denom();
            if !(signs + *other_signs * SignSet::from(Sign::from(numer.cmp0()))).zero {
                let sum = Cone::Sum(vec![scaled(denom, Cone::Use(0)), scaled(numer, Cone::Use(1))]);
                return Some(line.clone().by_identity(&[index, *earlier], Atoms::new(), vec![sum]));
            }
        }
        seen.push((index, unit, scale, signs));
    }
    None
}

/// Constants that may be zeros of the gap: the one of a linear gap, and its own constants with either sign.
fn solutions(gap: &Term) -> Vec<Point> {
    let mut atoms = Atoms::new();
    let linear = atoms.poly(gap).ok().filter(|poly| poly.degree_in(0) == 1).and_then(|poly| {
        let [offset, slope] = [0, 1].map(|exponent| atoms.term(&coefficient(&poly, 0, exponent)));
        canonical(&(-offset / slope)).ok()
    });
    let constants =
        gap.subterms().into_iter().filter(|part| part.has_function()).flat_map(|part| [part.clone(), -part]);
    linear
        .into_iter()
        .chain(constants)
        .filter(|term| term.variables() == 0)
        .filter_map(|term| Point::new(&term))
        .collect()
}

/// An inner point up to which one fact fails, and from which another does.
fn handover(line: &Line, hint: Option<Rational>) -> Result<Term, Stuck> {
    let comparisons = line.context[line.bounds..].iter().filter_map(Condition::comparison);
    let facts: Vec<_> = comparisons.map(|(order, left, right)| (order, right - left)).collect();
    let probes: Vec<Probe> = facts.iter().map(|(_, gap)| Probe::new(gap)).collect();
    // The sign by which a fact fails at a place.
    let failure =
        |i: usize, x: &Rational| probes[i].sign(x).filter(|sign| !facts[i].0.gap_signs().contains(*sign));
    let mut samples = line.range.samples();
    samples.extend(hint.filter(|hint| line.range.has_inside(&hint.clone().into())));
    samples.retain(|x| probes.iter().all(|probe| probe.at(x).value != Err(Missing::TooLarge)));
    samples.sort();
    if let Some(x) = samples.iter().find(|x| (0..facts.len()).all(|i| failure(i, x).is_none())) {
        return Err(Stuck::near(x.clone()));
    }
    let run = |i: usize| {
        let first = samples.first().and_then(|x| failure(i, x));
        (samples.iter().take_while(|x| first.is_some() && failure(i, x) == first).count(), i, first)
    };
    let (length, best, sign) =
        (0..facts.len()).map(run).max_by_key(|run| run.0).ok_or_else(|| line.stuck())?;
    if length == 0 {
        return Err(line.stuck());
    }
    if length == samples.len() {
        // It holds only at an end or a landmark, or nearer to an end than any sample.
        let all = facts.iter().fold(Term::from(0), |sum, (_, gap)| sum + gap);
        let holds = |point: &Point| read(&facts[best].1, &point.term).sign() != sign;
        let landmark = line.range.landmarks(&all).into_iter().find(holds);
        return landmark.map(|point| point.term).ok_or_else(|| line.stuck());
    }
    let (mut inside, mut outside) = (samples[length - 1].clone(), samples[length].clone());
    for _ in 0..BISECTIONS {
        let takes_over =
            |i: usize| failure(i, &inside).is_some() && failure(i, &inside) == failure(i, &outside);
        let x = between(&inside, &outside);
        if failure(best, &x) != sign {
            outside = x;
        } else if (0..facts.len()).any(takes_over) {
            return Ok(Term::from(&x));
        } else {
            inside = x;
        }
    }
    let radius = Rational::from(&outside - &inside) * 2;
    let is_edge = |point: &Point| {
        let reading = read(&facts[best].1, &point.term);
        line.range.has_inside(point) && (!reading.is_regular || reading.sign() == Some(Sign::Zero))
    };
    let roots = solutions(&facts[best].1)
        .into_iter()
        .filter(|point| Rational::from(&point.at - &inside).abs() <= radius);
    roots
        .chain(Point::guesses(&inside, &radius))
        .find(is_edge)
        .map(|point| point.term)
        .ok_or(Stuck::near(outside))
}
