//! The rules above the leaves. Each is sound on its own: if its case is satisfiable, so is a premise.

use std::collections::HashMap;

use super::rejection::lookup;
use super::{Fault, boxes, check_univariate, derivative, enclosures, models, sparse_identity};
use crate::certificate::{Rule, Script};
use crate::goal::limits::{MAX_OPEN_SYMBOLS, MAX_RULE_VARIABLES};
use crate::goal::{Condition, Domain, Goal, Node, Order, Quantifier, Term};
use crate::reduce::{Claim, Context, ReduceError};
use crate::work::spend;

pub fn check(claim: Claim, script: &Script) -> Result<(), Fault> {
    replay(claim, script, &mut |_, _| {})
}

/// Checks the script, and shows `visit` each rule with the case that it takes.
pub fn replay<'a>(
    claim: Claim,
    script: &'a Script,
    visit: &mut dyn FnMut(&'a Rule, &Context),
) -> Result<(), Fault> {
    claim.admit()?;
    let failure = claim.condition().negate();
    let start = match &script.witness {
        None if claim.is_universal() => Context::default().assume(&failure),
        Some(witness) if !claim.is_universal() && witness.values.len() == claim.goal.variables.len() => {
            let open = run(&witness.setup, Context::default(), visit)?;
            let [given] = <[Context; 1]>::try_from(open).map_err(|open| Fault::OpenCases(open.len()))?;
            given.assume(&failure.substitute(&witness.values))
        }
        _ => return Err(Fault::WrongQuantifier),
    };
    match run(&script.rules, start, visit)?.len() {
        0 => Ok(()),
        open => Err(Fault::OpenCases(open)),
    }
}

/// The cases that stay open, the last one first.
pub fn run<'a>(
    rules: &'a [Rule],
    start: Context,
    visit: &mut dyn FnMut(&'a Rule, &Context),
) -> Result<Vec<Context>, Fault> {
    let mut symbols = admit(0, &start)?;
    let mut open = vec![start];
    for (rule, number) in rules.iter().zip(1..) {
        let in_rule = |fault| match fault {
            Fault::Reduce(ReduceError::TooLarge(_)) => fault,
            _ => Fault::InRule(number, Box::new(fault)),
        };
        let context = open.pop().ok_or(Fault::NoOpenCase).map_err(in_rule)?;
        visit(rule, &context);
        symbols -= context.size() + 1;
        for premise in premises(rule, &context).map_err(in_rule)?.into_iter().rev() {
            symbols = admit(symbols, &premise)?;
            open.push(premise);
        }
    }
    Ok(open)
}

/// The open symbols with one more case.
fn admit(symbols: u64, context: &Context) -> Result<u64, ReduceError> {
    let size = context.size();
    if size >= MAX_OPEN_SYMBOLS - symbols {
        return Err(ReduceError::TooLarge(format!("{MAX_OPEN_SYMBOLS} symbols in the open cases")));
    }
    if context.variables() > MAX_RULE_VARIABLES {
        return Err(ReduceError::TooLarge(format!("{MAX_RULE_VARIABLES} variables")));
    }
    spend(64 * size);
    Ok(symbols + size + 1)
}

pub fn premises(rule: &Rule, context: &Context) -> Result<Vec<Context>, Fault> {
    let fact = |index: &usize| lookup(context, "fact", *index);
    Ok(match rule {
        Rule::Both(index) => {
            let Condition::Or(pair) = fact(index)? else { return Err(Fault::Shape(*index, "a disjunction")) };
            pair.parts().iter().map(|side| context.without(*index).assume(side)).collect()
        }
        Rule::Cases(condition) => {
            vec![context.clone().assume(condition), context.clone().assume(&condition.negate())]
        }
        Rule::Keep(indices) => {
            vec![indices.iter().map(|index| fact(index).cloned()).collect::<Result<_, _>>()?]
        }
        Rule::Generalize(terms) => {
            let indices: HashMap<&Term, usize> =
                terms.iter().enumerate().rev().map(|(i, term)| (term, i)).collect();
            let variable = |term: &Term| match (indices.get(term), term.node()) {
                (Some(index), _) => Some(Term::var(*index)),
                (None, Node::Var(index)) => Some(Term::var(terms.len() + index)),
                (None, _) => None,
            };
            vec![context.map_terms(|term| term.replace(&variable))]
        }
        Rule::Rewrite(index) => {
            let Condition::Compare(Order::Eq, from, to) = fact(index)? else {
                return Err(Fault::Shape(*index, "an equation"));
            };
            vec![
                context
                    .without(*index)
                    .map_terms(|term| term.replace(&|part| (part == from).then(|| to.clone()))),
            ]
        }
        Rule::Law(law, arguments) => vec![context.clone().assume(&law.statement().substitute(arguments))],
        Rule::Obtain(condition, leaf) => {
            admit(0, &Context::default().assume(condition))?;
            let goal =
                Goal::univariate("", Some("x"), Quantifier::Exists, Domain::LINE, condition.to_formula());
            check_univariate(Claim { goal: &goal, negated: false }, leaf)?;
            vec![Context::default().assume(condition)]
        }
        Rule::Univariate(bounds, leaf) => {
            check_univariate(Claim { goal: &context.as_goal(*bounds)?, negated: false }, leaf)?;
            Vec::new()
        }
        Rule::SparseIdentity(steps) => sparse_identity::check(context, steps).map(|()| Vec::new())?,
        Rule::Boxes(variables, nodes) => boxes::check(context, *variables, nodes).map(|()| Vec::new())?,
        Rule::Models(leaf) => models::check(context, leaf).map(|()| Vec::new())?,
        Rule::Enclosures(leaf) => enclosures::check(context, leaf).map(|()| Vec::new())?,
        Rule::Lemma(condition, instances) => {
            let (denial, mut facts) = (condition.negate(), context.clone());
            for arguments in instances {
                admit(0, &facts)?;
                facts = facts.assume(&denial.substitute(arguments));
            }
            vec![Context::default().assume(condition), facts]
        }
        Rule::Cut(term, at) => {
            let sides = [Condition::le(term, at), Condition::le(at + 1, term)];
            admit(0, &Context::default().assume(&sides[0]))?;
            if !(context.is_whole(term) && context.is_whole(at)) {
                return Err(Fault::NotWhole);
            }
            sides.iter().map(|side| context.clone().assume(side)).collect()
        }
        Rule::Derivative => derivative::mean_value(context)?,
        Rule::Crossing(term, lo, hi) => derivative::crossing(term, lo, hi)?,
    })
}
