//! The laws of `exp`, `log` and powers between the terms that a case has.
//!
//! Each call gives a point (u, exp u) of one curve, and so does each product of calls and of arguments of logarithms. The
//! curve rises, lies above its tangents, and turns sums into products. The tangents alone give the inequality of the means.

use rug::Rational;

use super::algebraic::without_calls;
use super::logarithms::expand;
use super::products::{equal_products, exp_of_sum, monotone, sum, tangent};
use super::roots::Root;
use crate::algebra::{SparsePoly, content};
use crate::goal::Function::{Cosh, Exp, Log, RealPow, Sinh, Tanh};
use crate::goal::{Condition, Node, Order, Term};
use crate::linear::Echelon;
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, Effort, FactId, Failure, Samples, Solve, applies, calls, share,
};
use crate::search::tuning::{
    EXPONENTIALS, GLANCE_WORK, LARGEST_EXPONENT, ORDER_WORK, ORDERED_EXPONENTIALS, SELECTION_CLIMBS,
    TANGENT_POINTS,
};

struct Point {
    exponent: Term,
    /// What the case writes for `exp` of it.
    value: Term,
    /// Whether a call in the case gives it.
    is_written: bool,
}

/// A case, and the facts that its laws have added.
struct Curve {
    case: Case,
    points: Vec<Point>,
    /// The equations `exp(exponent) = value`, each before those of its parts.
    values: Vec<FactId>,
    denial: FactId,
}

pub fn has_exponential(case: &Case) -> bool {
    let counts = |call: &Term| matches!(call.node(), Node::Call(Exp | Log | RealPow | Sinh | Cosh | Tanh, _));
    calls(case.terms()).iter().any(|call| call.variables() > 0 && counts(call))
}

