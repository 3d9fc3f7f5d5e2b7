//! Points among integers and disjunctions. The simplex method solves the facts as if they were linear. Where its
//! point fails one, the search chooses a side, cuts at an integer, or fixes a factor of a product.

use std::collections::BTreeMap;

use rug::Rational;

use super::Query;
use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Script;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::linear::Tableau;
use crate::numeric::{holds_at, truth, value_at};
use crate::reduce::sparse::expand;
use crate::search::case::{Failure, Solve, applies, calls, near_roots, piecewise_law, written_variables};
use crate::search::tuning::{DEEPEST_CHOICE, FIRST_BREADTH};
use crate::work::{recurse, spend};

type Point = Vec<Rational>;

/// Tries ever more values for each factor, until its work ends.
pub fn by_choices(query: &Query, solver: &mut dyn Solve) -> Result<Script, Failure> {
    let facts = query.case.context();
    applies(
        query.case.has_integers()
            || query.variables > 1 && facts.iter().any(|fact| fact.comparison().is_none()),
    )?;
    let mut is_integer =
        Vec::from_iter((0..query.variables).map(|variable| facts.wholeness(variable).is_some()));
    let mut facts = Vec::from_iter(facts.iter().filter(|fact| fact.whole_variable().is_none()).cloned());
    // Each floor is one more integer.
    while let Some(call) = calls(facts.iter().flat_map(Condition::terms)).into_iter().find(is_floor) {
        let (name, argument) =
            (Term::var(is_integer.len()), call.node().operands().next().expect("it has one"));
        facts = facts.iter().map(|fact| replaced(fact, &call, &name)).collect();
        facts.extend([Condition::le(&name, argument), Condition::lt(argument, &name + 1)]);
        is_integer.push(true);
    }
    let mut search = Choices { is_integer, breadth: FIRST_BREADTH, was_narrow: true };
    while std::mem::take(&mut search.was_narrow) {
        if let Some(point) = search.solve(&[], facts.clone(), Tableau::default(), 0) {
            let values = point[..query.variables].iter().map(Term::from).collect();
            return query.confirm(Default::default(), values, solver).ok_or_else(Failure::stuck);
        }
        search.breadth *= 2;
    }
    Err(Failure::stuck())
}

fn is_floor(term: &Term) -> bool {
    matches!(term.node(), Node::Call(Function::Floor, _))
}

fn replaced(fact: &Condition, old: &Term, new: &Term) -> Condition {
    fact.map_terms(&|term| term.replace(&|part| (part == old).then(|| new.clone())))
}

fn gap(fact: &Condition) -> Option<(SparsePoly, Order)> {
    let (order, left, right) = fact.comparison()?;
    Some((expand(&(right - left)).ok()?, order))
}

fn holds(fact: &Condition, point: &[Rational]) -> bool {
    holds_at(fact, point).unwrap_or_else(|| {
        truth(&fact.substitute(&Vec::from_iter(point.iter().map(Term::from))), &0.into()) == Ok(true)
    })
}

struct Choices {
    is_integer: Vec<bool>,
    breadth: usize,
    /// Whether more values could have been tried for some factor.
    was_narrow: bool,
}

impl Choices {
    /// The tableau has the known facts, and gets the new ones.
    fn solve(
        &mut self,
        known: &[Condition],
        new: Vec<Condition>,
        mut tableau: Tableau,
        depth: usize,
    ) -> Option<Point> {
        spend(256 * (1 + known.len() + self.is_integer.len()) as u64);
        let mut facts = known.to_vec();
        for fact in new.iter().flat_map(Condition::conjuncts) {
            if fact.terms().all(|term| term.variables() == 0) {
                holds(fact, &[]).then_some(())?;
                continue;
            }
            gap(fact).is_none_or(|(poly, order)| tableau.assume(&poly, order.gap_signs())).then_some(())?;
            facts.push(fact.clone());
        }
        let model = tableau.model();
        let value = |variable| model.get(&Monomial::var(variable)).cloned().unwrap_or_default();
        let point = Vec::from_iter((0..self.is_integer.len()).map(value));
        let failing = Vec::from_iter(facts.iter().filter(|fact| !holds(fact, &point)));
        let fraction =
            (0..point.len()).find(|&variable| self.is_integer[variable] && !point[variable].is_integer());
        if failing.is_empty() && fraction.is_none() {
            return Some(point);
        } else if depth == DEEPEST_CHOICE {
            return None;
        }
        let is_possible = |side: &&Condition| {
            side.conjuncts()
                .into_iter()
                .filter_map(gap)
                .all(|(poly, order)| tableau.allows(&poly, order.gap_signs()))
        };
        let choices = failing.iter().filter_map(|&fact| {
            Some((fact, Vec::from_iter(sides(fact)?.iter().filter(is_possible).cloned())))
        });
        let (spent, sides) = match (choices.min_by_key(|(_, sides)| sides.len()), fraction) {
            (Some((fact, sides)), _) => (Some(fact), sides),
            (None, Some(variable))
                if failing.is_empty() && depth < self.breadth * self.is_integer.len() + FIRST_BREADTH =>
            {
                let (x, k) = (Term::var(variable), Term::from(&point[variable].clone().floor()));
                let mut sides = vec![Condition::le(&x, &k), Condition::le(k + 1, &x)];
                sides.rotate_left(usize::from(point[variable] < 0));
                (None, sides)
            }
            (None, _) => return self.fix(&facts, &failing, &point, depth),
        };
        let others = Vec::from_iter(facts.iter().filter(|fact| Some(*fact) != spent).cloned());
        sides
            .into_iter()
            .find_map(|side| recurse(|| self.solve(&others, vec![side], tableau.clone(), depth + 1)))
    }

