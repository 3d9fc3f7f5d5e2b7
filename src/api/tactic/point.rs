//! A counterexample in the user's own terms.

use std::collections::BTreeMap;

use super::selection::Selection;
use super::view::rational;
use crate::check::Verified;
use crate::explain::{Counterexample, Falsity, falsity};
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::Context;
use crate::search::univariate::decide::Decision;

/// Where some of the claim's variables are.
#[derive(Clone, Default)]
pub struct Point {
    /// By the index of the variable.
    places: BTreeMap<usize, Place>,
    divides_by_zero: bool,
}

#[derive(Clone)]
struct Place {
    /// `None` if it is known only by what it satisfies.
    value: Option<Term>,
    text: String,
}

impl Point {
    /// `atoms` has what each variable of the refuted goal stands for, and `written` the claim's names.
    pub fn new(
        refutation: &Verified,
        decision: Option<Decision>,
        atoms: &[Term],
        written: &[String],
    ) -> Point {
        let mut found = Falsity::at_witness(refutation);
        if let Some(decision) = decision.filter(|_| found.point.is_empty()) {
            found = falsity::explain(&decision).unwrap_or(found);
        }
        let (values, phrases) =
            (falsity::witness(refutation).unwrap_or_default(), falsity::obtained(refutation));
        let place = |(position, atom): (usize, &Term)| {
            let &Node::Var(variable) = atom.node() else { return None };
            let name = atom.to_expr().display(written).to_string();
            let text = match (found.point.get(position), &found.counterexample, &phrases) {
                (Some((_, value)), ..) => format!("{name} = {value}"),
                (_, Some(Counterexample::Algebraic { root_of, between: [lo, hi] }), _) => {
                    format!("the root of {root_of} with {lo} < {name} < {hi}")
                }
                (.., Some(phrases)) => phrases[position].clone(),
                _ => format!("some value of {name}"),
            };
            Some((variable, Place { value: values.get(position).cloned(), text }))
        };
        let places = atoms.iter().enumerate().filter_map(place).collect();
        Point { places, divides_by_zero: divides_by_zero(refutation, &values) }
    }

    pub fn and(mut self, other: Point) -> Point {
        self.places.extend(other.places);
        Point { divides_by_zero: self.divides_by_zero || other.divides_by_zero, ..self }
    }

    /// Whether it gives constants to some of the group's variables, and leaves others free.
    pub fn is_part_of(&self, context: &Context, group: &Selection) -> bool {
        let is_in_group = |variable| {
            group
                .facts
                .iter()
                .flat_map(|&fact| context[fact].terms())
                .any(|term| term.contains(&Term::var(variable)))
        };
        (1..group.variables).contains(&self.places.len())
            && self.places.iter().all(|(&variable, place)| place.value.is_some() && is_in_group(variable))
    }

    pub fn put_into(&self, fact: &Condition) -> Condition {
        let value = |part: &Term| match part.node() {
            Node::Var(variable) => self.places.get(variable)?.value.clone(),
            _ => None,
        };
        fact.map_terms(&|term| term.replace(&value))
    }

    /// `false at f n = 1/2, y = 0`.
    pub fn verdict(&self) -> String {
        let texts: Vec<&str> = self.places.values().map(|place| place.text.as_str()).collect();
        let at = if texts.is_empty() { "" } else { " at " };
        let remark = if self.divides_by_zero { ", where a division by zero gives 0" } else { "" };
        format!("false{at}{}{remark}", texts.join(", "))
    }
}

fn divides_by_zero(refutation: &Verified, values: &[Term]) -> bool {
    let is_by_zero = |part: &&Term| match part.node() {
        Node::Apply(Operator::Div, _, divisor) => {
            rational(&divisor.substitute(values)).is_some_and(|d| d == 0)
        }
        _ => false,
    };
    let mut sides = refutation.certificate().goal().expressions().map(Term::from);
    sides.any(|side| side.subterms().iter().any(is_by_zero))
}
