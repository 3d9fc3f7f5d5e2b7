//! Points in several variables.
//!
//! A climb suggests a point, which is rounded to simple rationals and tried exactly. Where an equation or a thin
//! margin defeats rounding, the complete engine finds the last coordinate.

use std::ops;

use rug::{Integer, Rational};

use super::Query;
use super::relations::polynomial_through;
use super::solved::solve_equations;
use super::tower::through_primitive_element;
use crate::algebra::{Interval, simplicity};
use crate::certificate::{Proof, Rule, Script, Univariate};
use crate::goal::limits::MAX_SEARCH_VARIABLES;
use crate::goal::{Condition, Domain, Goal, Order, Quantifier, Term};
use crate::linear::dot;
use crate::numeric::{Landscape, Random, holds_at, region, roundings, truth, value_at};
use crate::price::Prices;
use crate::reduce::Context;
use crate::search::Method;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Fact, FactId, Failure, Solve, applies, written_variables};
use crate::search::tuning::{
    CLIMB_ROUNDS, CURVE_WORK, HYPOTHESIS_WEIGHT, NEAR_MARGIN, SECOND_CLIMBS, START_SAMPLES, START_SIZES,
    SURE_MARGIN, TOUCHING_MARGIN,
};
use crate::search::univariate::decide::decide;
use crate::search::univariate::settle;
use crate::work::with_budget;

/// Makes the climbs with these numbers, once the linear equations are solved.
pub fn climb(query: &Query, numbers: ops::Range<usize>, solver: &mut dyn Solve) -> Result<Script, Failure> {
    applies((2..=MAX_SEARCH_VARIABLES).contains(&query.variables))?;
    LocalSearch::new(query, solve_equations(&query.condition, query.variables, false)).run(numbers, solver)
}

/// Climbs once equations that need a division are solved too.
pub fn on_solved_equations(query: &Query, solver: &mut dyn Solve) -> Result<Script, Failure> {
    applies((2..=MAX_SEARCH_VARIABLES).contains(&query.variables))?;
    let [plain, values] =
        [false, true].map(|divides| solve_equations(&query.condition, query.variables, divides));
    applies(values != plain)?;
    LocalSearch::new(query, values).run(0..SECOND_CLIMBS, solver)
}

/// Finds a value for the one variable of the last fact, and then climbs in the others. That is much easier than to
/// meet a narrow failure among more variables.
pub fn one_variable_first(query: &Query, solver: &mut dyn Solve) -> Result<Script, Failure> {
    let facts = query.case.context();
    let own = written_variables(facts.last().into_iter().flat_map(Condition::terms));
    let (&[variable], 2..) = (&own[..], query.variables) else { return Err(NotApplicable) };
    let alone = facts.iter().filter(|fact| written_variables(fact.terms()) == own);
    let alone =
        Condition::join(Vec::from_iter(alone.cloned()), Condition::and).expect("the last fact is one");
    let alone = alone.substitute(&vec![Term::var(0); query.variables]);
    let value = if alone.terms().any(Term::has_function) {
        Query::new(alone, 1, query.case.prices()).points(None, true).into_iter().next()
    } else if let Some(Univariate::Point(value)) = solution(&alone, query.case.prices()) {
        Some(Term::from(&value))
    } else {
        None
    };
    let fixed =
        Condition::equal(Term::var(variable), value.ok_or_else(Failure::stuck)?).and(query.condition.clone());
    LocalSearch::new(query, solve_equations(&fixed, query.variables, false)).run(0..SECOND_CLIMBS, solver)
}

/// The point that comes closest to satisfying the last fact, among those that satisfy the others.
pub fn closest(query: &Query) -> Option<Vec<f64>> {
    let (last, others) = query.case.context().split_last()?;
    let weighted =
        others.iter().map(|fact| fact.map_terms(&|side| side * HYPOTHESIS_WEIGHT)).chain([last.clone()]);
    let weighted =
        Query::new(Condition::join(weighted, Condition::and)?, query.variables, query.case.prices());
    let search = LocalSearch::new(&weighted, solve_equations(&query.condition, query.variables, false));
    let (hypotheses, mut random) = (Landscape::of_facts(others), Random::default());
    let ends = (0..SECOND_CLIMBS).map(|number| search.ascend(number, &search.landscapes[1], &mut random));
    let whole = |point: Vec<f64>| {
        Vec::from_iter(search.values.iter().map(|value| Landscape::of_term(value).height(&point)))
    };
    let points = ends.filter(|(height, _)| height.is_finite()).map(|(height, point)| (height, whole(point)));
    let admitted = Vec::from_iter(points.filter(|(_, point)| hypotheses.height(point) > -NEAR_MARGIN));
    // Of equally close points the smallest says the most: far out, a margin may only have underflowed.
    let top = admitted.iter().map(|(height, _)| *height).reduce(f64::max)?;
    let closest =
        admitted.into_iter().filter(|(height, _)| top - height < TOUCHING_MARGIN).map(|(_, point)| point);
    closest.min_by(|a, b| dot(a, a).total_cmp(&dot(b, b)))
}

