//! The method of tangent lines, for a sum of functions of one variable each.
//!
//! To show Σ g(x) ≥ 0 where Σ h(x) = 0, bound each g − λh from below. With the slope λ at a point of equality, that says
//! that g is above its tangent there. With no constraint, each summand is bounded alone.

use std::collections::BTreeMap;

use rug::Rational;

use crate::algebra::simplest_dyadic;
use crate::certificate::Cone;
use crate::goal::{Condition, Order, Term};
use crate::numeric::{Landscape, Probe, peaks};
use crate::reduce::derivative::derivative;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Bound, Case, FactId, Failure, Lemma, Range, Samples, Side, Solve, closed_form, summands, total,
    written_variables,
};
use crate::search::tuning::{SLOPE_SAMPLES, SLOPE_STEPS, VALUE_ACCURACY, VAST_VALUE};
use crate::work::spend;

/// A term as its closed part, and its part in each variable, which is written in variable 0.
struct Sum {
    closed: Term,
    parts: BTreeMap<usize, Term>,
}

impl Sum {
    fn of(term: &Term) -> Option<Sum> {
        let mut groups: BTreeMap<Option<usize>, Vec<(Rational, Term)>> = BTreeMap::new();
        for (factor, part) in summands(term) {
            let variables = Some(written_variables([&part])).filter(|variables| variables.len() <= 1)?;
            let renamed = part.substitute(&vec![Term::var(0); part.variables()]);
            groups.entry(variables.first().copied()).or_default().push((factor, renamed));
        }
        let closed = total(groups.remove(&None).unwrap_or_default());
        let parts = BTreeMap::from_iter(
            groups.into_iter().filter_map(|(variable, parts)| Some((variable?, total(parts)))),
        );
        (parts.len() > 1).then_some(Sum { closed, parts })
    }

    fn part(&self, variable: usize) -> Term {
        self.parts.get(&variable).cloned().unwrap_or_else(|| 0.into())
    }
}

/// One variable, with the facts about it alone.
struct Line {
    variable: usize,
    facts: Vec<FactId>,
    /// The same in variable 0.
    premises: Vec<Condition>,
    g: Term,
    h: Term,
}

/// The slope, and for each line the value that g − λh is not below.
type Plan = (Term, Vec<Term>);

pub fn by_tangent_lines(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().ok_or(NotApplicable)?;
    let (order, greater, lesser) = case[denial].comparison().expect("a denial is an inequality");
    let goal = Sum::of(&(greater - lesser)).ok_or(NotApplicable)?;
    let constraint = case.facts().filter(|(id, _)| *id != denial).find_map(|(id, fact)| {
        let (_, left, right) = fact.comparison().filter(|(order, ..)| *order != Order::Ne)?;
        Some((id, Sum::of(&(right - left)).filter(|sum| sum.parts.keys().eq(goal.parts.keys()))?))
    });
    let mut case = case.clone();
    if let Some((id, sum)) = &constraint {
        confine(&mut case, *id, sum, solver);
    }
    let line = |&variable: &usize| {
        let own = case
            .facts()
            .filter(|(_, fact)| fact.comparison().is_some() && written_variables(fact.terms()) == [variable]);
        let (facts, premises) =
            own.map(|(id, fact)| (id, fact.substitute(&vec![Term::var(0); variable + 1]))).unzip();
        Line {
            variable,
            facts,
            premises,
            g: goal.part(variable),
            h: constraint.as_ref().map_or(0.into(), |(_, sum)| sum.part(variable)),
        }
    };
    let lines = Vec::from_iter(goal.parts.keys().map(line));
    let closed = [goal.closed.clone(), constraint.as_ref().map_or(0.into(), |(_, sum)| sum.closed.clone())];
    let is_signed = constraint.as_ref().is_some_and(|(id, _)| case[*id].inequality().is_some());
    case.put_last(denial);
    let (slope, bounds) = match with_room(&lines, &closed, is_signed) {
        Some(plan) => plan,
        None => at_contact(&case, &lines, &closed[0]).ok_or_else(Failure::stuck)?,
    };
    let (mut cone, mut proved) = (Cone::from(denial), Vec::<(&[Condition], Condition, Lemma)>::new());
    for (line, bound) in lines.iter().zip(&bounds) {
        let conclusion =
            Condition::le(if slope == 0.into() { bound.clone() } else { bound + &slope * &line.h }, &line.g);
        let known =
            proved.iter().find(|(premises, other, _)| *premises == line.premises && *other == conclusion);
        let lemma = match known {
            Some((.., lemma)) => lemma.clone(),
            None => Lemma::new(&case, &line.premises, &conclusion, |other| solver.close(other))?,
        };
        cone = cone + case.apply_lemma(&lemma, &[Term::var(line.variable)], &line.facts)?[0];
        proved.push((&line.premises, conclusion, lemma));
    }
    if let Some((id, _)) = constraint.filter(|_| slope != 0.into()) {
        cone = cone
            + if is_signed {
                Cone::from(case.positive(&slope, false, solver)?)
            } else {
                Cone::Expand(slope.clone())
            } * id;
    }
    let room = bounds.iter().fold(&closed[0] - &slope * &closed[1], |sum, bound| sum + bound);
    let is_enough =
        Condition::Compare(if order == Order::Lt { Order::Le } else { Order::Lt }, 0.into(), room);
    let room = case.have_from(&is_enough, &[], |other, _| solver.close(other))?;
    case.by_zero(cone + room)
}

