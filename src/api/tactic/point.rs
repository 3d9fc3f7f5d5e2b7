//! A counterexample in the user's own terms.

use super::view::rational;
use crate::check::Verified;
use crate::explain::{Counterexample, Falsity, falsity};
use crate::goal::{Node, Operator, Term};
use crate::search::univariate::decide::Decision;

/// Where one variable of the claim is.
pub struct Place {
    variable: Option<usize>,
    text: String,
    /// Some divisor in the variable's group is zero there.
    divides_by_zero: bool,
}

/// `atoms` has the claim's variable for each one of the refuted goal, and `written` the claim's names.
pub fn places(
    refutation: &Verified,
    decision: Option<Decision>,
    atoms: &[Term],
    written: &[String],
) -> Vec<Place> {
    let mut found = Falsity::at_witness(refutation);
    if let Some(decision) = decision.filter(|_| found.point.is_empty()) {
        found = falsity::explain(&decision).unwrap_or(found);
    }
    let divides_by_zero = divides_by_zero(refutation);
    let place = |(position, atom): (usize, &Term)| {
        let variable = if let Node::Var(index) = atom.node() { Some(*index) } else { None };
        let name = atom.to_expr().display(written).to_string();
        let text = match (found.point.get(position), &found.counterexample) {
            (Some((_, value)), _) => format!("{name} = {value}"),
            (None, Some(Counterexample::Algebraic { root_of, between: [lo, hi] })) => {
                format!("the root of {root_of} with {lo} < {name} < {hi}")
            }
            (None, _) => format!("some value of {name}"),
        };
        Place { variable, text, divides_by_zero }
    };
    atoms.iter().enumerate().map(place).collect()
}

fn divides_by_zero(refutation: &Verified) -> bool {
    let values = falsity::witness(refutation).unwrap_or_default();
    let is_by_zero = |part: &&Term| match part.node() {
        Node::Apply(Operator::Div, _, divisor) => {
            rational(&divisor.substitute(&values)).is_some_and(|d| d == 0)
        }
        _ => false,
    };
    let mut sides = refutation.certificate().goal().expressions().map(Term::from);
    sides.any(|side| side.subterms().iter().any(is_by_zero))
}

/// `false at f n = 1/2, y = 0`.
pub fn describe(mut places: Vec<&Place>) -> String {
    places.sort_by_key(|place| place.variable);
    let texts: Vec<&str> = places.iter().map(|place| place.text.as_str()).collect();
    match texts.join(", ") {
        list if list.is_empty() => "false".into(),
        list if places.iter().any(|place| place.divides_by_zero) => {
            format!("false at {list}, where a division by zero gives 0")
        }
        list => format!("false at {list}"),
    }
}