/// A condition with some variables written in terms of the others.
struct LocalSearch<'a> {
    query: &'a Query,
    /// The goal's variables in terms of those that remain.
    values: Vec<Term>,
    reduced: Condition,
    ranges: Vec<Interval>,
    has_equation: bool,
    /// To keep to the equations is precise, but fails where they are singular. So a landscape that does takes turns
    /// with one that does not.
    landscapes: [Landscape; 2],
}

impl LocalSearch<'_> {
    fn new(query: &Query, values: Vec<Term>) -> LocalSearch<'_> {
        let reduced = query.condition.substitute(&values);
        let case = query.case.with_facts(Context::default().assume(&reduced));
        let system = case.system().unwrap_or_default();
        let ranges = (0..query.variables).map(|variable| system.range(variable)).collect();
        // The region keeps the closed bounds, and a fact that does not vary would only flatten the landscape.
        let is_moot = |fact: &Fact| fact.poly.is_zero() || fact.bound().is_some_and(|bound| !bound.is_open);
        let varies = |(id, fact): &(FactId, &Condition)| {
            fact.terms().any(|term| term.variables() > 0)
                && !matches!(fact, Condition::Compare(Order::Eq, x, floor) if *floor == x.floor())
                && !system.facts.iter().any(|fact| fact.id == *id && is_moot(fact))
        };
        let inner = Vec::from_iter(case.facts().filter(varies).map(|(_, fact)| fact.clone()));
        let has_equation =
            inner.iter().flat_map(Condition::comparisons).any(|(order, ..)| order == Order::Eq);
        let landscapes = [Landscape::of_facts(&inner), Landscape::on_equations(&inner)];
        LocalSearch { query, values, reduced, ranges, has_equation, landscapes }
    }

    /// The height and the place at which the climb with this number ends.
    fn ascend(&self, number: usize, landscape: &Landscape, random: &mut Random) -> (f64, Vec<f64>) {
        let (region, size) = (region(&self.ranges), START_SIZES[number % START_SIZES.len()]);
        let samples = (0..START_SAMPLES).map(|_| landscape.landing(random.point(&region, size), &region));
        let start = samples.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are samples");
        CLIMB_ROUNDS.into_iter().fold(start, |(height, point), rounds| {
            if height > 0.0 { (height, point) } else { landscape.climb(point, &region, rounds, random) }
        })
    }

    fn run(&self, numbers: ops::Range<usize>, solver: &mut dyn Solve) -> Result<Script, Failure> {
        let mut random = Random::default();
        (0..numbers.start).for_each(|_| _ = random.unit());
        numbers
            .into_iter()
            .find_map(|number| self.attempt(number, &mut random, solver))
            .ok_or_else(Failure::stuck)
    }

    /// Makes one climb, and tries the points near its end. The dearer ways get only some of the climbs.
    fn attempt(&self, number: usize, random: &mut Random, solver: &mut dyn Solve) -> Option<Script> {
        let landscape = &self.landscapes[(number + number / START_SIZES.len()) % 2];
        let (height, point) = self.ascend(number, landscape, random);
        let is_near = height > -NEAR_MARGIN || self.has_equation && landscape.is_free();
        let candidates = if is_near { roundings(&point, &self.ranges) } else { Vec::new() };
        let is_plausible = |candidate: &&Vec<Rational>| {
            let near = Vec::from_iter(candidate.iter().map(Rational::to_f64));
            holds_at(&self.reduced, candidate).unwrap_or_else(|| landscape.height(&near) >= 0.0)
        };
        let mut plausible = candidates.iter().filter(is_plausible).take(2);
        if let Some(script) =
            plausible.find_map(|candidate| self.at_point(self.simplest(candidate.clone()), solver))
        {
            return Some(script);
        }
        let is_due = self.has_equation && number.is_multiple_of(4) || number % 8 == 7;
        let is_sure = self.has_equation && height > SURE_MARGIN;
        let lines = candidates.iter().step_by(if is_sure { 1 } else { 3 }).filter(|_| is_sure || is_due);
        for (candidate, free) in
            lines.flat_map(|candidate| (0..point.len()).map(move |free| (candidate, free)))
        {
            let mut terms = Vec::from_iter(candidate.iter().map(Term::from));
            terms[free] = Term::var(0);
            if let Some(script) = self.on_curve(&terms, free, is_sure, solver) {
                return Some(script);
            }
        }
        let mut towers = candidates
            .iter()
            .step_by(3)
            .filter(|_| self.has_equation && is_due)
            .filter_map(|near| through_primitive_element(&self.reduced, near));
        if let Some(script) = towers.find_map(|(terms, free)| self.on_curve(&terms, free, is_sure, solver)) {
            return Some(script);
        }
        (number % 4 == 1 && height.abs() < TOUCHING_MARGIN).then(|| self.at_contact(&point, solver))?
    }

    fn at_point(&self, point: Vec<Rational>, solver: &mut dyn Solve) -> Option<Script> {
        let terms = Vec::from_iter(point.iter().map(Term::from));
        let value = |term: &Term| {
            value_at(term, &point).map_or_else(|| term.substitute(&terms), |value| Term::from(&value))
        };
        let values = Vec::from_iter(self.values.iter().map(value));
        let fails = truth(&self.query.condition.substitute(&values), &0.into()) == Ok(false)
            && self.query.case.has_function();
        (!fails).then(|| self.query.confirm(Default::default(), values, solver))?
    }

    /// Where the condition only just holds, one irrational coordinate may determine others.
    fn at_contact(&self, point: &[f64], solver: &mut dyn Solve) -> Option<Script> {
        let near = roundings(point, &self.ranges);
        let near = &near[near.len() / 2];
        (0..point.len()).find_map(|free| {
            let related =
                |i: usize| polynomial_through(point[free], point[i]).unwrap_or_else(|| Term::from(&near[i]));
            let terms =
                Vec::from_iter((0..point.len()).map(|i| if i == free { Term::var(0) } else { related(i) }));
            let moving = terms.iter().filter(|term| term.variables() > 0).count();
            (moving > 1).then(|| self.on_curve(&terms, free, false, solver))?
        })
    }

    /// The coordinates are polynomials in variable 0, and the `free` one varies. The engine solves the facts with no
    /// function. If the others hold `with_room` nearby, they may hold at its point too.
    fn on_curve(
        &self,
        terms: &[Term],
        free: usize,
        with_room: bool,
        solver: &mut dyn Solve,
    ) -> Option<Script> {
        let is_plain = |fact: &Condition| !fact.terms().any(Term::has_function);
        if !self.values[free].is_variable(free) || !is_plain(&self.reduced) && !with_room {
            return None;
        }
        let plain = self
            .reduced
            .conjuncts()
            .into_iter()
            .filter(|fact| is_plain(fact))
            .map(|fact| fact.substitute(terms));
        let mut condition = Condition::join(Vec::from_iter(plain), Condition::and)?;
        let mut leaf = solution(&condition, self.query.case.prices())?;
        if let Univariate::Root { lo, hi, .. } = &leaf
            && !is_plain(&self.reduced)
        {
            let x = Term::var(0);
            condition = Condition::le(lo, &x).and(Condition::le(&x, hi)).and(condition);
            leaf = solution(&condition, self.query.case.prices())?;
        }
        if let Univariate::Point(value) = &leaf {
            let point = terms.iter().map(|term| value_at(term, std::slice::from_ref(value)));
            return self.at_point(point.collect::<Option<_>>()?, solver);
        }
        let (given, values) =
            (Context::default().assume(&condition), self.values.iter().map(|value| value.substitute(terms)));
        self.query.confirm((vec![Rule::Obtain(condition, leaf)], given), values.collect(), solver)
    }

    /// Makes one coordinate after another as simple as it can be.
    fn simplest(&self, mut point: Vec<Rational>) -> Vec<Rational> {
        for index in (0..point.len()).chain(0..point.len()).filter(|_| self.query.needs_proof) {
            let value = point[index].clone();
            let near = roundings(&[value.to_f64()], &[Interval::LINE]).into_iter().flatten();
            let small = [0, 1, -1, 2, -2].map(Rational::from).into_iter().chain(round_numbers(&value));
            for simpler in small.chain(near).filter(|other| simplicity(other) < simplicity(&value)) {
                point[index] = simpler;
                let by_values = || {
                    truth(&self.reduced.substitute(&Vec::from_iter(point.iter().map(Term::from))), &0.into())
                        == Ok(true)
                };
                if holds_at(&self.reduced, &point).unwrap_or_else(by_values) {
                    break;
                }
                point[index] = value.clone();
            }
        }
        point
    }
}