pub fn by_exponentials(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let mut curve = Curve::new(case, solver)?;
    let (plain, lemma, count) =
        (Vec::from_iter(curve.case.ids()), tangent(case, solver)?, curve.points.len());
    let is_own =
        Vec::from_iter(curve.points.iter().map(|point| point.is_written || point.exponent == 0.into()));
    let mut sources =
        Vec::from_iter((0..count).filter(|&at| is_own[at] || curve.points[at].value.has_function()));
    sources.sort_by_key(|&at| !curve.points[at].value.has_function());
    sources.truncate(TANGENT_POINTS);
    let all = (0..count).flat_map(|a| (0..count).map(move |b| (a, b)));
    let pairs =
        Vec::from_iter(all.filter(|&(a, b)| a != b && (sources.contains(&a) || is_own[a] && is_own[b])));
    let terms =
        pairs.iter().map(|&(a, b)| vec![curve.points[a].exponent.clone(), curve.points[b].exponent.clone()]);
    let tangents = curve.case.instances(&lemma, terms.collect());
    let those = |is_taken: &dyn Fn(usize, usize) -> bool| {
        Vec::from_iter(pairs.iter().zip(&tangents).filter(|((a, b), _)| is_taken(*a, *b)).map(|(_, id)| *id))
    };
    let (from, own) = (|source: &usize| those(&|a, _| a == *source), those(&|a, b| is_own[a] && is_own[b]));
    let linear = |curve: &Curve, facts: Vec<FactId>, solver: &mut dyn Solve| {
        let named = curve.with([&plain[..], &facts].concat());
        solver
            .step("tangents", GLANCE_WORK, &mut |solver| solver.close_aside(named.clone(), Effort::GLANCE))
            .ok()
    };
    if let Some(rules) =
        sources.iter().map(from).chain([own.clone()]).find_map(|facts| linear(&curve, facts, solver))
    {
        return Ok(rules);
    }
    // The other moves do better on roots.
    if case.course.effort < Effort::FULL && calls(case.terms()).iter().all(|call| Root::of(call).is_some()) {
        solver.withhold();
        return Err(Failure::stuck());
    }
    let (orders, products) = (curve.orders(&plain, solver), curve.products(solver));
    if let Some(rules) = linear(&curve, [&orders[..], &products, &own].concat(), solver) {
        return Ok(rules);
    }
    let mut choices = vec![orders.clone(), products.clone(), [&orders[..], &products].concat()];
    choices.extend(sources.iter().map(from));
    choices.extend(sources.iter().map(|source| [from(source), orders.clone(), products.clone()].concat()));
    let (mut failure, mut tried) = (Failure::stuck(), Vec::new());
    for facts in choices {
        let named = curve.with([&plain[..], &facts].concat());
        if !tried.contains(&facts) && !solver.is_satisfiable(&named, SELECTION_CLIMBS) {
            match solver.step("some laws", share() / 2, &mut |solver| solver.close_goal(named.clone())) {
                Err(Failure::OutOfWork) => solver.withhold(),
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
        }
        tried.push(facts);
    }
    Err(failure)
}

impl Curve {
    fn new(case: &Case, solver: &mut dyn Solve) -> Result<Curve, Failure> {
        let (mut case, denial) = (case.clone(), case.denial().or(case.ids().last()).ok_or(NotApplicable)?);
        expand(&mut case, denial, solver);
        let (own, mut points, mut values) = (Vec::from_iter(case.ids()), Vec::new(), Vec::new());
        for call in calls(case.terms()) {
            match call.as_call() {
                Some((Exp, u)) => {
                    points.push(Point { exponent: u.clone(), value: call.clone(), is_written: true })
                }
                Some((Log, v)) => {
                    case.put_last(denial);
                    let Ok(sign) = case.positive(v, true, solver) else { continue };
                    values.extend(case.law_given(Law::ExpLog, std::slice::from_ref(v), &[sign], solver)?);
                    points.push(Point { exponent: call.clone(), value: v.clone(), is_written: true });
                }
                _ => {}
            }
        }
        applies(!points.is_empty() && points.len() <= EXPONENTIALS)?;
        let (mut atoms, written) = (Atoms::new(), points.len());
        let sides =
            own.iter().flat_map(|&id| case[id].terms()).chain(points.iter().map(|point| &point.value));
        let polys = Vec::from_iter(sides.filter_map(|side| atoms.poly(side).ok()));
        let (mut kept, mut seen) = (own.clone(), Vec::new());
        for (monomial, _) in polys
            .iter()
            .flat_map(SparsePoly::terms)
            .filter(|(monomial, _)| (2..=LARGEST_EXPONENT).contains(&monomial.degree()))
        {
            let factor = |(index, count): (usize, u32)| {
                Some((
                    count,
                    points[..written]
                        .iter()
                        .find(|point| point.value == atoms.terms()[index])?
                        .exponent
                        .clone(),
                ))
            };
            if let Some(parts) = monomial
                .powers()
                .map(factor)
                .collect::<Option<Vec<_>>>()
                .filter(|_| !seen.contains(&monomial) && points.len() < EXPONENTIALS)
            {
                seen.push(monomial);
                values.insert(0, exp_of_sum(&mut case, &parts, solver)?);
                points.push(Point {
                    exponent: sum(&parts),
                    value: atoms.term(&monomial.into()),
                    is_written: false,
                });
            }
        }
        values.insert(0, case.law(Law::ExpZero, &[]));
        points.push(Point { exponent: 0.into(), value: 1.into(), is_written: false });
        kept.extend(
            points[..written]
                .iter()
                .map(|point| case.law(Law::ExpPositive, std::slice::from_ref(&point.exponent))),
        );
        case.keep(kept.into_iter().chain(values.iter().copied()));
        Ok(Curve { case, points, values, denial })
    }

    /// The case with these facts, in which the exponentials and the logarithms are variables.
    fn with(&self, facts: Vec<FactId>) -> Case {
        let mut case = self.case.clone();
        case.keep(Vec::from_iter(
            case.ids().filter(|id| facts.contains(id) && *id != self.denial).chain([self.denial]),
        ));
        self.values.iter().for_each(|value| case.rewrite(*value));
        let is_point = |call: &Term| matches!(call.node(), Node::Call(Exp | Log, _));
        case.name_parts(&Vec::from_iter(calls(case.terms()).into_iter().filter(is_point)));
        without_calls(case)
    }

    /// For each two points whose order is evident in one coordinate, adds it for the other.
    fn orders(&mut self, plain: &[FactId], solver: &mut dyn Solve) -> Vec<FactId> {
        let mut chosen = Vec::from_iter(
            (0..self.points.len()).filter(|&at| self.points[at].is_written).take(ORDERED_EXPONENTIALS),
        );
        // The last point is that of 0. Products count only where they are few.
        let others = if self.points.len() <= ORDERED_EXPONENTIALS { usize::MAX } else { 1 };
        chosen.extend((chosen.len()..self.points.len()).rev().take(others));
        let size = |at: usize| self.points[at].exponent.size();
        let mut pairs = Vec::from_iter(chosen.iter().flat_map(|&a| chosen.iter().map(move |&b| (a, b))));
        pairs.retain(|&(a, b)| a != b && (self.points[a].is_written || self.points[b].is_written));
        pairs.sort_by_key(|&(a, b)| (size(a).max(size(b)), size(a) + size(b)));
        let hypotheses = plain
            .iter()
            .filter(|&&id| id != self.denial && !self.values.contains(&id))
            .map(|&id| &self.case[id]);
        let (samples, mut found) = (Samples::of(hypotheses, self.case.context().variables()), Vec::new());
        for (a, b) in pairs {
            let exponents = [a, b].map(|at| self.points[at].exponent.clone());
            let mut attempt = |order: Order, downwards: bool| {
                let [left, right] = exponents.clone().map(|u| if downwards { Exp.of(u) } else { u });
                let (premise, known) = (Condition::Compare(order, left, right), [plain, &found].concat());
                // What the hypotheses do not give may follow from the denial, but then at a glance.
                let effort = if samples.refute(&premise) { Effort::GLANCE } else { Effort::QUICK };
                let known = Vec::from_iter(
                    known.into_iter().filter(|id| effort == Effort::GLANCE || *id != self.denial),
                );
                let mut case = self.case.clone();
                let fact = case.have_from(&premise, &known, |mut other, _| {
                    self.values.iter().for_each(|value| other.rewrite(*value));
                    other.name_parts(&calls(other.terms()));
                    solver.step("order", ORDER_WORK, &mut |solver| solver.close_aside(other.clone(), effort))
                });
                let fact = fact.ok()?;
                let conclusion = case
                    .apply_lemma(&monotone(&case, order, downwards, solver).ok()?, &exponents, &[fact])
                    .ok()?;
                Some((case, [fact, conclusion[0]]))
            };
            let weak = [false, true]
                .into_iter()
                .find_map(|downwards| Some((downwards, attempt(Order::Le, downwards)?)));
            if let Some((downwards, weak)) = weak {
                let (case, facts) =
                    attempt(Order::Lt, downwards).or_else(|| attempt(Order::Lt, !downwards)).unwrap_or(weak);
                self.case = case;
                found.push(facts[1]);
            }
        }
        found
    }

    /// Adds an equation between products for each linear relation between the exponents of the calls.
    fn products(&mut self, solver: &mut dyn Solve) -> Vec<FactId> {
        let (mut atoms, mut span, mut found) = (Atoms::new(), Echelon::default(), Vec::new());
        let mut written = Vec::from_iter(
            self.points.iter().filter(|point| point.is_written).map(|point| point.exponent.clone()),
        );
        written.sort_by_key(Term::size);
        for (label, exponent) in written.iter().enumerate() {
            let Ok(poly) = atoms.poly(exponent) else { continue };
            let Some(mut weights) = span.express(poly.clone()) else {
                span.insert(label, &poly, |_| 0);
                continue;
            };
            weights.push((label, Rational::from(-1)));
            let unit = content(weights.iter().map(|(_, weight)| weight));
            let side = |sign: i32| {
                let own = weights.iter().filter(|(_, weight)| weight.cmp0() as i32 == sign);
                let count = |weight: &Rational| {
                    (weight.clone().abs() / &unit).numer().to_u32().filter(|count| *count <= LARGEST_EXPONENT)
                };
                own.map(|(at, weight)| Some((count(weight)?, written[*at].clone())))
                    .collect::<Option<Vec<_>>>()
            };
            if let (Some(left), Some(right)) = (side(1), side(-1)) {
                found.extend(equal_products(&mut self.case, [&left, &right], solver));
            }
        }
        found
    }
}