    /// Gives values in turn to the variable that most often makes a failing fact other than linear.
    fn fix(
        &mut self,
        facts: &[Condition],
        failing: &[&Condition],
        point: &[Rational],
        depth: usize,
    ) -> Option<Point> {
        let mut counts = BTreeMap::<usize, usize>::new();
        failing
            .iter()
            .flat_map(|fact| factors(fact))
            .for_each(|variable| *counts.entry(variable).or_default() += 1);
        self.was_narrow = true;
        let (variable, _) =
            counts.into_iter().max_by_key(|&(variable, count)| (count, std::cmp::Reverse(variable)))?;
        let is_own = |fact: &&Condition| written_variables(fact.terms()) == [variable];
        let (own, mut at) = (Vec::from_iter(facts.iter().filter(is_own)), point.to_vec());
        let mut ends =
            Vec::from_iter(own.iter().filter_map(|fact| gap(fact)).flat_map(|(poly, _)| near_roots(&poly)));
        ends.sort();
        let (is_integer, breadth, start) =
            (self.is_integer[variable], self.breadth as i32, point[variable].clone());
        let middles = Vec::from_iter(ends.windows(2).map(|pair| (pair[0].clone() + &pair[1]) / 2));
        let steps = (1..).flat_map(|step| [step, -step]).take(2 * breadth as usize);
        let around = steps.flat_map(|step: i32| {
            [start.clone().round() + step, start.clone() + Rational::from((1, 2 * step))]
        });
        let beside = ends.iter().flat_map(|end| {
            [end.clone(), end.clone().floor(), end.clone().floor() + 1, end.clone().ceil() - 1]
        });
        let mut tried = Vec::new();
        for value in
            [start.clone().round(), start.clone()].into_iter().chain(beside).chain(middles).chain(around)
        {
            at[variable] = value.clone();
            if is_integer && !value.is_integer()
                || tried.contains(&value)
                || !own.iter().all(|fact| holds(fact, &at))
            {
                continue;
            } else if tried.len() == self.breadth {
                break;
            }
            let (name, number) = (Term::var(variable), Term::from(&value));
            let fixed = facts.iter().map(|fact| folded(&replaced(fact, &name, &number))).collect();
            if let Some(mut found) = recurse(|| self.solve(&[], fixed, Tableau::default(), depth)) {
                found[variable] = value;
                return Some(found);
            }
            tried.push(value);
        }
        None
    }
}

/// The fact with its value for each constant part that has a rational one.
fn folded(fact: &Condition) -> Condition {
    let value =
        |part: &Term| (part.variables() == 0).then(|| value_at(part, &[]))?.map(|value| Term::from(&value));
    fact.map_terms(&|term| term.replace(&value))
}

/// Conditions of which one holds just if the fact does, unless it is an order or an equation without branches.
fn sides(fact: &Condition) -> Option<Vec<Condition>> {
    let Condition::Compare(order, left, right) = fact else {
        return Some(fact.disjuncts().into_iter().cloned().collect());
    };
    let Some(piecewise) = fact.terms().flat_map(Term::subterms).find(|part| piecewise_law(part).is_some())
    else {
        return (*order == Order::Ne).then(|| vec![Condition::lt(left, right), Condition::lt(right, left)]);
    };
    let branches = match piecewise.node() {
        Node::Apply(Operator::Min, a, b) => {
            [(Condition::le(a, b), a.clone()), (Condition::le(b, a), b.clone())]
        }
        Node::Apply(_, a, b) => [(Condition::le(b, a), a.clone()), (Condition::le(a, b), b.clone())],
        Node::Abs(a) => [(Condition::le(0, a), a.clone()), (Condition::le(a, 0), -a)],
        _ => unreachable!("the term is piecewise"),
    };
    Some(branches.map(|(when, value)| when.and(replaced(fact, piecewise, &value))).into())
}

/// The variables in its products, once for each, or else those in its divisors and calls.
fn factors(fact: &Condition) -> Vec<usize> {
    if let Some((poly, _)) = gap(fact) {
        let products = poly.terms().filter(|(monomial, _)| monomial.degree() > 1);
        return products.flat_map(|(monomial, _)| monomial.powers().map(|(variable, _)| variable)).collect();
    }
    let hard = fact.terms().flat_map(Term::subterms).filter_map(|part| match part.node() {
        Node::Apply(Operator::Div, _, divisor) => Some(divisor),
        Node::Call(..) => Some(part),
        _ => None,
    });
    Some(written_variables(hard))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| written_variables(fact.terms()))
}