/// Adds the bounds that a linear constraint gives each variable, by those of the others.
fn confine(case: &mut Case, constraint: FactId, sum: &Sum, solver: &mut dyn Solve) {
    let slope = |part: &Term| match &summands(part)[..] {
        [(factor, x)] if x.is_variable(0) => Some(factor.clone()),
        _ => None,
    };
    let Some(slopes) =
        sum.parts.iter().map(|(variable, part)| Some((*variable, slope(part)?))).collect::<Option<Vec<_>>>()
    else {
        return;
    };
    let bounds = Vec::from_iter(case.facts().filter_map(|(id, fact)| {
        Bound::written(fact).map(|bound| (id, bound.variable, bound.side, bound.end.clone()))
    }));
    let bound =
        |variable: usize, side: Side| bounds.iter().find(|bound| (bound.1, bound.2) == (variable, side));
    for ((variable, own), side) in slopes
        .iter()
        .flat_map(|each| Side::BOTH.map(|side| (each, side)))
        .filter(|((v, _), side)| bound(*v, *side).is_none())
    {
        let others = slopes.iter().filter(|(other, _)| other != variable);
        let ends = others.map(|(other, slope)| {
            Some((slope, bound(*other, if (*slope > 0) == (*own > 0) { side.other() } else { side })?))
        });
        let Some(ends) = ends.collect::<Option<Vec<_>>>() else { continue };
        let terms =
            ends.iter().map(|(slope, bound)| ((*slope).clone(), &bound.3)).chain([(1.into(), &sum.closed)]);
        let end = total(terms.flat_map(|(slope, end)| {
            summands(end).into_iter().map(move |(c, part)| (-c * &slope / own, part))
        }));
        let premises = Vec::from_iter(ends.iter().map(|(_, bound)| bound.0).chain([constraint]));
        let mut add = |order| {
            case.derive_linearly(&side.bound(order, &end, &Term::var(*variable)), &premises, solver).is_ok()
        };
        _ = add(Order::Lt) || add(Order::Le);
    }
}

impl Line {
    /// The values of g and h all over its range, where both have one.
    fn table(&self) -> Vec<(f64, [f64; 2])> {
        let (range, within) = (Range::of_facts(&self.premises), Landscape::of_facts(&self.premises));
        let places = Vec::from_iter(range.samples().iter().map(Rational::to_f64));
        let steps = SLOPE_SAMPLES / places.len().max(1) + 1;
        let finer = places.windows(2).flat_map(|ends| {
            (0..steps).map(|step| ends[0] + (ends[1] - ends[0]) * step as f64 / steps as f64)
        });
        let [g, h] = [&self.g, &self.h].map(Landscape::of_term);
        let rows = finer
            .chain(places.last().copied())
            .filter(|x| within.height(&[*x]) >= 0.0)
            .map(|x| (x, [g.height(&[x]), h.height(&[x])]));
        rows.filter(|(_, values)| values.iter().all(|value| value.is_finite())).collect()
    }
}

