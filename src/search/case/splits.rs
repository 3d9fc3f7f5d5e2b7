//! Case distinctions on disjunctions, and on `abs`, `min` and `max`.

use super::Attempt;
use super::builder::Case;
use super::failure::Failure;
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::Law;

/// The law that gives the two branches of an `abs`, `min` or `max`.
pub fn piecewise_law(term: &Term) -> Option<Law> {
    match term.node() {
        Node::Abs(_) => Some(Law::AbsCases),
        Node::Apply(Operator::Min, ..) => Some(Law::MinCases),
        Node::Apply(Operator::Max, ..) => Some(Law::MaxCases),
        _ => None,
    }
}

/// Takes apart the first disjunction or, without one, the first `abs`, `min` or `max`.
pub fn split(case: &Case, close: &mut dyn FnMut(Case) -> Attempt) -> Attempt {
    if let Some((disjunction, _)) = case.facts().find(|(_, fact)| matches!(fact, Condition::Or(_))) {
        return case.clone().by_both(disjunction, |side, _| close(side));
    }
    let piecewise = case.terms().flat_map(Term::subterms).find(|part| piecewise_law(part).is_some());
    case.clone().by_branches(piecewise.ok_or(Failure::NotApplicable)?, close)
}

impl Case {
    /// Closes the case with each branch written for an `abs`, `min` or `max`.
    pub fn by_branches(mut self, piecewise: &Term, mut close: impl FnMut(Case) -> Attempt) -> Attempt {
        let arguments = Vec::from_iter(piecewise.node().operands().cloned());
        let law = self.law(piecewise_law(piecewise).expect("the term is piecewise"), &arguments);
        self.by_both(law, |mut branch, facts| {
            let [_, value] = facts[..] else { unreachable!("a branch has a condition and a value") };
            branch.rewrite(value);
            close(branch)
        })
    }
}
