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

/// Rules that leave one case open, and that case.
#[derive(Clone)]
pub struct Derivation {
    rules: Vec<Rule>,
    pub context: Context,
}

impl Derivation {
    pub fn new(context: &Context) -> Derivation {
        Derivation { rules: Vec::new(), context: context.clone() }
    }

    /// Goes on with a rule that has one premise.
    pub fn apply(&mut self, rule: Rule) {
        [self.context] = apply(&rule, &self.context);
        self.rules.push(rule);
    }

    /// Adds the lemma, once `refute` has closed the case with its negation. Gives its first fact's index.
    pub fn have(
        &mut self,
        lemma: &Condition,
        refute: impl FnOnce(&Context) -> Closing,
    ) -> Result<usize, Unsettled> {
        let (rule, index) = (Rule::Cases(lemma.negate()), self.context.len());
        let [failing, holding] = apply(&rule, &self.context);
        let proof = refute(&failing)?;
        self.rules.push(rule);
        self.rules.extend(proof);
        self.context = holding;
        Ok(index)
    }

    /// Goes on with these facts, in this order.
    pub fn keep(&mut self, indices: Vec<usize>) {
        if !indices.iter().copied().eq(0..self.context.len()) {
            self.apply(Rule::Keep(indices));
        }
    }

    /// Gives these variables the indices 0, 1, … They must be all that the facts have.
    pub fn renumber(&mut self, variables: &[usize]) {
        if !variables.iter().copied().eq(0..variables.len()) {
            self.apply(Rule::Generalize(variables.iter().copied().map(Term::var).collect()));
        }
    }

    /// All the rules, once `close` has closed the open case.
    pub fn finish(mut self, close: impl FnOnce(&Context) -> Closing) -> Closing {
        self.rules.extend(close(&self.context)?);
        Ok(self.rules)
    }
}

/// Closes the case with the condition, and with its negation.
pub fn cases(context: &Context, condition: Condition, close: &mut dyn FnMut(&Context) -> Closing) -> Closing {
    let rule = Rule::Cases(condition);
    let [holding, failing] = apply(&rule, context);
    Ok([vec![rule], close(&holding)?, close(&failing)?].concat())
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
