//! Moves that lead from any facts about variable 0 to cases with one fact each, which fails on its whole range.

use rug::Rational;

use super::lemmas::{antisymmetry, cut, exclude, without_end};
use super::line::{end_that_escapes, fails_inside, fails_throughout};
use super::normal::canonical;
use super::unfold::by_branches;
use crate::algebra::Sign;
use crate::goal::{Condition, Order, Term};
use crate::numeric::{Missing, Probe, between, read, truth};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, End, Fact, Failure, Point, Side, Solve, System, applies, definition, piecewise_law,
};
use crate::search::tuning::HANDOVER_BISECTIONS;

/// Goes on with a constant fact that is false.
pub fn false_constant(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let is_false = |fact: &Condition| {
        fact.terms().all(|term| term.variables() == 0) && truth(fact, &0.into()) == Ok(false)
    };
    let found = case.facts().find(|(_, fact)| case.context().len() > 1 && is_false(fact));
    let mut alone = case.clone();
    alone.keep([found.ok_or(NotApplicable)?.0]);
    solver.close(alone)
}

/// Goes on with the order of the two ends, if no point is between them.
pub fn empty_range(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.range().is_empty())?;
    let ([lo, hi], mut case) = (ends(case), case.clone());
    if lo.point.term == hi.point.term {
        return case.by_zero(lo.fact + hi.fact);
    }
    let order = if lo.is_open || hi.is_open { Order::Lt } else { Order::Le };
    let ordered = Condition::Compare(order, lo.point.term, hi.point.term);
    let ordered = case.have(&ordered, |other, denial| other.by_zero(lo.fact + hi.fact + denial))?;
    case.keep([ordered]);
    solver.close(case)
}

fn ends(case: &Case) -> [End; 2] {
    Side::BOTH.map(|side| case.range().end(side).expect("the range is bounded").clone())
}

/// Writes the one point of the range for the variable.
pub fn single_point(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.range().width() == Sign::Zero)?;
    let ([lo, hi], mut case, x) = (ends(case), case.clone(), Term::var(0));
    let equation = case.have(&Condition::equal(&x, &lo.point.term), |mut other, unequal| {
        let mut upper = hi.fact;
        if hi.point.term != lo.point.term {
            let ordered =
                other.have(&Condition::le(&hi.point.term, &lo.point.term), |mut other, denial| {
                    other.keep([denial]);
                    solver.close(other)
                })?;
            upper = other.have(&Condition::le(&x, &lo.point.term), |beyond, denial| {
                beyond.by_zero(hi.fact + ordered + denial)
            })?;
        }
        other.by_zero(antisymmetry(unequal, lo.fact, upper))
    })?;
    case.retain(|id| id != lo.fact && id != hi.fact);
    case.rewrite(equation);
    solver.close(case).map_err(|_| Failure::near(lo.point.at))
}

/// Ends the search if there are only bounds, or only constant facts of which none is false.
pub fn nothing_to_refute(case: &Case, _: &mut dyn Solve) -> Attempt {
    let is_true = |fact: &Condition| {
        fact.terms().all(|term| term.variables() == 0) && truth(fact, &0.into()) != Ok(false)
    };
    Err(if case.others().all(|(_, fact)| is_true(fact)) { Failure::stuck() } else { NotApplicable })
}

/// Writes c for the variable, if a fact says that they are equal.
pub fn known_value(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let value = |fact| definition(fact).map(|(_, value)| Condition::equal(Term::var(0), value));
    let (id, solved) = case.others().find_map(|(id, fact)| Some((id, value(fact)?))).ok_or(NotApplicable)?;
    let mut case = case.clone();
    let equation =
        if case[id] == solved { id } else { case.have(&solved, |other, denial| other.by_zero(id + denial))? };
    case.rewrite(equation);
    solver.close(case)
}

/// Tries each fact that seems to fail on the whole range, the plainest first.
pub fn one_of_the_facts(case: &Case, solver: &mut dyn Solve) -> Attempt {
    applies(case.others().count() > 1)?;
    let mut failing = Vec::from_iter(case.others().filter(|(_, fact)| fails_throughout(fact, case.range())));
    failing.sort_by_key(|(_, fact)| (fact.terms().any(Term::has_function), fact.size()));
    let mut failure = NotApplicable;
    for (id, _) in failing {
        match exclude(case.clone(), id, solver) {
            Ok(rules) => return Ok(rules),
            Err(reason) => failure = failure.or(reason),
        }
    }
    Err(failure)
}

