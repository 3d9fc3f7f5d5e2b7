//! A counterexample in the user's own terms.

use std::collections::BTreeMap;

use crate::check::Verified;
use crate::explain::{Counterexample, Falsity, coordinates, falsity};
use crate::goal::{Node, Operator, Term};
use crate::numeric::value_at;
use crate::search::univariate::decide::Decision;

/// Where some of the claim's variables are.
#[derive(Clone, Default)]
pub struct Point {
    /// The words for each variable, by its index.
    places: BTreeMap<usize, String>,
    divides_by_zero: bool,
}

impl Point {
    /// `variables` has the claim's variable for each of the refuted goal, and `written` the claim's names.
    pub fn new(
        refutation: &Verified,
        decision: Option<Decision>,
        variables: &[usize],
        written: &[String],
    ) -> Point {
        let mut found = Falsity::at_witness(refutation);
        if let Some(decision) = decision.filter(|_| found.point.is_empty()) {
            found = falsity::explain(&decision).unwrap_or(found);
        }
        let (values, phrases) =
            (falsity::witness(refutation).unwrap_or_default(), coordinates::obtained(refutation));
        let place = |(position, &variable): (usize, &usize)| {
            let name = &written[variable];
            let text = match (found.point.get(position), &found.counterexample, &phrases) {
                (Some((_, value)), ..) => format!("{name} = {value}"),
                (_, Some(Counterexample::Algebraic { root_of, between: [lo, hi] }), _) => {
                    format!("the root of {root_of} with {lo} < {name} < {hi}")
                }
                (.., Some(phrases)) => phrases[position].clone(),
                _ => format!("some value of {name}"),
            };
            (variable, text)
        };
        let places = variables.iter().enumerate().map(place).collect();
        Point { places, divides_by_zero: divides_by_zero(refutation, &values) }
    }

    pub fn and(mut self, other: Point) -> Point {
        self.places.extend(other.places);
        Point { divides_by_zero: self.divides_by_zero || other.divides_by_zero, ..self }
    }

    /// `false at f n = 1/2, y = 0`.
    pub fn verdict(&self) -> String {
        format!("false{}", self.place())
    }

    pub fn variables(&self) -> Vec<usize> {
        self.places.keys().copied().collect()
    }

    /// What follows a verb: ` at f n = 1/2, y = 0`.
    pub fn place(&self) -> String {
        let texts: Vec<&str> = self.places.values().map(String::as_str).collect();
        let at = if texts.is_empty() { "" } else { " at " };
        let remark = if self.divides_by_zero { ", where a division by zero gives 0" } else { "" };
        format!("{at}{}{remark}", texts.join(", "))
    }
}

fn divides_by_zero(refutation: &Verified, values: &[Term]) -> bool {
    let is_by_zero = |part: &&Term| match part.node() {
        Node::Apply(Operator::Div, _, divisor) => {
            value_at(&divisor.substitute(values), &[]).is_some_and(|d| d == 0)
        }
        _ => false,
    };
    let mut sides = refutation.certificate().goal().expressions().map(Term::from);
    sides.any(|side| side.subterms().iter().any(is_by_zero))
}