/// A plan with short rationals, if the best slope leaves room for them.
fn with_room(lines: &[Line], closed: &[Term; 2], is_signed: bool) -> Option<Plan> {
    let (tables, [g0, h0]) = (
        Vec::from_iter(lines.iter().map(Line::table)),
        closed.clone().map(|term| Landscape::of_term(&term).height(&[])),
    );
    let least = |table: &[(f64, [f64; 2])], slope: f64| {
        table.iter().map(|(_, [g, h])| g - slope * h).fold(f64::INFINITY, f64::min)
    };
    let room = |slope: f64| tables.iter().map(|table| least(table, slope)).sum::<f64>() + g0 - slope * h0;
    spend((16 * SLOPE_STEPS * tables.iter().map(Vec::len).sum::<usize>()) as u64);
    // The room is a concave function of the slope.
    let (mut lo, mut hi) = (if is_signed { 0.0 } else { -VAST_VALUE }, VAST_VALUE);
    for _ in (0..2 * SLOPE_STEPS).filter(|_| lines.iter().any(|line| line.h != 0.into())) {
        let third = (hi - lo) / 3.0;
        if room(lo + third) < room(hi - third) { lo += third } else { hi -= third }
    }
    let best = Some((lo + hi) / 2.0).filter(|&best| room(best) > 0.0)?;
    let short = |bits: i32| {
        let [lo, hi] =
            [-1.0, 1.0].map(|side| Rational::from_f64(best + side * best.abs() * 0.5f64.powi(bits)));
        lo.zip(hi).filter(|(lo, hi)| lo < hi).map(|(lo, hi)| simplest_dyadic(&lo, &hi))
    };
    let slope = [Rational::new()]
        .into_iter()
        .chain((2..30).filter_map(short))
        .find(|slope| room(slope.to_f64()) > 0.75 * room(best))?;
    let lowest = |(line, table): (&Line, &Vec<(f64, [f64; 2])>)| {
        let places = Vec::from_iter(table.iter().filter_map(|(x, _)| Rational::from_f64(*x)));
        let peak = peaks(&Probe::new(&(Term::from(&slope) * &line.h - &line.g)), &places).into_iter().next();
        peak.map_or(f64::INFINITY, |(_, height)| -height.to_f64()).min(least(table, slope.to_f64()))
    };
    let lows = Vec::from_iter(lines.iter().zip(&tables).map(lowest));
    let slack = (lows.iter().sum::<f64>() + g0 - slope.to_f64() * h0) / lines.len() as f64;
    let below = |low: &f64| {
        Some(Term::from(&simplest_dyadic(
            &Rational::from_f64(low - 0.95 * slack)?,
            &Rational::from_f64(low - 0.6 * slack)?,
        )))
    };
    let has_room = slack > 1e-7 * lows.iter().fold(g0.abs(), |size, low| size.max(low.abs()));
    Some((Term::from(&slope), has_room.then(|| lows.iter().map(below).collect::<Option<_>>())??))
}

/// The plan that is exact at a point of equality.
fn at_contact(case: &Case, lines: &[Line], closed: &Term) -> Option<Plan> {
    let gap =
        lines.iter().fold(closed.clone(), |sum, line| sum + line.g.substitute(&[Term::var(line.variable)]));
    let (samples, height) =
        (Samples::of_hypotheses(case), |term: &Term, x: f64| Landscape::of_term(term).height(&[x]));
    let touches = |point: &Vec<f64>| Landscape::of_term(&gap).height(point).abs() < VALUE_ACCURACY;
    let (point, accuracy) = match samples.diagonal().filter(touches) {
        Some(point) => (point, VALUE_ACCURACY),
        None => (samples.least(&gap).map(|(_, point)| point).filter(touches)?, VALUE_ACCURACY.sqrt() / 4.0),
    };
    let places =
        lines.iter().map(|line| closed_form(point[line.variable], accuracy)).collect::<Option<Vec<_>>>()?;
    let change = |term: &Term, x: f64| {
        let step = x.abs().max(0.1) * 1e-3;
        8.0 * (height(term, x + step) - height(term, x - step))
            - (height(term, x + 2.0 * step) - height(term, x - 2.0 * step))
    };
    let slope = |(line, place): (&Line, &Term)| {
        let x = height(place, 0.0);
        Some(change(&line.g, x) / change(&line.h, x))
            .filter(|slope| slope.is_finite())
            .and_then(|slope| closed_form(slope, VALUE_ACCURACY))
    };
    // A slope such as cos(1/2) has no closed form but the derivative itself.
    let exact = |(line, place): (&Line, &Term)| {
        let at = |part: &Term| {
            Some(derivative(part, &mut Vec::new()).ok()?.substitute(std::slice::from_ref(place)))
        };
        let (rise, run) = (at(&line.g)?, closed_form(height(&at(&line.h)?, 0.0), VALUE_ACCURACY)?);
        (run != 0.into() && height(&rise, 0.0).is_finite())
            .then(|| if run == 1.into() { rise } else { rise * (1 / run) })
    };
    let pairs = || lines.iter().zip(&places);
    let slope = pairs().find_map(slope).or_else(|| pairs().find_map(exact)).unwrap_or_else(|| 0.into());
    let bound = |(line, place): (&Line, &Term)| {
        let [g, h] = [&line.g, &line.h].map(|part| part.substitute(std::slice::from_ref(place)));
        let [g, h] = [g, h].map(|value| closed_form(height(&value, 0.0), VALUE_ACCURACY).unwrap_or(value));
        if slope == 0.into() { g } else { g - &slope * h }
    };
    Some((slope.clone(), lines.iter().zip(&places).map(bound).collect()))
}
