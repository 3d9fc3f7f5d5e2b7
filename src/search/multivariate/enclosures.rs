//! Bounds as lemmas: for calls of functions, for parts of a term that is too large for one box, and for
//! variables that a hypothesis confines. A climb guesses each bound, and a search proves it.

use std::collections::{BTreeMap, HashMap};

use rug::Rational;

use super::landscape::{Landscape, Random};
use super::poly::{self, written_variables};
use super::system::System;
use super::witness::{region, roundings, value_at};
use super::{Effort, Search, functions, open};
use crate::algebra::{Interval, Monomial, log2, power_of_two};
use crate::certificate::Rule;
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::Context;
use crate::search::Unsettled;
use crate::search::rules::{Closing, Derivation};

/// The significant bits of a bound that is not exact.
const BOUND_BITS: i32 = 24;

/// The most Bernstein coefficients of a part in several variables.
const PART_SIZE: u64 = 256;

/// A fact with more coefficients than this is first tried in parts.
const LARGE_SIZE: u64 = 8 * PART_SIZE;

/// The largest bound that is guessed for a variable is 2 to this power.
const MAX_BOUND_BITS: i32 = 10;

const CLIMBS: usize = 4;

type Degrees = BTreeMap<usize, u64>;

impl Search<'_> {
    /// The bounds of single variables among the facts. Only short facts are expanded.
    fn bounds(&mut self, context: &Context) -> Result<System, Unsettled> {
        let is_short =
            |fact: &Condition| written_variables(fact.terms()).len() == 1 && largest_size(fact.terms()) <= 2;
        let mut system = self.system_of(context, is_short)?;
        system.facts.retain(|fact| fact.bound().is_some());
        Ok(system)
    }

    /// Adds a lower and an upper bound for the term, as far as its variables' own bounds give them.
    fn enclose(&mut self, derivation: &mut Derivation, term: &Term) -> Result<(), Unsettled> {
        let (system, variables) = (self.bounds(&derivation.context)?, written_variables([term]));
        let ranges = Vec::from_iter((0..term.variables()).map(|variable| system.range(variable)));
        if variables.iter().any(|&variable| ranges[variable].ends().is_none()) {
            return Err(open());
        }
        let own = system.facts.iter().filter(|fact| fact.bound().is_some_and(|b| variables.contains(&b.0)));
        let own = Vec::from_iter(own.map(|fact| fact.index));
        let lower = upper_bounds(&-term, &ranges).into_iter().map(|bound| Condition::le(&-bound, term));
        let upper = upper_bounds(term, &ranges).into_iter().map(|bound| Condition::le(term, &bound));
        for lemmas in [Vec::from_iter(lower), Vec::from_iter(upper)] {
            let mut refute = |case: &Context| {
                let mut derivation = Derivation::new(case);
                derivation.keep([&own[..], &[case.len() - 1]].concat());
                derivation.finish(|case| match term.has_function() {
                    true => self.by_analysis(case, Effort::Moderate).ok_or_else(open),
                    false => self.close(case, Effort::Quick),
                })
            };
            _ = lemmas.iter().any(|lemma| derivation.have(lemma, &mut refute).is_ok());
        }
        Ok(())
    }

    /// Bounds the calls from the inside out. An argument in several variables becomes a bounded variable.
    pub(super) fn enclose_calls(&mut self, mut derivation: Derivation) -> Derivation {
        let mut done = 0;
        while let Some(call) = functions::calls(&derivation.context).get(done).cloned() {
            let wide =
                call.node().operands().next().filter(|argument| written_variables([*argument]).len() > 1);
            match wide {
                Some(argument)
                    if !argument.has_function() && self.enclose(&mut derivation, argument).is_ok() =>
                {
                    derivation.apply(Rule::Generalize(vec![argument.clone()]));
                }
                _ => {
                    _ = (written_variables([&call]).len() <= 1).then(|| self.enclose(&mut derivation, &call));
                    done += 1;
                }
            }
        }
        derivation
    }

    /// Writes bounded variables for parts of large facts until those are small, as interval arithmetic does.
    pub(super) fn by_parts(&mut self, context: &Context) -> Closing {
        let mut derivation = Derivation::new(context);
        while largest_size(derivation.context.terms()) > LARGE_SIZE {
            let large = derivation.context.terms().filter(|term| largest_size([*term]) > LARGE_SIZE);
            let part = large.filter_map(largest_part).next().ok_or_else(open)?;
            self.enclose(&mut derivation, &part)?;
            derivation.apply(Rule::Generalize(vec![part]));
        }
        if derivation.context == *context || self.is_satisfiable(&derivation.context, CLIMBS) {
            return Err(open());
        }
        derivation.finish(|case| self.close(case, Effort::Quick))
    }

    /// Adds a bound that a variable lacks, if one linear fact gives it from the bounds of the others.
    pub(super) fn implied_bound(&mut self, context: &Context) -> Option<Derivation> {
        let system = self.system(context).ok()?;
        let linear = system.facts.iter().filter(|fact| fact.is_inequality() && fact.poly.degree() == 1);
        let mut choices =
            linear.flat_map(|fact| poly::variables(&fact.poly).into_iter().map(move |v| (fact, v)));
        let (lesser, greater) = choices.find_map(|(fact, variable)| {
            let slope = |variable| fact.poly.coeff(&Monomial::var(variable));
            // The end at which a variable makes the polynomial greatest, or least.
            let end = |variable, is_greatest| {
                let Interval { lo, hi } = system.range(variable);
                if (*slope(variable) > 0) == is_greatest { hi } else { lo }
            };
            let others = poly::variables(&fact.poly).into_iter().filter(|other| *other != variable);
            let most: Rational =
                others.map(|other| Some(end(other, true)? * slope(other))).sum::<Option<_>>()?;
            let bound = -(most + fact.poly.coeff(&Monomial::default())) / slope(variable);
            let (x, bound) = (Term::var(variable), Term::from(&bound));
            end(variable, false).is_none().then(|| if *slope(variable) > 0 { (bound, x) } else { (x, bound) })
        })?;
        let mut derivation = Derivation::new(context);
        let lemmas = [Condition::lt(&lesser, &greater), Condition::le(&lesser, &greater)];
        let mut refute = |case: &Context| self.by_linear(case)?.ok_or_else(open);
        lemmas.iter().any(|lemma| derivation.have(lemma, &mut refute).is_ok()).then_some(derivation)
    }

    /// Gives the variables the bounds that they lack, as powers of two, from these facts.
    pub(super) fn confine(
        &mut self,
        context: &Context,
        system: &System,
        variables: &[usize],
        facts: &[usize],
    ) -> Result<Derivation, Unsettled> {
        let others = |case: &Context| {
            let mut derivation = Derivation::new(case);
            derivation.keep([facts, &[case.len() - 1]].concat());
            derivation
        };
        let mut lemmas = Vec::new();
        for &variable in variables {
            let (Interval { lo, hi }, x) = (system.range(variable), Term::var(variable));
            for (is_lower, _) in [(true, lo), (false, hi)].into_iter().filter(|end| end.1.is_none()) {
                let lemma = |bits| match (is_lower, power_of_two(bits)) {
                    (true, size) => Condition::le(&-size, &x),
                    (false, size) => Condition::le(&x, &size),
                };
                let holds = |lemma: &Condition| {
                    !self.is_satisfiable(&others(&context.clone().assume(&lemma.negate())).context, CLIMBS)
                };
                lemmas.push((0..=MAX_BOUND_BITS).map(lemma).find(holds).ok_or_else(open)?);
            }
        }
        let mut derivation = Derivation::new(context);
        for lemma in &lemmas {
            derivation.have(lemma, |case| others(case).finish(|case| self.close(case, Effort::Moderate)))?;
        }
        if lemmas.is_empty() { Err(open()) } else { Ok(derivation) }
    }
}