/// Closes a case in which two facts leave one polynomial in the atoms no sign.
pub fn opposite_facts(case: &Case, _: &mut dyn Solve) -> Attempt {
    let mut atoms = Atoms::new();
    let facts = case.facts().filter_map(|(id, fact)| {
        let (order, left, right) = fact.comparison()?;
        Some(Fact { id, order, poly: atoms.poly(&(right - left)).ok()? })
    });
    case.clone().by_zero(System { facts: facts.collect() }.clash().ok_or(NotApplicable)?)
}

/// Takes off a closed end at which a fact holds that fails inside the range.
pub fn escaping_end(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut inside = case.others().filter(|(_, fact)| fails_inside(fact, case.range()));
    without_end(
        case,
        inside.find_map(|(_, fact)| end_that_escapes(fact, case.range())).ok_or(NotApplicable)?,
        solver,
    )
}

/// Takes `a != b` as `a < b`, and then as `b < a`.
pub fn either_order(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let unequal = case.others().find_map(|(id, fact)| {
        fact.comparison().filter(|(order, ..)| *order == Order::Ne).map(|(_, a, b)| (id, a, b))
    });
    let (unequal, a, b) = unequal.ok_or(NotApplicable)?;
    case.clone().by_cases(&Condition::lt(a, b), |mut part, order, is_less| {
        if !is_less {
            part.have(&Condition::lt(b, a), |other, denial| {
                other.by_zero(antisymmetry(unequal, order, denial))
            })?;
        }
        part.retain(|id| id != unequal && (is_less || id != order));
        solver.close(part)
    })
}

/// Cuts the range at a point up to which one fact fails, and from which another does.
pub fn hand_over(case: &Case, solver: &mut dyn Solve) -> Attempt {
    cut(case, &handover(case)?, solver)
}

/// Takes the two branches of any `abs`, `min` or `max`.
pub fn any_branches(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let sides = case.sides();
    by_branches(
        case,
        sides.subterms().into_iter().find(|part| piecewise_law(part).is_some()).ok_or(NotApplicable)?,
        solver,
    )
}

/// Constants that may be zeros of the gap: the one of a linear gap, and its own constants with either sign.
fn solutions(gap: &Term) -> Vec<Point> {
    let mut atoms = Atoms::new();
    let linear = atoms.poly(gap).ok().filter(|poly| poly.degree_in(0) == 1).and_then(|poly| {
        let [offset, slope] = [0, 1].map(|exponent| atoms.term(&poly.coefficient(0, exponent)));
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
fn handover(case: &Case) -> Result<Term, Failure> {
    let (range, comparisons) = (case.range(), case.others().filter_map(|(_, fact)| fact.comparison()));
    let facts: Vec<_> = comparisons.map(|(order, left, right)| (order, right - left)).collect();
    let probes: Vec<Probe> = facts.iter().map(|(_, gap)| Probe::new(gap)).collect();
    // This is the sign by which a fact fails at a place.
    let failure =
        |i: usize, x: &Rational| probes[i].sign(x).filter(|sign| !facts[i].0.gap_signs().contains(*sign));
    let mut samples = range.samples().to_vec();
    samples.extend(case.course.near.clone().filter(|hint| range.has_inside(&hint.clone().into())));
    samples.retain(|x| probes.iter().all(|probe| probe.at(x).value != Err(Missing::TooLarge)));
    samples.sort();
    if let Some(x) = samples.iter().find(|x| (0..facts.len()).all(|i| failure(i, x).is_none())) {
        return Err(Failure::near(x.clone()));
    }
    let run = |i: usize| {
        let first = samples.first().and_then(|x| failure(i, x));
        (samples.iter().take_while(|x| first.is_some() && failure(i, x) == first).count(), i, first)
    };
    let (length, best, sign) =
        (0..facts.len()).map(run).max_by_key(|run| run.0).ok_or_else(Failure::stuck)?;
    if length == 0 {
        return Err(Failure::stuck());
    }
    if length == samples.len() {
        // It holds only at an end or a landmark, or nearer to an end than any sample.
        let all = facts.iter().fold(Term::from(0), |sum, (_, gap)| sum + gap);
        let holds = |point: &Point| read(&facts[best].1, &point.term).sign() != sign;
        let landmark = range.landmarks(&all).into_iter().find(holds);
        return landmark.map(|point| point.term).ok_or_else(Failure::stuck);
    }
    let (mut inside, mut outside) = (samples[length - 1].clone(), samples[length].clone());
    for _ in 0..HANDOVER_BISECTIONS {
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
        range.has_inside(point) && (!reading.is_regular || reading.sign() == Some(Sign::Zero))
    };
    let roots = solutions(&facts[best].1)
        .into_iter()
        .filter(|point| Rational::from(&point.at - &inside).abs() <= radius);
    roots
        .chain(Point::guesses(&inside, &radius))
        .find(is_edge)
        .map(|point| point.term)
        .ok_or(Failure::near(outside))
}
