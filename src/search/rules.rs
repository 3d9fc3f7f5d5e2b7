//! Helps searches to write scripts: each function gives rules together with the cases that they leave.

use super::Unsettled;
use crate::certificate::Rule;
use crate::check::rules::premises;
use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::{Context, Law};

/// Rules that close a case.
pub type Closing = Result<Vec<Rule>, Unsettled>;

/// The premises of a rule that was made for this case.
pub fn apply<const N: usize>(rule: &Rule, context: &Context) -> [Context; N] {
    let cases = premises(rule, context).unwrap_or_else(|fault| panic!("{rule:?} on {context:?}: {fault}"));
    cases.try_into().expect("the rule has so many premises")
}

/// Takes apart the first disjunction or, without one, the first `abs`, `min` or `max`, and has `close`
/// close the two cases. `None` if there is nothing to take apart.
pub fn split(context: &Context, close: &mut dyn FnMut(&Context) -> Closing) -> Option<Closing> {
    match context.iter().position(|fact| matches!(fact, Condition::Or(_))) {
        Some(index) => Some(both(context, index, close)),
        None => {
            let piecewise = context.terms().flat_map(Term::subterms).find_map(piecewise_law)?;
            Some(by_branch(context, piecewise, close))
        }
    }
}

/// Closes the case with each side of the disjunction at `index`.
pub fn both(context: &Context, index: usize, close: &mut dyn FnMut(&Context) -> Closing) -> Closing {
    let rule = Rule::Both(index);
    let [left, right] = apply(&rule, context);
    Ok([vec![rule], close(&left)?, close(&right)?].concat())
}

/// The law that gives the two branches of an `abs`, `min` or `max`.
pub fn piecewise_law(term: &Term) -> Option<Rule> {
    let law = match term.node() {
        Node::Abs(_) => Law::AbsCases,
        Node::Apply(Operator::Min, ..) => Law::MinCases,
        Node::Apply(Operator::Max, ..) => Law::MaxCases,
        _ => return None,
    };
    Some(Rule::Law(law, term.node().operands().cloned().collect()))
}

/// Closes the case with each branch written for the term that a [`piecewise_law`] is about.
pub fn by_branch(context: &Context, law: Rule, close: &mut dyn FnMut(&Context) -> Closing) -> Closing {
    let [with_law] = apply(&law, context);
    let branches = both(&with_law, context.len(), &mut |branch| {
        let rule = Rule::Rewrite(branch.len() - 1);
        let [rewritten] = apply(&rule, branch);
        Ok([vec![rule], close(&rewritten)?].concat())
    })?;
    Ok([vec![law], branches].concat())
}

/// How many of the first facts can be the domain of a leaf in one variable.
pub fn leading_bounds(context: &Context) -> usize {
    let is_bound = |fact: &Condition| matches!(fact, Condition::Compare(Order::Lt | Order::Le, ..));
    let candidates = context.iter().take(2).take_while(|fact| is_bound(fact)).count();
    (0..=candidates).rev().find(|&bounds| context.as_goal(bounds).is_ok()).unwrap_or(0)
}