/// Guesses of an upper bound: the highest value that was found if that is short, and then a little more.
fn upper_bounds(term: &Term, ranges: &[Interval]) -> Vec<Rational> {
    let (landscape, region, mut random) = (Landscape::of_term(term), region(ranges), Random::default());
    let climb = |_| landscape.climb(random.point(&region, 1.0), &region, 40, &mut random);
    let (height, point) =
        (0..4 * CLIMBS).map(climb).max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are climbs");
    let Some(near) = Rational::from_f64(height) else { return Vec::new() };
    let exact = roundings(&point, ranges).iter().filter_map(|point| value_at(term, point)).max();
    let is_short = |value: &Rational| value.denom().significant_bits() <= BOUND_BITS as u32;
    let step = power_of_two(if near.is_zero() { 0 } else { log2(&near) } - BOUND_BITS);
    let above = ((near.clone() / &step).floor() + 2) * step;
    exact.or(near.is_integer().then_some(near)).filter(is_short).into_iter().chain([above]).collect()
}

/// The degree in each variable, as written, of each subterm that is a polynomial.
fn written_degrees(term: &Term) -> Vec<(&Term, Degrees)> {
    let (mut known, subterms) = (HashMap::<&Term, Degrees>::new(), term.subterms());
    for &part in &subterms {
        let joined = |a: &Term, b: &Term, join: fn(u64, u64) -> u64| {
            let mut degrees = known.get(a)?.clone();
            for (variable, degree) in known.get(b)? {
                degrees.insert(*variable, join(*degrees.get(variable).unwrap_or(&0), *degree));
            }
            crate::work::spend(32 * degrees.len() as u64);
            Some(degrees)
        };
        let degrees = match part.node() {
            Node::Var(index) => Some(Degrees::from([(*index, 1)])),
            Node::Int(_) => Some(Degrees::new()),
            Node::Neg(a) => known.get(a).cloned(),
            Node::Pow(a, n) => {
                known.get(a).map(|a| a.iter().map(|(v, d)| (*v, d.saturating_mul((*n).into()))).collect())
            }
            Node::Apply(Operator::Add | Operator::Sub, a, b) => joined(a, b, u64::max),
            Node::Apply(Operator::Mul, a, b) => joined(a, b, u64::saturating_add),
            Node::Apply(Operator::Div, a, b) if b.variables() == 0 => joined(a, b, u64::max),
            _ => None,
        };
        known.extend(degrees.map(|degrees| (part, degrees)));
    }
    subterms.into_iter().filter_map(|part| Some((part, known.remove(part)?))).collect()
}

fn coefficients(degrees: &Degrees) -> u64 {
    degrees.values().map(|degree| degree.saturating_add(1)).fold(1, u64::saturating_mul)
}

/// The most coefficients that a polynomial part of these terms has on a box.
fn largest_size<'a>(terms: impl IntoIterator<Item = &'a Term>) -> u64 {
    terms.into_iter().flat_map(written_degrees).map(|(_, degrees)| coefficients(&degrees)).max().unwrap_or(0)
}

/// The largest part that can be bounded in one go, if a variable in its place is smaller.
fn largest_part(term: &Term) -> Option<Term> {
    let parts = written_degrees(term)
        .into_iter()
        .map(|(part, degrees)| (part, coefficients(&degrees), degrees.len()));
    let small = parts.filter(|(_, size, variables)| *size > 2 && (*size <= PART_SIZE || *variables == 1));
    small.max_by_key(|(part, size, _)| (*size, part.size())).map(|(part, ..)| part.clone())
}
