//! How facts hang together by their variables.

use std::collections::BTreeSet;

use rug::Rational;

use crate::algebra::Sign;
use crate::goal::{Condition, Defined, Node, Operator, Order, Term};
use crate::numeric::value_at;
use crate::search::case::{Case, FactId, calls, written_variables};
use crate::work::{recurse, spend};

pub type Variables = BTreeSet<usize>;

/// A fact with the variables that it has.
#[derive(Clone)]
pub struct Linked<'a> {
    pub id: FactId,
    pub fact: &'a Condition,
    pub variables: Variables,
}

pub fn linked(case: &Case) -> Vec<Linked<'_>> {
    let variables = |fact: &Condition| Variables::from_iter(written_variables(fact.terms()));
    case.facts().map(|(id, fact)| Linked { id, fact, variables: variables(fact) }).collect()
}

pub fn variables_of(facts: &[&Linked]) -> Variables {
    facts.iter().flat_map(|fact| &fact.variables).copied().collect()
}

/// The variables, then those of the facts that have one of them, and so on until no more come.
pub fn layers<'a>(facts: &'a [Linked], start: &Variables) -> impl Iterator<Item = Variables> + use<'a> {
    std::iter::successors(Some(start.clone()), |known| {
        spend(16 * facts.len() as u64);
        let wider =
            variables_of(&Vec::from_iter(facts.iter().filter(|fact| !fact.variables.is_disjoint(known))));
        (wider.len() > known.len()).then_some(wider)
    })
}

/// The facts in groups that share no variable. Those with no variable are apart from all others, except where they
/// have the same call: they may be all that is known of its value.
pub fn groups<'a, 'b>(facts: &'a [Linked<'b>]) -> Vec<Vec<&'a Linked<'b>>> {
    let (mut groups, mut seen) = (Vec::<Vec<&Linked>>::new(), Variables::new());
    for first in facts.iter().filter(|fact| !fact.variables.is_empty()) {
        if first.variables.is_disjoint(&seen) {
            let all = layers(facts, &first.variables).last().expect("the start is a layer");
            groups.push(facts.iter().filter(|fact| !fact.variables.is_disjoint(&all)).collect());
            seen.extend(all);
        }
    }
    for closed in facts.iter().filter(|fact| fact.variables.is_empty()) {
        // A call that has a value everywhere is better known by that.
        let mut own = calls(closed.fact.terms());
        own.retain(|call| matches!(call.node(), Node::Call(function, _) if function.row().domain != Defined::Everywhere));
        let shares = |other: &&Linked| calls(other.fact.terms()).iter().any(|call| own.contains(call));
        match groups.iter_mut().find(|group| !own.is_empty() && group.iter().any(shares)) {
            Some(group) => group.push(closed),
            None => groups.push(vec![closed]),
        }
    }
    let place = |fact: &Linked| facts.iter().position(|other| other.id == fact.id);
    groups.iter_mut().for_each(|group| group.sort_by_cached_key(|fact| place(fact)));
    groups.sort_by_cached_key(|group| place(group[0]));
    groups
}

/// Drops the facts that some value of a variable always satisfies, whatever the others are: `z` can satisfy
/// `x <= z` and `0 < z`, or `z = x^2`. No variable of `kept` is used for that.
pub fn drop_slack(facts: &mut Vec<&Linked>, kept: &Variables) {
    loop {
        let before = facts.len();
        for &variable in variables_of(facts).difference(kept) {
            spend(facts.len() as u64);
            let with_it = facts.iter().filter(|fact| fact.variables.contains(&variable));
            let pulls: Option<Vec<Sign>> = with_it.map(|fact| pull(fact.fact, variable)).collect();
            if pulls.is_some_and(|pulls| {
                pulls.len() == 1 || pulls.iter().all(|&pull| pull != Sign::Zero && pull == pulls[0])
            }) {
                facts.retain(|fact| !fact.variables.contains(&variable));
            }
        }
        if facts.len() == before {
            return;
        }
    }
}

/// The way that the variable must go to satisfy a fact that is linear in it, or zero for `=` and `!=`.
fn pull(fact: &Condition, variable: usize) -> Option<Sign> {
    let (order, left, right) = fact.comparison()?;
    let slope = slope(&(right - left), variable).filter(|slope| !slope.is_zero())?;
    Some(if matches!(order, Order::Lt | Order::Le) { slope.cmp0().into() } else { Sign::Zero })
}

/// Gives c, if the term is written as c times the variable plus what does not hold it.
fn slope(term: &Term, variable: usize) -> Option<Rational> {
    spend(32);
    let of = |part: &Term| recurse(|| slope(part, variable));
    let scaled = |a: &Term, factor: &Term| {
        of(a).and_then(
            |slope| if slope.is_zero() { Some(slope) } else { Some(slope * value_at(factor, &[])?) },
        )
    };
    match term.node() {
        _ if term.variables() <= variable => Some(Rational::new()),
        Node::Var(index) => Some(u8::from(*index == variable).into()),
        Node::Neg(a) => Some(-of(a)?),
        Node::Apply(Operator::Add, a, b) => Some(of(a)? + of(b)?),
        Node::Apply(Operator::Sub, a, b) => Some(of(a)? - of(b)?),
        Node::Apply(Operator::Mul, c, a) | Node::Apply(Operator::Mul, a, c) if c.variables() == 0 => {
            scaled(a, c)
        }
        Node::Apply(Operator::Div, a, c) if c.variables() == 0 => scaled(a, &(1 / c)),
        node => node.operands().all(|part| of(part).is_some_and(|c| c.is_zero())).then(Rational::new),
    }
}
