//! Bounds as lemmas: for parts of a term that is too large for one box, and for variables that a hypothesis
//! confines. A climb guesses each bound, and a search proves it.

use std::collections::{BTreeMap, HashMap};

use rug::Rational;

use crate::algebra::{Interval, log2, power_of_two};
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::numeric::{Landscape, Random, region, roundings, value_at};
use crate::search::Method;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Effort, FactId, Failure, Side, Solve, applies, written_variables};
use crate::search::tuning::{
    BOUND_BITS, BOUND_CLIMBS, CONFINED_COST, CONFINING_BITS, LARGE_FACT, LEMMA_CLIMBS, SMALL_PART,
};
use crate::work::spend;

type Degrees = BTreeMap<usize, u64>;

/// Writes bounded variables for parts of large facts until those are small, as interval arithmetic does.
pub fn enclose_parts(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(largest_size(case.terms()) > LARGE_FACT)?;
    let mut case = case.clone();
    while largest_size(case.terms()) > LARGE_FACT {
        let part = case.terms().filter(|term| largest_size([*term]) > LARGE_FACT).find_map(largest_part);
        let part = part.ok_or_else(Failure::stuck)?;
        enclose(&mut case, &part, solver)?;
        _ = case.generalize(vec![part]);
    }
    if solver.is_satisfiable(&case, LEMMA_CLIMBS) {
        Err(Failure::stuck())
    } else {
        solver.close_aside(case, Effort::QUICK)
    }
}

/// Closes the case by boxes, once the facts but the one of the highest degree have bounded the variables.
pub fn confine(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    let hardest = system.facts.iter().max_by_key(|fact| fact.poly.degree()).ok_or(NotApplicable)?.id;
    let others = Vec::from_iter(case.ids().filter(|&id| id != hardest));
    let mut bounded = confined(case, &system.variables(), &others, solver)?;
    bounded.course.method = Method::Bernstein;
    let rules = solver.close_aside(bounded, Effort::MODERATE)?;
    let is_cheap =
        case.prices().of_rules(&rules, case.context()).is_ok_and(|price| price.time < CONFINED_COST);
    if is_cheap { Ok(rules) } else { Err(Failure::stuck()) }
}

/// Goes on with the box that the polynomial facts give the variables of a case with functions.
pub fn confine_arguments(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let system = case.system()?;
    applies(system.degree() > 1)?;
    let facts = Vec::from_iter(system.facts.iter().map(|fact| fact.id));
    let mut bounded = confined(case, &written_variables(case.terms()), &facts, solver)?;
    case.denial().into_iter().for_each(|denial| bounded.put_last(denial));
    solver.close(bounded)
}

/// Adds a lower and an upper bound for the term, as far as its variables' own bounds give them.
fn enclose(case: &mut Case, term: &Term, solver: &mut dyn Solve) -> Result<(), Failure> {
    let is_short =
        |fact: &Condition| written_variables(fact.terms()).len() == 1 && largest_size(fact.terms()) <= 2;
    let (system, variables) = (case.system_of(is_short)?, written_variables([term]));
    let ranges = Vec::from_iter((0..term.variables()).map(|variable| system.range(variable)));
    if variables.iter().any(|&variable| ranges[variable].ends().is_none()) {
        return Err(Failure::stuck());
    }
    let own = system
        .facts
        .iter()
        .filter(|fact| fact.bound().is_some_and(|bound| variables.contains(&bound.variable)));
    let effort = if term.has_function() { Effort::MODERATE } else { Effort::QUICK };
    let mut refute = |mut other: Case, denial| {
        other.keep(own.clone().map(|fact| fact.id).chain([denial]));
        solver.close_aside(other, effort)
    };
    _ = upper_bounds(&-term, &ranges)
        .into_iter()
        .any(|bound| case.have(&Condition::le(&-bound, term), &mut refute).is_ok());
    _ = upper_bounds(term, &ranges)
        .into_iter()
        .any(|bound| case.have(&Condition::le(term, &bound), &mut refute).is_ok());
    Ok(())
}

/// Gives the variables the bounds that they lack, as powers of two, from these facts.
fn confined(
    case: &Case,
    variables: &[usize],
    facts: &[FactId],
    solver: &mut dyn Solve,
) -> Result<Case, Failure> {
    let (system, mut lemmas) = (case.system()?, Vec::new());
    for &variable in variables {
        let Interval { lo, hi } = system.range(variable);
        for (side, _) in [(Side::Lower, lo), (Side::Upper, hi)].into_iter().filter(|(_, end)| end.is_none()) {
            let lemma = |bits| {
                side.bound(
                    Order::Le,
                    &Term::from(&(power_of_two(bits) * -side.inward())),
                    &Term::var(variable),
                )
            };
            let holds = |lemma: &Condition| {
                let denied = facts.iter().map(|&id| case[id].clone()).chain([lemma.negate()]);
                !solver.is_satisfiable(&case.with_facts(denied.collect()), LEMMA_CLIMBS)
            };
            lemmas.push((0..=CONFINING_BITS).map(lemma).find(holds).ok_or_else(Failure::stuck)?);
        }
    }
    applies(!lemmas.is_empty())?;
    let mut case = case.clone();
    for lemma in &lemmas {
        case.have(lemma, |mut other, denial| {
            other.keep(facts.iter().copied().chain([denial]));
            solver.close_aside(other, Effort::MODERATE)
        })?;
    }
    Ok(case)
}

/// Guesses of an upper bound: the highest value that was found if that is short, and then a little more.
fn upper_bounds(term: &Term, ranges: &[Interval]) -> Vec<Rational> {
    let (landscape, region, mut random) = (Landscape::of_term(term), region(ranges), Random::default());
    let climb = |_| landscape.climb(random.point(&region, 1.0), &region, 40, &mut random);
    let (height, point) =
        (0..BOUND_CLIMBS).map(climb).max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are climbs");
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
            spend(32 * degrees.len() as u64);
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
    let small = parts.filter(|(_, size, variables)| *size > 2 && (*size <= SMALL_PART || *variables == 1));
    small.max_by_key(|(part, size, _)| (*size, part.size())).map(|(part, ..)| part.clone())
}