/// 5, 10, 20, 50 and so on, with the sign of a large value, or their reciprocals for a small one. Far out they thin.
fn round_numbers(value: &Rational) -> impl Iterator<Item = Rational> + use<> {
    let (sign, is_large) = (value.cmp0() as i32, *value.as_abs() > 1);
    let exponents = (0..6)
        .flat_map(|exponent| [2, 5, 10].map(|factor| (factor, exponent)))
        .chain((3..9).map(|step| (1, 1 << step)));
    let sizes = exponents.map(move |(factor, exponent)| {
        Rational::from(Integer::from(Integer::u_pow_u(10, exponent)) * factor)
    });
    sizes.map(move |size| if is_large { size } else { size.recip() } * sign)
}

/// The leaf that gives a value of variable 0 for a condition with no function.
fn solution(condition: &Condition, prices: &Prices) -> Option<Univariate> {
    let goal = Goal::univariate("", Some("x"), Quantifier::Exists, Domain::LINE, condition.to_formula());
    let is_true = with_budget(CURVE_WORK, || decide(&goal).is_ok_and(|decision| decision.is_true()))?;
    match is_true.then(|| settle(&goal, Method::Auto, prices))?.ok()?.found.proof {
        Proof::Univariate(leaf) => Some(leaf),
        Proof::Script(_) => None,
    }
}
